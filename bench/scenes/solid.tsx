import { Drawer } from '@drawer/solid'
import { For, render } from 'solid-js/web'
import { rows } from '../scene.ts'

const Sheet = () => (
  <Drawer.Root>
    <Drawer.Trigger class="open">Open</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay class="overlay" />
      <Drawer.Content class="sheet">
        <Drawer.Title class="title">Rows</Drawer.Title>
        <Drawer.Body class="list">
          <For each={rows}>{(label) => <div class="row">{label}</div>}</For>
        </Drawer.Body>
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.Root>
)

export const mount = (target) => render(Sheet, target)
