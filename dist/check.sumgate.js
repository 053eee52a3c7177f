export const id = 8741;
export const ids = [8741];
export const modules = {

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

/***/ 27943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(67786);
/* harmony import */ var _files_path_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30276);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6544);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(43197);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85471);
/* harmony import */ var _run_inline_checksums_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29296);
/* harmony import */ var _run_compare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11530);
/* harmony import */ var _run_content_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32600);
/* harmony import */ var _hints_hints_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28780);
/* harmony import */ var _run_batches_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(20729);
/* harmony import */ var _run_run_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(19240);
/* harmony import */ var _run_first_steps_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69029);
/** The mode `check`: tests that paths exist, have the expected type, and can be read. */














function shown(run, { path, pattern }) {
    return pattern.absolute ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(run.disk.absolute(path)) : path;
}
function checkAbsolute(run, item) {
    const { absolutePaths } = run.settings;
    if (!item.pattern.absolute)
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('absolute-path');
    const finding = {
        code: 'absolute-path',
        message: 'The path is absolute, so it may not exist on another machine.'
    };
    if (absolutePaths === 'stop')
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('absolute-path', finding);
    if (absolutePaths === 'warn')
        run.findings.warn({ ...finding, file: shown(run, item) });
    return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)('absolute-path', finding);
}
function checkExpectations({ settings }, state) {
    return settings.expect.map((expect) => {
        const message = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_1__/* .whyPathFails */ .P)(expect, state, settings.allowBrokenLinks);
        if (message === '')
            return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)(expect);
        if (state.target === 'unknown')
            return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(expect, { code: 'unreadable', message });
        if (message === state.nameProblem)
            return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(expect, { code: 'bad-name', message });
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(expect, {
            code: message === _files_path_state_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_SUCH_PATH */ .Ms ? 'missing' : 'unexpected-type',
            message
        });
    });
}
function checkAccess(run, { path }, state) {
    if (state.target === 'nothing')
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)('accessible');
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(run.disk.absolute(path), node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK | (state.target === 'dir' ? node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK : 0));
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('accessible');
    }
    catch (error) {
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('accessible', {
            code: 'unreadable',
            message: `Cannot be read: ${(0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error)}.`
        });
    }
}
function checkCase({ settings, tree }, { path }, state) {
    const found = settings.caseMatch ? tree.find(path) : undefined;
    const isRightlyAbsent = state.target === 'nothing' && settings.expect.includes('not-path');
    if (!found || isRightlyAbsent)
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)('case-match');
    if (!found.caseDiffers)
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('case-match');
    const message = `Its real name is ${found.path}.`;
    return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('case-match', {
        code: 'case-mismatch',
        message,
        expected: path,
        actual: found.path
    });
}
function examine(run, item, expected) {
    const { path, kind, named } = item;
    // A folder that a glob could not read fails, because it might contain anything.
    if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
        return { path, checks: [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('accessible', kind)], expected };
    }
    const state = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_1__/* .inspect */ .Nn)(run.disk.absolute(path));
    const absolute = checkAbsolute(run, item);
    const access = checkAccess(run, item, state);
    const checks = [absolute, ...checkExpectations(run, state), access, checkCase(run, item, state)];
    const { algorithm = [], expect } = run.settings;
    const isReadable = state.target === 'file' && typeof kind !== 'object' && !(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(access);
    // A file that should not exist is not hashed, because its digest could reveal a short secret.
    if (!isReadable || (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(absolute) || expect.includes('not-path')) {
        return { path, checks, expected };
    }
    const algorithms = [...new Set([...algorithm, ...(0,_run_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .algorithmsOf */ .w2)(expected)])];
    return {
        path,
        checks,
        expected,
        job: { path, algorithms: algorithms.length > 0 ? algorithms : ['sha256'] }
    };
}
/** Returns the checks of a path's digests. `result` is absent if the path was not hashed. */
function checkDigests(run, { checks, expected, job }, result) {
    const names = job?.algorithms ?? (0,_run_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .algorithmsOf */ .w2)(expected);
    if (!result) {
        const message = 'A digest is expected, but there is no file to read.';
        const isExplained = checks.some(_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix);
        return names.map((name) => isExplained ? (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)(name) : (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(name, { code: 'not-a-file', message }));
    }
    if (!(0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_12__/* .isContent */ .a)(result))
        return names.map((name) => (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(name, result));
    if (expected.length === 0) {
        return names.map((name) => ({ ...(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)(name), actual: result.digests[name] }));
    }
    const failures = [
        ...(0,_run_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .findConflicts */ .Nk)(expected),
        ...(0,_run_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .findAbsentAlgorithms */ .$L)(expected, run.settings.algorithm)
    ];
    if (failures.length > 0)
        return failures;
    // This mode reports the actual digest beside the expected one even when they agree.
    return (0,_run_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .compareContent */ .TH)(expected, result).map((check) => {
        const actual = result.digests[check.name];
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(check) || !actual ? check : { ...check, expected: actual, actual };
    });
}
/**
 * Reports each glob that matches nothing: as a passed row under `not-path`, otherwise as an error.
 */
function checkEmptyGlobs({ settings, report, findings, tree }, selection) {
    const wantsNothing = settings.expect.every((expect) => expect === 'not-path');
    const pass = ({ line }) => (0,_run_run_js__WEBPACK_IMPORTED_MODULE_13__/* .addRow */ .u)(report, (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .rowOf */ .OB)(line, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('not-path')]));
    for (const pattern of selection.unmatched()) {
        // A malformed glob could never match, so it must not pass as proof that nothing is there.
        if (wantsNothing && !(0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_4__/* .hintForPattern */ .Jl)(pattern))
            pass(pattern);
        else
            findings.error((0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_4__/* .noMatch */ .lX)(tree, pattern));
    }
    // A glob also passes if everything that it matches is excluded.
    for (const [pattern, paths] of wantsNothing ? selection.matchesByLine : []) {
        if (pattern.wildcards && paths.length > 0 && selection.filesOf(pattern).length === 0) {
            pass(pattern);
        }
    }
}
async function checkPaths(run, batch, expected, hints) {
    const examined = [];
    for (const item of batch) {
        examined.push(examine(run, item, expected.get(item.path) ?? []));
        if (run.pacer.shouldYield)
            await run.pacer.yieldToEventLoop();
    }
    const results = await (0,_run_content_js__WEBPACK_IMPORTED_MODULE_7__/* .hashFiles */ .yQ)(run, examined.flatMap(({ job }) => job ?? []));
    const rows = [];
    let next = 0;
    for (const item of examined) {
        const result = item.job && results[next++];
        const content = result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_12__/* .isContent */ .a)(result) ? result : undefined;
        const row = (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .rowOf */ .OB)(item.path, [...item.checks, ...checkDigests(run, item, result)], content);
        if (content && (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(row))
            await hints.explainMismatch(row, item.expected, content);
        rows.push(row);
    }
    return rows;
}
async function check(run) {
    const { files = [], caseMatch } = run.settings;
    const selection = await (0,_run_first_steps_js__WEBPACK_IMPORTED_MODULE_10__/* .selectFiles */ .AL)(run, files, { asPaths: true, anyCase: !caseMatch });
    // Sidecars and signatures stay selected, so that `not-path` can catch a stray `*.asc` file.
    (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_4__/* .leaveOut */ .ov)(selection, { companions: false });
    const expected = await (0,_run_inline_checksums_js__WEBPACK_IMPORTED_MODULE_5__/* .readInlineChecksums */ .Y)(run, selection);
    if (!expected)
        return;
    checkEmptyGlobs(run, selection);
    const hints = new _hints_hints_js__WEBPACK_IMPORTED_MODULE_8__/* .Hints */ .R(run.disk);
    await (0,_run_batches_js__WEBPACK_IMPORTED_MODULE_9__/* .checkInBatches */ .u)(run, [...selection.files.values()], { shown: (item) => shown(run, item) }, (batch) => checkPaths(run, batch, expected, hints));
}


/***/ }),

