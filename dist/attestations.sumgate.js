export const id = 3882;
export const ids = [3882];
export const modules = {

/***/ 64528:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {

var __webpack_unused_export__;
// The MIT License (MIT)
//
// Copyright (c) 2016 Zhipeng Jia
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.



function isNode () {
  if (typeof process === 'object') {
    if (typeof process.versions === 'object') {
      if (typeof process.versions.node !== 'undefined') {
        return true
      }
    }
  }
  return false
}

function isUint8Array (object) {
  return object instanceof Uint8Array && (!isNode() || !Buffer.isBuffer(object))
}

function isArrayBuffer (object) {
  return object instanceof ArrayBuffer
}

function isBuffer (object) {
  if (!isNode()) {
    return false
  }
  return Buffer.isBuffer(object)
}

var SnappyDecompressor = (__webpack_require__(50422)/* .SnappyDecompressor */ .c)
var SnappyCompressor = (__webpack_require__(38437)/* .SnappyCompressor */ .d)

var TYPE_ERROR_MSG = 'Argument compressed must be type of ArrayBuffer, Buffer, or Uint8Array'

function uncompress (compressed, maxLength) {
  if (!isUint8Array(compressed) && !isArrayBuffer(compressed) && !isBuffer(compressed)) {
    throw new TypeError(TYPE_ERROR_MSG)
  }
  var uint8Mode = false
  var arrayBufferMode = false
  if (isUint8Array(compressed)) {
    uint8Mode = true
  } else if (isArrayBuffer(compressed)) {
    arrayBufferMode = true
    compressed = new Uint8Array(compressed)
  }
  var decompressor = new SnappyDecompressor(compressed)
  var length = decompressor.readUncompressedLength()
  if (length === -1) {
    throw new Error('Invalid Snappy bitstream')
  }
  if (length > maxLength) {
    throw new Error(`The uncompressed length of ${length} is too big, expect at most ${maxLength}`)
  }
  var uncompressed, uncompressedView
  if (uint8Mode) {
    uncompressed = new Uint8Array(length)
    if (!decompressor.uncompressToBuffer(uncompressed)) {
      throw new Error('Invalid Snappy bitstream')
    }
  } else if (arrayBufferMode) {
    uncompressed = new ArrayBuffer(length)
    uncompressedView = new Uint8Array(uncompressed)
    if (!decompressor.uncompressToBuffer(uncompressedView)) {
      throw new Error('Invalid Snappy bitstream')
    }
  } else {
    uncompressed = Buffer.alloc(length)
    if (!decompressor.uncompressToBuffer(uncompressed)) {
      throw new Error('Invalid Snappy bitstream')
    }
  }
  return uncompressed
}

function compress (uncompressed) {
  if (!isUint8Array(uncompressed) && !isArrayBuffer(uncompressed) && !isBuffer(uncompressed)) {
    throw new TypeError(TYPE_ERROR_MSG)
  }
  var uint8Mode = false
  var arrayBufferMode = false
  if (isUint8Array(uncompressed)) {
    uint8Mode = true
  } else if (isArrayBuffer(uncompressed)) {
    arrayBufferMode = true
    uncompressed = new Uint8Array(uncompressed)
  }
  var compressor = new SnappyCompressor(uncompressed)
  var maxLength = compressor.maxCompressedLength()
  var compressed, compressedView
  var length
  if (uint8Mode) {
    compressed = new Uint8Array(maxLength)
    length = compressor.compressToBuffer(compressed)
  } else if (arrayBufferMode) {
    compressed = new ArrayBuffer(maxLength)
    compressedView = new Uint8Array(compressed)
    length = compressor.compressToBuffer(compressedView)
  } else {
    compressed = Buffer.alloc(maxLength)
    length = compressor.compressToBuffer(compressed)
  }
  if (!compressed.slice) { // ie11
    var compressedArray = new Uint8Array(Array.prototype.slice.call(compressed, 0, length))
    if (uint8Mode) {
      return compressedArray
    } else if (arrayBufferMode) {
      return compressedArray.buffer
    } else {
      throw new Error('Not implemented')
    }
  }

  return compressed.slice(0, length)
}

exports.k = uncompress
__webpack_unused_export__ = compress


/***/ }),

