export const id = 1764;
export const ids = [1764,5997];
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

/***/ 98223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.MM3),
/* harmony export */   GI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.vns),
/* harmony export */   H: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qDm),
/* harmony export */   w6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.v0)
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

/***/ 71778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.zam)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 11729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ ListedDigests)
/* harmony export */ });
/** A file has few digests, and a hostile list could give one name thousands. */
const MAX_DIGESTS_OF_FILE = 16;
/** Looks up the digests that a run's lists and sidecars state. Each index is built on first use. */
class ListedDigests {
    all;
    pathsByDigest;
    digestsByPath;
    constructor(all = () => []) {
        this.all = all;
    }
    ownerOf(wanted) {
        if (!this.pathsByDigest) {
            this.pathsByDigest = new Map();
            for (const { digest, path } of this.all())
                this.pathsByDigest.set(digest, path);
        }
        return this.pathsByDigest.get(wanted);
    }
    digestsOf(wanted) {
        if (!this.digestsByPath) {
            this.digestsByPath = new Map();
            for (const { digest, path } of this.all()) {
                const digests = this.digestsByPath.get(path);
                if (!digests)
                    this.digestsByPath.set(path, [digest]);
                else if (digests.length < MAX_DIGESTS_OF_FILE)
                    digests.push(digest);
            }
        }
        return this.digestsByPath.get(wanted) ?? [];
    }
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

/***/ 56681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.$h$),
/* harmony export */   x: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.KHp)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 63788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.s9Q),
/* harmony export */   TG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jl2),
/* harmony export */   cu: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.kjt),
/* harmony export */   lD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.LJH),
/* harmony export */   mv: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.yKt)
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


/***/ }),

/***/ 87483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkNearMisses: () => (/* binding */ checkNearMisses),
  E: () => (/* binding */ findNearMisses),
  d: () => (/* binding */ listedName)
});

// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/hints/similar-names.ts
var similar_names = __webpack_require__(96837);
// EXTERNAL MODULE: ./.cache/build/sources/rereader.ts
var rereader = __webpack_require__(67215);
// EXTERNAL MODULE: ./.cache/build/verify/evidence.ts
var verify_evidence = __webpack_require__(91523);
// EXTERNAL MODULE: ./.cache/build/formats/digest.ts
var digest = __webpack_require__(85099);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
;// CONCATENATED MODULE: ./.cache/build/verify/check/near-miss-candidates.ts
/** The entries and files outside `files` that may be the other half of a near miss. */



const MAX_FOLDERS = 50;
/** Yields the entries that `files` does not select, and that have no file under their own name. */
function* unselectedEntries({ listed }, tree) {
    for (const { list, files } of listed.lists) {
        const { entries, folder, preferred, file } = list;
        for (const [at, entry] of entries.entries()) {
            const { name } = entry;
            if (name === null || entry.unsupported !== undefined || files[at])
                continue;
            const exists = [folder, '.'].some((base) => tree.findExact(tree.pathOf(name, base)));
            if (exists && tree.canList)
                continue;
            yield {
                path: name.replaceAll('\\', '/'),
                expected: [{ entry, algorithm: (0,digest/* algorithmFor */.pQ)(entry, preferred), file }]
            };
        }
    }
}
/** Yields files that no entry and no line of `files` mentions, near where something is missing. */
function* unselectedFiles(missing, { listed, selection }, tree) {
    const lists = listed.lists.map(({ list }) => list);
    const listPaths = new Set(lists.map(({ path }) => path));
    const listFolders = new Set(lists.map(({ folder }) => folder));
    const listedNames = new Set(lists
        .filter(({ checksumFile }) => checksumFile.info.notSelected > 0)
        .flatMap(({ entries }) => entries.map(({ name }) => (0,paths/* baseOf */.bx)(name ?? ''))));
    const isMentioned = (path, name) => listPaths.has(path) ||
        listedNames.has(name) ||
        !!selection?.files.has(path) ||
        !!listed.fileAt(path) ||
        !!(0,suffixes/* companionOwner */.ED)(path);
    const missingNames = new Set(missing.map(({ path }) => (0,paths/* baseOf */.bx)(path)));
    const missingFolders = missing.map(({ path }) => (0,paths/* folderOf */.yS)(path));
    const near = new Set([...listFolders, ...missingFolders.filter((path) => !(0,paths/* isOutside */._K)(path))]);
    const pending = [...near];
    for (let at = 0; at < Math.min(pending.length, MAX_FOLDERS); at++) {
        const folder = pending[at];
        const listing = tree.list(folder);
        for (const [name, kind] of listing instanceof Map ? listing : []) {
            const path = (0,paths/* childOf */.GG)(folder, name);
            if (kind === 'folder' && near.has(folder) && !near.has(path))
                pending.push(path);
            // One level further down, a file counts only if it has the very name of a missing one.
            const isCandidate = kind === 'file' && (near.has(folder) || missingNames.has(name));
            if (isCandidate && !isMentioned(path, name))
                yield { path };
        }
    }
}

