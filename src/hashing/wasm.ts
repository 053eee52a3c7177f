/** The algorithms that Node lacks. */
import blake2b from 'hash-wasm/dist/blake2b.umd.min.js'
import blake3 from 'hash-wasm/dist/blake3.umd.min.js'
import type { Provider } from './types.js'

export async function wasmProvider(algorithm: 'blake3' | 'blake2b-256'): Promise<Provider> {
  const hasher = await (algorithm === 'blake3' ? blake3.createBLAKE3() : blake2b.createBLAKE2b(256))
  return {
    // Creating an instance is asynchronous, but `start` is not. So all streams share one instance,
    // and each saves and restores its own state.
    start() {
      let state = hasher.init().save()
      return {
        update: (chunk) => (state = hasher.load(state).update(chunk).save()),
        digest: () => hasher.load(state).digest()
      }
    },
    digestOf: (data) => hasher.init().update(data).digest()
  }
}
