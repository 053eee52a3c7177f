export const id = 8354;
export const ids = [8354];
export const modules = {

/***/ 70681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadTrust: () => (/* binding */ loadTrust)
});

// EXTERNAL MODULE: ./src/core/suffixes.ts
var suffixes = __webpack_require__(81906);
// EXTERNAL MODULE: ./src/options/signer.ts
var options_signer = __webpack_require__(90438);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/signatures/pem/layout.ts
var layout = __webpack_require__(62066);
// EXTERNAL MODULE: ./src/signatures/pem/scheme.ts
var pem_scheme = __webpack_require__(25903);
;// CONCATENATED MODULE: ./src/signatures/certificate.ts
/** A keyless `.sig` has its certificate in a file of its own. From here on the two are one text. */





/** The first one, which in a chain is the signer's. */
function certificateIn(data) {
    const [first] = pem_scheme/* pem */.p.findKeys(data);
    return first?.includes('-----BEGIN CERTIFICATE-----') ? first : undefined;
}
async function withCertificate(signature, tree, path, isNeeded) {
    const stem = path.replace(/\.[^./]+$/, '');
    const names = suffixes/* CERTIFICATE_SUFFIXES */.Ud.map((suffix) => stem + suffix);
    for (const name of names) {
        await tree.source.unlisted?.discover([name], { limit: limits/* KEY_LIMIT */.OO, isGuess: true });
        const found = tree.exact(name);
        const certificate = found?.kind === 'file' && certificateIn(await tree.source.read(found.path, limits/* KEY_LIMIT */.OO));
        if (!certificate)
            continue;
        const line = `${(0,layout/* signatureBytes */.sJ)(signature).toString('base64')}\n`;
        return Buffer.concat([Buffer.from(line), certificate]);
    }
    const refused = names.map((name) => tree.source.unlisted?.unanswered(name)).find(Boolean);
    if (refused && isNeeded)
        throw new errors/* Failure */.HR(refused.finding);
    return signature;
}

// EXTERNAL MODULE: ./src/signatures/key-material.ts
var key_material = __webpack_require__(69492);
// EXTERNAL MODULE: ./src/signatures/minisign/scheme.ts
var scheme = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/signatures/openpgp/layout.ts
var openpgp_layout = __webpack_require__(73997);
// EXTERNAL MODULE: ./src/signatures/openpgp/scheme.ts
var openpgp_scheme = __webpack_require__(52872);
// EXTERNAL MODULE: ./src/signatures/scheme.ts
var signatures_scheme = __webpack_require__(70624);
// EXTERNAL MODULE: ./src/signatures/schemes.ts + 1 modules
var schemes = __webpack_require__(81148);
// EXTERNAL MODULE: ./src/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(67137);
;// CONCATENATED MODULE: ./src/signatures/keyring.ts











