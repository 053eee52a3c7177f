import { posix } from 'node:path'
import type { Pacer } from '../../core/concurrency.js'
import { Meter } from '../../core/progress.js'
import { Http } from '../../http/http.js'
import type { Settings } from '../../options/inputs.js'
import type { FileSource } from '../source.js'
import { Tree } from '../tree.js'
import { Address } from './address.js'
import { UrlFolder } from './url-folder.js'

export interface OpenUrl {
  source: UrlFolder
  tree: Tree
  shown: string
}

function opened(source: UrlFolder): OpenUrl {
  return { source, tree: new Tree(source, source.address.root), shown: source.address.shown }
}

/** The input `url`. */
export function openUrl(url: string, settings: Settings, meter: Meter, pacer: Pacer): OpenUrl {
  const { asFile, fileSize, headers, shard, checksumsFile = [], signature = [] } = settings
  const named = checksumsFile.concat(signature).map((line) => posix.normalize(line.trim()))
  const address = new Address(new URL(url), asFile, named)
  const oneFile = { size: fileSize, mayAskAhead: !shard }
  return opened(new UrlFolder(address, new Http(pacer.signal, headers), meter, pacer, oneFile))
}

/** A list or signature at its own URL. At the origin of `files`, it shares their headers and limits. */
export function openOwnUrl(url: string, files: FileSource, pacer: Pacer): OpenUrl {
  const address = new Address(new URL(url))
  const isShared = files instanceof UrlFolder && files.address.url.origin === address.url.origin
  const http = isShared ? files.http : new Http(pacer.signal)
  return opened(new UrlFolder(address, http, new Meter(), pacer))
}