/***/ 38437:
/***/ ((__unused_webpack_module, exports) => {

// The MIT License (MIT)
//
// Copyright (c) 2016 Zhipeng Jia
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.



var BLOCK_LOG = 16
var BLOCK_SIZE = 1 << BLOCK_LOG

var MAX_HASH_TABLE_BITS = 14
var globalHashTables = new Array(MAX_HASH_TABLE_BITS + 1)

function hashFunc (key, hashFuncShift) {
  return (key * 0x1e35a7bd) >>> hashFuncShift
}

function load32 (array, pos) {
  return array[pos] + (array[pos + 1] << 8) + (array[pos + 2] << 16) + (array[pos + 3] << 24)
}

function equals32 (array, pos1, pos2) {
  return array[pos1] === array[pos2] &&
         array[pos1 + 1] === array[pos2 + 1] &&
         array[pos1 + 2] === array[pos2 + 2] &&
         array[pos1 + 3] === array[pos2 + 3]
}

function copyBytes (fromArray, fromPos, toArray, toPos, length) {
  var i
  for (i = 0; i < length; i++) {
    toArray[toPos + i] = fromArray[fromPos + i]
  }
}

function emitLiteral (input, ip, len, output, op) {
  if (len <= 60) {
    output[op] = (len - 1) << 2
    op += 1
  } else if (len < 256) {
    output[op] = 60 << 2
    output[op + 1] = len - 1
    op += 2
  } else {
    output[op] = 61 << 2
    output[op + 1] = (len - 1) & 0xff
    output[op + 2] = (len - 1) >>> 8
    op += 3
  }
  copyBytes(input, ip, output, op, len)
  return op + len
}

function emitCopyLessThan64 (output, op, offset, len) {
  if (len < 12 && offset < 2048) {
    output[op] = 1 + ((len - 4) << 2) + ((offset >>> 8) << 5)
    output[op + 1] = offset & 0xff
    return op + 2
  } else {
    output[op] = 2 + ((len - 1) << 2)
    output[op + 1] = offset & 0xff
    output[op + 2] = offset >>> 8
    return op + 3
  }
}

function emitCopy (output, op, offset, len) {
  while (len >= 68) {
    op = emitCopyLessThan64(output, op, offset, 64)
    len -= 64
  }
  if (len > 64) {
    op = emitCopyLessThan64(output, op, offset, 60)
    len -= 60
  }
  return emitCopyLessThan64(output, op, offset, len)
}

function compressFragment (input, ip, inputSize, output, op) {
  var hashTableBits = 1
  while ((1 << hashTableBits) <= inputSize &&
         hashTableBits <= MAX_HASH_TABLE_BITS) {
    hashTableBits += 1
  }
  hashTableBits -= 1
  var hashFuncShift = 32 - hashTableBits

  if (typeof globalHashTables[hashTableBits] === 'undefined') {
    globalHashTables[hashTableBits] = new Uint16Array(1 << hashTableBits)
  }
  var hashTable = globalHashTables[hashTableBits]
  var i
  for (i = 0; i < hashTable.length; i++) {
    hashTable[i] = 0
  }

  var ipEnd = ip + inputSize
  var ipLimit
  var baseIp = ip
  var nextEmit = ip

  var hash, nextHash
  var nextIp, candidate, skip
  var bytesBetweenHashLookups
  var base, matched, offset
  var prevHash, curHash
  var flag = true

  var INPUT_MARGIN = 15
  if (inputSize >= INPUT_MARGIN) {
    ipLimit = ipEnd - INPUT_MARGIN

    ip += 1
    nextHash = hashFunc(load32(input, ip), hashFuncShift)

    while (flag) {
      skip = 32
      nextIp = ip
      do {
        ip = nextIp
        hash = nextHash
        bytesBetweenHashLookups = skip >>> 5
        skip += 1
        nextIp = ip + bytesBetweenHashLookups
        if (ip > ipLimit) {
          flag = false
          break
        }
        nextHash = hashFunc(load32(input, nextIp), hashFuncShift)
        candidate = baseIp + hashTable[hash]
        hashTable[hash] = ip - baseIp
      } while (!equals32(input, ip, candidate))

      if (!flag) {
        break
      }

      op = emitLiteral(input, nextEmit, ip - nextEmit, output, op)

      do {
        base = ip
        matched = 4
        while (ip + matched < ipEnd && input[ip + matched] === input[candidate + matched]) {
          matched += 1
        }
        ip += matched
        offset = base - candidate
        op = emitCopy(output, op, offset, matched)

        nextEmit = ip
        if (ip >= ipLimit) {
          flag = false
          break
        }
        prevHash = hashFunc(load32(input, ip - 1), hashFuncShift)
        hashTable[prevHash] = ip - 1 - baseIp
        curHash = hashFunc(load32(input, ip), hashFuncShift)
        candidate = baseIp + hashTable[curHash]
        hashTable[curHash] = ip - baseIp
      } while (equals32(input, ip, candidate))

      if (!flag) {
        break
      }

      ip += 1
      nextHash = hashFunc(load32(input, ip), hashFuncShift)
    }
  }

  if (nextEmit < ipEnd) {
    op = emitLiteral(input, nextEmit, ipEnd - nextEmit, output, op)
  }

  return op
}

function putVarint (value, output, op) {
  do {
    output[op] = value & 0x7f
    value = value >>> 7
    if (value > 0) {
      output[op] += 0x80
    }
    op += 1
  } while (value > 0)
  return op
}

function SnappyCompressor (uncompressed) {
  this.array = uncompressed
}

SnappyCompressor.prototype.maxCompressedLength = function () {
  var sourceLen = this.array.length
  return 32 + sourceLen + Math.floor(sourceLen / 6)
}

SnappyCompressor.prototype.compressToBuffer = function (outBuffer) {
  var array = this.array
  var length = array.length
  var pos = 0
  var outPos = 0

  var fragmentSize

  outPos = putVarint(length, outBuffer, outPos)
  while (pos < length) {
    fragmentSize = Math.min(length - pos, BLOCK_SIZE)
    outPos = compressFragment(array, pos, fragmentSize, outBuffer, outPos)
    pos += fragmentSize
  }

  return outPos
}

exports.d = SnappyCompressor


/***/ }),

