import type { Stage } from '../../contract'
import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { ancestry, styleOf, viewOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'
import { OURS, POPUP } from './above'
import { joinTopLayer } from './top-layer'

const BASE_LEVEL = 50
/** Libraries put at most this many plain wrappers between the body and a popup. */
const MAX_WRAPPERS = 2

const levelOf = (element: Element) => parseInt(styleOf(element).zIndex) || 0

/** Popups that others portal to the body while the drawer is open belong above it, whatever their z-index. */
export function liftLateLayers(stage: Stage): Undo {
  const { content } = stage
  const { body } = content.ownerDocument
  const lifted = new Map<HTMLElement, Undo>()
  const watch = (host: Element) => observer.observe(host, { childList: true })

  function lift(element: HTMLElement) {
    if (!element.style || lifted.has(element) || element.matches(OURS) || element.querySelector(OURS)) return
    if (styleOf(element).position === 'static') {
      if (ancestry(element).indexOf(body) > MAX_WRAPPERS) return
      watch(element)
      for (const child of element.children) lift(child as HTMLElement)
    } else if (stage.state.modal || element.matches(POPUP) || element.querySelector(POPUP)) {
      const level = levelOf(content) + 1
      const raised = levelOf(element) < level && borrowStyles(element, { 'z-index': String(level) })
      lifted.set(element, all(raised, joinTopLayer(element, content)))
    }
  }

  const observer = new (viewOf(content).MutationObserver)((records) => {
    for (const [layer, undo] of lifted) if (!layer.isConnected && lifted.delete(layer)) undo()
    if (stage.state.isTop)
      for (const { addedNodes } of records) addedNodes.forEach((node) => lift(node as HTMLElement))
  })
  for (const host of [body, ...body.children]) if (host === body || !host.firstElementChild) watch(host)
  return () => {
    observer.disconnect()
    lifted.forEach((undo) => undo())
  }
}

/** Puts a drawer above whatever it was opened from. */
export function raise(stage: Stage): Undo {
  const { content } = stage
  const stack = stage.stack()
  const below = stack.slice(0, stack.indexOf(stage.entry)).map((entry) => entry.read())
  const under = [...ancestry(stage.opener), ...below.map((other) => other.content!)]
  const level = Math.max(
    BASE_LEVEL,
    ...under
      .filter((element) => element.isConnected && element !== content)
      .map((element) => levelOf(element) + 1),
  )
  const { overlay } = stage.parts
  return all(
    // With an inline custom property Chromium restyles Content the slow way on each move, so the default has none.
    ...(level > BASE_LEVEL ? [content, overlay] : []).map(
      (layer) => layer && borrowStyles(layer, { '--drawer-level': String(level) }),
    ),
    overlay && below.some(({ modal }) => modal) && borrowAttribute(overlay, 'data-drawer-stacked'),
  )
}
