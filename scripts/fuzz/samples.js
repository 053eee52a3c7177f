/**
 * One small list in each format, for the fuzzer and for __tests__/formats/samples.test.ts. Each
 * lists all of `FILES`. A sample that is added here is tested by both.
 */
import { hash } from 'node:crypto'

/** @type {Record<string, string>} */
export const FILES = { 'app-1.0.zip': 'the first file\n', tool_linux: 'the second one, longer\n' }

/** @type {Set<string>} Every digest as a sample writes it. */
export const DIGESTS = new Set()

/** @type {(algorithm: string, encoding: 'hex' | 'base64' | 'base64url') => (name: string) => string} */
const digester = (algorithm, encoding) => (name) => {
  const digest = hash(algorithm, FILES[name] ?? '', encoding)
  DIGESTS.add(digest)
  return digest
}
const md5 = digester('md5', 'hex')
const sha1 = digester('sha1', 'hex')
const sha256 = digester('sha256', 'hex')
const sha512 = digester('sha512', 'hex')
const sha3 = digester('sha3-256', 'hex')
const blake2b = digester('blake2b512', 'hex')
const base64 = digester('sha256', 'base64')
const urlSafe = digester('sha256', 'base64url')
const long64 = digester('sha512', 'base64')

const NAMES = Object.keys(FILES)
/** @type {(name: string) => number} */
const size = (name) => FILES[name]?.length ?? 0
/** @type {(name: string) => string} */
const url = (name) => `https://example.com/dl/${name}`
/** @type {(entry: (name: string) => string) => string} */
const lines = (entry) => NAMES.map((name) => `${entry(name)}\n`).join('')
/** @type {(value: unknown) => string} */
const json = (value) => JSON.stringify(value, null, 1)
/** @type {(entry: (name: string) => unknown) => Record<string, unknown>} */
const byName = (entry) => Object.fromEntries(NAMES.map((name) => [name, entry(name)]))

/**
 * @typedef {object} Sample
 * @property {string} text
 * @property {string} [before] The text above the entries, which is never damaged.
 * @property {string} [after]
 * @property {string} [file] The list's name, where that matters.
 * @property {boolean} [warns]
 */

/** @type {Record<string, Sample>} */
export const LINE_FORMS = {
  Buildroot: {
    before: '# Locally calculated\n',
    text: lines((n) => `md5  ${md5(n)}  ${n}\nsha256  ${sha256(n)}  ${n}`)
  },
  Squirrel: { text: lines((n) => `${sha1(n)} ${n} ${size(n)}`) },
  'Squirrel with wide gaps': { text: lines((n) => `${sha1(n)}  ${n}  ${size(n)}`) },
  'size in the middle': { text: lines((n) => `${sha256(n)} ${size(n)} ${n}`) },
  'size first': { text: lines((n) => `${size(n)} ${n} ${sha256(n)}`) },
  'name, size, digest': { text: lines((n) => `${n}\t${size(n)}\t${md5(n)}`) },
  'name, digest, size': { text: lines((n) => `${n} ${sha256(n)} ${size(n)}`) },
  'algorithm in the middle': { text: lines((n) => `${n} SHA3-256 ${sha3(n)}`) },
  'algorithm last': { text: lines((n) => `${sha3(n)}  ${n}  sha3-256`) },
  colons: { text: lines((n) => `${n}:${md5(n)}\n${n}:sha256:${sha256(n)}`) },
  commas: { text: lines((n) => `${sha256(n)},${n}\n${sha1(n)},${n}`) },
  bars: { text: lines((n) => `${n} | ${size(n)} | ${sha256(n)}`) },
  'digest, bar, name': { text: lines((n) => `${sha256(n)} | ${n}`) },
  'two labelled digests': { text: lines((n) => `${n} MD5 ${md5(n)} SHA3-256 ${sha3(n)}`) },
  RECORD: {
    text: lines((n) => `${n},sha256=${urlSafe(n)},${size(n)}`),
    after: 'app-1.0.dist-info/RECORD,,\n'
  },
  FreeBSD: {
    before: 'TIMESTAMP = 1767000000\n',
    text: lines((n) => `SHA256 (${n}) = ${sha256(n)}\nSIZE (${n}) = ${size(n)}`)
  },
  base64: { text: lines((n) => `${base64(n)}  ${n}\n${long64(n)} *${n}`) },
  'URL-safe base64': { text: lines((n) => `${n} ${md5(n)}\n${n}: ${urlSafe(n)}`) },
  'labelled below': { text: lines((n) => `${n}\nMD5 : ${md5(n)}\nSHA256: ${sha256(n)}\n`) },
  'fields below': {
    text: lines((n) => `File: ${n}\n  Size: ${size(n)} bytes\n  SHA-256 = ${sha256(n)}`)
  },
  'digest below': { text: lines((n) => `${n}:\n${sha256(n)}`) },
  Gentoo: {
    text: lines((n) => `# BLAKE2B HASH\n${blake2b(n)}  ${n}\n# SHA512 HASH\n${sha512(n)}  ${n}`)
  },
  'beside an unsupported algorithm': {
    text: lines((n) => `MD4   (${n}) = ${'1a'.repeat(16)}\nSHA256 (${n}) = ${sha256(n)}`),
    warns: true
  },
  fence: {
    before: '<!-- generated -->\n## Changes\n\n* 1a2b3c4 Start faster\n\n## Checksums\n\n```text\n',
    text: lines((n) => `${sha256(n)}  ./${n}\n${sha1(n)}  ./${n}`),
    after: '```\n\n**Full Changelog**: https://example.com/app/compare/v0.9...v1.0',
    warns: true
  },
  bullets: {
    before: '### SHA3-256\n\n',
    text: lines((n) => `- [${n}](${url(n)}): \`${sha3(n)}\`\n* **${n}** (MD5: \`${md5(n)}\`)`)
  },
  'nested bullets': {
    text: lines((n) => `- \`${n}\`\n  - size: \`${size(n)}\`\n  - **SHA256:** \`${sha256(n)}\``)
  },
  headings: { text: lines((n) => `### ${n}\n\nSHA-512:\n\`\`\`\n${sha512(n)}\n\`\`\``) },
  table: {
    before: '| System | File | Size | MD5 | SHA-256 |\n|:--|---|--:|---|---|\n',
    text: lines((n) => `| any | \`${n}\` | ${size(n)} | ${md5(n)} | \`${sha256(n)}\` |`)
  },
  'open table': {
    before: 'filename | sha512 hash\n-------- | -----------\n',
    text: lines((n) => `[${n}](${url(n)}) | ${sha512(n)}`)
  }
}

