export const id = 6454;
export const ids = [6454];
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

/***/ 24733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.o7V),
/* harmony export */   H0: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Lwp),
/* harmony export */   X2: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Jdq)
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

/***/ 19805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.U38)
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

/***/ 67215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Rereader),
/* harmony export */   n: () => (/* binding */ MAX_REREAD_BYTES)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71778);



const MAX_REREAD_BYTES = 256 * _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
/** A method has no result if the budget does not allow the read, or if the read fails. */
class Rereader {
    source;
    bytesLeft = MAX_REREAD_BYTES;
    readsLeft;
    constructor(source) {
        this.source = source;
        this.readsLeft = source.maxRereads;
    }
    get isSpent() {
        return this.readsLeft === 0;
    }
    /** Returns the file's digests. An empty file has none, because it would match any other. */
    async digestsOf(path, algorithms) {
        const size = !this.isSpent && this.source.sizeOf(path);
        if (!size || !this.spend(size))
            return [];
        const [result] = await this.source.hash([{ path, algorithms, size }]);
        return result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_2__/* .isContent */ .a)(result) ? Object.values(result.digests) : [];
    }
    async read(path, size, limit) {
        if (size > limit.bytes || !this.spend(size))
            return undefined;
        return this.source.read(path, limit).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx);
    }
    async stream(path, size, consume) {
        if (!this.spend(size))
            return undefined;
        return this.source.stream(path, consume, size).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx);
    }
    spend(size) {
        if (this.isSpent || size > this.bytesLeft)
            return false;
        this.readsLeft--;
        this.bytesLeft -= size;
        return true;
    }
}


/***/ }),

/***/ 49255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkCompanions: () => (/* binding */ checkCompanions)
});

// EXTERNAL MODULE: ./.cache/build/core/concurrency.ts
var concurrency = __webpack_require__(59917);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/hashing/types.ts
var types = __webpack_require__(71778);
// EXTERNAL MODULE: ./.cache/build/verify/plan/shard.ts
var shard = __webpack_require__(88546);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/hashing/providers.ts
var providers = __webpack_require__(24733);
// EXTERNAL MODULE: ./.cache/build/sources/rereader.ts
var rereader = __webpack_require__(67215);
;// CONCATENATED MODULE: ./.cache/build/verify/check/companion-claims.ts
/** Compares what a companion claims with its file. */



const UNKNOWN_SIGNER = 'It could not be verified with the given public-key or signer.';
class ClaimChecker {
    source;
    keyring;
    rereader;
    constructor(source, keyring) {
        this.source = source;
        this.keyring = keyring;
        this.rereader = new rereader/* Rereader */.$(source);
    }
    /** `content` has the digests that the claims need. It is undefined if they need none. */
    async check(claims, of, content) {
        const { digests, size, signature } = claims;
        if (content && size !== undefined && size !== content.size) {
            return { status: 'failed', defect: 'it states another size' };
        }
        for (const claim of digests) {
            if (await this.hasDigest(of, content, claim))
                continue;
            return { status: 'failed', defect: 'it has another digest' };
        }
        const signed = signature && (await this.checkSignature(signature, of));
        if (signed?.status === 'failed')
            return signed;
        if (digests.length > 0)
            return { status: 'passed' };
        return signed ?? { status: 'not-checked', reason: 'It has no digest that can be checked.' };
    }
    async hasDigest(path, content, { algorithm, digest, isTagged }) {
        if (content?.digests[algorithm] === digest)
            return true;
        // A name such as `.digest` does not say which algorithm of that length is meant.
        const others = isTagged ? [] : await (0,providers/* alternativesTo */.CE)(algorithm);
        if (others.length === 0)
            return false;
        return (await this.rereader.digestsOf(path, others)).includes(digest);
    }
    /** A signature by someone else's key proves no fault, so it only counts as not checked. */
    async checkSignature(signature, path) {
        const { keyring, source } = this;
        const file = { name: path, read: (consume) => source.stream(path, consume) };
        if (await keyring?.verify(signature, file).catch(errors/* rethrowUnlessFailure */.cx)) {
            return { status: 'passed' };
        }
        return (await keyring?.isStale(signature, file).catch(errors/* rethrowUnlessFailure */.cx))
            ? { status: 'failed', defect: 'it signs other content' }
            : { status: 'not-checked', reason: UNKNOWN_SIGNER };
    }
}

