export const id = 8117;
export const ids = [8117];
export const modules = {

/***/ 24709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.L1h),
/* harmony export */   Fo: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.VXm),
/* harmony export */   QM: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__._Y8)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ }),

/***/ 30573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ connectionError),
/* harmony export */   Bs: () => (/* binding */ statusLine),
/* harmony export */   NM: () => (/* binding */ proxyStatusError),
/* harmony export */   ec: () => (/* binding */ proxyName)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95038);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17712);
/** Turns connection errors into plain messages. These name a host, but never more of a URL. */



const UNKNOWN_ISSUER = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_UNTRUSTED/;
const PROXY_HINT = 'The proxy is set by https_proxy or http_proxy. To reach a host without it, add the host to no_proxy.';
/**
 * Returns a text such as `HTTP 404 Not Found`. It uses the standard reason phrase, because the
 * server's own could hold anything.
 */
function statusLine(status) {
    const reasonPhrase = process.getBuiltinModule('node:http').STATUS_CODES[status];
    return reasonPhrase ? `HTTP ${status} ${reasonPhrase}` : `HTTP ${status}`;
}
function proxyName(proxy) {
    return `the proxy ${proxy.host}`;
}
/** Returns the error for a status that came from the proxy and not from the server behind it. */
function proxyStatusError(proxy, target, status) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .AttemptError */ .cb(`${proxyName(proxy)} refused to connect to ${target.host}: ${statusLine(status)}`, {
        isPermanent: status < 500,
        hint: status === 407 || status === 401
            ? 'Give the proxy’s credentials in https_proxy or http_proxy, as http://user:password@host:port.'
            : PROXY_HINT
    });
}
/**
 * Returns the `AttemptError` for an error from a socket, TLS or undici. Certificate errors are
 * permanent, and most others are worth a retry. `peer` is a host, or the result of `proxyName`.
 */
function connectionError(error, peer) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .AttemptError */ .cb)
        return error;
    const code = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorCode */ .CA)(error) ?? '';
    // After a semicolon, Node suggests command-line flags, which the user of an Action cannot pass.
    const detail = (0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .redactUrls */ .sK)((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorMessage */ .gJ)(error)).replace(/;.*/s, '');
    const permanent = (message, hint) => new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .AttemptError */ .cb(message, { isPermanent: true, hint });
    if (UNKNOWN_ISSUER.test(code)) {
        return permanent(`the TLS certificate of ${peer} is not trusted (${detail})`, 'To trust a private authority, set NODE_EXTRA_CA_CERTS to the file with its certificate.');
    }
    if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
        return permanent(`the TLS certificate of ${peer} is for another name`);
    }
    if (/CERT_|INVALID_(CA|PURPOSE)/.test(code)) {
        return permanent(`the TLS certificate of ${peer} is not valid (${detail})`);
    }
    if (/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/.test(code)) {
        return permanent(`${peer} does not use TLS`, 'Check the port, and whether it serves https.');
    }
    if (code === 'UND_ERR_INVALID_ARG')
        return permanent(`the request cannot be sent (${detail})`);
    const cause = describeTransientError(code, peer) ?? `the connection to ${peer} failed (${detail})`;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .AttemptError */ .cb(cause, { hadNoResponse: true });
}
function describeTransientError(code, peer) {
    if (code === 'ENOTFOUND')
        return `DNS has no address for ${peer}`;
    if (code.startsWith('EAI_'))
        return `the DNS lookup for ${peer} failed (${code})`;
    if (code === 'ECONNREFUSED')
        return `${peer} refused the connection`;
    if (/^E(HOSTUNREACH|NETUNREACH|TIMEDOUT)$/.test(code))
        return `${peer} is unreachable (${code})`;
    if (/^(ECONNRESET|EPIPE|UND_ERR_SOCKET)$/.test(code))
        return `${peer} closed the connection`;
    if (code.startsWith('ERR_SSL_'))
        return `TLS with ${peer} failed (${code})`;
    if (code.startsWith('HPE_'))
        return `the answer of ${peer} is not valid HTTP`;
    return undefined;
}


/***/ }),

/***/ 54305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isRead),
/* harmony export */   N: () => (/* binding */ Connection)
/* harmony export */ });
/* harmony import */ var undici_lib_core_connect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59136);
/* harmony import */ var undici_lib_core_connect_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(undici_lib_core_connect_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var undici_lib_dispatcher_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23701);
/* harmony import */ var undici_lib_dispatcher_client_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(undici_lib_dispatcher_client_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _connection_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30573);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17712);




function isRead({ method = 'GET' }) {
    return method === 'GET';
}
/**
 * How long each address of a host gets to connect before the next one is tried. With Node's 250 ms,
 * a distant host is unreachable from a machine that has no route to its IPv6 address.
 */
const ADDRESS_TIMEOUT_MS = 2500;
// `Exchange` has its own timeout, from the DNS lookup to the last byte. So we turn off undici's
// timeouts, and also TCP keep-alive, which fails under Wine.
const connect = undici_lib_core_connect_js__WEBPACK_IMPORTED_MODULE_0___default()({
    timeout: 0,
    keepAlive: false,
    autoSelectFamilyAttemptTimeout: ADDRESS_TIMEOUT_MS
});
function createClient(origin, open) {
    return new (undici_lib_dispatcher_client_js__WEBPACK_IMPORTED_MODULE_1___default())(origin, {
        headersTimeout: 0,
        bodyTimeout: 0,
        connect(_options, callback) {
            open().then((socket) => callback(null, socket), (error) => callback(error, null));
        }
    });
}
/**
 * A connection to one origin, direct or through a proxy, that carries one request at a time. It
 * manages its own sockets because undici's agents cannot abort a socket that is still connecting,
 * and do not tell a proxy's error from a server's.
 */
