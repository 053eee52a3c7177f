import { join } from 'node:path'
import { test } from '@jest/globals'
import ts from 'typescript'
import { read } from '../../support/files.js'
import { declared, dist, load, save } from './release.js'

/** The flags that have no input. Those copied from sha256sum are tested by the recorded commands. */
const OWN_FLAGS = ['-c x', '--json', '-q', '--quiet', '--stdout', '--strict']

function flagsOf({ name, placeholder, variable }) {
  if (name === 'mode' || variable) return []
  return placeholder ? [`--${name} x`] : [`--${name}`, `--no-${name}`, `--${name}=false`]
}

function exportedTypes() {
  const entry = join(dist, 'types/library/index.d.ts')
  const program = ts.createProgram([entry], { strict: true, lib: ['lib.es2022.d.ts'], types: [] })
  const checker = program.getTypeChecker()
  const describe = (type) => {
    const members = type.isUnion() ? type.types : [type]
    if (members.every((member) => member.isStringLiteral())) {
      return { members: members.map(({ value }) => value).sort() }
    }
    return type.isUnion() ? {} : { fields: type.getProperties().map(({ name }) => name) }
  }
  const symbols = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry))
  )
  return Object.fromEntries(
    symbols.flatMap((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
      if (!(symbol.flags & ts.SymbolFlags.Type)) return []
      const isGeneric = symbol.declarations[0].typeParameters
      return [[exported.name, isGeneric ? {} : describe(checker.getDeclaredTypeOfSymbol(symbol))]]
    })
  )
}

test('the interface', async () => {
  const { INPUT_LIST } = await load('sumgate.js')
  const inputs = INPUT_LIST.map(({ name, choices, modes }) => [
    name,
    { default: declared.inputs[name].default, choices, modes }
  ])
  await save('interface', {
    inputs: Object.fromEntries(inputs),
    outputs: Object.keys(declared.outputs),
    flags: [...INPUT_LIST.flatMap(flagsOf), ...OWN_FLAGS],
    exports: Object.keys(await load('library.js')),
    types: exportedTypes()
  })
  await save('report.schema', JSON.parse(read(dist, 'report.schema.json')))
})
