/** ncc numbers its chunks. This names each for what it holds, so that `dist/` can be audited. */
import { basename, dirname, extname } from 'node:path'

/**
 * The parts of webpack's compilation that are read here. ncc ships it without types.
 * @typedef {{ resource?: string, rootModule?: Module, size(): number }} Module
 * @typedef {object} Chunk
 * @property {number} id
 * @property {string} [name]
 * @property {Set<string>} files
 * @property {Iterable<{ name?: string }>} groupsIterable
 * @property {() => boolean} hasRuntime
 * @typedef {object} Compilation
 * @property {Iterable<Chunk>} chunks
 * @property {{ getChunkModules(chunk: Chunk): Module[] }} chunkGraph
 * @property {{ getIncomingConnections(module: Module): Iterable<Connection> }} moduleGraph
 * @typedef {{ originModule: Module | null }} Connection
 */

const MAX_PARTS = 3

/** @type {(module: Module) => string} */
const pathOf = (module) => ((module.rootModule ?? module).resource ?? '').replaceAll('\\', '/')

/** @type {(path: string) => string | undefined} */
const packageOf = (path) => /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1]

/** @type {(module: Module) => string} */
const ownerOf = (module) => packageOf(pathOf(module)) ?? basename(dirname(pathOf(module)))

/** @type {(parts: string[]) => string} */
const joined = (parts) =>
  [...new Set(parts)]
    .slice(0, MAX_PARTS)
    .map((part) => part.replace(/^@/, '').replace(/[^\w.-]+/g, '-'))
    .join('+')

/**
 * Returns the possible names, the shortest first. Without a `webpackChunkName`, a chunk is named for
 * the packages or folders that the rest of the bundle imports from it, the largest first.
 * @type {(chunk: Chunk, compilation: Compilation) => string[]}
 */
function candidates(chunk, { chunkGraph, moduleGraph }) {
  if (chunk.name) return [joined([chunk.name])]
  const held = new Set(chunkGraph.getChunkModules(chunk).filter(pathOf))
  const heldPaths = new Set([...held].map(pathOf))
  /** @type {Map<string, number>} */
  const sizes = new Map()
  for (const module of held) {
    sizes.set(ownerOf(module), (sizes.get(ownerOf(module)) ?? 0) + module.size())
  }
  /** @type {(module: Module) => number} */
  const weight = (module) => sizes.get(ownerOf(module)) ?? 0
  /** @type {(module: Module) => string} */
  const stem = (module) => basename(pathOf(module), extname(pathOf(module)))
  const entries = [...held]
    .filter((module) =>
      [...moduleGraph.getIncomingConnections(module)].some(
        ({ originModule }) => originModule && !heldPaths.has(pathOf(originModule))
      )
    )
    .sort((a, b) => weight(b) - weight(a) || (pathOf(a) < pathOf(b) ? -1 : 1))
  const kind = entries.every((module) => packageOf(pathOf(module))) ? 'vendor' : 'shared'
  const name = `${kind}-${joined(entries.map(ownerOf))}`
  const users = [...chunk.groupsIterable].map((group) => group.name ?? 'unnamed').sort()
  const withFiles = `${name}-${joined(entries.map(stem))}`
  return [name, withFiles, `${withFiles}-for-${users.join('+')}`]
}

/**
 * Returns each chunk's old and new name.
 * Each name ends in its entry's, so the chunks of two entries cannot collide.
 * @type {(compilation: Compilation, entry: string) => { id: number, from: string, to: string }[]}
 */
export function nameChunks(compilation, entry) {
  const chunks = [...compilation.chunks]
    .filter((chunk) => !chunk.hasRuntime())
    .map((chunk) => ({ chunk, names: candidates(chunk, compilation) }))
  // Names that differ only in case are one file on Windows and macOS.
  const wanted = chunks.flatMap(({ names }) => names.map((name) => name.toLowerCase()))
  return chunks.map(({ chunk, names }) => {
    const name = names.find(
      (name) => wanted.filter((other) => other === name.toLowerCase()).length === 1
    )
    if (!name) throw new Error(`Two chunks would be named ${names[0]}. Set a webpackChunkName.`)
    return { id: chunk.id, from: `${chunk.id}.${entry}`, to: `${name}.${entry}` }
  })
}

/**
 * Returns the code with webpack's loader changed to ask for the new names.
 * @type {(code: string, chunks: { id: number, to: string }[], entry: string) => string}
 */
export function withChunkNames(code, chunks, entry) {
  if (chunks.length === 0) return code
  const parts = code.split(`return "" + chunkId + ".${entry}";`)
  if (parts.length !== 2) throw new Error(`The chunk loader was not found in ${entry}.`)
  const names = Object.fromEntries(chunks.map(({ id, to }) => [id, to]))
  return parts.join(`return ${JSON.stringify(names)}[chunkId];`)
}
