/**
 * Checks a verified identity against `signer`, `issuer`, `builder`, `commit` and
 * `allow-self-hosted`.
 */
import { alternatives, shorten } from '../../core/message-parts.js'
import type { Finding, Identity } from '../../core/report.js'
import { enterpriseIssuer, matchesRepository, type SignerRule } from '../../options/signer.js'
import { badSignature, unknownKey, type SignerPolicy } from '../scheme.js'
import { isCalledFromOtherRepository, signerName, workflowAt, type Workflow } from './identity.js'

const ACTIONS_ISSUER = 'https://token.actions.githubusercontent.com'

/**
 * Why an identity is rejected. `reason` continues "Signed by <name>", so it begins with a comma or
 * a space.
 */
type Violation = [reason: string, hint: string]

/** Returns whether `ref` matches a pattern such as `refs/tags/v*`. A `*` also matches slashes. */
function matchesRef(pattern: string, ref: string): boolean {
  const literals = pattern.split(/\*+/).map((part) => part.replace(/[^\w/]/g, '\\$&'))
  return new RegExp(`^${literals.join('.*')}$`).test(ref)
}

/**
 * Returns the name of the first part of the rule that is not met, or undefined if the rule matches.
 */
function firstMismatch(
  rule: SignerRule,
  found: Workflow & { subject: string }
): string | undefined {
  if ('subject' in rule) return rule.subject === found.subject ? undefined : 'identity'
  const { repository, workflow, ref } = found
  if (!matchesRepository(rule.repository, repository)) return 'repository'
  if (rule.workflow !== undefined && rule.workflow !== workflow) return 'workflow'
  if (rule.ref !== undefined && (ref === undefined || !matchesRef(rule.ref, ref))) return 'ref'
  return undefined
}

/**
 * Returns the rules as text. For a single rule it adds what differs: `acme/tool@refs/tags/v1: the
 * ref differs`.
 */
function describeExpected(
  rules: readonly SignerRule[],
  found: Workflow & { subject: string }
): string {
  const [only] = rules.length === 1 ? rules : []
  const wanted = alternatives(rules.map(({ line }) => line))
  return only ? `${wanted}: the ${firstMismatch(only, found)} differs` : wanted
}

function builderOf({ subject, issuer }: Identity): Workflow & { subject: string } {
  return { subject, ...workflowAt(subject, issuer) }
}

/** Returns warnings for a rule that matches, but probably accepts more than the user intends. */
function broadSignerWarnings(
  rule: SignerRule,
  identity: Identity,
  { caller }: SignerPolicy
): Finding[] {
  const found: Finding[] = []
  if ('subject' in rule && caller === undefined && isCalledFromOtherRepository(identity)) {
    found.push({
      code: 'broad-signer',
      message: `The signer is a workflow that another repository called: ${identity.repository}.`,
      hint: `Any repository that can call this workflow can sign under its name. If you trust the caller, set signer: ${identity.repository}, and give the workflow in builder.`
    })
  }
  if (identity.trigger?.startsWith('pull_request') && !rule.line.includes('@refs/pull/')) {
    found.push({
      code: 'broad-signer',
      message: `The signature was made in a run that a pull request started (${identity.trigger}), whose code may not be reviewed.`,
      hint: 'To accept only releases, end signer with a ref such as @refs/tags/v*.'
    })
  }
  return found
}

function wrongSigner(signers: readonly SignerRule[], identity: Identity): Violation {
  if (signers.length === 0) {
    return [
      ', whose certificate is not in public-key, and no signer is given',
      'If that is the publisher, name it in signer.'
    ]
  }
  const reason = `, not by ${describeExpected(signers, identity)}`
  if (signers.some((rule) => 'subject' in rule)) {
    return [
      reason,
      'A URL or an e-mail address must match the whole identity, and has no wildcard. To use a wildcard, write the signer in the form owner/repo@refs/tags/v* instead.'
    ]
  }
  return [
    reason,
    identity.builder
      ? 'signer names the repository, workflow and ref that started the run. A workflow that it called goes in builder.'
      : 'If the publisher has changed how it signs, confirm that through another channel first.'
  ]
}

/**
 * Returns a violation if the identity matches `rule`, but has the wrong issuer or calling
 * repository.
 */
function wrongOrigin(
  rule: SignerRule,
  identity: Identity,
  policy: SignerPolicy
): Violation | undefined {
  const { issuer = enterpriseIssuer(rule) ?? ACTIONS_ISSUER, caller } = policy
  if (identity.issuer !== issuer) {
    return [
      ` according to the issuer ${identity.issuer || '(none)'}, not ${issuer}`,
      'If the publisher does sign in through that issuer, name it in issuer.'
    ]
  }
  const isUrl = 'subject' in rule && rule.subject.includes('://')
  if (!isUrl || caller === undefined || matchesRepository(caller, identity.repository)) {
    return undefined
  }
  return [
    `, in a run of ${identity.repository ?? 'no repository'}, not of ${caller}`,
    'Where signer is a URL, repository names the repository that must have called it.'
  ]
}

/** Returns a violation of `builder`, `commit` or `allow-self-hosted`, if there is one. */
function wrongBuild(
  { builders, commit, allowSelfHosted = true }: SignerPolicy,
  identity: Identity,
  runner: string | undefined
): Violation | undefined {
  const builder = builderOf(identity)
  if (builders?.every((rule) => firstMismatch(rule, builder))) {
    return [
      `, but the builder must be ${describeExpected(builders, builder)}`,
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
    'Only a GitHub-hosted runner is accepted. If you trust this runner, set allow-self-hosted: true.'
  ]
}

function rejection(
  identity: Identity,
  [reason, hint]: Violation,
  { signers }: SignerPolicy
): Error {
  const { subject, builder, predicateType } = identity
  const name = signerName(identity)
  const showsSubject = builder !== undefined || signers.some((rule) => 'subject' in rule)
  const who = showsSubject && name !== subject ? `${subject} for ${name}` : name
  const predicate = predicateType ? ` Its predicate is ${shorten(predicateType, 200)}.` : ''
  const message = `Signed by ${who}${reason}.${predicate}`
  // Without `signer`, the user trusts only keys, and this certificate is none of them.
  return signers.length === 0 ? unknownKey(message, hint) : badSignature(message, hint)
}

/**
 * Returns the warnings for an identity that meets the policy, and throws for any other. If several
 * rules match, the one with the fewest warnings counts.
 */
export function checkSigner(
  policy: SignerPolicy,
  identity: Identity,
  runner: string | undefined
): Finding[] {
  const named = policy.signers.filter((rule) => !firstMismatch(rule, identity))
  const matching = named.filter((rule) => !wrongOrigin(rule, identity, policy))
  const violation =
    matching.length > 0
      ? wrongBuild(policy, identity, runner)
      : ((named[0] && wrongOrigin(named[0], identity, policy)) ??
        wrongSigner(policy.signers, identity))
  if (violation) throw rejection(identity, violation, policy)
  const warningsPerRule = matching.map((rule) => broadSignerWarnings(rule, identity, policy))
  return warningsPerRule.reduce((fewest, found) => (found.length < fewest.length ? found : fewest))
}
