export const id = 9657;
export const ids = [9657,6794];
export const modules = {

/***/ 46418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hnm)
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

/***/ 95541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JW: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.wfT),
/* harmony export */   iZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Jn_)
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

/***/ 15755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   guardDownloads: () => (/* binding */ guardDownloads)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4881);
/* harmony import */ var _files_path_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1581);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94396);
/* harmony import */ var _files_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95541);
/* harmony import */ var _files_same_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94351);
/* harmony import */ var _files_visited_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32547);
/* harmony import */ var _options_url_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21796);
/* harmony import */ var _select_pattern_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43339);
/* harmony import */ var _overwrite_guard_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53106);
/**
 * Keeps `save-to` from writing where it would do harm. A download can have any content, and someone
 * else chose its name, so only its destination is tested. It must not land in `.git`, or replace a
 * file that the next run would read as an input, such as the public key.
 */










/** The characters that HFS+ ignores when it compares names. */
const IGNORABLE = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
/** Matches `.git` in a path, and what NTFS takes for it: `.git.`, `git~1` and `.git::$DATA`. */
const GIT = /(?:^|[/\\])(?:\.git|git~\d+)[. ]*(?:$|[/\\:])/i;
const HINT = 'Leave it out with a ! line in files, or give save-to a folder of its own.';
/** Returns a form in which paths are equal if some file system would treat them as the same. */
function normalizeForComparison(path) {
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .composed */ .p4)(path).replace(IGNORABLE, '').toLowerCase();
}
/**
 * Returns each line of the inputs that may be a path, with its input's name. It includes the places
 * where a checksum file's signature would be looked for, and omits URLs and armored keys.
 */
function linesOfInputs({ settings }) {
    const { checksumsFile = [], publicKey = [], signature, trustedRoot, reportFile } = settings;
    const lists = checksumsFile.map((line) => line.trim()).filter((line) => !line.startsWith('!'));
    const suffixes = [
        ..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNATURE_SUFFIXES */ .tX,
        ..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLE_SUFFIXES */ .jS,
        ...(settings.signer ? _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .CERTIFICATE_SUFFIXES */ .Ud : [])
    ];
    const signed = [...lists, ...(signature?.endsWith('.sig') ? [signature.slice(0, -4)] : [])];
    return Object.entries({
        'checksums-file': lists,
        signature: [signature, ...signed.flatMap((stem) => suffixes.map((suffix) => stem + suffix))],
        'public-key': publicKey.flatMap((value) => value.replace(/-----BEGIN [^]*?-----END .*/g, '').split('\n')),
        'trusted-root': [trustedRoot === 'latest' ? undefined : trustedRoot],
        'report-file': [reportFile]
    }).flatMap(([input, lines]) => lines.flatMap((line) => (line?.trim() && !(0,_options_url_js__WEBPACK_IMPORTED_MODULE_7__/* .isUrl */ .gU)(line) ? [[input, line.trim()]] : [])));
}
/**
 * Returns the path that saving `name` would replace, and whether it is in `.git`. Saving follows no
 * link below the folder, so if the path passes through one, that link is what gets replaced.
 */
