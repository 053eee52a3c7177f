export const id = 5905;
export const ids = [5905,5997];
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

/***/ 46418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hnm)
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

/***/ 77886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.n24),
/* harmony export */   LP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.BbV),
/* harmony export */   NR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.TdT),
/* harmony export */   aD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.IJp)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 71981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ isChecksumFileName),
/* harmony export */   bL: () => (/* binding */ mayHoldChecksums),
/* harmony export */   mt: () => (/* binding */ isListName)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87982);
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77886);
/* harmony import */ var _suffixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4881);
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

/***/ 4881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aXJ),
/* harmony export */   BD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.P5C),
/* harmony export */   ED: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CdY),
/* harmony export */   Nj: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hiX),
/* harmony export */   Ud: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Xe),
/* harmony export */   aR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.WSO),
/* harmony export */   cn: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.K$J),
/* harmony export */   d5: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.HXw),
/* harmony export */   jS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dUt),
/* harmony export */   qi: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CZq),
/* harmony export */   tX: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hgy)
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

/***/ 25756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explainLocalFiles: () => (/* binding */ explainLocalFiles)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46418);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53789);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23627);
/* harmony import */ var _select_pattern_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43339);
/* harmony import */ var _select_select_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49249);






const HINT = 'It exists on disk, but with release, files means the release’s assets, whose names have no folders. Upload it first and give its name there, or leave out release to use the files on disk.';
/** Each line costs a search of the disk, so only this many are explained. */
const MAX_LINES = 20;
/** Returns the findings that say that the release has nothing for this line of `files`. */
function findingsAbout(pattern, { report, tree }) {
    const { message } = (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .noMatch */ .lX)(tree, pattern);
    const paths = [pattern.root, pattern.line];
    const checks = report.files.flatMap((row) => (paths.includes(row.path) ? row.checks : []));
    return [
        ...checks.filter(({ code }) => code === 'missing'),
        ...report.problems.filter((problem) => problem.code === 'missing' ? problem.file === pattern.root : problem.message === message)
    ];
}
async function matchesOnDisk(line, { localTree: tree, pacer }) {
    const findings = new _core_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Findings */ .F((0,_core_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyReport */ ._O)(null, tree.root));
    const selection = await (0,_select_select_js__WEBPACK_IMPORTED_MODULE_5__/* .select */ .L)([line], { tree, pacer, findings }).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx);
    return !!selection && [...selection.files.values()].some(({ kind }) => kind === 'file');
}
/** Adds a hint for each line of `files` that finds no asset, but would find a file on disk. */
async function explainLocalFiles(lines, context) {
    let searches = 0;
    for (const line of lines) {
        const pattern = await (0,_select_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePattern */ .EY)(context.tree, line);
        const findings = pattern && !pattern.excludes ? findingsAbout(pattern, context) : [];
        if (findings.length === 0)
            continue;
        if (searches++ === MAX_LINES)
            return;
        if (!(await matchesOnDisk(line, context)))
            continue;
        for (const finding of findings)
            finding.hint = [HINT, finding.hint].join(' ').trim();
    }
}


/***/ }),

/***/ 46516:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   similarListHint: () => (/* binding */ similarListHint)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(930);
/* harmony import */ var _detect_list_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71981);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4881);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94396);
/* harmony import */ var _similar_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96837);
/** Suggests a list with a similar name when `checksums-file` is not found. */





const MAX_SUGGESTIONS = 3;
/** `tool_1.2.3_checksums.txt` */
const GORELEASER_LIST = /._v?\d.*_checksums\.txt$/;
/**
 * Returns how far `name` is from the wanted name: 0 for a typo, 1 for another version or extension,
 * 2 for any other list, and undefined if it is unrelated. `has` tells what is in the same folder.
 */
function distance(name, wanted, has) {
    const stem = name.replace(/\.[^.]*$/, '');
    const suffix = name.slice(stem.length);
    // Skip signatures. An `.asc` with no file beside it may be a clearsigned list, though.
    if ((0,_detect_suffixes_js__WEBPACK_IMPORTED_MODULE_2__/* .isSignatureSuffix */ .AZ)(suffix) ? has(stem) : name.includes('.sigstore'))
        return undefined;
    const isSame = (key) => [name, name.replace(/\.(?:txt|asc)$/i, '')].some((one) => key(one) === key(wanted) || key(one) === key(wanted.replace(/\.txt$/i, '')));
    if (isSame(_similar_names_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutPunctuation */ .pw) || (0,_similar_names_js__WEBPACK_IMPORTED_MODULE_4__/* .differsByTypo */ .nv)(name, wanted))
        return 0;
    if (isSame(_similar_names_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutVersion */ .Pv))
        return 1;
    if (!(0,_detect_list_names_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHoldChecksums */ .bL)(name))
        return undefined;
    if (stem === wanted.replace(/\.[^.]*$/, ''))
        return 1;
    // Another file's sidecar is no list of the release.
    return suffix && has(stem) ? undefined : 2;
}
/** Returns the files in the folder of `path` whose names are closest to it. */
function closestNames(tree, path) {
    const folder = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path);
    const listing = tree.canList ? tree.list(folder) : undefined;
    if (!(listing instanceof Map))
        return [];
    const byDistance = [];
    for (const [name, kind] of listing) {
        const rank = kind === 'folder' ? undefined : distance(name, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseOf */ .bx)(path), (one) => listing.has(one));
        if (rank !== undefined)
            (byDistance[rank] ??= []).push((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)(folder, name));
    }
    return byDistance.find(Boolean)?.sort() ?? [];
}
/**
 * Returns a hint that names the likely lists, if there are any. `trees` are where `line` was
 * sought.
 */
