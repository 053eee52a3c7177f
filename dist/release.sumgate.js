export const id = 666;
export const ids = [666];
export const modules = {

/***/ 8505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openRelease: () => (/* binding */ openRelease),
  uploadFiles: () => (/* reexport */ uploadFiles)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(4296);
// EXTERNAL MODULE: ./node_modules/undici/lib/core/connect.js
var connect = __webpack_require__(9136);
var connect_default = /*#__PURE__*/__webpack_require__.n(connect);
// EXTERNAL MODULE: ./node_modules/undici/lib/dispatcher/client.js
var client = __webpack_require__(3701);
var client_default = /*#__PURE__*/__webpack_require__.n(client);
;// CONCATENATED MODULE: ./src/http/fault.ts

/** One attempt that got no answer, a refusal, or only a part of its answer. */
class RequestFault extends Error {
    details;
    constructor(message, details = {}) {
        super(message);
        this.details = details;
    }
}
/** A request that has been given up. `status` is the server's, and never a proxy's own. */
class RequestFailure extends errors/* Failure */.HR {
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

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
;// CONCATENATED MODULE: ./src/http/url.ts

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
    return `Basic ${Buffer.from(`${(0,external_node_querystring_.unescape)(username)}:${(0,external_node_querystring_.unescape)(password)}`).toString('base64')}`;
}
function portOf({ port, protocol }) {
    return port || (protocol === 'https:' ? '443' : '80');
}

;// CONCATENATED MODULE: ./src/http/causes.ts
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
    return new RequestFault(`${proxyName(proxy)} refused to connect to ${target.host}: ${statusLine(status)}`, {
        final: status < 500,
        hint: status === 407 || status === 401
            ? 'Give the proxy’s credentials in https_proxy or http_proxy, as http://user:password@host:port.'
            : PROXY_ADVICE
    });
}
/** `peer` is a host, or a proxy's name. */
function connectionFault(error, peer) {
    if (error instanceof RequestFault)
        return error;
    const code = (0,errors/* errorCode */.CA)(error) ?? '';
    // After a semicolon Node advises flags of its own, which an Action cannot pass.
    const said = withSafeUrls((0,errors/* errorMessage */.gJ)(error)).replace(/;.*/s, '');
    const final = (message, hint) => new RequestFault(message, { final: true, hint });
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
    return new RequestFault(passingCause(code, peer) ?? `the connection to ${peer} failed (${said})`);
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

;// CONCATENATED MODULE: ./src/http/connection.ts




function isRead({ method = 'GET' }) {
    return method === 'GET';
}
// An exchange watches for silence itself, from the lookup to the last byte.
const connection_connect = connect_default()({ timeout: 0 });
function clientOn(origin, open) {
    return new (client_default())(origin, {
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
                return this.dial(proxy, proxyName(proxy));
            return this.dial(target, target.host, await this.tunnel(proxy));
        });
    }
    send(request, handler) {
        const { method = 'GET', url, body } = request;
        const path = (this.relay ? url.origin : '') + url.pathname + url.search;
        const headers = {
            ...request.headers,
            'proxy-authorization': this.relay && basicCredentials(this.relay)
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
            const socket = connection_connect({ host, hostname, protocol, port: portOf(url), httpSocket }, (error) => (error ? reject(connectionFault(error, peer)) : resolve(socket)));
            this.sockets.add(socket);
            socket.on('error', () => (this.wasReset = true));
            socket.on('close', () => this.sockets.delete(socket));
        });
    }
    tunnel(proxy) {
        const { target } = this;
        const authority = `${target.hostname}:${portOf(target)}`;
        const headers = { host: authority, 'proxy-authorization': basicCredentials(proxy) };
        const client = clientOn(`http://${proxy.host}`, () => this.dial(proxy, proxyName(proxy)));
        return new Promise((resolve, reject) => {
            client.dispatch({ method: 'CONNECT', path: authority, headers }, {
                onConnect() { },
                onError: (error) => reject(connectionFault(error, proxyName(proxy))),
                onUpgrade(status, _headers, socket) {
                    if (status < 300)
                        resolve(socket);
                    else
                        reject(proxyRefusal(proxy, target, status));
                }
            });
        }).finally(() => client.destroy(null, () => { }));
    }
}

;// CONCATENATED MODULE: ./src/http/proxy.ts
/** Which proxy a URL goes through: the runner's rules, and the toolkit's `*` and addresses in no_proxy. */


