export interface Line {
  /** The line without its indentation. */
  text: string
  indent: number
  number: number
  /** Where the line starts in the whole text. */
  offset: number
}

/** Hands out the lines of a text that are not blank. Lines may end in LF, CRLF, CR or NUL. */
export class LineCursor {
  private readonly peeked: Line[] = []
  private position = 0
  private nextNumber: number
  private readonly lineEnd: RegExp | string

  constructor(
    readonly text: string,
    firstLine: number
  ) {
    this.nextNumber = firstLine
    const zeroTerminated = text.endsWith('\0') || text.endsWith('\0\n')
    this.lineEnd = zeroTerminated ? '\0' : text.includes('\r') ? /\r\n?|\n/g : '\n'
  }

  /** Whether lines end in NUL, as with `sha256sum -z`, which does not escape names. */
  get zeroTerminated(): boolean {
    return this.lineEnd === '\0'
  }

  /** Returns the next line without taking it, or the line `skip` lines after that. */
  peek(skip = 0): Line | undefined {
    while (this.peeked.length <= skip) {
      const line = this.readLine()
      if (!line) return undefined
      this.peeked.push(line)
    }
    return this.peeked[skip]
  }

  take(): Line | undefined {
    return this.peeked.length > 0 ? this.peeked.shift() : this.readLine()
  }

  takeIf(wanted: (line: Line) => boolean): Line | undefined {
    const line = this.peek()
    return line && wanted(line) ? this.take() : undefined
  }

  /** Takes and returns all the text from `line` on, for formats that are not read by line. */
  takeRest(line: Line): string {
    this.skipRest()
    return this.text.slice(line.offset)
  }

  /** Takes and returns the text from `line` to the next Markdown fence, if there is one. */
  takeFenced({ offset }: Line): string | undefined {
    const end = this.text.slice(offset).search(/^[ \t]{0,8}(?:```|~~~)/m)
    while (end >= 0 && this.takeIf((line) => line.offset < offset + end));
    return end < 0 ? undefined : this.text.slice(offset, offset + end)
  }

  /** The number of the last line that was taken, or looked at with `peek`. */
  protected get lastLineRead(): number {
    return this.nextNumber - 1
  }

  protected get isAllRead(): boolean {
    return this.position >= this.text.length
  }

  protected skipRest(): void {
    this.peeked.length = 0
    this.position = this.text.length
  }

  private readLine(): Line | undefined {
    const { text, lineEnd } = this
    while (this.position < text.length) {
      const offset = this.position
      let end: number
      if (typeof lineEnd === 'string') {
        end = text.indexOf(lineEnd, offset)
        if (end < 0) end = text.length
        this.position = end + 1
      } else {
        lineEnd.lastIndex = offset
        const match = lineEnd.exec(text)
        end = match?.index ?? text.length
        this.position = match ? lineEnd.lastIndex : end
      }
      const number = this.nextNumber++
      // `trimStart` also drops the byte-order marks of files that were joined.
      const trimmed = text.slice(offset, end).trimStart()
      if (trimmed) return { text: trimmed, indent: end - offset - trimmed.length, number, offset }
    }
    return undefined
  }
}
