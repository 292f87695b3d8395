import { Drawer, interpolate, useDrawer, type Frame } from '@drawer/react'
import { Icon } from '../shared/Icon'
import { FULL, HALF } from './stops'

interface Props {
  zoom: number
  onZoom: (zoom: number) => void
}

/** They ride on the sheet, and fade as the sheet covers the map. */
const riding = (frame: Frame) => ({
  translate: `0 ${-frame.visible}px`,
  opacity: interpolate(frame, { [HALF]: 1, [FULL]: 0 }),
})

export function Controls({ zoom, onZoom }: Props) {
  const { snapPoint } = useDrawer()

  return (
    <Drawer.Follower
      className="controls"
      styles={riding}
      inert={snapPoint === FULL}
    >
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
    </Drawer.Follower>
  )
}
