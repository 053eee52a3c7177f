import type { Check, Finding } from './report.js';
/** The options are wrong. Apart from an abort, this is the only reason why `run` rejects. */
export declare class UsageError extends Error {
    static readonly name = "UsageError";
    readonly name = "UsageError";
    readonly code = "usage";
}
/** An expected error, such as an unreadable file. Its finding fails one row or the whole run. */
export declare class Failure extends Error {
    readonly finding: Finding & Pick<Check, 'expected' | 'actual'>;
    readonly name = "Failure";
    constructor(finding: Finding & Pick<Check, 'expected' | 'actual'>);
}
/** Returns the finding of a `Failure`. Anything else is an abort or a bug, and is rethrown. */
export declare function findingOf(error: unknown): Finding;
/** For a `catch` that may ignore a `Failure`, but must not hide an abort or a bug. */
export declare function rethrowUnlessFailure(error: unknown): undefined;
export declare function errorCode(error: unknown): string | undefined;
export declare function errorMessage(error: unknown): string;
