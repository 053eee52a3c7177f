/** Rules for the names of assets, mostly about how GitHub rewrites a name on upload. */
import { randomBytes } from 'node:crypto'

/**
 * What follows an asset's name while it is being replaced: `.tmp-1a2b3c4d.sumgate-new` for the new
 * one, and `….sumgate-old` for the old one. Earlier releases left out the random part.
 */
const TEMPORARY_SUFFIX = /(?:\.tmp-[0-9a-f]{8})?\.sumgate-(?:new|old)$/

/** Returns a name for the new or the old version of an asset that no other run will use. */
export function temporaryName(name: string, version: 'new' | 'old'): string {
  return `${name}.tmp-${randomBytes(4).toString('hex')}.sumgate-${version}`
}

/** Returns the suffix that makes a name temporary, or an empty string for an ordinary name. */
export function temporarySuffixOf(name: string): string {
  return TEMPORARY_SUFFIX.exec(name)?.[0] ?? ''
}

export function isUploadLeftover(name: string): boolean {
  return temporarySuffixOf(name) !== ''
}

/**
 * Whether a name from the server is safe as a local file name. `..`, `a/b` and `C:x` are not,
 * because they could lead out of the working directory.
 */
export function isPlainName(name: string): boolean {
  return !/^\.{0,2}$|[/\\:\0]/.test(name)
}

/**
 * Returns a key that is the same for a name and for what GitHub makes of it on upload: `my app.zip`
 * gives `my.app.zip`, and `.config` gives `default.config`. GitHub has not published its full rule,
 * so this also rewrites characters for which we can only guess, such as accented letters.
 */
export function normalizedAssetName(name: string): string {
  const dotted = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9_@+-]+/g, '.')
  return (dotted.startsWith('.') ? `default${dotted}` : dotted).replace(/\.$/, '')
}

/**
 * Whether GitHub might change the name on upload. It might if the name has a special character, a
 * period at either end, or two periods in a row.
 */
export function mayBeRewritten(name: string): boolean {
  return /[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(name)
}

/**
 * Whether we know what GitHub does with every character of the name. An upload must not replace an
 * asset because of a guess.
 */
export function isKnownRewrite(name: string): boolean {
  return /^[A-Za-z0-9_.@+~:() -]+$/.test(name)
}

/**
 * Returns the name that a file has after it was uploaded as an asset and downloaded again, such as
 * `my.app.zip` for `my app.zip`. Returns undefined if the name stays the same or we cannot be sure.
 */
export function downloadedName(name: string): string | undefined {
  const isRewritten = isKnownRewrite(name) && /[ ~:()]/.test(name) && !/^\W|\W$/.test(name)
  return isRewritten ? normalizedAssetName(name) : undefined
}
