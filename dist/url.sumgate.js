export const id = 7754;
export const ids = [7754,2919];
export const modules = {

/***/ 40990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assumeNamed: () => (/* binding */ assumeNamed)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _ledger_nameless_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73403);
/* harmony import */ var _ledger_spellings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90682);
/** A folder at a URL cannot be listed, so its files are taken to be those that are named. */



/** Bounds on the requests that choosing a reading may cost. */
const MOST_ASKED = 16;
const MOST_LEVELS = 4;
function asWritten(tree, folder) {
    return (name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .listedPath */ .jM)(tree.root, folder, name.replaceAll('\\', '/'));
}
/** The ways in which the disk would try to read the list's names, likeliest first. */
function readingsOf(tree, { folder, entries, info }, names) {
    const plain = [...new Set([folder, '.'])].map((base) => asWritten(tree, base));
    const [first = ''] = names;
    // A name that leads out fails as it is. One name alone shares no folder, unless it is the list's.
    const leadsOut = names.some((name) => typeof tree.exact(asWritten(tree, folder)(name))?.kind === 'object');
    const isAlone = names.every((name) => name === first) &&
        (0,_ledger_spellings_js__WEBPACK_IMPORTED_MODULE_2__/* .segmentsOf */ .OD)(first).at(-2) !== (0,_ledger_spellings_js__WEBPACK_IMPORTED_MODULE_2__/* .segmentsOf */ .OD)(info.path).at(-2);
    const shared = leadsOut || isAlone ? 0 : (0,_ledger_spellings_js__WEBPACK_IMPORTED_MODULE_2__/* .sharedFolderCount */ .TG)(entries);
    const shortened = Array.from({ length: Math.min(shared, MOST_LEVELS) }, (_, kept) => (name) => asWritten(tree, folder)((0,_ledger_spellings_js__WEBPACK_IMPORTED_MODULE_2__/* .segmentsOf */ .OD)(name)
        .slice(shared - kept)
        .join('/')));
    return leadsOut ? plain.slice(0, 1) : [...plain, ...shortened];
}
/** The first under which the server has one of the files. Nothing is asked where there is no choice. */
async function chooseReading(tree, readings, names) {
    let chosen = readings[0];
    let open = readings.length > 1 ? readings : [];
    // Most lists are settled by their first name. The rest are asked for all at once.
    for (const asked of [names.slice(0, 1), names.slice(0, MOST_ASKED)]) {
        const paths = open.flatMap((reading) => asked.map(reading));
        await tree.source.unlisted?.discover([...new Set(paths)], { isGuess: true });
        const holds = (reading) => asked.some((name) => tree.exact(reading(name))?.kind === 'file');
        const first = open.findIndex(holds);
        if (first < 0)
            continue;
        chosen = open[first];
        open = open.slice(0, first);
    }
    return chosen;
}
async function assumeNamed(tree, lists, { files: lines = [], names: how }) {
    const { unlisted } = tree.source;
    if (!unlisted || unlisted.onlyFile)
        return;
    const wanted = lines
        .map((line) => line.trim())
        .filter((line) => !/^[!#]|[*?]|\[.+\]|\/$/.test(line));
    const wantedBases = new Set(wanted.map(_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx));
    for (const list of lists) {
        const names = [...new Set(list.entries.flatMap(({ name }) => name ?? []))];
        // Of a list for thirty platforms, only what files names need be there.
        const named = names.filter((name) => wantedBases.has((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(name)));
        const samples = named.length > 0 ? named : names;
        const readings = readingsOf(tree, list, names).slice(0, how === 'as-written' ? 1 : undefined);
        const reading = await chooseReading(tree, readings, samples);
        for (const name of names)
            unlisted.assume(reading(name));
        const subject = names.length === 0 && lines.length === 0 && (0,_ledger_nameless_js__WEBPACK_IMPORTED_MODULE_1__/* .namesake */ .KR)(list.path);
        if (subject)
            unlisted.assume(subject);
    }
    for (const path of wanted.map(asWritten(tree, '.')))
        if (!tree.exact(path))
            unlisted.assume(path);
}


/***/ }),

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

/***/ 1220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openOwnUrl: () => (/* binding */ openOwnUrl),
  openUrl: () => (/* binding */ openUrl)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/progress.ts
var progress = __webpack_require__(34664);
// EXTERNAL MODULE: ./src/http/http.ts + 3 modules
var http_http = __webpack_require__(87744);
// EXTERNAL MODULE: ./src/sources/tree.ts
var tree = __webpack_require__(49248);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/http/url.ts
var url = __webpack_require__(6697);
;// CONCATENATED MODULE: ./src/sources/url/address.ts
/** From names to URLs. A name is text: nothing in it is ever read as a part of a URL. */



/** No such folder is on disk, so what is there has no say in how a name is read. */
const NOWHERE = '/.sumgate-url';
function decoded(segment) {
    try {
        return decodeURIComponent(segment);
    }
    catch {
        return segment;
    }
}
/** Unlike `encodeURIComponent`, it takes a lone surrogate. */
function encoded(path) {
    return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
}
/** Some servers read a backslash as a slash, and a `;` as the start of a segment's parameters. */
function leavesFolder(path) {
    return external_node_path_.win32.isAbsolute(path) || path.split(/[\\/]/).some((part) => /^\.\.(?:;|$)/.test(part));
}
class Address {
    url;
    asFile;
    named;
    /** The one file that it names. Undefined for a folder. */
    file;
    /** Stands in for the working directory, and is nested as the URL's folder is. */
    root;
    folder;
    lastSegment;
    /** `named` are the paths below the folder that inputs give, as against those that are guessed. */
    constructor(url, asFile, named = []) {
        this.url = url;
        this.asFile = asFile;
        this.named = named;
        const end = url.pathname.lastIndexOf('/') + 1;
        this.folder = url.pathname.slice(0, end);
        this.lastSegment = url.pathname.slice(end);
        const plain = (segment) => decoded(segment).replace(/[\\/:\0]/g, '_');
        const folders = this.folder.split('/').filter(Boolean).map(plain);
        // SourceForge has …/node.exe/download.
        this.root = (0,external_node_path_.resolve)(NOWHERE, ...(folders.at(-1) === asFile ? folders.slice(0, -1) : folders));
        this.file = asFile ?? (decoded(this.lastSegment) || undefined);
        const parts = this.file?.split('/') ?? [];
        if (leavesFolder(this.file ?? '') || parts.some((part) => /^\.?$|\0/.test(part))) {
            throw new errors/* UsageError */.eb(`The last part of ${this.shown} cannot be the name of a file.`);
        }
    }
    get shown() {
        return (0,url/* safeUrl */.Pl)(this.url);
    }
    /** Keeps the credentials and the query, with which a bucket grants access to all that is below. */
    of(path) {
        const { file } = this;
        const isBesideIt = file !== undefined &&
            path.startsWith(`${file}.`) &&
            !(this.asFile && this.named.some((name) => name !== file && path.startsWith(name)));
        // A signed URL holds only as it was spelt, and a sidecar has the server's name for the file.
        const rest = path === file || isBesideIt
            ? this.lastSegment + encoded(path.slice(file.length))
            : encoded(path);
        const url = new URL(this.url);
        url.pathname = this.folder + rest;
        return url;
    }
}

// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __webpack_require__(6544);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(76156);
// EXTERNAL MODULE: ./src/sources/downloads.ts + 1 modules
var downloads = __webpack_require__(57759);
// EXTERNAL MODULE: ./src/formats/impostors.ts
var impostors = __webpack_require__(38106);
// EXTERNAL MODULE: ./src/http/fault.ts
var http_fault = __webpack_require__(87696);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
;// CONCATENATED MODULE: ./src/sources/url/answers.ts
/** What a server means by its answer. */






const BUCKET = 'A bucket that may not be listed answers 403 for a missing file too, so check the name as well as the permission.';
const SIGNED_URL = ' A pre-signed query fits one path only: give each file its own whole URL.';
const CREDENTIALS = 'A private store takes its credentials in headers.';
function isAbsence(error) {
    return error instanceof http_fault/* RequestFailure */.e6 && (error.status === 404 || error.status === 410);
}
/** Some servers answer every path with their home page or an error. */
function isErrorPage(body) {
    const start = body.toString('latin1', 0, 1024);
    return (0,impostors.isHtml)(start) || /^\s*(?:[45]\d\d\b|not found|\{\s*"(?:error|message))/i.test(start);
}
/** Such a page says nothing of whether the file is there. */
function refuseRateLimit(page, shown) {
    if (!/rate limit|too many requests/i.test(page.toString('latin1', 0, 1024)))
        return;
    const message = `Cannot download ${shown}: the answer is a page about a rate limit.`;
    throw new errors/* Failure */.HR({ code: 'request-failed', message });
}
/** Adds what is known of a refusal's usual causes. */
function withAdvice(error, url) {
    if (!(error instanceof http_fault/* RequestFailure */.e6) || error.finding.hint)
        return error;
    const isSigned = /[?&][\w-]*(?:signature|sig)=/i.test(url.search);
    if (error.status === 401)
        error.finding.hint = CREDENTIALS;
    if (error.status === 403)
        error.finding.hint = BUCKET + (isSigned ? SIGNED_URL : '');
    return error;
}
function unansweredBy(error) {
    const finding = (0,errors/* findingOf */.hD)(error);
    const fault = error instanceof http_fault/* RequestFailure */.e6 ? error.fault : undefined;
    const refusal = fault && !(0,retry/* mayPass */.bg)(fault) ? fault.details.refusal : undefined;
    if (!refusal)
        return { finding, why: 'unknown' };
    // S3, CloudFront and GCS have other words for a rate limit.
    const isBucket = refusal.status === 403 && refusal.text.includes('<Code>AccessDenied</Code>');
    return { finding, why: isBucket ? 'bucket' : 'refused' };
}
function isGzip(encoding) {
    return /^(?:x-)?gzip$/i.test(encoding ?? '');
}
/** A list, sidecar or signature is read for what it says, so its packing for the way is taken off. */
async function readDocument({ chunks, headers }, limit) {
    const data = await (0,hashing_chunks/* collect */.Fo)(chunks, limit);
    if (!isGzip(headers['content-encoding']) || data[0] !== 0x1f || data[1] !== 0x8b)
        return data;
    try {
        return process.getBuiltinModule('node:zlib').gunzipSync(data, { maxOutputLength: limit.bytes });
    }
    catch (error) {
        if (error.code === 'ERR_BUFFER_TOO_LARGE')
            throw (0,limits/* tooLarge */.g$)(limit);
        throw new errors/* Failure */.HR({ code: 'request-failed', message: 'Its gzip encoding is damaged.' });
    }
}
/** A hint for a mismatch, where the bytes that were sent may not be those that were listed. */
function transcodingOf({ headers }) {
    const sent = headers['content-encoding'];
    if (isGzip(sent)) {
        return 'The server sent it with Content-Encoding: gzip, and a download is hashed as it is sent. If the digest is of the unpacked file, this transcoding is the cause: store the file without that encoding.';
    }
    return isGzip(headers['x-goog-stored-content-encoding']) && (sent ?? 'identity') === 'identity'
        ? 'The server stores it with Content-Encoding: gzip, and unpacked it on the way. To get the stored bytes without this transcoding, put Accept-Encoding: gzip in headers.'
        : undefined;
}

;// CONCATENATED MODULE: ./src/sources/url/early.ts


const IN_MEMORY = { bytes: limits/* MIB */.D6, of: 'an early download' };
/** An open answer takes one of the server's slots, which the list may be waiting for. */
const HOLD_MS = 3000;
/** A download that is asked for before anybody knows what to do with it. */
class EarlyDownload {
    get;
    expectation = {};
    ending;
    reader;
    onTaken = () => { };
    constructor(get) {
        this.get = get;
        this.ending = get((answer) => this.receive(answer), this.expectation);
        // Its failure belongs to whoever takes it.
        this.ending.catch(() => { });
    }
    /** Does what `get` would have done. It can be called once. */
    async take(read, expectation) {
        this.reader = read;
        this.expectation.size = expectation.size;
        this.expectation.onBytes = expectation.onBytes;
        this.onTaken();
        const ending = await this.ending;
        if (ending && 'result' in ending)
            return ending.result;
        if (!ending || ending.data.length !== (expectation.size ?? ending.data.length)) {
            return this.get(read, expectation);
        }
        expectation.onBytes?.(ending.data.length);
        return read({ ...ending.whole, chunks: once(ending.data) });
    }
    async receive(answer) {
        if (!this.reader && Number(answer.headers['content-length']) <= IN_MEMORY.bytes) {
            return { whole: answer, data: await (0,hashing_chunks/* collect */.Fo)(answer.chunks, IN_MEMORY) };
        }
        if (!this.reader) {
            await new Promise((resolve) => {
                this.onTaken = resolve;
                setTimeout(resolve, HOLD_MS).unref();
            });
        }
        return this.reader && { result: await this.reader(answer) };
    }
}
async function* once(data) {
    yield data;
}

;// CONCATENATED MODULE: ./src/sources/url/url-folder.ts










const OUTSIDE = {
    code: 'absolute-path',
    message: 'The name leads out of the URL’s folder, so it was not asked for.',
    hint: 'Names are read below url. Write the list in the folder that is served.'
};
const AS_FILE = 'The URL ends in /download, which is taken for the file’s name. Give the real one in as-file.';
const OPTIONAL_WAIT_MS = 3000;
/** What lies below a URL. It cannot be listed, so it knows only the names that it has been told. */
class UrlFolder extends downloads/* Downloads */.o {
    address;
    http;
    oneFile;
    name = 'url';
    where;
    hasFolders = true;
    unlisted = this;
    onlyFile;
    listings = new Map([['.', new Map()]]);
    /** The server's own word, which outranks what was assumed. */
    answers = new Map();
    asked = new Map();
    failedGuesses = new Map();
    /** What was discovered to be read. A large one is handed over once, and is then undefined. */
    documents = new Map();
    transcodings = new Map();
    early;
    lengths = new Map();
    plain = new Set();
    constructor(address, http, meter, pacer, oneFile = {}) {
        super(meter, pacer);
        this.address = address;
        this.http = http;
        this.oneFile = oneFile;
        this.where = `at ${(0,url/* safeUrl */.Pl)(address.of(''))}`;
        this.onlyFile = address.file;
        if (address.file)
            this.assume(address.file);
    }
    isLeftover() {
        return false;
    }
    identity(folder) {
        return folder;
    }
    list(folder) {
        const listing = this.listings.get(folder);
        if (listing)
            return listing;
        throw new errors/* Failure */.HR(system_errors/* MISSING */.lV);
    }
    kindAt(path) {
        if (leavesFolder(path))
            return this.onlyFile ? undefined : OUTSIDE;
        if (this.answers.has(path))
            return this.answers.get(path);
        const listed = this.listings.get((0,paths/* folderOf */.yS)(path))?.get((0,paths/* baseOf */.bx)(path));
        return listed === 'file' ? listed : this.listings.has(path) ? 'folder' : undefined;
    }
    assume(path) {
        if (path === '.' || leavesFolder(path))
            return;
        for (let at = path; at !== '.'; at = (0,paths/* folderOf */.yS)(at)) {
            const listing = this.listings.get((0,paths/* folderOf */.yS)(at)) ?? new Map();
            this.listings.set((0,paths/* folderOf */.yS)(at), listing);
            if (at === path || !listing.has((0,paths/* baseOf */.bx)(at))) {
                listing.set((0,paths/* baseOf */.bx)(at), at === path ? 'file' : 'folder');
            }
        }
    }
    async discover(paths, how = {}) {
        const open = paths.filter((path) => !leavesFolder(path) && !this.answers.has(path));
        for (const path of open)
            if (!this.asked.has(path))
                this.asked.set(path, this.ask(path, how));
        const all = Promise.all(open.map((path) => this.asked.get(path)));
        if (how.isOptional) {
            await Promise.race([all, new Promise((end) => setTimeout(end, OPTIONAL_WAIT_MS).unref())]);
            return;
        }
        await all;
        for (const path of open) {
            // An optional guess has had only one attempt.
            if (!this.answers.has(path) && !this.failedGuesses.has(path))
                await this.ask(path, how);
            const failed = how.isGuess ? undefined : this.unanswered(path);
            if (failed)
                this.answers.set(path, failed.finding);
        }
    }
    async ask(path, { limit, isGuess, isOptional }) {
        try {
            const read = async (answer) => limit && readDocument(answer, limit);
            const body = await this.get(path, read, {}, { isGuess, isOptional });
            const isPage = isGuess && body && isErrorPage(body);
            if (isPage)
                refuseRateLimit(body, (0,url/* safeUrl */.Pl)(this.address.of(path)));
            this.answers.set(path, isPage ? undefined : 'file');
            if (body && !isPage)
                this.documents.set(path, body);
        }
        catch (error) {
            if (isAbsence(error))
                this.answers.set(path, undefined);
            else if (!isOptional)
                this.failedGuesses.set(path, unansweredBy(error));
        }
    }
    unanswered(path) {
        return this.answers.has(path) ? undefined : this.failedGuesses.get(path);
    }
    askAhead() {
        const { onlyFile, oneFile } = this;
        if (!onlyFile || !oneFile.mayAskAhead)
            return;
        oneFile.mayAskAhead = false;
        this.early = new EarlyDownload((read, expected) => this.get(onlyFile, read, expected));
    }
    cameInTheClear(path) {
        return this.plain.has(path);
    }
    async read(path, limit) {
        if (!this.documents.has(path))
            return this.stream(path, (chunks) => (0,hashing_chunks/* collect */.Fo)(chunks, limit));
        const kept = this.documents.get(path);
        if (!kept || kept.length > limit.bytes) {
            return this.get(path, (answer) => readDocument(answer, limit));
        }
        if (kept.length > limits/* MIB */.D6)
            this.documents.set(path, undefined);
        return kept;
    }
    explain(rows) {
        const isNameless = this.onlyFile === 'download';
        for (const row of rows) {
            const failed = row.checks.filter(({ status }) => status === 'failed');
            const mismatch = failed.findLast(({ code }) => code === 'mismatch');
            const transcoding = this.transcodings.get(row.path);
            if (mismatch && transcoding)
                mismatch.hint = [transcoding, mismatch.hint].join(' ').trim();
            if (!isNameless || row.path !== this.onlyFile)
                continue;
            const unlisted = failed.find(({ code }) => code === 'unlisted');
            if (unlisted)
                unlisted.hint = AS_FILE;
            else if (this.saving)
                (row.notes ??= []).push(AS_FILE);
        }
    }
    measure(path) {
        return this.lengths.get(path);
    }
    async fetch(path, consume, listedSize) {
        const { meter } = this;
        const isTheOne = path === this.onlyFile;
        const size = (isTheOne ? this.oneFile.size : undefined) ?? listedSize;
        const expectation = { size, onBytes: (bytes) => meter.addBytes(bytes) };
        const early = isTheOne ? this.early : undefined;
        if (isTheOne)
            [this.early, this.oneFile.mayAskAhead] = [undefined, false];
        const read = ({ chunks }) => {
            const length = this.measure(path);
            if (meter.totalFiles === 1 && length !== undefined)
                meter.expectBytes(length);
            return consume(chunks);
        };
        try {
            return await (early ? early.take(read, expectation) : this.get(path, read, expectation));
        }
        catch (error) {
            if (!isAbsence(error))
                throw error;
            this.answers.set(path, undefined);
            throw new errors/* Failure */.HR(system_errors/* MISSING */.lV);
        }
    }
    async get(path, read, expectation, effort) {
        if (leavesFolder(path))
            throw new errors/* Failure */.HR(OUTSIDE);
        const url = this.address.of(path);
        const noting = (answer) => {
            const length = Number(answer.headers['content-length']);
            if (length >= 0)
                this.lengths.set(path, length);
            if (answer.plain)
                this.plain.add(path);
            this.transcodings.set(path, transcodingOf(answer));
            return read(answer);
        };
        return this.http.get(url, noting, expectation, effort).catch((error) => {
            throw withAdvice(error, url);
        });
    }
}

;// CONCATENATED MODULE: ./src/sources/url/open.ts






function opened(source) {
    return { source, tree: new tree/* Tree */.P(source, source.address.root), shown: source.address.shown };
}
/** The input `url`. */
function openUrl(url, settings, meter, pacer) {
    const { asFile, fileSize, headers, shard, checksumsFile = [], signature = [] } = settings;
    const named = checksumsFile.concat(signature).map((line) => external_node_path_.posix.normalize(line.trim()));
    const address = new Address(new URL(url), asFile, named);
    const oneFile = { size: fileSize, mayAskAhead: !shard };
    return opened(new UrlFolder(address, new http_http/* Http */.l(pacer.signal, headers), meter, pacer, oneFile));
}
/** A list or signature at its own URL. At the origin of `files`, it shares their headers and limits. */
function openOwnUrl(url, files, pacer) {
    const address = new Address(new URL(url));
    const isShared = files instanceof UrlFolder && files.address.url.origin === address.url.origin;
    const http = isShared ? files.http : new http_http/* Http */.l(pacer.signal);
    return opened(new UrlFolder(address, http, new progress/* Meter */.k(), pacer));
}


/***/ })

};
