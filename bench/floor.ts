import { extra } from './scene.ts'

/** The cheapest way to hear a finger, which serves only where nothing scrolls: the browser waits for no listener. */
function followPointer(sheet, begin, move) {
  sheet.querySelector('.title').style.touchAction = 'none'
  sheet.addEventListener('pointerdown', (event) => begin(event.clientY))
  sheet.addEventListener('pointermove', (event) => move(event.clientY))
}

/** What it takes to win a finger from a list. */
function followTouch(sheet, begin, move) {
  function onMove(event) {
    event.preventDefault()
    move(event.touches[0].clientY)
  }
  sheet.addEventListener('touchstart', (event) => begin(event.touches[0].clientY), { passive: true })
  sheet.addEventListener('touchmove', onMove, { passive: false })
}

/** The least that makes a sheet modal: focus, a lock and an inert page. Returns what undoes it. */
function makeModal(sheet) {
  const [page, opener] = [document.querySelector('#page'), document.activeElement]
  function set(modal, focused) {
    document.documentElement.style.overflow = modal ? 'hidden' : ''
    page.inert = modal
    focused.focus({ preventScroll: true })
  }
  sheet.tabIndex = -1
  set(true, sheet)
  return () => set(false, opener)
}

/** The least that any drawer must do: one animation to open, and one transform and one opacity a move. */
export function driveFloor(sheet, overlay, close) {
  sheet.style.willChange = 'transform'
  overlay.style.willChange = 'opacity'
  sheet.animate({ transform: ['translateY(600px)', 'translateY(0)'] }, { duration: 450, easing: 'ease-out' })

  if (extra === 'modal') document.addEventListener('keydown', makeModal(sheet), { once: true })
  document.addEventListener('keydown', close, { once: true })

  let start = 0
  function move(y) {
    sheet.style.transform = `translateY(${y - start}px)`
    overlay.style.opacity = String(1 - (y - start) / 600)
  }
  const follow = extra === 'pointer events' ? followPointer : followTouch
  follow(sheet, (y) => (start = y), move)
}
