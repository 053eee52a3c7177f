export const id = 4515;
export const ids = [4515,5997];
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



/***/ }),

/***/ 12236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GL: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._PN),
/* harmony export */   zM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.POA)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 14511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C0: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EL_),
/* harmony export */   DJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.rPN),
/* harmony export */   LP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.n5F),
/* harmony export */   No: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.V2j),
/* harmony export */   Ot: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.a7j),
/* harmony export */   Re: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.XFb),
/* harmony export */   cd: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.c37)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 25525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OR: () => (/* binding */ changedOrWrongKey),
/* harmony export */   QL: () => (/* binding */ findSigningKey),
/* harmony export */   T$: () => (/* binding */ HASHES),
/* harmony export */   bs: () => (/* binding */ attemptsWith),
/* harmony export */   s3: () => (/* binding */ isSignedBy)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24709);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81803);
/**
 * Verifies a signature that does not say which hash or padding was used, by trying each of them.
 * All attempts share one read. Only Ed25519 needs the whole content in memory.
 */




const ED25519_LIMIT = { ..._core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .UNHASHED_MESSAGE_LIMIT */ .hF, of: 'a file under an Ed25519 signature' };
const HASHES = ['sha256', 'sha384', 'sha512'];
function attemptsWith(key, hashes) {
    if (key.asymmetricKeyType === 'ed25519')
        return [{ key }];
    const paddings = key.asymmetricKeyType === 'rsa' ? [undefined, node_crypto__WEBPACK_IMPORTED_MODULE_0__.constants.RSA_PKCS1_PSS_PADDING] : [undefined];
    return hashes.flatMap((hash) => paddings.map((padding) => ({ key, hash, padding })));
}
function verifiesWithoutError(check) {
    try {
        return check();
    }
    catch {
        // For some wrong signatures, OpenSSL throws instead of returning false.
        return false;
    }
}
/** Returns whether `key` signed `message`, with any accepted hash and padding. */
function isSignedBy(key, signature, message) {
    return attemptsWith(key, HASHES).some(({ hash, padding }) => verifiesWithoutError(() => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(hash, message, { key, padding }, signature)));
}
/** Returns the key of the first attempt that verifies, if there is one. */
async function findSigningKey(attempts, signature, chunks) {
    const streams = attempts.map(({ hash }) => (hash ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createVerify)(hash) : undefined));
    async function* feedVerifiers() {
        for await (const chunk of chunks) {
            for (const stream of streams)
                stream?.update(chunk);
            // An attempt without a stream is Ed25519, for which the bytes must be collected.
            if (streams.includes(undefined))
                yield chunk;
        }
    }
    const message = await (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(feedVerifiers(), ED25519_LIMIT);
    return attempts.find(({ key, padding }, index) => verifiesWithoutError(() => streams[index]?.verify({ key, padding }, signature) ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(null, message, key, signature)))?.key;
}
/**
 * Returns the failure for a bare signature that does not verify. It names neither its key nor a
 * digest, so changed content cannot be told from a wrong key.
 */
function changedOrWrongKey() {
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('The signature does not match: the content was changed after signing, or another key signed it.', 'sumgate accepts signatures over SHA-256, SHA-384 or SHA-512, and pure Ed25519. It does not support Ed25519ph.');
}


/***/ }),

/***/ 6695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ fingerprint),
/* harmony export */   Y: () => (/* binding */ readKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41155);
/** Reads PEM public keys, and rejects those that are weak or of an unsupported type. */


const MIN_RSA_BITS = 2048;
/** OpenSSL's names of the accepted curves, such as `prime256v1` for P-256. */
const ACCEPTED_CURVE = /^(?:prime256v1|secp(?:256k1|384r1|521r1)|brainpoolP(?:256|320|384|512)r1)$/;
function badKey(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-key', message, ...(hint && { hint }) });
}
/** Returns a description such as `RSA of 1024 bits`, or undefined if the key is accepted. */
function describeIfRejected({ asymmetricKeyType: type, asymmetricKeyDetails }) {
    const { modulusLength = 0, namedCurve = 'an unnamed curve' } = asymmetricKeyDetails ?? {};
    if (type === 'ed25519')
        return undefined;
    if (type === 'ec')
        return ACCEPTED_CURVE.test(namedCurve) ? undefined : `ECDSA on ${namedCurve}`;
    if (type !== 'rsa' && type !== 'rsa-pss')
        return `of the type ${type}`;
    return modulusLength < MIN_RSA_BITS ? `RSA of ${modulusLength} bits` : undefined;
}
/**
 * Returns the public key in a PEM block. Throws `bad-key` for anything else, and for a weak key.
 */
function readKey(block) {
    if (block.includes('PRIVATE KEY-----')) {
        throw badKey('public-key holds a private key.', 'Verifying needs only the public one: cosign public-key, or openssl pkey -pubout.');
    }
    if (block.includes('CERTIFICATE-----')) {
        throw badKey('public-key holds a certificate, not a key. The certificate of a keyless .sig is not enough to verify it, because it has no signed time.', 'For a keyless .sig, leave the .pem beside it and set signer. For a certificate that you trust, give what openssl x509 -pubkey prints.');
    }
    let key;
    try {
        key = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPublicKey)(block);
    }
    catch {
        throw badKey('A PEM key in public-key is damaged.');
    }
    const rejected = describeIfRejected(key);
    if (!rejected)
        return key;
    throw badKey(`A PEM key in public-key is ${rejected}.`, `Use ECDSA of 256 bits or more, RSA of ${MIN_RSA_BITS} bits or more, or Ed25519.`);
}
/** Returns `sha256:` and the digest that `openssl pkey -pubin -outform der | sha256sum` prints. */
function fingerprint(key) {
    const der = key.export({ type: 'spki', format: 'der' });
    return `sha256:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(der).digest('hex')}`;
}


/***/ }),

/***/ 46170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listOf: () => (/* binding */ listOf),
/* harmony export */   openAttestation: () => (/* binding */ openAttestation),
/* harmony export */   unverifiedStatement: () => (/* binding */ unverifiedStatement),
/* harmony export */   unverifiedSubjects: () => (/* binding */ unverifiedSubjects)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40682);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24943);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83752);
/** Reads attestations as a checksum file, in which each subject is an entry. */




