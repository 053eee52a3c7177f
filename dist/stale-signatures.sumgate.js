export const id = 6162;
export const ids = [6162,5997];
export const modules = {

/***/ 12279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findStaleSignatures: () => (/* binding */ findStaleSignatures)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/hashing/digester.ts
var digester = __webpack_require__(46789);
// EXTERNAL MODULE: ./src/select/companion-content.ts
var companion_content = __webpack_require__(80350);
// EXTERNAL MODULE: ./src/signatures/openpgp/digest.ts
var digest = __webpack_require__(6811);
// EXTERNAL MODULE: ./src/signatures/openpgp/layout.ts
var layout = __webpack_require__(73997);
// EXTERNAL MODULE: ./src/signatures/openpgp/read-signatures.ts
var read_signatures = __webpack_require__(73843);
// EXTERNAL MODULE: ./src/signatures/openpgp/signature-packet.ts
var signature_packet = __webpack_require__(15698);
// EXTERNAL MODULE: ./src/signatures/openpgp/signed-text.ts + 1 modules
var signed_text = __webpack_require__(86288);
// EXTERNAL MODULE: ./src/signatures/pem/attempts.ts
var attempts = __webpack_require__(14242);
// EXTERNAL MODULE: ./src/signatures/scheme.ts
var scheme = __webpack_require__(70624);
// EXTERNAL MODULE: ./src/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(67137);
// EXTERNAL MODULE: ./src/signatures/sigstore/json.ts
var json = __webpack_require__(85294);
// EXTERNAL MODULE: ./src/signatures/sigstore/layout.ts
var sigstore_layout = __webpack_require__(90010);
// EXTERNAL MODULE: ./src/signatures/sigstore/statement.ts
var sigstore_statement = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/modes/write/signature-fit.ts
/** Whether a signature is of a given text, as far as that shows without a key. It vouches for nothing. */














function anyFits(fits) {
    if (fits.includes(true))
        return true;
    return fits.length === 0 || fits.includes(undefined) ? undefined : false;
}
/** An OpenPGP signature carries the first two bytes of the digest that it was made over. */
async function openPgpFits(file, text) {
    if ((0,layout/* mayHoldText */.kH)(file)) {
        const copy = await (0,signed_text.openSignedText)(file, limits/* CHECKSUM_FILE_LIMIT */.$v);
        return copy && (0,signed_text.isSameText)(copy.signed, text);
    }
    const fits = [];
    for (const signature of (0,read_signatures/* readSignatures */.y)(file)) {
        const start = (0,digest/* startHash */.LC)(signature);
        const feed = signature.type === signature_packet/* TYPE */.ZE.text ? digest/* hashText */.qj : digest/* hashBytes */.yi;
        const hash = start && (await (0,scheme/* inMemory */.ZK)(text).read((chunks) => feed(start, chunks)));
        fits.push(hash?.update(signature.trailer).digest().subarray(0, 2).equals(signature.digestStart));
    }
    return anyFits(fits);
}
function decoded(base64 = '') {
    return Buffer.from(base64, 'base64');
}
function bundleFits(bundle, text) {
    const own = attempts/* HASHES */.T$.map((algorithm) => (0,digester/* digestOf */.o)(algorithm, text));
    const statement = (0,json/* parseJson */.qF)(decoded((0,json/* textAt */.$6)((0,sigstore_forms/* envelopeOf */.Ge)(bundle), 'payload')).toString());
    const subjects = (0,json/* listAt */.gT)(statement, 'subject').map((subject) => Object.values((0,sigstore_statement/* strongDigests */.ri)(subject)));
    if (subjects.length > 0) {
        // An attestation under a list's name may be about the files in the list.
        const listed = new Set(text.toString('latin1').match(/[0-9a-f]{64,}/g));
        return (subjects.flat().some((digest) => own.includes(digest)) ||
            subjects.every((digests) => digests.some((digest) => listed.has(digest))));
    }
    const logged = (0,json/* parseJson */.qF)(decoded((0,json/* textAt */.$6)(bundle, 'rekorBundle', 'Payload', 'body')).toString());
    const digest = (0,json/* textAt */.$6)(logged, 'spec', 'data', 'hash', 'value') ??
        decoded((0,json/* textAt */.$6)(bundle, 'messageSignature', 'messageDigest', 'digest')).toString('hex');
    return digest === '' ? undefined : own.includes(digest);
}
async function signatureFits(file, text) {
    try {
        if (!(0,sigstore_layout/* mayHoldBundles */.io)(file))
            return await openPgpFits(file, text);
        return anyFits((0,sigstore_forms/* bundlesIn */.t_)(file).map((bundle) => bundleFits(bundle, text)));
    }
    catch (error) {
        // It is of another scheme, or damaged.
        (0,errors/* findingOf */.hD)(error);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/modes/write/stale-signatures.ts
/** Finds the signatures that a write leaves behind, on this run and on every later one. */






/**
 * minisign, signify and bare signatures do not say what they sign. Only the run that changes a text
 * knows that they are stale, so it leaves a note for the next: the microseconds of the text's
 * modification time, which it derives from them. Signing again voids the note. Comparing the two
 * files' times instead would warn after any copy or checkout.
 */
function noteFor(signatures) {
    return (parseInt((0,digester/* digestOf */.o)('sha256', Buffer.concat(signatures)).slice(0, 8), 16) % 999_999) + 1;
}
function readNote(path) {
    const stats = (0,external_node_fs_.statSync)(path, { bigint: true, throwIfNoEntry: false });
    return Number(((stats?.mtimeNs ?? 0n) / 1000n) % 1000000n);
}
function leaveNote(path, note) {
    const now = Date.now() / 1000;
    const time = Math.floor(now) + (note + 0.5) / 1e6;
    try {
        (0,external_node_fs_.utimesSync)(path, now, time > now ? time - 1 : time);
    }
    catch {
        // Some mounts keep their own times.
    }
}
async function isChanged({ tree, signed }, text) {
    const old = await tree.source.read(tree.spelt(signed), limits/* CHECKSUM_FILE_LIMIT */.$v).catch(errors/* findingOf */.hD);
    return Buffer.isBuffer(old) && !old.equals(text);
}
/** Call before the write, and call the function that it gives once the write has succeeded. */
async function findStaleSignatures({ disk, findings, settings }, output, candidates) {
    const text = Buffer.from(output.text);
    const stale = new Set();
    const silent = [];
    for (const beside of candidates) {
        const { tree, path, suffix } = beside;
        const found = await (0,companion_content.readCompanion)(tree, path, path.slice(0, -suffix.length));
        if (found.kind !== 'signature')
            continue;
        const fits = await signatureFits(found.data, text);
        if (fits === undefined)
            silent.push({ ...beside, data: found.data });
        else if (!fits)
            stale.add(suffix);
    }
    const absolute = disk.absolute(output.path);
    const note = disk.kindAt(output.path) === 'file' ? readNote(absolute) : 0;
    const areAllNoted = note === noteFor(silent.map(({ data }) => data));
    const noted = [];
    for (const beside of silent) {
        if (areAllNoted || note === noteFor([beside.data]) || (await isChanged(beside, text))) {
            stale.add(beside.suffix);
            noted.push(beside.data);
        }
    }
    return () => {
        if (noted.length > 0)
            leaveNote(absolute, noteFor(noted));
        for (const suffix of stale) {
            const canSign = suffix === '.asc' && settings.mode === 'generate';
            const message = `${output.shown}${suffix} signs an earlier version. ${canSign ? 'Give private-key' : 'Sign again'}, or delete it.`;
            findings.warn({ code: 'bad-signature', message, file: output.shown });
        }
    };
}


/***/ }),

/***/ 80350:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCompanion: () => (/* binding */ readCompanion)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36419);
/* harmony import */ var _core_suffixes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81906);
/* harmony import */ var _formats_meta_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60415);
/* harmony import */ var _formats_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51905);
/* harmony import */ var _sources_forms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52681);
/* harmony import */ var _sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20210);
/** A companion is one by its content. Its name only says what to look for. */








