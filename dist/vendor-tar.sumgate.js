export const id = 4156;
export const ids = [4156];
export const modules = {

/***/ 94156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y9: () => (/* reexport */ Header)
});

// UNUSED EXPORTS: AppendScan, CwdError, EntryCursor, EntryData, Pack, PackBase, PackJob, Parser, PathReservations, Pax, ReadEntry, SymlinkError, TarReader, Unpack, UnpackBase, WriteEntry, aliases, c, create, delete, entries, extract, gzip, list, r, replace, t, types, u, update, x

;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/bytes.js
// Text and byte helpers that work on a plain Uint8Array in any
// JavaScript runtime, and type checks for the input of a caller.
//
// A check with `instanceof` is false for an object that a different
// realm made, such as a Node.js `Buffer` in a `node:vm` context, or a
// `Blob` of a different window. These checks are true for an object
// of each realm.
/** True for a `Uint8Array`, and for a subclass such as `Buffer`. */
const isUint8Array = (x) => ArrayBuffer.isView(x) &&
    x[Symbol.toStringTag] === 'Uint8Array';
/** True for an `ArrayBuffer`. */
const isArrayBuffer = (x) => Object.prototype.toString.call(x) === '[object ArrayBuffer]';
/** True for an object that has the size and the stream of a `Blob`. */
const isBlob = (x) => typeof x?.size === 'number' &&
    typeof x.stream === 'function';
/** True for an object that has the reader of a `ReadableStream`. */
const isReadableStream = (x) => typeof x?.getReader === 'function';
// A name can start with U+FEFF. The decoder must keep it.
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();
/** The number of bytes in the UTF-8 form of the string. */
const utf8Length = (str) => {
    let len = str.length;
    for (let i = 0; i < str.length; i++) {
        const c = str.charCodeAt(i);
        if (c < 0x80)
            continue;
        if (c < 0x800) {
            len += 1;
        }
        else if (c >= 0xd800 &&
            c <= 0xdbff &&
            (str.charCodeAt(i + 1) & 0xfc00) === 0xdc00) {
            // A surrogate pair is 2 code units, and 4 bytes.
            len += 2;
            i++;
        }
        else {
            len += 2;
        }
    }
    return len;
};
/** Decode the bytes from `start` to `end` as UTF-8. */
const decodeUtf8 = (buf, start = 0, end = buf.length) => {
    // Most names in an archive are short ASCII. That case needs no
    // decoder call.
    let str = '';
    for (let i = start; i < end; i++) {
        const c = buf[i];
        if (c >= 0x80)
            return decoder.decode(buf.subarray(start, end));
        str += String.fromCharCode(c);
    }
    return str;
};
/**
 * Write the string as UTF-8 into `size` bytes at `off`. Fill the bytes
 * that are left with zeros. A character that does not fit completely
 * is not written.
 */
const encodeUtf8Into = (str, buf, off, size) => {
    const { written } = encoder.encodeInto(str, buf.subarray(off, off + size));
    buf.fill(0, off + written, off + size);
};
/** Write a string of ASCII characters at `off`. */
const writeAscii = (str, buf, off) => {
    for (let i = 0; i < str.length; i++) {
        buf[off + i] = str.charCodeAt(i);
    }
};
//# sourceMappingURL=bytes.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/large-numbers.js
// Tar can encode large and negative numbers using a leading byte of
// 0xff for negative, and 0x80 for positive.
const encode = (num, buf) => {
    if (!Number.isSafeInteger(num)) {
        // The number is so large that javascript cannot represent it with
        // integer precision.
        throw Error('cannot encode number outside of javascript safe integer range');
    }
    else if (num < 0) {
        encodeNegative(num, buf);
    }
    else {
        encodePositive(num, buf);
    }
    return buf;
};
const encodePositive = (num, buf) => {
    buf[0] = 0x80;
    for (var i = buf.length; i > 1; i--) {
        buf[i - 1] = num & 0xff;
        num = Math.floor(num / 0x100);
    }
};
const encodeNegative = (num, buf) => {
    buf[0] = 0xff;
    var flipped = false;
    num = num * -1;
    for (var i = buf.length; i > 1; i--) {
        var byte = num & 0xff;
        num = Math.floor(num / 0x100);
        if (flipped) {
            buf[i - 1] = onesComp(byte);
        }
        else if (byte === 0) {
            buf[i - 1] = 0;
        }
        else {
            flipped = true;
            buf[i - 1] = twosComp(byte);
        }
    }
};
const parse = (buf) => {
    const pre = buf[0];
    const value = pre === 0x80
        ? pos(buf.subarray(1, buf.length))
        : pre === 0xff
            ? twos(buf)
            : null;
    if (value === null) {
        throw Error('invalid base256 encoding');
    }
    if (!Number.isSafeInteger(value)) {
        // The number is so large that javascript cannot represent it with
        // integer precision.
        throw Error('parsed number outside of javascript safe integer range');
    }
    return value;
};
const twos = (buf) => {
    var len = buf.length;
    var sum = 0;
    var flipped = false;
    for (var i = len - 1; i > -1; i--) {
        var byte = Number(buf[i]);
        var f;
        if (flipped) {
            f = onesComp(byte);
        }
        else if (byte === 0) {
            f = byte;
        }
        else {
            flipped = true;
            f = twosComp(byte);
        }
        if (f !== 0) {
            sum -= f * Math.pow(256, len - i - 1);
        }
    }
    return sum;
};
const pos = (buf) => {
    var len = buf.length;
    var sum = 0;
    for (var i = len - 1; i > -1; i--) {
        var byte = Number(buf[i]);
        if (byte !== 0) {
            sum += byte * Math.pow(256, len - i - 1);
        }
    }
    return sum;
};
const onesComp = (byte) => (0xff ^ byte) & 0xff;
const twosComp = (byte) => ((0xff ^ byte) + 1) & 0xff;
//# sourceMappingURL=large-numbers.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/path.js
// The POSIX path functions that tar paths need. Each one gives the
// same result as the function of the same name in `path.posix`.
/** Resolve `.` and `..` parts, and remove repeated slashes. */
const normalize = (path) => {
    const absolute = path.charCodeAt(0) === 47;
    const out = [];
    for (const part of path.split('/')) {
        if (part === '' || part === '.')
            continue;
        if (part !== '..')
            out.push(part);
        else if (out.length && out[out.length - 1] !== '..')
            out.pop();
        else if (!absolute)
            out.push(part);
    }
    const trail = out.length && path.charCodeAt(path.length - 1) === 47;
    const res = out.join('/') + (trail ? '/' : '');
    if (absolute)
        return '/' + res;
    return res || (path.endsWith('/') ? './' : '.');
};
/** Join the parts with a slash, then normalize the result. */
const join = (...parts) => normalize(parts.filter(p => p).join('/'));
/** The path without its last part. */
const dirname = (path) => {
    let end = path.length;
    while (end > 1 && path.charCodeAt(end - 1) === 47)
        end--;
    const slash = path.lastIndexOf('/', end - 1);
    if (slash === -1)
        return '.';
    if (slash === 0)
        return '/';
    if (slash === 1 && path.charCodeAt(0) === 47)
        return '//';
    return path.slice(0, slash);
};
/** The last part of the path. */
const basename = (path) => {
    let end = path.length;
    while (end > 0 && path.charCodeAt(end - 1) === 47)
        end--;
    return path.slice(path.lastIndexOf('/', end - 1) + 1, end);
};
/** True if the path starts with a slash. */
const isAbsolute = (path) => path.charCodeAt(0) === 47;
/**
 * Resolve the parts from right to left, up to the first absolute
 * part. There is no working directory here: if no part is absolute,
 * the result is a relative path.
 */
const resolve = (...parts) => {
    let path = '';
    for (let i = parts.length - 1; i >= 0 && !isAbsolute(path); i--) {
        const part = parts[i];
        if (part)
            path = path ? part + '/' + path : part;
    }
    const res = normalize(path);
    return res.length > 1 && res.endsWith('/') ? res.slice(0, -1) : res;
};
/** The relative path from `from` to `to`. */
const relative = (from, to) => {
    const f = resolve(from).split('/');
    const t = resolve(to).split('/');
    // The root gives an empty last part.
    if (!f[f.length - 1])
        f.pop();
    if (!t[t.length - 1])
        t.pop();
    let same = 0;
    while (same < f.length && same < t.length && f[same] === t[same])
        same++;
    return [
        ...Array.from({ length: f.length - same }, () => '..'),
        ...t.slice(same),
    ].join('/');
};
//# sourceMappingURL=path.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/types.js
const isCode = (c) => types_name.has(c);
const isName = (c) => code.has(c);
/**
 * types that are a normal file system entry, not metadata.
 *
 * These can be the subject of extended/globalExtended headers, long
 * path names, long linkpath names, etc.
 *
 * Any other types are meta, and cannot be targeted by extended PAX
 * headers.
 */
const normalFsTypes = new Set([
    '0',
    '',
    '1',
    '2',
    '3',
    '4',
    '5',
    '6',
    '7',
    'D',
]);
// map types from key to human-friendly name
const types_name = new Map([
    ['0', 'File'],
    // same as File
    ['', 'OldFile'],
    ['1', 'Link'],
    ['2', 'SymbolicLink'],
    // Devices and FIFOs aren't fully supported
    // they are parsed, but skipped when unpacking
    ['3', 'CharacterDevice'],
    ['4', 'BlockDevice'],
    ['5', 'Directory'],
    ['6', 'FIFO'],
    // same as File
    ['7', 'ContiguousFile'],
    // pax headers
    ['g', 'GlobalExtendedHeader'],
    ['x', 'ExtendedHeader'],
    // vendor-specific stuff
    // skip
    ['A', 'SolarisACL'],
    // like 5, but with data, which should be skipped
    ['D', 'GNUDumpDir'],
    // metadata only, skip
    ['I', 'Inode'],
    // data = link path of next file
    ['K', 'NextFileHasLongLinkpath'],
    // data = path of next file
    ['L', 'NextFileHasLongPath'],
    // skip
    ['M', 'ContinuationFile'],
    // like L
    ['N', 'OldGnuLongPath'],
    // skip
    ['S', 'SparseFile'],
    // skip
    ['V', 'TapeVolumeHeader'],
    // like x
    ['X', 'OldExtendedHeader'],
]);
// map the other direction
const code = new Map(Array.from(types_name).map(kv => [kv[1], kv[0]]));
//# sourceMappingURL=types.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/header.js
// parse a 512-byte header block to a data object, or vice-versa
// encode returns `true` if a pax extended header is needed, because
// the data could not be faithfully encoded in a simple header.
// (Also, check header.needPax to see if it needs a pax header.)




