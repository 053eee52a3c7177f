export const id = 1089;
export const ids = [1089,6794,2919];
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

/***/ 60415:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   By: () => (/* binding */ parseMeta),
/* harmony export */   IN: () => (/* binding */ isReservedKey),
/* harmony export */   zw: () => (/* binding */ formatMeta)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82761);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(24379);
/* harmony import */ var _algorithm_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31732);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19618);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7068);
/* harmony import */ var _impostors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38106);
/* harmony import */ var _json_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96701);
/* harmony import */ var _manifests_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89281);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76978);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87863);
/** `.meta` files: `Key=Value` lines, or one JSON object. */











const OWN_KEYS = [
    ...['filename', 'size', 'builddate', 'pgpkey', 'pgpsignature'],
    ...['gitbranch', 'gitcommit', 'gitoriginurl', 'gitversion']
];
/** Keys are read without regard to case, so no spelling of these is free for other use. */
function isReservedKey(key) {
    return OWN_KEYS.includes(key.toLowerCase()) || (0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_2__/* .namesAnAlgorithm */ .LP)(key);
}
/** `BuildDate`, `SHA256` and `PGPKey` become `buildDate`, `sha256` and `pgpKey`. */
function lowerCamelCase(key) {
    if ((0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmNamed */ .jg)(key))
        return key.toLowerCase();
    return key.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/, (capitals) => capitals.toLowerCase());
}
function formatMeta(fields, format) {
    const sorted = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .sortByPath */ .$y)(fields.map(([path, value]) => ({ path, value })));
    if (format === 'json') {
        return (0,_write_js__WEBPACK_IMPORTED_MODULE_9__/* .jsonObject */ .o$)(sorted.map(({ path: key, value }) => [lowerCamelCase(key), value]));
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
            if (!(error instanceof _manifests_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .SyntaxFault */ .ME))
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
            scanner.malformed(line.number, `Not a Key=Value line: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_10__/* .shorten */ .ml)(line.text)}`);
    }
    return fields;
}
/** Returns what is wrong with the field, if anything. */
function takeField([key, { text: value, isBare, line }], meta, scanner) {
    const name = key.toLowerCase();
    const isChecked = ['filename', 'size', 'pgpsignature'].includes(name) || (0,_algorithm_names_js__WEBPACK_IMPORTED_MODULE_2__/* .namesAnAlgorithm */ .LP)(key);
    if (!isChecked)
        return undefined;
    if (value === undefined || (isBare && /^[tf]/.test(value)))
        return `${key} is not text.`;
    const text = value.trim();
    const keep = (slot, next) => {
        if (slot && slot.value !== next) {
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
        meta.lowersCapitals = !isBare && (0,_json_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .startsJson */ ._)(scanner.text);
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
    const impostor = /"(?:size|filename)"/i.test(text) ? undefined : (0,_impostors_js__WEBPACK_IMPORTED_MODULE_5__.recogniseImpostor)(text);
    if (impostor) {
        return { ...meta, problems: [{ severity: 'error', ...impostor, file: origin.file }] };
    }
    (0,_scanner_js__WEBPACK_IMPORTED_MODULE_8__/* .checkLineLengths */ .Ak)(text, origin);
    const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_8__/* .Scanner */ .Lp(text, origin);
    for (const field of readFields(scanner)) {
        const fault = takeField(field, meta, scanner);
        if (fault)
            scanner.malformed(field[1].line, fault);
    }
    const { entries, problems } = scanner.finish();
    return { ...meta, digests: entries, problems };
}


/***/ }),

/***/ 50165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IF: () => (/* binding */ digestChecks),
/* harmony export */   Oj: () => (/* binding */ unreadableRow),
/* harmony export */   P_: () => (/* binding */ chooseFiles)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88904);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67786);
/* harmony import */ var _files_same_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79112);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6544);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63414);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70813);
/* harmony import */ var _stages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66981);