function other(what) {
    return { kind: 'other', what };
}
/** How much of a long file is read, once its start is in a form that its name calls for. */
function limitOf(suffix, { form, data }) {
    if ((0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_7__/* .isSignatureSuffix */ .AZ)(suffix))
        return isSigning(form) ? _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KEY_LIMIT */ .OO : undefined;
    if (suffix !== '.meta')
        return form === 'list' ? _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .CHECKSUM_FILE_LIMIT */ .$v : undefined;
    return form === 'meta' || data[0] === '{'.charCodeAt(0) ? _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDECAR_LIMIT */ .Ah : undefined;
}
function isSigning(form) {
    return form === 'signature' || form === 'bundle' || form === 'signed-copy';
}
function isJson(text) {
    try {
        return typeof JSON.parse(text) === 'object';
    }
    catch {
        return false;
    }
}
function asSignature(suffix, { form, data }) {
    // Programs have bundles too, and Sigstore's are nothing but JSON.
    const text = form === 'bundle' ? ((0,_sources_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '').trim() : '';
    if ((0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_7__/* .needsProof */ .cp)(suffix) && !isJson(text) && !text.split(/\s*\n/).every(isJson)) {
        return other('no Sigstore bundle');
    }
    return { kind: 'signature', form: isSigning(form) ? form : 'unknown', data };
}
/** cosign wraps it in base64. */
const CERTIFICATE = /^\s*(?:-----BEGIN CERTIFICATE-----|LS0tLS1CRUdJTiBDRVJUSUZJQ0FURS0tLS0t)/;
function asCertificate({ data }, hasSignature) {
    return hasSignature && CERTIFICATE.test((0,_sources_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '')
        ? { kind: 'signature', form: 'unknown', data }
        : other('no certificate of a keyless signature');
}
function asMeta(file, { form, data }) {
    const meta = (0,_formats_meta_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMeta */ .By)((0,_sources_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '', { file });
    const isOurs = form === 'meta' || form === 'empty' || (meta.digests.length > 0 && meta.size);
    return isOurs ? { kind: 'meta', meta } : other('another program’s .meta file');
}
async function asDigests(file, suffix, sample) {
    const { form, data } = sample;
    const isNamed = (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .saysChecksums */ .fi)(suffix);
    if (form === 'binary') {
        // As `openssl dgst -binary` writes it.
        const named = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmInFileName */ .UF)(suffix);
        const fits = named ? _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[named].digits === data.length * 2 : (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(data.length * 2);
        if (!isNamed || !fits)
            return other('binary data');
        const entries = [{ name: null, digest: data.toString('hex'), line: 1 }];
        return { kind: 'digests', data, entries, problems: [] };
    }
    const parsed = await (0,_formats_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseChecksums */ .y)((0,_sources_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '', { file, bytes: data });
    const holdsNone = form === 'text' && parsed.entries.length === 0;
    return holdsNone && !isNamed
        ? other('text without a digest')
        : { kind: 'digests', data, ...parsed };
}
/** `owner` is what `companionOwner` gives for `path`. One read, and of a long file only its start. */
async function readCompanion(tree, path, owner) {
    const suffix = path.slice(owner.length).toLowerCase();
    const { source } = tree;
    let sample;
    try {
        sample = await (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .sampleOf */ .uV)(source, path);
        const limit = sample.isWhole ? undefined : limitOf(suffix, sample);
        if (limit && (source.measure(path) ?? 0) <= limit.bytes) {
            sample = await (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .sampleOf */ .uV)(source, path, limit);
        }
    }
    catch (error) {
        return { kind: 'unreadable', finding: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error) };
    }
    if (sample.form === 'encrypted')
        return other('encrypted data');
    if (sample.form === 'key')
        return other('a key');
    if (!sample.isWhole)
        return other('too large for a sidecar or a signature');
    if ((0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_7__/* .isSignatureSuffix */ .AZ)(suffix))
        return asSignature(suffix, sample);
    if (_core_suffixes_js__WEBPACK_IMPORTED_MODULE_7__/* .CERTIFICATE_SUFFIXES */ .Ud.includes(suffix)) {
        return asCertificate(sample, !!tree.exact(`${owner}.sig`));
    }
    try {
        if (suffix === '.meta' && sample.form !== 'list')
            return asMeta(path, sample);
        if (sample.form === 'meta' && !(0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .saysChecksums */ .fi)(suffix))
            return asMeta(path, sample);
        // `ext` may name a signature by any suffix.
        if (isSigning(sample.form) && !(0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .saysChecksums */ .fi)(suffix))
            return asSignature(suffix, sample);
        return await asDigests(path, suffix, sample);
    }
    catch (error) {
        // The parsers throw for what is past their limits.
        const problems = [{ severity: 'error', ...(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error) }];
        return (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .saysChecksums */ .fi)(suffix)
            ? { kind: 'digests', data: sample.data, entries: [], problems }
            : other('in no form that sumgate knows');
    }
}


/***/ }),

/***/ 29344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ey: () => (/* binding */ alsoUnwrapped),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   qn: () => (/* binding */ outsideBlocks),
/* harmony export */   yM: () => (/* binding */ findBlocks)
/* harmony export */ });
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67876);
/* harmony import */ var _packets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13634);
/** Finds OpenPGP data in text, whatever prose surrounds it and whatever pasting did to it. */


