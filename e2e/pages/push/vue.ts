import { Drawer } from '@drawer/vue'
import { createApp, h, inject } from 'vue'

export { pushDrawer } from '@drawer/vue'

export const Picker = {
  props: ['items', 'onRender', 'id', 'close', 'snapTo', 'snapToIndex', 'expand'],
  setup({ items, onRender, id, close, snapTo, snapToIndex, expand }) {
    onRender?.({ id, close, snapTo, snapToIndex, expand })
    const user = inject('user', 'nobody')
    return () => [
      h(Drawer.Title, () => 'Colours'),
      items.map((item) => h('button', { id: item, onClick: () => close(item) }, item)),
      h('button', { id: 'expand', onClick: expand }, 'Expand'),
      h('p', { id: 'user' }, user),
    ]
  },
}

export function mountHost(target, defaults) {
  const app = createApp(Drawer.Host, defaults).provide('user', 'Ada')
  app.mount(target)
  return () => app.unmount()
}
