export const id = 9243;
export const ids = [9243,9259,5997];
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

/***/ 53789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ix: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.O2b),
/* harmony export */   OB: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ST3),
/* harmony export */   R: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.tCr),
/* harmony export */   _O: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EbB),
/* harmony export */   bF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jlw),
/* harmony export */   gz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.miO),
/* harmony export */   hT: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.XgT)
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

/***/ 94396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dj4),
/* harmony export */   GG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.YdF),
/* harmony export */   Gz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ytN),
/* harmony export */   H8: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.l$I),
/* harmony export */   Iw: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.a7E),
/* harmony export */   Kb: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aXw),
/* harmony export */   W_: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Uhi),
/* harmony export */   _K: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gRs),
/* harmony export */   bx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Zk8),
/* harmony export */   oi: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gUA),
/* harmony export */   p4: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hk8),
/* harmony export */   p9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.tn_),
/* harmony export */   sq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Q6g),
/* harmony export */   yS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Sen)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 85099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.m2D),
/* harmony export */   Ey: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.xnu),
/* harmony export */   Om: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Zrg),
/* harmony export */   g$: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.pKU),
/* harmony export */   pQ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aew),
/* harmony export */   qv: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hKP),
/* harmony export */   rP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qUQ)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 94643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Cgk),
/* harmony export */   OS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.alY),
/* harmony export */   QA: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.UD0),
/* harmony export */   Wo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ynh),
/* harmony export */   _Z: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Ytz),
/* harmony export */   kI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Ile)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 28214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Xvi),
/* harmony export */   t: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.I9N)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 88460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bWt),
/* harmony export */   a: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ZNc)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 20052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.rDq),
/* harmony export */   LU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.lgJ),
/* harmony export */   ZV: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.xid),
/* harmony export */   b6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.B6A),
/* harmony export */   jI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.HJo),
/* harmony export */   sm: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.klq),
/* harmony export */   zy: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.TXP)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 41606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   By: () => (/* binding */ parseMeta),
/* harmony export */   IN: () => (/* binding */ isReservedKey),
/* harmony export */   jS: () => (/* binding */ fieldsAsWritten),
/* harmony export */   zw: () => (/* binding */ formatMeta)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94396);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87982);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(930);
/* harmony import */ var _detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77886);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85099);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94643);
/* harmony import */ var _detect_wrong_type_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76568);
/* harmony import */ var _json_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28214);
/* harmony import */ var _manifests_tree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(20052);
/* harmony import */ var _line_ends_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(88460);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(51721);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(55460);
/**
 * Reads and writes `.meta` files, which describe one file each:
 *
 *   Filename=app.zip
 *   SHA256=<sha256>
 *   Size=1234
 *
 * The same fields may also be one JSON object.
 */












