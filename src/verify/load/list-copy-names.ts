/** Finds the files that may be a list's plain or clearsigned twin, by their names. */
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import type { Selection } from '../../select/selection.js'
import type { Evidence, LoadedList } from '../evidence.js'

export interface ListCopy {
  path: string
  list: LoadedList
}

const ENDINGS = ['', '.txt', '.asc', '.txt.asc', '.gpg', '.sig', '.signed']

/** For `SHASUMS256.txt`, these include `SHASUMS256.asc`. Debian signs `Release` as `InRelease`. */
function twinNames(name: string): string[] {
  if (name === 'Release' || name === 'InRelease') return ['Release', 'InRelease']
  const stem = name.replace(/(?:\.txt)?(?:\.(?:asc|gpg|sig|signed))?$/, '')
  return ENDINGS.map((ending) => stem + ending)
}

export function findListCopies(
  selection: Selection,
  { listed, ownFiles }: Pick<Evidence, 'listed' | 'ownFiles'>
): ListCopy[] {
  return listed.lists.flatMap(({ list }) => {
    if (list.path === undefined) return []
    const folder = folderOf(list.path)
    return twinNames(baseOf(list.path)).flatMap((name) => {
      const path = childOf(folder, name)
      const file = selection.files.get(path)
      const hasOtherRole = file?.named || ownFiles.has(path) || listed.fileAt(path)
      return file?.kind === 'file' && !hasOtherRole ? { path, list } : []
    })
  })
}
