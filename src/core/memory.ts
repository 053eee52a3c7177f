/**
 * Releases a buffer's memory at once, instead of waiting for the garbage collector. The buffer is
 * empty afterwards. On Node 20, which has no `transfer`, this does nothing.
 */
export function free({ buffer, byteLength }: Uint8Array): void {
  // A view of only part of a buffer may share that buffer with data that is still in use.
  if (buffer.byteLength === byteLength) (buffer as { transfer?(size: 0): unknown }).transfer?.(0)
}

/** From this many files, memory matters more than the time that collecting garbage takes. */
const FILES_FOR_TIGHT_HEAP = 200_000

/**
 * Sets V8 up for a run of many files. This holds for the whole process.
 * - Nearly all that such a run allocates lives until the report is written. V8 would respond by
 *   growing its nursery (the young generation) by about 150 MiB, which saves no time.
 * - Each stage passes over the files once, and is over before its fully optimised code is ready.
 *   Compiling that took a seventh of the processor time, so only far hotter code gets it. This was
 *   measured with Node 24, whose V8 has a quicker compiler for the rest.
 * - V8 lets a heap grow to several times its live size before it collects. A very large run would
 *   then need more than 512 MiB. It also learns from the jobs that wait for a worker to put all
 *   later jobs into the old generation, where they would stay as garbage.
 */
export function tuneForManyFiles(files: number): void {
  const flags = ['--semi-space-growth-factor=1']
  if (files >= FILES_FOR_TIGHT_HEAP) {
    flags.push('--heap-growing-percent=8', '--no-allocation-site-pretenuring')
  }
  if (process.versions.v8.startsWith('13.')) {
    flags.push('--invocation-count-for-turbofan=100000', '--invocation-count-for-osr=20000')
  }
  process.getBuiltinModule('node:v8').setFlagsFromString(flags.join(' '))
}