/** @type {Record<string, Sample>} */
export const KNOWN_MANIFESTS = {
  GoReleaser: {
    text: JSON.stringify([
      { name: 'app', path: 'dist/app_linux/app', internal_type: 4, type: 'Binary', extra: {} },
      ...NAMES.map((name) => ({
        ...{ name, path: `dist/${name}`, internal_type: 1, type: 'Archive' },
        extra: { Checksum: `sha256:${sha256(name)}` }
      }))
    ])
  },
  'cargo-dist': {
    text: json({
      dist_version: '0.30.0',
      artifacts: {
        'install.sh': { name: 'install.sh', kind: 'installer' },
        ...byName((name) => ({
          ...{ name, kind: 'executable-zip', checksum: `${name}.sha3-256` },
          checksums: { 'sha3-256': sha3(name) }
        }))
      }
    })
  },
  'electron-builder': {
    text: `version: 1.0.0\nfiles:\n${lines(
      (n) => `  - url: ${n}\n    sha512: ${long64(n)}\n    size: ${size(n)}`
    )}path: tool_linux\nsha512: >-\n  ${long64('tool_linux')}\n`,
    after: "releaseDate: '2026-01-02T03:04:05.000Z'\n"
  },
  'in-toto': {
    text: json({
      _type: 'https://in-toto.io/Statement/v1',
      subject: NAMES.map((name) => ({ name, digest: { sha1: sha1(name), sha3_256: sha3(name) } })),
      predicate: { materials: [{ name: 'app-1.0.zip', digest: { sha1: '1a'.repeat(20) } }] }
    })
  },
  SPDX: {
    text: json({
      spdxVersion: 'SPDX-2.3',
      packages: [
        { name: 'lib', checksums: [{ algorithm: 'MD5', checksumValue: '1a'.repeat(16) }] }
      ],
      files: NAMES.map((name) => ({
        fileName: `./${name}`,
        checksums: [
          { algorithm: 'SHA1', checksumValue: sha1(name) },
          { algorithm: 'BLAKE2b-512', checksumValue: blake2b(name) }
        ]
      }))
    })
  },
  'SPDX 3': {
    text: json({
      '@context': 'https://spdx.org/rdf/3.0.1/spdx-context.jsonld',
      '@graph': NAMES.map((name) => ({
        ...{ type: 'software_File', name },
        verifiedUsing: [{ type: 'Hash', algorithm: 'sha256', hashValue: sha256(name) }]
      }))
    })
  },
  CycloneDX: {
    text: json({
      bomFormat: 'CycloneDX',
      components: NAMES.map((name) => ({
        ...{ type: 'library', name: 'lib', hashes: [{ alg: 'MD5', content: '1a'.repeat(16) }] },
        components: [{ type: 'file', name, hashes: [{ alg: 'SHA-256', content: sha256(name) }] }]
      }))
    })
  },
  'GitHub release': {
    text: json({
      tag_name: 'v1.0',
      assets: NAMES.map((name) => ({ name, size: size(name), digest: `sha256:${sha256(name)}` }))
    })
  }
}

/** @type {Record<string, Sample>} */
export const OTHER_MANIFESTS = {
  Go: {
    text: json([{ files: NAMES.map((n) => ({ filename: n, sha256: sha256(n), size: size(n) })) }])
  },
  Zig: {
    text: json({
      '1.0': Object.fromEntries(
        NAMES.map((n, at) => [
          `cpu${at}`,
          { tarball: url(n), shasum: sha256(n), size: `${size(n)}` }
        ])
      )
    })
  },
  PyPI: {
    text: json({
      urls: NAMES.map((n) => ({
        ...{ filename: n, url: url(n), md5_digest: md5(n), digests: { sha256: sha256(n) } },
        'core-metadata': { sha256: '1a'.repeat(32) }
      }))
    })
  },
  Gradle: {
    text: json(
      NAMES.map((n) => ({
        ...{ downloadUrl: url(n), checksumUrl: url(`${n}.sha256`), checksum: sha256(n) },
        ...{ wrapperChecksumUrl: url('wrapper.jar.sha256'), wrapperChecksum: '1a'.repeat(32) }
      }))
    )
  },
  'name as the key': { text: json({ files: byName((n) => ({ md5: md5(n), hash: base64(n) })) }) },
  'a list under its algorithm': { text: json({ version: 1, 'sha3-256': byName(sha3) }) },
  YAML: {
    file: 'files.yml',
    text: `files:\n${lines((n) => `  - md5: ${md5(n)}\n    hash: ${sha256(n)}\n    name: ${n}`)}`
  }
}

export const SAMPLES = { ...LINE_FORMS, ...KNOWN_MANIFESTS, ...OTHER_MANIFESTS }

/** @type {(sample: Sample, text?: string) => string} */
export const whole = (sample, text = sample.text) =>
  (sample.before ?? '') + text + (sample.after ?? '')
