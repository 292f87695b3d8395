import type {
  BodyOptions,
  CloseOptions,
  ContentOptions,
  DrawerOptions,
  Following,
  TriggerOptions,
} from '@drawer/dom'
import {
  followWith,
  partsByName,
  uniqueId,
  type Driver,
  type PartName,
  type PartOptions,
} from '@drawer/dom/internal'
import { untrack } from 'svelte'
import type { ActionReturn } from 'svelte/action'
import type { Attachment } from 'svelte/attachments'
import { bindPart } from './bind-part.svelte.js'
import type { DrawerRunes } from './context.svelte.js'
import { ownDriver } from './own-driver.svelte.js'

export interface CreateDrawerOptions extends DrawerOptions {
  /** The drawer that this one is nested in, and closes with. Read once. @default the nearest Root's */
  parent?: CreatedDrawer | undefined
}

type Look = Pick<ContentOptions, 'unstyled'>

/** Makes an element a part of the drawer, as an attachment or as an action. */
export interface DrawerPartBinder<Options = undefined> {
  /** An attachment with options. For options that change, give a function. */
  (options: Options | (() => Options)): Attachment<HTMLElement>
  (element: HTMLElement, options?: Options): ActionReturn<Options | undefined> & (() => void)
}

/** A drawer's state and controls, and an attachment for each part. */
export interface CreatedDrawer<Value = unknown> extends DrawerRunes<Value>, Following {
  readonly trigger: DrawerPartBinder<Pick<TriggerOptions, 'value'>>
  readonly overlay: DrawerPartBinder<Look>
  readonly content: DrawerPartBinder<ContentOptions>
  readonly handle: DrawerPartBinder<Look>
  readonly header: DrawerPartBinder<Look>
  readonly body: DrawerPartBinder<BodyOptions & Look>
  readonly footer: DrawerPartBinder<Look>
  readonly title: DrawerPartBinder<Look>
  readonly description: DrawerPartBinder<Look>
  readonly closeButton: DrawerPartBinder<CloseOptions & Look>
  readonly swipeArea: DrawerPartBinder
}

type Given = PartOptions | (() => PartOptions) | undefined

const drivers = new WeakMap<CreatedDrawer, Driver>()

/**
 * Makes a drawer of your own elements. Call it while a component initialises. For options that change, give a
 * function, a `$state` object, or an object with getters.
 */
export function createDrawer<Value = unknown>(
  options: CreateDrawerOptions | (() => CreateDrawerOptions) = {},
): CreatedDrawer<Value> {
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

  function binderFor<Options extends PartOptions | undefined = undefined>(name: PartName) {
    function bind(element: HTMLElement, initial?: Given) {
      let latest = $state.raw(initial)
      bindPart(
        driver,
        partsByName[name],
        element,
        () => (typeof latest === 'function' ? latest() : latest) ?? {},
      )
      // An action is asked for `update`, and an attachment for a function. The effects of `bindPart` end with either.
      return Object.assign(() => {}, { update: (next?: Given) => void (latest = next) })
    }
    const binder = (first: HTMLElement | Given, options?: Given) =>
      first && 'nodeType' in first ? bind(first, options) : (element: HTMLElement) => bind(element, first)
    return binder as DrawerPartBinder<Options>
  }

  const created = Object.assign(drawer, {
    follow: (...args: Parameters<Following['follow']>) => untrack(() => followWith(driver)(...args)),
    trigger: binderFor<TriggerOptions>('trigger'),
    overlay: binderFor<Look>('overlay'),
    content: binderFor<ContentOptions>('content'),
    handle: binderFor<Look>('handle'),
    header: binderFor<Look>('header'),
    body: binderFor<BodyOptions & Look>('body'),
    footer: binderFor<Look>('footer'),
    title: binderFor<Look>('title'),
    description: binderFor<Look>('description'),
    closeButton: binderFor<CloseOptions & Look>('close'),
    swipeArea: binderFor('swipe-area'),
  })
  drivers.set(created, driver)
  return created as CreatedDrawer<Value>
}
