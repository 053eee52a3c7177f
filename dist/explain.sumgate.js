export const id = 1764;
export const ids = [1764];
export const modules = {

/***/ 95734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ isChecksumFileName),
/* harmony export */   bL: () => (/* binding */ mayHoldChecksums),
/* harmony export */   mt: () => (/* binding */ isListName)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50343);
/* harmony import */ var _suffixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17826);
/**
 * Tells from a name whether a file holds checksums. `mentionsChecksums` is the one rule. The
 * overwrite guard applies it strictly, and hints apply it loosely.
 */



/** Matches a whole word: `SHASUMS256` and `tool_checksums`, but not `possums`. */
const CHECKSUM_WORD = /(?<![a-z])(?:(?:check|ck|sha|hash)?sums|(?:check|ck|sha)sum|hashes|digests)(?![a-z])/i;
/** These words are too common to count, except as a whole name or extension. */
const CHECKSUM_EXTENSION = /(?:^|\.)(?:sha|hash|digest|dgst|sfv)$/i;
/** Extensions that a list may have after its telling name, as in `SHASUMS256.txt.asc`. */
const TEXT_EXTENSIONS = /(?:\.(?:txt|json|md|list|lst|asc))+$/i;
/** Archives, programs, certificates and source code: `sha256-tool.zip`, `checksums.py`. */
const OTHER_FILE_TYPE = /\.(?:zip|tar|t?gz|xz|bz2|zst|exe|dll|so|jar|whl|deb|rpm|pem|crt|cert|[ch]|go|rs|py|sh|[jt]s|html?)$/i;
/** Returns whether a name, or an extension with its dot, has a word for checksums or an algorithm. */
function mentionsChecksums(part) {
    return (CHECKSUM_WORD.test(part) ||
        CHECKSUM_EXTENSION.test(part) ||
        (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmInFileName */ .UF)(part) !== undefined ||
        (0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmLabelOf */ .Be)(part.replace(/^\./, '')) !== undefined);
}
/**
 * Returns whether `path` is clearly the name or suffix of a checksum file, such as `SHA256SUMS`,
 * `tool_1.2_checksums.txt` or `.md5`. If there is an extension, it alone decides, so `sha256.c` is
 * none. Text under such a name may be overwritten, so take care before you widen this rule.
 */
function isChecksumFileName(path) {
    const stem = path.slice(path.lastIndexOf('/') + 1).replace(TEXT_EXTENSIONS, '');
    const extension = /\.[a-z][^.]*$/i.exec(stem)?.[0];
    return mentionsChecksums(extension ?? stem);
}
/**
 * Returns whether a hint may suggest `name` as a list or a sidecar. Any part of the name counts
 * here, so `SHA256SUMS.linux` and `checksums.csv` pass.
 */
function mayHoldChecksums(name) {
    return !OTHER_FILE_TYPE.test(name) && name.split(/(?=\.)/).some(mentionsChecksums);
}
/** Returns whether a hint may suggest `name` as a list of many files, unlike `app.zip.sha256`. */
function isListName(name) {
    return mayHoldChecksums((0,_suffixes_js__WEBPACK_IMPORTED_MODULE_2__/* .companionOwner */ .ED)(name) ?? name);
}


/***/ }),

/***/ 28780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Hints)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43197);
/**
 * Finds the likely cause of a mismatch. This may read files again, so all hints of a run share one
 * budget of reads and bytes. A run in which every file passes reads nothing here.
 */



