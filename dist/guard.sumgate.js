export const id = 794;
export const ids = [794];
export const modules = {

/***/ 63065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseLoss: () => (/* binding */ refuseLoss),
/* harmony export */   x: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _sources_sniff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20210);
/** The one guard for all writes to the disk. It throws before anything is touched. */


function refusal(shown, why, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'unwritable', message: `Cannot write ${shown}: ${why}.`, hint });
}
/** For what sumgate itself writes: a list, a sidecar, a `.meta` file, a signature or the report. */
async function refuseLoss(run, write, hashed) {
    const { disk, localTree } = run;
    const { path, shown, form } = write;
    // The writer itself refuses a folder or a special file.
    if (disk.kindAt(path) !== 'file')
        return;
    const isHashed = run.tree === localTree && hashed?.files.has(localTree.spelt(path));
    let why;
    let hint;
    try {
        // A name cannot make text expendable that the user has asked to have hashed.
        const loss = await (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_1__/* .lossAt */ .lt)(disk, path, isHashed ? { ...write, name: undefined } : write);
        why = loss && `it holds ${loss}, and would be lost`;
    }
    catch (error) {
        const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        if (finding.code !== 'missing')
            why = 'it cannot be read, so it may hold anything';
        hint = finding.hint;
    }
    if (why === undefined)
        return;
    const otherwise = form === 'meta' ? 'leave its file out of files' : 'choose another name';
    throw refusal(shown, why, hint ?? `If it is not needed, delete it first. Otherwise ${otherwise}.`);
}


/***/ }),

/***/ 52681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ formOf),
/* harmony export */   r: () => (/* binding */ textIn)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _files_earlier_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73286);
/* harmony import */ var _formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31732);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67876);
/* harmony import */ var _formats_impostors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38106);
/** What a file is, told from its bytes alone. Nothing here is parsed in full, or verified. */






