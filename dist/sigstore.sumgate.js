export const id = 81;
export const ids = [81];
export const modules = {

/***/ 14242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ keyThatSigned),
/* harmony export */   K$: () => (/* binding */ changedOrForeign),
/* harmony export */   bs: () => (/* binding */ attemptsWith)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76156);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70624);
/** Verifies a signature that does not say how it was made, in one read and in flat memory. */




const ED25519_LIMIT = { ..._core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .UNHASHED_MESSAGE_LIMIT */ .hF, of: 'a file under an Ed25519 signature' };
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
/* harmony import */ var _sigstore_forms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67137);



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
        throw badKey('public-key holds a certificate, not a key. A keyless .sig with its .pem has no signed time, and cannot be verified.', `${_sigstore_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_SIGNED_TIME */ .HX} For a certificate that you trust, give what openssl x509 -pubkey prints.`);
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
    return { signed: listOf((0,_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .bundlesIn */ .t_)(data)), firstLine: 1, signature: data, outside: [] };
}


/***/ }),

/***/ 30245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ claimsOf)
});

// EXTERNAL MODULE: ./node_modules/@sigstore/protobuf-specs/dist/index.js
var dist = __webpack_require__(19654);
// EXTERNAL MODULE: ./src/signatures/pem/keys.ts
var pem_keys = __webpack_require__(31208);
// EXTERNAL MODULE: ./src/signatures/scheme.ts
var scheme = __webpack_require__(70624);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/@sigstore/verify/dist/index.js
var verify_dist = __webpack_require__(54187);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(67137);
;// CONCATENATED MODULE: ./src/signatures/sigstore/identity.ts
const FULCIO = '1.3.6.1.4.1.57264.1';
/** Each fact's extension, and the one that held it as raw text before 2023. */
const EXTENSIONS = {
    issuer: [8, 1],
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
const WORKFLOW_AT_REF = /^(\.github\/workflows\/[^/]+)@(?:refs\/.+|[0-9a-f]{40,64})$/;
function identityOf(certificate, signedAt) {
    const issuer = fact(certificate, 'issuer') ?? '';
    const server = serverOf(issuer);
    const source = fact(certificate, 'repository');
    // A repository on another server keeps its whole URL, and so equals no owner/name.
    const repository = after(server, source) ?? source;
    const startedBy = fact(certificate, 'startedBy');
    const workflow = WORKFLOW_AT_REF.exec(after(`${server}${repository}/`, startedBy) ?? '')?.[1];
    const facts = {
        repository,
        workflow: workflow ?? startedBy,
        ref: fact(certificate, 'ref'),
        commit: fact(certificate, 'commit'),
        trigger: fact(certificate, 'trigger')
    };
    return {
        subject: certificate.subjectAltName ?? '',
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

;// CONCATENATED MODULE: ./src/signatures/sigstore/authenticate.ts
/** Traces one bundle to a trusted root or to a key of the user's. It does not look at any file. */







const PUBLIC_INSTANCE = 'sigstore.dev';
const GITHUB_INSTANCE = 'GitHub, Inc.';
/** For a signature over a file, the caller must still verify it: that needs the file's bytes. */
function entityOf(bundle) {
    let entity;
    try {
        entity = (0,verify_dist/* toSignedEntity */.DC)(bundle);
    }
    catch (error) {
        throw (0,sigstore_forms/* damaged */.qM)((0,errors/* errorMessage */.gJ)(error));
    }
    if (bundle.content.$case === 'messageSignature')
        entity.signature.verifySignature = () => true;
    return entity;
}
function authorityOf(certificate) {
    try {
        const { issuer } = new external_node_crypto_.X509Certificate(certificate.root.toDER());
        return /^O=(.*)$/m.exec(issuer)?.[1]?.replaceAll('\\', '') ?? '';
    }
    catch {
        throw (0,sigstore_forms/* damaged */.qM)('its certificate cannot be read');
    }
}
/** Only an instance that keeps no logs is excused from them, and the public one never is. */
function demandsOf(authority, { tlogs, ctlogs }) {
    const threshold = (logs) => authority === PUBLIC_INSTANCE || (authority !== GITHUB_INSTANCE && logs.length > 0) ? 1 : 0;
    return { tlogThreshold: threshold(tlogs), ctlogThreshold: threshold(ctlogs) };
}
function rootHint({ origin }, authority) {
    if (authority === GITHUB_INSTANCE) {
        return `It comes from GitHub's instance for private repositories. Set trusted-root to a file with what gh attestation trusted-root prints${origin === 'file' ? ' today' : ''}.`;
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
        return (0,sigstore_forms/* damaged */.qM)('a part of it is absent or of the wrong type');
    const reason = (0,errors/* errorMessage */.gJ)(error);
    if (entity.tlogEntries.length === 0 && /^expected 1 (tlog|timestamps)/.test(reason)) {
        return (0,scheme/* badSignature */.g)('The bundle has no entry in a transparency log, which its instance demands.', 'Ask the publisher to sign without turning the log off.');
    }
    if ((0,errors/* errorCode */.CA)(error) === 'SIGNATURE_ERROR' || reason === 'DSSE payload hash mismatch') {
        return (0,scheme/* badSignature */.g)('The attestation does not match its signature: it was changed afterwards.');
    }
    return (0,scheme/* badSignature */.g)(`The Sigstore bundle does not verify: ${(0,message_parts/* shorten */.ml)(reason, 200)}.`, MAY_LACK_A_KEY.test(reason) ? hint : undefined);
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
    throw fault ?? (0,scheme/* badSignature */.g)('The bundle is in a log that the trusted root lacks.', hint);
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
/** Undefined for a bundle that was made with a key and so has no certificate. */
function authenticateKeyless(bundle, roots) {
    const entity = entityOf(bundle);
    if (entity.key.$case !== 'certificate')
        return undefined;
    const { certificate } = entity.key;
    const authority = authorityOf(certificate);
    const hint = rootHint(roots, authority);
    const instances = roots.instances.filter(({ certificateAuthorities }) => certificateAuthorities.some(({ certChain }) => certChain.some(({ subject }) => subject.equals(certificate.issuer))));
    if (instances.length === 0) {
        throw (0,scheme/* badSignature */.g)(`The bundle's certificate is from an authority that the trusted root lacks${authority && ` (${(0,message_parts/* shorten */.ml)(authority)})`}.`, hint);
    }
    const verify = (instance) => new verify_dist/* Verifier */.BL(instance, demandsOf(authority, instance)).verify(entity).key;
    const key = trace(entity, instances, verify, hint);
    return { key, identity: identityOf(certificate, signingTime(entity)) };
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
            new verify_dist/* Verifier */.BL({ ...instance, ...finder }, options).verify(entity);
            return true;
        }
        catch (error) {
            const isForeign = (0,errors/* errorCode */.CA)(error) === 'SIGNATURE_ERROR' || (0,errors/* errorMessage */.gJ)(error) === 'key mismatch';
            if (isForeign)
                return false;
            throw error;
        }
    };
    return trace(entity, roots.instances, verify, rootHint(roots));
}

// EXTERNAL MODULE: ./node_modules/@sigstore/bundle/dist/index.js
var bundle_dist = __webpack_require__(61040);
// EXTERNAL MODULE: ./node_modules/@sigstore/core/dist/index.js
var core_dist = __webpack_require__(83917);
// EXTERNAL MODULE: ./src/signatures/sigstore/json.ts
var sigstore_json = __webpack_require__(85294);
;// CONCATENATED MODULE: ./src/signatures/sigstore/bundle.ts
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
    const cert = (0,sigstore_json/* textAt */.$6)(legacy, 'cert') ?? '';
    const signer = cert.startsWith('-----') ? cert : Buffer.from(cert, 'base64').toString();
    const [leaf] = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/.exec(signer) ?? [];
    const logged = (0,sigstore_json/* member */.Dc)(legacy, 'rekorBundle', 'Payload');
    const canonicalizedBody = (0,sigstore_json/* textAt */.$6)(logged, 'body');
    const body = (0,sigstore_json/* parseJson */.qF)(Buffer.from(canonicalizedBody ?? '', 'base64').toString());
    const entry = {
        logIndex: (0,sigstore_json/* member */.Dc)(logged, 'logIndex'),
        logId: { keyId: hexToBase64((0,sigstore_json/* textAt */.$6)(logged, 'logID')) },
        kindVersion: { kind: (0,sigstore_json/* textAt */.$6)(body, 'kind'), version: (0,sigstore_json/* textAt */.$6)(body, 'apiVersion') },
        integratedTime: (0,sigstore_json/* member */.Dc)(logged, 'integratedTime'),
        inclusionPromise: {
            signedEntryTimestamp: (0,sigstore_json/* textAt */.$6)(legacy, 'rekorBundle', 'SignedEntryTimestamp')
        },
        canonicalizedBody
    };
    const hash = (0,sigstore_json/* member */.Dc)(body, 'spec', 'data', 'hash');
    const dsseEnvelope = (0,sigstore_forms/* envelopeOf */.Ge)(legacy);
    const messageSignature = {
        signature: (0,sigstore_json/* textAt */.$6)(legacy, 'base64Signature'),
        messageDigest: {
            algorithm: LOGGED_HASHES[(0,sigstore_json/* textAt */.$6)(hash, 'algorithm') ?? 'sha256'],
            digest: hexToBase64((0,sigstore_json/* textAt */.$6)(hash, 'value') ?? NO_DIGEST)
        }
    };
    if (!logged && leaf) {
        throw (0,scheme/* badSignature */.g)('This cosign bundle has no log entry, and so no signed time.', sigstore_forms/* NO_SIGNED_TIME */.HX);
    }
    return {
        mediaType: bundle_dist/* BUNDLE_V01_MEDIA_TYPE */.Td,
        verificationMaterial: {
            ...(leaf
                ? { certificate: { rawBytes: core_dist.pem.toDER(leaf).toString('base64') } }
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
        .map(({ rawBytes }) => core_dist.X509Certificate.parse(Buffer.from(rawBytes)))
        .some(({ subject, issuer }) => subject.equals(issuer));
}
function readBundle(json) {
    if ((0,sigstore_forms/* isBareEnvelope */.t2)(json)) {
        throw (0,scheme/* badSignature */.g)('This is a bare DSSE envelope, which has no signed time and so cannot be verified.', `${sigstore_forms/* NO_SIGNED_TIME */.HX} The SLSA generator writes one from version 2.1.0.`);
    }
    const modern = (0,sigstore_forms/* isLegacy */.KX)(json) ? fromLegacy(json) : json;
    const mediaType = (0,sigstore_json/* textAt */.$6)(modern, 'mediaType');
    if (mediaType === undefined)
        throw (0,sigstore_forms/* damaged */.qM)('it has no mediaType');
    if (!MEDIA_TYPE.test(mediaType)) {
        throw (0,scheme/* badSignature */.g)(`Bundles v0.1 to v0.3 can be read, but not ${(0,message_parts/* shorten */.ml)(mediaType)}.`);
    }
    try {
        const bundle = (0,bundle_dist/* bundleFromJSON */.vw)(modern);
        if (bringsItsOwnRoot(bundle))
            throw new Error('its chain holds a root certificate');
        return bundle;
    }
    catch (error) {
        const fields = (0,sigstore_json/* listAt */.gT)(error, 'fields');
        throw (0,sigstore_forms/* damaged */.qM)(fields.length > 0 ? `${fields.join(', ')} is absent or wrong` : (0,errors/* errorMessage */.gJ)(error));
    }
}

;// CONCATENATED MODULE: ./src/signatures/sigstore/policy.ts
/** Holds a verified identity to `signer` and `issuer`. */



const ACTIONS_ISSUER = 'https://token.actions.githubusercontent.com';
function fitsRef(pattern, ref) {
    const literals = pattern.split(/\*+/).map((part) => part.replace(/[^\w/]/g, '\\$&'));
    return new RegExp(`^${literals.join('.*')}$`).test(ref);
}
/** The first part of the rule that the identity does not meet. */
function difference(rule, identity) {
    if ('subject' in rule)
        return rule.subject === identity.subject ? undefined : 'identity';
    const { repository, workflow, ref } = identity;
    if (rule.repository.toLowerCase() !== repository?.toLowerCase())
        return 'repository';
    if (rule.workflow !== undefined && rule.workflow !== workflow)
        return 'workflow';
    if (rule.ref !== undefined && (ref === undefined || !fitsRef(rule.ref, ref)))
        return 'ref';
    return undefined;
}
function isCalledFromElsewhere({ subject, issuer, repository }) {
    const server = serverOf(issuer);
    if (repository === undefined || !subject.startsWith(server))
        return false;
    return !subject.toLowerCase().startsWith(`${server}${repository}/`.toLowerCase());
}
function doubts(rule, identity) {
    const found = [];
    if ('subject' in rule && isCalledFromElsewhere(identity)) {
        found.push({
            code: 'broad-signer',
            message: `The signer is a workflow that another repository called: ${identity.repository}.`,
            hint: `Whoever can call it can sign as it. If that caller is right, set signer: ${identity.repository}.`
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
function adviceOn(signers, identity) {
    if (signers.some((rule) => 'subject' in rule)) {
        return 'A URL or an address must be the whole identity, and has no wildcard. owner/repo@refs/tags/v* has one.';
    }
    return isCalledFromElsewhere(identity)
        ? 'signer names the repository, workflow and ref that started the run, not a workflow that it called.'
        : 'If the publisher has changed how it signs, confirm that through another channel first.';
}
function wrongSigner(signers, identity) {
    const [only] = signers.length === 1 ? signers : [];
    const name = signerName(identity);
    const showsSubject = signers.some((rule) => 'subject' in rule) || isCalledFromElsewhere(identity);
    const who = showsSubject && name !== identity.subject ? `${identity.subject} for ${name}` : name;
    if (signers.length === 0) {
        return (0,scheme/* badSignature */.g)(`Signed by ${who}, whose certificate is not in public-key, and no signer is given.`, 'If that is the publisher, name it in signer.');
    }
    const wanted = (0,message_parts/* alternatives */.Vo)(signers.map(({ line }) => line));
    return (0,scheme/* badSignature */.g)(`Signed by ${who}, not by ${wanted}${only ? `: the ${difference(only, identity)} differs` : ''}.`, adviceOn(signers, identity));
}
/** Throws unless one of the signers matches. Returns what the user should know even so. */
function checkSigner(policy, identity) {
    const { signers, issuer = ACTIONS_ISSUER } = policy;
    const matching = signers.filter((rule) => difference(rule, identity) === undefined);
    if (matching.length === 0)
        throw wrongSigner(signers, identity);
    if (identity.issuer !== issuer) {
        throw (0,scheme/* badSignature */.g)(`Signed by ${signerName(identity)} according to the issuer ${identity.issuer || '(none)'}, not ${issuer}.`, 'If the publisher does sign in through that issuer, name it in issuer.');
    }
    const each = matching.map((rule) => doubts(rule, identity));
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
        return { by: { ...by, ...(identity && { identity }) }, statement };
    }
    const { messageDigest, signature } = content.messageSignature;
    const algorithm = HASHES[messageDigest.algorithm];
    if (!algorithm)
        throw (0,scheme/* badSignature */.g)('The bundle’s digest is not SHA-256, SHA-384 or SHA-512.');
    const hex = messageDigest.digest.toString('hex');
    return { by, message: { algorithm, digest: hex === NO_DIGEST ? undefined : hex, signature, key } };
}
function claimsByKeys(bundle, { keys, roots }) {
    const faults = [];
    const claims = keys.flatMap((key) => {
        try {
            if (!authenticateWithKey(bundle, roots, key))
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
    throw (0,scheme/* badSignature */.g)('The bundle was made with a key that is not in public-key.', 'Get the publisher’s PEM key by another route than the files.');
}
/** Several only where a bundle does not say which of the user's keys made it. Never none. */
function claimsOf(json, trusted) {
    const bundle = readBundle(json);
    const keyless = authenticateKeyless(bundle, trusted.roots);
    if (!keyless)
        return claimsByKeys(bundle, trusted);
    const { key, identity } = keyless;
    const warnings = checkSigner(trusted, identity);
    const signer = signerName(identity);
    return [claimOf(bundle, key, { scheme: 'sigstore', signer, identity, warnings })];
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
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24379);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67876);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70813);
/* harmony import */ var _trusted_root_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10674);
/** The input `trusted-root`. */






async function loadRoots(tree, input, signal) {
    if (input === undefined)
        return (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_4__/* .builtInRoots */ .FE)();
    if (input === 'latest') {
        return (await Promise.all(/* import() | tuf */[__webpack_require__.e(694), __webpack_require__.e(180)]).then(__webpack_require__.bind(__webpack_require__, 2961))).latestRoots(signal);
    }
    const path = tree.pathOf(input);
    const kind = tree.source.kindAt(path);
    if (kind === undefined)
        throw (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_4__/* .unusable */ ._P)(`there is no file ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(input)}`);
    try {
        if (kind !== 'file')
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR((0,_sources_source_js__WEBPACK_IMPORTED_MODULE_3__/* .whyNotAFile */ .B)(kind));
        const data = await tree.source.read(path, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KEY_LIMIT */ .OO);
        return (0,_trusted_root_js__WEBPACK_IMPORTED_MODULE_4__/* .readRoots */ .Mi)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutWideEncoding */ .j)(data)), 'file');
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error), code: 'bad-key', file: path });
    }
}


/***/ }),

