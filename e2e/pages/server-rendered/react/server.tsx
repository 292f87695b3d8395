import { renderToString } from 'react-dom/server'
import { App } from './App.tsx'

export const render = (props) => ({ body: renderToString(<App {...props} />) })
