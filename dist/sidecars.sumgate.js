export const id = 9243;
export const ids = [9243,9259];
export const modules = {

/***/ 18019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eA: () => (/* binding */ containsDigest),
/* harmony export */   yw: () => (/* binding */ looksLikeDigest)
/* harmony export */ });
/* unused harmony export isGrouped */
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50343);
/** Tells whether some text has a digest in it, without reading that digest. */

/** Returns whether a word was meant as a digest, damaged or not. A CRC-32 is too short to tell. */
function looksLikeDigest(word) {
    if (/[0-9a-f]{16}/i.test(word) || /^[0-9a-z]{30,}$/i.test(word))
        return true;
    // Base64 after an algorithm's name, as in `md5-1B2M2Y8AsgTpgAmY7PhCfg==`.
    return (/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(word) && (0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namesAnAlgorithm */ .LP)(word.split(/[-:]/)[0] ?? ''));
}
/** Returns whether `text` has hex digits in groups, as gpg prints them: `DA39 A3EE 5E6B 4B0D`. */
function isGrouped(text) {
    return /(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(text);
}
/** Returns whether anything in `text` looks like a digest, in hex or in base64. */
function containsDigest(text) {
    return text.split(/\s+/).some(looksLikeDigest) || isGrouped(text) || /[a-z0-9+/]{21}=/i.test(text);
}


/***/ }),

/***/ 1251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   detectWrongType: () => (/* binding */ detectWrongType),
/* harmony export */   isBinary: () => (/* binding */ isBinary)
/* harmony export */ });
/* harmony import */ var _digest_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18019);
/* harmony import */ var _error_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58437);


const SAMPLE_LENGTH = 8192;
/** `<digest> ` or `SHA256 (` */
const STARTS_WITH_ENTRY = /^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i;
function notAChecksumFile(message, hint) {
    return { code: 'not-a-checksum-file', message, hint };
}
/**
 * Returns whether `text` was decoded from binary data. Text that starts with an entry never counts,
 * because `sha256sum -z` ends its lines with zero bytes.
 */
function isBinary(text) {
    const sample = text.slice(0, SAMPLE_LENGTH);
    if (STARTS_WITH_ENTRY.test(sample))
        return false;
    // eslint-disable-next-line no-control-regex -- control characters are what is counted
    const controls = sample.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length ?? 0;
    return sample.includes('\0') || (controls > 1 && controls > sample.length / 25);
}
/**
 * Formats that hold digests but that sumgate does not read, each with a line that identifies it.
 */
const UNSUPPORTED_FORMATS = [
    [
        // ./app.zip type=file size=12 sha256digest=<digest>
        /^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
        'an mtree specification'
    ],
    [
        // Manifest-Version: 1.0, or Name: a.class with SHA-256-Digest: on the next line
        /^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,
        'a JAR manifest'
    ],
    [/^SPDXVersion: /m, 'an SPDX document in tag-value form'],
    // DIST app.tar.gz 1234 BLAKE2B <digest>
    [/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m, 'a Gentoo Manifest'],
    // golang.org/x/text v0.3.0 h1:<base64>
    [/^\S{1,999} v\S{1,99} h1:\S{43}=/m, 'a go.sum file, with digests of modules'],
    // requests==2.32.0 --hash=sha256:<digest>
    [/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m, 'a pip requirements file'],
    [/^\[\[packages?\]\]\r?$/m, 'a lock file in TOML']
];
/** `<?xml`, or two tags in a row, as in `<files><file>`. */
const XML_START = /^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i;
/** Markup that is no XML document: HTML in release notes, a web page, or an error from S3. */
const HTML_OR_ERROR = /^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i;
const LEADING_COMMENTS = /^(?:<!--[^]*?-->\s*)+/;
/** Returns the name of the unsupported format that a file is in, if it is in one. */
function unsupportedFormat(start) {
    if (XML_START.test(start) && !HTML_OR_ERROR.test(start) && !(0,_error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .isHtml */ ._6)(start)) {
        const hasDigest = /[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(start);
        return hasDigest ? 'XML with digests' : undefined;
    }
    // Release notes may quote any of these further down.
    const head = start.split('\n', 12).join('\n');
    return head.includes('```')
        ? undefined
        : UNSUPPORTED_FORMATS.find(([mark]) => mark.test(head))?.[1];
}
/** Returns whether some JSON has a digest as a value, as in `{"message": "<digest>"}`. */
function hasDigestValue(json) {
    return (/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(json) && (0,_digest_text_js__WEBPACK_IMPORTED_MODULE_0__/* .containsDigest */ .eA)(json.replaceAll('"', ' ')));
}
/** Returns the kind of error page that stands where a checksum file was expected, if any. */
function likelyErrorPage(start, text) {
    // No checksum file looks like this, so these weak signs are enough.
    if ((0,_error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .isHtml */ ._6)(start))
        return 'html';
    if (/^<(?:\?xml|Error>)/.test(start))
        return 'xml';
    const hasErrorKey = /"(?:message|errors?|detail|status|code)"\s*:/i.test(start);
    if (start.startsWith('{') && hasErrorKey && !hasDigestValue(text))
        return 'json';
    if (/^[45]\d\d:? [a-z ]{1,40}\s*$/i.test(start))
        return 'text';
    // Release notes may start with a link, and a list in JSON may name the file `errors.txt`.
    const kind = (0,_error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .errorPageKind */ .iE)(start, text.length <= SAMPLE_LENGTH);
    return kind && !/[0-9a-f]{8}/i.test(text) && !(0,_digest_text_js__WEBPACK_IMPORTED_MODULE_0__/* .containsDigest */ .eA)(text) ? kind : undefined;
}
/** Returns the error for text that is clearly no checksum file, and otherwise undefined. */
function detectWrongType(text) {
    // Release notes that GitHub generates start with a comment, as some pages do.
    const start = text.slice(0, SAMPLE_LENGTH).trimStart().replace(LEADING_COMMENTS, '');
    if (isBinary(text)) {
        return notAChecksumFile('This is binary data, not a checksum file.', 'Are the file and its checksum file swapped?');
    }
    const format = /^[0-9a-f]{32,128} /.test(start) ? undefined : unsupportedFormat(start);
    if (format) {
        const hint = 'Use a list that sha256sum wrote, or give the digests in checksums.';
        return notAChecksumFile(`This is ${format}, a form that sumgate does not read.`, hint);
    }
    if (/^<\?xml/.test(start) && !HTML_OR_ERROR.test(start)) {
        return notAChecksumFile('This is XML, not a checksum file.', 'Is it the file that you meant?');
    }
    const page = likelyErrorPage(start, text);
    if (page) {
        const what = page === 'text' ? 'a web page’s error text' : 'a web page or an error response';
        return notAChecksumFile(`This is ${what}, not a checksum file.`, _error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .FAILED_DOWNLOAD_HINT */ .B9);
    }
    if ((0,_error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .isLfsPointer */ .NS)(start)) {
        return notAChecksumFile('This is a Git LFS pointer, not a checksum file.', _error_page_js__WEBPACK_IMPORTED_MODULE_1__/* .LFS_HINT */ .It);
    }
    if (/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(start)) {
        return notAChecksumFile('This is a key or a detached signature, not a checksum file.', 'A signature goes in signature, and a key in public-key.');
    }
    return undefined;
}


/***/ }),

