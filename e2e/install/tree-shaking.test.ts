import { join } from 'node:path'
import * as esbuild from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { asInAnApp } from '../../tooling/bundling.js'
import { build, root } from '../../tooling/workspace.js'

beforeAll(build)

/** Bundles an import as an app would. `files` lists, one a line, those that left any code in the bundle. */
async function bundle(imports, entry) {
  const { outputFiles, metafile } = await esbuild.build({
    ...asInAnApp,
    stdin: {
      contents: imports ? `export ${imports} from '@drawer/${entry}'` : `import '@drawer/${entry}'`,
      resolveDir: join(root, 'apps/playground'),
    },
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'error',
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  const files = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0)
  return { code: outputFiles[0].text, files: files.join('\n') }
}

describe.each(['react', 'vue', 'svelte', 'solid'])('@drawer/%s', (name) => {
  test('named imports leave out the other parts, and pushing', async () => {
    const whole = await bundle('{ Drawer }', name)
    const some = await bundle('{ DrawerRoot, DrawerContent }', name)
    for (const unused of [/SwipeArea/, /DrawerHost|Host\.svelte/, /dom\/dist\/push\//]) {
      expect(whole.code).toMatch(unused)
      expect(some.code).not.toMatch(unused)
    }
    expect(some.files).toContain('dom/dist/engine/driver.js')
  })

  test('a part brings its own feature and CSS', async () => {
    const base = 'DrawerRoot, DrawerTrigger, DrawerOverlay, DrawerContent'
    const without = await bundle(`{ ${base} }`, name)
    const brought = {
      DrawerHandle: ['features/handle/', 'cursor:grab'],
      DrawerFooter: ['features/bars/', 'margin-top:auto'],
      DrawerBody: ['features/body/', 'data-scrollable'],
      DrawerSwipeArea: ['gestures/swipe-area', 'z-index:49'],
    }
    for (const [part, [folder, css]] of Object.entries(brought)) {
      const { files, code } = await bundle(`{ ${base}, ${part} }`, name)
      expect(files).toContain(folder)
      expect(code).toContain(css)
      expect(without.files).not.toContain(folder)
      expect(without.code).not.toContain(css)
    }
  })

  test.each([
    ['DrawerViews, DrawerView', 'features/views/'],
    ['DrawerFollower', 'features/follower/'],
  ])('%s: nothing of it is in a bundle that does not import it', async (parts, folder) => {
    const base = 'DrawerRoot, DrawerTrigger, DrawerOverlay, DrawerContent, DrawerBody, DrawerFooter'
    expect((await bundle(`{ ${base}, ${parts} }`, name)).files).toContain(folder)
    expect((await bundle(`{ ${base} }`, name)).files).not.toContain(folder)
  })

  test("holds nothing of plain DOM's adapter or of the vaul entry", async () => {
    const { code, files } = await bundle('*', name)
    expect(files).toContain(`${name}/dist/`)
    expect(files).not.toContain('dom/dist/plain/')
    expect(code).not.toMatch(/\/vaul\/|data-vaul-drawer/)
  })
})

test('the vaul entry is where the vaul code is', async () => {
  expect((await bundle('{ Drawer }', 'react/vaul')).code).toMatch(/data-vaul-drawer/)
})

test.each(['core', 'dom', 'react', 'vue', 'svelte', 'solid'])(
  'interpolate from %s brings no machine',
  async (name) => {
    const { files } = await bundle('{ interpolate }', name)
    expect(files).toContain('core/dist/interpolate.js')
    expect(files).not.toMatch(/xstate|dom\/dist/)
  },
)

test('a bare import of the element still defines it', async () => {
  expect((await bundle('', 'element')).code).toContain('customElements.define("drawer-sheet"')
})
