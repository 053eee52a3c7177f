import type { Check, Finding } from './report.js';
/** Wrong options. Besides an abort, the only reason for which `run` rejects. */
export declare class UsageError extends Error {
    static readonly name = "UsageError";
    readonly name = "UsageError";
    readonly code = "usage";
}
/** Carries a finding up to the row or the run that it fails. */
export declare class Failure extends Error {
    readonly finding: Finding & Pick<Check, 'expected' | 'actual'>;
    readonly name = "Failure";
    constructor(finding: Finding & Pick<Check, 'expected' | 'actual'>);
}
/** Anything but a `Failure` is an abort or a bug, and travels on. */
export declare function findingOf(error: unknown): Finding;
export declare function errorCode(error: unknown): string | undefined;
export declare function errorMessage(error: unknown): string;
