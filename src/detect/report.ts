/** Returns whether `text` starts as sumgate's JSON report does: `{"version": 1, "mode": …`. */
export function startsAsReport(text: string): boolean {
  return /^\s*\{\s*"version":\s*\d+,\s*"mode":/.test(text)
}
