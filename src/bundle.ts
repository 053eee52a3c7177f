/**
 * The one entry that ncc bundles. The three doors in `dist/` are a line each on top of it, so they
 * share a single copy of the engine and of the libraries that it loads on demand.
 */
export { startAction } from './action/main.js'
export * as library from './library/index.js'

export async function startCli(args: readonly string[]): Promise<void> {
  await (await import(/* webpackChunkName: "cli" */ './cli/main.js')).startCli(args)
}

/** What `action.yml`, the reference and the report's schema are generated from. */
export { OUTPUTS } from './action/outputs.js'
export { ALGORITHMS } from './core/algorithms.js'
export { NOT_WRITTEN } from './options/empty.js'
export { INPUT_LIST } from './options/inputs.js'
export { CODES } from './core/codes.js'