const EDGE = /-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g;
const HEADER = /^\s*[\w-]+:/;
const NOT_BASE64 = /[^A-Za-z0-9+/=]|=[^=]/;
const CHECKSUM = /=([A-Za-z0-9+/]{4})$/;
/** A packet's first bit is set, which leaves the upper half of the alphabet. Hex is a fingerprint. */
const FIRST_LINE = /^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/;
const FIRST_OF_JOINED_LINES = /^[g-z0-9+/][A-Za-z0-9+/=]{59}/;
let crcTable;
function crc24(data) {
    const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
        let crc = byte << 16;
        for (let bit = 0; bit < 8; bit++)
            crc = (crc << 1) ^ (crc & 0x800000 ? 0x1864cfb : 0);
        return crc;
    }));
    let crc = 0xb704ce;
    for (let index = 0; index < data.length; index++) {
        crc = ((crc << 8) & 0xffffff) ^ table[(crc >> 16) ^ data[index]];
    }
    return crc;
}
/** From the first line of base64 on. Line ends may have become spaces or a literal `\n`. */
function dataWords(body) {
    const split = (ends) => body.split(ends).filter((line) => line.trim());
    let lines = split(/[\r\n]/);
    if (lines.length === 1)
        lines = split(/[\r\n]|\\[rn]/);
    const isJoined = lines.length === 1;
    const words = lines
        .filter((line) => isJoined || !HEADER.test(line))
        .flatMap((line) => line.trim().split(/\s+/));
    const opening = isJoined ? FIRST_OF_JOINED_LINES : FIRST_LINE;
    const start = words.findIndex((word) => opening.test(word) && !/[^\w+/=]/.test(word));
    // Lines may be narrower than any tool makes them.
    return start >= 0 ? words.slice(start) : isJoined ? [] : words;
}
function decode(words) {
    const last = words.findIndex((word) => CHECKSUM.test(word));
    const text = (last < 0 ? words : words.slice(0, last + 1)).join('');
    const checksum = last < 0 ? undefined : text.slice(-4);
    const base64 = checksum ? text.slice(0, -5) : text;
    const data = Buffer.from(base64, 'base64');
    const isSound = checksum
        ? Buffer.from(checksum, 'base64').readUIntBE(0, 3) === crc24(data)
        : FIRST_LINE.test(base64) && !NOT_BASE64.test(base64);
    return { data, damaged: !isSound };
}
function lineEndsIn(text, start, end) {
    let found = 0;
    for (let index = start; index < end; index++)
        if (text.charCodeAt(index) === 0x0a)
            found++;
    return found;
}
/** The blocks, and the text between them. A BEGIN line that opens no data is prose. */
function findArmor(text) {
    const edges = [...text.matchAll(EDGE)];
    const blocks = [];
    const outside = [];
    let [position, counted, line] = [0, 0, 1];
    for (const [index, edge] of edges.entries()) {
        if (edge[1] !== 'BEGIN')
            continue;
        const next = edges[index + 1];
        const body = text.slice(edge.index + edge[0].length, next?.index);
        const words = dataWords(body);
        const isClosed = next?.[1] === 'END';
        const block = decode(words);
        const endsItsLine = /^[ \t]*[\r\n]/.test(body);
        const hasData = FIRST_LINE.test(words[0] ?? '');
        // Any two of the three make a block, though a damaged one.
        if (block.damaged && [isClosed, endsItsLine, hasData].filter(Boolean).length < 2)
            continue;
        line += lineEndsIn(text, counted, edge.index);
        counted = edge.index;
        blocks.push({ ...block, line });
        outside.push(text.slice(position, edge.index));
        position = isClosed ? next.index + next[0].length : edge.index + edge[0].length;
    }
    return { blocks, outside: [...outside, text.slice(position)] };
}
/** Whether the first byte opens a signature or a key. */
function isPackets(data) {
    const tag = (0,_packets_js__WEBPACK_IMPORTED_MODULE_1__/* .tagOf */ .cO)(data[0]);
    return tag === _packets_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.signature || tag === _packets_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.secretKey || tag === _packets_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.publicKey;
}
/** The text of a key or signature file. Packets have none. */
function textOf(data) {
    return isPackets(data) ? '' : (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutWideEncoding */ .j)(data).toString('latin1');
}
/** Secrets are often stored with base64 around them. */
function alsoUnwrapped(data, find) {
    const found = find(data);
    const text = found.length > 0 ? '' : textOf(data);
    return text.length >= 40 && !/[^\w+/=\s-]/.test(text) ? find(Buffer.from(text, 'base64')) : found;
}
function outsideBlocks(text) {
    return findArmor(text).outside;
}
function findBlocks(file) {
    return alsoUnwrapped(file, (data) => isPackets(data) ? [{ data, damaged: false }] : findArmor(textOf(data)).blocks);
}


/***/ }),

/***/ 6811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LC: () => (/* binding */ startHash),
/* harmony export */   T$: () => (/* binding */ HASHES),
/* harmony export */   qj: () => (/* binding */ hashText),
/* harmony export */   yi: () => (/* binding */ hashBytes)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/** The digest that an OpenPGP signature is made over. */

const HASHES = {
    1: { id: 'md5', name: 'MD5', bits: 128, refused: 'always' },
    2: { id: 'sha1', name: 'SHA-1', bits: 160, refused: 'for data' },
    3: { id: 'ripemd160', name: 'RIPEMD-160', bits: 160, refused: 'for data' },
    8: { id: 'sha256', name: 'SHA-256', bits: 256 },
    9: { id: 'sha384', name: 'SHA-384', bits: 384 },
    10: { id: 'sha512', name: 'SHA-512', bits: 512 },
    11: { id: 'sha224', name: 'SHA-224', bits: 224 },
    12: { id: 'sha3-256', name: 'SHA3-256', bits: 256 },
    14: { id: 'sha3-512', name: 'SHA3-512', bits: 512 }
};
const [NUL, LF, CR] = [0x00, 0x0a, 0x0d];
function startHash(signature) {
    const algorithm = HASHES[signature.hashAlgorithm];
    return algorithm && (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm.id).update(signature.salt);
}
async function hashBytes(hash, chunks) {
    for await (const chunk of chunks)
        hash.update(chunk);
    return hash;
}
/** Where the run of CR and NUL bytes that ends at `end` begins. */
function startOfPadding(data, end) {
    while (end > 0 && (data[end - 1] === CR || data[end - 1] === NUL))
        end--;
    return end;
}
/** Writes `chunk` with CRLF line ends to `out`, and returns the length. */
function convertLines(chunk, out) {
    let length = 0;
    for (let index = 0; index < chunk.length; index++) {
        const byte = chunk[index];
        if (byte === LF) {
            length = startOfPadding(out, length);
            out[length++] = CR;
        }
        out[length++] = byte;
    }
    return length;
}
/** Text mode as gpg has it: every line loses the CR and NUL bytes at its end, and LF becomes CRLF. */
async function hashText(hash, chunks) {
    let out = Buffer.alloc(0);
    // Such a run may span any number of chunks, so the state before it is kept, and not its bytes.
    let beforePadding;
    for await (const chunk of chunks) {
        const first = chunk.findIndex((byte) => byte !== CR && byte !== NUL);
        if (first >= 0) {
            if (beforePadding && chunk[first] === LF)
                hash = beforePadding;
            beforePadding = undefined;
        }
        if (out.length < chunk.length * 2)
            out = Buffer.allocUnsafe(chunk.length * 2);
        const length = convertLines(chunk, out);
        const padding = startOfPadding(out, length);
        hash.update(out.subarray(0, padding));
        if (padding === length)
            continue;
        beforePadding ??= hash.copy();
        hash.update(out.subarray(padding, length));
    }
    return beforePadding ?? hash;
}


