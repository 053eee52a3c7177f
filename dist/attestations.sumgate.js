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

/***/ 59917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.LHp),
/* harmony export */   _: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.MsX)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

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

/***/ 93577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.rlz),
/* harmony export */   j: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.EWy)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 20169:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ GitHubClient)
});

// EXTERNAL MODULE: ./.cache/build/http/connection.ts
var connection = __webpack_require__(54305);
// EXTERNAL MODULE: ./.cache/build/http/errors.ts
var errors = __webpack_require__(95038);
// EXTERNAL MODULE: ./.cache/build/http/retry.ts
var retry = __webpack_require__(73187);
// EXTERNAL MODULE: ./.cache/build/http/url.ts
var http_url = __webpack_require__(17712);
// EXTERNAL MODULE: ./.cache/build/http/wait-budget.ts
var wait_budget = __webpack_require__(89996);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
;// CONCATENATED MODULE: ./.cache/build/http/github/fetch.ts
/** Lets Octokit make its JSON calls over `Http`, with our proxy, redirect and timeout rules. */




const MAX_JSON_BYTES = 256 * limits/* MIB */.D6;
/** Carries an error through Octokit, which would otherwise write a `status` into an abort's reason. */
class FetchError extends Error {
}
/**
 * Returns a `fetch` that makes one attempt at a JSON call. It differs from the standard one in two
 * ways, so that the retry policy sees every error as it happened:
 * - It reads the whole body before it resolves. Octokit would take a cut body for an empty one.
 * - It rejects for an error status too, as `Http.once` does.
 */
function createJsonFetch(http) {
    return async (address, { method, headers, body: content }) => {
        try {
            const url = (0,http_url/* parseUrl */.Dl)(address);
            if (!url)
                throw new errors/* AttemptError */.cb('the address is not a valid URL', { isPermanent: true });
            const body = typeof content === 'string' ? Buffer.from(content) : content;
            return await http.once({ method, url, headers, body, waitsForErrorBody: true }, readWhole);
        }
        catch (cause) {
            throw new FetchError('The request failed.', { cause });
        }
    };
}
/** Returns the error that our `fetch` met. Octokit wraps it in one that claims the status 500. */
function unwrapOctokitError(error) {
    const cause = error?.cause;
    return cause instanceof FetchError ? cause.cause : error;
}
async function readWhole({ status, url, headers, chunks }) {
    const parts = [];
    let size = 0;
    for await (const chunk of chunks) {
        parts.push(chunk);
        size += chunk.length;
        if (size > MAX_JSON_BYTES) {
            const message = `the answer is longer than ${(0,message_parts/* bytes */.ee)(MAX_JSON_BYTES)}`;
            throw new errors/* AttemptError */.cb(message, { isPermanent: true });
        }
    }
    return {
        status,
        url: url.href,
        // Octokit parses by content type. JSON was asked for, whatever a server or proxy calls it.
        headers: new Map(Object.entries(headers)).set('content-type', 'application/json'),
        text: async () => Buffer.concat(parts).toString()
    };
}

// EXTERNAL MODULE: ./.cache/build/http/proxy.ts
var proxy = __webpack_require__(92873);
;// CONCATENATED MODULE: ./.cache/build/http/github/octokit.ts




/** Octokit would otherwise write to the console, as when a response has a `Deprecation` header. */
const SILENT_LOG = { debug() { }, info() { }, warn() { }, error() { } };
/** Returns an Octokit that sends its requests over `http`. It has no token: each call brings one. */
async function loadOctokit(http, baseUrl) {
    const api = (0,http_url/* parseUrl */.Dl)(baseUrl);
    if (!api)
        throw new errors/* AttemptError */.cb('GITHUB_API_URL is not a valid URL', { isPermanent: true });
    // This throws a clear error for a malformed proxy, on which the import below would crash.
    (0,proxy/* proxyFor */.i)(api);
    const { GitHub } = await Promise.all(/* import() | octokit */[__webpack_require__.e(4119), __webpack_require__.e(6850)]).then(__webpack_require__.bind(__webpack_require__, 61845));
    const request = { fetch: createJsonFetch(http), log: SILENT_LOG };
    return new GitHub({ baseUrl, log: SILENT_LOG, userAgent: 'sumgate', request });
}

;// CONCATENATED MODULE: ./.cache/build/http/github/responses.ts
/** Reads the paging header and the error bodies of GitHub's API. */