const OWN_KEYS = [
    ...['filename', 'size', 'builddate', 'pgpkey', 'pgpsignature'],
    ...['gitbranch', 'gitcommit', 'gitoriginurl', 'gitversion']
];
/** Returns whether sumgate uses this key itself. Keys are compared without regard to case. */
function isReservedKey(key) {
    return OWN_KEYS.includes(key.toLowerCase()) || (0,_detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesAnAlgorithm */ .LP)(key);
}
/** Returns the JSON form of a key: `buildDate` for `BuildDate`, and `pgpKey` for `PGPKey`. */
function lowerCamelCase(key) {
    if ((0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmNamed */ .jg)(key))
        return key.toLowerCase();
    return key.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/, (capitals) => capitals.toLowerCase());
}
/** Returns the fields as a `.meta` file has them: sorted, and with the keys of that format. */
function fieldsAsWritten(fields, format) {
    const sorted = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .sortByPath */ .$y)(fields.map(([path, value]) => ({ path, value })));
    return sorted.map(({ path: key, value }) => [
        format === 'json' ? lowerCamelCase(key) : key,
        value
    ]);
}
function formatMeta(fields, format) {
    const written = fieldsAsWritten(fields, format);
    if (format === 'json')
        return (0,_write_js__WEBPACK_IMPORTED_MODULE_11__/* .jsonObject */ .o$)(written);
    return written.map(([key, value]) => `${key}=${value}\n`).join('');
}
function readFields(scanner) {
    const { text, origin } = scanner;
    const firstLine = origin.firstLine ?? 1;
    if ((0,_json_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .startsJson */ ._)(text)) {
        try {
            const { members } = (0,_json_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .jsonTree */ .t)(text, origin.file, firstLine);
            if (members)
                return members;
            scanner.malformed(firstLine, 'The JSON is an array. It must be one object, from names to values.');
        }
        catch (error) {
            if (!(error instanceof _manifests_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .ManifestSyntaxError */ .ZV))
                throw error;
            scanner.malformed(firstLine, error.message);
        }
        return [];
    }
    const fields = [];
    for (let line = scanner.take(); line; line = scanner.take()) {
        if (line.text.startsWith('#'))
            continue;
        const equals = line.text.indexOf('=');
        const key = line.text.slice(0, equals).trim();
        if (equals > 0)
            fields.push([key, { text: line.text.slice(equals + 1), line: line.number }]);
        else
            scanner.malformed(line.number, `This is not a Key=Value line: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(line.text)}`);
    }
    return fields;
}
/** Stores a field in `meta` or `scanner`. Returns a message if its value is invalid. */
function takeField([key, { text: value, isUnquoted, line }], meta, scanner) {
    const name = key.toLowerCase();
    const isChecked = ['filename', 'size', 'pgpsignature'].includes(name) || (0,_detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesAnAlgorithm */ .LP)(key);
    if (!isChecked)
        return undefined;
    if (value === undefined || (isUnquoted && /^[tf]/.test(value)))
        return `${key} is not text.`;
    const text = value.trim();
    const keep = (earlier, next) => {
        if (earlier && earlier.value !== next) {
            const message = `${key} is given twice, with different values.`;
            scanner.report({ severity: 'error', code: 'conflict', message, line });
        }
        return { value: next, line };
    };
    if (name === 'filename') {
        meta.filename = keep(meta.filename, value);
    }
    else if (name === 'size') {
        if (!/^\d{1,15}$/.test(text))
            return `${key} is not a whole number of bytes.`;
        meta.size = keep(meta.size, Number(text));
        meta.lowersCapitals = !isUnquoted && (0,_json_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .startsJson */ ._)(scanner.text);
    }
    else if (name === 'pgpsignature') {
        if (text === '')
            return `${key} is empty.`;
        meta.signature = keep(meta.signature, text);
    }
    else {
        const digest = (0,_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .readDigest */ .rP)(text, key);
        if (typeof digest === 'string')
            return `${key}: ${digest}`;
        scanner.add(line, _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_NAME */ .Wo, digest);
    }
    return undefined;
}
function parseMeta(text, origin) {
    const meta = { digests: [], lowersCapitals: false, problems: [] };
    const wrongType = /"(?:size|filename)"/i.test(text) ? undefined : (0,_detect_wrong_type_js__WEBPACK_IMPORTED_MODULE_6__.detectWrongType)(text);
    if (wrongType) {
        return { ...meta, problems: [{ severity: 'error', ...wrongType, file: origin.file }] };
    }
    (0,_line_ends_js__WEBPACK_IMPORTED_MODULE_9__/* .checkLineLengths */ .A)(text, origin);
    const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_10__/* .Scanner */ .Lp(text, origin);
    for (const field of readFields(scanner)) {
        const problem = takeField(field, meta, scanner);
        if (problem)
            scanner.malformed(field[1].line, problem);
    }
    const { entries, problems } = scanner.finish();
    return { ...meta, digests: entries, problems };
}


/***/ }),

/***/ 90700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.SYC)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 51721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GX: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.$Fc),
/* harmony export */   Lp: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.YFF),
/* harmony export */   aZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dc3)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 55460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o$: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.FB4),
/* harmony export */   ss: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.vud)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 96837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pv: () => (/* binding */ withoutVersion),
/* harmony export */   digestAsPathHint: () => (/* binding */ digestAsPathHint),
/* harmony export */   h2: () => (/* binding */ signedFilesHint),
/* harmony export */   io: () => (/* binding */ similarSidecarHint),
/* harmony export */   nv: () => (/* binding */ differsByTypo),
/* harmony export */   pw: () => (/* binding */ withoutPunctuation),
/* harmony export */   similarSignatureHint: () => (/* binding */ similarSignatureHint)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87982);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4881);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94396);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85099);
/** Compares names loosely, to suggest what the user meant. Only hints use this, never a verdict. */




const MAX_NAME_LENGTH = 255;
/** `1.2.3`, `v2.0-rc.1`, or the `7` in `tool-7.zip` */
const VERSION = /(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g;
/** What a browser or wget adds to a second download: `app (1).zip`, `app.zip.1`. */
const COPY_MARK = / ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/;
const MIN_LENGTH_FOR_TYPO = 6;
const SHORT_TAR_SUFFIX = /\.t(gz|xz|bz2|zst)$/;
function normalisedName(path) {
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path).slice(0, MAX_NAME_LENGTH)).toLowerCase();
}
/** Returns a key that is the same for `app-1.2.zip` and `app-1.3.zip`. */
function withoutVersion(path) {
    return normalisedName(path).replace(VERSION, '/');
}
/** Returns a key that is the same for `My_App.tgz`, `my-app.tar.gz` and `my-app (1).tgz`. */
function withoutPunctuation(path) {
    const name = normalisedName(path);
    return (name
        .replace(COPY_MARK, '')
        .replace(SHORT_TAR_SUFFIX, '.tar.$1')
        .replace(/[^\p{L}\p{N}]/gu, '') || name);
}
/**
 * Returns whether two base names differ by a typo: one character added, lost or changed, or two swapped.
 * A difference in a digit or in the extension does not count, since it marks another version or
 * platform.
 */