class Connection {
    target;
    proxy;
    /** Whether the last socket ended with an error instead of a clean close. */
    wasReset = false;
    /**
     * The proxy, if it receives the request itself, as for http. For https it only opens a tunnel.
     */
    forwardProxy;
    client;
    sockets = new Set();
    isClosed = false;
    constructor(target, proxy) {
        this.target = target;
        this.proxy = proxy;
        this.forwardProxy = target.protocol === 'http:' ? proxy : undefined;
        this.client = createClient(target.origin, async () => {
            if (!proxy)
                return this.dial(target, target.host);
            if (this.forwardProxy)
                return this.dial(proxy, (0,_connection_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyName */ .ec)(proxy));
            return this.dial(target, target.host, await this.tunnel(proxy));
        });
    }
    send(request, handler) {
        const { method = 'GET', url, body } = request;
        const path = (this.forwardProxy ? url.origin : '') + url.pathname + url.search;
        const headers = {
            ...request.headers,
            ...request.privateHeaders,
            'proxy-authorization': this.forwardProxy && (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .basicCredentials */ .BG)(this.forwardProxy)
        };
        this.client.dispatch({ method, path, headers, body }, handler);
    }
    close() {
        this.isClosed = true;
        this.client.destroy(null, () => { });
        for (const socket of this.sockets)
            socket.destroy();
    }
    /** Returns a socket to `url`. With `httpSocket`, it starts TLS inside that tunnel. */
    dial(url, peer, httpSocket) {
        const { host, protocol } = url;
        const hostname = url.hostname.replace(/^\[|\]$/g, '');
        return new Promise((resolve, reject) => {
            if (this.isClosed)
                throw new Error('The connection is closed.');
            this.wasReset = false;
            const socket = connect({ host, hostname, protocol, port: (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .portOf */ .HM)(url), httpSocket }, (error) => (error ? reject((0,_connection_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .connectionError */ .$t)(error, peer)) : resolve(socket)));
            this.sockets.add(socket);
            socket.on('error', () => (this.wasReset = true));
            socket.on('close', () => this.sockets.delete(socket));
        });
    }
    /** Returns a socket that the proxy has connected to the target with `CONNECT`. */
    tunnel(proxy) {
        const { target } = this;
        const authority = `${target.hostname}:${(0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .portOf */ .HM)(target)}`;
        const headers = { host: authority, 'proxy-authorization': (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .basicCredentials */ .BG)(proxy) };
        const client = createClient(`http://${proxy.host}`, () => this.dial(proxy, (0,_connection_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyName */ .ec)(proxy)));
        return new Promise((resolve, reject) => {
            client.dispatch({ method: 'CONNECT', path: authority, headers }, {
                onConnect() { },
                onError: (error) => reject((0,_connection_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .connectionError */ .$t)(error, (0,_connection_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyName */ .ec)(proxy))),
                onUpgrade(status, _headers, socket) {
                    if (status < 300)
                        resolve(socket);
                    else
                        reject((0,_connection_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyStatusError */ .NM)(proxy, target, status));
                }
            });
        }).finally(() => client.destroy(null, () => { }));
    }
}


/***/ }),

/***/ 95038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QY: () => (/* binding */ unlessAbsent),
/* harmony export */   cb: () => (/* binding */ AttemptError),
/* harmony export */   e6: () => (/* binding */ RequestFailure)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41155);
/**
 * The two errors of the HTTP layer: one for a failed attempt, and one for a request that was given
 * up.
 */

/**
 * One attempt failed: it got no response, an error status, or only part of the body. The retry
 * policy turns it into another attempt or into a `RequestFailure`.
 */
class AttemptError extends Error {
    details;
    constructor(message, details = {}) {
        super(message);
        this.details = details;
    }
}
/**
 * A request failed, and will not be retried. A status that is known to come from a proxy is never
 * put in `status`, so that the proxy's 404 cannot mean that a file is absent.
 */
class RequestFailure extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    status;
    lastError;
    constructor(message, status, hint, 
    /** The error of the last attempt. */
    lastError) {
        super({ code: 'request-failed', message, ...(hint && { hint }) });
        this.status = status;
        this.lastError = lastError;
    }
}
/** Returns the request's result, or undefined if it fails with 404. */
async function unlessAbsent(request) {
    try {
        return await request;
    }
    catch (error) {
        if (error instanceof RequestFailure && error.status === 404)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 61228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K_: () => (/* binding */ stallTimeoutMs),
/* harmony export */   gv: () => (/* binding */ isTooSlow),
/* harmony export */   k5: () => (/* binding */ Exchange)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73096);
/* harmony import */ var _connection_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30573);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95038);



const DEFAULT_STALL_SECONDS = 30;
/**
 * We cannot observe an upload's progress, so its timeout grows by the time that it needs at this
 * rate.
 */
const SLOWEST_UPLOAD_BYTES_PER_MS = 100;
/**
 * An interval timer checks for a stall this many times per timeout. That is cheaper than resetting
 * a timer for every chunk.
 */
const CHECKS_PER_TIMEOUT = 8;
/** The socket is paused while the reader is this far behind. */
const MAX_BUFFERED_BYTES = _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
/**
 * A slower transfer counts as stalled. Any real network is far faster, even with 32 downloads at
 * once.
 */
const MIN_BYTES_PER_SECOND = 256;
/** Whether so few bytes arrived in this time that the transfer counts as stalled. */
function isTooSlow(bytes, ms) {
    return bytes < (MIN_BYTES_PER_SECOND * ms) / 1000;
}
function stallTimeoutMs() {
    const seconds = Number(process.env.SUMGATE_STALL_SECONDS);
    return (seconds > 0 ? seconds : DEFAULT_STALL_SECONDS) * 1000;
}
function readHeaders(raw) {
    const headers = Object.create(null);
    for (let index = 0; index < raw.length; index += 2) {
        const name = String(raw[index]).toLowerCase();
        const value = String(raw[index + 1]);
        headers[name] = name in headers ? `${headers[name]}, ${value}` : value;
    }
    return headers;
}
/**
 * One request and its response. undici calls the `on…` methods, and the reader iterates over the
 * chunks. These are the socket's own buffers, with no Node stream in between.
 */
