import { nothing, type Undo } from './undo'

export const CAPTURE = { capture: true }
export const PASSIVE = { passive: true }
export const BLOCKING = { passive: false }

/** Listens for each of the space-separated `types`, if there is a target. */
export function listen<E extends Event>(
  target: EventTarget | null | undefined,
  types: string,
  listener: (event: E) => unknown,
  options?: AddEventListenerOptions,
): Undo {
  const names = types.split(' ')
  for (const name of names) target?.addEventListener(name, listener as EventListener, options)
  return () => names.forEach((name) => target?.removeEventListener(name, listener as EventListener, options))
}

export const prevent = (event: Event) => event.cancelable && event.preventDefault()

/** The elements that an event passes through, from its real target outwards. */
export const pathOf = (event: Event) =>
  event.composedPath().filter((node) => (node as Node).nodeType === 1) as HTMLElement[]

export function later(task: () => void, delay?: number): Undo {
  const timer = setTimeout(task, delay)
  return () => clearTimeout(timer)
}

export function nextFrame(view: Window, task: (time: number) => void): Undo {
  const request = view.requestAnimationFrame(task)
  return () => view.cancelAnimationFrame(request)
}

/** Runs `task` once the next frame has been handed to the compositor. */
export function afterPaint(view: Window, task: () => void): Undo {
  let cancel = nothing
  cancel = nextFrame(view, () => (cancel = later(task)))
  return () => cancel()
}

/** Shows an error as an uncaught one, without throwing it. */
export const report = (error: unknown) => (globalThis.reportError ?? console.error)(error)

/** Calls users' code, and reports what it throws without breaking off the drawer's own work. */
export function safely<Args extends unknown[], Result>(
  callback: ((...args: Args) => Result) | undefined,
  ...args: Args
): Result | undefined {
  try {
    return callback?.(...args)
  } catch (error) {
    report(error)
  }
}
