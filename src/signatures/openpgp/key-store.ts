/** Groups the packets of all key files into certificates. Nothing is verified here. */
import { shorten } from '../../core/message-parts.js'
import type { KeyFiles } from '../scheme.js'
import { findBlocks, type Block } from './armor.js'
import { readKey, type Key, type UnreadableKey } from './key-packet.js'
import { isKeybox } from './detect.js'
import { splitPackets, TAG, type Packet } from '../../detect/openpgp-packets.js'
import { readSignature, SIGNATURE_TYPE, type Signature } from './signature-packet.js'

/**
 * A primary key with its user IDs and subkeys. All copies of a key are merged, so that an old
 * export cannot hide a newer subkey or revocation.
 */
export interface Certificate {
  primary: Key
  userIds: Buffer[]
  subkeys: Key[]
  /** The file that holds the first copy. */
  file?: string
}

/** A key, or a block that should have been one, that cannot be used. */
export interface SkippedKey extends UnreadableKey {
  /** What to call it if it has no key ID, such as `A keybox file`. */
  what?: string
  file?: string
  line?: number
  hint?: string
  userId?: string
  /** These let a signature by a subkey be traced to the skipped key. */
  subkeyIds?: string[]
}

/** Returns a sentence without its full stop, such as `The key 1A2B… (Release) is damaged`. */
export function describeSkipped({
  id,
  userId,
  line,
  reason,
  what = 'An OpenPGP block'
}: SkippedKey): string {
  if (id) return `The key ${id}${userId ? ` (${userId})` : ''} ${reason}`
  return `${what}${line ? ` that begins on line ${line}` : ''} ${reason}`
}

const NO_USER_ID = {
  reason: 'has no user ID, so nothing says what it may sign or when it expires',
  hint: 'Some key servers strip user IDs. Get the key from its owner, or from another server.'
}
const KEYBOX = {
  what: 'A keybox file',
  reason: 'is gpg’s own database, not an exported key',
  hint: 'Export the key: gpg --armor --export <fingerprint>.'
}
const DAMAGED = { reason: 'is damaged or cut short', hint: 'Export or download the key again.' }

const isPrimary = ({ tag }: Packet): boolean => tag === TAG.publicKey || tag === TAG.secretKey
const isSubkey = ({ tag }: Packet): boolean => tag === TAG.publicSubkey || tag === TAG.secretSubkey

/**
 * Returns the packets in groups that each begin with a primary key. Packets before the first key
 * form a group of their own.
 */
function groupByKey(packets: Packet[]): Packet[][] {
  const groups: Packet[][] = []
  for (const packet of packets) {
    if (isPrimary(packet) || groups.length === 0) groups.push([])
    groups.at(-1)?.push(packet)
  }
  return groups
}

export class KeyStore {
  certificates: Certificate[] = []
  skipped: SkippedKey[] = []
  /** Subkeys that cannot be read. They matter only if one of them signs. */
  readonly unreadableSubkeys: SkippedKey[] = []
  /** All revocations of keys and subkeys. One is often in another file or block than its key. */
  readonly revocations: Signature[] = []
  /** The revocations that were in a block without a key. */
  standaloneRevocations: Signature[] = []
  hasSecret = false

  private readonly byFingerprint = new Map<string, Certificate>()
  /** All other signatures, by the key ID of their issuer. */
  private readonly signatures = new Map<string, Signature[]>()

  static async read(all: readonly Buffer[], files?: KeyFiles): Promise<KeyStore> {
    const keys = new KeyStore()
    for (const data of all) {
      const file = files?.get(data)
      if (isKeybox(data)) keys.skipped.push({ ...KEYBOX, file })
      else for (const block of findBlocks(data)) await keys.addBlock(block, file)
    }
    for (const certificate of keys.byFingerprint.values()) {
      const { primary, userIds, subkeys, file } = certificate
      const failure =
        userIds.length === 0 && primary.version < 6
          ? NO_USER_ID
          : keys.signaturesBy(primary).length === 0 && { reason: 'has no self-signature' }
      const names = {
        id: primary.id,
        userId: displayName(userIds),
        subkeyIds: subkeys.map(({ id }) => id)
      }
      if (failure) keys.skipped.push({ ...failure, ...names, file })
      else keys.certificates.push(certificate)
    }
    return keys
  }

  /** Returns the signatures that name this key as their issuer. They are not verified yet. */
  signaturesBy({ id }: Key): readonly Signature[] {
    return this.signatures.get(id) ?? []
  }

  /**
   * Returns the keys and subkeys with this ID. Keys that cannot sign files are included, because
   * they can still revoke.
   */
  withId(id: string): Key[] {
    return [...this.byFingerprint.values()]
      .flatMap(({ primary, subkeys }) => [primary, ...subkeys])
      .filter((key) => key.id === id)
  }

  private async addBlock({ data, damaged, line }: Block, file?: string): Promise<void> {
    const { packets, isComplete: whole } = splitPackets(data)
    const groups = groupByKey(packets)
    this.hasSecret ||= packets.some(({ tag }) => tag === TAG.secretKey)
    // The missing data may have been a revocation, so skip every key that the damage could affect:
    // all keys of a damaged block, or the last key of a truncated one. Their revocations still
    // count.
    const damagedGroups = damaged ? groups.splice(0) : whole ? [] : groups.splice(-1)
    let hasUnidentifiedDamage = damagedGroups.length === 0 && (damaged || !whole)
    for (const group of damagedGroups) {
      const id = group[0] && isPrimary(group[0]) ? (await readKey(group[0])).id : undefined
      if (id) {
        this.skipped.push({ ...DAMAGED, id, userId: displayName(userIdsIn(group)), file, line })
      } else hasUnidentifiedDamage = true
    }
    if (hasUnidentifiedDamage) this.skipped.push({ ...DAMAGED, file, line })
    for (const group of [...groups, ...damagedGroups]) {
      this.addSignatures(group, damagedGroups.includes(group))
    }
    for (const group of groups) await this.addGroup(group, file, line)
  }

  private addSignatures(group: Packet[], onlyRevocations: boolean): void {
    for (const { tag, body } of group) {
      const signature = tag === TAG.signature && readSignature(body)
      if (!signature) continue
      const { type, issuer } = signature
      if (type === SIGNATURE_TYPE.keyRevocation || type === SIGNATURE_TYPE.subkeyRevocation) {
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
      if (signature && signature.type === SIGNATURE_TYPE.keyRevocation) {
        this.standaloneRevocations.push(signature)
      } else {
        const reason = signature ? 'is a signature, not a key' : 'is damaged, or is not a key'
        this.skipped.push({ reason, file, line })
      }
      return
    }
    const primary = await readKey(first)
    if ('reason' in primary) {
      this.skipped.push({ ...primary, userId: displayName(userIdsIn(group)), file, line })
      return
    }
    const known = this.byFingerprint.get(primary.fingerprint)
    const certificate = known ?? { primary, userIds: [], subkeys: [], file }
    this.byFingerprint.set(primary.fingerprint, certificate)
    if (primary.secret) certificate.primary = primary
    const { userIds, subkeys } = certificate
    userIds.push(...userIdsIn(group).filter((id) => !userIds.some((other) => other.equals(id))))
    for (const packet of group.filter(isSubkey)) {
      const subkey = await readKey(packet)
      if ('reason' in subkey) {
        this.unreadableSubkeys.push(subkey)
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

/** Returns the first user ID, shortened and without control characters. */
function displayName([first]: Buffer[]): string | undefined {
  return first && shorten(first.toString().replace(/\p{Cc}/gu, ' '))
}
