/** A Sigstore instance in this process, and the bundles that it makes. Nothing opens a socket. */
import { createHash, generateKeyPairSync, sign, X509Certificate } from 'node:crypto'
import { ASN1Obj } from '@sigstore/core'
import { initializeCA, initializeCTLog, initializeTLog, initializeTSA } from '@sigstore/mock'

export const ACTIONS_ISSUER = 'https://token.actions.githubusercontent.com'
export const PROVENANCE = 'https://slsa.dev/provenance/v1'
export const COMMIT = 'c0ffee'.padEnd(40, '0')
export const IN_TOTO = 'application/vnd.in-toto+json'
const LOG = 'https://log.sigstore.test'
// This is in the future, because the mock's authorities are valid only from when they are made.
const NOW = new Date(Math.ceil(Date.now() / 1000) * 1000 + 3_600_000)
export const SIGNED_AT = NOW.toISOString().replace('.000', '')

export const ecKeys = (namedCurve = 'P-256') => generateKeyPairSync('ec', { namedCurve })
export const pemOf = ({ publicKey }) => publicKey.export({ type: 'spki', format: 'pem' })
const derOf = ({ publicKey }) => publicKey.export({ type: 'spki', format: 'der' })
const hash = (data, algorithm = 'sha256') => createHash(algorithm).update(data).digest()
const base64 = (data) => Buffer.from(data).toString('base64')
const unhex = (hex) => Buffer.from(hex, 'hex').toString('base64')

/**
 * What Fulcio writes for a run of GitHub Actions. With `email`, what it writes for an account.
 * `bare` is a name with no facts at all.
 */
function certified(run) {
  const {
    repository = 'acme/tool',
    workflow = '.github/workflows/release.yml',
    ref = 'refs/tags/v1.2.3',
    server = 'https://github.com',
    issuer = ACTIONS_ISSUER,
    trigger = 'push',
    runner = 'github-hosted',
    commit = COMMIT,
    old = false
  } = run
  const startedBy = `${server}/${repository}/${workflow}@${ref}`
  if (run.bare) return { subjectAltName: run.bare, extensions: [] }
  const facts = run.email
    ? { 8: issuer }
    : old
      ? { 1: issuer, 2: trigger, 3: COMMIT, 5: repository, 6: ref }
      : {
          8: issuer,
          11: runner,
          12: `${server}/${repository}`,
          13: commit,
          14: ref,
          18: startedBy,
          20: trigger
        }
  return {
    subjectAltName: run.email ?? run.called ?? startedBy,
    extensions: Object.entries(facts).map(([last, value]) => ({
      oid: `1.3.6.1.4.1.57264.1.${last}`,
      value,
      legacy: old
    }))
  }
}

/** The mock's authority has one fixed name, so its certificates are rewritten and signed again. */
function renamed(der, organisation, { privateKey }) {
  if (!organisation) return der
  const rename = (node) => {
    if (node.value.toString() === 'sigstore.mock') node.value = Buffer.from(organisation)
    node.subs.forEach(rename)
  }
  const certificate = ASN1Obj.parseBuffer(der)
  const [body, , signature] = certificate.subs
  rename(body)
  signature.value = Buffer.concat([Buffer.of(0), sign('sha384', body.toDER(), privateKey)])
  return certificate.toDER()
}

export function statement(files, predicateType = PROVENANCE, algorithm = 'sha256') {
  const subject = Object.entries(files).map(([name, content]) => ({
    name,
    digest: { [algorithm]: hash(content, algorithm).toString('hex') }
  }))
  return { _type: 'https://in-toto.io/Statement/v1', subject, predicateType, predicate: {} }
}

