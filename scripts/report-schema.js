/** Builds the JSON Schema of the report. It mirrors the types in src/core/report.ts. */

/** @typedef {Record<string, unknown>} Schema */

const text = { type: 'string' }
const count = { type: 'integer', minimum: 0 }
const flag = { type: 'boolean' }

/** @type {(...values: unknown[]) => Schema} */
const oneOf = (...values) => ({ enum: values })

/** @type {(items: Schema) => Schema} */
const listOf = (items) => ({ type: 'array', items })

/** @type {(required: Record<string, Schema>, optional?: Record<string, Schema>) => Schema} */
function record(required, optional = {}) {
  return {
    type: 'object',
    required: Object.keys(required),
    properties: { ...required, ...optional },
    additionalProperties: false
  }
}

/** @type {(built: typeof import('../src/bundle.js')) => Schema} */
export function reportSchema({ ALGORITHMS, CODES, INPUT_LIST }) {
  const modes = INPUT_LIST.find(({ key }) => key === 'mode')?.choices ?? []
  const status = oneOf('passed', 'failed', 'skipped')
  const code = { $ref: '#/definitions/code' }
  const where = { hint: text, file: text, line: { type: 'integer', minimum: 1 } }
  const hex = { type: 'string', pattern: '^[0-9a-f]+$' }
  const check = record(
    { name: text, status },
    { code, message: text, expected: text, actual: text, ...where }
  )
  const digests = record({}, Object.fromEntries(ALGORITHMS.map((name) => [name, hex])))
  const identity = record(
    { subject: text, issuer: text, signedAt: text },
    {
      repository: text,
      workflow: text,
      builder: text,
      ref: text,
      commit: text,
      trigger: text,
      predicateType: text
    }
  )
  const row = record(
    { path: text, status, digests, checks: listOf(check) },
    {
      size: count,
      notes: listOf(text),
      target: text,
      signer: text,
      identity,
      attestation: identity,
      reused: flag,
      fields: { type: 'object', additionalProperties: text }
    }
  )
  const checksumFile = record(
    {
      path: text,
      origin: oneOf('inline', 'stdin', 'working-directory', 'release', 'url', 'archive'),
      entries: count,
      notSelected: count
    },
    {
      isPublished: flag,
      reading: oneOf(
        'checksum-folder',
        'working-directory',
        'without-shared-folders',
        'base-name',
        'no-names'
      ),
      signature: record(
        { status },
        {
          scheme: oneOf('openpgp', 'minisign', 'signify', 'pem', 'sigstore'),
          file: text,
          origin: oneOf('working-directory', 'release', 'url', 'archive'),
          signer: text,
          identity,
          comment: text
        }
      )
    }
  )
  const companion = record(
    {
      path: text,
      of: text,
      kind: oneOf('sidecar', 'meta', 'signature', 'certificate', 'list-copy'),
      status: oneOf('passed', 'failed', 'not-checked')
    },
    { message: text }
  )
  const upload = record({ name: text, action: oneOf('uploaded', 'replaced', 'unchanged') })
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'sumgate report',
    description: 'Describes the reports of this release. A later one may add fields and codes.',
    definitions: { code: oneOf(...CODES) },
    ...record(
      {
        version: { const: 1 },
        mode: oneOf(...modes, null),
        ok: flag,
        workingDirectory: text,
        counts: record({ passed: count, failed: count, skipped: count }),
        problems: listOf(
          record({ severity: oneOf('error', 'warning'), code, message: text }, where)
        ),
        files: listOf(row),
        written: listOf(text),
        leftOut: record({ companions: count, own: count })
      },
      {
        ownFiles: listOf(text),
        companions: listOf(companion),
        checksumFiles: listOf(checksumFile),
        sameAs: text,
        archives: listOf(text),
        inspection: record({
          tested: count,
          notTested: listOf(record({ path: text, message: text }))
        }),
        trustedRoot: oneOf('built-in', 'file', 'latest', 'gh'),
        signer: text,
        url: text,
        release: record({
          repository: text,
          id: count,
          tag: text,
          draft: flag,
          uploads: listOf(upload)
        }),
        shard: record({ index: count, count, filesInAllShards: count })
      }
    )
  }
}
