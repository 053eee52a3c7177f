export const id = 4932;
export const ids = [4932];
export const modules = {

/***/ 14471:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bunzipPackets: () => (/* binding */ bunzipPackets)
/* harmony export */ });
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13074);

/**
 * Returns the packets inside a bzip2-compressed packet. Node has no bzip2, and OpenPGP.js offers
 * its own only as part of reading a packet.
 */
async function bunzipPackets(body, maxBytes) {
    const compressed = new openpgp__WEBPACK_IMPORTED_MODULE_0__/* .CompressedDataPacket */ .IN();
    await compressed.read(body, { ...openpgp__WEBPACK_IMPORTED_MODULE_0__/* .config */ .$W, maxDecompressedMessageSize: maxBytes });
    const { packets } = compressed;
    const reader = packets.stream?.getReader();
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
        packets.push(next.value);
    }
    return Buffer.from(packets.write());
}


/***/ }),

/***/ 7544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LC: () => (/* binding */ startHash),
/* harmony export */   T$: () => (/* binding */ HASHES),
/* harmony export */   qj: () => (/* binding */ hashText),
/* harmony export */   sW: () => (/* binding */ hashContent),
/* harmony export */   yi: () => (/* binding */ hashBytes)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87982);
/** Computes the digest that an OpenPGP signature signs. */


/** The hash algorithms by their OpenPGP number. */
const HASHES = {
    1: { id: 'md5', name: 'MD5', bits: 128, tooWeak: 'always' },
    2: { id: 'sha1', name: 'SHA-1', bits: 160, tooWeak: 'for data' },
    3: { id: 'ripemd160', name: 'RIPEMD-160', bits: 160, tooWeak: 'for data' },
    8: { id: 'sha256', name: 'SHA-256', bits: 256 },
    9: { id: 'sha384', name: 'SHA-384', bits: 384 },
    10: { id: 'sha512', name: 'SHA-512', bits: 512 },
    11: { id: 'sha224', name: 'SHA-224', bits: 224 },
    12: { id: 'sha3-256', name: 'SHA3-256', bits: 256 },
    14: { id: 'sha3-512', name: 'SHA3-512', bits: 512 }
};
const [NUL, LF, CR] = [0x00, 0x0a, 0x0d];
/**
 * Returns a new hash that has been fed the signature's salt, or undefined for an unknown algorithm.
 */
function startHash(signature) {
    const algorithm = HASHES[signature.hashAlgorithm];
    return algorithm && (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm.id).update(signature.salt);
}
async function hashBytes(hash, chunks) {
    for await (const chunk of chunks)
        hash.update(chunk);
    return hash;
}
/**
 * Returns the signature's hash after feeding it the content in binary mode. Without a salt, that is
 * the hash of the file itself, so a run that needs it anyway computes it once.
 */
function hashContent(signature, signed) {
    const shared = _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .ALGORITHMS */ .TM.find((name) => name === HASHES[signature.hashAlgorithm]?.id);
    if (shared && signed.openHash && signature.salt.length === 0)
        return signed.openHash(shared);
    return signed.read((chunks) => hashBytes(startHash(signature), chunks));
}
/** Returns the index at which the run of CR and NUL bytes that ends at `end` begins. */
function startOfPadding(data, end) {
    while (end > 0 && (data[end - 1] === CR || data[end - 1] === NUL))
        end--;
    return end;
}
/** Returns the length of `chunk` after writing it to `out` with CRLF line ends. */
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
/**
 * Returns the hash after feeding it the content in text mode, as gpg does: each line loses its
 * trailing CR and NUL bytes, and LF becomes CRLF. The result may be a copy of `hash`, so use it
 * instead of the argument.
 */
async function hashText(hash, chunks) {
    let out = Buffer.alloc(0);
    // A run of CR and NUL bytes can span many chunks, and only the byte after it shows whether it
    // ends a line. Keeping the hash's state from before the run avoids buffering the run.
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

/***/ 21562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $o: () => (/* binding */ minDigestBits),
/* harmony export */   NA: () => (/* binding */ algorithmCanSign),
/* harmony export */   Ub: () => (/* binding */ verifyDigest),
/* harmony export */   VW: () => (/* binding */ withLengthPrefix),
/* harmony export */   Xi: () => (/* binding */ describeIfWeak),
/* harmony export */   YZ: () => (/* binding */ readKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var openpgp__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13074);
/* harmony import */ var _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56845);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89469);
/**
 * Reads one key or subkey, and verifies signatures with it. OpenPGP.js does the cryptography.
 * `key-validity.ts` and `verify.ts` decide whether a key or a signature is acceptable.
 */




