export const id = 5483;
export const ids = [5483];
export const modules = {

/***/ 42804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Explainer: () => (/* binding */ Explainer)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/signatures/scheme.ts
var scheme = __webpack_require__(70624);
// EXTERNAL MODULE: ./src/hashing/digester.ts
var digester = __webpack_require__(46789);
;// CONCATENATED MODULE: ./src/modes/judging/causes/code-signed.ts
/**
 * Authenticode pads a Windows program to eight bytes, appends a certificate table, points to that
 * from the header, and renews the header's checksum. Undoing those gives back the unsigned file.
 */

const PROGRAM_NAME = /\.(?:exe|dll|sys|efi|scr|ocx|cpl|node|pyd)$/i;
const HEADER_BYTES = 4096;
const MOST_PADDING = 7;
/** Where the certificate table's entry is in the optional header, by that header's magic number. */
const ENTRY_AT = { 0x10b: 128, 0x20b: 144 };
function layoutOf(head, size) {
    const numberAt = (at, bytes = 4) => at + bytes <= head.length ? head.readUIntLE(at, bytes) : NaN;
    const header = numberAt(0x3c);
    if (head.toString('latin1', 0, 2) !== 'MZ' || numberAt(header) !== 0x4550)
        return undefined;
    const optional = header + 24;
    const entryAt = optional + (ENTRY_AT[numberAt(optional, 2)] ?? NaN);
    const [tableAt, length] = [numberAt(entryAt), numberAt(entryAt + 4)];
    const isSigned = length > 0 && tableAt + length <= size && tableAt >= entryAt + 8 + MOST_PADDING;
    const checksumAt = optional + 64;
    return isSigned ? { checksumAt, entryAt, tableAt, checksum: numberAt(checksumAt) } : undefined;
}
/** Copies of the chunks, the first of which holds the whole header. */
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
/** Reads the file once, and hashes it as each guess would have it. Undefined unless it is signed. */
function tryGuesses(evidence, guesses) {
    const { algorithm, entry, content } = evidence;
    return evidence.stream(async (chunks) => {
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
        const zeros = Math.min(MOST_PADDING, (layout?.tableAt ?? 0) - 1 - lastNonZero);
        return layout && { matches, layout, sum, zeros };
    });
}
/** A linker leaves the checksum zero or sets it, and not every signer renews it. One that was wrong is lost. */
function otherGuesses({ layout, sum, zeros }) {
    const folded = ((sum - 1) % 0xffff) + 1;
    return Array.from({ length: zeros + 1 }, (_, padding) => [0, (folded + layout.tableAt - padding) >>> 0, layout.checksum].map((checksum) => ({
        checksum,
        padding
    })))
        .flat()
        .slice(1);
}
const codeSigned = async (evidence) => {
    if (!(await evidence.bytes()) && !PROGRAM_NAME.test(evidence.path))
        return undefined;
    let pass = await tryGuesses(evidence, [{ checksum: 0, padding: 0 }]);
    if (pass && !pass.matches)
        pass = await tryGuesses(evidence, otherGuesses(pass));
    return pass?.matches
        ? 'It was code-signed after it was listed: without its certificate table, it has the expected digest. Sign first, and then write the checksums.'
        : undefined;
};

// EXTERNAL MODULE: ./src/hashing/hollow.ts
var hashing_hollow = __webpack_require__(66269);
// EXTERNAL MODULE: ./src/modes/judging/content.ts
var judging_content = __webpack_require__(64106);
;// CONCATENATED MODULE: ./src/modes/judging/causes/hollow.ts
/** The file, or what was hashed for the list, is the remains of a failed build or download. */



/** Bodies that servers send the same for every request. */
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
/** Names under which a page, or JSON with a message, may be just what is meant. */
const PAGE_NAME = /\.(?:x?html?|xml|svg|php|vue|md|txt)$/i;
const JSON_NAME = /\.(?:json\w?|map|txt|log)$/i;
const emptyFile = ({ content }) => content.size === 0 ? `The file is empty. ${(0,judging_content/* adviceOn */.ik)('empty')}` : undefined;
const listedHollow = ({ algorithm, entry }) => {
    const isListed = (text) => (0,digester/* digestOf */.o)(algorithm, Buffer.from(text)) === entry.digest;
    if (isListed('')) {
        return 'The expected digest is that of empty input: the checksum was made before the file was written.';
    }
    const body = FIXED_BODIES.find((text) => isListed(text) || isListed(`${text}\n`));
    return (body &&
        `The expected digest is that of a server’s error message, "${body}": the checksum was made from a download that failed.`);
};
const hollowArchive = ({ path, content: { hollow } }) => hollow && hollow !== 'a Git LFS pointer' && (0,hashing_hollow/* isPacked */.lS)(path)
    ? `The file is ${hollow}. ${(0,judging_content/* adviceOn */.ik)(hollow)}`
    : undefined;
const lfsPointer = async (evidence) => {
    const data = await evidence.bytes();
    const hollow = data && (0,hashing_hollow/* hollowness */.vh)(data, data.length);
    if (hollow !== 'a Git LFS pointer')
        return undefined;
    const right = data?.includes(evidence.entry.digest) ? ' to the right content' : '';
    return `The file is ${hollow}${right}. ${(0,judging_content/* adviceOn */.ik)(hollow)}`;
};
const errorBody = async (evidence) => {
    const data = await evidence.bytes();
    const hollow = data && (0,hashing_hollow/* hollowness */.vh)(data, data.length);
    if (!hollow)
        return undefined;
    const isJson = data.toString('latin1', 0, 64).includes('{');
    const usualName = hollow === 'an HTML page' ? PAGE_NAME : isJson ? JSON_NAME : undefined;
    return usualName?.test(evidence.path) ? undefined : `The file is ${hollow}. ${(0,judging_content/* adviceOn */.ik)(hollow)}`;
};

// EXTERNAL MODULE: ./src/core/algorithms.ts
var algorithms = __webpack_require__(82761);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(76156);
// EXTERNAL MODULE: ./src/hashing/providers.ts
var providers = __webpack_require__(78862);
;// CONCATENATED MODULE: ./src/modes/judging/causes/mixed-up.ts
/** The file may be sound, and the entry is of something else. */




const swapped = (evidence) => {
    const owner = evidence.ownerOf(evidence.content.digests[evidence.algorithm] ?? '');
    return owner && `This is the digest listed for ${owner}: the files are swapped or renamed.`;
};
const otherAlgorithm = async (evidence) => {
    const { algorithm, entry } = evidence;
    const others = await (0,providers/* alternativesTo */.CE)(algorithm);
    if (others.length === 0)
        return undefined;
    const content = await evidence.stream((chunks) => (0,hashing_chunks/* digestChunks */.Bz)(chunks, others));
    const other = others.find((name) => content?.digests[name] === entry.digest);
    if (!other)
        return undefined;
    const fix = entry.algorithm ? 'Its tag is wrong.' : `Set algorithm: ${other}.`;
    return `It matches as ${algorithms/* FACTS */.qY[other].title}. ${fix}`;
};
const neighboursDigest = async (evidence) => {
    const path = await evidence.neighbour();
    return (path &&
        `The expected digest is that of ${path}, which lies beside it. Was the wrong file hashed, or the wrong one checked?`);
};
const cutShort = ({ checks }) => checks.find(({ name, code }) => name === 'size' && code === 'mismatch')?.hint;
const othersAgree = ({ checks }) => {
    const agreeing = checks.filter(({ name, status }) => status === 'passed' && name in algorithms/* FACTS */.qY);
    if (agreeing.length === 0)
        return undefined;
    return `${(0,message_parts/* count */.U9)(agreeing.length, 'other digest matches', 'other digests match')}, so this one was probably recorded wrongly.`;
};

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/hashing/types.ts
var types = __webpack_require__(43197);
// EXTERNAL MODULE: ./src/select/leave-out.ts
var leave_out = __webpack_require__(63414);
;// CONCATENATED MODULE: ./src/modes/judging/causes/neighbours.ts
/** Looks for the listed digest among the files beside one that lacks it. */





/** In a larger folder, lying beside a file says little. */
const MOST_IN_FOLDER = 1000;
function sharedStart(one, other) {
    let length = 0;
    while (length < one.length && one[length] === other[length])
        length++;
    return length;
}
class Neighbours {
    source;
    allowance;
    folders = new Map();
    /** The path that has each digest, of all that were read. */
    holders = new Map();
    tried = new Set();
    // Other files are a long shot, so they may take only a part of the budget.
    readsLeft;
    bytesLeft;
    constructor(source, allowance) {
        this.source = source;
        this.allowance = allowance;
        this.readsLeft = Math.floor(source.rereads / 4);
        this.bytesLeft = allowance.mostBytes / 2;
    }
    async withListedDigest(mismatch) {
        const { path, algorithm, entry } = mismatch;
        const holder = () => this.holders.get(`${(0,paths/* folderOf */.yS)(path)}/${entry.digest}`);
        for (const other of this.readsLeft > 0 ? this.likeliestFirst(path) : []) {
            if (holder() || this.readsLeft === 0)
                break;
            const size = !this.tried.has(`${algorithm} ${other}`) && this.sizeIfPossible(other, mismatch);
            if (!size || size > this.bytesLeft || !this.allowance.spend(size))
                continue;
            this.readsLeft--;
            this.bytesLeft -= size;
            this.tried.add(`${algorithm} ${other}`);
            const [result] = await this.source.hash([{ path: other, algorithms: [algorithm], size }]);
            if (result && (0,types/* isContent */.a)(result)) {
                this.holders.set(`${(0,paths/* folderOf */.yS)(path)}/${result.digests[algorithm]}`, other);
            }
        }
        return holder();
    }
    /** Undefined where the list, or the source's own record, rules the file out. */
    sizeIfPossible(path, { algorithm, entry }) {
        const listed = this.allowance
            .listedFor(path)
            ?.filter(({ length }) => length === entry.digest.length);
        if (listed?.length && !listed.includes(entry.digest))
            return undefined;
        const size = this.source.measure(path);
        if (size === undefined || size !== (entry.size ?? size))
            return undefined;
        const record = algorithm === 'sha256' &&
            this.source.checkRecord?.(path, { size, digests: { sha256: entry.digest } });
        return record && record.status === 'failed' ? undefined : size;
    }
    /** An archive and what was unpacked from it come first, and then the names most alike. */
    likeliestFirst(path) {
        const rank = (other) => sharedStart((0,paths/* baseOf */.bx)(path), (0,paths/* baseOf */.bx)(other)) + ((0,hashing_hollow/* isPacked */.lS)(other) === (0,hashing_hollow/* isPacked */.lS)(path) ? 0 : 3);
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
            for (const [name, kind] of listing.size <= MOST_IN_FOLDER ? listing : []) {
                if (kind === 'file' && !(0,leave_out/* companionOwner */.ED)(name))
                    files.push((0,paths/* childOf */.GG)(folder, name));
            }
        }
        catch (error) {
            (0,errors/* findingOf */.hD)(error);
        }
        this.folders.set(folder, files.sort());
        return files;
    }
}

