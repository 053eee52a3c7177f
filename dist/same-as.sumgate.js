export const id = 8778;
export const ids = [8778];
export const modules = {

/***/ 59917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.LHp),
/* harmony export */   _: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.MsX)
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

/***/ 98223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.MM3),
/* harmony export */   GI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.vns),
/* harmony export */   H: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qDm),
/* harmony export */   w6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.v0)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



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

/***/ 94351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bfG),
/* harmony export */   TR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.xSg),
/* harmony export */   Ye: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Mge),
/* harmony export */   ep: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.SdT)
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

/***/ 71778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.zam)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 1226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readCompanion: () => (/* binding */ readCompanion)
});

// EXTERNAL MODULE: ./.cache/build/core/algorithms.ts
var algorithms = __webpack_require__(87982);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/detect/error-page.ts
var error_page = __webpack_require__(20718);
// EXTERNAL MODULE: ./.cache/build/detect/forms.ts + 1 modules
var detect_forms = __webpack_require__(65977);
// EXTERNAL MODULE: ./.cache/build/detect/hollow.ts
var detect_hollow = __webpack_require__(98223);
// EXTERNAL MODULE: ./.cache/build/detect/list-names.ts
var list_names = __webpack_require__(71981);
;// CONCATENATED MODULE: ./.cache/build/detect/signature-like.ts
/**
 * For a small file under a signature's name that is in no form that sumgate knows. A raw signature
 * is random bytes or their encoding, which nothing can prove. So this only rules out what plainly is
 * something else. The report names every other such file as not checked.
 */