/** Returns what a bundle claims. Throws if it is not an attestation. */
function unverifiedStatement(bundle) {
    if (!(0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .isBundle */ .bn)(bundle))
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .damagedBundle */ .yY)('one of its lines is not a bundle');
    const envelope = (0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .envelopeOf */ .Ge)(bundle);
    if (envelope === undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
            code: 'not-a-checksum-file',
            message: 'This is a Sigstore signature over one file, not an attestation that lists files.',
            hint: 'Give the list that it signs in checksums-file. To check a single file, give the signature’s suffix in ext.'
        });
    }
    const payload = Buffer.from((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(envelope, 'payload') ?? '', 'base64');
    return (0,_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .readStatement */ .cO)((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(envelope, 'payloadType'), payload);
}
function unverifiedSubjects(bundle) {
    return unverifiedStatement(bundle).subjects;
}
/** Returns one in-toto statement that has the subjects of all the bundles, without duplicates. */
function listOf(bundles) {
    const entries = new Set(bundles.flatMap(unverifiedSubjects).map(_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms));
    return Buffer.from(`{"_type":"${_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .STATEMENT_TYPE */ .zG}","subject":[${[...entries].join()}]}`);
}
/**
 * Returns the bundles in `data` as an envelope, or undefined if it holds none. Its text is `listOf`
 * the bundles, which `verifyBundles` later builds again and compares.
 */
function openAttestation(data) {
    if (!(0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsBundles */ .yJ)(data))
        return undefined;
    const bundles = (0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .bundlesIn */ .t_)(data);
    // If only some subjects lack a strong digest, only their files fail.
    const subjects = bundles.flatMap(unverifiedSubjects);
    if (subjects[0] && subjects.every(_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .isWeak */ .FI))
        throw (0,_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .tooWeak */ .he)(subjects[0]);
    return { signed: listOf(bundles), firstLine: 1, signature: data, outside: [] };
}


/***/ }),

/***/ 42963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ED: () => (/* binding */ GITHUB_INSTANCE),
  QG: () => (/* binding */ authenticateKeyless),
  FF: () => (/* binding */ authenticateWithKey),
  sG: () => (/* binding */ instancesOf),
  lA: () => (/* binding */ isFromGitHubInstance)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/@sigstore/core/dist/index.js
var dist = __webpack_require__(83917);
// EXTERNAL MODULE: ./node_modules/@sigstore/verify/dist/index.js
var verify_dist = __webpack_require__(54187);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/signatures/pem/attempts.ts
var attempts = __webpack_require__(25525);
// EXTERNAL MODULE: ./.cache/build/signatures/scheme.ts
var scheme = __webpack_require__(81803);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/bundle.ts
var bundle = __webpack_require__(66325);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(40682);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/identity.ts
var sigstore_identity = __webpack_require__(16199);
;// CONCATENATED MODULE: ./.cache/build/signatures/sigstore/root-hints.ts
function gitHubRootHint({ origin, ghFailure }) {
    const useFile = 'Set trusted-root to a file with what gh attestation trusted-root prints';
    const leaveOut = 'Or leave trusted-root out, so that sumgate asks gh for the current root.';
    const advice = {
        'built-in': ghFailure
            ? `${ghFailure} ${useFile} on another machine.`
            : `${useFile}. Or install gh, so that sumgate can run that itself.`,
        file: `${useFile} today. ${leaveOut}`,
        latest: `${useFile}. ${leaveOut}`,
        gh: 'The roots that gh printed do not cover it. If it is from another GitHub server, set trusted-root to a file with that server’s root.'
    }[origin];
    return `It comes from GitHub's own Sigstore instance, which is used for releases and private repositories. ${advice}`;
}
function otherRootHint({ origin }) {
    const ownInstance = 'the path of the trusted root of the Sigstore instance that made the signature';
    return origin === 'latest'
        ? `Set trusted-root to ${ownInstance}.`
        : `If Sigstore has added keys since, set trusted-root: latest. Otherwise set it to ${ownInstance}.`;
}

;// CONCATENATED MODULE: ./.cache/build/signatures/sigstore/authenticate.ts
/**
 * Verifies one bundle against the trusted root, with its certificate or with a key that the user
 * gave. It reads no file, and does not apply the signer policy (see `policy.ts`).
 */











/** The organization in the certificates of the public Sigstore instance. GitHub runs its own. */
const PUBLIC_INSTANCE = 'sigstore.dev';
const GITHUB_INSTANCE = 'GitHub, Inc.';
function contentOf({ content }, key) {
    return content.$case === 'dsseEnvelope'
        ? { verifiedEnvelope: content.dsseEnvelope }
        : { unverifiedSignature: content.messageSignature, key };
}
/** Returns the bundle in the form that the library verifies, with our own signature checks. */
function entityOf(bundle) {
    let entity;
    try {
        entity = (0,verify_dist/* toSignedEntity */.DC)(bundle);
    }
    catch (error) {
        throw (0,sigstore_forms/* damagedBundle */.yY)((0,errors/* errorMessage */.gJ)(error));
    }
    const { content } = bundle;
    const { signature } = entity;
    if (content.$case === 'messageSignature') {
        // The library would need the whole file in memory. `contentOf` marks this one as unverified.
        signature.verifySignature = () => true;
        return entity;
    }
    // The library tries only SHA-256 here, but cosign picks the hash that suits the key.
    const signed = dist.dsse.preAuthEncoding(content.dsseEnvelope.payloadType, content.dsseEnvelope.payload);
    signature.verifySignature = (key) => (0,attempts/* isSignedBy */.s3)(key, signature.signature, signed);
    signature.compareSignedDigest = (digest) => attempts/* HASHES */.T$.some((hash) => (0,external_node_crypto_.createHash)(hash).update(signed).digest().equals(digest));
    return entity;
}
/** Returns the organization that issued the certificate, such as `sigstore.dev`. */
function authorityOf(certificate) {
    try {
        const { issuer } = new external_node_crypto_.X509Certificate(certificate.root.toDER());
        return /^O=(.*)$/m.exec(issuer)?.[1]?.replaceAll('\\', '') ?? '';
    }
    catch {
        throw (0,sigstore_forms/* damagedBundle */.yY)('its certificate cannot be read');
    }
}
/** Returns whether a bundle's certificate names GitHub as its issuer. Nothing is verified. */
function isFromGitHubInstance(json) {
    try {
        const { key } = entityOf((0,bundle/* readBundle */.B)(json));
        return key.$case === 'certificate' && authorityOf(key.certificate) === GITHUB_INSTANCE;
    }
    catch (error) {
        (0,errors/* rethrowUnlessFailure */.cx)(error);
        return false;
    }
}
/**
 * Returns how many log entries and certificate timestamps (SCTs) a bundle needs. The public
 * instance always needs one of each, and GitHub's needs none. Any other instance needs one of each
 * kind for which its root lists a log.
 */
