export const id = 8741;
export const ids = [8741];
export const modules = {

/***/ 41155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DlB),
/* harmony export */   HR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ojz),
/* harmony export */   cx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.b47),
/* harmony export */   eb: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.nBC),
/* harmony export */   gJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.d7j),
/* harmony export */   hD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.OvJ)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 73096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Opj),
/* harmony export */   Ah: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jK2),
/* harmony export */   BJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cml),
/* harmony export */   D6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EHs),
/* harmony export */   OO: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Vjs),
/* harmony export */   UI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ZBx),
/* harmony export */   by: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Mcg),
/* harmony export */   fx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.uF_),
/* harmony export */   g$: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DzX),
/* harmony export */   hF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GXf),
/* harmony export */   nH: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Cdr)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ivf),
/* harmony export */   Vo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.x9B),
/* harmony export */   ai: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GX0),
/* harmony export */   ee: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Q88),
/* harmony export */   ml: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.i_O),
/* harmony export */   yU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.U8Q)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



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

/***/ 1581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ms: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DGz),
/* harmony export */   Nn: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.eSl),
/* harmony export */   P: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.AC6)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 94396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dj4),
/* harmony export */   GG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.YdF),
/* harmony export */   Gz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ytN),
/* harmony export */   H8: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.l$I),
/* harmony export */   Iw: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.a7E),
/* harmony export */   Kb: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aXw),
/* harmony export */   W_: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Uhi),
/* harmony export */   _K: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gRs),
/* harmony export */   bx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Zk8),
/* harmony export */   oi: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gUA),
/* harmony export */   p4: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hk8),
/* harmony export */   p9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.tn_),
/* harmony export */   sq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Q6g),
/* harmony export */   yS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Sen)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 5647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.She),
/* harmony export */   Gd: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.afw),
/* harmony export */   Md: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.uyV),
/* harmony export */   _c: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.sBY),
/* harmony export */   kN: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cTS),
/* harmony export */   lV: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.VdF),
/* harmony export */   rl: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.nVB),
/* harmony export */   uo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Atk)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 85099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.m2D),
/* harmony export */   Ey: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.xnu),
/* harmony export */   Om: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Zrg),
/* harmony export */   g$: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.pKU),
/* harmony export */   pQ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aew),
/* harmony export */   qv: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hKP),
/* harmony export */   rP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qUQ)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 94643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Cgk),
/* harmony export */   OS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.alY),
/* harmony export */   QA: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.UD0),
/* harmony export */   Wo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ynh),
/* harmony export */   _Z: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Ytz),
/* harmony export */   kI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Ile)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 71778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.zam)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 66979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.LSZ),
/* harmony export */   qA: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.t2p)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 87977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: () => (/* binding */ check)
});

// EXTERNAL MODULE: ./.cache/build/core/rows.ts
var core_rows = __webpack_require__(53789);
// EXTERNAL MODULE: ./.cache/build/hashing/types.ts
var types = __webpack_require__(71778);
// EXTERNAL MODULE: ./.cache/build/select/leave-out.ts
var leave_out = __webpack_require__(23627);
// EXTERNAL MODULE: ./.cache/build/run/inline-checksums.ts + 2 modules
var inline_checksums = __webpack_require__(6684);
// EXTERNAL MODULE: ./.cache/build/run/compare.ts
var compare = __webpack_require__(4093);
// EXTERNAL MODULE: ./.cache/build/run/content.ts
var content = __webpack_require__(99523);
// EXTERNAL MODULE: ./.cache/build/run/batches.ts
var batches = __webpack_require__(38810);
// EXTERNAL MODULE: ./.cache/build/run/run.ts
var run = __webpack_require__(69307);
// EXTERNAL MODULE: ./.cache/build/sources/rereader.ts
var rereader = __webpack_require__(67215);
// EXTERNAL MODULE: ./.cache/build/run/first-steps.ts
var first_steps = __webpack_require__(24750);
;// CONCATENATED MODULE: ./.cache/build/modes/check/download.ts



const NOT_VERIFIED = 'Nothing was verified: this is only the digest of what the server sent. To pin the file, give the digest in checksums, in the mode verify.';
const PLAIN_HTTP = {
    code: 'insecure-source',
    message: 'The file came over plain http, so anyone on the way could have changed it.',
    hint: 'Use https before you pin this digest.'
};
/** Returns the row once the download has ended. Until then, the file was only assumed to exist. */
function rowForDownload({ tree, findings }, row, { path, expected }, result) {
    if (!(0,types/* isContent */.a)(result)) {
        return (0,core_rows/* rowOf */.OB)(path, [(0,core_rows/* failed */.gz)(result.code === 'missing' ? 'file' : 'accessible', result)]);
    }
    (0,content/* warnIfHollow */.pE)(findings, path, result);
    if (expected.length > 0)
        return row;
    if (tree.source.cameOverPlainHttp?.(path))
        findings.warn({ ...PLAIN_HTTP, file: path });
    return { ...row, notes: [NOT_VERIFIED] };
}

