export const id = 2666;
export const ids = [2666];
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

/***/ 16916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.KTy),
/* harmony export */   o: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cbD)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 20169:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ GitHubClient)
});

// EXTERNAL MODULE: ./.cache/build/http/connection.ts
var connection = __webpack_require__(54305);
// EXTERNAL MODULE: ./.cache/build/http/errors.ts
var errors = __webpack_require__(95038);
// EXTERNAL MODULE: ./.cache/build/http/retry.ts
var retry = __webpack_require__(73187);
// EXTERNAL MODULE: ./.cache/build/http/url.ts
var http_url = __webpack_require__(17712);
// EXTERNAL MODULE: ./.cache/build/http/wait-budget.ts
var wait_budget = __webpack_require__(89996);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
;// CONCATENATED MODULE: ./.cache/build/http/github/fetch.ts
/** Lets Octokit make its JSON calls over `Http`, with our proxy, redirect and timeout rules. */




const MAX_JSON_BYTES = 256 * limits/* MIB */.D6;
/** Carries an error through Octokit, which would otherwise write a `status` into an abort's reason. */
class FetchError extends Error {
}
/**
 * Returns a `fetch` that makes one attempt at a JSON call. It differs from the standard one in two
 * ways, so that the retry policy sees every error as it happened:
 * - It reads the whole body before it resolves. Octokit would take a cut body for an empty one.
 * - It rejects for an error status too, as `Http.once` does.
 */
function createJsonFetch(http) {
    return async (address, { method, headers, body: content }) => {
        try {
            const url = (0,http_url/* parseUrl */.Dl)(address);
            if (!url)
                throw new errors/* AttemptError */.cb('the address is not a valid URL', { isPermanent: true });
            const body = typeof content === 'string' ? Buffer.from(content) : content;
            return await http.once({ method, url, headers, body, waitsForErrorBody: true }, readWhole);
        }
        catch (cause) {
            throw new FetchError('The request failed.', { cause });
        }
    };
}
/** Returns the error that our `fetch` met. Octokit wraps it in one that claims the status 500. */
function unwrapOctokitError(error) {
    const cause = error?.cause;
    return cause instanceof FetchError ? cause.cause : error;
}
async function readWhole({ status, url, headers, chunks }) {
    const parts = [];
    let size = 0;
    for await (const chunk of chunks) {
        parts.push(chunk);
        size += chunk.length;
        if (size > MAX_JSON_BYTES) {
            const message = `the answer is longer than ${(0,message_parts/* bytes */.ee)(MAX_JSON_BYTES)}`;
            throw new errors/* AttemptError */.cb(message, { isPermanent: true });
        }
    }
    return {
        status,
        url: url.href,
        // Octokit parses by content type. JSON was asked for, whatever a server or proxy calls it.
        headers: new Map(Object.entries(headers)).set('content-type', 'application/json'),
        text: async () => Buffer.concat(parts).toString()
    };
}

// EXTERNAL MODULE: ./.cache/build/http/proxy.ts
var proxy = __webpack_require__(92873);
;// CONCATENATED MODULE: ./.cache/build/http/github/octokit.ts




/** Octokit would otherwise write to the console, as when a response has a `Deprecation` header. */
const SILENT_LOG = { debug() { }, info() { }, warn() { }, error() { } };
/** Returns an Octokit that sends its requests over `http`. It has no token: each call brings one. */
async function loadOctokit(http, baseUrl) {
    const api = (0,http_url/* parseUrl */.Dl)(baseUrl);
    if (!api)
        throw new errors/* AttemptError */.cb('GITHUB_API_URL is not a valid URL', { isPermanent: true });
    // This throws a clear error for a malformed proxy, on which the import below would crash.
    (0,proxy/* proxyFor */.i)(api);
    const { GitHub } = await Promise.all(/* import() | octokit */[__webpack_require__.e(4119), __webpack_require__.e(6850)]).then(__webpack_require__.bind(__webpack_require__, 61845));
    const request = { fetch: createJsonFetch(http), log: SILENT_LOG };
    return new GitHub({ baseUrl, log: SILENT_LOG, userAgent: 'sumgate', request });
}

;// CONCATENATED MODULE: ./.cache/build/http/github/responses.ts
/** Reads the paging header and the error bodies of GitHub's API. */


/** Returns the query of the next page that a `Link` header names, if it names one. */
function nextPageQuery(link = '') {
    // <https://api.github.com/repositories/1/releases?page=2>; rel="next", <…?page=9>; rel="last"
    const match = /<[^<>?]*\??([^<>]*)>[^<]*rel="next"/.exec(link);
    return match ? new URLSearchParams(match[1]) : undefined;
}
function parseObject(text) {
    try {
        const value = JSON.parse(text);
        return (typeof value === 'object' && value) || undefined;
    }
    catch {
        return undefined;
    }
}
/**
 * Returns the message of an error body such as `{"message": "Not Found"}`: on one short line, and
 * without the token or the secrets of any URL. Returns undefined for any other body.
 */
function apiErrorMessage(text, token) {
    const { message, errors } = (parseObject(text) ?? {});
    if (typeof message !== 'string')
        return undefined;
    const full = errors ? `${message} ${JSON.stringify(errors)}` : message;
    const safe = (0,http_url/* redactUrls */.sK)(token ? full.replaceAll(token, '***') : full);
    return (0,message_parts/* shorten */.ml)(safe.replace(/\s+/g, ' ').replace(/\.$/, ''), 300);
}

