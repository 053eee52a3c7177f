/** Sound releases, and the steps that people write for them. scene.ts says what a scene holds. */
import { digest, folder, linkTo, read, sums, tool } from '../../support/files.js'
import { Gpg } from '../../support/gpg.js'
import { ecKeys, instance, pemOf } from '../../support/sigstore.js'

const renamed = (files, rename) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [rename(name), text]))
const under = (prefix, files) => renamed(files, (name) => prefix + name)
const beside = (files, suffix, write) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name + suffix, write(name.split('/').pop(), text)])
  )
const sidecars = (files, algorithm = 'sha256') =>
  beside(files, `.${algorithm}`, (name, text) => sums({ [name]: text }, algorithm))
const metas = (files) =>
  beside(
    files,
    '.meta',
    (name, text) => `Filename=${name}\nSHA256=${digest(text)}\nSize=${text.length}\n`
  )
const lines = (files, write) =>
  Object.entries(files)
    .map(([name, text]) => `${write(name, digest(text), text)}\n`)
    .join('')

const LINUX = { 'app-linux.tar.gz': 'for Linux\n' }
const WINDOWS = { 'app-windows.zip': 'for Windows\n' }
const FLAT = { ...LINUX, ...WINDOWS }
const NESTED = { ...under('linux/', LINUX), ...under('windows/', WINDOWS) }
const TREE = { ...FLAT, 'docs/guide.txt': 'the guide\n', '.hidden': 'hidden\n' }
const PLATFORMS = {
  linux: { app: 'the Linux program\n', LICENSE: 'the licence\n' },
  windows: { 'app.exe': 'the Windows program\n', LICENSE: 'the licence\r\n' }
}
const MANY = Object.fromEntries(
  Array.from({ length: 30 }, (_, index) => [`tool-${index}.zip`, `tool ${index}\n`])
)
const ONE = { 'tool-7.zip': MANY['tool-7.zip'] }
const CHECKOUT = { LICENSE: 'the licence\n', 'README.md': '# App\n', 'src/app.c': 'int main;\n' }

const LIST = { 'checksums-file': 'SHA256SUMS' }
const DIST_LIST = { 'checksums-file': 'dist/SHA256SUMS' }
const GATE = { files: 'dist/**', ...DIST_LIST }
const listed = (files, list = sums(files)) => ({ ...files, SHA256SUMS: list })
const inDist = (files) => ({ ...CHECKOUT, ...under('dist/', files) })
const step = (files, inputs) => ({ files, inputs })
const perPlatform = (build) =>
  Object.assign({}, ...Object.entries(PLATFORMS).map(([os, files]) => build(os, files)))

/** A layout is tried with `files`, which also finds extra files, and without. */
const layouts = (table) =>
  Object.fromEntries(
    Object.entries(table).flatMap(([name, [files, inputs = DIST_LIST]]) => [
      [name, step(files, { files: 'dist/**', ...inputs })],
      [`${name}, without files`, step(files, inputs)]
    ])
  )
const dialect = (list, name = 'CHECKSUMS') =>
  step(inDist({ ...FLAT, [name]: list }), { files: 'dist/**', 'checksums-file': `dist/${name}` })

