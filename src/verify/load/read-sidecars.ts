/** Expectations that lie beside each file: a checksum sidecar, a `.meta` file or a signature. */
import { Failure, findingOf } from '../../core/errors.js'
import { SIDECAR_LIMIT } from '../../core/limits.js'
import { failed, skipped } from '../../core/rows.js'
import { isBundleName, isSignatureSuffix } from '../../detect/suffixes.js'
import { baseOf, childOf, composed, folderOf } from '../../files/paths.js'
import type { Entry } from '../../formats/entry.js'
import { parseChecksums } from '../../formats/parse.js'
import { baseNameOf, spellingsOf, writtenName } from '../../resolve/spellings.js'
import { disambiguate } from '../../resolve/ambiguous-lines.js'
import type { Settings } from '../../options/inputs.js'
import { companionOwner } from '../../select/leave-out.js'
import {
  NOT_CHECKED,
  openDocument,
  readSignatureFile,
  signaturesBeside,
  unsigned,
  type Document
} from '../../signatures/document.js'
import { whyNotAFile } from '../../sources/source.js'
import { expectEntry, formerAlgorithms } from './algorithms.js'
import { preferredAlgorithms } from '../../lists/checksum-files.js'
import { scopeFor } from '../../lists/from-attestations.js'
import { expectMeta } from './from-meta.js'
import { nearSidecar, nearSignature, signedFilesHint } from '../../hints/near-names.js'
import type { Scope } from '../../lists/scope.js'
import { acceptProblems, acceptSignature, addCheck, decideUnread, type Target } from './target.js'

export type SidecarInputs = Pick<
  Settings,
  'ext' | 'algorithm' | 'names' | 'signature' | 'attestation' | 'publicKey'
>

export function sidecarSuffixes(inputs: Pick<SidecarInputs, 'ext' | 'algorithm'>): string[] {
  const { ext, algorithm = ['sha256'] } = inputs
  return ext ? [ext] : algorithm.map((name) => `.${name}`)
}

/** Under `attestation` or `signature`, a sidecar is checked if it happens to be there. */
export function isOptional({ ext, signature }: SidecarInputs, { keyring }: Scope): boolean {
  return ext === undefined && (keyring?.isRequired === false || signature !== undefined)
}

/** Under `attestation`, GitHub is asked about a file that has no bundle beside it. */
export function mayAskInstead({ attestation, publicKey, ext = '' }: SidecarInputs): boolean {
  return attestation !== undefined && !publicKey && isBundleName(ext)
}

export function namesFile(entry: Entry, path: string): boolean {
  const base = composed(baseOf(path))
  return spellingsOf(entry).some((name) =>
    [name, baseNameOf(name)].some((end) => composed(end) === base)
  )
}

function entriesFor(target: Target, entries: Entry[]): Entry[] {
  const named = entries.filter(({ name }) => name !== null)
  const own = new Set(named.filter((entry) => namesFile(entry, target.path)))
  if (own.size === named.length) return entries
  if (new Set(named.map(({ name }) => name)).size === 1) {
    ;(target.notes ??= []).push(`The sidecar names ${named[0]?.name}.`)
    return entries
  }
  return entries.filter((entry) => entry.name === null || own.has(entry))
}

/** `sha256sum -c`, run beside the sidecar, would check nothing or another file. */
function requireOwnName({ path }: Target, entries: Entry[]): void {
  const base = baseOf(path)
  const other = entries.find(
    (entry) => entry.name === null || writtenName(entry).replace(/^(?:\.\/)+/, '') !== base
  )
  if (!other) return
  throw new Failure({
    code: 'mismatch',
    message: `The sidecar names ${other.name ?? 'no file'}, not ${base}.`,
    hint: 'names: as-written wants what sha256sum -c can check. Write the sidecar in the file’s own folder, with its name.',
    line: other.line
  })
}

async function expectChecksums(
  target: Target,
  document: Document,
  file: string,
  { algorithm, names }: SidecarInputs,
  { findings }: Scope
): Promise<void> {
  const { text, bytes, firstLine } = document
  const isFile = (name: string): boolean => name === baseOf(target.path)
  const parsed = await parseChecksums(text, { file, bytes, firstLine })
  const { entries, problems } = disambiguate(parsed, { has: isFile, covers: isFile })
  if (!acceptProblems(findings, target, [...parsed.problems, ...problems])) return
  if (entries.length === 0) {
    throw new Failure({ code: 'nothing-checked', message: 'The sidecar has no entries.' })
  }
  const own = entriesFor(target, entries)
  if (own.length === 0) target.unlisted = { message: `${file} has no entry for this file.` }
  if (names === 'as-written') requireOwnName(target, own)
  // The file's own name says nothing about the algorithm, even if it is called md5.c.
  const suffix = file.slice(target.path.length)
  const preferred = preferredAlgorithms(algorithm, suffix)
  const former = algorithm ? undefined : formerAlgorithms(suffix)
  for (const entry of own) expectEntry(target, entry, { file, preferred, former })
}

