/** The least that any drawer must do: one animation to open, and one transform and one opacity a move. */
export function driveFloor(sheet, overlay, close) {
  document.addEventListener('keydown', close, { once: true })
  sheet.style.willChange = 'transform'
  overlay.style.willChange = 'opacity'
  sheet.animate({ transform: ['translateY(600px)', 'translateY(0)'] }, { duration: 450, easing: 'ease-out' })

  let start = 0
  function onMove(event) {
    event.preventDefault()
    const offset = event.touches[0].clientY - start
    sheet.style.transform = `translateY(${offset}px)`
    overlay.style.opacity = String(1 - offset / 600)
  }
  sheet.addEventListener('touchstart', (event) => (start = event.touches[0].clientY), { passive: true })
  sheet.addEventListener('touchmove', onMove, { passive: false })
}
