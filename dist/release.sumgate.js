export const id = 666;
export const ids = [666];
export const modules = {

/***/ 3639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openRelease: () => (/* binding */ openRelease),
  uploadFiles: () => (/* reexport */ uploadFiles)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(4296);
// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(2262);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 21 modules
var utils = __webpack_require__(1845);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(4379);
;// CONCATENATED MODULE: ./src/sources/release/retry.ts
/** When to try a request again. One policy covers API calls, streamed downloads and uploads. */

const MOST_ATTEMPTS = 4;
/** A server that has said nothing twice is unlikely to speak the third time. */
const MOST_STALLS = 2;
const FIRST_BACKOFF_MS = 500;
const SECONDARY_LIMIT_WAIT_MS = 60_000;
const LONGEST_WAIT_MS = 300_000;
/** A request that got no answer, a refusal, or only a part of its answer. */
class RequestFault extends Error {
    status;
    headers;
    stalled;
    constructor(message, status, headers = {}, stalled = false) {
        super(message);
        this.status = status;
        this.headers = headers;
        this.stalled = stalled;
    }
    static from(error) {
        if (error instanceof RequestFault)
            return error;
        // Octokit gives a connection that failed the status 500, but no response.
        const { response } = error;
        return new RequestFault((0,errors/* errorMessage */.gJ)(error), response?.status, response?.headers);
    }
}
/** How long GitHub asks us to wait, in the order that its documentation gives. */
function rateLimitWait({ status, headers, message }, attempt) {
    if (status !== 403 && status !== 429)
        return undefined;
    const retryAfter = headers['retry-after'];
    if (retryAfter) {
        const wait = /^\d+$/.test(retryAfter)
            ? Number(retryAfter) * 1000
            : Date.parse(retryAfter) - Date.now();
        if (!Number.isNaN(wait))
            return Math.max(wait, 0);
    }
    const reset = Number(headers['x-ratelimit-reset']);
    if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
        return Math.max(reset * 1000 - Date.now(), 0) + 1000;
    }
    if (status === 429 || /secondary rate/i.test(message)) {
        return SECONDARY_LIMIT_WAIT_MS * 2 ** (attempt - 1);
    }
    return undefined;
}
/** Milliseconds until the next attempt, or undefined to give up. `faults` holds every attempt's. */
function retryDelay(faults) {
    const fault = faults.at(-1);
    if (!fault || faults.length >= MOST_ATTEMPTS)
        return undefined;
    if (faults.filter(({ stalled }) => stalled).length >= MOST_STALLS)
        return undefined;
    const asked = rateLimitWait(fault, faults.length);
    if (asked !== undefined)
        return asked <= LONGEST_WAIT_MS ? asked : undefined;
    const isPassing = fault.status === undefined || fault.status >= 500 || fault.status === 408;
    return isPassing ? FIRST_BACKOFF_MS * 2 ** (faults.length - 1) : undefined;
}

;// CONCATENATED MODULE: ./src/sources/release/client.ts





