/** One tree type for both JSON and YAML. It keeps line numbers and repeated keys. */
import { Failure } from '../../core/errors.js'
import { NESTING_LIMIT } from '../../core/limits.js'

export interface TreeNode {
  line: number
  /** The text of a string, a number or a boolean. Absent for null, an object or an array. */
  text?: string
  /** It is a JSON number or boolean. */
  isUnquoted?: boolean
  /** Set for an object. */
  members?: [key: string, value: TreeNode][]
  /** Set for an array. */
  items?: TreeNode[]
}

/** The text is not valid JSON or YAML. */
export class ManifestSyntaxError extends Error {
  constructor(
    message: string,
    readonly line: number
  ) {
    super(message)
  }
}

export function tooDeep(file: string, line: number): Failure {
  const message = `The data is nested more than ${NESTING_LIMIT} levels deep, the limit for JSON and YAML.`
  return new Failure({ code: 'limit', message, file, line })
}

/** Returns every value of a key. If a key is repeated, one value must not hide the other. */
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

/** Returns the items of the array, or the values of the object, under `key`. */
export function childrenAt(value: TreeNode, key: string): TreeNode[] {
  return valuesOf(value, key).flatMap(childrenOf)
}
