/** Whom a run trusts, from `public-key`, `signer`, `issuer`, `attestation` and `trusted-root`. */
import { attestationSources, signersOf } from '../../options/signer.js'
import { isSignatureSuffix } from '../../core/suffixes.js'
import type { ChecksumFile } from '../../expect/checksum-files.js'
import { Keyring } from '../../signatures/keyring.js'
import type { Trust } from '../../signatures/scheme.js'
import type { Run } from '../run.js'
import { Attester } from './attester.js'

export interface Trusting {
  keyring?: Keyring
  attester?: Attester
  /** Lists that the evidence itself provides. */
  lists?: ChecksumFile[]
}

function rootsOf({ localTree, settings, signal }: Run): Trust['roots'] {
  let roots: ReturnType<Trust['roots']> | undefined
  return () =>
    (roots ??= import(
      /* webpackChunkName: "sigstore" */ '../../signatures/sigstore/load-roots.js'
    ).then(({ loadRoots }) => loadRoots(localTree, settings.trustedRoot, signal)))
}

async function loadAttester(run: Run, predicate: string, trust: Trust): Promise<Attester> {
  const { settings, signal, findings } = run
  const { Attestations } = await import(
    /* webpackChunkName: "attestations" */ '../../signatures/sigstore/attestations.js'
  )
  const wanted = { predicate, repositories: attestationSources(settings), token: settings.token }
  const trusted = { ...trust, roots: await trust.roots(), keys: [] }
  return new Attester(new Attestations(wanted, trusted, signal), findings)
}

export async function loadTrust(run: Run): Promise<Trusting> {
  const { publicKey, signer, issuer, attestation, trustedRoot, signature, ext } = run.settings
  const trust: Trust = { signers: signersOf(run.settings), issuer, roots: rootsOf(run) }
  // A root that cannot be used is an error even where no bundle turns up.
  if (trustedRoot !== undefined) await trust.roots()
  const keyring = await Keyring.load(run.localTree, publicKey ?? [], {
    // The signer that `attestation` implies is no alternative to a key that the user gave.
    trust: publicKey && !signer ? { ...trust, signers: [] } : trust,
    isRequired: !attestation || !!publicKey || signature !== undefined || isSignatureSuffix(ext)
  })
  for (const warning of keyring.warnings) run.findings.warn(warning)
  if (attestation === undefined) return { keyring }
  return { keyring, attester: await loadAttester(run, attestation, trust) }
}
