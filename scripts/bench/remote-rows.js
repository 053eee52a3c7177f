/** The benchmark's rows for a remote server, which is simulated by delaying each response. */
import { hash } from 'node:crypto'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { fromCleanState, shell } from './commands.js'
import { KIB, largeFiles } from './data.js'
import { json, serve, serveFiles } from './server.js'

/** @typedef {import('./commands.js').Comparison} Comparison */

const LATENCY_MS = 100
const CURL = `curl -sfL --noproxy '*' --create-dirs`

/** The tests' own Sigstore instance, which lives in this process. */
async function sigstoreInstance() {
  const [source = '', outfile = ''] = [
    '__tests__/support/sigstore.ts',
    '.cache/bench-sigstore.mjs'
  ].map((path) => fileURLToPath(new URL(`../../${path}`, import.meta.url)))
  await build({ entryPoints: [source], outfile, bundle: true, packages: 'external', format: 'esm' })
  return (await import(pathToFileURL(outfile).href)).instance()
}

/** @type {(cwd: string, action: import('./commands.js').Action) => import('./commands.js').Row[]} */
export function remoteRows(cwd, action) {
  const clean = () => rmSync(join(cwd, 'got'), { recursive: true, force: true })

  /** Serves `count` files and their checksum file, which is the first of `names`. */
  const published = async (/** @type {string} */ name, /** @type {number} */ count) => {
    const names = [`${name}.sha256`, ...largeFiles(join(cwd, 'served'), name, count, 64 * KIB)]
    const paths = names.map((one) => join(cwd, 'served', one))
    return { names, ...(await serveFiles(paths, LATENCY_MS)) }
  }

  /** @type {(asAssets: boolean) => Promise<Comparison>} */
  const sixty = async (asAssets) => {
    const { names, url, api, close } = await published('far', 60)
    const requests = names.map(
      (name, id) => `-o got/${name} ${asAssets ? `${api}/releases/assets/${id}` : `${url}/${name}`}`
    )
    const script = `${CURL} --parallel --parallel-max 16 ${requests.join(' ')} && cd got && sha256sum -c far.sha256`
    /** @type {Record<string, string>} */
    const where = asAssets ? { release: 'v1', repository: 'bench/bench' } : { url: `${url}/` }
    return {
      ours: action({ ...where, 'checksums-file': 'far.sha256' }, 60, { GITHUB_API_URL: api }),
      peers: [fromCleanState(shell('curl --parallel; sha256sum -c', script), clean)],
      close
    }
  }

  return [
    { name: 'far', title: '60 × 64 KiB by `url`, 100 ms away', setUp: () => sixty(false) },
    { name: 'far-assets', title: 'The same as assets', setUp: () => sixty(true) },
    {
      name: 'far-one',
      title: 'One such file and its list, with `save-to`',
      async setUp() {
        const { names, url, close } = await published('one', 1)
        const inputs = { url: `${url}/${names[1]}`, 'checksums-file': 'one.sha256' }
        const downloads = names.map((name) => `${CURL} -o got/${name} ${url}/${name}`)
        const script = `${downloads.join(' && ')} && cd got && sha256sum -c one.sha256`
        return {
          ours: fromCleanState(action({ ...inputs, 'save-to': 'got' }, 1), clean),
          peers: [fromCleanState(shell('curl; curl; sha256sum -c', script), clean)],
          close
        }
      }
    },
    {
      name: 'attestations',
      title: '30 files with an attestation each, 100 ms away',
      async setUp() {
        const sigstore = await sigstoreInstance()
        writeFileSync(join(cwd, 'attested-root.json'), JSON.stringify(sigstore.root))
        const names = largeFiles(cwd, 'attested', 30, 64 * KIB)
        const bundles = new Map()
        for (const name of names) {
          const data = readFileSync(join(cwd, name))
          bundles.set(hash('sha256', data), await sigstore.attest({ [name]: data }))
        }
        const { url, close } = await serve((path, response) => {
          json(response, { attestations: [{ bundle: bundles.get(path.slice(-64)) }] })
        }, LATENCY_MS)
        const inputs = {
          attestation: 'provenance',
          signer: 'acme/tool',
          'trusted-root': 'attested-root.json'
        }
        const gate = (/** @type {string[]} */ files) =>
          action({ ...inputs, files: files.join('\n') }, files.length, { GITHUB_API_URL: url })
        return {
          ours: gate(names),
          peers: [{ ...gate(names.slice(0, 1)), label: 'our one file' }],
          close
        }
      }
    }
  ]
}
