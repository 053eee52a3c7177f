export const id = 9492;
export const ids = [9492];
export const modules = {

/***/ 69492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ loadMaterial)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88904);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_findings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44637);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _select_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7163);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70813);
/* harmony import */ var _openpgp_armor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29344);
/* harmony import */ var _schemes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81148);
/** Finds the keys that an input gives, as text, paths or globs. */








/** As gpg prints one, with spaces or without, or a key's id. */
const FINGERPRINT = /^(?:0x)?([0-9a-f]{8}|[0-9a-f]{16}|[0-9a-f]{40}|[0-9a-f]{64})$/i;
/** No key, however damaged, has a wildcard among only these. */
const GLOB = /^(?=.*[*?[])[\w ./\\:@~*?[\]!-]{1,200}$/;
function keysIn(data, file) {
    return _schemes_js__WEBPACK_IMPORTED_MODULE_4__/* .SCHEMES */ .d.flatMap((scheme) => scheme.findKeys(data).map((key) => ({ scheme, key, file })));
}
function notAKey(name, input) {
    // The value may be a damaged secret, so only what is plainly something else is shown.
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
    const isName = isPublic && /^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(name);
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
        code: 'bad-key',
        message: `${input} is neither a key nor the path of a file${isName ? `: ${name}` : ''}.`,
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
async function filesOf(tree, line, input) {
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
/** A value holds keys as text, paths one a line, or both. */
async function loadMaterial(tree, values, input) {
    const found = [];
    for (const value of values) {
        if (value.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO.bytes)
            throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO, { file: input });
        const isFile = tree.source.kindAt(tree.pathOf(value.trim())) !== undefined;
        const inline = keysIn(Buffer.from(isFile ? '' : value));
        found.push(inline);
        const lines = (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_3__/* .outsideBlocks */ .qn)(value).flatMap((part) => part.split(/\r?\n/).map((line) => line.trim()));
        for (const line of lines.filter(Boolean)) {
            // Keys given as text bring comment lines along, which are no paths.
            const exists = tree.source.kindAt(tree.pathOf(line)) === 'file';
            const looksLikePath = /^[\w./\\*?-]+\.\w{2,8}$|^[\w./\\-]+\/\*+$/.test(line);
            if (inline.length > 0 && !exists && !looksLikePath)
                continue;
            for (const path of await filesOf(tree, line, input)) {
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

/***/ 61394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ TRUSTED_COMMENT),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   YZ: () => (/* binding */ isEd25519Signature),
/* harmony export */   zT: () => (/* binding */ ed25519Scheme)
/* harmony export */ });
/** The lines of a minisign or signify signature file. */
const TRUSTED_COMMENT = 'trusted comment: ';
/** "untrusted comment:". Tauri's updater puts base64 around the whole file. */
const IN_BASE64 = 'dW50cnVzdGVkIGNvbW1lbnQ6';
const OPENING = new RegExp(`^\\s*(?:untrusted comment:|${IN_BASE64})`);
function linesOf(signature) {
    const text = signature.toString('latin1').trimStart();
    return (text.startsWith(IN_BASE64) ? Buffer.from(text, 'base64').toString('latin1') : text).split(/\r?\n/);
}
function ed25519Scheme(signature) {
    if (!OPENING.test(signature.toString('latin1', 0, 256)))
        return undefined;
    const trusted = linesOf(signature.subarray(0, 16384))[2];
    return trusted?.startsWith(TRUSTED_COMMENT) ? 'minisign' : 'signify';
}
/** Keys begin with the same comment, but their second line is shorter. */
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
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61394);
/** minisign and signify. Both sign with Ed25519, and they share their key format. */


/** Two bytes of algorithm, eight of id and thirty-two of key. */
const KEY = /^RW[Q-T][A-Za-z0-9+/]{53}$/;
const SIGNIFY_HEAD = /^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;
function findKeys(data) {
    return (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .outsideBlocks */ .qn)((0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(data))
        .flatMap((part) => part.split(/\s+/))
        .filter((word) => KEY.test(word))
        .map((word) => Buffer.from(word, 'base64'));
}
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
    findKeys: (data) => (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .alsoUnwrapped */ .Ey)(data, findKeys),
    recognises: (signature) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .ed25519Scheme */ .zT)(signature) !== undefined,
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

/***/ 62066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NT: () => (/* binding */ isEcdsa),
/* harmony export */   sJ: () => (/* binding */ signatureBytes),
/* harmony export */   uy: () => (/* binding */ isOpenPgp)
/* harmony export */ });
/** What can be told of a bare signature without a key. */
function signatureBytes(file) {
    const text = file.toString('latin1');
    return /[^A-Za-z0-9+/=\s]/.test(text) ? file : Buffer.from(text, 'base64');
}
/** A DER sequence that is as long as it says, and begins with an integer. */
function isEcdsa(bytes) {
    const start = bytes[1] === 0x81 ? 3 : 2;
    return bytes[0] === 0x30 && bytes[start - 1] === bytes.length - start && bytes[start] === 0x02;
}
/** The length of the header of an OpenPGP signature packet, in either packet format. */
function packetHeader([tag, length = 0]) {
    if (tag === 0xc2)
        return length < 192 ? 2 : length < 224 ? 3 : 6;
    return { 0x88: 2, 0x89: 3, 0x8a: 5, 0x8b: 1 }[tag ?? 0];
}
/** Looks past the packet's tag at its version and kind, since random bytes often begin with a tag. */
function isOpenPgp(bytes) {
    if (bytes.includes('-----BEGIN PGP '))
        return true;
    const start = packetHeader(bytes);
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
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62066);
/** PEM keys, and the bare signatures of `cosign sign-blob --key` and `openssl dgst -sign`. */


