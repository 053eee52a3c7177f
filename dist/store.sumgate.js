export const id = 3962;
export const ids = [3962,5997];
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

/***/ 52466:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Ev9),
/* harmony export */   YN: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CvW),
/* harmony export */   m3: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.SML),
/* harmony export */   nf: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Zv2),
/* harmony export */   rm: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qt$),
/* harmony export */   y1: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.kDo)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 90205:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GA6),
/* harmony export */   w: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.BIT)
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

/***/ 9318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.FGw)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 94351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bfG),
/* harmony export */   TR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.xSg),
/* harmony export */   Ye: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Mge),
/* harmony export */   ep: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.SdT)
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

/***/ 32547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ pathsVisitedFor),
/* harmony export */   m: () => (/* binding */ isNeededToReach)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _path_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1581);
/* harmony import */ var _same_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94351);
/** Finds the folders and links that a path depends on, so that a run never removes one of them. */




const MAX_LINKS = 64;
/**
 * Returns every path that the OS visits to resolve `path`, in order. If `/latest` links to `v2`,
 * then `/latest/app` gives `/latest`, `/v2` and `/v2/app`.
 */
function pathsVisitedFor(path) {
    const visited = [];
    let current = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(path).root;
    const pending = path.slice(current.length).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    for (let links = 0, name = pending.shift(); name !== undefined && links < MAX_LINKS; name = pending.shift()) {
        const next = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(current, name);
        visited.push(next);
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
    return visited;
}
/** Returns whether removing `name` would remove `path`, or a folder or link that leads to it. */
function isNeededToReach(name, path) {
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(path).root, ...pathsVisitedFor(path)].some((visited) => (0,_same_file_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameFile */ .Dl)(name, visited));
}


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

/***/ 76635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ ADD_STEPS)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/files/async-fs.ts
var async_fs = __webpack_require__(52466);
// EXTERNAL MODULE: ./.cache/build/files/folders.ts
var folders = __webpack_require__(90205);
// EXTERNAL MODULE: ./.cache/build/files/remove.ts
var remove = __webpack_require__(9318);
// EXTERNAL MODULE: ./.cache/build/files/system-errors.ts
var system_errors = __webpack_require__(5647);
// EXTERNAL MODULE: ./.cache/build/options/resolve.ts
var resolve = __webpack_require__(38417);
// EXTERNAL MODULE: ./.cache/build/options/values.ts
var values = __webpack_require__(75811);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/modes/store/parameters.ts
var parameters = __webpack_require__(63033);
;// CONCATENATED MODULE: ./.cache/build/modes/store/group.ts




const MAX_GROUP_ID = 2 ** 32 - 2;
function orEmpty(read) {
    try {
        return read();
    }
    catch {
        return '';
    }
}
/** Returns what the command prints, or '' if it is not installed or fails. */
function outputOf(command, ...args) {
    return orEmpty(() => (0,external_node_child_process_.execFileSync)(command, args, { encoding: 'utf8', stdio: 'pipe', timeout: 10_000 }));
}
/** Returns a group's ID from text in the form of /etc/group, such as `staff:x:50:`. */
function idIn(groups, name) {
    return groups
        .split('\n')
        .map((line) => line.split(':'))
        .find(([first]) => first === name)?.[2];
}
/**
 * Returns the ID of the group with this name. Node has no call for this, so it tries /etc/group,
 * then `getent`, then macOS's `dscacheutil`. The commands also reach directories such as LDAP.
 */
