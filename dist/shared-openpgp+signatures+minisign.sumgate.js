export const id = 9492;
export const ids = [9492];
export const modules = {

/***/ 69492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ loadKeyMaterial)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88904);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_findings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44637);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _select_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7163);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70813);
/* harmony import */ var _openpgp_armor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29344);
/* harmony import */ var _schemes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81148);
/** Finds the keys that `public-key` or `private-key` gives as text, as paths or as globs. */








/** A key ID or a fingerprint whose spaces were removed, such as `0x1A2B3C4D5E6F7A8B`. */
const FINGERPRINT = /^(?:0x)?([0-9a-f]{8}|[0-9a-f]{16}|[0-9a-f]{40}|[0-9a-f]{64})$/i;
/**
 * A short path with a wildcard, such as `keys/*.pub`. A pasted key does not match even if it is
 * damaged, so a line that matches is safe to show in a message.
 */
const GLOB = /^(?=.*[*?[])[\w ./\\:@~*?[\]!-]{1,200}$/;
function keysIn(data, file) {
    return _schemes_js__WEBPACK_IMPORTED_MODULE_4__/* .SCHEMES */ .d.flatMap((scheme) => scheme.findKeys(data).map((key) => ({ scheme, key, file })));
}
/** Returns the failure for a line that is neither a key nor the path of a file. */
function notAKey(name, input) {
    // The value may be a damaged secret, so show it only if it is clearly an ID or a file name.
    const isPublic = input === 'public-key';
    const id = isPublic && FINGERPRINT.exec(name.replaceAll(' ', ''))?.[1];
    if (id) {
        const shown = id.length <= 40 ? id : '<fingerprint>';
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
            code: 'bad-key',
            message: 'public-key is a key’s fingerprint or id, not the key, and no key server is asked.',
            hint: `Get the key once, from its owner or with gpg --keyserver keyserver.ubuntu.com --recv-keys ${shown}. Then commit what gpg --armor --export ${shown} prints, and give that file’s path.`
        });
    }
    const looksLikeFileName = isPublic && /^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(name);
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
        code: 'bad-key',
        message: `${input} is neither a key nor the path of a file${looksLikeFileName ? `: ${name}` : ''}.`,
        hint: 'Give the whole key, with its BEGIN and END lines, or a path from the working directory.'
    });
}
async function readKeyFile(tree, path, input) {
    try {
        const kind = tree.source.kindAt(path) ?? 'file';
        if (kind !== 'file')
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR((0,_sources_source_js__WEBPACK_IMPORTED_MODULE_5__/* .whyNotAFile */ .B)(kind));
        const keys = keysIn(await tree.source.read(path, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO), path);
        if (keys.length > 0)
            return keys;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-key', message: `No key that ${input} can use is in this file.` });
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error), file: path });
    }
}
/** Returns the files that one line of the input names. Only `public-key` accepts globs. */
async function findKeyFiles(tree, line, input) {
    const path = tree.pathOf(line);
    if (tree.source.kindAt(path) !== undefined)
        return [path];
    if (input !== 'public-key' || !GLOB.test(line))
        throw notAKey(line, input);
    const findings = new _core_findings_js__WEBPACK_IMPORTED_MODULE_6__/* .Findings */ .F({ problems: [], leftOut: { companions: 0, own: 0 } });
    const pacer = new _core_concurrency_js__WEBPACK_IMPORTED_MODULE_7__/* .Pacer */ ._(new AbortController().signal);
    const { files } = await (0,_select_select_js__WEBPACK_IMPORTED_MODULE_2__/* .select */ .L)([line], { tree, pacer, findings }, { input });
    if (files.size > 0)
        return [...files.keys()].sort();
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-key', message: `${input} ${line} matches no file.` });
}
/** Returns the keys in `values`. Each value holds keys as text, paths (one per line), or both. */
async function loadKeyMaterial(tree, values, input) {
    const found = [];
    for (const value of values) {
        if (value.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO.bytes)
            throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO, { file: input });
        const isFile = tree.source.kindAt(tree.pathOf(value.trim())) !== undefined;
        const inline = keysIn(Buffer.from(isFile ? '' : value));
        found.push(inline);
        const lines = (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_3__/* .textOutsideArmor */ .Ss)(value).flatMap((part) => part.split(/\r?\n/).map((line) => line.trim()));
        for (const line of lines.filter(Boolean)) {
            // A pasted key often comes with comment lines. Skip them, unless they look like a path such
            // as `keys/release.asc` or `keys/*`.
            const exists = tree.source.kindAt(tree.pathOf(line)) === 'file';
            const looksLikePath = /^[\w./\\*?-]+\.\w{2,8}$|^[\w./\\-]+\/\*+$/.test(line);
            if (inline.length > 0 && !exists && !looksLikePath)
                continue;
            for (const path of await findKeyFiles(tree, line, input)) {
                found.push(await readKeyFile(tree, path, input));
            }
        }
    }
    const keys = new Map();
    const files = new Map();
    for (const { scheme, key, file } of found.flat()) {
        keys.set(scheme, [...(keys.get(scheme) ?? []), key]);
        if (file !== undefined)
            files.set(key, file);
    }
    return { keys, files };
}


