import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 2585:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ mapConcurrently),
/* harmony export */   _: () => (/* binding */ Pacer)
/* harmony export */ });
const SLICE_MS = 10;
/** Lets long synchronous work share the event loop with timers, signals and the caller. */
class Pacer {
    signal;
    deadline = Date.now() + SLICE_MS;
    constructor(signal) {
        this.signal = signal;
    }
    get due() {
        return Date.now() >= this.deadline;
    }
    async rest() {
        await new Promise((resolve) => setImmediate(resolve));
        this.signal.throwIfAborted();
        this.deadline = Date.now() + SLICE_MS;
    }
}
/** Waits for every promise before it rejects, so that nothing still writes after an error. */
async function allFinished(work) {
    for (const outcome of await Promise.allSettled(work)) {
        if (outcome.status === 'rejected')
            throw outcome.reason;
    }
}
/** Maps in order with at most `width` items under way. An error stops further items. */
async function mapConcurrently(items, width, pacer, work) {
    const results = new Array(items.length);
    let next = 0;
    const lane = async () => {
        try {
            while (next < items.length) {
                const index = next++;
                if (pacer.due)
                    await pacer.rest();
                pacer.signal.throwIfAborted();
                results[index] = await work(items[index]);
            }
        }
        finally {
            next = items.length;
        }
    };
    await allFinished(Array.from({ length: Math.min(width, items.length) }, lane));
    return results;
}


/***/ }),

/***/ 235:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ checkRecord),
/* harmony export */   Wo: () => (/* binding */ DigestedStream),
/* harmony export */   yQ: () => (/* binding */ hashFiles)
/* harmony export */ });
/* harmony import */ var _files_chunks_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(201);
/* harmony import */ var _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4564);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3197);
/* harmony import */ var _report_rows_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6425);
/** Reading the files of a run, from whichever source it has. */




/** SHA-256 joins the read when the door's outputs or the source's own record need it. */
function needsSha256(context) {
    const mostFiles = context.host.subjects?.mostFiles ?? -1;
    return context.tree.source.remote || context.meter.totalFiles <= mostFiles;
}
/** Keeps the report the same for every door: a digest that only the outputs need stays out of it. */
function setAside(context, job, content) {
    const { sha256, ...digests } = content.digests;
    if (!sha256 || job.algorithms.includes('sha256') || context.tree.source.remote)
        return content;
    context.host.subjects?.sha256.set(context.disk.absolute(job.path), sha256);
    return { size: content.size, digests };
}
async function hashFiles(context, jobs) {
    const { source } = context.tree;
    if (!needsSha256(context))
        return source.hash(jobs);
    const results = await source.hash(jobs.map(({ path, algorithms }) => ({ path, algorithms: (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .withAlgorithm */ .Kb)(algorithms, 'sha256') })));
    return results.map((result, index) => (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_2__/* .isContent */ .a)(result) ? setAside(context, jobs[index], result) : result);
}
/** Streams one file to a signer or verifier, and takes the digests from those very bytes. */
class DigestedStream {
    context;
    job;
    /** Of the last read that reached the end. */
    content;
    constructor(context, job) {
        this.context = context;
        this.job = job;
    }
    open = (consume) => {
        const { context, job } = this;
        const algorithms = needsSha256(context)
            ? (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .withAlgorithm */ .Kb)(job.algorithms, 'sha256')
            : job.algorithms;
        const onEnd = (content) => {
            this.content = setAside(context, job, content);
        };
        return context.tree.source.stream(job.path, (chunks) => consume((0,_files_chunks_js__WEBPACK_IMPORTED_MODULE_0__/* .digesting */ .hZ)(chunks, algorithms, onEnd)));
    };
}
/** Compares a download with what GitHub records for it. Files on disk have no such record. */
function checkRecord(context, path, content) {
    const record = context.tree.source.recorded?.(path);
    if (!record)
        return undefined;
    const differs = (what, expected, actual) => (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_3__/* .failed */ .gz)('github-record', {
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
    return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_3__/* .passed */ .bF)('github-record');
}


/***/ }),

/***/ 5175:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  o: () => (/* binding */ Context),
  _: () => (/* binding */ emptyReport)
});

// EXTERNAL MODULE: ./src/files/atomic.ts
var atomic = __nccwpck_require__(6094);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./src/engine/errors.ts
var errors = __nccwpck_require__(7679);
// EXTERNAL MODULE: ./src/engine/limits.ts
var limits = __nccwpck_require__(7100);
// EXTERNAL MODULE: ./src/hashing/hasher.ts + 6 modules
var hasher = __nccwpck_require__(5971);
// EXTERNAL MODULE: ./src/files/open-file.ts
var open_file = __nccwpck_require__(662);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __nccwpck_require__(7099);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __nccwpck_require__(6544);
;// CONCATENATED MODULE: ./src/files/disk.ts








const STREAM_CHUNK_BYTES = 256 * limits/* KIB */.nH;
const BROKEN_LINK = { code: 'not-a-file', message: 'A broken link, not a file.' };
function kindOf(entry) {
    if (entry.isFile())
        return 'file';
    if (entry.isDirectory())
        return 'folder';
    const what = entry.isFIFO() ? 'FIFO' : entry.isSocket() ? 'socket' : 'device';
    return { code: 'not-a-file', message: `A ${what}, not a file.` };
}
class Disk {
    meter;
    pacer;
    remote = false;
    width = 8;
    hasher;
    prefix;
    constructor(root, meter, pacer) {
        this.meter = meter;
        this.pacer = pacer;
        this.prefix = (0,paths/* prefixOf */.MT)(root);
        this.hasher = new hasher/* Hasher */.OP(this.prefix, meter, pacer);
    }
    absolute(path) {
        return (0,paths/* onDisk */.FC)(this.prefix, path);
    }
    list(folder) {
        const listing = new Map();
        try {
            let suspect = false;
            for (const entry of (0,external_node_fs_.readdirSync)(this.absolute(folder), { withFileTypes: true })) {
                listing.set(entry.name, entry.isSymbolicLink() ? 'link' : kindOf(entry));
                suspect ||= entry.name.includes('\uFFFD');
            }
            for (const name of suspect ? (0,external_node_fs_.readdirSync)(this.absolute(folder), 'buffer') : []) {
                if ((0,external_node_buffer_.isUtf8)(name))
                    continue;
                const isFile = (0,external_node_fs_.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(folder)}/`), name])).isFile();
                listing.set(name.toString(), isFile ? system_errors/* UNDECODABLE_FILE */.kN : system_errors/* UNDECODABLE_OTHER */.uo);
            }
        }
        catch (error) {
            throw new errors/* Failure */.HR((0,system_errors/* readFinding */.Gd)(error));
        }
        return listing;
    }
    kindAt(path) {
        if (path.includes('\0'))
            return undefined;
        let stats;
        try {
            stats = (0,external_node_fs_.lstatSync)(this.absolute(path), { throwIfNoEntry: false });
            return stats && kindOf(stats.isSymbolicLink() ? (0,external_node_fs_.statSync)(this.absolute(path)) : stats);
        }
        catch (error) {
            if (!(0,system_errors/* isAbsence */.Md)(error) && (0,errors/* errorCode */.CA)(error) !== 'ELOOP')
                return (0,system_errors/* readFinding */.Gd)(error);
            return stats && BROKEN_LINK;
        }
    }
    identity(folder) {
        try {
            return external_node_fs_.realpathSync.native(this.absolute(folder));
        }
        catch (error) {
            throw new errors/* Failure */.HR((0,system_errors/* readFinding */.Gd)(error));
        }
    }
    // Blocking reads: nearly all of these files are tiny, and there may be one for every file.
    async read(path, limit) {
        try {
            const file = (0,open_file/* openFile */.Tq)(this.absolute(path));
            try {
                if (file.stats.size > limit.bytes)
                    throw (0,limits/* tooLarge */.g$)(limit);
                const data = Buffer.allocUnsafe(file.stats.size + 1);
                let length = 0;
                let got;
                do {
                    got = (0,external_node_fs_.readSync)(file.fd, data, length, data.length - length, length);
                    length += got;
                } while (got > 0 && length < file.stats.size);
                (0,open_file/* requireUnchanged */.jr)(file, length);
                return data.subarray(0, length);
            }
            finally {
                (0,external_node_fs_.closeSync)(file.fd);
            }
        }
        catch (error) {
            throw new errors/* Failure */.HR((0,system_errors/* readFinding */.Gd)(error));
        }
    }
    stream(path, consume) {
        return consume(this.chunks(path));
    }
    hash(jobs) {
        return this.hasher.hash(jobs);
    }
    async *chunks(path) {
        // A consumer may keep a chunk, so each has a buffer of its own.
        const fresh = () => Buffer.allocUnsafeSlow(STREAM_CHUNK_BYTES);
        try {
            for await (const chunk of (0,open_file/* readChunks */.zO)(this.absolute(path), fresh, this.pacer.signal)) {
                this.meter.addBytes(chunk.length);
                yield chunk;
            }
        }
        catch (error) {
            this.pacer.signal.throwIfAborted();
            throw new errors/* Failure */.HR((0,system_errors/* readFinding */.Gd)(error));
        }
    }
}

// EXTERNAL MODULE: ./src/files/tree.ts
var tree = __nccwpck_require__(1931);
// EXTERNAL MODULE: ./src/engine/concurrency.ts
var concurrency = __nccwpck_require__(2585);
;// CONCATENATED MODULE: ./src/engine/progress.ts
/** Counts the work done. The byte counter is shared memory, so worker threads add to it too. */
class Meter {
    phase = 'selecting';
    files = 0;
    totalFiles = 0;
    totalBytes;
    sharedBytes = new BigInt64Array(new SharedArrayBuffer(8));
    get bytes() {
        return Number(Atomics.load(this.sharedBytes, 0));
    }
    addBytes(bytes) {
        Atomics.add(this.sharedBytes, 0, BigInt(bytes));
    }
    /** Announces bytes that are about to be read. */
    expectBytes(bytes) {
        this.totalBytes = this.bytes + bytes;
    }
    snapshot() {
        const { phase, totalFiles, totalBytes, bytes } = this;
        const progress = { phase, files: Math.min(this.files, totalFiles), totalFiles, bytes };
        return totalBytes !== undefined && totalBytes >= bytes ? { ...progress, totalBytes } : progress;
    }
}

;// CONCATENATED MODULE: ./src/engine/context.ts





function emptyReport(mode, workingDirectory) {
    return {
        version: 1,
        mode,
        ok: false,
        workingDirectory,
        counts: { passed: 0, failed: 0, skipped: 0 },
        problems: [],
        files: [],
        written: [],
        leftOut: { companions: 0, own: 0 }
    };
}
/** All the state of one run. Runs share nothing. */
class Context {
    settings;
    root;
    signal;
    host;
    report;
    meter = new Meter();
    pacer;
    writer;
    disk;
    /** The working directory. */
    localTree;
    /** Where `files` are: the working directory or a release. */
    tree;
    release;
    /** Set when the set has files to check but this shard has none. */
    emptyShare = false;
    errors = 0;
    constructor(settings, root, signal, host) {
        this.settings = settings;
        this.root = root;
        this.signal = signal;
        this.host = host;
        this.report = emptyReport(settings.mode, root);
        this.pacer = new concurrency/* Pacer */._(signal);
        this.writer = new atomic/* AtomicWriter */.J(signal);
        this.disk = new Disk(root, this.meter, this.pacer);
        this.tree = this.localTree = new tree/* Tree */.P(this.disk, settings.mode === 'verify' && !settings.caseMatch);
    }
    get hasFailed() {
        return this.errors > 0 || this.report.counts.failed > 0;
    }
    error(finding) {
        this.errors++;
        this.report.problems.push({ severity: 'error', ...finding });
    }
    warn(finding) {
        this.report.problems.push({ severity: 'warning', ...finding });
    }
    raise(policy, finding) {
        if (policy === 'fail')
            this.error(finding);
        if (policy === 'warn')
            this.warn(finding);
    }
    addRow(row) {
        this.report.counts[row.status]++;
        this.report.files.push(row);
    }
}


/***/ }),

/***/ 7679:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ errorCode),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   gJ: () => (/* binding */ errorMessage),
/* harmony export */   hD: () => (/* binding */ findingOf)
/* harmony export */ });
/** Wrong options. Besides an abort, the only reason for which `run` rejects. */
class UsageError extends Error {
    name = 'UsageError';
    code = 'usage';
}
/** Carries a finding up to the row or the run that it fails. */
class Failure extends Error {
    finding;
    name = 'Failure';
    constructor(finding) {
        super(finding.message);
        this.finding = finding;
    }
}
/** Anything but a `Failure` is an abort or a bug, and travels on. */
function findingOf(error) {
    if (error instanceof Failure)
        return error.finding;
    throw error;
}
// Properties are read by shape: errors from another realm fail `instanceof Error`.
function textProperty(error, key) {
    const value = error?.[key];
    return typeof value === 'string' ? value : undefined;
}
function errorCode(error) {
    return textProperty(error, 'code');
}
function errorMessage(error) {
    const isPrintable = typeof error?.toString === 'function';
    return textProperty(error, 'message') || (isPrintable ? String(error) : 'no message');
}


/***/ }),

/***/ 1649:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ abortOnSignals)
/* harmony export */ });
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];
/**
 * For the doors that own their process. The first signal aborts the run, which then cleans up;
 * a second one has its default effect. The abort's reason is the signal's name.
 */
function abortOnSignals() {
    const controller = new AbortController();
    const release = () => SIGNALS.forEach((name) => process.off(name, abort));
    const abort = (name) => {
        release();
        controller.abort(name);
    };
    SIGNALS.forEach((name) => process.on(name, abort));
    return { signal: controller.signal, release };
}


/***/ }),

/***/ 7100:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ CHECKSUM_FILE_LIMIT),
/* harmony export */   Ah: () => (/* binding */ SIDECAR_LIMIT),
/* harmony export */   BJ: () => (/* binding */ FILE_COUNT_LIMIT),
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   OO: () => (/* binding */ KEY_LIMIT),
/* harmony export */   by: () => (/* binding */ LINE_LIMIT),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   hF: () => (/* binding */ UNHASHED_MESSAGE_LIMIT),
/* harmony export */   nH: () => (/* binding */ KIB),
/* harmony export */   sT: () => (/* binding */ checkFileCount),
/* harmony export */   th: () => (/* binding */ ENTRY_COUNT_LIMIT)
/* harmony export */ });
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2691);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);


const KIB = 1024;
const MIB = 1024 * KIB;
const CHECKSUM_FILE_LIMIT = { bytes: 256 * MIB, of: 'a checksum file' };
const LINE_LIMIT = { bytes: 64 * KIB, of: 'a line' };
const SIDECAR_LIMIT = { bytes: MIB, of: 'a sidecar or .meta file' };
const KEY_LIMIT = { bytes: 16 * MIB, of: 'a key or signature file' };
/** Ed25519 without a prehash needs its message in one piece. */
const UNHASHED_MESSAGE_LIMIT = {
    bytes: 1024 * MIB,
    of: 'a file under a signify or legacy minisign signature'
};
const FILE_COUNT_LIMIT = 1_000_000;
/** Room for several digests of each file, but not for a list that repeats one short line. */
const ENTRY_COUNT_LIMIT = 4_000_000;
function tooLarge(limit, where) {
    const message = `Larger than ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_1__/* .bytes */ .ee)(limit.bytes)}, the limit for ${limit.of}.`;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'limit', message, ...where });
}
function checkFileCount(files) {
    if (files <= FILE_COUNT_LIMIT)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
        code: 'limit',
        message: `More than ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai)(FILE_COUNT_LIMIT)} files, the limit for one run.`,
        hint: 'Split the work over several steps, each with its own folder and checksum file.'
    });
}


/***/ }),

/***/ 1349:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   aS: () => (/* binding */ writeReportFile),
/* harmony export */   rs: () => (/* binding */ checkReportFile),
/* harmony export */   rz: () => (/* binding */ REPORT_NOT_WRITTEN)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_leave_out_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3365);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7099);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2794);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7679);
/** The report replaces whatever has its name, so that must be none of the run's other files. */





const REPORT_NOT_WRITTEN = 'Cannot write the report';
function checkReportFile({ settings, root }) {
    const { reportFile, checksumsFile = [], files = [], publicKey = [], signature } = settings;
    if (reportFile === undefined)
        return;
    const path = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(root, '.', reportFile);
    const inputs = [...checksumsFile, ...files, ...publicKey, signature, settings.privateKey];
    if (inputs.some((name) => name !== undefined && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(root, '.', name.trim()) === path)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`report-file would overwrite ${reportFile}, which this run also uses.`);
    }
}
/** Covers what only the run itself reveals: listed files, sidecars, and the files of a store. */
function isUsedByRun({ report, root, settings, disk }, path) {
    if (!disk.kindAt(path))
        return false;
    const { files, written, checksumFiles = [] } = report;
    for (let name = path; name; name = (0,_files_leave_out_js__WEBPACK_IMPORTED_MODULE_1__/* .companionOwner */ .ED)(name, settings.ext)) {
        const [base, absolute] = [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(name), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, name)];
        const isIt = (other) => other?.endsWith(base) === true && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, other) === absolute;
        if (written.some(isIt) || checksumFiles.some((list) => isIt(list.path)))
            return true;
        if (files.some((row) => isIt(row.path) || isIt(row.target)))
            return true;
    }
    return false;
}
async function writeReportFile(context, reportFile) {
    const path = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(context.root, '.', reportFile);
    if (isUsedByRun(context, path)) {
        const message = `${REPORT_NOT_WRITTEN} ${path}: this run also uses that file.`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR({ code: 'unwritable', message });
    }
    await (0,_report_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeReport */ .u)(context.writer, context.disk.absolute(path), context.report);
}


/***/ }),

/***/ 1337:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ judgeInRounds)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7099);
/* harmony import */ var _report_rows_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6425);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7100);



const LONGEST_FAIL_FAST_ROUND = 4096;
/**
 * Turns items into the report's rows. `judge` gets them all at once, except with `fail-fast`: then
 * it gets rounds of growing length, so that the report does not depend on which thread was first.
 * `oneByOne` is for work with effects, where nothing may happen after the first failure.
 */
async function judgeInRounds(context, items, options, judge) {
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .checkFileCount */ .sT)(items.length);
    (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .sortByPath */ .$y)(items);
    const { meter, settings } = context;
    meter.phase = 'hashing';
    meter.totalFiles = items.length;
    const stopped = () => settings.failFast && context.hasFailed;
    let done = 0;
    while (done < items.length && !stopped()) {
        const growing = options.oneByOne ? 1 : Math.min(done + 1, LONGEST_FAIL_FAST_ROUND);
        const round = settings.failFast ? items.slice(done, done + growing) : items;
        const rows = await judge(round);
        if (rows.length !== round.length)
            throw new Error('A file was left without a verdict.');
        for (const row of rows) {
            row.path = options.shown(items[done++]);
            context.addRow(row);
            if (settings.failFast && (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailed */ .Ix)(row))
                break;
        }
        meter.files = done;
    }
    for (const item of items.slice(done))
        context.addRow((0,_report_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .notRunRow */ .j$)(options.shown(item)));
}


/***/ }),

/***/ 2515:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ withContext),
/* harmony export */   g: () => (/* binding */ execute)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7099);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6544);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3335);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(2691);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5175);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7679);
/* harmony import */ var _report_file_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1349);









const PROGRESS_INTERVAL_MS = 100;
// Each mode is loaded when it runs, so that none adds to the start-up of the others.
const MODE_LOADERS = {
    verify: async () => (await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 3933))).verify,
    generate: async () => (await __nccwpck_require__.e(/* import() | writers */ 89).then(__nccwpck_require__.bind(__nccwpck_require__, 1509))).generate,
    metadata: async () => (await __nccwpck_require__.e(/* import() | writers */ 89).then(__nccwpck_require__.bind(__nccwpck_require__, 6098))).metadata,
    check: async () => (await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 7943))).check,
    add: async () => (await __nccwpck_require__.e(/* import() | store */ 962).then(__nccwpck_require__.bind(__nccwpck_require__, 8718))).add,
    link: async () => (await __nccwpck_require__.e(/* import() | store */ 962).then(__nccwpck_require__.bind(__nccwpck_require__, 8718))).link
};
function workingDirectory(settings) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(settings.workingDirectory ?? '.');
    let cause = 'it is not a folder';
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(root).isDirectory())
            return root;
    }
    catch (error) {
        cause = (0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error);
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`working-directory ${root} cannot be used: ${cause}.`);
}
/** Gives `work` a context, and ends the run's threads and timers however it ends. */
async function withContext(options, host, work) {
    const { signal, onProgress, ...inputs } = options;
    const settings = (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveOptions */ .$i)(inputs);
    signal?.throwIfAborted();
    const controller = new AbortController();
    const context = new _context_js__WEBPACK_IMPORTED_MODULE_5__/* .Context */ .o(settings, workingDirectory(settings), controller.signal, host);
    const abort = () => controller.abort(signal?.reason);
    const tell = () => {
        try {
            onProgress?.(context.meter.snapshot());
        }
        catch (error) {
            controller.abort(error);
        }
    };
    signal?.addEventListener('abort', abort);
    const timer = onProgress && setInterval(tell, PROGRESS_INTERVAL_MS);
    try {
        const result = await work(context);
        tell();
        controller.signal.throwIfAborted();
        return result;
    }
    finally {
        clearInterval(timer);
        signal?.removeEventListener('abort', abort);
        await context.disk.hasher.close();
    }
}
/** Whatever goes wrong, short of wrong usage or an abort, becomes a problem in the report. */
async function attempt(context, work) {
    try {
        await work();
    }
    catch (error) {
        context.signal.throwIfAborted();
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb)
            throw error;
        const message = `Unexpected error: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .errorMessage */ .gJ)(error)}`;
        context.error(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR ? error.finding : { code: 'internal', message });
    }
}
function conclude(context) {
    const { report } = context;
    const { passed, skipped } = report.counts;
    if (!context.hasFailed && passed === 0 && !context.emptyShare) {
        const why = skipped > 0 ? `${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(skipped, 'file was', 'files were')} skipped` : 'no file is left';
        context.error({ code: 'nothing-checked', message: `Nothing was checked: ${why}.` });
    }
    (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .sortByPath */ .$y)(report.files);
    report.ok = !context.hasFailed;
}
function execute(options, host = {}) {
    return withContext(options, host, async (context) => {
        const { settings, report } = context;
        (0,_report_file_js__WEBPACK_IMPORTED_MODULE_7__/* .checkReportFile */ .rs)(context);
        await attempt(context, async () => {
            if (settings.release !== undefined) {
                const { openRelease } = await Promise.all(/* import() | release */[__nccwpck_require__.e(119), __nccwpck_require__.e(845), __nccwpck_require__.e(666)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7135));
                await openRelease(context, settings.release);
            }
            const runMode = await MODE_LOADERS[settings.mode]();
            await runMode(context);
        });
        // The workers wind down while the report is written.
        void context.disk.hasher.close();
        conclude(context);
        const { reportFile } = settings;
        if (reportFile !== undefined) {
            await attempt(context, () => (0,_report_file_js__WEBPACK_IMPORTED_MODULE_7__/* .writeReportFile */ .aS)(context, reportFile));
            report.ok = !context.hasFailed;
        }
        return report;
    });
}


/***/ }),

/***/ 6094:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ AtomicWriter),
/* harmony export */   e: () => (/* binding */ isTemporary)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7679);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2814);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6544);






const TEMPORARY = /(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/;
function isTemporary(path) {
    return path.endsWith('.tmp') && TEMPORARY.test(path);
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) !== 'ESRCH';
    }
}
/** Process ids mean something only on one host, and on Linux only in one namespace. */
function processSpace() {
    let namespace = 0;
    try {
        namespace = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)('/proc/self/ns/pid').ino;
    }
    catch {
        // Not Linux.
    }
    const host = process.getBuiltinModule('node:os').hostname();
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', `${host} ${namespace}`, 'hex').slice(0, 8);
}
/** Every write of a run: under a temporary name, flushed, and only then under its own name. */
class AtomicWriter {
    signal;
    space;
    swept = new Set();
    constructor(signal) {
        this.signal = signal;
    }
    temporaryBeside(destination) {
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(destination);
        this.space ??= processSpace();
        this.sweep(folder);
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `.sumgate-${this.space}-${process.pid}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    }
    /** Lends `use` a free name, which it must rename away. If it fails, the name is removed. */
    async withTemporary(destination, use) {
        const temporary = this.temporaryBeside(destination);
        try {
            await use(temporary);
        }
        catch (error) {
            await node_fs__WEBPACK_IMPORTED_MODULE_1__.promises.unlink(temporary).catch(() => undefined);
            throw error;
        }
    }
    /** Creates `path`, which must not exist, and flushes it. */
    async fill(path, data, mode) {
        const file = await node_fs__WEBPACK_IMPORTED_MODULE_1__.promises.open(path, 'wx', mode);
        let writing;
        try {
            // Each part is produced while the one before it is being written.
            for await (const part of typeof data === 'string' ? [data] : data) {
                await writing;
                this.signal?.throwIfAborted();
                writing = file.writeFile(part);
                writing.catch(() => undefined);
            }
            await writing;
            if (mode !== undefined)
                await file.chmod(mode);
            await file.sync();
        }
        finally {
            await writing?.catch(() => undefined);
            await file.close();
        }
    }
    /** Writes files that belong together. None takes its name until all are on disk. */
    async write(files) {
        const [first, ...others] = files;
        if (!first)
            return this.signal?.throwIfAborted();
        try {
            const mode = await replaceableMode(first.path, first.shown);
            if (!this.swept.has((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(first.path)))
                (0,_folders_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolders */ .w)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(first.path));
            await this.withTemporary(first.path, async (temporary) => {
                await this.fill(temporary, first.data, mode);
                await this.write(others);
                await node_fs__WEBPACK_IMPORTED_MODULE_1__.promises.rename(temporary, first.path);
            });
        }
        catch (error) {
            this.signal?.throwIfAborted();
            throw (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .writeFailure */ .EU)(`write ${first.shown}`, error);
        }
    }
    /** A killed run cannot clean up, so the next one to write in that folder does. */
    sweep(folder) {
        if (this.swept.has(folder))
            return;
        this.swept.add(folder);
        try {
            for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder)) {
                const [, space, pid] = TEMPORARY.exec(name) ?? [];
                if (space === this.space && !isRunning(Number(pid)))
                    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
            }
        }
        catch {
            // Leftovers do no harm, and the write itself reports a folder that cannot be used.
        }
    }
}
/** The permissions that a replacement keeps. Renaming over a device would destroy the device. */
async function replaceableMode(path, shown) {
    try {
        const stats = await node_fs__WEBPACK_IMPORTED_MODULE_1__.promises.stat(path);
        if (stats.isFile())
            return stats.mode & 0o777;
    }
    catch (error) {
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isAbsence */ .Md)(error))
            return undefined;
        throw error;
    }
    const message = `Cannot write ${shown}: a folder or a special file has that name.`;
    throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR({ code: 'unwritable', message });
}


/***/ }),

/***/ 201:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* binding */ digestChunks),
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   hZ: () => (/* binding */ digesting)
/* harmony export */ });
/* harmony import */ var _engine_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7100);
/* harmony import */ var _hashing_digester_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6789);


async function collect(chunks, limit) {
    const parts = [];
    let size = 0;
    for await (const chunk of chunks) {
        size += chunk.length;
        if (size > limit.bytes)
            throw (0,_engine_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .tooLarge */ .g$)(limit);
        parts.push(chunk);
    }
    return Buffer.concat(parts, size);
}
async function digestChunks(chunks, algorithms) {
    const digester = new _hashing_digester_js__WEBPACK_IMPORTED_MODULE_1__/* .Digester */ .Y(algorithms);
    for await (const chunk of chunks)
        digester.update(chunk);
    return { size: digester.size, digests: digester.finish() };
}
/** Passes chunks on, and reports their digests after the last. One read then serves two needs. */
async function* digesting(chunks, algorithms, onEnd) {
    const digester = new _hashing_digester_js__WEBPACK_IMPORTED_MODULE_1__/* .Digester */ .Y(algorithms);
    for await (const chunk of chunks) {
        digester.update(chunk);
        yield chunk;
    }
    onEnd({ size: digester.size, digests: digester.finish() });
}


/***/ }),

/***/ 2814:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ flush),
/* harmony export */   w: () => (/* binding */ makeFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7679);



/**
 * Creates the missing folders of an absolute path, and tells `onCreated` of each, outermost first.
 * Node's recursive `mkdir` names only one of them, and never returns below `/proc`.
 */
function makeFolders(folder, onCreated) {
    const missing = [];
    for (let at = folder; !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(at) && at !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(at); at = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(at))
        missing.unshift(at);
    for (const path of missing) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path);
        }
        catch (error) {
            // Another job made it first.
            if ((0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorCode */ .CA)(error) === 'EEXIST' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
                continue;
            throw error;
        }
        onCreated?.(path);
    }
}
/** Forces a file's content, or a folder's names, to the disk. */
async function flush(path) {
    const handle = await node_fs__WEBPACK_IMPORTED_MODULE_0__.promises.open(path, 'r');
    try {
        await handle.sync();
    }
    finally {
        await handle.close();
    }
}


/***/ }),

/***/ 3365:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ companionOwner),
/* harmony export */   Rh: () => (/* binding */ hasBraces),
/* harmony export */   lX: () => (/* binding */ noMatch),
/* harmony export */   ov: () => (/* binding */ leaveOut),
/* harmony export */   tX: () => (/* binding */ SIGNATURE_SUFFIXES)
/* harmony export */ });
/* harmony import */ var _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4564);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7099);


const SIGNATURE_SUFFIXES = ['.asc', '.sig', '.gpg', '.sign', '.minisig'];
const COMPANION_SUFFIXES = new Set([
    ..._hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.flatMap((name) => [`.${name}`, `.${name}sum`, `.${name}sums`]),
    ...SIGNATURE_SUFFIXES,
    ...['.sha', '.b2', '.b2sum', '.sfv', '.dgst', '.digest', '.checksum', '.meta']
]);
/** The file that `path` would be a companion of, judged by its name alone. */
function companionOwner(path, ext) {
    if (ext && path.endsWith(ext))
        return path.slice(0, -ext.length);
    const dot = path.lastIndexOf('.');
    const isCompanion = dot > 0 && COMPANION_SUFFIXES.has(path.slice(dot).toLowerCase());
    return isCompanion ? path.slice(0, dot) : undefined;
}
/** Takes the run's own files and the companions out of what globs and folders reached. */
function leaveOut(context, selection, rules = {}) {
    const { root, settings, tree, report } = context;
    const { own: lists = [], keep, companions = true } = rules;
    const own = new Set(lists.flatMap((list) => ['', ...SIGNATURE_SUFFIXES].map((end) => list + end)));
    if (settings.reportFile && !tree.source.remote)
        own.add((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathFrom */ .Iw)(root, '.', settings.reportFile));
    const emptied = new Set();
    for (const { path, kind, named, pattern } of selection.files.values()) {
        if (named || kind !== 'file' || keep?.(path))
            continue;
        const isOwn = own.has(path);
        if (!isOwn) {
            const owner = companions ? companionOwner(path, settings.ext) : undefined;
            if (!owner || owner.endsWith('/'))
                continue;
            if ((tree.exact(owner)?.kind ?? 'folder') === 'folder')
                continue;
        }
        selection.files.delete(path);
        report.leftOut[isOwn ? 'own' : 'companions']++;
        emptied.add(pattern);
    }
    for (const pattern of emptied) {
        if (selection.reached.get(pattern)?.some((path) => selection.files.has(path)))
            continue;
        context.warn({
            code: 'left-out',
            message: `${pattern.line} matches only companions or this run's own files, which globs and folders leave out.`,
            hint: 'Select the files that they belong to, or name each one in full.'
        });
    }
}
function hasBraces({ line }) {
    return /\{[^{}]*,[^{},]*\}/.test(line);
}
function noMatch(context, pattern) {
    const where = context.tree.source.remote ? 'among the assets' : `in ${context.root}`;
    const near = context.tree.find(pattern.root);
    return {
        code: 'no-match',
        message: `${pattern.line} matches no file ${where}.`,
        ...(hasBraces(pattern) && { hint: 'Braces are not expanded. Give one pattern a line.' }),
        ...(near?.caseDiffers && { hint: `${near.path} differs only in letter case.` })
    };
}


/***/ }),

/***/ 662:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tq: () => (/* binding */ openFile),
/* harmony export */   jr: () => (/* binding */ requireUnchanged),
/* harmony export */   zO: () => (/* binding */ readChunks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7679);


// Callers look at a path's type first. O_NONBLOCK covers a FIFO that takes its place afterwards.
const FLAGS = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | (node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK ?? 0);
function openFile(path) {
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, FLAGS);
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(fd);
        if (stats.isFile())
            return { fd, stats };
        throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'not-a-file', message: 'Not a regular file.' });
    }
    catch (error) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(fd);
        throw error;
    }
}
/** Call after the last read. A writer can set the modification time back, but not the change time. */
function requireUnchanged({ fd, stats: before }, bytesRead) {
    const after = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(fd);
    if (bytesRead === before.size &&
        after.size === before.size &&
        after.mtimeMs === before.mtimeMs &&
        // A hard link that comes or goes moves the change time too, and leaves the content alone.
        (after.ctimeMs === before.ctimeMs || (after.nlink !== before.nlink && after.nlink > 0))) {
        return;
    }
    throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({
        code: 'changed-while-reading',
        message: 'The file changed while it was read.',
        hint: 'Another process is still writing it. Wait for that process first.'
    });
}
/** Reads on a system thread. Resolves to the part of `buffer` that was filled. */
function readAt(fd, buffer, position) {
    return new Promise((resolve, reject) => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.read)(fd, buffer, 0, buffer.length, position, (error, length) => error ? reject(error) : resolve(buffer.subarray(0, length)));
    });
}
/**
 * Yields a file's bytes, each chunk read while the caller works on the one before.
 * Reading ends once it passes the size at opening, so a file that keeps growing fails at once.
 */
async function* readChunks(path, nextBuffer, signal) {
    const file = openFile(path);
    let position = 0;
    let reading = readAt(file.fd, nextBuffer(), 0);
    try {
        for (;;) {
            const chunk = await reading;
            signal.throwIfAborted();
            position += chunk.length;
            if (chunk.length === 0 || position > file.stats.size)
                break;
            reading = readAt(file.fd, nextBuffer(), position);
            reading.catch(() => undefined);
            yield chunk;
        }
        requireUnchanged(file, position);
    }
    finally {
        await reading.catch(() => undefined);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file.fd);
    }
}


/***/ }),

/***/ 7099:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ sortByPath),
/* harmony export */   FC: () => (/* binding */ onDisk),
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   H8: () => (/* binding */ IS_WINDOWS),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   MT: () => (/* binding */ prefixOf),
/* harmony export */   W_: () => (/* binding */ withoutLinks),
/* harmony export */   _K: () => (/* binding */ isOutside),
/* harmony export */   bx: () => (/* binding */ baseOf),
/* harmony export */   fN: () => (/* binding */ LONGEST_PATH),
/* harmony export */   p4: () => (/* binding */ composed),
/* harmony export */   sq: () => (/* binding */ withSlashes),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/**
 * The engine names a file by its path from the working directory: normalised, with `/` on every
 * OS, and `.` for the working directory itself. One file has one such path, so paths are keys.
 */


const LONGEST_PATH = 4096;
const MOST_CLIMBS = 32;
const IS_WINDOWS = node_path__WEBPACK_IMPORTED_MODULE_1__.sep === '\\';
/** Anything that may need normalising: an empty or dot segment, or a Windows separator or drive. */
const IRREGULAR = IS_WINDOWS ? /^$|^[./]|\/[./]|\/$|[\\:]/ : /^$|^[./]|\/[./]|\/$/;
function withSlashes(path) {
    return IS_WINDOWS ? path.replaceAll('\\', '/') : path;
}
/** The path of `name`, read from `folder`. */
function pathFrom(root, folder, name) {
    if (!IRREGULAR.test(name) && !folder.startsWith('..'))
        return childOf(folder, name);
    const climbs = !IS_WINDOWS && /(?:^|\/)\.\.(?:\/|$)/.test(name) && name.length <= LONGEST_PATH;
    const absolute = climbs ? climb(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, folder), name) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, folder, name);
    return withSlashes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, absolute)) || '.';
}
function realPath(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        return path === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    }
}
/** An absolute path with its links resolved, but spelt from `root` where it lies below it. */
function withoutLinks(root, path) {
    const [realRoot, real] = [realPath(root), realPath(path)];
    return holds(realRoot, real) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(realRoot, real)) : real;
}
/** After a link, `..` leads to the parent of where the link ends, not back to where it was. */
function climb(root, start, name) {
    let current = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(name) ? node_path__WEBPACK_IMPORTED_MODULE_1__.sep : start;
    let climbs = 0;
    for (const segment of name.split('/')) {
        const asText = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(current, segment);
        const parent = segment === '..' &&
            ++climbs <= MOST_CLIMBS &&
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(current) &&
            (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(realPath(current));
        current = parent && parent !== realPath(asText) ? withoutLinks(root, parent) : asText;
    }
    return current;
}
/** NFC, except for text that is too long to be a path: normalising can take quadratic time. */
function composed(path) {
    return path.length > LONGEST_PATH ? path : path.normalize('NFC');
}
function childOf(folder, name) {
    if (folder === '.')
        return name;
    return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}
function folderOf(path) {
    const slash = path.lastIndexOf('/');
    if (slash < 0)
        return '.';
    return path.slice(0, slash === 0 || (IS_WINDOWS && path[slash - 1] === ':') ? slash + 1 : slash);
}
function baseOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
function isOutside(path) {
    return path === '..' || path.startsWith('../') || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path);
}
/** The part of `path` below `folder`: empty for the folder itself, undefined if it is elsewhere. */
function below(folder, path) {
    if (path === folder)
        return '';
    if (folder === '.')
        return isOutside(path) ? undefined : path;
    const prefix = childOf(folder, '');
    if (!path.startsWith(prefix))
        return undefined;
    const rest = path.slice(prefix.length);
    return isOutside(rest) ? undefined : rest;
}
/** Like `below`, for two absolute paths of this OS. */
function holds(folder, path) {
    return !isOutside(withSlashes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path)));
}
/** What `onDisk` puts in front of paths from `root`. */
function prefixOf(root) {
    return root.endsWith(node_path__WEBPACK_IMPORTED_MODULE_1__.sep) ? root : root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep;
}
/** The path to hand to the OS. Plain joining serves nearly every file, and is much the faster. */
function onDisk(prefix, path) {
    return path.startsWith('.') || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(prefix, path) : prefix + path;
}
const SURROGATE = /[\ud800-\udfff]/;
/** Sorts in place by the bytes of UTF-8, which UTF-16 order matches unless surrogates occur. */
function sortByPath(items) {
    if (!items.some((item) => SURROGATE.test(item.path))) {
        return items.sort((a, b) => (a.path < b.path ? -1 : a.path > b.path ? 1 : 0));
    }
    const keyed = items.map((item) => ({ item, path: Buffer.from(item.path).toString('latin1') }));
    sortByPath(keyed).forEach(({ item }, index) => (items[index] = item));
    return items;
}


