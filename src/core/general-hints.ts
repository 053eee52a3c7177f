/** The hints for a mismatch whose cause is unknown. A hint that names a cause replaces them. */

export const CHANGED_FILE_HINT =
  'This is not the file that the checksum was made from. It was probably changed or damaged since, or is another version.'

export const DIFFERENT_BUILD_HINT =
  'The two builds have different content for this file. Check that both used the same source and tools, and that the file holds no build time or build path.'

export function isGeneralHint(hint: string | undefined): boolean {
  return hint === CHANGED_FILE_HINT || hint === DIFFERENT_BUILD_HINT
}