/** Without `logs`, it is like GitHub's instance for private repositories: timestamps alone. */
export async function instance({ logs = true, organisation } = {}) {
  const [caKeys, logKeys, ctKeys] = [ecKeys(), ecKeys(), ecKeys()]
  const ca = await initializeCA(caKeys, logs ? await initializeCTLog(ctKeys, NOW) : undefined, NOW)
  const log = await initializeTLog(LOG, logKeys, NOW)
  const tsa = await initializeTSA(ecKeys(), NOW)

  const validFor = { start: '2020-01-01T00:00:00Z' }
  const authority = (...chain) => ({
    certChain: { certificates: chain.map((der) => ({ rawBytes: base64(der) })) },
    validFor
  })
  const logOf = (keys) => ({
    baseUrl: LOG,
    logId: { keyId: base64(hash(derOf(keys))) },
    publicKey: { rawBytes: base64(derOf(keys)), keyDetails: 'PKIX_ECDSA_P256_SHA_256', validFor }
  })
  const root = {
    mediaType: 'application/vnd.dev.sigstore.trustedroot+json;version=0.1',
    certificateAuthorities: [authority(renamed(ca.rootCertificate, organisation, caKeys))],
    timestampAuthorities: [authority(tsa.intCertificate, tsa.rootCertificate)],
    ...(logs && { tlogs: [logOf(logKeys)], ctlogs: [logOf(ctKeys)] })
  }

  async function logged(body, promised) {
    const [entry] = Object.values(await log.log(body))
    const { inclusionProof: proof, signedEntryTimestamp } = entry.verification
    return {
      logIndex: String(entry.logIndex),
      logId: { keyId: unhex(entry.logID) },
      kindVersion: { kind: body.kind, version: body.apiVersion },
      ...(promised && {
        integratedTime: String(entry.integratedTime),
        inclusionPromise: { signedEntryTimestamp }
      }),
      inclusionProof: {
        ...proof,
        rootHash: unhex(proof.rootHash),
        checkpoint: { envelope: proof.checkpoint }
      },
      canonicalizedBody: entry.body
    }
  }

  async function stamped(signature) {
    const request = { hashAlgorithmOID: '2.16.840.1.101.3.4.2.1', nonce: 1, policyOID: '1.2.3' }
    const stamp = await tsa.timestamp({ ...request, artifactHash: hash(signature) })
    return { rfc3161Timestamps: [{ signedTimestamp: base64(stamp) }] }
  }

  /** `rekor` is 1, 2, or 0 for no entry. `keys` signs with a key pair and no certificate. */
  async function bundle(signing, options) {
    const { rekor = logs ? 1 : 0, timestamp = rekor !== 1, version = '0.3' } = options
    const keys = options.keys ?? ecKeys()
    const request = { publicKey: derOf(keys), ...certified(options) }
    const der = options.keys
      ? undefined
      : renamed(await ca.issueCertificate(request), organisation, caKeys)
    const verifier = base64(der ? new X509Certificate(der).toString() : pemOf(keys))
    const { signature, digest, content, entry } = await signing(keys.privateKey, verifier)
    const certificate = der && { rawBytes: base64(der) }
    const secondEntry = {
      apiVersion: '0.0.2',
      kind: 'hashedrekord',
      spec: {
        hashedRekordV002: {
          data: { algorithm: 'SHA2_256', digest: base64(digest) },
          signature: { content: base64(signature), verifier: { x509Certificate: certificate } }
        }
      }
    }
    return {
      mediaType: `application/vnd.dev.sigstore.bundle+json;version=${version}`,
      verificationMaterial: {
        ...(!der && { publicKey: { hint: base64(hash(derOf(keys))) } }),
        ...(der && version === '0.3' && { certificate }),
        ...(der && version !== '0.3' && { x509CertificateChain: { certificates: [certificate] } }),
        tlogEntries: rekor ? [await logged(rekor === 1 ? entry : secondEntry, rekor === 1)] : [],
        ...(timestamp && { timestampVerificationData: await stamped(signature) })
      },
      ...content
    }
  }

  /** Signs as `cosign sign-blob` does. `data` may be a function that gives `{ signature, digest }` for a key. */
  const signBlob = (data, options = {}) =>
    bundle(async (key, verifier) => {
      const { signature, digest } =
        typeof data === 'function'
          ? await data(key)
          : {
              signature: sign(key.asymmetricKeyType === 'ed25519' ? null : 'sha256', data, key),
              digest: hash(data)
            }
      const spec = {
        data: { hash: { algorithm: 'sha256', value: digest.toString('hex') } },
        signature: { content: base64(signature), publicKey: { content: verifier } }
      }
      const messageDigest = { algorithm: 'SHA2_256', digest: base64(digest) }
      return {
        signature,
        digest,
        content: { messageSignature: { messageDigest, signature: base64(signature) } },
        entry: { apiVersion: '0.0.1', kind: 'hashedrekord', spec }
      }
    }, options)

  /** Attests as `actions/attest` does, for files given as names with their content. */
  const attest = (files, options = {}) =>
    bundle((key, verifier) => {
      const { payloadType = IN_TOTO, predicateType, algorithm } = options
      const payload = JSON.stringify(
        options.statement ?? statement(files, predicateType, algorithm)
      )
      const lengths = [payloadType, payload].map((part) => `${Buffer.byteLength(part)} ${part}`)
      const encoded = `DSSEv1 ${lengths.join(' ')}`
      const signature = sign(options.hash ?? 'sha256', encoded, key)
      const signatures = [{ sig: base64(signature) }]
      const spec = {
        payloadHash: { algorithm: 'sha256', value: hash(payload).toString('hex') },
        signatures: [{ signature: base64(signature), verifier }]
      }
      return {
        signature,
        digest: hash(encoded, options.hash),
        content: { dsseEnvelope: { payload: base64(payload), payloadType, signatures } },
        entry: { apiVersion: '0.0.1', kind: 'dsse', spec }
      }
    }, options)

  return { root, signBlob, attest }
}

/** Returns the same signature in cosign's own older format. */
export function asLegacy({ verificationMaterial, messageSignature, dsseEnvelope }) {
  const { certificate, tlogEntries } = verificationMaterial
  const [entry] = tlogEntries
  const pem = certificate && new X509Certificate(Buffer.from(certificate.rawBytes, 'base64'))
  return {
    base64Signature: messageSignature?.signature ?? base64(JSON.stringify(dsseEnvelope)),
    cert: pem && base64(pem.toString()),
    rekorBundle: entry && {
      SignedEntryTimestamp: entry.inclusionPromise.signedEntryTimestamp,
      Payload: {
        body: entry.canonicalizedBody,
        integratedTime: Number(entry.integratedTime),
        logIndex: Number(entry.logIndex),
        logID: Buffer.from(entry.logId.keyId, 'base64').toString('hex')
      }
    }
  }
}

/** Returns the same attestation as PyPI serves it (PEP 740). */
export function asPypi({ verificationMaterial: material, dsseEnvelope: envelope }) {
  return {
    version: 1,
    verification_material: {
      certificate: material.certificate.rawBytes,
      transparency_entries: material.tlogEntries
    },
    envelope: { statement: envelope.payload, signature: envelope.signatures[0].sig }
  }
}

/** Returns the same signature as cosign's `.sig` and `.pem`, and the record that Rekor keeps of it. */
export function asPair(bundle) {
  const { base64Signature, cert, rekorBundle } = asLegacy(bundle)
  const verification = { signedEntryTimestamp: rekorBundle.SignedEntryTimestamp }
  return { sig: base64Signature, pem: cert, record: { ...rekorBundle.Payload, verification } }
}

export const jsonLines = (...documents) =>
  documents.map((one) => `${JSON.stringify(one)}\n`).join('')
