export const id = 417;
export const ids = [417];
export const modules = {

/***/ 24709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.L1h),
/* harmony export */   Fo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.VXm),
/* harmony export */   QM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Y8)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 71416:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/** An amount of work that hints may do, in a unit such as bytes hashed or names compared. */
class Budget {
    amount;
    constructor(amount) {
        this.amount = amount;
    }
    get left() {
        return this.amount;
    }
    /** Returns whether `cost` was left, and takes it if so. */
    spend(cost) {
        if (cost > this.amount)
            return false;
        this.amount -= cost;
        return true;
    }
}


/***/ }),

/***/ 86544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.A_)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 2826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explainDifferentArchives: () => (/* binding */ explainDifferentArchives)
});

// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/archives/input.ts
var archives_input = __webpack_require__(40582);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/archives/compression.ts + 2 modules
var archives_compression = __webpack_require__(19091);
// EXTERNAL MODULE: ./.cache/build/archives/open.ts
var archives_open = __webpack_require__(17180);
// EXTERNAL MODULE: ./.cache/build/archives/tar.ts
var tar = __webpack_require__(90801);
// EXTERNAL MODULE: ./.cache/build/hashing/chunks.ts
var chunks = __webpack_require__(24709);
;// CONCATENATED MODULE: ./.cache/build/hints/archives/inventory.ts
/** Reads what an archive holds, so that two can be compared. */





/** The name of the one item of a compressed file that is no archive, such as `app.gz`. */
const ONLY_CONTENT = '';
async function sha256Of(content) {
    return (await (0,chunks/* digestChunks */.Bz)(content, ['sha256'])).digests.sha256;
}
async function itemsOf(archive) {
    const items = new Map();
    for await (const next of archive.members()) {
        const { name, type, target = '' } = next.member;
        // Which name of a hard link has the content depends on the order alone.
        const linked = type === 'hardlink' ? items.get(target)?.content : undefined;
        const held = type === 'file' ? await sha256Of(next.content) : (linked ?? `${type} ${target}`);
        // Of a name that stands twice, both members count.
        items.set(name, { content: (items.get(name)?.content ?? '') + held, ...next.attributes() });
    }
    return items;
}
/** Returns undefined for a file that is no archive, and throws a `Failure` for a damaged one. */
async function inventoryOf(input, options) {
    const start = await (0,archives_input/* withInput */.zE)(input, (opened) => opened.read(0, tar/* BLOCK_BYTES */.Yo));
    const outer = (0,archives_open/* formatOf */.be)(start);
    if (!outer)
        return undefined;
    const gzipTime = outer === 'gzip' && start.length >= 8 ? start.readUInt32LE(4) : 0;
    const common = { isCompressed: outer !== 'tar', gzipTime };
    const archive = await (0,archives_open/* openArchive */.p_)(input, options);
    const { format, compression } = archive;
    try {
        const items = await itemsOf(archive);
        return { ...common, format: compression ? `tar with ${compression}` : format, items };
    }
    catch (error) {
        if (!(error instanceof archives_open/* NotAnArchive */.NO) || !compression)
            throw error;
        const content = await (0,archives_input/* withInput */.zE)(input, (opened) => sha256Of((0,archives_compression/* decompress */.mF)((0,archives_input/* chunksOf */.U_)(opened, options.pacer), compression, options)));
        const item = { content, mode: 0, times: '', owner: '' };
        return { ...common, format: compression, items: new Map([[ONLY_CONTENT, item]]) };
    }
}

;// CONCATENATED MODULE: ./.cache/build/hints/archives/difference.ts
/** Says how two local archives differ, for a mismatch under `same-as`. */





const MAX_NAMES = 10;
const LIMIT = { bytes: 2048 * limits/* MIB */.D6, of: 'a hint' };
/** What may differ between archives with the same content, each with its usual remedy. */
const REMEDIES = {
    timestamps: 'Give every member a fixed time: set SOURCE_DATE_EPOCH, or use tar --mtime, or touch the files before zip -X.',
    order: 'Sort the members, as with tar --sort=name.',
    owners: 'Record no owner, as with tar --owner=0 --group=0 --numeric-owner, or zip -X.',
    modes: 'Use the same umask in both builds, or tar --mode=go=rX,u+rw,a-s.',
    'the timestamp in the gzip header': 'Compress with gzip -n.',
    'the entries for folders': 'Pack both in the same way: zip -D leaves folders out.',
    'the compression': 'Use the same program, version and level in both builds.',
    'the archive format': 'Use the same program, version and options in both builds.'
};
const isFolder = (name) => name.endsWith('/');
function joined(words) {
    return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}
