export const id = 4932;
export const ids = [4932];
export const modules = {

/***/ 54174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bunzipPackets: () => (/* binding */ bunzipPackets)
/* harmony export */ });
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13074);

/** Node has no bzip2, and OpenPGP.js offers its own only as part of reading a packet. */
async function bunzipPackets(body, most) {
    const compressed = new openpgp__WEBPACK_IMPORTED_MODULE_0__/* .CompressedDataPacket */ .IN();
    await compressed.read(body, { ...openpgp__WEBPACK_IMPORTED_MODULE_0__/* .config */ .$W, maxDecompressedMessageSize: most });
    const { packets } = compressed;
    const reader = packets.stream?.getReader();
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
        packets.push(next.value);
    }
    return Buffer.from(packets.write());
}


/***/ }),

/***/ 6811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LC: () => (/* binding */ startHash),
/* harmony export */   T$: () => (/* binding */ HASHES),
/* harmony export */   qj: () => (/* binding */ hashText),
/* harmony export */   yi: () => (/* binding */ hashBytes)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/** The digest that an OpenPGP signature is made over. */

const HASHES = {
    1: { id: 'md5', name: 'MD5', bits: 128, refused: 'always' },
    2: { id: 'sha1', name: 'SHA-1', bits: 160, refused: 'for data' },
    3: { id: 'ripemd160', name: 'RIPEMD-160', bits: 160, refused: 'for data' },
    8: { id: 'sha256', name: 'SHA-256', bits: 256 },
    9: { id: 'sha384', name: 'SHA-384', bits: 384 },
    10: { id: 'sha512', name: 'SHA-512', bits: 512 },
    11: { id: 'sha224', name: 'SHA-224', bits: 224 },
    12: { id: 'sha3-256', name: 'SHA3-256', bits: 256 },
    14: { id: 'sha3-512', name: 'SHA3-512', bits: 512 }
};
const [NUL, LF, CR] = [0x00, 0x0a, 0x0d];
function startHash(signature) {
    const algorithm = HASHES[signature.hashAlgorithm];
    return algorithm && (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm.id).update(signature.salt);
}
async function hashBytes(hash, chunks) {
    for await (const chunk of chunks)
        hash.update(chunk);
    return hash;
}
/** Where the run of CR and NUL bytes that ends at `end` begins. */
function startOfPadding(data, end) {
    while (end > 0 && (data[end - 1] === CR || data[end - 1] === NUL))
        end--;
    return end;
}
/** Writes `chunk` with CRLF line ends to `out`, and returns the length. */
function convertLines(chunk, out) {
    let length = 0;
    for (let index = 0; index < chunk.length; index++) {
        const byte = chunk[index];
        if (byte === LF) {
            length = startOfPadding(out, length);
            out[length++] = CR;
        }
        out[length++] = byte;
    }
    return length;
}
/** Text mode as gpg has it: every line loses the CR and NUL bytes at its end, and LF becomes CRLF. */
async function hashText(hash, chunks) {
    let out = Buffer.alloc(0);
    // Such a run may span any number of chunks, so the state before it is kept, and not its bytes.
    let beforePadding;
    for await (const chunk of chunks) {
        const first = chunk.findIndex((byte) => byte !== CR && byte !== NUL);
        if (first >= 0) {
            if (beforePadding && chunk[first] === LF)
                hash = beforePadding;
            beforePadding = undefined;
        }
        if (out.length < chunk.length * 2)
            out = Buffer.allocUnsafe(chunk.length * 2);
        const length = convertLines(chunk, out);
        const padding = startOfPadding(out, length);
        hash.update(out.subarray(0, padding));
        if (padding === length)
            continue;
        beforePadding ??= hash.copy();
        hash.update(out.subarray(padding, length));
    }
    return beforePadding ?? hash;
}


/***/ }),

/***/ 50613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NA: () => (/* binding */ algorithmCanSign),
/* harmony export */   XX: () => (/* binding */ signedDigest),
/* harmony export */   YZ: () => (/* binding */ readKey),
/* harmony export */   bo: () => (/* binding */ fewestDigestBits),
/* harmony export */   hD: () => (/* binding */ weakKind),
/* harmony export */   rt: () => (/* binding */ withLength)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13074);
/* harmony import */ var _packets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13634);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15698);
/** One key or subkey. The arithmetic is OpenPGP.js's; what a result means is decided elsewhere. */




