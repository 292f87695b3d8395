// What the packages ship, as text. Build first.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { packages, root } from '../workspace.js'

const require = createRequire(import.meta.url)
const read = (path) => readFileSync(path, 'utf8')

const builtFiles = (extension) =>
  packages
    .flatMap(({ folder }) =>
      readdirSync(join(folder, 'dist'), { recursive: true }).map((path) => join(folder, 'dist', path)),
    )
    .filter((file) => file.endsWith(extension))

export const builtScripts = () => builtFiles('.js').map(read)

/** The built-in styles are made by functions, so each module that defines a sheet is run, and its text taken. */
export function builtStyles() {
  const path = join(root, 'packages/dom/dist/platform/stylesheets.cjs')
  const stylesheets = require(path)
  const texts = [stylesheets.baseStyles, () => read(join(root, 'packages/dom/theme.css'))]
  require.cache[path].exports = { ...stylesheets, defineStyles: (text) => texts.push(text) }
  for (const file of builtFiles('.cjs')) if (/(define|with)Styles\)?\(/.test(read(file))) require(file)
  return texts.map((text) => text()).join('')
}
