export const id = 2666;
export const ids = [2666,2919];
export const modules = {

/***/ 38106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isBinary: () => (/* binding */ isBinary),
/* harmony export */   isHtml: () => (/* binding */ isHtml),
/* harmony export */   recogniseImpostor: () => (/* binding */ recogniseImpostor)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19618);

const SAMPLE_LENGTH = 8192;
const STARTS_WITH_ENTRY = /^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i;
const FAILED_DOWNLOAD = 'The download probably failed. With curl, pass --fail and --location.';
function impostor(message, hint) {
    return { code: 'not-a-checksum-file', message, hint };
}
function isHtml(start) {
    return /^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(start);
}
function isLfsPointer(start) {
    return start.startsWith('version https://git-lfs.github.com/spec/');
}
function isBinary(text) {
    const sample = text.slice(0, SAMPLE_LENGTH);
    if (STARTS_WITH_ENTRY.test(sample))
        return false;
    // eslint-disable-next-line no-control-regex -- control characters are what is counted
    const controls = sample.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length ?? 0;
    return sample.includes('\0') || (controls > 1 && controls > sample.length / 25);
}
/** Forms that hold digests but are not read, by how they start. */
const OTHER_FORMS = [
    [
        /^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
        'an mtree specification'
    ],
    [
        /^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,
        'a JAR manifest'
    ],
    [/^SPDXVersion: /m, 'an SPDX document in tag-value form'],
    [/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m, 'a Gentoo Manifest'],
    [/^\S{1,999} v\S{1,99} h1:\S{43}=/m, 'a go.sum file, with digests of modules'],
    [/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m, 'a pip requirements file'],
    [/^\[\[packages?\]\]\r?$/m, 'a lock file in TOML']
];
const XML = /^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i;
const NO_XML = /^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i;
const LEADING_COMMENTS = /^(?:<!--[^]*?-->\s*)+/;
function otherForm(start) {
    if (XML.test(start) && !NO_XML.test(start) && !isHtml(start)) {
        const hasDigest = /[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(start);
        return hasDigest ? 'XML with digests' : undefined;
    }
    // Release notes may quote any of these further down.
    const head = start.split('\n', 12).join('\n');
    return head.includes('```') ? undefined : OTHER_FORMS.find(([mark]) => mark.test(head))?.[1];
}
function recogniseImpostor(text) {
    // Release notes that GitHub generates start with a comment, as some pages do.
    const start = text.slice(0, SAMPLE_LENGTH).trimStart().replace(LEADING_COMMENTS, '');
    if (isBinary(text)) {
        return impostor('This is binary data, not a checksum file.', 'Are the file and its checksum file swapped?');
    }
    const form = /^[0-9a-f]{32,128} /.test(start) ? undefined : otherForm(start);
    if (form) {
        const hint = 'Use a list that sha256sum wrote, or give the digests in checksums.';
        return impostor(`This is ${form}, a form that sumgate does not read.`, hint);
    }
    const isJsonError = /^\{/.test(start) &&
        /"(?:message|errors?|detail|status|code)"\s*:/i.test(start) &&
        !hasDigestValue(text);
    if (/^<\?xml/.test(start) && !NO_XML.test(start)) {
        return impostor('This is XML, not a checksum file.', 'Is it the file that you meant?');
    }
    if (isHtml(start) || /^<(?:\?xml|Error>)/.test(start) || isJsonError) {
        return impostor('This is a web page or an error response, not a checksum file.', FAILED_DOWNLOAD);
    }
    if (/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.test(start)) {
        return impostor('This is a web page’s error text, not a checksum file.', FAILED_DOWNLOAD);
    }
    if (isLfsPointer(start)) {
        return impostor('This is a Git LFS pointer, not a checksum file.', 'Check out with lfs: true.');
    }
    if (/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(start)) {
        return impostor('This is a key or a detached signature, not a checksum file.', 'A signature goes in signature, and a key in public-key.');
    }
    return undefined;
}
function hasDigestValue(json) {
    return (/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(json) && (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .holdsDigest */ .XN)(json.replaceAll('"', ' ')));
}


/***/ }),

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
// EXTERNAL MODULE: ./src/http/url.ts
var http_url = __webpack_require__(6697);
// EXTERNAL MODULE: ./src/http/waits.ts
var waits = __webpack_require__(17910);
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
const ALLOW_LIST = 'Add this machine’s address to the organisation’s IP allow list.';
const WITHOUT_TOKEN = 'The token was refused, so GitHub is asked without it, at 60 requests an hour.';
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
    readsWithoutToken = false;
    constructor(http, access) {
        this.http = http;
        this.access = access;
        this.repository = access.repository;
        this.hasToken = Boolean(access.token);
    }
    /** One attempt, for `http.persist`. */
    async once(call, read) {
        if (!this.access.mayBePublic || !this.hasToken || !(0,connection/* isRead */.H)(call))
            return this.send(call, read);
        if (this.readsWithoutToken)
            return this.send(call, read, false);
        try {
            return await this.send(call, read);
        }
        catch (error) {
            if (!this.isRefusal(error, [401, 403]) || (0,retry/* mayPass */.bg)(error))
                throw error;
            // An IP allow list refuses a token what it gives to everybody.
            const take = (answer) => {
                if (!this.readsWithoutToken)
                    this.http.waits.announce?.(WITHOUT_TOKEN);
                this.readsWithoutToken = true;
                return read(answer);
            };
            return this.send(call, take, false).catch((second) => {
                // The low rate limit of those without a token must not hide what is wrong with ours.
                throw this.isRefusal(second, [401, 403, 404, 429]) ? error : second;
            });
        }
    }
    /** By the API itself, and not by the storage behind it. */
    isRefusal(error, statuses) {
        if (!(error instanceof fault/* RequestFault */.ky))
            return false;
        const { status = 0, origin } = error.details.refusal ?? {};
        return statuses.includes(status) && origin === (0,http_url/* parseUrl */.Dl)(this.baseUrl)?.origin;
    }
    async send(call, read, withToken = true) {
        if (!(0,connection/* isRead */.H)(call)) {
            await (0,waits/* pause */.v7)(this.pace.book(performance.now()), this.http.signal);
        }
        const { namesVersion } = this;
        const request = await this.prepare(call, namesVersion);
        if (!withToken)
            delete request.headers?.authorization;
        try {
            return await this.http.once(request, read);
        }
        catch (error) {
            // What the storage behind a redirect says has nothing to do with the token or the version.
            const refusal = error instanceof fault/* RequestFault */.ky ? error.details.refusal : undefined;
            if (refusal?.origin !== request.url.origin)
                throw error;
            if (refusal.status === 410 && namesVersion) {
                // A version that has ended gets 410, and a request that names none goes on working.
                this.namesVersion = false;
                return this.send(call, read, withToken);
            }
            const { token, hints } = this.access;
            const causes = [error.message, (0,answers/* explanation */.Q)(refusal.text, token)];
            const byDefault = refusal.status === 401 ? 'The token is wrong or has expired.' : undefined;
            const isAllowList = /IP allow list/i.test(refusal.text);
            const hint = isAllowList ? ALLOW_LIST : (hints?.[refusal.status] ?? byDefault);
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
        const send = (headers, take) => this.once({ url, headers: { ...headers, accept: 'application/octet-stream' } }, take);
        return this.http.download(action, send, read, expectation);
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
        const { GitHub } = await Promise.all(/* import() | octokit */[__webpack_require__.e(4119), __webpack_require__.e(6850)]).then(__webpack_require__.bind(__webpack_require__, 61845));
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
            request = url && { method, url, headers: sent.headers, body, explains: true };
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

/***/ 57759:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ Downloads)
});

