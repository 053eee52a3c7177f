export const id = 1089;
export const ids = [1089,6794];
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

/***/ 50165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IF: () => (/* binding */ digestChecks),
/* harmony export */   Oj: () => (/* binding */ unreadableRow),
/* harmony export */   P_: () => (/* binding */ chooseFiles)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88904);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67786);
/* harmony import */ var _files_same_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79112);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6544);
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17826);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85471);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70813);
/* harmony import */ var _run_first_steps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69029);








/**
 * Returns the files that are named like a sidecar or signature but hold something else, or cannot
 * be read. For example, `model.sig` beside `model` may be data, and then needs a checksum itself.
 */
async function findFalseCompanions({ tree, pacer, settings }, selection, isWritten) {
    const candidates = [];
    for (const { path, kind, named } of selection.files.values()) {
        const owner = kind === 'file' && !named && (0,_detect_suffixes_js__WEBPACK_IMPORTED_MODULE_2__/* .companionOwner */ .ED)(path, settings.ext);
        if (owner && tree.findAsOpened(owner) && !isWritten(path))
            candidates.push({ path, owner });
    }
    const ordinary = new Set();
    if (candidates.length === 0)
        return ordinary;
    const { readCompanion } = await Promise.all(/* import() | companions */[__webpack_require__.e(210), __webpack_require__.e(6454)]).then(__webpack_require__.bind(__webpack_require__, 80350));
    await (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_5__/* .mapConcurrently */ .X)(candidates, tree.source.concurrency, pacer, async ({ path, owner }) => {
        const { kind } = await readCompanion(tree, path, owner);
        if (kind === 'other' || kind === 'unreadable')
            ordinary.add(path);
    });
    return ordinary;
}
/** Returns the files to describe, without companions and without the checksum files in `own`. */
async function chooseFiles(run, own = []) {
    const selection = await (0,_run_first_steps_js__WEBPACK_IMPORTED_MODULE_4__/* .selectFiles */ .AL)(run, run.settings.files ?? ['**'], { anyCase: true });
    for (const pattern of selection.unmatched())
        run.findings.error((0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .noMatch */ .lX)(run.tree, pattern));
    const written = own.flatMap((list) => [list, `${list}.asc`]);
    const isWritten = (path) => written.some((other) => other === path ||
        (run.tree === run.localTree &&
            (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameEntry */ .TR)(run.disk.absolute(other), run.disk.absolute(path))));
    for (const { path, named } of selection.files.values()) {
        const isLeftover = run.tree.source.isLeftover(path);
        // A shell that expands `dist/*` also names the previous run's list, which cannot list itself.
        const isOwn = named && isWritten(path);
        if (!isOwn && (named || !isLeftover))
            continue;
        selection.files.delete(path);
        run.findings.leftOutOwn(path);
        const why = isOwn ? 'this run writes it' : 'an interrupted run left it behind';
        run.findings.warn({ code: 'left-out', message: `Left out, because ${why}.`, file: path });
    }
    const ordinary = await findFalseCompanions(run, selection, isWritten);
    (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_3__/* .leaveOut */ .ov)(selection, { own, keep: ({ path }) => ordinary.has(path) });
    return selection;
}
/** Returns a failed row if the path is missing or is not a regular file, otherwise undefined. */
function unreadableRow({ tree }, { path, kind }) {
    if (kind === 'file')
        return undefined;
    if (kind)
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_6__/* .rowOf */ .OB)(path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_6__/* .failed */ .gz)('readable', (0,_sources_source_js__WEBPACK_IMPORTED_MODULE_7__/* .whyNotAFile */ .B)(kind))]);
    const near = tree.find(path);
    const hint = near?.caseDiffers && `${near.path} differs only in letter case.`;
    return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_6__/* .rowOf */ .OB)(path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_6__/* .failed */ .gz)('exists', { ..._files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .MISSING */ .lV, ...(hint && { hint }) })]);
}
/** Returns a passed check for each digest, and the comparison with the source's record, if any. */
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
/* harmony import */ var _detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50343);
/* harmony import */ var _formats_write_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87863);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(43197);
/* harmony import */ var _signatures_scheme_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70624);
/* harmony import */ var _run_content_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32600);
/* harmony import */ var _run_batches_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(20729);
/* harmony import */ var _run_run_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(19240);
/* harmony import */ var _choose_files_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(50165);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(56710);
/** The mode `generate`: writes one checksum file, or a sidecar beside each file. */
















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
        // Without `algorithm`, the output's name decides, so that SHA512SUMS never holds SHA-256.
        this.algorithms = algorithm ?? [
            (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmInFileName */ .UF)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseOf */ .bx)(checksumsFile?.[0] ?? ext ?? '')) ?? 'sha256'
        ];
    }
    async hash(files) {
        const { run, algorithms } = this;
        const jobs = files
            .filter(({ kind }) => kind === 'file')
            .map(({ path }) => ({ path, algorithms }));
        const results = await (0,_run_content_js__WEBPACK_IMPORTED_MODULE_8__/* .hashFiles */ .yQ)(run, jobs);
        let next = 0;
        return files.map((file) => {
            const result = file.kind === 'file' ? results[next++] : undefined;
            if (!result)
                return (0,_choose_files_js__WEBPACK_IMPORTED_MODULE_10__/* .unreadableRow */ .Oj)(run, file);
            if (!(0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_12__/* .isContent */ .a)(result))
                return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_13__/* .rowOf */ .OB)(file.path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_13__/* .failed */ .gz)('readable', result)]);
            (0,_run_content_js__WEBPACK_IMPORTED_MODULE_8__/* .warnIfHollow */ .pE)(run.findings, this.selection.displayPath(file.path), result);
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
        const listFolder = run.localTree.realSpelling((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path));
        const folder = disk.absolute(listFolder);
        // If the list's folder is a link, the OS resolves `..` from the folder that it leads to.
        const realFolder = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutLinks */ .W_)(root, folder);
        const nameOf = (rowPath) => {
            if (!tree.source.hasFolders)
                return rowPath;
            const plain = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isOutside */ ._K)(rowPath) ? undefined : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .below */ .Gz)(listFolder, rowPath);
            if (plain)
                return plain;
            const file = disk.absolute(tree.pathOf(rowPath));
            return (0,_files_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .containsPath */ .p9)(folder, file) ? folder : realFolder, file);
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
        // In a file named after another algorithm, such as SM3SUMS, lines without a tag would be read
        // as that algorithm. BSD lines have a tag.
        const lackingIn = (0,_detect_algorithm_names_js__WEBPACK_IMPORTED_MODULE_5__/* .unsupportedInFileName */ .aD)(checksumsFile?.[0] ?? ext);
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
/**
 * Returns the checksum file to write, or undefined for sidecars. `--stdout` prints one list, with
 * names relative to the working directory.
 */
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
/** Returns the paths that the checksum file has in the source, so that it does not list itself. */
function ownFiles({ settings, tree }, list) {
    if (!list || !settings.checksumsFile)
        return [];
    const path = tree.pathForLocalFile(list.path);
    const replaced = settings.upload ? tree.source.holderOf?.(path) : undefined;
    return [
        (tree.source.rewriting && tree.findExact(path)?.path) ?? path,
        ...(replaced ? [replaced] : [])
    ];
}
function checkFormatCapacity(format, files, algorithms) {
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
        checkFormatCapacity(run.settings.format, files.length, writer.algorithms.length);
    const shown = ({ path }) => selection.displayPath(path);
    await (0,_run_batches_js__WEBPACK_IMPORTED_MODULE_9__/* .checkInBatches */ .u)(run, files, { shown, oneByOne: !list }, async (batch) => {
        const rows = await writer.hash(batch);
        return list ? rows : writer.writeAllSidecars(rows, shown);
    });
    if (list && !(0,_run_run_js__WEBPACK_IMPORTED_MODULE_15__/* .hasFailed */ .W)(run) && files.length > 0)
        await writer.writeList(list.path, list.shown);
    await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_11__/* .publish */ .mk)(run);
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
// EXTERNAL MODULE: ./src/run/content.ts
var content = __webpack_require__(32600);
// EXTERNAL MODULE: ./src/run/batches.ts
var batches = __webpack_require__(20729);
// EXTERNAL MODULE: ./src/modes/write/choose-files.ts
var choose_files = __webpack_require__(50165);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./src/modes/write/git.ts
/**
 * The git fields of a `.meta` file. They come from the checkout, or else from the runner's
 * variables.
 */