/***/ 50422:
/***/ ((__unused_webpack_module, exports) => {

// The MIT License (MIT)
//
// Copyright (c) 2016 Zhipeng Jia
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.



var WORD_MASK = [0, 0xff, 0xffff, 0xffffff, 0xffffffff]

function copyBytes (fromArray, fromPos, toArray, toPos, length) {
  var i
  for (i = 0; i < length; i++) {
    toArray[toPos + i] = fromArray[fromPos + i]
  }
}

function selfCopyBytes (array, pos, offset, length) {
  var i
  for (i = 0; i < length; i++) {
    array[pos + i] = array[pos - offset + i]
  }
}

function SnappyDecompressor (compressed) {
  this.array = compressed
  this.pos = 0
}

SnappyDecompressor.prototype.readUncompressedLength = function () {
  var result = 0
  var shift = 0
  var c, val
  while (shift < 32 && this.pos < this.array.length) {
    c = this.array[this.pos]
    this.pos += 1
    val = c & 0x7f
    if (((val << shift) >>> shift) !== val) {
      return -1
    }
    result |= val << shift
    if (c < 128) {
      return result
    }
    shift += 7
  }
  return -1
}

SnappyDecompressor.prototype.uncompressToBuffer = function (outBuffer) {
  var array = this.array
  var arrayLength = array.length
  var pos = this.pos
  var outPos = 0

  var c, len, smallLen
  var offset

  while (pos < array.length) {
    c = array[pos]
    pos += 1
    if ((c & 0x3) === 0) {
      // Literal
      len = (c >>> 2) + 1
      if (len > 60) {
        if (pos + 3 >= arrayLength) {
          return false
        }
        smallLen = len - 60
        len = array[pos] + (array[pos + 1] << 8) + (array[pos + 2] << 16) + (array[pos + 3] << 24)
        len = (len & WORD_MASK[smallLen]) + 1
        pos += smallLen
      }
      if (pos + len > arrayLength) {
        return false
      }
      copyBytes(array, pos, outBuffer, outPos, len)
      pos += len
      outPos += len
    } else {
      switch (c & 0x3) {
        case 1:
          len = ((c >>> 2) & 0x7) + 4
          offset = array[pos] + ((c >>> 5) << 8)
          pos += 1
          break
        case 2:
          if (pos + 1 >= arrayLength) {
            return false
          }
          len = (c >>> 2) + 1
          offset = array[pos] + (array[pos + 1] << 8)
          pos += 2
          break
        case 3:
          if (pos + 3 >= arrayLength) {
            return false
          }
          len = (c >>> 2) + 1
          offset = array[pos] + (array[pos + 1] << 8) + (array[pos + 2] << 16) + (array[pos + 3] << 24)
          pos += 4
          break
        default:
          break
      }
      if (offset === 0 || offset > outPos) {
        return false
      }
      selfCopyBytes(outBuffer, outPos, offset, len)
      outPos += len
    }
  }
  return true
}

exports.c = SnappyDecompressor


/***/ }),

/***/ 22889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ explanation),
/* harmony export */   V: () => (/* binding */ readJson)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24379);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87696);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6697);




const MOST_JSON_BYTES = 256 * _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
async function readJson({ headers, chunks }) {
    const parts = [];
    let size = 0;
    for await (const chunk of chunks) {
        parts.push(chunk);
        if ((size += chunk.length) <= MOST_JSON_BYTES)
            continue;
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky(`the answer is longer than ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .bytes */ .ee)(MOST_JSON_BYTES)}`, { final: true });
    }
    const data = parseObject(Buffer.concat(parts).toString());
    if (!data)
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky('the answer is not valid JSON');
    const link = /<[^<>?]*\??([^<>]*)>[^<]*rel="next"/.exec(headers.link ?? '');
    return { data: data, ...(link && { next: new URLSearchParams(link[1]) }) };
}
function parseObject(text) {
    try {
        const value = JSON.parse(text);
        return (typeof value === 'object' && value) || undefined;
    }
    catch {
        return undefined;
    }
}
/** What the API says of a refusal, fit to be shown. */
function explanation(text, token) {
    const { message, errors } = (parseObject(text) ?? {});
    if (typeof message !== 'string')
        return undefined;
    const said = errors ? `${message} ${JSON.stringify(errors)}` : message;
    const safe = (0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .withSafeUrls */ .wq)(token ? said.replaceAll(token, '***') : said);
    return (0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(safe.replace(/\s+/g, ' ').replace(/\.$/, ''), 300);
}


/***/ }),

/***/ 96812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ GitHubClient)
});

