// Checked by `svelte-check` and never run.
import { createDrawer, Drawer, pushDrawer, type SnapPoint } from '@drawer/svelte'
import type { Component } from 'svelte'
import type { Action } from 'svelte/action'
import { expectTypeOf } from 'vitest'
import Picker from './Picker.svelte'

declare function use<Props extends object>(component: Component<Props>, props: NoInfer<Props>): void

use(Drawer.Root, { snapPoints: [0.5, '20rem'], direction: 'end' })
// @ts-expect-error: no such direction
use(Drawer.Root, { direction: 'up' })
// @ts-expect-error: no such unit
use(Drawer.Root, { snapPoints: ['20pixels'] })
// @ts-expect-error: no such option
use(Drawer.Root, { dismissable: true })
// @ts-expect-error: no such variant
use(Drawer.Content, { variant: 'huge' })
// @ts-expect-error: a button has no href
use(Drawer.Close, { href: '/' })

const drawer = createDrawer(() => ({ snapPoints: [0.5, '320px'] }))
expectTypeOf(drawer.snapPoint).toEqualTypeOf<SnapPoint | null>()
// @ts-expect-error: state is read-only
drawer.phase = 'open'
// @ts-expect-error: not a snap point
drawer.snapTo('half')
// @ts-expect-error: not a snap point
createDrawer({ snapPoints: ['half'] })

declare const About: Component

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

expectTypeOf(drawer.trigger).toExtend<Action>()
expectTypeOf(drawer.content).toExtend<Action<HTMLElement, { unstyled?: boolean } | undefined>>()
// @ts-expect-error: no such variant
drawer.content({ variant: 'huge' })