class Exchange {
    connection;
    status = 0;
    headers = {};
    /** Whether the whole response has arrived, so that the connection can be reused. */
    isComplete = false;
    /** The error that iterating threw, kept in case the reader swallows it. */
    thrownToReader;
    stopped;
    queue = [];
    bufferedBytes = 0;
    timeoutMs = 0;
    bytesSinceProgress = 0;
    isPaused = false;
    idleChecks = 0;
    timer;
    /** It is set only while somebody waits in `nextEvent`. */
    wake;
    resume = () => { };
    constructor(connection) {
        this.connection = connection;
    }
    /** Sends the request, and resolves when the status and the headers have arrived. */
    async start(request) {
        this.timeoutMs = stallTimeoutMs() + (request.body?.length ?? 0) / SLOWEST_UPLOAD_BYTES_PER_MS;
        this.timer = setInterval(() => this.checkForStall(), Math.min(this.timeoutMs / CHECKS_PER_TIMEOUT, 2 ** 30));
        this.connection.send(request, this);
        while (!this.status && !this.stopped)
            await this.nextEvent();
        if (!this.status)
            throw this.stopped?.error;
    }
    /** Ends the exchange. The reader gets the error of the first call. */
    stop(error) {
        this.stopped ??= { error };
        clearInterval(this.timer);
        this.notify();
    }
    [Symbol.asyncIterator]() {
        return this;
    }
    async next() {
        try {
            for (;;) {
                const { stopped } = this;
                // After a network error, first hand over the chunks that did arrive, so that a resumed
                // download need not fetch them again. Any other error, such as an abort, is thrown at once.
                if (stopped && !(stopped.error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AttemptError */ .cb))
                    throw stopped.error;
                const value = this.queue.shift();
                if (value) {
                    this.bufferedBytes -= value.length;
                    return { done: false, value };
                }
                if (stopped)
                    throw stopped.error;
                if (this.isComplete)
                    return { done: true, value: undefined };
                if (this.isPaused) {
                    this.isPaused = false;
                    this.resume();
                }
                else
                    await this.nextEvent();
            }
        }
        catch (error) {
            this.thrownToReader = { error };
            throw error;
        }
    }
    onConnect() { }
    onHeaders(status, raw, resume) {
        // An informational response, such as 100 Continue, is followed by the real one.
        if (status < 200)
            return true;
        this.status = status;
        this.headers = readHeaders(raw);
        this.resume = resume;
        this.idleChecks = 0;
        this.notify();
        return true;
    }
    onData(chunk) {
        if (chunk.length === 0)
            return true;
        this.queue.push(chunk);
        this.bufferedBytes += chunk.length;
        this.isPaused = this.bufferedBytes >= MAX_BUFFERED_BYTES;
        this.bytesSinceProgress += chunk.length;
        if (!isTooSlow(this.bytesSinceProgress, this.timeoutMs)) {
            this.bytesSinceProgress = this.idleChecks = 0;
        }
        this.notify();
        return !this.isPaused;
    }
    onComplete() {
        // If a body has no stated length and is not chunked, undici takes a connection reset for its
        // normal end. We must not accept such a body as complete.
        const isDelimited = this.headers['content-length'] ?? this.headers['transfer-encoding'];
        if (this.connection.wasReset && !isDelimited)
            return this.onError(new Error('reset'));
        this.isComplete = true;
        this.notify();
    }
    onError(error) {
        const { forwardProxy, target } = this.connection;
        this.stop(this.status
            ? new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AttemptError */ .cb('the answer was cut short')
            : (0,_connection_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .connectionError */ .$t)(error, forwardProxy ? (0,_connection_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .proxyName */ .ec)(forwardProxy) : target.host));
    }
    nextEvent() {
        return new Promise((resolve) => (this.wake = resolve));
    }
    notify() {
        this.wake?.();
        this.wake = undefined;
    }
    /**
     * Stops a stalled exchange. Only time spent waiting for the server counts, not a slow reader's.
     */
    checkForStall() {
        if (!this.wake || ++this.idleChecks <= CHECKS_PER_TIMEOUT)
            return;
        const { proxy } = this.connection;
        const route = proxy ? ` through ${(0,_connection_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .proxyName */ .ec)(proxy)}` : '';
        const seconds = Number((this.timeoutMs / 1000).toFixed(1));
        const symptom = this.bytesSinceProgress > 0 ? 'almost no data' : 'no answer';
        const details = { timedOut: true, hadNoResponse: !this.status };
        this.stop(new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AttemptError */ .cb(`${symptom} for ${seconds} seconds${route}`, details));
    }
}


/***/ }),

/***/ 63161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Http)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./.cache/build/core/limits.ts
var limits = __webpack_require__(73096);
// EXTERNAL MODULE: ./.cache/build/http/connection-errors.ts
var connection_errors = __webpack_require__(30573);
// EXTERNAL MODULE: ./.cache/build/http/connection.ts
var connection = __webpack_require__(54305);
// EXTERNAL MODULE: ./.cache/build/http/exchange.ts
var http_exchange = __webpack_require__(61228);
// EXTERNAL MODULE: ./.cache/build/http/errors.ts
var errors = __webpack_require__(95038);
// EXTERNAL MODULE: ./.cache/build/http/limiter.ts
var limiter = __webpack_require__(26761);
// EXTERNAL MODULE: ./.cache/build/http/proxy.ts
var proxy = __webpack_require__(92873);
// EXTERNAL MODULE: ./.cache/build/http/url.ts
var http_url = __webpack_require__(17712);
;// CONCATENATED MODULE: ./.cache/build/http/redirect.ts



const MAX_REDIRECTS = 20;
function isRedirect(status, request) {
    // Following a 303 would turn a write into a GET, whose success does not prove that the write
    // worked.
    return [301, 302, 307, 308].includes(status) || (status === 303 && (0,connection/* isRead */.H)(request));
}
function permanentError(message) {
    return new errors/* AttemptError */.cb(message, { isPermanent: true });
}
/**
 * Returns the request with any `user:password@` moved from its URL into the `authorization` header.
 * Throws unless the URL is http or https.
 */
function prepareRequest(request) {
    if (!(0,http_url/* isHttp */.Zc)(request.url)) {
        throw permanentError(`${(0,http_url/* safeUrl */.Pl)(request.url)} is not an http or https URL`);
    }
    const url = new URL(request.url);
    const authorization = request.headers?.authorization ?? (0,http_url/* basicCredentials */.BG)(url);
    url.username = url.password = '';
    return { ...request, url, headers: { ...request.headers, authorization } };
}
/**
 * Returns the request for a redirect's `Location`. Credentials and private headers are dropped when
 * the origin changes, and a redirect from https to http is refused.
 */
function followRedirect(request, location) {
    const url = location ? (0,http_url/* parseUrl */.Dl)(location, request.url) : undefined;
    if (!url)
        throw permanentError('it redirects without a valid address');
    if (!(0,http_url/* isHttp */.Zc)(url))
        throw permanentError(`it redirects to ${url.protocol} and not to http or https`);
    if (request.url.protocol === 'https:' && url.protocol === 'http:') {
        throw permanentError(`it redirects from https to ${url.origin}, which is not secure`);
    }
    if (url.origin === request.url.origin)
        return prepareRequest({ ...request, url });
    const headers = { ...request.headers, authorization: undefined };
    return prepareRequest({ ...request, url, headers, privateHeaders: undefined });
}

