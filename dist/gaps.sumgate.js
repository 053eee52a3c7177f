export const id = 236;
export const ids = [236];
export const modules = {

/***/ 38982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pv: () => (/* binding */ withoutVersion),
/* harmony export */   _x: () => (/* binding */ nearSidecar),
/* harmony export */   digestAsPath: () => (/* binding */ digestAsPath),
/* harmony export */   h2: () => (/* binding */ signedFilesHint),
/* harmony export */   nearSignature: () => (/* binding */ nearSignature),
/* harmony export */   pw: () => (/* binding */ withoutPunctuation),
/* harmony export */   py: () => (/* binding */ differsBySlip)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81906);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19618);
/** When two names are probably meant for one file. This only ever explains: it matches nothing. */




const LONGEST_NAME = 255;
const VERSION = /(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g;
/** What a browser or wget adds to a second download. */
const COPY_MARK = / ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/;
const SHORTEST_WITH_SLIP = 6;
const SHORT_SUFFIX = /\.t(gz|xz|bz2|zst)$/;
function plain(path) {
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path).slice(0, LONGEST_NAME)).toLowerCase();
}
function withoutVersion(path) {
    return plain(path).replace(VERSION, '/');
}
function withoutPunctuation(path) {
    const name = plain(path);
    return (name
        .replace(COPY_MARK, '')
        .replace(SHORT_SUFFIX, '.tar.$1')
        .replace(/[^\p{L}\p{N}]/gu, '') || name);
}
/** One letter of the name added, lost or changed, or two swapped. Digits and suffixes tell platforms apart. */
function differsBySlip(onePath, otherPath) {
    const [one, other] = [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(onePath), (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(otherPath)];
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
    return shorter >= SHORTEST_WITH_SLIP && isSmall && !isInSuffix && !/\d/.test(mine + theirs);
}
/** `app.tar.gz` may be signed by `app.tar.sign` or `app.asc`, and `SUMS` by `SUMS.txt.asc`. */
function stemsOf(name) {
    const once = name.replace(/(?<=.)\.[a-z]\w*$/i, '');
    return [name, once, once.replace(/\.tar$/, '')].flatMap((stem) => [
        withoutPunctuation(stem),
        withoutVersion(stem)
    ]);
}
const signaturesByStem = new WeakMap();
/** A hint for a file without a signature, where one lies beside it under a near name. */
function nearSignature(tree, path) {
    const listing = tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return undefined;
    const suffixes = [..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGNATURE_SUFFIXES */ .tX, ..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .BUNDLE_SUFFIXES */ .jS];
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
    const near = suffixes.map((suffix) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path) + suffix).find((name) => listing.has(name)) ??
        stemsOf((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path))
            .map((stem) => orphans.get(stem))
            .find(Boolean);
    return near && `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), near)} may be its signature.`;
}
const OTHER_SIDECARS = [
    ..._core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.flatMap((name) => [`.${name}`, `.${name}sum`, `.${name}.txt`]),
    ...['.sha', '.checksum', '.meta']
];
/** A hint for a file without the sidecar `suffix`, where it has one under a near name. */
function nearSidecar(tree, path, suffix) {
    const listing = tree.source.unlisted ? undefined : tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return undefined;
    const name = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path);
    const other = OTHER_SIDECARS.find((end) => end !== suffix && listing.has(name + end));
    if (other)
        return `To check ${name}${other} instead, set ext: ${other}.`;
    const stem = name.replace(/(?<=.)(?:\.tar)?\.[a-z]\w*$/i, '');
    return stem !== name && listing.has(stem + suffix) && !listing.has(stem)
        ? `${stem}${suffix} may be its sidecar. To use it, set checksums-file: ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), stem + suffix)}.`
        : undefined;
}
/** A hint for digests that are not signed, where the files near them are. */
function signedFilesHint(tree, folders) {
    if (tree.source.unlisted) {
        return 'If each file has a signature of its own, name its suffix, as in ext: .asc.';
    }
    for (const folder of folders) {
        const listing = tree.list(folder);
        for (const name of listing instanceof Map ? listing.keys() : []) {
            const suffix = [..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGNATURE_SUFFIXES */ .tX, ..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .BUNDLE_SUFFIXES */ .jS].find((end) => name.endsWith(end));
            if (!suffix || !tree.exact((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, name.slice(0, -suffix.length))))
                continue;
            return `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, name)} may sign a file itself. To check each file’s own signature beside the digests, add ext: ${suffix}.`;
        }
    }
    return undefined;
}
/** A hint for a path that is not there, and that is a digest. */
function digestAsPath(path) {
    const isDigest = path.length >= 32 &&
        !path.includes('.') &&
        typeof (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .readDigest */ .rP)(path.trim().split(/\s/)[0] ?? '') !== 'string';
    return isDigest ? 'This is a digest, not a path. Give it in checksums.' : undefined;
}


