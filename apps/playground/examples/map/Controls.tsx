import { interpolate, useDrawerFrame } from '@drawer/react'
import { useRef } from 'react'
import { Icon } from '../shared/Icon'
import { FULL, HALF } from './stops'

interface Props {
  zoom: number
  onZoom: (zoom: number) => void
}

/** Rides on the sheet, and fades as the sheet covers the map. */
export function Controls({ zoom, onZoom }: Props) {
  const ref = useRef<HTMLDivElement>(null)

  // Runs on every frame of a movement, and renders nothing.
  useDrawerFrame((frame) => {
    if (!ref.current) return
    const opacity = interpolate(frame, { [HALF]: 1, [FULL]: 0 })
    ref.current.style.translate = `0 ${-frame.visible}px`
    ref.current.style.opacity = String(opacity)
    ref.current.inert = opacity === 0
  })

  return (
    <div ref={ref} className="controls">
      <button
        aria-label="Zoom in"
        onClick={() => onZoom(Math.min(zoom + 0.4, 2.2))}
      >
        <Icon name="plus" />
      </button>
      <button
        aria-label="Zoom out"
        onClick={() => onZoom(Math.max(zoom - 0.4, 0.6))}
      >
        <Icon name="minus" />
      </button>
    </div>
  )
}
