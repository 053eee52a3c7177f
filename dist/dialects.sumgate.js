export const id = 550;
export const ids = [550];
export const modules = {

/***/ 32852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bx: () => (/* binding */ endWords),
/* harmony export */   Cn: () => (/* binding */ isComment),
/* harmony export */   PG: () => (/* binding */ leadingNames),
/* harmony export */   gC: () => (/* binding */ Labels)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24379);
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31732);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19618);
/** Comments, and the algorithms that they name. An entry must never pass for a comment. */




/** All that a heading such as "SHA-256 checksums of the files" has besides its algorithm. */
const HEADING_WORD = /^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i;
const MAY_NAME_ONE = /[a-z][-_]?\d|whirlpool|tiger/i;
/** The algorithm is that of another list, or of another time. */
const ELSEWHERE = /\b(?:see|also|todo|switch\w*|migrat\w+|instead|previously|formerly|was|not)\b/i;
const LONGEST_LABEL = 200;
function endWords(text) {
    const words = text.trim().split(/\s+/);
    return [words[0] ?? '', words.at(-1) ?? ''];
}
/** The name that the line would have if it were `name H` or `name: H`. */
function leadingNames(text) {
    const beforeLastWord = text.slice(0, text.length - endWords(text)[1].length).trimEnd();
    return [beforeLastWord.replace(/:$/, ''), text.slice(0, Math.max(text.lastIndexOf(':'), 0))];
}
function isComment(line, scanner) {
    if (line.text[0] !== '#' && line.text[0] !== ';')
        return false;
    const text = line.text.trimEnd();
    // A comment mark in place of a digest's first digit is damage.
    const digits = /^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(text)?.[1]?.length ?? 0;
    if ((0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(digits + 1))
        return false;
    const base64 = /^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(text);
    if (base64 && [21, 23, 26, 27, 37, 39, 42, 43, 63, 85, 87].includes(base64[1]?.length ?? 0)) {
        if (!/^[0-9a-f]+$/i.test(base64[1] ?? '') && !/[a-z]{9}/.test(base64[1] ?? ''))
            return false;
    }
    // Where the name comes first, it may itself start with the mark.
    const names = [...leadingNames(text), text.split(/[\s,|]/, 1)[0] ?? ''];
    if (names.some((name) => name.length > 1 && scanner.isFile(name)))
        return false;
    const [first, last] = endWords(text);
    const isNameFirst = /^.[^\s#;]/.test(first) && first !== last && !text.includes('=');
    if (isNameFirst && typeof (0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .readDigest */ .rP)(last) !== 'string' && !(0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .looksLikeDigest */ .yw)(first)) {
        const message = `Taken as a comment, since no file has this name: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(text)}`;
        scanner.report({ severity: 'warning', code: 'ignored-line', message, line: line.number });
    }
    return true;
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
        const words = text.length > LONGEST_LABEL || !MAY_NAME_ONE.test(text) || (0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsDigest */ .XN)(text)
            ? []
            : text
                .replace(/<\/?\w+>/g, ' ')
                .split(/[\s#;:,*`()[\]=$>|]+/)
                .map((word) => word.replace(/^[-_]+|[-_.]+$/g, ''))
                .filter(Boolean);
        const isHeading = words.every((word) => (0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__/* .labelIn */ .o2)(word) ?? HEADING_WORD.test(word));
        // In "for the blake3 crate" or "blake3 1.5", it is the name of a program.
        const isProgram = (index) => /^v?\d+\.\d/.test(words[index + 1] ?? '') ||
            (!isHeading && /\b(?:for|of)(?: the)?$/i.test(words.slice(0, index).join(' ')));
        const labels = words.flatMap((word, index) => {
            const label = (0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__/* .labelIn */ .o2)(word);
            return label === undefined || isProgram(index) ? [] : label;
        });
        const introduces = (kind === 'comment' || /^\$ |:\**\s*$/.test(text)) && !ELSEWHERE.test(text);
        if (labels.length > 0 && (isHeading || introduces)) {
            this.scanner.label(labels, !isHeading);
            this.isMention = !isHeading;
        }
        else if (this.isMention && (kind === 'prose' || text.startsWith('##'))) {
            this.scanner.label([]);
            this.isMention = false;
        }
    }
}


/***/ }),

/***/ 85659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ bsd)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31732);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19618);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7068);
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
    if (tag && (0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .isHex */ .qv)(tag) && !(0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__/* .namesAnAlgorithm */ .LP)(tag) && gap)
        return false;
    const written = text.slice(prefix.length, closing.nameEnd);
    const name = escaped ? (0,_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .unescapeName */ .E6)(written) : written;
    if (name === undefined)
        return scanner.malformed(number, _entry_js__WEBPACK_IMPORTED_MODULE_3__/* .BAD_ESCAPE */ .oo);
    const digest = (0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .readDigest */ .rP)(closing.digest, tag);
    const isStdin = name === '-' || (name === 'stdin' && !gap);
    if (!tag && !isStdin)
        return false;
    if (tag && !(0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(tag) && !(0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__/* .namesAnAlgorithm */ .LP)(tag) && !(0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .isHex */ .qv)(closing.digest))
        return false;
    return scanner.add(number, isStdin ? _entry_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_NAME */ .Wo : { name }, digest);
};