;// CONCATENATED MODULE: ./.cache/build/verify/check/companions.ts
/** Gives each companion a status in the report. A stale one is a warning, and fails no row. */






const notChecked = (reason) => ({ status: 'not-checked', reason });
function whyNotCompared(row) {
    if (!row)
        return notChecked('Its file is not among the selected files.');
    return notChecked(row.status === 'failed' ? 'Its file failed.' : 'Its file was not checked.');
}
/** Returns all companions of the run, including those that `load` had no reason to read. */
function allCompanions({ roles }, { companions }, { usedSignatures }, ext) {
    const all = new Map(companions);
    for (const { path } of [...roles.ownFiles, ...roles.companions]) {
        const signedFile = usedSignatures.get(path);
        if (signedFile)
            all.set(path, { of: signedFile, kind: 'signature', isReadForRow: true });
    }
    // These are sidecars whose file is gone.
    for (const { path } of roles.companions) {
        if (all.has(path))
            continue;
        const of = (0,suffixes/* companionOwner */.ED)(path, ext) ?? path.slice(0, -(ext?.length ?? 0));
        all.set(path, { of, kind: (0,suffixes/* companionKind */.BD)(path, ext) });
    }
    return all;
}
/** Whether a row was compared with a digest, a size or a signature from the file at `path`. */
function isStatedIn(path, loaded) {
    if (loaded.kind === 'signature')
        return loaded.signature.file === path;
    if (loaded.kind !== 'digests' || loaded.source.file !== path)
        return false;
    return loaded.entries.length > 0 || (loaded.size ?? loaded.signature) !== undefined;
}
/** The row has failed already for a bad sidecar, so this verdict raises no warning of its own. */
function statusFromRow(path, row, loaded = []) {
    const failure = row?.checks.find(({ status, file }) => status === 'failed' && file === path);
    if (failure)
        return { status: 'failed', message: failure.message };
    const wasUsed = row?.status === 'passed' && loaded.some((one) => isStatedIn(path, one));
    return wasUsed ? { status: 'passed' } : describe(whyNotCompared(row));
}
function describe(verdict) {
    switch (verdict.status) {
        case 'passed':
            return verdict;
        case 'failed':
            return { status: 'failed', message: `It does not match its file: ${verdict.defect}.` };
        case 'not-checked':
            return { status: 'not-checked', message: verdict.reason };
        case 'unreadable':
            return { status: 'not-checked', message: verdict.finding.message };
    }
}
function warnOf(verdict, path, of, { findings }) {
    if (verdict.status === 'unreadable') {
        const { code, message, hint } = verdict.finding;
        const about = `${(0,paths/* baseOf */.bx)(path)} belongs to ${(0,paths/* baseOf */.bx)(of)}, but was not checked. ${message}`;
        findings.warn({ code, message: about, ...(hint && { hint }), file: path });
    }
    else if (verdict.status === 'failed') {
        findings.warn({
            code: 'stale-companion',
            message: `${(0,paths/* baseOf */.bx)(path)} does not match ${(0,paths/* baseOf */.bx)(of)}: ${verdict.defect}.`,
            hint: 'Everyone who uses it to check the file will get a failure. Write it again, or delete it.',
            file: path
        });
    }
}
async function checkCompanions(run, plan, evidence, checked) {
    const { settings, report, pacer } = run;
    const { source } = run.tree;
    const shown = (path) => evidence.selection?.displayPath(path) ?? path;
    const rows = new Map(report.files.map((row) => [row.path, row]));
    const withoutRow = new Set([...plan.roles.ownFiles, ...plan.roles.companions].map(({ path }) => path));
    const lists = new Set(evidence.listed.lists.map(({ list }) => list.path));
    const checker = new ClaimChecker(source, evidence.keyring);
    const compare = async (claims, of) => {
        const content = checked.contents.get(of);
        if (content)
            return checker.check(claims, of, content);
        // The companions of a file that failed would only repeat its failure.
        const isThere = (withoutRow.has(of) || lists.has(of)) && run.tree.findExact(of);
        if (!isThere)
            return whyNotCompared(rows.get(shown(of)));
        // A list or a companion has no row, so nothing has hashed it yet.
        const algorithms = [...new Set(claims.digests.map(({ algorithm }) => algorithm))];
        const [result] = algorithms.length > 0 ? await source.hash([{ path: of, algorithms }]) : [];
        if (result && !(0,types/* isContent */.a)(result))
            return { status: 'unreadable', finding: result };
        return checker.check(claims, of, result);
    };
    // In a matrix, a companion belongs to the shard of its file.
    const own = [...allCompanions(plan, evidence, checked, settings.ext)].filter(([, { of }]) => (0,shard/* isInShard */.O)(shown(of), settings));
    const verdicts = await (0,concurrency/* mapConcurrently */.X)(own, source.concurrency, pacer, async (pair) => {
        const [path, { of, claims, verdict, isReadForRow }] = pair;
        if (isReadForRow || checked.usedSignatures.has(path))
            return undefined;
        return verdict ?? (claims ? compare(claims, of) : whyNotCompared(rows.get(shown(of))));
    });
    const infos = [];
    own.forEach(([path, { of, kind }], at) => {
        const verdict = verdicts[at];
        // A listed companion has a row, which says so if it cannot be read.
        const hasRow = !withoutRow.has(path);
        if (verdict && !(hasRow && verdict.status === 'unreadable'))
            warnOf(verdict, path, of, run);
        if (hasRow)
            return;
        const status = verdict
            ? describe(verdict)
            : statusFromRow(path, rows.get(shown(of)), evidence.sidecars.get(of));
        infos.push({ path: shown(path), of: shown(of), kind, status: 'not-checked', ...status });
    });
    if (infos.length > 0)
        report.companions = (0,paths/* sortByPath */.$y)(infos);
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


/***/ }),

