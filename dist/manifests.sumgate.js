export const id = 623;
export const ids = [623];
export const modules = {

/***/ 23135:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readManifest: () => (/* binding */ readManifest)
});

// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/detect/algorithm-names.ts
var algorithm_names = __webpack_require__(77886);
// EXTERNAL MODULE: ./.cache/build/detect/digest-text.ts
var digest_text = __webpack_require__(47094);
// EXTERNAL MODULE: ./.cache/build/formats/digest.ts
var formats_digest = __webpack_require__(85099);
// EXTERNAL MODULE: ./.cache/build/formats/entry.ts
var entry = __webpack_require__(94643);
// EXTERNAL MODULE: ./.cache/build/formats/json-tree.ts
var json_tree = __webpack_require__(28214);
// EXTERNAL MODULE: ./.cache/build/formats/base64.ts
var base64 = __webpack_require__(48804);
// EXTERNAL MODULE: ./.cache/build/formats/names.ts
var names = __webpack_require__(37063);
// EXTERNAL MODULE: ./.cache/build/formats/free-text/words.ts
var words = __webpack_require__(99427);
// EXTERNAL MODULE: ./.cache/build/formats/manifests/keys.ts
var keys = __webpack_require__(64636);
// EXTERNAL MODULE: ./.cache/build/formats/unsupported.ts
var unsupported = __webpack_require__(12236);
// EXTERNAL MODULE: ./.cache/build/formats/size.ts
var formats_size = __webpack_require__(34002);
;// CONCATENATED MODULE: ./.cache/build/formats/manifests/record.ts
/** Turns a record, the object that describes one file in a manifest, into entries. */






/** `algorithm`, `alg`, `hashType`, `checksum_algorithm` and the like. */
const ALGORITHM_KEY = /^(?:(?:hash|checksum|digest)[-_]?(?:alg|algo|algorithm|type)|alg|algo|algorithm)$/i;
/**
 * The key of the digest beside such an algorithm: `value`, `content`, `checksumValue` and so on.
 */
const VALUE_KEY = /^(?:(?:checksum|hash|digest)[-_]?value|value|content|hex|checksum|hash|digest)$/i;
/** Returns the value of an object's `algorithm` key, which applies to the digest beside it. */
function algorithmIn({ members = [] }, key = ALGORITHM_KEY) {
    return members.find(([name]) => key.test(name))?.[1].text;
}
/**
 * Returns the digests in a value, which may be one digest, an array, `{ "sha256": … }` or `{
 * "algorithm": …, "value": … }`.
 */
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
function readStatedDigest({ value, tag }) {
    const text = value.text?.trim() ?? '';
    return tag === undefined ? (0,base64/* readUntagged */.EY)(text) : (0,formats_digest/* readDigest */.rP)(text, tag);
}
function nameOf(spellings) {
    const names = [...new Set(spellings)].filter((name) => Boolean(name));
    return { name: names[0] ?? null, ...(names.length > 1 && { spellings: names }) };
}
/**
 * Adds an entry for each digest. A file without any gets a `NO_DIGEST` entry, so that it is not
 * overlooked.
 */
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
        scanner.add(line, name, { digest: '-', unsupported: unsupported/* NO_DIGEST */.zM }, facts);
        return;
    }
    for (const digest of digests) {
        scanner.add(digest.value.line, name, readStatedDigest(digest), facts);
    }
}

;// CONCATENATED MODULE: ./.cache/build/formats/manifests/generic.ts
/**
 * Reads a JSON or YAML manifest of unknown format. Every object that has a digest under a key such
 * as `sha256` or `checksum`, and a file name, gives an entry:
 *
 *   { "builds": [{ "url": "https://example.com/app.zip", "sha256": "<sha256>" }] }
 *
 * The name may also be a key, as in `{ "app.zip": { "sha256": … } }`. These rules can overlook a
 * file, so the entries are marked `fromGenericManifest`.
 */








