export const id = 8595;
export const ids = [8595,5997];
export const modules = {

/***/ 87982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BY: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dWA),
/* harmony export */   TM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bIn),
/* harmony export */   UF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Wwv),
/* harmony export */   jg: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Vph),
/* harmony export */   xh: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bAu)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 59917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.LHp),
/* harmony export */   _: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.MsX)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 46418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hnm)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ivf),
/* harmony export */   Vo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.x9B),
/* harmony export */   ai: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GX0),
/* harmony export */   ee: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Q88),
/* harmony export */   ml: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.i_O),
/* harmony export */   yU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.U8Q)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 21796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.kht),
/* harmony export */   OZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aaC),
/* harmony export */   gU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ItA)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 49249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.$Z4)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 77667:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ loadKeyMaterial)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59917);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41155);
/* harmony import */ var _core_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46418);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73096);
/* harmony import */ var _options_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21796);
/* harmony import */ var _select_select_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49249);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37064);
/* harmony import */ var _openpgp_armor_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83921);
/* harmony import */ var _schemes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61685);
/** Finds the keys that `public-key` or `private-key` gives as text, paths, globs or URLs. */









/** A key ID or a fingerprint whose spaces were removed, such as `0x1A2B3C4D5E6F7A8B`. */
const FINGERPRINT = /^(?:0x)?([0-9a-f]{8}|[0-9a-f]{16}|[0-9a-f]{40}|[0-9a-f]{64})$/i;
/**
 * A short path with a wildcard, such as `keys/*.pub`. A pasted key does not match even if it is
 * damaged, so a line that matches is safe to show in a message.
 */
const GLOB = /^(?=.*[*?[])[\w ./\\:@~*?[\]!-]{1,200}$/;
/** The end of a URL that clearly names a key, such as `…/KEYS` or `…/release.asc?raw=1`. */
const KEY_URL = /(?:\/KEYS|\.(?:asc|gpg|pgp|pub|key))(?:\?\S*)?$/;
function keysIn(data, file) {
    return _schemes_js__WEBPACK_IMPORTED_MODULE_8__/* .SCHEMES */ .d.flatMap((scheme) => scheme.findKeys(data).map((key) => ({ scheme, key, file })));
}
/** Returns the failure for a line that is neither a key nor the path of a file. */
function notAKey(name, input) {
    // The value may be a damaged secret, so show it only if it is clearly an ID or a file name.
    const isPublic = input === 'public-key';
    const id = isPublic && FINGERPRINT.exec(name.replaceAll(' ', ''))?.[1];
    if (id) {
        const shown = id.length <= 40 ? id : '<fingerprint>';
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({
            code: 'bad-key',
            message: 'public-key is a key’s fingerprint or id, not the key. sumgate does not get keys from a key server.',
            hint: `Get the key once, from its owner or with gpg --keyserver keyserver.ubuntu.com --recv-keys ${shown}. Then commit what gpg --armor --export ${shown} prints, and give that file’s path. Or move the fingerprint to key-fingerprint, and give the key’s https URL here.`
        });
    }
    const looksLikeFileName = isPublic && /^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(name);
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({
        code: 'bad-key',
        message: `${input} is neither a key nor the path of a file${looksLikeFileName ? `: ${name}` : ''}.`,
        hint: 'Give the whole key, with its BEGIN and END lines, or a path from the working directory.'
    });
}
async function readKeyFile(tree, path, input) {
    try {
        const kind = tree.source.kindAt(path) ?? 'file';
        if (kind !== 'file')
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR((0,_sources_source_js__WEBPACK_IMPORTED_MODULE_6__/* .whyNotAFile */ .B)(kind));
        const keys = keysIn(await tree.source.read(path, _core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KEY_LIMIT */ .OO), path);
        if (keys.length > 0)
            return keys;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-key', message: `This file holds no key that ${input} can use.` });
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ ...(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error), file: path });
    }
}
/** Returns the keys at a URL. `download` is absent unless the run pins its keys by fingerprint. */
async function readKeyUrl(line, download) {
    if (!download) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('public-key can be a URL only together with key-fingerprint, because otherwise the server would choose who may sign.');
    }
    if (!/^https:/i.test(line))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('A URL in public-key must start with https://.');
    const { data, shown } = await download((0,_options_url_js__WEBPACK_IMPORTED_MODULE_4__/* .url */ .OZ)(line, 'A URL in public-key'));
    const keys = keysIn(data, shown);
    if (keys.length > 0)
        return keys;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-key', message: 'There is no key at this URL.', file: shown });
}
/** Returns the files that one line of the input names. Only `public-key` accepts globs. */
async function findKeyFiles(tree, line, input) {
    const path = tree.pathOf(line);
    if (tree.source.kindAt(path) !== undefined)
        return [path];
    if (input !== 'public-key' || !GLOB.test(line))
        throw notAKey(line, input);
    const findings = new _core_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Findings */ .F({ problems: [], leftOut: { companions: 0, own: 0 } });
    const pacer = new _core_concurrency_js__WEBPACK_IMPORTED_MODULE_0__/* .Pacer */ ._(new AbortController().signal);
    const { files } = await (0,_select_select_js__WEBPACK_IMPORTED_MODULE_5__/* .select */ .L)([line], { tree, pacer, findings }, { input });
    if (files.size > 0)
        return [...files.keys()].sort();
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-key', message: `${input} ${line} matches no file.` });
}
/** Returns the keys in `values`. Each value holds keys as text, paths or URLs (one per line), or both. */
async function loadKeyMaterial(tree, values, input, download) {
    const found = [];
    for (const value of values) {
        if (value.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KEY_LIMIT */ .OO.bytes)
            throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KEY_LIMIT */ .OO, { file: input });
        const isFile = tree.source.kindAt(tree.pathOf(value.trim())) !== undefined;
        const inline = keysIn(Buffer.from(isFile ? '' : value));
        found.push(inline);
        const lines = (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_7__/* .textOutsideArmor */ .Ss)(value).flatMap((part) => part.split(/\r?\n/).map((line) => line.trim()));
        for (const line of lines.filter(Boolean)) {
            // Beside a pasted key, a URL may be part of a comment, as in a KEYS file.
            const isKeyUrl = inline.length === 0 || (download && KEY_URL.test(line));
            if (input === 'public-key' && (0,_options_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isUrl */ .gU)(line) && isKeyUrl) {
                found.push(await readKeyUrl(line, download));
                continue;
            }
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

/***/ 75774:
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

/***/ 14854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ minisign)
/* harmony export */ });
/* harmony import */ var _openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83921);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75774);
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
        const { verifyEd25519 } = await Promise.all(/* import() | keyring */[__webpack_require__.e(8595), __webpack_require__.e(8354)]).then(__webpack_require__.bind(__webpack_require__, 83596));
        return { verify: (signature, signed) => verifyEd25519(keys, signature, signed) };
    }
};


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

