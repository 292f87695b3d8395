import { listenForGestures } from '../gesture/input'
import { watchScrollEdge } from '../layout/scroll-edge'
import { adoptStyles } from '../styles/adopt'
import { listen } from '../util/events'
import { all, type Undo } from '../util/undo'
import { keepAttributes, partAttributes, type Attributes } from './attributes'
import type { Instance, Part, PartOptions } from './instance'
import { checkPartOptions } from './options'
import { pressHandleKey, pressPart } from './press'

/** The tie between a part and its element. */
export interface Binding {
  /** Hands over the part's latest options. */
  update(options: PartOptions): void
  /** Passes on a click, for a part that was attached with `manualClick`. */
  click(event: MouseEvent): void
  /** Lets go of the element, and leaves its attributes as they were found. */
  detach(): void
}

export const isPressable = (part: Part) => part === 'trigger' || part === 'close' || part === 'handle'

/** Keeps track of a drawer's elements and of their attributes. */
export function createParts(drawer: Instance, baseId: string) {
  const attached = new Set<{ part: Part; element: HTMLElement; write(): void }>()
  const rendered: Partial<Record<Part, Attributes>> = {}

  function behave(part: Part, element: HTMLElement, options: PartOptions, click: Binding['click']): Undo {
    return all(
      isPressable(part) && !options.manualClick && listen(element, 'click', click),
      part === 'handle' &&
        listen(element, 'keydown', (event: KeyboardEvent) => pressHandleKey(drawer, event)),
      part === 'body' && watchScrollEdge(drawer, element),
      part === 'swipe-area' && listenForGestures(drawer, element),
    )
  }

  function attach(part: Part, element: HTMLElement, initial: PartOptions = {}): Binding {
    let options = initial
    const guesses = [rendered[part] ?? {}, { 'aria-labelledby': `${baseId}-title` }]
    const attributes = keepAttributes(element, guesses)
    const entry = {
      part,
      element,
      write: () => attributes.write(partAttributes(drawer, part, options, baseId)),
    }
    const click = (event: MouseEvent) => pressPart(drawer, part, element, options, event)

    function take(next: PartOptions) {
      checkPartOptions(next)
      options = next
      if (part === 'content') drawer.contentOptions = next
    }

    function announce() {
      const latest = [...attached].findLast((other) => other.part === part)?.element
      if (latest) drawer.parts[part] = latest
      else delete drawer.parts[part]
      drawer.refresh()
    }

    take(initial)
    // For a Trigger too: a new stylesheet restyles the whole page, which is free at load and slow at an opening.
    adoptStyles(element)
    attached.add(entry)
    entry.write()
    const undo = behave(part, element, options, click)
    announce()

    return {
      click,
      update(next) {
        const changed = (['variant', 'unstyled', 'scrollable'] as const).some(
          (name) => next[name] !== options[name],
        )
        take(next)
        if (changed) drawer.refresh()
      },
      detach: all(() => {
        undo()
        attached.delete(entry)
        announce()
        attributes.restore()
      }),
    }
  }

  return {
    attach,
    writeAttributes: () => attached.forEach((entry) => entry.write()),
    attributes(part: Part, options: PartOptions = {}): Record<string, string> {
      checkPartOptions(options)
      const attributes = (rendered[part] = partAttributes(drawer, part, options, baseId))
      return Object.fromEntries(
        Object.entries(attributes).filter(([, value]) => value !== undefined),
      ) as Record<string, string>
    },
  }
}
