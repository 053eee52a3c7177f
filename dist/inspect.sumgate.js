export const id = 8885;
export const ids = [8885];
export const modules = {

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

/***/ 930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ivf),
/* harmony export */   Vo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.x9B),
/* harmony export */   ai: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.GX0),
/* harmony export */   ee: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Q88),
/* harmony export */   ml: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.i_O),
/* harmony export */   yU: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.U8Q)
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

/***/ 98223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.MM3),
/* harmony export */   GI: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.vns),
/* harmony export */   H: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.qDm),
/* harmony export */   w6: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.v0)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 94396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dj4),
/* harmony export */   GG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.YdF),
/* harmony export */   Gz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ytN),
/* harmony export */   H8: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.l$I),
/* harmony export */   Iw: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.a7E),
/* harmony export */   Kb: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aXw),
/* harmony export */   W_: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Uhi),
/* harmony export */   _K: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gRs),
/* harmony export */   bx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Zk8),
/* harmony export */   oi: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gUA),
/* harmony export */   p4: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hk8),
/* harmony export */   p9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.tn_),
/* harmony export */   sq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Q6g),
/* harmony export */   yS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Sen)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 63947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Inspector: () => (/* binding */ Inspector)
});

// EXTERNAL MODULE: ./.cache/build/archives/input.ts
var archives_input = __webpack_require__(40582);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/detect/hollow.ts
var hollow = __webpack_require__(98223);
// EXTERNAL MODULE: ./.cache/build/archives/byte-reader.ts
var byte_reader = __webpack_require__(46972);
// EXTERNAL MODULE: ./.cache/build/archives/compression.ts + 2 modules
var archives_compression = __webpack_require__(19091);
// EXTERNAL MODULE: ./.cache/build/archives/errors.ts
var archives_errors = __webpack_require__(35811);
// EXTERNAL MODULE: ./.cache/build/archives/open.ts
var archives_open = __webpack_require__(17180);
// EXTERNAL MODULE: ./.cache/build/archives/tar.ts
var tar = __webpack_require__(90801);
;// CONCATENATED MODULE: ./.cache/build/archives/test.ts
/** Tests an archive or a compressed file to its end, as `gzip -t` and `unzip -t` do. */








/** A file with one of these names is damaged if it is no archive. */
const ZIP_OR_TAR_NAME = /\.(?:zip|[jwe]ar|aa[br]|whl|s?nupkg|vsix|xpi|ipa|tar|t[gx]z|tzst|crate|tar\.(?:gz|xz|zst))$/i;
const COMPRESSED_NAME = /\.(?:gz|xz|zst)$/i;
/** `isArchiveName` counts these in, but a user would not expect them to be tested. */
const PROGRAM_NAME = /\.(?:exe|appimage)$/i;
/** Whether the name says that the file is an archive, a package or compressed. */
function isNamedLikeArchive(path) {
    return (0,hollow/* isArchiveName */.w6)(path) && !PROGRAM_NAME.test(path);
}
async function drain(items) {
    for await (const item of items)
        void item;
}
/** Tests compressed data, and the tar archive in it if there is one. */
async function testCompressed(chunks, compression, { pacer, limit = archives_errors/* UNPACKED_LIMIT */.sU }) {
    const reader = new byte_reader/* ByteReader */.k((0,archives_compression/* decompress */.mF)(chunks, compression, { pacer, limit }));
    try {
        if ((0,tar/* isTarStart */.MF)(await reader.peek(tar/* BLOCK_BYTES */.Yo)))
            await drain((0,tar/* readTar */.sB)(reader, limit));
        else
            await reader.skip();
    }
    finally {
        await reader.close();
    }
}
/** Returns false for a file that is neither an archive nor named like one. Throws for all faults. */
async function test(input, path, options) {
    const start = await (0,archives_input/* withInput */.zE)(input, (opened) => opened.read(0, hollow/* START_BYTES */.H));
    const format = (0,archives_open/* formatOf */.be)(start);
    const mustBeArchive = ZIP_OR_TAR_NAME.test(path);
    if (mustBeArchive || format === 'zip' || format === 'tar') {
        await drain((await (0,archives_open/* openArchive */.p_)(input, options)).members());
    }
    else if (format) {
        const opened = input();
        try {
            await testCompressed((0,archives_input/* chunksOf */.U_)(opened, options.pacer), format, options);
        }
        finally {
            (0,archives_input/* closeUnchanged */.wF)(opened);
        }
    }
    else {
        const other = (0,archives_compression/* unsupportedFormatOf */.iF)(start);
        if (other)
            throw new archives_errors/* Unsupported */.O0(other);
        if (COMPRESSED_NAME.test(path)) {
            throw new archives_open/* NotAnArchive */.NO('named like a compressed file, but is not compressed', 'Make or download it again.');
        }
        if (isNamedLikeArchive(path))
            throw new archives_errors/* Unsupported */.O0('this format');
        return false;
    }
    return true;
}
/** Returns the result for one file. Its content says how to test it, and `path` what it must be. */
async function testFile(input, path, options) {
    try {
        return { status: (await test(input, path, options)) ? 'passed' : 'not-an-archive' };
    }
    catch (error) {
        const finding = (0,errors/* findingOf */.hD)(error);
        return error instanceof archives_errors/* Unsupported */.O0 || finding.code === 'limit'
            ? { status: 'not-tested', reason: finding.message }
            : { status: 'failed', finding };
    }
}