;// CONCATENATED MODULE: ./src/modes/judging/causes/text.ts
/** A tool took the file for text, and tidied it. */

const GIT_ADVICE = 'Check git’s core.autocrlf, and mark the file -text in .gitattributes.';
/** Whether the file has the listed digest once `change` is made to it. */
async function matchesAfter(evidence, change) {
    const text = (await evidence.bytes())?.toString('latin1');
    if (text === undefined)
        return false;
    const changed = change(text);
    const { algorithm, entry } = evidence;
    return changed !== text && (0,digester/* digestOf */.o)(algorithm, Buffer.from(changed, 'latin1')) === entry.digest;
}
const lineEnds = async (evidence) => {
    const unix = (text) => text.replaceAll('\r\n', '\n');
    if (await matchesAfter(evidence, unix)) {
        return `Line ends were converted: it matches with LF in place of CRLF. ${GIT_ADVICE}`;
    }
    if (await matchesAfter(evidence, (text) => unix(text).replaceAll('\n', '\r\n'))) {
        return `Line ends were converted: it matches with CRLF in place of LF. ${GIT_ADVICE}`;
    }
    return undefined;
};
const finalNewline = async (evidence) => {
    for (const end of ['\r\n', '\n']) {
        const without = (text) => text.endsWith(end) ? text.slice(0, -end.length) : text;
        if (await matchesAfter(evidence, without))
            return 'It matches without its final newline.';
        if (await matchesAfter(evidence, (text) => text + end)) {
            return 'It matches with one more final newline.';
        }
    }
    return undefined;
};

