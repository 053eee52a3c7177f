/** Reads the operating system and the processor from a name such as `app_linux_x86_64.tar.gz`. */

/** Each key has the words that mean it. A word matches only between separators. */
type Words = Record<string, string>

const SYSTEMS: Words = {
  linux: 'linux(?:32|64)?',
  macos: 'darwin|mac(?:os)?x?|osx',
  windows: 'win(?:dows)?(?:32|64)?|mingw(?:32|64)?|msvc',
  freebsd: 'freebsd',
  openbsd: 'openbsd',
  netbsd: 'netbsd',
  solaris: 'solaris|sunos|illumos',
  aix: 'aix',
  android: 'android',
  ios: 'ios'
}

const PROCESSORS: Words = {
  x64: 'x86[_-]64|amd64|x64|win64|linux64',
  x86: 'x86(?![_-]64)|i?[36]86|ia32',
  arm64: 'arm64e?|aarch64|armv8',
  arm: 'arm(?:32|el|hf|v[567][a-z]*)?',
  ppc64le: '(?:ppc|powerpc)64(?:le|el)',
  ppc64: '(?:ppc|powerpc)64',
  s390x: 's390x',
  riscv64: 'riscv64(?:gc)?',
  loong64: 'loong(?:arch)?64',
  mips: 'mips',
  mipsle: 'mips(?:le|el)',
  mips64: 'mips64',
  mips64le: 'mips64(?:le|el)'
}

function matcherFor(words: Words): (name: string) => string[] {
  const tests = Object.entries(words).map(
    ([key, source]) => [key, new RegExp(`(?<![a-z0-9])(?:${source})(?![a-z0-9])`, 'i')] as const
  )
  return (name) => tests.flatMap(([key, pattern]) => (pattern.test(name) ? key : []))
}

const systemsIn = matcherFor(SYSTEMS)
const processorsIn = matcherFor(PROCESSORS)

export interface Platform {
  systems: string[]
  processors: string[]
}

export function platformIn(name: string): Platform {
  return { systems: systemsIn(name), processors: processorsIn(name) }
}

/**
 * Returns what the two names disagree on. A name that is silent about it disagrees with none, so
 * `app-latest.zip` and `app-darwin-universal.zip` may be copies of `app-macos-arm64.zip`.
 */
export function platformDifference(a: Platform, b: Platform): 'system' | 'processor' | undefined {
  const disagree = (one: string[], other: string[]): boolean =>
    one.length > 0 && other.length > 0 && !one.some((key) => other.includes(key))
  if (disagree(a.systems, b.systems)) return 'system'
  return disagree(a.processors, b.processors) ? 'processor' : undefined
}
