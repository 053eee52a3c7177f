/** Sigstore's bundles: signatures and attestations, made without a key or with a PEM key. */
import { pem } from '../pem/scheme.js'
import type { Scheme } from '../scheme.js'
import { openAttestation } from './as-list.js'
import { opensAsJson } from './forms.js'

export const sigstore: Scheme = {
  findKeys: (data) => pem.findKeys(data),
  recognises: opensAsJson,
  unwrap: openAttestation,
  // PEM keys mostly come with bare signatures, so the library waits for the first bundle.
  load: async (keys, trust) => ({
    async verify(signature, signed) {
      const { verifyBundles } = await import(/* webpackChunkName: "sigstore" */ './verify.js')
      return verifyBundles(signature, signed, keys, trust)
    }
  })
}
