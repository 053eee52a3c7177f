export const id = 112;
export const ids = [112];
export const modules = {

/***/ 7544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LC: () => (/* binding */ startHash),
/* harmony export */   T$: () => (/* binding */ HASHES),
/* harmony export */   qj: () => (/* binding */ hashText),
/* harmony export */   sW: () => (/* binding */ hashContent),
/* harmony export */   yi: () => (/* binding */ hashBytes)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87982);
/** Computes the digest that an OpenPGP signature signs. */


/** The hash algorithms by their OpenPGP number. */
const HASHES = {
    1: { id: 'md5', name: 'MD5', bits: 128, tooWeak: 'always' },
    2: { id: 'sha1', name: 'SHA-1', bits: 160, tooWeak: 'for data' },
    3: { id: 'ripemd160', name: 'RIPEMD-160', bits: 160, tooWeak: 'for data' },
    8: { id: 'sha256', name: 'SHA-256', bits: 256 },
    9: { id: 'sha384', name: 'SHA-384', bits: 384 },
    10: { id: 'sha512', name: 'SHA-512', bits: 512 },
    11: { id: 'sha224', name: 'SHA-224', bits: 224 },
    12: { id: 'sha3-256', name: 'SHA3-256', bits: 256 },
    14: { id: 'sha3-512', name: 'SHA3-512', bits: 512 }
};
const [NUL, LF, CR] = [0x00, 0x0a, 0x0d];
/**
 * Returns a new hash that has been fed the signature's salt, or undefined for an unknown algorithm.
 */
function startHash(signature) {
    const algorithm = HASHES[signature.hashAlgorithm];
    return algorithm && (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm.id).update(signature.salt);
}
async function hashBytes(hash, chunks) {
    for await (const chunk of chunks)
        hash.update(chunk);
    return hash;
}
/**
 * Returns the signature's hash after feeding it the content in binary mode. Without a salt, that is
 * the hash of the file itself, so a run that needs it anyway computes it once.
 */
function hashContent(signature, signed) {
    const shared = _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .ALGORITHMS */ .TM.find((name) => name === HASHES[signature.hashAlgorithm]?.id);
    if (shared && signed.openHash && signature.salt.length === 0)
        return signed.openHash(shared);
    return signed.read((chunks) => hashBytes(startHash(signature), chunks));
}
/** Returns the index at which the run of CR and NUL bytes that ends at `end` begins. */
function startOfPadding(data, end) {
    while (end > 0 && (data[end - 1] === CR || data[end - 1] === NUL))
        end--;
    return end;
}
/** Returns the length of `chunk` after writing it to `out` with CRLF line ends. */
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
/**
 * Returns the hash after feeding it the content in text mode, as gpg does: each line loses its
 * trailing CR and NUL bytes, and LF becomes CRLF. The result may be a copy of `hash`, so use it
 * instead of the argument.
 */
async function hashText(hash, chunks) {
    let out = Buffer.alloc(0);
    // A run of CR and NUL bytes can span many chunks, and only the byte after it shows whether it
    // ends a line. Keeping the hash's state from before the run avoids buffering the run.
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

/***/ 94230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ signaturePackets),
/* harmony export */   y: () => (/* binding */ readSignatures)
/* harmony export */ });
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81803);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83921);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14343);
/* harmony import */ var _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56845);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89469);
/** Reads a detached OpenPGP signature file. */





const MAX_PACKETS = 10_000;
const NOT_A_SIGNATURE = 'This is not an OpenPGP, minisign or signify signature or a Sigstore bundle';
/** Returns the signature packets of all intact blocks, and whether the file also holds a key. */
function signaturePackets(file) {
    const packets = (0,_armor_js__WEBPACK_IMPORTED_MODULE_1__/* .findBlocks */ .yM)(file).flatMap(({ data, damaged }) => {
        const split = (0,_detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPackets */ .wb)(data, MAX_PACKETS);
        return damaged || !split.isComplete ? [] : split.packets;
    });
    return {
        bodies: packets.filter(({ tag }) => tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.signature).map(({ body }) => body),
        isKey: packets.some(({ tag }) => tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.publicKey || tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.secretKey)
    };
}
/**
 * Returns the signatures over data, at least one. Otherwise throws a failure that says what the
 * file is instead.
 */
