import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import App from './App.vue'

export const render = async (props) => ({ body: await renderToString(createSSRApp(App, props)) })
