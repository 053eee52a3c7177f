export const id = 882;
export const ids = [882];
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
// EXTERNAL MODULE: ./src/http/stated-size.ts
var stated_size = __webpack_require__(21547);
// EXTERNAL MODULE: ./src/http/url.ts
var http_url = __webpack_require__(6697);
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
    constructor(http, access) {
        this.http = http;
        this.access = access;
        this.repository = access.repository;
        this.hasToken = Boolean(access.token);
    }
    /** One attempt, for `http.persist`. */
    async once(call, read, watcher) {
        if (!(0,connection/* isRead */.H)(call)) {
            await (0,retry/* pause */.v7)(this.pace.book(performance.now()), this.http.signal);
        }
        const { namesVersion } = this;
        const request = await this.prepare(call, namesVersion);
        try {
            return await this.http.once(request, read, watcher);
        }
        catch (error) {
            // What the storage behind a redirect says has nothing to do with the token or the version.
            const refusal = error instanceof fault/* RequestFault */.ky ? error.details.refusal : undefined;
            if (refusal?.origin !== request.url.origin)
                throw error;
            if (refusal.status === 410 && namesVersion) {
                // A version that has ended gets 410, and a request that names none goes on working.
                this.namesVersion = false;
                return this.once(call, read, watcher);
            }
            const { token, hints } = this.access;
            const causes = [error.message, (0,answers/* explanation */.Q)(refusal.text, token)];
            const byDefault = refusal.status === 401 ? 'The token is wrong or has expired.' : undefined;
            const hint = hints?.[refusal.status] ?? byDefault;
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
        const call = { url, headers: { accept: 'application/octet-stream' } };
        const watcher = (0,stated_size/* watcherFor */.m)(expectation);
        return this.http.persist(action, () => this.once(call, read, watcher));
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
        const { GitHub } = await Promise.all(/* import() | octokit */[__webpack_require__.e(119), __webpack_require__.e(850)]).then(__webpack_require__.bind(__webpack_require__, 61845));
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
            request = url && { method, url, headers: sent.headers, body };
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

/***/ 53432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Attestations: () => (/* binding */ Attestations)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/http/http.ts + 2 modules
var http = __webpack_require__(53412);
// EXTERNAL MODULE: ./src/signatures/scheme.ts
var scheme = __webpack_require__(70624);
// EXTERNAL MODULE: ./node_modules/snappyjs/index.js
var snappyjs = __webpack_require__(64528);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(76156);
// EXTERNAL MODULE: ./src/http/fault.ts
var fault = __webpack_require__(87696);
// EXTERNAL MODULE: ./src/http/github/client.ts + 1 modules
var client = __webpack_require__(96812);
// EXTERNAL MODULE: ./src/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(67137);
// EXTERNAL MODULE: ./src/signatures/sigstore/json.ts
var json = __webpack_require__(85294);
// EXTERNAL MODULE: ./src/signatures/sigstore/layout.ts
var layout = __webpack_require__(90010);
;// CONCATENATED MODULE: ./src/signatures/sigstore/attestations-api.ts
/** GitHub's API for attestations. Nothing that it answers is trusted. */









const NEEDS_PERMISSION = 'The token needs the permission attestations: read in that repository.';
function unpacked(data) {
    if ((0,layout/* opensAsJson */.c)(data))
        return data;
    try {
        return (0,snappyjs/* uncompress */.k)(data, limits/* KEY_LIMIT */.OO.bytes);
    }
    catch (error) {
        if ((0,errors/* errorMessage */.gJ)(error).includes('too big'))
            throw (0,limits/* tooLarge */.g$)(limits/* KEY_LIMIT */.OO);
        throw (0,sigstore_forms/* damaged */.qM)('what GitHub sent is neither JSON nor Snappy');
    }
}
function listed(item, http) {
    const bundle = (0,json/* member */.Dc)(item, 'bundle');
    const url = (0,json/* textAt */.$6)(item, 'bundle_url');
    const inline = bundle ? JSON.stringify(bundle) : undefined;
    const bundles = async () => {
        if (inline)
            return (0,sigstore_forms/* bundlesIn */.t_)(Buffer.from(inline));
        if (!url)
            throw (0,sigstore_forms/* damaged */.qM)('GitHub gave neither the bundle nor its address');
        // The address carries its own permission, and is on a host that must not see the token.
        return (0,sigstore_forms/* bundlesIn */.t_)(unpacked(await http.get(url, ({ chunks }) => (0,hashing_chunks/* collect */.Fo)(chunks, limits/* KEY_LIMIT */.OO))));
    };
    return { key: inline ?? url ?? '', bundles };
}
class AttestationsApi {
    http;
    repository;
    client;
    /** A refusal or an outage would be the same for every other file. */
    failure;
    constructor(http, repository, token) {
        this.http = http;
        this.repository = repository;
        this.client = new client/* GitHubClient */.j(http, { repository, token, hints: { 403: NEEDS_PERMISSION } });
    }
    async *list(sha256, predicate) {
        if (this.failure)
            throw this.failure;
        const query = new URLSearchParams({ predicate_type: predicate });
        const pages = this.client.pages(`list the attestations in ${this.repository}`, `/attestations/sha256:${sha256}?${String(query)}`, 'attestations');
        try {
            for await (const page of pages)
                yield* page.map((item) => listed(item, this.http));
        }
        catch (error) {
            if (!(error instanceof fault/* RequestFailure */.e6))
                throw error;
            if (error.status !== 404)
                throw (this.failure = error);
        }
    }
}

// EXTERNAL MODULE: ./src/signatures/sigstore/claims.ts + 4 modules
var claims = __webpack_require__(30245);
// EXTERNAL MODULE: ./src/signatures/sigstore/statement.ts
var sigstore_statement = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/signatures/sigstore/attestations.ts
/** `attestation`: finds, for the digest of a file, a good attestation by one of the signers. */








const PROVENANCE = ['https://slsa.dev/provenance/v1', 'https://slsa.dev/provenance/v0.2'];
class Attestations {
    wanted;
    trusted;
    http;
    apis;
    /** By SHA-256: every subject of every good attestation so far. */
    attested = new Map();
    /** For each attestation that was examined, why it does not help a file that is not in `attested`. */
    examined = new Map();
    constructor(wanted, trusted, signal) {
        this.wanted = wanted;
        this.trusted = trusted;
        this.http = new http/* Http */.l(signal);
        this.apis = wanted.repositories.map((name) => new AttestationsApi(this.http, name, wanted.token));
    }
    /** Ask for one file at a time: the answer for one often settles all the others. */
    async find(sha256) {
        const known = this.attested.get(sha256);
        if (known)
            return known;
        const faults = [];
        for (const api of this.apis) {
            try {
                for await (const listed of api.list(sha256, this.wanted.predicate)) {
                    faults.push(await this.examineOnce(listed));
                    const good = this.attested.get(sha256);
                    if (good)
                        return good;
                }
            }
            catch (error) {
                faults.push((0,errors/* findingOf */.hD)(error));
            }
        }
        // An attestation that could not be fetched may be the good one.
        const unknown = faults.find(({ code }) => code !== 'bad-signature');
        throw new errors/* Failure */.HR(unknown ?? faults[0] ?? this.absent());
    }
    close() {
        this.http.close();
    }
    async examineOnce(listed) {
        const key = (0,external_node_crypto_.createHash)('sha256').update(listed.key).digest('hex');
        const finding = this.examined.get(key) ?? (await this.examine(listed).catch(errors/* findingOf */.hD));
        this.examined.set(key, finding);
        return finding;
    }
    async examine(listed) {
        const { predicate } = this.wanted;
        const [bundle] = await listed.bundles();
        const [claim] = (0,claims/* claimsOf */.d)(bundle, this.trusted);
        if (!claim || !('statement' in claim)) {
            throw (0,scheme/* badSignature */.g)('What GitHub has for this digest is a signature, not an attestation.');
        }
        const { by, statement } = claim;
        const { predicateType, subjects } = statement;
        if (!(predicate === 'provenance' ? PROVENANCE : [predicate]).includes(predicateType)) {
            throw (0,scheme/* badSignature */.g)(`The attestation by ${by.signer} has the predicate ${(0,message_parts/* shorten */.ml)(predicateType, 200)}, not ${predicate}.`);
        }
        for (const subject of subjects) {
            const digest = (0,sigstore_statement/* digestOfSubject */.An)(subject, 'sha256');
            if (digest && !this.attested.has(digest))
                this.attested.set(digest, by);
        }
        return (0,sigstore_statement/* ofOtherContent */.PG)(by.signer, subjects).finding;
    }
    absent() {
        const { predicate, repositories, token } = this.wanted;
        return {
            code: 'unsigned',
            message: `${(0,message_parts/* alternatives */.Vo)(repositories)} has no attestation of this content with the predicate ${predicate}.`,
            hint: `The file was changed after it was attested, or never attested. A private repository looks the same ${token ? 'to a token that cannot see it' : 'without a token'}.`
        };
    }
}


/***/ }),

