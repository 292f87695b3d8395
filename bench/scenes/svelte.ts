import { mount as render } from 'svelte'
import Sheet from './SvelteSheet.svelte'

export const mount = (target) => render(Sheet, { target })
