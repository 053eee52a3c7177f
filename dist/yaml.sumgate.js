export const id = 2602;
export const ids = [2602];
export const modules = {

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

/***/ 2080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   yamlTree: () => (/* binding */ yamlTree)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(930);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20052);
/** Parses YAML into the tree of tree.ts, with limits on size, nesting and aliases. */




/** Enough for any name or digest, but too little for aliases to blow up a small input. */
const MAX_ALIAS_LENGTH = 1024;
/** Yields the tokens, and calls `stop` if they nest too deeply for the recursive composer. */
function* tokensOf(text, lines, stop) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX(lines.addNewLine);
    lines.addNewLine(0);
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        yield* parser.next(lexeme);
        // The document and a scalar are on the stack too.
        if (parser.stack.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .NESTING_LIMIT */ .fx + 2)
            stop(parser.offset);
    }
    yield* parser.end();
}
function yamlTree(written, file, firstLine) {
    if (written.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .YAML_LIMIT */ .UI.bytes)
        throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .YAML_LIMIT */ .UI, { file });
    const text = written.replace(/\r\n?/g, '\n');
    const lines = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const lineAt = (offset) => firstLine - 1 + lines.linePos(offset).line;
    const stop = (offset) => {
        throw (0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .tooDeep */ .DI)(file, lineAt(offset));
    };
    // This schema keeps every scalar as text. Otherwise a digest such as `1234e567` would be a
    // number.
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ schema: 'failsafe', uniqueKeys: false });
    const [document, second] = composer.compose(tokensOf(text, lines, stop), true);
    const [error] = document?.errors ?? [];
    if (error) {
        throw new _tree_js__WEBPACK_IMPORTED_MODULE_3__/* .ManifestSyntaxError */ .ZV(`The file is not valid YAML: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(error.message, 160)}.`, lineAt(error.pos[0]));
    }
    if (second) {
        throw new _tree_js__WEBPACK_IMPORTED_MODULE_3__/* .ManifestSyntaxError */ .ZV('A second YAML document starts here.', lineAt(second.range[0]));
    }
    const anchored = new Map();
    const read = (node, depth, parentLine) => {
        if (!node)
            return { line: parentLine, text: '' };
        const line = lineAt(node.range[0]);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node)) {
            const aliased = anchored.get(node.source);
            if (aliased !== undefined && aliased.length <= MAX_ALIAS_LENGTH) {
                return { line, text: aliased };
            }
            throw new _tree_js__WEBPACK_IMPORTED_MODULE_3__/* .ManifestSyntaxError */ .ZV('A YAML alias may stand only for one short value above it.', line);
        }
        const scalar = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) ? String(node.source) : undefined;
        if (node.anchor)
            anchored.set(node.anchor, scalar);
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node)) {
            return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && node.type === 'PLAIN' && scalar === 'null'
                ? { line }
                : { line, text: scalar };
        }
        if (depth > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .NESTING_LIMIT */ .fx)
            stop(node.range[0]);
        const readChild = (child) => read(child, depth + 1, line);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
            return { line, items: node.items.map(readChild) };
        return {
            line,
            members: node.items.map(({ key, value }) => [keyOf(readChild(key)), readChild(value)])
        };
    };
    return read(document?.contents ?? null, 1, firstLine);
}
function keyOf({ text, members, items, line }) {
    if (members || items)
        throw new _tree_js__WEBPACK_IMPORTED_MODULE_3__/* .ManifestSyntaxError */ .ZV('A YAML key must be plain text.', line);
    return text ?? 'null';
}


/***/ })

};