const BUDGET_BYTES = 256 * _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
class Hints {
    source;
    bytesLeft = BUDGET_BYTES;
    readsLeft;
    namesByDigest = new Map();
    digestsByName = new Map();
    unindexed = [];
    explainer;
    constructor(source) {
        this.source = source;
        this.readsLeft = source.maxRereads;
    }
    /**
     * Registers the digests that a list gives, with their names. They are indexed only once a file
     * fails.
     */
    addListedDigests(entries) {
        this.unindexed.push(entries);
    }
    /** Adds a hint to the row's first mismatched digest, and changes nothing else. */
    async explainMismatch(row, expected, content) {
        const check = row.checks.find(({ code, name }) => code === 'mismatch' && Object.hasOwn(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh, name));
        const wanted = expected.find(({ entry }) => entry.digest === check?.expected);
        if (!check || !wanted)
            return;
        const { Explainer } = await __webpack_require__.e(/* import() | causes */ 5483).then(__webpack_require__.bind(__webpack_require__, 62959));
        this.explainer ??= new Explainer(this.source, {
            maxBytes: BUDGET_BYTES,
            spend: (size) => this.spend(size),
            ownerOf: (digest) => this.namesByDigest.get(digest),
            listedFor: (path) => this.digestsByName.get(path)
        });
        this.index();
        const { algorithm, entry } = wanted;
        const hint = await this.explainer.explain({
            path: row.path,
            checks: row.checks,
            algorithm,
            entry,
            content
        });
        if (hint)
            check.hint = hint;
    }
    /**
     * Returns the digests of a file that no entry names, or none if the budget does not allow a read.
     */
    async digestsOfUnlisted(path, algorithms) {
        const size = this.readsLeft > 0 && this.source.sizeOf(path);
        // All empty files have the same digest, so a match would say nothing.
        if (!size || !this.spend(size))
            return [];
        const [result] = await this.source.hash([{ path, algorithms, size }]);
        return result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_2__/* .isContent */ .a)(result) ? Object.values(result.digests) : [];
    }
    index() {
        for (const entries of this.unindexed.splice(0)) {
            for (const [digest, name] of entries()) {
                this.namesByDigest.set(digest, name);
                this.digestsByName.set(name, [digest, ...(this.digestsByName.get(name) ?? []).slice(0, 15)]);
            }
        }
    }
    /** Takes one read of `size` bytes from the budget. Returns false if too little is left. */
    spend(size) {
        if (this.readsLeft === 0 || size > this.bytesLeft)
            return false;
        this.readsLeft--;
        this.bytesLeft -= size;
        return true;
    }
}


/***/ }),

/***/ 83686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pv: () => (/* binding */ withoutVersion),
/* harmony export */   digestAsPathHint: () => (/* binding */ digestAsPathHint),
/* harmony export */   h2: () => (/* binding */ signedFilesHint),
/* harmony export */   io: () => (/* binding */ similarSidecarHint),
/* harmony export */   nv: () => (/* binding */ differsByTypo),
/* harmony export */   pw: () => (/* binding */ withoutPunctuation),
/* harmony export */   similarSignatureHint: () => (/* binding */ similarSignatureHint)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17826);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19618);
/** Compares names loosely, to suggest what the user meant. Only hints use this, never a verdict. */




const MAX_NAME_LENGTH = 255;
/** `1.2.3`, `v2.0-rc.1`, or the `7` in `tool-7.zip` */
const VERSION = /(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g;
/** What a browser or wget adds to a second download: `app (1).zip`, `app.zip.1`. */
const COPY_MARK = / ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/;
const MIN_LENGTH_FOR_TYPO = 6;
const SHORT_TAR_SUFFIX = /\.t(gz|xz|bz2|zst)$/;
function normalisedName(path) {
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path).slice(0, MAX_NAME_LENGTH)).toLowerCase();
}
/** Returns a key that is the same for `app-1.2.zip` and `app-1.3.zip`. */
function withoutVersion(path) {
    return normalisedName(path).replace(VERSION, '/');
}
/** Returns a key that is the same for `My_App.tgz`, `my-app.tar.gz` and `my-app (1).tgz`. */
function withoutPunctuation(path) {
    const name = normalisedName(path);
    return (name
        .replace(COPY_MARK, '')
        .replace(SHORT_TAR_SUFFIX, '.tar.$1')
        .replace(/[^\p{L}\p{N}]/gu, '') || name);
}
/**
 * Returns whether two names differ by a typo: one character added, lost or changed, or two swapped.
 * A difference in a digit or in the extension does not count, since it marks another version or
 * platform.
 */
