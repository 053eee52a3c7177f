/** A leading `~/` in an input means the home folder. A name in a list never passes through here. */
import type { Reader } from './values.js'

/** The `~` at the start of a line such as `~/bin`, or alone on it. `~me/bin` and `~$a.doc` stay. */
const HOME = process.platform === 'win32' ? /^([ \t]*)~(?=[\\/]|$)/gm : /^([ \t]*)~(?=\/|$)/gm

/** Returns the text with the home folder in place of each line's leading `~`. */
export function expandHome(text: string): string {
  return text.replace(HOME, (_all, indent: string) => {
    return indent + process.getBuiltinModule('node:os').homedir()
  })
}

/** Returns the reader for an input whose value, or any line of it, may be a local path. */
export function asPath(reader: Reader<string>): Reader<string>
export function asPath(reader: Reader<string[]>): Reader<string[]>
export function asPath(reader: Reader<string | string[]>): Reader<string | string[]> {
  return (raw, input) => {
    const value = reader(raw, input)
    return typeof value === 'string' ? expandHome(value) : value.map(expandHome)
  }
}
