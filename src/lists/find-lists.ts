/** Where the checksum files of a run and their signatures are. */
import { win32 } from 'node:path'
import { Failure, UsageError } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, tooLarge } from '../core/limits.js'
import type { ChecksumFileInfo, Finding } from '../core/report.js'
import { isBundleName, SIGNATURE_SUFFIXES } from '../detect/suffixes.js'
import { collect } from '../hashing/chunks.js'
import type { Settings } from '../options/inputs.js'
import { isUrl } from '../options/url.js'
import { select } from '../select/select.js'
import { signaturesBeside, type SignatureFile } from '../signatures/document.js'
import { whyNotAFile, type Kind } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import {
  discoverSignatures,
  folderAsFile,
  LIST_DISCOVERY,
  noticeSignatures,
  SIGNATURE_DISCOVERY
} from './at-url.js'
import type { Scope } from './scope.js'

export const INLINE = '(checksums)'
const LOCAL_ONLY =
  'A path that is absolute or starts with ./ is looked for only on this machine. Is the checkout missing?'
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
    (keyring ? [...keyring.suffixes, ...keyring.companions] : SIGNATURE_SUFFIXES).some(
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

/** So spelt, a path means this machine. After a forgotten checkout, the server must not vouch for itself. */
function isLocalOnly(line: string): boolean {
  return /^(?:\.\.?|~)[\\/]/.test(line.trim()) || win32.isAbsolute(line.trim())
}

/** A file that an input gives by its whole URL. */
async function atUrl(
  url: string,
  { tree, pacer }: Scope
): Promise<{ tree: Tree; path: string; shown: string }> {
  const { openOwnUrl } = await import(/* webpackChunkName: "url" */ '../sources/url/open.js')
  const own = openOwnUrl(url.trim(), tree.source, pacer)
  const path = own.source.onlyFile
  if (path === undefined) throw new UsageError(`${own.shown} is a folder, where a file is needed.`)
  return { tree: own.tree, path, shown: own.shown }
}

/** Asks for lists, and at the same time for all that is known to be needed after them. */
async function discoverLists(
  home: Tree,
  paths: string[],
  { signature }: ListInputs,
  { tree, localTree, keyring }: Scope
): Promise<void> {
  if (!home.source.prober || paths.length === 0) return
  const lists = home.source.prober.probe(paths, LIST_DISCOVERY)
  const ahead: (Promise<void> | undefined)[] = []
  if (signature && !isUrl(signature) && !isLocalOnly(signature)) {
    const path = localTree.pathOf(signature)
    if (!localTree.opened(path)) {
      ahead.push(tree.source.prober?.probe([path], SIGNATURE_DISCOVERY))
    }
  }
  tree.source.prober?.prefetch()
  if (!signature && !keyring) ahead.push(...paths.map((path) => noticeSignatures(home, path)))
  // Each is waited for where it is needed.
  for (const request of ahead) request?.catch(() => {})
  await lists
}

async function locateAtUrl(url: string, inputs: ListInputs, scope: Scope): Promise<ListLocation[]> {
  const { tree, path, shown } = await atUrl(url, scope)
  await discoverLists(tree, [path], inputs, scope)
  const kind = tree.exact(path)?.kind
  if (kind) return [{ shown, origin: 'url', path, tree, read: () => readList(tree, path, kind) }]
  scope.findings.error({ code: 'missing', message: `No checksum file at ${shown}.` })
  return []
}

async function absentList(
  line: string,
  trees: Tree[],
  { localTree, tree }: Scope
): Promise<Finding> {
  const { nearList } = await import(/* webpackChunkName: "near-lists" */ '../hints/near-lists.js')
  const { digestAsPath } = await import(
    /* webpackChunkName: "near-lists" */ '../hints/near-names.js'
  )
  const near = localTree.find(localTree.pathOf(line))
  const isPinned = !trees.includes(tree)
  const hint = near?.caseDiffers
    ? `${near.path} differs only in letter case.`
    : (digestAsPath(line) ??
      (/\?.*=/.test(line) ? 'A list with a query of its own needs its whole URL.' : undefined) ??
      (near ? undefined : nearList(line, trees)) ??
      (isPinned ? LOCAL_ONLY : folderAsFile(tree)))
  return {
    code: /[*?]/.test(line) || near?.kind === 'folder' ? 'no-match' : 'missing',
    message: `No checksum file ${line} ${trees.map(({ source }) => source.where).join(' or ')}.`,
    ...(hint && { hint })
  }
}

/** Each line is looked for in the working directory, and then where the run's files are. */
async function locateAll(
  lines: string[],
  inputs: ListInputs,
  scope: Scope
): Promise<ListLocation[]> {
  const { localTree, tree, findings } = scope
  const local = await locateIn(localTree, lines, scope)
  const elsewhere = tree === localTree ? [] : lines.filter((line) => !isLocalOnly(line))
  const wanted = [...local].flatMap(([line, found]) =>
    found.length > 0 || /[*?]/.test(line) || isLocalOnly(line) ? [] : tree.pathOf(line)
  )
  await discoverLists(tree, wanted, inputs, scope)
  const isAsked = elsewhere.some((line) => !line.trim().startsWith('!'))
  const published = isAsked ? await locateIn(tree, elsewhere, scope) : undefined
  const locations: ListLocation[] = []
  for (const [line, here] of local) {
    const trees = published && !isLocalOnly(line) ? [localTree, tree] : [localTree]
    const found = here.length > 0 ? here : (published?.get(line) ?? [])
    if (found.length === 0) findings.error(await absentList(line, trees, scope))
    locations.push(...found)
  }
  return locations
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
  const found = paths.length > 0 ? await locateAll(paths, inputs, scope) : []
  for (const url of lines.filter(isUrl)) found.push(...(await locateAtUrl(url, inputs, scope)))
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

async function namedSignature(named: string, scope: Scope): Promise<SignatureFile> {
  const { localTree, tree } = scope
  let wanted = { tree: localTree, path: localTree.pathOf(named), shown: localTree.pathOf(named) }
  if (isUrl(named)) wanted = await atUrl(named, scope)
  else if (!localTree.opened(wanted.path) && !isLocalOnly(named)) wanted.tree = tree
  await wanted.tree.source.prober?.probe([wanted.path], SIGNATURE_DISCOVERY)
  const found = wanted.tree.opened(wanted.path)
  if (found) return { tree: wanted.tree, path: found.path, demanded: true }
  const { nearSignature } = await import(
    /* webpackChunkName: "near-lists" */ '../hints/near-names.js'
  )
  const near = wanted.tree.source.prober ? undefined : nearSignature(wanted.tree, wanted.path)
  const hint = near ?? (wanted.tree === localTree && tree !== localTree ? LOCAL_ONLY : undefined)
  throw new Failure({
    code: 'unsigned',
    message: `Its signature ${wanted.shown} does not exist.`,
    ...(hint && { hint })
  })
}

/** `named` is the input `signature`, and `data` what the list holds. */
export async function detachedSignatures(
  list: ListLocation,
  named: string | undefined,
  scope: Scope,
  data: Buffer = Buffer.alloc(0)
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
  const there = tree === list.tree ? path : tree.pathForLocalFile(path)
  const mustBeSigned = keyring?.isRequired === true && local.length === 0
  if (keyring) await discoverSignatures({ tree, path: there, data, mustBeSigned }, keyring)
  // Beside a local list, a signature that nobody can check is not worth the requests.
  else if (origin === 'url') await noticeSignatures(tree, there)
  return [...local, ...signaturesBeside(tree, there, keyring)]
}
