import { render as renderToString } from 'svelte/server'
import App from './App.svelte'

export const render = (props) => ({ body: renderToString(App, { props }).body })
