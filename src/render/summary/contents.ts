/** The sections with what can be copied: whole digests, the fields of a `.meta`, written paths. */
import { ALGORITHM_INFO, type Algorithm } from '../../core/algorithms.js'
import { count, number, shorten } from '../../core/message-parts.js'
import type { FileRow, Report } from '../../core/report.js'
import { MAX_NAMES } from '../phrase.js'
import { codeHtml, fold, textHtml, type Space } from './html.js'

/** A section that is a run's result is open if it has at most this many lines. */
const MAX_OPEN_LINES = 30
const MAX_WRITTEN = 200
/** The longest digest fits. A signature in base64 does not, and nobody copies it from here. */
const MAX_FIELD_LENGTH = 200

function titled(title: string, shown: number, total: number): string {
  return shown < total ? `${title} (the first ${number(shown)} of ${number(total)})` : title
}

/** Returns the title of the algorithm, if the rows have digests of only one. */
function onlyAlgorithm(rows: readonly FileRow[]): string | undefined {
  const [name, other] = new Set(rows.flatMap(({ digests }) => Object.keys(digests)))
  return name && !other ? ALGORITHM_INFO[name as Algorithm].title : undefined
}

function digestLines({ path, digests }: FileRow, hasLabels: boolean): string[] {
  return [
    `<b>${codeHtml(path)}</b>`,
    ...Object.entries(digests).map(
      ([name, digest]) =>
        `${hasLabels ? `${ALGORITHM_INFO[name as Algorithm].title} ` : ''}<code>${digest}</code>`
    )
  ]
}

function fieldLines({ path, fields = {} }: FileRow): string[] {
  return [
    `<b>${codeHtml(`${path}.meta`)}</b>`,
    ...Object.entries(fields).map(
      ([tag, value]) => `${textHtml(tag)} ${codeHtml(shorten(value, MAX_FIELD_LENGTH))}`
    )
  ]
}

/** Returns the fields of the passed rows that have some, or else their digests. */
export function renderContents(report: Report, passed: readonly FileRow[], space: Space): string {
  const { mode, url, counts } = report
  const hasFields = passed.some(({ fields }) => fields)
  const algorithm = onlyAlgorithm(passed)
  const files = passed
    .map((row) => (hasFields ? fieldLines(row) : digestLines(row, !algorithm)))
    .filter(({ length }) => length > 1)
  const blocks = space.fit(files, (lines) => `<p>${lines.join('<br>')}</p>`)
  const isResult = mode === 'generate' || mode === 'metadata' || (mode === 'check' && !!url)
  const isShort = files.length === 1 || files.flat().length <= MAX_OPEN_LINES
  const total = counts.passed > passed.length ? counts.passed : files.length
  const digests = algorithm ? `${algorithm} digests` : 'Digests'
  const title = hasFields ? 'Fields' : digests + (report.ok ? '' : ' of the files that passed')
  return fold(titled(title, blocks.length, total), blocks, isResult && isShort)
}

/** Returns all written paths, if there are more than the first sentence names. */
export function renderWritten({ mode, written }: Report, space: Space): string {
  if (written.length <= MAX_NAMES || mode === 'add' || mode === 'link') return ''
  const lines = space.fit(written.slice(0, MAX_WRITTEN), codeHtml)
  const title = `${count(written.length, 'file')} ${mode === 'verify' ? 'saved' : 'written'}`
  return fold(titled(title, lines.length, written.length), [`<p>${lines.join('<br>')}</p>`])
}
