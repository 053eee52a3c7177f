/** Finds the keys that `public-key` or `private-key` gives as text, paths, globs or URLs. */
import { Pacer } from '../core/concurrency.js'
import { Failure, findingOf, UsageError } from '../core/errors.js'
import { Findings } from '../core/findings.js'
import { KEY_LIMIT, tooLarge } from '../core/limits.js'
import { isUrl, url as readUrl } from '../options/url.js'
import { select } from '../select/select.js'
import { whyNotAFile } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import { textOutsideArmor } from './openpgp/armor.js'
import type { KeyFiles, Scheme } from './scheme.js'
import { SCHEMES } from './schemes.js'

type KeyInput = 'public-key' | 'private-key'

export interface KeyMaterial {
  /** The keys of each scheme. A scheme without keys is absent. */
  keys: Map<Scheme, Buffer[]>
  files: KeyFiles
}

/** Returns the file at a URL, and the URL without its secrets. */
export type DownloadKey = (url: string) => Promise<{ data: Buffer; shown: string }>

interface FoundKey {
  scheme: Scheme
  key: Buffer
  file?: string
}

/** A key ID or a fingerprint whose spaces were removed, such as `0x1A2B3C4D5E6F7A8B`. */
const FINGERPRINT = /^(?:0x)?([0-9a-f]{8}|[0-9a-f]{16}|[0-9a-f]{40}|[0-9a-f]{64})$/i
/**
 * A short path with a wildcard, such as `keys/*.pub`. A pasted key does not match even if it is
 * damaged, so a line that matches is safe to show in a message.
 */
const GLOB = /^(?=.*[*?[])[\w ./\\:@~*?[\]!-]{1,200}$/
/** The end of a URL that clearly names a key, such as `…/KEYS` or `…/release.asc?raw=1`. */
const KEY_URL = /(?:\/KEYS|\.(?:asc|gpg|pgp|pub|key))(?:\?\S*)?$/

function keysIn(data: Buffer, file?: string): FoundKey[] {
  return SCHEMES.flatMap((scheme) => scheme.findKeys(data).map((key) => ({ scheme, key, file })))
}

/** Returns the failure for a line that is neither a key nor the path of a file. */
function notAKey(name: string, input: KeyInput): Failure {
  // The value may be a damaged secret, so show it only if it is clearly an ID or a file name.
  const isPublic = input === 'public-key'
  const id = isPublic && FINGERPRINT.exec(name.replaceAll(' ', ''))?.[1]
  if (id) {
    const shown = id.length <= 40 ? id : '<fingerprint>'
    return new Failure({
      code: 'bad-key',
      message:
        'public-key is a key’s fingerprint or id, not the key. sumgate does not get keys from a key server.',
      hint: `Get the key once, from its owner or with gpg --keyserver keyserver.ubuntu.com --recv-keys ${shown}. Then commit what gpg --armor --export ${shown} prints, and give that file’s path. Or move the fingerprint to key-fingerprint, and give the key’s https URL here.`
    })
  }
  const looksLikeFileName = isPublic && /^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(name)
  return new Failure({
    code: 'bad-key',
    message: `${input} is neither a key nor the path of a file${looksLikeFileName ? `: ${name}` : ''}.`,
    hint: 'Give the whole key, with its BEGIN and END lines, or a path from the working directory.'
  })
}

async function readKeyFile(tree: Tree, path: string, input: KeyInput): Promise<FoundKey[]> {
  try {
    const kind = tree.source.kindAt(path) ?? 'file'
    if (kind !== 'file') throw new Failure(whyNotAFile(kind))
    const keys = keysIn(await tree.source.read(path, KEY_LIMIT), path)
    if (keys.length > 0) return keys
    throw new Failure({ code: 'bad-key', message: `This file holds no key that ${input} can use.` })
  } catch (error) {
    throw new Failure({ ...findingOf(error), file: path })
  }
}

/** Returns the keys at a URL. `download` is absent unless the run pins its keys by fingerprint. */
async function readKeyUrl(line: string, download: DownloadKey | undefined): Promise<FoundKey[]> {
  if (!download) {
    throw new UsageError(
      'public-key can be a URL only together with key-fingerprint, because otherwise the server would choose who may sign.'
    )
  }
  if (!/^https:/i.test(line)) throw new UsageError('A URL in public-key must start with https://.')
  const { data, shown } = await download(readUrl(line, 'A URL in public-key'))
  const keys = keysIn(data, shown)
  if (keys.length > 0) return keys
  throw new Failure({ code: 'bad-key', message: 'There is no key at this URL.', file: shown })
}

/** Returns the files that one line of the input names. Only `public-key` accepts globs. */
async function findKeyFiles(tree: Tree, line: string, input: KeyInput): Promise<string[]> {
  const path = tree.pathOf(line)
  if (tree.source.kindAt(path) !== undefined) return [path]
  if (input !== 'public-key' || !GLOB.test(line)) throw notAKey(line, input)
  const findings = new Findings({ problems: [], leftOut: { companions: 0, own: 0 } })
  const pacer = new Pacer(new AbortController().signal)
  const { files } = await select([line], { tree, pacer, findings }, { input })
  if (files.size > 0) return [...files.keys()].sort()
  throw new Failure({ code: 'bad-key', message: `${input} ${line} matches no file.` })
}

/** Returns the keys in `values`. Each value holds keys as text, paths or URLs (one per line), or both. */
export async function loadKeyMaterial(
  tree: Tree,
  values: readonly string[],
  input: KeyInput,
  download?: DownloadKey
): Promise<KeyMaterial> {
  const found: FoundKey[][] = []
  for (const value of values) {
    if (value.length > KEY_LIMIT.bytes) throw tooLarge(KEY_LIMIT, { file: input })
    const isFile = tree.source.kindAt(tree.pathOf(value.trim())) !== undefined
    const inline = keysIn(Buffer.from(isFile ? '' : value))
    found.push(inline)
    const lines = textOutsideArmor(value).flatMap((part) =>
      part.split(/\r?\n/).map((line) => line.trim())
    )
    for (const line of lines.filter(Boolean)) {
      // Beside a pasted key, a URL may be part of a comment, as in a KEYS file.
      const isKeyUrl = inline.length === 0 || (download && KEY_URL.test(line))
      if (input === 'public-key' && isUrl(line) && isKeyUrl) {
        found.push(await readKeyUrl(line, download))
        continue
      }
      // A pasted key often comes with comment lines. Skip them, unless they look like a path such
      // as `keys/release.asc` or `keys/*`.
      const exists = tree.source.kindAt(tree.pathOf(line)) === 'file'
      const looksLikePath = /^[\w./\\*?-]+\.\w{2,8}$|^[\w./\\-]+\/\*+$/.test(line)
      if (inline.length > 0 && !exists && !looksLikePath) continue
      for (const path of await findKeyFiles(tree, line, input)) {
        found.push(await readKeyFile(tree, path, input))
      }
    }
  }
  const keys: KeyMaterial['keys'] = new Map()
  const files = new Map<Buffer, string>()
  for (const { scheme, key, file } of found.flat()) {
    keys.set(scheme, [...(keys.get(scheme) ?? []), key])
    if (file !== undefined) files.set(key, file)
  }
  return { keys, files }
}
