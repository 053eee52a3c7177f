export const id = 5764;
export const ids = [5764];
export const modules = {

/***/ 26132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readMarkdown: () => (/* binding */ readMarkdown)
});

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(65251);
// EXTERNAL MODULE: ./.cache/build/detect/algorithm-names.ts
var algorithm_names = __webpack_require__(77886);
// EXTERNAL MODULE: ./.cache/build/formats/names.ts
var names = __webpack_require__(37063);
// EXTERNAL MODULE: ./.cache/build/formats/free-text/text-line.ts
var text_line = __webpack_require__(12250);
// EXTERNAL MODULE: ./.cache/build/formats/free-text/identifiers.ts
var identifiers = __webpack_require__(47854);
// EXTERNAL MODULE: ./.cache/build/formats/digest.ts
var formats_digest = __webpack_require__(85099);
// EXTERNAL MODULE: ./.cache/build/formats/size.ts
var formats_size = __webpack_require__(34002);
;// CONCATENATED MODULE: ./.cache/build/formats/free-text/table-row.ts
/**
 * Reads a row of a Markdown table that has only a name, a size and digests. The headings say what
 * each cell is, so the name may be any text:
 *
 *   | File           | Size | SHA-256    |
 *   | -------------- | ---: | ---------- |
 *   | \_\_init\_\_.c | 1234 | `<sha256>` |
 */


