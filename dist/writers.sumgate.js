export const id = 1089;
export const ids = [1089,6794];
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

/***/ 95541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JW: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.wfT),
/* harmony export */   iZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Jn_)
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

/***/ 5647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.She),
/* harmony export */   Gd: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.afw),
/* harmony export */   Md: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.uyV),
/* harmony export */   _c: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.sBY),
/* harmony export */   kN: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cTS),
/* harmony export */   lV: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.VdF),
/* harmony export */   rl: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.nVB),
/* harmony export */   uo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Atk)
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

/***/ 17712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ basicCredentials),
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   HM: () => (/* binding */ portOf),
/* harmony export */   Pl: () => (/* binding */ safeUrl),
/* harmony export */   Zc: () => (/* binding */ isHttp),
/* harmony export */   sK: () => (/* binding */ redactUrls)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);

function isHttp({ protocol }) {
    return protocol === 'http:' || protocol === 'https:';
}
function parseUrl(text, base) {
    return URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
}
/**
 * Returns a URL that is safe to show: without credentials, query and fragment, even if it is
 * malformed. `https://me:pw@host/a?key=1` becomes `https://host/a`.
 */
function safeUrl(url) {
    const parsed = typeof url === 'string' ? parseUrl(url) : url;
    if (parsed && isHttp(parsed))
        return parsed.origin + parsed.pathname;
    // In a malformed URL, a password may hold an unencoded "/" or "?", and a query an "@". So keep
    // only what is both after the last "@" and before the first "?" or "#", which may be nothing.
    const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*:\/\/)?(.*)$/is.exec(String(url)) ?? [];
    const end = rest.search(/[?#]|$/);
    return scheme + rest.slice(rest.lastIndexOf('@') + 1, end);
}
/**
 * Returns the text without the credentials and queries of any URLs in it. A server's message may
 * quote the URL that it was asked for.
 */
function redactUrls(text) {
    return text
        .replace(/\bhttps?:\/\/[^\s"<>]+/gi, (url) => safeUrl(url))
        .replace(/\?[^\s"<>=]+=[^\s"<>]*/g, '');
}
/** Returns the `Authorization` value for a URL's `user:password@`, if it has that part. */
function basicCredentials({ username, password }) {
    if (!username && !password)
        return undefined;
    return `Basic ${Buffer.from(`${(0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(username)}:${(0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(password)}`).toString('base64')}`;
}
function portOf({ port, protocol }) {
    return port || (protocol === 'https:' ? '443' : '80');
}


/***/ }),

/***/ 48496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IF: () => (/* binding */ digestChecks),
/* harmony export */   Oj: () => (/* binding */ unreadableRow),
/* harmony export */   P_: () => (/* binding */ chooseFiles)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59917);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53789);
/* harmony import */ var _files_same_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94351);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5647);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4881);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23627);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37064);
/* harmony import */ var _run_first_steps_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24750);








/**
 * Returns the files that are named like a sidecar or signature but hold something else, or cannot
 * be read. For example, `model.sig` beside `model` may be data, and then needs a checksum itself.
 */
async function findFalseCompanions({ tree, pacer, settings }, selection, isWritten) {
    const candidates = [];
    for (const { path, kind, named } of selection.files.values()) {
        const owner = kind === 'file' && !named && (0,_detect_suffixes_js__WEBPACK_IMPORTED_MODULE_4__/* .companionOwner */ .ED)(path, settings.ext);
        // On a first run, `SHA256SUMS.gpg` is named after a list that does not exist yet.
        const hasOwner = owner && (tree.findAsOpened(owner) || isWritten(owner));
        if (hasOwner && !isWritten(path))
            candidates.push({ path, owner });
    }
    const ordinary = new Set();
    if (candidates.length === 0)
        return ordinary;
    const { readCompanion } = await Promise.all(/* import() | companions */[__webpack_require__.e(2629), __webpack_require__.e(6454)]).then(__webpack_require__.bind(__webpack_require__, 1226));
    await (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_0__/* .mapConcurrently */ .X)(candidates, tree.source.concurrency, pacer, async ({ path, owner }) => {
        const { kind } = await readCompanion(tree, path, owner);
        if (kind === 'other' || kind === 'unreadable')
            ordinary.add(path);
    });
    return ordinary;
}
/** Returns the files to describe, without companions and without the checksum files in `own`. */
async function chooseFiles(run, own = []) {
    const selection = await (0,_run_first_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .selectFiles */ .AL)(run, run.settings.files ?? ['**'], { anyCase: true });
    for (const pattern of selection.unmatched())
        run.findings.error((0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_5__/* .noMatch */ .lX)(run.tree, pattern));
    const written = own.flatMap((list) => [list, `${list}.asc`]);
    const isWritten = (path) => written.some((other) => other === path ||
        (run.tree === run.localTree &&
            (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameEntry */ .TR)(run.disk.absolute(other), run.disk.absolute(path))));
    for (const { path, named } of selection.files.values()) {
        const isLeftover = run.tree.source.isLeftover(path);
        // A shell that expands `dist/*` also names the previous run's list, which cannot list itself.
        const isOwn = named && isWritten(path);
        if (!isOwn && (named || !isLeftover))
            continue;
        selection.files.delete(path);
        run.findings.leftOutOwn(path);
        const why = isOwn ? 'this run writes it' : 'an interrupted run left it behind';
        run.findings.warn({
            code: 'left-out',
            message: `The file was left out, because ${why}.`,
            file: path
        });
    }
    const ordinary = await findFalseCompanions(run, selection, isWritten);
    (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_5__/* .leaveOut */ .ov)(selection, { own, keep: ({ path }) => ordinary.has(path) });
    return selection;
}
/** Returns a failed row if the path is missing or is not a regular file, otherwise undefined. */
function unreadableRow({ tree }, { path, kind }) {
    if (kind === 'file')
        return undefined;
    if (kind)
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .rowOf */ .OB)(path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)('readable', (0,_sources_source_js__WEBPACK_IMPORTED_MODULE_6__/* .whyNotAFile */ .B)(kind))]);
    const near = tree.find(path);
    const hint = near?.caseDiffers && `${near.path} differs only in letter case.`;
    return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .rowOf */ .OB)(path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)('exists', { ..._files_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .MISSING */ .lV, ...(hint && { hint }) })]);
}
/** Returns a passed check for each digest, and the comparison with the source's record, if any. */
function digestChecks(run, path, algorithms, content) {
    const checks = algorithms.map((name) => ({
        name,
        status: 'passed',
        actual: content.digests[name]
    }));
    const record = run.tree.source.checkRecord?.(path, content);
    return record ? [...checks, record] : checks;
}