/** Certificates and private keys are found too, so that they can be refused by name. */
const BLOCK = /-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
/** Tolerates indentation, any line ends, and line ends that became spaces or a literal `\n`. */
function findBlocks(data) {
    return [...(0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(data).matchAll(BLOCK)].map(([, label, body = '']) => {
        const base64 = body.replace(/\\[rn]|\s/g, '');
        return Buffer.from(`-----BEGIN ${label}-----\n${base64}\n-----END ${label}-----\n`);
    });
}
const pem = {
    findKeys: (data) => (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .alsoUnwrapped */ .Ey)(data, findBlocks),
    // RSA and Ed25519 signatures are bytes without a form, so only a key makes them likely.
    recognises(signature, hasKeys) {
        const bytes = (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .signatureBytes */ .sJ)(signature);
        return hasKeys ? !(0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpenPgp */ .uy)(bytes) : (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isEcdsa */ .NT)(bytes);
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
// EXTERNAL MODULE: ./src/signatures/sigstore/layout.ts
var layout = __webpack_require__(90010);
;// CONCATENATED MODULE: ./src/signatures/sigstore/scheme.ts
/** Sigstore's bundles: signatures and attestations, made without a key or with a PEM key. */


const sigstore = {
    findKeys: (data) => pem_scheme/* pem */.p.findKeys(data),
    recognises: (signature) => (0,layout/* opensAsJson */.cV)(signature) || (0,layout/* isKeylessPair */.xA)(signature),
    unwrap: (data) => (0,layout/* mayHoldBundles */.io)(data)
        ? Promise.all(/* import() | keyring */[__webpack_require__.e(9492), __webpack_require__.e(8354)]).then(__webpack_require__.bind(__webpack_require__, 66157)).then(({ openAttestation }) => openAttestation(data))
        : undefined,
    // PEM keys mostly come with bare signatures, so the library waits for the first bundle.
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




/** A signature goes to the first that recognises it. OpenPGP takes whatever is left. */
const SCHEMES = [scheme/* minisign */.$, sigstore, pem_scheme/* pem */.p, openpgp_scheme/* openpgp */.I];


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


/***/ })

};