// EXTERNAL MODULE: ./src/core/concurrency.ts
var concurrency = __webpack_require__(88904);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(76156);
// EXTERNAL MODULE: ./src/http/lanes.ts
var lanes = __webpack_require__(63243);
// EXTERNAL MODULE: ./src/core/memory.ts
var memory = __webpack_require__(11360);
;// CONCATENATED MODULE: ./src/http/lend.ts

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
            (0,memory/* free */.t)(lent);
        const result = await iterator.next();
        lent = result.done ? undefined : result.value;
        return result;
    };
    return { [Symbol.asyncIterator]: () => ({ next }) };
}

;// CONCATENATED MODULE: ./src/sources/downloads.ts





/** What the sources share whose every read is a download. */
class Downloads {
    meter;
    pacer;
    width = lanes/* MOST_LANES */.E;
    rereads = 20;
    /** With `save-to`, the downloads pass through here. */
    saving;
    constructor(meter, pacer) {
        this.meter = meter;
        this.pacer = pacer;
    }
    stream(path, consume, size) {
        const download = (reader) => this.fetch(path, reader, size);
        return this.saving ? this.saving.keep(path, download, consume) : download(consume);
    }
    hash(jobs) {
        const { meter, pacer } = this;
        const total = jobs.reduce((sum, job) => sum + (this.measure(job.path) ?? job.size ?? NaN), 0);
        if (total >= 0)
            meter.expectBytes(total);
        return (0,concurrency/* mapConcurrently */.X)(jobs, this.width, pacer, async ({ path, algorithms, size }) => {
            const digest = (chunks) => (0,hashing_chunks/* digestChunks */.Bz)(lend(chunks), algorithms);
            const result = await this.stream(path, digest, size).catch(errors/* findingOf */.hD);
            meter.files++;
            return result;
        });
    }
}


