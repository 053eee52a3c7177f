import { execFile } from 'node:child_process'
import type { MetaField } from '../../formats/meta.js'
import type { Run } from '../../run/run.js'

type Checkout = Pick<Run, 'root' | 'signal' | 'findings'>

/** Keeps only what says where the repository is. A token can be the user, the password or a query. */
export function withoutCredentials(url: string): string {
  const [, scheme, rest] = /^(.*?:\/\/)(.*)$/s.exec(url) ?? []
  if (scheme === undefined || rest === undefined) {
    // In the scp form, git@ is the same for everyone.
    return url.startsWith('git@') ? url : url.slice(url.lastIndexOf('@') + 1)
  }
  // A password may hold any character. Only after a plain host does a ? start the query.
  const hasPlainHost = /^(?:[^/?#]*@)?[\w.-]+(?::\d+)?\/[^?#]*[?#]/.test(rest)
  const located = hasPlainHost ? rest.replace(/[?#].*$/s, '') : rest
  const user = /^ssh:\/\/git@[^@]*$/.test(url) ? 'git@' : ''
  const isScoped = /^(?:[^/?#]*@)?[\w.-]+(?::\d+)?\/[^@]*(?<=\/)@[^@]*$/.test(located)
  const start = (isScoped ? located.slice(0, located.indexOf('/')) : located).lastIndexOf('@') + 1
  return scheme + user + located.slice(start).replace(/[?#].*$/s, '')
}

function git({ root, signal }: Checkout, ...args: string[]): Promise<string | undefined> {
  return new Promise((resolve) => {
    execFile('git', args, { cwd: root, signal }, (error, stdout) =>
      resolve(error ? undefined : stdout.trim() || undefined)
    )
  })
}

export async function gitFields(checkout: Checkout): Promise<MetaField[]> {
  const { env } = process
  const [commit, head, origin, version] = await Promise.all([
    git(checkout, 'rev-parse', '--verify', 'HEAD'),
    git(checkout, 'symbolic-ref', '--quiet', 'HEAD'),
    git(checkout, 'config', '--get', 'remote.origin.url'),
    git(checkout, 'describe', '--always', '--tags', '--match', 'v*.*.*', '--abbrev=10')
  ])
  checkout.signal.throwIfAborted()
  const eventBranch = env.GITHUB_HEAD_REF || env.GITHUB_REF_NAME
  const eventOrigin =
    env.GITHUB_SERVER_URL &&
    env.GITHUB_REPOSITORY &&
    `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}`
  const eventTag = /^refs\/tags\/(v.*\..*\..*)$/.exec(env.GITHUB_REF ?? '')?.[1]
  const fields = commit
    ? {
        GitBranch: head?.replace(/^refs\/heads\//, '') ?? (eventBranch || 'HEAD'),
        GitCommit: commit,
        GitOriginUrl: origin && withoutCredentials(origin),
        GitVersion: version
      }
    : {
        GitBranch: eventBranch,
        GitCommit: env.GITHUB_SHA,
        GitOriginUrl: eventOrigin && withoutCredentials(eventOrigin),
        GitVersion: eventTag ?? env.GITHUB_SHA?.slice(0, 10)
      }
  if (!fields.GitCommit) {
    const message =
      'No git fields were written: git finds no commit here, and GITHUB_SHA is not set.'
    checkout.findings.warn({ code: 'no-git', message })
    return []
  }
  return Object.entries(fields).flatMap(([key, value]): MetaField[] =>
    value ? [[key, value]] : []
  )
}
