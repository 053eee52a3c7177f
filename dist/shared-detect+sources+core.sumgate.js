export const id = 2629;
export const ids = [2629,9259,5997];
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

/***/ 77886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.n24),
/* harmony export */   LP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.BbV),
/* harmony export */   NR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.TdT),
/* harmony export */   aD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.IJp)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 47094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eA: () => (/* binding */ containsDigest),
/* harmony export */   yw: () => (/* binding */ looksLikeDigest)
/* harmony export */ });
/* unused harmony export isGrouped */
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77886);
/** Tells whether some text has a digest in it, without reading that digest. */

/** Returns whether a word was meant as a digest, damaged or not. A CRC-32 is too short to tell. */
function looksLikeDigest(word) {
    if (/[0-9a-f]{16}/i.test(word) || /^[0-9a-z]{30,}$/i.test(word))
        return true;
    // Base64 after an algorithm's name, as in `md5-1B2M2Y8AsgTpgAmY7PhCfg==`.
    return (/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(word) && (0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namesAnAlgorithm */ .LP)(word.split(/[-:]/)[0] ?? ''));
}
/** Returns whether `text` has hex digits in groups, as gpg prints them: `DA39 A3EE 5E6B 4B0D`. */
function isGrouped(text) {
    return /(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(text);
}
/** Returns whether anything in `text` looks like a digest, in hex or in base64. */
function containsDigest(text) {
    return text.split(/\s+/).some(looksLikeDigest) || isGrouped(text) || /[a-z0-9+/]{21}=/i.test(text);
}


/***/ }),

/***/ 93577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.rlz),
/* harmony export */   j: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EWy)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 20718:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Pcv),
/* harmony export */   It: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._I2),
/* harmony export */   NS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dy2),
/* harmony export */   _6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.AJk),
/* harmony export */   iE: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gZR),
/* harmony export */   lF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bau)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 65977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ formOf),
  r: () => (/* binding */ textIn)
});

// EXTERNAL MODULE: ./.cache/build/core/algorithms.ts
var algorithms = __webpack_require__(87982);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/detect/algorithm-names.ts
var algorithm_names = __webpack_require__(77886);
// EXTERNAL MODULE: ./.cache/build/detect/encoding.ts
var encoding = __webpack_require__(93577);
// EXTERNAL MODULE: ./.cache/build/detect/openpgp-packets.ts
var openpgp_packets = __webpack_require__(56845);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/detect/report.ts


// EXTERNAL MODULE: ./.cache/build/detect/wrong-type.ts
var wrong_type = __webpack_require__(76568);
;// CONCATENATED MODULE: ./.cache/build/detect/forms.ts
/** Tells what kind of file some bytes are. Nothing here is parsed in full, or verified. */







const PGP_VERSIONS = [3, 4, 5, 6];
const LAST_COMPRESSION_ALGORITHM = 3;
// The packets that an encrypted message and a key start with, and those that may come second.
const SESSION_KEYS = [openpgp_packets/* TAG */.Dk.publicKeySessionKey, openpgp_packets/* TAG */.Dk.passwordSessionKey];
const AFTER_SESSION_KEY = [...SESSION_KEYS, openpgp_packets/* TAG */.Dk.encryptedData, openpgp_packets/* TAG */.Dk.protectedData, openpgp_packets/* TAG */.Dk.aeadData];
const KEYS = [openpgp_packets/* TAG */.Dk.secretKey, openpgp_packets/* TAG */.Dk.publicKey];
const AFTER_KEY = [
    openpgp_packets/* TAG */.Dk.signature,
    openpgp_packets/* TAG */.Dk.secretSubkey,
    openpgp_packets/* TAG */.Dk.trust,
    openpgp_packets/* TAG */.Dk.userId,
    openpgp_packets/* TAG */.Dk.publicSubkey
];
/**
 * Returns the form of binary OpenPGP data. Other tools' signatures are random bytes, so a first
 * byte that looks like a tag proves nothing. The version and the next packet must fit too.
 */
