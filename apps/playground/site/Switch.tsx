import { useId } from 'react'

interface Props<Choice> {
  label: string
  choices: readonly Choice[]
  value: Choice
  onChange: (choice: Choice) => void
  className?: string
}

/** One choice of several. They are radio buttons, so the arrow keys work. */
export function Switch<Choice extends { label: string }>(props: Props<Choice>) {
  const name = useId()
  return (
    <div role="radiogroup" aria-label={props.label} className={props.className ?? 'switch'}>
      {props.choices.map((choice) => (
        <label key={choice.label}>
          <input
            type="radio"
            name={name}
            checked={choice.label === props.value.label}
            onChange={() => props.onChange(choice)}
          />
          {choice.label}
        </label>
      ))}
    </div>
  )
}
