export const id = 3962;
export const ids = [3962];
export const modules = {

/***/ 18408:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ wayTo),
/* harmony export */   p: () => (/* binding */ isOnTheWayTo)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _path_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30276);
/* harmony import */ var _same_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79112);
/** What may never be removed, because a path depends on it. */




const MOST_LINKS = 64;
/** Every folder and link that the OS passes on its way to `path`, and last of all where it ends. */
function wayTo(path) {
    const passed = [];
    let current = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(path).root;
    const pending = path.slice(current.length).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    for (let links = 0, name = pending.shift(); name !== undefined && links < MOST_LINKS; name = pending.shift()) {
        const next = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(current, name);
        passed.push(next);
        if (!(0,_path_state_js__WEBPACK_IMPORTED_MODULE_2__/* .inspect */ .Nn)(next).isLink) {
            current = next;
            continue;
        }
        links++;
        const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(next);
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(text))
            current = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(text).root;
        pending.unshift(...text.slice((0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(text).root.length).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep));
    }
    return passed;
}
/** Whether removing `name` would remove `path` or cut the way to it. */
function isOnTheWayTo(name, path) {
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(path).root, ...wayTo(path)].some((passed) => (0,_same_file_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameFile */ .Dl)(name, passed));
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


/***/ }),

/***/ 55807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ ADD_STEPS)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/files/async-fs.ts
var async_fs = __webpack_require__(16703);
// EXTERNAL MODULE: ./src/files/folders.ts
var folders = __webpack_require__(12814);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __webpack_require__(6544);
// EXTERNAL MODULE: ./src/options/resolve.ts + 4 modules
var resolve = __webpack_require__(86942);
// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(62262);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/modes/store/parameters.ts
var parameters = __webpack_require__(36356);
;// CONCATENATED MODULE: ./src/modes/store/group.ts




const HIGHEST_ID = 2 ** 32 - 2;
function attempt(read) {
    try {
        return read();
    }
    catch {
        return '';
    }
}
function ask(command, ...args) {
    return attempt(() => (0,external_node_child_process_.execFileSync)(command, args, { encoding: 'utf8', stdio: 'pipe', timeout: 10_000 }));
}
function idIn(groups, name) {
    return groups
        .split('\n')
        .map((line) => line.split(':'))
        .find(([first]) => first === name)?.[2];
}
/** Node cannot look a group up. The commands reach directories such as LDAP, which the file does not. */
function groupId(name) {
    if (paths/* IS_WINDOWS */.H8)
        throw (0,parameters/* badParameter */.R$)('write-group is not available on Windows.');
    const id = /^\d+$/.test(name)
        ? name
        : (idIn(attempt(() => (0,external_node_fs_.readFileSync)('/etc/group', 'utf8')), name) ??
            idIn(ask('getent', 'group', '--', name), name) ??
            /^gid: (\d+)$/m.exec(ask('dscacheutil', '-q', 'group', '-a', 'name', name))?.[1]);
    if (id !== undefined && Number(id) <= HIGHEST_ID)
        return Number(id);
    throw (0,parameters/* badParameter */.R$)(`There is no group ${name}.`);
}

// EXTERNAL MODULE: ./src/modes/store/prove.ts
var prove = __webpack_require__(3400);
;// CONCATENATED MODULE: ./src/modes/store/add-steps.ts










