export const id = 932;
export const ids = [932];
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

/***/ 6773:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Signer: () => (/* binding */ Signer)
/* harmony export */ });
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3074);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4296);
/* harmony import */ var _key_material_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9492);
/* harmony import */ var _stream_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7955);
/* harmony import */ var _verify_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1746);





function badKey(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-key', message, ...(hint && { hint }) });
}
async function unlock(key, passphrase) {
    let signingKey;
    try {
        signingKey = await key.getSigningKey();
    }
    catch (error) {
        throw badKey(`The key ${(0,_verify_js__WEBPACK_IMPORTED_MODULE_4__.fingerprint)(key)} cannot sign: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorMessage */ .gJ)(error)}.`);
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
    throw badKey(`Wrong passphrase for the key ${(0,_verify_js__WEBPACK_IMPORTED_MODULE_4__.fingerprint)(key)}.`);
}
class Signer {
    key;
    constructor(key) {
        this.key = key;
    }
    static async load(context, value) {
        const material = await (0,_key_material_js__WEBPACK_IMPORTED_MODULE_2__/* .loadMaterial */ .I)(context, [value], 'private-key');
        const keys = await (0,_verify_js__WEBPACK_IMPORTED_MODULE_4__.readKeyBlocks)(material.openpgp, 'private-key');
        const [key, ...others] = keys.filter((candidate) => candidate.isPrivate());
        if (!key) {
            throw badKey('private-key is a public key, which cannot sign.', 'Export the private one: gpg --armor --export-secret-keys <fingerprint>.');
        }
        if (others.length > 0) {
            throw badKey('private-key holds several keys. Export the one that signs.');
        }
        return new Signer(await unlock(key, context.settings.passphrase));
    }
    get fingerprint() {
        return (0,_verify_js__WEBPACK_IMPORTED_MODULE_4__.fingerprint)(this.key);
    }
    /**
     * An armored detached signature. Signing never gives the same bytes twice, so `previous` is kept
     * where it is still this key's good signature: a second run then changes nothing.
     */
    async sign(signed, previous) {
        if (previous && (await this.hasSigned(signed, previous)))
            return previous.toString();
        return signed((chunks) => (0,_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .withStreamedMessage */ .R)(chunks, async (message) => {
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
                (0,_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .drain */ .Z)(message.getLiteralData()),
                (0,_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .drain */ .Z)(signature.armor(), (part) => (armored += part))
            ]);
            return armored;
        }));
    }
    async hasSigned(signed, signature) {
        if (!OWN_ARMOR.test(signature.toString('latin1')))
            return false;
        try {
            await (0,_verify_js__WEBPACK_IMPORTED_MODULE_4__.verifyOpenPgp)([this.key.toPublic()], signature, signed);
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
/* harmony export */   readKeyBlocks: () => (/* binding */ readKeyBlocks),
/* harmony export */   verifyOpenPgp: () => (/* binding */ verifyOpenPgp)
/* harmony export */ });
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3074);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4296);
/* harmony import */ var _key_material_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9492);
/* harmony import */ var _stream_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7955);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(624);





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
        for (const binarySignature of (0,_key_material_js__WEBPACK_IMPORTED_MODULE_2__/* .findMaterial */ .B)(file).openpgp) {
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
    throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .badSignature */ .g)('This is no OpenPGP, minisign or signify signature, or it is damaged.');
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
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .badSignature */ .g)(`The signature by ${signer} expired on ${day(signatureEnd)}.`);
    }
    const subkeys = key.getSubkeys(packet.issuerKeyID);
    const ends = [key.getExpirationTime(), ...subkeys.map((sub) => sub.getExpirationTime(NO_DATE))];
    const keyEnd = Math.min(...(await Promise.all(ends)).map((end) => Number(end ?? Infinity)));
    if (keyEnd <= Number(packet.created)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .badSignature */ .g)(`The key ${signer} had expired, on ${day(keyEnd)}, before it signed.`);
    }
    if (keyEnd > Date.now())
        return { scheme: 'openpgp', signer };
    const message = `The key ${signer} expired on ${day(keyEnd)}, after it signed.`;
    return { scheme: 'openpgp', signer, warning: { code: 'key-expired', message } };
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
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .badSignature */ .g)(`Signed by the key ${fingerprint(copy)}, which is revoked.`);
        }
    }
    const packets = new openpgp__WEBPACK_IMPORTED_MODULE_0__/* .PacketList */ .fR();
    packets.push(packet);
    const signature = new openpgp__WEBPACK_IMPORTED_MODULE_0__/* .Signature */ .to(packets);
    const fault = await signed((chunks) => (0,_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .withStreamedMessage */ .R)(chunks, async (message) => {
        const options = { format: 'binary', date: NO_DATE, config: CONFIG };
        const result = await (0,openpgp__WEBPACK_IMPORTED_MODULE_0__/* .verify */ .MX)({ message, signature, verificationKeys: key, ...options });
        // openpgp hashes a clone of the stream, which advances only as the original is read.
        await (0,_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .drain */ .Z)(result.data);
        const verified = result.signatures[0]?.verified ?? Promise.reject(new Error('not verified'));
        return verified.then(() => undefined, _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorMessage */ .gJ);
    }));
    if (fault === undefined)
        return checkDates(key, packet);
    if (/digest did not match|verification failed/i.test(fault)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .contentChanged */ .a7)(fingerprint(key));
    }
    throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .badSignature */ .g)(`The signature by ${fingerprint(key)} cannot be accepted: ${fault}.`);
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
    throw faults[0] ?? (0,_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .foreignKey */ .mt)(packets.slice(0, MOST_TRIES).map(issuer));
}


/***/ })

};
