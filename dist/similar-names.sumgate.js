export const id = 5905;
export const ids = [5905];
export const modules = {

/***/ 95734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ isChecksumFileName),
/* harmony export */   bL: () => (/* binding */ mayHoldChecksums),
/* harmony export */   mt: () => (/* binding */ isListName)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50343);
/* harmony import */ var _suffixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17826);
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

/***/ 45567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   similarListHint: () => (/* binding */ similarListHint)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24379);
/* harmony import */ var _detect_list_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95734);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17826);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
/* harmony import */ var _similar_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83686);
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
    if ((0,_detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .isSignatureSuffix */ .AZ)(suffix) ? has(stem) : name.includes('.sigstore'))
        return undefined;
    const isSame = (key) => [name, name.replace(/\.(?:txt|asc)$/i, '')].some((one) => key(one) === key(wanted) || key(one) === key(wanted.replace(/\.txt$/i, '')));
    if (isSame(_similar_names_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPunctuation */ .pw) || (0,_similar_names_js__WEBPACK_IMPORTED_MODULE_3__/* .differsByTypo */ .nv)(name, wanted))
        return 0;
    if (isSame(_similar_names_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutVersion */ .Pv))
        return 1;
    if (!(0,_detect_list_names_js__WEBPACK_IMPORTED_MODULE_0__/* .mayHoldChecksums */ .bL)(name))
        return undefined;
    if (stem === wanted.replace(/\.[^.]*$/, ''))
        return 1;
    // Another file's sidecar is no list of the release.
    return suffix && has(stem) ? undefined : 2;
}
/** Returns the files in the folder of `path` whose names are closest to it. */
function closestNames(tree, path) {
    const folder = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path);
    const listing = tree.canList ? tree.list(folder) : undefined;
    if (!(listing instanceof Map))
        return [];
    const byDistance = [];
    for (const [name, kind] of listing) {
        const rank = kind === 'folder' ? undefined : distance(name, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path), (one) => listing.has(one));
        if (rank !== undefined)
            (byDistance[rank] ??= []).push((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, name));
    }
    return byDistance.find(Boolean)?.sort() ?? [];
}
/**
 * Returns a hint that names the likely lists, if there are any. `trees` are where `line` was
 * sought.
 */
function similarListHint(line, trees) {
    for (const tree of trees) {
        const path = tree.source.hasFolders ? tree.pathOf(line) : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(tree.pathOf(line));
        const near = closestNames(tree, path).slice(0, MAX_SUGGESTIONS);
        const [first] = near;
        if (!first)
            continue;
        const where = tree.source.hasFolders ? '' : ` ${tree.source.where}`;
        const glob = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(first), '*_checksums.txt');
        const advice = GORELEASER_LIST.test(first)
            ? `GoReleaser puts the version in its name, so set checksums-file: ${glob}`
            : 'Give it in checksums-file.';
        return `The list may be ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .alternatives */ .Vo)(near)}${where}. ${advice}`;
    }
    return undefined;
}


/***/ }),

/***/ 83686:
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
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17826);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19618);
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
 * Returns whether two names differ by a typo: one character added, lost or changed, or two swapped.
 * A difference in a digit or in the extension does not count, since it marks another version or
 * platform.
 */
function differsByTypo(onePath, otherPath) {
    const [one, other] = [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(onePath), (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(otherPath)];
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

/***/ 45088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notSigned: () => (/* binding */ notSigned),
/* harmony export */   withSignatureHint: () => (/* binding */ withSignatureHint)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _signatures_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36558);
/* harmony import */ var _hints_similar_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83686);
/** For a list whose signature is absent or bad, suggests inputs that fit how the files are signed. */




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
function withSignatureHint(error, { path }, named) {
    const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
    const [, owner = '', suffix] = /^(.+)(\.\w+)$/.exec(named?.path ?? '') ?? [];
    const isOfAnotherFile = named?.demanded && owner !== path && named.tree.findExact(owner);
    if (finding.code !== 'bad-signature' || !isOfAnotherFile)
        return error;
    const hint = `Beside checksums-file, signature is that of the list. To check it over ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(owner)}, give ext: ${suffix} in its place.`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...finding, hint });
}


/***/ })

};
