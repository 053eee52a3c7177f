export const id = 6072;
export const ids = [6072];
export const modules = {

/***/ 21796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.kht),
/* harmony export */   OZ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aaC),
/* harmony export */   gU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ItA)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 48016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Redactor: () => (/* binding */ Redactor)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _options_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21796);
/**
 * Hides secrets in text, even where a server has echoed them in another encoding.
 *
 * Percent, JSON and HTML escapes mostly change punctuation. So both the secret and the text are
 * reduced to their letters and digits before they are compared: `a/b+c`, `a%2Fb%2Bc` and `a\/b+c`
 * all become `abc`.
 */


const MASK = '***';
/** Hiding a shorter value, such as a version number, would also hide parts of ordinary words. */
const MIN_SECRET_LENGTH = 6;
/** Any run of this many letters and digits from a secret is hidden, even without the rest. */
const PIECE_LENGTH = 10;
/** The start of a secret is hidden from this length, if a message was cut off there with `…`. */
const MIN_PREFIX_LENGTH = 3;
/** Matches one escape (`%2F`, `%252F`, `\u002f`, `&#47;`, `&amp;`), or one letter or digit. */
const ESCAPE_OR_LETTER = /%(?:25)*([\da-f]{2})|\\+(?:u00|x)([\da-f]{2})|&(?:amp;)*(?:#x([\da-f]+)|#(\d+)|[a-z]{2,6});|[a-z\d]/gi;
/** The fields of a report that can quote users' or servers' text. */
const TEXT_FIELDS = /^(?:message|hint|file|path|expected|actual|notes|comment|target)$/;
function normalize(text) {
    const normalized = { letters: '', spans: [] };
    for (const { 0: unit, 1: percent, 2: json, 3: html, 4: decimal, index } of text.matchAll(ESCAPE_OR_LETTER)) {
        const code = decimal ? Number(decimal) : parseInt(percent ?? json ?? html ?? '', 16);
        const letter = unit.length === 1 ? unit : code < 128 ? String.fromCharCode(code) : '';
        if (!/[a-z\d]/i.test(letter))
            continue;
        normalized.letters += letter.toLowerCase();
        normalized.spans.push([index, index + unit.length]);
    }
    return normalized;
}
/**
 * Returns the value as it is, percent-encoded, in hex and in base64. Inside longer base64 it has
 * three encodings, depending on its offset. Their edges depend on the bytes around it, and are cut.
 */
function encodingsOf(value) {
    const bytes = Buffer.from(value);
    const inBase64 = [0, 1, 2].map((skip) => {
        const rest = bytes.subarray(skip);
        return rest.subarray(0, rest.length - (rest.length % 3)).toString('base64');
    });
    return [value, encodeURIComponent(bytes.toString()), bytes.toString('hex'), ...inBase64];
}
/**
 * Splits a URL into its secret parts (credentials, query and fragment values) and its public part
 * (host and path). `URL` cannot do this, because malformed URLs are printed too, and their
 * passwords may contain any character.
 */
function splitUrl(line) {
    const rest = line.replace(/^.*?:\/\//, '');
    const isWellFormed = URL.canParse(line) && line.includes('://') && !(0,_options_url_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRawPassword */ .OD)(line);
    const beforeHost = isWellFormed ? /^(?:([^/?#]*)@)?(.*)$/s : /^(?:((?![^:]*\?).*)@)?(.*)$/s;
    const [, credentials = '', afterwards = ''] = beforeHost.exec(rest) ?? [];
    const [, publicText = '', query = ''] = /^([^?#]*)(.*)$/s.exec(afterwards) ?? [];
    const values = query.split(/[?&#]/).map((pair) => pair.replace(/^[^=]*=(?=[^=])/, ''));
    return { secret: [credentials, ...credentials.split(/:(.*)/s), ...values], publicText };
}
/**
 * Returns the text with the credentials and query of each URL masked. These are found by their
 * position, so this also hides those that are too short to be found by their letters.
 */
function withoutUrlSecrets(text) {
    return text
        .replace(/(?<=:\/{1,2})[^\s/]*:[^\s/]*@|(?<=:\/\/)[^\s/]+@/g, `${MASK}@`)
        .replace(/\?[^\s="]+=[^\s"]*/g, `?${MASK}`);
}
/** Knows the secrets of one run, and replaces them with `***`. */
class Redactor {
    hasUrls;
    /** Every run of `PIECE_LENGTH` letters in a secret, or all its letters if it is shorter. */
    pieces = new Set();
    /** The beginnings of each secret, for text that was cut off. */
    prefixes = new Set();
    /** The lengths that occur in `pieces`. */
    lengths = new Set();
    /** Secrets to search for literally: those with few letters and digits, or not in ASCII. */
    verbatim = new Set();
    /**
     * `urls` contain secrets, `values` are secrets, and `plain` are all other inputs. Text that also
     * stands in a plain input, such as a file's name, is not hidden.
     */
    constructor({ urls, values, plain }) {
        this.hasUrls = urls.length > 0;
        const parts = urls.map(splitUrl);
        const publicText = normalize([...plain, ...parts.map((part) => part.publicText)].join(' ')).letters;
        const written = [...values, ...parts.flatMap(({ secret }) => secret)];
        for (const secret of new Set([...written, ...written.map((one) => (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(one))])) {
            if (secret.length < MIN_SECRET_LENGTH)
                continue;
            for (const spelling of encodingsOf(secret))
                this.addSecret(spelling, publicText);
        }
    }
    addSecret(spelling, publicText) {
        const { letters } = normalize(spelling);
        const isPublic = letters !== '' && publicText.includes(letters);
        if (letters.length < MIN_SECRET_LENGTH || /[^ -~]/.test(spelling)) {
            if (spelling.length >= MIN_SECRET_LENGTH && !(isPublic && /^[\w.-]+$/.test(spelling))) {
                this.verbatim.add(spelling);
            }
        }
        if (letters.length < MIN_SECRET_LENGTH || isPublic)
            return;
        const length = Math.min(letters.length, PIECE_LENGTH);
        this.lengths.add(length);
        for (let end = MIN_PREFIX_LENGTH; end < length; end++)
            this.prefixes.add(letters.slice(0, end));
        for (let at = 0; at + length <= letters.length; at++) {
            const piece = letters.slice(at, at + length);
            if (!publicText.includes(piece))
                this.pieces.add(piece);
        }
    }
    /** Returns the text with every secret replaced by `***`. */
    hide = (original) => {
        let text = this.hasUrls ? withoutUrlSecrets(original) : original;
        for (const secret of this.verbatim)
            text = text.replaceAll(secret, MASK);
        const { letters, spans } = normalize(text);
        let [shown, from, hiddenTo] = ['', 0, -1];
        for (const [at, [start]] of spans.entries()) {
            const length = this.secretLengthAt(letters, at, (last) => text[spans[last]?.[1] ?? -1] === '…');
            if (length === 0)
                continue;
            // Pieces that touch or overlap share one mask.
            if (at > hiddenTo)
                shown += text.slice(from, start) + MASK;
            hiddenTo = Math.max(hiddenTo, at + length);
            from = spans[hiddenTo - 1]?.[1] ?? from;
        }
        return shown + text.slice(from);
    };
    /** Returns how many letters of a secret start at this position, or 0. */
    secretLengthAt(letters, at, isCutAfter) {
        for (let length = Math.min(PIECE_LENGTH, letters.length - at); length >= MIN_PREFIX_LENGTH; length--) {
            const piece = letters.slice(at, at + length);
            if (this.lengths.has(length) && this.pieces.has(piece))
                return length;
            if (this.prefixes.has(piece) && isCutAfter(at + length - 1))
                return length;
        }
        return 0;
    }
    /** Hides the secrets in a report. A passed file keeps its name and digests for later steps. */
    hideIn(report) {
        const { problems, files, checksumFiles = [] } = report;
        this.hideInFields([problems, checksumFiles]);
        for (const row of files) {
            if (row.status !== 'passed')
                this.hideInFields(row);
            else if (row.notes)
                row.notes = row.notes.map(this.hide);
        }
    }
    hideInFields(value, isInTextField = false) {
        const members = value;
        for (const [key, member] of Object.entries(members)) {
            const isText = isInTextField || TEXT_FIELDS.test(key);
            if (typeof member === 'object' && member)
                this.hideInFields(member, isText);
            else if (typeof member === 'string' && isText)
                members[key] = this.hide(member);
        }
    }
}


/***/ })

};
