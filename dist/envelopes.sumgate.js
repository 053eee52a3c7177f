export const id = 1750;
export const ids = [1750,2919];
export const modules = {

/***/ 38106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isBinary: () => (/* binding */ isBinary),
/* harmony export */   isHtml: () => (/* binding */ isHtml),
/* harmony export */   recogniseImpostor: () => (/* binding */ recogniseImpostor)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19618);

const SAMPLE_LENGTH = 8192;
const STARTS_WITH_ENTRY = /^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i;
const FAILED_DOWNLOAD = 'The download probably failed. With curl, pass --fail and --location.';
function impostor(message, hint) {
    return { code: 'not-a-checksum-file', message, hint };
}
function isHtml(start) {
    return /^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(start);
}
function isLfsPointer(start) {
    return start.startsWith('version https://git-lfs.github.com/spec/');
}
function isBinary(text) {
    const sample = text.slice(0, SAMPLE_LENGTH);
    if (STARTS_WITH_ENTRY.test(sample))
        return false;
    // eslint-disable-next-line no-control-regex -- control characters are what is counted
    const controls = sample.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length ?? 0;
    return sample.includes('\0') || (controls > 1 && controls > sample.length / 25);
}
/** Forms that hold digests but are not read, by how they start. */
const OTHER_FORMS = [
    [
        /^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
        'an mtree specification'
    ],
    [
        /^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,
        'a JAR manifest'
    ],
    [/^SPDXVersion: /m, 'an SPDX document in tag-value form'],
    [/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m, 'a Gentoo Manifest'],
    [/^\S{1,999} v\S{1,99} h1:\S{43}=/m, 'a go.sum file, with digests of modules'],
    [/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m, 'a pip requirements file'],
    [/^\[\[packages?\]\]\r?$/m, 'a lock file in TOML']
];
const XML = /^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i;
const NO_XML = /^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i;
const LEADING_COMMENTS = /^(?:<!--[^]*?-->\s*)+/;
function otherForm(start) {
    if (XML.test(start) && !NO_XML.test(start) && !isHtml(start)) {
        const hasDigest = /[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(start);
        return hasDigest ? 'XML with digests' : undefined;
    }
    // Release notes may quote any of these further down.
    const head = start.split('\n', 12).join('\n');
    return head.includes('```') ? undefined : OTHER_FORMS.find(([mark]) => mark.test(head))?.[1];
}
function recogniseImpostor(text) {
    // Release notes that GitHub generates start with a comment, as some pages do.
    const start = text.slice(0, SAMPLE_LENGTH).trimStart().replace(LEADING_COMMENTS, '');
    if (isBinary(text)) {
        return impostor('This is binary data, not a checksum file.', 'Are the file and its checksum file swapped?');
    }
    const form = /^[0-9a-f]{32,128} /.test(start) ? undefined : otherForm(start);
    if (form) {
        const hint = 'Use a list that sha256sum wrote, or give the digests in checksums.';
        return impostor(`This is ${form}, a form that sumgate does not read.`, hint);
    }
    const isJsonError = /^\{/.test(start) &&
        /"(?:message|errors?|detail|status|code)"\s*:/i.test(start) &&
        !hasDigestValue(text);
    if (/^<\?xml/.test(start) && !NO_XML.test(start)) {
        return impostor('This is XML, not a checksum file.', 'Is it the file that you meant?');
    }
    if (isHtml(start) || /^<(?:\?xml|Error>)/.test(start) || isJsonError) {
        return impostor('This is a web page or an error response, not a checksum file.', FAILED_DOWNLOAD);
    }
    if (/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.test(start)) {
        return impostor('This is a web page’s error text, not a checksum file.', FAILED_DOWNLOAD);
    }
    if (isLfsPointer(start)) {
        return impostor('This is a Git LFS pointer, not a checksum file.', 'Check out with lfs: true.');
    }
    if (/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(start)) {
        return impostor('This is a key or a detached signature, not a checksum file.', 'A signature goes in signature, and a key in public-key.');
    }
    return undefined;
}
function hasDigestValue(json) {
    return (/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(json) && (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .holdsDigest */ .XN)(json.replaceAll('"', ' ')));
}


/***/ }),

