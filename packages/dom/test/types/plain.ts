import { attachDrawer, pushDrawer, type DrawerController, type PushedProps } from '@drawer/dom'
import { expectTypeOf } from 'vitest'

const drawer = attachDrawer(document.querySelector('#cart'), {
  snapPoints: [0.5, 'content'],
  variant: 'floating',
})
expectTypeOf(drawer).toExtend<DrawerController>()
drawer.setOptions({ unstyled: true, scrollable: ({ snapIndex }) => snapIndex > 0 })
// @ts-expect-error -- Not a variant.
drawer.setOptions({ variant: 'round' })
// @ts-expect-error -- It takes an element, not a selector.
attachDrawer('#cart')
// @ts-expect-error -- What adapters use is not public.
void drawer.drawer

declare function picker(props: { items: string[] } & PushedProps<'red' | 'blue'>): HTMLElement
declare function notice(props: { text?: string }): DocumentFragment

const pushed = pushDrawer(picker, { items: [] }, { snapPoints: [0.5, 1], label: 'Colours' })
expectTypeOf(pushed.result).toEqualTypeOf<Promise<'red' | 'blue' | undefined>>()
expectTypeOf(pushDrawer(notice).result).toEqualTypeOf<Promise<unknown>>()
pushDrawer(() => document.createElement('p'))
// @ts-expect-error -- Not one of its results.
pushed.close('green')
// @ts-expect-error -- Its props are required.
pushDrawer(picker)
// @ts-expect-error -- A prop of the wrong type.
pushDrawer(picker, { items: [1] })
// @ts-expect-error -- A pushed drawer cannot be controlled.
pushDrawer(notice, {}, { open: true })
// @ts-expect-error -- Text is not an element.
pushDrawer(() => '<p>Text</p>')