;// CONCATENATED MODULE: ./.cache/build/verify/check/near-misses.ts






/** Looking for typing errors compares every entry with every file, so only this many of each. */
const MAX_COMPARED = 500;
const NAME_KEYS = [
    ['the same name in another folder', (path) => (0,paths/* composed */.p4)((0,paths/* baseOf */.bx)(path))],
    ['nearly the same name', similar_names/* withoutPunctuation */.pw],
    ['the same name with another version', similar_names/* withoutVersion */.Pv]
];
class Pairing {
    entries;
    files;
    pairs = [];
    constructor(entries, files) {
        this.entries = entries;
        this.files = files;
    }
    /** `present` has the digests of listed files that exist. A mere copy of one is no near miss. */
    async byContent(rereader, present) {
        const byDigest = new Map();
        const algorithms = new Set();
        for (const entry of this.entries) {
            const [first] = entry.expected;
            if (!first)
                continue;
            byDigest.set(first.entry.digest, entry);
            algorithms.add(first.algorithm);
        }
        for (const file of algorithms.size > 0 ? this.files : []) {
            const digests = await rereader.digestsOf(file.path, [...algorithms]);
            const entry = digests.map((digest) => byDigest.get(digest)).find(Boolean);
            const isCopy = digests.some((digest) => present.has(digest));
            if (isCopy && !file.gap)
                this.files.delete(file);
            else if (entry)
                this.pair(entry, file, 'the same digest');
            if (this.entries.size === 0 || rereader.isSpent)
                return;
        }
    }
    byName() {
        for (const [likeness, keyOf] of NAME_KEYS) {
            if (this.entries.size === 0 || this.files.size === 0)
                return;
            // Reversed, so that the first of several entries with one key stays in the map.
            const byKey = new Map([...this.entries].reverse().map((entry) => [keyOf(entry.path), entry]));
            for (const file of this.files) {
                const entry = byKey.get(keyOf(file.path));
                if (entry)
                    this.pair(entry, file, likeness);
            }
        }
        const candidates = [...this.entries]
            .slice(0, MAX_COMPARED)
            .map((entry) => ({ entry, name: (0,paths/* baseOf */.bx)(entry.path) }));
        for (const file of [...this.files].slice(0, MAX_COMPARED)) {
            const name = (0,paths/* baseOf */.bx)(file.path);
            const entry = candidates.find((one) => (0,similar_names/* differsByTypo */.nv)(one.name, name) && this.entries.has(one.entry))?.entry;
            if (entry)
                this.pair(entry, file, 'nearly the same name');
        }
    }
    pair(entry, file, likeness) {
        if ((!entry.gap && !file.gap) || !this.entries.delete(entry))
            return;
        this.files.delete(file);
        this.pairs.push({ entry, file, likeness });
    }
}
async function findNearMisses(gaps, evidence, tree, rereader) {
    const missing = gaps.filter(({ kind }) => kind === 'missing');
    const unlisted = gaps.filter(({ kind }) => kind === 'unlisted');
    const pairing = new Pairing(new Set([
        ...missing.map((gap) => ({ path: gap.path, expected: gap.expected, gap })),
        ...(unlisted.length > 0 ? unselectedEntries(evidence, tree) : [])
    ]), new Set([
        ...unlisted.map((gap) => ({ path: gap.path, gap })),
        ...(missing.length > 0 ? unselectedFiles(missing, evidence, tree) : [])
    ]));
    const present = new Set();
    for (const { digest, exists } of (0,verify_evidence/* statedDigests */.z)(evidence))
        if (exists)
            present.add(digest);
    await pairing.byContent(rereader, present);
    pairing.byName();
    return pairing.pairs;
}
function listedName({ path, expected }) {
    return (0,message_parts/* shorten */.ml)(expected[0]?.entry.name ?? path, 300);
}
/** Warns where `on-missing` let a near miss go by, so that a file ships unchecked in a green run. */
async function checkNearMisses(gaps, evidence, { tree, findings }) {
    const nearMisses = await findNearMisses(gaps, evidence, tree, new rereader/* Rereader */.$(tree.source));
    for (const { entry, file, likeness } of nearMisses) {
        if (entry.gap?.check.status !== 'skipped' || file.gap?.check.status === 'failed')
            continue;
        const [first] = entry.expected;
        findings.warn({
            code: 'near-miss',
            message: `${listedName(entry)} was skipped as missing, but ${file.path} has ${likeness} and was not checked.`,
            hint: 'If that is the file, rename it to the expected name.',
            ...(first && { file: first.file, line: first.entry.line })
        });
    }
    return nearMisses;
}


