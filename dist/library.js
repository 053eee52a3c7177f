import { library } from './sumgate.js'

export const { UsageError, addFile, checkIsDir, checkIsFile, checkIsLink, checkIsNotDir, checkIsNotFile, checkIsNotLink, checkIsNotPath, checkIsPath, checkSha256, checkSummary, emd5sum, emd5sumCheck, emetadata, emetadataCheck, fileCheck, linkTo, run } = library
