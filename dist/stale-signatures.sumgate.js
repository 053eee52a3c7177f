export const id = 6162;
export const ids = [6162];
export const modules = {

/***/ 98223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.MM3),
/* harmony export */   GI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.vns),
/* harmony export */   H: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qDm),
/* harmony export */   w6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.v0)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 90700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.SYC)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 12236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GL: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._PN),
/* harmony export */   zM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.POA)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 24709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.L1h),
/* harmony export */   Fo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.VXm),
/* harmony export */   QM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Y8)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 16916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.KTy),
/* harmony export */   o: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cbD)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 54160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findStaleSignatures: () => (/* binding */ findStaleSignatures)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/hashing/digester.ts
var digester = __webpack_require__(16916);
// EXTERNAL MODULE: ./.cache/build/select/companion-content.ts + 1 modules
var companion_content = __webpack_require__(1226);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/digest.ts
var digest = __webpack_require__(7544);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/detect.ts
var detect = __webpack_require__(14343);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/read-signatures.ts
var read_signatures = __webpack_require__(94230);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/signature-packet.ts
var signature_packet = __webpack_require__(89469);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/signed-text.ts + 1 modules
var signed_text = __webpack_require__(90112);
// EXTERNAL MODULE: ./.cache/build/signatures/pem/attempts.ts
var attempts = __webpack_require__(25525);
// EXTERNAL MODULE: ./.cache/build/signatures/scheme.ts
var scheme = __webpack_require__(81803);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(40682);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/json.ts
var json = __webpack_require__(24943);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/detect.ts
var sigstore_detect = __webpack_require__(30610);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/statement.ts
var sigstore_statement = __webpack_require__(83752);
;// CONCATENATED MODULE: ./.cache/build/modes/write/signature-match.ts
/**
 * Tells, without a key, whether a signature was made over a given text. This only finds stale
 * signatures. It does not verify anything.
 */














function anyMatches(matches) {
    if (matches.includes(true))
        return true;
    return matches.length === 0 || matches.includes(undefined) ? undefined : false;
}
/**
 * Compares the text with the signed copy in the file or, for a detached signature, with the first
 * two bytes of the signed digest, which OpenPGP stores in the clear.
 */
