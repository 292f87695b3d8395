// Checked by `tsc` and never run.
import type { DrawerSheetElement } from '@drawer/element'
import { createDrawer, Drawer, pushDrawer, useDrawer, type PushedProps, type SnapPoint } from '@drawer/solid'
import type { DrawerController, DrawerRootProps } from '@drawer/solid'
import { createSignal } from 'solid-js'
import { expectTypeOf } from 'vitest'

declare function Button(props: { tone: 'quiet' | 'loud' }): null

export function Parts() {
  const drawer = useDrawer()
  expectTypeOf(drawer.snapPoint()).toEqualTypeOf<SnapPoint | null>()
  // @ts-expect-error: not a snap point
  drawer.snapTo('half')

  return (
    <>
      <Drawer.Root
        snapPoints={[0.5, '20rem', 'content', '#summary', 'calc(100dvh - 4rem)']}
        direction={{ '(min-width: 768px)': 'right', default: 'bottom' }}
        onOpenChange={(open) => expectTypeOf(open).toEqualTypeOf<boolean>()}
      >
        <Drawer.Trigger ref={(button) => expectTypeOf(button).toEqualTypeOf<HTMLButtonElement>()} disabled />
        <Drawer.Close as="a" href="/" result={1} />
        <Drawer.Close as={Button} tone="quiet" />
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
      {/* @ts-expect-error: Button needs a tone */}
      <Drawer.Close as={Button} />
    </>
  )
}

export function Primitive() {
  const drawer = createDrawer(() => ({ snapPoints: [0.5, '320px'], direction: 'end' }))
  // @ts-expect-error: not a snap point
  createDrawer({ snapPoints: ['half'] })
  // @ts-expect-error: no such variant
  drawer.content(document.body, { variant: 'huge' })
  return (
    <div ref={drawer.content}>
      <button ref={drawer.closeButton} />
    </div>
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
  const [share, setShare] = createSignal(0.5)
  const refs = {} as { controller: DrawerController; sheet: DrawerSheetElement }
  return (
    <>
      <Drawer.Root
        ref={refs.controller}
        snapPoints={[0.5, 1]}
        snapPoint={share()}
        onSnapPointChange={setShare}
      />
      <Drawer.Root ref={(given) => given.snapToIndex(0)} />
      <Drawer.Root {...props} />
      <Drawer.Host variant="floating" />
      <drawer-sheet
        ref={refs.sheet}
        class="cart"
        snap-points="0.5 1"
        on:closed={({ detail }) => expectTypeOf(detail.trigger).toEqualTypeOf<HTMLElement | undefined>()}
      />
    </>
  )
}
