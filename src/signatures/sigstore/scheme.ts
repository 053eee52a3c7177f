/** Sigstore's bundles: signatures and attestations, made without a key or with a PEM key. */
import { pem } from '../pem/scheme.js'
import type { Scheme } from '../scheme.js'
import { isKeylessPair, mayHoldBundles, startsLikeJson } from './detect.js'

export const sigstore: Scheme = {
  findKeys: (data) => pem.findKeys(data),
  recognizes: (signature) => startsLikeJson(signature) || isKeylessPair(signature),
  unwrap: (data) =>
    mayHoldBundles(data)
      ? import(/* webpackChunkName: "keyring" */ './as-list.js').then(({ openAttestation }) =>
          openAttestation(data)
        )
      : undefined,
  // PEM keys are mostly used with bare signatures, so import the library only for the first bundle.
  load: async (keys, trust) => ({
    async verify(signature, signed) {
      const { verifyBundles } = await import(/* webpackChunkName: "sigstore" */ './verify.js')
      return verifyBundles(signature, signed, keys, trust)
    },
    async isStale(signature, signed) {
      const { areStale } = await import(/* webpackChunkName: "sigstore" */ './stale.js')
      return areStale(signature, signed, keys, trust)
    }
  })
}