/***/ 87212:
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

/***/ 41208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ pem)
/* harmony export */ });
/* harmony import */ var _openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83921);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87212);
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
    load: async (keys) => (await Promise.all(/* import() | keyring */[__webpack_require__.e(8595), __webpack_require__.e(8354)]).then(__webpack_require__.bind(__webpack_require__, 3522))).loadVerifier(keys)
};


/***/ }),

/***/ 61685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ SCHEMES)
});

// EXTERNAL MODULE: ./.cache/build/signatures/minisign/scheme.ts
var scheme = __webpack_require__(14854);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/scheme.ts
var openpgp_scheme = __webpack_require__(92695);
// EXTERNAL MODULE: ./.cache/build/signatures/pem/scheme.ts
var pem_scheme = __webpack_require__(41208);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/detect.ts
var detect = __webpack_require__(30610);
;// CONCATENATED MODULE: ./.cache/build/signatures/sigstore/scheme.ts
/** Sigstore's bundles: signatures and attestations, made without a key or with a PEM key. */


const sigstore = {
    findKeys: (data) => pem_scheme/* pem */.p.findKeys(data),
    recognizes: (signature) => (0,detect/* startsLikeJson */.rv)(signature) || (0,detect/* isKeylessPair */.xA)(signature),
    unwrap: (data) => (0,detect/* mayHoldBundles */.io)(data)
        ? Promise.all(/* import() | keyring */[__webpack_require__.e(8595), __webpack_require__.e(8354)]).then(__webpack_require__.bind(__webpack_require__, 46170)).then(({ openAttestation }) => openAttestation(data))
        : undefined,
    // PEM keys are mostly used with bare signatures, so import the library only for the first bundle.
    load: async (keys, trust) => ({
        async verify(signature, signed) {
            const { verifyBundles } = await Promise.all(/* import() | sigstore */[__webpack_require__.e(1168), __webpack_require__.e(4515), __webpack_require__.e(9081)]).then(__webpack_require__.bind(__webpack_require__, 59575));
            return verifyBundles(signature, signed, keys, trust);
        },
        async isStale(signature, signed) {
            const { areStale } = await Promise.all(/* import() | sigstore */[__webpack_require__.e(1168), __webpack_require__.e(4515), __webpack_require__.e(9081)]).then(__webpack_require__.bind(__webpack_require__, 13304));
            return areStale(signature, signed, keys, trust);
        }
    })
};

;// CONCATENATED MODULE: ./.cache/build/signatures/schemes.ts




/**
 * A signature is verified by the first scheme that recognizes it. OpenPGP accepts anything, so it
 * must come last.
 */
const SCHEMES = [scheme/* minisign */.$, sigstore, pem_scheme/* pem */.p, openpgp_scheme/* openpgp */.I];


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

/***/ 37064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Pm9)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
