export const id = 7180;
export const ids = [7180];
export const modules = {

/***/ 46972:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ByteReader)
/* harmony export */ });
const EMPTY = Buffer.alloc(0);
function asBuffer(bytes) {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
/** Takes exact numbers of bytes from a stream of chunks. It copies only what spans two chunks. */
class ByteReader {
    /** How many bytes have been taken. */
    position = 0;
    chunk = EMPTY;
    offset = 0;
    iterator;
    constructor(chunks) {
        this.iterator =
            Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
    }
    /** Returns the next `length` bytes if they have arrived. This saves the wait for a promise. */
    takeNow(length) {
        return this.offset + length <= this.chunk.length ? this.advance(length) : undefined;
    }
    /** Returns the next `length` bytes, or fewer at the end of the stream. */
    async take(length) {
        const ready = this.takeNow(length);
        if (ready)
            return ready;
        const parts = [];
        for await (const part of this.stream(length))
            parts.push(part);
        return Buffer.concat(parts);
    }
    /** Like `take`, but the bytes remain to be taken. */
    async peek(length) {
        const bytes = await this.take(length);
        if (bytes.length <= this.offset)
            this.offset -= bytes.length;
        else {
            this.chunk = Buffer.concat([bytes, this.chunk.subarray(this.offset)]);
            this.offset = 0;
        }
        this.position -= bytes.length;
        return bytes;
    }
    /** Returns between one and `max` bytes without copying, or none at the end of the stream. */
    async takeSome(max = Infinity) {
        while (this.offset === this.chunk.length) {
            const next = await this.iterator.next();
            if (next.done)
                return EMPTY;
            this.chunk = asBuffer(next.value);
            this.offset = 0;
        }
        return this.advance(Math.min(max, this.chunk.length - this.offset));
    }
    /** Yields the next `length` bytes, or fewer at the end of the stream. */
    async *stream(length = Infinity) {
        for (let left = length; left > 0;) {
            const part = await this.takeSome(left);
            if (part.length === 0)
                return;
            left -= part.length;
            yield part;
        }
    }
    async skip(length = Infinity) {
        const end = this.position + length;
        while (this.position < end && (await this.takeSome(end - this.position)).length > 0)
            ;
    }
    /** Frees the file or the decoder behind the stream. */
    async close() {
        await this.iterator.return?.();
    }
    advance(length) {
        this.position += length;
        return this.chunk.subarray(this.offset, (this.offset += length));
    }
}


/***/ }),

/***/ 19091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MB: () => (/* binding */ compressionOf),
  mF: () => (/* binding */ decompress),
  iF: () => (/* binding */ unsupportedFormatOf)
});

// EXTERNAL MODULE: ./.cache/build/archives/errors.ts
var errors = __webpack_require__(35811);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var core_errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/archives/zlib-stream.ts
var zlib_stream = __webpack_require__(21838);
;// CONCATENATED MODULE: ./.cache/build/archives/gzip.ts




async function* gunzip(chunks) {
    try {
        yield* (0,zlib_stream/* decodeWith */.p)((0,external_node_zlib_.createGunzip)(zlib_stream/* ZLIB_OPTIONS */.P), chunks);
    }
    catch (error) {
        const code = (0,core_errors/* errorCode */.CA)(error);
        if (code === 'Z_BUF_ERROR')
            throw new errors/* CutShort */.fo('its gzip data has no end');
        throw code?.startsWith('Z_')
            ? (0,errors/* damaged */.qM)(`its gzip data is corrupt (${(0,core_errors/* errorMessage */.gJ)(error)})`)
            : error;
    }
}

// EXTERNAL MODULE: ./.cache/build/archives/byte-reader.ts
var byte_reader = __webpack_require__(46972);
;// CONCATENATED MODULE: ./.cache/build/archives/zstd.ts