const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
function isExempt(url, noProxy) {
    return noProxy.split(',').some((written) => {
        const entry = written.trim().toLowerCase();
        if (entry === '*' || `[${entry}]` === url.hostname)
            return true;
        const [, host, port] = /^(.+?)(?::(\d+))?$/.exec(entry) ?? [];
        if (!host || (port && port !== portOf(url)))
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
    return isHttp(proxy) && !(pathname + search + hash).includes('@');
}
function proxyFor(url, env = process.env) {
    const read = (name) => (env[name] || env[name.toUpperCase()] || '').trim();
    const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const address = read(variable);
    if (!address || LOOPBACK.test(url.hostname) || isExempt(url, read('no_proxy')))
        return undefined;
    const proxy = parseUrl(address.includes('://') ? address : `http://${address}`);
    if (proxy && isWellFormed(proxy))
        return proxy;
    throw new RequestFault(`${variable} is not an http or https URL`, {
        final: true,
        hint: 'Write it as http://user:password@host:port, with special characters percent-encoded.'
    });
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/core/message-parts.ts
var message_parts = __webpack_require__(4379);
;// CONCATENATED MODULE: ./src/http/retry.ts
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
        await (0,promises_.setTimeout)(ms, undefined, { signal }).catch(() => { });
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
                throw new RequestFailure(`Did not ${action}, because requests keep failing. ${cause}`);
            }
            await pause(Math.max(delay, this.pausedUntil - Date.now()), this.signal);
            try {
                const result = await attempt();
                this.givenUp = [];
                return result;
            }
            catch (error) {
                if (!(error instanceof RequestFault))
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
        const tries = attempts > 1 ? ` (${(0,message_parts/* count */.U9)(attempts, 'attempt')})` : '';
        const wait = askedWait(fault, attempts);
        const reason = status === 503 ? 'The server asks for a pause' : 'This is a rate limit';
        const hint = wait === undefined
            ? fault.details.hint
            : `${reason}. Run again in ${(0,message_parts/* count */.U9)(Math.ceil(wait / 60_000) || 1, 'minute')}.`;
        const failure = new RequestFailure(`Cannot ${action}: ${fault.message}${tries}.`, status, hint);
        if (wait !== undefined || mayPass(fault))
            this.givenUp.push(failure);
        else if (status)
            this.givenUp = [];
        return failure;
    }
}

;// CONCATENATED MODULE: ./src/http/stated-size.ts



/** One watcher serves every attempt at a download. */
function watcherFor({ size, onBytes }) {
    let previousEnd;
    return {
        chunk(length, total) {
            onBytes?.(length);
            if (size === undefined || total <= size)
                return;
            const message = `The download is longer than its stated ${(0,message_parts/* count */.U9)(size, 'byte')}, and was stopped.`;
            throw new errors/* Failure */.HR({ code: 'mismatch', message });
        },
        end(total) {
            // A cut can look like a clean end. Twice at the same byte, it is the file that is short.
            if (size === undefined || total >= size || total === previousEnd)
                return;
            previousEnd = total;
            throw new RequestFault(`it ended after ${(0,message_parts/* number */.ai)(total)} of ${(0,message_parts/* number */.ai)(size)} bytes`);
        }
    };
}

// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
;// CONCATENATED MODULE: ./src/http/github/answers.ts




const MOST_JSON_BYTES = 256 * limits/* MIB */.D6;
async function readJson({ headers, chunks }) {
    const parts = [];
    let size = 0;
    for await (const chunk of chunks) {
        parts.push(chunk);
        if ((size += chunk.length) <= MOST_JSON_BYTES)
            continue;
        throw new RequestFault(`the answer is longer than ${(0,message_parts/* bytes */.ee)(MOST_JSON_BYTES)}`, { final: true });
    }
    const data = parseObject(Buffer.concat(parts).toString());
    if (!data)
        throw new RequestFault('the answer is not valid JSON');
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
    const safe = withSafeUrls(token ? said.replaceAll(token, '***') : said);
    return (0,message_parts/* shorten */.ml)(safe.replace(/\s+/g, ' ').replace(/\.$/, ''), 300);
}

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
        if (!isRead(call)) {
            await pause(this.pace.book(performance.now()), this.http.signal);
        }
        const { namesVersion } = this;
        const request = await this.prepare(call, namesVersion);
        try {
            return await this.http.once(request, read, watcher);
        }
        catch (error) {
            // What the storage behind a redirect says has nothing to do with the token or the version.
            const refusal = error instanceof RequestFault ? error.details.refusal : undefined;
            if (refusal?.origin !== request.url.origin)
                throw error;
            if (refusal.status === 410 && namesVersion) {
                // A version that has ended gets 410, and a request that names none goes on working.
                this.namesVersion = false;
                return this.once(call, read, watcher);
            }
            const { token, hints } = this.access;
            const causes = [error.message, explanation(refusal.text, token)];
            const byDefault = refusal.status === 401 ? 'The token is wrong or has expired.' : undefined;
            const hint = hints?.[refusal.status] ?? byDefault;
            throw new RequestFault(causes.filter(Boolean).join(': '), { refusal, hint });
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
                throw new RequestFailure(`Cannot ${action}: the answer is not a list.`);
            }
            yield items;
            if (!next || items.length === 0)
                return;
            for (const [name, value] of next)
                query.set(name, value);
        }
        throw new RequestFailure(`Cannot ${action}: the pages of the answer go round in a circle.`);
    }
    async all(action, url, key) {
        const items = [];
        for await (const page of this.pages(action, url, key))
            items.push(...page);
        return items;
    }
    download(action, url, read, expectation = {}) {
        const call = { url, headers: { accept: 'application/octet-stream' } };
        const watcher = watcherFor(expectation);
        return this.http.persist(action, () => this.once(call, read, watcher));
    }
    page(action, call) {
        return this.http.persist(action, () => this.once(call, (readJson)));
    }
    async load() {
        const api = parseUrl(this.baseUrl);
        if (!api)
            throw new RequestFault('GITHUB_API_URL is not a valid URL', { final: true });
        // The toolkit reads the proxy as it loads, and would crash on a bad one without naming it.
        proxyFor(api);
        const { GitHub } = await Promise.all(/* import() | octokit */[__webpack_require__.e(119), __webpack_require__.e(850)]).then(__webpack_require__.bind(__webpack_require__, 1845));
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
            const url = parseUrl(address);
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
            throw new RequestFault('the address is not a valid URL', { final: true });
        return request;
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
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
            ? new RequestFault('the answer was cut short')
            : connectionFault(error, relay ? proxyName(relay) : target.host));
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
        const way = proxy ? ` through ${proxyName(proxy)}` : '';
        const seconds = Number((patience / 1000).toFixed(1));
        this.stop(new RequestFault(`no answer for ${seconds} seconds${way}`, { stalled: true }));
    }
}