function readSignatures(file) {
    if ((0,_detect_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldText */ .kH)(file)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This is a signed message with its own text, not a detached signature.', 'Give a signed list as checksums-file. Sign any other file with gpg --detach-sign.');
    }
    const { bodies, isKey } = signaturePackets(file);
    const all = bodies.flatMap((body) => (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .readSignature */ .Bc)(body) ?? []);
    const overData = all.filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .SIGNATURE_TYPE */ .uf.binary || type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .SIGNATURE_TYPE */ .uf.text);
    if (overData.length > 0)
        return overData;
    if (isKey)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)(`${NOT_A_SIGNATURE}, but a key.`, 'A key goes in public-key.');
    if (all.length > 0)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This OpenPGP signature signs a key, not a file.');
    if (bodies.some((body) => body[0] === 5)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This is a version 5 signature, which is not supported.');
    }
    throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)(`${NOT_A_SIGNATURE}, or it is damaged.`);
}


/***/ }),

/***/ 89469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ readSignature),
/* harmony export */   ty: () => (/* binding */ trailerOf),
/* harmony export */   uf: () => (/* binding */ SIGNATURE_TYPE),
/* harmony export */   uh: () => (/* binding */ hex),
/* harmony export */   yg: () => (/* binding */ keyIdOf)
/* harmony export */ });
/* harmony import */ var _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56845);
/**
 * Parses a signature packet (RFC 9580, section 5.2). OpenPGP.js is not used for this, because it
 * reads no version 3 signature, and only one designated revoker.
 */

/** The signature types, which say what a signature is about. */
const SIGNATURE_TYPE = {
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
const SUBPACKET = {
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
const KNOWN_SUBPACKETS = new Set([
    2, 3, 4, 5, 6, 7, 9, 11, 12, 16, 21, 22, 24, 25, 26, 27, 29, 30, 32, 33, 34, 38, 39
]);
const hex = (data) => Buffer.from(data).toString('hex').toUpperCase();
/**
 * Returns the key ID: the last 16 digits of a version 4 fingerprint, or the first 16 of a newer
 * one.
 */
function keyIdOf(fingerprint) {
    return fingerprint.length === 40 ? fingerprint.slice(-16) : fingerprint.slice(0, 16);
}
function readSubpackets(area) {
    const found = [];
    for (const cursor = new _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(area); cursor.remaining > 0;) {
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
        hasUnknownCriticalSubpacket: false
    };
}
/** Returns the bytes to hash after the data. `covered` is the signed part of the packet. */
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
    // The second area is not signed, so anyone can change it. Only the issuer and embedded signatures
    // are taken from it, because those are verified anyway.
    const all = [...hashed, ...area()];
    const fields = (wanted, among = hashed) => among.filter((field) => field.type === wanted).map((field) => field.body);
    const seconds = (wanted) => fields(wanted)[0]?.readUInt32BE(0);
    const created = seconds(SUBPACKET.created);
    if (created === undefined)
        return undefined;
    const [issuerFingerprint] = fields(SUBPACKET.issuerFingerprint, all).map((id) => hex(id.subarray(1)));
    const [issuer = ''] = fields(SUBPACKET.issuer, all).map(hex);
    const [flags] = fields(SUBPACKET.keyFlags);
    return {
        version,
        type,
        keyAlgorithm,
        hashAlgorithm,
        created,
        expires: created + (seconds(SUBPACKET.lifetime) || Infinity),
        issuer: issuerFingerprint ? keyIdOf(issuerFingerprint) : issuer,
        issuerFingerprint,
        trailer,
        digestStart: cursor.take(2),
        salt: cursor.take(version === 6 ? cursor.number(1) : 0),
        value: cursor.take(),
        keyLifetime: seconds(SUBPACKET.keyLifetime) || undefined,
        keyFlags: flags && (flags[0] ?? 0),
        revokers: fields(SUBPACKET.revoker).map((revoker) => hex(revoker.subarray(2))),
        embedded: fields(SUBPACKET.embedded, all),
        hasUnknownCriticalSubpacket: all.some((field) => field.critical && !KNOWN_SUBPACKETS.has(field.type))
    };
}
/** Returns the parsed packet, or undefined if it is damaged or its version is not supported. */
function readSignature(body) {
    const cursor = new _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(body);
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

/***/ 90112:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  isSameText: () => (/* binding */ isSameText),
  openSignedText: () => (/* binding */ openSignedText)
});

// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/armor.ts
var openpgp_armor = __webpack_require__(83921);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/digest.ts
var digest = __webpack_require__(7544);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/detect.ts
var detect = __webpack_require__(14343);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/read-signatures.ts
var read_signatures = __webpack_require__(94230);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/signature-packet.ts
var signature_packet = __webpack_require__(89469);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/detect/openpgp-packets.ts
var openpgp_packets = __webpack_require__(56845);
;// CONCATENATED MODULE: ./.cache/build/signatures/openpgp/signed-message.ts
/**
 * Unpacks what `gpg --sign` writes: packets that hold the content and its signature, usually
 * compressed.
 */




