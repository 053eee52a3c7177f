export const id = 9323;
export const ids = [9323];
export const modules = {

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

/***/ 61817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ GITHUB_INSTANCE),
/* harmony export */   FF: () => (/* binding */ authenticateWithKey),
/* harmony export */   QG: () => (/* binding */ authenticateKeyless),
/* harmony export */   sG: () => (/* binding */ instancesOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sigstore_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83917);
/* harmony import */ var _sigstore_core__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_sigstore_core__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _sigstore_verify__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54187);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24379);
/* harmony import */ var _pem_attempts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14242);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70624);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67137);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83150);
/** Traces one bundle to a trusted root or to a key of the user's. It does not look at any file. */









const PUBLIC_INSTANCE = 'sigstore.dev';
const GITHUB_INSTANCE = 'GitHub, Inc.';
/** For a signature over a file, the caller must still verify it: that needs the file's bytes. */
function entityOf(bundle) {
    let entity;
    try {
        entity = (0,_sigstore_verify__WEBPACK_IMPORTED_MODULE_2__/* .toSignedEntity */ .DC)(bundle);
    }
    catch (error) {
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_6__/* .damaged */ .qM)((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorMessage */ .gJ)(error));
    }
    const { content } = bundle;
    const { signature } = entity;
    if (content.$case === 'messageSignature') {
        signature.verifySignature = () => true;
        return entity;
    }
    // The library knows only SHA-256 here, but cosign takes the hash that suits the key.
    const signed = _sigstore_core__WEBPACK_IMPORTED_MODULE_1__.dsse.preAuthEncoding(content.dsseEnvelope.payloadType, content.dsseEnvelope.payload);
    signature.verifySignature = (key) => (0,_pem_attempts_js__WEBPACK_IMPORTED_MODULE_4__/* .isSignedBy */ .s3)(key, signature.signature, signed);
    signature.compareSignedDigest = (digest) => _pem_attempts_js__WEBPACK_IMPORTED_MODULE_4__/* .HASHES */ .T$.some((hash) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(hash).update(signed).digest().equals(digest));
    return entity;
}
function authorityOf(certificate) {
    try {
        const { issuer } = new node_crypto__WEBPACK_IMPORTED_MODULE_0__.X509Certificate(certificate.root.toDER());
        return /^O=(.*)$/m.exec(issuer)?.[1]?.replaceAll('\\', '') ?? '';
    }
    catch {
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_6__/* .damaged */ .qM)('its certificate cannot be read');
    }
}
/** Only an instance that keeps no logs is excused from them, and the public one never is. */
function demandsOf(authority, { tlogs, ctlogs }) {
    const threshold = (logs) => authority === PUBLIC_INSTANCE || (authority !== GITHUB_INSTANCE && logs.length > 0) ? 1 : 0;
    return { tlogThreshold: threshold(tlogs), ctlogThreshold: threshold(ctlogs) };
}
function rootHint({ origin }, authority) {
    if (authority === GITHUB_INSTANCE) {
        return `It comes from GitHub's own instance, for releases and private repositories. Set trusted-root to a file with what gh attestation trusted-root prints${origin === 'file' ? ' today' : ''}.`;
    }
    const ownInstance = 'the path of the root of the instance that signed';
    return origin === 'latest'
        ? `Set trusted-root to ${ownInstance}.`
        : `If Sigstore has added keys since, set trusted-root: latest. Otherwise set it to ${ownInstance}.`;
}
function hasItsLogs({ tlogEntries }, { tlogs }) {
    return tlogEntries.every(({ logId }) => tlogs.some(({ logID }) => logID.equals(logId.keyId)));
}
/** What the library says where a key that the root lacks may be the cause. */
const MAY_LACK_A_KEY = /certificate chain$|^timestamp could not be verified|^SCT verification/;
function explain(error, entity, hint) {
    if (error instanceof TypeError)
        return (0,_forms_js__WEBPACK_IMPORTED_MODULE_6__/* .damaged */ .qM)('a part of it is absent or of the wrong type');
    const reason = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorMessage */ .gJ)(error);
    if (entity.tlogEntries.length === 0 && /^expected 1 (tlog|timestamps)/.test(reason)) {
        return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .badSignature */ .g)('The bundle has no entry in a transparency log, which its instance demands.', 'Ask the publisher to sign without turning the log off.');
    }
    if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) === 'SIGNATURE_ERROR' || reason === 'DSSE payload hash mismatch') {
        return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .badSignature */ .g)('The attestation does not match its signature: it was changed afterwards.');
    }
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .badSignature */ .g)(`The Sigstore bundle does not verify: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(reason, 200)}.`, MAY_LACK_A_KEY.test(reason) ? hint : undefined);
}
/** Finds an instance under which the whole bundle holds. */
function trace(entity, instances, verify, hint) {
    let fault;
    for (const instance of instances.filter((each) => hasItsLogs(entity, each))) {
        try {
            return verify(instance);
        }
        catch (error) {
            fault ??= explain(error, entity, hint);
        }
    }
    throw fault ?? (0,_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .badSignature */ .g)('The bundle is in a log that the trusted root lacks.', hint);
}
/** A log's time counts only with the promise that signs it. The verifier has checked all of these. */
function signingTime({ timestamps }) {
    const times = timestamps.flatMap((stamp) => {
        if (stamp.$case === 'timestamp-authority')
            return stamp.timestamp.signingTime.getTime();
        return stamp.tlogEntry.inclusionPromise ? Number(stamp.tlogEntry.integratedTime) * 1000 : [];
    });
    return new Date(Math.min(...times));
}
/** Those that have the authority which the certificate names. Never none. */
function instancesOf(certificate, roots) {
    const instances = roots.instances.filter(({ certificateAuthorities }) => certificateAuthorities.some(({ certChain }) => certChain.some(({ subject }) => subject.equals(certificate.issuer))));
    if (instances.length > 0)
        return instances;
    const authority = authorityOf(certificate);
    throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .badSignature */ .g)(`The bundle's certificate is from an authority that the trusted root lacks${authority && ` (${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(authority)})`}.`, rootHint(roots, authority));
}
/** Undefined for a bundle that was made with a key and so has no certificate. */
function authenticateKeyless(bundle, roots) {
    const entity = entityOf(bundle);
    if (entity.key.$case !== 'certificate')
        return undefined;
    const { certificate } = entity.key;
    const authority = authorityOf(certificate);
    const verify = (instance) => new _sigstore_verify__WEBPACK_IMPORTED_MODULE_2__/* .Verifier */ .BL(instance, demandsOf(authority, instance)).verify(entity).key;
    const key = trace(entity, instancesOf(certificate, roots), verify, rootHint(roots, authority));
    const identity = (0,_identity_js__WEBPACK_IMPORTED_MODULE_7__/* .identityOf */ .cu)(certificate, signingTime(entity));
    return { key, identity, runner: (0,_identity_js__WEBPACK_IMPORTED_MODULE_7__/* .runnerOf */ .mv)(certificate), authority };
}
/**
 * False where another key made the bundle. The user trusts the key itself, so no log entry or time
 * is demanded, but those that are there must hold.
 */
