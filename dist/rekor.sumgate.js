export const id = 9672;
export const ids = [9672];
export const modules = {

/***/ 34382:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rekor: () => (/* binding */ Rekor)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73096);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24709);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95038);
/* harmony import */ var _http_http_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63161);
/* harmony import */ var _http_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17712);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24943);
/** Searches a Rekor v1 transparency log. The answers are not trusted, so callers verify them. */






const HEADERS = { accept: 'application/json', 'content-type': 'application/json' };
/** A log holds an entry once, or once in each of its shards. */
const MAX_RECORDS = 10;
class Rekor {
    http;
    /**
     * Caches the answers, because a list's local signature and its published one are usually the
     * same.
     */
    answers = new Map();
    constructor(signal) {
        this.http = new _http_http_js__WEBPACK_IMPORTED_MODULE_3__/* .Http */ .l(signal);
    }
    /** Returns the log's records of `entry`. */
    search(logUrl, entry) {
        const query = JSON.stringify({ entries: [entry] });
        const answer = this.answers.get(query) ?? this.fetchRecords(process.env.SUMGATE_REKOR_URL || logUrl, query);
        this.answers.set(query, answer);
        return answer;
    }
    async fetchRecords(logUrl, query) {
        const { http } = this;
        const action = `get the time of a keyless signature from the Rekor log at ${(0,_http_url_js__WEBPACK_IMPORTED_MODULE_4__/* .safeUrl */ .Pl)(logUrl)}`;
        const url = (0,_http_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseUrl */ .Dl)(`${logUrl.replace(/\/+$/, '')}/api/v1/log/entries/retrieve`);
        if (!url)
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .RequestFailure */ .e6(`Cannot ${action}: it is not a valid URL.`);
        const request = { method: 'POST', url, headers: HEADERS, body: Buffer.from(query) };
        const body = await http.withRetry(action, () => http.once(request, ({ chunks }) => (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_1__/* .collect */ .Fo)(chunks, _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_LIMIT */ .OO)));
        const found = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(body.toString());
        if (!Array.isArray(found)) {
            throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .RequestFailure */ .e6(`Cannot ${action}: the answer is not a list.`);
        }
        return found
            .flatMap((byId) => Object.values((byId ?? {})))
            .slice(0, MAX_RECORDS);
    }
}


/***/ })

};