;// CONCATENATED MODULE: ./.cache/build/http/github/write-throttle.ts
/**
 * GitHub asks for a second between writes when there are many. The first few are not delayed, so
 * that uploading a checksum file and its signature stays fast.
 */
const UNTHROTTLED_WRITES = 10;
const WRITE_INTERVAL_MS = 1000;
class WriteThrottle {
    writes = 0;
    lastAt = -Infinity;
    /** Reserves a time for the next write, and returns the milliseconds until then. */
    reserve(now) {
        const at = ++this.writes > UNTHROTTLED_WRITES ? Math.max(now, this.lastAt + WRITE_INTERVAL_MS) : now;
        this.lastAt = at;
        return at - now;
    }
}

;// CONCATENATED MODULE: ./.cache/build/http/github/client.ts









const API_VERSION = '2022-11-28';
const ALLOW_LIST_HINT = 'Add this machine’s address to the organisation’s IP allow list.';
const BAD_TOKEN_HINT = 'The token is wrong or has expired.';
const WITHOUT_TOKEN_NOTICE = 'The token was refused, so GitHub is asked without it, at 60 requests an hour.';
/** GitHub takes a JSON Web Token, which has three parts, only as a bearer token. */
function authorizationFor(token) {
    return token.split('.').length === 3 ? `bearer ${token}` : `token ${token}`;
}
/** Returns the error's response if it came from the origin of `url`, and not from a redirect's. */
function responseFrom(url, error) {
    const response = error instanceof errors/* AttemptError */.cb ? error.details.errorResponse : undefined;
    return response?.origin === (0,http_url/* parseUrl */.Dl)(url)?.origin ? response : undefined;
}
/**
 * Calls the REST API of one repository. Octokit makes the JSON calls, over `Http`. Downloads use
 * `Http` directly, because they are streamed and can resume. `Http` does all retrying.
 */
