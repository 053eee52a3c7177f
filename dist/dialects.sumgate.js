export const id = 4550;
export const ids = [4550];
export const modules = {

/***/ 91582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addCodePages: () => (/* binding */ addCodePages)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24379);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26912);
/** Names in a list that is not UTF-8. Only the files can tell which code page it was saved in. */


const CODE_PAGES = [
    ...['gbk', 'shift_jis', 'big5', 'euc-kr', 'ibm866', 'koi8-r', 'windows-874'],
    ...[1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`)
];
/** Undefined where Node lacks the code page, or the bytes are no text in it. */
function decode(bytes, page) {
    try {
        const decoder = new TextDecoder(page, { fatal: true });
        return decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    }
    catch {
        return undefined;
    }
}
/** The text was read as Windows-1252, which has a character for each byte and so can be undone. */
function addCodePages(scanner) {
    const characters = decode([...Array(256).keys()], 'windows-1252') ?? '';
    const lacking = ['437', '850', ...CODE_PAGES.filter((page) => !decode([65], page))].join(', ');
    for (const entry of scanner.entries) {
        const names = [entry, ...(entry.alternatives ?? [])].flatMap((way) => {
            const written = way.spellings ?? [way.name ?? ''];
            const decoded = written.flatMap((name) => {
                const bytes = [...name].map((character) => characters.indexOf(character));
                if (bytes.includes(-1) || bytes.every((byte) => byte < 128))
                    return [];
                return CODE_PAGES.flatMap((page) => decode(bytes, page) ?? []);
            });
            return decoded.length > 0 ? (way.spellings = [...new Set([...written, ...decoded])]) : [];
        });
        if (names.length === 0)
            continue;
        const message = `The list is not in UTF-8, and no file is called ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(names[0] ?? '')} in any code page that sumgate has. It lacks ${lacking}: save the list as UTF-8.`;
        names.push(...names.map(_names_js__WEBPACK_IMPORTED_MODULE_1__/* .lastSegment */ .mp));
        scanner.doubt({ line: entry.line, when: 'unknown', names, message });
    }
}


/***/ }),

/***/ 62245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LineReader: () => (/* binding */ LineReader)
});

// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/core/algorithms.ts
var algorithms = __webpack_require__(82761);
// EXTERNAL MODULE: ./src/formats/algorithm-names.ts
var algorithm_names = __webpack_require__(31732);
// EXTERNAL MODULE: ./src/formats/digest.ts
var formats_digest = __webpack_require__(19618);
;// CONCATENATED MODULE: ./src/formats/comments.ts
/** Comments, and the algorithms that they name. An entry must never pass for a comment. */



/** All that a heading such as "SHA-256 checksums of the files" has besides its algorithm. */
const HEADING_WORD = /^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i;
const MAY_NAME_ONE = /[a-z][-_]?\d|whirlpool|tiger/i;
/** The algorithm is that of another list, or of another time. */
const ELSEWHERE = /\b(?:see|also|todo|switch\w*|migrat\w+|instead|previously|formerly|was|not)\b/i;
const LONGEST_LABEL = 200;
function isComment(line, scanner) {
    if (line.text[0] !== '#' && line.text[0] !== ';')
        return false;
    const text = line.text.trimEnd();
    // A comment mark in place of a digest's first digit is damage.
    const digits = /^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(text)?.[1]?.length ?? 0;
    if ((0,algorithms/* isDigestLength */.BY)(digits + 1))
        return false;
    const base64 = /^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(text);
    if (base64 && [21, 23, 26, 27, 37, 39, 42, 43, 63, 85, 87].includes(base64[1]?.length ?? 0)) {
        if (!/^[0-9a-f]+$/i.test(base64[1] ?? '') && !/[a-z]{9}/.test(base64[1] ?? ''))
            return false;
    }
    // SFV has only one mark, so a name may start with the other.
    return !(/\.sfv$/i.test(scanner.origin.file) && /^#\S.* [0-9a-f]{8}$/i.test(text));
}
/**
 * Lets comments and headings label the digests below them. One that only mentions an algorithm,
 * as "Added BLAKE3" does, holds no further than the next heading or prose.
 */
class Labels {
    scanner;
    isMention = false;
    constructor(scanner) {
        this.scanner = scanner;
    }
    read(text, kind) {
        if (kind === 'prose' && ((0,formats_digest/* holdsDigest */.XN)(text) || text.includes('|')))
            return;
        const words = text.length > LONGEST_LABEL || !MAY_NAME_ONE.test(text) || (0,formats_digest/* holdsDigest */.XN)(text)
            ? []
            : text
                .replace(/<\/?\w+>/g, ' ')
                .split(/[\s#;:,*`()[\]=$>|]+/)
                .map((word) => word.replace(/^[-_]+|[-_.]+$/g, ''))
                .filter(Boolean);
        const isHeading = words.every((word) => (0,algorithm_names/* labelIn */.o2)(word) ?? HEADING_WORD.test(word));
        // In "for the blake3 crate" or "blake3 1.5", it is the name of a program.
        const isProgram = (index) => /^v?\d+\.\d/.test(words[index + 1] ?? '') ||
            (!isHeading && /\b(?:for|of)(?: the)?$/i.test(words.slice(0, index).join(' ')));
        const labels = words.flatMap((word, index) => {
            const label = (0,algorithm_names/* labelIn */.o2)(word);
            return label === undefined || isProgram(index) ? [] : label;
        });
        const introduces = (kind === 'comment' || /^\$ |:\**\s*$/.test(text)) && !ELSEWHERE.test(text);
        if (labels.length > 0 && (isHeading || introduces)) {
            this.scanner.labelling = this.scanner.labellingBy(labels, !isHeading);
            this.isMention = !isHeading;
        }
        else if (this.isMention && (kind === 'prose' || text.startsWith('##'))) {
            this.scanner.labelling = this.scanner.labellingBy([]);
            this.isMention = false;
        }
    }
}

// EXTERNAL MODULE: ./src/formats/cut-short.ts
var cut_short = __webpack_require__(49135);
// EXTERNAL MODULE: ./src/formats/entry.ts
var entry = __webpack_require__(7068);
;// CONCATENATED MODULE: ./src/formats/dialects/bare.ts
/** A text that is one digest, as most sidecars are, and the `-` that holds a file's place. */


const bare = ({ text, number, offset }, scanner) => {
    const word = text.trimEnd();
    if (word === '-' && scanner.origin.positional)
        return scanner.add(number, entry/* NO_NAME */.Wo, entry/* SKIP */._Z);
    const digest = offset === 0 && !scanner.peek() && (0,formats_digest/* readDigest */.rP)(word);
    return typeof digest === 'object' && scanner.add(number, entry/* NO_NAME */.Wo, digest);
};

;// CONCATENATED MODULE: ./src/formats/dialects/bsd.ts
/** `SHA256 (name) = H` and OpenSSL's `SHA2-256(name)= H`. */




const OPENING = /^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
/** The name may itself hold `) = `, so the last one counts. */
function findClosing(text) {
    const nameEnd = Math.max(text.lastIndexOf(') ='), text.lastIndexOf(')='));
    if (nameEnd < 0)
        return undefined;
    return { nameEnd, digest: text.slice(text.indexOf('=', nameEnd) + 1).trim() };
}
const bsd = ({ text, number }, scanner) => {
    const opening = OPENING.exec(text);
    const closing = opening && findClosing(text);
    if (!opening || !closing)
        return false;
    const [prefix, escaped, tag, gap] = opening;
    // `deadbeef (1) = x` is a CRC and a name.
    if (tag && (0,formats_digest/* isHex */.qv)(tag) && !(0,algorithm_names/* namesAnAlgorithm */.LP)(tag) && gap)
        return false;
    const written = text.slice(prefix.length, closing.nameEnd);
    const name = escaped ? (0,entry/* unescapeName */.E6)(written) : written;
    if (name === undefined)
        return scanner.malformed(number, entry/* BAD_ESCAPE */.oo);
    const digest = (0,formats_digest/* readDigest */.rP)(closing.digest, tag);
    const isStdin = name === '-' || (name === 'stdin' && !gap);
    if (!tag && !isStdin)
        return false;
    if (tag && !(0,algorithms/* algorithmNamed */.jg)(tag) && !(0,algorithm_names/* namesAnAlgorithm */.LP)(tag) && !(0,formats_digest/* isHex */.qv)(closing.digest))
        return false;
    return scanner.add(number, isStdin ? entry/* NO_NAME */.Wo : { name }, digest);
};

;// CONCATENATED MODULE: ./src/formats/dialects/certutil.ts
/** `certutil -hashfile`: a localised heading, the digest, and a closing line. */

const ALGORITHM = /(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i;
const CLOSING = /^CertUtil ?:/i;
const ENGLISH = /^\w{3,6} hash of (file )?(.+)$/s;
const MOST_WORDS_BEFORE = 5;
/** In an unknown language, the name is some run of the words. The longest that exists wins. */
function guessName(afterAlgorithm) {
    const words = afterAlgorithm.trim().split(' ');
    const spellings = new Set();
    for (let start = 0; start < Math.min(words.length, MOST_WORDS_BEFORE + 1); start++) {
        for (const end of [words.length, words.length - 1]) {
            const run = words.slice(start, end).join(' ');
            if (run)
                spellings.add(run);
            if (run.length > 1 && run.endsWith(')'))
                spellings.add(run.slice(0, -1));
        }
    }
    const likeliest = words.findLast((word) => /[.\\/]/.test(word)) ?? words.at(-1) ?? '';
    const name = likeliest.includes('(') ? likeliest : likeliest.replace(/\)$/, '');
    return { name, spellings: [...spellings.add(name)] };
}
function readName(heading, afterAlgorithm) {
    const [, old, name] = ENGLISH.exec(heading) ?? [];
    if (name === undefined)
        return guessName(afterAlgorithm);
    return old ? { name, spellings: [old + name, name] } : { name };
}
const certutil = (line, scanner) => {
    if (CLOSING.test(line.text)) {
        return scanner.malformed(line.number, 'A message from certutil without a digest above it.');
    }
    const text = line.text.trimEnd();
    if (!text.endsWith(':') && !text.endsWith('：'))
        return false;
    const heading = text.slice(0, -1).trimEnd();
    const algorithm = ALGORITHM.exec(heading);
    const closed = CLOSING.test(scanner.peek(1)?.text ?? '');
    const digestLine = scanner.peek();
    if (!algorithm || !digestLine || !(closed || ENGLISH.test(heading)))
        return false;
    const digits = digestLine.text.replace(/\s/g, '');
    if (!closed && typeof (0,formats_digest/* readDigest */.rP)(digits) === 'string')
        return false;
    scanner.take();
    if (closed)
        scanner.take();
    const name = readName(heading, heading.slice(algorithm.index + algorithm[0].length));
    return scanner.add(digestLine.number, name, (0,formats_digest/* readDigest */.rP)(digits, algorithm[0]));
};

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/formats/size.ts
var formats_size = __webpack_require__(61811);
;// CONCATENATED MODULE: ./src/formats/dialects/csv.ts
/** CSV or TSV whose header names a file column and a digest column, `Export-Csv` among them. */






