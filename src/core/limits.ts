/** The limits that keep a huge or damaged input from exhausting memory. */
import { bytes, number } from './message-parts.js'
import { Failure } from './errors.js'

export const KIB = 1024
export const MIB = 1024 * KIB

export interface SizeLimit {
  bytes: number
  /** Completes "the limit for …" in a message. */
  of: string
}

export const CHECKSUM_FILE_LIMIT: SizeLimit = { bytes: 256 * MIB, of: 'a checksum file' }
export const LINE_LIMIT: SizeLimit = { bytes: 64 * KIB, of: 'a line' }
export const SIDECAR_LIMIT: SizeLimit = { bytes: MIB, of: 'a sidecar or .meta file' }
export const YAML_LIMIT: SizeLimit = { bytes: 4 * MIB, of: 'a manifest in YAML' }
export const KEY_LIMIT: SizeLimit = { bytes: 16 * MIB, of: 'a key or signature file' }
/** Ed25519 without a prehash needs its message in one piece. */
export const UNHASHED_MESSAGE_LIMIT: SizeLimit = {
  bytes: 1024 * MIB,
  of: 'a file under a signify or legacy minisign signature'
}
/** How deeply a manifest may nest objects and arrays. */
export const NESTING_LIMIT = 64
export const FILE_COUNT_LIMIT = 1_000_000
/** Allows several digests for each file, but stops a list that repeats one short line endlessly. */
export const ENTRY_COUNT_LIMIT = 4_000_000

export function tooLarge(limit: SizeLimit, where?: { file: string; line?: number }): Failure {
  const message = `The content is larger than ${bytes(limit.bytes)}, the limit for ${limit.of}.`
  return new Failure({ code: 'limit', message, ...where })
}

export function checkFileCount(files: number): void {
  if (files <= FILE_COUNT_LIMIT) return
  throw new Failure({
    code: 'limit',
    message: `There are more than ${number(FILE_COUNT_LIMIT)} files, the limit for one run.`,
    hint: 'Split the work over several steps, each with its own folder and checksum file.'
  })
}
