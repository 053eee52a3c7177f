/** Finds, authenticates and parses the checksum files of a run. */
import type { Context } from '../modes/run.js'
import { Failure, findingOf, UsageError } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, tooLarge } from '../core/limits.js'
import { collect } from '../hashing/chunks.js'
import { SIGNATURE_SUFFIXES } from '../select/leave-out.js'
import { baseOf, folderOf, pathFrom } from '../files/paths.js'
import { select, shownPath } from '../select/select.js'
import { whyNotAFile } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import type { Entry } from '../formats/entry.js'
import { parseChecksums } from '../formats/parse.js'
import { algorithmInFileName, type Algorithm } from '../core/algorithms.js'

import type { ChecksumFileInfo } from '../core/report.js'
import {
  NOT_CHECKED,
  openDocument,
  signaturesBeside,
  unsigned,
  type SignatureFile
} from '../signatures/document.js'
import type { Keyring } from '../signatures/keyring.js'

import { checkPublishedList, checkPublishedSignature } from './published.js'

export const INLINE = '(checksums)'
const STDIN = '(standard input)'
/** A generous guess, from which to start workers before the list is parsed. */
const BYTES_PER_ENTRY = 128

export interface ChecksumFile {
  info: ChecksumFileInfo
  /** Where it would be among the run's files. Absent for inline text and standard input. */
  path?: string
  /** Its names are first read from here. */
  folder: string
  entries: Entry[]
  /** For digests without a tag, most specific first. */
  preferred: readonly Algorithm[]
  /** No line of it is malformed. */
  whole: boolean
}

interface Place {
  shown: string
  origin: ChecksumFileInfo['origin']
  path?: string
  read(): Promise<Buffer>
}

export function preferredAlgorithms(context: Context, fileName?: string): Algorithm[] {
  const named = fileName === undefined ? undefined : algorithmInFileName(baseOf(fileName))
  const chosen = context.settings.algorithm ?? []
  if (!named) return chosen
  return chosen.length === 0 || chosen.includes(named) ? [named, ...chosen] : [...chosen, named]
}

/** Each line of `checksums-file` that finds something in the tree, with what it finds. */
async function placesIn(
  context: Context,
  tree: Tree,
  lines: string[]
): Promise<Map<string, Place[]>> {
  const selection = await select(context, lines, { tree, input: 'checksums-file' })
  const origin = tree.source.remote ? 'release' : 'working-directory'
  const isSignature = (path: string): boolean =>
    SIGNATURE_SUFFIXES.some(
      (end) => path.endsWith(end) && selection.files.has(path.slice(0, -end.length))
    )
  const places = new Map<string, Place[]>()
  for (const pattern of selection.reached.keys()) {
    const found = selection
      .filesOf(pattern)
      .sort()
      .flatMap((path): Place[] => {
        const { kind, named } = selection.files.get(path) ?? {}
        if (!kind || (!named && isSignature(path))) return []
        const read = async (): Promise<Buffer> => {
          if (kind !== 'file') throw new Failure(whyNotAFile(kind))
          return tree.source.read(path, CHECKSUM_FILE_LIMIT)
        }
        return [{ shown: shownPath(context, selection, path), origin, path, read }]
      })
    places.set(pattern.line, found)
  }
  return places
}

async function findPlaces(context: Context): Promise<Place[]> {
  const { settings, host, localTree, tree } = context
  const places = new Map<string, Place>()
  const { checksums, checksumsFile = [] } = settings
  if (checksums !== undefined) places.set(INLINE, inlinePlace(checksums))
  const { stdin } = host
  const lines = checksumsFile.filter((line) => !stdin || line !== '-')
  if (stdin && lines.length < checksumsFile.length) {
    const read = (): Promise<Buffer> => collect(stdin, CHECKSUM_FILE_LIMIT)
    places.set(STDIN, { shown: STDIN, origin: 'stdin', read })
  }
  if (lines.length === 0) return [...places.values()]

  const published = tree === localTree ? undefined : await placesIn(context, tree, lines)
  for (const [line, local] of await placesIn(context, localTree, lines)) {
    const found = local.length > 0 ? local : (published?.get(line) ?? [])
    for (const place of found) places.set(place.shown, place)
    if (found.length > 0) continue
    const near = localTree.find(pathFrom(context.root, '.', line))
    context.error({
      code: /[*?]/.test(line) || near?.kind === 'folder' ? 'no-match' : 'missing',
      message: `No checksum file ${line} in ${context.root}${published ? ' or among the assets' : ''}.`,
      ...(near?.caseDiffers && { hint: `${near.path} differs only in letter case.` })
    })
  }
  return [...places.values()]
}

