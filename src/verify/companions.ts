/** What ships beside a file must be true of it. Nothing here fails a row. */
import type { Algorithm } from '../core/algorithms.js'
import { mapConcurrently } from '../core/concurrency.js'
import { findingOf } from '../core/errors.js'
import { shorten } from '../core/message-parts.js'
import { needsProof } from '../detect/suffixes.js'
import type { Books } from './load/books.js'
import { preferredAlgorithms } from '../lists/checksum-files.js'
import { checkFilename } from './load/from-meta.js'
import { namesFile, sidecarSuffixes } from './load/read-sidecars.js'
import type { Target } from './load/target.js'
import { baseOf, childOf, folderOf } from '../files/paths.js'
import { algorithmFor } from '../formats/digest.js'
import type { Entry } from '../formats/entry.js'
import { hollowness } from '../detect/hollow.js'
import { alternativesTo, isRefused } from '../hashing/providers.js'
import { isContent, type Content } from '../hashing/types.js'
import type { SelectedPath } from '../resolve/types.js'
import { baseNameOf } from '../resolve/spellings.js'
import { readCompanion, type Companion } from '../select/companion-content.js'
import { ownerBeside } from '../select/leave-out.js'
import type { Selection } from '../select/selection.js'
import type { Keyring } from '../signatures/keyring.js'
import type { Hints } from '../hints/hints.js'
import type { Run } from '../run/run.js'
import { isInShare } from './shard.js'

/** What one companion says of its file. */
interface Statement {
  file: string
  digests: { algorithm: Algorithm; digest: string; isTagged: boolean }[]
  size?: number
  signature?: Buffer
  /** Why it is wrong whatever the file holds. */
  flaw?: string
}

function suffixOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1)
}

function flawIfHollow(text: string): string | undefined {
  const bytes = Buffer.from(text.trim(), 'latin1')
  const what = hollowness(bytes, bytes.length)
  return what && `it is ${what}`
}

export class Companions {
  private readonly statements = new Map<string, Statement[]>()
  private readonly contents = new Map<string, Content>()
  /** What each of those is that turned out to be an ordinary file. */
  private readonly ordinary = new Map<string, string>()

  private constructor(
    private readonly run: Run,
    private readonly books: Books,
    private readonly keyring: Keyring | undefined
  ) {}

  /** A file that is no companion by its content gets a row. Those in `listed` have one already. */
  static async read(
    run: Run,
    books: Books,
    selection: Selection,
    listed: readonly SelectedPath[],
    keyring?: Keyring
  ): Promise<Companions> {
    const { tree, settings, pacer } = run
    const companions = new Companions(run, books, keyring)
    const { ledger, lists, sidecars } = books
    const checked = new Set([
      ...sidecars.map(({ path }) => path),
      ...lists.flatMap(({ path, info }) => [path, info.signature?.file])
    ])
    const [ownSuffix] =
      lists.length > 0 && settings.ext !== '.sha256' && settings.ext
        ? sidecarSuffixes(settings)
        : []
    const isMine = (path: string): boolean => isInShare(run, selection.shown(path))
    const candidates = [...ledger.companions, ...(keyring ? ledger.inputs : []), ...listed]
    const found = candidates.flatMap((file) => {
      const owner = checked.has(file.path) ? undefined : ownerBeside(selection, file.path)
      const isRead = ownSuffix !== undefined && file.path === owner + ownSuffix
      return owner && !isRead && (isMine(owner) || isMine(file.path)) ? { file, owner } : []
    })
    const contents = await mapConcurrently(
      found,
      tree.source.concurrency,
      pacer,
      ({ file, owner }) => readCompanion(tree, file.path, owner)
    )
    found.forEach(({ file, owner }, index) => {
      const content = contents[index] as Companion
      // No list of ours has ever left out such a name, so nothing excuses its absence.
      if (needsProof(file.path.slice(owner.length)) && content.kind !== 'signature') {
        ledger.open(file.path, file.kind, file)
      } else if (content.kind === 'other') companions.admit(file, content.what)
      else if (isMine(owner)) companions.take(file.path, tree.realSpelling(owner), content)
    })
    return companions
  }

  prepare(target: Target): void {
    const what = this.ordinary.get(target.path)
    if (what !== undefined) {
      target.wasCompanion = `It is named like a companion of another file, but it is ${what}.`
    }
    const algorithms = this.algorithmsFor(target.path)
    if (algorithms.length > 0) target.aside = algorithms
  }

  /** Takes what was read of a file that passed. */
  note(path: string, content: Content): void {
    if (this.statements.has(path)) this.contents.set(path, content)
  }

