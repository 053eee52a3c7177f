import { expect, test } from '@jest/globals'
import { folder } from '../support/files.js'
import { action } from '../support/processes.js'

async function repeated(inputs) {
  const { log } = await action(folder(), inputs, { env: { RUNNER_OS: 'Windows' } })
  return /^ {2}sumgate verify (.*)$/m.exec(log)[1]
}

test('on a Windows runner, each word is quoted for PowerShell', async () => {
  const words = {
    'dist\\a.zip': 'dist\\a.zip',
    "it's $x": "'it''s $x'",
    'l’été': "'l’’été'",
    'a,b': "'a,b'",
    '@x': "'@x'",
    '1kb': "'1kb'",
    'a\t$"“`': '"a$([char]9)`$`"`“``"',
    'x##[error]': '"x##`[error]"',
    '-f': "'-f'"
  }
  expect(await repeated({ files: Object.keys(words).join('\n') })).toBe(
    ["'--'", ...Object.values(words)].join(' ')
  )
})

test('on a Windows runner, values and variables are quoted for PowerShell too', async () => {
  expect(await repeated({ files: 'a', ext: '-sum', 'public-key': 'no key' })).toBe(
    `'--ext=-sum' --public-key "$env:PUBLIC_KEY" a`
  )
})
