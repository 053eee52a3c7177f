export const id = 962;
export const ids = [962];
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

/***/ 159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  STEPS: () => (/* binding */ STEPS),
  add: () => (/* binding */ add),
  link: () => (/* binding */ each_file_link),
  runOne: () => (/* binding */ runOne)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(4296);
// EXTERNAL MODULE: ./src/modes/judging/rounds.ts
var rounds = __webpack_require__(6802);
// EXTERNAL MODULE: ./src/select/leave-out.ts
var leave_out = __webpack_require__(3414);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/select/select.ts + 2 modules
var select_select = __webpack_require__(3808);
// EXTERNAL MODULE: ./src/core/rows.ts
var core_rows = __webpack_require__(7786);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(4379);
// EXTERNAL MODULE: ./src/expect/from-inline.ts
var from_inline = __webpack_require__(3615);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/files/async-fs.ts
var async_fs = __webpack_require__(6703);
// EXTERNAL MODULE: ./src/files/folders.ts
var folders = __webpack_require__(2814);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __webpack_require__(6544);
// EXTERNAL MODULE: ./src/options/resolve.ts + 1 modules
var resolve = __webpack_require__(3335);
// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(2262);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/formats/digest.ts
var formats_digest = __webpack_require__(9618);
// EXTERNAL MODULE: ./src/core/algorithms.ts
var algorithms = __webpack_require__(2761);
// EXTERNAL MODULE: ./src/files/path-state.ts
var path_state = __webpack_require__(276);
// EXTERNAL MODULE: ./src/modes/judging/compare.ts
var compare = __webpack_require__(5176);
;// CONCATENATED MODULE: ./src/modes/store/parameters.ts
/** The `checkParam` steps that add and link share. */