const DEFAULT_STALL_SECONDS = 30;
/** An upload cannot be watched byte by byte, so it gets the time that this rate would need. */
const SLOWEST_UPLOAD_BYTES_PER_MS = 100;
/** After this many requests in a row have been given up, the rest fail without waiting. */
const MOST_GIVEN_UP = 4;
class RequestFailure extends errors/* Failure */.HR {
    status;
    constructor(message, status, hint) {
        super({ code: 'request-failed', message, ...(hint && { hint }) });
        this.status = status;
    }
}
function stallMs() {
    const seconds = Number(process.env.SUMGATE_STALL_SECONDS);
    return (seconds > 0 ? seconds : DEFAULT_STALL_SECONDS) * 1000;
}
/** Talks to one repository. Every body is streamed: Octokit would take a cut one for an empty success. */
class Client {
    repository;
    token;
    signal;
    octokit;
    pausedUntil = 0;
    givenUp = [];
    constructor(repository, token, signal) {
        this.repository = repository;
        this.token = token;
        this.signal = signal;
        // Octokit's own copy of this variable dates from when it was imported.
        const baseUrl = process.env.GITHUB_API_URL?.replace(/\/$/, '') || 'https://api.github.com';
        const log = { debug() { }, info() { }, warn() { }, error() { } };
        this.octokit = new utils/* GitHub */.gq({ baseUrl, log, userAgent: 'sumgate', ...(token && { auth: token }) });
    }
    /** One attempt. Throws `RequestFault` for whatever the network or the server did. */
    async once(call, use) {
        const { method = 'GET', url, headers, data } = call;
        const controller = new AbortController();
        const abort = () => controller.abort();
        const patience = stallMs() + (Buffer.isBuffer(data) ? data.length / SLOWEST_UPLOAD_BYTES_PER_MS : 0);
        const timer = setTimeout(abort, patience);
        const fault = (error) => {
            this.signal.throwIfAborted();
            if (!controller.signal.aborted)
                return RequestFault.from(error);
            return new RequestFault(`no answer for ${patience / 1000} seconds`, undefined, {}, true);
        };
        async function* watched(body) {
            try {
                for await (const chunk of (body || [])) {
                    yield chunk;
                    timer.refresh();
                }
            }
            catch (error) {
                throw controller.signal.aborted
                    ? fault(error)
                    : new RequestFault('the answer was cut short');
            }
        }
        this.signal.throwIfAborted();
        this.signal.addEventListener('abort', abort);
        try {
            // Redirects are followed, and lose the token where they leave the API's origin.
            const response = await this.octokit
                .request({
                method,
                url: url.startsWith('/') ? `/repos/${this.repository}${url}` : url,
                headers: { ...headers, 'x-github-api-version': '2022-11-28' },
                ...(data && { data }),
                request: {
                    signal: controller.signal,
                    parseSuccessResponseBody: false,
                    log: this.octokit.log
                }
            })
                .catch((error) => Promise.reject(fault(error)));
            timer.refresh();
            return await use({ headers: response.headers, chunks: watched(response.data) });
        }
        finally {
            clearTimeout(timer);
            this.signal.removeEventListener('abort', abort);
            abort();
        }
    }
    /** Repeats `attempt` while its faults may pass. `action` completes "Cannot …". */
    async persist(action, attempt) {
        const faults = [];
        for (let delay = 0;;) {
            const cause = this.givenUp[MOST_GIVEN_UP - 1]?.message;
            if (cause) {
                throw new RequestFailure(`Did not ${action}, because GitHub keeps failing. ${cause}`);
            }
            const wait = Math.max(delay, this.pausedUntil - Date.now());
            if (wait > 0)
                await (0,promises_.setTimeout)(wait, undefined, { signal: this.signal });
            try {
                const result = await attempt();
                this.givenUp = [];
                return result;
            }
            catch (error) {
                if (!(error instanceof RequestFault))
                    throw error;
                faults.push(error);
                const next = retryDelay(faults);
                if (next === undefined)
                    throw this.giveUp(action, error, faults.length);
                // A rate limit holds for every request of the run.
                if (rateLimitWait(error, faults.length) !== undefined)
                    this.pausedUntil = Date.now() + next;
                delay = next;
            }
        }
    }
    json(action, call) {
        return this.persist(action, () => this.once(call, (readJson)));
    }
    /** Pages are asked for by number, so that the token follows no URL from a header. */
    async all(action, url) {
        const items = [];
        for (let page = 1;; page++) {
            const { data, hasMore } = await this.json(action, {
                url: `${url}?per_page=100&page=${page}`
            });
            if (!Array.isArray(data)) {
                throw new RequestFailure(`Cannot ${action}: the answer is not a list.`);
            }
            items.push(...data);
            if (!hasMore || data.length === 0)
                return items;
        }
    }
    download(name, id, consume) {
        const headers = { accept: 'application/octet-stream', 'accept-encoding': 'identity' };
        return this.persist(`download ${name}`, () => this.once({ url: `/releases/assets/${id}`, headers }, ({ chunks }) => consume(chunks)));
    }
    giveUp(action, fault, attempts) {
        const { status } = fault;
        const said = this.token ? fault.message.replaceAll(this.token, '***') : fault.message;
        const cause = `${status ? `HTTP ${status}, ` : ''}${(0,message_parts/* shorten */.ml)(said.replace(/\s+/g, ' '), 300)}`;
        const tries = attempts > 1 ? ` (${(0,message_parts/* count */.U9)(attempts, 'attempt')})` : '';
        const wait = rateLimitWait(fault, attempts);
        let hint;
        if (wait !== undefined) {
            hint = `This is GitHub's rate limit. Run again in ${(0,message_parts/* count */.U9)(Math.ceil(wait / 60_000), 'minute')}.`;
        }
        else if (status === 401)
            hint = 'The token is wrong or has expired.';
        else if (status === 403)
            hint = 'A draft and an upload need permissions: contents: write.';
        const failure = new RequestFailure(`Cannot ${action}: ${cause}${tries}.`, status, hint);
        if (fault.stalled || wait !== undefined || (status ?? 0) >= 500)
            this.givenUp.push(failure);
        return failure;
    }
}
async function readJson({ headers, chunks }) {
    const parts = [];
    for await (const chunk of chunks)
        parts.push(chunk);
    try {
        const data = JSON.parse(Buffer.concat(parts).toString());
        return { data, hasMore: /rel="next"/.test(String(headers.link)) };
    }
    catch {
        throw new RequestFault('the answer is not valid JSON');
    }
}

