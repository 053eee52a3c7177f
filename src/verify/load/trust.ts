/** Whom a run trusts, from `public-key`, `signer`, `attestation` and the inputs that go with them. */
import type { FileRow, Finding } from '../../core/report.js'
import { isSignatureSuffix } from '../../detect/suffixes.js'
import type { ChecksumFile } from '../../lists/checksum-files.js'
import type { Settings } from '../../options/inputs.js'
import {
  attestationSources,
  matchesRepository,
  acceptsKeyAttestation,
  certificateConstraints,
  signersOf
} from '../../options/signer.js'
import { Keyring } from '../../signatures/keyring.js'
import type { SignerPolicy, Trust } from '../../signatures/scheme.js'
import { AttestedContent } from '../../signatures/sigstore/attested-content.js'
import type { RootLoader } from '../../signatures/sigstore/load-roots.js'
import type { Rekor } from '../../signatures/sigstore/rekor.js'
import type { Run } from '../../run/run.js'
import type { AttestationFinder } from '../evidence.js'

export interface Verifiers {
  keyring?: Keyring
  attestations?: AttestationFinder
  /** GitHub's attestation of a release, as a list. It names every asset, companions included. */
  attestedList?: ChecksumFile
}

/** Returns a function that loads Sigstore's trusted roots, and reports where they came from. */
function rootsOf({ localTree, root, settings, signal, report }: Run): Trust['roots'] {
  const { trustedRoot, token } = settings
  let loader: Promise<RootLoader> | undefined
  return async (bundles = []) => {
    loader ??= import(
      /* webpackChunkName: "sigstore" */ '../../signatures/sigstore/load-roots.js'
    ).then(
      (loaded) =>
        new loaded.RootLoader(localTree, trustedRoot, { workingDirectory: root, token, signal })
    )
    const roots = await (await loader).rootsFor(bundles)
    // A run may need both the built-in root and GitHub's. The order must not decide what it reports.
    if (report.trustedRoot !== 'gh') report.trustedRoot = roots.origin
    return roots
  }
}

/** Returns a function that searches the Rekor log, whose client is loaded on the first call. */
function logSearchOf({ signal }: Run): Trust['searchLog'] {
  let rekor: Promise<Rekor> | undefined
  return async (logUrl, entry) => {
    rekor ??= import(/* webpackChunkName: "rekor" */ '../../signatures/sigstore/rekor.js').then(
      (loaded) => new loaded.Rekor(signal)
    )
    return (await rekor).search(logUrl, entry)
  }
}

function policyOf(settings: Settings): SignerPolicy {
  const { issuer, builder, commit, allowSelfHosted, attestation, repository } = settings
  const caller = attestation && repository
  return {
    signers: signersOf(settings),
    issuer,
    builders: builder,
    commit,
    allowSelfHosted,
    caller
  }
}

/** With `signer: acme/tool`, the input `repository: other/repo` is neither asked nor required. */
function warningForUnusedRepository({
  repository,
  release,
  signer
}: Settings): Finding | undefined {
  if (repository === undefined || release !== undefined || !signer) return undefined
  const isUsed = signer.some(
    (rule) =>
      'subject' in rule ||
      (rule.repository.endsWith('/*') && matchesRepository(rule.repository, repository))
  )
  const isRepeated = signer.every(
    (rule) => 'repository' in rule && matchesRepository(repository, rule.repository)
  )
  if (isUsed || isRepeated) return undefined
  return {
    code: 'broad-signer',
    message: `repository has no effect: signer decides whose attestations count, and they need not be from ${repository}.`,
    hint: 'Leave repository out, or name it in signer. If it called a reusable workflow, name that in builder.'
  }
}

/** Inputs such as `commit` describe a CI run, and cannot be checked on a signature by a plain key. */
function warningIfSignedByKey(settings: Settings): Finding | undefined {
  const inputs = certificateConstraints(settings)
  if (inputs.length === 0 || settings.attestation) return undefined
  return {
    code: 'broad-signer',
    message: `The signature was made with a key, so it does not identify a workflow run, and this was not checked: ${inputs.join(', ')}.`,
    hint: 'Leave public-key out to require a signature by signer.'
  }
}

/** Whether the file differs from what was signed, so that asking GitHub would add nothing. */
function contradictsItsSigner({ signer, checks }: FileRow): boolean {
  return checks.some(({ code }) => code === 'bad-signature' || (code === 'mismatch' && signer))
}

async function loadAttestations(
  { settings, signal, findings }: Run,
  predicate: string,
  trust: Trust,
  alreadyVerified: AttestedContent
): Promise<AttestationFinder> {
  const { Attestations } = await import(
    /* webpackChunkName: "attestations" */ '../../signatures/sigstore/attestations.js'
  )
  const wanted = {
    predicate,
    sources: attestationSources(settings),
    token: settings.token,
    alreadyVerified
  }
  const attestations = new Attestations(wanted, trust, signal)
  const warning = warningForUnusedRepository(settings)
  if (warning) findings.warn(warning)
  signal.addEventListener('abort', () => attestations.close())
  return { find: (digests) => attestations.find(digests), isExplained: contradictsItsSigner }
}

async function loadReleaseAttestation(run: Run): Promise<Verifiers> {
  const { readAttestedRelease } = await import(
    /* webpackChunkName: "attestations" */ './attested-release.js'
  )
  const roots = rootsOf(run)
  if (run.settings.trustedRoot !== undefined) await roots()
  const { list, finder } = await readAttestedRelease(run, roots)
  return { attestedList: list, attestations: finder }
}

export async function loadTrust(run: Run): Promise<Verifiers> {
  const { settings } = run
  const { publicKey, signer, attestation, trustedRoot, signature, ext } = settings
  if (attestation === 'release') return loadReleaseAttestation(run)
  const alreadyVerified = new AttestedContent()
  const takesKeys = acceptsKeyAttestation(settings)
  const onAttested: Trust['onAttested'] = (digests, attested) => {
    if (attested.by.identity ?? takesKeys) alreadyVerified.add(digests, attested)
  }
  const trust: Trust = {
    ...policyOf(settings),
    fingerprints: settings.keyFingerprint,
    roots: rootsOf(run),
    ...(attestation && { onAttested }),
    ...(signer && { searchLog: logSearchOf(run) })
  }
  // A root that cannot be used is an error even where no bundle turns up.
  if (trustedRoot !== undefined) await trust.roots()
  const keyring = await Keyring.load(run.localTree, publicKey ?? [], {
    // The signer that `attestation` implies is no alternative to a key that the user gave.
    trust: publicKey && !signer ? { ...trust, signers: [] } : trust,
    isRequired: !attestation || !!publicKey || signature !== undefined || isSignatureSuffix(ext),
    keySignatureWarning: warningIfSignedByKey(settings),
    download: async (url) =>
      (await import(/* webpackChunkName: "url" */ './key-url.js')).downloadKey(url, run)
  })
  for (const warning of keyring.warnings) run.findings.warn(warning)
  if (attestation === undefined) return { keyring }
  return { keyring, attestations: await loadAttestations(run, attestation, trust, alreadyVerified) }
}
