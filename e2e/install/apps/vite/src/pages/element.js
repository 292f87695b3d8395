import '@drawer/element'
import { sheet } from '../sheet.js'

export const mount = (target) => (target.innerHTML = sheet)
