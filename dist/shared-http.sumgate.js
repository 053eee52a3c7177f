export const id = 412;
export const ids = [412];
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
    return new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky(passingCause(code, peer) ?? `the connection to ${peer} failed (${said})`);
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
    constructor(message, status, hint) {
        super({ code: 'request-failed', message, ...(hint && { hint }) });
        this.status = status;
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

/***/ 53412:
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
    watcher;
    /** The whole answer has arrived, so the connection can serve another request. */
    isComplete = false;
    /** What the reader has been thrown. */
    thrown;
    stopped;
    queue = [];
    bytesAhead = 0;
    bytesRead = 0;
    isPaused = false;
    hasEnded = false;
    silentLooks = 0;
    timer;
    wake;
    resume = () => { };
    constructor(connection) {
        this.connection = connection;
    }
    /** Resolves once the status and the headers are there. */
    async start(request) {
        const patience = stallMs() + (request.body?.length ?? 0) / SLOWEST_UPLOAD_BYTES_PER_MS;
        this.timer = setInterval(() => this.look(patience), Math.min(patience / LOOKS, 2 ** 30));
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
                if (this.stopped)
                    throw this.stopped.error;
                const value = this.queue.shift();
                if (value) {
                    this.bytesAhead -= value.length;
                    this.bytesRead += value.length;
                    this.watcher?.chunk(value.length, this.bytesRead);
                    return { done: false, value };
                }
                if (this.isComplete)
                    break;
                if (this.isPaused) {
                    this.isPaused = false;
                    this.resume();
                }
                else
                    await this.news();
            }
            if (!this.hasEnded)
                this.watcher?.end(this.bytesRead);
            this.hasEnded = true;
            return { done: true, value: undefined };
        }
        catch (error) {
            this.stop(error);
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
        this.notify();
        return true;
    }
    onData(chunk) {
        if (chunk.length === 0)
            return true;
        this.queue.push(chunk);
        this.bytesAhead += chunk.length;
        this.isPaused = this.bytesAhead >= MOST_BYTES_AHEAD;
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
        this.silentLooks = 0;
        this.wake?.();
        this.wake = undefined;
    }
    /** Time that the reader takes is not the server's silence. */
    look(patience) {
        if (!this.wake || ++this.silentLooks <= LOOKS)
            return;
        const { proxy } = this.connection;
        const way = proxy ? ` through ${(0,causes/* proxyName */.ec)(proxy)}` : '';
        const seconds = Number((patience / 1000).toFixed(1));
        this.stop(new fault/* RequestFault */.ky(`no answer for ${seconds} seconds${way}`, { stalled: true }));
    }
}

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
    const headers = { ...request.headers };
    if (url.origin !== request.url.origin)
        delete headers.authorization;
    return sendable({ ...request, url, headers });
}

// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/http/stated-size.ts
var stated_size = __webpack_require__(21547);
;// CONCATENATED MODULE: ./src/http/http.ts











const DEFAULT_HEADERS = { 'user-agent': 'sumgate', accept: '*/*', 'accept-encoding': 'identity' };
const REFUSAL_BYTES = 16 * limits/* KIB */.nH;
function isSuccess(status, request) {
    // To a read, the other 2xx bring a part of the file or none of it.
    return (0,connection/* isRead */.H)(request) ? status === 200 || status === 203 : status < 300;
}
async function refusalOf(exchange) {
    const { status, headers, connection } = exchange;
    const { relay, target } = connection;
    if (relay && status === 407)
        return (0,causes/* proxyRefusal */.vd)(relay, target, status);
    let text = '';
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
    // Over plain http, a proxy's own refusal looks like the server's.
    const from = relay ? ` from ${target.host} or ${(0,causes/* proxyName */.ec)(relay)}` : '';
    return new fault/* RequestFault */.ky((0,causes/* statusLine */.Bs)(status) + from, {
        refusal: { status, headers, origin: target.origin, text }
    });
}
/** The requests of one run. */
class Http {
    signal;
    closing = new AbortController();
    retries;
    underWay = new Set();
    idle = new Map();
    constructor(signal) {
        this.signal = AbortSignal.any([signal, this.closing.signal]);
        (0,external_node_events_.setMaxListeners)(0, this.signal);
        this.retries = new retry/* Retries */.fh(this.signal);
        this.signal.addEventListener('abort', () => {
            for (const exchange of this.underWay)
                exchange.stop(this.signal.reason);
            for (const connection of [...this.idle.values()].flat())
                connection.close();
        });
    }
    /** Calls `read` again, from the first byte, if the download has to be repeated. */
    async get(address, read, expectation = {}) {
        const url = (0,http_url/* parseUrl */.Dl)(String(address));
        const action = `download ${(0,http_url/* safeUrl */.Pl)(address)}`;
        if (!url)
            throw new fault/* RequestFailure */.e6(`Cannot ${action}: it is not a valid URL.`);
        const watcher = (0,stated_size/* watcherFor */.m)(expectation);
        return this.persist(action, () => this.once({ url }, read, watcher));
    }
    /** Repeats `attempt` while its faults may pass. `action` completes "Cannot …". */
    persist(action, attempt) {
        return this.retries.persist(action, attempt);
    }
    /** One attempt. Throws `RequestFault` for whatever the network or the server did. */
    async once(first, read, watcher) {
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
                if (!isSuccess(status, request))
                    throw await refusalOf(exchange);
                exchange.watcher = watcher;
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
/* harmony export */   fh: () => (/* binding */ Retries),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* unused harmony exports askedWait, retryDelay */
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24379);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87696);
/** When to try a request again. One policy covers API calls, streamed downloads and uploads. */



