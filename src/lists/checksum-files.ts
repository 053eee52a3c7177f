/** Authenticates and parses the checksum files of a run. */
import { algorithmInFileName, type Algorithm } from '../core/algorithms.js'
import { findingOf, UsageError } from '../core/errors.js'
import { MIB } from '../core/limits.js'
import { free } from '../core/memory.js'
import type { ChecksumFileInfo, Problem } from '../core/report.js'
import { companionOwner } from '../detect/suffixes.js'
import { baseOf, childOf, folderOf, containsPath, MAX_PATH_LENGTH } from '../files/paths.js'
import type { AmbiguousLine, Entry } from '../formats/entry.js'
import { parseChecksums } from '../formats/parse.js'
import { SIGNATURE_NOT_CHECKED, openDocument, type Document } from '../signatures/document.js'
import type { Tree } from '../sources/tree.js'
import { findLists } from './find-lists.js'
import { detachedSignatures } from './list-signatures.js'
import type { ListInputs, ListLocation } from './location.js'
import { insecureSource } from './probe.js'
import { scopeForDocument, type Scope } from './scope.js'
import type * as SignatureHints from './signature-hints.js'

/** An estimate by which hashing threads are started before the list is parsed. */
const BYTES_PER_ENTRY = 128

export interface ChecksumFile {
  info: ChecksumFileInfo
  /** Where it would be among the run's files. Absent for inline text and standard input. */
  path?: string
  /** Its names are first read from here. */
  folder: string
  entries: Entry[]
  ambiguousLines: AmbiguousLine[]
  /** The algorithms to assume for a digest without a tag, most specific first. */
  preferred: readonly Algorithm[]
  /** The signer of each digest, in a list that is made of several attestations. */
  byDigest?: Document['byDigest']
  /** No line of it is malformed. */
  isIntact: boolean
  /** What was parsed. The entries' names are slices of it, so keeping it costs no memory. */
  text: string
  /** It is the input `checksums` beside signed lists. Its files also need an entry in one of those. */
  isUnsignedPin?: boolean
}

/** Returns the algorithms that the user chose and the one that a name such as `B2SUMS` spells. */
export function preferredAlgorithms(
  chosen: readonly Algorithm[] = [],
  fileName?: string
): readonly Algorithm[] {
  const named = fileName === undefined ? undefined : algorithmInFileName(baseOf(fileName))

  if (!named) return chosen
  return chosen.length === 0 || chosen.includes(named) ? [named, ...chosen] : [...chosen, named]
}

/** Returns the list's path among the run's files, and the folder from which its names are read. */
function placeAmongFiles(
  { path, tree: home }: ListLocation,
  tree: Tree
): { place?: string; folder: string } {
  if (path === undefined || !home) return { folder: '.' }
  if (!home.canList && home !== tree) {
    if (!tree.canList && containsPath(tree.root, home.root)) {
      const folder = tree.pathOf(home.root)
      return { place: childOf(folder, path), folder }
    }
    // For the download …/v1/linux/tool, the list …/v1/SUMS names it linux/tool.
    const isAbove = tree.onlyFile && containsPath(home.root, tree.root)
    return { place: path, folder: isAbove ? tree.pathOf(home.root) : '.' }
  }
  if (home !== tree && tree.source.name === 'archive') {
    // Only a list such as `app.sha256` needs a path there, which says what its digest is for.
    const name = baseOf(path)
    return { place: companionOwner(name) && !tree.find(name) ? name : undefined, folder: '.' }
  }
  const place = home === tree ? path : tree.pathForLocalFile(path)
  return { place, folder: folderOf(place) }
}

/** Adds a hint if the input `checksums` holds the path of a list instead of its text. */
function explainPathAsText(text: string, [first]: Problem[], tree: Tree): void {
  const line = text.trim()
  if (!first || line.length > MAX_PATH_LENGTH || line.includes('\n')) return
  if (tree.findExact(tree.pathOf(line))?.kind === 'file') {
    first.hint = 'This is the path of a file. Give it in checksums-file.'
  }
}

const loadSignatureHints = (): Promise<typeof SignatureHints> =>
  import(/* webpackChunkName: "similar-names" */ './signature-hints.js')