export const ON_DISK = {
  ...layouts({
    'a list beside its files': [inDist(listed(TREE))],
    'a list in dist/, written from the root': [inDist(listed(TREE, sums(under('dist/', TREE))))],
    'a list at the root, written from there': [
      { ...inDist(TREE), SHA256SUMS: sums(under('dist/', TREE)) },
      LIST
    ],
    'a list in another folder, written from the root': [
      { ...inDist(FLAT), 'sums/SHA256SUMS': sums(under('dist/', FLAT)) },
      { 'checksums-file': 'sums/SHA256SUMS' }
    ],
    'a list that climbs to its files': [
      { ...inDist(FLAT), 'sums/SHA256SUMS': sums(under('../dist/', FLAT)) },
      { 'checksums-file': 'sums/SHA256SUMS' }
    ],
    'names that start with ./': [inDist(listed(TREE, sums(under('./', TREE))))],
    'a flattened download': [inDist(listed(FLAT, sums(NESTED)))],
    'a build machine’s paths': [
      inDist(listed(TREE, sums(under('/home/runner/work/app/app/out/', TREE))))
    ],
    'a build machine’s relative paths': [inDist(listed(TREE, sums(under('build/release/', TREE))))],
    'a Windows build machine’s paths': [
      inDist(
        listed(
          FLAT,
          lines(FLAT, (name, hex) => `${hex} *D:\\a\\app\\out\\${name}`)
        )
      )
    ],
    'absolute paths of this machine': [
      inDist(listed(FLAT, sums(under('{workspace}/dist/', FLAT)))),
      { ...DIST_LIST, 'absolute-paths': 'silent' }
    ],
    'backslashes between folders': [inDist(listed(NESTED, sums(NESTED).replaceAll('/', '\\')))],
    'a list in each platform’s folder': [
      inDist(perPlatform((os, files) => under(`${os}/`, listed(files)))),
      { 'checksums-file': 'dist/*/SHA256SUMS' }
    ],
    'a list in each platform’s folder, written from the root': [
      inDist(
        perPlatform((os, files) =>
          under(`${os}/`, listed(files, sums(under(`dist/${os}/`, files))))
        )
      ),
      { 'checksums-file': 'dist/*/SHA256SUMS' }
    ],
    'lists of two platforms in one folder': [
      inDist({ ...FLAT, 'linux.sums': sums(LINUX), 'windows.sums': sums(WINDOWS) }),
      { 'checksums-file': 'dist/*.sums' }
    ],
    'lists of two build machines in one folder': [
      inDist({
        ...FLAT,
        'linux.sums': sums(under('out/linux/', LINUX)),
        'windows.sums': sums(under('out/windows/', WINDOWS))
      }),
      { 'checksums-file': 'dist/*.sums' }
    ],
    'two lists of the same files': [
      inDist({ ...listed(FLAT), SHA512SUMS: sums(FLAT, 'sha512') }),
      { 'checksums-file': 'dist/SHA256SUMS\ndist/SHA512SUMS' }
    ],
    'sidecars given as the lists': [
      inDist({ ...FLAT, ...sidecars(FLAT) }),
      { 'checksums-file': 'dist/*.sha256' }
    ],
    'sidecars and .meta beside a list': [
      inDist({ ...listed(FLAT), ...sidecars(FLAT), ...sidecars(FLAT, 'md5'), ...metas(FLAT) })
    ],
    'a list that also lists the sidecars': [
      inDist(listed({ ...FLAT, ...sidecars(FLAT), ...metas(FLAT) }))
    ],
    'a repeated entry': [inDist(listed(FLAT, sums(FLAT) + sums(LINUX)))],
    'a name that GitHub rewrote': [
      inDist(listed({ 'my.app.1.zip': 'the app\n' }, sums({ 'my app~1.zip': 'the app\n' })))
    ],
    'a name in the other Unicode form': [
      inDist(listed({ 'caf\u00e9.zip': 'the app\n' }, sums({ 'cafe\u0301.zip': 'the app\n' })))
    ],
    'another letter case, allowed': [
      inDist(listed(FLAT, sums(renamed(FLAT, (name) => name.replace('app', 'App'))))),
      { ...DIST_LIST, 'case-match': 'false' }
    ],
    'a namesake in the checkout': [inDist(listed({ ...FLAT, LICENSE: 'another licence\n' }))],
    'inline lines': [inDist(TREE), { checksums: sums(under('dist/', TREE)) }]
  }),
  'a list at the root, written in dist/': step(
    { ...inDist(FLAT), SHA256SUMS: sums(FLAT) },
    { files: 'dist/**', ...LIST }
  ),
  'a list at the root, written in dist/, with folders': step(
    { ...inDist(NESTED), SHA256SUMS: sums(NESTED) },
    { files: 'dist/**', ...LIST }
  ),
  'each artifact in a folder of its own': step(inDist(listed(NESTED, sums(FLAT))), GATE),
  'a folder as files': step(inDist(listed(TREE)), { ...GATE, files: 'dist' }),
  'everything in a working directory': step(inDist(listed(TREE)), {
    'working-directory': 'dist',
    files: '**',
    ...LIST
  }),
  'an absolute glob': step(inDist(listed(FLAT)), { ...GATE, files: '{workspace}/dist/**' }),
  'files above the working directory': step(inDist(listed(FLAT)), {
    'working-directory': 'src',
    files: '../dist/**',
    'checksums-file': '../dist/SHA256SUMS'
  }),
  'a link to a file': step(
    inDist({
      ...FLAT,
      'latest.zip': linkTo('app-windows.zip'),
      SHA256SUMS: sums({ ...FLAT, 'latest.zip': WINDOWS['app-windows.zip'] })
    }),
    GATE
  ),
  'a name with brackets': step(listed({ 'a[1].txt': 'one\n', 'a1.txt': 'another\n' }), {
    files: 'a[1].txt',
    ...LIST
  }),
  'one file of thirty': step(listed(ONE, sums(MANY)), { files: 'tool-7.zip', ...LIST }),
  'one file of thirty, by a glob': step(listed(ONE, sums(MANY)), { files: '*-7.zip', ...LIST }),
  'one file of thirty, in another folder': step(listed(under('downloads/', ONE), sums(MANY)), {
    files: 'downloads/tool-7.zip',
    ...LIST
  }),
  'one file of thirty, beside its list': step(inDist(listed(ONE, sums(MANY))), {
    ...GATE,
    files: 'dist/tool-7.zip'
  }),
  'one file of thirty, from a build machine': step(listed(ONE, sums(under('/build/out/', MANY))), {
    files: 'tool-7.zip',
    ...LIST
  }),
  'one file of thirty, listed in folders': step(
    listed(ONE, sums(renamed(MANY, (name) => `${name.slice(0, -4)}/${name}`))),
    { files: 'tool-7.zip', ...LIST }
  ),
  'one file of thirty, the rest ignored': step(listed(ONE, sums(MANY)), {
    ...LIST,
    'on-missing': 'ignore'
  }),
  'one file of thirty, inline': step(ONE, { files: 'tool-7.zip', checksums: sums(MANY) }),
  'one platform of a list': step(
    inDist(
      listed(
        under('linux/', PLATFORMS.linux),
        sums(perPlatform((os, files) => under(`${os}/`, files)))
      )
    ),
    { ...GATE, files: 'dist/linux/**' }
  ),
  'one platform of several lists': step(
    inDist(perPlatform((os, files) => under(`${os}/`, listed(files)))),
    { files: 'dist/linux/**', 'checksums-file': 'dist/*/SHA256SUMS' }
  ),
  'one kind of file': step(inDist(listed(WINDOWS, sums(TREE))), { ...GATE, files: 'dist/*.zip' }),
  'dist/ out of a list of the whole checkout': step(
    { ...inDist(FLAT), SHA256SUMS: sums({ ...inDist(FLAT), 'gone/notes.txt': 'notes\n' }) },
    { files: 'dist/**', ...LIST }
  ),
  'an unlisted file, excluded': step(inDist({ ...listed(FLAT), 'build.log': 'log\n' }), {
    ...GATE,
    files: 'dist/**\n!dist/*.log'
  }),
  'an absent file, excluded': step(inDist(listed(LINUX, sums(FLAT))), {
    ...GATE,
    files: 'dist/**\n!dist/*.zip'
  }),
  'an absent folder, excluded': step(
    inDist(listed(FLAT, sums({ ...FLAT, 'debug/app.pdb': 'symbols\n' }))),
    { ...GATE, files: 'dist/**\n!dist/debug/**' }
  ),
  'an absent file, excluded from a list written from the root': step(
    inDist(listed(LINUX, sums(under('dist/', FLAT)))),
    { ...GATE, files: 'dist/**\n!dist/*.zip' }
  ),
  'an absent file, excluded from a build machine’s list': step(
    inDist(listed(LINUX, sums(under('build/out/', FLAT)))),
    { ...GATE, files: 'dist/**\n!**/*.zip' }
  ),
  'an excluded file with a sidecar': step(inDist({ ...FLAT, ...sidecars(FLAT) }), {
    files: 'dist/**\n!dist/*.zip*'
  }),
  'an exclusion, taken back': step(inDist({ ...listed(FLAT), 'old.zip': 'old\n' }), {
    ...GATE,
    files: 'dist/**\n!dist/*.zip\ndist/app-*.zip'
  }),
  'an unlisted file, ignored': step(inDist({ ...listed(FLAT), 'build.log': 'log\n' }), {
    ...GATE,
    'on-unlisted': 'ignore'
  }),
  'the report among the files': step(inDist(listed(FLAT)), {
    ...GATE,
    'report-file': 'dist/report.json'
  }),
  'shard 1 of 2': step(inDist(listed(TREE)), { ...GATE, shard: '1/2' }),
  'shard 2 of 2': step(inDist(listed(TREE)), { ...GATE, shard: '2/2' }),
  'a shard of a flattened download': step(inDist(listed(FLAT, sums(NESTED))), {
    ...GATE,
    shard: '2/2'
  }),
  'a shard with nothing to check': step(inDist(listed(LINUX)), { ...GATE, shard: '7/9' }),
  'a shard of sidecars': step(inDist({ ...TREE, ...sidecars(TREE) }), {
    files: 'dist/**',
    shard: '1/2'
  }),
  sidecars: step(inDist({ ...TREE, ...sidecars(TREE) }), { files: 'dist/**' }),
  'sidecars of one kind of file': step(inDist({ ...WINDOWS, ...sidecars(FLAT) }), {
    files: 'dist/*.zip'
  }),
  'sidecars with only a digest': step(
    inDist({ ...FLAT, ...beside(FLAT, '.sha256', (_, text) => digest(text)) }),
    { files: 'dist/**' }
  ),
  'sidecars written from the root': step(
    inDist({
      ...FLAT,
      ...beside(FLAT, '.sha256', (name, text) => sums({ [`dist/${name}`]: text }))
    }),
    { files: 'dist/**' }
  ),
  'a sidecar of a renamed file': step(
    { 'app.zip': 'the app\n', 'app.zip.sha256': sums({ 'app-1.0.zip': 'the app\n' }) },
    { files: 'app.zip' }
  ),
  'a whole list as a sidecar': step(
    { ...ONE, 'tool-7.zip.sha256': sums(MANY) },
    { files: 'tool-7.zip' }
  ),
  'sidecars in two algorithms': step(
    inDist({ ...FLAT, ...sidecars(FLAT, 'md5'), ...sidecars(FLAT, 'sha512') }),
    { files: 'dist/**', algorithm: 'md5, sha512' }
  ),
  '.meta beside sidecars': step(inDist({ ...TREE, ...metas(TREE), ...sidecars(TREE) }), {
    files: 'dist/**',
    ext: '.meta'
  }),
  'a nameless list, named after its file': step(
    { ...LINUX, 'app-linux.tar.gz.sha256': digest('for Linux\n') },
    { 'checksums-file': 'app-linux.tar.gz.sha256' }
  ),
  'a nameless list, for the one file': step(
    { ...LINUX, 'digest.txt': digest('for Linux\n') },
    { files: '*.gz', 'checksums-file': 'digest.txt' }
  ),
  'an inline digest': step(LINUX, {
    files: 'app-*.tar.gz',
    checksums: `sha256:${digest('for Linux\n')}`
  }),
  'inline digests in order': step(FLAT, {
    files: Object.keys(FLAT).join('\n'),
    checksums: lines(FLAT, (_, hex) => hex)
  }),
  'inline digests, one skipped': step(FLAT, {
    files: Object.keys(FLAT).join('\n'),
    checksums: `${digest('for Linux\n')}\n-`,
    'on-unlisted': 'ignore'
  }),
  'inline lines, by base name': step(inDist(FLAT), { files: 'dist/**', checksums: sums(FLAT) }),
  'an inline pin beside a list': step(listed(ONE, sums(MANY)), {
    files: 'tool-7.zip',
    ...LIST,
    checksums: sums(ONE)
  }),
  'an inline line for what the list lacks': step(inDist(listed(FLAT, sums(LINUX))), {
    ...GATE,
    checksums: sums(under('dist/', WINDOWS))
  }),
  'release notes with a fence': dialect(
    `# App 1.0\n\nFaster than before.\n\n## SHA256 checksums\n\n\`\`\`\n${sums(FLAT)}\`\`\`\n`,
    'NOTES.md'
  ),
  'release notes with a table': dialect(
    `| File | SHA-256 |\n|---|---|\n${lines(FLAT, (name, hex) => `| ${name} | \`${hex}\` |`)}`,
    'NOTES.md'
  ),
  'release notes with bullets': dialect(
    lines(FLAT, (name, hex) => `- \`${name}\`: \`${hex}\``),
    'NOTES.md'
  ),
  'release notes with a digest below each name': dialect(
    lines(FLAT, (name, hex) => `${name}\nSHA256: ${hex}\n`),
    'NOTES.md'
  ),
  'BSD lines with sizes': dialect(
    lines(FLAT, (name, hex, text) => `SHA256 (${name}) = ${hex}\nSIZE (${name}) = ${text.length}`)
  ),
  'a digest, a size and a name': dialect(
    lines(FLAT, (name, hex, text) => `${hex} ${text.length} ${name}`)
  ),
  'a name and then its digest': dialect(lines(FLAT, (name, hex) => `${name} ${hex}`)),
  'one space, comments, CRLF and a byte-order mark': dialect(
    `\ufeff# App 1.0\r\n${lines(FLAT, (name, hex) => `${hex.toUpperCase()} ${name}\r`)}`
  ),
  'Get-FileHash as CSV': dialect(
    `"Algorithm","Hash","Path"\n${lines(FLAT, (name, hex) => `"SHA256","${hex.toUpperCase()}","C:\\out\\${name}"`)}`,
    'hashes.csv'
  ),
  'a manifest of no known kind': dialect(
    JSON.stringify({
      files: Object.entries(FLAT).map(([filename, text]) => ({ filename, sha256: digest(text) }))
    }),
    'manifest.json'
  ),
  'a name that starts with a number': step(listed({ '2024 report.pdf': 'the report\n' }), LIST)
}

