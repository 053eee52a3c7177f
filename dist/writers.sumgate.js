export const id = 89;
export const ids = [89];
export const modules = {

/***/ 50165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IF: () => (/* binding */ digestChecks),
/* harmony export */   Oj: () => (/* binding */ unreadableRow),
/* harmony export */   P_: () => (/* binding */ chooseFiles)
/* harmony export */ });
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67786);
/* harmony import */ var _files_same_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79112);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6544);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63414);
/* harmony import */ var _select_selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98194);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70813);
/* harmony import */ var _stages_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66981);







async function chooseFiles(run, own = []) {
    const selection = await (0,_stages_js__WEBPACK_IMPORTED_MODULE_5__/* .selectFiles */ .AL)(run, run.settings.files ?? ['**'], { anyCase: true });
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
    (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_2__/* .leaveOut */ .ov)(selection, { own });
    return selection;
}
/** The row of something that is no file. */
function unreadableRow({ tree }, { path, kind }) {
    if (kind === 'file')
        return undefined;
    if (kind)
        return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_6__/* .rowOf */ .OB)(path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_6__/* .failed */ .gz)('readable', (0,_sources_source_js__WEBPACK_IMPORTED_MODULE_4__/* .whyNotAFile */ .B)(kind))]);
    const near = tree.find(path);
    const hint = near?.caseDiffers && `${near.path} differs only in letter case.`;
    return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_6__/* .rowOf */ .OB)(path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_6__/* .failed */ .gz)('exists', { ..._files_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .MISSING */ .lV, ...(hint && { hint }) })]);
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
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(88904);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(24379);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(67786);
/* harmony import */ var _files_atomic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46094);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);
/* harmony import */ var _files_roots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60866);
/* harmony import */ var _formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31732);
/* harmony import */ var _formats_write_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87863);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(43197);
/* harmony import */ var _signatures_scheme_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70624);
/* harmony import */ var _judging_content_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64106);
/* harmony import */ var _judging_rounds_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(96802);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64021);
/* harmony import */ var _choose_files_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(50165);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(56710);


















