export const id = 4550;
export const ids = [4550,5997];
export const modules = {

/***/ 87982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BY: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dWA),
/* harmony export */   TM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bIn),
/* harmony export */   UF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Wwv),
/* harmony export */   jg: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Vph),
/* harmony export */   xh: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bAu)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 41155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DlB),
/* harmony export */   HR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ojz),
/* harmony export */   cx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.b47),
/* harmony export */   eb: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.nBC),
/* harmony export */   gJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.d7j),
/* harmony export */   hD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.OvJ)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ivf),
/* harmony export */   Vo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.x9B),
/* harmony export */   ai: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GX0),
/* harmony export */   ee: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Q88),
/* harmony export */   ml: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.i_O),
/* harmony export */   yU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.U8Q)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 77886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.n24),
/* harmony export */   LP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.BbV),
/* harmony export */   NR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.TdT),
/* harmony export */   aD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.IJp)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 47094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eA: () => (/* binding */ containsDigest),
/* harmony export */   yw: () => (/* binding */ looksLikeDigest)
/* harmony export */ });
/* unused harmony export isGrouped */
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77886);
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

/***/ 4881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aXJ),
/* harmony export */   BD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.P5C),
/* harmony export */   ED: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CdY),
/* harmony export */   Nj: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hiX),
/* harmony export */   Ud: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Xe),
/* harmony export */   aR: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.WSO),
/* harmony export */   cn: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.K$J),
/* harmony export */   d5: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.HXw),
/* harmony export */   jS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dUt),
/* harmony export */   qi: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CZq),
/* harmony export */   tX: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hgy)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 48804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ readUntagged),
/* harmony export */   lg: () => (/* binding */ looksLikeWords),
/* harmony export */   oE: () => (/* binding */ resemblesBase64),
/* harmony export */   ss: () => (/* binding */ readBase64)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87982);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85099);
/** Recognises base64 digests that have no tag, and tells them from words and from damaged hex. */


const CHARACTER_CLASSES = [/[a-z]/, /[A-Z]/, /\d/];
/**
 * Returns how often the text changes between lower case, upper case and digits, from 0 to 1. Random
 * base64 changes at about two places in three. Words seldom do.
 */
function changeRate(text) {
    const kinds = [...text.replace(/[^a-z0-9]/gi, '')].map((character) => CHARACTER_CLASSES.findIndex((kind) => kind.test(character)));
    return kinds.filter((kind, index) => index > 0 && kind !== kinds[index - 1]).length / text.length;
}
function isMixedCase(text) {
    return /[a-z]/.test(text) && /[A-Z]/.test(text);
}
/** Returns whether the text is mostly made of words, as `ApplyPerformanceConfig` is. */
function looksLikeWords(text) {
    const words = text.match(/[A-Z]?[a-z]{3,}|[A-Z][a-z]{2}|(?:On|To|Is|Of|In)(?=[A-Z])/g) ?? [];
    const pronounceable = words.filter((word) => /[aeiouy]/i.test(word)).join('');
    return pronounceable.length > 0.65 * text.replace(/[^a-z0-9]/gi, '').length;
}
/** Returns whether the text has a run that looks like random base64, even an incomplete digest. */
function resemblesBase64(text) {
    const runs = text.match(/[\w+/-]{20,}/g) ?? [];
    return runs.some((run) => run.length < 200 && isMixedCase(run) && changeRate(run) > (run.length < 32 ? 0.42 : 0.3));
}
/** Returns the digest if the text is base64 of a digest's length, and not merely damaged hex. */
function readBase64(text) {
    if (text.length < 22 || text.length > 88 || text.includes(' ') || (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .nonHexCount */ .Om)(text) <= 2) {
        return undefined;
    }
    const digest = (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .fromBase64 */ .Ey)(text);
    if (!digest || !(0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(digest.length))
        return undefined;
    return text.endsWith('=') || (isMixedCase(text) && changeRate(text) > 0.2)
        ? { digest }
        : undefined;
}
/** Returns what `readDigest` does, but also accepts base64 without a tag. */
function readUntagged(text) {
    const digest = (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(text);
    return typeof digest === 'string' ? (readBase64(text) ?? digest) : digest;
}


/***/ }),

/***/ 71427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addCodePageSpellings: () => (/* binding */ addCodePageSpellings)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(930);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37063);
/**
 * Adds other spellings for the names in a list that is not UTF-8. The bytes `C4 E3` are `Äã` in
 * Windows-1252 and `你` in GBK, and only the names of the real files can tell which was meant.
 */


const CODE_PAGES = [
    ...['gbk', 'shift_jis', 'big5', 'euc-kr', 'ibm866', 'koi8-r', 'windows-874'],
    ...[1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`)
];
/** Returns the text, or undefined if Node lacks the code page or the bytes are invalid in it. */
function decode(bytes, page) {
    try {
        const decoder = new TextDecoder(page, { fatal: true });
        return decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    }
    catch {
        return undefined;
    }
}
/**
 * Adds to each non-ASCII name its spelling in every code page. The list was decoded as
 * Windows-1252, which has a character for each byte, so the original bytes can be recovered.
 */
function addCodePageSpellings(scanner) {
    const characters = decode([...Array(256).keys()], 'windows-1252') ?? '';
    const unavailable = ['437', '850', ...CODE_PAGES.filter((page) => !decode([65], page))].join(', ');
    for (const entry of scanner.entries) {
        const names = [entry, ...(entry.alternatives ?? [])].flatMap((alternative) => {
            const written = alternative.spellings ?? [alternative.name ?? ''];
            const decoded = written.flatMap((name) => {
                const bytes = [...name].map((character) => characters.indexOf(character));
                if (bytes.includes(-1) || bytes.every((byte) => byte < 128))
                    return [];
                return CODE_PAGES.flatMap((page) => decode(bytes, page) ?? []);
            });
            return decoded.length > 0
                ? (alternative.spellings = [...new Set([...written, ...decoded])])
                : [];
        });
        if (names.length === 0)
            continue;
        const message = `The list is not in UTF-8, and no file is called ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(names[0] ?? '')} in any code page that sumgate can read. It cannot read ${unavailable} here. Save the list as UTF-8.`;
        names.push(...names.map(_names_js__WEBPACK_IMPORTED_MODULE_1__/* .lastSegment */ .mp));
        scanner.addAmbiguousLine({ line: entry.line, when: 'selected-file-is-missing', names, message });
    }
}


/***/ }),

/***/ 85099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.m2D),
/* harmony export */   Ey: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.xnu),
/* harmony export */   Om: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Zrg),
/* harmony export */   g$: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.pKU),
/* harmony export */   pQ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aew),
/* harmony export */   qv: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hKP),
/* harmony export */   rP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qUQ)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 94643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Cgk),
/* harmony export */   OS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.alY),
/* harmony export */   QA: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.UD0),
/* harmony export */   Wo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ynh),
/* harmony export */   _Z: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Ytz),
/* harmony export */   kI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Ile)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 47854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JC: () => (/* binding */ traitsOf),
/* harmony export */   YW: () => (/* binding */ markCrc),
/* harmony export */   Yn: () => (/* binding */ markIdentifiers),
/* harmony export */   cS: () => (/* binding */ IDENTIFIER),
/* harmony export */   si: () => (/* binding */ markHexInsideName)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85099);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37063);
/* harmony import */ var _text_line_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12250);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99427);
/**
 * Uses the context to correct the kind of a hex word. Forty digits may be a SHA-1 or a commit, and
 * eight may be a CRC-32, a date or a size. The `mark` functions change the words in place.
 */




/** A word that introduces something other than a file's digest: `commit`, `key-id`, `--rev`. */
const IDENTIFIER = /^-{0,2}(?:\w{0,12}[-_]|git)?(?:commit|rev|revision|key|keyid|(?:finger|thumb)print|cert|certificate|signer|serial|[ug]uid|id)s?(?:[-_]?(?:id|sha\d*|hash))?$/i;
/** Signs of a container image: the word "docker", or a reference such as `example.io/app:1.0`. */
const IMAGE = /\b(?:images?|docker|container|oci)\b|\w\.(?:io|com|dev|aws)\/[\w/.-]{1,200}(?::\w|@)/i;
/** Of a longer text, only this many characters at each end are searched. */
const SAMPLE_LENGTH = 2 << 20;
function traitsOf(whole) {
    const text = whole.length > 2 * SAMPLE_LENGTH
        ? `${whole.slice(0, SAMPLE_LENGTH)}\n${whole.slice(-SAMPLE_LENGTH)}`
        : whole;
    const crcs = text.match(/ {2}[0-9a-f]{8}(?= {2}[0-9a-f]{32})/gi) ?? [];
    const isAlone = crcs.length === 1 && !/ {2}\d{1,7} {2}\w{32}/.test(text);
    // In an SFV line or comment, a long hex run is part of a name and not a digest.
    const withoutCrcLines = text.replace(/^(?:;.*|.* [0-9a-f]{8})$/gim, '');
    return {
        hasCommits: /\b(?:[0-9a-f]{32}|[0-9a-f]{56,128})\b|^#+ .{0,20}(?:change|commit)/im.test(text),
        hasLongDigests: /[0-9a-f]{32}|[\w+/]{22}=/i.test(withoutCrcLines),
        hasCrcColumn: isAlone || crcs.some((word) => !/ [1-9]\d+$/.test(word))
    };
}
/** Returns whether the line is a name with columns, and not a commit message in a change log. */
function isRow(line, words) {
    const [first, second] = words.filter((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('file', 'other', 'label'));
    if (!first)
        return true;
    if (!second)
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isCompound */ .cB)(first.text) || ((0,_text_line_js__WEBPACK_IMPORTED_MODULE_3__/* .hasNoMarkup */ .Ky)(line) && !/^[A-Z].*:/.test(line.text));
    const last = words.at(-1);
    return words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('file')) && ((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('size')(last) || ((0,_text_line_js__WEBPACK_IMPORTED_MODULE_3__/* .hasNoMarkup */ .Ky)(line) && (0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('digest')(last)));
}
/**
 * Marks as `id` the hex words that identify a commit, a key, a signature or an image. `above` is
 * the previous line, which may introduce a word that stands alone.
 */
function markIdentifiers(line, words, above, traits) {
    const hasFile = words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('file'));
    const mayBeCommit = traits.hasCommits &&
        !line.algorithmByLength(40) &&
        !words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('tag')) &&
        !isRow(line, words);
    const isIntroducedAbove = words.length === 1 && !above.some((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('digest', 'id', 'file'));
    words.forEach((word, index) => {
        if (!(0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('digest', 'short-hex')(word))
            return;
        const near = isIntroducedAbove ? above.slice(-4) : words.slice(Math.max(index - 5, 0), index);
        const before = near.filter((other) => !(0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('tag', 'filler')(other)).slice(hasFile ? -1 : 0);
        const prefix = line.visibleText.slice(Math.max(word.start - 8, 0), word.start);
        const isIdentifier = before.some(({ text }) => IDENTIFIER.test(text)) ||
            (word.text.length > 132 && before.some(({ text }) => /^signature$/i.test(text))) ||
            /@(?:sha\d+:)?$/.test(prefix) ||
            (prefix.endsWith('sha256:') && !hasFile && IMAGE.test(line.visibleText));
        if (isIdentifier || (mayBeCommit && /^[0-9a-f]{40}$/i.test(word.text))) {
            Object.assign(word, { kind: 'id', digest: undefined, isGuess: !isIdentifier });
        }
    });
}
/**
 * Marks a digest inside a name as an ordinary word, as the MD5 in `build <md5> final.zip <sha256>`.
 */
function markHexInsideName(line, words) {
    const end = words.findIndex((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('file'));
    const [name, columns] = [words.slice(0, end + 1), words.slice(end + 1)];
    const isRow = (0,_text_line_js__WEBPACK_IMPORTED_MODULE_3__/* .hasNoMarkup */ .Ky)(line) &&
        (0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('other', 'label')(name[0]) &&
        !name.some((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('tag')) &&
        !/[:,|\t]|\s\s/.test(line.visibleText.slice(0, name.at(-1)?.end)) &&
        columns.every((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('digest', 'short-hex', 'size')) &&
        /[0-9a-f]{8}$/i.test(columns.at(-1)?.text ?? '');
    for (const word of isRow ? name.filter((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('digest')) : []) {
        Object.assign(word, { kind: 'other', digest: undefined });
    }
}
/**
 * Marks at most one word of eight hex digits as a CRC-32, as in the SFV line `app.zip 1a2b3c4d`.
 */
function markCrc(line, words, traits) {
    const hasDigest = words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('digest'));
    const hasFile = words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('file'));
    const isOneFile = hasFile && words.filter((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('file', 'other', 'label')).length === 1;
    const isCrc = (word, index) => {
        if (!(0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('short-hex', 'size')(word) || !/^[0-9a-f]{8}$/i.test(word.text))
            return false;
        if (hasDigest)
            return traits.hasCrcColumn && (0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('digest')(words[index + 1]);
        if (!hasFile && /^20\d\d[01]\d[0-3]\d$/.test(word.text))
            return false;
        const isAtEnd = (0,_text_line_js__WEBPACK_IMPORTED_MODULE_3__/* .hasNoMarkup */ .Ky)(line) && (index === 0 || index === words.length - 1);
        return traits.hasLongDigests ? isAtEnd && isOneFile : isAtEnd || isOneFile;
    };
    const hasOther = words.some((0,_words_js__WEBPACK_IMPORTED_MODULE_2__.is)('file', 'other', 'label')) &&
        words.some(({ digest }) => typeof digest === 'object');
    const crc = /^[0-9a-f]{8} [ *]/i.test(line.text) && !hasOther ? words[0] : words.findLast(isCrc);
    if (crc)
        Object.assign(crc, { kind: 'digest', digest: (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .readDigest */ .rP)(crc.text) });
}


/***/ }),

/***/ 12250:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ky: () => (/* binding */ hasNoMarkup),
/* harmony export */   nW: () => (/* binding */ isLayout),
/* harmony export */   v5: () => (/* binding */ isSectionHeader)
/* harmony export */ });
/** Returns whether the line is only a code fence, a horizontal rule or an empty quotation. */
function isLayout(text) {
    return /^(?:[-=_*`~|:\s]{3,}|[>\s]*|(?:`{3,}|~{3,}) ?[a-z][a-z-]{0,15}\s*)$/i.test(text);
}
/** Returns whether the line starts a table in TOML or a section in INI, as `[tools.app]` does. */
function isSectionHeader({ text }) {
    return /^\[\[?[^[\]]+\]\]?\s*(?:#.*)?$/.test(text);
}
/** Returns whether the line has no markup, like a line of an ordinary checksum list. */
function hasNoMarkup({ text, visibleText }) {
    return text.trimEnd() === visibleText;
}


/***/ }),

/***/ 99427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ fileIn),
/* harmony export */   Hy: () => (/* binding */ algorithmOf),
/* harmony export */   J2: () => (/* binding */ isLabel),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   is: () => (/* binding */ is),
/* harmony export */   nY: () => (/* binding */ NAME_LABEL)
/* harmony export */ });
/* harmony import */ var _detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77886);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85099);
/* harmony import */ var _manifests_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64636);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37063);
/* harmony import */ var _base64_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48804);
/** Splits a line into words, and classifies each by its shape and by the words before it. */





/** What counts as one word. The first shape that matches is used. */
const WORD_SHAPES = {
    address: /[a-z]{2,8}:\/\/[^\s"'<>|,`]+/,
    // `"My App 1.0.zip"`, but not a quoted command or entry such as `"sha256sum -c app.txt"`.
    quotedName: /(?<=(?:^|\W)")(?![^"]{0,255}(?:[0-9a-f]{32}\s|\s[0-9a-f]{32}|\s-+\w|\s\s|: )|\S{1,255}\.[a-z]\w*\s|[\w-]{0,9}(?:sum|sha\d*|md5|hash|util)\s)[^\s"|,:)][^"|]{0,255}\.[a-z7]\w{0,15}(?=")/,
    // `1,234 bytes` or `1.2 MB`
    sizeWithUnit: /(?:\d{1,3}(?:,\d{3}){1,4}|\d{1,15}(?:[.,]\d{1,3})?) ?(?:bytes?|[kmgt]i?b)(?![\w.-])/,
    // The number in `size: 1 234 567`.
    groupedSize: /(?<=size: "?)\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}(?![\w.-])/,
    // Base64 with its `=`, which would otherwise end the word.
    paddedBase64: /[\w+/-]{20,200}={1,2}(?![\w+/(=-]|["']\w)/,
    // `SHA 256`
    spacedAlgorithm: /sha (?:1|256|384|512)(?=[:\s])/,
    // Anything up to a space or a separator. The colon in `C:\app.zip` is no separator.
    word: /(?:[a-z]:(?=[\\/]))?[^\s:,|;"'`()[\]<>=：，（）]+/
};
const WORD = new RegExp(Object.values(WORD_SHAPES)
    .map(({ source }) => source)
    .join('|'), 'gi');
const MAX_WORD_LENGTH = 4096;
const SIZE = /^(?:0|[1-9]\d{0,14}|\d{1,3}(?:\D\d{3})+|[\d.,]+ ?(?:bytes?|[kmgt]i?b))$/i;
const FILLER = /^(?:[^\p{L}\d]+|\d+%|bytes|size|length)$/iu;
const NAME_LABEL = /^(?:file(?:name)?|name|path|asset|art[ie]fact|url|download)$/i;
/** `installer`, `linux-x64`, `1/2/2026`, `v1.0-rc.1` and the like. */
const LABEL = /^(?:expected|value|of|for|is|the|installer|portable|binary|archive|package|version|release|latest|stable|source|(?:linux|windows|win(?:32|64)?|mac(?:os)?|osx|darwin|android|x(?:86|64|32)|checksum(?:32|64)|(?:amd|arm|aarch)64)(?:[-_][\w-]+|\/(?:x86|x64|amd|arm|aarch|i?[36]86|ppc|s390|riscv)[\w-]*)?|\d\d?\/\d\d?\/\d{2,4}|v?\d+(?:[.-][\dx]+)*(?:-(?:rc|alpha|beta)[.\d]*)?)$/i;
/** Words that only seem to have an extension: `e.g`, `Node.js`, `example.com`, `1.x`, `*.zip`. */
const NOT_A_FILE = /^(?:e\.g|i\.e|(?:node|next|vue)\.js|[^/]*\.(?:com|org|net|io|dev)|v?[\d.]+\.\w)$|\*/i;
/** A URL that is no download, such as `…/index.html`, `…/app.git` or `…/pull/12`. */
const WEB_PAGE = /^git:|\.(?:html?|php|aspx?|git)(?:$|[?#])|\/(?:commits?|pull|issues|tag|compare)\//i;
/** A key id such as `0x1A2B3C4D`, or a number with a short unit such as `1500ms`. */
const NUMBER = /^0x|^[\d.]+\D?\w?$/;
const isLabel = (text) => LABEL.test(text) || NAME_LABEL.test(text);
/** Returns a test for whether a word is of one of these kinds. */
function is(...kinds) {
    return (word) => word !== undefined && kinds.includes(word.kind);
}
/**
 * Returns the file name in a word or a download URL, or an empty string for a web page. The marks
 * in `*app.zip`, `_app.zip_` and reStructuredText's `app.zip_` are removed.
 */
function fileIn(text) {
    if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isUrl */ .gU)(text))
        return text.replace(/^\*(?=[^.])|^_(.+)_$|(?<=\.tar\.\w\w|\.\w{3})_$/, '$1');
    return WEB_PAGE.test(text) ? '' : (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .nameIn */ .ZC)(text.replaceAll('#{', '${'));
}
/** Returns the algorithm that a tag names, or undefined for a tag such as `checksum`. */
function algorithmOf({ text }) {
    return (0,_detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namesAnAlgorithm */ .LP)(text) ? text : ((0,_detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmLabelOf */ .Be)(text) ?? (0,_manifests_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .digestKey */ .CO)(text)?.tag);
}
function kindOf(text) {
    if (SIZE.test(text))
        return 'size';
    if (FILLER.test(text))
        return 'filler';
    if (/^(?=.*\d)[0-9a-f]{4,}$|^[a-f]{8}$/i.test(text))
        return 'short-hex';
    if ((0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isFileLike */ .wN)(fileIn(text)))
        return NOT_A_FILE.test(fileIn(text)) ? 'other' : 'file';
    const isTag = (0,_manifests_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .digestKey */ .CO)(text)?.subject === '' || (/^[a-z\d-]+sum$/.test(text) && (0,_detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmLabelOf */ .Be)(text));
    if (isTag && !/\dSUMS$/.test(text))
        return 'tag';
    return isLabel(text) ? 'label' : 'other';
}
/** Returns the digest, a message if it is a damaged one, or undefined for any other word. */
function digestIn({ text, kind }, tag, line) {
    if (/^(?=.*\d)[0-9a-f]{4,}(?:…|\.\.\.)[0-9a-f]*$/i.test(text))
        return (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(`${text}…`);
    if (text.length < 8 || (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isUrl */ .gU)(text))
        return undefined;
    if (/^XXH3_[0-9a-f]{16}$/.test(text))
        return (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(text.slice(5), 'XXH3');
    const isHexRun = text.length >= 16 && (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .nonHexCount */ .Om)(text) <= 2 && !NUMBER.test(text);
    const isBase64 = (tag ?? /\.\w*[A-Z]\w*$/.test(text)) && (0,_base64_js__WEBPACK_IMPORTED_MODULE_4__/* .resemblesBase64 */ .oE)(text);
    if (!isHexRun && kind === 'file' && !isBase64)
        return undefined;
    const digest = (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(text, tag);
    const isWord = text.length < 20 || ((0,_base64_js__WEBPACK_IMPORTED_MODULE_4__/* .looksLikeWords */ .lg)(text) && !text.endsWith('='));
    if (typeof digest === 'object' && (tag ? (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .isHex */ .qv)(text) || !isWord : text.length > 8))
        return digest;
    if ((0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .isHex */ .qv)(text) && !tag && line.algorithmByLength(text.length)) {
        return { digest: text.toLowerCase() };
    }
    if (isHexRun)
        return digest;
    if (isWord || NUMBER.test(text))
        return undefined;
    const isRandom = /^(?=.*\d)[0-9a-z]{30,}$|^\W?[0-9a-f]{20}/i.test(text) || (0,_base64_js__WEBPACK_IMPORTED_MODULE_4__/* .resemblesBase64 */ .oE)(text);
    return (tag ? undefined : (0,_base64_js__WEBPACK_IMPORTED_MODULE_4__/* .readBase64 */ .ss)(text)) ?? (isRandom ? digest : undefined);
}
function wordsOf(line) {
    const words = [];
    for (const { 0: written, index: start } of line.visibleText.matchAll(WORD)) {
        const text = written
            .slice(0, MAX_WORD_LENGTH)
            .replace((0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isUrl */ .gU)(written) ? /[).:;\]]{1,4}$/ : /(?<=[^.])[.!?。]$/, '');
        const word = { text, start, end: start + text.length, kind: kindOf(text) };
        const before = words.at(-1);
        if (before && (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .isSplitDigest */ .$g)(before.text, text)) {
            const whole = `${before.text} ${text}`;
            Object.assign(before, {
                text: whole,
                end: word.end,
                kind: 'digest',
                digest: _digest_js__WEBPACK_IMPORTED_MODULE_1__/* .SPLIT_DIGEST_MESSAGE */ .g$
            });
            continue;
        }
        const tags = words.slice(-3);
        const near = tags.slice(tags.findLastIndex((other) => !is('tag', 'filler')(other)) + 1);
        const tag = near.filter(is('tag')).map(algorithmOf).findLast(Boolean);
        word.digest = digestIn(word, tag, line);
        // After `sha256:` or `sha256=`, even a few digits were meant as a digest.
        const gap = is('tag')(before) ? line.visibleText.slice(before?.end, start) : '';
        const mayBeFragment = word.kind === 'short-hex' || (word.kind === 'other' && /^(?=.*\d)[^:]{12,}$/.test(text));
        if (gap === '=' || (mayBeFragment && /[:=]/.test(gap)))
            word.digest ??= (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readDigest */ .rP)(text, tag);
        if (word.digest)
            word.kind = 'digest';
        words.push(word);
    }
    return words;
}


/***/ }),

/***/ 28214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Xvi),
/* harmony export */   t: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.I9N)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 88460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bWt),
/* harmony export */   a: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ZNc)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 65738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LineReader: () => (/* binding */ LineReader)
});

// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/core/algorithms.ts
var algorithms = __webpack_require__(87982);
// EXTERNAL MODULE: ./.cache/build/detect/algorithm-names.ts
var algorithm_names = __webpack_require__(77886);
// EXTERNAL MODULE: ./.cache/build/detect/digest-text.ts
var digest_text = __webpack_require__(47094);
;// CONCATENATED MODULE: ./.cache/build/formats/comments.ts
/**
 * Recognises comments, and reads the algorithm that a comment or heading names:
 *
 *   # BLAKE2B HASH
 *   <blake2b>  app.zip
 */



/** The words that a heading such as "SHA-256 checksums of the files" has besides its algorithm. */
const HEADING_WORD = /^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i;
/** A quick test that rules out most lines: nearly every algorithm has a digit in its name. */
const MAY_NAME_ALGORITHM = /[a-z][-_]?\d|whirlpool|tiger/i;
/** Marks a remark about another list or time, such as "see also MD5SUMS" or "was SHA-1". */
const REFERS_ELSEWHERE = /\b(?:see|also|todo|switch\w*|migrat\w+|instead|previously|formerly|was|not)\b/i;
const MAX_LABEL_LENGTH = 200;
/**
 * Returns whether the line is a comment. A line that starts with `#` or `;` is not one if the mark
 * seems to have replaced a digest's first character, as in `#<63 hex digits>  app.zip`. That is a
 * damaged entry, and must be reported.
 */