/** The files that have a companion's name and plainly are something else, or cannot be read. */
async function ordinaryAmongCompanions({ tree, pacer, settings }, selection, isWritten) {
    const namesakes = [];
    for (const { path, kind, named } of selection.files.values()) {
        const owner = kind === 'file' && !named && (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__/* .companionOwner */ .ED)(path, settings.ext);
        if (owner && tree.opened(owner) && !isWritten(path))
            namesakes.push({ path, owner });
    }
    const ordinary = new Set();
    if (namesakes.length === 0)
        return ordinary;
    const { readCompanion } = await Promise.all(/* import() | companions */[__webpack_require__.e(5734), __webpack_require__.e(6454)]).then(__webpack_require__.bind(__webpack_require__, 80350));
    await (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .mapConcurrently */ .X)(namesakes, tree.source.width, pacer, async ({ path, owner }) => {
        const { kind } = await readCompanion(tree, path, owner);
        if (kind === 'other' || kind === 'unreadable')
            ordinary.add(path);
    });
    return ordinary;
}
async function chooseFiles(run, own = []) {
    const selection = await (0,_stages_js__WEBPACK_IMPORTED_MODULE_3__/* .selectFiles */ .AL)(run, run.settings.files ?? ['**'], { anyCase: true });
    for (const pattern of selection.unmatched())
        run.findings.error((0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__/* .noMatch */ .lX)(run.tree, pattern));
    const written = own.flatMap((list) => [list, `${list}.asc`]);
    const isWritten = (path) => written.some((other) => other === path ||
        (run.tree === run.localTree &&
            (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameEntry */ .TR)(run.disk.absolute(other), run.disk.absolute(path))));
    for (const { path, named } of selection.files.values()) {
        const isLeftover = run.tree.source.isLeftover(path);
        // A shell that expands dist/* names the list of the run before, which cannot list itself.
        const isOwn = named && isWritten(path);
        if (!isOwn && (named || !isLeftover))
            continue;
        selection.files.delete(path);
        run.findings.leftOutOwn(path);
        const why = isOwn ? 'this run writes it' : 'an interrupted run left it behind';
        run.findings.warn({ code: 'left-out', message: `Left out, because ${why}.`, file: path });
    }
    const ordinary = await ordinaryAmongCompanions(run, selection, isWritten);
    (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__/* .leaveOut */ .ov)(selection, { own, keep: ({ path }) => ordinary.has(path) });
    return selection;
}
/** The row of something that is no file. */
function unreadableRow({ tree }, { path, kind }) {
    if (kind === 'file')
        return undefined;
    if (kind)
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .rowOf */ .OB)(path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .failed */ .gz)('readable', (0,_sources_source_js__WEBPACK_IMPORTED_MODULE_6__/* .whyNotAFile */ .B)(kind))]);
    const near = tree.find(path);
    const hint = near?.caseDiffers && `${near.path} differs only in letter case.`;
    return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .rowOf */ .OB)(path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .failed */ .gz)('exists', { ..._files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .MISSING */ .lV, ...(hint && { hint }) })]);
}
function digestChecks(run, path, algorithms, content) {
    const checks = algorithms.map((name) => ({
        name,
        status: 'passed',
        actual: content.digests[name]
    }));
    const record = run.tree.source.checkRecord?.(path, content);
    return record ? [...checks, record] : checks;
}


/***/ }),

/***/ 21509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generate: () => (/* binding */ generate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82761);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(24379);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(67786);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97099);
/* harmony import */ var _files_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60866);
/* harmony import */ var _formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31732);
/* harmony import */ var _formats_write_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87863);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(43197);
/* harmony import */ var _signatures_scheme_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70624);
/* harmony import */ var _judging_content_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64106);
/* harmony import */ var _judging_rounds_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96802);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(64021);
/* harmony import */ var _choose_files_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(50165);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(56710);
















