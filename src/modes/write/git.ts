import { execFile } from 'node:child_process'
import type { Context } from '../run.js'
import type { MetaField } from '../../formats/meta.js'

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

function git({ root, signal }: Context, ...args: string[]): Promise<string | undefined> {
  return new Promise((resolve) => {
    execFile('git', args, { cwd: root, signal }, (error, stdout) =>
      resolve(error ? undefined : stdout.trim() || undefined)
    )
  })
}

export async function gitFields(context: Context): Promise<MetaField[]> {
  const { env } = process
  const [commit, head, origin, version] = await Promise.all([
    git(context, 'rev-parse', '--verify', 'HEAD'),
    git(context, 'symbolic-ref', '--quiet', 'HEAD'),
    git(context, 'config', '--get', 'remote.origin.url'),
    git(context, 'describe', '--always', '--tags', '--match', 'v*.*.*', '--abbrev=10')
  ])
  context.signal.throwIfAborted()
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
    context.warn({ code: 'no-git', message })
    return []
  }
  return Object.entries(fields).flatMap(([key, value]): MetaField[] =>
    value ? [[key, value]] : []
  )
}