const FOLDER_MODE = 0o2775;
const FILE_MODE = 0o664;
function checkWriteGroup(job) {
    const { writeGroup } = job.request;
    if (!(0,resolve/* isEmpty */.Im)(writeGroup))
        job.gid = groupId((0,parameters/* readParameter */.sv)(values/* text */.Qq, writeGroup, 'write-group'));
}
async function checkValidSource(job) {
    job.file = (0,parameters/* locatedParameter */.IN)(job, job.request.file, 'file');
    await (0,prove/* proveFile */.N$)(job, job.file, 'source');
}
/** The group comes first, because changing it can clear the set-group-ID bit. */
function share({ gid, run }, path, mode, shown = path) {
    try {
        if (gid !== undefined)
            (0,external_node_fs_.chownSync)(path, -1, gid);
    }
    catch (error) {
        throw (0,system_errors/* writeFailure */.EU)(`give the new files to group ${gid}`, error);
    }
    run.writer.setMode(path, mode, shown);
}
function makeTargetDir(job) {
    try {
        (0,folders/* makeFolders */.w)(job.folder, (folder) => {
            job.undo.push(() => (0,external_node_fs_.rmdirSync)(folder));
            share(job, folder, FOLDER_MODE);
        });
    }
    catch (error) {
        throw (0,system_errors/* writeFailure */.EU)(`create ${job.folder}`, error);
    }
    if (!(0,prove/* statOrNothing */.JR)(`${job.folder}/.`)?.isDirectory()) {
        throw new errors/* Failure */.HR({ code: 'unwritable', message: `${job.folder} is not a folder.` });
    }
    (0,parameters/* requireInsideStore */.v1)(job);
}
/** False if the name is free. Throws if it is taken by anything but an identical file. */
async function isAlreadyThere(job) {
    const stats = (0,prove/* statOrNothing */.JR)(job.target);
    if (!stats)
        return false;
    const differs = stats.isFile() ? await (0,prove/* difference */.iv)(job, job.target, stats.size) : {};
    if (differs) {
        const what = stats.isFile() ? 'a different file' : (0,prove/* describeKind */.SB)(stats);
        const message = `The store already has ${what} at ${job.target}. It was left as it is.`;
        throw new errors/* Failure */.HR({ code: 'exists', message, ...differs });
    }
    job.notes.push('An identical file was already in the store.');
    return true;
}
async function doCopy(job) {
    const { writer, disk, signal } = job.run;
    const copy = writer.temporaryBeside(job.target);
    if (await isAlreadyThere(job))
        return;
    job.copy = copy;
    job.undo.push(() => (0,external_node_fs_.rmSync)(copy, { force: true }));
    try {
        const cloneOnly = external_node_fs_.constants.COPYFILE_EXCL | external_node_fs_.constants.COPYFILE_FICLONE_FORCE;
        const cloned = await async_fs/* copyFile */.m3(job.file, copy, cloneOnly).then(() => true, () => false);
        if (cloned)
            await (0,folders/* flush */.b)(copy);
        else
            await disk.stream(job.file, (chunks) => writer.fill(copy, chunks, 0o600));
        share(job, copy, FILE_MODE, job.target);
    }
    catch (error) {
        signal.throwIfAborted();
        throw (0,system_errors/* writeFailure */.EU)(`copy to ${job.target}`, error);
    }
}
async function checkCopyTarget(job) {
    const { copy, target } = job;
    if (copy === undefined)
        return;
    const expected = await (0,prove/* customDigest */.CD)(job, job.file);
    const actual = await (0,prove/* customDigest */.CD)(job, copy);
    const differs = (await (0,prove/* difference */.iv)(job, copy, (0,prove/* statOrNothing */.JR)(copy)?.size ?? -1)) ??
        (actual === expected ? undefined : { expected, actual });
    if (differs) {
        const message = 'The copy differs from the source, and was discarded.';
        const hint = 'The source changed meanwhile, or the store’s disk is failing.';
        throw new errors/* Failure */.HR({ code: 'mismatch', message, hint, ...differs });
    }
    try {
        // Unlike a rename, a hard link never replaces what another job has just stored.
        await async_fs/* link */.nf(copy, target);
    }
    catch (error) {
        if ((0,errors/* errorCode */.CA)(error) !== 'EEXIST' || !(await isAlreadyThere(job))) {
            throw (0,system_errors/* writeFailure */.EU)(`give the copy its name ${target} by a hard link`, error);
        }
        job.copy = undefined;
    }
    await async_fs/* unlink */.y1(copy);
    // The caller may delete the source next, so the name must outlast a power cut too.
    await (0,folders/* flush */.b)(job.folder).catch(() => undefined);
}
const ADD_STEPS = [
    ['checkParam_repo', parameters/* checkRepo */.LK],
    ['checkParam_entry', parameters/* checkEntry */.Tr],
    ['checkParam_asFile', parameters/* checkAsFile */.NG],
    ['checkParam_writeGroup', checkWriteGroup],
    ['checkParam_checksumFunc', parameters/* checkChecksumFunc */.SN],
    ['checkValidSource', checkValidSource],
    ['makeTargetDir', makeTargetDir],
    ['doCopy', doCopy],
    ['checkCopyTarget', checkCopyTarget]
];