/** Returns the query of the next page that a `Link` header names, if it names one. */
function nextPageQuery(link = '') {
    // <https://api.github.com/repositories/1/releases?page=2>; rel="next", <…?page=9>; rel="last"
    const match = /<[^<>?]*\??([^<>]*)>[^<]*rel="next"/.exec(link);
    return match ? new URLSearchParams(match[1]) : undefined;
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
/**
 * Returns the message of an error body such as `{"message": "Not Found"}`: on one short line, and
 * without the token or the secrets of any URL. Returns undefined for any other body.
 */
function apiErrorMessage(text, token) {
    const { message, errors } = (parseObject(text) ?? {});
    if (typeof message !== 'string')
        return undefined;
    const full = errors ? `${message} ${JSON.stringify(errors)}` : message;
    const safe = (0,http_url/* redactUrls */.sK)(token ? full.replaceAll(token, '***') : full);
    return (0,message_parts/* shorten */.ml)(safe.replace(/\s+/g, ' ').replace(/\.$/, ''), 300);
}

;// CONCATENATED MODULE: ./.cache/build/http/github/write-throttle.ts
/**
 * GitHub asks for a second between writes when there are many. The first few are not delayed, so
 * that uploading a checksum file and its signature stays fast.
 */
const UNTHROTTLED_WRITES = 10;
const WRITE_INTERVAL_MS = 1000;
class WriteThrottle {
    writes = 0;
    lastAt = -Infinity;
    /** Reserves a time for the next write, and returns the milliseconds until then. */
    reserve(now) {
        const at = ++this.writes > UNTHROTTLED_WRITES ? Math.max(now, this.lastAt + WRITE_INTERVAL_MS) : now;
        this.lastAt = at;
        return at - now;
    }
}

;// CONCATENATED MODULE: ./.cache/build/http/github/client.ts









const API_VERSION = '2022-11-28';
const ALLOW_LIST_HINT = 'Add this machine’s address to the organisation’s IP allow list.';
const BAD_TOKEN_HINT = 'The token is wrong or has expired.';
const WITHOUT_TOKEN_NOTICE = 'The token was refused, so GitHub is asked without it, at 60 requests an hour.';
/** GitHub takes a JSON Web Token, which has three parts, only as a bearer token. */
function authorizationFor(token) {
    return token.split('.').length === 3 ? `bearer ${token}` : `token ${token}`;
}
/** Returns the error's response if it came from the origin of `url`, and not from a redirect's. */
function responseFrom(url, error) {
    const response = error instanceof errors/* AttemptError */.cb ? error.details.errorResponse : undefined;
    return response?.origin === (0,http_url/* parseUrl */.Dl)(url)?.origin ? response : undefined;
}
/**
 * Calls the REST API of one repository. Octokit makes the JSON calls, over `Http`. Downloads use
 * `Http` directly, because they are streamed and can resume. `Http` does all retrying.
 */
class GitHubClient {
    http;
    options;
    repository;
    hasToken;
    // Octokit reads this variable only once, when it is imported, so we pass it the current value.
    baseUrl = process.env.GITHUB_API_URL?.replace(/\/$/, '') || 'https://api.github.com';
    throttle = new WriteThrottle();
    octokit;
    sendsVersion = true;
    readsWithoutToken = false;
    constructor(http, options) {
        this.http = http;
        this.options = options;
        this.repository = options.repository;
        this.hasToken = Boolean(options.token);
    }
    /**
     * Returns the response's JSON, which is an object or an array but is not validated further.
     * `action` completes "Cannot …" in the error.
     */
    async json(action, call) {
        return (await this.http.withRetry(action, () => this.jsonOnce(call))).data;
    }
    /** Returns the result of a single attempt, for a caller that has work to do between attempts. */
    async jsonOnce(call) {
        const { data, link } = await this.callOctokit(call);
        // Octokit returns the text of a body that it cannot parse.
        if (typeof data !== 'object' || !data)
            throw new errors/* AttemptError */.cb('the answer is not valid JSON');
        return { data: data, next: nextPageQuery(link) };
    }
    async delete(action, url) {
        await this.http.withRetry(action, () => this.callOctokit({ method: 'DELETE', url }));
    }
    /**
     * Yields the items of each page, and requests a page only when the caller asks for it. `key`
     * names the list where a page is an object, as in `{"attestations": […]}`.
     *
     * Octokit's `paginate` is not used: it takes a 409 for an empty last page, and sends the token
     * to whatever address a `Link` header names. We take only the query from that header.
     */
    async *pages(action, url, key) {
        const [path, initialQuery] = url.split('?');
        const query = new URLSearchParams(initialQuery);
        query.set('per_page', '100');
        const requested = new Set();
        while (!requested.has(String(query))) {
            requested.add(String(query));
            const call = { url: `${path}?${String(query)}` };
            const { data, next } = await this.http.withRetry(action, () => this.jsonOnce(call));
            const items = key ? data[key] : data;
            if (!Array.isArray(items) || !items.every((item) => typeof item === 'object' && item)) {
                throw new errors/* RequestFailure */.e6(`Cannot ${action}: the answer is not a list.`);
            }
            yield items;
            if (!next || items.length === 0)
                return;
            for (const [name, value] of next)
                query.set(name, value);
        }
        throw new errors/* RequestFailure */.e6(`Cannot ${action}: the pages of the answer link to each other in a loop.`);
    }
    /** Returns the items of all pages. */
    async all(action, url, key) {
        const items = [];
        for await (const page of this.pages(action, url, key))
            items.push(...page);
        return items;
    }
    /** Like `Http.get`, for the bytes at a path below the repository. */
    download(action, path, read, transferOptions = {}) {
        const url = new URL(`${this.baseUrl}/repos/${this.repository}${path}`);
        const send = (rangeHeaders, readAttempt) => this.withTokenFallback({ url: path }, (apiHeaders) => {
            const headers = { ...rangeHeaders, ...apiHeaders, accept: 'application/octet-stream' };
            return this.http.once({ url, headers, waitsForErrorBody: true }, readAttempt);
        });
        return this.http.download(action, send, read, transferOptions);
    }
    /** Returns the parsed body and the `Link` header of one attempt. */
    async callOctokit(call) {
        const { method = 'GET', url, headers, data } = call;
        const octokit = await (this.octokit ??= loadOctokit(this.http, this.baseUrl));
        return this.withTokenFallback(call, async (apiHeaders) => {
            try {
                const response = await octokit.request({
                    method,
                    // Octokit would take the ":abc" of "sha256:abc" for a placeholder.
                    url: url.startsWith('/') ? `/repos/${this.repository}${url.replaceAll(':', '%3A')}` : url,
                    headers: { ...headers, ...apiHeaders },
                    ...(data && { data })
                });
                return { data: response.data, link: response.headers.link };
            }
            catch (error) {
                throw unwrapOctokitError(error);
            }
        });
    }
    /**
     * Makes one attempt, and repeats a read without the token if the API rejects that. An
     * organisation with an IP allow list answers 403 to a token even for a public release.
     */
    async withTokenFallback(call, send) {
        const { token, mayBePublic } = this.options;
        if (!mayBePublic || !token || !(0,connection/* isRead */.H)(call))
            return this.attempt(call, send, token);
        if (this.readsWithoutToken)
            return this.attempt(call, send, undefined);
        try {
            return await this.attempt(call, send, token);
        }
        catch (error) {
            if (!this.isApiError(error, [401, 403]) || (0,retry/* isTransient */.dg)(error))
                throw error;
            const result = await this.attempt(call, send, undefined).catch((second) => {
                // The first error says what is wrong with the token. A 404, or the low rate limit for
                // anonymous requests, would only hide that.
                throw this.isApiError(second, [401, 403, 404, 429]) ? error : second;
            });
            if (!this.readsWithoutToken)
                this.http.waitBudget.announce?.(WITHOUT_TOKEN_NOTICE);
            this.readsWithoutToken = true;
            return result;
        }
    }
    /** Whether the API itself, and not the storage behind it, answered with one of these statuses. */
    isApiError(error, statuses) {
        return statuses.includes(responseFrom(this.baseUrl, error)?.status ?? 0);
    }
    /** Sends the call with the token and the API version, and adds GitHub's explanation to an error. */
    async attempt(call, send, token) {
        if (!(0,connection/* isRead */.H)(call))
            await (0,wait_budget/* sleep */.yy)(this.throttle.reserve(performance.now()), this.http.signal);
        const { sendsVersion } = this;
        try {
            return await send({
                ...(token && { authorization: authorizationFor(token) }),
                ...(sendsVersion && { 'x-github-api-version': API_VERSION })
            });
        }
        catch (error) {
            // An error from the storage behind a redirect has nothing to do with the token or the version.
            const response = responseFrom(call.url.startsWith('/') ? this.baseUrl : call.url, error);
            if (!response)
                throw error;
            if (response.status !== 410 || !sendsVersion) {
                throw this.explained(error, response);
            }
            // A retired API version gets 410, while a request that names no version keeps working.
            this.sendsVersion = false;
            return this.attempt(call, send, token);
        }
    }
    /** Returns the error with GitHub's own message and a hint added. */
    explained({ message }, errorResponse) {
        const { token, hints } = this.options;
        const { status, text } = errorResponse;
        const statusHint = hints?.[status] ?? (status === 401 ? BAD_TOKEN_HINT : undefined);
        const hint = /IP allow list/i.test(text) ? ALLOW_LIST_HINT : statusHint;
        const causes = [message, apiErrorMessage(text, token)].filter(Boolean);
        return new errors/* AttemptError */.cb(causes.join(': '), { errorResponse, hint });
    }
}


/***/ }),