function badParameter(message) {
    return new errors/* Failure */.HR({ code: 'bad-parameter', message });
}
/** Reads a value as the input of that name would be read. */
function readParameter(read, raw, name) {
    try {
        return read(raw, name);
    }
    catch (error) {
        throw error instanceof errors/* UsageError */.eb ? badParameter(error.message) : error;
    }
}
function pathParameter(raw, name) {
    if (typeof raw === 'string' && raw !== '' && !raw.includes('\0'))
        return raw;
    throw badParameter(`${name} must be a path.`);
}
/** The absolute path that a parameter names. */
function locatedParameter({ context }, raw, name) {
    return (0,external_node_path_.resolve)(context.root, (0,paths/* pathFrom */.Iw)(context.root, '.', pathParameter(raw, name)));
}
function checkRepo(job) {
    const { repo } = job.request;
    job.repo = locatedParameter(job, (0,resolve/* isEmpty */.Im)(repo) ? '.' : repo, 'repo-dir');
    const fault = (0,path_state/* judgePath */.DQ)('dir', (0,path_state/* inspect */.Nn)(job.repo));
    if (fault)
        throw badParameter(`The store ${job.repo} cannot be used. ${fault}`);
}
function checkEntry(job) {
    const { entry } = job.request;
    const text = (0,resolve/* isEmpty */.Im)(entry) ? '' : pathParameter(entry, 'entry');
    const segments = text.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.');
    job.folder = (0,external_node_path_.join)(job.repo, ...segments);
    if (!(0,paths/* holds */.v9)(job.repo, job.folder) || (paths/* IS_WINDOWS */.H8 && text.includes(':'))) {
        throw badParameter(`entry ${text} leaves the store.`);
    }
    requireInsideStore(job);
}
/** Follows the part of the entry that exists. The rest can only become real folders. */
function requireInsideStore({ repo, folder, request }) {
    const store = external_node_fs_.realpathSync.native(repo);
    for (let path = folder; path !== repo && (0,paths/* holds */.v9)(repo, path); path = (0,external_node_path_.join)(path, '..')) {
        if ((0,external_node_fs_.existsSync)(path)) {
            if ((0,paths/* holds */.v9)(store, external_node_fs_.realpathSync.native(path)))
                continue;
        }
        else if (!isLink(path))
            continue;
        throw badParameter(`entry ${String(request.entry)} leaves the store through the link at or above ${path}.`);
    }
}
function isLink(path) {
    try {
        return (0,external_node_fs_.lstatSync)(path).isSymbolicLink();
    }
    catch {
        return false;
    }
}
function checkAsFile(job) {
    const { asFile, file, rival } = job.request;
    const name = (0,resolve/* isEmpty */.Im)(asFile)
        ? (0,external_node_path_.basename)(typeof file === 'string' ? file : '')
        : pathParameter(asFile, 'as-file');
    const hasFolder = (paths/* IS_WINDOWS */.H8 ? /[\\/:]/ : /[\\/]/).test(name);
    if (!(0,resolve/* isEmpty */.Im)(asFile) && (hasFolder || name === '.' || name === '..')) {
        throw badParameter(`as-file ${name} must be a plain base name. Folders go in entry.`);
    }
    job.target = (0,external_node_path_.join)(job.folder, name);
    if (rival === undefined)
        return;
    throw new errors/* Failure */.HR({
        code: 'conflict',
        message: `${rival} would be stored under the same name, ${name}.`
    });
}
function checkChecksumFunc(job) {
    const { checksum, checksumFunc, expected } = job.request;
    if (expected === null) {
        throw new errors/* Failure */.HR({ code: 'unlisted', message: 'checksums has no digest for this file.' });
    }
    if (expected?.length) {
        const [fault] = [
            ...(0,compare/* findConflicts */.Nk)(expected),
            ...(0,compare/* findAbsentAlgorithms */.$L)(expected, job.context.settings.algorithm)
        ];
        if (fault)
            throw new errors/* Failure */.HR({ code: fault.code ?? 'conflict', message: fault.message ?? '' });
        job.expected = expected;
    }
    // An empty checksum is more likely a variable that was never set than a wish to check nothing.
    const hasChecksum = checksum !== undefined && checksum !== null;
    if (hasChecksum && (typeof checksum !== 'string' || (0,resolve/* isEmpty */.Im)(checksum))) {
        throw badParameter('checksum must be a digest.');
    }
    if (typeof checksumFunc === 'function') {
        job.custom = checksumFunc;
        return;
    }
    const algorithm = (0,resolve/* isEmpty */.Im)(checksumFunc)
        ? undefined
        : readParameter((0,values/* choice */.Yq)(algorithms/* ALGORITHMS */.TM), checksumFunc, 'checksumFunc');
    if (typeof checksum !== 'string')
        return;
    const digest = (0,formats_digest/* readDigest */.rP)(checksum.trim(), algorithm);
    // Whatever is wrong with it, it is not the file's digest, and the comparison will say so.
    const entry = typeof digest === 'string' ? { digest: checksum, algorithm: algorithm ?? 'sha256' } : digest;
    job.expected = [
        {
            entry: { ...entry, name: null, line: 1 },
            algorithm: (0,formats_digest/* algorithmFor */.pQ)(entry, []),
            file: 'checksum'
        }
    ];
}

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
        throw badParameter('write-group is not available on Windows.');
    const id = /^\d+$/.test(name)
        ? name
        : (idIn(attempt(() => (0,external_node_fs_.readFileSync)('/etc/group', 'utf8')), name) ??
            idIn(ask('getent', 'group', '--', name), name) ??
            /^gid: (\d+)$/m.exec(ask('dscacheutil', '-q', 'group', '-a', 'name', name))?.[1]);
    if (id !== undefined && Number(id) <= HIGHEST_ID)
        return Number(id);
    throw badParameter(`There is no group ${name}.`);
}

// EXTERNAL MODULE: ./src/hashing/types.ts
var types = __webpack_require__(3197);
;// CONCATENATED MODULE: ./src/modes/store/prove.ts
/** Reading and comparing files for add and link. */









