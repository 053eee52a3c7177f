/** The benchmark's rows for runs that fail, and for lists that are hard to read. */
import { workloadsIn } from './workloads.js'

/** @typedef {import('./workloads.js').WorkloadName} WorkloadName */

const FILES = 20_000

/** @type {(cwd: string, action: import('./commands.js').Action) => import('./commands.js').Row[]} */
export function failureRows(cwd, action) {
  const workload = workloadsIn(cwd, action)

  /** @type {(name: WorkloadName, title: string) => import('./commands.js').Row} */
  const besideGreen = (name, title) => ({
    name,
    title,
    limit: 2.5,
    setUp: () => ({
      ours: workload(name, FILES),
      peers: [{ ...workload('list', FILES), label: 'our green run' }]
    })
  })

  /** @type {(name: WorkloadName, size: number, title: string) => import('./commands.js').Row} */
  const besideATenth = (name, size, title) => ({
    name,
    title,
    limit: 10,
    setUp: () => ({
      ours: workload(name, size),
      peers: [{ ...workload(name, size / 10), label: 'a tenth of it' }]
    })
  })

  return [
    besideGreen('mismatch', '20,000 files that all mismatch'),
    besideGreen('missing', 'The same, all missing'),
    besideGreen('renamed', 'The same, all renamed'),
    besideATenth('one-base-name', 40_000, '40,000 missing files of one base name'),
    besideATenth('nothing-selected', 1500, 'A list that matches nothing selected, 1,500 folders'),
    {
      name: 'damaged-lines',
      title: 'Refusing 82 MB of damaged lines',
      setUp: () => ({ ours: workload('damaged-lines', 1_000_000) })
    },
    {
      name: 'markdown',
      title: 'A Markdown table of 8 MB',
      setUp: () => ({
        ours: workload('markdown', 80_000),
        peers: [{ ...workload('list', 80_000), label: 'a plain list' }]
      })
    }
  ].map((row) => ({ ...row, group: 'failures' }))
}
