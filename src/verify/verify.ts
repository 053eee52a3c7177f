import { isSignatureSuffix } from '../detect/suffixes.js'
import { reportLeftOut, type Books } from './load/books.js'
import { preferredAlgorithms, type ChecksumFile } from '../lists/checksum-files.js'
import { booksFromLists } from './load/from-lists.js'
import type { Scope } from '../lists/scope.js'
import type { Prehasher } from '../hashing/prehasher.js'
import type { SelectedPath } from '../resolve/types.js'
import { companionOwner, noMatch } from '../select/leave-out.js'
import { ignoringCase } from '../select/select.js'
import type { Selection } from '../select/selection.js'
import { Hints } from '../hints/hints.js'
import { checkInBatches } from '../run/batches.js'
import { hasFailed, type ModeOutcome, type Run } from '../run/run.js'
import { readLists, scopeOf, selectFiles } from '../run/stages.js'
import type { Companions } from './companions.js'
import type { FileSignatures } from './file-signatures.js'
import { Judge } from './judge.js'
import { countAgain } from './recounting.js'
import { takeShare } from './shard.js'
import type { Trusting } from './trust.js'

async function trustIfAsked(run: Run): Promise<Trusting> {
  const { publicKey, signer, attestation } = run.settings
  if (!publicKey && !signer && !attestation) return {}
  return (await import(/* webpackChunkName: "keyring" */ './trust.js')).loadTrust(run)
}

/** Without `files`, a release stands for all its assets, a URL for its file, and a folder for what is listed. */
async function selectIfAsked(
  run: Run,
  { keyring }: Scope,
  headStart?: Prehasher
): Promise<Selection | undefined> {
  const { files, release, caseMatch, ext, algorithm = ['sha256'] } = run.settings
  const onlyFile = run.tree.source.prober?.onlyFile
  const lines = onlyFile ? [onlyFile] : (files ?? (release === undefined ? undefined : ['**']))
  if (!lines) return undefined
  const ofSidecars = (ext ? [ext] : algorithm.map((name) => `.${name}`)).map(
    (end) => `${end}.bundle`
  )
  const suffixes = keyring && [...keyring.companions, ...ofSidecars]
  const host = onlyFile ? { ...run.host, plainNames: true } : run.host
  const selection = await selectFiles({ ...run, host }, lines, { prehasher: headStart }, suffixes)
  selection.anyCase = await ignoringCase(selection, !caseMatch)
  return selection
}

function startHashingEarly({ settings, tree }: Run, scope: Scope): Prehasher | undefined {
  const { shard, failFast, absolutePaths, algorithm, checksumsFile } = settings
  // Each of these means that some selected files should never be opened, or only by a verifier.
  if (shard || failFast || absolutePaths === 'stop' || scope.filesAreSigned) return undefined
  const [likeliest = 'sha256'] = preferredAlgorithms(algorithm, checksumsFile?.[0])
  return tree.source.startPrehashing?.(likeliest)
}

interface Given {
  selection: Selection | undefined
  headStart?: Prehasher
  /** Undefined when one cannot be used, and empty when sidecars are to be read instead. */
  lists: ChecksumFile[] | undefined
}

/** Files come first, so that hashing can start early, unless only the lists can tell which there are. */
async function selectAndRead(run: Run, scope: Scope): Promise<Given> {
  const { settings, tree } = run
  const usesLists = settings.checksums !== undefined || settings.checksumsFile !== undefined
  if (tree.source.prober) {
    const lists = usesLists ? await readLists(run, scope) : []
    const { assumeNamed } = await import(/* webpackChunkName: "url" */ './load/assumed-names.js')
    await assumeNamed(tree, lists ?? [], settings)
    return { lists, selection: await selectIfAsked(run, scope) }
  }
  const headStart = usesLists ? startHashingEarly(run, scope) : undefined
  const selection = await selectIfAsked(run, scope, headStart)
  return { selection, headStart, lists: usesLists ? await readLists(run, scope) : [] }
}

