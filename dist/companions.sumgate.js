export const id = 6454;
export const ids = [6454];
export const modules = {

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

/***/ 28780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Hints)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43197);
/**
 * Finds the likely cause of a mismatch. This may read files again, so all hints of a run share one
 * budget of reads and bytes. A run in which every file passes reads nothing here.
 */



const BUDGET_BYTES = 256 * _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
class Hints {
    source;
    bytesLeft = BUDGET_BYTES;
    readsLeft;
    namesByDigest = new Map();
    digestsByName = new Map();
    unindexed = [];
    explainer;
    constructor(source) {
        this.source = source;
        this.readsLeft = source.maxRereads;
    }
    /**
     * Registers the digests that a list gives, with their names. They are indexed only once a file
     * fails.
     */
    addListedDigests(entries) {
        this.unindexed.push(entries);
    }
    /** Adds a hint to the row's first mismatched digest, and changes nothing else. */
    async explainMismatch(row, expected, content) {
        const check = row.checks.find(({ code, name }) => code === 'mismatch' && Object.hasOwn(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh, name));
        const wanted = expected.find(({ entry }) => entry.digest === check?.expected);
        if (!check || !wanted)
            return;
        const { Explainer } = await __webpack_require__.e(/* import() | causes */ 5483).then(__webpack_require__.bind(__webpack_require__, 62959));
        this.explainer ??= new Explainer(this.source, {
            maxBytes: BUDGET_BYTES,
            spend: (size) => this.spend(size),
            ownerOf: (digest) => this.namesByDigest.get(digest),
            listedFor: (path) => this.digestsByName.get(path)
        });
        this.index();
        const { algorithm, entry } = wanted;
        const hint = await this.explainer.explain({
            path: row.path,
            checks: row.checks,
            algorithm,
            entry,
            content
        });
        if (hint)
            check.hint = hint;
    }
    /**
     * Returns the digests of a file that no entry names, or none if the budget does not allow a read.
     */
    async digestsOfUnlisted(path, algorithms) {
        const size = this.readsLeft > 0 && this.source.sizeOf(path);
        // All empty files have the same digest, so a match would say nothing.
        if (!size || !this.spend(size))
            return [];
        const [result] = await this.source.hash([{ path, algorithms, size }]);
        return result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_2__/* .isContent */ .a)(result) ? Object.values(result.digests) : [];
    }
    index() {
        for (const entries of this.unindexed.splice(0)) {
            for (const [digest, name] of entries()) {
                this.namesByDigest.set(digest, name);
                this.digestsByName.set(name, [digest, ...(this.digestsByName.get(name) ?? []).slice(0, 15)]);
            }
        }
    }
    /** Takes one read of `size` bytes from the budget. Returns false if too little is left. */
    spend(size) {
        if (this.readsLeft === 0 || size > this.bytesLeft)
            return false;
        this.readsLeft--;
        this.bytesLeft -= size;
        return true;
    }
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

/***/ 80350:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCompanion: () => (/* binding */ readCompanion)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36419);
/* harmony import */ var _detect_forms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48680);
/* harmony import */ var _detect_list_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95734);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17826);
/* harmony import */ var _formats_meta_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60415);
/* harmony import */ var _formats_parse_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51905);
/* harmony import */ var _sources_sniff_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(20210);
/**
 * Reads a file that is named like a companion, to see whether it is one. For example, `app.gpg` may
 * be a signature of `app`, but it may also be an encrypted copy, which is an ordinary file.
 */









function other(what) {
    return { kind: 'other', what };
}
/**
 * Returns how much to read of a file that is longer than the sample. Returns undefined if its start
 * does not fit its suffix, so that the rest is not worth reading.
 */
