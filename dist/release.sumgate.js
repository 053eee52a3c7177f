export const id = 2666;
export const ids = [2666];
export const modules = {

/***/ 972:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ GitHubClient)
});

// EXTERNAL MODULE: ./src/http/connection.ts
var connection = __webpack_require__(99886);
// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/http/url.ts
var http_url = __webpack_require__(6697);
// EXTERNAL MODULE: ./src/http/wait-budget.ts
var wait_budget = __webpack_require__(63421);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
;// CONCATENATED MODULE: ./src/http/github/fetch.ts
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

// EXTERNAL MODULE: ./src/http/proxy.ts
var proxy = __webpack_require__(57856);
;// CONCATENATED MODULE: ./src/http/github/octokit.ts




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

;// CONCATENATED MODULE: ./src/http/github/responses.ts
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

;// CONCATENATED MODULE: ./src/http/github/write-throttle.ts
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

;// CONCATENATED MODULE: ./src/http/github/client.ts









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
        throw new errors/* RequestFailure */.e6(`Cannot ${action}: the pages of the answer go round in a circle.`);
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

/***/ 57218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openRelease: () => (/* binding */ openRelease),
  uploadFiles: () => (/* reexport */ uploadFiles)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/http/github/client.ts + 4 modules
var github_client = __webpack_require__(972);
// EXTERNAL MODULE: ./src/http/http.ts + 3 modules
var http = __webpack_require__(87744);
// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(62262);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/wait-budget.ts
var wait_budget = __webpack_require__(63421);
;// CONCATENATED MODULE: ./src/sources/release/find.ts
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

// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/rows.ts
var rows = __webpack_require__(67786);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __webpack_require__(6544);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(76156);
// EXTERNAL MODULE: ./src/hashing/digester.ts
var digester = __webpack_require__(46789);
// EXTERNAL MODULE: ./src/sources/remote-source.ts + 1 modules
var remote_source = __webpack_require__(74607);
;// CONCATENATED MODULE: ./src/sources/release/api.ts
/**
 * Whether the upload is complete. Gitea and Forgejo give no state, and list only complete assets.
 */
function isUploaded({ state }) {
    return (state ?? 'uploaded') === 'uploaded';
}
function recordedSha256({ digest }) {
    return /^sha256:(.+)$/.exec(digest ?? '')?.[1]?.toLowerCase();
}

// EXTERNAL MODULE: ./src/sources/release/names.ts
var names = __webpack_require__(10188);
;// CONCATENATED MODULE: ./src/sources/release/release.ts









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

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/sources/sniff.ts
var sniff = __webpack_require__(20210);
;// CONCATENATED MODULE: ./src/sources/release/upload.ts
/**
 * Uploads files to a release. GitHub cannot overwrite an asset, so replacing `SUMS` takes four
 * steps, and an interruption at any of them loses nothing:
 * 1. Upload the new file as `SUMS.sumgate-new`, and check that it arrived intact.
 * 2. Rename `SUMS` to `SUMS.sumgate-old`.
 * 3. Rename `SUMS.sumgate-new` to `SUMS`.
 * 4. Delete `SUMS.sumgate-old`.
 */