/** The keys of `public-key` and the identities of `signer`, and no others. */
class Keyring {
    verifiers;
    /** The inputs that ask for a signature, for messages. */
    inputs;
    /** Of the signatures that count beside a file, the likeliest first. */
    suffixes;
    isRequired;
    trust;
    ifByKey;
    constructor(verifiers, { trust, isRequired, ifByKey }) {
        this.verifiers = verifiers;
        const hasSigners = trust.signers.length > 0;
        this.inputs = [...(verifiers.size > 0 ? ['public-key'] : []), ...(hasSigners ? ['signer'] : [])];
        const likeliest = [
            ...(hasSigners ? suffixes/* BUNDLE_SUFFIXES */.jS : []),
            ...(verifiers.has(openpgp_scheme/* openpgp */.I) ? ['.asc'] : []),
            ...(verifiers.has(scheme/* minisign */.$) ? ['.minisig'] : []),
            '.sig'
        ];
        this.suffixes = [...new Set([...likeliest, ...suffixes/* SIGNATURE_SUFFIXES */.tX, ...suffixes/* BUNDLE_SUFFIXES */.jS])];
        this.isRequired = isRequired;
        this.trust = trust;
        this.ifByKey = ifByKey;
    }
    static async load(tree, values, demand) {
        const verifiers = new Map();
        const { keys, files } = await (0,key_material/* loadMaterial */.I)(tree, values, 'public-key');
        for (const [scheme, own] of keys) {
            verifiers.set(scheme, await scheme.load(own, demand.trust, files));
        }
        if (values.length > 0 && verifiers.size === 0) {
            throw new errors/* Failure */.HR({ code: 'bad-key', message: 'public-key holds no key, only white space.' });
        }
        const keyring = new Keyring(verifiers, demand);
        const [why] = keyring.warnings;
        const hasNoKey = [...verifiers.values()].every(({ isEmpty }) => isEmpty);
        if (why && hasNoKey && demand.trust.signers.length === 0) {
            throw new errors/* Failure */.HR({ ...why, code: 'bad-key' });
        }
        return keyring;
    }
    /** `main.js.bundle` or `server.pem` is a file like any other, unless the run could require it. */
    get companions() {
        const takesBundles = this.isRequired && (this.trust.signers.length > 0 || this.verifiers.has(pem_scheme/* pem */.p));
        if (!takesBundles)
            return this.suffixes.filter((suffix) => suffix !== '.bundle');
        const certificates = this.trust.searchLog ? suffixes/* CERTIFICATE_SUFFIXES */.Ud : [];
        return [...this.suffixes, ...suffixes/* PYPI_SUFFIXES */.d5, ...certificates];
    }
    get warnings() {
        return [...this.verifiers.values()].flatMap(({ warnings = [] }) => warnings);
    }
    /** Whether a file that was taken for a list or a sidecar is a Sigstore bundle. */
    isBundle(data) {
        return (0,sigstore_forms/* holdsBundles */.yJ)(data);
    }
    /** Adds the certificate beside a bare signature, where the run could verify the two. */
    async completed(signature, tree, path) {
        const isBare = schemes/* SCHEMES */.d.find((one) => one.recognises(signature, true)) === pem_scheme/* pem */.p;
        return isBare && this.trust.searchLog
            ? withCertificate(signature, tree, path, !this.verifiers.has(pem_scheme/* pem */.p))
            : signature;
    }
    /**
     * Whether a trusted signer is known to have made this signature over other bytes. A bare
     * signature does not say whose it is, and a signed copy is of its own text.
     */
    async isStale(signature, signed) {
        const scheme = this.schemeOf(signature);
        if (scheme === pem_scheme/* pem */.p || (0,openpgp_layout/* mayHoldText */.kH)(signature))
            return false;
        try {
            const verifier = await this.verifierOf(scheme);
            if (verifier.isStale)
                return await verifier.isStale(signature, signed);
            await verifier.verify(signature, signed);
            return false;
        }
        catch (error) {
            (0,errors/* findingOf */.hD)(error);
            return error instanceof signatures_scheme/* ContentChanged */.Op;
        }
    }
    async verify(signature, signed) {
        if (signature.length === 0)
            throw (0,signatures_scheme/* badSignature */.g)('The signature is empty.');
        const { ifByKey } = this;
        const good = await (await this.verifierOf(this.schemeOf(signature))).verify(signature, signed);
        if (!ifByKey || good.identity)
            return good;
        return { ...good, warnings: [...(good.warnings ?? []), ifByKey] };
    }
    schemeOf(signature) {
        return schemes/* SCHEMES */.d.find((one) => one.recognises(signature, this.verifiers.has(one)));
    }
    /** Without a key of its kind, a scheme can still say whose signature this is. */
    async verifierOf(scheme) {
        return this.verifiers.get(scheme) ?? scheme.load([], this.trust);
    }
}

;// CONCATENATED MODULE: ./src/signatures/sigstore/attested-content.ts
/** Good attestations, by the digests of what they cover. */
class AttestedContent {
    byDigest = new Map();
    add(digests, attested) {
        for (const key of keysOf(digests)) {
            const others = this.byDigest.get(key);
            if (others)
                others.push(attested);
            else
                this.byDigest.set(key, [attested]);
        }
    }
    of(digests) {
        return keysOf(digests).flatMap((key) => this.byDigest.get(key) ?? []);
    }
}
/** A list may have had a file hashed with MD5 as well, which identifies no content. */
function keysOf(digests) {
    return Object.entries(digests).flatMap(([name, hex]) => (hex.length < 64 ? [] : `${name}:${hex}`));
}

// EXTERNAL MODULE: ./src/core/rows.ts
var rows = __webpack_require__(67786);
;// CONCATENATED MODULE: ./src/modes/verify/attester.ts
/** Adds the check that `attestation` asks for to the rows of files that were read. */


