import { FULL, HALF, PEEK } from '../examples/map/stops'
import { flavours } from './catalogue'
import { addressOf, Device } from './Device'
import { Tour } from './Tour'
import './hero.css'

export function Hero() {
  return (
    <div className="hero">
      <div>
        <h1>
          A drawer that <em>follows your finger.</em>
        </h1>
        <p className="lead">
          Drag it, throw it, catch it in flight. One bottom sheet for every framework, with snap points,
          scrolling that hands over, stacks, and focus that goes where it should.
        </p>
        <div className="actions">
          <Tour />
          <a className="button quiet" href="./manual/index.html">
            Get started
          </a>
        </div>
        <ul className="works-with" aria-label="Works with">
          {flavours.map(({ label }) => (
            <li key={label}>{label}</li>
          ))}
        </ul>
      </div>

      <div className="ruled">
        <Device title="A map with a sheet to drag" src={addressOf('map')} loading="eager" />
        <div className="ruler" aria-hidden>
          <span className="ruler-name">snapPoints</span>
          {[PEEK, HALF, FULL].map((point) => (
            <span key={point} style={{ bottom: point > 1 ? point : `${point * 100}%` }}>
              {point}
            </span>
          ))}
        </div>
      </div>
    </div>
  )
}