// EXTERNAL MODULE: ./src/http/connection.ts
var connection = __webpack_require__(99886);
// EXTERNAL MODULE: ./src/http/fault.ts
var fault = __webpack_require__(87696);
// EXTERNAL MODULE: ./src/http/proxy.ts
var proxy = __webpack_require__(57856);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/http/url.ts
var http_url = __webpack_require__(6697);
// EXTERNAL MODULE: ./src/http/waits.ts
var waits = __webpack_require__(17910);
// EXTERNAL MODULE: ./src/http/github/answers.ts
var answers = __webpack_require__(22889);
;// CONCATENATED MODULE: ./src/http/github/pace.ts
/** GitHub asks for a second between writes when there are many. A list with its signature is few. */
const UNPACED_WRITES = 10;
const WRITE_GAP_MS = 1000;
class WritePace {
    writes = 0;
    lastAt = -Infinity;
    /** Books a write, and says how many milliseconds it has to wait. */
    book(now) {
        const at = ++this.writes > UNPACED_WRITES ? Math.max(now, this.lastAt + WRITE_GAP_MS) : now;
        this.lastAt = at;
        return at - now;
    }
}

;// CONCATENATED MODULE: ./src/http/github/client.ts








const API_VERSION = '2022-11-28';
const ALLOW_LIST = 'Add this machine’s address to the organisation’s IP allow list.';
const WITHOUT_TOKEN = 'The token was refused, so GitHub is asked without it, at 60 requests an hour.';
const QUIET = { debug() { }, info() { }, warn() { }, error() { } };
/** Talks to one repository. Octokit makes each request, and the HTTP layer carries it. */
class GitHubClient {
    http;
    access;
    repository;
    hasToken;
    // Octokit's own copy of this variable dates from when it was imported.
    baseUrl = process.env.GITHUB_API_URL?.replace(/\/$/, '') || 'https://api.github.com';
    pace = new WritePace();
    octokit;
    namesVersion = true;
    readsWithoutToken = false;
    constructor(http, access) {
        this.http = http;
        this.access = access;
        this.repository = access.repository;
        this.hasToken = Boolean(access.token);
    }
    /** One attempt, for `http.persist`. */
    async once(call, read) {
        if (!this.access.mayBePublic || !this.hasToken || !(0,connection/* isRead */.H)(call))
            return this.send(call, read);
        if (this.readsWithoutToken)
            return this.send(call, read, false);
        try {
            return await this.send(call, read);
        }
        catch (error) {
            if (!this.isRefusal(error, [401, 403]) || (0,retry/* mayPass */.bg)(error))
                throw error;
            // An IP allow list refuses a token what it gives to everybody.
            const take = (answer) => {
                if (!this.readsWithoutToken)
                    this.http.waits.announce?.(WITHOUT_TOKEN);
                this.readsWithoutToken = true;
                return read(answer);
            };
            return this.send(call, take, false).catch((second) => {
                // The low rate limit of those without a token must not hide what is wrong with ours.
                throw this.isRefusal(second, [401, 403, 404, 429]) ? error : second;
            });
        }
    }
    /** By the API itself, and not by the storage behind it. */
    isRefusal(error, statuses) {
        if (!(error instanceof fault/* RequestFault */.ky))
            return false;
        const { status = 0, origin } = error.details.refusal ?? {};
        return statuses.includes(status) && origin === (0,http_url/* parseUrl */.Dl)(this.baseUrl)?.origin;
    }
    async send(call, read, withToken = true) {
        if (!(0,connection/* isRead */.H)(call)) {
            await (0,waits/* pause */.v7)(this.pace.book(performance.now()), this.http.signal);
        }
        const { namesVersion } = this;
        const request = await this.prepare(call, namesVersion);
        if (!withToken)
            delete request.headers?.authorization;
        try {
            return await this.http.once(request, read);
        }
        catch (error) {
            // What the storage behind a redirect says has nothing to do with the token or the version.
            const refusal = error instanceof fault/* RequestFault */.ky ? error.details.refusal : undefined;
            if (refusal?.origin !== request.url.origin)
                throw error;
            if (refusal.status === 410 && namesVersion) {
                // A version that has ended gets 410, and a request that names none goes on working.
                this.namesVersion = false;
                return this.send(call, read, withToken);
            }
            const { token, hints } = this.access;
            const causes = [error.message, (0,answers/* explanation */.Q)(refusal.text, token)];
            const byDefault = refusal.status === 401 ? 'The token is wrong or has expired.' : undefined;
            const isAllowList = /IP allow list/i.test(refusal.text);
            const hint = isAllowList ? ALLOW_LIST : (hints?.[refusal.status] ?? byDefault);
            throw new fault/* RequestFault */.ky(causes.filter(Boolean).join(': '), { refusal, hint });
        }
    }
    /** `action` completes "Cannot …". The data is an object or an array, and is not checked further. */
    async json(action, call) {
        return (await this.page(action, call)).data;
    }
    /**
     * Asks for a page only when the one before has been taken. `key` names the list in an answer
     * that is an object. Of a `Link` only the query is used, so that the token follows no header.
     */
    async *pages(action, url, key) {
        const [path, written] = url.split('?');
        const query = new URLSearchParams(written);
        query.set('per_page', '100');
        for (const asked = new Set(); !asked.has(String(query));) {
            asked.add(String(query));
            const { data, next } = await this.page(action, {
                url: `${path}?${String(query)}`
            });
            const items = key ? data[key] : data;
            if (!Array.isArray(items) || !items.every((item) => typeof item === 'object' && item)) {
                throw new fault/* RequestFailure */.e6(`Cannot ${action}: the answer is not a list.`);
            }
            yield items;
            if (!next || items.length === 0)
                return;
            for (const [name, value] of next)
                query.set(name, value);
        }
        throw new fault/* RequestFailure */.e6(`Cannot ${action}: the pages of the answer go round in a circle.`);
    }
    async all(action, url, key) {
        const items = [];
        for await (const page of this.pages(action, url, key))
            items.push(...page);
        return items;
    }
    download(action, url, read, expectation = {}) {
        const send = (headers, take) => this.once({ url, headers: { ...headers, accept: 'application/octet-stream' } }, take);
        return this.http.download(action, send, read, expectation);
    }
    page(action, call) {
        return this.http.persist(action, () => this.once(call, (answers/* readJson */.V)));
    }
    async load() {
        const api = (0,http_url/* parseUrl */.Dl)(this.baseUrl);
        if (!api)
            throw new fault/* RequestFault */.ky('GITHUB_API_URL is not a valid URL', { final: true });
        // The toolkit reads the proxy as it loads, and would crash on a bad one without naming it.
        (0,proxy/* proxyFor */.i)(api);
        const { GitHub } = await Promise.all(/* import() | octokit */[__webpack_require__.e(4119), __webpack_require__.e(6850)]).then(__webpack_require__.bind(__webpack_require__, 61845));
        const { token } = this.access;
        const { baseUrl } = this;
        return new GitHub({ baseUrl, log: QUIET, userAgent: 'sumgate', ...(token && { auth: token }) });
    }
    /** Octokit is not given the answer: it would decode a body, and take a cut one for an empty one. */
    async prepare(call, namesVersion) {
        const { method = 'GET', url, headers, data } = call;
        const octokit = await (this.octokit ??= this.load());
        let request;
        const fetch = (address, sent) => {
            const url = (0,http_url/* parseUrl */.Dl)(address);
            const body = typeof sent.body === 'string' ? Buffer.from(sent.body) : sent.body;
            request = url && { method, url, headers: sent.headers, body, explains: true };
            return { status: 204, headers: [] };
        };
        await octokit.request({
            method,
            // Octokit takes ":name" for a placeholder.
            url: url.startsWith('/') ? `/repos/${this.repository}${url.replaceAll(':', '%3A')}` : url,
            headers: { ...headers, ...(namesVersion && { 'x-github-api-version': API_VERSION }) },
            ...(data && { data }),
            request: { fetch }
        });
        if (!request)
            throw new fault/* RequestFault */.ky('the address is not a valid URL', { final: true });
        return request;
    }
}


