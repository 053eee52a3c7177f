/**
 * The table of list formats. A dialect reads the output of one tool.
 * CONTRIBUTING.md says how to add one.
 */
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
import { ownTable } from './own-table.js'
import { pkgbuild } from './pkgbuild.js'
import { powershellList } from './powershell-list.js'
import { powershellTable } from './powershell-table.js'
import { sizes } from './sizes.js'
import { yaml } from './yaml.js'

/** Formats that take the whole text. They are tried only on the first line that is no comment. */
export const DOCUMENT_DIALECTS: readonly Dialect[] = [yaml, pkgbuild]

/** Formats that may start on any line. The first that accepts a line gets it. */
export const LINE_DIALECTS: readonly Dialect[] = [
  ...[json, ownTable, hashdeep, debian, powershellList, powershellTable, certutil],
  ...[sizes, bsd, gpg, gnu, bare, csv]
]