/***/ }),

/***/ 53312:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explainGaps: () => (/* binding */ explainGaps)
});

// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/expect/target.ts
var expect_target = __webpack_require__(16584);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/ledger/spellings.ts
var spellings = __webpack_require__(90682);
;// CONCATENATED MODULE: ./src/modes/gaps/flattened.ts
/** Entries that share a base name, of which a flat folder or a release can hold only one. */




function explainFlattening({ books: { ledger }, targets }) {
    const lost = new Map();
    for (const { list, rows } of ledger.accounts) {
        list.entries.forEach((entry, index) => {
            const row = rows[index];
            if (entry.name === null || (row?.kind && !row.ambiguous))
                return;
            const base = (0,spellings/* baseNameOf */.mv)(entry.name);
            lost.set(base, (lost.get(base) ?? new Set()).add((0,spellings/* identityOf */.cu)(entry)));
        });
    }
    const strays = new Map();
    for (const target of targets) {
        if (!(0,expect_target/* checkWith */.dV)('unlisted', target))
            continue;
        strays.set((0,paths/* baseOf */.bx)(target.path), (strays.get((0,paths/* baseOf */.bx)(target.path)) ?? 0) + 1);
    }
    for (const target of targets) {
        const base = (0,paths/* baseOf */.bx)(target.path);
        const check = (0,expect_target/* checkWith */.dV)('missing', target) ?? (0,expect_target/* checkWith */.dV)('unlisted', target);
        const names = [...(lost.get(base) ?? [])];
        const isAmbiguous = ledger.rowAt(target.path)?.ambiguous !== undefined;
        const survivors = strays.get(base) ?? Number(isAmbiguous);
        if (!check || survivors === 0)
            continue;
        if (names.length > survivors) {
            check.hint ??= `${(0,message_parts/* count */.U9)(names.length, 'entry shares', 'entries share')} the base name ${base}: ${(0,message_parts/* someOf */.yU)(names)}. In one folder, or as assets, they overwrite each other. Give each a name of its own, or keep the folders.`;
        }
        else if (isAmbiguous)
            check.hint ??= 'Run from the folder that the list’s names start in.';
    }
}

;// CONCATENATED MODULE: ./src/modes/gaps/goreleaser.ts
/** GoReleaser leaves its records and its builds in `dist/`, beside the files that it releases. */


