import type { Driver } from '../engine/driver'
import type { PartName, PartOptions, ViewPartName } from '../contract'
import type { Binding } from '../engine/parts'
import { all, follow, type Undo } from '../platform/undo'
import { navigatorOf, partsByName, viewPartsByName } from '../presets'

/** The parts that markup can mark. */
export type MarkedPart = PartName | ViewPartName

export type Found = readonly [part: MarkedPart, element: HTMLElement, options?: PartOptions]

/** Keeps a changing set of elements attached to a driver: what a framework's rendering does for its parts. */
export function createBindings(driver: Driver) {
  const parts = { ...partsByName, ...viewPartsByName }
  const navigator = navigatorOf(driver.drawer)
  const connectViews = follow(navigator.connect)
  const bound = new Map<HTMLElement, { found: Found; binding: Binding; undo: Undo }>()

  function bind(found: Found) {
    const [part, element, options] = found
    const undeclare = part === 'view' && navigator.declare(options!.name!)
    const binding = driver.attach(parts[part], element, options)
    bound.set(element, { found, binding, undo: all(undeclare, binding.detach) })
  }

  const isSame = (one: Found, other?: Found) => one[0] === other?.[0] && one[2]?.name === other[2]?.name

  return {
    has: (element: HTMLElement) => bound.has(element),
    /** Attaches what is new, updates what is known and lets go of the rest, as one change. */
    set(found: Found[]) {
      const wanted = new Map(found.map((each) => [each[1], each]))
      driver.drawer.act(() => {
        for (const [element, known] of [...bound].reverse()) {
          if (isSame(known.found, wanted.get(element))) continue
          bound.delete(element)
          known.undo()
        }
        for (const each of found) {
          const known = bound.get(each[1])
          if (!known) bind(each)
          else if (isSame(known.found, each)) known.binding.update(each[2] ?? {})
        }
        connectViews(found.some(([part]) => part === 'views'))
      })
    },
  }
}