const FRAME_MAGIC = 0xfd2fb528;
/** A frame with one of the 16 numbers from here on holds only metadata. */
const SKIPPABLE_MAGIC = 0x184d2a50;
const RUN_LENGTH_BLOCK = 1;
function isZstd(start) {
    const magic = start.length >= 4 ? start.readUInt32LE() : 0;
    return magic === FRAME_MAGIC || (magic & ~0xf) === SKIPPABLE_MAGIC;
}
const cutShort = () => new errors/* CutShort */.fo('its zstd data has no end');
async function exactly(reader, length) {
    const bytes = await reader.take(length);
    if (bytes.length < length)
        throw cutShort();
    return bytes;
}
/** Yields the bytes of one frame, up to its last block and its checksum. */
async function* frameBytes(reader) {
    const start = await exactly(reader, 5);
    const flags = start.readUInt8(4);
    const isOneSegment = (flags >> 5) & 1;
    const windowBytes = 1 - isOneSegment;
    const dictionaryBytes = [0, 1, 2, 4][flags & 3];
    const sizeBytes = [isOneSegment, 2, 4, 8][flags >> 6];
    yield Buffer.concat([start, await exactly(reader, windowBytes + dictionaryBytes + sizeBytes)]);
    for (let isLast = false; !isLast;) {
        const header = await exactly(reader, 3);
        const bits = header.readUIntLE(0, 3);
        isLast = (bits & 1) === 1;
        const size = ((bits >> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : bits >> 3;
        const checksumBytes = isLast && flags & 4 ? 4 : 0;
        yield Buffer.concat([header, await exactly(reader, size + checksumBytes)]);
    }
}
async function skipFrame(reader) {
    const size = (await exactly(reader, 8)).readUInt32LE(4);
    const end = reader.position + size;
    await reader.skip(size);
    if (reader.position < end)
        throw cutShort();
}
async function* unzstd(chunks) {
    const { createZstdDecompress } = process.getBuiltinModule('node:zlib');
    if (!createZstdDecompress) {
        throw new errors/* Unsupported */.O0(`zstd on Node ${process.versions.node}`, 'Use Node 22.15 or later.');
    }
    const reader = new byte_reader/* ByteReader */.k(chunks);
    try {
        for (let magic = await reader.peek(4); magic.length > 0; magic = await reader.peek(4)) {
            if (magic.length < 4)
                throw cutShort();
            if (!isZstd(magic))
                throw (0,errors/* damaged */.qM)('other bytes follow its zstd data');
            if (magic.readUInt32LE() !== FRAME_MAGIC)
                await skipFrame(reader);
            else
                yield* (0,zlib_stream/* decodeWith */.p)(createZstdDecompress(zlib_stream/* ZLIB_OPTIONS */.P), frameBytes(reader));
        }
    }
    catch (error) {
        const code = (0,core_errors/* errorCode */.CA)(error) ?? '';
        if (code.endsWith('windowTooLarge'))
            throw new errors/* Unsupported */.O0('zstd with a window above 128 MiB');
        if (code.endsWith('dictionary_wrong'))
            throw new errors/* Unsupported */.O0('zstd that needs a dictionary');
        throw /^Z(?:STD)?_/.test(code)
            ? (0,errors/* damaged */.qM)(`its zstd data is corrupt (${(0,core_errors/* errorMessage */.gJ)(error)})`)
            : error;
    }
    finally {
        await reader.close();
    }
}

;// CONCATENATED MODULE: ./.cache/build/archives/compression.ts
/** Recognises compressed data by its first bytes, and decodes it. */



/** The archives and compressions that sumgate only recognises, by their first bytes in Latin-1. */
const UNSUPPORTED_FORMATS = [
    ['BZh', 'bzip2'],
    ['7z\xbc\xaf\x27\x1c', '7z'],
    ['Rar!\x1a\x07', 'RAR'],
    ['\x04\x22\x4d\x18', 'LZ4'],
    ['LZIP\x01', 'lzip'],
    ['\x1f\x9d\x90', 'the format of compress (.Z)'],
    ['MSCF\0\0\0\0', 'cabinet files'],
    ['!<arch>\ndebian', 'Debian packages'],
    ['\xed\xab\xee\xdb', 'RPM packages'],
    ['xar!\0', 'xar'],
    ['PK\x07\x08', 'a zip that is split into several files']
];
function startsWith(bytes, text) {
    return bytes.toString('latin1', 0, text.length) === text;
}
function compressionOf(start) {
    if (startsWith(start, '\x1f\x8b\x08'))
        return 'gzip';
    if (startsWith(start, '\xfd7zXZ\0'))
        return 'xz';
    return isZstd(start) ? 'zstd' : undefined;
}
/** Returns the name of a format that sumgate cannot read, such as `bzip2`. */
function unsupportedFormatOf(start) {
    return UNSUPPORTED_FORMATS.find(([magic]) => startsWith(start, magic))?.[1];
}
async function decoderFor(compression) {
    if (compression === 'xz')
        return (await __webpack_require__.e(/* import() | xz */ 8949).then(__webpack_require__.bind(__webpack_require__, 8834))).unxz;
    return compression === 'gzip' ? gunzip : unzstd;
}
/** Yields the decoded bytes. It throws a `Failure` if they are damaged, or exceed the limit. */
async function* decompress(chunks, compression, { pacer, limit }) {
    let size = 0;
    for await (const chunk of (await decoderFor(compression))(chunks)) {
        (0,errors/* checkUnpackedSize */.V2)((size += chunk.length), limit);
        if (pacer.shouldYield)
            await pacer.yieldToEventLoop();
        yield chunk;
    }
}


/***/ }),

