import { mount as solid } from './solid/index.tsx'
import { mount as svelte } from './svelte/index.svelte.ts'
import { mount as vue } from './vue/index.ts'

const query = new URLSearchParams(location.search)
const initial = {
  open: false,
  snapPoint: 0.5,
  snapPoints: [0.5, 1],
  refuse: false,
  prevent: false,
  keep: false,
  colour: 'red',
  result: 'first',
  heard: [],
  ...JSON.parse(query.get('model') ?? '{}'),
}

window.refs = {}
const target = document.body.appendChild(document.createElement('main'))
// The app's state, reactive in its framework's own way, for tests to read and write.
window.model = { solid, svelte, vue }[query.get('framework')](target, initial)
