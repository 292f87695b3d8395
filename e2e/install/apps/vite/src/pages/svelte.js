import * as svelte from 'svelte'
import Cart from './Cart.svelte'

export const mount = (target) => svelte.mount(Cart, { target })
