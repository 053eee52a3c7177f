export const id = 7744;
export const ids = [7744];
export const modules = {

/***/ 62582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ statusLine),
/* harmony export */   ec: () => (/* binding */ proxyName),
/* harmony export */   vd: () => (/* binding */ proxyRefusal),
/* harmony export */   x$: () => (/* binding */ connectionFault)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87696);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6697);
/** Says in plain words why a connection failed. Hosts are named, and never more of a URL. */



const UNKNOWN_ISSUER = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_UNTRUSTED/;
const PROXY_ADVICE = 'The proxy comes from https_proxy or http_proxy; no_proxy exempts a host.';
/** The standard words, because a server's own could be anything. */
function statusLine(status) {
    const words = process.getBuiltinModule('node:http').STATUS_CODES[status];
    return words ? `HTTP ${status} ${words}` : `HTTP ${status}`;
}
function proxyName(proxy) {
    return `the proxy ${proxy.host}`;
}
function proxyRefusal(proxy, target, status) {
    return new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky(`${proxyName(proxy)} refused to connect to ${target.host}: ${statusLine(status)}`, {
        final: status < 500,
        hint: status === 407 || status === 401
            ? 'Give the proxy’s credentials in https_proxy or http_proxy, as http://user:password@host:port.'
            : PROXY_ADVICE
    });
}
/** `peer` is a host, or a proxy's name. */
function connectionFault(error, peer) {
    if (error instanceof _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky)
        return error;
    const code = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorCode */ .CA)(error) ?? '';
    // After a semicolon Node advises flags of its own, which an Action cannot pass.
    const said = (0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .withSafeUrls */ .wq)((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorMessage */ .gJ)(error)).replace(/;.*/s, '');
    const final = (message, hint) => new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky(message, { final: true, hint });
    if (UNKNOWN_ISSUER.test(code)) {
        return final(`the TLS certificate of ${peer} is not trusted (${said})`, 'To trust a private authority, set NODE_EXTRA_CA_CERTS to the file with its certificate.');
    }
    if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
        return final(`the TLS certificate of ${peer} is for another name`);
    }
    if (/CERT_|INVALID_(CA|PURPOSE)/.test(code)) {
        return final(`the TLS certificate of ${peer} is not valid (${said})`);
    }
    if (/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/.test(code)) {
        return final(`${peer} does not speak TLS`, 'Check the port, and whether it serves https.');
    }
    if (code === 'UND_ERR_INVALID_ARG')
        return final(`the request cannot be sent (${said})`);
    const cause = passingCause(code, peer) ?? `the connection to ${peer} failed (${said})`;
    return new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky(cause, { unanswered: true });
}
function passingCause(code, peer) {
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

/***/ 99886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isRead),
/* harmony export */   N: () => (/* binding */ Connection)
/* harmony export */ });
/* harmony import */ var undici_lib_core_connect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59136);
/* harmony import */ var undici_lib_core_connect_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(undici_lib_core_connect_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var undici_lib_dispatcher_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23701);
/* harmony import */ var undici_lib_dispatcher_client_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(undici_lib_dispatcher_client_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62582);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6697);




function isRead({ method = 'GET' }) {
    return method === 'GET';
}
// An exchange watches for silence itself, from the lookup to the last byte, so it needs neither
// a timeout nor TCP's keep-alive probes, which Wine refuses.
const connect = undici_lib_core_connect_js__WEBPACK_IMPORTED_MODULE_0___default()({ timeout: 0, keepAlive: false });
function clientOn(origin, open) {
    return new (undici_lib_dispatcher_client_js__WEBPACK_IMPORTED_MODULE_1___default())(origin, {
        headersTimeout: 0,
        bodyTimeout: 0,
        connect(_options, callback) {
            open().then((socket) => callback(null, socket), (error) => callback(error, null));
        }
    });
}
/**
 * The way to one origin, for one request at a time. It holds its own sockets, because undici's
 * agents cannot end one that is still connecting, and do not tell a proxy's fault from a server's.
 */
