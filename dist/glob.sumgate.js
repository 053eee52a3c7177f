export const id = 7801;
export const ids = [7801];
export const modules = {

/***/ 45821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   expandGlob: () => (/* binding */ expandGlob)
/* harmony export */ });
/* harmony import */ var _actions_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74690);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94396);


/**
 * Returns the folder's path with its wildcard characters escaped, so that it matches only itself.
 */
function escapeFolder(folder) {
    const escaped = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withSlashes */ .sq)(folder).replace(/[[*?]/g, '[$&]');
    return _files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .IS_WINDOWS */ .H8 ? escaped : escaped.replaceAll('\\', '\\\\');
}
/**
 * Returns the files that a glob matches according to @actions/glob, which upload-artifact uses. On
 * a small tree they are added to what sumgate's own walk found. Returns undefined on a broken link,
 * a name that is not UTF-8, or any error, because the walk already reports those files.
 */
async function expandGlob(folder, glob, signal) {
    const pattern = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(escapeFolder(folder), glob);
    if (/[\r\n]|\s$/.test(pattern))
        return undefined;
    const paths = [];
    try {
        const globber = await (0,_actions_glob__WEBPACK_IMPORTED_MODULE_0__/* .create */ .v)(pattern, {
            matchDirectories: false,
            omitBrokenSymbolicLinks: false
        });
        for await (const path of globber.globGenerator()) {
            signal.throwIfAborted();
            if (path.includes('\uFFFD'))
                return undefined;
            paths.push(path);
        }
        return paths;
    }
    catch {
        signal.throwIfAborted();
        return undefined;
    }
}


/***/ }),

/***/ 94396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dj4),
/* harmony export */   GG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.YdF),
/* harmony export */   Gz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ytN),
/* harmony export */   H8: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.l$I),
/* harmony export */   Iw: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.a7E),
/* harmony export */   Kb: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aXw),
/* harmony export */   W_: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Uhi),
/* harmony export */   _K: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gRs),
/* harmony export */   bx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Zk8),
/* harmony export */   oi: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gUA),
/* harmony export */   p4: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hk8),
/* harmony export */   p9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.tn_),
/* harmony export */   sq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Q6g),
/* harmony export */   yS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Sen)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
