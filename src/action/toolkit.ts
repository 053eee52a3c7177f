/**
 * Talks to the runner through @actions/core. That package's index also loads an HTTP client, which
 * takes longer than a whole small run, so the two modules that are needed are imported directly.
 */
import { issueCommand } from '@actions/core/lib/command.js'
import { issueFileCommand, prepareKeyValueMessage } from '@actions/core/lib/file-command.js'
import { NOT_SET } from '../options/empty.js'
import { INPUT_LIST } from '../options/inputs.js'
import type { RawOptions } from '../options/resolve.js'

export interface Annotation {
  level: 'error' | 'warning' | 'notice'
  message: string
  title?: string
  file?: string
  line?: number
}

/**
 * Returns the inputs as given. `getInput` would trim a passphrase, or a name that ends in a space.
 */
export function readInputs(): RawOptions {
  return Object.fromEntries(
    INPUT_LIST.map(({ key, name, ifEmpty }) => {
      const value = process.env[`INPUT_${name.toUpperCase()}`]
      return [key, ifEmpty && value === NOT_SET ? undefined : value]
    })
  )
}

export function annotate({ level, message, title, file, line }: Annotation): void {
  issueCommand(level, { title, file, line }, message)
}

export function mask(secret: string): void {
  issueCommand('add-mask', {}, secret)
}

export function setOutputs(outputs: Record<string, string>): void {
  const blocks = Object.entries(outputs).map(([name, value]) => prepareKeyValueMessage(name, value))
  issueFileCommand('OUTPUT', blocks.join('\n'))
}

export function appendSummary(markdown: string): void {
  issueFileCommand('STEP_SUMMARY', markdown)
}