/***/ 61543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ matchEntries),
/* harmony export */   X: () => (/* binding */ namesFile)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _spellings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95867);
/** Matching names where the files are known beforehand, so that no entry can require a file. */


/** Whether a sidecar's entry names this file. Folders do not count: `build/a.zip` names `a.zip`. */
function namesFile(entry, path) {
    const base = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(path));
    return (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spellingsOf */ .Hz)(entry).some((name) => [name, (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .baseNameOf */ .mv)(name)].some((end) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(end) === base));
}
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
/**
 * Returns the paths that each entry is for, in `check`, `add` and `link`. A name means the path
 * that it spells, or else the paths with its base name, provided that no other entry has that base
 * name too. `alias` is a further base name that all the paths go by.
 */
function matchEntries(entries, paths, pathOf, alias) {
    const byPath = groupBy(paths, _files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4);
    const candidates = entries.map((entry) => ({
        entry,
        base: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)((0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .baseNameOf */ .mv)(entry.name ?? '')),
        exact: (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spellingsOf */ .Hz)(entry)
            .map((name) => byPath.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(pathOf(name))))
            .find(Boolean)
    }));
    const matchedExactly = new Set(candidates.flatMap(({ exact }) => exact ?? []));
    const otherPaths = paths.filter((path) => !matchedExactly.has(path));
    const pathsByBase = groupBy(otherPaths, (path) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(path)));
    const entriesByBase = groupBy(candidates.filter(({ exact }) => !exact), ({ base }) => base);
    return candidates.map(({ entry, base, exact }) => {
        if (exact)
            return { entry, paths: exact };
        const sameBase = alias && base === (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(alias) ? otherPaths : pathsByBase.get(base);
        const isUnique = sameBase && entriesByBase.get(base)?.every((other) => other.entry.name === entry.name);
        return { entry, paths: isUnique ? sameBase : [] };
    });
}