/***/ }),

/***/ 72872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ breaksLine),
  d: () => (/* binding */ commonFields)
});

// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/formats/meta.ts
var meta = __webpack_require__(41606);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/http/url.ts
var url = __webpack_require__(17712);
;// CONCATENATED MODULE: ./.cache/build/modes/write/git-checkout.ts
/** Asks git about the checkout, and tells "there is none" from "git refuses to read it". */









/** git found no `.git`. For a `.git` file that points nowhere, it says `repository: <path>`. */
const NO_CHECKOUT = /not a git repository \(or any/i;
/** Every git that checks a checkout's owner names this setting in its refusal. */
const OTHER_OWNER = /safe\.directory/;
class GitRefusal extends errors/* Failure */.HR {
    said;
    constructor(said) {
        super({
            code: 'no-git',
            message: `git cannot read the checkout: ${(0,message_parts/* shorten */.ml)((0,url/* redactUrls */.sK)(said).replace(/\s+/g, ' ').trim(), 400)}`,
            hint: 'GITHUB_SHA is not used instead, because another commit may be checked out. Fix the checkout, or set git: false.'
        });
        this.said = said;
    }
}
/**
 * Returns what git prints, or undefined if git is not installed or has no such value. Throws if it
 * reports an error.
 */
function ask({ cwd, signal, config = [], env }, ...args) {
    // git's messages are matched below, so they must not be translated.
    const options = { cwd, signal, env: { ...process.env, ...env, LC_ALL: 'C' } };
    return new Promise((resolve, reject) => {
        (0,external_node_child_process_.execFile)('git', [...config, ...args], options, (error, stdout, stderr) => {
            if (!error)
                return resolve(stdout.trim() || undefined);
            if (signal.aborted)
                return reject(signal.reason);
            const isNotInstalled = error.code === 'ENOENT' || error.code === 'EACCES';
            const hasNoValue = error.code === 1 && !/^(?:fatal|error):|broken ref/m.test(stderr);
            if (isNotInstalled || hasNoValue)
                resolve(undefined);
            else
                reject(new GitRefusal(stderr || error.message));
        });
    });
}
async function readFacts(git) {
    const commit = await ask(git, 'rev-parse', '--verify', '--quiet', 'HEAD');
    if (!commit)
        return {};
    const [head, origin, version] = await Promise.all([
        ask(git, 'symbolic-ref', '--quiet', 'HEAD'),
        ask(git, 'config', '--get', 'remote.origin.url'),
        ask(git, 'describe', '--always', '--tags', '--match', 'v*.*.*', '--abbrev=10')
    ]);
    return { commit, head, origin, version };
}
/** Returns the top folder of the checkout that holds `folder`, if it is in the job's workspace. */
function checkoutInWorkspace(folder) {
    const { GITHUB_WORKSPACE } = process.env;
    if (!GITHUB_WORKSPACE || !(0,external_node_fs_.existsSync)(GITHUB_WORKSPACE))
        return undefined;
    const workspace = (0,external_node_fs_.realpathSync)(GITHUB_WORKSPACE);
    for (let top = (0,external_node_fs_.realpathSync)(folder); (0,paths/* containsPath */.p9)(workspace, top); top = (0,external_node_path_.dirname)(top)) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, '.git')))
            return (0,paths/* withSlashes */.sq)(top);
        if ((0,external_node_path_.dirname)(top) === top)
            break;
    }
    return undefined;
}
/**
 * Returns the facts of a checkout that another user owns, without changing the user's settings.
 * git before 2.38 ignores `-c safe.directory`, so a temporary global file has the setting too.
 */
async function readAsSafe(git, top) {
    const settings = await (0,promises_.mkdtemp)((0,external_node_path_.join)(process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), 'sumgate-git-'));
    try {
        const quoted = top.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
        await (0,promises_.mkdir)((0,external_node_path_.join)(settings, 'git'));
        await (0,promises_.writeFile)((0,external_node_path_.join)(settings, 'git', 'config'), `[safe]\ndirectory = "${quoted}"\n`);
        const config = ['-c', `safe.directory=${top}`];
        return await readFacts({ ...git, config, env: { XDG_CONFIG_HOME: settings } });
    }
    finally {
        await (0,promises_.rm)(settings, { recursive: true, force: true });
    }
}
/** Returns no facts if there is no git, no checkout or no commit. Throws if git refuses to say. */
async function readCheckout(cwd, signal) {
    try {
        return await readFacts({ cwd, signal });
    }
    catch (error) {
        if (!(error instanceof GitRefusal))
            throw error;
        // git also says that there is no repository when its HEAD is damaged.
        if (NO_CHECKOUT.test(error.said) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(cwd, '.git', 'HEAD')))
            return {};
        // In a container job, the steps run as root, and the runner's user owns the workspace.
        const top = OTHER_OWNER.test(error.said) && checkoutInWorkspace(cwd);
        if (!top)
            throw error;
        return readAsSafe({ cwd, signal }, top);
    }
}

;// CONCATENATED MODULE: ./.cache/build/modes/write/git.ts

/**
 * Returns a remote's URL without its user, password and query, any of which can be a token. For
 * example, `https://token@host/a.git?x=1` gives `https://host/a.git`.
 */
