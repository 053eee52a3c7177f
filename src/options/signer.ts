/** Readers for the inputs that say who must have signed, and what follows from them. */
import { lines, text, wrong } from './values.js'

/** A workflow on GitHub. Its `repository` may be `owner/*`. `line` is as the user wrote it. */
export interface WorkflowRule {
  line: string
  repository: string
  workflow?: string
  ref?: string
}

/** A workflow, or exactly one identity. */
export type SignerRule = WorkflowRule | { line: string; subject: string }

const WORKFLOW =
  /^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))(?:[\w.-]+|\*))(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(\S+))?$/
const WHOLE_REF = /^(?:refs\/.+|\*)$/
const COMMIT = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i
const URL = /^[a-z][a-z0-9+.-]*:\/\/\S+$/i
const ADDRESS = /^[^\s/@]+@[^\s/@]+$/

const FORMS =
  'owner/repo, owner/* or owner/repo/.github/workflows/<file>, each with a whole ref such as @refs/tags/v* or without'

export function signerRules(raw: unknown, input: string): SignerRule[] {
  return lines(raw, input).map((item) => {
    const line = item.trim()
    const [, repository, workflow, ref] = WORKFLOW.exec(line) ?? []
    if (repository && WHOLE_REF.test(ref ?? '*')) return { line, repository, workflow, ref }
    if (URL.test(line) || ADDRESS.test(line)) return { line, subject: line }
    throw wrong(input, line, `${FORMS}; or a URL or an e-mail address`)
  })
}

/** A workflow that was called by its commit has that in place of a ref. */
export function builderRules(raw: unknown, input: string): SignerRule[] {
  return lines(raw, input).map((item) => {
    const line = item.trim()
    const [, repository, workflow, ref] = WORKFLOW.exec(line) ?? []
    if (repository && WHOLE_REF.test(ref ?? '*')) return { line, repository, workflow, ref }
    if (repository && ref && COMMIT.test(ref)) {
      return { line, repository, workflow, ref: ref.toLowerCase() }
    }
    if (URL.test(line)) return { line, subject: line }
    throw wrong(input, line, `${FORMS}, or with a whole commit; or the workflow’s URL`)
  })
}

export function commit(raw: unknown, input: string): string {
  const value = text(raw, input)
  if (COMMIT.test(value)) return value.toLowerCase()
  throw wrong(input, raw, 'the whole id of a commit, in 40 or 64 hex digits')
}

export function predicate(raw: unknown, input: string): string {
  const value = text(raw, input)
  if (/^(?:provenance|release)$/i.test(value)) return value.toLowerCase()
  if (/^[a-z][a-z0-9+.-]*:\S+$/i.test(value)) return value
  throw wrong(input, raw, 'provenance, release, or the URI of a predicate')
}

interface SignerInputs {
  signer?: SignerRule[]
  builder?: SignerRule[]
  commit?: string
  allowSelfHosted?: boolean
  publicKey?: string[]
  attestation?: string
  repository?: string
  release?: string
}

/** Whether `repository` is the one that `pattern` names, or is of the owner in `owner/*`. */
export function fitsRepository(pattern: string, repository = ''): boolean {
  const name = pattern.endsWith('/*') ? repository.replace(/\/[^/]+$/, '/*') : repository
  return name.toLowerCase() === pattern.toLowerCase()
}

function ownRepository({ repository }: SignerInputs): string | undefined {
  return repository ?? (process.env.GITHUB_REPOSITORY || undefined)
}

export function signersOf(inputs: SignerInputs): SignerRule[] {
  const repository = inputs.attestation && ownRepository(inputs)
  return inputs.signer ?? (repository ? [{ line: repository, repository }] : [])
}

/** The inputs that ask more of a certificate than who it names. */
export function narrowingInputs({ builder, commit, allowSelfHosted }: SignerInputs): string[] {
  const given = [builder && 'builder', commit && 'commit']
  return [...given, allowSelfHosted === false && 'allow-self-hosted'].flatMap((name) => name || [])
}

/** A key's attestation satisfies `attestation` unless something is asked that no key can show. */
export function keysMayAttest(inputs: SignerInputs): boolean {
  const { publicKey, signer, repository, release } = inputs
  const namesSigner = !!signer || (!!repository && !release)
  return !!publicKey && !namesSigner && narrowingInputs(inputs).length === 0
}

/** On GHE.com, the run's own owner means that server: on github.com anyone may have the name. */
export function enterpriseIssuer(rule: SignerRule): string | undefined {
  const { GITHUB_SERVER_URL = '', GITHUB_REPOSITORY = '', GITHUB_REPOSITORY_OWNER } = process.env
  const host = /^https:\/\/([\w-]+\.ghe\.com)\/?$/.exec(GITHUB_SERVER_URL.toLowerCase())?.[1]
  if (!host) return undefined
  const isOwn =
    'subject' in rule
      ? rule.subject.startsWith(`https://${host}/`)
      : fitsRepository(
          `${GITHUB_REPOSITORY_OWNER || GITHUB_REPOSITORY.split('/')[0]}/*`,
          rule.repository
        )
  return isOwn ? `https://token.actions.${host}` : undefined
}

const WORKFLOW_URL = /^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//

/** The repositories and owners to ask. A called workflow leaves its attestations with the caller. */
export function attestationSources(inputs: SignerInputs): string[] {
  const own = ownRepository(inputs)
  const names = signersOf(inputs).flatMap((rule) => {
    if ('subject' in rule) return [WORKFLOW_URL.exec(rule.subject)?.[1] ?? [], own ?? []].flat()
    // A run's token may read its own repository where it may not read the owner's others.
    const isOwnAmong = own && rule.repository.endsWith('/*') && fitsRepository(rule.repository, own)
    return isOwnAmong ? [own, rule.repository] : rule.repository
  })
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()]
}