function replacedBy(folder, name) {
    let entry = folder;
    let isGit = false;
    for (const segment of name.split('/')) {
        const git = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(entry, '.git');
        entry = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(entry, segment);
        const { isLink, target } = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_2__/* .inspect */ .Nn)(entry);
        isGit ||= target !== 'nothing' && (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameFile */ .Dl)(entry, (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .nearestRealPath */ .ep)(git));
        if (isLink)
            break;
    }
    return { entry, isGit };
}
/** Returns the guard for downloads into `saveTo`. */
async function guardDownloads(run, saveTo) {
    const { disk, localTree: tree, root } = run;
    const inputs = [];
    const globs = [];
    for (const [input, line] of linesOfInputs(run)) {
        const pattern = await (0,_select_pattern_js__WEBPACK_IMPORTED_MODULE_8__/* .parsePattern */ .EY)(tree, line);
        if (!pattern || pattern.excludes)
            continue;
        const path = disk.absolute(tree.realSpelling(pattern.root));
        inputs.push({ input, traversed: (0,_files_visited_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .pathsVisitedFor */ .a)(path) });
        if (pattern.wildcards || disk.kindAt(pattern.root) === 'folder') {
            globs.push({
                input,
                pattern: { ...pattern, ignoresCase: true },
                realRoot: (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .nearestRealPath */ .ep)(path)
            });
        }
    }
    return (name) => {
        const shown = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)(saveTo, name);
        const folder = (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .nearestRealPath */ .ep)(disk.absolute(saveTo));
        const destination = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name);
        const { entry, isGit } = replacedBy(folder, name);
        const fromRoot = (0,_files_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)((0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .nearestRealPath */ .ep)(root), destination);
        if (isGit || [shown, fromRoot].some((path) => GIT.test(normalizeForComparison(path)))) {
            throw (0,_overwrite_guard_js__WEBPACK_IMPORTED_MODULE_9__/* .cannotWrite */ .z)(shown, 'it would be among git’s own files, in .git', HINT);
        }
        const exists = (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_2__/* .inspect */ .Nn)(entry).target !== 'nothing' || (0,_files_path_state_js__WEBPACK_IMPORTED_MODULE_2__/* .inspect */ .Nn)(entry).isLink;
        const replacesInput = ({ traversed: traversed }) => exists
            ? traversed.some((passed) => (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameFile */ .Dl)(entry, passed))
            : normalizeForComparison(traversed.at(-1) ?? '') === normalizeForComparison(destination);
        const taken = inputs.find(replacesInput) ??
            globs.find(({ pattern, realRoot }) => (0,_select_pattern_js__WEBPACK_IMPORTED_MODULE_8__/* .covers */ .hU)(pattern, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)(pattern.root, (0,_files_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(realRoot, destination))));
        if (taken) {
            throw (0,_overwrite_guard_js__WEBPACK_IMPORTED_MODULE_9__/* .cannotWrite */ .z)(shown, `it would take the place of this run’s ${taken.input}`, HINT);
        }
    };
}


/***/ }),

/***/ 53106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkOverwrite: () => (/* binding */ checkOverwrite),
/* harmony export */   z: () => (/* binding */ cannotWrite)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5647);
/* harmony import */ var _sources_sniff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52629);
/** The overwrite guard, which keeps sumgate's own output from replacing a user's file. */



function cannotWrite(shown, why, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'unwritable', message: `Cannot write ${shown}: ${why}.`, hint });
}
/**
 * Throws a `Failure` if writing a list, sidecar, `.meta` file, signature or report would destroy a
 * file of another kind. For example, `checksums-file: app.zip` must not replace the archive.
 * `hashed` are the files that this run describes. Call it before anything is written.
 */
async function checkOverwrite(run, write, hashed) {
    const { disk, localTree, writer } = run;
    const { path, shown, form } = write;
    // The writer itself refuses a folder or a special file.
    if (disk.kindAt(path) !== 'file')
        return;
    const isHashed = run.tree === localTree && hashed?.files.has(localTree.realSpelling(path));
    let why;
    let hint;
    try {
        // A name such as SHA256SUMS normally allows any text to be replaced. It does not if the user
        // selected that file for hashing.
        const replacement = isHashed ? { ...write, name: undefined } : write;
        const loss = await writer.retryWhileLocked(() => (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_2__/* .contentLostAt */ .ZI)(disk, path, replacement), _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isLockFailure */ ._c);
        why = loss && `it holds ${loss}, and would be lost`;
    }
    catch (error) {
        const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        if (finding.code !== 'missing')
            why = 'it cannot be read, so it may hold anything';
        hint = finding.hint;
    }
    if (why === undefined)
        return;
    const otherwise = form === 'meta' ? 'leave its file out of files' : 'choose another name';
    throw cannotWrite(shown, why, hint ?? `If it is not needed, delete it first. Otherwise ${otherwise}.`);
}