class Connection {
    target;
    proxy;
    /** The last socket ended in an error, and not with a clean close. */
    wasReset = false;
    /** A proxy that is handed the request itself. For https it only opens a tunnel. */
    relay;
    client;
    sockets = new Set();
    isClosed = false;
    constructor(target, proxy) {
        this.target = target;
        this.proxy = proxy;
        this.relay = target.protocol === 'http:' ? proxy : undefined;
        this.client = clientOn(target.origin, async () => {
            if (!proxy)
                return this.dial(target, target.host);
            if (this.relay)
                return this.dial(proxy, (0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyName */ .ec)(proxy));
            return this.dial(target, target.host, await this.tunnel(proxy));
        });
    }
    send(request, handler) {
        const { method = 'GET', url, body } = request;
        const path = (this.relay ? url.origin : '') + url.pathname + url.search;
        const headers = {
            ...request.headers,
            ...request.privateHeaders,
            'proxy-authorization': this.relay && (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .basicCredentials */ .BG)(this.relay)
        };
        this.client.dispatch({ method, path, headers, body }, handler);
    }
    close() {
        this.isClosed = true;
        this.client.destroy(null, () => { });
        for (const socket of this.sockets)
            socket.destroy();
    }
    dial(url, peer, httpSocket) {
        const { host, protocol } = url;
        const hostname = url.hostname.replace(/^\[|\]$/g, '');
        return new Promise((resolve, reject) => {
            if (this.isClosed)
                throw new Error('The connection is closed.');
            this.wasReset = false;
            const socket = connect({ host, hostname, protocol, port: (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .portOf */ .HM)(url), httpSocket }, (error) => (error ? reject((0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .connectionFault */ .x$)(error, peer)) : resolve(socket)));
            this.sockets.add(socket);
            socket.on('error', () => (this.wasReset = true));
            socket.on('close', () => this.sockets.delete(socket));
        });
    }
    tunnel(proxy) {
        const { target } = this;
        const authority = `${target.hostname}:${(0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .portOf */ .HM)(target)}`;
        const headers = { host: authority, 'proxy-authorization': (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .basicCredentials */ .BG)(proxy) };
        const client = clientOn(`http://${proxy.host}`, () => this.dial(proxy, (0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyName */ .ec)(proxy)));
        return new Promise((resolve, reject) => {
            client.dispatch({ method: 'CONNECT', path: authority, headers }, {
                onConnect() { },
                onError: (error) => reject((0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .connectionFault */ .x$)(error, (0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyName */ .ec)(proxy))),
                onUpgrade(status, _headers, socket) {
                    if (status < 300)
                        resolve(socket);
                    else
                        reject((0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyRefusal */ .vd)(proxy, target, status));
                }
            });
        }).finally(() => client.destroy(null, () => { }));
    }
}


/***/ }),

/***/ 87696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QY: () => (/* binding */ unlessAbsent),
/* harmony export */   e6: () => (/* binding */ RequestFailure),
/* harmony export */   ky: () => (/* binding */ RequestFault)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);

/** One attempt that got no answer, a refusal, or only a part of its answer. */
class RequestFault extends Error {
    details;
    constructor(message, details = {}) {
        super(message);
        this.details = details;
    }
}
/** A request that has been given up. `status` is the server's, and never a proxy's own. */
class RequestFailure extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    status;
    fault;
    constructor(message, status, hint, 
    /** That of the last attempt. */
    fault) {
        super({ code: 'request-failed', message, ...(hint && { hint }) });
        this.status = status;
        this.fault = fault;
    }
}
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

/***/ 87744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Http)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/http/causes.ts
var causes = __webpack_require__(62582);
// EXTERNAL MODULE: ./src/http/connection.ts
var connection = __webpack_require__(99886);
// EXTERNAL MODULE: ./src/http/fault.ts
var fault = __webpack_require__(87696);
;// CONCATENATED MODULE: ./src/http/exchange.ts