/***/ }),

/***/ 52681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ formOf),
/* harmony export */   r: () => (/* binding */ textIn)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _files_earlier_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73286);
/* harmony import */ var _formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31732);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67876);
/* harmony import */ var _formats_impostors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38106);
/** What a file is, told from its bytes alone. Nothing here is parsed in full, or verified. */






const PGP_VERSIONS = [3, 4, 5, 6];
const ENCRYPTED = { tags: [1, 3], next: [1, 3, 9, 18, 20] };
const KEY = { tags: [5, 6], next: [2, 7, 12, 13, 14] };
const [SIGNATURE_TAG, ONE_PASS_TAG, COMPRESSED_TAG] = [2, 4, 8];
/** The tag of the OpenPGP packet at `at`, where its body starts, and how long that is. */
function packetAt(data, at) {
    const [first = 0, second = 0, third = 0] = data.subarray(at, at + 3);
    const sized = (tag, skip, bytes) => {
        const body = at + skip + bytes;
        const isKnown = bytes > 0 && body <= data.length;
        return { tag, body, length: isKnown ? data.readUIntBE(at + skip, bytes) : Infinity };
    };
    if (first < 0x80)
        return sized(0, 0, 0);
    if (first < 0xc0)
        return sized((first >> 2) & 0x0f, 1, [1, 2, 4][first & 3] ?? 0);
    const tag = first & 0x3f;
    if (second < 192)
        return sized(tag, 1, 1);
    if (second < 224)
        return { tag, body: at + 3, length: ((second - 192) << 8) + third + 192 };
    return sized(tag, 2, second === 255 ? 4 : 0);
}
/** A bare signature is random bytes, so one byte that looks like a tag proves nothing. */
function openPgpForm(data) {
    const { tag, body, length } = packetAt(data, 0);
    const lead = data[body] ?? -1;
    if (tag === COMPRESSED_TAG && length === Infinity && lead >= 0 && lead <= 3)
        return 'signed-copy';
    if (!PGP_VERSIONS.includes(lead))
        return undefined;
    const next = body + length === data.length ? undefined : packetAt(data, body + length).tag;
    if (tag === SIGNATURE_TAG && (next ?? tag) === tag)
        return 'signature';
    if (!next)
        return undefined;
    if (tag === ONE_PASS_TAG)
        return 'signed-copy';
    if (ENCRYPTED.tags.includes(tag) && ENCRYPTED.next.includes(next))
        return 'encrypted';
    return KEY.tags.includes(tag) && KEY.next.includes(next) ? 'key' : undefined;
}
function armoredForm(text) {
    if (text.startsWith('untrusted comment:')) {
        const isSignature = /^[^\n]*\n[\w+/]{99}=/.test(text);
        return isSignature ? 'signature' : /^[^\n]*\nRW/.test(text) ? 'key' : undefined;
    }
    const label = /^-----BEGIN ([A-Z0-9 ]{1,40})-----/.exec(text)?.[1];
    if (label === undefined)
        return undefined;
    if (/SIGNATURE$|^(?:PKCS7|CMS)$/.test(label))
        return 'signature';
    if (/KEY(?: BLOCK)?$/.test(label))
        return 'key';
    if (label === 'PGP SIGNED MESSAGE')
        return 'signed-copy';
    if (label !== 'PGP MESSAGE')
        return undefined;
    const base64 = /\n\s*\n([\w+/\s]+)/.exec(text.slice(0, 16384))?.[1] ?? '';
    const { tag } = packetAt(Buffer.from(base64, 'base64'), 0);
    return ENCRYPTED.tags.includes(tag) ? 'encrypted' : 'signed-copy';
}
const BUNDLE_MARK = /"(?:verificationMaterial|verification_material|base64Signature|payloadType)"\s*:|dev\.sigstore\.bundle/;
const GNU_OR_BARE = /^\\?([0-9a-f]+)(?: [ *][^]+|\s*)$/i;
const BSD = /^\\?([\w/-]{2,20}) ?\([^]*\) ?= ?[0-9a-f]{8,}\s*$/i;
function isDigest(value) {
    return typeof value === 'string' && (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(value.length) && /^[0-9a-f]+$/i.test(value);
}
function isEntry(line) {
    const digest = GNU_OR_BARE.exec(line)?.[1];
    return digest ? (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(digest.length) : (0,_formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesAnAlgorithm */ .LP)(BSD.exec(line)?.[1] ?? '');
}
/** Other programs' files have a size or a name too, but then not both, or not these alone. */
function areMetaKeys(keys) {
    const known = keys.filter((key) => /^(?:filename|size|pgpsignature)$/i.test(key) || (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(key));
    return known.length >= Math.min(2, keys.length);
}
function jsonForm(text, isWhole) {
    if ((0,_files_earlier_report_js__WEBPACK_IMPORTED_MODULE_2__/* .startsAsReport */ .e)(text))
        return 'report';
    const otherwise = BUNDLE_MARK.test(text) ? 'bundle' : 'text';
    let members;
    try {
        // A list that is too long to be read whole ends with its last whole member.
        const whole = isWhole ? text : `${text.slice(0, text.lastIndexOf('",') + 1)}}`;
        members = Object.entries(JSON.parse(whole));
    }
    catch {
        return otherwise;
    }
    if (members.length === 0)
        return isWhole ? 'empty' : otherwise;
    if (members.every(([, value]) => isDigest(value)))
        return 'list';
    return areMetaKeys(members.map(([key]) => key)) ? 'meta' : otherwise;
}
function linesForm(text, isWhole) {
    const lines = text
        .split(/\r?[\n\0]/)
        .slice(0, isWhole ? undefined : -1)
        .filter((line) => line.trim() !== '' && !line.startsWith('#'));
    if (lines.length > 0 && lines.every(isEntry))
        return 'list';
    const keys = lines.map((line) => /^([^=\s]+)\s*=/.exec(line)?.[1] ?? '');
    if (keys.length > 0 && !keys.includes('') && areMetaKeys(keys))
        return 'meta';
    return (0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_5__.isBinary)(text) ? 'binary' : 'text';
}
/** Undefined for an encoding that no checksum file is read in. */
function textIn(data) {
    try {
        return (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutWideEncoding */ .j)(data));
    }
    catch (error) {
        (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error);
        return undefined;
    }
}
/** `data` is a whole file, or its start. */
function formOf(data, isWhole = true) {
    const packets = openPgpForm(data);
    if (packets)
        return packets;
    const text = textIn(data)?.trimStart();
    if (text === undefined)
        return 'binary';
    if (text === '')
        return isWhole ? 'empty' : 'text';
    if (text.startsWith('{') && !(0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_5__.isBinary)(text))
        return jsonForm(text, isWhole);
    return armoredForm(text) ?? linesForm(text, isWhole);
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
// EXTERNAL MODULE: ./src/http/http.ts + 3 modules
var http = __webpack_require__(87744);
// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(62262);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/http/fault.ts
var fault = __webpack_require__(87696);
// EXTERNAL MODULE: ./src/http/waits.ts
var waits = __webpack_require__(17910);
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
        if (!client.http.waits.book(wait, `${action}, which is not there yet`))
            break;
        await (0,waits/* pause */.v7)(wait, client.http.signal);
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
    const attempt = async () => {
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
    };
    const asset = await client.http.persist(`upload ${name}`, attempt, { takesNoLane: true });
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
    if (old && !current) {
        current = await rename(release, old, old.name.slice(0, -names/* OLD_SUFFIX */.W3.length));
        release.assets.set(current.name, current);
    }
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
    const loss = await (0,sniff/* lossToUpload */.SV)(release, current.name, data);
    if (loss) {
        const message = `The asset ${current.name} holds ${loss}, and would be lost.`;
        throw new errors/* Failure */.HR({ code: 'upload-failed', message });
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
        hints: HINTS,
        mayBePublic: true
    });
    const release = new Release(client, await findRelease(client, wanted), meter, pacer);
    await release.refresh();
    return release;
}


/***/ }),

