/** `npm run fuzz -- [seconds] [seed]`: no input may make a reader throw, hang or lose a digest. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { buildSync } from 'esbuild'

const HANG_MS = 20_000
const [seconds = 60, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number)
if (!(seconds > 0) || !Number.isInteger(seed)) {
  console.error('Usage: npm run fuzz -- [seconds] [seed]')
  process.exit(2)
}

const folder = mkdtempSync(join(tmpdir(), 'sumgate-fuzz-'))
const readers = join(folder, 'readers.mjs')
buildSync({
  stdin: {
    contents: ['parse', 'meta', 'digest', '../resolve/ambiguous-lines']
      .map((name) => `export * from './${name}.ts'`)
      .join('\n'),
    resolveDir: fileURLToPath(new URL('../../src/formats', import.meta.url))
  },
  banner: {
    js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url)"
  },
  ...{ bundle: true, platform: 'node', format: 'esm', outfile: readers }
})

/** Shared with the worker: the input that is being parsed. */
const current = new Uint8Array(new SharedArrayBuffer(2 ** 20))
/** Shared with the worker: the number of inputs so far, and the current input's length in bytes. */
const progress = new Int32Array(new SharedArrayBuffer(8))
/** @type {Map<string, number>} */
const faults = new Map()

/** @type {(found: { fault: string, form: string, text: string }) => void} */
function record({ fault, form, text }) {
  const kind = `${form}: ${fault}`
  if (!faults.has(kind)) {
    const path = join(folder, `input-${faults.size + 1}`)
    writeFileSync(path, text)
    console.log(`${kind}: ${path}`)
  }
  faults.set(kind, (faults.get(kind) ?? 0) + 1)
}

const worker = new Worker(new URL('worker.js', import.meta.url), {
  workerData: { readers: pathToFileURL(readers).href, seed, seconds, current, progress }
})
worker.on('message', record)
let seen = -1
const watch = setInterval(() => {
  if (progress[0] === seen) {
    record({
      fault: 'hangs',
      form: 'any',
      text: Buffer.from(current.slice(0, progress[1])).toString()
    })
    void worker.terminate()
  }
  seen = progress[0] ?? 0
}, HANG_MS)
await new Promise((resolve, reject) => worker.on('exit', resolve).on('error', reject))
clearInterval(watch)

const total = [...faults.values()].reduce((sum, count) => sum + count, 0)
console.log(`${progress[0]} inputs in ${seconds} s from seed ${seed}: ${total} faults.`)
if (total === 0) rmSync(folder, { recursive: true })
else process.exitCode = 1