async function readSidecar(
  target: Target,
  suffix: string,
  inputs: SidecarInputs,
  scope: Scope
): Promise<void> {
  const { tree, findings } = scope
  const found = tree.exact(target.path + suffix)
  if (!found) {
    if (mayAskInstead(inputs)) return
    if (!isSignatureSuffix(suffix)) {
      if (isOptional(inputs, scope)) return
      const owner = companionOwner(target.path, inputs.ext)
      const signature = scope.keyring && signaturesBeside(tree, target.path, scope.keyring)[0]?.path
      const hint = signature
        ? `To check ${baseOf(signature)} instead, set ext: ${signature.slice(target.path.length)}.`
        : owner && tree.exact(owner)
          ? 'This is itself a companion. Quote a glob, so that sumgate expands it and not the shell.'
          : nearSidecar(tree, target.path, suffix)
      const near = tree.find(target.path + suffix, true)
      target.unlisted ??= {
        message: `No sidecar ${baseOf(target.path)}${suffix}${near ? `: ${baseOf(near.path)} differs in letter case` : ''}.`,
        ...(hint && { hint })
      }
      return
    }
    const hint = nearSignature(tree, target.path)
    throw new Failure({
      code: 'unsigned',
      message: `No signature ${baseOf(target.path)}${suffix}.`,
      ...(hint && { hint })
    })
  }
  const file = found.path
  if (found.kind !== 'file') throw new Failure(whyNotAFile(found.kind))
  if (isSignatureSuffix(suffix)) {
    target.signature = { data: await readSignatureFile({ tree, path: file }, scope.keyring), file }
    return
  }

  const data = await tree.source.read(file, SIDECAR_LIMIT)
  if (scope.keyring?.isBundle(data)) {
    target.signature = { data, file }
    return
  }
  const beside = signaturesBeside(tree, file, scope.keyring)
  const own = scopeFor(data, beside, scope)
  const { keyring } = own
  const document = await openDocument(data, file, beside, keyring, SIDECAR_LIMIT)
  if (!acceptProblems(findings, target, document.problems)) return
  if (suffix.endsWith('.meta')) expectMeta(target, document, file, own)
  else await expectChecksums(target, document, file, inputs, scope)
  if (target.isDecided || target.signature) return
  const { signature } = document
  if (keyring && !signature && !scope.filesAreSigned) {
    const [overFile] = signaturesBeside(tree, target.path, keyring)
    const lists = tree.source.prober ? file : childOf(folderOf(file), `*${suffix}`)
    const hint = overFile
      ? `${overFile.path} may sign the file itself. To check it and the digest, set checksums-file: ${lists} and ext: ${overFile.path.slice(target.path.length)}.`
      : tree.source.prober
        ? `${signedFilesHint(tree, [])} The sidecar then goes in checksums-file.`
        : nearSignature(tree, file)
    throw new Failure({ ...unsigned(baseOf(file), keyring), ...(hint && { hint }) })
  }
  if (inputs.signature || target.checks?.some(({ name }) => name === 'signature')) return
  if (signature?.status === 'passed') {
    acceptSignature(target, signature)
  } else if (signature) {
    addCheck(target, skipped('signature', NOT_CHECKED))
  }
}

export async function readSidecars(
  target: Target,
  inputs: SidecarInputs,
  scope: Scope
): Promise<void> {
  if (target.kind !== 'file') return
  for (const suffix of sidecarSuffixes(inputs)) {
    try {
      await readSidecar(target, suffix, inputs, scope)
    } catch (error) {
      const finding = findingOf(error)
      const aboutSignature = finding.code === 'unsigned' || finding.code === 'bad-signature'
      const where = scope.tree.exact(target.path + suffix) && { file: target.path + suffix }
      decideUnread(
        target,
        failed(aboutSignature ? 'signature' : 'sidecar', { ...where, ...finding })
      )
    }
  }
}
