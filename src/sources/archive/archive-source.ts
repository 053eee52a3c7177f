import type { Member } from '../../archives/types.js'
import { Failure } from '../../core/errors.js'
import { MIB, tooLarge, type SizeLimit } from '../../core/limits.js'
import type { Meter } from '../../core/progress.js'
import type { Finding } from '../../core/report.js'
import type { PathState } from '../../files/path-state.js'
import { baseOf, folderOf } from '../../files/paths.js'
import { UNDECODABLE_FILE, UNDECODABLE_OTHER } from '../../files/system-errors.js'
import { collect } from '../../hashing/chunks.js'
import type { HashJob, HashResult } from '../../hashing/types.js'
import { whyNotAFile, type Consumer, type FileSource, type Kind, type Listing } from '../source.js'
import type { Contents } from './contents.js'
import { Folder, OUTSIDE, type MemberTree, type Node } from './member-tree.js'

/** A hint may have to unpack all that comes before its member. This bounds those bytes. */
const REREAD_BYTES = 1024 * MIB

const BROKEN_LINK: Finding = { code: 'not-a-file', message: 'A broken link, not a file.' }
const LINK_TO_OUTSIDE: Finding = {
  code: 'not-a-file',
  message: 'A link that leads out of the archive, not a file.'
}

function isLink(node: ReturnType<MemberTree['find']>): boolean {
  return typeof node === 'object' && !(node instanceof Folder) && node.type === 'symlink'
}

function kindOf(node: Node): Kind {
  if (node instanceof Folder) return 'folder'
  if (!node.isNameValid) return node.type === 'file' ? UNDECODABLE_FILE : UNDECODABLE_OTHER
  return node.type === 'file'
    ? 'file'
    : { code: 'not-a-file', message: `A ${node.type}, not a file.` }
}

/** The members of one archive as a source. It answers as the disk would after unpacking. */
export class ArchiveSource implements FileSource {
  readonly name = 'archive'
  readonly where: string
  readonly noun = 'archive'
  readonly missingFile: Finding = { code: 'missing', message: 'No such file in the archive.' }
  readonly hasFolders = true
  readonly concurrency = 1
  readonly maxRereads: number
  private lastFolder: { path: string; node: ReturnType<MemberTree['find']> } | undefined

  constructor(
    shown: string,
    private readonly members: MemberTree,
    private readonly contents: Contents,
    private readonly meter: Meter
  ) {
    this.where = `in the archive ${shown}`
    const passes = Math.floor(REREAD_BYTES / contents.unpackedBytes)
    this.maxRereads = Math.min(Math.max(passes, 1), 500)
  }

  isLeftover(): boolean {
    return false
  }

  list(folder: string): Listing {
    const listing: Listing = new Map()
    for (const [name, node] of this.folderAt(folder).children) {
      listing.set(name, isLink(node) ? 'link' : kindOf(node))
    }
    return listing
  }

  kindAt(path: string): Kind | undefined {
    const node = this.members.find(path)
    if (typeof node === 'object') return kindOf(node)
    if (!isLink(this.members.find(path, true))) return undefined
    return node === OUTSIDE ? LINK_TO_OUTSIDE : BROKEN_LINK
  }

  stateOf(path: string): PathState {
    const node = this.members.find(path)
    const state = { isLink: isLink(this.members.find(path, true)) }
    if (typeof node !== 'object') return { ...state, target: 'nothing' }
    if (node instanceof Folder) return { ...state, target: 'dir' }
    return { ...state, target: node.type === 'file' ? 'file' : 'other' }
  }

  identity(folder: string): string {
    return this.folderAt(folder).path
  }

  sizeOf(path: string): number | undefined {
    const file = this.fileAt(path)
    return 'code' in file ? undefined : file.size
  }

  async read(path: string, limit: SizeLimit): Promise<Buffer> {
    if ((this.sizeOf(path) ?? 0) > limit.bytes) throw tooLarge(limit)
    return this.stream(path, (chunks) => collect(chunks, limit))
  }

  async stream<Result>(path: string, consume: Consumer<Result>): Promise<Result> {
    const file = this.fileAt(path)
    if ('code' in file) throw new Failure(file)
    return this.contents.stream(file, consume)
  }

  async hash(jobs: readonly HashJob[]): Promise<HashResult[]> {
    const wanted = jobs.map(({ path, algorithms }) => ({ file: this.fileAt(path), algorithms }))
    await this.contents.prepare(
      wanted.filter((job): job is typeof job & { file: Member } => !('code' in job.file))
    )
    this.meter.files += jobs.length
    return wanted.map(({ file, algorithms }) =>
      'code' in file ? file : this.contents.contentOf(file, algorithms)
    )
  }

  private folderAt(path: string): Folder {
    const node = this.members.find(path)
    if (node instanceof Folder) return node
    throw new Failure(this.missingFile)
  }

  private fileAt(path: string): Member | Finding {
    // Paths come sorted, so most are in the folder of the one before.
    const folder = folderOf(path)
    if (this.lastFolder?.path !== folder) {
      this.lastFolder = { path: folder, node: this.members.find(folder) }
    }
    const parent = this.lastFolder.node
    const child = parent instanceof Folder ? parent.children.get(baseOf(path)) : undefined
    const node = isLink(child) ? this.members.find(path) : child
    if (typeof node === 'object' && kindOf(node) === 'file') return node as Member
    const kind = this.kindAt(path)
    return kind && kind !== 'file' ? whyNotAFile(kind) : this.missingFile
  }
}
