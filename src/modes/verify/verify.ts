import { preferredAlgorithms } from '../../expect/checksum-files.js'
import { expectLists, expectSidecars, type Expectations } from '../../expect/expectations.js'
import type { Scope } from '../../expect/scope.js'
import type { Target } from '../../expect/target.js'
import { noMatch } from '../../select/leave-out.js'
import { Selection } from '../../select/selection.js'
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

/** Without `files`, a release stands for all its assets and the disk for what is listed. */
async function selectIfAsked(run: Run, { keyring }: Scope): Promise<Selection | undefined> {
  const { files, release } = run.settings
  const lines = files ?? (release === undefined ? undefined : ['**'])
  return lines && selectFiles(run, lines, {}, keyring?.companions)
}

function startHashingEarly({ settings, tree }: Run, selection: Selection): void {
  const { shard, failFast, absolutePaths, algorithm, checksumsFile } = settings
  // Each of these means that some selected files should never be opened.
  if (shard || failFast || absolutePaths === 'stop') return
  const paths: string[] = []
  for (const { path, kind } of selection.files.values()) if (kind === 'file') paths.push(path)
  const [likeliest = 'sha256'] = preferredAlgorithms(algorithm, checksumsFile?.[0])
  tree.source.startEarly?.(paths, likeliest)
}

/** Undefined when a list cannot be used. The findings then say why. */
async function findExpectations(
  run: Run,
  scope: Scope,
  selection?: Selection
): Promise<Expectations | undefined> {
  const { settings, findings, tree } = run
  const usesLists = settings.checksums !== undefined || settings.checksumsFile !== undefined
  if (selection && usesLists) startHashingEarly(run, selection)
  const lists = usesLists ? await readLists(run, scope) : []
  if (!lists) return undefined
  for (const pattern of selection?.unmatched() ?? []) {
    findings.raise(settings.onMissing, noMatch(tree, pattern))
  }
  return selection && !usesLists
    ? expectSidecars(selection, settings, scope)
    : expectLists(lists, selection, settings.absolutePaths, scope)
}

async function judgeAll(run: Run, trusting: Trusting): Promise<ModeOutcome | void> {
  const scope = scopeOf(run, trusting.keyring)
  const selection = await selectIfAsked(run, scope)
  const expectations = await findExpectations(run, scope, selection)
  if (!expectations) return
  const shown = ({ path }: Target): string => selection?.shown(path) ?? path
  const { targets, emptyShare } = takeShare(run, expectations, shown)
  const judge = new Judge(run, expectations, trusting)
  await judgeInRounds(run, targets, { shown }, (round) => judge.rows(round))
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