function differsByTypo(one, other) {
    if (Math.abs(one.length - other.length) > 1)
        return false;
    const shorter = Math.min(one.length, other.length);
    let [start, end] = [0, 0];
    while (start < shorter && one[start] === other[start])
        start++;
    while (start + end < shorter && one.at(-end - 1) === other.at(-end - 1))
        end++;
    if (shorter - start - end > 2)
        return false;
    const [mine, theirs] = [
        one.slice(start, one.length - end),
        other.slice(start, other.length - end)
    ];
    const isSwap = mine.length === 2 && theirs === `${mine[1]}${mine[0]}`;
    const isInSuffix = start > one.lastIndexOf('.') && one.includes('.');
    const isSmall = isSwap || (mine.length < 2 && theirs.length < 2);
    return shorter >= MIN_LENGTH_FOR_TYPO && isSmall && !isInSuffix && !/\d/.test(mine + theirs);
}
/**
 * Returns the keys under which a signature is sought. `app.tar.gz` may be signed by `app.tar.sign`
 * or `app.asc`, and `SUMS` by `SUMS.txt.asc`.
 */
function stemsOf(name) {
    const withoutExtension = name.replace(/(?<=.)\.[a-z]\w*$/i, '');
    return [name, withoutExtension, withoutExtension.replace(/\.tar$/, '')].flatMap((stem) => [
        withoutPunctuation(stem),
        withoutVersion(stem)
    ]);
}
/** For each folder, the signatures that belong to no file by their exact name. */
const signaturesByStem = new WeakMap();
/** Returns a hint for a file without a signature, if one with a similar name lies beside it. */
function similarSignatureHint(tree, path) {
    const listing = tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return undefined;
    const suffixes = [..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNATURE_SUFFIXES */ .tX, ..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLE_SUFFIXES */ .jS];
    let orphans = signaturesByStem.get(listing);
    if (!orphans) {
        signaturesByStem.set(listing, (orphans = new Map()));
        for (const name of listing.keys()) {
            const suffix = suffixes.find((end) => name.toLowerCase().endsWith(end));
            const owner = suffix && name.slice(0, -suffix.length);
            if (!owner || (listing.has(owner) && name.endsWith(suffix)))
                continue;
            for (const stem of stemsOf(owner))
                orphans.set(stem, name);
        }
    }
    const near = suffixes.map((suffix) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path) + suffix).find((name) => listing.has(name)) ??
        stemsOf((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path))
            .map((stem) => orphans.get(stem))
            .find(Boolean);
    return near && `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path), near)} may be its signature.`;
}
/** What a hint may suggest for `ext`. A suffix such as `.sha256.txt` counts only when it is set. */
const OTHER_SIDECARS = [..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDECAR_SUFFIXES */ .qi, ..._core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.map((name) => `.${name}.txt`)];
/** Returns a hint for a file without the sidecar `suffix`, if it has one under a similar name. */
function similarSidecarHint(tree, path, suffix) {
    const listing = tree.canList ? tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)) : undefined;
    if (!(listing instanceof Map))
        return undefined;
    const name = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path);
    const other = OTHER_SIDECARS.find((end) => end !== suffix && listing.has(name + end));
    if (other)
        return `To check ${name}${other} instead, set ext: ${other}.`;
    const stem = name.replace(/(?<=.)(?:\.tar)?\.[a-z]\w*$/i, '');
    return stem !== name && listing.has(stem + suffix) && !listing.has(stem)
        ? `${stem}${suffix} may be its sidecar. To use it, set checksums-file: ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path), stem + suffix)}.`
        : undefined;
}
/**
 * Returns a hint for unsigned checksums, if the files in `folders` may have their own signatures.
 */
