import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import * as vaul from 'vaul'
import { expect, test } from 'vitest'
import * as ours from '@drawer/react/vaul'

async function modulesOf(entry) {
  const { metafile } = await build({
    entryPoints: [fileURLToPath(new URL(`../../src/${entry}`, import.meta.url))],
    external: ['react', 'react-dom', 'xstate'],
    bundle: true,
    write: false,
    metafile: true,
  })
  return Object.keys(metafile.inputs)
}

test('it exports what vaul does', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(vaul).sort())
  expect(Object.keys(ours.Drawer).sort()).toEqual(Object.keys(vaul.Drawer).sort())
})

test('the main entry takes in none of it, and it takes in no other package', async () => {
  expect((await modulesOf('index.ts')).filter((path) => path.includes('vaul'))).toEqual([])
  expect((await modulesOf('vaul/index.ts')).filter((path) => path.includes('node_modules'))).toEqual([])
})
