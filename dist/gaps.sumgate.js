export const id = 236;
export const ids = [236];
export const modules = {

/***/ 93874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explainMisplacedInputs: () => (/* binding */ explainMisplacedInputs)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24379);
/* harmony import */ var _expect_near_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38982);
/* harmony import */ var _expect_target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16584);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63414);
/* harmony import */ var _sources_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49248);
/** Hints for a value that is in the wrong input, or an input that was forgotten. */






const LIST_NAME = /^(?:[\w-]*sums?|.*(?:checksums?|hashes|digests|(?:sha|md|b)\d*sums))(?:[-._][\w-]+)?(?:\.txt)?(?:\.asc)?$/i;
function isListName(name) {
    return name.length < 128 && LIST_NAME.test(name);
}
function listAmong(targets, tree) {
    for (const folder of new Set([...targets.map(({ path }) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path)), '.'])) {
        const listing = tree.list(folder);
        const names = [...(listing instanceof Map ? listing : [])].flatMap(([name, kind]) => kind !== 'folder' && isListName(name) ? name : []);
        const isOwned = (name) => tree.exact((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__/* .companionOwner */ .ED)(name) ?? name + '/'))?.kind === 'file';
        const [name] = names.filter((one) => !isOwned(one)).sort();
        if (name)
            return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, name);
    }
    return undefined;
}
function adviceOnUnlisted(unlisted, { lists }, tree) {
    const [list, ...others] = lists;
    if (!list) {
        const path = listAmong(unlisted, tree);
        return (path &&
            `Without checksums-file, each file needs a sidecar. To use the list, set checksums-file: ${path}.`);
    }
    const name = list.entries[0]?.name;
    const isOnlyEntry = others.length === 0 && name && list.entries.every((entry) => entry.name === name);
    const isUsed = () => list.info.notSelected === 0 && tree.exact(tree.pathOf(name ?? '', list.folder)) !== undefined;
    return isOnlyEntry && !isUsed()
        ? `The only entry of ${list.info.path} is for another file, ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(name, 300)}.`
        : undefined;
}
/** Fills in the hints that are still empty. */
function explainMisplacedInputs(expectations, tree) {
    const unlisted = [];
    for (const target of expectations.targets) {
        if (!target.checks)
            continue;
        const check = (0,_expect_target_js__WEBPACK_IMPORTED_MODULE_5__/* .checkWith */ .dV)('unlisted', target);
        if (check)
            unlisted.push(target);
        if (check && expectations.lists.length > 0 && isListName((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(target.path))) {
            check.hint ??=
                'If this is a checksum file, give it in checksums-file too: on the command line, with a -c of its own.';
        }
        const missing = (0,_expect_target_js__WEBPACK_IMPORTED_MODULE_5__/* .checkWith */ .dV)('missing', target);
        const hint = missing && target.expected.length === 0 && (0,_expect_near_names_js__WEBPACK_IMPORTED_MODULE_0__/* .digestAsPath */ .sW)(target.path);
        if (hint)
            missing.hint ??= hint;
    }
    const advice = unlisted.length > 0 && adviceOnUnlisted(unlisted, expectations, tree);
    for (const target of advice ? unlisted : []) {
        ;
        (0,_expect_target_js__WEBPACK_IMPORTED_MODULE_5__/* .checkWith */ .dV)('unlisted', target).hint ??= advice;
    }
}


/***/ }),

/***/ 12940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pairNearMisses: () => (/* binding */ pairNearMisses)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24379);
/* harmony import */ var _expect_near_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38982);
/* harmony import */ var _expect_target_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16584);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19618);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63414);
/* harmony import */ var _sources_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49248);








