import { Drawer } from '@drawer/svelte'
import { flushSync, mount, unmount } from 'svelte'

export { pushDrawer } from '@drawer/svelte'
export { default as Picker } from './Picker.svelte'

export function mountHost(target, props) {
  const app = mount(Drawer.Host, { target, props, context: new Map([['user', 'Ada']]) })
  flushSync()
  return () => unmount(app)
}