/***/ 79087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readCandidates: () => (/* binding */ readCandidates)
});

// EXTERNAL MODULE: ./.cache/build/core/concurrency.ts
var concurrency = __webpack_require__(59917);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/select/companion-content.ts + 1 modules
var companion_content = __webpack_require__(1226);
// EXTERNAL MODULE: ./.cache/build/verify/plan/shard.ts
var shard = __webpack_require__(88546);
// EXTERNAL MODULE: ./.cache/build/core/algorithms.ts
var algorithms = __webpack_require__(87982);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/detect/hollow.ts
var hollow = __webpack_require__(98223);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/formats/digest.ts
var digest = __webpack_require__(85099);
// EXTERNAL MODULE: ./.cache/build/hashing/providers.ts
var providers = __webpack_require__(24733);
// EXTERNAL MODULE: ./.cache/build/lists/checksum-files.ts
var checksum_files = __webpack_require__(19805);
// EXTERNAL MODULE: ./.cache/build/resolve/base-names.ts
var base_names = __webpack_require__(98787);
// EXTERNAL MODULE: ./.cache/build/resolve/by-name.ts
var by_name = __webpack_require__(44744);
// EXTERNAL MODULE: ./.cache/build/resolve/spellings.ts
var spellings = __webpack_require__(63788);
// EXTERNAL MODULE: ./.cache/build/verify/load/meta.ts
var load_meta = __webpack_require__(93940);
;// CONCATENATED MODULE: ./.cache/build/verify/load/companion-claims.ts
/** Turns the content of a companion into what it claims about its file, or into a verdict. */











