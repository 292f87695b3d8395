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
import { customRef, defineComponent, h, onBeforeUnmount, onMounted, watch } from 'vue'
import type { DefineSetupFnComponent, Ref, SlotsType } from 'vue'
import { useContext } from './context'
import { definePart, type PartProps } from './part'
import { VALUE } from './prop-kinds'

export type DrawerViewsProps = PartProps & Omit<ViewsOptions, 'onPathChange'>
export type DrawerViewProps = PartProps & ViewOptions
export type DrawerNextProps = PartProps & NextOptions
export type DrawerBackProps = PartProps

/** `v-model:path` follows unless `@path-change` cancels. */
export type DrawerViewsEmits = {
  pathChange: NonNullable<ViewsOptions['onPathChange']>
  'update:path': (path: string[]) => void
}

/** The path as a read-only ref, and ways to change it. */
export interface DrawerViewRefs extends ViewControls {
  readonly path: Readonly<Ref<readonly string[]>>
}

type Slots = SlotsType<{ default?: () => unknown }>

const useNavigator = (user: string) => navigatorOf(useContext(user).driver.drawer)

/** What `read` says of the navigator, as a ref. */
const useReading = <Value>({ subscribe }: Navigator, read: () => Value) =>
  customRef((track, trigger) => {
    let seen = read()
    onBeforeUnmount(subscribe(() => seen !== (seen = read()) && trigger()))
    return { get: () => (track(), (seen = read())), set() {} }
  })

const ViewsElement = /* @__PURE__ */ definePart('Views', viewsPart, 'div')
const ViewElement = /* @__PURE__ */ definePart<DrawerViewProps>('View', viewPart, 'div', { name: VALUE })

/** A stack of screens inside the drawer. */
export const DrawerViews = /* @__PURE__ */ defineComponent({
  name: 'DrawerViews',
  props: { path: VALUE, defaultPath: VALUE },
  emits: ['pathChange', 'update:path'],
  setup(props: DrawerViewsProps, { emit, slots }) {
    const navigator = useNavigator('<Drawer.Views>')
    const read = () =>
      plainOptions<ViewsOptions>({
        ...props,
        onPathChange(path, details) {
          emit('pathChange', path, details)
          if (!details.cancelled) emit('update:path', path)
        },
      })
    navigator.prepare(read())
    watch(read, navigator.setOptions, { flush: 'post' })
    let disconnect: (() => void) | undefined
    onMounted(() => (disconnect = navigator.connect()))
    onBeforeUnmount(() => disconnect?.())
    return () => h(ViewsElement, null, slots)
  },
}) as unknown as DefineSetupFnComponent<DrawerViewsProps, DrawerViewsEmits, Slots>

/** One screen. It is mounted while it is in the path. */
export const DrawerView = /* @__PURE__ */ defineComponent({
  name: 'DrawerView',
  props: { name: VALUE },
  setup(given, { slots }) {
    const props = given as DrawerViewProps
    const navigator = useNavigator('<Drawer.View>')
    const shown = useReading(navigator, () => navigator.renders(props.name))
    onMounted(() =>
      watch(
        () => props.name,
        (name, _, onCleanup) => onCleanup(navigator.declare(name)),
        { immediate: true },
      ),
    )
    return () => (shown.value ? h(ViewElement, { name: props.name }, slots) : null)
  },
}) as unknown as DefineSetupFnComponent<DrawerViewProps>

/** A button that pushes the View named by `to`. */
export const DrawerNext = /* @__PURE__ */ definePart<DrawerNextProps>('Next', nextPart, 'button', {
  to: VALUE,
})

/** A button that goes back one view. Left empty, it is a chevron. */
export const DrawerBack = /* @__PURE__ */ definePart('Back', backPart, 'button')

/** The path of the nearest Root's Views, and ways to change it. */
export function useDrawerViews(): DrawerViewRefs {
  const navigator = useNavigator('useDrawerViews()')
  return { ...navigator.views, path: useReading(navigator, () => navigator.views.path) }
}
