import { Drawer } from '@drawer/solid'
import { createSignal } from 'solid-js'
import { render } from 'solid-js/web'

export const twoContents = (target) =>
  render(
    () => (
      <Drawer.Root {...options} open>
        <Drawer.Content aria-label="Phone" />
        <Drawer.Content aria-label="Desktop" />
      </Drawer.Root>
    ),
    target,
  )

export function styled(target) {
  const [style, setStyle] = createSignal({ color: 'red' })
  window.setStyle = setStyle
  render(
    () => (
      <Drawer.Root {...options} open>
        <Drawer.Content aria-label="Styled" style={style()} />
      </Drawer.Root>
    ),
    target,
  )
}
