// The floor with no framework, which shows how much of the other is React's.
import { driveFloor } from '../floor.ts'
import { element, rows } from '../scene.ts'

function open() {
  const overlay = element('div', 'overlay')
  const list = element('div', 'list', ...rows.map((label) => element('div', 'row', label)))
  const sheet = element('div', 'sheet', element('h2', 'title', 'Rows'), list)
  document.body.append(overlay, sheet)
  driveFloor(sheet, overlay, () => [sheet, overlay].forEach((layer) => layer.remove()))
}

export const mount = (target) =>
  target.append(Object.assign(element('button', 'open', 'Open'), { onclick: open }))
