import { mount } from 'svelte'
import Attached from './Attached.svelte'
import TwoContents from './TwoContents.svelte'

export const twoContents = (target) => mount(TwoContents, { target })

export function attachments(target) {
  const props = $state({ unstyled: false, container: undefined })
  window.props = props
  mount(Attached, { target, props })
}
