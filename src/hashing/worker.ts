/** The entry point of a hashing worker thread. messages.ts describes its requests. */
import { parentPort } from 'node:worker_threads'
import { onDisk } from '../files/paths.js'
import { Digester } from './digester.js'
import { claimBatch, unpackBatch, type JobTable } from './job-table.js'
import type { Reply, Request } from './messages.js'
import { loadAlgorithms } from './providers.js'
import { hashFreeBatches } from './shared-results.js'
import { SyncReader, type PackedResults } from './sync-reader.js'

const reader = new SyncReader()
let digester = new Digester([])

function reply(message: Reply): void {
  parentPort?.postMessage(message)
}

function hashTable(table: JobTable, bytesRead?: BigInt64Array): void {
  const onLargeChunk = bytesRead && ((bytes: number) => Atomics.add(bytesRead, 0, BigInt(bytes)))
  for (let start = claimBatch(table); start !== undefined; start = claimBatch(table)) {
    const results: PackedResults = { sizes: [], digests: [], findings: [] }
    for (const job of unpackBatch(table, start)) {
      reader.read(onDisk(table.prefix, job.path), job.algorithms, results, onLargeChunk)
    }
    reply({ type: 'batch', start, results })
  }
}

async function handle(request: Request): Promise<void> {
  switch (request.type) {
    case 'table':
      await loadAlgorithms(request.table.algorithmSets.flat())
      return hashTable(request.table, request.bytesRead)
    case 'block':
      await loadAlgorithms([request.block.algorithm])
      hashFreeBatches(request.block, request.paths.split('\0'), reader)
      return reply({ type: 'block-done' })
    case 'begin':
      await loadAlgorithms(request.algorithms)
      digester = new Digester(request.algorithms)
      return
    case 'chunk':
      digester.update(request.chunk)
      return reply({ type: 'chunk-done' })
    case 'finish':
      return reply({ type: 'digests', digests: digester.finish() })
  }
}

// The queue keeps requests in order while an algorithm loads. An error is left unhandled on
// purpose: it ends the worker, which fails the run.
let queue = Promise.resolve()
parentPort?.on('message', (request: Request) => {
  queue = queue.then(() => handle(request))
})
