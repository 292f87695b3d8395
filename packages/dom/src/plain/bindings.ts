import type { Driver } from '../engine/driver'
import type { PartName, PartOptions } from '../contract'
import type { Binding } from '../engine/parts'
import { partsByName } from '../presets'

export type Found = readonly [part: PartName, element: HTMLElement, options?: PartOptions]

/** Keeps a changing set of elements attached to a driver: what a framework's rendering does for its parts. */
export function createBindings(driver: Driver) {
  const bound = new Map<HTMLElement, { part: PartName; binding: Binding }>()

  return {
    has: (element: HTMLElement) => bound.has(element),
    /** Attaches what is new, updates what is known and lets go of the rest, as one change. */
    set(found: Found[]) {
      const wanted = new Map(found.map(([part, element]) => [element, part]))
      driver.drawer.act(() => {
        for (const [element, { part, binding }] of [...bound].reverse()) {
          if (wanted.get(element) === part) continue
          bound.delete(element)
          binding.detach()
        }
        for (const [part, element, options = {}] of found) {
          const known = bound.get(element)
          if (!known)
            bound.set(element, { part, binding: driver.attach(partsByName[part], element, options) })
          else if (known.part === part) known.binding.update(options)
        }
      })
    },
  }
}