function withoutCredentials(url) {
    const [, scheme, rest] = /^(.*?:\/\/)(.*)$/s.exec(url) ?? [];
    if (scheme === undefined || rest === undefined) {
        // The scp form, such as `git@host:a.git`. The user `git` is no secret, and stays.
        return url.startsWith('git@') ? url : url.slice(url.lastIndexOf('@') + 1);
    }
    // A password may contain `?`, so that starts a query only after a plain host: `host/a.git?x=1`.
    const hasPlainHost = /^(?:[^/?#]*@)?[\w.-]+(?::\d+)?\/[^?#]*[?#]/.test(rest);
    const located = hasPlainHost ? rest.replace(/[?#].*$/s, '') : rest;
    const user = /^ssh:\/\/git@[^@]*$/.test(url) ? 'git@' : '';
    // In `host/@scope/a.git`, the `@` belongs to the path and does not end a password.
    const isScoped = /^(?:[^/?#]*@)?[\w.-]+(?::\d+)?\/[^@]*(?<=\/)@[^@]*$/.test(located);
    const start = (isScoped ? located.slice(0, located.indexOf('/')) : located).lastIndexOf('@') + 1;
    return scheme + user + located.slice(start).replace(/[?#].*$/s, '');
}
async function gitFields(checkout) {
    const { env } = process;
    const { commit, head, origin, version } = await readCheckout(checkout.root, checkout.signal);
    const eventBranch = env.GITHUB_HEAD_REF || env.GITHUB_REF_NAME;
    const eventOrigin = env.GITHUB_SERVER_URL &&
        env.GITHUB_REPOSITORY &&
        `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}`;
    const eventTag = /^refs\/tags\/(v.*\..*\..*)$/.exec(env.GITHUB_REF ?? '')?.[1];
    const fields = commit
        ? {
            GitBranch: head?.replace(/^refs\/heads\//, '') ?? (eventBranch || 'HEAD'),
            GitCommit: commit,
            GitOriginUrl: origin && withoutCredentials(origin),
            GitVersion: version
        }
        : {
            GitBranch: eventBranch,
            GitCommit: env.GITHUB_SHA,
            GitOriginUrl: eventOrigin && withoutCredentials(eventOrigin),
            GitVersion: eventTag ?? env.GITHUB_SHA?.slice(0, 10)
        };
    if (!fields.GitCommit) {
        const message = 'No git fields were written: git finds no commit here, and GITHUB_SHA is not set.';
        checkout.findings.warn({ code: 'no-git', message });
        return [];
    }
    return Object.entries(fields).flatMap(([key, value]) => value ? [[key, value]] : []);
}

;// CONCATENATED MODULE: ./.cache/build/modes/write/fields.ts
/** The fields that every `.meta` file of a run has in common. */





const LAST_SECOND_OF_9999 = 253402300799;
/** Whether the text has a character that some program would read as the end of a line. */
function breaksLine(text) {
    return /[\n\r\v\f\0\x85\u2028\u2029]/.test(text);
}
function userFields(fields) {
    const seen = new Set();
    let size = 0;
    for (const [tag, value] of fields) {
        const refuse = (why) => {
            throw new errors/* UsageError */.eb(`fields cannot have "${(0,message_parts/* shorten */.ml)(tag)}": ${why}.`);
        };
        if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(tag)) {
            refuse('a tag is letters, digits, _, . and -');
        }
        if ((0,meta/* isReservedKey */.IN)(tag))
            refuse('sumgate writes or checks that key itself');
        if (seen.has(tag.toLowerCase()))
            refuse('it is given twice');
        if (breaksLine(value))
            refuse('its value has a line break');
        const length = Buffer.byteLength(JSON.stringify([tag, value]));
        size += length;
        if (length > limits/* LINE_LIMIT */.by.bytes - 8 || size > limits/* SIDECAR_LIMIT */.Ah.bytes / 2) {
            refuse('it is too long to be read back');
        }
        seen.add(tag.toLowerCase());
    }
    return [...fields];
}
function buildDate() {
    const epoch = process.env.SOURCE_DATE_EPOCH?.trim();
    if (epoch && !(/^\d+$/.test(epoch) && Number(epoch) <= LAST_SECOND_OF_9999)) {
        throw new errors/* UsageError */.eb(`SOURCE_DATE_EPOCH cannot be "${(0,message_parts/* shorten */.ml)(epoch)}". Use seconds since 1970.`);
    }
    const date = epoch ? new Date(Number(epoch) * 1000) : new Date();
    return ['BuildDate', `${date.toISOString().slice(0, 19)}UTC`];
}
async function commonFields(run) {
    const { settings } = run;
    const fields = userFields(settings.fields ?? []);
    if (settings.buildDate)
        fields.push(buildDate());
    for (const [key, value] of settings.git ? await gitFields(run) : []) {
        if (!breaksLine(String(value)))
            fields.push([key, value]);
        else {
            run.findings.warn({
                code: 'no-git',
                message: `${key} has a line break, and was not written.`
            });
        }
    }
    return fields;
}


/***/ }),

/***/ 63177:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generate: () => (/* binding */ generate)
});

// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/core/rows.ts
var rows = __webpack_require__(53789);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/options/refuse.ts


// EXTERNAL MODULE: ./.cache/build/run/batches.ts
var batches = __webpack_require__(38810);
// EXTERNAL MODULE: ./.cache/build/run/run.ts
var run_run = __webpack_require__(69307);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/build/core/algorithms.ts
var core_algorithms = __webpack_require__(87982);
// EXTERNAL MODULE: ./.cache/build/detect/algorithm-names.ts
var algorithm_names = __webpack_require__(77886);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/files/roots.ts
var roots = __webpack_require__(95541);
;// CONCATENATED MODULE: ./.cache/build/modes/write/checksum-files.ts
/** Decides which lists or sidecars generate writes, and in which algorithms and format. */






/** Returns the format for these algorithms in a list of this name, or a sidecar of this suffix. */
function contentsOf(settings, name, algorithms) {
    const format = (settings.format ?? 'gnu');
    (0,start_up/* m89_refuse */.cH3)(algorithms.length > 1 && (format === 'bare' || format === 'json'), `Format ${format} can hold only one algorithm. Use bsd.`);
    // In a file named after another algorithm, such as SM3SUMS, lines without a tag would be read as
    // that algorithm. BSD lines have a tag.
    const { digits } = core_algorithms/* ALGORITHM_INFO */.xh[algorithms[0]];
    const needsTags = algorithms.length > 1 || (0,algorithm_names/* unsupportedInFileName */.aD)(name)(digits) !== undefined;
    return { algorithms, format: format === 'gnu' && needsTags ? 'bsd' : format };
}
function placeOf({ root, disk }, written) {
    (0,start_up/* m89_refuse */.cH3)(/[*?]/.test((0,roots/* ordinaryForm */.JW)(written)) || written === '-', `In mode generate, checksums-file is the path to write, and cannot be "${written}".`);
    const path = (0,paths/* pathFrom */.Iw)(root, '.', written);
    const isShownInFull = (0,paths/* isOutside */._K)(path) && (0,external_node_path_.isAbsolute)(written);
    return { path, shown: isShownInFull ? (0,paths/* withSlashes */.sq)(disk.absolute(path)) : path };
}
/**
 * Returns the lists to write, or none if the run writes sidecars. `--stdout` prints one list, with
 * names relative to the working directory.
 */
function listsToWrite(run) {
    const { settings, host } = run;
    const { checksumsFile = [], algorithm: chosen, ext = '' } = settings;
    if (checksumsFile.length === 0 && host.print) {
        const algorithms = chosen ?? [(0,core_algorithms/* algorithmInFileName */.UF)(ext) ?? 'sha256'];
        return [{ path: '-', shown: '-', ...contentsOf(settings, ext, algorithms) }];
    }
    const lists = checksumsFile.map((line) => {
        const place = placeOf(run, line.trim());
        // The name decides, so that SHA512SUMS holds SHA-512. For a single list, `algorithm` wins.
        const named = (0,core_algorithms/* algorithmInFileName */.UF)((0,paths/* baseOf */.bx)(place.path));
        const isOverridden = chosen && checksumsFile.length === 1;
        const algorithms = named && !isOverridden ? [named] : (chosen ?? ['sha256']);
        return { ...place, ...contentsOf(settings, place.path, algorithms) };
    });
    const unused = chosen?.find((one) => !lists.some(({ algorithms }) => algorithms.includes(one)));
    (0,start_up/* m89_refuse */.cH3)(lists.length > 0 && unused, `algorithm has ${unused}, but each list in checksums-file is named after another algorithm. Remove it from algorithm, or add a list for it.`);
    return lists;
}
/** Returns the sidecars of each file: one for each algorithm, or one for all with `ext`. */
function sidecarsToWrite(settings) {
    const { ext, format, sign } = settings;
    (0,start_up/* m89_refuse */.cH3)(format === 'markdown', 'format: markdown writes one table, so it needs checksums-file.');
    (0,start_up/* m89_refuse */.cH3)(sign?.includes('clearsign'), 'sign: clearsign copies a list, so it needs checksums-file.');
    const algorithms = settings.algorithm ?? [(0,core_algorithms/* algorithmInFileName */.UF)(ext ?? '') ?? 'sha256'];
    if (ext)
        return [{ suffix: ext, ...contentsOf(settings, ext, algorithms) }];
    return algorithms.map((one) => ({ suffix: `.${one}`, ...contentsOf(settings, '', [one]) }));
}

// EXTERNAL MODULE: ./.cache/build/formats/write.ts
var write = __webpack_require__(55460);
// EXTERNAL MODULE: ./.cache/build/modes/write/fields.ts + 2 modules
var fields = __webpack_require__(72872);
;// CONCATENATED MODULE: ./.cache/build/modes/write/listed-names.ts



/** Returns a function from the path in a file's row to its name in this list. */
function namerFor(run, { path }) {
    const { root, disk, tree, settings } = run;
    if (settings.names === 'base-name')
        return paths/* baseOf */.bx;
    if (tree !== run.localTree)
        return (rowPath) => rowPath;
    const listFolder = run.localTree.realSpelling((0,paths/* folderOf */.yS)(path));
    const folder = disk.absolute(listFolder);
    // If the list's folder is a link, the OS resolves `..` from the folder that it leads to.
    const realFolder = (0,paths/* withoutLinks */.W_)(root, folder);
    return (rowPath) => {
        const plain = (0,paths/* isOutside */._K)(rowPath) ? undefined : (0,paths/* below */.Gz)(listFolder, rowPath);
        if (plain)
            return plain;
        const file = disk.absolute(tree.pathOf(rowPath));
        return (0,roots/* relativePath */.iZ)((0,paths/* containsPath */.p9)(folder, file) ? folder : realFolder, file);
    };
}
/** Returns a `conflict` for each file that has the same base name as another. */
function sharedBaseNames(selection) {
    const firstWithName = new Map();
    const conflicts = new Map();
    const conflictWith = (other) => ({
        code: 'conflict',
        message: `${selection.displayPath(other)} has the same name, and names: base-name leaves out the folders that tell them apart.`,
        hint: 'Give each file a name of its own, or exclude one of them in files.'
    });
    for (const { path, kind } of (0,paths/* sortByPath */.$y)([...selection.files.values()])) {
        if (kind !== 'file')
            continue;
        const name = (0,paths/* composed */.p4)((0,paths/* baseOf */.bx)(path));
        const first = firstWithName.get(name);
        if (first === undefined)
            firstWithName.set(name, path);
        else
            conflicts.set(path, conflictWith(first)).set(first, conflictWith(path));
    }
    return conflicts;
}
function whyNotListable(name, { format }, isClearsigned) {
    if (format === 'markdown' && (0,fields/* breaksLine */.h)(name)) {
        const message = 'The name has a line break, which a Markdown table cannot hold.';
        return { code: 'bad-name', message, hint: 'Rename the file, or use format: gnu.' };
    }
    if (format === 'gnu' && isClearsigned && /[ \t]$/.test(name)) {
        const message = 'The name ends in white space, which a clearsigned list drops from its lines.';
        return { code: 'bad-name', message, hint: 'Rename the file, or use format: bsd.' };
    }
    return undefined;
}
/** Returns, by path, why a selected file cannot be listed under its name. */
function nameProblems(run, selection, lists) {
    const { names, sign } = run.settings;
    const problems = names === 'base-name' ? sharedBaseNames(selection) : new Map();
    const isClearsigned = sign?.includes('clearsign') ?? false;
    for (const list of lists.filter(({ format }) => isClearsigned || format === 'markdown')) {
        const nameOf = namerFor(run, list);
        for (const path of selection.files.keys()) {
            const problem = whyNotListable(nameOf(selection.displayPath(path)), list, isClearsigned);
            if (problem)
                problems.set(path, problem);
        }
    }
    return problems;
}

// EXTERNAL MODULE: ./.cache/build/modes/write/outputs.ts + 1 modules
var write_outputs = __webpack_require__(67050);
;// CONCATENATED MODULE: ./.cache/build/modes/write/checksum-writer.ts




function toList({ size = 0, digests }, name) {
    return { name, size, digests };
}
class ChecksumWriter {
    run;
    selection;
    signing;
    constructor(run, selection, signing) {
        this.run = run;
        this.selection = selection;
        this.signing = signing;
    }
    /** Writes what belongs beside one file: its sidecars, their signatures, and its own signature. */
    async writeBeside(row, sidecars, signature) {
        const shown = this.selection.displayPath(row.path);
        const placeOf = (suffix) => ({
            path: row.path + suffix,
            shown: shown + suffix
        });
        const outputs = [];
        for (const { suffix, algorithms, format } of sidecars) {
            const data = (0,write/* formatChecksums */.ss)([toList(row, (0,paths/* baseOf */.bx)(row.path))], algorithms, format);
            outputs.push(...(await this.withSignatures({ ...placeOf(suffix), name: suffix, data })));
        }
        if (signature) {
            outputs.push({ ...placeOf(signature.suffix), form: 'signature', data: signature.data });
        }
        await (0,write_outputs/* writeOutputs */.Kn)(this.run, this.selection, outputs);
    }
    /** Writes the lists of the report's files, and their signatures. It writes all or none. */
    async writeLists(lists) {
        const { run } = this;
        run.meter.phase = 'writing';
        const outputs = [];
        for (const list of lists) {
            const { path, shown, algorithms, format } = list;
            const nameOf = namerFor(run, list);
            const files = run.report.files.map((row) => toList(row, nameOf(row.path)));
            // Without their folders, the names are no longer in the order of the rows.
            const ordered = run.settings.names === 'base-name' ? sortByName(files) : files;
            const data = (0,write/* formatChecksums */.ss)(ordered, algorithms, format);
            outputs.push(...(await this.withSignatures({ path, shown, name: path, data })));
        }
        await (0,write_outputs/* writeOutputs */.Kn)(run, this.selection, outputs);
    }
    async withSignatures(list) {
        return [{ ...list, form: 'list' }, ...((await this.signing?.signChecksums(list)) ?? [])];
    }
}
function sortByName(files) {
    return (0,paths/* sortByPath */.$y)(files.map((file) => ({ ...file, path: file.name })));
}

// EXTERNAL MODULE: ./.cache/build/modes/write/choose-files.ts
var choose_files = __webpack_require__(48496);
// EXTERNAL MODULE: ./.cache/build/modes/write/signing.ts
var write_signing = __webpack_require__(13436);
;// CONCATENATED MODULE: ./.cache/build/modes/write/own-files.ts
/** Keeps the files that generate writes apart from each other, and from the files that it lists. */



/** Returns the paths that the lists and their signatures have in the source. No list names them. */
function ownFiles({ settings, tree }, lists) {
    if (!settings.checksumsFile)
        return [];
    const { checksums: suffix } = (0,write_signing/* signatureSuffixes */.cT)(settings);
    return lists.flatMap((list) => {
        const path = tree.pathForLocalFile(list.path);
        const replaced = settings.upload ? tree.source.holderOf?.(path) : undefined;
        const found = (tree.source.rewriting && tree.findExact(path)?.path) ?? path;
        return [found, ...(replaced ? [replaced] : []), ...(suffix ? [found + suffix] : [])];
    });
}
/**
 * Under `sign: files`, removes from the selection what the run writes beside each file. A shell
 * that expands `dist/*` names the previous run's output, and this run would then list and sign
 * bytes that it is about to replace.
 */
function leaveOutRewritten({ settings, findings }, { files }, sidecars) {
    const { files: ofFiles, checksums: ofSidecars = '' } = (0,write_signing/* signatureSuffixes */.cT)(settings);
    if (!ofFiles)
        return;
    const suffixes = [ofFiles, ...sidecars.flatMap(({ suffix }) => [suffix, suffix + ofSidecars])];
    // In sorted order, a file is decided before the files whose names extend its own.
    for (const path of [...files.keys()].sort()) {
        const isBesideFile = (end) => path.endsWith(end) && files.has(path.slice(0, -end.length));
        if (!suffixes.some(isBesideFile))
            continue;
        files.delete(path);
        findings.leftOutOwn(path);
        findings.warn({
            code: 'left-out',
            message: 'The file was left out, because this run writes it.',
            file: path
        });
    }
}
/**
 * Throws a usage error if a list would get the name of another output. Letter case is ignored,
 * because releases and many disks ignore it. On a release, folders do not count either.
 */
function refuseSharedNames(run, lists, { files }) {
    const { settings, root, disk } = run;
    const suffixes = (0,write_signing/* signatureSuffixes */.cT)(settings);
    const folders = new Map();
    const realFolder = (folder) => {
        if (!folders.has(folder))
            folders.set(folder, (0,paths/* withoutLinks */.W_)(root, disk.absolute(folder)));
        return folders.get(folder);
    };
    const keyOf = (path) => (0,paths/* composed */.p4)(`${settings.upload ? '' : realFolder((0,paths/* folderOf */.yS)(path))}/${(0,paths/* baseOf */.bx)(path)}`).toLowerCase();
    const listAt = new Map();
    const requireUnused = (path, what, input) => {
        const list = listAt.get(keyOf(path));
        (0,start_up/* m89_refuse */.cH3)(list, `The list ${list} and ${what} would get the same name. Change ${input}.`);
    };
    for (const { path, shown } of lists) {
        requireUnused(path, `the list ${shown}`, 'checksums-file');
        listAt.set(keyOf(path), shown);
    }
    const { checksums: detached, clearsign, files: ofFiles } = suffixes;
    const either = 'checksums-file or signature-ext';
    for (const { path, shown } of lists) {
        if (detached)
            requireUnused(path + detached, `the signature of ${shown}`, either);
        if (clearsign)
            requireUnused(path + clearsign, `the signed copy of ${shown}`, 'checksums-file');
    }
    if (!ofFiles || lists.length === 0)
        return;
    for (const path of files.keys())
        requireUnused(path + ofFiles, `the signature of ${path}`, either);
}

// EXTERNAL MODULE: ./.cache/build/modes/write/read-files.ts + 1 modules
var read_files = __webpack_require__(28271);
;// CONCATENATED MODULE: ./.cache/build/modes/write/generate.ts
/** The mode `generate`: writes checksum files, or sidecars beside each file, and signatures. */













async function generate(run) {
    const { settings } = run;
    const lists = listsToWrite(run);
    const sidecars = lists.length > 0 ? [] : sidecarsToWrite(settings);
    const signer = await (0,write_signing/* loadSigner */.vu)(run);
    const signing = signer && new write_signing/* Signing */.SG(run, signer);
    const selection = await (0,choose_files/* chooseFiles */.P_)(run, ownFiles(run, lists));
    leaveOutRewritten(run, selection, sidecars);
    refuseSharedNames(run, lists, selection);
    const files = [...selection.files.values()];
    (0,start_up/* m89_refuse */.cH3)(lists.length > 0 && settings.format === 'bare' && files.length > 1, `Format bare has no names, so it can hold only one file, not ${(0,message_parts/* count */.U9)(files.length, 'file')}.`);
    const shown = ({ path }) => selection.displayPath(path);
    const problems = nameProblems(run, selection, lists);
    const checkName = (row) => {
        const problem = problems.get(row.path);
        return problem ? (0,write_outputs/* withCheck */.hV)(row, (0,rows/* failed */.gz)('name', problem)) : row;
    };
    const wanted = [...lists, ...sidecars].flatMap(({ algorithms }) => algorithms);
    const algorithms = [...new Set([...(settings.algorithm ?? []), ...wanted])];
    const { files: suffix } = (0,write_signing/* signatureSuffixes */.cT)(settings);
    const signFile = signing && suffix
        ? (path, content) => signing.signFile({ path, shown: shown({ path }) }, suffix, content)
        : undefined;
    const reader = new read_files/* FileReader */.q(run, selection, algorithms, signFile);
    const writer = new ChecksumWriter(run, selection, signing);
    const writeBeside = (row) => writer.writeBeside(row, sidecars, suffix ? { suffix, data: reader.takeSignature(row.path) } : undefined);
    const writesForEach = sidecars.length > 0 || suffix !== undefined;
    await (0,batches/* checkInBatches */.u)(run, files, { shown, oneByOne: writesForEach }, async (batch) => {
        const rows = (await reader.read(batch)).map(checkName);
        return writesForEach ? (0,write_outputs/* writeForEach */.o0)(run, rows, writeBeside) : rows;
    });
    if (lists.length > 0 && files.length > 0 && !(0,run_run/* hasFailed */.W)(run))
        await writer.writeLists(lists);
    await (0,write_outputs/* publish */.mk)(run);
}


/***/ }),

/***/ 45002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   metadata: () => (/* binding */ metadata)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87982);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41155);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94396);
/* harmony import */ var _formats_meta_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41606);
/* harmony import */ var _run_batches_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38810);
/* harmony import */ var _choose_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48496);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72872);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67050);
/* harmony import */ var _read_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28271);
/* harmony import */ var _signing_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13436);
/** The mode `metadata`: writes a `.meta` file with each file's name, size and digests. */










