/** The files and folders that unpacking an archive would create, held in memory. */
import { checkMemberCount } from '../../archives/errors.js'
import type { Member } from '../../archives/types.js'
import { count } from '../../core/message-parts.js'
import type { Finding } from '../../core/report.js'
import { childOf, MAX_PATH_LENGTH } from '../../files/paths.js'

/** Linux gives up after following this many links in one path. */
const MAX_LINKS = 40
/** `/etc/passwd`, `\\server\share`, `C:/x` */
const ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i

export class Folder {
  readonly children = new Map<string, Node>()

  constructor(
    readonly path: string,
    readonly parent?: Folder
  ) {}
}

/** A hard link is the very member that it leads to. */
export type Node = Folder | Member

/** A link that leads out of the archive, which is never followed. */
export const OUTSIDE = Symbol('outside')

/** Returns the parts of a name as tar counts them, for which `./a` has two. */
function partsOf(name: string): string[] {
  return name.split('/').filter((part) => part !== '')
}

function whyUnsafe({ name }: Member, parts: string[]): string | undefined {
  if (ABSOLUTE.test(name)) return 'The member’s name is absolute'
  if (parts.includes('..')) return 'The member’s name has .. in it'
  return undefined
}

export class MemberTree {
  readonly top = new Folder('.')
  private folders = 0

  constructor(private readonly stripComponents: number) {}

  /** Adds a member. Returns why it cannot be unpacked safely, if so, with its name as `file`. */
  add(member: Member): Finding | undefined {
    const { name, type } = member
    const badName = (message: string, hint?: string): Finding => ({
      code: 'bad-name',
      message,
      ...(hint && { hint }),
      file: name.slice(0, MAX_PATH_LENGTH)
    })
    if (name.length > MAX_PATH_LENGTH || name.includes('\0')) {
      return badName('The member’s name is too long for a path, or has a zero byte.')
    }
    const stored = partsOf(name)
    const unsafe = whyUnsafe(member, stored)
    if (unsafe) {
      const hint = 'Make the archive from inside its top folder, as with tar -C.'
      return badName(`${unsafe}, so it could be unpacked outside the target folder.`, hint)
    }
    const parts = this.stripped(stored)
    if (parts.length === 0) {
      if (type === 'folder') return undefined
      if (this.stripComponents === 0) return badName('The member has no name.')
      return badName(
        `strip-components removes ${count(this.stripComponents, 'folder')} from each name, but this one has ${count(Math.max(stored.length - 1, 0), 'folder')}.`,
        'tar would silently drop this member. Use a lower strip-components, or move the file into the archive’s top folder.'
      )
    }
    const node = type === 'hardlink' ? this.hardLinked(member) : member
    if (node) return this.place(parts, node)
    const message = `The member is a hard link to ${member.target}, which is not an earlier file of the archive.`
    return { code: 'damaged-archive', message, file: parts.join('/') }
  }

  /** Returns what is at a path, as `stat` would. With `keepsLastLink`, as `lstat` would. */
  find(path: string, keepsLastLink = false): Node | typeof OUTSIDE | undefined {
    if (path.startsWith('/')) return OUTSIDE
    const pending = path.split('/').reverse()
    let node: Node | undefined = this.top
    let links = 0
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      if (!(node instanceof Folder)) return undefined
      if (part === '' || part === '.') continue
      const folder: Folder = node
      node = part === '..' ? folder.parent : folder.children.get(part)
      if (!node) return part === '..' ? OUTSIDE : undefined
      if (node instanceof Folder || node.type !== 'symlink') continue
      if (keepsLastLink && pending.length === 0) break
      const { target = '' } = node
      if (target.startsWith('/')) return OUTSIDE
      if (++links > MAX_LINKS || target === '' || target.length > MAX_PATH_LENGTH) return undefined
      pending.push(...target.split('/').reverse())
      node = folder
    }
    return node
  }

  private stripped(parts: string[]): string[] {
    return parts.slice(this.stripComponents).filter((part) => part !== '.')
  }

  private hardLinked({ target = '' }: Member): Member | undefined {
    const node = this.find(this.stripped(partsOf(target)).join('/'), true)
    return node === OUTSIDE || node instanceof Folder ? undefined : node
  }

  private place(parts: string[], member: Member): Finding | undefined {
    let folder = this.top
    for (let depth = 0; depth < parts.length; depth++) {
      const part = parts[depth] as string
      const isLast = depth === parts.length - 1
      const isFolder = !isLast || member.type === 'folder'
      const known = folder.children.get(part)
      // Many programs list a folder twice, which changes nothing.
      if (isFolder && known instanceof Folder) {
        folder = known
        continue
      }
      if (!known && !isFolder) return void folder.children.set(part, member)
      const path = childOf(folder.path, part)
      if (known) return this.conflict(path, isFolder || known instanceof Folder)
      // One name can imply thousands of folders.
      checkMemberCount(++this.folders)
      folder.children.set(part, (folder = new Folder(path, folder)))
    }
    return undefined
  }

  private conflict(file: string, isWithFolder: boolean): Finding {
    const when = this.stripComponents > 0 ? ' after strip-components' : ''
    return {
      code: 'conflict',
      message: isWithFolder
        ? `The archive has this name${when} both as a folder and as a file or link.`
        : `The archive has this name twice${when}, so one member would overwrite the other.`,
      hint: 'Programs differ in which one they unpack. Make the archive with each name only once.',
      file
    }
  }
}