const notNegative = (n) => n === undefined || n < 0 ? undefined : n;
class Header {
    cksumValid = false;
    needPax = false;
    nullBlock = false;
    block;
    path;
    mode;
    uid;
    gid;
    size;
    cksum;
    #type = 'Unsupported';
    linkpath;
    uname;
    gname;
    devmaj = 0;
    devmin = 0;
    atime;
    ctime;
    mtime;
    charset;
    comment;
    sparse;
    constructor(data, off = 0, ex, gex) {
        if (isUint8Array(data)) {
            this.decode(data, off || 0, ex, gex);
        }
        else if (data) {
            this.#slurp(data);
        }
    }
    decode(buf, off, ex, gex) {
        if (!off) {
            off = 0;
        }
        if (!buf || !(buf.length >= off + 512)) {
            throw new Error('need 512 bytes for header');
        }
        // Decode the typeflag (independent of any pending PAX/GNU extended
        // header) up front so we can tell whether THIS block is itself an
        // intermediary extension header (PAX `x`/`g`, GNU long-name `L`,
        // GNU long-link `K`). Per POSIX pax, a PAX extended header
        // describes the *next file entry*, not the extension headers that
        // may sit between it and that file. Applying the pending PAX
        // overrides (notably `size`) to an intervening `L`/`K`/`x`/`g`
        // header desynchronizes the stream relative to other tar
        // implementations and enables tar interpretation-conflict /
        // file-smuggling attacks.
        const t = decString(buf, off + 156, 1);
        const isMeta = /^[xgXLK]$/.test(t);
        const exForFields = isMeta ? undefined : ex;
        const gexForFields = isMeta ? undefined : gex;
        this.path = exForFields?.path ?? decString(buf, off, 100);
        this.mode =
            exForFields?.mode ??
                gexForFields?.mode ??
                decNumber(buf, off + 100, 8);
        this.uid =
            exForFields?.uid ?? gexForFields?.uid ?? decNumber(buf, off + 108, 8);
        this.gid =
            exForFields?.gid ?? gexForFields?.gid ?? decNumber(buf, off + 116, 8);
        this.size = notNegative(
        // A global header does not set a size.
        exForFields?.size ?? decSize(buf, off + 124));
        this.mtime =
            exForFields?.mtime ??
                gexForFields?.mtime ??
                decDate(buf, off + 136, 12);
        this.cksum = decCksum(buf, off + 148);
        // if we have extended or global extended headers, apply them now
        // See https://github.com/npm/node-tar/pull/187
        // Apply global before local, so it overrides. Never slurp the pending
        // extended-header fields onto an intermediary extension header.
        if (gexForFields)
            this.#slurp(gexForFields, true);
        if (exForFields)
            this.#slurp(exForFields);
        // old tar versions marked dirs as a file with a trailing /
        if (isCode(t)) {
            this.#type = t || '0';
        }
        // tar implementations sometimes incorrectly put the stat(dir).size
        // as the size in the tarball, even though Directory entries are
        // not able to have any body at all.  In the very rare chance that
        // it actually DOES have a body, we weren't going to do anything with
        // it anyway, and it'll just be a warning about an invalid header.
        if (this.#type === '5') {
            this.size = 0;
        }
        // GNU tar and Python read the body of a file with a name that
        // ends with a slash. bsdtar does not. The size stays, so that the
        // parser can stop at a size that is not 0.
        if (this.#type === '0' && this.path.slice(-1) === '/') {
            this.#type = '5';
        }
        this.linkpath = decString(buf, off + 157, 100);
        // Other tar programs do not check the version after the magic.
        if (decodeUtf8(buf, off + 257, off + 263) === 'ustar\0') {
            this.uname =
                exForFields?.uname ??
                    gexForFields?.uname ??
                    decString(buf, off + 265, 32);
            this.gname =
                exForFields?.gname ??
                    gexForFields?.gname ??
                    decString(buf, off + 297, 32);
            this.devmaj =
                exForFields?.devmaj ??
                    gexForFields?.devmaj ??
                    decNumber(buf, off + 329, 8) ??
                    0;
            this.devmin =
                exForFields?.devmin ??
                    gexForFields?.devmin ??
                    decNumber(buf, off + 337, 8) ??
                    0;
            if (buf[off + 475] !== 0) {
                // definitely a prefix, definitely >130 chars.
                const prefix = decString(buf, off + 345, 155);
                if (prefix)
                    this.path = prefix + '/' + this.path;
            }
            else {
                const prefix = decString(buf, off + 345, 130);
                if (prefix) {
                    this.path = prefix + '/' + this.path;
                }
                this.atime = ex?.atime ?? gex?.atime ?? decDate(buf, off + 476, 12);
                this.ctime = ex?.ctime ?? gex?.ctime ?? decDate(buf, off + 488, 12);
            }
        }
        let sum = 8 * 0x20;
        // The number of bytes that are negative as a signed byte.
        let high = 0;
        for (let i = off; i < off + 148; i++) {
            sum += buf[i];
            high += buf[i] >> 7;
        }
        for (let i = off + 156; i < off + 512; i++) {
            sum += buf[i];
            high += buf[i] >> 7;
        }
        // Some old tar programs wrote the sum of the bytes as signed
        // numbers. bsdtar, GNU tar, and Python `tarfile` read the two
        // sums.
        this.cksumValid = sum === this.cksum || sum - 256 * high === this.cksum;
        if (this.cksum === undefined && sum === 8 * 0x20) {
            this.nullBlock = true;
        }
    }
    #slurp(ex, gex = false) {
        Object.assign(this, Object.fromEntries(Object.entries(ex).filter(([k, v]) => {
            // A global extended header does not set a path, a
            // linkpath, or a size. Also, any null/undefined values are
            // ignored.
            return !(v === null ||
                v === undefined ||
                (k === 'size' && (gex || Number(v) < 0)) ||
                (k === 'path' && gex) ||
                (k === 'linkpath' && gex) ||
                k === 'global');
        })));
    }
    encode(buf, off = 0) {
        if (!buf) {
            buf = this.block = new Uint8Array(512);
        }
        if (this.#type === 'Unsupported') {
            this.#type = '0';
        }
        if (!(buf.length >= off + 512)) {
            throw new Error('need 512 bytes for header');
        }
        const prefixSize = this.ctime || this.atime ? 130 : 155;
        const split = splitPrefix(this.path || '', prefixSize);
        const path = split[0];
        const prefix = split[1];
        this.needPax = !!split[2];
        this.needPax = encString(buf, off, 100, path) || this.needPax;
        this.needPax = encNumber(buf, off + 100, 8, this.mode) || this.needPax;
        this.needPax = encNumber(buf, off + 108, 8, this.uid) || this.needPax;
        this.needPax = encNumber(buf, off + 116, 8, this.gid) || this.needPax;
        this.needPax = encNumber(buf, off + 124, 12, this.size) || this.needPax;
        this.needPax = encDate(buf, off + 136, 12, this.mtime) || this.needPax;
        buf[off + 156] = Number(this.#type.codePointAt(0));
        this.needPax =
            encString(buf, off + 157, 100, this.linkpath) || this.needPax;
        writeAscii('ustar\u000000', buf, off + 257);
        this.needPax =
            encString(buf, off + 265, 32, this.uname) || this.needPax;
        this.needPax =
            encString(buf, off + 297, 32, this.gname) || this.needPax;
        this.needPax =
            encNumber(buf, off + 329, 8, this.devmaj) || this.needPax;
        this.needPax =
            encNumber(buf, off + 337, 8, this.devmin) || this.needPax;
        this.needPax =
            encString(buf, off + 345, prefixSize, prefix) || this.needPax;
        if (buf[off + 475] !== 0) {
            this.needPax = encString(buf, off + 345, 155, prefix) || this.needPax;
        }
        else {
            this.needPax = encString(buf, off + 345, 130, prefix) || this.needPax;
            this.needPax =
                encDate(buf, off + 476, 12, this.atime) || this.needPax;
            this.needPax =
                encDate(buf, off + 488, 12, this.ctime) || this.needPax;
        }
        let sum = 8 * 0x20;
        for (let i = off; i < off + 148; i++) {
            sum += buf[i];
        }
        for (let i = off + 156; i < off + 512; i++) {
            sum += buf[i];
        }
        this.cksum = sum;
        encNumber(buf, off + 148, 8, this.cksum);
        this.cksumValid = true;
        return this.needPax;
    }
    get type() {
        return (this.#type === 'Unsupported'
            ? this.#type
            : types_name.get(this.#type));
    }
    get typeKey() {
        return this.#type;
    }
    set type(type) {
        const c = String(code.get(type));
        if (isCode(c) || c === 'Unsupported') {
            this.#type = c;
        }
        else if (isCode(type)) {
            this.#type = type;
        }
        else {
            throw new TypeError('invalid entry type: ' + type);
        }
    }
}
// Split a path into the name field and the prefix field. The prefix
// is the longest directory part of the path that fits in its field.
// The path can come from an archive and be very long, so the time
// must be linear in its length.
const splitPrefix = (p, prefixSize) => {
    const pathSize = 100;
    if (utf8Length(p) < pathSize)
        return [p, '', false];
    const root = p.charAt(0) === '/' ? '/' : '.';
    // first set prefix to the dir, and path to the base
    let prefix = dirname(p);
    let pp = basename(p);
    let first = true;
    do {
        // A string with more characters than the field has bytes does
        // not fit. Do not count the bytes of such a string.
        if (prefix.length <= prefixSize && utf8Length(prefix) <= prefixSize) {
            if (!first) {
                // The path is the part of `p` after the prefix, with no
                // slash at its start or its end.
                let start = prefix.length;
                let end = p.length;
                while (p.charCodeAt(start) === 47)
                    start++;
                while (end > start && p.charCodeAt(end - 1) === 47)
                    end--;
                pp = normalize(p.slice(start, end));
            }
            // The prefix fits. If the path does not fit, cut it.
            return utf8Length(pp) <= pathSize
                ? [pp, prefix, false]
                : [pp.slice(0, pathSize - 1), prefix, true];
        }
        // make path take a bit from prefix
        prefix = dirname(prefix);
        first = false;
    } while (prefix !== root);
    // at this point, found no resolution, just truncate
    return [p.slice(0, pathSize - 1), '', true];
};
// The string ends at the first NUL, or at the end of the field.
const decString = (buf, off, size) => {
    let end = off;
    const max = Math.min(off + size, buf.length);
    while (end < max && buf[end] !== 0)
        end++;
    return decodeUtf8(buf, off, end);
};
const decDate = (buf, off, size) => numToDate(decNumber(buf, off, size));
const numToDate = (num) => num === undefined ? undefined : new Date(num * 1000);
const decNumber = (buf, off, size) => Number(buf[off]) & 0x80
    ? decLarge(buf.subarray(off, off + size))
    : decSmallNumber(buf, off, size);
// A base-256 field that is not valid has no value.
const decLarge = (buf) => {
    try {
        return parse(buf);
    }
    catch {
        return undefined;
    }
};
// The size sets where the next header is. Other tar programs read a
// field that is not only octal digits in different ways, so such a
// field has no value. A field with no digits is 0.
const decSize = (buf, off) => {
    if (Number(buf[off]) & 0x80)
        return decNumber(buf, off, 12);
    // Spaces, octal digits, spaces, then only NUL bytes.
    // No byte after the first NUL has a value.
    const end = Math.min(off + 12, buf.length);
    let i = off;
    while (i < end && buf[i] === 0x20)
        i++;
    let v = 0;
    let d = 0;
    while (i < end && (d = buf[i] - 0x30) >= 0 && d < 8) {
        v = v * 8 + d;
        i++;
    }
    while (i < end && buf[i] === 0x20)
        i++;
    while (i < end)
        if (buf[i++] !== 0)
            return undefined;
    return v;
};
// The checksum field is 8 bytes: spaces, octal digits, then the end
// of the field, a NUL, or a space. No byte after that has a value.
// bsdtar, GNU tar, and Python `tarfile` all refuse each other byte
// after the digits, so such a field has no value.
const decCksum = (buf, off) => {
    const end = Math.min(off + 8, buf.length);
    let i = off;
    while (i < end && isSpace(buf[i]))
        i++;
    const start = i;
    let v = 0;
    let d = 0;
    while (i < end && (d = buf[i] - 0x30) >= 0 && d < 8) {
        v = v * 8 + d;
        i++;
    }
    if (i === start)
        return undefined;
    return i === end || buf[i] === 0 || isSpace(buf[i]) ? v : undefined;
};
// The bytes that `isspace` of C gives as a space.
const isSpace = (c) => c === 0x20 || (c >= 0x09 && c <= 0x0d);
const nanUndef = (value) => (isNaN(value) ? undefined : value);
// A field that starts with an octal digit is read from the bytes. The
// value ends at the first byte that is not an octal digit, as parseInt.
const decSmallNumber = (buf, off, size) => {
    let d = Number(buf[off]) - 0x30;
    if (!(d >= 0 && d < 8)) {
        return nanUndef(parseInt(decString(buf, off, size).trim(), 8));
    }
    const end = Math.min(off + size, buf.length);
    let v = 0;
    let i = off;
    while (i < end && (d = buf[i] - 0x30) >= 0 && d < 8) {
        v = v * 8 + d;
        i++;
    }
    return v;
};
// the maximum encodable as a null-terminated octal, by field size
const MAXNUM = {
    12: 0o77777777777,
    8: 0o7777777,
};
const encNumber = (buf, off, size, num) => num === undefined
    ? false
    : num > MAXNUM[size] || num < 0
        ? (encode(num, buf.subarray(off, off + size)), true)
        : (encSmallNumber(buf, off, size, num), false);
const encSmallNumber = (buf, off, size, num) => writeAscii(octalString(num, size), buf, off);
const octalString = (num, size) => padOctal(Math.floor(num).toString(8), size);
const padOctal = (str, size) => (str.length === size - 1
    ? str
    : '0'.repeat(size - str.length - 2) + str + ' ') + '\0';
// The ustar field stores whole seconds. A fraction is not an integer,
// and the base-256 encoder rejects it. Flooring matches the octal field.
const encDate = (buf, off, size, date) => date === undefined
    ? false
    : encNumber(buf, off, size, Math.floor(date.getTime() / 1000));
// pad with nulls, return true if it's longer or non-ascii
const encString = (buf, off, size, str) => str === undefined
    ? false
    : (encodeUtf8Into(str, buf, off, size),
        str.length !== utf8Length(str) || str.length > size);
//# sourceMappingURL=header.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/pax.js



const SIMPLE_NUMBER = /^\d+$/;
class Pax {
    atime;
    mtime;
    ctime;
    charset;
    comment;
    gid;
    uid;
    gname;
    uname;
    linkpath;
    dev;
    ino;
    nlink;
    path;
    size;
    mode;
    sparse;
    global;
    constructor(obj, global = false) {
        this.atime = obj.atime;
        this.charset = obj.charset;
        this.comment = obj.comment;
        this.ctime = obj.ctime;
        this.dev = obj.dev;
        this.gid = obj.gid;
        this.global = global;
        this.gname = obj.gname;
        this.ino = obj.ino;
        this.linkpath = obj.linkpath;
        this.mtime = obj.mtime;
        this.nlink = obj.nlink;
        this.path = obj.path;
        this.size = obj.size;
        this.sparse = obj.sparse;
        this.uid = obj.uid;
        this.uname = obj.uname;
    }
    encode() {
        const body = this.encodeBody();
        if (body === '') {
            return new Uint8Array(0);
        }
        const bodyLen = utf8Length(body);
        // round up to 512 bytes
        // add 512 for header
        const bufLen = 512 * Math.ceil(1 + bodyLen / 512);
        const buf = new Uint8Array(bufLen);
        new Header({
            // XXX split the path
            // then the path should be PaxHeader + basename, but less than 99,
            // prepend with the dirname
            path: ('PaxHeader/' + basename(this.path ?? '')).slice(0, 99),
            mode: this.mode || 0o644,
            uid: this.uid,
            gid: this.gid,
            size: bodyLen,
            mtime: this.mtime,
            type: this.global ? 'GlobalExtendedHeader' : 'ExtendedHeader',
            linkpath: '',
            uname: this.uname || '',
            gname: this.gname || '',
            devmaj: 0,
            devmin: 0,
            atime: this.atime,
            ctime: this.ctime,
        }).encode(buf);
        encodeUtf8Into(body, buf, 512, bodyLen);
        return buf;
    }
    encodeBody() {
        return (this.encodeField('path') +
            this.encodeField('ctime') +
            this.encodeField('atime') +
            this.encodeField('dev') +
            this.encodeField('ino') +
            this.encodeField('nlink') +
            this.encodeField('charset') +
            this.encodeField('comment') +
            this.encodeField('gid') +
            this.encodeField('gname') +
            this.encodeField('linkpath') +
            this.encodeField('mtime') +
            this.encodeField('size') +
            this.encodeField('uid') +
            this.encodeField('uname'));
    }
    encodeField(field) {
        if (this[field] === undefined) {
            return '';
        }
        const r = this[field];
        const v = typeof r === 'object' ? r.getTime() / 1000 : r;
        const s = ' ' +
            (field === 'dev' || field === 'ino' || field === 'nlink'
                ? 'SCHILY.'
                : '') +
            field +
            '=' +
            v +
            '\n';
        const byteLen = utf8Length(s);
        // the digits includes the length of the digits in ascii base-10
        // so if it's 9 characters, then adding 1 for the 9 makes it 10
        // which makes it 11 chars.
        let digits = Math.floor(Math.log(byteLen) / Math.log(10)) + 1;
        if (byteLen + digits >= Math.pow(10, digits)) {
            digits += 1;
        }
        const len = digits + byteLen;
        return len + s;
    }
    static parse(str, ex, g = false) {
        return Pax.parseBytes(new TextEncoder().encode(str), ex, g);
    }
    /** Parse the body of a PAX header entry. */
    static parseBytes(buf, ex, g = false) {
        return new Pax(merge(parseKV(buf), ex), g);
    }
}
const merge = (a, b) => b ? Object.assign({}, b, a) : a;
// Each record is "<len> <key>=<value>\n". <len> is the byte length of
// the whole record. A value can contain a newline, so use the length
// to find the end of the record. A NUL where a record starts is the
// end of the records, as it is for GNU tar and Python. A record that
// is not valid is an error, because the records after it can set the
// size or the name of the entry. A space or a tab before the key is
// not valid: GNU tar skips it, and Python and bsdtar keep it in the
// key.
const parseKV = (buf) => {
    const set = Object.create(null);
    let pos = 0;
    while (pos < buf.length && buf[pos] !== 0) {
        let sp = pos;
        while (sp < buf.length &&
            buf[sp] >= 0x30 &&
            buf[sp] <= 0x39) {
            sp++;
        }
        const end = pos + Number(decodeUtf8(buf, pos, sp));
        if (sp === pos ||
            buf[sp] !== 0x20 ||
            buf[sp + 1] === 0x20 ||
            buf[sp + 1] === 0x09 ||
            end <= sp + 1 ||
            end > buf.length ||
            buf[end - 1] !== 0x0a) {
            throw new Error('invalid PAX record');
        }
        parseKVLine(set, decodeUtf8(buf, sp + 1, end - 1));
        pos = end;
    }
    return set;
};
const parseKVLine = (set, line) => {
    const kv = line.split('=');
    if (kv.length === 1)
        throw new Error('invalid PAX record');
    const r = kv.shift();
    if (!r) {
        return set;
    }
    const k = r.replace(/^SCHILY\.(dev|ino|nlink)/, '$1');
    // Each version of the GNU sparse format in PAX headers has a field
    // with this prefix.
    if (k.startsWith('GNU.sparse.'))
        set.sparse = true;
    // The value ends at the first NUL.
    const joined = kv.join('=');
    const nul = joined.indexOf('\0');
    const v = nul === -1 ? joined : joined.slice(0, nul);
    switch (k) {
        case 'path':
        case 'linkpath':
        case 'type':
        case 'charset':
        case 'comment':
        case 'gname':
        case 'uname':
            set[k] = v;
            break;
        case 'ctime':
        case 'atime':
        case 'mtime':
            const d = new Date(Number(v) * 1000);
            if (!isNaN(d.getTime()))
                set[k] = d;
            break;
        case 'size':
            // The size sets where the next header is. Other tar programs
            // read a value that is not only decimal digits in different
            // ways, so it is an error.
            if (!SIMPLE_NUMBER.test(joined) || !Number.isSafeInteger(+joined)) {
                throw new Error('invalid PAX size');
            }
            set[k] = +joined;
            break;
        case 'gid':
        case 'uid':
        case 'dev':
        case 'ino':
        case 'nlink':
        case 'mode':
            // value must be a string of decimal digits
            if (!SIMPLE_NUMBER.test(v.trim()))
                break;
            const s = +v;
            if (!Number.isSafeInteger(s))
                break;
            set[k] = s;
            break;
    }
    return set;
};
//# sourceMappingURL=pax.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/codec.js
/**
 * Gzip with the `DecompressionStream` and `CompressionStream` of the
 * runtime. The async readers always have it, after `opt.codecs`.
 * The option `portable` of `compress` makes output that does not
 * name the system.
 */
const codec_gzip = {
    name: 'gzip',
    headLength: 2,
    detect: head => head[0] === 0x1f && head[1] === 0x8b,
    decompress: () => new DecompressionStream('gzip'),
    compress: options => {
        const stream = new CompressionStream('gzip');
        if (!options?.portable)
            return stream;
        // Byte 9 of a gzip stream names the system that made it. Set it
        // to 255, "unknown", so that each system makes the same bytes.
        let pos = 0;
        return {
            writable: stream.writable,
            readable: stream.readable.pipeThrough(new TransformStream({
                transform: (chunk, controller) => {
                    if (pos <= 9 && pos + chunk.length > 9)
                        chunk[9 - pos] = 255;
                    pos += chunk.length;
                    controller.enqueue(chunk);
                },
            })),
        };
    },
};
//# sourceMappingURL=codec.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/dealias.js
/**
 * The option aliases of the commands: the short names of the tar
 * program, and the long names of version 7. Each alias has the name
 * of its option.
 */
const aliases = {
    C: 'cwd',
    f: 'file',
    z: 'gzip',
    P: 'preservePaths',
    U: 'unlink',
    'strip-components': 'strip',
    stripComponents: 'strip',
    'keep-newer': 'newer',
    keepNewer: 'newer',
    'keep-newer-files': 'newer',
    keepNewerFiles: 'newer',
    k: 'keep',
    'keep-existing': 'keep',
    keepExisting: 'keep',
    m: 'noMtime',
    'no-mtime': 'noMtime',
    p: 'preserveOwner',
    L: 'follow',
    h: 'follow',
    onentry: 'onEntry',
    onReadEntry: 'onEntry',
};
/**
 * A copy of the options, with no prototype, that has the name of the
 * option in place of each alias. An option that is set wins over its
 * aliases.
 */
const dealias_dealias = (options) => {
    const opt = Object.assign(Object.create(null), options);
    for (const [alias, name] of Object.entries(aliases)) {
        if (opt[alias] !== undefined)
            opt[name] ??= opt[alias];
        delete opt[alias];
    }
    if (opt.noChmod === false)
        opt.chmod ??= true;
    delete opt.noChmod;
    return opt;
};
//# sourceMappingURL=dealias.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/concat.js
/** Copy the parts into one new array. */
const concat = (parts) => {
    // `slice()` of a Node.js `Buffer` is not a copy. It shares the
    // memory of the `Buffer`, and that memory can hold other data.
    if (parts.length === 1)
        return new Uint8Array(parts[0]);
    let length = 0;
    for (const part of parts)
        length += part.length;
    const out = new Uint8Array(length);
    let pos = 0;
    for (const part of parts) {
        out.set(part, pos);
        pos += part.length;
    }
    return out;
};
//# sourceMappingURL=concat.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/options.js
/**
 * A copy of the options with no prototype, so that an option that is
 * not set cannot get a value from a changed `Object.prototype`.
 */
const ownOptions = (opt, more) => Object.assign(Object.create(null), opt, more);
/**
 * The value of an option that is a count, such as `jobs`: the
 * default if the option is not set or is 0, and a `TypeError` if the
 * value is not a positive integer or `Infinity`.
 */
const options_countOption = (name, value, def) => {
    if (value === undefined || value === null || value === 0)
        return def;
    if (value === Infinity ||
        (Number.isInteger(value) && Number(value) > 0)) {
        return value;
    }
    throw new TypeError(`${name} must be a positive integer`);
};
//# sourceMappingURL=options.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/read-entry.js

// The types that can be a sparse file with GNU sparse PAX fields.
const fileTypes = new Set([
    'File',
    'OldFile',
    'ContiguousFile',
]);
// The types that are an object of the file system.
const fsTypes = new Set([
    'File',
    'OldFile',
    'Link',
    'SymbolicLink',
    'CharacterDevice',
    'BlockDevice',
    'Directory',
    'FIFO',
    'ContiguousFile',
    'GNUDumpDir',
    'SparseFile',
]);
const winPath = (path) => path.replaceAll('\\', '/');
/**
 * The metadata of one archive entry: the header fields, with the
 * values of the PAX and GNU extended headers applied.
 */
class EntryData {
    /** The header block of the entry. */
    header;
    /** The PAX header that applies to this entry only. */
    extended;
    /** The global PAX header in effect. */
    globalExtended;
    type;
    path;
    /** The permission bits only. */
    mode;
    uid;
    gid;
    uname;
    gname;
    /** The number of bytes in the body. */
    size;
    mtime;
    atime;
    ctime;
    linkpath;
    devmaj;
    devmin;
    dev;
    ino;
    nlink;
    /** The absolute path of the entry, when a consumer resolves it. */
    absolute;
    /**
     * The body is skipped. Set for a type that is not an object of the
     * file system, and for an entry that the filter refuses.
     */
    ignore;
    /** A consumer sets this when it refuses the entry. */
    invalid = false;
    /** A consumer sets this when it does not support the type. */
    unsupported = false;
    /**
     * @param win32 change each `\` in `path` and `linkpath` to `/`
     */
    constructor(header, ex, gex, win32 = false) {
        if (!header.path) {
            throw new Error('no path provided for tar.ReadEntry');
        }
        this.header = header;
        this.extended = ex;
        this.globalExtended = gex;
        // The body of a sparse file is not its content, in each GNU
        // sparse format.
        this.type =
            header.sparse && fileTypes.has(header.type)
                ? 'SparseFile'
                : header.type;
        this.ignore = !fsTypes.has(this.type);
        this.path = win32 ? winPath(header.path) : header.path;
        this.mode = header.mode && header.mode & 0o7777;
        this.uid = header.uid;
        this.gid = header.gid;
        this.uname = header.uname;
        this.gname = header.gname;
        this.size = header.size ?? 0;
        this.mtime = header.mtime;
        this.atime = header.atime;
        this.ctime = header.ctime;
        // Only a link has a linkpath. Other tar programs do not use the
        // link name of an entry of a different type.
        const link = this.type === 'Link' || this.type === 'SymbolicLink';
        this.linkpath =
            link && header.linkpath
                ? win32
                    ? winPath(header.linkpath)
                    : header.linkpath
                : undefined;
        this.devmaj = header.devmaj;
        this.devmin = header.devmin;
        // Apply the global values first, so that the local values win.
        // The header already has the size.
        if (gex)
            this.#apply(gex);
        if (ex) {
            this.#apply(ex);
            // A global header does not set a path or a linkpath.
            if (ex.path != null)
                this.path = win32 ? winPath(ex.path) : ex.path;
            if (link && ex.linkpath != null) {
                this.linkpath = win32 ? winPath(ex.linkpath) : ex.linkpath;
            }
        }
    }
    #apply(ex) {
        if (ex.uid != null)
            this.uid = ex.uid;
        if (ex.gid != null)
            this.gid = ex.gid;
        if (ex.uname != null)
            this.uname = ex.uname;
        if (ex.gname != null)
            this.gname = ex.gname;
        if (ex.mtime != null)
            this.mtime = ex.mtime;
        if (ex.atime != null)
            this.atime = ex.atime;
        if (ex.ctime != null)
            this.ctime = ex.ctime;
        if (ex.dev != null)
            this.dev = ex.dev;
        if (ex.ino != null)
            this.ino = ex.ino;
        if (ex.nlink != null)
            this.nlink = ex.nlink;
    }
}
// As `Response.text()` does, this decoder removes a byte order mark
// at the start of the body.
const read_entry_decoder = new TextDecoder();
const decode = (parts) => {
    let text = '';
    for (const part of parts)
        text += read_entry_decoder.decode(part, { stream: true });
    return text + read_entry_decoder.decode();
};
const usedError = () => new TypeError('Body has already been consumed');
/**
 * An archive entry with its body, in the shape of a `Response`. The
 * body can be consumed one time, in one way. It must be consumed
 * before the next entry is read: after that, the rest of it is gone.
 */
class ReadEntry extends EntryData {
    #source;
    #used = false;
    #stream;
    constructor(header, ex, gex, win32, source) {
        super(header, ex, gex, win32);
        this.#source = source;
    }
    /** True when the body started to be consumed. */
    get bodyUsed() {
        return this.#used;
    }
    /**
     * The body as a stream. Each chunk is a view into the input, not a
     * copy. Input is read only when the stream is read.
     */
    get body() {
        if (this.#stream)
            return this.#stream;
        let started = false;
        return (this.#stream = new ReadableStream({
            pull: async (controller) => {
                if (!started) {
                    this.#claim();
                    started = true;
                }
                const [part] = await this.#read(1);
                if (part)
                    controller.enqueue(part);
                else
                    controller.close();
            },
        }, { highWaterMark: 0 }));
    }
    #claim() {
        if (this.#used)
            throw usedError();
        this.#used = true;
    }
    // Add the parts of the body that are in memory to `parts`, up to
    // `max` parts. False if the body has more parts that need input.
    #collect(parts, max = Infinity) {
        const source = this.#source;
        while (source && parts.length < max) {
            const part = source.readBody(this);
            if (part === null)
                break;
            if (part === undefined)
                return false;
            parts.push(part);
        }
        return true;
    }
    // Read all the parts of the body that are left, or `max` of them.
    async #read(max) {
        const parts = [];
        while (!this.#collect(parts, max))
            await this.#source?.fill();
        return parts;
    }
    /** The body in a new `Uint8Array`. */
    async bytes() {
        this.#claim();
        const parts = [];
        while (!this.#collect(parts))
            await this.#source?.fill();
        return concat(parts);
    }
    /** The body in a new `ArrayBuffer`. */
    async arrayBuffer() {
        return (await this.bytes()).buffer;
    }
    /**
     * The body, decoded as UTF-8. As with `Response.text()`, a byte
     * order mark at the start is not in the text.
     */
    async text() {
        this.#claim();
        return decode(await this.#read());
    }
    /** The body in a new `Blob`. */
    async blob() {
        this.#claim();
        return new Blob((await this.#read()));
    }
}
/**
 * An archive entry with its body, for sync code. The body can be
 * consumed one time, in one way. It must be consumed before the next
 * entry is read: after that, the rest of it is gone.
 */
class ReadEntrySync extends EntryData {
    #source;
    #used = false;
    #body;
    constructor(header, ex, gex, win32, source) {
        super(header, ex, gex, win32);
        this.#source = source;
    }
    /** True when the body started to be consumed. */
    get bodyUsed() {
        return this.#used;
    }
    /**
     * The parts of the body. Each one is a view into the input, not a
     * copy. Input is read only when the iterator is read.
     */
    get body() {
        return (this.#body ??= this.#iterate());
    }
    *#iterate() {
        this.#claim();
        for (let part; (part = this.#source?.readBody(this));)
            yield part;
    }
    #claim() {
        if (this.#used)
            throw usedError();
        this.#used = true;
    }
    #read() {
        this.#claim();
        const parts = [];
        for (let part; (part = this.#source?.readBody(this));)
            parts.push(part);
        return parts;
    }
    /** The body in a new `Uint8Array`. */
    bytes() {
        return concat(this.#read());
    }
    /** The body in a new `ArrayBuffer`. */
    arrayBuffer() {
        return this.bytes().buffer;
    }
    /**
     * The body, decoded as UTF-8. A byte order mark at the start is not
     * in the text.
     */
    text() {
        return decode(this.#read());
    }
}
//# sourceMappingURL=read-entry.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/warn.js
// A message that is not a string is an error. The test is not
// `instanceof Error`, which is false for an error of a different
// realm, such as an error of `node:fs` in a `node:vm` context.
const fill = (opt, code, message, data) => {
    if (opt.file)
        data.file = opt.file;
    data.code =
        (typeof message === 'object' && message.code) || code;
    data.tarCode = code;
    return data;
};
/** Make the error for a problem that is not recoverable. */
const tarError = (opt, code, message, data = {}) => Object.assign(typeof message === 'object'
    ? message
    : new Error(`${code}: ${message}`), fill(opt, code, message, data));
/**
 * Report a problem. Call `opt.onwarn(code, message, data)`, or throw
 * the error if `opt.strict` is set or `data.recoverable` is false.
 */
const warn_warn = (opt, code, message, data = {}) => {
    // The value of a changed `Object.prototype` does not count.
    const fatal = Object.hasOwn(data, 'recoverable') && data.recoverable === false;
    if (opt.strict || fatal) {
        throw tarError(opt, code, message, data);
    }
    fill(opt, code, message, data);
    if (typeof message === 'object') {
        data = Object.assign(message, data);
        message = message.message;
    }
    opt.onwarn?.(code, message, data);
};
//# sourceMappingURL=warn.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/parser.js






const BEGIN = 0;
const HEADER = 1;
const BODY = 2;
const IGNORE = 3;
const META = 4;
const ENTRY_END = { type: 'entryEnd' };
const END = { type: 'end' };
const metaTypes = new Set([
    'ExtendedHeader',
    'OldExtendedHeader',
    'GlobalExtendedHeader',
    'NextFileHasLongPath',
    'NextFileHasLongLinkpath',
]);
// An entry of these types has no body. If its size is not 0, some
// tar programs skip a body of that size, and others read the next
// block as a header.
const noBodyTypes = new Set([
    'Link',
    'SymbolicLink',
    'CharacterDevice',
    'BlockDevice',
    'FIFO',
    'TapeVolumeHeader',
]);
// True if each of the `count` extents at `off` has an offset and a
// length. An extent is two fields of 12 bytes.
const extentsUsed = (buf, off, count) => {
    for (let i = 0; i < count; i++) {
        if (!buf[off + i * 24] || !buf[off + i * 24 + 12])
            return false;
    }
    return true;
};
// The text up to the first NUL.
const cstring = (buf) => {
    const nul = buf.indexOf(0);
    return decodeUtf8(buf, 0, nul === -1 ? buf.length : nul);
};
/**
 * A tar parser that the caller pulls. Give it input with `push()`,
 * and call `next()` for each event until it returns `undefined`.
 * Then give it more input, or call `end()` and call `next()` again.
 *
 * It does not decompress. It calls no code of the caller but
 * `filter`, `onwarn`, and the function that makes the entry objects.
 *
 * With `strict`, `next()` throws at each problem. The parser stays
 * usable: the next call continues after the block with the problem.
 *
 * If the parser cannot know the size or the name of an entry,
 * `next()` throws a `TAR_BAD_ARCHIVE` error, also without `strict`.
 * The parser reads no more of the archive after that.
 */
class parser_Parser {
    maxMetaEntrySize;
    /**
     * The number of input bytes up to the end of the last complete
     * entry that is not a meta entry.
     */
    position = 0;
    /**
     * The number of input bytes that are parsed: the header blocks and
     * the body blocks. At an `entry` event, it is the place of the body
     * of the entry in the input.
     */
    offset = 0;
    #opt;
    #filter;
    #create;
    #queue = [];
    #chunk;
    #pos = 0;
    // a header block that is in more than one chunk
    #block;
    #blockLen = 0;
    #state = BEGIN;
    // the entry of the body that is read or skipped now
    #entry;
    #header;
    #meta;
    #metaLen = 0;
    // body bytes to come, without and with the padding
    #remain = 0;
    #blockRemain = 0;
    #ex;
    // the names of the GNU long name headers for the next entry
    #longPath;
    #longLinkpath;
    #gex;
    // The PAX fields of a GNU sparse header, while the parser reads
    // the extension blocks between that header and its body.
    #sparse;
    #ended = false;
    #sawValid;
    // The body that the parser skips is the body of a refused header.
    #refused = false;
    #entryEnd = false;
    // 0: reading, 1: the end is found, 2: the end event is returned
    #done = 0;
    /**
     * @param createEntry makes the object for each entry event. It is
     * required if `E` is not `EntryData`.
     */
    constructor(opt = {}, createEntry) {
        opt = this.#opt = ownOptions(opt);
        this.maxMetaEntrySize = opt.maxMetaEntrySize || 1024 * 1024;
        this.#filter = opt.filter;
        const win32 = opt.platform === 'win32';
        this.#create =
            createEntry ??
                ((header, ex, gex) => new EntryData(header, ex, gex, win32));
    }
    /**
     * Report a problem to `onwarn`. Throws if `strict` is set, or if
     * `data.recoverable` is false.
     */
    warn(code, message, data) {
        warn_warn(this.#opt, code, message, data);
    }
    /**
     * Add input. The parser keeps the chunk until `next()` returns
     * `undefined`, and each body event is a view into it. Input after
     * `end()`, or after the end of the archive, is dropped.
     */
    push(chunk) {
        if (!this.#ended)
            this.#queue.push(chunk);
    }
    /** Tell the parser that the input is complete. */
    end() {
        this.#ended = true;
    }
    /**
     * The number of bytes of the body of the current entry, with its
     * padding, that are after the input given so far. The caller can
     * skip them in its input, and call `skipBody()`. It is 0 if the
     * parser has input that it did not parse, and in a PAX or GNU
     * header, because the parser reads that body.
     */
    get bodyRemain() {
        const chunk = this.#chunk;
        const state = this.#state;
        return (state !== BODY && state !== IGNORE) ||
            this.#queue.length ||
            (chunk && this.#pos < chunk.length)
            ? 0
            : this.#blockRemain;
    }
    /**
     * Count the `bodyRemain` bytes as parsed. The next input is the
     * header after the body.
     */
    skipBody() {
        this.#entryEnd = this.#state === BODY;
        this.offset += this.#blockRemain;
        this.#remain = this.#blockRemain = 0;
        this.#endBody();
    }
    /**
     * The next event. `undefined` means that the parser needs more
     * input, or after the `end` event, that it is done.
     */
    next() {
        if (this.#entryEnd) {
            this.#entryEnd = false;
            return ENTRY_END;
        }
        for (;;) {
            let chunk = this.#chunk;
            let pos = this.#pos;
            if (!chunk || pos === chunk.length) {
                chunk = this.#chunk = this.#queue.shift();
                pos = this.#pos = 0;
                if (!chunk) {
                    if (!this.#ended || this.#done === 2)
                        return undefined;
                    const ev = this.#finish();
                    if (ev)
                        return ev;
                }
                continue;
            }
            const avail = chunk.length - pos;
            const state = this.#state;
            if (state <= HEADER) {
                let ev;
                if (this.#blockLen === 0 && avail >= 512) {
                    this.#pos = pos + 512;
                    ev = this.#consumeHeader(chunk, pos);
                }
                else {
                    const block = (this.#block ??= new Uint8Array(512));
                    const n = Math.min(512 - this.#blockLen, avail);
                    block.set(chunk.subarray(pos, pos + n), this.#blockLen);
                    this.#pos = pos + n;
                    this.#blockLen += n;
                    if (this.#blockLen < 512)
                        continue;
                    this.#blockLen = 0;
                    ev = this.#consumeHeader(block, 0);
                }
                if (ev)
                    return ev;
                continue;
            }
            const blockRemain = this.#blockRemain;
            const n = avail < blockRemain ? avail : blockRemain;
            const remain = this.#remain;
            const len = n < remain ? n : remain;
            this.#pos = pos + n;
            this.offset += n;
            this.#blockRemain = blockRemain - n;
            this.#remain = remain - len;
            const last = n === blockRemain;
            if (state === META) {
                const meta = this.#meta;
                meta.set(chunk.subarray(pos, pos + len), this.#metaLen);
                this.#metaLen += len;
                if (last) {
                    this.#endBody();
                    this.#applyMeta(meta);
                }
                continue;
            }
            if (last)
                this.#endBody();
            if (state === IGNORE)
                continue;
            if (len === 0) {
                if (last)
                    return ENTRY_END;
                continue;
            }
            this.#entryEnd = last;
            return {
                type: 'body',
                data: len === chunk.length ? chunk : chunk.subarray(pos, pos + len),
            };
        }
    }
    #endBody() {
        const entry = this.#entry;
        if (entry) {
            this.position = this.offset;
            this.#entry = undefined;
        }
        if (!entry?.invalid && !this.#refused)
            this.#sawValid = true;
        this.#refused = false;
        this.#state = HEADER;
    }
    // The input is complete, and all of it is read.
    #finish() {
        const state = this.#state;
        if (state > HEADER) {
            // The body of the last entry is not complete.
            const entry = this.#entry;
            // The bytes of the last block of the input, which is not
            // complete, and the bytes from the start of that block to the
            // end of the body. The chunks of the input do not change them.
            const held = (512 - (this.#blockRemain % 512)) % 512;
            const need = this.#blockRemain + held;
            this.#entry = undefined;
            this.#meta = undefined;
            this.#state = HEADER;
            if (!entry?.invalid && !this.#refused)
                this.#sawValid = true;
            this.#refused = false;
            this.#entryEnd = state === BODY;
            this.warn('TAR_BAD_ARCHIVE', `Truncated input (needed ${need} more bytes, only ${held} available)`, { entry, header: this.#header });
            return undefined;
        }
        if (this.#entryEnd) {
            this.#entryEnd = false;
            return ENTRY_END;
        }
        if (this.#sparse) {
            this.#sparse = undefined;
            this.warn('TAR_BAD_ARCHIVE', 'Truncated input (in the extension blocks of a GNU sparse header)', { header: this.#header });
            return undefined;
        }
        if (this.#done === 0) {
            this.#done = 1;
            if (state === BEGIN || this.#sawValid === false) {
                // Less than one block of data, or no valid entry.
                this.warn('TAR_BAD_ARCHIVE', 'Unrecognized archive format');
            }
        }
        this.#done = 2;
        return END;
    }
    #consumeHeader(buf, off) {
        this.offset += 512;
        if (this.#sawValid === undefined)
            this.#sawValid = false;
        const sparse = this.#sparse;
        if (sparse) {
            // An extension block of a GNU sparse header: 21 extents, and a
            // byte that says if one more block follows. GNU tar reads the
            // next block only if this block uses each extent. bsdtar and
            // Python do not check that.
            const header = this.#header;
            if (!buf[off + 504]) {
                this.#sparse = undefined;
                return this.#startEntry(header, sparse.ex);
            }
            if (!extentsUsed(buf, off, 21)) {
                this.#abort('GNU sparse extension block with an unused extent', header);
            }
            return;
        }
        // A PAX header and a GNU long name do not give the same field.
        // The header does not use these values if it is a PAX or GNU
        // header itself.
        let ex = this.#ex;
        const longPath = this.#longPath;
        const longLinkpath = this.#longLinkpath;
        if (longPath !== undefined || longLinkpath !== undefined) {
            ex = Object.assign(Object.create(null), ex);
            ex.path ??= longPath;
            ex.linkpath ??= longLinkpath;
        }
        const header = new Header(buf, off, ex, this.#gex);
        if (header.nullBlock) {
            // A null block is the end of the archive, as it is for bsdtar.
            // A second null block normally comes after it. All the data
            // after the first one is dropped, so an entry there is not
            // read.
            this.#ended = true;
            this.#chunk = undefined;
            this.#queue.length = 0;
            this.#blockLen = 0;
            // The input is not shorter than one block. An archive with no
            // valid entry still gets the warning of `#finish`.
            this.#state = HEADER;
            return;
        }
        const type = header.type;
        const meta = metaTypes.has(type);
        if (!header.cksumValid) {
            this.#refuse(header, 'checksum failure', false);
            return;
        }
        // bsdtar uses the prefix after each magic that starts with
        // `ustar`, but not after the GNU magic. GNU tar uses it only
        // after `ustar\0`.
        const magic = decodeUtf8(buf, off + 257, off + 265);
        if (buf[off + 345] &&
            magic.startsWith('ustar') &&
            magic[5] !== '\0' &&
            magic !== 'ustar  \0') {
            this.#abort('prefix with an unknown ustar magic', header);
        }
        const size = header.size;
        if (size === undefined)
            this.#abort('invalid size', header);
        // bsdtar skips a body for a directory if a PAX header gives the
        // size, and GNU tar does not.
        if ((size && noBodyTypes.has(type)) ||
            (type === 'Directory' && ex?.size)) {
            this.#abort(`${type} entry with a body`, header);
        }
        // bsdtar reads an entry with a name that ends with a slash as a
        // directory with no body. GNU tar and Python read the body. All
        // of them read the body of a GNU dump directory.
        if (size &&
            !meta &&
            type !== 'GNUDumpDir' &&
            header.path?.endsWith('/')) {
            this.#abort('entry with a body and a directory name', header);
        }
        // Extension blocks come between a GNU sparse header (type `S`)
        // and its body if byte 482 is not 0. GNU tar, bsdtar, and Python
        // all read them only if the header has the GNU magic and uses
        // each of its 4 extents. bsdtar also reads them after a header
        // of a different type that has the GNU magic and an extent.
        let extended = false;
        if (buf[off + 482]) {
            const gnu = magic === 'ustar  \0';
            if (type === 'SparseFile') {
                if (!gnu || !extentsUsed(buf, off + 386, 4)) {
                    this.#abort('GNU sparse extension without the GNU magic and 4 extents', header);
                }
                extended = true;
            }
            else if (gnu && buf[off + 386]) {
                this.#abort(`GNU sparse extension in a ${type} header`, header);
            }
        }
        // Other tar programs do not use the name of a meta entry.
        if (!header.path && !meta) {
            // The extension blocks are not part of the size.
            if (extended)
                this.#abort('path is required', header);
            this.#refuse(header, 'path is required', true);
            return;
        }
        // The target of a link can be in a PAX header or a GNU long name.
        if ((type === 'Link' || type === 'SymbolicLink') &&
            !(ex?.linkpath ?? header.linkpath)) {
            this.#refuse(header, 'linkpath required', true);
            return;
        }
        this.#header = header;
        this.#remain = size;
        this.#blockRemain = 512 * Math.ceil(size / 512);
        // A meta entry or an ignored entry is valid tar also.
        if (!size)
            this.#sawValid = true;
        if (meta) {
            if (size > this.maxMetaEntrySize) {
                this.#abort(`${type} entry larger than maxMetaEntrySize`, header);
            }
            // Other tar programs do not agree on which of two PAX headers,
            // or of two GNU long names, is the one to use.
            if (type === 'NextFileHasLongPath'
                ? longPath !== undefined
                : type === 'NextFileHasLongLinkpath'
                    ? longLinkpath !== undefined
                    : type !== 'GlobalExtendedHeader' && this.#ex) {
                this.#abort(`two ${type} entries for one entry`, header);
            }
            // Python 3.13 does not use the PAX size for the entry after the
            // GNU long name.
            if (this.#ex && type.startsWith('NextFile')) {
                this.#abort(`${type} entry after a PAX header`, header);
            }
            if (size > 0) {
                this.#meta = new Uint8Array(size);
                this.#metaLen = 0;
                this.#state = META;
            }
            return;
        }
        if (extended) {
            this.#sparse = { ex };
            return;
        }
        return this.#startEntry(header, ex);
    }
    // Give the entry event of a header that is not a meta entry, and
    // start its body.
    #startEntry(header, ex) {
        const size = header.size;
        this.#ex = this.#longPath = this.#longLinkpath = undefined;
        const entry = this.#create(header, ex, this.#gex);
        if (!entry.ignore &&
            this.#filter &&
            !this.#filter(entry.path, entry)) {
            entry.ignore = true;
        }
        if (size) {
            this.#entry = entry;
            this.#state = entry.ignore ? IGNORE : BODY;
        }
        else {
            this.#state = HEADER;
            this.position = this.offset;
            this.#entryEnd = !entry.ignore;
        }
        return { type: 'entry', entry };
    }
    // Warn about a header that is not valid. The pending PAX fields
    // and GNU long names described this header, so the next header
    // does not get them. `sized` means that the size in the header is
    // reliable, and then the parser skips the body.
    #refuse(header, message, sized) {
        this.#ex = this.#longPath = this.#longLinkpath = undefined;
        const size = sized ? header.size : 0;
        if (size) {
            this.#header = header;
            this.#remain = size;
            this.#blockRemain = 512 * Math.ceil(size / 512);
            this.#state = IGNORE;
            this.#refused = true;
        }
        this.warn('TAR_ENTRY_INVALID', message, { header });
    }
    // Stop the archive with an error. The parser does not know the
    // size or the name of an entry, so it cannot know which of the
    // next blocks are headers.
    #abort(message, header) {
        this.#ended = true;
        this.#chunk = this.#meta = undefined;
        this.#queue.length = 0;
        this.#blockLen = 0;
        this.#state = HEADER;
        this.#done = 2;
        throw tarError(this.#opt, 'TAR_BAD_ARCHIVE', message, {
            header,
            recoverable: false,
        });
    }
    #applyMeta(meta) {
        const header = this.#header;
        const type = header.type;
        if (type === 'NextFileHasLongPath') {
            this.#longPath = cstring(meta);
            return;
        }
        if (type === 'NextFileHasLongLinkpath') {
            this.#longLinkpath = cstring(meta);
            return;
        }
        const global = type === 'GlobalExtendedHeader';
        let pax;
        try {
            pax = Pax.parseBytes(meta, global ? this.#gex : undefined, global);
        }
        catch (er) {
            this.#abort(er.message, header);
        }
        if (!global) {
            // GNU tar uses the PAX name. bsdtar and Python use the GNU long
            // name.
            if ((pax.path !== undefined && this.#longPath !== undefined) ||
                (pax.linkpath !== undefined && this.#longLinkpath !== undefined)) {
                this.#abort('PAX name after a GNU long name', header);
            }
            this.#ex = pax;
            return;
        }
        // GNU tar uses these fields of a global header for each entry
        // after it, and bsdtar does not.
        if (pax.size !== undefined ||
            pax.path !== undefined ||
            pax.linkpath !== undefined) {
            this.#abort('size or path in a global PAX header', header);
        }
        this.#gex = pax;
    }
}
//# sourceMappingURL=parser.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/read-file.js

const MAX_READ = (/* unused pure expression or super */ null && (16 * 1024 * 1024));
// The size of the first read, and of the read after a skip.
const FIRST_READ = (/* unused pure expression or super */ null && (64 * 1024));
// A skip of fewer bytes than this is slower than a read of them.
const MIN_SKIP = (/* unused pure expression or super */ null && (1024 * 1024));
/**
 * The key of the method of a chunk source that skips input. A
 * `TarReader` calls it with the number of bytes of a body that are
 * after the chunks given so far, when no consumer reads that body.
 * If it returns true, the next chunk starts after those bytes.
 */
const SKIP = Symbol.for('tar.readFile.skip');
// The place and the size of the next read of a file.
class Plan {
    pos = 0;
    /** The size of the file. 0 before the file is open. */
    size = 0;
    #max;
    #want = FIRST_READ;
    constructor(maxReadSize) {
        this.#max = countOption('maxReadSize', maxReadSize, MAX_READ);
    }
    // The number of bytes to read at `pos`. 0 at the end of the file.
    // Each read is two times the size of the read before it, so that
    // an archive of small entries is read in few reads.
    next() {
        const n = Math.min(this.#want, this.#max, this.size - this.pos);
        this.#want *= 2;
        return n;
    }
    // Skip only inside the file: the parser must see where a truncated
    // file ends. The read after a skip is small, because a header
    // comes next, and the body after it can be skipped also.
    skip(n) {
        if (n < MIN_SKIP || this.pos + n > this.size)
            return false;
        this.pos += n;
        this.#want = FIRST_READ;
        return true;
    }
}
async function* chunks(fs, file, plan) {
    const handle = await fs.open(file, 'r');
    try {
        plan.size = (await handle.stat()).size;
        for (let n; (n = plan.next());) {
            const buf = new Uint8Array(n);
            const { bytesRead } = await handle.read(buf, 0, n, plan.pos);
            if (!bytesRead)
                break;
            plan.pos += bytesRead;
            yield bytesRead < n ? buf.subarray(0, bytesRead) : buf;
        }
    }
    finally {
        await handle.close().catch(() => { });
    }
}
function* chunksSync(fs, file, plan) {
    const fd = fs.openSync(file, 'r');
    try {
        plan.size = fs.fstatSync(fd).size;
        for (let n; (n = plan.next());) {
            const buf = new Uint8Array(n);
            const bytesRead = fs.readSync(fd, buf, 0, n, plan.pos);
            if (!bytesRead)
                break;
            plan.pos += bytesRead;
            yield bytesRead < n ? buf.subarray(0, bytesRead) : buf;
        }
    }
    finally {
        try {
            fs.closeSync(fd);
        }
        catch { }
    }
}
/**
 * Read a file in chunks of `maxReadSize` bytes at most. The default,
 * and the value for 0, is 16 MiB. Each chunk is a new array. The
 * first chunk is small, and the chunks grow. A reader can skip a
 * large part of the file.
 */
const read_file_readFile = (fs, file, maxReadSize) => {
    const plan = new Plan(maxReadSize);
    return Object.assign(chunks(fs, file, plan), {
        [SKIP]: (n) => plan.skip(n),
    });
};
/** The sync form of `readFile`. */
const read_file_readFileSync = (fs, file, maxReadSize) => {
    const plan = new Plan(maxReadSize);
    return Object.assign(chunksSync(fs, file, plan), {
        [SKIP]: (n) => plan.skip(n),
    });
};
//# sourceMappingURL=read-file.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/entries.js









const noop = () => { };
// The number of bytes to read before the choice of a codec.
const entries_headLength = (codecs) => Math.max(512, ...codecs.map(c => c.headLength));
const isTar = (head) => {
    try {
        const header = new Header(head);
        return header.cksumValid || header.nullBlock;
    }
    catch {
        return false;
    }
};
const entries_findCodec = (codecs, head, file = '') => codecs.find(c => c.detect(head)) ??
    (isTar(head)
        ? undefined
        : codecs.find(c => c.extensions?.some(x => file.endsWith(x))));
const maxRatio = (opt) => typeof opt.maxDecompressionRatio === 'number'
    ? opt.maxDecompressionRatio
    : 1000;
const abort = (opt, er) => tarError(opt, 'TAR_ABORT', er, { recoverable: false });
const ratioError = (opt, ratio, max) => abort(opt, new Error(`max decompression ratio exceeded: ${ratio.toFixed(2)} > ${max}`));
const notCurrent = () => new TypeError('The body of an entry cannot be read after a later entry');
/**
 * Gets entries and the parts of their bodies from a `Parser`. The
 * readers use it. It does not read input.
 */
class EntryCursor {
    parser;
    /** The entry that has a body to read now. */
    current;
    /** True after the end of the archive. */
    ended = false;
    constructor(parser) {
        this.parser = parser;
    }
    /**
     * The next entry that is not ignored. `null` at the end of the
     * archive. `undefined` if the parser needs more input. The rest of
     * the body of the entry before it is skipped.
     */
    entry() {
        this.current = undefined;
        if (this.ended)
            return null;
        for (let ev; (ev = this.parser.next());) {
            if (ev.type === 'end') {
                this.ended = true;
                return null;
            }
            if (ev.type === 'entry' && !ev.entry.ignore) {
                return (this.current = ev.entry);
            }
        }
    }
    /**
     * The next part of the body of `entry`. `null` at the end of the
     * body. `undefined` if the parser needs more input.
     */
    body(entry) {
        if (entry !== this.current)
            throw notCurrent();
        const ev = this.parser.next();
        if (!ev)
            return undefined;
        if (ev.type === 'body')
            return ev.data;
        this.current = undefined;
        return null;
    }
}
// Skip the rest of a body that no consumer reads, if it is after the
// input that the parser has, and the source can skip it. The source
// must be the input of the reader: decompressed data has no place in
// the input.
const skipBody = (cursor, source) => {
    if (cursor.current)
        return;
    const n = cursor.parser.bodyRemain;
    if (n && source[SKIP]?.(n))
        cursor.parser.skipBody();
};
const toSource = (input) => {
    if (isUint8Array(input))
        return [input].values();
    if (isArrayBuffer(input))
        return [new Uint8Array(input)].values();
    if (isBlob(input))
        input = input.stream();
    if (isReadableStream(input)) {
        const reader = input.getReader();
        return { next: () => reader.read(), return: () => reader.cancel() };
    }
    return Symbol.asyncIterator in input
        ? input[Symbol.asyncIterator]()
        : input[Symbol.iterator]();
};
/**
 * Reads the entries of an archive from async input. It is the
 * iterator that `entries()` returns.
 *
 * Input is read only when the consumer asks for the next entry or
 * for more of a body. `poll()` and `fill()` do the same work as
 * `next()`, with no promise for an entry that is in memory.
 */
class entries_TarReader {
    parser;
    #cursor;
    #opt;
    #input;
    #source;
    // the first bytes of input that is not compressed
    #head;
    #filling;
    #done = false;
    constructor(input, opt = {}) {
        opt = ownOptions(opt);
        const win32 = opt.platform === 'win32';
        this.parser = new parser_Parser(opt, (header, ex, gex) => new ReadEntry(header, ex, gex, win32, this));
        this.#cursor = new EntryCursor(this.parser);
        this.#opt = opt;
        this.#input = toSource(input);
    }
    /**
     * The next entry, if it is in memory. `null` at the end of the
     * archive. `undefined` if more input is needed: then await `fill()`
     * and call this again.
     */
    poll() {
        return this.#done ? null : this.#cursor.entry();
    }
    readBody(entry) {
        return this.#cursor.body(entry);
    }
    /** Read one chunk of input, and give it to the parser. */
    fill() {
        return (this.#filling ??= this.#fill());
    }
    async #fill() {
        try {
            const source = (this.#source ??= await this.#open(this.#input));
            const head = this.#head;
            this.#head = undefined;
            if (source === this.#input)
                skipBody(this.#cursor, source);
            const res = head ? { value: head, done: false } : await source.next();
            if (res.done)
                this.parser.end();
            else
                this.parser.push(res.value);
        }
        finally {
            this.#filling = undefined;
        }
    }
    // Read the first bytes, and add the decompression if they need it.
    async #open(input) {
        const opt = this.#opt;
        const codecs = [...(opt.codecs ?? []), codec_gzip];
        const need = entries_headLength(codecs);
        let head;
        while (!head || head.length < need) {
            const res = await input.next();
            if (res.done)
                break;
            head = head ? concat([head, res.value]) : res.value;
        }
        const codec = head && entries_findCodec(codecs, head, opt.file);
        if (!codec) {
            this.#head = head;
            return input;
        }
        let compressed = 0;
        let decompressed = 0;
        const { readable, writable } = codec.decompress();
        const writer = writable.getWriter();
        const reader = readable.getReader();
        let stopped = false;
        // Give the input to the codec, as fast as the codec takes it. This
        // loop holds each promise of the writer, so that a write that
        // fails after the consumer stops is not an unhandled rejection.
        const feed = async () => {
            try {
                for (;;) {
                    await writer.ready;
                    if (stopped)
                        return;
                    const res = head
                        ? { value: head, done: false }
                        : await input.next();
                    head = undefined;
                    if (stopped)
                        return;
                    if (res.done)
                        return await writer.close();
                    compressed += res.value.length;
                    await writer.write(res.value);
                }
            }
            catch (er) {
                // An error of the input goes to the reader of the output. An
                // error of the codec is there already.
                if (!stopped)
                    await writer.abort(er).catch(noop);
            }
        };
        void feed();
        const max = maxRatio(opt);
        return {
            next: async () => {
                const res = await reader.read().catch(er => {
                    throw abort(opt, er);
                });
                if (!res.done) {
                    decompressed += res.value.length;
                    const ratio = decompressed / compressed;
                    if (ratio > max)
                        throw ratioError(opt, ratio, max);
                }
                return res;
            },
            return: async () => {
                stopped = true;
                await reader.cancel().catch(noop);
                await writer.abort().catch(noop);
                await input.return?.();
                return { value: undefined, done: true };
            },
        };
    }
    async next() {
        try {
            for (;;) {
                const entry = this.poll();
                if (entry)
                    return { value: entry, done: false };
                if (entry === null)
                    break;
                await this.fill();
            }
        }
        catch (er) {
            await this.return();
            throw er;
        }
        return this.return();
    }
    /** Stop reading, and release the input. */
    async return() {
        if (!this.#done) {
            this.#done = true;
            this.#cursor.current = undefined;
            await (this.#source ?? this.#input).return?.();
        }
        return { value: undefined, done: true };
    }
    [Symbol.asyncIterator]() {
        return this;
    }
}
/**
 * Reads the entries of an archive from sync input. It is the
 * iterator that `entriesSync()` returns.
 */
class entries_TarReaderSync {
    parser;
    #cursor;
    #opt;
    #input;
    #source;
    // the first bytes of input that is not compressed
    #head;
    #done = false;
    constructor(input, opt = {}) {
        opt = ownOptions(opt);
        const win32 = opt.platform === 'win32';
        this.parser = new parser_Parser(opt, (header, ex, gex) => new ReadEntrySync(header, ex, gex, win32, this));
        this.#cursor = new EntryCursor(this.parser);
        this.#opt = opt;
        this.#input = isUint8Array(input)
            ? [input].values()
            : isArrayBuffer(input)
                ? [new Uint8Array(input)].values()
                : input[Symbol.iterator]();
    }
    readBody(entry) {
        for (;;) {
            const part = this.#cursor.body(entry);
            if (part !== undefined)
                return part;
            this.#fill();
        }
    }
    #fill() {
        const source = (this.#source ??= this.#open(this.#input));
        const head = this.#head;
        this.#head = undefined;
        if (source === this.#input)
            skipBody(this.#cursor, source);
        const res = head ? { value: head, done: false } : source.next();
        if (res.done)
            this.parser.end();
        else
            this.parser.push(res.value);
    }
    // Read the first bytes. If they are compressed, read and decompress
    // all the input.
    #open(input) {
        const opt = this.#opt;
        const codecs = [...(opt.codecs ?? []), codec_gzip];
        const need = entries_headLength(codecs);
        let head;
        let res;
        while ((!head || head.length < need) && !(res = input.next()).done) {
            head = head ? concat([head, res.value]) : res.value;
        }
        const codec = head && entries_findCodec(codecs, head, opt.file);
        if (!head || !codec) {
            this.#head = head;
            return input;
        }
        const { decompressSync } = codec;
        if (!decompressSync) {
            throw abort(opt, new Error(`the ${codec.name} codec has no decompressSync function`));
        }
        const parts = [head];
        while (!(res = input.next()).done)
            parts.push(res.value);
        const data = concat(parts);
        const max = maxRatio(opt);
        let out;
        try {
            out = decompressSync(data, { maxOutputLength: data.length * max });
        }
        catch (er) {
            throw abort(opt, er);
        }
        const ratio = out.length / data.length;
        if (ratio > max)
            throw ratioError(opt, ratio, max);
        return [out].values();
    }
    next() {
        try {
            for (;;) {
                const entry = this.#done ? null : this.#cursor.entry();
                if (entry)
                    return { value: entry, done: false };
                if (entry === null)
                    break;
                this.#fill();
            }
        }
        catch (er) {
            this.return();
            throw er;
        }
        return this.return();
    }
    /** Stop reading, and release the input. */
    return() {
        if (!this.#done) {
            this.#done = true;
            this.#cursor.current = undefined;
            (this.#source ?? this.#input).return?.();
        }
        return { value: undefined, done: true };
    }
    [Symbol.iterator]() {
        return this;
    }
}
/**
 * Read the entries of an archive. Gzip input is decompressed.
 *
 * Read the body of an entry before the next entry: when the iterator
 * moves on, the rest of the body is skipped.
 */
const entries = (input, opt) => new entries_TarReader(input, opt);
/**
 * Read the entries of an archive with no promises. Compressed input
 * needs a codec with a `decompressSync` function in `opt.codecs`.
 */
const entriesSync = (input, opt) => new entries_TarReaderSync(input, opt);
//# sourceMappingURL=entries.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/mode-fix.js
const modeFix = (mode, isDir, portable) => {
    mode &= 0o7777;
    // in portable mode, use the minimum reasonable umask
    // if this system creates files with 0o664 by default
    // (as some linux distros do), then we'll write the
    // archive with 0o644 instead.  Also, don't ever create
    // a file that is not readable/writable by the owner.
    if (portable) {
        mode = (mode | 0o600) & ~0o22;
    }
    // if dirs are readable, then they should be listable
    if (isDir) {
        if (mode & 0o400) {
            mode |= 0o100;
        }
        if (mode & 0o40) {
            mode |= 0o10;
        }
        if (mode & 0o4) {
            mode |= 0o1;
        }
    }
    return mode;
};
//# sourceMappingURL=mode-fix.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/winchars.js
// When writing files on Windows, translate the characters to their
// 0xf000 higher-encoded versions.
const raw = ['|', '<', '>', '?', ':'];
const win = raw.map(char => String.fromCodePoint(0xf000 + Number(char.codePointAt(0))));
const toWin = new Map(raw.map((char, i) => [char, win[i]]));
const toRaw = new Map(win.map((char, i) => [char, raw[i]]));
const winchars_encode = (s) => raw.reduce((s, c) => s.split(c).join(toWin.get(c)), s);
const winchars_decode = (s) => win.reduce((s, c) => s.split(c).join(toRaw.get(c)), s);
//# sourceMappingURL=winchars.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/win32-path.js
// The path rules of Windows that the extraction needs. Each function
// takes a path with `/` or `\` separators.

const isSep = (code) => code === 47 || code === 92;
const isDrive = (code) => (code >= 65 && code <= 90) || (code >= 97 && code <= 122);
/**
 * The root of a path: a slash, a drive such as `c:` or `c:/`, or a
 * UNC root such as `//host/share/`. The same result as the `root` of
 * `path.win32.parse`.
 */
const win32Root = (path) => {
    const len = path.length;
    let end = 0;
    if (isSep(path.charCodeAt(0))) {
        end = 1;
        if (isSep(path.charCodeAt(1))) {
            // `//host/share` and what follows it
            let j = 2;
            let last = j;
            while (j < len && !isSep(path.charCodeAt(j)))
                j++;
            if (j < len && j !== last) {
                last = j;
                while (j < len && isSep(path.charCodeAt(j)))
                    j++;
                if (j < len && j !== last) {
                    last = j;
                    while (j < len && !isSep(path.charCodeAt(j)))
                        j++;
                    if (j === len)
                        end = j;
                    else if (j !== last)
                        end = j + 1;
                }
            }
        }
    }
    else if (isDrive(path.charCodeAt(0)) && path.charCodeAt(1) === 58) {
        end = isSep(path.charCodeAt(2)) ? 3 : 2;
    }
    return path.slice(0, end);
};
/** True for a path with a root that is not relative to a drive. */
const win32IsAbsolute = (path) => isSep(path.charCodeAt(0)) || win32Root(path).length === 3;
/**
 * Resolve `path` from the absolute path `base`. Both have `/`
 * separators.
 */
const win32Resolve = (base, path) => {
    const full = win32IsAbsolute(path) ? path : base + '/' + path;
    const root = win32Root(full);
    return root + resolve('/', full.slice(root.length)).slice(1);
};
/** The parent directory of an absolute path with `/` separators. */
const win32Dirname = (path) => {
    const root = win32Root(path);
    const dir = dirname(path.slice(root.length));
    return dir === '.' ? root : root + dir;
};
//# sourceMappingURL=win32-path.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/strip-absolute-path.js

/**
 * Remove each root from the start of a path. Returns the roots and
 * the rest of the path.
 *
 * A POSIX absolute path is also absolute on Windows, so the rules of
 * Windows are used on each platform. A path that is relative to a
 * drive loses the drive: `c:../foo` gives `['c:', '../foo']`.
 */
const stripAbsolutePath = (path) => {
    let roots = '';
    for (let root; (root = win32Root(path));) {
        // Windows reads `//x/y/` as the root of `//x/y/z`. Remove only the
        // first slash, but remove all of `//?/c:/`.
        if (path.charAt(0) === '/' && path.slice(0, 4) !== '//?/')
            root = '/';
        path = path.slice(root.length);
        roots += root;
    }
    return [roots, path];
};
//# sourceMappingURL=strip-absolute-path.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/to-stream.js
/**
 * Make a stream of the chunks of an iterator. It asks the iterator
 * for a chunk only when a consumer reads the stream. A cancel of the
 * stream calls `return()` of the iterator.
 */
const to_stream_toStream = (chunks) => new ReadableStream({
    pull: async (controller) => {
        const res = await chunks.next();
        if (res.done)
            controller.close();
        else
            controller.enqueue(res.value);
    },
    cancel: async () => {
        await chunks.return?.();
    },
}, { highWaterMark: 0 });
//# sourceMappingURL=to-stream.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/strip-trailing-slashes.js
// warning: extremely hot code path.
// This has been meticulously optimized for use
// within npm install on large package trees.
// Do not edit without careful benchmarking.
const strip_trailing_slashes_stripTrailingSlashes = (str) => {
    let i = str.length - 1;
    let slashesStart = -1;
    while (i > -1 && str.charAt(i) === '/') {
        slashesStart = i;
        i--;
    }
    return slashesStart === -1 ? str : str.slice(0, slashesStart);
};
//# sourceMappingURL=strip-trailing-slashes.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/write-entry.js





const write_entry_encoder = new TextEncoder();
const prefixPath = (path, prefix) => prefix
    ? strip_trailing_slashes_stripTrailingSlashes(prefix) + '/' + path.replace(/^\.(\/|$)/, '')
    : path;
/**
 * An entry to write to an archive, in the shape of a `Request`: the
 * metadata is in the fields, and the content is `body`.
 *
 * A pack makes one for each path that it reads from the file system
 * and for each entry that it copies from another archive. Make one
 * with content from memory, and give it to `Pack.add()`.
 *
 * `onWriteEntry` gets the entry before its header is written, and can
 * change each field.
 */
class WriteEntry {
    path;
    type;
    /** The permission bits only. */
    mode;
    uid;
    gid;
    uname;
    gname;
    /** The number of bytes in the body. The body must have this many. */
    size;
    mtime;
    atime;
    ctime;
    linkpath;
    dev;
    ino;
    nlink;
    /** The content. A string is kept as its UTF-8 bytes. */
    body;
    /** The path of the file, for an entry that a pack read from a path. */
    absolute;
    /** The header block, after `encode()`. */
    header;
    constructor(data, body) {
        if (data.type === 'Unsupported') {
            throw new Error('writing entry that should be ignored');
        }
        if (typeof body === 'string')
            body = write_entry_encoder.encode(body);
        this.path = data.path;
        this.type = data.type ?? 'File';
        this.mode = data.mode;
        this.uid = data.uid;
        this.gid = data.gid;
        this.uname = data.uname;
        this.gname = data.gname;
        if (data.size === undefined &&
            body !== undefined &&
            !isUint8Array(body) &&
            !isBlob(body)) {
            // The header comes before the content, and it has the size.
            throw new TypeError('a stream body needs the size option');
        }
        this.size =
            data.size ??
                (isUint8Array(body) ? body.length : isBlob(body) ? body.size : 0);
        this.mtime = data.mtime;
        this.atime = data.atime;
        this.ctime = data.ctime;
        this.linkpath = data.linkpath;
        this.dev = data.dev;
        this.ino = data.ino;
        this.nlink = data.nlink;
        this.body = body;
    }
    /**
     * Make the header from the fields, and write it to the first 512
     * bytes of `block`, which must be zeros. Returns the blocks to
     * write before the body: `block`, and before it a PAX header entry
     * if a field does not fit the header.
     */
    encode(opt = {}, block = new Uint8Array(512)) {
        opt = ownOptions(opt);
        const path = prefixPath(this.path, opt.prefix);
        // The target of a symbolic link is not a path in the archive.
        const linkpath = this.type === 'Link' && this.linkpath !== undefined
            ? prefixPath(this.linkpath, opt.prefix)
            : this.linkpath;
        const { uid, gid, uname, gname, size, mtime, atime, ctime } = this;
        this.header = new Header({
            path,
            linkpath,
            mode: this.mode,
            uid,
            gid,
            size,
            mtime,
            type: this.type,
            uname,
            gname,
            atime,
            ctime,
        });
        if (!this.header.encode(block) || opt.noPax)
            return [block];
        const { dev, ino, nlink } = this;
        return [
            new Pax({
                atime,
                ctime,
                gid,
                gname,
                mtime,
                path,
                linkpath,
                size,
                uid,
                uname,
                dev,
                ino,
                nlink,
            }).encode(),
            block,
        ];
    }
}
//# sourceMappingURL=write-entry.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/pack.js












const pack_MAX_READ = 16 * 1024 * 1024;
const pack_noop = () => { };
const blockLength = (size) => 512 * Math.ceil(size / 512);
const slashes = (path) => path.replaceAll('\\', '/');
// The identity of a file: a key for a `Map`, and a value to compare.
// The key of two `bigint` values is the key of the same two numbers.
const idOf = (id) => `${id.dev}:${id.ino}`;
const BIG = { bigint: true };
// Without the `bigint` option, Node.js gives `dev` and `ino` as
// numbers. A value that is not a safe integer can be the value of
// more than one file. On NTFS, most `ino` values are not safe
// integers.
const lossy = ({ dev, ino }) => typeof ino === 'number' &&
    !(Number.isSafeInteger(dev) && Number.isSafeInteger(ino));
// A function of `fs` can ignore the `bigint` option, so one value can
// be a number and the other a `bigint`. They are then compared as
// numbers.
const eq = (a, b) => typeof a === typeof b ? a === b : Number(a) === Number(b);
// True if the two stats can be of one object. One object always
// gives the same numbers, so numbers that are not exact give no
// false alarm. Two objects can also give the same numbers.
const same = (a, b) => eq(a.dev, b.dev) && eq(a.ino, b.ino);
// The stat that a `filter` gets: each field is a number.
const numbers = (stat) => typeof stat.size === 'number'
    ? stat
    : {
        isFile: () => stat.isFile(),
        isDirectory: () => stat.isDirectory(),
        isSymbolicLink: () => stat.isSymbolicLink(),
        dev: Number(stat.dev),
        ino: Number(stat.ino),
        nlink: Number(stat.nlink),
        mode: Number(stat.mode),
        uid: Number(stat.uid),
        gid: Number(stat.gid),
        size: Number(stat.size),
        mtime: stat.mtime,
        atime: stat.atime,
        ctime: stat.ctime,
    };
// True if the exact values are of two objects. A function of `fs`
// can ignore the `bigint` option. Then the numbers are all that the
// pack has, and this is false.
const differ = (a, b) => typeof a.ino === 'bigint' &&
    typeof b.ino === 'bigint' &&
    !(a.dev === b.dev && a.ino === b.ino);
const eof = (message, path) => Object.assign(new Error(message), { path, syscall: 'read', code: 'EOF' });
// The file does not have the number of bytes that its stat gave.
const fewer = (path, size) => eof(`encountered unexpected EOF: ${path} has fewer than the ${size} bytes of its stat`, path);
const more = (path, size) => eof(`did not encounter expected EOF: ${path} has more than the ${size} bytes of its stat`, path);
const pathOf = (entry) => entry.absolute ?? entry.path;
const tooLong = (entry) => Object.assign(new Error('writing more data than expected'), {
    path: pathOf(entry),
});
// The package has more than one copy of each class: the entry points
// `tar` and `tar/core` are separate bundles, and each has an ESM and
// a CommonJS build. `instanceof` is false for an entry of a different
// copy, so these checks use the shape of the item. A `PackJob` is
// always of this copy, because only the pack makes it.
// A source of entries is an iterable. An entry is not.
const isSource = (item) => Symbol.asyncIterator in item || Symbol.iterator in item;
// A `WriteEntry` can encode its header. An entry of an archive
// cannot.
const isWriteEntry = (item) => typeof item.encode === 'function';
/** A path in the queue of a pack. */
class PackJob {
    path;
    absolute;
    /** The directories above it, when the pack follows symbolic links. */
    up;
    /** The target, when the pack writes the file as a hard link. */
    linkpath;
    /** Set when `Pack` starts to read the path. */
    ready;
    constructor(path, absolute) {
        this.path = path;
        this.absolute = absolute;
    }
}
/**
 * The parts of `Pack` and `PackSync` that are the same: the options,
 * the queue, and the rules that make an entry from a path or from an
 * entry of another archive.
 */
class PackBase {
    opt;
    fs;
    /** The normalized form of `opt.cwd`. */
    cwd;
    win32;
    /** The option of each stat call, if the `bigint` option is set. */
    big;
    maxReadSize;
    /** The options of `WriteEntry.encode`. */
    header;
    /** The compression of the output. */
    codec;
    codecOptions;
    /** True after `end()`. */
    ended = false;
    head;
    tail;
    wake;
    // The first path of each file that has more than one link.
    #links = new Map();
    constructor(opt, compress) {
        opt = this.opt = ownOptions(opt);
        this.fs = opt.fs;
        this.win32 = opt.platform === 'win32';
        if (opt.bigint ?? this.win32)
            this.big = BIG;
        this.maxReadSize = options_countOption('maxReadSize', opt.maxReadSize, pack_MAX_READ);
        const { prefix, noPax } = opt;
        this.header = {
            prefix: prefix && this.win32 ? slashes(prefix) : prefix,
            noPax,
        };
        const cwd = opt.cwd && (this.win32 ? slashes(opt.cwd) : opt.cwd);
        // This code has no working directory to make a path absolute.
        if (cwd && !(this.win32 ? win32IsAbsolute : isAbsolute)(cwd)) {
            throw new TypeError('cwd must be an absolute path');
        }
        this.cwd = cwd && this.#resolve(cwd, '');
        const set = opt;
        const names = ['gzip', 'brotli', 'zstd', 'compress'].filter(name => set[name]);
        if (names.length > 1) {
            throw new TypeError(`${names.join(', ')} are mutually exclusive`);
        }
        const [name] = names;
        if (name) {
            const custom = opt.compress;
            // The named options use a codec of `codecs`, or the gzip of
            // the runtime. The `compress` option has its own codec.
            const [codec, value] = !custom
                ? [
                    [...(opt.codecs ?? []), codec_gzip].find(c => c.name === name),
                    set[name],
                ]
                : Array.isArray(custom)
                    ? custom
                    : [custom];
            if (!codec?.[compress]) {
                throw new TypeError(`no codec named ${codec?.name ?? name} has a ${compress} function`);
            }
            this.codec = codec;
            this.codecOptions = {
                ...(typeof value === 'object' ? value : undefined),
                ...(codec.name === 'gzip' && opt.portable
                    ? { portable: true }
                    : undefined),
            };
        }
    }
    #resolve(cwd, path) {
        return this.win32 ? win32Resolve(cwd, path) : resolve(cwd, path);
    }
    /** The absolute form of a path that is relative to `cwd`. */
    resolve(path) {
        if (!this.cwd || !this.fs) {
            throw new TypeError('a path needs the cwd and fs options');
        }
        return this.#resolve(this.cwd, this.win32 ? slashes(path) : path);
    }
    /**
     * Put a path, an entry, or a source of entries at the end of the
     * queue. A directory is added with all that is in it.
     */
    add(item) {
        if (this.ended)
            throw new Error('write after end');
        if (typeof item !== 'string')
            this.push(item);
        else {
            const path = this.win32 ? slashes(item) : item;
            this.push(new PackJob(path || './', this.resolve(path)));
        }
        return this;
    }
    /** Add no more. The archive ends after the last item of the queue. */
    end() {
        this.ended = true;
        this.wake?.();
        return this;
    }
    push(item) {
        const node = { item };
        if (this.tail)
            this.tail.next = node;
        else
            this.head = node;
        this.tail = node;
        this.wake?.();
    }
    shift() {
        this.head = this.head?.next;
        if (!this.head)
            this.tail = undefined;
    }
    /**
     * True if the pack must read the exact `dev` and `ino` of the
     * object with the `bigint` option: the numbers are not exact, and a
     * wrong match loses data. That is a file with more than one link,
     * which a wrong match makes a hard link to a different file, and
     * with `follow` a directory, which a wrong match skips as a
     * directory in itself. Each other object gets no second stat.
     */
    needsExact(stat) {
        return (lossy(stat) &&
            (stat.isDirectory()
                ? !!this.opt.follow
                : stat.isFile() && stat.nlink > 1));
    }
    /**
     * The type of the entry to write for a path, or `undefined` to
     * write no entry. The pack calls it one time for each path, in the
     * order of the queue. `id` is the stat, or the exact `dev` and `ino`
     * of the object.
     */
    plan(job, stat, id) {
        const { filter } = this.opt;
        if (filter && !filter(job.path, numbers(stat)))
            return;
        if (stat.isDirectory()) {
            for (let a = job.up; a; a = a.up) {
                if (a.key !== idOf(id))
                    continue;
                warn_warn(this.opt, 'TAR_ENTRY_ERROR', 'directory is its own ancestor', {
                    path: job.path,
                    absolute: job.absolute,
                });
                return;
            }
            return 'Directory';
        }
        if (stat.isSymbolicLink())
            return 'SymbolicLink';
        if (!stat.isFile()) {
            // A socket, a FIFO, or a device.
            warn_warn(this.opt, 'TAR_ENTRY_UNSUPPORTED', 'unsupported file type', {
                path: job.path,
                absolute: job.absolute,
            });
            return;
        }
        if (stat.nlink > 1) {
            const key = idOf(id);
            const target = this.#links.get(key);
            const cwd = this.cwd;
            // A link is only made to a path in the cwd. A directory beside
            // the cwd can have a name that starts with the name of the cwd.
            // A path that is added two times is a file each time: a link to
            // itself cannot be extracted.
            if (target !== job.absolute &&
                target?.startsWith(cwd.endsWith('/') ? cwd : cwd + '/')) {
                job.linkpath = relative(cwd, target);
                return 'Link';
            }
            this.#links.set(key, job.absolute);
        }
        return 'File';
    }
    /** The jobs for the names in the directory of `job`. */
    children(job, names, id) {
        const base = job.path === './' ? '' : job.path.replace(/\/*$/, '/');
        const dir = job.absolute.endsWith('/')
            ? job.absolute
            : job.absolute + '/';
        // Only a pack that follows symbolic links can find a directory
        // in itself.
        const up = this.opt.follow ? { key: idOf(id), up: job.up } : undefined;
        // Node.js sorts the names of a directory. Bun does not. Sort
        // them, so that each runtime makes the same archive.
        return [...names].sort().map(name => {
            const child = new PackJob(base + name, dir + name);
            child.up = up;
            return child;
        });
    }
    /**
     * Report a path that does not exist, and skip it. Each other error
     * of the stat is thrown.
     */
    missing(job, er) {
        if (er?.code !== 'ENOENT')
            throw er;
        warn_warn(this.opt, 'TAR_ENTRY_ERROR', er, {
            path: job.path,
            absolute: job.absolute,
        });
    }
    /** Report a path that is a different object after its `lstat`. */
    changed(job, type) {
        warn_warn(this.opt, 'TAR_ENTRY_ERROR', type === 'Directory'
            ? 'directory changed between lstat and readdir'
            : 'file changed between lstat and open', { path: job.path, absolute: job.absolute });
    }
    /** Make the entry for a path. */
    pathEntry(job, stat, type, linkpath, body) {
        const { processUid, processUname = '' } = this.opt;
        const uid = Number(stat.uid);
        const entry = new WriteEntry({
            path: job.path,
            type,
            mode: Number(stat.mode),
            uid,
            gid: Number(stat.gid),
            uname: uid === processUid ? processUname : '',
            size: type === 'File' ? Number(stat.size) : 0,
            mtime: stat.mtime,
            atime: stat.atime,
            ctime: stat.ctime,
            linkpath: linkpath && this.win32 ? slashes(linkpath) : linkpath,
            dev: Number(stat.dev),
            ino: Number(stat.ino),
            nlink: Number(stat.nlink),
        }, body);
        entry.absolute = job.absolute;
        return this.#finish(entry, true);
    }
    /**
     * Make the entry to write for an entry that the caller added.
     * `undefined` if the filter refuses an entry of another archive.
     */
    addedEntry(item) {
        if (isWriteEntry(item))
            return this.#finish(item, false);
        const { filter } = this.opt;
        if (filter && !filter(item.path, item))
            return;
        if (item.type === 'SparseFile') {
            // The entry does not have the map of the sparse file.
            warn_warn(this.opt, 'TAR_ENTRY_UNSUPPORTED', 'unsupported entry type', {
                entry: item,
            });
            return;
        }
        return this.#finish(new WriteEntry(item, item.body), false);
    }
    // Apply the options to the fields of the entry.
    #finish(entry, fromPath) {
        const { opt, win32 } = this;
        const dir = entry.type === 'Directory';
        if (win32 && !fromPath) {
            entry.path = slashes(entry.path);
            if (entry.linkpath)
                entry.linkpath = slashes(entry.linkpath);
        }
        const [root, stripped] = opt.preservePaths
            ? ['', entry.path]
            : stripAbsolutePath(entry.path);
        entry.path = stripped;
        if (fromPath) {
            if (win32)
                entry.path = winchars_decode(entry.path);
            if (entry.path === '')
                entry.path = './';
        }
        if (root) {
            warn_warn(opt, 'TAR_ENTRY_INFO', `stripping ${root} from absolute path`, {
                entry,
                path: root + entry.path,
            });
        }
        if (fromPath && dir && !entry.path.endsWith('/'))
            entry.path += '/';
        if (opt.portable) {
            entry.uid =
                entry.gid =
                    entry.dev =
                        entry.ino =
                            entry.nlink =
                                undefined;
            entry.uname = entry.gname = undefined;
            entry.atime = entry.ctime = undefined;
        }
        if (entry.mode !== undefined) {
            entry.mode = modeFix(entry.mode, dir, !!opt.portable);
        }
        entry.mtime =
            opt.noMtime || (opt.portable && dir)
                ? undefined
                : opt.mtime || entry.mtime;
        return entry;
    }
}
// Read from the handle into `buf` at `off`, until the buffer is full
// or the file has no more bytes. `pos` is the place in the file.
// Returns the new place.
const pack_fill = async (handle, buf, off, pos, size, path) => {
    while (off < buf.length && pos < size) {
        const { bytesRead } = await handle.read(buf, off, buf.length - off, pos);
        if (bytesRead <= 0)
            throw fewer(path, size);
        if (bytesRead > size - pos)
            throw more(path, size);
        off += bytesRead;
        pos += bytesRead;
    }
    return pos;
};
const fillSync = (fs, fd, buf, off, pos, size, path) => {
    while (off < buf.length && pos < size) {
        const bytesRead = fs.readSync(fd, buf, off, buf.length - off, pos);
        if (bytesRead <= 0)
            throw fewer(path, size);
        if (bytesRead > size - pos)
            throw more(path, size);
        off += bytesRead;
        pos += bytesRead;
    }
    return pos;
};
// The chunks of a body, from each kind of content.
async function* pack_chunks(body) {
    if (isUint8Array(body))
        yield body;
    else if (isBlob(body) || isReadableStream(body)) {
        const reader = (isBlob(body) ? body.stream() : body).getReader();
        try {
            for (;;) {
                const res = await reader.read();
                if (res.done)
                    break;
                yield res.value;
            }
        }
        finally {
            await reader.cancel().catch(pack_noop);
        }
    }
    else if (body)
        yield* body;
}
function* pack_chunksSync(body) {
    if (isUint8Array(body))
        yield body;
    else if (body && Symbol.iterator in body)
        yield* body;
    else if (body) {
        throw new TypeError('PackSync needs a body that is a string, a Uint8Array, or an iterable');
    }
}
// Count the bytes of a body part. Returns the bytes that are left.
const count = (entry, remain, chunk) => {
    if (chunk.length > remain)
        throw tooLong(entry);
    return remain - chunk.length;
};
// The zeros after a body, or an error if the body was too short.
const padding = (entry, remain) => {
    if (remain)
        throw eof('encountered unexpected EOF', pathOf(entry));
    return new Uint8Array(blockLength(entry.size) - entry.size);
};
// The body of the entry, with the zeros that fill its last block.
async function* bodyBlocks(entry) {
    if (!entry.size)
        return;
    let remain = entry.size;
    for await (const chunk of pack_chunks(entry.body)) {
        remain = count(entry, remain, chunk);
        yield chunk;
    }
    const pad = padding(entry, remain);
    if (pad.length)
        yield pad;
}
function* bodyBlocksSync(entry) {
    if (!entry.size)
        return;
    let remain = entry.size;
    for (const chunk of pack_chunksSync(entry.body)) {
        remain = count(entry, remain, chunk);
        yield chunk;
    }
    const pad = padding(entry, remain);
    if (pad.length)
        yield pad;
}
/**
 * Makes an archive. `add()` paths and entries, then `end()`. The
 * pack is the async iterator of the bytes of the archive, compressed
 * if an option selects a codec.
 *
 * It reads the file system only when the consumer asks for bytes.
 * Then it reads the first `jobs` paths of the queue at the same
 * time, and writes them in the order of the queue. The entries of a
 * directory go to the end of the queue.
 *
 * `return()` closes each file that is open.
 */
class pack_Pack extends PackBase {
    jobs;
    #out;
    // Settles when the pack called `plan()` for each path that it
    // started to read. It keeps the calls in the order of the queue.
    #planned = Promise.resolve();
    constructor(opt = {}) {
        super(opt, 'compress');
        this.jobs = options_countOption('jobs', this.opt.jobs, 4);
    }
    async next() {
        const res = await (this.#out ??= this.#output()).next();
        return res.done ? { value: undefined, done: true } : res;
    }
    /** Stop, and close each file that is open. */
    async return() {
        this.end();
        await this.#out?.return();
        return { value: undefined, done: true };
    }
    [Symbol.asyncIterator]() {
        return this;
    }
    #output() {
        const { codec } = this;
        return codec?.compress
            ? this.#compress(codec.compress(this.codecOptions))
            : this.#run();
    }
    async *#compress(stream) {
        const run = this.#run();
        // An error of the pack goes to the consumer, also when the codec
        // does not pass it on: then the cancel ends the read.
        let failure;
        const reader = to_stream_toStream({
            next: () => run.next().catch(er => {
                failure = { er };
                void reader.cancel().catch(pack_noop);
                throw er;
            }),
        })
            .pipeThrough(stream)
            .getReader();
        try {
            for (;;) {
                const res = await reader.read();
                if (failure)
                    throw failure.er;
                if (res.done)
                    break;
                yield res.value;
            }
        }
        finally {
            await reader.cancel().catch(pack_noop);
            await run.return();
        }
    }
    async *#run() {
        try {
            for (;;) {
                const node = this.head;
                if (!node) {
                    if (this.ended)
                        break;
                    await new Promise(res => (this.wake = res));
                    continue;
                }
                this.#start();
                const { item } = node;
                if (item instanceof PackJob)
                    yield* this.#path(item);
                else if (!isSource(item))
                    yield* this.#entry(item);
                else
                    for await (const entry of item)
                        yield* this.#entry(entry);
                this.shift();
            }
            yield new Uint8Array(1024);
        }
        finally {
            // Close the files of the paths that the pack did not write.
            for (let node = this.head; node; node = node.next) {
                const { item } = node;
                if (!(item instanceof PackJob) || !item.ready)
                    break;
                const load = await item.ready.catch(pack_noop);
                await load?.handle?.close().catch(pack_noop);
            }
        }
    }
    // Start to read the paths at the start of the queue.
    #start() {
        const fs = this.fs;
        let node = this.head;
        for (let n = 0; node && n < this.jobs; n++, node = node.next) {
            const job = node.item;
            // An entry can change what the filter does with a later path.
            if (!(job instanceof PackJob))
                break;
            if (job.ready)
                continue;
            const stat = this.#stat(fs, job.absolute);
            stat.catch(pack_noop);
            const planned = this.#planned
                .then(() => stat)
                .then(([st, id]) => {
                const type = this.plan(job, st, id);
                return type && { load: this.#load(fs, job, st, id, type) };
            }, er => this.missing(job, er));
            this.#planned = planned.catch(pack_noop);
            job.ready = planned.then(p => p?.load);
            job.ready.catch(pack_noop);
        }
    }
    // The stat of a path, and the identity of the object.
    async #stat(fs, path) {
        const { follow } = this.opt;
        const { big } = this;
        const stat = await (follow ? fs.stat(path, big) : fs.lstat(path, big));
        const id = !this.needsExact(stat)
            ? stat
            : await (follow ? fs.stat(path, BIG) : fs.lstat(path, BIG));
        return [stat, id];
    }
    async #load(fs, job, stat, id, type) {
        const { absolute } = job;
        const { follow, noDirRecurse } = this.opt;
        const load = { stat, id, type };
        if (type === 'SymbolicLink') {
            load.linkpath = await fs.readlink(absolute);
        }
        else if (type === 'Directory' && !noDirRecurse) {
            load.names = await fs.readdir(absolute);
            if (!follow) {
                const after = await fs.lstat(absolute, this.big);
                load.changed = !after.isDirectory() || !same(stat, after);
            }
        }
        else if (type === 'File' && stat.size) {
            const handle = await fs.open(absolute, 'r');
            try {
                const size = Number(stat.size);
                const length = blockLength(size);
                if (!follow &&
                    (!same(stat, await handle.stat(this.big)) ||
                        (lossy(stat) &&
                            differ(await handle.stat(BIG), id === stat ? await fs.lstat(absolute, BIG) : id)))) {
                    load.changed = true;
                }
                else if (length > this.maxReadSize)
                    load.handle = handle;
                else {
                    load.buf = new Uint8Array(512 + length);
                    await pack_fill(handle, load.buf, 512, 0, size, absolute);
                }
            }
            catch (er) {
                await handle.close().catch(pack_noop);
                throw er;
            }
            if (!load.handle)
                await handle.close();
        }
        return load;
    }
    async *#path(job) {
        const load = await job.ready;
        if (!load)
            return;
        const { stat, id, type, names, buf, handle } = load;
        if (load.changed)
            return this.changed(job, type);
        const size = Number(stat.size);
        let ok = false;
        try {
            const body = buf
                ? buf.subarray(512, 512 + size)
                : handle && this.#read(handle, size, job.absolute);
            const entry = this.pathEntry(job, stat, type, load.linkpath ?? job.linkpath, body);
            if (names) {
                for (const child of this.children(job, names, id)) {
                    this.push(child);
                }
            }
            await this.opt.onWriteEntry?.(entry);
            // The header goes in the space before a body that is in `buf`.
            const whole = buf && entry.body === body && entry.size === size;
            yield* entry.encode(this.header, whole ? buf : undefined);
            if (!whole)
                yield* bodyBlocks(entry);
            ok = true;
        }
        finally {
            if (handle) {
                load.handle = undefined;
                const closed = handle.close();
                await (ok ? closed : closed.catch(pack_noop));
            }
        }
    }
    // The chunks of a file that is larger than `maxReadSize`.
    async *#read(handle, size, path) {
        const length = blockLength(size);
        for (let pos = 0; pos < size;) {
            // Ask for the bytes of the last block also, to find a file that
            // is larger now.
            const buf = new Uint8Array(Math.min(length - pos, this.maxReadSize));
            const end = await pack_fill(handle, buf, 0, pos, size, path);
            yield buf.subarray(0, end - pos);
            pos = end;
        }
    }
    async *#entry(item) {
        const entry = this.addedEntry(item);
        if (!entry)
            return;
        await this.opt.onWriteEntry?.(entry);
        yield* entry.encode(this.header);
        yield* bodyBlocks(entry);
    }
}
/**
 * Makes an archive with no promise. `add()` paths and entries. The
 * pack is the iterator of the bytes of the archive. It reads the
 * file system only when the consumer asks for bytes, one path at a
 * time. The entries of a directory come before the next item that
 * the caller added.
 *
 * The pack ends when the iterator comes to the end of the queue.
 * With compression, the iterator gives all the archive in one chunk.
 */
class pack_PackSync extends PackBase {
    #out;
    constructor(opt = {}) {
        super(opt, 'compressSync');
    }
    next() {
        const res = (this.#out ??= this.#output()).next();
        return res.done ? { value: undefined, done: true } : res;
    }
    /** Stop, and close the file that is open. */
    return() {
        this.ended = true;
        this.#out?.return();
        return { value: undefined, done: true };
    }
    [Symbol.iterator]() {
        return this;
    }
    *#output() {
        const { codec } = this;
        if (!codec?.compressSync)
            return yield* this.#run();
        yield codec.compressSync(concat([...this.#run()]), this.codecOptions);
    }
    *#run() {
        for (let node; (node = this.head); this.shift()) {
            const { item } = node;
            if (item instanceof PackJob) {
                const jobs = [item];
                for (const job of jobs)
                    yield* this.#path(job, jobs);
            }
            else if (!isSource(item))
                yield* this.#entry(item);
            else
                for (const entry of item)
                    yield* this.#entry(entry);
        }
        this.ended = true;
        yield new Uint8Array(1024);
    }
    *#path(job, jobs) {
        const fs = this.fs;
        const { absolute } = job;
        const { follow, noDirRecurse } = this.opt;
        const { big } = this;
        let stat;
        try {
            stat = follow
                ? fs.statSync(absolute, big)
                : fs.lstatSync(absolute, big);
        }
        catch (er) {
            return this.missing(job, er);
        }
        const id = !this.needsExact(stat)
            ? stat
            : follow
                ? fs.statSync(absolute, BIG)
                : fs.lstatSync(absolute, BIG);
        const type = this.plan(job, stat, id);
        if (!type)
            return;
        let { linkpath } = job;
        let buf;
        let body;
        let fd;
        let ok = false;
        try {
            if (type === 'SymbolicLink')
                linkpath = fs.readlinkSync(absolute);
            else if (type === 'Directory' && !noDirRecurse) {
                const names = fs.readdirSync(absolute);
                if (!follow) {
                    const after = fs.lstatSync(absolute, big);
                    if (!after.isDirectory() || !same(stat, after)) {
                        return this.changed(job, type);
                    }
                }
                jobs.push(...this.children(job, names, id));
            }
            else if (type === 'File' && stat.size) {
                const size = Number(stat.size);
                const length = blockLength(size);
                fd = fs.openSync(absolute, 'r');
                if (!follow &&
                    (!same(stat, fs.fstatSync(fd, big)) ||
                        (lossy(stat) &&
                            differ(fs.fstatSync(fd, BIG), id === stat ? fs.lstatSync(absolute, BIG) : id)))) {
                    return this.changed(job, type);
                }
                if (length > this.maxReadSize) {
                    body = this.#read(fs, fd, size, absolute);
                }
                else {
                    buf = new Uint8Array(512 + length);
                    fillSync(fs, fd, buf, 512, 0, size, absolute);
                    body = buf.subarray(512, 512 + size);
                }
            }
            const entry = this.pathEntry(job, stat, type, linkpath, body);
            this.opt.onWriteEntry?.(entry);
            // The header goes in the space before a body that is in `buf`.
            const whole = buf && entry.body === body && entry.size === Number(stat.size);
            yield* entry.encode(this.header, whole ? buf : undefined);
            if (!whole)
                yield* bodyBlocksSync(entry);
            ok = true;
        }
        finally {
            // An error of close must not hide the first error.
            if (fd !== undefined && !ok) {
                try {
                    fs.closeSync(fd);
                }
                catch { }
            }
        }
        if (fd !== undefined)
            fs.closeSync(fd);
    }
    // The chunks of a file that is larger than `maxReadSize`.
    *#read(fs, fd, size, path) {
        const length = blockLength(size);
        for (let pos = 0; pos < size;) {
            const buf = new Uint8Array(Math.min(length - pos, this.maxReadSize));
            const end = fillSync(fs, fd, buf, 0, pos, size, path);
            yield buf.subarray(0, end - pos);
            pos = end;
        }
    }
    *#entry(item) {
        const entry = this.addedEntry(item);
        if (!entry)
            return;
        this.opt.onWriteEntry?.(entry);
        yield* entry.encode(this.header);
        yield* bodyBlocksSync(entry);
    }
}
//# sourceMappingURL=pack.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/create.js





// Chunks that are smaller than this are put together for one write.
const SMALL = 64 * 1024;
const BATCH = 4 * SMALL;
const create_noop = () => { };
const check = (opt, files) => {
    if (!files?.length) {
        throw new TypeError('no paths specified to add to archive');
    }
    if (opt.file && !opt.fs) {
        throw new TypeError('the file option needs the fs option');
    }
};
const writeAll = async (handle, buf, length, position) => {
    for (let off = 0; off < length;) {
        off += (await handle.write(buf, off, length - off, position + off))
            .bytesWritten;
    }
};
/**
 * Write the chunks to the file, from `position`. Chunks that are
 * smaller than 64 KiB are put together for one write.
 */
const create_writeChunks = async (handle, chunks, position) => {
    const batch = new Uint8Array(BATCH);
    let used = 0;
    const flush = async () => {
        await writeAll(handle, batch, used, position);
        position += used;
        used = 0;
    };
    for await (const chunk of chunks) {
        if (used + chunk.length > BATCH || chunk.length >= SMALL)
            await flush();
        if (chunk.length >= SMALL) {
            await writeAll(handle, chunk, chunk.length, position);
            position += chunk.length;
        }
        else {
            batch.set(chunk, used);
            used += chunk.length;
        }
    }
    await flush();
};
/** The sync form of `writeChunks`. */
const create_writeChunksSync = (fs, fd, chunks, position) => {
    const batch = new Uint8Array(BATCH);
    let used = 0;
    const write = (buf, length) => {
        for (let off = 0; off < length;) {
            off += fs.writeSync(fd, buf, off, length - off, position + off);
        }
        position += length;
    };
    for (const chunk of chunks) {
        if (used + chunk.length > BATCH || chunk.length >= SMALL) {
            write(batch, used);
            used = 0;
        }
        if (chunk.length >= SMALL)
            write(chunk, chunk.length);
        else {
            batch.set(chunk, used);
            used += chunk.length;
        }
    }
    write(batch, used);
};
const createFile = async (pack, fs, file, mode) => {
    const handle = await fs.open(file, 'w', mode);
    let ok = false;
    try {
        await create_writeChunks(handle, pack, 0);
        ok = true;
    }
    finally {
        const closed = handle.close();
        await (ok ? closed : closed.catch(create_noop));
    }
};
/**
 * Make the pack for the files of a command. A name that starts with
 * `@` is the path of an archive: the pack gets its entries.
 */
const create_packFiles = (opt, files) => {
    const { fs, strict, onwarn, codecs, platform } = opt;
    const pack = new Pack(opt);
    for (const item of files) {
        if (typeof item !== 'string' || item.charAt(0) !== '@')
            pack.add(item);
        else {
            const archive = pack.resolve(item.slice(1));
            pack.add(new TarReader(readFile(fs, archive, opt.maxReadSize), {
                strict,
                onwarn,
                codecs,
                platform,
                file: archive,
            }));
        }
    }
    return pack.end();
};
/** The sync form of `packFiles`. */
const create_packFilesSync = (opt, files) => {
    const { strict, onwarn, codecs, platform } = opt;
    const pack = new PackSync(opt);
    for (const item of files) {
        if (typeof item !== 'string' || item.charAt(0) !== '@')
            pack.add(item);
        else {
            const archive = pack.resolve(item.slice(1));
            pack.add(new TarReaderSync(readFileSync(opt.fs, archive, opt.maxReadSize), { strict, onwarn, codecs, platform, file: archive }));
        }
    }
    return pack;
};
function create_create(options, files) {
    const opt = dealias(options);
    if (!opt.file) {
        check(opt, files);
        return toStream(create_packFiles(opt, files));
    }
    // The file form returns a promise, so a bad argument rejects it.
    try {
        check(opt, files);
        return createFile(create_packFiles(opt, files), opt.fs, opt.file, opt.mode || 0o666);
    }
    catch (er) {
        return Promise.reject(er);
    }
}
function create_createSync(options, files) {
    const opt = dealias(options);
    check(opt, files);
    const { file } = opt;
    const fs = opt.fs;
    const pack = create_packFilesSync(opt, files);
    if (!file)
        return pack;
    const fd = fs.openSync(file, 'w', opt.mode || 0o666);
    try {
        create_writeChunksSync(fs, fd, pack, 0);
    }
    catch (er) {
        try {
            fs.closeSync(fd);
        }
        catch { }
        throw er;
    }
    fs.closeSync(fd);
}
//# sourceMappingURL=create.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/list.js






/**
 * Make a filter that passes the entries that `files` lists. An entry
 * passes if `filter` accepts it, and it is in the list or one of its
 * parent directories is. Trailing slashes are ignored, and one
 * leading `./` is ignored.
 *
 * The second item of the result reports each listed path that no
 * entry of the archive matched, as a `TAR_ENTRY_ERROR` warning. An
 * entry that `filter` refuses also matches. Call it when the archive
 * ends.
 */
const list_filesFilter = (files, filter) => {
    const pathKey = (path) => stripDotSlash(stripTrailingSlashes(path));
    const set = new Set(files.map(pathKey));
    // The listed paths that no entry matched yet.
    const missing = new Set(set);
    let max = 0;
    for (const f of set)
        max = Math.max(max, f.length);
    const listed = (path) => {
        const p = pathKey(path);
        const root = p.charAt(0) === '/' ? '/' : '.';
        let found = false;
        // Look at the path, and then at each parent directory. One that
        // is longer than each listed path is not looked up, so the work
        // for a very long path stays small.
        for (let end = p.length; end > 0; end = p.lastIndexOf('/', end - 1)) {
            if (end > max)
                continue;
            const dir = p.slice(0, end);
            if (dir === root || !set.has(dir))
                continue;
            found = true;
            missing.delete(dir);
            // A parent directory can also be in the list.
            if (!missing.size)
                break;
        }
        return found;
    };
    return [
        (path, entry) => {
            // The filter of the caller gets each entry.
            const ok = !filter || filter(path, entry);
            return listed(path) && ok;
        },
        opt => {
            for (const path of missing) {
                warn(opt, 'TAR_ENTRY_ERROR', `${path}: not found in archive`, {
                    path,
                });
            }
        },
    ];
};
const noInput = () => new TypeError('list needs input, or file and fs');
/**
 * Call `opt.onEntry` with each entry of an archive. If `files` is
 * set, only with the entries that it lists, and the entries in the
 * directories that it lists. A listed path that no entry matches is
 * a warning when the archive ends.
 */
const list = async (options, files) => {
    const opt = dealias(options);
    const { input, file, fs, onEntry } = opt;
    const source = input ?? (file && fs ? readFile(fs, file, opt.maxReadSize) : undefined);
    if (!source)
        throw noInput();
    const [filter, report] = files?.length
        ? list_filesFilter(files, opt.filter)
        : [];
    if (filter)
        opt.filter = filter;
    const reader = new TarReader(source, opt);
    try {
        for (;;) {
            const entry = reader.poll();
            if (entry === null)
                break;
            if (entry === undefined)
                await reader.fill();
            else if (onEntry)
                await onEntry(entry);
        }
    }
    finally {
        await reader.return();
    }
    report?.(opt);
};
/** The sync form of `list`. */
const listSync = (options, files) => {
    const opt = dealias(options);
    const { input, file, fs, onEntry } = opt;
    const source = input ??
        (file && fs ? readFileSync(fs, file, opt.maxReadSize) : undefined);
    if (!source)
        throw noInput();
    const [filter, report] = files?.length
        ? list_filesFilter(files, opt.filter)
        : [];
    if (filter)
        opt.filter = filter;
    const reader = new TarReaderSync(source, opt);
    for (const entry of reader)
        onEntry?.(entry);
    report?.(opt);
};
//# sourceMappingURL=list.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/delete.js






const delete_noop = () => { };
// The codecs to look for, and the filter and the report of the paths
// to delete.
const plan = (opt, files) => {
    if (!opt.file)
        throw new TypeError('file is required');
    if (!opt.fs)
        throw new TypeError('the file option needs the fs option');
    const codecs = [...(opt.codecs ?? []), gzip];
    if (files?.length)
        return [codecs, ...filesFilter(files, opt.filter)];
    if (opt.filter)
        return [codecs, opt.filter];
    throw new TypeError('no paths specified to delete');
};
// The path of the new archive, until it gets the path of the old one.
const tmpName = (file) => file +
    '.' +
    Array.from(crypto.getRandomValues(new Uint8Array(16)), b => b.toString(16).padStart(2, '0')).join('') +
    '.tmp';
/**
 * Remove entries from an archive file. An entry is removed if
 * `files` lists its path or one of its parent directories. With
 * `opt.filter`, only if the filter also returns true. With no
 * `files`, each entry that the filter accepts is removed. A listed
 * path that no entry matches is a warning.
 *
 * The other entries are written to a new file next to the archive,
 * with the compression and the mode of the archive. The new file
 * then gets the path of the archive. The archive does not change if
 * the command fails.
 */
const del = async (options, files) => {
    const opt = dealias(options);
    const [codecs, remove, report] = plan(opt, files);
    const { fs, file, filter: _, maxReadSize, ...read } = opt;
    const head = new Uint8Array(headLength(codecs));
    let length = 0;
    const handle = await fs.open(file, 'r');
    try {
        for (let n = 1; n > 0 && length < head.length; length += n) {
            n = (await handle.read(head, length, head.length - length, length))
                .bytesRead;
        }
    }
    finally {
        await handle.close();
    }
    const bits = (await fs.stat(file)).mode & 0o777;
    const tmp = tmpName(file);
    // Make the new file with `wx`. If a file or a symbolic link is at
    // the path, this is an error, and the command does not write to it
    // or remove it. `create` opens the file again, so the owner must
    // have the write bit until the `chmod`.
    await (await fs.open(tmp, 'wx', (bits || 0o666) | 0o200)).close();
    try {
        await create({
            ...read,
            fs,
            file: tmp,
            mode: bits,
            compress: findCodec(codecs, head.subarray(0, length), file),
            preservePaths: true,
            filter: (path, entry) => !remove(path, entry),
        }, [new TarReader(readFile(fs, file, maxReadSize), { ...read, file })]);
        // `create` treats 0 as the default mode, and `open` applies the
        // umask. The new file keeps the bits of the archive.
        await fs.chmod?.(tmp, bits);
        report?.(opt);
        await fs.rename(tmp, file);
    }
    catch (er) {
        await fs.unlink(tmp).catch(delete_noop);
        throw er;
    }
};
/** The sync form of `delete`. */
const deleteSync = (options, files) => {
    const opt = dealias(options);
    const [codecs, remove, report] = plan(opt, files);
    const { fs, file, filter: _, maxReadSize, ...read } = opt;
    const head = new Uint8Array(headLength(codecs));
    let length = 0;
    const fd = fs.openSync(file, 'r');
    try {
        for (let n = 1; n > 0 && length < head.length; length += n) {
            n = fs.readSync(fd, head, length, head.length - length, length);
        }
    }
    finally {
        fs.closeSync(fd);
    }
    const bits = fs.statSync(file).mode & 0o777;
    const tmp = tmpName(file);
    // Make the new file with `wx`. If a file or a symbolic link is at
    // the path, this is an error, and the command does not write to it
    // or remove it. `create` opens the file again, so the owner must
    // have the write bit until the `chmod`.
    fs.closeSync(fs.openSync(tmp, 'wx', (bits || 0o666) | 0o200));
    try {
        createSync({
            ...read,
            fs,
            file: tmp,
            mode: bits,
            compress: findCodec(codecs, head.subarray(0, length), file),
            preservePaths: true,
            filter: (path, entry) => !remove(path, entry),
        }, [
            new TarReaderSync(readFileSync(fs, file, maxReadSize), {
                ...read,
                file,
            }),
        ]);
        // `create` treats 0 as the default mode, and `open` applies the
        // umask. The new file keeps the bits of the archive.
        fs.chmodSync?.(tmp, bits);
        report?.(opt);
        fs.renameSync(tmp, file);
    }
    catch (er) {
        try {
            fs.unlinkSync(tmp);
        }
        catch { }
        throw er;
    }
};

//# sourceMappingURL=delete.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/cwd-error.js
class CwdError extends Error {
    path;
    code;
    syscall = 'chdir';
    constructor(path, code) {
        super(`${code}: Cannot cd into '${path}'`);
        this.path = path;
        this.code = code;
    }
    get name() {
        return 'CwdError';
    }
}
//# sourceMappingURL=cwd-error.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/symlink-error.js
class SymlinkError extends Error {
    path;
    symlink;
    syscall = 'symlink';
    code = 'TAR_SYMLINK_ERROR';
    constructor(symlink, path) {
        super('TAR_SYMLINK_ERROR: Cannot extract through symbolic link');
        this.symlink = symlink;
        this.path = path;
    }
    get name() {
        return 'SymlinkError';
    }
}
//# sourceMappingURL=symlink-error.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/mkdir.js



// The parts of the mkdir options that do not need the file system.
const mkdir_plan = (opt) => {
    const mode = opt.mode | 0o700;
    const { uid, gid } = opt;
    return {
        mode,
        // The umask removes bits when the system makes the directory.
        needChmod: (mode & opt.umask) !== 0,
        owner: typeof uid === 'number' &&
            typeof gid === 'number' &&
            (uid !== opt.processUid || gid !== opt.processGid)
            ? { uid, gid }
            : undefined,
    };
};
const child = (dir, name) => dir.endsWith('/') ? dir + name : dir + '/' + name;
// The directories that a recursive mkdir made: `dir`, and its parents
// up to `first`, the one that was made first. On Windows, Node.js
// gives `first` with `\` separators, after the prefix `\\?\`. So
// `first` is the parent that it ends with. If it ends with none of
// them, only `dir` is known.
const chain = (first, dir) => {
    const end = first.replaceAll('\\', '/');
    const made = [dir];
    for (let i = dir.length; !end.endsWith(dir.slice(0, i));) {
        i = dir.lastIndexOf('/', i - 1);
        if (i <= 0)
            return [dir];
        made.push(dir.slice(0, i));
    }
    return made;
};
/**
 * Make the directory `dir` and its parents, below `opt.cwd`.
 *
 * If `opt.preserve` is not set, a symbolic link in the path is an
 * error, so that no entry is extracted through a link. The
 * extraction directory itself is never made: it must be a directory,
 * or the error is a `CwdError`.
 */
const mkdir = async (fs, dir, opt) => {
    const { mode, needChmod, owner } = mkdir_plan(opt);
    const { cwd } = opt;
    let made = [];
    if (dir === cwd) {
        let code = 'ENOTDIR';
        const ok = await fs.stat(dir).then(st => st.isDirectory(), (er) => {
            code = er?.code || code;
            return false;
        });
        if (!ok)
            throw new CwdError(dir, code);
    }
    else if (opt.preserve) {
        const first = await fs.mkdir(dir, { mode, recursive: true });
        if (first)
            made = chain(first, dir);
    }
    else {
        const parts = relative(cwd, dir).split('/');
        let part = cwd;
        for (let i = 0; i < parts.length; i++) {
            part = child(part, parts[i]);
            // Most parts exist. A failed `mkdir` costs more than `lstat`.
            const was = await fs.lstat(part).catch(() => undefined);
            if (was?.isDirectory())
                continue;
            try {
                await fs.mkdir(part, { mode });
            }
            catch (er) {
                // With `unlink`, an entry in the same directory can replace
                // this path at the same time. So the path can be gone, or
                // it can become a directory, before each call here.
                const st = await fs.lstat(part).catch((e) => {
                    if (!opt.unlink)
                        throw e;
                });
                if (st?.isDirectory())
                    continue;
                if (st && !opt.unlink) {
                    throw st.isSymbolicLink()
                        ? new SymlinkError(part, part + '/' + parts.slice(i + 1).join('/'))
                        : er;
                }
                try {
                    if (st) {
                        await fs.unlink(part).catch((e) => {
                            if (e?.code !== 'ENOENT')
                                throw e;
                        });
                    }
                    await fs.mkdir(part, { mode });
                }
                catch (e) {
                    const now = await fs.lstat(part).catch(() => undefined);
                    if (now?.isDirectory())
                        continue;
                    throw e;
                }
            }
            made.push(part);
        }
    }
    if (owner) {
        for (const d of made)
            await fs.lchown(d, owner.uid, owner.gid);
    }
    if (needChmod)
        await fs.chmod(dir, mode);
};
/** The sync form of `mkdir`. */
const mkdirSync = (fs, dir, opt) => {
    const { mode, needChmod, owner } = mkdir_plan(opt);
    const { cwd } = opt;
    let made = [];
    if (dir === cwd) {
        let code = 'ENOTDIR';
        let ok = false;
        try {
            ok = fs.statSync(dir).isDirectory();
        }
        catch (er) {
            code = er?.code || code;
        }
        if (!ok)
            throw new CwdError(dir, code);
    }
    else if (opt.preserve) {
        const first = fs.mkdirSync(dir, { mode, recursive: true });
        if (first)
            made = chain(first, dir);
    }
    else {
        const parts = relative(cwd, dir).split('/');
        let part = cwd;
        for (let i = 0; i < parts.length; i++) {
            part = child(part, parts[i]);
            let was;
            try {
                was = fs.lstatSync(part);
            }
            catch { }
            if (was?.isDirectory())
                continue;
            try {
                fs.mkdirSync(part, { mode });
            }
            catch (er) {
                const st = fs.lstatSync(part);
                if (st.isDirectory())
                    continue;
                if (!opt.unlink) {
                    throw st.isSymbolicLink()
                        ? new SymlinkError(part, part + '/' + parts.slice(i + 1).join('/'))
                        : er;
                }
                fs.unlinkSync(part);
                fs.mkdirSync(part, { mode });
            }
            made.push(part);
        }
    }
    if (owner) {
        for (const d of made)
            fs.lchownSync(d, owner.uid, owner.gid);
    }
    if (needChmod)
        fs.chmodSync(dir, mode);
};
//# sourceMappingURL=mkdir.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/normalize-unicode.js
// warning: extremely hot code path.
// This has been meticulously optimized for use
// within npm install on large package trees.
// Do not edit without careful benchmarking.
const normalizeCache = Object.create(null);
// Limit the size of this. Very low-sophistication LRU cache
const MAX = 10000;
const cache = new Set();
// A longer string is not cached. Long paths do not repeat, and the
// cache would keep them for the life of the process.
const MAX_LENGTH = 256;
const normalizeUnicode = (s) => {
    if (s.length > MAX_LENGTH) {
        return s
            .normalize('NFD')
            .toLocaleLowerCase('en')
            .toLocaleUpperCase('en');
    }
    if (!cache.has(s)) {
        // shake out identical accents and ligatures
        normalizeCache[s] = s
            .normalize('NFD')
            .toLocaleLowerCase('en')
            .toLocaleUpperCase('en');
    }
    else {
        cache.delete(s);
    }
    cache.add(s);
    const ret = normalizeCache[s];
    let i = cache.size - MAX;
    // only prune when we're 10% over the max
    if (i > MAX / 10) {
        for (const s of cache) {
            cache.delete(s);
            delete normalizeCache[s];
            if (--i <= 0)
                break;
        }
    }
    return ret;
};
//# sourceMappingURL=normalize-unicode.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/path-reservations.js
// The async extraction does several entries at one time. Two entries
// must not work on the same path at one time: a link needs its
// target, and an entry can replace an object of a different type.



/**
 * Gives each task the exclusive use of its paths, and the shared use
 * of their parent directories. A task starts when each task before
 * it that uses one of its paths, or a directory above or below one,
 * is done.
 *
 * Paths that differ only in case or in Unicode form are the same
 * path, because they can be the same file on disk.
 */
class PathReservations {
    #root = { queue: [], name: '' };
    #reservations = new Map();
    #running = new Set();
    #win32;
    /** @param win32 run one task at a time */
    constructor(win32 = false) {
        this.#win32 = win32;
    }
    /**
     * Call `fn` when it is first in line for each of its paths. The
     * paths are free again when the promise of `fn` settles. Returns a
     * promise with the result of `fn`.
     */
    reserve(paths, fn) {
        return new Promise((res, rej) => {
            const handler = () => {
                fn().then(() => {
                    this.#clear(handler);
                    res();
                }, er => {
                    this.#clear(handler);
                    rej(er);
                });
            };
            this.#add(paths, handler);
        });
    }
    #add(names, fn) {
        const root = this.#root;
        const paths = new Set();
        const dirs = new Set();
        for (const name of this.#win32
            ? ['win32 parallelization disabled']
            : names) {
            const path = this.#win32
                ? name
                : strip_trailing_slashes_stripTrailingSlashes(join(normalizeUnicode(name)));
            let node = root;
            // The root is the extraction directory. It is above each path.
            for (const part of path === '.' ? [] : path.split('/')) {
                dirs.add(node);
                const kids = (node.kids ??= new Map());
                let kid = kids.get(part);
                if (!kid)
                    kids.set(part, (kid = { queue: [], name: part, up: node }));
                node = kid;
            }
            paths.add(node);
        }
        // A path of the task is exclusive, so it also covers the use of
        // that path as a parent directory of another path.
        for (const p of paths)
            dirs.delete(p);
        this.#reservations.set(fn, { dirs, paths });
        for (const p of paths)
            p.queue.push(fn);
        for (const { queue } of dirs) {
            const last = queue[queue.length - 1];
            if (last instanceof Set)
                last.add(fn);
            else
                queue.push(new Set([fn]));
        }
        this.#run(fn);
    }
    // Start the task if it is first in line for each path, and in the
    // first set for each directory. A task that waits is never first in
    // line for each of them, so a task starts one time only.
    #run(fn) {
        const { paths, dirs } = this.#reservations.get(fn);
        for (const p of paths) {
            if (p.queue[0] !== fn)
                return;
        }
        for (const { queue } of dirs) {
            const first = queue[0];
            if (!(first instanceof Set) || !first.has(fn))
                return;
        }
        this.#running.add(fn);
        fn();
    }
    #clear(fn) {
        const { paths, dirs } = this.#reservations.get(fn);
        const next = new Set();
        for (const { queue } of paths) {
            // A running task is first in the queue of each of its paths.
            queue.shift();
            const after = queue[0];
            if (typeof after === 'function')
                next.add(after);
            else if (after)
                for (const f of after)
                    next.add(f);
        }
        for (const { queue } of dirs) {
            // A running task is in the first set of each of its directories.
            const first = queue[0];
            if (first.size > 1)
                first.delete(fn);
            else {
                queue.shift();
                // Two sets in a row would be one set, so this is a function.
                if (queue.length)
                    next.add(queue[0]);
            }
        }
        // Remove each node that no task uses. Each directory of the task
        // is above one of its paths.
        for (let node of paths) {
            while (node.up && !node.queue.length && !node.kids?.size) {
                node.up.kids?.delete(node.name);
                node = node.up;
            }
        }
        this.#running.delete(fn);
        this.#reservations.delete(fn);
        for (const f of next)
            this.#run(f);
    }
}
//# sourceMappingURL=path-reservations.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/write-flag.js
// Windows writes a small file faster through a file mapping.
const FMAP_LIMIT = 512 * 1024;
/**
 * Make the function that gives the `open` flag for a new file of a
 * given size.
 *
 * With `O_NOFOLLOW`, `open` fails if the path is a symbolic link.
 * Windows does not have it. If `constants` is not set, the flag is
 * `'w'`.
 */
const writeFlags = (constants, win32) => {
    if (!constants)
        return () => 'w';
    const { O_CREAT, O_TRUNC, O_WRONLY, O_NOFOLLOW, UV_FS_O_FILEMAP } = constants;
    const write = O_TRUNC | O_CREAT | O_WRONLY;
    if (!win32) {
        const flag = typeof O_NOFOLLOW === 'number' ? O_NOFOLLOW | write : 'w';
        return () => flag;
    }
    if (!UV_FS_O_FILEMAP)
        return () => 'w';
    const fmap = UV_FS_O_FILEMAP | write;
    return size => (size < FMAP_LIMIT ? fmap : 'w');
};
//# sourceMappingURL=write-flag.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/unpack.js











const DEFAULT_MAX_DEPTH = 1024;
// Longer than any path that a supported platform can create.
const MAX_PATH_LENGTH = 32768;
const DEFAULT_JOBS = 16;
const unpack_fileTypes = new Set([
    'File',
    'OldFile',
    'ContiguousFile',
]);
const dirTypes = new Set(['Directory', 'GNUDumpDir']);
const linkTypes = new Set(['Link', 'SymbolicLink']);
// The first of the values that is an unsigned 32-bit integer, or the
// last value.
const uint32 = (a, b, c) => (a !== undefined ? a : b !== undefined && b === b >>> 0 ? b : c);
/**
 * The parts of the extraction that do not use the file system: the
 * options, the checks of each entry, and the warnings. `Unpack` and
 * `UnpackSync` add the file system work.
 */
class UnpackBase {
    /** The options, with no prototype. */
    opt;
    /** The absolute path of the extraction directory. */
    cwd;
    win32;
    strip;
    maxDepth;
    preservePaths;
    unlink;
    keep;
    newer;
    noMtime;
    chmod;
    uid;
    gid;
    preserveOwner;
    forceChown;
    processUid;
    processGid;
    processUmask;
    umask;
    dmode;
    fmode;
    /** Gives the `open` flag for a new file of a given size. */
    writeFlag;
    /** Resolve a path from an absolute path. */
    resolve;
    /** The parent directory of an absolute path. */
    dirname;
    /** Set when an error stops the extraction. */
    fatal;
    constructor(options) {
        const opt = (this.opt = ownOptions(options));
        const win32 = (this.win32 = opt.platform === 'win32');
        this.resolve = win32 ? win32Resolve : resolve;
        this.dirname = win32 ? win32Dirname : dirname;
        if (typeof opt.cwd !== 'string') {
            throw new TypeError('cwd is required');
        }
        const cwd = win32 ? opt.cwd.replaceAll('\\', '/') : opt.cwd;
        if (!(win32 ? win32IsAbsolute : isAbsolute)(cwd)) {
            throw new TypeError('cwd must be an absolute path');
        }
        this.cwd = this.resolve(cwd, '');
        if (typeof opt.uid === 'number' || typeof opt.gid === 'number') {
            // need both or neither
            if (typeof opt.uid !== 'number' || typeof opt.gid !== 'number') {
                throw new TypeError('cannot set owner without number uid and gid');
            }
            // A value that is not valid must not fall back to the owner
            // in the archive.
            if (opt.uid !== opt.uid >>> 0 || opt.gid !== opt.gid >>> 0) {
                throw new TypeError('uid and gid must be unsigned 32-bit integers');
            }
            if (opt.preserveOwner) {
                throw new TypeError('cannot preserve owner in archive and also set owner explicitly');
            }
            this.uid = opt.uid;
            this.gid = opt.gid;
        }
        this.processUid = opt.processUid;
        this.processGid = opt.processGid;
        this.preserveOwner =
            opt.preserveOwner === undefined && typeof opt.uid !== 'number'
                ? opt.processUid === 0
                : !!opt.preserveOwner;
        this.forceChown = opt.forceChown === true;
        this.maxDepth =
            typeof opt.maxDepth === 'number' ? opt.maxDepth : DEFAULT_MAX_DEPTH;
        this.strip = Number(opt.strip) || 0;
        this.preservePaths = !!opt.preservePaths;
        this.unlink = !!opt.unlink;
        this.keep = !!opt.keep;
        this.newer = !!opt.newer;
        this.noMtime = !!opt.noMtime;
        this.chmod = !!opt.chmod;
        // Without chmod, the umask of the process is not needed.
        this.processUmask = !this.chmod
            ? 0
            : typeof opt.processUmask === 'number'
                ? opt.processUmask
                : 0o22;
        this.umask =
            typeof opt.umask === 'number' ? opt.umask : this.processUmask;
        this.dmode = opt.dmode || 0o777 & ~this.umask;
        this.fmode = opt.fmode || 0o666 & ~this.umask;
        this.writeFlag = writeFlags(opt.fs.constants, win32);
    }
    /**
     * Report a problem to `onwarn`, or throw it if `strict` is set. A
     * damaged archive is always an error here, because the extraction
     * cannot be complete.
     */
    warn(code, message, data = {}) {
        if (code === 'TAR_BAD_ARCHIVE' || code === 'TAR_ABORT') {
            data.recoverable = false;
        }
        data.cwd = this.cwd;
        warn_warn(this.opt, code, message, data);
    }
    /** The options for the reader. Its warnings go to `warn()`. */
    readerOptions() {
        return ownOptions(this.opt, {
            strict: false,
            onwarn: (code, message, data) => this.warn(code, message, data),
        });
    }
    /**
     * Report the failure of one entry as a `TAR_ENTRY_ERROR` warning.
     * Throws the error if it stops the extraction: the extraction
     * directory is not usable, the archive cannot be read, or `strict`
     * is set.
     */
    entryError(er, entry) {
        if (this.fatal?.error === er || er?.name === 'CwdError') {
            throw er;
        }
        this.warn('TAR_ENTRY_ERROR', er, { entry });
    }
    /** Record the error that stops the extraction. Returns it. */
    fail(error) {
        this.fatal ??= { error };
        return error;
    }
    // Remove the root of an absolute path, and refuse a path that can
    // leave the extraction directory. False if the entry is refused.
    #stripAbsolutePath(entry, field) {
        const p = entry[field];
        if (!p || this.preservePaths)
            return true;
        const [root, stripped] = stripAbsolutePath(p);
        const parts = stripped.replaceAll('\\', '/').split('/');
        if (parts.includes('..')) {
            // A path, and the target of a hard link, cannot have '..' at
            // all. The target of a symbolic link is relative to the
            // directory of the link, so '../sibling/file' can be valid.
            if (field === 'path' || entry.type === 'Link') {
                this.warn('TAR_ENTRY_ERROR', `${field} contains '..'`, {
                    entry,
                    [field]: p,
                });
                return false;
            }
            // A '..' is only safe at the start of the target. Any named
            // part before it can be a symlink, and then the '..' goes to
            // the parent of the target of that symlink.
            // On POSIX, a '\' is part of a name, so '.\.' is a named part.
            // Check the target with and without '\' as a separator.
            const parentAfterName = (parts) => {
                const firstName = parts.findIndex(part => part !== '..' && part !== '.' && part !== '');
                return firstName !== -1 && parts.includes('..', firstName);
            };
            if (parentAfterName(parts) || parentAfterName(stripped.split('/'))) {
                this.warn('TAR_ENTRY_ERROR', `${field} contains '..' after a path portion`, { entry, [field]: p });
                return false;
            }
            // Normalize the path, so that the directory is the one where
            // the link is created. The path 'x/.' creates the link 'x'.
            const entryDir = dirname(normalize(entry.path));
            const resolved = normalize(join(entryDir, parts.join('/')));
            if (resolved.startsWith('../') || resolved === '..') {
                this.warn('TAR_ENTRY_ERROR', `${field} escapes extraction directory`, { entry, [field]: p });
                return false;
            }
        }
        if (root) {
            ;
            entry[field] = stripped;
            this.warn('TAR_ENTRY_INFO', `stripping ${root} from absolute ${field}`, { entry, [field]: p });
        }
        return true;
    }
    /**
     * Check the entry, with no use of the file system. Set its
     * `absolute` path, and change its `path`, `linkpath`, and `mode` to
     * the values to extract. False if the entry must not be extracted.
     */
    check(entry) {
        const p = entry.path;
        const parts = p.split('/');
        if (this.strip) {
            if (parts.length < this.strip)
                return false;
            if (entry.type === 'Link') {
                const linkparts = String(entry.linkpath).split('/');
                if (linkparts.length < this.strip)
                    return false;
                entry.linkpath = linkparts.slice(this.strip).join('/');
            }
            parts.splice(0, this.strip);
            // No part of the path is left, as for the top directory of a
            // package. The entry must not change the extraction directory.
            if (parts.every(part => part === ''))
                return false;
            entry.path = parts.join('/');
        }
        const { maxDepth } = this;
        if (isFinite(maxDepth) && parts.length > maxDepth) {
            this.warn('TAR_ENTRY_ERROR', 'path excessively deep', {
                entry,
                path: p,
                depth: parts.length,
                maxDepth,
            });
            return false;
        }
        // The path reservations do work for each parent directory of the
        // path and of the linkpath.
        const { linkpath } = entry;
        if (linkpath &&
            isFinite(maxDepth) &&
            linkpath.split('/').length > maxDepth) {
            this.warn('TAR_ENTRY_ERROR', 'linkpath excessively deep', {
                entry,
                path: p,
                linkpath,
                maxDepth,
            });
            return false;
        }
        for (const field of ['path', 'linkpath']) {
            const { length } = entry[field] ?? '';
            if (length > MAX_PATH_LENGTH) {
                this.warn('TAR_ENTRY_ERROR', `${field} excessively long`, {
                    entry,
                    path: p,
                    length,
                    maxLength: MAX_PATH_LENGTH,
                });
                return false;
            }
        }
        if (!this.#stripAbsolutePath(entry, 'path') ||
            !this.#stripAbsolutePath(entry, 'linkpath')) {
            return false;
        }
        const { cwd } = this;
        let absolute = this.resolve(cwd, entry.path);
        // The checks above refuse a path that leaves the extraction
        // directory. This check is defense in depth.
        if (!this.preservePaths &&
            absolute !== cwd &&
            // A root, such as `/` or `c:/`, ends with a slash.
            !absolute.startsWith(cwd.endsWith('/') ? cwd : cwd + '/')) {
            this.warn('TAR_ENTRY_ERROR', 'path escaped extraction target', {
                entry,
                path: entry.path,
                resolvedPath: absolute,
                cwd,
            });
            return false;
        }
        // An archive can set properties of the extraction directory, but
        // it cannot replace it with a different kind of thing.
        if (absolute === cwd && !dirTypes.has(entry.type))
            return false;
        // Do not change the ':' of a drive letter.
        if (this.win32) {
            const aRoot = win32Root(absolute);
            absolute = aRoot + winchars_encode(absolute.slice(aRoot.length));
            const pRoot = win32Root(entry.path);
            entry.path = pRoot + winchars_encode(entry.path.slice(pRoot.length));
        }
        entry.absolute = absolute;
        // Never set the setuid, setgid, or sticky bit from an archive.
        if (typeof entry.mode === 'number')
            entry.mode &= 0o777;
        if (dirTypes.has(entry.type)) {
            if (entry.mode)
                entry.mode |= 0o700;
        }
        else if (!unpack_fileTypes.has(entry.type) && !linkTypes.has(entry.type)) {
            // A device or a FIFO is never made.
            entry.unsupported = true;
            this.warn('TAR_ENTRY_UNSUPPORTED', `unsupported entry type: ${entry.type}`, { entry });
            return false;
        }
        return true;
    }
    /**
     * The paths that the entry must have for itself while it is made.
     * A link also reserves its target, so that an entry that makes the
     * target, and an entry that goes through the link, do not run at
     * the same time as the link.
     *
     * Each path is absolute, so that each form of a path, relative or
     * absolute, with `..` or not, is the same reserved path.
     */
    reservedPaths(entry) {
        const { path, linkpath } = entry;
        const { cwd } = this;
        const absolute = this.resolve(cwd, path);
        if (!linkpath)
            return [absolute];
        // The target of a symlink is relative to the directory of the
        // link. The target of a hard link is relative to the cwd.
        return [
            absolute,
            this.resolve(entry.type === 'SymbolicLink' ? this.dirname(absolute) : cwd, linkpath),
        ];
    }
    /** The options to make a directory with a mode. */
    mkdirOptions(mode) {
        return {
            uid: this.uid,
            gid: this.gid,
            processUid: this.processUid,
            processGid: this.processGid,
            umask: this.processUmask,
            preserve: this.preservePaths,
            unlink: this.unlink,
            cwd: this.cwd,
            mode,
        };
    }
    /**
     * The owner to set on the entry, if it needs one: with
     * `preserveOwner`, when the owner in the archive is not the process
     * owner, and with `uid` and `gid`, when they are not the process
     * owner.
     */
    owner(entry) {
        const doChown = this.forceChown ||
            (this.preserveOwner &&
                ((typeof entry.uid === 'number' &&
                    entry.uid !== this.processUid) ||
                    (typeof entry.gid === 'number' &&
                        entry.gid !== this.processGid))) ||
            (typeof this.uid === 'number' && this.uid !== this.processUid) ||
            (typeof this.gid === 'number' && this.gid !== this.processGid);
        const uid = uint32(this.uid, entry.uid, this.processUid);
        const gid = uint32(this.gid, entry.gid, this.processGid);
        return doChown && typeof uid === 'number' && typeof gid === 'number'
            ? { uid, gid }
            : undefined;
    }
    /** The times to set on the entry, if it needs them. */
    times(entry) {
        return entry.mtime && !this.noMtime
            ? { atime: entry.atime || new Date(), mtime: entry.mtime }
            : undefined;
    }
    /** True if the object on disk at the path of the entry must stay. */
    skip(entry, st) {
        return (this.keep || (this.newer && st.mtime > (entry.mtime ?? st.mtime)));
    }
    /**
     * True if the entry can be written into the file that is on disk.
     * A file with more than one link is not used, because the write
     * would change the other links. Windows does not report a useful
     * link count.
     */
    isReusable(entry, st) {
        return (entry.type === 'File' &&
            !this.unlink &&
            st.isFile() &&
            st.nlink <= 1 &&
            !this.win32);
    }
    /**
     * The parts of the path from the extraction directory to the
     * target of a link entry. None of them can be a symbolic link.
     */
    linkParts(entry, absolute) {
        const linkpath = String(entry.linkpath);
        return entry.type === 'Link'
            ? linkpath.split('/')
            : relative(this.cwd, this.resolve(this.dirname(absolute), linkpath)).split('/');
    }
    /**
     * The parts of the path from the extraction directory to the
     * parent directory of an entry. The extraction checks them again
     * after it makes the entry: none of them can be a symbolic link
     * then. So a directory that another process replaced with a
     * symbolic link during the extraction is an error of the entry.
     */
    parentParts(absolute) {
        const { cwd } = this;
        const parent = absolute === cwd ? cwd : this.dirname(absolute);
        return parent === cwd ? [] : relative(cwd, parent).split('/');
    }
    /** The error for a link target that goes through a symbolic link. */
    symlinkError(symlink, parts) {
        return new SymlinkError(symlink, this.resolve(this.cwd, parts.join('/')));
    }
}
// Unlinks on Windows are not atomic. A file that is made at the path
// of a file that was just removed can be removed with it. So rename
// the file first, and then remove it under the new name.
const deleteName = (path) => path +
    '.DELETE.' +
    Array.from(crypto.getRandomValues(new Uint8Array(16)), b => b.toString(16).padStart(2, '0')).join('');
/**
 * Extracts the entries of an archive with async file system
 * functions.
 *
 * Several entries are extracted at one time. Entries that use the
 * same path, or a path and a directory above it, are extracted in
 * the order of the archive.
 */
class unpack_Unpack extends UnpackBase {
    #fs;
    #reservations;
    #jobs;
    // the number of entries that are in work
    #active = 0;
    #wake;
    #checkedCwd = false;
    #cwdCheck;
    constructor(opt) {
        super(opt);
        this.#fs = this.opt.fs;
        this.#reservations = new PathReservations(this.win32);
        this.#jobs = options_countOption('jobs', this.opt.jobs, DEFAULT_JOBS);
    }
    /**
     * Extract the archive. The promise settles when all the file
     * system work is done. It rejects with the first error that stops
     * the extraction.
     */
    async extract(input) {
        const reader = new entries_TarReader(input, this.readerOptions());
        const { onEntry } = this.opt;
        const stream = !!this.opt.transform;
        try {
            while (!this.fatal) {
                const entry = reader.poll();
                if (entry === null)
                    break;
                if (entry === undefined) {
                    await reader.fill();
                    continue;
                }
                if (onEntry)
                    await onEntry(entry);
                // The caller took the content, so there is nothing to write.
                if (entry.bodyUsed)
                    continue;
                if (!this.check(entry))
                    continue;
                // A file whose content is all in memory is written while the
                // next entries are read. Other files are written as their
                // content arrives.
                const body = [];
                let inMemory = !stream;
                if (inMemory && unpack_fileTypes.has(entry.type)) {
                    for (;;) {
                        const part = reader.readBody(entry);
                        if (part === null)
                            break;
                        if (part === undefined) {
                            inMemory = false;
                            break;
                        }
                        body.push(part);
                    }
                }
                const work = this.#start(entry, body, inMemory ? undefined : reader);
                if (!inMemory)
                    await work;
                while (this.#active >= this.#jobs)
                    await this.#idle();
            }
        }
        catch (er) {
            this.fail(er);
        }
        await reader.return().catch(er => this.fail(er));
        while (this.#active > 0)
            await this.#idle();
        if (this.fatal) {
            const { error } = this.fatal;
            if (error && typeof error === 'object' && 'tarCode' in error) {
                Object.assign(error, { cwd: this.cwd });
            }
            throw error;
        }
    }
    // Resolves when an entry that is in work is done.
    #idle() {
        return new Promise(res => {
            this.#wake = res;
        });
    }
    // Extract the entry when its paths are free. The promise never
    // rejects: a failure is a warning, or it sets `fatal`.
    #start(entry, body, reader) {
        this.#active++;
        return this.#reservations.reserve(this.reservedPaths(entry), async () => {
            try {
                if (!this.fatal)
                    await this.#extract(entry, body, reader);
            }
            catch (er) {
                try {
                    this.entryError(er, entry);
                }
                catch (fatal) {
                    this.fail(fatal);
                }
            }
            this.#active--;
            this.#wake?.();
        });
    }
    #mkdir(dir, mode) {
        return mkdir(this.#fs, dir, this.mkdirOptions(mode));
    }
    // The extraction directory must exist. Entries that start at the
    // same time share one check.
    #checkCwd() {
        return (this.#cwdCheck ??= this.#mkdir(this.cwd, this.dmode).then(() => {
            this.#checkedCwd = true;
        }, er => {
            this.#cwdCheck = undefined;
            throw er;
        }));
    }
    async #extract(entry, body, reader) {
        const fs = this.#fs;
        const absolute = entry.absolute;
        const { cwd } = this;
        if (!this.#checkedCwd)
            await this.#checkCwd();
        if (absolute !== cwd) {
            const parent = this.dirname(absolute);
            if (parent !== cwd)
                await this.#mkdir(parent, this.dmode);
        }
        // Remove what is at the path, if the entry cannot use it.
        const st = await fs.lstat(absolute).catch(() => undefined);
        if (st && this.skip(entry, st))
            return;
        if (st && !this.isReusable(entry, st)) {
            if (st.isDirectory() && dirTypes.has(entry.type)) {
                if (this.chmod &&
                    entry.mode &&
                    (st.mode & 0o7777) !== entry.mode) {
                    await fs.chmod(absolute, entry.mode);
                }
            }
            else if (absolute !== cwd) {
                await (st.isDirectory()
                    ? fs.rmdir(absolute)
                    : this.#unlink(absolute));
            }
        }
        if (unpack_fileTypes.has(entry.type)) {
            return this.#file(entry, absolute, body, reader);
        }
        if (dirTypes.has(entry.type))
            await this.#directory(entry, absolute);
        else {
            await this.#ensureNoSymlink(this.linkParts(entry, absolute));
            const linkpath = String(entry.linkpath);
            await (entry.type === 'Link'
                ? fs.link(this.resolve(cwd, linkpath), absolute)
                : fs.symlink(linkpath, absolute));
        }
        await this.#ensureNoSymlink(this.parentParts(absolute));
    }
    async #unlink(path) {
        const fs = this.#fs;
        if (!this.win32)
            return fs.unlink(path);
        const name = deleteName(path);
        await fs.rename(path, name);
        await fs.unlink(name);
    }
    async #ensureNoSymlink(parts) {
        if (this.preservePaths)
            return;
        let t = this.cwd;
        for (const p of parts) {
            t = this.resolve(t, p);
            const st = await this.#fs.lstat(t).catch(() => undefined);
            if (!st)
                return;
            if (st.isSymbolicLink())
                throw this.symlinkError(t, parts);
        }
    }
    async #directory(entry, absolute) {
        const fs = this.#fs;
        await this.#mkdir(absolute, entry.mode ?? this.dmode);
        // These do not follow a symbolic link that replaced the
        // directory. A failure is not an error of the entry.
        const times = this.times(entry);
        if (times) {
            await fs.lutimes(absolute, times.atime, times.mtime).catch(() => { });
        }
        const owner = this.owner(entry);
        if (owner) {
            await fs.lchown(absolute, owner.uid, owner.gid).catch(() => { });
        }
    }
    async #file(entry, absolute, body, reader) {
        const fs = this.#fs;
        const handle = await fs.open(absolute, this.writeFlag(entry.size), entry.mode ?? this.fmode);
        try {
            // The file is open. Write to it only if no parent directory
            // became a symbolic link before the open.
            await this.#ensureNoSymlink(this.parentParts(absolute));
            if (reader)
                await this.#pipe(entry, body, reader, handle);
            else
                for (const part of body)
                    await handle.write(part);
            // Use the open file, so that a symbolic link that replaced the
            // path is not followed. If that fails, use the path.
            const times = this.times(entry);
            if (times) {
                const { atime, mtime } = times;
                await handle.utimes(atime, mtime).catch(async (er) => {
                    await fs.utimes(absolute, atime, mtime).catch(() => {
                        throw er;
                    });
                });
            }
            const owner = this.owner(entry);
            if (owner) {
                const { uid, gid } = owner;
                await handle.chown(uid, gid).catch(async (er) => {
                    await fs.chown(absolute, uid, gid).catch(() => {
                        throw er;
                    });
                });
            }
        }
        catch (er) {
            await handle.close().catch(() => { });
            throw er;
        }
        await handle.close();
    }
    // Write the content of the entry as it arrives, through the
    // transform stream if there is one.
    async #pipe(entry, body, reader, handle) {
        let i = 0;
        const next = async () => {
            if (i < body.length)
                return body[i++];
            try {
                for (;;) {
                    const part = reader.readBody(entry);
                    if (part !== undefined)
                        return part;
                    await reader.fill();
                }
            }
            catch (er) {
                // The archive cannot be read.
                throw this.fail(er);
            }
        };
        const tx = this.opt.transform?.(entry);
        if (!tx) {
            // Write one part while the next part is read.
            let writing;
            let failed;
            try {
                for (let part; (part = await next());) {
                    await writing;
                    if (failed)
                        break;
                    writing = handle.write(part).then(() => { }, error => {
                        failed = { error };
                    });
                }
            }
            finally {
                await writing;
            }
            if (failed)
                throw failed.error;
            return;
        }
        const writer = tx.writable.getWriter();
        const out = tx.readable.getReader();
        let failed;
        // Stop the two streams. A read that waits gets the end of the
        // stream, and a write that waits fails.
        const stop = async (error) => {
            failed ??= { error };
            await out.cancel(error).catch(() => { });
            await writer.abort(error).catch(() => { });
        };
        const feed = (async () => {
            try {
                for (let part; (part = await next());)
                    await writer.write(part);
                await writer.close();
            }
            catch (er) {
                await stop(er);
            }
        })();
        try {
            for (;;) {
                const { done, value } = await out.read();
                if (done)
                    break;
                await handle.write(value);
            }
        }
        catch (er) {
            await stop(er);
        }
        // The feed reads the archive, so it must end before the next
        // entry is read.
        await feed;
        if (failed)
            throw failed.error;
    }
}
/**
 * Extracts the entries of an archive with sync file system
 * functions, one entry at a time.
 */
class unpack_UnpackSync extends UnpackBase {
    #fs;
    #checkedCwd = false;
    constructor(opt) {
        super(opt);
        this.#fs = this.opt.fs;
    }
    /** Extract the archive. Throws the first error that stops it. */
    extract(input) {
        const reader = new entries_TarReaderSync(input, this.readerOptions());
        const { onEntry } = this.opt;
        try {
            for (const entry of reader) {
                onEntry?.(entry);
                if (entry.bodyUsed)
                    continue;
                if (!this.check(entry))
                    continue;
                try {
                    this.#extract(entry, reader);
                }
                catch (er) {
                    this.entryError(er, entry);
                }
            }
        }
        catch (error) {
            if (error && typeof error === 'object' && 'tarCode' in error) {
                Object.assign(error, { cwd: this.cwd });
            }
            throw error;
        }
    }
    #mkdir(dir, mode) {
        mkdirSync(this.#fs, dir, this.mkdirOptions(mode));
    }
    #extract(entry, reader) {
        const fs = this.#fs;
        const absolute = entry.absolute;
        const { cwd } = this;
        if (!this.#checkedCwd) {
            this.#mkdir(cwd, this.dmode);
            this.#checkedCwd = true;
        }
        if (absolute !== cwd) {
            const parent = this.dirname(absolute);
            if (parent !== cwd)
                this.#mkdir(parent, this.dmode);
        }
        // Remove what is at the path, if the entry cannot use it.
        let st;
        try {
            st = fs.lstatSync(absolute);
        }
        catch { }
        if (st && this.skip(entry, st))
            return;
        if (st && !this.isReusable(entry, st)) {
            if (st.isDirectory() && dirTypes.has(entry.type)) {
                if (this.chmod &&
                    entry.mode &&
                    (st.mode & 0o7777) !== entry.mode) {
                    fs.chmodSync(absolute, entry.mode);
                }
            }
            else if (absolute !== cwd) {
                if (st.isDirectory())
                    fs.rmdirSync(absolute);
                else
                    this.#unlink(absolute);
            }
        }
        if (unpack_fileTypes.has(entry.type)) {
            return this.#file(entry, absolute, reader);
        }
        if (dirTypes.has(entry.type))
            this.#directory(entry, absolute);
        else {
            this.#ensureNoSymlink(this.linkParts(entry, absolute));
            const linkpath = String(entry.linkpath);
            if (entry.type === 'Link') {
                fs.linkSync(this.resolve(cwd, linkpath), absolute);
            }
            else {
                fs.symlinkSync(linkpath, absolute);
            }
        }
        this.#ensureNoSymlink(this.parentParts(absolute));
    }
    #unlink(path) {
        const fs = this.#fs;
        if (!this.win32)
            return fs.unlinkSync(path);
        const name = deleteName(path);
        fs.renameSync(path, name);
        fs.unlinkSync(name);
    }
    #ensureNoSymlink(parts) {
        if (this.preservePaths)
            return;
        let t = this.cwd;
        for (const p of parts) {
            t = this.resolve(t, p);
            let st;
            try {
                st = this.#fs.lstatSync(t);
            }
            catch {
                return;
            }
            if (st.isSymbolicLink())
                throw this.symlinkError(t, parts);
        }
    }
    #directory(entry, absolute) {
        const fs = this.#fs;
        this.#mkdir(absolute, entry.mode ?? this.dmode);
        // These do not follow a symbolic link that replaced the
        // directory. A failure is not an error of the entry.
        const times = this.times(entry);
        if (times) {
            try {
                fs.lutimesSync(absolute, times.atime, times.mtime);
            }
            catch { }
        }
        const owner = this.owner(entry);
        if (owner) {
            try {
                fs.lchownSync(absolute, owner.uid, owner.gid);
            }
            catch { }
        }
    }
    #file(entry, absolute, reader) {
        const fs = this.#fs;
        const fd = fs.openSync(absolute, this.writeFlag(entry.size), entry.mode ?? this.fmode);
        try {
            // The file is open. Write to it only if no parent directory
            // became a symbolic link before the open.
            this.#ensureNoSymlink(this.parentParts(absolute));
            const tx = this.opt.transform?.(entry);
            for (;;) {
                let part;
                try {
                    part = reader.readBody(entry);
                }
                catch (er) {
                    // The archive cannot be read.
                    throw this.fail(er);
                }
                if (!part)
                    break;
                fs.writeSync(fd, tx ? tx(part) : part);
            }
            // Use the open file, so that a symbolic link that replaced the
            // path is not followed. If that fails, use the path.
            const times = this.times(entry);
            if (times) {
                const { atime, mtime } = times;
                try {
                    fs.futimesSync(fd, atime, mtime);
                }
                catch (er) {
                    try {
                        fs.utimesSync(absolute, atime, mtime);
                    }
                    catch {
                        throw er;
                    }
                }
            }
            const owner = this.owner(entry);
            if (owner) {
                const { uid, gid } = owner;
                try {
                    fs.fchownSync(fd, uid, gid);
                }
                catch (er) {
                    try {
                        fs.chownSync(absolute, uid, gid);
                    }
                    catch {
                        throw er;
                    }
                }
            }
        }
        catch (er) {
            // Close the file one time, and do not use the descriptor again:
            // the system can give its number to a different file.
            try {
                fs.closeSync(fd);
            }
            catch { }
            throw er;
        }
        fs.closeSync(fd);
    }
}
//# sourceMappingURL=unpack.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/extract.js




const extract_noInput = () => new TypeError('extract needs input or file');
/**
 * Extract the entries of an archive into the directory `opt.cwd`.
 * If `files` is set, only the entries that it lists, and the entries
 * in the directories that it lists.
 *
 * A problem with one entry is a warning for `opt.onwarn`, and the
 * extraction continues. A listed path that no entry matches is a
 * warning when the archive ends. With `opt.strict`, each is an error.
 */
const extract = async (options, files) => {
    const opt = dealias(options);
    const source = opt.input ??
        (opt.file ? readFile(opt.fs, opt.file, opt.maxReadSize) : undefined);
    if (!source)
        throw extract_noInput();
    const [filter, report] = files?.length
        ? filesFilter(files, opt.filter)
        : [];
    if (filter)
        opt.filter = filter;
    await new Unpack(opt).extract(source);
    report?.(opt);
};
/** The sync form of `extract`. */
const extractSync = (options, files) => {
    const opt = dealias(options);
    const source = opt.input ??
        (opt.file
            ? readFileSync(opt.fs, opt.file, opt.maxReadSize)
            : undefined);
    if (!source)
        throw extract_noInput();
    const [filter, report] = files?.length
        ? filesFilter(files, opt.filter)
        : [];
    if (filter)
        opt.filter = filter;
    new UnpackSync(opt).extract(source);
    report?.(opt);
};
//# sourceMappingURL=extract.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/replace.js




// The most bytes to read from the archive at one time.
const CHUNK = (/* unused pure expression or super */ null && (64 * 1024));
// Thrown in the parser to stop at the first block that is not valid.
const STOP = {};
const replace_noop = () => { };
const compressed = () => new Error('cannot append to compressed archives');
const replace_check = (opt, files) => {
    const { file } = opt;
    if (!file)
        throw new TypeError('file is required');
    if (opt.gzip ||
        opt.brotli ||
        opt.zstd ||
        file.endsWith('.br') ||
        file.endsWith('.tbr')) {
        throw new TypeError(compressed().message);
    }
    if (!files?.length) {
        throw new TypeError('no paths specified to add/replace');
    }
};
/**
 * Finds the place in an archive file where new entries go: the end
 * of the last complete entry before the first block that is not a
 * valid header. A PAX or GNU header with no entry after it is not a
 * complete entry.
 *
 * Read the file into `buf` at `pos`, and call `push()`, until it
 * returns false. The bodies of the entries are not read.
 */
class AppendScan {
    buf = new Uint8Array(CHUNK);
    /** The place in the file of the next read. */
    pos = 0;
    #size;
    #parser;
    #codecs;
    #mtimes;
    /**
     * @param size the size of the file
     * @param mtimes gets the path and the `mtime` of each complete entry
     */
    constructor(size, codecs = [], mtimes) {
        this.#size = size;
        this.#codecs = [...codecs, gzip];
        this.#mtimes = mtimes;
        this.#parser = new Parser({
            // The parser must not give the bodies.
            filter: () => false,
            onwarn: () => {
                throw STOP;
            },
        });
    }
    /** The place in the file where new entries go. */
    get position() {
        return this.#parser.position;
    }
    /** The number of bytes to read into `buf` at `pos`. */
    get want() {
        return Math.min(CHUNK, this.#size - this.pos);
    }
    /**
     * Parse the first `length` bytes of `buf`. False if the place is
     * found. Throws if the file is compressed.
     */
    push(length) {
        const chunk = this.buf.subarray(0, length);
        if (this.pos === 0 && this.#codecs.some(c => c.detect(chunk))) {
            throw compressed();
        }
        const parser = this.#parser;
        this.pos += length;
        // the end of the body of the last entry in the chunk
        let end = 0;
        parser.push(chunk);
        try {
            for (let ev; (ev = parser.next());) {
                if (ev.type !== 'entry')
                    return false;
                const { entry } = ev;
                end = parser.offset + 512 * Math.ceil(entry.size / 512);
                if (end > this.#size)
                    return false;
                if (entry.mtime)
                    this.#mtimes?.set(entry.path, entry.mtime);
            }
            // The rest of the body of the last entry is not read.
            if (this.pos < end) {
                parser.skipBody();
                this.pos = end;
            }
        }
        catch (er) {
            if (er !== STOP)
                throw er;
            return false;
        }
        return length > 0 && this.pos < this.#size;
    }
}
/**
 * Add the files to the end of an archive file that is not
 * compressed. The files are the same as for `create`. If the archive
 * does not exist, it is made.
 *
 * The new entries go after the last complete entry of the archive.
 * A reader of the archive gets the old entry and then the new entry
 * of a path that is in it two times.
 */
const replace_replace = async (options, files) => {
    const opt = dealias(options);
    replace_check(opt, files);
    const { fs, file } = opt;
    const pack = packFiles(opt, files);
    if (pack.codec)
        throw new TypeError(compressed().message);
    const handle = await fs.open(file, 'r+').catch(er => {
        if (er?.code !== 'ENOENT')
            throw er;
        return fs.open(file, 'w+', opt.mode || 0o666);
    });
    let ok = false;
    try {
        const { size } = await handle.stat();
        const scan = new AppendScan(size, opt.codecs, opt.mtimeCache);
        while (scan.push((await handle.read(scan.buf, 0, scan.want, scan.pos)).bytesRead))
            ;
        await writeChunks(handle, pack, scan.position);
        ok = true;
    }
    finally {
        const closed = handle.close();
        await (ok ? closed : closed.catch(replace_noop));
    }
};
/** The sync form of `replace`. */
const replace_replaceSync = (options, files) => {
    const opt = dealias(options);
    replace_check(opt, files);
    const { fs, file } = opt;
    const pack = packFilesSync(opt, files);
    if (pack.codec)
        throw new TypeError(compressed().message);
    let fd;
    try {
        fd = fs.openSync(file, 'r+');
    }
    catch (er) {
        if (er?.code !== 'ENOENT')
            throw er;
        fd = fs.openSync(file, 'w+', opt.mode || 0o666);
    }
    try {
        const { size } = fs.fstatSync(fd);
        const scan = new AppendScan(size, opt.codecs, opt.mtimeCache);
        while (scan.push(fs.readSync(fd, scan.buf, 0, scan.want, scan.pos)))
            ;
        writeChunksSync(fs, fd, pack, scan.position);
    }
    catch (er) {
        try {
            fs.closeSync(fd);
        }
        catch { }
        throw er;
    }
    fs.closeSync(fd);
};
//# sourceMappingURL=replace.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/update.js


// Add a filter that refuses a path that is not newer than the entry
// of the same path in the archive. The filter accepts each directory
// of the file system: a file in a directory can be newer than the
// directory, and the pack reads a directory only if it adds it.
// A ustar header has the time in whole seconds. A file is not newer
// than such an entry if only the part below one second differs.
// Floor, because `%` truncates a negative time toward zero.
const isNewer = (file, archived) => {
    const a = archived.getTime();
    const f = file.getTime();
    return (a % 1000 === 0 ? Math.floor(f / 1000) * 1000 : f) > a;
};
/** The mtime stored for `path`, or for that path with one leading `./`. */
const cachedMtime = (cache, path) => {
    const key = stripDotSlash(path);
    return (cache.get(path) ??
        cache.get(key) ??
        (key.charAt(0) === '/' ? undefined : cache.get('./' + key)));
};
const newer = (opt) => {
    const { filter } = opt;
    const mtimeCache = opt.mtimeCache ?? new Map();
    return {
        ...opt,
        mtimeCache,
        filter: (path, entry) => {
            if (filter && !filter(path, entry))
                return false;
            if ('isDirectory' in entry && entry.isDirectory())
                return true;
            const archived = cachedMtime(mtimeCache, path);
            return !archived || !entry.mtime || isNewer(entry.mtime, archived);
        },
    };
};
/**
 * The same as `replace`, but a file is added only if it is newer than
 * the last entry of the archive that has its path. A directory is
 * always added, and each path in it is checked.
 */
const update = (opt, files) => replace(newer(opt), files);
/** The sync form of `update`. */
const updateSync = (opt, files) => replaceSync(newer(opt), files);
//# sourceMappingURL=update.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/index.js
// The entry point for each runtime. It reads no file system and no
// process state: the caller gives them in the options. The entry
// point `server/index.ts` fills in those options, and adds the sync
// commands.




















//# sourceMappingURL=index.js.map

/***/ })

};
