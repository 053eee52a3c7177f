import { afterEach, expect, test } from '@jest/globals'
import { allPassed, green, red } from '../support/engine.js'
import { snapshot, sums } from '../support/files.js'
import { stopServers } from '../support/http.js'
import { site } from '../support/site.js'
import { gate, onWindows, place } from '../support/windows.js'

afterEach(stopServers)

const FILES = { a: 'new a', 'sub/b': 'new b' }

onWindows('downloads', () => {
  test.each(['folder', 'share'])('are saved in a %s only when all are right', async (where) => {
    const tools = place({ a: 'old' }, where)
    const save = async (served) =>
      gate(place(), {
        url: `${(await site(served)).url}/`,
        checksums: sums(FILES),
        'save-to': tools.there
      })
    expect(await save({ ...FILES, 'sub/b': 'bad' })).toEqual(
      red({ a: 'passed', 'sub/b': 'mismatch' })
    )
    expect(snapshot(tools.here)).toEqual({ a: 'old' })
    expect(await save(FILES)).toEqual(green(allPassed('a', 'sub/b')))
    expect(snapshot(tools.here)).toEqual({ ...FILES, sub: '/' })
  })

  test('two names for one path, and names that Windows cannot have, fail', async () => {
    const files = { A: '1', a: '2', 'con.txt': '3', 'x.': '4' }
    const inputs = {
      url: `${(await site(files)).url}/`,
      checksums: sums(files),
      'save-to': 'tools'
    }
    expect(await gate(place(), inputs)).toEqual(
      red({ A: 'conflict', a: 'conflict', 'con.txt': 'bad-name', 'x.': 'bad-name' })
    )
  })
})