/** The starts of an ELF, Mach-O or Windows program, and of a zip, gzip or xz file. */
const PROGRAM_OR_ARCHIVE = 
// eslint-disable-next-line no-control-regex
/^(?:\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|MZ[^]{0,126}This program|PK\x03\x04|\x1f\x8b\x08|\xfd7zXZ)/;
/** A long run of base64 or hex, or hex in groups as in `30:45:02:21:…`. */
const ENCODED_BYTES = /[\w+/-]{40,}={0,2}|(?:[0-9a-f]{2,8}[:\s]{1,2}){12,}/gi;
/** A single short word, as base64 or hex may be. */
const ONE_TOKEN = /^[\w+/=-]*$/;
/** A pipe, `&&`, a substitution, or a line that runs a file, as `./install` does. */
const SHELL_SYNTAX = / \| |&&|\$[({]|`|^[ \t]*\.\.?\//m;
/** Returns what the bytes are, to complete "It is …", or undefined if they may be a signature. */
function whyNoSignature(data, text) {
    const start = data.toString('latin1', 0, 256);
    if (PROGRAM_OR_ARCHIVE.test(start))
        return 'a program or an archive';
    if (/^#! ?\/\w/.test(start))
        return 'a script';
    if (text === undefined || ONE_TOKEN.test(text.trim()))
        return undefined;
    if (SHELL_SYNTAX.test(text))
        return 'a script';
    // The path of a URL has only characters that base64 has too.
    const rest = text.replace(/\w+:\/\/\S*/g, '');
    const encodedLength = rest.length - rest.replace(ENCODED_BYTES, '').length;
    // The rest may be a comment, armor lines or the keys of a JSON object.
    return encodedLength * 3 >= text.length ? undefined : 'text without a signature';
}
/** Whether a text that starts like an armored signature has a script's lines in it. */
function hidesScript(text) {
    if (!text.trimStart().startsWith('-----BEGIN '))
        return false;
    const withoutHeaders = text.replace(/^[ \t]*[\w-]+: .*$/gm, '');
    return /^#! ?\//m.test(withoutHeaders) || SHELL_SYNTAX.test(withoutHeaders);
}
/** Whether a text starts an armored signature, and lacks the `-----END …-----` line that ends it. */
function isCutArmor(text) {
    return text.trimStart().startsWith('-----BEGIN ') && !/-----END [A-Z0-9 ]{1,40}-----/.test(text);
}

// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/formats/meta.ts
var formats_meta = __webpack_require__(41606);
// EXTERNAL MODULE: ./.cache/build/formats/parse.ts
var parse = __webpack_require__(90700);
// EXTERNAL MODULE: ./.cache/build/sources/sniff.ts
var sniff = __webpack_require__(52629);
;// CONCATENATED MODULE: ./.cache/build/select/companion-content.ts
/**
 * Reads a file that is named like a companion, to see whether it is one. For example, `app.gpg` may
 * be a signature of `app`, but it may also be an encrypted copy, which is an ordinary file.
 */












function other(what) {
    return { kind: 'other', what };
}
/**
 * Returns how much to read of a file that is longer than the sample. Returns undefined if its start
 * does not fit its suffix, so that the rest is not worth reading.
 */
function fullReadLimit(suffix, { form, data }) {
    if ((0,suffixes/* isSignatureSuffix */.AZ)(suffix))
        return isSignatureForm(form) ? limits/* KEY_LIMIT */.OO : undefined;
    if (suffix !== '.meta')
        return form === 'list' ? limits/* CHECKSUM_FILE_LIMIT */.$v : undefined;
    return form === 'meta' || data[0] === '{'.charCodeAt(0) ? limits/* SIDECAR_LIMIT */.Ah : undefined;
}
function isSignatureForm(form) {
    return form === 'signature' || form === 'bundle' || form === 'signed-copy';
}
/** Returns what the file is if it is empty, an error page or a command's error message. */
function whyBroken({ form, data }) {
    if (form === 'empty')
        return 'empty';
    if (form !== 'text')
        return undefined;
    const text = (0,detect_forms/* textIn */.r)(data)?.trim() ?? '';
    const hollow = (0,detect_hollow/* detectHollow */.FY)(Buffer.from(text), Buffer.byteLength(text));
    return hollow ?? ((0,error_page/* isToolError */.lF)(text) ? 'an error message' : undefined);
}
function isJson(text) {
    try {
        return typeof JSON.parse(text) === 'object';
    }
    catch {
        return false;
    }
}
function asSignature(suffix, { form, data }) {
    // Other programs use `.bundle` too. Sigstore's is JSON, or JSON on each line.
    const text = form === 'bundle' ? ((0,detect_forms/* textIn */.r)(data) ?? '').trim() : '';
    if ((0,suffixes/* hasAmbiguousSuffix */.cn)(suffix) && !isJson(text) && !text.split(/\s*\n/).every(isJson)) {
        return other('not a Sigstore bundle');
    }
    if (form === 'signature' && hidesScript((0,detect_forms/* textIn */.r)(data) ?? '')) {
        return other('a script');
    }
    if (form === 'signature' && isCutArmor((0,detect_forms/* textIn */.r)(data) ?? '')) {
        return { kind: 'broken', what: 'cut short' };
    }
    if (isSignatureForm(form))
        return { kind: 'signature', form, data };
    const what = whyNoSignature(data, form === 'binary' ? undefined : (0,detect_forms/* textIn */.r)(data));
    return what ? other(what) : { kind: 'signature', form: 'unknown', data };
}
/** The start of a PEM certificate, plain or wrapped in base64 as cosign writes it. */
const CERTIFICATE = /^\s*(?:-----BEGIN CERTIFICATE-----|LS0tLS1CRUdJTiBDRVJUSUZJQ0FURS0tLS0t)/;
function asCertificate({ data }, hasSignature) {
    return hasSignature && CERTIFICATE.test((0,detect_forms/* textIn */.r)(data) ?? '')
        ? { kind: 'signature', form: 'certificate', data }
        : other('not a certificate of a keyless signature');
}
function asMeta(file, { form, data }) {
    const meta = (0,formats_meta/* parseMeta */.By)((0,detect_forms/* textIn */.r)(data) ?? '', { file });
    const isOurs = form === 'meta' || (meta.digests.length > 0 && meta.size);
    return isOurs ? { kind: 'meta', meta } : other('another program’s .meta file');
}
async function asDigests(file, suffix, sample) {
    const { form, data } = sample;
    const hasChecksumSuffix = (0,list_names/* isChecksumFileName */.Lu)(suffix);
    if (form === 'binary') {
        // It may be a raw digest, as `openssl dgst -binary` writes it.
        const algorithm = (0,algorithms/* algorithmInFileName */.UF)(suffix);
        const fits = algorithm
            ? algorithms/* ALGORITHM_INFO */.xh[algorithm].digits === data.length * 2
            : (0,algorithms/* isDigestLength */.BY)(data.length * 2);
        if (!hasChecksumSuffix || !fits)
            return other('binary data');
        const entries = [{ name: null, digest: data.toString('hex'), line: 1 }];
        return { kind: 'digests', data, entries, problems: [] };
    }
    const parsed = await (0,parse/* parseChecksums */.y)((0,detect_forms/* textIn */.r)(data) ?? '', { file, bytes: data });
    const holdsNone = form === 'text' && parsed.entries.length === 0;
    return holdsNone && !hasChecksumSuffix
        ? other('text without a digest')
        : { kind: 'digests', data, ...parsed };
}
/**
 * Returns what the file at `path` really is. `owner` is what `companionOwner` returns for `path`.
 * Of a long file, only the start is read unless it looks like a companion.
 */
async function readCompanion(tree, path, owner) {
    const suffix = path.slice(owner.length).toLowerCase();
    const { source } = tree;
    let sample;
    try {
        sample = await (0,sniff/* sampleOf */.uV)(source, path);
        const limit = sample.isWhole ? undefined : fullReadLimit(suffix, sample);
        if (limit && (source.sizeOf(path) ?? 0) <= limit.bytes) {
            sample = await (0,sniff/* sampleOf */.uV)(source, path, limit);
        }
    }
    catch (error) {
        return { kind: 'unreadable', finding: (0,errors/* findingOf */.hD)(error) };
    }
    // Other programs' `.meta` files may be any JSON or XML, so they can look like an error.
    const mayBeBroken = suffix !== '.meta' || !/^\s*[{<](?!!doctype|html)/i.test((0,detect_forms/* textIn */.r)(sample.data) ?? '');
    const broken = sample.isWhole && mayBeBroken && !(0,suffixes/* hasAmbiguousSuffix */.cn)(suffix) && whyBroken(sample);
    if (broken)
        return { kind: 'broken', what: broken };
    if (sample.form === 'encrypted')
        return other('encrypted data');
    if (sample.form === 'key')
        return other('a key');
    if (!sample.isWhole)
        return other('too large for a sidecar or a signature');
    if ((0,suffixes/* isSignatureSuffix */.AZ)(suffix))
        return asSignature(suffix, sample);
    if (suffixes/* CERTIFICATE_SUFFIXES */.Ud.includes(suffix)) {
        return asCertificate(sample, !!tree.findExact(`${owner}.sig`));
    }
    try {
        if (suffix === '.meta' && sample.form !== 'list')
            return asMeta(path, sample);
        if (sample.form === 'meta' && !(0,list_names/* isChecksumFileName */.Lu)(suffix))
            return asMeta(path, sample);
        // `ext` may name a signature by any suffix.
        if (isSignatureForm(sample.form) && !(0,list_names/* isChecksumFileName */.Lu)(suffix)) {
            return asSignature(suffix, sample);
        }
        return await asDigests(path, suffix, sample);
    }
    catch (error) {
        // The parsers throw if the file exceeds one of their limits.
        const problems = [{ severity: 'error', ...(0,errors/* findingOf */.hD)(error) }];
        return (0,list_names/* isChecksumFileName */.Lu)(suffix)
            ? { kind: 'digests', data: sample.data, entries: [], problems }
            : other('not in a format that sumgate knows');
    }
}


/***/ }),

/***/ 23627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jl: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.d0T),
/* harmony export */   kq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ohq),
/* harmony export */   lX: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Nys),
/* harmony export */   ov: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.apY)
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

/***/ 80963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findOtherBuild: () => (/* reexport */ findOtherBuild),
  hashOtherBuild: () => (/* reexport */ hashOtherBuild),
  pairWithOtherBuild: () => (/* reexport */ pairWithOtherBuild)
});

// EXTERNAL MODULE: ./.cache/build/core/rows.ts
var rows = __webpack_require__(53789);
// EXTERNAL MODULE: ./.cache/build/hashing/types.ts
var types = __webpack_require__(71778);
// EXTERNAL MODULE: ./.cache/build/sources/source.ts
var source = __webpack_require__(37064);
;// CONCATENATED MODULE: ./.cache/build/verify/load/same-as/digests.ts



function asSidecar(file, result) {
    if (!(0,types/* isContent */.a)(result)) {
        const message = `${file} cannot be compared. ${result.message}`;
        return { kind: 'unusable', checks: [(0,rows/* failed */.gz)('same-as', { ...result, message })] };
    }
    const entries = Object.entries(result.digests).map(([algorithm, digest]) => ({
        name: null,
        algorithm: algorithm,
        digest,
        line: 1
    }));
    return { kind: 'digests', source: { file, preferred: [] }, entries };
}
/** Returns, for each file that exists, what stands in for its sidecar. */
async function hashOtherBuild(files, other, { disk, settings }) {
    const algorithms = settings.algorithm ?? ['sha256'];
    const sidecars = new Map();
    const toHash = [];
    for (const { path: ownPath, kind } of files) {
        if (kind !== 'file')
            continue;
        const counterpart = other.files.get(ownPath);
        if (!counterpart) {
            const message = `The other build, ${other.path}, has no such file.`;
            sidecars.set(ownPath, { kind: 'absent', reason: { message } });
        }
        else if (counterpart.kind === 'file') {
            toHash.push({ ownPath, path: counterpart.path, algorithms });
        }
        else
            sidecars.set(ownPath, asSidecar(counterpart.path, (0,source/* whyNotAFile */.B)(counterpart.kind)));
    }
    const results = await disk.hash(toHash);
    toHash.forEach(({ ownPath, path }, at) => {
        sidecars.set(ownPath, asSidecar(path, results[at]));
    });
    return sidecars;
}

// EXTERNAL MODULE: ./.cache/build/core/concurrency.ts
var concurrency = __webpack_require__(59917);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var detect_suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/files/same-file.ts
var same_file = __webpack_require__(94351);
// EXTERNAL MODULE: ./.cache/build/select/companion-content.ts + 1 modules
var companion_content = __webpack_require__(1226);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/select/walk.ts


;// CONCATENATED MODULE: ./.cache/build/verify/load/same-as/find-files.ts
/** Finds the files of the other build: those below the input `same-as`, or that one file. */







function refuseOverlapWithSaveTo(path, { settings, disk, localTree }) {
    if (settings.saveTo === undefined)
        return;
    const other = (0,same_file/* nearestRealPath */.ep)(disk.absolute(path));
    const saved = (0,same_file/* nearestRealPath */.ep)(disk.absolute(localTree.pathOf(settings.saveTo)));
    if (!(0,paths/* containsPath */.p9)(other, saved) && !(0,paths/* containsPath */.p9)(saved, other))
        return;
    throw new errors/* UsageError */.eb('same-as and save-to overlap, so the downloads would be compared with earlier copies of themselves. Give save-to another folder.');
}
async function walkFolder(folder, run) {
    const { localTree: tree, pacer, findings, settings, report } = run;
    // The archive that is being compared, and the report, may well lie in the checkout.
    const ownFiles = [...(report.archives ?? []), settings.reportFile ?? []].flat();
    const skipped = new Set(ownFiles.map((path) => tree.pathOf(path)));
    const files = new Map();
    await (0,start_up/* m147_walk */.w2m)(folder, {
        tree,
        pacer,
        foldersAsThemselves: false,
        skips: (name) => name === '.git',
        onEnter: () => { },
        onLoop: (file) => findings.warn({
            code: 'left-out',
            message: 'This link leads back to a folder above it, so it was not followed.',
            file
        }),
        onFound(path, kind) {
            const name = (0,paths/* below */.Gz)(folder, path);
            // The folder itself is reported if it cannot be listed.
            if (!name && typeof kind === 'object')
                throw new errors/* Failure */.HR({ ...kind, file: path });
            if (name && !skipped.has(path))
                files.set(name, { path, kind, isRequired: true });
        }
    });
    return files;
}
/** Each build has its own signatures and sidecars, so the run need not have those of the other. */
async function markCompanions(files, suffixes, { localTree: tree, pacer, settings }) {
    const candidates = [...files].flatMap(([name, file]) => {
        const owner = file.kind === 'file' && (0,detect_suffixes/* companionOwner */.ED)(name, settings.ext, suffixes);
        const ownerPath = owner && files.get(owner)?.path;
        return ownerPath ? { name, file, ownerPath } : [];
    });
    await (0,concurrency/* mapConcurrently */.X)(candidates, tree.source.concurrency, pacer, async (candidate) => {
        const { name, file, ownerPath } = candidate;
        const { kind } = await (0,companion_content.readCompanion)(tree, file.path, ownerPath);
        if (kind !== 'other' && kind !== 'unreadable')
            files.set(name, { ...file, isRequired: false });
    });
}
/** `signatureSuffixes` are those that count as companions in this run. */
async function findOtherBuild(sameAs, signatureSuffixes, run, { treatsCompanionsAsFiles }) {
    const { localTree, report } = run;
    const wanted = localTree.pathOf(sameAs);
    const { path = wanted, kind } = localTree.findAsOpened(wanted) ?? {};
    report.sameAs = path;
    if (!kind) {
        const hint = /[*?]/.test(sameAs) && 'same-as takes one file or folder. It cannot be a glob.';
        const message = `same-as names ${path}, which does not exist ${localTree.source.where}.`;
        throw new errors/* Failure */.HR({ code: 'missing', message, ...(hint && { hint }) });
    }
    refuseOverlapWithSaveTo(path, run);
    if (kind !== 'folder') {
        return {
            path,
            isFolder: false,
            files: new Map([[(0,paths/* baseOf */.bx)(path), { path, kind, isRequired: true }]])
        };
    }
    const files = await walkFolder(path, run);
    if (!treatsCompanionsAsFiles)
        await markCompanions(files, signatureSuffixes, run);
    return { path, isFolder: true, files };
}

// EXTERNAL MODULE: ./.cache/build/select/leave-out.ts
var leave_out = __webpack_require__(23627);
;// CONCATENATED MODULE: ./.cache/build/verify/load/same-as/pair-files.ts
/** Gives each file of the other build the path that its counterpart has in this run. */




/** A single file is compared with the one selected file, whatever their names are. */
function onlySelectedFile(selection) {
    let only;
    for (const { path, named } of selection.files.values()) {
        if (!named && (0,leave_out/* existingOwnerOf */.kq)(selection, path))
            continue;
        if (only !== undefined)
            return undefined;
        only = path;
    }
    return only;
}
/**
 * Returns the other build's files by the names that they have in this run. With `as-file`, the URL's
 * own name comes first, as in a list: `…/k3s-arm64` saved as `k3s` is compared with `k3s-arm64`.
 */
function byOwnName({ files, isFolder }, { onlyFile, nameInUrl }) {
    const ofUrl = isFolder && nameInUrl && files.get(nameInUrl);
    return ofUrl && onlyFile ? new Map([[onlyFile, ofUrl]]) : files;
}
/** Comparing files with themselves could never fail. Links and `..` do not hide that. */
function refuseSelfComparison(other, pairs, selection, { disk }) {
    const real = (path) => (0,same_file/* nearestRealPath */.ep)(disk.absolute(path));
    const [otherRoot, ownRoot] = [real(other.path), real(selection.root)];
    const compared = [...pairs].filter(([path]) => selection.files.get(path)?.kind === 'file');
    const isAllLinked = compared.length > 0 && compared.every(([path, file]) => real(path) === real(file.path));
    if (isAllLinked || (other.isFolder && otherRoot === ownRoot)) {
        throw new errors/* UsageError */.eb(`files and same-as both lead to ${other.path}, so the build would be compared with itself.`);
    }
    const isSelected = (path) => selection.files.has(path);
    const inside = (0,paths/* containsPath */.p9)(ownRoot, otherRoot) &&
        [...other.files.values()].find(({ path }) => isSelected(path));
    if (!inside)
        return;
    throw new errors/* UsageError */.eb(`files also selects ${inside.path}, which belongs to same-as. Select only the build that you check, as in files: dist/**.`);
}
function pairWithOtherBuild(other, selection, run) {
    const { tree, localTree } = run;
    const isOnDisk = tree === localTree;
    const root = isOnDisk ? selection.root : '.';
    const only = other.isFolder ? undefined : onlySelectedFile(selection);
    // With `same-as: .`, the build that is being checked is no part of the other one.
    const isInsideOther = isOnDisk && other.isFolder && !!(0,paths/* below */.Gz)(other.path, root);
    const files = new Map();
    for (const [name, file] of byOwnName(other, tree)) {
        if (isInsideOther && (0,paths/* below */.Gz)(root, file.path) !== undefined)
            continue;
        const written = only ?? (0,paths/* childOf */.GG)(root, name);
        // GitHub stores `my app.zip` as `my.app.zip`, and a disk may have another Unicode form.
        const path = selection.files.has(written) ? written : (tree.findExact(written)?.path ?? written);
        const isCovered = selection.files.has(path) || selection.decide([written, path]);
        // Of two names that lead to one file, the second is missing.
        if (isCovered || !other.isFolder)
            files.set(files.has(path) ? written : path, file);
    }
    if (isOnDisk)
        refuseSelfComparison(other, files, selection, run);
    return { path: other.path, files };
}

;// CONCATENATED MODULE: ./.cache/build/verify/load/same-as/index.ts
/** The input `same-as`: the bytes of another build or of a checkout take the place of a list. */





/***/ })

};
