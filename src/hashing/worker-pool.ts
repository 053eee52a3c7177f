import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Worker } from 'node:worker_threads'
import { errorMessage, Failure } from '../core/errors.js'
import { usableThreads } from './cores.js'
import type { Reply, Request } from './messages.js'

/** A worker's objects are all short-lived, so a larger young generation would only waste memory. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 6 }

export interface HashWorker {
  send(request: Request): void
  onReply: (reply: Reply) => void
}

/** The worker threads of one run, started on demand. */
export class WorkerPool {
  private readonly threads: Worker[] = []
  private readonly workers: HashWorker[] = []
  private closed: Promise<unknown> | undefined
  private maxWorkers: number | undefined
  private failure: Failure | undefined
  private wake: (() => void) | undefined

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener('abort', () => this.wake?.(), { once: true })
  }

  /** Starts workers until there are `wanted`, or no core is left. Returns all that are running. */
  acquire(wanted: number): readonly HashWorker[] {
    if (wanted > this.workers.length) {
      this.maxWorkers ??= usableThreads() - 1
      while (this.workers.length < Math.min(wanted, this.maxWorkers)) this.startWorker()
    }
    return this.workers
  }

  /** Waits until replies have made `done` true. Throws if the run is aborted or a worker dies. */
  async waitUntil(done: () => boolean): Promise<void> {
    for (;;) {
      this.throwIfFailed()
      if (done()) return
      await new Promise<void>((resolve) => (this.wake = resolve))
    }
  }

  throwIfFailed(): void {
    this.signal.throwIfAborted()
    if (this.failure) throw this.failure
  }

  /**
   * Terminates the workers. It may be called early, and then again to wait until they have ended.
   */
  async close(): Promise<void> {
    await (this.closed ??= Promise.all(this.threads.map((thread) => thread.terminate())))
  }

  private startWorker(): void {
    const { Worker } = process.getBuiltinModule('node:worker_threads')
    // The build puts the worker beside the bundle. This process's Node flags may not suit it.
    const script = join(dirname(fileURLToPath(import.meta.url)), 'worker.js')
    const thread = new Worker(script, { execArgv: [], resourceLimits: WORKER_LIMITS })
    const worker: HashWorker = { send: (request) => thread.postMessage(request), onReply: () => {} }
    thread.on('message', (reply: Reply) => {
      worker.onReply(reply)
      this.wake?.()
    })
    thread.on('error', (error) => this.onWorkerDied(errorMessage(error)))
    thread.on('exit', (code) => this.onWorkerDied(`it exited with code ${code}`))
    this.threads.push(thread)
    this.workers.push(worker)
  }

  private onWorkerDied(cause: string): void {
    this.failure ??= new Failure({
      code: 'internal',
      message: `A hashing worker died: ${cause}.`
    })
    this.wake?.()
  }
}
