export const id = 963;
export const ids = [963];
export const modules = {

/***/ 35109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LooseReader: () => (/* binding */ LooseReader)
});

// EXTERNAL MODULE: ./src/formats/algorithm-names.ts
var algorithm_names = __webpack_require__(31732);
// EXTERNAL MODULE: ./src/formats/dialects/bsd.ts
var bsd = __webpack_require__(85659);
// EXTERNAL MODULE: ./src/formats/digest.ts
var formats_digest = __webpack_require__(19618);
// EXTERNAL MODULE: ./src/formats/names.ts
var formats_names = __webpack_require__(26912);
// EXTERNAL MODULE: ./src/formats/cut-short.ts
var cut_short = __webpack_require__(49135);
// EXTERNAL MODULE: ./src/formats/size.ts
var formats_size = __webpack_require__(61811);
// EXTERNAL MODULE: ./src/formats/untagged.ts
var untagged = __webpack_require__(98929);
;// CONCATENATED MODULE: ./src/formats/loose/markup.ts
/** Markdown, and the little HTML that comes with it. */

const BULLET = /^(?:(?:[-*+•>]|\d{1,3}[.)])\s+(?:\[[ x]\]\s+)?){1,4}/;
const LINK = /!?\[([^[\]]{0,512})\]\(([^()\s]{0,2048})(?: "[^"]{0,256}")?\)/g;
const TAG = /<\/?(?:code|tt|b|i|em|strong|sub|sup|small|kbd|samp|pre|p|li|ul|br ?\/?|summary|details)>/gi;
/** A fence, a rule, or tags alone: a line that says nothing. */
function isLayout(text) {
    return (/^(?:`{3,}|~{3,})[ \t]*[a-z][a-z-]{0,15}\s*$/i.test(text) ||
        /^(?:[-=_*`~\s]{3,}|[>\s]*)$/.test(text.replace(TAG, '')));
}
/** The text that a reader sees. */
function withoutMarkup(text) {
    return text
        .replace(BULLET, '')
        .replace(LINK, '$1')
        .replace(/<(https?:[^\s<>]{1,2048})>/g, '$1')
        .replace(TAG, ' ')
        .replace(/\*\*([^*]+)\*\*/g, '$1')
        .split(/`{1,3}([^`]+)`{1,3}/)
        .map((part, index) => (index % 2 === 1 ? part : part.replace(/\\([_*[\]()])/g, '$1')))
        .join('')
        .trim();
}
function linkTargets(text) {
    return [...text.matchAll(LINK)].map((match) => match[2] ?? '');
}
/** Release notes say more than the name: `Linux: app.zip (1.2 MB)`, `SHA-256 of app.zip`. */
function withoutCaption(written, scanner) {
    if (scanner.isFile(written))
        return written;
    const name = written
        .replace(/ \([^()]{1,40}\)$/, '')
        .replace(/^[^:./]{1,40}: +|^(?:[\w-]{1,16} ){0,3}(?:of|for) /, '')
        .replace(/^([*_])(.+)\1$/, '$2');
    return scanner.isFile(name) || ((0,formats_names/* isFileLike */.wN)(name) && !name.includes(' ')) ? name : written;
}

// EXTERNAL MODULE: ./src/core/algorithms.ts
var algorithms = __webpack_require__(82761);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/formats/comments.ts
var comments = __webpack_require__(32852);
;// CONCATENATED MODULE: ./src/formats/loose/traces.ts
/** What is left of a digest in a line that is no entry. */








const COMMIT_LINK = /(?:\[[0-9a-f`]{7,42}\]\()?https?:\/\/\S{1,300}?\/commits?\/[0-9a-f]{7,40}\b/g;
const UNKNOWN_FORM = 'Not an entry in any known form: ';
function resemblesCrc(word) {
    const { length } = [...word.slice(0, 20)];
    return length >= 7 && length <= 9 && (0,formats_digest/* nonHexCount */.Om)(word) <= 1;
}
function wordsOf(text) {
    return text
        .replace(COMMIT_LINK, '')
        .split(/[\s,;|`"'()[\]<>*=]+|:(?!\/\/)/)
        .map((word) => (word.length < 256 ? word.replace(/(?<!\.)[.!?]$/, '') : word))
        .filter(Boolean);
}
/** Names the cause where one of the words was evidently meant as a digest. */
function diagnose(text) {
    const unescaped = withoutMarkup(text).replace(/^\\/, '');
    const ends = (0,comments/* endWords */.Bx)(unescaped);
    const words = unescaped.split(/[\s,:|]+/);
    if (words.some((word, index) => (0,formats_digest/* isPartedDigest */.$R)(word, words[index + 1] ?? ''))) {
        return formats_digest/* PARTED_DIGEST */.g_;
    }
    const meant = words.find(formats_digest/* looksLikeDigest */.yw) ?? ends.find(resemblesCrc);
    // A whole digest in quotes or after a key is not a damaged one.
    const inner = /(?:^\W|=)([0-9a-f]{32,128})\W{0,4}$/i.exec(meant ?? '')?.[1] ?? '';
    const digest = meant === undefined || (0,algorithms/* isDigestLength */.BY)(inner.length) ? undefined : (0,formats_digest/* readDigest */.rP)(meant);
    if (typeof digest === 'string' && (0,formats_digest/* nonHexCount */.Om)(meant ?? '') <= 4)
        return digest;
    return `${UNKNOWN_FORM}${(0,message_parts/* shorten */.ml)(text.trim(), 160)}`;
}
function hasDigest(written) {
    const text = written.replace(COMMIT_LINK, '');
    // Names in code and paths in a URL may be as long and as mixed as a digest.
    const words = wordsOf(text).filter((word) => !(0,formats_names/* isUrl */.gU)(word) && !(0,untagged/* isWordy */.yY)(word));
    return (/[0-9a-f]{16}/i.test(text) ||
        (0,formats_digest/* isGrouped */.Vu)(text) ||
        /[a-z0-9+/]{21}=(?:[\s=,|`]|$)/i.test(text) ||
        words.some((word) => (0,formats_digest/* looksLikeDigest */.yw)(word) || (!(0,formats_names/* isFileLike */.wN)(word) && (0,untagged/* resemblesBase64 */.oE)(word))));
}
/** A few hex digits where a digest belongs: before an ellipsis, or beside a name or an algorithm. */
function hasCutOffDigest(text, words) {
    if (/\b(?=[a-f]{0,15}\d)(?=\d{0,15}[a-f])[0-9a-f]{4,15}(?:…|\.\.\.(?![0-9a-f]{7}))/i.test(text)) {
        return true;
    }
    const isStump = (word) => word.length >= 4 && (0,formats_digest/* isHex */.qv)(word) && /\d/.test(word) && (/\D/.test(word) || word.length > 10);
    if (!words.some(isStump))
        return false;
    const isLong = words.some((word) => isStump(word) && word.length > 8 && /\D/.test(word));
    const hasAnchor = words.some((word) => (0,formats_names/* isFileLike */.wN)(word) || (0,algorithm_names/* namesAnAlgorithm */.LP)(word));
    return isLong
        ? hasAnchor || !/commit|rev|build|built/i.test(text)
        : hasAnchor && words.length <= 3;
}
/** What is left when one character of a digest is lost or changed. */
function readsAsBase64(text) {
    const kept = text.replace(/[^\w+/-]/g, '');
    const isMixed = /[a-z].*[A-Z]|[A-Z].*[A-Z].*[a-z]/.test(kept.slice(0, 128));
    return (0,untagged/* resemblesBase64 */.oE)(kept) || (isMixed && text.length - kept.length <= 1 && !(0,untagged/* isWordy */.yY)(kept));
}
/** Two runs that would be a digest with one more character between them. */
function hasPartedBase64(text) {
    const runs = text.split(/[^\w+/=-]|=(?=[\w+/-])/, 64);
    return runs.some((run, index) => {
        const mended = `${run}A${runs[index + 1] ?? ''}`;
        return ((0,untagged/* readBase64 */.ss)(mended) !== undefined && (runs.filter(Boolean).length <= 6 || !(0,untagged/* isWordy */.yY)(mended)));
    });
}

