export const id = 932;
export const ids = [932];
export const modules = {

/***/ 6773:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Signer: () => (/* binding */ Signer)
/* harmony export */ });
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3074);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4296);
/* harmony import */ var _sources_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9248);
/* harmony import */ var _key_material_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9492);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8897);
/* harmony import */ var _stream_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7955);
/* harmony import */ var _verify_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1746);







function badKey(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-key', message, ...(hint && { hint }) });
}
async function unlock(key, passphrase) {
    let signingKey;
    try {
        signingKey = await key.getSigningKey();
    }
    catch (error) {
        throw badKey(`The key ${(0,_verify_js__WEBPACK_IMPORTED_MODULE_6__.fingerprint)(key)} cannot sign: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorMessage */ .gJ)(error)}.`);
    }
    if (signingKey.keyPacket.isDecrypted())
        return key;
    if (passphrase === undefined) {
        throw badKey('private-key is locked, and no passphrase is given.', 'Set passphrase or, on the command line, SUMGATE_PASSPHRASE.');
    }
    // Storing a secret often adds a line end.
    for (const candidate of new Set([
        passphrase,
        passphrase.replace(/\r?\n$/, ''),
        passphrase.trim()
    ])) {
        const unlocked = await (0,openpgp__WEBPACK_IMPORTED_MODULE_0__/* .decryptKey */ .Vw)({ privateKey: key, passphrase: candidate }).catch(() => null);
        if (unlocked)
            return unlocked;
    }
    throw badKey(`Wrong passphrase for the key ${(0,_verify_js__WEBPACK_IMPORTED_MODULE_6__.fingerprint)(key)}.`);
}
class Signer {
    key;
    constructor(key) {
        this.key = key;
    }
    static async load(tree, value, passphrase) {
        const material = await (0,_key_material_js__WEBPACK_IMPORTED_MODULE_3__/* .loadMaterial */ .I)(tree, [value], 'private-key');
        const keys = await (0,_verify_js__WEBPACK_IMPORTED_MODULE_6__.readKeyBlocks)(material.get(_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .openpgp */ .I) ?? [], 'private-key');
        const [key, ...others] = keys.filter((candidate) => candidate.isPrivate());
        if (!key) {
            throw badKey('private-key is a public key, which cannot sign.', 'Export the private one: gpg --armor --export-secret-keys <fingerprint>.');
        }
        if (others.length > 0) {
            throw badKey('private-key holds several keys. Export the one that signs.');
        }
        return new Signer(await unlock(key, passphrase));
    }
    get fingerprint() {
        return (0,_verify_js__WEBPACK_IMPORTED_MODULE_6__.fingerprint)(this.key);
    }
    /**
     * An armored detached signature. Signing never gives the same bytes twice, so `previous` is kept
     * where it is still this key's good signature: a second run then changes nothing.
     */
    async sign(signed, previous) {
        if (previous && (await this.hasSigned(signed, previous)))
            return previous.toString();
        return signed.read((chunks) => (0,_stream_js__WEBPACK_IMPORTED_MODULE_5__/* .withStreamedMessage */ .R)(chunks, async (message) => {
            let signature;
            try {
                const options = { signingKeys: this.key, detached: true, format: 'object' };
                signature = (await (0,openpgp__WEBPACK_IMPORTED_MODULE_0__/* .sign */ ._S)({ message, ...options }));
            }
            catch (error) {
                throw badKey(`The key ${this.fingerprint} cannot sign: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorMessage */ .gJ)(error)}.`);
            }
            // Any other format makes openpgp keep the whole message in memory.
            let armored = '';
            await Promise.all([
                (0,_stream_js__WEBPACK_IMPORTED_MODULE_5__/* .drain */ .Z)(message.getLiteralData()),
                (0,_stream_js__WEBPACK_IMPORTED_MODULE_5__/* .drain */ .Z)(signature.armor(), (part) => (armored += part))
            ]);
            return armored;
        }));
    }
    async hasSigned(signed, signature) {
        if (!OWN_ARMOR.test(signature.toString('latin1')))
            return false;
        try {
            await (0,_verify_js__WEBPACK_IMPORTED_MODULE_6__.verifyOpenPgp)([this.key.toPublic()], signature, signed);
            return true;
        }
        catch (error) {
            if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error).code === 'bad-signature')
                return false;
            throw error;
        }
    }
}
/** One block as `sign` writes it, so that nothing foreign is carried along. */
const OWN_ARMOR = /^-----BEGIN PGP SIGNATURE-----\n\n[A-Za-z0-9+/=\n]+-----END PGP SIGNATURE-----\n$/;


