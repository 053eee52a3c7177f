/**
 * What the manual's snippets are run on. A scenario `claims` each snippet whose last sumgate step has
 * these inputs (`true` is any value), and if several do, the one that names most inputs wins.
 * Its `world` has:
 *
 * - `files` of the checkout, a `site`, a release's `assets`, and the API's further `answers`;
 * - `inputs` to put in place of what no test can have, such as the public Sigstore root;
 * - the paths that have `passed` in a sound run, what it `makes`, and what else to `check`;
 * - the paths that such a run has `skipped`, and the codes of its `warnings`;
 * - which steps a sound and a spoiled run `omits` by their `if`, and the one `matrix` job to run;
 * - a `spoil` (see world.ts), and the `code` and path that it is to `blame` on.
 */
import { basename, join } from 'node:path'
import { expect } from '@jest/globals'
import { digest, folder, read, sums, tool } from '../../support/files.js'
import { Gpg } from '../../support/gpg.js'
import { READ_TOKEN } from '../../support/github.js'
import { COMMIT, instance, statement } from '../../support/sigstore.js'
import { REPOSITORY, TAG } from './act.js'
import { ARCHIVE_SCENARIOS } from './archive-scenarios.js'
import { DOWNLOAD_SCENARIOS } from './download-scenarios.js'
import { goreleaserDist, releasedAs } from './goreleaser.js'
import { LOCAL_SCENARIOS } from './local-scenarios.js'
import { PUBLISHING } from './publishing.js'
import { SIGNATURE_SCENARIOS } from './signature-scenarios.js'
import { gateOf, workflowOf } from './snippets.js'

const under = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, data]) => [prefix + name, data]))
const namesOf = Object.keys

const [TAR, ZIP] = ['tool_1.4.0_linux_amd64.tar.gz', 'tool_1.4.0_windows_amd64.zip']
const BUILT = { [TAR]: 'for Linux\n', [ZIP]: 'for Windows\n' }
const LIST = sums(BUILT)
const DIST = under('dist/', BUILT)
const LISTED = { ...DIST, 'dist/SHA256SUMS': LIST }
const CHANGED = 'for others!\n'

const changed = (path, code = 'mismatch') => ({
  spoil: { run: `echo x >>${path}` },
  blame: path,
  code
})
const ON_DISK = { files: LISTED, passed: namesOf(DIST), ...changed(`dist/${ZIP}`) }
const NOTHING_BUILT = { files: DIST, spoil: { run: 'rm dist/*' }, code: 'no-match' }
/** A whole workflow has dist/ only from its own `make dist`. */
const SOURCES = { ...under('src/', BUILT), Makefile: 'dist:\n\tcp -r src dist\n' }

/** In a release, `files` selects either the Linux archive or every asset. */
function fromRelease(inputs, assets) {
  const taken = inputs.files?.includes('linux') ? { [TAR]: BUILT[TAR] } : BUILT
  return {
    tag: /^v\d/.test(inputs.release) ? inputs.release : TAG,
    assets: { ...BUILT, ...assets },
    passed: namesOf(taken),
    makes: inputs['save-to'] && under(`${inputs['save-to']}/`, taken),
    spoil: { assets: { [TAR]: CHANGED } },
    blame: TAR,
    code: 'mismatch'
  }
}

function fromUrl(inputs, content, beside = () => ({})) {
  const path = new URL(inputs.url).pathname.slice(1)
  const name = inputs['as-file'] ?? basename(path)
  return {
    site: { [path]: content, ...under(path.replace(/[^/]*$/, ''), beside(name)) },
    passed: [name],
    makes: inputs['save-to'] && { [`${inputs['save-to']}/${name}`]: content },
    spoil: { site: { [path]: Buffer.from(content).fill('!', 0, 1) } },
    blame: name,
    code: 'mismatch'
  }
}

function withKey(build) {
  const gpg = new Gpg()
  try {
    return build(gpg.makeKey('release key', { passphrase: 'correct horse' }))
  } finally {
    gpg.stop()
  }
}

