import type { Drawer } from '@drawer/dom/internal'
import { ask } from './ask'
import type { ContentHandlers } from './types'

/** Links are passed over, as vaul does. */
function focusFirstControl(content: HTMLElement) {
  for (const element of content.querySelectorAll<HTMLElement>(':not(a)')) {
    if (element.tabIndex < 0) continue
    element.focus({ preventScroll: true })
    if (!element.matches(':focus')) continue
    if (element.localName === 'input') (element as HTMLInputElement).select()
    return
  }
}

/** Does what `onOpenAutoFocus` and `autoFocus` ask for. Focus that is inside by then stays where it is. */
export function offerFocus(
  drawer: Drawer,
  { onOpenAutoFocus }: ContentHandlers,
  autoFocus: boolean | undefined,
) {
  const content = drawer.parts.content!
  if (content.matches(':focus-within')) return
  if (ask(content, 'focusScope.autoFocusOnMount', [onOpenAutoFocus]) && autoFocus) focusFirstControl(content)
}

/** Whether `onCloseAutoFocus` lets focus go back. Content may have been unmounted by now. */
export const mayReturnFocus = ({ parts }: Drawer, { onCloseAutoFocus }: ContentHandlers) =>
  ask(parts.content ?? document, 'focusScope.autoFocusOnUnmount', [onCloseAutoFocus])