/***/ 30245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ claimsOf)
});

// EXTERNAL MODULE: ./node_modules/@sigstore/protobuf-specs/dist/index.js
var dist = __webpack_require__(19654);
// EXTERNAL MODULE: ./src/signatures/pem/keys.ts
var pem_keys = __webpack_require__(31208);
// EXTERNAL MODULE: ./src/signatures/scheme.ts
var scheme = __webpack_require__(70624);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/@sigstore/verify/dist/index.js
var verify_dist = __webpack_require__(54187);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
// EXTERNAL MODULE: ./src/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(67137);
;// CONCATENATED MODULE: ./src/signatures/sigstore/identity.ts
const FULCIO = '1.3.6.1.4.1.57264.1';
/** Each fact's extension, and the one that held it as raw text before 2023. */
const EXTENSIONS = {
    issuer: [8, 1],
    repository: [12, 5],
    commit: [13, 3],
    ref: [14, 6],
    startedBy: [18],
    trigger: [20, 2]
};
function fact(certificate, name) {
    const [current, older] = EXTENSIONS[name];
    const value = certificate.extension(`${FULCIO}.${current}`)?.valueObj.subs[0]?.value ??
        (older && certificate.extension(`${FULCIO}.${older}`)?.value);
    return value?.toString() || undefined;
}
/** The server whose repositories an issuer speaks for. GitHub's enterprise servers have their own. */
function serverOf(issuer) {
    const [, cloud, server] = /^https:\/\/(?:token\.actions\.([\w-]+\.ghe\.com)|([^/]+)\/_services\/token)$/.exec(issuer) ??
        [];
    return `https://${cloud ?? server ?? 'github.com'}/`;
}
function after(prefix, text) {
    return text?.toLowerCase().startsWith(prefix.toLowerCase())
        ? text.slice(prefix.length)
        : undefined;
}
/** A file's name and a ref may both hold an `@`, but only the ref can hold a slash. */
const WORKFLOW_AT_REF = /^(\.github\/workflows\/[^/]+)@(?:refs\/.+|[0-9a-f]{40,64})$/;
function identityOf(certificate, signedAt) {
    const issuer = fact(certificate, 'issuer') ?? '';
    const server = serverOf(issuer);
    const source = fact(certificate, 'repository');
    // A repository on another server keeps its whole URL, and so equals no owner/name.
    const repository = after(server, source) ?? source;
    const startedBy = fact(certificate, 'startedBy');
    const workflow = WORKFLOW_AT_REF.exec(after(`${server}${repository}/`, startedBy) ?? '')?.[1];
    const facts = {
        repository,
        workflow: workflow ?? startedBy,
        ref: fact(certificate, 'ref'),
        commit: fact(certificate, 'commit'),
        trigger: fact(certificate, 'trigger')
    };
    return {
        subject: certificate.subjectAltName ?? '',
        issuer,
        ...Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined)),
        signedAt: signedAt.toISOString().replace(/\.\d+Z$/, 'Z')
    };
}
/** The narrowest line of `signer` that accepts this identity. */
function signerName({ subject, repository, workflow, ref }) {
    const isOnGitHub = repository !== undefined && !repository.includes(':');
    if (!isOnGitHub)
        return subject;
    const path = workflow?.startsWith('.github/') ? `/${workflow}` : '';
    return `${repository}${path}${ref ? `@${ref}` : ''}`;
}