/***/ }),

/***/ 21796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.kht),
/* harmony export */   OZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aaC),
/* harmony export */   gU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ItA)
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



/***/ }),

/***/ 64862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Saving: () => (/* binding */ Saving)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/files/async-fs.ts
var async_fs = __webpack_require__(52466);
// EXTERNAL MODULE: ./.cache/build/files/folders.ts
var folders = __webpack_require__(90205);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var files_paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/files/permissions.ts


// EXTERNAL MODULE: ./.cache/build/files/remove.ts
var remove = __webpack_require__(9318);
// EXTERNAL MODULE: ./.cache/build/files/system-errors.ts
var system_errors = __webpack_require__(5647);
;// CONCATENATED MODULE: ./.cache/build/sources/case-index.ts


;// CONCATENATED MODULE: ./.cache/build/core/windows-names.ts


;// CONCATENATED MODULE: ./.cache/build/files/atomic.ts


;// CONCATENATED MODULE: ./.cache/build/sources/saving/destinations.ts
/** Checks where a download would go below `save-to`, and whether anything is in its way. */








function lstatIfExists(path) {
    try {
        return (0,external_node_fs_.lstatSync)(path);
    }
    catch (error) {
        if ((0,system_errors/* isAbsence */.Md)(error))
            return undefined;
        throw error;
    }
}
/**
 * Returns what exists at `path` below `folder`. Links are never followed, since saving replaces
 * them. Throws a `Failure` if the name is not allowed or something else is in the way, such as a
 * folder where the file should go. `shown` is the path for messages.
 */
function inspectDestination(folder, path, shown) {
    if ((0,files_paths/* isOutside */._K)(path) || (0,start_up/* m29_isTemporary */.BiM)(path) || path.split('/').some(start_up/* m14_isInvalidOnWindows */.hET)) {
        throw new errors/* Failure */.HR({
            code: 'bad-name',
            message: 'A file with this name cannot be saved in save-to.'
        });
    }
    const names = path.split('/');
    let nearestFolder = folder;
    for (const [index, name] of names.entries()) {
        const entry = lstatIfExists((0,external_node_path_.join)(nearestFolder, name));
        if (!entry || entry.isSymbolicLink())
            break;
        const isLast = index === names.length - 1;
        if (isLast && entry.isFile())
            return { nearestFolder, replaced: entry };
        if (isLast || !entry.isDirectory()) {
            const what = entry.isDirectory() ? 'a folder' : entry.isFile() ? 'a file' : 'a special file';
            throw new errors/* Failure */.HR({
                code: 'unwritable',
                message: `Cannot write ${shown}: ${what} called ${name} is in the way.`
            });
        }
        nearestFolder = (0,external_node_path_.join)(nearestFolder, name);
    }
    return { nearestFolder };
}
/**
 * Whether a folder's file system ignores case. The test creates `temporary`, an unused path in it.
 */
function ignoresCase(temporary) {
    (0,external_node_fs_.writeFileSync)(temporary, '', { flag: 'wx' });
    try {
        return (0,external_node_fs_.existsSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(temporary), (0,external_node_path_.basename)(temporary).toUpperCase()));
    }
    finally {
        (0,remove/* removeFile */.n)(temporary);
    }
}
/**
 * Returns a map from each path that cannot be saved to the path that it conflicts with. Two paths
 * conflict if they have the same key (`A.zip` and `a.zip` where case is ignored), or if one needs
 * the other's name for a folder (`a` and `a/b`).
 */
function findNameConflicts(paths, keyOf) {
    const pathsByKey = new Map();
    const conflicts = new Map();
    const addConflict = (path, other) => {
        if (other !== undefined)
            conflicts.set(path, other).set(other, path);
    };
    for (const path of paths) {
        addConflict(path, pathsByKey.get(keyOf(path)));
        pathsByKey.set(keyOf(path), path);
    }
    for (const [key, path] of pathsByKey) {
        for (let above = (0,files_paths/* folderOf */.yS)(key); !(0,files_paths/* isOutside */._K)(key) && above !== '.'; above = (0,files_paths/* folderOf */.yS)(above)) {
            addConflict(path, pathsByKey.get(above));
        }
    }
    return conflicts;
}