function openPgpForm(data) {
    const header = (0,openpgp_packets/* firstHeader */.Yp)(data);
    if (!header)
        return undefined;
    const { tag, bodyStart, bodyEnd } = header;
    // A body starts with its version or, if it is compressed, with the algorithm.
    const lead = data[bodyStart];
    if (lead === undefined)
        return undefined;
    if (bodyEnd === undefined) {
        return tag === openpgp_packets/* TAG */.Dk.compressed && lead <= LAST_COMPRESSION_ALGORITHM ? 'signed-copy' : undefined;
    }
    if (!PGP_VERSIONS.includes(lead))
        return undefined;
    const next = (0,openpgp_packets/* tagOf */.cO)(data[bodyEnd]);
    if (tag === openpgp_packets/* TAG */.Dk.signature && (bodyEnd === data.length || next === tag))
        return 'signature';
    if (!next)
        return undefined;
    if (tag === openpgp_packets/* TAG */.Dk.onePassSignature)
        return 'signed-copy';
    if (SESSION_KEYS.includes(tag) && AFTER_SESSION_KEY.includes(next))
        return 'encrypted';
    return KEYS.includes(tag) && AFTER_KEY.includes(next) ? 'key' : undefined;
}
/** Returns the form of a minisign file, or of text that starts with `-----BEGIN …-----`. */
function armoredForm(text) {
    if (text.startsWith('untrusted comment:')) {
        // On the second line, a signature is 100 characters of base64, and a key starts with `RW`.
        const isSignature = /^[^\n]*\n[\w+/]{99}=/.test(text);
        return isSignature ? 'signature' : /^[^\n]*\nRW/.test(text) ? 'key' : undefined;
    }
    const label = /^-----BEGIN ([A-Z0-9 ]{1,40})-----/.exec(text)?.[1];
    if (label === undefined)
        return undefined;
    if (/SIGNATURE$|^(?:PKCS7|CMS)$/.test(label))
        return 'signature';
    if (/KEY(?: BLOCK)?$/.test(label))
        return 'key';
    if (label === 'PGP SIGNED MESSAGE')
        return 'signed-copy';
    if (label !== 'PGP MESSAGE')
        return undefined;
    // Encrypted and signed messages share this label. The first packet tells them apart.
    const base64 = /\n\s*\n([\w+/\s]+)/.exec(text.slice(0, 16384))?.[1] ?? '';
    const tag = (0,openpgp_packets/* tagOf */.cO)(Buffer.from(base64, 'base64')[0]) ?? 0;
    return SESSION_KEYS.includes(tag) ? 'encrypted' : 'signed-copy';
}
/** A key or media type of a Sigstore bundle, an older cosign bundle or a DSSE envelope. */
const BUNDLE_MARK = /"(?:verificationMaterial|verification_material|base64Signature|payloadType)"\s*:|dev\.sigstore\.bundle/;
/** `<digest>  app.zip`, `<digest> *app.zip`, or a digest alone. */
const GNU_OR_BARE = /^\\?([0-9a-f]+)(?: [ *][^]+|\s*)$/i;
/** `SHA256 (app.zip) = <digest>` */
const BSD = /^\\?([\w/-]{2,20}) ?\([^]*\) ?= ?[0-9a-f]{8,}\s*$/i;
function isDigest(value) {
    return typeof value === 'string' && (0,algorithms/* isDigestLength */.BY)(value.length) && /^[0-9a-f]+$/i.test(value);
}
function isEntry(line) {
    const digest = GNU_OR_BARE.exec(line)?.[1];
    return digest ? (0,algorithms/* isDigestLength */.BY)(digest.length) : (0,algorithm_names/* namesAnAlgorithm */.LP)(BSD.exec(line)?.[1] ?? '');
}
/**
 * Returns whether these are the keys of a .meta file. Other programs' files may have a `size` too,
 * so two keys must be known, unless there is only one.
 */