;// CONCATENATED MODULE: ./src/formats/loose/headed.ts
/** A name on one line, with its digests and its size on the lines below. */








const NAME_LABEL = /^(?:file ?name|file|name|path|asset|artifact) {0,16}[:=] *(?=\S)/i;
const FIELD = /^([^:=]{1,40}?)[ \t]{0,32}[:=][ \t]{0,32}(.*)$/s;
const MOST_OTHER_LINES = 6;
function digestPart(value, tag, isLabelled) {
    const digest = tag === undefined ? (0,untagged.readUntagged)(value) : (0,formats_digest/* readDigest */.rP)(value, tag);
    return { kind: 'digest', digest, isLabelled };
}
/** Undefined for a line that cannot belong to a name above it. */
function partOf(line, pending, scanner) {
    if (isLayout(line.text))
        return { kind: 'layout' };
    const text = withoutMarkup(line.text);
    if ((0,formats_names/* isUrl */.gU)(text))
        return undefined;
    if (text.length > 8 && typeof (0,untagged.readUntagged)(text) !== 'string') {
        return digestPart(text, pending, pending !== undefined || text.includes(':'));
    }
    const [, key = '', value = ''] = FIELD.exec(text) ?? /^(\S{3,16})[ \t]+(\S{20,})$/.exec(text) ?? [];
    if (!key || NAME_LABEL.test(text) || (0,formats_names/* isFileLike */.wN)(key))
        return undefined;
    const label = key.replace(/^file ?|[ -]?(?:hash|digest|checksum)$/gi, '').replace(/[ ()]/g, '');
    const tag = (0,algorithm_names/* labelIn */.o2)(label);
    if (tag !== undefined || (label === '' && !/^file$/i.test(key))) {
        if (scanner.isFile(key))
            return undefined;
        if (value === '')
            return { kind: 'label', tag };
        return /\s/.test(value) ? undefined : digestPart((0,formats_names/* unquoted */.qZ)(value), tag, true);
    }
    const size = /^(?:size|length|bytes)(?:bytes)?$/i.test(label) ? (0,formats_size/* bytesIn */.t)(value) : undefined;
    if (size !== undefined)
        return { kind: 'size', size };
    const isPlain = value !== '' && FIELD.test(text) && !hasDigest(text);
    return isPlain && !/^algorithm$/i.test(key) ? { kind: 'field' } : undefined;
}
/** Each line of a log would otherwise be read again for each of the lines above it. */
const fields = new WeakSet();
/** The lines from `skip` on that belong together, up to the last digest or size. */
function partsFrom(skip, scanner) {
    const parts = [];
    let whole = 0;
    let pending;
    while (parts.length - whole <= MOST_OTHER_LINES && parts.length < 64) {
        const line = scanner.peek(skip + parts.length);
        const part = line && (fields.has(line) ? { kind: 'field' } : partOf(line, pending, scanner));
        if (!line || !part)
            break;
        if (part.kind === 'field')
            fields.add(line);
        if (part.kind !== 'layout')
            pending = part.kind === 'label' ? part.tag : undefined;
        parts.push(part);
        if (part.kind === 'digest' || part.kind === 'size')
            whole = parts.length;
    }
    return parts.some(({ kind }) => kind === 'digest') ? parts.slice(0, whole) : [];
}
class Blocks {
    scanner;
    prose;
    constructor(scanner, prose) {
        this.scanner = scanner;
        this.prose = prose;
    }
    read(line) {
        const { scanner } = this;
        // Where a digest came first, each name may as well belong to the digest above it.
        if (scanner.entries.at(-1)?.name === null || line.text.length > 1024)
            return false;
        const parts = partsFrom(0, scanner);
        if (parts.length === 0)
            return false;
        const written = withoutMarkup(line.text.replace(/^#+ +/, '')).replace(/ ?:$|^\[(.+)\]$/, '$1');
        const [, short = written, bracket = ''] = scanner.isFile(written)
            ? []
            : (/^(.*\S) +\(([^()]{1,40})\)$/.exec(written) ?? []);
        const captioned = /`|\]\(|\*\*/.test(line.text) ? withoutCaption(short, scanner) : short;
        const name = scanner.isFile(short) ? short : (0,formats_names/* nameIn */.ZC)((0,formats_names/* unquoted */.qZ)(captioned.replace(NAME_LABEL, '')));
        const hasOwnDigest = line.text
            .split(/[\s:,|`]+/)
            .some((word) => !/[./]/.test(word) && (0,formats_digest/* looksLikeDigest */.yw)(word));
        const isEntry = hasOwnDigest || /[=,|]|:(?![\\/])/.test(name) || /\s[0-9a-f]{8}$|^[0-9a-f]{8}\s/i.test(name);
        if (!name || (isEntry && !scanner.isFile(name)))
            return false;
        if (!this.isName(name, NAME_LABEL.test(short), parts))
            return false;
        const sizes = new Set(parts.flatMap((part) => (part.kind === 'size' ? part.size : [])));
        const inBrackets = /b/i.test(bracket) ? (0,formats_size/* bytesIn */.t)(bracket) : undefined;
        if (inBrackets !== undefined)
            sizes.add(inBrackets);
        const [size] = sizes;
        if (sizes.size > 1)
            scanner.malformed(line.number, 'The file has two different sizes.');
        if (bracket && inBrackets === undefined)
            this.prose.add({ ...line, text: bracket });
        for (const part of parts) {
            const below = scanner.take();
            if (part.kind === 'field')
                this.prose.add(below);
            if (part.kind !== 'digest')
                continue;
            scanner.add(below.number, { name }, part.digest, size === undefined ? {} : { size });
        }
        if (!scanner.peek())
            (0,cut_short/* checkLastColumns */.y)(scanner);
        return true;
    }
    /** Above a list's only digest there may also be a title. */
    isName(name, isLabelled, parts) {
        const { scanner } = this;
        const isThere = scanner.isFile(name);
        if (!isThere && (0,algorithm_names/* labelIn */.o2)(name.split(' ', 1)[0] ?? ''))
            return false;
        const next = parts.length + Number(isLayout(scanner.peek(parts.length)?.text ?? 'end'));
        const isOneOfSeveral = scanner.entries.length > 0 || partsFrom(next + 1, scanner).length > 0;
        const hasLabels = parts.some((part) => part.kind === 'digest' && part.isLabelled);
        if (scanner.origin.positional && !hasLabels && !isThere)
            return false;
        if (isOneOfSeveral) {
            if (isThere || isLabelled)
                return true;
            const namesAFile = name.split(' ').some((word) => scanner.isFile(word));
            return !namesAFile && ((0,formats_names/* isFileLike */.wN)(name) || !name.includes(' '));
        }
        const namesake = (0,formats_names/* lastSegment */.mp)(scanner.origin.file).replace(/\.[^.]+(?:\.txt|\.asc)?$/, '');
        if (!scanner.origin.file.endsWith(namesake) && scanner.isFile(namesake)) {
            return (0,formats_names/* lastSegment */.mp)(name) === namesake;
        }
        return isThere || isLabelled || ((0,formats_names/* isFileLike */.wN)(name) && !name.includes(' '));
    }
}

