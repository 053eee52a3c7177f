/** Where the checksum files of a run and their signatures are. */
import { Failure } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, tooLarge } from '../core/limits.js'
import type { ChecksumFileInfo } from '../core/report.js'
import { SIGNATURE_SUFFIXES } from '../core/suffixes.js'
import { collect } from '../hashing/chunks.js'
import type { Settings } from '../options/inputs.js'
import { select } from '../select/select.js'
import { signaturesBeside, type SignatureFile } from '../signatures/document.js'
import { whyNotAFile } from '../sources/source.js'
import { Tree } from '../sources/tree.js'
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
  read(): Promise<Buffer>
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
        const read = async (): Promise<Buffer> => {
          if (kind !== 'file') throw new Failure(whyNotAFile(kind))
          return tree.source.read(path, CHECKSUM_FILE_LIMIT)
        }
        return [{ shown: selection.shown(path), origin, path, read }]
      })
    locations.set(pattern.line, found)
  }
  return locations
}

export async function findLists(inputs: ListInputs, scope: Scope): Promise<ListLocation[]> {
  const { localTree, tree, findings } = scope
  const locations = new Map<string, ListLocation>()
  const { checksums, checksumsFile = [], stdin } = inputs
  if (checksums !== undefined) locations.set(INLINE, inlineList(checksums))

  const lines = checksumsFile.filter((line) => !stdin || line !== '-')
  if (stdin && lines.length < checksumsFile.length) {
    const read = (): Promise<Buffer> => collect(stdin, CHECKSUM_FILE_LIMIT)
    locations.set(STDIN, { shown: STDIN, origin: 'stdin', read })
  }
  if (lines.length === 0) return [...locations.values()]

  const published = tree === localTree ? undefined : await locateIn(tree, lines, scope)
  for (const [line, local] of await locateIn(localTree, lines, scope)) {
    const found = local.length > 0 ? local : (published?.get(line) ?? [])
    for (const location of found) locations.set(location.shown, location)
    if (found.length > 0) continue
    const near = localTree.find(localTree.pathOf(line))
    findings.error({
      code: /[*?]/.test(line) || near?.kind === 'folder' ? 'no-match' : 'missing',
      message: `No checksum file ${line} ${localTree.source.where}${published ? ` or ${tree.source.where}` : ''}.`,
      ...(near?.caseDiffers && { hint: `${near.path} differs only in letter case.` })
    })
  }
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

/** `named` is the input `signature`. */
export function detachedSignatures(
  { origin, path }: ListLocation,
  named: string | undefined,
  { localTree, tree, keyring }: Scope
): SignatureFile[] {
  if (origin === 'inline') return []
  if (named !== undefined) {
    const wanted = localTree.pathOf(named)
    const holder = [localTree, tree].find((candidate) => candidate.exact(wanted))
    if (holder) {
      return [{ tree: holder, path: holder.exact(wanted)?.path ?? wanted, demanded: true }]
    }
    throw new Failure({ code: 'unsigned', message: `Its signature ${wanted} does not exist.` })
  }
  if (path === undefined) return []
  const local = signaturesBeside(localTree, path, keyring)
  return local.length > 0 || tree === localTree
    ? local
    : signaturesBeside(tree, tree.placeOf(path), keyring)
}
