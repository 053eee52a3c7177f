import { writeFileSync } from 'node:fs'
import { join } from 'node:path'

/**
 * Returns the variables that a runner gives a step, and creates the step's files in `folder`.
 * @param {string} folder
 * @param {Record<string, string>} inputs
 * @returns {Record<string, string> & { GITHUB_OUTPUT: string, GITHUB_STEP_SUMMARY: string }}
 */
export function runnerEnvironment(folder, inputs) {
  const files = {
    GITHUB_OUTPUT: join(folder, 'output'),
    GITHUB_STEP_SUMMARY: join(folder, 'summary.md')
  }
  for (const path of Object.values(files)) writeFileSync(path, '')
  const variables = Object.entries(inputs).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value
  ])
  return { ...Object.fromEntries(variables), ...files, RUNNER_TEMP: folder }
}
