import flatpickr from 'flatpickr'
import 'flatpickr/dist/flatpickr.css'
import { start } from './react-app'
import { choose } from './shared'

function attach(input) {
  const picker = flatpickr(input, { disableMobile: true, onChange: choose })
  return () => picker.destroy()
}

start({ widgets: { 'date picker': () => <input ref={attach} /> } })
