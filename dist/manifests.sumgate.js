export const id = 623;
export const ids = [623];
export const modules = {

/***/ 85806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readManifest: () => (/* binding */ readManifest)
});

// EXTERNAL MODULE: ./src/formats/entry.ts
var entry = __webpack_require__(7068);
// EXTERNAL MODULE: ./src/formats/algorithm-names.ts
var algorithm_names = __webpack_require__(31732);
// EXTERNAL MODULE: ./src/formats/digest.ts
var digest = __webpack_require__(19618);
// EXTERNAL MODULE: ./src/formats/names.ts
var formats_names = __webpack_require__(26912);
// EXTERNAL MODULE: ./src/formats/untagged.ts
var untagged = __webpack_require__(98929);
;// CONCATENATED MODULE: ./src/formats/manifests/keys.ts
/** What a key says of its value, however its words are joined. */

const DIGEST_WORD = /^(?:check)?sums?$|^(?:digests?|hash(?:es)?|shasums?|integrity)$/;
const IDLE_WORD = /^(?:file|content|value|hex|base64|b64|artifact|asset|download|browser)$/;
/** Likeliest first. */
const NAME_WORDS = ['filename', 'file', 'path', 'name', 'asset', 'artifact'];
const URL_WORDS = ['url', 'tarball', 'download', 'uri', 'href', 'link', 'location'];
function wordsOf(key) {
    if (key.length > 64)
        return [];
    return key
        .replace(/([a-z0-9])([A-Z][a-z]|URL|SHA|MD5)/g, '$1 $2')
        .toLowerCase()
        .replace(/\bcheck[-_ ]sum|\bsha[-_ ]sum|\bfile[-_ ]name/, (all) => all.replace(/[-_ ]/, ''))
        .split(/[-_ ]+/)
        .filter(Boolean);
}
function digestKey(key) {
    const words = wordsOf(key).map((word) => word.replace(/(?<=\d[a-z]?)(?:check)?(?:sum|hash)$/, ''));
    let saysDigest = false;
    for (let last = words.at(-1); last !== undefined; last = words.at(-1)) {
        if (DIGEST_WORD.test(last))
            saysDigest = true;
        else if (!IDLE_WORD.test(last))
            break;
        words.pop();
    }
    const ownerBefore = (end) => words
        .slice(0, end)
        .filter((word) => !IDLE_WORD.test(word) && !DIGEST_WORD.test(word))
        .join(' ');
    for (let start = 0; start < words.length; start++) {
        const tag = words.slice(start).join('-');
        if ((0,algorithm_names/* namesAnAlgorithm */.LP)(tag))
            return { tag, owner: ownerBefore(start) };
    }
    return saysDigest ? { owner: ownerBefore(words.length) } : undefined;
}
function nameKey(key) {
    const words = wordsOf(key);
    const rank = [...NAME_WORDS, ...URL_WORDS].indexOf(words.pop() ?? '');
    if (rank < 0)
        return undefined;
    return { rank, owner: words.filter((word) => !IDLE_WORD.test(word)).join(' ') };
}
function isSizeKey(key) {
    return /^(?:(?:file|content)[-_]?)?(?:size|length|bytes|byte[-_]?(?:count|size|length)|size[-_]?(?:in[-_]?)?bytes)$/i.test(key);
}

// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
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
    return value.members.flatMap(([key, member]) => digestsIn(member, digestKey(key)?.tag ?? key));
}
function digestOfStated({ value, tag }) {
    const text = value.text?.trim() ?? '';
    return tag === undefined ? (0,untagged.readUntagged)(text) : (0,digest/* readDigest */.rP)(text, tag);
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
        return !(0,formats_names/* isUrl */.gU)(text) && text !== 'true' && text !== 'false';
    }
    if ((0,formats_names/* isUrl */.gU)(text))
        return false;
    const isCutOff = /^[0-9a-f]{4,}(?:\.\.\.|…)$/i.test(text);
    if (isCutOff ||
        (0,algorithm_names/* namesAnAlgorithm */.LP)(/^([\w-]{3,16}):|^(\w{3,8})-/.exec(text)?.slice(1).join('') ?? '')) {
        return !(0,formats_names/* isFileLike */.wN)(text);
    }
    if (stated.tag !== undefined)
        return (0,digest/* looksLikeDigest */.yw)(text);
    if (typeof digestOfStated(stated) !== 'string')
        return true;
    return text === '' || (0,digest/* isHex */.qv)(text) || (0,digest/* looksLikeDigest */.yw)(text) || (0,untagged/* resemblesBase64 */.oE)(text);
}
function hasDigestText({ text = '' }) {
    return !(0,formats_names/* isUrl */.gU)(text) && !(0,formats_names/* isFileLike */.wN)(text) && ((0,digest/* looksLikeDigest */.yw)(text) || (0,untagged/* resemblesBase64 */.oE)(text));
}
class Gleaner {
    scanner;
    constructor(scanner) {
        this.scanner = scanner;
    }
    /** `key` is the object's own, and `amongFiles` says that the keys beside it are files' names. */
    visit(value, key, amongFiles = false) {
        for (const item of value.items ?? [])
            this.visit(item);
        const { members } = value;
        if (!members)
            return;
        const byOwner = new Map();
        const rest = [];
        for (const [name, member] of members) {
            const isName = this.isName(name);
            if (isName && !nameKey(name) && hasDigestText(member)) {
                this.visitFiles({ line: member.line, members: [[name, member]] }, algorithmIn(value));
                continue;
            }
            const said = isName ? undefined : digestKey(name);
            if (said && this.namesFiles(member)) {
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
        const ownKey = key !== undefined && (amongFiles || this.isName(key)) ? key : undefined;
        const isFile = this.takeRecords(value, byOwner, ownKey);
        const holdsFiles = !isFile && rest.some(([name, { members }]) => members && this.isName(name));
        for (const [name, member] of rest)
            this.visit(member, name, holdsFiles);
    }
    isName(text) {
        return (0,formats_names/* isFileLike */.wN)(text) || (!digestKey(text) && this.scanner.isFile(text));
    }
    /** `checksums` may hold the digests of one file, or a whole list. */
    namesFiles({ members = [], items = [] }) {
        const isFile = (value) => value.members?.some(([key, { text }]) => nameKey(key) && text && !(0,algorithm_names/* namesAnAlgorithm */.LP)(text)) ??
            false;
        return (items.some(isFile) ||
            members.some(([key, member]) => (!nameKey(key) && this.isName(key)) || isFile(member)));
    }
    visitFiles(list, tag) {
        for (const item of list.items ?? [])
            this.visit(item);
        for (const [key, member] of list.members ?? []) {
            const digests = member.text === undefined ? [] : [{ value: member, tag }];
            if (digests.length === 0)
                this.visit(member, key, true);
            else if (this.isName(key) || digests.some(({ value }) => isMeantAsDigest({ value }))) {
                const record = { line: member.line, name: nameOf([(0,formats_names/* nameIn */.ZC)(key)]), digests, sizes: [] };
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
            const sizes = (isOwn ? (value.members ?? []) : []).filter(([name]) => isSizeKey(name));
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
        return !members.some(([key]) => nameKey(key)?.owner.startsWith(owner));
    }
    /** A package's name, or its title, counts only where nothing looks like a file's. */
    namesFor({ members = [] }, owner, key) {
        const keyed = members
            .flatMap(([name, { text }]) => {
            const said = text ? nameKey(name) : undefined;
            return text && said ? [{ text, ...said }] : [];
        })
            .sort((a, b) => a.rank - b.rank);
        const own = keyed.filter((name) => name.owner === owner).map(({ text }) => text);
        const written = key === undefined ? own : [key, ...own];
        const spellings = written.flatMap((text) => (0,formats_names/* isUrl */.gU)(text) ? (0,formats_names/* nameIn */.ZC)(text) : [text, (0,formats_names/* percentDecoded */.oF)(text)]);
        const likely = spellings.filter(formats_names/* isFileLike */.wN);
        if (likely.length > 0 || owner !== '')
            return likely;
        // Under any other key, a name must be plain to see, and be the only one.
        const others = members.flatMap(([name, { text }]) => {
            const isAboutDigest = /sum|hash|digest|sig|asc|sha\d|md5/i.test(name);
            return text && !isAboutDigest && (0,formats_names/* isFileLike */.wN)((0,formats_names/* nameIn */.ZC)(text)) ? (0,formats_names/* nameIn */.ZC)(text) : [];
        });
        if (spellings.some((name) => this.scanner.isFile(name)))
            return spellings.filter(Boolean);
        const there = others.filter((name) => this.scanner.isFile(name));
        const only = [there, spellings.length === 0 ? others : []].find((names) => new Set(names.map(formats_names/* lastSegment */.mp)).size === 1);
        return only ?? spellings.filter(Boolean);
    }
}
function glean(root, scanner) {
    new Gleaner(scanner).visit(root);
}

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/formats/json-members.ts
var json_members = __webpack_require__(96638);
// EXTERNAL MODULE: ./src/formats/scanner.ts
var scanner = __webpack_require__(76978);
// EXTERNAL MODULE: ./src/formats/manifests/tree.ts
var tree = __webpack_require__(89281);
;// CONCATENATED MODULE: ./src/formats/manifests/json-tree.ts






/** `JSON.parse` proves that the text is well formed, but forgets lines and repeated keys. */
function jsonTree(text, file, firstLine) {
    try {
        JSON.parse(text.trim());
    }
    catch (error) {
        throw new tree/* SyntaxFault */.ME(`Not valid JSON: ${(0,message_parts/* shorten */.ml)((0,errors/* errorMessage */.gJ)(error), 160)}.`, firstLine);
    }
    const tokens = /[^\s,:"[\]{}]+|["[\]{}]/g;
    let line = firstLine;
    let counted = 0;
    const next = () => {
        const { 0: token, index } = tokens.exec(text);
        line += (0,scanner/* countLineEnds */.aq)(text, counted, index);
        if (token === '"')
            tokens.lastIndex = (0,json_members/* endOfString */.ap)(text, index);
        counted = tokens.lastIndex;
        return text.slice(index, counted);
    };
    const read = (token, depth) => {
        const value = { line };
        if (token !== '{' && token !== '[') {
            if (token === 'null')
                return value;
            return { line, text: token.startsWith('"') ? JSON.parse(token) : token };
        }
        if (depth > limits/* NESTING_LIMIT */.fx)
            throw (0,tree/* tooDeep */.DI)(file, line);
        if (token === '[')
            value.items = [];
        else
            value.members = [];
        for (let first = next(); first !== ']' && first !== '}'; first = next()) {
            value.items?.push(read(first, depth + 1));
            value.members?.push([JSON.parse(first), read(next(), depth + 1)]);
        }
        return value;
    };
    return read(next(), 1);
}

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
        spellings: (name) => [(0,formats_names/* percentDecoded */.oF)(name), (0,formats_names/* lastSegment */.mp)(name), ...withSpaces(name)],
        digests: (file) => [...tagged(file, 'sha512', 'sha512'), ...tagged(file, 'sha2', 'sha256')]
    }
};
/** A package's URL or an image's reference is no file's name, and stays as it is. */
function plainName(written) {
    return (0,formats_names/* isUrl */.gU)(written) ? (0,formats_names/* nameIn */.ZC)(written) || written : written;
}

;// CONCATENATED MODULE: ./src/formats/manifests/read.ts
/** Manifests in JSON or YAML: by the table of shapes, else by one rule. */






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
function readTree(root, scanner) {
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
        ? jsonTree
        : (await Promise.all(/* import() | yaml */[__webpack_require__.e(815), __webpack_require__.e(602)]).then(__webpack_require__.bind(__webpack_require__, 71803))).yamlTree;
    try {
        readTree(treeOf(text, scanner.origin.file, number), scanner);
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


/***/ }),

/***/ 89281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   ME: () => (/* binding */ SyntaxFault),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   nx: () => (/* binding */ inside),
/* harmony export */   sm: () => (/* binding */ valuesOf),
/* harmony export */   zy: () => (/* binding */ has)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/** JSON and YAML in one shape, which keeps lines and repeated keys. */


/** The text is not well formed. */
class SyntaxFault extends Error {
    line;
    constructor(message, line) {
        super(message);
        this.line = line;
    }
}
function tooDeep(file, line) {
    const message = `Nested more than ${_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .NESTING_LIMIT */ .fx} deep, the limit for JSON and YAML.`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'limit', message, file, line });
}
/** Every value of a key, since the second of two must not hide the first. */
function valuesOf(value, key) {
    return (value.members ?? []).filter(([name]) => name === key).map(([, member]) => member);
}
function textOf(value, key) {
    return valuesOf(value, key)[0]?.text;
}
function has(value, ...keys) {
    return keys.every((key) => valuesOf(value, key).length > 0);
}
function childrenOf(value) {
    return value.items ?? value.members?.map(([, member]) => member) ?? [];
}
/** What the array or object under `key` holds. */
function inside(value, key) {
    return valuesOf(value, key).flatMap(childrenOf);
}


