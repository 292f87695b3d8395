// Type-checks the code blocks of the READMEs and docs. Each block is a file of its own, so it must stand alone.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { packages, root, toolEnv } from './workspace.js'

/** A block that is quoted from a file is checked there. */
const FENCE = /(?<!<!-- From \S+ -->\n\n)^( *)```(ts|tsx|vue|svelte)\b.*\n([^]*?)^\1```$/gm

const pages = [
  'README.md',
  ...packages.map(({ name }) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]

/** Each project's blocks go in a folder of that name, with their checker and its options. */
const projects = {
  main: { command: 'vue-tsc', options: { jsx: 'react-jsx' } },
  solid: { command: 'tsc', options: { jsx: 'preserve', jsxImportSource: 'solid-js' } },
  svelte: { command: 'svelte-check --tsconfig tsconfig.json --fail-on-warnings' },
}

function projectOf(page, language, code) {
  if (language === 'svelte') return 'svelte'
  return language === 'tsx' && (page === 'docs/solid.md' || code.includes('@drawer/solid')) ? 'solid' : 'main'
}

const folder = join(root, 'tooling/dist/docs')
function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true })
  writeFileSync(join(folder, path), text)
}

rmSync(folder, { recursive: true, force: true })
let count = 0
for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8')
  for (const { index, 2: language, 3: code } of text.matchAll(FENCE)) {
    // Blank lines in front make an error's line number the page's own.
    const line = text.slice(0, index).split('\n').length
    write(`${projectOf(page, language, code)}/${page}/block-${line}.${language}`, '\n'.repeat(line) + code)
    count++
  }
}

for (const [name, { command, options }] of Object.entries(projects)) {
  const compilerOptions = { moduleDetection: 'force', types: ['vite/client'], checkJs: true, ...options }
  write(
    `${name}/tsconfig.json`,
    JSON.stringify({ extends: join(root, 'tsconfig.base.json'), compilerOptions }),
  )
  const { status } = spawnSync(command, {
    cwd: join(folder, name),
    env: toolEnv,
    shell: true,
    stdio: 'inherit',
  })
  if (status !== 0) process.exitCode = 1
}
console.log(`${count} code blocks checked`)
if (!process.exitCode) rmSync(folder, { recursive: true })
