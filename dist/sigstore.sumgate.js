export const id = 9081;
export const ids = [9081];
export const modules = {

/***/ 24709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.L1h),
/* harmony export */   Fo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.VXm),
/* harmony export */   QM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Y8)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 3522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadVerifier: () => (/* binding */ loadVerifier),
/* harmony export */   verifyBare: () => (/* binding */ verifyBare)
/* harmony export */ });
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81803);
/* harmony import */ var _attempts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25525);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6695);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87212);




/** Returns whether the signature has the form or the length that this key produces. */
function couldHaveMade(key, signature) {
    if (key.asymmetricKeyType === 'ec')
        return (0,_detect_js__WEBPACK_IMPORTED_MODULE_3__/* .isEcdsa */ .NT)(signature);
    // An Ed25519 key has no modulus, and its signatures have 512 bits.
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 512;
    return signature.length === Math.ceil(bits / 8);
}
function isUsual({ hash = 'sha256', padding }) {
    return hash === 'sha256' && padding === undefined;
}
/** Returns which of `keys` signed the content, or throws. */
async function verifyBare(keys, signature, signed) {
    if (keys.length === 0) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownKey */ .a)('This is a bare signature whose key is not in public-key. A keyless .sig with its .pem has no signed time, and sumgate gets that from the transparency log only when signer is given.', 'If it is keyless, set signer, and put its .pem or .cert beside it. If it was made with a key, give that in public-key.');
    }
    const attempts = keys
        .filter((key) => couldHaveMade(key, signature))
        .flatMap((key) => (0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .attemptsWith */ .bs)(key, _attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .HASHES */ .T$));
    if (attempts.length === 0) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownKey */ .a)('The signature is damaged, or by a kind of key that is not in public-key.');
    }
    // Each attempt hashes the whole file. Try SHA-256 with the default padding first, and read the
    // file again for the other attempts only if that fails.
    for (const round of [attempts.filter(isUsual), attempts.filter((one) => !isUsual(one))]) {
        if (round.length === 0)
            continue;
        const key = await signed.read((chunks) => (0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .findSigningKey */ .QL)(round, signature, chunks));
        if (key)
            return { scheme: 'pem', signer: (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprint */ .R)(key) };
    }
    throw (0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .changedOrWrongKey */ .OR)();
}
function loadVerifier(blocks) {
    const keys = blocks.map(_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .readKey */ .Y);
    return { verify: (signature, signed) => verifyBare(keys, (0,_detect_js__WEBPACK_IMPORTED_MODULE_3__/* .signatureBytes */ .sJ)(signature), signed) };
}


/***/ }),

/***/ 6737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RootLoader: () => (/* binding */ RootLoader)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(930);
/* harmony import */ var _detect_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93577);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37064);
/* harmony import */ var _authenticate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42963);
/* harmony import */ var _trusted_root_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83355);
/** Implements the input `trusted-root`, and finds a root where that input is not given. */