/***/ 25043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   An: () => (/* binding */ digestOfSubject),
/* harmony export */   B2: () => (/* binding */ nameOfSubject),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   PG: () => (/* binding */ ofOtherContent),
/* harmony export */   cO: () => (/* binding */ readStatement),
/* harmony export */   up: () => (/* binding */ SUBJECT_ALGORITHMS),
/* harmony export */   zG: () => (/* binding */ STATEMENT_TYPE)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24379);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70624);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85294);



const PAYLOAD_TYPE = 'application/vnd.in-toto+json';
const STATEMENT_TYPE = 'https://in-toto.io/Statement/v1';
const STATEMENT_TYPES = [STATEMENT_TYPE, 'https://in-toto.io/Statement/v0.1'];
/** Subjects may carry weaker digests as well, which prove nothing here. */
const SUBJECT_ALGORITHMS = ['sha256', 'sha384', 'sha512'];
function readStatement(payloadType, payload) {
    const statement = payloadType === PAYLOAD_TYPE ? (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(payload.toString()) : undefined;
    const predicateType = (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(statement, 'predicateType');
    if (!STATEMENT_TYPES.includes((0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(statement, '_type') ?? '') || !predicateType) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('The attestation holds no in-toto statement, so it vouches for no file.');
    }
    return { predicateType, subjects: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(statement, 'subject') };
}
function digestOfSubject(subject, algorithm) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(subject, 'digest', algorithm)?.toLowerCase();
}
function nameOfSubject(subject) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(subject, 'name') ?? (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(subject, 'uri') ?? 'a subject without a name';
}
/** The JSON of what makes a subject an entry of a list, so that nothing else can reach the parser. */
function entryOf(subject) {
    const digests = Object.entries((0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .member */ .Dc)(subject, 'digest') ?? {});
    return JSON.stringify({
        name: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(subject, 'name'),
        uri: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(subject, 'uri'),
        digest: Object.fromEntries(digests.filter(([, value]) => typeof value === 'string'))
    });
}
function ofOtherContent(signer, subjects) {
    return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)(`The attestation by ${signer} is good, but not of this content: it covers ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(subjects.map(nameOfSubject).join(', '), 200)}.`, 'The file was changed after it was attested, or the attestation belongs to another file.');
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
    const seeds = await __webpack_require__.e(/* import() | sigstore-root */ 954).then(__webpack_require__.t.bind(__webpack_require__, 8032, 19));
    const encoded = seeds.default[PUBLIC_MIRROR].targets[ROOT_TARGET];
    return readRoots(Buffer.from(encoded, 'base64').toString(), 'built-in');
}


