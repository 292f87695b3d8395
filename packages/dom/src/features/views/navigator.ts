import { sameItems } from '@drawer/core/internal'
import type { Drawer, ViewNavigation, PathChangeReason, ViewsOptions } from '../../contract'
import { safely } from '../../platform/events'
import type { Undo } from '../../platform/undo'
import { checkPath, checkViewsOptions } from './path'

export type Navigator = ReturnType<typeof createNavigator>

/** A drawer's path, and which of its views are to be rendered. It touches no element. */
function createNavigator(drawer: Drawer) {
  const listeners = new Set<() => void>()
  /** Of all the Views, rendered or not. */
  const names: string[] = []
  let options: ViewsOptions = {}
  /** Whether Views is mounted, by when each View has given its name. */
  let connected = false
  /** The path last agreed to, which counts while `path` is not controlled. */
  let chosen: readonly string[] | undefined
  let path: readonly string[] = []
  /** The view that is laid out, and then those that are still sliding. It trails `path` until that is rendered. */
  let onScreen: readonly string[] = []
  let reported: string | undefined

  /** Takes up the path that is asked for. A bad one is returned as an error, and what is left of the last one stays. */
  function resolve() {
    const wanted = options.path ?? chosen ?? options.defaultPath
    let next = connected ? path.filter((name) => names.includes(name)) : []
    let error: Error | undefined
    try {
      if (wanted) checkPath(wanted, connected ? names : undefined)
      next = [...(wanted ?? [])]
    } catch (thrown) {
      error = thrown as Error
    }
    if (!next.length) next = names.slice(0, 1)
    if (!sameItems(next, path)) path = Object.freeze(next)
    return error
  }

  function announce() {
    drawer.act(() => {
      for (const listener of [...listeners]) safely(listener)
      drawer.refresh()
    })
  }

  function update() {
    const before = path
    const error = resolve()
    if (path !== before) announce()
    return error
  }

  /**
   * Thrown into a framework's render, the error would take the app down. It is told of once, and only when that render
   * is over, as the View that the path names may be part of it.
   */
  function report(error: Error | undefined) {
    if (!error) return void (reported = undefined)
    queueMicrotask(() => {
      const lasting = connected ? update() : undefined
      if (lasting?.message === reported) return
      reported = lasting?.message
      if (lasting) throw lasting
    })
  }

  function request(next: readonly string[], reason: PathChangeReason, event = drawer.cause().event) {
    if (!names.length)
      throw new Error(
        'Drawer: no View is mounted, so there is no path to change. To open at a view, give Views a path or a defaultPath.',
      )
    checkPath(next, names)
    if (sameItems(next, path)) return
    const details = { reason, event, cancelled: false, cancel: () => void (details.cancelled = true) }
    safely(options.onPathChange, [...next], details)
    if (details.cancelled || options.path) return
    chosen = [...next]
    update()
  }

  const isMounted = (name: string) => path.includes(name) || onScreen.includes(name)

  const push = (name: string, reason: PathChangeReason) => request([...path, name], reason)

  /** Says whether there was a view to go back to, even if that is then refused. */
  function pop(reason: PathChangeReason, event?: Event) {
    const isCovering = path.length > 1
    if (isCovering) request(path.slice(0, -1), reason, event)
    return isCovering
  }

  const views: ViewNavigation = {
    get path() {
      return path
    },
    push: (name) => push(name, 'api'),
    pop: () => void pop('api'),
    replace: (to) => request(Array.isArray(to) ? to : [...path.slice(0, -1), to as string], 'api'),
  }

  function reset() {
    chosen = undefined
    update()
  }

  function take(next: ViewsOptions) {
    // A bad path is for `resolve` to find, which keeps what is left of the last good one.
    checkViewsOptions({ onPathChange: next.onPathChange })
    options = next
  }

  return {
    /** What users are given. */
    views,
    request,
    push,
    pop,
    /** The name of the view that is laid out and takes input. */
    active: () => onScreen[0] ?? path.at(-1),
    kept: () => onScreen[0],
    isSliding: (name: string) => onScreen.length > 1 && onScreen.includes(name),
    isMounted,

    /** As `isMounted`, for a View's render. With no path given, the first to ask is the first View, also on a server. */
    renders(name: string) {
      if (!path.length && !connected) path = Object.freeze([name])
      return isMounted(name)
    },

    /** Keeps these views rendered, whatever the path. The first is the active one. */
    keep(next: readonly string[]) {
      if (sameItems(next, onScreen)) return
      onScreen = next
      announce()
    },

    /** Calls `listener` when `path` or `isMounted` may have changed. */
    subscribe(listener: () => void): Undo {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },

    /** For the first render of Views, also on a server. It tells no one. */
    prepare(first: ViewsOptions) {
      safely(take, first)
      resolve()
    },

    setOptions(next: ViewsOptions) {
      safely(take, next)
      // An open drawer stays where it is when its default changes or its parent stops controlling it.
      if (connected && drawer.state.present) chosen = path.length ? path : undefined
      if (connected) report(update())
    },

    /** Takes a path without asking. */
    jump(next: readonly string[]) {
      if (!connected) return
      safely(() => checkPath(next, names))
      chosen = next
      update()
    },

    /** Makes a View's name known, for as long as its component is mounted. */
    declare(name: string): Undo {
      safely(() => checkPath([name]))
      names.push(name)
      update()
      return () => {
        names.splice(names.lastIndexOf(name), 1)
        update()
      }
    },

    /** Call it once Views and each View inside it are mounted. Returns the undo. */
    connect(): Undo {
      connected = true
      report(resolve())
      announce()
      const unsubscribe = drawer.controller.subscribe(({ present }) => present || reset())
      return () => {
        connected = false
        unsubscribe()
        reset()
      }
    },
  }
}

const navigators = /* @__PURE__ */ new WeakMap<object, Navigator>()

/** A drawer has one, so Next, Back and the helpers work anywhere inside its Root. */
export function navigatorOf(drawer: Drawer): Navigator {
  if (!navigators.has(drawer.controller)) navigators.set(drawer.controller, createNavigator(drawer))
  return navigators.get(drawer.controller)!
}