const RSA = [1, 2, 3];
const [DSA, ECDSA] = [17, 19];
const SIGNING_ALGORITHMS = [1, 3, DSA, ECDSA, 22, 27, 28];
/** Some generators make a "2048-bit" modulus that is one bit short. */
const FEWEST_RSA_BITS = 2047;
const NO_POLICY = {
    ...openpgp__WEBPACK_IMPORTED_MODULE_1__/* .config */ .$W,
    rejectHashAlgorithms: new Set(),
    rejectMessageHashAlgorithms: new Set()
};
function withLength(prefix, size, body) {
    const head = Buffer.alloc(1 + size, prefix);
    head.writeUIntBE(body.length % 256 ** size, 1, size);
    return Buffer.concat([head, body]);
}
function hashedForm(body) {
    const version = body[0] ?? 0;
    return withLength(0x95 + version, version === 4 ? 2 : 4, body);
}
function explain({ tag, body }) {
    const version = body[0] ?? 0;
    if ((version === 2 || version === 3) && body.length >= 10) {
        const end = 10 + Math.ceil(body.readUInt16BE(8) / 8);
        const id = (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(body.subarray(end - 8, end));
        return { id, why: 'is a version 3 key, from PGP 2, which gpg no longer reads either' };
    }
    if (version < 4 || version > 6)
        return { why: 'is damaged' };
    const isPublic = tag === _packets_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.publicKey || tag === _packets_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.publicSubkey;
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(version === 4 ? 'sha1' : 'sha256').update(hashedForm(body));
    return {
        id: isPublic ? (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .keyIdOf */ .yg)((0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(hash.digest())) : undefined,
        why: version === 5
            ? 'is a version 5 key, which is not supported'
            : `is damaged, or its curve or its algorithm (number ${body[5]}) is not supported`
    };
}
async function readKey(packet) {
    const parsed = new openpgp__WEBPACK_IMPORTED_MODULE_1__/* .PublicKeyPacket */ .Rj();
    try {
        // A private key's packet begins like the public one.
        await parsed.read(packet.body);
    }
    catch {
        return explain(packet);
    }
    const fingerprint = parsed.getFingerprint().toUpperCase();
    return {
        fingerprint,
        id: (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .keyIdOf */ .yg)(fingerprint),
        version: parsed.version,
        created: parsed.created.getTime() / 1000,
        hashed: hashedForm(parsed.write()),
        parsed,
        ...((packet.tag === _packets_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.secretKey || packet.tag === _packets_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.secretSubkey) && {
            secret: packet.body
        })
    };
}
function algorithmCanSign({ parsed }) {
    return SIGNING_ALGORITHMS.includes(parsed.algorithm);
}
/** Names the kind of key, if it is one that is refused on purpose. */
function weakKind({ parsed }) {
    const algorithm = parsed.algorithm;
    if (algorithm === DSA)
        return 'a DSA key';
    const { bits = 0 } = parsed.getAlgorithmInfo();
    return RSA.includes(algorithm) && bits < FEWEST_RSA_BITS
        ? `an RSA key of ${bits} bits`
        : undefined;
}
/** gpg wants a digest as long as an ECDSA key's curve. */
function fewestDigestBits({ parsed }) {
    const algorithm = parsed.algorithm;
    if (algorithm !== ECDSA)
        return 0;
    return Math.min(512, Number(/\d{3}/.exec(parsed.getAlgorithmInfo().curve ?? '')?.[0] ?? 0));
}
/**
 * Whether `key` signed `digest`. OpenPGP.js has no such function, so it is handed a bare packet
 * with the digest already in place, which leaves it nothing to judge but the numbers.
 */
async function signedDigest(key, signature, digest) {
    const { keyAlgorithm, value } = signature;
    // Some signers get these two bytes wrong. They prove nothing, and gpg does not look at them.
    const digestStart = digest.subarray(0, 2);
    if ((signature.version === 6) !== (key.version === 6))
        return false;
    // Only RSA signs the name of the hash.
    const hashAlgorithm = RSA.includes(keyAlgorithm) ? signature.hashAlgorithm : openpgp__WEBPACK_IMPORTED_MODULE_1__/* .enums */ .vP.hash.sha512;
    const head = [4, openpgp__WEBPACK_IMPORTED_MODULE_1__/* .enums */ .vP.signature.binary, keyAlgorithm, hashAlgorithm];
    const subpackets = [0, 6, 5, 2, 0, 0, 0, 1, 0, 0];
    const packet = new openpgp__WEBPACK_IMPORTED_MODULE_1__/* .SignaturePacket */ .Ju();
    try {
        packet.read(Buffer.concat([Buffer.from([...head, ...subpackets]), digestStart, value]));
        Object.assign(packet, { issuerKeyID: key.parsed.getKeyID(), hashed: new Uint8Array(digest) });
        await packet.verify(key.parsed, openpgp__WEBPACK_IMPORTED_MODULE_1__/* .enums */ .vP.signature.binary, {}, undefined, true, NO_POLICY);
        return true;
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 89363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadVerifier: () => (/* binding */ loadVerifier)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24379);
/* harmony import */ var _read_keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18996);
/* harmony import */ var _verify_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81746);
/** From the OpenPGP files of `public-key` to a verifier, and what has to be said about them. */




const MOST_WARNINGS = 20;
function warningsOf(keys) {
    const skipped = keys.skipped.map((key) => ({
        code: 'key-skipped',
        message: `${(0,_read_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .describe */ .q)(key)}. It cannot be used.`,
        ...(key.hint && { hint: key.hint }),
        ...(key.file && { file: key.file })
    }));
    const strays = keys.looseRevocations
        .filter(({ issuer }) => keys.withId(issuer).length === 0)
        .map(({ issuer, issuerFingerprint }) => ({
        code: 'revocation-not-checked',
        message: `public-key holds a revocation by ${issuerFingerprint ?? issuer}, whose key is not given.`,
        hint: 'Add that key to public-key, so that the revocation can be checked.'
    }));
    if (skipped.length > MOST_WARNINGS) {
        const rest = skipped.splice(MOST_WARNINGS);
        skipped.push({
            code: 'key-skipped',
            message: `${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(rest.length, 'more key')} cannot be used.`
        });
    }
    return [...skipped, ...strays.slice(0, MOST_WARNINGS)];
}
async function loadVerifier(data, files) {
    const keys = await _read_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .Keys */ .D.read(data, files);
    if (keys.hasSecret) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
            code: 'bad-key',
            message: 'public-key holds a private key.',
            hint: 'Verifying needs only the public one: gpg --armor --export <fingerprint>.'
        });
    }
    const verifier = new _verify_js__WEBPACK_IMPORTED_MODULE_2__/* .OpenPgpVerifier */ .y(keys);
    return {
        verify: (signature, signed) => verifier.verify(signature, signed),
        warnings: warningsOf(keys),
        isEmpty: keys.certificates.length === 0
    };
}


/***/ }),

