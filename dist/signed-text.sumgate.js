export const id = 5997;
export const ids = [5997];
export const modules = {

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


/***/ })

};