/***/ }),

/***/ 3923:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Lt: () => (/* binding */ select_select),
  pS: () => (/* binding */ shownPath)
});

// UNUSED EXPORTS: Selection

// EXTERNAL MODULE: ./src/engine/errors.ts
var errors = __nccwpck_require__(7679);
// EXTERNAL MODULE: ./src/engine/limits.ts
var limits = __nccwpck_require__(7100);
// EXTERNAL MODULE: ./src/hashing/hasher.ts + 6 modules
var hasher = __nccwpck_require__(5971);
// EXTERNAL MODULE: ./src/files/paths.ts
var files_paths = __nccwpck_require__(7099);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./src/files/pattern.ts


// The options with which @actions/glob calls minimatch.
const MATCH_OPTIONS = {
    dot: true,
    nobrace: true,
    nocase: files_paths/* IS_WINDOWS */.H8,
    nocomment: true,
    noext: true,
    nonegate: true
};
function hasWildcards(text) {
    const open = text.indexOf('[');
    return /[*?]/.test(text) || (open >= 0 && text.lastIndexOf(']') > open + 1);
}
async function compile(text, foldersOnly) {
    const { Minimatch } = await __nccwpck_require__.e(/* import() | minimatch */ 705).then(__nccwpck_require__.bind(__nccwpck_require__, 3581));
    const matcher = new Minimatch(text, MATCH_OPTIONS);
    return {
        text: foldersOnly ? `${text}/` : text,
        matches: (path, isFolder) => (isFolder || !foldersOnly) && matcher.match(path),
        mayMatchBelow: (folder) => matcher.match(folder, true)
    };
}
function expandHome(text) {
    if (text !== '~' && !text.startsWith('~/'))
        return text;
    return (0,files_paths/* withSlashes */.sq)(process.getBuiltinModule('node:os').homedir()) + text.slice(1);
}
function plainPattern(root, line, name = line) {
    const path = (0,files_paths/* pathFrom */.Iw)(root, '.', name);
    const absolute = (0,external_node_path_.isAbsolute)(name);
    const flags = { excludes: false, wildcards: false, recursive: false };
    return { line, absolute, root: path, plain: path, ...flags };
}
/** Undefined for a comment. */
async function parsePattern(root, tree, line) {
    // Not under a name that the source rewrote: on a release, app*.zip would then mean app.zip alone.
    const exists = (name) => {
        const path = (0,files_paths/* pathFrom */.Iw)(root, '.', name);
        return (0,files_paths/* composed */.p4)(tree.exact(path)?.path ?? '').toLowerCase() === (0,files_paths/* composed */.p4)(path).toLowerCase();
    };
    if (exists(line))
        return plainPattern(root, line);
    let text = line.trim();
    let excludes = false;
    for (; text.startsWith('!') && !exists(text); text = text.slice(1).trim())
        excludes = !excludes;
    if (text === '' || (text === line.trim() && text.startsWith('#') && !exists(text))) {
        return undefined;
    }
    if (exists(text))
        return { ...plainPattern(root, line.trim(), text), excludes };
    text = expandHome((0,files_paths/* withSlashes */.sq)(text));
    const pattern = { ...plainPattern(root, line.trim(), text), excludes };
    const segments = text.split('/');
    const firstWild = segments.findIndex(hasWildcards);
    if (firstWild < 0)
        return pattern;
    const fixed = segments.slice(0, firstWild).map((segment) => segment.replace(/\\(.)/g, '$1'));
    const wild = segments.slice(firstWild).filter((segment) => segment !== '' && segment !== '.');
    const recursive = wild.at(-1) === '**';
    while (wild.at(-1) === '**')
        wild.pop();
    const foldersOnly = text.endsWith('/') && !recursive;
    return {
        ...pattern,
        root: (0,files_paths/* pathFrom */.Iw)(root, '.', firstWild === 0 ? '.' : `${fixed.join('/')}/`),
        wildcards: true,
        recursive,
        glob: wild.length > 0 ? await compile(wild.join('/'), foldersOnly) : undefined
    };
}
/** Whether the pattern matches `path` or a folder above it. */
function covers(pattern, path) {
    const { glob } = pattern;
    const rest = (0,files_paths/* below */.Gz)(pattern.root, path);
    if (rest === undefined)
        return false;
    if (!glob || (0,files_paths/* below */.Gz)(pattern.plain, path) !== undefined)
        return true;
    if (rest !== '' && glob.matches(rest, false))
        return true;
    for (let end = rest.indexOf('/'); end > 0; end = rest.indexOf('/', end + 1)) {
        if (glob.matches(rest.slice(0, end), true))
            return true;
    }
    return false;
}

// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __nccwpck_require__(6544);
;// CONCATENATED MODULE: ./src/files/walk.ts




function leadsBack(visit) {
    for (let above = visit.parent; above; above = above.parent) {
        if (above.identity === visit.identity)
            return true;
    }
    return false;
}
/** Finds what is below `root`. A folder that cannot be listed is a result, never a gap. */
async function walk(root, options) {
    const { tree, pacer, glob, foldersAsThemselves, onFound, onLoop } = options;
    const pending = [{ path: root, rest: '.', whole: !glob }];
    let visited = 0;
    for (let visit = pending.pop(); visit; visit = pending.pop()) {
        // Links can multiply folders without end in sight, even where they form no loop.
        (0,limits/* checkFileCount */.sT)(++visited);
        let listing;
        try {
            visit.identity = tree.source.identity(visit.path);
            if (leadsBack(visit)) {
                onLoop(visit.path);
                continue;
            }
            listing = tree.list(visit.path);
        }
        catch (error) {
            listing = (0,errors/* findingOf */.hD)(error);
        }
        if (!(listing instanceof Map)) {
            onFound(visit.path, listing);
            continue;
        }
        if (pacer.due)
            await pacer.rest();
        for (const [name, listed] of listing) {
            const path = (0,files_paths/* childOf */.GG)(visit.path, name);
            const kind = listed === 'link' ? tree.source.kindAt(path) : listed;
            if (kind === undefined)
                continue;
            const rest = visit.whole ? '' : (0,files_paths/* childOf */.GG)(visit.rest, name);
            const wanted = visit.whole || (glob?.matches(rest, kind === 'folder') ?? true);
            if (kind !== 'folder') {
                // What cannot be examined may be a folder, and hide a match.
                const mayHideMatch = kind !== 'file' && kind.code === 'unreadable' && kind !== system_errors/* UNDECODABLE_FILE */.kN;
                if (wanted || (mayHideMatch && glob?.mayMatchBelow(rest)))
                    onFound(path, kind);
                continue;
            }
            const whole = wanted && !foldersAsThemselves;
            if (wanted && !whole)
                onFound(path, kind);
            if (whole || glob?.mayMatchBelow(rest))
                pending.push({ path, rest, whole, parent: visit });
        }
    }
}

;// CONCATENATED MODULE: ./src/files/select.ts






class Selection {
    patterns;
    files = new Map();
    /** For each line that is not an exclusion, what it reached before exclusions. */
    reached = new Map();
    /** Plain names by path, so that thousands of lines need not each be tried on every entry. */
    lastPlain = new Map();
    wild = [];
    constructor(patterns) {
        this.patterns = patterns;
        patterns.forEach((pattern, index) => {
            if (pattern.glob || !/[^./]/.test(pattern.root))
                this.wild.push(index);
            else
                this.lastPlain.set(pattern.root, index);
        });
    }
    /** The last line that matches `path` or a folder above it, whether or not `path` exists. */
    decidingLine(path) {
        let last = this.lastPlain.get(path) ?? -1;
        for (let end = path.indexOf('/'); end > 0 && end < files_paths/* LONGEST_PATH */.fN; end = path.indexOf('/', end + 1)) {
            last = Math.max(last, this.lastPlain.get(path.slice(0, end)) ?? -1);
        }
        const wild = this.wild.findLast((index) => index > last && covers(this.patterns[index], path));
        return this.patterns[wild ?? last];
    }
    /** A listed name that no real file would have counts as covered: globs can take ages on it. */
    covers(path) {
        const isAbsurd = path.length > 128 && path.split('/').some((part, depth) => part.length > 255 || depth > 64);
        return isAbsurd || this.decidingLine(path)?.excludes === false;
    }
    /** The globs and folders in which nothing was found. */
    unmatched() {
        return [...this.reached].filter(([, paths]) => paths.length === 0).map(([pattern]) => pattern);
    }
    /** What a line reached, less what was excluded or left out since. */
    filesOf(pattern) {
        return (this.reached.get(pattern) ?? []).filter((path) => this.files.has(path));
    }
}
async function parseLines(context, lines, { asPaths, tree = context.tree, input = 'files' }) {
    const patterns = [];
    for (const line of lines) {
        const pattern = context.host.plainNames
            ? plainPattern(context.root, line)
            : await parsePattern(context.root, tree, line);
        if (!pattern)
            continue;
        // Paths are compared as the source spells them, unless the very spelling is being judged.
        const respell = !asPaths || pattern.wildcards;
        if (respell)
            pattern.root = tree.exact(pattern.root)?.path ?? pattern.root;
        patterns.push(pattern);
    }
    if (patterns.every((pattern) => pattern.excludes)) {
        throw new errors/* UsageError */.eb(`${input} has only exclusions or comments. Add a path or a glob, such as **.`);
    }
    return patterns;
}
/** False if the door has no expander of its own, or if that one cannot vouch for its answer. */
async function expandByHost(context, pattern, onFound) {
    const { host, root, disk, signal } = context;
    if (!host.expandGlob || !pattern.glob)
        return false;
    const paths = await host.expandGlob(disk.absolute(pattern.root), pattern.glob.text, signal);
    for (const absolute of paths ?? []) {
        const path = (0,files_paths/* pathFrom */.Iw)(root, '.', absolute);
        onFound(path, disk.kindAt(path), false);
    }
    return paths !== undefined;
}
async function expand(context, pattern, { asPaths = false, tree = context.tree }, onFound) {
    const { root, glob } = pattern;
    const kind = tree.exact(root)?.kind;
    const isItself = kind !== 'folder' || asPaths || context.host.plainNames;
    if (!pattern.wildcards && isItself)
        return onFound(root, kind, true);
    if (!kind || (kind === 'file' && glob))
        return;
    if (kind !== 'folder')
        return onFound(root, kind, false);
    if (!asPaths && !tree.source.remote && (await expandByHost(context, pattern, onFound)))
        return;
    await walk(root, {
        tree,
        glob,
        pacer: context.pacer,
        foldersAsThemselves: asPaths && !pattern.recursive,
        onFound: (path, found) => onFound(path, found, false),
        onLoop: (path) => context.warn({
            code: 'left-out',
            message: 'Leads back to a folder above it, so it was not entered again.',
            file: path
        })
    });
}
async function select_select(context, lines, options = {}) {
    const selection = new Selection(await parseLines(context, lines, options));
    const { files, patterns } = selection;
    const willBeHashed = !options.asPaths && !options.tree && !context.tree.source.remote;
    for (const pattern of patterns) {
        if (pattern.excludes) {
            for (const path of files.keys())
                if (covers(pattern, path))
                    files.delete(path);
            continue;
        }
        const reached = [];
        selection.reached.set(pattern, reached);
        await expand(context, pattern, options, (path, kind, named) => {
            reached.push(path);
            if (named || !files.has(path))
                files.set(path, { path, kind, pattern, named });
            (0,limits/* checkFileCount */.sT)(files.size);
            if (willBeHashed && files.size % hasher/* FILES_PER_HELPER */.zB === 0) {
                context.disk.hasher.prepareFor(files.size);
            }
        });
        if (context.pacer.due)
            await context.pacer.rest();
    }
    return selection;
}
/** Paths outside the working directory stay absolute in the report if they were written so. */
function shownPath(context, selection, path) {
    if (!(0,files_paths/* isOutside */._K)(path))
        return path;
    const pattern = selection?.decidingLine(path);
    return pattern?.absolute ? (0,files_paths/* withSlashes */.sq)(context.disk.absolute(path)) : path;
}


/***/ }),

/***/ 2298:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ whyNotAFile)
/* harmony export */ });
function whyNotAFile(kind) {
    return kind === 'folder' ? { code: 'not-a-file', message: 'A folder, not a file.' } : kind;
}


/***/ }),

/***/ 6544:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ writeFailure),
/* harmony export */   Gd: () => (/* binding */ readFinding),
/* harmony export */   Md: () => (/* binding */ isAbsence),
/* harmony export */   kN: () => (/* binding */ UNDECODABLE_FILE),
/* harmony export */   lV: () => (/* binding */ MISSING),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   uo: () => (/* binding */ UNDECODABLE_OTHER)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);

const CAUSES = {
    EACCES: 'permission denied',
    EPERM: 'operation not permitted',
    ENOENT: 'no such file or folder',
    ENOTDIR: 'a part of the path is not a folder',
    EISDIR: 'it is a folder',
    EEXIST: 'the name is taken',
    ELOOP: 'the links form a loop',
    ENAMETOOLONG: 'the name is too long',
    ENOSPC: 'the disk is full',
    EDQUOT: 'the disk quota is used up',
    EFBIG: 'the file is larger than this process may write',
    EROFS: 'the file system is read-only',
    ENOTSUP: 'the file system does not support it',
    EMFILE: 'too many open files',
    EIO: 'input/output error'
};
const MISSING = { code: 'missing', message: 'No such file.' };
const UNDECODABLE_FILE = {
    code: 'unreadable',
    message: 'The name is not valid UTF-8.',
    hint: 'Rename it. The bytes that cannot be decoded are shown as \uFFFD.'
};
const UNDECODABLE_OTHER = {
    ...UNDECODABLE_FILE,
    message: 'The name of this folder or link is not valid UTF-8.'
};
function causeOf(error) {
    const code = (0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorCode */ .CA)(error) ?? '';
    return Object.hasOwn(CAUSES, code) ? `${CAUSES[code]} (${code})` : (0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorMessage */ .gJ)(error);
}
function isAbsence(error) {
    const code = (0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorCode */ .CA)(error);
    return code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG';
}
/** An abort or a bug must not pass for a fault of one file, so only system errors are taken. */
function requireSystemError(error) {
    if (typeof error?.syscall !== 'string')
        throw error;
}
function readFinding(error) {
    if (error instanceof _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR)
        return error.finding;
    requireSystemError(error);
    if ((0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorCode */ .CA)(error) === 'ENOENT')
        return MISSING;
    return { code: 'unreadable', message: `Cannot be read: ${causeOf(error)}.` };
}
function writeFailure(action, error) {
    if (error instanceof _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR)
        return error;
    requireSystemError(error);
    return new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'unwritable', message: `Cannot ${action}: ${causeOf(error)}.` });
}


/***/ }),

/***/ 1931:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Tree)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7099);


function isTop(path) {
    return path === '.' || path.endsWith('/') || (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path) === '..';
}
function folded(name) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)(name).toLowerCase();
}
/**
 * Looks names up in cached folder listings. That costs no system call for each file, and gives
 * the same answer about letter case and Unicode form on every file system.
 */
class Tree {
    source;
    ignoreCase;
    listings = new Map();
    foldedNames = new Map();
    folders = new Map();
    constructor(source, ignoreCase = false) {
        this.source = source;
        this.ignoreCase = ignoreCase;
    }
    list(folder) {
        let listing = this.listings.get(folder);
        if (!listing) {
            try {
                listing = this.source.list(folder);
            }
            catch (error) {
                listing = (0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
            }
            this.listings.set(folder, listing);
        }
        return listing;
    }
    /** What is there under this name, whatever its Unicode form but in this letter case. */
    exact(path, onlyListed = false) {
        const found = this.find(path, onlyListed);
        return found?.caseDiffers ? undefined : found;
    }
    /** Like `exact`, but falls back on the one name that differs only in letter case. */
    find(path, onlyListed = false) {
        if (isTop(path))
            return this.ask(path, false);
        const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path);
        const parent = this.findFolder(folder);
        if (!parent || parent.kind === 'file')
            return undefined;
        const name = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path);
        const listing = this.list(parent.path);
        // A folder that cannot be listed may still let its files be opened.
        if (!(listing instanceof Map))
            return this.ask((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(parent.path, name), parent.caseDiffers);
        const stored = listing.has(name) ? name : this.respell(listing, name);
        if (stored === undefined && onlyListed)
            return undefined;
        // Only the OS knows what no listing shows: Windows' short names, folders mounted on demand.
        if (stored === undefined)
            return this.ask((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(parent.path, name), parent.caseDiffers);
        const storedPath = stored === name && parent.path === folder ? path : (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(parent.path, stored);
        const caseDiffers = parent.caseDiffers ||
            (stored !== name &&
                !this.ignoreCase &&
                (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)(stored) !== (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)(name) &&
                folded(stored) === folded(name));
        const kind = listing.get(stored);
        if (kind === undefined || kind === 'link')
            return this.ask(storedPath, caseDiffers);
        return { path: storedPath, kind, caseDiffers };
    }
    findFolder(folder) {
        const known = this.folders.get(folder);
        if (known || this.folders.has(folder))
            return known;
        // A listed name can hold thousands of folders, so stop at the first that is not there.
        let found;
        for (let end = 0; end >= 0;) {
            end = folder.indexOf('/', end + 1);
            const step = end < 0 ? folder : (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(folder.slice(0, end + 1));
            if (!this.folders.has(step))
                this.folders.set(step, this.find(step));
            found = this.folders.get(step);
            if (!found)
                break;
        }
        this.folders.set(folder, found);
        return found;
    }
    ask(path, caseDiffers) {
        const kind = this.source.kindAt(path);
        return kind && { path, kind, caseDiffers };
    }
    respell(listing, name) {
        let index = this.foldedNames.get(listing);
        if (!index) {
            index = new Map();
            for (const stored of listing.keys()) {
                const key = folded(stored);
                const alike = index.get(key);
                if (alike)
                    alike.push(stored);
                else
                    index.set(key, [stored]);
            }
            this.foldedNames.set(listing, index);
        }
        const alike = index.get(folded(name)) ?? [];
        const wanted = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)(name);
        return (alike.find((stored) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)(stored) === wanted) ??
            (alike.length === 1 ? alike[0] : this.source.storedName?.(name)));
    }
}


/***/ }),

/***/ 7876:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText),
/* harmony export */   j: () => (/* binding */ withoutWideEncoding)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7679);
/** Bytes to text. */


const SAMPLE_BYTES = 8192;
function utf16Order(data) {
    if (data[0] === 0xff && data[1] === 0xfe)
        return 'le';
    if (data[0] === 0xfe && data[1] === 0xff)
        return 'be';
    // Without a mark: every digest is a run of ASCII, and its alignment gives the byte order.
    const run = /(?:[ -~]\0){7}/.exec(data.toString('latin1', 0, SAMPLE_BYTES));
    return run ? (run.index % 2 === 0 ? 'le' : 'be') : undefined;
}
/** The same text without a byte-order mark, and in UTF-8 if it was in UTF-16. */
function withoutWideEncoding(data) {
    const head = data.toString('hex', 0, 4);
    if (head === 'fffe0000' || head === '0000feff') {
        const message = 'The file is in UTF-32. Save it as UTF-8.';
        throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'not-a-checksum-file', message });
    }
    const order = utf16Order(data);
    let narrow = data;
    if (order) {
        // Decoded as UTF-16, such lines would turn into harmless-looking Chinese.
        if (/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(data.toString('latin1'))) {
            const message = 'The file is partly in UTF-16 and partly not, or it is binary data.';
            const hint = 'In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.';
            throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'not-a-checksum-file', message, hint });
        }
        const units = Buffer.from(data.subarray(0, data.length - (data.length % 2)));
        const text = (order === 'be' ? units.swap16() : units).toString('utf16le');
        // A shell that appends a line end to UTF-16 adds one byte. Any other odd byte is damage.
        const odd = data.length % 2 === 1 && data.at(-1) !== 0x0a;
        narrow = Buffer.from(odd ? `${text}\uFFFD` : text);
    }
    return narrow.toString('hex', 0, 3) === 'efbbbf' ? narrow.subarray(3) : narrow;
}
/** UTF-8, but Windows-1252 for each line that is not. */
function decodeText(data) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(data))
        return data.toString();
    const legacy = new TextDecoder('windows-1252');
    const parts = [];
    for (let start = 0; start < data.length;) {
        const end = data.indexOf(0x0a, start) + 1 || data.length;
        const line = data.subarray(start, end);
        // Without `stream`, some versions of Node decode this as Latin-1 and lose € and the quotes.
        parts.push((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(line) ? line.toString() : legacy.decode(line, { stream: true }));
        start = end;
    }
    return parts.join('');
}


/***/ }),

/***/ 7972:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ bare),
/* harmony export */   _: () => (/* binding */ SKIP)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9618);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7068);
/** Digests without a name: `H`, `sha256:H`, `sha512-base64`, `SHA2-256= H`, `SHA256: H`. */


const LABELLED = /^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/;
/** Stands in an unnamed list for a file that has no digest to check. */
const SKIP = { digest: '' };
const bare = (line, scanner) => {
    const text = line.text.trimEnd();
    if (text === '-' && scanner.origin.positional)
        return scanner.add(line.number, _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_NAME */ .Wo, SKIP);
    const [, label, value] = LABELLED.exec(text) ?? [];
    if (label && value && (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .namesAnAlgorithm */ .LP)(label) && !scanner.isFile(label)) {
        return scanner.add(line.number, _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_NAME */ .Wo, (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .readDigest */ .rP)(value, label));
    }
    // What looks like padding can be a name made of blanks.
    if (scanner.isFile(line.text.slice(text.length + 2)))
        return false;
    // Subresource Integrity may give several digests of one file on a line.
    const words = text.split(/[ \t]+/, 9);
    const digests = words.map((word) => (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .readDigest */ .rP)(word));
    const fits = (digest) => typeof digest !== 'string' && (words.length === 1 || digest.algorithm !== undefined);
    if (words.length > 8 || !digests.every(fits))
        return false;
    for (const digest of digests)
        scanner.add(line.number, _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_NAME */ .Wo, digest);
    return true;
};


/***/ }),

/***/ 1370:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ json),
/* harmony export */   _: () => (/* binding */ startsJson)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2691);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9618);
/* harmony import */ var _json_members_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6638);
/** A JSON object from name to digest. */




function startsJson(text) {
    return /^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(text.slice(0, 4096));
}
const json = (line, scanner) => {
    if (!/^[{[]/.test(line.text))
        return false;
    if (!startsJson(scanner.text.slice(line.offset, line.offset + 4096)))
        return false;
    const text = scanner.takeRest(line);
    let members;
    try {
        members = (0,_json_members_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonMembers */ .U)(text);
    }
    catch (error) {
        return scanner.malformed(line.number, (0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorMessage */ .gJ)(error));
    }
    for (const { key, value, lineOffset } of members) {
        const digest = typeof value === 'string'
            ? (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(value.trim())
            : `The value of "${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(key)}" is not a digest in quotes.`;
        scanner.add(line.number + lineOffset, { name: key }, digest);
    }
    return true;
};


/***/ }),

/***/ 9618:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ isPartedDigest),
/* harmony export */   LP: () => (/* binding */ namesAnAlgorithm),
/* harmony export */   Om: () => (/* binding */ nonHexCount),
/* harmony export */   XN: () => (/* binding */ holdsDigest),
/* harmony export */   g_: () => (/* binding */ PARTED_DIGEST),
/* harmony export */   pQ: () => (/* binding */ algorithmFor),
/* harmony export */   qO: () => (/* binding */ unsupported),
/* harmony export */   qv: () => (/* binding */ isHex),
/* harmony export */   rP: () => (/* binding */ readDigest),
/* harmony export */   yw: () => (/* binding */ looksLikeDigest)
/* harmony export */ });
/* harmony import */ var _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4564);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2691);


const HEX = /^[0-9a-f]+$/i;
const PREFIXED = /^([a-z][a-z0-9_-]{1,15}):(\S+)$/i;
const INTEGRITY = /^(sha(?:1|256|384|512)|md5)-(\S+)$/i;
const ALGORITHM_LIKE = /^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i;
function isHex(text) {
    return HEX.test(text);
}
function nonHexCount(text) {
    return text.match(/[^0-9a-f]/giu)?.length ?? 0;
}
/** Also true of algorithms that sumgate lacks, so that they can be refused by name. */
function namesAnAlgorithm(word) {
    return (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(word) !== undefined || ALGORITHM_LIKE.test(word);
}
function unsupported(tag) {
    return `The algorithm ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(tag)} is not supported. sumgate has ${_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.join(', ')}.`;
}
function nearest(digits) {
    const distance = (algorithm) => Math.abs(_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].digits - digits);
    return _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.reduce((best, next) => (distance(next) < distance(best) ? next : best));
}
function fromBase64(text, algorithm) {
    const data = Buffer.from(text, 'base64');
    // Node skips what it cannot decode, so only text that it would write itself is taken.
    const canonical = data.toString('base64');
    const intact = text === canonical || text === canonical.replace(/=+$/, '');
    return intact && data.length * 2 === _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].digits ? data.toString('hex') : undefined;
}
function fault(text, algorithm) {
    if (text === '')
        return 'The digest is empty.';
    if (/\.\.\.$|…$/.test(text)) {
        return 'The digest was cut short to fit a table. In PowerShell, use Format-List or Export-Csv.';
    }
    const stray = /[^0-9a-f]/iu.exec(text);
    if (stray) {
        return `The digest has "${stray[0]}" at position ${stray.index + 1}, which is not a hex digit.`;
    }
    const { title, digits } = _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm ?? nearest(text.length)];
    return `The digest has ${text.length} digits; ${title} has ${digits}.`;
}
function readTagged(text, tag) {
    const algorithm = (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(tag);
    if (!algorithm)
        return unsupported(tag);
    if (text.length === _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].digits && isHex(text)) {
        return { digest: text.toLowerCase(), algorithm };
    }
    const digest = isHex(text) ? undefined : fromBase64(text, algorithm);
    return digest ? { digest, algorithm } : fault(text, algorithm);
}
/** Hex, `sha256:hex` or `sha512-base64`; after a tag, base64 too. A string says what is wrong. */
function readDigest(text, tag) {
    if (tag === undefined && (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(text.length) && isHex(text)) {
        return { digest: text.toLowerCase() };
    }
    const [, prefix, rest] = PREFIXED.exec(text) ?? INTEGRITY.exec(text) ?? [];
    if (prefix !== undefined && rest !== undefined && namesAnAlgorithm(prefix)) {
        if (tag === undefined || (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(tag) === (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(prefix)) {
            return readTagged(rest, prefix);
        }
        return `The digest is marked both ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(tag)} and ${prefix}.`;
    }
    return tag === undefined ? fault(text, undefined) : readTagged(text, tag);
}
/** Whether a word was meant as a digest, damaged or not. CRC-32 is too short to tell. */
function looksLikeDigest(word) {
    if (/[0-9a-f]{16}/i.test(word) || /^[0-9a-z]{30,}$/i.test(word))
        return true;
    return (/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(word) && namesAnAlgorithm(word.split(/[-:]/)[0] ?? ''));
}
function holdsDigest(text) {
    return (text.split(/\s+/).some(looksLikeDigest) ||
        /(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(text) ||
        /[a-z0-9+/]{21}=/i.test(text));
}
/** Two hex runs that one stray character parted are a damaged digest, not a digest and a name. */
function isPartedDigest(first, second) {
    const digits = first.length + 1 + second.length;
    return digits > 8 && (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(digits) && isHex(first) && isHex(second);
}
const PARTED_DIGEST = 'The digest has a space in place of one of its digits.';
/** For a digest without a tag: the first of `preferred` that fits, else what its length implies. */
function algorithmFor({ digest, algorithm }, preferred) {
    if (algorithm)
        return algorithm;
    for (const candidate of preferred)
        if (_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[candidate].digits === digest.length)
            return candidate;
    return (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmsOfLength */ .kM)(digest.length)[0];
}


/***/ }),

/***/ 7068:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* binding */ unescapeName),
/* harmony export */   OS: () => (/* binding */ paddedName),
/* harmony export */   Wo: () => (/* binding */ NO_NAME),
/* harmony export */   oo: () => (/* binding */ BAD_ESCAPE)
/* harmony export */ });
const NO_NAME = { name: null };
/** A name whose surrounding spaces may be padding, or may be part of it. */
function paddedName(written) {
    const name = written.trim();
    if (name === written)
        return { name };
    return { name: name || written, spellings: [...new Set([written, written.trimStart(), name])] };
}
const ESCAPES = { '\\': '\\', n: '\n', r: '\r' };
/** Undoes coreutils' escapes. Undefined if there is one that coreutils would not write. */
function unescapeName(written) {
    let known = true;
    const name = written.replace(/\\(.?)/gs, (_all, letter) => {
        known &&= Object.hasOwn(ESCAPES, letter);
        return ESCAPES[letter] ?? '';
    });
    return known ? name : undefined;
}
const BAD_ESCAPE = 'The line starts with a backslash, but its name has an unknown escape.';


/***/ }),

/***/ 8106:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Go: () => (/* binding */ isBinary),
/* harmony export */   NS: () => (/* binding */ isLfsPointer),
/* harmony export */   Vj: () => (/* binding */ recogniseImpostor),
/* harmony export */   _6: () => (/* binding */ isHtml)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9618);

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
function recogniseImpostor(text) {
    const start = text.slice(0, SAMPLE_LENGTH).trimStart();
    if (isBinary(text)) {
        return impostor('This is binary data, not a checksum file.', 'Are the file and its checksum file swapped?');
    }
    const isJsonError = /^\{/.test(start) &&
        /"(?:message|errors?|detail|status|code)"\s*:/i.test(start) &&
        !hasDigestValue(start);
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

/***/ 6638:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ jsonMembers)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2691);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6978);



function endOfString(text, opening) {
    let index = opening + 1;
    while (text[index] !== '"')
        index += text[index] === '\\' ? 2 : 1;
    return index + 1;
}
/** The end of the value that starts at or after `start`: the comma or brace that follows it. */
function endOfValue(text, start) {
    let depth = 0;
    for (let index = start;; index++) {
        const character = text[index];
        if (character === '"')
            index = endOfString(text, index) - 1;
        else if (character === '{' || character === '[')
            depth++;
        else if (depth === 0 && (character === ',' || character === '}'))
            return index;
        else if (character === '}' || character === ']')
            depth--;
    }
}
/**
 * The members of a JSON object, with their lines. `JSON.parse` alone would drop the first of two
 * members with one name, and a conflict with it; here it only proves that the text is well formed.
 */
function jsonMembers(text) {
    try {
        JSON.parse(text.trim());
    }
    catch (error) {
        throw new Error(`Not valid JSON: ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorMessage */ .gJ)(error), 160)}.`, { cause: error });
    }
    if (!text.trimStart().startsWith('{')) {
        throw new Error('The JSON is an array. It must be one object, from names to values.');
    }
    const members = [];
    let lineOffset = 0;
    let counted = 0;
    for (let start = text.indexOf('"'); start >= 0;) {
        const keyEnd = endOfString(text, start);
        const valueStart = text.indexOf(':', keyEnd) + 1;
        const valueEnd = endOfValue(text, valueStart);
        lineOffset += (0,_scanner_js__WEBPACK_IMPORTED_MODULE_1__/* .countLineEnds */ .aq)(text, counted, start);
        counted = start;
        const key = JSON.parse(text.slice(start, keyEnd));
        members.push({ key, value: JSON.parse(text.slice(valueStart, valueEnd)), lineOffset });
        start = text.indexOf('"', valueEnd);
    }
    return members;
}


/***/ }),

/***/ 415:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   By: () => (/* binding */ parseMeta),
/* harmony export */   IN: () => (/* binding */ isReservedKey),
/* harmony export */   zw: () => (/* binding */ formatMeta)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7099);
/* harmony import */ var _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4564);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(2691);
/* harmony import */ var _dialects_json_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1370);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9618);
/* harmony import */ var _impostors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8106);
/* harmony import */ var _json_members_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6638);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6978);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7863);
/** `.meta` files: `Key=Value` lines, or one JSON object. */










const OWN_KEYS = [
    ...['filename', 'size', 'builddate', 'pgpkey', 'pgpsignature'],
    ...['gitbranch', 'gitcommit', 'gitoriginurl', 'gitversion']
];
/** Keys are read without regard to case, so no spelling of these is free for other use. */
function isReservedKey(key) {
    return OWN_KEYS.includes(key.toLowerCase()) || (0,_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .namesAnAlgorithm */ .LP)(key);
}
/** `BuildDate`, `SHA256` and `PGPKey` become `buildDate`, `sha256` and `pgpKey`. */
function lowerCamelCase(key) {
    if ((0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmNamed */ .jg)(key))
        return key.toLowerCase();
    return key.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/, (capitals) => capitals.toLowerCase());
}
function formatMeta(fields, format) {
    const sorted = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .sortByPath */ .$y)(fields.map(([path, value]) => ({ path, value })));
    if (format === 'json') {
        return (0,_write_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonObject */ .o$)(sorted.map(({ path: key, value }) => [lowerCamelCase(key), value]));
    }
    return sorted.map(({ path: key, value }) => `${key}=${value}\n`).join('');
}
function readFields(scanner) {
    const { text, origin } = scanner;
    const firstLine = origin.firstLine ?? 1;
    if ((0,_dialects_json_js__WEBPACK_IMPORTED_MODULE_3__/* .startsJson */ ._)(text)) {
        try {
            return (0,_json_members_js__WEBPACK_IMPORTED_MODULE_6__/* .jsonMembers */ .U)(text).map((member) => ({ ...member, line: firstLine + member.lineOffset }));
        }
        catch (error) {
            scanner.malformed(firstLine, (0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorMessage */ .gJ)(error));
            return [];
        }
    }
    const fields = [];
    for (let line = scanner.take(); line; line = scanner.take()) {
        if (line.text.startsWith('#'))
            continue;
        const equals = line.text.indexOf('=');
        const key = line.text.slice(0, equals).trim();
        if (equals > 0)
            fields.push({ key, value: line.text.slice(equals + 1), line: line.number });
        else
            scanner.malformed(line.number, `Not a Key=Value line: ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_9__/* .shorten */ .ml)(line.text)}`);
    }
    return fields;
}
/** Returns what is wrong with the field, if anything. */
function takeField({ key, value, line }, meta, scanner) {
    const name = key.toLowerCase();
    const isChecked = ['filename', 'size', 'pgpsignature'].includes(name) || (0,_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .namesAnAlgorithm */ .LP)(key);
    if (!isChecked)
        return undefined;
    if (typeof value !== 'string' && typeof value !== 'number')
        return `${key} is not text.`;
    const text = String(value).trim();
    const keep = (slot, next) => {
        if (slot && slot.value !== next) {
            const message = `${key} is given twice, with different values.`;
            scanner.report({ severity: 'error', code: 'conflict', message, line });
        }
        return { value: next, line };
    };
    if (name === 'filename') {
        meta.filename = keep(meta.filename, String(value));
    }
    else if (name === 'size') {
        if (!/^\d{1,15}$/.test(text))
            return `${key} is not a whole number of bytes.`;
        meta.size = keep(meta.size, Number(text));
        meta.lowersCapitals = typeof value === 'string' && (0,_dialects_json_js__WEBPACK_IMPORTED_MODULE_3__/* .startsJson */ ._)(scanner.text);
    }
    else if (name === 'pgpsignature') {
        if (text === '')
            return `${key} is empty.`;
        meta.signature = keep(meta.signature, text);
    }
    else {
        const digest = (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmNamed */ .jg)(key) ? (0,_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .readDigest */ .rP)(text, key) : (0,_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .unsupported */ .qO)(key);
        if (typeof digest === 'string')
            return `${key}: ${digest}`;
        meta.digests.push({ ...digest, name: null, line });
    }
    return undefined;
}
function parseMeta(text, origin) {
    const meta = { digests: [], lowersCapitals: false, problems: [] };
    const impostor = /"(?:size|filename)"/i.test(text) ? undefined : (0,_impostors_js__WEBPACK_IMPORTED_MODULE_5__/* .recogniseImpostor */ .Vj)(text);
    if (impostor) {
        return { ...meta, problems: [{ severity: 'error', ...impostor, file: origin.file }] };
    }
    (0,_scanner_js__WEBPACK_IMPORTED_MODULE_7__/* .checkLineLengths */ .Ak)(text, origin);
    const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_7__/* .Scanner */ .Lp(text, origin);
    for (const field of readFields(scanner)) {
        const fault = takeField(field, meta, scanner);
        if (fault)
            scanner.malformed(field.line, fault);
    }
    return { ...meta, problems: scanner.allProblems() };
}


/***/ }),

/***/ 5414:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y: () => (/* binding */ parseChecksums)
});

// EXTERNAL MODULE: ./src/hashing/algorithms.ts
var algorithms = __nccwpck_require__(4564);
// EXTERNAL MODULE: ./src/report/words.ts
var words = __nccwpck_require__(2691);
// EXTERNAL MODULE: ./src/formats/digest.ts
var formats_digest = __nccwpck_require__(9618);
;// CONCATENATED MODULE: ./src/formats/asides.ts
/** Comments and titles: the only lines that are no entries. An entry must never pass for one. */



