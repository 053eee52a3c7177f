export const id = 6454;
export const ids = [6454];
export const modules = {

/***/ 50673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Companions: () => (/* binding */ Companions)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(88904);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(24379);
/* harmony import */ var _core_suffixes_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(81906);
/* harmony import */ var _expect_checksum_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1548);
/* harmony import */ var _expect_from_meta_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96251);
/* harmony import */ var _expect_read_sidecars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55734);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19618);
/* harmony import */ var _hashing_hollow_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(66269);
/* harmony import */ var _hashing_providers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78862);
/* harmony import */ var _hashing_types_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(43197);
/* harmony import */ var _ledger_spellings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90682);
/* harmony import */ var _select_companion_content_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(80350);
/* harmony import */ var _select_leave_out_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(63414);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7892);
















function suffixOf(name) {
    return name.slice(name.lastIndexOf('.') + 1);
}
function flawIfHollow(text) {
    const bytes = Buffer.from(text.trim(), 'latin1');
    const what = (0,_hashing_hollow_js__WEBPACK_IMPORTED_MODULE_11__/* .hollowness */ .vh)(bytes, bytes.length);
    return what && `it is ${what}`;
}
class Companions {
    run;
    books;
    keyring;
    statements = new Map();
    contents = new Map();
    /** What each of those is that turned out to be an ordinary file. */
    ordinary = new Map();
    constructor(run, books, keyring) {
        this.run = run;
        this.books = books;
        this.keyring = keyring;
    }
    /** A file that is no companion by its content gets a row. Those in `listed` have one already. */
    static async read(run, books, selection, listed, keyring) {
        const { tree, settings, pacer } = run;
        const companions = new Companions(run, books, keyring);
        const { ledger, lists, sidecars } = books;
        const checked = new Set([
            ...sidecars.map(({ path }) => path),
            ...lists.flatMap(({ path, info }) => [path, info.signature?.file])
        ]);
        const [ownSuffix] = lists.length > 0 && settings.ext !== '.sha256' && settings.ext
            ? (0,_expect_read_sidecars_js__WEBPACK_IMPORTED_MODULE_3__/* .sidecarSuffixes */ .vh)(settings)
            : [];
        const isMine = (path) => (0,_shard_js__WEBPACK_IMPORTED_MODULE_10__/* .isInShare */ .H)(run, selection.shown(path));
        const candidates = [...ledger.companions, ...(keyring ? ledger.inputs : []), ...listed];
        const found = candidates.flatMap((file) => {
            const owner = checked.has(file.path) ? undefined : (0,_select_leave_out_js__WEBPACK_IMPORTED_MODULE_9__/* .ownerBeside */ .w_)(selection, file.path);
            const isRead = ownSuffix !== undefined && file.path === owner + ownSuffix;
            return owner && !isRead && (isMine(owner) || isMine(file.path)) ? { file, owner } : [];
        });
        const contents = await (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_12__/* .mapConcurrently */ .X)(found, tree.source.width, pacer, ({ file, owner }) => (0,_select_companion_content_js__WEBPACK_IMPORTED_MODULE_8__.readCompanion)(tree, file.path, owner));
        found.forEach(({ file, owner }, index) => {
            const content = contents[index];
            // No list of ours has ever left out such a name, so nothing excuses its absence.
            if ((0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_13__/* .needsProof */ .cp)(file.path.slice(owner.length)) && content.kind !== 'signature') {
                ledger.open(file.path, file.kind, file);
            }
            else if (content.kind === 'other')
                companions.admit(file, content.what);
            else if (isMine(owner))
                companions.take(file.path, tree.spelt(owner), content);
        });
        return companions;
    }
    prepare(target) {
        const what = this.ordinary.get(target.path);
        if (what !== undefined) {
            target.wasCompanion = `It is named like a companion of another file, but it is ${what}.`;
        }
        const algorithms = this.algorithmsFor(target.path);
        if (algorithms.length > 0)
            target.aside = algorithms;
    }
    /** Takes what was read of a file that passed. */
    note(path, content) {
        if (this.statements.has(path))
            this.contents.set(path, content);
    }
    async warnOfStale(hints, targets) {
        const { tree, findings, pacer } = this.run;
        const { ledger } = this.books;
        const verified = new Set(targets.map(({ signature }) => signature?.file));
        const small = new Set([...ledger.inputs, ...ledger.companions].map(({ path }) => path));
        const owners = [...this.statements].filter(([owner]) => this.contents.has(owner) || (small.has(owner) && !ledger.rowAt(owner)));
        const flaws = await (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_12__/* .mapConcurrently */ .X)(owners, tree.source.width, pacer, async ([owner, all]) => {
            const content = this.contents.get(owner) ?? (await this.hash(owner));
            const found = [];
            for (const statement of all.filter(({ file }) => !verified.has(file))) {
                found.push({
                    owner,
                    file: statement.file,
                    flaw: await this.flawOf(statement, owner, content, hints)
                });
            }
            return found;
        });
        for (const { owner, file, flaw } of flaws.flat()) {
            if (!flaw)
                continue;
            findings.warn({
                code: 'stale-companion',
                message: `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseOf */ .bx)(file)} does not fit ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseOf */ .bx)(owner)}: ${flaw}.`,
                hint: 'It ships with the file, and fails for everyone who checks it. Write it again, or delete it.',
                file
            });
        }
    }
    admit(file, what) {
        if (this.books.inputs.has(file.path) || this.books.ledger.rowAt(file.path))
            return;
        this.ordinary.set(file.path, what);
        this.books.ledger.open(file.path, file.kind, file);
    }
    take(file, owner, content) {
        const statement = { file, digests: [] };
        const preferred = (0,_expect_checksum_files_js__WEBPACK_IMPORTED_MODULE_1__/* .preferredAlgorithms */ .y)([], file.slice(owner.length));
        const state = (entries) => {
            for (const entry of entries.filter(({ lacking }) => lacking === undefined)) {
                const algorithm = (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_5__/* .algorithmFor */ .pQ)(entry, preferred);
                const isTagged = entry.algorithm !== undefined;
                if (!(0,_hashing_providers_js__WEBPACK_IMPORTED_MODULE_6__/* .isRefused */ .H0)(algorithm)) {
                    statement.digests.push({ algorithm, digest: entry.digest, isTagged });
                }
            }
        };
        if (content.kind === 'digests') {
            const own = content.entries.filter((entry) => this.speaksOf(owner, entry, content.entries));
            const text = content.data.toString('latin1', 0, 1024);
            // Beside an image's archive, that is the digest of its manifest.
            if (file.endsWith('.digest') && text.startsWith('sha256:'))
                return;
            state(own);
            const name = this.run.settings.names === 'as-written' ? own[0]?.name : undefined;
            if (name && name.replace(/^\.\//, '') !== (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseOf */ .bx)(owner)) {
                statement.flaw = `it names ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_14__/* .shorten */ .ml)(name)}`;
            }
            if (content.entries.length === 0) {
                statement.flaw = /^[0-9a-f]{16}/.test(text) ? 'its digest is damaged' : flawIfHollow(text);
            }
        }
        else if (content.kind === 'meta') {
            state(content.meta.digests);
            statement.size = content.meta.size?.value;
            const { signature, filename } = content.meta;
            if ((0,_expect_from_meta_js__WEBPACK_IMPORTED_MODULE_2__/* .checkFilename */ .G)(this.run.tree, owner, content.meta, file)?.status === 'failed') {
                statement.flaw = `it names ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_14__/* .shorten */ .ml)(filename?.value ?? '')}`;
            }
            if (signature && this.keyring)
                statement.signature = Buffer.from(signature.value, 'base64');
        }
        else if (content.kind === 'signature' && this.keyring) {
            statement.signature = content.data;
            statement.flaw = flawIfHollow(content.data.toString('latin1', 0, 1024));
        }
        else
            return;
        this.statements.set(owner, [...(this.statements.get(owner) ?? []), statement]);
    }
    /** A sidecar may name the file as it was once called, but also what the file unpacks to. */
    speaksOf(owner, entry, all) {
        if (entry.name === null || (0,_expect_read_sidecars_js__WEBPACK_IMPORTED_MODULE_3__/* .namesFile */ .X7)(entry, owner))
            return true;
        const name = (0,_ledger_spellings_js__WEBPACK_IMPORTED_MODULE_7__/* .baseNameOf */ .mv)(entry.name);
        const isOnlyName = all.every((other) => other.name === entry.name);
        const isAnother = this.run.tree.exact((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .childOf */ .GG)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(owner), name)) !== undefined;
        return isOnlyName && !isAnother && suffixOf(name) === suffixOf((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseOf */ .bx)(owner));
    }
    algorithmsFor(owner) {
        const digests = this.statements.get(owner)?.flatMap((statement) => statement.digests);
        return digests ? [...new Set(digests.map(({ algorithm }) => algorithm))] : [];
    }
    async hash(path) {
        const algorithms = this.algorithmsFor(path);
        const [result] = algorithms.length > 0 ? await this.run.tree.source.hash([{ path, algorithms }]) : [];
        return result && (0,_hashing_types_js__WEBPACK_IMPORTED_MODULE_15__/* .isContent */ .a)(result) ? result : undefined;
    }
    async flawOf({ digests, size, signature, flaw }, owner, content, hints) {
        if (flaw)
            return flaw;
        if (content && size !== undefined && size !== content.size)
            return 'it states another size';
        for (const { algorithm, digest, isTagged } of content ? digests : []) {
            if ((content?.digests[algorithm] ?? digest) === digest)
                continue;
            // A name such as .digest does not say which algorithm of that length is meant.
            const others = isTagged ? [] : await (0,_hashing_providers_js__WEBPACK_IMPORTED_MODULE_6__/* .alternativesTo */ .CE)(algorithm);
            if (others.length > 0 && (await hints.digestsOf(owner, others)).includes(digest))
                continue;
            return 'it has another digest';
        }
        if (!signature || !this.keyring)
            return undefined;
        const { source } = this.run.tree;
        const isStale = await this.keyring
            .isStale(signature, { name: owner, read: (consume) => source.stream(owner, consume) })
            .catch((error) => void (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error));
        return isStale ? 'it signs other content' : undefined;
    }
}


