/** A list's name may come to mean another algorithm. What a release wrote under it must still verify. */
import { expect, test } from '@jest/globals'
import { allPassed, green, outcome } from '../support/engine.js'
import { folder } from '../support/files.js'
import { recorded, RELEASES, spoil } from './recorded.js'

test.each(RELEASES)(
  'a list that %s wrote verifies under any name, with no new option',
  async (release) => {
    const { files, lists } = recorded(release, 'list-names')
    const [file] = Object.keys(files)
    expect(lists.map(([name]) => name)).toEqual(expect.arrayContaining(['B3SUMS', 'x.b3']))
    const broken = []
    for (const [name, text, ext] of lists) {
      const dir = folder({ ...files, [name]: text })
      const options = ext ? { files: [file], ext } : { checksumsFile: name }
      const sound = await outcome(dir, options)
      const isGreen = JSON.stringify(sound) === JSON.stringify(green(allPassed(file)))
      if (!isGreen) broken.push(`${name}: ${[sound.files[file], ...sound.problems]}`)
      if ((await outcome(spoil(dir, file), options)).ok) broken.push(`${name}: passes when spoiled`)
    }
    expect(broken).toEqual([])
  }
)
