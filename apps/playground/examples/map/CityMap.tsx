import type { CSSProperties } from 'react'
import { Icon } from '../shared/Icon'
import { places, type Place } from './places'

interface Props {
  selected: Place
  zoom: number
  onSelect: (place: Place) => void
}

const RIVER =
  'M520-1200C420-700 260-420 200-200S130-20 70 70-160 170-330 230-900 380-1200 600'
const AVENUES =
  'M-1200 200L1200-310M-290-1200L170 1200M-1200-330C-400-250 0-120 300 60S900 700 1200 800'

/** A town that does not exist, centred on the selected place. */
export function CityMap({ selected, zoom, onSelect }: Props) {
  const translate = `${-selected.x * zoom}px ${-selected.y * zoom}px`

  return (
    <div className="city" style={{ translate, scale: zoom }}>
      <svg aria-hidden className="ground" viewBox="-1200 -1200 2400 2400">
        <pattern
          id="blocks"
          width="168"
          height="132"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(-12)"
        >
          <path
            className="house"
            d="M9 9h17v26H9zM30 9h17v14H30zM65 53h38v11H65zM65 68h20v11H65zM121 9h16v60h-16zM141 9h18v22h-18zM9 97h40v26H9zM54 97h20v15H54zM121 97h38v12h-38z"
          />
          <path
            className="street"
            d="M0 0h168v132H0zM0 88h168M0 44h112M56 0v88M112 0v132"
          />
        </pattern>
        <rect
          x="-1200"
          y="-1200"
          width="2400"
          height="2400"
          fill="url(#blocks)"
        />
        <g className="park" transform="rotate(-12)">
          <rect x="-164" y="-128" width="160" height="80" rx="8" />
          <rect x="172" y="136" width="160" height="124" rx="8" />
          <rect x="-164" y="356" width="104" height="80" rx="8" />
          <rect x="4" y="-392" width="160" height="124" rx="8" />
        </g>
        <path className="bank" d={RIVER} />
        <path className="river" d={RIVER} />
        <path className="kerb" d={AVENUES} />
        <path className="avenue" d={AVENUES} />
      </svg>
      {places.map((place) => (
        <button
          key={place.name}
          className="pin"
          aria-label={place.name}
          aria-current={place === selected}
          style={
            {
              left: place.x,
              top: place.y,
              scale: 1 / zoom,
              '--hue': place.hue,
            } as CSSProperties
          }
          onClick={() => onSelect(place)}
        >
          <Icon name={place.icon} />
        </button>
      ))}
    </div>
  )
}