/***/ 35811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O0: () => (/* binding */ Unsupported),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   V2: () => (/* binding */ checkUnpackedSize),
/* harmony export */   fo: () => (/* binding */ CutShort),
/* harmony export */   qM: () => (/* binding */ damaged),
/* harmony export */   sN: () => (/* binding */ checkMemberCount),
/* harmony export */   sU: () => (/* binding */ UNPACKED_LIMIT)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73096);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(930);
/** The ways in which reading an archive fails, and the limits on its size. */



const UNPACKED_LIMIT = { bytes: 64 * 1024 * _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, of: 'one archive' };
/** The archive ends before its format allows it to. `evidence` is a clause that says what lacks. */
class CutShort extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    evidence;
    constructor(evidence) {
        super({
            code: 'damaged-archive',
            message: `The archive is cut short: ${evidence}.`,
            hint: 'The step that wrote, copied or downloaded it did not finish. Make or download it again.'
        });
        this.evidence = evidence;
    }
}
function damaged(evidence) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
        code: 'damaged-archive',
        message: `The archive is damaged: ${evidence}.`,
        hint: 'Make or download it again.'
    });
}
/** The refusal of a format or feature. The archive itself may be sound. */
class Unsupported extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    constructor(what, hint = 'Unpack it with another tool, and check the unpacked files.') {
        super({ code: 'unreadable', message: `sumgate cannot read ${what}.`, hint });
    }
}
/** Returns a member's name for a message. */
function quoted(name) {
    return `"${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(name, 200)}"`;
}
function checkMemberCount(members) {
    if (members <= _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .FILE_COUNT_LIMIT */ .BJ)
        return;
    const message = `The archive has more than ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai)(_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .FILE_COUNT_LIMIT */ .BJ)} members, the limit for one archive.`;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'limit', message });
}
function checkUnpackedSize(size, limit) {
    if (size <= limit.bytes)
        return;
    const message = `The archive unpacks to more than ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .bytes */ .ee)(limit.bytes)}, the limit for ${limit.of}.`;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'limit', message });
}


/***/ }),

/***/ 40582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EC: () => (/* binding */ CHUNK_BYTES),
/* harmony export */   Fg: () => (/* binding */ fileInput),
/* harmony export */   U_: () => (/* binding */ chunksOf),
/* harmony export */   WH: () => (/* binding */ memoryInput),
/* harmony export */   eh: () => (/* binding */ buffered),
/* harmony export */   wF: () => (/* binding */ closeUnchanged),
/* harmony export */   zE: () => (/* binding */ withInput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73096);
/* harmony import */ var _files_open_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31665);
/* harmony import */ var _files_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5647);
/** The bytes of an archive, in a file or in memory. */





