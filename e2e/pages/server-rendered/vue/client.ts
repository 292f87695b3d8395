import { createSSRApp } from 'vue'
import App from './App.vue'

export const hydrate = (target, props) => createSSRApp(App, props).mount(target)