function isComment(line, scanner) {
    if (line.text[0] !== '#' && line.text[0] !== ';')
        return false;
    const text = line.text.trimEnd();
    const digits = /^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(text)?.[1]?.length ?? 0;
    if ((0,algorithms/* isDigestLength */.BY)(digits + 1))
        return false;
    // The same test for base64. Each length below is one less than that of an encoded digest.
    const base64 = /^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(text);
    if (base64 && [21, 23, 26, 27, 37, 39, 42, 43, 63, 85, 87].includes(base64[1]?.length ?? 0)) {
        if (!/^[0-9a-f]+$/i.test(base64[1] ?? '') && !/[a-z]{9}/.test(base64[1] ?? ''))
            return false;
    }
    // In an SFV file only `;` starts a comment, so `#1.zip 1a2b3c4d` is an entry.
    return !(/\.sfv$/i.test(scanner.origin.file) && /^#\S.* [0-9a-f]{8}$/i.test(text));
}
/**
 * Applies the algorithm that a comment or heading names to the untagged digests below it. A heading
 * such as "SHA-256 checksums" holds until the next label. A mere mention such as "# Added BLAKE3"
 * counts as a guess, and ends at the next heading or line of prose.
 */
class AlgorithmLabels {
    scanner;
    isMention = false;
    constructor(scanner) {
        this.scanner = scanner;
    }
    read(text, kind) {
        if (kind === 'prose' && ((0,digest_text/* containsDigest */.eA)(text) || text.includes('|')))
            return;
        const words = text.length > MAX_LABEL_LENGTH || !MAY_NAME_ALGORITHM.test(text) || (0,digest_text/* containsDigest */.eA)(text)
            ? []
            : text
                .replace(/<\/?\w+>/g, ' ')
                .split(/[\s#;:,*`()[\]=$>|]+/)
                .map((word) => word.replace(/^[-_]+|[-_.]+$/g, ''))
                .filter(Boolean);
        const isHeading = words.every((word) => (0,algorithm_names/* algorithmLabelOf */.Be)(word) ?? HEADING_WORD.test(word));
        // In "for the blake3 crate" or "blake3 1.5", the word names a program and not an algorithm.
        const isProgram = (index) => /^v?\d+\.\d/.test(words[index + 1] ?? '') ||
            (!isHeading && /\b(?:for|of)(?: the)?$/i.test(words.slice(0, index).join(' ')));
        const labels = words.flatMap((word, index) => {
            const label = (0,algorithm_names/* algorithmLabelOf */.Be)(word);
            return label === undefined || isProgram(index) ? [] : label;
        });
        const introduces = (kind === 'comment' || /^\$ |:\**\s*$/.test(text)) && !REFERS_ELSEWHERE.test(text);
        if (labels.length > 0 && (isHeading || introduces)) {
            this.scanner.algorithmByLength = this.scanner.lookupFromLabels(labels, !isHeading);
            this.isMention = !isHeading;
        }
        else if (this.isMention && (kind === 'prose' || text.startsWith('##'))) {
            this.scanner.algorithmByLength = this.scanner.lookupFromLabels([]);
            this.isMention = false;
        }
    }
}

// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/formats/truncation.ts


// EXTERNAL MODULE: ./.cache/build/formats/digest.ts
var formats_digest = __webpack_require__(85099);
// EXTERNAL MODULE: ./.cache/build/formats/entry.ts
var entry = __webpack_require__(94643);
;// CONCATENATED MODULE: ./.cache/build/formats/dialects/bare.ts
/**
 * Reads a text that is only one digest, as most sidecars are:
 *
 *   <sha256>
 *
 * It also reads the lone `-` that skips a file in an inline list.
 */


const bare = ({ text, number, offset }, scanner) => {
    const word = text.trimEnd();
    if (word === '-' && scanner.origin.positional)
        return scanner.add(number, entry/* NO_NAME */.Wo, entry/* SKIP */._Z);
    const digest = offset === 0 && !scanner.peek() && (0,formats_digest/* readDigest */.rP)(word);
    return typeof digest === 'object' && scanner.add(number, entry/* NO_NAME */.Wo, digest);
};

;// CONCATENATED MODULE: ./.cache/build/formats/dialects/bsd.ts
/**
 * Reads the tagged lines of BSD tools, `sha256sum --tag` and OpenSSL:
 *
 *   SHA256 (app.zip) = <sha256>
 *   SHA2-256(app.exe)= <sha256>
 */




/** Matches `SHA256 (`. It captures a leading backslash, the tag, and the gap after the tag. */
const OPENING = /^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
/** Returns where the name ends, and the digest. A name may contain `) = `, so the last counts. */
function findClosing(text) {
    const nameEnd = Math.max(text.lastIndexOf(') ='), text.lastIndexOf(')='));
    if (nameEnd < 0)
        return undefined;
    return { nameEnd, digest: text.slice(text.indexOf('=', nameEnd) + 1).trim() };
}
const bsd = ({ text, number }, scanner) => {
    const opening = OPENING.exec(text);
    const closing = opening && findClosing(text);
    if (!opening || !closing)
        return false;
    const [prefix, escaped, tag, gap] = opening;
    // `deadbeef (1) = x` is a CRC followed by the name `(1) = x`.
    if (tag && (0,formats_digest/* isHex */.qv)(tag) && !(0,algorithm_names/* namesAnAlgorithm */.LP)(tag) && gap)
        return false;
    const written = text.slice(prefix.length, closing.nameEnd);
    const name = escaped ? (0,entry/* unescapeName */.E6)(written) : written;
    if (name === undefined)
        return scanner.malformed(number, entry/* BAD_ESCAPE_MESSAGE */.kI);
    const digest = (0,formats_digest/* readDigest */.rP)(closing.digest, tag);
    const isStdin = name === '-' || (name === 'stdin' && !gap);
    if (!tag && !isStdin)
        return false;
    if (tag && !(0,algorithms/* algorithmNamed */.jg)(tag) && !(0,algorithm_names/* namesAnAlgorithm */.LP)(tag) && !(0,formats_digest/* isHex */.qv)(closing.digest))
        return false;
    return scanner.add(number, isStdin ? entry/* NO_NAME */.Wo : { name }, digest);
};

;// CONCATENATED MODULE: ./.cache/build/formats/dialects/certutil.ts
/**
 * Reads the output of `certutil -hashfile`. The first and last lines may be in any language.
 *
 *   SHA256 hash of app.zip:
 *   <sha256>
 *   CertUtil: -hashfile command completed successfully.
 */

const ALGORITHM = /(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i;
const CLOSING = /^CertUtil ?:/i;
const ENGLISH = /^\w{3,6} hash of (file )?(.+)$/s;
const MAX_WORDS_BEFORE_NAME = 5;
/**
 * Returns the possible names in a heading that is not in English, such as `SHA256-Hash von
 * app.zip`. The name is some run of the words after the algorithm, so each run is a spelling,
 * longest first.
 */
function guessName(afterAlgorithm) {
    const words = afterAlgorithm.trim().split(' ');
    const spellings = new Set();
    for (let start = 0; start < Math.min(words.length, MAX_WORDS_BEFORE_NAME + 1); start++) {
        for (const end of [words.length, words.length - 1]) {
            const run = words.slice(start, end).join(' ');
            if (run)
                spellings.add(run);
            if (run.length > 1 && run.endsWith(')'))
                spellings.add(run.slice(0, -1));
        }
    }
    const likeliest = words.findLast((word) => /[.\\/]/.test(word)) ?? words.at(-1) ?? '';
    const name = likeliest.includes('(') ? likeliest : likeliest.replace(/\)$/, '');
    return { name, spellings: [...spellings.add(name)] };
}
/** Returns the name in a heading. Older versions write `hash of file app.zip`. */
function readName(heading, afterAlgorithm) {
    const [, filePrefix, name] = ENGLISH.exec(heading) ?? [];
    if (name === undefined)
        return guessName(afterAlgorithm);
    return filePrefix ? { name, spellings: [filePrefix + name, name] } : { name };
}
const certutil = (line, scanner) => {
    if (CLOSING.test(line.text)) {
        return scanner.malformed(line.number, 'This message from certutil has no digest above it.');
    }
    const text = line.text.trimEnd();
    if (!text.endsWith(':') && !text.endsWith('：'))
        return false;
    const heading = text.slice(0, -1).trimEnd();
    const algorithm = ALGORITHM.exec(heading);
    const closed = CLOSING.test(scanner.peek(1)?.text ?? '');
    const digestLine = scanner.peek();
    if (!algorithm || !digestLine || !(closed || ENGLISH.test(heading)))
        return false;
    const digits = digestLine.text.replace(/\s/g, '');
    if (!closed && typeof (0,formats_digest/* readDigest */.rP)(digits) === 'string')
        return false;
    scanner.take();
    if (closed)
        scanner.take();
    const name = readName(heading, heading.slice(algorithm.index + algorithm[0].length));
    return scanner.add(digestLine.number, name, (0,formats_digest/* readDigest */.rP)(digits, algorithm[0]));
};

// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/formats/size.ts
var formats_size = __webpack_require__(34002);
;// CONCATENATED MODULE: ./.cache/build/formats/dialects/csv.ts
/**
 * Reads CSV or TSV whose header names a file column and a digest column, such as the output of
 * PowerShell's `Export-Csv`:
 *
 *   "Algorithm","Hash","Path"
 *   "SHA256","<sha256>","app.zip"
 */







/** Headings of the file column, best first, in lower case and without punctuation. */
const FILE_HEADINGS = [
    ...['path', 'filepath', 'relativepath', 'fullname', 'filename', 'file', 'files'],
    ...['assetname', 'asset', 'artifact', 'artefact', 'name']
];
const SIZE_HEADING = /^(?:file)?(?:size|length|bytes|size(?:in)?bytes|bytecount|contentlength)$/;
/** Removing these from a heading such as `sha256checksum` leaves the algorithm. */
const DIGEST_WORDS = /file|hash|digest|checksum|sum$|value|hex/g;
function readHeader(text, delimiter) {
    const headings = text.split(delimiter).map((cell) => cell.toLowerCase().replace(/[^a-z0-9]/g, ''));
    const file = FILE_HEADINGS.map((name) => headings.indexOf(name)).find((index) => index >= 0);
    const digests = headings.flatMap((heading, index) => {
        const tag = heading.replace(DIGEST_WORDS, '');
        if (tag === '')
            return /hash|digest|sum/.test(heading) ? [{ index }] : [];
        if (tag === 'crc')
            return [{ index, tag: 'crc32' }];
        return (0,algorithm_names/* namesAnAlgorithm */.LP)(tag) ? [{ index, tag }] : [];
    });
    if (file === undefined || digests.length === 0)
        return undefined;
    return {
        count: headings.length,
        file,
        digests,
        size: headings.findIndex((heading) => SIZE_HEADING.test(heading)),
        algorithm: headings.findIndex((heading) => /^(?:hash)?(?:algorithm|algo|alg)$/.test(heading))
    };
}
/** Returns whether to skip a row. A row with a digest is never skipped, even after a `#`. */
function isBlankOrComment(cells) {
    const [first = '', ...others] = cells.map((cell) => cell.trim());
    if (!first.startsWith('#'))
        return first === '' && others.every((cell) => cell === '');
    const isDigest = (cell) => (0,digest_text/* looksLikeDigest */.yw)(cell) || /^#?[0-9a-f]{7,8}$/i.test(cell);
    return !isDigest(first) && !others.some(isDigest);
}
function readRow(cells, line, columns, scanner) {
    if (cells.some((cell) => cell.includes('\n') && /[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(cell))) {
        scanner.malformed(line, 'A quoted cell continues over lines that hold a digest. Is a closing quote missing?');
    }
    if (isBlankOrComment(cells))
        return;
    if (/^#\s/.test(cells[0] ?? '')) {
        const message = `This line was read as a comment, so its digest was not checked: ${(0,message_parts/* shorten */.ml)(cells.join())}`;
        return scanner.addAmbiguousLine({
            line,
            when: 'unlisted-file-exists',
            names: cells.slice(0, 1),
            message,
            warning: message
        });
    }
    if (cells.slice(columns.count).some((cell) => cell.trim())) {
        scanner.malformed(line, 'The row has more cells than the header. If a name has commas, put it in double quotes.');
        return;
    }
    const cell = (index) => cells[index]?.trim() ?? '';
    const size = (0,formats_size/* readSize */.i)(cell(columns.size), line, scanner);
    const given = columns.digests.filter(({ index }) => cell(index));
    for (const { index, tag } of given.length > 0 ? given : columns.digests.slice(0, 1)) {
        const digest = (0,formats_digest/* readDigest */.rP)(cell(index), tag ?? (cell(columns.algorithm) || undefined));
        scanner.add(line, (0,entry/* paddedName */.OS)(cells[columns.file] ?? ''), digest, size);
    }
}
async function readTable(header, delimiter, columns, scanner) {
    const { parse } = await __webpack_require__.e(/* import() | csv */ 829).then(__webpack_require__.bind(__webpack_require__, 25175));
    const text = (scanner.takeFenced(header) ?? scanner.takeRest(header)).replace(/\r\n?/g, '\n');
    let linesRead = 0;
    try {
        parse(text, {
            delimiter,
            record_delimiter: '\n',
            relax_column_count: true,
            relax_quotes: true,
            on_record: (cells, { lines }) => {
                const line = header.number + linesRead;
                const isHeader = linesRead === 0 || readHeader(cells.join('\n'), '\n')?.count === columns.count;
                if (!isHeader || cells.some(digest_text/* containsDigest */.eA))
                    readRow(cells, line, columns, scanner);
                linesRead = lines;
                return null;
            }
        });
    }
    catch (error) {
        if (!String(error.code).includes('CSV_'))
            throw error;
        const cause = (0,message_parts/* shorten */.ml)((0,errors/* errorMessage */.gJ)(error).split(':')[0] ?? '').toLowerCase();
        scanner.malformed(header.number + linesRead, `The table cannot be read from here on: ${cause}.`);
    }
    return true;
}
const csv = (line, scanner) => {
    // Excel may state the delimiter on the first line, as `sep=;`.
    if (/^"?sep=[,;\t]"?\s*$/.test(line.text))
        return true;
    if (line.text.length > 4096)
        return false;
    for (const delimiter of [',', ';', '\t']) {
        // A first column without a heading looks like indentation in a TSV file.
        const text = scanner.text.slice(line.offset, line.offset + line.indent + line.text.length);
        const columns = line.text.includes(delimiter) && readHeader(text, delimiter);
        if (columns)
            return readTable(line, delimiter, columns, scanner);
    }
    return false;
};

;// CONCATENATED MODULE: ./.cache/build/formats/dialects/debian.ts
/**
 * Reads Debian's `Release`, `.changes` and `.dsc` files. Fields without checksums are skipped.
 *
 *   Source: app
 *   Checksums-Sha256:
 *    <sha256> 1234 app_1.0.tar.gz
 */



const FIELD = /^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/;
/** `<sha256> 1234 app_1.0.tar.gz` */
const ROW = /^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s;
/** A checksum field and the start of its first row: `SHA256:\n <sha256> 1234 `. */
const SECTION = /(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i;
/** Whether each text has such a field. It is cached because the test searches the whole text. */
const isDebian = new WeakMap();
/** Returns the algorithm of a checksum field, or undefined for any other field. */
function sectionTag(field) {
    if (/^(?:files|md5sum)$/i.test(field))
        return 'md5';
    const tag = field.replace(/^checksums-/i, '');
    return tag !== field || (0,algorithm_names/* namesAnAlgorithm */.LP)(tag) ? tag : undefined;
}
function debian_readRow({ text, number }, field, scanner) {
    const tag = sectionTag(field);
    const [, word, size, rest] = ROW.exec(text.trimEnd()) ?? [];
    if (tag === undefined) {
        const isEntry = /^[0-9a-f]{31,}\s+\S/i.test(text);
        if (isEntry) {
            scanner.malformed(number, `This entry is under ${field}, which is not a checksum field.`);
        }
    }
    else if (word === undefined || rest === undefined) {
        scanner.malformed(number, `A line under ${field} needs a digest, a size and a name.`);
    }
    else {
        // In a .changes file, Files has a section and a priority in front of the name.
        const words = rest.split(' ');
        const name = /^files$/i.test(field) && words.length === 3 ? words[2] : rest;
        scanner.add(number, { name }, (0,formats_digest/* readDigest */.rP)(word, tag), { size: Number(size) });
    }
}
const debian = (line, scanner) => {
    const [label, field] = FIELD.exec(line.text) ?? [];
    if (label === undefined || field === undefined)
        return false;
    if (!isDebian.has(scanner))
        isDebian.set(scanner, SECTION.test(scanner.text));
    if (!isDebian.get(scanner))
        return false;
    // `app: <sha256>` is an entry in another format, and must not be skipped as a field.
    const value = line.text.slice(label.length).trim();
    const isDigest = !/[\s./]/.test(value) && (0,digest_text/* looksLikeDigest */.yw)(value);
    if (isDigest && !/(?:^|-)commit$/i.test(field))
        return false;
    if (value && sectionTag(field)) {
        scanner.malformed(line.number, `${field} has text after its colon, but its entries must start on the next line.`);
    }
    const isRow = (next) => next.indent > line.indent;
    for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
        debian_readRow(row, field, scanner);
    }
    return true;
};

;// CONCATENATED MODULE: ./.cache/build/formats/dialects/gnu.ts
/**
 * Reads the lines of coreutils, shasum, GoReleaser and BagIt that plain-line.ts did not accept:
 *
 *   <sha256> app.zip
 *   \<sha256>  name\nwith a line break
 *   <sha256>  -
 */


const DIGEST_AND_REST = /^(\\?)(\S+)[ \t](.+)$/s;
/**
 * Returns the name in `rest`, the text after the digest and one space. It may start with a mode
 * mark (a space, `*`, or shasum's `U` or `?`), with padding, or with the name itself.
 */
function gnu_readName(rest) {
    const mark = rest[0];
    if (mark === ' ' || mark === '*') {
        const written = rest.slice(1);
        const { name, spellings } = (0,entry/* paddedName */.OS)(written);
        const padded = mark === ' ' && name.startsWith('*') && name.length > 1;
        // Several spaces and then the binary mark.
        return padded
            ? { name, spellings: [...(spellings ?? [name]), name.slice(1)] }
            : { name, spellings };
    }
    const { name, spellings } = (0,entry/* paddedName */.OS)(rest);
    if (name.length > 1 && (mark === 'U' || mark === '?')) {
        return { name, spellings: [...(spellings ?? [name]), name.slice(1)] };
    }
    return { name, spellings };
}
/**
 * A name of several words may include columns such as a size, so it is left to free-text/. The
 * exception is an escaped or NUL-terminated line, which only a tool would write.
 */
const gnu = ({ text, number }, scanner) => {
    const [, escaped, word = '', written = ''] = DIGEST_AND_REST.exec(text) ?? [];
    const isOneWord = word.length > 8 && /^[ *]?[^\s|:,`"(<[]+\s*$|^\s+$/.test(written);
    if (!escaped && !isOneWord && !scanner.zeroTerminated)
        return false;
    const digest = (0,formats_digest/* readDigest */.rP)(word);
    if (typeof digest === 'string' || (written.trim() === '' && !/^ ./.test(written)))
        return false;
    // In `sha256-<base64> sha512-<base64>`, the second word is another digest and not a name.
    if (digest.algorithm && /^sha\d+-\S{40,}$/.test(written))
        return false;
    if ((0,formats_digest/* isSplitDigest */.$g)(word, written.trimEnd()))
        return scanner.malformed(number, formats_digest/* SPLIT_DIGEST_MESSAGE */.g$);
    if (written.startsWith('^')) {
        return scanner.malformed(number, 'The ^ mark is shasum’s bits mode, which is not supported.');
    }
    const rest = escaped && !scanner.zeroTerminated ? (0,entry/* unescapeName */.E6)(written) : written;
    if (rest === undefined)
        return scanner.malformed(number, entry/* BAD_ESCAPE_MESSAGE */.kI);
    const name = gnu_readName(rest);
    if (name.name !== '-' && name.name?.trim())
        return scanner.add(number, name, digest);
    // The name is `-` (standard input) or blank, so the entry has none, unless a file is really named
    // with those spaces.
    const blankNames = name.spellings?.filter((spelling) => spelling !== '-' && spelling !== '') ?? [];
    const alternatives = blankNames.map((name) => scanner.entryOf(number, { name }, digest));
    return scanner.add(number, entry/* NO_NAME */.Wo, digest, blankNames.length > 0 ? { alternatives } : {});
};

// EXTERNAL MODULE: ./.cache/build/formats/names.ts
var formats_names = __webpack_require__(37063);
;// CONCATENATED MODULE: ./.cache/build/formats/dialects/gpg.ts
/**
 * Reads the output of `gpg --print-md`, which Apache projects use for sidecars. The digest is in
 * groups, and may wrap:
 *
 *   app.zip: 60D6CC53 A80EDB18 0A1B2C3D 4E5F6071 8293A4B5 C6D7E8F9 0A1B2C3D
 *            4E5F6071
 */




/** A key's fingerprint is printed in the same groups, and must not be read as a digest. */
const KEY = /\b(?:fingerprint|key)\b/i;
const LABEL = /^([A-Za-z][\w-]{1,15}) =/;
/**
 * Returns whether the text is hex in groups. One wrong character is allowed, so that a damaged
 * digest is still recognised and reported.
 */
function isGrouped(text) {
    if (text.length > 256)
        return false;
    const groups = text.trim().split(/ +/);
    const regular = groups.filter((group) => /^(?:[0-9a-f]{2}){1,4}$/i.test(group));
    const sizes = new Set(regular.map((group) => group.length));
    const digits = groups.join('');
    return regular.length >= 3 && sizes.size <= 3 && digits.length >= 24 && (0,formats_digest/* nonHexCount */.Om)(digits) <= 1;
}
function isContinuation({ text }) {
    return text.length <= 256 && /^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(text);
}
/** Returns the tag and the groups of `SHA256 = 60D6CC53 …`, as `--print-mds` writes it. */
function splitLabel(text) {
    const [labelled, tag] = LABEL.exec(text) ?? [];
    if (labelled && tag && (0,algorithm_names/* namesAnAlgorithm */.LP)(tag))
        return { tag, groups: text.slice(labelled.length) };
    return { groups: text };
}
const gpg = (line, scanner) => {
    const colon = line.text.lastIndexOf(':');
    const name = colon > 0 ? line.text.slice(0, colon) : null;
    let { tag, groups } = splitLabel(line.text.slice(colon + 1).trim());
    // After a long name, the digest starts on the next line.
    const onNextLine = name !== null && groups.trim() === '';
    if (onNextLine) {
        const next = splitLabel(scanner.peek()?.text ?? '');
        tag ??= next.tag;
        groups = next.groups;
    }
    const before = scanner.text.slice(Math.max(line.offset - 80, 0), line.offset);
    if (!isGrouped(groups) || (KEY.test(name ?? before) && !(0,formats_names/* isFileLike */.wN)(name ?? '')))
        return false;
    if (onNextLine)
        scanner.take();
    // Without a name, an unindented line that is a whole digest starts the next entry.
    const continues = (next) => isContinuation(next) && (name !== null || next.indent > line.indent || !isGrouped(next.text));
    for (let next; groups.length < 512 && (next = scanner.takeIf(continues));)
        groups += next.text;
    const labelOnly = name !== null && tag === undefined && (0,algorithm_names/* namesAnAlgorithm */.LP)(name);
    const digest = (0,formats_digest/* readDigest */.rP)(groups.replace(/\s/g, ''), labelOnly ? name : tag);
    return scanner.add(line.number, name === null || labelOnly ? entry/* NO_NAME */.Wo : { name }, digest);
};

;// CONCATENATED MODULE: ./.cache/build/formats/dialects/hashdeep.ts
/**
 * Reads the output of hashdeep:
 *
 *   %%%% HASHDEEP-1.0
 *   %%%% size,md5,sha256,filename
 *   1234,<md5>,<sha256>,app.zip
 */


function hashdeep_readRow({ text, number }, columns, scanner) {
    const cells = text.split(',');
    const size = columns[0] === 'size' ? cells[0] : undefined;
    if (cells.length < columns.length || (size !== undefined && !/^\d{1,15}$/.test(size))) {
        scanner.malformed(number, `The row does not have the columns ${columns.join(',')}.`);
        return;
    }
    // The name comes last, and may hold commas.
    const name = (0,entry/* paddedName */.OS)(cells.slice(columns.length - 1).join(','));
    columns.slice(0, -1).forEach((column, index) => {
        if (column === 'size')
            return;
        const digest = (0,formats_digest/* readDigest */.rP)(cells[index] ?? '', column);
        scanner.add(number, name, digest, size === undefined ? {} : { size: Number(size) });
    });
}
const hashdeep = (line, scanner) => {
    if (!line.text.startsWith('%%%% '))
        return false;
    if (line.text.startsWith('%%%% HASHDEEP-'))
        return true;
    const columns = line.text.slice(5).trim().split(',');
    const digestColumns = columns.slice(0, -1).filter((column) => column !== 'size');
    if (columns.at(-1) !== 'filename' || digestColumns.length === 0) {
        return scanner.malformed(line.number, 'A hashdeep header must name an algorithm, and its last column must be filename.');
    }
    const isRow = ({ text }) => !text.startsWith('%%%% ');
    for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
        if (!/^#(?:[#\s]|$)/.test(row.text))
            hashdeep_readRow(row, columns, scanner);
    }
    return true;
};

// EXTERNAL MODULE: ./.cache/build/formats/json-tree.ts
var json_tree = __webpack_require__(28214);
;// CONCATENATED MODULE: ./.cache/build/formats/dialects/json.ts
/**
 * Recognises JSON, alone or in a Markdown code fence, and passes it to manifests/:
 *
 *   { "app.zip": "<sha256>" }
 */


async function loadAndReadManifest(syntax, text, line, scanner) {
    const loaded = await __webpack_require__.e(/* import() | manifests */ 623).then(__webpack_require__.bind(__webpack_require__, 23135));
    return loaded.readManifest(syntax, text, line, scanner);
}
const json = (line, scanner) => {
    if (!/^[{[]/.test(line.text))
        return false;
    if (!(0,json_tree/* startsJson */._)(scanner.text.slice(line.offset, line.offset + 4096)))
        return false;
    // In Markdown, `[ ] task` and `["text"](url)` also start with a bracket.
    if (/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(line.text))
        return false;
    // So do the shell's `[ "$a" = "$b" ]` and TOML's `["app.zip"]`. An array of strings is no manifest.
    if (/^\[\[?\s*"/.test(line.text) && !line.text.includes('{'))
        return false;
    const fenced = scanner.takeFenced(line);
    // Release notes may show JSON that is no manifest. Skip it if it has no digest.
    if (fenced !== undefined && !(0,digest_text/* containsDigest */.eA)(fenced.replaceAll('"', ' ')))
        return true;
    return loadAndReadManifest('json', fenced ?? scanner.takeRest(line), line, scanner);
};

// EXTERNAL MODULE: ./.cache/build/formats/table.ts
var table = __webpack_require__(74111);
;// CONCATENATED MODULE: ./.cache/build/formats/dialects/own-table.ts
/**
 * Reads the table that sumgate writes for `format: markdown`. Its names are exact, even one such as
 * `1.2.3` that would be no file's name in other tables. free-text/ reads those.
 *
 *   | File | Size (bytes) | SHA-256 |
 *   | :-- | --: | :-- |
 *   | `app.zip` | 1234 | `<sha256>` |
 */


const ownTable = (line, scanner) => {
    if (!line.text.startsWith('| File |'))
        return false;
    const columns = (0,table/* tableColumns */.qv)(line.text, scanner.peek()?.text);
    if (!columns || !(0,table/* tableRow */.jD)(scanner.peek(1)?.text ?? ''))
        return false;
    let last = scanner.take()?.number ?? 0;
    // An empty line ends the table.
    const isRow = ({ text, number }) => number === last + 1 && text.startsWith('|');
    for (let next = scanner.takeIf(isRow); next; next = scanner.takeIf(isRow)) {
        last = next.number;
        const row = (0,table/* tableRow */.jD)(next.text.trimEnd());
        if (row?.digests.length !== columns.length) {
            scanner.malformed(last, 'The row does not have a name, a size and digests like the first row.');
            continue;
        }
        for (const [index, digest] of row.digests.entries()) {
            scanner.add(last, { name: row.name, size: row.size }, (0,formats_digest/* readDigest */.rP)(digest, columns[index]));
        }
    }
    return true;
};

// EXTERNAL MODULE: ./.cache/build/formats/line-ends.ts
var line_ends = __webpack_require__(88460);
;// CONCATENATED MODULE: ./.cache/build/formats/dialects/pkgbuild.ts
/**
 * Reads Arch Linux's `PKGBUILD`, in which sources and digests are paired by position:
 *
 *   source=("https://example.com/app.tar.gz" "fix.patch")
 *   sha256sums=('<sha256>' 'SKIP')
 */





/** Matches `sha256sums_x86_64=(…)`. It captures the key, the platform suffix and the items. */
const ARRAY = /^(source|\w{2,6}sums)(_\w{1,16})?=\(((?:\$\([^()]*\)|[^()])*)\)/gm;
function itemsOf(array) {
    const items = array.replace(/(?:^|\s)#.*/g, '').match(/(?:"[^"]*"|'[^']*'|[^\s"'\\])+/g) ?? [];
    return items.map((item) => item.replace(/["']/g, ''));
}
/** Called only for the first line that is no comment, and takes the rest of the text. */
function pkgbuild(line, scanner) {
    if (!/^\w{1,64}=/.test(line.text) || !/^\w{2,6}sums\w{0,17}=\(/m.test(scanner.text))
        return false;
    const text = scanner.takeRest(line);
    const arrays = [...text.matchAll(ARRAY)].slice(0, 256);
    for (const { 1: key = '', 2: platform = '', 3: array = '', index } of arrays) {
        if (key === 'source')
            continue;
        const number = line.number + (0,line_ends/* countLineEnds */.a)(text, 0, index);
        const sourceArray = arrays.find((other) => other[1] === 'source' && (other[2] ?? '') === platform);
        const [sources, digests] = [itemsOf(sourceArray?.[3] ?? ''), itemsOf(array)];
        if (sources.length !== digests.length) {
            return scanner.malformed(number, `${key}${platform} and source${platform} of this PKGBUILD differ in length.`);
        }
        digests.forEach((digest, at) => {
            const name = (0,formats_names/* nameIn */.ZC)(sources[at]?.split('::')[0] ?? '');
            if (digest === 'SKIP')
                return;
            if (/[${]/.test(name))
                scanner.malformed(number, variableNameMessage(name));
            else
                scanner.add(number, { name }, (0,formats_digest/* readDigest */.rP)(digest, (0,algorithm_names/* algorithmLabelOf */.Be)(key) ?? key));
        });
    }
    const rest = /[0-9a-f]{56}/i.exec(text.replace(ARRAY, ''));
    return (!rest ||
        scanner.malformed(line.number, `This PKGBUILD has a digest outside its arrays: ${rest[0]}…`));
}
function variableNameMessage(name) {
    return `The name ${(0,message_parts/* shorten */.ml)(name)} is made of variables, which sumgate does not expand.`;
}

;// CONCATENATED MODULE: ./.cache/build/formats/dialects/powershell-list.ts
/**
 * Reads the output of `Get-FileHash | Format-List`. Long values may wrap onto further lines.
 *
 *   Algorithm : SHA256
 *   Hash      : <sha256>
 *   Path      : C:\build\app.zip
 */


const powershell_list_FIELD = /^(Algorithm|Hash|Path) {1,16}:(?: |$)/;
const powershellList = (first, scanner) => {
    if (!powershell_list_FIELD.test(first.text))
        return false;
    const fields = new Map();
    let digestLine = first.number;
    const isNewField = ({ text }) => {
        const key = powershell_list_FIELD.exec(text)?.[1];
        return key !== undefined && !fields.has(key);
    };
    for (let line = first; line; line = scanner.takeIf(isNewField)) {
        const [label = '', key = ''] = powershell_list_FIELD.exec(line.text) ?? [];
        const valueColumn = line.indent + label.length;
        const isWrapped = (next) => next.indent >= valueColumn && !powershell_list_FIELD.test(next.text);
        let value = line.text.slice(label.length);
        for (let next = scanner.takeIf(isWrapped); next; next = scanner.takeIf(isWrapped)) {
            value += next.text;
        }
        fields.set(key, value.trim());
        if (key === 'Hash')
            digestLine = line.number;
    }
    const name = fields.get('Path');
    const digest = (0,formats_digest/* readDigest */.rP)(fields.get('Hash') ?? '', fields.get('Algorithm'));
    return scanner.add(digestLine, name ? { name } : entry/* NO_NAME */.Wo, digest);
};

;// CONCATENATED MODULE: ./.cache/build/formats/dialects/powershell-table.ts
/**
 * Reads the table that `Get-FileHash` prints by default:
 *
 *   Algorithm  Hash      Path
 *   ---------  ----      ----
 *   SHA256     <sha256>  C:\build\app.zip
 */


const HEADER = /^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/;
const RULE = /^-[- \t]*$/;
function isHeader(line, next) {
    return (HEADER.test(line.text.trimEnd()) && line.text.includes('Hash') && RULE.test(next?.text ?? ''));
}
/** Only the path can hold spaces, so the other columns are taken as words from either end. */
function powershell_table_readRow(line, columns, scanner) {
    const cells = new Map();
    const pathAt = columns.includes('Path') ? columns.indexOf('Path') : columns.length;
    let rest = line.text.trimEnd();
    for (const column of columns.slice(0, pathAt)) {
        const word = /^\S*/.exec(rest)?.[0] ?? '';
        cells.set(column, word);
        rest = rest.slice(word.length).trimStart();
    }
    for (const column of columns.slice(pathAt + 1).reverse()) {
        const start = Math.max(rest.lastIndexOf(' '), rest.lastIndexOf('\t')) + 1;
        cells.set(column, rest.slice(start));
        rest = rest.slice(0, start).trimEnd();
    }
    if (rest && pathAt === columns.length) {
        scanner.malformed(line.number, 'The row has more columns than the table.');
        return;
    }
    const word = cells.get('Hash') ?? '';
    const isSplit = (0,formats_digest/* isSplitDigest */.$g)(word, /^\S*/.exec(rest)?.[0] ?? '');
    const digest = isSplit ? formats_digest/* SPLIT_DIGEST_MESSAGE */.g$ : (0,formats_digest/* readDigest */.rP)(word, cells.get('Algorithm'));
    const isTruncated = /\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(rest);
    scanner.add(line.number, rest ? { name: rest } : entry/* NO_NAME */.Wo, digest, isTruncated ? { isTruncated } : {});
}
const powershellTable = (line, scanner) => {
    if (!/^[AHP]/.test(line.text) || !isHeader(line, scanner.peek()))
        return false;
    scanner.take();
    const columns = line.text.trim().split(/\s+/);
    const isRow = (next) => !isHeader(next, scanner.peek(1));
    for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
        // Only `# text` is a comment. A `#` followed by digits may be a damaged digest.
        if (!/^#(?:\s|$)/.test(row.text))
            powershell_table_readRow(row, columns, scanner);
    }
    return true;
};

;// CONCATENATED MODULE: ./.cache/build/formats/dialects/sizes.ts
/**
 * Reads sizes that stand on lines of their own, as in FreeBSD's `distinfo`:
 *
 *   SHA256 (app.zip) = <sha256>
 *   SIZE (app.zip) = 1234
 *   app.zip: 1234 bytes
 */

/**
 * Lines that are skipped: `TIMESTAMP = 1767000000` in `distinfo`, and the files that a Python
 * wheel's `RECORD` lists without a digest, such as `app.dist-info/RECORD,,` and `app.pyc,,`.
 */
const NO_ENTRY = /^TIMESTAMP = \d+\s*$|^(?![^]*[0-9a-f]{32})[^=,]*(?:\bRECORD(?:\.jws|\.p7s)?|\.pyc),,\s*$/;
const sizes = ({ text, number }, scanner) => {
    const [, name, value = ''] = /^size ?\((.+)\) ?=(.*)$/is.exec(text) ??
        /^(\S{1,255}\.[a-z]\w{0,15}):( +\d+ bytes\s*)$/i.exec(text) ??
        [];
    if (name === undefined)
        return NO_ENTRY.test(text);
    const size = Number(/^\s*(\d{1,15})(?: bytes)?\s*$/.exec(value)?.[1]);
    if (Number.isNaN(size))
        return scanner.malformed(number, 'The size is not a number of bytes.');
    if ((scanner.sizes.get(name)?.size ?? size) !== size) {
        return scanner.malformed(number, `${(0,message_parts/* shorten */.ml)(name)} has two different sizes.`);
    }
    scanner.sizes.set(name, { size, line: number });
    return true;
};
/** Gives each size to the entries of that name, and reports a size that fits no entry. */
function applySizes(scanner) {
    if (scanner.sizes.size === 0)
        return;
    const unused = new Map(scanner.sizes);
    for (const entry of scanner.entries) {
        const stated = scanner.sizes.get(entry.name ?? '');
        if (!stated || (entry.size ?? stated.size) !== stated.size)
            continue;
        entry.size = stated.size;
        unused.delete(entry.name ?? '');
    }
    for (const [name, { line }] of unused) {
        scanner.malformed(line, `${(0,message_parts/* shorten */.ml)(name)} has a size, but no digest.`);
    }
}

;// CONCATENATED MODULE: ./.cache/build/formats/dialects/yaml.ts

const SAMPLE_LENGTH = 65_536;
const IN_TOTO_OR_SPDX = /^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m;
/** electron-builder's `latest.yml` matches all of these. */
const ELECTRON = [/^version: /m, /^(?:files:\s*$|path: )/m, /^[ -]{0,8}sha(?:512|2):/m];
/** `files:`, followed by a line such as `  - name: app.zip`. */
const LIST_OF_FILES = /^\w{1,64}: {0,8}\r?\n {0,8}- (?:url|name|path|file|filename): /m;
/** An indented key such as `  sha256:` or `  - checksum:`. */
const NESTED_DIGEST = /^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im;
function isYamlManifest({ text, origin }) {
    const sample = text.slice(0, SAMPLE_LENGTH);
    if (IN_TOTO_OR_SPDX.test(sample) || ELECTRON.every((mark) => mark.test(sample)))
        return true;
    return (/\.ya?ml$/i.test(origin.file) || LIST_OF_FILES.test(sample)) && NESTED_DIGEST.test(sample);
}
/** Called only for the first line that is no comment, and takes the rest of the text. */
function yaml(line, scanner) {
    if (!/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(line.text))
        return false;
    return (isYamlManifest(scanner) && loadAndReadManifest('yaml', scanner.takeRest(line), line, scanner));
}

;// CONCATENATED MODULE: ./.cache/build/formats/dialects/index.ts















/** Formats that take the whole text. They are tried only on the first line that is no comment. */
const DOCUMENT_DIALECTS = [yaml, pkgbuild];
/** Formats that may start on any line. The first that accepts a line gets it. */
const LINE_DIALECTS = [
    ...[json, ownTable, hashdeep, debian, powershellList, powershellTable, certutil],
    ...[sizes, bsd, gpg, gnu, bare, csv]
];

// EXTERNAL MODULE: ./.cache/build/formats/free-text/text-line.ts
var text_line = __webpack_require__(12250);
// EXTERNAL MODULE: ./.cache/build/formats/scanner.ts
var formats_scanner = __webpack_require__(51721);
// EXTERNAL MODULE: ./.cache/build/detect/suffixes.ts
var suffixes = __webpack_require__(4881);
// EXTERNAL MODULE: ./.cache/build/formats/free-text/words.ts
var free_text_words = __webpack_require__(99427);
;// CONCATENATED MODULE: ./.cache/build/formats/free-text/fields.ts
/**
 * Cuts a line into fields: the pieces of text between its digests, tags and separators. Any field
 * may be a file's name, whatever it looks like, so each is offered to resolve/ambiguous-lines.ts.
 *
 *   - **Setup (x64).exe** for Windows (SHA-256: <sha256>)
 *
 * This line has the fields `Setup (x64).exe` and `for Windows`.
 */



/** A masked word, a quote, a column gap, `: `, ` - `, ` = ` or `, `. */
const SEPARATOR = /[\0"`|\t：]|\s\s|[:,;=](?=[\s\0"']|$)|\s[-–—=>→]+(?=[\s\0]|$)/;
/** A field that only says what another is: `size`, `12`, or the text of a link to a signature. */
const NO_NAME = /^(?:[^\p{L}]*|size|length|bytes|id|sig|signature|asc|[gp]pg|pgp|sbom|here|link)$/iu;
/** `app.sbom.json`, `app.spdx`, `sbom.cdx.xml` or `app.intoto.jsonl` */
const SBOM = /(?:^|[._-])(?:s?bom|spdx|cdx|cyclonedx|intoto)(?:\.(?:jsonl?|xml))?$/i;
/** Four words or more, or several that end in an ordinary word, as `It should be` does. */
const SENTENCE = /^(?:\S+ ){3}| [a-z]+$/;
const MAX_FIELDS = 32;
const MAX_FIELD_LENGTH = 1024;
/** Returns the field without the punctuation and the unpaired or enclosing brackets around it. */
function trimField(field) {
    return field
        .replace(/^[\s*'<:,=]+/, '')
        .replace(/[\s*'>:,;=([]{1,16}$/, '')
        .replace(/(?<=[^.])\.$/, '')
        .replace(/^[([]([^()[\]]*)[)\]]?$|^([^()[\]]*)[)\]]$/, '$1$2')
        .trim();
}
/** Returns the line's fields. A download URL counts as the name of its file. */
function fieldsOf({ visibleText }, words) {
    const isMasked = (word) => (0,free_text_words.is)('digest', 'id', 'tag')(word) ||
        (0,formats_names/* isUrl */.gU)(word.text) ||
        ((0,free_text_words.is)('size')(word) && /b/i.test(word.text));
    const masked = words.filter(isMasked);
    const pieces = [...masked, undefined].map((word, index) => visibleText.slice(masked[index - 1]?.end, word?.start));
    const downloads = masked.flatMap(({ text }) => ((0,formats_names/* isUrl */.gU)(text) ? (0,free_text_words/* fileIn */.Ed)(text) : []));
    const fields = pieces
        .join('\0')
        .split(SEPARATOR)
        .flatMap((field) => (field.length > MAX_FIELD_LENGTH ? [] : trimField(field)));
    return [...new Set([...fields, ...downloads])]
        .filter((field) => !NO_NAME.test(field) && !free_text_words/* NAME_LABEL */.nY.test(field))
        .slice(0, MAX_FIELDS);
}
/** Returns the fields and then their single words, for a line on which nothing looks like a name. */
function withSingleWords(fields) {
    const words = fields.flatMap((field) => field.split(' ').map(trimField));
    // `Setup (x64).exe` in a sentence has two words.
    const pairs = fields.flatMap((field) => field.match(/\S+ [([]\S+\.\w+/g) ?? []);
    return [...new Set([...fields, ...pairs, ...words])].filter(Boolean).slice(0, MAX_FIELDS);
}
/**
 * Returns the field that is likeliest to be a name: the only one that is neither a label nor a
 * sentence, or else the only compound one, as `app-linux` is in `app-linux) echo <sha256>`. A
 * remark in brackets after it is removed.
 */
function likeliestField(fields) {
    const short = fields.filter((field) => !(0,free_text_words/* isLabel */.J2)(field) && !SENTENCE.test(field));
    const likely = short.length > 1 ? short.filter(formats_names/* isCompound */.cB) : short;
    return likely.length === 1 ? likely[0]?.replace(/ \([^()]*\)$/, '') : undefined;
}
/** Returns whether a name is that of a signature, a certificate, a sidecar or an SBOM. */
function describesAnotherFile(name) {
    const isCompanion = (0,suffixes/* companionOwner */.ED)(name) !== undefined;
    return isCompanion || (0,suffixes/* isBundleName */.aR)(name) || (0,suffixes/* hasAmbiguousSuffix */.cn)(name) || SBOM.test(name);
}
/**
 * Returns the words that name a signature or an SBOM of another name on the line, as `app.zip.asc`
 * does beside `app.zip`. The digest is never for such a file, unless it is the only name.
 */
function companionWords(words, fields) {
    const files = words.filter((0,free_text_words.is)('file'));
    const companions = files.filter(({ text }) => describesAnotherFile((0,free_text_words/* fileIn */.Ed)(text)));
    if (companions.length === 0 || companions.length < files.length)
        return companions;
    const bases = [...fields, ...files.slice(0, MAX_FIELDS).map(({ text }) => (0,free_text_words/* fileIn */.Ed)(text))].map(formats_names/* lastSegment */.mp);
    const hasOtherName = !!likeliestField(fields.filter((field) => !describesAnotherFile(field)));
    return companions.filter(({ text }) => {
        const name = (0,formats_names/* lastSegment */.mp)((0,free_text_words/* fileIn */.Ed)(text));
        const isLinkedSbom = (0,formats_names/* isUrl */.gU)(text) && SBOM.test(name) && hasOtherName;
        return isLinkedSbom || bases.some((base) => name.startsWith(`${base}.`));
    });
}

;// CONCATENATED MODULE: ./.cache/build/formats/free-text/add-entries.ts
/**
 * Turns a group of lines into entries. Whether a digest becomes an entry never depends on the
 * files. They only choose among the names that the entry offers, so that deleting a file cannot
 * turn its digest into prose.
 */







const isValid = (digest) => typeof digest === 'object';
const isPath = (name) => /[/\\]/.test(name);
/** Adds an entry for each digest on the line. Several name candidates become its alternatives. */
function addEntries(line, names, scanner) {
    const { number, literalName, digests } = line;
    const { likeliest, candidates, fallback } = names;
    // The literal name goes first, unless it is a path. A path is also found by its base name, so
    // `1234 dist/app.zip` would match `app.zip`, and the size would not be checked.
    const all = !literalName
        ? candidates
        : isPath(literalName.name ?? '')
            ? [...candidates, literalName]
            : [literalName, ...candidates];
    const distinct = all.filter((candidate, index) => candidate.name !== '' && all.findIndex(({ name }) => name === candidate.name) === index);
    const strayHex = line.otherWords.find(({ kind, text }) => kind !== 'id' && /[0-9a-f]{32}/i.test(text));
    if (strayHex) {
        const names = distinct.flatMap(({ name }) => (name?.includes(strayHex.text) ? name : []));
        scanner.addAmbiguousLine({
            line: number,
            when: 'no-file-exists',
            names,
            message: (0,formats_scanner/* joinedLinesMessage */.GX)(line.text)
        });
    }
    scanner.algorithmByLength = line.algorithmByLength;
    for (const digest of digests) {
        if (!isValid(digest) &&
            literalName?.name &&
            digest !== digests[0] &&
            !line.text.startsWith(literalName.name)) {
            // What looks like a damaged digest may be part of the name, if such a file exists.
            scanner.addAmbiguousLine({
                line: number,
                when: 'no-file-exists',
                names: literalName.spellings ?? [literalName.name],
                message: digest
            });
            continue;
        }
        const entryOf = (candidate) => {
            const same = candidate === literalName
                ? candidates.find(({ name }) => name === candidate.name)
                : undefined;
            return scanner.entryOf(number, { ...candidate, ...same }, (same && digests.length > 1 ? undefined : (same ?? candidate).digest) ?? digest);
        };
        const extra = {};
        if (isValid(digest) && distinct.length > 1)
            extra.alternatives = distinct.map(entryOf);
        if (isValid(digest) && fallback)
            extra.fallback = entryOf(fallback);
        scanner.add(number, likeliest, digest, extra);
    }
}
/**
 * Returns the candidates with the fields that could be the name instead. A field that extends the
 * likeliest name goes first, as `Old app.zip` does for `app.zip`.
 */
function withFields(candidates, fields) {
    const [likeliest = entry/* NO_NAME */.Wo] = candidates;
    const others = fields.filter((field) => !(0,free_text_words/* isLabel */.J2)(field) && !candidates.some(({ name }) => name === field));
    const isLonger = (field) => field.includes(likeliest.name ?? '/') && !isPath(field);
    const candidateOf = (name) => ({ name, size: likeliest.size });
    return {
        likeliest,
        candidates: [
            ...others.filter(isLonger).map(candidateOf),
            ...candidates,
            ...others.filter((field) => !isLonger(field)).map(candidateOf)
        ]
    };
}
/**
 * Returns the names for a digest that has no clear one: the group's several names, or else the
 * fields and words on its lines or in its caption.
 */
function unclearNames({ nameLine, caption, lines }, size) {
    const own = lines.slice(0, 8).flatMap(({ fields }) => fields);
    const fields = nameLine?.names ?? (own.length > 0 ? own : (caption?.fields ?? []));
    const guess = nameLine?.names[0] ?? likeliestField([...new Set(fields)]);
    const names = nameLine ? fields : withSingleWords(fields);
    const isCaption = own.length === 0 && guess?.includes(' ');
    return {
        likeliest: { name: null, size },
        candidates: [...names, null].map((name) => ({ name, size })),
        fallback: guess === undefined || isCaption ? undefined : { name: guess, size }
    };
}
/** Returns whether the line names one file. `[tools.app]` in TOML only looks as if it did. */
function namesOneFile(line) {
    return line?.names.length === 1 && (!(0,text_line/* isSectionHeader */.v5)(line) || formats_names/* PACKAGE */.Hy.test(line.names[0] ?? ''));
}
/**
 * Adds the entries of one file. `isOnlyGroup` says that the text has no other digests. A word above
 * the digest may then be a title, so "no name" becomes one of the alternatives.
 */
function addGroup(group, isOnlyGroup, scanner) {
    const { nameLine, caption, lines } = group;
    const name = nameLine?.names[0] ?? '';
    if (nameLine &&
        ((/\$\{|\{\{|\}\}|\{[a-z_]+\}/.test(name) && !nameLine.row) ||
            (name.includes('$') && nameLine.visibleText.includes('://')))) {
        return void scanner.malformed(nameLine.number, variableNameMessage(name.startsWith('}}') ? (0,formats_names/* lastSegment */.mp)(nameLine.text) : name));
    }
    const [size, other] = new Set(lines.flatMap((line) => (line === nameLine ? [] : (line.size ?? []))));
    if (size !== undefined && (other ?? nameLine?.size ?? size) !== size) {
        scanner.malformed(lines[0]?.number ?? 0, 'The file has two different sizes.');
    }
    if (!nameLine || !namesOneFile(nameLine)) {
        const names = unclearNames(group, size ?? nameLine?.size);
        for (const line of lines)
            addEntries(line, names, scanner);
        return;
    }
    const candidates = nameLine.candidates.map((candidate) => ({
        ...candidate,
        size: candidate.size ?? size
    }));
    if (isOnlyGroup &&
        nameLine.digests.length === 0 &&
        (nameLine.hasWeakName || nameLine.otherWords.length > 0)) {
        candidates.splice(nameLine.hasWeakName ? 0 : candidates.length, 0, { name: null, size });
    }
    for (const line of lines) {
        const isOwn = line === nameLine && line.digests.length === 1;
        const named = isOwn ? candidates : candidates.map((one) => ({ ...one, digest: undefined }));
        const fields = new Set([...nameLine.fields, ...line.fields, ...(caption?.fields ?? [])]);
        addEntries(line, withFields(named, [...fields]), scanner);
    }
}

;// CONCATENATED MODULE: ./.cache/build/formats/free-text/bare-names.ts
/**
 * Tells from the text alone that a line is an entry, although its name has no extension. Such a
 * line then needs its file, even if it stands far from the other entries.
 */



/** Words that introduce the digest of something that is no file of the release. */
const CAPTION = /^(?:images?|docker|container|sources|build|tree)$/i;
const mayBeName = (word) => (!/\s/.test(word) || (0,formats_names/* isFileLike */.wN)(word)) && !(0,free_text_words/* isLabel */.J2)(word) && !CAPTION.test(word);
/** Returns the line's text with marks in place of its name and its digests. */
const shapeOf = ({ text }, name) => text
    .replace(/[0-9a-f]{32,}/gi, '\n')
    .replace(name, '\0')
    .trimEnd();
/**
 * Returns whether the line has only a digest and a word that could be a name, as
 * `- kubectl: <sha256>` has. A capitalised word such as `Mirror:` is likelier a caption.
 */
function hasBareName({ fields, digests, hasShapeOfEntry }) {
    if (hasShapeOfEntry)
        return true;
    const name = digests.length > 0 && fields.length === 1 ? likeliestField(fields) : undefined;
    if (name === undefined || !mayBeName(name))
        return false;
    return (0,formats_names/* isCompound */.cB)(name) || /^[^\p{Lu}\p{Lo}]|file$|^[A-Z]{6,}$/u.test(name);
}
/**
 * Finds the names on lines that differ from an entry only in one word and the digest, and keeps
 * that word as their only field. Beside `The SHA-256 of app.zip is <sha256>`, the line
 * `The SHA-256 of kubectl is <sha256>` names `kubectl`.
 */
function markLinesShapedLikeEntries(lines) {
    const withDigests = lines.filter(({ digests }) => digests.length > 0);
    const nameless = withDigests.filter(({ names, fields }) => names.length === 0 && fields.length > 0);
    const named = nameless.length > 0 ? withDigests.filter(({ names }) => names.length === 1) : [];
    const shapes = new Set(named.map((line) => shapeOf(line, line.names[0])));
    for (const line of shapes.size > 0 ? nameless : []) {
        const name = withSingleWords(line.fields).find((word) => mayBeName(word) && shapes.has(shapeOf(line, word)));
        if (name !== undefined)
            Object.assign(line, { fields: [name], hasShapeOfEntry: true });
    }
}

;// CONCATENATED MODULE: ./.cache/build/formats/free-text/groups.ts



const MAX_LINES_BETWEEN = 8;
const MAX_DIGESTS = 64;
const isSentence = ({ otherWords, kind }) => kind !== 'row' && otherWords.length > 2;
/** Returns whether there are more distinct digests than algorithms, as with two SHA-256 values. */
function belongToSeveralFiles(digests) {
    const valid = digests.filter((digest) => typeof digest === 'object');
    const kinds = valid.map(({ algorithm, unsupported, digest }) => `${algorithm ?? unsupported} ${digest.length}`);
    return new Set(valid.map(({ digest }) => digest)).size > new Set(kinds).size;
}
/**
 * Returns how clearly a line names a file:
 * - 3: a file name alone, in a heading or after a label (`### app.zip`)
 * - 2: a file name in a sentence (`Download app.zip and unpack it`)
 * - 1: a name without an extension, alone (`app`)
 * - 0: such a name among other words
 */
function rankOf({ hasWeakName, otherWords, kind, text }) {
    const isSubject = otherWords.length === 0 ||
        (otherWords.length < 4 && /^#+ |^[^.:]*:.*\.\w+\W*$/.test(text) && kind !== 'item');
    return hasWeakName ? Number(otherWords.length === 0) : isSubject ? 3 : 2;
}
/** Returns whether `line`, after `between` skipped lines, is near enough to join the group. */
function isInReach({ nameLine, lines, digests }, line, between) {
    const last = lines.at(-1);
    if (last.entriesAbove !== line.entriesAbove || between > MAX_LINES_BETWEEN)
        return false;
    if ((0,text_line/* isSectionHeader */.v5)(line))
        return false;
    if (!nameLine || nameLine.digests.length > 0)
        return last.block === line.block && between === 0;
    // A URL without an extension is likelier a web page, unless the digest follows at once.
    const mayBePage = nameLine.hasWeakName && nameLine.visibleText.includes('://');
    if (mayBePage && between > 0 && last.block !== line.block)
        return false;
    const isHeading = line.text.startsWith('##');
    if (rankOf(nameLine) !== 2 || digests.length > 0) {
        return !isHeading || line.otherWords.length === 0;
    }
    // The name was only mentioned in passing, as in a change log, so the digest must follow closely.
    const isDownload = between === 0 && /:\/\/|^[^:.]{1,40}: *"?\S+$/.test(nameLine.visibleText);
    if (nameLine.kind === 'item') {
        return line.block === nameLine.block || line.indent > nameLine.indent || isDownload;
    }
    return !isHeading && (between < 2 || line.block === nameLine.block);
}
/** Returns whether the digests on `line` belong to the group's file. */
function acceptsDigests(group, line) {
    const { nameLine, digests } = group;
    if (digests.length > MAX_DIGESTS || belongToSeveralFiles([...digests, ...line.digests])) {
        return false;
    }
    // Below a file name that has no digest yet, the word in `here <sha256>` is only a caption.
    if (line.names.length > 0) {
        return (digests.length === 0 &&
            !nameLine?.hasWeakName &&
            line.hasWeakName &&
            !(0,formats_names/* isCompound */.cB)(line.names.join()));
    }
    // `- kubectl: <sha256>` is an entry of its own, unless it is nested below a name that needs it.
    const isSibling = line.kind === 'item' && nameLine?.kind === 'item' && line.indent <= nameLine.indent;
    const standsAlone = !nameLine || digests.length > 0 ? line.kind !== 'text' : isSibling;
    if (standsAlone && hasBareName(line))
        return false;
    if (digests.length === 0)
        return true;
    // Below a complete entry, a further digest needs a label or an indent. Without one, it may be
    // another entry that has lost its name.
    const isLabelled = /[:=].*\w{8}/.test(line.visibleText.slice(0, 256)) || line.indent > (nameLine?.indent ?? 0);
    return !isSentence(line) && (!nameLine?.digests.length || (isLabelled && line.words.length > 1));
}
/**
 * Returns one line with the names of two adjacent lines. If the lower name only repeats or extends
 * the upper one, as its URL or its `.asc` file does, it is ignored.
 */
function mergeNameLines(above, line) {
    const [upper = '', lower = ''] = [above, line].map(({ names }) => (0,formats_names/* lastSegment */.mp)(names.at(-1) ?? ''));
    if (lower.startsWith(upper))
        return above;
    return { ...line, names: [...above.names, ...line.names].slice(-5) };
}
/**
 * Returns whether `line` is the download URL of a group that so far has only a label for a name, or
 * a name from another paragraph. The digest may stand above or below it:
 *
 *   name = "app_linux"
 *   sha256 = "<sha256>"
 *   url = "https://example.com/app.zip"
 */
function isUrlOf({ nameLine, lines, digests }, line) {
    if (!nameLine || nameLine.digests.length > 0 || line.digests.length > 0)
        return false;
    const isDownload = line.names.length === 1 && !line.hasWeakName && line.text.includes('://');
    if (!isDownload || lines.at(-1)?.block !== line.block)
        return false;
    const isLabel = (0,text_line/* isSectionHeader */.v5)(nameLine) ||
        (/^\W*name\b/i.test(nameLine.text) && !nameLine.names.some(formats_names/* isFileLike */.wN));
    const isOfOtherParagraph = digests.length > 0 && nameLine.block !== line.block && /^\W*urls?\b/.test(line.text);
    return isLabel || isOfOtherParagraph;
}
/** Returns the groups that have at least one digest. */
function groupByFile(lines) {
    const groups = [];
    let open;
    /** The lines that were skipped since the last line of the open group. */
    let skipped = [];
    const join = (line, group = { lines: [], digests: [] }) => {
        if (group.lines.length === 0)
            groups.push(group);
        else {
            group.lines.push(...skipped.filter(({ otherWords, names }) => otherWords.length + names.length === 0));
        }
        group.lines.push(line);
        group.digests.push(...line.digests);
        skipped = [];
        return group;
    };
    const start = (line, above) => {
        const group = join(line);
        if (line.names.length > 0)
            group.nameLine = line;
        else if (above?.digests.length === 0 && above.entriesAbove === line.entriesAbove) {
            group.caption = above;
        }
        return group;
    };
    for (const [index, line] of lines.entries()) {
        if (open && !isInReach(open, line, skipped.length))
            open = undefined;
        const nameLine = open?.digests.length === 0 ? open.nameLine : undefined;
        const rank = line.names.length > 0 ? rankOf(line) : 0;
        if (line.digests.length > 0) {
            open = open && acceptsDigests(open, line) ? join(line, open) : start(line, lines[index - 1]);
        }
        else if (open && isUrlOf(open, line)) {
            Object.assign(join(line, open), { nameLine: line, caption: open.nameLine });
        }
        else if (open && !open.nameLine && rank === 3) {
            // The name stands below its digest.
            join(line, open).nameLine = line;
            open = undefined;
        }
        else if (open &&
            nameLine &&
            rank === 3 &&
            rankOf(nameLine) === 3 &&
            skipped.length === 0 &&
            nameLine.kind === line.kind &&
            open.lines.at(-1)?.number === line.number - 1) {
            // Two names stand right above each other, before any digest.
            join(line, open).nameLine = mergeNameLines(nameLine, line);
        }
        else if (rank > 0 && (!nameLine || rank >= rankOf(nameLine) || line.kind === 'comment')) {
            open = start(line);
        }
        else if (open && line.size !== undefined && line.otherWords.length === 0)
            join(line, open);
        else if (open)
            skipped.push(line);
    }
    return groups.filter(({ digests }) => digests.length > 0);
}

;// CONCATENATED MODULE: ./.cache/build/formats/free-text/homebrew.ts
const HOMEBREW = /^(?:class \w+ < \w*Formula\b|cask ["'])/m;
const isUrl = ({ text }) => /^url\b/.test(text);
const hasDigest = (line) => !isUrl(line) && /^(?:sha\d+|md5)\b|[0-9a-f]{32}/i.test(line.text);
/**
 * Returns the URL and digest lines, block by block. A block's only URL is moved to the front,
 * because a cask gives the digest first.
 */
function homebrewLines(textLines) {
    const blocks = [];
    let open = [];
    for (const line of textLines) {
        if (line.kind !== 'comment') {
            open = open.filter(([first]) => (first?.indent ?? 0) <= line.indent);
        }
        if (!isUrl(line) && !hasDigest(line))
            continue;
        // In `sha256 arm: "…"`, remove `arm:`, which would be taken for a name.
        if (hasDigest(line))
            line.visibleText = line.visibleText.replace(/\w+: +(?=")/g, '');
        const block = open.find(([first]) => first?.indent === line.indent);
        if (block)
            block.push({ ...line, block: block[0]?.number ?? 0 });
        else
            open.push((blocks[blocks.length] = [{ ...line, block: line.number }]));
    }
    return blocks
        .filter((block) => block.some(hasDigest))
        .flatMap((block) => block.filter(isUrl).length === 1
        ? [...block.filter(isUrl), ...block.filter(hasDigest)]
        : block);
}

// EXTERNAL MODULE: ./.cache/build/formats/free-text/identifiers.ts
var identifiers = __webpack_require__(47854);
;// CONCATENATED MODULE: ./.cache/build/formats/free-text/name-words.ts
/** Finds the words on a line that look like a file's name. */





const name_words_MAX_WORDS_BEFORE_NAME = 6;
const isText = (0,free_text_words.is)('file', 'other', 'label', 'short-hex', 'id');
/**
 * Returns the words that name files. It takes the first of these that the line has: a labelled
 * compound name (`File: app_linux`), a file name, any labelled word, and last a single word that
 * stands alone or in quotes. A download URL wins over a label that has no extension.
 */
function findNameWords({ visibleText }, words) {
    const couldBe = ({ kind, text }) => kind === 'other' && /^(?=.*[a-z])(?:\.[/\\])?\w[\w.+/\\-]*$/i.test((0,free_text_words/* fileIn */.Ed)(text));
    const labelled = words.filter((word, index) => {
        const label = words[index - 1];
        if (!label || !free_text_words/* NAME_LABEL */.nY.test(label.text))
            return false;
        const isWhole = !/^ [\w.]/.test(visibleText.slice(word.end, word.end + 2));
        return (/[:=]/.test(visibleText.slice(label.end, word.start)) &&
            ((0,free_text_words.is)('file')(word) || (couldBe(word) && isWhole)));
    });
    const files = words.filter((0,free_text_words.is)('file'));
    const isSetApart = ({ text, start }) => (0,formats_names/* isUrl */.gU)(text) || visibleText.startsWith(`"${text}"`, start - 1);
    const isAlone = words.filter((0,free_text_words.is)('other')).length === 1;
    const strong = [
        labelled.filter((0,free_text_words.is)('file')),
        labelled.length > 0 ? files.filter(({ text }) => (0,formats_names/* isUrl */.gU)(text)) : [],
        labelled.filter(({ text }) => (0,formats_names/* isCompound */.cB)((0,free_text_words/* fileIn */.Ed)(text))),
        files,
        labelled
    ].find((named) => named.length > 0);
    const isWordForFile = (word) => (0,formats_names/* isCompound */.cB)((0,free_text_words/* fileIn */.Ed)(word.text))
        ? isAlone || isSetApart(word)
        : isAlone &&
            (isSetApart(word) || words.length === 1) &&
            /^[a-z]|file$|^[A-Z]{6,}$/.test(word.text);
    const named = strong ?? words.filter((word) => couldBe(word) && isWordForFile(word));
    const byBase = new Map(named.toReversed().map((word) => [(0,formats_names/* lastSegment */.mp)((0,free_text_words/* fileIn */.Ed)(word.text)), word]));
    return {
        named: strong || byBase.size === 1 ? [...byBase.values()].reverse() : [],
        hasWeakName: !strong
    };
}
/**
 * Returns the words of a name that may contain spaces, as in `My App 1.0.zip  <sha256>`. Returns
 * undefined if the text beside the digests and columns reads like a caption or a sentence.
 */
function findNamePhrase(line, words) {
    const phrase = words.slice(words.findIndex(isText), words.findLastIndex(isText) + 1);
    const text = line.visibleText.slice(phrase[0]?.start, phrase.at(-1)?.end);
    const isOneName = phrase.some((0,free_text_words.is)('file', 'other')) &&
        !phrase.some((0,free_text_words.is)('digest', 'id', 'tag')) &&
        !phrase.slice(0, -1).some((0,free_text_words.is)('file')) &&
        !/[:|]\s|["<\t]|\s\s|:\/\//.test(text);
    const isPlain = (0,text_line/* hasNoMarkup */.Ky)(line) || ((0,free_text_words.is)('digest')(words[0]) && line.text.trimEnd().endsWith(line.visibleText));
    // In a bullet, `My App.dmg` is one name, but `Download app.dmg` is not.
    const isNameInMarkup = (0,formats_names/* isFileLike */.wN)(text) && phrase.length <= 3 && !(0,free_text_words.is)('label')(phrase[0]);
    if (!isOneName || !words.some((0,free_text_words.is)('digest')) || !(isPlain || isNameInMarkup))
        return undefined;
    if ((0,formats_names/* isFileLike */.wN)(text)) {
        return phrase.some((0,free_text_words.is)('label')) && /\b(?:is|of|for)\b/.test(text) ? undefined : phrase;
    }
    // `Windows:` is a caption, and `Built with care` is a sentence.
    const isCaption = /^[\p{Lu}\p{Lo}\d]/u.test(text) &&
        !(0,formats_names/* isCompound */.cB)(text) &&
        /^ ?[:：]/.test(line.visibleText.slice(phrase.at(-1)?.end));
    return phrase.length > 3 || isCaption || /^[A-Z][a-z]* .*\b[a-z]+$/.test(text)
        ? undefined
        : phrase;
}
/** Returns the words after a label such as `File:`, if together they look like a file name. */
function valueOfField({ visibleText }, words) {
    const isWhole = /^\w+ ?:[^:|"]+$/.test(visibleText) && (0,formats_names/* isFileLike */.wN)(visibleText) && !words.some((0,free_text_words.is)('digest'));
    return isWhole ? words.slice(1) : undefined;
}
/** Returns the rest of a line that starts or ends with a digest, taken literally as a name. */
function literalNameOf({ text }, words) {
    const [first, last] = [words[0], words.at(-1)];
    const digest = /^[0-9a-f]{8} [ *]/i.test(text) ? (0,formats_digest/* readDigest */.rP)(text.slice(0, 8)) : first?.digest;
    if (typeof digest === 'object' && first && text.startsWith(first.text)) {
        const rest = text.slice(first.end + 1);
        return rest ? { ...gnu_readName(rest), digest } : undefined;
    }
    if (typeof last?.digest !== 'object' || !text.trimEnd().endsWith(last.text))
        return undefined;
    const name = text.slice(0, text.lastIndexOf(last.text)).trimEnd().replace(/ ?:$/, '');
    return name && name !== '-' ? { name, digest: { digest: last.digest.digest } } : undefined;
}
/**
 * Returns the spans of words that could be the name: `name` itself, and then spans that start
 * earlier or later, or end one word later. For `app.zip` in `My app.zip`, one is `My app.zip`.
 */
function candidateSpans(name, words) {
    const [from, to] = [words.indexOf(name[0]), words.indexOf(name.at(-1)) + 1];
    const spans = [name];
    const last = (0,free_text_words.is)('file')(name.at(-1)) ? to - 1 : from;
    for (let start = Math.max(from - name_words_MAX_WORDS_BEFORE_NAME, 0); start <= last; start++) {
        if (start - from < name_words_MAX_WORDS_BEFORE_NAME || start === last) {
            spans.push(words.slice(start, to + 1), words.slice(start, to));
        }
    }
    return spans.filter((span) => span === name || !span.some(({ kind, text }) => kind === 'digest' || (0,formats_names/* isUrl */.gU)(text)));
}
/** Returns the text that the words cover, including a bracket that pairs with one inside it. */
function textOfSpan(span, visibleText) {
    let [start, end] = [span[0]?.start ?? 0, span.at(-1)?.end ?? 0];
    const inner = visibleText.slice(start, end);
    if (/^[^([]*[)\]]/.test(inner) && /[([]/.test(visibleText[start - 1] ?? ''))
        start--;
    if (/[)\]]/.test(visibleText[end] ?? '') &&
        /[([]/.test(inner.slice(inner.search(/[^)\]]{0,255}$/)))) {
        end++;
    }
    return visibleText.slice(start, end);
}

;// CONCATENATED MODULE: ./.cache/build/formats/free-text/parse-line.ts
/**
 * Finds the digests, the name and the size on one line, in any order:
 *
 *   app.zip | 1234 | <sha256>
 *   The SHA-256 of app.exe is <sha256>.
 */








/** A cell such as `linux/app` or `My App 1.0.zip`, of which no part is a name of its own. */
const SIMPLE_NAME = /^[a-z\d.@][\w.@+~/-]*$|^(?:[a-z][\w-]* ){1,8}[\w.-]+\.[a-z]\w*$/i;
/** Returns the words of a name such as `Setup (x64).exe`, which its brackets have split. */
function nameWithBrackets(fields, words, { visibleText }) {
    const field = likeliestField(fields) ?? '';
    if (!(0,formats_names/* isFileLike */.wN)(field) || !/\w[)\]]\S*$/.test(field))
        return undefined;
    const from = visibleText.indexOf(field);
    const name = words.filter(({ start, end }) => start >= from && end <= from + field.length);
    const isOnlyName = words.every((word) => !(0,free_text_words.is)('file')(word) || name.includes(word));
    return name.length > 0 && isOnlyName ? name : undefined;
}
/**
 * Returns the size outside the name. A number counts if it is a column or is labelled as a size.
 */
function sizeBeside(name, words, isColumn) {
    const isSize = (word, index) => word.kind === 'size' &&
        !name.includes(word) &&
        (isColumn ||
            /bytes?$/i.test(word.text) ||
            /^(?:size|length|bytes)$/i.test(words[index - 1]?.text ?? ''));
    return words.filter(isSize).flatMap(({ text }) => (0,formats_size/* parseByteCount */.n)(text) ?? [])[0];
}
/** Returns the line's digests. A single tag applies to a single digest anywhere on the line. */
function digestsIn(words) {
    const digests = words.flatMap(({ digest }) => digest ?? []);
    const [tag, ...more] = words.filter((0,free_text_words.is)('tag')).flatMap((word) => (0,free_text_words/* algorithmOf */.Hy)(word) ?? []);
    const [digest, second] = digests;
    if (!tag || more.length > 0 || second || typeof digest !== 'object')
        return digests;
    const isSentence = words.filter((0,free_text_words.is)('other')).length > 3;
    return [
        {
            ...(0,algorithm_names/* algorithmOfLabel */.NR)(tag, digest.digest.length),
            ...(isSentence && !digest.algorithm && { isGuess: true }),
            ...digest
        }
    ];
}
/** Returns what the words of a line state. */
function parseWords(line, above, traits) {
    const words = (0,free_text_words/* wordsOf */.Z9)(line);
    (0,identifiers/* markHexInsideName */.si)(line, words);
    (0,identifiers/* markCrc */.YW)(line, words, traits);
    // After `<sha256>  ` comes a name, even if some of its words look like digests.
    const isGnuLine = typeof words[0]?.digest === 'object' && /^[\w+/=-]+ [ *]./.test(line.text);
    if (!isGnuLine)
        (0,identifiers/* markIdentifiers */.Yn)(line, words, above, traits);
    for (const word of isGnuLine ? words.slice(1) : []) {
        const isColumn = /^(?:\s\s|\t)/.test(line.visibleText.slice(word.end, word.end + 2)) && word !== words.at(-1);
        const kind = identifiers/* IDENTIFIER */.cS.test(words[words.indexOf(word) - 1]?.text ?? '') ? 'id' : 'other';
        if (word.digest && !isColumn)
            Object.assign(word, { kind, digest: undefined });
    }
    const allFields = fieldsOf(line, words);
    const companions = new Set(companionWords(words, allFields));
    const fields = allFields.filter((field) => ![...companions].some(({ text }) => (0,free_text_words/* fileIn */.Ed)(text) === field));
    const found = findNameWords(line, words.filter((word) => !companions.has(word)));
    const bracketed = nameWithBrackets(fields, words, line);
    const { named } = found;
    const hasWeakName = found.hasWeakName && !bracketed;
    const isField = !hasWeakName && free_text_words/* NAME_LABEL */.nY.test(words[0]?.text ?? '');
    const phrase = isField ? valueOfField(line, words) : findNamePhrase(line, words);
    const name = phrase ?? bracketed ?? (named.length === 1 ? named : []);
    const isPart = (word) => name.includes(word) || (0,formats_names/* isUrl */.gU)(word.text);
    const otherWords = words.filter((word) => (0,free_text_words.is)('other', 'short-hex', 'id')(word) && !isPart(word));
    const hasColumns = ((0,text_line/* hasNoMarkup */.Ky)(line) || line.kind === 'item') &&
        words.some((0,free_text_words.is)('digest')) &&
        words.filter(isText).every(isPart);
    const candidateOf = (span) => ({
        name: (0,free_text_words/* fileIn */.Ed)(textOfSpan(span, line.visibleText)),
        size: sizeBeside(span, words, hasColumns && span.length > 0)
    });
    // The quotes and bars that stand for markup are no part of a name.
    const candidates = (name.length > 0 ? candidateSpans(name, words) : [])
        .filter((span) => span === name || (0,text_line/* hasNoMarkup */.Ky)(line) || !/["|]/.test(textOfSpan(span, line.visibleText)))
        .map(candidateOf);
    const names = candidates[0]?.name ? [candidates[0].name] : named.map(({ text }) => (0,free_text_words/* fileIn */.Ed)(text));
    const literalName = literalNameOf(line, words);
    const digests = digestsIn(words);
    const parsed = Object.assign(line, {
        words,
        digests,
        names,
        candidates,
        literalName,
        fields,
        size: candidateOf(name).size,
        otherWords,
        hasWeakName
    });
    const whole = literalName?.name?.trim() ?? '';
    const isMoreThanName = /\s\s|\t|\d \*|^`.*`$/.test(whole) || (!hasWeakName && !(0,formats_names/* isFileLike */.wN)(whole));
    if (!isGnuLine || !literalName || (candidates.length > 0 && isMoreThanName))
        return parsed;
    return Object.assign(parsed, {
        // With no other name on the line, a further digest can only be part of this one.
        digests: candidates.length > 0 ? digests : [literalName.digest],
        names: [whole],
        candidates: [literalName, ...candidates],
        size: undefined,
        fields: [],
        otherWords: [],
        hasWeakName: false
    });
}
/**
 * Returns what a table row states. The whole cell is the first candidate. It is also the likeliest,
 * unless it is unescaped text around a name, such as `app.zip (Windows)`.
 */
function parseRow(line, row, traits) {
    const { name, written, size, digests } = row;
    const inCell = SIMPLE_NAME.test(name) ? undefined : parseWords(line, [], traits);
    const parts = inCell?.digests.length === 0 ? inCell.candidates.map((part) => part.name) : [];
    const isWhole = (0,formats_names/* isFileLike */.wN)(name) || /^`[^`]*`$|[\\&]/.test(written);
    // The backslash in `dist\_app.zip` may be a separator and no escape.
    const asWritten = /^[^`]*\\/.test(written) ? [written] : [];
    const names = [...(isWhole ? [name, ...parts] : [...parts, name]), ...asWritten];
    return Object.assign(line, {
        ...{ words: [], otherWords: [], fields: [], hasWeakName: false, digests, size },
        names: [names[0]],
        candidates: names.map((candidate) => ({ name: candidate, size })),
        literalName: names[0] === name ? undefined : { name, size }
    });
}
/** Adds what the line states to it. `above` has the words of the line that may introduce it. */
function parseLine(line, above, traits) {
    return line.row ? parseRow(line, line.row, traits) : parseWords(line, above, traits);
}

// EXTERNAL MODULE: ./.cache/build/formats/base64.ts
var formats_base64 = __webpack_require__(48804);
;// CONCATENATED MODULE: ./.cache/build/formats/free-text/unchecked-digests.ts
/**
 * A safety net for the heuristics in this folder. However a line was parsed, each complete digest
 * on it must be in an entry, be an identifier, be part of a listed name, or be reported.
 */



const CRC_DIGITS = 8;
const SHORTEST_DIGEST = 22;
const MAX_NAMES_PER_DIGEST = 32;
/** Returns each run of 32 or more hex digits, even inside a word, and each base64 digest as hex. */
function digestLikeRuns(text) {
    if (text.length < SHORTEST_DIGEST)
        return [];
    const base64 = text
        .split(/\s+/)
        .flatMap((word) => ((0,formats_base64/* looksLikeWords */.lg)(word) ? [] : ((0,formats_base64/* readBase64 */.ss)(word)?.digest ?? [])));
    return [...(text.toLowerCase().match(/[0-9a-f]{32,}/g) ?? []), ...base64];
}
/** Returns whether all of the line's digests are valid, and no other word could hide one. */
function hasOnlyOwnDigests({ digests, words, visibleText }) {
    const isHarmless = ({ text, digest, isGuess, start }, index) => !isGuess &&
        (digest !== undefined ||
            (0,formats_names/* isUrl */.gU)(text) ||
            digestLikeRuns(visibleText.slice(start, words[index + 1]?.start)).length === 0);
    return (digests.length > 0 &&
        digests.length === words.filter(({ digest }) => digest).length &&
        digests.every((digest) => typeof digest === 'object') &&
        words.every(isHarmless));
}
function namesOf(entry) {
    return [entry, ...(entry.alternatives ?? [])].flatMap(({ name }) => name ?? []);
}
class UncheckedDigests {
    scanner;
    digests;
    hasCrc;
    namesByRun;
    constructor(scanner) {
        this.scanner = scanner;
        this.digests = new Set(scanner.entries.map(({ digest }) => digest));
        this.hasCrc = scanner.entries.some(({ digest }) => digest.length === CRC_DIGITS);
    }
    /**
     * Returns whether the line has a digest that is in no entry, no identifier and no listed name.
     */
    hasUnchecked(line) {
        return this.unaccountedRuns(line).some((run) => this.namesContaining(run).length === 0);
    }
    /**
     * Warns of further digests on a line that was used for an entry. A digest that is part of a
     * possible name is accepted if that name is chosen in the end.
     */
    report(line) {
        const { scanner } = this;
        const { number, text } = line;
        for (const run of new Set([...this.unaccountedRuns(line), ...this.guessedCommitsIn(line)])) {
            const message = `A digest on this line was not checked: ${(0,message_parts/* shorten */.ml)(text.trim(), 160)}`;
            const names = this.namesContaining(run);
            scanner.addAmbiguousLine({ line: number, when: 'no-name-is-listed', names, message });
            if (names.length === 0)
                return;
        }
    }
    /** Returns the words that were taken for commits only because they have 40 digits. */
    guessedCommitsIn({ words }) {
        return words
            .flatMap(({ isGuess, text }) => (isGuess ? digestLikeRuns(text) : []))
            .filter((run) => !this.digests.has(run));
    }
    /** Returns the digests on the line that no entry has, apart from identifiers and URLs. */
    unaccountedRuns({ words, visibleText }) {
        const runsOf = ({ text, kind, digest, start }, index) => {
            if (kind === 'id' || (0,formats_names/* isUrl */.gU)(text))
                return [];
            // `Word.text` is shortened if it is very long, so take the word from the line.
            const whole = visibleText.slice(start, words[index + 1]?.start);
            return typeof digest === 'object' ? [digest.digest] : digestLikeRuns(whole);
        };
        return words
            .flatMap(runsOf)
            .filter((run) => !this.digests.has(run) && (run.length !== CRC_DIGITS || this.hasCrc));
    }
    /** Returns the listed names, including alternatives, that contain this run. */
    namesContaining(run) {
        if (!this.namesByRun) {
            this.namesByRun = new Map();
            for (const name of new Set(this.scanner.entries.flatMap(namesOf))) {
                for (const runInName of digestLikeRuns(name)) {
                    const names = this.namesByRun.get(runInName) ?? [];
                    // Many files may share a folder that is named after a digest, so keep only a few.
                    if (names.length < MAX_NAMES_PER_DIGEST)
                        this.namesByRun.set(runInName, [...names, name]);
                }
            }
        }
        return this.namesByRun.get(run) ?? [];
    }
}

;// CONCATENATED MODULE: ./.cache/build/formats/free-text/listed-names.ts


const normalizeName = (name) => name.replaceAll('\\', '/').replace(/^\.\//, '').normalize();
const extensionOf = (name) => /\.\w+$/.exec(name.slice(-20))?.[0] ?? '/';
/** The names that have an entry in a list, for comparing with the names on its other lines. */
class ListedNames {
    listName;
    names = new Set();
    /** The base names and the extensions of `names`. */
    suffixes = new Set();
    constructor(entries, listName) {
        this.listName = listName;
        for (const entry of entries) {
            // A single digest with a word beside it is likelier to have no name at all.
            const fallback = entry.fallback && entries.length > 1 ? [entry.fallback] : [];
            for (const { name } of entry.name === null ? fallback : (entry.alternatives ?? [entry])) {
                if (name === null)
                    continue;
                this.names.add(normalizeName(name));
                this.suffixes.add((0,formats_names/* lastSegment */.mp)(normalizeName(name))).add(extensionOf(name));
            }
        }
    }
    get isEmpty() {
        return this.names.size === 0;
    }
    hasExtensionOf(name) {
        return this.suffixes.has(extensionOf(name));
    }
    /**
     * Returns whether a name has no entry. The list's own name and the companions of listed files
     * count as listed. So does `app.zip` in a title above the entry `dist/app.zip`, but on a `line`
     * that is indented or below an entry it is another file.
     */
    lacks(name, line) {
        const isBelow = line !== undefined && (line.indent > 0 || line.entriesAbove > 0);
        const isListed = (known) => this.names.has(known) || (!isBelow && this.suffixes.has(known));
        const isListItself = `${(0,formats_names/* lastSegment */.mp)(name)}.`.startsWith(`${(0,formats_names/* lastSegment */.mp)(this.listName)}.`);
        return (!this.isEmpty &&
            !isListItself &&
            ![normalizeName(name), normalizeName(name).replace(suffixes/* COMMON_COMPANION_SUFFIX */.Nj, '')].some(isListed));
    }
}

;// CONCATENATED MODULE: ./.cache/build/formats/free-text/unparsed-lines.ts
/**
 * Reports the lines that gave no entry. Next to entries, a line that looks like a damaged entry is
 * an error. Other text becomes an `AmbiguousLine`, which fails only if it could hide a file of the
 * run, and is otherwise at most a warning.
 */








/** `sha256sum: app.zip: No such file or directory` */
const TOOL_ERROR = /^(?:\w{1,8}sum|openssl|rhash|hashdeep|Get-FileHash) ?: \S+ .*(?:No such|denied|directory|not )/i;
/**
 * What a failed script leaves: `1a2b  app.zip`, `null  app.zip`, `$hash  app.zip` or `*app.zip`.
 */
const BROKEN_GNU_LINE = /^(?:[0-9a-f]{4,}|null|undefined|\$\S+) [ *]\S|^\*[^\s*]+$/i;
/** The start of a digest in groups: `60D6 CC53 A80E DB18 0A1B 2C3D`. */
const GROUPED = /(?:\b[0-9a-f]{2,8} {1,2}){5}(?=[0-9a-f ]{0,16}[a-f])/i;
/** A word that mixes cases and digits as base64 does: `q3XzR9`. */
const PART_OF_BASE64 = /^(?=[\w+/=-]{4,99}$)(?:.*[a-z][A-Z].*[A-Z\d]|.*\d[a-z]*[A-Z])/;
/** A comment that could be an entry whose name starts with the mark: `#1.zip <sha256>`. */
const NAME_THEN_HEX = /^(.\S.*?):?[\s,|]+([0-9a-f]{8,})\s*$/i;
/** The shapes of an entry in a comment: `<sha256>  app`, `SHA256 (app) = <sha256>`, `app: <sha256>`. */
const COMMENTED_ENTRY = /^[#;]+\s*(?:(?:[\w-]{3,12}:)?[0-9a-f]{32,128}\s+\*?(?<after>\S.*)|[\w-]{3,12} ?\((?<inside>.+)\) ?= ?[0-9a-f]{8,128})$|^[#;]+\s+(?<before>\S+?):?\s+[0-9a-f]{32,128}$/i;
/** Words with which an entry may start. */
const TAGS = ['sha-256', 'sha256', 'sha-512', 'sha512', 'sha3-', 'sha1', 'md5', 'blake2', 'size'];
const isCommand = ({ kind, text }) => /^\$ \S/.test(text) ||
    (kind === 'fence' &&
        /^(?:(?:PS\b[^>]{0,99})?> \S|[a-z]{2,9} +[-\w./]+ +\S|[A-Z][a-z]+-[A-Z]\w+ +\S)/.test(text));
const quote = ({ text }) => (0,message_parts/* shorten */.ml)(text.trim(), 160);
const missingDigestMessage = (line) => `This line has a name without a whole digest: ${quote(line)}`;
/** Returns the name in a comment that is nothing but one entry, and otherwise undefined. */
function commentedOutName({ text }) {
    if (text.length > 1024)
        return undefined;
    const { after, inside, before } = COMMENTED_ENTRY.exec(text.trimEnd())?.groups ?? {};
    // `# Checksums <sha256>` is a title that has swallowed a digest.
    const name = after ?? inside ?? (before && (0,formats_names/* isCompound */.cB)(before) ? before : undefined);
    return name === undefined || /[0-9a-f]{32}/i.test(name) ? undefined : name;
}
class UnparsedLines {
    scanner;
    used;
    /**
     * Where entries were found: line numbers, the ids of tables and code blocks (which are negative),
     * and the kinds of line that gave a name.
     */
    entryLocations = new Set();
    listed;
    /**
     * The line number of the latest comment right below an entry. It may introduce the next entry.
     */
    commentBelowEntry;
    hasCrc = false;
    hasIndents = false;
    constructor(scanner, used) {
        this.scanner = scanner;
        this.used = used;
        this.listed = new ListedNames(scanner.entries, scanner.origin.file);
        for (const entry of scanner.entries) {
            this.entryLocations.add(entry.line);
            this.hasCrc ||= entry.digest.length === 8;
        }
        for (const { number, block, kind, names } of used) {
            this.entryLocations.add(number).add(kind === 'row' || kind === 'fence' ? block : number);
            if (names.length > 0)
                this.entryLocations.add(kind);
        }
        if (used.size === 0 && !scanner.text.includes('```'))
            this.entryLocations.add('text');
    }
    /**
     * Returns whether the line is next to an entry or in the same table or code block. If no entry
     * has a name, that is true of every line.
     */
    isAmongEntries({ number, block, kind }) {
        const near = [number - 1, number + 1, kind === 'row' || kind === 'fence' ? block : number];
        return this.listed.isEmpty || near.some((location) => this.entryLocations.has(location));
    }
    /**
     * Reports a group whose digests are damaged, or have no name or several. Returns the lines that
     * it reported.
     */
    reportDigests({ nameLine, lines }) {
        const names = nameLine?.names ?? [];
        const reported = lines.filter(({ digests }) => digests.length > 0);
        for (const line of reported) {
            const problem = line.digests.find((digest) => typeof digest === 'string');
            const whose = nameLine ? `several names (${(0,message_parts/* shorten */.ml)(names.join(', '), 160)})` : 'no name';
            const message = problem ?? `A digest with ${whose} was not checked: ${quote(line)}`;
            const isShortened = line.words.some(({ digest, text }) => digest && (/…|\.\.\./.test(text) || text.length < 24));
            const isEntry = this.isAmongEntries(line) && !this.listed.isEmpty
                ? !isSentence(line) ||
                    !problem ||
                    line.words.some(({ digest, text }) => digest && text.length > 24)
                : problem !== undefined &&
                    line.otherWords.length === 0 &&
                    (!isShortened || this.scanner.mayBeTruncated(line.number));
            if (isEntry || this.scanner.entries.length === 0)
                this.scanner.malformed(line.number, message);
            else {
                const suspectNames = nameLine
                    ? names.filter((name) => !problem || this.listed.lacks(name))
                    : line.otherWords.map(({ text }) => text);
                const when = nameLine ? 'name-is-selected' : 'unlisted-file-exists';
                this.scanner.addAmbiguousLine({
                    line: line.number,
                    when,
                    names: suspectNames,
                    message,
                    warning: message
                });
            }
        }
        return reported;
    }
    /** Reports the lines that belong to no group. */
    report(lines, unchecked) {
        const { scanner } = this;
        for (const { indent } of this.used)
            this.hasIndents ||= indent > 2;
        const prose = lines.find(({ kind }) => kind !== 'comment');
        if (scanner.entries.length === 0) {
            if (scanner.errors > 0 || !prose)
                return;
            const message = `The list has no digest of a file. It starts: ${quote(lines[0] ?? prose)}`;
            return void scanner.malformed(prose.number, message);
        }
        for (const line of lines) {
            const isComment = line.kind === 'comment';
            const isUnchecked = unchecked.hasUnchecked(line);
            if (isComment && this.entryLocations.has(line.number - 1)) {
                this.commentBelowEntry = line.number;
            }
            const problem = isComment ? this.reportComment(line, isUnchecked) : this.errorOf(line);
            if (problem)
                scanner.malformed(line.number, problem);
            else
                this.reportProse(line, isUnchecked);
        }
    }
    /** Returns a message if the line is a damaged entry whatever files exist. */
    errorOf(line) {
        const { words, otherWords, visibleText, kind, text, names, hasWeakName } = line;
        if (TOOL_ERROR.test(text))
            return `This is a tool’s error message: ${quote(line)}`;
        if (this.isTruncated(line)) {
            return `The last line is only the start of an entry: ${quote(line)}. ${entry/* TRUNCATION_HINT */.QA}`;
        }
        if (!this.isAmongEntries(line) || isCommand(line))
            return undefined;
        if (this.hasDigestFragment(line)) {
            return `This line has a digest that is damaged or cut off: ${quote(line)}`;
        }
        // `echo "$digest  $name"` prints an indented name if the digest is empty.
        const isIndented = [1, 2].includes(line.indent) && !this.hasIndents && kind === 'text' && words.length === 1;
        const hasColumns = (0,free_text_words.is)('file')(words[0]) && /^\W*[^\s:|,=]+(?: ?[:|,=]|\s\s|\t)/.test(visibleText);
        const isRow = otherWords.length === 0 || kind === 'row' || (hasColumns && !isSentence(line));
        // A bullet with only a name may be about some other file, so `reportProse` asks the files.
        const isBullet = kind === 'item' && words.length === 1 && !/[:|=]/.test(visibleText);
        const lacksDigest = isIndented ||
            (!hasWeakName && isRow && !isBullet && names.some((name) => this.listed.lacks(name, line)));
        return BROKEN_GNU_LINE.test(text) || (lacksDigest && !(0,formats_names/* isUrl */.gU)(visibleText))
            ? missingDigestMessage(line)
            : undefined;
    }
    /** Returns whether the line has what looks like a piece of a digest. */
    hasDigestFragment({ words, visibleText, kind, hasWeakName }) {
        // A damaged CRC is easily mistaken for a word, so a list with CRCs gets a stricter test.
        const isCrc = (word = '') => (0,formats_digest/* isHex */.qv)(word) || (/^.{7,9}$/u.test(word) && (0,formats_digest/* nonHexCount */.Om)(word) <= 1);
        const bare = visibleText.split(/\s+/);
        if (this.hasCrc && [bare[0], bare.at(-1)].some(isCrc))
            return true;
        if (GROUPED.test(visibleText))
            return !words.some(({ text }) => identifiers/* IDENTIFIER */.cS.test(text));
        const rest = words.filter(({ text }) => !this.listed.suffixes.has((0,formats_names/* lastSegment */.mp)((0,free_text_words/* fileIn */.Ed)(text))));
        if (rest.length < words.length && rest.length <= 3) {
            return rest.some((word) => (0,free_text_words.is)('short-hex')(word) || ((0,free_text_words.is)('other')(word) && PART_OF_BASE64.test(word.text)));
        }
        const isFragment = (word, index) => (0,free_text_words.is)('short-hex')(word) && /[a-f]/i.test(word.text) && (index === 0 || !hasWeakName);
        return words.length <= 2 && kind !== 'item' && words.some(isFragment);
    }
    /** Returns whether the text ends in this line, in what could be the start of an entry. */
    isTruncated(line) {
        const { number, words, visibleText } = line;
        const isNext = this.isAmongEntries(line) || (this.commentBelowEntry === number - 1 && (0,formats_digest/* isHex */.qv)(visibleText));
        if (!this.scanner.mayBeTruncated(number) || (0,formats_names/* isUrl */.gU)(visibleText) || !isNext)
            return false;
        const bare = ({ text }) => normalizeName((0,free_text_words/* fileIn */.Ed)(text.replace(/^\*+|\*+$/g, '')));
        const isPart = (word) => (0,free_text_words.is)('tag', 'filler', 'size')(word) || this.listed.names.has(bare(word));
        const [first, second] = words;
        if (!first || second)
            return words.slice(0, -1).every(isPart) && !/[a-z][.!]$/.test(visibleText);
        const hasBase64 = /^[ \t*`-]{0,16}[\w+/-]{21,88}[g-z=]/im.test(this.scanner.text);
        const isStart = (whole) => whole.toLowerCase().startsWith(bare(first).toLowerCase());
        return (hasBase64 ||
            (0,formats_digest/* isHex */.qv)(first.text) ||
            isPart(first) ||
            [...TAGS, ...this.listed.names].some(isStart));
    }
    /**
     * Warns of a digest in a comment that no entry has. An entry that was commented out is a warning
     * only if its file is there and unlisted. A comment such as `#1.zip <sha256>` becomes an entry if
     * the file `#1.zip` exists.
     */
    reportComment(line, isUnchecked) {
        const message = `This line was read as a comment, so its digest was not checked: ${quote(line)}`;
        const commented = isUnchecked ? commentedOutName(line) : undefined;
        if (commented !== undefined) {
            const names = this.listed.lacks(commented) ? [commented] : [];
            const when = 'commented-file-is-unlisted';
            return void this.scanner.addAmbiguousLine({ line: line.number, when, names, message });
        }
        const [, name, hex = ''] = NAME_THEN_HEX.exec(line.text.slice(0, 1024)) ?? [];
        const digest = (0,formats_digest/* readDigest */.rP)(hex);
        if (!isUnchecked && name === undefined)
            return;
        const isEntry = name !== undefined && typeof digest === 'object';
        this.scanner.addAmbiguousLine({
            ...{ line: line.number, when: 'unlisted-file-exists', names: name ? [name] : [], message },
            warning: isUnchecked ? message : undefined,
            entry: isEntry ? this.scanner.entryOf(line.number, { name }, digest) : undefined
        });
    }
    /**
     * Records a title or a sentence as an ambiguous line, since it may be an entry that has lost its
     * digest. If it is a lone file name formatted like the entries, it fails when that name is
     * selected. Otherwise it fails only when a file that it mentions exists and has no entry.
     */
    reportProse(line, isUnchecked) {
        const { names, otherWords, kind, words, hasWeakName } = line;
        const isAlone = otherWords.length === 0 && !line.visibleText.includes('://') && !isCommand(line);
        const isFormattedLikeEntries = isAlone && this.entryLocations.has(kind);
        const resemblesReleaseFile = (name) => formats_names/* PACKAGE */.Hy.test(name) || ((isAlone || kind !== 'item') && this.listed.hasExtensionOf(name));
        const isShort = words.length <= 3 &&
            (kind === 'text' || kind === 'fence') &&
            (this.isAmongEntries(line) || words.some((0,free_text_words.is)('short-hex')));
        const isLikelyEntry = isFormattedLikeEntries && !hasWeakName && names.some(resemblesReleaseFile);
        const spellings = [...line.candidates.map(({ name }) => name ?? ''), ...names];
        const possibleNames = isShort
            ? [...spellings, ...words.map(({ text }) => text)]
            : isFormattedLikeEntries
                ? spellings
                : spellings.filter(resemblesReleaseFile);
        if (kind === 'comment' && !isFormattedLikeEntries)
            return;
        const what = isUnchecked
            ? 'ordinary text, so its digest was not checked'
            : 'a title or ordinary text, not as an entry';
        const warning = kind === 'comment' ? undefined : `This line was read as ${what}: ${quote(line)}`;
        // A command may give a listed file's path on the reader's machine: `tar xf ~/Downloads/app.tgz`.
        const isUnlisted = (name) => this.listed.lacks(name) && (isAlone || this.listed.lacks((0,formats_names/* lastSegment */.mp)(name)));
        const unlisted = possibleNames.filter((name) => name !== '' && isUnlisted(name));
        const when = isLikelyEntry ? 'name-is-selected' : 'unlisted-file-exists';
        this.scanner.addAmbiguousLine({
            line: line.number,
            when,
            names: unlisted,
            message: missingDigestMessage(line),
            warning,
            isPlainProse: !isUnchecked
        });
    }
}

;// CONCATENATED MODULE: ./.cache/build/formats/free-text/read.ts
/**
 * Reads the lines that no dialect accepted: lists with custom columns, and release notes.
 *
 *   ## Downloads
 *   - `app.zip` (1234 bytes)
 *     - SHA-256: `<sha256>`
 *
 * The steps are:
 *
 *   1. markdown.ts or homebrew.ts removes the markup, and finds the blocks.
 *   2. parse-line.ts finds each line's names, digests and size, with words.ts, identifiers.ts,
 *      name-words.ts and fields.ts.
 *   3. groups.ts assigns each digest to a name, and add-entries.ts adds the entries.
 *   4. unparsed-lines.ts reports the lines that gave no entry.
 *   5. unchecked-digests.ts reports any digest on the other lines that is in no entry.
 */








/**
 * Signs of Markdown or HTML: a bullet, a fence, a backtick, a table, a tag, a link or bold text.
 */
const MARKUP = /^(?:[-*+>•]|\d{1,3}[.)])\s|^~~~|[`|]|<[a-z/!]|\]\(|\*\*/i;
/**
 * Refuses the whole text if it has several digests that cannot be told apart: untagged ones of the
 * same length on one line, or ones without names in prose. Guessing would blame a sound file. If a
 * word beside such a digest may be a name, the refusal waits until the files are known.
 */
function refuseUnassignableDigests(lines, nameless, scanner) {
    const crowdedLine = lines.find(({ digests, names, otherWords, kind, text }) => kind === 'text' &&
        digests.length > 1 &&
        !/^[0-9a-f]{8,} [ *]/i.test(text) &&
        (names.length + otherWords.length <= 1 ||
            digests.length > 4 * names.length + otherWords.length) &&
        belongToSeveralFiles(digests.filter((digest) => isValid(digest) && !digest.algorithm && !digest.unsupported)));
    if (crowdedLine) {
        const message = 'A line has many digests without labels, so their algorithms are unknown.';
        scanner.refuse(message, 'Use the list with tags, as rhash --bsd writes it.', crowdedLine.number);
    }
    const isText = lines.some(({ words, digests, fields }) => fields.length > 0 || words.length > 2 * digests.length);
    if (isText &&
        !scanner.origin.positional &&
        belongToSeveralFiles(nameless.flatMap(({ digests }) => digests))) {
        const message = 'This is text with several digests, but with no file’s name beside them.';
        const hint = 'List the digests as sha256sum does, each with a name on its line.';
        const line = nameless[0]?.lines[0]?.number ?? 0;
        const mayHaveName = ({ lines, caption }) => [...lines, caption].some((one) => one?.fields.length);
        if (!nameless.some(mayHaveName))
            return scanner.refuse(message, hint, line);
        scanner.addAmbiguousLine({ line, when: 'list-has-no-names', names: [], message, hint });
    }
}
/** Makes a digest with several names on its line an error, unless the files rule out all but one. */
function requireOneName({ number, names, text }, scanner) {
    const message = `A digest with several names (${(0,message_parts/* shorten */.ml)(names.join(', '), 160)}) was not checked: ${(0,message_parts/* shorten */.ml)(text.trim(), 160)}`;
    scanner.addAmbiguousLine({ line: number, when: 'several-files-exist', names, message });
    scanner.addAmbiguousLine({ line: number, when: 'list-has-no-names', names, message });
}
async function parseLines(textLines, { text, origin, pacer }, traits) {
    const homebrew = HOMEBREW.test(text) ? homebrewLines(textLines) : [];
    if (homebrew.length > 0)
        textLines = homebrew;
    else if (textLines.some((line) => line.kind !== 'comment' && MARKUP.test(line.text)) ||
        /\.md$/i.test(origin.file)) {
        const { readMarkdown } = await Promise.all(/* import() | markdown */[__webpack_require__.e(5251), __webpack_require__.e(5764)]).then(__webpack_require__.bind(__webpack_require__, 26132));
        await readMarkdown(textLines, pacer);
    }
    let above = [];
    const lines = [];
    for (const textLine of textLines) {
        if (textLine.kind === 'layout')
            continue;
        if (pacer?.shouldYield)
            await pacer.yieldToEventLoop();
        const line = parseLine(textLine, above, traits);
        above = line.words;
        // A comment may be a heading that names a file, but it holds no entry.
        if (line.kind === 'comment')
            line.digests = [];
        if (line.kind === 'comment' && origin.positional)
            line.names = [];
        if (namesOneFile(line) && !isSentence(line) && hasOnlyOwnDigests(line))
            line.words = [];
        lines.push(line);
    }
    return lines;
}
/** Adds the entries and problems of the lines to `scanner`. It changes the lines. */
async function readFreeText(textLines, scanner, traits) {
    const { entries, pacer } = scanner;
    const lines = await parseLines(textLines, scanner, traits);
    markLinesShapedLikeEntries(lines);
    const groups = groupByFile(lines);
    const isOnlyGroup = entries.length === 0 && groups.length === 1;
    const used = new Set();
    const add = (group) => {
        addGroup(group, isOnlyGroup, scanner);
        for (const line of group.lines)
            used.add(line);
    };
    const hasOneName = ({ nameLine, digests }) => namesOneFile(nameLine) && digests.some(isValid);
    const hasLikelyName = ({ nameLine, lines, digests }) => digests.some(isValid) &&
        (nameLine ? nameLine.names.length === 1 && !isSentence(nameLine) : lines.some(hasBareName));
    // Lines that clearly name a file come first, because a sentence may only repeat their digests.
    let rest = [];
    for (const group of groups) {
        if (pacer?.shouldYield)
            await pacer.yieldToEventLoop();
        if (hasLikelyName(group))
            add(group);
        else
            rest.push(group);
    }
    const stated = new Set(rest.length > 0 ? entries.map(({ digest }) => digest) : []);
    const entryLines = new Set(rest.length > 0 ? entries.map(({ line }) => line) : []);
    // A repeated digest is skipped, unless it stands alone near an entry. There it may be the entry
    // of an identical file that has lost its name.
    const isRepeat = ({ digests, words, number }) => (words.length !== digests.length ||
        ![-2, -1, 1, 2].some((by) => entryLines.has(number + by))) &&
        digests.every((digest) => isValid(digest) && stated.has(digest.digest));
    rest = rest.filter(({ lines }) => !lines.every(isRepeat));
    rest.filter(hasOneName).forEach(add);
    rest = rest.filter((group) => !hasOneName(group));
    const hasNames = entries.some(({ name }) => name !== null);
    refuseUnassignableDigests(lines, hasNames
        ? []
        : groups.filter(({ nameLine }) => !nameLine || (nameLine.names.length === 1 && !namesOneFile(nameLine))), scanner);
    if (scanner.isRefused)
        return;
    const unparsed = new UnparsedLines(scanner, used);
    const reported = new Set();
    for (const group of rest) {
        if (pacer?.shouldYield)
            await pacer.yieldToEventLoop();
        const { nameLine, digests } = group;
        const isEntry = (line) => line.otherWords.length === 0 || unparsed.isAmongEntries(line);
        const hasRivals = nameLine?.digests.length === 1 && digests.every(isValid);
        if (hasRivals)
            requireOneName(nameLine, scanner);
        if (hasRivals || (!nameLine && digests.some(isValid) && group.lines.some(isEntry)))
            add(group);
        else
            for (const line of unparsed.reportDigests(group))
                reported.add(line);
        for (const line of group.lines)
            used.add(line);
    }
    entries.sort((a, b) => a.line - b.line);
    const unchecked = new UncheckedDigests(scanner);
    unparsed.report(lines.filter((line) => !used.has(line)), unchecked);
    // After an error the run fails anyway, so no digest can be lost unnoticed.
    if (scanner.errors > 0)
        return;
    for (const line of lines)
        if (used.has(line) && !reported.has(line))
            unchecked.report(line);
}

;// CONCATENATED MODULE: ./.cache/build/formats/free-text/damage-probe.ts
/**
 * Finds out early that a long list is badly damaged. The lines that no dialect accepts are read
 * together at the end, so without this, a million bad lines would all be kept in memory first.
 */



/** After this many lines, the last `SAMPLE_LINES` of them are read on trial. */
const INTERVAL = 8192;
const SAMPLE_LINES = 256;
/** `1a2b3c4d5e  app.zip`, with a digest that is too short or has a wrong character. */
const LIKE_GNU_LINE = /^[0-9a-f]{8}\w* [ *]\S+$/i;
const LONG_HEX_WORD = /(?<![\w/.@-])[0-9a-f]{24,140}(?![\w/.-])/i;
/** Returns whether a line that gave no entry has a damaged digest, and so is more than prose. */
function hasDamagedDigest({ kind, text }) {
    const hex = LONG_HEX_WORD.exec(text)?.[0];
    const isCut = hex !== undefined && !(0,algorithms/* isDigestLength */.BY)(hex.length) && /[a-f]/i.test(hex);
    return kind !== 'comment' && (isCut || LIKE_GNU_LINE.test(text));
}
class DamageProbe {
    scanner;
    traits;
    nextTrial = INTERVAL;
    constructor(scanner, traits) {
        this.scanner = scanner;
        this.traits = traits;
    }
    isDue(lines) {
        return lines.length >= this.nextTrial;
    }
    /**
     * Returns whether the lines so far have as many errors as a report can describe. All of them are
     * tried only if the sample has an error, and only each time their number has doubled.
     */
    async isBadlyDamaged(lines) {
        this.nextTrial += INTERVAL;
        if ((await this.countErrors(lines.slice(-SAMPLE_LINES))) === 0)
            return false;
        this.nextTrial = 2 * lines.length;
        return this.scanner.errors + (await this.countErrors(lines)) >= formats_scanner/* MAX_PROBLEMS */.aZ;
    }
    async countErrors(lines) {
        const { text, origin, entries, pacer } = this.scanner;
        const [first, last] = [lines[0], lines.at(-1)];
        const trial = new formats_scanner/* Scanner */.Lp(text.slice(first.offset, last.offset), origin, pacer);
        // Prose is an error only in a list without entries, and these may still follow.
        trial.push({ name: origin.file, digest: '', line: -2 });
        for (const entry of entries.slice(first.entriesAbove))
            trial.push(entry);
        await readFreeText(lines.map((line) => ({ ...line })), trial, this.traits());
        // These lines become errors only at the end, when the list turns out to have no other entries.
        const read = new Set(trial.entries.map(({ line }) => line));
        const damaged = lines.filter((line) => !read.has(line.number) && hasDamagedDigest(line));
        const bare = trial.entries.filter(({ name, alternatives }) => name === null && !alternatives);
        const strays = origin.positional ? 0 : new Set(bare.map(({ digest }) => digest)).size - 1;
        return Math.max(trial.errors, damaged.length, strays);
    }
}

;// CONCATENATED MODULE: ./.cache/build/formats/line-reader.ts
/**
 * Handles every line that plain-line.ts did not accept. It tries the dialects, and collects the
 * remaining lines for free-text/, which reads them together at the end.
 */









/** After this many lines of other text with hardly an entry, the file is refused unread. */
const MAX_OTHER_LINES = 10_000;
/** Towards that limit, 200 comments count as one line. */
const COMMENT_WEIGHT = 0.005;
/** Towards that limit, a long line counts as several lines of this length. */
const CHARACTERS_PER_LINE = 200;
const MAY_HAVE_DIGEST_OR_NAME = /[0-9a-f]{8}|\w\.\w|[\w+/]{20}/i;
/** How many consecutive comments without a digest or a name are kept in memory. */
const MAX_PLAIN_COMMENTS = 16;
async function tryDialects(dialects, line, scanner) {
    for (const dialect of dialects) {
        const taken = dialect(line, scanner);
        if (taken && (await taken))
            return true;
    }
    return false;
}
/**
 * Returns whether a line could be an entry. It rules out the typical line of a log, which may hold
 * a hex identifier but has many words and no file name.
 */
function mayBeEntry(text) {
    if (!/[0-9a-f]{8}|[\w+/]{22}/i.test(text))
        return false;
    return /^\w{8}|\w\.[a-z7]|\|/i.test(text) || text.split(/\s+/, 5).length < 5;
}
/**
 * Removes each alternative whose name already has an entry with a digest of the same length. If
 * `app` is listed, the entry for `app 12` must not be taken for a second one for `app`.
 */
function dropTakenAlternatives(entries) {
    const nameOf = ({ name, fallback }) => name ?? fallback?.name ?? null;
    const keyOf = (entry) => `${entry.digest.length} ${nameOf(entry)}`;
    const ambiguous = entries.filter(({ alternatives }) => alternatives);
    const taken = new Set(ambiguous.length > 0 ? entries.map(keyOf) : []);
    for (const entry of ambiguous) {
        entry.alternatives = entry.alternatives?.filter((alternative) => !alternative.name || alternative.name === nameOf(entry) || !taken.has(keyOf(alternative)));
    }
}
class LineReader {
    scanner;
    labels;
    textLines = [];
    probe;
    knownTraits;
    isAtTop = true;
    plainCommentsInARow = 0;
    otherLines = 0;
    likelyEntries = 0;
    constructor(scanner) {
        this.scanner = scanner;
        this.labels = new AlgorithmLabels(scanner);
        this.probe = new DamageProbe(scanner, () => this.traits());
    }
    async read(line) {
        const { scanner } = this;
        const { text } = line;
        const isCommentLine = isComment(line, scanner);
        if (!isCommentLine) {
            const isFirst = this.isAtTop && scanner.entries.length === 0;
            this.isAtTop = false;
            if (isFirst && (await tryDialects(DOCUMENT_DIALECTS, line, scanner)))
                return;
            if (await tryDialects(LINE_DIALECTS, line, scanner))
                return;
        }
        const kind = isCommentLine ? 'comment' : (0,text_line/* isLayout */.nW)(text) ? 'layout' : 'text';
        const above = this.textLines.at(-1);
        const block = above?.number === line.number - 1 ? above.block : line.number;
        const visibleText = (isCommentLine ? text.replace(/^[#;]+\s*/, '') : text).trimEnd();
        const { algorithmByLength, entries } = scanner;
        // In a long run of plain comments, keep only the first ones and the last, which may be a
        // heading.
        const isPlainComment = isCommentLine && !MAY_HAVE_DIGEST_OR_NAME.test(text);
        this.plainCommentsInARow = isPlainComment ? this.plainCommentsInARow + 1 : 0;
        if (this.plainCommentsInARow > MAX_PLAIN_COMMENTS)
            this.textLines.pop();
        this.textLines.push({
            text,
            indent: line.indent,
            number: line.number,
            offset: line.offset,
            kind,
            block,
            visibleText,
            algorithmByLength,
            entriesAbove: entries.length
        });
        if (!isCommentLine && mayBeEntry(text))
            this.likelyEntries++;
        // Docker numbers the lines of its log with #1, #2 and so on.
        else
            this.countOtherLine(line, isCommentLine && !/^#\d/.test(text) ? COMMENT_WEIGHT : 1);
        if (kind !== 'layout')
            this.labels.read(text, isCommentLine ? 'comment' : 'prose');
        const { probe, textLines } = this;
        if (probe.isDue(textLines) && (await probe.isBadlyDamaged(textLines)))
            scanner.stop();
    }
    async finish() {
        const { scanner, textLines } = this;
        if (textLines.length > 0 && !scanner.isRefused) {
            await readFreeText(textLines, scanner, this.traits());
        }
        applySizes(scanner);
        dropTakenAlternatives(scanner.entries);
        if (scanner.sizes.size > 0 || textLines.length > 0)
            (0,start_up/* m52_checkLastColumns */.jWI)(scanner);
    }
    traits() {
        return (this.knownTraits ??= (0,identifiers/* traitsOf */.JC)(this.scanner.text));
    }
    countOtherLine(line, weight) {
        this.otherLines += weight * Math.ceil(line.text.length / CHARACTERS_PER_LINE);
        const entries = this.scanner.entries.length + this.likelyEntries;
        if (this.otherLines < MAX_OTHER_LINES || this.otherLines < entries * 20)
            return;
        const message = `This is not a checksum file: up to line ${(0,message_parts/* number */.ai)(line.number)}, almost no line is a checksum entry.`;
        this.scanner.refuse(message, 'Is it a log, or are the file and its checksum file swapped?');
    }
}


/***/ }),

/***/ 64636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ digestKey),
/* harmony export */   LY: () => (/* binding */ isSizeKey),
/* harmony export */   Rc: () => (/* binding */ nameKey)
/* harmony export */ });
/* harmony import */ var _detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77886);
/**
 * Tells from a key whether its value is a digest, a name or a size. `fileSha256`, `file_sha256` and
 * `file-sha256` all mean the same.
 */

const DIGEST_WORD = /^(?:check)?sums?$|^(?:digests?|hash(?:es)?|shasums?|integrity)$/;
/** Words that do not change what a key is about: `downloadUrl` means the same as `url`. */
const FILLER_WORD = /^(?:file|content|value|hex|base64|b64|artifact|asset|download|browser)$/;
/** The last words of keys that hold a name, best first. */
const NAME_WORDS = ['filename', 'file', 'path', 'name', 'asset', 'artifact'];
const URL_WORDS = ['url', 'urls', 'tarball', 'download', 'uri', 'href', 'link', 'location'];
/** Returns a key's words in lower case: `['wrapper', 'checksum']` for `wrapperCheckSum`. */
function wordsOf(key) {
    if (key.length > 64)
        return [];
    return key
        .replace(/([a-z0-9])([A-Z][a-z]|URL|SHA|MD5)/g, '$1 $2')
        .toLowerCase()
        .replace(/\bcheck[-_ ]sum|\bsha[-_ ]sum|\bfile[-_ ]name/, (all) => all.replace(/[-_ ]/, ''))
        .split(/[-_ ]+/)
        .filter(Boolean);
}
/** Returns what a key such as `sha256` or `wrapperChecksum` says, or undefined for other keys. */
function digestKey(key) {
    const words = wordsOf(key).map((word) => word.replace(/(?<=\d[a-z]?)(?:check)?(?:sum|hash)$/, ''));
    let saysDigest = false;
    for (let last = words.at(-1); last !== undefined; last = words.at(-1)) {
        if (DIGEST_WORD.test(last))
            saysDigest = true;
        else if (!FILLER_WORD.test(last))
            break;
        words.pop();
    }
    const subjectBefore = (end) => words
        .slice(0, end)
        .filter((word) => !FILLER_WORD.test(word) && !DIGEST_WORD.test(word))
        .join(' ');
    for (let start = 0; start < words.length; start++) {
        const tag = words.slice(start).join('-');
        if ((0,_detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namesAnAlgorithm */ .LP)(tag))
            return { tag, subject: subjectBefore(start) };
    }
    return saysDigest ? { subject: subjectBefore(words.length) } : undefined;
}
/** Returns what a key such as `filename` or `wrapperUrl` says, or undefined for other keys. */
function nameKey(key) {
    const words = wordsOf(key);
    const rank = [...NAME_WORDS, ...URL_WORDS].indexOf(words.pop() ?? '');
    if (rank < 0)
        return undefined;
    return { rank, subject: words.filter((word) => !FILLER_WORD.test(word)).join(' ') };
}
function isSizeKey(key) {
    return /^(?:(?:file|content)[-_]?)?(?:size|length|bytes|byte[-_]?(?:count|size|length)|size[-_]?(?:in[-_]?)?bytes)$/i.test(key);
}


/***/ }),

/***/ 37063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hy: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cAp),
/* harmony export */   ZC: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.K$u),
/* harmony export */   cB: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.fc9),
/* harmony export */   gU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.faL),
/* harmony export */   mp: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Xke),
/* harmony export */   oF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.NBX),
/* harmony export */   wN: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jGg)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 51721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GX: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.$Fc),
/* harmony export */   Lp: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.YFF),
/* harmony export */   aZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dc3)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 34002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ readSize),
/* harmony export */   n: () => (/* binding */ parseByteCount)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(930);
/** Reads a file size as a list states it: `1234`, `1,234`, `1234.00` or `1234 bytes`. */

/** Returns the number of bytes, or undefined for a rounded size such as "1.2 MB". */
function parseByteCount(written) {
    const text = written.replace(/ ?(?:bytes?|B)(?: \([^()]{1,20}\))?$/i, '');
    const digits = /^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(text)
        ? text.replace(/\D/g, '')
        : text.replace(/[.,]00?$/, '');
    return /^\d{1,15}$/.test(digits) ? Number(digits) : undefined;
}
/** Returns the size to add to an entry. Warns if the text is neither empty nor an exact size. */
function readSize(text, line, scanner) {
    const size = parseByteCount(text);
    if (size !== undefined)
        return { size };
    const message = `The size "${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text)}" is not a number of bytes, and was not checked.`;
    if (text)
        scanner.report({ severity: 'warning', code: 'ignored-line', message, line });
    return {};
}


/***/ }),

/***/ 74111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.B3J),
/* harmony export */   qv: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.OSx)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
