/** Companions that ship beside a listed file, and ways to damage them. No such damage may be silent. */
import { posix } from 'node:path'
import { digest } from './random.js'

/** Each returns a sound companion for a file's name and content. */
const COMPANIONS = {
  '.md5': (_name, data) => digest(data, 'md5'),
  '.sha512': (name, data) => `${digest(data, 'sha512')}  ${name}\n`,
  '.meta': (name, data) => `Filename=${name}\nSize=${data.length}\nSHA256=${digest(data)}\n`,
  // A raw signature, which nobody can check without a key.
  '.sig': (_name, data) => btoa(digest(data))
}

/** Returns companions for some of the files, and for some of those companions in turn. */
export function soundCompanions(contents, { pick, some, oneIn }) {
  const companions = {}
  for (const path of some(Object.keys(contents), 3)) {
    const suffix = pick(Object.keys(COMPANIONS))
    const data = COMPANIONS[suffix](posix.basename(path), contents[path])
    companions[path + suffix] = data
    if (oneIn(3)) companions[`${path}${suffix}.sha1`] = digest(data, 'sha1')
  }
  return companions
}

const LONG_HEX = /[0-9a-f]{32,}/

/** Each takes a companion's content, and returns what is there instead. */
const DAMAGE = {
  empty: () => '',
  errorPage: () => '<!DOCTYPE html><html><body>404 Not Found</body></html>',
  errorMessage: () => 'sha256sum: app: No such file or directory\n',
  script: () => '#!/bin/sh\necho hello\n',
  cutDigest: (data) => data.replace(LONG_HEX, (hex) => hex.slice(0, -3)),
  otherDigest: (data) =>
    data.replace(LONG_HEX, (hex) => digest(hex, 'sha512').slice(0, hex.length)),
  otherSize: (data) => data.replace('Size=', 'Size=1')
}

/** Returns the files of a release in which one selected companion is damaged. */
export function withDamagedCompanion({ files, companions }, { pick }) {
  for (;;) {
    const [path, how] = [pick(companions), pick(Object.keys(DAMAGE))]
    const data = DAMAGE[how](files[path])
    if (data !== files[path]) return { files: { ...files, [path]: data }, path, how }
  }
}