;// CONCATENATED MODULE: ./src/signatures/sigstore/authenticate.ts
/** Traces one bundle to a trusted root or to a key of the user's. It does not look at any file. */







const PUBLIC_INSTANCE = 'sigstore.dev';
const GITHUB_INSTANCE = 'GitHub, Inc.';
/** For a signature over a file, the caller must still verify it: that needs the file's bytes. */
function entityOf(bundle) {
    let entity;
    try {
        entity = (0,verify_dist/* toSignedEntity */.DC)(bundle);
    }
    catch (error) {
        throw (0,sigstore_forms/* damaged */.qM)((0,errors/* errorMessage */.gJ)(error));
    }
    if (bundle.content.$case === 'messageSignature')
        entity.signature.verifySignature = () => true;
    return entity;
}
function authorityOf(certificate) {
    try {
        const { issuer } = new external_node_crypto_.X509Certificate(certificate.root.toDER());
        return /^O=(.*)$/m.exec(issuer)?.[1]?.replaceAll('\\', '') ?? '';
    }
    catch {
        throw (0,sigstore_forms/* damaged */.qM)('its certificate cannot be read');
    }
}
/** Only an instance that keeps no logs is excused from them, and the public one never is. */
function demandsOf(authority, { tlogs, ctlogs }) {
    const threshold = (logs) => authority === PUBLIC_INSTANCE || (authority !== GITHUB_INSTANCE && logs.length > 0) ? 1 : 0;
    return { tlogThreshold: threshold(tlogs), ctlogThreshold: threshold(ctlogs) };
}
function rootHint({ origin }, authority) {
    if (authority === GITHUB_INSTANCE) {
        return `It comes from GitHub's instance for private repositories. Set trusted-root to a file with what gh attestation trusted-root prints${origin === 'file' ? ' today' : ''}.`;
    }
    const ownInstance = 'the path of the root of the instance that signed';
    return origin === 'latest'
        ? `Set trusted-root to ${ownInstance}.`
        : `If Sigstore has added keys since, set trusted-root: latest. Otherwise set it to ${ownInstance}.`;
}
function hasItsLogs({ tlogEntries }, { tlogs }) {
    return tlogEntries.every(({ logId }) => tlogs.some(({ logID }) => logID.equals(logId.keyId)));
}
/** What the library says where a key that the root lacks may be the cause. */
const MAY_LACK_A_KEY = /certificate chain$|^timestamp could not be verified|^SCT verification/;
function explain(error, entity, hint) {
    if (error instanceof TypeError)
        return (0,sigstore_forms/* damaged */.qM)('a part of it is absent or of the wrong type');
    const reason = (0,errors/* errorMessage */.gJ)(error);
    if (entity.tlogEntries.length === 0 && /^expected 1 (tlog|timestamps)/.test(reason)) {
        return (0,scheme/* badSignature */.g)('The bundle has no entry in a transparency log, which its instance demands.', 'Ask the publisher to sign without turning the log off.');
    }
    if ((0,errors/* errorCode */.CA)(error) === 'SIGNATURE_ERROR' || reason === 'DSSE payload hash mismatch') {
        return (0,scheme/* badSignature */.g)('The attestation does not match its signature: it was changed afterwards.');
    }
    return (0,scheme/* badSignature */.g)(`The Sigstore bundle does not verify: ${(0,message_parts/* shorten */.ml)(reason, 200)}.`, MAY_LACK_A_KEY.test(reason) ? hint : undefined);
}
/** Finds an instance under which the whole bundle holds. */
function trace(entity, instances, verify, hint) {
    let fault;
    for (const instance of instances.filter((each) => hasItsLogs(entity, each))) {
        try {
            return verify(instance);
        }
        catch (error) {
            fault ??= explain(error, entity, hint);
        }
    }
    throw fault ?? (0,scheme/* badSignature */.g)('The bundle is in a log that the trusted root lacks.', hint);
}
/** A log's time counts only with the promise that signs it. The verifier has checked all of these. */
function signingTime({ timestamps }) {
    const times = timestamps.flatMap((stamp) => {
        if (stamp.$case === 'timestamp-authority')
            return stamp.timestamp.signingTime.getTime();
        return stamp.tlogEntry.inclusionPromise ? Number(stamp.tlogEntry.integratedTime) * 1000 : [];
    });
    return new Date(Math.min(...times));
}
/** Undefined for a bundle that was made with a key and so has no certificate. */
function authenticateKeyless(bundle, roots) {
    const entity = entityOf(bundle);
    if (entity.key.$case !== 'certificate')
        return undefined;
    const { certificate } = entity.key;
    const authority = authorityOf(certificate);
    const hint = rootHint(roots, authority);
    const instances = roots.instances.filter(({ certificateAuthorities }) => certificateAuthorities.some(({ certChain }) => certChain.some(({ subject }) => subject.equals(certificate.issuer))));
    if (instances.length === 0) {
        throw (0,scheme/* badSignature */.g)(`The bundle's certificate is from an authority that the trusted root lacks${authority && ` (${(0,message_parts/* shorten */.ml)(authority)})`}.`, hint);
    }
    const verify = (instance) => new verify_dist/* Verifier */.BL(instance, demandsOf(authority, instance)).verify(entity).key;
    const key = trace(entity, instances, verify, hint);
    return { key, identity: identityOf(certificate, signingTime(entity)) };
}
/**
 * False where another key made the bundle. The user trusts the key itself, so no log entry or time
 * is demanded, but those that are there must hold.
 */
