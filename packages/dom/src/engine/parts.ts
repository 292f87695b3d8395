import type { ContentOptions, Drawer, Feature, Part, AnyPartName, PartOptions } from '../contract'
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

export interface Entry {
  part: Part
  element: HTMLElement
  options: PartOptions
  /** Whether it does not count for now. */
  aside?: boolean | undefined
  write(): void
}

/** The options whose change the drawer has to follow at once. */
const FOLLOWED = ['variant', 'unstyled', 'scrollable', 'value', 'styles', 'name'] as const

/** Keeps track of a drawer's elements and of their attributes. */
export function createParts(drawer: Drawer) {
  const attached = new Set<Entry>()
  const elements: Partial<Record<AnyPartName, HTMLElement>> = {}
  const rendered: Partial<Record<AnyPartName, Written>> = {}
  let content: Lead = { options: {} }

  /** The part that may set others aside. */
  let judge: Part | undefined

  /** Finds the element that counts for each part. */
  function choose() {
    for (const name in elements) elements[name as AnyPartName] = undefined
    for (const entry of attached) {
      entry.aside = !entry.part.summary && judge?.setsAside!(drawer, entry.element)
      if (!entry.aside) elements[entry.part.name] = entry.element
    }
  }

  function attach(part: Part, element: HTMLElement, initial: PartOptions = {}): Binding {
    const { name, press } = part
    const guesses = [
      rendered[name] ?? {},
      { 'aria-labelledby': `${drawer.baseId}-title` },
      initial.unstyled === undefined ? {} : { 'data-unstyled': '' },
    ]
    const attributes = keepAttributes(element, guesses)
    const watcher = part.watch?.(drawer, element)
    let summary: unknown
    const entry: Entry = { part, element, options: {}, write }

    function write() {
      if (part.summary && summary === (summary = part.summary(drawer, entry.options, element))) return
      const written = partAttributes(drawer, part, entry.options, content, element)
      // The one that counts has the same id.
      if (entry.aside && written.id) written.id = undefined
      attributes.write(written)
      watcher?.update(entry.options)
    }

    function click(event: MouseEvent) {
      if (press && !event.defaultPrevented)
        drawer.act(() => press(drawer, entry.options, event), { event, trigger: element })
    }

    function take(next: PartOptions) {
      // Bad options are reported and passed over. Thrown in an update, they would make a framework take the app down.
      safely(() => {
        checkPartOptions(next)
        entry.options = next
      })
      if (name === 'content') content = { options: entry.options, marks: part.marks }
    }

    take(initial)
    // For a Trigger too, so that the styles are in place before the first opening.
    adoptStyles(element)
    attached.add(entry)
    if (part.setsAside) judge = part
    const isOneMore = part.summary && elements[name]
    if (isOneMore) elements[name] = element
    else choose()
    write()
    const undo = all(
      press && !initial.manualClick && listen(element, 'click', click),
      part.bind?.(drawer, element),
      watcher?.stop,
    )
    if (!isOneMore) drawer.refresh()

    return {
      click,
      update(next) {
        const changed = FOLLOWED.some((name) => next[name] !== entry.options[name])
        take(next)
        if (changed) (part.summary ? write : drawer.refresh)()
      },
      detach: all(() => {
        undo()
        attached.delete(entry)
        if (!part.summary || elements[name] === element) {
          choose()
          drawer.refresh()
        }
        attributes.restore()
      }),
    }
  }

  return {
    attach,
    elements,
    look: () => content.options,
    attached: (name: AnyPartName) => [...attached].filter(({ part }) => part.name === name),

    writeAttributes() {
      if (judge) choose()
      for (const entry of attached) entry.write()
      // Content is named by the id of a Title, which may only just have been given it.
      if (judge) for (const entry of attached) if (entry.part.name === 'content') entry.write()
    },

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