/***/ 60415:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   By: () => (/* binding */ parseMeta),
/* harmony export */   IN: () => (/* binding */ isReservedKey),
/* harmony export */   zw: () => (/* binding */ formatMeta)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82761);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(24379);
/* harmony import */ var _detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50343);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19618);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7068);
/* harmony import */ var _detect_wrong_type_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1251);
/* harmony import */ var _json_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96701);
/* harmony import */ var _manifests_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89281);
/* harmony import */ var _line_ends_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35927);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(76978);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(87863);
/**
 * Reads and writes `.meta` files, which describe one file each:
 *
 *   Filename=app.zip
 *   SHA256=<sha256>
 *   Size=1234
 *
 * The same fields may also be one JSON object.
 */












const OWN_KEYS = [
    ...['filename', 'size', 'builddate', 'pgpkey', 'pgpsignature'],
    ...['gitbranch', 'gitcommit', 'gitoriginurl', 'gitversion']
];
/** Returns whether sumgate uses this key itself. Keys are compared without regard to case. */
function isReservedKey(key) {
    return OWN_KEYS.includes(key.toLowerCase()) || (0,_detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_2__/* .namesAnAlgorithm */ .LP)(key);
}
/** Returns the JSON form of a key: `buildDate` for `BuildDate`, and `pgpKey` for `PGPKey`. */
function lowerCamelCase(key) {
    if ((0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmNamed */ .jg)(key))
        return key.toLowerCase();
    return key.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/, (capitals) => capitals.toLowerCase());
}
function formatMeta(fields, format) {
    const sorted = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .sortByPath */ .$y)(fields.map(([path, value]) => ({ path, value })));
    if (format === 'json') {
        return (0,_write_js__WEBPACK_IMPORTED_MODULE_10__/* .jsonObject */ .o$)(sorted.map(({ path: key, value }) => [lowerCamelCase(key), value]));
    }
    return sorted.map(({ path: key, value }) => `${key}=${value}\n`).join('');
}
function readFields(scanner) {
    const { text, origin } = scanner;
    const firstLine = origin.firstLine ?? 1;
    if ((0,_json_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .startsJson */ ._)(text)) {
        try {
            const { members } = (0,_json_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .jsonTree */ .t)(text, origin.file, firstLine);
            if (members)
                return members;
            scanner.malformed(firstLine, 'The JSON is an array. It must be one object, from names to values.');
        }
        catch (error) {
            if (!(error instanceof _manifests_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .ManifestSyntaxError */ .ZV))
                throw error;
            scanner.malformed(firstLine, error.message);
        }
        return [];
    }
    const fields = [];
    for (let line = scanner.take(); line; line = scanner.take()) {
        if (line.text.startsWith('#'))
            continue;
        const equals = line.text.indexOf('=');
        const key = line.text.slice(0, equals).trim();
        if (equals > 0)
            fields.push([key, { text: line.text.slice(equals + 1), line: line.number }]);
        else
            scanner.malformed(line.number, `Not a Key=Value line: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_11__/* .shorten */ .ml)(line.text)}`);
    }
    return fields;
}
/** Stores a field in `meta` or `scanner`. Returns a message if its value is invalid. */
function takeField([key, { text: value, isUnquoted, line }], meta, scanner) {
    const name = key.toLowerCase();
    const isChecked = ['filename', 'size', 'pgpsignature'].includes(name) || (0,_detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_2__/* .namesAnAlgorithm */ .LP)(key);
    if (!isChecked)
        return undefined;
    if (value === undefined || (isUnquoted && /^[tf]/.test(value)))
        return `${key} is not text.`;
    const text = value.trim();
    const keep = (earlier, next) => {
        if (earlier && earlier.value !== next) {
            const message = `${key} is given twice, with different values.`;
            scanner.report({ severity: 'error', code: 'conflict', message, line });
        }
        return { value: next, line };
    };
    if (name === 'filename') {
        meta.filename = keep(meta.filename, value);
    }
    else if (name === 'size') {
        if (!/^\d{1,15}$/.test(text))
            return `${key} is not a whole number of bytes.`;
        meta.size = keep(meta.size, Number(text));
        meta.lowersCapitals = !isUnquoted && (0,_json_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .startsJson */ ._)(scanner.text);
    }
    else if (name === 'pgpsignature') {
        if (text === '')
            return `${key} is empty.`;
        meta.signature = keep(meta.signature, text);
    }
    else {
        const digest = (0,_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .readDigest */ .rP)(text, key);
        if (typeof digest === 'string')
            return `${key}: ${digest}`;
        scanner.add(line, _entry_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_NAME */ .Wo, digest);
    }
    return undefined;
}
function parseMeta(text, origin) {
    const meta = { digests: [], lowersCapitals: false, problems: [] };
    const wrongType = /"(?:size|filename)"/i.test(text) ? undefined : (0,_detect_wrong_type_js__WEBPACK_IMPORTED_MODULE_5__.detectWrongType)(text);
    if (wrongType) {
        return { ...meta, problems: [{ severity: 'error', ...wrongType, file: origin.file }] };
    }
    (0,_line_ends_js__WEBPACK_IMPORTED_MODULE_8__/* .checkLineLengths */ .A)(text, origin);
    const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_9__/* .Scanner */ .Lp(text, origin);
    for (const field of readFields(scanner)) {
        const problem = takeField(field, meta, scanner);
        if (problem)
            scanner.malformed(field[1].line, problem);
    }
    const { entries, problems } = scanner.finish();
    return { ...meta, digests: entries, problems };
}


