/** One round of the model: a sound release, some damage, and the properties that must hold. */
import { mayHaveOwnFile, withAddedList } from './added-list.js'
import { withDamagedCompanion } from './companions.js'
import { damaged, decoys } from './damage.js'
import { seededRandom } from './random.js'
import { soundRelease } from './release.js'

const ONE_AS_ASSETS_IN = 32
/** Each release is damaged in this many rounds, and checked in its sound state in the first. */
const ROUNDS_PER_RELEASE = 5

let latest

function releaseFor(seed) {
  const number = Math.floor(seed / ROUNDS_PER_RELEASE)
  if (latest?.number !== number) {
    const random = seededRandom(`release ${number}`)
    const release = soundRelease(random, number % ONE_AS_ASSETS_IN === 0)
    latest = { number, release, decoyFiles: decoys(release, random) }
  }
  return latest
}

/** Returns the reports of all shards, merged. */
async function verifyAllShards(verify, { shards, kind }, files, options) {
  const shardOptions = Array.from({ length: shards }, (_, index) =>
    shards > 1 ? { ...options, shard: `${index + 1}/${shards}` } : options
  )
  const reports = await verify(files, shardOptions, kind.asAssets)
  const merged = (field) => reports.flatMap((report) => report[field] ?? [])
  return {
    ok: reports.every(({ ok }) => ok),
    rows: merged('files'),
    problems: merged('problems'),
    companions: merged('companions'),
    lists: merged('checksumFiles')
  }
}

const pathsOf = (items) => items.map(({ path }) => path)

function isGreen({ ok, rows, problems }, { selected }) {
  const passed = pathsOf(rows.filter(({ status }) => status === 'passed'))
  const isQuiet = problems.every(({ code }) => code === 'absolute-path')
  return ok && isQuiet && String(passed.sort()) === String([...selected].sort())
}

/** Returns what is wrong with any result, whether it is green or red. */
function findGeneralFault({ rows, problems, companions, lists }, { selects }, files) {
  if (problems.some(({ code }) => code === 'internal')) return 'an internal error'
  const named = new Set(pathsOf([...rows, ...companions, ...lists]))
  const unnamed = Object.keys(files).find((path) => selects(path) && !named.has(path))
  return unnamed && `${unnamed} is selected, but not in the report`
}

/** Returns each entry whose check has this code: its list and line, and its file's path. */
const entriesFailingAs = (wanted, { rows }) =>
  rows.flatMap(({ path, checks }) =>
    checks
      .filter(({ code }) => code === wanted)
      .map(({ file, line }) => ({ path, list: file, line }))
  )

/**
 * Returns what went wrong in one round, or undefined. `verify` takes the files, the options of each
 * shard, and whether the files are a release's assets. It returns the report of each shard.
 */
export async function runRound(seed, verify) {
  const random = seededRandom(seed)
  const { release, decoyFiles } = releaseFor(seed)
  const { kind } = release
  /** `findFault` takes the result, and returns what is wrong with it. */
  const check = async (what, files, options, findFault) => {
    const result = await verifyAllShards(verify, release, files, options)
    const fault = findFault(result) || findGeneralFault(result, release, files)
    return {
      result,
      fault: fault && { seed, fault: `${what}: ${fault}`, kind, options, files, result }
    }
  }

  const { options } = release
  if (seed % ROUNDS_PER_RELEASE === 0) {
    const sound = { ...(options.files && release.isPlain && decoyFiles), ...release.files }
    const before = await check('sound', sound, options, (result) =>
      isGreen(result, release) || release.mayBeRed ? undefined : 'not green'
    )
    if (before.fault) return before.fault
  }

  if (release.companions.length > 0 && random.oneIn(2)) {
    const { files, path, how } = withDamagedCompanion(release, random)
    const isAboutIt = ({ file, message }) => file === path || message.includes(path)
    const after = await check(`${how} ${path}`, files, options, ({ ok, problems, companions }) => {
      // The companion of a file that `files` leaves out is only named as not checked.
      const { of, status } = companions.find((companion) => companion.path === path) ?? {}
      const isExcused = status === 'not-checked' && !release.selects(of)
      return ok && !problems.some(isAboutIt) && !isExcused ? 'silent' : undefined
    })
    return after.fault
  }

  const damage = damaged(release, random)
  // Without `files`, good copies of a wholly deleted release count as that release, moved.
  const isMove = !options.files && release.listed.every((path) => !(path in damage.files))
  const files = { ...(!isMove && decoyFiles), ...damage.files }
  const what = damage.done.join(', ')
  const after = await check(what, files, options, ({ ok }) => (ok ? 'green' : undefined))
  const mismatches = release.hasLists ? entriesFailingAs('mismatch', after.result) : []
  if (after.fault || mismatches.length === 0) return after.fault

  const added = withAddedList(release, files, pathsOf(mismatches), random)
  const last = await check(
    `${what}, and a list is added`,
    added.files,
    added.options,
    ({ rows }) => {
      const failed = pathsOf(rows.filter(({ status }) => status === 'failed'))
      // Among a glob's lists for each folder, an entry's own file may also be one that is missing.
      const isPerFolder = kind.evidence === 'listPerFolder' && !Array.isArray(options.checksumsFile)
      const missing = isPerFolder ? entriesFailingAs('missing', { rows }) : []
      const hasOwnFile = (entry) =>
        mayHaveOwnFile(entry, files, options) ||
        missing.some(({ list, line }) => list === entry.list && line === entry.line)
      const lost = mismatches.find((entry) => !failed.includes(entry.path) && !hasOwnFile(entry))
      return lost && `${lost.path} is no longer checked against ${lost.list}`
    }
  )
  return last.fault
}