function signedFilesHint(tree, folders) {
    if (!tree.canList) {
        return 'If each file has a signature of its own, name its suffix, as in ext: .asc.';
    }
    for (const folder of folders) {
        const listing = tree.list(folder);
        for (const name of listing instanceof Map ? listing.keys() : []) {
            const suffix = [..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNATURE_SUFFIXES */ .tX, ..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLE_SUFFIXES */ .jS].find((end) => name.endsWith(end));
            if (!suffix || !tree.findExact((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, name.slice(0, -suffix.length))))
                continue;
            return `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, name)} may sign a file itself. To check each file’s own signature beside the digests, add ext: ${suffix}.`;
        }
    }
    return undefined;
}
/** Returns a hint if a path that was not found is really a digest, given in the wrong input. */
function digestAsPathHint(path) {
    const isDigest = path.length >= 32 &&
        !path.includes('.') &&
        typeof (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .readDigest */ .rP)(path.trim().split(/\s/)[0] ?? '') !== 'string';
    return isDigest ? 'This is a digest, not a path. Give it in checksums.' : undefined;
}


/***/ }),

/***/ 19805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.U38)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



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

/***/ 29849:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sha256sumWarning: () => (/* binding */ sha256sumWarning)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/** `names: as-written` promises that `sha256sum -c` works, so that program must be able to read the list. */

/** `0123…cdef  app.zip`, or `SHA256 (app.zip) = 0123…cdef` */
const CHECKSUM_LINE = /^\\?(?:[0-9a-f]{32,128} [ *]|[\w-]+ \(.*\) = [0-9a-f]{32,128}\s*$)/im;
function obstacleIn(data, text) {
    const start = data.toString('latin1', 0, 4);
    if (/^(?:\xff\xfe|\xfe\xff)/.test(start) || start.includes('\0'))
        return 'it is in UTF-16';
    // Before a comment, the mark costs no entry.
    const startsWithEntry = CHECKSUM_LINE.test(/^.*/.exec(text)?.[0] ?? '');
    if (start.startsWith('\xef\xbb\xbf') && startsWithEntry)
        return 'it starts with a byte order mark';
    if (data.includes(0))
        return 'its lines end in zero bytes';
    if (/\r(?!\n|$)/.test(text) && !text.trimEnd().includes('\n'))
        return 'its lines end in CR alone';
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(data) ? undefined : 'it is not in UTF-8';
}
/** Returns a warning if `data` holds `sha256sum` lines in an encoding that the program cannot read. */
function sha256sumWarning(data, text) {
    const obstacle = CHECKSUM_LINE.test(text) && obstacleIn(data, text);
    if (!obstacle)
        return undefined;
    return {
        code: 'malformed-line',
        message: `sumgate can read this file, but sha256sum -c cannot, because ${obstacle}.`,
        hint: 'Write it in UTF-8 without a byte order mark, with one entry on each line, as mode: generate does. In PowerShell 7, that is -Encoding utf8NoBOM.'
    };
}


/***/ }),

/***/ 69321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Onw)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 98787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qVt),
/* harmony export */   zC: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._C4)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 44744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.iA9),
/* harmony export */   X: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DSh)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 63788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.s9Q),
/* harmony export */   TG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jl2),
/* harmony export */   cu: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.kjt),
/* harmony export */   lD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.LJH),
/* harmony export */   mv: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.yKt)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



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

/***/ 1367:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JX: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Ie),
/* harmony export */   NT: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ibK),
/* harmony export */   UJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.zhq),
/* harmony export */   em: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.XQE),
/* harmony export */   hF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gG4),
/* harmony export */   jk: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.K2E),
/* harmony export */   n5: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.enl),
/* harmony export */   sh: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hYW)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 37064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Pm9)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 70055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadBesideFiles: () => (/* binding */ loadBesideFiles)
});

// EXTERNAL MODULE: ./.cache/build/core/concurrency.ts
var concurrency = __webpack_require__(59917);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var detect_suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/lists/probe.ts
var probe = __webpack_require__(10460);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/verify/plan/roles.ts


// EXTERNAL MODULE: ./.cache/build/core/rows.ts
var rows = __webpack_require__(53789);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/hints/similar-names.ts
var similar_names = __webpack_require__(96837);
// EXTERNAL MODULE: ./.cache/build/signatures/document.ts
var signatures_document = __webpack_require__(84469);
;// CONCATENATED MODULE: ./.cache/build/verify/load/file-signature.ts
/** Loads the detached signature of a file's own bytes. The stage `check` verifies it. */







