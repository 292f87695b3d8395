// The least that any drawer can cost: the same rows in a bare element, with nothing else done for the page.
import { element, rows } from '../scene.ts'

function open() {
  const overlay = element('div', 'overlay')
  const list = element('div', 'list', ...rows.map((label) => element('div', 'row', label)))
  const sheet = element('div', 'sheet', element('h2', 'title', 'Rows'), list)
  sheet.style.willChange = 'transform'
  overlay.style.willChange = 'opacity'
  document.body.append(overlay, sheet)
  sheet.animate({ transform: ['translateY(600px)', 'translateY(0)'] }, { duration: 450, easing: 'ease-out' })

  let start = 0
  sheet.addEventListener('touchstart', (event) => (start = event.touches[0].clientY), { passive: true })
  sheet.addEventListener(
    'touchmove',
    (event) => {
      event.preventDefault()
      const offset = event.touches[0].clientY - start
      sheet.style.transform = `translateY(${offset}px)`
      overlay.style.opacity = String(1 - offset / 600)
    },
    { passive: false },
  )
}

export const mount = (target) =>
  target.append(Object.assign(element('button', 'open', 'Open'), { onclick: open }))