/***/ }),

/***/ 29296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ readInlineChecksums)
});

// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/formats/digest.ts
var digest = __webpack_require__(19618);
// EXTERNAL MODULE: ./src/formats/entry.ts
var formats_entry = __webpack_require__(7068);
// EXTERNAL MODULE: ./src/resolve/by-name.ts
var by_name = __webpack_require__(61543);
// EXTERNAL MODULE: ./src/lists/location.ts
var lists_location = __webpack_require__(40678);
// EXTERNAL MODULE: ./src/lists/positional.ts
var positional = __webpack_require__(29407);
;// CONCATENATED MODULE: ./src/lists/inline-by-path.ts
/** The input `checksums` in `check`, `add` and `link`, where it only adds digests to chosen files. */






/** Returns each entry with the path that it is for, and reports the entries that are for none. */
function pairByName(entries, selection, asFile) {
    const { tree, findings } = selection.search;
    const paths = [...selection.files.keys()];
    const matches = (0,by_name/* matchEntries */.S)(entries, paths, (name) => tree.pathOf(name), asFile);
    const pairs = matches.flatMap(({ entry, paths }) => paths.map((path) => [path, entry]));
    const unused = matches.filter(({ paths }) => paths.length === 0).map(({ entry }) => entry);
    const [first] = unused;
    if (first) {
        // If a file lacks a digest too, the unused entry most likely misspells that file's name.
        const allCovered = new Set(pairs.map(([path]) => path)).size === paths.length;
        findings.raise(allCovered ? 'warn' : 'fail', {
            code: 'no-match',
            message: `${(0,message_parts/* count */.U9)(unused.length, 'digest is', 'digests are')} for no selected file, such as the one for ${(0,message_parts/* shorten */.ml)(first.name ?? '', 200)}.`,
            file: lists_location/* INLINE */.qA,
            line: first.line
        });
    }
    return pairs;
}
/** `asFile` is the name that the files will have in a store, which a digest may go by too. */
function expectedByPath(list, selection, asFile) {
    const expected = new Map();
    const { entries } = list;
    const pairs = (0,positional/* isPositional */.j)(entries)
        ? (0,positional/* pairWithFiles */.U)(entries, selection)
        : pairByName(entries, selection, asFile);
    for (const [path, entry] of pairs) {
        const digests = expected.get(path) ?? [];
        expected.set(path, digests);
        if (entry.digest === formats_entry/* SKIP */._Z.digest)
            continue;
        digests.push({ entry, algorithm: (0,digest/* algorithmFor */.pQ)(entry, list.preferred), file: lists_location/* INLINE */.qA });
    }
    return expected;
}

// EXTERNAL MODULE: ./src/resolve/ambiguous-lines.ts
var ambiguous_lines = __webpack_require__(86778);
// EXTERNAL MODULE: ./src/run/first-steps.ts
var first_steps = __webpack_require__(69029);
;// CONCATENATED MODULE: ./src/run/inline-checksums.ts



/** Undefined when `checksums` cannot be read in full. The findings then say why. */
async function readInlineChecksums(run, selection) {
    const { checksums, asFile } = run.settings;
    if (checksums === undefined)
        return new Map();
    const [list] = (await (0,first_steps/* readLists */.qZ)(run, (0,first_steps/* scopeOf */.Od)(run))) ?? [];
    if (!list)
        return undefined;
    const has = (name) => name === asFile || selection.files.has(selection.search.tree.pathOf(name));
    const { entries, problems } = (0,ambiguous_lines/* disambiguate */.u)(list, { has, covers: has });
    for (const problem of problems)
        run.findings.add(problem);
    return run.findings.hasError ? undefined : expectedByPath({ ...list, entries }, selection, asFile);
}


/***/ })

};
