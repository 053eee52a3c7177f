/** Decides which lists or sidecars generate writes, and in which algorithms and format. */
import { isAbsolute } from 'node:path'
import { algorithmInFileName, ALGORITHM_INFO, type Algorithm } from '../../core/algorithms.js'
import { unsupportedInFileName } from '../../detect/algorithm-names.js'
import { baseOf, isOutside, pathFrom, withSlashes } from '../../files/paths.js'
import { ordinaryForm } from '../../files/roots.js'
import type { ListFormat } from '../../formats/write.js'
import type { Settings } from '../../options/inputs.js'
import { refuse } from '../../options/refuse.js'
import type { Run } from '../../run/run.js'

interface Contents {
  algorithms: readonly Algorithm[]
  format: ListFormat
}

export interface ListToWrite extends Contents {
  path: string
  shown: string
}

export interface SidecarToWrite extends Contents {
  suffix: string
}

/** Returns the format for these algorithms in a list of this name, or a sidecar of this suffix. */
function contentsOf(settings: Settings, name: string, algorithms: readonly Algorithm[]): Contents {
  const format = (settings.format ?? 'gnu') as ListFormat
  refuse(
    algorithms.length > 1 && (format === 'bare' || format === 'json'),
    `Format ${format} can hold only one algorithm. Use bsd.`
  )
  // In a file named after another algorithm, such as SM3SUMS, lines without a tag would be read as
  // that algorithm. BSD lines have a tag.
  const { digits } = ALGORITHM_INFO[algorithms[0] as Algorithm]
  const needsTags = algorithms.length > 1 || unsupportedInFileName(name)(digits) !== undefined
  return { algorithms, format: format === 'gnu' && needsTags ? 'bsd' : format }
}

function placeOf({ root, disk }: Run, written: string): Pick<ListToWrite, 'path' | 'shown'> {
  refuse(
    /[*?]/.test(ordinaryForm(written)) || written === '-',
    `In mode generate, checksums-file is the path to write, and cannot be "${written}".`
  )
  const path = pathFrom(root, '.', written)
  const isShownInFull = isOutside(path) && isAbsolute(written)
  return { path, shown: isShownInFull ? withSlashes(disk.absolute(path)) : path }
}

/**
 * Returns the lists to write, or none if the run writes sidecars. `--stdout` prints one list, with
 * names relative to the working directory.
 */
export function listsToWrite(run: Run): ListToWrite[] {
  const { settings, host } = run
  const { checksumsFile = [], algorithm: chosen, ext = '' } = settings
  if (checksumsFile.length === 0 && host.print) {
    const algorithms = chosen ?? [algorithmInFileName(ext) ?? 'sha256']
    return [{ path: '-', shown: '-', ...contentsOf(settings, ext, algorithms) }]
  }
  const lists = checksumsFile.map((line) => {
    const place = placeOf(run, line.trim())
    // The name decides, so that SHA512SUMS holds SHA-512. For a single list, `algorithm` wins.
    const named = algorithmInFileName(baseOf(place.path))
    const isOverridden = chosen && checksumsFile.length === 1
    const algorithms: readonly Algorithm[] =
      named && !isOverridden ? [named] : (chosen ?? ['sha256'])
    return { ...place, ...contentsOf(settings, place.path, algorithms) }
  })
  const unused = chosen?.find((one) => !lists.some(({ algorithms }) => algorithms.includes(one)))
  refuse(
    lists.length > 0 && unused,
    `algorithm has ${unused}, but each list in checksums-file is named after another algorithm. Remove it from algorithm, or add a list for it.`
  )
  return lists
}

/** Returns the sidecars of each file: one for each algorithm, or one for all with `ext`. */
export function sidecarsToWrite(settings: Settings): SidecarToWrite[] {
  const { ext, format, sign } = settings
  refuse(format === 'markdown', 'format: markdown writes one table, so it needs checksums-file.')
  refuse(sign?.includes('clearsign'), 'sign: clearsign copies a list, so it needs checksums-file.')
  const algorithms = settings.algorithm ?? [algorithmInFileName(ext ?? '') ?? 'sha256']
  if (ext) return [{ suffix: ext, ...contentsOf(settings, ext, algorithms) }]
  return algorithms.map((one) => ({ suffix: `.${one}`, ...contentsOf(settings, '', [one]) }))
}
