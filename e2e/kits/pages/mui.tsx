import { AppBar, Autocomplete, Dialog, Fab, Menu, MenuItem, Select, Snackbar, TextField } from '@mui/material'
import { DesktopDatePicker, LocalizationProvider } from '@mui/x-date-pickers'
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs'
import { useState } from 'react'
import { start, withButton } from './react-app'
import { choose, labels } from './shared'

let showToast

const dialog = withButton(({ open, close, children }) => (
  <Dialog open={open} onClose={close}>
    {children}
  </Dialog>
))

function MenuHost({ openDrawer, children }) {
  const [anchor, setAnchor] = useState(null)
  return (
    <>
      <button onClick={(event) => setAnchor(event.currentTarget)}>Menu</button>
      <Menu anchorEl={anchor} open={!!anchor} onClose={() => setAnchor(null)}>
        <MenuItem onClick={() => (setAnchor(null), openDrawer())}>Open the drawer</MenuItem>
      </Menu>
      {children}
    </>
  )
}

function Chrome() {
  const [open, setOpen] = useState(false)
  showToast = () => setOpen(true)
  return (
    <>
      <AppBar id="bar" sx={{ height: 56 }} />
      <Fab id="fab" aria-label="Add" sx={{ position: 'fixed', right: 16, bottom: 120 }}>
        +
      </Fab>
      <Snackbar open={open} message="Saved" action={<button onClick={() => choose('Undo')}>Undo</button>} />
    </>
  )
}

start({
  Chrome,
  hosts: { dialog, menu: MenuHost },
  widgets: {
    dialog,
    toast: () => <button onClick={() => showToast()}>Toast</button>,
    select: () => (
      <Select value="" sx={{ width: 200 }} onChange={(event) => choose(event.target.value)}>
        {labels.map((label) => (
          <MenuItem key={label} value={label}>
            {label}
          </MenuItem>
        ))}
      </Select>
    ),
    combobox: () => (
      <Autocomplete
        options={labels}
        value={null}
        onChange={(_, label) => choose(label)}
        renderInput={(props) => <TextField {...props} />}
      />
    ),
    'date picker': () => (
      <LocalizationProvider dateAdapter={AdapterDayjs}>
        <DesktopDatePicker onChange={choose} />
      </LocalizationProvider>
    ),
  },
})
