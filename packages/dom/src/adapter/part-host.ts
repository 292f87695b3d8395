import type { Part, PartOptions } from '../contract'
import type { Driver } from '../engine/driver'
import type { Binding } from '../engine/parts'
import { findRoot, requireRoot, watchRoots, type Root } from '../engine/roots'
import { listen } from '../platform/events'
import { all, follow } from '../platform/undo'
import { missingRoot } from './missing-root'

/** What a part's element is attached to. */
export type PartHost = Pick<Driver, 'attributes' | 'attach'>

/** How a Trigger looks until its Root has mounted, as on a server. */
const waiting = (id: string) => ({
  'data-drawer-trigger': '',
  type: 'button',
  'aria-haspopup': 'dialog',
  'aria-expanded': 'false',
  'aria-controls': id,
  'data-state': 'closed',
})

/** Stands in for a driver, and hands a Trigger to the Root that its `for` names, or else to the `nearest`. */
const triggerHost = (nearest: Driver | null | undefined): PartHost => ({
  attributes: (part, options = {}) =>
    options.for
      ? waiting(options.for)
      : (nearest ?? missingRoot('<Drawer.Trigger>')).attributes(part, options),

  attach(part, element, initial = {}) {
    let options = initial
    let binding: Binding | undefined
    const bind = follow((root: Root) => {
      binding = root.attach(part, element, { ...options, manualClick: true })
      return all(binding.detach, () => (binding = undefined))
    })
    const aim = follow((id: string | true) => {
      const look = () => bind(id === true ? nearest : findRoot(id))
      look()
      return all(id !== true && watchRoots((root) => root.id === id && look()))
    })

    function click(event: MouseEvent) {
      // An element's id may have changed since it was looked for.
      if (options.for && !event.defaultPrevented) bind(requireRoot(options.for))
      binding?.click(event)
    }

    function update(next: PartOptions) {
      options = next
      aim(next.for || true)
      binding?.update(next)
    }

    update(initial)
    return { click, update, detach: all(bind, aim, !initial.manualClick && listen(element, 'click', click)) }
  },
})

/** What a part belongs to, given the nearest Root's driver. `user` names it, for the error if it needs one. */
export const hostOf = (part: Part, nearest: Driver | null | undefined, user: string): PartHost =>
  part.name === 'trigger' ? triggerHost(nearest) : (nearest ?? missingRoot(user))
