import type { Binding, Driver, Part, PartHost, PartOptions } from '@drawer/dom/internal'
import { untrack } from 'svelte'
import { claimPortal, noteContent } from './portal.js'

/** Ties an element to the driver for as long as the action or attachment that calls this. Returns its `click`. */
export function bindPart(host: PartHost, part: Part, element: HTMLElement, options: () => PartOptions) {
  let binding: Binding | undefined
  if (part.name === 'content') noteContent(element)

  // An effect of its own runs after all the actions around it, so `use:portal` has moved the element by then.
  $effect(() =>
    untrack(() => {
      if (part.name === 'content' || part.name === 'overlay') claimPortal(host as Driver, element)
      binding = host.attach(part, element, { ...options() })
      return binding.detach
    }),
  )
  $effect(() => {
    const next = { ...options() }
    untrack(() => binding?.update(next))
  })
  return (event: MouseEvent) => binding?.click(event)
}