const SURE_SIGNS = ['artifacts.json', 'metadata.json'];
/** A snapshot lacks the last, but the lines must hold for the real release too. */
const RECORDS = [...SURE_SIGNS, 'config.yaml', 'CHANGELOG.md'];
/** `<id>_<os>_<arch>`, and where it prepares packages. */
const WORK_FOLDER = /^(?:[^/]+_(?:linux|darwin|windows|[a-z]+bsd|android|ios|js|wasip1|aix|solaris|illumos|plan9|dragonfly)_[^/]+|homebrew|scoop|winget|aur|krew|nix)\//;
function explainByProducts({ books, targets, tree }) {
    for (const folder of new Set(books.lists.map((list) => list.folder))) {
        const inFolder = (name) => (0,paths/* childOf */.GG)(folder, name);
        if (!SURE_SIGNS.every((name) => tree.exact(inFolder(name))))
            continue;
        const lines = [inFolder('*'), ...['*/', ...RECORDS].map((name) => `!${inFolder(name)}`)];
        for (const target of targets) {
            const check = (0,expect_target/* checkWith */.dV)('unlisted', target);
            const rest = (check && (0,paths/* below */.Gz)(folder, target.path)) ?? '';
            if (!check || !(RECORDS.includes(rest) || WORK_FOLDER.test(rest)))
                continue;
            check.hint ??= `This is a by-product of GoReleaser, and no part of the release. Give files each of these on a line of its own: ${lines.join(', ')}`;
        }
    }
}

// EXTERNAL MODULE: ./src/ledger/ledger.ts + 6 modules
var ledger_ledger = __webpack_require__(40428);
;// CONCATENATED MODULE: ./src/modes/gaps/literal-names.ts
/** Under `names: as-written`, says which reading would have found the files. */



const HOW = {
    'working-directory': 'from the working directory',
    'without-shared-folders': 'without their shared folders',
    'base-name': 'by base name'
};
function explainLiteralNames({ books: { ledger }, targets, settings }) {
    if (settings.names !== 'as-written')
        return;
    const named = ledger.accounts.filter(({ reading }) => reading !== 'no-names');
    const lenient = new ledger_ledger/* Ledger */.O(ledger.place);
    lenient.enter(named.map(({ list }) => list), false);
    const byPath = new Map(targets.map((target) => [target.path, target]));
    lenient.accounts.forEach(({ list, rows, reading }, which) => {
        const literal = named[which];
        const how = reading === literal?.reading ? 'in another spelling' : HOW[reading];
        rows.forEach((row, index) => {
            const owed = literal?.rows[index];
            if (!row?.kind || row.path === owed?.path)
                return;
            const name = (0,message_parts/* shorten */.ml)(list.entries[index]?.name ?? '', 300);
            const hint = `sha256sum -c, run in the list’s folder, would not find ${name}. With the names read ${how} (${reading}), it is ${row.path}. Write the list in the folder of its files, or set names: auto.`;
            const missing = (0,expect_target/* checkWith */.dV)('missing', owed && byPath.get(owed.path));
            for (const check of [missing, (0,expect_target/* checkWith */.dV)('unlisted', byPath.get(row.path))]) {
                if (check)
                    check.hint ??= hint;
            }
        });
    });
}

// EXTERNAL MODULE: ./src/expect/near-names.ts
var near_names = __webpack_require__(38982);
// EXTERNAL MODULE: ./src/ledger/nameless.ts
var nameless = __webpack_require__(73403);
// EXTERNAL MODULE: ./src/select/leave-out.ts
var leave_out = __webpack_require__(63414);
;// CONCATENATED MODULE: ./src/modes/gaps/misplaced-inputs.ts
/** Hints for a value that is in the wrong input, or an input that was forgotten. */