const NOT_READ = {
    code: 'unsigned',
    message: 'The file was not read, so no attestation of it could be found.'
};
class Attester {
    finder;
    findings;
    warned = new Set();
    lastRow;
    constructor(finder, findings) {
        this.finder = finder;
        this.findings = findings;
    }
    /**
     * For a file that exists. Its row then has a good attestation, or has failed. Calls may overlap,
     * and then warn in the order in which they began.
     */
    async complete(row) {
        const { digests, path } = row;
        const { sha256 } = digests;
        if (row.status === 'failed' && (!sha256 || this.finder.isExplained(row)))
            return row;
        const finding = sha256
            ? this.finder.find({ ...digests, sha256 }, path).catch(errors/* findingOf */.hD)
            : NOT_READ;
        const turn = Promise.all([finding, this.lastRow]).then(([found]) => this.rowWith(row, found));
        this.lastRow = turn.catch(() => undefined);
        return turn;
    }
    close() {
        this.finder.close?.();
    }
    rowWith(row, found) {
        const check = 'signer' in found ? (0,rows/* passed */.bF)('attestation') : (0,rows/* failed */.gz)('attestation', found);
        const { status, checks } = (0,rows/* rowOf */.OB)(row.path, [...row.checks, check]);
        if (!('signer' in found))
            return { ...row, status, checks };
        const { signer, identity, warnings = [] } = found;
        for (const warning of warnings) {
            if (!this.warned.has(warning.message))
                this.findings.warn(warning);
            this.warned.add(warning.message);
        }
        const attestation = identity && { attestation: identity };
        return { ...row, signer: row.signer ?? signer, ...attestation, status, checks };
    }
}

;// CONCATENATED MODULE: ./src/modes/verify/trust.ts





