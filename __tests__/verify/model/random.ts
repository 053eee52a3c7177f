import { hash } from 'node:crypto'

export const digest = (data, algorithm = 'sha256') => hash(algorithm, data)

/** Returns functions for random choices that depend only on the seed. */
export function seededRandom(seed) {
  let draws = 0
  let state = parseInt(digest(String(seed)).slice(0, 8), 16) || 1
  // This is a xorshift generator, whose high bits are good enough for picking from short lists.
  const below = (count) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return Math.floor(((state >>> 0) / 2 ** 32) * count)
  }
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