const DEFAULT_ALGORITHMS = ['md5', 'sha1', 'sha256'];
/** Returns the signature in an earlier run's `.meta` file, which is reused if it is still valid. */
async function previousSignature(run, path) {
    const text = (await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .previousOutputs */ .w)(run, path))[0]?.toString();
    try {
        const signature = text && (0,_formats_meta_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMeta */ .By)(text, { file: path }).signature;
        return signature ? Buffer.from(signature.value, 'base64') : undefined;
    }
    catch (error) {
        (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .rethrowUnlessFailure */ .cx)(error);
        return undefined;
    }
}
async function metadata(run) {
    const { settings } = run;
    const algorithms = settings.algorithm ?? DEFAULT_ALGORITHMS;
    const format = settings.format === 'json' ? 'json' : 'text';
    const common = await (0,_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .commonFields */ .d)(run);
    const signer = await (0,_signing_js__WEBPACK_IMPORTED_MODULE_9__/* .loadSigner */ .vu)(run);
    const selection = await (0,_choose_files_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseFiles */ .P_)(run);
    const shown = ({ path }) => selection.displayPath(path);
    const sign = signer &&
        (async (path, content) => signer.sign(content, 'armored', await previousSignature(run, `${path}.meta`)));
    const reader = new _read_files_js__WEBPACK_IMPORTED_MODULE_8__/* .FileReader */ .q(run, selection, algorithms, sign);
    const writeMeta = async (row) => {
        const { path, size = 0, digests } = row;
        if (format === 'text' && (0,_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .breaksLine */ .h)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path))) {
            const message = 'The name has a line break, which would add a false line to the .meta file.';
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-name', message, hint: 'Rename it, or use format: json.' });
        }
        const fields = [
            ['Filename', (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path)],
            ['Size', size],
            ...algorithms.map((name) => [_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh[name].tag, digests[name]]),
            ...common
        ];
        if (signer) {
            const signature = reader.takeSignature(path).toString('base64');
            fields.push(['PGPKey', signer.fingerprint], ['PGPSignature', signature]);
        }
        const data = (0,_formats_meta_js__WEBPACK_IMPORTED_MODULE_3__/* .formatMeta */ .zw)(fields, format);
        await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .writeOutputs */ .Kn)(run, selection, [
            { path: `${path}.meta`, shown: `${shown(row)}.meta`, form: 'meta', data }
        ]);
        row.fields = Object.fromEntries((0,_formats_meta_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsAsWritten */ .jS)(fields, format).map(([key, value]) => [key, String(value)]));
    };
    const files = [...selection.files.values()];
    await (0,_run_batches_js__WEBPACK_IMPORTED_MODULE_4__/* .checkInBatches */ .u)(run, files, { shown, oneByOne: true }, async (batch) => (0,_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .writeForEach */ .o0)(run, await reader.read(batch), writeMeta));
    await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .publish */ .mk)(run);
}


