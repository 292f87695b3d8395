import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import svelte from 'eslint-plugin-svelte'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Imports run one way: a package's source may name only the layers below it. */
const layer = (packages, below) => ({
  files: packages.map((name) => `packages/${name}/src/**`),
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ group: ['@drawer/*', ...below.map((name) => `!@drawer/${name}`)] }] },
    ],
  },
})

/** Inside dom, a folder may reach only these others. `up` is how far its files are from `src`. */
function folder(files, up, allowed, { core = true } = {}) {
  const parent = '\\.\\./'
  const own = allowed.length ? `(?!${parent.repeat(up - 1)}(${allowed.join('|')})(/|$))` : ''
  const message = `${files} may import only: ${['its own folder', ...allowed].join(', ')}.`
  const patterns = [
    { regex: `^${parent}${own}`, message },
    { regex: core ? '^@drawer/(?!core)' : '^@drawer/', message },
  ]
  return { files: [`packages/dom/src/${files}`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', '**/.svelte-kit', '**/test-results']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  vue.configs['flat/essential'].map((config) => ({ ...config, files: ['**/*.vue'] })),
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['**/*.{vue,svelte,svelte.ts}'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  { files: ['**/*.vue'], rules: { 'vue/multi-word-component-names': 'off' } },
  {
    files: ['packages/react/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layer(['core'], []),
  layer(['dom'], ['core']),
  folder('platform/*', 1, [], { core: false }),
  folder('contract/*', 1, []),
  folder('engine/*', 1, ['platform', 'contract']),
  folder('features/*/**', 2, ['platform', 'contract']),
  folder('{plain,push,adapter}/*', 1, ['platform', 'contract', 'engine', 'presets', 'push']),
  {
    files: ['packages/dom/src/presets.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^(?!\\./(contract|features/[^/]+)$)' }] }],
    },
  },
  {
    files: ['packages/dom/src/contract/*'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'VariableDeclaration[declare!=true], FunctionDeclaration, ClassDeclaration',
          message: 'Types only.',
        },
      ],
    },
  },
  layer(['react', 'vue', 'svelte', 'solid', 'element'], ['core', 'dom']),
)
