/** The benchmark's rows for archives: checking members in place, and comparing two builds. */
import { execFileSync } from 'node:child_process'
import { hash, randomBytes } from 'node:crypto'
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromCleanState, shell } from './commands.js'
import { smallFiles } from './data.js'

/** @typedef {import('./commands.js').Comparison} Comparison */

const FORMATS = {
  'tar.gz': { pack: 'tar -czf', unpack: 'tar -xzf' },
  zip: { pack: 'zip -qr', unpack: 'unzip -q' }
}

/** @type {(cwd: string, action: import('./commands.js').Action) => import('./commands.js').Row[]} */
export function archiveRows(cwd, action) {
  const run = (/** @type {string} */ script) => execFileSync('sh', ['-c', script], { cwd })
  const clean = () => rmSync(join(cwd, 'unpacked'), { recursive: true, force: true })

  /** Writes 200 MB that compress to about half, as a program does. */
  const largeMember = () => {
    if (existsSync(join(cwd, 'member.sha256'))) return
    const data = Buffer.from(randomBytes(100e6).toString('hex'))
    mkdirSync(join(cwd, 'member'), { recursive: true })
    writeFileSync(join(cwd, 'member/app'), data)
    writeFileSync(join(cwd, 'member.sha256'), `${hash('sha256', data)}  member/app\n`)
  }

  /** @type {(name: string, files: number, format: keyof typeof FORMATS) => Comparison} */
  const inPlace = (name, files, format) => {
    const { pack, unpack } = FORMATS[format]
    const archive = `${name}.${format}`
    if (!existsSync(join(cwd, archive))) run(`${pack} ${archive} ${name}`)
    const script = `mkdir unpacked && cd unpacked && ${unpack} ../${archive} && sha256sum --quiet -c ../${name}.sha256`
    return {
      ours: action({ archive, 'checksums-file': `${name}.sha256` }, files),
      peers: [fromCleanState(shell(`${unpack}; sha256sum -c`, script), clean)],
      close: clean
    }
  }

  /** @type {() => Comparison} */
  const twoBuilds = () => {
    const changed = 'build/2/file-1234.js'
    if (!existsSync(join(cwd, 'second.tar.gz'))) {
      smallFiles(cwd, 'build', 2000)
      const pack = 'tar --sort=name --mtime=@0 -czf'
      run(`${pack} first.tar.gz build`)
      appendFileSync(join(cwd, changed), 'changed')
      run(`${pack} second.tar.gz build`)
    }
    const requireNamed = () => {
      const log = readFileSync(join(cwd, 'log'), 'utf8')
      if (!log.includes(changed)) throw new Error(`${changed} was not named.`)
    }
    const inputs = { files: 'second.tar.gz', 'same-as': 'first.tar.gz' }
    const ours = action(inputs, { failed: 1, code: 'mismatch' })
    const diffoscope = shell('diffoscope', 'diffoscope first.tar.gz second.tar.gz; [ $? = 1 ]')
    return {
      ours: { ...ours, confirm: () => [ours.confirm, requireNamed].forEach((test) => test?.()) },
      peers: [{ ...diffoscope, confirm: requireNamed }]
    }
  }

  return [
    .../** @type {const} */ (['tar.gz', 'zip']).flatMap((format) => {
      const needs = format === 'zip' ? 'zip' : undefined
      return [
        {
          name: `${format}-small`,
          title: `20,000 × 4 KiB in a ${format}`,
          needs,
          limit: 0.6,
          setUp() {
            smallFiles(cwd, 'members', 20_000)
            return inPlace('members', 20_000, format)
          }
        },
        {
          name: `${format}-large`,
          title: `200 MB in a ${format}`,
          needs,
          limit: 0.6,
          setUp() {
            largeMember()
            return inPlace('member', 1, format)
          }
        }
      ]
    }),
    {
      name: 'same-as-archives',
      title: 'Naming one changed member among 2,000',
      needs: 'diffoscope',
      rounds: 2,
      limit: 0.2,
      setUp: twoBuilds
    }
  ].map((row) => ({ ...row, group: 'archives' }))
}