/***/ 81803:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ withFewestWarnings),
/* harmony export */   Op: () => (/* binding */ ContentChanged),
/* harmony export */   ZK: () => (/* binding */ inMemory),
/* harmony export */   Zg: () => (/* binding */ signedByUnknownKey),
/* harmony export */   a: () => (/* binding */ unknownKey),
/* harmony export */   a7: () => (/* binding */ contentChanged),
/* harmony export */   g: () => (/* binding */ badSignature),
/* harmony export */   mE: () => (/* binding */ UnknownKey)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);

/** Returns a buffer as content to sign or verify. */
function inMemory(data, name) {
    async function* chunks() {
        yield data;
    }
    return { name, read: (consume) => consume(chunks()) };
}
/**
 * Returns the signature with the fewest warnings, so that the order of several good signatures does
 * not decide whether a run warns.
 */
function withFewestWarnings(good) {
    return good.toSorted((a, b) => (a.warnings?.length ?? 0) - (b.warnings?.length ?? 0))[0];
}
function badSignature(message, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'bad-signature', message, ...(hint && { hint }) });
}
/**
 * The signature needs a key that the user did not give. Where a file has several signatures, any
 * other failure is reported in preference to this one.
 */
class UnknownKey extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
function unknownKey(message, hint) {
    return new UnknownKey(badSignature(message, hint).finding);
}
function signedByUnknownKey(signers) {
    return unknownKey(`Signed by a key that is not in public-key: ${signers.join(', ')}.`, 'If the publisher has changed keys, confirm the new one through another channel first.');
}
/** The signer is trusted, but did not sign these bytes. */
class ContentChanged extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
function contentChanged(signer) {
    const message = `The signature by ${signer} does not match: the content was changed after signing.`;
    return new ContentChanged({ code: 'bad-signature', message });
}