// EXTERNAL MODULE: ./.cache/build/http/retry.ts
var retry = __webpack_require__(73187);
// EXTERNAL MODULE: ./.cache/build/core/errors.ts
var core_errors = __webpack_require__(41155);
// EXTERNAL MODULE: ./.cache/build/core/message-parts.ts
var message_parts = __webpack_require__(930);
;// CONCATENATED MODULE: ./.cache/build/http/transfer.ts
/**
 * One download across all its attempts. Where the server supports `Range`, an interrupted body is
 * resumed and the reader notices nothing. Otherwise the reader is called again from the start.
 */




/** Statuses with which servers reject a `Range` although they advertised support for it. */
const RANGE_ERROR_STATUSES = [400, 403, 404, 405, 406, 412, 416, 500, 501];
/**
 * Returns the value for `If-Range`, which ensures that a later part is from the same file: a strong
 * ETag, or else `Last-Modified`. Returns undefined if the download cannot be resumed.
 */
function validatorOf(headers) {
    if (headers['accept-ranges']?.toLowerCase() !== 'bytes')
        return undefined;
    return headers.etag?.startsWith('"') ? headers.etag : headers['last-modified'];
}
/**
 * A body made of one or more responses. When one is interrupted, the reader keeps waiting until
 * `feed` supplies the next or `fail` ends the download.
 */
class ResumableBody {
    headers;
    observer;
    offset = 0;
    length;
    /** The error that iterating threw, kept in case the reader swallows it. */
    thrownToReader;
    chunks;
    onInterrupted = () => { };
    waiting;
    constructor(headers, observer) {
        this.headers = headers;
        this.observer = observer;
        const length = Number(headers['content-length']);
        if (length >= 0)
            this.length = length;
    }
    /** Whether a 206 response with these headers holds the very next bytes of the same file. */
    isContinuedBy(headers) {
        // bytes 1000-4999/5000
        const [, first, total] = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers['content-range'] ?? '') ?? [];
        const isSame = (name) => headers[name] === undefined || headers[name] === this.headers[name];
        this.length ??= Number(total);
        return (Number(first) === this.offset &&
            Number(total) === this.length &&
            headers['content-encoding'] === this.headers['content-encoding'] &&
            ['etag', 'last-modified'].every(isSame));
    }
    /**
     * Supplies the chunks of the next response. The promise rejects if those are interrupted too and
     * the download can be resumed. It never resolves.
     */
    feed(chunks) {
        this.chunks = chunks[Symbol.asyncIterator]();
        this.waiting?.resume();
        return new Promise((_resolve, reject) => (this.onInterrupted = reject));
    }
    fail(error) {
        this.waiting?.fail(error);
    }
    [Symbol.asyncIterator]() {
        return this;
    }
    async next() {
        try {
            if (this.thrownToReader)
                throw this.thrownToReader.error;
            const result = await this.nextWithResume();
            if (result.done)
                this.observer.onEnd(this.offset);
            else
                this.observer.onChunk(result.value.length, (this.offset += result.value.length));
            return result;
        }
        catch (error) {
            this.thrownToReader = { error };
            throw error;
        }
    }
    async nextWithResume() {
        for (;;) {
            try {
                const result = await this.chunks.next();
                // A 206 response may end cleanly before the end of the file.
                if (!result.done || this.offset === (this.length ?? this.offset))
                    return result;
                throw new errors/* AttemptError */.cb('the answer was cut short');
            }
            catch (error) {
                const isIncomplete = this.offset > 0 && this.offset < (this.length ?? Infinity);
                if (!(error instanceof errors/* AttemptError */.cb && isIncomplete && validatorOf(this.headers))) {
                    throw error;
                }
                await new Promise((resume, fail) => {
                    this.waiting = { resume, fail };
                    this.onInterrupted(error);
                });
            }
        }
    }
}
class Transfer {
    read;
    transferOptions;
    /** The call of `read` that is running, or that waits for an interrupted body to resume. */
    reading;
    furthestOffset = 0;
    previousShortLength;
    constructor(read, 
    /** These are consulted while the body is read, so a prefetch can still add a size later. */
    transferOptions) {
        this.read = read;
        this.transferOptions = transferOptions;
    }
    /**
     * Returns the reader's result after one more request, for the rest of the file if it can resume.
     */
    async attempt(send) {
        const interrupted = this.reading?.body;
        const range = interrupted && {
            range: `bytes=${interrupted.offset}-`,
            'if-range': validatorOf(interrupted.headers)
        };
        const started = Date.now();
        try {
            return await send(range ?? {}, (response) => this.onResponse(response));
        }
        catch (error) {
            if (!(error instanceof errors/* AttemptError */.cb))
                throw error;
            if (interrupted && RANGE_ERROR_STATUSES.includes(error.details.errorResponse?.status ?? 0)) {
                await this.abandon();
                throw new errors/* AttemptError */.cb(`${error.message} for the rest of the file`);
            }
            if (!this.hasProgressed(error, Date.now() - started))
                throw error;
            throw new errors/* AttemptError */.cb(error.message, { madeProgress: true });
        }
    }
    /**
     * Whether the attempt got far enough to reset the count of retries. A few bytes do not suffice,
     * or a bad server could keep us busy forever, unless they are at least 1% of the file.
     */
    hasProgressed({ details }, ms) {
        const { offset = 0, length = Infinity } = this.reading?.body ?? {};
        const gained = offset - this.furthestOffset;
        if (gained <= 0)
            return false;
        this.furthestOffset = offset;
        return !(0,http_exchange/* isTooSlow */.gv)(gained, Math.max(ms, 1000)) || (!details.timedOut && gained >= length / 100);
    }
    /** Fails a reader that is waiting to resume, and waits until it has cleaned up. */
    async abandon() {
        const { reading } = this;
        reading?.body.fail(new errors/* AttemptError */.cb('the answer was cut short'));
        await reading?.result.catch(() => { });
    }
    async onResponse(response) {
        if (response.status === 206) {
            const { reading } = this;
            if (reading?.body.isContinuedBy(response.headers)) {
                return Promise.race([reading.body.feed(response.chunks), reading.result]);
            }
            await this.abandon();
            throw new errors/* AttemptError */.cb('the resumed download does not match the part that was already received');
        }
        await this.abandon();
        const body = new ResumableBody(response.headers, this);
        const interrupted = body.feed(response.chunks);
        const result = this.read({ ...response, chunks: body }).finally(() => {
            this.reading = undefined;
            // Even if the reader caught the error, a partial body must not pass as complete.
            if (body.thrownToReader)
                throw body.thrownToReader.error;
        });
        this.reading = { body, result };
        return Promise.race([interrupted, result]);
    }
    onChunk(length, total) {
        const { size, onBytes } = this.transferOptions;
        onBytes?.(length);
        if (size === undefined || total <= size)
            return;
        const message = `The download is longer than its stated ${(0,message_parts/* count */.U9)(size, 'byte')}, and was stopped.`;
        throw new core_errors/* Failure */.HR({ code: 'mismatch', message });
    }
    onEnd(total) {
        const { size } = this.transferOptions;
        // A broken connection can look like a clean end, so a short body is retried. If it ends at the
        // same byte twice, the file really is short, and the checks will report that.
        if (size === undefined || total >= size || total === this.previousShortLength)
            return;
        this.previousShortLength = total;
        throw new errors/* AttemptError */.cb(`it ended after ${(0,message_parts/* number */.ai)(total)} of ${(0,message_parts/* number */.ai)(size)} bytes`);
    }
}