/***/ }),

/***/ 73997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $w: () => (/* binding */ isDetached),
/* harmony export */   Aw: () => (/* binding */ BEGIN_MESSAGE),
/* harmony export */   Dt: () => (/* binding */ isKeybox),
/* harmony export */   SD: () => (/* binding */ binaryKind),
/* harmony export */   kH: () => (/* binding */ mayHoldText),
/* harmony export */   tl: () => (/* binding */ BEGIN_SIGNATURE),
/* harmony export */   wP: () => (/* binding */ BEGIN_CLEARSIGNED)
/* harmony export */ });
/* harmony import */ var _packets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13634);
/** Tells from the outside what kind of OpenPGP file this is. */

const BEGIN_CLEARSIGNED = '-----BEGIN PGP SIGNED MESSAGE-----';
const BEGIN_MESSAGE = '-----BEGIN PGP MESSAGE-----';
const BEGIN_SIGNATURE = '-----BEGIN PGP SIGNATURE-----';
const SIGNATURE_VERSIONS = [3, 4, 5, 6];
/** Text can begin with the same byte as a packet, so the packet's own first byte must fit too. */
function binaryKind(data) {
    if ((data[0] ?? 0) < 0x80)
        return undefined;
    const { packets } = (0,_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPackets */ .wb)(data, 64);
    const [first] = packets;
    const lead = first?.body[0] ?? -1;
    if (first?.tag === _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.compressed)
        return lead >= 0 && lead <= 3 ? 'message' : undefined;
    if (!first || !SIGNATURE_VERSIONS.includes(lead))
        return undefined;
    if (first.tag === _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.onePassSignature)
        return 'message';
    if (first.tag !== _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.signature)
        return undefined;
    return packets.some(({ tag }) => tag === _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.literal) ? 'message' : 'signature';
}
function mayHoldText(data) {
    const kind = binaryKind(data);
    if (kind)
        return kind === 'message';
    const start = data.indexOf('-----BEGIN PGP ');
    return (start >= 0 && (data.includes(BEGIN_CLEARSIGNED, start) || data.includes(BEGIN_MESSAGE, start)));
}
function isDetached(data) {
    const kind = binaryKind(data);
    if (kind)
        return kind === 'signature';
    return (data.toString('latin1', 0, 128).trimStart().startsWith(BEGIN_SIGNATURE) && !mayHoldText(data));
}
function isKeybox(data) {
    return data.toString('latin1', 8, 12) === 'KBXf' && data[4] === 1;
}


/***/ }),

/***/ 13634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* binding */ TAG),
/* harmony export */   bs: () => (/* binding */ Cursor),
/* harmony export */   cO: () => (/* binding */ tagOf),
/* harmony export */   wb: () => (/* binding */ splitPackets)
/* harmony export */ });
/** OpenPGP's framing. It is read here so that one odd packet does not cost its neighbours. */
const TAG = {
    signature: 2,
    onePassSignature: 4,
    secretKey: 5,
    publicKey: 6,
    secretSubkey: 7,
    compressed: 8,
    marker: 10,
    literal: 11,
    userId: 13,
    publicSubkey: 14,
    padding: 21
};
/** Reads big-endian fields, and throws a `RangeError` at the end of the data. */
class Cursor {
    data;
    offset = 0;
    constructor(data) {
        this.data = data;
    }
    get left() {
        return this.data.length - this.offset;
    }
    number(size) {
        const value = this.data.readUIntBE(this.offset, size);
        this.offset += size;
        return value;
    }
    take(size = this.left) {
        if (size > this.left)
            throw new RangeError('The packet is cut short.');
        return this.data.subarray(this.offset, (this.offset += size));
    }
    /** A length of one, two or five bytes. */
    length(first = this.number(1)) {
        if (first < 192)
            return first;
        return first === 255 ? this.number(4) : ((first - 192) << 8) + this.number(1) + 192;
    }
}
function tagOf(first = 0) {
    if (first < 0x80)
        return undefined;
    return first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f;
}
function readBody(cursor, first) {
    if (!(first & 0x40)) {
        const lengthBytes = [1, 2, 4][first & 3];
        return cursor.take(lengthBytes && cursor.number(lengthBytes));
    }
    const parts = [];
    let next = cursor.number(1);
    for (; next >= 224 && next < 255; next = cursor.number(1)) {
        const part = cursor.take(2 ** (next & 0x1f));
        // The format forbids a tiny first part, and millions of them would fill the memory.
        if (parts.length > 1024 + cursor.offset / 512)
            throw new RangeError('Too many parts.');
        parts.push(part);
    }
    const last = cursor.take(cursor.length(next));
    return parts.length === 0 ? last : Buffer.concat([...parts, last]);
}
function splitPackets(data, most = 1_000_000) {
    const cursor = new Cursor(data);
    const packets = [];
    try {
        for (let seen = 0; cursor.left > 0; seen++) {
            const first = cursor.number(1);
            const tag = tagOf(first);
            if (!tag || seen >= most)
                return { packets, whole: false };
            const body = readBody(cursor, first);
            if (tag !== TAG.marker && tag !== TAG.padding)
                packets.push({ tag, body });
        }
    }
    catch (error) {
        if (error.name !== 'RangeError')
            throw error;
        return { packets, whole: false };
    }
    return { packets, whole: true };
}


/***/ }),

/***/ 73843:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ signaturePackets),
/* harmony export */   y: () => (/* binding */ readSignatures)
/* harmony export */ });
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70624);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29344);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73997);
/* harmony import */ var _packets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13634);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15698);
/** The signatures in a detached signature file, or why it has none. */





const MOST_PACKETS = 10_000;
const NOT_ONE = 'This is no OpenPGP, minisign or signify signature or Sigstore bundle';
function signaturePackets(file) {
    const packets = (0,_armor_js__WEBPACK_IMPORTED_MODULE_1__/* .findBlocks */ .yM)(file).flatMap(({ data, damaged }) => {
        const split = (0,_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPackets */ .wb)(data, MOST_PACKETS);
        return damaged || !split.whole ? [] : split.packets;
    });
    return {
        bodies: packets.filter(({ tag }) => tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.signature).map(({ body }) => body),
        isKey: packets.some(({ tag }) => tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.publicKey || tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.secretKey)
    };
}
function readSignatures(file) {
    if ((0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldText */ .kH)(file)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This is a signed message with its own text, not a detached signature.', 'Give a signed list as checksums-file. Sign any other file with gpg --detach-sign.');
    }
    const { bodies, isKey } = signaturePackets(file);
    const all = bodies.flatMap((body) => (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .readSignature */ .Bc)(body) ?? []);
    const overData = all.filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .TYPE */ .ZE.binary || type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .TYPE */ .ZE.text);
    if (overData.length > 0)
        return overData;
    if (isKey)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)(`${NOT_ONE}, but a key.`, 'A key goes in public-key.');
    if (all.length > 0)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This OpenPGP signature is about a key, not a file.');
    if (bodies.some((body) => body[0] === 5)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This is a version 5 signature, which is not supported.');
    }
    throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)(`${NOT_ONE}, or it is damaged.`);
}