/***/ }),

/***/ 20263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ AttestationsApi)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var snappyjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64528);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73096);
/* harmony import */ var _hashing_chunks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24709);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95038);
/* harmony import */ var _http_github_client_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20169);
/* harmony import */ var _as_list_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46170);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40682);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(24943);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30610);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83752);
/** Lists attestations through GitHub's API. The answers are not trusted, so callers verify them. */












const PERMISSION_HINT = 'The token needs the permission attestations: read in that repository.';
/** Returns the JSON of a downloaded bundle, which GitHub usually compresses with Snappy. */
function decompress(data) {
    if ((0,_detect_js__WEBPACK_IMPORTED_MODULE_10__/* .startsLikeJson */ .rv)(data))
        return data;
    try {
        return (0,snappyjs__WEBPACK_IMPORTED_MODULE_1__/* .uncompress */ .k)(data, _core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KEY_LIMIT */ .OO.bytes);
    }
    catch (error) {
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorMessage */ .gJ)(error).includes('too big'))
            throw (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)(_core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KEY_LIMIT */ .OO);
        throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_8__/* .damagedBundle */ .yY)('what GitHub sent is neither JSON nor Snappy');
    }
}
function toListedAttestation(item, http) {
    const bundle = (0,_json_js__WEBPACK_IMPORTED_MODULE_11__/* .member */ .Dc)(item, 'bundle');
    const url = (0,_json_js__WEBPACK_IMPORTED_MODULE_11__/* .textAt */ .$6)(item, 'bundle_url');
    const inline = bundle ? JSON.stringify(bundle) : undefined;
    const bundles = async () => {
        if (inline)
            return (0,_forms_js__WEBPACK_IMPORTED_MODULE_8__/* .bundlesIn */ .t_)(Buffer.from(inline));
        if (!url)
            throw (0,_forms_js__WEBPACK_IMPORTED_MODULE_8__/* .damagedBundle */ .yY)('GitHub gave neither the bundle nor its address');
        // The URL needs no authorization, and its host must not receive the token.
        return (0,_forms_js__WEBPACK_IMPORTED_MODULE_8__/* .bundlesIn */ .t_)(decompress(await http.get(url, ({ chunks }) => (0,_hashing_chunks_js__WEBPACK_IMPORTED_MODULE_4__/* .collect */ .Fo)(chunks, _core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KEY_LIMIT */ .OO))));
    };
    const key = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(inline ?? url ?? '')
        .digest('hex');
    let loaded;
    return { key, bundles: () => (loaded ??= bundles()) };
}
class AttestationsApi {
    http;
    source;
    client;
    /** The first failed request. It would fail for every other file too, so it is not repeated. */
    failure;
    isFilterRefused = false;
    predicateTypes = new Map();
    /** `source` is `owner/name`, or `owner/*` for all of an owner's repositories. */
    constructor(http, source, token) {
        this.http = http;
        this.source = source;
        const hints = { 403: PERMISSION_HINT };
        this.client = new _http_github_client_js__WEBPACK_IMPORTED_MODULE_6__/* .GitHubClient */ .j(http, { repository: source, token, hints, mayBePublic: true });
    }
    /**
     * Yields the attestations of a digest such as `sha256:9f86…`. A 404 means that there are none.
     */
    async *list(digest, predicate) {
        if (this.failure)
            throw this.failure;
        for (const prefix of this.urlPrefixes()) {
            try {
                return yield* this.listAt(`${prefix}/attestations/${encodeURIComponent(digest)}`, predicate);
            }
            catch (error) {
                if (!(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .RequestFailure */ .e6))
                    throw error;
                if (error.status !== 404)
                    throw (this.failure = error);
            }
        }
    }
    /** The API has answered 422 to a predicate with `@` or `_`. We then do its filtering ourselves. */
    async *listAt(url, predicate) {
        if (!this.isFilterRefused) {
            try {
                return yield* this.items(`${url}?${String(new URLSearchParams({ predicate_type: predicate }))}`);
            }
            catch (error) {
                if (!(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .RequestFailure */ .e6) || error.status !== 422)
                    throw error;
                this.isFilterRefused = true;
            }
        }
        for await (const listed of this.items(url)) {
            const type = await this.statedPredicateType(listed);
            if (type === undefined || (0,_statement_js__WEBPACK_IMPORTED_MODULE_9__/* .predicateTypesOf */ .uh)(predicate).includes(type))
                yield listed;
        }
    }
    async *items(url) {
        const action = `list the attestations in ${this.source}`;
        for await (const page of this.client.pages(action, url, 'attestations')) {
            yield* page.map((item) => toListedAttestation(item, this.http));
        }
    }
    /** Returns undefined if the bundle cannot be read. The caller then reports why. */
    statedPredicateType(listed) {
        const type = this.predicateTypes.get(listed.key) ??
            listed
                .bundles()
                .then(([bundle]) => (0,_as_list_js__WEBPACK_IMPORTED_MODULE_7__.unverifiedStatement)(bundle).predicateType)
                .catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .rethrowUnlessFailure */ .cx);
        this.predicateTypes.set(listed.key, type);
        return type;
    }
    /**
     * Returns the URL prefixes to try. An empty one means the client's own repository. An owner may
     * be an organization or a user, so both are tried.
     */
    urlPrefixes() {
        const [owner, name] = this.source.split('/');
        if (name !== '*')
            return [''];
        return ['orgs', 'users'].map((kind) => `${this.client['baseUrl']}/${kind}/${owner}`);
    }
}


