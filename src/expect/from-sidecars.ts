/** Expectations that lie beside each file: a checksum sidecar, a `.meta` file or a signature. */
import { Failure, findingOf } from '../core/errors.js'
import { Findings } from '../core/findings.js'
import { SIDECAR_LIMIT } from '../core/limits.js'
import type { SignatureInfo } from '../core/report.js'
import { failed, passed, skipped } from '../core/rows.js'
import { isSignatureSuffix } from '../core/suffixes.js'
import { baseOf, childOf, composed, folderOf } from '../files/paths.js'
import { algorithmFor } from '../formats/digest.js'
import type { Entry } from '../formats/entry.js'
import { parseChecksums } from '../formats/parse.js'
import { chooseWay, settleDoubts } from '../ledger/two-ways.js'
import type { Settings } from '../options/inputs.js'
import { companionOwner, leaveOut } from '../select/leave-out.js'
import { Selection } from '../select/selection.js'
import {
  NOT_CHECKED,
  openDocument,
  readSignatureFile,
  signaturesBeside,
  unsigned,
  type Document
} from '../signatures/document.js'
import { whyNotAFile } from '../sources/source.js'
import { preferredAlgorithms } from './checksum-files.js'
import { scopeFor } from './from-attestations.js'
import { expectMeta } from './from-meta.js'
import { nearSignature } from './near-names.js'
import { segmentsOf, spellingsOf } from './readings.js'
import type { Scope } from './scope.js'
import { acceptProblems, addCheck, decideUnread, newTarget, type Target } from './target.js'

export type SidecarInputs = Pick<Settings, 'ext' | 'algorithm'>

export function sidecarSuffixes({ ext, algorithm = ['sha256'] }: SidecarInputs): string[] {
  return ext ? [ext] : algorithm.map((name) => `.${name}`)
}

/** The selected files, and those that are gone although their sidecar is still there. */
export function targetsWithSidecars(selection: Selection, inputs: SidecarInputs): Target[] {
  const { tree, findings } = selection.search
  const suffixes = sidecarSuffixes(inputs)
  const gone = new Set<string>()
  for (const folder of new Set([...selection.files.keys()].map(folderOf))) {
    const listing = tree.list(folder)
    for (const name of listing instanceof Map ? listing.keys() : []) {
      const suffix = suffixes.find((end) => name.endsWith(end) && name !== end)
      if (!suffix) continue
      const sidecar = childOf(folder, name)
      const owner = sidecar.slice(0, -suffix.length)
      const selected = selection.files.get(sidecar)
      if (selected?.named || tree.exact(owner) || tree.exact(sidecar)?.kind === 'folder') continue
      const line = selection.decidingLine(owner)
      if (line ? !line.excludes : selected) gone.add(owner)
      if (selected && selection.files.delete(sidecar)) findings.leftOutCompanion()
    }
  }
  leaveOut(selection)
  const targets = [...selection.files.values()].map(({ path, kind }) => newTarget(path, kind))
  for (const path of gone) if (!selection.files.has(path)) targets.push(newTarget(path, undefined))
  return targets
}

function entriesFor(target: Target, entries: Entry[]): Entry[] {
  const base = composed(baseOf(target.path))
  const named = entries.filter(({ name }) => name !== null)
  const hasBaseName = (entry: Entry): boolean =>
    spellingsOf(entry).some((name) =>
      [name, segmentsOf(name).at(-1)].some((end) => composed(end ?? '') === base)
    )
  const own = named.filter(hasBaseName)
  if (own.length === named.length) return entries
  if (new Set(named.map(({ name }) => name)).size === 1) {
    ;(target.notes ??= []).push(`The sidecar names ${named[0]?.name}.`)
    return entries
  }
  const wanted = new Set(own)
  return entries.filter((entry) => entry.name === null || wanted.has(entry))
}

async function expectChecksums(
  target: Target,
  document: Document,
  file: string,
  { algorithm }: SidecarInputs,
  findings: Findings
): Promise<void> {
  const { text, bytes, firstLine } = document
  const isFile = (name: string): boolean => name === baseOf(target.path)
  const parsed = await parseChecksums(text, { file, bytes, firstLine, isFile })
  const around = { has: isFile, covers: isFile }
  const entries = parsed.entries.map((entry) => chooseWay(entry, around))
  const problems = [...parsed.problems, ...settleDoubts(parsed.doubts ?? [], entries, around)]
  if (!acceptProblems(findings, target, problems)) return
  if (entries.length === 0) {
    throw new Failure({ code: 'nothing-checked', message: 'The sidecar has no entries.' })
  }
  const own = entriesFor(target, entries)
  if (own.length === 0) target.unlisted = { message: `${file} has no entry for this file.` }
  // The file's own name says nothing about the algorithm, even if it is called md5.c.
  const preferred = preferredAlgorithms(algorithm, file.slice(target.path.length))
  for (const entry of own) {
    target.expected.push({ entry, algorithm: algorithmFor(entry, preferred), file })
  }
}

export function acceptSignature(
  target: Target,
  { signer, identity, comment }: Pick<SignatureInfo, 'signer' | 'identity' | 'comment'>
): void {
  target.signer = signer
  target.identity = identity
  if (comment) (target.notes ??= []).push(`Trusted comment: ${comment}`)
  addCheck(target, passed('signature'))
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
    if (!isSignatureSuffix(suffix)) {
      if (scope.keyring?.isRequired === false && inputs.ext === undefined) return
      const owner = companionOwner(target.path, inputs.ext)
      const signature = scope.keyring && signaturesBeside(tree, target.path, scope.keyring)[0]?.path
      const hint = signature
        ? `To check ${baseOf(signature)} instead, set ext: ${signature.slice(target.path.length)}.`
        : owner &&
          tree.exact(owner) &&
          'This is itself a companion. Quote a glob, so that sumgate expands it and not the shell.'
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
    target.signature = { data: await readSignatureFile({ tree, path: file }), file }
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
  else await expectChecksums(target, document, file, inputs, findings)
  if (target.isDecided || target.signature) return
  const { signature } = document
  if (keyring && !signature) {
    const hint = nearSignature(tree, file)
    throw new Failure({ ...unsigned(baseOf(file), keyring), ...(hint && { hint }) })
  }
  if (target.checks?.some(({ name }) => name === 'signature')) return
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
