/**
 * Has the real cosign sign without a key, against a Fulcio and a Rekor on this process's loopback.
 * Run it through `peer`, in a folder with jobs.json: `[{ claims, args }]`. It writes root.json, and
 * records.json with what the log holds.
 */
import { execFile } from 'node:child_process'
import { createHash, generateKeyPairSync } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { promisify } from 'node:util'
import { fulcioHandler, initializeCA, initializeCTLog, initializeTLog } from '@sigstore/mock'

const START = '2020-01-01T00:00:00Z'
const base64 = (data) => Buffer.from(data).toString('base64')
const sha256 = (data, encoding = 'hex') => createHash('sha256').update(data).digest(encoding)
const cosign = (...args) => promisify(execFile)('cosign', args)

const server = createServer()
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
const url = `http://127.0.0.1:${server.address().port}`
const [caKeys, logKeys, ctKeys] = [1, 2, 3].map(() =>
  generateKeyPairSync('ec', { namedCurve: 'P-256' })
)
const ca = await initializeCA(caKeys, await initializeCTLog(ctKeys))
const log = await initializeTLog(url, logKeys)
const fulcio = fulcioHandler(ca, { subjectClaim: 'san' })
const certify = async (body) => (await fulcio.fn(JSON.stringify(body))).response
const records = []

/** Rekor keeps the digests of an envelope, not the envelope. */
function canonical(entry) {
  if (entry.kind !== 'dsse') return entry
  const { envelope, verifiers } = entry.spec.proposedContent
  const { payload, signatures } = JSON.parse(envelope)
  const spec = {
    envelopeHash: { algorithm: 'sha256', value: sha256(envelope) },
    payloadHash: { algorithm: 'sha256', value: sha256(Buffer.from(payload, 'base64')) },
    signatures: [{ signature: signatures[0].sig, verifier: verifiers[0] }]
  }
  return { ...entry, spec }
}

server.on('request', async (request, response) => {
  const body = JSON.parse(Buffer.concat(await request.toArray()))
  response.setHeader('content-type', 'application/json')
  if (request.url.endsWith('/signingCert')) {
    const credentials = { oidcIdentityToken: request.headers.authorization.split(' ')[1] }
    if (request.url === fulcio.path) return response.end(await certify({ ...body, credentials }))
    // For its older forms, cosign uses version 1 of Fulcio's API.
    const content = Buffer.from(body.publicKey.content, 'base64').toString()
    const made = JSON.parse(
      await certify({ credentials, publicKeyRequest: { publicKey: { content } } })
    )
    return response
      .writeHead(201)
      .end(made.signedCertificateEmbeddedSct.chain.certificates.join(''))
  }
  const answer = await log.log(canonical(body))
  records.push(answer)
  response.writeHead(201, { etag: Object.keys(answer)[0] }).end(JSON.stringify(answer))
})

function logOf({ publicKey }) {
  const der = publicKey.export({ type: 'spki', format: 'der' })
  const keyDetails = 'PKIX_ECDSA_P256_SHA_256'
  return {
    baseUrl: url,
    hashAlgorithm: 'SHA2_256',
    logId: { keyId: sha256(der, 'base64') },
    publicKey: { rawBytes: base64(der), keyDetails, validFor: { start: START } }
  }
}
const authority = {
  subject: { organization: 'sigstore.mock', commonName: 'sigstore' },
  uri: url,
  certChain: { certificates: [{ rawBytes: base64(ca.rootCertificate) }] },
  validFor: { start: START }
}
const root = {
  mediaType: 'application/vnd.dev.sigstore.trustedroot+json;version=0.1',
  tlogs: [logOf(logKeys)],
  ctlogs: [logOf(ctKeys)],
  certificateAuthorities: [authority]
}
// gh ignores a line that does not end in a newline.
writeFileSync('root.json', `${JSON.stringify(root)}\n`)
const service = `url=${url},api-version=1,start-time=${START},operator=test`
const services = [`--fulcio=${service}`, `--rekor=${service}`, '--rekor-config=ANY']
await cosign('signing-config', 'create', ...services, '--out=keyless.json')

for (const { claims, args } of JSON.parse(readFileSync('jobs.json', 'utf8'))) {
  const token = [{ alg: 'RS256' }, claims, 'unsigned']
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.')
  const where = args.includes('--use-signing-config=false')
    ? [`--fulcio-url=${url}`, `--rekor-url=${url}`, '--insecure-skip-verify']
    : ['--signing-config=keyless.json']
  const identity = [`--identity-token=${token}`, '--oidc-disable-ambient-providers']
  await cosign(...args, '-y', '--trusted-root=root.json', ...where, ...identity)
}
writeFileSync('records.json', JSON.stringify(records))
server.close()
