export const id = 666;
export const ids = [666];
export const modules = {

/***/ 22889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ explanation),
/* harmony export */   V: () => (/* binding */ readJson)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24379);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87696);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6697);




const MOST_JSON_BYTES = 256 * _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
async function readJson({ headers, chunks }) {
    const parts = [];
    let size = 0;
    for await (const chunk of chunks) {
        parts.push(chunk);
        if ((size += chunk.length) <= MOST_JSON_BYTES)
            continue;
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky(`the answer is longer than ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .bytes */ .ee)(MOST_JSON_BYTES)}`, { final: true });
    }
    const data = parseObject(Buffer.concat(parts).toString());
    if (!data)
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky('the answer is not valid JSON');
    const link = /<[^<>?]*\??([^<>]*)>[^<]*rel="next"/.exec(headers.link ?? '');
    return { data: data, ...(link && { next: new URLSearchParams(link[1]) }) };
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
/** What the API says of a refusal, fit to be shown. */
function explanation(text, token) {
    const { message, errors } = (parseObject(text) ?? {});
    if (typeof message !== 'string')
        return undefined;
    const said = errors ? `${message} ${JSON.stringify(errors)}` : message;
    const safe = (0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .withSafeUrls */ .wq)(token ? said.replaceAll(token, '***') : said);
    return (0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(safe.replace(/\s+/g, ' ').replace(/\.$/, ''), 300);
}


/***/ }),

/***/ 96812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ GitHubClient)
});

// EXTERNAL MODULE: ./src/http/connection.ts
var connection = __webpack_require__(99886);
// EXTERNAL MODULE: ./src/http/fault.ts
var fault = __webpack_require__(87696);
// EXTERNAL MODULE: ./src/http/proxy.ts
var proxy = __webpack_require__(57856);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/http/stated-size.ts
var stated_size = __webpack_require__(21547);
// EXTERNAL MODULE: ./src/http/url.ts
var http_url = __webpack_require__(6697);
// EXTERNAL MODULE: ./src/http/github/answers.ts
var answers = __webpack_require__(22889);
;// CONCATENATED MODULE: ./src/http/github/pace.ts
/** GitHub asks for a second between writes when there are many. A list with its signature is few. */
const UNPACED_WRITES = 10;
const WRITE_GAP_MS = 1000;
class WritePace {
    writes = 0;
    lastAt = -Infinity;
    /** Books a write, and says how many milliseconds it has to wait. */
    book(now) {
        const at = ++this.writes > UNPACED_WRITES ? Math.max(now, this.lastAt + WRITE_GAP_MS) : now;
        this.lastAt = at;
        return at - now;
    }
}

;// CONCATENATED MODULE: ./src/http/github/client.ts








