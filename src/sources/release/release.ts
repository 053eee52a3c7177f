import type { Pacer } from '../../core/concurrency.js'
import { Failure } from '../../core/errors.js'
import { tooLarge, type SizeLimit } from '../../core/limits.js'
import type { Meter } from '../../core/progress.js'
import type { Check, ReleaseInfo } from '../../core/report.js'
import { failed, passed } from '../../core/rows.js'
import { MISSING } from '../../files/system-errors.js'
import { collect } from '../../hashing/chunks.js'
import { digestOf } from '../../hashing/digester.js'
import type { Content } from '../../hashing/types.js'
import type { GitHubClient } from '../../http/github/client.js'
import { RemoteSource } from '../remote-source.js'
import type { Consumer, FileSource, Kind, Listing, Rewriting } from '../source.js'
import { isUploaded, recordedSha256, type Asset, type ReleaseRecord } from './api.js'
import {
  isKnownRewrite,
  isPlainName,
  isUploadLeftover,
  mayBeRewritten,
  normalizedAssetName
} from './names.js'

function kindOf(asset: Asset): Kind {
  if (!isPlainName(asset.name)) {
    return { code: 'bad-name', message: 'The asset’s name is not a plain file name.' }
  }
  if (isUploaded(asset)) return 'file'
  return {
    code: 'still-uploading',
    message: `The asset is still uploading, or its upload failed (its state is ${asset.state}).`,
    hint: 'Wait for the upload to end. If it has, delete the asset and upload it again.'
  }
}

/** A release as a source: its assets are the files of a single folder. */
export class Release extends RemoteSource implements FileSource {
  readonly name = 'release'
  readonly where = 'among the assets'
  readonly noun = 'release'
  readonly missingFile = MISSING
  readonly hasFolders = false
  readonly defaultFiles = ['**']

  readonly isLeftover = isUploadLeftover
  readonly rewriting: Rewriting = {
    storedName: (name) => this.storedName(name),
    likelyName: normalizedAssetName,
    // If an uploader does not percent-encode a "+", GitHub reads it as a space and stores a period.
    spellings: (name) => [name, name.replaceAll('+', ' ')]
  }
  readonly info: ReleaseInfo
  assets = new Map<string, Asset>()
  private byNormalizedName = new Map<string, string[]>()
  private byLowerCase = new Map<string, string>()

  constructor(
    readonly client: GitHubClient,
    readonly record: ReleaseRecord,
    meter: Meter,
    pacer: Pacer
  ) {
    super(meter, pacer)
    const { id, tag_name: tag, draft } = record
    this.info = { repository: client.repository, id, tag, draft, uploads: [] }
  }

  /**
   * Lists the assets again. The `assets` field of the release object is not used, because it can
   * leave out failed uploads.
   */
  async refresh(): Promise<void> {
    const assets = await this.client.all<Asset>(
      'list the assets',
      `/releases/${this.record.id}/assets`
    )
    this.assets = new Map(assets.map((asset) => [asset.name, asset]))
    this.byNormalizedName = new Map()
    for (const name of this.assets.keys()) {
      const key = normalizedAssetName(name)
      this.byNormalizedName.set(key, [...(this.byNormalizedName.get(key) ?? []), name])
    }
    this.byLowerCase = new Map(assets.map(({ name }) => [name.toLowerCase(), name]))
    // If two names differ only in case, this server is case-sensitive, as Gitea is.
    if (this.byLowerCase.size < this.assets.size) this.byLowerCase.clear()
  }

  list(folder: string): Listing {
    if (folder !== '.') throw new Failure(MISSING)
    return new Map([...this.assets].map(([name, asset]) => [name, kindOf(asset)]))
  }

  kindAt(path: string): Kind | undefined {
    const asset = this.assets.get(path)
    return path === '.' ? 'folder' : asset && kindOf(asset)
  }

  identity(folder: string): string {
    return folder
  }

  /** Returns the asset that `name` became on upload, or undefined if none or several fit. */
  storedName(name: string): string | undefined {
    const candidates = mayBeRewritten(name)
      ? this.byNormalizedName.get(normalizedAssetName(name))
      : []
    return candidates?.length === 1 ? candidates[0] : undefined
  }

  /**
   * Returns the name of the asset that an upload of `name` would collide with. GitHub ignores case.
   */
  holderOf(name: string): string | undefined {
    if (this.assets.has(name)) return name
    if (!isKnownRewrite(name) || !mayBeRewritten(name)) {
      return this.byLowerCase.get(name.toLowerCase())
    }
    return this.storedName(name) ?? this.byLowerCase.get(normalizedAssetName(name).toLowerCase())
  }

  checkRecord(path: string, content: Content): Check | undefined {
    const record = this.recorded(path)
    if (!record) return undefined
    const differs = (what: string, expected: string, actual?: string): Check =>
      failed('github-record', {
        code: 'mismatch',
        message: `The download does not have the ${what} that GitHub records.`,
        expected,
        actual,
        hint: 'The asset was replaced during the run, or damaged in storage or on the way.'
      })
    if (record.size !== content.size) return differs('size', `${record.size}`, `${content.size}`)
    if (record.sha256 && record.sha256 !== content.digests.sha256) {
      return differs('SHA-256', record.sha256, content.digests.sha256)
    }
    return passed('github-record')
  }

  sizeOf(path: string): number | undefined {
    return this.assets.get(path)?.size
  }

  private recorded(path: string): { size: number; sha256?: string } | undefined {
    const asset = this.assets.get(path)
    return asset && { size: asset.size, sha256: recordedSha256(asset) }
  }

  async read(path: string, limit: SizeLimit): Promise<Buffer> {
    const { size = 0, sha256 } = this.recorded(path) ?? {}
    if (size > limit.bytes) throw tooLarge(limit)
    const data = await this.stream(path, (chunks) => collect(chunks, limit))
    if (data.length === size && (!sha256 || sha256 === digestOf('sha256', data))) return data
    const message = 'The download does not have the size and digest that GitHub records.'
    throw new Failure({ code: 'mismatch', message })
  }

  protected async fetch<Result>(path: string, consume: Consumer<Result>): Promise<Result> {
    const asset = this.assets.get(path)
    if (!asset) throw new Failure(MISSING)
    return this.download(asset, consume, (size) => this.meter.addBytes(size))
  }

  download<Result>(
    { id, name, size }: Asset,
    consume: Consumer<Result>,
    onBytes?: (size: number) => void
  ): Promise<Result> {
    const [action, url] = [`download ${name}`, `/releases/assets/${id}`]
    return this.client.download(action, url, ({ chunks }) => consume(chunks), { size, onBytes })
  }
}
