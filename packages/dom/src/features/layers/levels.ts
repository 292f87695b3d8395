// The z-indexes that keep a drawer above what is behind it, and below what is above it.
import type { Stage } from '../../contract'
import { borrowStyles, writeStyles } from '../../platform/borrow'
import { ancestry, contains, is, styleOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'
import { has, isHollow, POPUP } from './kinds'
import { confines, joinTopLayer } from './top-layer'

const BASE_LEVEL = 50
/** Leaves room for popups below the highest z-index that there is. */
const MAX_LEVEL = 2 ** 31 - 2

export const levelOf = (element: Element) => parseInt(styleOf(element).zIndex) || 0

/** The level that is above the page's, the drawers below, and whatever the drawer was opened from. */
export function levelAbove(stage: Stage, pageLevel: number) {
  const stack = stage.stack()
  const below = stack.slice(0, stack.indexOf(stage.entry)).map((entry) => entry.read().content!)
  const under = [...ancestry(stage.opener), ...below].filter(
    (element) => element.isConnected && element !== stage.content,
  )
  return Math.min(MAX_LEVEL, Math.max(BASE_LEVEL - 1, pageLevel, ...under.map(levelOf)) + 1)
}

/** With an inline custom property Chromium restyles Content the slow way on each move, so the default has none. */
export const setLevel = ({ content, parts }: Stage, level: number): Undo =>
  all(
    ...[content, parts.overlay].map(
      (layer) => layer && level > BASE_LEVEL && borrowStyles(layer, { '--drawer-level': String(level) }),
    ),
  )

/** The stacking context whose z-index is the one that counts against the drawer's. */
function outerContextOf(element: HTMLElement, content: HTMLElement) {
  const stacks = (box: HTMLElement) => {
    const { position, zIndex, isolation } = styleOf(box)
    return /fixed|sticky/.test(position) || parseInt(zIndex) >= 0 || isolation === 'isolate' || confines(box)
  }
  return ancestry(element).findLast((box) => !contains(box, content) && stacks(box)) ?? element
}

const raiseOver = (content: HTMLElement, box: HTMLElement) =>
  borrowStyles(box, { 'z-index': String(levelOf(content) + 1) })

/**
 * Returns a function that brings a layer above the drawer, if it is not there. `behind` are the page's layers, which
 * must not come along.
 */
export function createLift(stage: Stage, behind: Set<HTMLElement>) {
  const { content } = stage
  /** Each with the level that it had. They keep that order, or a backdrop could cover its own dialog. */
  const raised = new Map<HTMLElement, number>()

  function raise(box: HTMLElement) {
    raised.set(box, levelOf(box))
    const undo = all(raiseOver(content, box), () => raised.delete(box))
    const levels = [...raised.values()].sort((a, b) => a - b)
    for (const [other, level] of raised)
      writeStyles(other, { 'z-index': String(levelOf(content) + 1 + levels.indexOf(level)) })
    return undo
  }

  return (layer: HTMLElement) => {
    const { modal } = stage.state
    if (!modal && !has(layer, POPUP)) return
    if (is(content, ':popover-open')) return joinTopLayer(layer)
    const outer = outerContextOf(layer, content)
    if (levelOf(outer) > levelOf(content)) return
    const isItsOwn =
      outer === layer ||
      (styleOf(outer).position !== 'static' &&
        isHollow(outer) &&
        ![...behind].some((own) => outer.contains(own)))
    return isItsOwn ? raise(outer) : modal && joinTopLayer(layer)
  }
}

/** Lifts a keep-active element that only the page's other layers have made the drawer rise over. */
export function liftKept({ content }: Stage, element: HTMLElement) {
  const outer = outerContextOf(element, content)
  const level = levelOf(content)
  const isOurLevel = content.style.getPropertyValue('--drawer-level') === String(level)
  return isOurLevel && levelOf(outer) > BASE_LEVEL && levelOf(outer) <= level && raiseOver(content, outer)
}