;// CONCATENATED MODULE: ./.cache/build/sources/saving/placement.ts




/**
 * Moves downloads to their final names. Until `discardBackups` is called, `undo` can restore
 * whatever had those names before.
 */
class Placement {
    writer;
    undoSteps = [];
    backups = [];
    constructor(writer) {
        this.writer = writer;
    }
    recordNewFolder(folder) {
        this.undoSteps.push(() => (0,external_node_fs_.rmdirSync)(folder));
    }
    /** Sets the mode of a file that is in place already. `shown` is its path for messages. */
    changeMode(file, mode, shown) {
        const before = (lstatIfExists(file)?.mode ?? mode) & 0o7777;
        if (before === mode)
            return;
        this.undoSteps.push(() => (0,external_node_fs_.chmodSync)(file, before));
        this.writer.setMode(file, mode, shown);
    }
    async place(temporary, folder, path) {
        let at = folder;
        for (const name of path.split('/').slice(0, -1))
            this.makeRealFolder((at = (0,external_node_path_.join)(at, name)));
        const destination = (0,external_node_path_.join)(folder, path);
        const restore = this.backUp(destination);
        await this.writer.rename(temporary, destination);
        this.undoSteps.push(restore);
    }
    /**
     * Undoes the steps in reverse order. It continues after an error, to restore as much as possible.
     */
    async undo() {
        for (const step of this.undoSteps.splice(0).reverse()) {
            try {
                await step();
            }
            catch {
                // For example, another job has put a file into a folder that this run created.
            }
        }
        this.discardBackups();
    }
    discardBackups() {
        this.undoSteps.length = 0;
        for (const backup of this.backups.splice(0))
            (0,remove/* removeFile */.n)(backup);
    }
    /** Creates a folder. A link in its place is replaced, so that nothing is written through it. */
    makeRealFolder(folder) {
        const entry = lstatIfExists(folder);
        if (entry?.isDirectory())
            return;
        if (entry?.isSymbolicLink()) {
            const linkTarget = (0,external_node_fs_.readlinkSync)(folder);
            (0,external_node_fs_.unlinkSync)(folder);
            this.undoSteps.push(() => (0,external_node_fs_.symlinkSync)(linkTarget, folder, 'dir'));
        }
        (0,external_node_fs_.mkdirSync)(folder);
        this.recordNewFolder(folder);
    }
    /**
     * Returns a function that restores what is at `destination` now. The backup is a hard link, or a
     * copy of a symbolic link, so the original keeps its name until it is replaced, and killing the
     * process loses nothing.
     */
    backUp(destination) {
        const entry = lstatIfExists(destination);
        if (!entry)
            return () => (0,external_node_fs_.unlinkSync)(destination);
        const backup = this.writer.temporaryBeside(destination);
        try {
            if (entry.isSymbolicLink())
                (0,external_node_fs_.symlinkSync)((0,external_node_fs_.readlinkSync)(destination), backup);
            else
                (0,external_node_fs_.linkSync)(destination, backup);
        }
        catch {
            // This file system has no hard links, so there is no backup. An undo leaves the verified
            // file.
            return () => { };
        }
        this.backups.push(backup);
        return () => this.writer.rename(backup, destination);
    }
}

;// CONCATENATED MODULE: ./.cache/build/sources/saving/saving.ts












const EXECUTABLE_MODE = 0o755;
/**
 * Implements `save-to`. Downloads are kept under temporary names, and get their real names only
 * after the whole run has passed.
 */
