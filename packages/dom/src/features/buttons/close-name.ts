import type { Drawer } from '../../contract'
import { borrowAttribute } from '../../platform/borrow'
import { all, follow, type Undo } from '../../platform/undo'

/** An empty Close is drawn as an icon, which needs a name. It may get its text later, so each change of state looks again. */
export function nameEmptyClose({ controller }: Drawer, close: HTMLElement): Undo {
  const name = follow(() =>
    all(!close.matches('[aria-label],[title]') && borrowAttribute(close, 'aria-label', 'Close')),
  )
  const look = () => name(close.matches(':empty'))
  look()
  return all(name, controller.subscribe(look))
}