function listAmong(targets, tree) {
    for (const folder of new Set([...targets.map(({ path }) => (0,paths/* folderOf */.yS)(path)), '.'])) {
        const listing = tree.list(folder);
        const names = [...(listing instanceof Map ? listing : [])].flatMap(([name, kind]) => kind !== 'folder' && (0,nameless/* isListName */.mt)(name) ? name : []);
        const isOwned = (name) => tree.exact((0,paths/* childOf */.GG)(folder, (0,leave_out/* companionOwner */.ED)(name) ?? name + '/'))?.kind === 'file';
        const [name] = names.filter((one) => !isOwned(one)).sort();
        if (name)
            return (0,paths/* childOf */.GG)(folder, name);
    }
    return undefined;
}
function adviceOnUnlisted(unlisted, { books: { lists }, tree }) {
    const [list, ...others] = lists;
    if (!list) {
        const path = listAmong(unlisted, tree);
        return (path &&
            `Without checksums-file, each file needs a sidecar. To use the list, set checksums-file: ${path}.`);
    }
    const name = list.entries[0]?.name;
    const isOnlyEntry = others.length === 0 && name && list.entries.every((entry) => entry.name === name);
    const isUsed = () => list.info.notSelected === 0 && tree.exact(tree.pathOf(name ?? '', list.folder)) !== undefined;
    return isOnlyEntry && !isUsed()
        ? `The only entry of ${list.info.path} is for another file, ${(0,message_parts/* shorten */.ml)(name, 300)}.`
        : undefined;
}
/** Fills in the hints that are still empty. */
function explainMisplacedInputs(gaps) {
    const unlisted = [];
    for (const target of gaps.targets) {
        if (!target.checks)
            continue;
        const check = (0,expect_target/* checkWith */.dV)('unlisted', target);
        if (check)
            unlisted.push(target);
        if (check && gaps.books.lists.length > 0 && (0,nameless/* isListName */.mt)((0,paths/* baseOf */.bx)(target.path))) {
            check.hint ??=
                'If this is a checksum file, give it in checksums-file too: on the command line, with a -c of its own.';
        }
        const missing = (0,expect_target/* checkWith */.dV)('missing', target);
        const hint = missing && target.expected.length === 0 && (0,near_names.digestAsPath)(target.path);
        if (hint)
            missing.hint ??= hint;
    }
    const advice = unlisted.length > 0 && adviceOnUnlisted(unlisted, gaps);
    for (const target of advice ? unlisted : []) {
        ;
        (0,expect_target/* checkWith */.dV)('unlisted', target).hint ??= advice;
    }
}

// EXTERNAL MODULE: ./src/formats/digest.ts
var digest = __webpack_require__(19618);
;// CONCATENATED MODULE: ./src/modes/gaps/pairing.ts







