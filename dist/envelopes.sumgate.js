export const id = 1750;
export const ids = [1750,9259];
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

/***/ 90700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.SYC)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 36522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  authenticate: () => (/* binding */ authenticate)
});

// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/detect/encoding.ts
var encoding = __webpack_require__(93577);
// EXTERNAL MODULE: ./.cache/build/signatures/detached.ts
var signatures_detached = __webpack_require__(66122);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/detect/digest-text.ts
var digest_text = __webpack_require__(47094);
// EXTERNAL MODULE: ./.cache/build/detect/wrong-type.ts
var wrong_type = __webpack_require__(76568);
// EXTERNAL MODULE: ./.cache/build/formats/parse.ts
var parse = __webpack_require__(90700);
// EXTERNAL MODULE: ./.cache/build/signatures/minisign/detect.ts
var detect = __webpack_require__(75774);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/detect.ts
var openpgp_detect = __webpack_require__(14343);
// EXTERNAL MODULE: ./.cache/build/signatures/schemes.ts + 1 modules
var schemes = __webpack_require__(61685);
;// CONCATENATED MODULE: ./.cache/build/signatures/envelope.ts
/**
 * Opens an envelope, which is a file that holds both a text and its signature (a clearsigned list,
 * for example), and checks the lines that the signature does not cover.
 */










const MAX_OUTSIDE_PROBLEMS = 20;
function signatureGivenAsList(file) {
    const suffix = suffixes/* SIGNATURE_SUFFIXES */.tX.find((end) => file.endsWith(end));
    const list = suffix ? `, ${file.slice(0, -suffix.length)}` : '';
    return new errors/* Failure */.HR({
        code: 'not-a-checksum-file',
        message: 'This is a detached signature, not a checksum file.',
        hint: `Give the list that it signs${list}. Put the signature beside that list, or give its path in signature.`
    });
}
/**
 * Returns the text that may be parsed: all of a plain file, or the signed part of an envelope.
 * Nothing is verified here. Throws if `data` is a detached signature.
 */
async function openEnvelope(data, file, limit) {
    const isPackets = (0,openpgp_detect/* binaryKind */.SD)(data) !== undefined;
    const normalized = isPackets ? data : (0,encoding/* withoutWideEncoding */.j)(data);
    if ((0,openpgp_detect/* isDetachedSignature */.Xo)(normalized))
        throw signatureGivenAsList(file);
    if (!isPackets && (0,wrong_type.isBinary)(normalized.toString('latin1', 0, 8192)))
        return { text: normalized };
    for (const scheme of schemes/* SCHEMES */.d) {
        const envelope = await scheme.unwrap?.(normalized, limit);
        if (envelope)
            return { text: (0,encoding/* withoutWideEncoding */.j)(envelope.signed), envelope };
    }
    if ((0,detect/* isEd25519Signature */.YZ)(normalized))
        throw signatureGivenAsList(file);
    return { text: normalized };
}
/**
 * Returns the problems with lines outside the signed block. A line that looks like a checksum entry
 * is an error, because `sha256sum -c` would trust it. Other text is a warning, except for comments
 * and armor headers.
 */
async function checkUnsignedLines({ outside }, file) {
    const problems = [];
    for (const [index, { line, text, header }] of outside.entries()) {
        if (problems.length >= MAX_OUTSIDE_PROBLEMS) {
            const message = `${(0,message_parts/* count */.U9)(outside.length - index, 'more line is', 'more lines are')} outside the signed block.`;
            return [...problems, { severity: 'error', code: 'unsigned', message, file, line }];
        }
        const sample = text.slice(0, 4096).trim();
        // After a carriage return, some readers see a new line that is no longer a comment.
        if (sample.startsWith('#') && !text.includes('\r'))
            continue;
        const { entries } = await (0,parse/* parseChecksums */.y)(header ? sample.replace(/^\w+: ?/, '') : sample, {
            file
        });
        // A header such as `Comment:` may hold a key's fingerprint, which has 40 digits. So only a
        // longer digest with a file name counts as an entry there.
        const isEntry = header
            ? entries.some((entry) => entry.name !== null && entry.digest.length > 40)
            : entries.length > 0 || (0,digest_text/* containsDigest */.eA)(text) || /^\w+=/.test(sample);
        if (isEntry) {
            const message = 'An entry stands outside the signed block, where anyone could have added it.';
            problems.push({ severity: 'error', code: 'unsigned', message, file, line });
        }
        else if (!header) {
            const message = `Text outside the signed block was not read: ${(0,message_parts/* shorten */.ml)(sample)}`;
            problems.push({ severity: 'warning', code: 'ignored-line', message, file, line });
        }
    }
    return problems;
}

