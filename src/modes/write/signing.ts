/** Makes the signatures that the inputs `sign` and `signature-ext` ask for. */
import { CHECKSUM_FILE_LIMIT } from '../../core/limits.js'
import { formOf } from '../../detect/forms.js'
import type { Run } from '../../run/run.js'
import type { Encoding, Signer } from '../../signatures/openpgp/signer.js'
import { inMemory, type SignedContent } from '../../signatures/scheme.js'
import type { Settings } from '../../options/inputs.js'
import type { Sign } from '../../options/types.js'
import { previousOutputs, type Output } from './outputs.js'
import { cannotWrite } from './overwrite-guard.js'

type Place = Pick<Output, 'path' | 'shown'>

const ARMORED_SUFFIX = '.asc'

export async function loadSigner(run: Run): Promise<Signer | undefined> {
  const { privateKey, passphrase } = run.settings
  if (privateKey === undefined) return undefined
  const { Signer } = await import(
    /* webpackChunkName: "openpgp" */ '../../signatures/openpgp/signer.js'
  )
  const signer = await Signer.load(run.localTree, privateKey, passphrase)
  run.report.signer = signer.fingerprint
  return signer
}

/** Returns the suffix of each kind of signature that the run makes. Without a key it makes none. */
export function signatureSuffixes(settings: Settings): Partial<Record<Sign, string>> {
  const { privateKey, sign = ['checksums'], signatureExt = ARMORED_SUFFIX } = settings
  const kinds = privateKey === undefined ? [] : sign
  return Object.fromEntries(
    kinds.map((kind) => [kind, kind === 'clearsign' ? ARMORED_SUFFIX : signatureExt])
  )
}

function withSuffix({ path, shown }: Place, suffix: string): Place {
  return { path: path + suffix, shown: shown + suffix }
}

function encodingOf(suffix: string): Encoding {
  return suffix === ARMORED_SUFFIX ? 'armored' : 'binary'
}

export class Signing {
  private readonly suffixes: Partial<Record<Sign, string>>

  constructor(
    private readonly run: Run,
    private readonly signer: Signer
  ) {
    this.suffixes = signatureSuffixes(run.settings)
  }

  /** Returns the detached signature of a selected file, which belongs at `file` plus `suffix`. */
  async signFile(file: Place, suffix: string, content: SignedContent): Promise<Buffer> {
    const previous = await this.ownPrevious(withSuffix(file, suffix))
    return this.signer.sign(content, encodingOf(suffix), previous)
  }

  /** Returns the detached signature and the clearsigned copy of a list or sidecar, if asked for. */
  async signChecksums(list: Place & { data: string }): Promise<Output[]> {
    const { run, signer } = this
    const { checksums: detached, clearsign } = this.suffixes
    const outputs: Output[] = []
    if (detached) {
      const place = withSuffix(list, detached)
      // A list's `.asc` is replaced whichever key made it, so that a project can change its key.
      // `.sig` needs more care, because cosign and signify write that name too.
      const previous =
        detached === ARMORED_SUFFIX
          ? (await previousOutputs(run, place.path))[0]
          : await this.ownPrevious(place)
      const content = inMemory(Buffer.from(list.data))
      const data = await signer.sign(content, encodingOf(detached), previous)
      outputs.push({ ...place, form: 'signature', data })
    }
    if (clearsign) {
      const place = withSuffix(list, clearsign)
      const [previous] = await previousOutputs(run, place.path, CHECKSUM_FILE_LIMIT)
      const data = await signer.clearsign(list.data, previous)
      outputs.push({ ...place, form: 'signed-copy', data })
    }
    return outputs
  }

  /**
   * Returns the signature that is already in this place, if any. Throws if someone else made it,
   * because this run could not make it again. The overwrite guard protects all other content.
   */
  private async ownPrevious({ path, shown }: Place): Promise<Buffer | undefined> {
    const previous = await previousOutputs(this.run, path)
    if (previous.some((file) => isSigned(file) && !this.signer.isOwn(file))) {
      throw cannotWrite(
        shown,
        'it holds a signature by another key or of another kind, and would be lost',
        'If it is not needed, delete it first. Otherwise set signature-ext to another suffix.'
      )
    }
    return previous[0]
  }
}

function isSigned(file: Buffer): boolean {
  return ['signature', 'signed-copy'].includes(formOf(file))
}
