export const id = 2550;
export const ids = [2550,5997];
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

/***/ 98090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runOnArchives: () => (/* binding */ runOnArchives)
});

// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
// EXTERNAL MODULE: ./.cache/build/files/same-file.ts
var same_file = __webpack_require__(94351);
// EXTERNAL MODULE: ./.cache/build/run/first-steps.ts
var first_steps = __webpack_require__(24750);
// EXTERNAL MODULE: ./.cache/build/run/run.ts
var run = __webpack_require__(69307);
// EXTERNAL MODULE: ./.cache/build/select/leave-out.ts
var leave_out = __webpack_require__(23627);
// EXTERNAL MODULE: ./.cache/build/archives/input.ts
var input = __webpack_require__(40582);
// EXTERNAL MODULE: ./.cache/build/archives/open.ts
var archives_open = __webpack_require__(17180);
// EXTERNAL MODULE: ./.cache/build/core/algorithms.ts
var core_algorithms = __webpack_require__(87982);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/hashing/providers.ts
var providers = __webpack_require__(24733);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/files/system-errors.ts
var system_errors = __webpack_require__(5647);
// EXTERNAL MODULE: ./.cache/build/hashing/chunks.ts
var hashing_chunks = __webpack_require__(24709);
// EXTERNAL MODULE: ./.cache/build/sources/source.ts
var sources_source = __webpack_require__(37064);
// EXTERNAL MODULE: ./.cache/build/archives/errors.ts
var archives_errors = __webpack_require__(35811);
;// CONCATENATED MODULE: ./.cache/build/sources/archive/member-tree.ts
/** The files and folders that unpacking an archive would create, held in memory. */



