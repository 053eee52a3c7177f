/** Opens an archive as a source, which reads it once to its end. */
import { fileInput } from '../../archives/input.js'
import { openArchive } from '../../archives/open.js'
import { algorithmInFileName, type Algorithm } from '../../core/algorithms.js'
import type { Pacer } from '../../core/concurrency.js'
import type { Meter } from '../../core/progress.js'
import type { Finding } from '../../core/report.js'
import { companionOwner, isBundleName } from '../../detect/suffixes.js'
import { baseOf } from '../../files/paths.js'
import { isRefused } from '../../hashing/providers.js'
import type { Settings } from '../../options/inputs.js'
import { ArchiveSource } from './archive-source.js'
import { Contents, type LikelyNeeds } from './contents.js'
import { MemberTree } from './member-tree.js'

interface Context {
  settings: Settings
  meter: Meter
  pacer: Pacer
  /** The Action's outputs need SHA-256, whatever the checks use. */
  needsSha256: boolean
}

function likelyNeeds({ settings, needsSha256 }: Context): LikelyNeeds {
  const { algorithm, checksumsFile = [], signature = '', ext = '' } = settings
  const listNames = checksumsFile.map((line) => baseOf(line.trim()))
  const algorithms = new Set<Algorithm>(
    algorithm ?? [...listNames, ext].flatMap((name) => algorithmInFileName(name) ?? [])
  )
  if (algorithms.size === 0 || needsSha256) algorithms.add('sha256')
  const inputs = new Set([...listNames, baseOf(signature)])
  return {
    algorithms: [...algorithms].filter((name) => !isRefused(name)),
    isReadWhole: (name) =>
      inputs.has(baseOf(name)) || companionOwner(name, ext) !== undefined || isBundleName(name)
  }
}

/**
 * Returns the source, or the faults of the members that cannot be unpacked safely. It throws a
 * `Failure` if the archive itself is damaged or cannot be read.
 */
export async function openArchiveSource(
  absolute: string,
  shown: string,
  context: Context
): Promise<ArchiveSource | Finding[]> {
  const { settings, meter, pacer } = context
  const contents = new Contents(await openArchive(fileInput(absolute), { pacer }), meter)
  const members = new MemberTree(settings.stripComponents)
  const faults: Finding[] = []
  await contents.scan(likelyNeeds(context), (member) => {
    const fault = members.add(member)
    if (fault) faults.push(fault)
  })
  return faults.length > 0 ? faults : new ArchiveSource(shown, members, contents, meter)
}
