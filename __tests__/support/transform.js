import { createHash } from 'node:crypto'
import { transformSync, version } from 'esbuild'

/** Only strips types. `npm run typecheck` is what checks them. */
export default {
  getCacheKey: (source, path) =>
    createHash('sha256').update([version, path, source].join('\0')).digest('hex'),
  process: (source, sourcefile) =>
    transformSync(source, {
      loader: 'ts',
      format: 'esm',
      target: 'node20',
      sourcemap: 'both',
      sourcefile
    })
}
