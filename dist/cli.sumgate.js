export const id = 2027;
export const ids = [2027];
export const modules = {

/***/ 64793:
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
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/rows.ts
var rows = __webpack_require__(53789);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/engine/interrupt.ts


;// CONCATENATED MODULE: ./.cache/build/engine/run.ts


// EXTERNAL MODULE: ./.cache/build/engine/secrets.ts
var secrets = __webpack_require__(91914);
// EXTERNAL MODULE: ./.cache/build/files/system-errors.ts
var system_errors = __webpack_require__(5647);
// EXTERNAL MODULE: ./.cache/build/render/escape.ts
var render_escape = __webpack_require__(32854);
;// CONCATENATED MODULE: ./.cache/build/render/json.ts


;// CONCATENATED MODULE: ./.cache/build/render/log.ts


// EXTERNAL MODULE: ./.cache/build/render/translate.ts
var translate = __webpack_require__(5163);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"1.1.0"};
;// CONCATENATED MODULE: ./.cache/build/core/version.ts

/** The build copies the version into the command line's chunk, so no run reads package.json. */
const VERSION = package_namespaceObject.rE;

// EXTERNAL MODULE: ./.cache/build/options/inputs.ts
var inputs = __webpack_require__(19496);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/files/open-file.ts
var open_file = __webpack_require__(31665);
;// CONCATENATED MODULE: ./.cache/build/cli/sha256sum-flags.ts
/** Accepts the flags of sha256sum, by translating them into sumgate's own. */





