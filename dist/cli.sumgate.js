export const id = 2027;
export const ids = [2027];
export const modules = {

/***/ 13978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  startCli: () => (/* binding */ startCli)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/rows.ts
var rows = __webpack_require__(67786);
// EXTERNAL MODULE: ./src/engine/interrupt.ts
var interrupt = __webpack_require__(91649);
// EXTERNAL MODULE: ./src/engine/run.ts + 30 modules
var run = __webpack_require__(93472);
// EXTERNAL MODULE: ./src/engine/secrets.ts
var secrets = __webpack_require__(99887);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __webpack_require__(6544);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(57789);
// EXTERNAL MODULE: ./src/render/json.ts
var json = __webpack_require__(15104);
// EXTERNAL MODULE: ./src/render/log.ts
var log = __webpack_require__(87986);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
;// CONCATENATED MODULE: ./src/core/version.ts
/** A test checks that this equals the version in package.json. */
const VERSION = '1.0.0';

// EXTERNAL MODULE: ./src/options/inputs.ts
var inputs = __webpack_require__(99269);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/files/open-file.ts
var open_file = __webpack_require__(10662);
;// CONCATENATED MODULE: ./src/cli/sha256sum-flags.ts
/** Accepts the flags of sha256sum, by translating them into sumgate's own. */





const ALIASES = {
    '--check': '-c',
    '--ignore-missing': '--on-missing=ignore',
    '--status': '--quiet',
    '--tag': '--format=bsd'
};
const SHA256SUM_FLAGS_HELP = `As in sha256sum: ${Object.keys(ALIASES).join(', ')} and --strict.`;
/** Returns the arguments with sha256sum's flags replaced. The value of a flag is never changed. */
function translateSha256sumFlags(args, { options }) {
    const optionOf = (word = '') => options.find(({ long, short }) => [long, short].includes(word.split('=')[0]));
    const translate = (word) => Object.hasOwn(ALIASES, word)
        ? ALIASES[word]
        : word.replace(/^--check=/, '--checksums-file=');
    const translated = { args: [], operandsAreLists: false };
    for (let index = 0; index < args.length; index++) {
        const word = translate(args[index]);
        const next = args[index + 1];
        if (word === '--')
            return { ...translated, args: [...translated.args, ...args.slice(index)] };
        if (word === '-c' && (next === undefined || next === '--' || optionOf(translate(next)))) {
            translated.operandsAreLists = true;
            continue;
        }
        translated.args.push(word);
        const takesNext = optionOf(word)?.required && !word.includes('=') && next !== undefined;
        if (takesNext)
            translated.args.push(args[++index]);
    }
    return translated;
}
/**
 * Returns the mode, which defaults to verify, and the remaining operands. A first argument that is
 * a plain word and no file, as in `sumgate verfy`, is reported as a misspelt mode.
 */
function splitMode(operands, firstArgument = '') {
    const [first = '', ...rest] = operands;
    const isBareWord = first === firstArgument && /^[a-z]+$/i.test(first) && !(0,external_node_fs_.existsSync)(first);
    return Object.hasOwn(inputs/* MODES */.FN, first.toLowerCase()) || isBareWord
        ? [inputs/* INPUTS */.mc.mode.read(first, 'mode'), rest]
        : ['verify', [...operands]];
}
/** Matches a line that sha256sum prints: `<digest>  app.zip` or `SHA256 (app.zip) = <digest>`. */
const CHECKSUM_LINE = /^\\?(?:[0-9a-f]{32,128} [ *].|[\w-]+ \(.*\) = [0-9a-f]{32,128}$)/im;
function looksLikeChecksumFile(path) {
    try {
        if (!(0,external_node_fs_.statSync)(path).isFile())
            return false;
        const { fd } = (0,open_file/* openFile */.Tq)(path);
        try {
            const start = Buffer.alloc(4 * limits/* KIB */.nH);
            return CHECKSUM_LINE.test(start.toString('latin1', 0, (0,external_node_fs_.readSync)(fd, start)));
        }
        finally {
            (0,external_node_fs_.closeSync)(fd);
        }
    }
    catch {
        // The run itself will report why the file cannot be read.
        return false;
    }
}
/**
 * Returns a notice if every file to check looks like a checksum file. `sha256sum -c A B` reads two
 * lists, but sumgate checks the file B against the list A. If A lists B, that run even passes, so
 * the notice is printed whatever the verdict.
 */
function multipleListsNotice(options) {
    const { mode, checksumsFile: lists, files, workingDirectory, url, release } = options;
    if (mode !== 'verify' || url || release || !Array.isArray(lists) || !Array.isArray(files)) {
        return undefined;
    }
    const base = typeof workingDirectory === 'string' ? workingDirectory : '.';
    const names = files;
    if (!names.every((name) => looksLikeChecksumFile((0,external_node_path_.resolve)(base, name))))
        return undefined;
    const taken = names.length > 1 ? 'were taken for files' : 'was taken for a file';
    const flags = [...lists, ...names].map((name) => `-c ${name}`);
    return `${names.join(', ')} ${taken} to check against ${lists.join(', ')}. To read several lists, give each its own -c: ${flags.join(' ')}`;
}

;// CONCATENATED MODULE: ./src/cli/help.ts
/** The parts of the help around the flags: the overview, the headings and the examples. */



const OVERVIEW = `Gate a release on checksums.

Modes (the default is verify):
${Object.entries(inputs/* MODES */.FN)
    .map(([name, purpose]) => `  ${name.padEnd(10)}${purpose}`)
    .join('\n')}`;
const EXAMPLES = `Examples:
  sumgate -c SHA256SUMS
  sumgate verify -c dist/SHA256SUMS dist
  sumgate generate -c dist/SHA256SUMS dist`;
const EPILOGUE = `
Environment:
${inputs/* INPUT_LIST */.Ip.flatMap(({ variable, description }) => (variable ? `  ${variable.padEnd(20)}${description}` : [])).join('\n')}

${EXAMPLES}

${SHA256SUM_FLAGS_HELP}
Quote globs, so that sumgate expands them and not the shell.
Exit code 0: passed. 1: a check failed. 2: wrong usage.`;
/** `sumgate` without arguments is wrong usage, so that a script that lost them does not pass. */
class NoArguments extends errors/* UsageError */.eb {
    usage = `Usage: sumgate [mode] [files...] [options]

${OVERVIEW}

${EXAMPLES}

sumgate --help lists every option, and sumgate <mode> --help those of one mode.
`;
    constructor() {
        super(`Give a mode: ${Object.keys(inputs/* MODES */.FN).join(', ')}.`);
    }
}
const CLI_ONLY_HEADING = 'Options of the command line:';
/** Returns the heading for an input's flag. Like the reference, the help groups inputs by mode. */
function headingOf({ modes }) {
    return `Options of ${modes?.join(', ') ?? 'every mode'}:`;
}
function describe({ description, choices, default: byDefault, implied }) {
    const fallback = byDefault ?? implied;
    return [
        description,
        choices && `Choices: ${choices.join(', ')}.`,
        fallback && `Default: ${fallback === '.' ? 'the working directory' : fallback}.`
    ]
        .filter(Boolean)
        .join(' ');
}

;// CONCATENATED MODULE: ./src/cli/arguments.ts
/** Turns the command line into the engine's options. The flags are generated from `INPUTS`. */






const FLAGS = inputs/* INPUT_LIST */.Ip.filter(({ key, variable }) => key !== 'mode' && !variable);
const SWITCHES = new Set(FLAGS.filter(({ placeholder }) => !placeholder).map(({ name }) => name));
function optionsFor(input, mode) {
    const { key, name, placeholder, repeatable, modes } = input;
    // Flags of other modes are hidden but still parsed, so that the error can name their mode.
    const hidden = key === 'files' || (mode !== undefined && modes !== undefined && !modes.includes(mode));
    if (!placeholder) {
        const isOn = input.default === 'true';
        const negated = `Do not ${input.description.charAt(0).toLowerCase()}${input.description.slice(1)}`;
        return [
            new esm/* Option */.c$(`--${name}`, input.description).hideHelp(hidden || isOn),
            new esm/* Option */.c$(`--no-${name}`, negated).hideHelp(hidden || !isOn)
        ];
    }
    const short = key === 'checksumsFile' ? '-c, ' : '';
    const option = new esm/* Option */.c$(`${short}--${name} <${placeholder}>`, describe(input)).hideHelp(hidden);
    // Repeating a flag that takes one value is an error, because the first value may be the stricter.
    option.argParser((value, earlier) => {
        if (earlier && !repeatable)
            throw new errors/* UsageError */.eb(`--${name} is given twice.`);
        return [...(earlier ?? []), value];
    });
    return [option];
}
/**
 * Returns the arguments with `--git true` turned into `--git`, and `--git=false` into `--no-git`,
 * so that every input can be written as `--name value`. Throws if a secret is given as a flag.
 */
function normalizeSwitches(args) {
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    const plain = [];
    for (let index = 0; index < end; index++) {
        const argument = args[index];
        const [, name = '', attached] = /^--([a-z-]+)(?:=(.*))?$/s.exec(argument) ?? [];
        const secret = inputs/* INPUT_LIST */.Ip.find((input) => input.variable && input.name === name);
        if (secret) {
            throw new errors/* UsageError */.eb(`Other users can see a flag. Put the ${name} in ${secret.variable}.`);
        }
        const follows = attached === undefined && /^(?:true|false)$/i.test(args[index + 1] ?? '');
        if (!SWITCHES.has(name) || (attached === undefined && !follows)) {
            plain.push(argument);
            continue;
        }
        plain.push(inputs/* INPUTS */.mc.git.read(attached ?? args[++index], name) ? `--${name}` : `--no-${name}`);
    }
    return [...plain, ...args.slice(end)];
}
function buildCommand(mode, print) {
    const command = new esm/* Command */.uB('sumgate')
        .usage(`${mode ?? '[mode]'} [files...] [options]`)
        .description(mode ? inputs/* MODES */.FN[mode] : OVERVIEW)
        .argument('[mode]')
        .argument('[files...]', 'Paths, folders and globs. One that starts with ! excludes.')
        .configureHelp({ visibleArguments: (self) => self.registeredArguments.slice(1) })
        .configureOutput({ writeOut: print, outputError: () => { } })
        .exitOverride();
    for (const input of FLAGS) {
        for (const option of optionsFor(input, mode)) {
            command.addOption(option.helpGroup(headingOf(input)));
        }
    }
    const writes = mode === undefined || mode === 'generate' || mode === 'metadata';
    return command
        .optionsGroup(CLI_ONLY_HEADING)
        .option('--json', 'Print the JSON report, and nothing else.')
        .option('-q, --quiet', 'Print nothing. The exit code tells.')
        .addOption(new esm/* Option */.c$('--strict', 'Fail on a title or prose in a list, too.').hideHelp(mode !== undefined && mode !== 'verify'))
        .addOption(new esm/* Option */.c$('--stdout', 'Print what generate or metadata would write.').hideHelp(!writes))
        .version(VERSION, '-V, --version', 'Print the version.')
        .helpOption('-h, --help', 'Print this help. After a mode, only its options are shown.')
        .addHelpText('after', EPILOGUE);
}
function checkOutputFlags({ options, json, quiet, stdout }, mode) {
    if ([json, quiet, stdout].filter(Boolean).length > 1) {
        throw new errors/* UsageError */.eb('Use only one of --json, --quiet and --stdout.');
    }
    if (!stdout)
        return;
    if (mode !== 'generate' && mode !== 'metadata') {
        throw new errors/* UsageError */.eb('--stdout belongs to generate and metadata.');
    }
    if (options.upload || (mode === 'generate' && options.privateKey)) {
        throw new errors/* UsageError */.eb('--stdout writes no file, so there is none to sign or upload.');
    }
}
/** Returns what to run, or undefined if only the help or the version was asked for and printed. */
function parseArguments(args, print) {
    const helpMode = Object.keys(inputs/* MODES */.FN).find((name) => name === args[0]);
    const command = buildCommand(helpMode, print);
    const { args: plain, operandsAreLists } = translateSha256sumFlags(args, command);
    try {
        command.parse(normalizeSwitches(plain), { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            throw error;
        if (error.exitCode === 0)
            return undefined;
        // Drop the value of an unknown option, because `--tokn=abc` would otherwise print a secret.
        const message = error.message
            .replace(/^error: /, '')
            .replace(/(?<=^unknown option '[^=]*)=.*'/s, "'");
        throw new errors/* UsageError */.eb(`${message.charAt(0).toUpperCase()}${message.slice(1).replaceAll('\n', ' ')}`);
    }
    if (args.length === 0)
        throw new NoArguments();
    const [mode, operands] = splitMode(command.args, args[0]);
    const { json, quiet, stdout, strict, ...flags } = command.opts();
    if (operandsAreLists) {
        const isModeGiven = operands.length < command.args.length;
        if (mode !== 'verify' || (isModeGiven && operands.length === 0)) {
            throw new errors/* UsageError */.eb("Option '-c, --checksums-file <path>' argument missing");
        }
        const lists = operands.length > 0 ? operands.splice(0) : ['-'];
        flags.checksumsFile = [...(flags.checksumsFile ?? []), ...lists];
    }
    const options = { mode };
    for (const { key, repeatable } of FLAGS) {
        const value = flags[key];
        // A repeated flag gives an array. `checksums` is joined into lines instead, as a workflow would
        // give it. `--flag=` gives an empty input, also as in a workflow.
        const isText = key === 'checksums' || !repeatable || (Array.isArray(value) && value.join('') === '');
        options[key] = Array.isArray(value) && isText ? value.join('\n') : value;
    }
    if (operands.length > 0) {
        options.files = [
            ...operands,
            ...(Array.isArray(options.files) ? options.files : [])
        ];
    }
    if (options.privateKey)
        options.passphrase = process.env.SUMGATE_PASSPHRASE;
    if (options.release || options.attestation)
        options.token = process.env.GITHUB_TOKEN;
    if (options.url)
        options.headers = process.env.SUMGATE_HEADERS;
    const invocation = {
        options,
        json: json === true,
        quiet: quiet === true,
        stdout: stdout === true,
        strict: strict === true,
        notice: quiet ? undefined : multipleListsNotice(options)
    };
    checkOutputFlags(invocation, mode);
    return invocation;
}

// EXTERNAL MODULE: ./src/render/progress.ts
var progress = __webpack_require__(80757);
;// CONCATENATED MODULE: ./src/cli/terminal.ts

/** The ANSI escape codes that turn each style on and off. */
const ANSI_CODES = {
    good: [32, 39],
    bad: [31, 39],
    warning: [33, 39],
    dim: [2, 22],
    bold: [1, 22]
};
const BAR_DELAY_MS = 500;
const BAR_CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';
function isTerminal(stream) {
    return stream.isTTY && process.env.TERM !== 'dumb';
}
function textOptionsFor(stream) {
    if (!isTerminal(stream))
        return {};
    const paint = (style, text) => `\x1b[${ANSI_CODES[style][0]}m${text}\x1b[${ANSI_CODES[style][1]}m`;
    return { width: stream.columns || undefined, paint: process.env.NO_COLOR ? undefined : paint };
}
/** A progress bar that appears only on a terminal, and only after half a second. */
class ProgressBar {
    stream;
    started = Date.now();
    describe = (0,progress/* progressDescriber */.v)();
    drawn = false;
    constructor(stream) {
        this.stream = stream;
    }
    draw = (progress) => {
        const words = this.describe(progress);
        if (!isTerminal(this.stream) || Date.now() - this.started < BAR_DELAY_MS)
            return;
        const { files, totalFiles, bytes, totalBytes, phase } = progress;
        const share = totalBytes && phase === 'hashing' ? bytes / totalBytes : files / (totalFiles || 1);
        const filled = Math.round(share * BAR_CELLS);
        const line = `${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)} ${words}`;
        this.stream.write(CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1));
        this.drawn = true;
    };
    clear() {
        if (this.drawn)
            this.stream.write(CLEAR_LINE);
        this.drawn = false;
    }
}

;// CONCATENATED MODULE: ./src/cli/main.ts
/** The command line's front end: runs the engine, prints the report, and sets the exit code. */















const EXIT = { passed: 0, failed: 1, usage: 2 };
function print(text) {
    if (process.stdout.writable)
        process.stdout.write(text);
}
async function printJson(report) {
    const { stdout } = process;
    for (const part of (0,json/* reportJson */.l)(report)) {
        if (stdout.writable && !stdout.write(part))
            await (0,external_node_events_.once)(stdout, 'drain').catch(() => undefined);
    }
}
/**
 * Makes a failed write to standard output fail the command. A closed pipe, as in
 * `sumgate … | head`, is the exception and keeps the verdict.
 */
function watchOutput() {
    process.stderr.on('error', () => { });
    process.stdout.on('error', (error) => {
        if ((0,errors/* errorCode */.CA)(error) === 'EPIPE')
            return;
        process.stderr.write(`sumgate: Cannot write to standard output: ${(0,render_escape/* forLog */.Ig)((0,system_errors/* causeOf */.rl)(error))}.\n`);
        process.once('exit', () => (process.exitCode ||= EXIT.failed));
    });
}
async function printReport(report, { options, json, quiet, stdout }) {
    if (json)
        return printJson(report);
    if (quiet || (stdout && report.ok && report.problems.length === 0))
        return;
    const stream = stdout ? process.stderr : process.stdout;
    const brief = stdout || options.summary === false;
    stream.write((0,log/* renderText */.S)(report, { ...textOptionsFor(stream), brief }));
}
async function runCommand(invocation, signal) {
    const { options, quiet, stdout, strict } = invocation;
    const bar = new ProgressBar(process.stderr);
    const frontend = {
        ownsProcess: true,
        strict,
        announce(notice) {
            bar.clear();
            if (!quiet)
                process.stderr.write(`sumgate: ${(0,render_escape/* forLog */.Ig)(notice)}\n`);
        },
        // Opened only if it is read, since an open standard input keeps the process alive.
        stdin: {
            [Symbol.asyncIterator]: () => (0,external_node_stream_.addAbortSignal)(signal, process.stdin)[Symbol.asyncIterator]()
        }
    };
    if (stdout) {
        frontend.print = (text) => {
            bar.clear();
            print(text);
        };
    }
    const onProgress = quiet ? undefined : bar.draw;
    const report = await (0,run/* execute */.g7)({ ...options, signal, onProgress }, frontend).finally(() => bar.clear());
    await printReport(report, invocation);
    if (invocation.notice)
        process.stderr.write(`sumgate: ${(0,render_escape/* forLog */.Ig)(invocation.notice)}\n`);
    const ignoresFailure = options.failOnError === false && report.problems.every(({ code }) => code !== 'internal');
    return report.ok || ignoresFailure ? EXIT.passed : EXIT.failed;
}
/**
 * Returns the parsed arguments. An error in them comes before the engine can hide secrets, so any
 * that the message quotes are hidden here.
 */
async function invocationOf(args) {
    try {
        return parseArguments(args, print);
    }
    catch (error) {
        const redactor = error instanceof errors/* UsageError */.eb && (await (0,secrets/* redactorFor */.sD)({ url: args }));
        throw redactor ? new errors/* UsageError */.eb(redactor.hide((0,errors/* errorMessage */.gJ)(error))) : error;
    }
}
async function startCli(args) {
    process.exitCode = EXIT.failed;
    watchOutput();
    const { signal, release } = (0,interrupt/* abortOnSignals */.P)();
    try {
        const invocation = await invocationOf(args);
        process.exitCode = invocation ? await runCommand(invocation, signal) : EXIT.passed;
    }
    catch (error) {
        if (signal.aborted) {
            process.stderr.write('sumgate: Interrupted.\n');
            process.exitCode = 128 + external_node_os_.constants.signals[signal.reason];
        }
        else if (error instanceof NoArguments) {
            process.stderr.write(error.usage);
            process.exitCode = EXIT.usage;
        }
        else if (error instanceof errors/* UsageError */.eb) {
            process.stderr.write(`sumgate: ${(0,render_escape/* forLog */.Ig)(error.message)}\nSee sumgate --help.\n`);
            const problem = { severity: 'error', code: 'usage', message: error.message };
            if (args.includes('--json')) {
                await printJson({ ...(0,rows/* emptyReport */._O)(null, process.cwd()), problems: [problem] });
            }
            process.exitCode = EXIT.usage;
        }
        else {
            process.stderr.write(`sumgate: Unexpected error: ${(0,render_escape/* forLog */.Ig)((0,errors/* errorMessage */.gJ)(error))}\n`);
        }
    }
    finally {
        release();
    }
}


/***/ })

};