// EXTERNAL MODULE: ./.cache/build/files/path-state.ts
var path_state = __webpack_require__(1581);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.cache/build/files/system-errors.ts
var system_errors = __webpack_require__(5647);
;// CONCATENATED MODULE: ./.cache/build/modes/check/path-facts.ts
/** What the mode `check` asks about a path. A remote source has no links or permissions. */



/** Returns what is at a path of the run's source. */
function stateAt({ tree, localTree, disk }, path) {
    if (tree === localTree)
        return (0,path_state/* inspect */.Nn)(disk.absolute(path));
    if (tree.source.stateOf)
        return tree.source.stateOf(path);
    const kind = tree.findAsOpened(path)?.kind;
    if (kind === undefined)
        return { isLink: false, target: 'nothing' };
    if (typeof kind === 'string')
        return { isLink: false, target: kind === 'file' ? 'file' : 'dir' };
    if (kind.code === 'not-a-file')
        return { isLink: false, target: 'other' };
    return { isLink: false, target: 'unknown', cause: kind.message.replace(/\.$/, '') };
}
/** Returns why an existing path cannot be read, or undefined if it can. */
function whyInaccessible({ tree, localTree, disk }, path, { target }) {
    if (tree !== localTree) {
        const kind = tree.findAsOpened(path)?.kind;
        return target === 'unknown' && typeof kind === 'object' ? kind : undefined;
    }
    try {
        (0,external_node_fs_.accessSync)(disk.absolute(path), external_node_fs_.constants.R_OK | (target === 'dir' ? external_node_fs_.constants.X_OK : 0));
        return undefined;
    }
    catch (error) {
        return { code: 'unreadable', message: `Cannot be read: ${(0,system_errors/* causeOf */.rl)(error)}.` };
    }
}

;// CONCATENATED MODULE: ./.cache/build/modes/check/examine.ts





