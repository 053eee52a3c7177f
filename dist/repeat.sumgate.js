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
/** How each shell is given a word: so that it expands nothing, and no runner finds a command in it. */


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
/** PowerShell takes typographic quotes for plain ones, reads `1kb` as a number, and eats a bare `--`. */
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
/** The command that repeats an Action's run on another machine, for the runner's own shell. */







const LONGEST_VALUE = 4096;
const LONGEST_COMMAND = 16_384;
/** These say how to present a run, and change nothing about its verdict. */
const NOT_REPEATED = ['mode', 'files', 'summary', 'reportFile', 'failOnError'];
function isFile(folder, path) {
    try {
        return (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(folder ?? '.', path)).isFile();
    }
    catch {
        return false;
    }
}
/** The flag once for each value. A key's text, a URL with secrets or a very long value is left to a variable. */
function flagsOf(input, raw, settings, shell) {
    const { key, name, many } = input;
    const isKey = key === 'privateKey' || key === 'publicKey';
    const isWithheld = isKey
        ? !isFile(settings.workingDirectory, raw.trim())
        : raw.length > LONGEST_VALUE || raw.split('\n').some((line) => (0,secrets/* holdsSecret */.hK)(key, line));
    if (isWithheld) {
        return [`--${name} ${shell.variable(key.replace(/[A-Z]/g, '_$&').toUpperCase())}`];
    }
    const values = many && !isKey ? raw.replace(/\r?\n$/, '').split(/\r?\n/) : [raw.trim()];
    return values.map((value) => value.startsWith('-') ? shell.quote(`--${name}=${value}`) : `--${name} ${shell.quote(value)}`);
}
/** Undefined where it would be too long to be of use, or would show a secret. */
function repeatCommand(raw, settings) {
    const shell = runnerShell();
    const words = ['sumgate', settings.mode];
    // Beside a signer, a repository that is spelt out is held to the certificate.
    const needsOne = settings.release ?? (settings.attestation && !settings.signer);
    const repository = (settings.release ?? settings.attestation) &&
        (settings.repository ?? (needsOne ? process.env.GITHUB_REPOSITORY : undefined));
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
    if (files.some((line) => (0,secrets/* holdsSecret */.hK)('files', line)))
        return undefined;
    const needsDivider = files.some((line) => /^(?:-|true$|false$)/i.test(line));
    const operands = needsDivider ? ['--', ...files] : files;
    const command = [...words, ...operands.map(shell.quote)].join(' ');
    return command.length <= LONGEST_COMMAND ? command : undefined;
}


/***/ })

};
