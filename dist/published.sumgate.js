export const id = 5883;
export const ids = [5883];
export const modules = {

/***/ 77099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkPublishedList: () => (/* binding */ checkPublishedList),
/* harmony export */   checkPublishedSignature: () => (/* binding */ checkPublishedSignature)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _signatures_detached_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59173);
/* harmony import */ var _signatures_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36558);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70813);
/* harmony import */ var _at_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51080);
/** Users download the release's copy of a list and its signature, so those must be right too. */






const NOT_COMPARED = 'To check only the listed files, set files: **';
/** Only a copy that is known to be absent goes unchecked in silence. */
async function publishedCopy(local, { tree, findings }) {
    const path = tree.placeOf(local);
    const { unlisted } = tree.source;
    await unlisted?.discover([path], { ..._at_url_js__WEBPACK_IMPORTED_MODULE_4__/* .LIST_DISCOVERY */ .K, isGuess: true });
    const unanswered = unlisted?.unanswered(path);
    if (unanswered) {
        const { why, finding } = unanswered;
        findings.add({
            ...finding,
            // Whichever a bucket means, nobody with our access can download a wrong copy from it.
            severity: why === 'bucket' ? 'warning' : 'error',
            message: `The server's copy was not compared. ${finding.message}`,
            hint: [finding.hint, NOT_COMPARED].join(' ').trim(),
            file: local
        });
    }
    return tree.exact(path);
}
async function checkPublishedList(local, data, scope) {
    const { tree, findings } = scope;
    const asset = await publishedCopy(local, scope);
    if (!asset)
        return;
    const copy = asset.kind === 'file'
        ? await tree.source.read(asset.path, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .CHECKSUM_FILE_LIMIT */ .$v).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)
        : (0,_sources_source_js__WEBPACK_IMPORTED_MODULE_5__/* .whyNotAFile */ .B)(asset.kind);
    if ('code' in copy)
        return findings.error({ ...copy, file: asset.path });
    if (copy.equals(data))
        return;
    findings.error({
        code: 'mismatch',
        message: `The ${tree.source.unlisted ? 'server' : 'release'}'s ${asset.path} differs from the one in the working directory.`,
        hint: 'Upload the list that the build wrote.',
        file: local
    });
}
/** Two signatures of one list differ in their bytes, so the published one is verified, not compared. */
async function checkPublishedSignature(local, data, scope) {
    const { tree, keyring, findings } = scope;
    const asset = keyring && (await publishedCopy(local, scope));
    if (!asset)
        return;
    try {
        await (0,_signatures_detached_js__WEBPACK_IMPORTED_MODULE_2__/* .verifyBeside */ .E)(keyring, await (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_3__/* .readSignatureFile */ .L6)({ tree, path: asset.path }, keyring), data);
    }
    catch (error) {
        const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        findings.error({
            ...finding,
            message: `The ${tree.source.unlisted ? 'server' : 'release'}'s ${asset.path}: ${finding.message}`
        });
    }
}


/***/ }),

/***/ 59173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ verifyBeside),
/* harmony export */   Y: () => (/* binding */ verifyEnvelope)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67876);
/* harmony import */ var _openpgp_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73997);
/* harmony import */ var _openpgp_scheme_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52872);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70624);
/** Verifies a text that is in memory, against a signature inside it or beside it. */