/** Under `attestation`, GitHub is asked about a file that has no bundle beside it. */
function canAskGitHub({ attestation, publicKey, ext = '' }) {
    return attestation !== undefined && !publicKey && (0,detect_suffixes/* isBundleName */.aR)(ext);
}
async function loadSignature(location, scope) {
    const file = location.path;
    try {
        const data = await (0,signatures_document/* readSignatureFile */.L6)(location, scope.keyring);
        return { kind: 'signature', signature: { data, file } };
    }
    catch (error) {
        return { kind: 'unusable', checks: [(0,rows/* failed */.gz)('signature', { file, ...(0,errors/* findingOf */.hD)(error) })] };
    }
}
/** Loads `<path><suffix>`. Returns undefined if there is none, and the file needs none. */
async function loadSignatureBeside(path, suffix, settings, scope) {
    const { tree } = scope;
    const probing = tree.probe([path + suffix], probe/* SIGNATURE_PROBE */.Up);
    tree.prefetch();
    await probing;
    const found = tree.findExact(path + suffix);
    if (found)
        return loadSignature({ tree, path: found.path }, scope);
    if (canAskGitHub(settings))
        return undefined;
    const hint = (0,similar_names.similarSignatureHint)(tree, path);
    const message = `The signature ${(0,paths/* baseOf */.bx)(path)}${suffix} was not found.`;
    return { kind: 'absent-signature', finding: { code: 'unsigned', message, ...(hint && { hint }) } };
}

;// CONCATENATED MODULE: ./.cache/build/verify/load/sidecar-paths.ts


// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/formats/meta.ts
var formats_meta = __webpack_require__(41606);
// EXTERNAL MODULE: ./.cache/build/formats/parse.ts
var parse = __webpack_require__(90700);
// EXTERNAL MODULE: ./.cache/build/lists/checksum-files.ts
var checksum_files = __webpack_require__(19805);
;// CONCATENATED MODULE: ./.cache/build/lists/scope.ts


// EXTERNAL MODULE: ./.cache/build/lists/sha256sum-readable.ts
var sha256sum_readable = __webpack_require__(29849);
// EXTERNAL MODULE: ./.cache/build/resolve/ambiguous-lines.ts
var ambiguous_lines = __webpack_require__(69321);
// EXTERNAL MODULE: ./.cache/build/resolve/base-names.ts
var base_names = __webpack_require__(98787);
// EXTERNAL MODULE: ./.cache/build/resolve/by-name.ts
var by_name = __webpack_require__(44744);
// EXTERNAL MODULE: ./.cache/build/resolve/spellings.ts
var spellings = __webpack_require__(63788);
// EXTERNAL MODULE: ./.cache/build/sources/source.ts
var source = __webpack_require__(37064);
;// CONCATENATED MODULE: ./.cache/build/verify/load/former-algorithms.ts


// EXTERNAL MODULE: ./.cache/build/verify/load/meta.ts
var load_meta = __webpack_require__(93940);
;// CONCATENATED MODULE: ./.cache/build/verify/load/renamed-download.ts


;// CONCATENATED MODULE: ./.cache/build/verify/load/sidecar-hints.ts




function hintForAbsent(path, suffix, ext, { tree, keyring }) {
    const signature = keyring && (0,signatures_document/* signaturesBeside */.Oc)(tree, path, keyring)[0]?.path;
    if (signature) {
        return `To check ${(0,paths/* baseOf */.bx)(signature)} instead, set ext: ${signature.slice(path.length)}.`;
    }
    const owner = (0,detect_suffixes/* companionOwner */.ED)(path, ext);
    return owner && tree.findExact(owner)
        ? 'This is itself a companion of another file, such as its checksum or signature. Put the glob in quotes, so that sumgate expands it and not the shell.'
        : (0,similar_names/* similarSidecarHint */.io)(tree, path, suffix);
}
function absentSidecar(path, suffix, ext, scope) {
    const hint = hintForAbsent(path, suffix, ext, scope);
    const miscased = scope.tree.find(path + suffix, true);
    const detail = miscased ? `: ${(0,paths/* baseOf */.bx)(miscased.path)} differs in letter case` : '';
    return {
        message: `The checksum file ${(0,paths/* baseOf */.bx)(path)}${suffix} was not found${detail}.`,
        ...(hint && { hint })
    };
}
function hintForUnsigned(path, file, { tree, keyring }) {
    const [ofFile] = (0,signatures_document/* signaturesBeside */.Oc)(tree, path, keyring);
    if (ofFile) {
        const lists = tree.canList ? (0,paths/* childOf */.GG)((0,paths/* folderOf */.yS)(file), `*${file.slice(path.length)}`) : file;
        return `${ofFile.path} may sign the file itself. To check it and the digest, set checksums-file: ${lists} and ext: ${ofFile.path.slice(path.length)}.`;
    }
    return tree.canList
        ? (0,similar_names.similarSignatureHint)(tree, file)
        : `${(0,similar_names/* signedFilesHint */.h2)(tree, [])} The sidecar then goes in checksums-file.`;
}
/** `file` is the sidecar of `path`. */
function unsignedSidecar(path, file, scope) {
    const hint = hintForUnsigned(path, file, scope);
    return { ...(0,signatures_document/* notSignedFinding */.p9)((0,paths/* baseOf */.bx)(file), scope.keyring), ...(hint && { hint }) };
}

