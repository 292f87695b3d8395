/**
 * Runs in the page. `others.toggle(name)` begins or ends one of the things that other libraries do to it. No two touch
 * the same thing, so without a drawer the page comes back in whichever order they end.
 */
export function installOthers() {
  const page = probe.find('#page')
  const { body, documentElement: root } = document

  function saveAndSet(object, key, value) {
    const saved = object[key]
    object[key] = value
    return () => (object[key] = saved)
  }

  function show(role) {
    const from = document.activeElement
    const layer = Object.assign(document.createElement('div'), { role, tabIndex: -1, textContent: role })
    layer.style.cssText = 'position: fixed; right: 0; top: 45%'
    body.append(layer)
    layer.focus()
    return () => (layer.remove(), from.focus({ preventScroll: true }))
  }

  let turns = 0
  const acts = {
    // Some put back what they found, and some just clear it.
    inert() {
      const restore = saveAndSet(page, 'inert', true)
      return turns++ % 2 ? () => (page.inert = false) : restore
    },
    'aria-hidden': () => saveAndSet(page, 'ariaHidden', 'true'),
    "the body's overflow": () => saveAndSet(body.style, 'overflow', 'hidden'),
    "the root's overflow": () => saveAndSet(root.style, 'overflow', 'hidden'),
    focus: () => (probe.find('#page-button').focus({ preventScroll: true }), () => {}),
    list: () => show('listbox'),
    dialog: () => show('dialog'),
  }

  const undos = new Map()
  function toggle(name) {
    const undo = undos.get(name)
    if (undos.delete(name)) undo()
    else undos.set(name, acts[name]())
  }
  window.others = { toggle, endAll: () => [...undos.keys()].forEach(toggle) }
  // An inline style that is cleared leaves an empty attribute.
  for (const element of [body, root]) element.setAttribute('style', element.style.cssText)
  return Object.keys(acts)
}