/**
 * Returns a remote's URL without its user, password and query, any of which can be a token. For
 * example, `https://token@host/a.git?x=1` gives `https://host/a.git`.
 */
function withoutCredentials(url) {
    const [, scheme, rest] = /^(.*?:\/\/)(.*)$/s.exec(url) ?? [];
    if (scheme === undefined || rest === undefined) {
        // The scp form, such as `git@host:a.git`. The user `git` is no secret, and stays.
        return url.startsWith('git@') ? url : url.slice(url.lastIndexOf('@') + 1);
    }
    // A password may contain `?`, so that starts a query only after a plain host: `host/a.git?x=1`.
    const hasPlainHost = /^(?:[^/?#]*@)?[\w.-]+(?::\d+)?\/[^?#]*[?#]/.test(rest);
    const located = hasPlainHost ? rest.replace(/[?#].*$/s, '') : rest;
    const user = /^ssh:\/\/git@[^@]*$/.test(url) ? 'git@' : '';
    // In `host/@scope/a.git`, the `@` belongs to the path and does not end a password.
    const isScoped = /^(?:[^/?#]*@)?[\w.-]+(?::\d+)?\/[^@]*(?<=\/)@[^@]*$/.test(located);
    const start = (isScoped ? located.slice(0, located.indexOf('/')) : located).lastIndexOf('@') + 1;
    return scheme + user + located.slice(start).replace(/[?#].*$/s, '');
}
/** Returns what git prints, or undefined if it fails or prints nothing. */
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
/** Whether the text has a character that some program would read as the end of a line. */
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
/** The mode `metadata`: writes a `.meta` file with each file's name, size and digests. */












const DEFAULT_ALGORITHMS = ['md5', 'sha1', 'sha256'];
/** Returns the signature in an earlier run's `.meta` file, which is reused if it is still valid. */
async function previousSignature(run, path) {
    const text = (await (0,outputs/* previousOutput */.R2)(run, path))?.toString();
    try {
        const signature = text && (0,meta/* parseMeta */.By)(text, { file: path }).signature;
        return signature ? Buffer.from(signature.value, 'base64') : undefined;
    }
    catch (error) {
        (0,errors/* rethrowUnlessFailure */.cx)(error);
        return undefined;
    }
}
/**
 * Returns a file's digests and signature. Both come from one read, so they cover the same bytes.
 */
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
    const shown = ({ path }) => selection.displayPath(path);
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
                    core_algorithms/* ALGORITHM_INFO */.xh[name].tag,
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
    const processBatch = async (batch) => {
        const jobs = batch
            .filter(({ kind }) => kind === 'file')
            .map(({ path }) => ({ path, algorithms }));
        const results = signer
            ? await (0,concurrency/* mapConcurrently */.X)(jobs, tree.source.concurrency, pacer, (job) => signAndHash(run, signer, job))
            : await (0,content/* hashFiles */.yQ)(run, jobs);
        const byPath = new Map(jobs.map(({ path }, index) => [path, results[index]]));
        run.meter.phase = 'writing';
        return (0,outputs/* mapWrites */.tW)(run, batch, async (file) => (0,choose_files/* unreadableRow */.Oj)(run, file) ?? write(file.path, byPath.get(file.path)));
    };
    await (0,batches/* checkInBatches */.u)(run, [...selection.files.values()], { shown, oneByOne: true }, processBatch);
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
/* harmony import */ var _detect_suffixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17826);
/* harmony import */ var _files_flushes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93989);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);
/* harmony import */ var _run_run_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19240);
/* harmony import */ var _overwrite_guard_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21557);
/** What generate and metadata share: loading the key, writing the output, and uploading it. */








async function loadSigner(run) {
    const { privateKey, passphrase } = run.settings;
    if (privateKey === undefined)
        return undefined;
    const { Signer } = await Promise.all(/* import() | openpgp */[__webpack_require__.e(3074), __webpack_require__.e(9492), __webpack_require__.e(4932)]).then(__webpack_require__.bind(__webpack_require__, 36773));
    const signer = await Signer.load(run.localTree, privateKey, passphrase);
    run.report.signer = signer.fingerprint;
    return signer;
}
/**
 * Returns what an earlier run wrote under this name: on the release if uploading, or else on disk.
 */
async function previousOutput(run, path) {
    const { tree, localTree, settings } = run;
    const places = [
        ...(settings.upload ? [{ tree, path: tree.pathForLocalFile(path) }] : []),
        { tree: localTree, path }
    ];
    for (const place of places) {
        const found = place.tree.findAsOpened(place.path);
        if (found?.kind !== 'file')
            continue;
        const data = await place.tree.source.read(found.path, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDECAR_LIMIT */ .Ah).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD);
        if (Buffer.isBuffer(data))
            return data;
    }
    return undefined;
}
const ALL_SIGNATURE_SUFFIXES = [
    ..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE_SUFFIXES */ .tX,
    ..._detect_suffixes_js__WEBPACK_IMPORTED_MODULE_2__/* .BUNDLE_SUFFIXES */ .jS,
    '.cosign.bundle',
    '.sig.bundle'
];
const signedNames = new WeakMap();
/**
 * Whether the folder has a file that is named like a signature of `path`. The answer comes from the
 * cached listing, so thousands of sidecars cause no further disk access.
 */
function mayBeSigned({ localTree }, path) {
    const listing = localTree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return false;
    let signed = signedNames.get(listing);
    if (!signed) {
        signedNames.set(listing, (signed = new Set()));
        for (const name of listing.keys()) {
            for (const suffix of ALL_SIGNATURE_SUFFIXES) {
                if (name.endsWith(suffix))
                    signed.add((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .composed */ .p4)(name.slice(0, -suffix.length)).toLowerCase());
            }
        }
    }
    return signed.size > 0 && signed.has((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseOf */ .bx)(path)).toLowerCase());
}
/**
 * Returns the files named like a signature of `path`, on disk and on the release that it goes to.
 */
function signaturesBeside(run, path) {
    const { localTree, settings } = run;
    const trees = [
        ...(mayBeSigned(run, path) ? [localTree] : []),
        ...(settings.upload ? [run.tree] : [])
    ];
    return trees.flatMap((tree) => ALL_SIGNATURE_SUFFIXES.flatMap((suffix) => {
        const signed = tree.pathForLocalFile(path);
        const found = tree.findAsOpened(signed + suffix);
        return found?.kind === 'file' ? { tree, path: found.path, signed, suffix } : [];
    }));
}
/**
 * Writes outputs that belong together, such as a list and its signature, and warns of older
 * signatures that no longer match. If the front end prints instead, nothing is written.
 */
async function writeOutputs(run, selection, outputs) {
    const { host, writer, disk, report } = run;
    if (host.print)
        return host.print(outputs.map(({ text }) => text).join(''));
    for (const output of outputs)
        await (0,_overwrite_guard_js__WEBPACK_IMPORTED_MODULE_5__.checkOverwrite)(run, output, selection);
    const warnings = [];
    for (const output of outputs) {
        const isRenewed = (suffix) => outputs.some(({ path }) => path === output.path + suffix);
        const signatures = signaturesBeside(run, output.path).filter(({ suffix }) => !isRenewed(suffix));
        if (signatures.length === 0)
            continue;
        const loaded = await Promise.all(/* import() | stale-signatures */[__webpack_require__.e(5997), __webpack_require__.e(6162)]).then(__webpack_require__.bind(__webpack_require__, 48865));
        warnings.push(await loaded.findStaleSignatures(run, output, signatures));
    }
    await writer.write(outputs.map(({ path, shown, text }) => ({ path: disk.absolute(path), shown, data: text })));
    for (const warn of warnings)
        warn();
    report.written.push(...outputs.map(({ shown }) => shown));
}
/** Returns the result of `write` for each item, running as many at once as suits the disk. */
function mapWrites({ host, pacer }, items, write) {
    if (host.ownsProcess)
        (0,_files_flushes_js__WEBPACK_IMPORTED_MODULE_3__/* .allowManyFlushes */ .ti)(items.length);
    // Printed text must come out in the order of the rows.
    return (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .mapConcurrently */ .X)(items, host.print ? 1 : (0,_files_flushes_js__WEBPACK_IMPORTED_MODULE_3__/* .writesAtOnce */ .Hd)(items.length), pacer, write);
}
/** Sorts the list of written files and, with `upload`, uploads them unless the run has failed. */
async function publish(run) {
    const { report, upload, settings } = run;
    report.written = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .sortByPath */ .$y)(report.written.map((path) => ({ path }))).map(({ path }) => path);
    if (settings.upload && !(0,_run_run_js__WEBPACK_IMPORTED_MODULE_7__/* .hasFailed */ .W)(run))
        await upload?.(report.written);
}


