import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Worker } from 'node:worker_threads'
import { errorMessage, Failure } from '../core/errors.js'
import { usableThreads } from './cores.js'
import type { Reply, Request } from './messages.js'

/** A worker keeps nothing, so a larger nursery would only be memory. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 6 }

export interface Helper {
  send(request: Request): void
  onReply: (reply: Reply) => void
}

/** The worker threads of one run, started on demand. */
export class Threads {
  private readonly workers: Worker[] = []
  private readonly helpers: Helper[] = []
  private closed: Promise<unknown> | undefined
  private allowed: number | undefined
  private death: Failure | undefined
  private wake: (() => void) | undefined

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener('abort', () => this.wake?.(), { once: true })
  }

  /** Up to `wanted` helpers, and any more that are running already. */
  enlist(wanted: number): readonly Helper[] {
    if (wanted > this.helpers.length) {
      this.allowed ??= usableThreads() - 1
      while (this.helpers.length < Math.min(wanted, this.allowed)) this.start()
    }
    return this.helpers
  }

  /** Waits until replies have made `done` true. Throws on an abort or a worker's death. */
  async until(done: () => boolean): Promise<void> {
    for (;;) {
      this.requireAlive()
      if (done()) return
      await new Promise<void>((resolve) => (this.wake = resolve))
    }
  }

  requireAlive(): void {
    this.signal.throwIfAborted()
    if (this.death) throw this.death
  }

  /** May be called early, and again to wait for the end. */
  async close(): Promise<void> {
    await (this.closed ??= Promise.all(this.workers.map((worker) => worker.terminate())))
  }

  private start(): void {
    const { Worker } = process.getBuiltinModule('node:worker_threads')
    // The build puts the worker beside the bundle. The caller's flags need not suit a worker.
    const script = join(dirname(fileURLToPath(import.meta.url)), 'worker.js')
    const worker = new Worker(script, { execArgv: [], resourceLimits: WORKER_LIMITS })
    const helper: Helper = { send: (request) => worker.postMessage(request), onReply: () => {} }
    worker.on('message', (reply: Reply) => {
      helper.onReply(reply)
      this.wake?.()
    })
    worker.on('error', (error) => this.died(errorMessage(error)))
    worker.on('exit', (code) => this.died(`it exited with code ${code}`))
    this.workers.push(worker)
    this.helpers.push(helper)
  }

  private died(cause: string): void {
    this.death ??= new Failure({ code: 'internal', message: `A hashing worker died: ${cause}.` })
    this.wake?.()
  }
}
