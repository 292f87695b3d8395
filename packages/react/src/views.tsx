import type { NextOptions, ViewNavigation, ViewOptions, ViewsOptions } from '@drawer/dom'
import { backPart, navigatorOf, nextPart, viewPart, viewsPart } from '@drawer/dom/internal'
import { forwardRef, useMemo, useState, useSyncExternalStore } from 'react'
import { useCommitEffect, useDriver } from './context'
import { definePart, PartElement, type PartProps } from './part'

export type DrawerViewsProps = PartProps<'div'> & ViewsOptions
export type DrawerViewProps = PartProps<'div'> & ViewOptions
export type DrawerNextProps = PartProps<'button'> & NextOptions
export type DrawerBackProps = PartProps<'button'>

const useNavigator = (user: string) => navigatorOf(useDriver(user).drawer)

/** A stack of screens inside the drawer. */
export const DrawerViews = /* @__PURE__ */ forwardRef<HTMLDivElement, DrawerViewsProps>(function DrawerViews(
  { path, defaultPath, onPathChange, ...props },
  ref,
) {
  const name = '<Drawer.Views>'
  const navigator = useNavigator(name)
  const options = { path, defaultPath, onPathChange }
  useState(() => navigator.prepare(options))
  useCommitEffect(() => navigator.setOptions(options))
  useCommitEffect(() => navigator.connect(), [navigator])
  return <PartElement name={name} part={viewsPart} tag="div" props={props} forwardedRef={ref} />
})

/** One screen. It is mounted while it is in the path. */
export const DrawerView = /* @__PURE__ */ forwardRef<HTMLDivElement, DrawerViewProps>(function DrawerView(
  { name, ...props },
  ref,
) {
  const user = '<Drawer.View>'
  const navigator = useNavigator(user)
  const read = () => navigator.renders(name)
  useCommitEffect(() => navigator.declare(name), [navigator, name])
  return useSyncExternalStore(navigator.subscribe, read, read) ? (
    <PartElement name={user} part={viewPart} tag="div" options={{ name }} props={props} forwardedRef={ref} />
  ) : null
})

/** A button that pushes the View named by `to`. */
export const DrawerNext = /* @__PURE__ */ definePart<'button', NextOptions>('Next', nextPart, 'button', [
  'to',
])

/** A button that goes back one view. Left empty, it is a chevron. */
export const DrawerBack = /* @__PURE__ */ definePart('Back', backPart, 'button')

/** The path of the nearest Root's Views, and ways to change it. */
export function useDrawerViews(): ViewNavigation {
  const { views, subscribe } = useNavigator('useDrawerViews()')
  const read = () => views.path
  const path = useSyncExternalStore(subscribe, read, read)
  return useMemo(() => ({ ...views, path }), [views, path])
}
