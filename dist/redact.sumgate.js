export const id = 6072;
export const ids = [6072];
export const modules = {

/***/ 47823:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Secrets: () => (/* binding */ Secrets)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _options_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74691);
/**
 * Finds secrets in text, however a server or a path has respelt them. Escapes change only
 * punctuation, so texts are compared by their letters and digits alone.
 */


const MASK = '***';
/** A shorter value, such as a version, would take parts of other words with it. */
const SHORTEST = 6;
/** This much of a longer secret is hidden wherever it stands. */
const PIECE = 10;
/** And this much, where a quotation was cut short in it. */
const CUT_PIECE = 3;
/** A percent, JSON or HTML escape, or else one letter or digit. */
const UNIT = /%(?:25)*([\da-f]{2})|\\+(?:u00|x)([\da-f]{2})|&(?:amp;)*(?:#x([\da-f]+)|#(\d+)|[a-z]{2,6});|[a-z\d]/gi;
const WORDS = /^(?:message|hint|file|path|expected|actual|notes|comment|target)$/;
function skeletonOf(text) {
    const skeleton = { letters: '', spans: [] };
    for (const { 0: unit, 1: percent, 2: json, 3: html, 4: decimal, index } of text.matchAll(UNIT)) {
        const code = decimal ? Number(decimal) : parseInt(percent ?? json ?? html ?? '', 16);
        const letter = unit.length === 1 ? unit : code < 128 ? String.fromCharCode(code) : '';
        if (!/[a-z\d]/i.test(letter))
            continue;
        skeleton.letters += letter.toLowerCase();
        skeleton.spans.push([index, index + unit.length]);
    }
    return skeleton;
}
/** In base64 a value has three spellings, by where it starts. The edges depend on its neighbours. */
function encodingsOf(value) {
    const bytes = Buffer.from(value);
    const inBase64 = [0, 1, 2].map((skip) => {
        const rest = bytes.subarray(skip);
        return rest.subarray(0, rest.length - (rest.length % 3)).toString('base64');
    });
    return [value, encodeURIComponent(bytes.toString()), bytes.toString('hex'), ...inBase64];
}
/** Not by `URL`, since a malformed one is printed too, and its password may hold any mark. */
function partsOf(line) {
    const rest = line.replace(/^.*?:\/\//, '');
    const isSound = URL.canParse(line) && line.includes('://') && !(0,_options_url_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRawPassword */ .OD)(line);
    const beforeHost = isSound ? /^(?:([^/?#]*)@)?(.*)$/s : /^(?:((?![^:]*\?).*)@)?(.*)$/s;
    const [, credentials = '', afterwards = ''] = beforeHost.exec(rest) ?? [];
    const [, open = '', query = ''] = /^([^?#]*)(.*)$/s.exec(afterwards) ?? [];
    const values = query.split(/[?&#]/).map((pair) => pair.replace(/^[^=]*=(?=[^=])/, ''));
    return { secret: [credentials, ...credentials.split(/:(.*)/s), ...values], open };
}
/** By their place, which also finds those that are too short to be found by their letters. */
function withoutUrlSecrets(text) {
    return text
        .replace(/(?<=:\/{1,2})[^\s/]*:[^\s/]*@|(?<=:\/\/)[^\s/]+@/g, `${MASK}@`)
        .replace(/\?[^\s="]+=[^\s"]*/g, `?${MASK}`);
}
class Secrets {
    hasUrls;
    pieces = new Set();
    starts = new Set();
    lengths = new Set();
    /** Those with too few letters and digits to be found by them. */
    verbatim = new Set();
    /** `plain` are the other inputs. What the user also wrote there, such as a file's name, is no secret. */
    constructor({ urls, values, plain }) {
        this.hasUrls = urls.length > 0;
        const parts = urls.map(partsOf);
        const open = skeletonOf([...plain, ...parts.map((part) => part.open)].join(' ')).letters;
        const written = [...values, ...parts.flatMap(({ secret }) => secret)];
        for (const secret of new Set([...written, ...written.map((one) => (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(one))])) {
            if (secret.length < SHORTEST)
                continue;
            for (const spelling of encodingsOf(secret))
                this.learn(spelling, open);
        }
    }
    learn(spelling, open) {
        const { letters } = skeletonOf(spelling);
        const isOpen = letters !== '' && open.includes(letters);
        if (letters.length < SHORTEST || /[^ -~]/.test(spelling)) {
            if (spelling.length >= SHORTEST && !(isOpen && /^[\w.-]+$/.test(spelling))) {
                this.verbatim.add(spelling);
            }
        }
        if (letters.length < SHORTEST || isOpen)
            return;
        const length = Math.min(letters.length, PIECE);
        this.lengths.add(length);
        for (let end = CUT_PIECE; end < length; end++)
            this.starts.add(letters.slice(0, end));
        for (let at = 0; at + length <= letters.length; at++) {
            const piece = letters.slice(at, at + length);
            if (!open.includes(piece))
                this.pieces.add(piece);
        }
    }
    hide = (said) => {
        let text = this.hasUrls ? withoutUrlSecrets(said) : said;
        for (const secret of this.verbatim)
            text = text.replaceAll(secret, MASK);
        const { letters, spans } = skeletonOf(text);
        let [shown, from, hiddenTo] = ['', 0, -1];
        for (const [at, [start]] of spans.entries()) {
            const length = this.lengthAt(letters, at, (last) => text[spans[last]?.[1] ?? -1] === '…');
            if (length === 0)
                continue;
            if (at > hiddenTo)
                shown += text.slice(from, start) + MASK;
            hiddenTo = Math.max(hiddenTo, at + length);
            from = spans[hiddenTo - 1]?.[1] ?? from;
        }
        return shown + text.slice(from);
    };
    /** Of the secret that starts there, or 0. */
    lengthAt(letters, at, isCutAfter) {
        for (let length = Math.min(PIECE, letters.length - at); length >= CUT_PIECE; length--) {
            const piece = letters.slice(at, at + length);
            if (this.lengths.has(length) && this.pieces.has(piece))
                return length;
            if (this.starts.has(piece) && isCutAfter(at + length - 1))
                return length;
        }
        return 0;
    }
    /** A file that has passed keeps its name and digests, which later steps need. */
    hideIn(report) {
        const { problems, files, checksumFiles = [] } = report;
        this.hideBelow([problems, checksumFiles]);
        for (const row of files) {
            if (row.status !== 'passed')
                this.hideBelow(row);
            else if (row.notes)
                row.notes = row.notes.map(this.hide);
        }
    }
    hideBelow(value, areWords = false) {
        const members = value;
        for (const [key, member] of Object.entries(members)) {
            const isWords = areWords || WORDS.test(key);
            if (typeof member === 'object' && member)
                this.hideBelow(member, isWords);
            else if (typeof member === 'string' && isWords)
                members[key] = this.hide(member);
        }
    }
}


/***/ })

};
