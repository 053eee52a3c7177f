import type { Scheme } from '../scheme.js'
import { findBlocks } from './armor.js'
import { openClearsigned } from './clearsigned.js'

export const openpgp: Scheme = {
  findKeys: findBlocks,
  recognises: () => true,
  unwrap: openClearsigned,
  load: async (keys) =>
    (await import(/* webpackChunkName: "openpgp" */ './verify.js')).loadVerifier(keys)
}
