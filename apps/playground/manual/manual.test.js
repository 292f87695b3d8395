import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { expect, test } from 'vitest'
import { docs, readContents, repository, slugify } from './pages.ts'

const names = readdirSync(docs, { recursive: true }).filter((name) => name.endsWith('.md'))
const pages = ['README.md', 'CONTRIBUTING.md', 'e2e/README.md', ...names.map((name) => `docs/${name}`)].map(
  (page) => ({ page, path: join(repository, page) }),
)

const read = (path) => readFileSync(path, 'utf8')
const withoutCode = (path) => read(path).replace(/^ *```[^]*?^ *```$/gm, '')

test("the README's table, which is the site's navigation, lists each page once", () => {
  const listed = readContents().flatMap(({ pages }) => pages.map(({ name }) => `${name}.md`))
  expect(listed.sort()).toEqual(names.toSorted())
})

test.each(pages)('each link in $page leads to a file and a heading', ({ path }) => {
  const anchors = (file) => [...withoutCode(file).matchAll(/^#+ (.+)/gm)].map(([, text]) => slugify(text))
  const dead = [...withoutCode(path).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, to, hash]) => {
      const file = to ? join(dirname(path), to) : path
      return !existsSync(file) || (hash && !anchors(file).includes(hash))
    },
  )
  expect(dead.map(([link]) => link)).toEqual([])
})

/** A comment that names a file of the playground, and the block of code that quotes it. */
const QUOTE = /(<!-- From (\S+) -->)(\n\n```[^]*?^```$)?/gm

// `npx vitest run manual --update` copies the files into the pages.
test.each(pages.filter(({ path }) => read(path).match(QUOTE)))(
  'the code in $page is the code that is tested',
  async ({ path }) => {
    const text = read(path).replace(QUOTE, (_, comment, file) => {
      const language = extname(file).slice(1).replace('webmanifest', 'json')
      return `${comment}\n\n\`\`\`${language}\n${read(join(repository, 'apps/playground', file))}\`\`\``
    })
    await expect(text).toMatchFileSnapshot(path)
  },
)