/** The OpenPGP numbers of the public-key algorithms. 22, 27 and 28 below are EdDSA. */
const RSA = [1, 2, 3];
const [DSA, ECDSA] = [17, 19];
const SIGNING_ALGORITHMS = [1, 3, DSA, ECDSA, 22, 27, 28];
/** Some generators make a "2048-bit" modulus that is one bit short. */
const MIN_RSA_BITS = 2047;
/** Turns off the library's list of weak hashes. `HASHES` in `digest.ts` decides that instead. */
const NO_POLICY = {
    ...openpgp__WEBPACK_IMPORTED_MODULE_1__/* .config */ .$W,
    rejectHashAlgorithms: new Set(),
    rejectMessageHashAlgorithms: new Set()
};
/** Returns the byte `prefix`, then the length of `body` in `size` bytes, then `body`. */
function withLengthPrefix(prefix, size, body) {
    const head = Buffer.alloc(1 + size, prefix);
    head.writeUIntBE(body.length % 256 ** size, 1, size);
    return Buffer.concat([head, body]);
}
/** Returns a key as it is hashed. The first byte is 0x99 for version 4 and 0x9b for version 6. */
function hashedForm(body) {
    const version = body[0] ?? 0;
    return withLengthPrefix(0x95 + version, version === 4 ? 2 : 4, body);
}
/** Returns why OpenPGP.js could not read a key, and its ID if that can still be computed. */
function explainUnreadable({ tag, body }) {
    const version = body[0] ?? 0;
    if ((version === 2 || version === 3) && body.length >= 10) {
        // The ID of a version 3 key is the last eight bytes of its RSA modulus.
        const end = 10 + Math.ceil(body.readUInt16BE(8) / 8);
        const id = (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(body.subarray(end - 8, end));
        return { id, reason: 'is a version 3 key, from PGP 2, which gpg no longer reads either' };
    }
    if (version < 4 || version > 6)
        return { reason: 'is damaged' };
    const isPublic = tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.publicKey || tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.publicSubkey;
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(version === 4 ? 'sha1' : 'sha256').update(hashedForm(body));
    return {
        id: isPublic ? (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .keyIdOf */ .yg)((0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(hash.digest())) : undefined,
        reason: version === 5
            ? 'is a version 5 key, which is not supported'
            : `is damaged, or its curve or its algorithm (number ${body[5]}) is not supported`
    };
}
async function readKey(packet) {
    const parsed = new openpgp__WEBPACK_IMPORTED_MODULE_1__/* .PublicKeyPacket */ .Rj();
    try {
        // A private key's packet begins with the public key, so this reads both kinds.
        await parsed.read(packet.body);
    }
    catch {
        return explainUnreadable(packet);
    }
    const fingerprint = parsed.getFingerprint().toUpperCase();
    return {
        fingerprint,
        id: (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .keyIdOf */ .yg)(fingerprint),
        version: parsed.version,
        created: parsed.created.getTime() / 1000,
        hashed: hashedForm(parsed.write()),
        parsed,
        ...((packet.tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.secretKey || packet.tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_2__/* .TAG */ .Dk.secretSubkey) && {
            secret: packet.body
        })
    };
}
function algorithmCanSign({ parsed }) {
    return SIGNING_ALGORITHMS.includes(parsed.algorithm);
}
/** Returns a description such as `a DSA key`, or undefined if the key is strong enough. */
function describeIfWeak({ parsed }) {
    const algorithm = parsed.algorithm;
    if (algorithm === DSA)
        return 'a DSA key';
    const { bits = 0 } = parsed.getAlgorithmInfo();
    return RSA.includes(algorithm) && bits < MIN_RSA_BITS ? `an RSA key of ${bits} bits` : undefined;
}
/**
 * Returns the shortest digest that gpg accepts with this key. For ECDSA it must be as long as the
 * curve, such as 384 bits for P-384, and 512 bits for P-521.
 */
function minDigestBits({ parsed }) {
    const algorithm = parsed.algorithm;
    if (algorithm !== ECDSA)
        return 0;
    return Math.min(512, Number(/\d{3}/.exec(parsed.getAlgorithmInfo().curve ?? '')?.[0] ?? 0));
}
/**
 * Returns whether `key` signed `digest`. OpenPGP.js has no function for that. So this builds a
 * minimal version 4 packet around the signature's value, with the digest already filled in, and the
 * library has only the cryptography left to check.
 */
async function verifyDigest(key, signature, digest) {
    const { keyAlgorithm, value } = signature;
    // A signature repeats the digest's first two bytes, but some signers get them wrong. They prove
    // nothing and gpg ignores them, so take them from the digest.
    const digestStart = digest.subarray(0, 2);
    if ((signature.version === 6) !== (key.version === 6))
        return false;
    // Only RSA signs the name of the hash. For other keys, claim SHA-512, which suits any key size.
    const hashAlgorithm = RSA.includes(keyAlgorithm) ? signature.hashAlgorithm : openpgp__WEBPACK_IMPORTED_MODULE_1__/* .enums */ .vP.hash.sha512;
    const head = [4, openpgp__WEBPACK_IMPORTED_MODULE_1__/* .enums */ .vP.signature.binary, keyAlgorithm, hashAlgorithm];
    // One hashed subpacket (a creation time, which the library requires), and no unhashed ones.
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

/***/ 81665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ describeSkipped),
/* harmony export */   n: () => (/* binding */ KeyStore)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(930);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83921);
/* harmony import */ var _key_packet_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21562);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14343);
/* harmony import */ var _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56845);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89469);
/** Groups the packets of all key files into certificates. Nothing is verified here. */






/** Returns a sentence without its full stop, such as `The key 1A2B… (Release) is damaged`. */
function describeSkipped({ id, userId, line, reason, what = 'An OpenPGP block' }) {
    if (id)
        return `The key ${id}${userId ? ` (${userId})` : ''} ${reason}`;
    return `${what}${line ? ` that begins on line ${line}` : ''} ${reason}`;
}
const NO_USER_ID = {
    reason: 'has no user ID, so nothing says what it may sign or when it expires',
    hint: 'Some key servers strip user IDs. Get the key from its owner, or from another server.'
};
const KEYBOX = {
    what: 'A keybox file',
    reason: 'is gpg’s own database, not an exported key',
    hint: 'Export the key: gpg --armor --export <fingerprint>.'
};
const DAMAGED = { reason: 'is damaged or cut short', hint: 'Export or download the key again.' };
const isPrimary = ({ tag }) => tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_4__/* .TAG */ .Dk.publicKey || tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_4__/* .TAG */ .Dk.secretKey;
const isSubkey = ({ tag }) => tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_4__/* .TAG */ .Dk.publicSubkey || tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_4__/* .TAG */ .Dk.secretSubkey;
/**
 * Returns the packets in groups that each begin with a primary key. Packets before the first key
 * form a group of their own.
 */
