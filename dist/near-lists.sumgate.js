export const id = 6617;
export const ids = [6617];
export const modules = {

/***/ 91828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notSigned: () => (/* binding */ notSigned),
/* harmony export */   withLayoutHint: () => (/* binding */ withLayoutHint)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _signatures_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36558);
/* harmony import */ var _near_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38982);
/** Where a list's signature is absent or bad: the inputs that would fit how the files are signed. */




function notSigned({ tree: home, path }, { files = [] }, { tree, keyring }) {
    const finding = (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_2__/* .unsigned */ .ad)('this list', keyring);
    const near = home && path && (0,_near_names_js__WEBPACK_IMPORTED_MODULE_3__.nearSignature)(home, path);
    const folders = [...files, path ?? '.'].map((line) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(tree.pathOf(line)));
    const hint = near
        ? `${near} Name it in signature.`
        : [finding.hint, (0,_near_names_js__WEBPACK_IMPORTED_MODULE_3__/* .signedFilesHint */ .h2)(tree, [...new Set(folders)])].join(' ').trim();
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...finding, hint });
}
/** Beside checksums-file, `signature` is the list's. One that is named after another file is not. */
function withLayoutHint(error, { path }, named) {
    const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
    const [, owner = '', suffix] = /^(.+)(\.\w+)$/.exec(named?.path ?? '') ?? [];
    const isOthers = named?.demanded && owner !== path && named.tree.exact(owner);
    if (finding.code !== 'bad-signature' || !isOthers)
        return error;
    const hint = `Beside checksums-file, signature is that of the list. To check it over ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(owner)}, give ext: ${suffix} in its place.`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...finding, hint });
}


/***/ }),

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


/***/ }),

/***/ 38982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pv: () => (/* binding */ withoutVersion),
/* harmony export */   _x: () => (/* binding */ nearSidecar),
/* harmony export */   digestAsPath: () => (/* binding */ digestAsPath),
/* harmony export */   h2: () => (/* binding */ signedFilesHint),
/* harmony export */   nearSignature: () => (/* binding */ nearSignature),
/* harmony export */   pw: () => (/* binding */ withoutPunctuation),
/* harmony export */   py: () => (/* binding */ differsBySlip)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81906);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19618);
/** When two names are probably meant for one file. This only ever explains: it matches nothing. */




const LONGEST_NAME = 255;
const VERSION = /(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g;
/** What a browser or wget adds to a second download. */
const COPY_MARK = / ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/;
const SHORTEST_WITH_SLIP = 6;
const SHORT_SUFFIX = /\.t(gz|xz|bz2|zst)$/;
function plain(path) {
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path).slice(0, LONGEST_NAME)).toLowerCase();
}
function withoutVersion(path) {
    return plain(path).replace(VERSION, '/');
}
function withoutPunctuation(path) {
    const name = plain(path);
    return (name
        .replace(COPY_MARK, '')
        .replace(SHORT_SUFFIX, '.tar.$1')
        .replace(/[^\p{L}\p{N}]/gu, '') || name);
}
/** One letter of the name added, lost or changed, or two swapped. Digits and suffixes tell platforms apart. */
function differsBySlip(onePath, otherPath) {
    const [one, other] = [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(onePath), (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(otherPath)];
    const shorter = Math.min(one.length, other.length);
    let [start, end] = [0, 0];
    while (start < shorter && one[start] === other[start])
        start++;
    while (start + end < shorter && one.at(-end - 1) === other.at(-end - 1))
        end++;
    const [mine, theirs] = [
        one.slice(start, one.length - end),
        other.slice(start, other.length - end)
    ];
    const isSwap = mine.length === 2 && theirs === `${mine[1]}${mine[0]}`;
    const isInSuffix = start > one.lastIndexOf('.') && one.includes('.');
    const isSmall = isSwap || (mine.length < 2 && theirs.length < 2);
    return shorter >= SHORTEST_WITH_SLIP && isSmall && !isInSuffix && !/\d/.test(mine + theirs);
}
/** `app.tar.gz` may be signed by `app.tar.sign` or `app.asc`, and `SUMS` by `SUMS.txt.asc`. */
function stemsOf(name) {
    const once = name.replace(/(?<=.)\.[a-z]\w*$/i, '');
    return [name, once, once.replace(/\.tar$/, '')].flatMap((stem) => [
        withoutPunctuation(stem),
        withoutVersion(stem)
    ]);
}
const signaturesByStem = new WeakMap();
/** A hint for a file without a signature, where one lies beside it under a near name. */
function nearSignature(tree, path) {
    const listing = tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return undefined;
    const suffixes = [..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGNATURE_SUFFIXES */ .tX, ..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .BUNDLE_SUFFIXES */ .jS];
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
    const near = suffixes.map((suffix) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path) + suffix).find((name) => listing.has(name)) ??
        stemsOf((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path))
            .map((stem) => orphans.get(stem))
            .find(Boolean);
    return near && `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), near)} may be its signature.`;
}
const OTHER_SIDECARS = [
    ..._core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.flatMap((name) => [`.${name}`, `.${name}sum`, `.${name}.txt`]),
    ...['.sha', '.checksum', '.meta']
];
/** A hint for a file without the sidecar `suffix`, where it has one under a near name. */
function nearSidecar(tree, path, suffix) {
    const listing = tree.source.unlisted ? undefined : tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return undefined;
    const name = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path);
    const other = OTHER_SIDECARS.find((end) => end !== suffix && listing.has(name + end));
    if (other)
        return `To check ${name}${other} instead, set ext: ${other}.`;
    const stem = name.replace(/(?<=.)(?:\.tar)?\.[a-z]\w*$/i, '');
    return stem !== name && listing.has(stem + suffix) && !listing.has(stem)
        ? `${stem}${suffix} may be its sidecar. To use it, set checksums-file: ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), stem + suffix)}.`
        : undefined;
}
/** A hint for digests that are not signed, where the files near them are. */
function signedFilesHint(tree, folders) {
    if (tree.source.unlisted) {
        return 'If each file has a signature of its own, name its suffix, as in ext: .asc.';
    }
    for (const folder of folders) {
        const listing = tree.list(folder);
        for (const name of listing instanceof Map ? listing.keys() : []) {
            const suffix = [..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGNATURE_SUFFIXES */ .tX, ..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .BUNDLE_SUFFIXES */ .jS].find((end) => name.endsWith(end));
            if (!suffix || !tree.exact((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, name.slice(0, -suffix.length))))
                continue;
            return `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, name)} may sign a file itself. To check each file’s own signature beside the digests, add ext: ${suffix}.`;
        }
    }
    return undefined;
}
/** A hint for a path that is not there, and that is a digest. */
function digestAsPath(path) {
    const isDigest = path.length >= 32 &&
        !path.includes('.') &&
        typeof (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .readDigest */ .rP)(path.trim().split(/\s/)[0] ?? '') !== 'string';
    return isDigest ? 'This is a digest, not a path. Give it in checksums.' : undefined;
}


/***/ })

};
