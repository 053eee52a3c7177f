/** Reads untrusted JSON, in which any member may be absent or of the wrong type. */

/**
 * Returns the value at `path`, or undefined. Inherited members such as `constructor` do not count.
 */
export function member(value: unknown, ...path: string[]): unknown {
  let found = value
  for (const key of path) {
    if (typeof found !== 'object' || found === null || !Object.hasOwn(found, key)) return undefined
    found = (found as Record<string, unknown>)[key]
  }
  return found
}

export function textAt(value: unknown, ...path: string[]): string | undefined {
  const found = member(value, ...path)
  return typeof found === 'string' ? found : undefined
}

export function listAt(value: unknown, ...path: string[]): unknown[] {
  const found = member(value, ...path)
  return Array.isArray(found) ? found : []
}

/** Returns the parsed value, or undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Returns the documents of a text in JSON or JSON Lines, or undefined if any part is not JSON. */
export function parseJsonLines(text: string): unknown[] | undefined {
  const whole = parseJson(text.trim())
  if (whole !== undefined) return [whole]
  const documents: unknown[] = []
  for (const [line] of text.matchAll(/\S[^\n]*/g)) {
    const document = parseJson(line)
    if (document === undefined) return undefined
    documents.push(document)
  }
  return documents.length > 0 ? documents : undefined
}
