/**
 * The single entry point that ncc bundles. The three front ends in `dist/` (the Action, the command
 * line and the library) are one-line files that import it, so they share one copy of the engine and
 * of the libraries that it loads on demand.
 */
export { startAction } from './action/main.js'
export * as library from './library/index.js'

export async function startCli(args: readonly string[]): Promise<void> {
  await (await import(/* webpackChunkName: "cli" */ './cli/main.js')).startCli(args)
}

/** The build generates `action.yml`, the reference and the report's schema from these. */
export { OUTPUTS } from './action/outputs.js'
export { ALGORITHMS } from './core/algorithms.js'
export { NOT_SET as NOT_SET } from './options/empty.js'
export { INPUT_LIST } from './options/inputs.js'
export { CODES } from './core/codes.js'
