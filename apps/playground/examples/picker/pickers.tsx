import { Drawer, type PushedProps } from '@drawer/react'
import { useState } from 'react'
import { Icon } from '../shared/Icon'

/** `PushedProps<Value>` adds `close`, and types the awaited result. */
interface Props<Item, Value> extends PushedProps<Value> {
  title: string
  items: readonly Item[]
  value: Value
}

export function PickOne<Item extends string>({
  title,
  items,
  value,
  close,
}: Props<Item, Item>) {
  return (
    <>
      <Drawer.Header>
        <Drawer.Title>{title}</Drawer.Title>
      </Drawer.Header>
      <Drawer.Body>
        {items.map((item) => (
          <button
            key={item}
            className="row"
            aria-current={item === value}
            onClick={() => close(item)}
          >
            <span className="grow">{item}</span>
            {item === value && <Icon name="check" />}
          </button>
        ))}
      </Drawer.Body>
    </>
  )
}

export function PickMany<Item extends string>({
  title,
  items,
  value,
  close,
}: Props<Item, Item[]>) {
  const [chosen, setChosen] = useState(value)
  const toggle = (item: Item) =>
    setChosen(
      chosen.includes(item)
        ? chosen.filter((other) => other !== item)
        : [...chosen, item],
    )

  return (
    <>
      <Drawer.Header>
        <Drawer.Title>{title}</Drawer.Title>
      </Drawer.Header>
      <Drawer.Body>
        {items.map((item) => (
          <label key={item} className="row">
            <span className="grow">{item}</span>
            <input
              type="checkbox"
              checked={chosen.includes(item)}
              onChange={() => toggle(item)}
            />
          </label>
        ))}
      </Drawer.Body>
      <Drawer.Footer>
        <button className="button wide" onClick={() => close(chosen)}>
          Done
        </button>
      </Drawer.Footer>
    </>
  )
}
