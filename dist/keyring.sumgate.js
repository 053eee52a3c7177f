export const id = 8354;
export const ids = [8354];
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

/***/ 4881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aXJ),
/* harmony export */   BD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.P5C),
/* harmony export */   ED: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CdY),
/* harmony export */   Nj: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hiX),
/* harmony export */   Ud: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Xe),
/* harmony export */   aR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.WSO),
/* harmony export */   cn: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.K$J),
/* harmony export */   d5: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.HXw),
/* harmony export */   jS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dUt),
/* harmony export */   qi: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CZq),
/* harmony export */   tX: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hgy)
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

/***/ 14511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C0: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EL_),
/* harmony export */   DJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.rPN),
/* harmony export */   LP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.n5F),
/* harmony export */   No: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.V2j),
/* harmony export */   Ot: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.a7j),
/* harmony export */   Re: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.XFb),
/* harmony export */   cd: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.c37)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 83596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verifyEd25519: () => (/* binding */ verifyEd25519)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(930);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24709);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81803);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75774);
/** Verifies minisign and signify signatures. */






/** The algorithm, the key ID and the Ed25519 signature. */
const SIGNATURE_BYTES = 2 + 8 + 64;
const MAX_COMMENT_LENGTH = 400;
/** Returns the key ID of a key or a signature, as minisign prints it. */
function keyId(data) {
    return Buffer.from(data.subarray(2, 10)).reverse().toString('hex').toUpperCase();
}
function publicKey(data) {
    const x = data.subarray(10).toString('base64url');
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPublicKey)({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
}
/**
 * Returns a warning if the trusted comment names another file than the signed one. minisign separates the
 * fields with tabs, as in `timestamp:1700000000<TAB>file:app.zip<TAB>hashed`. A comment without
 * tabs was written by hand, so the name may end at any space, comma or semicolon.
 */
function checkFileName(comment, { name: path, nameInUrl }) {
    const [, field] = /(?:^|\s)file: ?([^\t]{1,4096})/.exec(comment) ?? [];
    if (!field || path === undefined)
        return [];
    const separators = comment.includes('\t') ? [] : [...field.matchAll(/[ ,;]/g)];
    const possibleNames = [field, ...separators.map(({ index }) => field.slice(0, index))];
    const baseName = (name) => name.normalize().split(/[\\/]/).at(-1);
    const ownNames = [path, nameInUrl ?? path].map(baseName);
    if (possibleNames.some((name) => ownNames.includes(baseName(name))))
        return [];
    const named = (0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(field.replace(/\p{Cc}/gu, ' '), MAX_COMMENT_LENGTH);
    return [
        {
            code: 'weak-signature',
            message: `The signature is good, but its trusted comment names another file: ${named}.`,
            hint: 'The file was renamed, or it was replaced by a file from an older release.'
        }
    ];
}
/** Returns who signed the content, or throws. `file` is the signature file. */
async function verifyEd25519(keys, file, signed) {
    const scheme = (0,_detect_js__WEBPACK_IMPORTED_MODULE_5__/* .ed25519Scheme */ .zT)(file) ?? 'signify';
    const [, encoded = '', trusted = '', encodedGlobal = ''] = (0,_detect_js__WEBPACK_IMPORTED_MODULE_5__/* .linesOf */ .Dx)(file);
    const blob = Buffer.from(encoded, 'base64');
    const algorithm = blob.toString('latin1', 0, 2);
    // `Ed` signs the content, and `ED` signs its BLAKE2b digest. Only minisign writes `ED`, so such a
    // signature without a trusted comment was truncated.
    const isKnown = algorithm === 'Ed' || (algorithm === 'ED' && scheme === 'minisign');
    if (blob.length !== SIGNATURE_BYTES || !isKnown) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .badSignature */ .g)('The minisign or signify signature is damaged or cut short.');
    }
    const signer = keyId(blob);
    const candidates = keys.filter((key) => keyId(key) === signer).map(publicKey);
    if (candidates.length === 0)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .signedByUnknownKey */ .Zg)([signer]);
    const message = await signed.read(async (chunks) => {
        if (algorithm === 'Ed')
            return (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)(chunks, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .UNHASHED_MESSAGE_LIMIT */ .hF);
        const { digests } = await (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .digestChunks */ .Bz)(chunks, ['blake2b']);
        return Buffer.from(digests.blake2b ?? '', 'hex');
    });
    const signature = blob.subarray(10);
    const key = candidates.find((candidate) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(null, message, candidate, signature));
    if (!key)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .contentChanged */ .a7)(signer);
    if (scheme === 'signify')
        return { scheme, signer };
    const comment = Buffer.from(trusted.slice(_detect_js__WEBPACK_IMPORTED_MODULE_5__/* .TRUSTED_COMMENT */ .CB.length), 'latin1');
    const globalSignature = Buffer.from(encodedGlobal, 'base64');
    if (!(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(null, Buffer.concat([signature, comment]), key, globalSignature)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .badSignature */ .g)(`The trusted comment of the signature by ${signer} was changed.`);
    }
    const text = comment.toString();
    const shown = (0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text.replace(/\p{Cc}/gu, ' '), MAX_COMMENT_LENGTH);
    return { scheme, signer, comment: shown, warnings: checkFileName(text, signed) };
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