function logRequirements(authority, { tlogs, ctlogs }) {
    const threshold = (logs) => authority === PUBLIC_INSTANCE || (authority !== GITHUB_INSTANCE && logs.length > 0) ? 1 : 0;
    return { tlogThreshold: threshold(tlogs), ctlogThreshold: threshold(ctlogs) };
}
function rootHint(roots, authority) {
    return authority === GITHUB_INSTANCE ? gitHubRootHint(roots) : otherRootHint(roots);
}
function knowsAllLogs({ tlogEntries }, { tlogs }) {
    return tlogEntries.every(({ logId }) => tlogs.some(({ logID }) => logID.equals(logId.keyId)));
}
/** The library's messages that may mean that the trusted root lacks a key. */
const POSSIBLY_MISSING_KEY = /certificate chain$|^timestamp could not be verified|^SCT verification/;
function explainLibraryError(error, entity, hint) {
    if (error instanceof TypeError) {
        return (0,sigstore_forms/* damagedBundle */.yY)('a part of it is absent or of the wrong type');
    }
    const reason = (0,errors/* errorMessage */.gJ)(error);
    if (entity.tlogEntries.length === 0 && /^expected 1 (tlog|timestamps)/.test(reason)) {
        return (0,scheme/* badSignature */.g)('The bundle has no entry in a transparency log, which its Sigstore instance requires.', 'Ask the publisher to sign without turning the log off.');
    }
    if ((0,errors/* errorCode */.CA)(error) === 'SIGNATURE_ERROR' || reason === 'DSSE payload hash mismatch') {
        return (0,scheme/* badSignature */.g)('The attestation does not match its signature: it was changed afterwards.');
    }
    return (0,scheme/* badSignature */.g)(`The Sigstore bundle does not verify: ${(0,message_parts/* shorten */.ml)(reason, 200)}.`, POSSIBLY_MISSING_KEY.test(reason) ? hint : undefined);
}
/**
 * Returns the result of `verify` for the first instance that accepts the whole bundle. If none
 * does, throws the first failure.
 */
function verifyWithAnyInstance(entity, instances, verify, hint) {
    let failure;
    for (const instance of instances.filter((each) => knowsAllLogs(entity, each))) {
        try {
            return verify(instance);
        }
        catch (error) {
            failure ??= explainLibraryError(error, entity, hint);
        }
    }
    throw (failure ??
        (0,scheme/* badSignature */.g)('The bundle is in a transparency log that the trusted root lacks.', hint));
}
/**
 * Returns the earliest signed time of a bundle that the library has verified. A log entry's time
 * counts only if it has an inclusion promise, because only that signs the time.
 */
function signingTime({ timestamps }) {
    const times = timestamps.flatMap((stamp) => {
        if (stamp.$case === 'timestamp-authority')
            return stamp.timestamp.signingTime.getTime();
        return stamp.tlogEntry.inclusionPromise ? Number(stamp.tlogEntry.integratedTime) * 1000 : [];
    });
    return new Date(Math.min(...times));
}
/**
 * Returns the instances that have the authority that issued the certificate. Throws if there is
 * none.
 */
function instancesOf(certificate, roots) {
    const instances = roots.instances.filter(({ certificateAuthorities }) => certificateAuthorities.some(({ certChain }) => certChain.some(({ subject }) => subject.equals(certificate.issuer))));
    if (instances.length > 0)
        return instances;
    const authority = authorityOf(certificate);
    throw (0,scheme/* badSignature */.g)(`The bundle's certificate is from an authority that the trusted root lacks${authority && ` (${(0,message_parts/* shorten */.ml)(authority)})`}.`, rootHint(roots, authority));
}
/**
 * Returns the content and the certified identity of a keyless bundle, or throws if it does not
 * verify. Returns undefined for a bundle that was made with a key and so has no certificate.
 */
function authenticateKeyless(bundle, roots) {
    const entity = entityOf(bundle);
    if (entity.key.$case !== 'certificate')
        return undefined;
    const { certificate } = entity.key;
    const authority = authorityOf(certificate);
    const verify = (instance) => new verify_dist/* Verifier */.BL(instance, logRequirements(authority, instance)).verify(entity).key;
    const key = verifyWithAnyInstance(entity, instancesOf(certificate, roots), verify, rootHint(roots, authority));
    const identity = (0,sigstore_identity/* identityOf */.cu)(certificate, signingTime(entity));
    return { content: contentOf(bundle, key), identity, runner: (0,sigstore_identity/* runnerOf */.mv)(certificate), authority };
}
/**
 * Returns the bundle's content, or undefined if another key is known to have made it. The user
 * trusts the key itself, so no log entry or timestamp is required, but any that are present must
 * verify.
 */
function authenticateWithKey(bundle, roots, publicKey) {
    const entity = entityOf(bundle);
    const options = { tlogThreshold: 0, timestampThreshold: 0 };
    const finder = { publicKey: () => ({ publicKey, validFor: () => true }) };
    const verify = (instance) => {
        try {
            new verify_dist/* Verifier */.BL({ ...instance, ...finder }, options).verify(entity);
            return true;
        }
        catch (error) {
            const isOtherKey = (0,errors/* errorCode */.CA)(error) === 'SIGNATURE_ERROR' || (0,errors/* errorMessage */.gJ)(error) === 'key mismatch';
            if (isOtherKey)
                return false;
            throw error;
        }
    };
    const isByThisKey = verifyWithAnyInstance(entity, roots.instances, verify, rootHint(roots));
    return isByThisKey ? contentOf(bundle, publicKey) : undefined;
}


/***/ }),

/***/ 66325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ readBundle),
/* harmony export */   z: () => (/* binding */ NO_DIGEST)
/* harmony export */ });
/* harmony import */ var _sigstore_bundle__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61040);
/* harmony import */ var _sigstore_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83917);
/* harmony import */ var _sigstore_core__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_sigstore_core__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41155);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(930);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81803);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40682);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24943);
/**
 * Converts the JSON of every supported kind of bundle to the `Bundle` that the library verifies.
 */







/**
 * Matches `application/vnd.dev.sigstore.bundle+json;version=0.2` and
 * `application/vnd.dev.sigstore.bundle.v0.3+json`, for example.
 */
const MEDIA_TYPE = /^application\/vnd\.dev\.sigstore\.bundle(?:\+json;version=0\.[123]|\.v0\.3\+json)$/;
const LOGGED_HASHES = {
    sha256: 'SHA2_256',
    sha384: 'SHA2_384',
    sha512: 'SHA2_512'
};
/**
 * A placeholder. A legacy bundle without a log entry states no digest, but the library requires
 * one.
 */
