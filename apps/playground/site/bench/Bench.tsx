import { useState } from 'react'
import { flavours, type Flavour } from '../catalogue'
import { Code } from '../Code'
import { Switch } from '../Switch'
import { presets, type Preset } from './controls'
import { toTuning } from './options'
import { Panel } from './Panel'
import { Plot } from './Plot'
import { Preview } from './Preview'
import { snippet } from './snippet'
import { createTrace } from './trace'
import './bench.css'

export function Bench() {
  const [trace] = useState(createTrace)
  const [flavour, setFlavour] = useState<Flavour>(flavours[0])
  const [chosen, setChosen] = useState(presets[0])
  const [tuning, setTuning] = useState(() => toTuning(chosen.settings))
  const [error, setError] = useState<string>()

  function choose(next: Preset) {
    setChosen(next)
    try {
      setTuning(toTuning(next.settings))
      setError(undefined)
    } catch (refusal) {
      // The drawer keeps the last settings that were good.
      setError((refusal as Error).message)
    }
  }

  return (
    <>
      <div className="switches">
        <Switch label="Preset" choices={presets} value={chosen} onChange={choose} />
      </div>
      <div className="bench">
        <Preview tuning={tuning} trace={trace} />
        <Plot trace={trace} />
        <Panel
          settings={chosen.settings}
          error={error}
          onChange={(name, value) =>
            choose({ label: 'Custom', settings: { ...chosen.settings, [name]: value } })
          }
        />
        <Code label="The code for these settings" lines={snippet(tuning, flavour.name)}>
          <Switch
            label="Code for"
            className="files"
            choices={flavours}
            value={flavour}
            onChange={setFlavour}
          />
        </Code>
      </div>
    </>
  )
}
