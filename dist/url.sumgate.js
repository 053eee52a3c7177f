export const id = 7754;
export const ids = [7754];
export const modules = {

/***/ 59917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.LHp),
/* harmony export */   _: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.MsX)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 41155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DlB),
/* harmony export */   HR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ojz),
/* harmony export */   cx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.b47),
/* harmony export */   eb: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.nBC),
/* harmony export */   gJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.d7j),
/* harmony export */   hD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.OvJ)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 91697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c0: () => (/* binding */ CHANGED_FILE_HINT),
/* harmony export */   dP: () => (/* binding */ DIFFERENT_BUILD_HINT),
/* harmony export */   uV: () => (/* binding */ isGeneralHint)
/* harmony export */ });
/** The hints for a mismatch whose cause is unknown. A hint that names a cause replaces them. */
const CHANGED_FILE_HINT = 'This is not the file that the checksum was made from. It was probably changed or damaged since, or is another version.';
const DIFFERENT_BUILD_HINT = 'The two builds have different content for this file. Check that both used the same source and tools, and that the file holds no build time or build path.';
function isGeneralHint(hint) {
    return hint === CHANGED_FILE_HINT || hint === DIFFERENT_BUILD_HINT;
}


/***/ }),

/***/ 73096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Opj),
/* harmony export */   Ah: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jK2),
/* harmony export */   BJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cml),
/* harmony export */   D6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EHs),
/* harmony export */   OO: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Vjs),
/* harmony export */   UI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ZBx),
/* harmony export */   by: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Mcg),
/* harmony export */   fx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.uF_),
/* harmony export */   g$: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DzX),
/* harmony export */   hF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GXf),
/* harmony export */   nH: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Cdr)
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

/***/ 20718:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Pcv),
/* harmony export */   It: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._I2),
/* harmony export */   NS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dy2),
/* harmony export */   _6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.AJk),
/* harmony export */   iE: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gZR),
/* harmony export */   lF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bau)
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

/***/ 66979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.LSZ),
/* harmony export */   qA: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.t2p)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 63788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.s9Q),
/* harmony export */   TG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jl2),
/* harmony export */   cu: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.kjt),
/* harmony export */   lD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.LJH),
/* harmony export */   mv: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.yKt)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 97162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ly: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._FP),
/* harmony export */   VG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Y6_),
/* harmony export */   qJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bBe)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 24750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.j3r),
/* harmony export */   Od: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.l1R),
/* harmony export */   qZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dnm)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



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


/***/ }),

/***/ 41237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.sdS)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 53539:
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
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/core/progress.ts


// EXTERNAL MODULE: ./.cache/build/http/http.ts + 2 modules
var http_http = __webpack_require__(63161);
// EXTERNAL MODULE: ./.cache/build/sources/tree.ts
var tree = __webpack_require__(41237);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/http/url.ts
var url = __webpack_require__(17712);
;// CONCATENATED MODULE: ./.cache/build/sources/url/url-mapper.ts
/**
 * Maps file paths to URLs. A path is always percent-encoded, so a `?` or `#` in it stays part of
 * the name.
 */



/** This folder does not exist, so local files cannot affect how a name at a URL is resolved. */
const VIRTUAL_ROOT = '/.sumgate-url';
function decoded(segment) {
    try {
        return decodeURIComponent(segment);
    }
    catch {
        return segment;
    }
}
/**
 * Returns the path with each segment percent-encoded. The detour through a Buffer replaces lone
 * surrogates, on which `encodeURIComponent` would throw.
 */
function encoded(path) {
    return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
}
/**
 * Whether a server might resolve the path to something outside the URL's folder. Besides `../a`,
 * that includes `..\a` and `..;x/a`: some servers read a backslash as a slash, or drop what follows
 * a `;`.
 */
