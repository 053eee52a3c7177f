/**
 * Declares every input once. `action.yml`, the flags, the help and the reference are generated from
 * `INPUTS`. A new input also needs a field in `Options` (types.ts). Wrap the reader of a local path
 * in `asPath`.
 */
import { ALGORITHMS } from '../core/algorithms.js'
import type { Expectation, Mode } from '../core/choices.js'
import { fingerprints } from './fingerprints.js'
import { headers } from './headers.js'
import { asPath } from './home.js'
import { builderRules, commit, predicate, signerRules } from './signer.js'
import type { OnExists, Options } from './types.js'
import { url } from './url.js'
import * as read from './values.js'
import { warningCodes } from './warning-codes.js'

export const MODES = {
  verify: 'Check files against expected digests.',
  generate: 'Write a checksum file, or a sidecar for each file.',
  metadata: 'Write a .meta file for each file.',
  check: 'Check that paths are what a job needs.',
  add: 'Copy files into a store, and prove each copy.',
  link: 'Link to a file in a store.'
} satisfies Record<Mode, string>

export interface Input<Value = unknown> {
  description: string
  /** Validates and converts the raw value. */
  read: read.Reader<Value>
  /** The modes in which the input applies. If this is absent, it applies in all. */
  modes?: readonly Mode[]
  /** The fixed default, as `action.yml` writes it. */
  default?: string
  /** Describes, for the help, a default that depends on other inputs. */
  implied?: string
  choices?: readonly string[]
  /** The word for the value in the help, as in `--ext <suffix>`. A flag without one is a switch. */
  placeholder?: string
  /** The flag may be repeated. */
  repeatable?: boolean
  /**
   * What to do if the input is given but empty, as happens when a secret is not set. `refuse` makes
   * it a usage error. Otherwise `so` completes the warning "… is given but empty, so …". Set this
   * on every input whose loss would weaken the run.
   */
  ifEmpty?: 'refuse' | { so: string }
  /** For a secret, the environment variable that the command line reads instead of a flag. */
  variable?: string
}

interface InputWithDefault<Value> extends Omit<Input<Value>, 'description'> {
  default: string
}

/** Returns the declaration of a choice. The first one is the default. */
function oneOf<Choice extends string>(...choices: [Choice, ...Choice[]]): InputWithDefault<Choice> {
  return { read: read.choice(choices), choices, default: choices[0], placeholder: 'choice' }
}

function flag(byDefault: boolean): InputWithDefault<boolean> {
  return { read: read.boolean, default: String(byDefault) }
}

const FORMATS = ['gnu', 'bsd', 'bare', 'json', 'markdown', 'text'] as const
const SIGNED = ['checksums', 'files', 'clearsign'] as const
const SIGNATURE_EXTS = ['.asc', '.sig', '.gpg'] as const
const EXPECTATIONS = (['path', 'file', 'dir', 'link'] as const).flatMap((kind): Expectation[] => [
  kind,
  `not-${kind}`
])
const WRITERS = ['generate', 'metadata'] as const
const STORE = ['add', 'link'] as const
const RELEASE = ['verify', ...WRITERS] as const

