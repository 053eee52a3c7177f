export const id = 9081;
export const ids = [9081];
export const modules = {

/***/ 4185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadVerifier: () => (/* binding */ loadVerifier),
/* harmony export */   verifyBare: () => (/* binding */ verifyBare)
/* harmony export */ });
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70624);
/* harmony import */ var _attempts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14242);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31208);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62066);




function couldHaveMade(key, signature) {
    if (key.asymmetricKeyType === 'ec')
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .isEcdsa */ .NT)(signature);
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 512;
    return signature.length === Math.ceil(bits / 8);
}
function isUsual({ hash = 'sha256', padding }) {
    return hash === 'sha256' && padding === undefined;
}
async function verifyBare(keys, signature, signed) {
    if (keys.length === 0) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This is a bare signature whose key is not in public-key. A keyless .sig with its .pem has no signed time, which only signer can get from the log.', 'If it is keyless, set signer, and put its .pem or .cert beside it. If it was made with a key, give that in public-key.');
    }
    const attempts = keys
        .filter((key) => couldHaveMade(key, signature))
        .flatMap((key) => (0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .attemptsWith */ .bs)(key, _attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .HASHES */ .T$));
    if (attempts.length === 0) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('The signature is damaged, or by a kind of key that is not in public-key.');
    }
    // Each attempt hashes the whole file, so the unusual ones wait for a second read.
    for (const round of [attempts.filter(isUsual), attempts.filter((one) => !isUsual(one))]) {
        if (round.length === 0)
            continue;
        const key = await signed.read((chunks) => (0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .keyThatSigned */ .Dt)(round, signature, chunks));
        if (key)
            return { scheme: 'pem', signer: (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprint */ .R)(key) };
    }
    throw (0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .changedOrForeign */ .K$)();
}
function loadVerifier(blocks) {
    const keys = blocks.map(_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .readKey */ .Y);
    return { verify: (signature, signed) => verifyBare(keys, (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .signatureBytes */ .sJ)(signature), signed) };
}


/***/ }),

/***/ 66157:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   allegedSubjects: () => (/* binding */ allegedSubjects),
/* harmony export */   listOf: () => (/* binding */ listOf),
/* harmony export */   openAttestation: () => (/* binding */ openAttestation)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67137);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85294);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25043);
/** An attestation as a checksum file: its subjects are the entries. */




/** What a bundle says it covers. Nothing of this is verified. */
function allegedSubjects(bundle) {
    if (!(0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .isBundle */ .bn)(bundle))
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .damaged */ .qM)('one of its lines is no bundle');
    const envelope = (0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .envelopeOf */ .Ge)(bundle);
    if (envelope === undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
            code: 'not-a-checksum-file',
            message: 'This is a Sigstore signature over one file, not an attestation that lists files.',
            hint: 'Name the list that it signs, or check the file itself with ext.'
        });
    }
    const payload = Buffer.from((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(envelope, 'payload') ?? '', 'base64');
    return (0,_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .readStatement */ .cO)((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(envelope, 'payloadType'), payload).subjects;
}
/** One statement with the subjects of all the bundles, each once. */
function listOf(bundles) {
    const entries = new Set(bundles.flatMap(allegedSubjects).map(_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms));
    return Buffer.from(`{"_type":"${_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .STATEMENT_TYPE */ .zG}","subject":[${[...entries].join()}]}`);
}
function openAttestation(data) {
    if (!(0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsBundles */ .yJ)(data))
        return undefined;
    const bundles = (0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .bundlesIn */ .t_)(data);
    // Among sound subjects, a weak one fails only its own file.
    const subjects = bundles.flatMap(allegedSubjects);
    if (subjects[0] && subjects.every(_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .isWeak */ .FI))
        throw (0,_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .tooWeak */ .he)(subjects[0]);
    return { signed: listOf(bundles), firstLine: 1, signature: data, outside: [] };
}


/***/ }),

