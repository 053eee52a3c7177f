export const id = 741;
export const ids = [741];
export const modules = {

/***/ 3615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ readInlineChecksums)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7099);
/* harmony import */ var _formats_dialects_bare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7972);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9618);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4379);
/* harmony import */ var _checksum_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1120);
/* harmony import */ var _nameless_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1287);
/* harmony import */ var _readings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1636);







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
        base: ((0,_readings_js__WEBPACK_IMPORTED_MODULE_5__/* .segmentsOf */ .OD)(entry.name ?? '').at(-1) ?? '').normalize(),
        exact: (0,_readings_js__WEBPACK_IMPORTED_MODULE_5__/* .spellingsOf */ .Hz)(entry)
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
            message: `${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(unused.length, 'digest is', 'digests are')} for no selected file, such as the one for ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)(first.name ?? '', 200)}.`,
            file: _checksum_files_js__WEBPACK_IMPORTED_MODULE_3__/* .INLINE */ .qA,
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
    const [list] = (await (0,_checksum_files_js__WEBPACK_IMPORTED_MODULE_3__/* .loadChecksumFiles */ .Xl)(context)) ?? [];
    if (!list || context.hasFailed)
        return undefined;
    const pairs = (0,_nameless_js__WEBPACK_IMPORTED_MODULE_4__/* .isPositional */ .jA)(list.entries)
        ? (0,_nameless_js__WEBPACK_IMPORTED_MODULE_4__/* .pairWithFiles */ .UB)(list.entries, selection)
        : pairByName(context, list.entries, selection);
    for (const [path, entry] of pairs) {
        const digests = expected.get(path) ?? [];
        expected.set(path, digests);
        if (entry.digest === _formats_dialects_bare_js__WEBPACK_IMPORTED_MODULE_1__/* .SKIP */ ._.digest)
            continue;
        digests.push({ entry, algorithm: (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmFor */ .pQ)(entry, list.preferred), file: _checksum_files_js__WEBPACK_IMPORTED_MODULE_3__/* .INLINE */ .qA });
    }
    return expected;
}


/***/ }),

/***/ 7943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _judging_content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4106);
/* harmony import */ var _judging_rounds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6802);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3414);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7099);
/* harmony import */ var _select_select_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3808);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6544);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3197);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7786);
/* harmony import */ var _expect_from_inline_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3615);
/* harmony import */ var _judging_compare_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5176);
/* harmony import */ var _judging_hints_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(93);
/* harmony import */ var _files_path_state_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(276);