/***/ 70983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  authenticate: () => (/* binding */ authenticate)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/formats/decode.ts
var decode = __webpack_require__(67876);
// EXTERNAL MODULE: ./src/signatures/detached.ts
var signatures_detached = __webpack_require__(59173);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/core/suffixes.ts
var suffixes = __webpack_require__(81906);
// EXTERNAL MODULE: ./src/formats/digest.ts
var digest = __webpack_require__(19618);
// EXTERNAL MODULE: ./src/formats/impostors.ts
var impostors = __webpack_require__(38106);
// EXTERNAL MODULE: ./src/formats/parse.ts + 1 modules
var parse = __webpack_require__(51905);
// EXTERNAL MODULE: ./src/signatures/minisign/layout.ts
var layout = __webpack_require__(61394);
// EXTERNAL MODULE: ./src/signatures/openpgp/layout.ts
var openpgp_layout = __webpack_require__(73997);
// EXTERNAL MODULE: ./src/signatures/schemes.ts + 1 modules
var schemes = __webpack_require__(81148);
;// CONCATENATED MODULE: ./src/signatures/envelope.ts
/** A text with its signature inside, and what stands around the two. */










const MOST_OUTSIDE_PROBLEMS = 20;
function signatureForList(file) {
    const suffix = suffixes/* SIGNATURE_SUFFIXES */.tX.find((end) => file.endsWith(end));
    const list = suffix ? `, ${file.slice(0, -suffix.length)}` : '';
    return new errors/* Failure */.HR({
        code: 'not-a-checksum-file',
        message: 'This is a detached signature, not a checksum file.',
        hint: `Give the list that it signs${list}. The signature goes beside it, or in signature.`
    });
}
/** `text` is what may be parsed: all of a plain file, or the signed part of an envelope. */
async function openEnvelope(data, file, limit) {
    const isPackets = (0,openpgp_layout/* binaryKind */.SD)(data) !== undefined;
    const narrow = isPackets ? data : (0,decode/* withoutWideEncoding */.j)(data);
    if ((0,openpgp_layout/* isDetached */.$w)(narrow))
        throw signatureForList(file);
    if (!isPackets && (0,impostors.isBinary)(narrow.toString('latin1', 0, 8192)))
        return { text: narrow };
    for (const scheme of schemes/* SCHEMES */.d) {
        const envelope = await scheme.unwrap?.(narrow, limit);
        if (envelope)
            return { text: (0,decode/* withoutWideEncoding */.j)(envelope.signed), envelope };
    }
    if ((0,layout/* isEd25519Signature */.YZ)(narrow))
        throw signatureForList(file);
    return { text: narrow };
}
async function judgeOutside({ outside }, file) {
    const problems = [];
    for (const [index, { line, text, header }] of outside.entries()) {
        if (problems.length >= MOST_OUTSIDE_PROBLEMS) {
            const message = `${(0,message_parts/* count */.U9)(outside.length - index, 'more line')} outside the signed block.`;
            return [...problems, { severity: 'error', code: 'unsigned', message, file, line }];
        }
        const sample = text.slice(0, 4096).trim();
        if (sample.startsWith('#') && !text.includes('\r'))
            continue;
        const { entries } = await (0,parse/* parseChecksums */.y)(header ? sample.replace(/^\w+: ?/, '') : sample, {
            file
        });
        // A header's comment may well hold a fingerprint; a digest with a name has no place there.
        const isEntry = header
            ? entries.some((entry) => entry.name !== null && entry.digest.length > 40)
            : entries.length > 0 || (0,digest/* holdsDigest */.XN)(text) || /^\w+=/.test(sample);
        if (isEntry) {
            const message = 'An entry stands outside the signed block, where anyone could have added it.';
            problems.push({ severity: 'error', code: 'unsigned', message, file, line });
        }
        else if (!header) {
            const message = `Text outside the signed block was not read: ${(0,message_parts/* shorten */.ml)(sample)}`;
            problems.push({ severity: 'warning', code: 'ignored-line', message, file, line });
        }
    }
    return problems;
}

;// CONCATENATED MODULE: ./src/signatures/authenticate.ts
/** A document that may have a signature, inside it or beside it. */