class Saving {
    displayFolder;
    disk;
    writer;
    guard;
    options;
    folder;
    placement;
    wanted = new Set();
    conflicts = new Map();
    /** The temporary file of each complete download, by its path in the source. */
    staged = new Map();
    /** The files that are read from `save-to` instead of being downloaded. */
    reused = new Set();
    constructor(
    /** The `save-to` folder as the report shows it. */
    displayFolder, disk, writer, 
    /** Throws a `Failure` if a download must not be saved under this path. */
    guard, options) {
        this.displayFolder = displayFolder;
        this.disk = disk;
        this.writer = writer;
        this.guard = guard;
        this.options = options;
        this.folder = disk.absolute(displayFolder);
        this.placement = new Placement(writer);
    }
    /** Creates the folder, and records which files are to be saved if they pass. */
    prepare(paths) {
        try {
            (0,folders/* makeFolders */.w)(this.folder, (folder) => this.placement.recordNewFolder(folder));
            const isCaseInsensitive = ignoresCase(this.writer.temporaryBeside((0,external_node_path_.join)(this.folder, 'any')));
            this.wanted = new Set(paths);
            this.conflicts = findNameConflicts(paths, isCaseInsensitive ? start_up/* m149_foldCase */.mNH : (path) => path);
        }
        catch (error) {
            throw (0,system_errors/* writeFailure */.EU)(`write to save-to ${this.displayFolder}`, error);
        }
    }
    /** Whether `reuse-saved` is set, and a regular file is where this download would be saved. */
    hasReusableCopy(path) {
        if (!this.options.reuseSaved)
            return false;
        try {
            return this.destinationOf(path).replaced !== undefined;
        }
        catch (error) {
            // The download fails for the same reason, and reports it.
            (0,errors/* rethrowUnlessFailure */.cx)(error);
            return false;
        }
    }
    /**
     * Calls `check` while these paths are read from `save-to`. It returns whether each has passed, and
     * those that have are read from there for the rest of the run.
     */
    async reuseIfPassing(paths, check) {
        this.reused = new Set(paths);
        const hasPassed = await check();
        this.reused = new Set(paths.filter((_path, at) => hasPassed[at]));
        for (const path of this.options.executable ? this.reused : []) {
            this.tryWrite(path, () => this.placement.changeMode((0,external_node_path_.join)(this.folder, path), EXECUTABLE_MODE, this.displayPath(path)));
        }
    }
    /** Sets `reused` on the rows of the files that passed without a download. */
    markReused(rows) {
        for (const row of rows) {
            if (row.status === 'passed' && this.reused.has(row.path))
                row.reused = true;
        }
    }
    /**
     * Returns the result of `consume`, and keeps a copy if the file is to be saved. Later reads use
     * that copy instead of a new download, so the bytes that are checked are the bytes that are
     * saved.
     */
    async stream(path, download, consume) {
        if (!this.wanted.has(path))
            return download(consume);
        const copy = this.reused.has(path) ? (0,external_node_path_.join)(this.folder, path) : this.staged.get(path);
        if (copy)
            return this.disk.stream(copy, consume);
        const destination = this.destinationOf(path);
        return download((chunks) => this.consumeAndCopy(path, destination, chunks, consume));
    }
    /** Returns what is where the file would be saved. Throws a `Failure` if it cannot go there. */
    destinationOf(path) {
        const conflicting = this.conflicts.get(path);
        if (conflicting !== undefined) {
            const message = `This file and ${conflicting} cannot both be saved: they need the same name in save-to.`;
            throw new errors/* Failure */.HR({ code: 'conflict', message });
        }
        const destination = this.tryWrite(path, () => inspectDestination(this.folder, path, this.displayPath(path)));
        this.guard(path);
        return destination;
    }
    /**
     * Moves the downloads among the passed files to their final names, and returns those.
     * `end(false)` can still undo this.
     */
    async commit(passed) {
        const paths = passed.filter((path) => !this.reused.has(path));
        for (const path of paths) {
            const copy = this.staged.get(path);
            if (!copy)
                throw new Error(`${path} passed, but no copy of it was kept.`);
            await this.placement.place(copy, this.folder, path).catch((error) => {
                throw (0,system_errors/* writeFailure */.EU)(`write ${this.displayPath(path)}`, error);
            });
            this.staged.delete(path);
        }
        return paths.map((path) => this.displayPath(path));
    }
    /**
     * Removes all temporary files. If the run has failed, it also undoes every change in `save-to`.
     */
    async end(hasPassed) {
        for (const copy of this.staged.values())
            (0,remove/* removeFile */.n)(copy);
        if (hasPassed)
            this.placement.discardBackups();
        else
            await this.placement.undo();
    }
    displayPath(path) {
        return (0,files_paths/* childOf */.GG)(this.displayFolder, path);
    }
    /** Returns the result of `work`, and turns its error into a failure to write `path`. */
    tryWrite(path, work) {
        try {
            return work();
        }
        catch (error) {
            throw (0,system_errors/* writeFailure */.EU)(`write ${this.displayPath(path)}`, error);
        }
    }
    /** Handles one attempt at a download. The copy is kept only if the consumer reads to the end. */
    async consumeAndCopy(path, { nearestFolder, replaced }, chunks, consume) {
        const copy = this.writer.temporaryBeside((0,external_node_path_.join)(nearestFolder, 'any'));
        const fd = this.tryWrite(path, () => (0,external_node_fs_.openSync)(copy, 'wx', replaced && 0o600));
        let isComplete = false;
        // The write must be synchronous, because `releaseAfterUse` frees a chunk when the next is read.
        const write = (chunk) => this.tryWrite(path, () => (0,external_node_fs_.writeFileSync)(fd, chunk));
        async function* copied() {
            for await (const chunk of chunks) {
                write(chunk);
                yield chunk;
            }
            isComplete = true;
        }
        try {
            const result = await consume(copied());
            if (!isComplete)
                return result;
            const inherited = replaced && replaced.mode & start_up/* m36_PERMISSION_BITS */.QI;
            const mode = this.options.executable ? EXECUTABLE_MODE : inherited;
            if (mode !== undefined) {
                this.tryWrite(path, () => this.writer.setMode(fd, mode, this.displayPath(path)));
            }
            await (0,async_fs/* fsync */.WZ)(fd).catch((error) => {
                throw (0,system_errors/* writeFailure */.EU)(`write ${this.displayPath(path)}`, error);
            });
            this.staged.set(path, copy);
            return result;
        }
        finally {
            (0,external_node_fs_.closeSync)(fd);
            if (this.staged.get(path) !== copy)
                (0,remove/* removeFile */.n)(copy);
        }
    }
}


