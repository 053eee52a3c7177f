import type { Progress } from '../core/progress.js'
import type { Style, TextOptions } from '../render/log.js'
import { progressDescriber } from '../render/progress.js'

/** The ANSI escape codes that turn each style on and off. */
const ANSI_CODES: Record<Style, [on: number, off: number]> = {
  good: [32, 39],
  bad: [31, 39],
  warning: [33, 39],
  dim: [2, 22],
  bold: [1, 22]
}
const BAR_DELAY_MS = 500
const BAR_CELLS = 24
const CLEAR_LINE = '\r\x1b[K'

function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb'
}

export function textOptionsFor(stream: NodeJS.WriteStream): Pick<TextOptions, 'paint' | 'width'> {
  if (!isTerminal(stream)) return {}
  const paint = (style: Style, text: string): string =>
    `\x1b[${ANSI_CODES[style][0]}m${text}\x1b[${ANSI_CODES[style][1]}m`
  return { width: stream.columns || undefined, paint: process.env.NO_COLOR ? undefined : paint }
}

/** A progress bar that appears only on a terminal, and only after half a second. */
export class ProgressBar {
  private readonly started = Date.now()
  private readonly describe = progressDescriber()
  private drawn = false

  constructor(private readonly stream: NodeJS.WriteStream) {}

  readonly draw = (progress: Progress): void => {
    const words = this.describe(progress)
    if (!isTerminal(this.stream) || Date.now() - this.started < BAR_DELAY_MS) return
    const { files, totalFiles, bytes, totalBytes, phase } = progress
    const share = totalBytes && phase === 'hashing' ? bytes / totalBytes : files / (totalFiles || 1)
    const filled = Math.round(share * BAR_CELLS)
    const line = `${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)} ${words}`
    this.stream.write(CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1))
    this.drawn = true
  }

  clear(): void {
    if (this.drawn) this.stream.write(CLEAR_LINE)
    this.drawn = false
  }
}