class GitHubClient {
    http;
    options;
    repository;
    hasToken;
    // Octokit reads this variable only once, when it is imported, so we pass it the current value.
    baseUrl = process.env.GITHUB_API_URL?.replace(/\/$/, '') || 'https://api.github.com';
    throttle = new WriteThrottle();
    octokit;
    sendsVersion = true;
    readsWithoutToken = false;
    constructor(http, options) {
        this.http = http;
        this.options = options;
        this.repository = options.repository;
        this.hasToken = Boolean(options.token);
    }
    /**
     * Returns the response's JSON, which is an object or an array but is not validated further.
     * `action` completes "Cannot …" in the error.
     */
    async json(action, call) {
        return (await this.http.withRetry(action, () => this.jsonOnce(call))).data;
    }
    /** Returns the result of a single attempt, for a caller that has work to do between attempts. */
    async jsonOnce(call) {
        const { data, link } = await this.callOctokit(call);
        // Octokit returns the text of a body that it cannot parse.
        if (typeof data !== 'object' || !data)
            throw new errors/* AttemptError */.cb('the answer is not valid JSON');
        return { data: data, next: nextPageQuery(link) };
    }
    async delete(action, url) {
        await this.http.withRetry(action, () => this.callOctokit({ method: 'DELETE', url }));
    }
    /**
     * Yields the items of each page, and requests a page only when the caller asks for it. `key`
     * names the list where a page is an object, as in `{"attestations": […]}`.
     *
     * Octokit's `paginate` is not used: it takes a 409 for an empty last page, and sends the token
     * to whatever address a `Link` header names. We take only the query from that header.
     */
    async *pages(action, url, key) {
        const [path, initialQuery] = url.split('?');
        const query = new URLSearchParams(initialQuery);
        query.set('per_page', '100');
        const requested = new Set();
        while (!requested.has(String(query))) {
            requested.add(String(query));
            const call = { url: `${path}?${String(query)}` };
            const { data, next } = await this.http.withRetry(action, () => this.jsonOnce(call));
            const items = key ? data[key] : data;
            if (!Array.isArray(items) || !items.every((item) => typeof item === 'object' && item)) {
                throw new errors/* RequestFailure */.e6(`Cannot ${action}: the answer is not a list.`);
            }
            yield items;
            if (!next || items.length === 0)
                return;
            for (const [name, value] of next)
                query.set(name, value);
        }
        throw new errors/* RequestFailure */.e6(`Cannot ${action}: the pages of the answer link to each other in a loop.`);
    }
    /** Returns the items of all pages. */
    async all(action, url, key) {
        const items = [];
        for await (const page of this.pages(action, url, key))
            items.push(...page);
        return items;
    }
    /** Like `Http.get`, for the bytes at a path below the repository. */
    download(action, path, read, transferOptions = {}) {
        const url = new URL(`${this.baseUrl}/repos/${this.repository}${path}`);
        const send = (rangeHeaders, readAttempt) => this.withTokenFallback({ url: path }, (apiHeaders) => {
            const headers = { ...rangeHeaders, ...apiHeaders, accept: 'application/octet-stream' };
            return this.http.once({ url, headers, waitsForErrorBody: true }, readAttempt);
        });
        return this.http.download(action, send, read, transferOptions);
    }
    /** Returns the parsed body and the `Link` header of one attempt. */
    async callOctokit(call) {
        const { method = 'GET', url, headers, data } = call;
        const octokit = await (this.octokit ??= loadOctokit(this.http, this.baseUrl));
        return this.withTokenFallback(call, async (apiHeaders) => {
            try {
                const response = await octokit.request({
                    method,
                    // Octokit would take the ":abc" of "sha256:abc" for a placeholder.
                    url: url.startsWith('/') ? `/repos/${this.repository}${url.replaceAll(':', '%3A')}` : url,
                    headers: { ...headers, ...apiHeaders },
                    ...(data && { data })
                });
                return { data: response.data, link: response.headers.link };
            }
            catch (error) {
                throw unwrapOctokitError(error);
            }
        });
    }
    /**
     * Makes one attempt, and repeats a read without the token if the API rejects that. An
     * organisation with an IP allow list answers 403 to a token even for a public release.
     */
    async withTokenFallback(call, send) {
        const { token, mayBePublic } = this.options;
        if (!mayBePublic || !token || !(0,connection/* isRead */.H)(call))
            return this.attempt(call, send, token);
        if (this.readsWithoutToken)
            return this.attempt(call, send, undefined);
        try {
            return await this.attempt(call, send, token);
        }
        catch (error) {
            if (!this.isApiError(error, [401, 403]) || (0,retry/* isTransient */.dg)(error))
                throw error;
            const result = await this.attempt(call, send, undefined).catch((second) => {
                // The first error says what is wrong with the token. A 404, or the low rate limit for
                // anonymous requests, would only hide that.
                throw this.isApiError(second, [401, 403, 404, 429]) ? error : second;
            });
            if (!this.readsWithoutToken)
                this.http.waitBudget.announce?.(WITHOUT_TOKEN_NOTICE);
            this.readsWithoutToken = true;
            return result;
        }
    }
    /** Whether the API itself, and not the storage behind it, answered with one of these statuses. */
    isApiError(error, statuses) {
        return statuses.includes(responseFrom(this.baseUrl, error)?.status ?? 0);
    }
    /** Sends the call with the token and the API version, and adds GitHub's explanation to an error. */
    async attempt(call, send, token) {
        if (!(0,connection/* isRead */.H)(call))
            await (0,wait_budget/* sleep */.yy)(this.throttle.reserve(performance.now()), this.http.signal);
        const { sendsVersion } = this;
        try {
            return await send({
                ...(token && { authorization: authorizationFor(token) }),
                ...(sendsVersion && { 'x-github-api-version': API_VERSION })
            });
        }
        catch (error) {
            // An error from the storage behind a redirect has nothing to do with the token or the version.
            const response = responseFrom(call.url.startsWith('/') ? this.baseUrl : call.url, error);
            if (!response)
                throw error;
            if (response.status !== 410 || !sendsVersion) {
                throw this.explained(error, response);
            }
            // A retired API version gets 410, while a request that names no version keeps working.
            this.sendsVersion = false;
            return this.attempt(call, send, token);
        }
    }
    /** Returns the error with GitHub's own message and a hint added. */
    explained({ message }, errorResponse) {
        const { token, hints } = this.options;
        const { status, text } = errorResponse;
        const statusHint = hints?.[status] ?? (status === 401 ? BAD_TOKEN_HINT : undefined);
        const hint = /IP allow list/i.test(text) ? ALLOW_LIST_HINT : statusHint;
        const causes = [message, apiErrorMessage(text, token)].filter(Boolean);
        return new errors/* AttemptError */.cb(causes.join(': '), { errorResponse, hint });
    }
}


/***/ }),

/***/ 75811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.FUi),
/* harmony export */   Jk: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.A70),
/* harmony export */   Qq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.rEu),
/* harmony export */   Yq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Jvc)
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

/***/ 36421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openRelease: () => (/* binding */ openRelease),
  uploadFiles: () => (/* reexport */ uploadFiles)
});

// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/http/github/client.ts + 4 modules
var github_client = __webpack_require__(20169);
// EXTERNAL MODULE: ./.cache/build/http/http.ts + 2 modules
var http = __webpack_require__(63161);
// EXTERNAL MODULE: ./.cache/build/options/values.ts
var values = __webpack_require__(75811);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/http/errors.ts
var http_errors = __webpack_require__(95038);
// EXTERNAL MODULE: ./.cache/build/http/wait-budget.ts
var wait_budget = __webpack_require__(89996);
;// CONCATENATED MODULE: ./.cache/build/sources/release/find.ts
/** Finds the release that the input `release` names, which may be a draft. */




/**
 * GitHub's list of releases can lag behind, so a draft that was just created may be missing at
 * first.
 */
const RETRY_DELAYS_MS = [500, 1500, 2000, 3000, 3000];
/**
 * A new release is near the top of the list and every page costs a request, so a retry reads few.
 */
const MAX_PAGES_ON_RETRY = 3;
const DRAFT_HINT = 'A draft is visible only with permissions: contents: write, and a private repository needs a token that can read it.';
function noRelease(message, hint = DRAFT_HINT) {
    return new errors/* Failure */.HR({ code: 'no-release', message, hint });
}
/**
 * Returns the releases with this tag. Several drafts can share a tag, so it reads one more page
 * after the first match.
 */
