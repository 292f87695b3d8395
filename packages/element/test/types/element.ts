import type { DrawerSheetElement, OpenChangeReason, SnapPoint } from '@drawer/element'
import { renderShadow } from '@drawer/element/ssr'
import { expectTypeOf } from 'vitest'

const sheet = document.createElement('drawer-sheet')
expectTypeOf(sheet).toEqualTypeOf<DrawerSheetElement>()
document.body.append(sheet)

sheet.snapPoints = [0.5, 'calc(100% - 4rem)']
sheet.draggable = ({ scrollTop }) => scrollTop === 0
expectTypeOf(sheet.open).toEqualTypeOf<boolean>()
expectTypeOf(sheet.snapPoint).toEqualTypeOf<SnapPoint | null>()
// @ts-expect-error -- Not a direction.
sheet.direction = 'sideways'
// @ts-expect-error -- Not a snap point.
sheet.snapTo('tall')

sheet.addEventListener('openchange', ({ detail }) => {
  expectTypeOf(detail.reason).toEqualTypeOf<OpenChangeReason>()
  expectTypeOf(detail.trigger).toEqualTypeOf<HTMLElement | undefined>()
})
sheet.addEventListener('snapchange', ({ detail }) => expectTypeOf(detail.point).toEqualTypeOf<SnapPoint>())
sheet.addEventListener('keydown', (event) => expectTypeOf(event).toEqualTypeOf<KeyboardEvent>())
sheet.addEventListener('one-of-your-own', (event) => expectTypeOf(event).toEqualTypeOf<Event>())

expectTypeOf(renderShadow({ open: true, slots: ['title'], nonce: 'abc' })).toEqualTypeOf<string>()
// @ts-expect-error -- Not a slot.
renderShadow({ slots: ['sidebar'] })