async function loadChecksumFile(
  location: ListLocation,
  inputs: ListInputs,
  scope: Scope
): Promise<ChecksumFile> {
  const { tree, localTree, findings, pacer } = scope
  const { shown: file, origin, path } = location
  const data = await location.read()
  if (!inputs.files) tree.source.prepareFor?.(data.length / BYTES_PER_ENTRY)
  const detached = await detachedSignatures(location, inputs.signature, scope, data)
  const own = scopeForDocument(data, detached, scope)
  const { keyring } = own
  const document = await openDocument(data, file, detached, keyring, {
    isFile: path !== undefined
  }).catch(async (error: unknown) => {
    const { withSignatureHint } = await loadSignatureHints()
    throw await withSignatureHint(error, { location, data, detached, keyring })
  })
  const { text, bytes, firstLine, signature } = document
  const lacksSignature = keyring !== undefined && !signature && !scope.filesAreSigned
  const isUnsignedPin = lacksSignature && origin === 'inline' && inputs.checksumsFile !== undefined
  if (lacksSignature && !isUnsignedPin) {
    throw (await loadSignatureHints()).notSigned(location, inputs, own)
  }
  if (path && !signature?.signer && location.tree?.source.cameOverPlainHttp?.(path)) {
    findings.warn({ ...insecureSource('The list'), file })
  }
  if (signature?.status === 'skipped') findings.warn({ ...SIGNATURE_NOT_CHECKED, file })

  if (inputs.names === 'as-written' && origin !== 'inline') {
    const { sha256sumWarning } = await import(
      /* webpackChunkName: "sidecars" */ './sha256sum-readable.js'
    )
    const warning = sha256sumWarning(signature && !signature.file ? bytes : data, text)
    if (warning) findings.warn({ ...warning, file })
  }

  const positional = origin === 'inline'
  const { place, folder } = placeAmongFiles(location, tree)
  const parsed = await parseChecksums(text, { file, bytes, firstLine, positional }, pacer)
  const { entries, problems, ambiguousLines = [] } = parsed
  if (positional) explainPathAsText(text, problems, localTree)
  for (const problem of [...document.problems, ...problems]) findings.add(problem)
  const isIntact = problems.every((problem) => problem.severity === 'warning')
  if (entries.length === 0 && isIntact) {
    findings.error({ code: 'nothing-checked', message: 'The list has no entries.', file })
  }
  // For a release or a whole folder at a URL, compare a local list with its published copy too.
  const isRemote = tree !== localTree && tree.source.name !== 'archive'
  const isPublishedCopy = isRemote && (tree.canList || !(tree.onlyFile ?? inputs.files))
  let isPublished: boolean | undefined
  if (isPublishedCopy) {
    const { checkPublishedList, checkPublishedSignature } = await import(
      /* webpackChunkName: "published" */ './published-copy.js'
    )
    if (origin === 'working-directory') isPublished = await checkPublishedList(file, data, scope)
    if (signature?.file && signature.origin === 'working-directory') {
      await checkPublishedSignature(signature.file, data, own)
    }
  }
  // A small buffer may be a slice of Node's pool, which must not be freed.
  if (data.length > MIB) free(new Uint8Array(data.buffer))
  return {
    info: {
      path: file,
      origin,
      entries: entries.length,
      notSelected: 0,
      ...(signature && { signature }),
      ...(isPublished !== undefined && { isPublished })
    },
    path: place,
    folder,
    entries,
    ambiguousLines,
    preferred: preferredAlgorithms(inputs.algorithm, path),
    byDigest: document.byDigest,
    isIntact,
    text,
    isUnsignedPin
  }
}

export interface ChecksumFiles {
  lists: ChecksumFile[]
  /** False when one of them is absent, untrusted or empty. The findings then say why. */
  usable: boolean
}

export async function loadChecksumFiles(inputs: ListInputs, scope: Scope): Promise<ChecksumFiles> {
  const { findings } = scope
  const locations = await findLists(inputs, scope)
  let usable = !findings.hasError
  if (inputs.signature && locations.filter(({ origin }) => origin !== 'inline').length > 1) {
    throw new UsageError(
      'signature belongs to one checksum file, but checksums-file gives several.'
    )
  }
  const lists: ChecksumFile[] = []
  for (const location of locations) {
    try {
      lists.push(await loadChecksumFile(location, inputs, scope))
    } catch (error) {
      findings.error({ file: location.shown, ...findingOf(error) })
      usable = false
    }
  }
  return {
    lists,
    usable: usable && lists.length > 0 && lists.every(({ entries }) => entries.length > 0)
  }
}