async function search(pages, tag, maxPages) {
    // They are keyed by id because the list may shift between two pages and show a release twice.
    const matches = new Map();
    let [seen, pagesLeft] = [0, maxPages];
    try {
        for await (const page of pages) {
            const wasFound = matches.size > 0;
            seen += page.length;
            for (const release of page)
                if (release.tag_name === tag)
                    matches.set(release.id, release);
            if (wasFound || (--pagesLeft === 0 && matches.size === 0))
                break;
        }
    }
    catch (error) {
        if (!(error instanceof http_errors/* RequestFailure */.e6 && error.status === 422 && seen > 0))
            throw error;
        return { matches: [...matches.values()], truncatedAt: seen };
    }
    return { matches: [...matches.values()] };
}
async function findByTag(client, tag, action) {
    const url = `/releases/tags/${encodeURIComponent(tag)}`;
    const absent = `${client.repository} has no release with the tag ${tag}`;
    let truncatedAt;
    let waited = 0;
    // Drafts are invisible without a token, so there is then no point in waiting for one.
    for (const wait of [0, ...(client.hasToken ? RETRY_DELAYS_MS : [])]) {
        if (!client.http.waitBudget.reserve(wait, `${action}, which is not there yet`))
            break;
        await (0,wait_budget/* sleep */.yy)(wait, client.http.signal);
        waited += wait;
        const published = await (0,http_errors/* unlessAbsent */.QY)(client.json(action, { url }));
        if (published)
            return published;
        // The lookup by tag finds only published releases. A draft has to be searched for in the list.
        const pages = client.pages(action, '/releases');
        const found = await (0,http_errors/* unlessAbsent */.QY)(search(pages, tag, waited ? MAX_PAGES_ON_RETRY : Infinity));
        if (!found)
            throw noRelease(`${absent}.`);
        truncatedAt ??= found.truncatedAt;
        const [match, ...others] = found.matches;
        if (!match)
            continue;
        if (others.length === 0)
            return match;
        const ids = found.matches.map(({ id }) => `id:${id}`);
        throw noRelease(`${ids.length} drafts share the tag ${tag}: ${ids.join(', ')}.`, `Delete all but one, or choose one with release: ${ids[0]}.`);
    }
    const waitNote = waited ? `, and none appeared in ${waited / 1000} seconds` : '';
    const truncationNote = truncatedAt
        ? ` GitHub lists only ${(0,message_parts/* number */.ai)(truncatedAt)} releases: give an older draft as id:<number>.`
        : '';
    throw noRelease(`${absent}${waitNote}.`, DRAFT_HINT + truncationNote);
}
/**
 * Returns the release, or throws a `no-release` failure. `wanted` is a tag, `latest` or
 * `id:<number>`.
 */
async function findRelease(client, wanted) {
    const { repository } = client;
    const action = `find the release ${wanted} of ${repository}`;
    const id = /^id:\s*(\d+)$/.exec(wanted)?.[1];
    if (!id && wanted !== 'latest')
        return findByTag(client, wanted, action);
    const url = `/releases/${id ?? wanted}`;
    const release = await (0,http_errors/* unlessAbsent */.QY)(client.json(action, { url }));
    if (release)
        return release;
    if (id)
        throw noRelease(`${repository} has no release with the id ${id}.`);
    throw noRelease(`${repository} has no latest release.`, 'Drafts and prereleases are never the latest. Give a tag.');
}

// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/core/rows.ts
var rows = __webpack_require__(53789);
// EXTERNAL MODULE: ./.cache/build/files/system-errors.ts
var system_errors = __webpack_require__(5647);
// EXTERNAL MODULE: ./.cache/build/hashing/chunks.ts
var hashing_chunks = __webpack_require__(24709);
// EXTERNAL MODULE: ./.cache/build/hashing/digester.ts
var digester = __webpack_require__(16916);
// EXTERNAL MODULE: ./.cache/build/sources/remote-source.ts + 2 modules
var remote_source = __webpack_require__(57713);
;// CONCATENATED MODULE: ./.cache/build/sources/release/api.ts
/**
 * Whether the upload is complete. Gitea and Forgejo give no state, and list only complete assets.
 */
function isUploaded({ state }) {
    return (state ?? 'uploaded') === 'uploaded';
}
function recordedSha256({ digest }) {
    return /^sha256:(.+)$/.exec(digest ?? '')?.[1]?.toLowerCase();
}

// EXTERNAL MODULE: ./.cache/build/sources/release/names.ts
var names = __webpack_require__(1367);
;// CONCATENATED MODULE: ./.cache/build/sources/release/release.ts









