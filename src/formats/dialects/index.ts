/**
 * The table of list formats. A dialect reads the output of one tool. To add one:
 *
 *   1. Write `dialects/<tool>.ts` and start it with a sample. It exports a `Dialect` (see
 *      scanner.ts). bsd.ts is a short example for single lines, hashdeep.ts for a header with rows.
 *   2. Return false, without taking any line, if the line is not in your format. Otherwise call
 *      `scanner.add(line.number, { name }, readDigest(…))`, which also reports a damaged digest.
 *      Report any other line that you take but cannot read with `scanner.malformed`.
 *   3. Add it to a table below, before any looser dialect that would accept the same line.
 *   4. Add a sample to `LINE_FORMS` in scripts/fuzz/samples.js. The tests then check that it
 *      passes, and that it fails when it is damaged or truncated.
 *
 * Try step 4 first: free-text/ already reads most lists that have a name and a digest on a line. A
 * line that plain-line.ts accepts never reaches a dialect.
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