const TOOL_ERROR = /^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i;
const LOST_DIGEST = /^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i;
const DATE = /^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
function resemblesCrc(word) {
    const { length } = [...word.slice(0, 20)];
    return length >= 7 && length <= 9 && (0,formats_digest/* nonHexCount */.Om)(word) <= 1;
}
function endWords(text) {
    const words = text.trim().split(/\s+/);
    return [words[0] ?? '', words.at(-1) ?? ''];
}
/** The name that the line would have if it were `name H` or `name: H`. */
function leadingNames(text) {
    const beforeLastWord = text.slice(0, text.length - endWords(text)[1].length).trimEnd();
    return [beforeLastWord.replace(/:$/, ''), text.slice(0, Math.max(text.lastIndexOf(':'), 0))];
}
function isComment(line, scanner) {
    const text = line.text.trimEnd();
    if (text[0] !== '#' && text[0] !== ';')
        return false;
    // A comment mark in place of a digest's first digit is damage.
    const digits = /^.([0-9a-f]{7,127})(?:\s|$)/i.exec(text)?.[1]?.length ?? 0;
    if ((0,algorithms/* isDigestLength */.BY)(digits + 1))
        return false;
    // Where the name comes first, it may itself start with the mark.
    if (leadingNames(text).some((name) => name.length > 1 && scanner.isFile(name)))
        return false;
    const [first, last] = endWords(text);
    const isNameFirst = /^.[^\s#;]/.test(first) && first !== last && !text.includes('=');
    if (isNameFirst && typeof (0,formats_digest/* readDigest */.rP)(last) !== 'string' && !(0,formats_digest/* looksLikeDigest */.yw)(first)) {
        const message = `Taken as a comment, since no file has this name: ${(0,words/* shorten */.ml)(text)}`;
        scanner.report({ severity: 'warning', code: 'ignored-line', message, line: line.number });
    }
    return true;
}
/** Names the cause where one of the words was evidently meant as a digest. */
function diagnose({ text }) {
    const unescaped = text.replace(/^\\/, '');
    const ends = endWords(unescaped);
    const meant = [...ends, ...unescaped.split(/\s+/)].find(formats_digest/* looksLikeDigest */.yw) ?? ends.find(resemblesCrc);
    const digest = meant === undefined ? undefined : (0,formats_digest/* readDigest */.rP)(meant);
    if (typeof digest === 'string')
        return digest;
    return `Not an entry in any known form: ${(0,words/* shorten */.ml)(text.trim(), 160)}`;
}
/** `Checksums of 20240115` reads as a name and a CRC, but not above digests of another kind. */
function takeDatedTitle(scanner) {
    const [first, second] = scanner.entries;
    if (!first?.name?.includes(' ') || !DATE.test(first.digest) || scanner.isFile(first.name)) {
        return [];
    }
    if (!second || second.digest.length === 8)
        return [];
    scanner.entries.shift();
    return [{ text: `${first.name} ${first.digest}`, number: first.line, indent: 0, offset: 0 }];
}
/** Judges the lines above the first entry, once all entries are known. */
function judgeTitles(candidates, scanner) {
    const titles = [...candidates, ...takeDatedTitle(scanner)];
    if (titles.length === 0)
        return;
    const { entries } = scanner;
    // A CRC is so short that a damaged one looks like any word, so its lists are judged harder.
    const hasCrc = entries.some((entry) => entry.digest.length === 8);
    const isUnlistedFile = (name) => scanner.isFile(name) && entries.every((entry) => entry.name !== name && entry.name !== null);
    for (const title of titles) {
        const text = title.text.trim();
        const [first] = endWords(text);
        const names = [text, text.slice(first.length).trim().replace(/^\*/, ''), ...leadingNames(text)];
        if (names.some(isUnlistedFile) || LOST_DIGEST.test(text)) {
            scanner.malformed(title.number, `A name without a whole digest: ${(0,words/* shorten */.ml)(text, 160)}`);
        }
        else if (entries.length === 0 ||
            TOOL_ERROR.test(text) ||
            (hasCrc && endWords(text).some((word) => (0,formats_digest/* isHex */.qv)(word) || resemblesCrc(word)))) {
            scanner.malformed(title.number, diagnose(title));
        }
        else {
            const message = `Taken as a title, not an entry: ${(0,words/* shorten */.ml)(text)}`;
            scanner.report({ severity: 'warning', code: 'ignored-line', message, line: title.number });
        }
    }
}

// EXTERNAL MODULE: ./src/formats/dialects/bare.ts
var bare = __nccwpck_require__(7972);
// EXTERNAL MODULE: ./src/formats/entry.ts
var entry = __nccwpck_require__(7068);
;// CONCATENATED MODULE: ./src/formats/dialects/bsd.ts
/** `SHA256 (name) = H` and OpenSSL's `SHA2-256(name)= H`. */



const OPENING = /^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
/** The name may itself hold `) = `, so the last one counts. */
function findClosing(text) {
    const nameEnd = Math.max(text.lastIndexOf(') ='), text.lastIndexOf(')='));
    if (nameEnd < 0)
        return undefined;
    return { nameEnd, digest: text.slice(text.indexOf('=', nameEnd) + 1).trim() };
}
const bsd = ({ text, number }, scanner) => {
    const opening = OPENING.exec(text);
    const closing = opening && findClosing(text);
    if (!opening || !closing)
        return false;
    const [prefix, escaped, tag, gap] = opening;
    // `deadbeef (1) = x` is a CRC and a name.
    if (tag && (0,formats_digest/* isHex */.qv)(tag) && !(0,formats_digest/* namesAnAlgorithm */.LP)(tag) && gap)
        return false;
    const written = text.slice(prefix.length, closing.nameEnd);
    const name = escaped ? (0,entry/* unescapeName */.E6)(written) : written;
    if (name === undefined)
        return scanner.malformed(number, entry/* BAD_ESCAPE */.oo);
    const digest = (0,formats_digest/* readDigest */.rP)(closing.digest, tag);
    const isStdin = name === '-' || (name === 'stdin' && !gap);
    if (!tag && !isStdin)
        return false;
    if (tag && !(0,algorithms/* algorithmNamed */.jg)(tag) && !(0,formats_digest/* namesAnAlgorithm */.LP)(tag) && !(0,formats_digest/* isHex */.qv)(closing.digest))
        return false;
    return scanner.add(number, isStdin ? entry/* NO_NAME */.Wo : { name }, digest);
};

;// CONCATENATED MODULE: ./src/formats/dialects/certutil.ts
/** `certutil -hashfile`: a localised heading, the digest, and a closing line. */

const ALGORITHM = /(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i;
const CLOSING = /^CertUtil ?:/i;
const ENGLISH = /^\w{3,6} hash of (file )?(.+)$/s;
const MOST_WORDS_BEFORE = 5;
/** In an unknown language, the name is some run of the words. The longest that exists wins. */
function guessName(afterAlgorithm) {
    const words = afterAlgorithm.trim().split(' ');
    const spellings = new Set();
    for (let start = 0; start < Math.min(words.length, MOST_WORDS_BEFORE + 1); start++) {
        for (const end of [words.length, words.length - 1]) {
            const run = words.slice(start, end).join(' ');
            if (run)
                spellings.add(run);
            if (run.length > 1 && run.endsWith(')'))
                spellings.add(run.slice(0, -1));
        }
    }
    const likeliest = words.findLast((word) => /[.\\/]/.test(word)) ?? words.at(-1) ?? '';
    const name = likeliest.includes('(') ? likeliest : likeliest.replace(/\)$/, '');
    return { name, spellings: [...spellings.add(name)] };
}
function readName(heading, afterAlgorithm) {
    const [, old, name] = ENGLISH.exec(heading) ?? [];
    if (name === undefined)
        return guessName(afterAlgorithm);
    return old ? { name, spellings: [old + name, name] } : { name };
}
const certutil = (line, scanner) => {
    if (CLOSING.test(line.text)) {
        return scanner.malformed(line.number, 'A message from certutil without a digest above it.');
    }
    const text = line.text.trimEnd();
    if (!text.endsWith(':') && !text.endsWith('：'))
        return false;
    const heading = text.slice(0, -1).trimEnd();
    const algorithm = ALGORITHM.exec(heading);
    const closed = CLOSING.test(scanner.peek(1)?.text ?? '');
    const digestLine = scanner.peek();
    if (!algorithm || !digestLine || !(closed || ENGLISH.test(heading)))
        return false;
    const digits = digestLine.text.replace(/\s/g, '');
    if (!closed && typeof (0,formats_digest/* readDigest */.rP)(digits) === 'string')
        return false;
    scanner.take();
    if (closed)
        scanner.take();
    const name = readName(heading, heading.slice(algorithm.index + algorithm[0].length));
    return scanner.add(digestLine.number, name, (0,formats_digest/* readDigest */.rP)(digits, algorithm[0]));
};

// EXTERNAL MODULE: ./src/engine/errors.ts
var errors = __nccwpck_require__(7679);
;// CONCATENATED MODULE: ./src/formats/dialects/csv.ts
/** CSV or TSV whose header names a file column and a digest column, `Export-Csv` among them. */




const FILE_HEADINGS = [
    ...['path', 'filepath', 'relativepath', 'fullname', 'filename', 'file', 'files'],
    ...['assetname', 'asset', 'artifact', 'artefact', 'name']
];
const SIZE_HEADING = /^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/;
const DIGEST_WORDS = /file|hash|digest|checksum|sum$|value|hex/g;
function readHeader(text, delimiter) {
    const headings = text.split(delimiter).map((cell) => cell.toLowerCase().replace(/[^a-z0-9]/g, ''));
    const file = FILE_HEADINGS.map((name) => headings.indexOf(name)).find((index) => index >= 0);
    const digests = headings.flatMap((heading, index) => {
        const tag = heading.replace(DIGEST_WORDS, '');
        if (tag === '')
            return /hash|digest|sum/.test(heading) ? [{ index }] : [];
        if (tag === 'crc')
            return [{ index, tag: 'crc32' }];
        return (0,formats_digest/* namesAnAlgorithm */.LP)(tag) ? [{ index, tag }] : [];
    });
    if (file === undefined || digests.length === 0)
        return undefined;
    return {
        count: headings.length,
        file,
        digests,
        size: headings.findIndex((heading) => SIZE_HEADING.test(heading)),
        algorithm: headings.findIndex((heading) => /^(?:hash)?(?:algorithm|algo|alg)$/.test(heading))
    };
}
/** A row that has a digest is an entry, even where its first cell starts with a #. */
function isBlankOrComment(cells, scanner) {
    const [first = '', ...others] = cells.map((cell) => cell.trim());
    if (!first.startsWith('#'))
        return first === '' && others.every((cell) => cell === '');
    const isDigest = (cell) => (0,formats_digest/* looksLikeDigest */.yw)(cell) || /^#?[0-9a-f]{7,8}$/i.test(cell);
    return ((/^#\s/.test(first) && !scanner.isFile(first)) || !(isDigest(first) || others.some(isDigest)));
}
/** A spreadsheet groups the digits. A size such as "1.2 MB" is for people, and cannot be checked. */
function readSize(text, line, scanner) {
    const digits = /^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(text)
        ? text.replace(/\D/g, '')
        : text.replace(/[.,]00?$/, '');
    if (/^\d{1,15}$/.test(digits))
        return { size: Number(digits) };
    const message = `The size "${(0,words/* shorten */.ml)(text)}" is not a number of bytes, and was not checked.`;
    if (text)
        scanner.report({ severity: 'warning', code: 'ignored-line', message, line });
    return {};
}
function readRow(cells, line, columns, scanner) {
    if (cells.some((cell) => cell.includes('\n') && /[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(cell))) {
        scanner.malformed(line, 'A quoted cell runs on over lines that hold a digest. Is a quote unpaired?');
    }
    if (isBlankOrComment(cells, scanner))
        return;
    if (cells.slice(columns.count).some((cell) => cell.trim())) {
        scanner.malformed(line, 'The row has more cells than the header. Quote a name with commas.');
        return;
    }
    const cell = (index) => cells[index]?.trim() ?? '';
    const size = readSize(cell(columns.size), line, scanner);
    const given = columns.digests.filter(({ index }) => cell(index));
    for (const { index, tag } of given.length > 0 ? given : columns.digests.slice(0, 1)) {
        const digest = (0,formats_digest/* readDigest */.rP)(cell(index), tag ?? (cell(columns.algorithm) || undefined));
        scanner.add(line, (0,entry/* paddedName */.OS)(cells[columns.file] ?? ''), digest, size);
    }
}
async function readTable(header, delimiter, columns, scanner) {
    const { parse } = await __nccwpck_require__.e(/* import() | csv */ 829).then(__nccwpck_require__.bind(__nccwpck_require__, 7556));
    const text = scanner.takeRest(header).replace(/\r\n?/g, '\n');
    let linesRead = 0;
    try {
        parse(text, {
            delimiter,
            record_delimiter: '\n',
            relax_column_count: true,
            relax_quotes: true,
            on_record: (cells, { lines }) => {
                const line = header.number + linesRead;
                const isHeader = linesRead === 0 || readHeader(cells.join('\n'), '\n')?.count === columns.count;
                if (!isHeader || cells.some(formats_digest/* holdsDigest */.XN))
                    readRow(cells, line, columns, scanner);
                linesRead = lines;
                return null;
            }
        });
    }
    catch (error) {
        if (!String(error.code).includes('CSV_'))
            throw error;
        const cause = (0,words/* shorten */.ml)((0,errors/* errorMessage */.gJ)(error).split(':')[0] ?? '').toLowerCase();
        scanner.malformed(header.number + linesRead, `The table cannot be read from here on: ${cause}.`);
    }
    return true;
}
const csv = (line, scanner) => {
    // Excel's own note of the delimiter.
    if (/^"?sep=[,;\t]"?\s*$/.test(line.text))
        return true;
    if (line.text.length > 4096)
        return false;
    for (const delimiter of [',', ';', '\t']) {
        // A first column without a heading looks like indentation in a TSV file.
        const text = scanner.text.slice(line.offset, line.offset + line.indent + line.text.length);
        const columns = line.text.includes(delimiter) && readHeader(text, delimiter);
        if (columns)
            return readTable(line, delimiter, columns, scanner);
    }
    return false;
};

;// CONCATENATED MODULE: ./src/formats/dialects/debian.ts
/** Debian's `Release`, `.changes` and `.dsc`: fields, some of which list ` H size name`. */

const FIELD = /^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/;
const ROW = /^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s;
const SECTION = /(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i;
const isDebian = new WeakMap();
function sectionTag(field) {
    if (/^(?:files|md5sum)$/i.test(field))
        return 'md5';
    const tag = field.replace(/^checksums-/i, '');
    return tag !== field || (0,formats_digest/* namesAnAlgorithm */.LP)(tag) ? tag : undefined;
}
function debian_readRow({ text, number }, field, scanner) {
    const tag = sectionTag(field);
    const [, word, size, rest] = ROW.exec(text.trimEnd()) ?? [];
    if (tag === undefined) {
        const isEntry = /^[0-9a-f]{31,}\s+\S/i.test(text);
        if (isEntry)
            scanner.malformed(number, `An entry under ${field}, which is no checksum field.`);
    }
    else if (word === undefined || rest === undefined) {
        scanner.malformed(number, `A line under ${field} needs a digest, a size and a name.`);
    }
    else {
        // In a .changes file, Files has a section and a priority in front of the name.
        const words = rest.split(' ');
        const name = /^files$/i.test(field) && words.length === 3 ? words[2] : rest;
        scanner.add(number, { name }, (0,formats_digest/* readDigest */.rP)(word, tag), { size: Number(size) });
    }
}
const debian = (line, scanner) => {
    const [label, field] = FIELD.exec(line.text) ?? [];
    if (label === undefined || field === undefined)
        return false;
    if (!isDebian.has(scanner))
        isDebian.set(scanner, SECTION.test(scanner.text));
    if (!isDebian.get(scanner))
        return false;
    // `name: H` is an entry in another dialect, and must not vanish as a field.
    const value = line.text.slice(label.length).trim();
    const isDigest = !/[\s./]/.test(value) && (0,formats_digest/* looksLikeDigest */.yw)(value);
    if (isDigest && !/(?:^|-)commit$/i.test(field))
        return false;
    if (value && sectionTag(field)) {
        scanner.malformed(line.number, `${field} has text on its own line.`);
    }
    const isRow = (next) => next.indent > line.indent;
    for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
        debian_readRow(row, field, scanner);
    }
    return true;
};

;// CONCATENATED MODULE: ./src/formats/dialects/gnu.ts
/** `H  name`, `H *name` and `H name`: coreutils, shasum, GoReleaser, BagIt. */



const NOT_LOWER_HEX = new Uint8Array(128).map((_, code) => Number(!/[0-9a-f]/.test(String.fromCharCode(code))));
const GENERAL = /^(\\?)(\S+)[ \t](.+)$/s;
/** The line that `sha256sum` writes for an ordinary name, without the detour past other dialects. */
function readPlainGnu({ text, number }, scanner) {
    const digits = text.indexOf(' ');
    if (digits < 32 || !(0,algorithms/* isDigestLength */.BY)(digits) || text[digits + 1] !== ' ')
        return false;
    // A table, because a regular expression mispredicts a branch on every other random digit.
    let strays = 0;
    for (let index = 0; index < digits; index++)
        strays |= NOT_LOWER_HEX[text.charCodeAt(index)] ?? 1;
    const name = text.slice(digits + 2);
    if (strays || !name || name === '-' || name[0] === '*' || name.length !== name.trim().length) {
        return false;
    }
    return scanner.add(number, { name }, { digest: text.slice(0, digits) });
}
/** `rest` follows the first space. It may open with a mode mark, padding, or the name itself. */
function gnu_readName(rest) {
    const mark = rest[0];
    if (mark === ' ' || mark === '*') {
        const written = rest.slice(1);
        const { name, spellings } = (0,entry/* paddedName */.OS)(written);
        const padded = mark === ' ' && name.startsWith('*') && name.length > 1;
        // Several spaces and then the binary mark.
        return padded
            ? { name, spellings: [...(spellings ?? [name]), name.slice(1)] }
            : { name, spellings };
    }
    const { name, spellings } = (0,entry/* paddedName */.OS)(rest);
    if (name.length > 1 && (mark === 'U' || mark === '?')) {
        return { name, spellings: [...(spellings ?? [name]), name.slice(1)] };
    }
    return { name, spellings };
}
/** Eight hex digits can also open a name, such as a date, whose digest then comes last. */
function startsWithName(rest, scanner) {
    const last = (0,formats_digest/* readDigest */.rP)(rest.trimEnd().split(/[ \t]/).at(-1) ?? '');
    if (typeof last === 'string')
        return false;
    return last.digest.length === 8 ? /\.sfv$/i.test(scanner.origin.file) : !/^[ *]/.test(rest);
}
const gnu = ({ text, number }, scanner) => {
    const [, escaped, word, written] = GENERAL.exec(text) ?? [];
    if (word === undefined || written === undefined)
        return false;
    const digest = (0,formats_digest/* readDigest */.rP)(word);
    if (typeof digest === 'string')
        return false;
    if (word.length === 8 && startsWithName(written, scanner))
        return false;
    if ((0,formats_digest/* isPartedDigest */.$R)(word, /^\S*/.exec(written)?.[0] ?? '')) {
        return scanner.malformed(number, formats_digest/* PARTED_DIGEST */.g_);
    }
    if (written.startsWith('^')) {
        return scanner.malformed(number, 'The ^ mark is shasum’s bits mode, which is not supported.');
    }
    const rest = escaped && !scanner.zeroTerminated ? (0,entry/* unescapeName */.E6)(written) : written;
    if (rest === undefined)
        return scanner.malformed(number, entry/* BAD_ESCAPE */.oo);
    const name = gnu_readName(rest);
    const isStdin = name.name === '-' && !name.spellings?.some((text) => text !== '-' && scanner.isFile(text));
    return scanner.add(number, isStdin ? entry/* NO_NAME */.Wo : name, digest);
};

;// CONCATENATED MODULE: ./src/formats/dialects/gpg.ts
/** `gpg --print-md` and Apache's sidecars: `name: 60D6CC53 A80EDB18 …`, wrapped over lines. */


const LABEL = /^([A-Za-z][\w-]{1,15}) =/;
/** One stray character still counts as groups, so that it is reported as the damage that it is. */
function isGrouped(text) {
    if (text.length > 256)
        return false;
    const groups = text.trim().split(/ +/);
    const regular = groups.filter((group) => /^(?:[0-9a-f]{2}){1,4}$/i.test(group));
    const sizes = new Set(regular.map((group) => group.length));
    const digits = groups.join('');
    return regular.length >= 3 && sizes.size <= 3 && digits.length >= 24 && (0,formats_digest/* nonHexCount */.Om)(digits) <= 1;
}
function isContinuation({ text }) {
    return text.length <= 256 && /^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(text);
}
/** With `--print-mds`, the algorithm stands in front of the groups. */
function splitLabel(text) {
    const [labelled, tag] = LABEL.exec(text) ?? [];
    if (labelled && tag && (0,formats_digest/* namesAnAlgorithm */.LP)(tag))
        return { tag, groups: text.slice(labelled.length) };
    return { groups: text };
}
const gpg = (line, scanner) => {
    const colon = line.text.lastIndexOf(':');
    const name = colon > 0 ? line.text.slice(0, colon) : null;
    let { tag, groups } = splitLabel(line.text.slice(colon + 1).trim());
    // After a long name, the digest starts on the next line.
    const onNextLine = name !== null && groups.trim() === '';
    if (onNextLine) {
        const next = splitLabel(scanner.peek()?.text ?? '');
        tag ??= next.tag;
        groups = next.groups;
    }
    if (!isGrouped(groups))
        return false;
    if (onNextLine)
        scanner.take();
    // Several digests without names follow each other with no indentation in between.
    const continues = (next) => isContinuation(next) && (name !== null || next.indent > line.indent || !isGrouped(next.text));
    for (let next; groups.length < 512 && (next = scanner.takeIf(continues));)
        groups += next.text;
    const labelOnly = name !== null && tag === undefined && (0,formats_digest/* namesAnAlgorithm */.LP)(name) && !scanner.isFile(name);
    const digest = (0,formats_digest/* readDigest */.rP)(groups.replace(/\s/g, ''), labelOnly ? name : tag);
    return scanner.add(line.number, name === null || labelOnly ? entry/* NO_NAME */.Wo : { name }, digest);
};

;// CONCATENATED MODULE: ./src/formats/dialects/hashdeep.ts
/** hashdeep: `%%%% size,md5,sha256,filename`, then a row a file. */


function hashdeep_readRow({ text, number }, columns, scanner) {
    const cells = text.split(',');
    const size = columns[0] === 'size' ? cells[0] : undefined;
    if (cells.length < columns.length || (size !== undefined && !/^\d{1,15}$/.test(size))) {
        scanner.malformed(number, `The row does not have the columns ${columns.join(',')}.`);
        return;
    }
    // The name comes last, and may hold commas.
    const name = (0,entry/* paddedName */.OS)(cells.slice(columns.length - 1).join(','));
    columns.slice(0, -1).forEach((column, index) => {
        if (column === 'size')
            return;
        const digest = (0,formats_digest/* readDigest */.rP)(cells[index] ?? '', column);
        scanner.add(number, name, digest, size === undefined ? {} : { size: Number(size) });
    });
}
const hashdeep = (line, scanner) => {
    if (!line.text.startsWith('%%%% '))
        return false;
    if (line.text.startsWith('%%%% HASHDEEP-'))
        return true;
    const columns = line.text.slice(5).trim().split(',');
    const digestColumns = columns.slice(0, -1).filter((column) => column !== 'size');
    if (columns.at(-1) !== 'filename' || digestColumns.length === 0) {
        return scanner.malformed(line.number, 'A hashdeep header needs an algorithm and ends in filename.');
    }
    const isRow = ({ text }) => !text.startsWith('%%%% ');
    for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
        if (!/^#(?:[#\s]|$)/.test(row.text))
            hashdeep_readRow(row, columns, scanner);
    }
    return true;
};

// EXTERNAL MODULE: ./src/formats/dialects/json.ts
var json = __nccwpck_require__(1370);
;// CONCATENATED MODULE: ./src/formats/dialects/name-first.ts
/** The digest last: `name: H`, `name  H`, SFV's `name CRC32`, and rhash's `name  H1  H2`. */

const MOST_DIGESTS = 11;
function splitLastWord(text) {
    const start = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t')) + 1;
    return [text.slice(0, start).trimEnd(), text.slice(start)];
}
function name_first_readName(written) {
    if (!written.endsWith(':') || written.length === 1)
        return { name: written };
    const name = written.slice(0, -1).trimEnd();
    const unquoted = /^"(.+)"$|^'(.+)'$/s.exec(name);
    const inner = unquoted?.[1] ?? unquoted?.[2];
    return inner ? { name: inner, spellings: [name, inner] } : { name };
}
const nameFirst = ({ text, number }, scanner) => {
    const [start, word] = splitLastWord(text.trimEnd());
    let rest = start;
    const last = (0,formats_digest/* readDigest */.rP)(word);
    if (typeof last === 'string' || rest === '')
        return false;
    // A damaged digest in front of a name that happens to end in hex is not a long name.
    const first = /^\S*/.exec(rest)?.[0] ?? '';
    if (first.length >= 30 && !/[./:]/.test(first) && (0,formats_digest/* looksLikeDigest */.yw)(first))
        return false;
    if ((0,formats_digest/* isPartedDigest */.$R)(splitLastWord(rest)[1], word))
        return scanner.malformed(number, formats_digest/* PARTED_DIGEST */.g_);
    const digests = [last];
    while (digests.length < MOST_DIGESTS && last.digest.length > 8) {
        const [before, previous] = splitLastWord(rest);
        const isCrc = /^[0-9a-f]{8}$/i.test(previous) && rest.endsWith(`  ${previous}`) && !scanner.isFile(rest);
        const isDigest = isCrc || ((0,formats_digest/* looksLikeDigest */.yw)(previous) && !/[./]/.test(previous));
        const digest = before && isDigest && (0,formats_digest/* readDigest */.rP)(previous);
        if (!digest || previous.endsWith(':'))
            break;
        if (typeof digest === 'string')
            return scanner.malformed(number, digest);
        digests.unshift(digest);
        rest = before;
    }
    for (const digest of digests)
        scanner.add(number, name_first_readName(rest), digest);
    return true;
};

;// CONCATENATED MODULE: ./src/formats/dialects/powershell-list.ts
/** `Get-FileHash | Format-List`: `Algorithm : …`, `Hash : …`, `Path : …`, long values wrapped. */


const powershell_list_FIELD = /^(Algorithm|Hash|Path) {1,16}:(?: |$)/;
const powershellList = (first, scanner) => {
    if (!powershell_list_FIELD.test(first.text))
        return false;
    const fields = new Map();
    let digestLine = first.number;
    const isNewField = ({ text }) => {
        const key = powershell_list_FIELD.exec(text)?.[1];
        return key !== undefined && !fields.has(key);
    };
    for (let line = first; line; line = scanner.takeIf(isNewField)) {
        const [label = '', key = ''] = powershell_list_FIELD.exec(line.text) ?? [];
        const valueColumn = line.indent + label.length;
        const isWrapped = (next) => next.indent >= valueColumn && !powershell_list_FIELD.test(next.text);
        let value = line.text.slice(label.length);
        for (let next = scanner.takeIf(isWrapped); next; next = scanner.takeIf(isWrapped)) {
            value += next.text;
        }
        fields.set(key, value.trim());
        if (key === 'Hash')
            digestLine = line.number;
    }
    const name = fields.get('Path');
    const digest = (0,formats_digest/* readDigest */.rP)(fields.get('Hash') ?? '', fields.get('Algorithm'));
    return scanner.add(digestLine, name ? { name } : entry/* NO_NAME */.Wo, digest);
};

;// CONCATENATED MODULE: ./src/formats/dialects/powershell-table.ts
/** `Get-FileHash` as it prints by default: a table with a rule under its header. */


const HEADER = /^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/;
const RULE = /^-[- \t]*$/;
function isHeader(line, next) {
    return (HEADER.test(line.text.trimEnd()) && line.text.includes('Hash') && RULE.test(next?.text ?? ''));
}
/** Only the path can hold spaces, so the other columns are taken as words from either end. */
function powershell_table_readRow(line, columns, scanner) {
    const cells = new Map();
    const pathAt = columns.includes('Path') ? columns.indexOf('Path') : columns.length;
    let rest = line.text.trimEnd();
    for (const column of columns.slice(0, pathAt)) {
        const word = /^\S*/.exec(rest)?.[0] ?? '';
        cells.set(column, word);
        rest = rest.slice(word.length).trimStart();
    }
    for (const column of columns.slice(pathAt + 1).reverse()) {
        const start = Math.max(rest.lastIndexOf(' '), rest.lastIndexOf('\t')) + 1;
        cells.set(column, rest.slice(start));
        rest = rest.slice(0, start).trimEnd();
    }
    if (rest && pathAt === columns.length) {
        scanner.malformed(line.number, 'The row has more columns than the table.');
        return;
    }
    const word = cells.get('Hash') ?? '';
    const isParted = (0,formats_digest/* isPartedDigest */.$R)(word, /^\S*/.exec(rest)?.[0] ?? '');
    const digest = isParted ? formats_digest/* PARTED_DIGEST */.g_ : (0,formats_digest/* readDigest */.rP)(word, cells.get('Algorithm'));
    const cutShort = /\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(rest);
    scanner.add(line.number, rest ? { name: rest } : entry/* NO_NAME */.Wo, digest, cutShort ? { cutShort } : {});
}
const powershellTable = (line, scanner) => {
    if (!/^[AHP]/.test(line.text) || !isHeader(line, scanner.peek()))
        return false;
    scanner.take();
    const columns = line.text.trim().split(/\s+/);
    const isRow = (next) => !isHeader(next, scanner.peek(1));
    for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
        // A row that starts with a digest is no comment, even if its first digit became a #.
        if (!/^#(?:\s|$)/.test(row.text))
            powershell_table_readRow(row, columns, scanner);
    }
    return true;
};

;// CONCATENATED MODULE: ./src/formats/dialects/index.ts












/** Each line goes to the first dialect that takes it, so the distinctive ones come first. */
const DIALECTS = [
    json/* json */.P,
    hashdeep,
    debian,
    powershellList,
    powershellTable,
    certutil,
    bsd,
    gpg,
    bare/* bare */.$,
    gnu,
    csv,
    nameFirst
];

// EXTERNAL MODULE: ./src/formats/impostors.ts
var impostors = __nccwpck_require__(8106);
// EXTERNAL MODULE: ./src/formats/scanner.ts
var formats_scanner = __nccwpck_require__(6978);
;// CONCATENATED MODULE: ./src/formats/parse.ts







const MOST_TITLE_LINES = 8;
async function offer(line, scanner) {
    for (const dialect of DIALECTS) {
        const taken = dialect(line, scanner);
        if (taken && (await taken))
            return true;
    }
    return false;
}
/** Every line that is neither blank nor a comment ends up in an entry or in a problem. */
async function parseChecksums(text, origin, pacer) {
    const impostor = (0,impostors/* recogniseImpostor */.Vj)(text);
    if (impostor) {
        return { entries: [], problems: [{ severity: 'error', ...impostor, file: origin.file }] };
    }
    // Programs write JSON on one line, however long it is.
    if (!(0,json/* startsJson */._)(text))
        (0,formats_scanner/* checkLineLengths */.Ak)(text, origin);
    const scanner = new formats_scanner/* Scanner */.Lp(text, origin);
    const titles = [];
    let lines = 0;
    for (let line = scanner.take(); line; line = scanner.take()) {
        if (++lines % 4096 === 0 && pacer?.due)
            await pacer.rest();
        if (readPlainGnu(line, scanner) || isComment(line, scanner) || (await offer(line, scanner))) {
            continue;
        }
        const atTop = scanner.entries.length === 0 && titles.length < MOST_TITLE_LINES;
        if (atTop && !(0,formats_digest/* holdsDigest */.XN)(line.text))
            titles.push(line);
        else
            scanner.malformed(line.number, diagnose(line));
    }
    judgeTitles(titles, scanner);
    return { entries: scanner.entries, problems: scanner.allProblems() };
}


/***/ }),

/***/ 6978:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ak: () => (/* binding */ checkLineLengths),
/* harmony export */   Lp: () => (/* binding */ Scanner),
/* harmony export */   aq: () => (/* binding */ countLineEnds)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);
/* harmony import */ var _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7100);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2691);



/** Past this many bad lines in one file, the rest are counted but not described. */
const MOST_PROBLEMS = 1000;
/** Hands dialects the lines that are not blank, and takes what they find. */
class Scanner {
    text;
    origin;
    entries = [];
    problems = [];
    undescribed = 0;
    ahead = [];
    position = 0;
    nextNumber;
    lineEnd;
    constructor(text, origin) {
        this.text = text;
        this.origin = origin;
        this.nextNumber = origin.firstLine ?? 1;
        const zeroTerminated = text.endsWith('\0') || text.endsWith('\0\n');
        this.lineEnd = zeroTerminated ? '\0' : text.includes('\r') ? /\r\n?|\n/g : '\n';
    }
    /** `sha256sum -z` escapes nothing. */
    get zeroTerminated() {
        return this.lineEnd === '\0';
    }
    isFile(name) {
        return name !== '' && (this.origin.isFile?.(name) ?? false);
    }
    /** The next line that has not been taken, or the one `skip` lines after it. */
    peek(skip = 0) {
        while (this.ahead.length <= skip) {
            const line = this.readLine();
            if (!line)
                return undefined;
            this.ahead.push(line);
        }
        return this.ahead[skip];
    }
    take() {
        return this.ahead.shift() ?? this.readLine();
    }
    takeIf(wanted) {
        const line = this.peek();
        return line && wanted(line) ? this.take() : undefined;
    }
    /** For dialects that are not made of lines: all the text from `line` on. */
    takeRest(line) {
        this.ahead.length = 0;
        this.position = this.text.length;
        return this.text.slice(line.offset);
    }
    /** Records an entry or, where `digest` is the reason why there is none, a problem. */
    add(line, name, digest, extra) {
        if (typeof digest === 'string')
            return this.malformed(line, digest);
        if (name.name === '' || name.name?.includes('\0')) {
            return this.malformed(line, 'The name is empty or holds a NUL character.');
        }
        if (this.entries.length >= _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .ENTRY_COUNT_LIMIT */ .th) {
            const message = `More than ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai)(_engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .ENTRY_COUNT_LIMIT */ .th)} entries, the limit for a checksum file.`;
            throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'limit', message, file: this.origin.file, line });
        }
        const entry = {
            name: name.name,
            digest: digest.digest,
            algorithm: digest.algorithm,
            line
        };
        if (name.spellings)
            entry.spellings = name.spellings;
        this.entries.push(extra ? Object.assign(entry, extra) : entry);
        return true;
    }
    malformed(line, message) {
        return this.report({ severity: 'error', code: 'malformed-line', message, line });
    }
    report(problem) {
        if (this.problems.length < MOST_PROBLEMS) {
            this.problems.push({ ...problem, file: this.origin.file });
        }
        else if (problem.severity === 'error')
            this.undescribed++;
        return true;
    }
    allProblems() {
        const problems = this.problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
        if (this.undescribed === 0)
            return problems;
        const message = `${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(this.undescribed, 'more line')} cannot be read.`;
        const { file } = this.origin;
        return [...problems, { severity: 'error', code: 'malformed-line', message, file }];
    }
    readLine() {
        const { text, lineEnd } = this;
        while (this.position < text.length) {
            const offset = this.position;
            let end;
            if (typeof lineEnd === 'string') {
                end = text.indexOf(lineEnd, offset);
                if (end < 0)
                    end = text.length;
                this.position = end + 1;
            }
            else {
                lineEnd.lastIndex = offset;
                const match = lineEnd.exec(text);
                end = match?.index ?? text.length;
                this.position = match ? lineEnd.lastIndex : end;
            }
            const number = this.nextNumber++;
            // `trimStart` also drops the byte-order marks of files that were joined.
            const trimmed = text.slice(offset, end).trimStart();
            if (trimmed)
                return { text: trimmed, indent: end - offset - trimmed.length, number, offset };
        }
        return undefined;
    }
}
/** Runs before any dialect, so that none ever sees an overlong line. */
function checkLineLengths(text, { file, firstLine = 1 }) {
    const limit = _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LINE_LIMIT */ .by.bytes;
    // A character takes at most three bytes, so every line that is too long has one of these points.
    const step = Math.floor(limit / 3);
    const isEnd = (code) => code === 10 || code === 13 || code === 0;
    for (let point = step - 1; point < text.length; point += step) {
        let start = point;
        let end = point;
        while (start > 0 && !isEnd(text.charCodeAt(start - 1)))
            start--;
        while (end < text.length && end - start <= limit && !isEnd(text.charCodeAt(end)))
            end++;
        if (Buffer.byteLength(text.slice(start, end)) <= limit)
            continue;
        throw (0,_engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(_engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LINE_LIMIT */ .by, { file, line: firstLine + countLineEnds(text, 0, start) });
    }
}
function countLineEnds(text, start, end) {
    let ends = 0;
    for (let index = start; index < end; index++) {
        const code = text.charCodeAt(index);
        if (code === 10 || (code === 13 && text.charCodeAt(index + 1) !== 10))
            ends++;
    }
    return ends;
}


/***/ }),

/***/ 7863:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jc: () => (/* binding */ gnuLine),
/* harmony export */   o$: () => (/* binding */ jsonObject),
/* harmony export */   ss: () => (/* binding */ formatChecksums)
/* harmony export */ });
/* harmony import */ var _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4564);

const ESCAPES = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
/** The leading backslash and the escaped name, as coreutils writes them. */
function escapeName(name) {
    // To every reader, a lone "-" means standard input.
    if (name === '-')
        return ['', './-'];
    const escaped = name.replace(/[\\\n\r]/g, (character) => ESCAPES[character] ?? character);
    return [escaped === name ? '' : '\\', escaped];
}
function gnuLine(digest, name) {
    const [mark, escaped] = escapeName(name);
    return `${mark}${digest}  ${escaped}\n`;
}
function bsdLine({ name, algorithm, digest }) {
    const [mark, escaped] = escapeName(name);
    return `${mark}${_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].tag} (${escaped}) = ${digest}\n`;
}
/** Written member by member: an object would put names that are numbers first. */
function jsonObject(members) {
    const lines = members.map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
    return `{\n${lines.join(',\n')}\n}\n`;
}
function formatChecksums(entries, format) {
    switch (format) {
        case 'gnu':
            return entries.map(({ digest, name }) => gnuLine(digest, name)).join('');
        case 'bsd':
            return entries.map(bsdLine).join('');
        case 'bare':
            return entries.map(({ digest }) => `${digest}\n`).join('');
        case 'json':
            return jsonObject(entries.map(({ name, digest }) => [name, digest]));
    }
}