async function firstGood(candidates, keyring, file) {
    const faults = [];
    for (const candidate of candidates) {
        try {
            return { good: await candidate.verify(keyring), candidate };
        }
        catch (error) {
            const finding = (0,errors/* findingOf */.hD)(error);
            faults.push({
                ...finding,
                file: finding.code === 'bad-signature' ? file : (candidate.where?.file ?? file)
            });
        }
    }
    // A signature that fails under one of the user's own keys says more than a foreign one.
    const telling = faults.find((fault) => !fault.message.includes('not in public-key'));
    throw new errors/* Failure */.HR(telling ?? faults[0]);
}
async function authenticate(data, file, detached, keyring, limit) {
    const { text, envelope } = await openEnvelope(data, file, limit).catch((error) => {
        throw new errors/* Failure */.HR({ ...(0,errors/* findingOf */.hD)(error), file });
    });
    const problems = envelope ? await judgeOutside(envelope, file) : [];
    const candidates = detached.map((signature) => ({
        where: signature.where,
        verify: async (keys) => (0,signatures_detached/* verifyBeside */.E)(keys, await signature.read(keys), data, file, limit)
    }));
    if (envelope && !detached[0]?.demanded) {
        candidates.unshift({ verify: (keys) => (0,signatures_detached/* verifyEnvelope */.Y)(keys, envelope) });
    }
    let signature;
    let byDigest;
    let trusted = text;
    if (candidates[0] && keyring) {
        const { good, candidate } = await firstGood(candidates, keyring, file);
        const { scheme, signer, identity, comment, warnings = [], copy } = good;
        signature = {
            status: 'passed',
            scheme,
            signer,
            ...(identity && { identity }),
            ...(comment && { comment }),
            ...candidate.where
        };
        byDigest = good.byDigest;
        for (const warning of warnings)
            problems.push({ severity: 'warning', ...warning, file });
        if (copy) {
            problems.push(...(await judgeOutside(copy.envelope, candidate.where?.file ?? file)));
            trusted = copy.text;
        }
    }
    else if (candidates[0]) {
        signature = { status: 'skipped', ...candidates[0].where };
    }
    return {
        text: (0,decode/* decodeText */.g)(trusted),
        bytes: trusted,
        firstLine: envelope?.firstLine ?? 1,
        signature,
        byDigest,
        problems
    };
}


/***/ }),

/***/ 59173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ verifyBeside),
/* harmony export */   Y: () => (/* binding */ verifyEnvelope)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67876);
/* harmony import */ var _openpgp_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73997);
/* harmony import */ var _openpgp_scheme_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52872);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70624);
/** Verifies a text that is in memory, against a signature inside it or beside it. */






async function explainLineEnds(data, verify) {
    const text = data.toString('latin1');
    const [now, then] = text.includes('\r\n') ? ['CRLF', 'LF'] : ['LF', 'CRLF'];
    const converted = text.replace(/\r?\n/g, then === 'LF' ? '\n' : '\r\n');
    try {
        await verify(Buffer.from(converted, 'latin1'));
    }
    catch (error) {
        (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        return undefined;
    }
    return `Only the line ends differ: it was signed with ${then} and now has ${now}. If git converted it, mark it -text in .gitattributes.`;
}
async function verifyText(keys, signature, data, about) {
    const verify = (text) => keys.verify(signature, { ...(0,_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .inMemory */ .ZK)(text), ...about });
    try {
        return await verify(data);
    }
    catch (error) {
        const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        const hint = finding.code === 'bad-signature' && (await explainLineEnds(data, verify));
        throw hint ? new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...finding, hint }) : error;
    }
}
async function verifyEnvelope(keys, envelope) {
    const good = await verifyText(keys, envelope.signature, envelope.signed, { form: 'embedded' });
    if (envelope.flaw)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(envelope.flaw);
    return good;
}
/** `signature` is a detached one, or a signed copy of `data`. */
async function verifyBeside(keys, signature, data, file, limit = _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .CHECKSUM_FILE_LIMIT */ .$v) {
    // Standard input has a label in brackets, and no name.
    const name = file && !/^\([a-z ]+\)$/.test(file) ? file : undefined;
    const asDetached = () => verifyText(keys, signature, data, { form: 'document', name });
    if (!(0,_openpgp_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .mayHoldText */ .kH)(signature))
        return asDetached();
    const reader = await (0,_openpgp_scheme_js__WEBPACK_IMPORTED_MODULE_4__/* .loadSignedText */ .A)();
    let envelope;
    try {
        envelope = await reader.openSignedText(signature, limit);
    }
    catch (error) {
        // A bare RSA or Ed25519 signature is random bytes, which now and then begin like a message.
        return asDetached().catch(() => {
            throw error;
        });
    }
    if (!envelope)
        return asDetached();
    const good = await verifyEnvelope(keys, envelope);
    if (!reader.isSameText(envelope.signed, data)) {
        throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_5__/* .badSignature */ .g)(`The signature by ${good.signer} is a signed copy with another text: the list was changed after signing.`, 'Give the signed copy itself as checksums-file.');
    }
    return { ...good, copy: { text: (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutWideEncoding */ .j)(envelope.signed), envelope } };
}


