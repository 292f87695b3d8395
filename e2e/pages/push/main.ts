import { attachDrawer, drawers } from '@drawer/dom'

// Each kind exports `pushDrawer`, a `Picker`, and `mountHost(target, defaults)`, which returns its undo.
const kinds = {
  dom: () => import('./dom.ts'),
  react: () => import('./react.tsx'),
  vue: () => import('./vue.ts'),
  svelte: () => import('./svelte.ts'),
  solid: () => import('./solid.tsx'),
}

const motion = { duration: 40, easing: 'linear' }

document.body.innerHTML = `
  <main><button id="opener">Opener</button><div id="app"></div></main>
  <div id="declared" data-of="declared" hidden style="height: 500px"><h2 data-drawer-title>Declared</h2></div>`

window.ready = kinds[new URLSearchParams(location.search).get('kind')]().then((kind) => {
  Object.assign(window, {
    drawers,
    pushDrawer: kind.pushDrawer,
    declared: attachDrawer(document.querySelector('#declared'), { motion }),
    /** Each promise's outcome, as `[id, result]`. */
    results: [],
    mountHost: async (defaults) =>
      void (window.unmountHost = await kind.mountHost(document.querySelector('#app'), defaults)),
    push(props, options) {
      const pushed = kind.pushDrawer(
        kind.Picker,
        { items: ['red', 'blue'], ...props },
        { motion, ...options },
      )
      pushed.result.then((result) => results.push([pushed.id, result ?? 'dismissed']))
      return (window.pushed = pushed).id
    },
  })
})