/** Returns the trusted root that the input names: the built-in one, `latest`, or a file. */
async function namedRoots(tree, input, signal) {
    if (input === undefined)
        return (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_6__/* .builtInRoots */ .FE)();
    if (input === 'latest') {
        return (await Promise.all(/* import() | tuf */[__webpack_require__.e(3694), __webpack_require__.e(2180)]).then(__webpack_require__.bind(__webpack_require__, 84594))).latestRoots(signal);
    }
    const path = tree.pathOf(input);
    const kind = tree.source.kindAt(path);
    if (kind === undefined)
        throw (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_6__/* .unusableRoot */ .Kh)(`there is no file ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(input)}`);
    try {
        if (kind !== 'file')
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR((0,_sources_source_js__WEBPACK_IMPORTED_MODULE_4__/* .whyNotAFile */ .B)(kind));
        const data = await tree.source.read(path, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO);
        return (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_6__/* .readRoots */ .Mi)((0,_detect_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)((0,_detect_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutWideEncoding */ .j)(data)), 'file');
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error), code: 'bad-key', file: path });
    }
}
/** Returns the built-in roots together with those from gh, or alone if gh gives none. */
async function withRootsFromGh(builtIn, context) {
    const { askGh } = await __webpack_require__.e(/* import() | gh */ 6942).then(__webpack_require__.bind(__webpack_require__, 2218));
    const answer = await askGh(context);
    if (!answer)
        return builtIn;
    if ('failure' in answer)
        return { ...builtIn, ghFailure: answer.failure };
    try {
        const { instances, origin } = (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_6__/* .readRoots */ .Mi)(answer.output, 'gh');
        return { instances: [...instances, ...builtIn.instances], origin };
    }
    catch (error) {
        (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx)(error);
        return {
            ...builtIn,
            ghFailure: 'What gh attestation trusted-root printed is not a trusted root.'
        };
    }
}
/** The trusted roots of one run. Each is loaded once, when a bundle first needs it. */
class RootLoader {
    tree;
    input;
    context;
    named;
    fromGh;
    constructor(tree, input, context) {
        this.tree = tree;
        this.input = input;
        this.context = context;
    }
    /**
     * Returns the roots to verify these bundles against. gh is asked only if the input is not given
     * and one of them claims to come from GitHub's own instance.
     */
    async rootsFor(bundles) {
        const { tree, input, context } = this;
        const roots = await (this.named ??= namedRoots(tree, input, context.signal));
        if (input !== undefined || !bundles.some(_authenticate_js__WEBPACK_IMPORTED_MODULE_5__/* .isFromGitHubInstance */ .lA))
            return roots;
        return (this.fromGh ??= withRootsFromGh(roots, context));
    }
}


/***/ }),

/***/ 24148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ SignedFile)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24709);
/* harmony import */ var _pem_attempts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25525);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81803);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83752);





