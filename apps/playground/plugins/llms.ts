import type { Plugin } from 'vite'
import { readContents, readPage, summary } from '../manual/pages.ts'

/** The manual for a language model, in the form that llmstxt.org describes: an index, each page, and all in one. */
function files() {
  const contents = readContents()
  const pages = contents
    .flatMap(({ pages }) => pages)
    .map(({ name }) => [`docs/${name}.md`, readPage(name)] as const)
  const index = [
    '# Drawer',
    `> ${summary}`,
    'Every page is also in [one file](llms-full.txt).',
    ...contents.flatMap(({ title, pages }) => [
      `## ${title}`,
      pages.map(({ title, name }) => `- [${title}](docs/${name}.md)`).join('\n'),
    ]),
  ]
  return new Map([
    ['llms.txt', `${index.join('\n\n')}\n`],
    ['llms-full.txt', pages.map(([, text]) => text).join('\n')],
    ...pages,
  ])
}

export const llms = (): Plugin => ({
  name: 'llms',
  configureServer(server) {
    server.middlewares.use((request, response, next) => {
      const text = /\.(txt|md)$/.test(request.url!) && files().get(request.url!.slice(1))
      if (text) response.setHeader('content-type', 'text/plain; charset=utf-8').end(text)
      else next()
    })
  },
  generateBundle() {
    for (const [fileName, source] of files()) this.emitFile({ type: 'asset', fileName, source })
  },
})