/***/ }),

/***/ 79418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Attestations: () => (/* binding */ Attestations)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(930);
/* harmony import */ var _http_http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63161);
/* harmony import */ var _scheme_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81803);
/* harmony import */ var _attestations_api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20263);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74086);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83752);
/** Implements the input `attestation`: finds a good attestation of a file by one of the signers. */







const isGoodWithoutWarnings = (by) => !!by && !by.warnings?.length;
class Attestations {
    query;
    trust;
    http;
    apis;
    checked = new Map();
    /** The best attestation for each SHA-256, from the lookups that have finished. */
    bestByDigest = new Map();
    firstLookup;
    previousLookup;
    constructor(query, trust, signal) {
        this.query = query;
        this.trust = trust;
        this.http = new _http_http_js__WEBPACK_IMPORTED_MODULE_2__/* .Http */ .l(signal);
        this.apis = query.sources.map((name) => new _attestations_api_js__WEBPACK_IMPORTED_MODULE_4__/* .AttestationsApi */ .g(this.http, name, query.token));
    }
    /**
     * Returns who attested the content, or throws. Calls may overlap, and each has the same result as
     * if they had been made one after the other.
     */
    async find(digests) {
        const alreadyVerified = this.query.alreadyVerified.of(digests);
        const good = (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .withFewestWarnings */ .Es)(alreadyVerified.filter((one) => this.hasWantedPredicate(one)).map(({ by }) => by));
        if (good)
            return good;
        try {
            return await this.lookUpInOrder(digests.sha256);
        }
        catch (error) {
            const finding = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
            if (!alreadyVerified[0])
                throw error;
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({
                ...finding,
                message: `${this.wrongPredicateMessage(alreadyVerified)} ${finding.message}`
            });
        }
    }
    close() {
        this.http.close();
    }
    /**
     * Returns the result of asking GitHub. One attestation often covers all files, so later lookups
     * wait for the first one. They then send their requests in parallel, but record their answers in
     * the order of the calls.
     */
    lookUpInOrder(sha256) {
        const { firstLookup, previousLookup, bestByDigest } = this;
        const fetchAnswers = async () => {
            await firstLookup;
            return isGoodWithoutWarnings(bestByDigest.get(sha256)) ? [] : this.fetchAnswers(sha256);
        };
        const lookup = Promise.all([fetchAnswers(), previousLookup]).then(([answers]) => this.recordAnswers(sha256, answers));
        this.previousLookup = lookup.catch(() => undefined);
        this.firstLookup ??= this.previousLookup;
        return lookup;
    }
    /**
     * Returns the checked answers of all sources, up to the first that covers the file without
     * warnings.
     */
    async fetchAnswers(sha256) {
        const answers = [];
        for (const api of this.apis) {
            try {
                for await (const listed of api.list(`sha256:${sha256}`, this.query.predicate)) {
                    const answer = await this.checkOnce(listed);
                    answers.push(answer);
                    if (answer.good?.covers.has(sha256) && isGoodWithoutWarnings(answer.good.by)) {
                        return answers;
                    }
                }
            }
            catch (error) {
                answers.push({ failure: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error) });
            }
        }
        return answers;
    }
    /**
     * Returns the best attestation of the file after recording the answers, or throws if there is
     * none.
     */
    recordAnswers(sha256, answers) {
        const { bestByDigest } = this;
        // If an earlier lookup already covers this file, timing decided whether it sent a request at
        // all. Ignore its answers, so that timing cannot change the result for a later file.
        const usable = isGoodWithoutWarnings(bestByDigest.get(sha256)) ? [] : answers;
        for (const { by, covers } of usable.flatMap(({ good }) => good ?? [])) {
            for (const digest of covers) {
                bestByDigest.set(digest, (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .withFewestWarnings */ .Es)([bestByDigest.get(digest) ?? by, by]) ?? by);
            }
        }
        const best = bestByDigest.get(sha256);
        if (best)
            return best;
        const failures = answers.map(({ failure }) => failure);
        // Prefer a failure to fetch, because the missing attestation may have been the good one.
        const fetchFailure = failures.find(({ code }) => code !== 'bad-signature');
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(fetchFailure ?? failures[0] ?? this.notFound());
    }
    checkOnce(listed) {
        const { key } = listed;
        const checked = this.checked.get(key) ??
            this.check(listed).catch((error) => ({ failure: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error) }));
        this.checked.set(key, checked);
        return checked;
    }
    async check(listed) {
        const [bundle] = await listed.bundles();
        const roots = await this.trust.roots([bundle]);
        const [claim] = (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .claimsOf */ .ds)(bundle, { ...this.trust, roots, keys: [] });
        if (!claim || !('statement' in claim)) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)('What GitHub has for this digest is a signature, not an attestation.');
        }
        const { by, statement } = claim;
        const { predicateType, subjects } = statement;
        if (!this.hasWantedPredicate({ by, predicateType })) {
            throw (0,_scheme_js__WEBPACK_IMPORTED_MODULE_3__/* .badSignature */ .g)(this.wrongPredicateMessage([{ by, predicateType }]));
        }
        const covers = new Set(subjects.flatMap((subject) => (0,_statement_js__WEBPACK_IMPORTED_MODULE_6__/* .strongDigests */ .ri)(subject).sha256 ?? []));
        return { good: { by, covers }, failure: (0,_statement_js__WEBPACK_IMPORTED_MODULE_6__/* .attestsOtherContent */ .Y6)(by.signer, subjects).finding };
    }
    hasWantedPredicate({ predicateType }) {
        return (0,_statement_js__WEBPACK_IMPORTED_MODULE_6__/* .predicateTypesOf */ .uh)(this.query.predicate).includes(predicateType);
    }
    wrongPredicateMessage(found) {
        const predicates = [...new Set(found.map(({ predicateType }) => predicateType))].sort();
        return `The attestation by ${found[0]?.by.signer} has the predicate ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(predicates.join(' and '), 200)}, not ${this.query.predicate}.`;
    }
    notFound() {
        const { predicate, sources, token } = this.query;
        const noAttestation = `no attestation of this content with the predicate ${predicate}`;
        if (sources.length === 0) {
            return {
                code: 'unsigned',
                message: `No repository is given to look in, and ${noAttestation} was found locally.`
            };
        }
        return {
            code: 'unsigned',
            message: `${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .alternatives */ .Vo)(sources)} has ${noAttestation}.`,
            hint: `The file was changed after it was attested, or never attested. A private repository looks the same ${token ? 'to a token that cannot see it' : 'without a token'}.`
        };
    }
}