// EXTERNAL MODULE: ./src/formats/entry.ts
var entry = __webpack_require__(7068);
;// CONCATENATED MODULE: ./src/formats/loose/prose.ts
/** Lines that are no entries. An entry must never pass for prose, however damaged it is. */









const TOOL_ERROR = /^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i;
const LOST_DIGEST = /^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i;
const DATE = /^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
const COMPANION = /\.(?:asc|sig|minisig|pem|sigstore(?:\.json)?|sha\d+|md5)$/;
const DOMAIN = /\.(?:com|org|net|io|dev)$/;
const TAGS = [...algorithms/* ALGORITHMS */.TM.flatMap((name) => [algorithms/* FACTS */.qY[name].tag, algorithms/* FACTS */.qY[name].title]), 'SIZE'];
/** Up to this many unreadable lines are worth a message each, even in what is mostly prose. */
const FEW = 3;
class Prose {
    scanner;
    labels;
    lines = [];
    faults = [];
    listed;
    constructor(scanner, labels) {
        this.scanner = scanner;
        this.labels = labels;
    }
    add(line) {
        if (hasDigest(line.text))
            this.faults.push({ line: line.number, message: diagnose(line.text) });
        else {
            this.lines.push(line);
            this.labels.read(line.text, 'prose');
        }
    }
    /** Judges the lines once all entries are known. */
    finish() {
        const { scanner, faults } = this;
        this.takeDated();
        const lines = this.lines.sort((a, b) => a.number - b.number);
        if (scanner.entries.length === 0)
            return this.refuse();
        // A CRC is so short that a damaged one looks like any word, so its lists are judged harder.
        const hasCrc = scanner.entries.some(({ digest }) => digest.length === 8);
        const harmless = lines.filter((line, index) => {
            const message = this.faultOf(line, hasCrc) ?? this.faultAcross(line, lines[index + 1]);
            if (message)
                faults.push({ line: line.number, message });
            return !message;
        });
        for (const { line, message } of faults)
            scanner.malformed(line, message);
        if (!harmless[0])
            return;
        const more = harmless.length > 1 ? ` (and ${(0,message_parts/* count */.U9)(harmless.length - 1, 'more line')})` : '';
        const message = `Taken as a title or prose, not an entry${more}: ${(0,message_parts/* shorten */.ml)(harmless[0].text.trim())}`;
        scanner.report({ severity: 'warning', code: 'ignored-line', message, line: harmless[0].number });
    }
    /** Without a single entry, it is the text that is wrong, and not each of its lines. */
    refuse() {
        const { scanner, faults, lines } = this;
        const isUnknown = faults.every(({ message }) => message.startsWith(UNKNOWN_FORM));
        if (isUnknown ? faults.length > 1 : faults.length > FEW && lines.length > faults.length) {
            const message = 'This is text with digests, but in no form that sumgate reads.';
            const hint = 'List the digests as sha256sum does, each with a name on its line.';
            return scanner.refuse(message, hint, faults[0]?.line);
        }
        for (const { line, message } of faults)
            scanner.malformed(line, message);
        const [first] = lines;
        if (first && scanner.errors === 0)
            scanner.malformed(first.number, diagnose(first.text));
    }
    /** `Checksums of 20240115` reads as a name and a CRC, but not among digests of another kind. */
    takeDated() {
        const { scanner } = this;
        const isDated = ({ name, digest, algorithm }) => DATE.test(digest) && !algorithm && name !== null && !(0,formats_names/* isFileLike */.wN)(name) && !scanner.isFile(name);
        const short = scanner.entries.filter(({ digest }) => digest.length === 8);
        if (short.length === scanner.entries.length || short.length > 64 || !short.every(isDated)) {
            return;
        }
        for (const entry of short) {
            scanner.entries.splice(scanner.entries.indexOf(entry), 1);
            this.lines.push({
                text: `${entry.name} ${entry.digest}`,
                number: entry.line,
                indent: 0,
                offset: 0
            });
        }
    }
    faultOf(line, hasCrc) {
        const written = line.text.trim();
        const text = withoutMarkup(written);
        const words = wordsOf(text);
        const isBelowEntries = line.number > (this.scanner.entries[0]?.line ?? 0);
        const isLoneName = isBelowEntries && words[0] === written && (0,formats_names/* isFileLike */.wN)(written) && !this.isListed(written);
        if (this.namesUnlistedFile(text, words) ||
            LOST_DIGEST.test(written) ||
            this.lacksOnlyDigest(text, words) ||
            (isLoneName && !(0,formats_names/* isUrl */.gU)(written) && !DOMAIN.test(written))) {
            return `A name without a whole digest: ${(0,message_parts/* shorten */.ml)(written, 160)}`;
        }
        if (hasCutOffDigest(text, words))
            return `A digest that is cut off: ${(0,message_parts/* shorten */.ml)(written, 160)}`;
        const ends = [...(0,comments/* endWords */.Bx)(text), words[0] ?? '', words.at(-1) ?? ''];
        if (TOOL_ERROR.test(written) ||
            (hasCrc && ends.some((word) => (0,formats_digest/* isHex */.qv)(word) || resemblesCrc(word))) ||
            this.isDamagedEntry(words)) {
            return diagnose(written);
        }
        if (!this.isCutEntry(line, words))
            return undefined;
        return `The last line is only the start of an entry: ${(0,message_parts/* shorten */.ml)(written)}. ${entry/* CUT_SHORT */.er}`;
    }
    /** A short digest in base64 that a stray character or a line end has parted, beside a name. */
    faultAcross(line, next) {
        const text = next?.number === line.number + 1 ? `${line.text}\n${next.text}` : line.text;
        const words = wordsOf(text);
        const isParted = words.length <= 8 && words.some((word) => this.isListed(word)) && hasPartedBase64(text);
        return isParted ? diagnose(line.text) : undefined;
    }
    /** A name, with the columns or the separators of an entry around it and nothing else. */
    lacksOnlyDigest(text, words) {
        const isColumn = (word) => (0,algorithm_names/* namesAnAlgorithm */.LP)(word) || /^(?:\d+|[$%]\S+)$/.test(word);
        const [name, ...others] = words.filter((word) => !isColumn(word));
        if (name === undefined || others.length > 0 || this.isListed(''))
            return false;
        if (!(0,formats_names/* isFileLike */.wN)(name) || (0,formats_names/* isUrl */.gU)(name) || DOMAIN.test(name) || this.isListed(name))
            return false;
        return words.length > 1 || /[:,|=]/.test(text);
    }
    isListed(name) {
        this.listed ??= new Set(this.scanner.entries.flatMap(({ name, spellings }) => (spellings ?? [name ?? '']).map((spelling) => (0,formats_names/* lastSegment */.mp)(spelling).normalize())));
        return this.listed.has((0,formats_names/* lastSegment */.mp)(name).normalize());
    }
    namesUnlistedFile(text, words) {
        const { scanner } = this;
        // Digests without names may be for any file.
        if (this.isListed(''))
            return false;
        const own = (0,formats_names/* lastSegment */.mp)(scanner.origin.file);
        const rest = text.slice((0,comments/* endWords */.Bx)(text)[0].length).trim().replace(/^\*/, '');
        // A plain word, such as "install", is seldom meant as the file that has that name.
        const telling = words.filter((word) => words.length <= 3 || /[^a-z]/.test(word.slice(1)));
        return [text, rest, ...(0,comments/* leadingNames */.PG)(text), ...telling].some((name) => name.length < 1024 &&
            !(0,formats_names/* isUrl */.gU)(name) &&
            !this.isListed(name) &&
            !this.isListed(name.replace(COMPANION, '')) &&
            !`${(0,formats_names/* lastSegment */.mp)(name)}.`.startsWith(`${own}.`) &&
            scanner.isFile(name));
    }
    /** A listed name, and little else but what is left of a digest in base64. */
    isDamagedEntry(words) {
        const others = words.filter((word) => !this.isListed(word) && !(0,algorithm_names/* namesAnAlgorithm */.LP)(word));
        if (others.length === words.length || others.length > 3)
            return false;
        if (words.length === 3 && others.length === 1 && (0,algorithm_names/* namesAnAlgorithm */.LP)(words[1] ?? ''))
            return true;
        const rest = others.filter((word) => !(0,formats_names/* isUrl */.gU)(word) && !this.scanner.isFile(word)).join('');
        return others.some((word) => word.length > 10) && rest.length >= 20 && readsAsBase64(rest);
    }
    /** The end of the text, if it could be how another entry begins. */
    isCutEntry(line, words) {
        const { text, entries } = this.scanner;
        if (!this.scanner.mayBeCut(line.number))
            return false;
        const start = line.text.replace(/^(?:[-*+]\s+)?[`*[|\s]*/, '').trimEnd();
        const [first = ''] = words;
        const opensTag = (word) => TAGS.some((tag) => tag.toLowerCase().startsWith(word.toLowerCase()));
        if (words.length <= 1 && ((0,formats_digest/* isHex */.qv)(first) || opensTag(first)))
            return true;
        if ((0,algorithm_names/* namesAnAlgorithm */.LP)(first) || /^size$/i.test(first)) {
            return words.length <= 3 || /^\S+ *\(/.test(start);
        }
        // Base64 can start with anything.
        if (words.length === 1 &&
            /^[\w+/-]+$/.test(start) &&
            /^[ \t*`-]{0,16}[\w+/-]{21,88}[g-z=]/im.test(text)) {
            return true;
        }
        return entries.some(({ name }) => {
            if (name === null || name.startsWith(start))
                return name !== null;
            const after = start.startsWith(name) ? start.slice(name.length) : 'x';
            return (/^(?:\W|$)/.test(after) &&
                wordsOf(after).every((word, index, all) => index === all.length - 1
                    ? !/^[a-z]+$/.test(word) || (0,formats_digest/* isHex */.qv)(word) || opensTag(word) || all.length === 1
                    : opensTag(word) || /^[\d-]+$/.test(word)));
        });
    }
}

