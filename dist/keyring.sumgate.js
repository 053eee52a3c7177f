export const id = 354;
export const ids = [354];
export const modules = {

/***/ 6617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verifyEd25519: () => (/* binding */ verifyEd25519)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6419);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4379);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6156);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(624);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1394);






const SIGNATURE_BYTES = 2 + 8 + 64;
const LONGEST_COMMENT = 400;
/** As minisign prints it. */
function keyId(data) {
    return Buffer.from(data.subarray(2, 10)).reverse().toString('hex').toUpperCase();
}
function publicKey(data) {
    const x = data.subarray(10).toString('base64url');
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPublicKey)({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
}
/** minisign writes `file:` into the comment, between tabs. One written by hand may use spaces. */
function judgeName(comment, path) {
    const [, field] = /(?:^|\s)file: ?([^\t]{1,4096})/.exec(comment) ?? [];
    if (!field || path === undefined)
        return [];
    const words = comment.includes('\t') ? [] : [...field.matchAll(/[ ,;]/g)];
    const readings = [field, ...words.map(({ index }) => field.slice(0, index))];
    const lastPart = (name) => name.normalize().split(/[\\/]/).at(-1);
    if (readings.some((name) => lastPart(name) === lastPart(path)))
        return [];
    const named = (0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(field.replace(/\p{Cc}/gu, ' '), LONGEST_COMMENT);
    return [
        {
            code: 'weak-signature',
            message: `The signature is good, but its trusted comment names another file: ${named}.`,
            hint: 'The file was renamed, or an older release stands in for the one that you want.'
        }
    ];
}
async function verifyEd25519(keys, file, signed) {
    const scheme = (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .ed25519Scheme */ .zT)(file) ?? 'signify';
    const [, encoded = '', trusted = '', encodedGlobal = ''] = (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)(file);
    const blob = Buffer.from(encoded, 'base64');
    const algorithm = blob.toString('latin1', 0, 2);
    // A prehashed signature without its trusted comment is a minisign file that was cut short.
    const isKnown = algorithm === 'Ed' || (algorithm === 'ED' && scheme === 'minisign');
    if (blob.length !== SIGNATURE_BYTES || !isKnown) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('The minisign or signify signature is damaged or cut short.');
    }
    const signer = keyId(blob);
    const candidates = keys.filter((key) => keyId(key) === signer).map(publicKey);
    if (candidates.length === 0)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .foreignKey */ .mt)([signer]);
    const message = await signed.read(async (chunks) => {
        if (algorithm === 'Ed')
            return (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(chunks, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .UNHASHED_MESSAGE_LIMIT */ .hF);
        const { digests } = await (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .digestChunks */ .Bz)(chunks, ['blake2b']);
        return Buffer.from(digests.blake2b ?? '', 'hex');
    });
    const signature = blob.subarray(10);
    const key = candidates.find((candidate) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(null, message, candidate, signature));
    if (!key)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .contentChanged */ .a7)(signer);
    if (scheme === 'signify')
        return { scheme, signer };
    const comment = Buffer.from(trusted.slice(_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .TRUSTED_COMMENT */ .CB.length), 'latin1');
    const global = Buffer.from(encodedGlobal, 'base64');
    if (!(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(null, Buffer.concat([signature, comment]), key, global)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The trusted comment of the signature by ${signer} was changed.`);
    }
    const text = comment.toString();
    const shown = (0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(text.replace(/\p{Cc}/gu, ' '), LONGEST_COMMENT);
    return { scheme, signer, comment: shown, warnings: judgeName(text, signed.name) };
}


/***/ })

};