/***/ }),

/***/ 15698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ readSignature),
/* harmony export */   ZE: () => (/* binding */ TYPE),
/* harmony export */   ty: () => (/* binding */ trailerOf),
/* harmony export */   uh: () => (/* binding */ hex),
/* harmony export */   yg: () => (/* binding */ keyIdOf)
/* harmony export */ });
/* harmony import */ var _packets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13634);
/** What a signature packet says. OpenPGP.js reads no version 3, and only one designated revoker. */

const TYPE = {
    binary: 0x00,
    text: 0x01,
    certifications: [0x10, 0x11, 0x12, 0x13],
    subkeyBinding: 0x18,
    backSignature: 0x19,
    directKey: 0x1f,
    keyRevocation: 0x20,
    subkeyRevocation: 0x28,
    userIdRevocation: 0x30
};
const FIELD = {
    created: 2,
    lifetime: 3,
    keyLifetime: 9,
    revoker: 12,
    issuer: 16,
    keyFlags: 27,
    embedded: 32,
    issuerFingerprint: 33
};
/** The subpackets that may be marked critical: those that gpg knows, and the AEAD preferences. */
const UNDERSTOOD = new Set([
    2, 3, 4, 5, 6, 7, 9, 11, 12, 16, 21, 22, 24, 25, 26, 27, 29, 30, 32, 33, 34, 38, 39
]);
const hex = (data) => Buffer.from(data).toString('hex').toUpperCase();
function keyIdOf(fingerprint) {
    return fingerprint.length === 40 ? fingerprint.slice(-16) : fingerprint.slice(0, 16);
}
function readSubpackets(area) {
    const found = [];
    for (const cursor = new _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(area); cursor.left > 0;) {
        const whole = cursor.take(cursor.length());
        const first = whole.readUInt8(0);
        found.push({ type: first & 0x7f, critical: first >= 0x80, body: whole.subarray(1) });
    }
    return found;
}
function readVersion3(cursor) {
    const trailer = cursor.take(cursor.number(1));
    return {
        version: 3,
        type: trailer.readUInt8(0),
        created: trailer.readUInt32BE(1),
        issuer: hex(cursor.take(8)),
        keyAlgorithm: cursor.number(1),
        hashAlgorithm: cursor.number(1),
        digestStart: cursor.take(2),
        value: cursor.take(),
        trailer,
        expires: Infinity,
        salt: Buffer.alloc(0),
        revokers: [],
        embedded: [],
        hasUnknownDemand: false
    };
}
/** What follows the data in the hash, given the part of a packet that the signature covers. */
function trailerOf(covered) {
    const end = Buffer.from([covered[0] ?? 0, 0xff, 0, 0, 0, 0]);
    end.writeUInt32BE(covered.length, 2);
    return Buffer.concat([covered, end]);
}
function readVersion4Or6(cursor, body, version) {
    const [type, keyAlgorithm, hashAlgorithm] = [cursor.number(1), cursor.number(1), cursor.number(1)];
    const area = () => readSubpackets(cursor.take(cursor.number(version === 6 ? 4 : 2)));
    const hashed = area();
    const trailer = trailerOf(body.subarray(0, cursor.offset));
    // Anyone can change the second area, so it may only point to things that are checked anyway.
    const all = [...hashed, ...area()];
    const fields = (wanted, among = hashed) => among.filter((field) => field.type === wanted).map((field) => field.body);
    const seconds = (wanted) => fields(wanted)[0]?.readUInt32BE(0);
    const created = seconds(FIELD.created);
    if (created === undefined)
        return undefined;
    const [issuerFingerprint] = fields(FIELD.issuerFingerprint, all).map((id) => hex(id.subarray(1)));
    const [issuer = ''] = fields(FIELD.issuer, all).map(hex);
    const [flags] = fields(FIELD.keyFlags);
    return {
        version,
        type,
        keyAlgorithm,
        hashAlgorithm,
        created,
        expires: created + (seconds(FIELD.lifetime) || Infinity),
        issuer: issuerFingerprint ? keyIdOf(issuerFingerprint) : issuer,
        issuerFingerprint,
        trailer,
        digestStart: cursor.take(2),
        salt: cursor.take(version === 6 ? cursor.number(1) : 0),
        value: cursor.take(),
        keyLifetime: seconds(FIELD.keyLifetime) || undefined,
        keyFlags: flags && (flags[0] ?? 0),
        revokers: fields(FIELD.revoker).map((revoker) => hex(revoker.subarray(2))),
        embedded: fields(FIELD.embedded, all),
        hasUnknownDemand: all.some((field) => field.critical && !UNDERSTOOD.has(field.type))
    };
}
/** Undefined when the packet is damaged, or of another version. */
function readSignature(body) {
    const cursor = new _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(body);
    try {
        const version = cursor.number(1);
        if (version === 2 || version === 3)
            return readVersion3(cursor);
        return version === 4 || version === 6 ? readVersion4Or6(cursor, body, version) : undefined;
    }
    catch (error) {
        if (error.name === 'RangeError')
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 86288:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  isSameText: () => (/* binding */ isSameText),
  openSignedText: () => (/* binding */ openSignedText)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/signatures/openpgp/armor.ts
var openpgp_armor = __webpack_require__(29344);
// EXTERNAL MODULE: ./src/signatures/openpgp/digest.ts
var digest = __webpack_require__(6811);
// EXTERNAL MODULE: ./src/signatures/openpgp/layout.ts
var layout = __webpack_require__(73997);
// EXTERNAL MODULE: ./src/signatures/openpgp/read-signatures.ts
var read_signatures = __webpack_require__(73843);
// EXTERNAL MODULE: ./src/signatures/openpgp/signature-packet.ts
var signature_packet = __webpack_require__(15698);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/signatures/openpgp/packets.ts
var openpgp_packets = __webpack_require__(13634);
;// CONCATENATED MODULE: ./src/signatures/openpgp/signed-message.ts
/** Takes apart what `gpg --sign` writes: the signed bytes inside packets, usually compressed. */




const MOST_PACKETS = 4096;
/** For the packets around the text. */
const ROOM = 1024 * 1024;
const ENCRYPTED = [1, 3, 9, 18, 20];
function refuse(message, hint) {
    return new errors/* Failure */.HR({ code: 'not-a-checksum-file', message, ...(hint && { hint }) });
}
function damagedMessage() {
    return refuse('This OpenPGP message is damaged or cut short, or something was added to it.');
}
function packetsOf(data) {
    const { packets, whole } = (0,openpgp_packets/* splitPackets */.wb)(data, MOST_PACKETS);
    if (packets.some(({ tag }) => ENCRYPTED.includes(tag))) {
        throw refuse('This OpenPGP message is encrypted.', 'Sign the list without encrypting it.');
    }
    if (!whole)
        throw damagedMessage();
    return packets;
}
async function bunzip(body, most) {
    const { bunzipPackets } = await Promise.all(/* import() | openpgp */[__webpack_require__.e(3074), __webpack_require__.e(9492), __webpack_require__.e(4932)]).then(__webpack_require__.bind(__webpack_require__, 54174));
    return bunzipPackets(body, most);
}
/** The packet has no length as a rule, so bytes after the stream would go unnoticed. */
function inflate(algorithm, data, maxOutputLength) {
    const { buffer, engine } = algorithm(data, { maxOutputLength, info: true });
    if (engine.bytesWritten < data.length)
        throw damagedMessage();
    return buffer;
}
async function decompress(body, limit) {
    const most = limit.bytes + limit.bytes / 256 + ROOM;
    const data = body.subarray(1);
    try {
        if (body[0] === 0)
            return data;
        if (body[0] === 1)
            return inflate(external_node_zlib_.inflateRawSync, data, most);
        if (body[0] === 2)
            return inflate(external_node_zlib_.inflateSync, data, most);
        if (body[0] === 3)
            return await bunzip(body, most);
    }
    catch (error) {
        const isLarge = (0,errors/* errorCode */.CA)(error) === 'ERR_BUFFER_TOO_LARGE';
        if (isLarge || /size exceeded/.test((0,errors/* errorMessage */.gJ)(error)))
            throw (0,limits/* tooLarge */.g$)(limit);
    }
    throw damagedMessage();
}
function framed({ tag, body }) {
    const head = Buffer.from([0xc0 | tag, 0xff, 0, 0, 0, 0]);
    head.writeUInt32BE(body.length, 2);
    return Buffer.concat([head, body]);
}
async function openMessage(data, limit) {
    let packets = packetsOf(data);
    if (packets.length === 1 && packets[0]?.tag === openpgp_packets/* TAG */.Dk.compressed) {
        packets = packetsOf(await decompress(packets[0].body, limit));
    }
    const signatures = packets.filter(({ tag }) => tag === openpgp_packets/* TAG */.Dk.signature);
    const [literal, ...others] = packets.filter(({ tag }) => tag !== openpgp_packets/* TAG */.Dk.signature && tag !== openpgp_packets/* TAG */.Dk.onePassSignature);
    if (literal?.tag !== openpgp_packets/* TAG */.Dk.literal || others.length > 0)
        throw damagedMessage();
    if (signatures.length === 0) {
        throw new errors/* Failure */.HR({ code: 'unsigned', message: 'This OpenPGP message has no signature.' });
    }
    // A format, a name with its length, and a date come first. None of them is signed.
    const signed = literal.body.subarray(2 + (literal.body[1] ?? 0) + 4);
    if (signed.length > limit.bytes)
        throw (0,limits/* tooLarge */.g$)(limit);
    return { signed, signature: Buffer.concat(signatures.map(framed)) };
}

;// CONCATENATED MODULE: ./src/signatures/openpgp/signed-text.ts
/** Takes an armored, signed text apart, without any cryptography. */







const END_SIGNATURE = '-----END PGP SIGNATURE-----';
const END_MESSAGE = '-----END PGP MESSAGE-----';
const ARMOR_LINE = /^(?:[A-Za-z0-9+/]{0,128}={0,2}|=[A-Za-z0-9+/]{4})$/;
const HEADER = /^(?:Hash|Version|Comment|Charset|MessageID|NotDashEscaped):(?: |$)/;
/** OpenPGP does not sign the blanks at the end of a line. A regular expression would backtrack. */
function withoutTrailingBlanks(line) {
    let end = line.length;
    while (end > 0 && ' \t\r'.includes(line[end - 1]))
        end--;
    return line.slice(0, end);
}
// Latin-1 keeps every byte as it is, whatever the encoding of the names.
function linesOf(data) {
    return data.toString('latin1').split(data.includes('\n') ? '\n' : '\r');
}
/** Equal in all that a clearsigned text preserves. */
function isSameText(one, other) {
    const text = (data) => {
        const lines = linesOf(data).map(withoutTrailingBlanks);
        while (lines.at(-1) === '')
            lines.pop();
        return lines.join('\n');
    };
    return text(one) === text(other);
}
function findBegin(all, marker) {
    const begin = all.findIndex((line) => withoutTrailingBlanks(line).trimStart() === marker);
    if (begin < 0)
        return undefined;
    const first = all[begin];
    const indent = first.slice(0, first.indexOf(marker));
    const exact = all.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
    return { exact, lines: exact.map(withoutTrailingBlanks), begin };
}
/** Separates the armor between `start` and `end` from all that `isOwn` does not claim. */
function sortLines({ lines, begin }, [start, end], isOwn) {
    const outside = [];
    const armor = [];
    lines.forEach((line, index) => {
        if (isOwn(index))
            return;
        const inArmor = index > start && index < end;
        if (index === start || index === end || (inArmor && ARMOR_LINE.test(line)))
            armor.push(line);
        else if (line.trim()) {
            const header = index > begin && index < end && HEADER.test(line);
            outside.push({ line: index + 1, text: line, header });
        }
    });
    return { armor: Buffer.from(`${armor.join('\n')}\n`, 'latin1'), outside };
}
/** No signature covers the headers, so gpg allows nothing there that could mislead a reader. */
function judgeHeaders(headers, armor) {
    const flaw = (what) => ({
        code: 'bad-signature',
        message: `The head of the signed message ${what}.`
    });
    const foreign = headers.find((line) => HEADER.test(line) && !/^(?:Hash|NotDash)/.test(line));
    if (foreign)
        return flaw(`has a ${foreign.split(':')[0]} line, which anyone could have added`);
    const named = headers.flatMap((line) => /^Hash: (.*)/.exec(line)?.[1]?.split(/[, ]+/) ?? []);
    const missing = (0,read_signatures/* signaturePackets */.M)(armor).bodies.map((body) => {
        const signature = (0,signature_packet/* readSignature */.Bc)(body);
        const name = signature && signature.version < 6 && digest/* HASHES */.T$[signature.hashAlgorithm]?.id;
        return name && !named.includes(name.toUpperCase()) ? name.toUpperCase() : undefined;
    });
    if (!missing[0] || missing.includes(undefined))
        return undefined;
    return flaw(`lacks the line "Hash: ${missing[0]}" that its signature needs`);
}
function openClearsigned(text) {
    const { exact, lines, begin } = text;
    const blank = lines.indexOf('', begin);
    const start = lines.indexOf(layout/* BEGIN_SIGNATURE */.tl, begin);
    const end = lines.indexOf(END_SIGNATURE, Math.max(start, begin));
    if (blank < 0 || start < blank || end < 0) {
        const message = 'The signed message has no complete signature: it was stripped or cut short.';
        throw new errors/* Failure */.HR({ code: 'unsigned', message, line: begin + 1 });
    }
    const isOwn = (index) => index === begin || (index >= blank && index < start);
    const { armor, outside } = sortLines(text, [start, end], isOwn);
    const headers = lines.slice(begin + 1, blank);
    const body = headers.some((line) => line.startsWith('NotDashEscaped:'))
        ? exact
            .slice(blank + 1, start)
            .map((line) => `${line}\n`)
            .join('')
        : lines
            .slice(blank + 1, start)
            .map((line) => line.replace(/^- /, ''))
            .join('\r\n');
    return {
        signed: Buffer.from(body, 'latin1'),
        firstLine: blank + 2,
        signature: armor,
        outside,
        flaw: judgeHeaders(headers, armor)
    };
}
async function openArmoredMessage(text, limit) {
    const end = text.lines.indexOf(END_MESSAGE, text.begin);
    if (end < 0)
        throw damagedMessage();
    const { armor, outside } = sortLines(text, [text.begin, end], () => false);
    const [block] = (0,openpgp_armor/* findBlocks */.yM)(armor);
    if (!block || block.damaged)
        throw damagedMessage();
    return { ...(await openMessage(block.data, limit)), firstLine: 1, outside };
}
async function openSignedText(data, limit) {
    if ((0,layout/* binaryKind */.SD)(data))
        return { ...(await openMessage(data, limit)), firstLine: 1, outside: [] };
    const all = linesOf(data);
    const clearsigned = findBegin(all, layout/* BEGIN_CLEARSIGNED */.wP);
    if (clearsigned)
        return openClearsigned(clearsigned);
    const message = findBegin(all, layout/* BEGIN_MESSAGE */.Aw);
    return message && openArmoredMessage(message, limit);
}


/***/ }),