const PGP_VERSIONS = [3, 4, 5, 6];
const ENCRYPTED = { tags: [1, 3], next: [1, 3, 9, 18, 20] };
const KEY = { tags: [5, 6], next: [2, 7, 12, 13, 14] };
const [SIGNATURE_TAG, ONE_PASS_TAG, COMPRESSED_TAG] = [2, 4, 8];
/** The tag of the OpenPGP packet at `at`, where its body starts, and how long that is. */
function packetAt(data, at) {
    const [first = 0, second = 0, third = 0] = data.subarray(at, at + 3);
    const sized = (tag, skip, bytes) => {
        const body = at + skip + bytes;
        const isKnown = bytes > 0 && body <= data.length;
        return { tag, body, length: isKnown ? data.readUIntBE(at + skip, bytes) : Infinity };
    };
    if (first < 0x80)
        return sized(0, 0, 0);
    if (first < 0xc0)
        return sized((first >> 2) & 0x0f, 1, [1, 2, 4][first & 3] ?? 0);
    const tag = first & 0x3f;
    if (second < 192)
        return sized(tag, 1, 1);
    if (second < 224)
        return { tag, body: at + 3, length: ((second - 192) << 8) + third + 192 };
    return sized(tag, 2, second === 255 ? 4 : 0);
}
/** A bare signature is random bytes, so one byte that looks like a tag proves nothing. */
function openPgpForm(data) {
    const { tag, body, length } = packetAt(data, 0);
    const lead = data[body] ?? -1;
    if (tag === COMPRESSED_TAG && length === Infinity && lead >= 0 && lead <= 3)
        return 'signed-copy';
    if (!PGP_VERSIONS.includes(lead))
        return undefined;
    const next = body + length === data.length ? undefined : packetAt(data, body + length).tag;
    if (tag === SIGNATURE_TAG && (next ?? tag) === tag)
        return 'signature';
    if (!next)
        return undefined;
    if (tag === ONE_PASS_TAG)
        return 'signed-copy';
    if (ENCRYPTED.tags.includes(tag) && ENCRYPTED.next.includes(next))
        return 'encrypted';
    return KEY.tags.includes(tag) && KEY.next.includes(next) ? 'key' : undefined;
}
function armoredForm(text) {
    if (text.startsWith('untrusted comment:')) {
        const isSignature = /^[^\n]*\n[\w+/]{99}=/.test(text);
        return isSignature ? 'signature' : /^[^\n]*\nRW/.test(text) ? 'key' : undefined;
    }
    const label = /^-----BEGIN ([A-Z0-9 ]{1,40})-----/.exec(text)?.[1];
    if (label === undefined)
        return undefined;
    if (/SIGNATURE$|^(?:PKCS7|CMS)$/.test(label))
        return 'signature';
    if (/KEY(?: BLOCK)?$/.test(label))
        return 'key';
    if (label === 'PGP SIGNED MESSAGE')
        return 'signed-copy';
    if (label !== 'PGP MESSAGE')
        return undefined;
    const base64 = /\n\s*\n([\w+/\s]+)/.exec(text.slice(0, 16384))?.[1] ?? '';
    const { tag } = packetAt(Buffer.from(base64, 'base64'), 0);
    return ENCRYPTED.tags.includes(tag) ? 'encrypted' : 'signed-copy';
}
const BUNDLE_MARK = /"(?:verificationMaterial|verification_material|base64Signature|payloadType)"\s*:|dev\.sigstore\.bundle/;
const GNU_OR_BARE = /^\\?([0-9a-f]+)(?: [ *][^]+|\s*)$/i;
const BSD = /^\\?([\w/-]{2,20}) ?\([^]*\) ?= ?[0-9a-f]{8,}\s*$/i;
function isDigest(value) {
    return typeof value === 'string' && (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(value.length) && /^[0-9a-f]+$/i.test(value);
}
function isEntry(line) {
    const digest = GNU_OR_BARE.exec(line)?.[1];
    return digest ? (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(digest.length) : (0,_formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesAnAlgorithm */ .LP)(BSD.exec(line)?.[1] ?? '');
}
/** Other programs' files have a size or a name too, but then not both, or not these alone. */
function areMetaKeys(keys) {
    const known = keys.filter((key) => /^(?:filename|size|pgpsignature)$/i.test(key) || (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmNamed */ .jg)(key));
    return known.length >= Math.min(2, keys.length);
}
function jsonForm(text, isWhole) {
    if ((0,_files_earlier_report_js__WEBPACK_IMPORTED_MODULE_2__/* .startsAsReport */ .e)(text))
        return 'report';
    const otherwise = BUNDLE_MARK.test(text) ? 'bundle' : 'text';
    let members;
    try {
        // A list that is too long to be read whole ends with its last whole member.
        const whole = isWhole ? text : `${text.slice(0, text.lastIndexOf('",') + 1)}}`;
        members = Object.entries(JSON.parse(whole));
    }
    catch {
        return otherwise;
    }
    if (members.length === 0)
        return isWhole ? 'empty' : otherwise;
    if (members.every(([, value]) => isDigest(value)))
        return 'list';
    return areMetaKeys(members.map(([key]) => key)) ? 'meta' : otherwise;
}
function linesForm(text, isWhole) {
    const lines = text
        .split(/\r?[\n\0]/)
        .slice(0, isWhole ? undefined : -1)
        .filter((line) => line.trim() !== '' && !line.startsWith('#'));
    if (lines.length > 0 && lines.every(isEntry))
        return 'list';
    const keys = lines.map((line) => /^([^=\s]+)\s*=/.exec(line)?.[1] ?? '');
    if (keys.length > 0 && !keys.includes('') && areMetaKeys(keys))
        return 'meta';
    return (0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_5__/* .isBinary */ .Go)(text) ? 'binary' : 'text';
}
/** Undefined for an encoding that no checksum file is read in. */
function textIn(data) {
    try {
        return (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutWideEncoding */ .j)(data));
    }
    catch (error) {
        (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error);
        return undefined;
    }
}
/** `data` is a whole file, or its start. */
function formOf(data, isWhole = true) {
    const packets = openPgpForm(data);
    if (packets)
        return packets;
    const text = textIn(data)?.trimStart();
    if (text === undefined)
        return 'binary';
    if (text === '')
        return isWhole ? 'empty' : 'text';
    if (text.startsWith('{') && !(0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_5__/* .isBinary */ .Go)(text))
        return jsonForm(text, isWhole);
    return armoredForm(text) ?? linesForm(text, isWhole);
}


/***/ }),

/***/ 20210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SV: () => (/* binding */ lossToUpload),
/* harmony export */   fi: () => (/* binding */ saysChecksums),
/* harmony export */   lt: () => (/* binding */ lossAt),
/* harmony export */   uV: () => (/* binding */ sampleOf)
/* harmony export */ });
/* unused harmony export SAMPLE */
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
/* harmony import */ var _formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31732);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19618);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52681);
/** The rule for every write, on disk and among assets: replace only what is empty or of the same kind. */