/** Of those that are compared with each other, or that are looked for outside `files`. */
const MOST_COMPARED = 500;
const MOST_FOLDERS = 50;
const BY_NAME = [
    ['the same name in another folder', (path) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path))],
    ['nearly the same name', _expect_near_names_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPunctuation */ .pw],
    ['the same name with another version', _expect_near_names_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutVersion */ .Pv]
];
function* passedOver({ targets, lists }, tree) {
    const used = new Set(targets.flatMap(({ expected }) => expected.map(({ entry }) => entry)));
    for (const { entries, info, folder, preferred } of lists.filter(({ info }) => info.notSelected > 0)) {
        for (const entry of entries) {
            const { name } = entry;
            if (name === null || entry.lacking !== undefined || used.has(entry))
                continue;
            // A file that is there under this very name is not what another may be, unless it is a namesake.
            const isThere = [folder, '.'].some((base) => tree.exact(tree.pathOf(name, base)));
            if (isThere && !tree.source.unlisted)
                continue;
            yield {
                path: name.replaceAll('\\', '/'),
                expected: [{ entry, algorithm: (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmFor */ .pQ)(entry, preferred), file: info.path }]
            };
        }
    }
}
/** Files that no list and no line of `files` speaks of, in the folders where something is missing. */
function* lyingNear(missing, { targets, lists }, tree) {
    const known = new Set([...targets, ...lists].map(({ path }) => path));
    const passed = lists.filter(({ info }) => info.notSelected > 0);
    const listed = new Set(passed.flatMap(({ entries }) => entries.map(({ name }) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(name ?? ''))));
    const folders = new Set([
        ...lists.map(({ folder }) => folder),
        ...missing.map(({ path }) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path))
    ]);
    const near = new Set([...folders].filter((path) => !(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isOutside */ ._K)(path) || lists.some((list) => list.folder === path)));
    const missingNames = new Set(missing.map(({ path }) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path)));
    const pending = [...near];
    for (let index = 0; index < Math.min(pending.length, MOST_FOLDERS); index++) {
        const folder = pending[index];
        const listing = tree.list(folder);
        for (const [name, kind] of listing instanceof Map ? listing : []) {
            const path = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, name);
            if (kind === 'folder' && near.has(folder) && !near.has(path))
                pending.push(path);
            // One level further down, only the very name counts.
            const isCandidate = kind === 'file' && (near.has(folder) || missingNames.has(name));
            if (isCandidate && !known.has(path) && !listed.has(name) && !(0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .companionOwner */ .ED)(path)) {
                yield { path };
            }
        }
    }
}
class Pairing {
    absent;
    strays;
    findings;
    constructor(absent, strays, findings) {
        this.absent = absent;
        this.strays = strays;
        this.findings = findings;
    }
    /** `present` has the digests of files that are there: a copy of one of those is no near miss. */
    async byContent(hints, present) {
        const byDigest = new Map();
        const algorithms = new Set();
        for (const absent of this.absent) {
            const [first] = absent.expected;
            if (!first)
                continue;
            byDigest.set(first.entry.digest, absent);
            algorithms.add(first.algorithm);
        }
        for (const stray of algorithms.size > 0 ? this.strays : []) {
            const digests = await hints.digestsOf(stray.path, [...algorithms]);
            const absent = digests.map((digest) => byDigest.get(digest)).find(Boolean);
            const isCopy = digests.some((digest) => present.has(digest));
            if (isCopy && !stray.target)
                this.strays.delete(stray);
            else if (absent)
                this.pair(absent, stray, 'the same digest');
            if (this.absent.size === 0)
                return;
        }
    }
    byName() {
        for (const [likeness, keyOf] of BY_NAME) {
            // Reversed, so that the first of several with one key stays.
            const byKey = new Map([...this.absent].reverse().map((absent) => [keyOf(absent.path), absent]));
            for (const stray of byKey.size > 0 ? this.strays : []) {
                const absent = byKey.get(keyOf(stray.path));
                if (absent)
                    this.pair(absent, stray, likeness);
            }
        }
        const candidates = [...this.absent].slice(0, MOST_COMPARED);
        for (const stray of [...this.strays].slice(0, MOST_COMPARED)) {
            const absent = candidates.find((one) => this.absent.has(one) && (0,_expect_near_names_js__WEBPACK_IMPORTED_MODULE_0__/* .differsBySlip */ .py)(one.path, stray.path));
            if (absent)
                this.pair(absent, stray, 'nearly the same name');
        }
    }
    pair(absent, stray, likeness) {
        if ((!absent.target && !stray.target) || !this.absent.delete(absent))
            return;
        this.strays.delete(stray);
        const [first] = absent.expected;
        const name = (0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(first?.entry.name ?? absent.path, 300);
        const unlisted = (0,_expect_target_js__WEBPACK_IMPORTED_MODULE_6__/* .checkWith */ .dV)('unlisted', stray.target);
        if (unlisted) {
            unlisted.hint = first
                ? `It is probably ${name} of ${first.file}, line ${first.entry.line}, which has ${likeness} and is not there.`
                : `It is probably ${name}, which has ${likeness} and is missing.`;
        }
        const missing = (0,_expect_target_js__WEBPACK_IMPORTED_MODULE_6__/* .checkWith */ .dV)('missing', absent.target);
        if (!missing)
            return;
        missing.hint ??= `It is probably ${stray.path}, which has ${likeness} and is not listed.`;
        if (missing.status === 'failed' || unlisted?.status === 'failed')
            return;
        this.findings.warn({
            code: 'near-miss',
            message: `${name} was skipped as missing, but ${stray.path} has ${likeness} and was not checked.`,
            hint: 'If that is the file, give it the listed name.',
            ...(first && { file: first.file, line: first.entry.line })
        });
    }
}
/** Adds hints to rows that are judged already. It changes no row's verdict. */
async function pairNearMisses(expectations, hints, { tree, findings }) {
    const missing = [];
    const unlisted = [];
    for (const target of expectations.targets) {
        const { path, kind, expected } = target;
        if (kind === undefined)
            missing.push({ path, target, expected });
        else if (target.unlisted && kind === 'file' && !(0,_expect_target_js__WEBPACK_IMPORTED_MODULE_6__/* .hasExpectations */ .Qv)(target)) {
            unlisted.push({ path, target });
        }
    }
    if (missing.length + unlisted.length === 0)
        return;
    const absent = new Set([
        ...missing,
        ...(unlisted.length > 0 ? passedOver(expectations, tree) : [])
    ]);
    const strays = new Set([
        ...unlisted,
        ...(missing.length > 0 ? lyingNear(missing, expectations, tree) : [])
    ]);
    const pairing = new Pairing(absent, strays, findings);
    const present = expectations.targets.flatMap(({ kind, expected }) => (kind ? expected : []));
    await pairing.byContent(hints, new Set(present.map(({ entry }) => entry.digest)));
    pairing.byName();
}


/***/ })

};