/***/ }),

/***/ 30610:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   io: () => (/* binding */ mayHoldBundles),
/* harmony export */   rv: () => (/* binding */ startsLikeJson),
/* harmony export */   xA: () => (/* binding */ isKeylessPair)
/* harmony export */ });
/** Recognizes Sigstore's files cheaply, without parsing them. */
/**
 * Returns whether `data` begins with `{` and printable text, in UTF-8 or UTF-16. A binary signature
 * whose first byte happens to be a brace does not.
 */
function startsLikeJson(data) {
    const head = data.toString('latin1', 0, 32).replaceAll('\0', '');
    return /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(head);
}
/**
 * Returns whether `data` is what `withCertificate` builds: a line of base64, then a certificate.
 */
function isKeylessPair(data) {
    return /^[A-Za-z0-9+/=]+\n-----BEGIN CERTIFICATE-----/.test(data.toString('latin1', 0, 4096));
}
/** Each supported kind of bundle has one of these members. */
const BUNDLE_MEMBERS = [
    '"verificationMaterial"',
    '"verification_material"',
    '"base64Signature"',
    '"payloadType"'
];
function mayHoldBundles(data) {
    return startsLikeJson(data) && BUNDLE_MEMBERS.some((name) => data.includes(name));
}


/***/ }),

/***/ 61569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Attester: () => (/* binding */ Attester)
/* harmony export */ });
/* harmony import */ var _core_concurrency_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59917);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41155);
/* harmony import */ var _core_rows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53789);
/** Adds the check that the input `attestation` asks for to the row of every file that exists. */



const CONCURRENT_LOOKUPS = 16;
const NOT_READ = {
    code: 'unsigned',
    message: 'The file was not read, so no attestation of it could be found.'
};
function withAttestation(row, found) {
    const check = 'signer' in found ? (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .passed */ .bF)('attestation') : (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .failed */ .gz)('attestation', found);
    const { status, checks } = (0,_core_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .rowOf */ .OB)(row.path, [...row.checks, check]);
    if (!('signer' in found))
        return { ...row, status, checks };
    const attestation = found.identity && { attestation: found.identity };
    return { ...row, signer: row.signer ?? found.signer, ...attestation, status, checks };
}
class Attester {
    finder;
    run;
    warned = new Set();
    constructor(finder, run) {
        this.finder = finder;
        this.run = run;
    }
    /** Afterwards each row has a good attestation, has failed, or is that of a missing file. */
    async completeAll(rows) {
        const { findings, pacer } = this.run;
        const results = await (0,_core_concurrency_js__WEBPACK_IMPORTED_MODULE_0__/* .mapConcurrently */ .X)(rows, CONCURRENT_LOOKUPS, pacer, (row) => this.find(row));
        return rows.map((row, at) => {
            const found = results[at];
            for (const warning of (found && 'signer' in found && found.warnings) || []) {
                if (!this.warned.has(warning.message))
                    findings.warn(warning);
                this.warned.add(warning.message);
            }
            return found ? withAttestation(row, found) : row;
        });
    }
    /** Returns undefined for a row that needs no further check. */
    async find(row) {
        const { digests, path, status, checks } = row;
        const { sha256 } = digests;
        if (status === 'failed' && (!sha256 || this.finder.isExplained(row)))
            return undefined;
        if (sha256)
            return this.finder.find({ ...digests, sha256 }, path).catch(_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .hD);
        return checks.some(({ code }) => code === 'missing') ? undefined : NOT_READ;
    }
}


/***/ }),

/***/ 33973:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readAttestedRelease: () => (/* binding */ readAttestedRelease)
});

// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
// EXTERNAL MODULE: ./.cache/build/http/errors.ts
var http_errors = __webpack_require__(95038);
// EXTERNAL MODULE: ./.cache/build/http/wait-budget.ts
var wait_budget = __webpack_require__(89996);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/as-list.ts
var as_list = __webpack_require__(46170);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/attestations-api.ts
var attestations_api = __webpack_require__(20263);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/forms.ts
var sigstore_forms = __webpack_require__(40682);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/json.ts
var sigstore_json = __webpack_require__(24943);
// EXTERNAL MODULE: ./.cache/build/options/signer.ts
var signer = __webpack_require__(14511);
// EXTERNAL MODULE: ./.cache/build/signatures/scheme.ts
var scheme = __webpack_require__(81803);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/authenticate.ts + 1 modules
var authenticate = __webpack_require__(42963);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/bundle.ts
var sigstore_bundle = __webpack_require__(66325);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/claims.ts + 1 modules
var claims = __webpack_require__(74086);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/identity.ts
var identity = __webpack_require__(16199);
// EXTERNAL MODULE: ./.cache/build/signatures/sigstore/statement.ts
var statement = __webpack_require__(83752);
;// CONCATENATED MODULE: ./.cache/build/signatures/sigstore/release-bundle.ts
/** Verifies that a bundle is GitHub's own attestation of one release. */










/** Captures the trust domain in `https://dotcom.releases.github.com`. GHE.com has others. */
const ATTESTER = /^https:\/\/([\w-]+)\.releases\.github\.com$/;
const GITHUB_COM = 'dotcom';
/**
 * Throws unless the trust domain is that of the server that has the release. Another GitHub server
 * may have a repository of the same name.
 */
async function checkTrustDomain(domain, client) {
    if (domain === GITHUB_COM && !(0,signer/* enterpriseHost */.C0)() && !client.baseUrl.endsWith('.ghe.com'))
        return;
    const url = `${client.baseUrl}/meta`;
    const meta = await (0,http_errors/* unlessAbsent */.QY)(client.json('ask the server for its trust domain', { url }));
    const own = (0,sigstore_json/* textAt */.$6)(meta, 'domains', 'artifact_attestations', 'trust_domain') || GITHUB_COM;
    if (domain === own)
        return;
    throw (0,scheme/* badSignature */.g)(`The release’s attestation is from another GitHub server: its trust domain is ${domain}, not ${(0,message_parts/* shorten */.ml)(own)}.`);
}
/**
 * Returns the attestation if GitHub made it for this release, or throws. GitHub signs with the same
 * identity for all repositories, so the repository and the tag in the statement must be checked
 * too.
 */