/***/ 67137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ge: () => (/* binding */ envelopeOf),
/* harmony export */   HX: () => (/* binding */ NO_SIGNED_TIME),
/* harmony export */   KX: () => (/* binding */ isLegacy),
/* harmony export */   Uc: () => (/* binding */ PAYLOAD_TYPE),
/* harmony export */   bn: () => (/* binding */ isBundle),
/* harmony export */   l6: () => (/* binding */ isFromPypi),
/* harmony export */   qM: () => (/* binding */ damaged),
/* harmony export */   t2: () => (/* binding */ isBareEnvelope),
/* harmony export */   t_: () => (/* binding */ bundlesIn),
/* harmony export */   yJ: () => (/* binding */ holdsBundles)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24379);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67876);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70624);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85294);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90010);






const PAYLOAD_TYPE = 'application/vnd.in-toto+json';
/** Of one envelope. Each costs a pass over the whole statement. */
const MOST_SIGNATURES = 32;
const NO_SIGNED_TIME = 'Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write.';
function damaged(why) {
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The Sigstore bundle is damaged: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(why, 200)}.`);
}
function isLegacy(json) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'base64Signature') !== undefined;
}
function isBareEnvelope(json) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'payloadType') !== undefined && (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'signatures') !== undefined;
}
/** The DSSE envelope of an attestation. Undefined for a signature over a file's own bytes. */
function envelopeOf(json) {
    if (isBareEnvelope(json))
        return json;
    if (!isLegacy(json))
        return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'dsseEnvelope');
    const inner = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(Buffer.from((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(json, 'base64Signature') ?? '', 'base64').toString());
    return isBareEnvelope(inner) ? inner : undefined;
}
function isFromPypi(json) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'verification_material') !== undefined;
}
/** PyPI's attestation (PEP 740) has the parts of a bundle under other names. */
function fromPypi(attestation) {
    if ((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(attestation, 'version') !== 1) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)('Of PyPI’s attestations (PEP 740), only version 1 can be read.');
    }
    const material = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(attestation, 'verification_material');
    return {
        ...attestation,
        mediaType: 'application/vnd.dev.sigstore.bundle.v0.3+json',
        verificationMaterial: {
            certificate: { rawBytes: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(material, 'certificate') },
            tlogEntries: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(material, 'transparency_entries')
        },
        dsseEnvelope: {
            payloadType: PAYLOAD_TYPE,
            payload: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(attestation, 'envelope', 'statement'),
            signatures: [{ sig: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(attestation, 'envelope', 'signature') }]
        }
    };
}
function unwrapped(document) {
    if (isFromPypi(document))
        return [fromPypi(document)];
    const signatures = isBareEnvelope(document) ? (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'signatures') : [];
    const inside = [
        ...(0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'attestations').map((item) => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(item, 'bundle')),
        // PyPI's provenance also names a publisher, but nobody signed that.
        ...(0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'attestation_bundles')
            .flatMap((group) => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(group, 'attestations'))
            .map(fromPypi),
        // An envelope may have several signatures, and a bundle only one.
        ...signatures
            .slice(0, MOST_SIGNATURES)
            .map((one) => ({ ...document, signatures: [one] }))
    ];
    return inside.length > 0 ? inside : [document];
}
/** One bundle, one a line, or those in an answer of npm's, PyPI's or GitHub's API. */
function bundlesIn(data) {
    if (data.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_LIMIT */ .OO.bytes)
        throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_LIMIT */ .OO);
    const documents = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJsonLines */ .Lx)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutWideEncoding */ .j)(data)));
    if (!documents)
        throw damaged('it is not JSON, or was cut short');
    return documents.flatMap(unwrapped);
}
function isBundle(json) {
    return ((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'verificationMaterial') !== undefined || isLegacy(json) || isBareEnvelope(json));
}
/** For a file that may as well be a list in JSON. Throws for a bundle that is cut short. */
function holdsBundles(data) {
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .mayHoldBundles */ .io)(data) && bundlesIn(data).some(isBundle);
}


/***/ }),

/***/ 85294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Dc: () => (/* binding */ member),
/* harmony export */   Lx: () => (/* binding */ parseJsonLines),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/** JSON that others wrote, in which any member may be absent or of any type. */
function member(value, ...path) {
    let found = value;
    for (const key of path) {
        if (typeof found !== 'object' || found === null || !Object.hasOwn(found, key))
            return undefined;
        found = found[key];
    }
    return found;
}
function textAt(value, ...path) {
    const found = member(value, ...path);
    return typeof found === 'string' ? found : undefined;
}
function listAt(value, ...path) {
    const found = member(value, ...path);
    return Array.isArray(found) ? found : [];
}
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** One document, or one a line. Undefined unless all of the text is JSON. */
function parseJsonLines(text) {
    const whole = parseJson(text.trim());
    if (whole !== undefined)
        return [whole];
    const documents = [];
    for (const [line] of text.matchAll(/\S[^\n]*/g)) {
        const document = parseJson(line);
        if (document === undefined)
            return undefined;
        documents.push(document);
    }
    return documents.length > 0 ? documents : undefined;
}


/***/ }),

/***/ 38768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadRoots: () => (/* binding */ loadRoots)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24379);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67876);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70813);
/* harmony import */ var _trusted_root_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10674);
/** The input `trusted-root`. */






async function loadRoots(tree, input, signal) {
    if (input === undefined)
        return (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_3__/* .builtInRoots */ .FE)();
    if (input === 'latest') {
        return (await Promise.all(/* import() | tuf */[__webpack_require__.e(3694), __webpack_require__.e(2180)]).then(__webpack_require__.bind(__webpack_require__, 2961))).latestRoots(signal);
    }
    const path = tree.pathOf(input);
    const kind = tree.source.kindAt(path);
    if (kind === undefined)
        throw (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_3__/* .unusable */ ._P)(`there is no file ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(input)}`);
    try {
        if (kind !== 'file')
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR((0,_sources_source_js__WEBPACK_IMPORTED_MODULE_5__/* .whyNotAFile */ .B)(kind));
        const data = await tree.source.read(path, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO);
        return (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_3__/* .readRoots */ .Mi)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutWideEncoding */ .j)(data)), 'file');
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error), code: 'bad-key', file: path });
    }
}


/***/ }),

/***/ 41795:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ SignedFile)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76156);
/* harmony import */ var _pem_attempts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14242);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70624);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25043);





const NIST_CURVES = ['prime256v1', 'secp384r1', 'secp521r1'];
const algorithmsIn = (digests) => Object.keys(digests);
class SignedFile {
    signed;
    alsoNeeded;
    known = {};
    /** `alsoNeeded` joins any read, which saves a second one. */
    constructor(signed, alsoNeeded = []) {
        this.signed = signed;
        this.alsoNeeded = alsoNeeded;
    }
    check(claim) {
        const { signer } = claim.by;
        return 'message' in claim
            ? this.checkMessage(claim.message, signer)
            : this.checkStatement(claim.statement, signer);
    }
    /** By digests alone, so it proves nothing. True where the claim has none. */
    async isMeantBy(claim) {
        if ('statement' in claim)
            return this.isAmong(claim.statement.subjects);
        const { stated } = claim.message;
        return !stated || (await this.digests([stated.algorithm]))[stated.algorithm] === stated.digest;
    }
    async digests(wanted) {
        if (wanted.every((algorithm) => this.known[algorithm]))
            return this.known;
        const { signed } = this;
        const all = this.allWith(wanted);
        this.learn(signed.digests
            ? await signed.digests(all)
            : (await signed.read((chunks) => (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_1__/* .digestChunks */ .Bz)(chunks, all))).digests);
        return this.known;
    }
    /** The hash over which the key signed this file, if it did. */
    async hashSigned(key, signature) {
        for (const hash of key.asymmetricKeyType === 'ed25519' ? ['sha512'] : _pem_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .HASHES */ .T$) {
            if (await this.isSigned(key, signature, hash))
                return hash;
        }
        return undefined;
    }
    allWith(wanted) {
        return [...new Set([...wanted, ...this.alsoNeeded, ...algorithmsIn(this.known)])];
    }
    /** What one read has proved holds for the next only if both saw the same bytes. */
    learn(digests) {
        if (algorithmsIn(this.known).some((name) => this.known[name] !== digests[name])) {
            const message = 'The file changed while it was read.';
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'changed-while-reading', message });
        }
        this.known = digests;
    }
    async isSigned(key, signature, hash) {
        const all = this.allWith([hash]);
        const signer = await this.signed.read((chunks) => {
            const passing = (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_1__/* .digesting */ .hZ)(chunks, all, ({ digests }) => this.learn(digests));
            return (0,_pem_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .keyThatSigned */ .Dt)((0,_pem_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .attemptsWith */ .bs)(key, [hash]), signature, passing);
        });
        return signer !== undefined;
    }
    /** Spares a file the second hash that Node's verifier would take. Undefined where it cannot. */
    async isDigestSigned(key, signature, hash) {
        const curve = key.asymmetricKeyDetails?.namedCurve ?? '';
        if (!this.signed.digests || !NIST_CURVES.includes(curve))
            return undefined;
        const [{ signsDigest }, digests] = await Promise.all([
            Promise.all(/* import() | curves */[__webpack_require__.e(3260), __webpack_require__.e(3871)]).then(__webpack_require__.bind(__webpack_require__, 65667)),
            this.digests([hash])
        ]);
        return signsDigest(key, signature, digests[hash]);
    }
    async checkMessage({ stated, signature, key }, signer) {
        if (!stated) {
            if (await this.hashSigned(key, signature))
                return;
            throw (0,_pem_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .changedOrForeign */ .K$)();
        }
        const { algorithm, digest } = stated;
        const mayFit = () => (this.known[algorithm] ?? digest) === digest;
        const isGood = mayFit() &&
            ((await this.isDigestSigned(key, signature, algorithm)) ??
                (await this.isSigned(key, signature, algorithm)));
        if (!mayFit())
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .contentChanged */ .a7)(signer);
        if (isGood)
            return;
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The bundle has this file's digest, but no good signature by ${signer} over it.`, key.asymmetricKeyType === 'ed25519'
            ? 'Ed25519ph, which cosign uses, cannot be read.'
            : undefined);
    }
    async checkStatement({ subjects }, signer) {
        if (!(await this.isAmong(subjects)))
            throw (0,_statement_js__WEBPACK_IMPORTED_MODULE_4__/* .ofOtherContent */ .PG)(signer, subjects);
    }
    async isAmong(subjects) {
        const stated = subjects.map(_statement_js__WEBPACK_IMPORTED_MODULE_4__/* .strongDigests */ .ri).filter((one) => algorithmsIn(one).length > 0);
        const actual = await this.digests([...new Set(stated.flatMap(algorithmsIn))]);
        const isThisFile = (digests) => algorithmsIn(digests).every((name) => digests[name] === actual[name]);
        return stated.some(isThisFile);
    }
}