const NIST_CURVES = ['prime256v1', 'secp384r1', 'secp521r1'];
const algorithmsIn = (digests) => Object.keys(digests);
class SignedFile {
    signed;
    alsoNeeded;
    known = {};
    /** The `alsoNeeded` digests are computed during any read, which saves a second read for them. */
    constructor(signed, alsoNeeded = []) {
        this.signed = signed;
        this.alsoNeeded = alsoNeeded;
    }
    /**
     * Returns whether the file has a digest that the claim states, or true for a signature that
     * states none. This verifies no signature, so it must never make a file pass.
     */
    async matchesClaimedDigest(claim) {
        if ('statement' in claim)
            return this.matchesAnySubject(claim.statement.subjects);
        const { stated } = claim.message;
        return !stated || (await this.digests([stated.algorithm]))[stated.algorithm] === stated.digest;
    }
    /**
     * Returns at least the `wanted` digests of the file, and reads it only if one is not known yet.
     */
    async digests(wanted) {
        if (wanted.every((algorithm) => this.known[algorithm]))
            return this.known;
        const { signed } = this;
        const all = this.algorithmsToHash(wanted);
        this.remember(signed.digests
            ? await signed.digests(all)
            : (await signed.read((chunks) => (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_1__/* .digestChunks */ .Bz)(chunks, all))).digests);
        return this.known;
    }
    /** Returns the hash algorithm with which `key` signed this file, or undefined if it did not. */
    async findSignedHash(key, signature) {
        for (const hash of key.asymmetricKeyType === 'ed25519' ? ['sha512'] : _pem_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .HASHES */ .T$) {
            if (await this.isSigned(key, signature, hash))
                return hash;
        }
        return undefined;
    }
    algorithmsToHash(wanted) {
        return [...new Set([...wanted, ...this.alsoNeeded, ...algorithmsIn(this.known)])];
    }
    /**
     * Stores the digests of a read, and throws if they differ from those of an earlier read.
     * Otherwise a signature could be checked against one content and a digest against another.
     */
    remember(digests) {
        if (algorithmsIn(this.known).some((name) => this.known[name] !== digests[name])) {
            const message = 'The file changed while it was read.';
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'changed-while-reading', message });
        }
        this.known = digests;
    }
    async isSigned(key, signature, hash) {
        const all = this.algorithmsToHash([hash]);
        const signer = await this.signed.read((chunks) => {
            const hashedChunks = (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_1__/* .passThroughAndDigest */ .QM)(chunks, all, ({ digests }) => this.remember(digests));
            return (0,_pem_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .findSigningKey */ .QL)((0,_pem_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .attemptsWith */ .bs)(key, [hash]), signature, hashedChunks);
        });
        return signer !== undefined;
    }
    /**
     * Returns whether `key` signed the file's digest, which avoids hashing the file again in Node's
     * verifier. Returns undefined if this shortcut does not apply to the key or the file.
     */
    async isDigestSigned(key, signature, hash) {
        const curve = key.asymmetricKeyDetails?.namedCurve ?? '';
        if (!this.signed.digests || !NIST_CURVES.includes(curve))
            return undefined;
        const [{ verifyDigest }, digests] = await Promise.all([
            Promise.all(/* import() | curves */[__webpack_require__.e(3260), __webpack_require__.e(3871)]).then(__webpack_require__.bind(__webpack_require__, 75883)),
            this.digests([hash])
        ]);
        return verifyDigest(key, signature, digests[hash]);
    }
    /** Throws unless the signature is good for this file. `signer` is only for messages. */
    async checkMessage({ stated, signature, key }, signer) {
        if (!stated) {
            if (await this.findSignedHash(key, signature))
                return;
            throw (0,_pem_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .changedOrWrongKey */ .OR)();
        }
        const { algorithm, digest } = stated;
        // True while the digest is unknown. Verifying computes it, so the second call is conclusive.
        const digestMayMatch = () => (this.known[algorithm] ?? digest) === digest;
        const isGood = digestMayMatch() &&
            ((await this.isDigestSigned(key, signature, algorithm)) ??
                (await this.isSigned(key, signature, algorithm)));
        if (!digestMayMatch())
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .contentChanged */ .a7)(signer);
        if (isGood)
            return;
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The bundle has this file's digest, but no good signature by ${signer} over it.`, key.asymmetricKeyType === 'ed25519'
            ? 'sumgate does not support Ed25519ph, which cosign uses for Ed25519 keys.'
            : undefined);
    }
    /** Throws unless this file is one of the statement's subjects. */
    async checkStatement({ subjects }, signer) {
        if (!(await this.matchesAnySubject(subjects)))
            throw (0,_statement_js__WEBPACK_IMPORTED_MODULE_4__/* .attestsOtherContent */ .Y6)(signer, subjects);
    }
    /**
     * Returns whether some subject has a strong digest, and all of its strong digests match the file.
     */
    async matchesAnySubject(subjects) {
        const stated = subjects.map(_statement_js__WEBPACK_IMPORTED_MODULE_4__/* .strongDigests */ .ri).filter((one) => algorithmsIn(one).length > 0);
        const actual = await this.digests([...new Set(stated.flatMap(algorithmsIn))]);
        const isThisFile = (digests) => algorithmsIn(digests).every((name) => digests[name] === actual[name]);
        return stated.some(isThisFile);
    }
}


/***/ }),

/***/ 13304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   areStale: () => (/* binding */ areStale)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _pem_keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6695);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74086);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40682);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24943);
/* harmony import */ var _signed_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24148);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83752);
/**
 * Detects stale bundles: those that a trusted signer made for other content than the file beside
 * them. This is for bundles that are published with a file, although the run does not rely on them.
 */







/**
 * Returns whether the claim is known to be by a trusted signer, and has a usable digest, even if it
 * does not fit the file. For a signature made with a key, only the bundle's key hint or its log
 * entry shows whose it is.
 */