/***/ }),

/***/ 4564:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BY: () => (/* binding */ isDigestLength),
/* harmony export */   Kb: () => (/* binding */ withAlgorithm),
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   UF: () => (/* binding */ algorithmInFileName),
/* harmony export */   jg: () => (/* binding */ algorithmNamed),
/* harmony export */   kM: () => (/* binding */ algorithmsOfLength),
/* harmony export */   qY: () => (/* binding */ FACTS)
/* harmony export */ });
/** Of the algorithms that share a length, the first is the one that the length alone implies. */
const FACTS = {
    md5: { digits: 32, title: 'MD5', tag: 'MD5', aliases: [] },
    sha1: { digits: 40, title: 'SHA-1', tag: 'SHA1', aliases: [] },
    sha224: { digits: 56, title: 'SHA-224', tag: 'SHA224', aliases: ['sha2224'] },
    sha256: { digits: 64, title: 'SHA-256', tag: 'SHA256', aliases: ['sha2256'] },
    sha384: { digits: 96, title: 'SHA-384', tag: 'SHA384', aliases: ['sha2384'] },
    sha512: { digits: 128, title: 'SHA-512', tag: 'SHA512', aliases: ['sha2512'] },
    'sha3-256': { digits: 64, title: 'SHA3-256', tag: 'SHA3-256', aliases: [] },
    'sha3-512': { digits: 128, title: 'SHA3-512', tag: 'SHA3-512', aliases: [] },
    blake2b: { digits: 128, title: 'BLAKE2b', tag: 'BLAKE2b', aliases: ['blake2b512'] },
    blake2s: { digits: 64, title: 'BLAKE2s', tag: 'BLAKE2s', aliases: ['blake2s256'] },
    crc32: { digits: 8, title: 'CRC-32', tag: 'CRC32', aliases: [] }
};
const ALGORITHMS = Object.keys(FACTS);
const byName = new Map();
const byDigits = new Map();
for (const algorithm of ALGORITHMS) {
    const { aliases, digits } = FACTS[algorithm];
    for (const name of [algorithm.replace('-', ''), ...aliases])
        byName.set(name, algorithm);
    byDigits.set(digits, [...(byDigits.get(digits) ?? []), algorithm]);
}
function algorithmNamed(name) {
    return byName.get(name.toLowerCase().replace(/[-_ ]/g, ''));
}
function algorithmsOfLength(digits) {
    return byDigits.get(digits) ?? [];
}
function isDigestLength(digits) {
    return byDigits.has(digits);
}
const IN_FILE_NAME = /(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi;
/** `SHA512SUMS`, `app.zip.md5`, `B2SUMS`, `manifest-sha256.txt`. The last mention wins. */
function algorithmInFileName(fileName) {
    for (const match of [...fileName.matchAll(IN_FILE_NAME)].reverse()) {
        // "b2" is also how versions spell a second beta.
        const isBeta = /^b2$/i.test(match[0]) && !/\.b2$/i.test(fileName);
        if (!isBeta)
            return algorithmNamed(match[1] ?? '') ?? 'blake2b';
    }
    return undefined;
}
function withAlgorithm(algorithms, extra) {
    return algorithms.includes(extra) ? algorithms : [...algorithms, extra];
}


/***/ }),

/***/ 6789:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ Digester),
/* harmony export */   o: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

function opensslName(algorithm) {
    if (algorithm === 'blake2b')
        return 'blake2b512';
    return algorithm === 'blake2s' ? 'blake2s256' : algorithm;
}
function startCrc32() {
    const { crc32 } = process.getBuiltinModule('node:zlib');
    let value = 0;
    return {
        // zlib restarts from zero when it is handed an empty buffer without storage.
        update: (chunk) => chunk.length > 0 && (value = crc32(chunk, value)),
        digest: () => value.toString(16).padStart(8, '0')
    };
}
function start(algorithm) {
    return algorithm === 'crc32' ? startCrc32() : (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(opensslName(algorithm));
}
/** Several digests from one pass over the bytes. */
class Digester {
    running;
    size = 0;
    constructor(algorithms) {
        this.running = algorithms.map((algorithm) => [algorithm, start(algorithm)]);
    }
    update(chunk) {
        this.size += chunk.length;
        for (const [, running] of this.running)
            running.update(chunk);
        return this;
    }
    finish() {
        return Object.fromEntries(this.running.map(([name, running]) => [name, running.digest('hex')]));
    }
}
function digestOf(algorithm, data) {
    if (algorithm !== 'crc32')
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)(opensslName(algorithm), data, 'hex');
    const running = startCrc32();
    running.update(data);
    return running.digest('hex');
}


/***/ }),

/***/ 5971:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  zB: () => (/* binding */ FILES_PER_HELPER),
  OP: () => (/* binding */ Hasher)
});

// UNUSED EXPORTS: BATCH_FILES, BYTES_PER_HELPER

// EXTERNAL MODULE: ./src/engine/limits.ts
var limits = __nccwpck_require__(7100);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __nccwpck_require__(7099);
// EXTERNAL MODULE: ./src/hashing/algorithms.ts
var hashing_algorithms = __nccwpck_require__(4564);
;// CONCATENATED MODULE: ./src/hashing/job-table.ts
function sharedWords(length) {
    return new SharedArrayBuffer(length * 4);
}
function packJobs(jobs, prefix, batchSize) {
    const batches = [];
    for (let start = 0; start < jobs.length; start += batchSize) {
        const batch = jobs.slice(start, start + batchSize);
        batches.push(batch.map((job) => job.path).join('\0'));
    }
    const size = batches.reduce((sum, batch) => sum + Buffer.byteLength(batch), 0);
    const paths = Buffer.from(new SharedArrayBuffer(size));
    const batchEnds = new Uint32Array(sharedWords(batches.length));
    let end = 0;
    batches.forEach((batch, index) => (batchEnds[index] = end += paths.write(batch, end)));
    const setOfJob = new Uint32Array(sharedWords(jobs.length));
    const algorithmSets = [];
    const setIndex = new Map();
    let previous;
    let current = 0;
    jobs.forEach(({ algorithms }, index) => {
        if (algorithms !== previous) {
            const key = algorithms.join();
            current = setIndex.get(key) ?? algorithmSets.push(algorithms) - 1;
            setIndex.set(key, current);
            previous = algorithms;
        }
        setOfJob[index] = current;
    });
    const nextBatch = new Int32Array(sharedWords(1));
    return { prefix, batchSize, paths, batchEnds, setOfJob, algorithmSets, nextBatch };
}
/** The index of the first job in a batch that is now the caller's alone. */
function claimBatch(table) {
    const batch = Atomics.add(table.nextBatch, 0, 1);
    return batch < table.batchEnds.length ? batch * table.batchSize : undefined;
}
/** Lets no more batches be claimed, and returns how many were. */
function closeTable({ nextBatch, batchEnds }) {
    return Math.min(Atomics.exchange(nextBatch, 0, batchEnds.length), batchEnds.length);
}
function unpackBatch(table, start) {
    const batch = start / table.batchSize;
    return Buffer.from(table.paths.buffer)
        .toString('utf8', table.batchEnds[batch - 1] ?? 0, table.batchEnds[batch])
        .split('\0')
        .map((path, offset) => ({
        path,
        algorithms: table.algorithmSets[table.setOfJob[start + offset] ?? 0] ?? []
    }));
}

;// CONCATENATED MODULE: ./src/hashing/head-start.ts

/**
 * Workers hash small files on a guess at the algorithm while the main thread still reads the list.
 * A result is used only for a job that asks for exactly that digest of exactly that file.
 */
class HeadStart {
    paths;
    algorithm;
    table;
    batches = [];
    batchesDone = 0;
    next = 0;
    constructor(paths, algorithm, { prefix, batchSize, helpers }) {
        this.paths = paths;
        this.algorithm = algorithm;
        const algorithms = [algorithm];
        this.table = packJobs(paths.sort().map((path) => ({ path, algorithms })), prefix, batchSize);
        for (const helper of helpers) {
            helper.onReply = (reply) => {
                if (reply.type !== 'batch')
                    return;
                this.batches[reply.start / batchSize] = reply.results;
                this.batchesDone++;
            };
            helper.send({ type: 'table', table: this.table });
        }
    }
    /** Stops the workers after their current batch. */
    async end(threads) {
        const claimed = closeTable(this.table);
        await threads.until(() => this.batchesDone === claimed);
    }
    /** Ask in ascending order of path. A file that could not be read is left for a real job. */
    resultFor({ path, algorithms }) {
        const { paths, algorithm, table } = this;
        if (algorithms.length !== 1 || algorithms[0] !== algorithm)
            return undefined;
        while (paths[this.next] !== path && (paths[this.next] ?? path) < path)
            this.next++;
        const batch = this.batches[Math.floor(this.next / table.batchSize)];
        const offset = this.next % table.batchSize;
        const digest = paths[this.next] === path && batch?.digests[offset];
        if (!digest)
            return undefined;
        const content = { size: batch.sizes[offset], digests: {} };
        content.digests[algorithm] = digest;
        return content;
    }
}

// EXTERNAL MODULE: ./src/files/open-file.ts
var open_file = __nccwpck_require__(662);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __nccwpck_require__(6544);
// EXTERNAL MODULE: ./src/hashing/digester.ts
var hashing_digester = __nccwpck_require__(6789);
;// CONCATENATED MODULE: ./src/hashing/large-file.ts



const CHUNK_BYTES = 1024 * 1024;
/** How far the reader may run ahead of the slowest helper. */
const RING_CHUNKS = 16;
/** Rough time per byte. Only the proportions matter: they balance algorithms over threads. */
const COST = {
    crc32: 1,
    sha1: 3,
    sha224: 3,
    sha256: 3,
    blake2b: 5,
    sha384: 6,
    sha512: 6,
    md5: 7,
    blake2s: 8,
    'sha3-256': 10,
    'sha3-512': 18
};
function share(algorithms, threads) {
    const shares = Array.from({ length: threads }, () => ({ cost: 0, names: [] }));
    for (const algorithm of algorithms.toSorted((a, b) => COST[b] - COST[a])) {
        const lightest = shares.reduce((best, next) => (next.cost < best.cost ? next : best));
        lightest.cost += COST[algorithm];
        lightest.names.push(algorithm);
    }
    return shares.map(({ names }) => names);
}
function openLane(helper, algorithms) {
    const lane = { helper, chunksDone: 0 };
    helper.onReply = (reply) => {
        if (reply.type === 'chunk-done')
            lane.chunksDone++;
        if (reply.type === 'digests')
            lane.digests = reply.digests;
    };
    helper.send({ type: 'begin', algorithms });
    return lane;
}
/**
 * Hashes a large file on the main thread, which yields at every chunk while a system thread
 * reads the next. Helpers, if given, take some of the algorithms from the same bytes.
 */
class LargeFileReader {
    threads;
    meter;
    signal;
    ring = [];
    constructor(threads, meter, signal) {
        this.threads = threads;
        this.meter = meter;
        this.signal = signal;
    }
    async read(path, algorithms, helpers = []) {
        const [own = [], ...others] = share(algorithms, helpers.length + 1);
        const lanes = helpers.map((helper, index) => openLane(helper, others[index] ?? []));
        const slots = lanes.length > 0 ? RING_CHUNKS : 2;
        const digester = new hashing_digester/* Digester */.Y(own);
        let started = 0;
        let sent = 0;
        const nextBuffer = () => (this.ring[started++ % slots] ??= new Uint8Array(new SharedArrayBuffer(CHUNK_BYTES)));
        // Asking for chunk `sent` starts the read of the one after it, whose slot must be free.
        const slotIsFree = () => lanes.every((lane) => sent + 1 - lane.chunksDone < slots);
        let failure;
        try {
            for await (const chunk of (0,open_file/* readChunks */.zO)(path, nextBuffer, this.signal)) {
                for (const lane of lanes)
                    lane.helper.send({ type: 'chunk', chunk });
                sent++;
                digester.update(chunk);
                this.meter.addBytes(chunk.length);
                await this.threads.until(slotIsFree);
            }
        }
        catch (error) {
            this.threads.requireAlive();
            failure = (0,system_errors/* readFinding */.Gd)(error);
        }
        for (const lane of lanes)
            lane.helper.send({ type: 'finish' });
        await this.threads.until(() => lanes.every((lane) => lane.digests));
        if (failure)
            return failure;
        const all = digester.finish();
        for (const lane of lanes)
            Object.assign(all, lane.digests);
        const digests = Object.fromEntries(algorithms.map((algorithm) => [algorithm, all[algorithm]]));
        return { size: digester.size, digests };
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: ./src/hashing/sync-reader.ts




/** Large enough to make system calls cheap, small enough to stay in the processor's cache. */
const BUFFER_BYTES = 256 * 1024;
/** Hashes files with blocking reads into one reused buffer. */
class SyncReader {
    buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
    /** Without `onLargeChunk`, a file that does not fit the buffer is only measured. */
    read(path, algorithms, into, onLargeChunk) {
        let size = 0;
        let digests = '';
        try {
            const file = (0,open_file/* openFile */.Tq)(path);
            try {
                size = file.stats.size;
                if (size < BUFFER_BYTES)
                    digests = this.hashSmall(file, algorithms);
                else if (onLargeChunk)
                    digests = this.hashLarge(file, algorithms, onLargeChunk);
            }
            finally {
                (0,external_node_fs_.closeSync)(file.fd);
            }
        }
        catch (error) {
            into.findings.push([into.sizes.length, (0,system_errors/* readFinding */.Gd)(error)]);
        }
        into.sizes.push(size);
        into.digests.push(digests);
    }
    hashSmall(file, algorithms) {
        let length = 0;
        let got;
        do {
            got = (0,external_node_fs_.readSync)(file.fd, this.buffer, length, BUFFER_BYTES - length, length);
            length += got;
        } while (got > 0 && length < file.stats.size);
        (0,open_file/* requireUnchanged */.jr)(file, length);
        const data = new Uint8Array(this.buffer.buffer, 0, length);
        let digests = '';
        for (const algorithm of algorithms)
            digests += (0,hashing_digester/* digestOf */.o)(algorithm, data);
        return digests;
    }
    hashLarge(file, algorithms, onChunk) {
        const digester = new hashing_digester/* Digester */.Y(algorithms);
        while (digester.size <= file.stats.size) {
            const length = (0,external_node_fs_.readSync)(file.fd, this.buffer, 0, BUFFER_BYTES, digester.size);
            if (length === 0)
                break;
            digester.update(this.buffer.subarray(0, length));
            onChunk(length);
        }
        (0,open_file/* requireUnchanged */.jr)(file, digester.size);
        return Object.values(digester.finish()).join('');
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __nccwpck_require__(3136);
// EXTERNAL MODULE: ./src/engine/errors.ts
var errors = __nccwpck_require__(7679);
;// CONCATENATED MODULE: ./src/hashing/cores.ts

/** Each thread costs memory and start-up time, and past this many the disk is the limit. */
const MOST_THREADS = 16;
function readNumbers(path) {
    try {
        return (0,external_node_fs_.readFileSync)(path, 'latin1').trim().split(' ').map(Number);
    }
    catch {
        return [];
    }
}
/** Node 20 counts the host's cores even where a container's quota grants fewer. */
function quotaCores(cgroupRoot = '/sys/fs/cgroup') {
    const [quota = NaN, period = NaN] = [
        ...readNumbers(`${cgroupRoot}/cpu.max`),
        ...readNumbers(`${cgroupRoot}/cpu/cpu.cfs_quota_us`),
        ...readNumbers(`${cgroupRoot}/cpu/cpu.cfs_period_us`)
    ];
    return quota > 0 && period > 0 ? Math.ceil(quota / period) : Infinity;
}
/** Threads that may hash at once, the main thread among them. */
function usableThreads() {
    const chosen = Number(process.env.SUMGATE_THREADS);
    if (Number.isInteger(chosen) && chosen > 0)
        return Math.min(chosen, MOST_THREADS);
    const cores = process.getBuiltinModule('node:os').availableParallelism();
    return Math.min(cores, quotaCores(), MOST_THREADS);
}

;// CONCATENATED MODULE: ./src/hashing/threads.ts




/** The worker threads of one run, started on demand. */
class Threads {
    signal;
    workers = [];
    helpers = [];
    closed;
    allowed;
    death;
    wake;
    constructor(signal) {
        this.signal = signal;
        signal.addEventListener('abort', () => this.wake?.(), { once: true });
    }
    /** Up to `wanted` helpers, and any more that are running already. */
    enlist(wanted) {
        if (wanted > this.helpers.length) {
            this.allowed ??= usableThreads() - 1;
            while (this.helpers.length < Math.min(wanted, this.allowed))
                this.start();
        }
        return this.helpers;
    }
    /** Waits until replies have made `done` true. Throws on an abort or a worker's death. */
    async until(done) {
        for (;;) {
            this.requireAlive();
            if (done())
                return;
            await new Promise((resolve) => (this.wake = resolve));
        }
    }
    requireAlive() {
        this.signal.throwIfAborted();
        if (this.death)
            throw this.death;
    }
    /** May be called early, and again to wait for the end. */
    async close() {
        await (this.closed ??= Promise.all(this.workers.map((worker) => worker.terminate())));
    }
    start() {
        const { Worker } = process.getBuiltinModule('node:worker_threads');
        // The build puts the worker beside the bundle. The caller's flags need not suit a worker.
        const script = (0,external_node_path_.join)((0,external_node_path_.dirname)((0,external_node_url_.fileURLToPath)(import.meta.url)), 'worker.js');
        const worker = new Worker(script, { execArgv: [] });
        const helper = { send: (request) => worker.postMessage(request), onReply: () => { } };
        worker.on('message', (reply) => {
            helper.onReply(reply);
            this.wake?.();
        });
        worker.on('error', (error) => this.died((0,errors/* errorMessage */.gJ)(error)));
        worker.on('exit', (code) => this.died(`it exited with code ${code}`));
        this.workers.push(worker);
        this.helpers.push(helper);
    }
    died(cause) {
        this.death ??= new errors/* Failure */.HR({ code: 'internal', message: `A hashing worker died: ${cause}.` });
        this.wake?.();
    }
}

;// CONCATENATED MODULE: ./src/hashing/hasher.ts








const BATCH_FILES = 128;
const FILES_PER_CLOCK_READ = 8;
/** A worker pays for its start with about this much work. */
const FILES_PER_HELPER = 2048;
const BYTES_PER_HELPER = 32 * limits/* MIB */.D6;
function splitDigests(joined, algorithms) {
    const digests = {};
    let end = 0;
    for (const algorithm of algorithms) {
        digests[algorithm] = joined.slice(end, (end += hashing_algorithms/* FACTS */.qY[algorithm].digits));
    }
    return digests;
}
/**
 * Hashes files on disk in two rounds: every file that fits one read, in batches, and then the
 * rest, largest first. The main thread takes part in both, in short slices.
 */
class Hasher {
    prefix;
    meter;
    pacer;
    threads;
    smallReader = new SyncReader();
    largeReader;
    headStart;
    turn = Promise.resolve();
    constructor(prefix, meter, pacer) {
        this.prefix = prefix;
        this.meter = meter;
        this.pacer = pacer;
        this.threads = new Threads(pacer.signal);
        this.largeReader = new LargeFileReader(this.threads, meter, pacer.signal);
    }
    /** Starts workers early, so that they boot while files are still being selected. */
    prepareFor(files) {
        return this.threads.enlist(Math.floor(files / FILES_PER_HELPER));
    }
    /** For workers that would otherwise wait for the first call of `hash`. */
    startEarly(paths, algorithm) {
        const helpers = this.prepareFor(paths.length);
        if (helpers.length === 0)
            return;
        this.headStart = new HeadStart(paths, algorithm, {
            prefix: this.prefix,
            batchSize: BATCH_FILES,
            helpers
        });
    }
    /** Calls take turns, because they share the buffers and the workers. */
    hash(jobs) {
        const results = this.turn.then(() => this.hashNow(jobs));
        this.turn = results.catch(() => undefined);
        return results;
    }
    close() {
        return this.threads.close();
    }
    async hashNow(jobs) {
        const results = new Array(jobs.length);
        const open = await this.takeHeadStart(jobs, results);
        const large = [];
        await this.hashSmall(open?.map((index) => jobs[index]) ?? jobs, (position, size, result) => {
            const index = open?.[position] ?? position;
            if (result)
                results[index] = result;
            else
                large.push({ ...jobs[index], index, size });
        });
        if (large.length > 0)
            await this.hashLarge(large, results);
        return results;
    }
    /** Fills in what is hashed already, and returns the indices of the jobs that are still open. */
    async takeHeadStart(jobs, results) {
        const { headStart, meter } = this;
        if (!headStart)
            return undefined;
        this.headStart = undefined;
        await headStart.end(this.threads);
        const open = [];
        let bytes = 0;
        jobs.forEach((job, index) => {
            const content = headStart.resultFor(job);
            if (!content)
                return void open.push(index);
            results[index] = content;
            bytes += content.size;
        });
        meter.files += jobs.length - open.length;
        meter.addBytes(bytes);
        return open;
    }
    async hashSmall(jobs, onResult) {
        const take = (start, packed) => {
            let bytes = 0;
            this.unpack(jobs, start, packed, (index, size, result) => {
                if (result)
                    bytes += size;
                onResult(index, size, result);
            });
            this.meter.addBytes(bytes);
        };
        const helpers = jobs.length > BATCH_FILES ? this.prepareFor(jobs.length) : [];
        await this.shareOut(jobs, { helpers, batchSize: BATCH_FILES, take }, async (start) => {
            const packed = { sizes: [], digests: [], findings: [] };
            for (const job of jobs.slice(start, start + BATCH_FILES)) {
                this.smallReader.read((0,paths/* onDisk */.FC)(this.prefix, job.path), job.algorithms, packed);
                if (packed.sizes.length % FILES_PER_CLOCK_READ === 0 && this.pacer.due) {
                    await this.pacer.rest();
                }
            }
            take(start, packed);
        });
    }
    async hashLarge(jobs, results) {
        jobs.sort((a, b) => b.size - a.size);
        let bytesLeft = jobs.reduce((sum, job) => sum + job.size, 0);
        this.meter.expectBytes(bytesLeft);
        const readHere = async (job, helpers) => {
            const path = (0,paths/* onDisk */.FC)(this.prefix, job.path);
            results[job.index] = await this.largeReader.read(path, job.algorithms, helpers);
            this.meter.files++;
        };
        // A file that outweighs all the rest would leave threads idle: share its algorithms instead.
        for (let job = jobs[0]; job; job = jobs[0]) {
            const spare = job.algorithms.length - 1;
            if (spare === 0 || job.size < BYTES_PER_HELPER || job.size * 3 < bytesLeft * 2)
                break;
            await readHere(job, this.threads.enlist(spare).slice(0, spare));
            bytesLeft -= job.size;
            jobs.shift();
        }
        const take = (start, packed) => this.unpack(jobs, start, packed, (index, _size, result) => {
            if (result)
                results[jobs[index].index] = result;
        });
        const wanted = Math.min(jobs.length - 1, Math.floor(bytesLeft / BYTES_PER_HELPER));
        const helpers = jobs.length > 1 ? this.threads.enlist(wanted) : [];
        const round = { helpers, batchSize: 1, take, bytesRead: this.meter.sharedBytes };
        await this.shareOut(jobs, round, (index) => readHere(jobs[index]));
    }
    /** Runs `workHere` on each batch that no helper claims first, and waits for the others. */
    async shareOut(jobs, round, workHere) {
        const { helpers, batchSize, take, bytesRead } = round;
        if (helpers.length === 0) {
            for (let start = 0; start < jobs.length; start += batchSize)
                await workHere(start);
            return;
        }
        const table = packJobs(jobs, this.prefix, batchSize);
        let batchesLeft = table.batchEnds.length;
        for (const helper of helpers) {
            helper.onReply = (reply) => {
                if (reply.type !== 'batch')
                    return;
                take(reply.start, reply.results);
                batchesLeft--;
            };
            helper.send({ type: 'table', table, bytesRead });
        }
        for (let start = claimBatch(table); start !== undefined; start = claimBatch(table)) {
            await workHere(start);
            batchesLeft--;
            this.threads.requireAlive();
        }
        await this.threads.until(() => batchesLeft === 0);
    }
    /** `result` is undefined for a file that was left for the round of large files. */
    unpack(jobs, start, packed, onResult) {
        const findings = new Map(packed.findings);
        packed.sizes.forEach((size, offset) => {
            const joined = packed.digests[offset];
            const { algorithms } = jobs[start + offset];
            const result = joined
                ? { size, digests: splitDigests(joined, algorithms) }
                : findings.get(offset);
            if (result)
                this.meter.files++;
            onResult(start + offset, size, result);
        });
    }
}


/***/ }),

/***/ 3197:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ isContent)
/* harmony export */ });
function isContent(result) {
    return 'digests' in result;
}


/***/ }),

/***/ 7943:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _engine_content_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(235);
/* harmony import */ var _engine_rounds_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1337);
/* harmony import */ var _files_leave_out_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3365);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7099);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3923);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6544);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(3197);
/* harmony import */ var _report_rows_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(6425);
/* harmony import */ var _inline_checksums_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7786);
/* harmony import */ var _verify_compare_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7691);
/* harmony import */ var _verify_hints_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(5114);
/* harmony import */ var _expectations_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(8272);













function shown(context, { path, pattern }) {
    return pattern.absolute ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .withSlashes */ .sq)(context.disk.absolute(path)) : path;
}
function checkAbsolute(context, item) {
    const { absolutePaths } = context.settings;
    if (!item.pattern.absolute)
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('absolute-path');
    const finding = {
        code: 'absolute-path',
        message: 'The path is absolute, so it may not exist on another machine.'
    };
    if (absolutePaths === 'stop')
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('absolute-path', finding);
    if (absolutePaths === 'warn')
        context.warn({ ...finding, file: shown(context, item) });
    return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)('absolute-path', finding);
}
function checkExpectations({ settings }, state) {
    return settings.expect.map((expect) => {
        const message = (0,_expectations_js__WEBPACK_IMPORTED_MODULE_10__/* .judgePath */ .DQ)(expect, state, settings.allowBrokenLinks);
        if (message === '')
            return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)(expect);
        if (state.end === 'unknown')
            return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(expect, { code: 'unreadable', message });
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(expect, {
            code: message === _expectations_js__WEBPACK_IMPORTED_MODULE_10__/* .NO_SUCH_PATH */ .Ms ? 'missing' : 'unexpected-type',
            message
        });
    });
}
function checkAccess(context, { path }, state) {
    if (state.end === 'nothing')
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)('accessible');
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(context.disk.absolute(path), node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK | (state.end === 'dir' ? node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK : 0));
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('accessible');
    }
    catch (error) {
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('accessible', {
            code: 'unreadable',
            message: `Cannot be read: ${(0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .causeOf */ .rl)(error)}.`
        });
    }
}
function checkCase({ settings, tree }, { path }, state) {
    const found = settings.caseMatch ? tree.find(path) : undefined;
    const isRightlyAbsent = state.end === 'nothing' && settings.expect.includes('not-path');
    if (!found || isRightlyAbsent)
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)('case-match');
    if (!found.caseDiffers)
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('case-match');
    const message = `Its real name is ${found.path}.`;
    return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('case-match', {
        code: 'case-mismatch',
        message,
        expected: path,
        actual: found.path
    });
}
function examine(context, item, expected) {
    const { path, kind, named } = item;
    // A glob reports what it could not look at or into, since anything might be hidden there.
    if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
        return { path, checks: [(0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('accessible', kind)], expected };
    }
    const state = (0,_expectations_js__WEBPACK_IMPORTED_MODULE_10__/* .inspect */ .Nn)(context.disk.absolute(path));
    const absolute = checkAbsolute(context, item);
    const access = checkAccess(context, item, state);
    const checks = [
        absolute,
        ...checkExpectations(context, state),
        access,
        checkCase(context, item, state)
    ];
    const { algorithm = [], expect } = context.settings;
    const isReadable = state.end === 'file' && typeof kind !== 'object' && !(0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(access);
    // The digest of a file that should not be there could give away a short secret.
    if (!isReadable || (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(absolute) || expect.includes('not-path')) {
        return { path, checks, expected };
    }
    const algorithms = [...new Set([...algorithm, ...(0,_verify_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .algorithmsOf */ .w2)(expected)])];
    return {
        path,
        checks,
        expected,
        job: { path, algorithms: algorithms.length > 0 ? algorithms : ['sha256'] }
    };
}
function checkDigests(context, { checks, expected, job }, result) {
    const names = job?.algorithms ?? (0,_verify_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .algorithmsOf */ .w2)(expected);
    if (!result) {
        const message = 'A digest is expected, but there is no file to read.';
        const isExplained = checks.some(_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix);
        return names.map((name) => isExplained ? (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)(name) : (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(name, { code: 'not-a-file', message }));
    }
    if (!(0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_12__/* .isContent */ .a)(result))
        return names.map((name) => (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(name, result));
    if (expected.length === 0) {
        return names.map((name) => ({ ...(0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)(name), actual: result.digests[name] }));
    }
    const faults = [
        ...(0,_verify_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .findConflicts */ .Nk)(expected),
        ...(0,_verify_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .findAbsentAlgorithms */ .$L)(expected, context.settings.algorithm)
    ];
    if (faults.length > 0)
        return faults;
    // A preflight shows the current digest beside the expected one even where they agree.
    return (0,_verify_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .compareContent */ .TH)(expected, result).map((check) => {
        const actual = result.digests[check.name];
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(check) || !actual ? check : { ...check, expected: actual, actual };
    });
}
async function check(context) {
    const { settings } = context;
    const selection = await (0,_files_select_js__WEBPACK_IMPORTED_MODULE_5__/* .select */ .Lt)(context, settings.files ?? [], { asPaths: true });
    // Companions stay in: a guard against stray *.asc files must see them.
    (0,_files_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .leaveOut */ .ov)(context, selection, { companions: false });
    const expectedByPath = await (0,_inline_checksums_js__WEBPACK_IMPORTED_MODULE_7__/* .readInlineChecksums */ .Y)(context, selection);
    if (!expectedByPath)
        return;
    const wantsNothing = settings.expect.every((expect) => expect === 'not-path');
    for (const pattern of selection.unmatched()) {
        // A guard with braces could never fire.
        if (wantsNothing && !(0,_files_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .hasBraces */ .Rh)(pattern)) {
            context.addRow((0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .rowOf */ .OB)(pattern.line, [(0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('not-path')]));
        }
        else
            context.error((0,_files_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .noMatch */ .lX)(context, pattern));
    }
    // So does a glob all of whose matches are excluded.
    for (const [pattern, paths] of wantsNothing ? selection.reached : []) {
        if (!pattern.wildcards || paths.length === 0 || selection.filesOf(pattern).length > 0)
            continue;
        context.addRow((0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .rowOf */ .OB)(pattern.line, [(0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('not-path')]));
    }
    const hints = new _verify_hints_js__WEBPACK_IMPORTED_MODULE_9__/* .Hints */ .R(context);
    const options = { shown: (item) => shown(context, item) };
    await (0,_engine_rounds_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeInRounds */ .g)(context, [...selection.files.values()], options, async (round) => {
        const examined = [];
        for (const item of round) {
            examined.push(examine(context, item, expectedByPath.get(item.path) ?? []));
            if (context.pacer.due)
                await context.pacer.rest();
        }
        const results = await (0,_engine_content_js__WEBPACK_IMPORTED_MODULE_1__/* .hashFiles */ .yQ)(context, examined.flatMap(({ job }) => job ?? []));
        const rows = [];
        let next = 0;
        for (const item of examined) {
            const result = item.job && results[next++];
            const content = result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_12__/* .isContent */ .a)(result) ? result : undefined;
            const row = (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .rowOf */ .OB)(item.path, [...item.checks, ...checkDigests(context, item, result)], content);
            if (content && (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(row))
                await hints.explain(row, item.expected, content);
            rows.push(row);
        }
        return rows;
    });
}


/***/ }),

/***/ 8272:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ judgePath),
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   Ms: () => (/* binding */ NO_SUCH_PATH),
/* harmony export */   Nn: () => (/* binding */ inspect)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7679);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6544);
/** The table behind `expect`, and behind the library's `checkIs…` calls. */



const NO_SUCH_PATH = 'No such path.';
function stateOf(stats, isLink = false) {
    return { isLink, end: stats.isFile() ? 'file' : stats.isDirectory() ? 'dir' : 'other' };
}
function inspect(path) {
    let isLink = false;
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
        isLink = stats.isSymbolicLink();
        return stateOf(isLink ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path) : stats, isLink);
    }
    catch (error) {
        if ((0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbsence */ .Md)(error) || (0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) === 'ELOOP')
            return { isLink, end: 'nothing' };
        return { isLink, end: 'unknown', cause: (0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error) };
    }
}
/** Empty when the path is as expected, else the message. */
function judgePath(expect, state, allowBrokenLinks = false) {
    const { isLink, end } = state;
    if (end === 'unknown')
        return `Cannot be examined: ${state.cause}.`;
    if (expect === 'not-path')
        return end === 'nothing' ? '' : 'Path exists.';
    if (end === 'nothing') {
        if (expect === 'link' && isLink)
            return allowBrokenLinks ? '' : 'Bad link.';
        return NO_SUCH_PATH;
    }
    switch (expect) {
        case 'path':
            return '';
        case 'file':
            return end === 'file' ? '' : 'Not a file.';
        case 'not-file':
            return end === 'file' ? 'Is a file.' : '';
        case 'dir':
            return end === 'dir' ? '' : 'Not a directory.';
        case 'not-dir':
            return end === 'dir' ? 'Is a directory.' : '';
        case 'link':
            return isLink ? '' : 'Not a link.';
        case 'not-link':
            return isLink ? 'Is a link.' : '';
    }
}


/***/ }),

/***/ 7786:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ readInlineChecksums)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7099);
/* harmony import */ var _formats_dialects_bare_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7972);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9618);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2691);
/* harmony import */ var _verify_checksum_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1079);
/* harmony import */ var _verify_nameless_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(88);
/* harmony import */ var _verify_readings_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8159);







function groupBy(items, key) {
    const groups = new Map();
    for (const item of items) {
        const group = groups.get(key(item));
        if (group)
            group.push(item);
        else
            groups.set(key(item), [item]);
    }
    return groups;
}
/** A name means the selected path itself, else the files of that base name if it is listed once. */
function pairByName(context, entries, selection) {
    const { root, settings } = context;
    const paths = [...selection.files.keys()];
    const byPath = groupBy(paths, (path) => path.normalize());
    const named = entries.map((entry) => ({
        entry,
        base: ((0,_verify_readings_js__WEBPACK_IMPORTED_MODULE_5__/* .segmentsOf */ .OD)(entry.name ?? '').at(-1) ?? '').normalize(),
        exact: (0,_verify_readings_js__WEBPACK_IMPORTED_MODULE_5__/* .spellingsOf */ .Hz)(entry)
            .map((name) => byPath.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathFrom */ .Iw)(root, '.', name).normalize()))
            .find(Boolean)
    }));
    const taken = new Set(named.flatMap(({ exact }) => exact ?? []));
    const free = paths.filter((path) => !taken.has(path));
    const byBase = groupBy(free, (path) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(path).normalize());
    const listedByBase = groupBy(named.filter(({ exact }) => !exact), ({ base }) => base);
    const pairs = [];
    const unused = [];
    for (const { entry, base, exact } of named) {
        const isUnique = () => listedByBase.get(base)?.every((other) => other.entry.name === entry.name) ?? false;
        const namesakes = base === settings.asFile?.normalize() ? free : byBase.get(base);
        const matched = exact ?? (namesakes && isUnique() ? namesakes : []);
        for (const path of matched)
            pairs.push([path, entry]);
        if (matched.length === 0)
            unused.push(entry);
    }
    const [first] = unused;
    if (first) {
        // Beside a file without a digest, a digest without a file is most likely a misspelt name.
        const allCovered = new Set(pairs.map(([path]) => path)).size === paths.length;
        context.raise(allCovered ? 'warn' : 'fail', {
            code: 'no-match',
            message: `${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(unused.length, 'digest is', 'digests are')} for no selected file, such as the one for ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)(first.name ?? '', 200)}.`,
            file: _verify_checksum_files_js__WEBPACK_IMPORTED_MODULE_3__/* .INLINE */ .qA,
            line: first.line
        });
    }
    return pairs;
}
/** Undefined when `checksums` cannot be read in full. The problems then say why. */
async function readInlineChecksums(context, selection) {
    const expected = new Map();
    if (context.settings.checksums === undefined)
        return expected;
    const [list] = (await (0,_verify_checksum_files_js__WEBPACK_IMPORTED_MODULE_3__/* .loadChecksumFiles */ .Xl)(context)) ?? [];
    if (!list || context.hasFailed)
        return undefined;
    const pairs = (0,_verify_nameless_js__WEBPACK_IMPORTED_MODULE_4__/* .isPositional */ .jA)(list.entries)
        ? (0,_verify_nameless_js__WEBPACK_IMPORTED_MODULE_4__/* .pairWithFiles */ .UB)(list.entries, selection)
        : pairByName(context, list.entries, selection);
    for (const [path, entry] of pairs) {
        const digests = expected.get(path) ?? [];
        expected.set(path, digests);
        if (entry.digest === _formats_dialects_bare_js__WEBPACK_IMPORTED_MODULE_1__/* .SKIP */ ._.digest)
            continue;
        digests.push({ entry, algorithm: (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmFor */ .pQ)(entry, list.preferred), file: _verify_checksum_files_js__WEBPACK_IMPORTED_MODULE_3__/* .INLINE */ .qA });
    }
    return expected;
}


/***/ }),

/***/ 1079:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  qA: () => (/* binding */ INLINE),
  Xl: () => (/* binding */ loadChecksumFiles),
  yy: () => (/* binding */ preferredAlgorithms)
});

