/** Inline styles as CSS text, or by property in camel or kebab case. */
export type Style = string | Readonly<Record<string, string | number | null | undefined>>

/** Each value stays within its own property. A number gets `px` where the property wants a length. */
export function styleText(style: Style | null | undefined) {
  if (typeof style === 'string' || !style) return style || ''
  const { style: parsed } = document.createElement('div')
  for (const [key, value] of Object.entries(style)) {
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase()
    parsed.setProperty(name, `${value ?? ''}`)
    if (typeof value === 'number' && !parsed.getPropertyValue(name)) parsed.setProperty(name, `${value}px`)
  }
  return parsed.cssText
}