/***/ }),

/***/ 91523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ statedDigests)
/* harmony export */ });
/* harmony import */ var _resolve_resolver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56681);

/** Yields every digest that a list or sidecar gives for a file of the run. */
function* statedDigests({ listed, sidecars }) {
    for (const file of listed.files) {
        const { path, kind } = file;
        for (const { entry } of (0,_resolve_resolver_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .M)(file))
            yield { digest: entry.digest, path, exists: !!kind };
    }
    for (const [path, found] of sidecars) {
        for (const sidecar of found) {
            if (sidecar.kind !== 'digests')
                continue;
            for (const { digest } of sidecar.entries)
                yield { digest, path, exists: true };
        }
    }
}


/***/ }),

/***/ 58433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explain: () => (/* binding */ explain)
});

// EXTERNAL MODULE: ./.cache/build/sources/rereader.ts
var rereader = __webpack_require__(67215);
// EXTERNAL MODULE: ./.cache/build/detect/hollow.ts
var hollow = __webpack_require__(98223);
;// CONCATENATED MODULE: ./.cache/build/verify/explain/archive-root.ts
/** For `archive` with `same-as`, where no member has the path of any file of the other build. */

const MAX_STRIPPED = 4;
/** Returns the leading folders, such as `app-1.0`, without which most members are missing files. */
function extraFolder(members, missing) {
    for (let depth = 1; depth <= MAX_STRIPPED; depth++) {
        const found = members.filter((path) => missing.has(path.split('/').slice(depth).join('/')));
        if (found.length * 2 > members.length)
            return found[0]?.split('/', depth).join('/');
    }
    return undefined;
}
function hintFor({ gaps, evidence: { otherBuild }, settings }) {
    if (!otherBuild || settings.archive === undefined)
        return undefined;
    const pathsOf = (wanted) => gaps.flatMap(({ kind, path }) => (kind === wanted ? path : []));
    const missing = new Set(pathsOf('missing'));
    if (![...otherBuild.files.keys()].every((path) => missing.has(path)))
        return undefined;
    const [first] = otherBuild.files.values();
    if (first?.path === otherBuild.path && (0,hollow/* isArchiveName */.w6)(first.path)) {
        return 'sumgate does not look inside the archive that same-as names. To compare the two archives, give yours in files, and leave out archive. To compare only their members, unpack the other one.';
    }
    const folder = extraFolder(pathsOf('unlisted'), missing);
    return (folder &&
        `The members are in the folder "${folder}", which the other build does not have. Remove it with strip-components. As in tar, a leading ./ counts as a folder.`);
}
function explainArchiveRoot(context) {
    const hint = hintFor(context);
    if (hint)
        for (const { check } of context.gaps)
            check.hint ??= hint;
}

// EXTERNAL MODULE: ./.cache/build/hints/mismatch/listed-digests.ts
var listed_digests = __webpack_require__(11729);
// EXTERNAL MODULE: ./.cache/build/verify/evidence.ts
var verify_evidence = __webpack_require__(91523);
;// CONCATENATED MODULE: ./.cache/build/verify/explain/changed-files.ts
/** Tells the search for a mismatch's cause what the run's lists and sidecars state. */