/***/ }),

/***/ 61394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ TRUSTED_COMMENT),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   YZ: () => (/* binding */ isEd25519Signature),
/* harmony export */   zT: () => (/* binding */ ed25519Scheme)
/* harmony export */ });
/** The lines of a minisign or signify signature file. */
const TRUSTED_COMMENT = 'trusted comment: ';
/** "untrusted comment:". Tauri's updater puts base64 around the whole file. */
const IN_BASE64 = 'dW50cnVzdGVkIGNvbW1lbnQ6';
const OPENING = new RegExp(`^\\s*(?:untrusted comment:|${IN_BASE64})`);
function linesOf(signature) {
    const text = signature.toString('latin1').trimStart();
    return (text.startsWith(IN_BASE64) ? Buffer.from(text, 'base64').toString('latin1') : text).split(/\r?\n/);
}
function ed25519Scheme(signature) {
    if (!OPENING.test(signature.toString('latin1', 0, 256)))
        return undefined;
    const trusted = linesOf(signature.subarray(0, 16384))[2];
    return trusted?.startsWith(TRUSTED_COMMENT) ? 'minisign' : 'signify';
}
/** Keys begin with the same comment, but their second line is shorter. */
function isEd25519Signature(data) {
    return ed25519Scheme(data) !== undefined && linesOf(data.subarray(0, 16384))[1]?.length === 100;
}


/***/ }),

/***/ 1455:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ minisign)
/* harmony export */ });
/* harmony import */ var _openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29344);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61394);
/** minisign and signify. Both sign with Ed25519, and they share their key format. */


/** Two bytes of algorithm, eight of id and thirty-two of key. */
const KEY = /^RW[Q-T][A-Za-z0-9+/]{53}$/;
const SIGNIFY_HEAD = /^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;
function findKeys(data) {
    return (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .outsideBlocks */ .qn)((0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(data))
        .flatMap((part) => part.split(/\s+/))
        .filter((word) => KEY.test(word))
        .map((word) => Buffer.from(word, 'base64'));
}
function openSignify(data) {
    const [head, comment = ''] = SIGNIFY_HEAD.exec(data.toString('latin1', 0, 2048)) ?? [];
    if (!head)
        return undefined;
    const signed = data.subarray(head.length);
    const start = signed.toString('latin1', 0, 16);
    const isDetached = start.startsWith('trusted comment') || (signed.length <= 2 && !start.trim());
    if (isDetached)
        return undefined;
    return {
        signed,
        firstLine: 3,
        signature: data.subarray(0, head.length),
        outside: [{ line: 1, text: comment, header: true }]
    };
}
const minisign = {
    findKeys: (data) => (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .alsoUnwrapped */ .Ey)(data, findKeys),
    recognises: (signature) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .ed25519Scheme */ .zT)(signature) !== undefined,
    unwrap: openSignify,
    async load(keys) {
        const { verifyEd25519 } = await Promise.all(/* import() | keyring */[__webpack_require__.e(9492), __webpack_require__.e(8354)]).then(__webpack_require__.bind(__webpack_require__, 46617));
        return { verify: (signature, signed) => verifyEd25519(keys, signature, signed) };
    }
};


/***/ }),

/***/ 29344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ey: () => (/* binding */ alsoUnwrapped),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   qn: () => (/* binding */ outsideBlocks),
/* harmony export */   yM: () => (/* binding */ findBlocks)
/* harmony export */ });
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67876);
/* harmony import */ var _packets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13634);
/** Finds OpenPGP data in text, whatever prose surrounds it and whatever pasting did to it. */