// EXTERNAL MODULE: ./.cache/build/core/rows.ts
var core_rows = __webpack_require__(53789);
;// CONCATENATED MODULE: ./.cache/build/detect/platforms.ts
/** Reads the operating system and the processor from a name such as `app_linux_x86_64.tar.gz`. */
const SYSTEMS = {
    linux: 'linux(?:32|64)?',
    macos: 'darwin|mac(?:os)?x?|osx',
    windows: 'win(?:dows)?(?:32|64)?|mingw(?:32|64)?|msvc',
    freebsd: 'freebsd',
    openbsd: 'openbsd',
    netbsd: 'netbsd',
    solaris: 'solaris|sunos|illumos',
    aix: 'aix',
    android: 'android',
    ios: 'ios'
};
const PROCESSORS = {
    x64: 'x86[_-]64|amd64|x64|win64|linux64',
    x86: 'x86(?![_-]64)|i?[36]86|ia32',
    arm64: 'arm64e?|aarch64|armv8',
    arm: 'arm(?:32|el|hf|v[567][a-z]*)?',
    ppc64le: '(?:ppc|powerpc)64(?:le|el)',
    ppc64: '(?:ppc|powerpc)64',
    s390x: 's390x',
    riscv64: 'riscv64(?:gc)?',
    loong64: 'loong(?:arch)?64',
    mips: 'mips',
    mipsle: 'mips(?:le|el)',
    mips64: 'mips64',
    mips64le: 'mips64(?:le|el)'
};
function matcherFor(words) {
    const tests = Object.entries(words).map(([key, source]) => [key, new RegExp(`(?<![a-z0-9])(?:${source})(?![a-z0-9])`, 'i')]);
    return (name) => tests.flatMap(([key, pattern]) => (pattern.test(name) ? key : []));
}
const systemsIn = matcherFor(SYSTEMS);
const processorsIn = matcherFor(PROCESSORS);
function platformIn(name) {
    return { systems: systemsIn(name), processors: processorsIn(name) };
}
/**
 * Returns what the two names disagree on. A name that is silent about it disagrees with none, so
 * `app-latest.zip` and `app-darwin-universal.zip` may be copies of `app-macos-arm64.zip`.
 */
function platformDifference(a, b) {
    const disagree = (one, other) => one.length > 0 && other.length > 0 && !one.some((key) => other.includes(key));
    if (disagree(a.systems, b.systems))
        return 'system';
    return disagree(a.processors, b.processors) ? 'processor' : undefined;
}

// EXTERNAL MODULE: ./.cache/build/files/paths.ts
var paths = __webpack_require__(94396);
;// CONCATENATED MODULE: ./.cache/build/run/inspect/duplicates.ts