function* listedDigests(evidence) {
    yield* (0,verify_evidence/* statedDigests */.z)(evidence);
    for (const { list, files } of evidence.listed.lists) {
        for (const [at, { digest, name }] of list.entries.entries()) {
            if (name !== null && name !== files[at]?.path)
                yield { digest, path: name };
        }
    }
}
/** Returns how many selected files exist for each list. A file may have several entries in one. */
function countFilesOfLists({ listed }) {
    return new Map(listed.lists.map(({ list, files }) => [
        list.file,
        new Set(files.filter((file) => file?.kind)).size
    ]));
}
async function explainChangedFiles(context) {
    const { mismatches, evidence, rereader, pacer } = context;
    const { explainMismatches } = await __webpack_require__.e(/* import() | causes */ 5483).then(__webpack_require__.bind(__webpack_require__, 63497));
    await explainMismatches(mismatches, {
        rereader,
        pacer,
        listed: new listed_digests/* ListedDigests */.v(() => listedDigests(evidence)),
        filesOfList: countFilesOfLists(evidence),
        otherFiles: evidence.otherBuild?.files
    });
}

// EXTERNAL MODULE: ./.cache/build/hashing/types.ts
var types = __webpack_require__(71778);
;// CONCATENATED MODULE: ./.cache/build/verify/explain/conflicts.ts
/** Where two sources give different digests for one file, says which of them the file matches. */

const placeOf = ({ file, entry }) => `${file}, line ${entry.line}`;
/** These files have not been read yet, so this read does not count against the budget for hints. */
async function explainConflicts({ conflicts, tree }) {
    const explained = conflicts.slice(0, tree.source.maxRereads);
    const results = await tree.source.hash(explained.map(({ path, expected }) => ({
        path,
        algorithms: [...new Set(expected.map(({ algorithm }) => algorithm))]
    })));
    explained.forEach(({ checks, expected }, at) => {
        const content = results[at];
        if (!content || !(0,types/* isContent */.a)(content))
            return;
        for (const check of checks.filter(({ code }) => code === 'conflict')) {
            const given = expected.filter(({ algorithm }) => algorithm === check.name);
            const actual = given[0] && content.digests[given[0].algorithm];
            const right = given.find(({ entry }) => entry.digest === actual);
            const wrong = given.find(({ entry }) => entry.digest !== actual);
            if (!wrong)
                continue;
            const cause = right?.file === wrong.file
                ? 'Was a new list appended to an old one?'
                : `${wrong.file} is probably out of date, or for another build.`;
            check.hint = right
                ? `The file matches ${placeOf(right)}, and not ${placeOf(wrong)}. ${cause}`
                : `The file matches none of the listed digests. Its digest is ${actual}.`;
        }
    });
}

// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/resolve/spellings.ts
var spellings = __webpack_require__(63788);
;// CONCATENATED MODULE: ./.cache/build/verify/explain/flattened.ts
/** For entries such as `linux/app` and `mac/app`, of which one folder or a release can hold one. */



/** Returns the entries that found no file of their own, by their base name. */
function unmatchedEntries({ evidence }) {
    const byBase = new Map();
    for (const { list, files } of evidence.listed.lists) {
        list.entries.forEach((entry, at) => {
            const file = files[at];
            if (entry.name === null || (file?.kind && !file.ambiguous))
                return;
            const base = (0,spellings/* baseNameOf */.mv)(entry.name);
            if (!byBase.get(base)?.push(entry))
                byBase.set(base, [entry]);
        });
    }
    return byBase;
}
/** Returns a hint if more names share this base name than there are files left for them. */
function flattened_hintFor(base, entries, filesLeft) {
    const names = new Set(entries.map(spellings/* identityOf */.cu));
    if (names.size <= filesLeft)
        return undefined;
    return `${(0,message_parts/* count */.U9)(names.size, 'entry shares', 'entries share')} the base name ${base}: ${(0,message_parts/* someOf */.yU)([...names])}. In one folder, or as assets, they overwrite each other. Give each a different name, or keep the folders.`;
}
function explainFlattening(context) {
    const { gaps, evidence } = context;
    const bases = gaps.map(({ path }) => (0,paths/* baseOf */.bx)(path));
    const unlistedCounts = new Map();
    bases.forEach((base, at) => {
        if (gaps[at]?.kind === 'unlisted')
            unlistedCounts.set(base, (unlistedCounts.get(base) ?? 0) + 1);
    });
    let unmatched;
    const hints = new Map();
    gaps.forEach(({ path, check }, at) => {
        const base = bases[at];
        const isAmbiguous = evidence.listed.fileAt(path)?.ambiguous !== undefined;
        const filesLeft = unlistedCounts.get(base) ?? Number(isAmbiguous);
        if (filesLeft === 0)
            return;
        const entries = (unmatched ??= unmatchedEntries(context)).get(base);
        if (entries && entries.length > filesLeft && !hints.has(base)) {
            hints.set(base, flattened_hintFor(base, entries, filesLeft));
        }
        const hint = hints.get(base);
        if (hint)
            check.hint ??= hint;
        else if (isAmbiguous) {
            check.hint ??= 'Run sumgate in the folder that the names in the list are relative to.';
        }
    });
}

