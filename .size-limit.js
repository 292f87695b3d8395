import { asInAnApp } from './tooling/bundling.js'

const FIVE_PARTS = '{ DrawerRoot, DrawerTrigger, DrawerOverlay, DrawerContent, DrawerBody }'

/** Entry, what is imported from it, and its budget in gzip bytes. */
const budgets = [
  ['react', '{ Drawer }', 55_800],
  ['react', FIVE_PARTS, 46_500],
  ['react/vaul', '{ Drawer }', 47_500],
  ['vue', '{ Drawer }', 56_800],
  ['vue', '{ useDrawer }', 49_200],
  ['svelte', '{ Drawer }', 57_300],
  ['svelte', '{ createDrawer, portal }', 48_900],
  ['solid', '{ Drawer }', 55_600],
  ['solid', '{ createDrawer }', 48_600],
  ['element', '{ DrawerSheetElement }', 57_800],
  ['dom', '{ attachDrawer }', 55_200],
  ['dom', '{ drawers }', 600],
  ['core', '{ createDrawer }', 6_700],
  ['core', '{ interpolate }', 790],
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