function differsByTypo(onePath, otherPath) {
    const [one, other] = [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(onePath), (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(otherPath)];
    const shorter = Math.min(one.length, other.length);
    let [start, end] = [0, 0];
    while (start < shorter && one[start] === other[start])
        start++;
    while (start + end < shorter && one.at(-end - 1) === other.at(-end - 1))
        end++;
    const [mine, theirs] = [
        one.slice(start, one.length - end),
        other.slice(start, other.length - end)
    ];
    const isSwap = mine.length === 2 && theirs === `${mine[1]}${mine[0]}`;
    const isInSuffix = start > one.lastIndexOf('.') && one.includes('.');
    const isSmall = isSwap || (mine.length < 2 && theirs.length < 2);
    return shorter >= MIN_LENGTH_FOR_TYPO && isSmall && !isInSuffix && !/\d/.test(mine + theirs);
}
/**
 * Returns the keys under which a signature is sought. `app.tar.gz` may be signed by `app.tar.sign`
 * or `app.asc`, and `SUMS` by `SUMS.txt.asc`.
 */
function stemsOf(name) {
    const withoutExtension = name.replace(/(?<=.)\.[a-z]\w*$/i, '');
    return [name, withoutExtension, withoutExtension.replace(/\.tar$/, '')].flatMap((stem) => [
        withoutPunctuation(stem),
        withoutVersion(stem)
    ]);
}
/** For each folder, the signatures that belong to no file by their exact name. */
const signaturesByStem = new WeakMap();
/** Returns a hint for a file without a signature, if one with a similar name lies beside it. */
function similarSignatureHint(tree, path) {
    const listing = tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return undefined;
    const suffixes = [..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNATURE_SUFFIXES */ .tX, ..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLE_SUFFIXES */ .jS];
    let orphans = signaturesByStem.get(listing);
    if (!orphans) {
        signaturesByStem.set(listing, (orphans = new Map()));
        for (const name of listing.keys()) {
            const suffix = suffixes.find((end) => name.toLowerCase().endsWith(end));
            const owner = suffix && name.slice(0, -suffix.length);
            if (!owner || (listing.has(owner) && name.endsWith(suffix)))
                continue;
            for (const stem of stemsOf(owner))
                orphans.set(stem, name);
        }
    }
    const near = suffixes.map((suffix) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path) + suffix).find((name) => listing.has(name)) ??
        stemsOf((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path))
            .map((stem) => orphans.get(stem))
            .find(Boolean);
    return near && `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path), near)} may be its signature.`;
}
/** What a hint may suggest for `ext`. A suffix such as `.sha256.txt` counts only when it is set. */
const OTHER_SIDECARS = [..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDECAR_SUFFIXES */ .qi, ..._core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.map((name) => `.${name}.txt`)];
/** Returns a hint for a file without the sidecar `suffix`, if it has one under a similar name. */
function similarSidecarHint(tree, path, suffix) {
    const listing = tree.canList ? tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)) : undefined;
    if (!(listing instanceof Map))
        return undefined;
    const name = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path);
    const other = OTHER_SIDECARS.find((end) => end !== suffix && listing.has(name + end));
    if (other)
        return `To check ${name}${other} instead, set ext: ${other}.`;
    const stem = name.replace(/(?<=.)(?:\.tar)?\.[a-z]\w*$/i, '');
    return stem !== name && listing.has(stem + suffix) && !listing.has(stem)
        ? `${stem}${suffix} may be its sidecar. To use it, set checksums-file: ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path), stem + suffix)}.`
        : undefined;
}
/**
 * Returns a hint for unsigned checksums, if the files in `folders` may have their own signatures.
 */
function signedFilesHint(tree, folders) {
    if (!tree.canList) {
        return 'If each file has a signature of its own, name its suffix, as in ext: .asc.';
    }
    for (const folder of folders) {
        const listing = tree.list(folder);
        for (const name of listing instanceof Map ? listing.keys() : []) {
            const suffix = [..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNATURE_SUFFIXES */ .tX, ..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLE_SUFFIXES */ .jS].find((end) => name.endsWith(end));
            if (!suffix || !tree.findExact((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, name.slice(0, -suffix.length))))
                continue;
            return `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, name)} may sign a file itself. To check each file’s own signature beside the digests, add ext: ${suffix}.`;
        }
    }
    return undefined;
}
/** Returns a hint if a path that was not found is really a digest, given in the wrong input. */
function digestAsPathHint(path) {
    const isDigest = path.length >= 32 &&
        !path.includes('.') &&
        typeof (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .readDigest */ .rP)(path.trim().split(/\s/)[0] ?? '') !== 'string';
    return isDigest ? 'This is a digest, not a path. Give it in checksums.' : undefined;
}


/***/ }),

/***/ 55616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkNearMisses: () => (/* binding */ checkNearMisses),
  E: () => (/* binding */ findNearMisses),
  d: () => (/* binding */ listedName)
});

// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/hints/hints.ts
var hints = __webpack_require__(28780);
// EXTERNAL MODULE: ./src/hints/similar-names.ts
var similar_names = __webpack_require__(83686);
// EXTERNAL MODULE: ./src/verify/evidence.ts
var verify_evidence = __webpack_require__(36088);
// EXTERNAL MODULE: ./src/formats/digest.ts
var digest = __webpack_require__(19618);
// EXTERNAL MODULE: ./src/detect/suffixes.ts
var suffixes = __webpack_require__(17826);
;// CONCATENATED MODULE: ./src/verify/check/near-miss-candidates.ts
/** The entries and files outside `files` that may be the other half of a near miss. */



const MAX_FOLDERS = 50;
/** Yields the entries that `files` does not select, and that have no file under their own name. */
function* unselectedEntries({ listed }, tree) {
    for (const { list, files } of listed.lists) {
        const { entries, folder, preferred, file } = list;
        for (const [at, entry] of entries.entries()) {
            const { name } = entry;
            if (name === null || entry.unsupported !== undefined || files[at])
                continue;
            const exists = [folder, '.'].some((base) => tree.findExact(tree.pathOf(name, base)));
            if (exists && tree.canList)
                continue;
            yield {
                path: name.replaceAll('\\', '/'),
                expected: [{ entry, algorithm: (0,digest/* algorithmFor */.pQ)(entry, preferred), file }]
            };
        }
    }
}
/** Yields files that no entry and no line of `files` mentions, near where something is missing. */
function* unselectedFiles(missing, { listed, selection }, tree) {
    const lists = listed.lists.map(({ list }) => list);
    const listPaths = new Set(lists.map(({ path }) => path));
    const listFolders = new Set(lists.map(({ folder }) => folder));
    const listedNames = new Set(lists
        .filter(({ checksumFile }) => checksumFile.info.notSelected > 0)
        .flatMap(({ entries }) => entries.map(({ name }) => (0,paths/* baseOf */.bx)(name ?? ''))));
    const isMentioned = (path, name) => listPaths.has(path) ||
        listedNames.has(name) ||
        !!selection?.files.has(path) ||
        !!listed.fileAt(path) ||
        !!(0,suffixes/* companionOwner */.ED)(path);
    const missingNames = new Set(missing.map(({ path }) => (0,paths/* baseOf */.bx)(path)));
    const missingFolders = missing.map(({ path }) => (0,paths/* folderOf */.yS)(path));
    const near = new Set([...listFolders, ...missingFolders.filter((path) => !(0,paths/* isOutside */._K)(path))]);
    const pending = [...near];
    for (let at = 0; at < Math.min(pending.length, MAX_FOLDERS); at++) {
        const folder = pending[at];
        const listing = tree.list(folder);
        for (const [name, kind] of listing instanceof Map ? listing : []) {
            const path = (0,paths/* childOf */.GG)(folder, name);
            if (kind === 'folder' && near.has(folder) && !near.has(path))
                pending.push(path);
            // One level further down, a file counts only if it has the very name of a missing one.
            const isCandidate = kind === 'file' && (near.has(folder) || missingNames.has(name));
            if (isCandidate && !isMentioned(path, name))
                yield { path };
        }
    }
}

;// CONCATENATED MODULE: ./src/verify/check/near-misses.ts