const FILE_HEADINGS = [
    ...['path', 'filepath', 'relativepath', 'fullname', 'filename', 'file', 'files'],
    ...['assetname', 'asset', 'artifact', 'artefact', 'name']
];
const SIZE_HEADING = /^(?:file)?(?:size|length|bytes|size(?:in)?bytes|bytecount|contentlength)$/;
const DIGEST_WORDS = /file|hash|digest|checksum|sum$|value|hex/g;
function readHeader(text, delimiter) {
    const headings = text.split(delimiter).map((cell) => cell.toLowerCase().replace(/[^a-z0-9]/g, ''));
    const file = FILE_HEADINGS.map((name) => headings.indexOf(name)).find((index) => index >= 0);
    const digests = headings.flatMap((heading, index) => {
        const tag = heading.replace(DIGEST_WORDS, '');
        if (tag === '')
            return /hash|digest|sum/.test(heading) ? [{ index }] : [];
        if (tag === 'crc')
            return [{ index, tag: 'crc32' }];
        return (0,algorithm_names/* namesAnAlgorithm */.LP)(tag) ? [{ index, tag }] : [];
    });
    if (file === undefined || digests.length === 0)
        return undefined;
    return {
        count: headings.length,
        file,
        digests,
        size: headings.findIndex((heading) => SIZE_HEADING.test(heading)),
        algorithm: headings.findIndex((heading) => /^(?:hash)?(?:algorithm|algo|alg)$/.test(heading))
    };
}
/** A row that has a digest is an entry, even where its first cell starts with a #. */
function isBlankOrComment(cells) {
    const [first = '', ...others] = cells.map((cell) => cell.trim());
    if (!first.startsWith('#'))
        return first === '' && others.every((cell) => cell === '');
    const isDigest = (cell) => (0,formats_digest/* looksLikeDigest */.yw)(cell) || /^#?[0-9a-f]{7,8}$/i.test(cell);
    return !isDigest(first) && !others.some(isDigest);
}
function readRow(cells, line, columns, scanner) {
    if (cells.some((cell) => cell.includes('\n') && /[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(cell))) {
        scanner.malformed(line, 'A quoted cell runs on over lines that hold a digest. Is a quote unpaired?');
    }
    if (isBlankOrComment(cells))
        return;
    if (/^#\s/.test(cells[0] ?? '')) {
        const message = `Taken as a comment, with a digest that was not checked: ${(0,message_parts/* shorten */.ml)(cells.join())}`;
        return scanner.doubt({
            line,
            when: 'there',
            names: cells.slice(0, 1),
            message,
            warning: message
        });
    }
    if (cells.slice(columns.count).some((cell) => cell.trim())) {
        scanner.malformed(line, 'The row has more cells than the header. Quote a name with commas.');
        return;
    }
    const cell = (index) => cells[index]?.trim() ?? '';
    const size = (0,formats_size/* readSize */.i)(cell(columns.size), line, scanner);
    const given = columns.digests.filter(({ index }) => cell(index));
    for (const { index, tag } of given.length > 0 ? given : columns.digests.slice(0, 1)) {
        const digest = (0,formats_digest/* readDigest */.rP)(cell(index), tag ?? (cell(columns.algorithm) || undefined));
        scanner.add(line, (0,entry/* paddedName */.OS)(cells[columns.file] ?? ''), digest, size);
    }
}
async function readTable(header, delimiter, columns, scanner) {
    const { parse } = await __webpack_require__.e(/* import() | csv */ 829).then(__webpack_require__.bind(__webpack_require__, 25175));
    const text = (scanner.takeFenced(header) ?? scanner.takeRest(header)).replace(/\r\n?/g, '\n');
    let linesRead = 0;
    try {
        parse(text, {
            delimiter,
            record_delimiter: '\n',
            relax_column_count: true,
            relax_quotes: true,
            on_record: (cells, { lines }) => {
                const line = header.number + linesRead;
                const isHeader = linesRead === 0 || readHeader(cells.join('\n'), '\n')?.count === columns.count;
                if (!isHeader || cells.some(formats_digest/* holdsDigest */.XN))
                    readRow(cells, line, columns, scanner);
                linesRead = lines;
                return null;
            }
        });
    }
    catch (error) {
        if (!String(error.code).includes('CSV_'))
            throw error;
        const cause = (0,message_parts/* shorten */.ml)((0,errors/* errorMessage */.gJ)(error).split(':')[0] ?? '').toLowerCase();
        scanner.malformed(header.number + linesRead, `The table cannot be read from here on: ${cause}.`);
    }
    return true;
}
const csv = (line, scanner) => {
    // Excel's own note of the delimiter.
    if (/^"?sep=[,;\t]"?\s*$/.test(line.text))
        return true;
    if (line.text.length > 4096)
        return false;
    for (const delimiter of [',', ';', '\t']) {
        // A first column without a heading looks like indentation in a TSV file.
        const text = scanner.text.slice(line.offset, line.offset + line.indent + line.text.length);
        const columns = line.text.includes(delimiter) && readHeader(text, delimiter);
        if (columns)
            return readTable(line, delimiter, columns, scanner);
    }
    return false;
};

;// CONCATENATED MODULE: ./src/formats/dialects/debian.ts
/** Debian's `Release`, `.changes` and `.dsc`: fields, some of which list ` H size name`. */


const FIELD = /^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/;
const ROW = /^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s;
const SECTION = /(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i;
const isDebian = new WeakMap();
function sectionTag(field) {
    if (/^(?:files|md5sum)$/i.test(field))
        return 'md5';
    const tag = field.replace(/^checksums-/i, '');
    return tag !== field || (0,algorithm_names/* namesAnAlgorithm */.LP)(tag) ? tag : undefined;
}
function debian_readRow({ text, number }, field, scanner) {
    const tag = sectionTag(field);
    const [, word, size, rest] = ROW.exec(text.trimEnd()) ?? [];
    if (tag === undefined) {
        const isEntry = /^[0-9a-f]{31,}\s+\S/i.test(text);
        if (isEntry)
            scanner.malformed(number, `An entry under ${field}, which is no checksum field.`);
    }
    else if (word === undefined || rest === undefined) {
        scanner.malformed(number, `A line under ${field} needs a digest, a size and a name.`);
    }
    else {
        // In a .changes file, Files has a section and a priority in front of the name.
        const words = rest.split(' ');
        const name = /^files$/i.test(field) && words.length === 3 ? words[2] : rest;
        scanner.add(number, { name }, (0,formats_digest/* readDigest */.rP)(word, tag), { size: Number(size) });
    }
}
const debian = (line, scanner) => {
    const [label, field] = FIELD.exec(line.text) ?? [];
    if (label === undefined || field === undefined)
        return false;
    if (!isDebian.has(scanner))
        isDebian.set(scanner, SECTION.test(scanner.text));
    if (!isDebian.get(scanner))
        return false;
    // `name: H` is an entry in another dialect, and must not vanish as a field.
    const value = line.text.slice(label.length).trim();
    const isDigest = !/[\s./]/.test(value) && (0,formats_digest/* looksLikeDigest */.yw)(value);
    if (isDigest && !/(?:^|-)commit$/i.test(field))
        return false;
    if (value && sectionTag(field)) {
        scanner.malformed(line.number, `${field} has text on its own line.`);
    }
    const isRow = (next) => next.indent > line.indent;
    for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
        debian_readRow(row, field, scanner);
    }
    return true;
};

;// CONCATENATED MODULE: ./src/formats/dialects/gnu.ts
/** `H  name`, `H *name` and `H name`: coreutils, shasum, GoReleaser, BagIt. */


const GENERAL = /^(\\?)(\S+)[ \t](.+)$/s;
/** `rest` follows the first space. It may open with a mode mark, padding, or the name itself. */
function gnu_readName(rest) {
    const mark = rest[0];
    if (mark === ' ' || mark === '*') {
        const written = rest.slice(1);
        const { name, spellings } = (0,entry/* paddedName */.OS)(written);
        const padded = mark === ' ' && name.startsWith('*') && name.length > 1;
        // Several spaces and then the binary mark.
        return padded
            ? { name, spellings: [...(spellings ?? [name]), name.slice(1)] }
            : { name, spellings };
    }
    const { name, spellings } = (0,entry/* paddedName */.OS)(rest);
    if (name.length > 1 && (mark === 'U' || mark === '?')) {
        return { name, spellings: [...(spellings ?? [name]), name.slice(1)] };
    }
    return { name, spellings };
}
/** A name of several words may have columns in it, unless a tool evidently wrote the line. */
const gnu = ({ text, number }, scanner) => {
    const [, escaped, word = '', written = ''] = GENERAL.exec(text) ?? [];
    const isOneWord = word.length > 8 && /^[ *]?[^\s|:,`"(<[]+\s*$|^\s+$/.test(written);
    if (!escaped && !isOneWord && !scanner.zeroTerminated)
        return false;
    const digest = (0,formats_digest/* readDigest */.rP)(word);
    if (typeof digest === 'string' || (written.trim() === '' && !/^ ./.test(written)))
        return false;
    // Subresource Integrity gives one file several digests.
    if (digest.algorithm && /^sha\d+-\S{40,}$/.test(written))
        return false;
    if ((0,formats_digest/* isPartedDigest */.$R)(word, written.trimEnd()))
        return scanner.malformed(number, formats_digest/* PARTED_DIGEST */.g_);
    if (written.startsWith('^')) {
        return scanner.malformed(number, 'The ^ mark is shasum’s bits mode, which is not supported.');
    }
    const rest = escaped && !scanner.zeroTerminated ? (0,entry/* unescapeName */.E6)(written) : written;
    if (rest === undefined)
        return scanner.malformed(number, entry/* BAD_ESCAPE */.oo);
    const name = gnu_readName(rest);
    if (name.name !== '-' && name.name?.trim())
        return scanner.add(number, name, digest);
    // Standard input, or padding. It could also be a name made of blanks.
    const odd = name.spellings?.filter((spelling) => spelling !== '-' && spelling !== '') ?? [];
    const alternatives = odd.map((name) => scanner.entryOf(number, { name }, digest));
    return scanner.add(number, entry/* NO_NAME */.Wo, digest, odd.length > 0 ? { alternatives } : {});
};

// EXTERNAL MODULE: ./src/formats/names.ts
var formats_names = __webpack_require__(26912);
;// CONCATENATED MODULE: ./src/formats/dialects/gpg.ts
/** `gpg --print-md` and Apache's sidecars: `name: 60D6CC53 A80EDB18 …`, wrapped over lines. */




/** A fingerprint has the same groups. */
const KEY = /\b(?:fingerprint|key)\b/i;
const LABEL = /^([A-Za-z][\w-]{1,15}) =/;
/** One stray character still counts as groups, so that it is reported as the damage that it is. */
function isGrouped(text) {
    if (text.length > 256)
        return false;
    const groups = text.trim().split(/ +/);
    const regular = groups.filter((group) => /^(?:[0-9a-f]{2}){1,4}$/i.test(group));
    const sizes = new Set(regular.map((group) => group.length));
    const digits = groups.join('');
    return regular.length >= 3 && sizes.size <= 3 && digits.length >= 24 && (0,formats_digest/* nonHexCount */.Om)(digits) <= 1;
}
function isContinuation({ text }) {
    return text.length <= 256 && /^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(text);
}
/** With `--print-mds`, the algorithm stands in front of the groups. */
function splitLabel(text) {
    const [labelled, tag] = LABEL.exec(text) ?? [];
    if (labelled && tag && (0,algorithm_names/* namesAnAlgorithm */.LP)(tag))
        return { tag, groups: text.slice(labelled.length) };
    return { groups: text };
}
const gpg = (line, scanner) => {
    const colon = line.text.lastIndexOf(':');
    const name = colon > 0 ? line.text.slice(0, colon) : null;
    let { tag, groups } = splitLabel(line.text.slice(colon + 1).trim());
    // After a long name, the digest starts on the next line.
    const onNextLine = name !== null && groups.trim() === '';
    if (onNextLine) {
        const next = splitLabel(scanner.peek()?.text ?? '');
        tag ??= next.tag;
        groups = next.groups;
    }
    const before = scanner.text.slice(Math.max(line.offset - 80, 0), line.offset);
    if (!isGrouped(groups) || (KEY.test(name ?? before) && !(0,formats_names/* isFileLike */.wN)(name ?? '')))
        return false;
    if (onNextLine)
        scanner.take();
    // Several digests without names follow each other with no indentation in between.
    const continues = (next) => isContinuation(next) && (name !== null || next.indent > line.indent || !isGrouped(next.text));
    for (let next; groups.length < 512 && (next = scanner.takeIf(continues));)
        groups += next.text;
    const labelOnly = name !== null && tag === undefined && (0,algorithm_names/* namesAnAlgorithm */.LP)(name);
    const digest = (0,formats_digest/* readDigest */.rP)(groups.replace(/\s/g, ''), labelOnly ? name : tag);
    return scanner.add(line.number, name === null || labelOnly ? entry/* NO_NAME */.Wo : { name }, digest);
};

;// CONCATENATED MODULE: ./src/formats/dialects/hashdeep.ts
/** hashdeep: `%%%% size,md5,sha256,filename`, then a row a file. */


function hashdeep_readRow({ text, number }, columns, scanner) {
    const cells = text.split(',');
    const size = columns[0] === 'size' ? cells[0] : undefined;
    if (cells.length < columns.length || (size !== undefined && !/^\d{1,15}$/.test(size))) {
        scanner.malformed(number, `The row does not have the columns ${columns.join(',')}.`);
        return;
    }
    // The name comes last, and may hold commas.
    const name = (0,entry/* paddedName */.OS)(cells.slice(columns.length - 1).join(','));
    columns.slice(0, -1).forEach((column, index) => {
        if (column === 'size')
            return;
        const digest = (0,formats_digest/* readDigest */.rP)(cells[index] ?? '', column);
        scanner.add(number, name, digest, size === undefined ? {} : { size: Number(size) });
    });
}
const hashdeep = (line, scanner) => {
    if (!line.text.startsWith('%%%% '))
        return false;
    if (line.text.startsWith('%%%% HASHDEEP-'))
        return true;
    const columns = line.text.slice(5).trim().split(',');
    const digestColumns = columns.slice(0, -1).filter((column) => column !== 'size');
    if (columns.at(-1) !== 'filename' || digestColumns.length === 0) {
        return scanner.malformed(line.number, 'A hashdeep header needs an algorithm and ends in filename.');
    }
    const isRow = ({ text }) => !text.startsWith('%%%% ');
    for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
        if (!/^#(?:[#\s]|$)/.test(row.text))
            hashdeep_readRow(row, columns, scanner);
    }
    return true;
};

// EXTERNAL MODULE: ./src/formats/json-tree.ts
var json_tree = __webpack_require__(96701);
;// CONCATENATED MODULE: ./src/formats/dialects/json.ts
/** JSON, whole or in a fence. */


async function manifest(syntax, text, line, scanner) {
    const loaded = await __webpack_require__.e(/* import() | manifests */ 623).then(__webpack_require__.bind(__webpack_require__, 6049));
    return loaded.readManifest(syntax, text, line, scanner);
}
const json = (line, scanner) => {
    if (!/^[{[]/.test(line.text))
        return false;
    if (!(0,json_tree/* startsJson */._)(scanner.text.slice(line.offset, line.offset + 4096)))
        return false;
    // In prose, a bracket opens a link or a box to tick.
    if (/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(line.text))
        return false;
    const fenced = scanner.takeFenced(line);
    // Release notes may show any JSON.
    if (fenced !== undefined && !(0,formats_digest/* holdsDigest */.XN)(fenced.replaceAll('"', ' ')))
        return true;
    return manifest('json', fenced ?? scanner.takeRest(line), line, scanner);
};

// EXTERNAL MODULE: ./src/formats/scanner.ts
var formats_scanner = __webpack_require__(76978);
;// CONCATENATED MODULE: ./src/formats/dialects/pkgbuild.ts
/** Arch's `PKGBUILD`, whose arrays of sources and of digests go together by position. */





const ARRAY = /^(source|\w{2,6}sums)(_\w{1,16})?=\(((?:\$\([^()]*\)|[^()])*)\)/gm;
function itemsOf(array) {
    const items = array.replace(/(?:^|\s)#.*/g, '').match(/(?:"[^"]*"|'[^']*'|[^\s"'\\])+/g) ?? [];
    return items.map((item) => item.replace(/["']/g, ''));
}
/** Only for the first line that is no comment. */
function pkgbuild(line, scanner) {
    if (!/^\w{1,64}=/.test(line.text) || !/^\w{2,6}sums\w{0,17}=\(/m.test(scanner.text))
        return false;
    const text = scanner.takeRest(line);
    const arrays = [...text.matchAll(ARRAY)].slice(0, 256);
    for (const { 1: key = '', 2: platform = '', 3: array = '', index } of arrays) {
        if (key === 'source')
            continue;
        const number = line.number + (0,formats_scanner/* countLineEnds */.aq)(text, 0, index);
        const own = arrays.find((other) => other[1] === 'source' && (other[2] ?? '') === platform);
        const [sources, digests] = [itemsOf(own?.[3] ?? ''), itemsOf(array)];
        if (sources.length !== digests.length) {
            return scanner.malformed(number, `${key}${platform} and source${platform} of this PKGBUILD differ in length.`);
        }
        digests.forEach((digest, at) => {
            const name = (0,formats_names/* nameIn */.ZC)(sources[at]?.split('::')[0] ?? '');
            if (digest === 'SKIP')
                return;
            if (/[${]/.test(name))
                scanner.malformed(number, madeOfVariables(name));
            else
                scanner.add(number, { name }, (0,formats_digest/* readDigest */.rP)(digest, (0,algorithm_names/* labelIn */.o2)(key) ?? key));
        });
    }
    const rest = /[0-9a-f]{56}/i.exec(text.replace(ARRAY, ''));
    return (!rest ||
        scanner.malformed(line.number, `This PKGBUILD has a digest outside its arrays: ${rest[0]}…`));
}
function madeOfVariables(name) {
    return `The name ${(0,message_parts/* shorten */.ml)(name)} is made of variables, which sumgate does not expand.`;
}

;// CONCATENATED MODULE: ./src/formats/dialects/powershell-list.ts
/** `Get-FileHash | Format-List`: `Algorithm : …`, `Hash : …`, `Path : …`, long values wrapped. */


const powershell_list_FIELD = /^(Algorithm|Hash|Path) {1,16}:(?: |$)/;
const powershellList = (first, scanner) => {
    if (!powershell_list_FIELD.test(first.text))
        return false;
    const fields = new Map();
    let digestLine = first.number;
    const isNewField = ({ text }) => {
        const key = powershell_list_FIELD.exec(text)?.[1];
        return key !== undefined && !fields.has(key);
    };
    for (let line = first; line; line = scanner.takeIf(isNewField)) {
        const [label = '', key = ''] = powershell_list_FIELD.exec(line.text) ?? [];
        const valueColumn = line.indent + label.length;
        const isWrapped = (next) => next.indent >= valueColumn && !powershell_list_FIELD.test(next.text);
        let value = line.text.slice(label.length);
        for (let next = scanner.takeIf(isWrapped); next; next = scanner.takeIf(isWrapped)) {
            value += next.text;
        }
        fields.set(key, value.trim());
        if (key === 'Hash')
            digestLine = line.number;
    }
    const name = fields.get('Path');
    const digest = (0,formats_digest/* readDigest */.rP)(fields.get('Hash') ?? '', fields.get('Algorithm'));
    return scanner.add(digestLine, name ? { name } : entry/* NO_NAME */.Wo, digest);
};

;// CONCATENATED MODULE: ./src/formats/dialects/powershell-table.ts
/** `Get-FileHash` as it prints by default: a table with a rule under its header. */


const HEADER = /^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/;
const RULE = /^-[- \t]*$/;
function isHeader(line, next) {
    return (HEADER.test(line.text.trimEnd()) && line.text.includes('Hash') && RULE.test(next?.text ?? ''));
}
/** Only the path can hold spaces, so the other columns are taken as words from either end. */
function powershell_table_readRow(line, columns, scanner) {
    const cells = new Map();
    const pathAt = columns.includes('Path') ? columns.indexOf('Path') : columns.length;
    let rest = line.text.trimEnd();
    for (const column of columns.slice(0, pathAt)) {
        const word = /^\S*/.exec(rest)?.[0] ?? '';
        cells.set(column, word);
        rest = rest.slice(word.length).trimStart();
    }
    for (const column of columns.slice(pathAt + 1).reverse()) {
        const start = Math.max(rest.lastIndexOf(' '), rest.lastIndexOf('\t')) + 1;
        cells.set(column, rest.slice(start));
        rest = rest.slice(0, start).trimEnd();
    }
    if (rest && pathAt === columns.length) {
        scanner.malformed(line.number, 'The row has more columns than the table.');
        return;
    }
    const word = cells.get('Hash') ?? '';
    const isParted = (0,formats_digest/* isPartedDigest */.$R)(word, /^\S*/.exec(rest)?.[0] ?? '');
    const digest = isParted ? formats_digest/* PARTED_DIGEST */.g_ : (0,formats_digest/* readDigest */.rP)(word, cells.get('Algorithm'));
    const cutShort = /\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(rest);
    scanner.add(line.number, rest ? { name: rest } : entry/* NO_NAME */.Wo, digest, cutShort ? { cutShort } : {});
}
const powershellTable = (line, scanner) => {
    if (!/^[AHP]/.test(line.text) || !isHeader(line, scanner.peek()))
        return false;
    scanner.take();
    const columns = line.text.trim().split(/\s+/);
    const isRow = (next) => !isHeader(next, scanner.peek(1));
    for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
        // A row that starts with a digest is no comment, even if its first digit became a #.
        if (!/^#(?:\s|$)/.test(row.text))
            powershell_table_readRow(row, columns, scanner);
    }
    return true;
};

;// CONCATENATED MODULE: ./src/formats/dialects/sizes.ts
/** Lines without a digest that belong to a list: BSD's `SIZE (name) = 14`, and `name: 14 bytes`. */

/** A ports tree's time stamp, and what a wheel's `RECORD` has no digest for. */
const NO_ENTRY = /^TIMESTAMP = \d+\s*$|^(?![^]*[0-9a-f]{32})[^=,]*(?:\bRECORD(?:\.jws|\.p7s)?|\.pyc),,\s*$/;
const sizes = ({ text, number }, scanner) => {
    const [, name, value = ''] = /^size ?\((.+)\) ?=(.*)$/is.exec(text) ??
        /^(\S{1,255}\.[a-z]\w{0,15}):( +\d+ bytes\s*)$/i.exec(text) ??
        [];
    if (name === undefined)
        return NO_ENTRY.test(text);
    const size = Number(/^\s*(\d{1,15})(?: bytes)?\s*$/.exec(value)?.[1]);
    if (Number.isNaN(size))
        return scanner.malformed(number, 'The size is no number of bytes.');
    if ((scanner.sizes.get(name)?.size ?? size) !== size) {
        return scanner.malformed(number, `${(0,message_parts/* shorten */.ml)(name)} has two different sizes.`);
    }
    scanner.sizes.set(name, { size, line: number });
    return true;
};
function applySizes(scanner) {
    if (scanner.sizes.size === 0)
        return;
    const unused = new Map(scanner.sizes);
    for (const entry of scanner.entries) {
        const stated = scanner.sizes.get(entry.name ?? '');
        if (!stated || (entry.size ?? stated.size) !== stated.size)
            continue;
        entry.size = stated.size;
        unused.delete(entry.name ?? '');
    }
    for (const [name, { line }] of unused) {
        scanner.malformed(line, `A size without a digest, for ${(0,message_parts/* shorten */.ml)(name)}.`);
    }
}

;// CONCATENATED MODULE: ./src/formats/dialects/yaml.ts

const SAMPLE_LENGTH = 65_536;
const KNOWN = /^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m;
const ELECTRON = [/^version: /m, /^(?:files:\s*$|path: )/m, /^[ -]{0,8}sha(?:512|2):/m];
const LIST_OF_FILES = /^\w{1,64}: {0,8}\r?\n {0,8}- (?:url|name|path|file|filename): /m;
const NESTED_DIGEST = /^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im;
function isYamlManifest({ text, origin }) {
    const sample = text.slice(0, SAMPLE_LENGTH);
    if (KNOWN.test(sample) || ELECTRON.every((mark) => mark.test(sample)))
        return true;
    return (/\.ya?ml$/i.test(origin.file) || LIST_OF_FILES.test(sample)) && NESTED_DIGEST.test(sample);
}
/** Only for the first line that is no comment: the rest of the text is one document. */
function yaml(line, scanner) {
    if (!/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(line.text))
        return false;
    return isYamlManifest(scanner) && manifest('yaml', scanner.takeRest(line), line, scanner);
}

;// CONCATENATED MODULE: ./src/formats/dialects/index.ts














/** These take the whole text, and are offered only its first line. */
const DOCUMENTS = [yaml, pkgbuild];
/** Each line goes to the first dialect that takes it, so the distinctive ones come first. */
const DIALECTS = [
    ...[json, hashdeep, debian, powershellList, powershellTable, certutil],
    ...[sizes, bsd, gpg, gnu, bare, csv]
];

// EXTERNAL MODULE: ./src/formats/notes/passage.ts
var passage = __webpack_require__(48410);
// EXTERNAL MODULE: ./src/formats/notes/identifiers.ts
var identifiers = __webpack_require__(8350);
;// CONCATENATED MODULE: ./src/formats/notes/owners.ts

const MOST_LINES_BETWEEN = 8;
const MOST_DIGESTS = 64;
const isSentence = ({ others, kind }) => kind !== 'row' && others.length > 2;
/** A file has one digest of each kind, so that a second one must be another file's. */
function haveRivals(digests) {
    const whole = digests.filter((digest) => typeof digest === 'object');
    const kinds = whole.map(({ algorithm, lacking, digest }) => `${algorithm ?? lacking} ${digest.length}`);
    return new Set(whole.map(({ digest }) => digest)).size > new Set(kinds).size;
}
/** A name that stands by itself or in a heading goes before one that is mentioned, and that before a word. */
function rankOf({ isWeak, others, kind, text }) {
    const isSubject = others.length === 0 ||
        (others.length < 4 && /^#+ |^[^.:]*:.*\.\w+\W*$/.test(text) && kind !== 'item');
    return isWeak ? Number(others.length === 0) : isSubject ? 3 : 2;
}
/** Whether `line` may still speak of the group's file. */
function reaches({ owner, lines, digests }, line, between) {
    const last = lines.at(-1);
    if (last.entriesAbove !== line.entriesAbove || between > MOST_LINES_BETWEEN)
        return false;
    if (!owner || owner.digests.length > 0)
        return last.block === line.block && between === 0;
    const isHeading = line.text.startsWith('##');
    if (rankOf(owner) !== 2 || digests.length > 0)
        return !isHeading || line.others.length === 0;
    // A change log's item, or a sentence under another heading, mentions files that are not meant.
    const isDownload = between === 0 && /:\/\/|^[^:.]{1,40}: *"?\S+$/.test(owner.seen);
    if (owner.kind === 'item') {
        return line.block === owner.block || line.indent > owner.indent || isDownload;
    }
    return !isHeading && (between < 2 || line.block === owner.block);
}
function takes(group, line) {
    const { owner, digests } = group;
    if (digests.length > MOST_DIGESTS || haveRivals([...digests, ...line.digests]))
        return false;
    // A plain word in front of a digest is a caption, where a file's name waits above it.
    if (line.names.length > 0) {
        return digests.length === 0 && !owner?.isWeak && line.isWeak && !(0,formats_names/* isCompound */.cB)(line.names.join());
    }
    if (digests.length === 0)
        return true;
    // Below a whole entry, only a label tells a further digest from an entry that lost its name.
    const isLabelled = /[:=].*\w{8}/.test(line.seen.slice(0, 256)) || line.indent > (owner?.indent ?? 0);
    return !isSentence(line) && (!owner?.digests.length || (isLabelled && line.words.length > 1));
}
/** Names right above each other are several, unless one is the other's address or signature. */
function stacked(above, line) {
    const [upper = '', lower = ''] = [above, line].map(({ names }) => (0,formats_names/* lastSegment */.mp)(names.at(-1) ?? ''));
    if (lower.startsWith(upper))
        return above;
    return { ...line, names: [...above.names, ...line.names].slice(-5) };
}
function groupsOf(lines) {
    const groups = [];
    let open;
    /** The lines since the open group's last. */
    let passed = [];
    const join = (line, group = { lines: [], digests: [] }) => {
        if (group.lines.length === 0)
            groups.push(group);
        else {
            group.lines.push(...passed.filter(({ others, names }) => others.length + names.length === 0));
        }
        group.lines.push(line);
        group.digests.push(...line.digests);
        passed = [];
        return group;
    };
    const start = (line) => Object.assign(join(line), line.names.length > 0 && { owner: line });
    for (const line of lines) {
        if (open && !reaches(open, line, passed.length))
            open = undefined;
        const owner = open?.digests.length === 0 ? open.owner : undefined;
        const rank = line.names.length > 0 ? rankOf(line) : 0;
        if (line.digests.length > 0)
            open = open && takes(open, line) ? join(line, open) : start(line);
        else if (open && !open.owner && rank === 3) {
            join(line, open).owner = line;
            open = undefined;
        }
        else if (open &&
            owner &&
            rank === 3 &&
            rankOf(owner) === 3 &&
            passed.length === 0 &&
            owner.kind === line.kind &&
            open.lines.at(-1)?.number === line.number - 1) {
            join(line, open).owner = stacked(owner, line);
        }
        else if (rank > 0 && (!owner || rank >= rankOf(owner) || line.kind === 'comment')) {
            open = start(line);
        }
        else if (open && line.size !== undefined && line.others.length === 0)
            join(line, open);
        else if (open)
            passed.push(line);
    }
    return groups.filter(({ digests }) => digests.length > 0);
}

// EXTERNAL MODULE: ./src/formats/notes/words.ts
var notes_words = __webpack_require__(45875);
;// CONCATENATED MODULE: ./src/formats/notes/leftovers.ts
/**
 * Lines that gave no entry. Among checksum lines, what is left of an entry is an error. In the
 * prose around them it is a doubt, which fails only where it could hide a file of the run.
 */







const TOOL_ERROR = /^(?:\w{1,8}sum|openssl|rhash|hashdeep|Get-FileHash) ?: \S+ .*(?:No such|denied|directory|not )/i;
const LOST_DIGEST = /^(?:[0-9a-f]{4,}|null|undefined|\$\S+) [ *]\S|^\*[^\s*]+$/i;
const GROUPED = /(?:\b[0-9a-f]{2,8} {1,2}){5}(?=[0-9a-f ]{0,16}[a-f])/i;
const PART_OF_BASE64 = /^(?=[\w+/=-]{4,99}$)(?:.*[a-z][A-Z].*[A-Z\d]|.*\d[a-z]*[A-Z])/;
const PACKAGE = /\.(?:zip|7z|t?[gx]z|bz2|zst|tar|exe|msi|dmg|pkg|deb|rpm|apk|iso|img|bin|jar)$/i;
const MARKED = /^(.\S.*?):?[\s,|]+([0-9a-f]{8,})\s*$/i;
const TAGS = ['sha-256', 'sha256', 'sha-512', 'sha512', 'sha3-', 'sha1', 'md5', 'blake2', 'size'];
const plain = (name) => name.replaceAll('\\', '/').replace(/^\.\//, '').normalize();
const extensionOf = (name) => /\.\w+$/.exec(name.slice(-20))?.[0] ?? '/';
const isCommand = ({ kind, text }) => /^\$ \S/.test(text) || (kind === 'fence' && /^(?:> \S|[a-z]{2,9} +[-\w./]+ +\S)/.test(text));
const quote = ({ text }) => (0,message_parts/* shorten */.ml)(text.trim(), 160);
const lost = (line) => `A name without a whole digest: ${quote(line)}`;
class Leftovers {
    scanner;
    /** The lines that hold entries, their tables and fences, and the kinds of line that name them. */
    places = new Set();
    listed = new Set();
    /** The listed names' last segments and extensions. */
    ends = new Set();
    /** The latest comment right below an entry, which may head the next one. */
    caption;
    hasCrc = false;
    hasIndents = false;
    constructor(scanner, used) {
        this.scanner = scanner;
        for (const entry of scanner.entries) {
            this.places.add(entry.line);
            this.hasCrc ||= entry.digest.length === 8;
            for (const { name } of entry.name === null ? [] : (entry.alternatives ?? [entry])) {
                if (name === null)
                    continue;
                this.listed.add(plain(name));
                this.ends.add((0,formats_names/* lastSegment */.mp)(plain(name))).add(extensionOf(name));
            }
        }
        for (const { number, block, kind, names, indent } of used) {
            this.hasIndents ||= indent > 2;
            this.places.add(number).add(kind === 'row' || kind === 'fence' ? block : number);
            if (names.length > 0)
                this.places.add(kind);
        }
        if (used.size === 0 && !scanner.text.includes('```'))
            this.places.add('text');
    }
    isAmongEntries({ number, block, kind }) {
        const near = [number - 1, number + 1, kind === 'row' || kind === 'fence' ? block : number];
        return this.listed.size === 0 || near.some((place) => this.places.has(place));
    }
    /** Digests that are damaged, or that have several names, or none while others have one. Returns their lines. */
    judgeDigests({ owner, lines }) {
        const names = owner?.names ?? [];
        const judged = lines.filter(({ digests }) => digests.length > 0);
        for (const line of judged) {
            const fault = line.digests.find((digest) => typeof digest === 'string');
            const whose = owner ? `several names (${(0,message_parts/* shorten */.ml)(names.join(', '), 160)})` : 'no name';
            const message = fault ?? `A digest with ${whose} was not checked: ${quote(line)}`;
            const isShortened = line.words.some(({ digest, text }) => digest && (/…|\.\.\./.test(text) || text.length < 24));
            const isEntry = this.isAmongEntries(line) && this.listed.size > 0
                ? !isSentence(line) ||
                    !fault ||
                    line.words.some(({ digest, text }) => digest && text.length > 24)
                : fault !== undefined &&
                    line.others.length === 0 &&
                    (!isShortened || this.scanner.mayBeCut(line.number));
            if (isEntry || this.scanner.entries.length === 0)
                this.scanner.malformed(line.number, message);
            else {
                const meant = owner
                    ? names.filter((name) => !fault || this.isUnlisted(name))
                    : line.others.map(({ text }) => text);
                const when = owner ? 'owed' : 'there';
                this.scanner.doubt({ line: line.number, when, names: meant, message, warning: message });
            }
        }
        return judged;
    }
    judge(lines, tally) {
        const { scanner } = this;
        const prose = lines.find(({ kind }) => kind !== 'comment');
        if (scanner.entries.length === 0) {
            if (scanner.errors > 0 || !prose)
                return;
            const message = `The list has no digest of a file. It starts: ${quote(lines[0] ?? prose)}`;
            return void scanner.malformed(prose.number, message);
        }
        for (const line of lines) {
            const isComment = line.kind === 'comment';
            const isUnchecked = tally.hasUnchecked(line);
            if (isComment && this.places.has(line.number - 1))
                this.caption = line.number;
            const fault = isComment ? this.judgeComment(line, isUnchecked) : this.faultOf(line);
            if (fault)
                scanner.malformed(line.number, fault);
            else
                this.judgeMention(line, isUnchecked);
        }
    }
    faultOf(line) {
        const { words, others, seen, kind, text, names, isWeak } = line;
        if (TOOL_ERROR.test(text))
            return `This is a tool’s error message: ${quote(line)}`;
        if (this.isCut(line)) {
            return `The last line is only the start of an entry: ${quote(line)}. ${entry/* CUT_SHORT */.er}`;
        }
        if (!this.isAmongEntries(line) || isCommand(line))
            return undefined;
        if (this.hasDebris(line))
            return `A digest that is damaged or cut off: ${quote(line)}`;
        // What `$digest  $name` leaves of an empty digest.
        const isIndented = [1, 2].includes(line.indent) && !this.hasIndents && kind === 'text' && words.length === 1;
        const hasColumns = (0,notes_words.is)('file')(words[0]) && /^\W*[^\s:|,=]+(?: ?[:|,=]|\s\s|\t)/.test(seen);
        const isRow = others.length === 0 || kind === 'row' || (hasColumns && !isSentence(line));
        const isLost = isIndented || (!isWeak && isRow && names.some((name) => this.isUnlisted(name, line)));
        return LOST_DIGEST.test(text) || (isLost && !(0,formats_names/* isUrl */.gU)(seen)) ? lost(line) : undefined;
    }
    hasDebris({ words, seen, kind, isWeak }) {
        // A CRC is so short that a damaged one looks like any word, so its lists are judged harder.
        const isCrc = (word = '') => (0,formats_digest/* isHex */.qv)(word) || (/^.{7,9}$/u.test(word) && (0,formats_digest/* nonHexCount */.Om)(word) <= 1);
        const bare = seen.split(/\s+/);
        if (this.hasCrc && [bare[0], bare.at(-1)].some(isCrc))
            return true;
        if (GROUPED.test(seen))
            return !words.some(({ text }) => identifiers/* IDENTIFIER */.cS.test(text));
        const rest = words.filter(({ text }) => !this.ends.has((0,formats_names/* lastSegment */.mp)((0,notes_words/* fileIn */.Ed)(text))));
        if (rest.length < words.length && rest.length <= 3) {
            return rest.some((word) => (0,notes_words.is)('stump')(word) || ((0,notes_words.is)('other')(word) && PART_OF_BASE64.test(word.text)));
        }
        const isStump = (word, index) => (0,notes_words.is)('stump')(word) && /[a-f]/i.test(word.text) && (index === 0 || !isWeak);
        return words.length <= 2 && kind !== 'item' && words.some(isStump);
    }
    /** Above a list with folders, a title may give a base name. Further down, it is another file. */
    isUnlisted(name, line) {
        const isBelow = line !== undefined && (line.indent > 0 || line.entriesAbove > 0);
        const isListed = (known) => this.listed.has(known) || (!isBelow && this.ends.has(known));
        const isOwn = `${(0,formats_names/* lastSegment */.mp)(name)}.`.startsWith(`${(0,formats_names/* lastSegment */.mp)(this.scanner.origin.file)}.`);
        return (this.listed.size > 0 &&
            !isOwn &&
            ![plain(name), plain(name).replace(formats_names/* COMPANION */.$p, '')].some(isListed));
    }
    /** The text ends without a line end, in what could be how an entry begins. */
    isCut(line) {
        const { number, words, seen } = line;
        const isNext = this.isAmongEntries(line) || (this.caption === number - 1 && (0,formats_digest/* isHex */.qv)(seen));
        if (!this.scanner.mayBeCut(number) || (0,formats_names/* isUrl */.gU)(seen) || !isNext)
            return false;
        const bare = ({ text }) => plain((0,notes_words/* fileIn */.Ed)(text.replace(/^\*+|\*+$/g, '')));
        const isPart = (word) => (0,notes_words.is)('tag', 'filler', 'size')(word) || this.listed.has(bare(word));
        const [first, second] = words;
        if (!first || second)
            return words.slice(0, -1).every(isPart) && !/[a-z][.!]$/.test(seen);
        const hasBase64 = /^[ \t*`-]{0,16}[\w+/-]{21,88}[g-z=]/im.test(this.scanner.text);
        const isStart = (whole) => whole.toLowerCase().startsWith(bare(first).toLowerCase());
        return (hasBase64 || (0,formats_digest/* isHex */.qv)(first.text) || isPart(first) || [...TAGS, ...this.listed].some(isStart));
    }
    /** A comment holds no entry, so a digest in it that is listed nowhere is pointed out. */
    judgeComment(line, isUnchecked) {
        // Where the name comes first, it may itself start with the mark.
        const [, name, hex = ''] = MARKED.exec(line.text.slice(0, 1024)) ?? [];
        const digest = (0,formats_digest/* readDigest */.rP)(hex);
        if (!isUnchecked && name === undefined)
            return;
        const message = `Taken as a comment, with a digest that was not checked: ${quote(line)}`;
        const isEntry = name !== undefined && typeof digest === 'object';
        this.scanner.doubt({
            ...{ line: line.number, when: 'there', names: name ? [name] : [], message },
            warning: isUnchecked ? message : undefined,
            entry: isEntry ? this.scanner.entryOf(line.number, { name }, digest) : undefined
        });
    }
    /** The more a line is like those of the entries, the less it takes to fail it. */
    judgeMention(line, isUnchecked) {
        const { names, others, kind, words, isWeak } = line;
        const isAlone = others.length === 0 && !line.seen.includes('://') && !isCommand(line);
        const isPeer = isAlone && this.places.has(kind);
        const isLike = (name) => PACKAGE.test(name) || ((isAlone || kind !== 'item') && this.ends.has(extensionOf(name)));
        const isShort = words.length <= 3 &&
            (kind === 'text' || kind === 'fence') &&
            (this.isAmongEntries(line) || words.some((0,notes_words.is)('stump')));
        const isOwed = isPeer && !isWeak && names.some(isLike);
        const spelt = [...line.ways.map(({ name }) => name ?? ''), ...names];
        const hidden = isShort
            ? [...spelt, ...words.map(({ text }) => text)]
            : isPeer
                ? spelt
                : spelt.filter(isLike);
        if (kind === 'comment' && !isPeer)
            return;
        const what = isUnchecked
            ? 'prose, with a digest that was not checked'
            : 'a title or prose, not an entry';
        const warning = kind === 'comment' ? undefined : `Taken as ${what}: ${quote(line)}`;
        const unlisted = hidden.filter((name) => name !== '' && this.isUnlisted(name));
        const when = isOwed ? 'owed' : 'there';
        this.scanner.doubt({ line: line.number, when, names: unlisted, message: lost(line), warning });
    }
}

;// CONCATENATED MODULE: ./src/formats/notes/recipe.ts
const RECIPE = /^(?:class \w+ < \w*Formula\b|cask ["'])/m;
const isUrl = ({ text }) => /^url\b/.test(text);
const hasDigest = (line) => !isUrl(line) && /^(?:sha\d+|md5)\b|[0-9a-f]{32}/i.test(line.text);
/** The lines that matter, block by block. A cask gives its digest before its URL. */
function blocksOfRecipe(passages) {
    const blocks = [];
    let open = [];
    for (const line of passages) {
        if (line.kind !== 'comment') {
            open = open.filter(([first]) => (first?.indent ?? 0) <= line.indent);
        }
        if (!isUrl(line) && !hasDigest(line))
            continue;
        // In `arm: "…"`, the key is no name.
        if (hasDigest(line))
            line.seen = line.seen.replace(/\w+: +(?=")/g, '');
        const block = open.find(([first]) => first?.indent === line.indent);
        if (block)
            block.push({ ...line, block: block[0]?.number ?? 0 });
        else
            open.push((blocks[blocks.length] = [{ ...line, block: line.number }]));
    }
    return blocks
        .filter((block) => block.some(hasDigest))
        .flatMap((block) => block.filter(isUrl).length === 1
        ? [...block.filter(isUrl), ...block.filter(hasDigest)]
        : block);
}

;// CONCATENATED MODULE: ./src/formats/notes/statement.ts
/** What one line says: its digests, and the name and the size that stand with them. */








const statement_MOST_WORDS_BEFORE = 6;
const isText = (0,notes_words.is)('file', 'other', 'label', 'stump', 'id');
/** A labelled name goes before a mentioned one, a file before its signature, and all before a word. */
function namedIn({ seen }, words) {
    const couldBe = ({ kind, text }) => kind === 'other' && /^(?=.*[a-z])\w[\w.+/\\-]*$/i.test((0,notes_words/* fileIn */.Ed)(text));
    const labelled = words.filter((word, index) => {
        const label = words[index - 1];
        if (!label || !notes_words/* NAME_LABEL */.nY.test(label.text))
            return false;
        const isWhole = !/^ [\w.]/.test(seen.slice(word.end, word.end + 2));
        return (/[:=]/.test(seen.slice(label.end, word.start)) &&
            ((0,notes_words.is)('file')(word) || (couldBe(word) && isWhole)));
    });
    const files = words.filter((0,notes_words.is)('file'));
    const isApart = ({ text, start }) => (0,formats_names/* isUrl */.gU)(text) || seen.startsWith(`"${text}"`, start - 1);
    const isAlone = words.filter((0,notes_words.is)('other')).length === 1;
    const strong = [
        labelled.filter(({ text }) => (0,formats_names/* isCompound */.cB)((0,notes_words/* fileIn */.Ed)(text))),
        files.filter(({ text }) => !formats_names/* COMPANION */.$p.test(text)),
        files,
        labelled
    ].find((named) => named.length > 0);
    const isWordForFile = (word) => (0,formats_names/* isCompound */.cB)((0,notes_words/* fileIn */.Ed)(word.text))
        ? isAlone || isApart(word)
        : isAlone &&
            (isApart(word) || words.length === 1) &&
            /^[a-z]|file$|^[A-Z]{6,}$/.test(word.text);
    const named = strong ?? words.filter((word) => couldBe(word) && isWordForFile(word));
    const byBase = new Map(named.toReversed().map((word) => [(0,formats_names/* lastSegment */.mp)((0,notes_words/* fileIn */.Ed)(word.text)), word]));
    return {
        named: strong || byBase.size === 1 ? [...byBase.values()].reverse() : [],
        isWeak: !strong
    };
}
/** On a line of a list, what is left beside the digests and the columns may be one name of any shape. */
function phraseIn(line, words) {
    const phrase = words.slice(words.findIndex(isText), words.findLastIndex(isText) + 1);
    const text = line.seen.slice(phrase[0]?.start, phrase.at(-1)?.end);
    const isOneName = phrase.some((0,notes_words.is)('file', 'other')) &&
        !phrase.some((0,notes_words.is)('digest', 'id', 'tag')) &&
        !phrase.slice(0, -1).some((0,notes_words.is)('file')) &&
        !/[:|]\s|["<\t]|\s\s|:\/\//.test(text);
    const isPlain = (0,passage/* isBare */.J)(line) || ((0,notes_words.is)('digest')(words[0]) && line.text.trimEnd().endsWith(line.seen));
    if (!isOneName || !isPlain || !words.some((0,notes_words.is)('digest')))
        return undefined;
    if ((0,formats_names/* isFileLike */.wN)(text)) {
        return phrase.some((0,notes_words.is)('label')) && /\b(?:is|of|for)\b/.test(text) ? undefined : phrase;
    }
    // A capital and a colon make a caption, and a capital and small words a sentence.
    const isCaption = /^[\p{Lu}\p{Lo}\d]/u.test(text) &&
        !(0,formats_names/* isCompound */.cB)(text) &&
        /^ ?[:：]/.test(line.seen.slice(phrase.at(-1)?.end));
    return phrase.length > 3 || isCaption || /^[A-Z][a-z]* .*\b[a-z]+$/.test(text)
        ? undefined
        : phrase;
}
/** After `File:` the rest of the line is the name, whatever words it has. */
function valueOfField({ seen }, words) {
    const isWhole = /^\w+ ?:[^:|"]+$/.test(seen) && (0,formats_names/* isFileLike */.wN)(seen) && !words.some((0,notes_words.is)('digest'));
    return isWhole ? words.slice(1) : undefined;
}
function asWritten({ text }, words) {
    const [first, last] = [words[0], words.at(-1)];
    const digest = /^[0-9a-f]{8} [ *]/i.test(text) ? (0,formats_digest/* readDigest */.rP)(text.slice(0, 8)) : first?.digest;
    if (typeof digest === 'object' && first && text.startsWith(first.text)) {
        const rest = text.slice(first.end + 1);
        return rest ? { ...gnu_readName(rest), digest } : undefined;
    }
    if (typeof last?.digest !== 'object' || !text.trimEnd().endsWith(last.text))
        return undefined;
    const name = text.slice(0, text.lastIndexOf(last.text)).trimEnd().replace(/ ?:$/, '');
    return name && name !== '-' ? { name, digest: { digest: last.digest.digest } } : undefined;
}
/** A number is a size where a word says so, or where it is a column on a line of a list. */
function sizeBeside(name, words, isColumn) {
    const isSize = (word, index) => word.kind === 'size' &&
        !name.includes(word) &&
        (isColumn ||
            /bytes?$/i.test(word.text) ||
            /^(?:size|length|bytes)$/i.test(words[index - 1]?.text ?? ''));
    return words.filter(isSize).flatMap(({ text }) => (0,formats_size/* bytesIn */.t)(text) ?? [])[0];
}
/** The name's words, and then the runs that the words next to it, or fewer of its own, would make. */
function runsAround(name, words) {
    const [from, to] = [words.indexOf(name[0]), words.indexOf(name.at(-1)) + 1];
    const runs = [name];
    const last = (0,notes_words.is)('file')(name.at(-1)) ? to - 1 : from;
    for (let start = Math.max(from - statement_MOST_WORDS_BEFORE, 0); start <= last; start++) {
        if (start - from < statement_MOST_WORDS_BEFORE || start === last) {
            runs.push(words.slice(start, to + 1), words.slice(start, to));
        }
    }
    return runs.filter((run) => run === name || !run.some(({ kind, text }) => kind === 'digest' || (0,formats_names/* isUrl */.gU)(text)));
}
/** A tag further off labels the line's one digest too, if it fits. */
function digestsIn(words) {
    const digests = words.flatMap(({ digest }) => digest ?? []);
    const [tag, ...more] = words.filter((0,notes_words.is)('tag')).flatMap((word) => (0,notes_words/* algorithmOf */.Hy)(word) ?? []);
    const [digest, second] = digests;
    if (!tag || more.length > 0 || second || typeof digest !== 'object')
        return digests;
    const isSentence = words.filter((0,notes_words.is)('other')).length > 3;
    return [
        {
            ...(0,algorithm_names/* meaningOf */.Pr)(tag, digest.digest.length),
            ...(isSentence && !digest.algorithm && { isGuess: true }),
            ...digest
        }
    ];
}
function statementOf(line, above, habits) {
    const words = (0,notes_words/* wordsOf */.Z9)(line);
    (0,identifiers/* markInnerRuns */.qX)(line, words);
    (0,identifiers/* markCrc */.YW)(line, words, habits);
    // After what sha256sum writes comes a name, whatever words are in it.
    const isListed = typeof words[0]?.digest === 'object' && /^[\w+/=-]+ [ *]./.test(line.text);
    if (!isListed)
        (0,identifiers/* markIdentifiers */.Yn)(line, words, above?.words ?? [], habits);
    for (const word of isListed ? words.slice(1) : []) {
        const isColumn = /^(?:\s\s|\t)/.test(line.seen.slice(word.end, word.end + 2)) && word !== words.at(-1);
        const kind = identifiers/* IDENTIFIER */.cS.test(words[words.indexOf(word) - 1]?.text ?? '') ? 'id' : 'other';
        if (word.digest && !isColumn)
            Object.assign(word, { kind, digest: undefined });
    }
    const { named, isWeak } = namedIn(line, words);
    const isField = !isWeak && notes_words/* NAME_LABEL */.nY.test(words[0]?.text ?? '');
    const phrase = isField ? valueOfField(line, words) : phraseIn(line, words);
    const name = phrase ?? (named.length === 1 ? named : []);
    const isPart = (word) => name.includes(word) || (0,formats_names/* isUrl */.gU)(word.text);
    const others = words.filter((word) => (0,notes_words.is)('other', 'stump', 'id')(word) && !isPart(word));
    const hasColumns = ((0,passage/* isBare */.J)(line) || line.kind === 'item') &&
        words.some((0,notes_words.is)('digest')) &&
        words.filter(isText).every(isPart);
    const wayOf = (run) => ({
        name: (0,notes_words/* fileIn */.Ed)(spanOf(run, line.seen)),
        size: sizeBeside(run, words, hasColumns && run.length > 0)
    });
    const ways = name.length > 0 ? runsAround(name, words).map(wayOf) : [];
    const names = ways[0]?.name ? [ways[0].name] : named.map(({ text }) => (0,notes_words/* fileIn */.Ed)(text));
    const written = asWritten(line, words);
    const digests = digestsIn(words);
    const statement = {
        ...line,
        words,
        digests,
        names,
        ways,
        written,
        size: wayOf(name).size,
        others,
        isWeak
    };
    const whole = written?.name?.trim() ?? '';
    const isMoreThanName = /\s\s|\t|\d \*|^`.*`$/.test(whole) || (!isWeak && !(0,formats_names/* isFileLike */.wN)(whole));
    if (!isListed || !written || (ways.length > 0 && isMoreThanName))
        return statement;
    return {
        ...statement,
        // With no other name on the line, a further digest can only be part of this one.
        digests: ways.length > 0 ? digests : [written.digest],
        names: [whole],
        ways: [written, ...ways],
        size: undefined,
        others: [],
        isWeak: false
    };
}
/** The words as they stand in the line, with the brackets that they open or close. */
function spanOf(run, seen) {
    let [start, end] = [run[0]?.start ?? 0, run.at(-1)?.end ?? 0];
    const inner = seen.slice(start, end);
    if (/^[^([]*[)\]]/.test(inner) && /[([]/.test(seen[start - 1] ?? ''))
        start--;
    if (/[)\]]/.test(seen[end] ?? '') && /[([]/.test(inner.slice(inner.search(/[^)\]]{0,255}$/)))) {
        end++;
    }
    return seen.slice(start, end);
}

// EXTERNAL MODULE: ./src/formats/untagged.ts
var untagged = __webpack_require__(98929);
;// CONCATENATED MODULE: ./src/formats/notes/tally.ts
/** Whatever the rule made of a line, each whole digest on it must have ended somewhere. */



const CRC_DIGITS = 8;
const MOST_HOLDERS = 32;
/** The runs that are long enough to hold a whole digest, wherever they are glued on. */
function runsIn(text) {
    const base64 = text
        .split(/\s+/)
        .flatMap((word) => ((0,untagged/* isWordy */.yY)(word) ? [] : ((0,untagged/* readBase64 */.ss)(word)?.digest ?? [])));
    return [...(text.toLowerCase().match(/[0-9a-f]{32,}/g) ?? []), ...base64];
}
function namesOf(entry) {
    return [entry, ...(entry.alternatives ?? [])].flatMap(({ name }) => name ?? []);
}
class Tally {
    scanner;
    digests;
    hasCrc;
    holders;
    constructor(scanner) {
        this.scanner = scanner;
        this.digests = new Set(scanner.entries.map(({ digest }) => digest));
        this.hasCrc = scanner.entries.some(({ digest }) => digest.length === CRC_DIGITS);
    }
    /** Whether the line has a digest that is no entry, repeat or identifier, and in no listed name. */
    hasUnchecked(line) {
        return this.openIn(line).some((run) => this.namesHolding(run).length === 0);
    }
    /** For a line that was taken to speak of a file, which excuses no other digest on it. */
    judge(line) {
        const { scanner } = this;
        const { number, text } = line;
        for (const run of new Set([...this.openIn(line), ...this.guessedCommitsIn(line)])) {
            const message = `A digest on this line was not checked: ${(0,message_parts/* shorten */.ml)(text.trim(), 160)}`;
            const names = this.namesHolding(run);
            scanner.doubt({ line: number, when: 'unchosen', names, message });
            if (names.length === 0)
                return;
        }
    }
    guessedCommitsIn({ words }) {
        return words
            .flatMap(({ isGuess, text }) => (isGuess ? runsIn(text) : []))
            .filter((run) => !this.digests.has(run));
    }
    openIn({ words, seen }) {
        const runsOf = ({ text, kind, digest, start }, index) => {
            if (kind === 'id' || (0,formats_names/* isUrl */.gU)(text))
                return [];
            // A very long word is kept only in part.
            const whole = seen.slice(start, words[index + 1]?.start);
            return typeof digest === 'object' ? [digest.digest] : runsIn(whole);
        };
        return words
            .flatMap(runsOf)
            .filter((run) => !this.digests.has(run) && (run.length !== CRC_DIGITS || this.hasCrc));
    }
    /** The ways to read an entry's name that have this run in them. */
    namesHolding(run) {
        if (!this.holders) {
            this.holders = new Map();
            for (const name of new Set(this.scanner.entries.flatMap(namesOf))) {
                for (const held of runsIn(name)) {
                    const names = this.holders.get(held) ?? [];
                    // Many files may share a folder that is named by a digest, and one of them is enough.
                    if (names.length < MOST_HOLDERS)
                        this.holders.set(held, [...names, name]);
                }
            }
        }
        return this.holders.get(run) ?? [];
    }
}

;// CONCATENATED MODULE: ./src/formats/notes/read.ts
/** Lists that people and scripts write, and release notes: from their lines to entries. */









const MARKUP = /^(?:[-*+>•]|\d{1,3}[.)])\s|^~~~|[`|]|<[a-z/!]|\]\(|\*\*/i;
const isWhole = (digest) => typeof digest === 'object';
function addEntries(line, ways, scanner) {
    const { number, written, digests } = line;
    const [likeliest = entry/* NO_NAME */.Wo] = ways;
    // A path is also found by its last part, so one with a column in front of it must not go first.
    const isPath = /[/\\]/.test(written?.name ?? '');
    const all = !written ? ways : isPath ? [...ways, written] : [written, ...ways];
    const distinct = all.filter((way, index) => way.name !== '' && all.findIndex(({ name }) => name === way.name) === index);
    const stray = line.others.find(({ kind, text }) => kind !== 'id' && /[0-9a-f]{32}/i.test(text));
    if (stray) {
        const names = distinct.flatMap(({ name }) => (name?.includes(stray.text) ? name : []));
        scanner.doubt({ line: number, when: 'absent', names, message: (0,formats_scanner/* joinedLines */.Hy)(line.text) });
    }
    scanner.labelling = line.labelling;
    for (const digest of digests) {
        if (!isWhole(digest) &&
            written?.name &&
            digest !== digests[0] &&
            !line.text.startsWith(written.name)) {
            // It may be part of a name that sha256sum wrote.
            scanner.doubt({
                line: number,
                when: 'absent',
                names: written.spellings ?? [written.name],
                message: digest
            });
            continue;
        }
        const entryOf = (way) => {
            const same = way === written ? ways.find(({ name }) => name === way.name) : undefined;
            return scanner.entryOf(number, { ...way, ...same }, (same && digests.length > 1 ? undefined : (same ?? way).digest) ?? digest);
        };
        const hasWays = isWhole(digest) && distinct.length > 1;
        scanner.add(number, likeliest, digest, hasWays ? { alternatives: distinct.map(entryOf) } : {});
    }
}
/** `isOnly` where no other digest is in the text, so that what stands above may be a title. */
function addGroup({ owner, lines }, isOnly, scanner) {
    const name = owner?.names[0] ?? '';
    if (owner && (/\$\{|\{\{/.test(name) || (name.includes('$') && owner.seen.includes('://')))) {
        return void scanner.malformed(owner.number, madeOfVariables(name));
    }
    const [size, other] = new Set(lines.flatMap((line) => (line === owner ? [] : (line.size ?? []))));
    if (size !== undefined && (other ?? owner?.size ?? size) !== size) {
        scanner.malformed(lines[0]?.number ?? 0, 'The file has two different sizes.');
    }
    const ways = (owner?.ways ?? [entry/* NO_NAME */.Wo]).map((way) => ({ ...way, size: way.size ?? size }));
    if (isOnly && owner?.digests.length === 0 && (owner.isWeak || owner.others.length > 0)) {
        ways.splice(owner.isWeak ? 0 : ways.length, 0, { name: null, size });
    }
    for (const line of lines) {
        addEntries(line, line === owner && line.digests.length === 1
            ? ways
            : ways.map((way) => ({ ...way, digest: undefined })), scanner);
    }
}
/** Digests that nothing tells apart are refused once, and not blamed on a file. */
function refuseRivals(lines, nameless, scanner) {
    const many = lines.find(({ digests, names, others, kind, text }) => kind === 'text' &&
        !/^[0-9a-f]{8,} [ *]/i.test(text) &&
        (names.length + others.length <= 1 || digests.length > 4 * names.length + others.length) &&
        haveRivals(digests.filter((digest) => isWhole(digest) && !digest.algorithm && !digest.lacking)));
    if (many) {
        const message = 'A line has many digests without labels, so their algorithms are unknown.';
        scanner.refuse(message, 'Use the list with tags, as rhash --bsd writes it.', many.number);
    }
    const isText = lines.some(({ words, digests }) => words.length > 2 * digests.length);
    if (isText &&
        !scanner.origin.positional &&
        haveRivals(nameless.flatMap(({ digests }) => digests))) {
        const message = 'This is text with several digests, but with no file’s name beside them.';
        const hint = 'List the digests as sha256sum does, each with a name on its line.';
        scanner.refuse(message, hint, nameless[0]?.lines[0]?.number);
    }
}
async function statementsOf(passages, { text, origin }) {
    const recipe = RECIPE.test(text) ? blocksOfRecipe(passages) : [];
    if (recipe.length > 0)
        passages = recipe;
    else if (passages.some((line) => line.kind !== 'comment' && MARKUP.test(line.text)) ||
        /\.md$/i.test(origin.file)) {
        const { readMarkdown } = await Promise.all(/* import() | markdown */[__webpack_require__.e(5251), __webpack_require__.e(5764)]).then(__webpack_require__.bind(__webpack_require__, 86189));
        readMarkdown(passages);
    }
    const habits = (0,identifiers/* habitsOf */.$I)(text);
    const lines = [];
    for (const passage of passages) {
        if (passage.kind === 'layout')
            continue;
        const line = statementOf(passage, lines.at(-1), habits);
        // A comment may be a heading that names a file, but it holds no entry.
        if (line.kind === 'comment')
            line.digests = [];
        if (line.kind === 'comment' && origin.positional)
            line.names = [];
        lines.push(line);
    }
    return lines;
}
async function readNotes(passages, scanner) {
    const { entries } = scanner;
    const lines = await statementsOf(passages, scanner);
    const groups = groupsOf(lines);
    const isOnly = entries.length === 0 && groups.length === 1;
    const used = new Set();
    const add = (group) => {
        addGroup(group, isOnly, scanner);
        for (const line of group.lines)
            used.add(line);
    };
    const hasOneName = ({ owner, digests }) => owner?.names.length === 1 && digests.some(isWhole);
    // Lines that plainly give a name come first, since any other may only repeat their digests.
    const isPlain = (group) => hasOneName(group) && !isSentence(group.owner);
    groups.filter(isPlain).forEach(add);
    let rest = groups.filter((group) => !isPlain(group));
    const stated = new Set(rest.length > 0 ? entries.map(({ digest }) => digest) : []);
    // Among entries, a digest by itself may be what is left of another file's.
    const isRepeat = ({ digests, words, number }) => (words.length !== digests.length || !entries.some(({ line }) => Math.abs(line - number) < 3)) &&
        digests.every((digest) => isWhole(digest) && stated.has(digest.digest));
    rest = rest.filter(({ lines }) => !lines.every(isRepeat));
    rest.filter(hasOneName).forEach(add);
    rest = rest.filter((group) => !hasOneName(group));
    const hasNames = entries.some(({ name }) => name !== null);
    refuseRivals(lines, hasNames ? [] : rest.filter(({ owner }) => !owner), scanner);
    const leftovers = new Leftovers(scanner, used);
    const reported = new Set();
    for (const group of rest) {
        const isEntry = (line) => line.others.length === 0 || leftovers.isAmongEntries(line);
        if (!group.owner && group.digests.some(isWhole) && group.lines.some(isEntry))
            add(group);
        else
            for (const line of leftovers.judgeDigests(group))
                reported.add(line);
        for (const line of group.lines)
            used.add(line);
    }
    entries.sort((a, b) => a.line - b.line);
    const tally = new Tally(scanner);
    leftovers.judge(lines.filter((line) => !used.has(line)), tally);
    // An error has ended the silence already.
    if (scanner.errors > 0)
        return;
    for (const line of lines)
        if (used.has(line) && !reported.has(line))
            tally.judge(line);
}

;// CONCATENATED MODULE: ./src/formats/line-reader.ts
/** Every line that is not as `sha256sum` writes it: a tool's dialect, or else part of the notes. */







/** With this many lines of other text and hardly an entry, the rest is not worth reading. */
const MOST_STRAY_LINES = 10_000;
const COMMENT_WEIGHT = 0.005;
const CHARACTERS_PER_LINE = 200;
const MAY_MATTER = /[0-9a-f]{8}|\w\.\w|[\w+/]{20}/i;
const MOST_MUTES = 16;
async function offer(dialects, line, scanner) {
    for (const dialect of dialects) {
        const taken = dialect(line, scanner);
        if (taken && (await taken))
            return true;
    }
    return false;
}
/** A line of a log may end in an identifier, but has no file's name before it. */
function mayBeEntry(text) {
    if (!/[0-9a-f]{8}|[\w+/]{22}/i.test(text))
        return false;
    return /^\w{8}|\w\.[a-z7]|\|/i.test(text) || text.split(/\s+/, 5).length < 5;
}
/** Another way to read a line must not borrow a file that has a digest of that kind already. */
function dropTakenWays(entries) {
    const keyOf = ({ name, digest }) => `${digest.length} ${name}`;
    const twoWays = entries.filter(({ alternatives }) => alternatives);
    const taken = new Set(twoWays.length > 0 ? entries.map(keyOf) : []);
    for (const entry of twoWays) {
        entry.alternatives = entry.alternatives?.filter((way) => !way.name || way.name === entry.name || !taken.has(keyOf(way)));
    }
}
class LineReader {
    scanner;
    labels;
    passages = [];
    isAtTop = true;
    mutes = 0;
    strays = 0;
    likelyEntries = 0;
    constructor(scanner) {
        this.scanner = scanner;
        this.labels = new Labels(scanner);
    }
    async read(line) {
        const { scanner } = this;
        const { text } = line;
        const isRemark = isComment(line, scanner);
        if (!isRemark) {
            const isFirst = this.isAtTop && scanner.entries.length === 0;
            this.isAtTop = false;
            if (isFirst && (await offer(DOCUMENTS, line, scanner)))
                return;
            if (await offer(DIALECTS, line, scanner))
                return;
        }
        const kind = isRemark ? 'comment' : (0,passage/* isLayout */.n)(text) ? 'layout' : 'text';
        const above = this.passages.at(-1);
        const block = above?.number === line.number - 1 ? above.block : line.number;
        const seen = (isRemark ? text.replace(/^[#;]+\s*/, '') : text).trimEnd();
        const { labelling, entries } = scanner;
        // Of comments that say nothing, only the last ones could be a heading.
        const isMute = isRemark && !MAY_MATTER.test(text);
        this.mutes = isMute ? this.mutes + 1 : 0;
        if (this.mutes > MOST_MUTES)
            this.passages.pop();
        this.passages.push({ ...line, kind, block, seen, labelling, entriesAbove: entries.length });
        if (!isRemark && mayBeEntry(text))
            this.likelyEntries++;
        // Docker numbers the lines of its log with #1, #2 and so on.
        else
            this.countStray(line, isRemark && !/^#\d/.test(text) ? COMMENT_WEIGHT : 1);
        if (kind !== 'layout')
            this.labels.read(text, isRemark ? 'comment' : 'prose');
    }
    async finish() {
        const { scanner, passages } = this;
        if (passages.length > 0 && !scanner.isRefused)
            await readNotes(passages, scanner);
        applySizes(scanner);
        dropTakenWays(scanner.entries);
        if (scanner.sizes.size > 0 || passages.length > 0)
            (0,cut_short/* checkLastColumns */.y)(scanner);
    }
    countStray(line, weight) {
        this.strays += weight * Math.ceil(line.text.length / CHARACTERS_PER_LINE);
        const entries = this.scanner.entries.length + this.likelyEntries;
        if (this.strays < MOST_STRAY_LINES || this.strays < entries * 20)
            return;
        const message = `This is other text, not a checksum file: up to line ${(0,message_parts/* number */.ai)(line.number)}, hardly a line is an entry.`;
        this.scanner.refuse(message, 'Is it a log, or are the file and its checksum file swapped?');
    }
}


/***/ }),

/***/ 12333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ digestKey),
/* harmony export */   LY: () => (/* binding */ isSizeKey),
/* harmony export */   Rc: () => (/* binding */ nameKey)
/* harmony export */ });
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31732);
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
        if ((0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namesAnAlgorithm */ .LP)(tag))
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


/***/ }),

/***/ 8350:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ habitsOf),
/* harmony export */   YW: () => (/* binding */ markCrc),
/* harmony export */   Yn: () => (/* binding */ markIdentifiers),
/* harmony export */   cS: () => (/* binding */ IDENTIFIER),
/* harmony export */   qX: () => (/* binding */ markInnerRuns)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19618);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26912);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48410);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45875);
/** Runs of digits that only their context tells from a file's digest, or shows to be one. */




