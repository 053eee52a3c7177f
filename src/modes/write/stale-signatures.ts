/** Finds the signatures that a write leaves behind, on this run and on every later one. */
import { statSync, utimesSync } from 'node:fs'
import { findingOf } from '../../core/errors.js'
import { CHECKSUM_FILE_LIMIT } from '../../core/limits.js'
import { digestOf } from '../../hashing/digester.js'
import { readCompanion } from '../../select/companion-content.js'
import type { Tree } from '../../sources/tree.js'
import type { Run } from '../../run/run.js'
import { signatureFits } from './signature-fit.js'

/** A file with a signature's name, beside the place where `signed` is about to be written. */
export interface Beside {
  tree: Tree
  path: string
  signed: string
  suffix: string
}

/**
 * minisign, signify and bare signatures do not say what they sign. Only the run that changes a text
 * knows that they are stale, so it leaves a note for the next: the microseconds of the text's
 * modification time, which it derives from them. Signing again voids the note. Comparing the two
 * files' times instead would warn after any copy or checkout.
 */
function noteFor(signatures: Buffer[]): number {
  return (parseInt(digestOf('sha256', Buffer.concat(signatures)).slice(0, 8), 16) % 999_999) + 1
}

function readNote(path: string): number {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false })
  return Number(((stats?.mtimeNs ?? 0n) / 1000n) % 1_000_000n)
}

function leaveNote(path: string, note: number): void {
  const now = Date.now() / 1000
  const time = Math.floor(now) + (note + 0.5) / 1e6
  try {
    utimesSync(path, now, time > now ? time - 1 : time)
  } catch {
    // Some mounts keep their own times.
  }
}

async function isChanged({ tree, signed }: Beside, text: Buffer): Promise<boolean> {
  const old = await tree.source
    .read(tree.realSpelling(signed), CHECKSUM_FILE_LIMIT)
    .catch(findingOf)
  return Buffer.isBuffer(old) && !old.equals(text)
}

/** Call before the write, and call the function that it gives once the write has succeeded. */
export async function findStaleSignatures(
  { disk, findings, settings }: Run,
  output: { path: string; shown: string; text: string },
  candidates: readonly Beside[]
): Promise<() => void> {
  const text = Buffer.from(output.text)
  const stale = new Set<string>()
  const silent: (Beside & { data: Buffer })[] = []
  for (const beside of candidates) {
    const { tree, path, suffix } = beside
    const found = await readCompanion(tree, path, path.slice(0, -suffix.length))
    if (found.kind !== 'signature') continue
    const fits = await signatureFits(found.data, text)
    if (fits === undefined) silent.push({ ...beside, data: found.data })
    else if (!fits) stale.add(suffix)
  }

  const absolute = disk.absolute(output.path)
  const note = disk.kindAt(output.path) === 'file' ? readNote(absolute) : 0
  const areAllNoted = note === noteFor(silent.map(({ data }) => data))
  const noted: Buffer[] = []
  for (const beside of silent) {
    if (areAllNoted || note === noteFor([beside.data]) || (await isChanged(beside, text))) {
      stale.add(beside.suffix)
      noted.push(beside.data)
    }
  }

  return () => {
    if (noted.length > 0) leaveNote(absolute, noteFor(noted))
    for (const suffix of stale) {
      const canSign = suffix === '.asc' && settings.mode === 'generate'
      const message = `${output.shown}${suffix} signs an earlier version. ${canSign ? 'Give private-key' : 'Sign again'}, or delete it.`
      findings.warn({ code: 'bad-signature', message, file: output.shown })
    }
  }
}
