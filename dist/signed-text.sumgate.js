export const id = 5997;
export const ids = [5997];
export const modules = {

/***/ 87982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BY: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dWA),
/* harmony export */   TM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bIn),
/* harmony export */   UF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Wwv),
/* harmony export */   jg: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Vph),
/* harmony export */   xh: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bAu)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