/** What follows one of these identifies something that is no file. */
const IDENTIFIER = /^-{0,2}(?:\w{0,12}[-_]|git)?(?:commit|rev|revision|key|keyid|(?:finger|thumb)print|cert|certificate|signer|serial|[ug]uid|id)s?(?:[-_]?(?:id|sha\d*|hash))?$/i;
const IMAGE = /\b(?:images?|docker|container|oci)\b|\w\.(?:io|com|dev|aws)\/[\w/.-]{1,200}(?::\w|@)/i;
function habitsOf(text) {
    const crcs = text.match(/ {2}[0-9a-f]{8}(?= {2}[0-9a-f]{32})/gi) ?? [];
    const isAlone = crcs.length === 1 && !/ {2}\d{1,7} {2}\w{32}/.test(text);
    // Before a CRC, and in the comments of an SFV, a long run is part of a name.
    const withoutCrcLines = text.replace(/^(?:;.*|.* [0-9a-f]{8})$/gim, '');
    return {
        hasCommits: /\b(?:[0-9a-f]{32}|[0-9a-f]{56,128})\b|^#+ .{0,20}(?:change|commit)/im.test(text),
        hasLongDigests: /[0-9a-f]{32}|[\w+/]{22}=/i.test(withoutCrcLines),
        hasCrcColumn: isAlone || crcs.some((word) => !/ [1-9]\d+$/.test(word))
    };
}
/** The line has a name and columns, as in a list, and no message, as in a change log. */
function isRow(line, words) {
    const [first, second] = words.filter((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('file', 'other', 'label'));
    if (!first)
        return true;
    if (!second)
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isCompound */ .cB)(first.text) || ((0,_passage_js__WEBPACK_IMPORTED_MODULE_3__/* .isBare */ .J)(line) && !/^[A-Z].*:/.test(line.text));
    const last = words.at(-1);
    return words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('file')) && ((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('size')(last) || ((0,_passage_js__WEBPACK_IMPORTED_MODULE_3__/* .isBare */ .J)(line) && (0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('digest')(last)));
}
/** `above` is the line before, which may introduce a run that stands by itself. */
function markIdentifiers(line, words, above, habits) {
    const hasFile = words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('file'));
    const mayBeCommit = habits.hasCommits && !line.labelling(40) && !words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('tag')) && !isRow(line, words);
    const isLeadIn = words.length === 1 && !above.some((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('digest', 'id', 'file'));
    words.forEach((word, index) => {
        if (!(0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('digest', 'stump')(word))
            return;
        const near = isLeadIn ? above.slice(-4) : words.slice(Math.max(index - 5, 0), index);
        const before = near.filter((other) => !(0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('tag', 'filler')(other)).slice(hasFile ? -1 : 0);
        const prefix = line.seen.slice(Math.max(word.start - 8, 0), word.start);
        const isOther = before.some(({ text }) => IDENTIFIER.test(text)) ||
            (word.text.length > 132 && before.some(({ text }) => /^signature$/i.test(text))) ||
            /@(?:sha\d+:)?$/.test(prefix) ||
            (prefix.endsWith('sha256:') && !hasFile && IMAGE.test(line.seen));
        if (isOther || (mayBeCommit && /^[0-9a-f]{40}$/i.test(word.text))) {
            Object.assign(word, { kind: 'id', digest: undefined, isGuess: !isOther });
        }
    });
}
/** Where a name comes first and its columns follow, a run between the name's words is one of them. */
function markInnerRuns(line, words) {
    const end = words.findIndex((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('file'));
    const [name, columns] = [words.slice(0, end + 1), words.slice(end + 1)];
    const isRow = (0,_passage_js__WEBPACK_IMPORTED_MODULE_3__/* .isBare */ .J)(line) &&
        (0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('other', 'label')(name[0]) &&
        !name.some((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('tag')) &&
        !/[:,|\t]|\s\s/.test(line.seen.slice(0, name.at(-1)?.end)) &&
        columns.every((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('digest', 'stump', 'size')) &&
        /[0-9a-f]{8}$/i.test(columns.at(-1)?.text ?? '');
    for (const word of isRow ? name.filter((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('digest')) : []) {
        Object.assign(word, { kind: 'other', digest: undefined });
    }
}
function markCrc(line, words, habits) {
    const hasDigest = words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('digest'));
    const hasFile = words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('file'));
    const isOneFile = hasFile && words.filter((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('file', 'other', 'label')).length === 1;
    const isCrc = (word, index) => {
        if (!(0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('stump', 'size')(word) || !/^[0-9a-f]{8}$/i.test(word.text))
            return false;
        if (hasDigest)
            return habits.hasCrcColumn && (0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('digest')(words[index + 1]);
        if (!hasFile && /^20\d\d[01]\d[0-3]\d$/.test(word.text))
            return false;
        const isAtEnd = (0,_passage_js__WEBPACK_IMPORTED_MODULE_3__/* .isBare */ .J)(line) && (index === 0 || index === words.length - 1);
        return habits.hasLongDigests ? isAtEnd && isOneFile : isAtEnd || isOneFile;
    };
    const hasOther = words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_1__.is)('file', 'other', 'label')) &&
        words.some(({ digest }) => typeof digest === 'object');
    const crc = /^[0-9a-f]{8} [ *]/i.test(line.text) && !hasOther ? words[0] : words.findLast(isCrc);
    if (crc)
        Object.assign(crc, { kind: 'digest', digest: (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .readDigest */ .rP)(crc.text) });
}


/***/ }),

/***/ 48410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isBare),
/* harmony export */   n: () => (/* binding */ isLayout)
/* harmony export */ });
/** A fence, a rule, or nothing at all. */
function isLayout(text) {
    return /^(?:[-=_*`~|:\s]{3,}|[>\s]*|(?:`{3,}|~{3,}) ?[a-z][a-z-]{0,15}\s*)$/i.test(text);
}
/** The line has no markup, as a line of a list has none. */
function isBare({ text, seen }) {
    return text.trimEnd() === seen;
}


/***/ }),