/***/ }),

/***/ 52379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   areStale: () => (/* binding */ areStale)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _pem_keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31208);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79323);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67137);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85294);
/* harmony import */ var _signed_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41795);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25043);
/** Bundles that ship beside a file, although the run does not rest on them. */







/** Whose a key's signature over other bytes is, only its hint or its log entry can tell. */
function isKnownToBeTheirs(claim, bundle) {
    if ('statement' in claim)
        return !claim.statement.subjects.every(_statement_js__WEBPACK_IMPORTED_MODULE_5__/* .isWeak */ .FI);
    if (claim.by.identity)
        return true;
    const hint = Buffer.from((0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(bundle, 'verificationMaterial', 'publicKey', 'hint') ?? '', 'base64');
    return ((0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .listAt */ .gT)(bundle, 'verificationMaterial', 'tlogEntries').length > 0 ||
        (0,_pem_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .R)(claim.message.key) === `sha256:${hint.toString('hex')}`);
}
function ownClaims(bundle, trusted) {
    try {
        return (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .claimsOf */ .d)(bundle, trusted).filter((claim) => isKnownToBeTheirs(claim, bundle));
    }
    catch (error) {
        (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        return [];
    }
}
async function areStale(data, signed, keys, trust) {
    if (keys.length === 0 && trust.signers.length === 0)
        return false;
    const trusted = { ...trust, roots: await trust.roots(), keys: keys.map(_pem_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .readKey */ .Y) };
    const claims = (0,_forms_js__WEBPACK_IMPORTED_MODULE_3__/* .bundlesIn */ .t_)(data).flatMap((bundle) => ownClaims(bundle, trusted));
    const file = new _signed_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SignedFile */ .F(signed);
    for (const claim of claims)
        if (await file.isMeantBy(claim))
            return false;
    return claims.length > 0;
}


/***/ }),

