import { hydrate as hydrateApp } from 'svelte'
import App from './App.svelte'

export const hydrate = (target, props) => hydrateApp(App, { target, props, recover: false })