async function explainLineEnds(data, verify) {
    const text = data.toString('latin1');
    const [now, then] = text.includes('\r\n') ? ['CRLF', 'LF'] : ['LF', 'CRLF'];
    const converted = text.replace(/\r?\n/g, then === 'LF' ? '\n' : '\r\n');
    try {
        await verify(Buffer.from(converted, 'latin1'));
    }
    catch (error) {
        (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        return undefined;
    }
    return `Only the line ends differ: it was signed with ${then} and now has ${now}. If git converted it, mark it -text in .gitattributes.`;
}
async function verifyText(keys, signature, data, about) {
    const verify = (text) => keys.verify(signature, { ...(0,_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .inMemory */ .ZK)(text), ...about });
    try {
        return await verify(data);
    }
    catch (error) {
        const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        const hint = finding.code === 'bad-signature' && (await explainLineEnds(data, verify));
        throw hint ? new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...finding, hint }) : error;
    }
}
async function verifyEnvelope(keys, envelope) {
    const good = await verifyText(keys, envelope.signature, envelope.signed, { form: 'embedded' });
    if (envelope.flaw)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(envelope.flaw);
    return good;
}
/** `signature` is a detached one, or a signed copy of `data`. */
async function verifyBeside(keys, signature, data, file, limit = _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .CHECKSUM_FILE_LIMIT */ .$v) {
    // Standard input has a label in brackets, and no name.
    const name = file && !/^\([a-z ]+\)$/.test(file) ? file : undefined;
    const asDetached = () => verifyText(keys, signature, data, { form: 'document', name });
    if (!(0,_openpgp_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .mayHoldText */ .kH)(signature))
        return asDetached();
    const reader = await (0,_openpgp_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .loadSignedText */ .A)();
    let envelope;
    try {
        envelope = await reader.openSignedText(signature, limit);
    }
    catch (error) {
        // A bare RSA or Ed25519 signature is random bytes, which now and then begin like a message.
        return asDetached().catch(() => {
            throw error;
        });
    }
    if (!envelope)
        return asDetached();
    const good = await verifyEnvelope(keys, envelope);
    if (!reader.isSameText(envelope.signed, data)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .badSignature */ .g)(`The signature by ${good.signer} is a signed copy with another text: the list was changed after signing.`, 'Give the signed copy itself as checksums-file.');
    }
    return { ...good, copy: { text: (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutWideEncoding */ .j)(envelope.signed), envelope } };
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

/***/ 52872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ loadSignedText),
/* harmony export */   I: () => (/* binding */ openpgp)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29344);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73997);



function loadSignedText() {
    return __webpack_require__.e(/* import() | signed-text */ 5997).then(__webpack_require__.bind(__webpack_require__, 86288));
}
const openpgp = {
    // The file stays whole, so that a message can say where in it a block is.
    findKeys: (data) => ((0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .isKeybox */ .Dt)(data) || (0,_armor_js__WEBPACK_IMPORTED_MODULE_1__/* .findBlocks */ .yM)(data).length > 0 ? [data] : []),
    recognises: () => true,
    async unwrap(data, limit = _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECKSUM_FILE_LIMIT */ .$v) {
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldText */ .kH)(data) ? (await loadSignedText()).openSignedText(data, limit) : undefined;
    },
    load: async (keys, _trust, files) => (await Promise.all(/* import() | openpgp */[__webpack_require__.e(3074), __webpack_require__.e(9492), __webpack_require__.e(4932)]).then(__webpack_require__.bind(__webpack_require__, 89363))).loadVerifier(keys, files)
};


/***/ }),

/***/ 70624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NH: () => (/* binding */ leastDoubtful),
/* harmony export */   Op: () => (/* binding */ ContentChanged),
/* harmony export */   ZK: () => (/* binding */ inMemory),
/* harmony export */   a7: () => (/* binding */ contentChanged),
/* harmony export */   g: () => (/* binding */ badSignature),
/* harmony export */   mt: () => (/* binding */ foreignKey)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);

function inMemory(data, name) {
    async function* chunks() {
        yield data;
    }
    return { name, read: (consume) => consume(chunks()) };
}
/** The one that leaves the least to warn of, so that their order decides nothing. */
function leastDoubtful(good) {
    return good.toSorted((a, b) => (a.warnings?.length ?? 0) - (b.warnings?.length ?? 0))[0];
}
function badSignature(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-signature', message, ...(hint && { hint }) });
}
function foreignKey(signers) {
    return badSignature(`Signed by a key that is not in public-key: ${signers.join(', ')}.`, 'If the publisher has changed keys, confirm the new one through another channel first.');
}
/** The signer is trusted, but did not sign these bytes. */
class ContentChanged extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
function contentChanged(signer) {
    const message = `The signature by ${signer} does not match: the content was changed after signing.`;
    return new ContentChanged({ code: 'bad-signature', message });
}


/***/ })

};