function rootsOf({ localTree, settings, signal }) {
    let roots;
    return () => (roots ??= Promise.all(/* import() | sigstore */[__webpack_require__.e(1168), __webpack_require__.e(9323), __webpack_require__.e(9081)]).then(__webpack_require__.bind(__webpack_require__, 38768)).then(({ loadRoots }) => loadRoots(localTree, settings.trustedRoot, signal)));
}
function logSearchOf({ signal }) {
    let rekor;
    return async (logUrl, entry) => {
        rekor ??= Promise.all(/* import() | rekor */[__webpack_require__.e(3701), __webpack_require__.e(7744), __webpack_require__.e(9672)]).then(__webpack_require__.bind(__webpack_require__, 56677)).then((loaded) => new loaded.Rekor(signal));
        return (await rekor).search(logUrl, entry);
    };
}
function policyOf(settings) {
    const { issuer, builder, commit, allowSelfHosted, attestation, repository } = settings;
    const caller = attestation && repository;
    return {
        signers: (0,options_signer/* signersOf */.Re)(settings),
        issuer,
        builders: builder,
        commit,
        allowSelfHosted,
        caller
    };
}
/** Beside signers that name their own repositories, it is neither asked nor held to anything. */
function idleRepository({ repository, release, signer }) {
    if (repository === undefined || release !== undefined || !signer)
        return undefined;
    const isUsed = signer.some((rule) => 'subject' in rule ||
        (rule.repository.endsWith('/*') && (0,options_signer/* fitsRepository */.LR)(rule.repository, repository)));
    const isRepeated = signer.every((rule) => 'repository' in rule && (0,options_signer/* fitsRepository */.LR)(repository, rule.repository));
    if (isUsed || isRepeated)
        return undefined;
    return {
        code: 'broad-signer',
        message: `repository has no effect: signer decides whose attestations count, and they need not be from ${repository}.`,
        hint: 'Leave repository out, or name it in signer. A workflow that it called goes in builder.'
    };
}
function uncheckedByKey(settings) {
    const inputs = (0,options_signer/* narrowingInputs */.Pu)(settings);
    if (inputs.length === 0 || settings.attestation)
        return undefined;
    return {
        code: 'broad-signer',
        message: `Signed with a key, which says nothing of a run, so this was not checked: ${inputs.join(', ')}.`,
        hint: 'Leave public-key out to require a signature by signer.'
    };
}
/** The file differs from what its signer says. Asking GitHub would only go online to say so again. */
function contradictsItsSigner({ signer, checks }) {
    return checks.some(({ code }) => code === 'bad-signature' || (code === 'mismatch' && signer));
}
async function loadAttester({ settings, signal, findings }, predicate, trust, atHand) {
    const { Attestations } = await Promise.all(/* import() | attestations */[__webpack_require__.e(3701), __webpack_require__.e(1168), __webpack_require__.e(7744), __webpack_require__.e(9323), __webpack_require__.e(3882)]).then(__webpack_require__.bind(__webpack_require__, 42419));
    const wanted = { predicate, sources: (0,options_signer/* attestationSources */.DJ)(settings), token: settings.token, atHand };
    const trusted = { ...trust, roots: await trust.roots(), keys: [] };
    const attestations = new Attestations(wanted, trusted, signal);
    const idle = idleRepository(settings);
    if (idle)
        findings.warn(idle);
    return new Attester({
        find: (digests) => attestations.find(digests),
        isExplained: contradictsItsSigner,
        close: () => attestations.close()
    }, findings);
}
async function trustInRelease(run) {
    const { readAttestedRelease } = await Promise.all(/* import() | attestations */[__webpack_require__.e(3701), __webpack_require__.e(1168), __webpack_require__.e(7744), __webpack_require__.e(9323), __webpack_require__.e(3882)]).then(__webpack_require__.bind(__webpack_require__, 1771));
    const { list, finder } = await readAttestedRelease(run, await rootsOf(run)());
    return { lists: [list], listsEveryFile: true, attester: new Attester(finder, run.findings) };
}
async function loadTrust(run) {
    const { settings } = run;
    const { publicKey, signer, attestation, trustedRoot, signature, ext } = settings;
    if (attestation === 'release')
        return trustInRelease(run);
    const atHand = new AttestedContent();
    const takesKeys = (0,options_signer/* keysMayAttest */.LS)(settings);
    const onAttested = (digests, attested) => {
        if (attested.by.identity ?? takesKeys)
            atHand.add(digests, attested);
    };
    const trust = {
        ...policyOf(settings),
        roots: rootsOf(run),
        ...(attestation && { onAttested }),
        ...(signer && { searchLog: logSearchOf(run) })
    };
    // A root that cannot be used is an error even where no bundle turns up.
    if (trustedRoot !== undefined)
        await trust.roots();
    const keyring = await Keyring.load(run.localTree, publicKey ?? [], {
        // The signer that `attestation` implies is no alternative to a key that the user gave.
        trust: publicKey && !signer ? { ...trust, signers: [] } : trust,
        isRequired: !attestation || !!publicKey || signature !== undefined || (0,suffixes/* isSignatureSuffix */.AZ)(ext),
        ifByKey: uncheckedByKey(settings)
    });
    for (const warning of keyring.warnings)
        run.findings.warn(warning);
    if (attestation === undefined)
        return { keyring };
    return { keyring, attester: await loadAttester(run, attestation, trust, atHand) };
}


/***/ }),

/***/ 46617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verifyEd25519: () => (/* binding */ verifyEd25519)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24379);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76156);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70624);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61394);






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


/***/ }),

/***/ 14242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ keyThatSigned),
/* harmony export */   K$: () => (/* binding */ changedOrForeign),
/* harmony export */   T$: () => (/* binding */ HASHES),
/* harmony export */   bs: () => (/* binding */ attemptsWith),
/* harmony export */   s3: () => (/* binding */ isSignedBy)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76156);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70624);
/** Verifies a signature that does not say how it was made, in one read and in flat memory. */




