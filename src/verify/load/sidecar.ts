/** Loads one sidecar or `.meta` file, such as `app.zip.sha256`, and verifies its signature. */
import { Failure, findingOf } from '../../core/errors.js'
import { SIDECAR_LIMIT } from '../../core/limits.js'
import type { Check, Finding, Problem } from '../../core/report.js'
import { failed } from '../../core/rows.js'
import { baseOf } from '../../files/paths.js'
import type { Entry } from '../../formats/entry.js'
import { parseMeta } from '../../formats/meta.js'
import { parseChecksums } from '../../formats/parse.js'
import { preferredAlgorithms } from '../../lists/checksum-files.js'
import { probeSignatures } from '../../lists/probe.js'
import { scopeForDocument, type Scope } from '../../lists/scope.js'
import { sha256sumWarning } from '../../lists/sha256sum-readable.js'
import type { Settings } from '../../options/inputs.js'
import { disambiguate } from '../../resolve/ambiguous-lines.js'
import { findNamesWithFolders } from '../../resolve/base-names.js'
import { namesFile } from '../../resolve/by-name.js'
import { writtenName } from '../../resolve/spellings.js'
import { openDocument, signaturesBeside, type Document } from '../../signatures/document.js'
import { whyNotAFile } from '../../sources/source.js'
import type { DigestSidecar, FileEvidence } from '../evidence.js'
import { formerAlgorithmFor } from './former-algorithms.js'
import { metaAsSidecar } from './meta.js'
import { withDownloadRenamed } from './renamed-download.js'
import { absentSidecar, unsignedSidecar } from './sidecar-hints.js'

/** A file of the run, and its sidecar. */
interface Pair {
  path: string
  file: string
  suffix: string
}

/** Under `attestation` or `signature`, a sidecar is checked only if it happens to be there. */
function isOptional({ ext, signature }: Settings, { keyring }: Scope): boolean {
  return ext === undefined && (keyring?.isRequired === false || signature !== undefined)
}

/** Raises the warnings. Returns the errors as the checks of an unusable sidecar, if there are any. */
function unusableFor(problems: readonly Problem[], { findings }: Scope): FileEvidence | undefined {
  const checks: Check[] = []
  for (const { severity, ...finding } of problems) {
    if (severity === 'warning') findings.warn(finding)
    else checks.push(failed('sidecar', finding))
  }
  return checks.length > 0 ? { kind: 'unusable', checks } : undefined
}

/** A sidecar with a single name is for its file, whatever that name is. Among several, one must fit. */
function entriesFor(path: string, entries: Entry[]): Pick<DigestSidecar, 'entries' | 'note'> {
  const named = entries.filter(({ name }) => name !== null)
  const own = new Set(named.filter((entry) => namesFile(entry, path)))
  if (own.size === named.length) return { entries }
  if (new Set(named.map(({ name }) => name)).size === 1) {
    return { entries, note: `The sidecar names ${named[0]?.name}.` }
  }
  return { entries: entries.filter((entry) => entry.name === null || own.has(entry)) }
}

/** Throws if `sha256sum -c`, run beside the sidecar, would check nothing or another file. */
function requireOwnName(path: string, entries: readonly Entry[]): void {
  const base = baseOf(path)
  const other = entries.find(
    (entry) => entry.name === null || writtenName(entry).replace(/^(?:\.\/)+/, '') !== base
  )
  if (!other) return
  throw new Failure({
    code: 'mismatch',
    message: `The sidecar names ${other.name ?? 'no file'}, not ${base}.`,
    hint: 'With names: as-written, a sidecar must work with sha256sum -c. Write it in the file’s own folder, and include the file’s name.',
    line: other.line
  })
}

