/**
 * Takes an element from one `style` text to another, property by property. Svelte and Solid would replace the whole
 * attribute, and with it the transform that holds the drawer in place.
 */
export function patchStyle(element: HTMLElement, before: string, after: string) {
  if (before === after) return
  const { style: parsed } = element.ownerDocument.createElement('div')
  parsed.cssText = before
  for (const name of Array.from(parsed)) element.style.removeProperty(name)
  // Appended as text, because a shorthand that holds a var() cannot be read back from its longhands.
  element.style.cssText += `;${after}`
}