/***/ 18996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Keys),
/* harmony export */   q: () => (/* binding */ describe)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24379);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29344);
/* harmony import */ var _key_packet_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50613);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73997);
/* harmony import */ var _packets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13634);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15698);
/** Sorts the packets of all key files into certificates. Nothing is verified yet. */






function describe({ id, userId, line, why, what = 'An OpenPGP block' }) {
    if (id)
        return `The key ${id}${userId ? ` (${userId})` : ''} ${why}`;
    return `${what}${line ? ` that begins on line ${line}` : ''} ${why}`;
}
const NO_USER_ID = {
    why: 'has no user ID, so nothing says what it may sign or when it expires',
    hint: 'Some key servers strip user IDs. Get the key from its owner, or from another server.'
};
const KEYBOX = {
    what: 'A keybox file',
    why: 'is gpg’s own database, not an exported key',
    hint: 'Export the key: gpg --armor --export <fingerprint>.'
};
const DAMAGED = { why: 'is damaged or cut short', hint: 'Export or download the key again.' };
const isPrimary = ({ tag }) => tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.publicKey || tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.secretKey;
const isSubkey = ({ tag }) => tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.publicSubkey || tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.secretSubkey;
/** Each group begins with a primary key, except perhaps the first. */
function groupByKey(packets) {
    const groups = [];
    for (const packet of packets) {
        if (isPrimary(packet) || groups.length === 0)
            groups.push([]);
        groups.at(-1)?.push(packet);
    }
    return groups;
}
class Keys {
    certificates = [];
    skipped = [];
    /** Subkeys that cannot be read. They matter only if one of them signs. */
    oddSubkeys = [];
    /** Wherever they stood: a revocation is often a file or a block of its own. */
    revocations = [];
    /** Those that stood beside no key. */
    looseRevocations = [];
    hasSecret = false;
    found = new Map();
    signatures = new Map();
    static async read(all, files) {
        const keys = new Keys();
        for (const data of all) {
            const file = files?.get(data);
            if ((0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .isKeybox */ .Dt)(data))
                keys.skipped.push({ ...KEYBOX, file });
            else
                for (const block of (0,_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .findBlocks */ .yM)(data))
                    await keys.addBlock(block, file);
        }
        for (const certificate of keys.found.values()) {
            const { primary, userIds, subkeys, file } = certificate;
            const fault = userIds.length === 0 && primary.version < 6
                ? NO_USER_ID
                : keys.madeBy(primary).length === 0 && { why: 'has no self-signature' };
            const names = { id: primary.id, userId: nameIn(userIds), others: subkeys.map(({ id }) => id) };
            if (fault)
                keys.skipped.push({ ...fault, ...names, file });
            else
                keys.certificates.push(certificate);
        }
        return keys;
    }
    /** The signatures that claim to be this key's. */
    madeBy({ id }) {
        return this.signatures.get(id) ?? [];
    }
    /** Among all keys and subkeys, also those that may not sign: they may still revoke. */
    withId(id) {
        return [...this.found.values()]
            .flatMap(({ primary, subkeys }) => [primary, ...subkeys])
            .filter((key) => key.id === id);
    }
    async addBlock({ data, damaged, line }, file) {
        const { packets, whole } = (0,_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPackets */ .wb)(data);
        const groups = groupByKey(packets);
        this.hasSecret ||= packets.some(({ tag }) => tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.secretKey);
        // What is lost may have been a revocation, so no key that the damage can touch is used.
        const lost = damaged ? groups.splice(0) : whole ? [] : groups.splice(-1);
        let hasNameless = lost.length === 0 && (damaged || !whole);
        for (const group of lost) {
            const id = group[0] && isPrimary(group[0]) ? (await (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .readKey */ .YZ)(group[0])).id : undefined;
            if (id)
                this.skipped.push({ ...DAMAGED, id, userId: nameIn(userIdsIn(group)), file, line });
            else
                hasNameless = true;
        }
        if (hasNameless)
            this.skipped.push({ ...DAMAGED, file, line });
        for (const group of [...groups, ...lost])
            this.addSignatures(group, lost.includes(group));
        for (const group of groups)
            await this.addGroup(group, file, line);
    }
    addSignatures(group, onlyRevocations) {
        for (const { tag, body } of group) {
            const signature = tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.signature && (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .readSignature */ .Bc)(body);
            if (!signature)
                continue;
            const { type, issuer } = signature;
            if (type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .TYPE */ .ZE.keyRevocation || type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .TYPE */ .ZE.subkeyRevocation) {
                this.revocations.push(signature);
            }
            else if (!onlyRevocations) {
                const others = this.signatures.get(issuer);
                if (others)
                    others.push(signature);
                else
                    this.signatures.set(issuer, [signature]);
            }
        }
    }
    async addGroup(group, file, line) {
        const first = group[0];
        if (!isPrimary(first)) {
            const signature = first.tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.signature && (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .readSignature */ .Bc)(first.body);
            if (signature && signature.type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .TYPE */ .ZE.keyRevocation) {
                this.looseRevocations.push(signature);
            }
            else {
                const why = signature ? 'is a signature, not a key' : 'is damaged, or is not a key';
                this.skipped.push({ why, file, line });
            }
            return;
        }
        const primary = await (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .readKey */ .YZ)(first);
        if ('why' in primary) {
            this.skipped.push({ ...primary, userId: nameIn(userIdsIn(group)), file, line });
            return;
        }
        const known = this.found.get(primary.fingerprint);
        const certificate = known ?? { primary, userIds: [], subkeys: [], file };
        this.found.set(primary.fingerprint, certificate);
        if (primary.secret)
            certificate.primary = primary;
        const { userIds, subkeys } = certificate;
        userIds.push(...userIdsIn(group).filter((id) => !userIds.some((other) => other.equals(id))));
        for (const packet of group.filter(isSubkey)) {
            const subkey = await (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .readKey */ .YZ)(packet);
            if ('why' in subkey) {
                this.oddSubkeys.push(subkey);
                continue;
            }
            const index = subkeys.findIndex(({ fingerprint }) => fingerprint === subkey.fingerprint);
            if (index < 0)
                subkeys.push(subkey);
            else if (subkey.secret)
                subkeys[index] = subkey;
        }
    }
}
function userIdsIn(group) {
    return group.filter(({ tag }) => tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.userId).map(({ body }) => body);
}
function nameIn([first]) {
    return first && (0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(first.toString().replace(/\p{Cc}/gu, ' '));
}


/***/ }),

