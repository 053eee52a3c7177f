/** The rows of the benchmark. Each creates its own data, and names the tools to compare with. */
import { execFileSync } from 'node:child_process'
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { archiveRows } from './archive-rows.js'
import { actionIn, fromCleanState, shell, tool } from './commands.js'
import { GIB, largeFiles, MIB, smallFiles, sparseFile } from './data.js'
import { failureRows } from './failure-rows.js'
import { growthRows } from './growth-rows.js'
import { remoteRows } from './remote-rows.js'
import { serveFiles } from './server.js'
import { signatureRows } from './signature-rows.js'

/**
 * @typedef {import('./measure.js').Command} Command
 * @typedef {import('./commands.js').Comparison} Comparison
 */

/** @type {(cwd: string, node: string) => import('./commands.js').Row[]} */
export function rows(cwd, node) {
  const action = actionIn(cwd, node)
  /** @type {(name: string, count: number, size: number) => Comparison} */
  const large = (name, count, size) => ({
    peers: [
      tool('openssl dgst -sha256', ...largeFiles(cwd, name, count, size)),
      tool('rhash --sha256 -c', `${name}.sha256`)
    ],
    ours: action({ 'checksums-file': `${name}.sha256` }, count)
  })
  /** @type {(name: string, count: number, glob?: string) => Command} */
  const gate = (name, count, glob = '**') => {
    smallFiles(cwd, name, count)
    return action({ files: `${name}/${glob}`, 'checksums-file': `${name}.sha256` }, count)
  }
  const oneLarge = () => largeFiles(cwd, 'large', 1, GIB)[0] ?? ''
  /** @type {(inputsFor: (url: string) => Record<string, string>) => Promise<Comparison>} */
  const download = async (inputsFor) => {
    const file = oneLarge()
    const { url, api, close } = await serveFiles([join(cwd, file)])
    const inputs = { ...inputsFor(`${url}/${file}`), 'checksums-file': 'large.sha256' }
    return {
      ours: action(inputs, 1, { GITHUB_API_URL: api }),
      peers: [
        shell(
          'curl, piped into openssl',
          `curl -sf --noproxy '*' ${url}/${file} | openssl dgst -sha256`
        )
      ],
      close
    }
  }

  return [
    ...remoteRows(cwd, action),
    {
      name: 'tiny',
      title: 'One tiny file',
      limit: 2.3,
      setUp: () => ({
        ours: large('tiny', 1, 16).ours,
        peers: [{ label: 'node -e 0', argv: [node, '-e', '0'] }]
      })
    },
    {
      name: 'large',
      title: '1 GiB',
      setUp: () => ({ ...large('large', 1, GIB), others: [tool('sha256sum -c', 'large.sha256')] })
    },
    { name: 'eight', title: '8 × 128 MiB', setUp: () => large('eight', 8, 128 * MIB) },
    {
      name: 'metadata',
      title: 'Three digests of 1 GiB',
      setUp: () => ({
        peers: [tool('rhash --md5 --sha1 --sha256', oneLarge())],
        ours: action({ mode: 'metadata', files: oneLarge() }, 1)
      })
    },
    {
      name: 'blake3',
      title: 'BLAKE3 of 1 GiB',
      setUp() {
        writeFileSync(join(cwd, 'B3SUMS'), execFileSync('b3sum', [oneLarge()], { cwd }))
        return {
          ours: action({ 'checksums-file': 'B3SUMS' }, 1),
          peers: [tool('b3sum -c', 'B3SUMS')]
        }
      }
    },
    {
      name: 'small',
      title: '50,000 × 4 KiB, by `d/**`',
      limit: 1.2,
      setUp: () => ({
        ours: gate('d', 50_000),
        peers: [tool('rhash --sha256 -c', 'd.sha256')],
        others: [tool('sha256sum -c', 'd.sha256')]
      })
    },
    {
      name: 'glob',
      title: 'The same by `d/**/*.js`',
      setUp: () => ({
        ours: gate('d', 50_000, '**/*.js'),
        peers: [{ ...gate('d', 50_000), label: 'd/**' }]
      })
    },
    {
      name: 'many',
      title: '500,000 × 4 KiB',
      setUp: () => ({
        ours: gate('many', 500_000),
        peers: [{ ...gate('d', 50_000), label: 'our 50,000' }]
      })
    },
    {
      name: 'sidecars',
      title: 'Writing 5,000 sidecars',
      setUp() {
        smallFiles(cwd, 'side', 5000)
        const clean = () => {
          rmSync(join(cwd, 'copy'), { recursive: true, force: true })
          for (const name of readdirSync(join(cwd, 'side'), {
            recursive: true,
            encoding: 'utf8'
          })) {
            if (name.endsWith('.sha256')) rmSync(join(cwd, 'side', name))
          }
        }
        return {
          ours: fromCleanState(action({ mode: 'generate', files: 'side/**' }, 5000), clean),
          peers: [fromCleanState(shell('cp -r; sync', 'cp -r side copy && sync'), clean)]
        }
      }
    },
    {
      name: 'asset',
      title: '1 GiB as an asset',
      setUp: () => download(() => ({ release: 'v1', repository: 'bench/bench' }))
    },
    { name: 'url', title: '1 GiB by `url`', setUp: () => download((url) => ({ url })) },
    {
      name: 'saving',
      title: '5 GiB by `url`, with `save-to`',
      rounds: 1,
      async setUp() {
        sparseFile(cwd, 5 * GIB)
        const served = await serveFiles([join(cwd, 'sparse.bin')])
        const inputs = {
          url: `${served.url}/sparse.bin`,
          'checksums-file': 'sparse.sha256',
          'save-to': 'saved'
        }
        const clean = () => rmSync(join(cwd, 'saved'), { recursive: true, force: true })
        const close = () => {
          served.close()
          clean()
        }
        return { ours: fromCleanState(action(inputs, 1), clean), close }
      }
    },
    ...signatureRows(cwd, action, oneLarge),
    ...archiveRows(cwd, action),
    ...failureRows(cwd, action),
    ...growthRows(cwd, action)
  ]
}
