import type {
  BodyOptions,
  CloseOptions,
  ContentOptions,
  DrawerOptions,
  Following,
  PortalContainer,
  TriggerOptions,
} from '@drawer/dom'
import { followWith, partsByName, type Driver, type PartName, type PartOptions } from '@drawer/dom/internal'
import { untrack, type Accessor } from 'solid-js'
import { bindPart } from './bind-part'
import type { DrawerSignals } from './context'
import { ownDriver } from './own-driver'
import { createPortalTarget } from './portal-target'

type MaybeAccessor<Value> = Value | Accessor<Value>

type Look = Pick<ContentOptions, 'unstyled'>

/** A `ref` that makes an element a part of the drawer. */
export type DrawerPartRef<Options = never> = (element: HTMLElement, options?: MaybeAccessor<Options>) => void

export interface CreateDrawerOptions extends DrawerOptions {
  /** What `portalTarget` is, and what the drawer is confined to. @default the body */
  container?: PortalContainer
  /** Whether there is a `portalTarget` while the drawer is closed. @default false */
  keepMounted?: boolean | undefined
  /** The drawer that this one is nested in, and closes with. Read once. @default the nearest Root's */
  parent?: CreatedDrawer | undefined
}

/** A drawer's state and controls, and a `ref` for each part. */
export interface CreatedDrawer<Value = unknown> extends DrawerSignals<Value>, Following {
  /** What to give Solid's Portal as `mount`. Set while the drawer is on screen in a browser. */
  readonly portalTarget: Accessor<Element | ShadowRoot | undefined>
  readonly trigger: DrawerPartRef<Pick<TriggerOptions, 'value'>>
  readonly overlay: DrawerPartRef<Look>
  readonly content: DrawerPartRef<ContentOptions>
  readonly handle: DrawerPartRef<Look>
  readonly header: DrawerPartRef<Look>
  readonly body: DrawerPartRef<BodyOptions & Look>
  readonly footer: DrawerPartRef<Look>
  readonly title: DrawerPartRef<Look>
  readonly description: DrawerPartRef<Look>
  readonly closeButton: DrawerPartRef<CloseOptions & Look>
  readonly swipeArea: DrawerPartRef
}

const drivers = /* @__PURE__ */ new WeakMap<CreatedDrawer, Driver>()

const access = <Value extends object>(value: MaybeAccessor<Value>) =>
  typeof value === 'function' ? value() : value

/** Makes a drawer of your own elements. For options that change, give a function, props, or an object with getters. */
export function createDrawer<Value = unknown>(
  options: MaybeAccessor<CreateDrawerOptions> = {},
): CreatedDrawer<Value> {
  const parent = untrack(() => access(options).parent)
  const { driver, drawer } = ownDriver(
    () => {
      const { container, keepMounted, parent, ...own } = access(options)
      return own
    },
    parent && drivers.get(parent),
  )
  const refFor =
    (name: PartName): DrawerPartRef<PartOptions> =>
    (element, partOptions = {}) =>
      void bindPart(driver, partsByName[name], element, () => access(partOptions))

  const created: CreatedDrawer = {
    ...drawer,
    follow: (...args) => untrack(() => followWith(driver)(...args)),
    portalTarget: createPortalTarget(
      driver,
      () => drawer.present() || !!access(options).keepMounted,
      () => access(options).container,
    ),
    trigger: refFor('trigger'),
    overlay: refFor('overlay'),
    content: refFor('content'),
    handle: refFor('handle'),
    header: refFor('header'),
    body: refFor('body'),
    footer: refFor('footer'),
    title: refFor('title'),
    description: refFor('description'),
    closeButton: refFor('close'),
    swipeArea: refFor('swipe-area'),
  }
  drivers.set(created, driver)
  return created as CreatedDrawer<Value>
}