const FROM_GENERIC_MANIFEST = { fromGenericManifest: true };
/** Words that mark the digest of something other than a file, as in `commitHash`. */
const NOT_A_FILE = /\b(?:commit|git|rev|revision|tree|parent|source)\b/;
/** Words that mark the digest of what a download holds, as in `extract_sha256`. */
const UNPACKED = /\b(?:extract(?:ed)?|unpacked|unzipped|(?:un|de)compressed|inner|raw)\b/;
/** Returns a text, or the first of several URLs that are mirrors of one file, as in Helm's `urls`. */
function nameTextOf({ text, items = [] }) {
    const bases = new Set(items.map((item) => (0,names/* lastSegment */.mp)((0,names/* nameIn */.ZC)(item.text ?? ''))));
    return text ?? (bases.size === 1 ? items[0]?.text : undefined);
}
/**
 * Returns whether a value was meant as a digest, even a damaged one. A key such as `checksum` may
 * also hold a URL, a file name or a boolean.
 */
function isMeantAsDigest(stated) {
    const { text = '' } = stated.value;
    if (stated.tag !== undefined && (0,algorithm_names/* namesAnAlgorithm */.LP)(stated.tag)) {
        return !(0,names/* isUrl */.gU)(text) && text !== 'true' && text !== 'false';
    }
    if ((0,names/* isUrl */.gU)(text))
        return false;
    const isTruncated = /^[0-9a-f]{4,}(?:\.\.\.|…)$/i.test(text);
    if (isTruncated ||
        (0,algorithm_names/* namesAnAlgorithm */.LP)(/^([\w-]{3,16}):|^(\w{3,8})-/.exec(text)?.slice(1).join('') ?? '')) {
        return !(0,names/* isFileLike */.wN)(text);
    }
    if (stated.tag !== undefined)
        return (0,digest_text/* looksLikeDigest */.yw)(text);
    if (typeof readStatedDigest(stated) !== 'string')
        return true;
    return text === '' || (0,formats_digest/* isHex */.qv)(text) || (0,digest_text/* looksLikeDigest */.yw)(text) || (0,base64/* resemblesBase64 */.oE)(text);
}
function hasDigestText({ text = '' }) {
    return !(0,names/* isUrl */.gU)(text) && !(0,names/* isFileLike */.wN)(text) && ((0,digest_text/* looksLikeDigest */.yw)(text) || (0,base64/* resemblesBase64 */.oE)(text));
}
function mayBeName(key) {
    return (!(0,keys/* digestKey */.CO)(key) &&
        !NOT_A_FILE.test(key) &&
        !/^(?:value|content|hex|note|id|key|sig\w*)$/i.test(key));
}
/**
 * Returns one object for each file if the value has an array of names and an array of digests of
 * the same length, as in Scoop's `{ "url": [a, b], "hash": [x, y] }`.
 */