// EXTERNAL MODULE: ./src/engine/errors.ts
var errors = __nccwpck_require__(7679);
// EXTERNAL MODULE: ./src/engine/limits.ts
var limits = __nccwpck_require__(7100);
// EXTERNAL MODULE: ./src/files/chunks.ts
var chunks = __nccwpck_require__(201);
// EXTERNAL MODULE: ./src/files/leave-out.ts
var leave_out = __nccwpck_require__(3365);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __nccwpck_require__(7099);
// EXTERNAL MODULE: ./src/files/select.ts + 2 modules
var files_select = __nccwpck_require__(3923);
// EXTERNAL MODULE: ./src/files/source.ts
var source = __nccwpck_require__(2298);
// EXTERNAL MODULE: ./src/formats/parse.ts + 12 modules
var parse = __nccwpck_require__(5414);
// EXTERNAL MODULE: ./src/hashing/algorithms.ts
var algorithms = __nccwpck_require__(4564);
// EXTERNAL MODULE: ./src/signatures/document.ts + 1 modules
var signatures_document = __nccwpck_require__(6961);
// EXTERNAL MODULE: ./src/hashing/digester.ts
var digester = __nccwpck_require__(6789);
// EXTERNAL MODULE: ./src/hashing/types.ts
var types = __nccwpck_require__(3197);
// EXTERNAL MODULE: ./src/signatures/types.ts
var signatures_types = __nccwpck_require__(9858);
;// CONCATENATED MODULE: ./src/modes/verify/published.ts







async function checkPublishedList(context, local, data) {
    const { tree } = context;
    const asset = tree.exact((0,paths/* baseOf */.bx)(local));
    if (!asset)
        return;
    const [result] = asset.kind === 'file'
        ? await tree.source.hash([{ path: asset.path, algorithms: ['sha256'] }])
        : [(0,source/* whyNotAFile */.B)(asset.kind)];
    if (result && !(0,types/* isContent */.a)(result))
        return context.error({ ...result, file: asset.path });
    if (result?.digests.sha256 === (0,digester/* digestOf */.o)('sha256', data))
        return;
    context.error({
        code: 'mismatch',
        message: `The release's ${asset.path} differs from the one in the working directory.`,
        hint: 'Upload the list that the build wrote.',
        file: local
    });
}
/** Two signatures of one list differ in their bytes, so the published one is verified, not compared. */
async function checkPublishedSignature(context, local, data, keyring) {
    const { tree } = context;
    const asset = tree.exact((0,paths/* baseOf */.bx)(local));
    if (!asset)
        return;
    try {
        await keyring.verify(await (0,signatures_document/* readSignatureFile */.L6)({ tree, path: asset.path }), (0,signatures_types/* inMemory */.ZK)(data));
    }
    catch (error) {
        const finding = (0,errors/* findingOf */.hD)(error);
        context.error({ ...finding, message: `The release's ${asset.path}: ${finding.message}` });
    }
}

;// CONCATENATED MODULE: ./src/modes/verify/checksum-files.ts











const INLINE = '(checksums)';
const STDIN = '(standard input)';
/** A generous guess, from which to start workers before the list is parsed. */
const BYTES_PER_ENTRY = 128;
function preferredAlgorithms(context, fileName) {
    const named = fileName === undefined ? undefined : (0,algorithms/* algorithmInFileName */.UF)((0,paths/* baseOf */.bx)(fileName));
    const chosen = context.settings.algorithm ?? [];
    if (!named)
        return chosen;
    return chosen.length === 0 || chosen.includes(named) ? [named, ...chosen] : [...chosen, named];
}
/** Each line of `checksums-file` that finds something in the tree, with what it finds. */
async function placesIn(context, tree, lines) {
    const selection = await (0,files_select/* select */.Lt)(context, lines, { tree, input: 'checksums-file' });
    const origin = tree.source.remote ? 'release' : 'working-directory';
    const isSignature = (path) => leave_out/* SIGNATURE_SUFFIXES */.tX.some((end) => path.endsWith(end) && selection.files.has(path.slice(0, -end.length)));
    const places = new Map();
    for (const pattern of selection.reached.keys()) {
        const found = selection
            .filesOf(pattern)
            .sort()
            .flatMap((path) => {
            const { kind, named } = selection.files.get(path) ?? {};
            if (!kind || (!named && isSignature(path)))
                return [];
            const read = async () => {
                if (kind !== 'file')
                    throw new errors/* Failure */.HR((0,source/* whyNotAFile */.B)(kind));
                return tree.source.read(path, limits/* CHECKSUM_FILE_LIMIT */.$v);
            };
            return [{ shown: (0,files_select/* shownPath */.pS)(context, selection, path), origin, path, read }];
        });
        places.set(pattern.line, found);
    }
    return places;
}
async function findPlaces(context) {
    const { settings, host, localTree, tree } = context;
    const places = new Map();
    const { checksums, checksumsFile = [] } = settings;
    if (checksums !== undefined)
        places.set(INLINE, inlinePlace(checksums));
    const { stdin } = host;
    const lines = checksumsFile.filter((line) => !stdin || line !== '-');
    if (stdin && lines.length < checksumsFile.length) {
        const read = () => (0,chunks/* collect */.Fo)(stdin, limits/* CHECKSUM_FILE_LIMIT */.$v);
        places.set(STDIN, { shown: STDIN, origin: 'stdin', read });
    }
    if (lines.length === 0)
        return [...places.values()];
    const published = tree === localTree ? undefined : await placesIn(context, tree, lines);
    for (const [line, local] of await placesIn(context, localTree, lines)) {
        const found = local.length > 0 ? local : (published?.get(line) ?? []);
        for (const place of found)
            places.set(place.shown, place);
        if (found.length > 0)
            continue;
        const near = localTree.find((0,paths/* pathFrom */.Iw)(context.root, '.', line));
        context.error({
            code: /[*?]/.test(line) || near?.kind === 'folder' ? 'no-match' : 'missing',
            message: `No checksum file ${line} in ${context.root}${published ? ' or among the assets' : ''}.`,
            ...(near?.caseDiffers && { hint: `${near.path} differs only in letter case.` })
        });
    }
    return [...places.values()];
}
function inlinePlace(text) {
    const read = async () => {
        if (text.length > limits/* CHECKSUM_FILE_LIMIT */.$v.bytes)
            throw (0,limits/* tooLarge */.g$)(limits/* CHECKSUM_FILE_LIMIT */.$v);
        // YAML and shells drop the final line end, which a signify signature covers.
        return Buffer.from(text.endsWith('\n') ? text : `${text}\n`);
    };
    return { shown: INLINE, origin: 'inline', read };
}
function detachedSignatures(context, { origin, path }) {
    const { settings, root, localTree, tree } = context;
    if (origin === 'inline')
        return [];
    if (settings.signature !== undefined) {
        const wanted = (0,paths/* pathFrom */.Iw)(root, '.', settings.signature);
        const holder = [localTree, tree].find((candidate) => candidate.exact(wanted));
        if (holder) {
            return [{ tree: holder, path: holder.exact(wanted)?.path ?? wanted, demanded: true }];
        }
        throw new errors/* Failure */.HR({ code: 'unsigned', message: `Its signature ${wanted} does not exist.` });
    }
    if (path === undefined)
        return [];
    const local = (0,signatures_document/* signaturesBeside */.Oc)(localTree, path);
    return local.length > 0 || tree === localTree ? local : (0,signatures_document/* signaturesBeside */.Oc)(tree, (0,paths/* baseOf */.bx)(path));
}
async function load(context, place, keyring) {
    const { shown: file, origin, path } = place;
    const data = await place.read();
    const { remote } = context.tree.source;
    if (!remote && !context.settings.files) {
        context.disk.hasher.prepareFor(data.length / BYTES_PER_ENTRY);
    }
    const document = await (0,signatures_document/* openDocument */.EJ)(data, file, detachedSignatures(context, place), keyring);
    const { text, firstLine, signature } = document;
    if (keyring && !signature)
        throw new errors/* Failure */.HR((0,signatures_document/* unsigned */.ad)('this list'));
    if (signature?.status === 'skipped')
        context.warn({ ...signatures_document/* NOT_CHECKED */.mI, file });
    const positional = origin === 'inline';
    const folder = remote || path === undefined ? '.' : (0,paths/* folderOf */.yS)(path);
    const isFile = (name) => [folder, '.'].some((base) => context.tree.exact((0,paths/* pathFrom */.Iw)(context.root, base, name))?.kind === 'file');
    const { entries, problems } = await (0,parse/* parseChecksums */.y)(text, { file, firstLine, positional, isFile }, context.pacer);
    for (const problem of [...document.problems, ...problems]) {
        context.raise(problem.severity === 'error' ? 'fail' : 'warn', problem);
    }
    const whole = problems.every((problem) => problem.severity === 'warning');
    if (entries.length === 0 && whole) {
        context.error({ code: 'nothing-checked', message: 'The list has no entries.', file });
    }
    if (remote && origin === 'working-directory')
        await checkPublishedList(context, file, data);
    if (remote && keyring && signature?.file && signature.origin === 'working-directory') {
        await checkPublishedSignature(context, signature.file, data, keyring);
    }
    return {
        info: {
            path: file,
            origin,
            entries: entries.length,
            notSelected: 0,
            ...(signature && { signature })
        },
        path: remote && path !== undefined ? (0,paths/* baseOf */.bx)(path) : path,
        folder,
        entries,
        preferred: preferredAlgorithms(context, path),
        whole
    };
}
/** Undefined when one of them is absent, untrusted or empty. The problems then say why. */
async function loadChecksumFiles(context, keyring) {
    const places = await findPlaces(context);
    let usable = !context.hasFailed;
    if (context.settings.signature && places.filter(({ origin }) => origin !== 'inline').length > 1) {
        throw new errors/* UsageError */.eb('signature belongs to one checksum file, but checksums-file gives several.');
    }
    const lists = [];
    for (const place of places) {
        try {
            lists.push(await load(context, place, keyring));
        }
        catch (error) {
            context.error({ file: place.shown, ...(0,errors/* findingOf */.hD)(error) });
            usable = false;
        }
    }
    context.report.checksumFiles = lists.map(({ info }) => info);
    return usable && lists.every(({ entries }) => entries.length > 0) ? lists : undefined;
}


/***/ }),

/***/ 7691:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ findAbsentAlgorithms),
/* harmony export */   HP: () => (/* binding */ compareSize),
/* harmony export */   Nk: () => (/* binding */ findConflicts),
/* harmony export */   TH: () => (/* binding */ compareContent),
/* harmony export */   w2: () => (/* binding */ algorithmsOf)
/* harmony export */ });
/* harmony import */ var _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4564);
/* harmony import */ var _report_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6425);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2691);
/** Expected against found. Pure, and shared with the modes that take inline checksums. */



const ALONE = new Map(_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.map((algorithm) => [algorithm, [algorithm]]));
/** Nearly every row of a large run has just one of these. Shared, they spare the collector. */
const PASSED_ALONE = new Map(_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.map((algorithm) => [
    algorithm,
    Object.freeze([Object.freeze((0,_report_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .passed */ .bF)(algorithm))])
]));
/** Files with one digest share one array, which saves memory and lets batches skip a lookup. */
function algorithmsOf(expected) {
    const [first] = expected;
    if (!first || expected.length > 1)
        return [...new Set(expected.map(({ algorithm }) => algorithm))];
    return ALONE.get(first.algorithm) ?? [];
}
function findConflicts(expected) {
    if (expected.length < 2)
        return [];
    return algorithmsOf(expected).flatMap((algorithm) => {
        const [first, ...others] = expected.filter((item) => item.algorithm === algorithm);
        const rival = others.find(({ entry }) => entry.digest !== first?.entry.digest);
        if (!first || !rival)
            return [];
        const place = ({ file, entry }) => `${entry.digest} (${file}, line ${entry.line})`;
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)(algorithm, {
            code: 'conflict',
            message: `Two different ${_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].title} digests are given: ${place(first)} and ${place(rival)}.`,
            hint: 'Was a new list appended to an old one?',
            file: rival.file,
            line: rival.entry.line
        });
    });
}
function findAbsentAlgorithms(expected, required = []) {
    return required
        .filter((algorithm) => !expected.some((item) => item.algorithm === algorithm))
        .map((algorithm) => {
        const given = algorithmsOf(expected).map((name) => _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[name].title);
        const only = given.length > 0 ? `only ${given.join(', ')} is` : 'no digest is';
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)(algorithm, {
            code: 'wrong-algorithm',
            message: `algorithm demands ${_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].title}, but ${only} given for this file.`,
            ...(expected[0] && { file: expected[0].file, line: expected[0].entry.line })
        });
    });
}
function compareSize(expected, actual, where) {
    const sizes = { expected: String(expected), actual: String(actual) };
    if (expected === actual)
        return { name: 'size', status: 'passed', ...sizes };
    return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)('size', {
        code: 'mismatch',
        message: `The size is ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(actual, 'byte')}, not ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(expected, 'byte')}.`,
        ...sizes,
        ...(actual < expected && {
            hint: `The file is cut short by ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(expected - actual, 'byte')}.`
        }),
        ...where
    });
}
/** A check that passes repeats no digest: the row has it, and a large report is half the size. */
function compareDigest({ entry, algorithm, file }, content) {
    const { digest: expected, line } = entry;
    const actual = content.digests[algorithm];
    if (actual === expected)
        return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .passed */ .bF)(algorithm);
    const message = `The ${_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].title} digest does not match.`;
    return (0,_report_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)(algorithm, { code: 'mismatch', message, expected, actual, file, line });
}
/** One check for each algorithm, and one for the size where entries state it. */
function compareContent(expected, content) {
    const [only] = expected;
    if (only && expected.length === 1 && only.entry.size === undefined) {
        const isRight = content.digests[only.algorithm] === only.entry.digest;
        return (isRight && PASSED_ALONE.get(only.algorithm)) || [compareDigest(only, content)];
    }
    const checks = [];
    const keep = (check) => {
        const index = checks.findIndex(({ name }) => name === check.name);
        if (index < 0)
            checks.push(check);
        else if (check.status === 'failed')
            checks[index] = check;
    };
    for (const item of expected) {
        const { size, line } = item.entry;
        if (size !== undefined)
            keep(compareSize(size, content.size, { file: item.file, line }));
        keep(compareDigest(item, content));
    }
    return checks;
}


/***/ }),

/***/ 5114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Hints)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);
/* harmony import */ var _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7100);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7099);
/* harmony import */ var _formats_impostors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8106);
/* harmony import */ var _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4564);
/* harmony import */ var _hashing_digester_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6789);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3197);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2691);








const IN_MEMORY = { bytes: 16 * _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, of: 'a hint' };
const BUDGET = { bytes: 256 * _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, files: 500, downloads: 20 };
const PAGE_NAME = /\.(?:x?html?|xml|svg|php|vue|md|txt)$/i;
const GIT_ADVICE = 'Check git’s core.autocrlf, and mark the file -text in .gitattributes.';
function fromContent(path, data, { algorithm, entry }) {
    const text = data.toString('latin1');
    if ((0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_3__/* .isLfsPointer */ .NS)(text)) {
        const right = text.includes(entry.digest) ? ' to the right content' : '';
        return `The file is a Git LFS pointer${right}. Check out with lfs: true.`;
    }
    const matches = (variant) => variant !== text && (0,_hashing_digester_js__WEBPACK_IMPORTED_MODULE_5__/* .digestOf */ .o)(algorithm, Buffer.from(variant, 'latin1')) === entry.digest;
    const unix = text.replaceAll('\r\n', '\n');
    if (matches(unix)) {
        return `Line ends were converted: it matches with LF in place of CRLF. ${GIT_ADVICE}`;
    }
    if (matches(unix.replaceAll('\n', '\r\n'))) {
        return `Line ends were converted: it matches with CRLF in place of LF. ${GIT_ADVICE}`;
    }
    if (matches(text.slice(0, text.endsWith('\r\n') ? -2 : text.endsWith('\n') ? -1 : undefined))) {
        return 'It matches without its final newline.';
    }
    if (matches(`${text}\n`) || matches(`${text}\r\n`)) {
        return 'It matches with one more final newline.';
    }
    if ((0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_3__/* .isHtml */ ._6)(text.slice(0, 1024).replace(/^\xef\xbb\xbf/, '')) && !PAGE_NAME.test((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path))) {
        return 'The file is an HTML page. The download probably failed.';
    }
    return undefined;
}
class Hints {
    context;
    bytesLeft = BUDGET.bytes;
    readsLeft;
    owners = new Map();
    unindexed = [];
    constructor(context) {
        this.context = context;
        this.readsLeft = context.tree.source.remote ? BUDGET.downloads : BUDGET.files;
    }
    /** Tells whose digests are whose. Nothing is indexed until a file fails. */
    know(owners) {
        this.unindexed.push(owners);
    }
    async explain(row, expected, content) {
        const mismatches = row.checks.filter((check) => check.code === 'mismatch');
        const check = mismatches.find(({ name }) => Object.hasOwn(_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_4__/* .FACTS */ .qY, name));
        const wanted = expected.find(({ entry }) => entry.digest === check?.expected);
        if (!check || !wanted)
            return;
        const cutShort = mismatches.find(({ name }) => name === 'size')?.hint;
        const agreeing = row.checks.filter(({ name, status }) => status === 'passed' && name in _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_4__/* .FACTS */ .qY);
        const hint = this.fromDigests(wanted, content) ??
            (await this.fromReading(row.path, wanted, content.size)) ??
            cutShort ??
            (agreeing.length > 0
                ? `${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(agreeing.length, 'other digest matches', 'other digests match')}, so this one was probably recorded wrongly.`
                : undefined);
        if (hint)
            check.hint = hint;
    }
    fromDigests({ algorithm, entry }, content) {
        if (content.size === 0)
            return 'The file is empty. The download or the build probably failed.';
        if (entry.digest === (0,_hashing_digester_js__WEBPACK_IMPORTED_MODULE_5__/* .digestOf */ .o)(algorithm, new Uint8Array())) {
            return 'The expected digest is that of empty input: the checksum was made before the file was written.';
        }
        for (const owners of this.unindexed.splice(0)) {
            for (const [digest, name] of owners())
                this.owners.set(digest, name);
        }
        const owner = this.owners.get(content.digests[algorithm] ?? '');
        return owner && `This is the digest listed for ${owner}: the files are swapped or renamed.`;
    }
    spend(size) {
        if (this.readsLeft === 0 || size > this.bytesLeft)
            return false;
        this.readsLeft--;
        this.bytesLeft -= size;
        return true;
    }
    async fromReading(path, wanted, size) {
        const { source } = this.context.tree;
        const { digest } = wanted.entry;
        const others = (0,_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_4__/* .algorithmsOfLength */ .kM)(digest.length).filter((name) => name !== wanted.algorithm);
        const inMemory = size <= IN_MEMORY.bytes;
        if ((!inMemory && others.length === 0) || !this.spend(size))
            return undefined;
        let digestIn;
        if (inMemory) {
            const data = await source.read(path, IN_MEMORY).catch(_engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD);
            if (!Buffer.isBuffer(data))
                return undefined;
            const hint = fromContent(path, data, wanted);
            if (hint)
                return hint;
            digestIn = (algorithm) => (0,_hashing_digester_js__WEBPACK_IMPORTED_MODULE_5__/* .digestOf */ .o)(algorithm, data);
        }
        else {
            const [result] = await source.hash([{ path, algorithms: others }]);
            digestIn = (algorithm) => result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_7__/* .isContent */ .a)(result) ? result.digests[algorithm] : undefined;
        }
        const other = others.find((algorithm) => digestIn(algorithm) === digest);
        if (!other)
            return undefined;
        const fix = wanted.entry.algorithm ? 'Its tag is wrong.' : `Set algorithm: ${other}.`;
        return `It matches as ${_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_4__/* .FACTS */ .qY[other].title}. ${fix}`;
    }
}


/***/ }),

/***/ 88:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   UB: () => (/* binding */ pairWithFiles),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   jA: () => (/* binding */ isPositional)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7099);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2691);



