/**
 * The table of JSON and YAML formats in which sumgate can find every file. For example:
 *
 *   { "tag_name": "v1.0", "assets": [{ "name": "app.zip", "digest": "sha256:<sha256>" }] }
 *
 * CONTRIBUTING.md says how to add one.
 */
import { isUrl, lastSegment, nameIn, percentDecoded } from '../names.js'
import { digestsIn, type StatedDigest } from './record.js'
import { childrenOf, has, childrenAt, textOf, valuesOf, type TreeNode } from './tree.js'

export interface ManifestFormat {
  /** Returns whether the document is in this format. */
  matches(root: TreeNode): boolean
  /** Returns the objects that describe files. */
  files(root: TreeNode): TreeNode[]
  /** The keys that may hold a file's name. The first that has a value is used. */
  nameKeys: readonly string[]
  /** Returns other names to try if no file has the listed name. */
  spellings?(name: string, file: TreeNode): (string | undefined)[]
  /**
   * The key of a file's path. If this is set, files that share a name are listed by their
   * `spellings` instead.
   */
  pathKey?: string
  digests(file: TreeNode): StatedDigest[]
  /** Returns a file's sizes. By default they are under `size`. */
  sizes?(file: TreeNode): TreeNode[]
  /** A file without a name is no error in this format. */
  allowsUnnamed?: boolean
}

const digestsUnder = (key: string) => (file: TreeNode) =>
  valuesOf(file, key).flatMap((value) => digestsIn(value))

const taggedDigests = (file: TreeNode, key: string, tag: string): StatedDigest[] =>
  valuesOf(file, key).flatMap((value) => digestsIn(value, tag))

/** Returns the CycloneDX components below a value, at any depth. */
function componentsOf(value: TreeNode): TreeNode[] {
  const nested = [...valuesOf(value, 'component'), ...childrenAt(value, 'components')]
  return nested.flatMap((component) => [component, ...componentsOf(component)])
}

/**
 * Returns the name with its first two, three, … parts joined by spaces. For GitHub,
 * electron-builder lists `App Setup 1.0.exe` as `App-Setup-1.0.exe`.
 */
function withSpaces(name: string): string[] {
  const parts = name.split('-')
  return parts
    .slice(1, 8)
    .map((_, index) => [parts.slice(0, index + 2).join(' '), ...parts.slice(index + 2)].join('-'))
}

const goreleaserDigests = (file: TreeNode): StatedDigest[] =>
  valuesOf(file, 'extra').flatMap(digestsUnder('Checksum'))

const isGoreleaserArtifact = (item: TreeNode): boolean =>
  has(item, 'name', 'type') && /^[A-Z]/.test(textOf(item, 'type') ?? '')

/** The first format that matches is used. Its key is the title that messages show. */
export const KNOWN_FORMATS: Readonly<Record<string, ManifestFormat>> = {
  'in-toto statement': {
    matches: (root) => textOf(root, '_type')?.startsWith('https://in-toto.io/Statement/') ?? false,
    files: (root) => childrenAt(root, 'subject'),
    nameKeys: ['name', 'uri'],
    digests: digestsUnder('digest'),
    allowsUnnamed: true
  },
  'SPDX document': {
    matches: (root) => has(root, 'spdxVersion'),
    files: (root) => childrenAt(root, 'files'),
    nameKeys: ['fileName'],
    digests: digestsUnder('checksums')
  },
  'SPDX 3 document': {
    matches: (root) => has(root, '@graph') && /spdx/.test(textOf(root, '@context') ?? ''),
    files: (root) =>
      childrenAt(root, '@graph').filter(
        (item) =>
          (textOf(item, 'type') ?? textOf(item, '@type')) === 'software_File' &&
          textOf(item, 'software_fileKind') !== 'directory'
      ),
    nameKeys: ['name'],
    digests: digestsUnder('verifiedUsing')
  },
  'CycloneDX document': {
    matches: (root) => textOf(root, 'bomFormat') === 'CycloneDX',
    files: (root) =>
      [...valuesOf(root, 'metadata'), root]
        .flatMap(componentsOf)
        .filter((component) => textOf(component, 'type') === 'file'),
    nameKeys: ['name'],
    digests: digestsUnder('hashes')
  },
  'cargo-dist manifest': {
    matches: (root) => has(root, 'dist_version'),
    // Installers and checksum files have no digest.
    files: (root) =>
      childrenAt(root, 'artifacts').filter(
        (file) =>
          has(file, 'checksums') ||
          has(file, 'checksum') ||
          textOf(file, 'kind') === 'executable-zip'
      ),
    nameKeys: ['name', 'path'],
    digests: digestsUnder('checksums')
  },
  'GoReleaser manifest': {
    matches: ({ items = [] }) =>
      items.every(isGoreleaserArtifact) &&
      items.some((item) => has(item, 'internal_type') || goreleaserDigests(item).length > 0),
    // Only what goes into the checksum file has a digest, which plain binaries and images do not.
    files: (root) =>
      childrenOf(root).filter(
        (file) =>
          valuesOf(file, 'extra').some((extra) => has(extra, 'Checksum')) ||
          textOf(file, 'type') === 'Archive'
      ),
    nameKeys: ['name'],
    pathKey: 'path',
    // The path is `dist/app.zip`, but the manifest itself lies in `dist/`, so try `app.zip` too.
    spellings: (_name, file) => [textOf(file, 'path'), textOf(file, 'path')?.replace(/^.*?\//, '')],
    digests: goreleaserDigests,
    sizes: (file) => valuesOf(file, 'extra').flatMap((extra) => valuesOf(extra, 'Size'))
  },
  'GitHub release': {
    matches: (root) =>
      has(root, 'assets') &&
      (has(root, 'tag_name') || childrenAt(root, 'assets').some((asset) => has(asset, 'apiUrl'))) &&
      childrenAt(root, 'assets').every((asset) => has(asset, 'digest') || has(asset, 'state')),
    files: (root) => childrenAt(root, 'assets'),
    nameKeys: ['name'],
    digests: digestsUnder('digest')
  },
  'electron-builder manifest': {
    matches: (root) =>
      has(root, 'version') &&
      (has(root, 'files')
        ? childrenAt(root, 'files').some((file) => has(file, 'url', 'sha512')) &&
          childrenAt(root, 'files').every((file) => !has(file, 'sha256') && !has(file, 'name'))
        : has(root, 'path') && (has(root, 'sha512') || has(root, 'sha2'))),
    files: (root) => [
      ...childrenAt(root, 'files'),
      ...childrenAt(root, 'packages'),
      ...(['path', 'sha512', 'sha2'].some((key) => has(root, key)) ? [root] : [])
    ],
    nameKeys: ['url', 'path', 'file'],
    spellings: (name) => [percentDecoded(name), lastSegment(name), ...withSpaces(name)],
    digests: (file) => [
      ...taggedDigests(file, 'sha512', 'sha512'),
      ...taggedDigests(file, 'sha2', 'sha256')
    ]
  }
}

/** Returns the file name of a download URL. Anything else, such as `pkg:npm/app`, is unchanged. */
export function plainName(written: string): string {
  return isUrl(written) ? nameIn(written) || written : written
}