/***/ }),

/***/ 71873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   add: () => (/* binding */ add)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24379);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63414);
/* harmony import */ var _select_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96254);
/* harmony import */ var _stages_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66981);
/* harmony import */ var _add_steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55807);
/* harmony import */ var _each_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77852);








/** A folder above the store would otherwise select, on a second run, what the first one stored. */
function leaveOutStore({ settings, tree, findings }, selection) {
    const stores = tree.waysInto(tree.pathOf(`${settings.repoDir}/${settings.entry ?? ''}`));
    for (const { path, pattern } of selection.files.values()) {
        if (!stores.some((store) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(store, path) && (0,_select_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .belowRoot */ .I)(pattern, store)))
            continue;
        selection.files.delete(path);
        findings.leftOutOwn(path);
    }
}
async function add(run) {
    const { files = [], asFile, fileSize } = run.settings;
    const selection = await (0,_stages_js__WEBPACK_IMPORTED_MODULE_4__/* .selectFiles */ .AL)(run, files, { anyCase: true });
    (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__/* .leaveOut */ .ov)(selection);
    leaveOutStore(run, selection);
    if ((asFile !== undefined || fileSize !== undefined) && selection.files.size > 1) {
        const input = asFile === undefined ? 'file-size' : 'as-file';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${input} needs exactly one file, but files gives ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(selection.files.size, 'file')}.`);
    }
    const byName = new Map();
    for (const path of selection.files.keys()) {
        // Two sources are enough to name a rival for each.
        byName.set((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path), [...(byName.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path)) ?? []), path].slice(0, 2));
    }
    await (0,_each_file_js__WEBPACK_IMPORTED_MODULE_6__/* .runForEach */ .o)(run, selection, {
        steps: _add_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .ADD_STEPS */ .y,
        rivalOf: (path) => byName.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path))?.find((other) => other !== path),
        written: (job) => job.copy && job.target
    });
}


/***/ }),

/***/ 77852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ runForEach)
/* harmony export */ });
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67786);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63414);
/* harmony import */ var _inline_checksums_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34694);
/* harmony import */ var _judging_rounds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96802);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45937);






function shownAbsolute({ root }, path) {
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(root, path) ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathFrom */ .Iw)(root, '.', path) : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .withSlashes */ .sq)(path);
}
async function runForEach(run, selection, mode) {
    const { settings, report, meter } = run;
    const expectedByPath = await (0,_inline_checksums_js__WEBPACK_IMPORTED_MODULE_2__/* .readInlineChecksums */ .Y)(run, selection);
    if (!expectedByPath)
        return;
    for (const pattern of selection.unmatched())
        run.findings.error((0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_1__/* .noMatch */ .lX)(run.tree, pattern));
    const judge = async (round) => {
        const rows = [];
        const done = meter.files;
        for (const { path, kind, named } of round) {
            run.signal.throwIfAborted();
            if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
                rows.push((0,_core_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .rowOf */ .OB)(path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .failed */ .gz)('readable', kind)]));
                continue;
            }
            const job = (0,_steps_js__WEBPACK_IMPORTED_MODULE_4__/* .newJob */ .i)(run, {
                ...settings,
                file: run.disk.absolute(path),
                repo: settings.repoDir,
                expected: settings.checksums === undefined ? undefined : (expectedByPath.get(path) ?? null),
                rival: mode.rivalOf?.(path)
            });
            const checks = await (0,_steps_js__WEBPACK_IMPORTED_MODULE_4__/* .runSteps */ .r)(mode.steps, job);
            const row = (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .rowOf */ .OB)(path, checks, job.content);
            if (job.target)
                row.target = shownAbsolute(run, job.target);
            if (job.notes.length > 0)
                row.notes = job.notes;
            const written = row.status === 'passed' && mode.written(job);
            if (written)
                report.written.push(shownAbsolute(run, written));
            meter.files = done + rows.push(row);
            if (run.pacer.due)
                await run.pacer.rest();
        }
        return rows;
    };
    const shown = ({ path }) => selection.shown(path);
    await (0,_judging_rounds_js__WEBPACK_IMPORTED_MODULE_3__/* .judgeInRounds */ .g)(run, [...selection.files.values()], { shown, oneByOne: true }, judge);
}


/***/ }),

/***/ 55338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ LINK_STEPS)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16703);
/* harmony import */ var _files_path_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30276);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);
/* harmony import */ var _files_same_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79112);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6544);
/* harmony import */ var _options_inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99269);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86942);
/* harmony import */ var _parameters_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(36356);
/* harmony import */ var _files_way_to_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(18408);
/* harmony import */ var _prove_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3400);












function warn({ run, file }, message) {
    run.findings.warn({ code: 'exists', message, file: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathFrom */ .Iw)(run.root, '.', file) });
}
function checkFile(job) {
    job.file = (0,_parameters_js__WEBPACK_IMPORTED_MODULE_9__/* .locatedParameter */ .IN)(job, job.request.file, 'file');
    const fault = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_3__/* .judgePath */ .DQ)('dir', (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_3__/* .inspect */ .Nn)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(job.file)));
    if (fault)
        throw (0,_parameters_js__WEBPACK_IMPORTED_MODULE_9__/* .badParameter */ .R$)(`The link's folder ${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(job.file)} cannot be used. ${fault}`);
}
function checkOnExists(job) {
    const { onExists } = job.request;
    const { read, default: byDefault } = _options_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .INPUTS */ .mc.onExists;
    job.onExists = (0,_parameters_js__WEBPACK_IMPORTED_MODULE_9__/* .readParameter */ .sv)(read, (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(onExists) ? byDefault : onExists, 'on-exists');
}
function checkDuplicateOk(job) {
    const { duplicateOk } = job.request;
    const { read, default: byDefault } = _options_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .INPUTS */ .mc.duplicateOk;
    job.duplicateOk = (0,_parameters_js__WEBPACK_IMPORTED_MODULE_9__/* .readParameter */ .sv)(read, (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(duplicateOk) ? byDefault : duplicateOk, 'duplicate-ok');
}
async function duplicatePlan(job, occupant) {
    const { file, target } = job;
    if (occupant.isFile()) {
        return (await (0,_prove_js__WEBPACK_IMPORTED_MODULE_11__/* .difference */ .iv)(job, file, occupant.size)) ? undefined : 'replace-duplicate';
    }
    const leadsToFile = occupant.isSymbolicLink() && (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_3__/* .inspect */ .Nn)(file).end === 'file';
    return leadsToFile && (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(file) === (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(target) ? 'keep' : undefined;
}
async function checkExists(job) {
    const { file, target, onExists = 'error', run } = job;
    const refuse = (message, hint) => {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'exists', message, ...(hint && { hint }) });
    };
    const occupant = (job.occupant = (0,_prove_js__WEBPACK_IMPORTED_MODULE_11__/* .statOrNothing */ .JR)(file));
    job.plan = 'create';
    if (!occupant)
        return;
    if ((0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameEntry */ .TR)(file, target))
        refuse('This is the target itself, which is never replaced.');
    job.plan = job.duplicateOk ? await duplicatePlan(job, occupant) : undefined;
    if (job.plan)
        return;
    const taken = `The name is taken by ${(0,_prove_js__WEBPACK_IMPORTED_MODULE_11__/* .describeKind */ .SB)(occupant)}.`;
    if (onExists === 'skip') {
        job.plan = 'skip';
        // The row must not vouch, with the target's digest, for what keeps the name.
        job.content = undefined;
        return warn(job, `${taken} It was left as it is, and no link was made.`);
    }
    if (onExists === 'error')
        refuse(taken, 'on-exists can skip it, back it up or replace it.');
    if (onExists.endsWith('-file') && !occupant.isFile()) {
        refuse(`${taken} ${onExists} touches only real files.`);
    }
    if (!occupant.isFile()) {
        if ((0,_files_way_to_js__WEBPACK_IMPORTED_MODULE_10__/* .isOnTheWayTo */ .p)(file, target))
            refuse('It holds the target, so it is never replaced.');
        if ([run.root, process.cwd()].some((folder) => (0,_files_way_to_js__WEBPACK_IMPORTED_MODULE_10__/* .isOnTheWayTo */ .p)(file, folder))) {
            refuse('It is or holds the working directory, so it is never replaced.');
        }
    }
    job.plan = onExists.startsWith('backup') ? 'backup' : 'replace';
}
/** A relative link is read from its real folder, so real paths decide. */
function linkText({ run, file, target }) {
    const [root, folder, real] = [run.root, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file), target].map((path) => (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(path));
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(root, folder) && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(root, real) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, real) : target;
}
/** Some systems and mounts report success and make no link, so it is read back. */
async function makeLink(job, path) {
    await _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__/* .symlink */ .YN(linkText(job), path, 'file');
    const { isLink, end } = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_3__/* .inspect */ .Nn)(path);
    if (isLink && end === 'file' && (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameEntry */ .TR)((0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(path), (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(job.target)))
        return;
    if (isLink)
        await _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__/* .unlink */ .y1(path);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({
        code: 'unwritable',
        message: `Cannot make the link: the system reported success, but ${isLink ? 'the link did not lead to the target' : 'made none'}.`,
        hint: 'This file system may have no symbolic links.'
    });
}
/** Gives the occupant a second name that was free. A file also keeps its first until the link takes it. */
async function setAside({ file, occupant, run: { writer } }, firstChoice) {
    for (let path = firstChoice;; path += '.bak') {
        if ((0,_prove_js__WEBPACK_IMPORTED_MODULE_11__/* .statOrNothing */ .JR)(path))
            continue;
        try {
            if (occupant?.isFile())
                return await _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf(file, path).then(() => ({ path, moved: false }));
        }
        catch (error) {
            if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) === 'EEXIST')
                continue;
        }
        await writer.rename(file, path);
        return { path, moved: true };
    }
}
/** The link exists under a temporary name before anything is touched. */
async function swapIn(job, temporary) {
    const { file, plan, occupant } = job;
    const { writer } = job.run;
    await makeLink(job, temporary);
    if (plan !== 'backup' && !occupant?.isDirectory())
        return writer.rename(temporary, file);
    const oldName = plan === 'backup' ? `${file}.bak` : temporary.replace(/\.tmp$/, '.old');
    const aside = await setAside(job, oldName);
    try {
        await writer.rename(temporary, file);
    }
    catch (error) {
        await (aside.moved ? writer.rename(aside.path, file) : _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__/* .unlink */ .y1(aside.path));
        throw error;
    }
    if (plan === 'backup')
        return warn(job, `What had this name is now ${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(aside.path)}.`);
    await _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__.rm(aside.path, { recursive: true }).catch((error) => {
        warn(job, `The old folder remains as ${aside.path}: ${(0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .causeOf */ .rl)(error)}.`);
    });
}
async function createLink(job) {
    const { file, plan, occupant, run } = job;
    if (plan === 'skip')
        return 'skipped';
    if (plan === 'keep')
        return void job.notes.push('The link was already there.');
    try {
        if (plan === 'create')
            await makeLink(job, file);
        else
            await run.writer.withTemporary(file, (temporary) => swapIn(job, temporary));
    }
    catch (error) {
        throw (0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .writeFailure */ .EU)('make the link', error);
    }
    if (plan === 'replace-duplicate')
        job.notes.push('An identical file was replaced by the link.');
    if (plan === 'replace' && occupant) {
        warn(job, `The link replaced ${(0,_prove_js__WEBPACK_IMPORTED_MODULE_11__/* .describeKind */ .SB)(occupant)} of this name.`);
    }
}
const LINK_STEPS = [
    ['checkParam_file', checkFile],
    ['checkParam_repo', _parameters_js__WEBPACK_IMPORTED_MODULE_9__/* .checkRepo */ .LK],
    ['checkParam_entry', _parameters_js__WEBPACK_IMPORTED_MODULE_9__/* .checkEntry */ .Tr],
    ['checkParam_asFile', _parameters_js__WEBPACK_IMPORTED_MODULE_9__/* .checkAsFile */ .NG],
    ['checkParam_checksumFunc', _parameters_js__WEBPACK_IMPORTED_MODULE_9__/* .checkChecksumFunc */ .SN],
    ['checkParam_onExists', checkOnExists],
    ['checkParam_duplicateOk', checkDuplicateOk],
    ['checkTarget', (job) => (0,_prove_js__WEBPACK_IMPORTED_MODULE_11__/* .proveFile */ .N$)(job, job.target, 'target')],
    ['checkExists', checkExists],
    ['createLink', createLink]
];


