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
  verify: 'Check files against their checksums or signatures.',
  generate: 'Write one checksum file for all files, or one beside each file.',
  metadata: 'Write a .meta file with the size and checksums of each file.',
  check: 'Check that paths exist, or do not, and are of the right kind.',
  add: 'Copy files into a store, and verify each copy.',
  link: 'Make a symbolic link to a file in a store.'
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
    description:
      'What sumgate does: verify files, write checksum or .meta files, check paths, or work with a store.'
  },
  files: {
    read: read.lines,
    repeatable: true,
    placeholder: 'path',
    ifEmpty: { so: 'it selects no files, and extra files on disk are not looked for' },
    description:
      'The files to work on, as paths, folders or globs, one on each line. A line that starts with ! excludes what it matches.'
  },
  workingDirectory: {
    read: asPath(read.text),
    placeholder: 'folder',
    implied: 'the current folder',
    description: 'The folder that relative paths start from, both in the inputs and in the report.'
  },
  checksums: {
    read: read.checksums,
    modes: ['verify', 'check', ...STORE],
    repeatable: true,
    placeholder: 'text',
    ifEmpty: { so: 'no file is checked against the digests that it should hold' },
    description:
      'The checksums that the files must have. Give the lines of a checksum file, or only the checksums, one for each path and in the same order.'
  },
  checksumsFile: {
    read: asPath(read.lines),
    modes: ['verify', 'generate'],
    repeatable: true,
    placeholder: 'path',
    ifEmpty: { so: 'no checksum file is read or written' },
    description:
      'The checksum files to verify against, as paths or globs. In the mode generate, these are the checksum files to write.'
  },
  sameAs: {
    read: asPath(read.text),
    modes: ['verify'],
    placeholder: 'path',
    ifEmpty: 'refuse',
    description:
      'A local file or folder that the selected files must be identical to, such as another build or a checkout. It takes the place of a checksum file.'
  },
  ext: {
    read: read.suffix,
    modes: ['verify', 'generate'],
    placeholder: 'suffix',
    implied: '.sha256, or the suffix of the algorithm that you chose',
    description:
      'The suffix of the checksum file that lies beside each file (its sidecar), such as .sha512. To verify, it may also be .meta, or the suffix of a signature such as .asc.'
  },
  algorithm: {
    read: read.choiceList(ALGORITHMS),
    choices: ALGORITHMS,
    repeatable: true,
    placeholder: 'name',
    implied:
      'the one that the checksum file states or implies, or else sha256. A .meta file gets md5, sha1 and sha256',
    description:
      'The hash algorithms to use. When sumgate verifies a file, it requires a checksum in each of them.'
  },
  format: {
    read: read.choice(FORMATS),
    choices: FORMATS,
    modes: WRITERS,
    placeholder: 'choice',
    implied: 'gnu, or text for a .meta file',
    description:
      'The format of the files that sumgate writes. A .meta file can be text or json, and a checksum file can have any format except text.'
  },
  onMissing: {
    ...oneOf('fail', 'warn', 'ignore'),
    modes: ['verify'],
    description:
      'What to do if a file that you named, or that a checksum file lists, does not exist.'
  },
  onUnlisted: {
    ...oneOf('fail', 'warn', 'ignore'),
    modes: ['verify'],
    description: 'What to do if a selected file has no checksum to compare it with.'
  },
  names: {
    ...oneOf('auto', 'as-written', 'base-name'),
    modes: ['verify', 'generate'],
    description:
      'How the names in a checksum file relate to paths. The value auto also finds files that were moved. The value as-written looks only where sha256sum -c would. The value base-name writes and requires names that have no folders.'
  },
  caseMatch: {
    ...flag(true),
    modes: ['verify', 'check'],
    description: 'Require each path to have the same upper and lower case as it has on disk.'
  },
  absolutePaths: {
    ...oneOf('warn', 'stop', 'silent'),
    modes: ['verify', 'check'],
    description:
      'What to do about an absolute path in the mode check. In the mode verify, it applies to a listed name that is absolute, or that leads out of both the checksum file’s folder and the working directory.'
  },
  expect: {
    read: read.choiceList(EXPECTATIONS),
    choices: EXPECTATIONS,
    default: 'file',
    modes: ['check'],
    repeatable: true,
    placeholder: 'kind',
    description: 'What each path must be, or must not be. You can give several kinds.'
  },
  allowBrokenLinks: {
    ...flag(false),
    modes: ['check'],
    description: 'Let a symbolic link pass as a link even if its target does not exist.'
  },
  fields: {
    read: read.fields,
    modes: ['metadata'],
    repeatable: true,
    placeholder: 'tag=value',
    description: 'Your own fields for each .meta file, one on each line, such as Channel=stable.'
  },
  git: {
    ...flag(false),
    modes: ['metadata'],
    description: 'Record the git branch, commit, origin and version in each .meta file.'
  },
  buildDate: {
    ...flag(false),
    modes: ['metadata'],
    description:
      'Record the time in each .meta file. If SOURCE_DATE_EPOCH is set, sumgate records that time instead.'
  },
  privateKey: {
    read: asPath(read.verbatim),
    modes: WRITERS,
    placeholder: 'key',
    ifEmpty: { so: 'nothing is signed' },
    description: 'The OpenPGP private key to sign with, as text or as a path.'
  },
  passphrase: {
    read: read.verbatim,
    modes: WRITERS,
    variable: 'SUMGATE_PASSPHRASE',
    description: 'The passphrase of the private key, if it has one.'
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
      'What to sign: checksums signs each checksum file, files signs each selected file, and clearsign writes a clearsigned copy of each checksum file. You can give several.'
  },
  signatureExt: {
    read: (raw, input) => read.choice(SIGNATURE_EXTS)(read.suffix(raw, input), input),
    choices: SIGNATURE_EXTS,
    modes: ['generate'],
    placeholder: 'suffix',
    implied: '.asc',
    description:
      'The suffix of the detached signatures that sumgate writes. An .asc file is armored text, and the others are binary.'
  },
  publicKey: {
    read: asPath(read.blocks),
    modes: ['verify'],
    repeatable: true,
    placeholder: 'key',
    ifEmpty: { so: 'no signature by its keys is required or checked' },
    description:
      'Require a signature by one of these OpenPGP, minisign, signify or PEM keys. Give them as text, paths or globs. With key-fingerprint, you can also give https URLs.'
  },
  keyFingerprint: {
    read: fingerprints,
    modes: ['verify'],
    repeatable: true,
    placeholder: 'fingerprint',
    ifEmpty: 'refuse',
    description:
      'Of the keys in public-key, accept only the OpenPGP keys that have these fingerprints, and their subkeys.'
  },
  signature: {
    read: asPath(read.text),
    modes: ['verify'],
    placeholder: 'path',
    implied: 'the name of the checksum file plus a suffix such as .asc or .sig',
    description:
      'The path of the checksum file’s detached signature. If there is no checksum file, it is the signature of the one selected file.'
  },
  signer: {
    read: signerRules,
    ifEmpty: 'refuse',
    modes: ['verify'],
    repeatable: true,
    placeholder: 'identity',
    implied: 'the repository, if you require an attestation',
    description:
      'Require a Sigstore signature from one of these signers. Write each as owner/repo[/.github/workflows/file][@ref], as owner/*, or as a URL or an e-mail address.'
  },
  builder: {
    read: builderRules,
    ifEmpty: 'refuse',
    modes: ['verify'],
    repeatable: true,
    placeholder: 'workflow',
    description:
      'Also require that one of these workflows made the Sigstore signature, such as a reusable workflow. Write each as you would in signer.'
  },
  commit: {
    read: commit,
    ifEmpty: 'refuse',
    modes: ['verify'],
    placeholder: 'id',
    description: 'Also require that the Sigstore signature comes from a run on this source commit.'
  },
  allowSelfHosted: {
    ...flag(true),
    ifEmpty: 'refuse',
    modes: ['verify'],
    description: 'Accept a Sigstore signature that was made on a self-hosted runner.'
  },
  issuer: {
    read: read.text,
    modes: ['verify'],
    placeholder: 'url',
    implied: 'the issuer of GitHub Actions',
    ifEmpty: { so: 'that of GitHub Actions is taken' },
    description: 'The OIDC issuer that must have confirmed the identity of the Sigstore signer.'
  },
  attestation: {
    read: predicate,
    ifEmpty: 'refuse',
    modes: ['verify'],
    placeholder: 'predicate',
    description:
      'Require an attestation of each file. The value is provenance for build provenance, release for an immutable release, or the URI of another predicate type.'
  },
  trustedRoot: {
    read: asPath(read.text),
    modes: ['verify'],
    placeholder: 'path',
    implied: 'the built-in public root, and GitHub’s own root from gh when it is needed',
    ifEmpty: { so: 'the public one is taken' },
    description:
      'The path of a Sigstore trusted root, which lists the authorities and logs to trust. The value latest downloads the current public one.'
  },
  repoDir: {
    read: asPath(read.text),
    default: '.',
    modes: STORE,
    placeholder: 'folder',
    description:
      'The store, which is the folder that files are added to or linked from. It must already exist.'
  },
  entry: {
    read: read.text,
    modes: STORE,
    placeholder: 'folder',
    description: 'The folder inside the store that holds the files, such as app/1.2.0.'
  },
  asFile: {
    read: read.text,
    modes: ['verify', ...STORE],
    placeholder: 'name',
    implied: 'the file’s own name',
    description:
      'The name that the file has in the store, or that a single download gets. A checksum file may list a download under this name or under its original one.'
  },
  fileSize: {
    read: read.byteCount,
    modes: ['verify', ...STORE],
    placeholder: 'bytes',
    description: 'The size in bytes that the stored file, or a single download, must have.'
  },
  writeGroup: {
    read: read.text,
    modes: ['add'],
    placeholder: 'group',
    description: 'The group that will own the copy and any new folders, as a name or a number.'
  },
  onExists: {
    ...oneOf<OnExists>('error', 'skip', 'replace-file', 'replace-any', 'backup-file', 'backup-any'),
    modes: ['link'],
    description: 'What to do if something already exists where the link should be made.'
  },
  duplicateOk: {
    ...flag(true),
    modes: ['link'],
    description:
      'Replace a file by the link if it has the same content as the stored file, and accept a link that is already right.'
  },
  archive: {
    read: asPath(read.lines),
    modes: ['verify', 'generate', 'check'],
    repeatable: true,
    placeholder: 'path',
    ifEmpty: 'refuse',
    description:
      'Work on the files inside this local zip or tar archive, without unpacking it. The mode check accepts several archives, as paths or globs.'
  },
  stripComponents: {
    read: read.wholeNumber,
    default: '0',
    modes: ['verify', 'generate', 'check'],
    placeholder: 'count',
    description: 'Remove this many leading folders from the names inside the archive, as tar does.'
  },
  inspect: {
    ...flag(false),
    modes: ['verify', ...WRITERS],
    description:
      'Also test that each archive is complete and not corrupt, and warn if the builds for two platforms are the same file.'
  },
  release: {
    read: read.text,
    modes: RELEASE,
    placeholder: 'tag',
    ifEmpty: { so: 'no release is looked at, and local files are taken instead' },
    description:
      'Work on the assets of this GitHub release instead of local files. The value is a tag, latest, or id:<number>.'
  },
  url: {
    read: url,
    modes: ['verify', 'check'],
    placeholder: 'url',
    ifEmpty: 'refuse',
    description:
      'Download and verify the file at this URL. If the URL ends in /, sumgate verifies the files below it. The mode check gives you the checksum of one download and verifies nothing.'
  },
  headers: {
    read: headers,
    modes: ['verify', 'check'],
    variable: 'SUMGATE_HEADERS',
    ifEmpty: { so: 'no header is sent' },
    description:
      'HTTP headers for the download, one on each line, written as Name: value. They are sent only to the scheme, host and port of the URL that you gave.'
  },
  saveTo: {
    read: asPath(read.text),
    modes: ['verify'],
    placeholder: 'folder',
    ifEmpty: { so: 'nothing is saved' },
    description:
      'The folder in which to keep the downloaded files. They are saved only if the whole run passes.'
  },
  executable: {
    ...flag(false),
    modes: ['verify'],
    description: 'Make the saved files executable (mode 755).'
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
    implied: 'the one in GITHUB_REPOSITORY',
    description: 'The GitHub repository that has the release or the attestations, as owner/name.'
  },
  token: {
    read: read.text,
    variable: 'GITHUB_TOKEN',
    implied: 'github.token',
    description:
      'The GitHub token, which is used only for releases and attestations. To see a draft release or to upload, it needs the permission contents: write.'
  },
  upload: {
    ...flag(false),
    modes: WRITERS,
    description: 'Upload the files that sumgate wrote as assets of the release.'
  },
  shard: {
    read: read.shard,
    modes: ['verify'],
    placeholder: 'n/m',
    description:
      'Check only one share of the files, so that a job matrix can divide the work. For example, 2/8 is the second of eight shares.'
  },
  failFast: {
    ...flag(false),
    description: 'Stop at the first failure, and report the remaining files as skipped.'
  },
  failOnError: {
    ...flag(true),
    description:
      'Fail the step if a check fails. Set it to false to go on and read the output ok. A usage error always fails the step.'
  },
  failOnWarning: {
    ...flag(false),
    description:
      'Fail the run if there is any warning, such as for an input that is empty because a secret is not set.'
  },
  allowWarnings: {
    read: warningCodes,
    repeatable: true,
    placeholder: 'code',
    description:
      'The codes of warnings that do not fail the run under fail-on-warning, such as stale-companion. They are still shown.'
  },
  summary: {
    ...flag(true),
    description: 'Write the job summary. On the command line, print the table of files.'
  },
  reportFile: {
    read: asPath(read.text),
    placeholder: 'path',
    implied: 'a new file under RUNNER_TEMP in the Action, and no file elsewhere',
    description: 'The path to write the JSON report to.'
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
