/** The columns of the summary's table: which checks get one, in which order, under which title. */
import { ALGORITHM_INFO, ALGORITHMS, type Algorithm } from '../../core/algorithms.js'
import type { FileRow } from '../../core/report.js'

/** The title of each check, in the order of the columns. No two in one mode may be the same. */
const TITLES = new Map([
  ['absolute-path', 'Relative'],
  ['listed', 'Listed'],
  ['exists', 'Exists'],
  ['path', 'Exists'],
  ['not-path', 'Absent'],
  ['file', 'Is a file'],
  ['not-file', 'Not a file'],
  ['dir', 'Is a folder'],
  ['not-dir', 'Not a folder'],
  ['link', 'Is a link'],
  ['not-link', 'Not a link'],
  ['readable', 'Readable'],
  ['accessible', 'Access'],
  ['case-match', 'Letter case'],
  ['sidecar', 'Sidecar'],
  ['filename', 'Name'],
  ['name', 'Usable name'],
  ['size', 'Right size'],
  ['same-as', 'Other build'],
  ['digest', 'Digest'],
  ...ALGORITHMS.map((name) => [name, ALGORITHM_INFO[name].title] as const),
  ['archive', 'Intact'],
  ['signature', 'Signature'],
  ['attestation', 'Attestation'],
  ['github-record', 'GitHub record'],
  ['saved', 'Saved'],
  ['written', 'Written'],
  ['checkParam_file', 'Link path'],
  ['checkParam_repo', 'Store'],
  ['checkParam_entry', 'Entry'],
  ['checkParam_asFile', 'Name in store'],
  ['checkParam_writeGroup', 'Group'],
  ['checkParam_checksumFunc', 'Algorithm'],
  ['checkParam_onExists', 'On exists'],
  ['checkParam_duplicateOk', 'Duplicate OK'],
  ['checkValidSource', 'Source'],
  ['makeTargetDir', 'Folder'],
  ['doCopy', 'Stored'],
  ['checkCopyTarget', 'Read back'],
  ['checkTarget', 'Target'],
  ['checkExists', 'Link name'],
  ['createLink', 'Linked'],
  ['unexpectedError', 'Finished']
])

/** The steps of add and link that tell the reader something only if they fail. */
const ROUTINE_STEP = /^(?:checkParam_|makeTargetDir|checkExists|unexpectedError)/

export interface Column {
  title: string
  /** The checks that it stands for. */
  names: string[]
}

function titleOf(name: string): string {
  return TITLES.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ')
}

/** Returns a column for each check in these rows. A check without a title above comes last. */
export function columnsOf(rows: readonly FileRow[]): Column[] {
  const found = new Set<string>()
  for (const { checks } of rows) {
    for (const { name, status } of checks) {
      if (name !== 'run' && (status === 'failed' || !ROUTINE_STEP.test(name))) found.add(name)
    }
  }
  const known = [...TITLES.keys()].filter((name) => found.delete(name))
  return [...known, ...[...found].sort()].map((name) => ({ title: titleOf(name), names: [name] }))
}

/** Returns the columns with all algorithms in one, for a list that has too many to fit. */
export function withOneDigestColumn(columns: readonly Column[]): Column[] {
  const digests = columns.filter(({ names }) => ALGORITHMS.includes(names[0] as Algorithm))
  if (digests.length < 2) return [...columns]
  const all = { title: 'All digests', names: digests.flatMap(({ names }) => names) }
  return columns.flatMap((column) =>
    column === digests[0] ? all : digests.includes(column) ? [] : column
  )
}