;// CONCATENATED MODULE: ./.cache/build/verify/explain/goreleaser.ts
/** GoReleaser leaves its records and its builds in `dist/`, beside the files that it releases. */

/** A folder that has both of these was written by GoReleaser. */
const MARKERS = ['artifacts.json', 'metadata.json'];
/** A snapshot has no changelog, but the suggested lines must fit the real release too. */
const RECORDS = [...MARKERS, 'config.yaml', 'CHANGELOG.md'];
/** Matches `app_linux_amd64_v1/app`, and the folders for packages, as in `homebrew/app.rb`. */
const IN_WORK_FOLDER = /^(?:[^/]+_(?:linux|darwin|windows|[a-z]+bsd|android|ios|js|wasip1|aix|solaris|illumos|plan9|dragonfly)_[^/]+|homebrew|scoop|winget|aur|krew|nix)\//;
function explainGoreleaserLeftovers({ evidence, gaps, tree }) {
    for (const folder of new Set(evidence.listed.lists.map(({ list }) => list.folder))) {
        const inFolder = (name) => (0,paths/* childOf */.GG)(folder, name);
        if (!MARKERS.every((name) => tree.findExact(inFolder(name))))
            continue;
        const lines = [inFolder('*'), ...['*/', ...RECORDS].map((name) => `!${inFolder(name)}`)];
        for (const { kind, path, check } of gaps) {
            const name = (0,paths/* below */.Gz)(folder, path) ?? '';
            if (kind !== 'unlisted' || !(RECORDS.includes(name) || IN_WORK_FOLDER.test(name)))
                continue;
            check.hint ??= `This is a by-product of GoReleaser, and no part of the release. To leave such files out, add these lines in files: ${lines.join(', ')}`;
        }
    }
}

// EXTERNAL MODULE: ./.cache/build/resolve/resolver.ts
var resolver = __webpack_require__(56681);
;// CONCATENATED MODULE: ./.cache/build/verify/explain/literal-names.ts
/** Under `names: as-written`, says how `names: auto` would have found the files. */


const DESCRIPTIONS = {
    'working-directory': 'from the working directory',
    'without-shared-folders': 'without their shared folders',
    'base-name': 'by base name'
};
async function explainLiteralNames({ evidence, gaps, settings }) {
    if (settings.names !== 'as-written')
        return;
    const literalResults = evidence.listed.lists.filter(({ reading }) => reading !== 'no-names');
    const lenient = new resolver/* Resolver */.x(evidence.index);
    await lenient.addNamedLists(literalResults.map(({ list }) => list), 'auto');
    const gapAt = new Map(gaps.map((gap) => [gap.path, gap]));
    lenient.lists.forEach(({ list, files, reading }, which) => {
        const literal = literalResults[which];
        const how = reading === literal?.reading ? 'in another spelling' : DESCRIPTIONS[reading];
        files.forEach((found, at) => {
            const literalPath = literal?.files[at]?.path;
            if (!found?.kind || found.path === literalPath)
                return;
            const name = (0,message_parts/* shorten */.ml)(list.entries[at]?.name ?? '', 300);
            const hint = `sha256sum -c, run in the list’s folder, would not find ${name}. With the names read ${how} (${reading}), it is ${found.path}. Write the list in the folder of its files, or set names: auto.`;
            const missing = literalPath === undefined ? undefined : gapAt.get(literalPath);
            const unlisted = gapAt.get(found.path);
            if (missing?.kind === 'missing')
                missing.check.hint ??= hint;
            if (unlisted?.kind === 'unlisted')
                unlisted.check.hint ??= hint;
        });
    });
}

// EXTERNAL MODULE: ./.cache/build/hints/similar-names.ts
var similar_names = __webpack_require__(96837);
// EXTERNAL MODULE: ./.cache/build/detect/list-names.ts
var list_names = __webpack_require__(71981);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
;// CONCATENATED MODULE: ./.cache/build/verify/explain/misplaced-inputs.ts
/** For a value that is in the wrong input, or an input that was forgotten. */