/***/ }),

/***/ 26912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZC: () => (/* binding */ nameIn),
/* harmony export */   gU: () => (/* binding */ isUrl),
/* harmony export */   mp: () => (/* binding */ lastSegment),
/* harmony export */   oF: () => (/* binding */ percentDecoded),
/* harmony export */   qZ: () => (/* binding */ unquoted),
/* harmony export */   wN: () => (/* binding */ isFileLike)
/* harmony export */ });
/** Telling a file's name from other text. */
/** Ends in an extension, which a version or a sentence does not. */
function isFileLike(text) {
    return /[^\s.]\.(?:[a-z][a-z0-9_]{0,15}|7z|00\d)$/i.test(text.slice(-20));
}
function isUrl(text) {
    return /^[a-z][a-z0-9+.-]{1,15}:\/\//i.test(text);
}
function percentDecoded(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}
function lastSegment(path) {
    return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}
/** The name under which a URL is saved. Any other text is a name already. */
function nameIn(text) {
    if (!isUrl(text))
        return text;
    const path = (text.split(/[?#]/, 1)[0] ?? '').split('/').slice(3).join('/');
    return lastSegment(percentDecoded(path));
}
function unquoted(text) {
    return /^"(.*)"$/s.exec(text)?.[1]?.replaceAll('""', '"') ?? text;
}


/***/ }),

/***/ 98929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   oE: () => (/* binding */ resemblesBase64),
/* harmony export */   readUntagged: () => (/* binding */ readUntagged),
/* harmony export */   ss: () => (/* binding */ readBase64),
/* harmony export */   yY: () => (/* binding */ isWordy)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19618);
/** Base64 without a tag, which must be told from words and from damaged hex. */


