import type { Expectation } from '../core/choices.js';
/** The part of Node's `Stats` that matters here. */
export interface FileType {
    isFile(): boolean;
    isDirectory(): boolean;
}
export interface PathState {
    isLink: boolean;
    /** Where links end. `unknown` is a path that this user may not look at. */
    end: 'file' | 'dir' | 'other' | 'nothing' | 'unknown';
    cause?: string;
    /** Why other programs may find something where this one found `nothing`. */
    doubt?: string;
}
export declare const NO_SUCH_PATH = "No such path.";
export declare function stateOf(stats: FileType, isLink?: boolean): PathState;
export declare function inspect(path: string): PathState;
/** Empty when the path is as expected, else the message. */
export declare function judgePath(expect: Expectation, state: PathState, allowBrokenLinks?: boolean): string;