/** Looking for typing errors compares every entry with every file, so only this many of each. */
const MAX_COMPARED = 500;
const NAME_KEYS = [
    ['the same name in another folder', (path) => (0,paths/* composed */.p4)((0,paths/* baseOf */.bx)(path))],
    ['nearly the same name', similar_names/* withoutPunctuation */.pw],
    ['the same name with another version', similar_names/* withoutVersion */.Pv]
];
class Pairing {
    entries;
    files;
    pairs = [];
    constructor(entries, files) {
        this.entries = entries;
        this.files = files;
    }
    /** `present` has the digests of listed files that exist. A mere copy of one is no near miss. */
    async byContent(rereader, present) {
        const byDigest = new Map();
        const algorithms = new Set();
        for (const entry of this.entries) {
            const [first] = entry.expected;
            if (!first)
                continue;
            byDigest.set(first.entry.digest, entry);
            algorithms.add(first.algorithm);
        }
        for (const file of algorithms.size > 0 ? this.files : []) {
            const digests = await rereader.digestsOfUnlisted(file.path, [...algorithms]);
            const entry = digests.map((digest) => byDigest.get(digest)).find(Boolean);
            const isCopy = digests.some((digest) => present.has(digest));
            if (isCopy && !file.gap)
                this.files.delete(file);
            else if (entry)
                this.pair(entry, file, 'the same digest');
            if (this.entries.size === 0)
                return;
        }
    }
    byName() {
        for (const [likeness, keyOf] of NAME_KEYS) {
            if (this.entries.size === 0 || this.files.size === 0)
                return;
            // Reversed, so that the first of several entries with one key stays in the map.
            const byKey = new Map([...this.entries].reverse().map((entry) => [keyOf(entry.path), entry]));
            for (const file of this.files) {
                const entry = byKey.get(keyOf(file.path));
                if (entry)
                    this.pair(entry, file, likeness);
            }
        }
        const candidates = [...this.entries].slice(0, MAX_COMPARED);
        for (const file of [...this.files].slice(0, MAX_COMPARED)) {
            const entry = candidates.find((one) => this.entries.has(one) && (0,similar_names/* differsByTypo */.nv)(one.path, file.path));
            if (entry)
                this.pair(entry, file, 'nearly the same name');
        }
    }
    pair(entry, file, likeness) {
        if ((!entry.gap && !file.gap) || !this.entries.delete(entry))
            return;
        this.files.delete(file);
        this.pairs.push({ entry, file, likeness });
    }
}
async function findNearMisses(gaps, evidence, tree, rereader) {
    const missing = gaps.filter(({ kind }) => kind === 'missing');
    const unlisted = gaps.filter(({ kind }) => kind === 'unlisted');
    const pairing = new Pairing(new Set([
        ...missing.map((gap) => ({ path: gap.path, expected: gap.expected, gap })),
        ...(unlisted.length > 0 ? unselectedEntries(evidence, tree) : [])
    ]), new Set([
        ...unlisted.map((gap) => ({ path: gap.path, gap })),
        ...(missing.length > 0 ? unselectedFiles(missing, evidence, tree) : [])
    ]));
    const present = new Set();
    for (const { digest, exists } of (0,verify_evidence/* statedDigests */.z)(evidence))
        if (exists)
            present.add(digest);
    await pairing.byContent(rereader, present);
    pairing.byName();
    return pairing.pairs;
}
function listedName({ path, expected }) {
    return (0,message_parts/* shorten */.ml)(expected[0]?.entry.name ?? path, 300);
}
/** Warns where `on-missing` let a near miss go by, so that a file ships unchecked in a green run. */
async function checkNearMisses(gaps, evidence, { tree, findings }) {
    const nearMisses = await findNearMisses(gaps, evidence, tree, new hints/* Hints */.R(tree.source));
    for (const { entry, file, likeness } of nearMisses) {
        if (entry.gap?.check.status !== 'skipped' || file.gap?.check.status === 'failed')
            continue;
        const [first] = entry.expected;
        findings.warn({
            code: 'near-miss',
            message: `${listedName(entry)} was skipped as missing, but ${file.path} has ${likeness} and was not checked.`,
            hint: 'If that is the file, give it the listed name.',
            ...(first && { file: first.file, line: first.entry.line })
        });
    }
    return nearMisses;
}


/***/ }),

/***/ 36088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ statedDigests)
/* harmony export */ });
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67269);

/** Yields every digest that a list or sidecar gives for a file of the run. */
function* statedDigests({ listed, sidecars }) {
    for (const file of listed.files) {
        const { path, kind } = file;
        for (const { entry } of (0,_resolve_resolver_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .M)(file))
            yield { digest: entry.digest, path, exists: !!kind };
    }
    for (const [path, found] of sidecars) {
        for (const sidecar of found) {
            if (sidecar.kind !== 'digests')
                continue;
            for (const { digest } of sidecar.entries)
                yield { digest, path, exists: true };
        }
    }
}


/***/ }),

/***/ 40433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explain: () => (/* binding */ explain)
});

// EXTERNAL MODULE: ./src/hints/hints.ts
var hints_hints = __webpack_require__(28780);
// EXTERNAL MODULE: ./src/verify/evidence.ts
var verify_evidence = __webpack_require__(36088);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/resolve/spellings.ts
var spellings = __webpack_require__(95867);
;// CONCATENATED MODULE: ./src/verify/explain/flattened.ts
/** For entries such as `linux/app` and `mac/app`, of which one folder or a release can hold one. */