// EXTERNAL MODULE: ./.cache/build/http/wait-budget.ts
var wait_budget = __webpack_require__(89996);
;// CONCATENATED MODULE: ./.cache/build/http/http.ts













const DEFAULT_HEADERS = { 'user-agent': 'sumgate', accept: '*/*', 'accept-encoding': 'identity' };
const MAX_ERROR_BODY_BYTES = 16 * limits/* KIB */.nH;
const ERROR_BODY_WAIT_MS = 1000;
function isSuccess(status, request) {
    if (!(0,connection/* isRead */.H)(request))
        return status < 300;
    // Other 2xx statuses, such as 204 or a 206 that we did not ask for, do not bring the whole file.
    return status === 200 || status === 203 || (status === 206 && !!request.headers?.range);
}
/**
 * Returns the error for a response with an error status. Usually it reads only as much of the body
 * as came with the headers, because the rest may never arrive.
 */
async function readStatusError(exchange, { waitsForErrorBody }) {
    const { status, headers, connection } = exchange;
    const { forwardProxy, target } = connection;
    if (forwardProxy && status === 407)
        return (0,connection_errors/* proxyStatusError */.NM)(forwardProxy, target, status);
    let text = '';
    const stop = () => exchange.stop(new errors/* AttemptError */.cb('the answer was not waited for'));
    // A store such as S3 answers 403 for a missing file too. Its short XML body tells us whether that
    // may be the case, so it is worth waiting for.
    const mayBeBucketError = status === 403 &&
        (/xml/.test(headers['content-type'] ?? '') || Number(headers['content-length']) < limits/* KIB */.nH);
    const timer = setTimeout(stop, waitsForErrorBody || mayBeBucketError ? ERROR_BODY_WAIT_MS : 0);
    try {
        for await (const chunk of exchange) {
            text += Buffer.from(chunk).toString();
            if (text.length > MAX_ERROR_BODY_BYTES)
                break;
        }
    }
    catch (error) {
        if (!(error instanceof errors/* AttemptError */.cb))
            throw error;
    }
    finally {
        clearTimeout(timer);
    }
    // Over plain http, we cannot tell the proxy's own error status from the server's.
    const from = forwardProxy ? ` from ${target.host} or ${(0,connection_errors/* proxyName */.ec)(forwardProxy)}` : '';
    return new errors/* AttemptError */.cb((0,connection_errors/* statusLine */.Bs)(status) + from, {
        errorResponse: { status, headers, origin: target.origin, text }
    });
}
/**
 * An HTTP client for one service during one run. Its requests share connections and limits.
 *
 * A download passes through these parts, from the outside in:
 * - `Retrier` repeats failed attempts, and gets a permit for each from `AdaptiveLimiter`.
 * - `Transfer` resumes an interrupted body, and checks its size.
 * - `once` follows redirects, and turns an error status into an `AttemptError`.
 * - `Exchange` is one request and its response, with the timeout.
 * - `Connection` holds the socket, and deals with TLS and the proxy.
 */
class Http {
    privateHeaders;
    signal;
    waitBudget;
    closing = new AbortController();
    limiter;
    retrier;
    active = new Set();
    idle = new Map();
    /**
     * `signal` must be the run's own, because it also identifies the run's `WaitBudget`.
     * `privateHeaders` are sent with each `get`, but only to the origin of its URL.
     */
    constructor(signal, privateHeaders) {
        this.privateHeaders = privateHeaders;
        this.signal = AbortSignal.any([signal, this.closing.signal]);
        (0,external_node_events_.setMaxListeners)(0, this.signal);
        this.limiter = new limiter/* AdaptiveLimiter */.f(this.signal);
        this.waitBudget = (0,wait_budget/* waitBudgetOf */.Ku)(signal);
        this.retrier = new retry/* Retrier */.mV(this.limiter, this.waitBudget, this.signal);
        this.signal.addEventListener('abort', () => {
            for (const exchange of this.active)
                exchange.stop(this.signal.reason);
            for (const connection of [...this.idle.values()].flat())
                connection.close();
        });
    }
    /**
     * Downloads a URL and returns the result of `read`. If the download cannot be resumed and has to
     * start over, `read` is called again, from the first byte.
     */
    async get(address, read, transferOptions, retryOptions) {
        const url = (0,http_url/* parseUrl */.Dl)(String(address));
        const action = `download ${(0,http_url/* safeUrl */.Pl)(address)}`;
        if (!url)
            throw new errors/* RequestFailure */.e6(`Cannot ${action}: it is not a valid URL.`);
        const { privateHeaders } = this;
        const send = (headers, readAttempt) => this.once({ url, headers, privateHeaders }, readAttempt);
        return this.download(action, send, read, transferOptions, retryOptions);
    }
    /** Like `get`, but the caller sends each attempt, so that it can add headers of its own. */
    async download(action, send, read, transferOptions = {}, retryOptions) {
        const transfer = new Transfer(read, transferOptions);
        try {
            return await this.withRetry(action, () => transfer.attempt(send), retryOptions);
        }
        finally {
            await transfer.abandon();
        }
    }
    /**
     * Returns the result of `attempt`, which is repeated after transient errors. `action` completes
     * "Cannot …" in the error, as in `list the assets`.
     */
    withRetry(action, attempt, retryOptions) {
        return this.retrier.withRetry(action, attempt, retryOptions);
    }
    /**
     * Makes one attempt, following redirects, and returns the result of `read`. It throws an
     * `AttemptError` for anything that the network or the server did wrong.
     */
    async once(original, read) {
        let request = prepareRequest({
            ...original,
            headers: { ...DEFAULT_HEADERS, ...original.headers }
        });
        // A redirect from https to http is refused, so only the first URL needs checking.
        const usedPlainHttp = request.url.protocol === 'http:';
        for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            const exchange = await this.send(request);
            try {
                const { status, headers } = exchange;
                if (isRedirect(status, request)) {
                    request = followRedirect(request, headers.location);
                    continue;
                }
                const error = isSuccess(status, request)
                    ? undefined
                    : await readStatusError(exchange, request);
                if (!error || !(0,retry/* isTransient */.dg)(error))
                    this.limiter.recordResponse();
                if (error)
                    throw error;
                return await read({
                    status,
                    headers,
                    url: request.url,
                    usedPlainHttp,
                    chunks: exchange
                }).finally(() => {
                    // Even if the reader caught the error, a partial body must not pass as complete.
                    if (exchange.thrownToReader)
                        throw exchange.thrownToReader.error;
                });
            }
            finally {
                this.release(exchange, (0,connection/* isRead */.H)(request));
            }
        }
        throw new errors/* AttemptError */.cb(`it redirects more than ${MAX_REDIRECTS} times`, { isPermanent: true });
    }
    /**
     * Aborts all requests and closes all connections, as the run's signal does. An idle connection
     * does not keep the process alive, so a client that has finished need not be closed.
     */
    close() {
        this.closing.abort();
    }
    /**
     * Returns an exchange whose headers have arrived. A server may close an idle connection just as
     * we reuse it, and some proxies always do. A read is then sent again on a new connection, which
     * does not count as a retry. A write is not safe to repeat, so it always gets a new connection.
     */
    async send(request, mayReuse = (0,connection/* isRead */.H)(request)) {
        this.signal.throwIfAborted();
        const { url } = request;
        const idleConnection = mayReuse ? this.idle.get(url.origin)?.pop() : undefined;
        const exchange = new http_exchange/* Exchange */.k5(idleConnection ?? new connection/* Connection */.N(new URL(url.origin), (0,proxy/* proxyFor */.i)(url)));
        this.active.add(exchange);
        try {
            await exchange.start(request);
            return exchange;
        }
        catch (error) {
            this.release(exchange, false);
            if (!idleConnection || !(error instanceof errors/* AttemptError */.cb) || error.details.timedOut)
                throw error;
            return this.send(request, false);
        }
    }
    release(exchange, mayKeep) {
        this.active.delete(exchange);
        const { connection, isComplete } = exchange;
        const { origin } = connection.target;
        exchange.stop(new Error('An answer was read after its reader had returned.'));
        if (!mayKeep || !isComplete || this.signal.aborted)
            connection.close();
        else
            this.idle.set(origin, [...(this.idle.get(origin) ?? []), connection]);
    }
}