/** A code span, a backslash escape, an entity such as `&amp;` or `&#10;`, or a `code` tag. */
const ENCODED = /(?<!`)(`{1,64})(?!`)(.{0,4096}?[^`])\1(?!`)|\\([!-/:-@[-`{-~])|&#?\w{1,32};|<\/?code>/gs;
/** What is left of a link, an HTML tag or bold text. */
const OTHER_MARKUP = /[`<]|\*.*\*|\]\(|:\/\//s;
const ROUNDED_SIZE = /^[\d.,]+ ?[kmgt]i?b$/i;
function decodeEntity(entity, decodeNamed) {
    // Markdown parsers replace control characters, but a file's name may have them.
    const code = entity[1] === '#' ? Number(`0${entity.slice(2, -1)}`) : NaN;
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : decodeNamed(entity);
}
/** Returns the text that a cell shows, or undefined if it has a link or other markup. */
function textOfCell(cell, decodeNamed) {
    if (OTHER_MARKUP.test(cell.replace(ENCODED, ' ')))
        return undefined;
    return cell.replace(ENCODED, (all, _ticks, code, escaped) => {
        if (code !== undefined)
            return /^ .*[^ ].* $/s.test(code) ? code.slice(1, -1) : code;
        return escaped ?? (all.startsWith('&') ? decodeEntity(all, decodeNamed) : '');
    });
}
/**
 * Returns what the row states, or undefined if any cell is not what its column promises. `labels`
 * has `file`, `size`, `checksum` or an algorithm for each column that is understood.
 */
function readRow(cells, labels, decodeNamed) {
    if (cells.length !== labels.length)
        return undefined;
    const digests = [];
    let [name, written, size] = [];
    for (const [column, label] of labels.entries()) {
        const text = textOfCell(cells[column], decodeNamed);
        if (!text || label === '' || label === 'id')
            return undefined;
        if (label === 'file') {
            if (name !== undefined)
                return undefined;
            [name, written] = [text, cells[column]];
        }
        else if (label === 'size') {
            const bytes = (0,formats_size/* parseByteCount */.n)(text);
            if (size !== undefined || (bytes === undefined && !ROUNDED_SIZE.test(text)))
                return undefined;
            size = bytes;
        }
        else {
            const digest = (0,formats_digest/* readDigest */.rP)(text, label === 'checksum' ? undefined : label);
            if (typeof digest === 'string')
                return undefined;
            digests.push(digest);
        }
    }
    return name && written && digests.length > 0 ? { name, written, size, digests } : undefined;
}

;// CONCATENATED MODULE: ./.cache/build/formats/free-text/markdown.ts
/**
 * Removes Markdown and simple HTML from the lines, and finds lists, tables and code blocks:
 *
 *   | File                               | SHA-256    |
 *   | ---------------------------------- | ---------- |
 *   | [app.zip](https://example.com/a/1) | `<sha256>` |
 *
 * The module is loaded only for text that has markup.
 */






const KINDS = { list_item_open: 'item', table_open: 'row', fence: 'fence' };
/** Up to four list or quotation marks, each with an optional checkbox: `> 1. [x] `. */
const BULLET = /^(?:(?:[-*+•>]|\d{1,3}[.)])\s+(?:\[[ x]\]\s+)?){1,4}/;
/** The HTML tags that are removed. Anything else in angle brackets stays as text. */
const TAG = /^<\/?(?:[abip]|br|em|tt|li|[uo]l|t[dhr]|h\d|div|img|pre|su[bp]|kbd|code|samp|span|small|table|tbody|thead|center|strong|summary|details)\b/i;
// Indentation does not start a code block here. Outside a table, a backslash is part of a name.
const blocks = new markdown_it/* default */.A().disable(['code', 'lheading', 'reference', 'inline']);
const inline = new markdown_it/* default */.A({ html: true }).disable(['escape']);
inline.normalizeLink = (url) => url;
const inlineInCell = new markdown_it/* default */.A({ html: true });
inlineInCell.normalizeLink = (url) => url;
const markdown_decodeEntity = (entity) => inline.utils.unescapeAll(entity);
// Keep only the tokens that start a block. Those of a large table's cells would fill the memory.
blocks.block.State = class extends blocks.block.State {
    push(type, tag, nesting) {
        const token = super.push(type, tag, nesting);
        if (!(type in KINDS))
            this.tokens.pop();
        return token;
    }
};
const quoted = (text) => (text.includes('"') ? text : `"${text.trim()}"`);
/**
 * Returns the visible text, with code, emphasis and link texts in quotes. A link's URL is added if
 * its text is no file name, as in `[Download](https://example.com/app.zip)`.
 */
function stripMarkup(written, parser = inline) {
    if (!/[`*<[&]|\\[^a-z\d]/i.test(written))
        return written;
    let text = '';
    const open = [];
    for (const token of parser.parseInline(written, {})[0]?.children ?? []) {
        const { type, content, markup } = token;
        const tag = type === 'html_inline' && TAG.test(content) ? content : '';
        const nesting = /^<\/?(?:a|b|td|code|strong)\b/i.test(tag) ? (tag[1] === '/' ? -1 : 1) : 0;
        if (markup.startsWith('_'))
            text += markup;
        else if (token.nesting + nesting > 0) {
            const target = token.attrGet('href') ?? /href="([^"]*)/.exec(tag)?.[1] ?? '';
            open.push({ at: text.length, target: String(target) });
        }
        else if (token.nesting + nesting < 0) {
            const { at = text.length, target = '' } = open.pop() ?? {};
            const span = text.slice(at);
            text = text.slice(0, at) + quoted(span);
            if (target && !(0,names/* isFileLike */.wN)(span.replaceAll('"', '')))
                text += ` ${target} `;
        }
        else if (type === 'code_inline')
            text += quoted(content);
        else
            text += type === 'image' || tag ? ' ' : content;
    }
    // Markup must not hide a digest, so append any that was removed, unless it was part of a URL.
    const runs = written.replace(/:\/\/[^\s"')]+/g, '').match(/[0-9a-f]{32,}/gi) ?? [];
    const hidden = runs.filter((run) => !text.includes(run));
    return [text.replaceAll('""', ' ').trim(), ...hidden].join(' ');
}
/** Returns a row's cells. markdown-it is not used, because it drops cells that have no heading. */
function cellsOf(text) {
    const inner = text.replace(/^[>\s]*\||\|\s*$/g, '');
    return inner.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll('\\|', '|'));
}
/** Returns a cell's visible text. In `dist\_internal\app.dll`, no backslash is an escape. */
function stripCell(cell) {
    return stripMarkup(cell, /(?<!\\)\\[a-z\d]/i.test(cell) ? inline : inlineInCell);
}
/** Returns the label to put before a column's cells, such as `size`, or an empty string. */
function labelOf(heading) {
    const words = heading.replace(/\b(sha) (\d)/i, '$1$2').split(/[\s():"]+/);
    const tag = words.map(algorithm_names/* algorithmLabelOf */.Be).find(Boolean);
    if (words.some((word) => identifiers/* IDENTIFIER */.cS.test(word)))
        return 'id';
    if (/\balgo/i.test(heading))
        return '';
    if (tag ?? /hash|digest|sums?\b/i.test(heading))
        return tag ?? 'checksum';
    if (/size|byte|length/i.test(heading))
        return /\b[kmg]i?b\b/i.test(heading) ? '' : 'size';
    return /file|name|asset|art[ie]fact|path|download/i.test(heading) ? 'file' : '';
}
/** Sets the `row` and `visibleText` of a line in a table. */
function readCells(line, labels = []) {
    const cells = cellsOf(line.text);
    line.row = readRow(cells, labels, markdown_decodeEntity);
    const cellAt = (cell, column) => {
        const label = labels[column];
        if (line.row && label !== 'file')
            return [];
        const text = stripCell(cell);
        return /^(?:|[-–—]|n\/a)$/i.test(text) ? [] : (label ? `${label}: ` : '') + quoted(text);
    };
    line.visibleText = cells.flatMap(cellAt).join(' | ');
}
/** Sets the `kind`, `block` and `visibleText` of each line. */
async function readMarkdown(textLines, pacer) {
    // One empty line stands for each gap, where blank lines or entries were.
    const lines = textLines.flatMap((textLine, index) => textLines[index - 1]?.number === textLine.number - 1 ? textLine : [undefined, textLine]);
    const source = lines.map((line) => (line ? ' '.repeat(Math.min(line.indent, 3)) + line.text : ''));
    const labels = new Map();
    const text = source.map((line) => line.replace(/[\r\n]/g, ' ')).join('\n');
    for (const { type, map } of blocks.parse(text, {})) {
        const kind = KINDS[type];
        const inside = kind && map ? lines.slice(...map).filter((line) => line !== undefined) : [];
        const [first] = inside;
        if (!first)
            continue;
        for (const line of inside) {
            if (line.kind === 'comment' || (kind === 'row' && !line.text.includes('|')))
                continue;
            Object.assign(line, { kind, block: -first.number });
        }
        // A table's first row is its header, unless it seems to have a digest.
        if (kind !== 'row' || /[0-9a-f]{16}|\w{20}/i.test(first.text))
            continue;
        labels.set(first.block, cellsOf(first.text).map(stripCell).map(labelOf));
        first.kind = 'layout';
    }
    for (const textLine of textLines) {
        if (pacer?.shouldYield)
            await pacer.yieldToEventLoop();
        if (textLine.kind === 'row')
            readCells(textLine, labels.get(textLine.block));
        else
            textLine.visibleText = stripMarkup(textLine.visibleText.replace(BULLET, ''));
        if (textLine.row)
            continue;
        if ((0,text_line/* isLayout */.nW)(textLine.text) || (0,text_line/* isLayout */.nW)(textLine.visibleText))
            textLine.kind = 'layout';
    }
}


/***/ })

};
