/** Reads the inputs that say who must have signed, and derives the signers to accept from them. */
import { lines, text, invalidValue } from './values.js'

/** A workflow on GitHub. `repository` may be `owner/*`, and `line` is what the user wrote. */
export interface WorkflowRule {
  line: string
  repository: string
  workflow?: string
  ref?: string
}

/** A workflow, or one exact identity: a URL or an e-mail address. */
export type SignerRule = WorkflowRule | { line: string; subject: string }

/**
 * Captures the repository, workflow and ref of
 * `acme/tool/.github/workflows/release.yml@refs/tags/v1`. The last two are optional.
 */
const WORKFLOW =
  /^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))(?:[\w.-]+|\*))(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(\S+))?$/
const FULL_REF = /^(?:refs\/.+|\*)$/
const COMMIT = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i
const URL = /^[a-z][a-z0-9+.-]*:\/\/\S+$/i
const EMAIL_ADDRESS = /^[^\s/@]+@[^\s/@]+$/

const FORMS =
  'owner/repo, owner/* or owner/repo/.github/workflows/<file>, each optionally with a full ref such as @refs/tags/v*'

export function signerRules(raw: unknown, input: string): SignerRule[] {
  return lines(raw, input).map((item) => {
    const line = item.trim()
    const [, repository, workflow, ref] = WORKFLOW.exec(line) ?? []
    if (repository && FULL_REF.test(ref ?? '*')) return { line, repository, workflow, ref }
    if (URL.test(line) || EMAIL_ADDRESS.test(line)) return { line, subject: line }
    throw invalidValue(input, line, `${FORMS}; or a URL or an e-mail address`)
  })
}

/** Returns the rules of `builder`. These may also end in a commit, as a pinned workflow does. */
export function builderRules(raw: unknown, input: string): SignerRule[] {
  return lines(raw, input).map((item) => {
    const line = item.trim()
    const [, repository, workflow, ref] = WORKFLOW.exec(line) ?? []
    if (repository && FULL_REF.test(ref ?? '*')) return { line, repository, workflow, ref }
    if (repository && ref && COMMIT.test(ref)) {
      return { line, repository, workflow, ref: ref.toLowerCase() }
    }
    if (URL.test(line)) return { line, subject: line }
    throw invalidValue(input, line, `${FORMS}, or with a whole commit; or the workflow’s URL`)
  })
}

export function commit(raw: unknown, input: string): string {
  const value = text(raw, input)
  if (COMMIT.test(value)) return value.toLowerCase()
  throw invalidValue(input, raw, 'the whole id of a commit, in 40 or 64 hex digits')
}

export function predicate(raw: unknown, input: string): string {
  const value = text(raw, input)
  if (/^(?:provenance|release)$/i.test(value)) return value.toLowerCase()
  if (/^[a-z][a-z0-9+.-]*:\S+$/i.test(value)) return value
  throw invalidValue(input, raw, 'provenance, release, or the URI of a predicate')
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

/** Whether `repository` matches `pattern`, which is `owner/name` or `owner/*`. Case is ignored. */
export function matchesRepository(pattern: string, repository = ''): boolean {
  const name = pattern.endsWith('/*') ? repository.replace(/\/[^/]+$/, '/*') : repository
  return name.toLowerCase() === pattern.toLowerCase()
}

function ownRepository({ repository }: SignerInputs): string | undefined {
  return repository ?? (process.env.GITHUB_REPOSITORY || undefined)
}

/** Returns the accepted signers. With `attestation`, the default is the run's own repository. */
export function signersOf(inputs: SignerInputs): SignerRule[] {
  const repository = inputs.attestation && ownRepository(inputs)
  return inputs.signer ?? (repository ? [{ line: repository, repository }] : [])
}

/** Returns the names of the given inputs that restrict a certificate beyond who signed. */
export function certificateConstraints({
  builder,
  commit,
  allowSelfHosted
}: SignerInputs): string[] {
  const given = [builder && 'builder', commit && 'commit']
  return [...given, allowSelfHosted === false && 'allow-self-hosted'].flatMap((name) => name || [])
}

/**
 * Whether an attestation that is signed with `public-key` is acceptable. It is not if an input asks
 * for something that only a certificate shows, such as a signer or a commit.
 */
export function acceptsKeyAttestation(inputs: SignerInputs): boolean {
  const { publicKey, signer, repository, release } = inputs
  const namesSigner = !!signer || (!!repository && !release)
  return !!publicKey && !namesSigner && certificateConstraints(inputs).length === 0
}

/** Returns a host such as `acme.ghe.com` if the job runs on GHE.com, or else undefined. */
export function enterpriseHost(): string | undefined {
  const { GITHUB_SERVER_URL = '' } = process.env
  return /^https:\/\/([\w-]+\.ghe\.com)\/?$/.exec(GITHUB_SERVER_URL.toLowerCase())?.[1]
}

/**
 * Returns the OIDC issuer of the GHE.com server that the job runs on, if the rule names that server
 * or the job's own owner. On github.com, anyone could have registered that owner's name.
 */
export function enterpriseIssuer(rule: SignerRule): string | undefined {
  const { GITHUB_REPOSITORY = '', GITHUB_REPOSITORY_OWNER } = process.env
  const host = enterpriseHost()
  if (!host) return undefined
  const isOwn =
    'subject' in rule
      ? rule.subject.startsWith(`https://${host}/`)
      : matchesRepository(
          `${GITHUB_REPOSITORY_OWNER || GITHUB_REPOSITORY.split('/')[0]}/*`,
          rule.repository
        )
  return isOwn ? `https://token.actions.${host}` : undefined
}

/** Captures `acme/tool` in `https://github.com/acme/tool/.github/workflows/release.yml`. */
const WORKFLOW_URL = /^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//

/**
 * Returns the repositories, and owners as `owner/*`, to ask for attestations. A reusable workflow
 * stores them in the repository that called it, so for a URL the run's own is asked too.
 */
export function attestationSources(inputs: SignerInputs): string[] {
  const own = ownRepository(inputs)
  const names = signersOf(inputs).flatMap((rule) => {
    if ('subject' in rule) return [WORKFLOW_URL.exec(rule.subject)?.[1] ?? [], own ?? []].flat()
    // A job's token may be able to read its own repository but not the owner's others.
    const includesOwn =
      own && rule.repository.endsWith('/*') && matchesRepository(rule.repository, own)
    return includesOwn ? [own, rule.repository] : rule.repository
  })
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()]
}