function authenticateWithKey(bundle, roots, publicKey) {
    const entity = entityOf(bundle);
    const options = { tlogThreshold: 0, timestampThreshold: 0 };
    const finder = { publicKey: () => ({ publicKey, validFor: () => true }) };
    const verify = (instance) => {
        try {
            new _sigstore_verify__WEBPACK_IMPORTED_MODULE_2__/* .Verifier */ .BL({ ...instance, ...finder }, options).verify(entity);
            return true;
        }
        catch (error) {
            const isForeign = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) === 'SIGNATURE_ERROR' || (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorMessage */ .gJ)(error) === 'key mismatch';
            if (isForeign)
                return false;
            throw error;
        }
    };
    return trace(entity, roots.instances, verify, rootHint(roots));
}


/***/ }),

/***/ 14984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ readBundle),
/* harmony export */   z: () => (/* binding */ NO_DIGEST)
/* harmony export */ });
/* harmony import */ var _sigstore_bundle__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61040);
/* harmony import */ var _sigstore_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83917);
/* harmony import */ var _sigstore_core__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_sigstore_core__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24379);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70624);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67137);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85294);
/** From the JSON of any kind of bundle to the one shape that the verifier takes. */







const MEDIA_TYPE = /^application\/vnd\.dev\.sigstore\.bundle(?:\+json;version=0\.[123]|\.v0\.3\+json)$/;
const LOGGED_HASHES = {
    sha256: 'SHA2_256',
    sha384: 'SHA2_384',
    sha512: 'SHA2_512'
};
/** A legacy bundle without a log entry states no digest, but the library takes none without one. */
const NO_DIGEST = '00';
function hexToBase64(hex = '') {
    return Buffer.from(hex, 'hex').toString('base64');
}
/** cosign's own format holds what a v0.1 bundle does, with the digest only in the log's entry. */
function fromLegacy(legacy) {
    const cert = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(legacy, 'cert') ?? '';
    const signer = cert.startsWith('-----') ? cert : Buffer.from(cert, 'base64').toString();
    const [leaf] = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/.exec(signer) ?? [];
    const logged = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(legacy, 'rekorBundle', 'Payload');
    const canonicalizedBody = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(logged, 'body');
    const body = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(Buffer.from(canonicalizedBody ?? '', 'base64').toString());
    const entry = {
        logIndex: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(logged, 'logIndex'),
        logId: { keyId: hexToBase64((0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(logged, 'logID')) },
        kindVersion: { kind: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'kind'), version: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'apiVersion') },
        integratedTime: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(logged, 'integratedTime'),
        inclusionPromise: {
            signedEntryTimestamp: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(legacy, 'rekorBundle', 'SignedEntryTimestamp')
        },
        canonicalizedBody
    };
    const hash = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .member */ .Dc)(body, 'spec', 'data', 'hash');
    const dsseEnvelope = (0,_forms_js__WEBPACK_IMPORTED_MODULE_4__/* .envelopeOf */ .Ge)(legacy);
    const messageSignature = {
        signature: (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(legacy, 'base64Signature'),
        messageDigest: {
            algorithm: LOGGED_HASHES[(0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(hash, 'algorithm') ?? 'sha256'],
            digest: hexToBase64((0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(hash, 'value') ?? NO_DIGEST)
        }
    };
    if (!logged && leaf) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('This cosign bundle has no log entry, and so no signed time.', _forms_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_SIGNED_TIME */ .HX);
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
/** The format forbids it, because a root must come from the one who verifies. */
function bringsItsOwnRoot({ verificationMaterial: { content } }) {
    if (content.$case !== 'x509CertificateChain')
        return false;
    return content.x509CertificateChain.certificates
        .map(({ rawBytes }) => _sigstore_core__WEBPACK_IMPORTED_MODULE_1__.X509Certificate.parse(Buffer.from(rawBytes)))
        .some(({ subject, issuer }) => subject.equals(issuer));
}
/** A key needs no signed time, so an envelope made with one lacks nothing. */
function fromEnvelope(dsseEnvelope, hasKeys) {
    const isKeyless = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(dsseEnvelope, 'signatures').some((one) => (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(one, 'cert')?.includes('CERTIFICATE'));
    if (!hasKeys || isKeyless) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('This is a bare DSSE envelope, which has no signed time and so can be verified only with a key.', `${_forms_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_SIGNED_TIME */ .HX} The SLSA generator writes one from version 2.1.0. If a key made it, give that in public-key.`);
    }
    return { mediaType: _sigstore_bundle__WEBPACK_IMPORTED_MODULE_0__/* .BUNDLE_V01_MEDIA_TYPE */ .Td, verificationMaterial: { publicKey: {} }, dsseEnvelope };
}
function readBundle(json, hasKeys = false) {
    const wrapped = (0,_forms_js__WEBPACK_IMPORTED_MODULE_4__/* .isBareEnvelope */ .t2)(json) ? fromEnvelope(json, hasKeys) : json;
    const modern = (0,_forms_js__WEBPACK_IMPORTED_MODULE_4__/* .isLegacy */ .KX)(wrapped) ? fromLegacy(wrapped) : wrapped;
    const mediaType = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(modern, 'mediaType');
    if (mediaType === undefined)
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)('it has no mediaType');
    if (!MEDIA_TYPE.test(mediaType)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(`Bundles v0.1 to v0.3 can be read, but not ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)(mediaType)}.`);
    }
    try {
        const bundle = (0,_sigstore_bundle__WEBPACK_IMPORTED_MODULE_0__/* .bundleFromJSON */ .vw)(modern);
        if (bringsItsOwnRoot(bundle))
            throw new Error('its chain holds a root certificate');
        return bundle;
    }
    catch (error) {
        const fields = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(error, 'fields');
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)(fields.length > 0 ? `${fields.join(', ')} is absent or wrong` : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorMessage */ .gJ)(error));
    }
}


