import type { Phase } from '@drawer/react'
import { useSyncExternalStore } from 'react'
import { WINDOW_MS, type Sample, type Trace } from './trace'

const phases: Phase[] = ['closed', 'opening', 'open', 'dragging', 'settling', 'closing']

/** The machine's phase, and the drawer's position and velocity over time. */
export function Plot({ trace }: { trace: Trace }) {
  const { phase, samples, stops } = useSyncExternalStore(trace.subscribe, trace.read)
  const last = samples.at(-1)
  const start = samples[0]?.time ?? 0
  const highest = Math.max(1, ...[...stops, ...samples].map(({ visible }) => visible)) * 1.12
  const fastest = Math.max(1, ...samples.map(({ velocity }) => Math.abs(velocity))) * 1.12

  // All in hundredths of the plot.
  const x = ({ time }: Sample) => ((time - start) / WINDOW_MS) * 100
  const height = (visible: number) => 98 - (visible / highest) * 98
  const line = (y: (sample: Sample) => number) =>
    samples.map((sample) => `${x(sample)},${y(sample)}`).join(' ')
  const held = samples
    .map((sample, index) =>
      sample.dragging
        ? `M${x(samples[index - 1] ?? sample)} 0H${x(sample)}V100H${x(samples[index - 1] ?? sample)}z`
        : '',
    )
    .join('')

  return (
    <div className="plot">
      <ol aria-label="Phase">
        {phases.map((name) => (
          <li
            key={name}
            className="phase"
            data-on={name === phase || undefined}
            aria-current={name === phase}
          >
            {name}
          </li>
        ))}
      </ol>
      <figure className="position">
        <figcaption>
          Position <b>{Math.round(last?.visible ?? 0)} px</b>
        </figcaption>
        <svg aria-hidden viewBox="0 0 100 100" preserveAspectRatio="none">
          <path className="held" d={held} />
          <path
            className="guide"
            d={[{ visible: 0 }, ...stops].map(({ visible }) => `M0 ${height(visible)}H100`).join('')}
          />
          <polyline points={line(({ visible }) => height(visible))} />
        </svg>
        {!last && <p>Open the drawer and throw it.</p>}
      </figure>
      <figure className="velocity">
        <figcaption>
          Velocity <b>{(last?.velocity ?? 0).toFixed(2)} px/ms</b>
        </figcaption>
        <svg aria-hidden viewBox="0 0 100 100" preserveAspectRatio="none">
          <path className="held" d={held} />
          <path className="guide" d="M0 50H100" />
          <polyline points={line(({ velocity }) => 50 - (velocity / fastest) * 50)} />
        </svg>
      </figure>
    </div>
  )
}
