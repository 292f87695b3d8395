import type { Driver } from '../engine/driver'
import type { PartName } from '../contract'
import { ancestry, viewOf } from '../platform/tree'
import { all, follow, type Undo } from '../platform/undo'
import { createBindings, type Found } from './bindings'
import { findOuter, partNaming } from './find-parts'
import { watchTriggers } from './late-triggers'
import { carryOverModal } from './top-layer'

/** A drawer whose elements no framework renders. */
export interface Markup {
  /** The element that holds the user's content, and whose id the `outer` parts name. */
  owner: HTMLElement
  /** The parts that may be anywhere in the page. */
  outer: PartName[]
  /** The root that it was written in, if it has been moved from there. */
  home?: ParentNode
  /** Its other parts as they are now, given the outer ones. */
  parts(outer: Found[]): Found[]
  /** Called after each change of state, once the parts are attached and before they are measured. */
  onState?: (() => void) | undefined
}

/** Keeps a driver attached to elements that it finds in the page. `scan` looks for them again. */
export function bindMarkup(driver: Driver, markup: Markup): { scan(): void; stop: Undo } {
  const { owner } = markup
  const { drawer } = driver
  const bindings = createBindings(driver)
  const roots = () => new Set([markup.home ?? document, owner.getRootNode() as ParentNode, document])
  let outer: Found[] = []
  let seen = ''

  function scanInside() {
    const parts = markup.parts(outer)
    // Taken out of the page while open, as by a swap of HTML, it must not go on holding that page.
    const lost = driver.state.present && !owner.isConnected
    bindings.set([...outer, ...parts.filter(([part]) => !lost || part !== 'content')])
  }

  function scan(met?: HTMLElement) {
    const known = [...outer.map(([, element]) => element), ...(met ? [met] : [])]
    outer = findOuter(owner, markup.outer, roots(), known)
    scanInside()
  }

  function observe(): Undo {
    const observer = new (viewOf(owner).MutationObserver)((records) => {
      if (!owner.isConnected) {
        scanInside()
        driver.close()
      } else if (records.some(({ target }) => owner.contains(target))) scanInside()
    })
    const trees = new Set(ancestry(owner).map((element) => element.getRootNode()))
    for (const tree of trees) observer.observe(tree, { childList: true, subtree: true })
    return () => observer.disconnect()
  }

  const followPresence = follow(observe)
  const followContent = follow((content: HTMLElement) => carryOverModal(drawer, content))

  function onState() {
    const { open, present } = driver.state
    const now = [open, present].join()
    if (now !== seen) {
      seen = now
      if (!present) followContent()
      scan()
      followPresence(present)
      followContent(present && drawer.parts.content)
    }
    markup.onState?.()
  }

  function onTrigger(trigger?: HTMLElement) {
    if (!trigger || (!bindings.has(trigger) && partNaming(owner, trigger, markup.outer))) scan(trigger)
  }

  const stop = all(
    () => bindings.set([]),
    followContent,
    followPresence,
    watchTriggers(document, onTrigger),
    owner.ownerDocument !== document && watchTriggers(owner.ownerDocument, (trigger) => onTrigger(trigger)),
    driver.subscribe(onState),
  )
  drawer.act(onState)
  return { scan: () => scan(), stop }
}