const DEFAULT_STALL_SECONDS = 30;
/** An upload cannot be watched byte by byte, so it gets the time that this rate would need. */
const SLOWEST_UPLOAD_BYTES_PER_MS = 100;
/** Silence is found by looking this often within the patience, so that a chunk touches no timer. */
const LOOKS = 8;
const MOST_BYTES_AHEAD = limits/* MIB */.D6;
/** Far below any real line, even when all lanes share it. */
const DRIP_BYTES_PER_SECOND = 256;
/** So little in so much time is as good as nothing. */
function isDrip(bytes, ms) {
    return bytes < (DRIP_BYTES_PER_SECOND * ms) / 1000;
}
function stallMs() {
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
/** One request and its answer. It hands on the socket's own buffers, with no stream in between. */
class Exchange {
    connection;
    status = 0;
    headers = {};
    /** The whole answer has arrived, so the connection can serve another request. */
    isComplete = false;
    /** What the reader has been thrown. */
    thrown;
    stopped;
    queue = [];
    bytesAhead = 0;
    patience = 0;
    bytesInSilence = 0;
    isPaused = false;
    silentLooks = 0;
    timer;
    wake;
    resume = () => { };
    constructor(connection) {
        this.connection = connection;
    }
    /** Resolves once the status and the headers are there. */
    async start(request) {
        this.patience = stallMs() + (request.body?.length ?? 0) / SLOWEST_UPLOAD_BYTES_PER_MS;
        this.timer = setInterval(() => this.look(), Math.min(this.patience / LOOKS, 2 ** 30));
        this.connection.send(request, this);
        while (!this.status && !this.stopped)
            await this.news();
        if (!this.status)
            throw this.stopped?.error;
    }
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
                // What came before a cut is good, and need not be asked for again.
                if (stopped && !(stopped.error instanceof fault/* RequestFault */.ky))
                    throw stopped.error;
                const value = this.queue.shift();
                if (value) {
                    this.bytesAhead -= value.length;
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
                    await this.news();
            }
        }
        catch (error) {
            this.thrown = { error };
            throw error;
        }
    }
    onConnect() { }
    onHeaders(status, raw, resume) {
        if (status < 200)
            return true;
        this.status = status;
        this.headers = readHeaders(raw);
        this.resume = resume;
        this.silentLooks = 0;
        this.notify();
        return true;
    }
    onData(chunk) {
        if (chunk.length === 0)
            return true;
        this.queue.push(chunk);
        this.bytesAhead += chunk.length;
        this.isPaused = this.bytesAhead >= MOST_BYTES_AHEAD;
        this.bytesInSilence += chunk.length;
        if (!isDrip(this.bytesInSilence, this.patience))
            this.bytesInSilence = this.silentLooks = 0;
        this.notify();
        return !this.isPaused;
    }
    onComplete() {
        // undici takes a reset for the end of a body that states no length.
        const statesItsEnd = this.headers['content-length'] ?? this.headers['transfer-encoding'];
        if (this.connection.wasReset && !statesItsEnd)
            return this.onError(new Error('reset'));
        this.isComplete = true;
        this.notify();
    }
    onError(error) {
        const { relay, target } = this.connection;
        this.stop(this.status
            ? new fault/* RequestFault */.ky('the answer was cut short')
            : (0,causes/* connectionFault */.x$)(error, relay ? (0,causes/* proxyName */.ec)(relay) : target.host));
    }
    news() {
        return new Promise((resolve) => (this.wake = resolve));
    }
    notify() {
        this.wake?.();
        this.wake = undefined;
    }
    /** Time that the reader takes is not the server's silence. */
    look() {
        if (!this.wake || ++this.silentLooks <= LOOKS)
            return;
        const { proxy } = this.connection;
        const way = proxy ? ` through ${(0,causes/* proxyName */.ec)(proxy)}` : '';
        const seconds = Number((this.patience / 1000).toFixed(1));
        const what = this.bytesInSilence > 0 ? 'next to no data' : 'no answer';
        const details = { stalled: true, unanswered: !this.status };
        this.stop(new fault/* RequestFault */.ky(`${what} for ${seconds} seconds${way}`, details));
    }
}

// EXTERNAL MODULE: ./src/http/lanes.ts
var lanes = __webpack_require__(63243);
// EXTERNAL MODULE: ./src/http/proxy.ts
var proxy = __webpack_require__(57856);
// EXTERNAL MODULE: ./src/http/url.ts
var http_url = __webpack_require__(6697);
;// CONCATENATED MODULE: ./src/http/redirect.ts



const MOST_REDIRECTS = 20;
function isRedirect(status, request) {
    // A 303 would turn a write into a read, whose success says nothing of the write.
    return [301, 302, 307, 308].includes(status) || (status === 303 && (0,connection/* isRead */.H)(request));
}
function refused(message) {
    return new fault/* RequestFault */.ky(message, { final: true });
}
/** The request as it is sent: to http or https, with the URL's credentials in a header. */
function sendable(request) {
    if (!(0,http_url/* isHttp */.Zc)(request.url))
        throw refused(`${(0,http_url/* safeUrl */.Pl)(request.url)} is not an http or https URL`);
    const url = new URL(request.url);
    const authorization = request.headers?.authorization ?? (0,http_url/* basicCredentials */.BG)(url);
    url.username = url.password = '';
    return { ...request, url, headers: { ...request.headers, authorization } };
}
function redirected(request, location) {
    const url = location ? (0,http_url/* parseUrl */.Dl)(location, request.url) : undefined;
    if (!url)
        throw refused('it redirects without a valid address');
    if (!(0,http_url/* isHttp */.Zc)(url))
        throw refused(`it redirects to ${url.protocol} and not to http or https`);
    if (request.url.protocol === 'https:' && url.protocol === 'http:') {
        throw refused(`it redirects from https to ${url.origin}, which is not secure`);
    }
    if (url.origin === request.url.origin)
        return sendable({ ...request, url });
    const headers = { ...request.headers, authorization: undefined };
    return sendable({ ...request, url, headers, privateHeaders: undefined });
}

// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(24379);
;// CONCATENATED MODULE: ./src/http/transfer.ts
/** One download over however many attempts: its reader sees one unbroken body, or starts again. */