const CHUNK_BYTES = _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
function orFailure(work) {
    try {
        return work();
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR((0,_files_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .readFinding */ .Gd)(error));
    }
}
function fileInput(path) {
    let first;
    return () => {
        const { fd, stats } = orFailure(() => (0,_files_open_file_js__WEBPACK_IMPORTED_MODULE_3__/* .openFile */ .Tq)(path));
        const original = (first ??= stats);
        return {
            size: original.size,
            read(position, length) {
                const data = Buffer.allocUnsafe(Math.max(0, Math.min(length, original.size - position)));
                let filled = 0;
                while (filled < data.length) {
                    const bytesRead = orFailure(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(fd, data, filled, data.length - filled, position + filled));
                    if (bytesRead === 0)
                        (0,_files_open_file_js__WEBPACK_IMPORTED_MODULE_3__/* .requireUnchanged */ .jr)({ fd, stats: original }, position + filled);
                    filled += bytesRead;
                }
                return data;
            },
            requireUnchanged: () => (0,_files_open_file_js__WEBPACK_IMPORTED_MODULE_3__/* .requireUnchanged */ .jr)({ fd, stats: original }, original.size),
            close: () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(fd)
        };
    };
}
function memoryInput(data) {
    return () => ({
        size: data.length,
        read: (position, length) => data.subarray(position, position + length),
        requireUnchanged() { },
        close() { }
    });
}
/** Closes the input. A file that is still being written is reported as that, and not as damaged. */
function closeUnchanged(opened) {
    try {
        opened.requireUnchanged();
    }
    finally {
        opened.close();
    }
}
/** Returns the result of `work` on the opened input, and closes it. */
async function withInput(input, work) {
    const opened = input();
    try {
        return await work(opened);
    }
    finally {
        opened.close();
    }
}
/** Returns the same input for many small reads in a row, which it serves from one large read. */
function buffered(input) {
    let start = 0;
    let window = Buffer.alloc(0);
    const read = (position, length) => {
        if (position < start || position + length > start + window.length) {
            // After a jump, the next read may be far away again, so little is read ahead.
            const isInOrder = position >= start && position <= start + window.length;
            window = input.read(position, Math.max(length, isInOrder ? CHUNK_BYTES : 4096));
            start = position;
        }
        return window.subarray(position - start, position - start + length);
    };
    return { ...input, read };
}
async function* chunksOf(input, pacer, start = 0, end = input.size) {
    for (let position = start; position < end; position += CHUNK_BYTES) {
        if (pacer.shouldYield)
            await pacer.yieldToEventLoop();
        yield input.read(position, Math.min(CHUNK_BYTES, end - position));
    }
}


/***/ }),

/***/ 17180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NO: () => (/* binding */ NotAnArchive),
/* harmony export */   be: () => (/* binding */ formatOf),
/* harmony export */   p_: () => (/* binding */ openArchive)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _detect_hollow_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98223);
/* harmony import */ var _byte_reader_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46972);
/* harmony import */ var _compression_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19091);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35811);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40582);
/* harmony import */ var _tar_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90801);
/* harmony import */ var _zip_end_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57925);
/** Tells the format of an archive from its content, and opens it. Start reading here. */