function escapesFolder(path) {
    return external_node_path_.win32.isAbsolute(path) || path.split(/[\\/]/).some((part) => /^\.\.(?:;|$)/.test(part));
}
class UrlMapper {
    url;
    asFile;
    namedPaths;
    /** The name of the file that the URL points to, or undefined if the URL is a folder. */
    file;
    /** The name that the file has in the URL, if `as-file` gives it another. */
    nameInUrl;
    /**
     * A virtual working directory that mirrors the URL's folders. For `https://host/v1/win-x64/` it
     * is `/.sumgate-url/v1/win-x64`, which lets a listed `win-x64/node.exe` be matched to this
     * folder.
     */
    root;
    folder;
    lastSegment;
    /**
     * `asFile` is the input `as-file`. `namedPaths` are the checksum files and signatures that inputs
     * name, as opposed to those that sumgate guesses.
     */
    constructor(url, asFile, namedPaths = []) {
        this.url = url;
        this.asFile = asFile;
        this.namedPaths = namedPaths;
        const end = url.pathname.lastIndexOf('/') + 1;
        this.folder = url.pathname.slice(0, end);
        this.lastSegment = url.pathname.slice(end);
        const toFolderName = (segment) => decoded(segment).replace(/[\\/:\0]/g, '_');
        const folders = this.folder.split('/').filter(Boolean).map(toFolderName);
        // In SourceForge's `…/node.exe/download`, the last folder is really the file's name.
        const isNamedByFolder = asFile !== undefined && folders.at(-1) === asFile;
        this.root = (0,external_node_path_.resolve)(VIRTUAL_ROOT, ...(isNamedByFolder ? folders.slice(0, -1) : folders));
        const ownName = decoded(this.lastSegment) || undefined;
        this.file = asFile ?? ownName;
        this.nameInUrl = isNamedByFolder || ownName === this.file ? undefined : ownName;
        const parts = this.file?.split('/') ?? [];
        if (escapesFolder(this.file ?? '') || parts.some((part) => /^\.?$|\0/.test(part))) {
            throw new errors/* UsageError */.eb(`The last part of ${this.shown} cannot be the name of a file.`);
        }
    }
    get shown() {
        return (0,url/* safeUrl */.Pl)(this.url);
    }
    /**
     * Returns the URL of a path. It keeps the credentials and the query, since these may grant access
     * to the whole folder.
     */
    urlOf(path) {
        const { file } = this;
        const isSidecar = file !== undefined &&
            path.startsWith(`${file}.`) &&
            !(this.asFile && this.namedPaths.some((name) => name !== file && path.startsWith(name)));
        // Reuse the URL's own last segment, because a signed URL is valid only in its original
        // encoding. A sidecar is named after that segment too, even if `as-file` gives the file another
        // name.
        const rest = path === file || isSidecar
            ? this.lastSegment + encoded(path.slice(file.length))
            : encoded(path);
        const url = new URL(this.url);
        url.pathname = this.folder + rest;
        return url;
    }
}

// EXTERNAL MODULE: ./.cache/build/core/general-hints.ts
var general_hints = __webpack_require__(91697);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/files/system-errors.ts
var system_errors = __webpack_require__(5647);
// EXTERNAL MODULE: ./.cache/build/hashing/chunks.ts
var hashing_chunks = __webpack_require__(24709);
// EXTERNAL MODULE: ./.cache/build/sources/remote-source.ts + 2 modules
var remote_source = __webpack_require__(57713);
// EXTERNAL MODULE: ./.cache/build/detect/error-page.ts
var error_page = __webpack_require__(20718);
// EXTERNAL MODULE: ./.cache/build/http/errors.ts
var http_errors = __webpack_require__(95038);
// EXTERNAL MODULE: ./.cache/build/http/retry.ts
var retry = __webpack_require__(73187);
;// CONCATENATED MODULE: ./.cache/build/sources/url/responses.ts
/** Interprets the responses of ordinary web servers and storage buckets. */






const BUCKET_HINT = 'If you may not list a bucket, it answers 403 for a missing file too, so check the name as well as the permission.';
const SIGNED_URL_HINT = ' A pre-signed URL is valid for one path only, so give each file its own full URL.';
const CREDENTIALS_HINT = 'If the server is private, give its credentials in headers. If you did, it has refused them, or their secret is not set.';
function isAbsence(error) {
    return error instanceof http_errors/* RequestFailure */.e6 && (error.status === 404 || error.status === 410);
}
/**
 * Whether a body looks like HTML or an error message. Some servers send their home page or an error
 * with status 200 for any path.
 */