;// CONCATENATED MODULE: ./src/http/redirect.ts



const MOST_REDIRECTS = 20;
function isRedirect(status, request) {
    // A 303 would turn a write into a read, whose success says nothing of the write.
    return [301, 302, 307, 308].includes(status) || (status === 303 && isRead(request));
}
function refused(message) {
    return new RequestFault(message, { final: true });
}
/** The request as it is sent: to http or https, with the URL's credentials in a header. */
function sendable(request) {
    if (!isHttp(request.url))
        throw refused(`${safeUrl(request.url)} is not an http or https URL`);
    const url = new URL(request.url);
    const authorization = request.headers?.authorization ?? basicCredentials(url);
    url.username = url.password = '';
    return { ...request, url, headers: { ...request.headers, authorization } };
}
function redirected(request, location) {
    const url = location ? parseUrl(location, request.url) : undefined;
    if (!url)
        throw refused('it redirects without a valid address');
    if (!isHttp(url))
        throw refused(`it redirects to ${url.protocol} and not to http or https`);
    if (request.url.protocol === 'https:' && url.protocol === 'http:') {
        throw refused(`it redirects from https to ${url.origin}, which is not secure`);
    }
    const headers = { ...request.headers };
    if (url.origin !== request.url.origin)
        delete headers.authorization;
    return sendable({ ...request, url, headers });
}

;// CONCATENATED MODULE: ./src/http/http.ts











