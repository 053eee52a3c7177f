export const id = 9259;
export const ids = [9259];
export const modules = {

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


/***/ })

};