function isErrorPage(body) {
    const start = body.toString('latin1', 0, 1024);
    // `404 Not Found`, `Not found`, `{"error": …}` or `{"message": …}`
    return (0,error_page/* isHtml */._6)(start) || /^\s*(?:[45]\d\d\b|not found|\{\s*"(?:error|message))/i.test(start);
}
/**
 * Throws for a page about a rate limit, which must not be taken to mean that the file is absent.
 */
function throwIfRateLimitPage(page, shown) {
    if (!/rate limit|too many requests/i.test(page.toString('latin1', 0, 1024)))
        return;
    const message = `Cannot download ${shown}: the answer is a page about a rate limit.`;
    throw new errors/* Failure */.HR({ code: 'request-failed', message });
}
/** Returns the error, with a hint about the usual causes of a 401 or 403 if it has no hint yet. */
function withHint(error, url) {
    if (!(error instanceof http_errors/* RequestFailure */.e6) || error.finding.hint)
        return error;
    // `?X-Amz-Signature=…` (S3), `&Signature=…` (CloudFront) or `&sig=…` (Azure)
    const isSigned = /[?&][\w-]*(?:signature|sig)=/i.test(url.search);
    if (error.status === 401)
        error.finding.hint = CREDENTIALS_HINT;
    if (error.status === 403)
        error.finding.hint = BUCKET_HINT + (isSigned ? SIGNED_URL_HINT : '');
    return error;
}
/**
 * Returns why a request could not tell whether a file exists. Rethrows anything but a `Failure`.
 */
function toFailedProbe(error) {
    const finding = (0,errors/* findingOf */.hD)(error);
    const lastError = error instanceof http_errors/* RequestFailure */.e6 ? error.lastError : undefined;
    const errorResponse = lastError && !(0,retry/* isTransient */.dg)(lastError) ? lastError.details.errorResponse : undefined;
    if (!errorResponse)
        return { finding, why: 'unknown' };
    // S3, CloudFront and GCS use other codes for a rate limit, so this one cannot be mistaken for
    // that.
    const isBucket = errorResponse.status === 403 && errorResponse.text.includes('<Code>AccessDenied</Code>');
    return { finding, why: isBucket ? 'bucket' : 'refused', status: errorResponse.status };
}
function isGzip(encoding) {
    return /^(?:x-)?gzip$/i.test(encoding ?? '');
}
/**
 * Returns the body of a checksum file, sidecar or signature. These are parsed, so a gzip
 * `Content-Encoding` is decoded, unlike for a file that is hashed.
 */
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
/**
 * Returns a hint for a mismatch if the server may have compressed or decompressed the file on the
 * way.
 */
function transcodingHint({ headers }) {
    const sent = headers['content-encoding'];
    if (isGzip(sent)) {
        return 'The server sent it with Content-Encoding: gzip, and a download is hashed as it is sent. If the digest is of the unpacked file, this transcoding is the cause: store the file without that encoding.';
    }
    return isGzip(headers['x-goog-stored-content-encoding']) && (sent ?? 'identity') === 'identity'
        ? 'The server stores it with Content-Encoding: gzip, and unpacked it on the way. To get the stored bytes without this transcoding, put Accept-Encoding: gzip in headers.'
        : undefined;
}

;// CONCATENATED MODULE: ./.cache/build/sources/url/prefetch.ts


const BUFFER_LIMIT = { bytes: limits/* MIB */.D6, of: 'an early download' };
/**
 * How long a response is held open. It uses one of the server's connections, and the request for
 * the checksum file may be waiting for that one.
 */
const MAX_HOLD_MS = 3000;
/**
 * A download that starts while the checksum file is still on its way, before we know which
 * algorithms to hash it with. A small body is buffered. A larger one is held open for a short time,
 * and is requested again if `take` comes later than that.
 */
class PrefetchedDownload {
    get;
    transferOptions = {};
    outcome;
    reader;
    onTaken = () => { };
    constructor(get) {
        this.get = get;
        this.outcome = get((response) => this.receive(response), this.transferOptions);
        // `take` reports the error. If it is never called, the rejection must not count as unhandled.
        this.outcome.catch(() => { });
    }
    /** Returns what `get` would have returned for these arguments. Call it only once. */
    async take(read, transferOptions) {
        this.reader = read;
        this.transferOptions.size = transferOptions.size;
        this.transferOptions.onBytes = transferOptions.onBytes;
        this.onTaken();
        const outcome = await this.outcome;
        if (outcome && 'result' in outcome)
            return outcome.result;
        if (!outcome || outcome.data.length !== (transferOptions.size ?? outcome.data.length)) {
            return this.get(read, transferOptions);
        }
        transferOptions.onBytes?.(outcome.data.length);
        return read({ ...outcome.buffered, chunks: asChunks(outcome.data) });
    }
    async receive(response) {
        if (!this.reader && Number(response.headers['content-length']) <= BUFFER_LIMIT.bytes) {
            return { buffered: response, data: await (0,hashing_chunks/* collect */.Fo)(response.chunks, BUFFER_LIMIT) };
        }
        if (!this.reader) {
            await new Promise((resolve) => {
                this.onTaken = resolve;
                setTimeout(resolve, MAX_HOLD_MS).unref();
            });
        }
        return this.reader && { result: await this.reader(response) };
    }
}
async function* asChunks(data) {
    yield data;
}

;// CONCATENATED MODULE: ./.cache/build/sources/url/url-folder.ts











const OUTSIDE = {
    code: 'absolute-path',
    message: 'The name leads out of the URL’s folder, so it was not downloaded.',
    hint: 'The names in the list must be relative to the URL’s folder. Create the list from inside that folder.'
};
const AS_FILE_HINT = 'The URL ends in /download, which is taken for the file’s name. Give the real one in as-file.';
const OPTIONAL_WAIT_MS = 3000;
/**
 * A URL as a source: a folder on a server, or one file with whatever lies beside it. A server
 * cannot be listed, so this knows only the paths that were assumed or probed.
 */
class UrlFolder extends remote_source/* RemoteSource */.a {
    urls;
    http;
    singleFile;
    name = 'url';
    where;
    noun = 'server';
    missingFile;
    hasFolders = true;
    prober = this;
    onlyFile;
    nameInUrl;
    /** The paths that are assumed to exist, by folder. */
    listings = new Map([['.', new Map()]]);
    /**
     * What requests have shown, which overrides `listings`. Undefined means that the file is absent.
     */
    confirmedKinds = new Map();
    probes = new Map();
    failedGuesses = new Map();
    /**
     * The bodies that probes have downloaded. To save memory, a large one is replaced by undefined
     * after its first read, and is downloaded again if it is needed.
     */
    documents = new Map();
    transcodingHints = new Map();
    prefetched;
    contentLengths = new Map();
    plainHttpPaths = new Set();
    constructor(urls, http, meter, pacer, singleFile = {}) {
        super(meter, pacer);
        this.urls = urls;
        this.http = http;
        this.singleFile = singleFile;
        this.where = `at ${(0,url/* safeUrl */.Pl)(urls.urlOf(''))}`;
        this.missingFile = { ...system_errors/* MISSING */.lV, message: `The server has no such file ${this.where}.` };
        this.onlyFile = urls.file;
        this.nameInUrl = urls.nameInUrl;
        if (urls.file)
            this.assume(urls.file);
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
        if (escapesFolder(path))
            return this.onlyFile ? undefined : OUTSIDE;
        if (this.confirmedKinds.has(path))
            return this.confirmedKinds.get(path);
        const listed = this.listings.get((0,paths/* folderOf */.yS)(path))?.get((0,paths/* baseOf */.bx)(path));
        return listed === 'file' ? listed : this.listings.has(path) ? 'folder' : undefined;
    }
    assume(path) {
        if (path === '.' || escapesFolder(path))
            return;
        for (let at = path; at !== '.'; at = (0,paths/* folderOf */.yS)(at)) {
            const listing = this.listings.get((0,paths/* folderOf */.yS)(at)) ?? new Map();
            this.listings.set((0,paths/* folderOf */.yS)(at), listing);
            if (at === path || !listing.has((0,paths/* baseOf */.bx)(at))) {
                listing.set((0,paths/* baseOf */.bx)(at), at === path ? 'file' : 'folder');
            }
        }
    }
    async probe(paths, options = {}) {
        const unknown = paths.filter((path) => !escapesFolder(path) && !this.confirmedKinds.has(path));
        for (const path of unknown) {
            if (!this.probes.has(path))
                this.probes.set(path, this.probeOne(path, options));
        }
        const all = Promise.all(unknown.map((path) => this.probes.get(path)));
        if (options.isOptional) {
            await Promise.race([all, new Promise((end) => setTimeout(end, OPTIONAL_WAIT_MS).unref())]);
            return;
        }
        await all;
        for (const path of unknown) {
            // An earlier optional probe had only one attempt, so repeat it if it got no result.
            if (!this.confirmedKinds.has(path) && !this.failedGuesses.has(path)) {
                await this.probeOne(path, options);
            }
            const failed = options.isGuess ? undefined : this.failedProbe(path);
            if (failed)
                this.confirmedKinds.set(path, failed.finding);
        }
    }
    /** Requests one path, and records whether it exists. */
    async probeOne(path, { limit, isGuess, isOptional }) {
        try {
            const read = async (response) => limit && readDocument(response, limit);
            const body = await this.get(path, read, {}, { isGuess, isOptional });
            const isPage = isGuess && body && isErrorPage(body);
            if (isPage)
                throwIfRateLimitPage(body, (0,url/* safeUrl */.Pl)(this.urls.urlOf(path)));
            this.confirmedKinds.set(path, isPage ? undefined : 'file');
            if (body && !isPage)
                this.documents.set(path, body);
        }
        catch (error) {
            if (isAbsence(error))
                this.confirmedKinds.set(path, undefined);
            else if (!isOptional)
                this.failedGuesses.set(path, toFailedProbe(error));
        }
    }
    failedProbe(path) {
        return this.confirmedKinds.has(path) ? undefined : this.failedGuesses.get(path);
    }
    prefetch() {
        const { onlyFile, singleFile } = this;
        if (!onlyFile || !singleFile.mayPrefetch)
            return;
        singleFile.mayPrefetch = false;
        if (this.saving?.hasReusableCopy(onlyFile))
            return;
        this.prefetched = new PrefetchedDownload((read, expected) => this.get(onlyFile, read, expected));
    }
    cameOverPlainHttp(path) {
        return this.plainHttpPaths.has(path);
    }
    async read(path, limit) {
        if (!this.documents.has(path))
            return this.stream(path, (chunks) => (0,hashing_chunks/* collect */.Fo)(chunks, limit));
        const cached = this.documents.get(path);
        if (!cached || cached.length > limit.bytes) {
            return this.get(path, (response) => readDocument(response, limit));
        }
        if (cached.length > limits/* MIB */.D6)
            this.documents.set(path, undefined);
        return cached;
    }
    explain(rows) {
        const isNamedDownload = this.onlyFile === 'download';
        for (const row of rows) {
            const failed = row.checks.filter(({ status }) => status === 'failed');
            const mismatch = failed.findLast(({ code }) => code === 'mismatch');
            const transcoding = this.transcodingHints.get(row.path);
            if (mismatch && transcoding) {
                const otherCause = (0,general_hints/* isGeneralHint */.uV)(mismatch.hint) ? undefined : mismatch.hint;
                mismatch.hint = otherCause ? `${transcoding} ${otherCause}` : transcoding;
            }
            if (!isNamedDownload || row.path !== this.onlyFile)
                continue;
            const unlisted = failed.find(({ code }) => code === 'unlisted');
            if (unlisted)
                unlisted.hint = AS_FILE_HINT;
            else if (this.saving)
                (row.notes ??= []).push(AS_FILE_HINT);
        }
    }
    sizeOf(path) {
        return this.contentLengths.get(path);
    }
    async fetch(path, consume, listedSize) {
        const { meter } = this;
        const isOnlyFile = path === this.onlyFile;
        const size = (isOnlyFile ? this.singleFile.size : undefined) ?? listedSize;
        const transferOptions = { size, onBytes: (bytes) => meter.addBytes(bytes) };
        const prefetched = isOnlyFile ? this.prefetched : undefined;
        if (isOnlyFile)
            [this.prefetched, this.singleFile.mayPrefetch] = [undefined, false];
        const read = ({ chunks }) => {
            const length = this.sizeOf(path);
            if (meter.totalFiles === 1 && length !== undefined)
                meter.expectBytes(length);
            return consume(chunks);
        };
        try {
            return await (prefetched
                ? prefetched.take(read, transferOptions)
                : this.get(path, read, transferOptions));
        }
        catch (error) {
            if (!isAbsence(error))
                throw error;
            this.confirmedKinds.set(path, undefined);
            throw new errors/* Failure */.HR(system_errors/* MISSING */.lV);
        }
    }
    /** Like `Http.get` for a path. It also records what the response's headers say about the file. */
    async get(path, read, transferOptions, retryOptions) {
        if (escapesFolder(path))
            throw new errors/* Failure */.HR(OUTSIDE);
        const url = this.urls.urlOf(path);
        const recordAndRead = (response) => {
            const length = Number(response.headers['content-length']);
            if (length >= 0)
                this.contentLengths.set(path, length);
            if (response.usedPlainHttp)
                this.plainHttpPaths.add(path);
            this.transcodingHints.set(path, transcodingHint(response));
            return read(response);
        };
        return this.http
            .get(url, recordAndRead, transferOptions, retryOptions)
            .catch((error) => {
            throw withHint(error, url);
        });
    }
}

;// CONCATENATED MODULE: ./.cache/build/sources/url/open.ts
/** The entry point of the URL code, which is loaded only when an input holds a URL. */






function withTree(source) {
    return { source, tree: new tree/* Tree */.P(source, source.urls.root), shown: source.urls.shown };
}
/** Returns the source for the input `url`. */
function openUrl(url, settings, meter, pacer) {
    const { asFile, fileSize, headers, shard, checksumsFile = [], signature = [] } = settings;
    const namedPaths = checksumsFile.concat(signature).map((line) => external_node_path_.posix.normalize(line.trim()));
    const urls = new UrlMapper(new URL(url), asFile, namedPaths);
    const singleFile = { size: fileSize, mayPrefetch: !shard };
    return withTree(new UrlFolder(urls, new http_http/* Http */.l(pacer.signal, headers), meter, pacer, singleFile));
}
/**
 * Returns a source for a checksum file or signature that is given as a whole URL. If that has the
 * same origin as `files`, it shares their headers, connections and limits.
 */
function openOwnUrl(url, files, pacer) {
    const urls = new UrlMapper(new URL(url));
    const isShared = files instanceof UrlFolder && files.urls.url.origin === urls.url.origin;
    const http = isShared ? files.http : new http_http/* Http */.l(pacer.signal);
    return withTree(new UrlFolder(urls, http, new start_up/* m12_Meter */.fxC(), pacer));
}


/***/ }),