// EXTERNAL MODULE: ./.cache/build/signatures/scheme.ts
var scheme = __webpack_require__(81803);
;// CONCATENATED MODULE: ./.cache/build/signatures/authenticate.ts
/**
 * Verifies the signature of a document, which is a checksum file, a sidecar or a `.meta` file. The
 * signature may be embedded in the document or be a file of its own. `document.ts` loads this
 * module only when a document is not a plain, unsigned list.
 */





/** Returns the first signature that verifies. If none does, throws the most useful failure. */
async function firstGoodSignature(candidates, keyring, file) {
    let firstUnknownKey;
    let firstOtherFailure;
    for (const candidate of candidates) {
        try {
            return { good: await candidate.verify(keyring), candidate };
        }
        catch (error) {
            const finding = (0,errors/* findingOf */.hD)(error);
            // A bad signature is reported for the document, and a read error for the signature file.
            const blamedFile = finding.code === 'bad-signature' ? file : (candidate.where?.file ?? file);
            if (error instanceof scheme/* UnknownKey */.mE)
                firstUnknownKey ??= { ...finding, file: blamedFile };
            else
                firstOtherFailure ??= { ...finding, file: blamedFile };
        }
    }
    // "The content was changed" under the user's own key explains more than "signed by another key".
    throw new errors/* Failure */.HR((firstOtherFailure ?? firstUnknownKey));
}
/**
 * Returns the document with the result of its signature check. With a keyring, throws if the
 * document has signatures and none of them is good. Without one, a signature counts as `skipped`.
 */
async function authenticate(data, file, detached, keyring, { limit, isFile }) {
    const { text, envelope } = await openEnvelope(data, file, limit).catch((error) => {
        throw new errors/* Failure */.HR({ ...(0,errors/* findingOf */.hD)(error), file });
    });
    const problems = envelope ? await checkUnsignedLines(envelope, file) : [];
    const candidates = detached.map((signature) => ({
        where: signature.where,
        verify: async (keys) => (0,signatures_detached.verifyWithSignatureFile)(keys, await signature.read(keys), data, isFile ? file : undefined, limit)
    }));
    if (envelope && !detached[0]?.demanded) {
        candidates.unshift({ verify: (keys) => (0,signatures_detached.verifyEnvelope)(keys, envelope) });
    }
    let signature;
    let byDigest;
    let textToParse = text;
    if (candidates[0] && keyring) {
        const { good, candidate } = await firstGoodSignature(candidates, keyring, file);
        const { scheme, signer, identity, comment, warnings = [], copy } = good;
        signature = {
            status: 'passed',
            scheme,
            signer,
            ...(identity && { identity }),
            ...(comment && { comment }),
            ...candidate.where
        };
        byDigest = good.byDigest;
        for (const warning of warnings)
            problems.push({ severity: 'warning', ...warning, file });
        if (copy) {
            problems.push(...(await checkUnsignedLines(copy.envelope, candidate.where?.file ?? file)));
            textToParse = copy.text;
        }
    }
    else if (candidates[0]) {
        signature = { status: 'skipped', ...candidates[0].where };
    }
    return {
        text: (0,encoding/* decodeText */.g)(textToParse),
        bytes: textToParse,
        firstLine: envelope?.firstLine ?? 1,
        signature,
        byDigest,
        problems
    };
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


/***/ })

};
