import { useState, type ReactNode } from 'react'
import { Icon } from '../examples/shared/Icon'
import type { Example } from './catalogue'
import { addressOf, Device } from './Device'
import { Source } from './Source'
import { Switch } from './Switch'

const phone = { label: 'Phone' }
const desktop = { label: 'Desktop' }

/** A live example beside its source, under the switches that choose it. */
export function Showcase({ example, children }: { example: Example; children: ReactNode }) {
  const [screen, setScreen] = useState(phone)
  const address = addressOf(example.name)

  return (
    <>
      <div className="switches">
        {children}
        {example.responsive && (
          <Switch
            label="Width"
            className="switch roomy"
            choices={[phone, desktop]}
            value={screen}
            onChange={setScreen}
          />
        )}
      </div>
      <div className="stage">
        <div className="note">
          <p>{example.note}</p>
          <a
            className="button quiet round"
            href={address}
            aria-label={`${example.label}, on its own page`}
            title="On its own page"
          >
            <Icon name="expand" />
          </a>
        </div>
        <Device
          title={`Example: ${example.label}`}
          src={address}
          wide={example.responsive && screen === desktop}
        />
        <Source example={example.name} />
      </div>
    </>
  )
}
