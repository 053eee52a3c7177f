export const id = 354;
export const ids = [354];
export const modules = {

/***/ 2185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadTrust: () => (/* binding */ loadTrust)
});

// EXTERNAL MODULE: ./src/options/signer.ts
var options_signer = __webpack_require__(90438);
// EXTERNAL MODULE: ./src/core/suffixes.ts
var suffixes = __webpack_require__(81906);
// EXTERNAL MODULE: ./src/signatures/keyring.ts
var signatures_keyring = __webpack_require__(84622);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/rows.ts
var rows = __webpack_require__(67786);
;// CONCATENATED MODULE: ./src/modes/verify/attester.ts
/** Adds the check that `attestation` asks for to the rows of files that were read. */


const NOT_READ = {
    code: 'unsigned',
    message: 'The file was not read, so no attestation of it could be found.'
};
class Attester {
    attestations;
    findings;
    warned = new Set();
    constructor(attestations, findings) {
        this.attestations = attestations;
        this.findings = findings;
    }
    /** For a file that exists. Its row then has a good attestation, or has failed. */
    async complete(row) {
        const { sha256 } = row.digests;
        if (!sha256 && row.status === 'failed')
            return row;
        const more = {};
        let check = (0,rows/* failed */.gz)('attestation', NOT_READ);
        try {
            if (sha256) {
                const { signer, identity, warnings = [] } = await this.attestations.find(sha256);
                for (const warning of warnings)
                    this.warnOnce(warning);
                Object.assign(more, { signer: row.signer ?? signer, attestation: identity });
                check = (0,rows/* passed */.bF)('attestation');
            }
        }
        catch (error) {
            check = (0,rows/* failed */.gz)('attestation', (0,errors/* findingOf */.hD)(error));
        }
        const { status, checks } = (0,rows/* rowOf */.OB)(row.path, [...row.checks, check]);
        return { ...row, ...more, status, checks };
    }
    close() {
        this.attestations.close();
    }
    warnOnce(warning) {
        if (!this.warned.has(warning.message))
            this.findings.warn(warning);
        this.warned.add(warning.message);
    }
}

;// CONCATENATED MODULE: ./src/modes/verify/trust.ts
/** Whom a run trusts, from `public-key`, `signer`, `issuer`, `attestation` and `trusted-root`. */




function rootsOf({ localTree, settings, signal }) {
    let roots;
    return () => (roots ??= Promise.all(/* import() | sigstore */[__webpack_require__.e(168), __webpack_require__.e(81)]).then(__webpack_require__.bind(__webpack_require__, 38768)).then(({ loadRoots }) => loadRoots(localTree, settings.trustedRoot, signal)));
}
async function loadAttester(run, predicate, trust) {
    const { settings, signal, findings } = run;
    const { Attestations } = await Promise.all(/* import() | attestations */[__webpack_require__.e(701), __webpack_require__.e(168), __webpack_require__.e(412), __webpack_require__.e(882)]).then(__webpack_require__.bind(__webpack_require__, 53432));
    const wanted = { predicate, repositories: (0,options_signer/* attestationSources */.DJ)(settings), token: settings.token };
    const trusted = { ...trust, roots: await trust.roots(), keys: [] };
    return new Attester(new Attestations(wanted, trusted, signal), findings);
}
async function loadTrust(run) {
    const { publicKey, signer, issuer, attestation, trustedRoot, signature, ext } = run.settings;
    const trust = { signers: (0,options_signer/* signersOf */.Re)(run.settings), issuer, roots: rootsOf(run) };
    // A root that cannot be used is an error even where no bundle turns up.
    if (trustedRoot !== undefined)
        await trust.roots();
    const keyring = await signatures_keyring/* Keyring */.S.load(run.localTree, publicKey ?? [], {
        // The signer that `attestation` implies is no alternative to a key that the user gave.
        trust: publicKey && !signer ? { ...trust, signers: [] } : trust,
        isRequired: !attestation || !!publicKey || signature !== undefined || (0,suffixes/* isSignatureSuffix */.AZ)(ext)
    });
    for (const warning of keyring.warnings)
        run.findings.warn(warning);
    if (attestation === undefined)
        return { keyring };
    return { keyring, attester: await loadAttester(run, attestation, trust) };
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

/***/ 4185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadVerifier: () => (/* binding */ loadVerifier)
/* harmony export */ });
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70624);
/* harmony import */ var _sigstore_forms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67137);
/* harmony import */ var _attempts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14242);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31208);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62066);





const HASHES = ['sha256', 'sha384', 'sha512'];
function couldHaveMade(key, signature) {
    if (key.asymmetricKeyType === 'ec')
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .isEcdsa */ .NT)(signature);
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 512;
    return signature.length === Math.ceil(bits / 8);
}
function isUsual({ hash = 'sha256', padding }) {
    return hash === 'sha256' && padding === undefined;
}
async function verifyBare(keys, signature, signed) {
    if (keys.length === 0) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This is a bare signature whose key is not in public-key. A keyless .sig with its .pem has no signed time, and cannot be verified.', `${_sigstore_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_SIGNED_TIME */ .HX} If it was made with a key, give that in public-key.`);
    }
    const attempts = keys
        .filter((key) => couldHaveMade(key, signature))
        .flatMap((key) => (0,_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .attemptsWith */ .bs)(key, HASHES));
    if (attempts.length === 0) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('The signature is damaged, or by a kind of key that is not in public-key.');
    }
    // Each attempt hashes the whole file, so the unusual ones wait for a second read.
    for (const round of [attempts.filter(isUsual), attempts.filter((one) => !isUsual(one))]) {
        if (round.length === 0)
            continue;
        const key = await signed.read((chunks) => (0,_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .keyThatSigned */ .Dt)(round, signature, chunks));
        if (key)
            return { scheme: 'pem', signer: (0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprint */ .R)(key) };
    }
    throw (0,_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .changedOrForeign */ .K$)();
}
function loadVerifier(blocks) {
    const keys = blocks.map(_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .readKey */ .Y);
    return { verify: (signature, signed) => verifyBare(keys, (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .signatureBytes */ .sJ)(signature), signed) };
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


/***/ })

};
