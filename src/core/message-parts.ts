/** Returns `1,234` for 1234. It avoids `toLocaleString`, whose first call loads locale data. */
export function number(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',')
}

/** Returns a number with its noun: `1 file`, `2 files`. */
export function count(value: number, singular: string, plural = `${singular}s`): string {
  return `${number(value)} ${value === 1 ? singular : plural}`
}

/** Returns a rounded size, such as `1.5 KiB`. */
export function bytes(size: number): string {
  let value = size
  for (const unit of ['B', 'KiB', 'MiB', 'GiB']) {
    if (value < 1024) return `${Number.isInteger(value) ? value : value.toFixed(1)} ${unit}`
    value /= 1024
  }
  return `${value.toFixed(1)} TiB`
}

/**
 * Returns the text, cut to `length` plus an ellipsis if longer. It never splits a surrogate pair.
 */
export function shorten(text: string, length = 80): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text
}

/** Returns `a, b or c`. */
export function alternatives(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`
}

const MAX_NAMES = 5

/** Returns the first five names and a count of the rest: `a, b, c, d, e and 3 more`. */
export function someOf(names: readonly string[], total = names.length): string {
  const more = total - MAX_NAMES
  return names.slice(0, MAX_NAMES).join(', ') + (more > 0 ? ` and ${number(more)} more` : '')
}
