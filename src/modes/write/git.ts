/**
 * The git fields of a `.meta` file. They come from the checkout, or else from the runner's
 * variables.
 */
import type { MetaField } from '../../formats/meta.js'
import type { Run } from '../../run/run.js'
import { readCheckout } from './git-checkout.js'

type Checkout = Pick<Run, 'root' | 'signal' | 'findings'>

/**
 * Returns a remote's URL without its user, password and query, any of which can be a token. For
 * example, `https://token@host/a.git?x=1` gives `https://host/a.git`.
 */
export function withoutCredentials(url: string): string {
  const [, scheme, rest] = /^(.*?:\/\/)(.*)$/s.exec(url) ?? []
  if (scheme === undefined || rest === undefined) {
    // The scp form, such as `git@host:a.git`. The user `git` is no secret, and stays.
    return url.startsWith('git@') ? url : url.slice(url.lastIndexOf('@') + 1)
  }
  // A password may contain `?`, so that starts a query only after a plain host: `host/a.git?x=1`.
  const hasPlainHost = /^(?:[^/?#]*@)?[\w.-]+(?::\d+)?\/[^?#]*[?#]/.test(rest)
  const located = hasPlainHost ? rest.replace(/[?#].*$/s, '') : rest
  const user = /^ssh:\/\/git@[^@]*$/.test(url) ? 'git@' : ''
  // In `host/@scope/a.git`, the `@` belongs to the path and does not end a password.
  const isScoped = /^(?:[^/?#]*@)?[\w.-]+(?::\d+)?\/[^@]*(?<=\/)@[^@]*$/.test(located)
  const start = (isScoped ? located.slice(0, located.indexOf('/')) : located).lastIndexOf('@') + 1
  return scheme + user + located.slice(start).replace(/[?#].*$/s, '')
}

export async function gitFields(checkout: Checkout): Promise<MetaField[]> {
  const { env } = process
  const { commit, head, origin, version } = await readCheckout(checkout.root, checkout.signal)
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
