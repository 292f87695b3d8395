import { useId } from 'react'
import {
  controls,
  defaultOf,
  groupsFor,
  type Control,
  type Name,
  type Settings,
  type Value,
} from './controls'

interface InputProps {
  id: string
  control: Control
  value: Value
  onChange: (value: Value) => void
}

function Input({ id, control, value, onChange }: InputProps) {
  switch (control.kind) {
    case 'toggle':
      return (
        <input
          id={id}
          type="checkbox"
          role="switch"
          checked={!!value}
          onChange={({ target }) => onChange(target.checked)}
        />
      )
    case 'range':
      return (
        <>
          <input
            id={id}
            type="range"
            min={control.min}
            max={control.max}
            step={control.step}
            value={Number(value)}
            onChange={({ target }) => onChange(target.valueAsNumber)}
          />
          <span aria-hidden>{value}</span>
        </>
      )
    case 'select':
      return (
        <select id={id} value={String(value)} onChange={({ target }) => onChange(target.value)}>
          {control.choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      )
    case 'text':
      return (
        <input
          id={id}
          type="text"
          autoCapitalize="off"
          spellCheck={false}
          placeholder={control.placeholder}
          value={String(value)}
          onChange={({ target }) => onChange(target.value)}
        />
      )
  }
}

interface Props {
  settings: Settings
  error: string | undefined
  onChange: (name: Name, value: Value) => void
}

/** A control for each option. */
export function Panel({ settings, error, onChange }: Props) {
  const id = useId()
  return (
    <div className="panel" role="group" aria-label="Options" tabIndex={0}>
      {Object.entries(groupsFor(settings)).map(([group, names]) => (
        <fieldset key={group}>
          <legend>{group}</legend>
          {names.map((name) => (
            <div key={name} className="setting">
              <label htmlFor={id + name}>{name}</label>
              <Input
                id={id + name}
                control={controls[name]}
                value={settings[name] ?? defaultOf(name, settings)}
                onChange={(value) => onChange(name, value)}
              />
            </div>
          ))}
        </fieldset>
      ))}
      <p role="alert">{error}</p>
    </div>
  )
}
