import { firstStyles } from '@drawer/dom/internal'
import { h, type FunctionalComponent } from 'vue'
import type { DrawerContext } from './context'

/**
 * Holds a Content that is open on the server in place until it has hydrated. Root renders it after its slot, because a
 * Content with two root nodes would lose its `$el` and its scoped styles.
 */
export function firstStylesOf(context: DrawerContext): FunctionalComponent {
  const styles = firstStyles(context.driver.drawer)
  // A server sends no Content that is in a Portal, and so needs no styles for it.
  const isNeeded = () => context.content || typeof document !== 'undefined'
  return () =>
    styles &&
    isNeeded() &&
    h('style', { id: styles.id, nonce: context.content?.nonce, hidden: true, innerHTML: styles.css })
}
