import type { BodyOptions, CloseOptions, ContentOptions, DrawerOptions } from '@drawer/dom'
import { partsByName, uniqueId, type Driver, type PartName, type PartOptions } from '@drawer/dom/internal'
import { untrack } from 'svelte'
import type { Action } from 'svelte/action'
import { bindPart } from './bind-part.svelte.js'
import type { DrawerRunes } from './context.svelte.js'
import { ownDriver } from './own-driver.svelte.js'

export interface CreateDrawerOptions extends DrawerOptions {
  /** The drawer that this one is nested in, and closes with. Read once. @default the nearest Root's */
  parent?: CreatedDrawer | undefined
}

/** A drawer's state and controls, and an action for each part. */
export interface CreatedDrawer extends DrawerRunes {
  readonly trigger: Action
  readonly overlay: Action
  readonly content: Action<HTMLElement, ContentOptions | undefined>
  readonly handle: Action
  readonly header: Action
  readonly body: Action<HTMLElement, BodyOptions | undefined>
  readonly footer: Action
  readonly title: Action
  readonly description: Action
  readonly closeButton: Action<HTMLElement, CloseOptions | undefined>
  readonly swipeArea: Action
}

const drivers = new WeakMap<CreatedDrawer, Driver>()

/**
 * Makes a drawer of your own elements. Call it while a component initialises. For options that change, give a
 * function, a `$state` object, or an object with getters.
 */
export function createDrawer(options: CreateDrawerOptions | (() => CreateDrawerOptions) = {}): CreatedDrawer {
  const read = () => (typeof options === 'function' ? options() : options)
  const parent = untrack(() => read().parent)
  const { driver, drawer } = ownDriver(
    () => {
      const { parent, ...own } = read()
      return own
    },
    // Actions do not run on a server, so this id is never in its markup.
    uniqueId(),
    parent && drivers.get(parent),
  )

  const actionFor = (name: PartName) => (element: HTMLElement, initial?: PartOptions) => {
    let latest = $state.raw(initial)
    bindPart(driver, partsByName[name], element, () => latest ?? {})
    return { update: (next?: PartOptions) => void (latest = next) }
  }

  const created = Object.assign(drawer, {
    trigger: actionFor('trigger'),
    overlay: actionFor('overlay'),
    content: actionFor('content'),
    handle: actionFor('handle'),
    header: actionFor('header'),
    body: actionFor('body'),
    footer: actionFor('footer'),
    title: actionFor('title'),
    description: actionFor('description'),
    closeButton: actionFor('close'),
    swipeArea: actionFor('swipe-area'),
  })
  drivers.set(created, driver)
  return created
}
