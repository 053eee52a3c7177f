/** The entry point of the URL code, which is loaded only when an input holds a URL. */
import { posix } from 'node:path'
import type { Pacer } from '../../core/concurrency.js'
import { Meter } from '../../core/progress.js'
import { Http } from '../../http/http.js'
import type { Settings } from '../../options/inputs.js'
import type { FileSource } from '../source.js'
import { Tree } from '../tree.js'
import { UrlMapper } from './url-mapper.js'
import { UrlFolder } from './url-folder.js'

export interface OpenUrl {
  source: UrlFolder
  tree: Tree
  /** The URL without its secrets, for messages. */
  shown: string
}

function withTree(source: UrlFolder): OpenUrl {
  return { source, tree: new Tree(source, source.urls.root), shown: source.urls.shown }
}

/** Returns the source for the input `url`. */
export function openUrl(url: string, settings: Settings, meter: Meter, pacer: Pacer): OpenUrl {
  const { asFile, fileSize, headers, shard, checksumsFile = [], signature = [] } = settings
  const namedPaths = checksumsFile.concat(signature).map((line) => posix.normalize(line.trim()))
  const urls = new UrlMapper(new URL(url), asFile, namedPaths)
  const singleFile = { size: fileSize, mayPrefetch: !shard }
  return withTree(new UrlFolder(urls, new Http(pacer.signal, headers), meter, pacer, singleFile))
}

/**
 * Returns a source for a checksum file or signature that is given as a whole URL. If that has the
 * same origin as `files`, it shares their headers, connections and limits.
 */
export function openOwnUrl(url: string, files: FileSource, pacer: Pacer): OpenUrl {
  const urls = new UrlMapper(new URL(url))
  const isShared = files instanceof UrlFolder && files.urls.url.origin === urls.url.origin
  const http = isShared ? files.http : new Http(pacer.signal)
  return withTree(new UrlFolder(urls, http, new Meter(), pacer))
}