;// CONCATENATED MODULE: ./src/formats/loose/columns.ts
/** A name and a digest in either order, with an algorithm or a size in any place. */




const MOST_WORDS = 48;
const WORD = /[^\s:,|]+/g;
/** Between columns in prose: `app.zip - H`, `app.zip (14 bytes) = H`. */
const FILLER = /^(?:[-–—=→]|->|=>|bytes|hash|checksum|digest|size)$/i;
const SIZE = /^(?:0|[1-9]\d{0,14})$/;
function columns_wordsOf(text, scanner) {
    const words = [];
    for (const { 0: word, index } of text.matchAll(WORD)) {
        // A wheel's RECORD joins the algorithm to the digest, and a script may join the name.
        const key = /^([^=]+)=[^=]{8}/.exec(word)?.[1];
        const isKey = key && ((0,algorithm_names/* namesAnAlgorithm */.LP)(key) || (0,formats_names/* isFileLike */.wN)(key) || scanner.isFile(key));
        const parts = isKey && !scanner.isFile(word) ? [key, word.slice(key.length + 1)] : [word];
        parts.forEach((part, at) => {
            const start = index + at * (word.length - part.length);
            const bare = /^"(.*)"$/.exec(part)?.[1] ?? part.replace(/^[([]|[)\]]$/g, '');
            words.push({ text: part, bare, start, end: start + part.length });
        });
        if (words.length > MOST_WORDS)
            return [];
    }
    return words;
}
const isAlgorithm = (word) => word !== undefined && (0,algorithm_names/* namesAnAlgorithm */.LP)(word.bare);
const isSize = ({ bare }) => SIZE.test(bare);
const isColumn = (word) => isSize(word) || isAlgorithm(word) || FILLER.test(word.bare);
/** The places of the digests: long hex, else base64, else what is short or of an odd length. */
function findDigests(words, scanner) {
    const places = (test) => words.flatMap(({ bare }, index) => (test(bare, index) ? index : []));
    const reads = (word, tag) => typeof (0,formats_digest/* readDigest */.rP)(word, tag?.bare) !== 'string';
    const isTagged = (word, index) => isAlgorithm(words[index - 1]) &&
        (word.length > 20 || ((0,formats_digest/* isHex */.qv)(word) && !SIZE.test(word))) &&
        reads(word, words[index - 1]);
    const long = places((word, index) => (word.length >= 32 && reads(word)) || isTagged(word, index));
    if (long.length > 0)
        return long;
    const base64 = places((word) => (0,untagged/* readBase64 */.ss)(word) &&
        !scanner.isFile(word) &&
        (!(0,untagged/* isWordy */.yY)(word) || (words.length <= 4 && words.some(({ bare }) => scanner.isFile(bare)))));
    if (base64.length > 0)
        return base64;
    const tag = words.find(isAlgorithm);
    const odd = places((word) => word.length >= 8 &&
        (0,formats_digest/* isHex */.qv)(word.replace(/^XXH3_/, '')) &&
        (tag
            ? reads(word, tag)
            : word.length === 8 || /^XXH3_/.test(word) || scanner.meaningOfLength(word.length)));
    return odd.length === 1 ? odd : [];
}
function digestsOf(run, tag) {
    return run.flatMap(({ bare }, index) => {
        if ((0,algorithm_names/* namesAnAlgorithm */.LP)(bare) || FILLER.test(bare))
            return [];
        const before = run[index - 1];
        const own = isAlgorithm(before) ? before : index === 0 ? tag : undefined;
        if (own)
            return (0,formats_digest/* readDigest */.rP)(bare, own.bare);
        if (bare.startsWith('XXH3_'))
            return (0,formats_digest/* readDigest */.rP)(bare.slice(5), 'XXH3');
        const digest = (0,untagged.readUntagged)(bare);
        // A length that sumgate lacks, which a label or the list's name explains.
        return typeof digest === 'string' && (0,formats_digest/* isHex */.qv)(bare) && run.length === 1
            ? { digest: bare.toLowerCase() }
            : digest;
    });
}
/** Each way to take columns off the ends of `side`, the fewest first. */
function* shortenings(side) {
    for (let taken = 0; taken < Math.min(side.length, 6); taken++) {
        for (let front = 0; front <= taken; front++) {
            const end = side.length - (taken - front);
            const columns = [...side.slice(0, front), ...side.slice(end)];
            if (columns.every(isColumn))
                yield [side.slice(front, end), columns];
        }
    }
}
/** Undefined unless the line is made of digests, further columns and one name. */
function readColumns(text, scanner) {
    const words = columns_wordsOf(text, scanner);
    const places = findDigests(words, scanner);
    const [first] = places;
    if (first === undefined)
        return undefined;
    const last = places.at(-1) ?? first;
    const run = words.slice(first, last + 1);
    const isInRun = (word, index) => places.includes(first + index) || isAlgorithm(word) || FILLER.test(word.bare);
    if (!run.every(isInRun))
        return undefined;
    const [left, right] = [words.slice(0, first), words.slice(last + 1)];
    // After base64, this is padding that has come loose.
    if (right[0]?.text === '=' && !(0,formats_digest/* isHex */.qv)(run.at(-1)?.bare ?? ''))
        return undefined;
    const textOf = (side) => {
        const written = text.slice(side[0]?.start ?? 0, side.at(-1)?.end ?? 0);
        const isMarked = side[0] === right[0] && !scanner.isFile(written);
        return (0,formats_names/* unquoted */.qZ)(isMarked ? written.replace(/^\*/, '') : written);
    };
    const isNameOnLeft = left.every(isColumn)
        ? right.every(isColumn) && left.some(({ text }) => scanner.isFile(text))
        : true;
    const [side, opposite] = isNameOnLeft ? [left, right] : [right, left];
    if (!opposite.every(isColumn))
        return undefined;
    const ways = [...shortenings(side)].filter(([, columns]) => [isSize, isAlgorithm].every((kind) => [...opposite, ...columns].filter(kind).length <= 1));
    const way = side.length === 0
        ? [[], []]
        : (ways.find(([name]) => scanner.isFile(textOf(name))) ?? ways.at(-1));
    if (!way)
        return undefined;
    const [nameWords = [], taken = []] = way;
    const [inner, digit] = isNameOnLeft ? [nameWords.at(-1), run[0]] : [nameWords[0], run.at(-1)];
    const name = textOf(nameWords);
    const holdsRest = (0,formats_digest/* isPartedDigest */.$R)(inner?.bare ?? '', digit?.bare ?? '') ||
        nameWords.some(({ bare }) => !/[./]/.test(bare) && (0,formats_digest/* looksLikeDigest */.yw)(bare));
    if (holdsRest && !scanner.isFile(name))
        return undefined;
    const columns = [...opposite, ...taken];
    const size = columns.find(isSize);
    const gap = isNameOnLeft
        ? text.slice(side.at(-1)?.end, run[0]?.start)
        : text.slice(run.at(-1)?.end, side[0]?.start);
    const isPlainGap = isNameOnLeft ? /^\s*:?\s+$/.test(gap) : /^\s*$/.test(gap);
    const isPlainDigest = run.every(({ text }) => typeof (0,formats_digest/* readDigest */.rP)(text) !== 'string');
    // `sha256:H` is one word to the other dialects.
    const isPrefixed = /^\S+:$/.test(text.slice(left.at(-1)?.start, run[0]?.start)) && isAlgorithm(left.at(-1));
    const isOpen = opposite.length === (isPrefixed && !isNameOnLeft ? 1 : 0) && !/^\||\|$/.test(text);
    const sizeLeads = size !== undefined && size === side[0];
    return {
        name,
        digests: digestsOf(run, columns.find(isAlgorithm)),
        ...(size && { size: Number(size.bare) }),
        whole: !isNameOnLeft && run.length > 1 ? text.slice(run[1]?.start) : textOf(side),
        isShortened: taken.length > 0 || (!isNameOnLeft && run.length > 1),
        isNew: !(isPlainGap && isPlainDigest && isOpen),
        // `H  2024 report.pdf` is what sha256sum writes, and `H  notes 2` may be too.
        isLikely: /\s\s|\t/.test(textOf(side)) ||
            (sizeLeads
                ? gap !== '  ' && nameWords.length === 1
                : size
                    ? (0,formats_names/* isFileLike */.wN)(name)
                    : taken.some((word) => !/^[a-z]+$/i.test(word.bare)))
    };
}

