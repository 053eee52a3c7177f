/** Says how two local archives differ, for a mismatch under `same-as`. */
import { fileInput } from '../../archives/input.js'
import type { Pacer } from '../../core/concurrency.js'
import { findingOf } from '../../core/errors.js'
import { MIB, type SizeLimit } from '../../core/limits.js'
import { count, number, shorten } from '../../core/message-parts.js'
import { inventoryOf, ONLY_CONTENT, type Inventory, type InventoryItem } from './inventory.js'

const MAX_NAMES = 10
const LIMIT: SizeLimit = { bytes: 2048 * MIB, of: 'a hint' }

/** What may differ between archives with the same content, each with its usual remedy. */
const REMEDIES = {
  timestamps:
    'Give every member a fixed time: set SOURCE_DATE_EPOCH, or use tar --mtime, or touch the files before zip -X.',
  order: 'Sort the members, as with tar --sort=name.',
  owners: 'Record no owner, as with tar --owner=0 --group=0 --numeric-owner, or zip -X.',
  modes: 'Use the same umask in both builds, or tar --mode=go=rX,u+rw,a-s.',
  'the timestamp in the gzip header': 'Compress with gzip -n.',
  'the entries for folders': 'Pack both in the same way: zip -D leaves folders out.',
  'the compression': 'Use the same program, version and level in both builds.',
  'the archive format': 'Use the same program, version and options in both builds.'
}

type Aspect = keyof typeof REMEDIES

export interface LocalArchive {
  absolute: string
  shown: string
}

const isFolder = (name: string): boolean => name.endsWith('/')

function joined(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`
}

/** Returns the names that only `one` has. A folder counts only if nothing is in it. */
function namesOnlyIn(one: Inventory, other: Inventory): string[] {
  const names = [...one.items.keys()].filter((name) => !other.items.has(name))
  if (!names.some(isFolder)) return names
  const parents = new Set<string>()
  for (const name of [...one.items.keys(), ...other.items.keys()]) {
    for (
      let end = name.indexOf('/');
      end >= 0 && end < name.length - 1;
      end = name.indexOf('/', end + 1)
    ) {
      parents.add(name.slice(0, end + 1))
    }
  }
  return names.filter((name) => !parents.has(name))
}

function describeMembers(ours: Inventory, theirs: Inventory, other: string): string | undefined {
  const changed = [...ours.items].flatMap(([name, { content }]) =>
    (theirs.items.get(name)?.content ?? content) === content ? [] : name
  )
  const groups: [label: string, names: string[]][] = [
    ['Changed', changed],
    ['Only in this archive', namesOnlyIn(ours, theirs)],
    [`Only in ${other}`, namesOnlyIn(theirs, ours)]
  ]
  const total = groups.reduce((sum, [, names]) => sum + names.length, 0)
  if (total === 0) return undefined
  if (ours.items.has(ONLY_CONTENT) || theirs.items.has(ONLY_CONTENT)) {
    return 'The content differs after decompressing too, so the cause is not the compression.'
  }
  const sentences = [`${count(total, 'member differs', 'members differ')}.`]
  let room = MAX_NAMES
  for (const [label, names] of groups.filter(([, names]) => names.length > 0)) {
    const shown = names
      .sort()
      .slice(0, room)
      .map((name) => shorten(name, 200))
    const rest = names.length - shown.length
    room -= shown.length
    const more = rest > 0 ? ` and ${number(rest)} more` : ''
    sentences.push(
      `${label}: ${shown.length > 0 ? shown.join(', ') + more : count(rest, 'member')}.`
    )
  }
  return sentences.join(' ')
}

function differingAspects(ours: Inventory, theirs: Inventory): Aspect[] {
  if (ours.format !== theirs.format) {
    const areBothTar = [ours, theirs].every(({ format }) => format !== 'zip')
    return [areBothTar ? 'the compression' : 'the archive format']
  }
  const shared = [...ours.items.keys()].filter((name) => theirs.items.has(name))
  const theirOrder = [...theirs.items.keys()].filter((name) => ours.items.has(name))
  const differs = (key: keyof InventoryItem): boolean =>
    shared.some((name) => ours.items.get(name)?.[key] !== theirs.items.get(name)?.[key])
  const tests: [Aspect, boolean][] = [
    ['timestamps', differs('times')],
    ['order', shared.some((name, at) => name !== theirOrder[at])],
    ['owners', differs('owner')],
    ['modes', differs('mode')],
    ['the timestamp in the gzip header', ours.gzipTime !== theirs.gzipTime],
    ['the entries for folders', shared.length < Math.max(ours.items.size, theirs.items.size)]
  ]
  return tests.flatMap(([aspect, isFound]) => (isFound ? aspect : []))
}

function describePackaging(ours: Inventory, theirs: Inventory): string {
  const same = ours.items.has(ONLY_CONTENT)
    ? 'The content is the same after decompressing.'
    : 'The members have the same content.'
  const aspects = differingAspects(ours, theirs)
  if (aspects.length === 0) {
    const what = ours.isCompressed ? 'the compression or details' : 'details'
    return `${same} The files differ only in ${what} of the format. ${REMEDIES['the archive format']}`
  }
  const remedies = aspects.map((aspect) => REMEDIES[aspect]).join(' ')
  return `${same} The files differ only in ${joined(aspects)}. ${remedies}`
}

/** Returns how `file` differs from `other`, or undefined unless both are archives that can be read. */
export async function describeDifference(
  file: LocalArchive,
  other: LocalArchive,
  pacer: Pacer
): Promise<string | undefined> {
  const inventories: Inventory[] = []
  for (const { absolute, shown } of [file, other]) {
    const inventory = await inventoryOf(fileInput(absolute), { pacer, limit: LIMIT }).catch(
      findingOf
    )
    if (!inventory) return undefined
    if (!('code' in inventory)) inventories.push(inventory)
    else if (inventory.code !== 'damaged-archive') return undefined
    else return `${shown} cannot be unpacked. ${inventory.message}`
  }
  const [ours, theirs] = inventories as [Inventory, Inventory]
  return describeMembers(ours, theirs, other.shown) ?? describePackaging(ours, theirs)
}
