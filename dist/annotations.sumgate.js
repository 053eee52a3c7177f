export const id = 3459;
export const ids = [3459];
export const modules = {

/***/ 10898:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  buildAnnotations: () => (/* binding */ buildAnnotations)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/render/causes.ts


// EXTERNAL MODULE: ./.cache/build/render/escape.ts
var render_escape = __webpack_require__(32854);
;// CONCATENATED MODULE: ./.cache/build/render/sentences.ts


// EXTERNAL MODULE: ./.cache/build/render/translate.ts
var translate = __webpack_require__(5163);
;// CONCATENATED MODULE: ./.cache/build/action/outputs.ts


;// CONCATENATED MODULE: ./.cache/build/action/annotations.ts







/** GitHub shows ten annotations of each level for a step. The tenth error is the verdict. */
const MAX_ERRORS = 9;
const MAX_WARNINGS = 10;
/**
 * Returns the file and line to attach an annotation to. Only a file on disk can have one, so the
 * result is empty for inline checksums and release assets.
 */
function annotations_location(report, { file, line }) {
    if (file === undefined)
        return {};
    const path = (0,start_up/* m1_fromWorkspace */.hIq)(report, file);
    return (0,external_node_fs_.existsSync)(path) && (0,render_escape/* forLog */.Ig)(path) === path ? { file: path, line } : {};
}
/** Returns the parts that are present, one a line, shortened and escaped for the log. */
function lines(...parts) {
    return parts.flatMap((part) => (part ? (0,render_escape/* forLog */.Ig)((0,message_parts/* shorten */.ml)(part, 900)) : [])).join('\n');
}
function problemAnnotation(report, problem, translator) {
    const where = (0,start_up/* m108_fileAndLine */.R80)(problem);
    const text = translator.messageText(problem.message, problem.file);
    const hint = problem.hint && translator.text(problem.hint, problem.file);
    const message = lines(where ? `${where}: ${text}` : text, hint);
    return {
        level: problem.severity,
        title: `sumgate: ${problem.code}`,
        message,
        ...annotations_location(report, problem)
    };
}
function rowAnnotation(report, row, translator) {
    const check = (0,start_up/* m98_mainFailure */.LE2)(row);
    const names = [row.path, check.file];
    const message = lines(`${row.path}: ${translator.messageText(check.message ?? '', ...names)}`, check.expected && `Expected: ${check.expected}`, check.actual && `Found:    ${check.actual}`, translator.text(check.hint ?? '', ...names));
    const source = annotations_location(report, check);
    const where = source.file ? source : annotations_location(report, { file: row.path });
    return {
        level: 'error',
        title: `sumgate: ${check.code}`,
        message,
        ...where
    };
}
/** Returns the first warnings and errors. If there are several errors, the verdict follows them. */
function buildAnnotations(report) {
    const translator = translate/* Translator */.rk.forReport(report, translate/* asWorkflowInput */.E1);
    const problems = (level, max) => report.problems
        .filter(({ severity }) => severity === level)
        .slice(0, max)
        .map((problem) => problemAnnotation(report, problem, translator));
    const rows = (0,start_up/* m98_failureCauses */.A5o)(report, MAX_ERRORS).flatMap(({ items }) => items.map((row) => rowAnnotation(report, row, translator)));
    const errors = [...problems('error', MAX_ERRORS), ...rows].slice(0, MAX_ERRORS);
    const closing = {
        level: 'error',
        message: `${(0,start_up/* m108_verdict */.Jwq)(report)}: ${(0,start_up/* m108_describeCounts */.ZMh)(report)}.`
    };
    return [...problems('warning', MAX_WARNINGS), ...errors, ...(errors.length > 1 ? [closing] : [])];
}


/***/ }),

/***/ 930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ivf),
/* harmony export */   Vo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.x9B),
/* harmony export */   ai: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GX0),
/* harmony export */   ee: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Q88),
/* harmony export */   ml: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.i_O),
/* harmony export */   yU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.U8Q)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 32854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ig: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.u4f)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 5163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.xz_),
/* harmony export */   rk: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.mFl),
/* harmony export */   v0: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qtO)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
