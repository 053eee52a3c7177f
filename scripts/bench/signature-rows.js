/** The benchmark's rows for making and verifying signatures over large files. */
import { existsSync, linkSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fromCleanState, shell, tool } from './commands.js'
import { cosign, GIB, signWithCosign, signWithGpg, sparseFile, stopGpgAgent } from './data.js'

/**
 * `oneLarge` returns the name of a file of 1 GiB.
 * @type {(cwd: string, action: import('./commands.js').Action, oneLarge: () => string) => import('./commands.js').Row[]}
 */
export function signatureRows(cwd, action, oneLarge) {
  return [
    {
      name: 'sigstore',
      title: 'A Sigstore bundle over 1 GiB',
      needs: 'cosign',
      setUp() {
        const file = oneLarge()
        signWithCosign(cwd, file)
        const check = `verify-blob --key cosign.pub --insecure-ignore-tlog --trusted-root cosign-root.json --bundle ${file}.sigstore.json ${file}`
        return {
          ours: action({ files: file, ext: '.sigstore.json', 'public-key': 'cosign.pub' }, 1),
          peers: [{ label: 'cosign verify-blob', argv: cosign(cwd, check) }]
        }
      }
    },
    {
      name: 'openpgp',
      title: 'OpenPGP over 1 GiB',
      limit: 0.7,
      setUp() {
        const file = oneLarge()
        signWithGpg(cwd, file)
        return {
          ours: action({ files: file, ext: '.sig', 'public-key': 'key.gpg' }, 1),
          peers: [tool('gpgv', '--homedir', cwd, '--keyring', './key.gpg', `${file}.sig`, file)]
        }
      }
    },
    {
      name: 'sign-files',
      title: 'Listing and signing 1 GiB',
      limit: 1,
      setUp() {
        const file = oneLarge()
        const home = signWithGpg(cwd, file)
        // The other rows' signatures lie beside the file, so this one gets a second name.
        rmSync(join(cwd, 'to-sign.bin'), { force: true })
        linkSync(join(cwd, file), join(cwd, 'to-sign.bin'))
        const clean = () => {
          for (const name of ['to-sign.sums', 'to-sign.bin.asc']) {
            rmSync(join(cwd, name), { force: true })
          }
        }
        const inputs = {
          mode: 'generate',
          files: 'to-sign.bin',
          'checksums-file': 'to-sign.sums',
          sign: 'files',
          'private-key': readFileSync(join(cwd, 'secret.asc'), 'utf8')
        }
        const script = `sha256sum to-sign.bin > to-sign.sums && gpg --homedir gpg-home --batch --armor --detach-sign to-sign.bin`
        const ours = action(inputs, 1)
        const confirm = () => {
          ours.confirm?.()
          if (!existsSync(join(cwd, 'to-sign.bin.asc'))) throw new Error('Nothing was signed.')
        }
        return {
          ours: fromCleanState({ ...ours, confirm }, clean),
          peers: [fromCleanState(shell('sha256sum; gpg --detach-sign', script), clean)],
          close: () => stopGpgAgent(home)
        }
      }
    },
    {
      name: 'signing',
      title: 'Signing 5 GiB',
      rounds: 1,
      async setUp() {
        sparseFile(cwd, 5 * GIB)
        const { generateKey } = await import('openpgp')
        const { privateKey } = await generateKey({ userIDs: [{ name: 'benchmark' }] })
        const inputs = {
          mode: 'metadata',
          files: 'sparse.bin',
          algorithm: 'sha256',
          'private-key': privateKey
        }
        return {
          ours: fromCleanState(action(inputs, 1), () =>
            rmSync(join(cwd, 'sparse.bin.meta'), { force: true })
          )
        }
      }
    }
  ]
}