const IMMUTABLE_HINT = 'The release is immutable. Upload while it is a draft, and publish it afterwards.';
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
async function remove(release, asset) {
    if (!asset)
        return;
    await (0,http_errors/* unlessAbsent */.QY)(release.client.delete(`delete ${asset.name}`, `/releases/assets/${asset.id}`));
    release.assets.delete(asset.name);
}
async function rename({ client }, asset, name) {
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
    const headers = { 'content-type': 'text/plain; charset=utf-8' };
    let attempts = 0;
    const attempt = async () => {
        if (attempts++ > 0) {
            // The failed attempt may have been stored after all, or may have left an incomplete asset
            // that blocks the name.
            await release.refresh();
            const existing = findAsset(release, name);
            if (existing && (await hasContent(release, existing, data)))
                return existing;
            if (existing && !isUploaded(existing))
                await remove(release, existing);
        }
        return (await client.jsonOnce({ method: 'POST', url, headers, data })).data;
    };
    const asset = await client.http.withRetry(`upload ${name}`, attempt, { bypassesLimiter: true });
    if (await hasContent(release, asset, data))
        return asset;
    await remove(release, asset);
    throw new errors/* Failure */.HR({
        code: 'upload-failed',
        message: `${name} did not arrive whole, and was removed.`
    });
}
/** Replaces an asset by the four steps above, and returns the name that GitHub gave the new one. */
async function replace(release, old, finalName, data) {
    const { name } = old;
    let replacement = await uploadAsset(release, name + names/* NEW_SUFFIX */.Lu, data, old.label);
    try {
        await rename(release, old, name + names/* OLD_SUFFIX */.W3);
        replacement = await rename(release, replacement, finalName);
    }
    catch (error) {
        // Roll back, starting with the old asset's name. If that fails too, keep both assets and say
        // so.
        await rename(release, old, name).catch((rollbackError) => {
            const hint = `Nothing is lost: look for ${name}${names/* OLD_SUFFIX */.W3} and ${name}${names/* NEW_SUFFIX */.Lu}, or run again.`;
            (0,errors/* rethrowUnlessFailure */.cx)(rollbackError);
            throw new errors/* Failure */.HR({ ...(0,errors/* findingOf */.hD)(error), hint });
        });
        await remove(release, replacement).catch(errors/* rethrowUnlessFailure */.cx);
        throw error;
    }
    await remove(release, { ...old, name: name + names/* OLD_SUFFIX */.W3 });
    return replacement.name;
}
/**
 * Cleans up after an interrupted replacement, and returns the asset that now has the name, if any.
 */
async function recover(release, finalName) {
    let current = findAsset(release, finalName);
    const old = findAsset(release, finalName + names/* OLD_SUFFIX */.W3);
    if (current && !isUploaded(current)) {
        await remove(release, current);
        current = undefined;
    }
    if (old && !current) {
        current = await rename(release, old, old.name.slice(0, -names/* OLD_SUFFIX */.W3.length));
        release.assets.set(current.name, current);
    }
    else
        await remove(release, old);
    await remove(release, findAsset(release, finalName + names/* NEW_SUFFIX */.Lu));
    return current;
}
async function uploadFile(release, path, data) {
    const { immutable, draft } = release.record;
    const isLocked = immutable && !draft;
    const name = (0,paths/* baseOf */.bx)(path);
    const current = isLocked ? findAsset(release, name) : await recover(release, name);
    const hasSameCase = current && (0,names/* normalizedAssetName */.hF)(current.name) === (0,names/* normalizedAssetName */.hF)(name);
    if (hasSameCase && (await hasContent(release, current, data))) {
        return { name: current.name, action: 'unchanged' };
    }
    if (isLocked)
        throw new errors/* Failure */.HR({ code: 'upload-failed', message: IMMUTABLE_HINT });
    if (!current) {
        return { name: (await uploadAsset(release, name, data)).name, action: 'uploaded' };
    }
    const loss = await (0,sniff/* contentLostByUpload */.K8)(release, current.name, data);
    if (loss) {
        const message = `The asset ${current.name} holds ${loss}, and would be lost.`;
        throw new errors/* Failure */.HR({ code: 'upload-failed', message });
    }
    const finalName = hasSameCase ? current.name : name;
    return { name: await replace(release, current, finalName, data), action: 'replaced' };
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

;// CONCATENATED MODULE: ./src/sources/release/open.ts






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

/***/ 74607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ RemoteSource)
});

// EXTERNAL MODULE: ./src/core/concurrency.ts
var concurrency = __webpack_require__(88904);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(76156);
// EXTERNAL MODULE: ./src/http/limiter.ts
var limiter = __webpack_require__(67972);
// EXTERNAL MODULE: ./src/core/memory.ts
var memory = __webpack_require__(11360);
;// CONCATENATED MODULE: ./src/http/release-chunks.ts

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
            (0,memory/* free */.t)(previous);
        const result = await iterator.next();
        previous = result.done ? undefined : result.value;
        return result;
    };
    return { [Symbol.asyncIterator]: () => ({ next }) };
}

;// CONCATENATED MODULE: ./src/sources/remote-source.ts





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
