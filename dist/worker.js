import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./src/files/paths.ts
/**
 * The engine names a file by its path from the working directory: normalised, with `/` on every
 * OS, and `.` for the working directory itself. One file has one such path, so paths are keys.
 */


const LONGEST_PATH = 4096;
const MOST_CLIMBS = 32;
const IS_WINDOWS = external_node_path_namespaceObject.sep === '\\';
/** Anything that may need normalising: an empty or dot segment, or a Windows separator or drive. */
const IRREGULAR = (/* unused pure expression or super */ null && (IS_WINDOWS ? /^$|^[./]|\/[./]|\/$|[\\:]/ : /^$|^[./]|\/[./]|\/$/));
function withSlashes(path) {
    return IS_WINDOWS ? path.replaceAll('\\', '/') : path;
}
/** The path of `name`, read from `folder`. */
function pathFrom(root, folder, name) {
    if (!IRREGULAR.test(name) && !folder.startsWith('..'))
        return childOf(folder, name);
    const climbs = !IS_WINDOWS && /(?:^|\/)\.\.(?:\/|$)/.test(name) && name.length <= LONGEST_PATH;
    const absolute = climbs ? climb(root, resolve(root, folder), name) : resolve(root, folder, name);
    return withSlashes(relative(root, absolute)) || '.';
}
function realPath(path) {
    try {
        return realpathSync.native(path);
    }
    catch {
        return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
    }
}
/** An absolute path with its links resolved, but spelt from `root` where it lies below it. */
function withoutLinks(root, path) {
    const [realRoot, real] = [realPath(root), realPath(path)];
    return holds(realRoot, real) ? resolve(root, relative(realRoot, real)) : real;
}
/** After a link, `..` leads to the parent of where the link ends, not back to where it was. */
function climb(root, start, name) {
    let current = isAbsolute(name) ? sep : start;
    let climbs = 0;
    for (const segment of name.split('/')) {
        const asText = resolve(current, segment);
        const parent = segment === '..' &&
            ++climbs <= MOST_CLIMBS &&
            existsSync(current) &&
            dirname(realPath(current));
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
    return path === '..' || path.startsWith('../') || isAbsolute(path);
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
    return !isOutside(withSlashes(relative(folder, path)));
}
/** What `onDisk` puts in front of paths from `root`. */
function prefixOf(root) {
    return root.endsWith(sep) ? root : root + sep;
}
/** The path to hand to the OS. Plain joining serves nearly every file, and is much the faster. */
function onDisk(prefix, path) {
    return path.startsWith('.') || (0,external_node_path_namespaceObject.isAbsolute)(path) ? (0,external_node_path_namespaceObject.resolve)(prefix, path) : prefix + path;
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

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./src/hashing/digester.ts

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
    return algorithm === 'crc32' ? startCrc32() : (0,external_node_crypto_namespaceObject.createHash)(opensslName(algorithm));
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
        return (0,external_node_crypto_namespaceObject.hash)(opensslName(algorithm), data, 'hex');
    const running = startCrc32();
    running.update(data);
    return running.digest('hex');
}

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

;// CONCATENATED MODULE: ./src/engine/errors.ts
/** Wrong options. Besides an abort, the only reason for which `run` rejects. */
class UsageError extends (/* unused pure expression or super */ null && (Error)) {
    name = 'UsageError';
    code = 'usage';
}
/** Carries a finding up to the row or the run that it fails. */
class errors_Failure extends Error {
    finding;
    name = 'Failure';
    constructor(finding) {
        super(finding.message);
        this.finding = finding;
    }
}
/** Anything but a `Failure` is an abort or a bug, and travels on. */
function findingOf(error) {
    if (error instanceof errors_Failure)
        return error.finding;
    throw error;
}
// Properties are read by shape: errors from another realm fail `instanceof Error`.
function textProperty(error, key) {
    const value = error?.[key];
    return typeof value === 'string' ? value : undefined;
}
function errors_errorCode(error) {
    return textProperty(error, 'code');
}
function errorMessage(error) {
    const isPrintable = typeof error?.toString === 'function';
    return textProperty(error, 'message') || (isPrintable ? String(error) : 'no message');
}

;// CONCATENATED MODULE: ./src/files/open-file.ts


// Callers look at a path's type first. O_NONBLOCK covers a FIFO that takes its place afterwards.
const FLAGS = external_node_fs_namespaceObject.constants.O_RDONLY | (external_node_fs_namespaceObject.constants.O_NONBLOCK ?? 0);
function openFile(path) {
    const fd = (0,external_node_fs_namespaceObject.openSync)(path, FLAGS);
    try {
        const stats = (0,external_node_fs_namespaceObject.fstatSync)(fd);
        if (stats.isFile())
            return { fd, stats };
        throw new errors_Failure({ code: 'not-a-file', message: 'Not a regular file.' });
    }
    catch (error) {
        (0,external_node_fs_namespaceObject.closeSync)(fd);
        throw error;
    }
}
/** Call after the last read. A writer can set the modification time back, but not the change time. */
function requireUnchanged({ fd, stats: before }, bytesRead) {
    const after = (0,external_node_fs_namespaceObject.fstatSync)(fd);
    if (bytesRead === before.size &&
        after.size === before.size &&
        after.mtimeMs === before.mtimeMs &&
        // A hard link that comes or goes moves the change time too, and leaves the content alone.
        (after.ctimeMs === before.ctimeMs || (after.nlink !== before.nlink && after.nlink > 0))) {
        return;
    }
    throw new errors_Failure({
        code: 'changed-while-reading',
        message: 'The file changed while it was read.',
        hint: 'Another process is still writing it. Wait for that process first.'
    });
}
/** Reads on a system thread. Resolves to the part of `buffer` that was filled. */
function readAt(fd, buffer, position) {
    return new Promise((resolve, reject) => {
        read(fd, buffer, 0, buffer.length, position, (error, length) => error ? reject(error) : resolve(buffer.subarray(0, length)));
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
        closeSync(file.fd);
    }
}

;// CONCATENATED MODULE: ./src/files/system-errors.ts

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
    const code = errors_errorCode(error) ?? '';
    return Object.hasOwn(CAUSES, code) ? `${CAUSES[code]} (${code})` : errorMessage(error);
}
function isAbsence(error) {
    const code = errorCode(error);
    return code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG';
}
/** An abort or a bug must not pass for a fault of one file, so only system errors are taken. */
function requireSystemError(error) {
    if (typeof error?.syscall !== 'string')
        throw error;
}
function readFinding(error) {
    if (error instanceof errors_Failure)
        return error.finding;
    requireSystemError(error);
    if (errors_errorCode(error) === 'ENOENT')
        return MISSING;
    return { code: 'unreadable', message: `Cannot be read: ${causeOf(error)}.` };
}
function writeFailure(action, error) {
    if (error instanceof Failure)
        return error;
    requireSystemError(error);
    return new Failure({ code: 'unwritable', message: `Cannot ${action}: ${causeOf(error)}.` });
}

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
            const file = openFile(path);
            try {
                size = file.stats.size;
                if (size < BUFFER_BYTES)
                    digests = this.hashSmall(file, algorithms);
                else if (onLargeChunk)
                    digests = this.hashLarge(file, algorithms, onLargeChunk);
            }
            finally {
                (0,external_node_fs_namespaceObject.closeSync)(file.fd);
            }
        }
        catch (error) {
            into.findings.push([into.sizes.length, readFinding(error)]);
        }
        into.sizes.push(size);
        into.digests.push(digests);
    }
    hashSmall(file, algorithms) {
        let length = 0;
        let got;
        do {
            got = (0,external_node_fs_namespaceObject.readSync)(file.fd, this.buffer, length, BUFFER_BYTES - length, length);
            length += got;
        } while (got > 0 && length < file.stats.size);
        requireUnchanged(file, length);
        const data = new Uint8Array(this.buffer.buffer, 0, length);
        let digests = '';
        for (const algorithm of algorithms)
            digests += digestOf(algorithm, data);
        return digests;
    }
    hashLarge(file, algorithms, onChunk) {
        const digester = new Digester(algorithms);
        while (digester.size <= file.stats.size) {
            const length = (0,external_node_fs_namespaceObject.readSync)(file.fd, this.buffer, 0, BUFFER_BYTES, digester.size);
            if (length === 0)
                break;
            digester.update(this.buffer.subarray(0, length));
            onChunk(length);
        }
        requireUnchanged(file, digester.size);
        return Object.values(digester.finish()).join('');
    }
}

;// CONCATENATED MODULE: ./src/hashing/worker.ts





const reader = new SyncReader();
let digester = new Digester([]);
function reply(message) {
    external_node_worker_threads_namespaceObject.parentPort?.postMessage(message);
}
function workThrough(table, bytesRead) {
    const onLargeChunk = bytesRead && ((bytes) => Atomics.add(bytesRead, 0, BigInt(bytes)));
    for (let start = claimBatch(table); start !== undefined; start = claimBatch(table)) {
        const results = { sizes: [], digests: [], findings: [] };
        for (const job of unpackBatch(table, start)) {
            reader.read(onDisk(table.prefix, job.path), job.algorithms, results, onLargeChunk);
        }
        reply({ type: 'batch', start, results });
    }
}
external_node_worker_threads_namespaceObject.parentPort?.on('message', (request) => {
    switch (request.type) {
        case 'table':
            return workThrough(request.table, request.bytesRead);
        case 'begin':
            digester = new Digester(request.algorithms);
            return;
        case 'chunk':
            digester.update(request.chunk);
            return reply({ type: 'chunk-done' });
        case 'finish':
            return reply({ type: 'digests', digests: digester.finish() });
    }
});

