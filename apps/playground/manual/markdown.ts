// The pages are plain Markdown that reads well as files. These rules give it its meaning on the site.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { MarkdownRenderer } from 'vitepress'
import { frameworks } from '../frame/frameworks.ts'
import { docs } from './pages.ts'

type State = InstanceType<MarkdownRenderer['core']['State']>
type Token = State['tokens'][number]

const html = (state: State, content: string) =>
  Object.assign(new state.Token('html_block', '', 0), { content })

/** Six headings in a row, one for each framework, become panels under a switch. */
function frameworkPanels(state: State) {
  const { tokens } = state
  const sectionEnd = (start: number) => {
    const { tag } = tokens[start]!
    const end = tokens.findIndex(
      (token, at) => at > start && token.type === 'heading_open' && token.tag <= tag,
    )
    return end < 0 ? tokens.length : end
  }

  for (let start = 0; start < tokens.length; start++) {
    const panels: Token[] = []
    let end = start
    const isRun = frameworks.every(({ name, label }) => {
      if (tokens[end]?.type !== 'heading_open' || tokens[end + 1]!.content !== label) return false
      // A heading is three tokens.
      const body = tokens.slice(end + 3, (end = sectionEnd(end)))
      return panels.push(html(state, `<div data-for="${name}">`), ...body, html(state, '</div>'))
    })
    if (isRun) tokens.splice(start, end - start, html(state, '<FrameworkSwitch />'), ...panels)
  }
}

/** A paragraph that is only a link to an example's folder becomes that example, running. */
function liveExamples(state: State) {
  const { tokens } = state
  for (let at = tokens.length - 1; at > 0; at--) {
    const [link, text, ...rest] = tokens[at]!.children ?? []
    const path = /^\.\.\/apps\/playground\/(example|recipe)s\/([\w/-]+)$/.exec(link?.attrGet('href') ?? '')
    if (!path || rest.length !== 1 || tokens[at - 1]!.type !== 'paragraph_open') continue
    const [folder, kind, name] = path
    const has = (file: string) => existsSync(join(docs, folder, file))
    const page = has('index.html') ? `../${kind}s/${name}/index.html` : `../${kind}.html?name=${name}`
    const perFramework = has('react') ? 'per-framework' : ''
    const title = state.md.utils.escapeHtml(text!.content)
    tokens.splice(at - 1, 3, html(state, `<LiveExample page="${page}" title="${title}" ${perFramework} />`))
  }
}

/** The site holds only `docs/`, so a link to another file of the repository becomes its text and its path. */
function repositoryLinks(state: State) {
  for (const { children } of state.tokens)
    children?.forEach((link, at) => {
      const path = link.type === 'link_open' && /^\.\.\/([^#]*)/.exec(link.attrGet('href')!)?.[1]
      if (!path) return
      const close = children.findIndex((token, index) => index > at && token.type === 'link_close')
      const named = children.slice(at, close).some(({ content }) => content === path)
      const inline = (content: string) => Object.assign(new state.Token('html_inline', '', 0), { content })
      children[at] = inline('')
      children[close] = inline(named ? '' : ` (<code>${state.md.utils.escapeHtml(path)}</code>)`)
    })
}

/** On a phone a table's rows are stacked, and each cell then says which column it is from. */
function labelCells({ tokens }: State) {
  let labels: string[] = []
  let column = 0
  tokens.forEach((token, at) => {
    if (token.type === 'table_open') labels = []
    if (token.type === 'tr_open') column = 0
    if (token.type === 'th_open')
      labels.push(tokens[at + 1]!.children!.map(({ content }) => content).join(''))
    if (token.type === 'td_open') token.attrSet('data-label', labels[column++]!)
  })
}

/** Vue would run what stands between double braces. */
function literalCode({ tokens }: State) {
  for (const { children } of tokens)
    for (const token of children ?? []) if (token.type === 'code_inline') token.attrSet('v-pre', '')
}

export function manualMarkdown(md: MarkdownRenderer) {
  for (const rule of [frameworkPanels, liveExamples, repositoryLinks, labelCells, literalCode])
    md.core.ruler.push(rule.name, rule)
}