/** The lines of xxHash, Tiger, RIPEMD-320, and of `cksum` and `sum`, which print decimal numbers. */
const UNSUPPORTED_DIGEST = /^(?:[0-9a-f]{16}|[0-9a-f]{48}|[0-9a-f]{80}|\d{1,10} +\d+)(?:\s|$)/i;
const UNSUPPORTED = 'Its digest is in an algorithm that sumgate does not support.';
const stale = (defect) => ({ verdict: { status: 'failed', defect } });
const notChecked = (reason) => ({
    verdict: { status: 'not-checked', reason }
});
const isDamage = ({ severity, code }) => severity === 'error' && code === 'malformed-line';
function digestsIn(entries, { path, of }) {
    const preferred = (0,checksum_files/* preferredAlgorithms */.y)([], path.slice(of.length));
    return entries
        .filter(({ unsupported }) => unsupported === undefined)
        .map((entry) => ({
        algorithm: (0,digest/* algorithmFor */.pQ)(entry, preferred),
        digest: entry.digest,
        isTagged: entry.algorithm !== undefined
    }))
        .filter(({ algorithm }) => !(0,providers/* isRefused */.H0)(algorithm));
}
/**
 * Whether an entry of a sidecar must be true of the file beside it. A sidecar's only name counts
 * as a former name of that file, with two exceptions: `disk.img.xz.sha256` may hold the digest of
 * the unpacked `disk.img`, and `tool.sha256` that of `tool.tar.gz`, if that lies beside it.
 */