;// CONCATENATED MODULE: ./src/formats/loose/rows.ts
/** Decides which reading of a line in columns becomes its entries. */








/** Squirrel's note that only some users get this release. */
const STAGED = /(?<=\d)[ \t]{1,8}#[ \t]{1,8}\d{1,3}%$/;
const GROUPED_SIZE = /\b\d{1,3}(?:,\d{3}){1,4} bytes/;
const DIGEST_LIKE = /^(?:[0-9a-f]{8}|[0-9a-z]{32,})$/i;
/** rhash writes a CRC between the name and a longer digest, just where a size could be. */
const BEFORE_DIGEST = / {2}([0-9a-f]{8}) {2}[0-9a-f]{32}/gi;
/** rhash prints up to thirty digests in a row, in an order that only its options tell. */
function hasUnlabelledDigests(text) {
    const words = text.split(/[\s,|]+/).filter(Boolean);
    const isUnlabelled = (word, index) => DIGEST_LIKE.test(word) && !(0,algorithm_names/* labelIn */.o2)((words[index - 1] ?? '').replace(/^\(|:$/g, ''));
    const digests = [...new Set(words.filter(isUnlabelled))];
    const lengths = digests.map(({ length }) => length).filter((length) => length > 8);
    const isAmbiguous = new Set(lengths).size < lengths.length;
    if (digests.length < 3)
        return isAmbiguous && words.length === 3;
    return isAmbiguous || digests.some((word) => (0,formats_digest/* nonHexCount */.Om)(word) > 2 || word.length === 48);
}
class Rows {
    scanner;
    /** Lines that read two ways, with neither name on the disk or the shorter one listed anyway. */
    doubts = [];
    hasColumns = false;
    hasCrcColumn;
    sizes = new Map();
    constructor(scanner) {
        this.scanner = scanner;
    }
    /** `isMarkedUp` where Markdown was taken out of `text`, so that no other dialect will read it. */
    read({ number }, text, isMarkedUp) {
        const { scanner } = this;
        const reading = readColumns(text.replace(STAGED, '').replace(GROUPED_SIZE, (size) => size.replaceAll(',', '')), scanner);
        if (!reading)
            return false;
        const { whole, digests, size, isShortened } = reading;
        const name = isMarkedUp ? withoutCaption(reading.name, scanner) : reading.name;
        const isOld = !reading.isNew && !isMarkedUp;
        if (isOld && (!isShortened || scanner.isFile(whole) || this.isCrc(text, size)))
            return false;
        const isThere = scanner.isFile(name);
        // `H  notes md5` has no algorithm, and `2024 H` no size.
        const isMisread = name === '' ? size !== undefined : digests.some((digest) => typeof digest === 'string');
        if (isMisread && !isThere && !isMarkedUp && (isOld || /^[^,|]*\s\w+$/.test(text)))
            return false;
        const isShort = digests.some((digest) => typeof digest !== 'string' && digest.digest.length < 32);
        // Eight hex digits are also a date, or a commit.
        if (isShort &&
            !isThere &&
            !this.isLabelled(reading) &&
            !/^\S+$/.test((0,formats_names/* isFileLike */.wN)(name) ? name : '')) {
            return false;
        }
        if (!isThere && !isOld && this.isSentence(name))
            return false;
        const before = scanner.entries.length;
        const named = name === '' || name === '-' ? entry/* NO_NAME */.Wo : { name: isThere ? name : (0,formats_names/* nameIn */.ZC)(name) };
        for (const digest of digests) {
            scanner.add(number, named, digest, size === undefined ? {} : { size });
        }
        this.hasColumns ||= isThere || !isOld;
        if (isOld)
            this.doubts.push({ entries: scanner.entries.slice(before), reading });
        return true;
    }
    /** `SIZE (name) = 14`, in FreeBSD's and NetBSD's `distinfo`, or `name: 14 bytes`. */
    readSize({ text, number }) {
        const [, name, value = ''] = /^size ?\((.+)\) ?=(.*)$/is.exec(text) ??
            /^(\S{1,255}\.[a-z]\w{0,15}):( +\d+ bytes\s*)$/i.exec(text) ??
            [];
        if (name === undefined)
            return /^TIMESTAMP = \d+\s*$/.test(text);
        const size = Number(/^\s*(\d{1,15})(?: bytes)?\s*$/.exec(value)?.[1]);
        if (Number.isNaN(size))
            return this.scanner.malformed(number, 'The size is no number of bytes.');
        if ((this.sizes.get(name)?.size ?? size) !== size) {
            return this.scanner.malformed(number, `${(0,message_parts/* shorten */.ml)(name)} has two different sizes.`);
        }
        this.sizes.set(name, { size, line: number });
        return true;
    }
    /** Words around the name of a file, which as a name would be selected by nothing. */
    isSentence(name) {
        const words = name.split(/[\s,:|()*]+/, 64).filter(Boolean);
        return words.length > 1 && words.some((word) => this.scanner.isFile(word));
    }
    finish() {
        this.settleDoubts();
        this.applySizes();
        if (this.hasColumns || this.doubts.length > 0 || this.sizes.size > 0) {
            (0,cut_short/* checkLastColumns */.y)(this.scanner);
        }
    }
    isLabelled({ digests: [digest] }) {
        if (typeof digest !== 'object')
            return false;
        const { algorithm, lacking, digest: digits } = digest;
        return Boolean(algorithm ?? lacking ?? this.scanner.meaningOfLength(digits.length)?.lacking);
    }
    isCrc(text, size) {
        if (String(size).length !== 8 || text.search(BEFORE_DIGEST) < 0)
            return false;
        if (this.hasCrcColumn === undefined) {
            const column = [...this.scanner.text.matchAll(BEFORE_DIGEST)].map((match) => match[1] ?? '');
            const isAlone = column.length === 1 && !/ {2}\d{1,7} {2}\w{32}/.test(this.scanner.text);
            this.hasCrcColumn = isAlone || column.some((word) => !/^[1-9]\d+$/.test(word));
        }
        return this.hasCrcColumn;
    }
    /** A list has a column on all its lines or on none, so one name on the disk speaks for all. */
    settleDoubts() {
        const { scanner, doubts } = this;
        if (doubts.length === 0)
            return;
        const doubtful = new Set(doubts.flatMap(({ entries }) => entries));
        const plain = new Set(scanner.entries.filter((entry) => !doubtful.has(entry)).map(({ name }) => name));
        for (const { entries, reading } of doubts) {
            const { name, whole, size, isLikely } = reading;
            const isCopy = size !== undefined && plain.has(name) && !(0,formats_names/* isFileLike */.wN)(name);
            const isSure = scanner.isFile(name) || (this.hasColumns && plain.size === 0);
            if (entries.length > 1 || (!isCopy && (isSure || isLikely)))
                continue;
            for (const entry of entries) {
                entry.name = whole;
                delete entry.size;
            }
        }
    }
    applySizes() {
        const unused = new Map(this.sizes);
        for (const entry of this.sizes.size > 0 ? this.scanner.entries : []) {
            const stated = this.sizes.get(entry.name ?? '');
            if (!stated || (entry.size ?? stated.size) !== stated.size)
                continue;
            entry.size = stated.size;
            unused.delete(entry.name ?? '');
        }
        for (const [name, { line }] of unused) {
            this.scanner.malformed(line, `A size without a digest, for ${(0,message_parts/* shorten */.ml)(name)}.`);
        }
    }
}
/** A wheel's `RECORD` has no digest for itself, its signatures or compiled modules. */
function isRecordWithoutDigest(text) {
    const name = /^(.+),,\s*$/.exec(text)?.[1] ?? '';
    return !/[0-9a-f]{32}|=/i.test(name) && /^RECORD(?:\.jws|\.p7s)?$|\.pyc$/.test((0,formats_names/* lastSegment */.mp)(name));
}

;// CONCATENATED MODULE: ./src/formats/loose/table.ts
/** A Markdown table with one or several columns of digests. */









const RULE_CELL = /^:?-+:?$/;
const NOTHING = /^(?:|[-–—]|n\/a)$/i;
function cellsOf(text) {
    const cells = text.trim().split(/(?<!\\)\|/);
    if (cells[0] === '')
        cells.shift();
    if (cells.at(-1) === '')
        cells.pop();
    return cells.map((cell) => cell.trim().replaceAll('\\|', '|'));
}
function columnOf(cell) {
    const heading = withoutMarkup(cell);
    const words = heading.replace(/\b(sha) (\d)/i, '$1$2').split(/[\s():]+/);
    const tag = words.map(algorithm_names/* labelIn */.o2).find(Boolean);
    if (/commit|revision|fingerprint|\bkey\b/i.test(heading))
        return { role: 'identifier' };
    if (/\balgo/i.test(heading))
        return { role: 'algorithm' };
    if (tag ?? /hash|digest|sums?\b/i.test(heading))
        return { role: 'digest', tag };
    if (/size|byte|length/i.test(heading)) {
        return { role: /\b[kmg]i?b\b/i.test(heading) ? 'other' : 'size' };
    }
    return { role: /file|name|asset|art[ie]fact|path|download/i.test(heading) ? 'name' : 'other' };
}
/** One digest, or several that each have a label. */
function digestsIn(cell, tag) {
    const labelled = cell.replace(/:\s+/g, ':').split(/\s+/);
    if (labelled.every((word) => word.includes(':'))) {
        return labelled.map((word) => (0,formats_digest/* readDigest */.rP)(word, tag));
    }
    return [tag === undefined ? (0,untagged.readUntagged)(cell) : (0,formats_digest/* readDigest */.rP)(cell, tag)];
}
class Table {
    columns;
    isClosed;
    scanner;
    prose;
    constructor(columns, isClosed, scanner, prose) {
        this.columns = columns;
        this.isClosed = isClosed;
        this.scanner = scanner;
        this.prose = prose;
    }
    /** Whether the cell is meant as a digest. Under a digest's heading there may be a link to one. */
    isDigest(text, index) {
        const { role, tag } = this.columns[index] ?? { role: 'other' };
        if (role === 'digest' && typeof (0,formats_digest/* readDigest */.rP)(text, tag) !== 'string')
            return /\d/.test(text);
        // What is left of a digest counts too, or the other columns would pass without it.
        const isRest = /^(?=.*\d)\S{8,}$/.test(text) && !/\.(?:sha\w*|md5|txt|asc|sig)$/i.test(text);
        if (role === 'digest') {
            return hasDigest(text) || (isRest && !(0,algorithm_names/* namesAnAlgorithm */.LP)(text) && !(0,formats_names/* isUrl */.gU)(text));
        }
        if (role === 'identifier' || role === 'name' || this.scanner.isFile(text))
            return false;
        return text.length > 8 && !(0,untagged/* isWordy */.yY)(text) && typeof (0,untagged.readUntagged)(text) !== 'string';
    }
    /** `inUse` has the columns in which some row has a digest. */
    readRow(line, inUse) {
        const { scanner, columns } = this;
        const cells = cellsOf(line.text);
        const texts = cells.map(withoutMarkup);
        const given = [...inUse].filter((index) => !NOTHING.test(texts[index] ?? ''));
        const name = this.nameOf(cells, inUse);
        const isCut = this.isClosed && !line.text.trimEnd().endsWith('|') && scanner.mayBeCut(line.number);
        const isWhole = cells.length === columns.length && !isCut;
        // A row may also be a heading over the rows below it.
        if (given.length === 0 && !(0,formats_names/* isFileLike */.wN)(name.name ?? '') && (isWhole || scanner.peek())) {
            return this.prose.add(line);
        }
        if (!isWhole) {
            scanner.malformed(line.number, `The row does not have the cells of its table. ${entry/* CUT_SHORT */.er}`);
            return;
        }
        if (given.length === 0) {
            scanner.malformed(line.number, `A name without a digest: ${(0,message_parts/* shorten */.ml)(name.name ?? '')}`);
            return;
        }
        const textOf = (role) => texts[columns.findIndex((column) => column.role === role)] ?? '';
        const size = (0,formats_size/* bytesIn */.t)(textOf('size'));
        const stated = texts.find((text) => (0,algorithm_names/* namesAnAlgorithm */.LP)(text) && text !== name.name);
        for (const index of given) {
            const text = texts[index] ?? '';
            const tag = columns[index]?.tag ?? (textOf('algorithm') || stated);
            for (const digest of digestsIn(text, tag)) {
                scanner.add(line.number, name, digest, size === undefined ? {} : { size });
            }
        }
        const unread = texts.filter((text, index) => {
            const role = columns[index]?.role;
            if (inUse.has(index) || role === 'identifier' || text === name.name)
                return false;
            const isUnreadSize = role === 'size' && size === undefined && !NOTHING.test(text);
            return isUnreadSize || /[0-9a-f]{32}/i.test(text);
        });
        if (unread.length > 0)
            this.prose.add({ ...line, text: unread.join(' | ') });
    }
    /** The column that is headed as the name's, unless only another has what looks like a file. */
    nameOf(cells, inUse) {
        const candidates = (role) => cells
            .filter((_, index) => this.columns[index]?.role === role && !inUse.has(index))
            .flatMap((cell) => [withoutMarkup(cell), ...linkTargets(cell)])
            .map((text) => withoutCaption((0,formats_names/* nameIn */.ZC)(text), this.scanner))
            .filter((text) => !NOTHING.test(text));
        const [headed, others] = [candidates('name'), candidates('other')];
        const pick = (names) => names.find((name) => this.scanner.isFile(name)) ?? names.find(formats_names/* isFileLike */.wN);
        const name = pick(headed) ?? pick(others) ?? headed[0] ?? others.find((text) => !(0,algorithm_names/* namesAnAlgorithm */.LP)(text));
        return name === undefined ? entry/* NO_NAME */.Wo : { name };
    }
}
function readTable(header, scanner, prose) {
    const rule = header.text.includes('|') ? (scanner.peek()?.text ?? '') : '';
    if (!rule.includes('|') || !cellsOf(rule).every((cell) => RULE_CELL.test(cell)))
        return false;
    if (!rule.includes('-'))
        return false;
    // A table may go without a header, and start with an entry.
    if (hasDigest(header.text))
        return false;
    scanner.take();
    const columns = cellsOf(header.text).slice(0, cellsOf(rule).length).map(columnOf);
    const table = new Table(columns, /\|\s*$/.test(header.text), scanner, prose);
    let end = header.number + 1;
    const rows = [];
    const isRow = ({ text, number }) => text.includes('|') && (number === end + 1 || !/^[-|:\s]+$/.test(scanner.peek(1)?.text ?? ''));
    for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
        rows.push(row);
        end = row.number;
    }
    const inUse = new Set();
    for (const { text } of rows) {
        cellsOf(text).forEach((cell, index) => {
            if (!inUse.has(index) && table.isDigest(withoutMarkup(cell), index))
                inUse.add(index);
        });
    }
    if (inUse.size === 0)
        for (const line of [header, ...rows])
            prose.add(line);
    else
        for (const row of rows)
            table.readRow(row, inUse);
    return true;
}

