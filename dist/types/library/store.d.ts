import type { Algorithm } from '../core/algorithms.js';
import type { OnExists, Spelt } from '../options/types.js';
/**
 * The result of each step, in order: `''` if it passed, a message if it failed, null if skipped.
 */
export type NamedChecks = Record<string, string | null>;
interface StoreOptions {
    repo?: string;
    entry?: string;
    asFile?: string;
    fileSize?: number;
    checksum?: string;
    /** An algorithm's name, or a function from a path to a digest. */
    checksumFunc?: Spelt<Algorithm> | ((path: string) => string | Promise<string>);
}
export interface AddFileOptions extends StoreOptions {
    writeGroup?: string | number;
}
export interface LinkToOptions extends StoreOptions {
    onExists?: Spelt<OnExists>;
    duplicateOk?: boolean;
    onWarning?: (message: string) => void;
}
/** Copies a file to `<repo>/<entry>/<asFile>` and verifies the copy. Never throws. */
export declare function addFile(file: string, options?: AddFileOptions): Promise<NamedChecks>;
/** Makes `file` a symbolic link to `<repo>/<entry>/<asFile>`. Never throws. */
export declare function linkTo(file: string, options?: LinkToOptions): Promise<NamedChecks>;
/** Returns one line for each failed check, or `''` if none failed. */
export declare function checkSummary(checks: NamedChecks): string;
export {};
