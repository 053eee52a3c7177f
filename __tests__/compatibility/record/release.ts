/** The release that scripts/record-release.js unpacked, and the folder for its records. */
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { parse } from 'yaml'
import { PROJECT, read } from '../../support/files.js'

const { SUMGATE_TEST_RELEASE: root, SUMGATE_TEST_RELEASE_NAME: commit } = process.env

export const dist = join(root, 'dist')
export const declared = parse(read(root, 'action.yml'))
export const load = (name) => import(pathToFileURL(join(dist, name)).href)

export async function save(name, record) {
  const records = join(PROJECT, '__tests__/compatibility', commit)
  const filepath = join(records, `${name}.json`)
  const text = await format(JSON.stringify(record), {
    ...(await resolveConfig(filepath)),
    filepath
  })
  mkdirSync(records, { recursive: true })
  writeFileSync(filepath, text, { flag: 'wx' })
}