/***/ }),

/***/ 21557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkOverwrite: () => (/* binding */ checkOverwrite),
/* harmony export */   z: () => (/* binding */ cannotWrite)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6544);
/* harmony import */ var _sources_sniff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20210);
/** The overwrite guard, which keeps sumgate's own output from replacing a user's file. */



function cannotWrite(shown, why, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'unwritable', message: `Cannot write ${shown}: ${why}.`, hint });
}
/**
 * Throws a `Failure` if writing a list, sidecar, `.meta` file, signature or report would destroy a
 * file of another kind. For example, `checksums-file: app.zip` must not replace the archive.
 * `hashed` are the files that this run describes. Call it before anything is written.
 */
async function checkOverwrite(run, write, hashed) {
    const { disk, localTree, writer } = run;
    const { path, shown, form } = write;
    // The writer itself refuses a folder or a special file.
    if (disk.kindAt(path) !== 'file')
        return;
    const isHashed = run.tree === localTree && hashed?.files.has(localTree.realSpelling(path));
    let why;
    let hint;
    try {
        // A name such as SHA256SUMS normally allows any text to be replaced. It does not if the user
        // selected that file for hashing.
        const replacement = isHashed ? { ...write, name: undefined } : write;
        const loss = await writer.retryWhileLocked(() => (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_2__/* .contentLostAt */ .ZI)(disk, path, replacement), _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isLockFailure */ ._c);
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
    throw cannotWrite(shown, why, hint ?? `If it is not needed, delete it first. Otherwise ${otherwise}.`);
}


/***/ }),