/***/ }),

/***/ 1771:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readAttestedRelease: () => (/* binding */ readAttestedRelease)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/http/fault.ts
var http_fault = __webpack_require__(87696);
// EXTERNAL MODULE: ./src/signatures/scheme.ts
var scheme = __webpack_require__(70624);
// EXTERNAL MODULE: ./src/signatures/sigstore/attestations-api.ts
var attestations_api = __webpack_require__(57038);
// EXTERNAL MODULE: ./src/signatures/sigstore/authenticate.ts
var authenticate = __webpack_require__(61817);
// EXTERNAL MODULE: ./src/signatures/sigstore/bundle.ts
var sigstore_bundle = __webpack_require__(14984);
// EXTERNAL MODULE: ./src/signatures/sigstore/claims.ts + 1 modules
var claims = __webpack_require__(79323);
// EXTERNAL MODULE: ./src/signatures/sigstore/json.ts
var sigstore_json = __webpack_require__(85294);
// EXTERNAL MODULE: ./src/signatures/sigstore/statement.ts
var statement = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/signatures/sigstore/release-attestation.ts
/** The attestation that GitHub itself makes of an immutable release. */










const ATTESTER = 'https://dotcom.releases.github.com';
const PREDICATES = ['v0.1', 'v0.2'].map((end) => `https://in-toto.io/attestation/release/${end}`);
/** All repositories share the one signer, so only the statement says whose release this is. */
function judge(json, roots, { repository, tag, id }) {
    const bundle = (0,sigstore_bundle/* readBundle */.B)(json);
    const certified = (0,authenticate/* authenticateKeyless */.QG)(bundle, roots);
    const claim = certified && (0,claims/* certifiedClaim */.k)(bundle, certified);
    if (!claim ||
        certified.identity.subject !== ATTESTER ||
        certified.authority !== authenticate/* GITHUB_INSTANCE */.ED) {
        const who = claim ? `${claim.by.signer}, certified by ${(0,message_parts/* shorten */.ml)(certified.authority)}` : 'a key';
        throw (0,scheme/* badSignature */.g)(`The release’s attestation is signed by ${who}, not by GitHub itself.`);
    }
    if (!('statement' in claim)) {
        throw (0,scheme/* badSignature */.g)('What GitHub has for this release is a signature, not an attestation.');
    }
    const { predicateType, predicate, subjects } = claim.statement;
    if (!PREDICATES.includes(predicateType)) {
        throw (0,scheme/* badSignature */.g)(`GitHub’s attestation has the predicate ${(0,message_parts/* shorten */.ml)(predicateType, 200)}, not that of a release in v0.1 or v0.2.`);
    }
    const [itsRepository = '', itsTag = ''] = ['repository', 'tag'].map((key) => (0,sigstore_json/* textAt */.$6)(predicate, key));
    if (itsRepository.toLowerCase() !== repository.toLowerCase()) {
        throw (0,scheme/* badSignature */.g)(`GitHub’s attestation is of a release in the repository ${(0,message_parts/* shorten */.ml)(itsRepository)}, not in ${repository}.`, 'If the repository was renamed or moved since, give the name that it had then.');
    }
    if (itsTag !== tag) {
        throw (0,scheme/* badSignature */.g)(`GitHub’s attestation is of the tag ${(0,message_parts/* shorten */.ml)(itsTag)}, not of ${tag}.`);
    }
    const assets = subjects.filter((subject) => (0,sigstore_json/* textAt */.$6)(subject, 'name'));
    const isTag = (subject) => !(0,sigstore_json/* textAt */.$6)(subject, 'name') && Object.values((0,sigstore_json/* member */.Dc)(subject, 'digest') ?? {}).includes(id);
    if (!subjects.some(isTag)) {
        throw (0,scheme/* badSignature */.g)(`The tag ${tag} now leads to ${id}, which GitHub’s attestation does not name.`);
    }
    const weak = assets.find(statement/* isWeak */.FI);
    if (weak)
        throw (0,statement/* tooWeak */.he)(weak);
    return { by: claim.by, assets };
}
function notAttested({ record, info }) {
    const which = `The release ${info.tag} of ${info.repository}`;
    if (record.immutable && !record.draft) {
        return new errors/* Failure */.HR({
            code: 'unsigned',
            message: `${which} is immutable, but GitHub shows no attestation of it.`,
            hint: 'If it was published only just now, run again in a minute.'
        });
    }
    return new errors/* Failure */.HR({
        code: 'unsigned',
        message: `${which} is ${record.draft ? 'a draft and ' : ''}not immutable, so GitHub has not attested it.`,
        hint: 'A release is immutable only if its repository had turned that on before it was published. Check this one by its checksum file, or with attestation: provenance.'
    });
}
/** `tag` is the one that the user asked for, which the API's record of the release cannot replace. */
async function attestationOf(release, tag, roots, token) {
    const { client, record } = release;
    const { repository } = client;
    if (record.draft || record.immutable === false)
        throw notAttested(release);
    const url = `/git/ref/tags/${tag.split('/').map(encodeURIComponent).join('/')}`;
    const ref = await (0,http_fault/* unlessAbsent */.QY)(client.json(`find the tag ${tag} of ${repository}`, { url }));
    const id = (0,sigstore_json/* textAt */.$6)(ref, 'object', 'sha') ?? '';
    if (!/^[0-9a-f]{40}$/.test(id)) {
        if (!record.immutable)
            throw notAttested(release);
        const message = `GitHub shows no tag ${tag} in ${repository}, by which to find its attestation.`;
        throw new errors/* Failure */.HR({ code: 'unsigned', message });
    }
    const api = new attestations_api/* AttestationsApi */.g(client.http, repository, token);
    const faults = [];
    // Several releases may have their tags on one commit.
    for await (const listed of api.list(`sha1:${id}`, 'release')) {
        try {
            const [bundle] = await listed.bundles();
            return judge(bundle, roots, { repository, tag, id });
        }
        catch (error) {
            faults.push((0,errors/* findingOf */.hD)(error));
        }
    }
    const fault = faults.find(({ code }) => code !== 'bad-signature') ?? faults[0];
    throw fault ? new errors/* Failure */.HR(fault) : notAttested(release);
}

