/** Says in plain words why a connection failed. Hosts are named, and never more of a URL. */
import { errorCode, errorMessage } from '../core/errors.js'
import { RequestFault } from './fault.js'
import { withSafeUrls } from './url.js'

const UNKNOWN_ISSUER = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_UNTRUSTED/
const PROXY_ADVICE = 'The proxy comes from https_proxy or http_proxy; no_proxy exempts a host.'

/** The standard words, because a server's own could be anything. */
export function statusLine(status: number): string {
  const words = process.getBuiltinModule('node:http').STATUS_CODES[status]
  return words ? `HTTP ${status} ${words}` : `HTTP ${status}`
}

export function proxyName(proxy: URL): string {
  return `the proxy ${proxy.host}`
}

export function proxyRefusal(proxy: URL, target: URL, status: number): RequestFault {
  return new RequestFault(
    `${proxyName(proxy)} refused to connect to ${target.host}: ${statusLine(status)}`,
    {
      final: status < 500,
      hint:
        status === 407 || status === 401
          ? 'Give the proxy’s credentials in https_proxy or http_proxy, as http://user:password@host:port.'
          : PROXY_ADVICE
    }
  )
}

/** `peer` is a host, or a proxy's name. */
export function connectionFault(error: unknown, peer: string): RequestFault {
  if (error instanceof RequestFault) return error
  const code = errorCode(error) ?? ''
  // After a semicolon Node advises flags of its own, which an Action cannot pass.
  const said = withSafeUrls(errorMessage(error)).replace(/;.*/s, '')
  const final = (message: string, hint?: string): RequestFault =>
    new RequestFault(message, { final: true, hint })

  if (UNKNOWN_ISSUER.test(code)) {
    return final(
      `the TLS certificate of ${peer} is not trusted (${said})`,
      'To trust a private authority, set NODE_EXTRA_CA_CERTS to the file with its certificate.'
    )
  }
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    return final(`the TLS certificate of ${peer} is for another name`)
  }
  if (/CERT_|INVALID_(CA|PURPOSE)/.test(code)) {
    return final(`the TLS certificate of ${peer} is not valid (${said})`)
  }
  if (/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/.test(code)) {
    return final(`${peer} does not speak TLS`, 'Check the port, and whether it serves https.')
  }
  if (code === 'UND_ERR_INVALID_ARG') return final(`the request cannot be sent (${said})`)
  const cause = passingCause(code, peer) ?? `the connection to ${peer} failed (${said})`
  return new RequestFault(cause, { unanswered: true })
}

function passingCause(code: string, peer: string): string | undefined {
  if (code === 'ENOTFOUND') return `DNS has no address for ${peer}`
  if (code.startsWith('EAI_')) return `the DNS lookup for ${peer} failed (${code})`
  if (code === 'ECONNREFUSED') return `${peer} refused the connection`
  if (/^E(HOSTUNREACH|NETUNREACH|TIMEDOUT)$/.test(code)) return `${peer} is unreachable (${code})`
  if (/^(ECONNRESET|EPIPE|UND_ERR_SOCKET)$/.test(code)) return `${peer} closed the connection`
  if (code.startsWith('ERR_SSL_')) return `TLS with ${peer} failed (${code})`
  if (code.startsWith('HPE_')) return `the answer of ${peer} is not valid HTTP`
  return undefined
}
