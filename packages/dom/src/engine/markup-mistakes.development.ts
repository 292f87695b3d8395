import type { Stage } from '../contract'
import { styleOf } from '../platform/tree'

const LABELS = ['aria-label', 'alt', 'title']

/** Whether anything in an element would be read out. A slot stands for what is assigned to it. */
function speaks(node: Node): boolean {
  if (node.nodeType !== node.ELEMENT_NODE)
    return node.nodeType === node.TEXT_NODE && !!node.textContent!.trim()
  const element = node as Element
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.() ?? []
  const children = [...assigned, ...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])]
  return hasLabel(element) || children.some(speaks)
}

const hasLabel = (element: Element) => LABELS.some((name) => element.getAttribute(name)?.trim())

function noName({ content }: Stage) {
  const root = content.getRootNode() as Partial<Document>
  const labels = (content.getAttribute('aria-labelledby') ?? '')
    .split(/\s+/)
    .map((id) => root.getElementById?.(id))
  if (hasLabel(content) || labels.some((label) => label && speaks(label))) return
  return (
    'this dialog has no name, so a screen reader says only "dialog". Give it a Title with text, or give Content an ' +
    'aria-label (in pushDrawer and on <drawer-sheet>, the option label).'
  )
}

function noTheme({ content, look: { variant = 'default', unstyled } }: Stage) {
  // With no layout, as in a test DOM, no stylesheet can be told from none.
  if (variant === 'default' || unstyled || !content.offsetWidth) return
  if (styleOf(content).getPropertyValue('--_drawer-theme')) return
  return `the variant "${variant}" does nothing, as the theme does not reach this drawer. Import @drawer/dom/theme.css in your app.`
}

const twoContents = (count: number) =>
  count > 1
    ? `this drawer has ${count} Contents, and only the last one works. Give each a Root of its own, or keep one and ` +
      'set direction by media query.'
    : undefined

/** What is likely wrong with an open drawer's elements, by kind. */
export const markupMistakes = (stage: Stage, contents: number) => ({
  contents: twoContents(contents),
  name: noName(stage),
  theme: noTheme(stage),
})
