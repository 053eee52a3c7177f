export const id = 905;
export const ids = [905];
export const modules = {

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

/***/ 64697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  resolveSeveralLists: () => (/* binding */ resolveSeveralLists)
});

// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/resolve/best-resolution.ts


;// CONCATENATED MODULE: ./.cache/build/resolve/coverage.ts


;// CONCATENATED MODULE: ./.cache/build/resolve/resolution.ts


// EXTERNAL MODULE: ./.cache/build/resolve/spellings.ts
var spellings = __webpack_require__(63788);
;// CONCATENATED MODULE: ./.cache/build/resolve/ownership.ts
/**
 * Decides which list a file belongs to, when several lists match it. An entry that loses a file
 * needs one of its own. several-lists.ts says whether it is still applied to the file that it lost.
 *
 * Say that `dist/linux/SHA256SUMS` and `dist/win/SHA256SUMS` both list `LICENSE`, and the Windows
 * copy was deleted. By base name, the Windows list finds `dist/linux/LICENSE`, whose digest is the
 * same. That file belongs to the Linux list, so the Windows entry must be reported as missing.
 */



/** The rank of a file that is exactly where its name says. */
const EXACT = Infinity;
/** A candidate is compared with only the best few for its file, since a thousand lists may match it. */
const MAX_RIVALS = 16;
/** Returns true for lists such as `dist/linux/SHA256SUMS` and `dist/win/SHA256SUMS`. */
function areCounterparts(one, other) {
    if (one.path === undefined || other.path === undefined)
        return false;
    return one.folder !== other.folder && (0,paths/* baseOf */.bx)(one.path) === (0,paths/* baseOf */.bx)(other.path);
}
function isWholeNameInListFolder({ list, strategy, match }) {
    return !strategy.stripsFolders && (0,start_up/* m130_isInListFolder */.CpJ)(list, match.path);
}
/**
 * Returns whether the whole name leads to the file. For `dist/SHA256SUMS`, that holds for `app.zip`
 * and `../LICENSE` from the list's folder, and for `dist/app.zip` from the working directory. It
 * does not hold for `LICENSE` from the working directory, which may be an unrelated file.
 */
function isDirect(candidate) {
    return candidate.strategy.label === 'checksum-folder' || isWholeNameInListFolder(candidate);
}
/**
 * Returns how many parts of the name were used: 2 for `linux/app`, and 0 for a match by base name.
 */
function keptSegmentCount({ strategy, entry }) {
    if (strategy.label === 'base-name')
        return 0;
    return (0,spellings/* segmentsOf */.OD)(strategy.keptPart((0,spellings/* writtenName */.lD)(entry))).length;
}
/** Returns 2 for `dist/linux`, 0 for the working directory, and -1 for `..`. */
function depthOf(folder) {
    return (0,spellings/* segmentsOf */.OD)(folder).length * ((0,paths/* isAbove */.oi)(folder) ? -1 : 1);
}
/**
 * Returns a number that is higher for a better candidate. From best to worst:
 * 1. A direct match in the written spelling.
 * 2. Another match in the list's folder. The deeper folder wins, so `dist/linux/SHA256SUMS` beats
 *    `dist/SHA256SUMS`. Within one folder a direct match wins, and then the one that keeps more of
 *    its name: for `linux/arm/app`, the name `build/linux/arm/app` beats `build/linux/app`.
 * 3. A match outside the list's folder.
 */
function rankOf(candidate) {
    const { list, match } = candidate;
    if (isDirect(candidate) && !match.hasOtherSpelling)
        return EXACT;
    if (!(0,start_up/* m130_isInListFolder */.CpJ)(list, match.path))
        return -Infinity;
    const kept = keptSegmentCount(candidate);
    // This is at most 1, so it never outweighs a deeper folder.
    const tieBreaker = isDirect(candidate) ? 1 : kept / (kept + 1);
    return 2 * depthOf(list.folder) + tieBreaker;
}
function writtenPathOf({ strategy, entry }) {
    return strategy.pathOf((0,spellings/* writtenName */.lD)(entry).replaceAll('\\', '/'));
}
/**
 * Returns whether two candidates for one file seem to mean different files, so that one is wrong.
 */
