export const id = 5883;
export const ids = [5883];
export const modules = {

/***/ 41155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DlB),
/* harmony export */   HR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ojz),
/* harmony export */   cx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.b47),
/* harmony export */   eb: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.nBC),
/* harmony export */   gJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.d7j),
/* harmony export */   hD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.OvJ)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 73096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Opj),
/* harmony export */   Ah: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jK2),
/* harmony export */   BJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cml),
/* harmony export */   D6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EHs),
/* harmony export */   OO: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Vjs),
/* harmony export */   UI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ZBx),
/* harmony export */   by: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Mcg),
/* harmony export */   fx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.uF_),
/* harmony export */   g$: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DzX),
/* harmony export */   hF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GXf),
/* harmony export */   nH: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Cdr)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 93577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.rlz),
/* harmony export */   j: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EWy)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 56845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* binding */ TAG),
/* harmony export */   Yp: () => (/* binding */ firstHeader),
/* harmony export */   bs: () => (/* binding */ Cursor),
/* harmony export */   cO: () => (/* binding */ tagOf),
/* harmony export */   wb: () => (/* binding */ splitPackets)
/* harmony export */ });
/**
 * Splits OpenPGP data into packets (RFC 9580, section 4). sumgate does this itself, so that one
 * packet of an unknown kind does not make the others unreadable.
 */
const TAG = {
    publicKeySessionKey: 1,
    signature: 2,
    passwordSessionKey: 3,
    onePassSignature: 4,
    secretKey: 5,
    publicKey: 6,
    secretSubkey: 7,
    compressed: 8,
    encryptedData: 9,
    marker: 10,
    literal: 11,
    trust: 12,
    userId: 13,
    publicSubkey: 14,
    protectedData: 18,
    aeadData: 20,
    padding: 21
};
/** Reads big-endian fields, and throws a `RangeError` at the end of the data. */
class Cursor {
    data;
    offset = 0;
    constructor(data) {
        this.data = data;
    }
    /** The number of bytes that have not been read. */
    get remaining() {
        return this.data.length - this.offset;
    }
    number(size) {
        const value = this.data.readUIntBE(this.offset, size);
        this.offset += size;
        return value;
    }
    take(size = this.remaining) {
        if (size > this.remaining)
            throw new RangeError('The packet is cut short.');
        return this.data.subarray(this.offset, (this.offset += size));
    }
    /** Returns a length in the new format, which takes one, two or five bytes. */
    length(first = this.number(1)) {
        if (first < 192)
            return first;
        return first === 255 ? this.number(4) : ((first - 192) << 8) + this.number(1) + 192;
    }
}
/**
 * Returns the packet type that a header's first byte gives, or undefined if it starts no header.
 */
function tagOf(first = 0) {
    if (first < 0x80)
        return undefined;
    return first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f;
}
/** Returns the length that follows a packet's first byte, or a part of its body. */
function readLength(cursor, firstByte) {
    const isOldFormat = !(firstByte & 0x40);
    if (isOldFormat) {
        const lengthBytes = [1, 2, 4][firstByte & 3];
        return { bytes: lengthBytes && cursor.number(lengthBytes), isPartial: false };
    }
    const lead = cursor.number(1);
    const isPartial = lead >= 224 && lead < 255;
    return { bytes: isPartial ? 2 ** (lead & 0x1f) : cursor.length(lead), isPartial };
}
/** Returns a packet's body, with its parts joined. */
function readBody(cursor, firstByte) {
    const parts = [];
    for (;;) {
        const { bytes, isPartial } = readLength(cursor, firstByte);
        const part = cursor.take(bytes);
        if (!isPartial)
            return parts.length === 0 ? part : Buffer.concat([...parts, part]);
        // The format forbids a tiny first part, and millions of them would fill the memory.
        if (parts.length > 1024 + cursor.offset / 512) {
            throw new RangeError('The packet has too many parts.');
        }
        parts.push(part);
    }
}
function rethrowUnlessCutShort(error) {
    if (error.name !== 'RangeError')
        throw error;
}
/** Returns the header at the start of `data`, if there is one. The body need not be complete. */
function firstHeader(data) {
    const tag = tagOf(data[0]);
    if (!tag)
        return undefined;
    const cursor = new Cursor(data);
    try {
        const { bytes, isPartial } = readLength(cursor, cursor.number(1));
        const bodyStart = cursor.offset;
        const bodyEnd = bytes === undefined || isPartial ? undefined : bodyStart + bytes;
        return { tag, bodyStart, bodyEnd };
    }
    catch (error) {
        return rethrowUnlessCutShort(error);
    }
}
/**
 * Returns the packets in `data`, without markers and padding. It stops at the first damaged one.
 */