function groupByKey(packets) {
    const groups = [];
    for (const packet of packets) {
        if (isPrimary(packet) || groups.length === 0)
            groups.push([]);
        groups.at(-1)?.push(packet);
    }
    return groups;
}
class KeyStore {
    certificates = [];
    skipped = [];
    /** Subkeys that cannot be read. They matter only if one of them signs. */
    unreadableSubkeys = [];
    /** All revocations of keys and subkeys. One is often in another file or block than its key. */
    revocations = [];
    /** The revocations that were in a block without a key. */
    standaloneRevocations = [];
    hasSecret = false;
    byFingerprint = new Map();
    /** All other signatures, by the key ID of their issuer. */
    signatures = new Map();
    static async read(all, files) {
        const keys = new KeyStore();
        for (const data of all) {
            const file = files?.get(data);
            if ((0,_detect_js__WEBPACK_IMPORTED_MODULE_3__/* .isKeybox */ .Dt)(data))
                keys.skipped.push({ ...KEYBOX, file });
            else
                for (const block of (0,_armor_js__WEBPACK_IMPORTED_MODULE_1__/* .findBlocks */ .yM)(data))
                    await keys.addBlock(block, file);
        }
        for (const certificate of keys.byFingerprint.values()) {
            const { primary, userIds, subkeys, file } = certificate;
            const failure = userIds.length === 0 && primary.version < 6
                ? NO_USER_ID
                : keys.signaturesBy(primary).length === 0 && { reason: 'has no self-signature' };
            const names = {
                id: primary.id,
                userId: displayName(userIds),
                subkeyIds: subkeys.map(({ id }) => id)
            };
            if (failure)
                keys.skipped.push({ ...failure, ...names, file });
            else
                keys.certificates.push(certificate);
        }
        return keys;
    }
    /** Returns the signatures that name this key as their issuer. They are not verified yet. */
    signaturesBy({ id }) {
        return this.signatures.get(id) ?? [];
    }
    /**
     * Returns the keys and subkeys with this ID. Keys that cannot sign files are included, because
     * they can still revoke.
     */
    withId(id) {
        return [...this.byFingerprint.values()]
            .flatMap(({ primary, subkeys }) => [primary, ...subkeys])
            .filter((key) => key.id === id);
    }
    async addBlock({ data, damaged, line }, file) {
        const { packets, isComplete: whole } = (0,_detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_4__/* .splitPackets */ .wb)(data);
        const groups = groupByKey(packets);
        this.hasSecret ||= packets.some(({ tag }) => tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_4__/* .TAG */ .Dk.secretKey);
        // The missing data may have been a revocation, so skip every key that the damage could affect:
        // all keys of a damaged block, or the last key of a truncated one. Their revocations still
        // count.
        const damagedGroups = damaged ? groups.splice(0) : whole ? [] : groups.splice(-1);
        let hasUnidentifiedDamage = damagedGroups.length === 0 && (damaged || !whole);
        for (const group of damagedGroups) {
            const id = group[0] && isPrimary(group[0]) ? (await (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .readKey */ .YZ)(group[0])).id : undefined;
            if (id) {
                this.skipped.push({ ...DAMAGED, id, userId: displayName(userIdsIn(group)), file, line });
            }
            else
                hasUnidentifiedDamage = true;
        }
        if (hasUnidentifiedDamage)
            this.skipped.push({ ...DAMAGED, file, line });
        for (const group of [...groups, ...damagedGroups]) {
            this.addSignatures(group, damagedGroups.includes(group));
        }
        for (const group of groups)
            await this.addGroup(group, file, line);
    }
    addSignatures(group, onlyRevocations) {
        for (const { tag, body } of group) {
            const signature = tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_4__/* .TAG */ .Dk.signature && (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_5__/* .readSignature */ .Bc)(body);
            if (!signature)
                continue;
            const { type, issuer } = signature;
            if (type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_5__/* .SIGNATURE_TYPE */ .uf.keyRevocation || type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_5__/* .SIGNATURE_TYPE */ .uf.subkeyRevocation) {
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
            const signature = first.tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_4__/* .TAG */ .Dk.signature && (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_5__/* .readSignature */ .Bc)(first.body);
            if (signature && signature.type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_5__/* .SIGNATURE_TYPE */ .uf.keyRevocation) {
                this.standaloneRevocations.push(signature);
            }
            else {
                const reason = signature ? 'is a signature, not a key' : 'is damaged, or is not a key';
                this.skipped.push({ reason, file, line });
            }
            return;
        }
        const primary = await (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .readKey */ .YZ)(first);
        if ('reason' in primary) {
            this.skipped.push({ ...primary, userId: displayName(userIdsIn(group)), file, line });
            return;
        }
        const known = this.byFingerprint.get(primary.fingerprint);
        const certificate = known ?? { primary, userIds: [], subkeys: [], file };
        this.byFingerprint.set(primary.fingerprint, certificate);
        if (primary.secret)
            certificate.primary = primary;
        const { userIds, subkeys } = certificate;
        userIds.push(...userIdsIn(group).filter((id) => !userIds.some((other) => other.equals(id))));
        for (const packet of group.filter(isSubkey)) {
            const subkey = await (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .readKey */ .YZ)(packet);
            if ('reason' in subkey) {
                this.unreadableSubkeys.push(subkey);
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
    return group.filter(({ tag }) => tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_4__/* .TAG */ .Dk.userId).map(({ body }) => body);
}
/** Returns the first user ID, shortened and without control characters. */
function displayName([first]) {
    return first && (0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(first.toString().replace(/\p{Cc}/gu, ' '));
}


/***/ }),

/***/ 98844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mo: () => (/* binding */ keyValidity),
/* harmony export */   Yq: () => (/* binding */ formatDate),
/* harmony export */   tB: () => (/* binding */ now)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7544);
/* harmony import */ var _key_packet_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21562);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89469);



const SIGNING_FLAG = 0x02;
const now = () => Date.now() / 1000;
const formatDate = (seconds) => new Date(seconds * 1000).toISOString().slice(0, 10);
function digestOver(signature, parts) {
    const hash = (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .startHash */ .LC)(signature);
    for (const part of [...parts, signature.trailer])
        hash?.update(part);
    return hash?.digest();
}
async function isSigned(key, signature, parts) {
    const digest = digestOver(signature, parts);
    return digest !== undefined && (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .verifyDigest */ .Ub)(key, signature, digest);
}
/**
 * Returns whether `signature` is an acceptable signature by `key` over `parts`, which are keys and
 * user IDs in their hashed form.
 */
async function isValidCertification(key, signature, parts) {
    if (signature.hasUnknownCriticalSubpacket || signature.created < key.created)
        return false;
    return _digest_js__WEBPACK_IMPORTED_MODULE_0__/* .HASHES */ .T$[signature.hashAlgorithm]?.tooWeak !== 'always' && isSigned(key, signature, parts);
}
/**
 * Returns whether the signature seems to be over `parts`, judging by the two digest bytes that it
 * states. This is cheap and needs no key, but it proves nothing.
 */
function digestPrefixMatches(signature, parts) {
    return digestOver(signature, parts)?.subarray(0, 2).equals(signature.digestStart) ?? false;
}
/**
 * Returns the signatures newest first. Of two from the same second, the later one in the file wins.
 */
function newestFirst(signatures) {
    return signatures.toReversed().sort((a, b) => b.created - a.created);
}
/**
 * Returns the newest of `signatures` that verifies. To save time, only those whose digest prefix
 * matches are tried, if there are any.
 */
async function newestValid(key, signatures, signedParts) {
    const likely = signatures.filter((signature) => digestPrefixMatches(signature, signedParts(signature)));
    for (const signature of newestFirst(likely.length > 0 ? likely : signatures)) {
        if (await isValidCertification(key, signature, signedParts(signature)))
            return signature;
    }
    return undefined;
}
const isUnexpired = ({ expires }) => expires > now();
const isCertification = ({ type }) => _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE_TYPE */ .uf.certifications.includes(type);
/**
 * Returns the self-signatures that set the primary key's flags and expiry, in order of precedence,
 * and the fingerprints of its designated revokers.
 */
async function selfSignatures(keys, { primary, userIds }) {
    const own = keys.signaturesBy(primary);
    const direct = [];
    for (const signature of own.filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE_TYPE */ .uf.directKey)) {
        if (await isValidCertification(primary, signature, [primary.hashed]))
            direct.push(signature);
    }
    const certifications = own.filter(isCertification);
    const userIdRevocations = own.filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE_TYPE */ .uf.userIdRevocation);
    const active = [];
    const inactive = [];
    for (const userId of userIds) {
        const signedParts = ({ version }) => [
            primary.hashed,
            version === 3 ? userId : (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .withLengthPrefix */ .VW)(0xb4, 4, userId)
        ];
        const newest = await newestValid(primary, certifications, signedParts);
        if (!newest)
            continue;
        const later = userIdRevocations.filter(({ created }) => created >= newest.created);
        const isActive = isUnexpired(newest) && !(await newestValid(primary, later, signedParts));
        if (isActive)
            active.push(newest);
        else
            inactive.push(newest);
    }
    const effective = [
        ...newestFirst(direct.filter(isUnexpired)).slice(0, 1),
        // If every user ID is revoked or expired, use their signatures anyway. Otherwise revoking the
        // user IDs would remove the key's expiry.
        ...newestFirst(active.length > 0 ? active : inactive)
    ];
    return {
        effective,
        revokers: [...direct, ...active, ...inactive].flatMap(({ revokers }) => revokers)
    };
}
/**
 * Returns the key that revoked `key`, or else warnings about revocations that cannot be confirmed.
 * A revocation counts whatever its reason or date, because a thief can backdate a signature.
 */
