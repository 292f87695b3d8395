import { pushDrawer } from '@drawer/svelte'
import { flushSync, mount as mountApp } from 'svelte'
import App from './App.svelte'
import Note from './Note.svelte'

export function mount(target, initial) {
  const model = $state(initial)
  window.model = model
  mountApp(App, { target })
  flushSync()
  window.pushNote = () => pushDrawer(Note, { text: 'Pushed' }, { label: 'Note' })
  return model
}