/***/ }),

/***/ 1575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   chooseReusedFiles: () => (/* binding */ chooseReusedFiles)
/* harmony export */ });
/* harmony import */ var _core_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46418);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53789);
/**
 * The input `reuse-saved`. The copies in `save-to` first go through the run's checks on trial, where
 * a failure or a warning leaves no trace. The real checks then read each copy that passed, and
 * download all other files. So this step only chooses where the bytes come from.
 */


/**
 * Whether passing would show that a copy is the very file that the run asks for. A size does not
 * show that. Nor does an attestation, because the files of every earlier version have one too.
 */
function identifiesContent({ kind, expected }) {
    const { digests, fallbackDigests, signature } = expected;
    return kind === 'read' && (digests.length + fallbackDigests.length > 0 || signature !== undefined);
}
/** `rowsFor` runs all checks on the files, and adds its warnings to the run that it is given. */
async function chooseReusedFiles(run, plan, rowsFor) {
    const { saving } = run;
    if (!saving)
        return;
    const files = plan.files.filter((file) => saving.hasReusableCopy(file.path) && identifiesContent(plan.itemFor(file)));
    const report = (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyReport */ ._O)('verify', run.root);
    const trial = { ...run, report, findings: new _core_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Findings */ .F(report) };
    await saving.reuseIfPassing(files.map(({ path }) => path), async () => (await rowsFor(trial, files)).map(({ status }) => status === 'passed'));
}


/***/ })

};
