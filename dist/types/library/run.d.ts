import type { Options } from '../options/types.js';
import type { Report } from '../core/report.js';
/** Resolves to the report, whatever the verdict. Rejects only on wrong usage or an abort. */
export declare function run(options: Options): Promise<Report>;