function shown(run, { path, pattern }) {
    return pattern.absolute ? (0,paths/* withSlashes */.sq)(run.disk.absolute(path)) : path;
}
function checkAbsolute(run, item) {
    const { absolutePaths } = run.settings;
    if (!item.pattern.absolute)
        return (0,core_rows/* passed */.bF)('absolute-path');
    const finding = {
        code: 'absolute-path',
        message: 'The path is absolute, so it may not exist on another machine.'
    };
    if (absolutePaths === 'stop')
        return (0,core_rows/* failed */.gz)('absolute-path', finding);
    if (absolutePaths === 'warn')
        run.findings.warn({ ...finding, file: shown(run, item) });
    return (0,core_rows/* skipped */.hT)('absolute-path', finding);
}
function checkExpectations({ settings }, state) {
    return settings.expect.map((expect) => {
        const message = (0,path_state/* whyPathFails */.P)(expect, state, settings.allowBrokenLinks);
        if (message === '')
            return (0,core_rows/* passed */.bF)(expect);
        if (state.target === 'unknown')
            return (0,core_rows/* failed */.gz)(expect, { code: 'unreadable', message });
        if (message === state.nameProblem)
            return (0,core_rows/* failed */.gz)(expect, { code: 'bad-name', message });
        return (0,core_rows/* failed */.gz)(expect, {
            code: message === path_state/* NO_SUCH_PATH */.Ms ? 'missing' : 'unexpected-type',
            message
        });
    });
}
function checkAccess(run, { path }, state) {
    if (state.target === 'nothing')
        return (0,core_rows/* skipped */.hT)('accessible');
    const finding = whyInaccessible(run, path, state);
    return finding ? (0,core_rows/* failed */.gz)('accessible', finding) : (0,core_rows/* passed */.bF)('accessible');
}
function checkCase({ settings, tree }, { path }, state) {
    const found = settings.caseMatch ? tree.find(path) : undefined;
    const isRightlyAbsent = state.target === 'nothing' && settings.expect.includes('not-path');
    if (!found || isRightlyAbsent)
        return (0,core_rows/* skipped */.hT)('case-match');
    if (!found.caseDiffers)
        return (0,core_rows/* passed */.bF)('case-match');
    const message = `Its real name is ${found.path}.`;
    return (0,core_rows/* failed */.gz)('case-match', {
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
        return { path, checks: [(0,core_rows/* failed */.gz)('accessible', kind)], expected };
    }
    const state = stateAt(run, path);
    const absolute = checkAbsolute(run, item);
    const access = checkAccess(run, item, state);
    const checks = [absolute, ...checkExpectations(run, state), access, checkCase(run, item, state)];
    const { algorithm = [], expect } = run.settings;
    const isReadable = state.target === 'file' && typeof kind !== 'object' && !(0,core_rows/* isFailed */.Ix)(access);
    // A file that should not exist is not hashed, because its digest could reveal a short secret.
    if (!isReadable || (0,core_rows/* isFailed */.Ix)(absolute) || expect.includes('not-path')) {
        return { path, checks, expected };
    }
    const algorithms = [...new Set([...algorithm, ...(0,compare/* algorithmsOf */.w2)(expected)])];
    return {
        path,
        checks,
        expected,
        job: { path, algorithms: algorithms.length > 0 ? algorithms : ['sha256'] }
    };
}

;// CONCATENATED MODULE: ./.cache/build/modes/check/check.ts












/** Returns the checks of a path's digests. `result` is absent if the path was not hashed. */
function checkDigests(run, { checks, expected, job }, result) {
    const names = job?.algorithms ?? (0,compare/* algorithmsOf */.w2)(expected);
    if (!result) {
        const message = 'A digest is expected, but there is no file to read.';
        const isExplained = checks.some(core_rows/* isFailed */.Ix);
        return names.map((name) => isExplained ? (0,core_rows/* skipped */.hT)(name) : (0,core_rows/* failed */.gz)(name, { code: 'not-a-file', message }));
    }
    if (!(0,types/* isContent */.a)(result))
        return names.map((name) => (0,core_rows/* failed */.gz)(name, result));
    if (expected.length === 0) {
        return names.map((name) => ({ ...(0,core_rows/* skipped */.hT)(name), actual: result.digests[name] }));
    }
    const failures = [
        ...(0,compare/* findConflicts */.Nk)(expected),
        ...(0,compare/* findAbsentAlgorithms */.$L)(expected, run.settings.algorithm)
    ];
    if (failures.length > 0)
        return failures;
    // This mode reports the actual digest beside the expected one even when they agree.
    return (0,compare/* compareContent */.TH)(expected, result).map((check) => {
        const actual = result.digests[check.name];
        return (0,core_rows/* isFailed */.Ix)(check) || !actual ? check : { ...check, expected: actual, actual };
    });
}
/**
 * Reports each glob that matches nothing: as a passed row under `not-path`, otherwise as an error.
 */
function checkEmptyGlobs({ settings, report, findings, tree }, selection) {
    const wantsNothing = settings.expect.every((expect) => expect === 'not-path');
    const pass = ({ line }) => (0,run/* addRow */.u)(report, (0,core_rows/* rowOf */.OB)(line, [(0,core_rows/* passed */.bF)('not-path')]));
    for (const pattern of selection.unmatched()) {
        // A malformed glob could never match, so it must not pass as proof that nothing is there.
        if (wantsNothing && !(0,leave_out/* hintForPattern */.Jl)(pattern))
            pass(pattern);
        else
            findings.error((0,leave_out/* noMatch */.lX)(tree, pattern));
    }
    // A glob also passes if everything that it matches is excluded.
    for (const [pattern, paths] of wantsNothing ? selection.matchesByLine : []) {
        if (pattern.wildcards && paths.length > 0 && selection.filesOf(pattern).length === 0) {
            pass(pattern);
        }
    }
}
async function checkPaths(run, batch, expected, failedFiles) {
    const examined = [];
    for (const item of batch) {
        examined.push(examine(run, item, expected.get(item.path) ?? []));
        if (run.pacer.shouldYield)
            await run.pacer.yieldToEventLoop();
    }
    const results = await (0,content/* hashFiles */.yQ)(run, examined.flatMap(({ job }) => job ?? []));
    const rows = [];
    let next = 0;
    for (const item of examined) {
        const result = item.job && results[next++];
        const content = result && (0,types/* isContent */.a)(result) ? result : undefined;
        let row = (0,core_rows/* rowOf */.OB)(item.path, [...item.checks, ...checkDigests(run, item, result)], content);
        if (result && run.tree.onlyFile)
            row = rowForDownload(run, row, item, result);
        if (content && (0,core_rows/* isFailed */.Ix)(row))
            failedFiles.push({ ...item, checks: row.checks, content });
        rows.push(row);
    }
    return rows;
}
async function check(run) {
    const { files = [], caseMatch } = run.settings;
    const { onlyFile, source } = run.tree;
    const host = onlyFile ? { ...run.host, plainNames: true } : run.host;
    const lines = onlyFile ? [onlyFile] : files;
    const selection = await (0,first_steps/* selectFiles */.AL)({ ...run, host }, lines, {
        asPaths: true,
        anyCase: !caseMatch
    });
    // Sidecars and signatures stay selected, so that `not-path` can catch a stray `*.asc` file.
    (0,leave_out/* leaveOut */.ov)(selection, { companions: false });
    const expected = await (0,inline_checksums/* readInlineChecksums */.Y)(run, selection);
    if (!expected)
        return;
    checkEmptyGlobs(run, selection);
    const failedFiles = [];
    await (0,batches/* checkInBatches */.u)(run, [...selection.files.values()], { shown: (item) => shown(run, item) }, (batch) => checkPaths(run, batch, expected, failedFiles));
    if (failedFiles.length === 0)
        return;
    const { explainMismatches } = await __webpack_require__.e(/* import() | causes */ 5483).then(__webpack_require__.bind(__webpack_require__, 63497));
    await explainMismatches(failedFiles, { rereader: new rereader/* Rereader */.$(source), pacer: run.pacer });
}


/***/ }),