const EDGE = /-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g;
const HEADER = /^\s*[\w-]+:/;
const NOT_BASE64 = /[^A-Za-z0-9+/=]|=[^=]/;
const CHECKSUM = /=([A-Za-z0-9+/]{4})$/;
/** A packet's first bit is set, which leaves the upper half of the alphabet. Hex is a fingerprint. */
const FIRST_LINE = /^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/;
const FIRST_OF_JOINED_LINES = /^[g-z0-9+/][A-Za-z0-9+/=]{59}/;
let crcTable;
function crc24(data) {
    const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
        let crc = byte << 16;
        for (let bit = 0; bit < 8; bit++)
            crc = (crc << 1) ^ (crc & 0x800000 ? 0x1864cfb : 0);
        return crc;
    }));
    let crc = 0xb704ce;
    for (let index = 0; index < data.length; index++) {
        crc = ((crc << 8) & 0xffffff) ^ table[(crc >> 16) ^ data[index]];
    }
    return crc;
}
/** From the first line of base64 on. Line ends may have become spaces or a literal `\n`. */
function dataWords(body) {
    const split = (ends) => body.split(ends).filter((line) => line.trim());
    let lines = split(/[\r\n]/);
    if (lines.length === 1)
        lines = split(/[\r\n]|\\[rn]/);
    const isJoined = lines.length === 1;
    const words = lines
        .filter((line) => isJoined || !HEADER.test(line))
        .flatMap((line) => line.trim().split(/\s+/));
    const opening = isJoined ? FIRST_OF_JOINED_LINES : FIRST_LINE;
    const start = words.findIndex((word) => opening.test(word) && !/[^\w+/=]/.test(word));
    // Lines may be narrower than any tool makes them.
    return start >= 0 ? words.slice(start) : isJoined ? [] : words;
}
function decode(words) {
    const last = words.findIndex((word) => CHECKSUM.test(word));
    const text = (last < 0 ? words : words.slice(0, last + 1)).join('');
    const checksum = last < 0 ? undefined : text.slice(-4);
    const base64 = checksum ? text.slice(0, -5) : text;
    const data = Buffer.from(base64, 'base64');
    const isSound = checksum
        ? Buffer.from(checksum, 'base64').readUIntBE(0, 3) === crc24(data)
        : FIRST_LINE.test(base64) && !NOT_BASE64.test(base64);
    return { data, damaged: !isSound };
}
function lineEndsIn(text, start, end) {
    let found = 0;
    for (let index = start; index < end; index++)
        if (text.charCodeAt(index) === 0x0a)
            found++;
    return found;
}
/** The blocks, and the text between them. A BEGIN line that opens no data is prose. */
function findArmor(text) {
    const edges = [...text.matchAll(EDGE)];
    const blocks = [];
    const outside = [];
    let [position, counted, line] = [0, 0, 1];
    for (const [index, edge] of edges.entries()) {
        if (edge[1] !== 'BEGIN')
            continue;
        const next = edges[index + 1];
        const body = text.slice(edge.index + edge[0].length, next?.index);
        const words = dataWords(body);
        const isClosed = next?.[1] === 'END';
        const block = decode(words);
        const endsItsLine = /^[ \t]*[\r\n]/.test(body);
        const hasData = FIRST_LINE.test(words[0] ?? '');
        // Any two of the three make a block, though a damaged one.
        if (block.damaged && [isClosed, endsItsLine, hasData].filter(Boolean).length < 2)
            continue;
        line += lineEndsIn(text, counted, edge.index);
        counted = edge.index;
        blocks.push({ ...block, line });
        outside.push(text.slice(position, edge.index));
        position = isClosed ? next.index + next[0].length : edge.index + edge[0].length;
    }
    return { blocks, outside: [...outside, text.slice(position)] };
}
/** Whether the first byte opens a signature or a key. */
function isPackets(data) {
    const tag = (0,_packets_js__WEBPACK_IMPORTED_MODULE_1__/* .tagOf */ .cO)(data[0]);
    return tag === _packets_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.signature || tag === _packets_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.secretKey || tag === _packets_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.publicKey;
}
/** The text of a key or signature file. Packets have none. */
function textOf(data) {
    return isPackets(data) ? '' : (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutWideEncoding */ .j)(data).toString('latin1');
}
/** Secrets are often stored with base64 around them. */
function alsoUnwrapped(data, find) {
    const found = find(data);
    const text = found.length > 0 ? '' : textOf(data);
    return text.length >= 40 && !/[^\w+/=\s-]/.test(text) ? find(Buffer.from(text, 'base64')) : found;
}
function outsideBlocks(text) {
    return findArmor(text).outside;
}
function findBlocks(file) {
    return alsoUnwrapped(file, (data) => isPackets(data) ? [{ data, damaged: false }] : findArmor(textOf(data)).blocks);
}


