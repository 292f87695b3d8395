import type { ViewNavigation } from '@drawer/dom'
import { navigatorOf, type Navigator } from '@drawer/dom/internal'
import { onDestroy, untrack } from 'svelte'
import { getShared } from './context.svelte.js'

export const getNavigator = (user: string) => navigatorOf(getShared(user).driver.drawer)

/** What `read` says of the navigator, as a reactive function. */
export function track<Value>({ subscribe }: Navigator, read: () => Value): () => Value {
  let seen = $state.raw(untrack(read))
  onDestroy(subscribe(() => untrack(() => (seen = read()))))
  return () => (void seen, read())
}

/** The path of the nearest Root's Views, as a reactive property, and ways to change it. */
export function useDrawerViews(): ViewNavigation {
  const navigator = getNavigator('useDrawerViews()')
  const { views } = navigator
  const path = track(navigator, () => views.path)
  // An effect that calls one must not come to depend on what `onPathChange` reads.
  return {
    get path() {
      return path()
    },
    push: (name) => untrack(() => views.push(name)),
    pop: () => untrack(views.pop),
    replace: (to) => untrack(() => views.replace(to)),
  }
}
