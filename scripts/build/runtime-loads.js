/** Finds what bundled code still asks Node for: whatever webpack could not see or could not find. */
import { isBuiltin } from 'node:module'
import ts from 'typescript'

/**
 * @typedef {object} Load
 * @property {string | undefined} specifier Undefined when it is computed.
 * @property {boolean} isBesideFile It goes through a `require` that resolves from its own file.
 * @property {number} start The offset of the argument.
 * @property {number} end
 */

/** webpack's own `import()` of a chunk. */
const CHUNK_LOADER = /^"\.\/" \+ __nccwpck_require__\.u\(chunkId\)$/

/**
 * Returns the last name in `a`, `x.a`, `x["a"]` or `(0, x.a)`.
 * @type {(node: ts.Node) => string}
 */
function nameOf(node) {
  if (ts.isParenthesizedExpression(node)) return nameOf(node.expression)
  if (ts.isBinaryExpression(node)) return nameOf(node.right)
  if (ts.isPropertyAccessExpression(node)) return node.name.text
  if (ts.isElementAccessExpression(node)) return nameOf(node.argumentExpression)
  return ts.isIdentifier(node) || ts.isStringLiteralLike(node) ? node.text : ''
}

/**
 * Returns the two sides of `name = value`, as a variable, a property or an assignment.
 * @type {(node: ts.Node) => [string, ts.Expression] | undefined}
 */
function bindingOf(node) {
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    return [nameOf(node.left), node.right]
  }
  const declares =
    ts.isVariableDeclaration(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isPropertyDeclaration(node)
  return declares && node.initializer ? [nameOf(node.name), node.initializer] : undefined
}

/** @type {(code: string) => Load[]} */
export function runtimeLoads(code) {
  const file = ts.createSourceFile('chunk.js', code, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone
  })
  /** @type {ts.CallExpression[]} */
  const calls = []
  /** @type {[string, ts.Expression][]} */
  const bindings = []
  /** @type {[ts.Node, boolean][]} */
  const requests = []
  /** @type {(node: ts.Node) => void} */
  const visit = (node) => {
    const binding = bindingOf(node)
    if (binding?.[0]) bindings.push(binding)
    if (ts.isCallExpression(node)) calls.push(node)
    if ((ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier) {
      requests.push([node.moduleSpecifier, false])
    }
    ts.forEachChild(node, visit)
  }
  visit(file)

  /**
   * The names that hold a `require`, and whether each that has the name resolves from this file.
   * @type {Map<string, boolean>}
   */
  const requires = new Map()
  /** @type {(node: ts.Node) => boolean | undefined} */
  const asRequire = (node) => {
    if (!ts.isCallExpression(node)) {
      return requires.get(nameOf(node)) ?? (nameOf(node) === 'require' ? false : undefined)
    }
    const [callee, argument] = [nameOf(node.expression), node.arguments[0]]
    if (callee.endsWith('createRequire')) return argument?.getText(file) === 'import.meta.url'
    return callee === 'eval' && argument && nameOf(argument) === 'require' ? false : undefined
  }
  for (const [name, value] of bindings) {
    const isBesideFile = asRequire(value)
    if (isBesideFile === undefined) continue
    requires.set(name, isBesideFile && (requires.get(name) ?? true))
  }
  for (const { expression, arguments: args } of calls) {
    const isImport = expression.kind === ts.SyntaxKind.ImportKeyword
    const isBesideFile = isImport ? false : asRequire(expression)
    if (args[0] && isBesideFile !== undefined) requests.push([args[0], isBesideFile])
  }

  return requests
    .filter(([node]) => !CHUNK_LOADER.test(node.getText(file)))
    .map(([node, isBesideFile]) => ({
      specifier: ts.isStringLiteralLike(node) ? node.text : undefined,
      isBesideFile,
      start: node.getStart(file),
      end: node.end
    }))
    .filter(({ specifier = '' }) => !specifier.startsWith('node:') && !isBuiltin(specifier))
    .sort((a, b) => a.start - b.start)
}