/** Linux gives up after following this many links in one path. */
const MAX_LINKS = 40;
/** `/etc/passwd`, `\\server\share`, `C:/x` */
const ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i;
class Folder {
    path;
    parent;
    children = new Map();
    constructor(path, parent) {
        this.path = path;
        this.parent = parent;
    }
}
/** A link that leads out of the archive, which is never followed. */
const OUTSIDE = Symbol('outside');
/** Returns the parts of a name as tar counts them, for which `./a` has two. */
function partsOf(name) {
    return name.split('/').filter((part) => part !== '');
}
function whyUnsafe({ name }, parts) {
    if (ABSOLUTE.test(name))
        return 'The member’s name is absolute';
    if (parts.includes('..'))
        return 'The member’s name has .. in it';
    return undefined;
}
class MemberTree {
    stripComponents;
    top = new Folder('.');
    folders = 0;
    constructor(stripComponents) {
        this.stripComponents = stripComponents;
    }
    /** Adds a member. Returns why it cannot be unpacked safely, if so, with its name as `file`. */
    add(member) {
        const { name, type } = member;
        const badName = (message, hint) => ({
            code: 'bad-name',
            message,
            ...(hint && { hint }),
            file: name.slice(0, paths/* MAX_PATH_LENGTH */.Kb)
        });
        if (name.length > paths/* MAX_PATH_LENGTH */.Kb || name.includes('\0')) {
            return badName('The member’s name is too long for a path, or has a zero byte.');
        }
        const stored = partsOf(name);
        const unsafe = whyUnsafe(member, stored);
        if (unsafe) {
            const hint = 'Make the archive from inside its top folder, as with tar -C.';
            return badName(`${unsafe}, so it could be unpacked outside the target folder.`, hint);
        }
        const parts = this.stripped(stored);
        if (parts.length === 0) {
            if (type === 'folder')
                return undefined;
            if (this.stripComponents === 0)
                return badName('The member has no name.');
            return badName(`strip-components removes ${(0,message_parts/* count */.U9)(this.stripComponents, 'folder')} from each name, but this one has ${(0,message_parts/* count */.U9)(Math.max(stored.length - 1, 0), 'folder')}.`, 'tar would silently drop this member. Use a lower strip-components, or move the file into the archive’s top folder.');
        }
        const node = type === 'hardlink' ? this.hardLinked(member) : member;
        if (node)
            return this.place(parts, node);
        const message = `The member is a hard link to ${member.target}, which is not an earlier file of the archive.`;
        return { code: 'damaged-archive', message, file: parts.join('/') };
    }
    /** Returns what is at a path, as `stat` would. With `keepsLastLink`, as `lstat` would. */
    find(path, keepsLastLink = false) {
        if (path.startsWith('/'))
            return OUTSIDE;
        const pending = path.split('/').reverse();
        let node = this.top;
        let links = 0;
        for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
            if (!(node instanceof Folder))
                return undefined;
            if (part === '' || part === '.')
                continue;
            const folder = node;
            node = part === '..' ? folder.parent : folder.children.get(part);
            if (!node)
                return part === '..' ? OUTSIDE : undefined;
            if (node instanceof Folder || node.type !== 'symlink')
                continue;
            if (keepsLastLink && pending.length === 0)
                break;
            const { target = '' } = node;
            if (target.startsWith('/'))
                return OUTSIDE;
            if (++links > MAX_LINKS || target === '' || target.length > paths/* MAX_PATH_LENGTH */.Kb)
                return undefined;
            pending.push(...target.split('/').reverse());
            node = folder;
        }
        return node;
    }
    stripped(parts) {
        return parts.slice(this.stripComponents).filter((part) => part !== '.');
    }
    hardLinked({ target = '' }) {
        const node = this.find(this.stripped(partsOf(target)).join('/'), true);
        return node === OUTSIDE || node instanceof Folder ? undefined : node;
    }
    place(parts, member) {
        let folder = this.top;
        for (let depth = 0; depth < parts.length; depth++) {
            const part = parts[depth];
            const isLast = depth === parts.length - 1;
            const isFolder = !isLast || member.type === 'folder';
            const known = folder.children.get(part);
            // Many programs list a folder twice, which changes nothing.
            if (isFolder && known instanceof Folder) {
                folder = known;
                continue;
            }
            if (!known && !isFolder)
                return void folder.children.set(part, member);
            const path = (0,paths/* childOf */.GG)(folder.path, part);
            if (known)
                return this.conflict(path, isFolder || known instanceof Folder);
            // One name can imply thousands of folders.
            (0,archives_errors/* checkMemberCount */.sN)(++this.folders);
            folder.children.set(part, (folder = new Folder(path, folder)));
        }
        return undefined;
    }
    conflict(file, isWithFolder) {
        const when = this.stripComponents > 0 ? ' after strip-components' : '';
        return {
            code: 'conflict',
            message: isWithFolder
                ? `The archive has this name${when} both as a folder and as a file or link.`
                : `The archive has this name twice${when}, so one member would overwrite the other.`,
            hint: 'Programs differ in which one they unpack. Make the archive with each name only once.',
            file
        };
    }
}

;// CONCATENATED MODULE: ./.cache/build/sources/archive/archive-source.ts