;// CONCATENATED MODULE: ./src/modes/verify/attested-release.ts



function listOf(assets, by) {
    const entries = assets.flatMap((asset, index) => Object.entries((0,statement/* strongDigests */.ri)(asset)).map(([algorithm, digest]) => ({
        name: (0,statement/* nameOfSubject */.B2)(asset),
        algorithm: algorithm,
        digest,
        line: index + 1
    })));
    const { scheme, signer, identity } = by;
    return {
        info: {
            path: '(release attestation)',
            origin: 'release',
            entries: entries.length,
            notSelected: 0,
            signature: { status: 'passed', scheme, signer, identity }
        },
        folder: '.',
        entries,
        doubts: [],
        preferred: [],
        whole: true
    };
}
/** Another list, `on-unlisted` or a lenient reading of names must not let an asset in. */
function finderOf(assets, by) {
    const attested = new Map(assets.map((asset) => [(0,statement/* nameOfSubject */.B2)(asset), (0,statement/* strongDigests */.ri)(asset)]));
    return {
        isExplained: () => true,
        async find(digests, path) {
            const stated = Object.entries(attested.get(path) ?? {});
            const isSame = ([name, hex]) => digests[name] === hex;
            if (stated.length > 0 && stated.every(isSame))
                return by;
            const message = 'GitHub’s attestation of the release has no asset of this name and content.';
            throw new errors/* Failure */.HR({ code: 'unsigned', message });
        }
    };
}
async function readAttestedRelease({ tree, settings }, roots) {
    const release = tree.source;
    const { release: wanted = 'latest', token } = settings;
    const tag = /^(?:latest$|id:)/.test(wanted) ? release.info.tag : wanted;
    const { assets, by } = await attestationOf(release, tag, roots, token);
    return { list: listOf(assets, by), finder: finderOf(assets, by) };
}


