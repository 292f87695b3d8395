import { readdirSync, readFileSync } from 'node:fs'

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8')

/** The files of a framework's folder and of `shared`, which are installed side by side. */
const filesFor = (framework: string) =>
  [framework, 'shared'].flatMap((folder) =>
    readdirSync(new URL(folder, import.meta.url)).map((name) => ({
      name,
      content: read(`${folder}/${name}`)
        .replaceAll("'../shared/", "'./")
        .replaceAll("'@drawer/dom'", `'@drawer/${framework}'`),
    })),
  )

const item = (site: string, framework: string, files: object[]) => ({
  $schema: `https://${site}/schema/registry-item.json`,
  name: 'drawer',
  type: 'registry:ui',
  title: 'Drawer',
  description: `A drawer and bottom sheet, built on @drawer/${framework}.`,
  dependencies: [`@drawer/${framework}`],
  files: files.map((file) => ({ type: 'registry:ui', ...file })),
})

/** Each registry item, by the path at which it is served. */
export const items = {
  'r/drawer.json': () =>
    item('ui.shadcn.com', 'react', [{ path: 'ui/drawer.tsx', content: read('drawer.tsx') }]),

  // shadcn-svelte reads `target`, from the `ui` alias on, and fills in `$UTILS$`.
  'r/svelte/drawer.json': () => ({
    ...item(
      'shadcn-svelte.com',
      'svelte',
      filesFor('svelte').map(({ name, content }) => ({
        target: `drawer/${name}`,
        content: content.split('$lib/utils').join('$UTILS$'),
      })),
    ),
    // Given no range, it asks npm for the latest even when the package is installed from a tarball.
    dependencies: ['@drawer/svelte@*'],
  }),

  'r/vue/drawer.json': () =>
    item(
      'shadcn-vue.com',
      'vue',
      filesFor('vue').map(({ name, content }) => ({ path: `ui/drawer/${name}`, content })),
    ),
}
