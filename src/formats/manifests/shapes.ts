/** The manifests whose every file sumgate can find. */
import { isUrl, lastSegment, nameIn, percentDecoded } from '../names.js'
import { digestsIn, type Stated } from './record.js'
import { childrenOf, has, inside, textOf, valuesOf, type Value } from './tree.js'

export interface Shape {
  fits(root: Value): boolean
  /** The objects that describe files. */
  files(root: Value): Value[]
  /** The first of these that an object has gives its name. */
  nameKeys: readonly string[]
  /** What else the file may be called, where the disk does not have that name. */
  spellings?(name: string, file: Value): (string | undefined)[]
  /** A name that tells no two files apart gives way to this key. */
  pathKey?: string
  digests(file: Value): Stated[]
  /** Where they are not under `size`. */
  sizes?(file: Value): Value[]
  /** A file may have no name. */
  nameless?: boolean
}

const under = (key: string) => (file: Value) =>
  valuesOf(file, key).flatMap((value) => digestsIn(value))

const tagged = (file: Value, key: string, tag: string): Stated[] =>
  valuesOf(file, key).flatMap((value) => digestsIn(value, tag))

function componentsOf(value: Value): Value[] {
  const nested = [...valuesOf(value, 'component'), ...inside(value, 'components')]
  return nested.flatMap((component) => [component, ...componentsOf(component)])
}

/** For GitHub, electron-builder lists `App Setup 1.0.exe` as `App-Setup-1.0.exe`. */
function withSpaces(name: string): string[] {
  const parts = name.split('-')
  return parts
    .slice(1, 8)
    .map((_, index) => [parts.slice(0, index + 2).join(' '), ...parts.slice(index + 2)].join('-'))
}

const goreleaserDigests = (file: Value): Stated[] =>
  valuesOf(file, 'extra').flatMap(under('Checksum'))

const isGoreleaserArtifact = (item: Value): boolean =>
  has(item, 'name', 'type') && /^[A-Z]/.test(textOf(item, 'type') ?? '')

export const SHAPES: Readonly<Record<string, Shape>> = {
  'in-toto statement': {
    fits: (root) => textOf(root, '_type')?.startsWith('https://in-toto.io/Statement/') ?? false,
    files: (root) => inside(root, 'subject'),
    nameKeys: ['name', 'uri'],
    digests: under('digest'),
    nameless: true
  },
  'SPDX document': {
    fits: (root) => has(root, 'spdxVersion'),
    files: (root) => inside(root, 'files'),
    nameKeys: ['fileName'],
    digests: under('checksums')
  },
  'SPDX 3 document': {
    fits: (root) => has(root, '@graph') && /spdx/.test(textOf(root, '@context') ?? ''),
    files: (root) =>
      inside(root, '@graph').filter(
        (item) =>
          (textOf(item, 'type') ?? textOf(item, '@type')) === 'software_File' &&
          textOf(item, 'software_fileKind') !== 'directory'
      ),
    nameKeys: ['name'],
    digests: under('verifiedUsing')
  },
  'CycloneDX document': {
    fits: (root) => textOf(root, 'bomFormat') === 'CycloneDX',
    files: (root) =>
      [...valuesOf(root, 'metadata'), root]
        .flatMap(componentsOf)
        .filter((component) => textOf(component, 'type') === 'file'),
    nameKeys: ['name'],
    digests: under('hashes')
  },
  'cargo-dist manifest': {
    fits: (root) => has(root, 'dist_version'),
    // Installers and checksum files have no digest.
    files: (root) =>
      inside(root, 'artifacts').filter(
        (file) =>
          has(file, 'checksums') ||
          has(file, 'checksum') ||
          textOf(file, 'kind') === 'executable-zip'
      ),
    nameKeys: ['name', 'path'],
    digests: under('checksums')
  },
  'GoReleaser manifest': {
    fits: ({ items = [] }) =>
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
    // The path starts in the project's folder, and the manifest lies one below it.
    spellings: (_name, file) => [textOf(file, 'path'), textOf(file, 'path')?.replace(/^.*?\//, '')],
    digests: goreleaserDigests,
    sizes: (file) => valuesOf(file, 'extra').flatMap((extra) => valuesOf(extra, 'Size'))
  },
  'GitHub release': {
    fits: (root) =>
      has(root, 'assets') &&
      (has(root, 'tag_name') || inside(root, 'assets').some((asset) => has(asset, 'apiUrl'))) &&
      inside(root, 'assets').every((asset) => has(asset, 'digest') || has(asset, 'state')),
    files: (root) => inside(root, 'assets'),
    nameKeys: ['name'],
    digests: under('digest')
  },
  'electron-builder manifest': {
    fits: (root) =>
      has(root, 'version') &&
      (has(root, 'files')
        ? inside(root, 'files').some((file) => has(file, 'url', 'sha512')) &&
          inside(root, 'files').every((file) => !has(file, 'sha256') && !has(file, 'name'))
        : has(root, 'path') && (has(root, 'sha512') || has(root, 'sha2'))),
    files: (root) => [
      ...inside(root, 'files'),
      ...inside(root, 'packages'),
      ...(['path', 'sha512', 'sha2'].some((key) => has(root, key)) ? [root] : [])
    ],
    nameKeys: ['url', 'path', 'file'],
    spellings: (name) => [percentDecoded(name), lastSegment(name), ...withSpaces(name)],
    digests: (file) => [...tagged(file, 'sha512', 'sha512'), ...tagged(file, 'sha2', 'sha256')]
  }
}

/** A package's URL or an image's reference is no file's name, and stays as it is. */
export function plainName(written: string): string {
  return isUrl(written) ? nameIn(written) || written : written
}
