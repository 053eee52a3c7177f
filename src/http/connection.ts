import type { Socket } from 'node:net'
import type { Dispatcher } from 'undici'
import buildConnector from 'undici/lib/core/connect.js'
import Client from 'undici/lib/dispatcher/client.js'
import { connectionError, proxyName, proxyStatusError } from './connection-errors.js'
import type { Headers } from './errors.js'
import { basicCredentials, portOf } from './url.js'

export interface Request {
  method?: 'GET' | 'POST' | 'PATCH' | 'DELETE'
  url: URL
  /** The names must be in lower case. */
  headers?: Headers
  /**
   * Headers that may hold secrets. Like `authorization`, they are dropped on a redirect to another
   * origin.
   */
  privateHeaders?: Headers
  body?: Buffer
  /**
   * Wait briefly for the body of an error response, because this server explains its errors there.
   */
  waitsForErrorBody?: boolean
}

export function isRead({ method = 'GET' }: Pick<Request, 'method'>): boolean {
  return method === 'GET'
}

/**
 * How long each address of a host gets to connect before the next one is tried. With Node's 250 ms,
 * a distant host is unreachable from a machine that has no route to its IPv6 address.
 */
const ADDRESS_TIMEOUT_MS = 2500

// `Exchange` has its own timeout, from the DNS lookup to the last byte. So we turn off undici's
// timeouts, and also TCP keep-alive, which fails under Wine.
const connect = buildConnector({
  timeout: 0,
  keepAlive: false,
  autoSelectFamilyAttemptTimeout: ADDRESS_TIMEOUT_MS
})

function createClient(origin: string, open: () => Promise<Socket>): Client {
  return new Client(origin, {
    headersTimeout: 0,
    bodyTimeout: 0,
    connect(_options, callback) {
      open().then(
        (socket) => callback(null, socket),
        (error: Error) => callback(error, null)
      )
    }
  })
}

/**
 * A connection to one origin, direct or through a proxy, that carries one request at a time. It
 * manages its own sockets because undici's agents cannot abort a socket that is still connecting,
 * and do not tell a proxy's error from a server's.
 */
export class Connection {
  /** Whether the last socket ended with an error instead of a clean close. */
  wasReset = false
  /**
   * The proxy, if it receives the request itself, as for http. For https it only opens a tunnel.
   */
  readonly forwardProxy: URL | undefined
  private readonly client: Client
  private readonly sockets = new Set<Socket>()
  private isClosed = false

  constructor(
    readonly target: URL,
    readonly proxy: URL | undefined
  ) {
    this.forwardProxy = target.protocol === 'http:' ? proxy : undefined
    this.client = createClient(target.origin, async () => {
      if (!proxy) return this.dial(target, target.host)
      if (this.forwardProxy) return this.dial(proxy, proxyName(proxy))
      return this.dial(target, target.host, await this.tunnel(proxy))
    })
  }

  send(request: Request, handler: Dispatcher.DispatchHandlers): void {
    const { method = 'GET', url, body } = request
    const path = (this.forwardProxy ? url.origin : '') + url.pathname + url.search
    const headers = {
      ...request.headers,
      ...request.privateHeaders,
      'proxy-authorization': this.forwardProxy && basicCredentials(this.forwardProxy)
    }
    this.client.dispatch({ method, path, headers, body }, handler)
  }

  close(): void {
    this.isClosed = true
    this.client.destroy(null, () => {})
    for (const socket of this.sockets) socket.destroy()
  }

  /** Returns a socket to `url`. With `httpSocket`, it starts TLS inside that tunnel. */
  private dial(url: URL, peer: string, httpSocket?: Socket): Promise<Socket> {
    const { host, protocol } = url
    const hostname = url.hostname.replace(/^\[|\]$/g, '')
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw new Error('The connection is closed.')
      this.wasReset = false
      const socket = connect(
        { host, hostname, protocol, port: portOf(url), httpSocket },
        (error) => (error ? reject(connectionError(error, peer)) : resolve(socket))
      )
      this.sockets.add(socket)
      socket.on('error', () => (this.wasReset = true))
      socket.on('close', () => this.sockets.delete(socket))
    })
  }

  /** Returns a socket that the proxy has connected to the target with `CONNECT`. */
  private tunnel(proxy: URL): Promise<Socket> {
    const { target } = this
    const authority = `${target.hostname}:${portOf(target)}`
    const headers = { host: authority, 'proxy-authorization': basicCredentials(proxy) }
    const client = createClient(`http://${proxy.host}`, () => this.dial(proxy, proxyName(proxy)))
    return new Promise<Socket>((resolve, reject) => {
      client.dispatch(
        { method: 'CONNECT', path: authority, headers },
        {
          onConnect() {},
          onError: (error) => reject(connectionError(error, proxyName(proxy))),
          onUpgrade(status, _headers, socket) {
            if (status < 300) resolve(socket as Socket)
            else reject(proxyStatusError(proxy, target, status))
          }
        }
      )
    }).finally(() => client.destroy(null, () => {}))
  }
}
