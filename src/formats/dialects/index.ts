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
import { pkgbuild } from './pkgbuild.js'
import { powershellList } from './powershell-list.js'
import { powershellTable } from './powershell-table.js'
import { sizes } from './sizes.js'
import { yaml } from './yaml.js'

/** These take the whole text, and are offered only its first line. */
export const DOCUMENT_DIALECTS: readonly Dialect[] = [yaml, pkgbuild]

/** Each line goes to the first dialect that takes it, so the distinctive ones come first. */
export const LINE_DIALECTS: readonly Dialect[] = [
  ...[json, hashdeep, debian, powershellList, powershellTable, certutil],
  ...[sizes, bsd, gpg, gnu, bare, csv]
]
