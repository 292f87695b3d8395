import { Drawer } from '@drawer/react'
import { Icon } from '../shared/Icon'
import { Tile } from '../shared/Tile'
import { payments } from './payments'

export function Menu({ limit, frozen }: { limit: number; frozen: boolean }) {
  const rows = [
    {
      to: 'activity',
      icon: 'card',
      hue: 250,
      label: 'Activity',
      detail: `${payments.length} payments`,
    },
    {
      to: 'limit',
      icon: 'gauge',
      hue: 150,
      label: 'Monthly limit',
      detail: `€${limit}`,
    },
    {
      to: 'freeze',
      icon: 'lock',
      hue: 25,
      label: frozen ? 'Unfreeze' : 'Freeze',
      detail: frozen ? 'Payments are off' : 'Payments are on',
    },
  ] as const

  return (
    <>
      <Drawer.Header>
        <Drawer.Title>Everyday card</Drawer.Title>
      </Drawer.Header>
      <Drawer.Body>
        {rows.map(({ to, icon, hue, label, detail }) => (
          <Drawer.Next key={to} to={to} className="row">
            <Tile hue={hue}>
              <Icon name={icon} />
            </Tile>
            <span className="grow">
              {label}
              <small>{detail}</small>
            </span>
            <Icon name="chevron" />
          </Drawer.Next>
        ))}
      </Drawer.Body>
    </>
  )
}