/***/ 6695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ fingerprint),
/* harmony export */   Y: () => (/* binding */ readKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41155);
/** Reads PEM public keys, and rejects those that are weak or of an unsupported type. */


const MIN_RSA_BITS = 2048;
/** OpenSSL's names of the accepted curves, such as `prime256v1` for P-256. */
const ACCEPTED_CURVE = /^(?:prime256v1|secp(?:256k1|384r1|521r1)|brainpoolP(?:256|320|384|512)r1)$/;
function badKey(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-key', message, ...(hint && { hint }) });
}
/** Returns a description such as `RSA of 1024 bits`, or undefined if the key is accepted. */
function describeIfRejected({ asymmetricKeyType: type, asymmetricKeyDetails }) {
    const { modulusLength = 0, namedCurve = 'an unnamed curve' } = asymmetricKeyDetails ?? {};
    if (type === 'ed25519')
        return undefined;
    if (type === 'ec')
        return ACCEPTED_CURVE.test(namedCurve) ? undefined : `ECDSA on ${namedCurve}`;
    if (type !== 'rsa' && type !== 'rsa-pss')
        return `of the type ${type}`;
    return modulusLength < MIN_RSA_BITS ? `RSA of ${modulusLength} bits` : undefined;
}
/**
 * Returns the public key in a PEM block. Throws `bad-key` for anything else, and for a weak key.
 */
function readKey(block) {
    if (block.includes('PRIVATE KEY-----')) {
        throw badKey('public-key holds a private key.', 'Verifying needs only the public one: cosign public-key, or openssl pkey -pubout.');
    }
    if (block.includes('CERTIFICATE-----')) {
        throw badKey('public-key holds a certificate, not a key. The certificate of a keyless .sig is not enough to verify it, because it has no signed time.', 'For a keyless .sig, leave the .pem beside it and set signer. For a certificate that you trust, give what openssl x509 -pubkey prints.');
    }
    let key;
    try {
        key = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPublicKey)(block);
    }
    catch {
        throw badKey('A PEM key in public-key is damaged.');
    }
    const rejected = describeIfRejected(key);
    if (!rejected)
        return key;
    throw badKey(`A PEM key in public-key is ${rejected}.`, `Use ECDSA of 256 bits or more, RSA of ${MIN_RSA_BITS} bits or more, or Ed25519.`);
}
/** Returns `sha256:` and the digest that `openssl pkey -pubin -outform der | sha256sum` prints. */
function fingerprint(key) {
    const der = key.export({ type: 'spki', format: 'der' });
    return `sha256:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(der).digest('hex')}`;
}


/***/ }),

/***/ 3522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadVerifier: () => (/* binding */ loadVerifier),
/* harmony export */   verifyBare: () => (/* binding */ verifyBare)
/* harmony export */ });
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81803);
/* harmony import */ var _attempts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25525);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6695);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87212);