function isAttributable(claim, bundle) {
    if ('statement' in claim)
        return !claim.statement.subjects.every(_statement_js__WEBPACK_IMPORTED_MODULE_5__/* .isWeak */ .FI);
    if (claim.isKeyless)
        return true;
    const hint = Buffer.from((0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(bundle, 'verificationMaterial', 'publicKey', 'hint') ?? '', 'base64');
    return ((0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .listAt */ .gT)(bundle, 'verificationMaterial', 'tlogEntries').length > 0 ||
        (0,_pem_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .R)(claim.message.key) === `sha256:${hint.toString('hex')}`);
}
function attributableClaims(bundle, loadedTrust) {
    try {
        return (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .claimsOf */ .ds)(bundle, loadedTrust).filter((claim) => isAttributable(claim, bundle));
    }
    catch (error) {
        (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx)(error);
        return [];
    }
}
/**
 * Returns whether `data` has claims by a trusted signer, and none of them is about this content.
 */
async function areStale(data, signed, keys, trust) {
    if (keys.length === 0 && trust.signers.length === 0)
        return false;
    const loadedTrust = { ...trust, roots: await trust.roots(), keys: keys.map(_pem_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .readKey */ .Y) };
    const claims = (0,_forms_js__WEBPACK_IMPORTED_MODULE_3__/* .bundlesIn */ .t_)(data).flatMap((bundle) => attributableClaims(bundle, loadedTrust));
    const file = new _signed_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SignedFile */ .F(signed);
    for (const claim of claims)
        if (await file.matchesClaimedDigest(claim))
            return false;
    return claims.length > 0;
}


/***/ }),

/***/ 83355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FE: () => (/* binding */ builtInRoots),
/* harmony export */   Kh: () => (/* binding */ unusableRoot),
/* harmony export */   Mi: () => (/* binding */ readRoots),
/* harmony export */   bk: () => (/* binding */ ROOT_TARGET),
/* harmony export */   wC: () => (/* binding */ PUBLIC_MIRROR)
/* harmony export */ });
/* harmony import */ var _sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19654);
/* harmony import */ var _sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sigstore_verify__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54187);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41155);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(930);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24943);
/**
 * Reads a trusted root: the certificate authorities, logs and timestamp authorities that bundles
 * are verified against.
 */





const PUBLIC_MIRROR = 'https://tuf-repo-cdn.sigstore.dev';
const ROOT_TARGET = 'trusted_root.json';
function unusableRoot(why) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR({
        code: 'bad-key',
        message: `trusted-root cannot be used: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(why, 200)}.`,
        hint: 'Give a trusted_root.json, what gh attestation trusted-root prints, or latest.'
    });
}
function readInstance(json) {
    if (!(0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(json, 'mediaType')?.startsWith('application/vnd.dev.sigstore.trustedroot')) {
        throw new Error('it does not have the mediaType of a trusted root');
    }
    const root = _sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0__.TrustedRoot.fromJSON(json);
    const { certificateAuthorities, timestampAuthorities, tlogs, ctlogs } = root;
    const periods = [
        ...[...certificateAuthorities, ...timestampAuthorities].map(({ validFor }) => validFor),
        ...[...tlogs, ...ctlogs].map(({ publicKey }) => publicKey?.validFor)
    ];
    if (periods.length === 0)
        throw new Error('it holds no authority and no log');
    // The library would treat a key without a start date as having always been valid.
    if (periods.some((period) => Number.isNaN(period?.start?.getTime() ?? NaN))) {
        throw new Error('one of its keys has no validFor.start');
    }
    return (0,_sigstore_verify__WEBPACK_IMPORTED_MODULE_1__/* .toTrustMaterial */ .jO)(root);
}
/** Returns the roots in `text`, which is one JSON document or one per line. */
function readRoots(text, origin) {
    const documents = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJsonLines */ .Lx)(text);
    if (!documents)
        throw unusableRoot('it is not JSON');
    try {
        return { instances: documents.map(readInstance), origin };
    }
    catch (error) {
        throw unusableRoot((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorMessage */ .gJ)(error));
    }
}
/** Returns the root of the public instance that ships with `@sigstore/tuf`. */
async function builtInRoots() {
    const seeds = await __webpack_require__.e(/* import() | sigstore-root */ 2954).then(__webpack_require__.t.bind(__webpack_require__, 8032, 19));
    const encoded = seeds.default[PUBLIC_MIRROR].targets[ROOT_TARGET];
    return readRoots(Buffer.from(encoded, 'base64').toString(), 'built-in');
}