function zipParallelArrays({ members = [] }) {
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
class GenericManifestReader {
    scanner;
    anyKeyIsName;
    /** With `anyKeyIsName`, a key such as `app` may be a file name although it has no extension. */
    constructor(scanner, anyKeyIsName) {
        this.scanner = scanner;
        this.anyKeyIsName = anyKeyIsName;
    }
    /**
     * Adds the entries in `value` and below it. `key` is the key under which it stands, and
     * `amongFiles` says that the keys beside that one are file names.
     */
    visit(value, key, amongFiles = false) {
        for (const item of value.items ?? zipParallelArrays(value) ?? [])
            this.visit(item);
        const { members } = value;
        if (!members)
            return;
        const bySubject = new Map();
        const rest = [];
        const isList = this.anyKeyIsName ||
            members.some(([name, member]) => (0,names/* isFileLike */.wN)(name) && hasDigestText(member));
        for (const [name, member] of members) {
            const isName = (0,names/* isFileLike */.wN)(name);
            if ((isName || (isList && mayBeName(name))) && !(0,keys/* nameKey */.Rc)(name) && hasDigestText(member)) {
                this.visitFiles({ line: member.line, members: [[name, member]] }, algorithmIn(value));
                continue;
            }
            const parsedKey = isName ? undefined : (0,keys/* digestKey */.CO)(name);
            if (parsedKey && this.isListOfFiles(member, value)) {
                this.visitFiles(member, parsedKey.tag ?? algorithmIn(value));
                continue;
            }
            const stated = parsedKey ? digestsIn(member, parsedKey.tag).filter(isMeantAsDigest) : [];
            if (!parsedKey || stated.length === 0)
                rest.push([name, member]);
            else {
                const tag = parsedKey.subject === '' ? algorithmIn(value) : undefined;
                const all = bySubject.get(parsedKey.subject) ?? [];
                for (const digest of stated)
                    all.push({ ...digest, tag: digest.tag ?? tag });
                bySubject.set(parsedKey.subject, all);
            }
        }
        const ownKey = key !== undefined && (amongFiles || (0,names/* isFileLike */.wN)(key) || (this.anyKeyIsName && mayBeName(key)))
            ? key
            : undefined;
        const isFile = this.addRecords(value, bySubject, ownKey);
        const holdsFiles = !isFile && rest.some(([name, { members }]) => members && (0,names/* isFileLike */.wN)(name));
        for (const [name, member] of rest)
            this.visit(member, name, holdsFiles);
    }
    /**
     * Returns whether the value of a key such as `checksums` lists files (`{ "a.zip": … }`), and not
     * the digests of one file (`{ "sha256": … }`).
     */
    isListOfFiles({ members = [], items = [] }, parent) {
        const isOfOneFile = parent.members?.some(([, { text = '' }]) => (0,names/* isFileLike */.wN)((0,names/* nameIn */.ZC)(text)));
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
                addRecord(record, this.scanner, FROM_GENERIC_MANIFEST);
            }
        }
    }
    /**
     * Adds the digests of one object under the names that belong to them. Returns whether any did.
     */
    addRecords(value, bySubject, key) {
        let found = false;
        for (const [subject, digests] of bySubject) {
            let names = this.namesFor(value, subject, subject === '' ? key : undefined);
            const isOwn = subject === '' || (names.length === 0 && this.describesOwnFile(value, subject, bySubject));
            if (isOwn && subject !== '')
                names = this.namesFor(value, '', key);
            if (names.length === 0)
                continue;
            const sizes = (isOwn ? (value.members ?? []) : []).filter(([name]) => (0,keys/* isSizeKey */.LY)(name));
            const record = { line: value.line, name: nameOf(names), digests };
            addRecord({ ...record, sizes: sizes.map(([, size]) => size) }, this.scanner, FROM_GENERIC_MANIFEST);
            found = true;
        }
        return found;
    }
    /**
     * Returns whether a key such as `binaryChecksum` is the digest of the object's own file. It is
     * not if the object also has a digest of another subject, or a key such as `binaryUrl`. A digest
     * of the unpacked content is no rival.
     */
    describesOwnFile({ members = [] }, subject, bySubject) {
        const hasRival = [...bySubject.keys()].some((other) => other !== subject && !UNPACKED.test(other));
        if (hasRival || NOT_A_FILE.test(subject))
            return false;
        return !members.some(([key]) => (0,keys/* nameKey */.Rc)(key)?.subject.startsWith(subject));
    }
    /**
     * Returns the possible names for the digests of `subject`, likeliest first. A name without an
     * extension may be a package's name or a title, so it is used only if there is no better one.
     */
    namesFor({ members = [] }, subject, key) {
        const keyed = members
            .flatMap(([name, member]) => {
            const text = nameTextOf(member);
            const parsedKey = text ? (0,keys/* nameKey */.Rc)(name) : undefined;
            return text && parsedKey ? [{ text, ...parsedKey }] : [];
        })
            .sort((a, b) => a.rank - b.rank);
        const own = keyed.filter((name) => name.subject === subject).map(({ text }) => text);
        const written = key === undefined ? own : [key, ...own];
        const spellings = written.flatMap((text) => (0,names/* isUrl */.gU)(text) ? (0,names/* nameIn */.ZC)(text) : [text, (0,names/* percentDecoded */.oF)(text)]);
        const likely = spellings.filter(names/* isFileLike */.wN);
        if (likely.length > 0 || subject !== '')
            return likely;
        // A value under any other key counts only if it looks like a file name. Without a name from
        // above, it must also be the only such value. A download URL wins over other text.
        const values = members.flatMap(([name, { text }]) => {
            const isAboutDigest = /sum|hash|digest|sig|asc|sha\d|md5/i.test(name);
            return text && !isAboutDigest && (0,names/* isFileLike */.wN)((0,names/* nameIn */.ZC)(text)) ? text : [];
        });
        const urls = spellings.length > 0 ? [] : values.filter((text) => (0,names/* isUrl */.gU)(text) && (0,words/* fileIn */.Ed)(text));
        const others = (urls.length > 0 ? urls : values).map(names/* nameIn */.ZC);
        const isOnly = new Set(others.map(names/* lastSegment */.mp)).size === 1;
        return spellings.length > 0 || isOnly ? [...spellings, ...others].filter(Boolean) : [];
    }
}
/**
 * Adds the entries of a manifest. If a first pass finds nothing, a second accepts more keys as
 * names.
 */