/** Of those that are compared with each other, or that are looked for outside `files`. */
const MOST_COMPARED = 500;
const MOST_FOLDERS = 50;
const BY_NAME = [
    ['the same name in another folder', (path) => (0,paths/* composed */.p4)((0,paths/* baseOf */.bx)(path))],
    ['nearly the same name', near_names/* withoutPunctuation */.pw],
    ['the same name with another version', near_names/* withoutVersion */.Pv]
];
function* passedOver({ books, tree }) {
    for (const { list, rows } of books.ledger.accounts) {
        const { entries, folder, preferred, file } = list;
        for (const [index, entry] of entries.entries()) {
            const { name } = entry;
            if (name === null || entry.lacking !== undefined || rows[index])
                continue;
            // A file that is there under this very name is not what another may be.
            const isThere = [folder, '.'].some((base) => tree.exact(tree.pathOf(name, base)));
            if (isThere && !tree.source.unlisted)
                continue;
            yield {
                path: name.replaceAll('\\', '/'),
                expected: [{ entry, algorithm: (0,digest/* algorithmFor */.pQ)(entry, preferred), file }]
            };
        }
    }
}
/** Files that no list and no line of `files` speaks of, in the folders where something is missing. */
function* lyingNear(missing, { books: { ledger, lists }, tree }) {
    const known = new Set([...ledger.rows, ...lists].map(({ path }) => path));
    const passed = lists.filter(({ info }) => info.notSelected > 0);
    const listed = new Set(passed.flatMap(({ entries }) => entries.map(({ name }) => (0,paths/* baseOf */.bx)(name ?? ''))));
    const folders = new Set([
        ...lists.map(({ folder }) => folder),
        ...missing.map(({ path }) => (0,paths/* folderOf */.yS)(path))
    ]);
    const near = new Set([...folders].filter((path) => !(0,paths/* isOutside */._K)(path) || lists.some((list) => list.folder === path)));
    const missingNames = new Set(missing.map(({ path }) => (0,paths/* baseOf */.bx)(path)));
    const pending = [...near];
    for (let index = 0; index < Math.min(pending.length, MOST_FOLDERS); index++) {
        const folder = pending[index];
        const listing = tree.list(folder);
        for (const [name, kind] of listing instanceof Map ? listing : []) {
            const path = (0,paths/* childOf */.GG)(folder, name);
            if (kind === 'folder' && near.has(folder) && !near.has(path))
                pending.push(path);
            // One level further down, only the very name counts.
            const isCandidate = kind === 'file' && (near.has(folder) || missingNames.has(name));
            if (isCandidate && !known.has(path) && !listed.has(name) && !(0,leave_out/* companionOwner */.ED)(path)) {
                yield { path };
            }
        }
    }
}
class Pairing {
    absent;
    strays;
    findings;
    constructor(absent, strays, findings) {
        this.absent = absent;
        this.strays = strays;
        this.findings = findings;
    }
    /** `present` has the digests of files that are there: a copy of one of those is no near miss. */
    async byContent(hints, present) {
        const byDigest = new Map();
        const algorithms = new Set();
        for (const absent of this.absent) {
            const [first] = absent.expected;
            if (!first)
                continue;
            byDigest.set(first.entry.digest, absent);
            algorithms.add(first.algorithm);
        }
        for (const stray of algorithms.size > 0 ? this.strays : []) {
            const digests = await hints.digestsOf(stray.path, [...algorithms]);
            const absent = digests.map((digest) => byDigest.get(digest)).find(Boolean);
            const isCopy = digests.some((digest) => present.has(digest));
            if (isCopy && !stray.target)
                this.strays.delete(stray);
            else if (absent)
                this.pair(absent, stray, 'the same digest');
            if (this.absent.size === 0)
                return;
        }
    }
    byName() {
        for (const [likeness, keyOf] of BY_NAME) {
            // Reversed, so that the first of several with one key stays.
            const byKey = new Map([...this.absent].reverse().map((absent) => [keyOf(absent.path), absent]));
            for (const stray of byKey.size > 0 ? this.strays : []) {
                const absent = byKey.get(keyOf(stray.path));
                if (absent)
                    this.pair(absent, stray, likeness);
            }
        }
        const candidates = [...this.absent].slice(0, MOST_COMPARED);
        for (const stray of [...this.strays].slice(0, MOST_COMPARED)) {
            const absent = candidates.find((one) => this.absent.has(one) && (0,near_names/* differsBySlip */.py)(one.path, stray.path));
            if (absent)
                this.pair(absent, stray, 'nearly the same name');
        }
    }
    pair(absent, stray, likeness) {
        if ((!absent.target && !stray.target) || !this.absent.delete(absent))
            return;
        this.strays.delete(stray);
        const [first] = absent.expected;
        const name = (0,message_parts/* shorten */.ml)(first?.entry.name ?? absent.path, 300);
        const unlisted = (0,expect_target/* checkWith */.dV)('unlisted', stray.target);
        if (unlisted) {
            unlisted.hint ??= first
                ? `It is probably ${name} of ${first.file}, line ${first.entry.line}, which has ${likeness} and is not there.`
                : `It is probably ${name}, which has ${likeness} and is missing.`;
        }
        const missing = (0,expect_target/* checkWith */.dV)('missing', absent.target);
        if (!missing)
            return;
        missing.hint ??= `It is probably ${stray.path}, which has ${likeness} and is not listed.`;
        if (missing.status === 'failed' || unlisted?.status === 'failed')
            return;
        this.findings.warn({
            code: 'near-miss',
            message: `${name} was skipped as missing, but ${stray.path} has ${likeness} and was not checked.`,
            hint: 'If that is the file, give it the listed name.',
            ...(first && { file: first.file, line: first.entry.line })
        });
    }
}
/** Adds hints to rows that are judged already. It changes no row's verdict. */
async function pairNearMisses(gaps) {
    const { books, targets, hints, findings } = gaps;
    const missing = [];
    const unlisted = [];
    for (const target of targets) {
        const { path, kind, expected } = target;
        if (kind === undefined)
            missing.push({ path, target, expected });
        else if (target.unlisted && kind === 'file' && !(0,expect_target/* hasExpectations */.Qv)(target)) {
            unlisted.push({ path, target });
        }
    }
    if (missing.length + unlisted.length === 0)
        return;
    const absent = new Set([...missing, ...(unlisted.length > 0 ? passedOver(gaps) : [])]);
    const strays = new Set([...unlisted, ...(missing.length > 0 ? lyingNear(missing, gaps) : [])]);
    const pairing = new Pairing(absent, strays, findings);
    const present = [
        ...targets.flatMap(({ kind, expected }) => (kind ? expected : [])),
        ...books.ledger.rows.flatMap((row) => (row.kind ? (0,ledger_ledger/* claimsOf */.d)(row) : []))
    ];
    await pairing.byContent(hints, new Set(present.map(({ entry }) => entry.digest)));
    pairing.byName();
}

