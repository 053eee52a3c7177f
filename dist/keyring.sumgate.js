export const id = 354;
export const ids = [354];
export const modules = {

/***/ 9492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ findMaterial),
/* harmony export */   I: () => (/* binding */ loadMaterial)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6419);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7099);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(813);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7876);





const ED25519_KEY = /^RW[Q-T][A-Za-z0-9+/]{53}$/;
const BLOCK_EDGE = /-----(?:BEGIN|END) PGP [A-Z ]{1,24}-----/;
function isPackets(data) {
    // A first byte that opens a signature, a secret key or a public key, in either packet format.
    const first = data[0] ?? 0;
    const tag = first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f;
    return (first & 0x80) !== 0 && [2, 5, 6].includes(tag);
}
/** Tolerates indentation, any line ends, and line ends that became spaces or a literal `\n`. */
function unarmor(body) {
    const lines = body.split(/\r\n?|\n|\\r|\\n/).filter((line) => line.trim());
    const isJoined = lines.length === 1;
    const words = (isJoined ? lines : lines.filter((line) => !line.includes(': '))).flatMap((line) => line.trim().split(/\s+/));
    // Among joined lines, the headers end where the first full line of base64 begins.
    const start = isJoined ? words.findIndex((word) => /^[A-Za-z0-9+/]{60,}$/.test(word)) : 0;
    const base64 = words.slice(Math.max(start, 0)).filter((word) => !/^=\S{4}$/.test(word));
    return Buffer.from(base64.join(''), 'base64');
}
function armoredBlocks(text) {
    return text.split(BLOCK_EDGE).flatMap((part, index) => (index % 2 === 1 ? [unarmor(part)] : []));
}
function findMaterial(data, unwrap = true) {
    if (isPackets(data))
        return { openpgp: [data], ed25519: [] };
    const text = (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutWideEncoding */ .j)(data).toString('latin1');
    const outsideBlocks = text.split(BLOCK_EDGE).filter((_part, index) => index % 2 === 0);
    const ed25519 = outsideBlocks
        .flatMap((part) => part.split(/\s+/))
        .filter((word) => ED25519_KEY.test(word))
        .map((word) => Buffer.from(word, 'base64'));
    const openpgp = armoredBlocks(text);
    if (openpgp.length + ed25519.length > 0 || !unwrap || !/^[\w+/=\s-]{40,}$/.test(text)) {
        return { openpgp, ed25519 };
    }
    return findMaterial(Buffer.from(text, 'base64'), false);
}
function isEmpty(material) {
    return material.openpgp.length + material.ed25519.length === 0;
}
async function readKeyFile(context, name, input) {
    const path = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(context.root, '.', name);
    const kind = context.disk.kindAt(path);
    if (kind === undefined) {
        // The value may be a damaged secret, so only what is plainly a file name is shown.
        const isName = input === 'public-key' && /^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(name);
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
            code: 'bad-key',
            message: `${input} is neither a key nor the path of a file${isName ? `: ${name}` : ''}.`,
            hint: 'Give the whole key, with its BEGIN and END lines, or a path from the working directory.'
        });
    }
    try {
        if (kind !== 'file')
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR((0,_sources_source_js__WEBPACK_IMPORTED_MODULE_4__/* .whyNotAFile */ .B)(kind));
        const material = findMaterial(await context.disk.read(path, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO));
        if (!isEmpty(material))
            return material;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-key', message: `No key that ${input} can use is in this file.` });
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error), file: path });
    }
}
/** A value holds keys as text, paths one a line, or both. */
async function loadMaterial(context, values, input) {
    const found = [];
    for (const value of values) {
        if (value.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO.bytes)
            throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO, { file: input });
        const isFile = context.disk.kindAt((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(context.root, '.', value.trim())) !== undefined;
        const inline = findMaterial(Buffer.from(isFile ? '' : value));
        found.push(inline);
        const lines = value
            .split(BLOCK_EDGE)
            .filter((_part, index) => index % 2 === 0)
            .flatMap((part) => part.split(/\r?\n/).map((line) => line.trim()));
        for (const line of lines.filter(Boolean)) {
            // Keys given as text bring comment lines along, which are no paths.
            const exists = context.disk.kindAt((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(context.root, '.', line)) === 'file';
            if (isEmpty(inline) || exists || /^[\w./\\-]+\.\w{2,8}$/.test(line)) {
                found.push(await readKeyFile(context, line, input));
            }
        }
    }
    return {
        openpgp: found.flatMap((material) => material.openpgp),
        ed25519: found.flatMap((material) => material.ed25519)
    };
}


/***/ }),

