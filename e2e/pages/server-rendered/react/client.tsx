import { hydrateRoot } from 'react-dom/client'
import { App } from './App.tsx'

export const hydrate = (target, props) => hydrateRoot(target, <App {...props} />)