function statOrNothing(path) {
    try {
        return (0,external_node_fs_.lstatSync)(path);
    }
    catch (error) {
        if ((0,system_errors/* isAbsence */.Md)(error))
            return undefined;
        throw new errors/* Failure */.HR((0,system_errors/* readFinding */.Gd)(error));
    }
}
function describeKind(stats) {
    if (stats.isSymbolicLink())
        return 'a link';
    return stats.isFile() ? 'a file' : stats.isDirectory() ? 'a folder' : 'a special file';
}
async function hashPath(job, path, algorithms) {
    const result = (await job.context.disk.hash([{ path, algorithms }]))[0];
    if ((0,types/* isContent */.a)(result))
        return result;
    throw new errors/* Failure */.HR(result);
}
async function customDigest({ custom }, path) {
    if (!custom)
        return undefined;
    const digest = await custom(path);
    if (typeof digest === 'string' && digest !== '')
        return digest;
    throw badParameter('checksumFunc did not return a digest.');
}
function failWith(check) {
    const { code = 'mismatch', message = '', expected, actual, hint } = check;
    throw new errors/* Failure */.HR({ code, message, expected, actual, ...(hint && { hint }) });
}
/** Requires a real file of the expected size and digests, and leaves its content in the job. */
async function proveFile(job, path, role) {
    const { fileSize, checksum } = job.request;
    const stats = statOrNothing(path);
    if (!stats)
        throw new errors/* Failure */.HR({ code: 'missing', message: `The ${role} ${path} does not exist.` });
    if (!stats.isFile()) {
        const message = `The ${role} must be a real file, but ${path} is ${describeKind(stats)}.`;
        throw new errors/* Failure */.HR({ code: 'not-a-file', message });
    }
    const wantedSize = (0,resolve/* isEmpty */.Im)(fileSize) ? undefined : readParameter(values/* byteCount */.GJ, fileSize, 'file-size');
    const requireSize = (size) => {
        if (wantedSize !== undefined && size !== wantedSize)
            failWith((0,compare/* compareSize */.HP)(wantedSize, size));
    };
    requireSize(stats.size);
    // Two files count as the same only by SHA-256, however weak the algorithm that was asked for.
    const asked = [...(job.context.settings.algorithm ?? []), ...(0,compare/* algorithmsOf */.w2)(job.expected)];
    job.content = await hashPath(job, path, [...new Set([...asked, 'sha256'])]);
    requireSize(job.content.size);
    const mismatch = (0,compare/* compareContent */.TH)(job.expected, job.content).find(core_rows/* isFailed */.Ix);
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

;// CONCATENATED MODULE: ./src/modes/store/add-steps.ts










const FOLDER_MODE = 0o2775;
const FILE_MODE = 0o664;
function checkWriteGroup(job) {
    const { writeGroup } = job.request;
    if (!(0,resolve/* isEmpty */.Im)(writeGroup))
        job.gid = groupId(readParameter(values/* text */.Qq, writeGroup, 'write-group'));
}
async function checkValidSource(job) {
    job.file = locatedParameter(job, job.request.file, 'file');
    await proveFile(job, job.file, 'source');
}
/** The group comes first, because changing it can clear the set-group-ID bit. */
function share({ gid }, path, mode) {
    try {
        if (gid !== undefined)
            (0,external_node_fs_.chownSync)(path, -1, gid);
    }
    catch (error) {
        throw (0,system_errors/* writeFailure */.EU)(`give the new files to group ${gid}`, error);
    }
    (0,external_node_fs_.chmodSync)(path, mode);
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
    if (!statOrNothing(`${job.folder}/.`)?.isDirectory()) {
        throw new errors/* Failure */.HR({ code: 'unwritable', message: `${job.folder} is not a folder.` });
    }
    requireInsideStore(job);
}
/** False if the name is free. Throws if it is taken by anything but an identical file. */
async function isAlreadyThere(job) {
    const stats = statOrNothing(job.target);
    if (!stats)
        return false;
    const differs = stats.isFile() ? await difference(job, job.target, stats.size) : {};
    if (differs) {
        const what = stats.isFile() ? 'a different file' : describeKind(stats);
        const message = `The store already has ${what} at ${job.target}. It was left as it is.`;
        throw new errors/* Failure */.HR({ code: 'exists', message, ...differs });
    }
    job.notes.push('An identical file was already in the store.');
    return true;
}
async function doCopy(job) {
    const { writer, disk, signal } = job.context;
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
        share(job, copy, FILE_MODE);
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
    const expected = await customDigest(job, job.file);
    const actual = await customDigest(job, copy);
    const differs = (await difference(job, copy, statOrNothing(copy)?.size ?? -1)) ??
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
    ['checkParam_repo', checkRepo],
    ['checkParam_entry', checkEntry],
    ['checkParam_asFile', checkAsFile],
    ['checkParam_writeGroup', checkWriteGroup],
    ['checkParam_checksumFunc', checkChecksumFunc],
    ['checkValidSource', checkValidSource],
    ['makeTargetDir', makeTargetDir],
    ['doCopy', doCopy],
    ['checkCopyTarget', checkCopyTarget]
];

// EXTERNAL MODULE: ./src/options/inputs.ts
var inputs = __webpack_require__(9269);
;// CONCATENATED MODULE: ./src/modes/store/protect.ts
/** What link may never remove. */


const MOST_LINKS = 64;
/** Equal for two spellings of one name, also where the file system ignores letter case. */
function identity(path) {
    const { dev, ino } = (0,external_node_fs_.lstatSync)(path, { bigint: true });
    return `${dev}:${ino}`;
}
/** Every folder and link that the OS passes on its way to `path`, and `path` itself. */
function wayTo(path) {
    const passed = [];
    let current = (0,external_node_path_.parse)(path).root;
    const pending = path.slice(current.length).split(external_node_path_.sep);
    for (let links = 0, name = pending.shift(); name !== undefined && links < MOST_LINKS; name = pending.shift()) {
        const next = (0,external_node_path_.join)(current, name);
        passed.push(next);
        if (!(0,external_node_fs_.lstatSync)(next).isSymbolicLink()) {
            current = next;
            continue;
        }
        links++;
        const text = (0,external_node_fs_.readlinkSync)(next);
        if ((0,external_node_path_.isAbsolute)(text))
            current = (0,external_node_path_.parse)(text).root;
        pending.unshift(...text.slice((0,external_node_path_.parse)(text).root.length).split(external_node_path_.sep));
    }
    return passed;
}
/** Whether removing `name` would remove `path` or cut the way to it. */
function isOnTheWayTo(name, path) {
    const wanted = identity(name);
    return [(0,external_node_path_.parse)(path).root, ...wayTo(path)].some((passed) => identity(passed) === wanted);
}
/** The same directory entry. Another hard link to the same file is a different one. */
function isSameEntry(name, path) {
    const plain = (text) => (0,external_node_path_.basename)(text).normalize().toLowerCase();
    const folderOf = (text) => identity(external_node_fs_.realpathSync.native((0,external_node_path_.dirname)(text)));
    return (identity(name) === identity(path) &&
        plain(name) === plain(path) &&
        folderOf(name) === folderOf(path));
}

;// CONCATENATED MODULE: ./src/modes/store/link-steps.ts












function warn({ context, file }, message) {
    context.warn({ code: 'exists', message, file: (0,paths/* pathFrom */.Iw)(context.root, '.', file) });
}
function checkFile(job) {
    job.file = locatedParameter(job, job.request.file, 'file');
    const fault = (0,path_state/* judgePath */.DQ)('dir', (0,path_state/* inspect */.Nn)((0,external_node_path_.dirname)(job.file)));
    if (fault)
        throw badParameter(`The link's folder ${(0,external_node_path_.dirname)(job.file)} cannot be used. ${fault}`);
}
function checkOnExists(job) {
    const { onExists } = job.request;
    const { read, default: byDefault } = inputs/* INPUTS */.mc.onExists;
    job.onExists = readParameter(read, (0,resolve/* isEmpty */.Im)(onExists) ? byDefault : onExists, 'on-exists');
}
function checkDuplicateOk(job) {
    const { duplicateOk } = job.request;
    const { read, default: byDefault } = inputs/* INPUTS */.mc.duplicateOk;
    job.duplicateOk = readParameter(read, (0,resolve/* isEmpty */.Im)(duplicateOk) ? byDefault : duplicateOk, 'duplicate-ok');
}
async function duplicatePlan(job, occupant) {
    const { file, target } = job;
    if (occupant.isFile()) {
        return (await difference(job, file, occupant.size)) ? undefined : 'replace-duplicate';
    }
    const leadsToFile = occupant.isSymbolicLink() && (0,path_state/* inspect */.Nn)(file).end === 'file';
    return leadsToFile && external_node_fs_.realpathSync.native(file) === external_node_fs_.realpathSync.native(target)
        ? 'keep'
        : undefined;
}
async function checkExists(job) {
    const { file, target, onExists = 'error', context } = job;
    const refuse = (message, hint) => {
        throw new errors/* Failure */.HR({ code: 'exists', message, ...(hint && { hint }) });
    };
    const occupant = (job.occupant = statOrNothing(file));
    job.plan = 'create';
    if (!occupant)
        return;
    if (isSameEntry(file, target))
        refuse('This is the target itself, which is never replaced.');
    job.plan = job.duplicateOk ? await duplicatePlan(job, occupant) : undefined;
    if (job.plan)
        return;
    const taken = `The name is taken by ${describeKind(occupant)}.`;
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
        if (isOnTheWayTo(file, target))
            refuse('It holds the target, so it is never replaced.');
        if ([context.root, process.cwd()].some((folder) => isOnTheWayTo(file, folder))) {
            refuse('It is or holds the working directory, so it is never replaced.');
        }
    }
    job.plan = onExists.startsWith('backup') ? 'backup' : 'replace';
}
/** A relative link is read from its real folder, so real paths decide. */
function linkText({ context, file, target }) {
    const [root, folder, real] = [context.root, (0,external_node_path_.dirname)(file), target].map((path) => external_node_fs_.realpathSync.native(path));
    return (0,paths/* holds */.v9)(root, folder) && (0,paths/* holds */.v9)(root, real) ? (0,external_node_path_.relative)(folder, real) : target;
}
/** Gives the occupant a second name that was free. A file also keeps its first until the link takes it. */
async function setAside({ file, occupant }, firstChoice) {
    for (let path = firstChoice;; path += '.bak') {
        if (statOrNothing(path))
            continue;
        try {
            if (occupant?.isFile())
                return await async_fs/* link */.nf(file, path).then(() => ({ path, moved: false }));
        }
        catch (error) {
            if ((0,errors/* errorCode */.CA)(error) === 'EEXIST')
                continue;
        }
        await async_fs/* rename */.$w(file, path);
        return { path, moved: true };
    }
}
/** The link exists under a temporary name before anything is touched. */
async function swapIn(job, temporary) {
    const { file, plan, occupant } = job;
    await async_fs/* symlink */.YN(linkText(job), temporary, 'file');
    if (plan !== 'backup' && !occupant?.isDirectory())
        return async_fs/* rename */.$w(temporary, file);
    const oldName = plan === 'backup' ? `${file}.bak` : temporary.replace(/\.tmp$/, '.old');
    const aside = await setAside(job, oldName);
    try {
        await async_fs/* rename */.$w(temporary, file);
    }
    catch (error) {
        await (aside.moved ? async_fs/* rename */.$w(aside.path, file) : async_fs/* unlink */.y1(aside.path));
        throw error;
    }
    if (plan === 'backup')
        return warn(job, `What had this name is now ${(0,external_node_path_.basename)(aside.path)}.`);
    await async_fs.rm(aside.path, { recursive: true }).catch((error) => {
        warn(job, `The old folder remains as ${aside.path}: ${(0,system_errors/* causeOf */.rl)(error)}.`);
    });
}
async function createLink(job) {
    const { file, plan, occupant, context } = job;
    if (plan === 'skip')
        return 'skipped';
    if (plan === 'keep')
        return void job.notes.push('The link was already there.');
    try {
        if (plan === 'create')
            await async_fs/* symlink */.YN(linkText(job), file, 'file');
        else
            await context.writer.withTemporary(file, (temporary) => swapIn(job, temporary));
    }
    catch (error) {
        throw (0,system_errors/* writeFailure */.EU)('make the link', error);
    }
    if (plan === 'replace-duplicate')
        job.notes.push('An identical file was replaced by the link.');
    if (plan === 'replace' && occupant) {
        warn(job, `The link replaced ${describeKind(occupant)} of this name.`);
    }
}
const LINK_STEPS = [
    ['checkParam_file', checkFile],
    ['checkParam_repo', checkRepo],
    ['checkParam_entry', checkEntry],
    ['checkParam_asFile', checkAsFile],
    ['checkParam_checksumFunc', checkChecksumFunc],
    ['checkParam_onExists', checkOnExists],
    ['checkParam_duplicateOk', checkDuplicateOk],
    ['checkTarget', (job) => proveFile(job, job.target, 'target')],
    ['checkExists', checkExists],
    ['createLink', createLink]
];