const KINDS = [/[a-z]/, /[A-Z]/, /\d/];
/** Random text changes between cases and digits at two places in three. Words seldom do. */
function changeRate(text) {
    const kinds = [...text.replace(/[^a-z0-9]/gi, '')].map((character) => KINDS.findIndex((kind) => kind.test(character)));
    return kinds.filter((kind, index) => index > 0 && kind !== kinds[index - 1]).length / text.length;
}
function isMixedCase(text) {
    return /[a-z]/.test(text) && /[A-Z]/.test(text);
}
/** Mostly syllables, as `ApplyPerformanceConfig` is. */
function isWordy(text) {
    const words = text.match(/[A-Z]?[a-z]{3,}|[A-Z][a-z]{2}|(?:On|To|Is|Of|In)(?=[A-Z])/g) ?? [];
    const spoken = words.filter((word) => /[aeiouy]/i.test(word)).join('');
    return spoken.length > 0.65 * text.replace(/[^a-z0-9]/gi, '').length;
}
/** Also true of a part of a digest. */
function resemblesBase64(text) {
    const runs = text.match(/[\w+/-]{20,}/g) ?? [];
    return runs.some((run) => run.length < 200 && isMixedCase(run) && changeRate(run) > (run.length < 32 ? 0.42 : 0.3));
}
function readBase64(text) {
    if (text.length < 22 || text.length > 88 || text.includes(' ') || (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .nonHexCount */ .Om)(text) <= 2) {
        return undefined;
    }
    const digest = (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .fromBase64 */ .Ey)(text);
    if (!digest || !(0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(digest.length))
        return undefined;
    return text.endsWith('=') || (isMixedCase(text) && changeRate(text) > 0.2)
        ? { digest }
        : undefined;
}
/** As `readDigest`, for places where base64 needs no tag. */
function readUntagged(text) {
    const digest = (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(text);
    return typeof digest === 'string' ? (readBase64(text) ?? digest) : digest;
}


/***/ })

};
