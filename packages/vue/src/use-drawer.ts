import type {
  BodyOptions,
  CloseOptions,
  ContentOptions,
  DrawerOptions,
  Following,
  PortalContainer,
  TriggerOptions,
} from '@drawer/dom'
import {
  followWith,
  partsByName,
  twoWay,
  type Driver,
  type PartName,
  type PartOptions,
} from '@drawer/dom/internal'
import { isReadonly, isRef, toRef, toValue, unref } from 'vue'
import type { ComponentPublicInstance, MaybeRef, MaybeRefOrGetter, Ref } from 'vue'
import type { DrawerRefs } from './context'
import { elementOf } from './element-of'
import { useAsleep } from './lifecycle'
import { createPartProps, type DrawerPartBindings } from './part-props'
import { useDriver } from './use-driver'
import { usePortalTarget } from './use-portal-target'

type Look = Pick<ContentOptions, 'unstyled'>
type FocusOption = 'initialFocus' | 'finalFocus'
type FunctionOption = `on${string}` | 'draggable' | 'inspect' | FocusOption

/** Options whose value may itself be a function, which is therefore not taken for a getter. */
const TAKES_FUNCTION = /^(on[A-Z].*|draggable|inspect|initialFocus|finalFocus)$/

type ReactiveOptions = {
  [Key in keyof DrawerOptions]: Key extends FunctionOption
    ? MaybeRef<DrawerOptions[Key] | (Key extends FocusOption ? ComponentPublicInstance : never)>
    : MaybeRefOrGetter<DrawerOptions[Key]>
}

/** Each option may be a ref or a getter. A writable ref as `open` or `snapPoint` is bound both ways. */
export interface UseDrawerOptions extends ReactiveOptions {
  /** What `portalTarget` is, and what the drawer is confined to. @default the body */
  container?: MaybeRefOrGetter<PortalContainer | ComponentPublicInstance>
  /** Whether there is a `portalTarget` while the drawer is closed. @default false */
  keepMounted?: MaybeRefOrGetter<boolean | undefined>
  /** The drawer that this one is nested in, and closes with. Read once. @default the nearest Root's */
  parent?: UseDrawer | undefined
}

/** A drawer's state and controls, and for each part a function whose result goes to `v-bind`. */
export interface UseDrawer<Value = unknown> extends DrawerRefs<Value>, Following {
  /** For `<Teleport v-if="portalTarget" :to="portalTarget">`. Set while the drawer is on screen in a browser. */
  readonly portalTarget: Readonly<Ref<Element | ShadowRoot | undefined>>
  triggerProps(options?: Pick<TriggerOptions<Value>, 'value'>): DrawerPartBindings
  overlayProps(options?: Look): DrawerPartBindings
  contentProps(options?: ContentOptions): DrawerPartBindings
  handleProps(options?: Look): DrawerPartBindings
  headerProps(options?: Look): DrawerPartBindings
  bodyProps(options?: BodyOptions & Look): DrawerPartBindings
  footerProps(options?: Look): DrawerPartBindings
  titleProps(options?: Look): DrawerPartBindings
  descriptionProps(options?: Look): DrawerPartBindings
  closeProps(options?: CloseOptions & Look): DrawerPartBindings
  swipeAreaProps(): DrawerPartBindings
}

/** By `setOpen`, which stays the same when a drawer is spread or made reactive. */
export const drivers = /* @__PURE__ */ new WeakMap<object, Driver>()

function write(target: unknown, value: unknown) {
  if (isRef(target) && !isReadonly(target)) target.value = value
}

function unwrap({ container, keepMounted, parent, ...options }: UseDrawerOptions): DrawerOptions {
  const values = Object.entries(options).map(([name, value]) => [
    name,
    TAKES_FUNCTION.test(name) ? elementOf(unref(value)) : toValue(value),
  ])
  return twoWay(Object.fromEntries(values), {
    open: (open) => write(options.open, open),
    snapPoint: (point) => write(options.snapPoint, point),
  })
}

/** Makes a drawer of your own elements. Call it in `setup`. */
export function useDrawer<Value = unknown>(
  options: MaybeRefOrGetter<UseDrawerOptions> = {},
): UseDrawer<Value> {
  const { parent } = toValue(options)
  const { driver, drawer } = useDriver(() => unwrap(toValue(options)), parent && drivers.get(parent.setOpen))
  drivers.set(drawer.setOpen, driver)

  const asleep = useAsleep()
  const target = usePortalTarget(
    driver,
    () => !asleep.value && (drawer.present.value || !!toValue(toValue(options).keepMounted)),
    () => elementOf<PortalContainer>(toValue(toValue(options).container)),
  )
  const propsOf = (name: PartName): ((options?: PartOptions) => DrawerPartBindings) =>
    createPartProps(driver, partsByName[name])

  return {
    ...(drawer as DrawerRefs<Value>),
    follow: followWith(driver),
    // A Teleport of the user's own would stay in the page when a KeepAlive puts its owner away.
    present: toRef(() => drawer.present.value && !asleep.value),
    portalTarget: toRef(() => target.value),
    triggerProps: propsOf('trigger'),
    overlayProps: propsOf('overlay'),
    contentProps: propsOf('content'),
    handleProps: propsOf('handle'),
    headerProps: propsOf('header'),
    bodyProps: propsOf('body'),
    footerProps: propsOf('footer'),
    titleProps: propsOf('title'),
    descriptionProps: propsOf('description'),
    closeProps: propsOf('close'),
    swipeAreaProps: propsOf('swipe-area'),
  }
}
