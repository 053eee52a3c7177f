declare module 'snappyjs' {
  /** Throws where the result would be longer than `maxLength`, before it allocates anything. */
  export function uncompress(compressed: Buffer, maxLength: number): Buffer
}
