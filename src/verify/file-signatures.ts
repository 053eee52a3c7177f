/** A signature over each file's own bytes, beside digests from a list, a pin or a sidecar. */
import { mapConcurrently } from '../core/concurrency.js'
import { Failure, findingOf, UsageError } from '../core/errors.js'
import { count } from '../core/message-parts.js'
import { failed } from '../core/rows.js'
import { SIGNATURE_DISCOVERY } from '../lists/at-url.js'
import type { Books } from './load/books.js'
import { detachedSignatures } from '../lists/find-lists.js'
import { gatherSidecars } from './load/from-sidecars.js'
import { nearSignature } from '../hints/near-names.js'
import { mayAskInstead } from './load/read-sidecars.js'
import type { Scope } from '../lists/scope.js'
import { decideUnread, hasExpectations, type Target } from './load/target.js'
import { baseOf } from '../files/paths.js'
import { enterOrphans, type Sidecar } from '../resolve/sidecars.js'
import type { Settings } from '../options/inputs.js'
import type { Selection } from '../select/selection.js'
import { readSignatureFile, type SignatureFile } from '../signatures/document.js'

export class FileSignatures {
  private constructor(
    private readonly suffix: string,
    /** The one that `signature` names. */
    private readonly named: SignatureFile | undefined,
    private readonly mayBeAbsent: boolean,
    private readonly scope: Scope
  ) {}

  static async load(settings: Settings, scope: Scope): Promise<FileSignatures> {
    const { signature, checksumsFile, ext = '' } = settings
    const file = {
      shown: 'the file',
      origin: scope.tree.source.name,
      read: () => Promise.resolve(Buffer.alloc(0))
    }
    const [named] =
      signature && !checksumsFile ? await detachedSignatures(file, signature, scope) : []
    return new FileSignatures(ext, named, mayAskInstead(settings), scope)
  }

  /** What the run reads for this, and so does not check. */
  get inputs(): string[] {
    return this.named
      ? [
          this.named.tree === this.scope.tree
            ? this.named.path
            : this.scope.tree.pathForLocalFile(this.named.path)
        ]
      : []
  }

  /** Beside a list too, a signature says that its file must be there. */
  enterOrphans({ ledger, lists, inputs }: Books, selection: Selection | undefined): void {
    if (!selection || !this.suffix || lists.length === 0) return
    const isFree = ({ path }: Sidecar): boolean => !inputs.has(path) && !ledger.rowAt(path)
    enterOrphans(ledger, gatherSidecars(selection, [this.suffix]).filter(isFree))
  }

  requireFit({ ledger: { rows } }: Books): void {
    if (!this.named || rows.length < 2) return
    throw new UsageError(
      `Without checksums-file, signature belongs to a single file, but the run has ${count(rows.length, 'file')}. For a signature beside each, use ext: .asc.`
    )
  }

  async add(targets: readonly Target[]): Promise<void> {
    const { tree, pacer, keyring } = this.scope
    const wanting = targets.filter(
      (target) =>
        target.kind === 'file' && !target.isDecided && (hasExpectations(target) || !target.unlisted)
    )
    await mapConcurrently(wanting, tree.source.concurrency, pacer, async (target) => {
      try {
        const signature = this.named ?? (await this.beside(target))
        if (!signature) return
        target.signature = {
          data: await readSignatureFile(signature, keyring),
          file: signature.path
        }
      } catch (error) {
        decideUnread(target, failed('signature', findingOf(error)))
      }
    })
  }

  /** Undefined where the file has none, but its digest is signed. */
  private async beside({ path, signer }: Target): Promise<SignatureFile | undefined> {
    const { tree } = this.scope
    await tree.source.prober?.probe([path + this.suffix], SIGNATURE_DISCOVERY)
    const found = tree.exact(path + this.suffix)
    if (found) return { tree, path: found.path }
    if (signer || this.mayBeAbsent) return undefined
    const hint = nearSignature(tree, path)
    const message = `No signature ${baseOf(path)}${this.suffix}.`
    throw new Failure({ code: 'unsigned', message, ...(hint && { hint }) })
  }
}
