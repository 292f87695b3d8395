import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { pack, tarball } from '../../tooling/tarballs.js'
import { packages, readManifest, root } from '../../tooling/workspace.js'

const folder = mkdtempSync(join(tmpdir(), 'drawer-tarballs-'))
const unpacked = (name) => join(folder, 'node_modules', name)
const manifests = [...packages.map(({ manifest }) => manifest), readManifest(root)]

const run = (command, ...args) =>
  promisify(execFile)(command, args, { cwd: folder }).then(
    ({ stdout }) => stdout,
    ({ message, stdout }) => expect.fail(message + stdout),
  )
const tool = (name, ...args) => run(join(root, 'node_modules/.bin', name), ...args)

beforeAll(async () => {
  pack(folder)
  for (const { name } of manifests) {
    mkdirSync(unpacked(name), { recursive: true })
    await run('tar', '-xzf', tarball(folder, name), '-C', unpacked(name), '--strip-components=1')
  }
  for (const name of ['xstate', 'react', 'react-dom', 'vue', 'solid-js'])
    symlinkSync(join(root, 'node_modules', name), unpacked(name))
})
afterAll(() => rmSync(folder, { recursive: true }))

// A stylesheet and the script-tag build are not modules.
const isModule = (entry) => !/\.(css|global\.js|json)$/.test(entry)
// Svelte's components ship as source, which only a bundler can load.
const isSvelte = (specifier) => specifier.endsWith('svelte')

describe.concurrent.each(manifests)('$name', ({ name, exports }) => {
  const entries = Object.keys(exports).filter(isModule)
  const forNode = entries.filter((entry) => !isSvelte(join(name, entry)))

  test('holds its licence and README, and no sources or tests', () => {
    const files = readdirSync(unpacked(name)).filter((file) => !file.startsWith('theme.css'))
    expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json'])
    expect(JSON.stringify(readManifest(unpacked(name)))).not.toContain('workspace:')
  })

  test('passes publint', () => tool('publint', 'run', tarball(folder, name), '--strict'))

  test('passes attw', () => {
    const scope = forNode.length ? ['--entrypoints', ...forNode] : ['--profile', 'esm-only']
    return tool('attw', tarball(folder, name), '--no-definitely-typed', ...scope)
  })

  test.each(forNode)('%s has the same exports for import and require, with no DOM', async (entry) => {
    const specifier = JSON.stringify(join(name, entry))
    const script = `import(${specifier}).then((esm) =>
      console.log(JSON.stringify([esm, require(${specifier})].map((all) => Object.keys(all).sort()))))`
    const [imported, required] = JSON.parse(
      await run('node', '--no-experimental-require-module', '-e', script),
    )
    expect(imported).not.toEqual([])
    expect(required).toEqual(imported)
  })
})

test("React's modules are 'use client', but for those through which a server component reaches Drawer.Root", () => {
  const dist = join(unpacked('@drawer/react'), 'dist')
  const unmarked = readdirSync(dist, { recursive: true })
    .filter((path) => /\.c?js$/.test(path))
    .filter((path) => !readFileSync(join(dist, path), 'utf8').startsWith("'use client'"))
  expect(unmarked.sort()).toEqual(
    ['index', 'namespace', 'vaul/index'].flatMap((path) => [`${path}.cjs`, `${path}.js`]),
  )
})

test('the root package names no sibling, since none is installed beside it', () => {
  const dist = join(unpacked('drawer'), 'dist')
  const naming = readdirSync(dist, { recursive: true })
    .filter((path) => /\.(c?[jt]s|svelte)$/.test(path))
    .filter((path) => /["']@drawer\//.test(readFileSync(join(dist, path), 'utf8')))
  expect(naming).toEqual([])
})
