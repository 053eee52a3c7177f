import type { Selected, Selection } from '../select/selection.js'
import type { Kind } from '../sources/source.js'
import type { Expected, Target } from './target.js'

/** Targets by path. A selected file remembers its own, which spares a large run a second index. */
export class Targets {
  readonly all: Target[] = []
  private readonly unselected = new Map<string, Target>()

  constructor(private readonly selection: Selection | undefined) {}

  /** Makes the target if it is new. `selected` is the selection's own entry, where that is at hand. */
  add(path: string, kind: Kind | undefined, expected?: Expected, selected?: Selected): Target {
    const file = selected ?? this.selection?.files.get(path)
    const known = this.find(path, file)
    if (known) {
      if (expected) known.expected.push(expected)
      return known
    }
    const target = { path, kind, expected: expected ? [expected] : [], early: file?.early }
    if (file) file.position = this.all.length
    else this.unselected.set(path, target)
    this.all.push(target)
    return target
  }

  has(path: string): boolean {
    return this.find(path, this.selection?.files.get(path)) !== undefined
  }

  private find(path: string, file: Selected | undefined): Target | undefined {
    if (!file) return this.unselected.get(path)
    return file.position === undefined ? undefined : this.all[file.position]
  }
}