/***/ }),

/***/ 83686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pv: () => (/* binding */ withoutVersion),
/* harmony export */   digestAsPathHint: () => (/* binding */ digestAsPathHint),
/* harmony export */   h2: () => (/* binding */ signedFilesHint),
/* harmony export */   io: () => (/* binding */ similarSidecarHint),
/* harmony export */   nv: () => (/* binding */ differsByTypo),
/* harmony export */   pw: () => (/* binding */ withoutPunctuation),
/* harmony export */   similarSignatureHint: () => (/* binding */ similarSignatureHint)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17826);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19618);
/** Compares names loosely, to suggest what the user meant. Only hints use this, never a verdict. */




const MAX_NAME_LENGTH = 255;
/** `1.2.3`, `v2.0-rc.1`, or the `7` in `tool-7.zip` */
const VERSION = /(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g;
/** What a browser or wget adds to a second download: `app (1).zip`, `app.zip.1`. */
const COPY_MARK = / ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/;
const MIN_LENGTH_FOR_TYPO = 6;
const SHORT_TAR_SUFFIX = /\.t(gz|xz|bz2|zst)$/;
function normalisedName(path) {
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path).slice(0, MAX_NAME_LENGTH)).toLowerCase();
}
/** Returns a key that is the same for `app-1.2.zip` and `app-1.3.zip`. */
function withoutVersion(path) {
    return normalisedName(path).replace(VERSION, '/');
}
/** Returns a key that is the same for `My_App.tgz`, `my-app.tar.gz` and `my-app (1).tgz`. */
function withoutPunctuation(path) {
    const name = normalisedName(path);
    return (name
        .replace(COPY_MARK, '')
        .replace(SHORT_TAR_SUFFIX, '.tar.$1')
        .replace(/[^\p{L}\p{N}]/gu, '') || name);
}
/**
 * Returns whether two names differ by a typo: one character added, lost or changed, or two swapped.
 * A difference in a digit or in the extension does not count, since it marks another version or
 * platform.
 */
