export const id = 2180;
export const ids = [2180];
export const modules = {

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

/***/ 84594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   latestRoots: () => (/* binding */ latestRoots)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _sigstore_tuf__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84423);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41155);
/* harmony import */ var _http_url_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17712);
/* harmony import */ var _trusted_root_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83355);
/** Implements `trusted-root: latest`, which fetches the root through TUF (The Update Framework). */








const TIMEOUT_MS = 15_000;
/** Returns the messages of an error and all its causes, joined by colons. */
function causes(error) {
    const cause = error?.cause;
    return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .errorMessage */ .gJ)(error) + (cause ? `: ${causes(cause)}` : '');
}
async function latestRoots(signal) {
    const mirrorURL = process.env.SUMGATE_TUF_MIRROR || _trusted_root_js__WEBPACK_IMPORTED_MODULE_7__/* .PUBLIC_MIRROR */ .wC;
    const rootPath = process.env.SUMGATE_TUF_ROOT || undefined;
    let cachePath;
    let text;
    try {
        // Use a new cache each time. A later run would trust a shared one, whoever had written to it.
        cachePath = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'sumgate-tuf-'));
        signal.throwIfAborted();
        const fetched = (0,_sigstore_tuf__WEBPACK_IMPORTED_MODULE_4__.initTUF)({ mirrorURL, rootPath, cachePath, timeout: TIMEOUT_MS }).then((client) => client.getTarget(_trusted_root_js__WEBPACK_IMPORTED_MODULE_7__/* .ROOT_TARGET */ .bk));
        // The client takes no signal, so an abort can only stop the wait for it.
        const aborted = (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(signal, 'abort').then(() => {
            throw signal.reason;
        });
        text = await Promise.race([fetched, aborted]);
    }
    catch (error) {
        signal.throwIfAborted();
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR({
            code: 'bad-key',
            message: `The latest trusted root could not be fetched from ${(0,_http_url_js__WEBPACK_IMPORTED_MODULE_6__/* .safeUrl */ .Pl)(mirrorURL)}: ${causes(error)}.`,
            hint: 'This request uses no proxy. Leave trusted-root out for the built-in one, or give a file.'
        });
    }
    finally {
        if (cachePath)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(cachePath, { recursive: true, force: true });
    }
    return (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_7__/* .readRoots */ .Mi)(text, 'latest');
}


/***/ })

};
