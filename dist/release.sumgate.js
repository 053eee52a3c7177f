export const id = 666;
export const ids = [666];
export const modules = {

/***/ 5624:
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
// EXTERNAL MODULE: ./src/http/github/client.ts + 1 modules
var github_client = __webpack_require__(6812);
// EXTERNAL MODULE: ./src/http/http.ts + 2 modules
var http = __webpack_require__(3412);
// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(2262);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(4379);
// EXTERNAL MODULE: ./src/http/fault.ts
var fault = __webpack_require__(7696);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(8902);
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
;// CONCATENATED MODULE: ./src/http/lend.ts
/** Node 20 has no `transfer`, and leaves the chunk to the collector. */
function free({ buffer, byteLength }) {
    // A chunk that is only a part of its buffer shares it with others.
    if (buffer.byteLength === byteLength)
        buffer.transfer?.(0);
}
/**
 * Empties each chunk of an answer when the next is asked for, so the reader must be done with it
 * by then, a write of it included. Left to the collector, chunks cost a full collection every
 * 64 MiB, which is a fifth of a fast download's time and half of its memory.
 */
function lend(chunks) {
    const iterator = chunks[Symbol.asyncIterator]();
    let lent;
    const next = async () => {
        if (lent)
            free(lent);
        const result = await iterator.next();
        lent = result.done ? undefined : result.value;
        return result;
    };
    return { [Symbol.asyncIterator]: () => ({ next }) };
}

;// CONCATENATED MODULE: ./src/sources/release/api.ts
/** Gitea and Forgejo give no state, and list only what has arrived. */
function isUploaded({ state }) {
    return (state ?? 'uploaded') === 'uploaded';
}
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











function kindOf(asset) {
    if (!isPlainName(asset.name)) {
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
    byLowerCase = new Map();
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
        const candidates = mayBeRewritten(name) ? this.byRewrittenKey.get(rewrittenKey(name)) : [];
        return candidates?.length === 1 ? candidates[0] : undefined;
    }
    /** The asset that an upload under this name would collide with. GitHub ignores case there. */
    holderOf(name) {
        if (this.assets.has(name))
            return name;
        if (!isKnownRewrite(name) || !mayBeRewritten(name)) {
            return this.byLowerCase.get(name.toLowerCase());
        }
        return this.storedName(name) ?? this.byLowerCase.get(rewrittenKey(name).toLowerCase());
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
        return this.download(asset, consume, (size) => this.meter.addBytes(size));
    }
    download({ id, name, size }, consume, onBytes) {
        const [action, url] = [`download ${name}`, `/releases/assets/${id}`];
        return this.client.download(action, url, ({ chunks }) => consume(chunks), { size, onBytes });
    }
    hash(jobs) {
        const { meter, pacer } = this;
        meter.expectBytes(jobs.reduce((sum, { path }) => sum + (this.assets.get(path)?.size ?? 0), 0));
        return (0,concurrency/* mapConcurrently */.X)(jobs, this.width, pacer, async ({ path, algorithms }) => {
            const result = await this.stream(path, (chunks) => (0,hashing_chunks/* digestChunks */.Bz)(lend(chunks), algorithms)).catch(errors/* findingOf */.hD);
            meter.files++;
            return result;
        });
    }
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/http/github/answers.ts
var answers = __webpack_require__(2889);
// EXTERNAL MODULE: ./src/sources/sniff.ts
var sniff = __webpack_require__(210);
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
    let fresh = await attach(release, name + NEW_SUFFIX, data, old.label);
    try {
        await rename(release, old, name + OLD_SUFFIX);
        fresh = await rename(release, fresh, wanted);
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
    return fresh.name;
}
/** Puts right what an interrupted replacement left, and returns the asset that has the name. */
async function recover(release, wanted) {
    let current = findAsset(release, wanted);
    const old = findAsset(release, wanted + OLD_SUFFIX);
    if (current && !isUploaded(current)) {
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
    const name = (0,paths/* baseOf */.bx)(path);
    const current = isLocked ? findAsset(release, name) : await recover(release, name);
    const hasItsCase = current && rewrittenKey(current.name) === rewrittenKey(name);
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
        const { code } = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        // A download that failed says nothing of what the asset holds.
        if (code === 'request-failed' || code === 'mismatch')
            throw error;
        return code === 'not-a-checksum-file' ? 'binary' : 'expendable';
    }
}


/***/ })

};
