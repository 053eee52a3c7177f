/** The rules for combining `same-as` with other inputs. */
import { isSignatureSuffix } from '../detect/suffixes.js'
import type { Settings } from './inputs.js'
import { refuse } from './refuse.js'
import { isUrl } from './url.js'

export function checkSameAs(settings: Settings): void {
  const { sameAs, checksums, checksumsFile, ext, signature, attestation, names } = settings
  if (sameAs === undefined) return
  refuse(
    isUrl(sameAs),
    'same-as takes a local file or folder. To compare it with a download, give the address in url.'
  )
  refuse(
    checksums ?? checksumsFile ?? attestation === 'release',
    'same-as takes the place of a list. Check checksums, checksums-file or attestation: release in a step of its own.'
  )
  refuse(
    ext && ext !== '.sha256' && !isSignatureSuffix(ext),
    'ext chooses sidecars, which are not read when same-as is given. Leave ext out, or set it to a signature’s suffix, such as .asc.'
  )
  refuse(names !== 'auto', 'names applies to the entries of a list, and same-as reads none.')
  refuse(
    (settings.publicKey ?? (attestation ? undefined : settings.signer)) &&
      !signature &&
      !isSignatureSuffix(ext),
    'With same-as, there is no list that public-key or signer could check. To check each file’s own signature, add ext: .asc, or the suffix that your signatures have.'
  )
}
