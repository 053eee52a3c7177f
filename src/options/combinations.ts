/** The rules for which inputs go together. Each broken rule is a usage error. */
import { isSignatureSuffix, SIGNATURE_SUFFIXES } from '../detect/suffixes.js'
import { isInvalidOnWindows } from '../core/windows-names.js'
import { checkArchive } from './archive-combinations.js'
import type { Settings } from './inputs.js'
import { refuse } from './refuse.js'
import { checkSameAs } from './same-as-combinations.js'
import { checkRepository, checkSigners } from './signer-combinations.js'
import { checkUrls, checkUrlToHash } from './url-combinations.js'
import { isUrl } from './url.js'

function checkVerify(settings: Settings): void {
  const { checksums, checksumsFile, ext, files, release, signature } = settings
  const hasList = (checksums ?? checksumsFile ?? settings.sameAs) !== undefined
  checkSameAs(settings)
  checkUrls(settings, hasList)
  refuse(
    !hasList && !files && !release && !settings.url,
    'Nothing to verify. Give checksums-file, checksums, or files that have sidecars.'
  )
  refuse(
    hasList && ext && ext !== '.sha256' && !isSignatureSuffix(ext),
    'ext chooses sidecars, which are not read when checksums-file or checksums is given. Leave ext out, or set it to a signature’s suffix, such as .asc.'
  )
  refuse(
    signature && !checksumsFile && !(settings.publicKey ?? settings.signer ?? settings.attestation),
    'signature needs checksums-file. For the signature of a single file, select only that file and give public-key or signer.'
  )
  refuse(
    signature && !checksumsFile && isSignatureSuffix(ext),
    `signature and ext: ${ext} both name the file’s signature. Give one of them.`
  )
  checkSigners(settings)
}

function checkSigning({ privateKey, sign, signatureExt }: Settings): void {
  refuse(sign && !privateKey, 'sign needs private-key.')
  refuse(signatureExt && !privateKey, 'signature-ext needs private-key.')
  const isArmored = (signatureExt ?? '.asc') === '.asc'
  refuse(
    isArmored && sign?.includes('checksums') && sign.includes('clearsign'),
    'The detached signature and the clearsigned copy of a list would get the same name, which ends in .asc. Set signature-ext: .sig, or remove one of them from sign.'
  )
  refuse(
    !isArmored && sign?.every((kind) => kind === 'clearsign'),
    'signature-ext names detached signatures, but sign asks for none. Add checksums or files to sign.'
  )
}

function checkGenerate(settings: Settings): void {
  const { checksumsFile, ext = '', format, algorithm = [] } = settings
  refuse(
    format === 'text',
    'format cannot be "text" in mode generate. Use gnu, bsd, bare, json or markdown.'
  )
  refuse(
    checksumsFile?.some(isUrl),
    'In mode generate, checksums-file is the path to write, not a URL.'
  )
  refuse(
    settings.names === 'as-written',
    'names cannot be "as-written" in mode generate. Use auto or base-name.'
  )
  checkSigning(settings)
  refuse(
    checksumsFile && ext && ext !== '.sha256',
    'ext names sidecars, which are not written when checksums-file is given.'
  )
  refuse(ext === '.meta', 'ext cannot be ".meta" in mode generate. Use mode: metadata.')
  refuse(
    SIGNATURE_SUFFIXES.includes(ext),
    `ext cannot be "${ext}" in mode generate: that is the suffix of a signature.`
  )
  refuse(
    algorithm.length > 1 && ext && (format === 'bare' || format === 'json'),
    `Format ${format} can hold only one algorithm. Use bsd, or a sidecar for each algorithm.`
  )
}

/**
 * Refuses to write a name that Windows does not allow, such as `nul` or `report.`. Node would
 * create that file, but other programs could neither open nor delete it.
 */
function checkWrittenNames({ mode, reportFile, checksumsFile, asFile, entry }: Settings): void {
  const baseNameOf = (path = ''): string[] =>
    path
      .trim()
      .split(/[\\/]|^[a-z]:/i)
      .slice(-1)
  const names = [
    ...baseNameOf(reportFile),
    ...(mode === 'generate' ? (checksumsFile ?? []) : []).flatMap((path) => baseNameOf(path)),
    ...(mode === 'add'
      ? `${entry ?? ''}/${asFile ?? ''}`.split(/[\\/]/).filter((name) => !name.includes(':'))
      : [])
  ]
  const invalid = names.find(isInvalidOnWindows)
  refuse(invalid, `Windows cannot have a file called "${invalid}".`)
}

/** Throws if inputs that are each valid contradict each other, or if one would have no effect. */
export function checkCombinations(settings: Settings): void {
  const { mode, files, release, format } = settings
  refuse(
    isUrl(settings.checksums ?? '') && !/\s/.test(settings.checksums?.trim() ?? ''),
    'checksums takes digests. Give a URL in checksums-file.'
  )
  checkArchive(settings)
  const hasDefaultFiles = release ?? settings.url ?? (mode === 'generate' && settings.archive)
  if (mode === 'verify') checkVerify(settings)
  else refuse(!files && !hasDefaultFiles, `Mode ${mode} needs files.`)
  if (mode === 'check') checkUrlToHash(settings)
  if (mode === 'generate') checkGenerate(settings)
  checkWrittenNames(settings)
  refuse(
    mode === 'metadata' && format && format !== 'text' && format !== 'json',
    `format cannot be "${format}" in mode metadata. Use text or json.`
  )
  refuse(
    settings.passphrase && !settings.privateKey,
    'passphrase is given, but private-key is empty. Is its secret set for this run?'
  )
  refuse(settings.upload && !release, 'upload needs release.')
  checkRepository(settings)
}
