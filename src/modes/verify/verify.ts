import { assumeNamed } from '../../expect/assumed-names.js'
import { preferredAlgorithms, type ChecksumFile } from '../../expect/checksum-files.js'
import { expectLists, expectSidecars, type Expectations } from '../../expect/expectations.js'
import { sidecarSuffixes } from '../../expect/from-sidecars.js'
import type { Scope } from '../../expect/scope.js'
import type { Target } from '../../expect/target.js'
import { HeadStart } from '../../hashing/head-start.js'
import { noMatch } from '../../select/leave-out.js'
import { Selection } from '../../select/selection.js'
import { Hints } from '../judging/hints.js'
import { judgeInRounds } from '../judging/rounds.js'
import type { ModeOutcome, Run } from '../run.js'
import { readLists, scopeOf, selectFiles } from '../stages.js'
import { Judge } from './judge.js'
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
  headStart?: HeadStart
): Promise<Selection | undefined> {
  const { files, release } = run.settings
  const onlyFile = run.tree.source.unlisted?.onlyFile
  const lines = onlyFile ? [onlyFile] : (files ?? (release === undefined ? undefined : ['**']))
  const ofSidecars = sidecarSuffixes(run.settings).map((suffix) => `${suffix}.bundle`)
  return (
    lines &&
    selectFiles(run, lines, { headStart }, keyring && [...keyring.companions, ...ofSidecars])
  )
}

function startHashingEarly({ settings, tree }: Run): HeadStart | undefined {
  const { shard, failFast, absolutePaths, algorithm, checksumsFile } = settings
  // Each of these means that some selected files should never be opened.
  if (shard || failFast || absolutePaths === 'stop') return undefined
  const [likeliest = 'sha256'] = preferredAlgorithms(algorithm, checksumsFile?.[0])
  return tree.source.startEarly?.(likeliest)
}

interface Given {
  selection: Selection | undefined
  headStart?: HeadStart
  /** Undefined when one cannot be used, and empty when sidecars are to be read instead. */
  lists: ChecksumFile[] | undefined
}

/** Files come first, so that hashing can start early, unless only the lists can tell which there are. */
async function selectAndRead(run: Run, scope: Scope): Promise<Given> {
  const { settings, tree } = run
  const usesLists = settings.checksums !== undefined || settings.checksumsFile !== undefined
  if (tree.source.unlisted) {
    const lists = usesLists ? await readLists(run, scope) : []
    await assumeNamed(tree, lists ?? [], settings.files)
    return { lists, selection: await selectIfAsked(run, scope) }
  }
  const headStart = usesLists ? startHashingEarly(run) : undefined
  const selection = await selectIfAsked(run, scope, headStart)
  return { selection, headStart, lists: usesLists ? await readLists(run, scope) : [] }
}

async function findExpectations(
  { settings, findings, tree }: Run,
  scope: Scope,
  selection: Selection | undefined,
  lists: ChecksumFile[]
): Promise<Expectations> {
  for (const pattern of selection?.unmatched() ?? []) {
    findings.raise(settings.onMissing, noMatch(tree, pattern))
  }
  return selection && lists.length === 0
    ? expectSidecars(selection, settings, scope)
    : expectLists(lists, selection, settings.absolutePaths, scope)
}

async function explainGaps(expectations: Expectations, hints: Hints, scope: Scope): Promise<void> {
  const hasGap = expectations.targets.some(({ kind, unlisted }) => !kind || unlisted)
  if (!hasGap) return
  const { explainMisplacedInputs } = await import(
    /* webpackChunkName: "gaps" */ './misplaced-inputs.js'
  )
  const { pairNearMisses } = await import(/* webpackChunkName: "gaps" */ './pairing.js')
  await pairNearMisses(expectations, hints, scope)
  explainMisplacedInputs(expectations, scope.tree)
}

async function judgeAll(run: Run, trusting: Trusting): Promise<ModeOutcome | void> {
  const scope = scopeOf(run, trusting.keyring)
  const { selection, lists: given, headStart } = await selectAndRead(run, scope)
  if (!given) return
  const lists = [...given, ...(trusting.lists ?? [])]
  if (lists.length > 0) run.report.checksumFiles = lists.map(({ info }) => info)
  const expectations = await findExpectations(run, scope, selection, lists)
  const shown = ({ path }: Target): string => selection?.shown(path) ?? path
  const { targets, emptyShare } = takeShare(run, expectations, shown)
  run.saving?.expect(targets.flatMap(({ path, kind }) => (kind === 'file' ? path : [])))
  const hints = new Hints(run.tree.source)
  const judge = new Judge(run, expectations, trusting, hints, headStart)
  await judgeInRounds(run, targets, { shown }, (round) => judge.rows(round))
  await explainGaps(expectations, hints, scope)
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
