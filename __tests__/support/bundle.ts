/** Guards the tests that use what `npm run build` writes: `dist/` and `action.yml`. */
import { isBundleFresh } from '../../scripts/build/stamp.js'
import { PROJECT } from './files.js'

let isFresh

/** Throws unless the bundle was built from today's source. A stale one could hide any fault. */
export function requireFreshBundle() {
  isFresh ??= isBundleFresh(PROJECT)
  if (!isFresh) {
    throw new Error('This test needs dist/, which does not match the source. Run npm run build.')
  }
}