async function checkRevocations(keys, primary, key, revokers) {
    const type = key === primary ? _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE_TYPE */ .uf.keyRevocation : _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE_TYPE */ .uf.subkeyRevocation;
    const parts = key === primary ? [key.hashed] : [primary.hashed, key.hashed];
    const authorized = [primary.fingerprint, ...revokers];
    const unchecked = new Map();
    for (const revocation of keys.revocations) {
        if (revocation.type !== type)
            continue;
        const { issuer, issuerFingerprint } = revocation;
        const issuerKeys = keys.withId(issuer);
        const authorizedKeys = issuerKeys.filter(({ fingerprint }) => authorized.includes(fingerprint));
        for (const revoker of authorizedKeys) {
            if (await isSigned(revoker, revocation, parts))
                return { revokedBy: revoker, warnings: [] };
        }
        if (!digestPrefixMatches(revocation, parts))
            continue;
        const revoker = issuerFingerprint ?? authorized.find((one) => (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .keyIdOf */ .yg)(one) === issuer) ?? issuer;
        const start = `The key ${key.fingerprint} may be revoked: it has a revocation by ${revoker}`;
        const code = 'revocation-not-checked';
        if (issuerKeys.length === 0) {
            const hint = 'Add that key to public-key, so that the revocation can be checked.';
            unchecked.set(issuer, { code, message: `${start}, whose key is not given.`, hint });
        }
        else {
            const isAuthorized = authorizedKeys.length > 0;
            const reason = isAuthorized
                ? 'which does not verify'
                : 'which it does not name as its revoker';
            unchecked.set(issuer, { code, message: `${start}, ${reason}.` });
        }
    }
    return { warnings: [...unchecked.values()] };
}
/**
 * Returns whether the subkey has signed its binding to the primary key. Without that, anyone could
 * attach another person's subkey to their own key and claim its signatures.
 */
async function hasBackSignature(subkey, binding, parts) {
    const embedded = binding.embedded.flatMap((body) => (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .readSignature */ .Bc)(body) ?? []);
    const back = embedded.filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE_TYPE */ .uf.backSignature);
    return (await newestValid(subkey, back, () => parts)) !== undefined;
}
/** Returns when `key` expires, according to the first of `signatures` that gives a lifetime. */
function expiry(key, signatures) {
    return key.created + (signatures.find(({ keyLifetime }) => keyLifetime)?.keyLifetime ?? Infinity);
}
/** Returns the validity of `key`, which is the certificate's primary key or one of its subkeys. */
async function keyValidity(keys, certificate, key) {
    const { primary } = certificate;
    const isSubkey = key !== primary;
    const subject = isSubkey ? `has a subkey ${key.id} that ` : '';
    const { effective, revokers } = await selfSignatures(keys, certificate);
    const warnings = [];
    for (const one of new Set([primary, key])) {
        const { revokedBy, ...unchecked } = await checkRevocations(keys, primary, one, revokers);
        if (revokedBy) {
            const byWhom = revokedBy === primary ? '' : ` by its designated revoker ${revokedBy.fingerprint}`;
            return { failure: `${one === primary ? '' : subject}is revoked${byWhom}`, revoked: true };
        }
        warnings.push(...unchecked.warnings);
    }
    for (const one of [primary, key]) {
        const kind = (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .describeIfWeak */ .Xi)(one);
        if (kind)
            return { failure: `${one === primary ? '' : subject}is ${kind}, which is too weak` };
    }
    if (effective.length === 0)
        return { failure: 'has no valid self-signature' };
    if (key.created > now()) {
        return { failure: `${subject}is dated in the future, ${formatDate(key.created)}` };
    }
    // A primary key gets its flags and expiry from its self-signatures, a subkey from its binding.
    let own = effective;
    const parts = [primary.hashed, key.hashed];
    if (isSubkey) {
        const bindings = keys
            .signaturesBy(primary)
            .filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE_TYPE */ .uf.subkeyBinding);
        const binding = await newestValid(primary, bindings.filter(isUnexpired), () => parts);
        if (!binding)
            return { failure: `${subject}is not bound to it by a valid signature` };
        own = [binding];
    }
    // A very old key has no usage flags, and may do whatever its algorithm can.
    const flags = own.find(({ keyFlags }) => keyFlags !== undefined)?.keyFlags ?? SIGNING_FLAG;
    if (!(flags & SIGNING_FLAG) || !(0,_key_packet_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmCanSign */ .NA)(key)) {
        return { failure: `${subject}is not meant for signing`, hasOtherUse: true };
    }
    if (isSubkey && !(await hasBackSignature(key, own[0], parts))) {
        return {
            failure: `${subject}is not cross-certified`,
            hint: 'Its owner can repair that with cross-certify in gpg --edit-key.'
        };
    }
    return { expires: Math.min(expiry(primary, effective), expiry(key, own)), warnings };
}


/***/ }),

/***/ 80991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadVerifier: () => (/* binding */ loadVerifier)
});

// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/key-store.ts
var key_store = __webpack_require__(81665);
// EXTERNAL MODULE: ./.cache/build/signatures/scheme.ts
var scheme = __webpack_require__(81803);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/read-signatures.ts
var read_signatures = __webpack_require__(94230);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/signature-packet.ts
var signature_packet = __webpack_require__(89469);
;// CONCATENATED MODULE: ./.cache/build/signatures/openpgp/pinning.ts
/** Implements `key-fingerprint`, which narrows `public-key` to a few primary keys. */





const MAX_KEYS_IN_MESSAGE = 4;
function noPinnedKey(others, fingerprints) {
    for (const { primary, subkeys } of others) {
        const subkey = subkeys.find(({ fingerprint }) => fingerprints.includes(fingerprint));
        if (!subkey)
            continue;
        return new errors/* Failure */.HR({
            code: 'bad-key',
            message: `key-fingerprint takes primary keys, but ${subkey.fingerprint} is a subkey.`,
            hint: `public-key lists it under ${primary.fingerprint}. Confirm that fingerprint with the publisher, and use it instead.`
        });
    }
    const shown = others.slice(0, MAX_KEYS_IN_MESSAGE).map(({ primary }) => primary.fingerprint);
    if (others.length > shown.length)
        shown.push((0,message_parts/* count */.U9)(others.length - shown.length, 'more key'));
    return new errors/* Failure */.HR({
        code: 'bad-key',
        message: `public-key has no key with a fingerprint from key-fingerprint. It holds ${shown.join(', ') || 'no usable OpenPGP key'}.`,
        hint: 'If the publisher has changed keys, confirm the new fingerprint through another channel first.'
    });
}
/**
 * Returns the certificates that may not sign, after taking them and their warnings out of `keys`.
 * They can still revoke a pinned key that names them as its revoker. Throws `bad-key` if no key is
 * left.
 */
