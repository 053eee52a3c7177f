/** The library's front end. Everything that is exported here is public. */
export { UsageError } from '../core/errors.js';
export type { Algorithm } from '../core/algorithms.js';
export type * from '../core/choices.js';
export type { Progress } from '../core/progress.js';
export type * from '../options/types.js';
export type { Code } from '../core/codes.js';
export type * from '../core/report.js';
export * from './digests.js';
export * from './metadata.js';
export * from './paths.js';
export * from './run.js';
export * from './store.js';
