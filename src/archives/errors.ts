/** The ways in which reading an archive fails, and the limits on its size. */
import { Failure } from '../core/errors.js'
import { FILE_COUNT_LIMIT, MIB, type SizeLimit } from '../core/limits.js'
import { bytes, number, shorten } from '../core/message-parts.js'

export const UNPACKED_LIMIT: SizeLimit = { bytes: 64 * 1024 * MIB, of: 'one archive' }

/** The archive ends before its format allows it to. `evidence` is a clause that says what lacks. */
export class CutShort extends Failure {
  constructor(readonly evidence: string) {
    super({
      code: 'damaged-archive',
      message: `The archive is cut short: ${evidence}.`,
      hint: 'The step that wrote, copied or downloaded it did not finish. Make or download it again.'
    })
  }
}

export function damaged(evidence: string): Failure {
  return new Failure({
    code: 'damaged-archive',
    message: `The archive is damaged: ${evidence}.`,
    hint: 'Make or download it again.'
  })
}

/** The refusal of a format or feature. The archive itself may be sound. */
export class Unsupported extends Failure {
  constructor(what: string, hint = 'Unpack it with another tool, and check the unpacked files.') {
    super({ code: 'unreadable', message: `sumgate cannot read ${what}.`, hint })
  }
}

/** Returns a member's name for a message. */
export function quoted(name: string): string {
  return `"${shorten(name, 200)}"`
}

export function checkMemberCount(members: number): void {
  if (members <= FILE_COUNT_LIMIT) return
  const message = `The archive has more than ${number(FILE_COUNT_LIMIT)} members, the limit for one archive.`
  throw new Failure({ code: 'limit', message })
}

export function checkUnpackedSize(size: number, limit: SizeLimit): void {
  if (size <= limit.bytes) return
  const message = `The archive unpacks to more than ${bytes(limit.bytes)}, the limit for ${limit.of}.`
  throw new Failure({ code: 'limit', message })
}