/** Enough to tell a form by. Nearly every sidecar and signature fits in it whole. */
const SAMPLE = { bytes: 64 * _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH, of: 'a sample' };
/** A file's start. A longer download is ended there. Throws a `Failure` if it cannot be read. */
async function sampleOf(source, path, limit = SAMPLE) {
    const data = (source.measure(path) ?? Infinity) <= limit.bytes
        ? await source.read(path, limit)
        : await source.stream(path, async (chunks) => {
            const parts = [];
            let size = 0;
            for await (const chunk of chunks) {
                parts.push(Buffer.from(chunk));
                if ((size += chunk.length) > limit.bytes)
                    break;
            }
            return Buffer.concat(parts);
        });
    const isWhole = data.length <= limit.bytes;
    return { data, isWhole, form: (0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .formOf */ .Q)(data, isWhole) };
}
const CHECKSUM_WORD = /(?<![a-z])(?:(?:check|ck|sha|hash)?sums|(?:check|ck|sha)sum|hashes|digests)(?![a-z])/i;
const CHECKSUM_ENDING = /(?:^|\.)(?:sha|hash|digest|dgst|sfv)$/i;
/** `SHA256SUMS`, `tool_1.2_checksums.txt` and `.md5` do. `checksums.py` and `sha256.c` are programs. */
function saysChecksums(name) {
    const stem = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(name).replace(/(?:\.(?:txt|json|md|list|lst|asc))+$/i, '');
    const part = /\.[a-z][^.]*$/i.exec(stem)?.[0] ?? stem;
    return (CHECKSUM_WORD.test(part) ||
        CHECKSUM_ENDING.test(part) ||
        (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmInFileName */ .UF)(part) !== undefined ||
        (0,_formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_3__/* .labelIn */ .o2)(part.replace(/^\./, '')) !== undefined);
}
const SECRET = /(?:key|secret|token|seed)$/i;
const HOLDS = {
    list: 'checksums',
    meta: 'the fields of a .meta file',
    report: 'a report',
    signature: 'a signature',
    bundle: 'a Sigstore bundle',
    'signed-copy': 'a signed message',
    encrypted: 'encrypted data',
    key: 'a key',
    text: 'other text',
    binary: 'binary data'
};
/** What would be lost, to complete "it holds …". Undefined if the file may be replaced. */
async function lossAt(source, path, { form: wanted, name = '', text = '' }) {
    // A .meta file with many fields of its own is known only once it is whole.
    const limit = wanted === 'meta' ? _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDECAR_LIMIT */ .Ah : SAMPLE;
    const { form, data } = await sampleOf(source, path, limit);
    // A key, a date or a commit looks just like a bare digest.
    const bare = form === 'list' ? /^\s*([0-9a-f]+)\s*$/i.exec((0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '')?.[1] : undefined;
    const isAlike = new RegExp(`\\b[0-9a-f]{${bare?.length ?? 1}}\\b`).test(text) && !SECRET.test(name);
    if (bare && !isAlike && !saysChecksums(name))
        return HOLDS.text;
    if (form === 'empty' || form === wanted)
        return undefined;
    const isText = form === 'text' || form === 'meta';
    const isSignedList = form === 'signed-copy' && (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsDigest */ .XN)(signedLines(data));
    if (wanted === 'list' && (isText || isSignedList) && saysChecksums(name))
        return undefined;
    return wanted === 'signature' && isSignedList ? undefined : HOLDS[form];
}
function signedLines(data) {
    return (/^-----BEGIN PGP SIGNED MESSAGE-----([^]*?)(?:\n-----|$)/.exec((0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '')?.[1] ?? '');
}
/** The same for the asset that an upload of `data` would replace. */
function lossToUpload(release, name, data) {
    const dot = name.lastIndexOf('.');
    const isSidecar = dot > 0 && release.kindAt(name.slice(0, dot)) !== undefined;
    const text = data.toString('latin1', 0, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH);
    return lossAt(release, name, {
        form: (0,_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .formOf */ .Q)(data),
        name: isSidecar ? name.slice(dot) : name,
        text
    });
}


/***/ })

};
