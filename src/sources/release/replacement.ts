/**
 * Gives one name on a release its new content. GitHub cannot overwrite an asset, so replacing `SUMS`
 * takes four steps:
 * 1. Upload the new file under a temporary name, and check that it arrived intact.
 * 2. Rename `SUMS` to another temporary name.
 * 3. Rename the new asset to `SUMS`.
 * 4. Delete the old asset, and what interrupted runs left behind.
 *
 * A run may be killed at any step, and another may overlap it. GitHub has no lock and no conditional
 * request, so whatever a listing showed may be out of date. These rules rely only on ids, which
 * never change and are higher for a later upload:
 * - A run gives the name only to its own upload, and takes it only from an asset with a lower id.
 * - It deletes a complete asset of another run only after a higher id has had the name.
 *
 * So the newest asset that ever had the name is never deleted.
 */
import { Failure, findingOf, rethrowUnlessFailure } from '../../core/errors.js'
import type { ReleaseInfo } from '../../core/report.js'
import { contentLostByUpload } from '../sniff.js'
import { isUploaded, type Asset } from './api.js'
import { findAsset, hasContent, removeAsset, renameAsset, uploadAsset } from './assets.js'
import { normalizedAssetName, temporaryName, temporarySuffixOf } from './names.js'
import type { Release } from './release.js'

export type Upload = ReleaseInfo['uploads'][number]

/** How often a run starts again after another one has changed the assets. */
const MAX_ATTEMPTS = 8

const OVERLAP_HINT =
  'Let one run at a time upload to a release, for example with a concurrency group. Then run this one again.'

const isOld = ({ name }: Asset): boolean => name.endsWith('-old')

export class Replacement {
  /** The asset that has the name, as far as this run knows. */
  private holder: Asset | undefined
  /** The assets that have the name plus a temporary suffix, apart from `own`. */
  private leftovers: Asset[] = []
  /** This run's upload. */
  private own: Asset | undefined
  private action: Upload['action'] = 'uploaded'

  constructor(
    private readonly release: Release,
    private readonly name: string,
    private readonly data: Buffer
  ) {
    this.readListing()
  }

  /** Returns what was done. If it throws, the release keeps the old content or a newer one. */
  async run(): Promise<Upload> {
    for (let attempts = 1; ; attempts++) {
      try {
        return await this.attempt()
      } catch (error) {
        rethrowUnlessFailure(error)
        const hasChanged = await this.listAgain().catch(() => undefined)
        if (hasChanged && attempts < MAX_ATTEMPTS) continue
        const isRestored = hasChanged !== undefined && (await this.rollBack())
        if (isRestored || !this.own) throw error
        const hint = `Nothing is lost: look for ${this.name} and for names that end in .sumgate-old or .sumgate-new, or run again.`
        throw new Failure({ ...findingOf(error), hint })
      }
    }
  }

  /** Returns the result if the release has this content under this name already. */
  async findUnchanged(): Promise<Upload | undefined> {
    const { holder } = this
    const isSame =
      holder && this.hasSameCase(holder) && (await hasContent(this.release, holder, this.data))
    return isSame ? { name: holder.name, action: 'unchanged' } : undefined
  }

  private async attempt(): Promise<Upload> {
    const { release, name, data, holder, leftovers } = this
    if (holder && this.own && holder.id >= this.own.id) {
      if (isUploaded(holder)) return this.finishWith(holder)
      // Only a newer upload may take the name, even from an incomplete asset.
      leftovers.push(this.own)
      this.own = undefined
    }
    if (!holder && !this.own && leftovers.length === 0) {
      return { name: (await uploadAsset(release, name, data)).name, action: 'uploaded' }
    }
    // A newer leftover may belong to a run that is still at work. Only a new upload outranks it.
    if (holder && !this.own && leftovers.every(({ id }) => id < holder.id)) {
      if (await this.findUnchanged()) return this.finishWith(holder)
    }

    if (holder && isUploaded(holder)) await this.requireReplaceable(holder)
    const previous = holder && isUploaded(holder) ? holder : leftovers.findLast(isOld)
    if (previous) this.action = 'replaced'
    this.own ??= await uploadAsset(release, temporaryName(name, 'new'), data, previous?.label)
    if (holder) await this.takeNameFrom(holder)
    const finalName = holder && this.hasSameCase(holder) ? holder.name : name
    this.own = this.holder = await renameAsset(release, this.own, finalName)
    return this.finishWith(this.own)
  }

