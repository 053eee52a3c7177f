export const id = 5483;
export const ids = [5483];
export const modules = {

/***/ 62959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Explainer: () => (/* binding */ Explainer)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/hashing/digester.ts
var digester = __webpack_require__(46789);
;// CONCATENATED MODULE: ./src/hints/mismatch/code-signed.ts
/**
 * Detects a Windows program that was code-signed after its checksum was written. Authenticode pads
 * the file to a multiple of eight bytes, appends a certificate table, points to that from the
 * header, and updates the header's checksum. Undoing these steps gives back the unsigned file.
 */

const PROGRAM_NAME = /\.(?:exe|dll|sys|efi|scr|ocx|cpl|node|pyd)$/i;
const HEADER_BYTES = 4096;
const MAX_PADDING = 7;
/** The offset of the certificate table's entry in the optional header, for PE32 and PE32+. */
const TABLE_ENTRY_OFFSET = { 0x10b: 128, 0x20b: 144 };
/** Returns the layout of a signed Windows program, or undefined for any other file. */
function layoutOf(head, size) {
    const numberAt = (at, bytes = 4) => at + bytes <= head.length ? head.readUIntLE(at, bytes) : NaN;
    const header = numberAt(0x3c);
    if (head.toString('latin1', 0, 2) !== 'MZ' || numberAt(header) !== 0x4550)
        return undefined;
    const optional = header + 24;
    const entryAt = optional + (TABLE_ENTRY_OFFSET[numberAt(optional, 2)] ?? NaN);
    const [tableAt, length] = [numberAt(entryAt), numberAt(entryAt + 4)];
    const isSigned = length > 0 && tableAt + length <= size && tableAt >= entryAt + 8 + MAX_PADDING;
    const checksumAt = optional + 64;
    return isSigned ? { checksumAt, entryAt, tableAt, checksum: numberAt(checksumAt) } : undefined;
}
/** Yields copies of the chunks, joined so that the first holds the whole header. */
async function* withWholeHeader(chunks) {
    let head = Buffer.alloc(0);
    for await (const chunk of chunks) {
        const joined = Buffer.concat(head ? [head, chunk] : [chunk]);
        head = head && joined.length < HEADER_BYTES ? joined : undefined;
        if (!head)
            yield joined;
    }
    if (head)
        yield head;
}
/**
 * Returns whether one of the guesses has the expected digest, in one read of the file. Returns
 * undefined if the file is not signed or cannot be read.
 */
function tryGuesses(context, guesses) {
    const { algorithm, entry, content } = context;
    return context.stream(async (chunks) => {
        const tries = guesses.map((guess) => ({ ...guess, digester: new digester/* Digester */.Y([algorithm]) }));
        let layout;
        let [at, sum, lastNonZero] = [0, 0, 0];
        for await (const chunk of withWholeHeader(chunks)) {
            layout ??= layoutOf(chunk, content.size);
            if (!layout)
                return undefined;
            const { checksumAt, entryAt, tableAt } = layout;
            if (at === 0)
                chunk.fill(0, entryAt, entryAt + 8).writeUInt32LE(0, checksumAt);
            const end = Math.min(chunk.length, tableAt - at);
            for (let index = 0; index < end; index++) {
                const byte = chunk[index];
                sum += (at + index) % 2 === 0 ? byte : byte * 256;
                if (byte !== 0)
                    lastNonZero = at + index;
            }
            for (const { checksum, padding, digester } of tries) {
                if (at === 0)
                    chunk.writeUInt32LE(checksum, checksumAt);
                digester.update(chunk.subarray(0, Math.max(0, tableAt - padding - at)));
            }
            at += chunk.length;
        }
        const matches = tries.some(({ digester }) => digester.finish()[algorithm] === entry.digest);
        const zeros = Math.min(MAX_PADDING, (layout?.tableAt ?? 0) - 1 - lastNonZero);
        return layout && { matches, layout, sum, zeros };
    });
}
/**
 * Returns the guesses that remain after the first, which was no checksum and no padding. The
 * checksum may have been zero, correct, or the present one, since not every signer updates it.
 */
function otherGuesses({ layout, sum, zeros }) {
    const folded = ((sum - 1) % 0xffff) + 1;
    return Array.from({ length: zeros + 1 }, (_, padding) => [0, (folded + layout.tableAt - padding) >>> 0, layout.checksum].map((checksum) => ({
        checksum,
        padding
    })))
        .flat()
        .slice(1);
}
const codeSigned = async (context) => {
    if (!(await context.bytes()) && !PROGRAM_NAME.test(context.path))
        return undefined;
    let attempt = await tryGuesses(context, [{ checksum: 0, padding: 0 }]);
    if (attempt && !attempt.matches)
        attempt = await tryGuesses(context, otherGuesses(attempt));
    return attempt?.matches
        ? 'It was code-signed after it was listed: without its certificate table, it has the expected digest. Sign first, and then write the checksums.'
        : undefined;
};

// EXTERNAL MODULE: ./src/detect/hollow.ts
var detect_hollow = __webpack_require__(27188);
;// CONCATENATED MODULE: ./src/hints/mismatch/hollow.ts
/**
 * Causes in which a build or download failed, either of this file or of the one that was listed.
 */


/** Error messages that never vary, so that their digests can be recognised. */
const FIXED_BODIES = [
    ...['Not Found', 'Not found', 'not found', '404: Not Found', '404 Not Found'],
    ...['404 page not found', 'Entry not found', 'Repository not found', '400: Invalid request'],
    ...['Bad Request', 'Unauthorized', 'Forbidden', 'Access Denied', 'Too Many Requests'],
    ...['401 Unauthorized', '403 Forbidden', '403: Forbidden', '429: Too Many Requests'],
    ...['Internal Server Error', 'Bad Gateway', 'Service Unavailable'],
    ...['message', 'error', 'detail'].flatMap((key) => [
        `{"${key}":"Not Found"}`,
        `{"${key}":"Not found"}`
    ])
];
/** A file with such a name may rightly hold a web page or, below, JSON with a message. */
const PAGE_NAME = /\.(?:x?html?|xml|svg|php|vue|md|txt)$/i;
const JSON_NAME = /\.(?:json\w?|map|txt|log)$/i;
const emptyFile = ({ content }) => content.size === 0 ? `The file is empty. ${(0,detect_hollow/* hintForHollow */.GI)('empty')}` : undefined;
const digestOfFailedDownload = ({ algorithm, entry }) => {
    const isListed = (text) => (0,digester/* digestOf */.o)(algorithm, Buffer.from(text)) === entry.digest;
    if (isListed('')) {
        return 'The expected digest is that of empty input: the checksum was made before the file was written.';
    }
    const body = FIXED_BODIES.find((text) => isListed(text) || isListed(`${text}\n`));
    return (body &&
        `The expected digest is that of a server’s error message, "${body}": the checksum was made from a download that failed.`);
};
const hollowArchive = ({ path, content: { hollow } }) => hollow && hollow !== 'a Git LFS pointer' && (0,detect_hollow/* isArchiveName */.w6)(path)
    ? `The file is ${hollow}. ${(0,detect_hollow/* hintForHollow */.GI)(hollow)}`
    : undefined;
const lfsPointer = async (context) => {
    const data = await context.bytes();
    const hollow = data && (0,detect_hollow/* detectHollow */.FY)(data, data.length);
    if (hollow !== 'a Git LFS pointer')
        return undefined;
    const right = data?.includes(context.entry.digest) ? ' to the right content' : '';
    return `The file is ${hollow}${right}. ${(0,detect_hollow/* hintForHollow */.GI)(hollow)}`;
};
const errorBody = async (context) => {
    const data = await context.bytes();
    const hollow = data && (0,detect_hollow/* detectHollow */.FY)(data, data.length);
    if (!hollow)
        return undefined;
    const isJson = data.toString('latin1', 0, 64).includes('{');
    const usualName = hollow === 'an HTML page' ? PAGE_NAME : isJson ? JSON_NAME : undefined;
    return usualName?.test(context.path)
        ? undefined
        : `The file is ${hollow}. ${(0,detect_hollow/* hintForHollow */.GI)(hollow)}`;
};

// EXTERNAL MODULE: ./src/core/algorithms.ts
var algorithms = __webpack_require__(82761);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(76156);
// EXTERNAL MODULE: ./src/hashing/providers.ts
var providers = __webpack_require__(78862);
;// CONCATENATED MODULE: ./src/hints/mismatch/mixed-up.ts
/** Causes in which the file may be intact, but the digest is of another file or algorithm. */




const swapped = (context) => {
    const owner = context.ownerOf(context.content.digests[context.algorithm] ?? '');
    return owner && `This is the digest listed for ${owner}: the files are swapped or renamed.`;
};
const otherAlgorithm = async (context) => {
    const { algorithm, entry } = context;
    const others = await (0,providers/* alternativesTo */.CE)(algorithm);
    if (others.length === 0)
        return undefined;
    const content = await context.stream((chunks) => (0,hashing_chunks/* digestChunks */.Bz)(chunks, others));
    const other = others.find((name) => content?.digests[name] === entry.digest);
    if (!other)
        return undefined;
    const fix = entry.algorithm ? 'Its tag is wrong.' : `Set algorithm: ${other}.`;
    return `It matches as ${algorithms/* ALGORITHM_INFO */.xh[other].title}. ${fix}`;
};
const neighboursDigest = async (context) => {
    const path = await context.neighbour();
    return (path &&
        `The expected digest is that of ${path}, which lies beside it. Was the wrong file hashed, or the wrong one checked?`);
};
/** Repeats the hint of a failed size check, if it has one. */
const wrongSize = ({ checks }) => checks.find(({ name, code }) => name === 'size' && code === 'mismatch')?.hint;
const otherDigestsMatch = ({ checks }) => {
    const agreeing = checks.filter(({ name, status }) => status === 'passed' && name in algorithms/* ALGORITHM_INFO */.xh);
    if (agreeing.length === 0)
        return undefined;
    return `${(0,message_parts/* count */.U9)(agreeing.length, 'other digest matches', 'other digests match')}, so this one was probably recorded wrongly.`;
};

// EXTERNAL MODULE: ./src/detect/suffixes.ts
var suffixes = __webpack_require__(17826);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/hashing/types.ts
var types = __webpack_require__(43197);
;// CONCATENATED MODULE: ./src/hints/mismatch/neighbours.ts
/** Looks for the expected digest among the other files in a mismatched file's folder. */





/** A folder with more entries is not searched, because its files are unlikely to be related. */
const MAX_FOLDER_SIZE = 1000;
function commonPrefixLength(one, other) {
    let length = 0;
    while (length < one.length && one[length] === other[length])
        length++;
    return length;
}
class Neighbours {
    source;
    budget;
    folders = new Map();
    /** The files that were hashed so far, by `<folder>/<digest>`. */
    pathsByDigest = new Map();
    tried = new Set();
    // This search seldom succeeds, so it may use only a part of the run's budget.
    readsLeft;
    bytesLeft;
    constructor(source, budget) {
        this.source = source;
        this.budget = budget;
        this.readsLeft = Math.floor(source.maxRereads / 4);
        this.bytesLeft = budget.maxBytes / 2;
    }
    /**
     * Returns the file in the same folder that has the expected digest, if one is found in budget.
     */
    async withListedDigest(mismatch) {
        const { path, algorithm, entry } = mismatch;
        const match = () => this.pathsByDigest.get(`${(0,paths/* folderOf */.yS)(path)}/${entry.digest}`);
        for (const other of this.readsLeft > 0 ? this.likeliestFirst(path) : []) {
            if (match() || this.readsLeft === 0)
                break;
            const size = !this.tried.has(`${algorithm} ${other}`) && this.sizeIfCandidate(other, mismatch);
            if (!size || size > this.bytesLeft || !this.budget.spend(size))
                continue;
            this.readsLeft--;
            this.bytesLeft -= size;
            this.tried.add(`${algorithm} ${other}`);
            const [result] = await this.source.hash([{ path: other, algorithms: [algorithm], size }]);
            if (result && (0,types/* isContent */.a)(result)) {
                this.pathsByDigest.set(`${(0,paths/* folderOf */.yS)(path)}/${result.digests[algorithm]}`, other);
            }
        }
        return match();
    }
    /**
     * Returns the file's size, or undefined if a list, its size or GitHub's own digest rules it out.
     */
    sizeIfCandidate(path, { algorithm, entry }) {
        const listed = this.budget
            .listedFor(path)
            ?.filter(({ length }) => length === entry.digest.length);
        if (listed?.length && !listed.includes(entry.digest))
            return undefined;
        const size = this.source.sizeOf(path);
        if (size === undefined || size !== (entry.size ?? size))
            return undefined;
        const record = algorithm === 'sha256' &&
            this.source.checkRecord?.(path, { size, digests: { sha256: entry.digest } });
        return record && record.status === 'failed' ? undefined : size;
    }
    /**
     * Returns the other files in the folder, with the most similar names first. An archive ranks
     * higher beside a file that is none, and the reverse, because one may be unpacked from the other.
     */
    likeliestFirst(path) {
        const rank = (other) => commonPrefixLength((0,paths/* baseOf */.bx)(path), (0,paths/* baseOf */.bx)(other)) +
            ((0,detect_hollow/* isArchiveName */.w6)(other) === (0,detect_hollow/* isArchiveName */.w6)(path) ? 0 : 3);
        return this.filesIn((0,paths/* folderOf */.yS)(path))
            .filter((other) => other !== path)
            .sort((one, other) => rank(other) - rank(one));
    }
    filesIn(folder) {
        let files = this.folders.get(folder);
        if (files)
            return files;
        files = [];
        try {
            const listing = this.source.list(folder);
            for (const [name, kind] of listing.size <= MAX_FOLDER_SIZE ? listing : []) {
                if (kind === 'file' && !(0,suffixes/* companionOwner */.ED)(name))
                    files.push((0,paths/* childOf */.GG)(folder, name));
            }
        }
        catch (error) {
            (0,errors/* rethrowUnlessFailure */.cx)(error);
        }
        this.folders.set(folder, files.sort());
        return files;
    }
}

;// CONCATENATED MODULE: ./src/hints/mismatch/text.ts
/** Causes in which a tool treated the file as text, and changed its line ends. */

const GIT_ADVICE = 'Check git’s core.autocrlf, and mark the file -text in .gitattributes.';
/** Returns whether the file has the expected digest after `change` is applied to it. */
async function matchesAfter(context, change) {
    const text = (await context.bytes())?.toString('latin1');
    if (text === undefined)
        return false;
    const changed = change(text);
    const { algorithm, entry } = context;
    return changed !== text && (0,digester/* digestOf */.o)(algorithm, Buffer.from(changed, 'latin1')) === entry.digest;
}
const lineEnds = async (context) => {
    const unix = (text) => text.replaceAll('\r\n', '\n');
    if (await matchesAfter(context, unix)) {
        return `Line ends were converted: it matches with LF in place of CRLF. ${GIT_ADVICE}`;
    }
    if (await matchesAfter(context, (text) => unix(text).replaceAll('\n', '\r\n'))) {
        return `Line ends were converted: it matches with CRLF in place of LF. ${GIT_ADVICE}`;
    }
    return undefined;
};
const finalNewline = async (context) => {
    for (const end of ['\r\n', '\n']) {
        const without = (text) => text.endsWith(end) ? text.slice(0, -end.length) : text;
        if (await matchesAfter(context, without))
            return 'It matches without its final newline.';
        if (await matchesAfter(context, (text) => text + end)) {
            return 'It matches with one more final newline.';
        }
    }
    return undefined;
};

;// CONCATENATED MODULE: ./src/hints/mismatch/explainer.ts
/** Tries the known causes of a mismatch in turn. It is loaded only when a file has failed. */







/** The first cause that applies gives the hint. */
const CAUSES = [
    // These need no read.
    emptyFile,
    digestOfFailedDownload,
    hollowArchive,
    swapped,
    // These read the file again.
    lfsPointer,
    lineEnds,
    finalNewline,
    errorBody,
    codeSigned,
    otherAlgorithm,
    // This one reads other files.
    neighboursDigest,
    // These are the least specific.
    wrongSize,
    otherDigestsMatch
];
const IN_MEMORY_LIMIT = { bytes: 16 * limits/* MIB */.D6, of: 'a hint' };
async function* asOneChunk(data) {
    yield data;
}
class Explainer {
    source;
    dependencies;
    neighbours;
    constructor(source, dependencies) {
        this.source = source;
        this.dependencies = dependencies;
        this.neighbours = new Neighbours(source, dependencies);
    }
    /** Returns the hint for a mismatch, or undefined if no known cause applies. */
    async explain(mismatch) {
        const context = this.contextOf(mismatch);
        for (const cause of CAUSES) {
            const hint = await cause(context);
            if (hint)
                return hint;
        }
        return undefined;
    }
    contextOf(mismatch) {
        const { source, dependencies } = this;
        const { path, content } = mismatch;
        const isSmall = content.size <= IN_MEMORY_LIMIT.bytes;
        const read = async () => isSmall && dependencies.spend(content.size)
            ? source.read(path, IN_MEMORY_LIMIT).catch(errors/* rethrowUnlessFailure */.cx)
            : undefined;
        let held;
        const bytes = () => (held ??= read());
        return {
            ...mismatch,
            ownerOf: (digest) => dependencies.ownerOf(digest),
            bytes,
            async stream(consume) {
                const data = await bytes();
                if (isSmall)
                    return data && consume(asOneChunk(data));
                if (!dependencies.spend(content.size))
                    return undefined;
                return source.stream(path, consume, content.size).catch(errors/* rethrowUnlessFailure */.cx);
            },
            neighbour: () => this.neighbours.withListedDigest(mismatch)
        };
    }
}


/***/ })

};