/***/ 73843:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ signaturePackets),
/* harmony export */   y: () => (/* binding */ readSignatures)
/* harmony export */ });
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70624);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29344);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73997);
/* harmony import */ var _packets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13634);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15698);
/** The signatures in a detached signature file, or why it has none. */





const MOST_PACKETS = 10_000;
const NOT_ONE = 'This is no OpenPGP, minisign or signify signature or Sigstore bundle';
function signaturePackets(file) {
    const packets = (0,_armor_js__WEBPACK_IMPORTED_MODULE_1__/* .findBlocks */ .yM)(file).flatMap(({ data, damaged }) => {
        const split = (0,_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPackets */ .wb)(data, MOST_PACKETS);
        return damaged || !split.whole ? [] : split.packets;
    });
    return {
        bodies: packets.filter(({ tag }) => tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.signature).map(({ body }) => body),
        isKey: packets.some(({ tag }) => tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.publicKey || tag === _packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.secretKey)
    };
}
function readSignatures(file) {
    if ((0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldText */ .kH)(file)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This is a signed message with its own text, not a detached signature.', 'Give a signed list as checksums-file. Sign any other file with gpg --detach-sign.');
    }
    const { bodies, isKey } = signaturePackets(file);
    const all = bodies.flatMap((body) => (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .readSignature */ .Bc)(body) ?? []);
    const overData = all.filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .TYPE */ .ZE.binary || type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .TYPE */ .ZE.text);
    if (overData.length > 0)
        return overData;
    if (isKey)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)(`${NOT_ONE}, but a key.`, 'A key goes in public-key.');
    if (all.length > 0)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This OpenPGP signature is about a key, not a file.');
    if (bodies.some((body) => body[0] === 5)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This is a version 5 signature, which is not supported.');
    }
    throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)(`${NOT_ONE}, or it is damaged.`);
}


/***/ }),

/***/ 15698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ readSignature),
/* harmony export */   ZE: () => (/* binding */ TYPE),
/* harmony export */   ty: () => (/* binding */ trailerOf),
/* harmony export */   uh: () => (/* binding */ hex),
/* harmony export */   yg: () => (/* binding */ keyIdOf)
/* harmony export */ });
/* harmony import */ var _packets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13634);
/** What a signature packet says. OpenPGP.js reads no version 3, and only one designated revoker. */

const TYPE = {
    binary: 0x00,
    text: 0x01,
    certifications: [0x10, 0x11, 0x12, 0x13],
    subkeyBinding: 0x18,
    backSignature: 0x19,
    directKey: 0x1f,
    keyRevocation: 0x20,
    subkeyRevocation: 0x28,
    userIdRevocation: 0x30
};
const FIELD = {
    created: 2,
    lifetime: 3,
    keyLifetime: 9,
    revoker: 12,
    issuer: 16,
    keyFlags: 27,
    embedded: 32,
    issuerFingerprint: 33
};
/** The subpackets that may be marked critical: those that gpg knows, and the AEAD preferences. */
const UNDERSTOOD = new Set([
    2, 3, 4, 5, 6, 7, 9, 11, 12, 16, 21, 22, 24, 25, 26, 27, 29, 30, 32, 33, 34, 38, 39
]);
const hex = (data) => Buffer.from(data).toString('hex').toUpperCase();
function keyIdOf(fingerprint) {
    return fingerprint.length === 40 ? fingerprint.slice(-16) : fingerprint.slice(0, 16);
}
function readSubpackets(area) {
    const found = [];
    for (const cursor = new _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(area); cursor.left > 0;) {
        const whole = cursor.take(cursor.length());
        const first = whole.readUInt8(0);
        found.push({ type: first & 0x7f, critical: first >= 0x80, body: whole.subarray(1) });
    }
    return found;
}
function readVersion3(cursor) {
    const trailer = cursor.take(cursor.number(1));
    return {
        version: 3,
        type: trailer.readUInt8(0),
        created: trailer.readUInt32BE(1),
        issuer: hex(cursor.take(8)),
        keyAlgorithm: cursor.number(1),
        hashAlgorithm: cursor.number(1),
        digestStart: cursor.take(2),
        value: cursor.take(),
        trailer,
        expires: Infinity,
        salt: Buffer.alloc(0),
        revokers: [],
        embedded: [],
        hasUnknownDemand: false
    };
}
/** What follows the data in the hash, given the part of a packet that the signature covers. */
function trailerOf(covered) {
    const end = Buffer.from([covered[0] ?? 0, 0xff, 0, 0, 0, 0]);
    end.writeUInt32BE(covered.length, 2);
    return Buffer.concat([covered, end]);
}
function readVersion4Or6(cursor, body, version) {
    const [type, keyAlgorithm, hashAlgorithm] = [cursor.number(1), cursor.number(1), cursor.number(1)];
    const area = () => readSubpackets(cursor.take(cursor.number(version === 6 ? 4 : 2)));
    const hashed = area();
    const trailer = trailerOf(body.subarray(0, cursor.offset));
    // Anyone can change the second area, so it may only point to things that are checked anyway.
    const all = [...hashed, ...area()];
    const fields = (wanted, among = hashed) => among.filter((field) => field.type === wanted).map((field) => field.body);
    const seconds = (wanted) => fields(wanted)[0]?.readUInt32BE(0);
    const created = seconds(FIELD.created);
    if (created === undefined)
        return undefined;
    const [issuerFingerprint] = fields(FIELD.issuerFingerprint, all).map((id) => hex(id.subarray(1)));
    const [issuer = ''] = fields(FIELD.issuer, all).map(hex);
    const [flags] = fields(FIELD.keyFlags);
    return {
        version,
        type,
        keyAlgorithm,
        hashAlgorithm,
        created,
        expires: created + (seconds(FIELD.lifetime) || Infinity),
        issuer: issuerFingerprint ? keyIdOf(issuerFingerprint) : issuer,
        issuerFingerprint,
        trailer,
        digestStart: cursor.take(2),
        salt: cursor.take(version === 6 ? cursor.number(1) : 0),
        value: cursor.take(),
        keyLifetime: seconds(FIELD.keyLifetime) || undefined,
        keyFlags: flags && (flags[0] ?? 0),
        revokers: fields(FIELD.revoker).map((revoker) => hex(revoker.subarray(2))),
        embedded: fields(FIELD.embedded, all),
        hasUnknownDemand: all.some((field) => field.critical && !UNDERSTOOD.has(field.type))
    };
}
/** Undefined when the packet is damaged, or of another version. */
function readSignature(body) {
    const cursor = new _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(body);
    try {
        const version = cursor.number(1);
        if (version === 2 || version === 3)
            return readVersion3(cursor);
        return version === 4 || version === 6 ? readVersion4Or6(cursor, body, version) : undefined;
    }
    catch (error) {
        if (error.name === 'RangeError')
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 36773:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Signer: () => (/* binding */ Signer)
/* harmony export */ });
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13074);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _key_material_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69492);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6811);
/* harmony import */ var _read_keys_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18996);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52872);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15698);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6067);
/* harmony import */ var _verify_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81746);









