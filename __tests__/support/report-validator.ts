import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { digest } from './files.js'

const require = createRequire(import.meta.url)

/**
 * Returns Ajv's validator for a schema. Loading Ajv and compiling takes a quarter of the time that a
 * test file needs to start, so each of Jest's processes does that once, and keeps the code.
 */
export function validatorFor(schema) {
  const name = `validator-${process.pid}-${digest(JSON.stringify(schema))}.cjs`
  const path = join(process.env.SUMGATE_TEST_ROOT, name)
  if (!existsSync(path)) {
    const ajv = new (require('ajv').Ajv)({ code: { source: true } })
    writeFileSync(path, require('ajv/dist/standalone').default(ajv, ajv.compile(schema)))
  }
  const module = { exports: {} }
  new Function('require', 'module', readFileSync(path, 'utf8'))(require, module)
  return module.exports
}