/** The first bytes of ELF, of Mach-O for one processor, and of a Windows program. */
const NATIVE_STARTS = ['\x7fELF', '\xcf\xfa\xed\xfe', '\xce\xfa\xed\xfe', 'MZ'];
const isNamed = ({ systems, processors }) => systems.length + processors.length > 0;
class Duplicates {
    startOf;
    /** For each digest, the first file of each platform that has it. */
    builds = new Map();
    /** `startOf` returns a file's first bytes, if they are cheap to read. */
    constructor(startOf) {
        this.startOf = startOf;
    }
    /** Returns the warning for a file that has the bytes of an earlier one for another platform. */
    async add({ path, shown, content }) {
        const platform = await this.platformOf(path);
        if (!isNamed(platform) || content.size === 0)
            return undefined;
        let warning;
        for (const digest of Object.values(content.digests)) {
            const key = `${content.size} ${digest}`;
            const earlier = this.builds.get(key) ?? [];
            const twin = earlier.find((other) => platformDifference(other.platform, platform));
            warning ??= twin && {
                code: 'duplicate-file',
                message: `It has the same bytes as ${twin.shown}, although that is named for another ${platformDifference(twin.platform, platform)}.`,
                hint: 'One build was probably copied under both names, or the target was not passed to the compiler. Check the job that made them.',
                file: shown
            };
            const isKnown = earlier.some((other) => JSON.stringify(other.platform) === JSON.stringify(platform));
            if (!isKnown)
                this.builds.set(key, [...earlier, { shown, platform }]);
        }
        return warning;
    }
    /**
     * A folder's name counts only for a program or an archive. `linux/app` and `mac/app` must differ,
     * but `linux/LICENSE` and `mac/LICENSE` need not.
     */
    async platformOf(path) {
        const [own, withFolders] = [platformIn((0,paths/* baseOf */.bx)(path)), platformIn(path)];
        if (!isNamed(withFolders))
            return own;
        const start = (0,hollow/* isArchiveName */.w6)(path) ? undefined : await this.startOf(path);
        if (start !== undefined && !NATIVE_STARTS.some((magic) => start.startsWith(magic)))
            return own;
        return {
            systems: own.systems.length > 0 ? own.systems : withFolders.systems,
            processors: own.processors.length > 0 ? own.processors : withFolders.processors
        };
    }
}

;// CONCATENATED MODULE: ./.cache/build/run/inspect/inspector.ts
/** The input `inspect`: checks that files whose digests are right are also fit to ship. */





class Inspector {
    run;
    shown;
    info;
    duplicates = new Duplicates((path) => this.startOf(path));
    constructor(run, shown) {
        this.run = run;
        this.shown = shown;
        // The input `archive` has been read to its end by now.
        this.info = run.report.inspection = { tested: run.report.archives?.length ?? 0, notTested: [] };
    }
    /** Returns the rows with their further checks. A row that has not passed stays as it is. */
    async completeAll(rows) {
        const completed = [];
        for (const row of rows) {
            const { path, status, size, digests } = row;
            const hasPassed = status === 'passed' && size !== undefined;
            const checks = hasPassed
                ? await this.inspect({ path, shown: this.shown(row), content: { size, digests } })
                : [];
            const newStatus = checks.some(core_rows/* isFailed */.Ix) ? 'failed' : status;
            completed.push(checks[0] ? { ...row, status: newStatus, checks: [...row.checks, ...checks] } : row);
        }
        return completed;
    }
    get isLocal() {
        return this.run.tree === this.run.localTree;
    }
    async inspect(file) {
        const { disk, findings, pacer, tree } = this.run;
        const { path, shown } = file;
        if (pacer.shouldYield)
            await pacer.yieldToEventLoop();
        const duplicate = await this.duplicates.add(file);
        if (duplicate)
            findings.warn(duplicate);
        if (!this.isLocal) {
            const message = `Only local files are tested, and this one is ${tree.source.where}.`;
            if (isNamedLikeArchive(path))
                this.info.notTested.push({ path: shown, message });
            return [];
        }
        const result = await testFile((0,archives_input/* fileInput */.Fg)(disk.absolute(path)), path, { pacer });
        if (result.status === 'not-tested') {
            this.info.notTested.push({ path: shown, message: result.reason });
        }
        if (result.status !== 'passed' && result.status !== 'failed')
            return [];
        this.info.tested++;
        return [result.status === 'failed' ? (0,core_rows/* failed */.gz)('archive', result.finding) : (0,core_rows/* passed */.bF)('archive')];
    }
    async startOf(path) {
        if (!this.isLocal)
            return '';
        const input = (0,archives_input/* fileInput */.Fg)(this.run.disk.absolute(path));
        const start = await (0,archives_input/* withInput */.zE)(input, (opened) => opened.read(0, 4)).catch(errors/* rethrowUnlessFailure */.cx);
        return start?.toString('latin1') ?? '';
    }
}


/***/ })

};