function pinKeys(keys, fingerprints) {
    const isPinned = ({ primary }) => fingerprints.includes(primary.fingerprint);
    const excluded = keys.certificates.filter((certificate) => !isPinned(certificate));
    keys.certificates = keys.certificates.filter(isPinned);
    // Damage that cannot be traced to a key is expected in a large KEYS file. In a file of its own,
    // it may have been the revocation of a pinned key.
    const pinnedIds = fingerprints.map(signature_packet/* keyIdOf */.yg);
    const filesWithKeys = new Set([...keys.certificates, ...excluded].map(({ file }) => file));
    keys.skipped = keys.skipped.filter(({ id, file }) => id ? pinnedIds.includes(id) : !filesWithKeys.has(file));
    // A revocation of a pinned key gets its warning when that key signs.
    keys.standaloneRevocations = [];
    if (keys.certificates.length + keys.skipped.length === 0) {
        throw noPinnedKey(excluded, fingerprints);
    }
    return excluded;
}
/** Returns a more exact failure if the "unknown" key is in `public-key`, or else `error` itself. */
function explainIfNotPinned(error, signature, excluded) {
    if (!(error instanceof scheme/* UnknownKey */.mE) || excluded.length === 0)
        return error;
    const issuers = new Set((0,read_signatures/* readSignatures */.y)(signature).map(({ issuer }) => issuer));
    const signer = excluded.find(({ primary, subkeys }) => [primary, ...subkeys].some(({ id }) => issuers.has(id)));
    if (!signer)
        return error;
    return (0,scheme/* unknownKey */.a)(`Signed by ${signer.primary.fingerprint}, which is in public-key but not in key-fingerprint.`, error.finding.hint);
}

// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/verify.ts
var verify = __webpack_require__(33281);
;// CONCATENATED MODULE: ./.cache/build/signatures/openpgp/load.ts
/** Builds the verifier for the OpenPGP keys of `public-key`, with warnings about unusable keys. */





const MAX_WARNINGS = 20;
function warningsOf(keys) {
    const skipped = keys.skipped.map((key) => ({
        code: 'key-skipped',
        message: `${(0,key_store/* describeSkipped */.A)(key)}. It cannot be used.`,
        ...(key.hint && { hint: key.hint }),
        ...(key.file && { file: key.file })
    }));
    const uncheckedRevocations = keys.standaloneRevocations
        .filter(({ issuer }) => keys.withId(issuer).length === 0)
        .map(({ issuer, issuerFingerprint }) => ({
        code: 'revocation-not-checked',
        message: `public-key holds a revocation by ${issuerFingerprint ?? issuer}, whose key is not given.`,
        hint: 'Add that key to public-key, so that the revocation can be checked.'
    }));
    if (skipped.length > MAX_WARNINGS) {
        const rest = skipped.splice(MAX_WARNINGS);
        skipped.push({
            code: 'key-skipped',
            message: `${(0,message_parts/* count */.U9)(rest.length, 'more key')} cannot be used.`
        });
    }
    return [...skipped, ...uncheckedRevocations.slice(0, MAX_WARNINGS)];
}
async function loadVerifier(data, files, fingerprints) {
    const keys = await key_store/* KeyStore */.n.read(data, files);
    if (keys.hasSecret) {
        throw new errors/* Failure */.HR({
            code: 'bad-key',
            message: 'public-key holds a private key.',
            hint: 'Verifying needs only the public one: gpg --armor --export <fingerprint>.'
        });
    }
    const excluded = fingerprints ? pinKeys(keys, fingerprints) : [];
    const verifier = new verify/* OpenPgpVerifier */.y(keys);
    return {
        verify: (signature, signed) => verifier.verify(signature, signed).catch((error) => {
            throw explainIfNotPinned(error, signature, excluded);
        }),
        warnings: warningsOf(keys),
        hasNoUsableKey: keys.certificates.length === 0
    };
}


/***/ }),

/***/ 94230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ signaturePackets),
/* harmony export */   y: () => (/* binding */ readSignatures)
/* harmony export */ });
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81803);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83921);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14343);
/* harmony import */ var _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56845);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89469);
/** Reads a detached OpenPGP signature file. */





const MAX_PACKETS = 10_000;
const NOT_A_SIGNATURE = 'This is not an OpenPGP, minisign or signify signature or a Sigstore bundle';
/** Returns the signature packets of all intact blocks, and whether the file also holds a key. */
function signaturePackets(file) {
    const packets = (0,_armor_js__WEBPACK_IMPORTED_MODULE_1__/* .findBlocks */ .yM)(file).flatMap(({ data, damaged }) => {
        const split = (0,_detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPackets */ .wb)(data, MAX_PACKETS);
        return damaged || !split.isComplete ? [] : split.packets;
    });
    return {
        bodies: packets.filter(({ tag }) => tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.signature).map(({ body }) => body),
        isKey: packets.some(({ tag }) => tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.publicKey || tag === _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG */ .Dk.secretKey)
    };
}
/**
 * Returns the signatures over data, at least one. Otherwise throws a failure that says what the
 * file is instead.
 */
function readSignatures(file) {
    if ((0,_detect_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldText */ .kH)(file)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This is a signed message with its own text, not a detached signature.', 'Give a signed list as checksums-file. Sign any other file with gpg --detach-sign.');
    }
    const { bodies, isKey } = signaturePackets(file);
    const all = bodies.flatMap((body) => (0,_signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .readSignature */ .Bc)(body) ?? []);
    const overData = all.filter(({ type }) => type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .SIGNATURE_TYPE */ .uf.binary || type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_4__/* .SIGNATURE_TYPE */ .uf.text);
    if (overData.length > 0)
        return overData;
    if (isKey)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)(`${NOT_A_SIGNATURE}, but a key.`, 'A key goes in public-key.');
    if (all.length > 0)
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This OpenPGP signature signs a key, not a file.');
    if (bodies.some((body) => body[0] === 5)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)('This is a version 5 signature, which is not supported.');
    }
    throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .badSignature */ .g)(`${NOT_A_SIGNATURE}, or it is damaged.`);
}


/***/ }),

/***/ 89469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ readSignature),
/* harmony export */   ty: () => (/* binding */ trailerOf),
/* harmony export */   uf: () => (/* binding */ SIGNATURE_TYPE),
/* harmony export */   uh: () => (/* binding */ hex),
/* harmony export */   yg: () => (/* binding */ keyIdOf)
/* harmony export */ });
/* harmony import */ var _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56845);
/**
 * Parses a signature packet (RFC 9580, section 5.2). OpenPGP.js is not used for this, because it
 * reads no version 3 signature, and only one designated revoker.
 */

