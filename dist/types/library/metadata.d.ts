import type { Options } from '../options/types.js';
import type { Report } from '../core/report.js';
export interface EmetadataOptions extends Pick<Options, 'git' | 'buildDate' | 'privateKey'> {
    /** `tag=value` items, or an object. */
    entries?: Options['fields'];
    keyphrase?: string;
}
/** Returns the text of the file's `.meta` file, without writing it. */
export declare function emetadata(path: string, options?: EmetadataOptions): Promise<string>;
/** Returns the report of checking the file against `<path>.meta`. */
export declare function emetadataCheck(path: string, options?: Pick<Options, 'publicKey'>): Promise<Report>;