async function openPgpMatches(file, text) {
    if ((0,detect/* mayHoldText */.kH)(file)) {
        const copy = await (0,signed_text.openSignedText)(file, limits/* CHECKSUM_FILE_LIMIT */.$v);
        return copy && (0,signed_text.isSameText)(copy.signed, text);
    }
    const matches = [];
    for (const signature of (0,read_signatures/* readSignatures */.y)(file)) {
        const start = (0,digest/* startHash */.LC)(signature);
        const feed = signature.type === signature_packet/* SIGNATURE_TYPE */.uf.text ? digest/* hashText */.qj : digest/* hashBytes */.yi;
        const hash = start && (await (0,scheme/* inMemory */.ZK)(text).read((chunks) => feed(start, chunks)));
        matches.push(hash?.update(signature.trailer).digest().subarray(0, 2).equals(signature.digestStart));
    }
    return anyMatches(matches);
}
function decoded(base64 = '') {
    return Buffer.from(base64, 'base64');
}
/** Compares the text's digest with the one that a Sigstore bundle records. */
function bundleMatches(bundle, text) {
    const own = attempts/* HASHES */.T$.map((algorithm) => (0,digester/* digestOf */.o)(algorithm, text));
    const statement = (0,json/* parseJson */.qF)(decoded((0,json/* textAt */.$6)((0,sigstore_forms/* envelopeOf */.Ge)(bundle), 'payload')).toString());
    const subjects = (0,json/* listAt */.gT)(statement, 'subject').map((subject) => Object.values((0,sigstore_statement/* strongDigests */.ri)(subject)));
    if (subjects.length > 0) {
        // An attestation that is named after a list may cover the listed files instead of the list.
        const listed = new Set(text.toString('latin1').match(/[0-9a-f]{64,}/g));
        return (subjects.flat().some((digest) => own.includes(digest)) ||
            subjects.every((digests) => digests.some((digest) => listed.has(digest))));
    }
    const logged = (0,json/* parseJson */.qF)(decoded((0,json/* textAt */.$6)(bundle, 'rekorBundle', 'Payload', 'body')).toString());
    const digest = (0,json/* textAt */.$6)(logged, 'spec', 'data', 'hash', 'value') ??
        decoded((0,json/* textAt */.$6)(bundle, 'messageSignature', 'messageDigest', 'digest')).toString('hex');
    return digest === '' ? undefined : own.includes(digest);
}
async function signatureMatches(file, text) {
    try {
        if (!(0,sigstore_detect/* mayHoldBundles */.io)(file))
            return await openPgpMatches(file, text);
        return anyMatches((0,sigstore_forms/* bundlesIn */.t_)(file).map((bundle) => bundleMatches(bundle, text)));
    }
    catch (error) {
        // The signature is damaged, or of a scheme such as minisign.
        (0,errors/* rethrowUnlessFailure */.cx)(error);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./.cache/build/modes/write/stale-signatures.ts
/**
 * Warns of signatures that no longer match a file that is being written. For example, generate
 * rewrites SHA256SUMS while SHA256SUMS.minisig still signs the old text.
 *
 * OpenPGP signatures and Sigstore bundles reveal what they sign, so any run can test them.
 * minisign, signify and raw signatures are opaque: without the key, only the run that changes the
 * text knows that they have become stale. A re-run would find the text unchanged and pass, even
 * with `fail-on-warning`.
 *
 * So the run that changes the text stores a marker IN THE MICROSECONDS OF THE WRITTEN FILE'S
 * MODIFICATION TIME. The marker is a number derived from the bytes of the stale signatures. A later
 * run warns again, and stores the marker again, if the signatures still give that number. Signing
 * again changes their bytes, which ends the warning.
 *
 * This needs no extra file among the release's files. Comparing the two files' times instead would
 * warn after any copy or checkout. The marker affects only this warning, and has two limits:
 * - It is lost if the time is not kept to the microsecond, as in most copies and on some mounts.
 * - An ordinary time equals the marker by chance about once in a million.
 */






/**
 * Returns the marker for these signatures, from 1 to 999,999. It is never 0, which is what a file
 * system that keeps whole seconds would give for every file.
 */
function markerFor(signatures) {
    return (parseInt((0,digester/* digestOf */.o)('sha256', Buffer.concat(signatures)).slice(0, 8), 16) % 999_999) + 1;
}
/** Returns the microseconds of the file's modification time, or 0 if there is no such file. */
function readMarker(path) {
    const stats = (0,external_node_fs_.statSync)(path, { bigint: true, throwIfNoEntry: false });
    return Number(((stats?.mtimeNs ?? 0n) / 1000n) % 1000000n);
}
/** Sets the file's modification time to within the last second, with the marker as microseconds. */
function writeMarker(path, marker) {
    const now = Date.now() / 1000;
    // The extra half microsecond keeps floating-point rounding from giving the number below.
    const time = Math.floor(now) + (marker + 0.5) / 1e6;
    try {
        (0,external_node_fs_.utimesSync)(path, now, time > now ? time - 1 : time);
    }
    catch {
        // Some mounts do not allow setting times. Only this run warns then.
    }
}
/** Whether the output already exists with a different text. */
async function isChanged({ tree, signed }, text) {
    const old = await tree.source
        .read(tree.realSpelling(signed), limits/* CHECKSUM_FILE_LIMIT */.$v)
        .catch(errors/* findingOf */.hD);
    return Buffer.isBuffer(old) && !old.equals(text);
}
/**
 * Returns a function that warns of the stale signatures and stores the marker. Call this before the
 * write, while the old text and its time exist, and call the result after the write succeeds.
 */
async function findStaleSignatures({ disk, findings, settings }, output, candidates) {
    const text = Buffer.from(output.data);
    const stale = new Set();
    const opaque = [];
    for (const signature of candidates) {
        const { tree, path, suffix } = signature;
        const found = await (0,companion_content.readCompanion)(tree, path, path.slice(0, -suffix.length));
        if (found.kind !== 'signature')
            continue;
        const matches = await signatureMatches(found.data, text);
        if (matches === undefined)
            opaque.push({ ...signature, data: found.data });
        else if (!matches)
            stale.add(suffix);
    }
    const absolute = disk.absolute(output.path);
    const marker = disk.kindAt(output.path) === 'file' ? readMarker(absolute) : 0;
    // The marker may stand for all the opaque signatures together, or for just one of them.
    const areAllMarked = marker === markerFor(opaque.map(({ data }) => data));
    const marked = [];
    for (const signature of opaque) {
        if (areAllMarked ||
            marker === markerFor([signature.data]) ||
            (await isChanged(signature, text))) {
            stale.add(signature.suffix);
            marked.push(signature.data);
        }
    }
    return () => {
        if (marked.length > 0)
            writeMarker(absolute, markerFor(marked));
        for (const suffix of stale) {
            const canSign = suffix === '.asc' && settings.mode === 'generate' && !settings.privateKey;
            const message = `${output.shown}${suffix} signs an earlier version. ${canSign ? 'Give private-key' : 'Sign again'}, or delete it.`;
            findings.warn({ code: 'bad-signature', message, file: output.shown });
        }
    };
}


/***/ }),

/***/ 1226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readCompanion: () => (/* binding */ readCompanion)
});

// EXTERNAL MODULE: ./.cache/build/core/algorithms.ts
var algorithms = __webpack_require__(87982);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/detect/error-page.ts
var error_page = __webpack_require__(20718);
// EXTERNAL MODULE: ./.cache/build/detect/forms.ts + 1 modules
var detect_forms = __webpack_require__(65977);
// EXTERNAL MODULE: ./.cache/build/detect/hollow.ts
var detect_hollow = __webpack_require__(98223);
// EXTERNAL MODULE: ./.cache/build/detect/list-names.ts
var list_names = __webpack_require__(71981);
;// CONCATENATED MODULE: ./.cache/build/detect/signature-like.ts
/**
 * For a small file under a signature's name that is in no form that sumgate knows. A raw signature
 * is random bytes or their encoding, which nothing can prove. So this only rules out what plainly is
 * something else. The report names every other such file as not checked.
 */
