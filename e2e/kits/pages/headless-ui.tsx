import {
  Combobox,
  ComboboxInput,
  ComboboxOption,
  ComboboxOptions,
  Dialog,
  DialogBackdrop,
  DialogPanel,
  Listbox,
  ListboxButton,
  ListboxOption,
  ListboxOptions,
  Menu,
  MenuButton,
  MenuItem,
  MenuItems,
} from '@headlessui/react'
import { useState } from 'react'
import { start, withButton } from './react-app'
import { choose, labels } from './shared'

const optionsOf = (Option, shown) =>
  shown.map((label) => (
    <Option key={label} value={label} className="option">
      {label}
    </Option>
  ))

const dialog = withButton(({ open, close, children }) => (
  <Dialog open={open} onClose={close} style={{ position: 'relative', zIndex: 50 }}>
    <DialogBackdrop className="backdrop" />
    <DialogPanel className="dialog">{children}</DialogPanel>
  </Dialog>
))

const menu = ({ openDrawer, children }) => (
  <>
    <Menu>
      <MenuButton>Menu</MenuButton>
      <MenuItems anchor="bottom" className="surface">
        <MenuItem>
          <button onClick={openDrawer}>Open the drawer</button>
        </MenuItem>
      </MenuItems>
    </Menu>
    {children}
  </>
)

function Search() {
  const [text, setText] = useState('')
  const matches = labels.filter((label) => label.includes(text))
  return (
    <Combobox immediate value={null} onChange={(label) => label && choose(label)} onClose={() => setText('')}>
      <ComboboxInput onChange={(event) => setText(event.target.value)} />
      <ComboboxOptions anchor="bottom start" className="list">
        {optionsOf(ComboboxOption, matches)}
      </ComboboxOptions>
    </Combobox>
  )
}

start({
  hosts: { dialog, menu },
  widgets: {
    dialog,
    combobox: Search,
    select: () => (
      <Listbox value={null} onChange={choose}>
        <ListboxButton>Choose</ListboxButton>
        <ListboxOptions anchor="bottom start" className="list">
          {optionsOf(ListboxOption, labels)}
        </ListboxOptions>
      </Listbox>
    ),
  },
})