class ChecksumWriter {
    run;
    selection;
    signer;
    algorithms;
    constructor(run, selection, signer) {
        this.run = run;
        this.selection = selection;
        this.signer = signer;
        const { algorithm, checksumsFile, ext } = run.settings;
        // SHA512SUMS must not come to hold SHA-256.
        this.algorithms = algorithm ?? [
            (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmInFileName */ .UF)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseOf */ .bx)(checksumsFile?.[0] ?? ext ?? '')) ?? 'sha256'
        ];
    }
    async hash(files) {
        const { run, algorithms } = this;
        const jobs = files
            .filter(({ kind }) => kind === 'file')
            .map(({ path }) => ({ path, algorithms }));
        const results = await (0,_judging_content_js__WEBPACK_IMPORTED_MODULE_8__/* .hashFiles */ .yQ)(run, jobs);
        let next = 0;
        return files.map((file) => {
            const result = file.kind === 'file' ? results[next++] : undefined;
            if (!result)
                return (0,_choose_files_js__WEBPACK_IMPORTED_MODULE_10__/* .unreadableRow */ .Oj)(run, file);
            if (!(0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_12__/* .isContent */ .a)(result))
                return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_13__/* .rowOf */ .OB)(file.path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_13__/* .failed */ .gz)('readable', result)]);
            (0,_judging_content_js__WEBPACK_IMPORTED_MODULE_8__/* .warnIfHollow */ .pE)(run.findings, this.selection.shown(file.path), result);
            return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_13__/* .rowOf */ .OB)(file.path, (0,_choose_files_js__WEBPACK_IMPORTED_MODULE_10__/* .digestChecks */ .IF)(run, file.path, algorithms, result), result);
        });
    }
    writeAllSidecars(rows, shown) {
        const { meter } = this.run;
        meter.phase = 'writing';
        meter.files -= rows.length;
        return (0,_outputs_js__WEBPACK_IMPORTED_MODULE_11__/* .mapWrites */ .tW)(this.run, rows, async (row) => {
            const written = await this.writeSidecars(row, shown(row));
            meter.files++;
            return written;
        });
    }
    async writeSidecars(row, shown) {
        if (row.status !== 'passed')
            return row;
        const { ext } = this.run.settings;
        const sidecars = ext
            ? [{ suffix: ext, algorithms: this.algorithms }]
            : this.algorithms.map((algorithm) => ({ suffix: `.${algorithm}`, algorithms: [algorithm] }));
        try {
            const outputs = [];
            for (const { suffix, algorithms } of sidecars) {
                const text = this.format(entriesOf(row, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseOf */ .bx)(row.path), algorithms), algorithms);
                outputs.push(...(await this.withSignature({
                    path: row.path + suffix,
                    shown: shown + suffix,
                    form: 'list',
                    name: suffix,
                    text
                })));
            }
            await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_11__/* .writeOutputs */ .Kn)(this.run, this.selection, outputs);
            return { ...row, checks: [...row.checks, (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_13__/* .passed */ .bF)('written')] };
        }
        catch (error) {
            return {
                ...row,
                status: 'failed',
                checks: [...row.checks, (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_13__/* .failed */ .gz)('written', (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .findingOf */ .hD)(error))]
            };
        }
    }
    async writeList(path, shown) {
        const { run, algorithms } = this;
        const { root, disk, report, tree } = run;
        run.meter.phase = 'writing';
        const listFolder = run.localTree.spelt((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path));
        const folder = disk.absolute(listFolder);
        // The OS reads a `..` from where the folder really is.
        const realFolder = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutLinks */ .W_)(root, folder);
        const nameOf = (rowPath) => {
            if (!tree.source.hasFolders)
                return rowPath;
            const plain = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isOutside */ ._K)(rowPath) ? undefined : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .below */ .Gz)(listFolder, rowPath);
            if (plain)
                return plain;
            const file = disk.absolute(tree.pathOf(rowPath));
            return (0,_files_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .between */ .Tq)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)(folder, file) ? folder : realFolder, file);
        };
        const entries = report.files.flatMap((row) => entriesOf(row, nameOf(row.path), algorithms));
        await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_11__/* .writeOutputs */ .Kn)(run, this.selection, await this.withSignature({
            path,
            shown,
            form: 'list',
            name: path,
            text: this.format(entries, algorithms)
        }));
    }
    format(entries, algorithms) {
        const format = (this.run.settings.format ?? 'gnu');
        const { checksumsFile, ext = '' } = this.run.settings;
        // Under a name such as SM3SUMS, lines without a tag would be read as that algorithm.
        const lackingIn = (0,_formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_5__/* .lackingInFileName */ .eD)(checksumsFile?.[0] ?? ext);
        const needsTag = format === 'gnu' && lackingIn(entries[0]?.digest.length ?? 0) !== undefined;
        return (0,_formats_write_js__WEBPACK_IMPORTED_MODULE_6__/* .formatChecksums */ .ss)(entries, algorithms.length > 1 || needsTag ? 'bsd' : format);
    }
    async withSignature(output) {
        if (!this.signer)
            return [output];
        const path = `${output.path}.asc`;
        const previous = await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_11__/* .previousOutput */ .R2)(this.run, path);
        const text = await this.signer.sign((0,_signatures_scheme_js__WEBPACK_IMPORTED_MODULE_7__/* .inMemory */ .ZK)(Buffer.from(output.text)), previous);
        return [output, { path, shown: `${output.shown}.asc`, form: 'signature', text }];
    }
}
function entriesOf(row, name, algorithms) {
    return algorithms.map((algorithm) => ({
        name,
        algorithm,
        digest: row.digests[algorithm]
    }));
}
/** The one file to write. Printed output is a single list too, as if it lay in the working directory. */
function listToWrite({ settings, root, host, disk }) {
    const written = settings.checksumsFile?.[0]?.trim();
    if (written === undefined)
        return host.print && { path: '-', shown: '-' };
    if (/[*?]/.test((0,_files_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .ordinaryForm */ .JW)(written)) || written === '-') {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`In mode generate, checksums-file is the path to write, and cannot be "${written}".`);
    }
    const path = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathFrom */ .Iw)(root, '.', written);
    return {
        path,
        shown: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isOutside */ ._K)(path) && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(written) ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withSlashes */ .sq)(disk.absolute(path)) : path
    };
}
/** The list as it would be among the files, so that it is left out. */
function ownFiles({ settings, tree }, list) {
    if (!list || !settings.checksumsFile)
        return [];
    const path = tree.placeOf(list.path);
    const replaced = settings.upload ? tree.source.holderOf?.(path) : undefined;
    return [
        (tree.source.rewriting && tree.exact(path)?.path) ?? path,
        ...(replaced ? [replaced] : [])
    ];
}
function requireRoomInList(format, files, algorithms) {
    if (format === 'bare' && files > 1) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Format bare has no names, so it fits one file, not ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_14__/* .count */ .U9)(files, 'file')}.`);
    }
    if (algorithms > 1 && (format === 'bare' || format === 'json')) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Format ${format} has room for one algorithm. Use bsd.`);
    }
}
async function generate(run) {
    const list = listToWrite(run);
    const signer = await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_11__/* .loadSigner */ .vu)(run);
    const selection = await (0,_choose_files_js__WEBPACK_IMPORTED_MODULE_10__/* .chooseFiles */ .P_)(run, ownFiles(run, list));
    const writer = new ChecksumWriter(run, selection, signer);
    const files = [...selection.files.values()];
    if (list)
        requireRoomInList(run.settings.format, files.length, writer.algorithms.length);
    const shown = ({ path }) => selection.shown(path);
    await (0,_judging_rounds_js__WEBPACK_IMPORTED_MODULE_9__/* .judgeInRounds */ .g)(run, files, { shown, oneByOne: !list }, async (round) => {
        const rows = await writer.hash(round);
        return list ? rows : writer.writeAllSidecars(rows, shown);
    });
    if (list && !(0,_run_js__WEBPACK_IMPORTED_MODULE_15__/* .hasFailed */ .W)(run) && files.length > 0)
        await writer.writeList(list.path, list.shown);
    await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_11__/* .publish */ .mk)(run);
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