const MOST_ATTEMPTS = 4;
/** A server that has said nothing twice is unlikely to speak the third time. */
const MOST_STALLS = 2;
const FIRST_BACKOFF_MS = 500;
const UNSTATED_LIMIT_WAIT_MS = 60_000;
const LONGEST_WAIT_MS = 300_000;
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
    if (status === 429 || /secondary rate/i.test(text)) {
        return UNSTATED_LIMIT_WAIT_MS * 2 ** (attempt - 1);
    }
    return undefined;
}
function mayPass({ details: { refusal, final } }) {
    return refusal ? refusal.status >= 500 || refusal.status === 408 : !final;
}
/** Milliseconds until the next attempt, or undefined to give up. `faults` holds every attempt's. */
function retryDelay(faults) {
    const fault = faults.at(-1);
    if (!fault || faults.length >= MOST_ATTEMPTS)
        return undefined;
    if (faults.filter(({ details }) => details.stalled).length >= MOST_STALLS)
        return undefined;
    const asked = askedWait(fault, faults.length);
    if (asked !== undefined)
        return asked <= LONGEST_WAIT_MS ? asked : undefined;
    return mayPass(fault) ? FIRST_BACKOFF_MS * 2 ** (faults.length - 1) : undefined;
}
/** Rejects with the signal's own reason. */
async function pause(ms, signal) {
    if (ms > 0)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(ms, undefined, { signal }).catch(() => { });
    signal.throwIfAborted();
}
/** What the requests of one run know of each other's faults. */
class Retries {
    signal;
    pausedUntil = 0;
    givenUp = [];
    constructor(signal) {
        this.signal = signal;
    }
    async persist(action, attempt) {
        const faults = [];
        for (let delay = 0;;) {
            const cause = this.givenUp[MOST_GIVEN_UP - 1]?.message;
            if (cause) {
                throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFailure */ .e6(`Did not ${action}, because requests keep failing. ${cause}`);
            }
            await pause(Math.max(delay, this.pausedUntil - Date.now()), this.signal);
            try {
                const result = await attempt();
                this.givenUp = [];
                return result;
            }
            catch (error) {
                if (!(error instanceof _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky))
                    throw error;
                faults.push(error);
                const next = retryDelay(faults);
                if (next === undefined)
                    throw this.giveUp(action, error, faults.length);
                // A rate limit holds for every request of the run.
                if (askedWait(error, faults.length) !== undefined) {
                    this.pausedUntil = Math.max(this.pausedUntil, Date.now() + next);
                }
                delay = next;
            }
        }
    }
    giveUp(action, fault, attempts) {
        const status = fault.details.refusal?.status;
        const tries = attempts > 1 ? ` (${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(attempts, 'attempt')})` : '';
        const wait = askedWait(fault, attempts);
        const reason = status === 503 ? 'The server asks for a pause' : 'This is a rate limit';
        const hint = wait === undefined
            ? fault.details.hint
            : `${reason}. Run again in ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(Math.ceil(wait / 60_000) || 1, 'minute')}.`;
        const failure = new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFailure */ .e6(`Cannot ${action}: ${fault.message}${tries}.`, status, hint);
        if (wait !== undefined || mayPass(fault))
            this.givenUp.push(failure);
        else if (status)
            this.givenUp = [];
        return failure;
    }
}


/***/ }),

/***/ 21547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ watcherFor)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24379);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87696);



/** One watcher serves every attempt at a download. */
function watcherFor({ size, onBytes }) {
    let previousEnd;
    return {
        chunk(length, total) {
            onBytes?.(length);
            if (size === undefined || total <= size)
                return;
            const message = `The download is longer than its stated ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(size, 'byte')}, and was stopped.`;
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR({ code: 'mismatch', message });
        },
        end(total) {
            // A cut can look like a clean end. Twice at the same byte, it is the file that is short.
            if (size === undefined || total >= size || total === previousEnd)
                return;
            previousEnd = total;
            throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .RequestFault */ .ky(`it ended after ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai)(total)} of ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai)(size)} bytes`);
        }
    };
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