/***/ }),

/***/ 59575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verifyBundles: () => (/* binding */ verifyBundles)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/hashing/chunks.ts
var hashing_chunks = __webpack_require__(24709);
// EXTERNAL MODULE: ./.cache/build/signatures/pem/keys.ts
var pem_keys = __webpack_require__(6695);
// EXTERNAL MODULE: ./.cache/build/signatures/pem/verify.ts
var verify = __webpack_require__(3522);
// EXTERNAL MODULE: ./.cache/build/signatures/scheme.ts
var scheme = __webpack_require__(81803);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/as-list.ts
var as_list = __webpack_require__(46170);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/claims.ts + 1 modules
var sigstore_claims = __webpack_require__(74086);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(40682);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/@sigstore/core/dist/index.js
var dist = __webpack_require__(83917);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/authenticate.ts + 1 modules
var authenticate = __webpack_require__(42963);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/json.ts
var json = __webpack_require__(24943);
;// CONCATENATED MODULE: ./.cache/build/signatures/sigstore/keyless-pair.ts
/**
 * Builds bundles from a keyless `.sig` and its certificate. The certificate is valid for only a few
 * minutes, so a signed time must prove when it was used. The pair has none, but the transparency
 * log does.
 */






/** Returns the two parts that `withCertificate` joined. */
function readPair(data) {
    const [signature = '', ...rest] = data.toString('latin1').split('\n');
    return { signature: Buffer.from(signature, 'base64'), certificate: rest.join('\n') };
}
/** Returns the parsed certificate. `pem` has the exact layout that the log stores. */
function parseCertificate(text) {
    try {
        const read = new external_node_crypto_.X509Certificate(text);
        return {
            certificate: dist.X509Certificate.parse(read.raw),
            key: read.publicKey,
            pem: read.toString()
        };
    }
    catch {
        throw (0,scheme/* badSignature */.g)('The certificate beside the signature is damaged.');
    }
}
/**
 * Returns the URL of the Rekor v1 log that was in use while the certificate was valid. A trusted
 * root does not give a log's version, but only v2 logs have Ed25519 keys.
 */
function logOf(certificate, roots) {
    const { notBefore, notAfter } = certificate;
    const log = (0,authenticate/* instancesOf */.sG)(certificate, roots)
        .flatMap(({ tlogs }) => tlogs)
        .find(({ publicKey, validFor: { start, end } }) => publicKey.asymmetricKeyType !== 'ed25519' && start <= notAfter && notBefore <= end);
    if (log)
        return log.baseURL;
    throw (0,scheme/* badSignature */.g)('A keyless .sig has no signed time, and the trusted root names no Rekor v1 log that could give it.', sigstore_forms/* ASK_FOR_BUNDLE_HINT */.Tf);
}
/**
 * Returns one legacy bundle for each of the log's records of the pair. They are not verified yet.
 */
