export const id = 3708;
export const ids = [3708];
export const modules = {

/***/ 45207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ attributesOf),
/* harmony export */   readDirectory: () => (/* binding */ readDirectory)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20663);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41155);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35811);
/* harmony import */ var _zip_end_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57925);
/** Reads the central directory of a zip with yauzl, and refuses what cannot be unpacked safely. */





const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS = {
    9: 'Deflate64',
    12: 'bzip2',
    14: 'LZMA',
    93: 'zstd',
    95: 'xz',
    98: 'PPMd'
};
const UTF8_FLAG = 0x800;
const DIRECTORY_ENTRY_BYTES = 46;
/** The systems, Unix and macOS, whose zips record a file's type and mode. */
const UNIX_HOSTS = [3, 19];
const SYMLINK_TYPE = 0o12;
/** The extra fields that hold times (NTFS, Unix) and owners (Unix). */
const TIME_FIELDS = [0x000a, 0x5455, 0x5855];
const OWNER_FIELDS = [0x7875];
/** Lets yauzl read from an input, in which the zip begins at `start`. A failed read throws. */
class Reader extends yauzl__WEBPACK_IMPORTED_MODULE_1__.RandomAccessReader {
    input;
    start;
    constructor(input, start) {
        super();
        this.input = input;
        this.start = start;
    }
    read(buffer, offset, length, position, callback) {
        callback(null, this.input.read(this.start + position, length).copy(buffer, offset));
    }
}
function attributesOf({ mode, dosTime, extraFields }) {
    const fields = yauzl__WEBPACK_IMPORTED_MODULE_1__.parseExtraFields(extraFields);
    const hexOf = (ids) => fields.map(({ id, data }) => (ids.includes(id) ? data.toString('hex') : '')).join('');
    return {
        mode: mode & 0o7777,
        times: `${dosTime},${hexOf(TIME_FIELDS)}`,
        owner: hexOf(OWNER_FIELDS)
    };
}
function isFromUnix(entry) {
    return UNIX_HOSTS.includes(entry.versionMadeBy >> 8);
}
function modeOf(entry) {
    return isFromUnix(entry) ? entry.externalFileAttributes >>> 16 : 0;
}
function memberOf(entry, index) {
    const { fileNameRaw, extraFields } = entry;
    // Many programs write UTF-8 without setting the flag for it. Other names are in code page 437.
    const isValidUtf8 = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(fileNameRaw);
    const flags = entry.generalPurposeBitFlag | (isValidUtf8 ? UTF8_FLAG : 0);
    // Like unzip, this takes a backslash for a slash only in a zip from Windows.
    const name = yauzl__WEBPACK_IMPORTED_MODULE_1__.getFileNameLowLevel(flags, fileNameRaw, extraFields, isFromUnix(entry));
    return {
        index,
        name,
        isNameValid: isValidUtf8 || !name.includes('\uFFFD'),
        type: name.endsWith('/') ? 'folder' : modeOf(entry) >> 12 === SYMLINK_TYPE ? 'symlink' : 'file',
        size: entry.uncompressedSize
    };
}
function zipEntryOf(entry, index, layout) {
    const member = memberOf(entry, index);
    const { compressionMethod: method, compressedSize, crc32 } = entry;
    if (entry.isEncrypted())
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Unsupported */ .O0(`the encrypted member ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(member.name)}`);
    if (method !== STORED && method !== DEFLATED) {
        const how = OTHER_METHODS[method] ?? `method ${method}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Unsupported */ .O0(`the member ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(member.name)}, which is compressed with ${how}`);
    }
    return {
        member,
        start: layout.start + entry.relativeOffsetOfLocalHeader,
        limit: layout.directoryStart,
        rawName: entry.fileNameRaw.toString('latin1'),
        isDeflated: method === DEFLATED,
        compressedSize,
        crc32,
        mode: modeOf(entry),
        dosTime: (entry.lastModFileDate << 16) | entry.lastModFileTime,
        extraFields: entry.extraFieldRaw
    };
}
/** Sets each entry's limit. Entries that share their data could unpack to nearly any size. */
function refuseOverlaps(entries) {
    const inOrder = entries.toSorted((a, b) => a.start - b.start);
    inOrder.forEach((entry, at) => {
        const next = inOrder[at + 1];
        entry.limit = Math.min(entry.limit, next?.start ?? Infinity);
        if (entry.start + _zip_end_js__WEBPACK_IMPORTED_MODULE_4__/* .LOCAL_HEADER_BYTES */ .q_ + entry.compressedSize <= entry.limit)
            return;
        const other = next ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(next.member.name) : 'the central directory';
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(entry.member.name)} overlaps ${other}`);
    });
}
async function readDirectory(input, layout, { pacer, limit }) {
    const entries = [];
    let position = layout.directoryStart;
    let unpacked = 0;
    try {
        const zip = await yauzl__WEBPACK_IMPORTED_MODULE_1__.fromRandomAccessReaderPromise(new Reader(input, layout.start), layout.end - layout.start, { decodeStrings: false, autoClose: false });
        (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .checkMemberCount */ .sN)(zip.entryCount);
        for await (const entry of zip.eachEntry()) {
            entries.push(zipEntryOf(entry, entries.length, layout));
            (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .checkUnpackedSize */ .V2)((unpacked += entry.uncompressedSize), limit);
            position +=
                DIRECTORY_ENTRY_BYTES +
                    entry.fileNameLength +
                    entry.extraFieldLength +
                    entry.fileCommentLength;
            if (pacer.shouldYield)
                await pacer.yieldToEventLoop();
        }
    }
    catch (error) {
        pacer.signal.throwIfAborted();
        if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR)
            throw error;
        const message = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorMessage */ .gJ)(error);
        if (message.includes('encryption'))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Unsupported */ .O0('an encrypted zip');
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)(`its central directory is corrupt (${message})`);
    }
    // With too low a count, the last members would go unseen.
    if (position !== layout.directoryEnd) {
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)('its central directory does not have the number of members that it states');
    }
    refuseOverlaps(entries);
    return entries;
}


