import type { Dialect } from '../scanner.js'
import { bare } from './bare.js'
import { bsd } from './bsd.js'
import { certutil } from './certutil.js'
import { csv } from './csv.js'
import { debian } from './debian.js'
import { gnu } from './gnu.js'
import { gpg } from './gpg.js'
import { hashdeep } from './hashdeep.js'
import { json } from './json.js'
import { nameFirst } from './name-first.js'
import { powershellList } from './powershell-list.js'
import { powershellTable } from './powershell-table.js'

/** Each line goes to the first dialect that takes it, so the distinctive ones come first. */
export const DISTINCT_DIALECTS: readonly Dialect[] = [
  json,
  hashdeep,
  debian,
  powershellList,
  powershellTable,
  certutil
]

/** These come after the loose forms, which would pass for them with a strange name. */
export const LINE_DIALECTS: readonly Dialect[] = [bsd, gpg, bare, gnu, csv, nameFirst]