  async warnOfStale(hints: Hints, targets: readonly Target[]): Promise<void> {
    const { tree, findings, pacer } = this.run
    const { ledger } = this.books
    const verified = new Set(targets.map(({ signature }) => signature?.file))
    const small = new Set([...ledger.inputs, ...ledger.companions].map(({ path }) => path))
    const owners = [...this.statements].filter(
      ([owner]) => this.contents.has(owner) || (small.has(owner) && !ledger.rowAt(owner))
    )
    const flaws = await mapConcurrently(
      owners,
      tree.source.concurrency,
      pacer,
      async ([owner, all]) => {
        const content = this.contents.get(owner) ?? (await this.hash(owner))
        const found = []
        for (const statement of all.filter(({ file }) => !verified.has(file))) {
          found.push({
            owner,
            file: statement.file,
            flaw: await this.flawOf(statement, owner, content, hints)
          })
        }
        return found
      }
    )
    for (const { owner, file, flaw } of flaws.flat()) {
      if (!flaw) continue
      findings.warn({
        code: 'stale-companion',
        message: `${baseOf(file)} does not fit ${baseOf(owner)}: ${flaw}.`,
        hint: 'It ships with the file, and fails for everyone who checks it. Write it again, or delete it.',
        file
      })
    }
  }

  private admit(file: SelectedPath, what: string): void {
    if (this.books.inputs.has(file.path) || this.books.ledger.rowAt(file.path)) return
    this.ordinary.set(file.path, what)
    this.books.ledger.open(file.path, file.kind, file)
  }

  private take(file: string, owner: string, content: Companion): void {
    const statement: Statement = { file, digests: [] }
    const preferred = preferredAlgorithms([], file.slice(owner.length))
    const state = (entries: readonly Entry[]): void => {
      for (const entry of entries.filter(({ unsupported: lacking }) => lacking === undefined)) {
        const algorithm = algorithmFor(entry, preferred)
        const isTagged = entry.algorithm !== undefined
        if (!isRefused(algorithm)) {
          statement.digests.push({ algorithm, digest: entry.digest, isTagged })
        }
      }
    }
    if (content.kind === 'digests') {
      const own = content.entries.filter((entry) => this.speaksOf(owner, entry, content.entries))
      const text = content.data.toString('latin1', 0, 1024)
      // Beside an image's archive, that is the digest of its manifest.
      if (file.endsWith('.digest') && text.startsWith('sha256:')) return
      state(own)
      const name = this.run.settings.names === 'as-written' ? own[0]?.name : undefined
      if (name && name.replace(/^\.\//, '') !== baseOf(owner)) {
        statement.flaw = `it names ${shorten(name)}`
      }
      if (content.entries.length === 0) {
        statement.flaw = /^[0-9a-f]{16}/.test(text) ? 'its digest is damaged' : flawIfHollow(text)
      }
    } else if (content.kind === 'meta') {
      state(content.meta.digests)
      statement.size = content.meta.size?.value
      const { signature, filename } = content.meta
      if (checkFilename(this.run.tree, owner, content.meta, file)?.status === 'failed') {
        statement.flaw = `it names ${shorten(filename?.value ?? '')}`
      }
      if (signature && this.keyring) statement.signature = Buffer.from(signature.value, 'base64')
    } else if (content.kind === 'signature' && this.keyring) {
      statement.signature = content.data
      statement.flaw = flawIfHollow(content.data.toString('latin1', 0, 1024))
    } else return
    this.statements.set(owner, [...(this.statements.get(owner) ?? []), statement])
  }

  /** A sidecar may name the file as it was once called, but also what the file unpacks to. */
  private speaksOf(owner: string, entry: Entry, all: readonly Entry[]): boolean {
    if (entry.name === null || namesFile(entry, owner)) return true
    const name = baseNameOf(entry.name)
    const isOnlyName = all.every((other) => other.name === entry.name)
    const isAnother = this.run.tree.exact(childOf(folderOf(owner), name)) !== undefined
    return isOnlyName && !isAnother && suffixOf(name) === suffixOf(baseOf(owner))
  }

  private algorithmsFor(owner: string): Algorithm[] {
    const digests = this.statements.get(owner)?.flatMap((statement) => statement.digests)
    return digests ? [...new Set(digests.map(({ algorithm }) => algorithm))] : []
  }

  private async hash(path: string): Promise<Content | undefined> {
    const algorithms = this.algorithmsFor(path)
    const [result] =
      algorithms.length > 0 ? await this.run.tree.source.hash([{ path, algorithms }]) : []
    return result && isContent(result) ? result : undefined
  }

  private async flawOf(
    { digests, size, signature, flaw }: Statement,
    owner: string,
    content: Content | undefined,
    hints: Hints
  ): Promise<string | undefined> {
    if (flaw) return flaw
    if (content && size !== undefined && size !== content.size) return 'it states another size'
    for (const { algorithm, digest, isTagged } of content ? digests : []) {
      if ((content?.digests[algorithm] ?? digest) === digest) continue
      // A name such as .digest does not say which algorithm of that length is meant.
      const others = isTagged ? [] : await alternativesTo(algorithm)
      if (others.length > 0 && (await hints.digestsOf(owner, others)).includes(digest)) continue
      return 'it has another digest'
    }
    if (!signature || !this.keyring) return undefined
    const { source } = this.run.tree
    const isStale = await this.keyring
      .isStale(signature, { name: owner, read: (consume) => source.stream(owner, consume) })
      .catch((error: unknown) => void findingOf(error))
    return isStale ? 'it signs other content' : undefined
  }
}
