/** Warns once about digests that were passed over, where their files have others. */
import { ALGORITHM_INFO, type Algorithm } from '../../core/algorithms.js'
import type { Findings } from '../../core/findings.js'
import type { Entry } from '../../formats/entry.js'
import { unsupportedWarning } from '../../formats/unsupported.js'
import type { Expectations } from '../plan/item.js'

export class UncheckedDigests {
  /** By the list or sidecar that has them. */
  private readonly unsupported = new Map<string, Entry[]>()
  /** The first list or sidecar that has a digest in each algorithm that OpenSSL refuses. */
  private readonly refused = new Map<Algorithm, string>()

  add({ digests, unsupported, refused }: Expectations): void {
    if (unsupported.length + refused.length === 0) return
    for (const { algorithm, file } of refused) {
      if (!this.refused.has(algorithm)) this.refused.set(algorithm, file)
    }
    // A file without another digest has failed for this reason already.
    for (const { entry, file } of digests.length > 0 ? unsupported : []) {
      const entries = this.unsupported.get(file)
      if (entries) entries.push(entry)
      else this.unsupported.set(file, [entry])
    }
  }

  warn(findings: Findings): void {
    for (const [algorithm, file] of this.refused) {
      const message = `${ALGORITHM_INFO[algorithm].title} digests were not checked, since this machine’s OpenSSL refuses that algorithm.`
      findings.warn({ code: 'ignored-line', message, file })
    }
    for (const [file, entries] of this.unsupported) {
      const warning = unsupportedWarning(entries.sort((one, other) => one.line - other.line))
      if (warning) findings.warn({ ...warning, file })
    }
  }
}
