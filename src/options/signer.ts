/** Readers for `signer` and `attestation`. */
import { lines, text, wrong } from './values.js'

/** A run of GitHub Actions, or exactly one identity. `line` is as the user wrote it. */
export type SignerRule =
  | { line: string; repository: string; workflow?: string; ref?: string }
  | { line: string; subject: string }

const RUN =
  /^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/
const URL_OR_ADDRESS = /^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i

export function signerRules(raw: unknown, input: string): SignerRule[] {
  return lines(raw, input).map((item) => {
    const line = item.trim()
    const [, repository, workflow, ref] = RUN.exec(line) ?? []
    if (repository) return { line, repository, workflow, ref }
    if (URL_OR_ADDRESS.test(line)) return { line, subject: line }
    throw wrong(
      input,
      line,
      'owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-mail address'
    )
  })
}

export function builderRules(raw: unknown, input: string): SignerRule[] {
  return signerRules(raw, input)
}

export function commit(raw: unknown, input: string): string {
  return text(raw, input).toLowerCase()
}

export function predicate(raw: unknown, input: string): string {
  const value = text(raw, input)
  if (value.toLowerCase() === 'provenance') return 'provenance'
  if (/^[a-z][a-z0-9+.-]*:\S+$/i.test(value)) return value
  throw wrong(input, raw, 'provenance, or the URI of a predicate')
}

interface SignerInputs {
  signer?: SignerRule[]
  attestation?: string
  repository?: string
}

function ownRepository({ repository }: SignerInputs): string | undefined {
  return repository ?? (process.env.GITHUB_REPOSITORY || undefined)
}

export function signersOf(inputs: SignerInputs): SignerRule[] {
  const repository = inputs.attestation && ownRepository(inputs)
  return inputs.signer ?? (repository ? [{ line: repository, repository }] : [])
}

const WORKFLOW_URL = /^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//

/** The repositories to ask. A called workflow leaves its attestations with the caller. */
export function attestationSources(inputs: SignerInputs): string[] {
  const names = signersOf(inputs).flatMap((rule) =>
    'repository' in rule
      ? rule.repository
      : [WORKFLOW_URL.exec(rule.subject)?.[1] ?? [], ownRepository(inputs) ?? []].flat()
  )
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()]
}
