import type { Check, Report } from '../core/report.js'
import type { Settings } from '../options/inputs.js'
import { hasSecrets } from '../options/url.js'

/** A server may answer with the address that it was asked for, and a message may quote that answer. */
export function removeUrlSecrets(
  report: Report,
  { url, signature, checksumsFile = [] }: Settings
): void {
  const urls = [url, signature, ...checksumsFile].flatMap((text) =>
    text && hasSecrets(text) ? new URL(text) : []
  )
  if (urls.length === 0) return
  // A short value, such as a version, would take parts of other words with it.
  const values = urls
    .flatMap(({ password, searchParams }) => [password, ...searchParams.values()])
    .filter(({ length }) => length >= 6)
  const clean = (text: string): string =>
    values.reduce(
      (rest, value) => rest.replaceAll(value, '***'),
      text.replace(/\?[^\s=]+=\S*/g, '?***')
    )
  const findings: Pick<Check, 'message'>[] = [
    ...report.problems,
    ...report.files.flatMap(({ checks }) => checks)
  ]
  for (const finding of findings) {
    if (finding.message) finding.message = clean(finding.message)
  }
}