function shown(context, { path, pattern }) {
    return pattern.absolute ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .withSlashes */ .sq)(context.disk.absolute(path)) : path;
}
function checkAbsolute(context, item) {
    const { absolutePaths } = context.settings;
    if (!item.pattern.absolute)
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('absolute-path');
    const finding = {
        code: 'absolute-path',
        message: 'The path is absolute, so it may not exist on another machine.'
    };
    if (absolutePaths === 'stop')
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('absolute-path', finding);
    if (absolutePaths === 'warn')
        context.warn({ ...finding, file: shown(context, item) });
    return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)('absolute-path', finding);
}
function checkExpectations({ settings }, state) {
    return settings.expect.map((expect) => {
        const message = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_10__/* .judgePath */ .DQ)(expect, state, settings.allowBrokenLinks);
        if (message === '')
            return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)(expect);
        if (state.end === 'unknown')
            return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(expect, { code: 'unreadable', message });
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)(expect, {
            code: message === _files_path_state_js__WEBPACK_IMPORTED_MODULE_10__/* .NO_SUCH_PATH */ .Ms ? 'missing' : 'unexpected-type',
            message
        });
    });
}
function checkAccess(context, { path }, state) {
    if (state.end === 'nothing')
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)('accessible');
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(context.disk.absolute(path), node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK | (state.end === 'dir' ? node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK : 0));
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('accessible');
    }
    catch (error) {
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('accessible', {
            code: 'unreadable',
            message: `Cannot be read: ${(0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .causeOf */ .rl)(error)}.`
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
function examine(context, item, expected) {
    const { path, kind, named } = item;
    // A glob reports what it could not look at or into, since anything might be hidden there.
    if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
        return { path, checks: [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .failed */ .gz)('accessible', kind)], expected };
    }
    const state = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_10__/* .inspect */ .Nn)(context.disk.absolute(path));
    const absolute = checkAbsolute(context, item);
    const access = checkAccess(context, item, state);
    const checks = [
        absolute,
        ...checkExpectations(context, state),
        access,
        checkCase(context, item, state)
    ];
    const { algorithm = [], expect } = context.settings;
    const isReadable = state.end === 'file' && typeof kind !== 'object' && !(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(access);
    // The digest of a file that should not be there could give away a short secret.
    if (!isReadable || (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(absolute) || expect.includes('not-path')) {
        return { path, checks, expected };
    }
    const algorithms = [...new Set([...algorithm, ...(0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .algorithmsOf */ .w2)(expected)])];
    return {
        path,
        checks,
        expected,
        job: { path, algorithms: algorithms.length > 0 ? algorithms : ['sha256'] }
    };
}
function checkDigests(context, { checks, expected, job }, result) {
    const names = job?.algorithms ?? (0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .algorithmsOf */ .w2)(expected);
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
        ...(0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .findConflicts */ .Nk)(expected),
        ...(0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .findAbsentAlgorithms */ .$L)(expected, context.settings.algorithm)
    ];
    if (faults.length > 0)
        return faults;
    // A preflight shows the current digest beside the expected one even where they agree.
    return (0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .compareContent */ .TH)(expected, result).map((check) => {
        const actual = result.digests[check.name];
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(check) || !actual ? check : { ...check, expected: actual, actual };
    });
}
async function check(context) {
    const { settings } = context;
    const selection = await (0,_select_select_js__WEBPACK_IMPORTED_MODULE_5__/* .select */ .Lt)(context, settings.files ?? [], { asPaths: true });
    // Companions stay in: a guard against stray *.asc files must see them.
    (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .leaveOut */ .ov)(context, selection, { companions: false });
    const expectedByPath = await (0,_expect_from_inline_js__WEBPACK_IMPORTED_MODULE_7__/* .readInlineChecksums */ .Y)(context, selection);
    if (!expectedByPath)
        return;
    const wantsNothing = settings.expect.every((expect) => expect === 'not-path');
    for (const pattern of selection.unmatched()) {
        // A guard with braces could never fire.
        if (wantsNothing && !(0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .hasBraces */ .Rh)(pattern)) {
            context.addRow((0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .rowOf */ .OB)(pattern.line, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('not-path')]));
        }
        else
            context.error((0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .noMatch */ .lX)(context, pattern));
    }
    // So does a glob all of whose matches are excluded.
    for (const [pattern, paths] of wantsNothing ? selection.reached : []) {
        if (!pattern.wildcards || paths.length === 0 || selection.filesOf(pattern).length > 0)
            continue;
        context.addRow((0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .rowOf */ .OB)(pattern.line, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .passed */ .bF)('not-path')]));
    }
    const hints = new _judging_hints_js__WEBPACK_IMPORTED_MODULE_9__/* .Hints */ .R(context);
    const options = { shown: (item) => shown(context, item) };
    await (0,_judging_rounds_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeInRounds */ .g)(context, [...selection.files.values()], options, async (round) => {
        const examined = [];
        for (const item of round) {
            examined.push(examine(context, item, expectedByPath.get(item.path) ?? []));
            if (context.pacer.due)
                await context.pacer.rest();
        }
        const results = await (0,_judging_content_js__WEBPACK_IMPORTED_MODULE_1__/* .hashFiles */ .yQ)(context, examined.flatMap(({ job }) => job ?? []));
        const rows = [];
        let next = 0;
        for (const item of examined) {
            const result = item.job && results[next++];
            const content = result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_12__/* .isContent */ .a)(result) ? result : undefined;
            const row = (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .rowOf */ .OB)(item.path, [...item.checks, ...checkDigests(context, item, result)], content);
            if (content && (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_11__/* .isFailed */ .Ix)(row))
                await hints.explain(row, item.expected, content);
            rows.push(row);
        }
        return rows;
    });
}


/***/ })

};
