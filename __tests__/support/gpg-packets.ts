/** Writes the packets that today's gpg still reads but no longer makes. */
import { createHash, generateKeyPairSync, sign } from 'node:crypto'

const HASH_NUMBERS = { md5: 1, sha1: 2, ripemd160: 3, sha256: 8, sha512: 10, 'sha3-256': 12 }
export const YEAR = 365 * 86400
export const IN_2020 = Date.UTC(2020, 0, 1) / 1000

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))
const uint = (size, value) => Buffer.from(value.toString(16).padStart(size * 2, '0'), 'hex')
const mpi = (bytes) => {
  const value = BigInt(`0x${bytes.toString('hex')}`)
  const bits = value.toString(2).length
  return join(uint(2, bits), uint(Math.ceil(bits / 8), value))
}

export const packet = (tag, body) => join([0xc0 | tag, 0xff], uint(4, body.length), body)
export const field = (type, body) => join([body.length + 1, type], body)
export const flags = (value) => field(27, [value])
export const lasts = (seconds) => field(9, uint(4, seconds))

let pair
let made = 0

/** All test keys share one modulus. The creation time alone gives each its own fingerprint. */
export class HandMadeKey {
  constructor(created = IN_2020 - ++made) {
    pair ??= generateKeyPairSync('rsa', { modulusLength: 2048 })
    const { n, e } = pair.publicKey.export({ format: 'jwk' })
    this.numbers = join(...[n, e].map((number) => mpi(Buffer.from(number, 'base64url'))))
    this.body = join([4], uint(4, created), [1], this.numbers)
    this.hashed = join([0x99], uint(2, this.body.length), this.body)
    this.fingerprint = createHash('sha1').update(this.hashed).digest()
    this.id = this.fingerprint.subarray(-8)
  }

  signatureBody(type, data, options = {}) {
    const { version = 4, hash = 'sha256', at = IN_2020, fields = [], digestStart } = options
    const algorithms = [1, HASH_NUMBERS[hash]]
    const area = join(field(2, uint(4, at)), ...fields)
    const covered =
      version === 3
        ? join([type], uint(4, at))
        : join([4, type], algorithms, uint(2, area.length), area)
    const all = join(data, covered, version === 3 ? [] : join([4, 0xff], uint(4, covered.length)))
    return join(
      version === 3
        ? join([3, 5], covered, this.id, algorithms)
        : join(covered, [0, 10], field(16, this.id)),
      digestStart ?? createHash(hash).update(all).digest().subarray(0, 2),
      mpi(sign(hash, all, pair.privateKey))
    )
  }

  signature(type, data, options) {
    return packet(2, this.signatureBody(type, data, options))
  }

  userId(name, options = {}, type = 0x13) {
    const id = Buffer.from(name, 'latin1')
    const head = options.version === 3 ? [] : join([0xb4], uint(4, id.length))
    return join(packet(13, id), this.signature(type, join(this.hashed, head, id), options))
  }

  /** Returns the key with one user ID, and then `more`. */
  export(options, ...more) {
    return join(packet(6, this.body), this.userId('Release', options), ...more)
  }

  revocation(of = this, options = {}) {
    return this.signature(0x20, of.hashed, options)
  }

  subkey(subkey, { fields = [flags(2)], signsBack = subkey, binder = this, ...options } = {}) {
    const both = join(this.hashed, subkey.hashed)
    const back = signsBack && signsBack.signatureBody(0x19, signsBack === subkey ? both : 'other')
    const embedded = back ? [join([0xff], uint(4, back.length + 1), [32], back)] : []
    return join(
      packet(14, subkey.body),
      binder.signature(0x18, binder === this ? both : 'other', {
        ...options,
        fields: [...fields, ...embedded]
      })
    )
  }

  /** Returns the same key in the format of PGP 2. */
  asVersion3() {
    const body = join([3], uint(4, IN_2020), [0, 0, 1], this.numbers)
    return join(packet(6, body), packet(13, Buffer.from('Old')))
  }
}
