import { generateHydrationScript, renderToString } from 'solid-js/web'
import { App } from './App.tsx'

export const render = (props) => ({
  head: generateHydrationScript(),
  body: renderToString(() => <App {...props} />),
})
