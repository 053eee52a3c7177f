/** Makes archives with the real tools. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import zlib from 'node:zlib'
import { folder, tool } from '../support/files.js'

export const TOOLS = ['zip', 'unzip', 'xz', 'zstd', 'bzip2']
export const HAS_ZSTD = 'createZstdDecompress' in zlib

/** Each script packs the working directory into `$0`. */
export const PACKERS = {
  tar: 'tar -cf "$0" -- *',
  'tar in the pax format': 'tar --format=pax -cf "$0" .',
  'tar.gz': 'tar -czf "$0" .',
  'tar.xz': 'tar -cJf "$0" -- *',
  ...(HAS_ZSTD && { 'tar.zst': 'tar --zstd -cf "$0" -- *' }),
  zip: 'zip -qry "$0" .',
  'zip without compression': 'zip -qry0D "$0" .',
  Zip64: 'zip -qry -fz "$0" .',
  'zip with data descriptors': 'zip -qry -fd "$0" .'
}

/** Returns the bytes that `script` writes to `$0`, in a folder or among new files. */
export function pack(files, script = PACKERS['tar.gz']) {
  const output = join(folder(), 'packed.bin')
  tool(typeof files === 'string' ? files : folder(files), 'sh', '-ec', script, output)
  return readFileSync(output)
}

/** Returns the same bytes on each call, which do not compress. */
export function noise(size) {
  const data = Buffer.alloc(size)
  for (let at = 0, state = 1; at < size; at++) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    data[at] = state >>> 24
  }
  return data
}

export function withBitFlipped(data, at) {
  const copy = Buffer.from(data)
  copy[at] ^= 1
  return copy
}

export const GIT_ARCHIVE = (format) =>
  `git init -q; git add .; git -c user.name=t -c user.email=t@example.com commit -q --no-gpg-sign -m c
   git archive --format=${format} --prefix=top/ -o "$0" HEAD`