/** What servers say to a `Range` that they offered and cannot serve. */
const RANGE_REFUSALS = [400, 403, 404, 405, 406, 412, 416, 500, 501];
/** What proves a later part to be of the same file. Undefined where the server offers no parts. */
function validatorOf(headers) {
    if (headers['accept-ranges']?.toLowerCase() !== 'bytes')
        return undefined;
    return headers.etag?.startsWith('"') ? headers.etag : headers['last-modified'];
}
/** A body whose reader is left waiting at a cut, until the rest arrives or is given up. */
class Body {
    headers;
    check;
    offset = 0;
    length;
    /** What the reader has been thrown. */
    thrown;
    chunks;
    onCut = () => { };
    waiting;
    constructor(headers, check) {
        this.headers = headers;
        this.check = check;
        const length = Number(headers['content-length']);
        if (length >= 0)
            this.length = length;
    }
    /** Whether a 206 holds the very next bytes of the same file. */
    isContinuedBy(headers) {
        const [, first, total] = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers['content-range'] ?? '') ?? [];
        const isSame = (name) => headers[name] === undefined || headers[name] === this.headers[name];
        this.length ??= Number(total);
        return (Number(first) === this.offset &&
            Number(total) === this.length &&
            headers['content-encoding'] === this.headers['content-encoding'] &&
            ['etag', 'last-modified'].every(isSame));
    }
    /** Rejects if these chunks are cut too. */
    feed(chunks) {
        this.chunks = chunks[Symbol.asyncIterator]();
        this.waiting?.resume();
        return new Promise((_resolve, reject) => (this.onCut = reject));
    }
    fail(error) {
        this.waiting?.fail(error);
    }
    [Symbol.asyncIterator]() {
        return this;
    }
    async next() {
        try {
            if (this.thrown)
                throw this.thrown.error;
            const result = await this.nextAcrossCuts();
            if (result.done)
                this.check.end(this.offset);
            else
                this.check.chunk(result.value.length, (this.offset += result.value.length));
            return result;
        }
        catch (error) {
            this.thrown = { error };
            throw error;
        }
    }
    async nextAcrossCuts() {
        for (;;) {
            try {
                const result = await this.chunks.next();
                // A part may end before the file does.
                if (!result.done || this.offset === (this.length ?? this.offset))
                    return result;
                throw new fault/* RequestFault */.ky('the answer was cut short');
            }
            catch (error) {
                const hasRest = this.offset > 0 && this.offset < (this.length ?? Infinity);
                if (!(error instanceof fault/* RequestFault */.ky && hasRest && validatorOf(this.headers)))
                    throw error;
                await new Promise((resume, fail) => {
                    this.waiting = { resume, fail };
                    this.onCut(error);
                });
            }
        }
    }
}
class Transfer {
    read;
    expectation;
    /** The reader that is under way, or that waits at a cut. */
    reading;
    furthest = 0;
    previousEnd;
    constructor(read, 
    /** It is looked at as the body is read, so a size may be added until then. */
    expectation) {
        this.read = read;
        this.expectation = expectation;
    }
    async attempt(send) {
        const cut = this.reading?.body;
        const range = cut && { range: `bytes=${cut.offset}-`, 'if-range': validatorOf(cut.headers) };
        const started = Date.now();
        try {
            return await send(range ?? {}, (answer) => this.take(answer));
        }
        catch (error) {
            if (!(error instanceof fault/* RequestFault */.ky))
                throw error;
            if (cut && RANGE_REFUSALS.includes(error.details.refusal?.status ?? 0)) {
                await this.abandon();
                throw new fault/* RequestFault */.ky(`${error.message} for the rest of the file`);
            }
            if (!this.hasProgressed(error, Date.now() - started))
                throw error;
            throw new fault/* RequestFault */.ky(error.message, { progressed: true });
        }
    }
    /** A few bytes for each connection are no progress, unless the whole file is that small. */
    hasProgressed({ details }, ms) {
        const { offset = 0, length = Infinity } = this.reading?.body ?? {};
        const gained = offset - this.furthest;
        if (gained <= 0)
            return false;
        this.furthest = offset;
        return !isDrip(gained, Math.max(ms, 1000)) || (!details.stalled && gained >= length / 100);
    }
    /** Ends a reader that waits at a cut, and waits until it has cleaned up. */
    async abandon() {
        const { reading } = this;
        reading?.body.fail(new fault/* RequestFault */.ky('the answer was cut short'));
        await reading?.result.catch(() => { });
    }
    async take(answer) {
        if (answer.status === 206) {
            const { reading } = this;
            if (reading?.body.isContinuedBy(answer.headers)) {
                return Promise.race([reading.body.feed(answer.chunks), reading.result]);
            }
            await this.abandon();
            throw new fault/* RequestFault */.ky('the rest of the file does not fit its start');
        }
        await this.abandon();
        const body = new Body(answer.headers, this);
        const cut = body.feed(answer.chunks);
        const result = this.read({ ...answer, chunks: body }).finally(() => {
            this.reading = undefined;
            // A reader that wraps or swallows the fault must not make a part pass for the whole.
            if (body.thrown)
                throw body.thrown.error;
        });
        this.reading = { body, result };
        return Promise.race([cut, result]);
    }
    chunk(length, total) {
        const { size, onBytes } = this.expectation;
        onBytes?.(length);
        if (size === undefined || total <= size)
            return;
        const message = `The download is longer than its stated ${(0,message_parts/* count */.U9)(size, 'byte')}, and was stopped.`;
        throw new errors/* Failure */.HR({ code: 'mismatch', message });
    }
    end(total) {
        const { size } = this.expectation;
        // A cut can look like a clean end. Twice at the same byte, it is the file that is short.
        if (size === undefined || total >= size || total === this.previousEnd)
            return;
        this.previousEnd = total;
        throw new fault/* RequestFault */.ky(`it ended after ${(0,message_parts/* number */.ai)(total)} of ${(0,message_parts/* number */.ai)(size)} bytes`);
    }
}