function areMetaKeys(keys) {
    const known = keys.filter((key) => /^(?:filename|size|pgpsignature)$/i.test(key) || (0,algorithms/* algorithmNamed */.jg)(key));
    return known.length >= Math.min(2, keys.length);
}
function jsonForm(text, isWhole) {
    if ((0,start_up/* m19_startsAsReport */._IS)(text))
        return 'report';
    const fallback = BUNDLE_MARK.test(text) ? 'bundle' : 'text';
    let members;
    try {
        // If only the start was read, close the object after its last complete member.
        const whole = isWhole ? text : `${text.slice(0, text.lastIndexOf('",') + 1)}}`;
        members = Object.entries(JSON.parse(whole));
    }
    catch {
        return fallback;
    }
    if (members.length === 0)
        return isWhole ? 'empty' : fallback;
    if (members.every(([, value]) => isDigest(value)))
        return 'list';
    return areMetaKeys(members.map(([key]) => key)) ? 'meta' : fallback;
}
function linesForm(text, isWhole) {
    const lines = text
        .split(/\r?[\n\0]/)
        .slice(0, isWhole ? undefined : -1)
        .filter((line) => line.trim() !== '' && !line.startsWith('#'));
    if (lines.length > 0 && lines.every(isEntry))
        return 'list';
    const keys = lines.map((line) => /^([^=\s]+)\s*=/.exec(line)?.[1] ?? '');
    if (keys.length > 0 && !keys.includes('') && areMetaKeys(keys))
        return 'meta';
    return (0,wrong_type.isBinary)(text) ? 'binary' : 'text';
}
/** Returns the data as text, or undefined if sumgate does not read its encoding. */
function textIn(data) {
    try {
        return (0,encoding/* decodeText */.g)((0,encoding/* withoutWideEncoding */.j)(data));
    }
    catch (error) {
        (0,errors/* rethrowUnlessFailure */.cx)(error);
        return undefined;
    }
}
/** Returns the kind of file that `data` is. If `isWhole` is false, `data` is only its start. */
function formOf(data, isWhole = true) {
    const packets = openPgpForm(data);
    if (packets)
        return packets;
    const text = textIn(data)?.trimStart();
    if (text === undefined)
        return 'binary';
    if (text === '')
        return isWhole ? 'empty' : 'text';
    if (text.startsWith('{') && !(0,wrong_type.isBinary)(text))
        return jsonForm(text, isWhole);
    return armoredForm(text) ?? linesForm(text, isWhole);
}


/***/ }),

/***/ 71981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ isChecksumFileName),
/* harmony export */   bL: () => (/* binding */ mayHoldChecksums),
/* harmony export */   mt: () => (/* binding */ isListName)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87982);
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77886);
/* harmony import */ var _suffixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4881);
/**
 * Tells from a name whether a file holds checksums. `mentionsChecksums` is the one rule. The
 * overwrite guard applies it strictly, and hints apply it loosely.
 */



/** Matches a whole word: `SHASUMS256` and `tool_checksums`, but not `possums`. */
const CHECKSUM_WORD = /(?<![a-z])(?:(?:check|ck|sha|hash)?sums|(?:check|ck|sha)sum|hashes|digests)(?![a-z])/i;
/** These words are too common to count, except as a whole name or extension. */
const CHECKSUM_EXTENSION = /(?:^|\.)(?:sha|hash|digest|dgst|sfv)$/i;
/** Extensions that a list may have after its telling name, as in `SHASUMS256.txt.asc`. */
const TEXT_EXTENSIONS = /(?:\.(?:txt|json|md|list|lst|asc))+$/i;
/** Archives, programs, certificates and source code: `sha256-tool.zip`, `checksums.py`. */
const OTHER_FILE_TYPE = /\.(?:zip|tar|t?gz|xz|bz2|zst|exe|dll|so|jar|whl|deb|rpm|pem|crt|cert|[ch]|go|rs|py|sh|[jt]s|html?)$/i;
/** Returns whether a name, or an extension with its dot, has a word for checksums or an algorithm. */
function mentionsChecksums(part) {
    return (CHECKSUM_WORD.test(part) ||
        CHECKSUM_EXTENSION.test(part) ||
        (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmInFileName */ .UF)(part) !== undefined ||
        (0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmLabelOf */ .Be)(part.replace(/^\./, '')) !== undefined);
}
/**
 * Returns whether `path` is clearly the name or suffix of a checksum file, such as `SHA256SUMS`,
 * `tool_1.2_checksums.txt` or `.md5`. If there is an extension, it alone decides, so `sha256.c` is
 * none. Text under such a name may be overwritten, so take care before you widen this rule.
 */
function isChecksumFileName(path) {
    const stem = path.slice(path.lastIndexOf('/') + 1).replace(TEXT_EXTENSIONS, '');
    const extension = /\.[a-z][^.]*$/i.exec(stem)?.[0];
    return mentionsChecksums(extension ?? stem);
}
/**
 * Returns whether a hint may suggest `name` as a list or a sidecar. Any part of the name counts
 * here, so `SHA256SUMS.linux` and `checksums.csv` pass.
 */
function mayHoldChecksums(name) {
    return !OTHER_FILE_TYPE.test(name) && name.split(/(?=\.)/).some(mentionsChecksums);
}
/** Returns whether a hint may suggest `name` as a list of many files, unlike `app.zip.sha256`. */
function isListName(name) {
    return mayHoldChecksums((0,_suffixes_js__WEBPACK_IMPORTED_MODULE_2__/* .companionOwner */ .ED)(name) ?? name);
}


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