/** Returns the names of the entries that found no file of their own, by their base name. */
function unmatchedNames({ evidence }) {
    const byBase = new Map();
    for (const { list, files } of evidence.listed.lists) {
        list.entries.forEach((entry, at) => {
            const file = files[at];
            if (entry.name === null || (file?.kind && !file.ambiguous))
                return;
            const base = (0,spellings/* baseNameOf */.mv)(entry.name);
            byBase.set(base, (byBase.get(base) ?? new Set()).add((0,spellings/* identityOf */.cu)(entry)));
        });
    }
    return byBase;
}
function explainFlattening(context) {
    const { gaps, evidence } = context;
    const unlistedCounts = new Map();
    for (const { kind, path } of gaps) {
        if (kind !== 'unlisted')
            continue;
        unlistedCounts.set((0,paths/* baseOf */.bx)(path), (unlistedCounts.get((0,paths/* baseOf */.bx)(path)) ?? 0) + 1);
    }
    let unmatched;
    const hints = new Map();
    for (const { path, check } of gaps) {
        const base = (0,paths/* baseOf */.bx)(path);
        const isAmbiguous = evidence.listed.fileAt(path)?.ambiguous !== undefined;
        const filesLeft = unlistedCounts.get(base) ?? Number(isAmbiguous);
        if (filesLeft === 0)
            continue;
        const names = (unmatched ??= unmatchedNames(context)).get(base);
        if (names && names.size > filesLeft) {
            const hint = hints.get(base) ??
                `${(0,message_parts/* count */.U9)(names.size, 'entry shares', 'entries share')} the base name ${base}: ${(0,message_parts/* someOf */.yU)([...names])}. In one folder, or as assets, they overwrite each other. Give each a name of its own, or keep the folders.`;
            hints.set(base, hint);
            check.hint ??= hint;
        }
        else if (isAmbiguous)
            check.hint ??= 'Run from the folder that the list’s names start in.';
    }
}

;// CONCATENATED MODULE: ./src/verify/explain/goreleaser.ts
/** GoReleaser leaves its records and its builds in `dist/`, beside the files that it releases. */

/** A folder that has both of these was written by GoReleaser. */
const MARKERS = ['artifacts.json', 'metadata.json'];
/** A snapshot has no changelog, but the suggested lines must fit the real release too. */
const RECORDS = [...MARKERS, 'config.yaml', 'CHANGELOG.md'];
/** Matches `app_linux_amd64_v1/app`, and the folders for packages, as in `homebrew/app.rb`. */
const IN_WORK_FOLDER = /^(?:[^/]+_(?:linux|darwin|windows|[a-z]+bsd|android|ios|js|wasip1|aix|solaris|illumos|plan9|dragonfly)_[^/]+|homebrew|scoop|winget|aur|krew|nix)\//;
function explainByProducts({ evidence, gaps, tree }) {
    for (const folder of new Set(evidence.listed.lists.map(({ list }) => list.folder))) {
        const inFolder = (name) => (0,paths/* childOf */.GG)(folder, name);
        if (!MARKERS.every((name) => tree.findExact(inFolder(name))))
            continue;
        const lines = [inFolder('*'), ...['*/', ...RECORDS].map((name) => `!${inFolder(name)}`)];
        for (const { kind, path, check } of gaps) {
            const name = (0,paths/* below */.Gz)(folder, path) ?? '';
            if (kind !== 'unlisted' || !(RECORDS.includes(name) || IN_WORK_FOLDER.test(name)))
                continue;
            check.hint ??= `This is a by-product of GoReleaser, and no part of the release. Give files each of these on a line of its own: ${lines.join(', ')}`;
        }
    }
}

// EXTERNAL MODULE: ./src/resolve/resolver.ts + 5 modules
var resolver = __webpack_require__(67269);
;// CONCATENATED MODULE: ./src/verify/explain/literal-names.ts
/** Under `names: as-written`, says how `names: auto` would have found the files. */