// EXTERNAL MODULE: ./src/http/waits.ts
var waits = __webpack_require__(17910);
;// CONCATENATED MODULE: ./src/http/http.ts













const DEFAULT_HEADERS = { 'user-agent': 'sumgate', accept: '*/*', 'accept-encoding': 'identity' };
const REFUSAL_BYTES = 16 * limits/* KIB */.nH;
const EXPLANATION_WAIT_MS = 1000;
function isSuccess(status, request) {
    if (!(0,connection/* isRead */.H)(request))
        return status < 300;
    // The other 2xx bring a part of the file or none of it.
    return status === 200 || status === 203 || (status === 206 && !!request.headers?.range);
}
/** Of the body it takes what has come with the status, since the rest may never come. */
async function refusalOf(exchange, { explains }) {
    const { status, headers, connection } = exchange;
    const { relay, target } = connection;
    if (relay && status === 407)
        return (0,causes/* proxyRefusal */.vd)(relay, target, status);
    let text = '';
    const stop = () => exchange.stop(new fault/* RequestFault */.ky('the answer was not waited for'));
    // A bucket's 403 says in a few bytes whether it may mean that the file is absent.
    const isBrief = status === 403 &&
        (/xml/.test(headers['content-type'] ?? '') || Number(headers['content-length']) < limits/* KIB */.nH);
    const timer = setTimeout(stop, explains || isBrief ? EXPLANATION_WAIT_MS : 0);
    try {
        for await (const chunk of exchange) {
            text += Buffer.from(chunk).toString();
            if (text.length > REFUSAL_BYTES)
                break;
        }
    }
    catch (error) {
        if (!(error instanceof fault/* RequestFault */.ky))
            throw error;
    }
    finally {
        clearTimeout(timer);
    }
    // Over plain http, a proxy's own refusal looks like the server's.
    const from = relay ? ` from ${target.host} or ${(0,causes/* proxyName */.ec)(relay)}` : '';
    return new fault/* RequestFault */.ky((0,causes/* statusLine */.Bs)(status) + from, {
        refusal: { status, headers, origin: target.origin, text }
    });
}
/** The requests of one run to one service, which share its connections and its limits. */
class Http {
    privateHeaders;
    signal;
    waits;
    closing = new AbortController();
    lanes;
    retries;
    underWay = new Set();
    idle = new Map();
    /** `signal` is the run's own. `privateHeaders` go with each `get`, to its URL's origin only. */
    constructor(signal, privateHeaders) {
        this.privateHeaders = privateHeaders;
        this.signal = AbortSignal.any([signal, this.closing.signal]);
        (0,external_node_events_.setMaxListeners)(0, this.signal);
        this.lanes = new lanes/* Lanes */.G(this.signal);
        this.waits = (0,waits/* waitsOf */.yI)(signal);
        this.retries = new retry/* Retries */.fh(this.lanes, this.waits, this.signal);
        this.signal.addEventListener('abort', () => {
            for (const exchange of this.underWay)
                exchange.stop(this.signal.reason);
            for (const connection of [...this.idle.values()].flat())
                connection.close();
        });
    }
    /** Calls `read` again, from the first byte, if the download has to be repeated. */
    async get(address, read, expectation, effort) {
        const url = (0,http_url/* parseUrl */.Dl)(String(address));
        const action = `download ${(0,http_url/* safeUrl */.Pl)(address)}`;
        if (!url)
            throw new fault/* RequestFailure */.e6(`Cannot ${action}: it is not a valid URL.`);
        const { privateHeaders } = this;
        const send = (headers, take) => this.once({ url, headers, privateHeaders }, take);
        return this.download(action, send, read, expectation, effort);
    }
    /** Like `get`, for a request that the caller makes. */
    async download(action, send, read, expectation = {}, effort) {
        const transfer = new Transfer(read, expectation);
        try {
            return await this.persist(action, () => transfer.attempt(send), effort);
        }
        finally {
            await transfer.abandon();
        }
    }
    /** Repeats `attempt` while its faults may pass. `action` completes "Cannot …". */
    persist(action, attempt, effort) {
        return this.retries.persist(action, attempt, effort);
    }
    /** One attempt. Throws `RequestFault` for whatever the network or the server did. */
    async once(first, read) {
        let request = sendable({ ...first, headers: { ...DEFAULT_HEADERS, ...first.headers } });
        // No redirect leads from https to http, so the first step tells.
        const plain = request.url.protocol === 'http:';
        for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            const exchange = await this.send(request);
            try {
                const { status, headers } = exchange;
                if (isRedirect(status, request)) {
                    request = redirected(request, headers.location);
                    continue;
                }
                const refusal = isSuccess(status, request) ? undefined : await refusalOf(exchange, request);
                if (!refusal || !(0,retry/* mayPass */.bg)(refusal))
                    this.lanes.answered();
                if (refusal)
                    throw refusal;
                return await read({ status, headers, url: request.url, plain, chunks: exchange }).finally(() => {
                    // A reader that wraps or swallows the fault must not make a part pass for the whole.
                    if (exchange.thrown)
                        throw exchange.thrown.error;
                });
            }
            finally {
                this.release(exchange, (0,connection/* isRead */.H)(request));
            }
        }
        throw new fault/* RequestFault */.ky(`it redirects more than ${MOST_REDIRECTS} times`, { final: true });
    }
    /** Ends every request and connection, as the signal does. An idle one never holds the process. */
    close() {
        this.closing.abort();
    }
    /**
     * The other side may close a kept connection just as it is used again, and some proxies always
     * do. That is no fault: a read is sent again on a new one, and a write never takes the risk.
     */
    async send(request, mayReuse = (0,connection/* isRead */.H)(request)) {
        this.signal.throwIfAborted();
        const { url } = request;
        const kept = mayReuse ? this.idle.get(url.origin)?.pop() : undefined;
        const exchange = new Exchange(kept ?? new connection/* Connection */.N(new URL(url.origin), (0,proxy/* proxyFor */.i)(url)));
        this.underWay.add(exchange);
        try {
            await exchange.start(request);
            return exchange;
        }
        catch (error) {
            this.release(exchange, false);
            if (!kept || !(error instanceof fault/* RequestFault */.ky) || error.details.stalled)
                throw error;
            return this.send(request, false);
        }
    }
    release(exchange, mayKeep) {
        this.underWay.delete(exchange);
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

/***/ 63243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ MOST_LANES),
/* harmony export */   G: () => (/* binding */ Lanes)
/* harmony export */ });
/** How many requests a server gets at once, and how soon after each other. */
/** GitHub allows a token 100 at once, and other jobs share it. */
const MOST_LANES = 32;
const FIRST_GAP_MS = 100;
const LONGEST_GAP_MS = 800;
/** A refusal this soon after an answer may be for our speed. */
const RECENT_MS = 2000;
/** After this many answers without a refusal, a faster pace is tried. */
const ANSWERS_TO_SPEED_UP = 8;
class Lanes {
    signal;
    width = MOST_LANES;
    gap = 0;
    busy = 0;
    turns = 0;
    answersInARow = 0;
    answeredAt = -Infinity;
    startedAt = -Infinity;
    closedUntil = 0;
    timer;
    queue = [];
    constructor(signal) {
        this.signal = signal;
        signal.addEventListener('abort', () => this.admit());
    }
    /** The lowest place goes first, so a request that is tried again is not overtaken. */
    enter(place) {
        return new Promise((start) => {
            const before = this.queue.findLastIndex((other) => other.place < place);
            this.queue.splice(before + 1, 0, { place, start });
            this.admit();
        });
    }
    /** The server has taken a request and answered it, whether or not it had the file. */
    answered() {
        this.answeredAt = Date.now();
        if (++this.answersInARow % ANSWERS_TO_SPEED_UP > 0)
            return;
        if (this.gap > 0)
            this.gap = this.gap > FIRST_GAP_MS / 8 ? this.gap / 2 : 0;
        else
            this.width = Math.min(this.width * 2, MOST_LANES);
    }
    /**
     * For a refusal in `turn`. False if we were not going fast, so that it must have another cause.
     * `isRepeat` says that slowing down has not helped this request so far.
     */
    slowDown(turn, isRepeat) {
        this.answersInARow = 0;
        if (turn.wasCrowded()) {
            // Those that are still under way are what the server takes.
            const taken = Math.min(this.width, this.busy - 1);
            this.width = Math.max(isRepeat ? taken >> 1 : taken, 1);
            return true;
        }
        this.width = 1;
        if (Date.now() - this.answeredAt > RECENT_MS || this.gap >= LONGEST_GAP_MS)
            return false;
        this.gap = Math.max(this.gap * 2, FIRST_GAP_MS);
        return true;
    }
    /** A small server drops or ignores the connections that it has no room for. */
    lostConnection(turn) {
        if (this.answeredAt > 0 && turn.wasCrowded())
            this.slowDown(turn, true);
    }
    /** One file that is always refused must not slow the others for good. */
    forgetGap() {
        this.gap = 0;
    }
    closeFor(ms) {
        this.closedUntil = Math.max(this.closedUntil, Date.now() + ms);
    }
    admit() {
        clearTimeout(this.timer);
        const { aborted } = this.signal;
        while (this.queue.length > 0 && (aborted || this.busy < this.width)) {
            const wait = Math.max(this.closedUntil, this.startedAt + this.gap) - Date.now();
            if (wait > 0 && !aborted) {
                this.timer = setTimeout(() => this.admit(), wait);
                return;
            }
            this.queue.shift()?.start(this.newTurn());
        }
    }
    newTurn() {
        const hadCompany = this.busy++ > 0;
        const number = ++this.turns;
        this.startedAt = Date.now();
        return {
            wasCrowded: () => hadCompany || this.turns > number,
            leave: () => {
                this.busy--;
                // Later, so that a request that is tried again is back in the queue first.
                setImmediate(() => this.admit());
            }
        };
    }
}


