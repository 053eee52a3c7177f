/** Turns connection errors into plain messages. These name a host, but never more of a URL. */
import { errorCode, errorMessage } from '../core/errors.js'
import { AttemptError } from './errors.js'
import { redactUrls } from './url.js'

const UNKNOWN_ISSUER = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_UNTRUSTED/
const PROXY_HINT =
  'The proxy is set by https_proxy or http_proxy. To reach a host without it, add the host to no_proxy.'

/**
 * Returns a text such as `HTTP 404 Not Found`. It uses the standard reason phrase, because the
 * server's own could hold anything.
 */
export function statusLine(status: number): string {
  const reasonPhrase = process.getBuiltinModule('node:http').STATUS_CODES[status]
  return reasonPhrase ? `HTTP ${status} ${reasonPhrase}` : `HTTP ${status}`
}

export function proxyName(proxy: URL): string {
  return `the proxy ${proxy.host}`
}

/** Returns the error for a status that came from the proxy and not from the server behind it. */
export function proxyStatusError(proxy: URL, target: URL, status: number): AttemptError {
  return new AttemptError(
    `${proxyName(proxy)} refused to connect to ${target.host}: ${statusLine(status)}`,
    {
      isPermanent: status < 500,
      hint:
        status === 407 || status === 401
          ? 'Give the proxy’s credentials in https_proxy or http_proxy, as http://user:password@host:port.'
          : PROXY_HINT
    }
  )
}

/**
 * Returns the `AttemptError` for an error from a socket, TLS or undici. Certificate errors are
 * permanent, and most others are worth a retry. `peer` is a host, or the result of `proxyName`.
 */
export function connectionError(error: unknown, peer: string): AttemptError {
  if (error instanceof AttemptError) return error
  const code = errorCode(error) ?? ''
  // After a semicolon, Node suggests command-line flags, which the user of an Action cannot pass.
  const detail = redactUrls(errorMessage(error)).replace(/;.*/s, '')
  const permanent = (message: string, hint?: string): AttemptError =>
    new AttemptError(message, { isPermanent: true, hint })

  if (UNKNOWN_ISSUER.test(code)) {
    return permanent(
      `the TLS certificate of ${peer} is not trusted (${detail})`,
      'To trust a private authority, set NODE_EXTRA_CA_CERTS to the file with its certificate.'
    )
  }
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    return permanent(`the TLS certificate of ${peer} is for another name`)
  }
  if (/CERT_|INVALID_(CA|PURPOSE)/.test(code)) {
    return permanent(`the TLS certificate of ${peer} is not valid (${detail})`)
  }
  if (/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/.test(code)) {
    return permanent(`${peer} does not use TLS`, 'Check the port, and whether it serves https.')
  }
  if (code === 'UND_ERR_INVALID_ARG') return permanent(`the request cannot be sent (${detail})`)
  const cause = describeTransientError(code, peer) ?? `the connection to ${peer} failed (${detail})`
  return new AttemptError(cause, { hadNoResponse: true })
}

function describeTransientError(code: string, peer: string): string | undefined {
  if (code === 'ENOTFOUND') return `DNS has no address for ${peer}`
  if (code.startsWith('EAI_')) return `the DNS lookup for ${peer} failed (${code})`
  if (code === 'ECONNREFUSED') return `${peer} refused the connection`
  if (/^E(HOSTUNREACH|NETUNREACH|TIMEDOUT)$/.test(code)) return `${peer} is unreachable (${code})`
  if (/^(ECONNRESET|EPIPE|UND_ERR_SOCKET)$/.test(code)) return `${peer} closed the connection`
  if (code.startsWith('ERR_SSL_')) return `TLS with ${peer} failed (${code})`
  if (code.startsWith('HPE_')) return `the answer of ${peer} is not valid HTTP`
  return undefined
}