/***/ }),

/***/ 12095:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ TRUSTED_COMMENT),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   YZ: () => (/* binding */ isEd25519Signature),
/* harmony export */   zT: () => (/* binding */ ed25519Scheme)
/* harmony export */ });
/**
 * Recognizes minisign and signify signatures. A minisign file has four lines: an untrusted comment,
 * the signature, a trusted comment, and a signature over that comment. A signify file has only the
 * first two.
 */
const TRUSTED_COMMENT = 'trusted comment: ';
/** `untrusted comment:` in base64. Tauri's updater encodes the whole file that way. */
const BASE64_PREFIX = 'dW50cnVzdGVkIGNvbW1lbnQ6';
const FIRST_LINE = new RegExp(`^\\s*(?:untrusted comment:|${BASE64_PREFIX})`);
/** Returns the lines of a signature file, after decoding it if it is all base64. */
function linesOf(signature) {
    const text = signature.toString('latin1').trimStart();
    return (text.startsWith(BASE64_PREFIX) ? Buffer.from(text, 'base64').toString('latin1') : text).split(/\r?\n/);
}
/** Returns which of the two tools wrote the file, or undefined if neither did. */
function ed25519Scheme(signature) {
    if (!FIRST_LINE.test(signature.toString('latin1', 0, 256)))
        return undefined;
    const trusted = linesOf(signature.subarray(0, 16384))[2];
    return trusted?.startsWith(TRUSTED_COMMENT) ? 'minisign' : 'signify';
}
/**
 * Returns whether `data` is a signature and not a key. Both begin with the same comment, but a
 * signature's second line has 100 characters and a public key's has 56.
 */
function isEd25519Signature(data) {
    return ed25519Scheme(data) !== undefined && linesOf(data.subarray(0, 16384))[1]?.length === 100;
}


/***/ }),

/***/ 1455:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ minisign)
/* harmony export */ });
/* harmony import */ var _openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29344);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12095);
/** minisign and signify. Both sign with Ed25519, and they share their key format. */


/** A public key in base64: two bytes of algorithm (`Ed`), eight of key ID and 32 of key. */
const KEY = /^RW[Q-T][A-Za-z0-9+/]{53}$/;
/** The line `untrusted comment: verify with key.pub`, and then a signature in base64. */
const SIGNIFY_HEAD = /^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;
function findKeys(data) {
    return (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .textOutsideArmor */ .Ss)((0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(data))
        .flatMap((part) => part.split(/\s+/))
        .filter((word) => KEY.test(word))
        .map((word) => Buffer.from(word, 'base64'));
}
/**
 * Returns the envelope if `data` is what `signify -S -e` writes: a signature followed by the text.
 */
function openSignify(data) {
    const [head, comment = ''] = SIGNIFY_HEAD.exec(data.toString('latin1', 0, 2048)) ?? [];
    if (!head)
        return undefined;
    const signed = data.subarray(head.length);
    const start = signed.toString('latin1', 0, 16);
    const isDetached = start.startsWith('trusted comment') || (signed.length <= 2 && !start.trim());
    if (isDetached)
        return undefined;
    return {
        signed,
        firstLine: 3,
        signature: data.subarray(0, head.length),
        outside: [{ line: 1, text: comment, header: true }]
    };
}
const minisign = {
    findKeys: (data) => (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .findPlainOrBase64 */ .At)(data, findKeys),
    recognizes: (signature) => (0,_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .ed25519Scheme */ .zT)(signature) !== undefined,
    unwrap: openSignify,
    async load(keys) {
        const { verifyEd25519 } = await Promise.all(/* import() | keyring */[__webpack_require__.e(9492), __webpack_require__.e(8354)]).then(__webpack_require__.bind(__webpack_require__, 46617));
        return { verify: (signature, signed) => verifyEd25519(keys, signature, signed) };
    }
};


/***/ }),

