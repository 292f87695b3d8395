import { interpolate, type Frame } from '@drawer/core'

type Pen = CanvasRenderingContext2D

const week = { Mon: 17, Tue: 19, Wed: 24, Thu: 26, Fri: 21, Sat: 16, Sun: 20 }
const hills = ['#b0506b', '#733a63', '#3b2750']

/** Draws one frame. All that moves is a function of it. */
export function paint(canvas: HTMLCanvasElement, frame: Frame) {
  const { clientWidth: width, clientHeight: height } = canvas
  canvas.width = width * devicePixelRatio
  canvas.height = height * devicePixelRatio
  const pen = canvas.getContext('2d')!
  pen.scale(devicePixelRatio, devicePixelRatio)

  paintSunset(pen, frame, width, height)
  pen.translate(0, height - frame.visible)
  paintSheet(pen, frame, width, height)
}

function paintSunset(pen: Pen, frame: Frame, width: number, height: number) {
  const horizon = height * 0.72 - frame.visible * 0.66
  const sky = pen.createLinearGradient(0, 0, 0, horizon)
  sky.addColorStop(0, '#3d3577')
  sky.addColorStop(0.6, '#e2727a')
  sky.addColorStop(1, '#ffc27d')
  pen.fillStyle = sky
  pen.fillRect(0, 0, width, height)

  pen.fillStyle = '#fff1c9'
  pen.beginPath()
  pen.arc(width * 0.64, horizon - 90 + frame.progress * 110, 38, 0, 7)
  pen.fill()

  hills.forEach((colour, index) => {
    pen.fillStyle = colour
    pen.beginPath()
    pen.moveTo(0, height)
    for (let x = 0; x <= width + 4; x += 4) {
      const wave = Math.sin(x / (52 + index * 16) + index * 2.4) * 15
      pen.lineTo(x, horizon + index * 34 + wave)
    }
    pen.lineTo(width, height)
    pen.fill()
  })
}

function paintSheet(pen: Pen, frame: Frame, width: number, height: number) {
  function box(colour: string, ...place: [number, number, number, number]) {
    pen.fillStyle = colour
    pen.beginPath()
    pen.roundRect(...place, 24)
    pen.fill()
  }
  function text(
    colour: string,
    size: number,
    ...what: [string, number, number]
  ) {
    pen.fillStyle = colour
    pen.font = `600 ${size}px ${getComputedStyle(pen.canvas).fontFamily}`
    pen.fillText(...what)
  }

  box('#1d1730', 0, 0, width, height * 2)
  box('#ffffff44', width / 2 - 18, 10, 36, 5)
  text('#ffffff', 20, 'This week', 20, 50)
  text('#b9b0d4', 13, `${Math.round(frame.visible)} px on screen`, 20, 72)

  // The chart grows with the drawer: one height for each snap point.
  const floor = interpolate(frame, [height * 0.4, height * 0.82]) - 44
  const column = (width - 32) / 7
  pen.textAlign = 'center'
  Object.entries(week).forEach(([day, degrees], index) => {
    const x = 16 + column * (index + 0.5)
    const tall = ((degrees - 8) / 18) * (floor - 120)
    box(`hsl(${300 + degrees * 3.4} 90% 70%)`, x - 11, floor - tall, 22, tall)
    text('#ffffff', 13, `${degrees}°`, x, floor - tall - 9)
    text('#b9b0d4', 12, day, x, floor + 22)
  })
}
