export const sheet = `
  <drawer-sheet>
    <button slot="trigger">Open</button>
    <h2 slot="title">Cart</h2>
    <button data-drawer-close>Done</button>
  </drawer-sheet>`
