import { attachDrawer } from '@drawer/dom'
import '@drawer/dom/theme.css'

export function mount(target) {
  target.innerHTML = `
    <button data-drawer-trigger="cart">Open</button>
    <div id="cart" hidden>
      <h2 data-drawer-title>Cart</h2>
      <button data-drawer-close>Done</button>
    </div>`
  attachDrawer(target.querySelector('#cart'))
}
