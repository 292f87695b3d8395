import * as Dialog from '@radix-ui/react-dialog'
import * as Menu from '@radix-ui/react-dropdown-menu'
import * as Select from '@radix-ui/react-select'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { toast, Toaster } from 'sonner'

// Other libraries' layers, each a React root of its own so that it can sit in a drawer of any framework.

const surface = { background: '#fff', border: '1px solid', padding: 8 }
const row = { height: 40 }
const choose = (value) => void window.islands.chosen.push(value)
const openDrawer = () => stage.drawers.a.call('open')

const components = {
  select: () => (
    <Select.Root onValueChange={choose}>
      <Select.Trigger id="select" aria-label="Number">
        <Select.Value placeholder="Choose" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content id="layer" position="popper" style={{ ...surface, maxHeight: 200, width: 200 }}>
          <Select.Viewport id="options">
            {Array.from({ length: 30 }, (_, index) => (
              <Select.Item key={index} id={`option-${index}`} value={String(index)} style={row}>
                <Select.ItemText>Option {index}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  ),

  menu: ({ modal }) => (
    <Menu.Root modal={modal}>
      <Menu.Trigger>Menu</Menu.Trigger>
      <Menu.Portal>
        <Menu.Content id="layer" style={surface}>
          <Menu.Item id="rename" style={row} onSelect={() => choose('rename')}>
            Rename
          </Menu.Item>
          <Menu.Item id="open-drawer" style={row} onSelect={openDrawer}>
            Open the drawer
          </Menu.Item>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  ),

  dialog: ({ zIndex }) => (
    <Dialog.Root>
      <Dialog.Trigger id="dialog">Dialog</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: 'fixed', inset: 0, background: '#0004', zIndex }} />
        <Dialog.Content
          id="layer"
          style={{ ...surface, position: 'fixed', inset: '300px 40px 100px', zIndex }}
        >
          <Dialog.Title>A dialog</Dialog.Title>
          <Dialog.Description>From another library</Dialog.Description>
          <input id="layer-field" aria-label="Name" />
          <button id="open-drawer" onClick={openDrawer}>
            Open the drawer
          </button>
          <Dialog.Close id="layer-close">Done</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),

  toaster: () => <Toaster duration={Infinity} />,
}

window.islands = {
  chosen: [],
  toast: () => toast('Saved', { action: { label: 'Undo', onClick: () => choose('undo') } }),
  mount(name, host, props) {
    const Island = components[name]
    flushSync(() => createRoot(host).render(<Island {...props} />))
  },
}
