export const id = 8741;
export const ids = [8741];
export const modules = {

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
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63414);
/* harmony import */ var _inline_checksums_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34694);
/* harmony import */ var _judging_compare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5176);
/* harmony import */ var _judging_content_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64106);
/* harmony import */ var _judging_hints_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70093);
/* harmony import */ var _judging_rounds_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96802);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(64021);
/* harmony import */ var _stages_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(66981);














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
        const message = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_1__/* .judgePath */ .DQ)(expect, state, settings.allowBrokenLinks);
        if (message === '')
            return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)(expect);
        if (state.end === 'unknown')
            return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(expect, { code: 'unreadable', message });
        if (message === state.doubt)
            return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(expect, { code: 'bad-name', message });
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(expect, {
            code: message === _files_path_state_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_SUCH_PATH */ .Ms ? 'missing' : 'unexpected-type',
            message
        });
    });
}
function checkAccess(run, { path }, state) {
    if (state.end === 'nothing')
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)('accessible');
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(run.disk.absolute(path), node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK | (state.end === 'dir' ? node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK : 0));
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
    const isRightlyAbsent = state.end === 'nothing' && settings.expect.includes('not-path');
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
    // A glob reports what it could not look at or into, since anything might be hidden there.
    if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
        return { path, checks: [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('accessible', kind)], expected };
    }
    const state = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_1__/* .inspect */ .Nn)(run.disk.absolute(path));
    const absolute = checkAbsolute(run, item);
    const access = checkAccess(run, item, state);
    const checks = [absolute, ...checkExpectations(run, state), access, checkCase(run, item, state)];
    const { algorithm = [], expect } = run.settings;
    const isReadable = state.end === 'file' && typeof kind !== 'object' && !(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(access);
    // The digest of a file that should not be there could give away a short secret.
    if (!isReadable || (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(absolute) || expect.includes('not-path')) {
        return { path, checks, expected };
    }
    const algorithms = [...new Set([...algorithm, ...(0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .algorithmsOf */ .w2)(expected)])];
    return {
        path,
        checks,
        expected,
        job: { path, algorithms: algorithms.length > 0 ? algorithms : ['sha256'] }
    };
}
function checkDigests(run, { checks, expected, job }, result) {
    const names = job?.algorithms ?? (0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .algorithmsOf */ .w2)(expected);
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
    const faults = [
        ...(0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .findConflicts */ .Nk)(expected),
        ...(0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .findAbsentAlgorithms */ .$L)(expected, run.settings.algorithm)
    ];
    if (faults.length > 0)
        return faults;
    // A preflight shows the current digest beside the expected one even where they agree.
    return (0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .compareContent */ .TH)(expected, result).map((check) => {
        const actual = result.digests[check.name];
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(check) || !actual ? check : { ...check, expected: actual, actual };
    });
}
/** A glob that matches nothing is a pass under `not-path`, and a problem otherwise. */
function judgeEmptyGlobs({ settings, report, findings, tree }, selection) {
    const wantsNothing = settings.expect.every((expect) => expect === 'not-path');
    const pass = ({ line }) => (0,_run_js__WEBPACK_IMPORTED_MODULE_13__/* .addRow */ .u)(report, (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .rowOf */ .OB)(line, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('not-path')]));
    for (const pattern of selection.unmatched()) {
        // A guard that could never fire must not pass.
        if (wantsNothing && !(0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_4__/* .flawOf */ .e3)(pattern))
            pass(pattern);
        else
            findings.error((0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_4__/* .noMatch */ .lX)(tree, pattern));
    }
    // So does a glob all of whose matches are excluded.
    for (const [pattern, paths] of wantsNothing ? selection.reached : []) {
        if (pattern.wildcards && paths.length > 0 && selection.filesOf(pattern).length === 0) {
            pass(pattern);
        }
    }
}
async function judgePaths(run, round, expected, hints) {
    const examined = [];
    for (const item of round) {
        examined.push(examine(run, item, expected.get(item.path) ?? []));
        if (run.pacer.due)
            await run.pacer.rest();
    }
    const results = await (0,_judging_content_js__WEBPACK_IMPORTED_MODULE_7__/* .hashFiles */ .yQ)(run, examined.flatMap(({ job }) => job ?? []));
    const rows = [];
    let next = 0;
    for (const item of examined) {
        const result = item.job && results[next++];
        const content = result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_12__/* .isContent */ .a)(result) ? result : undefined;
        const row = (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .rowOf */ .OB)(item.path, [...item.checks, ...checkDigests(run, item, result)], content);
        if (content && (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(row))
            await hints.explain(row, item.expected, content);
        rows.push(row);
    }
    return rows;
}
async function check(run) {
    const { files = [], caseMatch } = run.settings;
    const selection = await (0,_stages_js__WEBPACK_IMPORTED_MODULE_10__/* .selectFiles */ .AL)(run, files, { asPaths: true, anyCase: !caseMatch });
    // Companions stay in: a guard against stray *.asc files must see them.
    (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_4__/* .leaveOut */ .ov)(selection, { companions: false });
    const expected = await (0,_inline_checksums_js__WEBPACK_IMPORTED_MODULE_5__/* .readInlineChecksums */ .Y)(run, selection);
    if (!expected)
        return;
    judgeEmptyGlobs(run, selection);
    const hints = new _judging_hints_js__WEBPACK_IMPORTED_MODULE_8__/* .Hints */ .R(run.disk);
    await (0,_judging_rounds_js__WEBPACK_IMPORTED_MODULE_9__/* .judgeInRounds */ .g)(run, [...selection.files.values()], { shown: (item) => shown(run, item) }, (round) => judgePaths(run, round, expected, hints));
}