function kindOf(asset) {
    if (!(0,names/* isPlainName */.sh)(asset.name)) {
        return { code: 'bad-name', message: 'The asset’s name is not a plain file name.' };
    }
    if (isUploaded(asset))
        return 'file';
    return {
        code: 'still-uploading',
        message: `The asset is still uploading, or its upload failed (its state is ${asset.state}).`,
        hint: 'Wait for the upload to end. If it has, delete the asset and upload it again.'
    };
}
/** A release as a source: its assets are the files of a single folder. */
class Release extends remote_source/* RemoteSource */.a {
    client;
    record;
    name = 'release';
    where = 'among the assets';
    noun = 'release';
    missingFile = system_errors/* MISSING */.lV;
    hasFolders = false;
    defaultFiles = ['**'];
    isLeftover = names/* isUploadLeftover */.jk;
    rewriting = {
        storedName: (name) => this.storedName(name),
        likelyName: names/* normalizedAssetName */.hF,
        // If an uploader does not percent-encode a "+", GitHub reads it as a space and stores a period.
        spellings: (name) => [name, name.replaceAll('+', ' ')]
    };
    info;
    assets = new Map();
    byNormalizedName = new Map();
    byLowerCase = new Map();
    constructor(client, record, meter, pacer) {
        super(meter, pacer);
        this.client = client;
        this.record = record;
        const { id, tag_name: tag, draft } = record;
        this.info = { repository: client.repository, id, tag, draft, uploads: [] };
    }
    /**
     * Lists the assets again. The `assets` field of the release object is not used, because it can
     * leave out failed uploads.
     */
    async refresh() {
        const assets = await this.client.all('list the assets', `/releases/${this.record.id}/assets`);
        this.assets = new Map(assets.map((asset) => [asset.name, asset]));
        this.byNormalizedName = new Map();
        for (const name of this.assets.keys()) {
            const key = (0,names/* normalizedAssetName */.hF)(name);
            this.byNormalizedName.set(key, [...(this.byNormalizedName.get(key) ?? []), name]);
        }
        this.byLowerCase = new Map(assets.map(({ name }) => [name.toLowerCase(), name]));
        // If two names differ only in case, this server is case-sensitive, as Gitea is.
        if (this.byLowerCase.size < this.assets.size)
            this.byLowerCase.clear();
    }
    list(folder) {
        if (folder !== '.')
            throw new errors/* Failure */.HR(system_errors/* MISSING */.lV);
        return new Map([...this.assets].map(([name, asset]) => [name, kindOf(asset)]));
    }
    kindAt(path) {
        const asset = this.assets.get(path);
        return path === '.' ? 'folder' : asset && kindOf(asset);
    }
    identity(folder) {
        return folder;
    }
    /** Returns the asset that `name` became on upload, or undefined if none or several fit. */
    storedName(name) {
        const candidates = (0,names/* mayBeRewritten */.n5)(name)
            ? this.byNormalizedName.get((0,names/* normalizedAssetName */.hF)(name))
            : [];
        return candidates?.length === 1 ? candidates[0] : undefined;
    }
    /**
     * Returns the name of the asset that an upload of `name` would collide with. GitHub ignores case.
     */
    holderOf(name) {
        if (this.assets.has(name))
            return name;
        if (!(0,names/* isKnownRewrite */.em)(name) || !(0,names/* mayBeRewritten */.n5)(name)) {
            return this.byLowerCase.get(name.toLowerCase());
        }
        return this.storedName(name) ?? this.byLowerCase.get((0,names/* normalizedAssetName */.hF)(name).toLowerCase());
    }
    checkRecord(path, content) {
        const record = this.recorded(path);
        if (!record)
            return undefined;
        const differs = (what, expected, actual) => (0,rows/* failed */.gz)('github-record', {
            code: 'mismatch',
            message: `The download does not have the ${what} that GitHub records.`,
            expected,
            actual,
            hint: 'The asset was replaced during the run, or damaged in storage or on the way.'
        });
        if (record.size !== content.size)
            return differs('size', `${record.size}`, `${content.size}`);
        if (record.sha256 && record.sha256 !== content.digests.sha256) {
            return differs('SHA-256', record.sha256, content.digests.sha256);
        }
        return (0,rows/* passed */.bF)('github-record');
    }
    sizeOf(path) {
        return this.assets.get(path)?.size;
    }
    recorded(path) {
        const asset = this.assets.get(path);
        return asset && { size: asset.size, sha256: recordedSha256(asset) };
    }
    async read(path, limit) {
        const { size = 0, sha256 } = this.recorded(path) ?? {};
        if (size > limit.bytes)
            throw (0,limits/* tooLarge */.g$)(limit);
        const data = await this.stream(path, (chunks) => (0,hashing_chunks/* collect */.Fo)(chunks, limit));
        if (data.length === size && (!sha256 || sha256 === (0,digester/* digestOf */.o)('sha256', data)))
            return data;
        const message = 'The download does not have the size and digest that GitHub records.';
        throw new errors/* Failure */.HR({ code: 'mismatch', message });
    }
    async fetch(path, consume) {
        const asset = this.assets.get(path);
        if (!asset)
            throw new errors/* Failure */.HR(system_errors/* MISSING */.lV);
        return this.download(asset, consume, (size) => this.meter.addBytes(size));
    }
    download({ id, name, size }, consume, onBytes) {
        const [action, url] = [`download ${name}`, `/releases/assets/${id}`];
        return this.client.download(action, url, ({ chunks }) => consume(chunks), { size, onBytes });
    }
}

// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/sources/sniff.ts
var sniff = __webpack_require__(52629);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./.cache/build/sources/release/assets.ts
/** The single requests that create, rename and delete an asset. */







/** Returns the asset that an upload of `name` would collide with, as of the last listing. */
function findAsset(release, name) {
    return release.assets.get(release.holderOf(name) ?? name);
}
/**
 * Whether the asset holds exactly `data`. It is downloaded only if GitHub records no digest for it.
 */