/***/ 10674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FE: () => (/* binding */ builtInRoots),
/* harmony export */   Mi: () => (/* binding */ readRoots),
/* harmony export */   _P: () => (/* binding */ unusable),
/* harmony export */   bk: () => (/* binding */ ROOT_TARGET),
/* harmony export */   wC: () => (/* binding */ PUBLIC_MIRROR)
/* harmony export */ });
/* harmony import */ var _sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19654);
/* harmony import */ var _sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sigstore_verify__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54187);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24379);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85294);
/** The certificate authorities, logs and timestamp authorities that a bundle must lead back to. */





const PUBLIC_MIRROR = 'https://tuf-repo-cdn.sigstore.dev';
const ROOT_TARGET = 'trusted_root.json';
function unusable(why) {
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
    // The library would take such a key for one that has always been valid.
    if (periods.some((period) => Number.isNaN(period?.start?.getTime() ?? NaN))) {
        throw new Error('one of its keys has no validFor.start');
    }
    return (0,_sigstore_verify__WEBPACK_IMPORTED_MODULE_1__/* .toTrustMaterial */ .jO)(root);
}
function readRoots(text, origin) {
    const documents = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJsonLines */ .Lx)(text);
    if (!documents)
        throw unusable('it is not JSON');
    try {
        return { instances: documents.map(readInstance), origin };
    }
    catch (error) {
        throw unusable((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorMessage */ .gJ)(error));
    }
}
async function builtInRoots() {
    const seeds = await __webpack_require__.e(/* import() | sigstore-root */ 2954).then(__webpack_require__.t.bind(__webpack_require__, 8032, 19));
    const encoded = seeds.default[PUBLIC_MIRROR].targets[ROOT_TARGET];
    return readRoots(Buffer.from(encoded, 'base64').toString(), 'built-in');
}