/** A hint may have to unpack all that comes before its member. This bounds those bytes. */
const REREAD_BYTES = 1024 * limits/* MIB */.D6;
const BROKEN_LINK = { code: 'not-a-file', message: 'A broken link, not a file.' };
const LINK_TO_OUTSIDE = {
    code: 'not-a-file',
    message: 'A link that leads out of the archive, not a file.'
};
function isLink(node) {
    return typeof node === 'object' && !(node instanceof Folder) && node.type === 'symlink';
}
function kindOf(node) {
    if (node instanceof Folder)
        return 'folder';
    if (!node.isNameValid)
        return node.type === 'file' ? system_errors/* UNDECODABLE_FILE */.kN : system_errors/* UNDECODABLE_OTHER */.uo;
    return node.type === 'file'
        ? 'file'
        : { code: 'not-a-file', message: `A ${node.type}, not a file.` };
}
/** The members of one archive as a source. It answers as the disk would after unpacking. */
class ArchiveSource {
    members;
    contents;
    meter;
    name = 'archive';
    where;
    noun = 'archive';
    missingFile = { code: 'missing', message: 'No such file in the archive.' };
    hasFolders = true;
    concurrency = 1;
    maxRereads;
    lastFolder;
    constructor(shown, members, contents, meter) {
        this.members = members;
        this.contents = contents;
        this.meter = meter;
        this.where = `in the archive ${shown}`;
        const passes = Math.floor(REREAD_BYTES / contents.unpackedBytes);
        this.maxRereads = Math.min(Math.max(passes, 1), 500);
    }
    isLeftover() {
        return false;
    }
    list(folder) {
        const listing = new Map();
        for (const [name, node] of this.folderAt(folder).children) {
            listing.set(name, isLink(node) ? 'link' : kindOf(node));
        }
        return listing;
    }
    kindAt(path) {
        const node = this.members.find(path);
        if (typeof node === 'object')
            return kindOf(node);
        if (!isLink(this.members.find(path, true)))
            return undefined;
        return node === OUTSIDE ? LINK_TO_OUTSIDE : BROKEN_LINK;
    }
    stateOf(path) {
        const node = this.members.find(path);
        const state = { isLink: isLink(this.members.find(path, true)) };
        if (typeof node !== 'object')
            return { ...state, target: 'nothing' };
        if (node instanceof Folder)
            return { ...state, target: 'dir' };
        return { ...state, target: node.type === 'file' ? 'file' : 'other' };
    }
    identity(folder) {
        return this.folderAt(folder).path;
    }
    sizeOf(path) {
        const file = this.fileAt(path);
        return 'code' in file ? undefined : file.size;
    }
    async read(path, limit) {
        if ((this.sizeOf(path) ?? 0) > limit.bytes)
            throw (0,limits/* tooLarge */.g$)(limit);
        return this.stream(path, (chunks) => (0,hashing_chunks/* collect */.Fo)(chunks, limit));
    }
    async stream(path, consume) {
        const file = this.fileAt(path);
        if ('code' in file)
            throw new errors/* Failure */.HR(file);
        return this.contents.stream(file, consume);
    }
    async hash(jobs) {
        const wanted = jobs.map(({ path, algorithms }) => ({ file: this.fileAt(path), algorithms }));
        await this.contents.prepare(wanted.filter((job) => !('code' in job.file)));
        this.meter.files += jobs.length;
        return wanted.map(({ file, algorithms }) => 'code' in file ? file : this.contents.contentOf(file, algorithms));
    }
    folderAt(path) {
        const node = this.members.find(path);
        if (node instanceof Folder)
            return node;
        throw new errors/* Failure */.HR(this.missingFile);
    }
    fileAt(path) {
        // Paths come sorted, so most are in the folder of the one before.
        const folder = (0,paths/* folderOf */.yS)(path);
        if (this.lastFolder?.path !== folder) {
            this.lastFolder = { path: folder, node: this.members.find(folder) };
        }
        const parent = this.lastFolder.node;
        const child = parent instanceof Folder ? parent.children.get((0,paths/* baseOf */.bx)(path)) : undefined;
        const node = isLink(child) ? this.members.find(path) : child;
        if (typeof node === 'object' && kindOf(node) === 'file')
            return node;
        const kind = this.kindAt(path);
        return kind && kind !== 'file' ? (0,sources_source/* whyNotAFile */.B)(kind) : this.missingFile;
    }
}

// EXTERNAL MODULE: ./.cache/build/detect/hollow.ts
var detect_hollow = __webpack_require__(98223);
// EXTERNAL MODULE: ./.cache/build/hashing/digester.ts
var hashing_digester = __webpack_require__(16916);
;// CONCATENATED MODULE: ./.cache/build/sources/archive/contents.ts




