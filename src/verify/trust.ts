/** Whom a run trusts, from `public-key`, `signer`, `attestation` and the inputs that go with them. */
import type { FileRow, Finding } from '../core/report.js'
import { isSignatureSuffix } from '../detect/suffixes.js'
import type { ChecksumFile } from '../lists/checksum-files.js'
import type { Settings } from '../options/inputs.js'
import {
  attestationSources,
  fitsRepository,
  keysMayAttest,
  narrowingInputs,
  signersOf
} from '../options/signer.js'
import { Keyring } from '../signatures/keyring.js'
import type { SignerPolicy, Trust } from '../signatures/scheme.js'
import { AttestedContent } from '../signatures/sigstore/attested-content.js'
import type { Rekor } from '../signatures/sigstore/rekor.js'
import type { Run } from '../run/run.js'
import { Attester } from './attester.js'

export interface Trusting {
  keyring?: Keyring
  attester?: Attester
  /** Lists that the evidence itself provides. */
  lists?: ChecksumFile[]
  /** Those lists name companions too, so a file that they lack is never left out as one. */
  listsEveryFile?: boolean
}

function rootsOf({ localTree, settings, signal }: Run): Trust['roots'] {
  let roots: ReturnType<Trust['roots']> | undefined
  return () =>
    (roots ??= import(
      /* webpackChunkName: "sigstore" */ '../signatures/sigstore/load-roots.js'
    ).then(({ loadRoots }) => loadRoots(localTree, settings.trustedRoot, signal)))
}

function logSearchOf({ signal }: Run): Trust['searchLog'] {
  let rekor: Promise<Rekor> | undefined
  return async (logUrl, entry) => {
    rekor ??= import(/* webpackChunkName: "rekor" */ '../signatures/sigstore/rekor.js').then(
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

/** Beside signers that name their own repositories, it is neither asked nor held to anything. */
function idleRepository({ repository, release, signer }: Settings): Finding | undefined {
  if (repository === undefined || release !== undefined || !signer) return undefined
  const isUsed = signer.some(
    (rule) =>
      'subject' in rule ||
      (rule.repository.endsWith('/*') && fitsRepository(rule.repository, repository))
  )
  const isRepeated = signer.every(
    (rule) => 'repository' in rule && fitsRepository(repository, rule.repository)
  )
  if (isUsed || isRepeated) return undefined
  return {
    code: 'broad-signer',
    message: `repository has no effect: signer decides whose attestations count, and they need not be from ${repository}.`,
    hint: 'Leave repository out, or name it in signer. A workflow that it called goes in builder.'
  }
}

function uncheckedByKey(settings: Settings): Finding | undefined {
  const inputs = narrowingInputs(settings)
  if (inputs.length === 0 || settings.attestation) return undefined
  return {
    code: 'broad-signer',
    message: `Signed with a key, which says nothing of a run, so this was not checked: ${inputs.join(', ')}.`,
    hint: 'Leave public-key out to require a signature by signer.'
  }
}

/** The file differs from what its signer says. Asking GitHub would only go online to say so again. */
function contradictsItsSigner({ signer, checks }: FileRow): boolean {
  return checks.some(({ code }) => code === 'bad-signature' || (code === 'mismatch' && signer))
}

async function loadAttester(
  { settings, signal, findings }: Run,
  predicate: string,
  trust: Trust,
  atHand: AttestedContent
): Promise<Attester> {
  const { Attestations } = await import(
    /* webpackChunkName: "attestations" */ '../signatures/sigstore/attestations.js'
  )
  const wanted = { predicate, sources: attestationSources(settings), token: settings.token, atHand }
  const trusted = { ...trust, roots: await trust.roots(), keys: [] }
  const attestations = new Attestations(wanted, trusted, signal)
  const idle = idleRepository(settings)
  if (idle) findings.warn(idle)
  return new Attester(
    {
      find: (digests) => attestations.find(digests),
      isExplained: contradictsItsSigner,
      close: () => attestations.close()
    },
    findings
  )
}

async function trustInRelease(run: Run): Promise<Trusting> {
  const { readAttestedRelease } = await import(
    /* webpackChunkName: "attestations" */ './attested-release.js'
  )
  const { list, finder } = await readAttestedRelease(run, await rootsOf(run)())
  return { lists: [list], listsEveryFile: true, attester: new Attester(finder, run.findings) }
}

export async function loadTrust(run: Run): Promise<Trusting> {
  const { settings } = run
  const { publicKey, signer, attestation, trustedRoot, signature, ext } = settings
  if (attestation === 'release') return trustInRelease(run)
  const atHand = new AttestedContent()
  const takesKeys = keysMayAttest(settings)
  const onAttested: Trust['onAttested'] = (digests, attested) => {
    if (attested.by.identity ?? takesKeys) atHand.add(digests, attested)
  }
  const trust: Trust = {
    ...policyOf(settings),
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
    ifByKey: uncheckedByKey(settings)
  })
  for (const warning of keyring.warnings) run.findings.warn(warning)
  if (attestation === undefined) return { keyring }
  return { keyring, attester: await loadAttester(run, attestation, trust, atHand) }
}