/***/ }),

/***/ 38861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verifyBundles: () => (/* binding */ verifyBundles)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(76156);
// EXTERNAL MODULE: ./src/signatures/pem/keys.ts
var pem_keys = __webpack_require__(31208);
// EXTERNAL MODULE: ./src/signatures/pem/verify.ts
var verify = __webpack_require__(4185);
// EXTERNAL MODULE: ./src/signatures/scheme.ts
var scheme = __webpack_require__(70624);
// EXTERNAL MODULE: ./src/signatures/sigstore/as-list.ts
var as_list = __webpack_require__(66157);
// EXTERNAL MODULE: ./src/signatures/sigstore/claims.ts + 1 modules
var sigstore_claims = __webpack_require__(79323);
// EXTERNAL MODULE: ./src/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(67137);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/@sigstore/core/dist/index.js
var dist = __webpack_require__(83917);
// EXTERNAL MODULE: ./src/signatures/sigstore/authenticate.ts
var authenticate = __webpack_require__(61817);
// EXTERNAL MODULE: ./src/signatures/sigstore/json.ts
var json = __webpack_require__(85294);
;// CONCATENATED MODULE: ./src/signatures/sigstore/keyless-pair.ts
/** A keyless `.sig` and its certificate lack only the signed time, which the log still has. */