const NO_DIGEST = '00';
function hexToBase64(hex = '') {
    return Buffer.from(hex, 'hex').toString('base64');
}
/**
 * Returns cosign's legacy bundle as a v0.1 bundle. Both hold the same data, except that the legacy
 * one has the digest only inside its log entry.
 */
function fromLegacy(legacy) {
    const cert = (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(legacy, 'cert') ?? '';
    const signer = cert.startsWith('-----') ? cert : Buffer.from(cert, 'base64').toString();
    const [leaf] = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/.exec(signer) ?? [];
    const logged = (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .member */ .Dc)(legacy, 'rekorBundle', 'Payload');
    const canonicalizedBody = (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(logged, 'body');
    const body = (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)(Buffer.from(canonicalizedBody ?? '', 'base64').toString());
    const entry = {
        logIndex: (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .member */ .Dc)(logged, 'logIndex'),
        logId: { keyId: hexToBase64((0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(logged, 'logID')) },
        kindVersion: { kind: (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(body, 'kind'), version: (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(body, 'apiVersion') },
        integratedTime: (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .member */ .Dc)(logged, 'integratedTime'),
        inclusionPromise: {
            signedEntryTimestamp: (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(legacy, 'rekorBundle', 'SignedEntryTimestamp')
        },
        canonicalizedBody
    };
    const hash = (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .member */ .Dc)(body, 'spec', 'data', 'hash');
    const dsseEnvelope = (0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .envelopeOf */ .Ge)(legacy);
    const messageSignature = {
        signature: (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(legacy, 'base64Signature'),
        messageDigest: {
            algorithm: LOGGED_HASHES[(0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(hash, 'algorithm') ?? 'sha256'],
            digest: hexToBase64((0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(hash, 'value') ?? NO_DIGEST)
        }
    };
    if (!logged && leaf) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .badSignature */ .g)('This cosign bundle has no log entry, and so no signed time.', _forms_js__WEBPACK_IMPORTED_MODULE_5__/* .ASK_FOR_BUNDLE_HINT */ .Tf);
    }
    return {
        mediaType: _sigstore_bundle__WEBPACK_IMPORTED_MODULE_0__/* .BUNDLE_V01_MEDIA_TYPE */ .Td,
        verificationMaterial: {
            ...(leaf
                ? { certificate: { rawBytes: _sigstore_core__WEBPACK_IMPORTED_MODULE_1__.pem.toDER(leaf).toString('base64') } }
                : { publicKey: {} }),
            tlogEntries: logged ? [entry] : []
        },
        ...(dsseEnvelope ? { dsseEnvelope } : { messageSignature })
    };
}
/**
 * Returns whether the chain has a self-issued certificate. The format forbids that, because the
 * root must come from whoever verifies.
 */
function containsRootCertificate({ verificationMaterial: { content } }) {
    if (content.$case !== 'x509CertificateChain')
        return false;
    return content.x509CertificateChain.certificates
        .map(({ rawBytes }) => _sigstore_core__WEBPACK_IMPORTED_MODULE_1__.X509Certificate.parse(Buffer.from(rawBytes)))
        .some(({ subject, issuer }) => subject.equals(issuer));
}
/**
 * Returns a bare DSSE envelope as a v0.1 bundle. That works only for one made with a key. A keyless
 * one needs a signed time, which an envelope does not have.
 */
function fromEnvelope(dsseEnvelope, hasKeys) {
    const isKeyless = (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .listAt */ .gT)(dsseEnvelope, 'signatures').some((one) => (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(one, 'cert')?.includes('CERTIFICATE'));
    if (!hasKeys || isKeyless) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .badSignature */ .g)('This is a bare DSSE envelope, which has no signed time and so can be verified only with a key.', `${_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .ASK_FOR_BUNDLE_HINT */ .Tf} The SLSA generator writes one from version 2.1.0. If a key made it, give that in public-key.`);
    }
    return { mediaType: _sigstore_bundle__WEBPACK_IMPORTED_MODULE_0__/* .BUNDLE_V01_MEDIA_TYPE */ .Td, verificationMaterial: { publicKey: {} }, dsseEnvelope };
}
/** Returns the parsed bundle, unverified. `hasKeys` says whether the user gave PEM keys. */
function readBundle(json, hasKeys = false) {
    const wrapped = (0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .isBareEnvelope */ .t2)(json) ? fromEnvelope(json, hasKeys) : json;
    const modern = (0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .isLegacy */ .KX)(wrapped) ? fromLegacy(wrapped) : wrapped;
    const mediaType = (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(modern, 'mediaType');
    if (mediaType === undefined)
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .damagedBundle */ .yY)('it has no mediaType');
    if (!MEDIA_TYPE.test(mediaType)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .badSignature */ .g)(`Bundles v0.1 to v0.3 can be read, but not ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(mediaType)}.`);
    }
    try {
        const bundle = (0,_sigstore_bundle__WEBPACK_IMPORTED_MODULE_0__/* .bundleFromJSON */ .vw)(modern);
        if (containsRootCertificate(bundle))
            throw new Error('its chain holds a root certificate');
        return bundle;
    }
    catch (error) {
        const fields = (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .listAt */ .gT)(error, 'fields');
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .damagedBundle */ .yY)(fields.length > 0 ? `${fields.join(', ')} is absent or wrong` : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorMessage */ .gJ)(error));
    }
}


/***/ }),

/***/ 74086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ds: () => (/* binding */ claimsOf),
  z2: () => (/* binding */ keylessClaim),
  GS: () => (/* binding */ verifyClaim)
});

// UNUSED EXPORTS: MessageClaim

// EXTERNAL MODULE: ./node_modules/@sigstore/protobuf-specs/dist/index.js
var dist = __webpack_require__(19654);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/signatures/pem/keys.ts
var pem_keys = __webpack_require__(6695);
// EXTERNAL MODULE: ./.cache/build/signatures/scheme.ts
var scheme = __webpack_require__(81803);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/authenticate.ts + 1 modules
var authenticate = __webpack_require__(42963);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/bundle.ts
var sigstore_bundle = __webpack_require__(66325);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(40682);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/identity.ts
var sigstore_identity = __webpack_require__(16199);
// EXTERNAL MODULE: ./.cache/build/options/signer.ts
var signer = __webpack_require__(14511);
;// CONCATENATED MODULE: ./.cache/build/signatures/sigstore/policy.ts
/**
 * Checks a verified identity against `signer`, `issuer`, `builder`, `commit` and
 * `allow-self-hosted`.
 */