;// CONCATENATED MODULE: ./.cache/build/verify/load/sidecar.ts
/** Loads one sidecar or `.meta` file, such as `app.zip.sha256`, and verifies its signature. */




















/** Under `attestation` or `signature`, a sidecar is checked only if it happens to be there. */
function isOptional({ ext, signature }, { keyring }) {
    return ext === undefined && (keyring?.isRequired === false || signature !== undefined);
}
/** Raises the warnings. Returns the errors as the checks of an unusable sidecar, if there are any. */
function unusableFor(problems, { findings }) {
    const checks = [];
    for (const { severity, ...finding } of problems) {
        if (severity === 'warning')
            findings.warn(finding);
        else
            checks.push((0,rows/* failed */.gz)('sidecar', finding));
    }
    return checks.length > 0 ? { kind: 'unusable', checks } : undefined;
}
/** A sidecar with a single name is for its file, whatever that name is. Among several, one must fit. */
function entriesFor(path, entries) {
    const named = entries.filter(({ name }) => name !== null);
    const own = new Set(named.filter((entry) => (0,by_name/* namesFile */.X)(entry, path)));
    if (own.size === named.length)
        return { entries };
    if (new Set(named.map(({ name }) => name)).size === 1) {
        return { entries, note: `The sidecar names ${named[0]?.name}.` };
    }
    return { entries: entries.filter((entry) => entry.name === null || own.has(entry)) };
}
/** Throws if `sha256sum -c`, run beside the sidecar, would check nothing or another file. */
function requireOwnName(path, entries) {
    const base = (0,paths/* baseOf */.bx)(path);
    const other = entries.find((entry) => entry.name === null || (0,spellings/* writtenName */.lD)(entry).replace(/^(?:\.\/)+/, '') !== base);
    if (!other)
        return;
    throw new errors/* Failure */.HR({
        code: 'mismatch',
        message: `The sidecar names ${other.name ?? 'no file'}, not ${base}.`,
        hint: 'With names: as-written, a sidecar must work with sha256sum -c. Write it in the file’s own folder, and include the file’s name.',
        line: other.line
    });
}
async function parseSidecar({ text, bytes, firstLine }, { path, file, suffix }, { algorithm, names }, scope) {
    if (suffix.endsWith('.meta')) {
        const meta = (0,formats_meta/* parseMeta */.By)(text, { file, firstLine });
        return unusableFor(meta.problems, scope) ?? (0,load_meta/* metaAsSidecar */.l9)(meta, path, file, scope);
    }
    const isThisFile = (name) => name === (0,paths/* baseOf */.bx)(path) || name === scope.tree.nameInUrl;
    const parsed = await (0,parse/* parseChecksums */.y)(text, { file, bytes, firstLine });
    const { entries, problems } = (0,ambiguous_lines/* disambiguate */.u)(parsed, { has: isThisFile, covers: isThisFile });
    const unusable = unusableFor([...parsed.problems, ...problems], scope);
    if (unusable)
        return unusable;
    if (entries.length === 0) {
        throw new errors/* Failure */.HR({ code: 'nothing-checked', message: 'The sidecar has no entries.' });
    }
    const own = entriesFor(path, (0,start_up/* m167_withDownloadRenamed */.JMm)(entries, scope.tree));
    if (names === 'as-written')
        requireOwnName(path, own.entries);
    const withFolders = names === 'base-name' && (0,base_names/* findNamesWithFolders */.zC)(own.entries);
    if (withFolders)
        throw new errors/* Failure */.HR(withFolders);
    // Only the suffix can name the algorithm: the file itself may be called md5.c.
    const preferred = (0,checksum_files/* preferredAlgorithms */.y)(algorithm, suffix);
    const formerAlgorithm = algorithm ? undefined : (0,start_up/* m162_formerAlgorithmFor */.zDo)(suffix);
    return { kind: 'digests', source: { file, preferred, formerAlgorithm }, ...own };
}
async function readSidecar(pair, settings, scope) {
    const { path, file, suffix } = pair;
    const { tree, keyring } = scope;
    const data = await tree.source.read(file, limits/* SIDECAR_LIMIT */.Ah);
    if (keyring?.isBundle(data))
        return { kind: 'signature', signature: { data, file } };
    // Without a key, looking for a signature at a URL would cost five requests and change nothing.
    if (keyring) {
        // A .meta file needs no signature of its own if it holds that of the file.
        const mustBeSigned = keyring.isRequired && !suffix.endsWith('.meta');
        await (0,probe/* probeSignatures */.Wh)({ tree, path: file, data, mustBeSigned }, keyring);
    }
    const signatures = (0,signatures_document/* signaturesBeside */.Oc)(tree, file, keyring);
    const own = (0,start_up/* m81_scopeForDocument */.oaE)(data, signatures, scope);
    const document = await (0,signatures_document/* openDocument */.EJ)(data, file, signatures, own.keyring, { limit: limits/* SIDECAR_LIMIT */.Ah });
    const sidecar = unusableFor(document.problems, scope) ?? (await parseSidecar(document, pair, settings, own));
    const warning = settings.names === 'as-written' && (0,sha256sum_readable.sha256sumWarning)(data, document.text);
    if (warning)
        scope.findings.warn({ ...warning, file });
    if (sidecar.kind !== 'digests' || sidecar.signature)
        return sidecar;
    if (own.keyring && !document.signature && !scope.filesAreSigned) {
        const unsigned = (0,rows/* failed */.gz)('signature', { file, ...unsignedSidecar(path, file, own) });
        return { kind: 'unusable', checks: [sidecar.filename ?? [], unsigned].flat() };
    }
    // With the input `signature`, the row's one signature check is that of the file itself.
    if (settings.signature)
        return sidecar;
    return { ...sidecar, signedBy: sidecar.signedBy ?? document.signature };
}
function failedCheck(finding) {
    const isAboutSignature = finding.code === 'unsigned' || finding.code === 'bad-signature';
    return (0,rows/* failed */.gz)(isAboutSignature ? 'signature' : 'sidecar', finding);
}
/** Loads `<path><suffix>`. Returns undefined if there is none, and the file needs none. */
async function loadSidecar(path, suffix, settings, scope) {
    const { tree } = scope;
    const isGuess = isOptional(settings, scope);
    const probing = tree.probe([path + suffix], { limit: limits/* SIDECAR_LIMIT */.Ah, isGuess });
    tree.prefetch();
    await probing;
    // A server's error on an optional sidecar must fail the file: the sidecar may well be there.
    if (tree.failedProbe(path + suffix)?.why === 'unknown')
        await tree.probe([path + suffix]);
    const found = tree.findExact(path + suffix);
    if (!found) {
        if (isGuess)
            return undefined;
        return { kind: 'absent', reason: absentSidecar(path, suffix, settings.ext, scope) };
    }
    try {
        if (found.kind !== 'file')
            throw new errors/* Failure */.HR((0,source/* whyNotAFile */.B)(found.kind));
        return await readSidecar({ path, file: found.path, suffix }, settings, scope);
    }
    catch (error) {
        return { kind: 'unusable', checks: [failedCheck({ file: path + suffix, ...(0,errors/* findingOf */.hD)(error) })] };
    }
}

