import type { AbsolutePaths, Checksums } from '../options/types.js';
export interface CheckSha256Options {
    /** By name, or in the order of `files`. Without it, each file's sidecar is read. */
    checksums?: Checksums;
    files?: string | readonly string[];
    /** The result for a missing file or sidecar: null (the default) or false. True throws instead. */
    error?: boolean | null;
    ext?: string;
}
/**
 * Returns, for each file, whether it has its expected SHA-256 digest, or null if it was not
 * checked.
 */
export declare function checkSha256(options: CheckSha256Options): Promise<Record<string, boolean | null>>;
export interface FileCheckOptions {
    /** In the order of `paths`; null skips one. */
    md5sums?: string | readonly (string | null)[];
    absolutePaths?: AbsolutePaths;
    /** Throw if anything fails. */
    stop?: boolean;
}
/** Null stands for a check that does not apply. */
export interface FileCheckRow {
    path: string;
    /** Whether the path is absolute. */
    absolutePath: boolean;
    accessible: boolean;
    caseMatch: boolean | null;
    currentMd5sum: string | null;
    expectedMd5sum: string | null;
    md5check: boolean | null;
}
export interface FileCheckResult {
    ok: boolean;
    warnings: string[];
    checks: FileCheckRow[];
}
/** Returns, for each path, whether it is readable, has the letter case on disk, and has its MD5. */
export declare function fileCheck(paths: string | readonly string[], options?: FileCheckOptions): Promise<FileCheckResult>;
/** Returns `<md5>  <base name>`, as md5sum prints it in the file's folder, without the line end. */
export declare function emd5sum(path: string): Promise<string>;
/** Whether the file matches `<path>.md5`, whatever name that sidecar contains. */
export declare function emd5sumCheck(path: string): Promise<boolean>;
