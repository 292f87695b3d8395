// Checked by `vue-tsc` and never run.
import { pushDrawer, useDrawer, type SnapPoint } from '@drawer/vue'
import { expectTypeOf } from 'vitest'
import { defineAsyncComponent, defineComponent, ref } from 'vue'
import Picker from './Picker.vue'

const drawer = useDrawer({
  open: ref(false),
  snapPoints: () => [0.5, '20rem'],
  direction: 'end',
  initialFocus: ref<HTMLElement | null>(null),
  onOpenChange: (open) => expectTypeOf(open).toEqualTypeOf<boolean>(),
})
expectTypeOf(drawer.snapPoint.value).toEqualTypeOf<SnapPoint | null>()
// @ts-expect-error: state is read-only
drawer.phase.value = 'open'
// @ts-expect-error: not a snap point
drawer.snapTo('half')
// @ts-expect-error: no such variant
drawer.contentProps({ variant: 'huge' })
// @ts-expect-error: no such direction
useDrawer({ direction: () => 'up' })
// @ts-expect-error: not a boolean
useDrawer({ modal: ref('yes') })

const About = defineComponent({})
const Lazy = defineAsyncComponent(() => import('./Picker.vue'))
declare function Count(props: { close(result: number): void }): null

expectTypeOf(pushDrawer(Lazy, { items: [] }).result).toEqualTypeOf<Promise<string | undefined>>()
expectTypeOf(pushDrawer(Count).result).toEqualTypeOf<Promise<number | undefined>>()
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
