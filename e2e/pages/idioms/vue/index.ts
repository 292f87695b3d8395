import { pushDrawer } from '@drawer/vue'
import { createApp, defineAsyncComponent, h, KeepAlive, reactive } from 'vue'
import App from './App.vue'
import Note from './Note.vue'

export function mount(target, initial) {
  const model = reactive(initial)
  const app = createApp(() => h(KeepAlive, model.away ? h('p', 'Away') : h(App, { model })))
  app.provide('theme', 'dark').mount(target)
  window.pushNote = (lazy) =>
    pushDrawer(lazy ? defineAsyncComponent(async () => Note) : Note, { text: 'Pushed' }, { label: 'Note' })
  return model
}
