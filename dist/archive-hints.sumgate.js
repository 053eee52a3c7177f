export const id = 2274;
export const ids = [2274];
export const modules = {

/***/ 56398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   examineArchive: () => (/* binding */ examineArchive)
/* harmony export */ });
/* harmony import */ var _archives_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46972);
/* harmony import */ var _archives_compression_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19091);
/* harmony import */ var _archives_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35811);
/* harmony import */ var _archives_input_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40582);
/* harmony import */ var _archives_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17180);
/* harmony import */ var _archives_tar_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90801);
/* harmony import */ var _archives_zip_end_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57925);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(73096);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(24709);
/** Looks inside an archive whose digest is not the listed one. It unpacks it at most once. */










const COMPRESSED_NAME = /\.t?(?:gz|xz|zst)$/i;
/** The budget of hints counts a file's own size, so what it unpacks to must be in proportion. */
function limitFor({ content }) {
    return { bytes: Math.min(8 * _core_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6 + 32 * content.size, 512 * _core_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .MIB */ .D6), of: 'a hint' };
}
/** Returns the hint if reading failed because the archive is cut short. */
function hintForCut(error) {
    if (!(error instanceof _archives_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CutShort */ .fo))
        return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .rethrowUnlessFailure */ .cx)(error);
    return `The archive is cut short: ${error.evidence}. The download or the upload probably stopped early.`;
}
async function findListedMember(members, { algorithm, entry }) {
    for await (const { member, content } of members) {
        if (member.type !== 'file')
            continue;
        if ((await (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_9__/* .digestChunks */ .Bz)(content, [algorithm])).digests[algorithm] !== entry.digest)
            continue;
        return `The expected digest is that of ${(0,_archives_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(member.name)} inside this archive. Check that member with the input archive, or use the archive’s own checksum.`;
    }
    return undefined;
}
async function examineCompressed(chunks, compression, context) {
    const { algorithm, entry, path } = context;
    let isListed = false;
    const inner = new _archives_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k((0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_9__/* .passThroughAndDigest */ .QM)((0,_archives_compression_js__WEBPACK_IMPORTED_MODULE_1__/* .decompress */ .mF)(chunks, compression, { pacer: context.pacer, limit: limitFor(context) }), [algorithm], ({ digests }) => (isListed = digests[algorithm] === entry.digest)));
    try {
        const format = (0,_archives_open_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(await inner.peek(_archives_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .BLOCK_BYTES */ .Yo));
        const members = format === 'tar' && (0,_archives_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .readTar */ .sB)(inner, limitFor(context));
        const hint = members && (await findListedMember(members, context));
        if (hint)
            return hint;
        await inner.skip();
        if (!isListed)
            return undefined;
        return COMPRESSED_NAME.test(path) && (format === 'tar' || !format)
            ? `The expected digest is that of the content after decompressing it with ${compression}. Decompress the file first, or use the checksum of the compressed file.`
            : `The file was compressed once more, with ${compression}, and has the expected digest after decompressing it. A server probably sent it with Content-Encoding. Decompress it once, or download it with curl --compressed.`;
    }
    finally {
        await inner.close();
    }
}
/** A zip cannot be unpacked from a stream, but its last bytes show whether it is whole. */
async function requireZipEnd(reader) {
    let tail = Buffer.alloc(0);
    for await (const chunk of reader.stream()) {
        tail = Buffer.concat([tail.subarray(-_archives_zip_end_js__WEBPACK_IMPORTED_MODULE_6__/* .TAIL_BYTES */ .dd), chunk]);
    }
    if ((0,_archives_zip_end_js__WEBPACK_IMPORTED_MODULE_6__/* .findEndRecord */ .i7)(tail.subarray(-_archives_zip_end_js__WEBPACK_IMPORTED_MODULE_6__/* .TAIL_BYTES */ .dd)) < 0)
        throw (0,_archives_zip_end_js__WEBPACK_IMPORTED_MODULE_6__/* .noZipDirectory */ .uy)();
}
async function examineStream(chunks, context) {
    const reader = new _archives_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(chunks);
    try {
        const format = (0,_archives_open_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(await reader.peek(_archives_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .BLOCK_BYTES */ .Yo));
        if (format === 'zip')
            return await requireZipEnd(reader);
        if (!format || context.takePasses(1) === 0)
            return undefined;
        if (format !== 'tar')
            return await examineCompressed(reader.stream(), format, context);
        const hint = await findListedMember((0,_archives_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .readTar */ .sB)(reader, limitFor(context)), context);
        return !hint && COMPRESSED_NAME.test(context.path)
            ? 'The file is a tar archive without the compression that its name states. It was probably decompressed on its way, because a server sent it with Content-Encoding.'
            : hint;
    }
    catch (error) {
        return hintForCut(error);
    }
    finally {
        await reader.close();
    }
}
async function examineZip(input, context) {
    const archive = await (0,_archives_open_js__WEBPACK_IMPORTED_MODULE_4__/* .openArchive */ .p_)(input, { pacer: context.pacer, limit: limitFor(context) });
    return context.takePasses(1) > 0 ? findListedMember(archive.members(), context) : undefined;
}
/** Returns the hint for a mismatch, if one applies. `data` is the content of a small file. */
async function examineArchive(context, data) {
    const { localFile } = context;
    const input = data ? (0,_archives_input_js__WEBPACK_IMPORTED_MODULE_3__/* .memoryInput */ .WH)(data) : localFile && (0,_archives_input_js__WEBPACK_IMPORTED_MODULE_3__/* .fileInput */ .Fg)(localFile);
    try {
        if (input && (await (0,_archives_input_js__WEBPACK_IMPORTED_MODULE_3__/* .withInput */ .zE)(input, (opened) => (0,_archives_zip_end_js__WEBPACK_IMPORTED_MODULE_6__/* .isZipStart */ .i)(opened.read(0, 4))))) {
            return await examineZip(input, context);
        }
    }
    catch (error) {
        return hintForCut(error);
    }
    return context.stream((chunks) => examineStream(chunks, context));
}


/***/ })

};