const RELEASE = { release: 'v1' }
const FOLDER_URL = { url: '{site}/v1/' }
const FILE_URL = { url: '{site}/v1/tool-7.zip' }
const asAssets = (assets, inputs, files) => ({ assets, files, inputs: { ...RELEASE, ...inputs } })
const served = (site, inputs, files) => ({ site: under('v1/', site), files, inputs })

export const REMOTE = {
  'a release and its own list': asAssets(listed(FLAT), LIST),
  'the latest release of a named repository': asAssets(listed(FLAT), {
    ...LIST,
    release: 'latest',
    repository: 'acme/app'
  }),
  'a draft against the build’s list': {
    ...asAssets(listed(FLAT), DIST_LIST, inDist(listed(FLAT))),
    release: { draft: true }
  },
  'a release without a copy of the build’s list': asAssets(FLAT, DIST_LIST, inDist(listed(FLAT))),
  'a release of files that were built in folders': asAssets(
    FLAT,
    DIST_LIST,
    inDist(listed(NESTED))
  ),
  'a release listed from the root': asAssets(listed(FLAT, sums(under('dist/', FLAT))), {
    files: '*',
    ...LIST
  }),
  'a release with a build machine’s paths': asAssets(
    listed(FLAT, sums(under('/home/runner/out/', FLAT))),
    LIST
  ),
  'a release with a rewritten name': asAssets(
    listed({ 'my.app.1.zip': 'the app\n' }, sums({ 'my app~1.zip': 'the app\n' })),
    LIST
  ),
  'a release with sidecars': asAssets({ ...FLAT, ...sidecars(FLAT) }, {}),
  'a release with .meta': asAssets({ ...FLAT, ...metas(FLAT) }, { ext: '.meta' }),
  'a release with sidecars and .meta beside its list': asAssets(
    { ...listed(FLAT), ...sidecars(FLAT), ...metas(FLAT) },
    LIST
  ),
  'a release with a list for each platform': asAssets(
    { ...FLAT, 'linux.sums': sums(LINUX), 'windows.sums': sums(WINDOWS) },
    { 'checksums-file': '*.sums' }
  ),
  'a release against inline lines': asAssets(FLAT, { checksums: sums(under('dist/', FLAT)) }),
  'a release with an excluded asset': asAssets(
    { ...listed(FLAT), 'sbom.json': '{}' },
    { files: '*\n!*.json', ...LIST }
  ),
  'a shard of a release': asAssets(listed({ ...FLAT, ...ONE }), { ...LIST, shard: '1/2' }),
  'one asset of thirty, saved': asAssets(
    listed(MANY),
    { files: '*-7.zip', ...LIST, 'save-to': 'tools' },
    CHECKOUT
  ),
  'one asset by its digest, saved': asAssets(FLAT, {
    files: '*.zip',
    checksums: digest('for Windows\n'),
    'save-to': 'tools'
  }),
  'a pinned download, saved': served(ONE, {
    ...FILE_URL,
    checksums: `sha256:${digest('tool 7\n')}`,
    'save-to': 'tools'
  }),
  'a pinned download, saved over an old one': served(
    ONE,
    { ...FILE_URL, checksums: digest('tool 7\n'), 'save-to': 'tools' },
    { 'tools/tool-7.zip': 'old\n' }
  ),
  'a download with a query, pinned by name': served(ONE, {
    url: '{site}/v1/tool-7.zip?download=1',
    checksums: sums(ONE)
  }),
  'a download and its sidecar': served({ ...ONE, ...sidecars(ONE) }, FILE_URL),
  'a download out of the vendor’s list': served(listed(ONE, sums(MANY)), {
    ...FILE_URL,
    ...LIST,
    'save-to': 'tools'
  }),
  'a download out of a list with folders': served(listed(ONE, sums(under('build/', MANY))), {
    ...FILE_URL,
    ...LIST
  }),
  'a download out of a local list': served(
    ONE,
    { ...FILE_URL, ...LIST },
    { SHA256SUMS: sums(MANY) }
  ),
  'local files against a list at a URL': {
    site: { 'v1/SHA256SUMS': sums(MANY) },
    files: ONE,
    inputs: { files: 'tool-7.zip', 'checksums-file': '{site}/v1/SHA256SUMS' }
  },
  'a mirror against the build’s list': served(
    listed(NESTED),
    { ...FOLDER_URL, ...DIST_LIST },
    inDist(listed(NESTED))
  ),
  'a folder and its own list, saved': served(listed(NESTED), {
    ...FOLDER_URL,
    ...LIST,
    'save-to': 'mirror'
  }),
  'part of a folder': served(listed(WINDOWS, sums(FLAT)), {
    ...FOLDER_URL,
    ...LIST,
    files: '*.zip'
  }),
  'named files of a folder, by their sidecars': served(
    { ...FLAT, ...sidecars(FLAT) },
    { ...FOLDER_URL, files: Object.keys(FLAT).join('\n') }
  ),
  'a shard of a folder': served(listed(TREE), { ...FOLDER_URL, ...LIST, shard: '1/2' })
}