;// CONCATENATED MODULE: ./.cache/build/verify/load/beside-files.ts
/** For each file, loads the sidecars, the signature or the other build's digests that the inputs ask for. */









function requireSingleFile(inventory) {
    const files = (0,start_up/* m175_assignRoles */.Ayu)(inventory).files.filter(({ path }) => !inventory.lookalikes.has(path));
    if (files.length < 2)
        return;
    throw new errors/* UsageError */.eb(`Without checksums-file, signature belongs to a single file, but the run has ${(0,message_parts/* count */.U9)(files.length, 'file')}. If each file has a signature beside it, use ext: .asc.`);
}
function saysNothing(sidecar) {
    if (sidecar.kind !== 'digests')
        return sidecar.kind === 'absent';
    return sidecar.entries.length === 0 && !sidecar.size && !sidecar.signature;
}
function isSigned(sidecar) {
    if (sidecar.kind !== 'digests')
        return sidecar.kind === 'signature';
    return sidecar.signature !== undefined || sidecar.signedBy?.status === 'passed';
}
/** Warns once if a sidecar came over plain http, and no signature makes up for that. */
function warnOfPlainHttp(files, { sidecars }, suffixes, { tree, findings }) {
    if (!tree.source.cameOverPlainHttp)
        return;
    const file = files
        .filter(({ path }) => !sidecars.get(path)?.some(isSigned))
        .flatMap(({ path }) => suffixes.map((suffix) => path + suffix))
        .find((sidecar) => tree.source.cameOverPlainHttp?.(sidecar));
    if (file)
        findings.warn({ ...(0,probe/* insecureSource */.EU)('The sidecar'), file });
}
async function loadBesideFiles(files, inventory, run, scope) {
    const { settings } = run;
    const { tree, pacer } = scope;
    const { fileSignature, refusedNames, listed, otherBuild } = inventory;
    if (fileSignature)
        requireSingleFile(inventory);
    const hasLists = listed.lists.length > 0;
    const suffixes = hasLists || otherBuild ? [] : (0,start_up/* m170_sidecarSuffixes */.HtM)(settings);
    const result = { sidecars: new Map(), probedKinds: new Map() };
    const counterparts = otherBuild &&
        (await (await Promise.all(/* import() | same-as */[__webpack_require__.e(2629), __webpack_require__.e(8778)]).then(__webpack_require__.bind(__webpack_require__, 80963))).hashOtherBuild(files, otherBuild, run));
    const loadFor = async (file) => {
        const { path } = file;
        const loaded = await Promise.all(suffixes.map((suffix) => ((0,detect_suffixes/* isSignatureSuffix */.AZ)(suffix) ? loadSignatureBeside : loadSidecar)(path, suffix, settings, scope)));
        const found = [...loaded, counterparts?.get(path)].filter((sidecar) => sidecar !== undefined);
        const isUnlisted = hasLists ? !file.entry : found.length > 0 && found.every(saysNothing);
        if (isUnlisted && !tree.canList) {
            // Such a file is never read, so only this request can show that it is missing instead.
            await tree.probe([path]);
            result.probedKinds.set(path, tree.findExact(path)?.kind);
        }
        if (isUnlisted || !scope.filesAreSigned)
            return found;
        const signature = fileSignature
            ? await loadSignature(fileSignature, scope)
            : await loadSignatureBeside(path, settings.ext ?? '', settings, scope);
        return [...found, signature];
    };
    const present = files.filter(({ path, kind }) => kind === 'file' && !refusedNames.has(path));
    const loaded = await (0,concurrency/* mapConcurrently */.X)(present, tree.source.concurrency, pacer, loadFor);
    present.forEach(({ path }, at) => {
        const found = (loaded[at] ?? []).filter((sidecar) => sidecar !== undefined);
        if (found.length > 0)
            result.sidecars.set(path, found);
    });
    warnOfPlainHttp(present, result, suffixes, scope);
    return result;
}