/** Whether inline digests go by position. They cannot go by position and by name at once. */
function isPositional(entries) {
    const unnamed = entries.find(({ name }) => name === null);
    if (unnamed && entries.some(({ name }) => name !== null)) {
        throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`checksums mixes named and unnamed digests: line ${unnamed.line} has no name. Use one or the other.`);
    }
    return unnamed !== undefined;
}
/** Pairs each line of `files` with its digest. A glob that matches nothing is reported as such. */
function pairWithFiles(entries, selection) {
    const patterns = [...(selection?.reached.keys() ?? [])];
    // One line may hold several digests of its file.
    const byLine = new Map();
    for (const entry of entries)
        byLine.set(entry.line, [...(byLine.get(entry.line) ?? []), entry]);
    if (!selection || patterns.length !== byLine.size) {
        throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`checksums has ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(byLine.size, 'unnamed digest')}, but files has ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(patterns.length, 'line')}. Give one digest for each line, or - to skip one.`);
    }
    const groups = [...byLine.values()];
    return patterns.flatMap((pattern, index) => {
        const [path, ...others] = selection.filesOf(pattern);
        const isUnmatched = selection.reached.get(pattern)?.length === 0;
        if (others.length > 0 || (path === undefined && !isUnmatched)) {
            const files = (0,_report_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(path === undefined ? 0 : others.length + 1, 'file');
            throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`With unnamed checksums, each line of files must give one file, but ${pattern.line} gives ${files}.`);
        }
        if (path === undefined)
            return [];
        return (groups[index] ?? []).map((entry) => [path, entry]);
    });
}
function namesake(path) {
    const stem = path?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i, '').replace(/(?<=[^/])\.[^./]+$/, '');
    return stem === path ? undefined : stem;
}
/** The file that a list without names speaks for. Undefined if `files` does not select it. */
function subjectOf(context, list, selection, lists) {
    const stem = namesake(list.path);
    const named = stem && (context.tree.exact(stem)?.path ?? stem);
    if (named && (!selection || selection.covers(named)))
        return named;
    const [only, ...others] = selection?.files.keys() ?? [];
    const hasOwnList = only !== undefined && lists.some(({ path }) => namesake(path) === only);
    const belongsElsewhere = lists.length > 1 && named && (hasOwnList || context.tree.exact(named));
    if (belongsElsewhere)
        return undefined;
    if (only !== undefined && others.length === 0)
        return only;
    if (selection?.files.size === 0)
        return undefined;
    throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(list.info.path)} has a digest but no name. Let files select the one file that it is for.`);
}


/***/ }),

/***/ 8159:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   OD: () => (/* binding */ segmentsOf),
/* harmony export */   jN: () => (/* binding */ resolveNames)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7099);

/** Bounds on the fallbacks, each of which is one more pass over the entries. */
const MOST_LEVELS = 16;
const MOST_FOLDERS = 8;
const BAGIT_ESCAPES = { '%0A': '\n', '%0D': '\r', '%25': '%' };
function spellingsOf(entry) {
    const written = entry.spellings ?? [entry.name];
    const others = written.flatMap((name) => [
        name.replace(/%(?:0A|0D|25)/gi, (escape) => BAGIT_ESCAPES[escape.toUpperCase()] ?? escape),
        name.replaceAll('\\', '/')
    ]);
    return [...new Set([...written, ...others])];
}
function locate(context, way, entry, selection) {
    const written = entry.spellings?.[0] ?? entry.name;
    if (way.isAmbiguous?.(entry.name))
        return undefined;
    // Nearly every name is found just as it is written.
    const likeliest = way.paths(written)[0] ?? '.';
    const selected = selection?.files.get(likeliest);
    if (selected?.kind)
        return selected;
    const direct = context.tree.find(likeliest, true);
    if (direct?.path === likeliest)
        return direct;
    let near;
    // A client that does not encode a + on upload has it stored as a period.
    const spellings = spellingsOf(entry).flatMap((name) => context.tree.source.remote ? [name, name.replaceAll('+', ' ')] : name);
    for (const name of spellings) {
        for (const path of way.paths(name)) {
            const found = context.tree.find(path, !_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .IS_WINDOWS */ .H8);
            if (!found)
                continue;
            const asWritten = (name === written || name === entry.name) && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(found.path) === (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(path);
            if (!found.caseDiffers)
                return asWritten ? found : { ...found, respelt: true };
            near ??= { ...found, respelt: true };
        }
    }
    return near;
}
function segmentsOf(name) {
    return name.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.');
}
function sharedFolderCount(entries) {
    let shared = segmentsOf(entries[0]?.name ?? '').slice(0, -1);
    for (const { name } of entries) {
        const folders = segmentsOf(name ?? '').slice(0, -1);
        const differsAt = shared.findIndex((folder, index) => folder !== folders[index]);
        if (differsAt >= 0)
            shared = shared.slice(0, differsAt);
        if (shared.length === 0)
            break;
    }
    return shared.length;
}
/** Groups distinct paths by base name. */
function byBaseName(paths) {
    const groups = new Map();
    for (const path of paths) {
        const base = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(path));
        groups.set(base, (groups.get(base) ?? new Set()).add(path));
    }
    return groups;
}
function* fallbackWays({ root }, list, entries, selection) {
    const selected = [...(selection?.files.values() ?? [])].filter(({ kind }) => kind);
    const selectedFolders = new Set([
        ...(selection?.patterns ?? []).flatMap((pattern) => {
            if (pattern.excludes)
                return [];
            return selection?.files.get(pattern.root)?.named ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(pattern.root) : pattern.root;
        }),
        ...selected.map(({ path }) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))
    ]);
    const nearby = [...selectedFolders].slice(0, MOST_FOLDERS);
    const shared = sharedFolderCount(entries);
    for (let dropped = shared; dropped > Math.max(0, shared - MOST_LEVELS); dropped--) {
        for (const folder of new Set([list.folder, '.', ...nearby])) {
            const paths = (name) => [
                (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathFrom */ .Iw)(root, folder, segmentsOf(name).slice(dropped).join('/'))
            ];
            yield { reading: 'without-shared-folders', paths };
        }
    }
    const base = (name) => segmentsOf(name).at(-1) ?? name;
    const listed = byBaseName(entries.map(({ name }) => segmentsOf(name ?? '').join('/')));
    const listedTwice = (name) => (listed.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(base(name)))?.size ?? 0) > 1;
    for (const folder of new Set([list.folder, '.'])) {
        const paths = (name) => [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathFrom */ .Iw)(root, folder, base(name))];
        yield { reading: 'base-name', paths, isAmbiguous: listedTwice };
    }
    if (!selection)
        return;
    const onDisk = byBaseName(selected.map(({ path }) => path));
    const formerFolders = new Set(nearby);
    for (const [pattern, [reached]] of selection.reached) {
        if (!selection.files.get(pattern.root)?.named) {
            formerFolders.add(pattern.root).add(reached ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(reached) : pattern.root);
        }
    }
    const namesakes = (name) => [...(onDisk.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(base(name))) ?? [])];
    yield {
        reading: 'base-name',
        // A file that is gone could have been in any of the selected folders.
        paths: (name) => [
            ...namesakes(name).slice(0, 1),
            ...[...formerFolders].map((folder) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)(folder, base(name)))
        ],
        isAmbiguous: (name) => listedTwice(name) || (onDisk.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(base(name)))?.size ?? 0) > 1
    };
}
async function resolveNames(context, list, entries, selection) {
    const { root, pacer, tree } = context;
    const attempt = async (way) => {
        const found = [];
        for (const entry of entries) {
            found.push(locate(context, way, entry, selection));
            if (found.length % 4096 === 0 && pacer.due)
                await pacer.rest();
        }
        return { way, found };
    };
    const isFile = (found) => found !== undefined && found.kind !== 'folder' && found.path !== list.path;
    const score = ({ found }, favourSelected) => {
        const weights = new Map();
        for (const { path, caseDiffers } of found.filter(isFile)) {
            const selected = favourSelected && selection?.files.has(path);
            weights.set(path, (caseDiffers ? 0.5 : 1) * (selected ? 1.001 : 1));
        }
        return [...weights.values()].reduce((sum, weight) => sum + weight, 0);
    };
    const best = (candidates, rate) => {
        const rates = candidates.map(rate);
        return candidates[rates.indexOf(Math.max(...rates))];
    };
    const plain = [];
    for (const folder of new Set([list.folder, '.'])) {
        const reading = list.path !== undefined && plain.length === 0 ? 'checksum-folder' : 'working-directory';
        const resolved = await attempt({ reading, paths: (name) => [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathFrom */ .Iw)(root, folder, name)] });
        if (resolved.found.every((found) => isFile(found) && !found.caseDiffers))
            return resolved;
        plain.push(resolved);
    }
    let chosen = best(plain, (candidate) => score(candidate, false));
    // Assets have no folders, so there a name with one is no sign of a missing file.
    if (chosen.found.some(isFile) && !tree.source.remote)
        return chosen;
    let chosenScore = score(chosen, true);
    for (const way of fallbackWays(context, list, entries, selection)) {
        const candidate = await attempt(way);
        const candidateScore = score(candidate, true);
        if (candidateScore > chosenScore)
            [chosen, chosenScore] = [candidate, candidateScore];
    }
    if (chosenScore > 0 || !selection)
        return chosen;
    // Every file is gone. Take the reading under which `files` would have noticed.
    const covered = ({ way }) => entries.filter(({ name }) => way.paths(name ?? '').some((path) => selection.covers(path)))
        .length;
    const plainest = best(plain, covered);
    if (covered(plainest) > 0)
        return plainest;
    const others = [...fallbackWays(context, list, entries, selection)].map((way) => ({
        way,
        found: []
    }));
    return best([plainest, ...others], covered);
}


/***/ }),

/***/ 3933:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  verify: () => (/* binding */ verify)
});

// EXTERNAL MODULE: ./src/engine/concurrency.ts
var concurrency = __nccwpck_require__(2585);
// EXTERNAL MODULE: ./src/engine/limits.ts
var limits = __nccwpck_require__(7100);
// EXTERNAL MODULE: ./src/engine/rounds.ts
var rounds = __nccwpck_require__(1337);
// EXTERNAL MODULE: ./src/files/leave-out.ts
var leave_out = __nccwpck_require__(3365);
// EXTERNAL MODULE: ./src/files/select.ts + 2 modules
var files_select = __nccwpck_require__(3923);
// EXTERNAL MODULE: ./src/engine/errors.ts
var errors = __nccwpck_require__(7679);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./src/files/chunks.ts
var files_chunks = __nccwpck_require__(201);
// EXTERNAL MODULE: ./src/signatures/types.ts
var types = __nccwpck_require__(9858);
;// CONCATENATED MODULE: ./src/signatures/ed25519.ts
/** minisign and signify. Both sign with Ed25519, and they share their key format. */




const TRUSTED_COMMENT = 'trusted comment: ';
const SIGNATURE_BYTES = 2 + 8 + 64;
function linesOf(signature) {
    return signature.toString('latin1').trimStart().split(/\r?\n/);
}
function ed25519Scheme(signature) {
    const [comment, , trusted] = linesOf(signature.subarray(0, 16384));
    if (!comment?.startsWith('untrusted comment:'))
        return undefined;
    return trusted?.startsWith(TRUSTED_COMMENT) ? 'minisign' : 'signify';
}
/** As minisign prints it. */
function keyId(data) {
    return Buffer.from(data.subarray(2, 10)).reverse().toString('hex').toUpperCase();
}
function publicKey(data) {
    const x = data.subarray(10).toString('base64url');
    return (0,external_node_crypto_.createPublicKey)({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
}
async function verifyEd25519(keys, file, signed) {
    const scheme = ed25519Scheme(file) ?? 'signify';
    const [, encoded = '', trusted = '', encodedGlobal = ''] = linesOf(file);
    const blob = Buffer.from(encoded, 'base64');
    const algorithm = blob.toString('latin1', 0, 2);
    // A prehashed signature without its trusted comment is a minisign file that was cut short.
    const isKnown = algorithm === 'Ed' || (algorithm === 'ED' && scheme === 'minisign');
    if (blob.length !== SIGNATURE_BYTES || !isKnown) {
        throw (0,types/* badSignature */.g)('The minisign or signify signature is damaged or cut short.');
    }
    const signer = keyId(blob);
    const candidates = keys.filter((key) => keyId(key) === signer).map(publicKey);
    if (candidates.length === 0)
        throw (0,types/* foreignKey */.mt)([signer]);
    const message = await signed(async (chunks) => {
        if (algorithm === 'Ed')
            return (0,files_chunks/* collect */.Fo)(chunks, limits/* UNHASHED_MESSAGE_LIMIT */.hF);
        const { digests } = await (0,files_chunks/* digestChunks */.Bz)(chunks, ['blake2b']);
        return Buffer.from(digests.blake2b ?? '', 'hex');
    });
    const signature = blob.subarray(10);
    const key = candidates.find((candidate) => (0,external_node_crypto_.verify)(null, message, candidate, signature));
    if (!key)
        throw (0,types/* contentChanged */.a7)(signer);
    if (scheme === 'minisign') {
        const comment = Buffer.from(trusted.slice(TRUSTED_COMMENT.length), 'latin1');
        const global = Buffer.from(encodedGlobal, 'base64');
        if (!(0,external_node_crypto_.verify)(null, Buffer.concat([signature, comment]), key, global)) {
            throw (0,types/* badSignature */.g)(`The trusted comment of the signature by ${signer} was changed.`);
        }
    }
    return { scheme, signer };
}

// EXTERNAL MODULE: ./src/signatures/key-material.ts
var key_material = __nccwpck_require__(9492);
;// CONCATENATED MODULE: ./src/signatures/keyring.ts




function loadOpenPgp() {
    return Promise.all(/* import() | openpgp */[__nccwpck_require__.e(74), __nccwpck_require__.e(932)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2680));
}
/** The keys of `public-key`, and no others. */
class Keyring {
    openpgp;
    ed25519;
    constructor(openpgp, ed25519) {
        this.openpgp = openpgp;
        this.ed25519 = ed25519;
    }
    static async load(context, values) {
        const { openpgp, ed25519 } = await (0,key_material/* loadMaterial */.I)(context, values, 'public-key');
        const keys = openpgp.length > 0 ? await (await loadOpenPgp()).readKeyBlocks(openpgp, 'public-key') : [];
        if (keys.some((key) => key.isPrivate())) {
            throw new errors/* Failure */.HR({
                code: 'bad-key',
                message: 'public-key holds a private key.',
                hint: 'Verifying needs only the public one: gpg --armor --export <fingerprint>.'
            });
        }
        return new Keyring(keys, ed25519);
    }
    /** Throws a `Failure` unless one of the keys made a good signature. */
    async verify(signature, signed) {
        if (signature.length === 0)
            throw (0,types/* badSignature */.g)('The signature is empty.');
        if (ed25519Scheme(signature))
            return verifyEd25519(this.ed25519, signature, signed);
        return (await loadOpenPgp()).verifyOpenPgp(this.openpgp, signature, signed);
    }
}

// EXTERNAL MODULE: ./src/modes/verify/checksum-files.ts + 1 modules
var checksum_files = __nccwpck_require__(1079);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/files/paths.ts
var files_paths = __nccwpck_require__(7099);
// EXTERNAL MODULE: ./src/formats/dialects/bare.ts
var bare = __nccwpck_require__(7972);
// EXTERNAL MODULE: ./src/formats/digest.ts
var digest = __nccwpck_require__(9618);
// EXTERNAL MODULE: ./src/release/names.ts
var names = __nccwpck_require__(5365);
// EXTERNAL MODULE: ./src/report/rows.ts
var rows = __nccwpck_require__(6425);
// EXTERNAL MODULE: ./src/report/words.ts
var words = __nccwpck_require__(2691);
// EXTERNAL MODULE: ./src/modes/verify/nameless.ts
var verify_nameless = __nccwpck_require__(88);
// EXTERNAL MODULE: ./src/modes/verify/readings.ts
var readings = __nccwpck_require__(8159);
;// CONCATENATED MODULE: ./src/modes/verify/target.ts

function newTarget(path, kind) {
    return { path, kind, expected: [] };
}
function addCheck(target, check) {
    ;
    (target.checks ??= []).push(check);
}
function settle(target, ...checks) {
    for (const check of checks)
        addCheck(target, check);
    target.settled = true;
}
function hasExpectations(target) {
    return target.expected.length > 0 || target.size !== undefined || target.signature !== undefined;
}
/** Warnings go to the run. Errors settle the row, and make this return false. */
function acceptProblems(context, target, problems) {
    for (const { severity, ...finding } of problems) {
        if (severity === 'warning')
            context.warn(finding);
        else
            settle(target, (0,rows/* failed */.gz)('sidecar', finding));
    }
    return !target.settled;
}

;// CONCATENATED MODULE: ./src/modes/verify/from-lists.ts
/** Joins the entries of checksum files with the selected files. */












class Join {
    context;
    selection;
    targets = new Map();
    /** Entries that `files` does not cover, by base name, to explain an unlisted file. */
    passedOver = new Map();
    constructor(context, selection) {
        this.context = context;
        this.selection = selection;
    }
    expect(list, entry, path, kind) {
        const expected = { entry, algorithm: (0,digest/* algorithmFor */.pQ)(entry, list.preferred), file: list.info.path };
        const signer = list.info.signature?.signer;
        let target = this.targets.get(path);
        if (target)
            target.expected.push(expected);
        else
            this.targets.set(path, (target = { path, kind, expected: [expected] }));
        if (signer)
            target.signer = signer;
        return target;
    }
    expectAt(list, entry, path) {
        const kind = this.context.tree.exact(path)?.kind;
        if (entry.digest !== bare/* SKIP */._.digest)
            this.expect(list, entry, path, kind);
        else if (!this.targets.has(path)) {
            this.targets.set(path, { ...newTarget(path, kind), checks: [(0,rows/* skipped */.hT)('digest')] });
        }
    }
    async addNamed(list, entries) {
        const { context, selection } = this;
        const { way, found } = await (0,readings/* resolveNames */.jN)(context, list, entries, selection);
        list.info.reading = way.reading;
        dropRivals(context, entries, found);
        const suspects = [];
        const addEntry = (entry, located) => {
            const usable = located?.caseDiffers ? undefined : located;
            const path = usable?.path ?? this.placeOfMissing(way, entry);
            if (path === list.path) {
                const message = 'The list’s entry for itself cannot be right, and was skipped.';
                return context.warn({
                    code: 'ignored-line',
                    message,
                    file: list.info.path,
                    line: entry.line
                });
            }
            // Nobody can tell whether a name that was cut short is among `files`, so it always counts.
            const isCovered = !selection ||
                selection.files.has(located?.path ?? path) ||
                selection.covers(path) ||
                (entry.cutShort && !located);
            if (!isCovered) {
                list.info.notSelected++;
                this.passedOver.set((0,readings/* segmentsOf */.OD)(entry.name ?? '').at(-1) ?? '', entry.name ?? '');
                return;
            }
            const isAmbiguous = !usable &&
                way.isAmbiguous?.(entry.name ?? '') &&
                way.paths(entry.name ?? '').some((namesake) => context.tree.exact(namesake));
            const target = this.expect(list, entry, path, usable?.kind);
            if (isAmbiguous)
                return this.refuseAmbiguous(list, entry, target);
            if (!reachesOut(list, entry, path))
                return;
            suspects.push(entry);
            if (context.settings.absolutePaths === 'stop' && !target.settled) {
                const message = `The name ${entry.name} is absolute, or climbs out of the working directory.`;
                const where = { file: list.info.path, line: entry.line };
                settle(target, (0,rows/* failed */.gz)('absolute-path', { code: 'absolute-path', message, ...where }));
            }
        };
        for (let index = 0; index < entries.length; index++) {
            addEntry(entries[index], found[index]);
            if ((!found[index] || index % 4096 === 0) && context.pacer.due)
                await context.pacer.rest();
        }
        const [first] = suspects;
        if (!first || context.settings.absolutePaths !== 'warn')
            return;
        context.warn({
            code: 'absolute-path',
            message: `${(0,words/* count */.U9)(suspects.length, 'name is', 'names are')} absolute or outside the working directory, such as ${(0,words/* shorten */.ml)(first.name ?? '', 200)}.`,
            hint: 'Set absolute-paths to stop to refuse such names, or to silent to accept them.',
            file: list.info.path,
            line: first.line
        });
    }
    refuseAmbiguous(list, entry, target) {
        const message = `${entry.name} is not there, and its base name alone is ambiguous.`;
        const hint = 'Run from the folder that the list’s names start in.';
        const where = { file: list.info.path, line: entry.line };
        if (target.settled)
            return;
        settle(target, (0,rows/* failed */.gz)('exists', { code: 'missing', message, hint, ...where }));
    }
    /** Of all the paths that an absent file may have had, one that `files` covers, if there is one. */
    placeOfMissing(way, entry) {
        const { selection, context } = this;
        const name = entry.name;
        const [likeliest = name] = way.paths(name);
        if (!selection || selection.covers(likeliest))
            return likeliest;
        const paths = [name, ...(0,readings/* spellingsOf */.Hz)(entry)]
            .flatMap((spelling) => way.paths(spelling))
            .flatMap((path) => {
            const folder = context.tree.find((0,files_paths/* folderOf */.yS)(path))?.path ?? (0,files_paths/* folderOf */.yS)(path);
            const flat = context.tree.source.remote ? [(0,files_paths/* baseOf */.bx)(path), (0,names/* rewrittenKey */.IO)((0,files_paths/* baseOf */.bx)(path))] : [];
            return [
                path,
                (0,files_paths/* childOf */.GG)(folder, (0,files_paths/* baseOf */.bx)(path)),
                path.normalize(),
                path.normalize('NFD'),
                ...flat
            ];
        });
        return [...new Set(paths)].find((path) => selection.covers(path)) ?? likeliest;
    }
}
/** Another spelling must not borrow a file that a different name in the list stands for. */
function dropRivals(context, entries, found) {
    if (!found.some((located) => located?.respelt))
        return;
    const claims = new Map();
    found.forEach((located, index) => {
        // On disk only an exact name outranks a respelt one. GitHub's rewriting can merge any two.
        if (!located || (located.respelt && !context.tree.source.remote))
            return;
        const name = located.respelt ? (entries[index]?.name ?? null) : null;
        claims.set(located.path, (claims.get(located.path) ?? new Set()).add(name));
    });
    found.forEach((located, index) => {
        const rivals = located?.respelt ? claims.get(located.path) : undefined;
        if (rivals && (rivals.has(null) || rivals.size > 1))
            found[index] = undefined;
    });
}
function reachesOut(list, entry, path) {
    const name = entry.name;
    // Absolute on any OS, unless it turned out to be a file's very name.
    if (external_node_path_.win32.isAbsolute(name) && ((0,external_node_path_.isAbsolute)(name) || !path.endsWith(name)))
        return true;
    return (0,files_paths/* isOutside */._K)(path) && (0,files_paths/* below */.Gz)(list.folder, path) === undefined;
}
function namedEntries(context, { entries, info }) {
    if (entries.length > limits/* FILE_COUNT_LIMIT */.BJ) {
        (0,limits/* checkFileCount */.sT)(new Set(entries.map(({ name }) => name)).size);
    }
    const named = entries.filter(({ name }) => name !== null);
    const unnamed = entries.find(({ name }) => name === null);
    if (unnamed && named.length > 0) {
        const more = entries.length - named.length - 1;
        const message = `A digest without a name, among named entries${more > 0 ? ` (and ${more} more)` : ''}.`;
        context.error({ code: 'malformed-line', message, file: info.path, line: unnamed.line });
    }
    return named;
}
async function targetsFromLists(context, lists, selection) {
    const join = new Join(context, selection);
    const { targets } = join;
    const nameless = [];
    for (const list of lists) {
        const byPosition = list.info.origin === 'inline' && (0,verify_nameless/* isPositional */.jA)(list.entries);
        const named = byPosition ? [] : namedEntries(context, list);
        if (named.length > 0)
            await join.addNamed(list, named);
        else
            nameless.push(list);
    }
    if (selection) {
        const own = lists.flatMap(({ path, info }) => [path, info.signature?.file].filter((name) => name !== undefined));
        (0,leave_out/* leaveOut */.ov)(context, selection, { own, keep: (path) => targets.has(path) });
    }
    for (const list of nameless) {
        list.info.reading = 'no-names';
        if (list.info.origin === 'inline') {
            // With a line unread, every later digest would be paired with the wrong file.
            if (!list.whole)
                return [];
            for (const [path, entry] of (0,verify_nameless/* pairWithFiles */.UB)(list.entries, selection)) {
                join.expectAt(list, entry, path);
            }
            continue;
        }
        const path = (0,verify_nameless/* subjectOf */.et)(context, list, selection, lists);
        if (path === undefined)
            list.info.notSelected = list.entries.length;
        else
            for (const entry of list.entries)
                join.expectAt(list, entry, path);
    }
    const all = [...targets.values()];
    const message = `Not listed in ${(0,words/* shorten */.ml)(lists.map(({ info }) => info.path).join(', '), 200)}.`;
    for (const { path, kind } of selection?.files.values() ?? []) {
        if (targets.has(path))
            continue;
        const listedAs = join.passedOver.get((0,files_paths/* baseOf */.bx)(path));
        const hint = listedAs
            ? `The list has ${listedAs}, which leads to another path. Check working-directory.`
            : undefined;
        all.push({ ...newTarget(path, kind), unlisted: { message, ...(hint && { hint }) } });
    }
    return all;
}

// EXTERNAL MODULE: ./src/files/source.ts
var source = __nccwpck_require__(2298);
// EXTERNAL MODULE: ./src/formats/parse.ts + 12 modules
var parse = __nccwpck_require__(5414);
// EXTERNAL MODULE: ./src/signatures/document.ts + 1 modules
var signatures_document = __nccwpck_require__(6961);
// EXTERNAL MODULE: ./src/formats/meta.ts
var formats_meta = __nccwpck_require__(415);
;// CONCATENATED MODULE: ./src/modes/verify/from-meta.ts







function checkFilename(context, target, meta, file) {
    if (!meta.filename)
        return undefined;
    const { value: expected, line } = meta.filename;
    const actual = (0,files_paths/* baseOf */.bx)(target.path);
    const lowered = actual.replace(/\b[A-Z0-9]+\b/g, (word) => word.toLowerCase());
    const matches = [expected, expected.trim()].some((name) => (0,files_paths/* composed */.p4)(name) === (0,files_paths/* composed */.p4)(actual)) ||
        (meta.lowersCapitals && expected === lowered) ||
        context.tree.source.storedName?.(expected) === actual;
    if (matches)
        return { name: 'filename', status: 'passed', expected, actual };
    const message = 'The name differs from the recorded one.';
    const hint = 'The file was renamed, or this .meta belongs to another file.';
    return (0,rows/* failed */.gz)('filename', { code: 'mismatch', message, expected, actual, hint, file, line });
}
/** Turns each field that can be checked into an expectation. */
function expectMeta(context, target, document, file) {
    const meta = (0,formats_meta/* parseMeta */.By)(document.text, { file, firstLine: document.firstLine });
    if (!acceptProblems(context, target, meta.problems))
        return;
    const hasKey = context.settings.publicKey !== undefined;
    const signature = hasKey ? meta.signature : undefined;
    if (meta.digests.length === 0 && !signature) {
        const hint = meta.signature && 'Give public-key, so that its PGPSignature can be checked.';
        const message = 'The .meta file has no size, digest or signature that can be checked.';
        if (!meta.size)
            throw new errors/* Failure */.HR({ code: 'no-validators', message, ...(hint && { hint }) });
        context.warn({
            code: 'size-only',
            message: 'Only the size can be checked, not the content.',
            file
        });
    }
    const filename = checkFilename(context, target, meta, file);
    if (filename)
        addCheck(target, filename);
    if (meta.size)
        target.size = { ...meta.size, file };
    for (const entry of meta.digests) {
        target.expected.push({ entry, algorithm: (0,digest/* algorithmFor */.pQ)(entry, []), file });
    }
    if (signature)
        target.signature = { data: Buffer.from(signature.value, 'base64'), file };
    else if (meta.signature)
        addCheck(target, (0,rows/* skipped */.hT)('signature', signatures_document/* NOT_CHECKED */.mI));
}

;// CONCATENATED MODULE: ./src/modes/verify/from-sidecars.ts













function sidecarSuffixes({ settings }) {
    if (settings.ext)
        return [settings.ext];
    return (settings.algorithm ?? ['sha256']).map((algorithm) => `.${algorithm}`);
}
/** The selected files, and those that are gone although their sidecar is still there. */
function targetsWithSidecars(context, selection) {
    const { tree } = context;
    const suffixes = sidecarSuffixes(context);
    const gone = new Set();
    for (const folder of new Set([...selection.files.keys()].map(files_paths/* folderOf */.yS))) {
        const listing = tree.list(folder);
        for (const name of listing instanceof Map ? listing.keys() : []) {
            const suffix = suffixes.find((end) => name.endsWith(end) && name !== end);
            if (!suffix)
                continue;
            const sidecar = (0,files_paths/* childOf */.GG)(folder, name);
            const owner = sidecar.slice(0, -suffix.length);
            const selected = selection.files.get(sidecar);
            if (selected?.named || tree.exact(owner) || tree.exact(sidecar)?.kind === 'folder')
                continue;
            const line = selection.decidingLine(owner);
            if (line ? !line.excludes : selected)
                gone.add(owner);
            if (selected && selection.files.delete(sidecar))
                context.report.leftOut.companions++;
        }
    }
    (0,leave_out/* leaveOut */.ov)(context, selection);
    const targets = [...selection.files.values()].map(({ path, kind }) => newTarget(path, kind));
    for (const path of gone)
        if (!selection.files.has(path))
            targets.push(newTarget(path, undefined));
    return targets;
}
function entriesFor(target, entries) {
    const base = (0,files_paths/* composed */.p4)((0,files_paths/* baseOf */.bx)(target.path));
    const named = entries.filter(({ name }) => name !== null);
    const hasBaseName = (entry) => (0,readings/* spellingsOf */.Hz)(entry).some((name) => [name, (0,readings/* segmentsOf */.OD)(name).at(-1)].some((end) => (0,files_paths/* composed */.p4)(end ?? '') === base));
    const own = named.filter(hasBaseName);
    if (own.length === named.length)
        return entries;
    if (new Set(named.map(({ name }) => name)).size === 1) {
        ;
        (target.notes ??= []).push(`The sidecar names ${named[0]?.name}.`);
        return entries;
    }
    const wanted = new Set(own);
    return entries.filter((entry) => entry.name === null || wanted.has(entry));
}
async function expectChecksums(context, target, document, file) {
    const { text, firstLine } = document;
    const isFile = (name) => name === (0,files_paths/* baseOf */.bx)(target.path);
    const { entries, problems } = await (0,parse/* parseChecksums */.y)(text, { file, firstLine, isFile });
    if (!acceptProblems(context, target, problems))
        return;
    if (entries.length === 0) {
        throw new errors/* Failure */.HR({ code: 'nothing-checked', message: 'The sidecar has no entries.' });
    }
    const own = entriesFor(target, entries);
    if (own.length === 0)
        target.unlisted = { message: `${file} has no entry for this file.` };
    // The file's own name says nothing about the algorithm, even if it is called md5.c.
    const preferred = (0,checksum_files/* preferredAlgorithms */.yy)(context, file.slice(target.path.length));
    for (const entry of own) {
        target.expected.push({ entry, algorithm: (0,digest/* algorithmFor */.pQ)(entry, preferred), file });
    }
}
async function readSidecar(context, target, suffix, keyring) {
    const { tree } = context;
    const found = tree.exact(target.path + suffix);
    if (!found) {
        if (!leave_out/* SIGNATURE_SUFFIXES */.tX.includes(suffix)) {
            const owner = (0,leave_out/* companionOwner */.ED)(target.path, context.settings.ext);
            const hint = owner &&
                tree.exact(owner) &&
                'This is itself a companion. Quote a glob, so that sumgate expands it and not the shell.';
            target.unlisted ??= {
                message: `No sidecar ${(0,files_paths/* baseOf */.bx)(target.path)}${suffix}.`,
                ...(hint && { hint })
            };
            return;
        }
        throw new errors/* Failure */.HR({
            code: 'unsigned',
            message: `No signature ${(0,files_paths/* baseOf */.bx)(target.path)}${suffix}.`
        });
    }
    const file = found.path;
    if (found.kind !== 'file')
        throw new errors/* Failure */.HR((0,source/* whyNotAFile */.B)(found.kind));
    if (leave_out/* SIGNATURE_SUFFIXES */.tX.includes(suffix)) {
        target.signature = { data: await (0,signatures_document/* readSignatureFile */.L6)({ tree, path: file }), file };
        return;
    }
    const data = await tree.source.read(file, limits/* SIDECAR_LIMIT */.Ah);
    const document = await (0,signatures_document/* openDocument */.EJ)(data, file, (0,signatures_document/* signaturesBeside */.Oc)(tree, file), keyring);
    if (!acceptProblems(context, target, document.problems))
        return;
    if (suffix.endsWith('.meta'))
        expectMeta(context, target, document, file);
    else
        await expectChecksums(context, target, document, file);
    if (target.settled || target.signature)
        return;
    const { signature } = document;
    if (keyring && !signature)
        throw new errors/* Failure */.HR((0,signatures_document/* unsigned */.ad)((0,files_paths/* baseOf */.bx)(file)));
    if (target.checks?.some(({ name }) => name === 'signature'))
        return;
    if (signature?.status === 'passed') {
        target.signer = signature.signer;
        addCheck(target, (0,rows/* passed */.bF)('signature'));
    }
    else if (signature) {
        addCheck(target, (0,rows/* skipped */.hT)('signature', signatures_document/* NOT_CHECKED */.mI));
    }
}
async function readSidecars(context, target, keyring) {
    if (target.kind !== 'file')
        return;
    for (const suffix of sidecarSuffixes(context)) {
        try {
            await readSidecar(context, target, suffix, keyring);
        }
        catch (error) {
            const finding = (0,errors/* findingOf */.hD)(error);
            const aboutSignature = finding.code === 'unsigned' || finding.code === 'bad-signature';
            const where = context.tree.exact(target.path + suffix) && { file: target.path + suffix };
            settle(target, (0,rows/* failed */.gz)(aboutSignature ? 'signature' : 'sidecar', { ...where, ...finding }));
        }
    }
}

// EXTERNAL MODULE: ./src/modes/verify/hints.ts
var verify_hints = __nccwpck_require__(5114);
// EXTERNAL MODULE: ./src/engine/content.ts
var content = __nccwpck_require__(235);
// EXTERNAL MODULE: ./src/files/atomic.ts
var atomic = __nccwpck_require__(6094);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __nccwpck_require__(6544);
// EXTERNAL MODULE: ./src/hashing/types.ts
var hashing_types = __nccwpck_require__(3197);
// EXTERNAL MODULE: ./src/modes/verify/compare.ts
var compare = __nccwpck_require__(7691);
;// CONCATENATED MODULE: ./src/modes/verify/judge.ts
/** From targets to rows. */










const CUT_SHORT = 'PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.';
const NO_CHECKS = [];
class Judge {
    context;
    hints;
    keyring;
    isListed;
    constructor(context, hints, keyring, isListed) {
        this.context = context;
        this.hints = hints;
        this.keyring = keyring;
        this.isListed = isListed;
    }
    async rows(targets) {
        const { context } = this;
        const signed = [];
        const plain = [];
        for (const target of targets) {
            if (!target.settled)
                this.screen(target);
            if (!target.settled)
                (target.signature ? signed : plain).push(target);
        }
        const { width } = context.tree.source;
        const streamed = await (0,concurrency/* mapConcurrently */.X)(signed, width, context.pacer, (target) => this.readSigned(target));
        const hashed = await (0,content/* hashFiles */.yQ)(context, plain.map((target) => this.jobOf(target)));
        const rows = [];
        let nextStreamed = 0;
        let nextHashed = 0;
        for (const target of targets) {
            const result = target.settled
                ? undefined
                : target.signature
                    ? streamed[nextStreamed++]
                    : hashed[nextHashed++];
            const row = this.rowOf(target, result);
            if (row.status === 'failed' && result && (0,hashing_types/* isContent */.a)(result)) {
                await this.hints.explain(row, target.expected, result);
                if (context.pacer.due)
                    await context.pacer.rest();
            }
            rows.push(row);
        }
        return rows;
    }
    jobOf({ path, expected }) {
        return { path, algorithms: expected.length > 0 ? (0,compare/* algorithmsOf */.w2)(expected) : ['sha256'] };
    }
    /** Settles every target that need not or must not be read. */
    screen(target) {
        const { kind, expected } = target;
        const { algorithm, onUnlisted } = this.context.settings;
        const conflicts = (0,compare/* findConflicts */.Nk)(expected);
        if (conflicts.length > 0)
            return settle(target, ...conflicts);
        if (kind === undefined)
            return this.screenMissing(target);
        if (kind !== 'file')
            return settle(target, (0,rows/* failed */.gz)('readable', (0,source/* whyNotAFile */.B)(kind)));
        if (hasExpectations(target)) {
            const absent = algorithm ? (0,compare/* findAbsentAlgorithms */.$L)(expected, algorithm) : [];
            if (absent.length > 0)
                settle(target, ...absent);
            return;
        }
        // The user wrote "-" for this file.
        if (!target.unlisted)
            return settle(target);
        const hint = (0,atomic/* isTemporary */.e)(target.path) && 'A run that was killed left this behind. Delete it.';
        const finding = { code: 'unlisted', ...target.unlisted, ...(hint && { hint }) };
        settle(target, this.byPolicy(onUnlisted, 'listed', finding, target));
    }
    screenMissing(target) {
        const { tree, settings } = this.context;
        const [first] = target.expected;
        const near = tree.find(target.path);
        const realName = near?.caseDiffers ? near.path : undefined;
        const hint = realName
            ? `${realName} differs only in letter case.`
            : first?.entry.cutShort && CUT_SHORT;
        const where = first && { file: first.file, line: first.entry.line };
        const finding = { ...system_errors/* MISSING */.lV, ...(hint && { hint }), ...where };
        // Some file systems would open it, so this is no absence for `on-missing` to excuse.
        const isMiscased = realName !== undefined && !this.isListed(realName);
        if (!isMiscased || settings.onMissing === 'fail') {
            settle(target, this.byPolicy(settings.onMissing, 'exists', finding, target));
        }
        if (!isMiscased)
            return;
        const message = `Its real name is ${realName}. Correct the name, or set case-match: false.`;
        const names = { expected: target.path, actual: realName };
        settle(target, (0,rows/* failed */.gz)('case-match', { ...finding, code: 'case-mismatch', message, ...names }));
    }
    byPolicy(policy, name, finding, { path }) {
        if (policy === 'fail')
            return (0,rows/* failed */.gz)(name, finding);
        if (policy === 'warn') {
            this.context.warn({ code: finding.code, message: `${finding.message} Skipped.`, file: path });
        }
        return (0,rows/* skipped */.hT)(name, finding);
    }
    async readSigned(target) {
        const { context, keyring } = this;
        const { signature } = target;
        if (!keyring || !signature)
            throw new Error('A signature cannot be checked without a key.');
        const job = this.jobOf(target);
        const stream = new content/* DigestedStream */.Wo(context, job);
        try {
            const { signer, warning } = await keyring.verify(signature.data, stream.open);
            if (warning)
                context.warn({ ...warning, file: signature.file });
            target.signer = signer;
            addCheck(target, (0,rows/* passed */.bF)('signature'));
        }
        catch (error) {
            const finding = (0,errors/* findingOf */.hD)(error);
            if (finding.code !== 'bad-signature')
                return finding;
            addCheck(target, (0,rows/* failed */.gz)('signature', { ...finding, file: signature.file }));
        }
        if (stream.content)
            context.meter.files++;
        return stream.content ?? (await (0,content/* hashFiles */.yQ)(context, [job]))[0];
    }
    rowOf(target, result) {
        const { path, size, notes, signer } = target;
        let checks = target.checks ?? NO_CHECKS;
        let row;
        if (result && (0,hashing_types/* isContent */.a)(result)) {
            let compared = (0,compare/* compareContent */.TH)(target.expected, result);
            if (size) {
                compared = [
                    (0,compare/* compareSize */.HP)(size.value, result.size, { file: size.file, line: size.line }),
                    ...compared
                ];
            }
            checks = checks.length === 0 ? compared : inColumnOrder(checks, compared);
            const record = (0,content/* checkRecord */.EQ)(this.context, path, result);
            if (record)
                checks = [...checks, record];
            row = (0,rows/* rowOf */.OB)(path, checks, result);
        }
        else if (result) {
            row = (0,rows/* rowOf */.OB)(path, [...checks, (0,rows/* failed */.gz)('readable', result)]);
        }
        else {
            if (!target.settled)
                throw new Error(`${path} was not read.`);
            row = (0,rows/* rowOf */.OB)(path, [...checks]);
            // A good signature on a sidecar proves nothing about a file that was not read.
            if (row.status === 'passed')
                row.status = 'skipped';
        }
        if (notes)
            row.notes = notes;
        if (signer)
            row.signer = signer;
        return row;
    }
}
function inColumnOrder(decided, compared) {
    const first = decided.filter(({ name }) => name === 'filename');
    const last = decided.filter(({ name }) => name !== 'filename' && name !== 'digest');
    return [...first, ...compared, ...last];
}

;// CONCATENATED MODULE: ./src/modes/verify/shard.ts


/**
 * The shard, counted from 1, that checks a path. Jobs of one matrix may run different releases of
 * sumgate, so this must never change.
 */
function shardOf(path, count) {
    return ((0,external_node_crypto_.hash)('sha256', (0,files_paths/* composed */.p4)(path), 'buffer').readUInt32BE(0) % count) + 1;
}

;// CONCATENATED MODULE: ./src/modes/verify/verify.ts













function* listedOwners(lists) {
    for (const { entries } of lists) {
        for (const { digest, name } of entries)
            if (name !== null)
                yield [digest, name];
    }
}
function* targetOwners(targets) {
    for (const { path, expected } of targets) {
        for (const { entry } of expected)
            yield [entry.digest, path];
    }
}
function takeShare(context, targets, shown, isCheckable) {
    const { shard } = context.settings;
    if (!shard)
        return targets;
    (0,limits/* checkFileCount */.sT)(targets.length);
    const share = targets.filter((target) => shardOf(shown(target), shard.count) === shard.index);
    context.report.shard = { ...shard, filesInAllShards: targets.length };
    // Where the set has files that nobody can check, the shards that hold them go red.
    context.emptyShare =
        share.length === 0 ? targets.length > 0 : !share.some(isCheckable) && targets.some(isCheckable);
    return share;
}
function startHashingEarly(context, selection) {
    const { shard, failFast, absolutePaths, checksumsFile } = context.settings;
    // Each of these means that some selected files should never be opened.
    if (shard || failFast || absolutePaths === 'stop' || context.tree.source.remote)
        return;
    const paths = [];
    for (const { path, kind } of selection.files.values())
        if (kind === 'file')
            paths.push(path);
    const [likeliest = 'sha256'] = (0,checksum_files/* preferredAlgorithms */.yy)(context, checksumsFile?.[0]);
    context.disk.hasher.startEarly(paths, likeliest);
}
async function verify(context) {
    const { settings, tree, pacer } = context;
    const keyring = settings.publicKey && (await Keyring.load(context, settings.publicKey));
    const usesSidecars = settings.checksums === undefined && settings.checksumsFile === undefined;
    const lines = settings.files ?? (settings.release === undefined ? undefined : ['**']);
    const selection = lines && (await (0,files_select/* select */.Lt)(context, lines));
    if (selection && !usesSidecars)
        startHashingEarly(context, selection);
    const lists = usesSidecars ? [] : await (0,checksum_files/* loadChecksumFiles */.Xl)(context, keyring);
    if (!lists)
        return;
    for (const pattern of selection?.unmatched() ?? []) {
        context.raise(settings.onMissing, (0,leave_out/* noMatch */.lX)(context, pattern));
    }
    const targets = usesSidecars && selection
        ? targetsWithSidecars(context, selection)
        : await targetsFromLists(context, lists, selection);
    const shown = ({ path }) => (0,files_select/* shownPath */.pS)(context, selection, path);
    const hasSidecar = ({ path }) => sidecarSuffixes(context).some((suffix) => tree.exact(path + suffix));
    const isCheckable = (target) => target.kind === 'file' && (usesSidecars ? hasSidecar(target) : hasExpectations(target));
    let listed;
    const isListed = (path) => (listed ??= new Set(targets.filter(isCheckable).map((target) => target.path))).has(path);
    const hints = new verify_hints/* Hints */.R(context);
    const judge = new Judge(context, hints, keyring, isListed);
    hints.know(() => listedOwners(lists));
    await (0,rounds/* judgeInRounds */.g)(context, takeShare(context, targets, shown, isCheckable), { shown }, async (round) => {
        if (usesSidecars) {
            await (0,concurrency/* mapConcurrently */.X)(round, tree.source.width, pacer, (target) => readSidecars(context, target, keyring));
        }
        if (usesSidecars || lists.some(({ info }) => info.reading === 'no-names')) {
            hints.know(() => targetOwners(round));
        }
        return judge.rows(round);
    });
}


/***/ }),

/***/ 9269:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   Ip: () => (/* binding */ INPUT_LIST),
/* harmony export */   mc: () => (/* binding */ INPUTS)
/* harmony export */ });
/* harmony import */ var _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4564);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2262);
/** Every input, declared once. `action.yml`, the flags, the help and the reference come from here. */


const MODES = {
    verify: 'Check files against expected digests.',
    generate: 'Write a checksum file, or a sidecar for each file.',
    metadata: 'Write a .meta file for each file.',
    check: 'Check that paths are what a job needs.',
    add: 'Copy files into a store, and prove each copy.',
    link: 'Link to a file in a store.'
};
function oneOf(...choices) {
    return { read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq(choices), choices, default: choices[0], placeholder: 'choice' };
}
function flag(byDefault) {
    return { read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM, default: String(byDefault) };
}
const FORMATS = ['gnu', 'bsd', 'bare', 'json', 'text'];
const EXPECTATIONS = ['path', 'file', 'dir', 'link'].flatMap((kind) => [
    kind,
    `not-${kind}`
]);
const WRITERS = ['generate', 'metadata'];
const STORE = ['add', 'link'];
const RELEASE = ['verify', ...WRITERS];
const INPUTS = {
    mode: {
        ...oneOf('verify', 'generate', 'metadata', 'check', 'add', 'link'),
        description: 'What to do.'
    },
    files: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .lines */ .Mn,
        many: true,
        placeholder: 'path',
        description: 'Paths, folders and globs, one a line. A line that starts with ! excludes.'
    },
    workingDirectory: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        placeholder: 'folder',
        implied: 'the current one',
        description: 'The base of every relative path, in the inputs and in the report.'
    },
    checksums: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .checksums */ .vw,
        modes: ['verify', 'check', ...STORE],
        many: true,
        placeholder: 'text',
        description: 'Expected digests: named, in any dialect, or one a line in the order of files.'
    },
    checksumsFile: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .lines */ .Mn,
        modes: ['verify', 'generate'],
        many: true,
        placeholder: 'path',
        description: 'The checksum files to read (paths or globs), or the one to write.'
    },
    ext: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .suffix */ .ei,
        modes: ['verify', 'generate'],
        placeholder: 'suffix',
        implied: '.sha256, or .<algorithm>',
        description: 'Suffix of the sidecar beside each file. In verify, .meta reads metadata and .asc, .sig or .minisig a signature.'
    },
    algorithm: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceList */ .ab(_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM),
        choices: _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM,
        many: true,
        placeholder: 'name',
        implied: 'inferred, else sha256; in metadata md5, sha1 and sha256',
        description: 'One or more algorithms. Where digests are expected, each of these is required.'
    },
    format: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq(FORMATS),
        choices: FORMATS,
        modes: WRITERS,
        placeholder: 'choice',
        implied: 'gnu; in metadata text',
        description: 'The form to write. generate takes all but text; metadata takes text or json.'
    },
    onMissing: {
        ...oneOf('fail', 'warn', 'ignore'),
        modes: ['verify'],
        description: 'What to do about a file that is named or listed but absent.'
    },
    onUnlisted: {
        ...oneOf('fail', 'warn', 'ignore'),
        modes: ['verify'],
        description: 'What to do about a selected file with no expected digest or no sidecar.'
    },
    caseMatch: {
        ...flag(true),
        modes: ['verify', 'check'],
        description: 'Require each part of a path to have the letter case that it has on disk.'
    },
    absolutePaths: {
        ...oneOf('warn', 'stop', 'silent'),
        modes: ['verify', 'check'],
        description: 'What to do about absolute files (check), or listed names that are absolute or climb out (verify).'
    },
    expect: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceList */ .ab(EXPECTATIONS),
        choices: EXPECTATIONS,
        default: 'file',
        modes: ['check'],
        many: true,
        placeholder: 'kind',
        description: 'What each path must be. Several may be given.'
    },
    allowBrokenLinks: {
        ...flag(false),
        modes: ['check'],
        description: 'Let a broken link pass as a link.'
    },
    fields: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .fields */ .OA,
        modes: ['metadata'],
        many: true,
        placeholder: 'tag=value',
        description: 'Further fields, as tag=value lines.'
    },
    git: {
        ...flag(false),
        modes: ['metadata'],
        description: 'Record the branch, commit, origin and version.'
    },
    buildDate: {
        ...flag(false),
        modes: ['metadata'],
        description: 'Record the time, or SOURCE_DATE_EPOCH where that is set.'
    },
    privateKey: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .verbatim */ .Bj,
        modes: WRITERS,
        placeholder: 'key',
        description: 'Sign with this OpenPGP key, given as text or as a path.'
    },
    passphrase: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .verbatim */ .Bj,
        modes: WRITERS,
        variable: 'SUMGATE_PASSPHRASE',
        description: 'Unlocks the private key.'
    },
    publicKey: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv,
        modes: ['verify'],
        many: true,
        placeholder: 'key',
        description: 'Require a good signature from one of these OpenPGP, minisign or signify keys, given as text or as paths.'
    },
    signature: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        modes: ['verify'],
        placeholder: 'path',
        implied: 'the checksum file plus .asc, .sig, .gpg, .sign or .minisig',
        description: 'The detached signature of the checksum file.'
    },
    repoDir: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        default: '.',
        modes: STORE,
        placeholder: 'folder',
        description: 'The store. It must exist.'
    },
    entry: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        modes: STORE,
        placeholder: 'folder',
        description: 'A folder path inside the store.'
    },
    asFile: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        modes: STORE,
        placeholder: 'name',
        implied: 'the base name',
        description: 'The name of the file in the store.'
    },
    fileSize: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .byteCount */ .GJ,
        modes: STORE,
        placeholder: 'bytes',
        description: 'The expected size, checked before any digest.'
    },
    writeGroup: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        modes: ['add'],
        placeholder: 'group',
        description: 'The group, by name or number, of the copy and of new folders.'
    },
    onExists: {
        ...oneOf('error', 'skip', 'replace-file', 'replace-any', 'backup-file', 'backup-any'),
        modes: ['link'],
        description: 'What to do when the name of the link is taken.'
    },
    duplicateOk: {
        ...flag(true),
        modes: ['link'],
        description: 'Replace an identical file by the link, and accept a link that is already right.'
    },
    release: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        modes: RELEASE,
        placeholder: 'tag',
        description: 'Work on the assets of this release: a tag, latest, or id:<number>. Drafts too.'
    },
    repository: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .repository */ .Jk,
        modes: RELEASE,
        placeholder: 'owner/name',
        implied: 'GITHUB_REPOSITORY',
        description: 'The repository that has the release.'
    },
    token: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        variable: 'GITHUB_TOKEN',
        implied: 'github.token',
        description: 'Used only with release. Drafts and uploads need contents: write.'
    },
    upload: {
        ...flag(false),
        modes: WRITERS,
        description: 'Attach what was written to the release.'
    },
    shard: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .shard */ .B5,
        modes: ['verify'],
        placeholder: 'n/m',
        description: 'Check only this share of the files, such as 2/8, for a job matrix.'
    },
    failFast: {
        ...flag(false),
        description: 'Stop at the first failure, and report the rest as skipped.'
    },
    failOnError: {
        ...flag(true),
        description: 'Fail when a check fails. Wrong usage always fails.'
    },
    summary: {
        ...flag(true),
        description: 'Write the job summary or, on the command line, the table.'
    },
    reportFile: {
        read: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        placeholder: 'path',
        implied: 'in the Action, a new file under RUNNER_TEMP',
        description: 'Where the JSON report goes.'
    }
};
function inputName(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
const INPUT_LIST = Object.keys(INPUTS).map((key) => ({ ...INPUTS[key], key, name: inputName(key) }));


/***/ }),

/***/ 3335:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  uP: () => (/* binding */ isDefault),
  Im: () => (/* binding */ isEmpty),
  $i: () => (/* binding */ resolveOptions)
});

// EXTERNAL MODULE: ./src/engine/errors.ts
var errors = __nccwpck_require__(7679);
// EXTERNAL MODULE: ./src/report/words.ts
var words = __nccwpck_require__(2691);
// EXTERNAL MODULE: ./src/files/leave-out.ts
var leave_out = __nccwpck_require__(3365);
;// CONCATENATED MODULE: ./src/options/combinations.ts


function refuse(condition, message) {
    if (condition)
        throw new errors/* UsageError */.eb(message);
}
function checkVerify(settings) {
    const { checksums, checksumsFile, ext, files, release, signature, publicKey } = settings;
    const hasList = checksums !== undefined || checksumsFile !== undefined;
    refuse(!hasList && !files && !release, 'Nothing to verify. Give checksums-file, checksums, or files that have sidecars.');
    refuse(hasList && ext && ext !== '.sha256', 'ext chooses sidecars, which are not read when checksums or checksums-file is given.');
    refuse(signature && !checksumsFile, 'signature belongs to a checksums-file. For a signature over each file itself, use ext: .asc.');
    refuse(leave_out/* SIGNATURE_SUFFIXES */.tX.includes(ext ?? '') && !publicKey, `ext: ${ext} checks a signature over each file, and needs public-key.`);
}
function checkGenerate(settings) {
    const { checksumsFile, ext = '', format, algorithm = [] } = settings;
    refuse(format === 'text', 'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.');
    refuse(checksumsFile && checksumsFile.length > 1, 'generate writes one checksums-file.');
    refuse(checksumsFile && ext && ext !== '.sha256', 'ext names sidecars, which are not written when checksums-file is given.');
    refuse(ext === '.meta', 'ext cannot be ".meta" in mode generate. Use mode: metadata.');
    refuse(leave_out/* SIGNATURE_SUFFIXES */.tX.includes(ext), `ext cannot be "${ext}" in mode generate: that is the suffix of a signature.`);
    refuse(algorithm.length > 1 && ext && (format === 'bare' || format === 'json'), `Format ${format} has room for one algorithm. Use bsd, or a sidecar for each algorithm.`);
}
/** Refuses inputs that are each right but that would leave one of them without effect. */
function checkCombinations(settings) {
    const { mode, files, release, repository, format } = settings;
    if (mode === 'verify')
        checkVerify(settings);
    else
        refuse(!files && !release, `Mode ${mode} needs files.`);
    if (mode === 'generate')
        checkGenerate(settings);
    refuse(mode === 'metadata' && format && format !== 'text' && format !== 'json', `format cannot be "${format}" in mode metadata. Use text or json.`);
    refuse(settings.passphrase && !settings.privateKey, 'passphrase is given, but private-key is empty. Is its secret set for this run?');
    refuse(settings.upload && !release, 'upload needs release.');
    refuse(repository && repository !== process.env.GITHUB_REPOSITORY && !release, 'repository needs release.');
}

// EXTERNAL MODULE: ./src/options/inputs.ts
var inputs = __nccwpck_require__(9269);
;// CONCATENATED MODULE: ./src/options/resolve.ts




function isEmpty(raw) {
    if (typeof raw === 'string')
        return raw.trim() === '';
    return raw === undefined || raw === null || (Array.isArray(raw) && raw.length === 0);
}
function isDefault(input, value) {
    if (input.default === undefined)
        return false;
    return JSON.stringify(value) === JSON.stringify(input.read(input.default, ''));
}
/** Spelling out a default that depends on other inputs is as harmless as spelling out any other. */
function isImpliedDefault(key, settings) {
    const { ext, format, repository } = settings;
    if (key === 'ext')
        return ext === '.sha256';
    if (key === 'format')
        return format === 'gnu' || format === 'text';
    return key === 'repository' && repository === process.env.GITHUB_REPOSITORY;
}
/** Turns any door's values into settings, or throws the usage error. */
function resolveOptions(raw) {
    for (const key of Object.keys(raw)) {
        if (Object.hasOwn(inputs/* INPUTS */.mc, key))
            continue;
        const near = inputs/* INPUT_LIST */.Ip.find((input) => input.name.replaceAll('-', '') === squeeze(key));
        const advice = near ? ` Did you mean ${near.key}?` : '';
        throw new errors/* UsageError */.eb(`There is no option "${(0,words/* shorten */.ml)(key)}".${advice}`);
    }
    // Taken for absent, it would turn a check of no digests into a check of sidecars.
    if (Array.isArray(raw.checksums) && raw.checksums.length === 0) {
        throw new errors/* UsageError */.eb('checksums is an empty list.');
    }
    const values = {};
    for (const { key, name, read, default: byDefault } of inputs/* INPUT_LIST */.Ip) {
        const value = isEmpty(raw[key]) ? byDefault : raw[key];
        values[key] = value === undefined ? undefined : read(value, name);
    }
    const settings = values;
    for (const input of inputs/* INPUT_LIST */.Ip) {
        const { key, name, modes } = input;
        const value = values[key];
        if (!modes || modes.includes(settings.mode) || value === undefined)
            continue;
        if (isDefault(input, value))
            continue;
        if (!isImpliedDefault(key, settings)) {
            throw new errors/* UsageError */.eb(`${name} has no meaning in mode ${settings.mode}. It belongs to ${(0,words/* alternatives */.Vo)(modes)}.`);
        }
        values[key] = undefined;
    }
    checkCombinations(settings);
    return settings;
}
function squeeze(key) {
    return key.toLowerCase().replace(/[-_]/g, '');
}


/***/ }),

/***/ 2262:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B5: () => (/* binding */ shard),
/* harmony export */   Bj: () => (/* binding */ verbatim),
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   GJ: () => (/* binding */ byteCount),
/* harmony export */   Jk: () => (/* binding */ repository),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   OA: () => (/* binding */ fields),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   ab: () => (/* binding */ choiceList),
/* harmony export */   ei: () => (/* binding */ suffix),
/* harmony export */   vw: () => (/* binding */ checksums),
/* harmony export */   zM: () => (/* binding */ boolean)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2691);
/** Readers for each type of input. They take the Action's text and the library's values alike. */


function wrong(input, raw, wanted) {
    const isPlain = typeof raw === 'string' || typeof raw === 'number' || typeof raw === 'boolean';
    const shown = isPlain ? `"${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(String(raw))}"` : 'that value';
    return new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${input} cannot be ${shown}. Use ${wanted}.`);
}
/** Never shows the value, which may be a secret. */
function verbatim(raw, input) {
    if (typeof raw !== 'string' && typeof raw !== 'number') {
        throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${input} must be text.`);
    }
    if (String(raw).includes('\0'))
        throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${input} cannot hold a NUL character.`);
    return String(raw);
}
function text(raw, input) {
    return verbatim(raw, input).trim();
}
function lines(raw, input) {
    if (Array.isArray(raw)) {
        const items = raw.map((item) => verbatim(item, input));
        if (items.includes(''))
            throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${input} cannot hold an empty item.`);
        return items;
    }
    return verbatim(raw, input)
        .split(/\r?\n/)
        .filter((line) => line.trim() !== '');
}
/** One key can span lines, so text is not split. */
function blocks(raw, input) {
    return Array.isArray(raw) ? lines(raw, input) : [verbatim(raw, input)];
}
function boolean(raw, input) {
    if (typeof raw === 'boolean')
        return raw;
    const word = typeof raw === 'string' ? raw.trim() : '';
    if (['true', 'True', 'TRUE'].includes(word))
        return true;
    if (['false', 'False', 'FALSE'].includes(word))
        return false;
    throw wrong(input, raw, 'true or false');
}
function choice(choices) {
    const plain = (word) => word.trim().toLowerCase().replace(/[-_]/g, '');
    return (raw, input) => {
        const found = choices.find((word) => typeof raw === 'string' && plain(word) === plain(raw));
        if (found === undefined)
            throw wrong(input, raw, (0,_report_words_js__WEBPACK_IMPORTED_MODULE_1__/* .alternatives */ .Vo)(choices));
        return found;
    };
}
function choiceList(choices) {
    return (raw, input) => {
        const words = lines(raw, input).flatMap((line) => line.split(','));
        const chosen = words.filter((word) => word.trim()).map((word) => choice(choices)(word, input));
        if (chosen.length === 0)
            throw wrong(input, raw, (0,_report_words_js__WEBPACK_IMPORTED_MODULE_1__/* .alternatives */ .Vo)(choices));
        return [...new Set(chosen)];
    };
}
function byteCount(raw, input) {
    const digits = text(raw, input);
    if (/^\d{1,15}$/.test(digits))
        return Number(digits);
    throw wrong(input, raw, 'a whole number of bytes');
}
function suffix(raw, input) {
    const value = text(raw, input);
    if (value === '.' || /[/\\*?\s]/.test(value))
        throw wrong(input, raw, 'a suffix such as .sha256');
    return /^[a-z0-9]/i.test(value) ? `.${value}` : value;
}
function shard(raw, input) {
    const [, index = 0, count = 0] = /^(\d{1,6}) *\/ *(\d{1,6})$/.exec(text(raw, input)) ?? [];
    if (Number(index) >= 1 && Number(index) <= Number(count)) {
        return { index: Number(index), count: Number(count) };
    }
    throw wrong(input, raw, 'a share such as 2/8, counted from 1');
}
function repository(raw, input) {
    const value = text(raw, input);
    if (/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(value))
        return value;
    throw wrong(input, raw, 'owner/name');
}
function pairsOf(raw) {
    return Symbol.iterator in raw ? [...raw] : Object.entries(raw);
}
/** Everything becomes text, so that there is one way to read checksums. */
function checksums(raw, input) {
    if (typeof raw === 'string')
        return raw;
    if (Array.isArray(raw)) {
        return lines(raw.map((digest) => (digest === null ? '-' : digest)), input).join('\n');
    }
    if (typeof raw !== 'object' || raw === null) {
        throw wrong(input, raw, 'text, an array or an object');
    }
    const members = pairsOf(raw).map((pair) => pair.map((part) => JSON.stringify(verbatim(part, input))).join(': '));
    return `{${members.join(',\n')}}`;
}
function fields(raw, input) {
    if (typeof raw === 'object' && raw !== null && !Array.isArray(raw)) {
        return pairsOf(raw).map(([tag, value]) => [text(tag, input), verbatim(value, input)]);
    }
    return lines(raw, input).map((line) => {
        const equals = line.indexOf('=');
        if (equals < 0)
            throw wrong(input, line, 'tag=value, one a line');
        return [line.slice(0, equals).trim(), line.slice(equals + 1)];
    });
}


/***/ }),

/***/ 5365:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IO: () => (/* binding */ rewrittenKey),
/* harmony export */   Lu: () => (/* binding */ NEW_SUFFIX),
/* harmony export */   W3: () => (/* binding */ OLD_SUFFIX),
/* harmony export */   em: () => (/* binding */ isKnownRewrite),
/* harmony export */   jk: () => (/* binding */ isUploadLeftover),
/* harmony export */   n5: () => (/* binding */ mayBeRewritten),
/* harmony export */   sh: () => (/* binding */ isPlainName)
/* harmony export */ });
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


/***/ }),

/***/ 313:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ firstRows),
/* harmony export */   Ix: () => (/* binding */ facts),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Tq: () => (/* binding */ checkTitle),
/* harmony export */   WJ: () => (/* binding */ verdict),
/* harmony export */   gM: () => (/* binding */ telling),
/* harmony export */   iS: () => (/* binding */ mainDigest),
/* harmony export */   ik: () => (/* binding */ place),
/* harmony export */   vk: () => (/* binding */ describeProgress)
/* harmony export */ });
/* harmony import */ var _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4564);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2691);
/** The words that the job summary, the log and the terminal have in common. Nothing is escaped here. */


const TITLES = {
    'absolute-path': 'Relative',
    'case-match': 'Case',
    'github-record': 'GitHub record',
    filename: 'Name',
    dir: 'Directory',
    'not-dir': 'Not directory',
    checkParam_file: 'Name',
    checkParam_repo: 'Store',
    checkParam_entry: 'Entry',
    checkParam_asFile: 'As file',
    checkParam_writeGroup: 'Group',
    checkParam_checksumFunc: 'Algorithm',
    checkParam_onExists: 'On exists',
    checkParam_duplicateOk: 'Duplicate OK',
    checkValidSource: 'Source',
    makeTargetDir: 'Folder',
    doCopy: 'Copy',
    checkCopyTarget: 'Read back',
    checkTarget: 'Target',
    checkExists: 'Name free',
    createLink: 'Link',
    unexpectedError: 'No error'
};
function checkTitle(name) {
    if (Object.hasOwn(_hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY, name))
        return _hashing_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[name].title;
    return TITLES[name] ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
}
function verdict({ mode, ok }) {
    return `sumgate${mode ? ` ${mode}` : ''} ${ok ? 'passed' : 'failed'}`;
}
function tally({ counts, problems }) {
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const warnings = problems.length - errors;
    return [
        `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai)(counts.passed)} passed`,
        `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai)(counts.failed)} failed`,
        `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai)(counts.skipped)} skipped`,
        ...(errors > 0 ? [(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(errors, 'error')] : []),
        ...(warnings > 0 ? [(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(warnings, 'warning')] : [])
    ].join(', ');
}
function place({ file, line }) {
    return file === undefined || line === undefined ? file : `${file}, line ${line}`;
}
/** The digest that stands for a file: SHA-256 where there is one. */
function mainDigest({ digests }) {
    return digests.sha256 ?? Object.values(digests)[0];
}
/** The checks that say why a row did not pass, or what about it went unchecked. */
function telling(row) {
    const status = row.status === 'failed' ? 'failed' : 'skipped';
    return row.checks.filter((check) => check.status === status && check.message);
}
const READINGS = {
    'checksum-folder': 'names read from its own folder',
    'working-directory': 'names read from the working directory',
    'without-shared-folders': 'names read without the folders that they share',
    'base-name': 'names matched by base name',
    'no-names': 'without names'
};
function describeList(list, { release }) {
    const { path, origin, entries, notSelected, reading, signature } = list;
    const from = origin === 'release'
        ? ' from the release'
        : origin === 'working-directory' && release
            ? ' from the working directory'
            : '';
    const isPlain = reading === 'checksum-folder' && release;
    const parts = [
        (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(entries, 'entry', 'entries'),
        notSelected > 0 && `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai)(notSelected)} not selected by files`,
        reading && !isPlain && READINGS[reading],
        signature && (signature.signer ? `signed by ${signature.signer}` : 'signature not checked')
    ];
    return `${origin === 'inline' ? 'Inline checksums' : path}${from}: ${parts.filter(Boolean).join(', ')}.`;
}
const MOST_NAMED = 5;
function someOf(names) {
    const more = names.length - MOST_NAMED;
    return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai)(more)} more` : '');
}
/** What the run was about, a sentence each. */
function facts(report) {
    const { release, shard, leftOut, written, signer, checksumFiles: lists = [] } = report;
    const signers = new Set(lists.length > 0 ? [] : report.files.flatMap((row) => row.signer ?? []));
    const uploads = release?.uploads.map(({ name, action }) => `${name} (${action})`) ?? [];
    const omitted = [
        leftOut.companions > 0 && (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(leftOut.companions, 'companion file'),
        leftOut.own > 0 && `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(leftOut.own, 'file')} of this run's own`
    ].filter(Boolean);
    return [
        release && `${release.draft ? 'Draft' : 'Release'} ${release.tag} of ${release.repository}.`,
        shard &&
            `Shard ${shard.index} of ${shard.count}: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai)(report.files.length)} of ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(shard.filesInAllShards, 'file')}.`,
        ...lists.slice(0, MOST_NAMED).map((list) => describeList(list, report)),
        lists.length > MOST_NAMED && `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(lists.length - MOST_NAMED, 'more checksum file')}.`,
        signers.size > 0 && `Signed by ${someOf([...signers])}.`,
        written.length > 0 && `Wrote ${someOf(written)}.`,
        signer && written.length > 0 && `Signed with the key ${signer}.`,
        uploads.length > 0 && `On the release: ${someOf(uploads)}.`,
        omitted.length > 0 && `Left out: ${omitted.join(' and ')}.`,
        `Working directory: ${report.workingDirectory}`
    ].filter((fact) => typeof fact === 'string');
}
/** The first `most` rows of a status, without copying the million that may follow. */
function firstRows(report, status, most) {
    const rows = [];
    const wanted = Math.min(most, report.counts[status]);
    for (const row of report.files) {
        if (rows.length >= wanted)
            break;
        if (row.status === status)
            rows.push(row);
    }
    return rows;
}
function describeProgress(progress) {
    const { phase, files, totalFiles, totalBytes } = progress;
    if (phase === 'selecting')
        return 'Selecting files';
    const read = (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .bytes */ .ee)(progress.bytes) + (totalBytes === undefined ? '' : ` of ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .bytes */ .ee)(totalBytes)}`);
    const doing = phase.charAt(0).toUpperCase() + phase.slice(1);
    return `${doing}: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai)(files)} of ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(totalFiles, 'file')}${phase === 'hashing' ? `, ${read}` : ''}`;
}


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ reportJson),
/* harmony export */   u: () => (/* binding */ writeReport)
/* harmony export */ });
const ROWS_PER_PART = 512;
/** The report as JSON in parts, so that a million rows never have to be one string. */
function* reportJson(report) {
    const { files, ...head } = report;
    yield `${JSON.stringify(head, null, 2).slice(0, -2)},\n  "files": [`;
    for (let start = 0; start < files.length; start += ROWS_PER_PART) {
        const rows = JSON.stringify(files.slice(start, start + ROWS_PER_PART)).slice(1, -1);
        yield `${start > 0 ? ',' : ''}\n${rows}`;
    }
    yield '\n  ]\n}\n';
}
function writeReport(writer, path, report) {
    return writer.write([{ path, shown: `the report ${path}`, data: reportJson(report) }]);
}