/** The file, or what its compression holds, is neither a zip nor a tar archive. */
class NotAnArchive extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    constructor(what, hint = 'sumgate reads zip archives, and tar archives that are uncompressed or compressed with gzip, xz or zstd.') {
        super({ code: 'damaged-archive', message: `The file is ${what}.`, hint });
    }
}
/** Returns the format that a file's first bytes show. A zip may also start with anything else. */
function formatOf(start) {
    if ((0,_zip_end_js__WEBPACK_IMPORTED_MODULE_7__/* .isZipStart */ .i)(start))
        return 'zip';
    return (0,_compression_js__WEBPACK_IMPORTED_MODULE_3__/* .compressionOf */ .MB)(start) ?? ((0,_tar_js__WEBPACK_IMPORTED_MODULE_6__/* .isTarStart */ .MF)(start) ? 'tar' : undefined);
}
async function requireTar(reader, compression) {
    const start = await reader.peek(_tar_js__WEBPACK_IMPORTED_MODULE_6__/* .BLOCK_BYTES */ .Yo);
    if ((0,_tar_js__WEBPACK_IMPORTED_MODULE_6__/* .isTarStart */ .MF)(start) || (0,_tar_js__WEBPACK_IMPORTED_MODULE_6__/* .isEmptyTarStart */ .$O)(start))
        return;
    // Damage to the compressed data would be the better explanation.
    await reader.skip();
    const inner = formatOf(start) ?? (0,_compression_js__WEBPACK_IMPORTED_MODULE_3__/* .unsupportedFormatOf */ .iF)(start) ?? 'something else';
    throw new NotAnArchive(`${compression} data that holds ${inner} instead of a tar archive`);
}
function tarArchive(input, compression, { pacer, limit }) {
    async function* members(wanted) {
        const opened = input();
        const chunks = (0,_input_js__WEBPACK_IMPORTED_MODULE_5__/* .chunksOf */ .U_)(opened, pacer);
        const reader = new _byte_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .ByteReader */ .k(compression ? (0,_compression_js__WEBPACK_IMPORTED_MODULE_3__/* .decompress */ .mF)(chunks, compression, { pacer, limit }) : chunks);
        try {
            await requireTar(reader, compression);
            for await (const next of (0,_tar_js__WEBPACK_IMPORTED_MODULE_6__/* .readTar */ .sB)(reader, limit)) {
                if (pacer.shouldYield)
                    await pacer.yieldToEventLoop();
                if (!wanted || wanted(next.member.index))
                    yield next;
            }
        }
        finally {
            await reader.close();
            (0,_input_js__WEBPACK_IMPORTED_MODULE_5__/* .closeUnchanged */ .wF)(opened);
        }
    }
    return { format: 'tar', compression, members };
}
async function zipArchive(input, opened, layout, options) {
    const { readDirectory } = await Promise.all(/* import() | zip */[__webpack_require__.e(663), __webpack_require__.e(3708)]).then(__webpack_require__.bind(__webpack_require__, 45207));
    const { readZip } = await Promise.all(/* import() | zip */[__webpack_require__.e(663), __webpack_require__.e(3708)]).then(__webpack_require__.bind(__webpack_require__, 41697));
    const entries = await readDirectory((0,_input_js__WEBPACK_IMPORTED_MODULE_5__/* .buffered */ .eh)(opened), layout, options);
    return {
        format: 'zip',
        members: (wanted) => readZip(input, wanted ? entries.filter((_, at) => wanted(at)) : entries, options.pacer)
    };
}
/** Returns the archive, or throws a `Failure` that says why it cannot be read. */
function openArchive(input, { pacer, limit = _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UNPACKED_LIMIT */ .sU }) {
    return (0,_input_js__WEBPACK_IMPORTED_MODULE_5__/* .withInput */ .zE)(input, (opened) => {
        const start = opened.read(0, _detect_hollow_js__WEBPACK_IMPORTED_MODULE_1__/* .START_BYTES */ .H);
        const format = formatOf(start);
        if (format && format !== 'zip') {
            return tarArchive(input, format === 'tar' ? undefined : format, { pacer, limit });
        }
        const other = (0,_compression_js__WEBPACK_IMPORTED_MODULE_3__/* .unsupportedFormatOf */ .iF)(start);
        if (other)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Unsupported */ .O0(other);
        const layout = (0,_zip_end_js__WEBPACK_IMPORTED_MODULE_7__/* .findZip */ .bt)(opened);
        if (layout)
            return zipArchive(input, opened, layout, { pacer, limit });
        if (format === 'zip')
            throw (0,_zip_end_js__WEBPACK_IMPORTED_MODULE_7__/* .noZipDirectory */ .uy)();
        // This could be an empty tar archive, but is far more often a download that wrote nothing.
        if ((0,_tar_js__WEBPACK_IMPORTED_MODULE_6__/* .isEmptyTarStart */ .$O)(start))
            throw new NotAnArchive('filled with zero bytes at its start');
        const hollow = (0,_detect_hollow_js__WEBPACK_IMPORTED_MODULE_1__/* .detectHollow */ .FY)(start, opened.size);
        if (hollow)
            throw new NotAnArchive(`${hollow}, and not an archive`, (0,_detect_hollow_js__WEBPACK_IMPORTED_MODULE_1__/* .hintForHollow */ .GI)(hollow));
        throw new NotAnArchive('not a zip or tar archive, or only a part of one');
    });
}


/***/ }),

/***/ 90801:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $O: () => (/* binding */ isEmptyTarStart),
/* harmony export */   MF: () => (/* binding */ isTarStart),
/* harmony export */   Yo: () => (/* binding */ BLOCK_BYTES),
/* harmony export */   sB: () => (/* binding */ readTar)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tar_core_raw__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94156);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73096);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35811);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40582);
/**
 * Reads tar in the v7, ustar, GNU and pax formats. node-tar decodes each header. The loop is ours,
 * because tar libraries, like tar itself, accept an archive that is cut between two members.
 */