const MAX_PACKETS = 4096;
/** The allowance for the packets around the content, on top of the content's size limit. */
const PACKET_OVERHEAD_BYTES = 1024 * 1024;
const ENCRYPTION_TAGS = [1, 3, 9, 18, 20];
function notAChecksumFile(message, hint) {
    return new errors/* Failure */.HR({ code: 'not-a-checksum-file', message, ...(hint && { hint }) });
}
function damagedMessage() {
    return notAChecksumFile('This OpenPGP message is damaged or cut short, or something was added to it.');
}
function packetsOf(data) {
    const { packets, isComplete: whole } = (0,openpgp_packets/* splitPackets */.wb)(data, MAX_PACKETS);
    if (packets.some(({ tag }) => ENCRYPTION_TAGS.includes(tag))) {
        throw notAChecksumFile('This OpenPGP message is encrypted.', 'Sign the list without encrypting it.');
    }
    if (!whole)
        throw damagedMessage();
    return packets;
}
async function bunzip(body, maxBytes) {
    const { bunzipPackets } = await Promise.all(/* import() | openpgp */[__webpack_require__.e(3074), __webpack_require__.e(8595), __webpack_require__.e(4932)]).then(__webpack_require__.bind(__webpack_require__, 14471));
    return bunzipPackets(body, maxBytes);
}
/**
 * Returns the decompressed data, and throws if bytes follow the compressed stream. A compressed
 * packet usually states no length, so appended bytes would otherwise go unnoticed.
 */
function inflate(algorithm, data, maxOutputLength) {
    const { buffer, engine } = algorithm(data, { maxOutputLength, info: true });
    if (engine.bytesWritten < data.length)
        throw damagedMessage();
    return buffer;
}
/**
 * Returns the content of a compressed packet. Its first byte is the algorithm: 0 for none, 1 for
 * ZIP, 2 for ZLIB and 3 for bzip2.
 */
async function decompress(body, limit) {
    const maxBytes = limit.bytes + limit.bytes / 256 + PACKET_OVERHEAD_BYTES;
    const data = body.subarray(1);
    try {
        if (body[0] === 0)
            return data;
        if (body[0] === 1)
            return inflate(external_node_zlib_.inflateRawSync, data, maxBytes);
        if (body[0] === 2)
            return inflate(external_node_zlib_.inflateSync, data, maxBytes);
        if (body[0] === 3)
            return await bunzip(body, maxBytes);
    }
    catch (error) {
        const isLarge = (0,errors/* errorCode */.CA)(error) === 'ERR_BUFFER_TOO_LARGE';
        if (isLarge || /size exceeded/.test((0,errors/* errorMessage */.gJ)(error)))
            throw (0,limits/* tooLarge */.g$)(limit);
    }
    throw damagedMessage();
}
function serializePacket({ tag, body }) {
    const head = Buffer.from([0xc0 | tag, 0xff, 0, 0, 0, 0]);
    head.writeUInt32BE(body.length, 2);
    return Buffer.concat([head, body]);
}
/** Returns the content of a binary message, and its signatures as a detached signature file. */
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
    // Skip the format byte, the file name with its length byte, and the date. They are not signed.
    const signed = literal.body.subarray(2 + (literal.body[1] ?? 0) + 4);
    if (signed.length > limit.bytes)
        throw (0,limits/* tooLarge */.g$)(limit);
    return { signed, signature: Buffer.concat(signatures.map(serializePacket)) };
}

;// CONCATENATED MODULE: ./.cache/build/signatures/openpgp/signed-text.ts
/**
 * Splits a clearsigned text or a signed message into its text and its signature. Nothing is
 * verified here.
 */







const END_SIGNATURE = '-----END PGP SIGNATURE-----';
const END_MESSAGE = '-----END PGP MESSAGE-----';
/** A line of base64, or a checksum line such as `=njUN`. */
const ARMOR_LINE = /^(?:[A-Za-z0-9+/]{0,128}={0,2}|=[A-Za-z0-9+/]{4})$/;
/** An armor header, such as `Hash: SHA256`. */
const HEADER = /^(?:Hash|Version|Comment|Charset|MessageID|NotDashEscaped):(?: |$)/;
/**
 * Returns the line without trailing white space, which a clearsigned text does not sign. A regular
 * expression would take quadratic time on a long run of spaces.
 */
function withoutTrailingBlanks(line) {
    let end = line.length;
    while (end > 0 && ' \t\r'.includes(line[end - 1]))
        end--;
    return line.slice(0, end);
}
// Latin-1 preserves every byte, whatever the encoding of the file names is.
function linesOf(data) {
    return data.toString('latin1').split(data.includes('\n') ? '\n' : '\r');
}
/**
 * Returns whether two texts are equal, apart from line ends, trailing white space and final empty
 * lines.
 */