/***/ 29344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ findPlainOrBase64),
/* harmony export */   Ss: () => (/* binding */ textOutsideArmor),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   yM: () => (/* binding */ findBlocks)
/* harmony export */ });
/* harmony import */ var _detect_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10806);
/* harmony import */ var _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79104);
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

/***/ 48220:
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
/* harmony import */ var _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79104);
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

/***/ 52872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ loadSignedText),
/* harmony export */   I: () => (/* binding */ openpgp)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29344);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48220);
/** OpenPGP signatures, as gpg writes them: detached, clearsigned, or as a signed message. */



function loadSignedText() {
    return __webpack_require__.e(/* import() | signed-text */ 5997).then(__webpack_require__.bind(__webpack_require__, 86288));
}
const openpgp = {
    // Return the whole file, so that a message can give the line number of a damaged block.
    findKeys: (data) => ((0,_detect_js__WEBPACK_IMPORTED_MODULE_2__/* .isKeybox */ .Dt)(data) || (0,_armor_js__WEBPACK_IMPORTED_MODULE_1__/* .findBlocks */ .yM)(data).length > 0 ? [data] : []),
    recognizes: () => true,
    async unwrap(data, limit = _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECKSUM_FILE_LIMIT */ .$v) {
        return (0,_detect_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldText */ .kH)(data) ? (await loadSignedText()).openSignedText(data, limit) : undefined;
    },
    load: async (keys, _trust, files) => (await Promise.all(/* import() | openpgp */[__webpack_require__.e(3074), __webpack_require__.e(9492), __webpack_require__.e(4932)]).then(__webpack_require__.bind(__webpack_require__, 89363))).loadVerifier(keys, files)
};


/***/ }),

/***/ 57439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NT: () => (/* binding */ isEcdsa),
/* harmony export */   sJ: () => (/* binding */ signatureBytes),
/* harmony export */   uy: () => (/* binding */ isOpenPgp)
/* harmony export */ });
/** Recognizes a bare signature: the output of RSA, ECDSA or Ed25519 with no format around it. */
/** Returns the signature in a file that is either binary or base64. */
function signatureBytes(file) {
    const text = file.toString('latin1');
    return /[^A-Za-z0-9+/=\s]/.test(text) ? file : Buffer.from(text, 'base64');
}
/**
 * Returns whether the bytes are a DER sequence of the stated length that begins with an integer.
 */
function isEcdsa(bytes) {
    const start = bytes[1] === 0x81 ? 3 : 2;
    return bytes[0] === 0x30 && bytes[start - 1] === bytes.length - start && bytes[start] === 0x02;
}
/**
 * Returns the header's length if the bytes begin like an OpenPGP signature packet, in the new
 * packet format (0xc2) or the old one (0x88 to 0x8b).
 */
function packetHeaderLength([tag, length = 0]) {
    if (tag === 0xc2)
        return length < 192 ? 2 : length < 224 ? 3 : 6;
    return { 0x88: 2, 0x89: 3, 0x8a: 5, 0x8b: 1 }[tag ?? 0];
}
/**
 * Returns whether the bytes look like OpenPGP. Random bytes often begin with a valid packet tag, so
 * the version and the byte after it must fit too.
 */
function isOpenPgp(bytes) {
    if (bytes.includes('-----BEGIN PGP '))
        return true;
    const start = packetHeaderLength(bytes);
    if (start === undefined)
        return false;
    const [version = 0, next = 0] = bytes.subarray(start);
    return version === 3 ? next === 5 : version >= 4 && version <= 6 && next <= 1;
}


