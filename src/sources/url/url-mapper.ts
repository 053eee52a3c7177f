/** From names to URLs. A name is text: nothing in it is ever read as a part of a URL. */
import { resolve, win32 } from 'node:path'
import { UsageError } from '../../core/errors.js'
import { safeUrl } from '../../http/url.js'

/** No such folder is on disk, so what is there has no say in how a name is read. */
const VIRTUAL_ROOT = '/.sumgate-url'

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}

/** Unlike `encodeURIComponent`, it takes a lone surrogate. */
function encoded(path: string): string {
  return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/')
}

/** Some servers read a backslash as a slash, and a `;` as the start of a segment's parameters. */
export function escapesFolder(path: string): boolean {
  return win32.isAbsolute(path) || path.split(/[\\/]/).some((part) => /^\.\.(?:;|$)/.test(part))
}

export class UrlMapper {
  /** The one file that it names. Undefined for a folder. */
  readonly file: string | undefined
  /** Stands in for the working directory, and is nested as the URL's folder is. */
  readonly root: string
  private readonly folder: string
  private readonly lastSegment: string

  /** `named` are the paths below the folder that inputs give, as against those that are guessed. */
  constructor(
    readonly url: URL,
    private readonly asFile?: string,
    private readonly namedPaths: readonly string[] = []
  ) {
    const end = url.pathname.lastIndexOf('/') + 1
    this.folder = url.pathname.slice(0, end)
    this.lastSegment = url.pathname.slice(end)
    const toFolderName = (segment: string): string => decoded(segment).replace(/[\\/:\0]/g, '_')
    const folders = this.folder.split('/').filter(Boolean).map(toFolderName)
    // SourceForge has …/node.exe/download.
    this.root = resolve(
      VIRTUAL_ROOT,
      ...(folders.at(-1) === asFile ? folders.slice(0, -1) : folders)
    )
    this.file = asFile ?? (decoded(this.lastSegment) || undefined)
    const parts = this.file?.split('/') ?? []
    if (escapesFolder(this.file ?? '') || parts.some((part) => /^\.?$|\0/.test(part))) {
      throw new UsageError(`The last part of ${this.shown} cannot be the name of a file.`)
    }
  }

  get shown(): string {
    return safeUrl(this.url)
  }

  /** Keeps the credentials and the query, with which a bucket grants access to all that is below. */
  urlOf(path: string): URL {
    const { file } = this
    const isSidecar =
      file !== undefined &&
      path.startsWith(`${file}.`) &&
      !(this.asFile && this.namedPaths.some((name) => name !== file && path.startsWith(name)))
    // A signed URL holds only as it was spelt, and a sidecar has the server's name for the file.
    const rest =
      path === file || isSidecar
        ? this.lastSegment + encoded(path.slice(file.length))
        : encoded(path)
    const url = new URL(this.url)
    url.pathname = this.folder + rest
    return url
  }
}