/** One block as `sign` writes it, so that nothing foreign is carried along. */
const OWN_ARMOR = /^-----BEGIN PGP SIGNATURE-----\n\n[A-Za-z0-9+/=\n]+-----END PGP SIGNATURE-----\n$/;
const EXPORT = 'Export the private one: gpg --armor --export-secret-keys <fingerprint>.';
function badKey(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ code: 'bad-key', message, ...(hint && { hint }) });
}
async function readSecret({ secret, fingerprint }) {
    if (!secret)
        return undefined;
    const packet = new openpgp__WEBPACK_IMPORTED_MODULE_0__/* .SecretKeyPacket */ .Iv();
    try {
        await packet.read(secret);
    }
    catch {
        throw badKey(`The secret part of the key ${fingerprint} is damaged.`);
    }
    return packet.isMissingSecretKeyMaterial() ? undefined : packet;
}
/** As gpg chooses: the newest subkey that can sign, else the primary key. */
async function chooseKey(keys, certificate) {
    const { primary, subkeys } = certificate;
    const faults = [];
    for (const key of [...subkeys.toSorted((a, b) => b.created - a.created), primary]) {
        const standing = await (0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .standingOf */ .YP)(keys, certificate, key);
        if ('fault' in standing)
            faults.push(standing.fault);
        else if (standing.expires <= (0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .now */ .tB)())
            faults.unshift(`expired on ${(0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .day */ .vd)(standing.expires)}`);
        else {
            const secret = await readSecret(key);
            if (secret)
                return secret;
            faults.unshift('was exported without its secret part, which may be on a smartcard');
        }
    }
    // Most keys have a subkey for encryption, which is never the cause.
    const fault = faults.find((one) => !one.endsWith('not meant for signing'));
    throw badKey(`The key ${primary.fingerprint} cannot sign: it ${fault ?? 'has no part that is meant for signing'}.`);
}
async function unlock(secret, name, passphrase) {
    if (secret.isDecrypted())
        return;
    if (passphrase === undefined) {
        throw badKey('private-key is locked, and no passphrase is given.', 'Set passphrase or, on the command line, SUMGATE_PASSPHRASE.');
    }
    // Storing a secret often adds a line end.
    for (const one of new Set([passphrase, passphrase.replace(/\r?\n$/, ''), passphrase.trim()])) {
        await secret.decrypt(one).catch(() => undefined);
        if (secret.isDecrypted())
            return;
    }
    throw badKey(`Wrong passphrase for the key ${name}.`);
}
/** OpenPGP.js would keep the content in memory, so its packet is given the digest instead. */
class StreamedSignature extends openpgp__WEBPACK_IMPORTED_MODULE_0__/* .SignaturePacket */ .Ju {
    content;
    signatureType = openpgp__WEBPACK_IMPORTED_MODULE_0__/* .enums */ .vP.signature.binary;
    hashAlgorithm = openpgp__WEBPACK_IMPORTED_MODULE_0__/* .enums */ .vP.hash.sha512;
    constructor(content) {
        super();
        this.content = content;
    }
    toHash() {
        return undefined;
    }
    async hash() {
        const start = { hashAlgorithm: this.hashAlgorithm, salt: Buffer.from(this.salt ?? []) };
        const hash = await this.content.read((chunks) => (0,_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .hashBytes */ .yi)((0,_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .startHash */ .LC)(start), chunks));
        return new Uint8Array(hash.update((0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_6__/* .trailerOf */ .ty)(this.signatureData)).digest());
    }
}
class Signer {
    fingerprint;
    secret;
    verifier;
    constructor(fingerprint, secret, verifier) {
        this.fingerprint = fingerprint;
        this.secret = secret;
        this.verifier = verifier;
    }
    static async load(tree, value, passphrase) {
        const { keys: material } = await (0,_key_material_js__WEBPACK_IMPORTED_MODULE_2__/* .loadMaterial */ .I)(tree, [value], 'private-key');
        const files = material.get(_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .openpgp */ .I);
        if (!files) {
            throw badKey('private-key is not an OpenPGP key, the only kind that can sign here.', EXPORT);
        }
        const keys = await _read_keys_js__WEBPACK_IMPORTED_MODULE_4__/* .Keys */ .D.read(files);
        const [certificate, ...others] = keys.certificates.filter(({ primary }) => primary.secret);
        // What was skipped may be the key that is meant, or its revocation.
        const [skipped] = keys.skipped;
        if (skipped)
            throw badKey(`private-key cannot be used. ${(0,_read_keys_js__WEBPACK_IMPORTED_MODULE_4__/* .describe */ .q)(skipped)}.`, skipped.hint);
        if (!certificate) {
            throw badKey('private-key is a public key, which cannot sign.', EXPORT);
        }
        if (others.length > 0) {
            throw badKey('private-key holds several keys. Export the one that signs.');
        }
        const { fingerprint } = certificate.primary;
        const secret = await chooseKey(keys, certificate);
        await unlock(secret, fingerprint, passphrase);
        await secret.validate().catch(() => {
            throw badKey(`The secret part of the key ${fingerprint} is damaged.`);
        });
        return new Signer(fingerprint, secret, new _verify_js__WEBPACK_IMPORTED_MODULE_8__/* .OpenPgpVerifier */ .y(keys));
    }
    /**
     * An armored detached signature. Signing never gives the same bytes twice, so `previous` is kept
     * where it is still this key's good signature: a second run then changes nothing.
     */
    async sign(signed, previous) {
        if (previous && (await this.hasSigned(signed, previous)))
            return previous.toString();
        const packet = new StreamedSignature(signed);
        packet.publicKeyAlgorithm = this.secret.algorithm;
        // The declared type lacks the last parameter.
        const sign = packet.sign.bind(packet);
        await sign(this.secret, undefined, new Date(), true, openpgp__WEBPACK_IMPORTED_MODULE_0__/* .config */ .$W);
        const packets = new openpgp__WEBPACK_IMPORTED_MODULE_0__/* .PacketList */ .fR();
        packets.push(packet);
        return new openpgp__WEBPACK_IMPORTED_MODULE_0__/* .Signature */ .to(packets).armor();
    }
    async hasSigned(signed, signature) {
        if (!OWN_ARMOR.test(signature.toString('latin1')))
            return false;
        try {
            const asFile = { read: signed.read.bind(signed) };
            const { signer, warnings = [] } = await this.verifier.verify(signature, asFile);
            // One in text mode would outlive a change of line ends.
            const isWeak = warnings.some(({ code }) => code === 'weak-signature');
            return signer === this.fingerprint && !isWeak;
        }
        catch (error) {
            if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error).code === 'bad-signature')
                return false;
            throw error;
        }
    }
}


