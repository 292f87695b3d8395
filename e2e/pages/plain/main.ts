import { attachDrawer, drawers, pushDrawer } from '@drawer/dom'

/** A node and all in it, whatever the order of its attributes. */
const describe = (node) => [
  node.nodeValue ?? node.nodeName,
  Object.fromEntries([...(node.attributes ?? [])].map(({ name, value }) => [name, value])),
  ...[...node.childNodes].map(describe),
]

Object.assign(window, {
  describePage: () => describe(document.documentElement),
  attachDrawer,
  drawers,
  pushDrawer,
  log: [],
  /** Attaches `#sheet`, and logs what it asks for and the events of the native element. */
  attach(options) {
    const sheet = document.querySelector('#sheet')
    for (const type of ['cancel', 'close']) sheet.addEventListener(type, () => log.push(type))
    window.drawer = attachDrawer(sheet, {
      motion: { duration: 100, easing: 'linear' },
      onOpenChange(open, { reason, result, cancel }) {
        log.push([open ? 'open' : 'shut', reason, result].filter(Boolean).join(' '))
        if (window.refuse) cancel()
      },
      ...options,
    })
  },
})