/** How many bytes the first pass may keep, and how many a later one may read ahead. */
const KEPT_BYTES = 32 * limits/* MIB */.D6;
async function whole(content) {
    const parts = [];
    for await (const chunk of content)
        parts.push(chunk);
    // This copies, so that a small member does not keep a large chunk in memory.
    return Buffer.concat(parts);
}
async function* asStream(content) {
    yield* content;
}
class Contents {
    archive;
    meter;
    /** All three are by a member's index. */
    digested = new Map();
    kept = new Map();
    readAhead = new Map();
    unpackedBytes = 0;
    constructor(archive, meter) {
        this.archive = archive;
        this.meter = meter;
    }
    /** Reads the whole archive for the first time, and passes on each member. */
    async scan(needs, onMember) {
        await (0,providers/* loadAlgorithms */.X2)(needs.algorithms);
        let room = KEPT_BYTES;
        for await (const { member, content } of this.archive.members()) {
            onMember(member);
            if (member.type !== 'file')
                continue;
            this.unpackedBytes += member.size;
            let data = Array.isArray(content) ? content[0] : undefined;
            if (member.size <= room && needs.isReadWhole(member.name)) {
                const copy = await whole(content);
                this.kept.set(member.index, (data = copy));
                room -= member.size;
            }
            const result = data
                ? this.digestAtOnce(data, needs.algorithms)
                : await this.digest(content, needs.algorithms);
            this.digested.set(member.index, result);
        }
    }
    /** Makes sure that `contentOf` has these digests, in at most one pass. */
    async prepare(wanted) {
        const lacking = new Map();
        for (const { file, algorithms } of wanted) {
            const { index } = file;
            const { digests } = this.digested.get(index);
            if (algorithms.every((algorithm) => digests[algorithm]))
                continue;
            const absent = algorithms.filter((algorithm) => !digests[algorithm]);
            // Several links may lead to one member.
            lacking.set(index, [...new Set([...(lacking.get(index) ?? []), ...absent])]);
        }
        if (lacking.size === 0)
            return;
        await (0,providers/* loadAlgorithms */.X2)([...new Set([...lacking.values()].flat())]);
        for await (const { member, content } of this.archive.members((index) => lacking.has(index))) {
            const { digests } = await this.digest(content, lacking.get(member.index));
            const known = this.digested.get(member.index);
            this.digested.set(member.index, { ...known, digests: { ...known.digests, ...digests } });
            lacking.delete(member.index);
            if (lacking.size === 0)
                break;
        }
    }
    /** Returns the size and just these digests of a file. Call `prepare` first. */
    contentOf({ index }, algorithms) {
        const content = this.digested.get(index);
        if (Object.keys(content.digests).length === algorithms.length)
            return content;
        const digests = {};
        for (const algorithm of algorithms)
            digests[algorithm] = content.digests[algorithm];
        return { ...content, digests };
    }
    async stream({ index, size }, consume) {
        const isHeld = this.kept.has(index) || this.readAhead.has(index);
        if (!isHeld && size <= KEPT_BYTES)
            await this.readAheadFrom(index);
        const data = this.kept.get(index) ?? this.readAhead.get(index);
        if (data)
            return consume(asStream([data]));
        for await (const { content } of this.archive.members((at) => at === index)) {
            return await consume(asStream(content));
        }
        throw new Error('A member was missing when the archive was read a second time.');
    }
    /** Reads a member and as many later ones as fit, because those are likely to be asked for next. */
    async readAheadFrom(first) {
        const held = new Map();
        let room = KEPT_BYTES;
        for await (const { member, content } of this.archive.members((index) => index >= first)) {
            if ((room -= member.size) < 0)
                break;
            held.set(member.index, await whole(content));
        }
        this.readAhead = held;
    }
    /** For a small member, setting up a `Digester` would take as long as the hashing. */
    digestAtOnce(data, algorithms) {
        const content = { size: data.length, digests: {} };
        for (const algorithm of algorithms)
            content.digests[algorithm] = (0,hashing_digester/* digestOf */.o)(algorithm, data);
        const hollow = (0,detect_hollow/* detectHollow */.FY)(data, data.length);
        this.meter.addBytes(data.length);
        return hollow ? { ...content, hollow } : content;
    }
    async digest(content, algorithms) {
        const digester = new hashing_digester/* Digester */.Y(algorithms);
        for await (const chunk of content) {
            digester.update(chunk);
            this.meter.addBytes(chunk.length);
        }
        return digester.content();
    }
}

;// CONCATENATED MODULE: ./.cache/build/sources/archive/open.ts
/** Opens an archive as a source, which reads it once to its end. */