/***/ }),

/***/ 57038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ AttestationsApi)
/* harmony export */ });
/* harmony import */ var snappyjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64528);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36419);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76156);
/* harmony import */ var _http_fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87696);
/* harmony import */ var _http_github_client_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96812);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67137);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85294);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90010);
/** GitHub's API for attestations. Nothing that it answers is trusted. */









const NEEDS_PERMISSION = 'The token needs the permission attestations: read in that repository.';
function unpacked(data) {
    if ((0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .opensAsJson */ .cV)(data))
        return data;
    try {
        return (0,snappyjs__WEBPACK_IMPORTED_MODULE_0__/* .uncompress */ .k)(data, _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KEY_LIMIT */ .OO.bytes);
    }
    catch (error) {
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorMessage */ .gJ)(error).includes('too big'))
            throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KEY_LIMIT */ .OO);
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_6__/* .damaged */ .qM)('what GitHub sent is neither JSON nor Snappy');
    }
}
function listed(item, http) {
    const bundle = (0,_json_js__WEBPACK_IMPORTED_MODULE_8__/* .member */ .Dc)(item, 'bundle');
    const url = (0,_json_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(item, 'bundle_url');
    const inline = bundle ? JSON.stringify(bundle) : undefined;
    const bundles = async () => {
        if (inline)
            return (0,_forms_js__WEBPACK_IMPORTED_MODULE_6__/* .bundlesIn */ .t_)(Buffer.from(inline));
        if (!url)
            throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_6__/* .damaged */ .qM)('GitHub gave neither the bundle nor its address');
        // The address carries its own permission, and is on a host that must not see the token.
        return (0,_forms_js__WEBPACK_IMPORTED_MODULE_6__/* .bundlesIn */ .t_)(unpacked(await http.get(url, ({ chunks }) => (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)(chunks, _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KEY_LIMIT */ .OO))));
    };
    return { key: inline ?? url ?? '', bundles };
}
class AttestationsApi {
    http;
    source;
    client;
    /** A refusal or an outage would be the same for every other file. */
    failure;
    /** `source` is `owner/name`, or `owner/*` for all of an owner's repositories. */
    constructor(http, source, token) {
        this.http = http;
        this.source = source;
        const hints = { 403: NEEDS_PERMISSION };
        this.client = new _http_github_client_js__WEBPACK_IMPORTED_MODULE_5__/* .GitHubClient */ .j(http, { repository: source, token, hints, mayBePublic: true });
    }
    /** `digest` begins with its algorithm, as in `sha256:`. */
    async *list(digest, predicate) {
        if (this.failure)
            throw this.failure;
        const query = new URLSearchParams({ predicate_type: predicate });
        for (const place of this.places()) {
            const pages = this.client.pages(`list the attestations in ${this.source}`, `${place}/attestations/${encodeURIComponent(digest)}?${String(query)}`, 'attestations');
            try {
                for await (const page of pages)
                    yield* page.map((item) => listed(item, this.http));
                return;
            }
            catch (error) {
                if (!(error instanceof _http_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .RequestFailure */ .e6))
                    throw error;
                if (error.status !== 404)
                    throw (this.failure = error);
            }
        }
    }
    /** A name does not tell an organisation from a user. */
    places() {
        const [owner, name] = this.source.split('/');
        if (name !== '*')
            return [''];
        return ['orgs', 'users'].map((kind) => `${this.client['baseUrl']}/${kind}/${owner}`);
    }
}


/***/ }),

/***/ 42419:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Attestations: () => (/* binding */ Attestations)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24379);
/* harmony import */ var _http_http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87744);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70624);
/* harmony import */ var _attestations_api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57038);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79323);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25043);
/** `attestation`: finds, for the digests of a file, a good attestation by one of the signers. */








