import { createApp } from 'vue'
import Sheet from './VueSheet.vue'

export const mount = (target) => createApp(Sheet).mount(target)