/***/ }),

/***/ 24052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   link: () => (/* binding */ link)
/* harmony export */ });
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63414);
/* harmony import */ var _stages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66981);
/* harmony import */ var _each_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77852);
/* harmony import */ var _link_steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55338);




async function link(run) {
    const selection = await (0,_stages_js__WEBPACK_IMPORTED_MODULE_1__/* .selectFiles */ .AL)(run, run.settings.files ?? [], {
        asPaths: true,
        anyCase: true
    });
    (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_0__/* .leaveOut */ .ov)(selection);
    await (0,_each_file_js__WEBPACK_IMPORTED_MODULE_2__/* .runForEach */ .o)(run, selection, {
        steps: _link_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .LINK_STEPS */ .j,
        written: (job) => job.plan !== 'keep' && job.plan !== 'skip' && job.file
    });
}


/***/ }),

/***/ 91053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   STEPS: () => (/* binding */ STEPS),
/* harmony export */   runOne: () => (/* binding */ runOne)
/* harmony export */ });
/* harmony import */ var _add_steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55807);
/* harmony import */ var _link_steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55338);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45937);



const STEPS = { add: _add_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .ADD_STEPS */ .y, link: _link_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .LINK_STEPS */ .j };
/** The library's way in: one file, with a request that nobody has checked yet. */
function runOne(run, request) {
    return (0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .runSteps */ .r)(STEPS[run.settings.mode === 'add' ? 'add' : 'link'], (0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .newJob */ .i)(run, request));
}


