/**
 * The first release knew fewer names of algorithms. It wrote SHA-256 into `B3SUMS` and `x.sm3`,
 * and such files must still verify. So an untagged digest is also tried in the algorithm that the
 * first release would have chosen. The pattern below is a record of its behaviour, and must not change.
 */
import {
  algorithmNamed,
  algorithmsOfLength,
  ALGORITHM_INFO,
  type Algorithm
} from '../../core/algorithms.js'
import { baseOf } from '../../files/paths.js'

/** Matches the `sha512` of `SHA512SUMS`, the `md5` of `app.zip.md5` and the `b2` of `B2SUMS`. */
const KNOWN_TO_FIRST_RELEASE =
  /(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2(?=sum|$))(?:sums?)?(?![a-z0-9])/gi

/** Returns a function from a digest's length to the algorithm that was written under this name. */
export function formerAlgorithmFor(fileName: string): (digits: number) => Algorithm | undefined {
  const word = [...baseOf(fileName).matchAll(KNOWN_TO_FIRST_RELEASE)].at(-1)?.[1]
  const named = word && (algorithmNamed(word) ?? 'blake2b')
  return (digits) =>
    named && ALGORITHM_INFO[named].digits === digits ? named : algorithmsOfLength(digits)[0]
}
