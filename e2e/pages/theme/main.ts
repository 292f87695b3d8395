import { attachDrawer } from '@drawer/dom'
import '@drawer/dom/theme.css'
import '@drawer/element'
import './page.css'

const rows = ['Copy link', 'Send by mail', 'Add to a collection']
  .map((text) => `<p class="row">${text}</p>`)
  .join('')
const footer = '<button class="primary">Done</button>'
const [title, description] = ['Share this photo', 'Anyone with the link can see it.']

const kinds = {
  dom({ close, ...options }) {
    document.body.insertAdjacentHTML(
      'beforeend',
      `<div id="sheet" hidden>
        <button data-drawer-handle></button>
        <button data-drawer-close data-placement="${close}" aria-label="Close"></button>
        <div data-drawer-header><h2 data-drawer-title>${title}</h2><p data-drawer-description>${description}</p></div>
        <div data-drawer-body>${rows}</div>
        <div data-drawer-footer>${footer}</div>
      </div>`,
    )
    const drawer = attachDrawer(document.querySelector('#sheet'), options)
    drawer.open()
    return drawer
  },

  element({ close, ...options }) {
    const sheet = Object.assign(document.createElement('drawer-sheet'), options, {
      id: 'sheet',
      closeButton: close === 'floating' ? close : true,
      innerHTML: `<h2 slot="title">${title}</h2><p slot="description">${description}</p>${rows}<div slot="footer">${footer}</div>`,
    })
    document.body.appendChild(sheet).show()
    return sheet
  },
}

document.body.innerHTML = `<main><h1>Photos</h1><div class="grid">${'<div></div>'.repeat(15)}</div></main>`

/** Replaces the drawer on the page by an open one of this kind. */
window.show = (kind, options) => {
  window.drawer?.destroy?.()
  document.querySelector('#sheet')?.remove()
  window.drawer = kinds[kind]({ close: 'corner', motion: false, ...options })
}
