import type { Binding, Part, PartHost, PartOptions } from '@drawer/dom/internal'
import { createEffect, on, onCleanup, onMount, type Accessor } from 'solid-js'

/** Ties an element to the driver from when it is in the document until its owner is gone. Returns its `click`. */
export function bindPart(host: PartHost, part: Part, element: HTMLElement, options: Accessor<PartOptions>) {
  let binding: Binding | undefined
  const read = () => ({ ...options() })
  onMount(() => {
    binding = host.attach(part, element, read())
    onCleanup(binding.detach)
  })
  createEffect(on(read, (next) => binding?.update(next)))
  return (event: MouseEvent) => binding?.click(event)
}