/***/ 21615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  assumeNamedFiles: () => (/* binding */ assumeNamedFiles)
});

// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/resolve/nameless.ts


// EXTERNAL MODULE: ./.cache/build/resolve/spellings.ts
var spellings = __webpack_require__(63788);
// EXTERNAL MODULE: ./.cache/build/resolve/strategies.ts
var strategies = __webpack_require__(97162);
;// CONCATENATED MODULE: ./.cache/build/verify/load/file-index.ts


;// CONCATENATED MODULE: ./.cache/build/verify/load/assumed-files.ts
/**
 * A folder at a URL cannot be listed, so its files are assumed to be those that the lists and
 * `files` name. A few requests show which of the resolver's strategies fits the server. The
 * resolver then runs as it does on disk, and a file that is not there fails when it is read.
 */





/** These two limit the requests that are spent on choosing a strategy. */
const MAX_SAMPLES = 16;
const MAX_GUESSES = 4;
/** A line of `files` that is an exclusion, a comment, a glob or a folder. */
const NAMES_NO_FILE = /^[!#]|[*?]|\[.+\]|\/$/;
const HAS_FOLDER = /[^.\\/][\\/]/;
const withSlashes = (name) => name.replaceAll('\\', '/');
/** Returns the strategies that give the samples different paths, in the resolver's order. */
function strategiesFor({ path, folder, entries }, samples, index, isLiteral) {
    const list = { path, folder, entries, isFromGlob: false };
    const first = (0,strategies/* defaultStrategy */.Ly)(list, index);
    const all = isLiteral ? [first] : [first, ...(0,strategies/* fallbackStrategies */.qJ)(list, index)];
    const seen = new Set();
    const distinct = all.filter((strategy) => {
        const paths = samples.map((name) => strategy.pathOf(withSlashes(name))).join('\0');
        return !seen.has(paths) && seen.add(paths);
    });
    return [
        ...distinct.filter(({ stripsFolders }) => !stripsFolders),
        ...distinct.filter(({ stripsFolders }) => stripsFolders).slice(-MAX_GUESSES)
    ].map((strategy) => (name) => strategy.pathOf(withSlashes(name)));
}
/** Returns the first strategy under which the server has one of the samples. */
async function chooseStrategy(tree, strategies, samples) {
    let chosen = strategies[0];
    let untested = strategies.length > 1 ? strategies : [];
    // The first name settles most lists. Only a strategy that ranks higher is tried on the others.
    for (const names of [samples.slice(0, 1), samples]) {
        const paths = untested.flatMap((pathOf) => names.map(pathOf));
        await tree.probe([...new Set(paths)], { isGuess: true });
        const best = untested.findIndex((pathOf) => names.some((name) => tree.findExact(pathOf(name))?.kind === 'file'));
        if (best < 0)
            continue;
        chosen = untested[best];
        untested = untested.slice(0, best);
    }
    return chosen;
}
/**
 * Names such as `linux/a` and `mac/b`, which share no folder, nearly always fit as they are written.
 * One request for `a` rules out a flattened copy, without starting a download that is then repeated.
 */
async function withoutFlatteningIfAbsent(tree, strategies, samples) {
    const [asWritten, flattened] = strategies;
    const name = samples.find((sample) => asWritten?.(sample) !== flattened?.(sample));
    if (!asWritten || !flattened || name === undefined)
        return strategies;
    await tree.probe([flattened(name)], { isGuess: true });
    return tree.findExact(flattened(name)) ? strategies : [asWritten];
}
async function assumeNamedFiles(tree, lists, { files = [], names: naming }, saving) {
    if (tree.onlyFile)
        return;
    const index = (0,start_up/* m161_fileIndexOf */.yv_)(tree);
    const wanted = files.map((line) => line.trim()).filter((line) => !NAMES_NO_FILE.test(line));
    const wantedBases = new Set(wanted.map(paths/* baseOf */.bx));
    for (const list of lists) {
        const names = [...new Set(list.entries.flatMap(({ name }) => name ?? []))];
        // Of a list for thirty platforms, the server need only have what `files` names.
        const wantedNames = names.filter((name) => wantedBases.has((0,paths/* baseOf */.bx)(name)));
        const samples = (wantedNames.length > 0 ? wantedNames : names)
            // A name without a folder is the same under most strategies, and so tells least.
            .toSorted((one, other) => Number(HAS_FOLDER.test(other)) - Number(HAS_FOLDER.test(one)))
            .slice(0, MAX_SAMPLES);
        // A name that leads out of the URL's folder fails as such, and nothing is requested for it.
        const leadsOut = names.some((name) => typeof tree.findExact(index.pathOf(list.folder, withSlashes(name)))?.kind === 'object');
        let strategies = strategiesFor(list, samples, index, leadsOut || naming === 'as-written');
        // If an earlier run has saved the files under the names as written, that needs no request.
        const isSaved = (name) => saving?.hasReusableCopy(strategies[0](name)) ?? false;
        if (samples.every(isSaved))
            strategies = strategies.slice(0, 1);
        if (list.folder === '.' && (0,spellings/* sharedFolderCount */.TG)(list.entries) === 0) {
            strategies = await withoutFlatteningIfAbsent(tree, strategies, samples);
        }
        const pathOf = await chooseStrategy(tree, strategies, samples);
        for (const name of names)
            tree.assume(pathOf(name));
        const onlyFile = names.length === 0 && files.length === 0 && (0,start_up/* m126_fileNamedByList */.YwP)(list.path);
        if (onlyFile)
            tree.assume(onlyFile);
    }
    for (const line of wanted) {
        const path = index.pathOf('.', withSlashes(line));
        if (!tree.findExact(path))
            tree.assume(path);
    }
}


/***/ }),

/***/ 32342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   downloadKey: () => (/* binding */ downloadKey)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _lists_location_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66979);
/* harmony import */ var _run_first_steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24750);
/** Downloads a key that `public-key` gives as a URL. */




/** Returns the file, which nobody trusts yet, and its URL without secrets. */
async function downloadKey(url, run) {
    const { tree, path, shown } = await (0,_lists_location_js__WEBPACK_IMPORTED_MODULE_2__/* .openFileUrl */ .OG)(url, (0,_run_first_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .scopeOf */ .Od)(run));
    try {
        return { data: await tree.source.read(path, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO), shown };
    }
    catch (error) {
        const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        const code = finding.code === 'missing' ? 'bad-key' : finding.code;
        const message = `public-key cannot be downloaded. ${finding.message}`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...finding, code, message, file: shown });
    }
}


/***/ })

};