function lookUp(name) {
    const localGroups = orEmpty(() => (0,external_node_fs_.readFileSync)('/etc/group', 'utf8'));
    return (idIn(localGroups, name) ??
        idIn(outputOf('getent', 'group', '--', name), name) ??
        /^gid: (\d+)$/m.exec(outputOf('dscacheutil', '-q', 'group', '-a', 'name', name))?.[1]);
}
/** Returns the ID of a group that is given by name or by number. */
function groupId(name) {
    if (paths/* IS_WINDOWS */.H8)
        throw (0,parameters/* badParameter */.R$)('write-group is not available on Windows.');
    const id = /^\d+$/.test(name) ? name : lookUp(name);
    if (id !== undefined && Number(id) <= MAX_GROUP_ID)
        return Number(id);
    throw (0,parameters/* badParameter */.R$)(`There is no group ${name}.`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./.cache/build/modes/store/new-folders.ts
/**
 * Creates the folders of an entry. Creating a folder and setting its permissions are two steps, so
 * a kill can come between them. An empty marker file beside the folder covers that time. It tells
 * the next run that sumgate made the folder, since nothing else about a folder could show that.
 */





/** Returns a path such as `store/.sumgate-new-folder-3bfc269594ef6492` for `store/v1`. */
function markerOf(folder) {
    const id = (0,external_node_crypto_.hash)('sha256', (0,external_node_path_.basename)(folder), 'hex').slice(0, 16);
    return (0,external_node_path_.join)((0,external_node_path_.dirname)(folder), `.sumgate-new-folder-${id}`);
}
/** Returns the folders from below the store down to the entry, outermost first. */
function foldersOfEntry({ repo, folder }) {
    const folders = [];
    for (let at = folder; at.length > repo.length && at !== (0,external_node_path_.dirname)(at); at = (0,external_node_path_.dirname)(at)) {
        folders.unshift(at);
    }
    return folders;
}
/** A marker counts only for a real folder, and only if this user made both. */
function isUnfinished(folder) {
    const marker = (0,external_node_fs_.lstatSync)(markerOf(folder), { throwIfNoEntry: false });
    if (!marker)
        return false;
    const stats = (0,external_node_fs_.lstatSync)(folder);
    const user = process.geteuid?.() ?? stats.uid;
    return stats.isDirectory() && marker.isFile() && marker.uid === user && stats.uid === user;
}
/** Returns false if the marker exists already, because another job is at work or was killed. */
function createMarker(folder) {
    try {
        (0,external_node_fs_.writeFileSync)(markerOf(folder), '', { flag: 'wx' });
        return true;
    }
    catch (error) {
        if ((0,external_node_fs_.existsSync)(markerOf(folder)))
            return false;
        throw error;
    }
}
function createFolder(job, folder, setPermissions) {
    let ownsMarker = createMarker(folder);
    try {
        (0,folders/* makeFolders */.w)(folder, (created) => {
            ownsMarker = true;
            job.undo.push(() => (0,external_node_fs_.rmdirSync)(created));
            setPermissions(created);
        });
    }
    finally {
        if (ownsMarker)
            (0,remove/* removeFile */.n)(markerOf(folder));
    }
}
/** Calls `setPermissions` for each folder that it creates, or that a killed run has created. */
function makeEntryFolders(job, setPermissions) {
    for (const folder of foldersOfEntry(job)) {
        if (!(0,external_node_fs_.existsSync)(folder))
            createFolder(job, folder, setPermissions);
        else if (isUnfinished(folder)) {
            setPermissions(folder);
            (0,remove/* removeFile */.n)(markerOf(folder));
        }
    }
}

// EXTERNAL MODULE: ./.cache/build/modes/store/verify-file.ts
var verify_file = __webpack_require__(67299);
;// CONCATENATED MODULE: ./.cache/build/modes/store/add-steps.ts
/**
 * The steps of the mode `add`. The file is copied under a temporary name and verified, and only
 * then gets its name in the store. The names in `ADD_STEPS` are public: they are the report's
 * checks.
 */












const FOLDER_MODE = 0o2775;
const FILE_MODE = 0o664;
function checkWriteGroup(job) {
    const { writeGroup } = job.request;
    if (!(0,resolve/* isEmpty */.Im)(writeGroup))
        job.gid = groupId((0,parameters/* readParameter */.sv)(values/* text */.Qq, writeGroup, 'write-group'));
}
async function checkValidSource(job) {
    job.file = (0,parameters/* absolutePathParameter */.IU)(job, job.request.file, 'file');
    await (0,verify_file/* verifyFile */.AI)(job, job.file, 'source');
}
/** Sets the group and then the mode. Changing the group last could clear the set-group-ID bit. */
function setPermissions({ gid, run }, path, mode, shown = path) {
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
        makeEntryFolders(job, (folder) => setPermissions(job, folder, FOLDER_MODE));
    }
    catch (error) {
        throw (0,system_errors/* writeFailure */.EU)(`create ${job.folder}`, error);
    }
    if (!(0,verify_file/* lstatIfExists */.sM)(`${job.folder}/.`)?.isDirectory()) {
        throw new errors/* Failure */.HR({ code: 'unwritable', message: `${job.folder} is not a folder.` });
    }
    (0,parameters/* requireInsideStore */.v1)(job);
}
/**
 * Returns true if an identical file has the target's name, and false if it is free. Else throws.
 */
async function isAlreadyThere(job) {
    const stats = (0,verify_file/* lstatIfExists */.sM)(job.target);
    if (!stats)
        return false;
    const differs = stats.isFile() ? await (0,verify_file/* difference */.iv)(job, job.target, stats.size) : {};
    if (differs) {
        const what = stats.isFile() ? 'a different file' : (0,verify_file/* describeKind */.SB)(stats);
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
    job.undo.push(() => (0,remove/* removeFile */.n)(copy));
    try {
        // A copy-on-write clone is instant, where the file system supports it.
        const cloneOnly = external_node_fs_.constants.COPYFILE_EXCL | external_node_fs_.constants.COPYFILE_FICLONE_FORCE;
        const cloned = await async_fs/* copyFile */.m3(job.file, copy, cloneOnly).then(() => true, () => false);
        if (cloned)
            await (0,folders/* flush */.b)(copy);
        else
            await disk.stream(job.file, (chunks) => writer.createFile(copy, chunks, 0o600));
        setPermissions(job, copy, FILE_MODE, job.target);
    }
    catch (error) {
        signal.throwIfAborted();
        throw (0,system_errors/* writeFailure */.EU)(`copy to ${job.target}`, error);
    }
}
/** Compares the copy with the source and, if they agree, gives it its final name. */
async function checkCopyTarget(job) {
    const { copy, target } = job;
    if (copy === undefined)
        return;
    const expected = await (0,verify_file/* customDigest */.CD)(job, job.file);
    const actual = await (0,verify_file/* customDigest */.CD)(job, copy);
    const differs = (await (0,verify_file/* difference */.iv)(job, copy, (0,verify_file/* lstatIfExists */.sM)(copy)?.size ?? -1)) ??
        (actual === expected ? undefined : { expected, actual });
    if (differs) {
        const message = 'The copy differs from the source, and was discarded.';
        const hint = 'The source changed while it was copied, or the store’s disk is failing.';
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
    // The caller may delete the source next, so the new name must survive a power cut too.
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

/***/ 84326:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   add: () => (/* binding */ add)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(930);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94396);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23627);
/* harmony import */ var _select_pattern_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43339);
/* harmony import */ var _run_first_steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24750);
/* harmony import */ var _add_steps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76635);
/* harmony import */ var _each_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34679);
/** The mode `add`: copies files into a store, and verifies each copy. */