async function hasContent(release, asset, data) {
    if (!isUploaded(asset) || asset.size !== data.length)
        return false;
    const sha256 = recordedSha256(asset) ??
        (await release.download(asset, (chunks) => (0,hashing_chunks/* digestChunks */.Bz)(chunks, ['sha256']))).digests.sha256;
    return sha256 === (0,digester/* digestOf */.o)('sha256', data);
}
async function removeAsset({ client }, { id, name }) {
    await (0,http_errors/* unlessAbsent */.QY)(client.delete(`delete ${name}`, `/releases/assets/${id}`));
}
/** Returns the asset under its new name. */
function renameAsset({ client }, asset, name) {
    const call = { method: 'PATCH', url: `/releases/assets/${asset.id}`, data: { name } };
    return client.json(`rename ${asset.name} to ${name}`, call);
}
/** Returns the new asset once its content has been checked. A damaged one is deleted again. */
async function uploadAsset(release, name, data, label) {
    const { client, record } = release;
    const query = `name=${encodeURIComponent(name)}${label ? `&label=${encodeURIComponent(label)}` : ''}`;
    // Octokit's `uploadReleaseAsset` always uses uploads.github.com, and would send an Enterprise
    // Server's token there. So we use `upload_url`, without its template `{?name,label}`.
    const url = `${record.upload_url.replace(/\{.*$/, '')}?${query}`;
    const type = (0,external_node_buffer_.isUtf8)(data) ? 'text/plain; charset=utf-8' : 'application/octet-stream';
    const headers = { 'content-type': type };
    let attempts = 0;
    const attempt = async () => {
        if (attempts++ > 0) {
            // The failed attempt may have been stored after all, or may have left an incomplete asset
            // that blocks the name.
            await release.refresh();
            const existing = findAsset(release, name);
            if (existing && (await hasContent(release, existing, data)))
                return existing;
            // Only a temporary name is this run's alone. Under another name, the incomplete asset may be
            // the upload of another run.
            if (existing && (0,names/* isUploadLeftover */.jk)(name))
                await removeAsset(release, existing);
        }
        return (await client.jsonOnce({ method: 'POST', url, headers, data })).data;
    };
    const asset = await client.http.withRetry(`upload ${name}`, attempt, { bypassesLimiter: true });
    if (await hasContent(release, asset, data))
        return asset;
    await removeAsset(release, asset);
    throw new errors/* Failure */.HR({
        code: 'upload-failed',
        message: `${name} was not uploaded completely, and was removed.`
    });
}

;// CONCATENATED MODULE: ./.cache/build/sources/release/replacement.ts
/**
 * Gives one name on a release its new content. GitHub cannot overwrite an asset, so replacing `SUMS`
 * takes four steps:
 * 1. Upload the new file under a temporary name, and check that it arrived intact.
 * 2. Rename `SUMS` to another temporary name.
 * 3. Rename the new asset to `SUMS`.
 * 4. Delete the old asset, and what interrupted runs left behind.
 *
 * A run may be killed at any step, and another may overlap it. GitHub has no lock and no conditional
 * request, so whatever a listing showed may be out of date. These rules rely only on ids, which
 * never change and are higher for a later upload:
 * - A run gives the name only to its own upload, and takes it only from an asset with a lower id.
 * - It deletes a complete asset of another run only after a higher id has had the name.
 *
 * So the newest asset that ever had the name is never deleted.
 */





