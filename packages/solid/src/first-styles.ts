import { firstStyles, type Driver } from '@drawer/dom/internal'
import { createComponent, type JSX } from 'solid-js'
import { Dynamic } from 'solid-js/web'

/** Renders a Content. One that is open on the server gets the styles that hold it in place until it has hydrated. */
export function withFirstStyles({ drawer }: Driver, nonce: string | undefined, content: () => JSX.Element) {
  const styles = firstStyles(drawer)
  if (!styles) return content()
  const props = { component: 'style', id: styles.id, nonce, hidden: true, innerHTML: styles.css }
  return [createComponent(Dynamic, props), content()]
}