const ACTIONS_ISSUER = 'https://token.actions.githubusercontent.com';
/** Returns whether `ref` matches a pattern such as `refs/tags/v*`. A `*` also matches slashes. */
function matchesRef(pattern, ref) {
    const literals = pattern.split(/\*+/).map((part) => part.replace(/[^\w/]/g, '\\$&'));
    return new RegExp(`^${literals.join('.*')}$`).test(ref);
}
/**
 * Returns the name of the first part of the rule that is not met, or undefined if the rule matches.
 */
function firstMismatch(rule, found) {
    if ('subject' in rule)
        return rule.subject === found.subject ? undefined : 'identity';
    const { repository, workflow, ref } = found;
    if (!(0,signer/* matchesRepository */.Ot)(rule.repository, repository))
        return 'repository';
    if (rule.workflow !== undefined && rule.workflow !== workflow)
        return 'workflow';
    if (rule.ref !== undefined && (ref === undefined || !matchesRef(rule.ref, ref)))
        return 'ref';
    return undefined;
}
/**
 * Returns the rules as text. For a single rule it adds what differs: `acme/tool@refs/tags/v1: the
 * ref differs`.
 */
function describeExpected(rules, found) {
    const [only] = rules.length === 1 ? rules : [];
    const wanted = (0,message_parts/* alternatives */.Vo)(rules.map(({ line }) => line));
    return only ? `${wanted}: the ${firstMismatch(only, found)} differs` : wanted;
}
function builderOf({ subject, issuer }) {
    return { subject, ...(0,sigstore_identity/* workflowAt */.V0)(subject, issuer) };
}
/** Returns warnings for a rule that matches, but probably accepts more than the user intends. */
function broadSignerWarnings(rule, identity, { caller }) {
    const found = [];
    if ('subject' in rule && caller === undefined && (0,sigstore_identity/* isCalledFromOtherRepository */.qb)(identity)) {
        found.push({
            code: 'broad-signer',
            message: `The signer is a workflow that another repository called: ${identity.repository}.`,
            hint: `Any repository that can call this workflow can sign under its name. If you trust the caller, set signer: ${identity.repository}, and give the workflow in builder.`
        });
    }
    if (identity.trigger?.startsWith('pull_request') && !rule.line.includes('@refs/pull/')) {
        found.push({
            code: 'broad-signer',
            message: `The signature was made in a run that a pull request started (${identity.trigger}), whose code may not be reviewed.`,
            hint: 'To accept only releases, end signer with a ref such as @refs/tags/v*.'
        });
    }
    return found;
}
function wrongSigner(signers, identity) {
    if (signers.length === 0) {
        return [
            ', whose certificate is not in public-key, and no signer is given',
            'If that is the publisher, name it in signer.'
        ];
    }
    const reason = `, not by ${describeExpected(signers, identity)}`;
    if (signers.some((rule) => 'subject' in rule)) {
        return [
            reason,
            'A URL or an e-mail address must match the whole identity, and has no wildcard. To use a wildcard, write the signer in the form owner/repo@refs/tags/v* instead.'
        ];
    }
    return [
        reason,
        identity.builder
            ? 'signer names the repository, workflow and ref that started the run. A workflow that it called goes in builder.'
            : 'If the publisher has changed how it signs, confirm that through another channel first.'
    ];
}
/**
 * Returns a violation if the identity matches `rule`, but has the wrong issuer or calling
 * repository.
 */
function wrongOrigin(rule, identity, policy) {
    const { issuer = (0,signer/* enterpriseIssuer */.LP)(rule) ?? ACTIONS_ISSUER, caller } = policy;
    if (identity.issuer !== issuer) {
        return [
            ` according to the issuer ${identity.issuer || '(none)'}, not ${issuer}`,
            'If the publisher does sign in through that issuer, name it in issuer.'
        ];
    }
    const isUrl = 'subject' in rule && rule.subject.includes('://');
    if (!isUrl || caller === undefined || (0,signer/* matchesRepository */.Ot)(caller, identity.repository)) {
        return undefined;
    }
    return [
        `, in a run of ${identity.repository ?? 'no repository'}, not of ${caller}`,
        'Where signer is a URL, repository names the repository that must have called it.'
    ];
}
/** Returns a violation of `builder`, `commit` or `allow-self-hosted`, if there is one. */
function wrongBuild({ builders, commit, allowSelfHosted = true }, identity, runner) {
    const builder = builderOf(identity);
    if (builders?.every((rule) => firstMismatch(rule, builder))) {
        return [
            `, but the builder must be ${describeExpected(builders, builder)}`,
            'builder names the workflow that signed, with its own ref. That is a called workflow, if the run used one to sign.'
        ];
    }
    if (commit !== undefined && commit !== identity.commit?.toLowerCase()) {
        return [
            `, from ${identity.commit ? `the commit ${identity.commit}` : 'no stated commit'}, not from ${commit}`,
            'commit is the one that the run checked out. For an annotated tag, that is not the tag’s own id.'
        ];
    }
    if (allowSelfHosted || runner === 'github-hosted')
        return undefined;
    return [
        `, on ${runner ? `a ${runner} runner` : 'a runner that its certificate does not name'}, and allow-self-hosted is false`,
        'Only a GitHub-hosted runner is accepted. If you trust this runner, set allow-self-hosted: true.'
    ];
}
function rejection(identity, [reason, hint], { signers }) {
    const { subject, builder, predicateType } = identity;
    const name = (0,sigstore_identity/* signerName */.Ex)(identity);
    const showsSubject = builder !== undefined || signers.some((rule) => 'subject' in rule);
    const who = showsSubject && name !== subject ? `${subject} for ${name}` : name;
    const predicate = predicateType ? ` Its predicate is ${(0,message_parts/* shorten */.ml)(predicateType, 200)}.` : '';
    const message = `Signed by ${who}${reason}.${predicate}`;
    // Without `signer`, the user trusts only keys, and this certificate is none of them.
    return signers.length === 0 ? (0,scheme/* unknownKey */.a)(message, hint) : (0,scheme/* badSignature */.g)(message, hint);
}
/**
 * Returns the warnings for an identity that meets the policy, and throws for any other. If several
 * rules match, the one with the fewest warnings counts.
 */