/***/ }),

/***/ 73997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $w: () => (/* binding */ isDetached),
/* harmony export */   Aw: () => (/* binding */ BEGIN_MESSAGE),
/* harmony export */   Dt: () => (/* binding */ isKeybox),
/* harmony export */   SD: () => (/* binding */ binaryKind),
/* harmony export */   kH: () => (/* binding */ mayHoldText),
/* harmony export */   tl: () => (/* binding */ BEGIN_SIGNATURE),
/* harmony export */   wP: () => (/* binding */ BEGIN_CLEARSIGNED)
/* harmony export */ });
/* harmony import */ var _packets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13634);
/** Tells from the outside what kind of OpenPGP file this is. */

const BEGIN_CLEARSIGNED = '-----BEGIN PGP SIGNED MESSAGE-----';
const BEGIN_MESSAGE = '-----BEGIN PGP MESSAGE-----';
const BEGIN_SIGNATURE = '-----BEGIN PGP SIGNATURE-----';
const SIGNATURE_VERSIONS = [3, 4, 5, 6];
/** Text can begin with the same byte as a packet, so the packet's own first byte must fit too. */
function binaryKind(data) {
    if ((data[0] ?? 0) < 0x80)
        return undefined;
    const { packets } = (0,_packets_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPackets */ .wb)(data, 64);
    const [first] = packets;
    const lead = first?.body[0] ?? -1;
    if (first?.tag === _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.compressed)
        return lead >= 0 && lead <= 3 ? 'message' : undefined;
    if (!first || !SIGNATURE_VERSIONS.includes(lead))
        return undefined;
    if (first.tag === _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.onePassSignature)
        return 'message';
    if (first.tag !== _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.signature)
        return undefined;
    return packets.some(({ tag }) => tag === _packets_js__WEBPACK_IMPORTED_MODULE_0__/* .TAG */ .Dk.literal) ? 'message' : 'signature';
}
function mayHoldText(data) {
    const kind = binaryKind(data);
    if (kind)
        return kind === 'message';
    const start = data.indexOf('-----BEGIN PGP ');
    return (start >= 0 && (data.includes(BEGIN_CLEARSIGNED, start) || data.includes(BEGIN_MESSAGE, start)));
}
function isDetached(data) {
    const kind = binaryKind(data);
    if (kind)
        return kind === 'signature';
    return (data.toString('latin1', 0, 128).trimStart().startsWith(BEGIN_SIGNATURE) && !mayHoldText(data));
}
function isKeybox(data) {
    return data.toString('latin1', 8, 12) === 'KBXf' && data[4] === 1;
}


/***/ }),

/***/ 13634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* binding */ TAG),
/* harmony export */   bs: () => (/* binding */ Cursor),
/* harmony export */   cO: () => (/* binding */ tagOf),
/* harmony export */   wb: () => (/* binding */ splitPackets)
/* harmony export */ });
/** OpenPGP's framing. It is read here so that one odd packet does not cost its neighbours. */
const TAG = {
    signature: 2,
    onePassSignature: 4,
    secretKey: 5,
    publicKey: 6,
    secretSubkey: 7,
    compressed: 8,
    marker: 10,
    literal: 11,
    userId: 13,
    publicSubkey: 14,
    padding: 21
};
/** Reads big-endian fields, and throws a `RangeError` at the end of the data. */
class Cursor {
    data;
    offset = 0;
    constructor(data) {
        this.data = data;
    }
    get left() {
        return this.data.length - this.offset;
    }
    number(size) {
        const value = this.data.readUIntBE(this.offset, size);
        this.offset += size;
        return value;
    }
    take(size = this.left) {
        if (size > this.left)
            throw new RangeError('The packet is cut short.');
        return this.data.subarray(this.offset, (this.offset += size));
    }
    /** A length of one, two or five bytes. */
    length(first = this.number(1)) {
        if (first < 192)
            return first;
        return first === 255 ? this.number(4) : ((first - 192) << 8) + this.number(1) + 192;
    }
}
function tagOf(first = 0) {
    if (first < 0x80)
        return undefined;
    return first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f;
}
function readBody(cursor, first) {
    if (!(first & 0x40)) {
        const lengthBytes = [1, 2, 4][first & 3];
        return cursor.take(lengthBytes && cursor.number(lengthBytes));
    }
    const parts = [];
    let next = cursor.number(1);
    for (; next >= 224 && next < 255; next = cursor.number(1)) {
        const part = cursor.take(2 ** (next & 0x1f));
        // The format forbids a tiny first part, and millions of them would fill the memory.
        if (parts.length > 1024 + cursor.offset / 512)
            throw new RangeError('Too many parts.');
        parts.push(part);
    }
    const last = cursor.take(cursor.length(next));
    return parts.length === 0 ? last : Buffer.concat([...parts, last]);
}
function splitPackets(data, most = 1_000_000) {
    const cursor = new Cursor(data);
    const packets = [];
    try {
        for (let seen = 0; cursor.left > 0; seen++) {
            const first = cursor.number(1);
            const tag = tagOf(first);
            if (!tag || seen >= most)
                return { packets, whole: false };
            const body = readBody(cursor, first);
            if (tag !== TAG.marker && tag !== TAG.padding)
                packets.push({ tag, body });
        }
    }
    catch (error) {
        if (error.name !== 'RangeError')
            throw error;
        return { packets, whole: false };
    }
    return { packets, whole: true };
}