/***/ }),

/***/ 26761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ AdaptiveLimiter),
/* harmony export */   y: () => (/* binding */ MAX_CONCURRENCY)
/* harmony export */ });
/** Limits how many requests a server gets at once, and how quickly they follow each other. */
/** GitHub allows 100 concurrent requests for a token, and other jobs may be using the same one. */
const MAX_CONCURRENCY = 32;
const INITIAL_INTERVAL_MS = 100;
const MAX_INTERVAL_MS = 800;
/** A rate-limit response this soon after a normal one may have been caused by our request rate. */
const RECENT_MS = 2000;
/** After this many normal responses in a row, the limiter speeds up by one step. */
const RESPONSES_TO_SPEED_UP = 8;
/**
 * Starts at full concurrency, and adapts to the server. After a rate-limit response it first lowers
 * the concurrency. If even a single request is too much, it puts a growing interval between
 * requests. Normal responses undo both steps, in the opposite order.
 */
class AdaptiveLimiter {
    signal;
    concurrency = MAX_CONCURRENCY;
    intervalMs = 0;
    active = 0;
    permitsIssued = 0;
    responsesInARow = 0;
    lastResponseAt = -Infinity;
    lastStartAt = -Infinity;
    pausedUntil = 0;
    timer;
    queue = [];
    constructor(signal) {
        this.signal = signal;
        // After an abort every waiting request gets its permit, so that it can reject.
        signal.addEventListener('abort', () => this.grantPermits());
    }
    /**
     * Returns a permit once one is free. The lowest `position` is served first, and a retry keeps its
     * position, so newer requests do not overtake it.
     */
    acquire(position) {
        return new Promise((grant) => {
            const before = this.queue.findLastIndex((other) => other.position < position);
            this.queue.splice(before + 1, 0, { position, grant });
            this.grantPermits();
        });
    }
    /** Records a normal response. A 404 counts too, since the server did handle the request. */
    recordResponse() {
        this.lastResponseAt = Date.now();
        if (++this.responsesInARow % RESPONSES_TO_SPEED_UP > 0)
            return;
        if (this.intervalMs > 0) {
            this.intervalMs = this.intervalMs > INITIAL_INTERVAL_MS / 8 ? this.intervalMs / 2 : 0;
        }
        else
            this.concurrency = Math.min(this.concurrency * 2, MAX_CONCURRENCY);
    }
    /**
     * Slows down after a rate-limit response. Returns false if we were already slow, in which case
     * our request rate cannot be the cause. `isRepeat` means that an earlier slowdown did not help
     * this request, so the concurrency is also halved.
     */
    slowDown(permit, isRepeat) {
        this.responsesInARow = 0;
        if (permit.hadConcurrentRequests()) {
            // The other requests that are still active show how many the server accepts.
            const accepted = Math.min(this.concurrency, this.active - 1);
            this.concurrency = Math.max(isRepeat ? accepted >> 1 : accepted, 1);
            return true;
        }
        this.concurrency = 1;
        if (Date.now() - this.lastResponseAt > RECENT_MS || this.intervalMs >= MAX_INTERVAL_MS) {
            return false;
        }
        this.intervalMs = Math.max(this.intervalMs * 2, INITIAL_INTERVAL_MS);
        return true;
    }
    /**
     * Slows down if a server that has responded before drops one of several connections. A small
     * server does that instead of answering 429.
     */
    recordLostConnection(permit) {
        if (this.lastResponseAt > 0 && permit.hadConcurrentRequests())
            this.slowDown(permit, true);
    }
    /**
     * Removes the interval, so that one file that always gets a 429 does not slow down all others.
     */
    resetInterval() {
        this.intervalMs = 0;
    }
    /** Grants no permits for this long. */
    pauseFor(ms) {
        this.pausedUntil = Math.max(this.pausedUntil, Date.now() + ms);
    }
    grantPermits() {
        clearTimeout(this.timer);
        const { aborted } = this.signal;
        while (this.queue.length > 0 && (aborted || this.active < this.concurrency)) {
            const wait = Math.max(this.pausedUntil, this.lastStartAt + this.intervalMs) - Date.now();
            if (wait > 0 && !aborted) {
                this.timer = setTimeout(() => this.grantPermits(), wait);
                return;
            }
            this.queue.shift()?.grant(this.newPermit());
        }
    }
    newPermit() {
        const othersWereActive = this.active++ > 0;
        const serial = ++this.permitsIssued;
        this.lastStartAt = Date.now();
        return {
            hadConcurrentRequests: () => othersWereActive || this.permitsIssued > serial,
            release: () => {
                this.active--;
                // Wait a tick, so that a request that is retried at once can rejoin the queue first.
                setImmediate(() => this.grantPermits());
            }
        };
    }
}