;// CONCATENATED MODULE: ./src/modes/judging/causes/explainer.ts








/** The first that has something to say is the hint. */
const CAUSES = [
    // These need no read.
    emptyFile,
    listedHollow,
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
    // These say least.
    cutShort,
    othersAgree
];
const IN_MEMORY = { bytes: 16 * limits/* MIB */.D6, of: 'a hint' };
function nothing(error) {
    (0,errors/* findingOf */.hD)(error);
    return undefined;
}
class Explainer {
    source;
    means;
    neighbours;
    constructor(source, means) {
        this.source = source;
        this.means = means;
        this.neighbours = new Neighbours(source, means);
    }
    async explain(mismatch) {
        const evidence = this.evidenceOf(mismatch);
        for (const cause of CAUSES) {
            const hint = await cause(evidence);
            if (hint)
                return hint;
        }
        return undefined;
    }
    evidenceOf(mismatch) {
        const { source, means } = this;
        const { path, content } = mismatch;
        const isSmall = content.size <= IN_MEMORY.bytes;
        const read = async () => isSmall && means.spend(content.size) ? source.read(path, IN_MEMORY).catch(nothing) : undefined;
        let held;
        const bytes = () => (held ??= read());
        return {
            ...mismatch,
            ownerOf: (digest) => means.ownerOf(digest),
            bytes,
            async stream(consume) {
                const data = await bytes();
                if (isSmall)
                    return data && (0,scheme/* inMemory */.ZK)(data).read(consume);
                if (!means.spend(content.size))
                    return undefined;
                return source.stream(path, consume, content.size).catch(nothing);
            },
            neighbour: () => this.neighbours.withListedDigest(mismatch)
        };
    }
}