/**
 * Deselects the files in the store. If a selected folder contains the store, a second run would
 * otherwise add what the first one stored.
 */
function leaveOutStore({ settings, tree, findings }, selection) {
    const stores = tree.pathsToFolder(tree.pathOf(`${settings.repoDir}/${settings.entry ?? ''}`));
    for (const { path, pattern } of selection.files.values()) {
        if (!stores.some((store) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(store, path) && (0,_select_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .belowRoot */ .I)(pattern, store)))
            continue;
        selection.files.delete(path);
        findings.leftOutOwn(path);
    }
}
async function add(run) {
    const { files = [], asFile, fileSize } = run.settings;
    const selection = await (0,_run_first_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .selectFiles */ .AL)(run, files, { anyCase: true });
    (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .leaveOut */ .ov)(selection);
    leaveOutStore(run, selection);
    if ((asFile !== undefined || fileSize !== undefined) && selection.files.size > 1) {
        const input = asFile === undefined ? 'file-size' : 'as-file';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${input} needs exactly one file, but files gives ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(selection.files.size, 'file')}.`);
    }
    const byName = new Map();
    for (const path of selection.files.keys()) {
        // Files with the same base name conflict. Two paths are enough to name another one for each.
        byName.set((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path), [...(byName.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path)) ?? []), path].slice(0, 2));
    }
    await (0,_each_file_js__WEBPACK_IMPORTED_MODULE_7__/* .runForEach */ .o)(run, selection, {
        steps: _add_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .ADD_STEPS */ .y,
        conflictOf: (path) => byName.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path))?.find((other) => other !== path),
        written: (job) => job.copy && job.target
    });
}


/***/ }),

/***/ 34679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ runForEach)
/* harmony export */ });
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53789);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94396);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23627);
/* harmony import */ var _run_inline_checksums_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6684);
/* harmony import */ var _run_batches_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38810);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20550);






/** Returns an absolute path as the report shows it: relative, if it is in the working directory. */
function shownAbsolute({ root }, path) {
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .containsPath */ .p9)(root, path) ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathFrom */ .Iw)(root, '.', path) : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withSlashes */ .sq)(path);
}
async function runForEach(run, selection, mode) {
    const { settings, report, meter } = run;
    const expectedByPath = await (0,_run_inline_checksums_js__WEBPACK_IMPORTED_MODULE_3__/* .readInlineChecksums */ .Y)(run, selection);
    if (!expectedByPath)
        return;
    for (const pattern of selection.unmatched())
        run.findings.error((0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__/* .noMatch */ .lX)(run.tree, pattern));
    const processBatch = async (batch) => {
        const rows = [];
        const done = meter.files;
        for (const { path, kind, named } of batch) {
            run.signal.throwIfAborted();
            if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
                rows.push((0,_core_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .rowOf */ .OB)(path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .failed */ .gz)('readable', kind)]));
                continue;
            }
            const job = (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .newJob */ .i)(run, {
                ...settings,
                file: run.disk.absolute(path),
                repo: settings.repoDir,
                expected: settings.checksums === undefined ? undefined : (expectedByPath.get(path) ?? null),
                conflictsWith: mode.conflictOf?.(path)
            });
            const checks = await (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .runSteps */ .r)(mode.steps, job);
            const row = (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .rowOf */ .OB)(path, checks, job.content);
            if (job.target)
                row.target = shownAbsolute(run, job.target);
            if (job.notes.length > 0)
                row.notes = job.notes;
            const written = row.status === 'passed' && mode.written(job);
            if (written)
                report.written.push(shownAbsolute(run, written));
            meter.files = done + rows.push(row);
            if (run.pacer.shouldYield)
                await run.pacer.yieldToEventLoop();
        }
        return rows;
    };
    const shown = ({ path }) => selection.displayPath(path);
    await (0,_run_batches_js__WEBPACK_IMPORTED_MODULE_4__/* .checkInBatches */ .u)(run, [...selection.files.values()], { shown, oneByOne: true }, processBatch);
}


/***/ }),

/***/ 74119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ LINK_STEPS)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41155);
/* harmony import */ var _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52466);
/* harmony import */ var _files_path_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1581);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94396);
/* harmony import */ var _files_same_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94351);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5647);
/* harmony import */ var _options_inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19496);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38417);
/* harmony import */ var _parameters_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(63033);
/* harmony import */ var _files_visited_paths_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32547);
/* harmony import */ var _verify_file_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(67299);












function warn({ run, file }, message) {
    run.findings.warn({ code: 'exists', message, file: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathFrom */ .Iw)(run.root, '.', file) });
}
function checkFile(job) {
    job.file = (0,_parameters_js__WEBPACK_IMPORTED_MODULE_9__/* .absolutePathParameter */ .IU)(job, job.request.file, 'file');
    const fault = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_3__/* .whyPathFails */ .P)('dir', (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_3__/* .inspect */ .Nn)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(job.file)));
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
/** Returns the plan for an identical file or a link that is already right, otherwise undefined. */
async function duplicatePlan(job, existing) {
    const { file, target } = job;
    if (existing.isFile()) {
        return (await (0,_verify_file_js__WEBPACK_IMPORTED_MODULE_11__/* .difference */ .iv)(job, file, existing.size)) ? undefined : 'replace-duplicate';
    }
    const leadsToFile = existing.isSymbolicLink() && (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_3__/* .inspect */ .Nn)(file).target === 'file';
    return leadsToFile && (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(file) === (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(target) ? 'keep' : undefined;
}
async function checkExists(job) {
    const { file, target, onExists = 'error', run } = job;
    const refuse = (message, hint) => {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'exists', message, ...(hint && { hint }) });
    };
    const existing = (job.existing = (0,_verify_file_js__WEBPACK_IMPORTED_MODULE_11__/* .lstatIfExists */ .sM)(file));
    job.plan = 'create';
    if (!existing)
        return;
    if ((0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameEntry */ .TR)(file, target))
        refuse('This is the target itself, which is never replaced.');
    job.plan = job.duplicateOk ? await duplicatePlan(job, existing) : undefined;
    if (job.plan)
        return;
    const taken = `The name is taken by ${(0,_verify_file_js__WEBPACK_IMPORTED_MODULE_11__/* .describeKind */ .SB)(existing)}.`;
    if (onExists === 'skip') {
        job.plan = 'skip';
        // The file that keeps the name was not checked, so its row must not show the target's digest.
        job.content = undefined;
        return warn(job, `${taken} It was left as it is, and no link was made.`);
    }
    if (onExists === 'error')
        refuse(taken, 'on-exists can skip it, back it up or replace it.');
    if (onExists.endsWith('-file') && !existing.isFile()) {
        refuse(`${taken} ${onExists} applies only to regular files.`);
    }
    if (!existing.isFile()) {
        if ((0,_files_visited_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .isNeededToReach */ .m)(file, target))
            refuse('It holds the target, so it is never replaced.');
        if ([run.root, process.cwd()].some((folder) => (0,_files_visited_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .isNeededToReach */ .m)(file, folder))) {
            refuse('It is or holds the working directory, so it is never replaced.');
        }
    }
    job.plan = onExists.startsWith('backup') ? 'backup' : 'replace';
}
/**
 * Returns the path to store in the link: relative if both ends are in the working directory,
 * otherwise absolute. The OS resolves a relative link from its real folder, so real paths are used.
 */
function linkText({ run, file, target }) {
    const [root, folder, real] = [run.root, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file), target].map((path) => (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(path));
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .containsPath */ .p9)(root, folder) && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .containsPath */ .p9)(root, real) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, real) : target;
}
/** Creates the link and reads it back, because some mounts report success without making one. */
async function makeLink(job, path) {
    await _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__/* .symlink */ .YN(linkText(job), path, 'file');
    const { isLink, target } = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_3__/* .inspect */ .Nn)(path);
    if (isLink && target === 'file' && (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameEntry */ .TR)((0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(path), (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(job.target)))
        return;
    if (isLink)
        await _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__/* .unlink */ .y1(path);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({
        code: 'unwritable',
        message: `Cannot make the link: the system reported success, but ${isLink ? 'the link did not lead to the target' : 'made none'}.`,
        hint: 'This file system may have no symbolic links.'
    });
}
/**
 * Gives what has the link's name another name, adding `.bak` until one is free. A file is
 * hard-linked if possible, so that its old name never stands empty. Anything else is `moved`.
 */
async function backUp({ file, existing, run: { writer } }, firstChoice) {
    for (let path = firstChoice;; path += '.bak') {
        if ((0,_verify_file_js__WEBPACK_IMPORTED_MODULE_11__/* .lstatIfExists */ .sM)(path))
            continue;
        try {
            if (existing?.isFile())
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
/**
 * Replaces what has the link's name. The link is made under a temporary name first, so that nothing
 * is touched if it cannot be made.
 */
async function replaceWithLink(job, temporary) {
    const { file, plan, existing } = job;
    const { writer } = job.run;
    await makeLink(job, temporary);
    if (plan !== 'backup' && !existing?.isDirectory())
        return writer.rename(temporary, file);
    const oldName = plan === 'backup' ? `${file}.bak` : temporary.replace(/\.tmp$/, '.old');
    const backup = await backUp(job, oldName);
    try {
        await writer.rename(temporary, file);
    }
    catch (error) {
        await (backup.moved ? writer.rename(backup.path, file) : _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__/* .unlink */ .y1(backup.path));
        throw error;
    }
    if (plan === 'backup')
        return warn(job, `What had this name is now ${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(backup.path)}.`);
    await _files_async_fs_js__WEBPACK_IMPORTED_MODULE_2__.rm(backup.path, { recursive: true }).catch((error) => {
        warn(job, `The old folder remains as ${backup.path}: ${(0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .causeOf */ .rl)(error)}.`);
    });
}
async function createLink(job) {
    const { file, plan, existing, run } = job;
    if (plan === 'skip')
        return 'skipped';
    if (plan === 'keep')
        return void job.notes.push('The link was already there.');
    try {
        if (plan === 'create')
            await makeLink(job, file);
        else
            await run.writer.withTemporary(file, (temporary) => replaceWithLink(job, temporary));
    }
    catch (error) {
        throw (0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .writeFailure */ .EU)('make the link', error);
    }
    if (plan === 'replace-duplicate')
        job.notes.push('An identical file was replaced by the link.');
    if (plan === 'replace' && existing) {
        warn(job, `The link replaced ${(0,_verify_file_js__WEBPACK_IMPORTED_MODULE_11__/* .describeKind */ .SB)(existing)} of this name.`);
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
    ['checkTarget', (job) => (0,_verify_file_js__WEBPACK_IMPORTED_MODULE_11__/* .verifyFile */ .AI)(job, job.target, 'target')],
    ['checkExists', checkExists],
    ['createLink', createLink]
];


/***/ }),

/***/ 43701:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   link: () => (/* binding */ link)
/* harmony export */ });
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23627);
/* harmony import */ var _run_first_steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24750);
/* harmony import */ var _each_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34679);
/* harmony import */ var _link_steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74119);
/** The mode `link`: makes symbolic links to files in a store. */




async function link(run) {
    const selection = await (0,_run_first_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .selectFiles */ .AL)(run, run.settings.files ?? [], {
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

/***/ 82312:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   STEPS: () => (/* binding */ STEPS),
/* harmony export */   runOne: () => (/* binding */ runOne)
/* harmony export */ });
/* harmony import */ var _add_steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76635);
/* harmony import */ var _link_steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74119);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20550);



const STEPS = { add: _add_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .ADD_STEPS */ .y, link: _link_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .LINK_STEPS */ .j };
/** Returns the checks of adding or linking one file, for the library's `addFile` and `linkTo`. */
function runOne(run, request) {
    return (0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .runSteps */ .r)(STEPS[run.settings.mode === 'add' ? 'add' : 'link'], (0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .newJob */ .i)(run, request));
}


/***/ }),

/***/ 63033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IU: () => (/* binding */ absolutePathParameter),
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
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87982);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41155);
/* harmony import */ var _files_path_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1581);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94396);
/* harmony import */ var _files_same_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94351);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85099);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38417);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(75811);
/* harmony import */ var _run_compare_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4093);
/** The `checkParam` steps that add and link share. */











function badParameter(message) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR({ code: 'bad-parameter', message });
}
/** Returns the value as `read` gives it. A wrong value fails this file only, as `bad-parameter`. */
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
/** Returns the absolute path that a parameter names. */
function absolutePathParameter({ run }, raw, name) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(run.disk.absolute((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .pathFrom */ .Iw)(run.root, '.', pathParameter(raw, name))));
}
function checkRepo(job) {
    const { repo } = job.request;
    job.repo = absolutePathParameter(job, (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(repo) ? '.' : repo, 'repo-dir');
    const fault = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_4__/* .whyPathFails */ .P)('dir', (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_4__/* .inspect */ .Nn)(job.repo));
    if (fault)
        throw badParameter(`The store ${job.repo} cannot be used. ${fault}`);
}
function checkEntry(job) {
    const { entry } = job.request;
    const text = (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(entry) ? '' : pathParameter(entry, 'entry');
    const segments = text.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.');
    job.folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job.repo, ...segments);
    if (!(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .containsPath */ .p9)(job.repo, job.folder) || (_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .IS_WINDOWS */ .H8 && text.includes(':'))) {
        throw badParameter(`entry ${text} leads outside the store.`);
    }
    requireInsideStore(job);
}
/**
 * Throws if a link in the entry's path is broken or leads out of the store. Parts that do not exist
 * yet are safe, because they will be created as real folders.
 */
function requireInsideStore({ repo, folder, request }) {
    const store = (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(repo);
    for (let path = folder; path !== repo && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .containsPath */ .p9)(repo, path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, '..')) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)) {
            if ((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .containsPath */ .p9)(store, (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(path)))
                continue;
        }
        else if (!isLink(path))
            continue;
        throw badParameter(`entry ${String(request.entry)} leads outside the store through the link at or above ${path}.`);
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
    const { asFile, file, conflictsWith } = job.request;
    const name = (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(asFile)
        ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(typeof file === 'string' ? file : '')
        : pathParameter(asFile, 'as-file');
    const hasFolder = (_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .IS_WINDOWS */ .H8 ? /[\\/:]/ : /[\\/]/).test(name);
    if (!(0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(asFile) && (hasFolder || name === '.' || name === '..')) {
        throw badParameter(`as-file ${name} must be a plain base name. Folders go in entry.`);
    }
    job.target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job.folder, name);
    if (conflictsWith === undefined)
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR({
        code: 'conflict',
        message: `${conflictsWith} would be stored under the same name, ${name}.`
    });
}
/** Reads the expected digests, and the algorithm or function that computes them, into the job. */
function checkChecksumFunc(job) {
    const { checksum, checksumFunc, expected } = job.request;
    if (expected === null) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR({ code: 'unlisted', message: 'checksums has no digest for this file.' });
    }
    if (expected?.length) {
        const [fault] = [
            ...(0,_run_compare_js__WEBPACK_IMPORTED_MODULE_10__/* .findConflicts */ .Nk)(expected),
            ...(0,_run_compare_js__WEBPACK_IMPORTED_MODULE_10__/* .findAbsentAlgorithms */ .$L)(expected, job.run.settings.algorithm)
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
        job.checksumFunction = checksumFunc;
        return;
    }
    const algorithm = (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .isEmpty */ .Im)(checksumFunc)
        ? undefined
        : readParameter((0,_options_values_js__WEBPACK_IMPORTED_MODULE_9__/* .choice */ .Yq)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .ALGORITHMS */ .TM), checksumFunc, 'checksumFunc');
    if (typeof checksum !== 'string')
        return;
    const digest = (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_7__/* .readDigest */ .rP)(checksum.trim(), algorithm);
    // A malformed digest is kept as it is, so that the comparison reports it as a mismatch.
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

/***/ 20550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ newJob),
/* harmony export */   r: () => (/* binding */ runSteps)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53789);
/** The modes add and link are each a list of named steps, which run until one fails. */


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
/**
 * Returns one check for each step. After a failure, the remaining steps are skipped. A last check,
 * `unexpectedError`, fails if a step threw anything but a `Failure`.
 */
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
                // A folder that this job made stays if another job has put something into it.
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


/***/ }),

/***/ 67299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AI: () => (/* binding */ verifyFile),
/* harmony export */   CD: () => (/* binding */ customDigest),
/* harmony export */   SB: () => (/* binding */ describeKind),
/* harmony export */   iv: () => (/* binding */ difference),
/* harmony export */   sM: () => (/* binding */ lstatIfExists)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41155);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53789);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5647);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71778);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38417);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75811);
/* harmony import */ var _run_compare_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4093);
/* harmony import */ var _parameters_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(63033);
/** Reading and comparing files for add and link. */









function lstatIfExists(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch (error) {
        if ((0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbsence */ .Md)(error))
            return undefined;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR((0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .readFinding */ .Gd)(error));
    }
}
function describeKind(stats) {
    if (stats.isSymbolicLink())
        return 'a link';
    return stats.isFile() ? 'a file' : stats.isDirectory() ? 'a folder' : 'a special file';
}
async function hashPath(job, path, algorithms) {
    const result = (await job.run.disk.hash([{ path, algorithms }]))[0];
    if ((0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_4__/* .isContent */ .a)(result))
        return result;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(result);
}
async function customDigest({ checksumFunction }, path) {
    if (!checksumFunction)
        return undefined;
    const digest = await checksumFunction(path);
    if (typeof digest === 'string' && digest !== '')
        return digest;
    throw (0,_parameters_js__WEBPACK_IMPORTED_MODULE_8__/* .badParameter */ .R$)('checksumFunc did not return a digest.');
}
function failWith(check) {
    const { code = 'mismatch', message = '', expected, actual, hint } = check;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code, message, expected, actual, ...(hint && { hint }) });
}
/**
 * Throws unless `path` is a regular file with the expected size and digests. Sets `job.content`.
 */
async function verifyFile(job, path, role) {
    const { fileSize, checksum } = job.request;
    const stats = lstatIfExists(path);
    if (!stats)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'missing', message: `The ${role} ${path} does not exist.` });
    if (!stats.isFile()) {
        const message = `The ${role} must be a real file, but ${path} is ${describeKind(stats)}.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'not-a-file', message });
    }
    const wantedSize = (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_5__/* .isEmpty */ .Im)(fileSize) ? undefined : (0,_parameters_js__WEBPACK_IMPORTED_MODULE_8__/* .readParameter */ .sv)(_options_values_js__WEBPACK_IMPORTED_MODULE_6__/* .byteCount */ .GJ, fileSize, 'file-size');
    const requireSize = (size) => {
        if (wantedSize !== undefined && size !== wantedSize)
            failWith((0,_run_compare_js__WEBPACK_IMPORTED_MODULE_7__/* .compareSize */ .HP)(wantedSize, size));
    };
    requireSize(stats.size);
    // SHA-256 is always computed, because a weaker algorithm must not make two files identical.
    const asked = [...(job.run.settings.algorithm ?? []), ...(0,_run_compare_js__WEBPACK_IMPORTED_MODULE_7__/* .algorithmsOf */ .w2)(job.expected)];
    job.content = await hashPath(job, path, [...new Set([...asked, 'sha256'])]);
    requireSize(job.content.size);
    const mismatch = (0,_run_compare_js__WEBPACK_IMPORTED_MODULE_7__/* .compareContent */ .TH)(job.expected, job.content).find(_core_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailed */ .Ix);
    if (mismatch)
        failWith(mismatch);
    const actual = typeof checksum === 'string' ? await customDigest(job, path) : undefined;
    if (actual !== undefined && actual !== checksum) {
        const message = 'The digest from checksumFunc does not match.';
        failWith({ name: 'checksum', status: 'failed', message, expected: String(checksum), actual });
    }
}
/**
 * Returns how a file differs from the one that `verifyFile` read, or undefined if it is identical.
 */
async function difference(job, path, size) {
    const verified = job.content;
    if (size !== verified.size)
        return { expected: `${verified.size} bytes`, actual: `${size} bytes` };
    const { sha256: expected = '' } = verified.digests;
    const { sha256: actual = '' } = (await hashPath(job, path, ['sha256'])).digests;
    return actual === expected ? undefined : { expected, actual };
}


/***/ }),

/***/ 19496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.f2r),
/* harmony export */   Ip: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CGy),
/* harmony export */   mc: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gt0)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 38417:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Im: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.fcC),
/* harmony export */   uP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.n2I)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 75811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.FUi),
/* harmony export */   Jk: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.A70),
/* harmony export */   Qq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.rEu),
/* harmony export */   Yq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Jvc)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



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

/***/ 43339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.V3u),
/* harmony export */   I: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.B0w),
/* harmony export */   hU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.SmQ)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
