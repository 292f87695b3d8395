import { asInAnApp } from './tooling/bundling.js'

const FOUR_PARTS = '{ DrawerRoot, DrawerTrigger, DrawerOverlay, DrawerContent }'

/** Entry, what is imported from it, and its budget in gzip bytes. */
const budgets = [
  ['react', '{ Drawer }', 40_200],
  ['react', FOUR_PARTS, 38_800],
  ['react/vaul', '{ Drawer }', 42_900],
  ['vue', '{ Drawer }', 41_100],
  ['vue', '{ useDrawer }', 38_900],
  ['svelte', '{ Drawer }', 41_500],
  ['svelte', '{ createDrawer, portal }', 38_500],
  ['solid', '{ Drawer }', 40_300],
  ['solid', '{ createDrawer }', 38_400],
  ['element', '{ DrawerSheetElement }', 42_200],
  ['dom', '{ attachDrawer }', 40_600],
  ['dom', '{ drawers }', 210],
  ['core', '{ createDrawer }', 18_300],
  ['core', '{ interpolate }', 670],
]

const measure = (name, path, imports) => ({
  name: `${imports} from ${name}`,
  path,
  import: imports,
  gzip: true,
  modifyEsbuildConfig: (config) => ({ ...config, ...asInAnApp }),
})

export default [
  ...budgets.map(([entry, imports, bytes]) => {
    const [name, folder = '.'] = entry.split('/')
    const path = `packages/${name}/dist/${folder}/index.js`
    return { ...measure(`@drawer/${entry}`, path, imports), limit: `${bytes} B` }
  }),
  measure('vaul, for comparison', 'node_modules/vaul/dist/index.mjs', '{ Drawer }'),
]