/***/ }),

/***/ 93940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ checkFilename),
/* harmony export */   jS: () => (/* binding */ signatureInMeta),
/* harmony export */   l9: () => (/* binding */ metaAsSidecar)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53789);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94396);
/* harmony import */ var _sources_release_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1367);
/** Reads a `.meta` file as the sidecar of the file that it describes. */




/** Returns undefined if the `.meta` file has no `Filename`. */
function checkFilename(tree, path, meta, file) {
    if (!meta.filename)
        return undefined;
    const { value: expected, line } = meta.filename;
    // A download that `as-file` renames may be recorded under either name.
    const actual = expected.trim() === tree.nameInUrl ? tree.nameInUrl : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path);
    const { rewriting } = tree.source;
    const asUploaded = rewriting ? rewriting.storedName(expected) : (0,_sources_release_names_js__WEBPACK_IMPORTED_MODULE_3__/* .downloadedName */ .JX)(expected);
    // ebash's JSON form records `README.md` as `readme.md`.
    const asEbashWrites = actual.replace(/\b[A-Z0-9]+\b/g, (word) => word.toLowerCase());
    const matches = [expected, expected.trim()].some((name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .composed */ .p4)(name) === (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .composed */ .p4)(actual)) ||
        (meta.lowersCapitals && expected === asEbashWrites) ||
        asUploaded === actual;
    if (matches)
        return { name: 'filename', status: 'passed', expected, actual };
    const message = 'The file’s name differs from the name in its .meta file.';
    const hint = 'The file was renamed, or this .meta belongs to another file.';
    return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)('filename', { code: 'mismatch', message, expected, actual, hint, file, line });
}
function signatureInMeta({ signature }, file) {
    return signature && { data: Buffer.from(signature.value, 'base64'), file };
}
/** Throws a `Failure` if the `.meta` file `file` holds nothing to check `path` against. */
function metaAsSidecar(meta, path, file, { tree, keyring, findings }) {
    const signature = keyring && signatureInMeta(meta, file);
    if (meta.digests.length === 0 && !signature) {
        if (!meta.size) {
            const hint = meta.signature && 'Give public-key, so that its PGPSignature can be checked.';
            const message = 'The .meta file has no size, digest or signature that can be checked.';
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'no-validators', message, ...(hint && { hint }) });
        }
        const message = 'Only the size can be checked, not the content.';
        findings.warn({ code: 'size-only', message, file });
    }
    return {
        kind: 'digests',
        source: { file, preferred: [] },
        entries: meta.digests,
        filename: checkFilename(tree, path, meta, file),
        size: meta.size && { ...meta.size, file },
        signature,
        signedBy: meta.signature && !signature ? { status: 'skipped' } : undefined
    };
}


/***/ })

};