function authenticateWithKey(bundle, roots, publicKey) {
    const entity = entityOf(bundle);
    const options = { tlogThreshold: 0, timestampThreshold: 0 };
    const finder = { publicKey: () => ({ publicKey, validFor: () => true }) };
    const verify = (instance) => {
        try {
            new verify_dist/* Verifier */.BL({ ...instance, ...finder }, options).verify(entity);
            return true;
        }
        catch (error) {
            const isForeign = (0,errors/* errorCode */.CA)(error) === 'SIGNATURE_ERROR' || (0,errors/* errorMessage */.gJ)(error) === 'key mismatch';
            if (isForeign)
                return false;
            throw error;
        }
    };
    return trace(entity, roots.instances, verify, rootHint(roots));
}

// EXTERNAL MODULE: ./node_modules/@sigstore/bundle/dist/index.js
var bundle_dist = __webpack_require__(61040);
// EXTERNAL MODULE: ./node_modules/@sigstore/core/dist/index.js
var core_dist = __webpack_require__(83917);
// EXTERNAL MODULE: ./src/signatures/sigstore/json.ts
var sigstore_json = __webpack_require__(85294);
;// CONCATENATED MODULE: ./src/signatures/sigstore/bundle.ts
/** From the JSON of any kind of bundle to the one shape that the verifier takes. */