/***/ }),

/***/ 57856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ proxyFor)
/* harmony export */ });
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87696);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6697);
/** Which proxy a URL goes through: the runner's rules, and the toolkit's `*` and addresses in no_proxy. */


const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
function isExempt(url, noProxy) {
    return noProxy.split(',').some((written) => {
        const entry = written.trim().toLowerCase();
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
    // An "@" past the host is a password with a raw "/", "?" or "#", whose start would be the host.
    return (0,_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isHttp */ .Zc)(proxy) && !(pathname + search + hash).includes('@');
}
function proxyFor(url, env = process.env) {
    const read = (name) => (env[name] || env[name.toUpperCase()] || '').trim();
    const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const address = read(variable);
    if (!address || LOOPBACK.test(url.hostname) || isExempt(url, read('no_proxy')))
        return undefined;
    const proxy = (0,_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(address.includes('://') ? address : `http://${address}`);
    if (proxy && isWellFormed(proxy))
        return proxy;
    throw new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .RequestFault */ .ky(`${variable} is not an http or https URL`, {
        final: true,
        hint: 'Write it as http://user:password@host:port, with special characters percent-encoded.'
    });
}


/***/ }),

/***/ 28902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bg: () => (/* binding */ mayPass),
/* harmony export */   fh: () => (/* binding */ Retries)
/* harmony export */ });
/* unused harmony exports askedWait, retryDelay */
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24379);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87696);
/* harmony import */ var _waits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17910);
/** When to try a request again. One policy covers API calls, streamed downloads and uploads. */



