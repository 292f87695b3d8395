import { Combobox, Dialog, Menu, Select, Toast } from '@base-ui/react'
import { start, withButton } from './react-app'
import { choose, labels } from './shared'

const toasts = Toast.createToastManager()
const pick = (label) => label && choose(label)

const dialog = withButton(({ open, close, children }) => (
  <Dialog.Root open={open} onOpenChange={close}>
    <Dialog.Portal>
      <Dialog.Backdrop className="backdrop" />
      <Dialog.Popup className="dialog">{children}</Dialog.Popup>
    </Dialog.Portal>
  </Dialog.Root>
))

const menu = ({ openDrawer, children }) => (
  <>
    <Menu.Root>
      <Menu.Trigger>Menu</Menu.Trigger>
      <Menu.Portal>
        <Menu.Positioner>
          <Menu.Popup className="surface">
            <Menu.Item onClick={openDrawer}>Open the drawer</Menu.Item>
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Portal>
    </Menu.Root>
    {children}
  </>
)

const Toasts = () =>
  Toast.useToastManager().toasts.map((toast) => (
    <Toast.Root key={toast.id} toast={toast} className="surface">
      <Toast.Title />
      <button onClick={() => choose('Undo')}>Undo</button>
    </Toast.Root>
  ))

const Chrome = () => (
  <Toast.Provider toastManager={toasts} timeout={0}>
    <Toast.Portal>
      <Toast.Viewport className="toast">
        <Toasts />
      </Toast.Viewport>
    </Toast.Portal>
  </Toast.Provider>
)

const listOf = ({ Portal, Positioner, Popup, List, Item }, items) => (
  <Portal>
    <Positioner>
      <Popup>
        <List className="list">
          {items((label) => (
            <Item key={label} value={label} className="option">
              {label}
            </Item>
          ))}
        </List>
      </Popup>
    </Positioner>
  </Portal>
)

start({
  Chrome,
  hosts: { dialog, menu },
  widgets: {
    dialog,
    toast: () => <button onClick={() => toasts.add({ title: 'Saved' })}>Toast</button>,
    select: () => (
      <Select.Root value={null} onValueChange={pick}>
        <Select.Trigger>Choose</Select.Trigger>
        {listOf(Select, (item) => labels.map(item))}
      </Select.Root>
    ),
    combobox: () => (
      <Combobox.Root items={labels} value={null} onValueChange={pick}>
        <Combobox.Input />
        {listOf(Combobox, (item) => item)}
      </Combobox.Root>
    ),
  },
})