/** Returns whether the signature has the form or the length that this key produces. */
function couldHaveMade(key, signature) {
    if (key.asymmetricKeyType === 'ec')
        return (0,_detect_js__WEBPACK_IMPORTED_MODULE_3__/* .isEcdsa */ .NT)(signature);
    // An Ed25519 key has no modulus, and its signatures have 512 bits.
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 512;
    return signature.length === Math.ceil(bits / 8);
}
function isUsual({ hash = 'sha256', padding }) {
    return hash === 'sha256' && padding === undefined;
}
/** Returns which of `keys` signed the content, or throws. */
async function verifyBare(keys, signature, signed) {
    if (keys.length === 0) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownKey */ .a)('This is a bare signature whose key is not in public-key. A keyless .sig with its .pem has no signed time, and sumgate gets that from the transparency log only when signer is given.', 'If it is keyless, set signer, and put its .pem or .cert beside it. If it was made with a key, give that in public-key.');
    }
    const attempts = keys
        .filter((key) => couldHaveMade(key, signature))
        .flatMap((key) => (0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .attemptsWith */ .bs)(key, _attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .HASHES */ .T$));
    if (attempts.length === 0) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownKey */ .a)('The signature is damaged, or by a kind of key that is not in public-key.');
    }
    // Each attempt hashes the whole file. Try SHA-256 with the default padding first, and read the
    // file again for the other attempts only if that fails.
    for (const round of [attempts.filter(isUsual), attempts.filter((one) => !isUsual(one))]) {
        if (round.length === 0)
            continue;
        const key = await signed.read((chunks) => (0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .findSigningKey */ .QL)(round, signature, chunks));
        if (key)
            return { scheme: 'pem', signer: (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprint */ .R)(key) };
    }
    throw (0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .changedOrWrongKey */ .OR)();
}
function loadVerifier(blocks) {
    const keys = blocks.map(_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .readKey */ .Y);
    return { verify: (signature, signed) => verifyBare(keys, (0,_detect_js__WEBPACK_IMPORTED_MODULE_3__/* .signatureBytes */ .sJ)(signature), signed) };
}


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

/***/ 46170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listOf: () => (/* binding */ listOf),
/* harmony export */   openAttestation: () => (/* binding */ openAttestation),
/* harmony export */   unverifiedStatement: () => (/* binding */ unverifiedStatement),
/* harmony export */   unverifiedSubjects: () => (/* binding */ unverifiedSubjects)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40682);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24943);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83752);
/** Reads attestations as a checksum file, in which each subject is an entry. */




/** Returns what a bundle claims. Throws if it is not an attestation. */
function unverifiedStatement(bundle) {
    if (!(0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .isBundle */ .bn)(bundle))
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .damagedBundle */ .yY)('one of its lines is not a bundle');
    const envelope = (0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .envelopeOf */ .Ge)(bundle);
    if (envelope === undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
            code: 'not-a-checksum-file',
            message: 'This is a Sigstore signature over one file, not an attestation that lists files.',
            hint: 'Give the list that it signs in checksums-file. To check a single file, give the signature’s suffix in ext.'
        });
    }
    const payload = Buffer.from((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(envelope, 'payload') ?? '', 'base64');
    return (0,_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .readStatement */ .cO)((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(envelope, 'payloadType'), payload);
}
function unverifiedSubjects(bundle) {
    return unverifiedStatement(bundle).subjects;
}
/** Returns one in-toto statement that has the subjects of all the bundles, without duplicates. */
function listOf(bundles) {
    const entries = new Set(bundles.flatMap(unverifiedSubjects).map(_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms));
    return Buffer.from(`{"_type":"${_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .STATEMENT_TYPE */ .zG}","subject":[${[...entries].join()}]}`);
}
/**
 * Returns the bundles in `data` as an envelope, or undefined if it holds none. Its text is `listOf`
 * the bundles, which `verifyBundles` later builds again and compares.
 */
function openAttestation(data) {
    if (!(0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsBundles */ .yJ)(data))
        return undefined;
    const bundles = (0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .bundlesIn */ .t_)(data);
    // If only some subjects lack a strong digest, only their files fail.
    const subjects = bundles.flatMap(unverifiedSubjects);
    if (subjects[0] && subjects.every(_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .isWeak */ .FI))
        throw (0,_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .tooWeak */ .he)(subjects[0]);
    return { signed: listOf(bundles), firstLine: 1, signature: data, outside: [] };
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


/***/ }),

