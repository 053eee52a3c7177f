export const id = 2027;
export const ids = [2027];
export const modules = {

/***/ 99851:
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
// EXTERNAL MODULE: ./src/engine/run.ts + 18 modules
var run = __webpack_require__(77411);
// EXTERNAL MODULE: ./src/engine/secrets.ts
var engine_secrets = __webpack_require__(99887);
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
/** A test holds this to package.json. */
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
;// CONCATENATED MODULE: ./src/cli/habits.ts
/** What people who come from sha256sum type, turned into sumgate's own words. */





const ALIASES = {
    '--check': '-c',
    '--ignore-missing': '--on-missing=ignore',
    '--status': '--quiet',
    '--tag': '--format=bsd'
};
const HABITS_HELP = `As in sha256sum: ${Object.keys(ALIASES).join(', ')} and --strict.`;
function translateHabits(args, { options }) {
    const optionOf = (word = '') => options.find(({ long, short }) => [long, short].includes(word.split('=')[0]));
    const plain = (word) => Object.hasOwn(ALIASES, word)
        ? ALIASES[word]
        : word.replace(/^--check=/, '--checksums-file=');
    const translated = { args: [], operandsAreLists: false };
    for (let index = 0; index < args.length; index++) {
        const word = plain(args[index]);
        const next = args[index + 1];
        if (word === '--')
            return { ...translated, args: [...translated.args, ...args.slice(index)] };
        if (word === '-c' && (next === undefined || next === '--' || optionOf(plain(next)))) {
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
/** Without a mode it is verify. A first word that is no file either is most likely a misspelt one. */
function splitMode(operands, firstArgument = '') {
    const [first = '', ...rest] = operands;
    const isBareWord = first === firstArgument && /^[a-z]+$/i.test(first) && !(0,external_node_fs_.existsSync)(first);
    return Object.hasOwn(inputs/* MODES */.FN, first.toLowerCase()) || isBareWord
        ? [inputs/* INPUTS */.mc.mode.read(first, 'mode'), rest]
        : ['verify', [...operands]];
}
/** As sha256sum prints an entry, with or without --tag. */
const ENTRY = /^\\?(?:[0-9a-f]{32,128} [ *].|[\w-]+ \(.*\) = [0-9a-f]{32,128}$)/im;
function startsAsList(path) {
    try {
        if (!(0,external_node_fs_.statSync)(path).isFile())
            return false;
        const { fd } = (0,open_file/* openFile */.Tq)(path);
        try {
            const start = Buffer.alloc(4 * limits/* KIB */.nH);
            return ENTRY.test(start.toString('latin1', 0, (0,external_node_fs_.readSync)(fd, start)));
        }
        finally {
            (0,external_node_fs_.closeSync)(fd);
        }
    }
    catch {
        // The run itself says what is wrong with it.
        return false;
    }
}
/**
 * `sha256sum -c A B` reads two lists; here B is a file to check against A. Where A lists B, that run
 * is even green, so the note does not wait for a failure.
 */
function noteOnFurtherLists(options) {
    const { mode, checksumsFile: lists, files, workingDirectory, url, release } = options;
    if (mode !== 'verify' || url || release || !Array.isArray(lists) || !Array.isArray(files)) {
        return undefined;
    }
    const base = typeof workingDirectory === 'string' ? workingDirectory : '.';
    const names = files;
    if (!names.every((name) => startsAsList((0,external_node_path_.resolve)(base, name))))
        return undefined;
    const taken = names.length > 1 ? 'were taken for files' : 'was taken for a file';
    const flags = [...lists, ...names].map((name) => `-c ${name}`);
    return `${names.join(', ')} ${taken} to check against ${lists.join(', ')}. To read several lists, give each its own -c: ${flags.join(' ')}`;
}

;// CONCATENATED MODULE: ./src/cli/help.ts
/** The words around the flags: the short usage, and the help's headings and end. */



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

${HABITS_HELP}
Quote globs, so that sumgate expands them and not the shell.
Exit code 0: passed. 1: a check failed. 2: wrong usage.`;
/** `sumgate` alone is wrong usage, since a script whose arguments were lost must not pass. */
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
const OWN_HEADING = 'Options of the command line:';
/** The reference groups inputs in the same way: by their modes, in the order of first mention. */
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






const FLAGS = inputs/* INPUT_LIST */.Ip.filter(({ key, variable }) => key !== 'mode' && !variable);
const SWITCHES = new Set(FLAGS.filter(({ placeholder }) => !placeholder).map(({ name }) => name));
function optionsFor(input, mode) {
    const { key, name, placeholder, many, modes } = input;
    // Flags of other modes stay known, so that the engine can say where they belong.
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
    // The last of two values must not win in silence: the first may have been the stricter.
    option.argParser((value, earlier) => {
        if (earlier && !many)
            throw new errors/* UsageError */.eb(`--${name} is given twice.`);
        return [...(earlier ?? []), value];
    });
    return [option];
}
/** Every input can be spelt `--name value`, so a switch also takes a true or false after it. */
function withPlainSwitches(args) {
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
        .optionsGroup(OWN_HEADING)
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
/** Undefined once the help or the version has been printed. */
function parseArguments(args, print) {
    const helpMode = Object.keys(inputs/* MODES */.FN).find((name) => name === args[0]);
    const command = buildCommand(helpMode, print);
    const { args: plain, operandsAreLists } = translateHabits(args, command);
    try {
        command.parse(withPlainSwitches(plain), { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            throw error;
        if (error.exitCode === 0)
            return undefined;
        // A misspelt secret flag would bring its value along.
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
    for (const { key, many } of FLAGS) {
        const value = flags[key];
        // In checksums a value is a line; an empty one is an empty input, as in a workflow.
        const isText = key === 'checksums' || !many || (Array.isArray(value) && value.join('') === '');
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
        note: quiet ? undefined : noteOnFurtherLists(options)
    };
    checkOutputFlags(invocation, mode);
    return invocation;
}

// EXTERNAL MODULE: ./src/render/progress.ts
var progress = __webpack_require__(80757);
;// CONCATENATED MODULE: ./src/cli/terminal.ts

const SGR = {
    good: [32, 39],
    bad: [31, 39],
    warning: [33, 39],
    dim: [2, 22],
    bold: [1, 22]
};
const QUIET_START_MS = 500;
const BAR_CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';
function isTerminal(stream) {
    return stream.isTTY && process.env.TERM !== 'dumb';
}
function textOptionsFor(stream) {
    if (!isTerminal(stream))
        return {};
    const paint = (style, text) => `\x1b[${SGR[style][0]}m${text}\x1b[${SGR[style][1]}m`;
    return { width: stream.columns || undefined, paint: process.env.NO_COLOR ? undefined : paint };
}
/** Appears only on a terminal, and only once the work has proved long. */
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
        if (!isTerminal(this.stream) || Date.now() - this.started < QUIET_START_MS)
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
/** A reader that has seen enough changes no verdict. Any other loss of output is a failure. */
function watchOutput() {
    process.stderr.on('error', () => { });
    process.stdout.on('error', (error) => {
        if ((0,errors/* errorCode */.CA)(error) === 'EPIPE')
            return;
        process.stderr.write(`sumgate: Cannot write to standard output: ${(0,render_escape/* forLog */.Ig)((0,system_errors/* causeOf */.rl)(error))}.\n`);
        process.once('exit', () => (process.exitCode ||= EXIT.failed));
    });
}
async function present(report, { options, json, quiet, stdout }) {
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
    const host = {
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
        host.print = (text) => {
            bar.clear();
            print(text);
        };
    }
    const onProgress = quiet ? undefined : bar.draw;
    const report = await (0,run/* execute */.g7)({ ...options, signal, onProgress }, host).finally(() => bar.clear());
    await present(report, invocation);
    if (invocation.note)
        process.stderr.write(`sumgate: ${(0,render_escape/* forLog */.Ig)(invocation.note)}\n`);
    const isExcused = options.failOnError === false && report.problems.every(({ code }) => code !== 'internal');
    return report.ok || isExcused ? EXIT.passed : EXIT.failed;
}
/** What is wrong with the arguments is said before the engine has seen them. */
async function invocationOf(args) {
    try {
        return parseArguments(args, print);
    }
    catch (error) {
        const secrets = error instanceof errors/* UsageError */.eb && (await (0,engine_secrets/* secretsOf */.Fj)({ url: args }));
        throw secrets ? new errors/* UsageError */.eb(secrets.hide((0,errors/* errorMessage */.gJ)(error))) : error;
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
