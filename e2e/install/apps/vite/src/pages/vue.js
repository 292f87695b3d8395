import { createApp } from 'vue'
import Cart from './Cart.vue'

export const mount = (target) => createApp(Cart).mount(target)
