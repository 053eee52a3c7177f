import type { Run } from '../run.js'
import type { Inspector } from './inspector.js'

/** Returns undefined without the input `inspect`. `shown` gives a file's path in the report. */
export async function loadInspector(
  run: Run,
  shown: (file: { path: string }) => string
): Promise<Inspector | undefined> {
  if (!run.settings.inspect) return undefined
  const { Inspector } = await import(/* webpackChunkName: "inspect" */ './inspector.js')
  return new Inspector(run, shown)
}