const ED25519_LIMIT = { ..._core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .UNHASHED_MESSAGE_LIMIT */ .hF, of: 'a file under an Ed25519 signature' };
const HASHES = ['sha256', 'sha384', 'sha512'];
function attemptsWith(key, hashes) {
    if (key.asymmetricKeyType === 'ed25519')
        return [{ key }];
    const paddings = key.asymmetricKeyType === 'rsa' ? [undefined, node_crypto__WEBPACK_IMPORTED_MODULE_0__.constants.RSA_PKCS1_PSS_PADDING] : [undefined];
    return hashes.flatMap((hash) => paddings.map((padding) => ({ key, hash, padding })));
}
function holds(check) {
    try {
        return check();
    }
    catch {
        // OpenSSL throws for some signatures that are merely wrong.
        return false;
    }
}
function isSignedBy(key, signature, message) {
    return attemptsWith(key, HASHES).some(({ hash, padding }) => holds(() => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(hash, message, { key, padding }, signature)));
}
/** The key that made the signature, if one did. */
async function keyThatSigned(attempts, signature, chunks) {
    const streams = attempts.map(({ hash }) => (hash ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createVerify)(hash) : undefined));
    async function* fed() {
        for await (const chunk of chunks) {
            for (const stream of streams)
                stream?.update(chunk);
            if (streams.includes(undefined))
                yield chunk;
        }
    }
    const message = await (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(fed(), ED25519_LIMIT);
    return attempts.find(({ key, padding }, index) => holds(() => streams[index]?.verify({ key, padding }, signature) ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(null, message, key, signature)))?.key;
}
/** A bare signature names neither its key nor a digest, so the two cannot be told apart. */
function changedOrForeign() {
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('The signature does not match: the content was changed after signing, or another key signed it.', 'Signatures over SHA-256, SHA-384 and SHA-512 count, and pure Ed25519. Ed25519ph cannot be read.');
}


/***/ }),

/***/ 31208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ fingerprint),
/* harmony export */   Y: () => (/* binding */ readKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);


const LEAST_RSA_BITS = 2048;
const SOUND_CURVE = /^(?:prime256v1|secp(?:256k1|384r1|521r1)|brainpoolP(?:256|320|384|512)r1)$/;
function badKey(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-key', message, ...(hint && { hint }) });
}
function weakness({ asymmetricKeyType: type, asymmetricKeyDetails }) {
    const { modulusLength = 0, namedCurve = 'an unnamed curve' } = asymmetricKeyDetails ?? {};
    if (type === 'ed25519')
        return undefined;
    if (type === 'ec')
        return SOUND_CURVE.test(namedCurve) ? undefined : `ECDSA on ${namedCurve}`;
    if (type !== 'rsa' && type !== 'rsa-pss')
        return `of the type ${type}`;
    return modulusLength < LEAST_RSA_BITS ? `RSA of ${modulusLength} bits` : undefined;
}
function readKey(block) {
    if (block.includes('PRIVATE KEY-----')) {
        throw badKey('public-key holds a private key.', 'Verifying needs only the public one: cosign public-key, or openssl pkey -pubout.');
    }
    if (block.includes('CERTIFICATE-----')) {
        throw badKey('public-key holds a certificate, not a key. That of a keyless .sig has no signed time, and proves nothing by itself.', 'For a keyless .sig, leave the .pem beside it and set signer. For a certificate that you trust, give what openssl x509 -pubkey prints.');
    }
    let key;
    try {
        key = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPublicKey)(block);
    }
    catch {
        throw badKey('A PEM key in public-key is damaged.');
    }
    const what = weakness(key);
    if (!what)
        return key;
    throw badKey(`A PEM key in public-key is ${what}.`, `Use ECDSA of 256 bits or more, RSA of ${LEAST_RSA_BITS} bits or more, or Ed25519.`);
}
/** What `openssl pkey -pubin -outform der | sha256sum` prints. */
function fingerprint(key) {
    const der = key.export({ type: 'spki', format: 'der' });
    return `sha256:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(der).digest('hex')}`;
}


/***/ }),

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

/***/ 70624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NH: () => (/* binding */ leastDoubtful),
/* harmony export */   Op: () => (/* binding */ ContentChanged),
/* harmony export */   ZK: () => (/* binding */ inMemory),
/* harmony export */   a7: () => (/* binding */ contentChanged),
/* harmony export */   g: () => (/* binding */ badSignature),
/* harmony export */   mt: () => (/* binding */ foreignKey)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);