/***/ 76568:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detectWrongType: () => (/* binding */ detectWrongType),
/* harmony export */   isBinary: () => (/* binding */ isBinary)
/* harmony export */ });
/* harmony import */ var _digest_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47094);
/* harmony import */ var _error_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20718);


const SAMPLE_LENGTH = 8192;
const PAGE_SAMPLE_LENGTH = 1 << 20;
/** `<digest> ` or `SHA256 (` */
const STARTS_WITH_ENTRY = /^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i;
function notAChecksumFile(message, hint) {
    return { code: 'not-a-checksum-file', message, hint };
}
/**
 * Returns whether `text` was decoded from binary data. Text that starts with an entry never counts,
 * because `sha256sum -z` ends its lines with zero bytes.
 */
function isBinary(text) {
    const sample = text.slice(0, SAMPLE_LENGTH);
    if (STARTS_WITH_ENTRY.test(sample))
        return false;
    // eslint-disable-next-line no-control-regex -- control characters are what is counted
    const controls = sample.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length ?? 0;
    return sample.includes('\0') || (controls > 1 && controls > sample.length / 25);
}
/**
 * Formats that hold digests but that sumgate does not read, each with a line that identifies it.
 */
const UNSUPPORTED_FORMATS = [
    [
        // ./app.zip type=file size=12 sha256digest=<digest>
        /^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
        'an mtree specification'
    ],
    [
        // Manifest-Version: 1.0, or Name: a.class with SHA-256-Digest: on the next line
        /^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,
        'a JAR manifest'
    ],
    [/^SPDXVersion: /m, 'an SPDX document in tag-value form'],
    // DIST app.tar.gz 1234 BLAKE2B <digest>
    [/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m, 'a Gentoo Manifest'],
    // golang.org/x/text v0.3.0 h1:<base64>
    [/^\S{1,999} v\S{1,99} h1:\S{43}=/m, 'a go.sum file, with digests of modules'],
    // requests==2.32.0 --hash=sha256:<digest>
    [/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m, 'a pip requirements file'],
    [/^\[\[packages?\]\]\r?$/m, 'a lock file in TOML']
];
/** `<?xml`, or two tags in a row, as in `<files><file>`. */
const XML_START = /^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i;
/** Markup that is no XML document: HTML in release notes, a web page, or an error from S3. */
const HTML_OR_ERROR = /^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i;
const LEADING_COMMENTS = /^(?:<!--[^]*?-->\s*)+/;
/** Returns the name of the unsupported format that a file is in, if it is in one. */
function unsupportedFormat(start) {
    if (XML_START.test(start) && !HTML_OR_ERROR.test(start) && !(0,_error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .isHtml */ ._6)(start)) {
        const hasDigest = /[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(start);
        return hasDigest ? 'XML with digests' : undefined;
    }
    // Release notes may quote any of these further down.
    const head = start.split('\n', 12).join('\n');
    return head.includes('```')
        ? undefined
        : UNSUPPORTED_FORMATS.find(([mark]) => mark.test(head))?.[1];
}
/** Returns whether some JSON has a digest as a value, as in `{"message": "<digest>"}`. */
function hasDigestValue(json) {
    return (/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(json) && (0,_digest_text_js__WEBPACK_IMPORTED_MODULE_0__/* .containsDigest */ .eA)(json.replaceAll('"', ' ')));
}
/** Returns the kind of error page that stands where a checksum file was expected, if any. */
function likelyErrorPage(start, text) {
    // No checksum file looks like this, so these weak signs are enough.
    if ((0,_error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .isHtml */ ._6)(start))
        return 'html';
    if (/^<(?:\?xml|Error>)/.test(start))
        return 'xml';
    const hasErrorKey = /"(?:message|errors?|detail|status|code)"\s*:/i.test(start);
    if (start.startsWith('{') && hasErrorKey && !hasDigestValue(text))
        return 'json';
    if (/^[45]\d\d:? [a-z ]{1,40}\s*$/i.test(start))
        return 'text';
    // Release notes may start with a link, and a list in JSON may name the file `errors.txt`.
    const kind = (0,_error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .errorPageKind */ .iE)(start, text.length <= SAMPLE_LENGTH);
    return kind && !/[0-9a-f]{8}/i.test(text) && !(0,_digest_text_js__WEBPACK_IMPORTED_MODULE_0__/* .containsDigest */ .eA)(text) ? kind : undefined;
}
/** Returns whether the visible text of a web page has a digest near the name of a file. */
function showsDigests(html) {
    const visible = html
        .slice(0, PAGE_SAMPLE_LENGTH)
        .replace(/<(script|style)\b[^]*?(?:<\/\1>|$)|<[^<>]*>/gi, ' ')
        .replace(/\s+/g, ' ');
    return [...visible.matchAll(/(?<=[ :=])(?:[0-9a-f]{8}){4,16}(?= )/gi)].some(({ 0: hex, index }) => /\w\.(?!com|org|net|io|html)[a-z7]\w{1,7}\b/i.test(visible.slice(Math.max(index - 120, 0), index + hex.length + 120)));
}
/** Returns the error for text that is clearly no checksum file, and otherwise undefined. */
function detectWrongType(text) {
    // Release notes that GitHub generates start with a comment, as some pages do.
    const start = text.slice(0, SAMPLE_LENGTH).trimStart().replace(LEADING_COMMENTS, '');
    if (isBinary(text)) {
        return notAChecksumFile('This is binary data, not a checksum file.', 'Are the file and its checksum file swapped?');
    }
    const format = /^[0-9a-f]{32,128} /.test(start) ? undefined : unsupportedFormat(start);
    if (format) {
        const hint = 'Use a list that sha256sum wrote, or give the digests in checksums.';
        return notAChecksumFile(`This is ${format}, a form that sumgate does not read.`, hint);
    }
    if (/^<\?xml/.test(start) && !HTML_OR_ERROR.test(start)) {
        return notAChecksumFile('This is XML, not a checksum file.', 'Is it the file that you meant?');
    }
    const page = likelyErrorPage(start, text);
    if (page === 'html' && showsDigests(text)) {
        return notAChecksumFile('This is a web page with digests, a form that sumgate does not read.', 'Use the checksum file that the page links to, or copy the digests into checksums.');
    }
    if (page) {
        const what = page === 'text' ? 'a web page’s error text' : 'a web page or an error response';
        return notAChecksumFile(`This is ${what}, not a checksum file.`, _error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .FAILED_DOWNLOAD_HINT */ .B9);
    }
    if ((0,_error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .isLfsPointer */ .NS)(start)) {
        return notAChecksumFile('This is a Git LFS pointer, not a checksum file.', _error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .LFS_HINT */ .It);
    }
    if (/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(start)) {
        return notAChecksumFile('This is a key or a detached signature, not a checksum file.', 'A signature goes in signature, and a key in public-key.');
    }
    return undefined;
}


/***/ }),

