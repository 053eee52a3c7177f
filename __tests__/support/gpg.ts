import { execFileSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { folder, read } from './files.js'

/** The real gpg, with a keyring of its own. */
export class Gpg {
  home = folder({ 'gpg-agent.conf': 's2k-count 65536\n' })

  constructor() {
    chmodSync(this.home, 0o700)
  }

  run(args, { input, cwd, passphrase = '', at } = {}) {
    const base = [
      '--homedir',
      this.home,
      '--batch',
      '--yes',
      '--quiet',
      '--pinentry-mode',
      'loopback'
    ]
    const time = at ? ['--faked-system-time', `${at}!`] : []
    return execFileSync('gpg', [...base, '--passphrase', passphrase, ...time, ...args], {
      input,
      cwd,
      stdio: 'pipe'
    })
  }

  makeKey(name, { type = 'ed25519', subkey = false, expires = 'never', ...options } = {}) {
    this.run(['--quick-generate-key', name, type, subkey ? 'cert' : 'sign', expires], options)
    const listing = this.run(['--with-colons', '--list-keys', `=${name}`]).toString()
    const fingerprint = /^fpr:+(\w+):/m.exec(listing)[1]
    if (subkey) this.run(['--quick-add-key', fingerprint, type, 'sign', 'never'], options)
    const sign = (flags, input, more) =>
      this.run(['-u', fingerprint, ...flags], { ...options, input, ...more })
    const exportPublic = () => this.run(['--armor', '--export', fingerprint]).toString()
    return {
      fingerprint,
      passphrase: options.passphrase,
      exportPublic,
      public: exportPublic(),
      binary: this.run(['--export', fingerprint]),
      secret: this.run(
        ['--armor', subkey ? '--export-secret-subkeys' : '--export-secret-keys', fingerprint],
        options
      ).toString(),
      sign,
      detach: (input) => sign(['--armor', '--detach-sign'], input).toString(),
      clearsign: (input) => sign(['--clearsign'], input).toString()
    }
  }

  revoke({ fingerprint }) {
    const certificate = read(this.home, `openpgp-revocs.d/${fingerprint}.rev`)
    this.run(['--import'], { input: certificate.replace(':-----BEGIN', '-----BEGIN') })
  }

  stop() {
    execFileSync('gpgconf', ['--homedir', this.home, '--kill', 'all'])
  }
}
