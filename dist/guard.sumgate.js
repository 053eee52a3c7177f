export const id = 6794;
export const ids = [6794,2919];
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

/***/ 63065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseLoss: () => (/* binding */ refuseLoss),
/* harmony export */   x: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6544);
/* harmony import */ var _sources_sniff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20210);
/** The one guard for all writes to the disk. It throws before anything is touched. */



function refusal(shown, why, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'unwritable', message: `Cannot write ${shown}: ${why}.`, hint });
}
/** For what sumgate itself writes: a list, a sidecar, a `.meta` file, a signature or the report. */
async function refuseLoss(run, write, hashed) {
    const { disk, localTree, writer } = run;
    const { path, shown, form } = write;
    // The writer itself refuses a folder or a special file.
    if (disk.kindAt(path) !== 'file')
        return;
    const isHashed = run.tree === localTree && hashed?.files.has(localTree.spelt(path));
    let why;
    let hint;
    try {
        // A name cannot make text expendable that the user has asked to have hashed.
        const replacement = isHashed ? { ...write, name: undefined } : write;
        const loss = await writer.patiently(() => (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_2__/* .lossAt */ .lt)(disk, path, replacement), _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isLockFailure */ ._c);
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
    return (0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_5__.isBinary)(text) ? 'binary' : 'text';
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
    if (text.startsWith('{') && !(0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_5__.isBinary)(text))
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
