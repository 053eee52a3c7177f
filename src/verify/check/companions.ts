/** Compares each companion with its file. A stale one is a warning, and fails no row. */
import { mapConcurrently } from '../../core/concurrency.js'
import { rethrowUnlessFailure } from '../../core/errors.js'
import { baseOf } from '../../files/paths.js'
import { alternativesTo } from '../../hashing/providers.js'
import { isContent, type Content } from '../../hashing/types.js'
import type { Run } from '../../run/run.js'
import { Rereader } from '../../sources/rereader.js'
import type { Claims, Evidence } from '../evidence.js'
import type { Plan } from '../plan/plan.js'

/** What checking the rows has shown. */
interface Checked {
  /** The content of each passed file that has a companion. */
  contents: ReadonlyMap<string, Content>
  usedSignatures: ReadonlySet<string>
}

interface Claimant {
  path: string
  claims: Claims
}

/** For a list or a companion that has companions of its own, and no row. */
async function hashForClaims(
  path: string,
  claimants: readonly Claimant[],
  { tree }: Run
): Promise<Content | undefined> {
  const digests = claimants.flatMap(({ claims }) => claims.digests)
  const algorithms = [...new Set(digests.map(({ algorithm }) => algorithm))]
  const [result] = algorithms.length > 0 ? await tree.source.hash([{ path, algorithms }]) : []
  return result && isContent(result) ? result : undefined
}

export async function checkCompanions(
  run: Run,
  { roles }: Plan,
  { companions, keyring }: Evidence,
  { contents, usedSignatures }: Checked
): Promise<void> {
  const { source } = run.tree
  const rereader = new Rereader(source)

  /** Returns how a companion differs from its file, to complete "… does not fit app.zip: …". */
  const findDefect = async (
    { digests, size, signature, defect }: Claims,
    owner: string,
    content: Content | undefined
  ): Promise<string | undefined> => {
    if (defect) return defect
    if (content && size !== undefined && size !== content.size) return 'it states another size'
    for (const { algorithm, digest, isTagged } of content ? digests : []) {
      if (content?.digests[algorithm] === digest) continue
      // A name such as `.digest` does not say which algorithm of that length is meant.
      const others = isTagged ? [] : await alternativesTo(algorithm)
      if (others.length > 0 && (await rereader.digestsOf(owner, others)).includes(digest)) {
        continue
      }
      return 'it has another digest'
    }
    if (!signature || !keyring) return undefined
    const isStale = await keyring
      .isStale(signature, { name: owner, read: (consume) => source.stream(owner, consume) })
      .catch(rethrowUnlessFailure)
    return isStale ? 'it signs other content' : undefined
  }

  // The companions of a file that failed would only repeat its failure.
  const withoutRow = new Set([...roles.inputs, ...roles.companions].map(({ path }) => path))
  const byOwner = new Map<string, Claimant[]>()
  for (const [path, { of, claims }] of companions) {
    if (!claims || usedSignatures.has(path) || !(contents.has(of) || withoutRow.has(of))) continue
    byOwner.set(of, [...(byOwner.get(of) ?? []), { path, claims }])
  }

  const results = await mapConcurrently(
    [...byOwner],
    source.concurrency,
    run.pacer,
    async (pair) => {
      const [owner, claimants] = pair
      const content = contents.get(owner) ?? (await hashForClaims(owner, claimants, run))
      const found = []
      for (const { path, claims } of claimants) {
        found.push({ path, owner, defect: await findDefect(claims, owner, content) })
      }
      return found
    }
  )
  for (const { path, owner, defect } of results.flat()) {
    if (!defect) continue
    run.findings.warn({
      code: 'stale-companion',
      message: `${baseOf(path)} does not fit ${baseOf(owner)}: ${defect}.`,
      hint: 'It ships with the file, and fails for everyone who checks it. Write it again, or delete it.',
      file: path
    })
  }
}
