/** Empties bytes that nobody needs any more. Node 20 has no `transfer`, and leaves them to the collector. */
export function free({ buffer, byteLength }: Uint8Array): void {
  // A chunk that is only a part of its buffer shares it with others.
  if (buffer.byteLength === byteLength) (buffer as { transfer?(size: 0): unknown }).transfer?.(0)
}
