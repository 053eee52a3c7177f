export const id = 5764;
export const ids = [5764];
export const modules = {

/***/ 86189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readMarkdown: () => (/* binding */ readMarkdown)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65251);
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31732);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26912);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48410);
/* harmony import */ var _identifiers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8350);
/** Markdown, and the little HTML that comes with it. Loaded only for text that has some. */





const KINDS = { list_item_open: 'item', table_open: 'row', fence: 'fence' };
const BULLET = /^(?:(?:[-*+•>]|\d{1,3}[.)])\s+(?:\[[ x]\]\s+)?){1,4}/;
const TAG = /^<\/?(?:[abip]|br|em|tt|li|[uo]l|t[dhr]|h\d|div|img|pre|su[bp]|kbd|code|samp|span|small|table|tbody|thead|center|strong|summary|details)\b/i;
// Indentation means nothing in a list, and a backslash or an underscore belongs to a name.
const blocks = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A().disable(['code', 'lheading', 'reference', 'inline']);
const inline = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true }).disable(['escape']);
inline.normalizeLink = (url) => url;
const quoted = (text) => (text.includes('"') ? text : `"${text.trim()}"`);
/** A link whose text is no file's name shows its target too. */
function shown(written) {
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
    // No markup may hide a digest, except as part of an address.
    const runs = written.replace(/:\/\/[^\s"')]+/g, '').match(/[0-9a-f]{32,}/gi) ?? [];
    const hidden = runs.filter((run) => !text.includes(run));
    return [text.replaceAll('""', ' ').trim(), ...hidden].join(' ');
}
/** Split here, because Markdown drops the cells that have no heading. */
function cellsOf(text) {
    const inner = text.replace(/^[>\s]*\||\|\s*$/g, '');
    return inner.split(/(?<!\\)\|/).map((cell) => shown(cell.trim().replaceAll('\\|', '|')));
}
function labelOf(heading) {
    const words = heading.replace(/\b(sha) (\d)/i, '$1$2').split(/[\s():"]+/);
    const tag = words.map(_algorithm_names_js__WEBPACK_IMPORTED_MODULE_1__/* .labelIn */ .o2).find(Boolean);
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
function readMarkdown(passages) {
    // An empty line stands for whatever lies between two passages.
    const lines = passages.flatMap((passage, index) => passages[index - 1]?.number === passage.number - 1 ? passage : [undefined, passage]);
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
        // A table may go without a header, and start with an entry.
        if (kind !== 'row' || /[0-9a-f]{16}|\w{20}/i.test(first.text))
            continue;
        labels.set(first.block, cellsOf(first.text).map(labelOf));
        first.kind = 'layout';
    }
    for (const passage of passages) {
        const cellAt = (cell, column) => /^(?:|[-–—]|n\/a)$/i.test(cell)
            ? []
            : (labels.get(passage.block)?.[column] ?? '') + quoted(cell);
        passage.seen =
            passage.kind === 'row'
                ? cellsOf(passage.text).flatMap(cellAt).join(' | ')
                : shown(passage.seen.replace(BULLET, ''));
        if ((0,_passage_js__WEBPACK_IMPORTED_MODULE_4__/* .isLayout */ .n)(passage.text) || (0,_passage_js__WEBPACK_IMPORTED_MODULE_4__/* .isLayout */ .n)(passage.seen))
            passage.kind = 'layout';
    }
}


/***/ })

};
