import useEmblaCarousel from 'embla-carousel-react'
import { useEffect } from 'react'
import { start } from './react-app'
import { choose, labels } from './shared'

function Carousel() {
  const [ref, embla] = useEmblaCarousel({ startIndex: 2 })
  useEffect(() => void embla?.on('select', () => choose(labels[embla.selectedScrollSnap()])), [embla])
  return (
    <div ref={ref} style={{ overflow: 'hidden' }}>
      <div style={{ display: 'flex' }}>
        {labels.slice(0, 5).map((label) => (
          <div key={label} style={{ flex: '0 0 100%', height: 150 }}>
            {label}
          </div>
        ))}
      </div>
    </div>
  )
}

start({ widgets: { carousel: Carousel } })
