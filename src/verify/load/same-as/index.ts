/** The input `same-as`: the bytes of another build or of a checkout take the place of a list. */
export { hashOtherBuild } from './digests.js'
export { findOtherBuild, type OtherBuildFiles } from './find-files.js'
export { pairWithOtherBuild } from './pair-files.js'
