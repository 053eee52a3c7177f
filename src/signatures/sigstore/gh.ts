/**
 * Gets the trusted roots of GitHub's own Sigstore instance from GitHub's command line. They change
 * within a year, so they cannot be built in, and `gh` knows how to fetch and verify them.
 */
import { execFile } from 'node:child_process'
import { accessSync, constants, realpathSync, statSync } from 'node:fs'
import { delimiter, dirname, isAbsolute, join } from 'node:path'
import { errorMessage } from '../../core/errors.js'
import { KEY_LIMIT } from '../../core/limits.js'
import { count, shorten } from '../../core/message-parts.js'
import { containsPath, IS_WINDOWS } from '../../files/paths.js'
import { stallTimeoutMs } from '../../http/exchange.js'
import { redactUrls } from '../../http/url.js'
import { enterpriseHost } from '../../options/signer.js'

/** The variables that hold sumgate's inputs, some of which are secrets. */
const INPUT_VARIABLE = /^(?:INPUT_|SUMGATE_)/i

export interface GhContext {
  workingDirectory: string
  token: string | undefined
  signal: AbortSignal
}

/** What gh printed, or a sentence that says why it gave nothing. */
export type GhAnswer = { output: string } | { failure: string }

function withoutLinks(path: string): string | undefined {
  try {
    return realpathSync(path)
  } catch {
    return undefined
  }
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** Returns every gh on the PATH. A relative entry means the current folder, and is left out. */
function programsOnPath(): string[] {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => (IS_WINDOWS ? folder.replaceAll('"', '') : folder))
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, IS_WINDOWS ? 'gh.exe' : 'gh'))
    .filter(isProgram)
}

/**
 * Returns whether the program, or the link to it, lies among the files that the run may be
 * checking. Such a gh could print any root. If the run works in `/`, only `/gh` counts.
 */
function isAmongFiles(program: string, workingDirectory: string): boolean {
  const untrusted = [workingDirectory, process.cwd(), process.env.GITHUB_WORKSPACE].flatMap(
    (folder) => (folder ? [folder, withoutLinks(folder) ?? folder] : [])
  )
  const folders = [
    dirname(program),
    withoutLinks(dirname(program)) ?? dirname(program),
    dirname(withoutLinks(program) ?? program)
  ]
  return untrusted.some((outer) =>
    folders.some((folder) =>
      dirname(outer) === outer ? folder === outer : containsPath(outer, folder)
    )
  )
}

/** Returns the answer of `gh attestation trusted-root`, or undefined if gh is not installed. */
export async function askGh({
  workingDirectory,
  token,
  signal
}: GhContext): Promise<GhAnswer | undefined> {
  const programs = programsOnPath()
  if (programs.length === 0) return undefined
  const gh = programs.find((program) => !isAmongFiles(program, workingDirectory))
  if (!gh) {
    return { failure: `${programs[0]} was not run, because it is inside the working directory.` }
  }

  // Each server on GHE.com has a root of its own, and gh needs a token to find out which.
  const host = enterpriseHost()
  const args = ['attestation', 'trusted-root', ...(host ? ['--hostname', host] : [])]
  const env = {
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !INPUT_VARIABLE.test(name))
    ),
    ...(host && token && { GH_TOKEN: token }),
    GH_NO_UPDATE_NOTIFIER: '1',
    GH_PROMPT_DISABLED: '1'
  }
  // gh updates two repositories of roots, and each gets the time of one request.
  const timeout = Math.ceil(2 * stallTimeoutMs())
  const options = { cwd: dirname(gh), env, signal, timeout, maxBuffer: KEY_LIMIT.bytes }
  const answer = await new Promise<GhAnswer>((resolve) => {
    const child = execFile(
      gh,
      args,
      { ...options, killSignal: 'SIGKILL' },
      (error, output, stderr) => {
        if (!error) return resolve({ output })
        const reason = error.killed
          ? `it did not finish within ${count(Math.ceil(timeout / 1000), 'second')}`
          : redactUrls(stderr.trim() || errorMessage(error))
              .replace(/\s+/g, ' ')
              .replace(/\.? ?$/, '')
        resolve({ failure: `gh attestation trusted-root failed: ${shorten(reason, 300)}.` })
      }
    )
    child.stdin?.end()
  })
  signal.throwIfAborted()
  return answer
}