const DESCRIPTIONS = {
    'working-directory': 'from the working directory',
    'without-shared-folders': 'without their shared folders',
    'base-name': 'by base name'
};
function explainLiteralNames({ evidence, gaps, settings }) {
    if (settings.names !== 'as-written')
        return;
    const literalResults = evidence.listed.lists.filter(({ reading }) => reading !== 'no-names');
    const lenient = new resolver/* Resolver */.x(evidence.index);
    lenient.addNamedLists(literalResults.map(({ list }) => list), false);
    const gapAt = new Map(gaps.map((gap) => [gap.path, gap]));
    lenient.lists.forEach(({ list, files, reading }, which) => {
        const literal = literalResults[which];
        const how = reading === literal?.reading ? 'in another spelling' : DESCRIPTIONS[reading];
        files.forEach((found, at) => {
            const literalPath = literal?.files[at]?.path;
            if (!found?.kind || found.path === literalPath)
                return;
            const name = (0,message_parts/* shorten */.ml)(list.entries[at]?.name ?? '', 300);
            const hint = `sha256sum -c, run in the list’s folder, would not find ${name}. With the names read ${how} (${reading}), it is ${found.path}. Write the list in the folder of its files, or set names: auto.`;
            const missing = literalPath === undefined ? undefined : gapAt.get(literalPath);
            const unlisted = gapAt.get(found.path);
            if (missing?.kind === 'missing')
                missing.check.hint ??= hint;
            if (unlisted?.kind === 'unlisted')
                unlisted.check.hint ??= hint;
        });
    });
}

// EXTERNAL MODULE: ./src/hints/similar-names.ts
var similar_names = __webpack_require__(83686);
// EXTERNAL MODULE: ./src/detect/list-names.ts
var list_names = __webpack_require__(95734);
// EXTERNAL MODULE: ./src/detect/suffixes.ts
var suffixes = __webpack_require__(17826);
;// CONCATENATED MODULE: ./src/verify/explain/misplaced-inputs.ts
/** For a value that is in the wrong input, or an input that was forgotten. */





/** Returns a file with a name such as `SHA256SUMS` that lies near the unlisted files. */
function findListNear(unlisted, tree) {
    for (const folder of new Set([...unlisted.map(({ path }) => (0,paths/* folderOf */.yS)(path)), '.'])) {
        const listing = tree.list(folder);
        const isSidecar = (name) => {
            const owner = (0,suffixes/* companionOwner */.ED)(name);
            return owner !== undefined && tree.findExact((0,paths/* childOf */.GG)(folder, owner))?.kind === 'file';
        };
        const [first] = [...(listing instanceof Map ? listing : [])]
            .flatMap(([name, kind]) => (kind !== 'folder' && (0,list_names/* isListName */.mt)(name) ? name : []))
            .filter((name) => !isSidecar(name))
            .sort();
        if (first)
            return (0,paths/* childOf */.GG)(folder, first);
    }
    return undefined;
}
/** Returns a hint that fits every unlisted file of the run. */
function hintForAllUnlisted(unlisted, { evidence, tree }) {
    const [list, ...others] = evidence.listed.lists.map((result) => result.list.checksumFile);
    if (!list) {
        const path = findListNear(unlisted, tree);
        return (path &&
            `Without checksums-file, each file needs a sidecar. To use the list, set checksums-file: ${path}.`);
    }
    const name = list.entries[0]?.name;
    if (others.length > 0 || !name || list.entries.some((entry) => entry.name !== name)) {
        return undefined;
    }
    const isUsed = list.info.notSelected === 0 && tree.findExact(tree.pathOf(name, list.folder));
    return isUsed
        ? undefined
        : `The only entry of ${list.info.path} is for another file, ${(0,message_parts/* shorten */.ml)(name, 300)}.`;
}
function explainMisplacedInputs(context) {
    const { gaps, evidence } = context;
    for (const { kind, path, check, expected } of gaps) {
        if (kind === 'unlisted' && evidence.listed.lists.length > 0 && (0,list_names/* isListName */.mt)((0,paths/* baseOf */.bx)(path))) {
            check.hint ??=
                'If this is a checksum file, give it in checksums-file too: on the command line, with a -c of its own.';
        }
        const hint = kind === 'missing' && expected.length === 0 && (0,similar_names.digestAsPathHint)(path);
        if (hint)
            check.hint ??= hint;
    }
    const unlisted = gaps.filter(({ kind }) => kind === 'unlisted');
    const hint = unlisted.length > 0 && hintForAllUnlisted(unlisted, context);
    if (hint)
        for (const { check } of unlisted)
            check.hint ??= hint;
}

// EXTERNAL MODULE: ./src/verify/check/near-misses.ts + 1 modules
var near_misses = __webpack_require__(55616);
;// CONCATENATED MODULE: ./src/verify/explain/near-misses.ts
/** Tells a missing file and an unlisted one about each other, where they are probably the same. */