/***/ }),

/***/ 58513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verifyBundles: () => (/* binding */ verifyBundles)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36419);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(24379);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76156);
/* harmony import */ var _pem_attempts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14242);
/* harmony import */ var _pem_keys_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31208);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70624);
/* harmony import */ var _as_list_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66157);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30245);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67137);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(85294);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(25043);
/** Holds a file, or the list made from an attestation, to the bundles that are said to cover it. */













/** Compares claims with a file, and reads it only when the last read cannot answer. */
class SignedFile {
    signed;
    digests = {};
    constructor(signed) {
        this.signed = signed;
    }
    check(claim) {
        const { signer } = claim.by;
        return 'message' in claim
            ? this.checkMessage(claim.message, signer)
            : this.checkStatement(claim.statement, signer);
    }
    async checkMessage(message, signer) {
        const { algorithm, digest, signature, key } = message;
        if (digest && (this.digests[algorithm] ?? digest) !== digest)
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_6__/* .contentChanged */ .a7)(signer);
        const isGood = await this.signed.read((chunks) => {
            const passing = (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .digesting */ .hZ)(chunks, [algorithm], ({ digests }) => (this.digests = digests));
            return (0,_pem_attempts_js__WEBPACK_IMPORTED_MODULE_4__/* .keyThatSigned */ .Dt)((0,_pem_attempts_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptsWith */ .bs)(key, [algorithm]), signature, passing);
        });
        if (digest && this.digests[algorithm] !== digest)
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_6__/* .contentChanged */ .a7)(signer);
        if (isGood)
            return;
        if (!digest)
            throw (0,_pem_attempts_js__WEBPACK_IMPORTED_MODULE_4__/* .changedOrForeign */ .K$)();
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_6__/* .badSignature */ .g)(`The bundle has this file's digest, but no good signature by ${signer} over it.`, key.asymmetricKeyType === 'ed25519'
            ? 'Ed25519ph, which cosign uses, cannot be read.'
            : undefined);
    }
    async checkStatement({ subjects }, signer) {
        const algorithmsOf = (subject) => _statement_js__WEBPACK_IMPORTED_MODULE_10__/* .SUBJECT_ALGORITHMS */ .up.filter((algorithm) => (0,_statement_js__WEBPACK_IMPORTED_MODULE_10__/* .digestOfSubject */ .An)(subject, algorithm) !== undefined);
        const needed = [...new Set(subjects.flatMap(algorithmsOf))];
        if (needed.length === 0) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_6__/* .badSignature */ .g)(`The attestation by ${signer} has no SHA-256, SHA-384 or SHA-512 digest.`);
        }
        if (needed.some((algorithm) => !this.digests[algorithm])) {
            this.digests = (await this.signed.read((chunks) => (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .digestChunks */ .Bz)(chunks, needed))).digests;
        }
        const isThisFile = (subject) => algorithmsOf(subject).length > 0 &&
            algorithmsOf(subject).every((name) => (0,_statement_js__WEBPACK_IMPORTED_MODULE_10__/* .digestOfSubject */ .An)(subject, name) === this.digests[name]);
        if (subjects.some(isThisFile))
            return;
        throw (0,_statement_js__WEBPACK_IMPORTED_MODULE_10__/* .ofOtherContent */ .PG)(signer, subjects);
    }
}
/** A fault of one bundle leaves room for the next. One in reading the file does not. */
function faultOfBundle(error) {
    const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error);
    if (finding.code !== 'bad-signature')
        throw error;
    return finding;
}
async function verifyFile(bundles, file, trusted) {
    const signedFile = new SignedFile(file);
    // What a trusted signer's bundle says of the file tells more than a stranger's name.
    const misfits = [];
    const untrusted = [];
    for (const bundle of bundles) {
        let claims = [];
        try {
            claims = (0,_claims_js__WEBPACK_IMPORTED_MODULE_8__/* .claimsOf */ .d)(bundle, trusted);
        }
        catch (error) {
            untrusted.push(faultOfBundle(error));
        }
        for (const claim of claims) {
            try {
                await signedFile.check(claim);
                return claim.by;
            }
            catch (error) {
                misfits.push(faultOfBundle(error));
            }
        }
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
    }
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR((misfits[0] ?? untrusted[0]));
}
/** Every entry must be a subject of a good bundle, so that none borrows its neighbour's signature. */
async function verifyList(bundles, trusted) {
    const good = [];
    const vouchedFor = new Set();
    const byDigest = new Map();
    const faults = new Map();
    for (const bundle of bundles) {
        try {
            for (const claim of (0,_claims_js__WEBPACK_IMPORTED_MODULE_8__/* .claimsOf */ .d)(bundle, trusted)) {
                if (!('statement' in claim))
                    continue;
                good.push(claim.by);
                for (const subject of claim.statement.subjects) {
                    vouchedFor.add((0,_statement_js__WEBPACK_IMPORTED_MODULE_10__/* .entryOf */ .Ms)(subject));
                    for (const digest of Object.values((0,_json_js__WEBPACK_IMPORTED_MODULE_11__/* .member */ .Dc)(subject, 'digest') ?? {})) {
                        byDigest.set(String(digest).toLowerCase(), claim.by);
                    }
                }
            }
        }
        catch (error) {
            faults.set(bundle, faultOfBundle(error));
        }
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
    }
    for (const [index, bundle] of bundles.entries()) {
        const stray = (0,_as_list_js__WEBPACK_IMPORTED_MODULE_7__.allegedSubjects)(bundle).filter((subject) => !vouchedFor.has((0,_statement_js__WEBPACK_IMPORTED_MODULE_10__/* .entryOf */ .Ms)(subject)));
        if (stray.length === 0 && good.length > 0)
            continue;
        const fault = faults.get(bundle) ?? (0,_scheme_js__WEBPACK_IMPORTED_MODULE_6__/* .badSignature */ .g)('Its subjects are not signed.').finding;
        if (bundles.length === 1)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(fault);
        const which = `Bundle ${index + 1} of ${bundles.length}, for ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_12__/* .shorten */ .ml)((0,_statement_js__WEBPACK_IMPORTED_MODULE_10__/* .nameOfSubject */ .B2)(stray[0]))}`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ ...fault, message: `${which}: ${fault.message}` });
    }
    const warnings = new Map(good.flatMap((by) => by.warnings ?? []).map((one) => [one.message, one]));
    return {
        ...good[0],
        warnings: [...warnings.values()],
        ...(good.length > 1 && { byDigest })
    };
}
async function verifyBundles(signature, signed, keys, trust) {
    const bundles = (0,_forms_js__WEBPACK_IMPORTED_MODULE_9__/* .bundlesIn */ .t_)(signature);
    const trusted = { ...trust, roots: await trust.roots(), keys: keys.map(_pem_keys_js__WEBPACK_IMPORTED_MODULE_5__/* .readKey */ .Y) };
    if (signed.form !== 'embedded')
        return verifyFile(bundles, signed, trusted);
    const text = await signed.read((chunks) => (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)(chunks, _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KEY_LIMIT */ .OO));
    // Another scheme's envelope may have a bundle where its own signature belongs.
    if (!text.equals((0,_as_list_js__WEBPACK_IMPORTED_MODULE_7__.listOf)(bundles)))
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_6__/* .badSignature */ .g)('The bundle does not cover this text.');
    return verifyList(bundles, trusted);
}


/***/ })

};