/** The starts of an ELF, Mach-O or Windows program, and of a zip, gzip or xz file. */
const PROGRAM_OR_ARCHIVE = 
// eslint-disable-next-line no-control-regex
/^(?:\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|MZ[^]{0,126}This program|PK\x03\x04|\x1f\x8b\x08|\xfd7zXZ)/;
/** A long run of base64 or hex, or hex in groups as in `30:45:02:21:…`. */
const ENCODED_BYTES = /[\w+/-]{40,}={0,2}|(?:[0-9a-f]{2,8}[:\s]{1,2}){12,}/gi;
/** A single short word, as base64 or hex may be. */
const ONE_TOKEN = /^[\w+/=-]*$/;
/** A pipe, `&&`, a substitution, or a line that runs a file, as `./install` does. */
const SHELL_SYNTAX = / \| |&&|\$[({]|`|^[ \t]*\.\.?\//m;
/** Returns what the bytes are, to complete "It is …", or undefined if they may be a signature. */
function whyNoSignature(data, text) {
    const start = data.toString('latin1', 0, 256);
    if (PROGRAM_OR_ARCHIVE.test(start))
        return 'a program or an archive';
    if (/^#! ?\/\w/.test(start))
        return 'a script';
    if (text === undefined || ONE_TOKEN.test(text.trim()))
        return undefined;
    if (SHELL_SYNTAX.test(text))
        return 'a script';
    // The path of a URL has only characters that base64 has too.
    const rest = text.replace(/\w+:\/\/\S*/g, '');
    const encodedLength = rest.length - rest.replace(ENCODED_BYTES, '').length;
    // The rest may be a comment, armor lines or the keys of a JSON object.
    return encodedLength * 3 >= text.length ? undefined : 'text without a signature';
}
/** Whether a text that starts like an armored signature has a script's lines in it. */
function hidesScript(text) {
    if (!text.trimStart().startsWith('-----BEGIN '))
        return false;
    const withoutHeaders = text.replace(/^[ \t]*[\w-]+: .*$/gm, '');
    return /^#! ?\//m.test(withoutHeaders) || SHELL_SYNTAX.test(withoutHeaders);
}
/** Whether a text starts an armored signature, and lacks the `-----END …-----` line that ends it. */
function isCutArmor(text) {
    return text.trimStart().startsWith('-----BEGIN ') && !/-----END [A-Z0-9 ]{1,40}-----/.test(text);
}

// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/formats/meta.ts
var formats_meta = __webpack_require__(41606);
// EXTERNAL MODULE: ./.cache/build/formats/parse.ts
var parse = __webpack_require__(90700);
// EXTERNAL MODULE: ./.cache/build/sources/sniff.ts
var sniff = __webpack_require__(52629);
;// CONCATENATED MODULE: ./.cache/build/select/companion-content.ts
/**
 * Reads a file that is named like a companion, to see whether it is one. For example, `app.gpg` may
 * be a signature of `app`, but it may also be an encrypted copy, which is an ordinary file.
 */












function other(what) {
    return { kind: 'other', what };
}
/**
 * Returns how much to read of a file that is longer than the sample. Returns undefined if its start
 * does not fit its suffix, so that the rest is not worth reading.
 */
function fullReadLimit(suffix, { form, data }) {
    if ((0,suffixes/* isSignatureSuffix */.AZ)(suffix))
        return isSignatureForm(form) ? limits/* KEY_LIMIT */.OO : undefined;
    if (suffix !== '.meta')
        return form === 'list' ? limits/* CHECKSUM_FILE_LIMIT */.$v : undefined;
    return form === 'meta' || data[0] === '{'.charCodeAt(0) ? limits/* SIDECAR_LIMIT */.Ah : undefined;
}
function isSignatureForm(form) {
    return form === 'signature' || form === 'bundle' || form === 'signed-copy';
}
/** Returns what the file is if it is empty, an error page or a command's error message. */
function whyBroken({ form, data }) {
    if (form === 'empty')
        return 'empty';
    if (form !== 'text')
        return undefined;
    const text = (0,detect_forms/* textIn */.r)(data)?.trim() ?? '';
    const hollow = (0,detect_hollow/* detectHollow */.FY)(Buffer.from(text), Buffer.byteLength(text));
    return hollow ?? ((0,error_page/* isToolError */.lF)(text) ? 'an error message' : undefined);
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
    // Other programs use `.bundle` too. Sigstore's is JSON, or JSON on each line.
    const text = form === 'bundle' ? ((0,detect_forms/* textIn */.r)(data) ?? '').trim() : '';
    if ((0,suffixes/* hasAmbiguousSuffix */.cn)(suffix) && !isJson(text) && !text.split(/\s*\n/).every(isJson)) {
        return other('not a Sigstore bundle');
    }
    if (form === 'signature' && hidesScript((0,detect_forms/* textIn */.r)(data) ?? '')) {
        return other('a script');
    }
    if (form === 'signature' && isCutArmor((0,detect_forms/* textIn */.r)(data) ?? '')) {
        return { kind: 'broken', what: 'cut short' };
    }
    if (isSignatureForm(form))
        return { kind: 'signature', form, data };
    const what = whyNoSignature(data, form === 'binary' ? undefined : (0,detect_forms/* textIn */.r)(data));
    return what ? other(what) : { kind: 'signature', form: 'unknown', data };
}
/** The start of a PEM certificate, plain or wrapped in base64 as cosign writes it. */
const CERTIFICATE = /^\s*(?:-----BEGIN CERTIFICATE-----|LS0tLS1CRUdJTiBDRVJUSUZJQ0FURS0tLS0t)/;
function asCertificate({ data }, hasSignature) {
    return hasSignature && CERTIFICATE.test((0,detect_forms/* textIn */.r)(data) ?? '')
        ? { kind: 'signature', form: 'certificate', data }
        : other('not a certificate of a keyless signature');
}
function asMeta(file, { form, data }) {
    const meta = (0,formats_meta/* parseMeta */.By)((0,detect_forms/* textIn */.r)(data) ?? '', { file });
    const isOurs = form === 'meta' || (meta.digests.length > 0 && meta.size);
    return isOurs ? { kind: 'meta', meta } : other('another program’s .meta file');
}
async function asDigests(file, suffix, sample) {
    const { form, data } = sample;
    const hasChecksumSuffix = (0,list_names/* isChecksumFileName */.Lu)(suffix);
    if (form === 'binary') {
        // It may be a raw digest, as `openssl dgst -binary` writes it.
        const algorithm = (0,algorithms/* algorithmInFileName */.UF)(suffix);
        const fits = algorithm
            ? algorithms/* ALGORITHM_INFO */.xh[algorithm].digits === data.length * 2
            : (0,algorithms/* isDigestLength */.BY)(data.length * 2);
        if (!hasChecksumSuffix || !fits)
            return other('binary data');
        const entries = [{ name: null, digest: data.toString('hex'), line: 1 }];
        return { kind: 'digests', data, entries, problems: [] };
    }
    const parsed = await (0,parse/* parseChecksums */.y)((0,detect_forms/* textIn */.r)(data) ?? '', { file, bytes: data });
    const holdsNone = form === 'text' && parsed.entries.length === 0;
    return holdsNone && !hasChecksumSuffix
        ? other('text without a digest')
        : { kind: 'digests', data, ...parsed };
}
/**
 * Returns what the file at `path` really is. `owner` is what `companionOwner` returns for `path`.
 * Of a long file, only the start is read unless it looks like a companion.
 */
async function readCompanion(tree, path, owner) {
    const suffix = path.slice(owner.length).toLowerCase();
    const { source } = tree;
    let sample;
    try {
        sample = await (0,sniff/* sampleOf */.uV)(source, path);
        const limit = sample.isWhole ? undefined : fullReadLimit(suffix, sample);
        if (limit && (source.sizeOf(path) ?? 0) <= limit.bytes) {
            sample = await (0,sniff/* sampleOf */.uV)(source, path, limit);
        }
    }
    catch (error) {
        return { kind: 'unreadable', finding: (0,errors/* findingOf */.hD)(error) };
    }
    // Other programs' `.meta` files may be any JSON or XML, so they can look like an error.
    const mayBeBroken = suffix !== '.meta' || !/^\s*[{<](?!!doctype|html)/i.test((0,detect_forms/* textIn */.r)(sample.data) ?? '');
    const broken = sample.isWhole && mayBeBroken && !(0,suffixes/* hasAmbiguousSuffix */.cn)(suffix) && whyBroken(sample);
    if (broken)
        return { kind: 'broken', what: broken };
    if (sample.form === 'encrypted')
        return other('encrypted data');
    if (sample.form === 'key')
        return other('a key');
    if (!sample.isWhole)
        return other('too large for a sidecar or a signature');
    if ((0,suffixes/* isSignatureSuffix */.AZ)(suffix))
        return asSignature(suffix, sample);
    if (suffixes/* CERTIFICATE_SUFFIXES */.Ud.includes(suffix)) {
        return asCertificate(sample, !!tree.findExact(`${owner}.sig`));
    }
    try {
        if (suffix === '.meta' && sample.form !== 'list')
            return asMeta(path, sample);
        if (sample.form === 'meta' && !(0,list_names/* isChecksumFileName */.Lu)(suffix))
            return asMeta(path, sample);
        // `ext` may name a signature by any suffix.
        if (isSignatureForm(sample.form) && !(0,list_names/* isChecksumFileName */.Lu)(suffix)) {
            return asSignature(suffix, sample);
        }
        return await asDigests(path, suffix, sample);
    }
    catch (error) {
        // The parsers throw if the file exceeds one of their limits.
        const problems = [{ severity: 'error', ...(0,errors/* findingOf */.hD)(error) }];
        return (0,list_names/* isChecksumFileName */.Lu)(suffix)
            ? { kind: 'digests', data: sample.data, entries: [], problems }
            : other('not in a format that sumgate knows');
    }
}


/***/ }),

/***/ 83921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ findPlainOrBase64),
/* harmony export */   Ss: () => (/* binding */ textOutsideArmor),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   yM: () => (/* binding */ findBlocks)
/* harmony export */ });
/* harmony import */ var _detect_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93577);
/* harmony import */ var _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56845);
/**
 * Finds OpenPGP data in a file, either binary or in ASCII armor (base64 between BEGIN and END
 * lines). It tolerates text around the armor, and line ends that were damaged by pasting.
 */


/** A line such as `-----BEGIN PGP PUBLIC KEY BLOCK-----`. */
const ARMOR_BOUNDARY = /-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g;
/** An armor header, such as `Comment: release key`. */
const HEADER = /^\s*[\w-]+:/;
const NOT_BASE64 = /[^A-Za-z0-9+/=]|=[^=]/;
/** The CRC-24 that ends the data, such as `=njUN`. */
const CHECKSUM = /=([A-Za-z0-9+/]{4})$/;
/**
 * The start of the data, such as `mQINBF…`. A packet's first bit is always set, so the first
 * character is in the upper half of the base64 alphabet. 32 hex digits are a fingerprint instead.
 */
const FIRST_LINE = /^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/;
/** The same where all lines were joined. It must be longer, since header words stand before it. */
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
/**
 * Returns the words of an armor's body, from the first line of base64 on. Line ends may have become
 * spaces or a literal `\n`.
 */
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
    // If nothing looks like a first line, the lines may have been wrapped very short.
    return start >= 0 ? words.slice(start) : isJoined ? [] : words;
}
/**
 * Returns the decoded block. The checksum is optional, so without one the text itself is checked.
 */
function decode(words) {
    const last = words.findIndex((word) => CHECKSUM.test(word));
    const text = (last < 0 ? words : words.slice(0, last + 1)).join('');
    const checksum = last < 0 ? undefined : text.slice(-4);
    const base64 = checksum ? text.slice(0, -5) : text;
    const data = Buffer.from(base64, 'base64');
    const isIntact = checksum
        ? Buffer.from(checksum, 'base64').readUIntBE(0, 3) === crc24(data)
        : FIRST_LINE.test(base64) && !NOT_BASE64.test(base64);
    return { data, damaged: !isIntact };
}
function countLineFeeds(text, start, end) {
    let found = 0;
    for (let index = start; index < end; index++)
        if (text.charCodeAt(index) === 0x0a)
            found++;
    return found;
}
/**
 * Returns the armored blocks and the text around them. A BEGIN line that is only mentioned in a
 * sentence counts as text.
 */
function findArmor(text) {
    const boundaries = [...text.matchAll(ARMOR_BOUNDARY)];
    const blocks = [];
    const outside = [];
    let [position, counted, line] = [0, 0, 1];
    for (const [index, boundary] of boundaries.entries()) {
        if (boundary[1] !== 'BEGIN')
            continue;
        const next = boundaries[index + 1];
        const body = text.slice(boundary.index + boundary[0].length, next?.index);
        const words = dataWords(body);
        const isClosed = next?.[1] === 'END';
        const block = decode(words);
        const endsItsLine = /^[ \t]*[\r\n]/.test(body);
        const hasData = FIRST_LINE.test(words[0] ?? '');
        // Data that does not decode is still a (damaged) block if it has two of these three signs.
        if (block.damaged && [isClosed, endsItsLine, hasData].filter(Boolean).length < 2)
            continue;
        line += countLineFeeds(text, counted, boundary.index);
        counted = boundary.index;
        blocks.push({ ...block, line });
        outside.push(text.slice(position, boundary.index));
        position = isClosed ? next.index + next[0].length : boundary.index + boundary[0].length;
    }
    return { blocks, outside: [...outside, text.slice(position)] };
}
/** Returns whether the first byte begins a binary signature or key. */
function isPackets(data) {
    const tag = (0,_detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_1__/* .tagOf */ .cO)(data[0]);
    return tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.signature || tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.secretKey || tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.publicKey;
}
/** Returns the text of a key or signature file, or an empty string for binary OpenPGP data. */
function textOf(data) {
    return isPackets(data) ? '' : (0,_detect_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutWideEncoding */ .j)(data).toString('latin1');
}
/**
 * Returns what `find` finds in `data`. If that is nothing and `data` is all base64, searches the
 * decoded data, because secrets are often stored that way.
 */
function findPlainOrBase64(data, find) {
    const found = find(data);
    const text = found.length > 0 ? '' : textOf(data);
    return text.length >= 40 && !/[^\w+/=\s-]/.test(text) ? find(Buffer.from(text, 'base64')) : found;
}
/** Returns the pieces of text before, between and after the armored blocks. */
function textOutsideArmor(text) {
    return findArmor(text).outside;
}
/** Returns the OpenPGP data in a file. A binary file is one block. */
function findBlocks(file) {
    return findPlainOrBase64(file, (data) => isPackets(data) ? [{ data, damaged: false }] : findArmor(textOf(data)).blocks);
}


/***/ }),

/***/ 14343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ BEGIN_MESSAGE),
/* harmony export */   Dt: () => (/* binding */ isKeybox),
/* harmony export */   SD: () => (/* binding */ binaryKind),
/* harmony export */   Xo: () => (/* binding */ isDetachedSignature),
/* harmony export */   kH: () => (/* binding */ mayHoldText),
/* harmony export */   tl: () => (/* binding */ BEGIN_SIGNATURE),
/* harmony export */   wP: () => (/* binding */ BEGIN_CLEARSIGNED)
/* harmony export */ });
/* harmony import */ var _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56845);
/** Recognizes the kind of an OpenPGP file without loading OpenPGP.js. */

const BEGIN_CLEARSIGNED = '-----BEGIN PGP SIGNED MESSAGE-----';
const BEGIN_MESSAGE = '-----BEGIN PGP MESSAGE-----';
const BEGIN_SIGNATURE = '-----BEGIN PGP SIGNATURE-----';
const SIGNATURE_VERSIONS = [3, 4, 5, 6];
/**
 * Returns whether binary data is a signed message or a detached signature, or undefined if it is
 * neither. Text can begin with the same byte as a packet, so the first byte of the packet's body
 * must fit too.
 */
function binaryKind(data) {
    if ((data[0] ?? 0) < 0x80)
        return undefined;
    const { packets } = (0,_detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPackets */ .wb)(data, 64);
    const [first] = packets;
    const firstBodyByte = first?.body[0] ?? -1;
    if (first?.tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.compressed) {
        return firstBodyByte >= 0 && firstBodyByte <= 3 ? 'message' : undefined;
    }
    if (!first || !SIGNATURE_VERSIONS.includes(firstBodyByte))
        return undefined;
    if (first.tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.onePassSignature)
        return 'message';
    if (first.tag !== _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.signature)
        return undefined;
    return packets.some(({ tag }) => tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.literal) ? 'message' : 'signature';
}
/** Returns whether `data` looks like a signed message, which holds its own text. */
function mayHoldText(data) {
    const kind = binaryKind(data);
    if (kind)
        return kind === 'message';
    const start = data.indexOf('-----BEGIN PGP ');
    return (start >= 0 && (data.includes(BEGIN_CLEARSIGNED, start) || data.includes(BEGIN_MESSAGE, start)));
}
function isDetachedSignature(data) {
    const kind = binaryKind(data);
    if (kind)
        return kind === 'signature';
    return (data.toString('latin1', 0, 128).trimStart().startsWith(BEGIN_SIGNATURE) && !mayHoldText(data));
}
/** Returns whether `data` is gpg's key database, such as `pubring.kbx`. */
function isKeybox(data) {
    return data.toString('latin1', 8, 12) === 'KBXf' && data[4] === 1;
}


/***/ }),

/***/ 25525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OR: () => (/* binding */ changedOrWrongKey),
/* harmony export */   QL: () => (/* binding */ findSigningKey),
/* harmony export */   T$: () => (/* binding */ HASHES),
/* harmony export */   bs: () => (/* binding */ attemptsWith),
/* harmony export */   s3: () => (/* binding */ isSignedBy)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24709);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81803);
/**
 * Verifies a signature that does not say which hash or padding was used, by trying each of them.
 * All attempts share one read. Only Ed25519 needs the whole content in memory.
 */




const ED25519_LIMIT = { ..._core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .UNHASHED_MESSAGE_LIMIT */ .hF, of: 'a file under an Ed25519 signature' };
const HASHES = ['sha256', 'sha384', 'sha512'];
function attemptsWith(key, hashes) {
    if (key.asymmetricKeyType === 'ed25519')
        return [{ key }];
    const paddings = key.asymmetricKeyType === 'rsa' ? [undefined, node_crypto__WEBPACK_IMPORTED_MODULE_0__.constants.RSA_PKCS1_PSS_PADDING] : [undefined];
    return hashes.flatMap((hash) => paddings.map((padding) => ({ key, hash, padding })));
}
function verifiesWithoutError(check) {
    try {
        return check();
    }
    catch {
        // For some wrong signatures, OpenSSL throws instead of returning false.
        return false;
    }
}
/** Returns whether `key` signed `message`, with any accepted hash and padding. */
function isSignedBy(key, signature, message) {
    return attemptsWith(key, HASHES).some(({ hash, padding }) => verifiesWithoutError(() => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(hash, message, { key, padding }, signature)));
}
/** Returns the key of the first attempt that verifies, if there is one. */
async function findSigningKey(attempts, signature, chunks) {
    const streams = attempts.map(({ hash }) => (hash ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createVerify)(hash) : undefined));
    async function* feedVerifiers() {
        for await (const chunk of chunks) {
            for (const stream of streams)
                stream?.update(chunk);
            // An attempt without a stream is Ed25519, for which the bytes must be collected.
            if (streams.includes(undefined))
                yield chunk;
        }
    }
    const message = await (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(feedVerifiers(), ED25519_LIMIT);
    return attempts.find(({ key, padding }, index) => verifiesWithoutError(() => streams[index]?.verify({ key, padding }, signature) ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(null, message, key, signature)))?.key;
}
/**
 * Returns the failure for a bare signature that does not verify. It names neither its key nor a
 * digest, so changed content cannot be told from a wrong key.
 */
function changedOrWrongKey() {
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('The signature does not match: the content was changed after signing, or another key signed it.', 'sumgate accepts signatures over SHA-256, SHA-384 or SHA-512, and pure Ed25519. It does not support Ed25519ph.');
}


/***/ }),

/***/ 30610:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   io: () => (/* binding */ mayHoldBundles),
/* harmony export */   rv: () => (/* binding */ startsLikeJson),
/* harmony export */   xA: () => (/* binding */ isKeylessPair)
/* harmony export */ });
/** Recognizes Sigstore's files cheaply, without parsing them. */
/**
 * Returns whether `data` begins with `{` and printable text, in UTF-8 or UTF-16. A binary signature
 * whose first byte happens to be a brace does not.
 */
function startsLikeJson(data) {
    const head = data.toString('latin1', 0, 32).replaceAll('\0', '');
    return /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(head);
}
/**
 * Returns whether `data` is what `withCertificate` builds: a line of base64, then a certificate.
 */
function isKeylessPair(data) {
    return /^[A-Za-z0-9+/=]+\n-----BEGIN CERTIFICATE-----/.test(data.toString('latin1', 0, 4096));
}
/** Each supported kind of bundle has one of these members. */
const BUNDLE_MEMBERS = [
    '"verificationMaterial"',
    '"verification_material"',
    '"base64Signature"',
    '"payloadType"'
];
function mayHoldBundles(data) {
    return startsLikeJson(data) && BUNDLE_MEMBERS.some((name) => data.includes(name));
}


/***/ }),

/***/ 40682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ge: () => (/* binding */ envelopeOf),
/* harmony export */   KX: () => (/* binding */ isLegacy),
/* harmony export */   Tf: () => (/* binding */ ASK_FOR_BUNDLE_HINT),
/* harmony export */   Uc: () => (/* binding */ PAYLOAD_TYPE),
/* harmony export */   bn: () => (/* binding */ isBundle),
/* harmony export */   l6: () => (/* binding */ isFromPypi),
/* harmony export */   t2: () => (/* binding */ isBareEnvelope),
/* harmony export */   t_: () => (/* binding */ bundlesIn),
/* harmony export */   yJ: () => (/* binding */ holdsBundles),
/* harmony export */   yY: () => (/* binding */ damagedBundle)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73096);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(930);
/* harmony import */ var _detect_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93577);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81803);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24943);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30610);






const PAYLOAD_TYPE = 'application/vnd.in-toto+json';
/** The limit for one envelope. Each signature costs a pass over the whole statement. */
const MAX_SIGNATURES = 32;
const ASK_FOR_BUNDLE_HINT = 'Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write.';
function damagedBundle(why) {
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The Sigstore bundle is damaged: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(why, 200)}.`);
}
/** Returns whether this is cosign's older bundle format, which has `base64Signature` at the top. */
function isLegacy(json) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'base64Signature') !== undefined;
}
/** Returns whether this is a DSSE envelope with no bundle around it. */
function isBareEnvelope(json) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'payloadType') !== undefined && (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'signatures') !== undefined;
}
/**
 * Returns the DSSE envelope of an attestation, or undefined for a signature over a file's bytes.
 */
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
/** Returns PyPI's attestation (PEP 740) as a bundle. It has the same parts under other names. */
function fromPypi(attestation) {
    if ((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(attestation, 'version') !== 1) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('Of PyPI’s attestations (PEP 740), only version 1 can be read.');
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
/** Returns the bundles inside one JSON document, or the document itself if it wraps none. */
function extractBundles(document) {
    if (isFromPypi(document))
        return [fromPypi(document)];
    const signatures = isBareEnvelope(document) ? (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'signatures') : [];
    const inside = [
        ...(0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'attestations').map((item) => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(item, 'bundle')),
        // PyPI's provenance also names a publisher. That is not signed, so it is ignored.
        ...(0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'attestation_bundles')
            .flatMap((group) => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(group, 'attestations'))
            .map(fromPypi),
        // A bundle allows only one signature, so an envelope is repeated for each of its signatures.
        ...signatures
            .slice(0, MAX_SIGNATURES)
            .map((one) => ({ ...document, signatures: [one] }))
    ];
    return inside.length > 0 ? inside : [document];
}
/**
 * Returns the JSON of each bundle in a file. The file holds one bundle, one per line, or an answer
 * of npm's, PyPI's or GitHub's API.
 */
function bundlesIn(data) {
    if (data.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_LIMIT */ .OO.bytes)
        throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_LIMIT */ .OO);
    const documents = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJsonLines */ .Lx)((0,_detect_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)((0,_detect_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutWideEncoding */ .j)(data)));
    if (!documents)
        throw damagedBundle('it is not JSON, or was cut short');
    return documents.flatMap(extractBundles);
}
function isBundle(json) {
    return ((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'verificationMaterial') !== undefined || isLegacy(json) || isBareEnvelope(json));
}
/**
 * Returns whether `data` holds bundles and not, say, a checksum list in JSON. Throws for a
 * truncated bundle.
 */
