import type { Mode } from '../core/choices.js'
import type { ModeFunction } from '../run/run.js'
import { verify } from '../verify/verify.js'

/** Modes other than the default are loaded when they run, so that they add nothing to its start-up. */
export const MODE_LOADERS: Record<Mode, () => Promise<ModeFunction>> = {
  verify: () => Promise.resolve(verify),
  generate: async () =>
    (await import(/* webpackChunkName: "writers" */ '../modes/write/generate.js')).generate,
  metadata: async () =>
    (await import(/* webpackChunkName: "writers" */ '../modes/write/metadata.js')).metadata,
  check: async () =>
    (await import(/* webpackChunkName: "check" */ '../modes/check/check.js')).check,
  add: async () => (await import(/* webpackChunkName: "store" */ '../modes/store/add.js')).add,
  link: async () => (await import(/* webpackChunkName: "store" */ '../modes/store/link.js')).link
}
