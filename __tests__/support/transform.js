import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { transformSync, version } from 'esbuild'

const SOURCE_FOLDER = fileURLToPath(new URL('../../src/', import.meta.url))
const THIS_FILE = readFileSync(new URL(import.meta.url), 'utf8')

/**
 * The product looks for `worker.js` beside its own file, and Node cannot start a worker from
 * TypeScript. So the source is told that it lies where global-setup.js has compiled the worker.
 */
const BESIDE_THE_WORKER = { 'import.meta.url': 'process.env.SUMGATE_TEST_WORKER_URL' }

/** Strips types without checking them. `npm run typecheck` does that. */
export default {
  getCacheKey: (source, path, { instrument }) =>
    createHash('sha256')
      .update([version, THIS_FILE, instrument, path, source].join('\0'))
      .digest('hex'),
  process(source, sourcefile) {
    const { code, map } = transformSync(source, {
      loader: 'ts',
      format: 'esm',
      target: 'node20',
      sourcemap: 'both',
      sourcefile,
      define: sourcefile.startsWith(SOURCE_FOLDER) ? BESIDE_THE_WORKER : {}
    })
    // The coverage report ignores a source map that is a string, and then marks the wrong lines.
    return { code, map: JSON.parse(map) }
  }
}
