/** JSON and YAML in one shape, which keeps lines and repeated keys. */
import { Failure } from '../../core/errors.js'
import { NESTING_LIMIT } from '../../core/limits.js'

export interface TreeNode {
  line: number
  /** Of a string, a number or a boolean. Absent for null, which states nothing. */
  text?: string
  /** It is a number or a boolean of JSON. */
  isUnquoted?: boolean
  members?: [key: string, value: TreeNode][]
  items?: TreeNode[]
}

/** The text is not well formed. */
export class ManifestSyntaxError extends Error {
  constructor(
    message: string,
    readonly line: number
  ) {
    super(message)
  }
}

export function tooDeep(file: string, line: number): Failure {
  const message = `Nested more than ${NESTING_LIMIT} deep, the limit for JSON and YAML.`
  return new Failure({ code: 'limit', message, file, line })
}

/** Every value of a key, since the second of two must not hide the first. */
export function valuesOf(value: TreeNode, key: string): TreeNode[] {
  return (value.members ?? []).filter(([name]) => name === key).map(([, member]) => member)
}

export function textOf(value: TreeNode, key: string): string | undefined {
  return valuesOf(value, key)[0]?.text
}

export function has(value: TreeNode, ...keys: string[]): boolean {
  return keys.every((key) => valuesOf(value, key).length > 0)
}

export function childrenOf(value: TreeNode): TreeNode[] {
  return value.items ?? value.members?.map(([, member]) => member) ?? []
}

/** What the array or object under `key` holds. */
export function childrenAt(value: TreeNode, key: string): TreeNode[] {
  return valuesOf(value, key).flatMap(childrenOf)
}
