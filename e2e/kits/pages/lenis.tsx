import Lenis from 'lenis'
import { start } from './react-app'
import { labels } from './shared'

new Lenis({ autoRaf: true })

start({ widgets: { list: () => labels.map((label) => <p key={label}>{label}</p>) } })
