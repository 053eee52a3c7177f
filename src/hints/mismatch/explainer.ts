/**
 * Finds the likely cause of each mismatch. It is loaded only when a file has failed. To add a
 * cause, write a `Cause` or a `QuickCause`, and put it into one of the lists below.
 */
import type { Pacer } from '../../core/concurrency.js'
import { CHANGED_FILE_HINT, DIFFERENT_BUILD_HINT } from '../../core/general-hints.js'
import { isDigestMismatch } from '../../core/rows.js'
import { sortByPath } from '../../files/paths.js'
import type { Rereader } from '../../sources/rereader.js'
import type { FailedFile, Hintable } from '../failed-file.js'
import { archiveCause } from './archives.js'
import type { Cause, Mismatch, QuickCause } from './cause.js'
import { codeSigned } from './code-signed.js'
import { contextMaker } from './context.js'
import {
  emptyFile,
  errorBody,
  hollowArchive,
  lfsPointer,
  digestOfFailedDownload
} from './hollow.js'
import { ListedDigests } from './listed-digests.js'
import {
  wrongSize,
  neighboursDigest,
  otherAlgorithm,
  otherDigestsMatch,
  swapped
} from './mixed-up.js'
import { finalNewline, lineEnds } from './text.js'

/** These read nothing, so they are tried for every file. The first that applies gives the hint. */
const QUICK_CAUSES: readonly QuickCause[] = [
  emptyFile,
  digestOfFailedDownload,
  hollowArchive,
  swapped
]

/** These read the file again, and the last reads other files. */
const CAUSES: readonly Cause[] = [
  lfsPointer,
  archiveCause,
  lineEnds,
  finalNewline,
  errorBody,
  codeSigned,
  otherAlgorithm,
  neighboursDigest
]

/** These only restate the row's other checks. */
const VAGUE_CAUSES: readonly QuickCause[] = [wrongSize, otherDigestsMatch]

/** `CAUSES` are tried for this many files, which is more than the log shows. */
const MAX_EXAMINED = 200

interface Explained extends Mismatch {
  readonly check: Hintable
  /** The name of the list or sidecar that has the expected digest. */
  readonly list: string
  cause?: string
}

export interface Dependencies {
  rereader: Rereader
  pacer: Pacer
  listed?: ListedDigests
  /** How many existing files each list has, by the name that its checks give as `file`. */
  filesOfList?: ReadonlyMap<string, number>
  /** With `same-as`, the other build's file for each path. */
  otherFiles?: ReadonlyMap<string, { readonly path: string }>
}

/** Returns the file's first mismatched digest, or undefined if it failed for another reason. */
function mismatchOf(
  { path, checks, expected, content }: FailedFile,
  otherFile?: string
): Explained | undefined {
  const check = checks.find(isDigestMismatch)
  const wanted = expected.find(({ entry }) => entry.digest === check?.expected)
  if (!check || !wanted) return undefined
  const { algorithm, entry, file: list } = wanted
  return { path, checks, algorithm, entry, content, otherFile, check, list, cause: undefined }
}

function firstHint(
  causes: readonly QuickCause[],
  mismatch: Mismatch,
  listed: ListedDigests
): string | undefined {
  for (const cause of causes) {
    const hint = cause(mismatch, listed)
    if (hint) return hint
  }
  return undefined
}

/** Returns the lists of which every file differs, and none for a known cause. */
function listsOfAnotherBuild(
  mismatches: readonly Explained[],
  filesOfList: Dependencies['filesOfList']
): Set<string> {
  const unexplained = new Map<string, number>()
  for (const mismatch of mismatches) {
    const { list, cause } = mismatch
    if (cause || otherDigestsMatch(mismatch)) continue
    unexplained.set(list, (unexplained.get(list) ?? 0) + 1)
  }
  const isComplete = (list: string, files: number): boolean =>
    files > 1 && files === filesOfList?.get(list)
  return new Set([...unexplained].flatMap((pair) => (isComplete(...pair) ? pair[0] : [])))
}

/** Adds a hint to the first mismatched digest of each file, and changes nothing else. */
export async function explainMismatches(
  files: readonly FailedFile[],
  { rereader, pacer, listed = new ListedDigests(), filesOfList, otherFiles }: Dependencies
): Promise<void> {
  const mismatches: Explained[] = []
  for (const file of files) {
    const mismatch = mismatchOf(file, otherFiles?.get(file.path)?.path)
    if (!mismatch) continue
    mismatch.cause = firstHint(QUICK_CAUSES, mismatch, listed)
    mismatches.push(mismatch)
  }
  sortByPath(mismatches)

  const contextOf = contextMaker(rereader, listed, pacer)
  const examined = mismatches.filter(({ cause }) => !cause).slice(0, MAX_EXAMINED)
  // The smallest come first, so that one large file cannot use up the budget of all the others.
  for (const mismatch of examined.sort((a, b) => a.content.size - b.content.size)) {
    const context = contextOf(mismatch)
    for (const cause of CAUSES) mismatch.cause ||= await cause(context)
    if (pacer.shouldYield) await pacer.yieldToEventLoop()
  }

  const staleLists = listsOfAnotherBuild(mismatches, filesOfList)
  const unmentioned = new Set(staleLists)
  const wasExamined = new Set(examined)
  for (const mismatch of mismatches) {
    const { check, list } = mismatch
    let hint = mismatch.cause ?? firstHint(VAGUE_CAUSES, mismatch, listed)
    if (unmentioned.delete(list)) {
      hint = `Every file that was checked against ${list} differs, so the list is probably from another build. Use the list that was written for these files.`
    } else if (wasExamined.has(mismatch) && !staleLists.has(list)) {
      hint ??= mismatch.otherFile ? DIFFERENT_BUILD_HINT : CHANGED_FILE_HINT
    }
    if (hint) check.hint = hint
  }
}