function fullReadLimit(suffix, { form, data }) {
    if ((0,_detect_suffixes_js__WEBPACK_IMPORTED_MODULE_5__/* .isSignatureSuffix */ .AZ)(suffix))
        return isSignatureForm(form) ? _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KEY_LIMIT */ .OO : undefined;
    if (suffix !== '.meta')
        return form === 'list' ? _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .CHECKSUM_FILE_LIMIT */ .$v : undefined;
    return form === 'meta' || data[0] === '{'.charCodeAt(0) ? _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDECAR_LIMIT */ .Ah : undefined;
}
function isSignatureForm(form) {
    return form === 'signature' || form === 'bundle' || form === 'signed-copy';
}
function isJson(text) {
    try {
        return typeof JSON.parse(text) === 'object';
    }
    catch {
        return false;
    }
}
function asSignature(suffix, { form, data }) {
    // Other programs use `.bundle` too. Sigstore's is JSON, or JSON on each line.
    const text = form === 'bundle' ? ((0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_3__/* .textIn */ .r)(data) ?? '').trim() : '';
    if ((0,_detect_suffixes_js__WEBPACK_IMPORTED_MODULE_5__/* .hasAmbiguousSuffix */ .cn)(suffix) && !isJson(text) && !text.split(/\s*\n/).every(isJson)) {
        return other('no Sigstore bundle');
    }
    return { kind: 'signature', form: isSignatureForm(form) ? form : 'unknown', data };
}
/** The start of a PEM certificate, plain or wrapped in base64 as cosign writes it. */
const CERTIFICATE = /^\s*(?:-----BEGIN CERTIFICATE-----|LS0tLS1CRUdJTiBDRVJUSUZJQ0FURS0tLS0t)/;
function asCertificate({ data }, hasSignature) {
    return hasSignature && CERTIFICATE.test((0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_3__/* .textIn */ .r)(data) ?? '')
        ? { kind: 'signature', form: 'unknown', data }
        : other('no certificate of a keyless signature');
}
function asMeta(file, { form, data }) {
    const meta = (0,_formats_meta_js__WEBPACK_IMPORTED_MODULE_6__/* .parseMeta */ .By)((0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_3__/* .textIn */ .r)(data) ?? '', { file });
    const isOurs = form === 'meta' || form === 'empty' || (meta.digests.length > 0 && meta.size);
    return isOurs ? { kind: 'meta', meta } : other('another program’s .meta file');
}
async function asDigests(file, suffix, sample) {
    const { form, data } = sample;
    const hasChecksumSuffix = (0,_detect_list_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isChecksumFileName */ .Lu)(suffix);
    if (form === 'binary') {
        // It may be a raw digest, as `openssl dgst -binary` writes it.
        const algorithm = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmInFileName */ .UF)(suffix);
        const fits = algorithm
            ? _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHM_INFO */ .xh[algorithm].digits === data.length * 2
            : (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(data.length * 2);
        if (!hasChecksumSuffix || !fits)
            return other('binary data');
        const entries = [{ name: null, digest: data.toString('hex'), line: 1 }];
        return { kind: 'digests', data, entries, problems: [] };
    }
    const parsed = await (0,_formats_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseChecksums */ .y)((0,_detect_forms_js__WEBPACK_IMPORTED_MODULE_3__/* .textIn */ .r)(data) ?? '', { file, bytes: data });
    const holdsNone = form === 'text' && parsed.entries.length === 0;
    return holdsNone && !hasChecksumSuffix
        ? other('text without a digest')
        : { kind: 'digests', data, ...parsed };
}
/**
 * Returns what the file at `path` really is. `owner` is what `companionOwner` returns for `path`.
 * Of a long file, only the start is read unless it looks like a companion.
 */
async function readCompanion(tree, path, owner) {
    const suffix = path.slice(owner.length).toLowerCase();
    const { source } = tree;
    let sample;
    try {
        sample = await (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_8__/* .sampleOf */ .uV)(source, path);
        const limit = sample.isWhole ? undefined : fullReadLimit(suffix, sample);
        if (limit && (source.sizeOf(path) ?? 0) <= limit.bytes) {
            sample = await (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_8__/* .sampleOf */ .uV)(source, path, limit);
        }
    }
    catch (error) {
        return { kind: 'unreadable', finding: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error) };
    }
    if (sample.form === 'encrypted')
        return other('encrypted data');
    if (sample.form === 'key')
        return other('a key');
    if (!sample.isWhole)
        return other('too large for a sidecar or a signature');
    if ((0,_detect_suffixes_js__WEBPACK_IMPORTED_MODULE_5__/* .isSignatureSuffix */ .AZ)(suffix))
        return asSignature(suffix, sample);
    if (_detect_suffixes_js__WEBPACK_IMPORTED_MODULE_5__/* .CERTIFICATE_SUFFIXES */ .Ud.includes(suffix)) {
        return asCertificate(sample, !!tree.findExact(`${owner}.sig`));
    }
    try {
        if (suffix === '.meta' && sample.form !== 'list')
            return asMeta(path, sample);
        if (sample.form === 'meta' && !(0,_detect_list_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isChecksumFileName */ .Lu)(suffix))
            return asMeta(path, sample);
        // `ext` may name a signature by any suffix.
        if (isSignatureForm(sample.form) && !(0,_detect_list_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isChecksumFileName */ .Lu)(suffix)) {
            return asSignature(suffix, sample);
        }
        return await asDigests(path, suffix, sample);
    }
    catch (error) {
        // The parsers throw if the file exceeds one of their limits.
        const problems = [{ severity: 'error', ...(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error) }];
        return (0,_detect_list_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isChecksumFileName */ .Lu)(suffix)
            ? { kind: 'digests', data: sample.data, entries: [], problems }
            : other('in no form that sumgate knows');
    }
}