function isAbout(owner, entry, all, tree) {
    if (entry.name === null || (0,by_name/* namesFile */.X)(entry, owner))
        return true;
    if (all.some((other) => other.name !== entry.name))
        return false;
    const [name, ownName] = [(0,spellings/* baseNameOf */.mv)(entry.name), (0,paths/* baseOf */.bx)(owner)];
    const exists = tree.findExact((0,paths/* childOf */.GG)((0,paths/* folderOf */.yS)(owner), name)) !== undefined;
    if (name.startsWith(`${ownName}.`) && exists)
        return false;
    const hasOtherExtension = !ownName.endsWith(name.slice(name.lastIndexOf('.')));
    const isUnpacked = hasOtherExtension && (!(0,hollow/* isArchiveName */.w6)(name) || !exists);
    return !((0,hollow/* isArchiveName */.w6)(ownName) && (isUnpacked || ownName.startsWith(`${name}.`)));
}
function interpretSidecar({ entries, problems, data }, pair, { names }, tree) {
    const start = data.toString('latin1', 0, 1024);
    if (pair.path.endsWith('.digest') && start.startsWith('sha256:')) {
        return notChecked('It holds the digest of a container image, not that of its archive.');
    }
    if (entries.length === 0) {
        const namesAlgorithm = (0,algorithms/* algorithmInFileName */.UF)(pair.path.slice(pair.of.length)) !== undefined;
        if (!namesAlgorithm && UNSUPPORTED_DIGEST.test(start))
            return notChecked(UNSUPPORTED);
        if (/^[0-9a-f]{16}/i.test(start) || (!pair.isListed && problems.some(isDamage))) {
            return stale('its digest is damaged');
        }
        // A digest may well be in there, in a form such as XML.
        const mayHoldDigest = /[0-9a-f]{32}|[\w+/]{22,}=/i.test(start);
        return mayHoldDigest || pair.isListed
            ? notChecked('It is in a form that sumgate does not read.')
            : stale('it holds no digest');
    }
    if (!pair.isListed && problems.some(isDamage))
        return stale('one of its lines is damaged');
    const own = entries.filter((entry) => isAbout(pair.of, entry, entries, tree));
    if (own.length === 0)
        return notChecked(`It names ${(0,message_parts/* shorten */.ml)(entries[0]?.name ?? '')} instead.`);
    const isStrict = names === 'as-written' || (names === 'base-name' && own.some(base_names/* hasFolder */.bU));
    const name = isStrict ? own[0]?.name : undefined;
    if (name && name.replace(/^\.\//, '') !== (0,paths/* baseOf */.bx)(pair.of)) {
        return stale(`it names ${(0,message_parts/* shorten */.ml)(name)}`);
    }
    const digests = digestsIn(own, pair);
    return digests.length > 0 ? { claims: { digests } } : notChecked(UNSUPPORTED);
}
function interpretMeta(meta, pair, { tree, keyring }) {
    if ((0,load_meta/* checkFilename */.G5)(tree, pair.of, meta, pair.path)?.status === 'failed') {
        return stale(`it names ${(0,message_parts/* shorten */.ml)(meta.filename?.value ?? '')}`);
    }
    if (!pair.isListed && meta.problems.some(isDamage))
        return stale('one of its lines is damaged');
    const signature = keyring && (0,load_meta/* signatureInMeta */.jS)(meta, pair.path)?.data;
    return { claims: { digests: digestsIn(meta.digests, pair), size: meta.size?.value, signature } };
}
function interpretSignature({ form, data }, { keyring }) {
    if (form === 'signed-copy')
        return notChecked('It is a signed copy, not a detached signature.');
    if (form === 'certificate')
        return notChecked('It is the certificate of a keyless signature.');
    const isSignature = form !== 'unknown';
    if (keyring)
        return { isSignature, claims: { digests: [], signature: data } };
    const reason = isSignature
        ? 'No public-key or signer is given.'
        : 'It is not in a signature format that sumgate knows.';
    return { isSignature, ...notChecked(reason) };
}
function interpret(content, pair, settings, scope) {
    switch (content.kind) {
        case 'digests':
            return interpretSidecar(content, pair, settings, scope.tree);
        case 'meta':
            return interpretMeta(content.meta, pair, scope);
        case 'signature':
            return interpretSignature(content, scope);
        case 'broken':
            return stale(`it is ${content.what}`);
        case 'unreadable':
            return { verdict: { status: 'unreadable', finding: content.finding } };
    }
}

// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/signatures/document.ts
var signatures_document = __webpack_require__(84469);
;// CONCATENATED MODULE: ./.cache/build/verify/load/list-copy.ts
/** Compares a list with a file that may be its plain or clearsigned twin. */



/** Room for the armor and the signatures around a text. */
const SIGNATURE_BYTES = 64 * limits/* KIB */.nH;
/** Clearsigning changes line ends, and drops the blanks at the end of each line. */
function withoutLineEnds(text) {
    return text
        .split('\n')
        .map((line) => line.trimEnd())
        .join('\n')
        .trimEnd();
}
/** Whether the file has the list's text, and nothing else, and one of the two is signed inside. */
async function isCopyOfList({ path, list }, tree) {
    const { text, info } = list.checksumFile;
    const limit = { bytes: 2 * Buffer.byteLength(text) + SIGNATURE_BYTES, of: 'a copy of a list' };
    if ((tree.source.sizeOf(path) ?? 0) > limit.bytes)
        return false;
    try {
        const copy = await (0,signatures_document/* openDocument */.EJ)(await tree.source.read(path, limit), path, [], undefined);
        const isEitherSigned = copy.signature !== undefined || (!!info.signature && !info.signature.file);
        return (isEitherSigned &&
            copy.problems.length === 0 &&
            withoutLineEnds(copy.text) === withoutLineEnds(text));
    }
    catch (error) {
        (0,errors/* rethrowUnlessFailure */.cx)(error);
        return false;
    }
}

;// CONCATENATED MODULE: ./.cache/build/verify/load/read-companions.ts
/** Reads the files that are named like companions, and finds out what each really is. */






class CompanionReader {
    files;
    settings;
    scope;
    companions = new Map();
    lookalikes = new Map();
    listsByPath = new Map();
    constructor(files, settings, scope) {
        this.files = files;
        this.settings = settings;
        this.scope = scope;
        for (const { list } of files.listed.lists)
            this.listsByPath.set(list.path, list);
    }
    async readAll() {
        const { candidates, listCopies, sidecarPaths, listed } = this.files;
        for (const [path, of] of candidates) {
            this.companions.set(path, { of, kind: (0,suffixes/* companionKind */.BD)(path, this.settings.ext) });
        }
        for (const copy of listCopies) {
            if (await isCopyOfList(copy, this.scope.tree))
                this.addListCopy(copy, true);
        }
        for (const { list } of listed.lists) {
            const { file = '', status } = list.checksumFile.info.signature ?? {};
            const companion = status === 'passed' && this.companions.get(file);
            if (companion)
                this.companions.set(file, { ...companion, verdict: { status } });
        }
        // beside-files.ts reads a row's own sidecar or signature, so here those are read only if their
        // file gets no row. Which files get one depends on the other candidates, which come first.
        const sidecars = new Set(sidecarPaths.map(({ path }) => path));
        const signatureSuffix = this.scope.filesAreSigned ? this.settings.ext : undefined;
        const isForRow = ([path, { of }]) => !listed.fileAt(path) &&
            (sidecars.has(path) || ((0,suffixes/* isSignatureSuffix */.AZ)(signatureSuffix) && path === of + signatureSuffix));
        const open = [...this.companions].filter(([, { verdict }]) => !verdict);
        await this.read(open.filter((pair) => !isForRow(pair)));
        await this.read(open.filter(isForRow).filter(([path, companion]) => {
            if (!this.hasRow(companion.of))
                return true;
            this.companions.set(path, {
                ...companion,
                of: this.scope.tree.realSpelling(companion.of),
                isReadForRow: true
            });
            return false;
        }));
    }
    hasRow(path) {
        const { selection, listed, ownFiles } = this.files;
        const real = this.scope.tree.realSpelling(path);
        const selected = selection.files.get(real);
        if (listed.fileAt(real) || selected?.named || this.lookalikes.has(real))
            return true;
        return selected !== undefined && !this.companions.has(real) && !ownFiles.has(real);
    }
    isInThisShard(path) {
        return (0,shard/* isInShard */.O)(this.files.selection.displayPath(path), this.settings);
    }
    async read(candidates) {
        const { tree, pacer } = this.scope;
        const needed = candidates.filter(([path, { of }]) => this.isInThisShard(of) || this.isInThisShard(path));
        const contents = await (0,concurrency/* mapConcurrently */.X)(needed, tree.source.concurrency, pacer, ([path, { of }]) => (0,companion_content.readCompanion)(tree, path, path.startsWith(of) ? of : path.replace(/\.[^./]*$/, '')));
        for (const [at, [path, companion]] of needed.entries()) {
            await this.classify(path, companion, contents[at]);
        }
    }
    async classify(path, companion, content) {
        const { tree } = this.scope;
        const isAmbiguous = (0,suffixes/* hasAmbiguousSuffix */.cn)(path.slice(companion.of.length));
        if (content.kind === 'other' || (isAmbiguous && content.kind !== 'signature')) {
            this.companions.delete(path);
            this.lookalikes.set(path, content.kind === 'other' && !isAmbiguous ? content : {});
            return;
        }
        const of = tree.realSpelling(companion.of);
        const list = this.listsByPath.get(of);
        if (list && content.kind === 'signature' && content.form === 'signed-copy') {
            return this.addListCopy({ path, list }, await isCopyOfList({ path, list }, tree));
        }
        const isListed = this.files.listed.fileAt(path) !== undefined;
        const found = interpret(content, { path, of, isListed }, this.settings, this.scope);
        this.companions.set(path, { ...companion, of, ...found });
    }
    addListCopy({ path, list }, isSame) {
        this.companions.set(path, {
            of: list.path ?? list.file,
            kind: 'list-copy',
            verdict: isSame
                ? { status: 'passed' }
                : { status: 'failed', defect: 'it is a signed copy of another text' }
        });
    }
}
async function readCandidates(files, settings, scope) {
    const reader = new CompanionReader(files, settings, scope);
    await reader.readAll();
    return reader;
}


/***/ }),

/***/ 88546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.m8d)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