const MEDIA_TYPE = /^application\/vnd\.dev\.sigstore\.bundle(?:\+json;version=0\.[123]|\.v0\.3\+json)$/;
const LOGGED_HASHES = {
    sha256: 'SHA2_256',
    sha384: 'SHA2_384',
    sha512: 'SHA2_512'
};
/** A legacy bundle without a log entry states no digest, but the library takes none without one. */
const NO_DIGEST = '00';
function hexToBase64(hex = '') {
    return Buffer.from(hex, 'hex').toString('base64');
}
/** cosign's own format holds what a v0.1 bundle does, with the digest only in the log's entry. */
function fromLegacy(legacy) {
    const cert = (0,sigstore_json/* textAt */.$6)(legacy, 'cert') ?? '';
    const signer = cert.startsWith('-----') ? cert : Buffer.from(cert, 'base64').toString();
    const [leaf] = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/.exec(signer) ?? [];
    const logged = (0,sigstore_json/* member */.Dc)(legacy, 'rekorBundle', 'Payload');
    const canonicalizedBody = (0,sigstore_json/* textAt */.$6)(logged, 'body');
    const body = (0,sigstore_json/* parseJson */.qF)(Buffer.from(canonicalizedBody ?? '', 'base64').toString());
    const entry = {
        logIndex: (0,sigstore_json/* member */.Dc)(logged, 'logIndex'),
        logId: { keyId: hexToBase64((0,sigstore_json/* textAt */.$6)(logged, 'logID')) },
        kindVersion: { kind: (0,sigstore_json/* textAt */.$6)(body, 'kind'), version: (0,sigstore_json/* textAt */.$6)(body, 'apiVersion') },
        integratedTime: (0,sigstore_json/* member */.Dc)(logged, 'integratedTime'),
        inclusionPromise: {
            signedEntryTimestamp: (0,sigstore_json/* textAt */.$6)(legacy, 'rekorBundle', 'SignedEntryTimestamp')
        },
        canonicalizedBody
    };
    const hash = (0,sigstore_json/* member */.Dc)(body, 'spec', 'data', 'hash');
    const dsseEnvelope = (0,sigstore_forms/* envelopeOf */.Ge)(legacy);
    const messageSignature = {
        signature: (0,sigstore_json/* textAt */.$6)(legacy, 'base64Signature'),
        messageDigest: {
            algorithm: LOGGED_HASHES[(0,sigstore_json/* textAt */.$6)(hash, 'algorithm') ?? 'sha256'],
            digest: hexToBase64((0,sigstore_json/* textAt */.$6)(hash, 'value') ?? NO_DIGEST)
        }
    };
    if (!logged && leaf) {
        throw (0,scheme/* badSignature */.g)('This cosign bundle has no log entry, and so no signed time.', sigstore_forms/* NO_SIGNED_TIME */.HX);
    }
    return {
        mediaType: bundle_dist/* BUNDLE_V01_MEDIA_TYPE */.Td,
        verificationMaterial: {
            ...(leaf
                ? { certificate: { rawBytes: core_dist.pem.toDER(leaf).toString('base64') } }
                : { publicKey: {} }),
            tlogEntries: logged ? [entry] : []
        },
        ...(dsseEnvelope ? { dsseEnvelope } : { messageSignature })
    };
}
/** The format forbids it, because a root must come from the one who verifies. */
function bringsItsOwnRoot({ verificationMaterial: { content } }) {
    if (content.$case !== 'x509CertificateChain')
        return false;
    return content.x509CertificateChain.certificates
        .map(({ rawBytes }) => core_dist.X509Certificate.parse(Buffer.from(rawBytes)))
        .some(({ subject, issuer }) => subject.equals(issuer));
}
function readBundle(json) {
    if ((0,sigstore_forms/* isBareEnvelope */.t2)(json)) {
        throw (0,scheme/* badSignature */.g)('This is a bare DSSE envelope, which has no signed time and so cannot be verified.', `${sigstore_forms/* NO_SIGNED_TIME */.HX} The SLSA generator writes one from version 2.1.0.`);
    }
    const modern = (0,sigstore_forms/* isLegacy */.KX)(json) ? fromLegacy(json) : json;
    const mediaType = (0,sigstore_json/* textAt */.$6)(modern, 'mediaType');
    if (mediaType === undefined)
        throw (0,sigstore_forms/* damaged */.qM)('it has no mediaType');
    if (!MEDIA_TYPE.test(mediaType)) {
        throw (0,scheme/* badSignature */.g)(`Bundles v0.1 to v0.3 can be read, but not ${(0,message_parts/* shorten */.ml)(mediaType)}.`);
    }
    try {
        const bundle = (0,bundle_dist/* bundleFromJSON */.vw)(modern);
        if (bringsItsOwnRoot(bundle))
            throw new Error('its chain holds a root certificate');
        return bundle;
    }
    catch (error) {
        const fields = (0,sigstore_json/* listAt */.gT)(error, 'fields');
        throw (0,sigstore_forms/* damaged */.qM)(fields.length > 0 ? `${fields.join(', ')} is absent or wrong` : (0,errors/* errorMessage */.gJ)(error));
    }
}