function readPair(data) {
    const [signature = '', ...rest] = data.toString('latin1').split('\n');
    return { signature: Buffer.from(signature, 'base64'), certificate: rest.join('\n') };
}
/** `pem` is laid out as the log stores it. */
function parse(text) {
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
/** A root does not say which of its logs are Rekor v1, but only those of v2 have Ed25519 keys. */
function logOf(certificate, roots) {
    const { notBefore, notAfter } = certificate;
    const log = (0,authenticate/* instancesOf */.sG)(certificate, roots)
        .flatMap(({ tlogs }) => tlogs)
        .find(({ publicKey, validFor: { start, end } }) => publicKey.asymmetricKeyType !== 'ed25519' && start <= notAfter && notBefore <= end);
    if (log)
        return log.baseURL;
    throw (0,scheme/* badSignature */.g)('A keyless .sig has no signed time, and the trusted root names no Rekor v1 log that could give it.', sigstore_forms/* NO_SIGNED_TIME */.HX);
}
/** The pair with each of the log's records, as legacy bundles that are yet to be verified. */
async function loggedBundles(pair, file, roots, searchLog) {
    const { certificate, key, pem } = parse(pair.certificate);
    const logUrl = logOf(certificate, roots);
    // What cannot pass anyway is not disclosed to the log.
    const algorithm = await file.hashSigned(key, pair.signature);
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
        throw (0,scheme/* badSignature */.g)('The transparency log has no entry for this keyless signature, so it has no signed time.', sigstore_forms/* NO_SIGNED_TIME */.HX);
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

// EXTERNAL MODULE: ./src/signatures/sigstore/layout.ts
var layout = __webpack_require__(90010);
// EXTERNAL MODULE: ./src/signatures/sigstore/signed-file.ts
var signed_file = __webpack_require__(41795);
// EXTERNAL MODULE: ./src/signatures/sigstore/statement.ts
var sigstore_statement = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/signatures/sigstore/verify.ts
/** Holds a file, or the list made from an attestation, to the bundles that are said to cover it. */















/** A fault of one bundle leaves room for the next. One in reading the file does not. */
function faultOfBundle(error) {
    const finding = (0,errors/* findingOf */.hD)(error);
    if (finding.code !== 'bad-signature')
        throw error;
    return finding;
}
async function verifyFile(bundles, file, trusted) {
    const good = [];
    // What a trusted signer's bundle says of the file tells more than a stranger's name.
    const misfits = [];
    const untrusted = [];
    for (const bundle of bundles) {
        let claims = [];
        try {
            claims = (0,sigstore_claims/* claimsOf */.d)(bundle, trusted);
        }
        catch (error) {
            untrusted.push(faultOfBundle(error));
        }
        for (const claim of claims) {
            try {
                await file.check(claim);
            }
            catch (error) {
                misfits.push(faultOfBundle(error));
                continue;
            }
            const { by } = claim;
            // A later bundle may have nothing to warn of, or the predicate that the run asks for.
            if (!by.warnings?.length && !trusted.onAttested)
                return by;
            good.push(by);
            if ('message' in claim)
                continue;
            const { predicateType } = claim.statement;
            trusted.onAttested?.(await file.digests(['sha256']), { by, predicateType });
        }
        await (0,promises_.setImmediate)();
    }
    const best = (0,scheme/* leastDoubtful */.NH)(good);
    if (best)
        return best;
    throw new errors/* Failure */.HR((misfits[0] ?? untrusted[0]));
}
/** Every entry must be a subject of a good bundle, so that none borrows its neighbour's signature. */
async function verifyList(bundles, trusted) {
    const good = [];
    const vouchers = new Map();
    const byDigest = new Map();
    const faults = new Map();
    for (const bundle of bundles) {
        try {
            for (const claim of (0,sigstore_claims/* claimsOf */.d)(bundle, trusted)) {
                if (!('statement' in claim))
                    continue;
                const { by, statement } = claim;
                good.push(by);
                for (const subject of statement.subjects) {
                    const entry = (0,sigstore_statement/* entryOf */.Ms)(subject);
                    const best = (0,scheme/* leastDoubtful */.NH)([vouchers.get(entry) ?? by, by]) ?? by;
                    vouchers.set(entry, best);
                    for (const [, digest] of (0,sigstore_statement/* knownDigests */.lg)(subject))
                        byDigest.set(digest.toLowerCase(), best);
                    const { predicateType } = statement;
                    trusted.onAttested?.((0,sigstore_statement/* strongDigests */.ri)(subject), { by, predicateType });
                }
            }
        }
        catch (error) {
            faults.set(bundle, faultOfBundle(error));
        }
        await (0,promises_.setImmediate)();
    }
    for (const [index, bundle] of bundles.entries()) {
        const stray = (0,as_list.allegedSubjects)(bundle).filter((subject) => !vouchers.has((0,sigstore_statement/* entryOf */.Ms)(subject)));
        if (stray.length === 0 && good.length > 0)
            continue;
        const fault = faults.get(bundle) ?? (0,scheme/* badSignature */.g)('Its subjects are not signed.').finding;
        if (bundles.length === 1)
            throw new errors/* Failure */.HR(fault);
        const which = `Bundle ${index + 1} of ${bundles.length}, for ${(0,message_parts/* shorten */.ml)((0,sigstore_statement/* nameOfSubject */.B2)(stray[0]))}`;
        throw new errors/* Failure */.HR({ ...fault, message: `${which}: ${fault.message}` });
    }
    const relied = [...new Set(vouchers.values())];
    const warnings = relied.flatMap((by) => by.warnings ?? []);
    return {
        ...(relied[0] ?? good[0]),
        warnings: [...new Map(warnings.map((one) => [one.message, one])).values()],
        ...(good.length > 1 && { byDigest })
    };
}
/** A key that the user gave needs no log, whatever certificate lies beside its signature. */
async function verifyPair(data, signed, trusted) {
    const { keys, roots, searchLog } = trusted;
    const pair = readPair(data);
    if (!searchLog)
        return (0,verify.verifyBare)(keys, pair.signature, signed);
    const byKey = await (0,verify.verifyBare)(keys, pair.signature, signed).catch(faultOfBundle);
    if ('signer' in byKey)
        return byKey;
    const file = new signed_file/* SignedFile */.F(signed);
    return verifyFile(await loggedBundles(pair, file, roots, searchLog), file, trusted);
}
async function verifyBundles(signature, signed, keys, trust) {
    const trusted = { ...trust, roots: await trust.roots(), keys: keys.map(pem_keys/* readKey */.Y) };
    if ((0,layout/* isKeylessPair */.xA)(signature))
        return verifyPair(signature, signed, trusted);
    const bundles = (0,sigstore_forms/* bundlesIn */.t_)(signature);
    if (signed.form !== 'embedded') {
        return verifyFile(bundles, new signed_file/* SignedFile */.F(signed, trust.onAttested && ['sha256']), trusted);
    }
    const text = await signed.read((chunks) => (0,hashing_chunks/* collect */.Fo)(chunks, limits/* KEY_LIMIT */.OO));
    // Another scheme's envelope may have a bundle where its own signature belongs.
    if (!text.equals((0,as_list.listOf)(bundles)))
        throw (0,scheme/* badSignature */.g)('The bundle does not cover this text.');
    return verifyList(bundles, trusted);
}


/***/ })

};