function readGenericManifest(root, scanner) {
    new GenericManifestReader(scanner, false).visit(root);
    if (scanner.entries.length + scanner.errors === 0) {
        new GenericManifestReader(scanner, true).visit(root);
    }
}

// EXTERNAL MODULE: ./.cache/build/formats/manifests/tree.ts
var tree = __webpack_require__(20052);
;// CONCATENATED MODULE: ./.cache/build/formats/manifests/known-formats.ts
/**
 * The table of JSON and YAML formats in which sumgate can find every file. For example:
 *
 *   { "tag_name": "v1.0", "assets": [{ "name": "app.zip", "digest": "sha256:<sha256>" }] }
 *
 * CONTRIBUTING.md says how to add one.
 */



const digestsUnder = (key) => (file) => (0,tree/* valuesOf */.sm)(file, key).flatMap((value) => digestsIn(value));
const taggedDigests = (file, key, tag) => (0,tree/* valuesOf */.sm)(file, key).flatMap((value) => digestsIn(value, tag));
/** Returns the CycloneDX components below a value, at any depth. */
function componentsOf(value) {
    const nested = [...(0,tree/* valuesOf */.sm)(value, 'component'), ...(0,tree/* childrenAt */.jI)(value, 'components')];
    return nested.flatMap((component) => [component, ...componentsOf(component)]);
}
/**
 * Returns the name with its first two, three, … parts joined by spaces. For GitHub,
 * electron-builder lists `App Setup 1.0.exe` as `App-Setup-1.0.exe`.
 */