const ALIASES = {
    '--check': '-c',
    '--ignore-missing': '--on-missing=ignore',
    '--status': '--quiet',
    '--tag': '--format=bsd'
};
/** Returns the arguments with sha256sum's flags replaced. The value of a flag is never changed. */
function translateSha256sumFlags(args, { options }) {
    const optionOf = (word = '') => options.find(({ long, short }) => [long, short].includes(word.split('=')[0]));
    const translate = (word) => Object.hasOwn(ALIASES, word)
        ? ALIASES[word]
        : word.replace(/^--check=/, '--checksums-file=');
    const translated = { args: [], operandsAreLists: false, hasTag: false };
    for (let index = 0; index < args.length; index++) {
        const word = translate(args[index]);
        const next = args[index + 1];
        if (args[index] === '--tag')
            translated.hasTag = true;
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

;// CONCATENATED MODULE: ./.cache/build/cli/help.ts
/**
 * The texts of the help. `sumgate --help` is one screen that is written by hand. The help of a mode
 * lists that mode's flags from their declarations, between an introduction and an epilogue.
 */




/** Each example is what it does, and its command. */
const EXAMPLES = {
    verify: [
        ['Check the files that a checksum file lists.', '-c SHA256SUMS'],
        ['Also fail if dist has a file that is not listed.', 'verify dist -c dist/SHA256SUMS'],
        ['Require a signature of the checksum file.', 'verify -c SHA256SUMS --public-key KEYS'],
        ['Check a file against app.zip.sha512 beside it.', 'verify app.zip --ext .sha512']
    ],
    generate: [
        ['Write a checksum file for a folder.', 'generate dist -c dist/SHA256SUMS'],
        ['Write a .sha512 file beside each archive.', "generate 'dist/*.zip' --algorithm sha512"],
        ['Print the digest of a file.', 'generate app.zip --stdout']
    ],
    metadata: [
        ['Write app.zip.meta, with the name, the size and three digests.', 'metadata app.zip'],
        ['Add a field, and print the result.', 'metadata app.zip --fields Channel=beta --stdout']
    ],
    check: [
        ['Check that a file exists and can be read.', 'check dist/app.zip'],
        ['Check that a path is a folder.', 'check dist --expect dir'],
        ['Check that no key is about to be shipped.', "check 'dist/**/*.pem' --expect not-path"]
    ],
    add: [['Copy a file to store/v1/app.zip.', 'add app.zip --repo-dir store --entry v1']],
    link: [['Link app.zip to store/v1/app.zip.', 'link app.zip --repo-dir store --entry v1']]
};
function examplesText(examples) {
    const blocks = examples.map(([purpose, command]) => `  # ${purpose}\n  sumgate ${command}`);
    return `Examples:\n${blocks.join('\n')}`;
}
const USAGE = `Usage: sumgate [mode] [files...] [options]

${examplesText([...EXAMPLES.verify.slice(0, 2), ...EXAMPLES.generate.slice(0, 1)])}

Modes (the default is verify):
${Object.entries(inputs/* MODES */.FN)
    .map(([name, purpose]) => `  ${name.padEnd(10)}${purpose}`)
    .join('\n')}`;
const GLOBS_AND_EXIT_CODES = `Quote globs, so that sumgate expands them and not the shell.
The exit code is 0 if the run passed, 1 if it failed, and 2 for wrong usage.`;
const OVERVIEW = `${USAGE}

Common options:
  -c, --checksums-file <path>  The checksum file to read or to write.
  --checksums <text>           The digests that the files must have.
  --algorithm <name>           The algorithm, such as sha256 or sha512.
  --public-key <key>           Require a signature by this key.
  --signer <identity>          Require a Sigstore signature from this signer.
  --url <url>                  Check a download instead of a local file.
  --release <tag>              Work on the assets of a GitHub release.
  --save-to <folder>           Keep the downloads here if the run passes.
  --json                       Print the JSON report, and nothing else.
  -q, --quiet                  Print nothing, and only set the exit code.
  -V, --version                Print the version.
  -h, --help                   Print this help.

As in sha256sum:
  --check, --status, --ignore-missing and --strict check a checksum file.
  sumgate --tag app.zip prints SHA256 (app.zip) = <digest>.

${GLOBS_AND_EXIT_CODES}
For all options of a mode and more examples, run sumgate <mode> --help.
`;
/** `sumgate` without arguments is wrong usage, so that a script that lost them does not pass. */
class NoArguments extends errors/* UsageError */.eb {
    usage = `${USAGE}\n\nFor the options, run sumgate --help or sumgate <mode> --help.\n`;
    constructor() {
        super(`Give a mode: ${Object.keys(inputs/* MODES */.FN).join(', ')}.`);
    }
}
/** Returns the mode that the arguments start with, if any. */
function modeOf(args) {
    return Object.keys(inputs/* MODES */.FN).find((name) => name === args[0]);
}
/** Returns the command that prints the help for these arguments. */
function helpCommand(args) {
    return ['sumgate', modeOf(args), '--help'].filter(Boolean).join(' ');
}
function introductionOf(mode) {
    return `${inputs/* MODES */.FN[mode]}\n\n${examplesText(EXAMPLES[mode])}`;
}
/** Returns an input's description with the other inputs that it mentions written as flags. */
function withFlags(description) {
    return new translate/* Translator */.rk(translate/* asFlag */.v0, () => []).text(description);
}
function variableText(name, description) {
    const lines = new esm/* Help */._V().boxWrap(withFlags(description), 58).split('\n');
    return `  ${name.padEnd(20)}${lines.join(`\n${' '.repeat(22)}`)}`;
}
function epilogueOf(mode) {
    const variables = inputs/* INPUT_LIST */.Ip.flatMap(({ variable, description, modes }) => variable && (modes?.includes(mode) ?? true) ? variableText(variable, description) : []);
    return `\nEnvironment:\n${variables.join('\n')}\n\n${GLOBS_AND_EXIT_CODES}`;
}
const CLI_ONLY_HEADING = 'Options of the command line:';
function headingOf({ modes }, mode = 'verify') {
    return `Options of ${modes ? mode : 'every mode'}:`;
}
/** What `--no-<name>` does, for each switch that is on by default. */
const NEGATED = {
    caseMatch: 'Accept a path whose letter case differs from that on disk.',
    allowSelfHosted: 'Reject a signature that was made on a self-hosted runner.',
    duplicateOk: 'Treat an identical file, or a link that is already right, like any other name that is taken. Then --on-exists decides.',
    failOnError: 'Exit with 0 even if a check fails. Wrong usage still fails.',
    summary: 'Print only the failures, the warnings and the verdict.'
};
function describeNegated({ key, description }) {
    return NEGATED[key] ?? `Turn this off: ${description}`;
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

;// CONCATENATED MODULE: ./.cache/build/cli/arguments.ts
/** Turns the command line into the engine's options. The flags are generated from `INPUTS`. */






const FLAGS = inputs/* INPUT_LIST */.Ip.filter(({ key, variable }) => key !== 'mode' && !variable);
const SWITCHES = new Set(FLAGS.filter(({ placeholder }) => !placeholder).map(({ name }) => name));
function optionsFor(input, mode) {
    const { key, name, placeholder, repeatable, modes } = input;
    // Flags of other modes are hidden but still parsed, so that the error can name their mode.
    const hidden = key === 'files' || (mode !== undefined && modes !== undefined && !modes.includes(mode));
    if (!placeholder) {
        const isOn = input.default === 'true';
        return [
            new esm/* Option */.c$(`--${name}`, input.description).hideHelp(hidden || isOn),
            new esm/* Option */.c$(`--no-${name}`, describeNegated(input)).hideHelp(hidden || !isOn)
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
            throw new errors/* UsageError */.eb(`Other users of this machine can see a command’s flags. Put the ${name} in ${secret.variable}.`);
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
        .description(mode ? introductionOf(mode) : '')
        .argument('[mode]')
        .argument('[files...]', 'Paths, folders and globs. One that starts with ! excludes.')
        .configureHelp({
        visibleArguments: (self) => self.registeredArguments.slice(1),
        optionDescription: ({ description }) => withFlags(description)
    })
        .configureOutput({ writeOut: print, outputError: () => { } })
        .exitOverride();
    // The help lists the groups in this order, so the mode's own options come first.
    for (const input of FLAGS.toSorted((one, other) => Number(!one.modes) - Number(!other.modes))) {
        for (const option of optionsFor(input, mode)) {
            command.addOption(option.helpGroup(headingOf(input, mode)));
        }
    }
    if (mode)
        command.addHelpText('after', () => epilogueOf(mode));
    else
        command.configureHelp({ formatHelp: () => OVERVIEW });
    const writes = mode === 'generate' || mode === 'metadata';
    return command
        .optionsGroup(CLI_ONLY_HEADING)
        .option('--json', 'Print the JSON report, and nothing else.')
        .option('-q, --quiet', 'Print nothing, and only set the exit code.')
        .addOption(new esm/* Option */.c$('--strict', 'Also fail on a title or other prose in a checksum file.').hideHelp(mode !== 'verify'))
        .addOption(new esm/* Option */.c$('--stdout', 'Print the result instead of writing it to a file.').hideHelp(!writes))
        .version(VERSION, '-V, --version', 'Print the version.')
        .helpOption('-h, --help', 'Print this help.');
}
function checkOutputFlags({ options, json, quiet, stdout }, mode) {
    if ([json, quiet, stdout].filter(Boolean).length > 1) {
        throw new errors/* UsageError */.eb('Use only one of --json, --quiet and --stdout.');
    }
    if (!stdout)
        return;
    if (mode !== 'generate' && mode !== 'metadata') {
        throw new errors/* UsageError */.eb('--stdout works only in the modes generate and metadata.');
    }
    if (options.upload || (mode === 'generate' && options.privateKey)) {
        throw new errors/* UsageError */.eb('--stdout writes no file, so there is none to sign or upload.');
    }
}
/** Returns what to run, or undefined if only the help or the version was asked for and printed. */
function parseArguments(args, print) {
    const command = buildCommand(modeOf(args), print);
    const { args: plain, operandsAreLists, hasTag } = translateSha256sumFlags(args, command);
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
    const [namedMode, operands] = splitMode(command.args, args[0]);
    const { json, quiet, stdout, strict, ...flags } = command.opts();
    const isModeGiven = operands.length < command.args.length;
    const printsTags = hasTag && !isModeGiven;
    if (printsTags && (operandsAreLists || flags.checksumsFile)) {
        throw new errors/* UsageError */.eb('--tag prints digests, and -c checks them. To write a file, use sumgate generate --tag.');
    }
    const mode = printsTags ? 'generate' : namedMode;
    if (operandsAreLists) {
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
        stdout: stdout === true || printsTags,
        strict: strict === true,
        notice: quiet ? undefined : multipleListsNotice(options)
    };
    checkOutputFlags(invocation, mode);
    return invocation;
}

;// CONCATENATED MODULE: ./.cache/build/render/progress.ts


;// CONCATENATED MODULE: ./.cache/build/cli/terminal.ts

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
    describe = (0,start_up/* m107_progressDescriber */.Bi2)();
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

;// CONCATENATED MODULE: ./.cache/build/cli/main.ts
/** The command line's front end: runs the engine, prints the report, and sets the exit code. */
















const EXIT = { passed: 0, failed: 1, usage: 2 };
function print(text) {
    if (process.stdout.writable)
        process.stdout.write(text);
}
async function printJson(report) {
    const { stdout } = process;
    for (const part of (0,start_up/* m103_reportJson */.r80)(report)) {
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
    stream.write((0,start_up/* m104_renderText */.$Ow)(report, { ...textOptionsFor(stream), spelling: translate/* asFlag */.v0, brief }));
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
    const report = await (0,start_up/* m25_execute */.rFN)({ ...options, signal, onProgress }, frontend).finally(() => bar.clear());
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
    const { signal, release } = (0,start_up/* m22_abortOnSignals */.xOK)();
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
            const message = new translate/* Translator */.rk(translate/* asFlag */.v0, () => args).text(error.message);
            process.stderr.write(`sumgate: ${(0,render_escape/* forLog */.Ig)(message)}\nSee ${helpCommand(args)}.\n`);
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

/***/ 73096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Opj),
/* harmony export */   Ah: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jK2),
/* harmony export */   BJ: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cml),
/* harmony export */   D6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EHs),
/* harmony export */   OO: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Vjs),
/* harmony export */   UI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ZBx),
/* harmony export */   by: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Mcg),
/* harmony export */   fx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.uF_),
/* harmony export */   g$: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.DzX),
/* harmony export */   hF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GXf),
/* harmony export */   nH: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Cdr)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 53789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ix: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.O2b),
/* harmony export */   OB: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ST3),
/* harmony export */   R: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.tCr),
/* harmony export */   _O: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EbB),
/* harmony export */   bF: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.jlw),
/* harmony export */   gz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.miO),
/* harmony export */   hT: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.XgT)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 91914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GK: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.g77),
/* harmony export */   sD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._6w)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 31665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.tex),
/* harmony export */   jr: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.PCB)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 5647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.She),
/* harmony export */   Gd: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.afw),
/* harmony export */   Md: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.uyV),
/* harmony export */   _c: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.sBY),
/* harmony export */   kN: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.cTS),
/* harmony export */   lV: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.VdF),
/* harmony export */   rl: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.nVB),
/* harmony export */   uo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Atk)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 19496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.f2r),
/* harmony export */   Ip: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.CGy),
/* harmony export */   mc: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gt0)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 32854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ig: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.u4f)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 5163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.xz_),
/* harmony export */   rk: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.mFl),
/* harmony export */   v0: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qtO)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