/***/ 74111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.B3J),
/* harmony export */   qv: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.OSx)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 52629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K8: () => (/* binding */ contentLostByUpload),
/* harmony export */   ZI: () => (/* binding */ contentLostAt),
/* harmony export */   uV: () => (/* binding */ sampleOf)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73096);
/* harmony import */ var _detect_digest_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47094);
/* harmony import */ var _detect_forms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65977);
/* harmony import */ var _detect_list_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71981);
/* harmony import */ var _formats_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74111);
/**
 * Reads the start of a file to see what it is. The overwrite guard is built on this: on disk and in
 * a release, a write may replace only a file that is empty or of the same kind.
 */





/** This is enough to tell a file's form, and holds nearly every sidecar and signature whole. */
const SAMPLE_LIMIT = { bytes: 64 * _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH, of: 'a sample' };
/**
 * Returns the start of a file, and its form. A longer download is stopped after `limit`. Throws a
 * `Failure` if the file cannot be read.
 */
async function sampleOf(source, path, limit = SAMPLE_LIMIT) {
    const data = (source.sizeOf(path) ?? Infinity) <= limit.bytes
        ? await source.read(path, limit)
        : await source.stream(path, async (chunks) => {
            const parts = [];
            let size = 0;
            for await (const chunk of chunks) {
                parts.push(Buffer.from(chunk));
                if ((size += chunk.length) > limit.bytes)
                    break;
            }
            return Buffer.concat(parts);
        });
    const isWhole = data.length <= limit.bytes;
    return { data, isWhole, form: (0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .formOf */ .Q)(data, isWhole) };
}
const SECRET_NAME = /(?:key|secret|token|seed)$/i;
const DESCRIPTIONS = {
    list: 'checksums',
    meta: 'the fields of a .meta file',
    report: 'a report',
    signature: 'a signature',
    bundle: 'a Sigstore bundle',
    'signed-copy': 'a signed message',
    encrypted: 'encrypted data',
    key: 'a key',
    text: 'other text',
    binary: 'binary data'
};
/**
 * Returns what would be lost by replacing the file at `path`, as words that complete "it holds …".
 * Returns undefined if the file may be replaced.
 */
