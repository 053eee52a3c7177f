export interface Progress {
    phase: 'selecting' | 'hashing' | 'writing' | 'uploading';
    files: number;
    totalFiles: number;
    bytes: number;
    /** Known once every file has been measured. */
    totalBytes?: number;
}
/** Counts the work done. The byte counter is shared memory, so worker threads add to it too. */
export declare class Meter {
    phase: Progress['phase'];
    files: number;
    totalFiles: number;
    totalBytes: number | undefined;
    readonly sharedBytes: BigInt64Array<SharedArrayBuffer>;
    get bytes(): number;
    addBytes(bytes: number): void;
    /** Announces bytes that are about to be read. */
    expectBytes(bytes: number): void;
    snapshot(): Progress;
}