/** Returns the names that only `one` has. A folder counts only if nothing is in it. */
function namesOnlyIn(one, other) {
    const names = [...one.items.keys()].filter((name) => !other.items.has(name));
    if (!names.some(isFolder))
        return names;
    const parents = new Set();
    for (const name of [...one.items.keys(), ...other.items.keys()]) {
        for (let end = name.indexOf('/'); end >= 0 && end < name.length - 1; end = name.indexOf('/', end + 1)) {
            parents.add(name.slice(0, end + 1));
        }
    }
    return names.filter((name) => !parents.has(name));
}
function describeMembers(ours, theirs, other) {
    const changed = [...ours.items].flatMap(([name, { content }]) => (theirs.items.get(name)?.content ?? content) === content ? [] : name);
    const groups = [
        ['Changed', changed],
        ['Only in this archive', namesOnlyIn(ours, theirs)],
        [`Only in ${other}`, namesOnlyIn(theirs, ours)]
    ];
    const total = groups.reduce((sum, [, names]) => sum + names.length, 0);
    if (total === 0)
        return undefined;
    if (ours.items.has(ONLY_CONTENT) || theirs.items.has(ONLY_CONTENT)) {
        return 'The content differs after decompressing too, so the cause is not the compression.';
    }
    const sentences = [`${(0,message_parts/* count */.U9)(total, 'member differs', 'members differ')}.`];
    let room = MAX_NAMES;
    for (const [label, names] of groups.filter(([, names]) => names.length > 0)) {
        const shown = names
            .sort()
            .slice(0, room)
            .map((name) => (0,message_parts/* shorten */.ml)(name, 200));
        const rest = names.length - shown.length;
        room -= shown.length;
        const more = rest > 0 ? ` and ${(0,message_parts/* number */.ai)(rest)} more` : '';
        sentences.push(`${label}: ${shown.length > 0 ? shown.join(', ') + more : (0,message_parts/* count */.U9)(rest, 'member')}.`);
    }
    return sentences.join(' ');
}
function differingAspects(ours, theirs) {
    if (ours.format !== theirs.format) {
        const areBothTar = [ours, theirs].every(({ format }) => format !== 'zip');
        return [areBothTar ? 'the compression' : 'the archive format'];
    }
    const shared = [...ours.items.keys()].filter((name) => theirs.items.has(name));
    const theirOrder = [...theirs.items.keys()].filter((name) => ours.items.has(name));
    const differs = (key) => shared.some((name) => ours.items.get(name)?.[key] !== theirs.items.get(name)?.[key]);
    const tests = [
        ['timestamps', differs('times')],
        ['order', shared.some((name, at) => name !== theirOrder[at])],
        ['owners', differs('owner')],
        ['modes', differs('mode')],
        ['the timestamp in the gzip header', ours.gzipTime !== theirs.gzipTime],
        ['the entries for folders', shared.length < Math.max(ours.items.size, theirs.items.size)]
    ];
    return tests.flatMap(([aspect, isFound]) => (isFound ? aspect : []));
}
function describePackaging(ours, theirs) {
    const same = ours.items.has(ONLY_CONTENT)
        ? 'The content is the same after decompressing.'
        : 'The members have the same content.';
    const aspects = differingAspects(ours, theirs);
    if (aspects.length === 0) {
        const what = ours.isCompressed ? 'the compression or details' : 'details';
        return `${same} The files differ only in ${what} of the format. ${REMEDIES['the archive format']}`;
    }
    const remedies = aspects.map((aspect) => REMEDIES[aspect]).join(' ');
    return `${same} The files differ only in ${joined(aspects)}. ${remedies}`;
}
/** Returns how `file` differs from `other`, or undefined unless both are archives that can be read. */
async function describeDifference(file, other, pacer) {
    const inventories = [];
    for (const { absolute, shown } of [file, other]) {
        const inventory = await inventoryOf((0,archives_input/* fileInput */.Fg)(absolute), { pacer, limit: LIMIT }).catch(errors/* findingOf */.hD);
        if (!inventory)
            return undefined;
        if (!('code' in inventory))
            inventories.push(inventory);
        else if (inventory.code !== 'damaged-archive')
            return undefined;
        else
            return `${shown} cannot be unpacked. ${inventory.message}`;
    }
    const [ours, theirs] = inventories;
    return describeMembers(ours, theirs, other.shown) ?? describePackaging(ours, theirs);
}

// EXTERNAL MODULE: ./.cache/build/hints/budget.ts
var hints_budget = __webpack_require__(71416);
// EXTERNAL MODULE: ./.cache/build/sources/disk.ts
var sources_disk = __webpack_require__(86544);
;// CONCATENATED MODULE: ./.cache/build/verify/explain/archives.ts
/** Says how two local archives differ, when `same-as` finds that they do. */





/** This hint is what a failed comparison is run for, so it may read more than others do. */
const MAX_COMPARED_BYTES = 2048 * limits/* MIB */.D6;
const MAX_COMPARED_FILES = 200;
/** Returns the mismatches that it has not explained. */
async function explainDifferentArchives(context) {
    const { mismatches, evidence, pacer } = context;
    const disk = context.tree.source;
    if (!(disk instanceof sources_disk/* Disk */.m))
        return mismatches;
    const budget = new hints_budget/* Budget */._(MAX_COMPARED_BYTES);
    const explained = new Set();
    for (const file of (0,paths/* sortByPath */.$y)([...mismatches]).slice(0, MAX_COMPARED_FILES)) {
        const other = evidence.otherBuild?.files.get(file.path)?.path;
        const check = file.checks.find(({ code }) => code === 'mismatch');
        if (other === undefined || !check)
            continue;
        const size = file.content.size + (disk.sizeOf(other) ?? 0);
        if (size > budget.left)
            continue;
        const hint = await describeDifference({ absolute: disk.absolute(file.path), shown: file.path }, { absolute: disk.absolute(other), shown: other }, pacer);
        if (!hint)
            continue;
        budget.spend(size);
        check.hint = hint;
        explained.add(file);
    }
    return mismatches.filter((file) => !explained.has(file));
}


/***/ })

};
