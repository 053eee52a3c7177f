// The package's builds of one algorithm are a tenth of its main file's size, but have no types.
declare module 'hash-wasm/dist/*.umd.min.js' {
  import type { createBLAKE2b, createBLAKE3 } from 'hash-wasm'
  const build: { createBLAKE2b: typeof createBLAKE2b; createBLAKE3: typeof createBLAKE3 }
  export default build
}