/** The signature types, which say what a signature is about. */
const SIGNATURE_TYPE = {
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
const SUBPACKET = {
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
const KNOWN_SUBPACKETS = new Set([
    2, 3, 4, 5, 6, 7, 9, 11, 12, 16, 21, 22, 24, 25, 26, 27, 29, 30, 32, 33, 34, 38, 39
]);
const hex = (data) => Buffer.from(data).toString('hex').toUpperCase();
/**
 * Returns the key ID: the last 16 digits of a version 4 fingerprint, or the first 16 of a newer
 * one.
 */
function keyIdOf(fingerprint) {
    return fingerprint.length === 40 ? fingerprint.slice(-16) : fingerprint.slice(0, 16);
}
function readSubpackets(area) {
    const found = [];
    for (const cursor = new _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(area); cursor.remaining > 0;) {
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
        hasUnknownCriticalSubpacket: false
    };
}
/** Returns the bytes to hash after the data. `covered` is the signed part of the packet. */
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
    // The second area is not signed, so anyone can change it. Only the issuer and embedded signatures
    // are taken from it, because those are verified anyway.
    const all = [...hashed, ...area()];
    const fields = (wanted, among = hashed) => among.filter((field) => field.type === wanted).map((field) => field.body);
    const seconds = (wanted) => fields(wanted)[0]?.readUInt32BE(0);
    const created = seconds(SUBPACKET.created);
    if (created === undefined)
        return undefined;
    const [issuerFingerprint] = fields(SUBPACKET.issuerFingerprint, all).map((id) => hex(id.subarray(1)));
    const [issuer = ''] = fields(SUBPACKET.issuer, all).map(hex);
    const [flags] = fields(SUBPACKET.keyFlags);
    return {
        version,
        type,
        keyAlgorithm,
        hashAlgorithm,
        created,
        expires: created + (seconds(SUBPACKET.lifetime) || Infinity),
        issuer: issuerFingerprint ? keyIdOf(issuerFingerprint) : issuer,
        issuerFingerprint,
        trailer,
        digestStart: cursor.take(2),
        salt: cursor.take(version === 6 ? cursor.number(1) : 0),
        value: cursor.take(),
        keyLifetime: seconds(SUBPACKET.keyLifetime) || undefined,
        keyFlags: flags && (flags[0] ?? 0),
        revokers: fields(SUBPACKET.revoker).map((revoker) => hex(revoker.subarray(2))),
        embedded: fields(SUBPACKET.embedded, all),
        hasUnknownCriticalSubpacket: all.some((field) => field.critical && !KNOWN_SUBPACKETS.has(field.type))
    };
}
/** Returns the parsed packet, or undefined if it is damaged or its version is not supported. */
function readSignature(body) {
    const cursor = new _detect_openpgp_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(body);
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

/***/ 96797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Signer: () => (/* binding */ Signer)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/openpgp/dist/node/openpgp.mjs
var openpgp = __webpack_require__(13074);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/detect/openpgp-packets.ts
var openpgp_packets = __webpack_require__(56845);
// EXTERNAL MODULE: ./.cache/build/signatures/scheme.ts
var scheme = __webpack_require__(81803);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/detect.ts
var detect = __webpack_require__(14343);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/digest.ts
var digest = __webpack_require__(7544);
// EXTERNAL MODULE: ./.cache/build/signatures/key-material.ts
var key_material = __webpack_require__(77667);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/key-store.ts
var key_store = __webpack_require__(81665);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/key-validity.ts
var key_validity = __webpack_require__(98844);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/scheme.ts
var openpgp_scheme = __webpack_require__(92695);
;// CONCATENATED MODULE: ./.cache/build/signatures/openpgp/private-key.ts
/** Reads and unlocks the OpenPGP key in the input `private-key`. */






const EXPORT_HINT = 'Export the private one: gpg --armor --export-secret-keys <fingerprint>.';
function badKey(message, hint) {
    return new errors/* Failure */.HR({ code: 'bad-key', message, ...(hint && { hint }) });
}
/** Returns the secret part of a key, or undefined if it was exported without one. */
async function readSecret({ secret, fingerprint }) {
    if (!secret)
        return undefined;
    const packet = new openpgp/* SecretKeyPacket */.Iv();
    try {
        await packet.read(secret);
    }
    catch {
        throw badKey(`The secret part of the key ${fingerprint} is damaged.`);
    }
    return packet.isMissingSecretKeyMaterial() ? undefined : packet;
}
/**
 * Returns the key that gpg would sign with: the newest subkey that can sign, or else the primary
 * key.
 */
async function chooseKey(keys, certificate) {
    const { primary, subkeys } = certificate;
    const failures = [];
    for (const key of [...subkeys.toSorted((a, b) => b.created - a.created), primary]) {
        const validity = await (0,key_validity/* keyValidity */.Mo)(keys, certificate, key);
        if ('failure' in validity) {
            // Most keys have an encryption subkey. That it cannot sign is normal, so it is not reported.
            if (!validity.hasOtherUse)
                failures.push(validity.failure);
        }
        else if (validity.expires <= (0,key_validity/* now */.tB)()) {
            failures.unshift(`expired on ${(0,key_validity/* formatDate */.Yq)(validity.expires)}`);
        }
        else {
            const secret = await readSecret(key);
            if (secret)
                return secret;
            failures.unshift('was exported without its secret part, which may be on a smartcard');
        }
    }
    const [failure] = failures;
    throw badKey(`The key ${primary.fingerprint} cannot sign: it ${failure ?? 'has no part that is meant for signing'}.`);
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
/** Returns the unlocked key from text or a path. Throws a `Failure` if it cannot sign. */
async function loadPrivateKey(tree, value, passphrase) {
    const { keys: material } = await (0,key_material/* loadKeyMaterial */.n)(tree, [value], 'private-key');
    const files = material.get(openpgp_scheme/* openpgp */.I);
    if (!files) {
        throw badKey('private-key is not an OpenPGP key, the only kind that can sign here.', EXPORT_HINT);
    }
    const keys = await key_store/* KeyStore */.n.read(files);
    const [certificate, ...others] = keys.certificates.filter(({ primary }) => primary.secret);
    // What was skipped may be the key that is meant, or its revocation.
    const [skipped] = keys.skipped;
    if (skipped) {
        throw badKey(`private-key cannot be used. ${(0,key_store/* describeSkipped */.A)(skipped)}.`, skipped.hint);
    }
    if (!certificate) {
        throw badKey('private-key is a public key, which cannot sign.', EXPORT_HINT);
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
    return { keys, certificate, secret };
}

// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/read-signatures.ts
var read_signatures = __webpack_require__(94230);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/signature-packet.ts
var signature_packet = __webpack_require__(89469);
// EXTERNAL MODULE: ./.cache/build/signatures/openpgp/verify.ts
var verify = __webpack_require__(33281);
;// CONCATENATED MODULE: ./.cache/build/signatures/openpgp/signer.ts
/** Makes detached and clearsigned OpenPGP signatures with `private-key`. */











const HASH = { id: openpgp/* enums */.vP.hash.sha512, name: 'SHA512', saltBytes: 32 };
/** An existing file with more signatures than this is replaced without being checked. */
const MAX_SIGNATURES = 8;
/** Exactly one block without headers, as `sign` writes it. */
const OWN_ARMOR = /^-----BEGIN PGP SIGNATURE-----\n\n[A-Za-z0-9+/=\n]+-----END PGP SIGNATURE-----\n$/;
/**
 * Whether the file holds signatures in this encoding, and nothing else. Only such a file is kept,
 * so that text that someone else added is never published again.
 */
function hasOnlySignatures(file, encoding) {
    if (encoding === 'armored')
        return OWN_ARMOR.test(file.toString('latin1'));
    const { packets, isComplete } = (0,openpgp_packets/* splitPackets */.wb)(file, MAX_SIGNATURES);
    return isComplete && packets.every(({ tag }) => tag === openpgp_packets/* TAG */.Dk.signature);
}
function signaturesIn(file) {
    return (0,read_signatures/* signaturePackets */.M)(file).bodies.flatMap((body) => (0,signature_packet/* readSignature */.Bc)(body) ?? []);
}
/**
 * Reads the content once, and returns a function that gives the digest for any signature that
 * starts as one of `starts` does. Signatures with the same hash and salt share the work.
 */
async function hashOnce(content, starts) {
    const keyOf = ({ hashAlgorithm, salt }) => `${hashAlgorithm} ${salt.toString('hex')}`;
    const [first, ...others] = new Map(starts.map((start) => [keyOf(start), start])).values();
    // A single hash may be one that the run computes anyway, as for a list of SHA-512 checksums.
    const hashes = first && others.length === 0
        ? new Map([[keyOf(first), await (0,digest/* hashContent */.sW)(first, content)]])
        : await content.read(async (chunks) => {
            const started = new Map(starts.map((start) => [keyOf(start), (0,digest/* startHash */.LC)(start)]));
            for await (const chunk of chunks)
                for (const hash of started.values())
                    hash?.update(chunk);
            return started;
        });
    return async (signature) => hashes.get(keyOf(signature)).copy().update(signature.trailer).digest();
}
/** A signature packet over content that is already hashed. OpenPGP.js would need it in memory. */
class PrehashedSignature extends openpgp/* SignaturePacket */.Ju {
    start;
    digestFor;
    constructor(start, digestFor) {
        super();
        this.start = start;
        this.digestFor = digestFor;
        this.hashAlgorithm = start.hashAlgorithm;
        if (start.salt.length > 0)
            this.salt = start.salt;
    }
    toHash() {
        return undefined;
    }
    async hash() {
        const trailer = (0,signature_packet/* trailerOf */.ty)(this.signatureData);
        return new Uint8Array(await this.digestFor({ ...this.start, trailer }));
    }
}
/**
 * Signing gives different bytes each time. So each method takes the file that an earlier run wrote,
 * and returns that if it is still a good signature by this key. A second run then changes nothing.
 */
class Signer {
    key;
    fingerprint;
    verifier;
    constructor(key) {
        this.key = key;
        this.fingerprint = key.certificate.primary.fingerprint;
        this.verifier = new verify/* OpenPgpVerifier */.y(key.keys);
    }
    static async load(tree, value, passphrase) {
        return new Signer(await loadPrivateKey(tree, value, passphrase));
    }
    /** Returns a detached signature. The content is read once, whether `previous` is kept or not. */
    sign(content, encoding, previous) {
        return this.keepOrSign(content, signature_packet/* SIGNATURE_TYPE */.uf.binary, encoding, previous);
    }
    /**
     * Returns the text with its signature, as `gpg --clearsign` writes it. Every line must end in LF,
     * and none in white space, which this form does not sign.
     */
    async clearsign(text, previous) {
        const header = this.key.secret.version === 6 ? '' : `Hash: ${HASH.name}\n`;
        const head = Buffer.from(`${detect/* BEGIN_CLEARSIGNED */.wP}\n${header}\n${text.replace(/(?<=^|\n)-/g, '- -')}`);
        const rest = previous?.subarray(0, head.length).equals(head) && previous.subarray(head.length);
        const fitsHeader = rest && signaturesIn(rest).every(({ hashAlgorithm }) => hashAlgorithm === HASH.id);
        // The lines are signed with CRLF between them, and without the last line end.
        const signed = (0,scheme/* inMemory */.ZK)(Buffer.from(text.slice(0, -1).replaceAll('\n', '\r\n')));
        const content = { ...signed, form: 'embedded' };
        const earlier = fitsHeader ? rest : undefined;
        const signature = await this.keepOrSign(content, signature_packet/* SIGNATURE_TYPE */.uf.text, 'armored', earlier);
        return Buffer.concat([head, signature]);
    }
    /** Whether the file is a detached OpenPGP signature in which no other key has a part. */
    isOwn(file) {
        const { primary, subkeys } = this.key.certificate;
        const ids = [primary, ...subkeys].map(({ id }) => id);
        return ((0,detect/* isDetachedSignature */.Xo)(file) && signaturesIn(file).every(({ issuer }) => ids.includes(issuer)));
    }
    async keepOrSign(content, type, encoding, previous) {
        const { secret } = this.key;
        const found = previous && hasOnlySignatures(previous, encoding) ? signaturesIn(previous) : [];
        // A file's text-mode signature is replaced, because it still verifies after line ends change.
        const mayKeep = found.length <= MAX_SIGNATURES && found.every((one) => one.type === type);
        const earlier = mayKeep ? found : [];
        const salt = (0,external_node_crypto_.randomBytes)(secret.version === 6 ? HASH.saltBytes : 0);
        const start = { hashAlgorithm: HASH.id, salt };
        const digestFor = await hashOnce(content, [start, ...earlier]);
        if (previous && earlier.length > 0 && (await this.isGood(previous, content, digestFor))) {
            return previous;
        }
        const packet = new PrehashedSignature(start, digestFor);
        packet.signatureType = type;
        packet.publicKeyAlgorithm = secret.algorithm;
        // The library's declared type lacks the last parameter.
        const sign = packet.sign.bind(packet);
        await sign(secret, undefined, new Date(), true, openpgp/* config */.$W);
        const packets = new openpgp/* PacketList */.fR();
        packets.push(packet);
        return encoding === 'armored'
            ? Buffer.from(new openpgp/* Signature */.to(packets).armor())
            : Buffer.from(packets.write());
    }
    async isGood(file, content, digestFor) {
        try {
            return (await this.verifier.verify(file, content, digestFor)).signer === this.fingerprint;
        }
        catch (error) {
            if ((0,errors/* findingOf */.hD)(error).code === 'bad-signature')
                return false;
            throw error;
        }
    }
}


/***/ }),

/***/ 33281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ OpenPgpVerifier)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81803);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7544);
/* harmony import */ var _key_packet_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21562);
/* harmony import */ var _key_store_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81665);
/* harmony import */ var _read_signatures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94230);
/* harmony import */ var _signature_packet_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89469);
/* harmony import */ var _key_validity_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(98844);