function splitPackets(data, maxPackets = 1_000_000) {
    const cursor = new Cursor(data);
    const packets = [];
    try {
        for (let seen = 0; cursor.remaining > 0; seen++) {
            const first = cursor.number(1);
            const tag = tagOf(first);
            if (!tag || seen >= maxPackets)
                return { packets, isComplete: false };
            const body = readBody(cursor, first);
            if (tag !== TAG.marker && tag !== TAG.padding)
                packets.push({ tag, body });
        }
    }
    catch (error) {
        rethrowUnlessCutShort(error);
        return { packets, isComplete: false };
    }
    return { packets, isComplete: true };
}


/***/ }),

/***/ 10460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.oQW),
/* harmony export */   OE: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.uiu),
/* harmony export */   Up: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.uAg),
/* harmony export */   Wh: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Iie)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 64164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkPublishedList: () => (/* binding */ checkPublishedList),
/* harmony export */   checkPublishedSignature: () => (/* binding */ checkPublishedSignature)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _signatures_detached_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66122);
/* harmony import */ var _signatures_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84469);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37064);
/* harmony import */ var _probe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10460);
/** Users download the release's copy of a list and its signature, so those must be right too. */






const NOT_COMPARED = 'To check only the listed files, set files: **';
/** Returns the published copy of a local file. A server's refusal is reported, unlike a 404. */
async function publishedCopy(local, { tree, findings }) {
    const path = tree.pathForLocalFile(local);
    await tree.probe([path], { ..._probe_js__WEBPACK_IMPORTED_MODULE_5__/* .LIST_PROBE */ .OE, isGuess: true });
    const failedProbe = tree.failedProbe(path);
    if (failedProbe) {
        const { status, finding } = failedProbe;
        findings.add({
            ...finding,
            // A 403 means absent or private. Either way, users cannot download a wrong copy.
            severity: status === 403 ? 'warning' : 'error',
            message: `The server's copy was not compared. ${finding.message}`,
            hint: [finding.hint, NOT_COMPARED].join(' ').trim(),
            file: local
        });
    }
    return tree.findExact(path);
}
/** Returns whether the list has a published copy, or undefined if the server did not say. */
async function checkPublishedList(local, data, scope) {
    const { tree } = scope;
    const asset = await publishedCopy(local, scope);
    if (!asset)
        return tree.failedProbe(tree.pathForLocalFile(local)) ? undefined : false;
    await compareCopy(local, data, asset, scope);
    return true;
}
async function compareCopy(local, data, asset, scope) {
    const { tree, findings } = scope;
    const copy = asset.kind === 'file'
        ? await tree.source.read(asset.path, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .CHECKSUM_FILE_LIMIT */ .$v).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)
        : (0,_sources_source_js__WEBPACK_IMPORTED_MODULE_4__/* .whyNotAFile */ .B)(asset.kind);
    if ('code' in copy)
        return findings.error({ ...copy, file: asset.path });
    if (copy.equals(data))
        return;
    findings.error({
        code: 'mismatch',
        message: `The ${tree.source.noun}'s ${asset.path} differs from the one in the working directory.`,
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
        await (0,_signatures_detached_js__WEBPACK_IMPORTED_MODULE_2__.verifyWithSignatureFile)(keyring, await (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_3__/* .readSignatureFile */ .L6)({ tree, path: asset.path }, keyring), data);
    }
    catch (error) {
        const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        findings.error({
            ...finding,
            message: `The ${tree.source.noun}'s ${asset.path}: ${finding.message}`
        });
    }
}


/***/ }),

/***/ 66122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verifyEnvelope: () => (/* binding */ verifyEnvelope),
/* harmony export */   verifyWithSignatureFile: () => (/* binding */ verifyWithSignatureFile)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _detect_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93577);
/* harmony import */ var _openpgp_detect_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14343);
/* harmony import */ var _openpgp_scheme_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92695);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81803);
/** Verifies a text that is in memory against an embedded or a detached signature. */






/** Returns a hint if the signature would verify after converting between LF and CRLF. */
async function lineEndingHint(data, verify) {
    const text = data.toString('latin1');
    const [current, original] = text.includes('\r\n') ? ['CRLF', 'LF'] : ['LF', 'CRLF'];
    const converted = text.replace(/\r?\n/g, original === 'LF' ? '\n' : '\r\n');
    try {
        await verify(Buffer.from(converted, 'latin1'));
    }
    catch (error) {
        (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx)(error);
        return undefined;
    }
    return `Only the line ends differ: it was signed with ${original} and now has ${current}. If git converted it, mark it -text in .gitattributes.`;
}
async function verifyText(keys, signature, data, description) {
    const verify = (text) => keys.verify(signature, { ...(0,_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .inMemory */ .ZK)(text), ...description });
    try {
        return await verify(data);
    }
    catch (error) {
        const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        const hint = finding.code === 'bad-signature' && (await lineEndingHint(data, verify));
        throw hint ? new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...finding, hint }) : error;
    }
}
/** Returns who signed the envelope's text. Throws if the signature or the headers are bad. */
async function verifyEnvelope(keys, envelope) {
    const good = await verifyText(keys, envelope.signature, envelope.signed, { form: 'embedded' });
    if (envelope.headerError)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(envelope.headerError);
    return good;
}
/**
 * Returns who signed `data`, or throws. `signature` is either a detached signature or a signed copy
 * of `data`. `name` is the path of the file that `data` came from, if there is one.
 */