function likelyNeeds({ settings, needsSha256 }) {
    const { algorithm, checksumsFile = [], signature = '', ext = '' } = settings;
    const listNames = checksumsFile.map((line) => (0,paths/* baseOf */.bx)(line.trim()));
    const algorithms = new Set(algorithm ?? [...listNames, ext].flatMap((name) => (0,core_algorithms/* algorithmInFileName */.UF)(name) ?? []));
    if (algorithms.size === 0 || needsSha256)
        algorithms.add('sha256');
    const inputs = new Set([...listNames, (0,paths/* baseOf */.bx)(signature)]);
    return {
        algorithms: [...algorithms].filter((name) => !(0,providers/* isRefused */.H0)(name)),
        isReadWhole: (name) => inputs.has((0,paths/* baseOf */.bx)(name)) || (0,suffixes/* companionOwner */.ED)(name, ext) !== undefined || (0,suffixes/* isBundleName */.aR)(name)
    };
}
/**
 * Returns the source, or the faults of the members that cannot be unpacked safely. It throws a
 * `Failure` if the archive itself is damaged or cannot be read.
 */
async function openArchiveSource(absolute, shown, context) {
    const { settings, meter, pacer } = context;
    const contents = new Contents(await (0,archives_open/* openArchive */.p_)((0,input/* fileInput */.Fg)(absolute), { pacer }), meter);
    const members = new MemberTree(settings.stripComponents);
    const faults = [];
    await contents.scan(likelyNeeds(context), (member) => {
        const fault = members.add(member);
        if (fault)
            faults.push(fault);
    });
    return faults.length > 0 ? faults : new ArchiveSource(shown, members, contents, meter);
}

// EXTERNAL MODULE: ./.cache/build/sources/tree.ts
var tree = __webpack_require__(41237);
;// CONCATENATED MODULE: ./.cache/build/engine/archives.ts
/** Runs a mode on the members of each archive that the input `archive` selects. */










const MAX_FAULTS_SHOWN = 20;
async function selectArchives(run, lines) {
    const { settings, findings, localTree } = run;
    const host = { ...run.host, plainNames: false };
    const selection = await (0,first_steps/* selectFiles */.AL)({ ...run, host }, lines, { input: 'archive' });
    // So `dist/*` does not take `app.zip.sha256` for an archive.
    (0,leave_out/* leaveOut */.ov)(selection);
    for (const pattern of selection.unmatched())
        findings.error((0,leave_out/* noMatch */.lX)(localTree, pattern));
    const archives = (0,paths/* sortByPath */.$y)([...selection.files.values()].map(({ path, kind }) => ({
        path,
        kind,
        shown: selection.displayPath(path)
    })));
    if (archives.length > 1 && settings.mode !== 'check') {
        throw new errors/* UsageError */.eb(`In mode ${settings.mode}, archive takes one archive, but it selects ${(0,message_parts/* someOf */.yU)(archives.map(({ shown }) => shown))}.`);
    }
    const real = (path) => (0,same_file/* nearestRealPath */.ep)(run.disk.absolute(path));
    const other = settings.sameAs && real(localTree.pathOf(settings.sameAs));
    if (other && archives.some(({ path }) => real(path) === other)) {
        throw new errors/* UsageError */.eb(`archive and same-as both lead to ${settings.sameAs}, so the build would be compared with itself.`);
    }
    return archives;
}
/**
 * Returns a function that turns the members' names into `<archive>!/<member>`, in all that the
 * report has gained since this call. Until then the mode works with plain names, as on disk.
 */
