/** Reads the signer's identity from a certificate of Fulcio, Sigstore's certificate authority. */
import type { X509Certificate } from '@sigstore/core'
import type { Identity } from '../../core/report.js'

/** The prefix of the object identifiers of Fulcio's certificate extensions. */
const FULCIO = '1.3.6.1.4.1.57264.1'

/**
 * The number of each field's extension, then that of the extension that held it as raw text before
 * 2023. `buildConfig` is the URL of the workflow that started the run.
 */
const EXTENSIONS = {
  issuer: [8, 1],
  runner: [11],
  repository: [12, 5],
  commit: [13, 3],
  ref: [14, 6],
  buildConfig: [18],
  trigger: [20, 2]
} as const

function extensionValue(
  certificate: X509Certificate,
  name: keyof typeof EXTENSIONS
): string | undefined {
  const [current, older] = EXTENSIONS[name]
  const value =
    certificate.extension(`${FULCIO}.${current}`)?.valueObj.subs[0]?.value ??
    (older && certificate.extension(`${FULCIO}.${older}`)?.value)
  return value?.toString() || undefined
}

/**
 * Returns the URL of the GitHub server that an OIDC issuer belongs to.
 * - `https://token.actions.acme.ghe.com` gives `https://acme.ghe.com/`.
 * - `https://git.acme.example/_services/token` gives `https://git.acme.example/`.
 * - Any other issuer gives `https://github.com/`.
 */
function serverOf(issuer: string): string {
  const [, cloud, server] =
    /^https:\/\/(?:token\.actions\.([\w-]+\.ghe\.com)|([^/]+)\/_services\/token)$/.exec(issuer) ??
    []
  return `https://${cloud ?? server ?? 'github.com'}/`
}

/** Returns the rest of `text`, or undefined if it does not begin with `prefix`. Case is ignored. */
function withoutPrefix(prefix: string, text: string | undefined): string | undefined {
  return text?.toLowerCase().startsWith(prefix.toLowerCase())
    ? text.slice(prefix.length)
    : undefined
}

/**
 * Matches `acme/tool/.github/workflows/release.yml@refs/tags/v1`. The file name and the ref may
 * both contain an `@`, but only the ref can contain a slash.
 */
const WORKFLOW_AT_REF = /^([^/]+\/[^/]+)\/(?:(\.github\/workflows\/[^/]+)@(.+))?/

export type Workflow = Pick<Identity, 'repository' | 'workflow' | 'ref'>

/**
 * Returns the parts of a workflow's URL. All are undefined if it is not on the server of `issuer`.
 */
export function workflowAt(url: string | undefined, issuer: string): Workflow {
  const [, repository, workflow, ref] =
    WORKFLOW_AT_REF.exec(withoutPrefix(serverOf(issuer), url) ?? '') ?? []
  return { repository, workflow, ref }
}

/** Returns `github-hosted` or `self-hosted`, or undefined for a certificate from before 2023. */
export function runnerOf(certificate: X509Certificate): string | undefined {
  return extensionValue(certificate, 'runner')
}

/**
 * Returns whether the workflow that signed is in another repository than the run that called it.
 */
export function isCalledFromOtherRepository({
  subject,
  issuer,
  repository
}: Pick<Identity, 'subject' | 'issuer' | 'repository'>): boolean {
  const workflowRepository = workflowAt(subject, issuer).repository
  return (
    !!workflowRepository &&
    !!repository &&
    workflowRepository.toLowerCase() !== repository.toLowerCase()
  )
}

/**
 * Returns the identity as the report shows it. `builder` is set only if a reusable workflow signed.
 */
export function identityOf(certificate: X509Certificate, signedAt: Date): Identity {
  const issuer = extensionValue(certificate, 'issuer') ?? ''
  const server = serverOf(issuer)
  const source = extensionValue(certificate, 'repository')
  // A repository on another server keeps its whole URL, so it never equals an `owner/name`.
  const repository = withoutPrefix(server, source) ?? source
  const buildConfig = extensionValue(certificate, 'buildConfig')
  const topWorkflow = workflowAt(buildConfig, issuer)
  const isInSourceRepository = topWorkflow.repository?.toLowerCase() === repository?.toLowerCase()
  const subject = certificate.subjectAltName ?? ''
  const isCalled = buildConfig
    ? subject !== buildConfig
    : isCalledFromOtherRepository({ subject, issuer, repository })
  const optionalFields = {
    repository,
    workflow: (isInSourceRepository ? topWorkflow.workflow : undefined) ?? buildConfig,
    builder: isCalled ? subject : undefined,
    ref: extensionValue(certificate, 'ref'),
    commit: extensionValue(certificate, 'commit'),
    trigger: extensionValue(certificate, 'trigger')
  }
  return {
    subject,
    issuer,
    ...Object.fromEntries(
      Object.entries(optionalFields).filter(([, value]) => value !== undefined)
    ),
    signedAt: signedAt.toISOString().replace(/\.\d+Z$/, 'Z')
  }
}

/**
 * Returns the most specific value of `signer` that accepts this identity, such as
 * `acme/tool/.github/workflows/release.yml@refs/tags/v1`.
 */
export function signerName({ subject, repository, workflow, ref }: Identity): string {
  const isOnGitHub = repository !== undefined && !repository.includes(':')
  if (!isOnGitHub) return subject
  const path = workflow?.startsWith('.github/') ? `/${workflow}` : ''
  return `${repository}${path}${ref ? `@${ref}` : ''}`
}