async function verifyWithSignatureFile(keys, signature, data, name, limit = _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .CHECKSUM_FILE_LIMIT */ .$v) {
    const asDetached = () => verifyText(keys, signature, data, { form: 'document', name });
    if (!(0,_openpgp_detect_js__WEBPACK_IMPORTED_MODULE_3__/* .mayHoldText */ .kH)(signature))
        return asDetached();
    const reader = await (0,_openpgp_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .loadSignedText */ .A)();
    let envelope;
    try {
        envelope = await reader.openSignedText(signature, limit);
    }
    catch (error) {
        // A bare RSA or Ed25519 signature is random bytes, so it can begin like an OpenPGP message by
        // chance. If it does not verify as a detached signature either, report the first error.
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
    return { ...good, copy: { text: (0,_detect_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutWideEncoding */ .j)(envelope.signed), envelope } };
}


/***/ }),

/***/ 84469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.$n8),
/* harmony export */   L6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.YzX),
/* harmony export */   Oc: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.zdQ),
/* harmony export */   p9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qbk)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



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

/***/ 92695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ loadSignedText),
/* harmony export */   I: () => (/* binding */ openpgp)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73096);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83921);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14343);
/** OpenPGP signatures, as gpg writes them: detached, clearsigned, or as a signed message. */



function loadSignedText() {
    return Promise.all(/* import() | signed-text */[__webpack_require__.e(112), __webpack_require__.e(5997)]).then(__webpack_require__.bind(__webpack_require__, 90112));
}
const openpgp = {
    // Return the whole file, so that a message can give the line number of a damaged block.
    findKeys: (data) => ((0,_detect_js__WEBPACK_IMPORTED_MODULE_2__/* .isKeybox */ .Dt)(data) || (0,_armor_js__WEBPACK_IMPORTED_MODULE_1__/* .findBlocks */ .yM)(data).length > 0 ? [data] : []),
    recognizes: () => true,
    async unwrap(data, limit = _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECKSUM_FILE_LIMIT */ .$v) {
        return (0,_detect_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldText */ .kH)(data) ? (await loadSignedText()).openSignedText(data, limit) : undefined;
    },
    load: async (keys, { fingerprints }, files) => (await Promise.all(/* import() | openpgp */[__webpack_require__.e(3074), __webpack_require__.e(8595), __webpack_require__.e(4932)]).then(__webpack_require__.bind(__webpack_require__, 80991))).loadVerifier(keys, files, fingerprints)
};


/***/ }),

/***/ 81803:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ withFewestWarnings),
/* harmony export */   Op: () => (/* binding */ ContentChanged),
/* harmony export */   ZK: () => (/* binding */ inMemory),
/* harmony export */   Zg: () => (/* binding */ signedByUnknownKey),
/* harmony export */   a: () => (/* binding */ unknownKey),
/* harmony export */   a7: () => (/* binding */ contentChanged),
/* harmony export */   g: () => (/* binding */ badSignature),
/* harmony export */   mE: () => (/* binding */ UnknownKey)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);

/** Returns a buffer as content to sign or verify. */
function inMemory(data, name) {
    async function* chunks() {
        yield data;
    }
    return { name, read: (consume) => consume(chunks()) };
}
/**
 * Returns the signature with the fewest warnings, so that the order of several good signatures does
 * not decide whether a run warns.
 */
function withFewestWarnings(good) {
    return good.toSorted((a, b) => (a.warnings?.length ?? 0) - (b.warnings?.length ?? 0))[0];
}
function badSignature(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-signature', message, ...(hint && { hint }) });
}
/**
 * The signature needs a key that the user did not give. Where a file has several signatures, any
 * other failure is reported in preference to this one.
 */
class UnknownKey extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
function unknownKey(message, hint) {
    return new UnknownKey(badSignature(message, hint).finding);
}
function signedByUnknownKey(signers) {
    return unknownKey(`Signed by a key that is not in public-key: ${signers.join(', ')}.`, 'If the publisher has changed keys, confirm the new one through another channel first.');
}
/** The signer is trusted, but did not sign these bytes. */
class ContentChanged extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
function contentChanged(signer) {
    const message = `The signature by ${signer} does not match: the content was changed after signing.`;
    return new ContentChanged({ code: 'bad-signature', message });
}


/***/ }),

/***/ 37064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Pm9)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