/***/ 6373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Keyring: () => (/* binding */ Keyring)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(4296);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(6156);
// EXTERNAL MODULE: ./src/signatures/scheme.ts
var signatures_scheme = __webpack_require__(624);
;// CONCATENATED MODULE: ./src/signatures/minisign.ts
/** minisign and signify. Both sign with Ed25519, and they share their key format. */




const TRUSTED_COMMENT = 'trusted comment: ';
const SIGNATURE_BYTES = 2 + 8 + 64;
function linesOf(signature) {
    return signature.toString('latin1').trimStart().split(/\r?\n/);
}
function ed25519Scheme(signature) {
    const [comment, , trusted] = linesOf(signature.subarray(0, 16384));
    if (!comment?.startsWith('untrusted comment:'))
        return undefined;
    return trusted?.startsWith(TRUSTED_COMMENT) ? 'minisign' : 'signify';
}
/** As minisign prints it. */
function keyId(data) {
    return Buffer.from(data.subarray(2, 10)).reverse().toString('hex').toUpperCase();
}
function publicKey(data) {
    const x = data.subarray(10).toString('base64url');
    return (0,external_node_crypto_.createPublicKey)({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
}
async function verifyEd25519(keys, file, signed) {
    const scheme = ed25519Scheme(file) ?? 'signify';
    const [, encoded = '', trusted = '', encodedGlobal = ''] = linesOf(file);
    const blob = Buffer.from(encoded, 'base64');
    const algorithm = blob.toString('latin1', 0, 2);
    // A prehashed signature without its trusted comment is a minisign file that was cut short.
    const isKnown = algorithm === 'Ed' || (algorithm === 'ED' && scheme === 'minisign');
    if (blob.length !== SIGNATURE_BYTES || !isKnown) {
        throw (0,signatures_scheme/* badSignature */.g)('The minisign or signify signature is damaged or cut short.');
    }
    const signer = keyId(blob);
    const candidates = keys.filter((key) => keyId(key) === signer).map(publicKey);
    if (candidates.length === 0)
        throw (0,signatures_scheme/* foreignKey */.mt)([signer]);
    const message = await signed(async (chunks) => {
        if (algorithm === 'Ed')
            return (0,hashing_chunks/* collect */.Fo)(chunks, limits/* UNHASHED_MESSAGE_LIMIT */.hF);
        const { digests } = await (0,hashing_chunks/* digestChunks */.Bz)(chunks, ['blake2b']);
        return Buffer.from(digests.blake2b ?? '', 'hex');
    });
    const signature = blob.subarray(10);
    const key = candidates.find((candidate) => (0,external_node_crypto_.verify)(null, message, candidate, signature));
    if (!key)
        throw (0,signatures_scheme/* contentChanged */.a7)(signer);
    if (scheme === 'minisign') {
        const comment = Buffer.from(trusted.slice(TRUSTED_COMMENT.length), 'latin1');
        const global = Buffer.from(encodedGlobal, 'base64');
        if (!(0,external_node_crypto_.verify)(null, Buffer.concat([signature, comment]), key, global)) {
            throw (0,signatures_scheme/* badSignature */.g)(`The trusted comment of the signature by ${signer} was changed.`);
        }
    }
    return { scheme, signer };
}

// EXTERNAL MODULE: ./src/signatures/key-material.ts
var key_material = __webpack_require__(9492);
;// CONCATENATED MODULE: ./src/signatures/keyring.ts




function loadOpenPgp() {
    return Promise.all(/* import() | openpgp */[__webpack_require__.e(74), __webpack_require__.e(932)]).then(__webpack_require__.bind(__webpack_require__, 1746));
}
/** The keys of `public-key`, and no others. */
class Keyring {
    openpgp;
    ed25519;
    constructor(openpgp, ed25519) {
        this.openpgp = openpgp;
        this.ed25519 = ed25519;
    }
    static async load(context, values) {
        const { openpgp, ed25519 } = await (0,key_material/* loadMaterial */.I)(context, values, 'public-key');
        const keys = openpgp.length > 0 ? await (await loadOpenPgp()).readKeyBlocks(openpgp, 'public-key') : [];
        if (keys.some((key) => key.isPrivate())) {
            throw new errors/* Failure */.HR({
                code: 'bad-key',
                message: 'public-key holds a private key.',
                hint: 'Verifying needs only the public one: gpg --armor --export <fingerprint>.'
            });
        }
        return new Keyring(keys, ed25519);
    }
    /** Throws a `Failure` unless one of the keys made a good signature. */
    async verify(signature, signed) {
        if (signature.length === 0)
            throw (0,signatures_scheme/* badSignature */.g)('The signature is empty.');
        if (ed25519Scheme(signature))
            return verifyEd25519(this.ed25519, signature, signed);
        return (await loadOpenPgp()).verifyOpenPgp(this.openpgp, signature, signed);
    }
}


/***/ })

};
