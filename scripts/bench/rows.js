/** What is measured. Each row makes its own data, and names its peers and its target. */
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runnerEnvironment } from '../runner-env.js'
import { GIB, KIB, largeFiles, MIB, smallFiles, sparseFile } from './data.js'
import { serveRelease } from './release-server.js'

/**
 * @typedef {import('./measure.js').Command} Command
 * @typedef {object} Race
 * @property {Command} ours
 * @property {Command[]} [peers] The ratio is to the fastest of these.
 * @property {Command[]} [others] Shown, but not part of the ratio.
 * @property {() => void} [close]
 * @typedef {object} Row
 * @property {string} name
 * @property {string} title
 * @property {number} [ratio] The target.
 * @property {number} [mebibytes] The target.
 * @property {number} [rounds]
 * @property {{ algorithms: string[], bytes: number, block?: number, cores: number }} [limit]
 * @property {() => Race | Promise<Race>} setUp
 */

const ACTION = fileURLToPath(new URL('../../dist/index.js', import.meta.url))

/** @type {(label: string, ...more: string[]) => Command} */
const tool = (label, ...more) => ({ label, argv: [...label.split(' '), ...more] })

/** @type {(cwd: string, node: string) => Row[]} */
export function rows(cwd, node) {
  /** @type {(inputs: Record<string, string>, files: number, env?: Record<string, string>) => Command} */
  const action = (inputs, files, env) => ({
    label: 'sumgate',
    argv: [node, ACTION],
    prepare: () => ({
      GITHUB_API_URL: 'http://127.0.0.1:1',
      ...env,
      ...runnerEnvironment(cwd, inputs)
    }),
    confirm() {
      const outputs = readFileSync(join(cwd, 'output'), 'utf8')
      if (/^passed<<.*\n(\d+)/m.exec(outputs)?.[1] !== String(files)) {
        throw new Error(`Not ${files} files passed.`)
      }
      rmSync(/^report<<.*\n(.*)/m.exec(outputs)?.[1] ?? '')
    }
  })
  /** @type {(name: string, count: number, size: number) => Race} */
  const large = (name, count, size) => ({
    peers: [
      tool('openssl dgst -sha256', ...largeFiles(cwd, name, count, size)),
      tool('rhash --sha256 -c', `${name}.sha256`)
    ],
    ours: action({ 'checksums-file': `${name}.sha256` }, count)
  })
  /** @type {(name: string, count: number) => Command} */
  const gate = (name, count) => {
    smallFiles(cwd, name, count)
    return action({ files: `${name}/**`, 'checksums-file': `${name}.sha256` }, count)
  }
  const sha256 = ['sha256']

  return [
    {
      name: 'tiny',
      title: 'One tiny file',
      ratio: 2.5,
      setUp: () => ({
        ours: large('tiny', 1, 16).ours,
        peers: [{ label: 'node -e 0', argv: [node, '-e', '0'] }]
      })
    },
    {
      name: 'large',
      title: 'One file of 1 GiB',
      ratio: 1,
      limit: { algorithms: sha256, bytes: GIB, cores: 1 },
      setUp: () => ({ ...large('large', 1, GIB), others: [tool('sha256sum -c', 'large.sha256')] })
    },
    {
      name: 'eight',
      title: '8 files of 128 MiB',
      ratio: 0.75,
      limit: { algorithms: sha256, bytes: GIB, cores: 8 },
      setUp: () => large('eight', 8, 128 * MIB)
    },
    {
      name: 'metadata',
      title: '`metadata` of 1 GiB',
      ratio: 0.7,
      limit: { algorithms: ['md5', 'sha1', 'sha256'], bytes: GIB, cores: 3 },
      setUp: () => ({
        peers: [tool('rhash --md5 --sha1 --sha256', ...largeFiles(cwd, 'large', 1, GIB))],
        ours: action({ mode: 'metadata', files: 'large-0.bin' }, 1)
      })
    },
    {
      name: 'small',
      title: '50,000 files of 4 KiB',
      ratio: 1.25,
      limit: { algorithms: sha256, bytes: 50_000 * 4 * KIB, block: 4 * KIB, cores: Infinity },
      setUp: () => ({
        ours: gate('d', 50_000),
        peers: [tool('sha256sum -c', 'd.sha256')],
        others: [tool('rhash --sha256 -c', 'd.sha256')]
      })
    },
    {
      name: 'many',
      title: '500,000 files of 4 KiB',
      ratio: 12,
      mebibytes: 1024,
      limit: { algorithms: sha256, bytes: 500_000 * 4 * KIB, block: 4 * KIB, cores: Infinity },
      setUp: () => ({
        ours: gate('many', 500_000),
        peers: [{ ...gate('d', 50_000), label: 'our 50,000' }],
        others: [tool('rhash --sha256 -c', 'many.sha256')]
      })
    },
    {
      name: 'sparse',
      title: 'One sparse file of 5 GiB',
      mebibytes: 150,
      limit: { algorithms: sha256, bytes: 5 * GIB, cores: 1 },
      setUp() {
        sparseFile(cwd, 5 * GIB)
        return { ours: action({ 'checksums-file': 'sparse.sha256' }, 1) }
      }
    },
    {
      name: 'asset',
      title: 'A release asset of 1 GiB, from 127.0.0.1',
      mebibytes: 200,
      limit: { algorithms: sha256, bytes: GIB, cores: 1 },
      async setUp() {
        const [file = ''] = largeFiles(cwd, 'large', 1, GIB)
        const { url, close } = await serveRelease(join(cwd, file))
        const inputs = {
          release: 'v1',
          repository: 'bench/bench',
          'checksums-file': 'large.sha256'
        }
        return { ours: action(inputs, 1, { GITHUB_API_URL: url }), close }
      }
    },
    ...[
      { mode: 'metadata', title: 'Signing' },
      { mode: 'verify', title: 'Verifying the signature of' }
    ].map(({ mode, title }) => ({
      name: `signed-${mode}`,
      title: `${title} the 5 GiB file`,
      rounds: 1,
      async setUp() {
        sparseFile(cwd, 5 * GIB)
        const { generateKey } = await import('openpgp')
        const { privateKey, publicKey } = await generateKey({ userIDs: [{ name: 'benchmark' }] })
        const sign = action(
          { mode: 'metadata', files: 'sparse.bin', algorithm: 'sha256', 'private-key': privateKey },
          1
        )
        const prepare = () => {
          rmSync(join(cwd, 'sparse.bin.meta'), { force: true })
          return sign.prepare?.() ?? {}
        }
        if (mode === 'metadata') return { ours: { ...sign, prepare } }
        execFileSync(node, [ACTION], { cwd, env: prepare() })
        return { ours: action({ files: 'sparse.bin', ext: '.meta', 'public-key': publicKey }, 1) }
      }
    }))
  ]
}
