// Checked by `tsc` and never run.
import { Drawer, useDrawer, useDrawerViews, type DrawerId } from '@drawer/solid'
import { expectTypeOf } from 'vitest'

type Plant = { name: string }
const details: DrawerId<Plant> = 'details'

export function Parts() {
  expectTypeOf(useDrawer<Plant>().value()).toEqualTypeOf<Plant | undefined>()
  expectTypeOf(useDrawerViews().path()).toEqualTypeOf<readonly string[]>()
  return (
    <>
      <Drawer.Trigger for={details} value={{ name: 'Fern' }} />
      <Drawer.Trigger for="any" value={7} />
      {/* @ts-expect-error: not a Plant */}
      <Drawer.Trigger for={details} value="Fern" />
      <Drawer.Views path={['menu']} onPathChange={(_, { cancel }) => cancel()} />
      {/* @ts-expect-error: a View needs a name */}
      <Drawer.View />
      {/* @ts-expect-error: Next needs a view to go to */}
      <Drawer.Next />
      <Drawer.Follower styles={({ progress }) => ({ opacity: progress })} />
    </>
  )
}
