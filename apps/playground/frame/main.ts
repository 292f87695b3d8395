// Runs the example that `?name=` asks for, as an app of its own.
import '@drawer/dom/theme.css'
import '../examples/shared/ui.css'
import './frame.css'
import { followScheme } from './scheme'
import { start } from './starters'

followScheme()

const name = new URLSearchParams(location.search).get('name')

// Without a name the page stays empty, for the tuning bench to render into.
if (name !== null) await start('example', name)
