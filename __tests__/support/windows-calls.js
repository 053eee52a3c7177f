/** Runs on Windows: makes the calls in the file `calls` of a folder, and writes `results` beside it. */
import { execSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { create } from '@actions/glob'
import * as library from '../../dist/library.js'

const CALLS = {
  ...library,
  glob: async (patterns) => (await create(patterns, { matchDirectories: false })).glob(),
  listShortNames: (folder) => execSync(`dir /x "${folder}"`).toString()
}

const [folder] = process.argv.slice(2)
const results = []
for (const [name, ...args] of JSON.parse(readFileSync(join(folder, 'calls'), 'utf8'))) {
  try {
    results.push(await CALLS[name](...args))
  } catch (error) {
    results.push({ thrown: error.message })
  }
}
writeFileSync(join(folder, 'results'), JSON.stringify(results))