async function openBooks(
  { settings, findings, tree }: Run,
  scope: Scope,
  selection: Selection | undefined,
  lists: readonly ChecksumFile[],
  own: readonly string[]
): Promise<Books | undefined> {
  for (const pattern of selection?.unmatched() ?? []) {
    findings.raise(settings.onMissing, noMatch(tree, pattern))
  }
  if (!selection || lists.length > 0) return booksFromLists(lists, selection, settings, own, scope)
  const loaded = await import(/* webpackChunkName: "sidecars" */ './load/from-sidecars.js')
  return loaded.booksFromSidecars(selection, settings, own, scope)
}

/** Whether the run wants a signature over each file's own bytes, beside digests from elsewhere. */
function filesAreSigned({ settings }: Run, trusting: Trusting): boolean {
  const { checksums, checksumsFile, signature, ext } = settings
  const hasList = (checksums ?? checksumsFile ?? trusting.lists) !== undefined
  return (signature !== undefined && !checksumsFile) || (hasList && isSignatureSuffix(ext))
}

async function loadFileSignatures(run: Run, scope: Scope): Promise<FileSignatures> {
  const loaded = await import(/* webpackChunkName: "sidecars" */ './file-signatures.js')
  return loaded.FileSignatures.load(run.settings, scope)
}

async function readCompanions(
  run: Run,
  books: Books,
  scope: Scope,
  selection: Selection
): Promise<Companions | undefined> {
  const { ledger } = books
  // `sha256sum * > SUMS` lists a companion, and that does not make it true.
  const { signatureSuffixes } = selection.search
  const listed: SelectedPath[] = []
  for (const { walked, entry, kind } of run.tree.source.prober ? [] : ledger.rows) {
    if (
      walked &&
      entry &&
      kind === 'file' &&
      companionOwner(walked.path, undefined, signatureSuffixes)
    ) {
      listed.push(walked)
    }
  }
  if (ledger.companions.length + listed.length === 0 && !scope.keyring) return undefined
  const { Companions } = await import(/* webpackChunkName: "companions" */ './companions.js')
  return Companions.read(run, books, selection, listed, scope.keyring)
}

async function judgeAll(run: Run, trusting: Trusting): Promise<ModeOutcome | void> {
  const scope = {
    ...scopeOf(run, trusting.keyring),
    filesAreSigned: filesAreSigned(run, trusting),
    listsEveryFile: trusting.listsEveryFile
  }
  const { selection, lists: given, headStart } = await selectAndRead(run, scope)
  if (!given) return
  const lists = [...given, ...(trusting.lists ?? [])]
  if (lists.length > 0) run.report.checksumFiles = lists.map(({ info }) => info)
  const signatures = scope.filesAreSigned ? await loadFileSignatures(run, scope) : undefined
  const books = await openBooks(run, scope, selection, lists, signatures?.inputs ?? [])
  if (!books) return
  signatures?.enterOrphans(books, selection)
  signatures?.requireFit(books)
  const companions = selection && (await readCompanions(run, books, scope, selection))
  if (selection) reportLeftOut(books.ledger, selection)

  const shown = ({ path }: { path: string }): string => selection?.shown(path) ?? path
  const { rows, emptyShare } = takeShare(run, books, shown)
  run.saving?.expect(rows.flatMap(({ path, kind }) => (kind === 'file' ? path : [])))
  const hints = new Hints(run.tree.source)
  const judge = new Judge(run, books, { trusting, hints, headStart, companions, signatures })
  await checkInBatches(run, rows, { shown }, (round) => judge.rows(round))
  judge.uncheckable.warn(run.findings)
  await companions?.warnOfStale(hints, judge.targets)
  if (judge.targets.some(({ kind, unlisted }) => !kind || unlisted)) {
    const { explainGaps } = await import(/* webpackChunkName: "gaps" */ './explain/explain.js')
    await explainGaps({ books, targets: judge.targets, settings: run.settings, hints, ...scope })
  }
  if (!hasFailed(run)) countAgain(run, books, selection)
  return { emptyShare }
}

export async function verify(run: Run): Promise<ModeOutcome | void> {
  const trusting = await trustIfAsked(run)
  try {
    return await judgeAll(run, trusting)
  } finally {
    trusting.attester?.close()
  }
}