/** Returns a file with a name such as `SHA256SUMS` that lies near the unlisted files. */
function findListNear(unlisted, tree) {
    for (const folder of new Set([...unlisted.map(({ path }) => (0,paths/* folderOf */.yS)(path)), '.'])) {
        const listing = tree.list(folder);
        const isSidecar = (name) => {
            const owner = (0,suffixes/* companionOwner */.ED)(name);
            return owner !== undefined && tree.findExact((0,paths/* childOf */.GG)(folder, owner))?.kind === 'file';
        };
        const [first] = [...(listing instanceof Map ? listing : [])]
            .flatMap(([name, kind]) => (kind !== 'folder' && (0,list_names/* isListName */.mt)(name) ? name : []))
            .filter((name) => !isSidecar(name))
            .sort();
        if (first)
            return (0,paths/* childOf */.GG)(folder, first);
    }
    return undefined;
}
/** Returns a hint that fits every unlisted file of the run. */
function hintForAllUnlisted(unlisted, { evidence, tree }) {
    const [list, ...others] = evidence.listed.lists.map((result) => result.list.checksumFile);
    if (!list) {
        const path = findListNear(unlisted, tree);
        return (path &&
            `Without checksums-file, each file needs its own checksum file beside it. To use the list, set checksums-file: ${path}.`);
    }
    const name = list.entries[0]?.name;
    if (others.length > 0 || !name || list.entries.some((entry) => entry.name !== name)) {
        return undefined;
    }
    const isUsed = list.info.notSelected === 0 && tree.findExact(tree.pathOf(name, list.folder));
    return isUsed
        ? undefined
        : `The only entry of ${list.info.path} is for another file, ${(0,message_parts/* shorten */.ml)(name, 300)}.`;
}
/** The first release took the line `a*.txt` for that very file, if there was one of this name. */
function explainStarInName({ gaps, evidence: { selection } }) {
    for (const { kind, path, check } of gaps) {
        const pattern = kind === 'unlisted' ? selection?.files.get(path)?.pattern : undefined;
        if (!pattern?.line.includes('*') || !selection?.files.has(pattern.literalPath))
            continue;
        check.hint ??= `A * always matches other names too, although a file is called ${pattern.line}. To select only that file, write [*] for the star.`;
    }
}
function explainMisplacedInputs(context) {
    const { gaps, evidence } = context;
    for (const { kind, path, check, expected } of gaps) {
        if (kind === 'unlisted' && evidence.listed.lists.length > 0 && (0,list_names/* isListName */.mt)((0,paths/* baseOf */.bx)(path))) {
            check.hint ??= 'If this is a checksum file, give it in checksums-file too.';
        }
        const hint = kind === 'missing' && expected.length === 0 && (0,similar_names.digestAsPathHint)(path);
        if (hint)
            check.hint ??= hint;
    }
    const unlisted = gaps.filter(({ kind }) => kind === 'unlisted');
    const hint = unlisted.length > 0 && !evidence.otherBuild && hintForAllUnlisted(unlisted, context);
    if (hint)
        for (const { check } of unlisted)
            check.hint ??= hint;
}

// EXTERNAL MODULE: ./.cache/build/verify/check/near-misses.ts + 1 modules
var near_misses = __webpack_require__(87483);
;// CONCATENATED MODULE: ./.cache/build/verify/explain/near-misses.ts
/** Tells a missing file and an unlisted one about each other, where they are probably the same. */

async function explainNearMisses(context) {
    const { gaps, evidence, tree, rereader } = context;
    const nearMisses = context.nearMisses ?? (await (0,near_misses/* findNearMisses */.E)(gaps, evidence, tree, rereader));
    const isAbsent = evidence.otherBuild ? 'is not in the other build' : 'is not listed';
    for (const { entry, file, likeness } of nearMisses) {
        const [first] = entry.expected;
        if (file.gap) {
            file.gap.check.hint ??= first
                ? `It is probably ${(0,near_misses/* listedName */.d)(entry)} of ${first.file}, line ${first.entry.line}, which has ${likeness} and is missing.`
                : `It is probably ${(0,near_misses/* listedName */.d)(entry)}, which has ${likeness} and is missing.`;
        }
        if (entry.gap) {
            entry.gap.check.hint ??= `It is probably ${file.path}, which has ${likeness} and ${isAbsent}.`;
        }
    }
}

