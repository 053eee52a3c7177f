/** SMB and S3 mounts refuse `chmod`, or take it and change nothing. Neither fails a write. */
import { chmodSync, fchmodSync, fstatSync, statSync } from 'node:fs'
import { errorCode } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import { IS_WINDOWS } from './roots.js'
import { causeOf } from './system-errors.js'

export const PERMISSION_BITS = 0o777
const CHMOD_REFUSED_CODES = ['EPERM', 'EACCES', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EINVAL']

/** Gives a path or an open file a mode. Returns the warning, about `shown`, where it has another all the same. */
export function setMode(file: string | number, mode: number, shown: string): Finding | undefined {
  let refusal: string | undefined
  try {
    if (typeof file === 'number') fchmodSync(file, mode)
    else chmodSync(file, mode)
  } catch (error) {
    if (!CHMOD_REFUSED_CODES.includes(errorCode(error) ?? '')) throw error
    refusal = causeOf(error)
  }
  // Windows has no modes to promise.
  if (IS_WINDOWS) return undefined
  const actual = (typeof file === 'number' ? fstatSync(file) : statSync(file)).mode & 0o7777
  // Any system may quietly drop the set-group-ID bit.
  if (((actual ^ mode) & (refusal ? PERMISSION_BITS | mode : PERMISSION_BITS)) === 0) {
    return undefined
  }
  return {
    code: 'mode-not-set',
    message: `${shown} has mode ${actual.toString(8)}, not ${mode.toString(8)}: ${refusal ?? 'the file system ignores modes'}.`,
    hint: 'On such a mount, the mount’s own options decide who may read and write.'
  }
}
