import { mapConcurrently } from '../../core/concurrency.js'
import type { Context } from '../run.js'
import { checkFileCount } from '../../core/limits.js'
import { judgeInRounds } from '../judging/rounds.js'
import { noMatch } from '../../select/leave-out.js'
import { select, shownPath, type Selection } from '../../select/select.js'
import type { Keyring } from '../../signatures/keyring.js'
import {
  loadChecksumFiles,
  preferredAlgorithms,
  type ChecksumFile
} from '../../expect/checksum-files.js'
import { targetsFromLists } from '../../expect/from-lists.js'
import { readSidecars, sidecarSuffixes, targetsWithSidecars } from '../../expect/from-sidecars.js'
import { Hints } from '../judging/hints.js'
import { Judge } from './judge.js'
import { shardOf } from './shard.js'
import { hasExpectations, type Target } from '../../expect/target.js'

function* listedOwners(lists: ChecksumFile[]): Generator<[string, string]> {
  for (const { entries } of lists) {
    for (const { digest, name } of entries) if (name !== null) yield [digest, name]
  }
}

function* targetOwners(targets: Target[]): Generator<[string, string]> {
  for (const { path, expected } of targets) {
    for (const { entry } of expected) yield [entry.digest, path]
  }
}

function takeShare(
  context: Context,
  targets: Target[],
  shown: (target: Target) => string,
  isCheckable: (target: Target) => boolean
): Target[] {
  const { shard } = context.settings
  if (!shard) return targets
  checkFileCount(targets.length)
  const share = targets.filter((target) => shardOf(shown(target), shard.count) === shard.index)
  context.report.shard = { ...shard, filesInAllShards: targets.length }
  // Where the set has files that nobody can check, the shards that hold them go red.
  context.emptyShare =
    share.length === 0 ? targets.length > 0 : !share.some(isCheckable) && targets.some(isCheckable)
  return share
}

function startHashingEarly(context: Context, selection: Selection): void {
  const { shard, failFast, absolutePaths, checksumsFile } = context.settings
  // Each of these means that some selected files should never be opened.
  if (shard || failFast || absolutePaths === 'stop' || context.tree.source.remote) return
  const paths: string[] = []
  for (const { path, kind } of selection.files.values()) if (kind === 'file') paths.push(path)
  const [likeliest = 'sha256'] = preferredAlgorithms(context, checksumsFile?.[0])
  context.disk.hasher.startEarly(paths, likeliest)
}

async function loadKeyring(context: Context, keys: readonly string[]): Promise<Keyring> {
  const loaded = await import(/* webpackChunkName: "keyring" */ '../../signatures/keyring.js')
  return loaded.Keyring.load(context, keys)
}

export async function verify(context: Context): Promise<void> {
  const { settings, tree, pacer } = context
  const keyring = settings.publicKey && (await loadKeyring(context, settings.publicKey))
  const usesSidecars = settings.checksums === undefined && settings.checksumsFile === undefined
  const lines = settings.files ?? (settings.release === undefined ? undefined : ['**'])
  const selection = lines && (await select(context, lines))
  if (selection && !usesSidecars) startHashingEarly(context, selection)
  const lists = usesSidecars ? [] : await loadChecksumFiles(context, keyring)
  if (!lists) return
  for (const pattern of selection?.unmatched() ?? []) {
    context.raise(settings.onMissing, noMatch(context, pattern))
  }
  const targets =
    usesSidecars && selection
      ? targetsWithSidecars(context, selection)
      : await targetsFromLists(context, lists, selection)

  const shown = ({ path }: Target): string => shownPath(context, selection, path)
  const hasSidecar = ({ path }: Target): boolean =>
    sidecarSuffixes(context).some((suffix) => tree.exact(path + suffix))
  const isCheckable = (target: Target): boolean =>
    target.kind === 'file' && (usesSidecars ? hasSidecar(target) : hasExpectations(target))
  let listed: Set<string> | undefined
  const isListed = (path: string): boolean =>
    (listed ??= new Set(targets.filter(isCheckable).map((target) => target.path))).has(path)

  const hints = new Hints(context)
  const judge = new Judge(context, hints, keyring, isListed)
  hints.know(() => listedOwners(lists))
  await judgeInRounds(
    context,
    takeShare(context, targets, shown, isCheckable),
    { shown },
    async (round) => {
      if (usesSidecars) {
        await mapConcurrently(round, tree.source.width, pacer, (target) =>
          readSidecars(context, target, keyring)
        )
      }
      if (usesSidecars || lists.some(({ info }) => info.reading === 'no-names')) {
        hints.know(() => targetOwners(round))
      }
      return judge.rows(round)
    }
  )
}
