import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const repository = fileURLToPath(new URL('../../..', import.meta.url))
export const docs = join(repository, 'docs')

export const summary = 'One drawer and bottom sheet for React, Vue, Svelte, Solid and plain HTML.'

/** The manual's contents. They are written once, as the README's table: a row for each group of pages. */
export function readContents() {
  const table = /^## Manual$([^]*?)(^## |$(?![^]))/m.exec(readFileSync(join(repository, 'README.md'), 'utf8'))
  if (!table) throw new Error('README.md has no "## Manual" section, from which the navigation is made.')
  return [...table[1]!.matchAll(/^\|(.+?)\|(.+)/gm)]
    .map(([, title, links]) => ({
      title: title!.trim(),
      pages: [...links!.matchAll(/\[([^\]]+)\]\(docs\/([\w-]+)\.md\)/g)].map(([, title, name]) => ({
        title: title!,
        name: name!,
      })),
    }))
    .filter(({ pages }) => pages.length)
}

export const readPage = (name: string) => readFileSync(join(docs, `${name}.md`), 'utf8')

/** A heading's anchor as GitHub makes it, so that one link works in a file and on the site. */
export const slugify = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-')
