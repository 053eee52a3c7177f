import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import globals from 'globals'
import typescript from 'typescript-eslint'

const FRONT_ENDS = ['src/action/**', 'src/cli/**', 'src/bundle.ts']

/** What is under src/, from the top down. Each may import only from itself and the lines below. */
const LAYERS = [
  ['bundle.ts'],
  ['action', 'cli', 'library'],
  ['engine'],
  ['modes'],
  ['verify'],
  ['run'],
  ['lists'],
  ['hints', 'signatures'],
  ['select'],
  ['sources'],
  ['archives', 'http', 'resolve'],
  ['formats', 'hashing', 'render'],
  ['files', 'options'],
  ['detect'],
  ['core']
]

const zones = LAYERS.flatMap((layer, index) =>
  layer.map((name) => ({
    target: `src/${name}`,
    from: 'src',
    except: [name, ...LAYERS.slice(index + 1).flat()],
    message: `${name} may import only from the layers below it: see docs/architecture.md.`
  }))
)

export default defineConfig(
  { ignores: ['dist/', '.cache/', 'coverage/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  { files: ['__tests__/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A class that is imported only for its type would still be loaded at start-up.
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      // Methods of an asynchronous interface are async even where one has nothing to wait for.
      '@typescript-eslint/require-await': 'off'
    }
  },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })]
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-self-import': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'TSImportType[source.value=/^\\./]',
          message: 'Use `import type`: the rules on layers and loops cannot see this form.'
        },
        {
          selector: 'ImportExpression[source.type!="Literal"]',
          message: 'Use a plain string: the rules on layers and loops cannot see any other.'
        }
      ]
    }
  },
  {
    files: ['src/**/*.{ts,mts,cts,js,mjs,cjs}'],
    ignores: LAYERS.flat().map((name) =>
      name.endsWith('.ts') ? `src/${name}` : `src/${name}/**/*.ts`
    ),
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Program',
          message: 'This file is in no layer: see LAYERS in eslint.config.js.'
        }
      ]
    }
  },
  {
    // Verdicts are data: only the Action and the command line print or exit.
    files: ['src/**/*.ts'],
    ignores: FRONT_ENDS,
    rules: {
      'no-console': 'error',
      'no-restricted-imports': [
        'error',
        { patterns: ['@actions/core*', '**/action/*', '**/cli/*'] }
      ],
      'no-restricted-properties': [
        'error',
        ...['stdout', 'stderr', 'exit', 'exitCode', 'chdir'].map((property) => ({
          object: 'process',
          property
        }))
      ]
    }
  },
  {
    files: ['src/resolve/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex:
                '^(?!node:path$|\\./|\\.\\./(?:core|detect|formats)/|\\.\\./files/paths\\.js$)',
              message: 'The resolver does no I/O of its own: ask its FileIndex.'
            }
          ]
        }
      ]
    }
  },
  {
    files: ['src/verify/plan/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: ':function[async=true], ImportExpression',
          message: 'The plan is pure: do I/O in verify/load/, and pass its result as evidence.'
        },
        {
          selector:
            'Identifier[name=/^(tree|localTree|findings|keyring|search)$/], MemberExpression[object.name="evidence"][property.name="index"]',
          message: 'The plan is pure: it may not look files up, or report anything.'
        }
      ]
    }
  }
)
