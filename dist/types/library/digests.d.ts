import type { AbsolutePaths, Checksums } from '../options/types.js';
export interface CheckSha256Options {
    /** By name, or in the order of `files`. Without it, each file's sidecar is read. */
    checksums?: Checksums;
    files?: string | readonly string[];
    /** What a missing file or sidecar gives: null, false, or with true an exception. */
    error?: boolean | null;
    ext?: string;
}
/** Whether each file has its expected SHA-256 digest. */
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
/** A preflight for paths: are they there, readable, spelt as on disk, and unchanged? */
export declare function fileCheck(paths: string | readonly string[], options?: FileCheckOptions): Promise<FileCheckResult>;
/** `<md5>  <base name>`, as md5sum prints it in the file's own folder, without the line end. */
export declare function emd5sum(path: string): Promise<string>;
/** Whether the file matches `<path>.md5`, whatever path is written in there. */
export declare function emd5sumCheck(path: string): Promise<boolean>;