/***/ 41443:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadTrust: () => (/* binding */ loadTrust)
});

// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/options/signer.ts
var options_signer = __webpack_require__(14511);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/signatures/pem/detect.ts
var detect = __webpack_require__(87212);
// EXTERNAL MODULE: ./.cache/build/signatures/pem/scheme.ts
var pem_scheme = __webpack_require__(41208);
;// CONCATENATED MODULE: ./.cache/build/signatures/certificate.ts
/**
 * Joins a keyless `.sig` with the certificate beside it, such as `app.sig` with `app.pem`.
 * `sigstore/keyless-pair.ts` reads the joined form.
 */





/** Returns the first PEM block if it is a certificate. In a chain, the signer's comes first. */
function firstCertificateIn(data) {
    const [first] = pem_scheme/* pem */.p.findKeys(data);
    return first?.includes('-----BEGIN CERTIFICATE-----') ? first : undefined;
}
/**
 * Returns the signature as one line of base64 followed by its certificate, or the unchanged
 * signature if there is no certificate. If a request for the certificate failed, throws that
 * failure only when `isRequired` is set.
 */
async function withCertificate(signature, tree, path, isRequired) {
    const stem = path.replace(/\.[^./]+$/, '');
    const names = suffixes/* CERTIFICATE_SUFFIXES */.Ud.map((suffix) => stem + suffix);
    for (const name of names) {
        await tree.probe([name], { limit: limits/* KEY_LIMIT */.OO, isGuess: true });
        const found = tree.findExact(name);
        const certificate = found?.kind === 'file' && firstCertificateIn(await tree.source.read(found.path, limits/* KEY_LIMIT */.OO));
        if (!certificate)
            continue;
        const line = `${(0,detect/* signatureBytes */.sJ)(signature).toString('base64')}\n`;
        return Buffer.concat([Buffer.from(line), certificate]);
    }
    const failedProbe = names.map((name) => tree.failedProbe(name)).find(Boolean);
    if (failedProbe && isRequired)
        throw new errors/* Failure */.HR(failedProbe.finding);
    return signature;
}

// EXTERNAL MODULE: ./.cache/build/signatures/key-material.ts
var key_material = __webpack_require__(77667);
// EXTERNAL MODULE: ./.cache/build/signatures/minisign/scheme.ts
var scheme = __webpack_require__(14854);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/detect.ts
var openpgp_detect = __webpack_require__(14343);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/scheme.ts
var openpgp_scheme = __webpack_require__(92695);
// EXTERNAL MODULE: ./.cache/build/signatures/scheme.ts
var signatures_scheme = __webpack_require__(81803);
// EXTERNAL MODULE: ./.cache/build/signatures/schemes.ts + 1 modules
var schemes = __webpack_require__(61685);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(40682);
;// CONCATENATED MODULE: ./.cache/build/signatures/keyring.ts
/** The entry point for verifying a signature: it picks the scheme and supplies the trusted keys. */