/** These limits bound the work and the output that a hostile signature file can cause. */
const MAX_READS = 8;
const MAX_SIGNATURES = 256;
const MAX_KEYS_IN_MESSAGE = 8;
const TEXT_MODE_WARNING = {
    code: 'weak-signature',
    message: 'The signature is in text mode, so it does not cover the line ends of the file.',
    hint: 'The signature stays valid if LF is changed to CRLF. Sign without --textmode.'
};
/**
 * Returns a function that computes the digest that a signature should have signed. Signatures with
 * the same mode, hash and salt share one read of the content.
 */
function cachedDigests(signed) {
    const states = new Map();
    return async (signature) => {
        // Text from an envelope is already in the form in which it was signed.
        const isText = signature.type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_6__/* .SIGNATURE_TYPE */ .uf.text && signed.form !== 'embedded';
        const cacheKey = `${isText} ${signature.hashAlgorithm} ${signature.salt.toString('hex')}`;
        let state = states.get(cacheKey);
        if (!state) {
            if (states.size >= MAX_READS)
                throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .badSignature */ .g)('There are too many signatures to try.');
            state = isText
                ? await signed.read((chunks) => (0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .hashText */ .qj)((0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .startHash */ .LC)(signature), chunks))
                : await (0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .hashContent */ .sW)(signature, signed);
            states.set(cacheKey, state);
        }
        return state.copy().update(signature.trailer).digest();
    };
}
/**
 * Returns why the signature is not acceptable, as the end of "cannot be accepted: …", or undefined.
 */