/***/ }),

/***/ 52872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ loadSignedText),
/* harmony export */   I: () => (/* binding */ openpgp)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _armor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29344);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73997);



function loadSignedText() {
    return __webpack_require__.e(/* import() | signed-text */ 5997).then(__webpack_require__.bind(__webpack_require__, 86288));
}
const openpgp = {
    // The file stays whole, so that a message can say where in it a block is.
    findKeys: (data) => ((0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .isKeybox */ .Dt)(data) || (0,_armor_js__WEBPACK_IMPORTED_MODULE_1__/* .findBlocks */ .yM)(data).length > 0 ? [data] : []),
    recognises: () => true,
    async unwrap(data, limit = _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECKSUM_FILE_LIMIT */ .$v) {
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldText */ .kH)(data) ? (await loadSignedText()).openSignedText(data, limit) : undefined;
    },
    load: async (keys, _trust, files) => (await Promise.all(/* import() | openpgp */[__webpack_require__.e(3074), __webpack_require__.e(9492), __webpack_require__.e(4932)]).then(__webpack_require__.bind(__webpack_require__, 89363))).loadVerifier(keys, files)
};


/***/ }),

/***/ 62066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NT: () => (/* binding */ isEcdsa),
/* harmony export */   sJ: () => (/* binding */ signatureBytes),
/* harmony export */   uy: () => (/* binding */ isOpenPgp)
/* harmony export */ });
/** What can be told of a bare signature without a key. */
function signatureBytes(file) {
    const text = file.toString('latin1');
    return /[^A-Za-z0-9+/=\s]/.test(text) ? file : Buffer.from(text, 'base64');
}
/** A DER sequence that is as long as it says, and begins with an integer. */
function isEcdsa(bytes) {
    const start = bytes[1] === 0x81 ? 3 : 2;
    return bytes[0] === 0x30 && bytes[start - 1] === bytes.length - start && bytes[start] === 0x02;
}
/** The length of the header of an OpenPGP signature packet, in either packet format. */
function packetHeader([tag, length = 0]) {
    if (tag === 0xc2)
        return length < 192 ? 2 : length < 224 ? 3 : 6;
    return { 0x88: 2, 0x89: 3, 0x8a: 5, 0x8b: 1 }[tag ?? 0];
}
/** Looks past the packet's tag at its version and kind, since random bytes often begin with a tag. */
function isOpenPgp(bytes) {
    if (bytes.includes('-----BEGIN PGP '))
        return true;
    const start = packetHeader(bytes);
    if (start === undefined)
        return false;
    const [version = 0, next = 0] = bytes.subarray(start);
    return version === 3 ? next === 5 : version >= 4 && version <= 6 && next <= 1;
}


/***/ }),

/***/ 25903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ pem)
/* harmony export */ });
/* harmony import */ var _openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29344);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62066);
/** PEM keys, and the bare signatures of `cosign sign-blob --key` and `openssl dgst -sign`. */