;// CONCATENATED MODULE: ./src/formats/loose/reader.ts
/** What people and scripts write around and between digests. Loaded for the first such line. */









/** A bullet, a commit and its subject, as GoReleaser writes them. */
const CHANGELOG_LINE = /^[*-] [0-9a-f]{40}:? ([^\s*]\S* .+)$/;
const MOST_NAME_WORDS = 16;
function isBalanced(text) {
    return text.split('(').length === text.split(')').length;
}
/** After a SHA-1, this makes the line an entry and not a commit. */
function isNameWithColumns(text, scanner) {
    const words = text.split(/\s+/);
    const named = words.filter((word) => !/^\d+$/.test(word) && !(0,algorithm_names/* namesAnAlgorithm */.LP)(word));
    if ((0,formats_names/* isFileLike */.wN)(text) || (named.length === 1 && (0,formats_names/* isFileLike */.wN)(named[0] ?? '')))
        return true;
    // A name may have spaces, and a size or a remark after it. The disk decides.
    const starts = words.slice(0, MOST_NAME_WORDS).map((_, end) => words.slice(0, end + 1).join(' '));
    const isAlone = (start) => /^\s*(?:$|[\d(])/.test(text.slice(start.length));
    const names = [text, named.join(' '), ...starts.filter(isAlone)];
    return names.some((name) => scanner.isFile(name));
}
class LooseReader {
    scanner;
    prose;
    rows;
    blocks;
    headsDigests = false;
    /** Headings that are a name, but have no digest below them. */
    bareHeadings = [];
    constructor(scanner, labels) {
        this.scanner = scanner;
        this.prose = new Prose(scanner, labels);
        this.rows = new Rows(scanner);
        this.blocks = new Blocks(scanner, this.prose);
    }
    /** Leaves the line to the other dialects wherever they read it as it was meant. */
    read(line) {
        const { scanner, rows } = this;
        const text = line.text.trimEnd();
        if (text === '-' && scanner.origin.positional)
            return false;
        if (this.isEntryAsWritten(line.text))
            return false;
        if (isLayout(text) || isRecordWithoutDigest(text) || rows.readSize(line))
            return true;
        if (hasUnlabelledDigests(text)) {
            const message = 'A line has many digests without labels, so their algorithms are unknown.';
            scanner.refuse(message, 'Use the list with tags, as rhash --bsd writes it.', line.number);
            return true;
        }
        if (readTable(line, scanner, this.prose) || this.blocks.read(line))
            return true;
        const [, subject] = CHANGELOG_LINE.exec(text) ?? [];
        if (subject && !isNameWithColumns(subject, scanner)) {
            this.prose.add({ ...line, text: subject });
            return true;
        }
        const seen = withoutMarkup(text);
        if (seen !== text && (!(0,formats_digest/* isHex */.qv)(text.split(/\s/, 1)[0] ?? '') || /^\S+\s+`.+`$/.test(text))) {
            const taken = (0,bsd/* bsd */.G)({ ...line, text: seen.replace(/^([\w-]+\(.+\)): /, '$1= ') }, scanner) === true ||
                (isBalanced(seen) && rows.read(line, seen, true));
            if (!taken)
                this.prose.add(line);
            return true;
        }
        if (rows.read(line, text, false))
            return true;
        if (!this.hidesFile(text))
            return false;
        this.prose.add(line);
        return true;
    }
    /** A Markdown heading is a comment, unless it is the name for the digests below it. */
    readHeading(line) {
        if (this.scanner.origin.positional)
            return false;
        const isTaken = this.blocks.read(line);
        const text = withoutMarkup(line.text.replace(/^#+/, '').trim());
        if (isTaken)
            this.headsDigests = true;
        else if ((0,formats_names/* isFileLike */.wN)(text) || this.scanner.isFile(text)) {
            this.bareHeadings.push({ ...line, text });
        }
        return isTaken;
    }
    setAside(line) {
        this.prose.add(line);
    }
    finish() {
        this.rows.finish();
        if (this.headsDigests)
            for (const line of this.bareHeadings)
                this.prose.add(line);
        this.prose.finish();
    }
    /**
     * Another dialect would take the line for a digest and a strange name. Nothing would select that
     * name, and so the file that is meant would go unchecked.
     */
    hidesFile(text) {
        const words = text.split(/[\s,:|]+/, 64).filter(Boolean);
        const [first = '', second = ''] = words;
        if (words.length === 2 && (0,algorithm_names/* namesAnAlgorithm */.LP)(first)) {
            return /^\S+\s+[0-9a-f]{8}$/i.test(text) && typeof (0,formats_digest/* readDigest */.rP)(second, first) === 'string';
        }
        const isDigest = (word) => typeof (0,formats_digest/* readDigest */.rP)(word) !== 'string';
        const others = words.filter((word) => !isDigest(word));
        // gpg parts its digests into groups.
        if (words.length - others.length > 3 || others.length < 2)
            return false;
        const hasStump = others.some((word) => /^[0-9a-f]{7,}$/i.test(word));
        // What sha256sum wrote is a name, whatever words are in it.
        const isWritten = /^\S+ [ *]/.test(text) && isDigest(first);
        const isAmongWords = others.length > 2 || others.some((word) => /^\(.*\)$/.test(word));
        const isStrange = hasStump || (isAmongWords && !isWritten && others.length < words.length);
        return isStrange && others.some((word) => this.scanner.isFile(word));
    }
    /** A digest at one end, and all the rest is a file's name, whatever it looks like. */
    isEntryAsWritten(text) {
        const { scanner } = this;
        const [, first = '', after = ''] = /^(\S+)[ \t][ *]?(.+)$/s.exec(text) ?? [];
        if (first.startsWith('\\') && (0,formats_digest/* isHex */.qv)(first.slice(1)))
            return true;
        if (typeof (0,formats_digest/* readDigest */.rP)(first) !== 'string')
            return scanner.isFile(after);
        const start = Math.max(text.trimEnd().lastIndexOf(' '), text.trimEnd().lastIndexOf('\t'));
        if (start < 0 || typeof (0,formats_digest/* readDigest */.rP)(text.slice(start).trim()) === 'string')
            return false;
        const before = text.slice(0, start).trimEnd();
        return scanner.isFile(before) || scanner.isFile(before.replace(/:$/, ''));
    }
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
