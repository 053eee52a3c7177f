export interface Progress {
  phase: 'selecting' | 'hashing' | 'writing' | 'uploading'
  files: number
  totalFiles: number
  bytes: number
  /** Known once every file has been measured. */
  totalBytes?: number
}

/** Counts the work done. The byte counter is shared memory, so worker threads add to it too. */
export class Meter {
  phase: Progress['phase'] = 'selecting'
  files = 0
  totalFiles = 0
  totalBytes: number | undefined
  readonly sharedBytes = new BigInt64Array(new SharedArrayBuffer(8))

  get bytes(): number {
    return Number(Atomics.load(this.sharedBytes, 0))
  }

  addBytes(bytes: number): void {
    Atomics.add(this.sharedBytes, 0, BigInt(bytes))
  }

  /** Announces bytes that are about to be read. */
  expectBytes(bytes: number): void {
    this.totalBytes = this.bytes + bytes
  }

  snapshot(): Progress {
    const { phase, totalFiles, totalBytes, bytes } = this
    const progress = { phase, files: Math.min(this.files, totalFiles), totalFiles, bytes }
    return totalBytes !== undefined && totalBytes >= bytes ? { ...progress, totalBytes } : progress
  }
}