/***/ }),

/***/ 41697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readZip: () => (/* binding */ readZip)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73096);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94396);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35811);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40582);
/* harmony import */ var _zip_directory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45207);
/* harmony import */ var _zip_end_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57925);
/* harmony import */ var _zlib_stream_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(21838);
/** Reads the members of a zip, and tests each against its size and CRC-32, as `unzip -t` does. */









/** A member up to this size is inflated in one call. Setting up a stream would take longer. */
const SMALL_MEMBER_BYTES = 512 * _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KIB */ .nH;
/** With this flag, the CRC-32 follows the data, and is not in the local header. */
const DATA_DESCRIPTOR_FLAG = 8;
const corrupt = ({ member }) => (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)(`the content of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(member.name)} is corrupt`);
function rethrowAsCorrupt(error, entry) {
    const code = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) ?? '';
    throw code.startsWith('Z_') || code === 'ERR_BUFFER_TOO_LARGE' ? corrupt(entry) : error;
}
/**
 * Returns the position of a member's data. Some programs unpack by the local headers, so those must
 * agree with the central directory.
 */
function dataStartOf(input, entry) {
    const { start, rawName, member } = entry;
    const header = input.read(start, _zip_end_js__WEBPACK_IMPORTED_MODULE_7__/* .LOCAL_HEADER_BYTES */ .q_ + rawName.length);
    const agrees = _zip_end_js__WEBPACK_IMPORTED_MODULE_7__/* .LOCAL_HEADER */ .Et.compare(header, 0, 4) === 0 &&
        header.readUInt16LE(8) === (entry.isDeflated ? 8 : 0) &&
        (header.readUInt16LE(6) & DATA_DESCRIPTOR_FLAG || header.readUInt32LE(14) === entry.crc32) &&
        header.readUInt16LE(26) === rawName.length &&
        header.toString('latin1', _zip_end_js__WEBPACK_IMPORTED_MODULE_7__/* .LOCAL_HEADER_BYTES */ .q_) === rawName;
    if (!agrees) {
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)(`the header of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(member.name)} contradicts the central directory`);
    }
    const dataStart = start + header.length + header.readUInt16LE(28);
    if (dataStart + entry.compressedSize <= entry.limit)
        return dataStart;
    throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(member.name)} overlaps what follows it`);
}
function readSmall(input, entry) {
    const { size } = entry.member;
    let data = input.read(dataStartOf(input, entry), entry.compressedSize);
    try {
        if (entry.isDeflated && data.length > 0) {
            const chunkSize = Math.max(size + 1, (node_zlib__WEBPACK_IMPORTED_MODULE_0___default().constants).Z_MIN_CHUNK);
            data = node_zlib__WEBPACK_IMPORTED_MODULE_0___default().inflateRawSync(data, { chunkSize, maxOutputLength: size + 1 });
        }
    }
    catch (error) {
        rethrowAsCorrupt(error, entry);
    }
    if (data.length !== size || node_zlib__WEBPACK_IMPORTED_MODULE_0___default().crc32(data) !== entry.crc32)
        throw corrupt(entry);
    return data;
}
async function* readLarge(input, entry, pacer) {
    const start = dataStartOf(input, entry);
    const stored = (0,_input_js__WEBPACK_IMPORTED_MODULE_5__/* .chunksOf */ .U_)(input, pacer, start, start + entry.compressedSize);
    const chunks = entry.isDeflated ? (0,_zlib_stream_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeWith */ .p)(node_zlib__WEBPACK_IMPORTED_MODULE_0___default().createInflateRaw(_zlib_stream_js__WEBPACK_IMPORTED_MODULE_8__/* .ZLIB_OPTIONS */ .P), stored) : stored;
    let [size, crc32] = [0, 0];
    try {
        for await (const chunk of chunks) {
            if ((size += chunk.length) > entry.member.size)
                break;
            crc32 = node_zlib__WEBPACK_IMPORTED_MODULE_0___default().crc32(chunk, crc32);
            yield chunk;
        }
    }
    catch (error) {
        rethrowAsCorrupt(error, entry);
    }
    if (size !== entry.member.size || crc32 !== entry.crc32)
        throw corrupt(entry);
}
async function* readZip(input, entries, pacer) {
    const opened = (0,_input_js__WEBPACK_IMPORTED_MODULE_5__/* .buffered */ .eh)(input());
    try {
        for (const entry of entries) {
            if (pacer.shouldYield)
                await pacer.yieldToEventLoop();
            const { member } = entry;
            const attributes = () => (0,_zip_directory_js__WEBPACK_IMPORTED_MODULE_6__/* .attributesOf */ .T)(entry);
            if (member.type === 'symlink') {
                const isTooLong = Math.max(member.size, entry.compressedSize) > 2 * _files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_PATH_LENGTH */ .Kb;
                if (isTooLong)
                    throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)(`the link ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(member.name)} is longer than any path`);
                yield {
                    member: { ...member, target: readSmall(opened, entry).toString() },
                    content: [],
                    attributes
                };
            }
            else if (Math.max(member.size, entry.compressedSize) <= SMALL_MEMBER_BYTES) {
                yield { member, content: [readSmall(opened, entry)], attributes };
            }
            else {
                const chunks = readLarge(opened, entry, pacer);
                try {
                    // This iterator has no `return`, so a caller that stops early leaves the rest to test.
                    yield {
                        member,
                        content: { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) },
                        attributes
                    };
                    while (!(await chunks.next()).done)
                        ;
                }
                finally {
                    await chunks.return(undefined);
                }
            }
        }
    }
    finally {
        (0,_input_js__WEBPACK_IMPORTED_MODULE_5__/* .closeUnchanged */ .wF)(opened);
    }
}


/***/ })

};