function areInConflict(one, other) {
    if (one.list === other.list)
        return false;
    // `linux/app` in `dist/SHA256SUMS` and `app` in `dist/linux/SHA256SUMS` spell the same path.
    const areWholeNames = !one.strategy.stripsFolders && !other.strategy.stripsFolders;
    if (areWholeNames && writtenPathOf(one) === writtenPathOf(other)) {
        // But `LICENSE` in `win/SHA256SUMS` is hardly the one that `./SHA256SUMS` lists.
        const isByChance = (candidate) => !isWholeNameInListFolder(candidate) && keptSegmentCount(candidate) === 1;
        return areCounterparts(one.list, other.list) && [one, other].some(isByChance);
    }
    if (one.list.folder !== other.list.folder)
        return true;
    // Lists in one folder share a file if they name it alike, or differ as MD5SUMS and SHA256SUMS do.
    const haveSameDigestLength = one.entry.digest.length === other.entry.digest.length;
    return haveSameDigestLength && (0,spellings/* identityOf */.cu)(one.entry) !== (0,spellings/* identityOf */.cu)(other.entry);
}
function* candidatesOf(list, resolution) {
    const strategy = resolution.strategy;
    for (const [index, match] of resolution.matches.entries()) {
        if (match)
            yield { list, entry: list.entries[index], strategy, match };
    }
}
/**
 * Returns whether the list matches a selected file, and no other list can outrank any of its
 * matches.
 */
function hasOnlyExactMatches(list, resolution) {
    for (const candidate of candidatesOf(list, resolution)) {
        if (rankOf(candidate) !== EXACT)
            return false;
    }
    return resolution.matchCount > 0;
}
/** The files that each list matches when it is resolved as if it were the only list. */
class Ownership {
    candidatesByPath = new Map();
    /** The lists that match a file which no other list matches. That confirms their strategy. */
    confirmed = new Set();
    /**
     * Those that match such a file by a name with folders, which shows that nothing was flattened.
     */
    confirmedWithFolders = new Set();
    constructor(lists) {
        for (const { list, resolution } of lists) {
            for (const candidate of candidatesOf(list, resolution)) {
                const others = this.candidatesByPath.get(candidate.match.path);
                if (others)
                    others.push(candidate);
                else
                    this.candidatesByPath.set(candidate.match.path, [candidate]);
            }
        }
        for (const [first, ...others] of this.candidatesByPath.values()) {
            if (!first || others.some(({ list }) => list !== first.list))
                continue;
            this.confirmed.add(first.list);
            if (keptSegmentCount(first) > 1)
                this.confirmedWithFolders.add(first.list);
        }
        for (const candidates of this.candidatesByPath.values()) {
            if (candidates.length <= MAX_RIVALS)
                continue;
            // Two infinite ranks give NaN, which `sort` takes for a tie.
            candidates.sort((one, other) => rankOf(other) - rankOf(one)).length = MAX_RIVALS;
        }
    }
    /** Returns whether another list matches the candidate's file too. */
    isShared({ list, match }) {
        return this.candidatesByPath.get(match.path)?.some((other) => other.list !== list) ?? false;
    }
    /** Returns the candidates of other lists that have a better claim to the candidate's file. */
    betterClaims(candidate) {
        const others = this.candidatesByPath.get(candidate.match.path) ?? [];
        return others.filter((other) => this.losesTo(candidate, other));
    }
    losesTo(candidate, other) {
        if (!areInConflict(other, candidate))
            return false;
        const isInFolder = (0,start_up/* m130_isInListFolder */.CpJ)(candidate.list, candidate.match.path);
        const isConfirmed = this.confirmed.has(candidate.list);
        // Users repeat an entry in `checksums` on purpose, to pin it. So an inline list does not take
        // a file from a confirmed list in whose folder that file lies.
        const isOtherInline = other.list.path === undefined;
        if (isOtherInline && isInFolder && isConfirmed)
            return false;
        const [rank, otherRank] = [rankOf(candidate), rankOf(other)];
        if (rank !== otherRank)
            return rank < otherRank;
        // On a tie, an unconfirmed guess loses to a list that shows that the folders still exist. If
        // the other list found `linux/LICENSE`, then `build/linux/arm/LICENSE` is not `./LICENSE`.
        const isUnconfirmedGuess = candidate.strategy.stripsFolders && isInFolder && !isConfirmed;
        return isUnconfirmedGuess && this.confirmedWithFolders.has(other.list);
    }
}