/***/ }),

/***/ 36356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IN: () => (/* binding */ locatedParameter),
/* harmony export */   LK: () => (/* binding */ checkRepo),
/* harmony export */   NG: () => (/* binding */ checkAsFile),
/* harmony export */   R$: () => (/* binding */ badParameter),
/* harmony export */   SN: () => (/* binding */ checkChecksumFunc),
/* harmony export */   Tr: () => (/* binding */ checkEntry),
/* harmony export */   sv: () => (/* binding */ readParameter),
/* harmony export */   v1: () => (/* binding */ requireInsideStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82761);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _files_path_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30276);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97099);
/* harmony import */ var _files_same_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79112);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19618);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86942);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(62262);
/* harmony import */ var _judging_compare_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5176);
/** The `checkParam` steps that add and link share. */











function badParameter(message) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR({ code: 'bad-parameter', message });
}
/** Reads a value as the input of that name would be read. */
function readParameter(read, raw, name) {
    try {
        return read(raw, name);
    }
    catch (error) {
        throw error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb ? badParameter(error.message) : error;
    }
}
function pathParameter(raw, name) {
    if (typeof raw === 'string' && raw !== '' && !raw.includes('\0'))
        return raw;
    throw badParameter(`${name} must be a path.`);
}
/** The absolute path that a parameter names. */
function locatedParameter({ run }, raw, name) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(run.disk.absolute((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .pathFrom */ .Iw)(run.root, '.', pathParameter(raw, name))));
}
function checkRepo(job) {
    const { repo } = job.request;
    job.repo = locatedParameter(job, (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(repo) ? '.' : repo, 'repo-dir');
    const fault = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_4__/* .judgePath */ .DQ)('dir', (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_4__/* .inspect */ .Nn)(job.repo));
    if (fault)
        throw badParameter(`The store ${job.repo} cannot be used. ${fault}`);
}
function checkEntry(job) {
    const { entry } = job.request;
    const text = (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(entry) ? '' : pathParameter(entry, 'entry');
    const segments = text.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.');
    job.folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job.repo, ...segments);
    if (!(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .holds */ .v9)(job.repo, job.folder) || (_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .IS_WINDOWS */ .H8 && text.includes(':'))) {
        throw badParameter(`entry ${text} leaves the store.`);
    }
    requireInsideStore(job);
}
/** Follows the part of the entry that exists. The rest can only become real folders. */
function requireInsideStore({ repo, folder, request }) {
    const store = (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(repo);
    for (let path = folder; path !== repo && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .holds */ .v9)(repo, path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, '..')) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)) {
            if ((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .holds */ .v9)(store, (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(path)))
                continue;
        }
        else if (!isLink(path))
            continue;
        throw badParameter(`entry ${String(request.entry)} leaves the store through the link at or above ${path}.`);
    }
}
function isLink(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isSymbolicLink();
    }
    catch {
        return false;
    }
}
function checkAsFile(job) {
    const { asFile, file, rival } = job.request;
    const name = (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(asFile)
        ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(typeof file === 'string' ? file : '')
        : pathParameter(asFile, 'as-file');
    const hasFolder = (_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .IS_WINDOWS */ .H8 ? /[\\/:]/ : /[\\/]/).test(name);
    if (!(0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(asFile) && (hasFolder || name === '.' || name === '..')) {
        throw badParameter(`as-file ${name} must be a plain base name. Folders go in entry.`);
    }
    job.target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job.folder, name);
    if (rival === undefined)
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR({
        code: 'conflict',
        message: `${rival} would be stored under the same name, ${name}.`
    });
}
function checkChecksumFunc(job) {
    const { checksum, checksumFunc, expected } = job.request;
    if (expected === null) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR({ code: 'unlisted', message: 'checksums has no digest for this file.' });
    }
    if (expected?.length) {
        const [fault] = [
            ...(0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_10__/* .findConflicts */ .Nk)(expected),
            ...(0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_10__/* .findAbsentAlgorithms */ .$L)(expected, job.run.settings.algorithm)
        ];
        if (fault)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR({ code: fault.code ?? 'conflict', message: fault.message ?? '' });
        job.expected = expected;
    }
    // An empty checksum is more likely a variable that was never set than a wish to check nothing.
    const hasChecksum = checksum !== undefined && checksum !== null;
    if (hasChecksum && (typeof checksum !== 'string' || (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(checksum))) {
        throw badParameter('checksum must be a digest.');
    }
    if (typeof checksumFunc === 'function') {
        job.custom = checksumFunc;
        return;
    }
    const algorithm = (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(checksumFunc)
        ? undefined
        : readParameter((0,_options_values_js__WEBPACK_IMPORTED_MODULE_9__/* .choice */ .Yq)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .ALGORITHMS */ .TM), checksumFunc, 'checksumFunc');
    if (typeof checksum !== 'string')
        return;
    const digest = (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_7__/* .readDigest */ .rP)(checksum.trim(), algorithm);
    // Whatever is wrong with it, it is not the file's digest, and the comparison will say so.
    const entry = typeof digest === 'string' ? { digest: checksum, algorithm: algorithm ?? 'sha256' } : digest;
    job.expected = [
        {
            entry: { ...entry, name: null, line: 1 },
            algorithm: (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_7__/* .algorithmFor */ .pQ)(entry, []),
            file: 'checksum'
        }
    ];
}


/***/ }),