async function loggedBundles(pair, file, roots, searchLog) {
    const { certificate, key, pem } = parseCertificate(pair.certificate);
    const logUrl = logOf(certificate, roots);
    // Check the signature first, so that the digest of a file that fails anyway is not sent to the
    // log.
    const algorithm = await file.findSignedHash(key, pair.signature);
    if (!algorithm) {
        throw (0,scheme/* badSignature */.g)('The signature does not match: the content was changed after signing, or the certificate beside it belongs to another signature.');
    }
    const base64Signature = pair.signature.toString('base64');
    const cert = Buffer.from(pem).toString('base64');
    const records = await searchLog(logUrl, {
        apiVersion: '0.0.1',
        kind: 'hashedrekord',
        spec: {
            data: { hash: { algorithm, value: (await file.digests([algorithm]))[algorithm] } },
            signature: { content: base64Signature, publicKey: { content: cert } }
        }
    });
    if (records.length === 0) {
        throw (0,scheme/* badSignature */.g)('The transparency log has no entry for this keyless signature, so it has no signed time.', sigstore_forms/* ASK_FOR_BUNDLE_HINT */.Tf);
    }
    return records.map((record) => ({
        base64Signature,
        cert,
        rekorBundle: {
            SignedEntryTimestamp: (0,json/* member */.Dc)(record, 'verification', 'signedEntryTimestamp'),
            Payload: record
        }
    }));
}

// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/detect.ts
var detect = __webpack_require__(30610);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/signed-file.ts
var signed_file = __webpack_require__(24148);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/statement.ts
var sigstore_statement = __webpack_require__(83752);
;// CONCATENATED MODULE: ./.cache/build/signatures/sigstore/verify.ts
/**
 * Verifies Sigstore bundles against a file, or against the list that was made from their subjects.
 */















/**
 * Returns the error if it concerns only one bundle, so that the next can be tried. Rethrows any
 * other error, such as a failure to read the file.
 */
function bundleFailure(error) {
    if (error instanceof errors/* Failure */.HR && error.finding.code === 'bad-signature')
        return error;
    throw error;
}
/** Returns who signed the file. One good bundle is enough. */
async function verifyFile(bundles, file, loadedTrust) {
    const good = [];
    // A trusted bundle that does not match the file is reported in preference to an untrusted one.
    const mismatches = [];
    const untrusted = [];
    for (const bundle of bundles) {
        let claims = [];
        try {
            claims = (0,sigstore_claims/* claimsOf */.ds)(bundle, loadedTrust);
        }
        catch (error) {
            untrusted.push(bundleFailure(error));
        }
        for (const claim of claims) {
            let by;
            try {
                by = await (0,sigstore_claims/* verifyClaim */.GS)(claim, file);
            }
            catch (error) {
                mismatches.push(bundleFailure(error));
                continue;
            }
            // Stop early unless a later bundle could be better: it may have no warnings, or the predicate
            // that `attestation` asks for.
            if (!by.warnings?.length && !loadedTrust.onAttested)
                return by;
            good.push(by);
            if ('message' in claim)
                continue;
            const { predicateType } = claim.statement;
            loadedTrust.onAttested?.(await file.digests(['sha256']), { by, predicateType });
        }
        await (0,promises_.setImmediate)();
    }
    const best = (0,scheme/* withFewestWarnings */.Es)(good);
    if (best)
        return best;
    throw (mismatches[0] ?? untrusted[0]);
}
/**
 * Returns who signed a list that was made from attestations. Every entry must be a subject of a
 * good bundle. Otherwise anyone could append a bundle of their own to a file that has a good one.
 */