/***/ 69321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Onw)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 44744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.iA9),
/* harmony export */   X: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DSh)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 38810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.i6A)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 4093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qYL),
/* harmony export */   HP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ePU),
/* harmony export */   Nk: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GxS),
/* harmony export */   TH: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.QHm),
/* harmony export */   w2: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.pxN)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 99523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.I8w),
/* harmony export */   pE: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DOW),
/* harmony export */   yQ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.k8H)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 24750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.j3r),
/* harmony export */   Od: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.l1R),
/* harmony export */   qZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dnm)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 6684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ readInlineChecksums)
});

// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/formats/digest.ts
var digest = __webpack_require__(85099);
// EXTERNAL MODULE: ./.cache/build/formats/entry.ts
var formats_entry = __webpack_require__(94643);
// EXTERNAL MODULE: ./.cache/build/resolve/by-name.ts
var by_name = __webpack_require__(44744);
// EXTERNAL MODULE: ./.cache/build/lists/location.ts
var lists_location = __webpack_require__(66979);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/lists/positional.ts


;// CONCATENATED MODULE: ./.cache/build/lists/inline-by-path.ts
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
            message: `${(0,message_parts/* count */.U9)(unused.length, 'digest does', 'digests do')} not belong to any selected file, such as the one for ${(0,message_parts/* shorten */.ml)(first.name ?? '', 200)}.`,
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
    const pairs = (0,start_up/* m79_isPositional */.rmu)(entries)
        ? (0,start_up/* m79_pairWithFiles */.qID)(entries, selection)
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

// EXTERNAL MODULE: ./.cache/build/resolve/ambiguous-lines.ts
var ambiguous_lines = __webpack_require__(69321);
// EXTERNAL MODULE: ./.cache/build/run/first-steps.ts
var first_steps = __webpack_require__(24750);
;// CONCATENATED MODULE: ./.cache/build/run/inline-checksums.ts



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


/***/ }),

/***/ 69307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.x2H),
/* harmony export */   u: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.J_Z)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 23627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jl: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.d0T),
/* harmony export */   kq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ohq),
/* harmony export */   lX: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Nys),
/* harmony export */   ov: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.apY)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 67215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Rereader),
/* harmony export */   n: () => (/* binding */ MAX_REREAD_BYTES)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71778);



const MAX_REREAD_BYTES = 256 * _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
/** A method has no result if the budget does not allow the read, or if the read fails. */
class Rereader {
    source;
    bytesLeft = MAX_REREAD_BYTES;
    readsLeft;
    constructor(source) {
        this.source = source;
        this.readsLeft = source.maxRereads;
    }
    get isSpent() {
        return this.readsLeft === 0;
    }
    /** Returns the file's digests. An empty file has none, because it would match any other. */
    async digestsOf(path, algorithms) {
        const size = !this.isSpent && this.source.sizeOf(path);
        if (!size || !this.spend(size))
            return [];
        const [result] = await this.source.hash([{ path, algorithms, size }]);
        return result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_2__/* .isContent */ .a)(result) ? Object.values(result.digests) : [];
    }
    async read(path, size, limit) {
        if (size > limit.bytes || !this.spend(size))
            return undefined;
        return this.source.read(path, limit).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx);
    }
    async stream(path, size, consume) {
        if (!this.spend(size))
            return undefined;
        return this.source.stream(path, consume, size).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx);
    }
    spend(size) {
        if (this.isSpent || size > this.bytesLeft)
            return false;
        this.readsLeft--;
        this.bytesLeft -= size;
        return true;
    }
}


/***/ })

};