/***/ }),

/***/ 7955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ withStreamedMessage),
/* harmony export */   Z: () => (/* binding */ drain)
/* harmony export */ });
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3074);

/** openpgp replaces `getReader` on its streams, so they cannot be read with `for await`. */
async function drain(stream, onChunk) {
    const reader = stream.getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read())
        onChunk?.(next.value);
}
/**
 * Lends `use` a message that streams `chunks`. A read error ends the stream quietly and is thrown
 * afterwards, because openpgp would leave it as an unhandled rejection in one of its clones.
 */
async function withStreamedMessage(chunks, use) {
    const iterator = chunks[Symbol.asyncIterator]();
    const errors = [];
    const binary = new ReadableStream({
        async pull(controller) {
            try {
                const next = await iterator.next();
                if (!next.done)
                    return controller.enqueue(next.value);
            }
            catch (error) {
                errors.push(error);
            }
            controller.close();
        }
    });
    const [outcome] = await Promise.allSettled([(0,openpgp__WEBPACK_IMPORTED_MODULE_0__/* .createMessage */ .oH)({ binary }).then(use)]);
    await iterator.return?.();
    if (errors.length > 0)
        throw errors[0];
    if (outcome.status === 'rejected')
        throw outcome.reason;
    return outcome.value;
}


/***/ }),

/***/ 1746:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fingerprint: () => (/* binding */ fingerprint),
/* harmony export */   loadVerifier: () => (/* binding */ loadVerifier),
/* harmony export */   readKeyBlocks: () => (/* binding */ readKeyBlocks),
/* harmony export */   verifyOpenPgp: () => (/* binding */ verifyOpenPgp)
/* harmony export */ });
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3074);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4296);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(624);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9344);
/* harmony import */ var _stream_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7955);





