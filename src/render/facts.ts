/** The facts at the end of the summary and the log: the run's source, lists and signers. */
import { count, number } from '../core/message-parts.js'
import type { ChecksumFileInfo, Reading, Report } from '../core/report.js'
import { describeIdentities } from './identities.js'
import {
  code,
  joined,
  MAX_NAMES,
  say,
  someNames,
  someParts,
  type Part,
  type Phrase
} from './phrase.js'

const PATH_STRATEGIES: Record<Reading, string> = {
  'checksum-folder': 'names read from its own folder',
  'working-directory': 'names read from the working directory',
  'without-shared-folders': 'names read without the folders that they share',
  'base-name': 'names matched by base name',
  'no-names': 'without names'
}

const ORIGINS: Partial<Record<ChecksumFileInfo['origin'], string>> = {
  release: ' from the release',
  url: ' from the URL',
  archive: ' from the archive',
  'working-directory': ' from the working directory'
}

const TRUSTED_ROOTS: Record<NonNullable<Report['trustedRoot']>, Part> = {
  'built-in': 'is the one that is built into sumgate',
  file: 'came from the file that was given',
  latest: 'was fetched from Sigstore for this run',
  gh: say`came from ${code('gh attestation trusted-root')}`
}

function describeSource({ release, url, shard, files }: Report): Part[] {
  return [
    release &&
      say`${release.draft ? 'Draft' : 'Release'} ${code(release.tag)} of ${code(release.repository)}.`,
    url?.endsWith('/')
      ? say`Files below ${code(url)}. A URL cannot be listed, so extra files could not be seen.`
      : url !== undefined && say`The file at ${code(url)}.`,
    shard &&
      `Shard ${shard.index} of ${shard.count}: ${number(files.length)} of ${count(shard.filesInAllShards, 'file')}.`
  ]
}

function describeList(list: ChecksumFileInfo, { release, url, archives }: Report): Phrase {
  const { path, origin, entries, notSelected, reading, signature, isPublished } = list
  const isElsewhere = (release ?? url ?? archives) !== undefined
  const from = isElsewhere && !path.includes('://') && ORIGINS[origin]
  const isPlain = reading === 'checksum-folder' && isElsewhere
  const parts = [
    count(entries, 'entry', 'entries'),
    notSelected > 0 && `${number(notSelected)} not selected`,
    reading && !isPlain && PATH_STRATEGIES[reading],
    signature?.signer && say`signed by ${code(signature.signer)}`,
    signature?.comment && say`with the trusted comment ${code(signature.comment)}`
  ]
  const unpublished =
    isPublished === false && ` The ${release ? 'release' : 'server'} has no copy of this list.`
  return say`${origin === 'inline' ? 'Inline checksums' : code(path)}${from}: ${joined(parts, ', ')}.${unpublished}`
}

function describeLists(report: Report): Part[] {
  const { checksumFiles: lists = [] } = report
  return [
    ...lists.slice(0, MAX_NAMES).map((list) => describeList(list, report)),
    lists.length > MAX_NAMES && `${count(lists.length - MAX_NAMES, 'more checksum file')}.`
  ]
}

/** Returns one sentence for each reason, with the files that it applies to. */
function byReason(label: string, files: readonly { path: string; message?: string }[]): Part[] {
  const reasons = new Map<string | undefined, string[]>()
  for (const { path, message } of files) {
    if (!reasons.get(message)?.push(path)) reasons.set(message, [path])
  }
  const shown = [...reasons].slice(0, MAX_NAMES)
  const more = shown.reduce((left, [, paths]) => left - paths.length, files.length)
  return [
    ...shown.map(([reason, paths]) => say`${label}: ${someNames(paths)}.${reason && ` ${reason}`}`),
    more > 0 && `${label}: ${count(more, 'more file')}, which the JSON report names.`
  ]
}

function describeInspection({ inspection }: Report): Part[] {
  if (!inspection) return []
  return [
    `Tested ${count(inspection.tested, 'archive')} for damage.`,
    ...byReason('Not tested for damage', inspection.notTested)
  ]
}

function describeCompanions({ companions, leftOut }: Report): Part[] {
  if (!companions) {
    return [leftOut.companions > 0 && `Left out: ${count(leftOut.companions, 'companion file')}.`]
  }
  const withStatus = (wanted: string): string[] =>
    companions.filter(({ status }) => status === wanted).map(({ path }) => path)
  const [passed, unchecked] = [withStatus('passed'), withStatus('not-checked')]
  // A companion that failed has a warning of its own.
  return [
    passed.length > 0 && say`Companion files that passed: ${someNames(passed)}.`,
    unchecked.length > 0 && say`Companion files that were not checked: ${someNames(unchecked)}.`
  ]
}

/** Returns the run's own files that were left out, but for those that another fact names. */
function describeOwnFiles(report: Report): Part {
  const { leftOut, ownFiles = [], checksumFiles = [], companions = [] } = report
  const others = ownFiles.filter((own) =>
    [checksumFiles, companions].every((named) => named.every(({ path }) => path !== own))
  )
  const total = leftOut.own - ownFiles.length + others.length
  if (total === 0) return undefined
  return say`Left out, because this run itself uses ${total > 1 ? 'them' : 'it'}: ${someNames(others, total)}.`
}

function describeSaving({ mode, written, files, release }: Report): Part[] {
  const reused = mode === 'verify' ? files.filter((row) => row.reused).map(({ path }) => path) : []
  const { uploads = [] } = release ?? {}
  const uploaded = uploads
    .slice(0, MAX_NAMES)
    .map(({ name, action }) => say`${code(name)} (${action})`)
  return [
    mode === 'verify' && written.length > 0 && say`Saved ${someNames(written)}.`,
    reused.length > 0 && say`Reused the saved copy of ${someNames(reused)}, without a download.`,
    uploads.length > 0 && say`On the release: ${someParts(uploaded, uploads.length)}.`
  ]
}

export function describeRun(report: Report): Phrase[] {
  const { trustedRoot, workingDirectory } = report
  return [
    ...describeSource(report),
    ...describeLists(report),
    ...describeIdentities(report),
    trustedRoot && say`Sigstore’s trusted root ${TRUSTED_ROOTS[trustedRoot]}.`,
    ...describeInspection(report),
    ...describeSaving(report),
    ...describeCompanions(report),
    describeOwnFiles(report),
    say`Working directory: ${code(workingDirectory)}`
  ]
    .filter(Boolean)
    .map((fact) => say`${fact}`)
}
