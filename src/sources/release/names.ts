export const NEW_SUFFIX = '.sumgate-new'
export const OLD_SUFFIX = '.sumgate-old'

export function isUploadLeftover(name: string): boolean {
  return name.endsWith(NEW_SUFFIX) || name.endsWith(OLD_SUFFIX)
}

/** Whether a name from the server can stand for a file in the working directory, and nothing else. */
export function isPlainName(name: string): boolean {
  return !/^\.{0,2}$|[/\\:\0]/.test(name)
}

/**
 * Equal for a name and what GitHub makes of it on upload. The full rule is not published, so this
 * is looser than what is known: special characters become periods, and `.x` becomes `default.x`.
 */
export function normalizedAssetName(name: string): string {
  const dotted = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9_@+-]+/g, '.')
  return (dotted.startsWith('.') ? `default${dotted}` : dotted).replace(/\.$/, '')
}

/** A name that GitHub keeps as it is can never have become another. */
export function mayBeRewritten(name: string): boolean {
  return /[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(name)
}

/** Only what GitHub is known to do. An upload must not replace an asset on a guess. */
export function isKnownRewrite(name: string): boolean {
  return /^[A-Za-z0-9_.@+~:() -]+$/.test(name)
}

/** The name that a file has once it has been an asset, where that is another and is beyond doubt. */
export function downloadedName(name: string): string | undefined {
  const isRewritten = isKnownRewrite(name) && /[ ~:()]/.test(name) && !/^\W|\W$/.test(name)
  return isRewritten ? normalizedAssetName(name) : undefined
}
