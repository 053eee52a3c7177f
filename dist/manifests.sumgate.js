export const id = 623;
export const ids = [623];
export const modules = {

/***/ 6049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readManifest: () => (/* binding */ readManifest)
});

// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/formats/entry.ts
var entry = __webpack_require__(7068);
// EXTERNAL MODULE: ./src/formats/json-tree.ts
var json_tree = __webpack_require__(96701);
// EXTERNAL MODULE: ./src/formats/untagged.ts
var untagged = __webpack_require__(98929);
// EXTERNAL MODULE: ./src/formats/algorithm-names.ts
var algorithm_names = __webpack_require__(31732);
// EXTERNAL MODULE: ./src/formats/digest.ts
var digest = __webpack_require__(19618);
// EXTERNAL MODULE: ./src/formats/names.ts
var names = __webpack_require__(26912);
// EXTERNAL MODULE: ./src/formats/manifests/keys.ts
var keys = __webpack_require__(12333);
// EXTERNAL MODULE: ./src/formats/lacking.ts
var lacking = __webpack_require__(98679);
// EXTERNAL MODULE: ./src/formats/size.ts
var formats_size = __webpack_require__(61811);
;// CONCATENATED MODULE: ./src/formats/manifests/record.ts
/** From the object that describes one file to its entries. */






const ALGORITHM_KEY = /^(?:(?:hash|checksum|digest)[-_]?(?:alg|algo|algorithm|type)|alg|algo|algorithm)$/i;
const VALUE_KEY = /^(?:(?:checksum|hash|digest)[-_]?value|value|content|hex|checksum|hash|digest)$/i;
/** The value of an `algorithm` key, which speaks for the digest beside it. */
function algorithmIn({ members = [] }, key = ALGORITHM_KEY) {
    return members.find(([name]) => key.test(name))?.[1].text;
}
/** A digest, a list of them, a map from algorithm to digest, or `{ algorithm, value }`. */
function digestsIn(value, tag) {
    if (value.items)
        return value.items.flatMap((item) => digestsIn(item, tag));
    if (!value.members)
        return value.text === undefined ? [] : [{ value, tag }];
    const paired = value.members.filter(([key]) => VALUE_KEY.test(key));
    if (paired.length > 0) {
        const named = algorithmIn(value) ?? algorithmIn(value, /^(?:type|name)$/) ?? tag;
        return paired.flatMap(([, member]) => digestsIn(member, named));
    }
    return value.members.flatMap(([key, member]) => digestsIn(member, (0,keys/* digestKey */.CO)(key)?.tag ?? key));
}
function digestOfStated({ value, tag }) {
    const text = value.text?.trim() ?? '';
    return tag === undefined ? (0,untagged/* readUntagged */.EY)(text) : (0,digest/* readDigest */.rP)(text, tag);
}
function nameOf(spellings) {
    const names = [...new Set(spellings)].filter((name) => Boolean(name));
    return { name: names[0] ?? null, ...(names.length > 1 && { spellings: names }) };
}
function addRecord({ line, name, digests, sizes }, scanner, extra) {
    const stated = sizes.map((size) => {
        if (size.text === '')
            scanner.malformed(size.line, 'The size is empty.');
        return (0,formats_size/* readSize */.i)(size.text ?? '', size.line, scanner);
    });
    if (new Set(stated.map(({ size }) => size)).size > 1) {
        scanner.malformed(line, `${(0,message_parts/* shorten */.ml)(name.name ?? 'The file')} has two different sizes.`);
    }
    const facts = { ...stated[0], ...extra };
    if (digests.every(({ value }) => value.text === '')) {
        scanner.add(line, name, { digest: '-', lacking: lacking/* NO_DIGEST */.zM }, facts);
        return;
    }
    for (const digest of digests)
        scanner.add(digest.value.line, name, digestOfStated(digest), facts);
}

;// CONCATENATED MODULE: ./src/formats/manifests/gleaning.ts
/** Any other manifest: each object that has a digest under a telling key, and a name. */