export const INPUTS = {
  mode: {
    ...oneOf<Mode>('verify', 'generate', 'metadata', 'check', 'add', 'link'),
    description: 'What to do.'
  },
  files: {
    read: read.lines,
    repeatable: true,
    placeholder: 'path',
    ifEmpty: { so: 'it selects no files, and extra files on disk are not looked for' },
    description: 'Paths, folders and globs, one a line. A leading ! excludes.'
  },
  workingDirectory: {
    read: asPath(read.text),
    placeholder: 'folder',
    implied: 'the current one',
    description: 'The base of relative paths, in inputs and report.'
  },
  checksums: {
    read: read.checksums,
    modes: ['verify', 'check', ...STORE],
    repeatable: true,
    placeholder: 'text',
    ifEmpty: { so: 'no file is checked against the digests that it should hold' },
    description: 'Expected digests: named, in any dialect, or one a line in the order of files.'
  },
  checksumsFile: {
    read: asPath(read.lines),
    modes: ['verify', 'generate'],
    repeatable: true,
    placeholder: 'path',
    ifEmpty: { so: 'no checksum file is read or written' },
    description: 'The checksum files to read (paths or globs), or to write.'
  },
  sameAs: {
    read: asPath(read.text),
    modes: ['verify'],
    placeholder: 'path',
    ifEmpty: 'refuse',
    description:
      'A local file or folder that has the expected bytes, such as another build or a checkout. It takes the place of a checksum file.'
  },
  ext: {
    read: read.suffix,
    modes: ['verify', 'generate'],
    placeholder: 'suffix',
    implied: '.sha256, or .<algorithm>',
    description:
      'Suffix of each file’s sidecar. In verify, also .meta, or a signature’s such as .asc, which may go with a list.'
  },
  algorithm: {
    read: read.choiceList(ALGORITHMS),
    choices: ALGORITHMS,
    repeatable: true,
    placeholder: 'name',
    implied: 'inferred, else sha256; in metadata md5, sha1 and sha256',
    description: 'One or more. Where digests are expected, each is required.'
  },
  format: {
    read: read.choice(FORMATS),
    choices: FORMATS,
    modes: WRITERS,
    placeholder: 'choice',
    implied: 'gnu; in metadata text',
    description: 'The form to write. generate takes all but text; metadata takes text or json.'
  },
  onMissing: {
    ...oneOf('fail', 'warn', 'ignore'),
    modes: ['verify'],
    description: 'For a file that is named or listed but absent.'
  },
  onUnlisted: {
    ...oneOf('fail', 'warn', 'ignore'),
    modes: ['verify'],
    description: 'For a selected file without a digest or sidecar.'
  },
  names: {
    ...oneOf('auto', 'as-written', 'base-name'),
    modes: ['verify', 'generate'],
    description:
      'Where listed names are looked for. as-written looks only where sha256sum -c would. base-name demands names without folders, and finds each among the selected files; in generate, it writes such names.'
  },
  caseMatch: {
    ...flag(true),
    modes: ['verify', 'check'],
    description: 'Require paths to have the letter case that they have on disk.'
  },
  absolutePaths: {
    ...oneOf('warn', 'stop', 'silent'),
    modes: ['verify', 'check'],
    description:
      'For absolute files (check), or listed names that are absolute or climb out (verify).'
  },
  expect: {
    read: read.choiceList(EXPECTATIONS),
    choices: EXPECTATIONS,
    default: 'file',
    modes: ['check'],
    repeatable: true,
    placeholder: 'kind',
    description: 'What each path must be. Several may be given.'
  },
  allowBrokenLinks: {
    ...flag(false),
    modes: ['check'],
    description: 'Let a broken link pass as a link.'
  },
  fields: {
    read: read.fields,
    modes: ['metadata'],
    repeatable: true,
    placeholder: 'tag=value',
    description: 'Further fields, as tag=value lines.'
  },
  git: {
    ...flag(false),
    modes: ['metadata'],
    description: 'Record the branch, commit, origin and version.'
  },
  buildDate: {
    ...flag(false),
    modes: ['metadata'],
    description: 'Record the time, or SOURCE_DATE_EPOCH where that is set.'
  },
  privateKey: {
    read: asPath(read.verbatim),
    modes: WRITERS,
    placeholder: 'key',
    ifEmpty: { so: 'nothing is signed' },
    description: 'Sign with this OpenPGP key, given as text or as a path.'
  },
  passphrase: {
    read: read.verbatim,
    modes: WRITERS,
    variable: 'SUMGATE_PASSPHRASE',
    description: 'Unlocks the private key.'
  },
  sign: {
    read: read.choiceList(SIGNED),
    choices: SIGNED,
    modes: ['generate'],
    repeatable: true,
    placeholder: 'what',
    implied: 'checksums',
    ifEmpty: { so: 'only the checksum files are signed' },
    description:
      'One or more. checksums signs each list or sidecar, files signs each file, and clearsign writes a clearsigned copy of each list.'
  },
  signatureExt: {
    read: (raw, input) => read.choice(SIGNATURE_EXTS)(read.suffix(raw, input), input),
    choices: SIGNATURE_EXTS,
    modes: ['generate'],
    placeholder: 'suffix',
    implied: '.asc',
    description: 'The suffix of detached signatures. .asc is armored, and the others are binary.'
  },
  publicKey: {
    read: asPath(read.blocks),
    modes: ['verify'],
    repeatable: true,
    placeholder: 'key',
    ifEmpty: { so: 'no signature by its keys is required or checked' },
    description:
      'Require a signature by one of these OpenPGP, minisign, signify or PEM keys, as text, paths or globs. With key-fingerprint, also https URLs.'
  },
  keyFingerprint: {
    read: fingerprints,
    modes: ['verify'],
    repeatable: true,
    placeholder: 'fingerprint',
    ifEmpty: 'refuse',
    description:
      'Of the keys in public-key, accept only the OpenPGP keys with these fingerprints, and their subkeys.'
  },
  signature: {
    read: asPath(read.text),
    modes: ['verify'],
    placeholder: 'path',
    implied: 'the checksum file plus a signature’s suffix',
    description: 'The detached signature of the checksum file or, without one, of a single file.'
  },
  signer: {
    read: signerRules,
    ifEmpty: 'refuse',
    modes: ['verify'],
    repeatable: true,
    placeholder: 'identity',
    implied: 'with attestation, the repository',
    description:
      'Require a Sigstore signature from one of these: owner/repo[/.github/workflows/file][@ref], owner/*, a URL or an e-mail address.'
  },
  builder: {
    read: builderRules,
    ifEmpty: 'refuse',
    modes: ['verify'],
    repeatable: true,
    placeholder: 'workflow',
    description: 'Also require that one of these workflows signed, written as in signer.'
  },
  commit: {
    read: commit,
    ifEmpty: 'refuse',
    modes: ['verify'],
    placeholder: 'id',
    description: 'Also require that the signer built this source commit.'
  },
  allowSelfHosted: {
    ...flag(true),
    ifEmpty: 'refuse',
    modes: ['verify'],
    description: 'Accept a signature that was made on a self-hosted runner.'
  },
  issuer: {
    read: read.text,
    modes: ['verify'],
    placeholder: 'url',
    implied: 'that of GitHub Actions',
    ifEmpty: { so: 'that of GitHub Actions is taken' },
    description: 'The OIDC issuer that vouches for the signer.'
  },
  attestation: {
    read: predicate,
    ifEmpty: 'refuse',
    modes: ['verify'],
    placeholder: 'predicate',
    description: 'Require an attestation of each file: provenance, release, or a predicate’s URI.'
  },
  trustedRoot: {
    read: asPath(read.text),
    modes: ['verify'],
    placeholder: 'path',
    implied: 'the public one, built in, and GitHub’s from gh',
    ifEmpty: { so: 'the public one is taken' },
    description: 'Sigstore’s trusted root: a file, or latest to fetch the public one.'
  },
  repoDir: {
    read: asPath(read.text),
    default: '.',
    modes: STORE,
    placeholder: 'folder',
    description: 'The store. It must exist.'
  },
  entry: {
    read: read.text,
    modes: STORE,
    placeholder: 'folder',
    description: 'A folder path inside the store.'
  },
  asFile: {
    read: read.text,
    modes: ['verify', ...STORE],
    placeholder: 'name',
    implied: 'the base name',
    description:
      'The name of the file in the store, or of the one download. A list may have that download under either name.'
  },
  fileSize: {
    read: read.byteCount,
    modes: ['verify', ...STORE],
    placeholder: 'bytes',
    description: 'The expected size of the stored file, or of the one download.'
  },
  writeGroup: {
    read: read.text,
    modes: ['add'],
    placeholder: 'group',
    description: 'The group, by name or number, of the copy and of new folders.'
  },
  onExists: {
    ...oneOf<OnExists>('error', 'skip', 'replace-file', 'replace-any', 'backup-file', 'backup-any'),
    modes: ['link'],
    description: 'For a link whose name is taken.'
  },
  duplicateOk: {
    ...flag(true),
    modes: ['link'],
    description: 'Replace an identical file by the link, and accept a link that is already right.'
  },
  archive: {
    read: asPath(read.lines),
    modes: ['verify', 'generate', 'check'],
    repeatable: true,
    placeholder: 'path',
    ifEmpty: 'refuse',
    description:
      'Work on the members of this local zip or tar archive, without unpacking it. In check, it may be several paths or globs.'
  },
  stripComponents: {
    read: read.wholeNumber,
    default: '0',
    modes: ['verify', 'generate', 'check'],
    placeholder: 'count',
    description: 'Remove this many leading folders from the names of the archive’s members.'
  },
  inspect: {
    ...flag(false),
    modes: ['verify', ...WRITERS],
    description:
      'Also test each archive to its end, and warn if builds for two platforms are the same file.'
  },
  release: {
    read: read.text,
    modes: RELEASE,
    placeholder: 'tag',
    ifEmpty: { so: 'no release is looked at, and local files are taken instead' },
    description: 'Work on this release’s assets: a tag, latest, or id:<number>.'
  },
  url: {
    read: url,
    modes: ['verify', 'check'],
    placeholder: 'url',
    ifEmpty: 'refuse',
    description:
      'Check the file at this URL or, if it ends in /, the files below it. In check, get the digest of one file without verifying it.'
  },
  headers: {
    read: headers,
    modes: ['verify', 'check'],
    variable: 'SUMGATE_HEADERS',
    ifEmpty: { so: 'no header is sent' },
    description: 'Name: value lines, sent only to the origin of url.'
  },
  saveTo: {
    read: asPath(read.text),
    modes: ['verify'],
    placeholder: 'folder',
    ifEmpty: { so: 'nothing is saved' },
    description: 'Keep the downloads of url or release here, if the whole run passes.'
  },
  executable: {
    ...flag(false),
    modes: ['verify'],
    description: 'Give the files in save-to the mode 755.'
  },
  reuseSaved: {
    ...flag(false),
    modes: ['verify'],
    description: 'Do not download a file again if its copy in save-to passes every check.'
  },
  repository: {
    read: read.repository,
    modes: RELEASE,
    placeholder: 'owner/name',
    implied: 'GITHUB_REPOSITORY',
    description: 'The repository that has the release or the attestations.'
  },
  token: {
    read: read.text,
    variable: 'GITHUB_TOKEN',
    implied: 'github.token',
    description: 'Used only with release and attestation. Drafts and uploads need contents: write.'
  },
  upload: {
    ...flag(false),
    modes: WRITERS,
    description: 'Attach what was written to the release.'
  },
  shard: {
    read: read.shard,
    modes: ['verify'],
    placeholder: 'n/m',
    description: 'Check only this share of the files, such as 2/8, for a job matrix.'
  },
  failFast: {
    ...flag(false),
    description: 'Stop at the first failure, and report the rest as skipped.'
  },
  failOnError: {
    ...flag(true),
    description: 'Fail when a check fails. Wrong usage always fails.'
  },
  failOnWarning: {
    ...flag(false),
    description: 'Fail on any warning, such as an empty input.'
  },
  allowWarnings: {
    read: warningCodes,
    repeatable: true,
    placeholder: 'code',
    description:
      'Codes of warnings that are still shown, but do not fail the run under fail-on-warning.'
  },
  summary: {
    ...flag(true),
    description: 'Write the job summary or, on the command line, the table.'
  },
  reportFile: {
    read: asPath(read.text),
    placeholder: 'path',
    implied: 'in the Action, a new file under RUNNER_TEMP',
    description: 'Where the JSON report goes.'
  }
} satisfies Record<Exclude<keyof Options, 'signal' | 'onProgress'>, Input>

export type InputKey = keyof typeof INPUTS

/** The inputs after validation. Those with a fixed default always have a value. */
export type Settings = {
  [Key in InputKey]:
    | ReturnType<(typeof INPUTS)[Key]['read']>
    | ((typeof INPUTS)[Key] extends { default: string } ? never : undefined)
}

/** Returns the input's public name: `checksums-file` for `checksumsFile`. */
function inputName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

export const INPUT_LIST: readonly (Input & { key: InputKey; name: string })[] = (
  Object.keys(INPUTS) as InputKey[]
).map((key) => ({ ...INPUTS[key], key, name: inputName(key) }))