;// CONCATENATED MODULE: ./src/signatures/sigstore/policy.ts
/** Holds a verified identity to `signer` and `issuer`. */



const ACTIONS_ISSUER = 'https://token.actions.githubusercontent.com';
function fitsRef(pattern, ref) {
    const literals = pattern.split(/\*+/).map((part) => part.replace(/[^\w/]/g, '\\$&'));
    return new RegExp(`^${literals.join('.*')}$`).test(ref);
}
/** The first part of the rule that the identity does not meet. */
function difference(rule, identity) {
    if ('subject' in rule)
        return rule.subject === identity.subject ? undefined : 'identity';
    const { repository, workflow, ref } = identity;
    if (rule.repository.toLowerCase() !== repository?.toLowerCase())
        return 'repository';
    if (rule.workflow !== undefined && rule.workflow !== workflow)
        return 'workflow';
    if (rule.ref !== undefined && (ref === undefined || !fitsRef(rule.ref, ref)))
        return 'ref';
    return undefined;
}
function isCalledFromElsewhere({ subject, issuer, repository }) {
    const server = serverOf(issuer);
    if (repository === undefined || !subject.startsWith(server))
        return false;
    return !subject.toLowerCase().startsWith(`${server}${repository}/`.toLowerCase());
}
function doubts(rule, identity) {
    const found = [];
    if ('subject' in rule && isCalledFromElsewhere(identity)) {
        found.push({
            code: 'broad-signer',
            message: `The signer is a workflow that another repository called: ${identity.repository}.`,
            hint: `Whoever can call it can sign as it. If that caller is right, set signer: ${identity.repository}.`
        });
    }
    if (identity.trigger?.startsWith('pull_request') && !rule.line.includes('@refs/pull/')) {
        found.push({
            code: 'broad-signer',
            message: `Signed in a run that a pull request started (${identity.trigger}), whose code may not be reviewed.`,
            hint: 'To accept only releases, end signer with a ref such as @refs/tags/v*.'
        });
    }
    return found;
}
function adviceOn(signers, identity) {
    if (signers.some((rule) => 'subject' in rule)) {
        return 'A URL or an address must be the whole identity, and has no wildcard. owner/repo@refs/tags/v* has one.';
    }
    return isCalledFromElsewhere(identity)
        ? 'signer names the repository, workflow and ref that started the run, not a workflow that it called.'
        : 'If the publisher has changed how it signs, confirm that through another channel first.';
}
function wrongSigner(signers, identity) {
    const [only] = signers.length === 1 ? signers : [];
    const name = signerName(identity);
    const showsSubject = signers.some((rule) => 'subject' in rule) || isCalledFromElsewhere(identity);
    const who = showsSubject && name !== identity.subject ? `${identity.subject} for ${name}` : name;
    if (signers.length === 0) {
        return (0,scheme/* badSignature */.g)(`Signed by ${who}, whose certificate is not in public-key, and no signer is given.`, 'If that is the publisher, name it in signer.');
    }
    const wanted = (0,message_parts/* alternatives */.Vo)(signers.map(({ line }) => line));
    return (0,scheme/* badSignature */.g)(`Signed by ${who}, not by ${wanted}${only ? `: the ${difference(only, identity)} differs` : ''}.`, adviceOn(signers, identity));
}
/** Throws unless one of the signers matches. Returns what the user should know even so. */
function checkSigner(policy, identity) {
    const { signers, issuer = ACTIONS_ISSUER } = policy;
    const matching = signers.filter((rule) => difference(rule, identity) === undefined);
    if (matching.length === 0)
        throw wrongSigner(signers, identity);
    if (identity.issuer !== issuer) {
        throw (0,scheme/* badSignature */.g)(`Signed by ${signerName(identity)} according to the issuer ${identity.issuer || '(none)'}, not ${issuer}.`, 'If the publisher does sign in through that issuer, name it in issuer.');
    }
    const each = matching.map((rule) => doubts(rule, identity));
    return each.reduce((fewest, found) => (found.length < fewest.length ? found : fewest));
}

