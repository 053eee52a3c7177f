import { cli } from './processes.js'

export const manySmall = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`d/é${index}`, `${index}`]))

/** Returns the report of the command, run with this number of threads. */
export async function sumgate(dir, args, threads, options) {
  const { stdout } = await cli(dir, [...args, '--json'], {
    env: { SUMGATE_THREADS: threads },
    ...options
  })
  return JSON.parse(stdout)
}
