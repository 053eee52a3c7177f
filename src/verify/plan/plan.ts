/** Stage 2. Decides from the evidence alone which files are checked, and against what. */
import { checkFileCount } from '../../core/limits.js'
import type { Settings } from '../../options/inputs.js'
import type { Evidence, RunFile } from '../evidence.js'
import type { Item } from './item.js'
import { ItemPlanner } from './items.js'
import { isCheckable } from './policies.js'
import { assignRoles, type Roles } from './roles.js'
import { filesOfShard } from './shard.js'

export interface Plan {
  /** The role of every file, in all shards. */
  readonly roles: Roles
  /** The files that this run gives a row. */
  readonly files: readonly RunFile[]
  /**
   * Returns what to do with one of `files`, and always the same. Items are made on demand because
   * a run of 500,000 files has no memory to keep them all.
   */
  itemFor(file: RunFile): Item
  /** This shard has nothing to check, but another has, so it may pass without a passed row. */
  readonly isShardEmpty: boolean
}

function isShardEmpty(
  own: readonly RunFile[],
  all: readonly RunFile[],
  evidence: Evidence,
  { shard, attestation, signature }: Settings
): boolean {
  if (!shard) return false
  // If no shard can check anything, those that have the files fail.
  if (own.length === 0) return all.length > 0
  const needsNoDigest = attestation ?? (evidence.listed.lists.length === 0 ? signature : undefined)
  const canBeChecked = ({ path, kind }: RunFile): boolean =>
    needsNoDigest ? kind === 'file' : isCheckable(path, evidence)
  return !own.some(canBeChecked) && all.some(canBeChecked)
}

export function makePlan(evidence: Evidence, settings: Settings): Plan {
  const roles = assignRoles(evidence)
  checkFileCount(roles.files.length)
  const files = filesOfShard(roles.files, evidence.selection, settings)
  const planner = new ItemPlanner(evidence, settings)
  return {
    roles,
    files,
    itemFor: (file) => planner.itemFor(file),
    isShardEmpty: isShardEmpty(files, roles.files, evidence, settings)
  }
}
