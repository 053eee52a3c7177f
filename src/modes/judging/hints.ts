/** The likely cause of a mismatch. Only failed files pay for this, from one budget for the run. */
import { FACTS, type Algorithm } from '../../core/algorithms.js'
import { findingOf } from '../../core/errors.js'
import { MIB } from '../../core/limits.js'
import { count } from '../../core/message-parts.js'
import type { FileRow } from '../../core/report.js'
import type { Expected } from '../../expect/target.js'
import { baseOf } from '../../files/paths.js'
import { isHtml, isLfsPointer } from '../../formats/impostors.js'
import { digestOf } from '../../hashing/digester.js'
import { alternativesTo } from '../../hashing/providers.js'
import { isContent, type Content } from '../../hashing/types.js'
import type { FileSource } from '../../sources/source.js'

const IN_MEMORY = { bytes: 16 * MIB, of: 'a hint' }
const BUDGET_BYTES = 256 * MIB
const PAGE_NAME = /\.(?:x?html?|xml|svg|php|vue|md|txt)$/i
const GIT_ADVICE = 'Check git’s core.autocrlf, and mark the file -text in .gitattributes.'

function fromContent(
  path: string,
  data: Buffer,
  { algorithm, entry }: Expected
): string | undefined {
  const text = data.toString('latin1')
  if (isLfsPointer(text)) {
    const right = text.includes(entry.digest) ? ' to the right content' : ''
    return `The file is a Git LFS pointer${right}. Check out with lfs: true.`
  }
  const matches = (variant: string): boolean =>
    variant !== text && digestOf(algorithm, Buffer.from(variant, 'latin1')) === entry.digest
  const unix = text.replaceAll('\r\n', '\n')
  if (matches(unix)) {
    return `Line ends were converted: it matches with LF in place of CRLF. ${GIT_ADVICE}`
  }
  if (matches(unix.replaceAll('\n', '\r\n'))) {
    return `Line ends were converted: it matches with CRLF in place of LF. ${GIT_ADVICE}`
  }
  if (matches(text.slice(0, text.endsWith('\r\n') ? -2 : text.endsWith('\n') ? -1 : undefined))) {
    return 'It matches without its final newline.'
  }
  if (matches(`${text}\n`) || matches(`${text}\r\n`)) {
    return 'It matches with one more final newline.'
  }
  if (isHtml(text.slice(0, 1024).replace(/^\xef\xbb\xbf/, '')) && !PAGE_NAME.test(baseOf(path))) {
    return 'The file is an HTML page. The download probably failed.'
  }
  return undefined
}

export class Hints {
  private bytesLeft = BUDGET_BYTES
  private readsLeft: number
  private readonly owners = new Map<string, string>()
  private readonly unindexed: (() => Iterable<[digest: string, name: string]>)[] = []

  constructor(private readonly source: FileSource) {
    this.readsLeft = source.rereads
  }

  /** Tells whose digests are whose. Nothing is indexed until a file fails. */
  know(owners: () => Iterable<[digest: string, name: string]>): void {
    this.unindexed.push(owners)
  }

  async explain(row: FileRow, expected: readonly Expected[], content: Content): Promise<void> {
    const mismatches = row.checks.filter((check) => check.code === 'mismatch')
    const check = mismatches.find(({ name }) => Object.hasOwn(FACTS, name))
    const wanted = expected.find(({ entry }) => entry.digest === check?.expected)
    if (!check || !wanted) return
    const cutShort = mismatches.find(({ name }) => name === 'size')?.hint
    const agreeing = row.checks.filter(({ name, status }) => status === 'passed' && name in FACTS)
    const hint =
      this.fromDigests(wanted, content) ??
      (await this.fromReading(row.path, wanted, content.size)) ??
      cutShort ??
      (agreeing.length > 0
        ? `${count(agreeing.length, 'other digest matches', 'other digests match')}, so this one was probably recorded wrongly.`
        : undefined)
    if (hint) check.hint = hint
  }

  /** Of a file that no entry asks for. Empty once the budget is spent. */
  async digestsOf(path: string, algorithms: readonly Algorithm[]): Promise<string[]> {
    const size = this.readsLeft > 0 && this.source.measure(path)
    // All empty files are alike.
    if (!size || !this.spend(size)) return []
    const [result] = await this.source.hash([{ path, algorithms, size }])
    return result && isContent(result) ? Object.values(result.digests) : []
  }

  private fromDigests({ algorithm, entry }: Expected, content: Content): string | undefined {
    if (content.size === 0) return 'The file is empty. The download or the build probably failed.'
    if (entry.digest === digestOf(algorithm, new Uint8Array())) {
      return 'The expected digest is that of empty input: the checksum was made before the file was written.'
    }
    for (const owners of this.unindexed.splice(0)) {
      for (const [digest, name] of owners()) this.owners.set(digest, name)
    }
    const owner = this.owners.get(content.digests[algorithm] ?? '')
    return owner && `This is the digest listed for ${owner}: the files are swapped or renamed.`
  }

  private spend(size: number): boolean {
    if (this.readsLeft === 0 || size > this.bytesLeft) return false
    this.readsLeft--
    this.bytesLeft -= size
    return true
  }

  private async fromReading(
    path: string,
    wanted: Expected,
    size: number
  ): Promise<string | undefined> {
    const { source } = this
    const { digest } = wanted.entry
    const others = await alternativesTo(wanted.algorithm)
    const inMemory = size <= IN_MEMORY.bytes
    if ((!inMemory && others.length === 0) || !this.spend(size)) return undefined
    let digestIn: (algorithm: Algorithm) => string | undefined
    if (inMemory) {
      const data = await source.read(path, IN_MEMORY).catch(findingOf)
      if (!Buffer.isBuffer(data)) return undefined
      const hint = fromContent(path, data, wanted)
      if (hint) return hint
      digestIn = (algorithm) => digestOf(algorithm, data)
    } else {
      const [result] = await source.hash([{ path, algorithms: others }])
      digestIn = (algorithm) =>
        result && isContent(result) ? result.digests[algorithm] : undefined
    }
    const other = others.find((algorithm) => digestIn(algorithm) === digest)
    if (!other) return undefined
    const fix = wanted.entry.algorithm ? 'Its tag is wrong.' : `Set algorithm: ${other}.`
    return `It matches as ${FACTS[other].title}. ${fix}`
  }
}