/***/ 70624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ withFewestWarnings),
/* harmony export */   Op: () => (/* binding */ ContentChanged),
/* harmony export */   ZK: () => (/* binding */ inMemory),
/* harmony export */   Zg: () => (/* binding */ signedByUnknownKey),
/* harmony export */   a: () => (/* binding */ unknownKey),
/* harmony export */   a7: () => (/* binding */ contentChanged),
/* harmony export */   g: () => (/* binding */ badSignature),
/* harmony export */   mE: () => (/* binding */ UnknownKey)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);

/** Returns a buffer as content to sign or verify. */
function inMemory(data, name) {
    async function* chunks() {
        yield data;
    }
    return { name, read: (consume) => consume(chunks()) };
}
/**
 * Returns the signature with the fewest warnings, so that the order of several good signatures does
 * not decide whether a run warns.
 */
function withFewestWarnings(good) {
    return good.toSorted((a, b) => (a.warnings?.length ?? 0) - (b.warnings?.length ?? 0))[0];
}
function badSignature(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-signature', message, ...(hint && { hint }) });
}
/**
 * The signature needs a key that the user did not give. Where a file has several signatures, any
 * other failure is reported in preference to this one.
 */
class UnknownKey extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
function unknownKey(message, hint) {
    return new UnknownKey(badSignature(message, hint).finding);
}
function signedByUnknownKey(signers) {
    return unknownKey(`Signed by a key that is not in public-key: ${signers.join(', ')}.`, 'If the publisher has changed keys, confirm the new one through another channel first.');
}
/** The signer is trusted, but did not sign these bytes. */
class ContentChanged extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
function contentChanged(signer) {
    const message = `The signature by ${signer} does not match: the content was changed after signing.`;
    return new ContentChanged({ code: 'bad-signature', message });
}


/***/ })

};