function similarListHint(line, trees) {
    for (const tree of trees) {
        const path = tree.source.hasFolders ? tree.pathOf(line) : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseOf */ .bx)(tree.pathOf(line));
        const near = closestNames(tree, path).slice(0, MAX_SUGGESTIONS);
        const [first] = near;
        if (!first)
            continue;
        const where = tree.source.hasFolders ? '' : ` ${tree.source.where}`;
        const glob = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(first), '*_checksums.txt');
        const advice = GORELEASER_LIST.test(first)
            ? `GoReleaser puts the version in its name, so set checksums-file: ${glob}`
            : 'Give it in checksums-file.';
        return `The list may be ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .alternatives */ .Vo)(near)}${where}. ${advice}`;
    }
    return undefined;
}


/***/ }),

/***/ 96837:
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
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87982);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4881);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94396);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85099);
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
 * Returns whether two base names differ by a typo: one character added, lost or changed, or two swapped.
 * A difference in a digit or in the extension does not count, since it marks another version or
 * platform.
 */
function differsByTypo(one, other) {
    if (Math.abs(one.length - other.length) > 1)
        return false;
    const shorter = Math.min(one.length, other.length);
    let [start, end] = [0, 0];
    while (start < shorter && one[start] === other[start])
        start++;
    while (start + end < shorter && one.at(-end - 1) === other.at(-end - 1))
        end++;
    if (shorter - start - end > 2)
        return false;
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

/***/ 93547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notSigned: () => (/* binding */ notSigned),
/* harmony export */   withSignatureHint: () => (/* binding */ withSignatureHint)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94396);
/* harmony import */ var _signatures_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84469);
/* harmony import */ var _hints_similar_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96837);
/** For a list whose signature is absent or bad, finds the likely cause. */




function notSigned({ tree: home, path }, { files = [] }, { tree, keyring }) {
    const finding = (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_2__/* .notSignedFinding */ .p9)('this list', keyring);
    const near = home && path && (0,_hints_similar_names_js__WEBPACK_IMPORTED_MODULE_3__.similarSignatureHint)(home, path);
    const folders = [...files, path ?? '.'].map((line) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(tree.pathOf(line)));
    const hint = near
        ? `${near} Name it in signature.`
        : [finding.hint, (0,_hints_similar_names_js__WEBPACK_IMPORTED_MODULE_3__/* .signedFilesHint */ .h2)(tree, [...new Set(folders)])].join(' ').trim();
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...finding, hint });
}
/** With `checksums-file`, `signature: app.zip.asc` is taken for the list's signature, and fails. */
function misplacedSignatureHint({ path }, named) {
    const [, owner = '', suffix] = /^(.+)(\.\w+)$/.exec(named?.path ?? '') ?? [];
    if (!named?.demanded || owner === path || !named.tree.findExact(owner))
        return undefined;
    return `With checksums-file, signature is the signature of the list. To check the signature of ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(owner)}, use ext: ${suffix} instead.`;
}
/** Returns a hint if a signature is good for the start of the list, or for a file beside it. */
async function otherContentHint({ location, data, detached, keyring }) {
    if (!keyring)
        return undefined;
    const [{ linesAddedAfterSigning, Neighbours }, { verifyWithSignatureFile }] = await Promise.all([
        __webpack_require__.e(/* import() | other-content */ 4871).then(__webpack_require__.bind(__webpack_require__, 77780)),
        __webpack_require__.e(/* import() | envelopes */ 1750).then(__webpack_require__.bind(__webpack_require__, 66122))
    ]);
    const { tree, path } = location;
    const neighbours = tree && new Neighbours(tree);
    for (const file of detached) {
        const signature = await (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_2__/* .readSignatureFile */ .L6)(file, keyring).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx);
        if (!signature)
            continue;
        const added = await linesAddedAfterSigning(data, (start) => verifyWithSignatureFile(keyring, signature, start));
        if (added) {
            const lines = added === 1 ? 'line, which was' : `${added} lines, which were`;
            return `The signature is good for the list without its last ${lines} added after signing. Sign the list once it is complete.`;
        }
        const hint = path &&
            (await neighbours?.hintFor(path, (other) => keyring.verify(signature, { ...other, form: 'document' })));
        if (hint)
            return hint;
    }
    return undefined;
}
/** Returns the error of a list's signature check, with the likely cause as its hint if there is one. */
async function withSignatureHint(error, list) {
    const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
    if (finding.code !== 'bad-signature')
        return error;
    const hint = misplacedSignatureHint(list.location, list.detached[0]) ?? (await otherContentHint(list));
    return hint ? new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...finding, hint }) : error;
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



/***/ }),

/***/ 49249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.$Z4)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 84469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.$n8),
/* harmony export */   L6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.YzX),
/* harmony export */   Oc: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.zdQ),
/* harmony export */   p9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qbk)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
