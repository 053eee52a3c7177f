/** Holds a verified identity to `signer`, `issuer`, `builder`, `commit` and `allow-self-hosted`. */
import { alternatives, shorten } from '../../core/message-parts.js'
import type { Finding, Identity } from '../../core/report.js'
import { enterpriseIssuer, fitsRepository, type SignerRule } from '../../options/signer.js'
import { badSignature, type SignerPolicy } from '../scheme.js'
import { isCalledFromElsewhere, signerName, workflowAt, type Workflow } from './identity.js'

const ACTIONS_ISSUER = 'https://token.actions.githubusercontent.com'

/** `why` follows the name of whoever signed. */
type Objection = [why: string, hint: string]

function fitsRef(pattern: string, ref: string): boolean {
  const literals = pattern.split(/\*+/).map((part) => part.replace(/[^\w/]/g, '\\$&'))
  return new RegExp(`^${literals.join('.*')}$`).test(ref)
}

/** The first part of the rule that is not met. */
function difference(rule: SignerRule, found: Workflow & { subject: string }): string | undefined {
  if ('subject' in rule) return rule.subject === found.subject ? undefined : 'identity'
  const { repository, workflow, ref } = found
  if (!fitsRepository(rule.repository, repository)) return 'repository'
  if (rule.workflow !== undefined && rule.workflow !== workflow) return 'workflow'
  if (rule.ref !== undefined && (ref === undefined || !fitsRef(rule.ref, ref))) return 'ref'
  return undefined
}

function noneOf(rules: readonly SignerRule[], found: Workflow & { subject: string }): string {
  const [only] = rules.length === 1 ? rules : []
  const wanted = alternatives(rules.map(({ line }) => line))
  return only ? `${wanted}: the ${difference(only, found)} differs` : wanted
}

function builderOf({ subject, issuer }: Identity): Workflow & { subject: string } {
  return { subject, ...workflowAt(subject, issuer) }
}

function doubts(rule: SignerRule, identity: Identity, { caller }: SignerPolicy): Finding[] {
  const found: Finding[] = []
  if ('subject' in rule && caller === undefined && isCalledFromElsewhere(identity)) {
    found.push({
      code: 'broad-signer',
      message: `The signer is a workflow that another repository called: ${identity.repository}.`,
      hint: `Whoever can call it can sign as it. If that caller is right, set signer: ${identity.repository}, and give the workflow in builder.`
    })
  }
  if (identity.trigger?.startsWith('pull_request') && !rule.line.includes('@refs/pull/')) {
    found.push({
      code: 'broad-signer',
      message: `Signed in a run that a pull request started (${identity.trigger}), whose code may not be reviewed.`,
      hint: 'To accept only releases, end signer with a ref such as @refs/tags/v*.'
    })
  }
  return found
}

function wrongSigner(signers: readonly SignerRule[], identity: Identity): Objection {
  if (signers.length === 0) {
    return [
      ', whose certificate is not in public-key, and no signer is given',
      'If that is the publisher, name it in signer.'
    ]
  }
  const why = `, not by ${noneOf(signers, identity)}`
  if (signers.some((rule) => 'subject' in rule)) {
    return [
      why,
      'A URL or an address must be the whole identity, and has no wildcard. owner/repo@refs/tags/v* has one.'
    ]
  }
  return [
    why,
    identity.builder
      ? 'signer names the repository, workflow and ref that started the run. A workflow that it called goes in builder.'
      : 'If the publisher has changed how it signs, confirm that through another channel first.'
  ]
}

/** For a rule that names this identity. */
function wrongOrigin(
  rule: SignerRule,
  identity: Identity,
  policy: SignerPolicy
): Objection | undefined {
  const { issuer = enterpriseIssuer(rule) ?? ACTIONS_ISSUER, caller } = policy
  if (identity.issuer !== issuer) {
    return [
      ` according to the issuer ${identity.issuer || '(none)'}, not ${issuer}`,
      'If the publisher does sign in through that issuer, name it in issuer.'
    ]
  }
  const isUrl = 'subject' in rule && rule.subject.includes('://')
  if (!isUrl || caller === undefined || fitsRepository(caller, identity.repository)) {
    return undefined
  }
  return [
    `, in a run of ${identity.repository ?? 'no repository'}, not of ${caller}`,
    'Where signer is a URL, repository names the repository that must have called it.'
  ]
}

function wrongBuild(
  { builders, commit, allowSelfHosted = true }: SignerPolicy,
  identity: Identity,
  runner: string | undefined
): Objection | undefined {
  const builder = builderOf(identity)
  if (builders?.every((rule) => difference(rule, builder))) {
    return [
      `, but the builder must be ${noneOf(builders, builder)}`,
      'builder names the workflow that signed, with its own ref. That is a called workflow, if the run used one to sign.'
    ]
  }
  if (commit !== undefined && commit !== identity.commit?.toLowerCase()) {
    return [
      `, from ${identity.commit ? `the commit ${identity.commit}` : 'no stated commit'}, not from ${commit}`,
      'commit is the one that the run checked out. For an annotated tag, that is not the tag’s own id.'
    ]
  }
  if (allowSelfHosted || runner === 'github-hosted') return undefined
  return [
    `, on ${runner ? `a ${runner} runner` : 'a runner that its certificate does not name'}, and allow-self-hosted is false`,
    'Only a GitHub-hosted runner counts.'
  ]
}

function refusal(identity: Identity, [why, hint]: Objection, { signers }: SignerPolicy): Error {
  const { subject, builder, predicateType } = identity
  const name = signerName(identity)
  const showsSubject = builder !== undefined || signers.some((rule) => 'subject' in rule)
  const who = showsSubject && name !== subject ? `${subject} for ${name}` : name
  const predicate = predicateType ? ` Its predicate is ${shorten(predicateType, 200)}.` : ''
  return badSignature(`Signed by ${who}${why}.${predicate}`, hint)
}

/** Throws unless the policy is met. Returns what the user should know even so. */
export function checkSigner(
  policy: SignerPolicy,
  identity: Identity,
  runner: string | undefined
): Finding[] {
  const named = policy.signers.filter((rule) => !difference(rule, identity))
  const matching = named.filter((rule) => !wrongOrigin(rule, identity, policy))
  const objection =
    matching.length > 0
      ? wrongBuild(policy, identity, runner)
      : ((named[0] && wrongOrigin(named[0], identity, policy)) ??
        wrongSigner(policy.signers, identity))
  if (objection) throw refusal(identity, objection, policy)
  const each = matching.map((rule) => doubts(rule, identity, policy))
  return each.reduce((fewest, found) => (found.length < fewest.length ? found : fewest))
}
