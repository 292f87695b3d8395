// What the drawer needs from the page around it.

/** Makes vaul's wrapper the element that recedes, and says whether the page has one. */
export function markBackground() {
  const page = document.querySelector(
    '[data-drawer-background], [data-vaul-drawer-wrapper], [vaul-drawer-wrapper]',
  )
  page?.setAttribute('data-drawer-background', '')
  return !!page
}

/** An element to render into, inside `to`. It has no box, because a container with one would confine the drawer. */
export function createHost(to: Element | DocumentFragment | string) {
  const parent = typeof to === 'string' ? document.querySelector(to) : to
  if (!parent) throw new Error(`Drawer: the portal's \`to\` is "${to}", which matches no element.`)
  const host = parent.appendChild(document.createElement('div'))
  host.style.display = 'contents'
  return host
}