/***/ }),

/***/ 80350:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCompanion: () => (/* binding */ readCompanion)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82761);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36419);
/* harmony import */ var _core_suffixes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81906);
/* harmony import */ var _formats_meta_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60415);
/* harmony import */ var _formats_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51905);
/* harmony import */ var _sources_forms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52681);
/* harmony import */ var _sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20210);
/** A companion is one by its content. Its name only says what to look for. */








function other(what) {
    return { kind: 'other', what };
}
/** How much of a long file is read, once its start is in a form that its name calls for. */
function limitOf(suffix, { form, data }) {
    if ((0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_7__/* .isSignatureSuffix */ .AZ)(suffix))
        return isSigning(form) ? _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KEY_LIMIT */ .OO : undefined;
    if (suffix !== '.meta')
        return form === 'list' ? _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .CHECKSUM_FILE_LIMIT */ .$v : undefined;
    return form === 'meta' || data[0] === '{'.charCodeAt(0) ? _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDECAR_LIMIT */ .Ah : undefined;
}
function isSigning(form) {
    return form === 'signature' || form === 'bundle' || form === 'signed-copy';
}
function isJson(text) {
    try {
        return typeof JSON.parse(text) === 'object';
    }
    catch {
        return false;
    }
}
function asSignature(suffix, { form, data }) {
    // Programs have bundles too, and Sigstore's are nothing but JSON.
    const text = form === 'bundle' ? ((0,_sources_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '').trim() : '';
    if ((0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_7__/* .needsProof */ .cp)(suffix) && !isJson(text) && !text.split(/\s*\n/).every(isJson)) {
        return other('no Sigstore bundle');
    }
    return { kind: 'signature', form: isSigning(form) ? form : 'unknown', data };
}
/** cosign wraps it in base64. */
const CERTIFICATE = /^\s*(?:-----BEGIN CERTIFICATE-----|LS0tLS1CRUdJTiBDRVJUSUZJQ0FURS0tLS0t)/;
function asCertificate({ data }, hasSignature) {
    return hasSignature && CERTIFICATE.test((0,_sources_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '')
        ? { kind: 'signature', form: 'unknown', data }
        : other('no certificate of a keyless signature');
}
function asMeta(file, { form, data }) {
    const meta = (0,_formats_meta_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMeta */ .By)((0,_sources_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '', { file });
    const isOurs = form === 'meta' || form === 'empty' || (meta.digests.length > 0 && meta.size);
    return isOurs ? { kind: 'meta', meta } : other('another program’s .meta file');
}
async function asDigests(file, suffix, sample) {
    const { form, data } = sample;
    const isNamed = (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .saysChecksums */ .fi)(suffix);
    if (form === 'binary') {
        // As `openssl dgst -binary` writes it.
        const named = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmInFileName */ .UF)(suffix);
        const fits = named ? _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .FACTS */ .qY[named].digits === data.length * 2 : (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigestLength */ .BY)(data.length * 2);
        if (!isNamed || !fits)
            return other('binary data');
        const entries = [{ name: null, digest: data.toString('hex'), line: 1 }];
        return { kind: 'digests', data, entries, problems: [] };
    }
    const parsed = await (0,_formats_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseChecksums */ .y)((0,_sources_forms_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r)(data) ?? '', { file, bytes: data });
    const holdsNone = form === 'text' && parsed.entries.length === 0;
    return holdsNone && !isNamed
        ? other('text without a digest')
        : { kind: 'digests', data, ...parsed };
}
/** `owner` is what `companionOwner` gives for `path`. One read, and of a long file only its start. */
async function readCompanion(tree, path, owner) {
    const suffix = path.slice(owner.length).toLowerCase();
    const { source } = tree;
    let sample;
    try {
        sample = await (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .sampleOf */ .uV)(source, path);
        const limit = sample.isWhole ? undefined : limitOf(suffix, sample);
        if (limit && (source.measure(path) ?? 0) <= limit.bytes) {
            sample = await (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .sampleOf */ .uV)(source, path, limit);
        }
    }
    catch (error) {
        return { kind: 'unreadable', finding: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error) };
    }
    if (sample.form === 'encrypted')
        return other('encrypted data');
    if (sample.form === 'key')
        return other('a key');
    if (!sample.isWhole)
        return other('too large for a sidecar or a signature');
    if ((0,_core_suffixes_js__WEBPACK_IMPORTED_MODULE_7__/* .isSignatureSuffix */ .AZ)(suffix))
        return asSignature(suffix, sample);
    if (_core_suffixes_js__WEBPACK_IMPORTED_MODULE_7__/* .CERTIFICATE_SUFFIXES */ .Ud.includes(suffix)) {
        return asCertificate(sample, !!tree.exact(`${owner}.sig`));
    }
    try {
        if (suffix === '.meta' && sample.form !== 'list')
            return asMeta(path, sample);
        if (sample.form === 'meta' && !(0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .saysChecksums */ .fi)(suffix))
            return asMeta(path, sample);
        // `ext` may name a signature by any suffix.
        if (isSigning(sample.form) && !(0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .saysChecksums */ .fi)(suffix))
            return asSignature(suffix, sample);
        return await asDigests(path, suffix, sample);
    }
    catch (error) {
        // The parsers throw for what is past their limits.
        const problems = [{ severity: 'error', ...(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error) }];
        return (0,_sources_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .saysChecksums */ .fi)(suffix)
            ? { kind: 'digests', data: sample.data, entries: [], problems }
            : other('in no form that sumgate knows');
    }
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
