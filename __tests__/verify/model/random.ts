import { createHash } from 'node:crypto'

/** Returns functions for random choices that depend only on the seed. */
export function seededRandom(seed) {
  let draws = 0
  const below = (count) =>
    createHash('md5').update(`${seed}/${draws++}`).digest().readUInt32BE(0) % count
  const shuffled = (items) =>
    items
      .map((item) => [below(1e6), item])
      .sort(([one], [other]) => one - other)
      .map(([, item]) => item)
  return {
    oneIn: (count) => below(count) === 0,
    pick: (items) => items[below(items.length)],
    some: (items, max = items.length) => shuffled(items).slice(0, 1 + below(max)),
    content: () => `content ${seed}/${draws++}`
  }
}
