export const id = 5764;
export const ids = [5764];
export const modules = {

/***/ 75396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readMarkdown: () => (/* binding */ readMarkdown)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65251);
/* harmony import */ var _detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50343);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26912);
/* harmony import */ var _text_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80089);
/* harmony import */ var _identifiers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84845);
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
// Indentation does not start a code block here, and a backslash is part of a name.
const blocks = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A().disable(['code', 'lheading', 'reference', 'inline']);
const inline = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true }).disable(['escape']);
inline.normalizeLink = (url) => url;
const quoted = (text) => (text.includes('"') ? text : `"${text.trim()}"`);
/**
 * Returns the visible text, with code, emphasis and link texts in quotes. A link's URL is added if
 * its text is no file name, as in `[Download](https://example.com/app.zip)`.
 */
function stripMarkup(written) {
    if (!/[`*<[&]/.test(written))
        return written;
    let text = '';
    const open = [];
    for (const token of inline.parseInline(written, {})[0]?.children ?? []) {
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
            if (target && !(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isFileLike */ .wN)(span.replaceAll('"', '')))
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
    return inner.split(/(?<!\\)\|/).map((cell) => stripMarkup(cell.trim().replaceAll('\\|', '|')));
}
/** Returns the label to put before a column's cells, such as `size: `, or an empty string. */
function labelOf(heading) {
    const words = heading.replace(/\b(sha) (\d)/i, '$1$2').split(/[\s():"]+/);
    const tag = words.map(_detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmLabelOf */ .Be).find(Boolean);
    if (words.some((word) => _identifiers_js__WEBPACK_IMPORTED_MODULE_2__/* .IDENTIFIER */ .cS.test(word)))
        return 'id: ';
    if (/\balgo/i.test(heading))
        return '';
    if (tag ?? /hash|digest|sums?\b/i.test(heading))
        return `${tag ?? 'checksum'}: `;
    if (/size|byte|length/i.test(heading))
        return /\b[kmg]i?b\b/i.test(heading) ? '' : 'size: ';
    return /file|name|asset|art[ie]fact|path|download/i.test(heading) ? 'file: ' : '';
}
/** Sets the `kind`, `block` and `visibleText` of each line. */
function readMarkdown(textLines) {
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
        labels.set(first.block, cellsOf(first.text).map(labelOf));
        first.kind = 'layout';
    }
    for (const textLine of textLines) {
        const cellAt = (cell, column) => /^(?:|[-–—]|n\/a)$/i.test(cell)
            ? []
            : (labels.get(textLine.block)?.[column] ?? '') + quoted(cell);
        textLine.visibleText =
            textLine.kind === 'row'
                ? cellsOf(textLine.text).flatMap(cellAt).join(' | ')
                : stripMarkup(textLine.visibleText.replace(BULLET, ''));
        if ((0,_text_line_js__WEBPACK_IMPORTED_MODULE_4__/* .isLayout */ .n)(textLine.text) || (0,_text_line_js__WEBPACK_IMPORTED_MODULE_4__/* .isLayout */ .n)(textLine.visibleText))
            textLine.kind = 'layout';
    }
}


/***/ })

};