/***/ }),

/***/ 67050:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ previousOutputs),
  mk: () => (/* binding */ publish),
  hV: () => (/* binding */ withCheck),
  o0: () => (/* binding */ writeForEach),
  Kn: () => (/* binding */ writeOutputs)
});

// EXTERNAL MODULE: ./.cache/build/core/concurrency.ts
var concurrency = __webpack_require__(59917);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/core/rows.ts
var core_rows = __webpack_require__(53789);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/files/flushes.ts


// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/run/run.ts
var run_run = __webpack_require__(69307);
// EXTERNAL MODULE: ./.cache/build/modes/write/overwrite-guard.ts
var overwrite_guard = __webpack_require__(53106);
;// CONCATENATED MODULE: ./.cache/build/modes/write/outputs.ts
/** What generate and metadata share: writing the output, and uploading it. */









/**
 * Returns what earlier runs wrote under this name: first on the release if uploading, then on disk.
 */
async function previousOutputs(run, path, limit = limits/* SIDECAR_LIMIT */.Ah) {
    const { tree, localTree, settings } = run;
    const places = [
        ...(settings.upload ? [{ tree, path: tree.pathForLocalFile(path) }] : []),
        { tree: localTree, path }
    ];
    const previous = [];
    for (const place of places) {
        const found = place.tree.findAsOpened(place.path);
        if (found?.kind !== 'file')
            continue;
        const data = await place.tree.source.read(found.path, limit).catch(errors/* findingOf */.hD);
        if (Buffer.isBuffer(data))
            previous.push(data);
    }
    return previous;
}
const ALL_SIGNATURE_SUFFIXES = [
    ...suffixes/* SIGNATURE_SUFFIXES */.tX,
    ...suffixes/* BUNDLE_SUFFIXES */.jS,
    '.cosign.bundle',
    '.sig.bundle'
];
const signedNames = new WeakMap();
/**
 * Whether the folder has a file that is named like a signature of `path`. The answer comes from the
 * cached listing, so thousands of sidecars cause no further disk access.
 */