/***/ }),

/***/ 6676:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ forHtml),
/* harmony export */   Ig: () => (/* binding */ forLog),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   bX: () => (/* binding */ UNPRINTABLE)
/* harmony export */ });
/** Users' text stays text. Everything that is printed passes through here. */
const NAMED = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
// Controls move a cursor or start a line; the bidirectional ones make a name read as another.
// eslint-disable-next-line no-control-regex -- these are what is being made visible
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function visible(text) {
    return text.replace(UNPRINTABLE, (character) => {
        const code = character.charCodeAt(0);
        const hex = code.toString(16);
        return (NAMED[character] ?? (code < 256 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex.padStart(4, '0')}`));
    });
}
/** A runner obeys `##[command]` anywhere in a line. `::command::` counts only at its start. */
function forLog(text) {
    return visible(text).replaceAll('##[', '##\\[');
}
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** For text inside an HTML block, where Markdown is not read. Its marks are escaped all the same. */
function forHtml(text) {
    return visible(text).replace(/[&<>"|`[]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
}


/***/ }),

/***/ 6425:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ix: () => (/* binding */ isFailed),
/* harmony export */   OB: () => (/* binding */ rowOf),
/* harmony export */   bF: () => (/* binding */ passed),
/* harmony export */   gz: () => (/* binding */ failed),
/* harmony export */   hT: () => (/* binding */ skipped),
/* harmony export */   j$: () => (/* binding */ notRunRow)
/* harmony export */ });
function failed(name, finding) {
    return { name, status: 'failed', ...finding };
}
function skipped(name, finding) {
    return { name, status: 'skipped', ...finding };
}
function passed(name) {
    return { name, status: 'passed' };
}
function isFailed(item) {
    return item.status === 'failed';
}
/** A row passes when a check passed and none failed. */
function rowOf(path, checks, content) {
    let status = 'skipped';
    for (const check of checks) {
        if (check.status === 'failed')
            status = 'failed';
        else if (check.status === 'passed' && status === 'skipped')
            status = 'passed';
    }
    return content
        ? { path, status, size: content.size, digests: content.digests, checks }
        : { path, status, digests: {}, checks };
}
function notRunRow(path) {
    const message = 'Not checked: fail-fast stopped the run.';
    return rowOf(path, [skipped('run', { code: 'not-run', message })]);
}


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(313);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6676);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2691);
/** The report for a log or a terminal. Failures and the verdict come last, where the eye ends up. */



const MOST_OTHER_ROWS = 100;
const WIDEST_NAME = 60;
const INDENT = ' '.repeat(8);
const LABELS = {
    passed: ['ok     ', 'good'],
    skipped: ['skipped', 'warning'],
    failed: ['FAILED ', 'bad']
};
// No line may open with users' text, or a runner could take it for a command.
class TextReport {
    options;
    lines = [];
    paint;
    constructor(options) {
        this.options = options;
        this.paint = options.paint ?? ((_style, text) => text);
    }
    rows(rows, nameWidth) {
        for (const row of rows) {
            const [label, style] = LABELS[row.status];
            const size = row.size === undefined ? '' : (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .bytes */ .ee)(row.size);
            const name = (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .forLog */ .Ig)(row.path).padEnd(nameWidth);
            let digest = row.status === 'passed' ? ((0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .mainDigest */ .iS)(row) ?? '') : '';
            const room = (this.options.width ?? Infinity) - INDENT.length - name.length - 14;
            if (digest.length > room)
                digest = room > 8 ? `${digest.slice(0, room - 1)}…` : '';
            const rest = `${name}  ${size.padStart(10)}  ${digest && this.paint('dim', digest)}`;
            this.lines.push(`${this.paint(style, label)} ${rest}`.trimEnd());
            for (const check of (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .telling */ .gM)(row))
                this.check(check);
            if (row.target && row.status === 'passed')
                this.detail('store', row.target);
            for (const note of row.notes ?? [])
                this.detail('note', note);
        }
    }
    problem(problem) {
        const label = problem.severity === 'error' ? this.paint('bad', 'ERROR  ') : this.paint('warning', 'warning');
        const where = (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .place */ .ik)(problem);
        this.lines.push(`${label} ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .forLog */ .Ig)(where ? `${where}: ${problem.message}` : problem.message)}`);
        this.detail('hint', problem.hint);
    }
    more(omitted, what) {
        if (omitted > 0) {
            this.lines.push(this.paint('dim', `${INDENT}… and ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai)(omitted)} more ${what}`));
        }
    }
    closing(report) {
        if (this.lines.length > 0)
            this.lines.push('');
        for (const fact of this.options.brief ? [] : (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .facts */ .Ix)(report)) {
            this.lines.push(this.paint('dim', `- ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .forLog */ .Ig)(fact)}`));
        }
        const headline = this.paint('bold', this.paint(report.ok ? 'good' : 'bad', (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .verdict */ .WJ)(report)));
        this.lines.push(`${headline}: ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .tally */ .N4)(report)}`);
    }
    check(check) {
        this.lines.push(`${INDENT}${(0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .checkTitle */ .Tq)(check.name)}: ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .forLog */ .Ig)(check.message ?? '')}`);
        this.detail('expected', check.expected);
        this.detail('found', check.actual);
        if (check.status === 'failed')
            this.detail('from', (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .place */ .ik)(check));
        this.detail('hint', check.hint);
    }
    detail(label, value) {
        if (value !== undefined) {
            this.lines.push(`${INDENT}${this.paint('dim', label.padEnd(8))} ${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .forLog */ .Ig)(value)}`);
        }
    }
}
function renderText(report, options = {}) {
    const { mostFailures = Infinity, brief = false } = options;
    const text = new TextReport(options);
    const statuses = brief ? ['failed'] : ['passed', 'skipped', 'failed'];
    const groups = statuses.map((status) => ({
        status,
        rows: (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .firstRows */ .C)(report, status, status === 'failed' ? mostFailures : MOST_OTHER_ROWS)
    }));
    const nameWidth = groups
        .flatMap(({ rows }) => rows)
        .reduce((widest, { path }) => Math.max(widest, Math.min((0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .forLog */ .Ig)(path).length, WIDEST_NAME)), 0);
    for (const { status, rows } of groups) {
        text.rows(rows, nameWidth);
        text.more(report.counts[status] - rows.length, status);
    }
    for (const severity of ['warning', 'error']) {
        const problems = report.problems.filter((problem) => problem.severity === severity);
        const shown = problems.slice(0, severity === 'error' ? mostFailures : MOST_OTHER_ROWS);
        for (const problem of shown)
            text.problem(problem);
        text.more(problems.length - shown.length, `${severity}s`);
    }
    text.closing(report);
    return `${text.lines.join('\n')}\n`;
}


/***/ }),

/***/ 2691:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Vo: () => (/* binding */ alternatives),
/* harmony export */   ai: () => (/* binding */ number),
/* harmony export */   ee: () => (/* binding */ bytes),
/* harmony export */   ml: () => (/* binding */ shorten)
/* harmony export */ });
/** Not `toLocaleString`, whose first call loads locale data. */
function number(value) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}
function count(value, singular, plural = `${singular}s`) {
    return `${number(value)} ${value === 1 ? singular : plural}`;
}
function bytes(size) {
    let value = size;
    for (const unit of ['B', 'KiB', 'MiB', 'GiB']) {
        if (value < 1024)
            return `${Number.isInteger(value) ? value : value.toFixed(1)} ${unit}`;
        value /= 1024;
    }
    return `${value.toFixed(1)} TiB`;
}
function shorten(text, length = 80) {
    return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
function alternatives(words) {
    return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}


/***/ }),

/***/ 6961:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  mI: () => (/* binding */ NOT_CHECKED),
  EJ: () => (/* binding */ openDocument),
  L6: () => (/* binding */ readSignatureFile),
  Oc: () => (/* binding */ signaturesBeside),
  ad: () => (/* binding */ unsigned)
});

// EXTERNAL MODULE: ./src/engine/errors.ts
var errors = __nccwpck_require__(7679);
// EXTERNAL MODULE: ./src/engine/limits.ts
var limits = __nccwpck_require__(7100);
// EXTERNAL MODULE: ./src/files/leave-out.ts
var leave_out = __nccwpck_require__(3365);
// EXTERNAL MODULE: ./src/files/source.ts
var source = __nccwpck_require__(2298);
// EXTERNAL MODULE: ./src/formats/decode.ts
var decode = __nccwpck_require__(7876);
// EXTERNAL MODULE: ./src/formats/digest.ts
var digest = __nccwpck_require__(9618);
// EXTERNAL MODULE: ./src/formats/impostors.ts
var impostors = __nccwpck_require__(8106);
// EXTERNAL MODULE: ./src/formats/parse.ts + 12 modules
var parse = __nccwpck_require__(5414);
// EXTERNAL MODULE: ./src/report/words.ts
var words = __nccwpck_require__(2691);
;// CONCATENATED MODULE: ./src/signatures/envelope.ts
/** Takes a signed checksum file apart, without any cryptography. */

const BEGIN_MESSAGE = '-----BEGIN PGP SIGNED MESSAGE-----';
const BEGIN_SIGNATURE = '-----BEGIN PGP SIGNATURE-----';
const END_SIGNATURE = '-----END PGP SIGNATURE-----';
const SIGNIFY_HEAD = /^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;
const ARMOR_LINE = /^(?:[A-Za-z0-9+/]{0,128}={0,2}|=[A-Za-z0-9+/]{4})$/;
/** OpenPGP does not sign the blanks at the end of a line. A regular expression would backtrack. */
function withoutTrailingBlanks(line) {
    let end = line.length;
    while (end > 0 && ' \t\r'.includes(line[end - 1]))
        end--;
    return line.slice(0, end);
}
// Latin-1 keeps every byte as it is, whatever the encoding of the names.
function openClearsigned(text) {
    const all = text.split(text.includes('\n') ? '\n' : '\r').map(withoutTrailingBlanks);
    const begin = all.findIndex((line) => line.trimStart() === BEGIN_MESSAGE);
    if (begin < 0)
        return undefined;
    const indent = all[begin].slice(0, -BEGIN_MESSAGE.length);
    const lines = all.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
    const blank = lines.indexOf('', begin);
    const signature = lines.indexOf(BEGIN_SIGNATURE, begin);
    const end = lines.indexOf(END_SIGNATURE, Math.max(signature, begin));
    if (blank < 0 || signature < blank || end < 0) {
        const message = 'The signed message has no complete signature: it was stripped or cut short.';
        throw new errors/* Failure */.HR({ code: 'unsigned', message, line: begin + 1 });
    }
    const outside = [];
    const armor = [];
    lines.forEach((line, index) => {
        if (index === begin || (index >= blank && index < signature))
            return;
        const inArmor = index > signature && index < end;
        const inHeader = index > begin && index < blank;
        if (index === signature || index === end || (inArmor && ARMOR_LINE.test(line)))
            armor.push(line);
        else if (line.trim()) {
            const header = (inArmor || inHeader) && /^(?:Hash|Version|Comment|Charset|MessageID): /.test(line);
            outside.push({ line: index + 1, text: line, header });
        }
    });
    const body = lines.slice(blank + 1, signature).map((line) => line.replace(/^- /, ''));
    return {
        scheme: 'openpgp',
        signed: Buffer.from(body.join('\r\n'), 'latin1'),
        firstLine: blank + 2,
        signature: Buffer.from(`${armor.join('\n')}\n`, 'latin1'),
        outside
    };
}
function openEnvelope(data) {
    const [head, comment = ''] = SIGNIFY_HEAD.exec(data.toString('latin1', 0, 2048)) ?? [];
    if (head &&
        !data.toString('latin1', head.length, head.length + 16).startsWith('trusted comment')) {
        return {
            scheme: 'signify',
            signed: data.subarray(head.length),
            firstLine: 3,
            signature: data.subarray(0, head.length),
            outside: [{ line: 1, text: comment, header: true }]
        };
    }
    return data.includes(BEGIN_MESSAGE) ? openClearsigned(data.toString('latin1')) : undefined;
}

// EXTERNAL MODULE: ./src/signatures/types.ts
var types = __nccwpck_require__(9858);
;// CONCATENATED MODULE: ./src/signatures/document.ts
/** The one way from the bytes of a checksum file, sidecar or `.meta` to text that may be parsed. */











const MOST_OUTSIDE_PROBLEMS = 20;
function signaturesBeside(tree, path) {
    const listing = leave_out/* SIGNATURE_SUFFIXES */.tX.map((suffix) => tree.exact(path + suffix, true));
    return listing.flatMap((found) => (found ? [{ tree, path: found.path }] : []));
}
async function readSignatureFile({ tree, path }) {
    const kind = tree.exact(path)?.kind ?? 'file';
    if (kind !== 'file')
        throw new errors/* Failure */.HR((0,source/* whyNotAFile */.B)(kind));
    return tree.source.read(path, limits/* KEY_LIMIT */.OO);
}
function unsigned(what) {
    return {
        code: 'unsigned',
        message: `public-key is given, but ${what} is not signed.`,
        hint: `It is not clearsigned, and no ${leave_out/* SIGNATURE_SUFFIXES */.tX.join(', ')} file is beside it.`
    };
}
async function judgeOutside({ outside }, file) {
    const problems = [];
    for (const [index, { line, text, header }] of outside.entries()) {
        if (problems.length >= MOST_OUTSIDE_PROBLEMS) {
            const message = `${(0,words/* count */.U9)(outside.length - index, 'more line')} outside the signed block.`;
            return [...problems, { severity: 'error', code: 'unsigned', message, file, line }];
        }
        const sample = text.slice(0, 4096).trim();
        if (sample.startsWith('#') && !text.includes('\r'))
            continue;
        const { entries } = await (0,parse/* parseChecksums */.y)(header ? sample.replace(/^\w+: /, '') : sample, {
            file
        });
        // A header's comment may well hold a fingerprint; a digest with a name has no place there.
        const isEntry = header
            ? entries.some((entry) => entry.name !== null && entry.digest.length > 40)
            : entries.length > 0 || (0,digest/* holdsDigest */.XN)(text) || /^\w+=/.test(sample);
        if (isEntry) {
            const message = 'An entry stands outside the signed block, where anyone could have added it.';
            problems.push({ severity: 'error', code: 'unsigned', message, file, line });
        }
        else if (!header) {
            const message = `Text outside the signed block was not read: ${(0,words/* shorten */.ml)(sample)}`;
            problems.push({ severity: 'warning', code: 'ignored-line', message, file, line });
        }
    }
    return problems;
}
async function firstGood(candidates, keyring, file) {
    const faults = [];
    for (const candidate of candidates) {
        try {
            return { good: await candidate.verify(keyring), candidate };
        }
        catch (error) {
            const finding = (0,errors/* findingOf */.hD)(error);
            faults.push({
                ...finding,
                file: finding.code === 'bad-signature' ? file : (candidate.where?.file ?? file)
            });
        }
    }
    // A signature that fails under one of the user's own keys says more than a foreign one.
    const telling = faults.find((fault) => !fault.message.includes('not in public-key'));
    throw new errors/* Failure */.HR(telling ?? faults[0] ?? unsigned(file));
}
/**
 * With a keyring, throws unless a signature that is there is good. Whether one must be there is
 * the caller's to say. `data` is read once, so what was verified is what is returned.
 */
async function openDocument(data, file, detached, keyring) {
    let narrow;
    let envelope;
    try {
        narrow = (0,decode/* withoutWideEncoding */.j)(data);
        envelope = (0,impostors/* isBinary */.Go)(narrow.toString('latin1', 0, 8192)) ? undefined : openEnvelope(narrow);
    }
    catch (error) {
        throw new errors/* Failure */.HR({ ...(0,errors/* findingOf */.hD)(error), file });
    }
    const problems = envelope ? await judgeOutside(envelope, file) : [];
    const candidates = detached.map((signature) => ({
        where: {
            file: signature.path,
            origin: signature.tree.source.remote ? 'release' : 'working-directory'
        },
        verify: async (keys) => keys.verify(await readSignatureFile(signature), (0,types/* inMemory */.ZK)(data))
    }));
    if (envelope && !detached[0]?.demanded) {
        const { signature, signed } = envelope;
        candidates.unshift({ verify: (keys) => keys.verify(signature, (0,types/* inMemory */.ZK)(signed)) });
    }
    let signature;
    if (candidates[0] && keyring) {
        const { good, candidate } = await firstGood(candidates, keyring, file);
        signature = { status: 'passed', scheme: good.scheme, signer: good.signer, ...candidate.where };
        if (good.warning)
            problems.push({ severity: 'warning', ...good.warning, file });
    }
    else if (candidates[0]) {
        signature = { status: 'skipped', ...candidates[0].where };
    }
    const text = (0,decode/* decodeText */.g)(envelope?.signed ?? narrow);
    return { text, firstLine: envelope?.firstLine ?? 1, signature, problems };
}
const NOT_CHECKED = {
    code: 'signature-not-checked',
    message: 'The signature was not checked, because no public-key is given.'
};


/***/ }),

/***/ 9492:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ findMaterial),
/* harmony export */   I: () => (/* binding */ loadMaterial)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);
/* harmony import */ var _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7100);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7099);
/* harmony import */ var _files_source_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2298);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7876);





const ED25519_KEY = /^RW[Q-T][A-Za-z0-9+/]{53}$/;
const BLOCK_EDGE = /-----(?:BEGIN|END) PGP [A-Z ]{1,24}-----/;
function isPackets(data) {
    // A first byte that opens a signature, a secret key or a public key, in either packet format.
    const first = data[0] ?? 0;
    const tag = first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f;
    return (first & 0x80) !== 0 && [2, 5, 6].includes(tag);
}
/** Tolerates indentation, any line ends, and line ends that became spaces or a literal `\n`. */
function unarmor(body) {
    const lines = body.split(/\r\n?|\n|\\r|\\n/).filter((line) => line.trim());
    const isJoined = lines.length === 1;
    const words = (isJoined ? lines : lines.filter((line) => !line.includes(': '))).flatMap((line) => line.trim().split(/\s+/));
    // Among joined lines, the headers end where the first full line of base64 begins.
    const start = isJoined ? words.findIndex((word) => /^[A-Za-z0-9+/]{60,}$/.test(word)) : 0;
    const base64 = words.slice(Math.max(start, 0)).filter((word) => !/^=\S{4}$/.test(word));
    return Buffer.from(base64.join(''), 'base64');
}
function armoredBlocks(text) {
    return text.split(BLOCK_EDGE).flatMap((part, index) => (index % 2 === 1 ? [unarmor(part)] : []));
}
function findMaterial(data, unwrap = true) {
    if (isPackets(data))
        return { openpgp: [data], ed25519: [] };
    const text = (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutWideEncoding */ .j)(data).toString('latin1');
    const outsideBlocks = text.split(BLOCK_EDGE).filter((_part, index) => index % 2 === 0);
    const ed25519 = outsideBlocks
        .flatMap((part) => part.split(/\s+/))
        .filter((word) => ED25519_KEY.test(word))
        .map((word) => Buffer.from(word, 'base64'));
    const openpgp = armoredBlocks(text);
    if (openpgp.length + ed25519.length > 0 || !unwrap || !/^[\w+/=\s-]{40,}$/.test(text)) {
        return { openpgp, ed25519 };
    }
    return findMaterial(Buffer.from(text, 'base64'), false);
}
function isEmpty(material) {
    return material.openpgp.length + material.ed25519.length === 0;
}
async function readKeyFile(context, name, input) {
    const path = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(context.root, '.', name);
    const kind = context.disk.kindAt(path);
    if (kind === undefined) {
        // The value may be a damaged secret, so only what is plainly a file name is shown.
        const isName = input === 'public-key' && /^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(name);
        throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
            code: 'bad-key',
            message: `${input} is neither a key nor the path of a file${isName ? `: ${name}` : ''}.`,
            hint: 'Give the whole key, with its BEGIN and END lines, or a path from the working directory.'
        });
    }
    try {
        if (kind !== 'file')
            throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR((0,_files_source_js__WEBPACK_IMPORTED_MODULE_4__/* .whyNotAFile */ .B)(kind));
        const material = findMaterial(await context.disk.read(path, _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO));
        if (!isEmpty(material))
            return material;
        throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-key', message: `No key that ${input} can use is in this file.` });
    }
    catch (error) {
        throw new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...(0,_engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error), file: path });
    }
}
/** A value holds keys as text, paths one a line, or both. */
async function loadMaterial(context, values, input) {
    const found = [];
    for (const value of values) {
        if (value.length > _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO.bytes)
            throw (0,_engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(_engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO, { file: input });
        const isFile = context.disk.kindAt((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(context.root, '.', value.trim())) !== undefined;
        const inline = findMaterial(Buffer.from(isFile ? '' : value));
        found.push(inline);
        const lines = value
            .split(BLOCK_EDGE)
            .filter((_part, index) => index % 2 === 0)
            .flatMap((part) => part.split(/\r?\n/).map((line) => line.trim()));
        for (const line of lines.filter(Boolean)) {
            // Keys given as text bring comment lines along, which are no paths.
            const exists = context.disk.kindAt((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(context.root, '.', line)) === 'file';
            if (isEmpty(inline) || exists || /^[\w./\\-]+\.\w{2,8}$/.test(line)) {
                found.push(await readKeyFile(context, line, input));
            }
        }
    }
    return {
        openpgp: found.flatMap((material) => material.openpgp),
        ed25519: found.flatMap((material) => material.ed25519)
    };
}


/***/ }),

/***/ 9858:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ZK: () => (/* binding */ inMemory),
/* harmony export */   a7: () => (/* binding */ contentChanged),
/* harmony export */   g: () => (/* binding */ badSignature),
/* harmony export */   mt: () => (/* binding */ foreignKey)
/* harmony export */ });
/* harmony import */ var _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7679);

function inMemory(data) {
    return (consume) => consume((async function* () {
        yield data;
    })());
}
function badSignature(message, hint) {
    return new _engine_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-signature', message, ...(hint && { hint }) });
}
function foreignKey(signers) {
    return badSignature(`Signed by a key that is not in public-key: ${signers.join(', ')}.`, 'If the publisher has changed keys, confirm the new one through another channel first.');
}
function contentChanged(signer) {
    return badSignature(`The signature by ${signer} does not match: the content was changed after signing.`);
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 6982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 3339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 9635:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ issueCommand)
/* harmony export */ });
/* unused harmony export issue */
/* harmony import */ var os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(857);
/* harmony import */ var _utils_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4679);


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + os__WEBPACK_IMPORTED_MODULE_0__.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return (0,_utils_js__WEBPACK_IMPORTED_MODULE_1__/* .toCommandValue */ .E)(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return (0,_utils_js__WEBPACK_IMPORTED_MODULE_1__/* .toCommandValue */ .E)(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map

/***/ }),

/***/ 2902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ issueFileCommand),
/* harmony export */   v: () => (/* binding */ prepareKeyValueMessage)
/* harmony export */ });
/* harmony import */ var crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6982);
/* harmony import */ var fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9896);
/* harmony import */ var os__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(857);
/* harmony import */ var _utils_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4679);
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    fs__WEBPACK_IMPORTED_MODULE_1__.appendFileSync(filePath, `${(0,_utils_js__WEBPACK_IMPORTED_MODULE_3__/* .toCommandValue */ .E)(message)}${os__WEBPACK_IMPORTED_MODULE_2__.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID()}`;
    const convertedValue = (0,_utils_js__WEBPACK_IMPORTED_MODULE_3__/* .toCommandValue */ .E)(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${os__WEBPACK_IMPORTED_MODULE_2__.EOL}${convertedValue}${os__WEBPACK_IMPORTED_MODULE_2__.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map

/***/ }),

/***/ 4679:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ toCommandValue)
/* harmony export */ });
/* unused harmony export toCommandProperties */
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".sumgate.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  TM: () => (/* reexport */ algorithms/* ALGORITHMS */.TM),
  Lp: () => (/* reexport */ CODES),
  Ip: () => (/* reexport */ options_inputs/* INPUT_LIST */.Ip),
  py: () => (/* reexport */ OUTPUTS),
  Yv: () => (/* reexport */ library_namespaceObject),
  RM: () => (/* reexport */ startAction),
  PO: () => (/* binding */ startCli)
});