const GENERATE = { mode: 'generate', ...GATE }
const OLD = renamed(FLAT, (name) => `old-${name}`)
const STALE = Object.fromEntries(Object.keys(FLAT).map((name) => [name, 'an earlier build\n']))

export const WRITING = {
  'generate a list': step(inDist(TREE), GENERATE),
  'generate over an old list': step(inDist(listed(FLAT, sums(OLD))), GENERATE),
  'generate over an empty file': step(inDist({ ...FLAT, 'out.txt': '' }), {
    ...GENERATE,
    'checksums-file': 'dist/out.txt'
  }),
  'generate over an old list with a plain name': step(inDist({ ...FLAT, 'out.txt': sums(OLD) }), {
    ...GENERATE,
    'checksums-file': 'dist/out.txt'
  }),
  'generate over an old list in JSON': step(
    inDist({ ...FLAT, 'out.json': JSON.stringify({ 'old.zip': digest('old') }) }),
    { ...GENERATE, 'checksums-file': 'dist/out.json', format: 'json' }
  ),
  'generate over a placeholder': step(inDist(listed(FLAT, 'to be written\n')), GENERATE),
  'generate beside sidecars and .meta': step(
    inDist({ ...FLAT, ...sidecars(FLAT), ...metas(FLAT) }),
    GENERATE
  ),
  'generate over old sidecars': step(inDist({ ...FLAT, ...sidecars(STALE) }), {
    mode: 'generate',
    files: 'dist/**'
  }),
  'metadata over old .meta': step(inDist({ ...FLAT, ...metas(STALE) }), {
    mode: 'metadata',
    files: 'dist/**'
  }),
  'generate for a release, and upload': asAssets(FLAT, {
    mode: 'generate',
    ...LIST,
    upload: 'true'
  }),
  'upload over an old list': asAssets(listed(FLAT, sums(OLD)), {
    mode: 'generate',
    ...LIST,
    upload: 'true'
  }),
  'metadata for a release, and upload': asAssets(FLAT, { mode: 'metadata', upload: 'true' }),
  'check files and digests': step(inDist(FLAT), {
    mode: 'check',
    files: 'dist/*',
    checksums: sums(FLAT)
  }),
  'a guard against stray files': step(inDist(FLAT), {
    mode: 'check',
    expect: 'not-path',
    files: 'dist/**/*.pem\ndist/.env'
  })
}

