import type { Expectation } from '../core/choices.js';
/** The part of Node's `Stats` that matters here. */
export interface FileType {
    isFile(): boolean;
    isDirectory(): boolean;
}
export interface PathState {
    isLink: boolean;
    /**
     * What is there after following links. It is `unknown` after an error such as a denied
     * permission.
     */
    target: 'file' | 'dir' | 'other' | 'nothing' | 'unknown';
    /** The error that made it `unknown`. */
    cause?: string;
    /**
     * Why `nothing` may be wrong. Node finds no `key.pem.` on Windows, where others open `key.pem`.
     */
    nameProblem?: string;
}
export declare const NO_SUCH_PATH = "No such path.";
export declare function stateOf(stats: FileType, isLink?: boolean): PathState;
export declare function inspect(path: string): PathState;
/** Returns the failure's message, or an empty string if the path is as expected. */
export declare function whyPathFails(expect: Expectation, state: PathState, allowBrokenLinks?: boolean): string;
