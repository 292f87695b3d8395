import type { ContentOptions, Drawer, Feature, Part, PartName, PartOptions } from '../contract'
import { listen, safely } from '../platform/events'
import { adoptStyles } from '../platform/stylesheets'
import { all } from '../platform/undo'
import { keepAttributes, partAttributes, type Lead, type Written } from './attributes'
import { checkPartOptions } from './options'

/** The tie between a part and its element. */
export interface Binding {
  /** Hands over the part's latest options. */
  update(options: PartOptions): void
  /** Passes on a click, for a part that was attached with `manualClick`. */
  click(event: MouseEvent): void
  /** Lets go of the element, and leaves its attributes as they were found. */
  detach(): void
}

/** Keeps track of a drawer's elements and of their attributes. */
export function createParts(drawer: Drawer) {
  const attached = new Set<{ part: Part; element: HTMLElement; write(): void }>()
  const elements: Partial<Record<PartName, HTMLElement>> = {}
  const rendered: Partial<Record<PartName, Written>> = {}
  let content: Lead = { options: {} }

  function attach(part: Part, element: HTMLElement, initial: PartOptions = {}): Binding {
    const { name, press } = part
    let options: PartOptions = {}
    const guesses = [rendered[name] ?? {}, { 'aria-labelledby': `${drawer.baseId}-title` }]
    const attributes = keepAttributes(element, guesses)
    const entry = {
      part,
      element,
      write: () => attributes.write(partAttributes(drawer, part, options, content)),
    }

    function click(event: MouseEvent) {
      if (press && !event.defaultPrevented)
        drawer.act(() => press(drawer, options, event), { event, trigger: element })
    }

    function take(next: PartOptions) {
      // Bad options are reported and passed over. Thrown in an update, they would make a framework take the app down.
      safely(() => {
        checkPartOptions(next)
        options = next
      })
      if (name === 'content') content = { options, marks: part.marks }
    }

    function announce() {
      elements[name] = [...attached].findLast((other) => other.part.name === name)?.element
      drawer.refresh()
    }

    take(initial)
    // For a Trigger too, so that the styles are in place before the first opening.
    adoptStyles(element)
    attached.add(entry)
    entry.write()
    const undo = all(
      press && !initial.manualClick && listen(element, 'click', click),
      part.bind?.(drawer, element),
    )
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
    elements,
    look: () => content.options,
    writeAttributes: () => attached.forEach((entry) => entry.write()),

    /** What the attached parts bring, Content's first. */
    features(): Set<Feature> {
      const parts = [...attached].map(({ part }) => part)
      const ordered = [parts.findLast(({ name }) => name === 'content'), ...parts]
      return new Set(ordered.flatMap((part) => part?.features ?? []))
    },

    attributes(part: Part, options: PartOptions = {}, look?: ContentOptions): Record<string, string> {
      // A part that an opening brings is left for `attach` to report.
      if (drawer.state.phase !== 'opening') checkPartOptions(options)
      const attributes = partAttributes(drawer, part, options, look ? { options: look } : content)
      rendered[part.name] = attributes
      return Object.fromEntries(
        Object.entries(attributes).filter(([, value]) => value !== undefined),
      ) as Record<string, string>
    },
  }
}