function prepareRenaming(run, tree, shown) {
    const { report, host, disk } = run;
    const before = {
        files: report.files.length,
        problems: report.problems.length,
        ownFiles: report.ownFiles?.length ?? 0
    };
    const inArchive = (name) => `${shown}!/${name}`;
    return () => {
        const local = localInputsOf(run);
        const rows = report.files.slice(before.files);
        const rowNames = new Set(rows.map(({ path }) => path));
        const renameFile = (item) => {
            const { file } = item;
            if (file === undefined || local.has(file))
                return;
            if (rowNames.has(file) || tree.source.kindAt(file))
                item.file = inArchive(file);
        };
        const digests = host.subjects?.sha256;
        for (const row of rows) {
            const sha256 = digests?.get(disk.absolute(row.path));
            row.path = inArchive(row.path);
            if (sha256)
                digests?.set(disk.absolute(row.path), sha256);
            row.checks = row.checks.map((check) => (check.file ? { ...check } : check));
            row.checks.forEach(renameFile);
        }
        report.problems.slice(before.problems).forEach(renameFile);
        for (const companion of report.companions ?? []) {
            companion.path = inArchive(companion.path);
            companion.of = inArchive(companion.of);
        }
        for (const list of report.checksumFiles ?? []) {
            if (list.origin === 'archive')
                list.path = inArchive(list.path);
            if (list.signature?.origin === 'archive')
                renameFile(list.signature);
        }
        for (const skipped of report.inspection?.notTested ?? [])
            skipped.path = inArchive(skipped.path);
        report.ownFiles &&= report.ownFiles.map((path, at) => at < before.ownFiles ? path : inArchive(path));
    };
}
/** Returns the files outside the archive that findings may name. A member may have such a name. */
function localInputsOf({ report, settings, localTree }) {
    const { checksumFiles = [], written } = report;
    // A list that could not be used is not in the report.
    const named = settings.checksumsFile?.map((line) => localTree.findExact(localTree.pathOf(line)));
    const paths = checksumFiles.flatMap(({ path, origin, signature }) => [
        origin === 'archive' ? undefined : path,
        signature?.origin === 'archive' ? undefined : signature?.file
    ]);
    return new Set([...paths, ...written, ...(named ?? []).map((found) => found?.path)]);
}
function reportFaults({ findings }, faults, shown) {
    for (const fault of faults.slice(0, MAX_FAULTS_SHOWN)) {
        findings.error({ ...fault, file: `${shown}!/${fault.file}` });
    }
    const [next] = faults.slice(MAX_FAULTS_SHOWN);
    if (!next)
        return;
    const message = `${(0,message_parts/* count */.U9)(faults.length - MAX_FAULTS_SHOWN, 'more member')} cannot be unpacked safely either.`;
    findings.error({ code: next.code, message, file: shown });
}
/** Returns the archive's members as a tree, or undefined after reporting why it has none. */
async function openTree(run, { path, shown, kind }) {
    const { settings, disk, meter, pacer, findings } = run;
    if (kind !== 'file') {
        const message = `There is no archive ${shown} ${disk.where}.`;
        findings.error(kind ? { ...(0,sources_source/* whyNotAFile */.B)(kind), file: shown } : { code: 'missing', message });
        return undefined;
    }
    meter.phase = 'hashing';
    const context = { settings, meter, pacer, needsSha256: run.host.subjects !== undefined };
    const source = await openArchiveSource(disk.absolute(path), shown, context).catch(errors/* findingOf */.hD);
    if (Array.isArray(source))
        return void reportFaults(run, source, shown);
    if ('code' in source)
        return void findings.error({ ...source, file: shown });
    // No folder has this root, so a name with `..` cannot be resolved through the disk's links.
    const root = `${disk.absolute(path)}!`;
    return new tree/* Tree */.P(source, root, settings.mode === 'verify' && !settings.caseMatch);
}
async function runOnArchives(local, lines, mode) {
    const archives = await selectArchives(local, lines);
    local.report.archives = archives.map(({ shown }) => shown);
    let outcome = undefined;
    for (const archive of archives) {
        if (local.settings.failFast && (0,run/* hasFailed */.W)(local))
            break;
        const tree = await openTree(local, archive);
        if (!tree)
            continue;
        const rename = prepareRenaming(local, tree, archive.shown);
        try {
            outcome = await mode({ ...local, tree });
        }
        finally {
            rename();
        }
    }
    return outcome;
}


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

/***/ 94351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bfG),
/* harmony export */   TR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.xSg),
/* harmony export */   Ye: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Mge),
/* harmony export */   ep: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.SdT)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 24709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.L1h),
/* harmony export */   Fo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.VXm),
/* harmony export */   QM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Y8)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 16916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.KTy),
/* harmony export */   o: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cbD)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 24733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.o7V),
/* harmony export */   H0: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Lwp),
/* harmony export */   X2: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Jdq)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 24750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.j3r),
/* harmony export */   Od: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.l1R),
/* harmony export */   qZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dnm)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 69307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.x2H),
/* harmony export */   u: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.J_Z)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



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

/***/ 37064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Pm9)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 41237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.sdS)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
