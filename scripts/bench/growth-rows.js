/** Each kind of input and of failure at one size and at ten times that, to catch quadratic work. */
import { join } from 'node:path'
import { KIB, largeFiles, MIB } from './data.js'
import { serveFiles } from './server.js'
import { WORKLOAD_NAMES, workloadsIn } from './workloads.js'

/** @typedef {{ command: import('./measure.js').Command, close?: () => void }} Started */

const DEFAULT_SIZE = 2000
/** @type {Partial<Record<import('./workloads.js').WorkloadName, number>>} */
const SIZES = { 'nothing-selected': 150, 'damaged-lines': 100_000, sidecars: 500, companions: 500 }

/** @type {(name: string, size: number, start: (size: number) => Started | Promise<Started>) => import('./commands.js').Row} */
const growthRow = (name, size, start) => ({
  name: `growth-${name}`,
  group: 'growth',
  title: `\`${name}\`, ${(size * 10).toLocaleString('en')}`,
  rounds: 2,
  limit: 12,
  needs: name === 'zip' ? 'zip' : undefined,
  async setUp() {
    const [small, large] = [await start(size), await start(size * 10)]
    return {
      ours: large.command,
      peers: [{ ...small.command, label: 'a tenth of it' }],
      close: () => [small, large].forEach(({ close }) => close?.())
    }
  }
})

/** @type {(cwd: string, action: import('./commands.js').Action) => import('./commands.js').Row[]} */
export function growthRows(cwd, action) {
  const workload = workloadsIn(cwd, action)

  /** @type {(asAssets: boolean) => (count: number) => Promise<Started>} */
  const downloads = (asAssets) => async (count) => {
    const [name, folder] = [`near${count}`, join(cwd, 'served')]
    const names = [`${name}.sha256`, ...largeFiles(folder, name, count, KIB)]
    const { url, api, close } = await serveFiles(names.map((one) => join(folder, one)))
    const where = asAssets ? { release: 'v1', repository: 'bench/bench' } : { url: `${url}/` }
    const inputs = { ...where, 'checksums-file': names[0] }
    return { command: action(inputs, count, { GITHUB_API_URL: api }), close }
  }

  return [
    ...WORKLOAD_NAMES.map((name) =>
      growthRow(name, SIZES[name] ?? DEFAULT_SIZE, (size) => ({ command: workload(name, size) }))
    ),
    growthRow('url', 90, downloads(false)),
    growthRow('assets', 90, downloads(true)),
    growthRow('mebibytes', 32, (size) => {
      largeFiles(cwd, `mebibytes${size}`, 1, size * MIB)
      return { command: action({ 'checksums-file': `mebibytes${size}.sha256` }, 1) }
    })
  ]
}
