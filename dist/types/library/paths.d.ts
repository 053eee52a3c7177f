import { type FileType } from '../files/path-state.js';
export type { FileType };
export declare function checkIsPath(path: unknown): string;
export declare function checkIsNotPath(path: unknown): string;
export declare function checkIsFile(path: unknown, stats?: FileType): string;
export declare function checkIsNotFile(path: unknown, stats?: FileType): string;
export declare function checkIsDir(path: unknown, stats?: FileType): string;
export declare function checkIsNotDir(path: unknown, stats?: FileType): string;
export declare function checkIsLink(path: unknown, options?: {
    okBadLink?: boolean;
}): string;
export declare function checkIsNotLink(path: unknown): string;
