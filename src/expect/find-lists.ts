/** Where the checksum files of a run and their signatures are. */
import { Pacer } from '../core/concurrency.js'
import { Failure, UsageError } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, tooLarge } from '../core/limits.js'
import type { ChecksumFileInfo } from '../core/report.js'
import { isBundleName, SIGNATURE_SUFFIXES } from '../core/suffixes.js'
import { collect } from '../hashing/chunks.js'
import type { Settings } from '../options/inputs.js'
import { isUrl } from '../options/url.js'
import { select } from '../select/select.js'
import { signaturesBeside, type SignatureFile } from '../signatures/document.js'
import { whyNotAFile, type Discovery, type Kind } from '../sources/source.js'
import { Tree } from '../sources/tree.js'
import { discoverSignatures, folderAsFile, LIST_DISCOVERY, SIGNATURE_DISCOVERY } from './at-url.js'
import { digestAsPath, nearSignature } from './near-names.js'
import type { Scope } from './scope.js'

export const INLINE = '(checksums)'
const STDIN = '(standard input)'

export interface ListInputs extends Pick<
  Settings,
  'checksums' | 'checksumsFile' | 'signature' | 'algorithm' | 'files'
> {
  /** What `checksums-file: -` reads. */
  stdin?: AsyncIterable<Uint8Array>
}

export interface ListLocation {
  shown: string
  origin: ChecksumFileInfo['origin']
  path?: string
  /** Absent for inline text and standard input. */
  tree?: Tree
  read(): Promise<Buffer>
}

async function readList(tree: Tree, path: string, kind: Kind): Promise<Buffer> {
  if (kind !== 'file') throw new Failure(whyNotAFile(kind))
  return tree.source.read(path, CHECKSUM_FILE_LIMIT)
}

/** Each line of `checksums-file` that finds something in the tree, with what it finds. */
async function locateIn(
  tree: Tree,
  lines: string[],
  { pacer, findings, keyring }: Scope
): Promise<Map<string, ListLocation[]>> {
  const selection = await select(lines, { tree, pacer, findings }, { input: 'checksums-file' })
  const origin = tree.source.name
  const isSignature = (path: string): boolean =>
    (keyring?.suffixes ?? SIGNATURE_SUFFIXES).some(
      (end) => path.endsWith(end) && selection.files.has(path.slice(0, -end.length))
    )
  const locations = new Map<string, ListLocation[]>()
  for (const pattern of selection.reached.keys()) {
    const found = selection
      .filesOf(pattern)
      .sort()
      .flatMap((path): ListLocation[] => {
        const { kind, named } = selection.files.get(path) ?? {}
        if (!kind || (!named && isSignature(path))) return []
        const read = (): Promise<Buffer> => readList(tree, path, kind)
        return [{ shown: selection.shown(path), origin, path, tree, read }]
      })
    locations.set(pattern.line, found)
  }
  return locations
}

/** A file that an input gives by its whole URL. */
async function atUrl(
  url: string,
  how: Discovery,
  pacer: Pacer
): Promise<{ tree: Tree; path: string; shown: string }> {
  const { openUrl } = await import(/* webpackChunkName: "url" */ '../sources/url/url-folder.js')
  const { source, tree, shown } = openUrl(url.trim(), pacer)
  const path = source.onlyFile
  if (path === undefined) throw new UsageError(`${shown} is a folder, where a file is needed.`)
  await source.discover([path], how)
  return { tree, path, shown }
}

async function locateAtUrl(url: string, { pacer, findings }: Scope): Promise<ListLocation[]> {
  const { tree, path, shown } = await atUrl(url, LIST_DISCOVERY, pacer)
  const kind = tree.exact(path)?.kind
  if (kind) return [{ shown, origin: 'url', path, tree, read: () => readList(tree, path, kind) }]
  findings.error({ code: 'missing', message: `No checksum file at ${shown}.` })
  return []
}

