/** Values of inputs that layers below options/ need too. */
export type Mode = 'verify' | 'generate' | 'metadata' | 'check' | 'add' | 'link';
export type Policy = 'fail' | 'warn' | 'ignore';
export type Expectation = 'path' | 'not-path' | 'file' | 'not-file' | 'dir' | 'not-dir' | 'link' | 'not-link';
