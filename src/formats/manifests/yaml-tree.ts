/** Parses YAML into the tree of tree.ts, with limits on size, nesting and aliases. */
import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, LineCounter, Parser } from 'yaml'
import type { CST, ParsedNode } from 'yaml'
import { NESTING_LIMIT, tooLarge, YAML_LIMIT } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import { ManifestSyntaxError, tooDeep, type TreeNode } from './tree.js'

/** Enough for any name or digest, but too little for aliases to blow up a small input. */
const MAX_ALIAS_LENGTH = 1024

/** Yields the tokens, and calls `stop` if they nest too deeply for the recursive composer. */
function* tokensOf(
  text: string,
  lines: LineCounter,
  stop: (offset: number) => never
): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine)
  lines.addNewLine(0)
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme)
    // The document and a scalar are on the stack too.
    if (parser.stack.length > NESTING_LIMIT + 2) stop(parser.offset)
  }
  yield* parser.end()
}

export function yamlTree(written: string, file: string, firstLine: number): TreeNode {
  if (written.length > YAML_LIMIT.bytes) throw tooLarge(YAML_LIMIT, { file })
  const text = written.replace(/\r\n?/g, '\n')
  const lines = new LineCounter()
  const lineAt = (offset: number): number => firstLine - 1 + lines.linePos(offset).line
  const stop = (offset: number): never => {
    throw tooDeep(file, lineAt(offset))
  }
  // This schema keeps every scalar as text. Otherwise a digest such as `1234e567` would be a
  // number.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false })
  const [document, second] = composer.compose(tokensOf(text, lines, stop), true)
  const [error] = document?.errors ?? []
  if (error) {
    throw new ManifestSyntaxError(
      `The file is not valid YAML: ${shorten(error.message, 160)}.`,
      lineAt(error.pos[0])
    )
  }
  if (second) {
    throw new ManifestSyntaxError('A second YAML document starts here.', lineAt(second.range[0]))
  }

  const anchored = new Map<string, string | undefined>()
  const read = (node: ParsedNode | null, depth: number, parentLine: number): TreeNode => {
    if (!node) return { line: parentLine, text: '' }
    const line = lineAt(node.range[0])
    if (isAlias(node)) {
      const aliased = anchored.get(node.source)
      if (aliased !== undefined && aliased.length <= MAX_ALIAS_LENGTH) {
        return { line, text: aliased }
      }
      throw new ManifestSyntaxError(
        'A YAML alias may stand only for one short value above it.',
        line
      )
    }
    const scalar = isScalar(node) ? String(node.source) : undefined
    if (node.anchor) anchored.set(node.anchor, scalar)
    if (!isSeq(node) && !isMap(node)) {
      return isScalar(node) && node.type === 'PLAIN' && scalar === 'null'
        ? { line }
        : { line, text: scalar }
    }
    if (depth > NESTING_LIMIT) stop(node.range[0])
    const readChild = (child: ParsedNode | null): TreeNode => read(child, depth + 1, line)
    if (isSeq(node)) return { line, items: node.items.map(readChild) }
    return {
      line,
      members: node.items.map(({ key, value }) => [keyOf(readChild(key)), readChild(value)])
    }
  }
  return read(document?.contents ?? null, 1, firstLine)
}

function keyOf({ text, members, items, line }: TreeNode): string {
  if (members || items) throw new ManifestSyntaxError('A YAML key must be plain text.', line)
  return text ?? 'null'
}