// EXTERNAL MODULE: ./src/signatures/sigstore/statement.ts
var sigstore_statement = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/signatures/sigstore/claims.ts








const HASHES = {
    [dist.HashAlgorithm.SHA2_256]: 'sha256',
    [dist.HashAlgorithm.SHA2_384]: 'sha384',
    [dist.HashAlgorithm.SHA2_512]: 'sha512'
};
function claimOf({ content }, key, by) {
    if (content.$case === 'dsseEnvelope') {
        const statement = (0,sigstore_statement/* readStatement */.cO)(content.dsseEnvelope.payloadType, content.dsseEnvelope.payload);
        const identity = by.identity && { ...by.identity, predicateType: statement.predicateType };
        return { by: { ...by, ...(identity && { identity }) }, statement };
    }
    const { messageDigest, signature } = content.messageSignature;
    const algorithm = HASHES[messageDigest.algorithm];
    if (!algorithm)
        throw (0,scheme/* badSignature */.g)('The bundle’s digest is not SHA-256, SHA-384 or SHA-512.');
    const hex = messageDigest.digest.toString('hex');
    return { by, message: { algorithm, digest: hex === NO_DIGEST ? undefined : hex, signature, key } };
}
function claimsByKeys(bundle, { keys, roots }) {
    const faults = [];
    const claims = keys.flatMap((key) => {
        try {
            if (!authenticateWithKey(bundle, roots, key))
                return [];
            return claimOf(bundle, key, { scheme: 'sigstore', signer: (0,pem_keys/* fingerprint */.R)(key) });
        }
        catch (error) {
            faults.push(error);
            return [];
        }
    });
    if (claims.length > 0)
        return claims;
    if (faults.length > 0)
        throw faults[0];
    throw (0,scheme/* badSignature */.g)('The bundle was made with a key that is not in public-key.', 'Get the publisher’s PEM key by another route than the files.');
}
/** Several only where a bundle does not say which of the user's keys made it. Never none. */
function claimsOf(json, trusted) {
    const bundle = readBundle(json);
    const keyless = authenticateKeyless(bundle, trusted.roots);
    if (!keyless)
        return claimsByKeys(bundle, trusted);
    const { key, identity } = keyless;
    const warnings = checkSigner(trusted, identity);
    const signer = signerName(identity);
    return [claimOf(bundle, key, { scheme: 'sigstore', signer, identity, warnings })];
}


/***/ })

};