async function explainNearMisses(context) {
    const { gaps, evidence, tree, hints } = context;
    const nearMisses = context.nearMisses ?? (await (0,near_misses/* findNearMisses */.E)(gaps, evidence, tree, hints));
    for (const { entry, file, likeness } of nearMisses) {
        const [first] = entry.expected;
        if (file.gap) {
            file.gap.check.hint ??= first
                ? `It is probably ${(0,near_misses/* listedName */.d)(entry)} of ${first.file}, line ${first.entry.line}, which has ${likeness} and is not there.`
                : `It is probably ${(0,near_misses/* listedName */.d)(entry)}, which has ${likeness} and is missing.`;
        }
        if (entry.gap) {
            entry.gap.check.hint ??= `It is probably ${file.path}, which has ${likeness} and is not listed.`;
        }
    }
}

;// CONCATENATED MODULE: ./src/verify/explain/unpacked.ts
/** A program that was unpacked, checked against a list that has only its archive; or the reverse. */


const ARCHIVE = /\.(?:zip|7z|tar|t[gx]z|tbz2?|(?:tar\.)?(?:gz|xz|bz2|zst))$/i;
const MAX_EXPLAINED = 50;
/** Guesses from the names alone: `tool_1.2_linux.tar.gz` unpacks to `tool` or `tool.exe`. */
function unpacksTo(archive, program) {
    const stem = program.replace(/\.exe$/i, '').toLowerCase();
    const name = archive.toLowerCase();
    const startsAlike = name.startsWith(stem) && /^[-_.]/.test(name.slice(stem.length));
    return startsAlike && ARCHIVE.test(archive) && !ARCHIVE.test(program);
}
function explainUnpacked({ evidence, gaps, tree }) {
    const unlisted = gaps.filter(({ kind }) => kind === 'unlisted');
    if (unlisted.length === 0)
        return;
    const unusedNames = evidence.listed.lists.flatMap(({ list, files }) => list.entries.flatMap(({ name }, at) => (name && !files[at]?.kind ? (0,spellings/* baseNameOf */.mv)(name) : [])));
    for (const { path, check } of unlisted.slice(0, MAX_EXPLAINED)) {
        const base = (0,paths/* baseOf */.bx)(path);
        const isBeside = (name) => !!tree.findExact((0,paths/* childOf */.GG)((0,paths/* folderOf */.yS)(path), name));
        const archives = unusedNames.filter((name) => unpacksTo(name, base));
        const archive = archives.find(isBeside) ?? archives[0];
        const program = unusedNames.find((name) => unpacksTo(base, name));
        if (archive) {
            check.hint ??= `The list has the archive ${archive}, not what it unpacks to. Check the archive, and unpack it afterwards.`;
        }
        else if (program) {
            check.hint ??= `The list has ${program}, not this archive. Unpack it, and check that file.`;
        }
    }
}

;// CONCATENATED MODULE: ./src/verify/explain/explain.ts
/** Stage 4. Adds a hint with the likely cause to each failure. It changes nothing else. */








/** For missing and unlisted files, the surest first. Each fills only hints that are still empty. */
const GAP_EXPLANATIONS = [
    explainLiteralNames,
    explainFlattening,
    explainByProducts,
    explainNearMisses,
    explainUnpacked,
    explainMisplacedInputs
];
function* namesByDigest(evidence) {
    for (const { digest, path } of (0,verify_evidence/* statedDigests */.z)(evidence))
        yield [digest, path];
    for (const { list } of evidence.listed.lists) {
        for (const { digest, name } of list.entries)
            if (name !== null)
                yield [digest, name];
    }
}
async function explain(failures, evidence, { tree, settings, pacer }) {
    const hints = new hints_hints/* Hints */.R(tree.source);
    hints.addListedDigests(() => namesByDigest(evidence));
    for (const { path, checks, expected, content } of failures.mismatches) {
        await hints.explainMismatch({ path, checks: [...checks], status: 'failed', digests: {} }, expected, content);
        if (pacer.shouldYield)
            await pacer.yieldToEventLoop();
    }
    if (failures.gaps.length === 0)
        return;
    const context = { ...failures, evidence, tree, settings, hints };
    for (const explainGaps of GAP_EXPLANATIONS)
        await explainGaps(context);
}


/***/ })

};
