import { spawnSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { folder } from './files.js'

/**
 * Returns whether gpg, knowing only `keyFile`, accepts the signature. It exits with 0 for a revoked
 * key too, so its status lines decide. gpg accepts a key that has expired since it signed.
 */
export function gpgAccepts(cwd, keyFile, ...files) {
  const home = folder()
  chmodSync(home, 0o700)
  const offline = ['--no-autostart', '--disable-dirmngr', '--no-auto-key-retrieve']
  const gpg = (...args) =>
    spawnSync('gpg', ['--homedir', home, '--batch', ...offline, ...args], { cwd, encoding: 'utf8' })
  gpg('--import', keyFile)
  const { status, stdout } = gpg('--status-fd', '1', '--verify', ...files)
  return status === 0 && /^\[GNUPG:\] (?:GOODSIG|EXPKEYSIG) /m.test(stdout)
}
