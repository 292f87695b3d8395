import type { DrawerController, DrawerOptions, DrawerState, SnapPoint } from '@drawer/dom'
import { twoWay, type DrawerControls } from '@drawer/dom/internal'
import { defineComponent, getCurrentInstance, h, onBeforeUpdate, provide, reactive, shallowRef } from 'vue'
import type { DefineSetupFnComponent, SlotsType } from 'vue'
import { CONTEXT } from './context'
import { elementOf } from './element-of'
import { firstStylesOf } from './first-styles'
import { FLAG, VALUE } from './prop-kinds'
import { useDriver } from './use-driver'

type Callback = Extract<keyof DrawerOptions, `on${string}`>
type EventOf<Name> = Name extends `on${infer Event}` ? Uncapitalize<Event> : never

/** The options, less the callbacks, which are events. */
export type DrawerRootProps = Omit<DrawerOptions, Callback>

/** Each callback as an event: `onOpenChange` is `@open-change`. The models follow unless it cancels. */
export type DrawerRootEmits = { [Name in Callback as EventOf<Name>]: NonNullable<DrawerOptions[Name]> } & {
  'update:open': (open: boolean) => void
  'update:snapPoint': (point: SnapPoint) => void
}

type Slots = SlotsType<{ default?: (drawer: DrawerState & DrawerControls) => unknown }>

export const optionProps: Record<keyof DrawerRootProps, object> = {
  id: VALUE,
  open: FLAG,
  defaultOpen: FLAG,
  appear: FLAG,
  direction: VALUE,
  media: VALUE,
  snapPoints: VALUE,
  snapPoint: VALUE,
  defaultSnapPoint: VALUE,
  sequential: FLAG,
  modal: FLAG,
  modalFrom: VALUE,
  dimFrom: VALUE,
  dismissible: FLAG,
  closeOnEscape: FLAG,
  closeOnOutsideClick: FLAG,
  closeOnSwipe: FLAG,
  draggable: FLAG,
  handleOnly: FLAG,
  expandToScroll: FLAG,
  closeThreshold: VALUE,
  flickVelocity: VALUE,
  momentum: FLAG,
  rubberBand: VALUE,
  motion: VALUE,
  exitMotion: VALUE,
  inspect: VALUE,
  scaleBackground: FLAG,
  lockScroll: FLAG,
  trapFocus: FLAG,
  initialFocus: VALUE,
  finalFocus: VALUE,
  avoidKeyboard: FLAG,
  exposeProgress: FLAG,
  history: FLAG,
}

const emits: Record<keyof DrawerRootEmits, null> = {
  'update:open': null,
  'update:snapPoint': null,
  openChange: null,
  dismissAttempt: null,
  snapPointChange: null,
  phaseChange: null,
  animationEnd: null,
  dragStart: null,
  drag: null,
  dragEnd: null,
  frame: null,
}

/** Whether anyone listens for an event. No frame loop may run otherwise, and no Back be held. */
function useIsHeard(callback: Callback) {
  const instance = getCurrentInstance()!
  const read = () => !!(instance.vnode.props?.[callback] ?? instance.vnode.props?.[`${callback}Once`])
  const isHeard = shallowRef(read())
  onBeforeUpdate(() => (isHeard.value = read()))
  return isHeard
}

type Component = DefineSetupFnComponent<DrawerRootProps, DrawerRootEmits, Slots>
type Root = new (
  ...args: ConstructorParameters<Component>
) => Omit<InstanceType<Component>, keyof DrawerController> & DrawerController

/**
 * Holds a drawer's state and options. It renders no element, and hands the state and controls to its slot. A template
 * ref on it is the drawer's controller.
 */
export const DrawerRoot = /* @__PURE__ */ defineComponent({
  name: 'DrawerRoot',
  props: optionProps,
  emits,
  setup(given, { emit, expose, slots }) {
    const options = given as DrawerRootProps
    const wantsFrames = useIsHeard('onFrame')
    const wantsAttempts = useIsHeard('onDismissAttempt')
    const context = useDriver(() =>
      twoWay(
        {
          ...options,
          initialFocus: elementOf(options.initialFocus),
          finalFocus: elementOf(options.finalFocus),
          onOpenChange: (...args) => emit('openChange', ...args),
          onDismissAttempt: wantsAttempts.value ? (details) => emit('dismissAttempt', details) : undefined,
          onSnapPointChange: (...args) => emit('snapPointChange', ...args),
          onPhaseChange: (phase) => emit('phaseChange', phase),
          onAnimationEnd: (open) => emit('animationEnd', open),
          onDragStart: (...args) => emit('dragStart', ...args),
          onDrag: (...args) => emit('drag', ...args),
          onDragEnd: (...args) => emit('dragEnd', ...args),
          onFrame: wantsFrames.value ? (frame) => emit('frame', frame) : undefined,
        },
        { open: (open) => emit('update:open', open), snapPoint: (point) => emit('update:snapPoint', point) },
      ),
    )
    provide(CONTEXT, context)
    expose(context.driver)
    const drawer = reactive(context.drawer)
    const FirstStyles = drawer.present && firstStylesOf(context)
    return () => (FirstStyles ? [slots.default?.(drawer), h(FirstStyles)] : slots.default?.(drawer))
  },
}) as unknown as Root
