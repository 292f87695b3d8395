import { hydrate as hydrateApp } from 'solid-js/web'
import { App } from './App.tsx'

export const hydrate = (target, props) => hydrateApp(() => <App {...props} />, target)