function checkSigner(policy, identity, runner) {
    const named = policy.signers.filter((rule) => !firstMismatch(rule, identity));
    const matching = named.filter((rule) => !wrongOrigin(rule, identity, policy));
    const violation = matching.length > 0
        ? wrongBuild(policy, identity, runner)
        : ((named[0] && wrongOrigin(named[0], identity, policy)) ??
            wrongSigner(policy.signers, identity));
    if (violation)
        throw rejection(identity, violation, policy);
    const warningsPerRule = matching.map((rule) => broadSignerWarnings(rule, identity, policy));
    return warningsPerRule.reduce((fewest, found) => (found.length < fewest.length ? found : fewest));
}

// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/statement.ts
var sigstore_statement = __webpack_require__(83752);
;// CONCATENATED MODULE: ./.cache/build/signatures/sigstore/claims.ts










/**
 * A signature over a file, which is not verified yet. Its `GoodSignature` is private, so the only
 * way to get it is `verify`, which checks the signature against the file.
 */
class MessageClaim {
    message;
    ifVerified;
    constructor(message, ifVerified) {
        this.message = message;
        this.ifVerified = ifVerified;
    }
    get isKeyless() {
        return this.ifVerified.identity !== undefined;
    }
    withRemarks(remarks) {
        return new MessageClaim(this.message, { ...this.ifVerified, ...remarks });
    }
    async verify(file) {
        await file.checkMessage(this.message, this.ifVerified.signer);
        return this.ifVerified;
    }
}
/** Returns who signed `file`, and throws unless the claim covers its content. */
async function verifyClaim(claim, file) {
    if (claim instanceof MessageClaim)
        return claim.verify(file);
    await file.checkStatement(claim.statement, claim.by.signer);
    return claim.by;
}
const HASHES = {
    [dist.HashAlgorithm.SHA2_256]: 'sha256',
    [dist.HashAlgorithm.SHA2_384]: 'sha384',
    [dist.HashAlgorithm.SHA2_512]: 'sha512'
};
function claimOf(content, by) {
    if ('verifiedEnvelope' in content) {
        const { payloadType, payload } = content.verifiedEnvelope;
        const statement = (0,sigstore_statement/* readStatement */.cO)(payloadType, payload);
        const identity = by.identity && { ...by.identity, predicateType: statement.predicateType };
        const note = `The attestation’s predicate is ${(0,message_parts/* shorten */.ml)(statement.predicateType, 200)}.`;
        return { by: { ...by, ...(identity ? { identity } : { note }) }, statement };
    }
    const { messageDigest, signature } = content.unverifiedSignature;
    const algorithm = HASHES[messageDigest.algorithm];
    if (!algorithm)
        throw (0,scheme/* badSignature */.g)('The bundle’s digest is not SHA-256, SHA-384 or SHA-512.');
    const digest = messageDigest.digest.toString('hex');
    const stated = digest === sigstore_bundle/* NO_DIGEST */.z ? undefined : { algorithm, digest };
    return new MessageClaim({ stated, signature, key: content.key }, by);
}
/**
 * Returns a claim for each of the user's keys that may have made the bundle. Throws if there is
 * none.
 */
function claimsByKeys(bundle, { keys, roots }) {
    const failures = [];
    const claims = keys.flatMap((key) => {
        try {
            const content = (0,authenticate/* authenticateWithKey */.FF)(bundle, roots, key);
            return content ? claimOf(content, { scheme: 'sigstore', signer: (0,pem_keys/* fingerprint */.R)(key) }) : [];
        }
        catch (error) {
            failures.push(error);
            return [];
        }
    });
    if (claims.length > 0)
        return claims;
    if (failures.length > 0)
        throw failures[0];
    throw (0,scheme/* unknownKey */.a)(`The bundle was made with a key that is not in public-key${keys.length > 0 ? ', or was changed afterwards' : ''}.`, 'Get the publisher’s PEM key from a source that you trust, not from where the files came from.');
}
/**
 * Returns the claim of a keyless bundle. The caller must still check that its signer is trusted.
 */
function keylessClaim({ content, identity }) {
    return claimOf(content, { scheme: 'sigstore', signer: (0,sigstore_identity/* signerName */.Ex)(identity), identity });
}
/**
 * Returns the claims of a bundle by a trusted signer, and throws for any other bundle. There are
 * several only if the bundle does not show which of the user's keys made it.
 */
function claimsOf(json, loadedTrust) {
    const bundle = (0,sigstore_bundle/* readBundle */.B)(json, loadedTrust.keys.length > 0);
    const keyless = (0,authenticate/* authenticateKeyless */.QG)(bundle, loadedTrust.roots);
    if (!keyless)
        return claimsByKeys(bundle, loadedTrust);
    const claim = keylessClaim(keyless);
    // An attestation's identity also has the predicate, which a rejection mentions.
    const identity = ('statement' in claim && claim.by.identity) || keyless.identity;
    const remarks = {
        ...((0,sigstore_forms/* isFromPypi */.l6)(json) && { note: 'The attestation is in PyPI’s format (PEP 740).' }),
        warnings: checkSigner(loadedTrust, identity, keyless.runner)
    };
    if (claim instanceof MessageClaim)
        return [claim.withRemarks(remarks)];
    return [{ ...claim, by: { ...claim.by, ...remarks } }];
}


/***/ }),

/***/ 40682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ge: () => (/* binding */ envelopeOf),
/* harmony export */   KX: () => (/* binding */ isLegacy),
/* harmony export */   Tf: () => (/* binding */ ASK_FOR_BUNDLE_HINT),
/* harmony export */   Uc: () => (/* binding */ PAYLOAD_TYPE),
/* harmony export */   bn: () => (/* binding */ isBundle),
/* harmony export */   l6: () => (/* binding */ isFromPypi),
/* harmony export */   t2: () => (/* binding */ isBareEnvelope),
/* harmony export */   t_: () => (/* binding */ bundlesIn),
/* harmony export */   yJ: () => (/* binding */ holdsBundles),
/* harmony export */   yY: () => (/* binding */ damagedBundle)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73096);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(930);
/* harmony import */ var _detect_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93577);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81803);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24943);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30610);