/***/ }),

/***/ 6067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YP: () => (/* binding */ standingOf),
/* harmony export */   tB: () => (/* binding */ now),
/* harmony export */   vd: () => (/* binding */ day)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6811);
/* harmony import */ var _key_packet_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50613);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15698);



const MAY_SIGN = 0x02;
const now = () => Date.now() / 1000;
const day = (seconds) => new Date(seconds * 1000).toISOString().slice(0, 10);
function digestOver(signature, parts) {
    const hash = (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .startHash */ .LC)(signature);
    for (const part of [...parts, signature.trailer])
        hash?.update(part);
    return hash?.digest();
}
async function isSigned(key, signature, parts) {
    const digest = digestOver(signature, parts);
    return digest !== undefined && (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .signedDigest */ .XX)(key, signature, digest);
}
async function certifies(key, signature, parts) {
    if (signature.hasUnknownDemand || signature.created < key.created)
        return false;
    return _digest_js__WEBPACK_IMPORTED_MODULE_0__/* .HASHES */ .T$[signature.hashAlgorithm]?.refused !== 'always' && isSigned(key, signature, parts);
}
/** The start of the digest tells what a signature is about, without any key or arithmetic. */
function isAbout(signature, parts) {
    return digestOver(signature, parts)?.subarray(0, 2).equals(signature.digestStart) ?? false;
}
/** Of two from the same second, the later in the file comes first. */
function newestFirst(signatures) {
    return signatures.toReversed().sort((a, b) => b.created - a.created);
}
async function newestGood(key, signatures, over) {
    const likely = signatures.filter((signature) => isAbout(signature, over(signature)));
    for (const signature of newestFirst(likely.length > 0 ? likely : signatures)) {
        if (await certifies(key, signature, over(signature)))
            return signature;
    }
    return undefined;
}
const isCurrent = ({ expires }) => expires > now();
const isCertification = ({ type }) => _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE */ .ZE.certifications.includes(type);
/** The self-signatures in force, in the order in which they have a say, and who may revoke. */
async function selfSignatures(keys, { primary, userIds }) {
    const own = keys.madeBy(primary);
    const direct = [];
    for (const signature of own.filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE */ .ZE.directKey)) {
        if (await certifies(primary, signature, [primary.hashed]))
            direct.push(signature);
    }
    const certifications = own.filter(isCertification);
    const withdrawals = own.filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE */ .ZE.userIdRevocation);
    const live = [];
    const lapsed = [];
    for (const userId of userIds) {
        const over = ({ version }) => [
            primary.hashed,
            version === 3 ? userId : (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .withLength */ .rt)(0xb4, 4, userId)
        ];
        const newest = await newestGood(primary, certifications, over);
        if (!newest)
            continue;
        const later = withdrawals.filter(({ created }) => created >= newest.created);
        const isLive = isCurrent(newest) && !(await newestGood(primary, later, over));
        (isLive ? live : lapsed).push(newest);
    }
    const inForce = [
        ...newestFirst(direct.filter(isCurrent)).slice(0, 1),
        // Withdrawing every user ID must not lift the key's expiry.
        ...newestFirst(live.length > 0 ? live : lapsed)
    ];
    return { inForce, revokers: [...direct, ...live, ...lapsed].flatMap(({ revokers }) => revokers) };
}
/** Any revocation counts, whatever its reason or date: a stolen key can backdate a signature. */
async function checkRevocations(keys, primary, key, revokers) {
    const type = key === primary ? _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE */ .ZE.keyRevocation : _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE */ .ZE.subkeyRevocation;
    const parts = key === primary ? [key.hashed] : [primary.hashed, key.hashed];
    const entitled = [primary.fingerprint, ...revokers];
    const doubts = new Map();
    for (const revocation of keys.revocations) {
        if (revocation.type !== type)
            continue;
        const { issuer, issuerFingerprint } = revocation;
        const makers = keys.withId(issuer);
        for (const maker of makers.filter(({ fingerprint }) => entitled.includes(fingerprint))) {
            if (await isSigned(maker, revocation, parts))
                return { by: maker, warnings: [] };
        }
        if (!isAbout(revocation, parts))
            continue;
        const maker = issuerFingerprint ?? entitled.find((one) => (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .keyIdOf */ .yg)(one) === issuer) ?? issuer;
        const start = `The key ${key.fingerprint} may be revoked: it has a revocation by ${maker}`;
        const code = 'revocation-not-checked';
        if (makers.length === 0) {
            const hint = 'Add that key to public-key, so that the revocation can be checked.';
            doubts.set(issuer, { code, message: `${start}, whose key is not given.`, hint });
        }
        else {
            const isEntitled = makers.some(({ fingerprint }) => entitled.includes(fingerprint));
            const why = isEntitled ? 'which does not verify' : 'which it does not name as its revoker';
            doubts.set(issuer, { code, message: `${start}, ${why}.` });
        }
    }
    return { warnings: [...doubts.values()] };
}
/** Without the subkey's own signature, anyone could adopt it and claim what it signs. */
async function signsBack(subkey, binding, parts) {
    const embedded = binding.embedded.flatMap((body) => (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .readSignature */ .Bc)(body) ?? []);
    const back = embedded.filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE */ .ZE.backSignature);
    return (await newestGood(subkey, back, () => parts)) !== undefined;
}
function expiry(key, signatures) {
    return key.created + (signatures.find(({ keyLifetime }) => keyLifetime)?.keyLifetime ?? Infinity);
}
/** `key` is the certificate's primary key or one of its subkeys. */
async function standingOf(keys, certificate, key) {
    const { primary } = certificate;
    const isSubkey = key !== primary;
    const subject = isSubkey ? `has a subkey ${key.id} that ` : '';
    const { inForce, revokers } = await selfSignatures(keys, certificate);
    const warnings = [];
    for (const one of new Set([primary, key])) {
        const { by, ...doubts } = await checkRevocations(keys, primary, one, revokers);
        const whom = by === primary ? '' : ` by its designated revoker ${by?.fingerprint}`;
        if (by)
            return { fault: `${one === primary ? '' : subject}is revoked${whom}`, revoked: true };
        warnings.push(...doubts.warnings);
    }
    for (const one of [primary, key]) {
        const kind = (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .weakKind */ .hD)(one);
        if (kind)
            return { fault: `${one === primary ? '' : subject}is ${kind}, which is too weak` };
    }
    if (inForce.length === 0)
        return { fault: 'has no valid self-signature' };
    if (key.created > now())
        return { fault: `${subject}is dated in the future, ${day(key.created)}` };
    let own = inForce;
    const parts = [primary.hashed, key.hashed];
    if (isSubkey) {
        const bindings = keys.madeBy(primary).filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE */ .ZE.subkeyBinding);
        const binding = await newestGood(primary, bindings.filter(isCurrent), () => parts);
        if (!binding)
            return { fault: `${subject}is not bound to it by a valid signature` };
        own = [binding];
    }
    // A key from before there were flags may do whatever its algorithm can.
    const flags = own.find(({ keyFlags }) => keyFlags !== undefined)?.keyFlags ?? MAY_SIGN;
    if (!(flags & MAY_SIGN) || !(0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmCanSign */ .NA)(key)) {
        return { fault: `${subject}is not meant for signing` };
    }
    if (isSubkey && !(await signsBack(key, own[0], parts))) {
        return {
            fault: `${subject}is not cross-certified`,
            hint: 'Its owner can repair that with cross-certify in gpg --edit-key.'
        };
    }
    return { expires: Math.min(expiry(primary, inForce), expiry(key, own)), warnings };
}


