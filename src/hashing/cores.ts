import { readFileSync } from 'node:fs'

/**
 * Each thread costs memory and start-up time, and beyond this number the disk is the bottleneck.
 */
const MAX_THREADS = 16

function readNumbers(path: string): number[] {
  try {
    return readFileSync(path, 'latin1').trim().split(' ').map(Number)
  } catch {
    return []
  }
}

/**
 * Returns how many cores the container's CPU quota allows, or Infinity if there is none. Node 20
 * ignores that quota. For example, `150000 100000` in `cpu.max` is 1.5 cores, which gives 2.
 */
export function quotaCores(cgroupRoot = '/sys/fs/cgroup'): number {
  // The first file belongs to cgroup v2, and the other two to cgroup v1.
  const [quota = NaN, period = NaN] = [
    ...readNumbers(`${cgroupRoot}/cpu.max`),
    ...readNumbers(`${cgroupRoot}/cpu/cpu.cfs_quota_us`),
    ...readNumbers(`${cgroupRoot}/cpu/cpu.cfs_period_us`)
  ]
  return quota > 0 && period > 0 ? Math.ceil(quota / period) : Infinity
}

/** Returns how many threads may hash at once, including the main thread. */
export function usableThreads(): number {
  const chosen = Number(process.env.SUMGATE_THREADS)
  if (Number.isInteger(chosen) && chosen > 0) return Math.min(chosen, MAX_THREADS)
  const cores = process.getBuiltinModule('node:os').availableParallelism()
  return Math.min(cores, quotaCores(), MAX_THREADS)
}
