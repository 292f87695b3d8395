import { Drawer } from '@drawer/react'
import { Icon } from '../shared/Icon'
import { Tile } from '../shared/Tile'
import { Heading } from './Heading'
import { payments, type Paid } from './payments'

/** A covered view stays mounted, so the list is where it was left. */
export const Activity = ({ onPick }: { onPick: (payment: Paid) => void }) => (
  <>
    <Heading>Activity</Heading>
    <Drawer.Body>
      {payments.map((payment) => (
        <Drawer.Next
          key={payment.day}
          to="payment"
          className="row"
          onClick={() => onPick(payment)}
        >
          <Tile hue={payment.hue}>
            <Icon name={payment.icon} />
          </Tile>
          <span className="grow">
            {payment.name}
            <small>{payment.day}</small>
          </span>
          {payment.amount}
        </Drawer.Next>
      ))}
    </Drawer.Body>
  </>
)

export const Payment = ({ name, amount, day }: Paid) => (
  <>
    <Heading>{name}</Heading>
    <Drawer.Body>
      <p className="figure">{amount}</p>
      <div className="row">
        <span className="grow muted">Paid on</span> {day}
      </div>
      <div className="row">
        <span className="grow muted">Card</span> •••• 4021
      </div>
    </Drawer.Body>
  </>
)