function differsByTypo(onePath, otherPath) {
    const [one, other] = [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(onePath), (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(otherPath)];
    const shorter = Math.min(one.length, other.length);
    let [start, end] = [0, 0];
    while (start < shorter && one[start] === other[start])
        start++;
    while (start + end < shorter && one.at(-end - 1) === other.at(-end - 1))
        end++;
    const [mine, theirs] = [
        one.slice(start, one.length - end),
        other.slice(start, other.length - end)
    ];
    const isSwap = mine.length === 2 && theirs === `${mine[1]}${mine[0]}`;
    const isInSuffix = start > one.lastIndexOf('.') && one.includes('.');
    const isSmall = isSwap || (mine.length < 2 && theirs.length < 2);
    return shorter >= MIN_LENGTH_FOR_TYPO && isSmall && !isInSuffix && !/\d/.test(mine + theirs);
}
/**
 * Returns the keys under which a signature is sought. `app.tar.gz` may be signed by `app.tar.sign`
 * or `app.asc`, and `SUMS` by `SUMS.txt.asc`.
 */
function stemsOf(name) {
    const withoutExtension = name.replace(/(?<=.)\.[a-z]\w*$/i, '');
    return [name, withoutExtension, withoutExtension.replace(/\.tar$/, '')].flatMap((stem) => [
        withoutPunctuation(stem),
        withoutVersion(stem)
    ]);
}
/** For each folder, the signatures that belong to no file by their exact name. */
const signaturesByStem = new WeakMap();
/** Returns a hint for a file without a signature, if one with a similar name lies beside it. */
function similarSignatureHint(tree, path) {
    const listing = tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return undefined;
    const suffixes = [..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNATURE_SUFFIXES */ .tX, ..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLE_SUFFIXES */ .jS];
    let orphans = signaturesByStem.get(listing);
    if (!orphans) {
        signaturesByStem.set(listing, (orphans = new Map()));
        for (const name of listing.keys()) {
            const suffix = suffixes.find((end) => name.toLowerCase().endsWith(end));
            const owner = suffix && name.slice(0, -suffix.length);
            if (!owner || (listing.has(owner) && name.endsWith(suffix)))
                continue;
            for (const stem of stemsOf(owner))
                orphans.set(stem, name);
        }
    }
    const near = suffixes.map((suffix) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path) + suffix).find((name) => listing.has(name)) ??
        stemsOf((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path))
            .map((stem) => orphans.get(stem))
            .find(Boolean);
    return near && `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path), near)} may be its signature.`;
}
/** What a hint may suggest for `ext`. A suffix such as `.sha256.txt` counts only when it is set. */
const OTHER_SIDECARS = [..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDECAR_SUFFIXES */ .qi, ..._core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.map((name) => `.${name}.txt`)];
/** Returns a hint for a file without the sidecar `suffix`, if it has one under a similar name. */
function similarSidecarHint(tree, path, suffix) {
    const listing = tree.canList ? tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)) : undefined;
    if (!(listing instanceof Map))
        return undefined;
    const name = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path);
    const other = OTHER_SIDECARS.find((end) => end !== suffix && listing.has(name + end));
    if (other)
        return `To check ${name}${other} instead, set ext: ${other}.`;
    const stem = name.replace(/(?<=.)(?:\.tar)?\.[a-z]\w*$/i, '');
    return stem !== name && listing.has(stem + suffix) && !listing.has(stem)
        ? `${stem}${suffix} may be its sidecar. To use it, set checksums-file: ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path), stem + suffix)}.`
        : undefined;
}
/**
 * Returns a hint for unsigned checksums, if the files in `folders` may have their own signatures.
 */
function signedFilesHint(tree, folders) {
    if (!tree.canList) {
        return 'If each file has a signature of its own, name its suffix, as in ext: .asc.';
    }
    for (const folder of folders) {
        const listing = tree.list(folder);
        for (const name of listing instanceof Map ? listing.keys() : []) {
            const suffix = [..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNATURE_SUFFIXES */ .tX, ..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLE_SUFFIXES */ .jS].find((end) => name.endsWith(end));
            if (!suffix || !tree.findExact((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, name.slice(0, -suffix.length))))
                continue;
            return `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, name)} may sign a file itself. To check each file’s own signature beside the digests, add ext: ${suffix}.`;
        }
    }
    return undefined;
}
/** Returns a hint if a path that was not found is really a digest, given in the wrong input. */
function digestAsPathHint(path) {
    const isDigest = path.length >= 32 &&
        !path.includes('.') &&
        typeof (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .readDigest */ .rP)(path.trim().split(/\s/)[0] ?? '') !== 'string';
    return isDigest ? 'This is a digest, not a path. Give it in checksums.' : undefined;
}


/***/ }),

/***/ 61543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ matchEntries),
/* harmony export */   X: () => (/* binding */ namesFile)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _spellings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95867);
/** Matching names where the files are known beforehand, so that no entry can require a file. */