/***/ }),

/***/ 70395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LineReader: () => (/* binding */ LineReader)
});

// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/formats/comments.ts
var comments = __webpack_require__(32852);
// EXTERNAL MODULE: ./src/formats/dialects/bare.ts
var bare = __webpack_require__(57972);
// EXTERNAL MODULE: ./src/formats/dialects/bsd.ts
var bsd = __webpack_require__(85659);
// EXTERNAL MODULE: ./src/formats/digest.ts
var formats_digest = __webpack_require__(19618);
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
// EXTERNAL MODULE: ./src/formats/algorithm-names.ts
var algorithm_names = __webpack_require__(31732);
// EXTERNAL MODULE: ./src/formats/entry.ts
var entry = __webpack_require__(7068);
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
function isBlankOrComment(cells, scanner) {
    const [first = '', ...others] = cells.map((cell) => cell.trim());
    if (!first.startsWith('#'))
        return first === '' && others.every((cell) => cell === '');
    const isDigest = (cell) => (0,formats_digest/* looksLikeDigest */.yw)(cell) || /^#?[0-9a-f]{7,8}$/i.test(cell);
    return ((/^#\s/.test(first) && !scanner.isFile(first)) || !(isDigest(first) || others.some(isDigest)));
}
function readRow(cells, line, columns, scanner) {
    if (cells.some((cell) => cell.includes('\n') && /[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(cell))) {
        scanner.malformed(line, 'A quoted cell runs on over lines that hold a digest. Is a quote unpaired?');
    }
    if (isBlankOrComment(cells, scanner))
        return;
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
    const text = scanner.takeRest(header).replace(/\r\n?/g, '\n');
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
/** Eight hex digits can also open a name, such as a date, whose digest then comes last. */
function startsWithName(rest, scanner) {
    const last = (0,formats_digest/* readDigest */.rP)(rest.trimEnd().split(/[ \t]/).at(-1) ?? '');
    if (typeof last === 'string')
        return false;
    return last.digest.length === 8 ? /\.sfv$/i.test(scanner.origin.file) : !/^[ *]/.test(rest);
}
const gnu = ({ text, number }, scanner) => {
    const [, escaped, word, written] = GENERAL.exec(text) ?? [];
    if (word === undefined || written === undefined)
        return false;
    const digest = (0,formats_digest/* readDigest */.rP)(word);
    if (typeof digest === 'string')
        return false;
    if (word.length === 8 && startsWithName(written, scanner))
        return false;
    if ((0,formats_digest/* isPartedDigest */.$R)(word, /^\S*/.exec(written)?.[0] ?? '')) {
        return scanner.malformed(number, formats_digest/* PARTED_DIGEST */.g_);
    }
    if (written.startsWith('^')) {
        return scanner.malformed(number, 'The ^ mark is shasum’s bits mode, which is not supported.');
    }
    const rest = escaped && !scanner.zeroTerminated ? (0,entry/* unescapeName */.E6)(written) : written;
    if (rest === undefined)
        return scanner.malformed(number, entry/* BAD_ESCAPE */.oo);
    const name = gnu_readName(rest);
    const isStdin = name.name === '-' && !name.spellings?.some((text) => text !== '-' && scanner.isFile(text));
    return scanner.add(number, isStdin ? entry/* NO_NAME */.Wo : name, digest);
};

;// CONCATENATED MODULE: ./src/formats/dialects/gpg.ts
/** `gpg --print-md` and Apache's sidecars: `name: 60D6CC53 A80EDB18 …`, wrapped over lines. */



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
    if (!isGrouped(groups))
        return false;
    if (onNextLine)
        scanner.take();
    // Several digests without names follow each other with no indentation in between.
    const continues = (next) => isContinuation(next) && (name !== null || next.indent > line.indent || !isGrouped(next.text));
    for (let next; groups.length < 512 && (next = scanner.takeIf(continues));)
        groups += next.text;
    const labelOnly = name !== null && tag === undefined && (0,algorithm_names/* namesAnAlgorithm */.LP)(name) && !scanner.isFile(name);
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

// EXTERNAL MODULE: ./src/formats/json-members.ts
var json_members = __webpack_require__(96638);
;// CONCATENATED MODULE: ./src/formats/dialects/json.ts
/** A JSON object from name to digest. Any other JSON is a manifest. */




const LONGEST_FENCE = 65_536;
const NAME_KEY = /^(?:file|path|tarball|.*(?:name|url))$/i;
async function manifest(syntax, text, line, scanner) {
    const loaded = await __webpack_require__.e(/* import() | manifests */ 623).then(__webpack_require__.bind(__webpack_require__, 85806));
    return loaded.readManifest(syntax, text, line, scanner);
}
/** Also where the whole object describes one file, as `{ "name": …, "sha256": … }` does. */
function isManifest(members) {
    return members.some(({ key, value }) => typeof value === 'string'
        ? NAME_KEY.test(key) && !/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(value.split(/[./]/, 1)[0] ?? '')
        : typeof value === 'object' && value !== null);
}
async function readMembers(members, line, scanner) {
    for (const { key, value, lineOffset } of members) {
        let digest = typeof value === 'string'
            ? (0,formats_digest/* readDigest */.rP)(value.trim())
            : `The value of "${(0,message_parts/* shorten */.ml)(key)}" is not a digest in quotes.`;
        if (typeof digest === 'string' && typeof value === 'string') {
            const { readUntagged } = await __webpack_require__.e(/* import() | manifests */ 623).then(__webpack_require__.bind(__webpack_require__, 98929));
            digest = readUntagged(value.trim());
        }
        scanner.add(line.number + lineOffset, { name: key }, digest);
    }
    return true;
}
/** The text up to the Markdown fence that closes it, if there is one. */
function fencedFrom({ offset }, { text }) {
    const end = text.slice(offset, offset + LONGEST_FENCE).search(/^[ \t]{0,8}(?:```|~~~)/m);
    return end < 0 ? undefined : text.slice(offset, offset + end);
}
const json = (line, scanner) => {
    if (!/^[{[]/.test(line.text))
        return false;
    if (!(0,json_members/* startsJson */._9)(scanner.text.slice(line.offset, line.offset + 4096)))
        return false;
    // In prose, a bracket opens a link or a box to tick.
    if (/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(line.text))
        return false;
    const fenced = fencedFrom(line, scanner);
    // Release notes may show any JSON.
    if (fenced !== undefined && !(0,formats_digest/* holdsDigest */.XN)(fenced.replaceAll('"', ' ')))
        return false;
    while (fenced !== undefined &&
        scanner.takeIf(({ offset }) => offset < line.offset + fenced.length))
        ;
    const text = fenced ?? scanner.takeRest(line);
    if (line.text.startsWith('['))
        return manifest('json', text, line, scanner);
    let members;
    try {
        members = (0,json_members/* jsonMembers */.U2)(text);
    }
    catch (error) {
        return scanner.malformed(line.number, (0,errors/* errorMessage */.gJ)(error));
    }
    return isManifest(members)
        ? manifest('json', text, line, scanner)
        : readMembers(members, line, scanner);
};

;// CONCATENATED MODULE: ./src/formats/dialects/name-first.ts
/** The digest last: `name: H`, `name  H`, SFV's `name CRC32`, and rhash's `name  H1  H2`. */

const MOST_DIGESTS = 11;
function splitLastWord(text) {
    const start = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t')) + 1;
    return [text.slice(0, start).trimEnd(), text.slice(start)];
}
function name_first_readName(written) {
    if (!written.endsWith(':') || written.length === 1)
        return { name: written };
    const name = written.slice(0, -1).trimEnd();
    const unquoted = /^"(.+)"$|^'(.+)'$/s.exec(name);
    const inner = unquoted?.[1] ?? unquoted?.[2];
    return inner ? { name: inner, spellings: [name, inner] } : { name };
}
const nameFirst = ({ text, number }, scanner) => {
    const [start, word] = splitLastWord(text.trimEnd());
    let rest = start;
    const last = (0,formats_digest/* readDigest */.rP)(word);
    if (typeof last === 'string' || rest === '')
        return false;
    // A damaged digest in front of a name that happens to end in hex is not a long name.
    const first = /^\S*/.exec(rest)?.[0] ?? '';
    if (first.length >= 30 && !/[./:]/.test(first) && (0,formats_digest/* looksLikeDigest */.yw)(first))
        return false;
    if ((0,formats_digest/* isPartedDigest */.$R)(splitLastWord(rest)[1], word))
        return scanner.malformed(number, formats_digest/* PARTED_DIGEST */.g_);
    const digests = [last];
    while (digests.length < MOST_DIGESTS && last.digest.length > 8) {
        const [before, previous] = splitLastWord(rest);
        const isCrc = /^[0-9a-f]{8}$/i.test(previous) && rest.endsWith(`  ${previous}`) && !scanner.isFile(rest);
        const isDigest = isCrc || ((0,formats_digest/* looksLikeDigest */.yw)(previous) && !/[./]/.test(previous));
        const digest = before && isDigest && (0,formats_digest/* readDigest */.rP)(previous);
        if (!digest || previous.endsWith(':'))
            break;
        if (typeof digest === 'string')
            return scanner.malformed(number, digest);
        digests.unshift(digest);
        rest = before;
    }
    for (const digest of digests)
        scanner.add(number, name_first_readName(rest), digest);
    return true;
};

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

;// CONCATENATED MODULE: ./src/formats/dialects/index.ts












/** Each line goes to the first dialect that takes it, so the distinctive ones come first. */
const DISTINCT_DIALECTS = [
    json,
    hashdeep,
    debian,
    powershellList,
    powershellTable,
    certutil
];
/** These come after the loose forms, which would pass for them with a strange name. */
const LINE_DIALECTS = [bsd/* bsd */.G, gpg, bare/* bare */.$, gnu, csv, nameFirst];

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

;// CONCATENATED MODULE: ./src/formats/line-reader.ts
/** Every line that is not as `sha256sum` writes it. */




/** With this many lines of other text and hardly an entry, the rest is not worth reading. */
const MOST_STRAY_LINES = 10_000;
const COMMENT_WEIGHT = 0.005;
const CHARACTERS_PER_LINE = 200;
/** A digest alone or before one word, or a BSD line: nothing that the loose forms could add to. */
const ORDINARY = /^\\?(?:[0-9a-f]{32,128}(?: [ *]?[^\s|:,`]+)?|(?!size)[a-z][\w/-]{1,23} {0,8}\(.*\) ?= ?[\w+/=]+)$/i;
async function offer(dialects, line, scanner) {
    for (const dialect of dialects) {
        const taken = dialect(line, scanner);
        if (taken && (await taken))
            return true;
    }
    return false;
}
class LineReader {
    scanner;
    labels;
    loose;
    isAtTop = true;
    strays = 0;
    doubtfulEntries = 0;
    constructor(scanner) {
        this.scanner = scanner;
        this.labels = new comments/* Labels */.gC(scanner);
    }
    async read(line) {
        const { scanner } = this;
        const { entries } = scanner;
        const before = entries.length;
        if ((0,comments/* isComment */.Cn)(line, scanner)) {
            const mayBeName = /^#+ +\S.*\.\w+\W*$|^##+ +\S+\s*$/.test(line.text.slice(0, 512));
            if (mayBeName && (this.loose ?? (await this.loadLoose())).readHeading(line))
                return;
            this.labels.read(line.text, 'comment');
            // Docker numbers the lines of its log with #1, #2 and so on.
            return this.countStray(line, /^#\d/.test(line.text) ? 1 : COMMENT_WEIGHT);
        }
        const isFirst = this.isAtTop && before === 0;
        this.isAtTop = false;
        const isTaken = (isFirst && (await yaml(line, scanner))) ||
            (await offer(DISTINCT_DIALECTS, line, scanner)) ||
            (!ORDINARY.test(line.text) && (this.loose ?? (await this.loadLoose())).read(line)) ||
            (await offer(LINE_DIALECTS, line, scanner));
        if (!isTaken)
            (this.loose ?? (await this.loadLoose())).setAside(line);
        // A line of a log that ends in an identifier reads as a long name and a digest.
        const name = entries.length > before ? (entries.at(-1)?.name ?? '') : undefined;
        if (name === undefined || (name.split(' ', 4).length === 4 && !scanner.isFile(name))) {
            this.doubtfulEntries += entries.length - before;
            this.countStray(line, 1);
        }
    }
    finish() {
        this.loose?.finish();
    }
    countStray(line, weight) {
        this.strays += weight * Math.ceil(line.text.length / CHARACTERS_PER_LINE);
        const soundEntries = this.scanner.entries.length - this.doubtfulEntries;
        if (this.strays < MOST_STRAY_LINES || this.strays < soundEntries * 20)
            return;
        const message = `This is other text, not a checksum file: up to line ${(0,message_parts/* number */.ai)(line.number)}, hardly a line is an entry.`;
        this.scanner.refuse(message, 'Is it a log, or are the file and its checksum file swapped?');
    }
    async loadLoose() {
        const loaded = await __webpack_require__.e(/* import() | loose */ 963).then(__webpack_require__.bind(__webpack_require__, 35109));
        return (this.loose = new loaded.LooseReader(this.scanner, this.labels));
    }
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


/***/ })

};
