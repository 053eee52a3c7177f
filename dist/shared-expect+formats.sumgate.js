export const id = 5734;
export const ids = [5734,2919];
export const modules = {

/***/ 96251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ expectMeta),
/* harmony export */   G: () => (/* binding */ checkFilename)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67786);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19618);
/* harmony import */ var _formats_meta_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60415);
/* harmony import */ var _signatures_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36558);
/* harmony import */ var _sources_release_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10188);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16584);








function checkFilename(tree, path, meta, file) {
    if (!meta.filename)
        return undefined;
    const { value: expected, line } = meta.filename;
    const actual = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path);
    const lowered = actual.replace(/\b[A-Z0-9]+\b/g, (word) => word.toLowerCase());
    const matches = [expected, expected.trim()].some((name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)(name) === (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)(actual)) ||
        (meta.lowersCapitals && expected === lowered) ||
        (tree.source.rewriting
            ? tree.source.rewriting.storedName(expected)
            : (0,_sources_release_names_js__WEBPACK_IMPORTED_MODULE_5__/* .downloadedName */ .JX)(expected)) === actual;
    if (matches)
        return { name: 'filename', status: 'passed', expected, actual };
    const message = 'The name differs from the recorded one.';
    const hint = 'The file was renamed, or this .meta belongs to another file.';
    return (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_6__/* .failed */ .gz)('filename', { code: 'mismatch', message, expected, actual, hint, file, line });
}
/** Turns each field that can be checked into an expectation. */
function expectMeta(target, document, file, { tree, keyring, findings }) {
    const meta = (0,_formats_meta_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMeta */ .By)(document.text, { file, firstLine: document.firstLine });
    if (!(0,_target_js__WEBPACK_IMPORTED_MODULE_7__/* .acceptProblems */ .Z4)(findings, target, meta.problems))
        return;
    const signature = keyring ? meta.signature : undefined;
    if (meta.digests.length === 0 && !signature) {
        const hint = meta.signature && 'Give public-key, so that its PGPSignature can be checked.';
        const message = 'The .meta file has no size, digest or signature that can be checked.';
        if (!meta.size)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'no-validators', message, ...(hint && { hint }) });
        findings.warn({
            code: 'size-only',
            message: 'Only the size can be checked, not the content.',
            file
        });
    }
    const filename = checkFilename(tree, target.path, meta, file);
    if (filename)
        (0,_target_js__WEBPACK_IMPORTED_MODULE_7__/* .addCheck */ .wf)(target, filename);
    if (meta.size)
        target.size = { ...meta.size, file };
    for (const entry of meta.digests) {
        target.expected.push({ entry, algorithm: (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmFor */ .pQ)(entry, []), file });
    }
    if (signature)
        target.signature = { data: Buffer.from(signature.value, 'base64'), file };
    else if (meta.signature)
        (0,_target_js__WEBPACK_IMPORTED_MODULE_7__/* .addCheck */ .wf)(target, (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_6__/* .skipped */ .hT)('signature', _signatures_document_js__WEBPACK_IMPORTED_MODULE_4__/* .NOT_CHECKED */ .mI));
}


/***/ }),

/***/ 38982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pv: () => (/* binding */ withoutVersion),
/* harmony export */   _x: () => (/* binding */ nearSidecar),
/* harmony export */   digestAsPath: () => (/* binding */ digestAsPath),
/* harmony export */   h2: () => (/* binding */ signedFilesHint),
/* harmony export */   nearSignature: () => (/* binding */ nearSignature),
/* harmony export */   pw: () => (/* binding */ withoutPunctuation),
/* harmony export */   py: () => (/* binding */ differsBySlip)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81906);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19618);
/** When two names are probably meant for one file. This only ever explains: it matches nothing. */




