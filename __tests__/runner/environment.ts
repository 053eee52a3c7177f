/** Lets a test in this process set the variables of a job. They are restored after each test. */
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach } from '@jest/globals'
import { folder } from '../support/files.js'
import { stopServers } from '../support/http.js'

const original = { ...process.env }

afterEach(() => {
  stopServers()
  for (const name of Object.keys(process.env)) delete process.env[name]
  Object.assign(process.env, original)
})

export const setEnv = (variables) => void Object.assign(process.env, variables)

/** Returns a new folder that holds one shell script. */
export function programFolder(name, script) {
  const dir = folder({ [name]: `#!/bin/sh\n${script}\n` })
  chmodSync(join(dir, name), 0o755)
  return dir
}