/** Signs as a workflow run of the manual's repository would, with the test's own Sigstore instance. */
async function keyless(inputs, build) {
  const sigstore = await instance()
  const ref = /@(refs\/[^*]*)$/.exec(inputs.signer)?.[1] ?? `refs/tags/${TAG}`
  const run = inputs.issuer
    ? { email: inputs.signer, issuer: inputs.issuer }
    : { repository: REPOSITORY, ref, commit: inputs.commit }
  const world = build({
    bundle: JSON.stringify(await sigstore.signBlob(Buffer.from(LIST), run)),
    answers: [
      [/\/attestations\//, { attestations: [{ bundle: await sigstore.attest(BUILT, run) }] }]
    ]
  })
  const root = join(folder({ 'root.json': JSON.stringify(sigstore.root) }), 'root.json')
  return { ...world, inputs: { 'trusted-root': root } }
}

/** The test's own Sigstore instance replaces GitHub's, and a stand-in for gh prints its root. */
async function immutable(inputs) {
  const world = fromRelease(inputs)
  const github = await instance({ logs: false, organisation: 'GitHub, Inc.' })
  const made = statement(BUILT, 'https://in-toto.io/attestation/release/v0.2')
  made.subject.unshift({ digest: { sha1: COMMIT } })
  made.predicate = { repository: REPOSITORY, tag: world.tag }
  const signing = { statement: made, bare: 'https://dotcom.releases.github.com' }
  const root = JSON.stringify(github.root)
  return {
    ...world,
    release: { immutable: true },
    files: inputs['trusted-root'] && { [inputs['trusted-root']]: root },
    programs: { gh: `#!/bin/sh\n[ "$*" = 'attestation trusted-root' ] && echo '${root}'\n` },
    answers: [
      [/\/git\/ref\/tags\//, { object: { sha: COMMIT } }],
      [/\/attestations\//, { attestations: [{ bundle: await github.attest({}, signing) }] }]
    ]
  }
}

const signedList = (inputs, bundle) => ({
  [inputs['checksums-file']]: LIST,
  [`${inputs['checksums-file']}.sigstore.json`]: bundle
})

export const SCENARIOS = [
  ...ARCHIVE_SCENARIOS,
  ...SIGNATURE_SCENARIOS,
  ...PUBLISHING,
  ...DOWNLOAD_SCENARIOS,
  ...LOCAL_SCENARIOS,
  {
    name: 'a gate',
    claims: { 'checksums-file': 'dist/SHA256SUMS' },
    world: (_inputs, text) => ({
      ...ON_DISK,
      ...(text.includes('make dist') && { files: SOURCES }),
      check({ shared }) {
        if (text.includes('subject-checksums')) expect(read(shared, 'subjects')).toBe(sums(DIST))
      }
    })
  },
  {
    name: 'digests from another job',
    claims: { files: 'dist/**', checksums: true },
    world: () => ({ ...ON_DISK, files: SOURCES })
  },
  {
    name: 'GoReleaser’s dist/',
    claims: { 'checksums-file': 'dist/*_checksums.txt' },
    needs: ['goreleaser', 'go'],
    world: () => ({ ...ON_DISK, files: goreleaserDist(), passed: releasedAs('1.4.0') })
  },
  {
    name: 'writing a list',
    claims: { mode: 'generate', 'checksums-file': 'dist/SHA256SUMS' },
    world: (_inputs, text) => ({
      ...NOTHING_BUILT,
      ...(text.includes('make dist') && { files: SOURCES }),
      passed: namesOf(DIST),
      makes: { 'dist/SHA256SUMS': LIST },
      check({ steps, gateId }) {
        expect(atob(steps[gateId].outputs['base64-subjects'])).toBe(sums(DIST))
      }
    })
  },
  {
    name: 'writing a signed list',
    claims: { mode: 'generate', 'checksums-file': 'dist/SHA256SUMS', 'private-key': true },
    needs: ['gpg'],
    world: () =>
      withKey((key) => ({
        ...NOTHING_BUILT,
        secrets: { SIGNING_KEY: key.secret, SIGNING_PASSPHRASE: key.passphrase },
        passed: namesOf(DIST),
        makes: { 'dist/SHA256SUMS': LIST, 'dist/SHA256SUMS.asc': expect.any(String) },
        check({ workspace }) {
          const gpg = new Gpg()
          try {
            gpg.run(['--import'], { input: key.public })
            gpg.run(['--verify', 'dist/SHA256SUMS.asc', 'dist/SHA256SUMS'], { cwd: workspace })
          } finally {
            gpg.stop()
          }
        }
      }))
  },
  {
    name: 'writing .meta',
    claims: { mode: 'metadata' },
    world: () => ({
      ...NOTHING_BUILT,
      passed: [`dist/${ZIP}`],
      makes: { [`dist/${ZIP}.meta`]: expect.stringContaining(`SHA256=${digest(BUILT[ZIP])}\n`) }
    })
  },
  {
    name: 'checking .meta',
    claims: { ext: '.meta' },
    needs: ['gpg'],
    world: (inputs) =>
      withKey((key) => {
        const signature = Buffer.from(key.detach(BUILT[ZIP])).toString('base64')
        const signed = inputs['public-key'] ? `PGPSignature=${signature}\n` : ''
        const meta = `Filename=${ZIP}\n${signed}SHA256=${digest(BUILT[ZIP])}\n`
        const files = { ...DIST, [`dist/${ZIP}.meta`]: meta, 'keys/release.asc': key.public }
        return { ...ON_DISK, files, passed: [`dist/${ZIP}`] }
      })
  },
  {
    name: 'a list under OpenPGP',
    claims: { 'checksums-file': 'dist/SHA256SUMS', 'public-key': true },
    needs: ['gpg'],
    world: () =>
      withKey((key) => ({
        ...ON_DISK,
        files: {
          ...LISTED,
          'dist/SHA256SUMS.asc': key.detach(LIST),
          'keys/release.asc': key.public
        },
        ...changed('dist/SHA256SUMS', 'bad-signature'),
        blame: undefined
      }))
  },
  {
    name: 'attested files',
    claims: { attestation: 'provenance' },
    world: (inputs, text) =>
      keyless(inputs, ({ answers }) => ({
        ...ON_DISK,
        files: text.includes('make dist') ? SOURCES : DIST,
        answers,
        code: 'bad-signature'
      }))
  },
  {
    name: 'a list that a person signed with Sigstore',
    claims: { 'checksums-file': 'dist/SHA256SUMS', signer: true, issuer: true },
    world: (inputs) =>
      keyless(inputs, ({ bundle }) => ({
        ...ON_DISK,
        files: { ...DIST, ...signedList(inputs, bundle) }
      }))
  },
  {
    name: 'an asset and the release’s own list',
    claims: { release: true, 'checksums-file': 'checksums.txt' },
    world: (inputs) => ({
      ...fromRelease(inputs, { 'checksums.txt': LIST }),
      secrets: { TOOL_TOKEN: READ_TOKEN },
      check: ({ steps, gateId }) => expect(steps[gateId].outputs.tag).toBe(TAG)
    })
  },
  {
    name: 'one shard of a release',
    claims: { release: true, shard: true },
    world() {
      const parts = Object.fromEntries([...'abcdefghijkl'].map((id) => [`part-${id}.bin`, id]))
      const passed = namesOf(parts).filter(
        (name) => parseInt(digest(name).slice(0, 8), 16) % 4 === 0
      )
      return {
        matrix: 'shard:1',
        assets: { ...parts, SHA256SUMS: sums(parts) },
        passed,
        spoil: { assets: { [passed[0]]: CHANGED } },
        blame: passed[0],
        code: 'mismatch'
      }
    }
  },
  {
    name: 'a release under Sigstore',
    claims: { release: true, 'checksums-file': true, signer: true },
    world: (inputs) =>
      keyless(inputs, ({ bundle }) => fromRelease(inputs, signedList(inputs, bundle)))
  },
  {
    name: 'an immutable release',
    claims: { release: true, attestation: 'release' },
    world: immutable
  },
  {
    name: 'a draft',
    claims: { release: true, 'checksums-file': 'dist/SHA256SUMS' },
    world: (inputs, text) => ({
      ...fromRelease(inputs, { SHA256SUMS: LIST }),
      files: text.includes('make dist') ? SOURCES : LISTED,
      release: { draft: true }
    })
  },
  {
    name: 'an upload',
    claims: { mode: 'generate', release: true, upload: true },
    world: (inputs) => ({
      ...fromRelease(inputs),
      check: ({ assets }) => expect(assets.SHA256SUMS).toBe(LIST),
      spoil: { assets: { SHA256SUMS: '\0\x01 a program' } },
      blame: undefined,
      code: 'upload-failed'
    })
  },
  {
    name: 'a pinned download',
    claims: { url: true, checksums: true },
    world: (inputs) => fromUrl(inputs, 'test')
  },
  {
    name: 'a vendor’s signed list',
    claims: { url: true, 'checksums-file': true, 'public-key': true },
    needs: ['gpg'],
    world: (inputs) =>
      withKey((key) => {
        const archive = tool(folder({ tool: 'the tool\n' }), 'tar', '-cz', 'tool')
        const list = (name) => key.clearsign(sums({ [name]: archive, ...BUILT }))
        return {
          ...fromUrl(inputs, archive, (name) => ({ [inputs['checksums-file']]: list(name) })),
          files: { 'keys/vendor.asc': key.public },
          makes: { 'tools/tool': 'the tool\n' }
        }
      })
  },
  {
    name: 'a mirror',
    claims: { url: true, 'checksums-file': 'dist/SHA256SUMS' },
    world: () => ({
      files: LISTED,
      site: under('v1.4/', { ...BUILT, SHA256SUMS: LIST }),
      passed: namesOf(BUILT),
      spoil: { site: { [`v1.4/${ZIP}`]: CHANGED } },
      blame: ZIP,
      code: 'mismatch'
    })
  }
]

/** Snippets that act cannot run, as `{ claims, because }`. They are still parsed and linted. */
export const CANNOT_RUN = []

export function claimOn(text) {
  const inputs = gateOf(workflowOf(text))?.with ?? {}
  const { mode = 'verify' } = inputs
  const fits = ({ claims }) =>
    (claims.mode ?? 'verify') === mode &&
    Object.entries(claims).every(
      ([name, value]) =>
        name in inputs && [true, String(inputs[name]).replace(/^\.\//, '')].includes(value)
    )
  const weight = ({ claims }) => namesOf(claims).length
  return [...CANNOT_RUN, ...SCENARIOS].filter(fits).sort((a, b) => weight(b) - weight(a))[0]
}