/***/ }),

/***/ 79323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ certifiedClaim),
  d: () => (/* binding */ claimsOf)
});

// EXTERNAL MODULE: ./node_modules/@sigstore/protobuf-specs/dist/index.js
var dist = __webpack_require__(19654);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/signatures/pem/keys.ts
var pem_keys = __webpack_require__(31208);
// EXTERNAL MODULE: ./src/signatures/scheme.ts
var scheme = __webpack_require__(70624);
// EXTERNAL MODULE: ./src/signatures/sigstore/authenticate.ts
var authenticate = __webpack_require__(61817);
// EXTERNAL MODULE: ./src/signatures/sigstore/bundle.ts
var sigstore_bundle = __webpack_require__(14984);
// EXTERNAL MODULE: ./src/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(67137);
// EXTERNAL MODULE: ./src/signatures/sigstore/identity.ts
var sigstore_identity = __webpack_require__(83150);
// EXTERNAL MODULE: ./src/options/signer.ts
var signer = __webpack_require__(90438);
;// CONCATENATED MODULE: ./src/signatures/sigstore/policy.ts
/** Holds a verified identity to `signer`, `issuer`, `builder`, `commit` and `allow-self-hosted`. */




const ACTIONS_ISSUER = 'https://token.actions.githubusercontent.com';
function fitsRef(pattern, ref) {
    const literals = pattern.split(/\*+/).map((part) => part.replace(/[^\w/]/g, '\\$&'));
    return new RegExp(`^${literals.join('.*')}$`).test(ref);
}
/** The first part of the rule that is not met. */
function difference(rule, found) {
    if ('subject' in rule)
        return rule.subject === found.subject ? undefined : 'identity';
    const { repository, workflow, ref } = found;
    if (!(0,signer/* fitsRepository */.LR)(rule.repository, repository))
        return 'repository';
    if (rule.workflow !== undefined && rule.workflow !== workflow)
        return 'workflow';
    if (rule.ref !== undefined && (ref === undefined || !fitsRef(rule.ref, ref)))
        return 'ref';
    return undefined;
}
function noneOf(rules, found) {
    const [only] = rules.length === 1 ? rules : [];
    const wanted = (0,message_parts/* alternatives */.Vo)(rules.map(({ line }) => line));
    return only ? `${wanted}: the ${difference(only, found)} differs` : wanted;
}
function builderOf({ subject, issuer }) {
    return { subject, ...(0,sigstore_identity/* workflowAt */.V0)(subject, issuer) };
}
function doubts(rule, identity, { caller }) {
    const found = [];
    if ('subject' in rule && caller === undefined && (0,sigstore_identity/* isCalledFromElsewhere */.u0)(identity)) {
        found.push({
            code: 'broad-signer',
            message: `The signer is a workflow that another repository called: ${identity.repository}.`,
            hint: `Whoever can call it can sign as it. If that caller is right, set signer: ${identity.repository}, and give the workflow in builder.`
        });
    }
    if (identity.trigger?.startsWith('pull_request') && !rule.line.includes('@refs/pull/')) {
        found.push({
            code: 'broad-signer',
            message: `Signed in a run that a pull request started (${identity.trigger}), whose code may not be reviewed.`,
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
    const why = `, not by ${noneOf(signers, identity)}`;
    if (signers.some((rule) => 'subject' in rule)) {
        return [
            why,
            'A URL or an address must be the whole identity, and has no wildcard. owner/repo@refs/tags/v* has one.'
        ];
    }
    return [
        why,
        identity.builder
            ? 'signer names the repository, workflow and ref that started the run. A workflow that it called goes in builder.'
            : 'If the publisher has changed how it signs, confirm that through another channel first.'
    ];
}
/** For a rule that names this identity. */
function wrongOrigin(rule, identity, policy) {
    const { issuer = (0,signer/* enterpriseIssuer */.LP)(rule) ?? ACTIONS_ISSUER, caller } = policy;
    if (identity.issuer !== issuer) {
        return [
            ` according to the issuer ${identity.issuer || '(none)'}, not ${issuer}`,
            'If the publisher does sign in through that issuer, name it in issuer.'
        ];
    }
    const isUrl = 'subject' in rule && rule.subject.includes('://');
    if (!isUrl || caller === undefined || (0,signer/* fitsRepository */.LR)(caller, identity.repository)) {
        return undefined;
    }
    return [
        `, in a run of ${identity.repository ?? 'no repository'}, not of ${caller}`,
        'Where signer is a URL, repository names the repository that must have called it.'
    ];
}
function wrongBuild({ builders, commit, allowSelfHosted = true }, identity, runner) {
    const builder = builderOf(identity);
    if (builders?.every((rule) => difference(rule, builder))) {
        return [
            `, but the builder must be ${noneOf(builders, builder)}`,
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
        'Only a GitHub-hosted runner counts.'
    ];
}
function refusal(identity, [why, hint], { signers }) {
    const { subject, builder, predicateType } = identity;
    const name = (0,sigstore_identity/* signerName */.Ex)(identity);
    const showsSubject = builder !== undefined || signers.some((rule) => 'subject' in rule);
    const who = showsSubject && name !== subject ? `${subject} for ${name}` : name;
    const predicate = predicateType ? ` Its predicate is ${(0,message_parts/* shorten */.ml)(predicateType, 200)}.` : '';
    return (0,scheme/* badSignature */.g)(`Signed by ${who}${why}.${predicate}`, hint);
}
/** Throws unless the policy is met. Returns what the user should know even so. */
function checkSigner(policy, identity, runner) {
    const named = policy.signers.filter((rule) => !difference(rule, identity));
    const matching = named.filter((rule) => !wrongOrigin(rule, identity, policy));
    const objection = matching.length > 0
        ? wrongBuild(policy, identity, runner)
        : ((named[0] && wrongOrigin(named[0], identity, policy)) ??
            wrongSigner(policy.signers, identity));
    if (objection)
        throw refusal(identity, objection, policy);
    const each = matching.map((rule) => doubts(rule, identity, policy));
    return each.reduce((fewest, found) => (found.length < fewest.length ? found : fewest));
}

// EXTERNAL MODULE: ./src/signatures/sigstore/statement.ts
var sigstore_statement = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/signatures/sigstore/claims.ts










const HASHES = {
    [dist.HashAlgorithm.SHA2_256]: 'sha256',
    [dist.HashAlgorithm.SHA2_384]: 'sha384',
    [dist.HashAlgorithm.SHA2_512]: 'sha512'
};
function claimOf({ content }, key, by) {
    if (content.$case === 'dsseEnvelope') {
        const statement = (0,sigstore_statement/* readStatement */.cO)(content.dsseEnvelope.payloadType, content.dsseEnvelope.payload);
        const identity = by.identity && { ...by.identity, predicateType: statement.predicateType };
        const note = `The attestation’s predicate is ${(0,message_parts/* shorten */.ml)(statement.predicateType, 200)}.`;
        return { by: { ...by, ...(identity ? { identity } : { note }) }, statement };
    }
    const { messageDigest, signature } = content.messageSignature;
    const algorithm = HASHES[messageDigest.algorithm];
    if (!algorithm)
        throw (0,scheme/* badSignature */.g)('The bundle’s digest is not SHA-256, SHA-384 or SHA-512.');
    const digest = messageDigest.digest.toString('hex');
    const stated = digest === sigstore_bundle/* NO_DIGEST */.z ? undefined : { algorithm, digest };
    return { by, message: { stated, signature, key } };
}
function claimsByKeys(bundle, { keys, roots }) {
    const faults = [];
    const claims = keys.flatMap((key) => {
        try {
            if (!(0,authenticate/* authenticateWithKey */.FF)(bundle, roots, key))
                return [];
            return claimOf(bundle, key, { scheme: 'sigstore', signer: (0,pem_keys/* fingerprint */.R)(key) });
        }
        catch (error) {
            faults.push(error);
            return [];
        }
    });
    if (claims.length > 0)
        return claims;
    if (faults.length > 0)
        throw faults[0];
    throw (0,scheme/* badSignature */.g)(`The bundle was made with a key that is not in public-key${keys.length > 0 ? ', or was changed afterwards' : ''}.`, 'Get the publisher’s PEM key by another route than the files.');
}
/** No policy has judged its signer yet. */
function certifiedClaim(bundle, { key, identity }) {
    return claimOf(bundle, key, { scheme: 'sigstore', signer: (0,sigstore_identity/* signerName */.Ex)(identity), identity });
}
/** Several only where a bundle does not say which of the user's keys made it. Never none. */
function claimsOf(json, trusted) {
    const bundle = (0,sigstore_bundle/* readBundle */.B)(json, trusted.keys.length > 0);
    const certified = (0,authenticate/* authenticateKeyless */.QG)(bundle, trusted.roots);
    if (!certified)
        return claimsByKeys(bundle, trusted);
    const claim = certifiedClaim(bundle, certified);
    const warnings = checkSigner(trusted, claim.by.identity ?? certified.identity, certified.runner);
    const form = (0,sigstore_forms/* isFromPypi */.l6)(json) && { note: 'Attested in PyPI’s form (PEP 740).' };
    return [{ ...claim, by: { ...claim.by, ...form, warnings } }];
}


/***/ }),

/***/ 83150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ex: () => (/* binding */ signerName),
/* harmony export */   V0: () => (/* binding */ workflowAt),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   mv: () => (/* binding */ runnerOf),
/* harmony export */   u0: () => (/* binding */ isCalledFromElsewhere)
/* harmony export */ });
const FULCIO = '1.3.6.1.4.1.57264.1';
/** Each fact's extension, and the one that held it as raw text before 2023. */
const EXTENSIONS = {
    issuer: [8, 1],
    runner: [11],
    repository: [12, 5],
    commit: [13, 3],
    ref: [14, 6],
    startedBy: [18],
    trigger: [20, 2]
};
function fact(certificate, name) {
    const [current, older] = EXTENSIONS[name];
    const value = certificate.extension(`${FULCIO}.${current}`)?.valueObj.subs[0]?.value ??
        (older && certificate.extension(`${FULCIO}.${older}`)?.value);
    return value?.toString() || undefined;
}
/** The server whose repositories an issuer speaks for. GitHub's enterprise servers have their own. */
function serverOf(issuer) {
    const [, cloud, server] = /^https:\/\/(?:token\.actions\.([\w-]+\.ghe\.com)|([^/]+)\/_services\/token)$/.exec(issuer) ??
        [];
    return `https://${cloud ?? server ?? 'github.com'}/`;
}
function after(prefix, text) {
    return text?.toLowerCase().startsWith(prefix.toLowerCase())
        ? text.slice(prefix.length)
        : undefined;
}
/** A file's name and a ref may both hold an `@`, but only the ref can hold a slash. */
const WORKFLOW_AT_REF = /^([^/]+\/[^/]+)\/(?:(\.github\/workflows\/[^/]+)@(.+))?/;
/** Empty for a URL that is not on the server for which `issuer` speaks. */
function workflowAt(url, issuer) {
    const [, repository, workflow, ref] = WORKFLOW_AT_REF.exec(after(serverOf(issuer), url) ?? '') ?? [];
    return { repository, workflow, ref };
}
/** `github-hosted` or `self-hosted`. Certificates from before 2023 do not say. */
function runnerOf(certificate) {
    return fact(certificate, 'runner');
}
function isCalledFromElsewhere({ subject, issuer, repository }) {
    const home = workflowAt(subject, issuer).repository;
    return !!home && !!repository && home.toLowerCase() !== repository.toLowerCase();
}
function identityOf(certificate, signedAt) {
    const issuer = fact(certificate, 'issuer') ?? '';
    const server = serverOf(issuer);
    const source = fact(certificate, 'repository');
    // A repository on another server keeps its whole URL, and so equals no owner/name.
    const repository = after(server, source) ?? source;
    const startedBy = fact(certificate, 'startedBy');
    const starter = workflowAt(startedBy, issuer);
    const isOwn = starter.repository?.toLowerCase() === repository?.toLowerCase();
    const subject = certificate.subjectAltName ?? '';
    const isCalled = startedBy
        ? subject !== startedBy
        : isCalledFromElsewhere({ subject, issuer, repository });
    const facts = {
        repository,
        workflow: (isOwn ? starter.workflow : undefined) ?? startedBy,
        builder: isCalled ? subject : undefined,
        ref: fact(certificate, 'ref'),
        commit: fact(certificate, 'commit'),
        trigger: fact(certificate, 'trigger')
    };
    return {
        subject,
        issuer,
        ...Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined)),
        signedAt: signedAt.toISOString().replace(/\.\d+Z$/, 'Z')
    };
}
/** The narrowest line of `signer` that accepts this identity. */
function signerName({ subject, repository, workflow, ref }) {
    const isOnGitHub = repository !== undefined && !repository.includes(':');
    if (!isOnGitHub)
        return subject;
    const path = workflow?.startsWith('.github/') ? `/${workflow}` : '';
    return `${repository}${path}${ref ? `@${ref}` : ''}`;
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
