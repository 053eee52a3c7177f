/** What the stage `load` finds out. The later stages only read it. */
import type { Algorithm } from '../core/algorithms.js'
import type {
  Check,
  CompanionInfo,
  Digests,
  FileRow,
  Finding,
  SignatureInfo
} from '../core/report.js'
import type { Entry } from '../formats/entry.js'
import type { ChecksumFile } from '../lists/checksum-files.js'
import type { Orphans, SidecarPath } from '../resolve/orphans.js'
import { entriesOf } from '../resolve/resolver.js'
import type { FileIndex, List, ListedFile, ListedFiles, SelectedPath } from '../resolve/types.js'
import type { Selection } from '../select/selection.js'
import type { Keyring } from '../signatures/keyring.js'
import type { GoodSignature } from '../signatures/scheme.js'
import type { Kind } from '../sources/source.js'

/** A list or a sidecar, with what it says about the algorithm of its untagged digests. */
export interface DigestSource {
  /** Its path, as the report shows it. */
  file: string
  /** From the input `algorithm` and from its name, most specific first. */
  preferred: readonly Algorithm[]
  /** Returns the algorithm that earlier releases wrote under its name, for a digest's length. */
  formerAlgorithm?: (digits: number) => Algorithm | undefined
}

/** A checksum file whose entries either all have a name, or all have none. */
export interface LoadedList extends List, DigestSource {
  checksumFile: ChecksumFile
}

/** A signature over a file's own bytes, and the file that it was read from. */
export interface DetachedSignature {
  data: Buffer
  file: string
}

export interface StatedSize {
  value: number
  file?: string
  line?: number
}

/** The result of looking for one sidecar, `.meta` file or signature that the inputs ask for. */
export type FileEvidence =
  | { kind: 'absent'; reason: Omit<Finding, 'code'> }
  | { kind: 'absent-signature'; finding: Finding }
  /** It is damaged, unreadable or badly signed. At least one of the checks has failed. */
  | { kind: 'unusable'; checks: readonly Check[] }
  | { kind: 'signature'; signature: DetachedSignature }
  | DigestSidecar

export interface DigestSidecar {
  kind: 'digests'
  source: DigestSource
  /** Only those that are for this file. */
  entries: readonly Entry[]
  note?: string
  /** The signature of the sidecar itself. */
  signedBy?: SignatureInfo
  /** These three come from a `.meta` file. */
  filename?: Check
  size?: StatedSize
  signature?: DetachedSignature
}

/** What a companion says about its file. */
export interface Claims {
  digests: readonly { algorithm: Algorithm; digest: string; isTagged: boolean }[]
  size?: number
  signature?: Buffer
}

export type CompanionVerdict =
  | { status: 'passed' }
  /** `defect` completes "app.zip.asc does not fit app.zip: …". */
  | { status: 'failed'; defect: string }
  | { status: 'not-checked'; reason: string }
  | { status: 'unreadable'; finding: Finding }

/** A selected sidecar, `.meta` file or signature that ships beside another file. */
export interface Companion {
  /** The path of that other file. */
  of: string
  kind: CompanionInfo['kind']
  /** What must be compared with that file. */
  claims?: Claims
  /** Present if its content alone decides, as for an empty file. */
  verdict?: CompanionVerdict
  /** It was not read as a companion, because it is the sidecar or signature that `ext` asks for. */
  isReadForRow?: boolean
  /** Its content is a detached signature in a known form. */
  isSignature?: boolean
}

/** A file that has a companion's name but other content, such as Unity's `logo.png.meta`. */
export interface Lookalike {
  /** Completes "It is …". Absent if `generate` has always listed such a file. */
  what?: string
}

/** A file on the side of the input `same-as`. */
export interface OtherFile {
  /** Its own path, from the working directory. */
  path: string
  kind: Kind
  /** False for a companion, which the run's files need not include. */
  isRequired: boolean
}

export interface OtherBuild {
  /** The file or folder that `same-as` names. */
  path: string
  /** Those of its files that `files` selects, by the path that each has in this run. */
  files: ReadonlyMap<string, OtherFile>
}

export interface AttestationFinder {
  /** Throws a `Failure` for a file without a good attestation. */
  find(digests: Digests & { sha256: string }, path: string): Promise<GoodSignature>
  /** Whether a failed row says enough, so that looking for its attestation would add nothing. */
  isExplained(row: FileRow): boolean
}

/** Which files there are, and what each is. `plan/roles.ts` derives the files to check from it. */
export interface Inventory {
  /** What `files` selects. Undefined without that input. */
  readonly selection: Selection | undefined
  /** The files that the lists' entries are for. It has no lists in a run that reads sidecars. */
  readonly listed: ListedFiles<LoadedList>
  /** The paths of the run's lists, of their signatures and of its report. */
  readonly ownFiles: ReadonlySet<string>
  readonly companions: ReadonlyMap<string, Companion>
  readonly lookalikes: ReadonlyMap<string, Lookalike>
  readonly orphans: Orphans
  readonly otherBuild: OtherBuild | undefined
}

/** A file that no entry is for. Its digests, if it has any, come from sidecars. */
export interface FileWithoutEntry {
  path: string
  kind: Kind | undefined
  selected: SelectedPath | undefined
  entry?: undefined
}

/** A file that gets a row in the report. */
export type RunFile = Readonly<ListedFile<LoadedList> | FileWithoutEntry>

export interface Evidence extends Inventory {
  /** The failed check of each file whose listed name `absolute-paths: stop` refuses. */
  readonly refusedNames: ReadonlyMap<string, Check>
  /** What was read beside each file of this shard. */
  readonly sidecars: ReadonlyMap<string, readonly FileEvidence[]>
  /** In a run without lists: all sidecars in the walked folders, and the files that have one. */
  readonly sidecarPaths: readonly SidecarPath[]
  readonly filesWithSidecar: ReadonlySet<string>
  /** For a missing file, the one whose name differs only in letter case. */
  readonly caseVariants: ReadonlyMap<string, string>
  /** What a server said about files that were only assumed to exist. */
  readonly probedKinds: ReadonlyMap<string, Kind | undefined>
  /** False if a file counts as present until it is read, as at a URL. */
  readonly isExistenceKnown: boolean
  readonly missingFile: Finding

  // These do I/O, so `plan` must not call them.
  readonly index: FileIndex
  readonly keyring: Keyring | undefined
  readonly attestations: AttestationFinder | undefined
}

/** What `load` knows before it reads the companions. */
export type KnownFiles = Pick<Evidence, 'listed' | 'ownFiles' | 'sidecarPaths'>

/** Yields every digest that a list or sidecar gives for a file of the run. */
export function* statedDigests({
  listed,
  sidecars
}: Evidence): Generator<{ digest: string; path: string; exists: boolean }> {
  for (const file of listed.files) {
    const { path, kind } = file
    for (const { entry } of entriesOf(file)) yield { digest: entry.digest, path, exists: !!kind }
  }
  for (const [path, found] of sidecars) {
    for (const sidecar of found) {
      if (sidecar.kind !== 'digests') continue
      for (const { digest } of sidecar.entries) yield { digest, path, exists: true }
    }
  }
}
