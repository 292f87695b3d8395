import { Icon } from '../shared/Icon'

const files = {
  'Plan.pdf': 'Today',
  'Budget.csv': 'Yesterday',
  'Sketch.png': 'Last week',
}

export function Files() {
  return Object.entries(files).map(([name, changed]) => (
    <div key={name} className="row">
      <span
        className="tile"
        style={{ background: 'var(--fill)', color: 'var(--muted)' }}
      >
        <Icon name="file" />
      </span>
      <span className="grow">
        {name} <small>{changed}</small>
      </span>
    </div>
  ))
}
