/** Empties bytes that nobody needs any more. Node 20 has no `transfer`, and leaves them to the collector. */
export function free({ buffer, byteLength }: Uint8Array): void {
  // A chunk that is only a part of its buffer shares it with others.
  if (buffer.byteLength === byteLength) (buffer as { transfer?(size: 0): unknown }).transfer?.(0)
}

/**
 * Nearly all that a large run allocates stays until its report is written. V8 takes that for a sign
 * to enlarge its nursery, by some 150 MiB that save no time. This holds for the whole process.
 */
export function keepNurserySmall(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1')
}
