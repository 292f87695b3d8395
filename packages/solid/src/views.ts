import type { NextOptions, ViewControls, ViewOptions, ViewsOptions } from '@drawer/dom'
import {
  backPart,
  navigatorOf,
  nextPart,
  plainOptions,
  viewPart,
  viewsPart,
  type Navigator,
} from '@drawer/dom/internal'
import {
  createComponent,
  createEffect,
  createSignal,
  on,
  onCleanup,
  onMount,
  splitProps,
  untrack,
} from 'solid-js'
import type { Accessor, JSX, ValidComponent } from 'solid-js'
import { useShared } from './context'
import { definePart, type PartProps } from './part'
import { show } from './render'

export type DrawerViewsProps<As extends ValidComponent = 'div'> = PartProps<As, ViewsOptions>
export type DrawerViewProps<As extends ValidComponent = 'div'> = PartProps<As, ViewOptions>
export type DrawerNextProps<As extends ValidComponent = 'button'> = PartProps<As, NextOptions>
export type DrawerBackProps<As extends ValidComponent = 'button'> = PartProps<As>

/** The path as a signal, and ways to change it. */
export interface DrawerViewSignals extends ViewControls {
  readonly path: Accessor<readonly string[]>
}

const useNavigator = (user: string) => navigatorOf(useShared(user).driver.drawer)

/** What `read` says of the navigator, as an accessor. */
function createReading<Value>({ subscribe }: Navigator, read: () => Value): Accessor<Value> {
  const [track, trigger] = createSignal(untrack(read))
  onCleanup(subscribe(() => trigger(() => untrack(read))))
  return () => (track(), read())
}

const ViewsElement = /* @__PURE__ */ definePart('Views', viewsPart, 'div')
const ViewElement = /* @__PURE__ */ definePart<'div', ViewOptions>('View', viewPart, 'div', ['name'])

/** A stack of screens inside the drawer. */
export function DrawerViews<As extends ValidComponent = 'div'>(props: DrawerViewsProps<As>): JSX.Element {
  const navigator = useNavigator('<Drawer.Views>')
  const [options, rest] = splitProps(props as DrawerViewsProps, ['path', 'defaultPath', 'onPathChange'])
  const read = () => plainOptions({ ...options })
  navigator.prepare(untrack(read))
  // First, so that the effects of each View come before these.
  const element = createComponent(ViewsElement<'div'>, rest)
  createEffect(on(read, (next) => navigator.setOptions(next)))
  onMount(() => onCleanup(navigator.connect()))
  return element
}

/** One screen. It is mounted while it is in the path. */
export function DrawerView<As extends ValidComponent = 'div'>(props: DrawerViewProps<As>): JSX.Element {
  const navigator = useNavigator('<Drawer.View>')
  createEffect(
    on(
      () => props.name,
      (name) => onCleanup(navigator.declare(name)),
    ),
  )
  return show(
    createReading(navigator, () => navigator.renders(props.name)),
    () => createComponent(ViewElement<'div'>, props as DrawerViewProps),
  )
}

/** A button that pushes the View named by `to`. */
export const DrawerNext = /* @__PURE__ */ definePart<'button', NextOptions>('Next', nextPart, 'button', [
  'to',
])

/** A button that goes back one view. Left empty, it is a chevron. */
export const DrawerBack = /* @__PURE__ */ definePart('Back', backPart, 'button')

/** The path of the nearest Root's Views, and ways to change it. */
export function useDrawerViews(): DrawerViewSignals {
  const navigator = useNavigator('useDrawerViews()')
  const { views } = navigator
  // An effect that calls one must not come to depend on what `onPathChange` reads.
  return {
    path: createReading(navigator, () => views.path),
    push: (name) => untrack(() => views.push(name)),
    pop: () => untrack(views.pop),
    replace: (to) => untrack(() => views.replace(to)),
  }
}
