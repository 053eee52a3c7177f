export const id = 4094;
export const ids = [4094];
export const modules = {

/***/ 95467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  repeatCommand: () => (/* binding */ repeatCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/engine/secrets.ts
var secrets = __webpack_require__(99887);
// EXTERNAL MODULE: ./src/options/empty.ts
var empty = __webpack_require__(82139);
// EXTERNAL MODULE: ./src/options/inputs.ts
var inputs = __webpack_require__(99269);
// EXTERNAL MODULE: ./src/options/resolve.ts + 4 modules
var resolve = __webpack_require__(86942);
// EXTERNAL MODULE: ./src/files/roots.ts
var roots = __webpack_require__(60866);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(57789);
;// CONCATENATED MODULE: ./src/action/repeat-shells.ts
/**
 * Quoting for the command that repeats a run. The shell must expand nothing in a quoted word, and
 * the runner must find no `##[command]` in it when it is printed to the log.
 */


function octal(character) {
    return [...Buffer.from(character)]
        .map((byte) => `\\${byte.toString(8).padStart(3, '0')}`)
        .join('');
}
const POSIX = {
    quote(word) {
        if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word))
            return word;
        const quoted = `'${word.replaceAll("'", `'\\''`).replaceAll('##[', "##''[")}'`;
        return quoted.replace(render_escape/* UNPRINTABLE */.bX, (character) => `'$'${octal(character)}''`);
    },
    variable: (name) => `"$${name}"`
};
/**
 * PowerShell needs more quoting: it treats typographic quotes as plain ones, reads `1kb` as a
 * number, and removes an unquoted `--`.
 */
const POWERSHELL = {
    quote(word) {
        if (/^[a-z_][\w./\\:-]*$/i.test(word))
            return word;
        if (word.search(render_escape/* UNPRINTABLE */.bX) < 0 && !word.includes('##[')) {
            return `'${word.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
        }
        const escaped = word
            .replace(/[`$"\u201c-\u201e]|(?<=##)\[/g, '`$&')
            .replace(render_escape/* UNPRINTABLE */.bX, (character) => `$([char]${character.charCodeAt(0)})`);
        return `"${escaped}"`;
    },
    variable: (name) => `"$env:${name}"`
};
function runnerShell() {
    const system = process.env.RUNNER_OS;
    return (system ? system === 'Windows' : roots/* IS_WINDOWS */.H8) ? POWERSHELL : POSIX;
}

;// CONCATENATED MODULE: ./src/action/repeat.ts
/** Builds the `sumgate` command that repeats an Action's run, quoted for the runner's shell. */







const MAX_VALUE_LENGTH = 4096;
const MAX_COMMAND_LENGTH = 16_384;
/** Inputs that get no flag. `mode` and `files` are operands, and the rest affect no verdict. */
const NOT_REPEATED = ['mode', 'files', 'summary', 'reportFile', 'failOnError'];
function isFile(folder, path) {
    try {
        return (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(folder ?? '.', path)).isFile();
    }
    catch {
        return false;
    }
}
/**
 * Returns an input's flag, once for each value. A key's text, a URL with secrets or a very long
 * value is replaced by a variable for the user to set, as in `--public-key "$PUBLIC_KEY"`.
 */
function flagsOf(input, raw, settings, shell) {
    const { key, name, repeatable } = input;
    const isKey = key === 'privateKey' || key === 'publicKey';
    const needsVariable = isKey
        ? !isFile(settings.workingDirectory, raw.trim())
        : raw.length > MAX_VALUE_LENGTH || raw.split('\n').some((line) => (0,secrets/* hasUrlSecret */.GK)(key, line));
    if (needsVariable) {
        return [`--${name} ${shell.variable(key.replace(/[A-Z]/g, '_$&').toUpperCase())}`];
    }
    const values = repeatable && !isKey ? raw.replace(/\r?\n$/, '').split(/\r?\n/) : [raw.trim()];
    return values.map((value) => value.startsWith('-') ? shell.quote(`--${name}=${value}`) : `--${name} ${shell.quote(value)}`);
}
/** Returns the command, or undefined if it would show a secret or be too long to be useful. */
function repeatCommand(raw, settings) {
    const shell = runnerShell();
    const words = ['sumgate', settings.mode];
    // GITHUB_REPOSITORY is not set on the user's machine, so the command spells it out. It must not
    // do so for an attestation with `signer`, where `repository` would add a check of the
    // certificate.
    const needsRepository = settings.release ?? (settings.attestation && !settings.signer);
    const repository = (settings.release ?? settings.attestation) &&
        (settings.repository ?? (needsRepository ? process.env.GITHUB_REPOSITORY : undefined));
    for (const input of inputs/* INPUT_LIST */.Ip) {
        const { key, name, variable, placeholder } = input;
        const value = key === 'repository' ? repository : settings[key];
        if (variable || NOT_REPEATED.includes(key) || value === undefined || (0,resolve/* isDefault */.uP)(input, value)) {
            continue;
        }
        if (!placeholder)
            words.push(value ? `--${name}` : `--no-${name}`);
        else {
            const given = (key === 'repository' ? value : raw[key]);
            words.push(...flagsOf(input, given, settings, shell));
        }
    }
    for (const { name } of (0,empty/* emptyInputs */.Rv)(raw, settings.mode))
        words.push(`--${name}=`);
    const files = settings.files ?? [];
    if (files.some((line) => (0,secrets/* hasUrlSecret */.GK)('files', line)))
        return undefined;
    // Without `--`, such a name would be read as a flag, or as the value of the switch before it.
    const needsDoubleDash = files.some((line) => /^(?:-|true$|false$)/i.test(line));
    const operands = needsDoubleDash ? ['--', ...files] : files;
    const command = [...words, ...operands.map(shell.quote)].join(' ');
    return command.length <= MAX_COMMAND_LENGTH ? command : undefined;
}


/***/ })

};