;// CONCATENATED MODULE: ./src/modes/gaps/unpacked.ts
/** A program that was unpacked, checked against a list that has only its archive; or the reverse. */



const ARCHIVE = /\.(?:zip|7z|tar|t[gx]z|tbz2?|(?:tar\.)?(?:gz|xz|bz2|zst))$/i;
const MOST_EXPLAINED = 50;
function unpacksTo(archive, program) {
    const stem = program.replace(/\.exe$/i, '').toLowerCase();
    const name = archive.toLowerCase();
    const startsAlike = name.startsWith(stem) && /^[-_.]/.test(name.slice(stem.length));
    return startsAlike && ARCHIVE.test(archive) && !ARCHIVE.test(program);
}
function explainUnpacked({ books: { ledger }, targets, tree }) {
    const unlisted = targets.filter((target) => (0,expect_target/* checkWith */.dV)('unlisted', target));
    if (unlisted.length === 0)
        return;
    const unused = ledger.accounts.flatMap(({ list, rows }) => list.entries.flatMap(({ name }, index) => (name && !rows[index]?.kind ? (0,spellings/* baseNameOf */.mv)(name) : [])));
    for (const target of unlisted.slice(0, MOST_EXPLAINED)) {
        const base = (0,paths/* baseOf */.bx)(target.path);
        const isBeside = (name) => !!tree.exact((0,paths/* childOf */.GG)((0,paths/* folderOf */.yS)(target.path), name));
        const archives = unused.filter((name) => unpacksTo(name, base));
        const archive = archives.find(isBeside) ?? archives[0];
        const program = unused.find((name) => unpacksTo(base, name));
        const check = (0,expect_target/* checkWith */.dV)('unlisted', target);
        if (check && archive) {
            check.hint ??= `The list has the archive ${archive}, not what it unpacks to. Check the archive, and unpack it afterwards.`;
        }
        else if (check && program) {
            check.hint ??= `The list has ${program}, not this archive. Unpack it, and check that file.`;
        }
    }
}

;// CONCATENATED MODULE: ./src/modes/gaps/explain.ts
/** Hints for missing and unlisted files. They come after the verdicts, and change none. */






/** The surest first: a later one fills only the hints that are still empty. */
const EXPLANATIONS = [
    explainLiteralNames,
    explainFlattening,
    explainByProducts,
    pairNearMisses,
    explainUnpacked,
    explainMisplacedInputs
];
async function explainGaps(gaps) {
    for (const explain of EXPLANATIONS)
        await explain(gaps);
}


/***/ })

};