function mayBeSigned({ localTree }, path) {
    const listing = localTree.list((0,paths/* folderOf */.yS)(path));
    if (!(listing instanceof Map))
        return false;
    let signed = signedNames.get(listing);
    if (!signed) {
        signedNames.set(listing, (signed = new Set()));
        for (const name of listing.keys()) {
            for (const suffix of ALL_SIGNATURE_SUFFIXES) {
                if (name.endsWith(suffix))
                    signed.add((0,paths/* composed */.p4)(name.slice(0, -suffix.length)).toLowerCase());
            }
        }
    }
    return signed.size > 0 && signed.has((0,paths/* composed */.p4)((0,paths/* baseOf */.bx)(path)).toLowerCase());
}
/**
 * Returns the files named like a signature of `path`, on disk and on the release that it goes to.
 */
function signaturesBeside(run, path) {
    const { localTree, settings } = run;
    const trees = [
        ...(mayBeSigned(run, path) ? [localTree] : []),
        ...(settings.upload ? [run.tree] : [])
    ];
    return trees.flatMap((tree) => ALL_SIGNATURE_SUFFIXES.flatMap((suffix) => {
        const signed = tree.pathForLocalFile(path);
        const found = tree.findAsOpened(signed + suffix);
        return found?.kind === 'file' ? { tree, path: found.path, signed, suffix } : [];
    }));
}
async function* oneChunk(data) {
    yield data;
}
/**
 * Writes outputs that belong together, such as a list and its signature, and warns of older
 * signatures that no longer match. If the front end prints instead, nothing is written.
 */
