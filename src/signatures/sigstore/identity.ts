/** Who a Fulcio certificate says has signed. */
import type { X509Certificate } from '@sigstore/core'
import type { Identity } from '../../core/report.js'

const FULCIO = '1.3.6.1.4.1.57264.1'

/** Each fact's extension, and the one that held it as raw text before 2023. */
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

/** The server whose repositories an issuer speaks for. GitHub's enterprise servers have their own. */
function serverOf(issuer: string): string {
  const [, cloud, server] =
    /^https:\/\/(?:token\.actions\.([\w-]+\.ghe\.com)|([^/]+)\/_services\/token)$/.exec(issuer) ??
    []
  return `https://${cloud ?? server ?? 'github.com'}/`
}

function withoutPrefix(prefix: string, text: string | undefined): string | undefined {
  return text?.toLowerCase().startsWith(prefix.toLowerCase())
    ? text.slice(prefix.length)
    : undefined
}

/** A file's name and a ref may both hold an `@`, but only the ref can hold a slash. */
const WORKFLOW_AT_REF = /^([^/]+\/[^/]+)\/(?:(\.github\/workflows\/[^/]+)@(.+))?/

export type Workflow = Pick<Identity, 'repository' | 'workflow' | 'ref'>

/** Empty for a URL that is not on the server for which `issuer` speaks. */
export function workflowAt(url: string | undefined, issuer: string): Workflow {
  const [, repository, workflow, ref] =
    WORKFLOW_AT_REF.exec(withoutPrefix(serverOf(issuer), url) ?? '') ?? []
  return { repository, workflow, ref }
}

/** `github-hosted` or `self-hosted`. Certificates from before 2023 do not say. */
export function runnerOf(certificate: X509Certificate): string | undefined {
  return extensionValue(certificate, 'runner')
}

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

export function identityOf(certificate: X509Certificate, signedAt: Date): Identity {
  const issuer = extensionValue(certificate, 'issuer') ?? ''
  const server = serverOf(issuer)
  const source = extensionValue(certificate, 'repository')
  // A repository on another server keeps its whole URL, and so equals no owner/name.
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

/** The narrowest line of `signer` that accepts this identity. */
export function signerName({ subject, repository, workflow, ref }: Identity): string {
  const isOnGitHub = repository !== undefined && !repository.includes(':')
  if (!isOnGitHub) return subject
  const path = workflow?.startsWith('.github/') ? `/${workflow}` : ''
  return `${repository}${path}${ref ? `@${ref}` : ''}`
}