const LONGEST_NAME = 255;
const VERSION = /(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g;
/** What a browser or wget adds to a second download. */
const COPY_MARK = / ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/;
const SHORTEST_WITH_SLIP = 6;
const SHORT_SUFFIX = /\.t(gz|xz|bz2|zst)$/;
function plain(path) {
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path).slice(0, LONGEST_NAME)).toLowerCase();
}
function withoutVersion(path) {
    return plain(path).replace(VERSION, '/');
}
function withoutPunctuation(path) {
    const name = plain(path);
    return (name
        .replace(COPY_MARK, '')
        .replace(SHORT_SUFFIX, '.tar.$1')
        .replace(/[^\p{L}\p{N}]/gu, '') || name);
}
/** One letter of the name added, lost or changed, or two swapped. Digits and suffixes tell platforms apart. */
function differsBySlip(onePath, otherPath) {
    const [one, other] = [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(onePath), (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(otherPath)];
    const shorter = Math.min(one.length, other.length);
    let [start, end] = [0, 0];
    while (start < shorter && one[start] === other[start])
        start++;
    while (start + end < shorter && one.at(-end - 1) === other.at(-end - 1))
        end++;
    const [mine, theirs] = [
        one.slice(start, one.length - end),
        other.slice(start, other.length - end)
    ];
    const isSwap = mine.length === 2 && theirs === `${mine[1]}${mine[0]}`;
    const isInSuffix = start > one.lastIndexOf('.') && one.includes('.');
    const isSmall = isSwap || (mine.length < 2 && theirs.length < 2);
    return shorter >= SHORTEST_WITH_SLIP && isSmall && !isInSuffix && !/\d/.test(mine + theirs);
}
/** `app.tar.gz` may be signed by `app.tar.sign` or `app.asc`, and `SUMS` by `SUMS.txt.asc`. */
function stemsOf(name) {
    const once = name.replace(/(?<=.)\.[a-z]\w*$/i, '');
    return [name, once, once.replace(/\.tar$/, '')].flatMap((stem) => [
        withoutPunctuation(stem),
        withoutVersion(stem)
    ]);
}
const signaturesByStem = new WeakMap();
/** A hint for a file without a signature, where one lies beside it under a near name. */
function nearSignature(tree, path) {
    const listing = tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return undefined;
    const suffixes = [..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGNATURE_SUFFIXES */ .tX, ..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .BUNDLE_SUFFIXES */ .jS];
    let orphans = signaturesByStem.get(listing);
    if (!orphans) {
        signaturesByStem.set(listing, (orphans = new Map()));
        for (const name of listing.keys()) {
            const suffix = suffixes.find((end) => name.toLowerCase().endsWith(end));
            const owner = suffix && name.slice(0, -suffix.length);
            if (!owner || (listing.has(owner) && name.endsWith(suffix)))
                continue;
            for (const stem of stemsOf(owner))
                orphans.set(stem, name);
        }
    }
    const near = suffixes.map((suffix) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path) + suffix).find((name) => listing.has(name)) ??
        stemsOf((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path))
            .map((stem) => orphans.get(stem))
            .find(Boolean);
    return near && `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), near)} may be its signature.`;
}
const OTHER_SIDECARS = [
    ..._core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.flatMap((name) => [`.${name}`, `.${name}sum`, `.${name}.txt`]),
    ...['.sha', '.checksum', '.meta']
];
/** A hint for a file without the sidecar `suffix`, where it has one under a near name. */
function nearSidecar(tree, path, suffix) {
    const listing = tree.source.unlisted ? undefined : tree.list((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path));
    if (!(listing instanceof Map))
        return undefined;
    const name = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOf */ .bx)(path);
    const other = OTHER_SIDECARS.find((end) => end !== suffix && listing.has(name + end));
    if (other)
        return `To check ${name}${other} instead, set ext: ${other}.`;
    const stem = name.replace(/(?<=.)(?:\.tar)?\.[a-z]\w*$/i, '');
    return stem !== name && listing.has(stem + suffix) && !listing.has(stem)
        ? `${stem}${suffix} may be its sidecar. To use it, set checksums-file: ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), stem + suffix)}.`
        : undefined;
}
/** A hint for digests that are not signed, where the files near them are. */
function signedFilesHint(tree, folders) {
    if (tree.source.unlisted) {
        return 'If each file has a signature of its own, name its suffix, as in ext: .asc.';
    }
    for (const folder of folders) {
        const listing = tree.list(folder);
        for (const name of listing instanceof Map ? listing.keys() : []) {
            const suffix = [..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGNATURE_SUFFIXES */ .tX, ..._core_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .BUNDLE_SUFFIXES */ .jS].find((end) => name.endsWith(end));
            if (!suffix || !tree.exact((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, name.slice(0, -suffix.length))))
                continue;
            return `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, name)} may sign a file itself. To check each file’s own signature beside the digests, add ext: ${suffix}.`;
        }
    }
    return undefined;
}
/** A hint for a path that is not there, and that is a digest. */
function digestAsPath(path) {
    const isDigest = path.length >= 32 &&
        !path.includes('.') &&
        typeof (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .readDigest */ .rP)(path.trim().split(/\s/)[0] ?? '') !== 'string';
    return isDigest ? 'This is a digest, not a path. Give it in checksums.' : undefined;
}


/***/ }),

/***/ 55734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ readSidecars),
/* harmony export */   NF: () => (/* binding */ mayAskInstead),
/* harmony export */   X7: () => (/* binding */ namesFile),
/* harmony export */   dK: () => (/* binding */ isOptional),
/* harmony export */   vh: () => (/* binding */ sidecarSuffixes)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(67786);
/* harmony import */ var _core_suffixes_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81906);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
/* harmony import */ var _formats_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51905);
/* harmony import */ var _ledger_spellings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90682);
/* harmony import */ var _ledger_two_ways_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(90632);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63414);
/* harmony import */ var _signatures_document_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36558);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(70813);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46715);
/* harmony import */ var _checksum_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1548);
/* harmony import */ var _from_attestations_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(54985);
/* harmony import */ var _from_meta_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96251);
/* harmony import */ var _near_names_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(38982);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(16584);
/** Expectations that lie beside each file: a checksum sidecar, a `.meta` file or a signature. */

