class ChecksumWriter {
    run;
    signer;
    algorithms;
    constructor(run, signer) {
        this.run = run;
        this.signer = signer;
        const { algorithm, checksumsFile, ext } = run.settings;
        // SHA512SUMS must not come to hold SHA-256.
        this.algorithms = algorithm ?? [
            (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .algorithmInFileName */ .UF)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseOf */ .bx)(checksumsFile?.[0] ?? ext ?? '')) ?? 'sha256'
        ];
    }
    async hash(files) {
        const { run, algorithms } = this;
        const jobs = files
            .filter(({ kind }) => kind === 'file')
            .map(({ path }) => ({ path, algorithms }));
        const results = await (0,_judging_content_js__WEBPACK_IMPORTED_MODULE_9__/* .hashFiles */ .yQ)(run, jobs);
        let next = 0;
        return files.map((file) => {
            const result = file.kind === 'file' ? results[next++] : undefined;
            if (!result)
                return (0,_choose_files_js__WEBPACK_IMPORTED_MODULE_12__/* .unreadableRow */ .Oj)(run, file);
            if (!(0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_14__/* .isContent */ .a)(result))
                return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_15__/* .rowOf */ .OB)(file.path, [(0,_core_rows_js__WEBPACK_IMPORTED_MODULE_15__/* .failed */ .gz)('readable', result)]);
            return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_15__/* .rowOf */ .OB)(file.path, (0,_choose_files_js__WEBPACK_IMPORTED_MODULE_12__/* .digestChecks */ .IF)(run, file.path, algorithms, result), result);
        });
    }
    writeAllSidecars(rows, shown) {
        const { meter, pacer } = this.run;
        meter.phase = 'writing';
        meter.files -= rows.length;
        return (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_16__/* .mapConcurrently */ .X)(rows, _files_atomic_js__WEBPACK_IMPORTED_MODULE_3__/* .WRITES_AT_ONCE */ .rr, pacer, async (row) => {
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
                const text = this.format(entriesOf(row, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseOf */ .bx)(row.path), algorithms), algorithms);
                outputs.push(...(await this.withSignature({ path: row.path + suffix, shown: shown + suffix, text })));
            }
            await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_13__/* .writeOutputs */ .Kn)(this.run, outputs);
            return { ...row, checks: [...row.checks, (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_15__/* .passed */ .bF)('written')] };
        }
        catch (error) {
            return {
                ...row,
                status: 'failed',
                checks: [...row.checks, (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_15__/* .failed */ .gz)('written', (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .findingOf */ .hD)(error))]
            };
        }
    }
    async writeList(path, shown) {
        const { run, algorithms } = this;
        const { root, disk, report, tree } = run;
        run.meter.phase = 'writing';
        const listFolder = run.localTree.spelt((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(path));
        const folder = disk.absolute(listFolder);
        // The OS reads a `..` from where the folder really is.
        const realFolder = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutLinks */ .W_)(root, folder);
        const nameOf = (rowPath) => {
            if (!tree.source.hasFolders)
                return rowPath;
            const plain = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isOutside */ ._K)(rowPath) ? undefined : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .below */ .Gz)(listFolder, rowPath);
            if (plain)
                return plain;
            const file = disk.absolute(tree.pathOf(rowPath));
            return (0,_files_roots_js__WEBPACK_IMPORTED_MODULE_5__/* .between */ .Tq)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(folder, file) ? folder : realFolder, file);
        };
        const entries = report.files.flatMap((row) => entriesOf(row, nameOf(row.path), algorithms));
        await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_13__/* .writeOutputs */ .Kn)(run, await this.withSignature({ path, shown, text: this.format(entries, algorithms) }));
    }
    format(entries, algorithms) {
        const format = (this.run.settings.format ?? 'gnu');
        const { checksumsFile, ext = '' } = this.run.settings;
        // Under a name such as SM3SUMS, lines without a tag would be read as that algorithm.
        const lackingIn = (0,_formats_algorithm_names_js__WEBPACK_IMPORTED_MODULE_6__/* .lackingInFileName */ .eD)(checksumsFile?.[0] ?? ext);
        const needsTag = format === 'gnu' && lackingIn(entries[0]?.digest.length ?? 0) !== undefined;
        return (0,_formats_write_js__WEBPACK_IMPORTED_MODULE_7__/* .formatChecksums */ .ss)(entries, algorithms.length > 1 || needsTag ? 'bsd' : format);
    }
    async warnOfStaleSignature({ path, shown, text }, signature) {
        const { run } = this;
        if (run.host.print || !(await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_13__/* .previousOutput */ .R2)(run, signature)))
            return;
        if ((await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_13__/* .previousOutput */ .R2)(run, path))?.toString() === text)
            return;
        const message = `${shown}.asc signs an earlier version. Give private-key, or delete it.`;
        run.findings.warn({ code: 'bad-signature', message, file: shown });
    }
    async withSignature(output) {
        const path = `${output.path}.asc`;
        if (!this.signer) {
            await this.warnOfStaleSignature(output, path);
            return [output];
        }
        const previous = await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_13__/* .previousOutput */ .R2)(this.run, path);
        const text = await this.signer.sign((0,_signatures_scheme_js__WEBPACK_IMPORTED_MODULE_8__/* .inMemory */ .ZK)(Buffer.from(output.text)), previous);
        return [output, { path, shown: `${output.shown}.asc`, text }];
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
    if (/[*?]/.test((0,_files_roots_js__WEBPACK_IMPORTED_MODULE_5__/* .ordinaryForm */ .JW)(written)) || written === '-') {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`In mode generate, checksums-file is the path to write, and cannot be "${written}".`);
    }
    const path = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathFrom */ .Iw)(root, '.', written);
    return {
        path,
        shown: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isOutside */ ._K)(path) && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(written) ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .withSlashes */ .sq)(disk.absolute(path)) : path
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
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Format bare has no names, so it fits one file, not ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_17__/* .count */ .U9)(files, 'file')}.`);
    }
    if (algorithms > 1 && (format === 'bare' || format === 'json')) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Format ${format} has room for one algorithm. Use bsd.`);
    }
}
async function generate(run) {
    const list = listToWrite(run);
    const writer = new ChecksumWriter(run, await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_13__/* .loadSigner */ .vu)(run));
    const selection = await (0,_choose_files_js__WEBPACK_IMPORTED_MODULE_12__/* .chooseFiles */ .P_)(run, ownFiles(run, list));
    const files = [...selection.files.values()];
    if (list)
        requireRoomInList(run.settings.format, files.length, writer.algorithms.length);
    const shown = ({ path }) => selection.shown(path);
    await (0,_judging_rounds_js__WEBPACK_IMPORTED_MODULE_10__/* .judgeInRounds */ .g)(run, files, { shown, oneByOne: !list }, async (round) => {
        const rows = await writer.hash(round);
        return list ? rows : writer.writeAllSidecars(rows, shown);
    });
    if (list && !(0,_run_js__WEBPACK_IMPORTED_MODULE_11__/* .hasFailed */ .W)(run) && files.length > 0)
        await writer.writeList(list.path, list.shown);
    await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_13__/* .publish */ .mk)(run);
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
// EXTERNAL MODULE: ./src/files/atomic.ts
var atomic = __webpack_require__(46094);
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
            await (0,outputs/* writeOutputs */.Kn)(run, [{ path: `${path}.meta`, shown: `${shown({ path })}.meta`, text }]);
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
        // Printed text must come out in the order of the rows.
        return (0,concurrency/* mapConcurrently */.X)(round, host.print ? 1 : atomic/* WRITES_AT_ONCE */.rr, pacer, async (file) => (0,choose_files/* unreadableRow */.Oj)(run, file) ?? write(file.path, byPath.get(file.path)));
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
/* harmony export */   vu: () => (/* binding */ loadSigner)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
/* harmony import */ var _files_same_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79112);
/* harmony import */ var _sources_sniff_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20210);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64021);
/** What generate and metadata share: signing, and writing what belongs to a file. */






