/**
 * Situations rebuilt from public reports, which are not part of the project. SUMGATE_TEST_CASES
 * names their folder, and SUMGATE_TEST_TOPICS may narrow them to a comma-separated list of topics.
 */
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { folder, read } from '../support/files.js'
import { action } from '../support/processes.js'

const BLAMES_A_FILE = ['mismatch', 'conflict', 'missing', 'unlisted']
const MAX_ERRORS = 3

const source = process.env.SUMGATE_TEST_CASES
const all = source ? JSON.parse(read(source, 'cases.json')) : []
const chosen = (process.env.SUMGATE_TEST_TOPICS ?? '').split(/[,\s]+/).filter(Boolean)
const cases = all.filter(({ topic }) => chosen.length === 0 || chosen.includes(topic))

const testWithCases = source ? test : test.skip
testWithCases('there are cases, and each chosen topic has one', () => {
  expect(cases).not.toEqual([])
  expect(cases.map(({ topic }) => topic)).toEqual(expect.arrayContaining(chosen))
})

function writableCopy(dir) {
  const names = readdirSync(dir, { recursive: true })
  const files = names.filter((name) => statSync(join(dir, name)).isFile())
  return folder(new Map(files.map((name) => [name, readFileSync(join(dir, name))])))
}

const checksOf = (report) => report.files.flatMap(({ checks }) => checks)
const errorsOf = (report) => [
  ...report.problems.filter(({ severity }) => severity === 'error'),
  ...checksOf(report).filter(({ status }) => status === 'failed')
]
const wordsOf = (report) =>
  [
    ...[...report.problems, ...checksOf(report)].flatMap(({ message, hint }) => [message, hint]),
    ...report.files.flatMap(({ notes }) => notes)
  ].filter(Boolean)

function expectGreen({ status, report }) {
  expect({ status, ok: report.ok, errors: errorsOf(report) }).toEqual({
    status: 0,
    ok: true,
    errors: []
  })
  expect(report.counts.passed).toBeGreaterThan(0)
}

/** Expects a failure that the files caused, and not a wrong input or a crash. */
function expectRed({ status, report }) {
  expect({ status, ok: report.ok }).toEqual({ status: 1, ok: false })
  const errors = errorsOf(report)
  expect(errors).not.toEqual([])
  expect(errors.filter(({ code }) => code === 'usage' || code === 'internal')).toEqual([])
}

async function passes(result, { dir, inputs }) {
  expectGreen(result)
  for (const { path } of result.report.files.filter(({ status }) => status === 'passed')) {
    const intact = readFileSync(join(dir, path))
    const spoiled = Buffer.concat([intact], Math.max(intact.length, 1))
    spoiled[spoiled.length >> 1] ^= 1
    writeFileSync(join(dir, path), spoiled)
    for (const leniency of [{}, { 'on-missing': 'ignore' }]) {
      const twin = await action(dir, { ...inputs, ...leniency })
      expectRed(twin)
      expect(twin.report.files).not.toContainEqual(
        expect.objectContaining({ path, status: 'passed' })
      )
    }
    writeFileSync(join(dir, path), intact)
  }
}

/** Expects a few errors that blame no file, unless the hint matches the case's pattern `says`. */
function isRefused(result, { says }) {
  expectRed(result)
  const errors = errorsOf(result.report)
  expect(errors.length).toBeLessThanOrEqual(MAX_ERRORS)
  const excused = checksOf(result.report).filter(({ hint }) => says?.test(hint ?? ''))
  const blamed = [...result.report.problems, ...checksOf(result.report)].filter(
    (finding) => BLAMES_A_FILE.includes(finding.code) && !excused.includes(finding)
  )
  expect(blamed).toEqual([])
}

function warns(result) {
  expectGreen(result)
  expect(result.commands.map(({ name }) => name)).toContain('warning')
}

const EXPECTATIONS = {
  pass: passes,
  fail: expectRed,
  warn: warns,
  'not-silent': (result) => (result.report.ok ? warns : expectRed)(result),
  'pass-or-named': (result, setting) => (result.report.ok ? passes : isRefused)(result, setting)
}

for (const { case: name, topic, inputs, ...stated } of cases) {
  test(`${topic}: ${name}: ${stated.expect}`, async () => {
    const dir = writableCopy(join(source, name))
    const says = stated.says && new RegExp(stated.says, 'i')
    const result = await action(dir, inputs)
    await EXPECTATIONS[stated.expect](result, { dir, inputs, says })
    if (says) expect(wordsOf(result.report)).toContainEqual(expect.stringMatching(says))
  })
}