/***/ 96098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  metadata: () => (/* binding */ metadata)
});

// EXTERNAL MODULE: ./src/core/algorithms.ts
var core_algorithms = __webpack_require__(82761);
// EXTERNAL MODULE: ./src/core/concurrency.ts
var concurrency = __webpack_require__(88904);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/rows.ts
var rows = __webpack_require__(67786);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/formats/meta.ts
var meta = __webpack_require__(60415);
// EXTERNAL MODULE: ./src/hashing/types.ts
var types = __webpack_require__(43197);
// EXTERNAL MODULE: ./src/modes/judging/content.ts
var content = __webpack_require__(64106);
// EXTERNAL MODULE: ./src/modes/judging/rounds.ts
var rounds = __webpack_require__(96802);
// EXTERNAL MODULE: ./src/modes/write/choose-files.ts
var choose_files = __webpack_require__(50165);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./src/modes/write/git.ts

/** Keeps only what says where the repository is. A token can be the user, the password or a query. */
function withoutCredentials(url) {
    const [, scheme, rest] = /^(.*?:\/\/)(.*)$/s.exec(url) ?? [];
    if (scheme === undefined || rest === undefined) {
        // In the scp form, git@ is the same for everyone.
        return url.startsWith('git@') ? url : url.slice(url.lastIndexOf('@') + 1);
    }
    // A password may hold any character. Only after a plain host does a ? start the query.
    const hasPlainHost = /^(?:[^/?#]*@)?[\w.-]+(?::\d+)?\/[^?#]*[?#]/.test(rest);
    const located = hasPlainHost ? rest.replace(/[?#].*$/s, '') : rest;
    const user = /^ssh:\/\/git@[^@]*$/.test(url) ? 'git@' : '';
    const isScoped = /^(?:[^/?#]*@)?[\w.-]+(?::\d+)?\/[^@]*(?<=\/)@[^@]*$/.test(located);
    const start = (isScoped ? located.slice(0, located.indexOf('/')) : located).lastIndexOf('@') + 1;
    return scheme + user + located.slice(start).replace(/[?#].*$/s, '');
}
function git({ root, signal }, ...args) {
    return new Promise((resolve) => {
        (0,external_node_child_process_.execFile)('git', args, { cwd: root, signal }, (error, stdout) => resolve(error ? undefined : stdout.trim() || undefined));
    });
}
async function gitFields(checkout) {
    const { env } = process;
    const [commit, head, origin, version] = await Promise.all([
        git(checkout, 'rev-parse', '--verify', 'HEAD'),
        git(checkout, 'symbolic-ref', '--quiet', 'HEAD'),
        git(checkout, 'config', '--get', 'remote.origin.url'),
        git(checkout, 'describe', '--always', '--tags', '--match', 'v*.*.*', '--abbrev=10')
    ]);
    checkout.signal.throwIfAborted();
    const eventBranch = env.GITHUB_HEAD_REF || env.GITHUB_REF_NAME;
    const eventOrigin = env.GITHUB_SERVER_URL &&
        env.GITHUB_REPOSITORY &&
        `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}`;
    const eventTag = /^refs\/tags\/(v.*\..*\..*)$/.exec(env.GITHUB_REF ?? '')?.[1];
    const fields = commit
        ? {
            GitBranch: head?.replace(/^refs\/heads\//, '') ?? (eventBranch || 'HEAD'),
            GitCommit: commit,
            GitOriginUrl: origin && withoutCredentials(origin),
            GitVersion: version
        }
        : {
            GitBranch: eventBranch,
            GitCommit: env.GITHUB_SHA,
            GitOriginUrl: eventOrigin && withoutCredentials(eventOrigin),
            GitVersion: eventTag ?? env.GITHUB_SHA?.slice(0, 10)
        };
    if (!fields.GitCommit) {
        const message = 'No git fields were written: git finds no commit here, and GITHUB_SHA is not set.';
        checkout.findings.warn({ code: 'no-git', message });
        return [];
    }
    return Object.entries(fields).flatMap(([key, value]) => value ? [[key, value]] : []);
}

;// CONCATENATED MODULE: ./src/modes/write/fields.ts
/** The fields that every `.meta` file of a run has in common. */





const LAST_SECOND_OF_9999 = 253402300799;
/** Anything that some reader takes for the end of a line. */
function breaksLine(text) {
    return /[\n\r\v\f\0\x85\u2028\u2029]/.test(text);
}
function userFields(fields) {
    const seen = new Set();
    let size = 0;
    for (const [tag, value] of fields) {
        const refuse = (why) => {
            throw new errors/* UsageError */.eb(`fields cannot have "${(0,message_parts/* shorten */.ml)(tag)}": ${why}.`);
        };
        if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(tag)) {
            refuse('a tag is letters, digits, _, . and -');
        }
        if ((0,meta/* isReservedKey */.IN)(tag))
            refuse('sumgate writes or checks that key itself');
        if (seen.has(tag.toLowerCase()))
            refuse('it is given twice');
        if (breaksLine(value))
            refuse('its value has a line break');
        const length = Buffer.byteLength(JSON.stringify([tag, value]));
        size += length;
        if (length > limits/* LINE_LIMIT */.by.bytes - 8 || size > limits/* SIDECAR_LIMIT */.Ah.bytes / 2) {
            refuse('it is too long to be read back');
        }
        seen.add(tag.toLowerCase());
    }
    return [...fields];
}
function buildDate() {
    const epoch = process.env.SOURCE_DATE_EPOCH?.trim();
    if (epoch && !(/^\d+$/.test(epoch) && Number(epoch) <= LAST_SECOND_OF_9999)) {
        throw new errors/* UsageError */.eb(`SOURCE_DATE_EPOCH cannot be "${(0,message_parts/* shorten */.ml)(epoch)}". Use seconds since 1970.`);
    }
    const date = epoch ? new Date(Number(epoch) * 1000) : new Date();
    return ['BuildDate', `${date.toISOString().slice(0, 19)}UTC`];
}
async function commonFields(run) {
    const { settings } = run;
    const fields = userFields(settings.fields ?? []);
    if (settings.buildDate)
        fields.push(buildDate());
    for (const [key, value] of settings.git ? await gitFields(run) : []) {
        if (!breaksLine(String(value)))
            fields.push([key, value]);
        else {
            run.findings.warn({
                code: 'no-git',
                message: `${key} has a line break, and was not written.`
            });
        }
    }
    return fields;
}

// EXTERNAL MODULE: ./src/modes/write/outputs.ts
var outputs = __webpack_require__(56710);
;// CONCATENATED MODULE: ./src/modes/write/metadata.ts












const DEFAULT_ALGORITHMS = ['md5', 'sha1', 'sha256'];
async function previousSignature(run, path) {
    const text = (await (0,outputs/* previousOutput */.R2)(run, path))?.toString();
    try {
        const signature = text && (0,meta/* parseMeta */.By)(text, { file: path }).signature;
        return signature ? Buffer.from(signature.value, 'base64') : undefined;
    }
    catch (error) {
        (0,errors/* findingOf */.hD)(error);
        return undefined;
    }
}
/** The signature and the digests come from one read, so they cannot describe different bytes. */
async function signAndHash(run, signer, job) {
    const stream = new content/* DigestedStream */.Wo(run, job);
    try {
        const armored = await signer.sign(stream, await previousSignature(run, `${job.path}.meta`));
        const signature = [
            ['PGPKey', signer.fingerprint],
            ['PGPSignature', Buffer.from(armored).toString('base64')]
        ];
        return { ...stream.content, signature };
    }
    catch (error) {
        return (0,errors/* findingOf */.hD)(error);
    }
    finally {
        run.meter.files++;
    }
}
async function metadata(run) {
    const { settings, pacer, host, tree } = run;
    const algorithms = settings.algorithm ?? DEFAULT_ALGORITHMS;
    const format = settings.format === 'json' ? 'json' : 'text';
    const common = await commonFields(run);
    const signer = await (0,outputs/* loadSigner */.vu)(run);
    const selection = await (0,choose_files/* chooseFiles */.P_)(run);
    const shown = ({ path }) => selection.shown(path);
    const write = async (path, described) => {
        if (!(0,types/* isContent */.a)(described))
            return (0,rows/* rowOf */.OB)(path, [(0,rows/* failed */.gz)('readable', described)]);
        (0,content/* warnIfHollow */.pE)(run.findings, shown({ path }), described);
        const checks = (0,choose_files/* digestChecks */.IF)(run, path, algorithms, described);
        if (signer)
            checks.push((0,rows/* passed */.bF)('signature'));
        if (checks.some(rows/* isFailed */.Ix))
            return (0,rows/* rowOf */.OB)(path, checks, described);
        try {
            if (format === 'text' && breaksLine((0,paths/* baseOf */.bx)(path))) {
                const message = 'The name has a line break, which would forge a line of the .meta file.';
                throw new errors/* Failure */.HR({ code: 'bad-name', message, hint: 'Rename it, or use format: json.' });
            }
            const fields = [
                ['Filename', (0,paths/* baseOf */.bx)(path)],
                ['Size', described.size],
                ...algorithms.map((name) => [
                    core_algorithms/* FACTS */.qY[name].tag,
                    described.digests[name]
                ]),
                ...(described.signature ?? []),
                ...common
            ];
            const text = (0,meta/* formatMeta */.zw)(fields, format);
            await (0,outputs/* writeOutputs */.Kn)(run, selection, [
                { path: `${path}.meta`, shown: `${shown({ path })}.meta`, form: 'meta', text }
            ]);
            if (!host.print)
                checks.push((0,rows/* passed */.bF)('written'));
        }
        catch (error) {
            checks.push((0,rows/* failed */.gz)('written', (0,errors/* findingOf */.hD)(error)));
        }
        return (0,rows/* rowOf */.OB)(path, checks, described);
    };
    const judge = async (round) => {
        const jobs = round
            .filter(({ kind }) => kind === 'file')
            .map(({ path }) => ({ path, algorithms }));
        const results = signer
            ? await (0,concurrency/* mapConcurrently */.X)(jobs, tree.source.width, pacer, (job) => signAndHash(run, signer, job))
            : await (0,content/* hashFiles */.yQ)(run, jobs);
        const byPath = new Map(jobs.map(({ path }, index) => [path, results[index]]));
        run.meter.phase = 'writing';
        return (0,outputs/* mapWrites */.tW)(run, round, async (file) => (0,choose_files/* unreadableRow */.Oj)(run, file) ?? write(file.path, byPath.get(file.path)));
    };
    await (0,rounds/* judgeInRounds */.g)(run, [...selection.files.values()], { shown, oneByOne: true }, judge);
    await (0,outputs/* publish */.mk)(run);
}


/***/ }),

/***/ 56710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kn: () => (/* binding */ writeOutputs),
/* harmony export */   R2: () => (/* binding */ previousOutput),
/* harmony export */   mk: () => (/* binding */ publish),
/* harmony export */   tW: () => (/* binding */ mapWrites),
/* harmony export */   vu: () => (/* binding */ loadSigner)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88904);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _core_suffixes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81906);
/* harmony import */ var _files_flushes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93989);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97099);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64021);
/* harmony import */ var _guard_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63065);
/** What generate and metadata share: signing, and writing what belongs to a file. */