const GLEANED = { gleaned: true };
const NO_FILE = /\b(?:commit|git|rev|revision|tree|parent|source)\b/;
/** Under `checksum` or `hash` there may also be a URL, a file's name or a flag. */
function isMeantAsDigest(stated) {
    const { text = '' } = stated.value;
    if (stated.tag !== undefined && (0,algorithm_names/* namesAnAlgorithm */.LP)(stated.tag)) {
        return !(0,names/* isUrl */.gU)(text) && text !== 'true' && text !== 'false';
    }
    if ((0,names/* isUrl */.gU)(text))
        return false;
    const isCutOff = /^[0-9a-f]{4,}(?:\.\.\.|…)$/i.test(text);
    if (isCutOff ||
        (0,algorithm_names/* namesAnAlgorithm */.LP)(/^([\w-]{3,16}):|^(\w{3,8})-/.exec(text)?.slice(1).join('') ?? '')) {
        return !(0,names/* isFileLike */.wN)(text);
    }
    if (stated.tag !== undefined)
        return (0,digest/* looksLikeDigest */.yw)(text);
    if (typeof digestOfStated(stated) !== 'string')
        return true;
    return text === '' || (0,digest/* isHex */.qv)(text) || (0,digest/* looksLikeDigest */.yw)(text) || (0,untagged/* resemblesBase64 */.oE)(text);
}
function hasDigestText({ text = '' }) {
    return !(0,names/* isUrl */.gU)(text) && !(0,names/* isFileLike */.wN)(text) && ((0,digest/* looksLikeDigest */.yw)(text) || (0,untagged/* resemblesBase64 */.oE)(text));
}
function mayBeName(key) {
    return (!(0,keys/* digestKey */.CO)(key) &&
        !NO_FILE.test(key) &&
        !/^(?:value|content|hex|note|id|key|sig\w*)$/i.test(key));
}
/** Scoop gives several files as an array of URLs beside an array of digests. */
function inPairs({ members = [] }) {
    const arrays = members.filter(([, { items }]) => items?.length && items.every(({ text }) => text !== undefined));
    const names = arrays.find(([key]) => (0,keys/* nameKey */.Rc)(key));
    const digests = arrays.find(([key]) => (0,keys/* digestKey */.CO)(key));
    if (!names || !digests)
        return undefined;
    const pair = [names, digests];
    const length = Math.max(...pair.map(([, { items = [] }]) => items.length));
    if (pair.some(([, { items }]) => items?.length !== length))
        return undefined;
    return Array.from({ length }, (_, at) => ({
        line: digests[1].line,
        members: pair.map(([key, { items = [] }]) => [key, items[at]])
    }));
}
class Gleaner {
    scanner;
    anyKey;
    /** With `anyKey`, a key is a name even where none beside it looks like one. */
    constructor(scanner, anyKey) {
        this.scanner = scanner;
        this.anyKey = anyKey;
    }
    /** `key` is the object's own, and `amongFiles` says that the keys beside it are files' names. */
    visit(value, key, amongFiles = false) {
        for (const item of value.items ?? inPairs(value) ?? [])
            this.visit(item);
        const { members } = value;
        if (!members)
            return;
        const byOwner = new Map();
        const rest = [];
        const isList = this.anyKey || members.some(([name, member]) => (0,names/* isFileLike */.wN)(name) && hasDigestText(member));
        for (const [name, member] of members) {
            const isName = (0,names/* isFileLike */.wN)(name);
            if ((isName || (isList && mayBeName(name))) && !(0,keys/* nameKey */.Rc)(name) && hasDigestText(member)) {
                this.visitFiles({ line: member.line, members: [[name, member]] }, algorithmIn(value));
                continue;
            }
            const said = isName ? undefined : (0,keys/* digestKey */.CO)(name);
            if (said && this.namesFiles(member, value)) {
                this.visitFiles(member, said.tag ?? algorithmIn(value));
                continue;
            }
            const stated = said ? digestsIn(member, said.tag).filter(isMeantAsDigest) : [];
            if (!said || stated.length === 0)
                rest.push([name, member]);
            else {
                const tag = said.owner === '' ? algorithmIn(value) : undefined;
                const all = byOwner.get(said.owner) ?? [];
                for (const digest of stated)
                    all.push({ ...digest, tag: digest.tag ?? tag });
                byOwner.set(said.owner, all);
            }
        }
        const ownKey = key !== undefined && (amongFiles || (0,names/* isFileLike */.wN)(key) || (this.anyKey && mayBeName(key)))
            ? key
            : undefined;
        const isFile = this.takeRecords(value, byOwner, ownKey);
        const holdsFiles = !isFile && rest.some(([name, { members }]) => members && (0,names/* isFileLike */.wN)(name));
        for (const [name, member] of rest)
            this.visit(member, name, holdsFiles);
    }
    /** `checksums` may hold the digests of one file, or a whole list. */
    namesFiles({ members = [], items = [] }, holder) {
        const isOfOneFile = holder.members?.some(([, { text = '' }]) => (0,names/* isFileLike */.wN)((0,names/* nameIn */.ZC)(text)));
        const isName = (key, member) => (0,names/* isFileLike */.wN)(key) || (!isOfOneFile && mayBeName(key) && hasDigestText(member));
        const isFile = (value) => value.members?.some(([key, { text }]) => (0,keys/* nameKey */.Rc)(key) && text && !(0,algorithm_names/* namesAnAlgorithm */.LP)(text)) ??
            false;
        return (items.some(isFile) ||
            members.some(([key, member]) => (!(0,keys/* nameKey */.Rc)(key) && isName(key, member)) || isFile(member)));
    }
    visitFiles(list, tag) {
        for (const item of list.items ?? [])
            this.visit(item);
        for (const [key, member] of list.members ?? []) {
            const digests = member.text === undefined ? [] : [{ value: member, tag }];
            if (digests.length === 0)
                this.visit(member, key, true);
            else if ((0,names/* isFileLike */.wN)(key) || digests.some(({ value }) => isMeantAsDigest({ value }))) {
                const record = { line: member.line, name: nameOf([(0,names/* nameIn */.ZC)(key)]), digests, sizes: [] };
                addRecord(record, this.scanner, GLEANED);
            }
        }
    }
    takeRecords(value, byOwner, key) {
        let found = false;
        for (const [owner, digests] of byOwner) {
            let names = this.namesFor(value, owner, owner === '' ? key : undefined);
            const isOwn = owner === '' || (names.length === 0 && this.standsIn(value, owner, byOwner));
            if (isOwn && owner !== '')
                names = this.namesFor(value, '', key);
            if (names.length === 0)
                continue;
            const sizes = (isOwn ? (value.members ?? []) : []).filter(([name]) => (0,keys/* isSizeKey */.LY)(name));
            const record = { line: value.line, name: nameOf(names), digests };
            addRecord({ ...record, sizes: sizes.map(([, size]) => size) }, this.scanner, GLEANED);
            found = true;
        }
        return found;
    }
    /** `binaryChecksum` is the file's, unless it has a plain one or other keys are about `binary`. */
    standsIn({ members = [] }, owner, byOwner) {
        if (byOwner.size > 1 || NO_FILE.test(owner))
            return false;
        return !members.some(([key]) => (0,keys/* nameKey */.Rc)(key)?.owner.startsWith(owner));
    }
    /** A package's name, or its title, counts only where nothing looks like a file's. */
    namesFor({ members = [] }, owner, key) {
        const keyed = members
            .flatMap(([name, { text }]) => {
            const said = text ? (0,keys/* nameKey */.Rc)(name) : undefined;
            return text && said ? [{ text, ...said }] : [];
        })
            .sort((a, b) => a.rank - b.rank);
        const own = keyed.filter((name) => name.owner === owner).map(({ text }) => text);
        const written = key === undefined ? own : [key, ...own];
        const spellings = written.flatMap((text) => (0,names/* isUrl */.gU)(text) ? (0,names/* nameIn */.ZC)(text) : [text, (0,names/* percentDecoded */.oF)(text)]);
        const likely = spellings.filter(names/* isFileLike */.wN);
        if (likely.length > 0 || owner !== '')
            return likely;
        // Under any other key, a name must be plain to see, and be the only one.
        const others = members.flatMap(([name, { text }]) => {
            const isAboutDigest = /sum|hash|digest|sig|asc|sha\d|md5/i.test(name);
            return text && !isAboutDigest && (0,names/* isFileLike */.wN)((0,names/* nameIn */.ZC)(text)) ? (0,names/* nameIn */.ZC)(text) : [];
        });
        const isOnly = new Set(others.map(names/* lastSegment */.mp)).size === 1;
        return spellings.length > 0 || isOnly ? [...spellings, ...others].filter(Boolean) : [];
    }
}
function glean(root, scanner) {
    new Gleaner(scanner, false).visit(root);
    if (scanner.entries.length + scanner.errors === 0)
        new Gleaner(scanner, true).visit(root);
}

