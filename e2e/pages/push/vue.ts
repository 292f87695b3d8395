import { Drawer } from '@drawer/vue'
import { createApp, h, inject } from 'vue'

export { pushDrawer } from '@drawer/vue'

export const Picker = {
  props: ['items', 'onRender', 'close', 'snapTo', 'expand'],
  setup({ items, onRender, close, snapTo, expand }) {
    onRender?.({ close, snapTo, expand })
    const user = inject('user', 'nobody')
    return () => [
      h(Drawer.Title, () => 'Colours'),
      items.map((item) => h('button', { id: item, onClick: () => close(item) }, item)),
      h('button', { id: 'expand', onClick: expand }, 'Expand'),
      h('p', { id: 'user' }, user),
    ]
  },
}

export function mountHost(target) {
  const app = createApp(Drawer.Host).provide('user', 'Ada')
  app.mount(target)
  return () => app.unmount()
}
