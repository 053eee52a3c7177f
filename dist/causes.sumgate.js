export const id = 5483;
export const ids = [5483,5997];
export const modules = {

/***/ 87982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BY: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dWA),
/* harmony export */   TM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bIn),
/* harmony export */   UF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Wwv),
/* harmony export */   jg: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Vph),
/* harmony export */   xh: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bAu)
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

/***/ 53789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ix: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.O2b),
/* harmony export */   OB: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ST3),
/* harmony export */   R: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.tCr),
/* harmony export */   _O: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EbB),
/* harmony export */   bF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jlw),
/* harmony export */   gz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.miO),
/* harmony export */   hT: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.XgT)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 98223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.MM3),
/* harmony export */   GI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.vns),
/* harmony export */   H: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qDm),
/* harmony export */   w6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.v0)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 4881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aXJ),
/* harmony export */   BD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.P5C),
/* harmony export */   ED: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CdY),
/* harmony export */   Nj: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hiX),
/* harmony export */   Ud: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Xe),
/* harmony export */   aR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.WSO),
/* harmony export */   cn: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.K$J),
/* harmony export */   d5: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.HXw),
/* harmony export */   jS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dUt),
/* harmony export */   qi: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CZq),
/* harmony export */   tX: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hgy)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 24709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.L1h),
/* harmony export */   Fo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.VXm),
/* harmony export */   QM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Y8)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 16916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.KTy),
/* harmony export */   o: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cbD)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 24733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.o7V),
/* harmony export */   H0: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Lwp),
/* harmony export */   X2: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Jdq)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 71416:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/** An amount of work that hints may do, in a unit such as bytes hashed or names compared. */
class Budget {
    amount;
    constructor(amount) {
        this.amount = amount;
    }
    get left() {
        return this.amount;
    }
    /** Returns whether `cost` was left, and takes it if so. */
    spend(cost) {
        if (cost > this.amount)
            return false;
        this.amount -= cost;
        return true;
    }
}


/***/ }),

/***/ 63497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explainMismatches: () => (/* binding */ explainMismatches)
});

// EXTERNAL MODULE: ./.cache/build/core/general-hints.ts
var general_hints = __webpack_require__(91697);
// EXTERNAL MODULE: ./.cache/build/core/rows.ts
var rows = __webpack_require__(53789);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/detect/hollow.ts
var detect_hollow = __webpack_require__(98223);
;// CONCATENATED MODULE: ./.cache/build/hints/mismatch/archives.ts

/**
 * The file is an archive that is cut short, was compressed once more, or holds the listed file. A
 * large file is read for this only if it is named like an archive.
 */
const archiveCause = async (context) => {
    const data = await context.bytes();
    // Every archive has a zero byte near its start. This spares text the loading of the readers.
    if (!(0,detect_hollow/* isArchiveName */.w6)(context.path) && !data?.subarray(0, 512).includes(0))
        return undefined;
    const loaded = await Promise.all(/* import() | archive-hints */[__webpack_require__.e(4156), __webpack_require__.e(7180), __webpack_require__.e(2274)]).then(__webpack_require__.bind(__webpack_require__, 56398));
    return loaded.examineArchive(context, data);
};

// EXTERNAL MODULE: ./.cache/build/hashing/digester.ts
var hashing_digester = __webpack_require__(16916);
;// CONCATENATED MODULE: ./.cache/build/hints/mismatch/code-signed.ts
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
        const tries = guesses.map((guess) => ({ ...guess, digester: new hashing_digester/* Digester */.Y([algorithm]) }));
        let layout;
        let [at, sum, lastNonZero] = [0, 0, 0];
        for await (const chunk of withWholeHeader(chunks)) {
            layout ??= layoutOf(chunk, content.size);
            if (!layout)
                return undefined;
            if (at === 0 && context.takePasses(guesses.length) < guesses.length)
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
    if (!attempt?.matches)
        return undefined;
    return context.otherFile
        ? `It is code-signed: without its certificate table, it equals ${context.otherFile}. Compare the builds before you sign.`
        : 'It was code-signed after it was listed: without its certificate table, it has the expected digest. Sign first, and then write the checksums.';
};

// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/sources/disk.ts
var disk = __webpack_require__(86544);
// EXTERNAL MODULE: ./.cache/build/hints/budget.ts
var budget = __webpack_require__(71416);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/sources/rereader.ts
var rereader = __webpack_require__(67215);
;// CONCATENATED MODULE: ./.cache/build/hints/mismatch/neighbours.ts
/** Looks for the expected digest among the other files in a mismatched file's folder. */






/** A folder with more entries is not searched, because its files are unlikely to be related. */
const MAX_FOLDER_SIZE = 1000;
const MAX_NAMES_COMPARED = 20_000;
function commonPrefixLength(one, other) {
    let length = 0;
    while (length < one.length && one[length] === other[length])
        length++;
    return length;
}
class Neighbours {
    rereader;
    listed;
    folders = new Map();
    /** The files that were hashed so far, by `<folder>/<digest>`. */
    pathsByDigest = new Map();
    tried = new Set();
    source;
    names = new budget/* Budget */._(MAX_NAMES_COMPARED);
    // This search seldom succeeds, so it may use only a part of the run's reads.
    reads;
    bytes = new budget/* Budget */._(rereader/* MAX_REREAD_BYTES */.n / 2);
    constructor(rereader, listed) {
        this.rereader = rereader;
        this.listed = listed;
        this.source = rereader.source;
        this.reads = new budget/* Budget */._(Math.floor(this.source.maxRereads / 4));
    }
    /**
     * Returns the file in the same folder that has the expected digest, if one is found in budget.
     */
    async withListedDigest(mismatch) {
        const { path, algorithm, entry } = mismatch;
        const match = () => this.pathsByDigest.get(`${(0,paths/* folderOf */.yS)(path)}/${entry.digest}`);
        for (const other of this.reads.left > 0 ? this.likeliestFirst(mismatch) : []) {
            if (match() || this.reads.left === 0)
                break;
            const size = !this.tried.has(`${algorithm} ${other}`) && this.sizeIfCandidate(other, mismatch);
            if (!size || !this.bytes.spend(size))
                continue;
            this.reads.spend(1);
            this.tried.add(`${algorithm} ${other}`);
            for (const digest of await this.rereader.digestsOf(other, [algorithm])) {
                this.pathsByDigest.set(`${(0,paths/* folderOf */.yS)(path)}/${digest}`, other);
            }
        }
        return match();
    }
    /** Returns the file's size, or undefined if that or GitHub's own digest rules it out. */
    sizeIfCandidate(path, { algorithm, entry }) {
        const size = this.source.sizeOf(path);
        if (size === undefined || size !== (entry.size ?? size))
            return undefined;
        const record = algorithm === 'sha256' &&
            this.source.checkRecord?.(path, { size, digests: { sha256: entry.digest } });
        return record && record.status === 'failed' ? undefined : size;
    }
    /**
     * Returns the files in the folder that no list gives another digest, with the most similar names
     * first. An archive ranks higher beside a file that is none, and the reverse, because one may be
     * unpacked from the other.
     */
    likeliestFirst({ path, entry }) {
        const files = this.filesIn((0,paths/* folderOf */.yS)(path));
        if (!this.names.spend(files.length))
            return [];
        const isListedOtherwise = (other) => {
            const digests = this.listed.digestsOf(other);
            const isComparable = digests.some(({ length }) => length === entry.digest.length);
            return isComparable && !digests.includes(entry.digest);
        };
        const rankOf = (other) => commonPrefixLength((0,paths/* baseOf */.bx)(path), (0,paths/* baseOf */.bx)(other)) +
            ((0,detect_hollow/* isArchiveName */.w6)(other) === (0,detect_hollow/* isArchiveName */.w6)(path) ? 0 : 3);
        return files
            .filter((other) => other !== path && !isListedOtherwise(other))
            .map((other) => ({ other, rank: rankOf(other) }))
            .sort((a, b) => b.rank - a.rank)
            .map(({ other }) => other);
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

;// CONCATENATED MODULE: ./.cache/build/hints/mismatch/context.ts




const IN_MEMORY_LIMIT = { bytes: 16 * limits/* MIB */.D6, of: 'a hint' };
/** Reading a file costs little beside hashing it in several ways, so that has its own budget. */
const MAX_HASHED_BYTES = 256 * limits/* MIB */.D6;
async function* asOneChunk(data) {
    yield data;
}
/** Returns a function that makes the context of each of a run's mismatches. */
function contextMaker(rereader, listed, pacer) {
    const neighbours = new Neighbours(rereader, listed);
    const hashing = new budget/* Budget */._(MAX_HASHED_BYTES);
    return (mismatch) => {
        const { path, content } = mismatch;
        const { size } = content;
        let held;
        const bytes = () => (held ??= rereader.read(path, size, IN_MEMORY_LIMIT));
        return {
            ...mismatch,
            pacer,
            localFile: rereader.source instanceof disk/* Disk */.m ? rereader.source.absolute(path) : undefined,
            bytes,
            async stream(consume) {
                if (size > IN_MEMORY_LIMIT.bytes)
                    return rereader.stream(path, size, consume);
                const data = await bytes();
                return data && consume(asOneChunk(data));
            },
            takePasses(wanted) {
                const passes = Math.min(wanted, Math.floor(hashing.left / Math.max(size, 1)));
                hashing.spend(passes * size);
                return passes;
            },
            neighbour: () => neighbours.withListedDigest(mismatch)
        };
    };
}

;// CONCATENATED MODULE: ./.cache/build/hints/mismatch/hollow.ts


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
/** For each algorithm that has been needed, the empty text and `FIXED_BODIES` by their digests. */
const bodiesByDigest = new Map();
function bodyWithDigest(algorithm, digest) {
    let bodies = bodiesByDigest.get(algorithm);
    if (!bodies) {
        bodies = new Map([[(0,hashing_digester/* digestOf */.o)(algorithm, Buffer.alloc(0)), '']]);
        for (const body of FIXED_BODIES) {
            for (const end of ['', '\n'])
                bodies.set((0,hashing_digester/* digestOf */.o)(algorithm, Buffer.from(body + end)), body);
        }
        bodiesByDigest.set(algorithm, bodies);
    }
    return bodies.get(digest);
}
const digestOfFailedDownload = ({ algorithm, entry, otherFile }) => {
    const body = bodyWithDigest(algorithm, entry.digest);
    if (otherFile && body !== undefined) {
        const what = body ? `a server’s error message, "${body}"` : 'empty';
        return `The other build’s file ${otherFile} is ${what}. ${(0,detect_hollow/* hintForHollow */.GI)('empty')}`;
    }
    if (body === '') {
        return 'The expected digest is that of empty input: the checksum was made before the file was written.';
    }
    return (body &&
        `The expected digest is that of a server’s error message, "${body}": the checksum was made from a download that failed.`);
};
const hollowArchive = ({ path, content: { hollow } }) => hollow && hollow !== 'a Git LFS pointer' && (0,detect_hollow/* isArchiveName */.w6)(path)
    ? `The file is ${hollow}. ${(0,detect_hollow/* hintForHollow */.GI)(hollow)}`
    : undefined;
const lfsPointer = async (context) => {
    const data = await context.bytes();
    // A download cannot be read again, but the first read has noted what it is.
    const hollow = data ? (0,detect_hollow/* detectHollow */.FY)(data, data.length) : context.content.hollow;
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

// EXTERNAL MODULE: ./.cache/build/hints/mismatch/listed-digests.ts
var listed_digests = __webpack_require__(11729);
// EXTERNAL MODULE: ./.cache/build/core/algorithms.ts
var algorithms = __webpack_require__(87982);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/hashing/chunks.ts
var hashing_chunks = __webpack_require__(24709);
// EXTERNAL MODULE: ./.cache/build/hashing/providers.ts
var providers = __webpack_require__(24733);
;// CONCATENATED MODULE: ./.cache/build/hints/mismatch/mixed-up.ts
/** Causes in which the file may be intact, but the digest is of another file or algorithm. */




const swapped = ({ content, algorithm, otherFile }, listed) => {
    const owner = listed.ownerOf(content.digests[algorithm] ?? '');
    if (!owner)
        return undefined;
    return otherFile
        ? `This file has the content that the other build has for ${owner}. The files were probably swapped or renamed.`
        : `This is the digest listed for ${owner}: the files are swapped or renamed.`;
};
const otherAlgorithm = async (context) => {
    const { algorithm, entry } = context;
    const alternatives = await (0,providers/* alternativesTo */.CE)(algorithm);
    // If the budget is short, BLAKE3 is the likeliest: `b3sum` writes lines just like `sha256sum`'s.
    alternatives.sort((a, b) => Number(b === 'blake3') - Number(a === 'blake3'));
    const others = alternatives.slice(0, context.takePasses(alternatives.length));
    if (others.length === 0)
        return undefined;
    const content = await context.stream((chunks) => (0,hashing_chunks/* digestChunks */.Bz)(chunks, others));
    const other = others.find((name) => content?.digests[name] === entry.digest);
    if (!other)
        return undefined;
    const fix = entry.algorithm
        ? 'The list names the wrong algorithm for it.'
        : `Set algorithm: ${other}.`;
    return `It matches as ${algorithms/* ALGORITHM_INFO */.xh[other].title}. ${fix}`;
};
const neighboursDigest = async (context) => {
    const path = await context.neighbour();
    return (path &&
        `The expected digest is that of ${path}, which is in the same folder. Was the wrong file hashed, or the wrong one checked?`);
};
/** Repeats the hint of a failed size check, if it has one. */
const wrongSize = ({ checks }) => checks.find(({ name, code }) => name === 'size' && code === 'mismatch')?.hint;
function otherDigestsMatch({ checks }) {
    const agreeing = checks.filter(({ name, status }) => status === 'passed' && name in algorithms/* ALGORITHM_INFO */.xh);
    if (agreeing.length === 0)
        return undefined;
    return `${(0,message_parts/* count */.U9)(agreeing.length, 'other digest matches', 'other digests match')}, so this one was probably recorded wrongly.`;
}

;// CONCATENATED MODULE: ./.cache/build/hints/mismatch/text.ts
/** Causes in which a tool treated the file as text, and changed its line ends. */

const GIT_ADVICE = 'Check git’s core.autocrlf, and mark the file -text in .gitattributes.';
/** Returns whether the parts, which `make` is asked for only within budget, have the digest. */
function matches(context, make) {
    if (context.takePasses(1) === 0)
        return false;
    const digester = new hashing_digester/* Digester */.Y([context.algorithm]);
    for (const part of make())
        digester.update(part);
    return digester.finish()[context.algorithm] === context.entry.digest;
}
const lineEnds = async (context) => {
    const data = await context.bytes();
    if (!data?.includes('\n'))
        return undefined;
    const endingIn = (end) => () => [
        Buffer.from(data.toString('latin1').replace(/\r?\n/g, end), 'latin1')
    ];
    if (data.includes('\r\n') && matches(context, endingIn('\n'))) {
        return `Line endings were converted: it matches with LF in place of CRLF. ${GIT_ADVICE}`;
    }
    if (matches(context, endingIn('\r\n'))) {
        return `Line endings were converted: it matches with CRLF in place of LF. ${GIT_ADVICE}`;
    }
    return undefined;
};
const finalNewline = async (context) => {
    const data = await context.bytes();
    if (!data)
        return undefined;
    for (const end of [Buffer.from('\r\n'), Buffer.from('\n')]) {
        const isAtEnd = data.subarray(-end.length).equals(end);
        if (isAtEnd && matches(context, () => [data.subarray(0, -end.length)])) {
            return 'It matches without its final newline.';
        }
        if (matches(context, () => [data, end]))
            return 'It matches with one more final newline.';
    }
    return undefined;
};

;// CONCATENATED MODULE: ./.cache/build/hints/mismatch/explainer.ts










/** These read nothing, so they are tried for every file. The first that applies gives the hint. */
const QUICK_CAUSES = [
    emptyFile,
    digestOfFailedDownload,
    hollowArchive,
    swapped
];
/** These read the file again, and the last reads other files. */
const CAUSES = [
    lfsPointer,
    archiveCause,
    lineEnds,
    finalNewline,
    errorBody,
    codeSigned,
    otherAlgorithm,
    neighboursDigest
];
/** These only restate the row's other checks. */
const VAGUE_CAUSES = [wrongSize, otherDigestsMatch];
/** `CAUSES` are tried for this many files, which is more than the log shows. */
const MAX_EXAMINED = 200;
/** Returns the file's first mismatched digest, or undefined if it failed for another reason. */
function mismatchOf({ path, checks, expected, content }, otherFile) {
    const check = checks.find(rows/* isDigestMismatch */.R);
    const wanted = expected.find(({ entry }) => entry.digest === check?.expected);
    if (!check || !wanted)
        return undefined;
    const { algorithm, entry, file: list } = wanted;
    return { path, checks, algorithm, entry, content, otherFile, check, list, cause: undefined };
}
function firstHint(causes, mismatch, listed) {
    for (const cause of causes) {
        const hint = cause(mismatch, listed);
        if (hint)
            return hint;
    }
    return undefined;
}
/** Returns the lists of which every file differs, and none for a known cause. */
function listsOfAnotherBuild(mismatches, filesOfList) {
    const unexplained = new Map();
    for (const mismatch of mismatches) {
        const { list, cause } = mismatch;
        if (cause || otherDigestsMatch(mismatch))
            continue;
        unexplained.set(list, (unexplained.get(list) ?? 0) + 1);
    }
    const isComplete = (list, files) => files > 1 && files === filesOfList?.get(list);
    return new Set([...unexplained].flatMap((pair) => (isComplete(...pair) ? pair[0] : [])));
}
/** Adds a hint to the first mismatched digest of each file, and changes nothing else. */
async function explainMismatches(files, { rereader, pacer, listed = new listed_digests/* ListedDigests */.v(), filesOfList, otherFiles }) {
    const mismatches = [];
    for (const file of files) {
        const mismatch = mismatchOf(file, otherFiles?.get(file.path)?.path);
        if (!mismatch)
            continue;
        mismatch.cause = firstHint(QUICK_CAUSES, mismatch, listed);
        mismatches.push(mismatch);
    }
    (0,paths/* sortByPath */.$y)(mismatches);
    const contextOf = contextMaker(rereader, listed, pacer);
    const examined = mismatches.filter(({ cause }) => !cause).slice(0, MAX_EXAMINED);
    // The smallest come first, so that one large file cannot use up the budget of all the others.
    for (const mismatch of examined.sort((a, b) => a.content.size - b.content.size)) {
        const context = contextOf(mismatch);
        for (const cause of CAUSES)
            mismatch.cause ||= await cause(context);
        if (pacer.shouldYield)
            await pacer.yieldToEventLoop();
    }
    const staleLists = listsOfAnotherBuild(mismatches, filesOfList);
    const unmentioned = new Set(staleLists);
    const wasExamined = new Set(examined);
    for (const mismatch of mismatches) {
        const { check, list } = mismatch;
        let hint = mismatch.cause ?? firstHint(VAGUE_CAUSES, mismatch, listed);
        if (unmentioned.delete(list)) {
            hint = `Every file that was checked against ${list} differs, so the list is probably from another build. Use the list that was written for these files.`;
        }
        else if (wasExamined.has(mismatch) && !staleLists.has(list)) {
            hint ??= mismatch.otherFile ? general_hints/* DIFFERENT_BUILD_HINT */.dP : general_hints/* CHANGED_FILE_HINT */.c0;
        }
        if (hint)
            check.hint = hint;
    }
}


/***/ }),

/***/ 11729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ ListedDigests)
/* harmony export */ });
/** A file has few digests, and a hostile list could give one name thousands. */
const MAX_DIGESTS_OF_FILE = 16;
/** Looks up the digests that a run's lists and sidecars state. Each index is built on first use. */
class ListedDigests {
    all;
    pathsByDigest;
    digestsByPath;
    constructor(all = () => []) {
        this.all = all;
    }
    ownerOf(wanted) {
        if (!this.pathsByDigest) {
            this.pathsByDigest = new Map();
            for (const { digest, path } of this.all())
                this.pathsByDigest.set(digest, path);
        }
        return this.pathsByDigest.get(wanted);
    }
    digestsOf(wanted) {
        if (!this.digestsByPath) {
            this.digestsByPath = new Map();
            for (const { digest, path } of this.all()) {
                const digests = this.digestsByPath.get(path);
                if (!digests)
                    this.digestsByPath.set(path, [digest]);
                else if (digests.length < MAX_DIGESTS_OF_FILE)
                    digests.push(digest);
            }
        }
        return this.digestsByPath.get(wanted) ?? [];
    }
}


/***/ }),

/***/ 86544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.A_)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