async function loadSigner(run) {
    const { privateKey, passphrase } = run.settings;
    if (privateKey === undefined)
        return undefined;
    const { Signer } = await Promise.all(/* import() | openpgp */[__webpack_require__.e(74), __webpack_require__.e(932)]).then(__webpack_require__.bind(__webpack_require__, 36773));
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
/** A checksum file replaces an older one, never an artifact whose name was given by mistake. */
async function refuseToReplaceData(run, { path, shown }) {
    const { disk, localTree, settings } = run;
    const found = localTree.opened(path);
    if (found?.kind !== 'file')
        return;
    const content = await (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_4__/* .sniff */ .Z)(disk, path);
    const isNamed = () => (settings.files ?? []).some((line) => (0,_files_same_file_js__WEBPACK_IMPORTED_MODULE_3__/* .wouldReplace */ .SD)(disk.absolute(found.path), disk.absolute(localTree.spelt(localTree.pathOf(line)))));
    if (content === 'expendable' || (content === 'text' && !isNamed()))
        return;
    const why = content === 'binary' ? 'it holds binary data' : 'it is one of the files to hash';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
        code: 'unwritable',
        message: `Cannot write ${shown}: ${why}, and would be lost.`,
        hint: 'If that is really the name, delete the file first.'
    });
}
/** Writes outputs that belong together, or hands them to the door that prints them. */
async function writeOutputs(run, outputs) {
    const { host, writer, disk, report } = run;
    if (host.print)
        return host.print(outputs.map(({ text }) => text).join(''));
    for (const output of outputs)
        await refuseToReplaceData(run, output);
    await writer.write(outputs.map(({ path, shown, text }) => ({ path: disk.absolute(path), shown, data: text })));
    report.written.push(...outputs.map(({ shown }) => shown));
}
/** Attaches what was written, but only if all of it is right. */
async function publish(run) {
    const { report, upload, settings } = run;
    report.written = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .sortByPath */ .$y)(report.written.map((path) => ({ path }))).map(({ path }) => path);
    if (settings.upload && !(0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .hasFailed */ .W)(run))
        await upload?.(report.written);
}


/***/ }),

/***/ 20210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ sniff)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67876);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19618);
/* harmony import */ var _formats_impostors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38106);




const SAMPLE_BYTES = 8192;
/** What a file that is about to be replaced by a checksum file holds, judged by its start. */
async function sniff(source, path) {
    try {
        return await source.stream(path, async (chunks) => {
            for await (const chunk of chunks) {
                const text = (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutWideEncoding */ .j)(Buffer.from(chunk.subarray(0, SAMPLE_BYTES))));
                if ((0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_3__/* .isBinary */ .Go)(text) && !path.endsWith('.asc'))
                    return 'binary';
                return (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsDigest */ .XN)(text) || path.endsWith('.asc') ? 'expendable' : 'text';
            }
            return 'expendable';
        });
    }
    catch (error) {
        const { code } = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        // A download that failed says nothing of what the asset holds.
        if (code === 'request-failed' || code === 'mismatch')
            throw error;
        return code === 'not-a-checksum-file' ? 'binary' : 'expendable';
    }
}


/***/ })

};
