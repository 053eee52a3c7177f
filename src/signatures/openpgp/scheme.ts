/** OpenPGP signatures, as gpg writes them: detached, clearsigned, or as a signed message. */
import { CHECKSUM_FILE_LIMIT } from '../../core/limits.js'
import type { Scheme } from '../scheme.js'
import { findBlocks } from './armor.js'
import { isKeybox, mayHoldText } from './detect.js'
import type * as SignedText from './signed-text.js'

export function loadSignedText(): Promise<typeof SignedText> {
  return import(/* webpackChunkName: "signed-text" */ './signed-text.js')
}

export const openpgp: Scheme = {
  // Return the whole file, so that a message can give the line number of a damaged block.
  findKeys: (data) => (isKeybox(data) || findBlocks(data).length > 0 ? [data] : []),
  recognizes: () => true,
  async unwrap(data, limit = CHECKSUM_FILE_LIMIT) {
    return mayHoldText(data) ? (await loadSignedText()).openSignedText(data, limit) : undefined
  },
  load: async (keys, { fingerprints }, files) =>
    (await import(/* webpackChunkName: "openpgp" */ './load.js')).loadVerifier(
      keys,
      files,
      fingerprints
    )
}