function rejectionReason(signature, key) {
    const hash = _digest_js__WEBPACK_IMPORTED_MODULE_2__/* .HASHES */ .T$[signature.hashAlgorithm];
    if (!hash)
        return `its hash algorithm, number ${signature.hashAlgorithm}, is unknown`;
    const kind = signature.version === 3 ? 'a version 3 signature' : 'made';
    if (hash.tooWeak)
        return `it is ${kind} over ${hash.name}, which is too weak`;
    if (hash.bits < (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .minDigestBits */ .$o)(key))
        return `${hash.name} is too short for the key's curve`;
    if (signature.hasUnknownCriticalSubpacket) {
        return 'it has a critical notation or field that is unknown here';
    }
    if (signature.created < key.created)
        return 'it is dated before its key was made';
    return undefined;
}
class OpenPgpVerifier {
    keys;
    /** By key ID. */
    signingKeys = new Map();
    constructor(keys) {
        this.keys = keys;
        for (const certificate of keys.certificates) {
            for (const key of [certificate.primary, ...certificate.subkeys]) {
                this.signingKeys.set(key.id, [
                    ...(this.signingKeys.get(key.id) ?? []),
                    { certificate, key }
                ]);
            }
        }
    }
    /**
     * Returns who signed. One good signature is enough, and one without warnings is preferred. If
     * none is good, throws the first failure of a signature by a known key. A caller that has
     * already hashed the content passes `digestFor`.
     */
    async verify(file, signed, digestFor = cachedDigests(signed)) {
        const signatures = (0,_read_signatures_js__WEBPACK_IMPORTED_MODULE_5__/* .readSignatures */ .y)(file);
        const known = signatures.filter(({ issuer }) => this.signingKeys.has(issuer));
        let withWarnings;
        let failure;
        for (const signature of known.slice(0, MAX_SIGNATURES)) {
            for (const signingKey of await this.signingKeysFor(signature)) {
                try {
                    const good = await this.check(signature, signingKey, digestFor);
                    if (signature.type === _signature_packet_js__WEBPACK_IMPORTED_MODULE_6__/* .SIGNATURE_TYPE */ .uf.text && !signed.form) {
                        good.warnings.push(TEXT_MODE_WARNING);
                    }
                    if (good.warnings.length === 0)
                        return good;
                    withWarnings ??= good;
                }
                catch (error) {
                    if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error).code !== 'bad-signature')
                        throw error;
                    failure ??= error;
                }
            }
        }
        if (withWarnings)
            return withWarnings;
        throw failure ?? this.explainUnknownKey(signatures);
    }
    validity(signingKey) {
        return (signingKey.validity ??= (0,_key_validity_js__WEBPACK_IMPORTED_MODULE_7__/* .keyValidity */ .Mo)(this.keys, signingKey.certificate, signingKey.key));
    }
    /**
     * Returns the keys that may have made a signature. One key can belong to several certificates. If
     * any of them revokes it, only that one is returned, so that the signature fails.
     */
    async signingKeysFor({ issuer }) {
        const signingKeys = this.signingKeys.get(issuer) ?? [];
        for (const signingKey of signingKeys) {
            if ('revoked' in (await this.validity(signingKey)))
                return [signingKey];
        }
        return signingKeys;
    }
    async check(signature, signingKey, digestFor) {
        const signer = signingKey.certificate.primary.fingerprint;
        const validity = await this.validity(signingKey);
        const rejection = (reason, hint) => (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .badSignature */ .g)(`The signature by ${signer} cannot be accepted: ${reason}.`, hint);
        if ('failure' in validity)
            throw rejection(`the key ${validity.failure}`, validity.hint);
        const reason = rejectionReason(signature, signingKey.key);
        if (reason)
            throw rejection(reason);
        if (!(await (0,_key_packet_js__WEBPACK_IMPORTED_MODULE_3__/* .verifyDigest */ .Ub)(signingKey.key, signature, await digestFor(signature)))) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .contentChanged */ .a7)(signer);
        }
        if (signature.expires <= (0,_key_validity_js__WEBPACK_IMPORTED_MODULE_7__/* .now */ .tB)()) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .badSignature */ .g)(`The signature by ${signer} expired on ${(0,_key_validity_js__WEBPACK_IMPORTED_MODULE_7__/* .formatDate */ .Yq)(signature.expires)}.`);
        }
        const { expires } = validity;
        if (expires <= signature.created) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .badSignature */ .g)(`The key ${signer} had expired, on ${(0,_key_validity_js__WEBPACK_IMPORTED_MODULE_7__/* .formatDate */ .Yq)(expires)}, before it signed.`, 'If its owner has renewed it, get a newer export.');
        }
        const warnings = [...validity.warnings];
        if (expires <= (0,_key_validity_js__WEBPACK_IMPORTED_MODULE_7__/* .now */ .tB)()) {
            const message = `The key ${signer} expired on ${(0,_key_validity_js__WEBPACK_IMPORTED_MODULE_7__/* .formatDate */ .Yq)(expires)}, after it signed.`;
            warnings.push({ code: 'key-expired', message });
        }
        return { scheme: 'openpgp', signer, warnings };
    }
    /** Returns the failure for signatures whose keys were skipped or not given. */
    explainUnknownKey(signatures) {
        const issuers = new Set(signatures.map(({ issuer }) => issuer));
        const skipped = [...this.keys.skipped, ...this.keys.unreadableSubkeys].find(({ id, subkeyIds = [] }) => [id, ...subkeyIds].some((one) => one && issuers.has(one)));
        if (skipped) {
            return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .badSignature */ .g)(`Signed by a key that cannot be used. ${(0,_key_store_js__WEBPACK_IMPORTED_MODULE_4__/* .describeSkipped */ .A)(skipped)}.`, skipped.hint);
        }
        const names = signatures.map((one) => one.issuerFingerprint ?? (one.issuer || 'unnamed'));
        return (0,_scheme_js__WEBPACK_IMPORTED_MODULE_1__/* .signedByUnknownKey */ .Zg)([...new Set(names)].slice(0, MAX_KEYS_IN_MESSAGE));
    }
}


/***/ })

};
