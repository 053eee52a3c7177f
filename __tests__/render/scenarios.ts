/** Reports of real runs in every mode, green and red, with long names and long digests. */
import { generateKey } from 'openpgp'
import { run } from '../support/engine.js'
import { digest, folder, put, remove, tool } from '../support/files.js'

/** Both have 60 characters. A browser can break the first at its hyphens, but not the second. */
export const HYPHENS = 'dist/sumgate-enterprise-12.4.0-x86_64-unknown-linux-musl.tgz'
export const UNBROKEN = 'dist/sumgate_enterprise_12.4.0_windows_server_2025_amd64.zip'
const NOTES = 'dist/notes.txt'
const FILES = { [HYPHENS]: 'linux'.repeat(300_000), [UNBROKEN]: 'windows', [NOTES]: 'one\ntwo\n' }
const LIST = { files: 'dist', checksumsFile: 'dist/SHA512SUMS' }
const ALGORITHMS = 'md5,sha1,sha224,sha256,sha384,sha512,sha3-256,sha3-512,blake2b,blake2s,crc32'

const damage = (dir) => put(dir, { [UNBROKEN]: '<!doctype html><html>', [NOTES]: 'one\r\ntwo\r\n' })

async function lists({ privateKey, publicKey }) {
  const [plain, signed] = [folder(FILES), folder(FILES)]
  const reports = {
    'generate green': await run(plain, { ...LIST, mode: 'generate' }),
    'generate signed': await run(signed, { ...LIST, mode: 'generate', privateKey }),
    'verify green': await run(plain, LIST),
    'verify signed': await run(signed, { ...LIST, publicKey }),
    'verify without the key': await run(signed, LIST),
    'verify unsigned red': await run(plain, { ...LIST, publicKey })
  }
  remove(damage(signed), HYPHENS)
  put(signed, { 'dist/.env': '' })
  return {
    ...reports,
    'verify red': await run(signed, { ...LIST, publicKey }),
    'verify skipped': await run(signed, { ...LIST, onMissing: 'warn', onUnlisted: 'ignore' }),
    'generate red': await run(plain, { mode: 'generate', files: [UNBROKEN, `${UNBROKEN}x`] })
  }
}

async function manyFiles() {
  const names = Array.from({ length: 40 }, (_, index) => UNBROKEN.replace('12', `${index + 10}`))
  const dir = folder(Object.fromEntries(names.map((name) => [name, `${name}\n`])))
  const sidecars = await run(folder(FILES), {
    mode: 'generate',
    files: 'dist',
    algorithm: ALGORITHMS
  })
  await run(dir, { ...LIST, mode: 'generate' })
  const green = await run(dir, LIST)
  put(dir, Object.fromEntries(names.slice(0, 6).map((name) => [name, `${name}\r\n`])))
  for (const name of names.slice(6, 11)) remove(dir, name)
  const wide = folder(FILES)
  const all = { files: 'dist', checksumsFile: 'CHECKSUMS' }
  await run(wide, { ...all, mode: 'generate', algorithm: ALGORITHMS })
  return {
    'generate sidecars': sidecars,
    'verify many green': green,
    'verify many red': await run(dir, LIST),
    'verify eleven algorithms': await run(wide, all)
  }
}

async function metaFiles({ privateKey, publicKey }) {
  const dir = folder(FILES)
  const write = { mode: 'metadata', algorithm: 'md5,sha1,sha256,sha512', privateKey }
  const read = { files: [UNBROKEN, HYPHENS], ext: '.meta', publicKey }
  const usual = folder(FILES)
  await run(usual, { mode: 'metadata', files: read.files, privateKey })
  return {
    'metadata green': await run(dir, { ...write, files: read.files, fields: 'Channel=beta' }),
    'verify meta green': await run(dir, read),
    'verify meta default': await run(usual, read),
    'verify meta red': await run(damage(dir), read),
    'metadata red': await run(dir, { ...write, files: [NOTES, `${UNBROKEN}x`] })
  }
}

async function paths() {
  const dir = folder({ ...FILES, 'store/kept': '' })
  const files = [HYPHENS, UNBROKEN]
  const checksums = files.map((name) => digest(FILES[name], 'sha512')).join('\n')
  const store = { repoDir: 'store', entry: 'sumgate/12.4.0', files, checksums }
  const reports = {
    'check green': await run(dir, { mode: 'check', files, checksums }),
    'add green': await run(dir, { ...store, mode: 'add' }),
    'link green': await run(folder(), {
      ...store,
      mode: 'link',
      repoDir: `${dir}/store`,
      files: files.map((name) => name.slice(5))
    })
  }
  damage(dir)
  return {
    ...reports,
    'check red': await run(dir, {
      mode: 'check',
      files: [...files, 'dist'],
      checksums: `${checksums}\n-`,
      expect: 'file,not-link'
    }),
    'add red': await run(dir, { ...store, mode: 'add' }),
    'link red': await run(dir, { ...store, mode: 'link' })
  }
}

async function archives({ privateKey }) {
  const dir = folder(FILES)
  const archive = 'sumgate_enterprise_12.4.0_source.tar'
  tool(dir, 'tar', '-cf', archive, 'dist')
  const publish = { mode: 'generate', files: archive, privateKey, sign: 'files', inspect: true }
  return {
    'generate two lists': await run(dir, { ...publish, checksumsFile: ['MD5SUMS', 'SHA512SUMS'] }),
    'verify archive red': await run(damage(dir), { archive, stripComponents: 1, sameAs: 'dist' })
  }
}

export async function realReports() {
  const keys = await generateKey({ userIDs: [{ name: 'test' }] })
  return {
    ...(await lists(keys)),
    ...(await manyFiles()),
    ...(await metaFiles(keys)),
    ...(await paths()),
    ...(await archives(keys))
  }
}