// EXTERNAL MODULE: ./.cache/build/resolve/strategies.ts
var strategies = __webpack_require__(97162);
;// CONCATENATED MODULE: ./.cache/build/resolve/several-lists.ts
/**
 * Resolves several lists together. Each is first resolved as if it were the only one.
 *
 * Adding a list never removes a check. An entry still checks the file that it would match if its
 * list were alone. If that file belongs to another list (see ownership.ts), the entry's own path is
 * also reported as missing.
 *
 * There is one exception. If an entry has a file of its own, it does not check a file that another
 * list names exactly: with `files: dist/linux/**`, the entry `dist/mac/app` is not for
 * `dist/linux/app`.
 */






function resolveAlone(list, fileIndex) {
    const resolution = (0,start_up/* m120_bestResolution */.g8g)(list, fileIndex);
    const ownMatches = new Map();
    if (hasOnlyExactMatches(list, resolution)) {
        return { list, resolution, unrestricted: undefined, ownMatches };
    }
    const unrestricted = fileIndex.selection
        ? (0,start_up/* m120_bestResolution */.g8g)(list, { ...fileIndex, selection: undefined })
        : resolution;
    const { strategy } = unrestricted;
    list.entries.forEach((entry, index) => {
        const match = unrestricted.matches[index];
        if (match?.kind !== 'file' || match.caseDiffers)
            return;
        if (match.path === resolution.matches[index]?.path || match.path === list.path)
            return;
        const own = { list, entry, strategy, match };
        // A bare name such as `LICENSE` can match in the working directory by chance.
        const isByChance = !isDirect(own) && !(0,start_up/* m130_isInListFolder */.CpJ)(list, match.path) && keptSegmentCount(own) < 2;
        if (!isByChance)
            ownMatches.set(entry, own);
    });
    return { list, resolution, unrestricted, ownMatches };
}
/** Returns a test for whether one of `lists` has the name of a list, in another folder. */
function counterpartTest(lists) {
    const foldersByName = new Map();
    for (const { path, folder } of lists) {
        if (path === undefined)
            continue;
        foldersByName.set((0,paths/* baseOf */.bx)(path), (foldersByName.get((0,paths/* baseOf */.bx)(path)) ?? new Set()).add(folder));
    }
    return ({ path, folder }) => {
        const folders = path === undefined ? undefined : foldersByName.get((0,paths/* baseOf */.bx)(path));
        return folders !== undefined && folders.size > Number(folders.has(folder));
    };
}
function contextOf(all) {
    const namedExactly = new Set();
    for (const { list, resolution, ownMatches } of all) {
        if (resolution.strategy.stripsFolders)
            continue;
        for (const { entry, match } of candidatesOf(list, resolution)) {
            if (!ownMatches.has(entry))
                namedExactly.add(match.path);
        }
    }
    const local = all.filter(({ resolution }) => resolution.matchCount > 0 && !resolution.strategy.searchesSelection);
    const fromOwnFolder = local.flatMap(({ list, resolution }) => resolution.strategy.label === 'checksum-folder' ? list : []);
    const ownFolders = new Set(fromOwnFolder.map(({ folder }) => folder));
    const hasSuchCounterpart = counterpartTest(fromOwnFolder);
    return {
        ownership: new Ownership(all),
        namedExactly,
        isAnyLocal: local.length > 0,
        hasLocalCounterpart: counterpartTest(local.map(({ list }) => list)),
        isLikeOneInItsFolder: (list) => ownFolders.has(list.folder) || hasSuchCounterpart(list)
    };
}
/** Returns the choice for a list whose matches are not all exact, in view of the other lists. */
function resolveAmongOthers(alone, fileIndex, context) {
    const { list, resolution, unrestricted } = alone;
    const { ownership, namedExactly } = context;
    const isInline = list.path === undefined;
    // With `files: dist/linux/**`, `dist/win/SHA256SUMS` matches no selected file. It is still known
    // to describe `dist/win` if all its files are there, or if it is one of a glob's lists for each
    // folder, and `dist/linux/SHA256SUMS` has found its files locally.
    const mayBeLocal = !isInline && context.isAnyLocal;
    const isComplete = mayBeLocal && unrestricted?.matchCount === list.entries.length;
    const isOnePerFolder = list.isFromGlob && context.hasLocalCounterpart(list);
    // Without `files`, any file can match. If `dist/win/LICENSE` is gone, its entry would find the
    // checkout's `./LICENSE`. So a list is kept to its folder if similar lists describe theirs.
    const isKeptToFolder = mayBeLocal && !fileIndex.selection && context.isLikeOneInItsFolder(list);
    const asWritten = (0,strategies/* defaultStrategy */.Ly)(list, fileIndex);
    const besideList = (0,strategies/* baseNameBesideList */.VG)(list, fileIndex);
    const isBesideItsList = (other) => other.list.path !== undefined && !other.strategy.searchesSelection;
    const isForOwnFile = (found) => {
        const own = alone.ownMatches.get(found.entry);
        if (!own || own.match.path === found.match.path)
            return false;
        // A file elsewhere is no substitute for one that `files` covers where the name says.
        if ((0,start_up/* m123_coveredPath */.AgT)(found.entry, asWritten, fileIndex))
            return false;
        if (!own.strategy.stripsFolders)
            return namedExactly.has(found.match.path);
        // Where all lists have a build machine's paths, no name is exact, and the better one counts.
        const isSpecific = list.folder !== '.' || keptSegmentCount(own) > 1 || context.hasLocalCounterpart(list);
        return (isSpecific &&
            (0,start_up/* m130_isInListFolder */.CpJ)(list, own.match.path) &&
            ownership.betterClaims(found).some(isBesideItsList));
    };
    const lacksOwnFile = (found) => {
        const isElsewhere = !(0,start_up/* m130_isInListFolder */.CpJ)(list, found.match.path);
        if (isElsewhere && isKeptToFolder && !ownership.isShared(found))
            return true;
        if (ownership.betterClaims(found).length === 0)
            return false;
        // `files` must cover a path of the entry's own, where it can be missing. With `files: dist/**`,
        // `app.zip` in `sums/MD5SUMS` has none, so it just adds a digest to `dist/app.zip`.
        const ownStrategies = isElsewhere && !isInline ? [asWritten, besideList] : [asWritten];
        return ownStrategies.some((own) => (0,start_up/* m123_coveredPath */.AgT)(found.entry, own, fileIndex));
    };
    const redirectedMatches = new Map();
    const matchesWhenAlone = new Map();
    for (const found of candidatesOf(list, resolution)) {
        const { entry, match } = found;
        if (!(0,start_up/* m130_isSelectedFile */.C3J)(match, list, fileIndex) || match.caseDiffers)
            continue;
        const isFar = found.strategy.searchesSelection || !(0,start_up/* m130_isInListFolder */.CpJ)(list, match.path);
        if (isForOwnFile(found)) {
            redirectedMatches.set(entry, alone.ownMatches.get(entry).match);
            continue;
        }
        // Among a glob's lists for each folder, a file that is reported as missing is the entry's own.
        if (!(isOnePerFolder && isFar && lacksOwnFile(found)))
            matchesWhenAlone.set(entry, match);
    }
    const isBlocked = (entry, match, strategy) => {
        const found = { list, entry, strategy, match };
        return isForOwnFile(found) || lacksOwnFile(found);
    };
    return {
        ...(0,start_up/* m120_bestResolution */.g8g)(list, fileIndex, { isBlocked }),
        isConfinedToItsFolder: isComplete || isOnePerFolder,
        isCompleteAsWritten: isComplete && [...candidatesOf(list, unrestricted)].every(isDirect),
        redirectedMatches,
        matchesWhenAlone
    };
}
function resolveSeveralLists(lists, fileIndex) {
    const all = lists.map((list) => resolveAlone(list, fileIndex));
    let context;
    return all.map((alone) => alone.unrestricted
        ? resolveAmongOthers(alone, fileIndex, (context ??= contextOf(all)))
        : { ...alone.resolution, isConfinedToItsFolder: false });
}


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

/***/ 97162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ly: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._FP),
/* harmony export */   VG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Y6_),
/* harmony export */   qJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bBe)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
