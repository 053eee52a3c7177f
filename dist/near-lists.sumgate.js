export const id = 617;
export const ids = [617];
export const modules = {

/***/ 15359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nearList: () => (/* binding */ nearList)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24379);
/* harmony import */ var _core_suffixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81906);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _near_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38982);
/** The hint for a `checksums-file` that is not there, where a list is under another name. */




const MOST_NAMED = 3;
const ALGORITHM = '(?:sha-?[\\d-]*|md5|b[23]|blake[\\w-]*|sm3|crc32)';
const SAYS_CHECKSUMS = new RegExp(`(?:^|[-._ ])(?:check-?sums?|hashes|digests|sums|${ALGORITHM}[-_]?sums?|${ALGORITHM})\\d*(?:$|[-._ ])`, 'i');
/** `sha256-tool.zip` and `checksums.py` are no lists. */
const OTHER_KIND = /\.(?:zip|tar|t?gz|xz|bz2|zst|exe|dll|so|jar|whl|deb|rpm|pem|crt|cert|[ch]|go|rs|py|sh|[jt]s|html?)$/i;
const GORELEASER = /._v?\d.*_checksums\.txt$/;
/** Lower is nearer. Undefined for a name that has nothing to do with the wanted one. */
function distance(name, wanted, has) {
    const stem = name.replace(/\.[^.]*$/, '');
    const suffix = name.slice(stem.length);
    if ((0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_2__/* .isSignatureSuffix */ .AZ)(suffix) ? has(stem) : name.includes('.sigstore'))
        return undefined;
    const isSame = (key) => [name, name.replace(/\.(?:txt|asc)$/i, '')].some((one) => key(one) === key(wanted) || key(one) === key(wanted.replace(/\.txt$/i, '')));
    if (isSame(_near_names_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPunctuation */ .pw) || (0,_near_names_js__WEBPACK_IMPORTED_MODULE_1__/* .differsBySlip */ .py)(name, wanted))
        return 0;
    if (isSame(_near_names_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutVersion */ .Pv))
        return 1;
    if (!SAYS_CHECKSUMS.test(name) || OTHER_KIND.test(name))
        return undefined;
    if (stem === wanted.replace(/\.[^.]*$/, ''))
        return 1;
    // Another file's sidecar is no list of the release.
    return suffix && has(stem) ? undefined : 2;
}
function nearIn(tree, path) {
    const folder = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path);
    const listing = tree.source.unlisted ? undefined : tree.list(folder);
    if (!(listing instanceof Map))
        return [];
    const found = [];
    for (const [name, kind] of listing) {
        const far = kind === 'folder' ? undefined : distance(name, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(path), (one) => listing.has(one));
        if (far !== undefined)
            (found[far] ??= []).push((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)(folder, name));
    }
    return found.find(Boolean)?.sort() ?? [];
}
/** `trees` are where the line was looked for. */
function nearList(line, trees) {
    for (const tree of trees) {
        const path = tree.source.hasFolders ? tree.pathOf(line) : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(tree.pathOf(line));
        const near = nearIn(tree, path).slice(0, MOST_NAMED);
        const [first] = near;
        if (!first)
            continue;
        const where = tree.source.hasFolders ? '' : ` ${tree.source.where}`;
        const glob = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(first), '*_checksums.txt');
        const advice = GORELEASER.test(first)
            ? `GoReleaser puts the version in its name, so set checksums-file: ${glob}`
            : 'Give it in checksums-file.';
        return `The list may be ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .alternatives */ .Vo)(near)}${where}. ${advice}`;
    }
    return undefined;
}


/***/ })

};
