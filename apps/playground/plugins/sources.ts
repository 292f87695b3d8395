import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, extname, join, sep } from 'node:path'
import { codeToTokens, createCssVariablesTheme, type BundledLanguage } from 'shiki'
import type { Plugin } from 'vite'

const INDEX = 'virtual:sources'
const ENTRY = /^(App\.\w+|page\.html)$/
const ORDER = [/^(App|page|main)\./, /\.(tsx|vue|svelte)$/, /\.ts$/, /./]

const theme = createCssVariablesTheme({ variablePrefix: '--code-' })
const rank = (name: string) => ORDER.findIndex((pattern) => pattern.test(name))

async function highlight(path: string) {
  const lang = extname(path).slice(1) as BundledLanguage
  const code = readFileSync(path, 'utf8').trimEnd()
  // Shiki gives up on a line after a time limit, which a busy machine can reach.
  const { tokens } = await codeToTokens(code, { lang, theme, tokenizeTimeLimit: 0 })
  return {
    label: basename(path),
    lines: tokens.map((line) => line.map(({ content, color }) => [content, color])),
  }
}

/** Serves the files of each example, highlighted, so that the code on show is the code that runs. */
export function sources(examples: string): Plugin {
  function index() {
    const loaders = readdirSync(examples, { recursive: true, encoding: 'utf8' })
      .filter((path) => ENTRY.test(basename(path)))
      .map((path) => dirname(path).replaceAll(sep, '/'))
      .map((name) => `'${name}': () => import('${INDEX}/${name}')`)
    return `export const sources = { ${loaders.join(', ')} }`
  }

  return {
    name: 'example-sources',
    resolveId: (id) => (id.startsWith(INDEX) ? `\0${id}` : undefined),
    async load(id) {
      if (id === `\0${INDEX}`) return index()
      if (!id.startsWith(`\0${INDEX}/`)) return
      const folder = join(examples, id.slice(INDEX.length + 2))
      // Of two files of a kind, the longer has more to show.
      const size = (name: string) => statSync(join(folder, name)).size
      const names = readdirSync(folder).sort((a, b) => rank(a) - rank(b) || size(b) - size(a))
      const paths = [...names.map((name) => join(folder, name)), join(examples, 'shared/ui.css')]
      for (const path of paths) this.addWatchFile(path)
      return `export default ${JSON.stringify(await Promise.all(paths.map(highlight)))}`
    },
  }
}
