/**
 * The pieces of HTML that the summary is made of. GitHub removes styles, so they use none. Users'
 * text appears only inside blocks that have no blank line, because no Markdown is read there.
 */
import { shorten } from '../../core/message-parts.js'
import type { Status } from '../../core/report.js'
import { forHtml } from '../escape.js'
import type { Phrase } from '../phrase.js'

export const ICONS: Record<Status, string> = { passed: '✅', failed: '❌', skipped: '➖' }
export const MAX_TEXT_LENGTH = 1000

export function textHtml(text: string): string {
  return forHtml(shorten(text, MAX_TEXT_LENGTH))
}

export function codeHtml(text: string): string {
  return `<code>${textHtml(text)}</code>`
}

export function html(phrase: Phrase): string {
  return phrase.map(({ text, isCode }) => (isCode ? codeHtml(text) : textHtml(text))).join('')
}

/** Returns a section that the reader can open and close. */
export function fold(title: string, blocks: readonly string[], isOpen = false): string {
  if (blocks.length === 0) return ''
  const head = `<details${isOpen ? ' open' : ''}><summary>${title}</summary>`
  return [head, ...blocks, '</details>'].join('\n')
}

/** Counts the bytes that are left for the summary. */
export class Space {
  constructor(private bytesLeft: number) {}

  /** Returns the HTML, and counts it whether it fits or not. */
  use(block: string): string {
    this.bytesLeft -= Buffer.byteLength(block) + 1
    return block
  }

  /** Returns the HTML of as many of the first items as fit. */
  fit<Item>(items: readonly Item[], render: (item: Item) => string): string[] {
    const blocks: string[] = []
    for (const item of items) {
      const block = render(item)
      if (Buffer.byteLength(block) >= this.bytesLeft) break
      blocks.push(this.use(block))
    }
    return blocks
  }
}
