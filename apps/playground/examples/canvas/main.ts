import { createDrawer } from '@drawer/core'
import { paint } from './paint'
import './canvas.css'

const canvas = document.querySelector('canvas')!
const button = document.querySelector('button')!
const output = document.querySelector('output')!
const still = matchMedia('(prefers-reduced-motion: reduce)').matches

const drawer = createDrawer({
  defaultOpen: true,
  snapPoints: [0.4, 0.82],
  motion: still ? false : undefined,
})

// 1. Draw. Core has no clock, so each frame tells it the time.
let request = 0
function draw(time: number) {
  request = 0
  paint(canvas, drawer.tick(time))
  if (drawer.motion) redraw()
}
function redraw() {
  request ||= requestAnimationFrame(draw)
}

drawer.subscribe(({ open, phase }) => {
  button.ariaExpanded = String(open)
  output.value = phase
  redraw()
})

// 2. Measure, in px along the drawer's axis.
new ResizeObserver(() => {
  const height = canvas.clientHeight
  drawer.measure({ viewport: height, size: height * 0.82 })
  redraw()
}).observe(canvas)

// 3. Pass on the pointer. Core does the rest: speed, stops and spring.
const sample = (event: PointerEvent) => ({
  x: event.clientX,
  y: event.clientY,
  time: event.timeStamp,
})

canvas.addEventListener('pointerdown', (event) => {
  if (!event.isPrimary || event.button !== 0) return
  canvas.setPointerCapture(event.pointerId)
  drawer.pointerDown(sample(event), { reveal: true })
})
canvas.addEventListener('pointermove', (event) => {
  if (!canvas.hasPointerCapture(event.pointerId) || !event.isPrimary) return
  drawer.pointerMove(sample(event))
  redraw()
})
canvas.addEventListener('pointerup', (event) => {
  if (event.isPrimary) drawer.pointerUp(sample(event))
})
canvas.addEventListener('pointercancel', () => drawer.pointerCancel())

button.addEventListener('click', () => {
  if (drawer.state.open) drawer.close()
  else drawer.open()
})
