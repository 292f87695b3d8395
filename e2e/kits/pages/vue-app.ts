import * as drawer from '@drawer/vue'
import { createApp, ref } from 'vue'
import { choose, from, inside, labels, logOpenChange, options } from './shared'

const sheet = `
  <DrawerRoot v-bind="options" v-model:open="open" @open-change="logOpenChange">
    <DrawerPortal>
      <DrawerOverlay />
      <DrawerContent>
        <DrawerTitle>The drawer</DrawerTitle>
        <DrawerBody>
          <div id="widget">WIDGET</div>
          <p><input id="name" aria-label="Name" /><button @click="choose('Save')">Save</button></p>
        </DrawerBody>
      </DrawerContent>
    </DrawerPortal>
  </DrawerRoot>`

export const openButton = '<button @click="open = true">Open the drawer</button>'

/** What every kit's dialog holds. */
export const dialogBody = `
  <input aria-label="Note" />
  <button @click="choose('Confirm'), (shown = false)">Confirm</button>`

/** As in `react-app`, but each widget is a template, and each host a function of the drawer's template. */
export function start({ components, widgets, hosts, chrome = '', scope }) {
  const host = hosts[from] ?? ((sheet) => openButton + sheet)
  const state = { open: ref(false), shown: ref(false), value: ref() }
  createApp({
    components: { ...drawer, ...components },
    setup: () => ({ ...state, ...scope, options, labels, choose, logOpenChange }),
    template: `
      <main>
        <h1>The page</h1>
        <button @click="choose('On the page')">On the page</button>
        ${host(sheet.replace('WIDGET', widgets[inside] ?? ''))}
        ${chrome}
      </main>`,
  }).mount('#root')
}
