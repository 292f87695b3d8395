import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import Ajv from 'ajv'
import manifestSchema from 'custom-elements-manifest/schema.json' with { type: 'json' }
import * as esbuild from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { asInAnApp } from '../../tooling/bundling.js'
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

const MAKERS = { core: 'createDrawer', dom: 'attachDrawer', element: 'DrawerSheetElement' }

/** Bundles `source` as an app would. `files` lists those that left any code in the bundle. */
async function bundle(source, conditions) {
  const { outputFiles, metafile } = await esbuild.build({
    ...asInAnApp,
    define: {},
    stdin: { contents: source, resolveDir: folder },
    conditions,
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'error',
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  const files = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0)
  return { code: outputFiles[0].text, files: files.join('\n') }
}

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

  const withDrawers = entries.filter((entry) => entry !== './internal' && !entry.endsWith('/ssr'))

  test.each(withDrawers)('%s brings XState and development code only under that condition', async (entry) => {
    const specifier = join(name, entry)
    const maker = MAKERS[/core|dom|element/.exec(specifier)?.[0]] ?? 'Drawer'
    const source = `export { ${maker} } from '${specifier}'`
    const usual = await bundle(source, [])
    expect(usual.files).toContain('create-drawer.js')
    expect(usual.files).not.toMatch(/xstate|development/)
    expect(usual.code).not.toMatch(/console\.warn|\bprocess\b/)

    const development = await bundle(source, ['development'])
    expect(development.files).toMatch(/xstate/)
    expect(development.files).not.toMatch(/dist\/(core\/)?create-drawer\.js/)
  })

  test.each(withDrawers.filter((entry) => forNode.includes(entry)))(
    '%s is required in the build that the conditions ask for',
    async (entry) => {
      const script = `require('${join(name, entry)}'); console.log(Object.keys(require.cache).join())`
      const loaded = async (...flags) =>
        (await run('node', ...flags, '-e', script)).match(/run-machine[.\w]*/g)
      expect(await loaded()).toEqual(['run-machine.cjs'])
      expect(await loaded('--conditions=development')).toEqual(['run-machine.development.cjs'])
    },
  )
})

test.each([[[]], [['--conditions=development']]])(
  'drawerMachine is an XState machine with %j',
  async (flags) => {
    const script = `import { drawerMachine } from 'drawer/core'
    import { createActor } from 'xstate'
    console.log(createActor(drawerMachine, { input: { open: true } }).start().getSnapshot().value)`
    expect(await run('node', ...flags, '--input-type=module', '-e', script)).toBe('open\n')
  },
)

test('the script tag has the default build', () => {
  const code = readFileSync(join(unpacked('@drawer/element'), 'dist/drawer-sheet.global.js'), 'utf8')
  expect(code).toContain('moveOffScreen')
  expect(code).not.toMatch(/xstate|console\.warn/)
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

test.each(packages)('the README of $name links to nothing that is missing once installed', ({ manifest }) => {
  const folder = unpacked(manifest.name)
  const links = readFileSync(join(folder, 'README.md'), 'utf8').match(/(?<=\]\()(?!https?:)[^)#]+/g) ?? []
  expect(links.filter((link) => link.startsWith('..') || !existsSync(join(folder, link)))).toEqual([])
})

describe.each(['@drawer/element', 'drawer'])('the Custom Elements Manifest of %s', (name) => {
  const read = () =>
    JSON.parse(readFileSync(join(unpacked(name), readManifest(unpacked(name)).customElements), 'utf8'))
  const names = (list) => list.map((entry) => entry.name).sort()

  test('fits its schema', () => {
    const validate = new Ajv({ strict: false }).compile(manifestSchema)
    validate(read())
    expect(validate.errors).toBe(null)
  })

  test('lists the attributes and members of the class in the module that it names', async () => {
    const [
      {
        path,
        declarations: [element],
      },
    ] = read().modules
    const script = `const { ${element.name}: Sheet } = await import(${JSON.stringify(join(unpacked(name), path))})
      console.log(JSON.stringify([Sheet.observedAttributes, Object.getOwnPropertyNames(Sheet.prototype)]))`
    const [attributes, members] = JSON.parse(await run('node', '--input-type=module', '-e', script))
    expect([...names(element.attributes), 'id', 'aria-label'].sort()).toEqual(attributes.sort())
    // What every element has is not the manifest's to list, even where the class overrides it.
    expect(names(element.members)).toEqual(
      members.filter((key) => !/^constructor$|Callback$|^addEventListener$/.test(key)).sort(),
    )
  })

  test('describes each attribute, member, event, slot and variable', () => {
    const [{ attributes, members, events, slots, cssParts, cssProperties }] = read().modules[0].declarations
    const all = [...attributes, ...members, ...events, ...slots, ...cssProperties]
    expect(names(all.filter(({ description }) => !description))).toEqual([])
    expect(attributes.find((entry) => entry.name === 'close-threshold')).toMatchObject({
      fieldName: 'closeThreshold',
      type: { text: 'number' },
      default: '0.5',
    })
    expect(names(events)).toContain('openchange')
    expect(names(events)).not.toContain('click')
    expect(names(slots)).toContain('close-icon')
    expect(names(cssParts)).toContain('swipe-area')
    expect(names(cssProperties)).toContain('--drawer-radius')
  })
})
