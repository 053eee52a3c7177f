import type { Algorithm } from '../core/algorithms.js';
import type { OnExists, Spelt } from '../options/types.js';
/** By name, in order: `''` passed, a message failed, null did not run. */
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
/** Copies a file to `<repo>/<entry>/<asFile>` and proves the copy. Never throws. */
export declare function addFile(file: string, options?: AddFileOptions): Promise<NamedChecks>;
/** Makes `file` a symbolic link to `<repo>/<entry>/<asFile>`. Never throws. */
export declare function linkTo(file: string, options?: LinkToOptions): Promise<NamedChecks>;
/** `''`, or one line for each failed check. */
export declare function checkSummary(checks: NamedChecks): string;
export {};
