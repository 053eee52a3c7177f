/** Finds builds for different platforms that are the same file. */
import type { Finding } from '../../core/report.js'
import { isArchiveName } from '../../detect/hollow.js'
import { platformDifference, platformIn, type Platform } from '../../detect/platforms.js'
import { baseOf } from '../../files/paths.js'
import type { Content } from '../../hashing/types.js'

/** The first bytes of ELF, of Mach-O for one processor, and of a Windows program. */
const NATIVE_STARTS = ['\x7fELF', '\xcf\xfa\xed\xfe', '\xce\xfa\xed\xfe', 'MZ']

export interface InspectedFile {
  path: string
  shown: string
  content: Content
}

interface Build {
  shown: string
  platform: Platform
}

const isNamed = ({ systems, processors }: Platform): boolean =>
  systems.length + processors.length > 0

export class Duplicates {
  /** For each digest, the first file of each platform that has it. */
  private readonly builds = new Map<string, Build[]>()

  /** `startOf` returns a file's first bytes, if they are cheap to read. */
  constructor(private readonly startOf: (path: string) => Promise<string>) {}

  /** Returns the warning for a file that has the bytes of an earlier one for another platform. */
  async add({ path, shown, content }: InspectedFile): Promise<Finding | undefined> {
    const platform = await this.platformOf(path)
    if (!isNamed(platform) || content.size === 0) return undefined
    let warning: Finding | undefined
    for (const digest of Object.values(content.digests)) {
      const key = `${content.size} ${digest}`
      const earlier = this.builds.get(key) ?? []
      const twin = earlier.find((other) => platformDifference(other.platform, platform))
      warning ??= twin && {
        code: 'duplicate-file',
        message: `It has the same bytes as ${twin.shown}, although that is named for another ${platformDifference(twin.platform, platform)}.`,
        hint: 'One build was probably copied under both names, or the target was not passed to the compiler. Check the job that made them.',
        file: shown
      }
      const isKnown = earlier.some(
        (other) => JSON.stringify(other.platform) === JSON.stringify(platform)
      )
      if (!isKnown) this.builds.set(key, [...earlier, { shown, platform }])
    }
    return warning
  }

  /**
   * A folder's name counts only for a program or an archive. `linux/app` and `mac/app` must differ,
   * but `linux/LICENSE` and `mac/LICENSE` need not.
   */
  private async platformOf(path: string): Promise<Platform> {
    const [own, withFolders] = [platformIn(baseOf(path)), platformIn(path)]
    if (!isNamed(withFolders)) return own
    const start = isArchiveName(path) ? undefined : await this.startOf(path)
    if (start !== undefined && !NATIVE_STARTS.some((magic) => start.startsWith(magic))) return own
    return {
      systems: own.systems.length > 0 ? own.systems : withFolders.systems,
      processors: own.processors.length > 0 ? own.processors : withFolders.processors
    }
  }
}
