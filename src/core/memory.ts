/**
 * Releases a buffer's memory at once, instead of waiting for the garbage collector. The buffer is
 * empty afterwards. On Node 20, which has no `transfer`, this does nothing.
 */
export function free({ buffer, byteLength }: Uint8Array): void {
  // A view of only part of a buffer may share that buffer with data that is still in use.
  if (buffer.byteLength === byteLength) (buffer as { transfer?(size: 0): unknown }).transfer?.(0)
}

/**
 * Stops V8 from enlarging its nursery (the young generation), for the whole process. Nearly all
 * that a large run allocates lives until the report is written. V8 would respond by growing the
 * nursery by about 150 MiB, which saves no time.
 */
export function keepNurserySmall(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1')
}