/***/ 3400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ customDigest),
/* harmony export */   JR: () => (/* binding */ statOrNothing),
/* harmony export */   N$: () => (/* binding */ proveFile),
/* harmony export */   SB: () => (/* binding */ describeKind),
/* harmony export */   iv: () => (/* binding */ difference)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67786);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6544);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43197);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86942);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62262);
/* harmony import */ var _judging_compare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5176);
/* harmony import */ var _parameters_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36356);
/** Reading and comparing files for add and link. */









function statOrNothing(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch (error) {
        if ((0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbsence */ .Md)(error))
            return undefined;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR((0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .readFinding */ .Gd)(error));
    }
}
function describeKind(stats) {
    if (stats.isSymbolicLink())
        return 'a link';
    return stats.isFile() ? 'a file' : stats.isDirectory() ? 'a folder' : 'a special file';
}
async function hashPath(job, path, algorithms) {
    const result = (await job.run.disk.hash([{ path, algorithms }]))[0];
    if ((0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_7__/* .isContent */ .a)(result))
        return result;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(result);
}
async function customDigest({ custom }, path) {
    if (!custom)
        return undefined;
    const digest = await custom(path);
    if (typeof digest === 'string' && digest !== '')
        return digest;
    throw (0,_parameters_js__WEBPACK_IMPORTED_MODULE_6__/* .badParameter */ .R$)('checksumFunc did not return a digest.');
}
function failWith(check) {
    const { code = 'mismatch', message = '', expected, actual, hint } = check;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code, message, expected, actual, ...(hint && { hint }) });
}
/** Requires a real file of the expected size and digests, and leaves its content in the job. */
async function proveFile(job, path, role) {
    const { fileSize, checksum } = job.request;
    const stats = statOrNothing(path);
    if (!stats)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'missing', message: `The ${role} ${path} does not exist.` });
    if (!stats.isFile()) {
        const message = `The ${role} must be a real file, but ${path} is ${describeKind(stats)}.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'not-a-file', message });
    }
    const wantedSize = (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .isEmpty */ .Im)(fileSize) ? undefined : (0,_parameters_js__WEBPACK_IMPORTED_MODULE_6__/* .readParameter */ .sv)(_options_values_js__WEBPACK_IMPORTED_MODULE_4__/* .byteCount */ .GJ, fileSize, 'file-size');
    const requireSize = (size) => {
        if (wantedSize !== undefined && size !== wantedSize)
            failWith((0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .compareSize */ .HP)(wantedSize, size));
    };
    requireSize(stats.size);
    // Two files count as the same only by SHA-256, however weak the algorithm that was asked for.
    const asked = [...(job.run.settings.algorithm ?? []), ...(0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .algorithmsOf */ .w2)(job.expected)];
    job.content = await hashPath(job, path, [...new Set([...asked, 'sha256'])]);
    requireSize(job.content.size);
    const mismatch = (0,_judging_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .compareContent */ .TH)(job.expected, job.content).find(_core_rows_js__WEBPACK_IMPORTED_MODULE_8__/* .isFailed */ .Ix);
    if (mismatch)
        failWith(mismatch);
    const actual = typeof checksum === 'string' ? await customDigest(job, path) : undefined;
    if (actual !== undefined && actual !== checksum) {
        const message = 'The digest from checksumFunc does not match.';
        failWith({ name: 'checksum', status: 'failed', message, expected: String(checksum), actual });
    }
}
/** Compares a real file with the one that was proved. Undefined when they are the same. */
async function difference(job, path, size) {
    const proved = job.content;
    if (size !== proved.size)
        return { expected: `${proved.size} bytes`, actual: `${size} bytes` };
    const { sha256: expected = '' } = proved.digests;
    const { sha256: actual = '' } = (await hashPath(job, path, ['sha256'])).digests;
    return actual === expected ? undefined : { expected, actual };
}


/***/ }),

/***/ 45937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ newJob),
/* harmony export */   r: () => (/* binding */ runSteps)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67786);
/** add and link are each a list of named steps, run until one fails. */


function newJob(run, request) {
    return {
        run,
        request,
        file: '',
        repo: '',
        folder: '',
        target: '',
        expected: [],
        undo: [],
        notes: []
    };
}
/** The last check, `unexpectedError`, takes whatever no step foresaw. */
async function runSteps(steps, job) {
    const checks = [];
    let last = (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .passed */ .bF)('unexpectedError');
    try {
        for (const [name, perform] of steps) {
            checks.push((await perform(job)) === 'skipped' ? (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .skipped */ .hT)(name) : (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .passed */ .bF)(name));
        }
    }
    catch (error) {
        for (const undo of job.undo.reverse()) {
            try {
                undo();
            }
            catch {
                // Another job has put something into a folder that this one made.
            }
        }
        job.run.signal.throwIfAborted();
        if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR) {
            checks.push((0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)(steps[checks.length]?.[0] ?? '', error.finding));
            last = (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .skipped */ .hT)('unexpectedError');
        }
        else {
            last = (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)('unexpectedError', {
                code: 'internal',
                message: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorMessage */ .gJ)(error) || 'Unknown error.'
            });
        }
    }
    return [...checks, ...steps.slice(checks.length).map(([name]) => (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .skipped */ .hT)(name)), last];
}


/***/ })

};