/***/ }),

/***/ 34694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ readInlineChecksums)
});

// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/files/paths.ts
var files_paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/formats/digest.ts
var digest = __webpack_require__(19618);
// EXTERNAL MODULE: ./src/formats/entry.ts
var formats_entry = __webpack_require__(7068);
// EXTERNAL MODULE: ./src/ledger/spellings.ts
var spellings = __webpack_require__(90682);
// EXTERNAL MODULE: ./src/expect/find-lists.ts
var find_lists = __webpack_require__(32806);
// EXTERNAL MODULE: ./src/expect/positional.ts
var positional = __webpack_require__(13135);
;// CONCATENATED MODULE: ./src/expect/from-inline.ts
/** `checksums` in the modes where it only adds a digest to files that are selected anyway. */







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
function pairByName(entries, selection, asFile) {
    const { tree, findings } = selection.search;
    const paths = [...selection.files.keys()];
    const byPath = groupBy(paths, (path) => path.normalize());
    const named = entries.map((entry) => ({
        entry,
        base: ((0,spellings/* segmentsOf */.OD)(entry.name ?? '').at(-1) ?? '').normalize(),
        exact: (0,spellings/* spellingsOf */.Hz)(entry)
            .map((name) => byPath.get(tree.pathOf(name).normalize()))
            .find(Boolean)
    }));
    const taken = new Set(named.flatMap(({ exact }) => exact ?? []));
    const free = paths.filter((path) => !taken.has(path));
    const byBase = groupBy(free, (path) => (0,files_paths/* baseOf */.bx)(path).normalize());
    const listedByBase = groupBy(named.filter(({ exact }) => !exact), ({ base }) => base);
    const pairs = [];
    const unused = [];
    for (const { entry, base, exact } of named) {
        const isUnique = () => listedByBase.get(base)?.every((other) => other.entry.name === entry.name) ?? false;
        const namesakes = base === asFile?.normalize() ? free : byBase.get(base);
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
        findings.raise(allCovered ? 'warn' : 'fail', {
            code: 'no-match',
            message: `${(0,message_parts/* count */.U9)(unused.length, 'digest is', 'digests are')} for no selected file, such as the one for ${(0,message_parts/* shorten */.ml)(first.name ?? '', 200)}.`,
            file: find_lists/* INLINE */.qA,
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
        digests.push({ entry, algorithm: (0,digest/* algorithmFor */.pQ)(entry, list.preferred), file: find_lists/* INLINE */.qA });
    }
    return expected;
}

// EXTERNAL MODULE: ./src/ledger/two-ways.ts
var two_ways = __webpack_require__(90632);
// EXTERNAL MODULE: ./src/modes/stages.ts
var stages = __webpack_require__(66981);
;// CONCATENATED MODULE: ./src/modes/inline-checksums.ts



/** Undefined when `checksums` cannot be read in full. The findings then say why. */
async function readInlineChecksums(run, selection) {
    const { checksums, asFile } = run.settings;
    if (checksums === undefined)
        return new Map();
    const [list] = (await (0,stages/* readLists */.qZ)(run, (0,stages/* scopeOf */.Od)(run))) ?? [];
    if (!list)
        return undefined;
    const has = (name) => name === asFile || selection.files.has(selection.search.tree.pathOf(name));
    const { entries, problems } = (0,two_ways/* settle */.G)(list, { has, covers: has });
    for (const problem of problems)
        run.findings.add(problem);
    return run.findings.hasError ? undefined : expectedByPath({ ...list, entries }, selection, asFile);
}


/***/ })

};