const PAYLOAD_TYPE = 'application/vnd.in-toto+json';
/** The limit for one envelope. Each signature costs a pass over the whole statement. */
const MAX_SIGNATURES = 32;
const ASK_FOR_BUNDLE_HINT = 'Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write.';
function damagedBundle(why) {
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The Sigstore bundle is damaged: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(why, 200)}.`);
}
/** Returns whether this is cosign's older bundle format, which has `base64Signature` at the top. */
function isLegacy(json) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'base64Signature') !== undefined;
}
/** Returns whether this is a DSSE envelope with no bundle around it. */
function isBareEnvelope(json) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'payloadType') !== undefined && (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'signatures') !== undefined;
}
/**
 * Returns the DSSE envelope of an attestation, or undefined for a signature over a file's bytes.
 */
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
/** Returns PyPI's attestation (PEP 740) as a bundle. It has the same parts under other names. */
function fromPypi(attestation) {
    if ((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(attestation, 'version') !== 1) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('Of PyPI’s attestations (PEP 740), only version 1 can be read.');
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
/** Returns the bundles inside one JSON document, or the document itself if it wraps none. */
function extractBundles(document) {
    if (isFromPypi(document))
        return [fromPypi(document)];
    const signatures = isBareEnvelope(document) ? (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'signatures') : [];
    const inside = [
        ...(0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'attestations').map((item) => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(item, 'bundle')),
        // PyPI's provenance also names a publisher. That is not signed, so it is ignored.
        ...(0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(document, 'attestation_bundles')
            .flatMap((group) => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(group, 'attestations'))
            .map(fromPypi),
        // A bundle allows only one signature, so an envelope is repeated for each of its signatures.
        ...signatures
            .slice(0, MAX_SIGNATURES)
            .map((one) => ({ ...document, signatures: [one] }))
    ];
    return inside.length > 0 ? inside : [document];
}
/**
 * Returns the JSON of each bundle in a file. The file holds one bundle, one per line, or an answer
 * of npm's, PyPI's or GitHub's API.
 */
function bundlesIn(data) {
    if (data.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_LIMIT */ .OO.bytes)
        throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_LIMIT */ .OO);
    const documents = (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJsonLines */ .Lx)((0,_detect_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)((0,_detect_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutWideEncoding */ .j)(data)));
    if (!documents)
        throw damagedBundle('it is not JSON, or was cut short');
    return documents.flatMap(extractBundles);
}
function isBundle(json) {
    return ((0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(json, 'verificationMaterial') !== undefined || isLegacy(json) || isBareEnvelope(json));
}
/**
 * Returns whether `data` holds bundles and not, say, a checksum list in JSON. Throws for a
 * truncated bundle.
 */
function holdsBundles(data) {
    return (0,_detect_js__WEBPACK_IMPORTED_MODULE_5__/* .mayHoldBundles */ .io)(data) && bundlesIn(data).some(isBundle);
}


/***/ }),

/***/ 16199:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ex: () => (/* binding */ signerName),
/* harmony export */   V0: () => (/* binding */ workflowAt),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   mv: () => (/* binding */ runnerOf),
/* harmony export */   qb: () => (/* binding */ isCalledFromOtherRepository)
/* harmony export */ });
/** The prefix of the object identifiers of Fulcio's certificate extensions. */
const FULCIO = '1.3.6.1.4.1.57264.1';
/**
 * The number of each field's extension, then that of the extension that held it as raw text before
 * 2023. `buildConfig` is the URL of the workflow that started the run.
 */
const EXTENSIONS = {
    issuer: [8, 1],
    runner: [11],
    repository: [12, 5],
    commit: [13, 3],
    ref: [14, 6],
    buildConfig: [18],
    trigger: [20, 2]
};
function extensionValue(certificate, name) {
    const [current, older] = EXTENSIONS[name];
    const value = certificate.extension(`${FULCIO}.${current}`)?.valueObj.subs[0]?.value ??
        (older && certificate.extension(`${FULCIO}.${older}`)?.value);
    return value?.toString() || undefined;
}
/**
 * Returns the URL of the GitHub server that an OIDC issuer belongs to.
 * - `https://token.actions.acme.ghe.com` gives `https://acme.ghe.com/`.
 * - `https://git.acme.example/_services/token` gives `https://git.acme.example/`.
 * - Any other issuer gives `https://github.com/`.
 */
function serverOf(issuer) {
    const [, cloud, server] = /^https:\/\/(?:token\.actions\.([\w-]+\.ghe\.com)|([^/]+)\/_services\/token)$/.exec(issuer) ??
        [];
    return `https://${cloud ?? server ?? 'github.com'}/`;
}
/** Returns the rest of `text`, or undefined if it does not begin with `prefix`. Case is ignored. */
function withoutPrefix(prefix, text) {
    return text?.toLowerCase().startsWith(prefix.toLowerCase())
        ? text.slice(prefix.length)
        : undefined;
}
/**
 * Matches `acme/tool/.github/workflows/release.yml@refs/tags/v1`. The file name and the ref may
 * both contain an `@`, but only the ref can contain a slash.
 */
const WORKFLOW_AT_REF = /^([^/]+\/[^/]+)\/(?:(\.github\/workflows\/[^/]+)@(.+))?/;
/**
 * Returns the parts of a workflow's URL. All are undefined if it is not on the server of `issuer`.
 */
function workflowAt(url, issuer) {
    const [, repository, workflow, ref] = WORKFLOW_AT_REF.exec(withoutPrefix(serverOf(issuer), url) ?? '') ?? [];
    return { repository, workflow, ref };
}
/** Returns `github-hosted` or `self-hosted`, or undefined for a certificate from before 2023. */
function runnerOf(certificate) {
    return extensionValue(certificate, 'runner');
}
/**
 * Returns whether the workflow that signed is in another repository than the run that called it.
 */
function isCalledFromOtherRepository({ subject, issuer, repository }) {
    const workflowRepository = workflowAt(subject, issuer).repository;
    return (!!workflowRepository &&
        !!repository &&
        workflowRepository.toLowerCase() !== repository.toLowerCase());
}
/**
 * Returns the identity as the report shows it. `builder` is set only if a reusable workflow signed.
 */
function identityOf(certificate, signedAt) {
    const issuer = extensionValue(certificate, 'issuer') ?? '';
    const server = serverOf(issuer);
    const source = extensionValue(certificate, 'repository');
    // A repository on another server keeps its whole URL, so it never equals an `owner/name`.
    const repository = withoutPrefix(server, source) ?? source;
    const buildConfig = extensionValue(certificate, 'buildConfig');
    const topWorkflow = workflowAt(buildConfig, issuer);
    const isInSourceRepository = topWorkflow.repository?.toLowerCase() === repository?.toLowerCase();
    const subject = certificate.subjectAltName ?? '';
    const isCalled = buildConfig
        ? subject !== buildConfig
        : isCalledFromOtherRepository({ subject, issuer, repository });
    const optionalFields = {
        repository,
        workflow: (isInSourceRepository ? topWorkflow.workflow : undefined) ?? buildConfig,
        builder: isCalled ? subject : undefined,
        ref: extensionValue(certificate, 'ref'),
        commit: extensionValue(certificate, 'commit'),
        trigger: extensionValue(certificate, 'trigger')
    };
    return {
        subject,
        issuer,
        ...Object.fromEntries(Object.entries(optionalFields).filter(([, value]) => value !== undefined)),
        signedAt: signedAt.toISOString().replace(/\.\d+Z$/, 'Z')
    };
}
/**
 * Returns the most specific value of `signer` that accepts this identity, such as
 * `acme/tool/.github/workflows/release.yml@refs/tags/v1`.
 */