/** How often a run starts again after another one has changed the assets. */
const MAX_ATTEMPTS = 8;
const OVERLAP_HINT = 'Let one run at a time upload to a release, for example with a concurrency group. Then run this one again.';
const isOld = ({ name }) => name.endsWith('-old');
class Replacement {
    release;
    name;
    data;
    /** The asset that has the name, as far as this run knows. */
    holder;
    /** The assets that have the name plus a temporary suffix, apart from `own`. */
    leftovers = [];
    /** This run's upload. */
    own;
    action = 'uploaded';
    constructor(release, name, data) {
        this.release = release;
        this.name = name;
        this.data = data;
        this.readListing();
    }
    /** Returns what was done. If it throws, the release keeps the old content or a newer one. */
    async run() {
        for (let attempts = 1;; attempts++) {
            try {
                return await this.attempt();
            }
            catch (error) {
                (0,errors/* rethrowUnlessFailure */.cx)(error);
                const hasChanged = await this.listAgain().catch(() => undefined);
                if (hasChanged && attempts < MAX_ATTEMPTS)
                    continue;
                const isRestored = hasChanged !== undefined && (await this.rollBack());
                if (isRestored || !this.own)
                    throw error;
                const hint = `Nothing is lost: look for ${this.name} and for names that end in .sumgate-old or .sumgate-new, or run again.`;
                throw new errors/* Failure */.HR({ ...(0,errors/* findingOf */.hD)(error), hint });
            }
        }
    }
    /** Returns the result if the release has this content under this name already. */
    async findUnchanged() {
        const { holder } = this;
        const isSame = holder && this.hasSameCase(holder) && (await hasContent(this.release, holder, this.data));
        return isSame ? { name: holder.name, action: 'unchanged' } : undefined;
    }
    async attempt() {
        const { release, name, data, holder, leftovers } = this;
        if (holder && this.own && holder.id >= this.own.id) {
            if (isUploaded(holder))
                return this.finishWith(holder);
            // Only a newer upload may take the name, even from an incomplete asset.
            leftovers.push(this.own);
            this.own = undefined;
        }
        if (!holder && !this.own && leftovers.length === 0) {
            return { name: (await uploadAsset(release, name, data)).name, action: 'uploaded' };
        }
        // A newer leftover may belong to a run that is still at work. Only a new upload outranks it.
        if (holder && !this.own && leftovers.every(({ id }) => id < holder.id)) {
            if (await this.findUnchanged())
                return this.finishWith(holder);
        }
        if (holder && isUploaded(holder))
            await this.requireReplaceable(holder);
        const previous = holder && isUploaded(holder) ? holder : leftovers.findLast(isOld);
        if (previous)
            this.action = 'replaced';
        this.own ??= await uploadAsset(release, (0,names/* temporaryName */.NT)(name, 'new'), data, previous?.label);
        if (holder)
            await this.takeNameFrom(holder);
        const finalName = holder && this.hasSameCase(holder) ? holder.name : name;
        this.own = this.holder = await renameAsset(release, this.own, finalName);
        return this.finishWith(this.own);
    }
    async requireReplaceable(holder) {
        if (this.release.info.uploads.some(({ name }) => name === holder.name)) {
            const message = `Another file of this run was uploaded as ${holder.name}, and would be lost.`;
            throw new errors/* Failure */.HR({ code: 'upload-failed', message });
        }
        const loss = await (0,sniff/* contentLostByUpload */.K8)(this.release, holder.name, this.data);
        if (!loss)
            return;
        const message = `The asset ${holder.name} holds ${loss}, and would be lost.`;
        throw new errors/* Failure */.HR({ code: 'upload-failed', message });
    }
    /** An incomplete asset is deleted. Should it be complete by now, `own` still outlives it. */
    async takeNameFrom(holder) {
        if (isUploaded(holder)) {
            const name = (0,names/* temporaryName */.NT)(holder.name, 'old');
            this.leftovers.push(await renameAsset(this.release, holder, name));
        }
        else
            await removeAsset(this.release, holder);
        this.holder = undefined;
    }
    /** Deletes all that is older than the asset that now has the name, and checks that asset. */
    async finishWith(holder) {
        for (const asset of this.leftovers.filter(({ id }) => id < holder.id)) {
            await removeAsset(this.release, asset);
            this.leftovers = this.leftovers.filter((other) => other !== asset);
        }
        if (holder.id === this.own?.id)
            return { name: holder.name, action: this.action };
        if (!this.own)
            return { name: holder.name, action: 'unchanged' };
        const unchanged = await this.findUnchanged();
        if (!unchanged) {
            const message = `Another run has replaced ${holder.name} at the same time, with other content.`;
            throw new errors/* Failure */.HR({ code: 'upload-failed', message, hint: OVERLAP_HINT });
        }
        await removeAsset(this.release, this.own);
        return unchanged;
    }
    /**
     * Returns whether the name is in use again. It gives the name back to the old asset if it is free,
     * and only then deletes this run's upload.
     */
    async rollBack() {
        const { release, own } = this;
        try {
            const old = this.leftovers.findLast(isOld);
            if (old && !this.holder) {
                const name = old.name.slice(0, -(0,names/* temporarySuffixOf */.UJ)(old.name).length);
                this.holder = await renameAsset(release, old, name);
            }
            if (!this.holder || !isUploaded(this.holder))
                return false;
            if (own && own.id !== this.holder.id && !this.wasInPlace)
                await removeAsset(release, own);
            return true;
        }
        catch (error) {
            (0,errors/* rethrowUnlessFailure */.cx)(error);
            return false;
        }
    }
    /** Whether `own` has had the name, and has lost it to another run. That run then deletes it. */
    get wasInPlace() {
        return this.own !== undefined && !this.own.name.endsWith('.sumgate-new');
    }
    /** Returns whether the assets differ from what this run expected, as when another run is at work. */
    async listAgain() {
        const expected = this.describeAssets();
        await this.release.refresh();
        this.readListing();
        return this.describeAssets() !== expected;
    }
    readListing() {
        const { release, name, own } = this;
        const temporaries = [...release.assets.values()].filter((asset) => {
            const suffix = (0,names/* temporarySuffixOf */.UJ)(asset.name);
            return suffix !== '' && findAsset(release, name + suffix) === asset;
        });
        this.holder = findAsset(release, name);
        this.leftovers = temporaries.filter(({ id }) => id !== own?.id).sort((a, b) => a.id - b.id);
        const listed = [this.holder, ...temporaries].find((asset) => asset?.id === own?.id);
        // If the upload is gone, a newer one has had the name. Its id stays known as long as that shows.
        const isOutranked = own && this.holder && this.holder.id > own.id;
        this.own = own && (listed ?? (isOutranked ? own : undefined));
    }
    describeAssets() {
        const assets = new Set([this.holder, this.own, ...this.leftovers]);
        const lines = [...assets].flatMap((asset) => (asset ? `${asset.id} ${asset.name}` : []));
        return lines.sort().join('\n');
    }
    hasSameCase(asset) {
        return (0,names/* normalizedAssetName */.hF)(asset.name) === (0,names/* normalizedAssetName */.hF)(this.name);
    }
}

;// CONCATENATED MODULE: ./.cache/build/sources/release/upload.ts
/** Uploads files to a release. replacement.ts explains how an existing asset is replaced. */