const BLOCK_BYTES = 512;
const ZERO_BLOCK = Buffer.alloc(BLOCK_BYTES);
const MAX_EXTENSION_BYTES = 16 * _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
/** By a header's type flag. `D` is a folder in GNU tar's incremental format. */
const MEMBER_TYPES = {
    '\0': 'file',
    0: 'file',
    1: 'hardlink',
    2: 'symlink',
    3: 'device',
    4: 'device',
    5: 'folder',
    6: 'FIFO',
    7: 'file',
    D: 'folder'
};
/** Headers that describe the next member (pax, GNU's long names) or the whole archive. */
const EXTENSION_FLAGS = 'xXLKgV';
function isTarHeader(block) {
    return block.length >= BLOCK_BYTES && new tar_core_raw__WEBPACK_IMPORTED_MODULE_1__/* .Header */ .Y9(block).cksumValid;
}
/** Whether these first bytes begin a tar archive, even one whose header is cut or corrupt. */
function isTarStart(start) {
    return start.toString('latin1', 257, 262) === 'ustar' || isTarHeader(start);
}
function isEmptyTarStart(start) {
    return start.subarray(0, BLOCK_BYTES).equals(ZERO_BLOCK);
}
function typeFlagOf(block) {
    return String.fromCharCode(block.readUInt8(156));
}
function untilZero(bytes) {
    const end = bytes.indexOf(0);
    return end < 0 ? bytes : bytes.subarray(0, end);
}
/** Adds the records of a pax header. Each starts with its own length, as in `12 path=a/b\n`. */
function addPaxRecords(body, overrides) {
    for (let start = 0; start < body.length && body[start] !== 0;) {
        const space = body.indexOf(' ', start);
        const equals = body.indexOf('=', space);
        const end = start + Number(body.toString('latin1', start, space));
        if (space < 0 || equals < 0 || !(end > equals) || body[end - 1] !== 0x0a) {
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)('one of its pax headers is malformed');
        }
        overrides.set(body.toString('latin1', space + 1, equals), body.subarray(equals + 1, end - 1));
        start = end;
    }
}
function memberOf(header, block, overrides, index) {
    const text = (key) => overrides.get(key)?.toString();
    const name = text('path') ?? header.path ?? '';
    const flag = typeFlagOf(block);
    if (flag === 'S' || overrides.has('GNU.sparse.size') || overrides.has('GNU.sparse.major')) {
        const hint = 'Make the archive without --sparse, or unpack it and check the unpacked files.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Unsupported */ .O0(`the sparse member ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(text('GNU.sparse.name') ?? name)}`, hint);
    }
    const flaggedType = MEMBER_TYPES[flag];
    if (!flaggedType)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Unsupported */ .O0(`the member ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(name)}, whose tar type is "${flag}"`);
    const statedSize = text('size') ?? String(header.size);
    if (!/^\d+$/.test(statedSize))
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)(`the size of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(name)} is not a number`);
    const type = flaggedType === 'file' && name.endsWith('/') ? 'folder' : flaggedType;
    const nameFields = () => [block.subarray(0, 100), block.subarray(345, 500)].map(untilZero);
    const path = overrides.get('path');
    return {
        index,
        name,
        isNameValid: !name.includes('\uFFFD') || (path ? [path] : nameFields()).every((bytes) => (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)),
        type,
        // As in GNU tar, no content follows a link or a folder, whatever size its header states.
        size: flaggedType === 'file' || flag === 'D' ? Number(statedSize) : 0,
        target: type.endsWith('link') ? (text('linkpath') ?? header.linkpath) : undefined
    };
}
function attributesOf(header, block, overrides) {
    const text = (key) => overrides.get(key)?.toString();
    return {
        mode: (header.mode ?? 0) & 0o7777,
        times: [text('mtime') ?? header.mtime?.getTime(), text('atime'), text('ctime')].join(),
        owner: [
            text('uid') ?? header.uid,
            text('gid') ?? header.gid,
            // GNU's format has these names too, but node-tar reads them only from ustar.
            text('uname') ?? untilZero(block.subarray(265, 297)).toString(),
            text('gname') ?? untilZero(block.subarray(297, 329)).toString()
        ].join()
    };
}
function padded(size) {
    return Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES;
}
/** Reads all that follows the first zero block. Old programs fill the last record with garbage. */
async function readEnd(reader) {
    let blocks = 1;
    for (let block = await reader.take(BLOCK_BYTES); block.length > 0; block = await reader.take(BLOCK_BYTES)) {
        if (block.length < BLOCK_BYTES)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CutShort */ .fo('it ends in the middle of a tar block');
        if (!block.equals(ZERO_BLOCK) && (blocks === 1 || isTarHeader(block))) {
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)('more follows the zero block that marks its end, and tar would not unpack that');
        }
        blocks++;
    }
    if (blocks < 2) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CutShort */ .fo('it lacks the second of the two zero blocks that end a tar archive');
    }
}
/** Yields the members of a tar archive, and reads to the end of the stream. */
async function* readTar(reader, limit) {
    const global = new Map();
    let pending;
    for (let index = 0;;) {
        const offset = reader.position;
        const block = reader.takeNow(BLOCK_BYTES) ?? (await reader.take(BLOCK_BYTES));
        if (block.length < BLOCK_BYTES) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CutShort */ .fo('it lacks the zero blocks that end a tar archive');
        }
        if (block[148] === 0 && block.equals(ZERO_BLOCK) && !pending)
            return readEnd(reader);
        const header = new tar_core_raw__WEBPACK_IMPORTED_MODULE_1__/* .Header */ .Y9(block);
        if (!header.cksumValid)
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)(`the tar header at byte ${offset} is corrupt`);
        const flag = typeFlagOf(block);
        if (EXTENSION_FLAGS.includes(flag)) {
            const { size = Infinity } = header;
            if (size > MAX_EXTENSION_BYTES)
                throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)(`the tar header at byte ${offset} is too long`);
            const body = (await reader.take(padded(size))).subarray(0, size);
            if (body.length < size)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CutShort */ .fo('it ends inside a tar header');
            if (flag === 'g')
                addPaxRecords(body, global);
            if (flag === 'g' || flag === 'V')
                continue;
            pending ??= new Map(global);
            if (flag === 'L' || flag === 'K') {
                pending.set(flag === 'L' ? 'path' : 'linkpath', untilZero(body));
            }
            else
                addPaxRecords(body, pending);
            continue;
        }
        const overrides = pending ?? global;
        const member = memberOf(header, block, overrides, index++);
        const attributes = () => attributesOf(header, block, overrides);
        pending = undefined;
        const { name, size } = member;
        const end = reader.position + padded(size);
        (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .checkMemberCount */ .sN)(index);
        (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .checkUnpackedSize */ .V2)(end, limit);
        const cutShort = () => new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CutShort */ .fo(`it ends inside ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(name)}`);
        if (size <= _input_js__WEBPACK_IMPORTED_MODULE_4__/* .CHUNK_BYTES */ .EC) {
            const data = reader.takeNow(padded(size)) ?? (await reader.take(padded(size)));
            if (reader.position < end)
                throw cutShort();
            yield { member, content: [data.subarray(0, size)], attributes };
            continue;
        }
        const contentEnd = reader.position + size;
        const content = async function* () {
            yield* reader.stream(size);
            if (reader.position < contentEnd)
                throw cutShort();
        };
        yield { member, content: content(), attributes };
        await reader.skip(end - reader.position);
        if (reader.position < end)
            throw cutShort();
    }
}