function signerName({ subject, repository, workflow, ref }) {
    const isOnGitHub = repository !== undefined && !repository.includes(':');
    if (!isOnGitHub)
        return subject;
    const path = workflow?.startsWith('.github/') ? `/${workflow}` : '';
    return `${repository}${path}${ref ? `@${ref}` : ''}`;
}


/***/ }),

/***/ 24943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Dc: () => (/* binding */ member),
/* harmony export */   Lx: () => (/* binding */ parseJsonLines),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/** Reads untrusted JSON, in which any member may be absent or of the wrong type. */
/**
 * Returns the value at `path`, or undefined. Inherited members such as `constructor` do not count.
 */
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
/** Returns the parsed value, or undefined if the text is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** Returns the documents of a text in JSON or JSON Lines, or undefined if any part is not JSON. */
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

/***/ 83752:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ nameOfSubject),
/* harmony export */   FI: () => (/* binding */ isWeak),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   Y6: () => (/* binding */ attestsOtherContent),
/* harmony export */   cO: () => (/* binding */ readStatement),
/* harmony export */   he: () => (/* binding */ tooWeak),
/* harmony export */   lg: () => (/* binding */ knownDigests),
/* harmony export */   ri: () => (/* binding */ strongDigests),
/* harmony export */   uh: () => (/* binding */ predicateTypesOf),
/* harmony export */   zG: () => (/* binding */ STATEMENT_TYPE)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87982);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(930);
/* harmony import */ var _formats_unsupported_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12236);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81803);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40682);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24943);
/**
 * Reads the in-toto statement of an attestation. Its subjects are the files that it is about, such
 * as `{ "name": "app.zip", "digest": { "sha256": "9f86…" } }`.
 */






const STATEMENT_TYPE = 'https://in-toto.io/Statement/v1';
const STATEMENT_TYPES = [STATEMENT_TYPE, 'https://in-toto.io/Statement/v0.1'];
function readStatement(payloadType, payload) {
    const statement = payloadType === _forms_js__WEBPACK_IMPORTED_MODULE_4__/* .PAYLOAD_TYPE */ .Uc ? (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(payload.toString()) : undefined;
    const predicateType = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(statement, 'predicateType');
    if (!STATEMENT_TYPES.includes((0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(statement, '_type') ?? '') || !predicateType) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('The attestation holds no in-toto statement, so it does not cover any file.');
    }
    return {
        predicateType,
        predicate: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(statement, 'predicate'),
        subjects: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(statement, 'subject')
    };
}
function statedDigests(subject) {
    return Object.entries((0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(subject, 'digest') ?? {}).filter((stated) => typeof stated[1] === 'string');
}
function isStrong(algorithm) {
    return _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh[algorithm].digits >= _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh.sha256.digits;
}
/**
 * Returns the subject's well-formed digests that are at least as long as SHA-256. Weaker and
 * unknown ones prove nothing, and are left out.
 */
function strongDigests(subject) {
    const digests = {};
    for (const [label, digest] of statedDigests(subject)) {
        const algorithm = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label);
        const isWhole = algorithm && isStrong(algorithm) && digest.length === _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh[algorithm].digits;
        if (isWhole && /^[0-9a-f]+$/i.test(digest))
            digests[algorithm] ??= digest.toLowerCase();
    }
    return digests;
}
/** Returns whether the subject has no strong digest. */
function isWeak(subject) {
    return Object.keys(strongDigests(subject)).length === 0;
}
/** Returns the subject's digests in all algorithms that a list supports, including weak ones. */
function knownDigests(subject) {
    return statedDigests(subject).filter(([label]) => (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label));
}
function tooWeak(subject) {
    const titles = statedDigests(subject).map(([label]) => {
        const algorithm = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(label);
        if (!algorithm)
            return label;
        return `${isStrong(algorithm) ? 'a malformed ' : ''}${_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh[algorithm].title}`;
    });
    const only = titles.length > 0 ? `, only ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(titles.join(' and '))}` : '';
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The attestation has no SHA-256 or better digest of ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(nameOfSubject(subject))}${only}.`, 'Ask the publisher to attest its SHA-256.');
}
function nameOfSubject(subject) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(subject, 'name') ?? (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(subject, 'uri') ?? 'a subject without a name';
}
/**
 * Returns the JSON of a subject as an entry of a list. It has only the name, the URI and the
 * digests, so that no other member can reach the list's parser. A weak subject gets a placeholder
 * that makes its file fail.
 */
function entryOf(subject) {
    return JSON.stringify({
        name: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(subject, 'name'),
        uri: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(subject, 'uri'),
        digest: isWeak(subject) ? { [_formats_unsupported_js__WEBPACK_IMPORTED_MODULE_2__/* .TOO_WEAK */ .GL]: '00000000' } : Object.fromEntries(knownDigests(subject))
    });
}
/** Returns the failure for a good attestation that does not cover the file. */
function attestsOtherContent(signer, subjects) {
    if (subjects.length === 0) {
        return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The attestation by ${signer} has no subject, and so no SHA-256 digest.`);
    }
    if (subjects.every(isWeak))
        return tooWeak(subjects[0]);
    const names = subjects.map((one) => nameOfSubject(one) + (isWeak(one) ? ' (without SHA-256)' : ''));
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`The attestation by ${signer} is good, but not of this content: it covers ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(names.join(', '), 200)}.`, 'The file was changed after it was attested, or the attestation belongs to another file.');
}
/** Returns the predicate types that a value of the input `attestation` stands for. */
function predicateTypesOf(predicate) {
    if (predicate === 'provenance') {
        return ['v1', 'v0.2'].map((version) => `https://slsa.dev/provenance/${version}`);
    }
    if (predicate === 'release') {
        return ['v0.1', 'v0.2'].map((version) => `https://in-toto.io/attestation/release/${version}`);
    }
    return [predicate];
}


/***/ })

};