const IMMUTABLE_HINT = 'The release is immutable. Upload while it is a draft, and publish it afterwards.';
async function uploadFile(release, path, data) {
    const { immutable, draft } = release.record;
    const replacement = new Replacement(release, (0,paths/* baseOf */.bx)(path), data);
    if (!immutable || draft)
        return replacement.run();
    const unchanged = await replacement.findUnchanged();
    if (unchanged)
        return unchanged;
    throw new errors/* Failure */.HR({ code: 'upload-failed', message: IMMUTABLE_HINT });
}
/** Returns advice for the errors by which GitHub says that it does not allow the upload. */
function hintFor(error) {
    if (!(error instanceof http_errors/* RequestFailure */.e6))
        return undefined;
    // GitHub has no code for this, only "Cannot upload assets to an immutable release."
    if (/immutable/i.test(error.lastError?.details.errorResponse?.text ?? ''))
        return IMMUTABLE_HINT;
    return error.status === 404 ? 'An upload needs permissions: contents: write.' : undefined;
}
/** Uploads the files one at a time, as GitHub asks for requests that create content. */
async function uploadFiles(release, paths, from, meter) {
    Object.assign(meter, {
        phase: 'uploading',
        files: 0,
        totalFiles: paths.length,
        totalBytes: undefined
    });
    for (const path of paths) {
        try {
            const data = await from.read(path, limits/* CHECKSUM_FILE_LIMIT */.$v);
            release.info.uploads.push(await uploadFile(release, path, data));
            meter.files++;
        }
        catch (error) {
            const finding = (0,errors/* findingOf */.hD)(error);
            const hint = hintFor(error);
            throw new errors/* Failure */.HR({ ...finding, code: 'upload-failed', file: path, ...(hint && { hint }) });
        }
    }
}

;// CONCATENATED MODULE: ./.cache/build/sources/release/open.ts






const HINTS = { 403: 'A draft and an upload need permissions: contents: write.' };

/** Returns the release with its assets listed. `wanted` is a tag, `latest` or `id:<number>`. */
async function openRelease(wanted, settings, meter, pacer) {
    const repository = settings.repository ?? process.env.GITHUB_REPOSITORY;
    if (!repository) {
        throw new errors/* UsageError */.eb('release needs repository, because GITHUB_REPOSITORY is not set.');
    }
    if (/^id:(?!\s*\d+$)|^\.\.?$/.test(wanted)) {
        throw new errors/* UsageError */.eb(`release cannot be "${wanted}". Use a tag, latest or id:<number>.`);
    }
    const client = new github_client/* GitHubClient */.j(new http/* Http */.l(pacer.signal), {
        repository: (0,values/* repository */.Jk)(repository, 'repository'),
        token: settings.token,
        hints: HINTS,
        mayBePublic: true
    });
    const release = new Release(client, await findRelease(client, wanted), meter, pacer);
    await release.refresh();
    return release;
}


/***/ }),

/***/ 57713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ RemoteSource)
});

// EXTERNAL MODULE: ./.cache/build/core/concurrency.ts
var concurrency = __webpack_require__(59917);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/hashing/chunks.ts
var hashing_chunks = __webpack_require__(24709);
// EXTERNAL MODULE: ./.cache/build/http/limiter.ts
var limiter = __webpack_require__(26761);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/core/memory.ts


;// CONCATENATED MODULE: ./.cache/build/http/release-chunks.ts

/**
 * Returns the same chunks, but frees each one's memory when the next is requested. The reader must
 * be done with a chunk by then, which includes any write of it.
 *
 * Left to the garbage collector, the chunks cause a full collection every 64 MiB. That is a fifth
 * of a fast download's time and half of its memory.
 */
function releaseAfterUse(chunks) {
    const iterator = chunks[Symbol.asyncIterator]();
    let previous;
    const next = async () => {
        if (previous)
            (0,start_up/* m10_free */.YvV)(previous);
        const result = await iterator.next();
        previous = result.done ? undefined : result.value;
        return result;
    };
    return { [Symbol.asyncIterator]: () => ({ next }) };
}

;// CONCATENATED MODULE: ./.cache/build/sources/remote-source.ts





/**
 * The base class of the remote sources, a release and a URL, for which every read is a download.
 */
class RemoteSource {
    meter;
    pacer;
    concurrency = limiter/* MAX_CONCURRENCY */.y;
    maxRereads = 20;
    /** It is set with `save-to`, and then keeps a copy of each download that is to be saved. */
    saving;
    constructor(meter, pacer) {
        this.meter = meter;
        this.pacer = pacer;
    }
    stream(path, consume, size) {
        const download = (reader) => this.fetch(path, reader, size);
        return this.saving ? this.saving.stream(path, download, consume) : download(consume);
    }
    hash(jobs) {
        const { meter, pacer } = this;
        // One unknown size makes the total NaN, and the progress is then shown without a total.
        const total = jobs.reduce((sum, job) => sum + (this.sizeOf(job.path) ?? job.size ?? NaN), 0);
        if (total >= 0)
            meter.expectBytes(total);
        return (0,concurrency/* mapConcurrently */.X)(jobs, this.concurrency, pacer, async ({ path, algorithms, size }) => {
            const digest = (chunks) => (0,hashing_chunks/* digestChunks */.Bz)(releaseAfterUse(chunks), algorithms);
            const result = await this.stream(path, digest, size).catch(errors/* findingOf */.hD);
            meter.files++;
            return result;
        });
    }
}


/***/ })

};
