/** Sorts the packets of all key files into certificates. Nothing is verified yet. */
import { shorten } from '../../core/message-parts.js'
import type { KeyFiles } from '../scheme.js'
import { findBlocks, type Block } from './armor.js'
import { readKey, type Key, type UnreadableKey } from './key-packet.js'
import { isKeybox } from './layout.js'
import { splitPackets, TAG, type Packet } from '../../detect/openpgp-packets.js'
import { readSignature, TYPE, type Signature } from './signature-packet.js'

/** A primary key with what all its copies bring along. An old export then hides nothing. */
export interface Certificate {
  primary: Key
  userIds: Buffer[]
  subkeys: Key[]
  /** Where its first copy is. */
  file?: string
}

export interface Skipped extends UnreadableKey {
  what?: string
  file?: string
  line?: number
  hint?: string
  userId?: string
  /** The ids of its subkeys. */
  others?: string[]
}

export function describe({ id, userId, line, why, what = 'An OpenPGP block' }: Skipped): string {
  if (id) return `The key ${id}${userId ? ` (${userId})` : ''} ${why}`
  return `${what}${line ? ` that begins on line ${line}` : ''} ${why}`
}

const NO_USER_ID = {
  why: 'has no user ID, so nothing says what it may sign or when it expires',
  hint: 'Some key servers strip user IDs. Get the key from its owner, or from another server.'
}
const KEYBOX = {
  what: 'A keybox file',
  why: 'is gpg’s own database, not an exported key',
  hint: 'Export the key: gpg --armor --export <fingerprint>.'
}
const DAMAGED = { why: 'is damaged or cut short', hint: 'Export or download the key again.' }

const isPrimary = ({ tag }: Packet): boolean => tag === TAG.publicKey || tag === TAG.secretKey
const isSubkey = ({ tag }: Packet): boolean => tag === TAG.publicSubkey || tag === TAG.secretSubkey

/** Each group begins with a primary key, except perhaps the first. */
function groupByKey(packets: Packet[]): Packet[][] {
  const groups: Packet[][] = []
  for (const packet of packets) {
    if (isPrimary(packet) || groups.length === 0) groups.push([])
    groups.at(-1)?.push(packet)
  }
  return groups
}

export class Keys {
  readonly certificates: Certificate[] = []
  readonly skipped: Skipped[] = []
  /** Subkeys that cannot be read. They matter only if one of them signs. */
  readonly oddSubkeys: Skipped[] = []
  /** Wherever they stood: a revocation is often a file or a block of its own. */
  readonly revocations: Signature[] = []
  /** Those that stood beside no key. */
  readonly looseRevocations: Signature[] = []
  hasSecret = false

  private readonly found = new Map<string, Certificate>()
  private readonly signatures = new Map<string, Signature[]>()

  static async read(all: readonly Buffer[], files?: KeyFiles): Promise<Keys> {
    const keys = new Keys()
    for (const data of all) {
      const file = files?.get(data)
      if (isKeybox(data)) keys.skipped.push({ ...KEYBOX, file })
      else for (const block of findBlocks(data)) await keys.addBlock(block, file)
    }
    for (const certificate of keys.found.values()) {
      const { primary, userIds, subkeys, file } = certificate
      const fault =
        userIds.length === 0 && primary.version < 6
          ? NO_USER_ID
          : keys.madeBy(primary).length === 0 && { why: 'has no self-signature' }
      const names = { id: primary.id, userId: nameIn(userIds), others: subkeys.map(({ id }) => id) }
      if (fault) keys.skipped.push({ ...fault, ...names, file })
      else keys.certificates.push(certificate)
    }
    return keys
  }

  /** The signatures that claim to be this key's. */
  madeBy({ id }: Key): readonly Signature[] {
    return this.signatures.get(id) ?? []
  }

  /** Among all keys and subkeys, also those that may not sign: they may still revoke. */
  withId(id: string): Key[] {
    return [...this.found.values()]
      .flatMap(({ primary, subkeys }) => [primary, ...subkeys])
      .filter((key) => key.id === id)
  }

  private async addBlock({ data, damaged, line }: Block, file?: string): Promise<void> {
    const { packets, whole } = splitPackets(data)
    const groups = groupByKey(packets)
    this.hasSecret ||= packets.some(({ tag }) => tag === TAG.secretKey)
    // What is lost may have been a revocation, so no key that the damage can touch is used.
    const lost = damaged ? groups.splice(0) : whole ? [] : groups.splice(-1)
    let hasNameless = lost.length === 0 && (damaged || !whole)
    for (const group of lost) {
      const id = group[0] && isPrimary(group[0]) ? (await readKey(group[0])).id : undefined
      if (id) this.skipped.push({ ...DAMAGED, id, userId: nameIn(userIdsIn(group)), file, line })
      else hasNameless = true
    }
    if (hasNameless) this.skipped.push({ ...DAMAGED, file, line })
    for (const group of [...groups, ...lost]) this.addSignatures(group, lost.includes(group))
    for (const group of groups) await this.addGroup(group, file, line)
  }

  private addSignatures(group: Packet[], onlyRevocations: boolean): void {
    for (const { tag, body } of group) {
      const signature = tag === TAG.signature && readSignature(body)
      if (!signature) continue
      const { type, issuer } = signature
      if (type === TYPE.keyRevocation || type === TYPE.subkeyRevocation) {
        this.revocations.push(signature)
      } else if (!onlyRevocations) {
        const others = this.signatures.get(issuer)
        if (others) others.push(signature)
        else this.signatures.set(issuer, [signature])
      }
    }
  }

  private async addGroup(group: Packet[], file?: string, line?: number): Promise<void> {
    const first = group[0] as Packet
    if (!isPrimary(first)) {
      const signature = first.tag === TAG.signature && readSignature(first.body)
      if (signature && signature.type === TYPE.keyRevocation) {
        this.looseRevocations.push(signature)
      } else {
        const why = signature ? 'is a signature, not a key' : 'is damaged, or is not a key'
        this.skipped.push({ why, file, line })
      }
      return
    }
    const primary = await readKey(first)
    if ('why' in primary) {
      this.skipped.push({ ...primary, userId: nameIn(userIdsIn(group)), file, line })
      return
    }
    const known = this.found.get(primary.fingerprint)
    const certificate = known ?? { primary, userIds: [], subkeys: [], file }
    this.found.set(primary.fingerprint, certificate)
    if (primary.secret) certificate.primary = primary
    const { userIds, subkeys } = certificate
    userIds.push(...userIdsIn(group).filter((id) => !userIds.some((other) => other.equals(id))))
    for (const packet of group.filter(isSubkey)) {
      const subkey = await readKey(packet)
      if ('why' in subkey) {
        this.oddSubkeys.push(subkey)
        continue
      }
      const index = subkeys.findIndex(({ fingerprint }) => fingerprint === subkey.fingerprint)
      if (index < 0) subkeys.push(subkey)
      else if (subkey.secret) subkeys[index] = subkey
    }
  }
}

function userIdsIn(group: Packet[]): Buffer[] {
  return group.filter(({ tag }) => tag === TAG.userId).map(({ body }) => body)
}

function nameIn([first]: Buffer[]): string | undefined {
  return first && shorten(first.toString().replace(/\p{Cc}/gu, ' '))
}