/** Everything that a run trusts: the keys of `public-key` and the identities of `signer`. */
class Keyring {
    verifiers;
    /** The names of the inputs that ask for a signature, for use in messages. */
    inputs;
    /** The suffixes under which to look for a file's signature, the most likely first. */
    suffixes;
    isRequired;
    trust;
    keySignatureWarning;
    constructor(verifiers, { trust, isRequired, keySignatureWarning }) {
        this.verifiers = verifiers;
        const hasSigners = trust.signers.length > 0;
        this.inputs = [...(verifiers.size > 0 ? ['public-key'] : []), ...(hasSigners ? ['signer'] : [])];
        const mostLikely = [
            ...(hasSigners ? suffixes/* BUNDLE_SUFFIXES */.jS : []),
            ...(verifiers.has(openpgp_scheme/* openpgp */.I) ? ['.asc'] : []),
            ...(verifiers.has(scheme/* minisign */.$) ? ['.minisig'] : []),
            '.sig'
        ];
        this.suffixes = [...new Set([...mostLikely, ...suffixes/* SIGNATURE_SUFFIXES */.tX, ...suffixes/* BUNDLE_SUFFIXES */.jS])];
        this.isRequired = isRequired;
        this.trust = trust;
        this.keySignatureWarning = keySignatureWarning;
    }
    /**
     * Returns a keyring for the values of `public-key`. Throws `bad-key` if they hold no key, or if
     * every key was skipped and there is no signer either.
     */
    static async load(tree, values, options) {
        const verifiers = new Map();
        const { fingerprints } = options.trust;
        const download = fingerprints && options.download;
        const { keys, files } = await (0,key_material/* loadKeyMaterial */.n)(tree, values, 'public-key', download);
        // A key of another scheme cannot have one of the fingerprints, so it must not be trusted.
        for (const [scheme, schemeKeys] of fingerprints
            ? [[openpgp_scheme/* openpgp */.I, keys.get(openpgp_scheme/* openpgp */.I) ?? []]]
            : keys) {
            verifiers.set(scheme, await scheme.load(schemeKeys, options.trust, files));
        }
        if (values.length > 0 && verifiers.size === 0) {
            throw new errors/* Failure */.HR({ code: 'bad-key', message: 'public-key holds no key, only white space.' });
        }
        const keyring = new Keyring(verifiers, options);
        const [firstWarning] = keyring.warnings;
        const hasNoKey = [...verifiers.values()].every(({ hasNoUsableKey }) => hasNoUsableKey);
        if (firstWarning && hasNoKey && options.trust.signers.length === 0) {
            throw new errors/* Failure */.HR({ ...firstWarning, code: 'bad-key' });
        }
        return keyring;
    }
    /**
     * The suffixes of the files that belong to a signature in this run. Names such as
     * `main.js.bundle` and `server.pem` are ordinary files, unless this run could need them to verify
     * a signature.
     */
    get companionSuffixes() {
        const requiresBundles = this.isRequired && (this.trust.signers.length > 0 || this.verifiers.has(pem_scheme/* pem */.p));
        if (!requiresBundles)
            return this.suffixes.filter((suffix) => suffix !== '.bundle');
        const certificates = this.trust.searchLog ? suffixes/* CERTIFICATE_SUFFIXES */.Ud : [];
        return [...this.suffixes, ...suffixes/* PYPI_SUFFIXES */.d5, ...certificates];
    }
    get warnings() {
        return [...this.verifiers.values()].flatMap(({ warnings = [] }) => warnings);
    }
    /** Returns whether a file that was read as a list or a sidecar is really a Sigstore bundle. */
    isBundle(data) {
        return (0,sigstore_forms/* holdsBundles */.yJ)(data);
    }
    /**
     * Returns a bare signature joined with the certificate beside it, if this run may look the two up
     * in a transparency log. Returns any other signature unchanged.
     */
    async addCertificate(signature, tree, path) {
        const isBare = schemes/* SCHEMES */.d.find((one) => one.recognizes(signature, true)) === pem_scheme/* pem */.p;
        return isBare && this.trust.searchLog
            ? withCertificate(signature, tree, path, !this.verifiers.has(pem_scheme/* pem */.p))
            : signature;
    }
    /**
     * Returns whether a trusted signer made this signature over different content. It is false
     * whenever that cannot be known: a bare signature does not name its key, and a signed copy covers
     * its own text.
     */
    async isStale(signature, signed) {
        const scheme = this.schemeOf(signature);
        if (scheme === pem_scheme/* pem */.p || (0,openpgp_detect/* mayHoldText */.kH)(signature))
            return false;
        try {
            const verifier = await this.verifierOf(scheme);
            if (verifier.isStale)
                return await verifier.isStale(signature, signed);
            await verifier.verify(signature, signed);
            return false;
        }
        catch (error) {
            (0,errors/* rethrowUnlessFailure */.cx)(error);
            return error instanceof signatures_scheme/* ContentChanged */.Op;
        }
    }
    /**
     * Returns who signed the content. Throws unless the signature is good and its signer is trusted.
     */
    async verify(signature, signed) {
        if (signature.length === 0)
            throw (0,signatures_scheme/* badSignature */.g)('The signature is empty.');
        const { keySignatureWarning } = this;
        const scheme = this.schemeOf(signature);
        if (this.trust.fingerprints && scheme !== openpgp_scheme/* openpgp */.I && this.trust.signers.length === 0) {
            throw (0,signatures_scheme/* unknownKey */.a)('This is not an OpenPGP signature, and key-fingerprint accepts no other.');
        }
        const good = await (await this.verifierOf(scheme)).verify(signature, signed);
        if (!keySignatureWarning || good.identity)
            return good;
        return { ...good, warnings: [...(good.warnings ?? []), keySignatureWarning] };
    }
    schemeOf(signature) {
        return schemes/* SCHEMES */.d.find((one) => one.recognizes(signature, this.verifiers.has(one)));
    }
    /**
     * Returns the scheme's verifier. If the user gave no key of this scheme, a verifier without keys
     * is loaded. It can still accept a keyless signer, or name the key that is missing.
     */
    async verifierOf(scheme) {
        return this.verifiers.get(scheme) ?? scheme.load([], this.trust);
    }
}

