export const id = 754;
export const ids = [754];
export const modules = {

/***/ 65467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UrlFolder: () => (/* binding */ UrlFolder),
  openUrl: () => (/* binding */ openUrl)
});

// EXTERNAL MODULE: ./src/core/concurrency.ts
var concurrency = __webpack_require__(88904);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/progress.ts
var progress = __webpack_require__(34664);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __webpack_require__(6544);
// EXTERNAL MODULE: ./src/formats/impostors.ts
var impostors = __webpack_require__(38106);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(76156);
// EXTERNAL MODULE: ./src/http/fault.ts
var fault = __webpack_require__(87696);
// EXTERNAL MODULE: ./src/http/http.ts + 2 modules
var http = __webpack_require__(53412);
// EXTERNAL MODULE: ./src/http/url.ts
var url = __webpack_require__(6697);
// EXTERNAL MODULE: ./src/sources/downloads.ts + 1 modules
var downloads = __webpack_require__(57759);
// EXTERNAL MODULE: ./src/sources/tree.ts
var tree = __webpack_require__(49248);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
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
    /** The one file that it names. Undefined for a folder. */
    file;
    /** Stands in for the working directory, and is nested as the URL's folder is. */
    root;
    folder;
    lastSegment;
    constructor(url) {
        this.url = url;
        const end = url.pathname.lastIndexOf('/') + 1;
        this.folder = url.pathname.slice(0, end);
        this.lastSegment = url.pathname.slice(end);
        const plain = (segment) => decoded(segment).replace(/[\\/:\0]/g, '_');
        this.root = (0,external_node_path_.resolve)(NOWHERE, ...this.folder.split('/').map(plain));
        this.file = decoded(this.lastSegment) || undefined;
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
        // A signed URL holds only as it was spelt.
        const rest = file && path.startsWith(file)
            ? this.lastSegment + encoded(path.slice(file.length))
            : encoded(path);
        const url = new URL(this.url);
        url.pathname = this.folder + rest;
        return url;
    }
}

;// CONCATENATED MODULE: ./src/sources/url/url-folder.ts













const OUTSIDE = {
    code: 'absolute-path',
    message: 'The name leads out of the URL’s folder, so it was not asked for.',
    hint: 'Names are read below url. Write the list in the folder that is served.'
};
/** A bucket that may not be listed answers 403 for what it does not have. */
const FORBIDDEN = 403;
function isErrorPage(start) {
    return (0,impostors/* isHtml */._6)(start) || /^\s*(?:[45]\d\d\b|not found|\{\s*"(?:error|message))/i.test(start);
}
function isAbsence(error) {
    return error instanceof fault/* RequestFailure */.e6 && (error.status === 404 || error.status === 410);
}
/** What lies below a URL. It cannot be listed, so it knows only the names that it has been told. */
class UrlFolder extends downloads/* Downloads */.o {
    address;
    name = 'url';
    where;
    hasFolders = true;
    unlisted = this;
    onlyFile;
    http;
    listings = new Map([['.', new Map()]]);
    /** The server's own word, which outranks what was assumed. */
    answers = new Map();
    /** Guesses that were refused. A list that names one of them still has it asked for. */
    refused = new Set();
    bodies = new Map();
    lengths = new Map();
    plain = new Set();
    constructor(address, meter, pacer) {
        super(meter, pacer);
        this.address = address;
        this.http = new http/* Http */.l(pacer.signal);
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
    async discover(paths, { limit, isGuess } = {}) {
        const open = paths.filter((path) => !leavesFolder(path) && !this.answers.has(path) && !(isGuess && this.refused.has(path)));
        await (0,concurrency/* mapConcurrently */.X)(open, this.width, this.pacer, async (path) => {
            try {
                const body = await this.get(path, async ({ chunks }) => limit && (0,hashing_chunks/* collect */.Fo)(chunks, limit));
                // Some servers answer every path with their home page or an error.
                const isPage = isGuess && body && isErrorPage(body.toString('latin1', 0, 1024));
                this.answers.set(path, isPage ? undefined : 'file');
                if (body && !isPage)
                    this.bodies.set(path, body);
            }
            catch (error) {
                const isRefused = isGuess && error instanceof fault/* RequestFailure */.e6 && error.status === FORBIDDEN;
                if (isRefused)
                    this.refused.add(path);
                else
                    this.answers.set(path, isAbsence(error) ? undefined : (0,errors/* findingOf */.hD)(error));
            }
        });
    }
    cameInTheClear(path) {
        return this.plain.has(path);
    }
    async read(path, limit) {
        const body = this.bodies.get(path);
        this.bodies.delete(path);
        return body && body.length <= limit.bytes
            ? body
            : this.stream(path, (chunks) => (0,hashing_chunks/* collect */.Fo)(chunks, limit));
    }
    measure(path) {
        return this.lengths.get(path);
    }
    async fetch(path, consume, size) {
        const { meter } = this;
        const read = ({ chunks }) => {
            const length = this.measure(path);
            if (meter.totalFiles === 1 && length !== undefined)
                meter.expectBytes(length);
            return consume(chunks);
        };
        try {
            return await this.get(path, read, { size, onBytes: (bytes) => meter.addBytes(bytes) });
        }
        catch (error) {
            if (!isAbsence(error))
                throw error;
            this.answers.set(path, undefined);
            throw new errors/* Failure */.HR(system_errors/* MISSING */.lV);
        }
    }
    async get(path, read, expectation) {
        if (leavesFolder(path))
            throw new errors/* Failure */.HR(OUTSIDE);
        return this.http.get(this.address.of(path), (answer) => {
            const length = Number(answer.headers['content-length']);
            if (length >= 0)
                this.lengths.set(path, length);
            if (answer.plain)
                this.plain.add(path);
            return read(answer);
        }, expectation);
    }
}
function openUrl(url, pacer, meter = new progress/* Meter */.k()) {
    const address = new Address(new URL(url));
    const source = new UrlFolder(address, meter, pacer);
    return { source, tree: new tree/* Tree */.P(source, address.root), shown: address.shown };
}


/***/ })

};
