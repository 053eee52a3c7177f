import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const DOORS = ['src/action/**', 'src/cli/**', 'src/bundle.ts']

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
      // Methods of an asynchronous interface are async even where one has nothing to wait for.
      '@typescript-eslint/require-await': 'off'
    }
  },
  {
    // Verdicts are data: only the Action and the command line print or exit.
    files: ['src/**/*.ts'],
    ignores: DOORS,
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
  }
)