function sidecarSuffixes(inputs) {
    const { ext, algorithm = ['sha256'] } = inputs;
    return ext ? [ext] : algorithm.map((name) => `.${name}`);
}
/** Under `attestation` or `signature`, a sidecar is checked if it happens to be there. */
function isOptional({ ext, signature }, { keyring }) {
    return ext === undefined && (keyring?.isRequired === false || signature !== undefined);
}
/** Under `attestation`, GitHub is asked about a file that has no bundle beside it. */
function mayAskInstead({ attestation, publicKey, ext = '' }) {
    return attestation !== undefined && !publicKey && (0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_11__/* .isBundleName */ .aR)(ext);
}
function namesFile(entry, path) {
    const base = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .composed */ .p4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path));
    return (0,_ledger_spellings_js__WEBPACK_IMPORTED_MODULE_4__/* .spellingsOf */ .Hz)(entry).some((name) => [name, (0,_ledger_spellings_js__WEBPACK_IMPORTED_MODULE_4__/* .baseNameOf */ .mv)(name)].some((end) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .composed */ .p4)(end) === base));
}
function entriesFor(target, entries) {
    const named = entries.filter(({ name }) => name !== null);
    const own = new Set(named.filter((entry) => namesFile(entry, target.path)));
    if (own.size === named.length)
        return entries;
    if (new Set(named.map(({ name }) => name)).size === 1) {
        ;
        (target.notes ??= []).push(`The sidecar names ${named[0]?.name}.`);
        return entries;
    }
    return entries.filter((entry) => entry.name === null || own.has(entry));
}
/** `sha256sum -c`, run beside the sidecar, would check nothing or another file. */
function requireOwnName({ path }, entries) {
    const base = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(path);
    const other = entries.find((entry) => entry.name === null || (0,_ledger_spellings_js__WEBPACK_IMPORTED_MODULE_4__/* .writtenName */ .lD)(entry).replace(/^(?:\.\/)+/, '') !== base);
    if (!other)
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
        code: 'mismatch',
        message: `The sidecar names ${other.name ?? 'no file'}, not ${base}.`,
        hint: 'names: as-written wants what sha256sum -c can check. Write the sidecar in the file’s own folder, with its name.',
        line: other.line
    });
}
async function expectChecksums(target, document, file, { algorithm, names }, { findings }) {
    const { text, bytes, firstLine } = document;
    const isFile = (name) => name === (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(target.path);
    const parsed = await (0,_formats_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseChecksums */ .y)(text, { file, bytes, firstLine });
    const { entries, problems } = (0,_ledger_two_ways_js__WEBPACK_IMPORTED_MODULE_12__/* .settle */ .G)(parsed, { has: isFile, covers: isFile });
    if (!(0,_target_js__WEBPACK_IMPORTED_MODULE_13__/* .acceptProblems */ .Z4)(findings, target, [...parsed.problems, ...problems]))
        return;
    if (entries.length === 0) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'nothing-checked', message: 'The sidecar has no entries.' });
    }
    const own = entriesFor(target, entries);
    if (own.length === 0)
        target.unlisted = { message: `${file} has no entry for this file.` };
    if (names === 'as-written')
        requireOwnName(target, own);
    // The file's own name says nothing about the algorithm, even if it is called md5.c.
    const suffix = file.slice(target.path.length);
    const preferred = (0,_checksum_files_js__WEBPACK_IMPORTED_MODULE_8__/* .preferredAlgorithms */ .y)(algorithm, suffix);
    const former = algorithm ? undefined : (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_7__/* .formerAlgorithms */ .AW)(suffix);
    for (const entry of own)
        (0,_algorithms_js__WEBPACK_IMPORTED_MODULE_7__/* .expectEntry */ .YB)(target, entry, { file, preferred, former });
}
async function readSidecar(target, suffix, inputs, scope) {
    const { tree, findings } = scope;
    const found = tree.exact(target.path + suffix);
    if (!found) {
        if (mayAskInstead(inputs))
            return;
        if (!(0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_11__/* .isSignatureSuffix */ .AZ)(suffix)) {
            if (isOptional(inputs, scope))
                return;
            const owner = (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_5__/* .companionOwner */ .ED)(target.path, inputs.ext);
            const signature = scope.keyring && (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_6__/* .signaturesBeside */ .Oc)(tree, target.path, scope.keyring)[0]?.path;
            const hint = signature
                ? `To check ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(signature)} instead, set ext: ${signature.slice(target.path.length)}.`
                : owner && tree.exact(owner)
                    ? 'This is itself a companion. Quote a glob, so that sumgate expands it and not the shell.'
                    : (0,_near_names_js__WEBPACK_IMPORTED_MODULE_10__/* .nearSidecar */ ._x)(tree, target.path, suffix);
            const near = tree.find(target.path + suffix, true);
            target.unlisted ??= {
                message: `No sidecar ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(target.path)}${suffix}${near ? `: ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(near.path)} differs in letter case` : ''}.`,
                ...(hint && { hint })
            };
            return;
        }
        const hint = (0,_near_names_js__WEBPACK_IMPORTED_MODULE_10__.nearSignature)(tree, target.path);
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
            code: 'unsigned',
            message: `No signature ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(target.path)}${suffix}.`,
            ...(hint && { hint })
        });
    }
    const file = found.path;
    if (found.kind !== 'file')
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR((0,_sources_source_js__WEBPACK_IMPORTED_MODULE_14__/* .whyNotAFile */ .B)(found.kind));
    if ((0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_11__/* .isSignatureSuffix */ .AZ)(suffix)) {
        target.signature = { data: await (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_6__/* .readSignatureFile */ .L6)({ tree, path: file }, scope.keyring), file };
        return;
    }
    const data = await tree.source.read(file, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDECAR_LIMIT */ .Ah);
    if (scope.keyring?.isBundle(data)) {
        target.signature = { data, file };
        return;
    }
    const beside = (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_6__/* .signaturesBeside */ .Oc)(tree, file, scope.keyring);
    const own = (0,_from_attestations_js__WEBPACK_IMPORTED_MODULE_15__/* .scopeFor */ .a)(data, beside, scope);
    const { keyring } = own;
    const document = await (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_6__/* .openDocument */ .EJ)(data, file, beside, keyring, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDECAR_LIMIT */ .Ah);
    if (!(0,_target_js__WEBPACK_IMPORTED_MODULE_13__/* .acceptProblems */ .Z4)(findings, target, document.problems))
        return;
    if (suffix.endsWith('.meta'))
        (0,_from_meta_js__WEBPACK_IMPORTED_MODULE_9__/* .expectMeta */ .D)(target, document, file, own);
    else
        await expectChecksums(target, document, file, inputs, scope);
    if (target.isDecided || target.signature)
        return;
    const { signature } = document;
    if (keyring && !signature && !scope.filesAreSigned) {
        const [overFile] = (0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_6__/* .signaturesBeside */ .Oc)(tree, target.path, keyring);
        const lists = tree.source.unlisted ? file : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(file), `*${suffix}`);
        const hint = overFile
            ? `${overFile.path} may sign the file itself. To check it and the digest, set checksums-file: ${lists} and ext: ${overFile.path.slice(target.path.length)}.`
            : tree.source.unlisted
                ? `${(0,_near_names_js__WEBPACK_IMPORTED_MODULE_10__/* .signedFilesHint */ .h2)(tree, [])} The sidecar then goes in checksums-file.`
                : (0,_near_names_js__WEBPACK_IMPORTED_MODULE_10__.nearSignature)(tree, file);
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ ...(0,_signatures_document_js__WEBPACK_IMPORTED_MODULE_6__/* .unsigned */ .ad)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseOf */ .bx)(file), keyring), ...(hint && { hint }) });
    }
    if (inputs.signature || target.checks?.some(({ name }) => name === 'signature'))
        return;
    if (signature?.status === 'passed') {
        (0,_target_js__WEBPACK_IMPORTED_MODULE_13__/* .acceptSignature */ .xY)(target, signature);
    }
    else if (signature) {
        (0,_target_js__WEBPACK_IMPORTED_MODULE_13__/* .addCheck */ .wf)(target, (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_16__/* .skipped */ .hT)('signature', _signatures_document_js__WEBPACK_IMPORTED_MODULE_6__/* .NOT_CHECKED */ .mI));
    }
}
async function readSidecars(target, inputs, scope) {
    if (target.kind !== 'file')
        return;
    for (const suffix of sidecarSuffixes(inputs)) {
        try {
            await readSidecar(target, suffix, inputs, scope);
        }
        catch (error) {
            const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
            const aboutSignature = finding.code === 'unsigned' || finding.code === 'bad-signature';
            const where = scope.tree.exact(target.path + suffix) && { file: target.path + suffix };
            (0,_target_js__WEBPACK_IMPORTED_MODULE_13__/* .decideUnread */ .os)(target, (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_16__/* .failed */ .gz)(aboutSignature ? 'signature' : 'sidecar', { ...where, ...finding }));
        }
    }
}


/***/ }),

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


/***/ })

};