function holdsBundles(data) {
    return (0,_detect_js__WEBPACK_IMPORTED_MODULE_5__/* .mayHoldBundles */ .io)(data) && bundlesIn(data).some(isBundle);
}


/***/ }),

/***/ 24943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Dc: () => (/* binding */ member),
/* harmony export */   Lx: () => (/* binding */ parseJsonLines),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/** Reads untrusted JSON, in which any member may be absent or of the wrong type. */
/**
 * Returns the value at `path`, or undefined. Inherited members such as `constructor` do not count.
 */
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
/** Returns the parsed value, or undefined if the text is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** Returns the documents of a text in JSON or JSON Lines, or undefined if any part is not JSON. */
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

/***/ 83752:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ nameOfSubject),
/* harmony export */   FI: () => (/* binding */ isWeak),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   Y6: () => (/* binding */ attestsOtherContent),
/* harmony export */   cO: () => (/* binding */ readStatement),
/* harmony export */   he: () => (/* binding */ tooWeak),
/* harmony export */   lg: () => (/* binding */ knownDigests),
/* harmony export */   ri: () => (/* binding */ strongDigests),
/* harmony export */   uh: () => (/* binding */ predicateTypesOf),
/* harmony export */   zG: () => (/* binding */ STATEMENT_TYPE)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87982);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(930);
/* harmony import */ var _formats_unsupported_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12236);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81803);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40682);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24943);
/**
 * Reads the in-toto statement of an attestation. Its subjects are the files that it is about, such
 * as `{ "name": "app.zip", "digest": { "sha256": "9f86…" } }`.
 */