/** Whether a sidecar's entry names this file. Folders do not count: `build/a.zip` names `a.zip`. */
function namesFile(entry, path) {
    const base = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(path));
    return (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spellingsOf */ .Hz)(entry).some((name) => [name, (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .baseNameOf */ .mv)(name)].some((end) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(end) === base));
}
function groupBy(items, key) {
    const groups = new Map();
    for (const item of items) {
        const group = groups.get(key(item));
        if (group)
            group.push(item);
        else
            groups.set(key(item), [item]);
    }
    return groups;
}
/**
 * Returns the paths that each entry is for, in `check`, `add` and `link`. A name means the path
 * that it spells, or else the paths with its base name, provided that no other entry has that base
 * name too. `alias` is a further base name that all the paths go by.
 */
function matchEntries(entries, paths, pathOf, alias) {
    const byPath = groupBy(paths, _files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4);
    const candidates = entries.map((entry) => ({
        entry,
        base: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)((0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .baseNameOf */ .mv)(entry.name ?? '')),
        exact: (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spellingsOf */ .Hz)(entry)
            .map((name) => byPath.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(pathOf(name))))
            .find(Boolean)
    }));
    const matchedExactly = new Set(candidates.flatMap(({ exact }) => exact ?? []));
    const otherPaths = paths.filter((path) => !matchedExactly.has(path));
    const pathsByBase = groupBy(otherPaths, (path) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(path)));
    const entriesByBase = groupBy(candidates.filter(({ exact }) => !exact), ({ base }) => base);
    return candidates.map(({ entry, base, exact }) => {
        if (exact)
            return { entry, paths: exact };
        const sameBase = alias && base === (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(alias) ? otherPaths : pathsByBase.get(base);
        const isUnique = sameBase && entriesByBase.get(base)?.every((other) => other.entry.name === entry.name);
        return { entry, paths: isUnique ? sameBase : [] };
    });
}


/***/ }),

/***/ 15663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadBesideFiles: () => (/* binding */ loadBesideFiles)
});

// EXTERNAL MODULE: ./src/core/concurrency.ts
var concurrency = __webpack_require__(88904);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/detect/suffixes.ts
var detect_suffixes = __webpack_require__(17826);
// EXTERNAL MODULE: ./src/lists/probe.ts
var probe = __webpack_require__(3963);
// EXTERNAL MODULE: ./src/verify/plan/roles.ts
var roles = __webpack_require__(49264);
// EXTERNAL MODULE: ./src/core/rows.ts
var rows = __webpack_require__(67786);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/hints/similar-names.ts
var similar_names = __webpack_require__(83686);
// EXTERNAL MODULE: ./src/signatures/document.ts
var signatures_document = __webpack_require__(36558);
;// CONCATENATED MODULE: ./src/verify/load/file-signature.ts
/** Loads the detached signature of a file's own bytes. The stage `check` verifies it. */







/** Under `attestation`, GitHub is asked about a file that has no bundle beside it. */
function canAskGitHub({ attestation, publicKey, ext = '' }) {
    return attestation !== undefined && !publicKey && (0,detect_suffixes/* isBundleName */.aR)(ext);
}
async function loadSignature(location, scope) {
    const file = location.path;
    try {
        const data = await (0,signatures_document/* readSignatureFile */.L6)(location, scope.keyring);
        return { kind: 'signature', signature: { data, file } };
    }
    catch (error) {
        return { kind: 'unusable', checks: [(0,rows/* failed */.gz)('signature', { file, ...(0,errors/* findingOf */.hD)(error) })] };
    }
}
/** Loads `<path><suffix>`. Returns undefined if there is none, and the file needs none. */
async function loadSignatureBeside(path, suffix, settings, scope) {
    const { tree } = scope;
    const probing = tree.probe([path + suffix], probe/* SIGNATURE_PROBE */.Up);
    tree.prefetch();
    await probing;
    const found = tree.findExact(path + suffix);
    if (found)
        return loadSignature({ tree, path: found.path }, scope);
    if (canAskGitHub(settings))
        return undefined;
    const hint = (0,similar_names.similarSignatureHint)(tree, path);
    const message = `No signature ${(0,paths/* baseOf */.bx)(path)}${suffix}.`;
    return { kind: 'absent-signature', finding: { code: 'unsigned', message, ...(hint && { hint }) } };
}

// EXTERNAL MODULE: ./src/verify/load/sidecar-paths.ts
var sidecar_paths = __webpack_require__(12456);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/formats/meta.ts
var formats_meta = __webpack_require__(60415);
// EXTERNAL MODULE: ./src/formats/parse.ts + 1 modules
var parse = __webpack_require__(51905);
// EXTERNAL MODULE: ./src/lists/checksum-files.ts + 1 modules
var checksum_files = __webpack_require__(65783);
// EXTERNAL MODULE: ./src/lists/scope.ts
var lists_scope = __webpack_require__(45757);
// EXTERNAL MODULE: ./src/resolve/ambiguous-lines.ts
var ambiguous_lines = __webpack_require__(86778);
// EXTERNAL MODULE: ./src/resolve/by-name.ts
var by_name = __webpack_require__(61543);
// EXTERNAL MODULE: ./src/resolve/spellings.ts
var spellings = __webpack_require__(95867);
// EXTERNAL MODULE: ./src/sources/source.ts
var source = __webpack_require__(70813);
// EXTERNAL MODULE: ./src/verify/load/former-algorithms.ts
var former_algorithms = __webpack_require__(23192);
// EXTERNAL MODULE: ./src/verify/load/meta.ts
var load_meta = __webpack_require__(52545);
;// CONCATENATED MODULE: ./src/verify/load/sidecar-hints.ts




