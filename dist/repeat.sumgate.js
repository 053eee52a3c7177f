export const id = 4094;
export const ids = [4094];
export const modules = {

/***/ 81227:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  repeatCommand: () => (/* binding */ repeatCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/build/engine/secrets.ts
var secrets = __webpack_require__(91914);
// EXTERNAL MODULE: ./.cache/build/start-up.ts
var start_up = __webpack_require__(93348);
;// CONCATENATED MODULE: ./.cache/build/options/empty.ts


// EXTERNAL MODULE: ./.cache/build/options/inputs.ts
var inputs = __webpack_require__(19496);
// EXTERNAL MODULE: ./.cache/build/options/resolve.ts
var resolve = __webpack_require__(38417);
;// CONCATENATED MODULE: ./.cache/build/render/shells.ts


;// CONCATENATED MODULE: ./.cache/build/action/repeat.ts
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
    const isKeyUrl = key === 'publicKey' && /^https:\/\/[^\s?#@]+$/i.test(raw.trim());
    const isKey = key === 'privateKey' || (key === 'publicKey' && !isKeyUrl);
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
    const shell = (0,start_up/* m109_runnerShell */.j_B)();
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
    for (const { name } of (0,start_up/* m84_emptyInputs */.Bdk)(raw, settings.mode))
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


/***/ }),

/***/ 91914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GK: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.g77),
/* harmony export */   sD: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._6w)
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

/***/ 38417:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Im: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.fcC),
/* harmony export */   uP: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.n2I)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
