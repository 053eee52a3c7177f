/** Asks git about the checkout, and tells "there is none" from "git refuses to read it". */
import { execFile } from 'node:child_process'
import { existsSync, realpathSync } from 'node:fs'
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { Failure } from '../../core/errors.js'
import { shorten } from '../../core/message-parts.js'
import { containsPath, withSlashes } from '../../files/paths.js'
import { redactUrls } from '../../http/url.js'

/** Each is absent if the checkout does not have it. Without a `commit`, all are absent. */
export interface CheckoutFacts {
  commit?: string
  /** The branch as a ref, such as `refs/heads/main`. */
  head?: string
  origin?: string
  version?: string
}

/** git found no `.git`. For a `.git` file that points nowhere, it says `repository: <path>`. */
const NO_CHECKOUT = /not a git repository \(or any/i
/** Every git that checks a checkout's owner names this setting in its refusal. */
const OTHER_OWNER = /safe\.directory/

/** How to run git: `config` goes before the command, and `env` is added to the environment. */
interface Git {
  cwd: string
  signal: AbortSignal
  config?: string[]
  env?: NodeJS.ProcessEnv
}

class GitRefusal extends Failure {
  constructor(readonly said: string) {
    super({
      code: 'no-git',
      message: `git cannot read the checkout: ${shorten(redactUrls(said).replace(/\s+/g, ' ').trim(), 400)}`,
      hint: 'GITHUB_SHA is not used instead, because another commit may be checked out. Fix the checkout, or set git: false.'
    })
  }
}

/**
 * Returns what git prints, or undefined if git is not installed or has no such value. Throws if it
 * reports an error.
 */
function ask(
  { cwd, signal, config = [], env }: Git,
  ...args: string[]
): Promise<string | undefined> {
  // git's messages are matched below, so they must not be translated.
  const options = { cwd, signal, env: { ...process.env, ...env, LC_ALL: 'C' } }
  return new Promise((resolve, reject) => {
    execFile('git', [...config, ...args], options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout.trim() || undefined)
      if (signal.aborted) return reject(signal.reason as Error)
      const isNotInstalled = error.code === 'ENOENT' || error.code === 'EACCES'
      const hasNoValue = error.code === 1 && !/^(?:fatal|error):|broken ref/m.test(stderr)
      if (isNotInstalled || hasNoValue) resolve(undefined)
      else reject(new GitRefusal(stderr || error.message))
    })
  })
}

async function readFacts(git: Git): Promise<CheckoutFacts> {
  const commit = await ask(git, 'rev-parse', '--verify', '--quiet', 'HEAD')
  if (!commit) return {}
  const [head, origin, version] = await Promise.all([
    ask(git, 'symbolic-ref', '--quiet', 'HEAD'),
    ask(git, 'config', '--get', 'remote.origin.url'),
    ask(git, 'describe', '--always', '--tags', '--match', 'v*.*.*', '--abbrev=10')
  ])
  return { commit, head, origin, version }
}

/** Returns the top folder of the checkout that holds `folder`, if it is in the job's workspace. */
function checkoutInWorkspace(folder: string): string | undefined {
  const { GITHUB_WORKSPACE } = process.env
  if (!GITHUB_WORKSPACE || !existsSync(GITHUB_WORKSPACE)) return undefined
  const workspace = realpathSync(GITHUB_WORKSPACE)
  for (let top = realpathSync(folder); containsPath(workspace, top); top = dirname(top)) {
    if (existsSync(join(top, '.git'))) return withSlashes(top)
    if (dirname(top) === top) break
  }
  return undefined
}

/**
 * Returns the facts of a checkout that another user owns, without changing the user's settings.
 * git before 2.38 ignores `-c safe.directory`, so a temporary global file has the setting too.
 */
async function readAsSafe(git: Git, top: string): Promise<CheckoutFacts> {
  const settings = await mkdtemp(join(process.env.RUNNER_TEMP || tmpdir(), 'sumgate-git-'))
  try {
    const quoted = top.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')
    await mkdir(join(settings, 'git'))
    await writeFile(join(settings, 'git', 'config'), `[safe]\ndirectory = "${quoted}"\n`)
    const config = ['-c', `safe.directory=${top}`]
    return await readFacts({ ...git, config, env: { XDG_CONFIG_HOME: settings } })
  } finally {
    await rm(settings, { recursive: true, force: true })
  }
}

/** Returns no facts if there is no git, no checkout or no commit. Throws if git refuses to say. */
export async function readCheckout(cwd: string, signal: AbortSignal): Promise<CheckoutFacts> {
  try {
    return await readFacts({ cwd, signal })
  } catch (error) {
    if (!(error instanceof GitRefusal)) throw error
    // git also says that there is no repository when its HEAD is damaged.
    if (NO_CHECKOUT.test(error.said) && !existsSync(join(cwd, '.git', 'HEAD'))) return {}
    // In a container job, the steps run as root, and the runner's user owns the workspace.
    const top = OTHER_OWNER.test(error.said) && checkoutInWorkspace(cwd)
    if (!top) throw error
    return readAsSafe({ cwd, signal }, top)
  }
}
