// Checked by `tsc` and never run.
import type { DrawerSheetElement } from '@drawer/element'
import { Drawer, pushDrawer, useDrawer, type PushedProps, type SnapPoint } from '@drawer/react'
import type { DrawerController, DrawerRootProps } from '@drawer/react'
import { useRef, useState, type ComponentProps, type CSSProperties } from 'react'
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

export function StateOfAnyType(props: DrawerRootProps) {
  const [share, setShare] = useState(0.5)
  const [length, setLength] = useState('50%')
  const [either, setEither] = useState<number | string | null>('148px')
  const controller = useRef<DrawerController>(null)
  const item = null as object | null
  return (
    <>
      <Drawer.Root snapPoints={[0.5, 1]} snapPoint={share} onSnapPointChange={setShare} />
      <Drawer.Root snapPoints={{ '(min-width: 768px)': [], default: [0.5] }} onSnapPointChange={setShare} />
      <Drawer.Root snapPoints={['50%', 'content']} snapPoint={length} onSnapPointChange={setLength} />
      <Drawer.Root snapPoints={['148px', 1]} snapPoint={either} onSnapPointChange={setEither} />
      <Drawer.Root
        snapPoints={[1]}
        onSnapPointChange={(point) => expectTypeOf(point).toEqualTypeOf<SnapPoint>()}
      />
      <Drawer.Root {...props} />
      <Drawer.Root ref={controller} open={item && true} snapPoints={share > 0 && [0.5, 1]} />
      {/* @ts-expect-error: setShare cannot take 'content' */}
      <Drawer.Root snapPoints={[0.5, 'content']} onSnapPointChange={setShare} />
      {/* @ts-expect-error: not a snap point */}
      <Drawer.Root snapPoint="half" />
      <Drawer.Host variant="floating" style={{ height: 300 } satisfies CSSProperties} />
      <drawer-sheet
        ref={useRef<DrawerSheetElement>(null)}
        className="cart"
        snap-points="0.5 1"
        handle-only
        open
      >
        <h2 slot="title">Cart</h2>
      </drawer-sheet>
      <drawer-sheet
        snapPoints={[0.5, 1]}
        onopenchange={({ detail }) => expectTypeOf(detail.open).toEqualTypeOf<boolean>()}
      />
      {/* @ts-expect-error: no such variant */}
      <drawer-sheet variant="huge" />
    </>
  )
}

export const Wrapper = (props: ComponentProps<typeof Drawer.Root>) => <Drawer.Root {...props} />
expectTypeOf<ComponentProps<typeof Drawer.Root>['onSnapPointChange']>().toEqualTypeOf<
  DrawerRootProps['onSnapPointChange']
>()

declare function Named(props: { id: string } & PushedProps): null
declare function Item(props: { id: number } & PushedProps): null

pushDrawer(Named)
pushDrawer(Named, { id: 'mine' })
pushDrawer(Item, { id: 7 }).snapToIndex(-1)
// @ts-expect-error: the drawer's id is no number
pushDrawer(Item)
