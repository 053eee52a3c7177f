export const id = 6942;
export const ids = [6942];
export const modules = {

/***/ 94396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.dj4),
/* harmony export */   GG: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.YdF),
/* harmony export */   Gz: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.ytN),
/* harmony export */   H8: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.l$I),
/* harmony export */   Iw: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.a7E),
/* harmony export */   Kb: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.aXw),
/* harmony export */   W_: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Uhi),
/* harmony export */   _K: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gRs),
/* harmony export */   bx: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Zk8),
/* harmony export */   oi: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.gUA),
/* harmony export */   p4: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.hk8),
/* harmony export */   p9: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.tn_),
/* harmony export */   sq: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Q6g),
/* harmony export */   yS: () => (/* reexport safe */ _start_up_js__WEBPACK_IMPORTED_MODULE_0__.Sen)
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

/***/ 2218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   askGh: () => (/* binding */ askGh)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41155);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73096);
/* harmony import */ var _core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(930);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94396);
/* harmony import */ var _http_exchange_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(61228);
/* harmony import */ var _http_url_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17712);
/* harmony import */ var _options_signer_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(14511);
/**
 * Gets the trusted roots of GitHub's own Sigstore instance from GitHub's command line. They change
 * within a year, so they cannot be built in, and `gh` knows how to fetch and verify them.
 */










/** The variables that hold sumgate's inputs, some of which are secrets. */
const INPUT_VARIABLE = /^(?:INPUT_|SUMGATE_)/i;
function withoutLinks(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path);
    }
    catch {
        return undefined;
    }
}
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
/** Returns every gh on the PATH. A relative entry means the current folder, and is left out. */
function programsOnPath() {
    return (process.env.PATH ?? '')
        .split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter)
        .map((folder) => (_files_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .IS_WINDOWS */ .H8 ? folder.replaceAll('"', '') : folder))
        .filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(folder))
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, _files_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .IS_WINDOWS */ .H8 ? 'gh.exe' : 'gh'))
        .filter(isProgram);
}
/**
 * Returns whether the program, or the link to it, lies among the files that the run may be
 * checking. Such a gh could print any root. If the run works in `/`, only `/gh` counts.
 */
function isAmongFiles(program, workingDirectory) {
    const untrusted = [workingDirectory, process.cwd(), process.env.GITHUB_WORKSPACE].flatMap((folder) => (folder ? [folder, withoutLinks(folder) ?? folder] : []));
    const folders = [
        (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(program),
        withoutLinks((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(program)) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(program),
        (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(withoutLinks(program) ?? program)
    ];
    return untrusted.some((outer) => folders.some((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(outer) === outer ? folder === outer : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .containsPath */ .p9)(outer, folder)));
}
/** Returns the answer of `gh attestation trusted-root`, or undefined if gh is not installed. */
async function askGh({ workingDirectory, token, signal }) {
    const programs = programsOnPath();
    if (programs.length === 0)
        return undefined;
    const gh = programs.find((program) => !isAmongFiles(program, workingDirectory));
    if (!gh) {
        return { failure: `${programs[0]} was not run, because it is inside the working directory.` };
    }
    // Each server on GHE.com has a root of its own, and gh needs a token to find out which.
    const host = (0,_options_signer_js__WEBPACK_IMPORTED_MODULE_9__/* .enterpriseHost */ .C0)();
    const args = ['attestation', 'trusted-root', ...(host ? ['--hostname', host] : [])];
    const env = {
        ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INPUT_VARIABLE.test(name))),
        ...(host && token && { GH_TOKEN: token }),
        GH_NO_UPDATE_NOTIFIER: '1',
        GH_PROMPT_DISABLED: '1'
    };
    // gh updates two repositories of roots, and each gets the time of one request.
    const timeout = Math.ceil(2 * (0,_http_exchange_js__WEBPACK_IMPORTED_MODULE_7__/* .stallTimeoutMs */ .K_)());
    const options = { cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(gh), env, signal, timeout, maxBuffer: _core_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .KEY_LIMIT */ .OO.bytes };
    const answer = await new Promise((resolve) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(gh, args, { ...options, killSignal: 'SIGKILL' }, (error, output, stderr) => {
            if (!error)
                return resolve({ output });
            const reason = error.killed
                ? `it did not finish within ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(Math.ceil(timeout / 1000), 'second')}`
                : (0,_http_url_js__WEBPACK_IMPORTED_MODULE_8__/* .redactUrls */ .sK)(stderr.trim() || (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorMessage */ .gJ)(error))
                    .replace(/\s+/g, ' ')
                    .replace(/\.? ?$/, '');
            resolve({ failure: `gh attestation trusted-root failed: ${(0,_core_message_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(reason, 300)}.` });
        });
        child.stdin?.end();
    });
    signal.throwIfAborted();
    return answer;
}


/***/ })

};