const MOST_ATTEMPTS = 4;
/** A server that has said nothing twice is unlikely to speak the third time. */
const MOST_STALLS = 2;
const FIRST_BACKOFF_MS = 500;
const MINUTE_MS = 60_000;
/** After this many requests in a row have been given up, the rest fail without waiting. */
const MOST_GIVEN_UP = 4;
/** How long the server asks us to wait. The order is the one that GitHub documents. */
function askedWait({ details }, attempt) {
    if (!details.refusal)
        return undefined;
    const { status, headers, text } = details.refusal;
    if (![403, 429, 503].includes(status))
        return undefined;
    const retryAfter = headers['retry-after'];
    if (retryAfter) {
        const wait = /^\d+$/.test(retryAfter)
            ? Number(retryAfter) * 1000
            : Date.parse(retryAfter) - Date.now();
        if (!Number.isNaN(wait))
            return Math.max(wait, 0);
    }
    if (status === 503)
        return undefined;
    const reset = Number(headers['x-ratelimit-reset']);
    if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
        return Math.max(reset * 1000 - Date.now(), 0) + 1000;
    }
    return /secondary rate/i.test(text) ? MINUTE_MS * 2 ** (attempt - 1) : undefined;
}
function statusOf(fault) {
    return fault.details.refusal?.status;
}
/** The server wants fewer requests, of whatever file. */
function isLimit(fault) {
    return statusOf(fault) === 429 || statusOf(fault) === 503 || askedWait(fault, 1) !== undefined;
}
/** Whether the same request might get another answer later. */
function mayPass(fault) {
    const status = statusOf(fault);
    return status ? status >= 500 || status === 408 || isLimit(fault) : !fault.details.final;
}
/** Milliseconds until the next attempt, or undefined to give up. `faults` holds every attempt's. */
function retryDelay(faults) {
    const fault = faults.at(-1);
    if (!fault || !mayPass(fault))
        return undefined;
    const asked = askedWait(fault, faults.length);
    const backoff = FIRST_BACKOFF_MS * 2 ** (faults.length - 1);
    // The limit may be for a second or for minutes, so only the run's time for waiting ends this.
    if (asked === undefined && statusOf(fault) === 429)
        return Math.min(backoff * 2, MINUTE_MS);
    const stalls = faults.filter(({ details }) => details.stalled).length;
    return faults.length >= MOST_ATTEMPTS || stalls >= MOST_STALLS ? undefined : (asked ?? backoff);
}
/** What the requests to one server know of each other's faults. */
class Retries {
    lanes;
    waits;
    signal;
    places = 0;
    givenUp = [];
    constructor(lanes, waits, signal) {
        this.lanes = lanes;
        this.waits = waits;
        this.signal = signal;
    }
    async persist(action, attempt, effort = {}) {
        const history = { ...effort, action, faults: [] };
        const place = this.places++;
        for (;;) {
            this.refuseIfHopeless(history);
            const turn = await this.lanes.enter(place);
            let delay;
            try {
                if (effort.takesNoLane)
                    turn.leave();
                this.signal.throwIfAborted();
                this.refuseIfHopeless(history);
                const result = await attempt();
                this.givenUp = [];
                return result;
            }
            catch (error) {
                if (!(error instanceof _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .RequestFault */ .ky))
                    throw error;
                delay = this.delayAfter(error, history, turn);
            }
            finally {
                if (!effort.takesNoLane)
                    turn.leave();
            }
            await (0,_waits_js__WEBPACK_IMPORTED_MODULE_1__/* .pause */ .v7)(delay, this.signal);
        }
    }
    /** Guesses that fail end only the guessing, since a server may hang up on what it lacks. */
    refuseIfHopeless({ action, isGuess }) {
        const cause = this.givenUp.filter((one) => isGuess || !one.isGuess)[MOST_GIVEN_UP - 1]?.failure;
        if (!cause)
            return;
        const message = `Did not ${action}, because requests keep failing. ${cause.message}`;
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .RequestFailure */ .e6(message, undefined, cause.finding.hint);
    }
    /** Throws where there is to be no further attempt. */
    delayAfter(fault, history, turn) {
        const { lanes } = this;
        const { action, faults } = history;
        if (history.isOptional)
            throw this.giveUp(fault, history);
        if (fault.details.progressed) {
            faults.length = 0;
            return 0;
        }
        let delay;
        if (isLimit(fault) && lanes.slowDown(turn, history.hasSlowedDown === true)) {
            // It was our pace, and not this file.
            history.hasSlowedDown = true;
            delay = askedWait(fault, 1) ?? 0;
        }
        else {
            if (fault.details.unanswered)
                lanes.lostConnection(turn);
            faults.push(fault);
            const isAnswer = history.isGuess && statusOf(fault) === 500 && faults.length > 1;
            delay = isAnswer ? undefined : retryDelay(faults);
        }
        const why = `${action}: ${fault.message}`;
        if (delay === undefined || !this.waits.book(delay, why, isLimit(fault))) {
            throw this.giveUp(fault, history);
        }
        if (!isLimit(fault))
            return delay;
        lanes.closeFor(delay);
        return 0;
    }
    giveUp(fault, history) {
        const { action, faults, isGuess, isOptional } = history;
        const status = statusOf(fault);
        const tries = faults.length > 1 ? ` (${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(faults.length, 'attempt')})` : '';
        const message = `Cannot ${action}: ${fault.message}${tries}.`;
        const failure = new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .RequestFailure */ .e6(message, status, adviceOn(fault, faults.length), fault);
        if (isOptional || (isGuess && status === 500))
            return failure;
        if (isLimit(fault))
            this.lanes.forgetGap();
        if (mayPass(fault))
            this.givenUp.push({ failure, isGuess });
        else if (status)
            this.givenUp = [];
        return failure;
    }
}
function adviceOn(fault, attempts) {
    const wait = askedWait(fault, Math.max(attempts, 1));
    const status = statusOf(fault);
    if (wait === undefined && status !== 429)
        return fault.details.hint;
    const reason = status === 503 ? 'The server asks for a pause' : 'This is a rate limit';
    const when = wait === undefined ? 'later' : `in ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(Math.ceil(wait / MINUTE_MS) || 1, 'minute')}`;
    return `${reason}. Run again ${when}.`;
}