function hintForAbsent(path, suffix, ext, { tree, keyring }) {
    const signature = keyring && (0,signatures_document/* signaturesBeside */.Oc)(tree, path, keyring)[0]?.path;
    if (signature) {
        return `To check ${(0,paths/* baseOf */.bx)(signature)} instead, set ext: ${signature.slice(path.length)}.`;
    }
    const owner = (0,detect_suffixes/* companionOwner */.ED)(path, ext);
    return owner && tree.findExact(owner)
        ? 'This is itself a companion. Quote a glob, so that sumgate expands it and not the shell.'
        : (0,similar_names/* similarSidecarHint */.io)(tree, path, suffix);
}
function absentSidecar(path, suffix, ext, scope) {
    const hint = hintForAbsent(path, suffix, ext, scope);
    const miscased = scope.tree.find(path + suffix, true);
    const detail = miscased ? `: ${(0,paths/* baseOf */.bx)(miscased.path)} differs in letter case` : '';
    return { message: `No sidecar ${(0,paths/* baseOf */.bx)(path)}${suffix}${detail}.`, ...(hint && { hint }) };
}
function hintForUnsigned(path, file, { tree, keyring }) {
    const [ofFile] = (0,signatures_document/* signaturesBeside */.Oc)(tree, path, keyring);
    if (ofFile) {
        const lists = tree.canList ? (0,paths/* childOf */.GG)((0,paths/* folderOf */.yS)(file), `*${file.slice(path.length)}`) : file;
        return `${ofFile.path} may sign the file itself. To check it and the digest, set checksums-file: ${lists} and ext: ${ofFile.path.slice(path.length)}.`;
    }
    return tree.canList
        ? (0,similar_names.similarSignatureHint)(tree, file)
        : `${(0,similar_names/* signedFilesHint */.h2)(tree, [])} The sidecar then goes in checksums-file.`;
}
/** `file` is the sidecar of `path`. */
function unsignedSidecar(path, file, scope) {
    const hint = hintForUnsigned(path, file, scope);
    return { ...(0,signatures_document/* notSignedFinding */.p9)((0,paths/* baseOf */.bx)(file), scope.keyring), ...(hint && { hint }) };
}

;// CONCATENATED MODULE: ./src/verify/load/sidecar.ts
/** Loads one sidecar or `.meta` file, such as `app.zip.sha256`, and verifies its signature. */

