/***/ 14242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ keyThatSigned),
/* harmony export */   K$: () => (/* binding */ changedOrForeign),
/* harmony export */   T$: () => (/* binding */ HASHES),
/* harmony export */   bs: () => (/* binding */ attemptsWith),
/* harmony export */   s3: () => (/* binding */ isSignedBy)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76156);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70624);
/** Verifies a signature that does not say how it was made, in one read and in flat memory. */




const ED25519_LIMIT = { ..._core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .UNHASHED_MESSAGE_LIMIT */ .hF, of: 'a file under an Ed25519 signature' };
const HASHES = ['sha256', 'sha384', 'sha512'];
function attemptsWith(key, hashes) {
    if (key.asymmetricKeyType === 'ed25519')
        return [{ key }];
    const paddings = key.asymmetricKeyType === 'rsa' ? [undefined, node_crypto__WEBPACK_IMPORTED_MODULE_0__.constants.RSA_PKCS1_PSS_PADDING] : [undefined];
    return hashes.flatMap((hash) => paddings.map((padding) => ({ key, hash, padding })));
}
function holds(check) {
    try {
        return check();
    }
    catch {
        // OpenSSL throws for some signatures that are merely wrong.
        return false;
    }
}
function isSignedBy(key, signature, message) {
    return attemptsWith(key, HASHES).some(({ hash, padding }) => holds(() => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(hash, message, { key, padding }, signature)));
}
/** The key that made the signature, if one did. */
async function keyThatSigned(attempts, signature, chunks) {
    const streams = attempts.map(({ hash }) => (hash ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createVerify)(hash) : undefined));
    async function* fed() {
        for await (const chunk of chunks) {
            for (const stream of streams)
                stream?.update(chunk);
            if (streams.includes(undefined))
                yield chunk;
        }
    }
    const message = await (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(fed(), ED25519_LIMIT);
    return attempts.find(({ key, padding }, index) => holds(() => streams[index]?.verify({ key, padding }, signature) ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(null, message, key, signature)))?.key;
}
/** A bare signature names neither its key nor a digest, so the two cannot be told apart. */
function changedOrForeign() {
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('The signature does not match: the content was changed after signing, or another key signed it.', 'Signatures over SHA-256, SHA-384 and SHA-512 count, and pure Ed25519. Ed25519ph cannot be read.');
}