// NAMESPACE OBJECT: ./src/library/index.ts
var library_namespaceObject = {};
__nccwpck_require__.r(library_namespaceObject);
__nccwpck_require__.d(library_namespaceObject, {
  UsageError: () => (errors/* UsageError */.eb),
  addFile: () => (addFile),
  checkIsDir: () => (checkIsDir),
  checkIsFile: () => (checkIsFile),
  checkIsLink: () => (checkIsLink),
  checkIsNotDir: () => (checkIsNotDir),
  checkIsNotFile: () => (checkIsNotFile),
  checkIsNotLink: () => (checkIsNotLink),
  checkIsNotPath: () => (checkIsNotPath),
  checkIsPath: () => (checkIsPath),
  checkSha256: () => (checkSha256),
  checkSummary: () => (checkSummary),
  emd5sum: () => (emd5sum),
  emd5sumCheck: () => (emd5sumCheck),
  emetadata: () => (emetadata),
  emetadataCheck: () => (emetadataCheck),
  fileCheck: () => (fileCheck),
  linkTo: () => (linkTo),
  run: () => (run_run)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/engine/context.ts + 2 modules
var context = __nccwpck_require__(5175);
// EXTERNAL MODULE: ./src/engine/errors.ts
var errors = __nccwpck_require__(7679);
// EXTERNAL MODULE: ./src/engine/interrupt.ts
var interrupt = __nccwpck_require__(1649);
// EXTERNAL MODULE: ./src/engine/report-file.ts
var report_file = __nccwpck_require__(1349);
// EXTERNAL MODULE: ./src/engine/run.ts
var run = __nccwpck_require__(2515);
// EXTERNAL MODULE: ./src/files/atomic.ts
var atomic = __nccwpck_require__(6094);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __nccwpck_require__(7099);
// EXTERNAL MODULE: ./src/options/inputs.ts
var options_inputs = __nccwpck_require__(9269);
// EXTERNAL MODULE: ./src/options/resolve.ts + 1 modules
var resolve = __nccwpck_require__(3335);
// EXTERNAL MODULE: ./src/report/describe.ts
var describe = __nccwpck_require__(313);
// EXTERNAL MODULE: ./src/report/json.ts
var json = __nccwpck_require__(2794);
// EXTERNAL MODULE: ./src/report/plain-text.ts
var plain_text = __nccwpck_require__(6676);
// EXTERNAL MODULE: ./src/report/words.ts
var words = __nccwpck_require__(2691);
;// CONCATENATED MODULE: ./src/report/summary.ts
/** The job summary. Users' text stands only in HTML blocks without blank lines, where Markdown is off. */



/** GitHub drops a summary over 1 MiB whole. The margin is for masked secrets, which can grow. */
const BUDGET_BYTES = 900_000;
const MOST_PROBLEMS = 50;
const MOST_ROWS = { failed: 1000, skipped: 200, passed: 500 };
/** More rows than this of files that did not fail are folded. */
const MOST_UNFOLDED = 20;
const LONGEST_TEXT = 1000;
const MARKS = { passed: '✅', failed: '❌', skipped: '➖' };
/** The report has these checks only where they did not pass. */
const IMPLIED_BY_READING = ['listed', 'exists', 'readable', 'sidecar'];
function summary_text(value) {
    return (0,plain_text/* forHtml */.B2)((0,words/* shorten */.ml)(value, LONGEST_TEXT));
}
function code(value) {
    return `<code>${summary_text(value)}</code>`;
}
function hintLine(hint) {
    return hint ? [`💡 ${summary_text(hint)}`] : [];
}
function problemItem(problem) {
    const where = (0,describe/* place */.ik)(problem);
    const mark = problem.severity === 'error' ? '❌' : '⚠️';
    const lines = [
        `${mark} ${where ? `${code(where)}: ` : ''}${summary_text(problem.message)}`,
        ...hintLine(problem.hint)
    ];
    return `<p>${lines.join('<br>')}</p>`;
}
function explanation(check) {
    const where = check.status === 'failed' ? (0,describe/* place */.ik)(check) : undefined;
    const message = summary_text(check.message ?? '');
    const lines = [
        (check.status === 'failed' ? `<b>${message}</b>` : message) + (where ? ` (${summary_text(where)})` : '')
    ];
    // Labels of one width put the two values right under each other.
    if (check.expected !== undefined)
        lines.push(`<code>expected ${summary_text(check.expected)}</code>`);
    if (check.actual !== undefined) {
        lines.push(`<code>found${'&nbsp;'.repeat(4)}${summary_text(check.actual)}</code>`);
    }
    return [...lines, ...hintLine(check.hint)].join('<br>');
}
function details(row) {
    const digest = row.status === 'passed' ? (0,describe/* mainDigest */.iS)(row) : undefined;
    return [
        ...(digest ? [code(digest)] : []),
        ...(row.target && row.status === 'passed' ? [`→ ${code(row.target)}`] : []),
        ...(0,describe/* telling */.gM)(row).slice(0, 12).map(explanation),
        ...(row.notes ?? []).map(summary_text)
    ].join('<br>');
}
/** Every check of the rows, in an order that agrees with each row's own. */
function columnsOf(rows) {
    const columns = [];
    for (const { checks } of rows) {
        let position = 0;
        for (const { name } of checks) {
            if (name === 'run')
                continue;
            if (!columns.includes(name)) {
                columns.splice(checks.length === 1 ? columns.length : position, 0, name);
            }
            position = columns.indexOf(name) + 1;
        }
    }
    return columns;
}
/** With many checks, the details get a row of their own so that digests keep their width. */
const MOST_COLUMNS_BESIDE_DETAILS = 3;
function tableRow(row, columns) {
    const marks = columns.map((name) => {
        const checks = row.checks.filter((check) => check.name === name);
        const check = checks.find(({ status }) => status === 'failed') ?? checks[0];
        const isImplied = row.size !== undefined && IMPLIED_BY_READING.includes(name);
        const status = check?.status ?? (isImplied ? 'passed' : undefined);
        return `<td align="center">${status ? MARKS[status] : ''}</td>`;
    });
    const size = row.size === undefined ? '' : (0,words/* number */.ai)(row.size);
    const cells = `<td align="right">${size}</td>${marks.join('')}`;
    const name = `${MARKS[row.status]}&nbsp;${code(row.path)}`;
    const more = details(row);
    if (columns.length <= MOST_COLUMNS_BESIDE_DETAILS) {
        return `<tr><td>${name}</td>${cells}<td>${more}</td></tr>`;
    }
    if (!more)
        return `<tr><td>${name}</td>${cells}</tr>`;
    return `<tr><td rowspan="2">${name}</td>${cells}</tr><tr><td colspan="${columns.length + 1}">${more}</td></tr>`;
}
class Page {
    blocks = [];
    room = BUDGET_BYTES;
    rowsShown = 0;
    add(block) {
        this.blocks.push(block);
        this.room -= Buffer.byteLength(block);
    }
    /** A place for a block whose text is known only later. */
    mark() {
        return this.blocks.length;
    }
    insert(mark, block) {
        this.blocks.splice(mark, 0, block);
    }
    table(rows, foldedAs) {
        const columns = columnsOf(rows);
        const lines = [];
        let room = this.room;
        for (const row of rows) {
            const line = tableRow(row, columns);
            room -= Buffer.byteLength(line) + 1;
            if (room < 0)
                break;
            lines.push(line);
        }
        if (lines.length === 0)
            return;
        this.rowsShown += lines.length;
        const titles = ['File', 'Bytes', ...columns.map(describe/* checkTitle */.Tq)];
        if (columns.length <= MOST_COLUMNS_BESIDE_DETAILS)
            titles.push('Details');
        const head = `<tr>${titles.map((title) => `<th>${title}</th>`).join('')}</tr>`;
        const table = ['<table>', head, ...lines, '</table>'].join('\n');
        this.add(foldedAs ? `<details><summary>${foldedAs}</summary>\n${table}\n</details>` : table);
    }
    toString() {
        return `${this.blocks.join('\n\n')}\n`;
    }
}
function renderSummary(report, repeatCommand) {
    const { counts, problems } = report;
    const page = new Page();
    page.add(`## ${report.ok ? MARKS.passed : MARKS.failed} ${(0,describe/* verdict */.WJ)(report)}`);
    page.add(`**${(0,describe/* tally */.N4)(report)}**`);
    const worstFirst = ['error', 'warning'].flatMap((wanted) => problems.filter(({ severity }) => severity === wanted));
    const items = worstFirst.slice(0, MOST_PROBLEMS).map(problemItem);
    if (problems.length > MOST_PROBLEMS) {
        items.push(`<p>${(0,words/* count */.U9)(problems.length - MOST_PROBLEMS, 'more problem is', 'more problems are')} in the JSON report.</p>`);
    }
    if (items.length > 0)
        page.add(items.join('\n'));
    const rowsOf = (status) => (0,describe/* firstRows */.C)(report, status, MOST_ROWS[status]);
    const others = ['skipped', 'passed'];
    const unfolded = others.filter((status) => counts[status] <= MOST_UNFOLDED);
    const omittedAt = page.mark();
    page.table([...rowsOf('failed'), ...unfolded.flatMap(rowsOf)]);
    for (const status of others.filter((other) => !unfolded.includes(other))) {
        page.table(rowsOf(status), `${MARKS[status]} ${(0,words/* count */.U9)(counts[status], 'file')} ${status}`);
    }
    const omitted = report.files.length - page.rowsShown;
    if (omitted > 0) {
        page.insert(omittedAt, `${(0,words/* number */.ai)(page.rowsShown)} rows are shown and ${(0,words/* number */.ai)(omitted)} left out. The JSON report has them all.`);
    }
    page.add(`<ul>\n${(0,describe/* facts */.Ix)(report)
        .map((fact) => `<li>${summary_text(fact)}</li>`)
        .join('\n')}\n</ul>`);
    if (repeatCommand) {
        page.add(`<p>To repeat this on your machine:</p>\n<pre>${(0,plain_text/* forHtml */.B2)(repeatCommand)}</pre>`);
    }
    return page.toString();
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __nccwpck_require__(5655);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./src/formats/write.ts
var write = __nccwpck_require__(7863);
;// CONCATENATED MODULE: ./src/action/outputs.ts





const OUTPUTS = {
    ok: 'true or false. Set on every run, a usage error too.',
    passed: 'How many files passed.',
    failed: 'How many files failed.',
    skipped: 'How many files were skipped.',
    results: 'A JSON object from each path to true, false or null (skipped).',
    report: 'The path of the JSON report, which is always complete.',
    digest: 'The hex digest, SHA-256 where there is one, when there is exactly one file.',
    checksums: 'SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.',
    'base64-subjects': 'The same lines in base64, for the SLSA generator.',
    written: 'The paths of the files written, from the workspace, one a line.'
};
const OUTPUT_LIMIT_BYTES = 100_000;
/** More files than this cannot fit `checksums`, even with names of one letter. */
const MOST_SUBJECTS = Math.floor(OUTPUT_LIMIT_BYTES / (0,write/* gnuLine */.Jc)('0'.repeat(64), 'a').length);
/** Undefined as soon as the text is too long, so that no output is built just to be dropped. */
function joinWithin(items, part) {
    let joined = '';
    for (const item of items) {
        joined += part(item);
        if (joined.length > OUTPUT_LIMIT_BYTES + 1)
            return undefined;
    }
    return joined;
}
/** As later steps and annotations need it: from the workspace, or absolute outside of it. */
function fromWorkspace(report, path) {
    const absolute = (0,external_node_path_.resolve)(report.workingDirectory, path);
    const workspace = process.cwd();
    return (0,paths/* holds */.v9)(workspace, absolute) ? (0,paths/* pathFrom */.Iw)(workspace, '.', absolute) : (0,paths/* withSlashes */.sq)(absolute);
}
/** upload-artifact reads each line as a glob, so a name must not start a line or act as one. */
function writtenLine(report, path) {
    const line = fromWorkspace(report, path).replace(plain_text/* UNPRINTABLE */.bX, '?');
    return /^[!#~\s]/.test(line) ? `./${line}\n` : `${line}\n`;
}
function buildOutputs(report, reportPath, extraSha256) {
    const { files, counts, ok } = report;
    const result = (row) => `,${JSON.stringify(row.path)}:${row.status === 'skipped' ? null : row.status === 'passed'}`;
    let hasAllSubjects = true;
    const subject = (row) => {
        if (row.status !== 'passed' || row.size === undefined)
            return '';
        const sha256 = row.digests.sha256 ?? extraSha256.get((0,external_node_path_.resolve)(report.workingDirectory, row.path));
        hasAllSubjects &&= sha256 !== undefined;
        return (0,write/* gnuLine */.Jc)(sha256 ?? '', row.path);
    };
    const results = joinWithin(files, result);
    const lines = ok ? joinWithin(files, subject) : '';
    const checksums = hasAllSubjects ? lines : undefined;
    const [only] = files.length === 1 ? files : [];
    const built = {
        ok: String(ok),
        passed: String(counts.passed),
        failed: String(counts.failed),
        skipped: String(counts.skipped),
        results: results === undefined ? undefined : `{${results.slice(1)}}`,
        report: reportPath,
        digest: (only && (0,describe/* mainDigest */.iS)(only)) ?? '',
        checksums,
        'base64-subjects': checksums && Buffer.from(checksums).toString('base64'),
        written: joinWithin(report.written, (path) => writtenLine(report, path))?.slice(0, -1)
    };
    const names = Object.keys(built);
    const tooLong = names.filter((name) => {
        const value = built[name];
        return value === undefined || Buffer.byteLength(value) > OUTPUT_LIMIT_BYTES;
    });
    const values = Object.fromEntries(names.map((name) => [name, tooLong.includes(name) ? '' : built[name]]));
    return { values: values, tooLong };
}

;// CONCATENATED MODULE: ./src/action/annotations.ts





/** A step keeps ten of each level. The last error is for the verdict. */
const MOST_ERRORS = 9;
const MOST_WARNINGS = 10;
/** Only a file on disk can be pointed at: not inline text, and not an asset. */
function annotations_location(report, { file, line }) {
    if (file === undefined)
        return {};
    const path = fromWorkspace(report, file);
    return (0,external_node_fs_.existsSync)(path) && (0,plain_text/* forLog */.Ig)(path) === path ? { file: path, line } : {};
}
function lines(...parts) {
    return parts.flatMap((part) => (part ? (0,plain_text/* forLog */.Ig)((0,words/* shorten */.ml)(part, 900)) : [])).join('\n');
}
function ofProblem(report, problem) {
    const where = (0,describe/* place */.ik)(problem);
    const message = lines(where ? `${where}: ${problem.message}` : problem.message, problem.hint);
    return {
        level: problem.severity,
        title: `sumgate: ${problem.code}`,
        message,
        ...annotations_location(report, problem)
    };
}
function ofRow(report, row) {
    const checks = (0,describe/* telling */.gM)(row);
    const check = (checks.findLast(({ hint }) => hint) ?? checks[0]);
    const message = lines(`${row.path}: ${check.message}`, check.expected && `Expected: ${check.expected}`, check.actual && `Found:    ${check.actual}`, check.hint);
    const source = annotations_location(report, check);
    const where = source.file ? source : annotations_location(report, { file: row.path });
    return {
        level: 'error',
        title: `sumgate: ${check.code} (${(0,describe/* checkTitle */.Tq)(check.name)})`,
        message,
        ...where
    };
}
function buildAnnotations(report) {
    const problems = (level, most) => report.problems
        .filter(({ severity }) => severity === level)
        .slice(0, most)
        .map((problem) => ofProblem(report, problem));
    const rows = (0,describe/* firstRows */.C)(report, 'failed', MOST_ERRORS).map((row) => ofRow(report, row));
    const errors = [...problems('error', MOST_ERRORS), ...rows].slice(0, MOST_ERRORS);
    const closing = { level: 'error', message: `${(0,describe/* verdict */.WJ)(report)}: ${(0,describe/* tally */.N4)(report)}.` };
    return [...problems('warning', MOST_WARNINGS), ...errors, ...(errors.length > 1 ? [closing] : [])];
}

;// CONCATENATED MODULE: ./src/action/repeat.ts
/** The command that repeats an Action's run on another machine, for a POSIX shell. */





const LONGEST_VALUE = 4096;
const LONGEST_COMMAND = 16_384;
/** These say how to present a run, and change nothing about its verdict. */
const NOT_REPEATED = ['mode', 'files', 'summary', 'reportFile', 'failOnError'];
function octal(character) {
    return [...Buffer.from(character)]
        .map((byte) => `\\${byte.toString(8).padStart(3, '0')}`)
        .join('');
}
/** One word that no shell expands, and in which no runner finds a command. */
function quote(word) {
    if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word))
        return word;
    const quoted = `'${word.replaceAll("'", `'\\''`).replaceAll('##[', "##''[")}'`;
    return quoted.replace(plain_text/* UNPRINTABLE */.bX, (character) => `'$'${octal(character)}''`);
}
function isFile(folder, path) {
    try {
        return (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(folder ?? '.', path)).isFile();
    }
    catch {
        return false;
    }
}
function wordsOf(key, raw, settings) {
    const variable = `"$${key.replace(/[A-Z]/g, '_$&').toUpperCase()}"`;
    if (key === 'privateKey' || key === 'publicKey') {
        return [isFile(settings.workingDirectory, raw.trim()) ? quote(raw.trim()) : variable];
    }
    if (raw.length > LONGEST_VALUE)
        return [variable];
    const isList = options_inputs/* INPUT_LIST */.Ip.find((input) => input.key === key)?.many;
    return (isList ? raw.replace(/\r?\n$/, '').split(/\r?\n/) : [raw.trim()]).map(quote);
}
/** Undefined where it would be too long to be of use. */
function repeatCommand(raw, settings) {
    const words = ['sumgate', settings.mode];
    const repository = settings.release && (settings.repository ?? process.env.GITHUB_REPOSITORY);
    for (const input of options_inputs/* INPUT_LIST */.Ip) {
        const { key, name, variable, placeholder } = input;
        const value = key === 'repository' ? repository : settings[key];
        if (variable || NOT_REPEATED.includes(key) || value === undefined || (0,resolve/* isDefault */.uP)(input, value)) {
            continue;
        }
        if (!placeholder)
            words.push(value ? `--${name}` : `--no-${name}`);
        else {
            const given = (key === 'repository' ? value : raw[key]);
            for (const word of wordsOf(key, given, settings)) {
                words.push(`--${name}${/^'?-/.test(word) ? '=' : ' '}${word}`);
            }
        }
    }
    const files = settings.files ?? [];
    const needsDivider = files.some((line) => /^(?:-|true$|false$)/i.test(line));
    const command = [...words, ...(needsDivider ? ['--'] : []), ...files.map(quote)].join(' ');
    return command.length <= LONGEST_COMMAND ? command : undefined;
}

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/command.js
var command = __nccwpck_require__(9635);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/file-command.js
var file_command = __nccwpck_require__(2902);
;// CONCATENATED MODULE: ./src/action/toolkit.ts
/**
 * The runner's protocol, through @actions/core. Its index also loads an HTTP client, which takes
 * longer than a whole small run, so the two modules that speak the protocol are imported directly.
 */



/** Not `getInput`, which would trim a passphrase and a name that ends in a space. */
function readInputs() {
    return Object.fromEntries(options_inputs/* INPUT_LIST */.Ip.map(({ key, name }) => [key, process.env[`INPUT_${name.toUpperCase()}`]]));
}
function annotate({ level, message, title, file, line }) {
    (0,command/* issueCommand */.L)(level, { title, file, line }, message);
}
function setOutputs(outputs) {
    const blocks = Object.entries(outputs).map(([name, value]) => (0,file_command/* prepareKeyValueMessage */.v)(name, value));
    (0,file_command/* issueFileCommand */.n)('OUTPUT', blocks.join('\n'));
}
function appendSummary(markdown) {
    (0,file_command/* issueFileCommand */.n)('STEP_SUMMARY', markdown);
}

;// CONCATENATED MODULE: ./src/action/main.ts





















const PROGRESS_EVERY_MS = 3000;
const MOST_LOGGED_FAILURES = 200;
function freshReportPath() {
    const folder = process.env.RUNNER_TEMP || process.getBuiltinModule('node:os').tmpdir();
    return (0,external_node_path_.join)((0,external_node_path_.resolve)(folder), `sumgate-report-${(0,external_node_crypto_.randomBytes)(8).toString('hex')}.json`);
}
/** One input's value even where another input is wrong. Undefined if it is wrong itself. */
function lenient(inputs, key) {
    const { read, default: byDefault } = options_inputs/* INPUTS */.mc[key];
    try {
        return read((0,resolve/* isEmpty */.Im)(inputs[key]) ? byDefault : inputs[key], key);
    }
    catch {
        return undefined;
    }
}
function progressLog() {
    let lastLogged = Date.now();
    return (progress) => {
        if (Date.now() - lastLogged < PROGRESS_EVERY_MS)
            return;
        lastLogged = Date.now();
        process.stdout.write(`${(0,describe/* describeProgress */.vk)(progress)}\n`);
    };
}
/** A run without a verdict, or without its report, still leaves one for later steps. */
async function rescueReport(report) {
    const path = freshReportPath();
    return (0,json/* writeReport */.u)(new atomic/* AtomicWriter */.J(), path, report).then(() => path, () => '');
}
async function runEngine(inputs, host) {
    const { signal, release } = (0,interrupt/* abortOnSignals */.P)();
    try {
        const settings = (0,resolve/* resolveOptions */.$i)(inputs);
        const reportFile = settings.reportFile ?? freshReportPath();
        const report = await (0,run/* execute */.g)({ ...inputs, reportFile, signal, onProgress: progressLog() }, host);
        const root = report.workingDirectory;
        const isLost = report.problems.some(({ message }) => message.startsWith(report_file/* REPORT_NOT_WRITTEN */.rz));
        return {
            report,
            reportPath: isLost
                ? await rescueReport(report)
                : (0,external_node_path_.resolve)(root, (0,paths/* pathFrom */.Iw)(root, '.', reportFile)),
            judged: report.problems.every(({ code }) => code !== 'internal'),
            repeat: report.ok ? undefined : repeatCommand(inputs, settings)
        };
    }
    catch (error) {
        let finding = { code: 'internal', message: `Unexpected error: ${(0,errors/* errorMessage */.gJ)(error)}` };
        if (error instanceof errors/* UsageError */.eb)
            finding = { code: 'usage', message: error.message };
        if (signal.aborted)
            finding = { code: 'cancelled', message: 'The run was cancelled.' };
        const report = (0,context/* emptyReport */._)(lenient(inputs, 'mode') ?? null, process.cwd());
        report.problems.push({ severity: 'error', ...finding });
        return { report, reportPath: await rescueReport(report), judged: false };
    }
    finally {
        release();
    }
}
async function startAction() {
    // Whatever ends this process early must not leave the step green.
    process.exitCode = 1;
    const inputs = readInputs();
    const sha256 = new Map();
    const { report, reportPath, judged, repeat } = await runEngine(inputs, {
        subjects: { mostFiles: MOST_SUBJECTS, sha256 },
        expandGlob: async (...request) => (await Promise.all(/* import() | glob */[__nccwpck_require__.e(119), __nccwpck_require__.e(705), __nccwpck_require__.e(690), __nccwpck_require__.e(801)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5410))).expandGlob(...request)
    });
    process.stdout.write((0,report_text/* renderText */.S)(report, { mostFailures: MOST_LOGGED_FAILURES }));
    if (repeat)
        process.stdout.write(`To repeat this on your machine:\n  ${repeat}\n`);
    buildAnnotations(report).forEach(annotate);
    const { values, tooLong } = buildOutputs(report, reportPath, sha256);
    if (tooLong.length > 0) {
        const message = `Left empty, because an output holds at most ${(0,words/* number */.ai)(OUTPUT_LIMIT_BYTES)} bytes: ${tooLong.join(', ')}. The file in the report output has everything.`;
        annotate({ level: 'notice', message });
    }
    try {
        if (process.env.GITHUB_STEP_SUMMARY && lenient(inputs, 'summary') !== false) {
            appendSummary(renderSummary(report, repeat));
        }
    }
    catch (error) {
        annotate({
            level: 'warning',
            message: (0,plain_text/* forLog */.Ig)(`Cannot write the job summary: ${(0,errors/* errorMessage */.gJ)(error)}`)
        });
    }
    try {
        if (process.env.GITHUB_OUTPUT)
            setOutputs(values);
    }
    catch (error) {
        return annotate({
            level: 'error',
            message: (0,plain_text/* forLog */.Ig)(`Cannot set the outputs: ${(0,errors/* errorMessage */.gJ)(error)}`)
        });
    }
    if (report.ok || (judged && lenient(inputs, 'failOnError') === false))
        process.exitCode = 0;
}

// EXTERNAL MODULE: ./src/formats/digest.ts
var formats_digest = __nccwpck_require__(9618);
// EXTERNAL MODULE: ./src/hashing/algorithms.ts
var algorithms = __nccwpck_require__(4564);
;// CONCATENATED MODULE: ./src/library/reports.ts
/** Helpers for the small calls, which only reshape a report. */



/** The small calls take names, never globs. */
const NAMES_ONLY = { plainNames: true };
function rowMessages(row, path = row.path) {
    return row.status === 'failed' ? (0,describe/* telling */.gM)(row).map(({ message }) => `${path}: ${message}`) : [];
}
function errorMessages(report) {
    return report.problems
        .filter(({ severity }) => severity === 'error')
        .map((problem) => [(0,describe/* place */.ik)(problem), problem.message].filter(Boolean).join(': '));
}
function requirePassed(report) {
    if (report.ok)
        return;
    throw new Error([...errorMessages(report), ...report.files.flatMap((row) => rowMessages(row))].join('\n'));
}
/** Looks a row up by any spelling of its path. */
function rowFinder(report) {
    const key = (path) => (0,external_node_path_.resolve)(report.workingDirectory, path);
    const exact = new Map(report.files.map((row) => [key(row.path), row]));
    const composed = new Map(report.files.map((row) => [key(row.path).normalize(), row]));
    return (path) => {
        const wanted = key((0,paths/* pathFrom */.Iw)(report.workingDirectory, '.', path));
        return exact.get(wanted) ?? composed.get(wanted.normalize());
    };
}
function asList(value) {
    return Array.isArray(value) ? value : [value];
}

;// CONCATENATED MODULE: ./src/library/digests.ts






/** Text that is no digest matches no file. It fails its own row, where the engine would fail them all. */
function comparable(digest, algorithm) {
    const isFaulty = typeof digest === 'string' && typeof (0,formats_digest/* readDigest */.rP)(digest.trim(), algorithm) === 'string';
    return isFaulty ? '0'.repeat(algorithms/* FACTS */.qY[algorithm].digits) : digest;
}
function comparableAll(checksums) {
    if (typeof checksums !== 'object' || checksums === null)
        return checksums ?? undefined;
    if (Array.isArray(checksums)) {
        return checksums.map((digest) => comparable(digest, 'sha256'));
    }
    const pairs = Symbol.iterator in checksums
        ? [...checksums]
        : Object.entries(checksums);
    return new Map(pairs.map(([name, digest]) => [name, comparable(digest, 'sha256')]));
}
/** Whether each file has its expected SHA-256 digest. */
async function checkSha256(options) {
    const { error = null, ext = '.sha256' } = options;
    const checksums = comparableAll(options.checksums);
    const names = checksums instanceof Map ? [...checksums.keys()] : undefined;
    const files = options.files === undefined ? names : asList(options.files);
    const source = checksums === undefined ? { ext } : { checksums };
    const report = await (0,run/* execute */.g)({ ...source, files, algorithm: 'sha256', absolutePaths: 'silent' }, NAMES_ONLY);
    const faults = errorMessages(report);
    if (faults.length > 0)
        throw new Error(faults.join('\n'));
    const rowOf = rowFinder(report);
    const verdict = (path) => {
        const row = rowOf(path);
        if (!row || row.status === 'skipped')
            return null;
        if (!row.checks.some(({ code }) => code === 'missing' || code === 'unlisted')) {
            return row.status === 'passed';
        }
        if (error)
            throw new Error(rowMessages(row, path).join('\n'));
        return error;
    };
    const paths = files ?? report.files.map(({ path }) => path);
    return Object.fromEntries(paths.map((path) => [path, verdict(path)]));
}
function outcome(row, name) {
    const status = row?.checks.find((check) => check.name === name)?.status ?? 'skipped';
    return status === 'skipped' ? null : status === 'passed';
}
/** A preflight for paths: are they there, readable, spelt as on disk, and unchanged? */
async function fileCheck(paths, options = {}) {
    const { absolutePaths = 'warn', stop = false } = options;
    const files = asList(paths);
    const md5sums = options.md5sums === undefined ? undefined : asList(options.md5sums);
    const report = await (0,run/* execute */.g)({
        mode: 'check',
        expect: 'path',
        algorithm: 'md5',
        files,
        checksums: md5sums?.map((digest) => comparable(digest, 'md5')),
        absolutePaths
    }, NAMES_ONLY);
    if (stop)
        requirePassed(report);
    const rowOf = rowFinder(report);
    const checks = files.map((path, index) => {
        const row = rowOf(path);
        const expectedMd5sum = md5sums?.[index] ?? null;
        return {
            path,
            absolutePath: (0,external_node_path_.isAbsolute)(path),
            accessible: outcome(row, 'accessible') ?? false,
            caseMatch: outcome(row, 'case-match'),
            currentMd5sum: row?.digests.md5 ?? null,
            expectedMd5sum,
            md5check: expectedMd5sum === null ? null : outcome(row, 'md5')
        };
    });
    const warnings = [
        ...report.problems.map(({ file, message }) => (file ? `${file}: ${message}` : message)),
        ...report.files.flatMap((row) => rowMessages(row))
    ];
    return { ok: report.ok, warnings, checks };
}
/** `<md5>  <base name>`, as md5sum prints it in the file's own folder, without the line end. */
async function emd5sum(path) {
    const options = { mode: 'check', files: [path], algorithm: 'md5', absolutePaths: 'silent' };
    const report = await (0,run/* execute */.g)(options, NAMES_ONLY);
    requirePassed(report);
    return (0,write/* gnuLine */.Jc)(report.files[0]?.digests.md5, (0,external_node_path_.basename)(path)).slice(0, -1);
}
/** Whether the file matches `<path>.md5`, whatever path is written in there. */
async function emd5sumCheck(path) {
    return (await (0,run/* execute */.g)({ files: [path], ext: '.md5', algorithm: 'md5' }, NAMES_ONLY)).ok;
}

;// CONCATENATED MODULE: ./src/library/metadata.ts


/** The text of the file's `.meta`. Nothing is written. */
async function emetadata(path, options = {}) {
    const { entries: fields, keyphrase: passphrase, ...others } = options;
    const texts = [];
    const host = { ...NAMES_ONLY, print: (text) => void texts.push(text) };
    requirePassed(await (0,run/* execute */.g)({ ...others, fields, passphrase, mode: 'metadata', files: [path] }, host));
    return texts.join('');
}
/** The report of checking the file against `<path>.meta`. */
async function emetadataCheck(path, options = {}) {
    return (0,run/* execute */.g)({ ...options, files: [path], ext: '.meta' }, NAMES_ONLY);
}

// EXTERNAL MODULE: ./src/modes/check/expectations.ts
var expectations = __nccwpck_require__(8272);
;// CONCATENATED MODULE: ./src/library/paths.ts
/** Each check gives `''` or a message, and never throws. */

function judge(expect, path, stats, okBadLink = false) {
    if (typeof path !== 'string' || path.includes('\0'))
        return 'Not a path.';
    const given = stats;
    // What lstat says of a link does not tell where it ends.
    const isUsable = typeof given?.isFile === 'function' &&
        typeof given.isDirectory === 'function' &&
        !given.isSymbolicLink?.();
    return (0,expectations/* judgePath */.DQ)(expect, stats && isUsable ? (0,expectations/* stateOf */.L4)(stats) : (0,expectations/* inspect */.Nn)(path), okBadLink);
}
function checkIsPath(path) {
    return judge('path', path);
}
function checkIsNotPath(path) {
    return judge('not-path', path);
}
function checkIsFile(path, stats) {
    return judge('file', path, stats);
}
function checkIsNotFile(path, stats) {
    return judge('not-file', path, stats);
}
function checkIsDir(path, stats) {
    return judge('dir', path, stats);
}
function checkIsNotDir(path, stats) {
    return judge('not-dir', path, stats);
}
function checkIsLink(path, options) {
    return judge('link', path, undefined, options?.okBadLink === true);
}
function checkIsNotLink(path) {
    return judge('not-link', path);
}

;// CONCATENATED MODULE: ./src/library/run.ts


/** Resolves to the report, whatever the verdict. Rejects only on wrong usage or an abort. */
async function run_run(options) {
    if (typeof options !== 'object' || options === null) {
        throw new errors/* UsageError */.eb('run needs an object of options.');
    }
    const { onProgress } = options;
    if (onProgress !== undefined && typeof onProgress !== 'function') {
        throw new errors/* UsageError */.eb('onProgress must be a function.');
    }
    return (0,run/* execute */.g)(options);
}

;// CONCATENATED MODULE: ./src/library/store.ts



async function runStore(mode, file, options) {
    const { runOne, STEPS } = await __nccwpck_require__.e(/* import() | store */ 962).then(__nccwpck_require__.bind(__nccwpck_require__, 8718));
    const request = { repo: undefined, ...options, file };
    // The steps judge the request themselves, so the run's own options only need to be valid.
    return (0,run/* withContext */.e)({ mode, files: '.' }, {}, async (context) => {
        const named = {};
        for (const { name, status, message, expected, actual } of await runOne(context, request)) {
            const values = expected === undefined ? '' : ` Expected ${expected}, found ${actual}.`;
            named[name] = status === 'skipped' ? null : status === 'passed' ? '' : `${message}${values}`;
        }
        try {
            for (const { message } of context.report.problems)
                options?.onWarning?.(`${file}: ${message}`);
        }
        catch (error) {
            named.unexpectedError = `onWarning threw: ${(0,errors/* errorMessage */.gJ)(error)}`;
        }
        return named;
    }).catch((error) => ({
        ...Object.fromEntries(STEPS[mode].map(([name]) => [name, null])),
        unexpectedError: (0,errors/* errorMessage */.gJ)(error)
    }));
}
/** Copies a file to `<repo>/<entry>/<asFile>` and proves the copy. Never throws. */
function addFile(file, options) {
    return runStore('add', file, options);
}
/** Makes `file` a symbolic link to `<repo>/<entry>/<asFile>`. Never throws. */
function linkTo(file, options) {
    return runStore('link', file, options);
}
/** `''`, or one line for each failed check. */
function checkSummary(checks) {
    return Object.entries(checks)
        .flatMap(([name, message]) => (message ? `${name}: ${(0,plain_text/* visible */.RK)(message)}` : []))
        .join('\n');
}

;// CONCATENATED MODULE: ./src/library/index.ts







;// CONCATENATED MODULE: ./src/report/codes.ts
/** The closed set of codes. The manual's table and the report's schema are generated from it. */
const CODES = {
    mismatch: 'A digest, size or name differs from the expected one.',
    missing: 'A file that is named or listed is absent.',
    unlisted: 'A selected file has no expected digest or no sidecar.',
    unreadable: 'A file or folder cannot be read.',
    unwritable: 'A file, folder or link cannot be written. What was there is unchanged.',
    'not-a-file': 'A folder, broken link, FIFO, socket or device stands where a file is needed.',
    'case-mismatch': 'The path differs in letter case from the one on disk.',
    'absolute-path': 'A path is absolute, or a listed name climbs out of the working directory.',
    conflict: 'One name has two different digests, or two files have one destination.',
    'wrong-algorithm': 'The file has no expected digest in the algorithm that `algorithm` demands.',
    'malformed-line': 'A line cannot be read as an entry.',
    'not-a-checksum-file': 'The checksum file is a web page, binary data, a key or a signature.',
    'ignored-line': 'A title, a rounded size or a list’s entry for itself was not checked (warning).',
    'no-match': 'A glob, a folder or an inline digest matches no file.',
    'left-out': 'Something that `files` reaches was left out (warning).',
    'nothing-checked': 'No file passed, or a checksum file has no entries.',
    'no-validators': 'A `.meta` file has nothing that proves the content.',
    'size-only': 'A `.meta` file proves only the size (warning).',
    'bad-signature': 'The signature does not match, or its key is foreign or revoked.',
    unsigned: 'A required signature is absent, or an entry stands outside the signed text.',
    'signature-not-checked': 'There is a signature but no `public-key` (warning).',
    'key-expired': 'The key has expired since it signed (warning).',
    'bad-key': 'A key cannot be read or unlocked, or cannot sign.',
    'changed-while-reading': 'The file changed while it was read.',
    'bad-name': 'The file’s name cannot be written in the chosen format.',
    'no-git': 'Git details were asked for but are not available (warning).',
    'unexpected-type': 'A path is not what `expect` demands.',
    'bad-parameter': 'A setting of `add` or `link` cannot be used.',
    exists: 'The name is taken. A warning where `on-exists` deals with it.',
    'no-release': 'The release cannot be found, or the tag is ambiguous.',
    'still-uploading': 'An asset’s upload has not finished.',
    'request-failed': 'GitHub refused a request or did not answer.',
    'upload-failed': 'An asset could not be attached to the release.',
    'not-run': '`fail-fast` stopped the run before this file.',
    cancelled: 'The run was cancelled.',
    limit: 'The input is past one of the limits.',
    usage: 'An input is wrong.',
    internal: 'A fault in sumgate or its environment, such as a worker thread that died.'
};

;// CONCATENATED MODULE: ./src/bundle.ts
/**
 * The one entry that ncc bundles. The three doors in `dist/` are a line each on top of it, so they
 * share a single copy of the engine and of the libraries that it loads on demand.
 */


async function startCli(args) {
    await (await Promise.all(/* import() | cli */[__nccwpck_require__.e(179), __nccwpck_require__.e(27)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8639))).startCli(args);
}
/** What `action.yml`, the reference and the report's schema are generated from. */





var __webpack_exports__ALGORITHMS = __webpack_exports__.TM;
var __webpack_exports__CODES = __webpack_exports__.Lp;
var __webpack_exports__INPUT_LIST = __webpack_exports__.Ip;
var __webpack_exports__OUTPUTS = __webpack_exports__.py;
var __webpack_exports__library = __webpack_exports__.Yv;
var __webpack_exports__startAction = __webpack_exports__.RM;
var __webpack_exports__startCli = __webpack_exports__.PO;
export { __webpack_exports__ALGORITHMS as ALGORITHMS, __webpack_exports__CODES as CODES, __webpack_exports__INPUT_LIST as INPUT_LIST, __webpack_exports__OUTPUTS as OUTPUTS, __webpack_exports__library as library, __webpack_exports__startAction as startAction, __webpack_exports__startCli as startCli };