/** Under `attestation` or `signature`, a sidecar is checked only if it happens to be there. */
function isOptional({ ext, signature }, { keyring }) {
    return ext === undefined && (keyring?.isRequired === false || signature !== undefined);
}
/** Raises the warnings. Returns the errors as the checks of an unusable sidecar, if there are any. */
function unusableFor(problems, { findings }) {
    const checks = [];
    for (const { severity, ...finding } of problems) {
        if (severity === 'warning')
            findings.warn(finding);
        else
            checks.push((0,rows/* failed */.gz)('sidecar', finding));
    }
    return checks.length > 0 ? { kind: 'unusable', checks } : undefined;
}
/** A sidecar with a single name is for its file, whatever that name is. Among several, one must fit. */
function entriesFor(path, entries) {
    const named = entries.filter(({ name }) => name !== null);
    const own = new Set(named.filter((entry) => (0,by_name/* namesFile */.X)(entry, path)));
    if (own.size === named.length)
        return { entries };
    if (new Set(named.map(({ name }) => name)).size === 1) {
        return { entries, note: `The sidecar names ${named[0]?.name}.` };
    }
    return { entries: entries.filter((entry) => entry.name === null || own.has(entry)) };
}
/** Throws if `sha256sum -c`, run beside the sidecar, would check nothing or another file. */
function requireOwnName(path, entries) {
    const base = (0,paths/* baseOf */.bx)(path);
    const other = entries.find((entry) => entry.name === null || (0,spellings/* writtenName */.lD)(entry).replace(/^(?:\.\/)+/, '') !== base);
    if (!other)
        return;
    throw new errors/* Failure */.HR({
        code: 'mismatch',
        message: `The sidecar names ${other.name ?? 'no file'}, not ${base}.`,
        hint: 'names: as-written wants what sha256sum -c can check. Write the sidecar in the file’s own folder, with its name.',
        line: other.line
    });
}
async function parseSidecar({ text, bytes, firstLine }, { path, file, suffix }, { algorithm, names }, scope) {
    if (suffix.endsWith('.meta')) {
        const meta = (0,formats_meta/* parseMeta */.By)(text, { file, firstLine });
        return unusableFor(meta.problems, scope) ?? (0,load_meta/* metaAsSidecar */.l9)(meta, path, file, scope);
    }
    const isThisFile = (name) => name === (0,paths/* baseOf */.bx)(path);
    const parsed = await (0,parse/* parseChecksums */.y)(text, { file, bytes, firstLine });
    const { entries, problems } = (0,ambiguous_lines/* disambiguate */.u)(parsed, { has: isThisFile, covers: isThisFile });
    const unusable = unusableFor([...parsed.problems, ...problems], scope);
    if (unusable)
        return unusable;
    if (entries.length === 0) {
        throw new errors/* Failure */.HR({ code: 'nothing-checked', message: 'The sidecar has no entries.' });
    }
    const own = entriesFor(path, entries);
    if (names === 'as-written')
        requireOwnName(path, own.entries);
    // Only the suffix can name the algorithm: the file itself may be called md5.c.
    const preferred = (0,checksum_files/* preferredAlgorithms */.y)(algorithm, suffix);
    const formerAlgorithm = algorithm ? undefined : (0,former_algorithms/* formerAlgorithmFor */.S)(suffix);
    return { kind: 'digests', source: { file, preferred, formerAlgorithm }, ...own };
}
async function readSidecar(pair, settings, scope) {
    const { path, file, suffix } = pair;
    const { tree, keyring } = scope;
    const data = await tree.source.read(file, limits/* SIDECAR_LIMIT */.Ah);
    if (keyring?.isBundle(data))
        return { kind: 'signature', signature: { data, file } };
    // Without a key, looking for a signature at a URL would cost five requests and change nothing.
    if (keyring) {
        // A .meta file needs no signature of its own if it holds that of the file.
        const mustBeSigned = keyring.isRequired && !suffix.endsWith('.meta');
        await (0,probe/* probeSignatures */.Wh)({ tree, path: file, data, mustBeSigned }, keyring);
    }
    const signatures = (0,signatures_document/* signaturesBeside */.Oc)(tree, file, keyring);
    const own = (0,lists_scope/* scopeForDocument */.j)(data, signatures, scope);
    const document = await (0,signatures_document/* openDocument */.EJ)(data, file, signatures, own.keyring, limits/* SIDECAR_LIMIT */.Ah);
    const sidecar = unusableFor(document.problems, scope) ?? (await parseSidecar(document, pair, settings, own));
    if (sidecar.kind !== 'digests' || sidecar.signature)
        return sidecar;
    if (own.keyring && !document.signature && !scope.filesAreSigned) {
        const unsigned = (0,rows/* failed */.gz)('signature', { file, ...unsignedSidecar(path, file, own) });
        return { kind: 'unusable', checks: [sidecar.filename ?? [], unsigned].flat() };
    }
    // With the input `signature`, the row's one signature check is that of the file itself.
    if (settings.signature)
        return sidecar;
    return { ...sidecar, signedBy: sidecar.signedBy ?? document.signature };
}
function failedCheck(finding) {
    const isAboutSignature = finding.code === 'unsigned' || finding.code === 'bad-signature';
    return (0,rows/* failed */.gz)(isAboutSignature ? 'signature' : 'sidecar', finding);
}
/** Loads `<path><suffix>`. Returns undefined if there is none, and the file needs none. */
async function loadSidecar(path, suffix, settings, scope) {
    const { tree } = scope;
    const isGuess = isOptional(settings, scope);
    const probing = tree.probe([path + suffix], { limit: limits/* SIDECAR_LIMIT */.Ah, isGuess });
    tree.prefetch();
    await probing;
    // A server's error on an optional sidecar must fail the file: the sidecar may well be there.
    if (tree.failedProbe(path + suffix)?.why === 'unknown')
        await tree.probe([path + suffix]);
    const found = tree.findExact(path + suffix);
    if (!found) {
        if (isGuess)
            return undefined;
        return { kind: 'absent', reason: absentSidecar(path, suffix, settings.ext, scope) };
    }
    try {
        if (found.kind !== 'file')
            throw new errors/* Failure */.HR((0,source/* whyNotAFile */.B)(found.kind));
        return await readSidecar({ path, file: found.path, suffix }, settings, scope);
    }
    catch (error) {
        return { kind: 'unusable', checks: [failedCheck({ file: path + suffix, ...(0,errors/* findingOf */.hD)(error) })] };
    }
}

;// CONCATENATED MODULE: ./src/verify/load/beside-files.ts
/** For each file, loads the sidecars and the signature that the inputs ask for. */









