import type { Binding, Part, PartHost, PartOptions } from '@drawer/dom/internal'
import { useCallback, useRef, type Ref } from 'react'
import { useCommitEffect } from './context'

type UserRef = Ref<HTMLElement> | undefined

/** Points refs at an element, and returns the undo. */
function fill(refs: UserRef[], element: HTMLElement) {
  const undos = refs.map((ref) => {
    const set =
      typeof ref === 'function' ? ref : (value: HTMLElement | null) => void (ref && (ref.current = value))
    const cleanup = set(element)
    return typeof cleanup === 'function' ? cleanup : () => set(null)
  })
  return () => undos.splice(0).forEach((undo) => undo())
}

/**
 * Ties a part's element to the driver. The ref that it returns never changes, even where a user's does on every
 * render, or each render would take the drawer off the screen and put it back.
 */
export function useBinding(host: PartHost, part: Part, options: PartOptions, refs: UserRef[]) {
  const latest = useRef({ options, refs })
  const bound = useRef<{ element: HTMLElement; binding: Binding; clearRefs(): void }>(undefined)

  const ref = useCallback(
    (element: HTMLElement | null) => {
      bound.current?.binding.detach()
      bound.current?.clearRefs()
      bound.current = undefined
      if (!element) return
      // Refs first: `initialFocus` may read them.
      const clearRefs = fill(latest.current.refs, element)
      bound.current = { element, clearRefs, binding: host.attach(part, element, latest.current.options) }
    },
    [host, part],
  )

  useCommitEffect(() => {
    const changed = refs.some((userRef, index) => userRef !== latest.current.refs[index])
    latest.current = { options, refs }
    const { current } = bound
    current?.binding.update(options)
    if (!current || !changed) return
    current.clearRefs()
    current.clearRefs = fill(refs, current.element)
  })

  return { ref, click: (event: MouseEvent) => bound.current?.binding.click(event) }
}
