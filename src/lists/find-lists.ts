/** Finds the checksum files of a run: inline, on standard input, on disk, or where its files are. */
import { Failure } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, tooLarge } from '../core/limits.js'
import type { Finding } from '../core/report.js'
import { SIGNATURE_SUFFIXES } from '../detect/suffixes.js'
import { collect } from '../hashing/chunks.js'
import { isUrl } from '../options/url.js'
import { select } from '../select/select.js'
import { whyNotAFile, type Kind } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import {
  INLINE,
  isLocalOnly,
  LOCAL_ONLY_HINT,
  openFileUrl,
  type ListInputs,
  type ListLocation
} from './location.js'
import { LIST_PROBE, probeUncheckedSignatures, SIGNATURE_PROBE } from './probe.js'
import type { Scope } from './scope.js'

const STDIN = '(standard input)'

async function readList(tree: Tree, path: string, kind: Kind): Promise<Buffer> {
  if (kind !== 'file') throw new Failure(whyNotAFile(kind))
  return tree.source.read(path, CHECKSUM_FILE_LIMIT)
}

/** Returns the lists that each line of `checksums-file` finds in one tree. A glob skips signatures. */
async function locateIn(
  tree: Tree,
  lines: string[],
  { pacer, findings, keyring }: Scope
): Promise<Map<string, ListLocation[]>> {
  const selection = await select(lines, { tree, pacer, findings }, { input: 'checksums-file' })
  const origin = tree.source.name
  const isSignature = (path: string): boolean =>
    (keyring ? [...keyring.suffixes, ...keyring.companionSuffixes] : SIGNATURE_SUFFIXES).some(
      (end) => path.endsWith(end) && selection.files.has(path.slice(0, -end.length))
    )
  const locations = new Map<string, ListLocation[]>()
  for (const pattern of selection.matchesByLine.keys()) {
    const found = selection
      .filesOf(pattern)
      .sort()
      .flatMap((path): ListLocation[] => {
        const { kind, named } = selection.files.get(path) ?? {}
        if (!kind || (!named && isSignature(path))) return []
        const read = (): Promise<Buffer> => readList(tree, path, kind)
        return [{ shown: selection.displayPath(path), origin, path, tree, read }]
      })
    locations.set(pattern.line, found)
  }
  return locations
}

/** Requests these lists from `home`, and at the same time all that will be needed after them. */
async function probeLists(
  home: Tree,
  paths: string[],
  { signature }: ListInputs,
  { tree, localTree, keyring }: Scope
): Promise<void> {
  if (home.canList || paths.length === 0) return
  const lists = home.probe(paths, LIST_PROBE)
  const early: Promise<void>[] = []
  if (signature && !isUrl(signature) && !isLocalOnly(signature)) {
    const path = localTree.pathOf(signature)
    if (!localTree.findAsOpened(path)) early.push(tree.probe([path], SIGNATURE_PROBE))
  }
  tree.prefetch()
  if (!signature && !keyring) {
    early.push(...paths.map((path) => probeUncheckedSignatures(home, path)))
  }
  // Each is asked for again where it is needed, and fails there.
  for (const request of early) request.catch(() => {})
  await lists
}

async function locateAtUrl(url: string, inputs: ListInputs, scope: Scope): Promise<ListLocation[]> {
  const { tree, path, shown } = await openFileUrl(url, scope)
  await probeLists(tree, [path], inputs, scope)
  const kind = tree.findExact(path)?.kind
  if (kind) return [{ shown, origin: 'url', path, tree, read: () => readList(tree, path, kind) }]
  scope.findings.error({ code: 'missing', message: `No checksum file was found at ${shown}.` })
  return []
}

/** For a `url` whose last part has no extension, and was probably meant as a folder. */
function hintForFolderUrl({ onlyFile }: Tree): string | undefined {
  if (!onlyFile || /\.[a-z]/i.test(onlyFile)) return undefined
  return `If ${onlyFile} is a folder, add a / at the end of the URL.`
}

/** Returns the error for a line of `checksums-file` that found nothing in any of `trees`. */
async function absentList(
  line: string,
  trees: Tree[],
  { localTree, tree }: Scope
): Promise<Finding> {
  const { similarListHint } = await import(
    /* webpackChunkName: "similar-names" */ '../hints/similar-lists.js'
  )
  const { digestAsPathHint } = await import(
    /* webpackChunkName: "similar-names" */ '../hints/similar-names.js'
  )
  const near = localTree.find(localTree.pathOf(line))
  const wasOnlyLocal = !trees.includes(tree)
  const hint = near?.caseDiffers
    ? `${near.path} differs only in letter case.`
    : (digestAsPathHint(line) ??
      (/\?.*=/.test(line)
        ? 'If the list’s URL has its own query string (?…), give the whole URL.'
        : undefined) ??
      (near ? undefined : similarListHint(line, trees)) ??
      (wasOnlyLocal ? LOCAL_ONLY_HINT : hintForFolderUrl(tree)))
  return {
    code: /[*?]/.test(line) || near?.kind === 'folder' ? 'no-match' : 'missing',
    message: `No checksum file ${line} was found ${trees.map(({ source }) => source.where).join(' or ')}.`,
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
  await probeLists(tree, wanted, inputs, scope)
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
