/** Causes in which the file may be intact, but the digest is of another file or algorithm. */
import { ALGORITHM_INFO } from '../../core/algorithms.js'
import { count } from '../../core/message-parts.js'
import { digestChunks } from '../../hashing/chunks.js'
import { alternativesTo } from '../../hashing/providers.js'
import type { Cause, Mismatch, QuickCause } from './cause.js'

export const swapped: QuickCause = ({ content, algorithm, otherFile }, listed) => {
  const owner = listed.ownerOf(content.digests[algorithm] ?? '')
  if (!owner) return undefined
  return otherFile
    ? `This file has the content that the other build has for ${owner}. The files were probably swapped or renamed.`
    : `This is the digest listed for ${owner}: the files are swapped or renamed.`
}

export const otherAlgorithm: Cause = async (context) => {
  const { algorithm, entry } = context
  const alternatives = await alternativesTo(algorithm)
  // If the budget is short, BLAKE3 is the likeliest: `b3sum` writes lines just like `sha256sum`'s.
  alternatives.sort((a, b) => Number(b === 'blake3') - Number(a === 'blake3'))
  const others = alternatives.slice(0, context.takePasses(alternatives.length))
  if (others.length === 0) return undefined
  const content = await context.stream((chunks) => digestChunks(chunks, others))
  const other = others.find((name) => content?.digests[name] === entry.digest)
  if (!other) return undefined
  const fix = entry.algorithm
    ? 'The list names the wrong algorithm for it.'
    : `Set algorithm: ${other}.`
  return `It matches as ${ALGORITHM_INFO[other].title}. ${fix}`
}

export const neighboursDigest: Cause = async (context) => {
  const path = await context.neighbour()
  return (
    path &&
    `The expected digest is that of ${path}, which is in the same folder. Was the wrong file hashed, or the wrong one checked?`
  )
}

/** Repeats the hint of a failed size check, if it has one. */
export const wrongSize: QuickCause = ({ checks }) =>
  checks.find(({ name, code }) => name === 'size' && code === 'mismatch')?.hint

export function otherDigestsMatch({ checks }: Mismatch): string | undefined {
  const agreeing = checks.filter(
    ({ name, status }) => status === 'passed' && name in ALGORITHM_INFO
  )
  if (agreeing.length === 0) return undefined
  return `${count(agreeing.length, 'other digest matches', 'other digests match')}, so this one was probably recorded wrongly.`
}