async function contentLostAt(source, path, { form: wanted, name = '', data: replacement = '' }) {
    // A .meta file may start with many custom fields, so it is read whole.
    const limit = wanted === 'meta' ? _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDECAR_LIMIT */ .Ah : SAMPLE_LIMIT;
    const sample = await sampleOf(source, path, limit);
    const { data } = sample;
    const form = formForOverwrite(sample);
    if (wanted === 'list' && name && isPlaceholder(sample))
        return undefined;
    // A key, a date or a commit ID looks just like a bare digest. It is replaced only under a checksum
    // file's name, or by a digest of the same length under a name that suggests no secret.
    const bareDigest = form === 'list' ? /^\s*([0-9a-f]+)\s*$/i.exec((0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r)(data) ?? '')?.[1] : undefined;
    const isAlike = new RegExp(`\\b[0-9a-f]{${bareDigest?.length ?? 1}}\\b`).test(String(replacement)) &&
        !SECRET_NAME.test(name);
    if (bareDigest && !isAlike && !(0,_detect_list_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isChecksumFileName */ .Lu)(name))
        return DESCRIPTIONS.text;
    const isSignedList = form === 'signed-copy' && isList(signedLines(data));
    // SHA256SUMS.asc may be detached in one run, and clearsigned in another.
    if (wanted === 'signature' || wanted === 'signed-copy') {
        return form === 'empty' || form === 'signature' || isSignedList ? undefined : DESCRIPTIONS[form];
    }
    if (form === 'empty' || form === wanted)
        return undefined;
    const isText = form === 'text' || form === 'meta';
    // Under a name such as SHA256SUMS, other text is a list that is damaged or in another format.
    if (wanted === 'list' && (isText || isSignedList) && (0,_detect_list_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isChecksumFileName */ .Lu)(name))
        return undefined;
    return DESCRIPTIONS[form];
}
/**
 * Returns the sample's form, in which a table that sumgate wrote is a `list`. Once someone has
 * added a line to it, it is release notes, which must not be lost.
 */
function formForOverwrite({ form, data, isWhole }) {
    if (form !== 'text')
        return form;
    const lines = ((0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r)(data) ?? '')
        .trimEnd()
        .split(/\r?\n/)
        .slice(0, isWhole ? undefined : -1);
    const [header = '', below, ...rows] = lines;
    return (0,_formats_table_js__WEBPACK_IMPORTED_MODULE_4__/* .tableColumns */ .qv)(header, below) && rows.every(_formats_table_js__WEBPACK_IMPORTED_MODULE_4__/* .tableRow */ .jD) ? 'list' : form;
}
/** Whether the file has only comments, such as `# Written by the release job.` A `#!` is none. */
function isPlaceholder({ form, data, isWhole }) {
    const lines = form === 'text' && isWhole ? (0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r)(data)?.split(/[\r\n]+/) : undefined;
    return lines?.every((line) => /^\s*(?:#(?!!)|$)/.test(line)) ?? false;
}
/** Whether the text has digests. A CRC-32 is too short to be one, unless it stands in an entry. */
function isList(text) {
    return (0,_detect_digest_text_js__WEBPACK_IMPORTED_MODULE_1__/* .containsDigest */ .eA)(text) || (0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .formOf */ .Q)(Buffer.from(text.replace(/^\s*Hash:.*/, ''))) === 'list';
}
/** Returns the text of a clearsigned message without its signature, or '' for other data. */
function signedLines(data) {
    return (/^-----BEGIN PGP SIGNED MESSAGE-----([^]*?)(?:\n-----|$)/.exec((0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r)(data) ?? '')?.[1] ?? '');
}
/** Returns what `contentLostAt` does, for the release asset that an upload of `data` would replace. */
function contentLostByUpload(release, name, data) {
    const dot = name.lastIndexOf('.');
    const isSidecar = dot > 0 && release.kindAt(name.slice(0, dot)) !== undefined;
    return contentLostAt(release, name, {
        form: formForOverwrite({ data, isWhole: true, form: (0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .formOf */ .Q)(data) }),
        name: isSidecar ? name.slice(dot) : name,
        data: data.subarray(0, _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH)
    });
}


/***/ })

};