/***/ }),

/***/ 56351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkCompanions: () => (/* binding */ checkCompanions)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88904);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _hashing_providers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78862);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43197);
/* harmony import */ var _hints_hints_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28780);
/** Compares each companion with its file. A stale one is a warning, and fails no row. */






/** For a list or a companion that has companions of its own, and no row. */
async function hashForClaims(path, claimants, { tree }) {
    const digests = claimants.flatMap(({ claims }) => claims.digests);
    const algorithms = [...new Set(digests.map(({ algorithm }) => algorithm))];
    const [result] = algorithms.length > 0 ? await tree.source.hash([{ path, algorithms }]) : [];
    return result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_4__/* .isContent */ .a)(result) ? result : undefined;
}
async function checkCompanions(run, { roles }, { companions, keyring }, { contents, usedSignatures }) {
    const { source } = run.tree;
    const rereader = new _hints_hints_js__WEBPACK_IMPORTED_MODULE_3__/* .Hints */ .R(source);
    /** Returns how a companion differs from its file, to complete "… does not fit app.zip: …". */
    const findDefect = async ({ digests, size, signature, defect }, owner, content) => {
        if (defect)
            return defect;
        if (content && size !== undefined && size !== content.size)
            return 'it states another size';
        for (const { algorithm, digest, isTagged } of content ? digests : []) {
            if (content?.digests[algorithm] === digest)
                continue;
            // A name such as `.digest` does not say which algorithm of that length is meant.
            const others = isTagged ? [] : await (0,_hashing_providers_js__WEBPACK_IMPORTED_MODULE_2__/* .alternativesTo */ .CE)(algorithm);
            if (others.length > 0 && (await rereader.digestsOfUnlisted(owner, others)).includes(digest)) {
                continue;
            }
            return 'it has another digest';
        }
        if (!signature || !keyring)
            return undefined;
        const isStale = await keyring
            .isStale(signature, { name: owner, read: (consume) => source.stream(owner, consume) })
            .catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowUnlessFailure */ .cx);
        return isStale ? 'it signs other content' : undefined;
    };
    // The companions of a file that failed would only repeat its failure.
    const withoutRow = new Set([...roles.inputs, ...roles.companions].map(({ path }) => path));
    const byOwner = new Map();
    for (const [path, { of, claims }] of companions) {
        if (!claims || usedSignatures.has(path) || !(contents.has(of) || withoutRow.has(of)))
            continue;
        byOwner.set(of, [...(byOwner.get(of) ?? []), { path, claims }]);
    }
    const results = await (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_5__/* .mapConcurrently */ .X)([...byOwner], source.concurrency, run.pacer, async (pair) => {
        const [owner, claimants] = pair;
        const content = contents.get(owner) ?? (await hashForClaims(owner, claimants, run));
        const found = [];
        for (const { path, claims } of claimants) {
            found.push({ path, owner, defect: await findDefect(claims, owner, content) });
        }
        return found;
    });
    for (const { path, owner, defect } of results.flat()) {
        if (!defect)
            continue;
        run.findings.warn({
            code: 'stale-companion',
            message: `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path)} does not fit ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(owner)}: ${defect}.`,
            hint: 'It ships with the file, and fails for everyone who checks it. Write it again, or delete it.',
            file: path
        });
    }
}


/***/ }),