async function verifyReleaseBundle(json, roots, { repository, tag, id }, client) {
    const bundle = (0,sigstore_bundle/* readBundle */.B)(json);
    const keyless = (0,authenticate/* authenticateKeyless */.QG)(bundle, roots);
    const claim = keyless && (0,claims/* keylessClaim */.z2)(keyless);
    const [, domain] = ATTESTER.exec(keyless?.identity.subject ?? '') ?? [];
    if (!claim || !domain || keyless.authority !== authenticate/* GITHUB_INSTANCE */.ED) {
        const who = keyless
            ? `${(0,identity/* signerName */.Ex)(keyless.identity)}, certified by ${(0,message_parts/* shorten */.ml)(keyless.authority)}`
            : 'a key';
        throw (0,scheme/* badSignature */.g)(`The release’s attestation is signed by ${who}, not by GitHub itself.`);
    }
    await checkTrustDomain(domain, client);
    if (!('statement' in claim)) {
        throw (0,scheme/* badSignature */.g)('What GitHub has for this release is a signature, not an attestation.');
    }
    const { predicateType, predicate, subjects } = claim.statement;
    if (!(0,statement/* predicateTypesOf */.uh)('release').includes(predicateType)) {
        throw (0,scheme/* badSignature */.g)(`GitHub’s attestation has the predicate ${(0,message_parts/* shorten */.ml)(predicateType, 200)}, not that of a release in v0.1 or v0.2.`);
    }
    const [attestedRepository = '', attestedTag = ''] = ['repository', 'tag'].map((key) => (0,sigstore_json/* textAt */.$6)(predicate, key));
    if (attestedRepository.toLowerCase() !== repository.toLowerCase()) {
        throw (0,scheme/* badSignature */.g)(`GitHub’s attestation is of a release in the repository ${(0,message_parts/* shorten */.ml)(attestedRepository)}, not in ${repository}.`, 'If the repository was renamed or moved since, give the name that it had then.');
    }
    if (attestedTag !== tag) {
        throw (0,scheme/* badSignature */.g)(`GitHub’s attestation is of the tag ${(0,message_parts/* shorten */.ml)(attestedTag || '(none)')}, not of ${tag}.`);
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

;// CONCATENATED MODULE: ./.cache/build/signatures/sigstore/release-attestation.ts
/** Finds the attestation that GitHub itself makes of an immutable release, and waits for a new one. */









const MINUTE_MS = 60_000;
/** GitHub attests a release some time after it is published. A release this young is waited for. */
const JUST_PUBLISHED_MS = 15 * MINUTE_MS;
const MAX_WAIT_MS = 3 * MINUTE_MS;
const FIRST_POLL_MS = 2000;
const MAX_POLL_MS = 15_000;
/** The digest by which GitHub files an attestation, for each length of a git object's ID. */
const ALGORITHM_BY_LENGTH = { 40: 'sha1', 64: 'sha256' };
function notAttested({ record, info }, otherTags = []) {
    const which = `The release ${info.tag} of ${info.repository}`;
    if (record.immutable && !record.draft) {
        const tags = [...otherTags].join(', ');
        const others = tags && ` The same commit has one only for ${(0,message_parts/* shorten */.ml)(tags, 200)}.`;
        return new errors/* Failure */.HR({
            code: 'unsigned',
            message: `${which} is immutable, but GitHub shows no attestation of it.${others}`,
            hint: 'If it was published only just now, run again in a few minutes.'
        });
    }
    return new errors/* Failure */.HR({
        code: 'unsigned',
        message: `${which} is ${record.draft ? 'a draft and ' : ''}not immutable, so GitHub has not attested it.`,
        hint: 'A release is immutable only if its repository had turned that on before it was published. Check this one by its checksum file, or with attestation: provenance.'
    });
}
function wasJustPublished({ record }) {
    const age = Date.now() - Date.parse((0,sigstore_json/* textAt */.$6)(record, 'published_at') ?? '');
    return record.immutable === true && age < JUST_PUBLISHED_MS;
}
/** Searches the attestations of a tag's commit, as often as it is asked. */
class Search {
    client;
    wanted;
    roots;
    /** The tags of other releases on that commit, such as a release candidate. */
    otherTags = new Set();
    api;
    constructor(client, wanted, roots, token) {
        this.client = client;
        this.wanted = wanted;
        this.roots = roots;
        this.api = new attestations_api/* AttestationsApi */.g(client.http, client.repository, token);
    }
    /** Returns undefined if the release has no attestation. Throws if it has only bad ones. */
    async find(digest) {
        const { client, wanted } = this;
        const failures = [];
        for await (const listed of this.api.list(digest, 'release')) {
            try {
                const [bundle] = await listed.bundles();
                // This is read unverified, which is safe because it can only rule a bundle out.
                const tag = (0,sigstore_forms/* envelopeOf */.Ge)(bundle)
                    ? (0,sigstore_json/* textAt */.$6)((0,as_list.unverifiedStatement)(bundle).predicate, 'tag')
                    : undefined;
                if (tag !== undefined && tag !== wanted.tag)
                    this.otherTags.add(tag);
                else
                    return await verifyReleaseBundle(bundle, await this.roots([bundle]), wanted, client);
            }
            catch (error) {
                failures.push((0,errors/* findingOf */.hD)(error));
            }
        }
        const failure = failures.find(({ code }) => code !== 'bad-signature') ?? failures[0];
        if (failure)
            throw new errors/* Failure */.HR(failure);
        return undefined;
    }
    /** Repeats `find` until it has a result or the time is up. */
    async waitFor(digest) {
        const { waitBudget, signal } = this.client.http;
        waitBudget.announce?.(`Waiting up to ${(0,message_parts/* count */.U9)(MAX_WAIT_MS / MINUTE_MS, 'minute')} for GitHub to attest the release ${this.wanted.tag}, which was only just published.`);
        const deadline = Date.now() + MAX_WAIT_MS;
        for (let pause = FIRST_POLL_MS; Date.now() < deadline; pause *= 2) {
            await (0,wait_budget/* sleep */.yy)(Math.min(pause, MAX_POLL_MS, deadline - Date.now()), signal);
            const found = await this.find(digest);
            if (found)
                return found;
        }
        return undefined;
    }
}
/**
 * Returns the verified attestation of a release, or throws. `tag` must be the tag that the user
 * asked for, and not the one in the API's answer, which is not trusted.
 */
async function attestationOf(release, tag, roots, token) {
    const { client, record } = release;
    const { repository } = client;
    if (record.draft || record.immutable === false)
        throw notAttested(release);
    const url = `/git/ref/tags/${tag.split('/').map(encodeURIComponent).join('/')}`;
    const ref = await (0,http_errors/* unlessAbsent */.QY)(client.json(`find the tag ${tag} of ${repository}`, { url }));
    const id = (0,sigstore_json/* textAt */.$6)(ref, 'object', 'sha') ?? '';
    const algorithm = /^[0-9a-f]+$/.test(id) && ALGORITHM_BY_LENGTH[id.length];
    if (!algorithm) {
        if (!record.immutable)
            throw notAttested(release);
        const message = `GitHub shows no tag ${tag} in ${repository}, by which to find its attestation.`;
        throw new errors/* Failure */.HR({ code: 'unsigned', message });
    }
    const search = new Search(client, { repository, tag, id }, roots, token);
    const digest = `${algorithm}:${id}`;
    let found = await search.find(digest);
    if (!found && wasJustPublished(release))
        found = await search.waitFor(digest);
    if (!found)
        throw notAttested(release, search.otherTags);
    return found;
}

;// CONCATENATED MODULE: ./.cache/build/verify/load/attested-release.ts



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
        ambiguousLines: [],
        preferred: [],
        isIntact: true,
        text: ''
    };
}
/**
 * Demands that each asset is attested under its very name. Another list, `on-unlisted` or a guess
 * about a name must not let any other asset pass.
 */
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


/***/ })

};