/** Bounds the work that a hostile signature file can cause: each try reads the whole file. */
const MOST_TRIES = 8;
// Extending a key's life replaces its self-signature with one newer than what it has signed.
const CONFIG = { allowInsecureVerificationWithReformattedKeys: true };
// Null turns openpgp's own comparisons with the clock off; `checkDates` makes them instead.
const NO_DATE = null;
function fingerprint(key) {
    return key.getFingerprint().toUpperCase();
}
async function readKeyBlocks(blocks, input) {
    const keys = [];
    for (const binaryKeys of blocks) {
        try {
            keys.push(...(await (0,openpgp__WEBPACK_IMPORTED_MODULE_0__/* .readKeys */ .x4)({ binaryKeys })));
        }
        catch {
            // The library's message could quote a part of the key.
            const message = `${input} holds an OpenPGP block that is damaged, or that is not a key.`;
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-key', message });
        }
    }
    return keys;
}
async function readPackets(file) {
    const packets = [];
    try {
        for (const binarySignature of (0,_armor_js__WEBPACK_IMPORTED_MODULE_3__/* .findBlocks */ .yM)(file)) {
            const signature = await (0,openpgp__WEBPACK_IMPORTED_MODULE_0__/* .readSignature */ .Bc)({ binarySignature });
            packets.push(...signature.packets.filterByTag(openpgp__WEBPACK_IMPORTED_MODULE_0__/* .enums */ .vP.packet.signature));
        }
    }
    catch {
        packets.length = 0;
    }
    const overData = packets.filter(({ signatureType }) => signatureType === openpgp__WEBPACK_IMPORTED_MODULE_0__/* .enums */ .vP.signature.binary || signatureType === openpgp__WEBPACK_IMPORTED_MODULE_0__/* .enums */ .vP.signature.text);
    if (overData.length > 0)
        return overData;
    throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)('This is no OpenPGP, minisign or signify signature, or it is damaged.');
}
/** Any revocation counts, whatever its reason or date: a stolen key can backdate a signature. */
async function isRevoked(key, packet) {
    if (await key.isRevoked(undefined, undefined, NO_DATE))
        return true;
    for (const subkey of key.getSubkeys(packet.issuerKeyID)) {
        if (await subkey.isRevoked(undefined, key.keyPacket, NO_DATE))
            return true;
    }
    return false;
}
async function checkDates(key, packet) {
    const signer = fingerprint(key);
    const day = (time) => new Date(time).toISOString().slice(0, 10);
    const signatureEnd = Number(packet.getExpirationTime());
    if (signatureEnd <= Date.now()) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The signature by ${signer} expired on ${day(signatureEnd)}.`);
    }
    const subkeys = key.getSubkeys(packet.issuerKeyID);
    const ends = [key.getExpirationTime(), ...subkeys.map((sub) => sub.getExpirationTime(NO_DATE))];
    const keyEnd = Math.min(...(await Promise.all(ends)).map((end) => Number(end ?? Infinity)));
    if (keyEnd <= Number(packet.created)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The key ${signer} had expired, on ${day(keyEnd)}, before it signed.`);
    }
    if (keyEnd > Date.now())
        return { scheme: 'openpgp', signer };
    const message = `The key ${signer} expired on ${day(keyEnd)}, after it signed.`;
    return { scheme: 'openpgp', signer, warnings: [{ code: 'key-expired', message }] };
}
async function verifyPacket(copies, packet, signed) {
    // An old export of a key must not hide its renewal.
    let key = copies[0];
    for (const copy of copies.slice(1)) {
        if (fingerprint(copy) === fingerprint(key))
            key = await key.update(copy);
    }
    for (const copy of copies) {
        if (await isRevoked(copy, packet)) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`Signed by the key ${fingerprint(copy)}, which is revoked.`);
        }
    }
    const packets = new openpgp__WEBPACK_IMPORTED_MODULE_0__/* .PacketList */ .fR();
    packets.push(packet);
    const signature = new openpgp__WEBPACK_IMPORTED_MODULE_0__/* .Signature */ .to(packets);
    const fault = await signed.read((chunks) => (0,_stream_js__WEBPACK_IMPORTED_MODULE_4__/* .withStreamedMessage */ .R)(chunks, async (message) => {
        const options = { format: 'binary', date: NO_DATE, config: CONFIG };
        const result = await (0,openpgp__WEBPACK_IMPORTED_MODULE_0__/* .verify */ .MX)({ message, signature, verificationKeys: key, ...options });
        // openpgp hashes a clone of the stream, which advances only as the original is read.
        await (0,_stream_js__WEBPACK_IMPORTED_MODULE_4__/* .drain */ .Z)(result.data);
        const verified = result.signatures[0]?.verified ?? Promise.reject(new Error('not verified'));
        return verified.then(() => undefined, _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorMessage */ .gJ);
    }));
    if (fault === undefined)
        return checkDates(key, packet);
    if (/digest did not match|verification failed/i.test(fault)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .contentChanged */ .a7)(fingerprint(key));
    }
    throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .badSignature */ .g)(`The signature by ${fingerprint(key)} cannot be accepted: ${fault}.`);
}
/** One good signature is enough. Otherwise the first fault of a known key is the cause. */
async function verifyOpenPgp(keys, file, signed) {
    const packets = await readPackets(file);
    const faults = [];
    for (const packet of packets) {
        const copies = keys.filter((key) => key.getKeys(packet.issuerKeyID).length > 0);
        if (copies.length === 0 || faults.length >= MOST_TRIES)
            continue;
        try {
            return await verifyPacket(copies, packet, signed);
        }
        catch (error) {
            if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error).code !== 'bad-signature')
                throw error;
            faults.push(error);
        }
    }
    const issuer = ({ issuerFingerprint, issuerKeyID }) => (issuerFingerprint
        ? Buffer.from(issuerFingerprint).toString('hex')
        : issuerKeyID.toHex()).toUpperCase();
    throw faults[0] ?? (0,_scheme_js__WEBPACK_IMPORTED_MODULE_2__/* .foreignKey */ .mt)(packets.slice(0, MOST_TRIES).map(issuer));
}
async function loadVerifier(blocks) {
    const keys = await readKeyBlocks(blocks, 'public-key');
    if (keys.some((key) => key.isPrivate())) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({
            code: 'bad-key',
            message: 'public-key holds a private key.',
            hint: 'Verifying needs only the public one: gpg --armor --export <fingerprint>.'
        });
    }
    return { verify: (signature, signed) => verifyOpenPgp(keys, signature, signed) };
}


/***/ })

};