async function verifyList(bundles, loadedTrust) {
    const good = [];
    const signatureByEntry = new Map();
    const byDigest = new Map();
    const failures = new Map();
    for (const bundle of bundles) {
        try {
            for (const claim of (0,sigstore_claims/* claimsOf */.ds)(bundle, loadedTrust)) {
                if (!('statement' in claim))
                    continue;
                const { by, statement } = claim;
                good.push(by);
                for (const subject of statement.subjects) {
                    const entry = (0,sigstore_statement/* entryOf */.Ms)(subject);
                    const best = (0,scheme/* withFewestWarnings */.Es)([signatureByEntry.get(entry) ?? by, by]) ?? by;
                    signatureByEntry.set(entry, best);
                    for (const [, digest] of (0,sigstore_statement/* knownDigests */.lg)(subject))
                        byDigest.set(digest.toLowerCase(), best);
                    const { predicateType } = statement;
                    loadedTrust.onAttested?.((0,sigstore_statement/* strongDigests */.ri)(subject), { by, predicateType });
                }
            }
        }
        catch (error) {
            failures.set(bundle, bundleFailure(error));
        }
        await (0,promises_.setImmediate)();
    }
    for (const [index, bundle] of bundles.entries()) {
        const unsignedSubjects = (0,as_list.unverifiedSubjects)(bundle).filter((subject) => !signatureByEntry.has((0,sigstore_statement/* entryOf */.Ms)(subject)));
        if (unsignedSubjects.length === 0 && good.length > 0)
            continue;
        const failure = failures.get(bundle) ?? (0,scheme/* badSignature */.g)('Its subjects are not signed.');
        if (bundles.length === 1)
            throw failure;
        const which = `Bundle ${index + 1} of ${bundles.length}, for ${(0,message_parts/* shorten */.ml)((0,sigstore_statement/* nameOfSubject */.B2)(unsignedSubjects[0]))}`;
        const finding = { ...failure.finding, message: `${which}: ${failure.message}` };
        throw failure instanceof scheme/* UnknownKey */.mE ? new scheme/* UnknownKey */.mE(finding) : new errors/* Failure */.HR(finding);
    }
    const usedSignatures = [...new Set(signatureByEntry.values())];
    const warnings = usedSignatures.flatMap((by) => by.warnings ?? []);
    return {
        ...(usedSignatures[0] ?? good[0]),
        warnings: [...new Map(warnings.map((one) => [one.message, one])).values()],
        ...(good.length > 1 && { byDigest })
    };
}
/**
 * Returns who signed, for a `.sig` that was joined with a certificate. The user's keys are tried
 * first, because a signature by one of them needs no request to the log.
 */
async function verifyPair(data, signed, loadedTrust) {
    const { keys, roots, searchLog } = loadedTrust;
    const pair = readPair(data);
    if (!searchLog)
        return (0,verify.verifyBare)(keys, pair.signature, signed);
    const byKey = await (0,verify.verifyBare)(keys, pair.signature, signed).catch(bundleFailure);
    if (!(byKey instanceof errors/* Failure */.HR))
        return byKey;
    const file = new signed_file/* SignedFile */.F(signed);
    return verifyFile(await loggedBundles(pair, file, roots, searchLog), file, loadedTrust);
}
/** Returns who signed the content, or throws. `signature` holds bundles or a keyless pair. */
async function verifyBundles(signature, signed, keys, trust) {
    const isPair = (0,detect/* isKeylessPair */.xA)(signature);
    const bundles = isPair ? [] : (0,sigstore_forms/* bundlesIn */.t_)(signature);
    // Without a signer, no certificate is accepted, so GitHub's root is not worth fetching.
    const roots = await trust.roots(trust.signers.length > 0 ? bundles : []);
    const loadedTrust = { ...trust, roots, keys: keys.map(pem_keys/* readKey */.Y) };
    if (isPair)
        return verifyPair(signature, signed, loadedTrust);
    if (signed.form !== 'embedded') {
        return verifyFile(bundles, new signed_file/* SignedFile */.F(signed, trust.onAttested && ['sha256']), loadedTrust);
    }
    const text = await signed.read((chunks) => (0,hashing_chunks/* collect */.Fo)(chunks, limits/* KEY_LIMIT */.OO));
    // The text must be the list made from these bundles. Otherwise a good bundle could be put in the
    // place of the signature in another scheme's envelope, around any text.
    if (!text.equals((0,as_list.listOf)(bundles)))
        throw (0,scheme/* badSignature */.g)('The bundle does not cover this text.');
    return verifyList(bundles, loadedTrust);
}


/***/ }),

/***/ 37064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Pm9)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