// EXTERNAL MODULE: ./src/core/concurrency.ts
var concurrency = __webpack_require__(8904);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/core/rows.ts
var rows = __webpack_require__(7786);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __webpack_require__(6544);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(6156);
// EXTERNAL MODULE: ./src/hashing/digester.ts
var digester = __webpack_require__(6789);
;// CONCATENATED MODULE: ./src/sources/release/api.ts
function recordedSha256({ digest }) {
    return /^sha256:(.+)$/.exec(digest ?? '')?.[1]?.toLowerCase();
}

;// CONCATENATED MODULE: ./src/sources/release/names.ts
const NEW_SUFFIX = '.sumgate-new';
const OLD_SUFFIX = '.sumgate-old';
function isUploadLeftover(name) {
    return name.endsWith(NEW_SUFFIX) || name.endsWith(OLD_SUFFIX);
}
/** Whether a name from the server can stand for a file in the working directory, and nothing else. */
function isPlainName(name) {
    return !/^\.{0,2}$|[/\\:\0]/.test(name);
}
/**
 * Equal for a name and what GitHub makes of it on upload. The full rule is not published, so this
 * is looser than what is known: special characters become periods, and `.x` becomes `default.x`.
 */
function rewrittenKey(name) {
    const dotted = name
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .replace(/[^A-Za-z0-9_@+-]+/g, '.');
    return (dotted.startsWith('.') ? `default${dotted}` : dotted).replace(/\.$/, '');
}
/** A name that GitHub keeps as it is can never have become another. */
function mayBeRewritten(name) {
    return /[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(name);
}
/** Only what GitHub is known to do. An upload must not replace an asset on a guess. */
function isKnownRewrite(name) {
    return /^[A-Za-z0-9_.@+~:() -]+$/.test(name);
}

;// CONCATENATED MODULE: ./src/sources/release/release.ts












function kindOf({ name, state }) {
    if (!isPlainName(name)) {
        return { code: 'bad-name', message: 'The asset’s name is not a plain file name.' };
    }
    if (state === 'uploaded')
        return 'file';
    return {
        code: 'still-uploading',
        message: `The asset is still uploading, or its upload failed (its state is ${state}).`,
        hint: 'Wait for the upload to end. If it has, delete the asset and upload it again.'
    };
}
/** A release's assets, as one folder of files. */
class Release {
    client;
    record;
    meter;
    pacer;
    name = 'release';
    where = 'among the assets';
    hasFolders = false;
    width = 4;
    rereads = 20;
    isLeftover = isUploadLeftover;
    rewriting = {
        storedName: (name) => this.storedName(name),
        likelyName: rewrittenKey,
        // A client that does not encode a + on upload has it stored as a period.
        spellings: (name) => [name, name.replaceAll('+', ' ')]
    };
    info;
    assets = new Map();
    byRewrittenKey = new Map();
    constructor(client, record, meter, pacer) {
        this.client = client;
        this.record = record;
        this.meter = meter;
        this.pacer = pacer;
        const { id, tag_name: tag, draft } = record;
        this.info = { repository: client.repository, id, tag, draft, uploads: [] };
    }
    /** The release's own `assets` can leave out failed uploads, so the list is asked for. */
    async refresh() {
        const assets = await this.client.all('list the assets', `/releases/${this.record.id}/assets`);
        this.assets = new Map(assets.map((asset) => [asset.name, asset]));
        this.byRewrittenKey = new Map();
        for (const name of this.assets.keys()) {
            const key = rewrittenKey(name);
            this.byRewrittenKey.set(key, [...(this.byRewrittenKey.get(key) ?? []), name]);
        }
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
        const candidates = mayBeRewritten(name) ? this.byRewrittenKey.get(rewrittenKey(name)) : [];
        return candidates?.length === 1 ? candidates[0] : undefined;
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
    async stream(path, consume) {
        const asset = this.assets.get(path);
        if (!asset)
            throw new errors/* Failure */.HR(system_errors/* MISSING */.lV);
        const { meter } = this;
        let previousEnd;
        const counted = async function* (chunks) {
            let size = 0;
            for await (const chunk of chunks) {
                size += chunk.length;
                meter.addBytes(chunk.length);
                yield chunk;
            }
            // A cut can look like a clean end. Twice at the same byte, it is the asset that is short.
            if (size >= asset.size || size === previousEnd)
                return;
            previousEnd = size;
            throw new RequestFault(`it ended after ${(0,message_parts/* number */.ai)(size)} of ${(0,message_parts/* number */.ai)(asset.size)} bytes`);
        };
        return this.client.download(path, asset.id, (chunks) => consume(counted(chunks)));
    }
    hash(jobs) {
        const { meter, pacer } = this;
        meter.expectBytes(jobs.reduce((sum, { path }) => sum + (this.assets.get(path)?.size ?? 0), 0));
        return (0,concurrency/* mapConcurrently */.X)(jobs, this.width, pacer, async ({ path, algorithms }) => {
            const result = await this.stream(path, (chunks) => (0,hashing_chunks/* digestChunks */.Bz)(chunks, algorithms)).catch(errors/* findingOf */.hD);
            meter.files++;
            return result;
        });
    }
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/sources/sniff.ts
var sniff = __webpack_require__(210);
;// CONCATENATED MODULE: ./src/sources/release/upload.ts
/**
 * GitHub cannot overwrite an asset. A replacement is uploaded under another name and proved, then
 * the two swap names, and only then is the old one deleted.
 */










const IMMUTABLE = 'The release is immutable. Upload while it is a draft, and publish it afterwards.';
function findAsset(release, name) {
    const stored = isKnownRewrite(name) ? release.storedName(name) : undefined;
    return release.assets.get(name) ?? release.assets.get(stored ?? name);
}
async function hasContent({ client }, asset, data) {
    if (asset.state !== 'uploaded' || asset.size !== data.length)
        return false;
    const sha256 = recordedSha256(asset) ??
        (await client.download(asset.name, asset.id, (chunks) => (0,hashing_chunks/* digestChunks */.Bz)(chunks, ['sha256'])))
            .digests.sha256;
    return sha256 === (0,digester/* digestOf */.o)('sha256', data);
}
async function remove(release, asset) {
    if (!asset)
        return;
    const { client } = release;
    const call = { method: 'DELETE', url: `/releases/assets/${asset.id}` };
    try {
        await client.persist(`delete ${asset.name}`, () => client.once(call, async () => { }));
    }
    catch (error) {
        if (!(error instanceof RequestFailure && error.status === 404))
            throw error;
    }
    release.assets.delete(asset.name);
}
async function rename({ client }, asset, name) {
    const call = { method: 'PATCH', url: `/releases/assets/${asset.id}`, data: { name } };
    return (await client.json(`rename ${asset.name} to ${name}`, call)).data;
}
async function attach(release, name, data) {
    const { client, record } = release;
    // Octokit's own upload call has a host built in, and would send the token there.
    const url = `${record.upload_url.replace(/\{.*$/, '')}?name=${encodeURIComponent(name)}`;
    const headers = { 'content-type': 'text/plain; charset=utf-8' };
    let attempts = 0;
    const asset = await client.persist(`upload ${name}`, async () => {
        if (attempts++ > 0) {
            // An attempt that failed may have arrived all the same, or left a stub that blocks the name.
            await release.refresh();
            const left = findAsset(release, name);
            if (left && (await hasContent(release, left, data)))
                return left;
            if (left?.state !== 'uploaded')
                await remove(release, left);
        }
        return (await client.once({ method: 'POST', url, headers, data }, (readJson))).data;
    });
    if (await hasContent(release, asset, data))
        return asset;
    await remove(release, asset);
    throw new errors/* Failure */.HR({
        code: 'upload-failed',
        message: `${name} did not arrive whole, and was removed.`
    });
}
async function replace(release, old, data) {
    const { name } = old;
    const fresh = await attach(release, name + NEW_SUFFIX, data);
    try {
        await rename(release, old, name + OLD_SUFFIX);
        await rename(release, fresh, name);
    }
    catch (error) {
        // The old name goes back first. If that fails too, both assets stay, and the error says so.
        await rename(release, old, name).catch((second) => {
            const hint = `Nothing is lost: look for ${name}${OLD_SUFFIX} and ${name}${NEW_SUFFIX}, or run again.`;
            (0,errors/* findingOf */.hD)(second);
            throw new errors/* Failure */.HR({ ...(0,errors/* findingOf */.hD)(error), hint });
        });
        await remove(release, fresh).catch(errors/* findingOf */.hD);
        throw error;
    }
    await remove(release, { ...old, name: name + OLD_SUFFIX });
}
/** Puts right what an interrupted replacement left, and returns the asset that has the name. */
async function recover(release, wanted) {
    let current = findAsset(release, wanted);
    const old = findAsset(release, wanted + OLD_SUFFIX);
    if (current && current.state !== 'uploaded') {
        await remove(release, current);
        current = undefined;
    }
    if (old && !current)
        current = await rename(release, old, old.name.slice(0, -OLD_SUFFIX.length));
    else
        await remove(release, old);
    await remove(release, findAsset(release, wanted + NEW_SUFFIX));
    return current;
}
async function uploadFile(release, path, data) {
    const { immutable, draft } = release.record;
    const isLocked = immutable && !draft;
    const current = isLocked ? findAsset(release, (0,paths/* baseOf */.bx)(path)) : await recover(release, (0,paths/* baseOf */.bx)(path));
    if (current && (await hasContent(release, current, data))) {
        return { name: current.name, action: 'unchanged' };
    }
    if (isLocked)
        throw new errors/* Failure */.HR({ code: 'upload-failed', message: IMMUTABLE });
    if (!current) {
        return { name: (await attach(release, (0,paths/* baseOf */.bx)(path), data)).name, action: 'uploaded' };
    }
    if ((await (0,sniff/* sniff */.Z)(release, current.name)) === 'binary') {
        throw new errors/* Failure */.HR({
            code: 'upload-failed',
            message: `The asset ${current.name} holds binary data, and would be lost.`
        });
    }
    await replace(release, current, data);
    return { name: current.name, action: 'replaced' };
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
            const isDenied = error instanceof RequestFailure && error.status === 404;
            const hint = /^Cannot.*immutable/i.test(finding.message)
                ? IMMUTABLE
                : isDenied && 'An upload needs permissions: contents: write.';
            throw new errors/* Failure */.HR({ ...finding, code: 'upload-failed', file: path, ...(hint && { hint }) });
        }
    }
}

;// CONCATENATED MODULE: ./src/sources/release/open.ts






const DRAFT_ADVICE = 'A draft is visible only with permissions: contents: write, and a private repository needs a token that can read it.';
function noRelease(message, hint = DRAFT_ADVICE) {
    return new errors/* Failure */.HR({ code: 'no-release', message, hint });
}
async function unlessAbsent(request) {
    try {
        return await request;
    }
    catch (error) {
        if (error instanceof RequestFailure && error.status === 404)
            return undefined;
        throw error;
    }
}
async function findRelease(client, wanted) {
    const { repository } = client;
    const id = /^id:\s*(\d+)$/.exec(wanted)?.[1];
    const place = id ?? (wanted === 'latest' ? wanted : `tags/${encodeURIComponent(wanted)}`);
    const action = `find the release ${wanted} of ${repository}`;
    const direct = await unlessAbsent(client.json(action, { url: `/releases/${place}` }));
    if (direct)
        return direct.data;
    if (id)
        throw noRelease(`${repository} has no release with the id ${id}.`);
    if (wanted === 'latest') {
        throw noRelease(`${repository} has no latest release.`, 'Drafts and prereleases are never the latest. Give a tag.');
    }
    // GitHub does not find a draft by its tag.
    const releases = (await unlessAbsent(client.all(action, '/releases'))) ?? [];
    const [match, ...others] = releases.filter((release) => release.tag_name === wanted);
    if (!match)
        throw noRelease(`${repository} has no release with the tag ${wanted}.`);
    if (others.length === 0)
        return match;
    const ids = [match, ...others].map((release) => `id:${release.id}`);
    throw noRelease(`${ids.length} drafts share the tag ${wanted}: ${ids.join(', ')}.`, `Delete all but one, or choose one with release: ${ids[0]}.`);
}

async function openRelease(wanted, settings, meter, pacer) {
    const repository = settings.repository ?? process.env.GITHUB_REPOSITORY;
    if (!repository) {
        throw new errors/* UsageError */.eb('release needs repository, because GITHUB_REPOSITORY is not set.');
    }
    if (/^id:(?!\s*\d+$)|^\.\.?$/.test(wanted)) {
        throw new errors/* UsageError */.eb(`release cannot be "${wanted}". Use a tag, latest or id:<number>.`);
    }
    const client = new Client((0,values/* repository */.Jk)(repository, 'repository'), settings.token, pacer.signal);
    const release = new Release(client, await findRelease(client, wanted), meter, pacer);
    await release.refresh();
    return release;
}


/***/ }),

/***/ 210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ sniff)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4296);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7876);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9618);
/* harmony import */ var _formats_impostors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8106);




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
        return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error).code === 'not-a-checksum-file' ? 'binary' : 'expendable';
    }
}


/***/ })

};