function requireSingleFile(inventory) {
    const files = (0,roles/* assignRoles */.L)(inventory).files.filter(({ path }) => !inventory.lookalikes.has(path));
    if (files.length < 2)
        return;
    throw new errors/* UsageError */.eb(`Without checksums-file, signature belongs to a single file, but the run has ${(0,message_parts/* count */.U9)(files.length, 'file')}. For a signature beside each, use ext: .asc.`);
}
function saysNothing(sidecar) {
    if (sidecar.kind !== 'digests')
        return sidecar.kind === 'absent';
    return sidecar.entries.length === 0 && !sidecar.size && !sidecar.signature;
}
function isSigned(sidecar) {
    if (sidecar.kind !== 'digests')
        return sidecar.kind === 'signature';
    return sidecar.signature !== undefined || sidecar.signedBy?.status === 'passed';
}
/** Warns once if a sidecar came over plain http, and no signature makes up for that. */
function warnOfPlainHttp(files, { sidecars }, suffixes, { tree, findings }) {
    if (!tree.source.cameOverPlainHttp)
        return;
    const file = files
        .filter(({ path }) => !sidecars.get(path)?.some(isSigned))
        .flatMap(({ path }) => suffixes.map((suffix) => path + suffix))
        .find((sidecar) => tree.source.cameOverPlainHttp?.(sidecar));
    if (file)
        findings.warn({ ...(0,probe/* insecureSource */.EU)('The sidecar'), file });
}
async function loadBesideFiles(files, inventory, settings, scope) {
    const { tree, pacer } = scope;
    const { fileSignature, refusedNames, listed } = inventory;
    if (fileSignature)
        requireSingleFile(inventory);
    const hasLists = listed.lists.length > 0;
    const suffixes = hasLists ? [] : (0,sidecar_paths/* sidecarSuffixes */.vh)(settings);
    const result = { sidecars: new Map(), probedKinds: new Map() };
    const loadFor = async (file) => {
        const { path } = file;
        const loaded = await Promise.all(suffixes.map((suffix) => ((0,detect_suffixes/* isSignatureSuffix */.AZ)(suffix) ? loadSignatureBeside : loadSidecar)(path, suffix, settings, scope)));
        const found = loaded.filter((sidecar) => sidecar !== undefined);
        const isUnlisted = hasLists ? !file.entry : found.length > 0 && found.every(saysNothing);
        if (isUnlisted && !tree.canList) {
            // Such a file is never read, so only this request can show that it is missing instead.
            await tree.probe([path]);
            result.probedKinds.set(path, tree.findExact(path)?.kind);
        }
        if (isUnlisted || !scope.filesAreSigned)
            return found;
        const signature = fileSignature
            ? await loadSignature(fileSignature, scope)
            : await loadSignatureBeside(path, settings.ext ?? '', settings, scope);
        return [...found, signature];
    };
    const present = files.filter(({ path, kind }) => kind === 'file' && !refusedNames.has(path));
    const loaded = await (0,concurrency/* mapConcurrently */.X)(present, tree.source.concurrency, pacer, loadFor);
    present.forEach(({ path }, at) => {
        const found = (loaded[at] ?? []).filter((sidecar) => sidecar !== undefined);
        if (found.length > 0)
            result.sidecars.set(path, found);
    });
    warnOfPlainHttp(present, result, suffixes, scope);
    return result;
}


/***/ }),

/***/ 52545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ checkFilename),
/* harmony export */   jS: () => (/* binding */ signatureInMeta),
/* harmony export */   l9: () => (/* binding */ metaAsSidecar)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67786);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _sources_release_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10188);
/** Reads a `.meta` file as the sidecar of the file that it describes. */




/** Returns undefined if the `.meta` file has no `Filename`. */
function checkFilename(tree, path, meta, file) {
    if (!meta.filename)
        return undefined;
    const { value: expected, line } = meta.filename;
    const actual = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path);
    const { rewriting } = tree.source;
    const asUploaded = rewriting ? rewriting.storedName(expected) : (0,_sources_release_names_js__WEBPACK_IMPORTED_MODULE_2__/* .downloadedName */ .JX)(expected);
    // ebash's JSON form records `README.md` as `readme.md`.
    const asEbashWrites = actual.replace(/\b[A-Z0-9]+\b/g, (word) => word.toLowerCase());
    const matches = [expected, expected.trim()].some((name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)(name) === (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)(actual)) ||
        (meta.lowersCapitals && expected === asEbashWrites) ||
        asUploaded === actual;
    if (matches)
        return { name: 'filename', status: 'passed', expected, actual };
    const message = 'The name differs from the recorded one.';
    const hint = 'The file was renamed, or this .meta belongs to another file.';
    return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_3__/* .failed */ .gz)('filename', { code: 'mismatch', message, expected, actual, hint, file, line });
}
function signatureInMeta({ signature }, file) {
    return signature && { data: Buffer.from(signature.value, 'base64'), file };
}
/** Throws a `Failure` if the `.meta` file `file` holds nothing to check `path` against. */
function metaAsSidecar(meta, path, file, { tree, keyring, findings }) {
    const signature = keyring && signatureInMeta(meta, file);
    if (meta.digests.length === 0 && !signature) {
        if (!meta.size) {
            const hint = meta.signature && 'Give public-key, so that its PGPSignature can be checked.';
            const message = 'The .meta file has no size, digest or signature that can be checked.';
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'no-validators', message, ...(hint && { hint }) });
        }
        const message = 'Only the size can be checked, not the content.';
        findings.warn({ code: 'size-only', message, file });
    }
    return {
        kind: 'digests',
        source: { file, preferred: [] },
        entries: meta.digests,
        filename: checkFilename(tree, path, meta, file),
        size: meta.size && { ...meta.size, file },
        signature,
        signedBy: meta.signature && !signature ? { status: 'skipped' } : undefined
    };
}


/***/ })

};
