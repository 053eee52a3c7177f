/** SMB and S3 mounts refuse `chmod`, or accept it and change nothing. Neither fails a write. */
import { chmodSync, fchmodSync, fstatSync, statSync } from 'node:fs'
import { errorCode } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import { IS_WINDOWS } from './roots.js'
import { causeOf } from './system-errors.js'

export const PERMISSION_BITS = 0o777
const CHMOD_REFUSED_CODES = ['EPERM', 'EACCES', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EINVAL']

/**
 * Sets the mode of a path or an open file. Returns a warning about `shown` if that had no effect.
 */
export function setMode(file: string | number, mode: number, shown: string): Finding | undefined {
  let refusal: string | undefined
  try {
    if (typeof file === 'number') fchmodSync(file, mode)
    else chmodSync(file, mode)
  } catch (error) {
    if (!CHMOD_REFUSED_CODES.includes(errorCode(error) ?? '')) throw error
    refusal = causeOf(error)
  }
  // Windows has no Unix modes, so there is nothing to compare.
  if (IS_WINDOWS) return undefined
  const actual = (typeof file === 'number' ? fstatSync(file) : statSync(file)).mode & 0o7777
  // Any system may silently drop the set-group-ID bit, so such bits count only after a refusal.
  const comparedBits = refusal ? PERMISSION_BITS | mode : PERMISSION_BITS
  if ((actual & comparedBits) === (mode & comparedBits)) return undefined
  return {
    code: 'mode-not-set',
    message: `${shown} has mode ${actual.toString(8)}, not ${mode.toString(8)}: ${refusal ?? 'the file system ignores modes'}.`,
    hint: 'On such a file system, set the permissions in the mount options instead.'
  }
}