/***/ }),

/***/ 92873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ proxyFor)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95038);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17712);
/**
 * Chooses the proxy for a URL by the rules of GitHub's runner. Like the Actions toolkit, it also
 * accepts `*` and IP addresses in `no_proxy`.
 */


const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
/**
 * Whether `no_proxy` covers the URL. `example.com` covers that host and its subdomains,
 * `.example.com` only the subdomains, and `example.com:8443` only that port.
 */
function isExempt(url, noProxy) {
    return noProxy.split(',').some((rawEntry) => {
        const entry = rawEntry.trim().toLowerCase();
        if (entry === '*' || `[${entry}]` === url.hostname)
            return true;
        const [, host, port] = /^(.+?)(?::(\d+))?$/.exec(entry) ?? [];
        if (!host || (port && port !== (0,_url_js__WEBPACK_IMPORTED_MODULE_1__/* .portOf */ .HM)(url)))
            return false;
        return url.hostname === host || url.hostname.endsWith(host.startsWith('.') ? host : `.${host}`);
    });
}
function isWellFormed(proxy) {
    const { username, password, pathname, search, hash } = proxy;
    try {
        decodeURIComponent(`${username}:${password}`);
    }
    catch {
        return false;
    }
    // An "@" after the host means that the password has an unencoded "/", "?" or "#". In
    // `http://me:1/2@proxy`, the parser would take `me:1` for the host.
    return (0,_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isHttp */ .Zc)(proxy) && !(pathname + search + hash).includes('@');
}
/**
 * Returns the proxy for a URL, or undefined to connect directly. Throws if the variable is
 * malformed.
 */
function proxyFor(url, env = process.env) {
    const read = (name) => (env[name] || env[name.toUpperCase()] || '').trim();
    const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const address = read(variable);
    if (!address || LOOPBACK.test(url.hostname) || isExempt(url, read('no_proxy')))
        return undefined;
    const proxy = (0,_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(address.includes('://') ? address : `http://${address}`);
    if (proxy && isWellFormed(proxy))
        return proxy;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AttemptError */ .cb(`${variable} is not an http or https URL`, {
        isPermanent: true,
        hint: 'Write it as http://user:password@host:port, with special characters percent-encoded.'
    });
}


/***/ }),

/***/ 73187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dg: () => (/* binding */ isTransient),
/* harmony export */   mV: () => (/* binding */ Retrier)
/* harmony export */ });
/* unused harmony exports requestedWait, retryDelay */
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(930);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95038);
/* harmony import */ var _wait_budget_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89996);
/** The retry policy. The same one covers API calls, streamed downloads and uploads. */



const MAX_ATTEMPTS = 4;
/**
 * A request that has timed out twice is unlikely to succeed the third time, and each try is slow.
 */
const MAX_TIMEOUTS = 2;
const FIRST_BACKOFF_MS = 500;
const MINUTE_MS = 60_000;
/**
 * A circuit breaker: once this many requests in a row have used up their retries, the remaining
 * requests fail without being sent.
 */
const MAX_FAILURES_IN_A_ROW = 4;
/**
 * Returns how many milliseconds the server asks us to wait, or undefined if it does not ask. The
 * order is the one that GitHub documents: `Retry-After`, then `X-RateLimit-Reset`, then a minute
 * that doubles with each attempt if the body names a secondary rate limit.
 */
function requestedWait({ details }, attempt) {
    if (!details.errorResponse)
        return undefined;
    const { status, headers, text } = details.errorResponse;
    if (![403, 429, 503].includes(status))
        return undefined;
    // The server's times are by its own clock, which may differ from ours.
    const now = Date.parse(headers.date ?? '') || Date.now();
    const retryAfter = headers['retry-after'];
    if (retryAfter) {
        const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
        if (!Number.isNaN(wait))
            return Math.max(wait, 0);
    }
    if (status === 503)
        return undefined;
    const reset = Number(headers['x-ratelimit-reset']);
    if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
        return Math.max(reset * 1000 - now, 0) + 1000;
    }
    return /secondary rate/i.test(text) ? MINUTE_MS * 2 ** (attempt - 1) : undefined;
}
function statusOf(error) {
    return error.details.errorResponse?.status;
}
/** Whether the server wants fewer requests in general, whichever file they are for. */
function isRateLimit(error) {
    return statusOf(error) === 429 || statusOf(error) === 503 || requestedWait(error, 1) !== undefined;
}
/** Whether the same request might succeed later. */
function isTransient(error) {
    const status = statusOf(error);
    return status ? status >= 500 || status === 408 || isRateLimit(error) : !error.details.isPermanent;
}
/** Returns our own wait after this attempt. A server can ask for a longer one, but not a shorter. */
function backoffAfter(error, attempt) {
    const first = statusOf(error) === 429 ? 2 * FIRST_BACKOFF_MS : FIRST_BACKOFF_MS;
    return Math.min(first * 2 ** (attempt - 1), MINUTE_MS);
}
/**
 * Returns the milliseconds until the next attempt, or undefined to give up. `errors` holds the
 * error of each attempt so far.
 */