/***/ }),

/***/ 57925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Et: () => (/* binding */ LOCAL_HEADER),
/* harmony export */   bt: () => (/* binding */ findZip),
/* harmony export */   dd: () => (/* binding */ TAIL_BYTES),
/* harmony export */   i: () => (/* binding */ isZipStart),
/* harmony export */   i7: () => (/* binding */ findEndRecord),
/* harmony export */   q_: () => (/* binding */ LOCAL_HEADER_BYTES),
/* harmony export */   uy: () => (/* binding */ noZipDirectory)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35811);
/**
 * Finds the record that ends a zip. yauzl needs a zip that fills its file, but a launch script may
 * stand before one, as in a self-extracting archive, and a signature or padding may follow it.
 */

const LOCAL_HEADER = Buffer.from('PK\x03\x04', 'latin1');
const LOCAL_HEADER_BYTES = 30;
const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const END_RECORD_BYTES = 22;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_LOCATOR_BYTES = 20;
const ZIP64_END_RECORD = 0x06064b50;
const ZIP64_END_RECORD_BYTES = 56;
const MAX_FIELD_BYTES = 0xffff;
/** The end record is among this many last bytes, because only a comment may follow it. */
const TAIL_BYTES = END_RECORD_BYTES + MAX_FIELD_BYTES;
function noZipDirectory() {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CutShort */ .fo('it lacks the central directory that ends a zip');
}
function isZipStart(start) {
    const magic = start.subarray(0, 4);
    return magic.equals(LOCAL_HEADER) || magic.equals(END_RECORD);
}
/** Returns the position of the last whole end record in `tail`, or -1. */
function findEndRecord(tail) {
    for (let at = tail.length - END_RECORD_BYTES; at >= 0; at--) {
        at = tail.lastIndexOf(END_RECORD, at);
        if (at >= 0 && at + END_RECORD_BYTES + tail.readUInt16LE(at + 20) <= tail.length)
            return at;
    }
    return -1;
}
/**
 * Whether the zip at `start` is the content of a member of another zip. If a jar is cut after a jar
 * that it stores, the inner one would otherwise pass for the whole, with some bytes before it.
 */
