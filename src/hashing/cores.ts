import { readFileSync } from 'node:fs'

/** Each thread costs memory and start-up time, and past this many the disk is the limit. */
const MAX_THREADS = 16

function readNumbers(path: string): number[] {
  try {
    return readFileSync(path, 'latin1').trim().split(' ').map(Number)
  } catch {
    return []
  }
}

/** Node 20 counts the host's cores even where a container's quota grants fewer. */
export function quotaCores(cgroupRoot = '/sys/fs/cgroup'): number {
  const [quota = NaN, period = NaN] = [
    ...readNumbers(`${cgroupRoot}/cpu.max`),
    ...readNumbers(`${cgroupRoot}/cpu/cpu.cfs_quota_us`),
    ...readNumbers(`${cgroupRoot}/cpu/cpu.cfs_period_us`)
  ]
  return quota > 0 && period > 0 ? Math.ceil(quota / period) : Infinity
}

/** Threads that may hash at once, the main thread among them. */
export function usableThreads(): number {
  const chosen = Number(process.env.SUMGATE_THREADS)
  if (Number.isInteger(chosen) && chosen > 0) return Math.min(chosen, MAX_THREADS)
  const cores = process.getBuiltinModule('node:os').availableParallelism()
  return Math.min(cores, quotaCores(), MAX_THREADS)
}
