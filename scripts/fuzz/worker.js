/** The fuzzer's main loop. It runs in a worker, so that index.js can detect a parser that hangs. */
import { hash } from 'node:crypto'
import { parentPort, workerData } from 'node:worker_threads'
import { changes, cuts } from './damage.js'
import { mutate, randomFrom } from './mutate.js'
import { DIGESTS, FILES, LINE_FORMS, SAMPLES, whole } from './samples.js'

/** @typedef {import('../../src/formats/scanner.js').ParsedList} Parsed */
/** @type {{ readers: string, seed: number, seconds: number, current: Uint8Array, progress: Int32Array }} */
const { readers, seed, seconds, current, progress } = workerData
/**
 * @type {typeof import('../../src/formats/parse.js') & typeof import('../../src/formats/meta.js') &
 *   typeof import('../../src/formats/digest.js') & typeof import('../../src/resolve/ambiguous-lines.js')}
 */
const { parseChecksums, parseMeta, algorithmFor, disambiguate } = await import(readers)

/** The limit for one input. It is CPU time, so that a busy machine causes no false report. */
const SLOW_MICROSECONDS = 3_000_000
const deadline = Date.now() + seconds * 1000
/** @type {(name: string | null) => string} */
const plain = (name) => (name ?? '').replace(/^\.\//, '')
/** @type {(name: string) => boolean} */
const isFile = (name) => Object.hasOwn(FILES, plain(name))
/** @type {(fault: string, form: string, text: string) => void} */
const reportFault = (fault, form, text) => parentPort?.postMessage({ fault, form, text })

/** @type {(form: string, text: string) => Promise<Parsed | undefined>} Undefined if it throws. */
async function parse(form, text) {
  Atomics.store(progress, 1, new TextEncoder().encodeInto(text, current).written)
  Atomics.add(progress, 0, 1)
  const origin = { file: SAMPLES[form]?.file ?? 'LIST' }
  const started = process.cpuUsage()
  try {
    parseMeta(text, origin)
    const parsed = await parseChecksums(text, origin)
    const { entries, problems } = disambiguate(parsed, { has: isFile, covers: isFile })
    return { ...parsed, entries, problems: [...parsed.problems, ...problems] }
  } catch (error) {
    if (/** @type {Error} */ (error).name !== 'Failure') {
      reportFault(`throws ${String(error)}`, form, text)
    }
    return undefined
  } finally {
    if (process.cpuUsage(started).user > SLOW_MICROSECONDS) reportFault('slow', form, text)
  }
}

/**
 * @param {Parsed | undefined} parsed
 * @returns {parsed is Parsed} Whether the text was parsed without an error.
 */
function isAccepted(parsed) {
  return parsed?.problems.every(({ severity }) => severity !== 'error') ?? false
}

/** @type {(parsed: Parsed | undefined) => boolean} Whether a run with `files` would pass. */
function isGreen(parsed) {
  if (!isAccepted(parsed) || parsed.entries.some(({ name }) => name === null)) return false
  return Object.entries(FILES).every(([name, data]) => {
    const own = parsed.entries.filter((entry) => plain(entry.name) === name)
    const fits = own.every((entry) => {
      if (entry.unsupported !== undefined || entry.digest.length === 8) return false
      const algorithm = algorithmFor(entry, []).replace(/^blake2b$/, 'blake2b512')
      return entry.digest === hash(algorithm, data) && (entry.size ?? data.length) === data.length
    })
    return own.length > 0 && fits
  })
}

/**
 * Returns whether the text has a complete digest that is in no entry and no finding.
 * @type {(text: string, parsed: Parsed) => boolean}
 */
function losesDigest(text, { entries, problems, ambiguousLines = [] }) {
  if (entries.length === 0) return false
  if (problems.some(({ message }) => message.includes('not supported'))) return false
  if (text.includes('\0') || /^\s*[{[]|^version: /m.test(text)) return false
  const read = entries.map(({ digest, name }) => `${digest} ${name}`).join()
  /** @type {(ambiguous: import('../../src/formats/entry.js').AmbiguousLine) => boolean} */
  const saysDigest = ({ when, names, warning }) =>
    when === 'no-name-is-listed'
      ? !entries.some(({ name }) => name !== null && names.includes(name))
      : /digest/.test(warning?.slice(0, 99) ?? '')
  /** @type {(word: string, line: number) => boolean} Forty digits in prose may be a commit. */
  const isReported = (word, line) =>
    ambiguousLines.some(
      (ambiguous) => ambiguous.line === line && (word.length === 40 || saysDigest(ambiguous))
    )
  const isRead = (/** @type {string} */ digest) =>
    [digest, digest.toLowerCase()].some((one) => read.includes(one)) ||
    read.includes(Buffer.from(digest, 'base64').toString('hex'))
  const unread = [...DIGESTS].filter((digest) => text.includes(digest) && !isRead(digest))
  return text.split(/\r\n?|\n/).some((line, index) =>
    // Hex counts even inside a word, except in a URL. Base64 counts only as a whole word.
    line
      .replace(/:\/\/\S+/g, '')
      .split(/[\s,:|`]/)
      .some((word) =>
        unread.some(
          (digest) =>
            (/^[0-9a-f]+$/.test(digest) ? word.includes(digest) : word === digest) &&
            !isReported(/^[0-9a-f]{40}$/.test(word) ? word : digest, index + 1)
        )
      )
  )
}

const random = randomFrom(seed)
const forms = Object.keys(SAMPLES)
const damaged = (function* () {
  for (const [form, sample] of Object.entries(SAMPLES)) {
    for (const text of cuts(sample)) yield { form, text, fault: 'green after a cut' }
    for (const text of changes(sample)) yield { form, text, fault: 'green after damage' }
  }
})()

for (const [form, sample] of Object.entries(SAMPLES)) {
  if (!isGreen(await parse(form, whole(sample)))) reportFault('not read', form, whole(sample))
}
while (Date.now() < deadline) {
  // Work through every kind of damage, alternating with random inputs.
  for (let turn = 0; turn < 8; turn++) {
    const { value } = damaged.next()
    if (value && isGreen(await parse(value.form, value.text))) {
      reportFault(value.fault, value.form, value.text)
    }
  }
  const form = forms[random(forms.length)] ?? ''
  let text = whole(SAMPLES[form] ?? { text: '' })
  for (let count = 1 + random(4); count > 0; count--) text = mutate(text, random)
  const parsed = await parse(form, text)
  if (form in LINE_FORMS && isAccepted(parsed) && losesDigest(text, parsed)) {
    reportFault('lost digest', form, text)
  }
}
if (!damaged.next().done) console.log('Time ran out before all damage was tried.')