function isInsideAnotherZip(input, start) {
    if (start === 0)
        return false;
    if (input.read(0, 4).equals(LOCAL_HEADER))
        return true;
    const from = Math.max(0, start - LOCAL_HEADER_BYTES - 2 * MAX_FIELD_BYTES);
    const before = input.read(from, start - from);
    for (let at = before.length - LOCAL_HEADER_BYTES; at >= 0; at--) {
        at = before.lastIndexOf(LOCAL_HEADER, at);
        if (at < 0)
            break;
        const length = LOCAL_HEADER_BYTES + before.readUInt16LE(at + 26) + before.readUInt16LE(at + 28);
        if (at + length === before.length)
            return true;
    }
    return false;
}
/** Returns where the zip is in the file, or undefined if the file has no end record. */
function findZip(input) {
    const tailStart = Math.max(0, input.size - TAIL_BYTES);
    const tail = input.read(tailStart, TAIL_BYTES);
    const at = findEndRecord(tail);
    if (at < 0)
        return undefined;
    const end = tailStart + at + END_RECORD_BYTES + tail.readUInt16LE(at + 20);
    let directoryEnd = tailStart + at;
    let disk = tail.readUInt16LE(at + 4);
    let size = tail.readUInt32LE(at + 12);
    let offset = tail.readUInt32LE(at + 16);
    const zip64Start = directoryEnd - ZIP64_LOCATOR_BYTES - ZIP64_END_RECORD_BYTES;
    const zip64 = zip64Start >= 0 && input.read(zip64Start, directoryEnd - zip64Start);
    if (zip64 && zip64.readUInt32LE(ZIP64_END_RECORD_BYTES) === ZIP64_LOCATOR) {
        if (zip64.readUInt32LE(0) !== ZIP64_END_RECORD)
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .damaged */ .qM)('its Zip64 end record is corrupt');
        directoryEnd = zip64Start;
        disk = zip64.readUInt32LE(16);
        size = Number(zip64.readBigUInt64LE(40));
        offset = Number(zip64.readBigUInt64LE(48));
    }
    if (disk !== 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Unsupported */ .O0('a zip that is split into several files');
    const start = directoryEnd - size - offset;
    if (start < 0)
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .damaged */ .qM)('bytes are missing before its central directory');
    if (isInsideAnotherZip(input, start))
        throw noZipDirectory();
    return { start, directoryStart: start + offset, directoryEnd, end };
}


/***/ }),

/***/ 21838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ ZLIB_OPTIONS),
/* harmony export */   p: () => (/* binding */ decodeWith)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40582);


/**
 * With zlib's default of 16 KiB, most of the time goes into passing chunks between threads. Room
 * for three chunks lets the decoder go on while the caller hashes the last one.
 */
const ZLIB_OPTIONS = { chunkSize: _input_js__WEBPACK_IMPORTED_MODULE_1__/* .CHUNK_BYTES */ .EC, highWaterMark: 3 * _input_js__WEBPACK_IMPORTED_MODULE_1__/* .CHUNK_BYTES */ .EC };
/**
 * Yields what one of Node's decoders makes of the chunks. It works in another thread, while the
 * caller hashes. An error of the decoder, or of the chunks, is thrown as it is.
 */
async function* decodeWith(decoder, chunks) {
    const source = node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(chunks, { highWaterMark: 1 });
    const closed = new Promise((resolve) => source.once('close', resolve));
    source.on('error', (error) => decoder.destroy(error)).pipe(decoder);
    try {
        yield* decoder;
    }
    finally {
        // The caller may close the file next, so no read may be under way.
        source.destroy();
        await closed;
    }
}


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



/***/ })

};