/***/ }),

/***/ 70624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NH: () => (/* binding */ leastDoubtful),
/* harmony export */   Op: () => (/* binding */ ContentChanged),
/* harmony export */   ZK: () => (/* binding */ inMemory),
/* harmony export */   a7: () => (/* binding */ contentChanged),
/* harmony export */   g: () => (/* binding */ badSignature),
/* harmony export */   mt: () => (/* binding */ foreignKey)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);

function inMemory(data, name) {
    async function* chunks() {
        yield data;
    }
    return { name, read: (consume) => consume(chunks()) };
}
/** The one that leaves the least to warn of, so that their order decides nothing. */
function leastDoubtful(good) {
    return good.toSorted((a, b) => (a.warnings?.length ?? 0) - (b.warnings?.length ?? 0))[0];
}
function badSignature(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-signature', message, ...(hint && { hint }) });
}
function foreignKey(signers) {
    return badSignature(`Signed by a key that is not in public-key: ${signers.join(', ')}.`, 'If the publisher has changed keys, confirm the new one through another channel first.');
}
/** The signer is trusted, but did not sign these bytes. */
class ContentChanged extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
function contentChanged(signer) {
    const message = `The signature by ${signer} does not match: the content was changed after signing.`;
    return new ContentChanged({ code: 'bad-signature', message });
}


/***/ })

};