/***/ 45875:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ fileIn),
/* harmony export */   Hy: () => (/* binding */ algorithmOf),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   is: () => (/* binding */ is),
/* harmony export */   nY: () => (/* binding */ NAME_LABEL)
/* harmony export */ });
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31732);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19618);
/* harmony import */ var _manifests_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12333);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26912);
/* harmony import */ var _untagged_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98929);
/** A line as words, and what each of them is by its shape and the word before it. */





const WORD_SHAPES = {
    address: /[a-z]{2,8}:\/\/[^\s"'<>|,`]+/,
    // A command or a whole entry in quotes is no name.
    quotedName: /(?<=(?:^|\W)")(?![^"]{0,255}(?:[0-9a-f]{32}\s|\s[0-9a-f]{32}|\s-+\w|\s\s|: )|\S{1,255}\.[a-z]\w*\s|[\w-]{0,9}(?:sum|sha\d*|md5|hash|util)\s)[^\s"|,:)][^"|]{0,255}\.[a-z7]\w{0,15}(?=")/,
    sizeWithUnit: /(?:\d{1,3}(?:,\d{3}){1,4}|\d{1,15}(?:[.,]\d{1,3})?) ?(?:bytes?|[kmgt]i?b)(?![\w.-])/,
    groupedSize: /(?<=size: "?)\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}(?![\w.-])/,
    paddedBase64: /[\w+/-]{20,200}={1,2}(?![\w+/(=-]|["']\w)/,
    spacedAlgorithm: /sha (?:1|256|384|512)(?=[:\s])/,
    word: /(?:[a-z]:(?=[\\/]))?[^\s:,|;"'`()[\]<>=：，（）]+/
};
const WORD = new RegExp(Object.values(WORD_SHAPES)
    .map(({ source }) => source)
    .join('|'), 'gi');
const LONGEST_WORD = 4096;
const SIZE = /^(?:0|[1-9]\d{0,14}|\d{1,3}(?:\D\d{3})+|[\d.,]+ ?(?:bytes?|[kmgt]i?b))$/i;
const FILLER = /^(?:[^\p{L}\d]+|\d+%|bytes|size|length)$/iu;
const NAME_LABEL = /^(?:file(?:name)?|name|path|asset|art[ie]fact|url|download)$/i;
const LABEL = /^(?:expected|value|of|for|is|the|installer|portable|binary|archive|package|version|release|latest|stable|source|(?:linux|windows|win(?:32|64)?|mac(?:os)?|osx|darwin|android|x(?:86|64|32)|checksum(?:32|64)|(?:amd|arm|aarch)64)(?:[-_/][\w-]+)?|\d\d?\/\d\d?\/\d{2,4}|v?\d+(?:[.-][\dx]+)*(?:-(?:rc|alpha|beta)[.\d]*)?)$/i;
const NO_FILE = /^(?:e\.g|i\.e|(?:node|next|vue)\.js|[^/]*\.(?:com|org|net|io|dev)|v?[\d.]+\.\w)$|\*|^@/i;
const PAGE = /^git:|\.(?:html?|php|aspx?|git)(?:$|[?#])|\/(?:commits?|pull|issues|tag|compare)\//i;
/** A key's id, or a long number with its unit. */
const NUMBER = /^0x|^[\d.]+\D?\w?$/;
function is(...kinds) {
    return (word) => word !== undefined && kinds.includes(word.kind);
}
/** The name of the file that a word or a download's address stands for. */
function fileIn(text) {
    if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isUrl */ .gU)(text))
        return text.replace(/^\*(?=[^.])|^_(.+)_$/, '$1');
    return PAGE.test(text) ? '' : (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .nameIn */ .ZC)(text.replaceAll('#{', '${'));
}
/** The algorithm that a tag names. `checksum` and its like name none. */
function algorithmOf({ text }) {
    return (0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namesAnAlgorithm */ .LP)(text) ? text : ((0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__/* .labelIn */ .o2)(text) ?? (0,_manifests_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .digestKey */ .CO)(text)?.tag);
}
function kindOf(text) {
    if (SIZE.test(text))
        return 'size';
    if (FILLER.test(text))
        return 'filler';
    if (/^(?=.*\d)[0-9a-f]{4,}$|^[a-f]{8}$/i.test(text))
        return 'stump';
    if ((0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isFileLike */ .wN)(fileIn(text)))
        return NO_FILE.test(fileIn(text)) ? 'other' : 'file';
    const isTag = (0,_manifests_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .digestKey */ .CO)(text)?.owner === '' || (/^[a-z\d-]+sum$/.test(text) && (0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__/* .labelIn */ .o2)(text));
    if (isTag && !/\dSUMS$/.test(text))
        return 'tag';
    return LABEL.test(text) || NAME_LABEL.test(text) ? 'label' : 'other';
}
/** A digest, or what is wrong with one, if the word was meant as one. */
function digestIn({ text, kind }, tag, line) {
    if (/^(?=.*\d)[0-9a-f]{4,}(?:…|\.\.\.)[0-9a-f]*$/i.test(text))
        return (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(`${text}…`);
    if (text.length < 8 || (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isUrl */ .gU)(text))
        return undefined;
    if (/^XXH3_[0-9a-f]{16}$/.test(text))
        return (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(text.slice(5), 'XXH3');
    const isHexRun = text.length >= 16 && (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .nonHexCount */ .Om)(text) <= 2 && !NUMBER.test(text);
    const isBase64 = (tag ?? /\.\w*[A-Z]\w*$/.test(text)) && (0,_untagged_js__WEBPACK_IMPORTED_MODULE_3__/* .resemblesBase64 */ .oE)(text);
    if (!isHexRun && kind === 'file' && !isBase64)
        return undefined;
    const digest = (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(text, tag);
    const isWord = text.length < 20 || ((0,_untagged_js__WEBPACK_IMPORTED_MODULE_3__/* .isWordy */ .yY)(text) && !text.endsWith('='));
    if (typeof digest === 'object' && (tag ? (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .isHex */ .qv)(text) || !isWord : text.length > 8))
        return digest;
    if ((0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .isHex */ .qv)(text) && !tag && line.labelling(text.length))
        return { digest: text.toLowerCase() };
    if (isHexRun)
        return digest;
    if (isWord || NUMBER.test(text))
        return undefined;
    const isRandom = /^(?=.*\d)[0-9a-z]{30,}$|^\W?[0-9a-f]{20}/i.test(text) || (0,_untagged_js__WEBPACK_IMPORTED_MODULE_3__/* .resemblesBase64 */ .oE)(text);
    return (tag ? undefined : (0,_untagged_js__WEBPACK_IMPORTED_MODULE_3__/* .readBase64 */ .ss)(text)) ?? (isRandom ? digest : undefined);
}
function wordsOf(line) {
    const words = [];
    for (const { 0: written, index: start } of line.seen.matchAll(WORD)) {
        const text = written
            .slice(0, LONGEST_WORD)
            .replace((0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isUrl */ .gU)(written) ? /[).:;\]]{1,4}$/ : /(?<=[^.])[.!?。]$/, '');
        const word = { text, start, end: start + text.length, kind: kindOf(text) };
        const before = words.at(-1);
        if (before && (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .isPartedDigest */ .$R)(before.text, text)) {
            const whole = `${before.text} ${text}`;
            Object.assign(before, { text: whole, end: word.end, kind: 'digest', digest: _digest_js__WEBPACK_IMPORTED_MODULE_1__/* .PARTED_DIGEST */ .g_ });
            continue;
        }
        const tags = words.slice(-3);
        const near = tags.slice(tags.findLastIndex((other) => !is('tag', 'filler')(other)) + 1);
        const tag = near.filter(is('tag')).map(algorithmOf).findLast(Boolean);
        word.digest = digestIn(word, tag, line);
        // After its label, even a few digits were meant as a digest.
        const gap = is('tag')(before) ? line.seen.slice(before?.end, start) : '';
        const isRest = word.kind === 'stump' || (word.kind === 'other' && /^(?=.*\d)[^:]{12,}$/.test(text));
        if (gap === '=' || (isRest && /[:=]/.test(gap)))
            word.digest ??= (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(text, tag);
        if (word.digest)
            word.kind = 'digest';
        words.push(word);
    }
    return words;
}


/***/ }),

/***/ 61811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ readSize),
/* harmony export */   t: () => (/* binding */ bytesIn)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24379);

/** A spreadsheet groups the digits. Undefined for a size such as "1.2 MB", which is for people. */
function bytesIn(written) {
    const text = written.replace(/ ?(?:bytes?|B)(?: \([^()]{1,20}\))?$/i, '');
    const digits = /^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(text)
        ? text.replace(/\D/g, '')
        : text.replace(/[.,]00?$/, '');
    return /^\d{1,15}$/.test(digits) ? Number(digits) : undefined;
}
function readSize(text, line, scanner) {
    const size = bytesIn(text);
    if (size !== undefined)
        return { size };
    const message = `The size "${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text)}" is not a number of bytes, and was not checked.`;
    if (text)
        scanner.report({ severity: 'warning', code: 'ignored-line', message, line });
    return {};
}


/***/ }),

/***/ 98929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ readUntagged),
/* harmony export */   oE: () => (/* binding */ resemblesBase64),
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