;// CONCATENATED MODULE: ./.cache/build/signatures/sigstore/attested-content.ts
/** The good attestations that a run has seen, indexed by the digests of their subjects. */
class AttestedContent {
    byDigest = new Map();
    add(digests, attested) {
        for (const key of keysOf(digests)) {
            const others = this.byDigest.get(key);
            if (others)
                others.push(attested);
            else
                this.byDigest.set(key, [attested]);
        }
    }
    of(digests) {
        return keysOf(digests).flatMap((key) => this.byDigest.get(key) ?? []);
    }
}
/**
 * Returns a map key for each digest of at least 256 bits. A file may also have been hashed with MD5
 * or SHA-1 for a list, but those are too weak to identify its content.
 */
function keysOf(digests) {
    return Object.entries(digests).flatMap(([name, hex]) => (hex.length < 64 ? [] : `${name}:${hex}`));
}

;// CONCATENATED MODULE: ./.cache/build/verify/load/trust.ts




/** Returns a function that loads Sigstore's trusted roots, and reports where they came from. */
function rootsOf({ localTree, root, settings, signal, report }) {
    const { trustedRoot, token } = settings;
    let loader;
    return async (bundles = []) => {
        loader ??= Promise.all(/* import() | sigstore */[__webpack_require__.e(1168), __webpack_require__.e(4515), __webpack_require__.e(9081)]).then(__webpack_require__.bind(__webpack_require__, 6737)).then((loaded) => new loaded.RootLoader(localTree, trustedRoot, { workingDirectory: root, token, signal }));
        const roots = await (await loader).rootsFor(bundles);
        // A run may need both the built-in root and GitHub's. The order must not decide what it reports.
        if (report.trustedRoot !== 'gh')
            report.trustedRoot = roots.origin;
        return roots;
    };
}
/** Returns a function that searches the Rekor log, whose client is loaded on the first call. */
function logSearchOf({ signal }) {
    let rekor;
    return async (logUrl, entry) => {
        rekor ??= Promise.all(/* import() | rekor */[__webpack_require__.e(3701), __webpack_require__.e(8117), __webpack_require__.e(9672)]).then(__webpack_require__.bind(__webpack_require__, 34382)).then((loaded) => new loaded.Rekor(signal));
        return (await rekor).search(logUrl, entry);
    };
}
function policyOf(settings) {
    const { issuer, builder, commit, allowSelfHosted, attestation, repository } = settings;
    const caller = attestation && repository;
    return {
        signers: (0,options_signer/* signersOf */.Re)(settings),
        issuer,
        builders: builder,
        commit,
        allowSelfHosted,
        caller
    };
}
/** With `signer: acme/tool`, the input `repository: other/repo` is neither asked nor required. */
function warningForUnusedRepository({ repository, release, signer }) {
    if (repository === undefined || release !== undefined || !signer)
        return undefined;
    const isUsed = signer.some((rule) => 'subject' in rule ||
        (rule.repository.endsWith('/*') && (0,options_signer/* matchesRepository */.Ot)(rule.repository, repository)));
    const isRepeated = signer.every((rule) => 'repository' in rule && (0,options_signer/* matchesRepository */.Ot)(repository, rule.repository));
    if (isUsed || isRepeated)
        return undefined;
    return {
        code: 'broad-signer',
        message: `repository has no effect: signer decides whose attestations count, and they need not be from ${repository}.`,
        hint: 'Leave repository out, or name it in signer. If it called a reusable workflow, name that in builder.'
    };
}
/** Inputs such as `commit` describe a CI run, and cannot be checked on a signature by a plain key. */
function warningIfSignedByKey(settings) {
    const inputs = (0,options_signer/* certificateConstraints */.cd)(settings);
    if (inputs.length === 0 || settings.attestation)
        return undefined;
    return {
        code: 'broad-signer',
        message: `The signature was made with a key, so it does not identify a workflow run, and this was not checked: ${inputs.join(', ')}.`,
        hint: 'Leave public-key out to require a signature by signer.'
    };
}
/** Whether the file differs from what was signed, so that asking GitHub would add nothing. */
function contradictsItsSigner({ signer, checks }) {
    return checks.some(({ code }) => code === 'bad-signature' || (code === 'mismatch' && signer));
}
async function loadAttestations({ settings, signal, findings }, predicate, trust, alreadyVerified) {
    const { Attestations } = await Promise.all(/* import() | attestations */[__webpack_require__.e(3701), __webpack_require__.e(1168), __webpack_require__.e(8117), __webpack_require__.e(4515), __webpack_require__.e(3882)]).then(__webpack_require__.bind(__webpack_require__, 79418));
    const wanted = {
        predicate,
        sources: (0,options_signer/* attestationSources */.DJ)(settings),
        token: settings.token,
        alreadyVerified
    };
    const attestations = new Attestations(wanted, trust, signal);
    const warning = warningForUnusedRepository(settings);
    if (warning)
        findings.warn(warning);
    signal.addEventListener('abort', () => attestations.close());
    return { find: (digests) => attestations.find(digests), isExplained: contradictsItsSigner };
}
async function loadReleaseAttestation(run) {
    const { readAttestedRelease } = await Promise.all(/* import() | attestations */[__webpack_require__.e(3701), __webpack_require__.e(1168), __webpack_require__.e(8117), __webpack_require__.e(4515), __webpack_require__.e(3882)]).then(__webpack_require__.bind(__webpack_require__, 33973));
    const roots = rootsOf(run);
    if (run.settings.trustedRoot !== undefined)
        await roots();
    const { list, finder } = await readAttestedRelease(run, roots);
    return { attestedList: list, attestations: finder };
}
async function loadTrust(run) {
    const { settings } = run;
    const { publicKey, signer, attestation, trustedRoot, signature, ext } = settings;
    if (attestation === 'release')
        return loadReleaseAttestation(run);
    const alreadyVerified = new AttestedContent();
    const takesKeys = (0,options_signer/* acceptsKeyAttestation */.No)(settings);
    const onAttested = (digests, attested) => {
        if (attested.by.identity ?? takesKeys)
            alreadyVerified.add(digests, attested);
    };
    const trust = {
        ...policyOf(settings),
        fingerprints: settings.keyFingerprint,
        roots: rootsOf(run),
        ...(attestation && { onAttested }),
        ...(signer && { searchLog: logSearchOf(run) })
    };
    // A root that cannot be used is an error even where no bundle turns up.
    if (trustedRoot !== undefined)
        await trust.roots();
    const keyring = await Keyring.load(run.localTree, publicKey ?? [], {
        // The signer that `attestation` implies is no alternative to a key that the user gave.
        trust: publicKey && !signer ? { ...trust, signers: [] } : trust,
        isRequired: !attestation || !!publicKey || signature !== undefined || (0,suffixes/* isSignatureSuffix */.AZ)(ext),
        keySignatureWarning: warningIfSignedByKey(settings),
        download: async (url) => (await Promise.all(/* import() | url */[__webpack_require__.e(3701), __webpack_require__.e(8117), __webpack_require__.e(7754)]).then(__webpack_require__.bind(__webpack_require__, 32342))).downloadKey(url, run)
    });
    for (const warning of keyring.warnings)
        run.findings.warn(warning);
    if (attestation === undefined)
        return { keyring };
    return { keyring, attestations: await loadAttestations(run, attestation, trust, alreadyVerified) };
}


/***/ })

};