const PROVENANCE = ['https://slsa.dev/provenance/v1', 'https://slsa.dev/provenance/v0.2'];
const isBeyondDoubt = (by) => !!by && !by.warnings?.length;
class Attestations {
    wanted;
    trusted;
    http;
    apis;
    examined = new Map();
    /** By SHA-256: the best attestation in the answers for the files whose turn has passed. */
    settled = new Map();
    firstTurn;
    lastTurn;
    constructor(wanted, trusted, signal) {
        this.wanted = wanted;
        this.trusted = trusted;
        this.http = new _http_http_js__WEBPACK_IMPORTED_MODULE_2__/* .Http */ .l(signal);
        this.apis = wanted.sources.map((name) => new _attestations_api_js__WEBPACK_IMPORTED_MODULE_4__/* .AttestationsApi */ .g(this.http, name, wanted.token));
    }
    /** Calls may overlap. Each ends as it would if they were made one after the other. */
    async find(digests) {
        const atHand = this.wanted.atHand.of(digests);
        const good = (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .leastDoubtful */ .NH)(atHand.filter((one) => this.fits(one)).map(({ by }) => by));
        if (good)
            return good;
        try {
            return await this.askInTurn(digests.sha256);
        }
        catch (error) {
            const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error);
            if (!atHand[0])
                throw error;
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR({ ...finding, message: `${this.misfit(atHand)} ${finding.message}` });
        }
    }
    close() {
        this.http.close();
    }
    /** The first answer often settles all files, so the others wait for it. They then ask together. */
    askInTurn(sha256) {
        const { firstTurn, lastTurn, settled } = this;
        const ask = async () => {
            await firstTurn;
            return isBeyondDoubt(settled.get(sha256)) ? [] : this.ask(sha256);
        };
        const turn = Promise.all([ask(), lastTurn]).then(([answers]) => this.settle(sha256, answers));
        this.lastTurn = turn.catch(() => undefined);
        this.firstTurn ??= this.lastTurn;
        return turn;
    }
    async ask(sha256) {
        const answers = [];
        for (const api of this.apis) {
            try {
                for await (const listed of api.list(`sha256:${sha256}`, this.wanted.predicate)) {
                    const answer = await this.examineOnce(listed);
                    answers.push(answer);
                    if (answer.good?.covers.has(sha256) && isBeyondDoubt(answer.good.by))
                        return answers;
                }
            }
            catch (error) {
                answers.push({ fault: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error) });
            }
        }
        return answers;
    }
    settle(sha256, answers) {
        const { settled } = this;
        // Whether such a file asked at all depends on timing, so nothing is learnt from its answers.
        const learnt = isBeyondDoubt(settled.get(sha256)) ? [] : answers;
        for (const { by, covers } of learnt.flatMap(({ good }) => good ?? [])) {
            for (const digest of covers) {
                settled.set(digest, (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .leastDoubtful */ .NH)([settled.get(digest) ?? by, by]) ?? by);
            }
        }
        const best = settled.get(sha256);
        if (best)
            return best;
        const faults = answers.map(({ fault }) => fault);
        // An attestation that could not be fetched may be the good one.
        const unknown = faults.find(({ code }) => code !== 'bad-signature');
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(unknown ?? faults[0] ?? this.absent());
    }
    examineOnce(listed) {
        const key = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(listed.key).digest('hex');
        const examined = this.examined.get(key) ??
            this.examine(listed).catch((error) => ({ fault: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD)(error) }));
        this.examined.set(key, examined);
        return examined;
    }
    async examine(listed) {
        const [bundle] = await listed.bundles();
        const [claim] = (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .claimsOf */ .d)(bundle, this.trusted);
        if (!claim || !('statement' in claim)) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('What GitHub has for this digest is a signature, not an attestation.');
        }
        const { by, statement } = claim;
        const { predicateType, subjects } = statement;
        if (!this.fits({ by, predicateType }))
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(this.misfit([{ by, predicateType }]));
        const covers = new Set(subjects.flatMap((subject) => (0,_statement_js__WEBPACK_IMPORTED_MODULE_6__/* .strongDigests */ .ri)(subject).sha256 ?? []));
        return { good: { by, covers }, fault: (0,_statement_js__WEBPACK_IMPORTED_MODULE_6__/* .ofOtherContent */ .PG)(by.signer, subjects).finding };
    }
    fits({ predicateType }) {
        const { predicate } = this.wanted;
        return (predicate === 'provenance' ? PROVENANCE : [predicate]).includes(predicateType);
    }
    misfit(found) {
        const predicates = [...new Set(found.map(({ predicateType }) => predicateType))].sort();
        return `The attestation by ${found[0]?.by.signer} has the predicate ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(predicates.join(' and '), 200)}, not ${this.wanted.predicate}.`;
    }
    absent() {
        const { predicate, sources, token } = this.wanted;
        const lacking = `no attestation of this content with the predicate ${predicate}`;
        if (sources.length === 0) {
            return {
                code: 'unsigned',
                message: `There is no repository to ask, and ${lacking} is at hand.`
            };
        }
        return {
            code: 'unsigned',
            message: `${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_7__/* .alternatives */ .Vo)(sources)} has ${lacking}.`,
            hint: `The file was changed after it was attested, or never attested. A private repository looks the same ${token ? 'to a token that cannot see it' : 'without a token'}.`
        };
    }
}


/***/ })

};
