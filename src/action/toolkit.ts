/**
 * Talks to the runner through @actions/core. That package's index also loads an HTTP client, which
 * takes longer than a whole small run, so the two modules that are needed are imported directly.
 */
import { writeSync } from 'node:fs'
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

/** Once `process.stdout` is in use, it may hold text back, and nothing may overtake that text. */
let usesStream = false

/** Prints to the log. Setting up `process.stdout` for a pipe takes 3 ms, so a green run avoids it. */
export function print(text: string): void {
  let rest = Buffer.from(text)
  try {
    while (!usesStream && rest.length > 0) rest = rest.subarray(writeSync(1, rest))
  } catch {
    // The pipe is full, or closed. The stream waits for the one, and reports the other.
    usesStream = true
  }
  if (rest.length > 0) process.stdout.write(rest)
}

export function annotate({ level, message, title, file, line }: Annotation): void {
  usesStream = true
  issueCommand(level, { title, file, line }, message)
}

export function mask(secret: string): void {
  usesStream = true
  issueCommand('add-mask', {}, secret)
}

export function setOutputs(outputs: Record<string, string>): void {
  const blocks = Object.entries(outputs).map(([name, value]) => prepareKeyValueMessage(name, value))
  issueFileCommand('OUTPUT', blocks.join('\n'))
}

export function appendSummary(markdown: string): void {
  issueFileCommand('STEP_SUMMARY', markdown)
}