function isSameText(one, other) {
    const text = (data) => {
        const lines = linesOf(data).map(withoutTrailingBlanks);
        while (lines.at(-1) === '')
            lines.pop();
        return lines.join('\n');
    };
    return text(one) === text(other);
}
/**
 * Returns the lines if one of them is `marker`. If that line is indented, as in YAML, the same
 * indentation is removed from all lines.
 */
function findBegin(all, marker) {
    const begin = all.findIndex((line) => withoutTrailingBlanks(line).trimStart() === marker);
    if (begin < 0)
        return undefined;
    const first = all[begin];
    const indent = first.slice(0, first.indexOf(marker));
    const exact = all.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
    return { exact, lines: exact.map(withoutTrailingBlanks), begin };
}
/**
 * Returns the armor from line `start` to line `end`, and the unsigned lines in and around it. Lines
 * for which `isMessageLine` is true belong to neither.
 */
function separateArmor({ lines, begin }, [start, end], isMessageLine) {
    const outside = [];
    const armor = [];
    lines.forEach((line, index) => {
        if (isMessageLine(index))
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
/**
 * Returns a finding if a clearsigned text has a header other than `Hash` or `NotDashEscaped`, or if
 * `Hash` names the algorithm of none of its signatures. Headers are not signed, so gpg allows
 * nothing there that could mislead a reader.
 */
function checkHeaders(headers, armor) {
    const headerError = (what) => ({
        code: 'bad-signature',
        message: `The header of the signed message ${what}.`
    });
    const forbidden = headers.find((line) => HEADER.test(line) && !/^(?:Hash|NotDash)/.test(line));
    if (forbidden) {
        return headerError(`has a ${forbidden.split(':')[0]} line, which anyone could have added`);
    }
    const named = headers.flatMap((line) => /^Hash: (.*)/.exec(line)?.[1]?.split(/[, ]+/) ?? []);
    const missing = (0,read_signatures/* signaturePackets */.M)(armor).bodies.map((body) => {
        const signature = (0,signature_packet/* readSignature */.Bc)(body);
        const name = signature && signature.version < 6 && digest/* HASHES */.T$[signature.hashAlgorithm]?.id;
        return name && !named.includes(name.toUpperCase()) ? name.toUpperCase() : undefined;
    });
    if (!missing[0] || missing.includes(undefined))
        return undefined;
    return headerError(`lacks the line "Hash: ${missing[0]}" that its signature needs`);
}
function openClearsigned(text) {
    const { exact, lines, begin } = text;
    const blank = lines.indexOf('', begin);
    const start = lines.indexOf(detect/* BEGIN_SIGNATURE */.tl, begin);
    const end = lines.indexOf(END_SIGNATURE, Math.max(start, begin));
    if (blank < 0 || start < blank || end < 0) {
        const message = 'The signed message has no complete signature: it was stripped or cut short.';
        throw new errors/* Failure */.HR({ code: 'unsigned', message, line: begin + 1 });
    }
    const isMessageLine = (index) => index === begin || (index >= blank && index < start);
    const { armor, outside } = separateArmor(text, [start, end], isMessageLine);
    const headers = lines.slice(begin + 1, blank);
    // Normally the signer puts `- ` before each line that begins with a dash, and signs the lines
    // with CRLF between them. With `NotDashEscaped`, the lines are signed as they are.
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
        headerError: checkHeaders(headers, armor)
    };
}
async function openArmoredMessage(text, limit) {
    const end = text.lines.indexOf(END_MESSAGE, text.begin);
    if (end < 0)
        throw damagedMessage();
    const { armor, outside } = separateArmor(text, [text.begin, end], () => false);
    const [block] = (0,openpgp_armor/* findBlocks */.yM)(armor);
    if (!block || block.damaged)
        throw damagedMessage();
    return { ...(await openMessage(block.data, limit)), firstLine: 1, outside };
}
/**
 * Returns the envelope of a binary, clearsigned or armored message, or undefined if there is none.
 */
async function openSignedText(data, limit) {
    if ((0,detect/* binaryKind */.SD)(data))
        return { ...(await openMessage(data, limit)), firstLine: 1, outside: [] };
    const all = linesOf(data);
    const clearsigned = findBegin(all, detect/* BEGIN_CLEARSIGNED */.wP);
    if (clearsigned)
        return openClearsigned(clearsigned);
    const message = findBegin(all, detect/* BEGIN_MESSAGE */.Aw);
    return message && openArmoredMessage(message, limit);
}


/***/ })

};