/***/ }),

/***/ 67137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ge: () => (/* binding */ envelopeOf),
/* harmony export */   HX: () => (/* binding */ NO_SIGNED_TIME),
/* harmony export */   KX: () => (/* binding */ isLegacy),
/* harmony export */   Uc: () => (/* binding */ PAYLOAD_TYPE),
/* harmony export */   bn: () => (/* binding */ isBundle),
/* harmony export */   l6: () => (/* binding */ isFromPypi),
/* harmony export */   qM: () => (/* binding */ damaged),
/* harmony export */   t2: () => (/* binding */ isBareEnvelope),
/* harmony export */   t_: () => (/* binding */ bundlesIn),
/* harmony export */   yJ: () => (/* binding */ holdsBundles)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24379);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67876);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70624);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85294);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90010);






const PAYLOAD_TYPE = 'application/vnd.in-toto+json';
/** Of one envelope. Each costs a pass over the whole statement. */
const MOST_SIGNATURES = 32;
const NO_SIGNED_TIME = 'Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write.';
function damaged(why) {
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The Sigstore bundle is damaged: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(why, 200)}.`);
}
function isLegacy(json) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'base64Signature') !== undefined;
}
function isBareEnvelope(json) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'payloadType') !== undefined && (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'signatures') !== undefined;
}
/** The DSSE envelope of an attestation. Undefined for a signature over a file's own bytes. */
function envelopeOf(json) {
    if (isBareEnvelope(json))
        return json;
    if (!isLegacy(json))
        return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'dsseEnvelope');
    const inner = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(Buffer.from((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(json, 'base64Signature') ?? '', 'base64').toString());
    return isBareEnvelope(inner) ? inner : undefined;
}
function isFromPypi(json) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'verification_material') !== undefined;
}
/** PyPI's attestation (PEP 740) has the parts of a bundle under other names. */
function fromPypi(attestation) {
    if ((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(attestation, 'version') !== 1) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)('Of PyPI’s attestations (PEP 740), only version 1 can be read.');
    }
    const material = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(attestation, 'verification_material');
    return {
        ...attestation,
        mediaType: 'application/vnd.dev.sigstore.bundle.v0.3+json',
        verificationMaterial: {
            certificate: { rawBytes: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(material, 'certificate') },
            tlogEntries: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(material, 'transparency_entries')
        },
        dsseEnvelope: {
            payloadType: PAYLOAD_TYPE,
            payload: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(attestation, 'envelope', 'statement'),
            signatures: [{ sig: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(attestation, 'envelope', 'signature') }]
        }
    };
}
function unwrapped(document) {
    if (isFromPypi(document))
        return [fromPypi(document)];
    const signatures = isBareEnvelope(document) ? (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'signatures') : [];
    const inside = [
        ...(0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'attestations').map((item) => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(item, 'bundle')),
        // PyPI's provenance also names a publisher, but nobody signed that.
        ...(0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'attestation_bundles')
            .flatMap((group) => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(group, 'attestations'))
            .map(fromPypi),
        // An envelope may have several signatures, and a bundle only one.
        ...signatures
            .slice(0, MOST_SIGNATURES)
            .map((one) => ({ ...document, signatures: [one] }))
    ];
    return inside.length > 0 ? inside : [document];
}
/** One bundle, one a line, or those in an answer of npm's, PyPI's or GitHub's API. */
function bundlesIn(data) {
    if (data.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_LIMIT */ .OO.bytes)
        throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_LIMIT */ .OO);
    const documents = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJsonLines */ .Lx)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutWideEncoding */ .j)(data)));
    if (!documents)
        throw damaged('it is not JSON, or was cut short');
    return documents.flatMap(unwrapped);
}
function isBundle(json) {
    return ((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'verificationMaterial') !== undefined || isLegacy(json) || isBareEnvelope(json));
}
/** For a file that may as well be a list in JSON. Throws for a bundle that is cut short. */
function holdsBundles(data) {
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .mayHoldBundles */ .io)(data) && bundlesIn(data).some(isBundle);
}


/***/ }),

/***/ 85294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Dc: () => (/* binding */ member),
/* harmony export */   Lx: () => (/* binding */ parseJsonLines),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/** JSON that others wrote, in which any member may be absent or of any type. */
function member(value, ...path) {
    let found = value;
    for (const key of path) {
        if (typeof found !== 'object' || found === null || !Object.hasOwn(found, key))
            return undefined;
        found = found[key];
    }
    return found;
}
function textAt(value, ...path) {
    const found = member(value, ...path);
    return typeof found === 'string' ? found : undefined;
}
function listAt(value, ...path) {
    const found = member(value, ...path);
    return Array.isArray(found) ? found : [];
}
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** One document, or one a line. Undefined unless all of the text is JSON. */
function parseJsonLines(text) {
    const whole = parseJson(text.trim());
    if (whole !== undefined)
        return [whole];
    const documents = [];
    for (const [line] of text.matchAll(/\S[^\n]*/g)) {
        const document = parseJson(line);
        if (document === undefined)
            return undefined;
        documents.push(document);
    }
    return documents.length > 0 ? documents : undefined;
}


/***/ }),

/***/ 90010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cV: () => (/* binding */ opensAsJson),
/* harmony export */   io: () => (/* binding */ mayHoldBundles),
/* harmony export */   xA: () => (/* binding */ isKeylessPair)
/* harmony export */ });
/** What every run can tell of a bundle, without parsing it. */
/** JSON, as opposed to a binary signature whose first byte happens to be a brace. */
function opensAsJson(data) {
    const head = data.toString('latin1', 0, 32).replaceAll('\0', '');
    return /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(head);
}
/** A bare signature in base64, and then its certificate. */
function isKeylessPair(data) {
    return /^[A-Za-z0-9+/=]+\n-----BEGIN CERTIFICATE-----/.test(data.toString('latin1', 0, 4096));
}
const MARKS = [
    '"verificationMaterial"',
    '"verification_material"',
    '"base64Signature"',
    '"payloadType"'
];
function mayHoldBundles(data) {
    return opensAsJson(data) && MARKS.some((mark) => data.includes(mark));
}


/***/ }),

/***/ 25043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ nameOfSubject),
/* harmony export */   FI: () => (/* binding */ isWeak),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   PG: () => (/* binding */ ofOtherContent),
/* harmony export */   cO: () => (/* binding */ readStatement),
/* harmony export */   he: () => (/* binding */ tooWeak),
/* harmony export */   lg: () => (/* binding */ knownDigests),
/* harmony export */   ri: () => (/* binding */ strongDigests),
/* harmony export */   zG: () => (/* binding */ STATEMENT_TYPE)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24379);
/* harmony import */ var _formats_lacking_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98679);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70624);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67137);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85294);
/** What an attestation says: an in-toto statement about some files. */






const STATEMENT_TYPE = 'https://in-toto.io/Statement/v1';
const STATEMENT_TYPES = [STATEMENT_TYPE, 'https://in-toto.io/Statement/v0.1'];
function readStatement(payloadType, payload) {
    const statement = payloadType === _forms_js__WEBPACK_IMPORTED_MODULE_3__/* .PAYLOAD_TYPE */ .Uc ? (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(payload.toString()) : undefined;
    const predicateType = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(statement, 'predicateType');
    if (!STATEMENT_TYPES.includes((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(statement, '_type') ?? '') || !predicateType) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)('The attestation holds no in-toto statement, so it vouches for no file.');
    }
    return {
        predicateType,
        predicate: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(statement, 'predicate'),
        subjects: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(statement, 'subject')
    };
}
function statedDigests(subject) {
    return Object.entries((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(subject, 'digest') ?? {}).filter((stated) => typeof stated[1] === 'string');
}
function isStrong(algorithm) {
    return _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].digits >= _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY.sha256.digits;
}
/** SHA-256 or better. A subject may have weaker or unknown ones too, which prove nothing. */
function strongDigests(subject) {
    const digests = {};
    for (const [label, digest] of statedDigests(subject)) {
        const algorithm = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label);
        const isWhole = algorithm && isStrong(algorithm) && digest.length === _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].digits;
        if (isWhole && /^[0-9a-f]+$/i.test(digest))
            digests[algorithm] ??= digest.toLowerCase();
    }
    return digests;
}
function isWeak(subject) {
    return Object.keys(strongDigests(subject)).length === 0;
}
/** Those of its digests by which a list would check it. */
function knownDigests(subject) {
    return statedDigests(subject).filter(([label]) => (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label));
}
function tooWeak(subject) {
    const titles = statedDigests(subject).map(([label]) => {
        const algorithm = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label);
        if (!algorithm)
            return label;
        return `${isStrong(algorithm) ? 'a malformed ' : ''}${_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].title}`;
    });
    const only = titles.length > 0 ? `, only ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(titles.join(' and '))}` : '';
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The attestation has no SHA-256 or better digest of ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(nameOfSubject(subject))}${only}.`, 'Ask the publisher to attest its SHA-256.');
}
function nameOfSubject(subject) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(subject, 'name') ?? (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(subject, 'uri') ?? 'a subject without a name';
}
/** The JSON of what makes a subject an entry of a list, so that nothing else can reach the parser. */
function entryOf(subject) {
    return JSON.stringify({
        name: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(subject, 'name'),
        uri: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(subject, 'uri'),
        digest: isWeak(subject) ? { [_formats_lacking_js__WEBPACK_IMPORTED_MODULE_1__/* .TOO_WEAK */ .GL]: '00000000' } : Object.fromEntries(knownDigests(subject))
    });
}
function ofOtherContent(signer, subjects) {
    if (subjects.length === 0) {
        return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The attestation by ${signer} has no subject, and so no SHA-256 digest.`);
    }
    if (subjects.every(isWeak))
        return tooWeak(subjects[0]);
    const names = subjects.map((one) => nameOfSubject(one) + (isWeak(one) ? ' (without SHA-256)' : ''));
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The attestation by ${signer} is good, but not of this content: it covers ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(names.join(', '), 200)}.`, 'The file was changed after it was attested, or the attestation belongs to another file.');
}


/***/ })

};