const DEFAULT_HEADERS = { 'user-agent': 'sumgate', accept: '*/*', 'accept-encoding': 'identity' };
const REFUSAL_BYTES = 16 * limits/* KIB */.nH;
function isSuccess(status, request) {
    // To a read, the other 2xx bring a part of the file or none of it.
    return isRead(request) ? status === 200 || status === 203 : status < 300;
}
async function refusalOf(exchange) {
    const { status, headers, connection } = exchange;
    const { relay, target } = connection;
    if (relay && status === 407)
        return proxyRefusal(relay, target, status);
    let text = '';
    try {
        for await (const chunk of exchange) {
            text += Buffer.from(chunk).toString();
            if (text.length > REFUSAL_BYTES)
                break;
        }
    }
    catch (error) {
        if (!(error instanceof RequestFault))
            throw error;
    }
    // Over plain http, a proxy's own refusal looks like the server's.
    const from = relay ? ` from ${target.host} or ${proxyName(relay)}` : '';
    return new RequestFault(statusLine(status) + from, {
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
        this.retries = new Retries(this.signal);
        this.signal.addEventListener('abort', () => {
            for (const exchange of this.underWay)
                exchange.stop(this.signal.reason);
            for (const connection of [...this.idle.values()].flat())
                connection.close();
        });
    }
    /** Calls `read` again, from the first byte, if the download has to be repeated. */
    async get(address, read, expectation = {}) {
        const url = parseUrl(String(address));
        const action = `download ${safeUrl(address)}`;
        if (!url)
            throw new RequestFailure(`Cannot ${action}: it is not a valid URL.`);
        const watcher = watcherFor(expectation);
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
                this.release(exchange, isRead(request));
            }
        }
        throw new RequestFault(`it redirects more than ${MOST_REDIRECTS} times`, { final: true });
    }
    /** Ends every request and connection, as the signal does. An idle one never holds the process. */
    close() {
        this.closing.abort();
    }
    /**
     * The other side may close a kept connection just as it is used again, and some proxies always
     * do. That is no fault: a read is sent again on a new one, and a write never takes the risk.
     */
    async send(request, mayReuse = isRead(request)) {
        this.signal.throwIfAborted();
        const { url } = request;
        const kept = mayReuse ? this.idle.get(url.origin)?.pop() : undefined;
        const exchange = new Exchange(kept ?? new Connection(new URL(url.origin), proxyFor(url)));
        this.underWay.add(exchange);
        try {
            await exchange.start(request);
            return exchange;
        }
        catch (error) {
            this.release(exchange, false);
            if (!kept || !(error instanceof RequestFault) || error.details.stalled)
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

// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(2262);
;// CONCATENATED MODULE: ./src/sources/release/find.ts




/** The list of releases lags behind the making of one. */
const WAITS_MS = [500, 1500, 2000, 3000, 3000];
/** A release that has only just been made is near the top, and every page costs a request. */
const PAGES_READ_AGAIN = 3;
const DRAFT_ADVICE = 'A draft is visible only with permissions: contents: write, and a private repository needs a token that can read it.';
function noRelease(message, hint = DRAFT_ADVICE) {
    return new errors/* Failure */.HR({ code: 'no-release', message, hint });
}
/** Reads one page past the first match, for other drafts with the tag. */
async function search(pages, tag, mostPages) {
    // The list may shift between two pages, and then shows a release twice.
    const matches = new Map();
    let [seen, pagesLeft] = [0, mostPages];
    try {
        for await (const page of pages) {
            const wasFound = matches.size > 0;
            seen += page.length;
            for (const release of page)
                if (release.tag_name === tag)
                    matches.set(release.id, release);
            if (wasFound || (--pagesLeft === 0 && matches.size === 0))
                break;
        }
    }
    catch (error) {
        if (!(error instanceof RequestFailure && error.status === 422 && seen > 0))
            throw error;
        return { matches: [...matches.values()], cutAt: seen };
    }
    return { matches: [...matches.values()] };
}
async function findByTag(client, tag, action) {
    const url = `/releases/tags/${encodeURIComponent(tag)}`;
    const absent = `${client.repository} has no release with the tag ${tag}`;
    let cutAt;
    let waited = 0;
    // Without a token no draft will ever show.
    for (const wait of [0, ...(client.hasToken ? WAITS_MS : [])]) {
        await pause(wait, client.http.signal);
        waited += wait;
        const published = await unlessAbsent(client.json(action, { url }));
        if (published)
            return published;
        // GitHub does not find a draft by its tag.
        const pages = client.pages(action, '/releases');
        const found = await unlessAbsent(search(pages, tag, waited ? PAGES_READ_AGAIN : Infinity));
        if (!found)
            throw noRelease(`${absent}.`);
        cutAt ??= found.cutAt;
        const [match, ...others] = found.matches;
        if (!match)
            continue;
        if (others.length === 0)
            return match;
        const ids = found.matches.map(({ id }) => `id:${id}`);
        throw noRelease(`${ids.length} drafts share the tag ${tag}: ${ids.join(', ')}.`, `Delete all but one, or choose one with release: ${ids[0]}.`);
    }
    const patience = waited ? `, and none appeared in ${waited / 1000} seconds` : '';
    const limit = cutAt
        ? ` GitHub lists only ${(0,message_parts/* number */.ai)(cutAt)} releases: give an older draft as id:<number>.`
        : '';
    throw noRelease(`${absent}${patience}.`, DRAFT_ADVICE + limit);
}
/** `wanted` is a tag, `latest` or `id:<number>`. */
async function findRelease(client, wanted) {
    const { repository } = client;
    const action = `find the release ${wanted} of ${repository}`;
    const id = /^id:\s*(\d+)$/.exec(wanted)?.[1];
    if (!id && wanted !== 'latest')
        return findByTag(client, wanted, action);
    const url = `/releases/${id ?? wanted}`;
    const release = await unlessAbsent(client.json(action, { url }));
    if (release)
        return release;
    if (id)
        throw noRelease(`${repository} has no release with the id ${id}.`);
    throw noRelease(`${repository} has no latest release.`, 'Drafts and prereleases are never the latest. Give a tag.');
}

// EXTERNAL MODULE: ./src/core/concurrency.ts
var concurrency = __webpack_require__(8904);
// EXTERNAL MODULE: ./src/core/rows.ts
var rows = __webpack_require__(7786);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __webpack_require__(6544);
// EXTERNAL MODULE: ./src/hashing/chunks.ts
var hashing_chunks = __webpack_require__(6156);
// EXTERNAL MODULE: ./src/hashing/digester.ts
var digester = __webpack_require__(6789);
;// CONCATENATED MODULE: ./src/http/lend.ts
/** Node 20 has no `transfer`, and leaves the chunk to the collector. */
function free({ buffer, byteLength }) {
    // A chunk that is only a part of its buffer shares it with others.
    if (buffer.byteLength === byteLength)
        buffer.transfer?.(0);
}
/**
 * Empties each chunk of an answer when the next is asked for, so the reader must be done with it
 * by then, a write of it included. Left to the collector, chunks cost a full collection every
 * 64 MiB, which is a fifth of a fast download's time and half of its memory.
 */
function lend(chunks) {
    const iterator = chunks[Symbol.asyncIterator]();
    let lent;
    const next = async () => {
        if (lent)
            free(lent);
        const result = await iterator.next();
        lent = result.done ? undefined : result.value;
        return result;
    };
    return { [Symbol.asyncIterator]: () => ({ next }) };
}

;// CONCATENATED MODULE: ./src/sources/release/api.ts
/** Gitea and Forgejo give no state, and list only what has arrived. */
function isUploaded({ state }) {
    return (state ?? 'uploaded') === 'uploaded';
}
function recordedSha256({ digest }) {
    return /^sha256:(.+)$/.exec(digest ?? '')?.[1]?.toLowerCase();
}

;// CONCATENATED MODULE: ./src/sources/release/names.ts
const NEW_SUFFIX = '.sumgate-new';
const OLD_SUFFIX = '.sumgate-old';
function isUploadLeftover(name) {
    return name.endsWith(NEW_SUFFIX) || name.endsWith(OLD_SUFFIX);
}
/** Whether a name from the server can stand for a file in the working directory, and nothing else. */
function isPlainName(name) {
    return !/^\.{0,2}$|[/\\:\0]/.test(name);
}
/**
 * Equal for a name and what GitHub makes of it on upload. The full rule is not published, so this
 * is looser than what is known: special characters become periods, and `.x` becomes `default.x`.
 */
function rewrittenKey(name) {
    const dotted = name
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .replace(/[^A-Za-z0-9_@+-]+/g, '.');
    return (dotted.startsWith('.') ? `default${dotted}` : dotted).replace(/\.$/, '');
}
/** A name that GitHub keeps as it is can never have become another. */
function mayBeRewritten(name) {
    return /[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(name);
}
/** Only what GitHub is known to do. An upload must not replace an asset on a guess. */
function isKnownRewrite(name) {
    return /^[A-Za-z0-9_.@+~:() -]+$/.test(name);
}

;// CONCATENATED MODULE: ./src/sources/release/release.ts











function kindOf(asset) {
    if (!isPlainName(asset.name)) {
        return { code: 'bad-name', message: 'The asset’s name is not a plain file name.' };
    }
    if (isUploaded(asset))
        return 'file';
    return {
        code: 'still-uploading',
        message: `The asset is still uploading, or its upload failed (its state is ${asset.state}).`,
        hint: 'Wait for the upload to end. If it has, delete the asset and upload it again.'
    };
}
/** A release's assets, as one folder of files. */
class Release {
    client;
    record;
    meter;
    pacer;
    name = 'release';
    where = 'among the assets';
    hasFolders = false;
    width = 4;
    rereads = 20;
    isLeftover = isUploadLeftover;
    rewriting = {
        storedName: (name) => this.storedName(name),
        likelyName: rewrittenKey,
        // A client that does not encode a + on upload has it stored as a period.
        spellings: (name) => [name, name.replaceAll('+', ' ')]
    };
    info;
    assets = new Map();
    byRewrittenKey = new Map();
    byLowerCase = new Map();
    constructor(client, record, meter, pacer) {
        this.client = client;
        this.record = record;
        this.meter = meter;
        this.pacer = pacer;
        const { id, tag_name: tag, draft } = record;
        this.info = { repository: client.repository, id, tag, draft, uploads: [] };
    }
    /** The release's own `assets` can leave out failed uploads, so the list is asked for. */
    async refresh() {
        const assets = await this.client.all('list the assets', `/releases/${this.record.id}/assets`);
        this.assets = new Map(assets.map((asset) => [asset.name, asset]));
        this.byRewrittenKey = new Map();
        for (const name of this.assets.keys()) {
            const key = rewrittenKey(name);
            this.byRewrittenKey.set(key, [...(this.byRewrittenKey.get(key) ?? []), name]);
        }
        this.byLowerCase = new Map(assets.map(({ name }) => [name.toLowerCase(), name]));
        // Two names that differ only in case show a server that tells them apart.
        if (this.byLowerCase.size < this.assets.size)
            this.byLowerCase.clear();
    }
    list(folder) {
        if (folder !== '.')
            throw new errors/* Failure */.HR(system_errors/* MISSING */.lV);
        return new Map([...this.assets].map(([name, asset]) => [name, kindOf(asset)]));
    }
    kindAt(path) {
        const asset = this.assets.get(path);
        return path === '.' ? 'folder' : asset && kindOf(asset);
    }
    identity(folder) {
        return folder;
    }
    storedName(name) {
        const candidates = mayBeRewritten(name) ? this.byRewrittenKey.get(rewrittenKey(name)) : [];
        return candidates?.length === 1 ? candidates[0] : undefined;
    }
    /** The asset that an upload under this name would collide with. GitHub ignores case there. */
    holderOf(name) {
        if (this.assets.has(name))
            return name;
        if (!isKnownRewrite(name) || !mayBeRewritten(name)) {
            return this.byLowerCase.get(name.toLowerCase());
        }
        return this.storedName(name) ?? this.byLowerCase.get(rewrittenKey(name).toLowerCase());
    }
    checkRecord(path, content) {
        const record = this.recorded(path);
        if (!record)
            return undefined;
        const differs = (what, expected, actual) => (0,rows/* failed */.gz)('github-record', {
            code: 'mismatch',
            message: `The download does not have the ${what} that GitHub records.`,
            expected,
            actual,
            hint: 'The asset was replaced during the run, or damaged in storage or on the way.'
        });
        if (record.size !== content.size)
            return differs('size', `${record.size}`, `${content.size}`);
        if (record.sha256 && record.sha256 !== content.digests.sha256) {
            return differs('SHA-256', record.sha256, content.digests.sha256);
        }
        return (0,rows/* passed */.bF)('github-record');
    }
    recorded(path) {
        const asset = this.assets.get(path);
        return asset && { size: asset.size, sha256: recordedSha256(asset) };
    }
    async read(path, limit) {
        const { size = 0, sha256 } = this.recorded(path) ?? {};
        if (size > limit.bytes)
            throw (0,limits/* tooLarge */.g$)(limit);
        const data = await this.stream(path, (chunks) => (0,hashing_chunks/* collect */.Fo)(chunks, limit));
        if (data.length === size && (!sha256 || sha256 === (0,digester/* digestOf */.o)('sha256', data)))
            return data;
        const message = 'The download does not have the size and digest that GitHub records.';
        throw new errors/* Failure */.HR({ code: 'mismatch', message });
    }
    async stream(path, consume) {
        const asset = this.assets.get(path);
        if (!asset)
            throw new errors/* Failure */.HR(system_errors/* MISSING */.lV);
        return this.download(asset, consume, (size) => this.meter.addBytes(size));
    }
    download({ id, name, size }, consume, onBytes) {
        const [action, url] = [`download ${name}`, `/releases/assets/${id}`];
        return this.client.download(action, url, ({ chunks }) => consume(chunks), { size, onBytes });
    }
    hash(jobs) {
        const { meter, pacer } = this;
        meter.expectBytes(jobs.reduce((sum, { path }) => sum + (this.assets.get(path)?.size ?? 0), 0));
        return (0,concurrency/* mapConcurrently */.X)(jobs, this.width, pacer, async ({ path, algorithms }) => {
            const result = await this.stream(path, (chunks) => (0,hashing_chunks/* digestChunks */.Bz)(lend(chunks), algorithms)).catch(errors/* findingOf */.hD);
            meter.files++;
            return result;
        });
    }
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/sources/sniff.ts
var sniff = __webpack_require__(210);
;// CONCATENATED MODULE: ./src/sources/release/upload.ts
/**
 * GitHub cannot overwrite an asset. A replacement is uploaded under another name and proved, then
 * the two swap names, and only then is the old one deleted.
 */











const IMMUTABLE = 'The release is immutable. Upload while it is a draft, and publish it afterwards.';
function findAsset(release, name) {
    return release.assets.get(release.holderOf(name) ?? name);
}
async function hasContent(release, asset, data) {
    if (!isUploaded(asset) || asset.size !== data.length)
        return false;
    const sha256 = recordedSha256(asset) ??
        (await release.download(asset, (chunks) => (0,hashing_chunks/* digestChunks */.Bz)(chunks, ['sha256']))).digests.sha256;
    return sha256 === (0,digester/* digestOf */.o)('sha256', data);
}
async function remove(release, asset) {
    if (!asset)
        return;
    const { client } = release;
    const call = { method: 'DELETE', url: `/releases/assets/${asset.id}` };
    await unlessAbsent(client.http.persist(`delete ${asset.name}`, () => client.once(call, async () => { })));
    release.assets.delete(asset.name);
}
async function rename({ client }, asset, name) {
    const call = { method: 'PATCH', url: `/releases/assets/${asset.id}`, data: { name } };
    return client.json(`rename ${asset.name} to ${name}`, call);
}
async function attach(release, name, data, label) {
    const { client, record } = release;
    const query = `name=${encodeURIComponent(name)}${label ? `&label=${encodeURIComponent(label)}` : ''}`;
    // Octokit's own upload call has a host built in, and would send the token there.
    const url = `${record.upload_url.replace(/\{.*$/, '')}?${query}`;
    const headers = { 'content-type': 'text/plain; charset=utf-8' };
    let attempts = 0;
    const asset = await client.http.persist(`upload ${name}`, async () => {
        if (attempts++ > 0) {
            // An attempt that failed may have arrived all the same, or left a stub that blocks the name.
            await release.refresh();
            const left = findAsset(release, name);
            if (left && (await hasContent(release, left, data)))
                return left;
            if (left && !isUploaded(left))
                await remove(release, left);
        }
        return (await client.once({ method: 'POST', url, headers, data }, (readJson))).data;
    });
    if (await hasContent(release, asset, data))
        return asset;
    await remove(release, asset);
    throw new errors/* Failure */.HR({
        code: 'upload-failed',
        message: `${name} did not arrive whole, and was removed.`
    });
}
/** Returns the name that GitHub has given the new asset. */
async function replace(release, old, wanted, data) {
    const { name } = old;
    let fresh = await attach(release, name + NEW_SUFFIX, data, old.label);
    try {
        await rename(release, old, name + OLD_SUFFIX);
        fresh = await rename(release, fresh, wanted);
    }
    catch (error) {
        // The old name goes back first. If that fails too, both assets stay, and the error says so.
        await rename(release, old, name).catch((second) => {
            const hint = `Nothing is lost: look for ${name}${OLD_SUFFIX} and ${name}${NEW_SUFFIX}, or run again.`;
            (0,errors/* findingOf */.hD)(second);
            throw new errors/* Failure */.HR({ ...(0,errors/* findingOf */.hD)(error), hint });
        });
        await remove(release, fresh).catch(errors/* findingOf */.hD);
        throw error;
    }
    await remove(release, { ...old, name: name + OLD_SUFFIX });
    return fresh.name;
}
/** Puts right what an interrupted replacement left, and returns the asset that has the name. */
async function recover(release, wanted) {
    let current = findAsset(release, wanted);
    const old = findAsset(release, wanted + OLD_SUFFIX);
    if (current && !isUploaded(current)) {
        await remove(release, current);
        current = undefined;
    }
    if (old && !current)
        current = await rename(release, old, old.name.slice(0, -OLD_SUFFIX.length));
    else
        await remove(release, old);
    await remove(release, findAsset(release, wanted + NEW_SUFFIX));
    return current;
}
async function uploadFile(release, path, data) {
    const { immutable, draft } = release.record;
    const isLocked = immutable && !draft;
    const name = (0,paths/* baseOf */.bx)(path);
    const current = isLocked ? findAsset(release, name) : await recover(release, name);
    const hasItsCase = current && rewrittenKey(current.name) === rewrittenKey(name);
    if (hasItsCase && (await hasContent(release, current, data))) {
        return { name: current.name, action: 'unchanged' };
    }
    if (isLocked)
        throw new errors/* Failure */.HR({ code: 'upload-failed', message: IMMUTABLE });
    if (!current) {
        return { name: (await attach(release, name, data)).name, action: 'uploaded' };
    }
    if ((await (0,sniff/* sniff */.Z)(release, current.name)) === 'binary') {
        throw new errors/* Failure */.HR({
            code: 'upload-failed',
            message: `The asset ${current.name} holds binary data, and would be lost.`
        });
    }
    const wanted = hasItsCase ? current.name : name;
    return { name: await replace(release, current, wanted, data), action: 'replaced' };
}
/** One at a time, as GitHub asks of requests that create content. */
async function uploadFiles(release, paths, from, meter) {
    Object.assign(meter, {
        phase: 'uploading',
        files: 0,
        totalFiles: paths.length,
        totalBytes: undefined
    });
    for (const path of paths) {
        try {
            const data = await from.read(path, limits/* CHECKSUM_FILE_LIMIT */.$v);
            release.info.uploads.push(await uploadFile(release, path, data));
            meter.files++;
        }
        catch (error) {
            const finding = (0,errors/* findingOf */.hD)(error);
            const isDenied = error instanceof RequestFailure && error.status === 404;
            const hint = /^Cannot.*immutable/i.test(finding.message)
                ? IMMUTABLE
                : isDenied && 'An upload needs permissions: contents: write.';
            throw new errors/* Failure */.HR({ ...finding, code: 'upload-failed', file: path, ...(hint && { hint }) });
        }
    }
}

;// CONCATENATED MODULE: ./src/sources/release/open.ts








const HINTS = { 403: 'A draft and an upload need permissions: contents: write.' };

async function openRelease(wanted, settings, meter, pacer) {
    const repository = settings.repository ?? process.env.GITHUB_REPOSITORY;
    if (!repository) {
        throw new errors/* UsageError */.eb('release needs repository, because GITHUB_REPOSITORY is not set.');
    }
    if (/^id:(?!\s*\d+$)|^\.\.?$/.test(wanted)) {
        throw new errors/* UsageError */.eb(`release cannot be "${wanted}". Use a tag, latest or id:<number>.`);
    }
    const client = new GitHubClient(new Http(pacer.signal), {
        repository: (0,values/* repository */.Jk)(repository, 'repository'),
        token: settings.token,
        hints: HINTS
    });
    const release = new Release(client, await findRelease(client, wanted), meter, pacer);
    await release.refresh();
    return release;
}


/***/ }),

/***/ 210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ sniff)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4296);
/* harmony import */ var _formats_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7876);
/* harmony import */ var _formats_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9618);
/* harmony import */ var _formats_impostors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8106);




const SAMPLE_BYTES = 8192;
/** What a file that is about to be replaced by a checksum file holds, judged by its start. */
async function sniff(source, path) {
    try {
        return await source.stream(path, async (chunks) => {
            for await (const chunk of chunks) {
                const text = (0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)((0,_formats_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutWideEncoding */ .j)(Buffer.from(chunk.subarray(0, SAMPLE_BYTES))));
                if ((0,_formats_impostors_js__WEBPACK_IMPORTED_MODULE_3__/* .isBinary */ .Go)(text) && !path.endsWith('.asc'))
                    return 'binary';
                return (0,_formats_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsDigest */ .XN)(text) || path.endsWith('.asc') ? 'expendable' : 'text';
            }
            return 'expendable';
        });
    }
    catch (error) {
        const { code } = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOf */ .hD)(error);
        // A download that failed says nothing of what the asset holds.
        if (code === 'request-failed' || code === 'mismatch')
            throw error;
        return code === 'not-a-checksum-file' ? 'binary' : 'expendable';
    }
}


/***/ })

};
