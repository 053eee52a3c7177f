/**
 * Warns of signatures that no longer match a file that is being written. For example, generate
 * rewrites SHA256SUMS while SHA256SUMS.minisig still signs the old text.
 *
 * OpenPGP signatures and Sigstore bundles reveal what they sign, so any run can test them.
 * minisign, signify and raw signatures are opaque: without the key, only the run that changes the
 * text knows that they have become stale. A re-run would find the text unchanged and pass, even
 * with `fail-on-warning`.
 *
 * So the run that changes the text stores a marker IN THE MICROSECONDS OF THE WRITTEN FILE'S
 * MODIFICATION TIME. The marker is a number derived from the bytes of the stale signatures. A later
 * run warns again, and stores the marker again, if the signatures still give that number. Signing
 * again changes their bytes, which ends the warning.
 *
 * This needs no extra file among the release's files. Comparing the two files' times instead would
 * warn after any copy or checkout. The marker affects only this warning, and has two limits:
 * - It is lost if the time is not kept to the microsecond, as in most copies and on some mounts.
 * - An ordinary time equals the marker by chance about once in a million.
 */
import { statSync, utimesSync } from 'node:fs'
import { findingOf } from '../../core/errors.js'
import { CHECKSUM_FILE_LIMIT } from '../../core/limits.js'
import { digestOf } from '../../hashing/digester.js'
import { readCompanion } from '../../select/companion-content.js'
import type { Tree } from '../../sources/tree.js'
import type { Run } from '../../run/run.js'
import { signatureMatches } from './signature-match.js'

/** A file that is named like a signature of the output. */
export interface SignatureFile {
  tree: Tree
  /** The signature's path, which is `signed` plus `suffix`. */
  path: string
  /** The output's path in `tree`. */
  signed: string
  suffix: string
}

/**
 * Returns the marker for these signatures, from 1 to 999,999. It is never 0, which is what a file
 * system that keeps whole seconds would give for every file.
 */
function markerFor(signatures: Buffer[]): number {
  return (parseInt(digestOf('sha256', Buffer.concat(signatures)).slice(0, 8), 16) % 999_999) + 1
}

/** Returns the microseconds of the file's modification time, or 0 if there is no such file. */
function readMarker(path: string): number {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false })
  return Number(((stats?.mtimeNs ?? 0n) / 1000n) % 1_000_000n)
}

/** Sets the file's modification time to within the last second, with the marker as microseconds. */
function writeMarker(path: string, marker: number): void {
  const now = Date.now() / 1000
  // The extra half microsecond keeps floating-point rounding from giving the number below.
  const time = Math.floor(now) + (marker + 0.5) / 1e6
  try {
    utimesSync(path, now, time > now ? time - 1 : time)
  } catch {
    // Some mounts do not allow setting times. Only this run warns then.
  }
}

/** Whether the output already exists with a different text. */
async function isChanged({ tree, signed }: SignatureFile, text: Buffer): Promise<boolean> {
  const old = await tree.source
    .read(tree.realSpelling(signed), CHECKSUM_FILE_LIMIT)
    .catch(findingOf)
  return Buffer.isBuffer(old) && !old.equals(text)
}

/**
 * Returns a function that warns of the stale signatures and stores the marker. Call this before the
 * write, while the old text and its time exist, and call the result after the write succeeds.
 */
export async function findStaleSignatures(
  { disk, findings, settings }: Run,
  output: { path: string; shown: string; data: string | Buffer },
  candidates: readonly SignatureFile[]
): Promise<() => void> {
  const text = Buffer.from(output.data)
  const stale = new Set<string>()
  const opaque: (SignatureFile & { data: Buffer })[] = []
  for (const signature of candidates) {
    const { tree, path, suffix } = signature
    const found = await readCompanion(tree, path, path.slice(0, -suffix.length))
    if (found.kind !== 'signature') continue
    const matches = await signatureMatches(found.data, text)
    if (matches === undefined) opaque.push({ ...signature, data: found.data })
    else if (!matches) stale.add(suffix)
  }

  const absolute = disk.absolute(output.path)
  const marker = disk.kindAt(output.path) === 'file' ? readMarker(absolute) : 0
  // The marker may stand for all the opaque signatures together, or for just one of them.
  const areAllMarked = marker === markerFor(opaque.map(({ data }) => data))
  const marked: Buffer[] = []
  for (const signature of opaque) {
    if (
      areAllMarked ||
      marker === markerFor([signature.data]) ||
      (await isChanged(signature, text))
    ) {
      stale.add(signature.suffix)
      marked.push(signature.data)
    }
  }

  return () => {
    if (marked.length > 0) writeMarker(absolute, markerFor(marked))
    for (const suffix of stale) {
      const canSign = suffix === '.asc' && settings.mode === 'generate' && !settings.privateKey
      const message = `${output.shown}${suffix} signs an earlier version. ${canSign ? 'Give private-key' : 'Sign again'}, or delete it.`
      findings.warn({ code: 'bad-signature', message, file: output.shown })
    }
  }
}
