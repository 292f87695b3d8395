// Checked by `tsc` and never run.
import { Drawer, pushDrawer, useDrawer, type PushedProps, type SnapPoint } from '@drawer/react'
import { useRef } from 'react'
import { expectTypeOf } from 'vitest'

export function Parts() {
  const button = useRef<HTMLButtonElement>(null)
  const drawer = useDrawer()
  expectTypeOf(drawer.snapPoint).toEqualTypeOf<SnapPoint | null>()
  // @ts-expect-error: not a snap point
  drawer.snapTo('half')

  return (
    <>
      <Drawer.Root
        snapPoints={[0.5, '20rem', 'content', '#summary', 'calc(100dvh - 4rem)']}
        direction={{ '(min-width: 768px)': 'right', default: 'bottom' }}
        onOpenChange={(open) => expectTypeOf(open).toEqualTypeOf<boolean>()}
      >
        <Drawer.Trigger ref={button} disabled asChild />
        <Drawer.Content variant="floating" keepMounted />
        <Drawer.Body scrollable={(state) => state.snapIndex > 0} />
      </Drawer.Root>
      {/* @ts-expect-error: no such direction */}
      <Drawer.Root direction="up" />
      {/* @ts-expect-error: no such unit */}
      <Drawer.Root snapPoints={['20pixels']} />
      {/* @ts-expect-error: no such option */}
      <Drawer.Root dismissable />
      {/* @ts-expect-error: no such variant */}
      <Drawer.Content variant="huge" />
      {/* @ts-expect-error: a button has no href */}
      <Drawer.Close href="/" />
    </>
  )
}

declare function Picker(props: { items: string[] } & PushedProps<string>): null
declare function About(): null

expectTypeOf(pushDrawer(Picker, { items: [] }).result).toEqualTypeOf<Promise<string | undefined>>()
pushDrawer(About)
// @ts-expect-error: its props are missing
pushDrawer(Picker)
// @ts-expect-error: not strings
pushDrawer(Picker, { items: [1] })
// @ts-expect-error: not a snap point
pushDrawer(Picker, { items: [] }, { snapPoints: ['half'] })
// @ts-expect-error: not its result
pushDrawer(Picker, { items: [] }).close(1)
