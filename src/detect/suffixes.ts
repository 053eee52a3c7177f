/** The suffixes of companions: the sidecars and signatures that lie beside a file. */
import { ALGORITHMS } from '../core/algorithms.js'
import type { CompanionInfo } from '../core/report.js'

/** The suffixes of files that hold another file's checksums. */
export const SIDECAR_SUFFIXES = [
  ...ALGORITHMS.flatMap((name) => [`.${name}`, `.${name}sum`, `.${name}sums`]),
  ...['.sha', '.b2', '.b2sum', '.b3', '.b3sum', '.rmd160'],
  ...['.sfv', '.dgst', '.digest', '.checksum', '.meta']
]

/** The suffixes of detached signatures. */
export const SIGNATURE_SUFFIXES = ['.asc', '.sig', '.gpg', '.sign', '.minisig']

/** The suffixes of Sigstore bundles. They count only in a run that asks for a signature. */
export const BUNDLE_SUFFIXES = ['.sigstore.json', '.sigstore', '.bundle']

/** The suffixes of PyPI's attestations (PEP 740). They are read only where an input names them. */
export const PYPI_SUFFIXES = ['.publish.attestation', '.slsa.attestation', '.provenance']

/** The certificate for the keyless signature `app.sig` is `app` with one of these suffixes. */
export const CERTIFICATE_SUFFIXES = ['.pem', '.cert', '.crt']

/**
 * The most common of the suffixes above. If release notes list `app.zip`, a line that only mentions
 * `app.zip.sig` is not taken for an entry that has lost its digest. Other suffixes are left out
 * because a release file may end in one, as `keyring.gpg` does.
 */
export const COMMON_COMPANION_SUFFIX =
  /\.(?:asc|sig|minisig|pem|sigstore(?:\.json)?|sha\d+(?:sum)?|md5)$/

const COMPANION_SUFFIXES = new Set([...SIDECAR_SUFFIXES, ...SIGNATURE_SUFFIXES])

/**
 * Returns the file that `path` would be a companion of, judged by its name alone: `app.zip` for
 * `app.zip.sha256`. `ext` and `extraSuffixes` are further suffixes that count in this run.
 */
export function companionOwner(
  path: string,
  ext?: string,
  extraSuffixes?: readonly string[]
): string | undefined {
  const suffix = ext && path.endsWith(ext) ? ext : extraSuffixes?.find((end) => path.endsWith(end))
  if (suffix) return path.slice(0, -suffix.length)
  const dot = path.lastIndexOf('.')
  const isCompanion = dot > 0 && COMPANION_SUFFIXES.has(path.slice(dot).toLowerCase())
  return isCompanion ? path.slice(0, dot) : undefined
}

const endsInOneOf = (suffixes: readonly string[], name: string): boolean =>
  suffixes.some((suffix) => name.endsWith(suffix))

/** Returns whether `name` ends like a bundle or an attestation, as `app.cosign.bundle` does. */
export function isBundleName(name: string): boolean {
  return endsInOneOf(BUNDLE_SUFFIXES, name) || endsInOneOf(PYPI_SUFFIXES, name)
}

/**
 * Returns whether `name` has a companion's suffix that ordinary files use too, such as `.bundle`
 * or `.pem`. Such a file is a companion only if its content shows it to be one.
 */
export function hasAmbiguousSuffix(name: string): boolean {
  return endsInOneOf(['.bundle', ...PYPI_SUFFIXES, ...CERTIFICATE_SUFFIXES], name)
}

/** Returns whether `suffix` is that of a detached signature, a bundle or an attestation. */
export function isSignatureSuffix(suffix = ''): boolean {
  return SIGNATURE_SUFFIXES.includes(suffix) || isBundleName(suffix)
}

/** Returns what a companion is meant to be, judged by its suffix. */
export function companionKind(path: string, ext?: string): CompanionInfo['kind'] {
  const name = path.toLowerCase()
  if (name.endsWith('.meta')) return 'meta'
  if (ext && path.endsWith(ext) && !isSignatureSuffix(ext)) return 'sidecar'
  if (endsInOneOf(CERTIFICATE_SUFFIXES, name)) return 'certificate'
  return endsInOneOf(SIDECAR_SUFFIXES, name) ? 'sidecar' : 'signature'
}