;// CONCATENATED MODULE: ./src/modes/store/steps.ts


function newJob(context, request) {
    return {
        context,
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
    let last = (0,core_rows/* passed */.bF)('unexpectedError');
    try {
        for (const [name, run] of steps) {
            checks.push((await run(job)) === 'skipped' ? (0,core_rows/* skipped */.hT)(name) : (0,core_rows/* passed */.bF)(name));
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
        job.context.signal.throwIfAborted();
        if (error instanceof errors/* Failure */.HR) {
            checks.push((0,core_rows/* failed */.gz)(steps[checks.length]?.[0] ?? '', error.finding));
            last = (0,core_rows/* skipped */.hT)('unexpectedError');
        }
        else {
            last = (0,core_rows/* failed */.gz)('unexpectedError', {
                code: 'internal',
                message: (0,errors/* errorMessage */.gJ)(error) || 'Unknown error.'
            });
        }
    }
    return [...checks, ...steps.slice(checks.length).map(([name]) => (0,core_rows/* skipped */.hT)(name)), last];
}

;// CONCATENATED MODULE: ./src/modes/store/each-file.ts











const STEPS = { add: ADD_STEPS, link: LINK_STEPS };
function shownAbsolute({ root }, path) {
    return (0,paths/* holds */.v9)(root, path) ? (0,paths/* pathFrom */.Iw)(root, '.', path) : (0,paths/* withSlashes */.sq)(path);
}
async function runForEach(context, selection, mode) {
    const { settings, report, meter } = context;
    const expectedByPath = await (0,from_inline/* readInlineChecksums */.Y)(context, selection);
    if (!expectedByPath)
        return;
    for (const pattern of selection.unmatched())
        context.error((0,leave_out/* noMatch */.lX)(context, pattern));
    const judge = async (round) => {
        const rows = [];
        const done = meter.files;
        for (const { path, kind, named } of round) {
            context.signal.throwIfAborted();
            if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
                rows.push((0,core_rows/* rowOf */.OB)(path, [(0,core_rows/* failed */.gz)('readable', kind)]));
                continue;
            }
            const job = newJob(context, {
                ...settings,
                file: context.disk.absolute(path),
                repo: settings.repoDir,
                expected: settings.checksums === undefined ? undefined : (expectedByPath.get(path) ?? null),
                rival: mode.rivalOf?.(path)
            });
            const checks = await runSteps(mode.steps, job);
            const row = (0,core_rows/* rowOf */.OB)(path, checks, job.content);
            if (job.target)
                row.target = shownAbsolute(context, job.target);
            if (job.notes.length > 0)
                row.notes = job.notes;
            const written = row.status === 'passed' && mode.written(job);
            if (written)
                report.written.push(shownAbsolute(context, written));
            meter.files = done + rows.push(row);
            if (context.pacer.due)
                await context.pacer.rest();
        }
        return rows;
    };
    const shown = ({ path }) => (0,select_select/* shownPath */.pS)(context, selection, path);
    await (0,rounds/* judgeInRounds */.g)(context, [...selection.files.values()], { shown, oneByOne: true }, judge);
}
/** A folder above the store would otherwise select, on a second run, what the first one stored. */
function leaveOutStore({ settings, root, report }, selection) {
    const store = (0,paths/* pathFrom */.Iw)(root, '.', `${settings.repoDir}/${settings.entry ?? ''}`);
    for (const { path, pattern } of selection.files.values()) {
        if (!(0,paths/* below */.Gz)(pattern.root, store) || !(0,paths/* below */.Gz)(store, path))
            continue;
        selection.files.delete(path);
        report.leftOut.own++;
    }
}
async function add(context) {
    const { files = [], asFile, fileSize } = context.settings;
    const selection = await (0,select_select/* select */.Lt)(context, files);
    (0,leave_out/* leaveOut */.ov)(context, selection);
    leaveOutStore(context, selection);
    if ((asFile !== undefined || fileSize !== undefined) && selection.files.size > 1) {
        const input = asFile === undefined ? 'file-size' : 'as-file';
        throw new errors/* UsageError */.eb(`${input} needs exactly one file, but files gives ${(0,message_parts/* count */.U9)(selection.files.size, 'file')}.`);
    }
    const byName = new Map();
    for (const path of selection.files.keys()) {
        // Two sources are enough to name a rival for each.
        byName.set((0,paths/* baseOf */.bx)(path), [...(byName.get((0,paths/* baseOf */.bx)(path)) ?? []), path].slice(0, 2));
    }
    await runForEach(context, selection, {
        steps: ADD_STEPS,
        rivalOf: (path) => byName.get((0,paths/* baseOf */.bx)(path))?.find((other) => other !== path),
        written: (job) => job.copy && job.target
    });
}
async function each_file_link(context) {
    const selection = await (0,select_select/* select */.Lt)(context, context.settings.files ?? [], { asPaths: true });
    (0,leave_out/* leaveOut */.ov)(context, selection);
    await runForEach(context, selection, {
        steps: LINK_STEPS,
        written: (job) => job.plan !== 'keep' && job.plan !== 'skip' && job.file
    });
}
/** The library's way in: one file, with a request that nobody has checked yet. */
function runOne(context, request) {
    return runSteps(STEPS[context.settings.mode === 'add' ? 'add' : 'link'], newJob(context, request));
}


/***/ })

};