function inlinePlace(text: string): Place {
  const read = async (): Promise<Buffer> => {
    if (text.length > CHECKSUM_FILE_LIMIT.bytes) throw tooLarge(CHECKSUM_FILE_LIMIT)
    // YAML and shells drop the final line end, which a signify signature covers.
    return Buffer.from(text.endsWith('\n') ? text : `${text}\n`)
  }
  return { shown: INLINE, origin: 'inline', read }
}

function detachedSignatures(context: Context, { origin, path }: Place): SignatureFile[] {
  const { settings, root, localTree, tree } = context
  if (origin === 'inline') return []
  if (settings.signature !== undefined) {
    const wanted = pathFrom(root, '.', settings.signature)
    const holder = [localTree, tree].find((candidate) => candidate.exact(wanted))
    if (holder) {
      return [{ tree: holder, path: holder.exact(wanted)?.path ?? wanted, demanded: true }]
    }
    throw new Failure({ code: 'unsigned', message: `Its signature ${wanted} does not exist.` })
  }
  if (path === undefined) return []
  const local = signaturesBeside(localTree, path)
  return local.length > 0 || tree === localTree ? local : signaturesBeside(tree, baseOf(path))
}

async function load(context: Context, place: Place, keyring?: Keyring): Promise<ChecksumFile> {
  const { shown: file, origin, path } = place
  const data = await place.read()
  const { remote } = context.tree.source
  if (!remote && !context.settings.files) {
    context.disk.hasher.prepareFor(data.length / BYTES_PER_ENTRY)
  }
  const document = await openDocument(data, file, detachedSignatures(context, place), keyring)
  const { text, firstLine, signature } = document
  if (keyring && !signature) throw new Failure(unsigned('this list'))
  if (signature?.status === 'skipped') context.warn({ ...NOT_CHECKED, file })

  const positional = origin === 'inline'
  const folder = remote || path === undefined ? '.' : folderOf(path)
  const isFile = (name: string): boolean =>
    [folder, '.'].some(
      (base) => context.tree.exact(pathFrom(context.root, base, name))?.kind === 'file'
    )
  const { entries, problems } = await parseChecksums(
    text,
    { file, firstLine, positional, isFile },
    context.pacer
  )
  for (const problem of [...document.problems, ...problems]) {
    context.raise(problem.severity === 'error' ? 'fail' : 'warn', problem)
  }
  const whole = problems.every((problem) => problem.severity === 'warning')
  if (entries.length === 0 && whole) {
    context.error({ code: 'nothing-checked', message: 'The list has no entries.', file })
  }
  if (remote && origin === 'working-directory') await checkPublishedList(context, file, data)
  if (remote && keyring && signature?.file && signature.origin === 'working-directory') {
    await checkPublishedSignature(context, signature.file, data, keyring)
  }
  return {
    info: {
      path: file,
      origin,
      entries: entries.length,
      notSelected: 0,
      ...(signature && { signature })
    },
    path: remote && path !== undefined ? baseOf(path) : path,
    folder,
    entries,
    preferred: preferredAlgorithms(context, path),
    whole
  }
}

/** Undefined when one of them is absent, untrusted or empty. The problems then say why. */
export async function loadChecksumFiles(
  context: Context,
  keyring?: Keyring
): Promise<ChecksumFile[] | undefined> {
  const places = await findPlaces(context)
  let usable = !context.hasFailed
  if (context.settings.signature && places.filter(({ origin }) => origin !== 'inline').length > 1) {
    throw new UsageError(
      'signature belongs to one checksum file, but checksums-file gives several.'
    )
  }
  const lists: ChecksumFile[] = []
  for (const place of places) {
    try {
      lists.push(await load(context, place, keyring))
    } catch (error) {
      context.error({ file: place.shown, ...findingOf(error) })
      usable = false
    }
  }
  context.report.checksumFiles = lists.map(({ info }) => info)
  return usable && lists.every(({ entries }) => entries.length > 0) ? lists : undefined
}