function retryDelay(errors) {
    const error = errors.at(-1);
    if (!error || !isTransient(error))
        return undefined;
    const requested = requestedWait(error, errors.length);
    const backoff = backoffAfter(error, errors.length);
    // A 429 that names no time may last a second or minutes. So the number of attempts is not limited
    // here, and only the run's `WaitBudget` ends them.
    if (requested === undefined && statusOf(error) === 429)
        return backoff;
    const timeouts = errors.filter(({ details }) => details.timedOut).length;
    return errors.length >= MAX_ATTEMPTS || timeouts >= MAX_TIMEOUTS
        ? undefined
        : Math.max(requested ?? 0, backoff);
}
/** Retries the requests to one service, and stops sending them when they all keep failing. */
class Retrier {
    limiter;
    waitBudget;
    signal;
    nextPosition = 0;
    failuresInARow = [];
    constructor(limiter, waitBudget, signal) {
        this.limiter = limiter;
        this.waitBudget = waitBudget;
        this.signal = signal;
    }
    async withRetry(action, attempt, retryOptions = {}) {
        const state = { ...retryOptions, action, errors: [] };
        const position = this.nextPosition++;
        for (;;) {
            this.throwIfCircuitOpen(state);
            const permit = await this.limiter.acquire(position);
            let delay;
            try {
                if (retryOptions.bypassesLimiter)
                    permit.release();
                this.signal.throwIfAborted();
                this.throwIfCircuitOpen(state);
                const result = await attempt();
                this.failuresInARow = [];
                return result;
            }
            catch (error) {
                if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .AttemptError */ .cb))
                    throw error;
                delay = this.delayAfter(error, state, permit);
            }
            finally {
                if (!retryOptions.bypassesLimiter)
                    permit.release();
            }
            await (0,_wait_budget_js__WEBPACK_IMPORTED_MODULE_2__/* .sleep */ .yy)(delay, this.signal);
        }
    }
    /**
     * Throws if too many requests in a row have failed. Failed guesses stop only further guesses,
     * because some servers close the connection when they are asked for a missing file.
     */
    throwIfCircuitOpen({ action, isGuess }) {
        const cause = this.failuresInARow.filter((entry) => isGuess || !entry.isGuess)[MAX_FAILURES_IN_A_ROW - 1]?.failure;
        if (!cause)
            return;
        const message = `Did not ${action}, because requests keep failing. ${cause.message}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFailure */ .e6(message, undefined, cause.finding.hint);
    }
    /** Returns the milliseconds to sleep before the next attempt. Throws if there is to be none. */
    delayAfter(error, state, permit) {
        const { limiter } = this;
        const { action, errors } = state;
        if (state.isOptional)
            throw this.giveUp(error, state);
        if (error.details.madeProgress) {
            errors.length = 0;
            return 0;
        }
        let delay;
        if (isRateLimit(error) && limiter.slowDown(permit, state.hasSlowedDown === true)) {
            // Our request rate was the cause, so the error does not count against this request.
            state.hasSlowedDown = true;
            const requested = requestedWait(error, 1);
            delay = requested === undefined ? 0 : Math.max(requested, backoffAfter(error, 1));
        }
        else {
            if (error.details.hadNoResponse)
                limiter.recordLostConnection(permit);
            errors.push(error);
            const meansAbsent = state.isGuess && statusOf(error) === 500 && errors.length > 1;
            delay = meansAbsent ? undefined : retryDelay(errors);
        }
        const why = `${action}: ${error.message}`;
        if (delay === undefined || !this.waitBudget.reserve(delay, why, isRateLimit(error))) {
            throw this.giveUp(error, state);
        }
        if (!isRateLimit(error))
            return delay;
        // A rate limit applies to all requests, so they all wait in the limiter.
        limiter.pauseFor(delay);
        return 0;
    }
    /** Returns the failure to throw, and updates the circuit breaker. */
    giveUp(error, state) {
        const { action, errors, isGuess, isOptional } = state;
        const status = statusOf(error);
        const attempts = errors.length > 1 ? ` (${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(errors.length, 'attempt')})` : '';
        const message = `Cannot ${action}: ${error.message}${attempts}.`;
        const failure = new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFailure */ .e6(message, status, hintFor(error, errors.length), error);
        if (isOptional || (isGuess && status === 500))
            return failure;
        if (isRateLimit(error))
            this.limiter.resetInterval();
        if (isTransient(error))
            this.failuresInARow.push({ failure, isGuess });
        else if (status)
            this.failuresInARow = [];
        return failure;
    }
}
function hintFor(error, attempts) {
    const wait = requestedWait(error, Math.max(attempts, 1));
    const status = statusOf(error);
    if (wait === undefined && status !== 429)
        return error.details.hint;
    const reason = status === 503 ? 'The server asks for a pause' : 'This is a rate limit';
    const when = wait === undefined ? 'later' : `in ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(Math.ceil(wait / MINUTE_MS) || 1, 'minute')}`;
    return `${reason}. Run again ${when}.`;
}


/***/ }),

/***/ 17712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ basicCredentials),
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   HM: () => (/* binding */ portOf),
/* harmony export */   Pl: () => (/* binding */ safeUrl),
/* harmony export */   Zc: () => (/* binding */ isHttp),
/* harmony export */   sK: () => (/* binding */ redactUrls)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);

function isHttp({ protocol }) {
    return protocol === 'http:' || protocol === 'https:';
}
function parseUrl(text, base) {
    return URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
}
/**
 * Returns a URL that is safe to show: without credentials, query and fragment, even if it is
 * malformed. `https://me:pw@host/a?key=1` becomes `https://host/a`.
 */
function safeUrl(url) {
    const parsed = typeof url === 'string' ? parseUrl(url) : url;
    if (parsed && isHttp(parsed))
        return parsed.origin + parsed.pathname;
    // In a malformed URL, a password may hold an unencoded "/" or "?", and a query an "@". So keep
    // only what is both after the last "@" and before the first "?" or "#", which may be nothing.
    const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*:\/\/)?(.*)$/is.exec(String(url)) ?? [];
    const end = rest.search(/[?#]|$/);
    return scheme + rest.slice(rest.lastIndexOf('@') + 1, end);
}
/**
 * Returns the text without the credentials and queries of any URLs in it. A server's message may
 * quote the URL that it was asked for.
 */
function redactUrls(text) {
    return text
        .replace(/\bhttps?:\/\/[^\s"<>]+/gi, (url) => safeUrl(url))
        .replace(/\?[^\s"<>=]+=[^\s"<>]*/g, '');
}
/** Returns the `Authorization` value for a URL's `user:password@`, if it has that part. */
function basicCredentials({ username, password }) {
    if (!username && !password)
        return undefined;
    return `Basic ${Buffer.from(`${(0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(username)}:${(0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(password)}`).toString('base64')}`;
}
function portOf({ port, protocol }) {
    return port || (protocol === 'https:' ? '443' : '80');
}


/***/ }),

/***/ 89996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ku: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.bv7),
/* harmony export */   yy: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Hii)
/* harmony export */ });
/* harmony import */ var _start_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93348);



/***/ })

};