const API_VERSION = '2022-11-28';
const QUIET = { debug() { }, info() { }, warn() { }, error() { } };
/** Talks to one repository. Octokit makes each request, and the HTTP layer carries it. */
class GitHubClient {
    http;
    access;
    repository;
    hasToken;
    // Octokit's own copy of this variable dates from when it was imported.
    baseUrl = process.env.GITHUB_API_URL?.replace(/\/$/, '') || 'https://api.github.com';
    pace = new WritePace();
    octokit;
    namesVersion = true;
    constructor(http, access) {
        this.http = http;
        this.access = access;
        this.repository = access.repository;
        this.hasToken = Boolean(access.token);
    }
    /** One attempt, for `http.persist`. */
    async once(call, read, watcher) {
        if (!(0,connection/* isRead */.H)(call)) {
            await (0,retry/* pause */.v7)(this.pace.book(performance.now()), this.http.signal);
        }
        const { namesVersion } = this;
        const request = await this.prepare(call, namesVersion);
        try {
            return await this.http.once(request, read, watcher);
        }
        catch (error) {
            // What the storage behind a redirect says has nothing to do with the token or the version.
            const refusal = error instanceof fault/* RequestFault */.ky ? error.details.refusal : undefined;
            if (refusal?.origin !== request.url.origin)
                throw error;
            if (refusal.status === 410 && namesVersion) {
                // A version that has ended gets 410, and a request that names none goes on working.
                this.namesVersion = false;
                return this.once(call, read, watcher);
            }
            const { token, hints } = this.access;
            const causes = [error.message, (0,answers/* explanation */.Q)(refusal.text, token)];
            const byDefault = refusal.status === 401 ? 'The token is wrong or has expired.' : undefined;
            const hint = hints?.[refusal.status] ?? byDefault;
            throw new fault/* RequestFault */.ky(causes.filter(Boolean).join(': '), { refusal, hint });
        }
    }
    /** `action` completes "Cannot …". The data is an object or an array, and is not checked further. */
    async json(action, call) {
        return (await this.page(action, call)).data;
    }
    /**
     * Asks for a page only when the one before has been taken. `key` names the list in an answer
     * that is an object. Of a `Link` only the query is used, so that the token follows no header.
     */
    async *pages(action, url, key) {
        const [path, written] = url.split('?');
        const query = new URLSearchParams(written);
        query.set('per_page', '100');
        for (const asked = new Set(); !asked.has(String(query));) {
            asked.add(String(query));
            const { data, next } = await this.page(action, {
                url: `${path}?${String(query)}`
            });
            const items = key ? data[key] : data;
            if (!Array.isArray(items) || !items.every((item) => typeof item === 'object' && item)) {
                throw new fault/* RequestFailure */.e6(`Cannot ${action}: the answer is not a list.`);
            }
            yield items;
            if (!next || items.length === 0)
                return;
            for (const [name, value] of next)
                query.set(name, value);
        }
        throw new fault/* RequestFailure */.e6(`Cannot ${action}: the pages of the answer go round in a circle.`);
    }
    async all(action, url, key) {
        const items = [];
        for await (const page of this.pages(action, url, key))
            items.push(...page);
        return items;
    }
    download(action, url, read, expectation = {}) {
        const call = { url, headers: { accept: 'application/octet-stream' } };
        const watcher = (0,stated_size/* watcherFor */.m)(expectation);
        return this.http.persist(action, () => this.once(call, read, watcher));
    }
    page(action, call) {
        return this.http.persist(action, () => this.once(call, (answers/* readJson */.V)));
    }
    async load() {
        const api = (0,http_url/* parseUrl */.Dl)(this.baseUrl);
        if (!api)
            throw new fault/* RequestFault */.ky('GITHUB_API_URL is not a valid URL', { final: true });
        // The toolkit reads the proxy as it loads, and would crash on a bad one without naming it.
        (0,proxy/* proxyFor */.i)(api);
        const { GitHub } = await Promise.all(/* import() | octokit */[__webpack_require__.e(119), __webpack_require__.e(850)]).then(__webpack_require__.bind(__webpack_require__, 61845));
        const { token } = this.access;
        const { baseUrl } = this;
        return new GitHub({ baseUrl, log: QUIET, userAgent: 'sumgate', ...(token && { auth: token }) });
    }
    /** Octokit is not given the answer: it would decode a body, and take a cut one for an empty one. */
    async prepare(call, namesVersion) {
        const { method = 'GET', url, headers, data } = call;
        const octokit = await (this.octokit ??= this.load());
        let request;
        const fetch = (address, sent) => {
            const url = (0,http_url/* parseUrl */.Dl)(address);
            const body = typeof sent.body === 'string' ? Buffer.from(sent.body) : sent.body;
            request = url && { method, url, headers: sent.headers, body };
            return { status: 204, headers: [] };
        };
        await octokit.request({
            method,
            // Octokit takes ":name" for a placeholder.
            url: url.startsWith('/') ? `/repos/${this.repository}${url.replaceAll(':', '%3A')}` : url,
            headers: { ...headers, ...(namesVersion && { 'x-github-api-version': API_VERSION }) },
            ...(data && { data }),
            request: { fetch }
        });
        if (!request)
            throw new fault/* RequestFault */.ky('the address is not a valid URL', { final: true });
        return request;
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
// EXTERNAL MODULE: ./src/http/github/client.ts + 1 modules
var github_client = __webpack_require__(96812);
// EXTERNAL MODULE: ./src/http/http.ts + 2 modules
var http = __webpack_require__(53412);
// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(62262);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/http/fault.ts
var fault = __webpack_require__(87696);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
;// CONCATENATED MODULE: ./src/sources/release/find.ts




/** The list of releases lags behind the making of one. */
const WAITS_MS = [500, 1500, 2000, 3000, 3000];
/** A release that has only just been made is near the top, and every page costs a request. */
const PAGES_READ_AGAIN = 3;
const DRAFT_ADVICE = 'A draft is visible only with permissions: contents: write, and a private repository needs a token that can read it.';
function noRelease(message, hint = DRAFT_ADVICE) {
    return new errors/* Failure */.HR({ code: 'no-release', message, hint });
}
/** Reads one page past the first match, for other drafts with the tag. */
async function search(pages, tag, mostPages) {
    // The list may shift between two pages, and then shows a release twice.
    const matches = new Map();
    let [seen, pagesLeft] = [0, mostPages];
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
        if (!(error instanceof fault/* RequestFailure */.e6 && error.status === 422 && seen > 0))
            throw error;
        return { matches: [...matches.values()], cutAt: seen };
    }
    return { matches: [...matches.values()] };
}
async function findByTag(client, tag, action) {
    const url = `/releases/tags/${encodeURIComponent(tag)}`;
    const absent = `${client.repository} has no release with the tag ${tag}`;
    let cutAt;
    let waited = 0;
    // Without a token no draft will ever show.
    for (const wait of [0, ...(client.hasToken ? WAITS_MS : [])]) {
        await (0,retry/* pause */.v7)(wait, client.http.signal);
        waited += wait;
        const published = await (0,fault/* unlessAbsent */.QY)(client.json(action, { url }));
        if (published)
            return published;
        // GitHub does not find a draft by its tag.
        const pages = client.pages(action, '/releases');
        const found = await (0,fault/* unlessAbsent */.QY)(search(pages, tag, waited ? PAGES_READ_AGAIN : Infinity));
        if (!found)
            throw noRelease(`${absent}.`);
        cutAt ??= found.cutAt;
        const [match, ...others] = found.matches;
        if (!match)
            continue;
        if (others.length === 0)
            return match;
        const ids = found.matches.map(({ id }) => `id:${id}`);
        throw noRelease(`${ids.length} drafts share the tag ${tag}: ${ids.join(', ')}.`, `Delete all but one, or choose one with release: ${ids[0]}.`);
    }
    const patience = waited ? `, and none appeared in ${waited / 1000} seconds` : '';
    const limit = cutAt
        ? ` GitHub lists only ${(0,message_parts/* number */.ai)(cutAt)} releases: give an older draft as id:<number>.`
        : '';
    throw noRelease(`${absent}${patience}.`, DRAFT_ADVICE + limit);
}
/** `wanted` is a tag, `latest` or `id:<number>`. */
async function findRelease(client, wanted) {
    const { repository } = client;
    const action = `find the release ${wanted} of ${repository}`;
    const id = /^id:\s*(\d+)$/.exec(wanted)?.[1];
    if (!id && wanted !== 'latest')
        return findByTag(client, wanted, action);
    const url = `/releases/${id ?? wanted}`;
    const release = await (0,fault/* unlessAbsent */.QY)(client.json(action, { url }));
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
// EXTERNAL MODULE: ./src/sources/downloads.ts + 1 modules
var downloads = __webpack_require__(57759);
;// CONCATENATED MODULE: ./src/sources/release/api.ts
/** Gitea and Forgejo give no state, and list only what has arrived. */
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
/** A release's assets, as one folder of files. */
class Release extends downloads/* Downloads */.o {
    client;
    record;
    name = 'release';
    where = 'among the assets';
    hasFolders = false;
    isLeftover = names/* isUploadLeftover */.jk;
    rewriting = {
        storedName: (name) => this.storedName(name),
        likelyName: names/* rewrittenKey */.IO,
        // A client that does not encode a + on upload has it stored as a period.
        spellings: (name) => [name, name.replaceAll('+', ' ')]
    };
    info;
    assets = new Map();
    byRewrittenKey = new Map();
    byLowerCase = new Map();
    constructor(client, record, meter, pacer) {
        super(meter, pacer);
        this.client = client;
        this.record = record;
        const { id, tag_name: tag, draft } = record;
        this.info = { repository: client.repository, id, tag, draft, uploads: [] };
    }
    /** The release's own `assets` can leave out failed uploads, so the list is asked for. */
    async refresh() {
        const assets = await this.client.all('list the assets', `/releases/${this.record.id}/assets`);
        this.assets = new Map(assets.map((asset) => [asset.name, asset]));
        this.byRewrittenKey = new Map();
        for (const name of this.assets.keys()) {
            const key = (0,names/* rewrittenKey */.IO)(name);
            this.byRewrittenKey.set(key, [...(this.byRewrittenKey.get(key) ?? []), name]);
        }
        this.byLowerCase = new Map(assets.map(({ name }) => [name.toLowerCase(), name]));
        // Two names that differ only in case show a server that tells them apart.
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
    storedName(name) {
        const candidates = (0,names/* mayBeRewritten */.n5)(name) ? this.byRewrittenKey.get((0,names/* rewrittenKey */.IO)(name)) : [];
        return candidates?.length === 1 ? candidates[0] : undefined;
    }
    /** The asset that an upload under this name would collide with. GitHub ignores case there. */
    holderOf(name) {
        if (this.assets.has(name))
            return name;
        if (!(0,names/* isKnownRewrite */.em)(name) || !(0,names/* mayBeRewritten */.n5)(name)) {
            return this.byLowerCase.get(name.toLowerCase());
        }
        return this.storedName(name) ?? this.byLowerCase.get((0,names/* rewrittenKey */.IO)(name).toLowerCase());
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
    measure(path) {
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
// EXTERNAL MODULE: ./src/http/github/answers.ts
var answers = __webpack_require__(22889);
// EXTERNAL MODULE: ./src/sources/sniff.ts
var sniff = __webpack_require__(20210);
;// CONCATENATED MODULE: ./src/sources/release/upload.ts
/**
 * GitHub cannot overwrite an asset. A replacement is uploaded under another name and proved, then
 * the two swap names, and only then is the old one deleted.
 */











const IMMUTABLE = 'The release is immutable. Upload while it is a draft, and publish it afterwards.';
function findAsset(release, name) {
    return release.assets.get(release.holderOf(name) ?? name);
}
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
    const { client } = release;
    const call = { method: 'DELETE', url: `/releases/assets/${asset.id}` };
    await (0,fault/* unlessAbsent */.QY)(client.http.persist(`delete ${asset.name}`, () => client.once(call, async () => { })));
    release.assets.delete(asset.name);
}
async function rename({ client }, asset, name) {
    const call = { method: 'PATCH', url: `/releases/assets/${asset.id}`, data: { name } };
    return client.json(`rename ${asset.name} to ${name}`, call);
}
async function attach(release, name, data, label) {
    const { client, record } = release;
    const query = `name=${encodeURIComponent(name)}${label ? `&label=${encodeURIComponent(label)}` : ''}`;
    // Octokit's own upload call has a host built in, and would send the token there.
    const url = `${record.upload_url.replace(/\{.*$/, '')}?${query}`;
    const headers = { 'content-type': 'text/plain; charset=utf-8' };
    let attempts = 0;
    const asset = await client.http.persist(`upload ${name}`, async () => {
        if (attempts++ > 0) {
            // An attempt that failed may have arrived all the same, or left a stub that blocks the name.
            await release.refresh();
            const left = findAsset(release, name);
            if (left && (await hasContent(release, left, data)))
                return left;
            if (left && !isUploaded(left))
                await remove(release, left);
        }
        return (await client.once({ method: 'POST', url, headers, data }, (answers/* readJson */.V))).data;
    });
    if (await hasContent(release, asset, data))
        return asset;
    await remove(release, asset);
    throw new errors/* Failure */.HR({
        code: 'upload-failed',
        message: `${name} did not arrive whole, and was removed.`
    });
}
/** Returns the name that GitHub has given the new asset. */
async function replace(release, old, wanted, data) {
    const { name } = old;
    let fresh = await attach(release, name + names/* NEW_SUFFIX */.Lu, data, old.label);
    try {
        await rename(release, old, name + names/* OLD_SUFFIX */.W3);
        fresh = await rename(release, fresh, wanted);
    }
    catch (error) {
        // The old name goes back first. If that fails too, both assets stay, and the error says so.
        await rename(release, old, name).catch((second) => {
            const hint = `Nothing is lost: look for ${name}${names/* OLD_SUFFIX */.W3} and ${name}${names/* NEW_SUFFIX */.Lu}, or run again.`;
            (0,errors/* findingOf */.hD)(second);
            throw new errors/* Failure */.HR({ ...(0,errors/* findingOf */.hD)(error), hint });
        });
        await remove(release, fresh).catch(errors/* findingOf */.hD);
        throw error;
    }
    await remove(release, { ...old, name: name + names/* OLD_SUFFIX */.W3 });
    return fresh.name;
}
/** Puts right what an interrupted replacement left, and returns the asset that has the name. */
async function recover(release, wanted) {
    let current = findAsset(release, wanted);
    const old = findAsset(release, wanted + names/* OLD_SUFFIX */.W3);
    if (current && !isUploaded(current)) {
        await remove(release, current);
        current = undefined;
    }
    if (old && !current)
        current = await rename(release, old, old.name.slice(0, -names/* OLD_SUFFIX */.W3.length));
    else
        await remove(release, old);
    await remove(release, findAsset(release, wanted + names/* NEW_SUFFIX */.Lu));
    return current;
}
async function uploadFile(release, path, data) {
    const { immutable, draft } = release.record;
    const isLocked = immutable && !draft;
    const name = (0,paths/* baseOf */.bx)(path);
    const current = isLocked ? findAsset(release, name) : await recover(release, name);
    const hasItsCase = current && (0,names/* rewrittenKey */.IO)(current.name) === (0,names/* rewrittenKey */.IO)(name);
    if (hasItsCase && (await hasContent(release, current, data))) {
        return { name: current.name, action: 'unchanged' };
    }
    if (isLocked)
        throw new errors/* Failure */.HR({ code: 'upload-failed', message: IMMUTABLE });
    if (!current) {
        return { name: (await attach(release, name, data)).name, action: 'uploaded' };
    }
    if ((await (0,sniff/* sniff */.Z)(release, current.name)) === 'binary') {
        throw new errors/* Failure */.HR({
            code: 'upload-failed',
            message: `The asset ${current.name} holds binary data, and would be lost.`
        });
    }
    const wanted = hasItsCase ? current.name : name;
    return { name: await replace(release, current, wanted, data), action: 'replaced' };
}
/** One at a time, as GitHub asks of requests that create content. */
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
            const isDenied = error instanceof fault/* RequestFailure */.e6 && error.status === 404;
            const hint = /^Cannot.*immutable/i.test(finding.message)
                ? IMMUTABLE
                : isDenied && 'An upload needs permissions: contents: write.';
            throw new errors/* Failure */.HR({ ...finding, code: 'upload-failed', file: path, ...(hint && { hint }) });
        }
    }
}

;// CONCATENATED MODULE: ./src/sources/release/open.ts








const HINTS = { 403: 'A draft and an upload need permissions: contents: write.' };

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
        hints: HINTS
    });
    const release = new Release(client, await findRelease(client, wanted), meter, pacer);
    await release.refresh();
    return release;
}


/***/ }),

/***/ 20210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ sniff)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67876);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19618);
/* harmony import */ var _formats_impostors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38106);




const SAMPLE_BYTES = 8192;
/** What a file that is about to be replaced by a checksum file holds, judged by its start. */
async function sniff(source, path) {
    try {
        return await source.stream(path, async (chunks) => {
            for await (const chunk of chunks) {
                const text = (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutWideEncoding */ .j)(Buffer.from(chunk.subarray(0, SAMPLE_BYTES))));
                if ((0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_3__/* .isBinary */ .Go)(text) && !path.endsWith('.asc'))
                    return 'binary';
                return (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsDigest */ .XN)(text) || path.endsWith('.asc') ? 'expendable' : 'text';
            }
            return 'expendable';
        });
    }
    catch (error) {
        const { code } = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        // A download that failed says nothing of what the asset holds.
        if (code === 'request-failed' || code === 'mismatch')
            throw error;
        return code === 'not-a-checksum-file' ? 'binary' : 'expendable';
    }
}


/***/ })

};
