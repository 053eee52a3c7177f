/** Runs of any size, one for each kind of input and of failure. Each creates its own data. */
import { execFileSync } from 'node:child_process'
import { hash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { smallFiles } from './data.js'

/**
 * @typedef {import('./measure.js').Command} Command
 * @typedef {{ digest: string, path: string }} Entry
 */

/** @type {(entry: Entry) => string} */
const line = ({ digest, path }) => `${digest}  ${path}\n`
/** @type {(text: string) => string} */
const digestOf = (text) => hash('sha256', text)
/** @type {<Item>(count: number, make: (at: number) => Item) => Item[]} */
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at))
/** @type {(entry: Entry) => Entry} */
const withOtherDigest = ({ digest, path }) => ({ digest: digestOf(digest), path })
/** @type {(entry: Entry) => Entry} */
const withOtherName = ({ digest, path }) => ({ digest, path: path.replace('file-', 'other-') })

/** The folder of one size. `d/` holds that many files of 4 KiB, and `d.sha256` lists them. */
class Folder {
  /**
   * @param {string} cwd
   * @param {import('./commands.js').Action} action
   * @param {number} size
   */
  constructor(cwd, action, size) {
    this.path = join(cwd, 'sized', String(size))
    this.size = size
    this.action = action
    mkdirSync(this.path, { recursive: true })
  }

  /** @type {(name?: string) => Entry[]} */
  entries(name = 'd') {
    smallFiles(this.path, name, this.size)
    const lines = readFileSync(join(this.path, `${name}.sha256`), 'utf8')
      .trimEnd()
      .split('\n')
    return lines.map((one) => ({ digest: one.slice(0, 64), path: one.slice(66) }))
  }

  /**
   * Returns `name`, after writing the file if it is not there yet.
   * @type {(name: string, make: () => string) => string}
   */
  file(name, make) {
    if (existsSync(join(this.path, name))) return name
    mkdirSync(dirname(join(this.path, name)), { recursive: true })
    writeFileSync(join(this.path, name), make())
    return name
  }

  /** @type {(name: string, format: (entry: Entry) => string, head?: string) => string} */
  list(name, format, head = '') {
    return this.file(name, () => head + this.entries().map(format).join(''))
  }

  /** @type {(name: string, pack: string) => string} */
  archive(name, pack) {
    this.entries()
    const isThere = existsSync(join(this.path, name))
    if (!isThere) {
      execFileSync('sh', ['-c', `mkdir -p packed && ${pack} ${name} d`], { cwd: this.path })
    }
    return name
  }

  /** @type {import('./commands.js').Action} */
  run(inputs, verdict) {
    return this.action({ ...inputs, 'working-directory': this.path }, verdict)
  }

  /** @type {(list: string, verdict: import('./commands.js').Verdict, more?: object) => Command} */
  gate(list, verdict, more) {
    this.entries()
    return this.run({ files: 'd/**', 'checksums-file': list, ...more }, verdict)
  }
}

/** @type {(folder: Folder) => void} */
function withSidecars(folder) {
  for (const { digest, path } of folder.entries('s')) {
    folder.file(`${path}.sha256`, () => line({ digest, path: basename(path) }))
  }
}

/** @type {(folder: Folder) => string} */
const wrongDigests = (folder) => folder.list('changed.sha256', (one) => line(withOtherDigest(one)))
/** @type {(folder: Folder) => string} */
const otherNames = (folder) => folder.list('renamed.sha256', (one) => line(withOtherName(one)))
/** @type {(folder: Folder) => string} */
const tarGz = (folder) => folder.archive('packed/d.tar.gz', 'tar -czf')

