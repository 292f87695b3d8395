import { CAPTURE, listen, pathOf } from '../../platform/events'
import { contains, focus, focusedIn, isTextField, viewOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'

/**
 * iOS scrolls even a locked page to a field that gets focus without `preventScroll`, and leaves it there (React Aria's
 * usePreventScroll lists the cases). The drawer brings its own fields into view, so the page can stay.
 */
export function holdPage(content: HTMLElement): Undo {
  const view = viewOf(content)
  const isOurField = (element: HTMLElement | null | undefined) =>
    !!element && contains(content, element) && isTextField(element)
  let top = view.scrollY
  /** From a field's focus until the user does something else, any scroll of the page is that one. */
  let holding = isOurField(focusedIn(content.ownerDocument))

  function restore() {
    if (!holding) top = view.scrollY
    else if (view.scrollY !== top) view.scrollTo({ top, behavior: 'instant' })
  }

  return all(
    // Where focus comes from inside, as it does in a modal drawer, the field can be focused first, in the same tap.
    listen(content, 'focusout', ({ relatedTarget }: FocusEvent) => {
      if (isOurField(relatedTarget as HTMLElement)) focus(relatedTarget as HTMLElement)
    }),
    listen(content, 'focusin', (event) => (holding = isOurField(pathOf(event)[0]))),
    listen(view, 'scroll', restore),
    listen(view, 'pointerdown keydown input focusout', () => (restore(), (holding = false)), CAPTURE),
  )
}
