import src from '@drawer/element/drawer-sheet.global.js?url'
import { sheet } from '../sheet.js'

export function mount(target) {
  target.innerHTML = sheet
  document.head.append(Object.assign(document.createElement('script'), { src }))
}