async function parseSidecar(
  { text, bytes, firstLine }: Document,
  { path, file, suffix }: Pair,
  { algorithm, names }: Settings,
  scope: Scope
): Promise<FileEvidence> {
  if (suffix.endsWith('.meta')) {
    const meta = parseMeta(text, { file, firstLine })
    return unusableFor(meta.problems, scope) ?? metaAsSidecar(meta, path, file, scope)
  }
  const isThisFile = (name: string): boolean =>
    name === baseOf(path) || name === scope.tree.nameInUrl
  const parsed = await parseChecksums(text, { file, bytes, firstLine })
  const { entries, problems } = disambiguate(parsed, { has: isThisFile, covers: isThisFile })
  const unusable = unusableFor([...parsed.problems, ...problems], scope)
  if (unusable) return unusable
  if (entries.length === 0) {
    throw new Failure({ code: 'nothing-checked', message: 'The sidecar has no entries.' })
  }
  const own = entriesFor(path, withDownloadRenamed(entries, scope.tree))
  if (names === 'as-written') requireOwnName(path, own.entries)
  const withFolders = names === 'base-name' && findNamesWithFolders(own.entries)
  if (withFolders) throw new Failure(withFolders)
  // Only the suffix can name the algorithm: the file itself may be called md5.c.
  const preferred = preferredAlgorithms(algorithm, suffix)
  const formerAlgorithm = algorithm ? undefined : formerAlgorithmFor(suffix)
  return { kind: 'digests', source: { file, preferred, formerAlgorithm }, ...own }
}

async function readSidecar(pair: Pair, settings: Settings, scope: Scope): Promise<FileEvidence> {
  const { path, file, suffix } = pair
  const { tree, keyring } = scope
  const data = await tree.source.read(file, SIDECAR_LIMIT)
  if (keyring?.isBundle(data)) return { kind: 'signature', signature: { data, file } }

  // Without a key, looking for a signature at a URL would cost five requests and change nothing.
  if (keyring) {
    // A .meta file needs no signature of its own if it holds that of the file.
    const mustBeSigned = keyring.isRequired && !suffix.endsWith('.meta')
    await probeSignatures({ tree, path: file, data, mustBeSigned }, keyring)
  }
  const signatures = signaturesBeside(tree, file, keyring)
  const own = scopeForDocument(data, signatures, scope)
  const document = await openDocument(data, file, signatures, own.keyring, { limit: SIDECAR_LIMIT })
  const sidecar =
    unusableFor(document.problems, scope) ?? (await parseSidecar(document, pair, settings, own))
  const warning = settings.names === 'as-written' && sha256sumWarning(data, document.text)
  if (warning) scope.findings.warn({ ...warning, file })
  if (sidecar.kind !== 'digests' || sidecar.signature) return sidecar

  if (own.keyring && !document.signature && !scope.filesAreSigned) {
    const unsigned = failed('signature', { file, ...unsignedSidecar(path, file, own) })
    return { kind: 'unusable', checks: [sidecar.filename ?? [], unsigned].flat() }
  }
  // With the input `signature`, the row's one signature check is that of the file itself.
  if (settings.signature) return sidecar
  return { ...sidecar, signedBy: sidecar.signedBy ?? document.signature }
}

function failedCheck(finding: Finding): Check {
  const isAboutSignature = finding.code === 'unsigned' || finding.code === 'bad-signature'
  return failed(isAboutSignature ? 'signature' : 'sidecar', finding)
}

/** Loads `<path><suffix>`. Returns undefined if there is none, and the file needs none. */
export async function loadSidecar(
  path: string,
  suffix: string,
  settings: Settings,
  scope: Scope
): Promise<FileEvidence | undefined> {
  const { tree } = scope
  const isGuess = isOptional(settings, scope)
  const probing = tree.probe([path + suffix], { limit: SIDECAR_LIMIT, isGuess })
  tree.prefetch()
  await probing
  // A server's error on an optional sidecar must fail the file: the sidecar may well be there.
  if (tree.failedProbe(path + suffix)?.why === 'unknown') await tree.probe([path + suffix])

  const found = tree.findExact(path + suffix)
  if (!found) {
    if (isGuess) return undefined
    return { kind: 'absent', reason: absentSidecar(path, suffix, settings.ext, scope) }
  }
  try {
    if (found.kind !== 'file') throw new Failure(whyNotAFile(found.kind))
    return await readSidecar({ path, file: found.path, suffix }, settings, scope)
  } catch (error) {
    return { kind: 'unusable', checks: [failedCheck({ file: path + suffix, ...findingOf(error) })] }
  }
}