  private async requireReplaceable(holder: Asset): Promise<void> {
    if (this.release.info.uploads.some(({ name }) => name === holder.name)) {
      const message = `Another file of this run was uploaded as ${holder.name}, and would be lost.`
      throw new Failure({ code: 'upload-failed', message })
    }
    const loss = await contentLostByUpload(this.release, holder.name, this.data)
    if (!loss) return
    const message = `The asset ${holder.name} holds ${loss}, and would be lost.`
    throw new Failure({ code: 'upload-failed', message })
  }

  /** An incomplete asset is deleted. Should it be complete by now, `own` still outlives it. */
  private async takeNameFrom(holder: Asset): Promise<void> {
    if (isUploaded(holder)) {
      const name = temporaryName(holder.name, 'old')
      this.leftovers.push(await renameAsset(this.release, holder, name))
    } else await removeAsset(this.release, holder)
    this.holder = undefined
  }

  /** Deletes all that is older than the asset that now has the name, and checks that asset. */
  private async finishWith(holder: Asset): Promise<Upload> {
    for (const asset of this.leftovers.filter(({ id }) => id < holder.id)) {
      await removeAsset(this.release, asset)
      this.leftovers = this.leftovers.filter((other) => other !== asset)
    }
    if (holder.id === this.own?.id) return { name: holder.name, action: this.action }
    if (!this.own) return { name: holder.name, action: 'unchanged' }
    const unchanged = await this.findUnchanged()
    if (!unchanged) {
      const message = `Another run has replaced ${holder.name} at the same time, with other content.`
      throw new Failure({ code: 'upload-failed', message, hint: OVERLAP_HINT })
    }
    await removeAsset(this.release, this.own)
    return unchanged
  }

  /**
   * Returns whether the name is in use again. It gives the name back to the old asset if it is free,
   * and only then deletes this run's upload.
   */
  private async rollBack(): Promise<boolean> {
    const { release, own } = this
    try {
      const old = this.leftovers.findLast(isOld)
      if (old && !this.holder) {
        const name = old.name.slice(0, -temporarySuffixOf(old.name).length)
        this.holder = await renameAsset(release, old, name)
      }
      if (!this.holder || !isUploaded(this.holder)) return false
      if (own && own.id !== this.holder.id && !this.wasInPlace) await removeAsset(release, own)
      return true
    } catch (error) {
      rethrowUnlessFailure(error)
      return false
    }
  }

  /** Whether `own` has had the name, and has lost it to another run. That run then deletes it. */
  private get wasInPlace(): boolean {
    return this.own !== undefined && !this.own.name.endsWith('.sumgate-new')
  }

  /** Returns whether the assets differ from what this run expected, as when another run is at work. */
  private async listAgain(): Promise<boolean> {
    const expected = this.describeAssets()
    await this.release.refresh()
    this.readListing()
    return this.describeAssets() !== expected
  }

  private readListing(): void {
    const { release, name, own } = this
    const temporaries = [...release.assets.values()].filter((asset) => {
      const suffix = temporarySuffixOf(asset.name)
      return suffix !== '' && findAsset(release, name + suffix) === asset
    })
    this.holder = findAsset(release, name)
    this.leftovers = temporaries.filter(({ id }) => id !== own?.id).sort((a, b) => a.id - b.id)
    const listed = [this.holder, ...temporaries].find((asset) => asset?.id === own?.id)
    // If the upload is gone, a newer one has had the name. Its id stays known as long as that shows.
    const isOutranked = own && this.holder && this.holder.id > own.id
    this.own = own && (listed ?? (isOutranked ? own : undefined))
  }

  private describeAssets(): string {
    const assets = new Set([this.holder, this.own, ...this.leftovers])
    const lines = [...assets].flatMap((asset) => (asset ? `${asset.id} ${asset.name}` : []))
    return lines.sort().join('\n')
  }

  private hasSameCase(asset: Asset): boolean {
    return normalizedAssetName(asset.name) === normalizedAssetName(this.name)
  }
}