/***/ }),

/***/ 25903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ pem)
/* harmony export */ });
/* harmony import */ var _openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29344);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57439);
/** PEM keys, and the bare signatures of `cosign sign-blob --key` and `openssl dgst -sign`. */


/**
 * A block such as `-----BEGIN PUBLIC KEY----- … -----END PUBLIC KEY-----`. Certificates and private
 * keys match too, so that the error can say what was given.
 */
const BLOCK = /-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
/**
 * Returns the PEM blocks in a normal form. Pasting may have indented them, or turned their line
 * ends into spaces or a literal `\n`.
 */
function findBlocks(data) {
    return [...(0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(data).matchAll(BLOCK)].map(([, label, body = '']) => {
        const base64 = body.replace(/\\[rn]|\s/g, '');
        return Buffer.from(`-----BEGIN ${label}-----\n${base64}\n-----END ${label}-----\n`);
    });
}
const pem = {
    findKeys: (data) => (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .findPlainOrBase64 */ .At)(data, findBlocks),
    // RSA and Ed25519 signatures look like random bytes. So if the user gave a PEM key, take
    // everything that is not OpenPGP. Otherwise take only ECDSA, which can be recognized.
    recognizes(signature, hasKeys) {
        const bytes = (0,_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .signatureBytes */ .sJ)(signature);
        return hasKeys ? !(0,_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpenPgp */ .uy)(bytes) : (0,_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .isEcdsa */ .NT)(bytes);
    },
    load: async (keys) => (await Promise.all(/* import() | keyring */[__webpack_require__.e(9492), __webpack_require__.e(8354)]).then(__webpack_require__.bind(__webpack_require__, 4185))).loadVerifier(keys)
};


/***/ }),

/***/ 81148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ SCHEMES)
});

// EXTERNAL MODULE: ./src/signatures/minisign/scheme.ts
var scheme = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/signatures/openpgp/scheme.ts
var openpgp_scheme = __webpack_require__(52872);
// EXTERNAL MODULE: ./src/signatures/pem/scheme.ts
var pem_scheme = __webpack_require__(25903);
// EXTERNAL MODULE: ./src/signatures/sigstore/detect.ts
var detect = __webpack_require__(27959);
;// CONCATENATED MODULE: ./src/signatures/sigstore/scheme.ts
/** Sigstore's bundles: signatures and attestations, made without a key or with a PEM key. */


const sigstore = {
    findKeys: (data) => pem_scheme/* pem */.p.findKeys(data),
    recognizes: (signature) => (0,detect/* startsLikeJson */.rv)(signature) || (0,detect/* isKeylessPair */.xA)(signature),
    unwrap: (data) => (0,detect/* mayHoldBundles */.io)(data)
        ? Promise.all(/* import() | keyring */[__webpack_require__.e(9492), __webpack_require__.e(8354)]).then(__webpack_require__.bind(__webpack_require__, 66157)).then(({ openAttestation }) => openAttestation(data))
        : undefined,
    // PEM keys are mostly used with bare signatures, so import the library only for the first bundle.
    load: async (keys, trust) => ({
        async verify(signature, signed) {
            const { verifyBundles } = await Promise.all(/* import() | sigstore */[__webpack_require__.e(1168), __webpack_require__.e(9323), __webpack_require__.e(9081)]).then(__webpack_require__.bind(__webpack_require__, 38861));
            return verifyBundles(signature, signed, keys, trust);
        },
        async isStale(signature, signed) {
            const { areStale } = await Promise.all(/* import() | sigstore */[__webpack_require__.e(1168), __webpack_require__.e(9323), __webpack_require__.e(9081)]).then(__webpack_require__.bind(__webpack_require__, 52379));
            return areStale(signature, signed, keys, trust);
        }
    })
};

;// CONCATENATED MODULE: ./src/signatures/schemes.ts




/**
 * A signature is verified by the first scheme that recognizes it. OpenPGP accepts anything, so it
 * must come last.
 */
const SCHEMES = [scheme/* minisign */.$, sigstore, pem_scheme/* pem */.p, openpgp_scheme/* openpgp */.I];


/***/ }),

/***/ 27959:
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


/***/ })

};
