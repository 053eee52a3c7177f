export const id = 9243;
export const ids = [9243];
export const modules = {

/***/ 90338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   booksFromSidecars: () => (/* binding */ booksFromSidecars),
/* harmony export */   gatherSidecars: () => (/* binding */ gatherSidecars)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88904);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _ledger_ledger_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40428);
/* harmony import */ var _ledger_sidecars_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28733);
/* harmony import */ var _at_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51080);
/* harmony import */ var _books_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39347);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1410);
/* harmony import */ var _read_sidecars_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55734);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16584);
/** Enters the sidecars of a run into its ledger. */









/** Every sidecar in the folders that the walk entered, and beside the files that are named. */
function gatherSidecars(selection, suffixes) {
    const { tree } = selection.search;
    const folders = new Set(selection.entered);
    for (const { path, named } of selection.files.values())
        if (named)
            folders.add((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path));
    const sidecars = [];
    for (const folder of folders) {
        const listing = tree.list(folder);
        for (const [name, kind] of listing instanceof Map ? listing : []) {
            const suffix = suffixes.find((end) => name.slice(-end.length).toLowerCase() === end.toLowerCase());
            if (!suffix || name.length === suffix.length || kind === 'folder')
                continue;
            const path = tree.childOf(folder, name);
            const owner = path.slice(0, -suffix.length);
            const isIt = name.endsWith(suffix) || tree.exact(owner + suffix)?.path === path;
            // Excluded by its very name, `app.sha256` beside the folder `app` is that folder's list.
            const line = listing instanceof Map &&
                listing.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(owner)) === 'folder' &&
                selection.decidingLine(path);
            if (line && line.excludes && !line.wildcards)
                continue;
            if (isIt && (kind !== 'link' || tree.exact(path)?.kind !== 'folder')) {
                sidecars.push({ path, owner });
            }
        }
    }
    return sidecars;
}
function booksFromSidecars(selection, inputs, own, scope) {
    const { tree, pacer, findings } = scope;
    const suffixes = (0,_read_sidecars_js__WEBPACK_IMPORTED_MODULE_5__/* .sidecarSuffixes */ .vh)(inputs);
    const sidecars = gatherSidecars(selection, suffixes);
    const ledger = new _ledger_ledger_js__WEBPACK_IMPORTED_MODULE_1__/* .Ledger */ .O((0,_place_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOf */ .$)(tree, selection));
    const orphans = (0,_ledger_sidecars_js__WEBPACK_IMPORTED_MODULE_6__/* .enterOrphans */ .Q)(ledger, sidecars);
    const roles = (0,_books_js__WEBPACK_IMPORTED_MODULE_3__/* .rolesIn */ .t)(selection, own);
    ledger.close((file) => (orphans.has(file.path) ? 'companion' : roles.roleOf(file)));
    const isGuess = (0,_read_sidecars_js__WEBPACK_IMPORTED_MODULE_5__/* .isOptional */ .dK)(inputs, scope);
    let hasWarned = false;
    return {
        ledger,
        lists: [],
        inputs: roles.inputs,
        sidecars,
        targetOf: ({ path, kind }) => (0,_target_js__WEBPACK_IMPORTED_MODULE_7__/* .newTarget */ .Sy)(path, kind),
        isCheckable: ({ path, kind }) => kind === 'file' && suffixes.some((suffix) => tree.exact(path + suffix)),
        async complete(targets) {
            await (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_8__/* .mapConcurrently */ .X)(targets, tree.source.width, pacer, async (target) => {
                if (tree.source.unlisted && target.kind === 'file') {
                    await (0,_at_url_js__WEBPACK_IMPORTED_MODULE_2__/* .discoverSidecars */ .Aq)(target.path, suffixes, isGuess, scope);
                }
                await (0,_read_sidecars_js__WEBPACK_IMPORTED_MODULE_5__/* .readSidecars */ .D9)(target, inputs, scope);
            });
            const exposed = hasWarned ? undefined : (0,_at_url_js__WEBPACK_IMPORTED_MODULE_2__/* .exposedSidecar */ ._v)(targets, suffixes, tree);
            if (exposed)
                findings.warn({ ...(0,_at_url_js__WEBPACK_IMPORTED_MODULE_2__/* .cameInTheClear */ .sB)('The sidecar'), file: exposed });
            hasWarned ||= exposed !== undefined;
        }
    };
}


/***/ }),