/***/ }),

/***/ 81746:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ OpenPgpVerifier)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70624);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6811);
/* harmony import */ var _key_packet_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50613);
/* harmony import */ var _read_keys_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18996);
/* harmony import */ var _read_signatures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73843);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15698);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6067);








/** These bound the work that a hostile signature file can cause. */
const MOST_READS = 8;
const MOST_TRIES = 256;
const MOST_NAMED = 8;
const LINE_ENDS = {
    code: 'weak-signature',
    message: 'The signature is in text mode, so it does not cover the line ends of the file.',
    hint: 'It still holds after LF becomes CRLF. Sign without --textmode.'
};
/** Signatures that hash the content in the same way share one read of it. */
function digestsOf(signed) {
    const states = new Map();
    return async (signature) => {
        const isText = signature.type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_6__/* .TYPE */ .ZE.text && signed.form !== 'embedded';
        const way = `${isText} ${signature.hashAlgorithm} ${signature.salt.toString('hex')}`;
        let state = states.get(way);
        if (!state) {
            if (states.size >= MOST_READS)
                throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .badSignature */ .g)('There are too many signatures to try.');
            const feed = isText ? _digest_js__WEBPACK_IMPORTED_MODULE_2__/* .hashText */ .qj : _digest_js__WEBPACK_IMPORTED_MODULE_2__/* .hashBytes */ .yi;
            state = await signed.read((chunks) => feed((0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .startHash */ .LC)(signature), chunks));
            states.set(way, state);
        }
        return state.copy().update(signature.trailer).digest();
    };
}
/** Completes "cannot be accepted: …". */
function whyRefused(signature, key) {
    const hash = _digest_js__WEBPACK_IMPORTED_MODULE_2__/* .HASHES */ .T$[signature.hashAlgorithm];
    if (!hash)
        return `its hash algorithm, number ${signature.hashAlgorithm}, is unknown`;
    const kind = signature.version === 3 ? 'a version 3 signature' : 'made';
    if (hash.refused)
        return `it is ${kind} over ${hash.name}, which is too weak`;
    if (hash.bits < (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .fewestDigestBits */ .bo)(key))
        return `${hash.name} is too short for the key's curve`;
    if (signature.hasUnknownDemand)
        return 'it has a critical notation or field that is unknown here';
    if (signature.created < key.created)
        return 'it is dated before its key was made';
    return undefined;
}
class OpenPgpVerifier {
    keys;
    holders = new Map();
    constructor(keys) {
        this.keys = keys;
        for (const certificate of keys.certificates) {
            for (const key of [certificate.primary, ...certificate.subkeys]) {
                this.holders.set(key.id, [...(this.holders.get(key.id) ?? []), { certificate, key }]);
            }
        }
    }
    /** One good signature is enough. Otherwise the first fault of a known key is the cause. */
    async verify(file, signed) {
        const signatures = (0,_read_signatures_js__WEBPACK_IMPORTED_MODULE_5__/* .readSignatures */ .y)(file);
        const digests = digestsOf(signed);
        const known = signatures.filter(({ issuer }) => this.holders.has(issuer));
        let withWarnings;
        let fault;
        for (const signature of known.slice(0, MOST_TRIES)) {
            for (const holder of await this.holdersOf(signature)) {
                try {
                    const good = await this.check(signature, holder, digests);
                    if (signature.type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_6__/* .TYPE */ .ZE.text && !signed.form)
                        good.warnings.push(LINE_ENDS);
                    if (good.warnings.length === 0)
                        return good;
                    withWarnings ??= good;
                }
                catch (error) {
                    if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error).code !== 'bad-signature')
                        throw error;
                    fault ??= error;
                }
            }
        }
        if (withWarnings)
            return withWarnings;
        throw fault ?? this.explainUnknown(signatures);
    }
    standing(holder) {
        return (holder.standing ??= (0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .standingOf */ .YP)(this.keys, holder.certificate, holder.key));
    }
    /** One key can be part of several certificates, and is revoked if any of them says so. */
    async holdersOf({ issuer }) {
        const holders = this.holders.get(issuer) ?? [];
        for (const holder of holders)
            if ('revoked' in (await this.standing(holder)))
                return [holder];
        return holders;
    }
    async check(signature, holder, digests) {
        const signer = holder.certificate.primary.fingerprint;
        const standing = await this.standing(holder);
        const refuse = (why, hint) => (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .badSignature */ .g)(`The signature by ${signer} cannot be accepted: ${why}.`, hint);
        if ('fault' in standing)
            throw refuse(`the key ${standing.fault}`, standing.hint);
        const why = whyRefused(signature, holder.key);
        if (why)
            throw refuse(why);
        if (!(await (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .signedDigest */ .XX)(holder.key, signature, await digests(signature)))) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .contentChanged */ .a7)(signer);
        }
        if (signature.expires <= (0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .now */ .tB)()) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .badSignature */ .g)(`The signature by ${signer} expired on ${(0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .day */ .vd)(signature.expires)}.`);
        }
        const { expires } = standing;
        if (expires <= signature.created) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .badSignature */ .g)(`The key ${signer} had expired, on ${(0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .day */ .vd)(expires)}, before it signed.`, 'If its owner has renewed it, get a newer export.');
        }
        const warnings = [...standing.warnings];
        if (expires <= (0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .now */ .tB)()) {
            const message = `The key ${signer} expired on ${(0,_standing_js__WEBPACK_IMPORTED_MODULE_7__/* .day */ .vd)(expires)}, after it signed.`;
            warnings.push({ code: 'key-expired', message });
        }
        return { scheme: 'openpgp', signer, warnings };
    }
    explainUnknown(signatures) {
        const issuers = new Set(signatures.map(({ issuer }) => issuer));
        const skipped = [...this.keys.skipped, ...this.keys.oddSubkeys].find(({ id, others = [] }) => [id, ...others].some((one) => one && issuers.has(one)));
        if (skipped) {
            return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .badSignature */ .g)(`Signed by a key that cannot be used. ${(0,_read_keys_js__WEBPACK_IMPORTED_MODULE_4__/* .describe */ .q)(skipped)}.`, skipped.hint);
        }
        const names = signatures.map((one) => one.issuerFingerprint ?? (one.issuer || 'unnamed'));
        return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .foreignKey */ .mt)([...new Set(names)].slice(0, MOST_NAMED));
    }
}


/***/ })

};