async function writeOutputs(run, selection, outputs) {
    const { host, writer, disk, report } = run;
    if (host.print)
        return host.print(outputs.map(({ data }) => data).join(''));
    for (const output of outputs)
        await (0,overwrite_guard.checkOverwrite)(run, output, selection);
    const warnings = [];
    for (const output of outputs) {
        const isRenewed = (suffix) => outputs.some(({ path }) => path === output.path + suffix);
        const signatures = signaturesBeside(run, output.path).filter(({ suffix }) => !isRenewed(suffix));
        if (signatures.length === 0)
            continue;
        const loaded = await Promise.all(/* import() | stale-signatures */[__webpack_require__.e(112), __webpack_require__.e(6162)]).then(__webpack_require__.bind(__webpack_require__, 54160));
        warnings.push(await loaded.findStaleSignatures(run, output, signatures));
    }
    await writer.write(outputs.map(({ path, shown, data }) => ({
        path: disk.absolute(path),
        shown,
        data: typeof data === 'string' ? data : oneChunk(data)
    })));
    for (const warn of warnings)
        warn();
    report.written.push(...outputs.map(({ shown }) => shown));
}
/**
 * Calls `write` for each row that has passed so far, as many at once as suits the disk. Returns the
 * rows with the check `written`, which fails if `write` throws a `Failure`.
 */
function writeForEach({ host, pacer, meter }, rows, write) {
    if (host.ownsProcess)
        (0,start_up/* m31_allowManyFlushes */.bNc)(rows.length);
    meter.phase = 'writing';
    meter.files = Math.max(0, meter.files - rows.length);
    // Printed text must come out in the order of the rows.
    return (0,concurrency/* mapConcurrently */.X)(rows, host.print ? 1 : (0,start_up/* m31_writesAtOnce */.HVA)(rows.length), pacer, async (row) => {
        try {
            if (row.status !== 'passed')
                return row;
            await write(row);
            return host.print ? row : withCheck(row, (0,core_rows/* passed */.bF)('written'));
        }
        catch (error) {
            return withCheck(row, (0,core_rows/* failed */.gz)('written', (0,errors/* findingOf */.hD)(error)));
        }
        finally {
            meter.files++;
        }
    });
}
/** Returns the row with one more check. If that check has failed, so has the row. */
function withCheck(row, check) {
    const status = (0,core_rows/* isFailed */.Ix)(check) ? 'failed' : row.status;
    return { ...row, status, checks: [...row.checks, check] };
}
/** Sorts the list of written files and, with `upload`, uploads them unless the run has failed. */
async function publish(run) {
    const { report, upload, settings } = run;
    report.written = (0,paths/* sortByPath */.$y)(report.written.map((path) => ({ path }))).map(({ path }) => path);
    if (settings.upload && !(0,run_run/* hasFailed */.W)(run))
        await upload?.(report.written);
}


/***/ }),

/***/ 53106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkOverwrite: () => (/* binding */ checkOverwrite),
/* harmony export */   z: () => (/* binding */ cannotWrite)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5647);
/* harmony import */ var _sources_sniff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52629);
/** The overwrite guard, which keeps sumgate's own output from replacing a user's file. */



function cannotWrite(shown, why, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'unwritable', message: `Cannot write ${shown}: ${why}.`, hint });
}
/**
 * Throws a `Failure` if writing a list, sidecar, `.meta` file, signature or report would destroy a
 * file of another kind. For example, `checksums-file: app.zip` must not replace the archive.
 * `hashed` are the files that this run describes. Call it before anything is written.
 */
async function checkOverwrite(run, write, hashed) {
    const { disk, localTree, writer } = run;
    const { path, shown, form } = write;
    // The writer itself refuses a folder or a special file.
    if (disk.kindAt(path) !== 'file')
        return;
    const isHashed = run.tree === localTree && hashed?.files.has(localTree.realSpelling(path));
    let why;
    let hint;
    try {
        // A name such as SHA256SUMS normally allows any text to be replaced. It does not if the user
        // selected that file for hashing.
        const replacement = isHashed ? { ...write, name: undefined } : write;
        const loss = await writer.retryWhileLocked(() => (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_2__/* .contentLostAt */ .ZI)(disk, path, replacement), _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isLockFailure */ ._c);
        why = loss && `it holds ${loss}, and would be lost`;
    }
    catch (error) {
        const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        if (finding.code !== 'missing')
            why = 'it cannot be read, so it may hold anything';
        hint = finding.hint;
    }
    if (why === undefined)
        return;
    const otherwise = form === 'meta' ? 'leave its file out of files' : 'choose another name';
    throw cannotWrite(shown, why, hint ?? `If it is not needed, delete it first. Otherwise ${otherwise}.`);
}


/***/ }),

/***/ 28271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ FileReader)
});

// EXTERNAL MODULE: ./.cache/build/core/concurrency.ts
var concurrency = __webpack_require__(59917);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/rows.ts
var rows = __webpack_require__(53789);
// EXTERNAL MODULE: ./.cache/build/hashing/types.ts
var types = __webpack_require__(71778);
// EXTERNAL MODULE: ./.cache/build/run/content.ts
var content = __webpack_require__(99523);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/run/inspect/load.ts


// EXTERNAL MODULE: ./.cache/build/modes/write/choose-files.ts
var choose_files = __webpack_require__(48496);
;// CONCATENATED MODULE: ./.cache/build/modes/write/read-files.ts