async function loadSigner(run) {
    const { privateKey, passphrase } = run.settings;
    if (privateKey === undefined)
        return undefined;
    const { Signer } = await Promise.all(/* import() | openpgp */[__webpack_require__.e(3074), __webpack_require__.e(9492), __webpack_require__.e(4932)]).then(__webpack_require__.bind(__webpack_require__, 36773));
    const signer = await Signer.load(run.localTree, privateKey, passphrase);
    run.report.signer = signer.fingerprint;
    return signer;
}
/** What an earlier run wrote under this name, here or on the release. */
async function previousOutput(run, path) {
    const { tree, localTree, settings } = run;
    const places = [
        ...(settings.upload ? [{ tree, path: tree.placeOf(path) }] : []),
        { tree: localTree, path }
    ];
    for (const place of places) {
        const found = place.tree.opened(place.path);
        if (found?.kind !== 'file')
            continue;
        const data = await place.tree.source.read(found.path, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDECAR_LIMIT */ .Ah).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD);
        if (Buffer.isBuffer(data))
            return data;
    }
    return undefined;
}
const SUFFIXES = [..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_5__/* .SIGNATURE_SUFFIXES */ .tX, ..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_5__/* .BUNDLE_SUFFIXES */ .jS, '.cosign.bundle', '.sig.bundle'];
const signedNames = new WeakMap();
/** From the folder's listing, so that thousands of sidecars cost no look at the disk. */
function mayBeSigned({ localTree }, path) {
    const listing = localTree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return false;
    let signed = signedNames.get(listing);
    if (!signed) {
        signedNames.set(listing, (signed = new Set()));
        for (const name of listing.keys()) {
            for (const suffix of SUFFIXES) {
                if (name.endsWith(suffix))
                    signed.add((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .composed */ .p4)(name.slice(0, -suffix.length)).toLowerCase());
            }
        }
    }
    return signed.size > 0 && signed.has((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseOf */ .bx)(path)).toLowerCase());
}
/** Here, and on the release that `path` is uploaded to. */
function signaturesBeside(run, path) {
    const { localTree, settings } = run;
    const trees = [
        ...(mayBeSigned(run, path) ? [localTree] : []),
        ...(settings.upload ? [run.tree] : [])
    ];
    return trees.flatMap((tree) => SUFFIXES.flatMap((suffix) => {
        const signed = tree.placeOf(path);
        const found = tree.opened(signed + suffix);
        return found?.kind === 'file' ? { tree, path: found.path, signed, suffix } : [];
    }));
}
/** Writes outputs that belong together, or hands them to the door that prints them. */
async function writeOutputs(run, selection, outputs) {
    const { host, writer, disk, report } = run;
    if (host.print)
        return host.print(outputs.map(({ text }) => text).join(''));
    for (const output of outputs)
        await (0,_guard_js__WEBPACK_IMPORTED_MODULE_4__.refuseLoss)(run, output, selection);
    const warnings = [];
    for (const output of outputs) {
        const isRenewed = (suffix) => outputs.some(({ path }) => path === output.path + suffix);
        const beside = signaturesBeside(run, output.path).filter(({ suffix }) => !isRenewed(suffix));
        if (beside.length === 0)
            continue;
        const loaded = await __webpack_require__.e(/* import() | stale-signatures */ 6162).then(__webpack_require__.bind(__webpack_require__, 12279));
        warnings.push(await loaded.findStaleSignatures(run, output, beside));
    }
    await writer.write(outputs.map(({ path, shown, text }) => ({ path: disk.absolute(path), shown, data: text })));
    for (const warn of warnings)
        warn();
    report.written.push(...outputs.map(({ shown }) => shown));
}
/** For writing beside each of many files. */
function mapWrites({ host, pacer }, items, write) {
    if (host.ownsProcess)
        (0,_files_flushes_js__WEBPACK_IMPORTED_MODULE_2__/* .allowManyFlushes */ .ti)(items.length);
    // Printed text must come out in the order of the rows.
    return (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .mapConcurrently */ .X)(items, host.print ? 1 : (0,_files_flushes_js__WEBPACK_IMPORTED_MODULE_2__/* .writesAtOnce */ .Hd)(items.length), pacer, write);
}
/** Attaches what was written, but only if all of it is right. */
async function publish(run) {
    const { report, upload, settings } = run;
    report.written = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .sortByPath */ .$y)(report.written.map((path) => ({ path }))).map(({ path }) => path);
    if (settings.upload && !(0,_run_js__WEBPACK_IMPORTED_MODULE_7__/* .hasFailed */ .W)(run))
        await upload?.(report.written);
}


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