/***/ 20210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SV: () => (/* binding */ lossToUpload),
/* harmony export */   fi: () => (/* binding */ saysChecksums),
/* harmony export */   lt: () => (/* binding */ lossAt),
/* harmony export */   uV: () => (/* binding */ sampleOf)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
/* harmony import */ var _formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31732);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19618);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52681);
/** The rule for every write, on disk and among assets: replace only what is empty or of the same kind. */






/** Enough to tell a form by. Nearly every sidecar and signature fits in it whole. */
const SAMPLE = { bytes: 64 * _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH, of: 'a sample' };
/** A file's start. A longer download is ended there. Throws a `Failure` if it cannot be read. */
async function sampleOf(source, path, limit = SAMPLE) {
    const data = (source.measure(path) ?? Infinity) <= limit.bytes
        ? await source.read(path, limit)
        : await source.stream(path, async (chunks) => {
            const parts = [];
            let size = 0;
            for await (const chunk of chunks) {
                parts.push(Buffer.from(chunk));
                if ((size += chunk.length) > limit.bytes)
                    break;
            }
            return Buffer.concat(parts);
        });
    const isWhole = data.length <= limit.bytes;
    return { data, isWhole, form: (0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .formOf */ .Q)(data, isWhole) };
}
const CHECKSUM_WORD = /(?<![a-z])(?:(?:check|ck|sha|hash)?sums|(?:check|ck|sha)sum|hashes|digests)(?![a-z])/i;
const CHECKSUM_ENDING = /(?:^|\.)(?:sha|hash|digest|dgst|sfv)$/i;
/** `SHA256SUMS`, `tool_1.2_checksums.txt` and `.md5` do. `checksums.py` and `sha256.c` are programs. */
function saysChecksums(name) {
    const stem = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(name).replace(/(?:\.(?:txt|json|md|list|lst|asc))+$/i, '');
    const part = /\.[a-z][^.]*$/i.exec(stem)?.[0] ?? stem;
    return (CHECKSUM_WORD.test(part) ||
        CHECKSUM_ENDING.test(part) ||
        (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmInFileName */ .UF)(part) !== undefined ||
        (0,_formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__/* .labelIn */ .o2)(part.replace(/^\./, '')) !== undefined);
}
const SECRET = /(?:key|secret|token|seed)$/i;
const HOLDS = {
    list: 'checksums',
    meta: 'the fields of a .meta file',
    report: 'a report',
    signature: 'a signature',
    bundle: 'a Sigstore bundle',
    'signed-copy': 'a signed message',
    encrypted: 'encrypted data',
    key: 'a key',
    text: 'other text',
    binary: 'binary data'
};
/** What would be lost, to complete "it holds …". Undefined if the file may be replaced. */
async function lossAt(source, path, { form: wanted, name = '', text = '' }) {
    // A .meta file with many fields of its own is known only once it is whole.
    const limit = wanted === 'meta' ? _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDECAR_LIMIT */ .Ah : SAMPLE;
    const { form, data } = await sampleOf(source, path, limit);
    // A key, a date or a commit looks just like a bare digest.
    const bare = form === 'list' ? /^\s*([0-9a-f]+)\s*$/i.exec((0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '')?.[1] : undefined;
    const isAlike = new RegExp(`\\b[0-9a-f]{${bare?.length ?? 1}}\\b`).test(text) && !SECRET.test(name);
    if (bare && !isAlike && !saysChecksums(name))
        return HOLDS.text;
    if (form === 'empty' || form === wanted)
        return undefined;
    const isText = form === 'text' || form === 'meta';
    const isSignedList = form === 'signed-copy' && (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsDigest */ .XN)(signedLines(data));
    if (wanted === 'list' && (isText || isSignedList) && saysChecksums(name))
        return undefined;
    return wanted === 'signature' && isSignedList ? undefined : HOLDS[form];
}
function signedLines(data) {
    return (/^-----BEGIN PGP SIGNED MESSAGE-----([^]*?)(?:\n-----|$)/.exec((0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '')?.[1] ?? '');
}
/** The same for the asset that an upload of `data` would replace. */
function lossToUpload(release, name, data) {
    const dot = name.lastIndexOf('.');
    const isSidecar = dot > 0 && release.kindAt(name.slice(0, dot)) !== undefined;
    const text = data.toString('latin1', 0, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH);
    return lossAt(release, name, {
        form: (0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .formOf */ .Q)(data),
        name: isSidecar ? name.slice(dot) : name,
        text
    });
}


/***/ })

};