/** A file's digests and its signature come from one read, so they cover the same bytes. */
class FileReader {
    run;
    selection;
    algorithms;
    sign;
    signatures = new Map();
    inspector;
    constructor(run, selection, algorithms, sign) {
        this.run = run;
        this.selection = selection;
        this.algorithms = algorithms;
        this.sign = sign;
    }
    /** Returns a row with the size and digests of each file, in the same order. */
    async read(files) {
        const { run, algorithms, sign } = this;
        const jobs = files
            .filter(({ kind }) => kind === 'file')
            .map(({ path }) => ({ path, algorithms }));
        const results = sign
            ? await (0,concurrency/* mapConcurrently */.X)(jobs, run.tree.source.concurrency, run.pacer, (job) => this.signAndHash(job, sign))
            : await (0,content/* hashFiles */.yQ)(run, jobs);
        let next = 0;
        const rows = files.map((file) => (0,choose_files/* unreadableRow */.Oj)(run, file) ?? this.rowFor(file.path, results[next++]));
        this.inspector ??= await (0,start_up/* m138_loadInspector */.OfA)(run, ({ path }) => this.selection.displayPath(path));
        return this.inspector?.completeAll(rows) ?? rows;
    }
    /** Returns the signature of a file whose row has passed, and then forgets it. */
    takeSignature(path) {
        const signature = this.signatures.get(path);
        if (!signature)
            throw new Error(`${path} was not signed.`);
        this.signatures.delete(path);
        return signature;
    }
    async signAndHash(job, sign) {
        const stream = new content/* DigestedStream */.Wo(this.run, job);
        try {
            this.signatures.set(job.path, await sign(job.path, stream));
            return stream.content;
        }
        catch (error) {
            return (0,errors/* findingOf */.hD)(error);
        }
        finally {
            this.run.meter.files++;
        }
    }
    rowFor(path, result) {
        const { run } = this;
        if (!(0,types/* isContent */.a)(result)) {
            return (0,rows/* rowOf */.OB)(path, [(0,rows/* failed */.gz)(result.code === 'unwritable' ? 'written' : 'readable', result)]);
        }
        const { selection } = this;
        if (result.hollow) {
            (0,content/* warnIfHollow */.pE)(run.findings, path, result, selection.root, selection.displayPath(path));
        }
        const checks = (0,choose_files/* digestChecks */.IF)(run, path, this.algorithms, result);
        if (this.sign)
            checks.push((0,rows/* passed */.bF)('signature'));
        return (0,rows/* rowOf */.OB)(path, checks, result);
    }
}


/***/ }),

/***/ 13436:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SG: () => (/* binding */ Signing),
/* harmony export */   cT: () => (/* binding */ signatureSuffixes),
/* harmony export */   vu: () => (/* binding */ loadSigner)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73096);
/* harmony import */ var _detect_forms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65977);
/* harmony import */ var _signatures_scheme_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81803);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67050);
/* harmony import */ var _overwrite_guard_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53106);
/** Makes the signatures that the inputs `sign` and `signature-ext` ask for. */





const ARMORED_SUFFIX = '.asc';
async function loadSigner(run) {
    const { privateKey, passphrase } = run.settings;
    if (privateKey === undefined)
        return undefined;
    const { Signer } = await Promise.all(/* import() | openpgp */[__webpack_require__.e(3074), __webpack_require__.e(8595), __webpack_require__.e(4932)]).then(__webpack_require__.bind(__webpack_require__, 96797));
    const signer = await Signer.load(run.localTree, privateKey, passphrase);
    run.report.signer = signer.fingerprint;
    return signer;
}
/** Returns the suffix of each kind of signature that the run makes. Without a key it makes none. */
function signatureSuffixes(settings) {
    const { privateKey, sign = ['checksums'], signatureExt = ARMORED_SUFFIX } = settings;
    const kinds = privateKey === undefined ? [] : sign;
    return Object.fromEntries(kinds.map((kind) => [kind, kind === 'clearsign' ? ARMORED_SUFFIX : signatureExt]));
}
function withSuffix({ path, shown }, suffix) {
    return { path: path + suffix, shown: shown + suffix };
}
function encodingOf(suffix) {
    return suffix === ARMORED_SUFFIX ? 'armored' : 'binary';
}
class Signing {
    run;
    signer;
    suffixes;
    constructor(run, signer) {
        this.run = run;
        this.signer = signer;
        this.suffixes = signatureSuffixes(run.settings);
    }
    /** Returns the detached signature of a selected file, which belongs at `file` plus `suffix`. */
    async signFile(file, suffix, content) {
        const previous = await this.ownPrevious(withSuffix(file, suffix));
        return this.signer.sign(content, encodingOf(suffix), previous);
    }
    /** Returns the detached signature and the clearsigned copy of a list or sidecar, if asked for. */
    async signChecksums(list) {
        const { run, signer } = this;
        const { checksums: detached, clearsign } = this.suffixes;
        const outputs = [];
        if (detached) {
            const place = withSuffix(list, detached);
            // A list's `.asc` is replaced whichever key made it, so that a project can change its key.
            // `.sig` needs more care, because cosign and signify write that name too.
            const previous = detached === ARMORED_SUFFIX
                ? (await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .previousOutputs */ .w)(run, place.path))[0]
                : await this.ownPrevious(place);
            const content = (0,_signatures_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .inMemory */ .ZK)(Buffer.from(list.data));
            const data = await signer.sign(content, encodingOf(detached), previous);
            outputs.push({ ...place, form: 'signature', data });
        }
        if (clearsign) {
            const place = withSuffix(list, clearsign);
            const [previous] = await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .previousOutputs */ .w)(run, place.path, _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECKSUM_FILE_LIMIT */ .$v);
            const data = await signer.clearsign(list.data, previous);
            outputs.push({ ...place, form: 'signed-copy', data });
        }
        return outputs;
    }
    /**
     * Returns the signature that is already in this place, if any. Throws if someone else made it,
     * because this run could not make it again. The overwrite guard protects all other content.
     */
    async ownPrevious({ path, shown }) {
        const previous = await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .previousOutputs */ .w)(this.run, path);
        if (previous.some((file) => isSigned(file) && !this.signer.isOwn(file))) {
            throw (0,_overwrite_guard_js__WEBPACK_IMPORTED_MODULE_4__/* .cannotWrite */ .z)(shown, 'it holds a signature by another key or of another kind, and would be lost', 'If it is not needed, delete it first. Otherwise set signature-ext to another suffix.');
        }
        return previous[0];
    }
}
function isSigned(file) {
    return ['signature', 'signed-copy'].includes((0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .formOf */ .Q)(file));
}


/***/ }),

/***/ 38810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.i6A)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 99523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.I8w),
/* harmony export */   pE: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DOW),
/* harmony export */   yQ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.k8H)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 24750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.j3r),
/* harmony export */   Od: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.l1R),
/* harmony export */   qZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dnm)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 69307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.x2H),
/* harmony export */   u: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.J_Z)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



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

/***/ 37064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Pm9)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
