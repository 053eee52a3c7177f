export const id = 4871;
export const ids = [4871];
export const modules = {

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

/***/ 77780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Neighbours: () => (/* binding */ Neighbours),
/* harmony export */   linesAddedAfterSigning: () => (/* binding */ linesAddedAfterSigning)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4881);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94396);
/**
 * Looks for the content that a bad signature was really made for: a neighbouring file, or a list
 * without its last lines. The results are only ever hints, and the work for them is bounded.
 */




const MAX_NEIGHBOURS = 8;
const MAX_READS_IN_A_RUN = 16;
const MAX_BYTES_ON_DISK = 512 * _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const MAX_BYTES_TO_DOWNLOAD = 64 * _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
/** Only this many names of a folder are compared with the file's. */
const MAX_NAMES = 10_000;
const MAX_ADDED_LINES = 100;
const MAX_BYTES_OF_PREFIXES = 64 * _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
async function fits(verify, content) {
    return verify(content).then(() => true, (error) => (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx)(error) ?? false);
}
/** Returns how many characters two names share at their start and at their end. */
function likeness(a, b) {
    const shorter = Math.min(a.length, b.length);
    let [start, end] = [0, 0];
    while (start < shorter && a[start] === b[start])
        start++;
    while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end))
        end++;
    return start + end;
}
/** Tries signatures on other files. All searches of one instance share one budget. */
class Neighbours {
    tree;
    readsLeft = MAX_READS_IN_A_RUN;
    bytesLeft;
    constructor(tree) {
        this.tree = tree;
        const isLocal = tree.source.name === 'working-directory';
        this.bytesLeft = isLocal ? MAX_BYTES_ON_DISK : MAX_BYTES_TO_DOWNLOAD;
    }
    /** Returns a hint if the signature of `path` is good for another file in its folder. */
    async hintFor(path, verify) {
        const { source } = this.tree;
        for (const other of this.readsLeft > 0 ? this.likeliest(path) : []) {
            const size = source.kindAt(other) === 'file' ? source.sizeOf(other) : undefined;
            if (size === undefined || size > this.bytesLeft || this.readsLeft === 0)
                continue;
            this.readsLeft--;
            this.bytesLeft -= size;
            if (await fits(verify, { read: (consume) => source.stream(other, consume) })) {
                return `The signature is good for ${other}, so it was made for that file. Get the signature of ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseOf */ .bx)(path)}, or sign it again.`;
            }
        }
        return undefined;
    }
    /** Returns the folder's files with the most similar names, without signatures and sidecars. */
    likeliest(path) {
        const [folder, name] = [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path), (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseOf */ .bx)(path)];
        const listing = this.tree.canList ? this.tree.list(folder) : undefined;
        if (!(listing instanceof Map))
            return [];
        const ranked = [];
        for (const [other, kind] of listing) {
            if (ranked.length === MAX_NAMES)
                break;
            if (other === name ||
                kind === 'folder' ||
                (0,_detect_suffixes_js__WEBPACK_IMPORTED_MODULE_2__/* .companionOwner */ .ED)(other, undefined, _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_2__/* .BUNDLE_SUFFIXES */ .jS)) {
                continue;
            }
            ranked.push({ other, score: likeness(name, other) });
        }
        return ranked
            .sort((a, b) => b.score - a.score || (a.other < b.other ? -1 : 1))
            .slice(0, MAX_NEIGHBOURS)
            .map(({ other }) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)(folder, other));
    }
}
/** Returns how many lines were added to the end of a text after it was signed, or undefined. */
async function linesAddedAfterSigning(text, verify) {
    let [end, bytesLeft] = [text.length, MAX_BYTES_OF_PREFIXES];
    for (let added = 1; added <= MAX_ADDED_LINES && end > 1; added++) {
        end = text.lastIndexOf('\n', end - 2) + 1;
        bytesLeft -= end;
        if (end === 0 || bytesLeft < 0)
            break;
        if (await fits(verify, text.subarray(0, end)))
            return added;
    }
    return undefined;
}


/***/ }),

/***/ 55173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explainBadSignatures: () => (/* binding */ explainBadSignatures)
/* harmony export */ });
/* harmony import */ var _signatures_other_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77780);
/** Tells a file with a bad signature which neighbouring file that signature is good for. */

function signatureIn(sidecars = []) {
    return sidecars.map((one) => ('signature' in one ? one.signature?.data : undefined)).find(Boolean);
}
async function explainBadSignatures({ mismatches, evidence, tree }) {
    const { keyring, sidecars } = evidence;
    const neighbours = new _signatures_other_content_js__WEBPACK_IMPORTED_MODULE_0__.Neighbours(tree);
    for (const { path, checks } of mismatches) {
        const check = checks.find(({ name, code }) => name === 'signature' && code === 'bad-signature');
        const signature = check && signatureIn(sidecars.get(path));
        if (!keyring || !signature)
            continue;
        const hint = await neighbours.hintFor(path, (other) => keyring.verify(signature, other));
        if (hint)
            check.hint = hint;
    }
}


/***/ })

};