;// CONCATENATED MODULE: ./.cache/build/verify/explain/unpacked.ts
/** A program that was unpacked, checked against a list that has only its archive; or the reverse. */


const ARCHIVE = /\.(?:zip|7z|tar|t[gx]z|tbz2?|(?:tar\.)?(?:gz|xz|bz2|zst))$/i;
const MAX_EXPLAINED = 50;
const MAX_NAMES = 5000;
/** Returns how the names of its archives start: `tool_1.2_linux.tar.gz` unpacks to `tool.exe`. */
function stemOf(program) {
    return program.replace(/\.exe$/i, '').toLowerCase();
}
function unpacksTo(lowerCaseArchive, stem) {
    return lowerCaseArchive.startsWith(stem) && /^[-_.]/.test(lowerCaseArchive.slice(stem.length));
}
/** Returns the base names of the entries that have no file, each with the key to compare it by. */
function unusedNames({ listed }) {
    const archives = [];
    const programs = [];
    for (const { list, files } of listed.lists) {
        list.entries.forEach(({ name }, at) => {
            if (!name || files[at]?.kind || archives.length + programs.length >= MAX_NAMES)
                return;
            const base = (0,spellings/* baseNameOf */.mv)(name);
            if (ARCHIVE.test(base))
                archives.push({ name: base, key: base.toLowerCase() });
            else
                programs.push({ name: base, key: stemOf(base) });
        });
    }
    return { archives, programs };
}
function explainUnpacked({ evidence, gaps, tree }) {
    const unlisted = gaps.filter(({ kind }) => kind === 'unlisted');
    if (unlisted.length === 0)
        return;
    const { archives, programs } = unusedNames(evidence);
    for (const { path, check } of unlisted.slice(0, MAX_EXPLAINED)) {
        const base = (0,paths/* baseOf */.bx)(path);
        if (ARCHIVE.test(base)) {
            const lowerCase = base.toLowerCase();
            const program = programs.find(({ key }) => unpacksTo(lowerCase, key));
            if (!program)
                continue;
            check.hint ??= `The list has ${program.name}, not this archive. Unpack it, and check that file.`;
        }
        else {
            const stem = stemOf(base);
            const likely = archives.filter(({ key }) => unpacksTo(key, stem));
            const isBeside = ({ name }) => !!tree.findExact((0,paths/* childOf */.GG)((0,paths/* folderOf */.yS)(path), name));
            const archive = likely.slice(0, MAX_EXPLAINED).find(isBeside) ?? likely[0];
            if (!archive)
                continue;
            check.hint ??= `The list has the archive ${archive.name}, not what it unpacks to. Check the archive, and unpack it afterwards.`;
        }
    }
}

;// CONCATENATED MODULE: ./.cache/build/verify/explain/explain.ts










/** For missing and unlisted files, the surest first. Each fills only hints that are still empty. */
const GAP_EXPLANATIONS = [
    explainArchiveRoot,
    explainLiteralNames,
    explainFlattening,
    explainGoreleaserLeftovers,
    explainStarInName,
    explainNearMisses,
    explainUnpacked,
    explainMisplacedInputs
];
async function explain(failures, evidence, { tree, settings, pacer }) {
    const context = {
        ...failures,
        evidence,
        tree,
        settings,
        pacer,
        rereader: new rereader/* Rereader */.$(tree.source)
    };
    let { mismatches } = failures;
    if (mismatches.length > 0 && evidence.otherBuild) {
        const loaded = await Promise.all(/* import() | archive-difference */[__webpack_require__.e(4156), __webpack_require__.e(7180), __webpack_require__.e(417)]).then(__webpack_require__.bind(__webpack_require__, 2826));
        mismatches = await loaded.explainDifferentArchives(context);
    }
    if (mismatches.length > 0)
        await explainChangedFiles({ ...context, mismatches });
    if (failures.mismatches.length > 0 && evidence.keyring) {
        const loaded = await __webpack_require__.e(/* import() | other-content */ 4871).then(__webpack_require__.bind(__webpack_require__, 55173));
        await loaded.explainBadSignatures(context);
    }
    if (failures.conflicts.length > 0)
        await explainConflicts(context);
    for (const explainGaps of failures.gaps.length > 0 ? GAP_EXPLANATIONS : []) {
        await explainGaps(context);
        if (pacer.shouldYield)
            await pacer.yieldToEventLoop();
    }
}


/***/ })

};