/***/ }),

/***/ 6697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ basicCredentials),
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   HM: () => (/* binding */ portOf),
/* harmony export */   Pl: () => (/* binding */ safeUrl),
/* harmony export */   Zc: () => (/* binding */ isHttp),
/* harmony export */   wq: () => (/* binding */ withSafeUrls)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);

function isHttp({ protocol }) {
    return protocol === 'http:' || protocol === 'https:';
}
function parseUrl(text, base) {
    return URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
}
/** A URL for showing: without credentials, query and fragment, even where it is malformed. */
function safeUrl(url) {
    const parsed = typeof url === 'string' ? parseUrl(url) : url;
    if (parsed && isHttp(parsed))
        return parsed.origin + parsed.pathname;
    // Here a password may hold a raw "/" or "?", and a query a raw "@".
    const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*:\/\/)?(.*)$/is.exec(String(url)) ?? [];
    const end = rest.search(/[?#]|$/);
    return scheme + rest.slice(rest.lastIndexOf('@') + 1, end);
}
/** For text that a server wrote, which may quote the address that it was asked for. */
function withSafeUrls(text) {
    return text
        .replace(/\bhttps?:\/\/[^\s"<>]+/gi, (url) => safeUrl(url))
        .replace(/\?[^\s"<>=]+=[^\s"<>]*/g, '');
}
/** The header's value for a URL's `user:password@`. */
function basicCredentials({ username, password }) {
    if (!username && !password)
        return undefined;
    return `Basic ${Buffer.from(`${(0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(username)}:${(0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(password)}`).toString('base64')}`;
}
function portOf({ port, protocol }) {
    return port || (protocol === 'https:' ? '443' : '80');
}


/***/ })

};
