/** Says in plain words why a connection failed. Hosts are named, and never more of a URL. */
import { errorCode, errorMessage } from '../core/errors.js'
import { AttemptError } from './fault.js'
import { redactUrls } from './url.js'

const UNKNOWN_ISSUER = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_UNTRUSTED/
const PROXY_HINT = 'The proxy comes from https_proxy or http_proxy; no_proxy exempts a host.'

/** The standard words, because a server's own could be anything. */
export function statusLine(status: number): string {
  const reasonPhrase = process.getBuiltinModule('node:http').STATUS_CODES[status]
  return reasonPhrase ? `HTTP ${status} ${reasonPhrase}` : `HTTP ${status}`
}

export function proxyName(proxy: URL): string {
  return `the proxy ${proxy.host}`
}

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

/** `peer` is a host, or a proxy's name. */
export function connectionError(error: unknown, peer: string): AttemptError {
  if (error instanceof AttemptError) return error
  const code = errorCode(error) ?? ''
  // After a semicolon Node advises flags of its own, which an Action cannot pass.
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
    return permanent(`${peer} does not speak TLS`, 'Check the port, and whether it serves https.')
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