/***/ 28733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ enterOrphans)
/* harmony export */ });
/** Opens a row for each file that is gone though its sidecar is there. Gives those sidecars. */
function enterOrphans(ledger, sidecars) {
    const { place } = ledger;
    const orphans = new Set();
    for (const { path, owner } of sidecars) {
        const walked = place.walk?.files.get(path);
        if (walked?.named || place.walk?.files.get(owner)?.kind)
            continue;
        const found = place.find(owner);
        // Under another spelling, the file may have a sidecar of its own.
        const isIts = found &&
            !found.caseDiffers &&
            (found.path === owner || place.find(found.path + path.slice(owner.length))?.path === path);
        if (isIts && found.kind !== 'folder')
            continue;
        orphans.add(path);
        const line = place.walk?.decide([owner]);
        if (line ?? walked)
            ledger.open(owner, isIts ? found.kind : undefined);
    }
    return orphans;
}


/***/ }),

/***/ 96322:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FileSignatures: () => (/* binding */ FileSignatures)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(88904);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(24379);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(67786);
/* harmony import */ var _expect_at_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51080);
/* harmony import */ var _expect_find_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32806);
/* harmony import */ var _expect_from_sidecars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90338);
/* harmony import */ var _expect_near_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38982);
/* harmony import */ var _expect_read_sidecars_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55734);
/* harmony import */ var _expect_target_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(16584);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97099);
/* harmony import */ var _ledger_sidecars_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28733);
/* harmony import */ var _signatures_document_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36558);
/** A signature over each file's own bytes, beside digests from a list, a pin or a sidecar. */













class FileSignatures {
    suffix;
    named;
    mayBeAbsent;
    scope;
    constructor(suffix, 
    /** The one that `signature` names. */
    named, mayBeAbsent, scope) {
        this.suffix = suffix;
        this.named = named;
        this.mayBeAbsent = mayBeAbsent;
        this.scope = scope;
    }
    static async load(settings, scope) {
        const { signature, checksumsFile, ext = '' } = settings;
        const file = {
            shown: 'the file',
            origin: scope.tree.source.name,
            read: () => Promise.resolve(Buffer.alloc(0))
        };
        const [named] = signature && !checksumsFile ? await (0,_expect_find_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .detachedSignatures */ .sl)(file, signature, scope) : [];
        return new FileSignatures(ext, named, (0,_expect_read_sidecars_js__WEBPACK_IMPORTED_MODULE_5__/* .mayAskInstead */ .NF)(settings), scope);
    }
    /** What the run reads for this, and so does not check. */
    get inputs() {
        return this.named
            ? [
                this.named.tree === this.scope.tree
                    ? this.named.path
                    : this.scope.tree.placeOf(this.named.path)
            ]
            : [];
    }
    /** Beside a list too, a signature says that its file must be there. */
    enterOrphans({ ledger, lists, inputs }, selection) {
        if (!selection || !this.suffix || lists.length === 0)
            return;
        const isFree = ({ path }) => !inputs.has(path) && !ledger.rowAt(path);
        (0,_ledger_sidecars_js__WEBPACK_IMPORTED_MODULE_8__/* .enterOrphans */ .Q)(ledger, (0,_expect_from_sidecars_js__WEBPACK_IMPORTED_MODULE_3__.gatherSidecars)(selection, [this.suffix]).filter(isFree));
    }
    requireFit({ ledger: { rows } }) {
        if (!this.named || rows.length < 2)
            return;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Without checksums-file, signature belongs to a single file, but the run has ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_9__/* .count */ .U9)(rows.length, 'file')}. For a signature beside each, use ext: .asc.`);
    }
    async add(targets) {
        const { tree, pacer, keyring } = this.scope;
        const wanting = targets.filter((target) => target.kind === 'file' && !target.isDecided && ((0,_expect_target_js__WEBPACK_IMPORTED_MODULE_10__/* .hasExpectations */ .Qv)(target) || !target.unlisted));
        await (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_11__/* .mapConcurrently */ .X)(wanting, tree.source.width, pacer, async (target) => {
            try {
                const signature = this.named ?? (await this.beside(target));
                if (!signature)
                    return;
                target.signature = {
                    data: await (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_7__/* .readSignatureFile */ .L6)(signature, keyring),
                    file: signature.path
                };
            }
            catch (error) {
                (0,_expect_target_js__WEBPACK_IMPORTED_MODULE_10__/* .decideUnread */ .os)(target, (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_12__/* .failed */ .gz)('signature', (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error)));
            }
        });
    }
    /** Undefined where the file has none, but its digest is signed. */
    async beside({ path, signer }) {
        const { tree } = this.scope;
        await tree.source.unlisted?.discover([path + this.suffix], _expect_at_url_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNATURE_DISCOVERY */ .gh);
        const found = tree.exact(path + this.suffix);
        if (found)
            return { tree, path: found.path };
        if (signer || this.mayBeAbsent)
            return undefined;
        const hint = (0,_expect_near_names_js__WEBPACK_IMPORTED_MODULE_4__.nearSignature)(tree, path);
        const message = `No signature ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .baseOf */ .bx)(path)}${this.suffix}.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'unsigned', message, ...(hint && { hint }) });
    }
}


/***/ })

};