/***/ 41044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   claimsOf: () => (/* binding */ claimsOf)
/* harmony export */ });
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24379);
/* harmony import */ var _detect_hollow_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(27188);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19618);
/* harmony import */ var _hashing_providers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78862);
/* harmony import */ var _lists_checksum_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65783);
/* harmony import */ var _resolve_by_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61543);
/* harmony import */ var _resolve_spellings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95867);
/* harmony import */ var _meta_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52545);
/** Turns the content of a companion into what it claims about its file. */









const startOf = (data) => data.toString('latin1', 0, 1024);
const extensionOf = (name) => name.slice(name.lastIndexOf('.') + 1);
function defectIfHollow(data) {
    const bytes = Buffer.from(startOf(data).trim(), 'latin1');
    const what = (0,_detect_hollow_js__WEBPACK_IMPORTED_MODULE_7__/* .detectHollow */ .FY)(bytes, bytes.length);
    return what && `it is ${what}`;
}
function digestsIn(entries, { path, of }) {
    const preferred = (0,_lists_checksum_files_js__WEBPACK_IMPORTED_MODULE_3__/* .preferredAlgorithms */ .y)([], path.slice(of.length));
    return entries
        .filter(({ unsupported }) => unsupported === undefined)
        .map((entry) => ({
        algorithm: (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmFor */ .pQ)(entry, preferred),
        digest: entry.digest,
        isTagged: entry.algorithm !== undefined
    }))
        .filter(({ algorithm }) => !(0,_hashing_providers_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefused */ .H0)(algorithm));
}
/**
 * Whether an entry of a sidecar is about the file beside it. In `app.zip.sha256`, the only name
 * `app-rc1.zip` is a former name of that file, but `app.img` is what the file unpacks to.
 */
function isAbout(owner, entry, all, tree) {
    if (entry.name === null || (0,_resolve_by_name_js__WEBPACK_IMPORTED_MODULE_4__/* .namesFile */ .X)(entry, owner))
        return true;
    const name = (0,_resolve_spellings_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(entry.name);
    const isOnlyName = all.every((other) => other.name === entry.name);
    const isAnotherFile = tree.findExact((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(owner), name)) !== undefined;
    return isOnlyName && !isAnotherFile && extensionOf(name) === extensionOf((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(owner));
}
function claimsOfSidecar({ entries, data }, pair, { names }, tree) {
    // Beside a container image's archive, this is the digest of the image's manifest.
    if (pair.path.endsWith('.digest') && startOf(data).startsWith('sha256:'))
        return undefined;
    if (entries.length === 0) {
        const isDamaged = /^[0-9a-f]{16}/.test(startOf(data));
        return { digests: [], defect: isDamaged ? 'its digest is damaged' : defectIfHollow(data) };
    }
    const own = entries.filter((entry) => isAbout(pair.of, entry, entries, tree));
    const name = names === 'as-written' ? own[0]?.name : undefined;
    const isMisnamed = name && name.replace(/^\.\//, '') !== (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseOf */ .bx)(pair.of);
    return {
        digests: digestsIn(own, pair),
        defect: isMisnamed ? `it names ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(name)}` : undefined
    };
}
function claimsOfMeta(meta, pair, { tree, keyring }) {
    const isMisnamed = (0,_meta_js__WEBPACK_IMPORTED_MODULE_6__/* .checkFilename */ .G5)(tree, pair.of, meta, pair.path)?.status === 'failed';
    return {
        digests: digestsIn(meta.digests, pair),
        size: meta.size?.value,
        signature: keyring && (0,_meta_js__WEBPACK_IMPORTED_MODULE_6__/* .signatureInMeta */ .jS)(meta, pair.path)?.data,
        defect: isMisnamed ? `it names ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(meta.filename?.value ?? '')}` : undefined
    };
}
/** Returns undefined if the companion says nothing that this run can check. */
function claimsOf(content, pair, settings, scope) {
    if (content.kind === 'digests')
        return claimsOfSidecar(content, pair, settings, scope.tree);
    if (content.kind === 'meta')
        return claimsOfMeta(content.meta, pair, scope);
    if (content.kind !== 'signature' || !scope.keyring)
        return undefined;
    return { digests: [], signature: content.data, defect: defectIfHollow(content.data) };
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