function inMemory(data, name) {
    async function* chunks() {
        yield data;
    }
    return { name, read: (consume) => consume(chunks()) };
}
/** The one that leaves the least to warn of, so that their order decides nothing. */
function leastDoubtful(good) {
    return good.toSorted((a, b) => (a.warnings?.length ?? 0) - (b.warnings?.length ?? 0))[0];
}
function badSignature(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-signature', message, ...(hint && { hint }) });
}
function foreignKey(signers) {
    return badSignature(`Signed by a key that is not in public-key: ${signers.join(', ')}.`, 'If the publisher has changed keys, confirm the new one through another channel first.');
}
/** The signer is trusted, but did not sign these bytes. */
class ContentChanged extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
function contentChanged(signer) {
    const message = `The signature by ${signer} does not match: the content was changed after signing.`;
    return new ContentChanged({ code: 'bad-signature', message });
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

/***/ 25043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ nameOfSubject),
/* harmony export */   FI: () => (/* binding */ isWeak),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   PG: () => (/* binding */ ofOtherContent),
/* harmony export */   cO: () => (/* binding */ readStatement),
/* harmony export */   he: () => (/* binding */ tooWeak),
/* harmony export */   lg: () => (/* binding */ knownDigests),
/* harmony export */   ri: () => (/* binding */ strongDigests),
/* harmony export */   zG: () => (/* binding */ STATEMENT_TYPE)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24379);
/* harmony import */ var _formats_lacking_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98679);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70624);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67137);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85294);
/** What an attestation says: an in-toto statement about some files. */






const STATEMENT_TYPE = 'https://in-toto.io/Statement/v1';
const STATEMENT_TYPES = [STATEMENT_TYPE, 'https://in-toto.io/Statement/v0.1'];
function readStatement(payloadType, payload) {
    const statement = payloadType === _forms_js__WEBPACK_IMPORTED_MODULE_3__/* .PAYLOAD_TYPE */ .Uc ? (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(payload.toString()) : undefined;
    const predicateType = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(statement, 'predicateType');
    if (!STATEMENT_TYPES.includes((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(statement, '_type') ?? '') || !predicateType) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)('The attestation holds no in-toto statement, so it vouches for no file.');
    }
    return {
        predicateType,
        predicate: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(statement, 'predicate'),
        subjects: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(statement, 'subject')
    };
}
function statedDigests(subject) {
    return Object.entries((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(subject, 'digest') ?? {}).filter((stated) => typeof stated[1] === 'string');
}
function isStrong(algorithm) {
    return _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].digits >= _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY.sha256.digits;
}
/** SHA-256 or better. A subject may have weaker or unknown ones too, which prove nothing. */
function strongDigests(subject) {
    const digests = {};
    for (const [label, digest] of statedDigests(subject)) {
        const algorithm = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label);
        const isWhole = algorithm && isStrong(algorithm) && digest.length === _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].digits;
        if (isWhole && /^[0-9a-f]+$/i.test(digest))
            digests[algorithm] ??= digest.toLowerCase();
    }
    return digests;
}
function isWeak(subject) {
    return Object.keys(strongDigests(subject)).length === 0;
}
/** Those of its digests by which a list would check it. */
function knownDigests(subject) {
    return statedDigests(subject).filter(([label]) => (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label));
}
function tooWeak(subject) {
    const titles = statedDigests(subject).map(([label]) => {
        const algorithm = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label);
        if (!algorithm)
            return label;
        return `${isStrong(algorithm) ? 'a malformed ' : ''}${_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[algorithm].title}`;
    });
    const only = titles.length > 0 ? `, only ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(titles.join(' and '))}` : '';
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The attestation has no SHA-256 or better digest of ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(nameOfSubject(subject))}${only}.`, 'Ask the publisher to attest its SHA-256.');
}
function nameOfSubject(subject) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(subject, 'name') ?? (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(subject, 'uri') ?? 'a subject without a name';
}
/** The JSON of what makes a subject an entry of a list, so that nothing else can reach the parser. */
function entryOf(subject) {
    return JSON.stringify({
        name: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(subject, 'name'),
        uri: (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(subject, 'uri'),
        digest: isWeak(subject) ? { [_formats_lacking_js__WEBPACK_IMPORTED_MODULE_1__/* .TOO_WEAK */ .GL]: '00000000' } : Object.fromEntries(knownDigests(subject))
    });
}
function ofOtherContent(signer, subjects) {
    if (subjects.length === 0) {
        return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The attestation by ${signer} has no subject, and so no SHA-256 digest.`);
    }
    if (subjects.every(isWeak))
        return tooWeak(subjects[0]);
    const names = subjects.map((one) => nameOfSubject(one) + (isWeak(one) ? ' (without SHA-256)' : ''));
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The attestation by ${signer} is good, but not of this content: it covers ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(names.join(', '), 200)}.`, 'The file was changed after it was attested, or the attestation belongs to another file.');
}


/***/ })

};