/** Each line is looked for in the working directory, and then where the run's files are. */
async function locateAll(lines: string[], scope: Scope): Promise<ListLocation[]> {
  const { localTree, tree, findings } = scope
  const local = await locateIn(localTree, lines, scope)
  const wanted = [...local].flatMap(([line, found]) =>
    found.length > 0 || /[*?]/.test(line) ? [] : tree.pathOf(line)
  )
  await tree.source.unlisted?.discover(wanted, LIST_DISCOVERY)
  const published = tree === localTree ? undefined : await locateIn(tree, lines, scope)
  return [...local].flatMap(([line, here]) => {
    const found = here.length > 0 ? here : (published?.get(line) ?? [])
    if (found.length > 0) return found
    const near = localTree.find(localTree.pathOf(line))
    const hint = near?.caseDiffers
      ? `${near.path} differs only in letter case.`
      : (digestAsPath(line) ?? folderAsFile(tree))
    findings.error({
      code: /[*?]/.test(line) || near?.kind === 'folder' ? 'no-match' : 'missing',
      message: `No checksum file ${line} ${localTree.source.where}${published ? ` or ${tree.source.where}` : ''}.`,
      ...(hint && { hint })
    })
    return []
  })
}

export async function findLists(inputs: ListInputs, scope: Scope): Promise<ListLocation[]> {
  const locations = new Map<string, ListLocation>()
  const { checksums, checksumsFile = [], stdin } = inputs
  if (checksums !== undefined) locations.set(INLINE, inlineList(checksums))

  const lines = checksumsFile.filter((line) => !stdin || line !== '-')
  if (stdin && lines.length < checksumsFile.length) {
    const read = (): Promise<Buffer> => collect(stdin, CHECKSUM_FILE_LIMIT)
    locations.set(STDIN, { shown: STDIN, origin: 'stdin', read })
  }
  const paths = lines.filter((line) => !isUrl(line))
  const found = paths.length > 0 ? await locateAll(paths, scope) : []
  for (const url of lines.filter(isUrl)) found.push(...(await locateAtUrl(url, scope)))
  for (const location of found) locations.set(location.shown, location)
  return [...locations.values()]
}

function inlineList(text: string): ListLocation {
  const read = async (): Promise<Buffer> => {
    if (text.length > CHECKSUM_FILE_LIMIT.bytes) throw tooLarge(CHECKSUM_FILE_LIMIT)
    // YAML and shells drop the final line end, which a signify signature covers.
    return Buffer.from(text.endsWith('\n') ? text : `${text}\n`)
  }
  return { shown: INLINE, origin: 'inline', read }
}

async function namedSignature(
  named: string,
  { localTree, tree, pacer }: Scope
): Promise<SignatureFile> {
  let wanted = { tree: localTree, path: localTree.pathOf(named), shown: localTree.pathOf(named) }
  if (isUrl(named)) wanted = await atUrl(named, SIGNATURE_DISCOVERY, pacer)
  else if (!localTree.opened(wanted.path)) {
    wanted.tree = tree
    await tree.source.unlisted?.discover([wanted.path], SIGNATURE_DISCOVERY)
  }
  const found = wanted.tree.opened(wanted.path)
  if (found) return { tree: wanted.tree, path: found.path, demanded: true }
  const hint = wanted.tree.source.unlisted ? undefined : nearSignature(wanted.tree, wanted.path)
  throw new Failure({
    code: 'unsigned',
    message: `Its signature ${wanted.shown} does not exist.`,
    ...(hint && { hint })
  })
}

/** `named` is the input `signature`. */
export async function detachedSignatures(
  list: ListLocation,
  named: string | undefined,
  scope: Scope
): Promise<SignatureFile[]> {
  const { localTree, keyring } = scope
  const { origin, path } = list
  if (origin === 'inline') return []
  if (named !== undefined) return [await namedSignature(named, scope)]
  if (path === undefined) return []
  const isOwnUrl = origin === 'url' && list.tree !== scope.tree
  const local = isOwnUrl ? [] : signaturesBeside(localTree, path, keyring)
  const tree = (origin === 'url' && list.tree) || scope.tree
  // A bundle is of no use to an OpenPGP key, whose signature may be where the files are.
  if (tree === localTree || local.some((one) => !isBundleName(one.path))) return local
  const there = tree === list.tree ? path : tree.placeOf(path)
  // Beside a local list, a signature that nobody can check is not worth the requests.
  if (keyring || origin === 'url') await discoverSignatures(tree, there, keyring)
  return [...local, ...signaturesBeside(tree, there, keyring)]
}
