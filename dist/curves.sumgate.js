export const id = 3871;
export const ids = [3871];
export const modules = {

/***/ 75883:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verifyDigest: () => (/* binding */ verifyDigest)
/* harmony export */ });
/* harmony import */ var _noble_curves_nist_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13260);

const CURVES = { 'P-256': _noble_curves_nist_js__WEBPACK_IMPORTED_MODULE_0__/* .p256 */ .s9, 'P-384': _noble_curves_nist_js__WEBPACK_IMPORTED_MODULE_0__/* .p384 */ .sL, 'P-521': _noble_curves_nist_js__WEBPACK_IMPORTED_MODULE_0__/* .p521 */ .Bt };
/** Returns whether `key` signed the hex `digest`, or undefined if its curve is not a NIST curve. */
function verifyDigest(key, signature, digest) {
    const { crv = '', x = '', y = '' } = key.export({ format: 'jwk' });
    if (!Object.hasOwn(CURVES, crv))
        return undefined;
    // An uncompressed point is the byte 4, then x and y.
    const point = Buffer.concat([
        Buffer.of(4),
        ...[x, y].map((part) => Buffer.from(part, 'base64url'))
    ]);
    try {
        // An ECDSA signature is valid with a high or a low `s`. Signers write both, and OpenSSL accepts
        // both.
        const options = { prehash: false, lowS: false, format: 'der' };
        return CURVES[crv].verify(signature, Buffer.from(digest, 'hex'), point, options);
    }
    catch {
        return false;
    }
}


/***/ })

};