/** @satisfies {Record<string, (folder: Folder, size: number) => Command>} */
const WORKLOADS = {
  list: (folder, size) => folder.gate('d.sha256', size),
  'list-alone': (folder, size) => folder.gate('d.sha256', size, { files: undefined }),
  exclusions: (folder, size) =>
    folder.gate('d.sha256', size * 0.9, { files: 'd/**/*.js\n!**/*7.js' }),
  'base-names': (folder, size) =>
    folder.gate(
      folder.list('flat.sha256', ({ digest, path }) => line({ digest, path: basename(path) })),
      size
    ),
  lists(folder, size) {
    const entries = folder.entries()
    for (let at = 0; at < size; at += 20) {
      folder.file(`lists/${at}.sha256`, () =>
        entries
          .slice(at, at + 20)
          .map(line)
          .join('')
      )
    }
    return folder.gate('lists/*.sha256', size)
  },
  bsd: (folder, size) =>
    folder.gate(
      folder.list('bsd.txt', ({ digest, path }) => `SHA256 (${path}) = ${digest}\n`),
      size
    ),
  csv: (folder, size) =>
    folder.gate(
      folder.list('d.csv', ({ digest, path }) => `${path},${digest}\n`, 'file,sha256\n'),
      size
    ),
  json(folder, size) {
    const pairs = () => folder.entries().map(({ digest, path }) => [path, digest])
    const text = () => JSON.stringify(Object.fromEntries(pairs()), null, 2)
    return folder.gate(folder.file('d.json', text), size)
  },
  markdown(folder, size) {
    const head = '| File | SHA-256 |\n| --- | --- |\n'
    const row = (/** @type {Entry} */ { digest, path }) => `| \`${path}\` | \`${digest}\` |\n`
    return folder.gate(folder.list('notes.md', row, head), size)
  },
  sidecars(folder, size) {
    withSidecars(folder)
    return folder.run({ files: 's/**' }, size)
  },
  companions(folder, size) {
    withSidecars(folder)
    return folder.run({ files: 's/**', 'checksums-file': 's.sha256' }, size)
  },
  'same-as'(folder, size) {
    folder.entries()
    return folder.run({ archive: tarGz(folder), 'strip-components': '1', 'same-as': 'd' }, size)
  },
  'tar.gz': (folder, size) => folder.gate('d.sha256', size, { archive: tarGz(folder) }),
  zip: (folder, size) =>
    folder.gate('d.sha256', size, { archive: folder.archive('packed/d.zip', 'zip -qr') }),
  generate: (folder, size) => folder.gate('written.sha256', size, { mode: 'generate' }),
  check: (folder, size) =>
    folder.gate('', size, { mode: 'check', files: 'd/*/*', 'checksums-file': undefined }),

  mismatch: (folder, size) => folder.gate(wrongDigests(folder), { failed: size, code: 'mismatch' }),
  'mismatch-in-archive': (folder, size) =>
    folder.gate(
      wrongDigests(folder),
      { failed: size, code: 'mismatch' },
      { archive: tarGz(folder) }
    ),
  missing: (folder, size) =>
    folder.gate(
      folder.list('gone.sha256', (one) => line(withOtherName(withOtherDigest(one)))),
      { failed: size, code: 'missing' },
      { files: undefined }
    ),
  renamed: (folder, size) => folder.gate(otherNames(folder), { failed: 2 * size, code: 'missing' }),
  'renamed-and-skipped': (folder) =>
    folder.gate(
      otherNames(folder),
      { failed: 0, code: 'near-miss' },
      { 'on-missing': 'ignore', 'on-unlisted': 'ignore' }
    ),
  unlisted: (folder, size) =>
    folder.gate(
      folder.file('one.sha256', () => folder.entries().slice(0, 1).map(line).join('')),
      { passed: 1, failed: size - 1, code: 'unlisted' }
    ),
  'no-sidecars': (folder, size) =>
    folder.gate('', { failed: size, code: 'unlisted' }, { 'checksums-file': undefined }),
  conflict: (folder, size) =>
    folder.gate(`d.sha256\n${wrongDigests(folder)}`, { failed: size, code: 'conflict' }),
  'one-base-name'(folder, size) {
    const entry = (/** @type {number} */ at) =>
      line({ digest: digestOf(String(at)), path: `package-${at}/app.zip` })
    folder.file('one-name/app.zip', () => 'flattened')
    const list = folder.file('one-name/SUMS', () => times(size, entry).join(''))
    return folder.run({ files: 'one-name/**', 'checksums-file': list }, { code: 'missing' })
  },
  'nothing-selected'(folder, size) {
    for (let at = 0; at < size; at++) folder.file(`folders/${at}/app-${at}.zip`, () => String(at))
    const entry = (/** @type {number} */ at) =>
      line({ digest: digestOf(`other ${at}`), path: `build/${at}/notes-${at}.txt` })
    const list = folder.file('elsewhere.sha256', () => times(size * 10, entry).join(''))
    return folder.run({ files: 'folders/**/*.zip', 'checksums-file': list }, { code: 'unlisted' })
  },
  /** Each line has 82 bytes, and its digest has lost a digit. */
  'damaged-lines'(folder, size) {
    const damaged = (/** @type {number} */ at) =>
      line({
        digest: digestOf(String(at)).slice(1),
        path: `file-${String(at).padStart(7, '0')}.zip`
      })
    const list = folder.file('damaged.sha256', () => times(size, damaged).join(''))
    return folder.run({ 'checksums-file': list }, { failed: 0, code: 'malformed-line' })
  }
}

/** @typedef {keyof typeof WORKLOADS} WorkloadName */
export const WORKLOAD_NAMES = /** @type {WorkloadName[]} */ (Object.keys(WORKLOADS))

/**
 * Returns a function that builds a workload's command.
 * @type {(cwd: string, action: import('./commands.js').Action) => (name: WorkloadName, size: number) => Command}
 */
export const workloadsIn = (cwd, action) => (name, size) =>
  WORKLOADS[name](new Folder(cwd, action, size), size)