const STATEMENT_TYPE = 'https://in-toto.io/Statement/v1';
const STATEMENT_TYPES = [STATEMENT_TYPE, 'https://in-toto.io/Statement/v0.1'];
function readStatement(payloadType, payload) {
    const statement = payloadType === _forms_js__WEBPACK_IMPORTED_MODULE_4__/* .PAYLOAD_TYPE */ .Uc ? (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(payload.toString()) : undefined;
    const predicateType = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(statement, 'predicateType');
    if (!STATEMENT_TYPES.includes((0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(statement, '_type') ?? '') || !predicateType) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('The attestation holds no in-toto statement, so it does not cover any file.');
    }
    return {
        predicateType,
        predicate: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(statement, 'predicate'),
        subjects: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(statement, 'subject')
    };
}
function statedDigests(subject) {
    return Object.entries((0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(subject, 'digest') ?? {}).filter((stated) => typeof stated[1] === 'string');
}
function isStrong(algorithm) {
    return _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh[algorithm].digits >= _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh.sha256.digits;
}
/**
 * Returns the subject's well-formed digests that are at least as long as SHA-256. Weaker and
 * unknown ones prove nothing, and are left out.
 */
function strongDigests(subject) {
    const digests = {};
    for (const [label, digest] of statedDigests(subject)) {
        const algorithm = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label);
        const isWhole = algorithm && isStrong(algorithm) && digest.length === _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh[algorithm].digits;
        if (isWhole && /^[0-9a-f]+$/i.test(digest))
            digests[algorithm] ??= digest.toLowerCase();
    }
    return digests;
}
/** Returns whether the subject has no strong digest. */
function isWeak(subject) {
    return Object.keys(strongDigests(subject)).length === 0;
}
/** Returns the subject's digests in all algorithms that a list supports, including weak ones. */
function knownDigests(subject) {
    return statedDigests(subject).filter(([label]) => (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label));
}
function tooWeak(subject) {
    const titles = statedDigests(subject).map(([label]) => {
        const algorithm = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label);
        if (!algorithm)
            return label;
        return `${isStrong(algorithm) ? 'a malformed ' : ''}${_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh[algorithm].title}`;
    });
    const only = titles.length > 0 ? `, only ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(titles.join(' and '))}` : '';
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The attestation has no SHA-256 or better digest of ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(nameOfSubject(subject))}${only}.`, 'Ask the publisher to attest its SHA-256.');
}
function nameOfSubject(subject) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(subject, 'name') ?? (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(subject, 'uri') ?? 'a subject without a name';
}
/**
 * Returns the JSON of a subject as an entry of a list. It has only the name, the URI and the
 * digests, so that no other member can reach the list's parser. A weak subject gets a placeholder
 * that makes its file fail.
 */
function entryOf(subject) {
    return JSON.stringify({
        name: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(subject, 'name'),
        uri: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(subject, 'uri'),
        digest: isWeak(subject) ? { [_formats_unsupported_js__WEBPACK_IMPORTED_MODULE_2__/* .TOO_WEAK */ .GL]: '00000000' } : Object.fromEntries(knownDigests(subject))
    });
}
/** Returns the failure for a good attestation that does not cover the file. */
function attestsOtherContent(signer, subjects) {
    if (subjects.length === 0) {
        return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The attestation by ${signer} has no subject, and so no SHA-256 digest.`);
    }
    if (subjects.every(isWeak))
        return tooWeak(subjects[0]);
    const names = subjects.map((one) => nameOfSubject(one) + (isWeak(one) ? ' (without SHA-256)' : ''));
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The attestation by ${signer} is good, but not of this content: it covers ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(names.join(', '), 200)}.`, 'The file was changed after it was attested, or the attestation belongs to another file.');
}
/** Returns the predicate types that a value of the input `attestation` stands for. */
function predicateTypesOf(predicate) {
    if (predicate === 'provenance') {
        return ['v1', 'v0.2'].map((version) => `https://slsa.dev/provenance/${version}`);
    }
    if (predicate === 'release') {
        return ['v0.1', 'v0.2'].map((version) => `https://in-toto.io/attestation/release/${version}`);
    }
    return [predicate];
}


/***/ })

};
