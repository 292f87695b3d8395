// Runs the example that `?name=` asks for, as an app of its own.
import '@drawer/dom/theme.css'
import '../examples/shared/ui.css'
import './frame.css'
import { followScheme } from './scheme'
import { starters } from './starters'

followScheme()

const name = new URLSearchParams(location.search).get('name')
const app = document.getElementById('app')!

// Without a name the page stays empty, for the tuning bench to render into.
if (name !== null) {
  const start = starters.get(name)
  document.title = `Drawer example: ${name}`
  if (start) await start(app)
  else app.textContent = `There is no example "${name}". Try one of: ${[...starters.keys()].join(', ')}.`
}