export const COMMANDS = Object.fromEntries(
  [
    '-c dist/SHA256SUMS',
    '-c dist/SHA256SUMS dist',
    '-c dist/SHA256SUMS dist/app-windows.zip --json',
    'verify dist/** --checksums-file dist/SHA256SUMS --json',
    '--check --strict --status dist/SHA256SUMS',
    '--ignore-missing -c dist/SHA256SUMS --json',
    'generate --tag -c dist/TAGGED dist/*.zip'
  ].map((line) => [`sumgate ${line}`, { files: inDist(listed(FLAT)), command: line.split(' ') }])
)

function minisigned(text) {
  const dir = folder({ SHA256SUMS: text })
  tool(dir, 'minisign', '-G', '-W', '-p', 'public', '-s', 'secret')
  tool(dir, 'minisign', '-S', '-s', 'secret', '-m', 'SHA256SUMS')
  return { key: read(dir, 'public'), signature: read(dir, 'SHA256SUMS.minisig') }
}

/** Needs gpg and minisign. */
export async function signedScenes() {
  const gpg = new Gpg()
  try {
    const key = gpg.makeKey('throw-away key for the compatibility tests')
    const sigstore = await instance()
    const run = { repository: 'acme/app' }
    const bundleOf = async (text, options = run) =>
      JSON.stringify(await sigstore.signBlob(Buffer.from(text), options))
    const [list, pair] = [sums(FLAT), ecKeys()]
    const [minisign, attestation] = [minisigned(list), await sigstore.attest(FLAT, run)]
    const detached = (files) => beside(files, '.asc', (_, text) => key.detach(text))
    const signed = { ...listed(FLAT), 'SHA256SUMS.asc': key.detach(list) }
    const keyless = { ...listed(FLAT), 'SHA256SUMS.sigstore.json': await bundleOf(list) }
    const [keys, root] = [{ 'key.asc': key.public }, { 'root.json': JSON.stringify(sigstore.root) }]
    const KEY = { 'public-key': 'key.asc' }
    const SIGNER = { signer: 'acme/app@refs/tags/v*', 'trusted-root': 'root.json' }
    const withKey = (files, inputs) => step({ ...inDist(files), ...keys }, { ...inputs, ...KEY })
    const withRoot = (files, inputs) =>
      step({ ...inDist(files), ...root }, { ...inputs, ...SIGNER })
    const PROVENANCE = { attestation: 'provenance' }
    const attestations = [attestation]
    return {
      'a signed list': withKey(signed, GATE),
      'a signed list, and no key': step(inDist(signed), GATE),
      'a signature under another name': withKey(
        { ...listed(FLAT), 'release.sig': key.detach(list) },
        { ...GATE, signature: 'dist/release.sig' }
      ),
      'a clearsigned list': withKey(listed(FLAT, key.clearsign(list)), GATE),
      'a signed copy beside the list': withKey(
        { ...listed(FLAT), 'SHA256SUMS.asc': key.clearsign(list) },
        GATE
      ),
      'a signature of each file': withKey(
        { ...FLAT, ...detached(FLAT) },
        { files: 'dist/**', ext: '.asc' }
      ),
      'a signature of each file, beside a signed list': withKey(
        { ...signed, ...detached(FLAT) },
        GATE
      ),
      'signed sidecars': withKey(
        { ...FLAT, ...sidecars(FLAT), ...detached(sidecars(FLAT)) },
        { files: 'dist/**' }
      ),
      'signed inline lines': withKey(FLAT, {
        files: 'dist/**',
        checksums: key.clearsign(sums(under('dist/', FLAT)))
      }),
      'a list under minisign': step(
        inDist({ ...listed(FLAT), 'SHA256SUMS.minisig': minisign.signature }),
        { ...GATE, 'public-key': minisign.key }
      ),
      'a list under a cosign key': step(
        {
          ...inDist({ ...listed(FLAT), 'SHA256SUMS.bundle': await bundleOf(list, { keys: pair }) }),
          ...root
        },
        { ...GATE, 'public-key': pemOf(pair), 'trusted-root': 'root.json' }
      ),
      'a keyless list': withRoot(keyless, GATE),
      'a bundle of each file': withRoot(
        { ...LINUX, 'app-linux.tar.gz.sigstore.json': await bundleOf('for Linux\n') },
        { files: 'dist/**', ext: '.sigstore.json' }
      ),
      'an attestation as the list': withRoot(
        { ...FLAT, 'app.intoto.jsonl': JSON.stringify(attestation) },
        { files: 'dist/**', 'checksums-file': 'dist/app.intoto.jsonl' }
      ),
      'attested files': { ...withRoot(FLAT, { files: 'dist/**', ...PROVENANCE }), attestations },
      'attested files with a list and sidecars': {
        ...withRoot({ ...listed(FLAT), ...sidecars(FLAT) }, { ...GATE, ...PROVENANCE }),
        attestations
      },
      'a release with a signed list': asAssets(signed, { ...LIST, ...KEY }, keys),
      'a release with a keyless list, one asset saved': asAssets(
        keyless,
        { files: '*.zip', ...LIST, ...SIGNER, 'save-to': 'tools' },
        root
      ),
      'a release of attested assets': {
        ...asAssets(FLAT, { ...PROVENANCE, ...SIGNER }, root),
        attestations
      },
      'a download out of a clearsigned list': served(
        { ...ONE, 'SHASUMS256.txt.asc': key.clearsign(sums(MANY)) },
        { ...FILE_URL, 'checksums-file': 'SHASUMS256.txt.asc', ...KEY, 'save-to': 'tools' },
        keys
      ),
      'a folder with a signed list': served(signed, { ...FOLDER_URL, ...LIST, ...KEY }, keys)
    }
  } finally {
    gpg.stop()
  }
}
