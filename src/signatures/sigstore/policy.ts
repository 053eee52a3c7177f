/** Holds a verified identity to `signer` and `issuer`. */
import { alternatives } from '../../core/message-parts.js'
import type { Finding, Identity } from '../../core/report.js'
import type { SignerRule } from '../../options/signer.js'
import { badSignature } from '../scheme.js'
import { serverOf, signerName } from './identity.js'

const ACTIONS_ISSUER = 'https://token.actions.githubusercontent.com'

export interface SignerPolicy {
  signers: readonly SignerRule[]
  issuer: string | undefined
}

function fitsRef(pattern: string, ref: string): boolean {
  const literals = pattern.split(/\*+/).map((part) => part.replace(/[^\w/]/g, '\\$&'))
  return new RegExp(`^${literals.join('.*')}$`).test(ref)
}

/** The first part of the rule that the identity does not meet. */
function difference(rule: SignerRule, identity: Identity): string | undefined {
  if ('subject' in rule) return rule.subject === identity.subject ? undefined : 'identity'
  const { repository, workflow, ref } = identity
  if (rule.repository.toLowerCase() !== repository?.toLowerCase()) return 'repository'
  if (rule.workflow !== undefined && rule.workflow !== workflow) return 'workflow'
  if (rule.ref !== undefined && (ref === undefined || !fitsRef(rule.ref, ref))) return 'ref'
  return undefined
}

function isCalledFromElsewhere({ subject, issuer, repository }: Identity): boolean {
  const server = serverOf(issuer)
  if (repository === undefined || !subject.startsWith(server)) return false
  return !subject.toLowerCase().startsWith(`${server}${repository}/`.toLowerCase())
}

function doubts(rule: SignerRule, identity: Identity): Finding[] {
  const found: Finding[] = []
  if ('subject' in rule && isCalledFromElsewhere(identity)) {
    found.push({
      code: 'broad-signer',
      message: `The signer is a workflow that another repository called: ${identity.repository}.`,
      hint: `Whoever can call it can sign as it. If that caller is right, set signer: ${identity.repository}.`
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

function adviceOn(signers: readonly SignerRule[], identity: Identity): string {
  if (signers.some((rule) => 'subject' in rule)) {
    return 'A URL or an address must be the whole identity, and has no wildcard. owner/repo@refs/tags/v* has one.'
  }
  return isCalledFromElsewhere(identity)
    ? 'signer names the repository, workflow and ref that started the run, not a workflow that it called.'
    : 'If the publisher has changed how it signs, confirm that through another channel first.'
}

function wrongSigner(signers: readonly SignerRule[], identity: Identity): Error {
  const [only] = signers.length === 1 ? signers : []
  const name = signerName(identity)
  const showsSubject = signers.some((rule) => 'subject' in rule) || isCalledFromElsewhere(identity)
  const who = showsSubject && name !== identity.subject ? `${identity.subject} for ${name}` : name
  if (signers.length === 0) {
    return badSignature(
      `Signed by ${who}, whose certificate is not in public-key, and no signer is given.`,
      'If that is the publisher, name it in signer.'
    )
  }
  const wanted = alternatives(signers.map(({ line }) => line))
  return badSignature(
    `Signed by ${who}, not by ${wanted}${only ? `: the ${difference(only, identity)} differs` : ''}.`,
    adviceOn(signers, identity)
  )
}

/** Throws unless one of the signers matches. Returns what the user should know even so. */
export function checkSigner(policy: SignerPolicy, identity: Identity): Finding[] {
  const { signers, issuer = ACTIONS_ISSUER } = policy
  const matching = signers.filter((rule) => difference(rule, identity) === undefined)
  if (matching.length === 0) throw wrongSigner(signers, identity)
  if (identity.issuer !== issuer) {
    throw badSignature(
      `Signed by ${signerName(identity)} according to the issuer ${identity.issuer || '(none)'}, not ${issuer}.`,
      'If the publisher does sign in through that issuer, name it in issuer.'
    )
  }
  const each = matching.map((rule) => doubts(rule, identity))
  return each.reduce((fewest, found) => (found.length < fewest.length ? found : fewest))
}