// EXTERNAL MODULE: ./src/formats/manifests/tree.ts
var tree = __webpack_require__(89281);
;// CONCATENATED MODULE: ./src/formats/manifests/shapes.ts
/** The manifests whose every file sumgate can find. */



const under = (key) => (file) => (0,tree/* valuesOf */.sm)(file, key).flatMap((value) => digestsIn(value));
const tagged = (file, key, tag) => (0,tree/* valuesOf */.sm)(file, key).flatMap((value) => digestsIn(value, tag));
function componentsOf(value) {
    const nested = [...(0,tree/* valuesOf */.sm)(value, 'component'), ...(0,tree/* inside */.nx)(value, 'components')];
    return nested.flatMap((component) => [component, ...componentsOf(component)]);
}
/** For GitHub, electron-builder lists `App Setup 1.0.exe` as `App-Setup-1.0.exe`. */
function withSpaces(name) {
    const parts = name.split('-');
    return parts
        .slice(1, 8)
        .map((_, index) => [parts.slice(0, index + 2).join(' '), ...parts.slice(index + 2)].join('-'));
}
const goreleaserDigests = (file) => (0,tree/* valuesOf */.sm)(file, 'extra').flatMap(under('Checksum'));
const isGoreleaserArtifact = (item) => (0,tree/* has */.zy)(item, 'name', 'type') && /^[A-Z]/.test((0,tree/* textOf */.b6)(item, 'type') ?? '');
const SHAPES = {
    'in-toto statement': {
        fits: (root) => (0,tree/* textOf */.b6)(root, '_type')?.startsWith('https://in-toto.io/Statement/') ?? false,
        files: (root) => (0,tree/* inside */.nx)(root, 'subject'),
        nameKeys: ['name', 'uri'],
        digests: under('digest'),
        nameless: true
    },
    'SPDX document': {
        fits: (root) => (0,tree/* has */.zy)(root, 'spdxVersion'),
        files: (root) => (0,tree/* inside */.nx)(root, 'files'),
        nameKeys: ['fileName'],
        digests: under('checksums')
    },
    'SPDX 3 document': {
        fits: (root) => (0,tree/* has */.zy)(root, '@graph') && /spdx/.test((0,tree/* textOf */.b6)(root, '@context') ?? ''),
        files: (root) => (0,tree/* inside */.nx)(root, '@graph').filter((item) => ((0,tree/* textOf */.b6)(item, 'type') ?? (0,tree/* textOf */.b6)(item, '@type')) === 'software_File' &&
            (0,tree/* textOf */.b6)(item, 'software_fileKind') !== 'directory'),
        nameKeys: ['name'],
        digests: under('verifiedUsing')
    },
    'CycloneDX document': {
        fits: (root) => (0,tree/* textOf */.b6)(root, 'bomFormat') === 'CycloneDX',
        files: (root) => [...(0,tree/* valuesOf */.sm)(root, 'metadata'), root]
            .flatMap(componentsOf)
            .filter((component) => (0,tree/* textOf */.b6)(component, 'type') === 'file'),
        nameKeys: ['name'],
        digests: under('hashes')
    },
    'cargo-dist manifest': {
        fits: (root) => (0,tree/* has */.zy)(root, 'dist_version'),
        // Installers and checksum files have no digest.
        files: (root) => (0,tree/* inside */.nx)(root, 'artifacts').filter((file) => (0,tree/* has */.zy)(file, 'checksums') ||
            (0,tree/* has */.zy)(file, 'checksum') ||
            (0,tree/* textOf */.b6)(file, 'kind') === 'executable-zip'),
        nameKeys: ['name', 'path'],
        digests: under('checksums')
    },
    'GoReleaser manifest': {
        fits: ({ items = [] }) => items.every(isGoreleaserArtifact) &&
            items.some((item) => (0,tree/* has */.zy)(item, 'internal_type') || goreleaserDigests(item).length > 0),
        // Only what goes into the checksum file has a digest, which plain binaries and images do not.
        files: (root) => (0,tree/* childrenOf */.LU)(root).filter((file) => (0,tree/* valuesOf */.sm)(file, 'extra').some((extra) => (0,tree/* has */.zy)(extra, 'Checksum')) ||
            (0,tree/* textOf */.b6)(file, 'type') === 'Archive'),
        nameKeys: ['name'],
        pathKey: 'path',
        // The path starts in the project's folder, and the manifest lies one below it.
        spellings: (_name, file) => [(0,tree/* textOf */.b6)(file, 'path'), (0,tree/* textOf */.b6)(file, 'path')?.replace(/^.*?\//, '')],
        digests: goreleaserDigests,
        sizes: (file) => (0,tree/* valuesOf */.sm)(file, 'extra').flatMap((extra) => (0,tree/* valuesOf */.sm)(extra, 'Size'))
    },
    'GitHub release': {
        fits: (root) => (0,tree/* has */.zy)(root, 'assets') &&
            ((0,tree/* has */.zy)(root, 'tag_name') || (0,tree/* inside */.nx)(root, 'assets').some((asset) => (0,tree/* has */.zy)(asset, 'apiUrl'))) &&
            (0,tree/* inside */.nx)(root, 'assets').every((asset) => (0,tree/* has */.zy)(asset, 'digest') || (0,tree/* has */.zy)(asset, 'state')),
        files: (root) => (0,tree/* inside */.nx)(root, 'assets'),
        nameKeys: ['name'],
        digests: under('digest')
    },
    'electron-builder manifest': {
        fits: (root) => (0,tree/* has */.zy)(root, 'version') &&
            ((0,tree/* has */.zy)(root, 'files')
                ? (0,tree/* inside */.nx)(root, 'files').some((file) => (0,tree/* has */.zy)(file, 'url', 'sha512')) &&
                    (0,tree/* inside */.nx)(root, 'files').every((file) => !(0,tree/* has */.zy)(file, 'sha256') && !(0,tree/* has */.zy)(file, 'name'))
                : (0,tree/* has */.zy)(root, 'path') && ((0,tree/* has */.zy)(root, 'sha512') || (0,tree/* has */.zy)(root, 'sha2'))),
        files: (root) => [
            ...(0,tree/* inside */.nx)(root, 'files'),
            ...(0,tree/* inside */.nx)(root, 'packages'),
            ...(['path', 'sha512', 'sha2'].some((key) => (0,tree/* has */.zy)(root, key)) ? [root] : [])
        ],
        nameKeys: ['url', 'path', 'file'],
        spellings: (name) => [(0,names/* percentDecoded */.oF)(name), (0,names/* lastSegment */.mp)(name), ...withSpaces(name)],
        digests: (file) => [...tagged(file, 'sha512', 'sha512'), ...tagged(file, 'sha2', 'sha256')]
    }
};
/** A package's URL or an image's reference is no file's name, and stays as it is. */
function plainName(written) {
    return (0,names/* isUrl */.gU)(written) ? (0,names/* nameIn */.ZC)(written) || written : written;
}

;// CONCATENATED MODULE: ./src/formats/manifests/read.ts
/** Manifests in JSON or YAML: by the table of shapes, else by one rule. */








const NAME_KEY = /^(?:file|path|tarball|.*(?:name|url))$/i;
function writtenName(file, { nameKeys }) {
    return nameKeys.map((key) => (0,tree/* textOf */.b6)(file, key)).find(Boolean);
}
/** Names that stand for several paths. */
function sharedNames(files, shape) {
    const digestByName = new Map();
    const shared = new Set();
    for (const file of shape.pathKey ? files : []) {
        const name = writtenName(file, shape);
        const digest = shape.digests(file)[0]?.value.text;
        if (digestByName.has(name) && digestByName.get(name) !== digest)
            shared.add(name);
        digestByName.set(name, digest);
    }
    return shared;
}
function readShape(root, title, shape, scanner) {
    const files = shape.files(root);
    const shared = sharedNames(files, shape);
    const hasDigest = (file) => shape.digests(file).some(({ value }) => value.text);
    const digested = new Set(files.filter(hasDigest).map((file) => writtenName(file, shape)));
    for (const file of files) {
        const { line } = file;
        const written = writtenName(file, shape);
        const digests = shape.digests(file);
        if (shape.nameKeys.some((key) => (0,tree/* valuesOf */.sm)(file, key).length > 1)) {
            scanner.malformed(line, `A file of this ${title} has two names.`);
        }
        else if (written === undefined && !shape.nameless) {
            scanner.malformed(line, `A file of this ${title} has no name.`);
        }
        else if (file === root && !hasDigest(file)) {
            scanner.malformed(line, `${written} has no digest. ${entry/* CUT_SHORT */.er}`);
        }
        else if (digests.length > 0 && !hasDigest(file) && digested.has(written)) {
            // Its other record would hide the loss.
            scanner.malformed(line, `One digest of ${written ?? 'a file'} is empty.`);
        }
        else {
            const name = written === undefined || written === '_' ? undefined : plainName(written);
            const others = name === undefined ? [] : (shape.spellings?.(name, file) ?? []);
            const names = shared.has(written) && others[0] ? others : [name, ...others];
            addRecord({
                line,
                name: nameOf(names),
                digests,
                sizes: shape.sizes?.(file) ?? (0,tree/* valuesOf */.sm)(file, 'size')
            }, scanner);
        }
    }
    if (files.length > 0)
        return;
    const message = `This ${title} has no digest of a file.`;
    scanner.report({ severity: 'error', code: 'nothing-checked', message });
}
/** An object from name to digest, unless it describes one file, as `{ "name": …, "sha256": … }` does. */
function isFlat({ members }) {
    const isName = (key, text) => NAME_KEY.test(key) && !/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(text.split(/[./]/, 1)[0] ?? '');
    return (members?.every(([key, { text, items, members }]) => !(items ?? members) && !(text !== undefined && isName(key, text))) ?? false);
}
function readTree(root, syntax, scanner) {
    if (syntax === 'json' && isFlat(root)) {
        for (const [name, { text, isBare, line }] of root.members ?? []) {
            const fault = `The value of "${(0,message_parts/* shorten */.ml)(name)}" is not a digest in quotes.`;
            scanner.add(line, { name }, text === undefined || isBare ? fault : (0,untagged/* readUntagged */.EY)(text.trim()));
        }
        return;
    }
    const known = Object.entries(SHAPES).find(([, shape]) => shape.fits(root));
    if (known)
        return readShape(root, ...known, scanner);
    glean(root, scanner);
    if (scanner.entries.length > 0 || scanner.errors > 0)
        return;
    scanner.malformed(root.line, 'No object has both a file’s name and a digest under a known key.');
}
/** YAML has no closing bracket, so only what the earlier files have shows that the last was cut. */
function endsWhole({ entries, text }) {
    // Base64 of SHA-512, up to its padding.
    if (/\s[\w+/]{86}$/.test(text.slice(-87)))
        return false;
    const last = entries.at(-1);
    const lastLine = text
        .trimEnd()
        .slice(-4096)
        .split(/[\r\n]/)
        .at(-1) ?? '';
    if (!last || last.size !== undefined || !/^[\s-]/.test(lastLine))
        return true;
    if (entries.some(({ name, size }) => name === last.name && size !== undefined))
        return true;
    const earlier = entries.filter(({ name }) => name !== last.name);
    return earlier.length === 0 || earlier.some(({ size }) => size === undefined);
}
async function readManifest(syntax, text, { number }, scanner) {
    const treeOf = syntax === 'json'
        ? json_tree/* jsonTree */.t
        : (await Promise.all(/* import() | yaml */[__webpack_require__.e(8815), __webpack_require__.e(2602)]).then(__webpack_require__.bind(__webpack_require__, 71803))).yamlTree;
    try {
        readTree(treeOf(text, scanner.origin.file, number), syntax, scanner);
    }
    catch (error) {
        if (!(error instanceof tree/* SyntaxFault */.ME))
            throw error;
        return scanner.malformed(error.line, error.message);
    }
    if (syntax === 'json' || endsWhole(scanner))
        return true;
    return scanner.malformed(scanner.entries.at(-1)?.line ?? number, `The last file’s entry is not whole. ${entry/* CUT_SHORT */.er}`);
}


/***/ })

};
