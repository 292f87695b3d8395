import { firstStyles, type Driver } from '@drawer/dom/internal'

/** The markup that holds a Content that is open on the server in place until it has hydrated. */
export function firstStylesTag({ drawer }: Driver, nonce?: string | null) {
  const styles = firstStyles(drawer)
  const allowed = nonce ? ` nonce="${nonce.replace(/[&"]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"` : ''
  return styles ? `<style id="${styles.id}"${allowed} hidden>${styles.css}</style>` : ''
}