/** Certificates and private keys are found too, so that they can be refused by name. */
const BLOCK = /-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
/** Tolerates indentation, any line ends, and line ends that became spaces or a literal `\n`. */
function findBlocks(data) {
    return [...(0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(data).matchAll(BLOCK)].map(([, label, body = '']) => {
        const base64 = body.replace(/\\[rn]|\s/g, '');
        return Buffer.from(`-----BEGIN ${label}-----\n${base64}\n-----END ${label}-----\n`);
    });
}
const pem = {
    findKeys: (data) => (0,_openpgp_armor_js__WEBPACK_IMPORTED_MODULE_0__/* .alsoUnwrapped */ .Ey)(data, findBlocks),
    // RSA and Ed25519 signatures are bytes without a form, so only a key makes them likely.
    recognises(signature, hasKeys) {
        const bytes = (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .signatureBytes */ .sJ)(signature);
        return hasKeys ? !(0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpenPgp */ .uy)(bytes) : (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isEcdsa */ .NT)(bytes);
    },
    load: async (keys) => (await Promise.all(/* import() | keyring */[__webpack_require__.e(9492), __webpack_require__.e(8354)]).then(__webpack_require__.bind(__webpack_require__, 4185))).loadVerifier(keys)
};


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

/***/ 81148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ SCHEMES)
});

// EXTERNAL MODULE: ./src/signatures/minisign/scheme.ts
var scheme = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/signatures/openpgp/scheme.ts
var openpgp_scheme = __webpack_require__(52872);
// EXTERNAL MODULE: ./src/signatures/pem/scheme.ts
var pem_scheme = __webpack_require__(25903);
// EXTERNAL MODULE: ./src/signatures/sigstore/layout.ts
var layout = __webpack_require__(90010);
;// CONCATENATED MODULE: ./src/signatures/sigstore/scheme.ts
/** Sigstore's bundles: signatures and attestations, made without a key or with a PEM key. */


const sigstore = {
    findKeys: (data) => pem_scheme/* pem */.p.findKeys(data),
    recognises: (signature) => (0,layout/* opensAsJson */.cV)(signature) || (0,layout/* isKeylessPair */.xA)(signature),
    unwrap: (data) => (0,layout/* mayHoldBundles */.io)(data)
        ? Promise.all(/* import() | keyring */[__webpack_require__.e(9492), __webpack_require__.e(8354)]).then(__webpack_require__.bind(__webpack_require__, 66157)).then(({ openAttestation }) => openAttestation(data))
        : undefined,
    // PEM keys mostly come with bare signatures, so the library waits for the first bundle.
    load: async (keys, trust) => ({
        async verify(signature, signed) {
            const { verifyBundles } = await Promise.all(/* import() | sigstore */[__webpack_require__.e(1168), __webpack_require__.e(9323), __webpack_require__.e(9081)]).then(__webpack_require__.bind(__webpack_require__, 38861));
            return verifyBundles(signature, signed, keys, trust);
        },
        async isStale(signature, signed) {
            const { areStale } = await Promise.all(/* import() | sigstore */[__webpack_require__.e(1168), __webpack_require__.e(9323), __webpack_require__.e(9081)]).then(__webpack_require__.bind(__webpack_require__, 52379));
            return areStale(signature, signed, keys, trust);
        }
    })
};

;// CONCATENATED MODULE: ./src/signatures/schemes.ts




/** A signature goes to the first that recognises it. OpenPGP takes whatever is left. */
const SCHEMES = [scheme/* minisign */.$, sigstore, pem_scheme/* pem */.p, openpgp_scheme/* openpgp */.I];


/***/ }),

/***/ 90010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cV: () => (/* binding */ opensAsJson),
/* harmony export */   io: () => (/* binding */ mayHoldBundles),
/* harmony export */   xA: () => (/* binding */ isKeylessPair)
/* harmony export */ });
/** What every run can tell of a bundle, without parsing it. */
/** JSON, as opposed to a binary signature whose first byte happens to be a brace. */
function opensAsJson(data) {
    const head = data.toString('latin1', 0, 32).replaceAll('\0', '');
    return /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(head);
}
/** A bare signature in base64, and then its certificate. */
function isKeylessPair(data) {
    return /^[A-Za-z0-9+/=]+\n-----BEGIN CERTIFICATE-----/.test(data.toString('latin1', 0, 4096));
}
const MARKS = [
    '"verificationMaterial"',
    '"verification_material"',
    '"base64Signature"',
    '"payloadType"'
];
function mayHoldBundles(data) {
    return opensAsJson(data) && MARKS.some((mark) => data.includes(mark));
}


/***/ })

};
