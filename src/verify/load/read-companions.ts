/** Reads the files that are named like companions, and finds out what each really is. */
import { mapConcurrently } from '../../core/concurrency.js'
import { companionKind, hasAmbiguousSuffix, isSignatureSuffix } from '../../detect/suffixes.js'
import type { Scope } from '../../lists/scope.js'
import type { Settings } from '../../options/inputs.js'
import { readCompanion, type CompanionContent } from '../../select/companion-content.js'
import type { Selection } from '../../select/selection.js'
import type { Companion, Inventory, KnownFiles, LoadedList, Lookalike } from '../evidence.js'
import { isInShard } from '../plan/shard.js'
import { interpret } from './companion-claims.js'
import type { ListCopy } from './list-copy-names.js'
import { isCopyOfList } from './list-copy.js'

interface Candidates extends KnownFiles {
  selection: Selection
  /** The file that each is named after. */
  candidates: ReadonlyMap<string, string>
  listCopies: readonly ListCopy[]
}

class CompanionReader {
  readonly companions = new Map<string, Companion>()
  readonly lookalikes = new Map<string, Lookalike>()
  private readonly listsByPath = new Map<string | undefined, LoadedList>()

  constructor(
    private readonly files: Candidates,
    private readonly settings: Settings,
    private readonly scope: Scope
  ) {
    for (const { list } of files.listed.lists) this.listsByPath.set(list.path, list)
  }

  async readAll(): Promise<void> {
    const { candidates, listCopies, sidecarPaths, listed } = this.files
    for (const [path, of] of candidates) {
      this.companions.set(path, { of, kind: companionKind(path, this.settings.ext) })
    }
    for (const copy of listCopies) {
      if (await isCopyOfList(copy, this.scope.tree)) this.addListCopy(copy, true)
    }
    for (const { list } of listed.lists) {
      const { file = '', status } = list.checksumFile.info.signature ?? {}
      const companion = status === 'passed' && this.companions.get(file)
      if (companion) this.companions.set(file, { ...companion, verdict: { status } })
    }

    // beside-files.ts reads a row's own sidecar or signature, so here those are read only if their
    // file gets no row. Which files get one depends on the other candidates, which come first.
    const sidecars = new Set(sidecarPaths.map(({ path }) => path))
    const signatureSuffix = this.scope.filesAreSigned ? this.settings.ext : undefined
    const isForRow = ([path, { of }]: [string, Companion]): boolean =>
      !listed.fileAt(path) &&
      (sidecars.has(path) || (isSignatureSuffix(signatureSuffix) && path === of + signatureSuffix))
    const open = [...this.companions].filter(([, { verdict }]) => !verdict)
    await this.read(open.filter((pair) => !isForRow(pair)))
    await this.read(
      open.filter(isForRow).filter(([path, companion]) => {
        if (!this.hasRow(companion.of)) return true
        this.companions.set(path, {
          ...companion,
          of: this.scope.tree.realSpelling(companion.of),
          isReadForRow: true
        })
        return false
      })
    )
  }

  private hasRow(path: string): boolean {
    const { selection, listed, ownFiles } = this.files
    const real = this.scope.tree.realSpelling(path)
    const selected = selection.files.get(real)
    if (listed.fileAt(real) || selected?.named || this.lookalikes.has(real)) return true
    return selected !== undefined && !this.companions.has(real) && !ownFiles.has(real)
  }

  private isInThisShard(path: string): boolean {
    return isInShard(this.files.selection.displayPath(path), this.settings)
  }

  private async read(candidates: [string, Companion][]): Promise<void> {
    const { tree, pacer } = this.scope
    const needed = candidates.filter(
      ([path, { of }]) => this.isInThisShard(of) || this.isInThisShard(path)
    )
    const contents = await mapConcurrently(
      needed,
      tree.source.concurrency,
      pacer,
      ([path, { of }]) =>
        readCompanion(tree, path, path.startsWith(of) ? of : path.replace(/\.[^./]*$/, ''))
    )
    for (const [at, [path, companion]] of needed.entries()) {
      await this.classify(path, companion, contents[at] as CompanionContent)
    }
  }

  private async classify(
    path: string,
    companion: Companion,
    content: CompanionContent
  ): Promise<void> {
    const { tree } = this.scope
    const isAmbiguous = hasAmbiguousSuffix(path.slice(companion.of.length))
    if (content.kind === 'other' || (isAmbiguous && content.kind !== 'signature')) {
      this.companions.delete(path)
      this.lookalikes.set(path, content.kind === 'other' && !isAmbiguous ? content : {})
      return
    }
    const of = tree.realSpelling(companion.of)
    const list = this.listsByPath.get(of)
    if (list && content.kind === 'signature' && content.form === 'signed-copy') {
      return this.addListCopy({ path, list }, await isCopyOfList({ path, list }, tree))
    }
    const isListed = this.files.listed.fileAt(path) !== undefined
    const found = interpret(content, { path, of, isListed }, this.settings, this.scope)
    this.companions.set(path, { ...companion, of, ...found })
  }

  private addListCopy({ path, list }: ListCopy, isSame: boolean): void {
    this.companions.set(path, {
      of: list.path ?? list.file,
      kind: 'list-copy',
      verdict: isSame
        ? { status: 'passed' }
        : { status: 'failed', defect: 'it is a signed copy of another text' }
    })
  }
}

export async function readCandidates(
  files: Candidates,
  settings: Settings,
  scope: Scope
): Promise<Pick<Inventory, 'companions' | 'lookalikes'>> {
  const reader = new CompanionReader(files, settings, scope)
  await reader.readAll()
  return reader
}