function withSpaces(name) {
    const parts = name.split('-');
    return parts
        .slice(1, 8)
        .map((_, index) => [parts.slice(0, index + 2).join(' '), ...parts.slice(index + 2)].join('-'));
}
const goreleaserDigests = (file) => (0,tree/* valuesOf */.sm)(file, 'extra').flatMap(digestsUnder('Checksum'));
const isGoreleaserArtifact = (item) => (0,tree/* has */.zy)(item, 'name', 'type') && /^[A-Z]/.test((0,tree/* textOf */.b6)(item, 'type') ?? '');
/** The first format that matches is used. Its key is the title that messages show. */
const KNOWN_FORMATS = {
    'in-toto statement': {
        matches: (root) => (0,tree/* textOf */.b6)(root, '_type')?.startsWith('https://in-toto.io/Statement/') ?? false,
        files: (root) => (0,tree/* childrenAt */.jI)(root, 'subject'),
        nameKeys: ['name', 'uri'],
        digests: digestsUnder('digest'),
        allowsUnnamed: true
    },
    'SPDX document': {
        matches: (root) => (0,tree/* has */.zy)(root, 'spdxVersion'),
        files: (root) => (0,tree/* childrenAt */.jI)(root, 'files'),
        nameKeys: ['fileName'],
        digests: digestsUnder('checksums')
    },
    'SPDX 3 document': {
        matches: (root) => (0,tree/* has */.zy)(root, '@graph') && /spdx/.test((0,tree/* textOf */.b6)(root, '@context') ?? ''),
        files: (root) => (0,tree/* childrenAt */.jI)(root, '@graph').filter((item) => ((0,tree/* textOf */.b6)(item, 'type') ?? (0,tree/* textOf */.b6)(item, '@type')) === 'software_File' &&
            (0,tree/* textOf */.b6)(item, 'software_fileKind') !== 'directory'),
        nameKeys: ['name'],
        digests: digestsUnder('verifiedUsing')
    },
    'CycloneDX document': {
        matches: (root) => (0,tree/* textOf */.b6)(root, 'bomFormat') === 'CycloneDX',
        files: (root) => [...(0,tree/* valuesOf */.sm)(root, 'metadata'), root]
            .flatMap(componentsOf)
            .filter((component) => (0,tree/* textOf */.b6)(component, 'type') === 'file'),
        nameKeys: ['name'],
        digests: digestsUnder('hashes')
    },
    'cargo-dist manifest': {
        matches: (root) => (0,tree/* has */.zy)(root, 'dist_version'),
        // Installers and checksum files have no digest.
        files: (root) => (0,tree/* childrenAt */.jI)(root, 'artifacts').filter((file) => (0,tree/* has */.zy)(file, 'checksums') ||
            (0,tree/* has */.zy)(file, 'checksum') ||
            (0,tree/* textOf */.b6)(file, 'kind') === 'executable-zip'),
        nameKeys: ['name', 'path'],
        digests: digestsUnder('checksums')
    },
    'GoReleaser manifest': {
        matches: ({ items = [] }) => items.every(isGoreleaserArtifact) &&
            items.some((item) => (0,tree/* has */.zy)(item, 'internal_type') || goreleaserDigests(item).length > 0),
        // Only what goes into the checksum file has a digest, which plain binaries and images do not.
        files: (root) => (0,tree/* childrenOf */.LU)(root).filter((file) => (0,tree/* valuesOf */.sm)(file, 'extra').some((extra) => (0,tree/* has */.zy)(extra, 'Checksum')) ||
            (0,tree/* textOf */.b6)(file, 'type') === 'Archive'),
        nameKeys: ['name'],
        pathKey: 'path',
        // The path is `dist/app.zip`, but the manifest itself lies in `dist/`, so try `app.zip` too.
        spellings: (_name, file) => [(0,tree/* textOf */.b6)(file, 'path'), (0,tree/* textOf */.b6)(file, 'path')?.replace(/^.*?\//, '')],
        digests: goreleaserDigests,
        sizes: (file) => (0,tree/* valuesOf */.sm)(file, 'extra').flatMap((extra) => (0,tree/* valuesOf */.sm)(extra, 'Size'))
    },
    'GitHub release': {
        matches: (root) => (0,tree/* has */.zy)(root, 'assets') &&
            ((0,tree/* has */.zy)(root, 'tag_name') || (0,tree/* childrenAt */.jI)(root, 'assets').some((asset) => (0,tree/* has */.zy)(asset, 'apiUrl'))) &&
            (0,tree/* childrenAt */.jI)(root, 'assets').every((asset) => (0,tree/* has */.zy)(asset, 'digest') || (0,tree/* has */.zy)(asset, 'state')),
        files: (root) => (0,tree/* childrenAt */.jI)(root, 'assets'),
        nameKeys: ['name'],
        digests: digestsUnder('digest')
    },
    'electron-builder manifest': {
        matches: (root) => (0,tree/* has */.zy)(root, 'version') &&
            ((0,tree/* has */.zy)(root, 'files')
                ? (0,tree/* childrenAt */.jI)(root, 'files').some((file) => (0,tree/* has */.zy)(file, 'url', 'sha512')) &&
                    (0,tree/* childrenAt */.jI)(root, 'files').every((file) => !(0,tree/* has */.zy)(file, 'sha256') && !(0,tree/* has */.zy)(file, 'name'))
                : (0,tree/* has */.zy)(root, 'path') && ((0,tree/* has */.zy)(root, 'sha512') || (0,tree/* has */.zy)(root, 'sha2'))),
        files: (root) => [
            ...(0,tree/* childrenAt */.jI)(root, 'files'),
            ...(0,tree/* childrenAt */.jI)(root, 'packages'),
            ...(['path', 'sha512', 'sha2'].some((key) => (0,tree/* has */.zy)(root, key)) ? [root] : [])
        ],
        nameKeys: ['url', 'path', 'file'],
        spellings: (name) => [(0,names/* percentDecoded */.oF)(name), (0,names/* lastSegment */.mp)(name), ...withSpaces(name)],
        digests: (file) => [
            ...taggedDigests(file, 'sha512', 'sha512'),
            ...taggedDigests(file, 'sha2', 'sha256')
        ]
    }
};
/** Returns the file name of a download URL. Anything else, such as `pkg:npm/app`, is unchanged. */
function plainName(written) {
    return (0,names/* isUrl */.gU)(written) ? (0,names/* nameIn */.ZC)(written) || written : written;
}

;// CONCATENATED MODULE: ./.cache/build/formats/manifests/read.ts
/**
 * Reads a manifest in JSON or YAML. The simplest kind is a flat JSON object:
 *
 *   { "app.zip": "<sha256>", "app.exe": "<sha256>" }
 *
 * Any other is read by its row in known-formats.ts or, if it has none, by generic.ts.
 */











const NAME_KEY = /^(?:file|path|tarball|.*(?:name|url))$/i;
/** The keys that describe the release in a flat object, and are no files. */
const REMARK_KEY = /^[$_]?(?:\w*version|schema|tag|release|date|timestamp|(?:generated|created|updated)(?:[-_]?(?:at|on|by))?|comment|description|algorithm)$/i;
function writtenName(file, { nameKeys }) {
    return nameKeys.map((key) => (0,tree/* textOf */.b6)(file, key)).find(Boolean);
}
/** Returns the names that several different files have, such as `app` built for two platforms. */
function sharedNames(files, format) {
    const digestByName = new Map();
    const shared = new Set();
    for (const file of format.pathKey ? files : []) {
        const name = writtenName(file, format);
        const digest = format.digests(file)[0]?.value.text;
        if (digestByName.has(name) && digestByName.get(name) !== digest)
            shared.add(name);
        digestByName.set(name, digest);
    }
    return shared;
}
function readKnownFormat(root, title, format, scanner) {
    const files = format.files(root);
    const shared = sharedNames(files, format);
    const hasDigest = (file) => format.digests(file).some(({ value }) => value.text);
    const namesWithDigest = new Set(files.filter(hasDigest).map((file) => writtenName(file, format)));
    for (const file of files) {
        const { line } = file;
        const written = writtenName(file, format);
        const digests = format.digests(file);
        if (format.nameKeys.some((key) => (0,tree/* valuesOf */.sm)(file, key).length > 1)) {
            scanner.malformed(line, `A file of this ${title} has two names.`);
        }
        else if (written === undefined && !format.allowsUnnamed) {
            scanner.malformed(line, `A file of this ${title} has no name.`);
        }
        else if (file === root && !hasDigest(file)) {
            scanner.malformed(line, `${written} has no digest. ${entry/* TRUNCATION_HINT */.QA}`);
        }
        else if (digests.length > 0 && !hasDigest(file) && namesWithDigest.has(written)) {
            // The file also has a record with a digest, which would otherwise hide this empty one.
            scanner.malformed(line, `One digest of ${written ?? 'a file'} is empty.`);
        }
        else {
            const name = written === undefined || written === '_' ? undefined : plainName(written);
            const others = name === undefined ? [] : (format.spellings?.(name, file) ?? []);
            const names = shared.has(written) && others[0] ? others : [name, ...others];
            addRecord({
                line,
                name: nameOf(names),
                digests,
                sizes: format.sizes?.(file) ?? (0,tree/* valuesOf */.sm)(file, 'size')
            }, scanner);
        }
    }
    if (files.length > 0)
        return;
    const message = `This ${title} has no digest of a file.`;
    scanner.report({ severity: 'error', code: 'nothing-checked', message });
}
/**
 * Returns whether the object maps names to digests. `{ "name": …, "sha256": … }` does not: it
 * describes one file.
 */
function isFlat({ members }) {
    const isName = (key, text) => NAME_KEY.test(key) && !/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(text.split(/[./]/, 1)[0] ?? '');
    return (members?.every(([key, { text, items, members }]) => !(items ?? members) && !(text !== undefined && isName(key, text))) ?? false);
}
/** Returns whether a member such as `"version": "2.0"` is a remark, and not a damaged entry. */
function isRemark(key, { text }) {
    if (!text || !REMARK_KEY.test(key) || (0,digest_text/* looksLikeDigest */.yw)(text) || (0,base64/* resemblesBase64 */.oE)(text))
        return false;
    return !/^(?=.*[a-f])[0-9a-f]{8}$/i.test(text);
}
function readFlat(root, scanner) {
    const stated = algorithmIn(root);
    const tag = stated !== undefined && (0,algorithm_names/* namesAnAlgorithm */.LP)(stated) ? stated : undefined;
    const members = root.members ?? [];
    const hasEntries = members.some(([name, value]) => !isRemark(name, value));
    for (const [name, value] of members) {
        const { text, isUnquoted, line } = value;
        const message = `The value of "${(0,message_parts/* shorten */.ml)(name)}" is not a digest in quotes.`;
        const digest = text === undefined || isUnquoted
            ? message
            : tag
                ? (0,formats_digest/* readDigest */.rP)(text.trim(), tag)
                : (0,base64/* readUntagged */.EY)(text.trim());
        if (hasEntries && typeof digest === 'string' && isRemark(name, value)) {
            scanner.addAmbiguousLine({ line, when: 'unlisted-file-exists', names: [name], message });
        }
        else
            scanner.add(line, { name }, digest);
    }
}
function readTree(root, syntax, scanner) {
    if (syntax === 'json' && isFlat(root))
        return readFlat(root, scanner);
    const known = Object.entries(KNOWN_FORMATS).find(([, format]) => format.matches(root));
    if (known)
        return readKnownFormat(root, ...known, scanner);
    readGenericManifest(root, scanner);
    if (scanner.entries.length > 0 || scanner.errors > 0)
        return;
    scanner.malformed(root.line, 'No object has both a file’s name and a digest under a known key.');
}
/**
 * Returns false if a YAML manifest seems to be truncated. YAML has no closing bracket, so the main
 * sign is that the last file lacks a size that all the earlier files have.
 */
function isLastEntryComplete({ entries, text }) {
    // The text ends in a base64 SHA-512 that has lost its `==`.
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
        : (await Promise.all(/* import() | yaml */[__webpack_require__.e(8815), __webpack_require__.e(2602)]).then(__webpack_require__.bind(__webpack_require__, 2080))).yamlTree;
    try {
        readTree(treeOf(text, scanner.origin.file, number), syntax, scanner);
    }
    catch (error) {
        if (!(error instanceof tree/* ManifestSyntaxError */.ZV))
            throw error;
        return scanner.malformed(error.line, error.message);
    }
    if (syntax === 'json' || isLastEntryComplete(scanner))
        return true;
    return scanner.malformed(scanner.entries.at(-1)?.line ?? number, `The last file’s entry is incomplete. ${entry/* TRUNCATION_HINT */.QA}`);
}


/***/ }),

/***/ 20052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.rDq),
/* harmony export */   LU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.lgJ),
/* harmony export */   ZV: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.xid),
/* harmony export */   b6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.B6A),
/* harmony export */   jI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.HJo),
/* harmony export */   sm: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.klq),
/* harmony export */   zy: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.TXP)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 12236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GL: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._PN),
/* harmony export */   zM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.POA)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
