import { pushDrawer } from '@drawer/svelte'
import { flushSync, mount as mountApp } from 'svelte'
import App from './App.svelte'
import Note from './Note.svelte'

export function mount(target, initial) {
  const model = $state(initial)
  mountApp(App, {
    target,
    context: new Map([
      ['model', model],
      ['theme', 'dark'],
    ]),
  })
  flushSync()
  window.pushNote = () => pushDrawer(Note, { text: 'Pushed' }, { label: 'Note' })
  return model
}
