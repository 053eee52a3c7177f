/**
 * Maps file paths to URLs. A path is always percent-encoded, so a `?` or `#` in it stays part of
 * the name.
 */
import { resolve, win32 } from 'node:path'
import { UsageError } from '../../core/errors.js'
import { safeUrl } from '../../http/url.js'

/** This folder does not exist, so local files cannot affect how a name at a URL is resolved. */
const VIRTUAL_ROOT = '/.sumgate-url'

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}

/**
 * Returns the path with each segment percent-encoded. The detour through a Buffer replaces lone
 * surrogates, on which `encodeURIComponent` would throw.
 */
function encoded(path: string): string {
  return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/')
}

/**
 * Whether a server might resolve the path to something outside the URL's folder. Besides `../a`,
 * that includes `..\a` and `..;x/a`: some servers read a backslash as a slash, or drop what follows
 * a `;`.
 */
export function escapesFolder(path: string): boolean {
  return win32.isAbsolute(path) || path.split(/[\\/]/).some((part) => /^\.\.(?:;|$)/.test(part))
}

export class UrlMapper {
  /** The name of the file that the URL points to, or undefined if the URL is a folder. */
  readonly file: string | undefined
  /** The name that the file has in the URL, if `as-file` gives it another. */
  readonly nameInUrl: string | undefined
  /**
   * A virtual working directory that mirrors the URL's folders. For `https://host/v1/win-x64/` it
   * is `/.sumgate-url/v1/win-x64`, which lets a listed `win-x64/node.exe` be matched to this
   * folder.
   */
  readonly root: string
  private readonly folder: string
  private readonly lastSegment: string

  /**
   * `asFile` is the input `as-file`. `namedPaths` are the checksum files and signatures that inputs
   * name, as opposed to those that sumgate guesses.
   */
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
    // In SourceForge's `…/node.exe/download`, the last folder is really the file's name.
    const isNamedByFolder = asFile !== undefined && folders.at(-1) === asFile
    this.root = resolve(VIRTUAL_ROOT, ...(isNamedByFolder ? folders.slice(0, -1) : folders))
    const ownName = decoded(this.lastSegment) || undefined
    this.file = asFile ?? ownName
    this.nameInUrl = isNamedByFolder || ownName === this.file ? undefined : ownName
    const parts = this.file?.split('/') ?? []
    if (escapesFolder(this.file ?? '') || parts.some((part) => /^\.?$|\0/.test(part))) {
      throw new UsageError(`The last part of ${this.shown} cannot be the name of a file.`)
    }
  }

  get shown(): string {
    return safeUrl(this.url)
  }

  /**
   * Returns the URL of a path. It keeps the credentials and the query, since these may grant access
   * to the whole folder.
   */
  urlOf(path: string): URL {
    const { file } = this
    const isSidecar =
      file !== undefined &&
      path.startsWith(`${file}.`) &&
      !(this.asFile && this.namedPaths.some((name) => name !== file && path.startsWith(name)))
    // Reuse the URL's own last segment, because a signed URL is valid only in its original
    // encoding. A sidecar is named after that segment too, even if `as-file` gives the file another
    // name.
    const rest =
      path === file || isSidecar
        ? this.lastSegment + encoded(path.slice(file.length))
        : encoded(path)
    const url = new URL(this.url)
    url.pathname = this.folder + rest
    return url
  }
}
