import type { SnapPoint } from '@drawer/core'
import type { Driver } from '../engine/driver'

/** Ways to change a drawer. Each goes through its callbacks, which may refuse. */
export interface DrawerControls {
  /** Asks to open or close. */
  setOpen(open: boolean): void
  /** Asks to close, and hands `result` to `onOpenChange`. */
  close(result?: unknown): void
  /** Asks for one of the snap points. */
  snapTo(point: SnapPoint): void
  /** Asks for the point at `index` in `snapPoints`. A negative index counts from the end. */
  snapToIndex(index: number): void
}

export const controlsOf = (driver: Driver): DrawerControls => ({
  setOpen: (open) => (open ? driver.open() : driver.close()),
  close: (result) => driver.close(result),
  snapTo: (point) => driver.snapTo(point),
  snapToIndex: (index) => driver.snapToIndex(index),
})
