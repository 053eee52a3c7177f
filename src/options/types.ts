/** The library's public types for options. */
import type { Algorithm } from '../core/algorithms.js'
import type { Expectation, Mode, Policy } from '../core/choices.js'
import type { Progress } from '../core/progress.js'

export type Format = 'gnu' | 'bsd' | 'bare' | 'json' | 'markdown' | 'text'
export type Sign = 'checksums' | 'files' | 'clearsign'
export type SignatureExt = '.asc' | '.sig' | '.gpg'
export type AbsolutePaths = 'warn' | 'stop' | 'silent'
export type Names = 'auto' | 'as-written' | 'base-name'
export type OnExists =
  'error' | 'skip' | 'replace-file' | 'replace-any' | 'backup-file' | 'backup-any'

/** Text with one item a line, or an array whose items are taken as they are. */
export type List = string | readonly string[]

/** A choice also takes other spellings, such as `SHA-256` or `replaceFile`. */
export type Spelt<Choice extends string> = Choice | (string & {})

/** Text in any dialect, digests in the order of `files` (null skips one), or digests by name. */
export type Checksums =
  | string
  | readonly (string | null)[]
  | Readonly<Record<string, string>>
  | ReadonlyMap<string, string>

/** The Action's inputs in camelCase. The manual's reference describes each. */
export interface Options {
  mode?: Spelt<Mode>
  files?: List
  workingDirectory?: string
  checksums?: Checksums
  checksumsFile?: List
  sameAs?: string
  ext?: string
  algorithm?: Spelt<Algorithm> | readonly Spelt<Algorithm>[]
  format?: Spelt<Format>
  onMissing?: Spelt<Policy>
  onUnlisted?: Spelt<Policy>
  names?: Spelt<Names>
  caseMatch?: boolean
  absolutePaths?: Spelt<AbsolutePaths>
  expect?: Spelt<Expectation> | readonly Spelt<Expectation>[]
  allowBrokenLinks?: boolean
  fields?: List | Readonly<Record<string, string>>
  git?: boolean
  buildDate?: boolean
  privateKey?: string
  passphrase?: string
  sign?: Spelt<Sign> | readonly Spelt<Sign>[]
  signatureExt?: Spelt<SignatureExt>
  publicKey?: List
  keyFingerprint?: List
  signature?: string
  signer?: List
  builder?: List
  commit?: string
  allowSelfHosted?: boolean
  issuer?: string
  attestation?: string
  trustedRoot?: string
  repoDir?: string
  entry?: string
  asFile?: string
  fileSize?: number | string
  writeGroup?: string | number
  onExists?: Spelt<OnExists>
  duplicateOk?: boolean
  archive?: List
  stripComponents?: number | string
  inspect?: boolean
  release?: string
  url?: string
  headers?: List | Readonly<Record<string, string>>
  saveTo?: string
  executable?: boolean
  reuseSaved?: boolean
  repository?: string
  token?: string
  upload?: boolean
  shard?: string
  failFast?: boolean
  failOnError?: boolean
  failOnWarning?: boolean
  allowWarnings?: List
  summary?: boolean
  reportFile?: string
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
}
