import type { Driver } from '@drawer/dom/internal'
import {
  forwardRef,
  useContext,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type Ref,
} from 'react'
import { useCommitEffect, useDriver, useField } from '../context'
import { mergeProps } from '../merge-props'
import { PartElement } from '../part'
import { ForcedContext, useShared, type Shared } from './context'
import { vaulContentPart, type Rendered } from './feature'
import { mayReturnFocus, offerFocus } from './focus'
import { createOutside } from './outside'
import type { ContentHandlers, ContentProps, DialogProps } from './types'

const NAME = '<Drawer.Content>'

/** Connects Content's handlers to Root. Returns the props by which events are known to come from inside. */
function useHandlers(driver: Driver, { props, link }: Shared, handlers: ContentHandlers) {
  const drawer = driver.drawer
  const open = useField(driver, 'open')
  const latest = useRef(handlers)
  /** Each focus handler is called once, however often the driver asks. */
  const told = useRef({ opening: false, closing: false })
  const [outside] = useState(() => createOutside(drawer, () => latest.current))

  // Before refs are attached, which is when focus moves in.
  useInsertionEffect(() => {
    latest.current = handlers
    link.current = {
      drawer,
      refuses: (click) => !outside.passes(click),
      initialFocus() {
        if (!told.current.opening) offerFocus(drawer, handlers, props.autoFocus)
        told.current = { opening: true, closing: false }
        // Beside a live page focus may stay where it is, as in a search field that opened the drawer.
        return drawer.state.modal || props.autoFocus ? null : false
      },
      finalFocus() {
        told.current.closing = true
        return mayReturnFocus(drawer, handlers) ? null : false
      },
      onClosed: () => void (told.current.closing || mayReturnFocus(drawer, handlers)),
    }
  })

  useCommitEffect(() => {
    if (open) return outside.watch(drawer.parts.content?.ownerDocument ?? document)
    told.current.opening = false
  }, [open, outside, drawer])

  return { onPointerDownCapture: outside.markInside, onFocusCapture: outside.markInside }
}

/** The inline styles that follow from vaul's geometry. */
function useGeometry(driver: Driver, props: DialogProps) {
  const drawer = driver.drawer
  const snapIndex = useField(driver, 'snapIndex')
  const keyboardHeight = useField(driver, 'keyboardHeight')
  const [offsets, setOffsets] = useState<number[]>([])
  const [fullHeight, setFullHeight] = useState(0)

  function onMeasure(next: number[]) {
    setOffsets((known) => (known.join() === next.join() ? known : next))
    if (props.fixed && !drawer.state.keyboardHeight) setFullHeight(drawer.parts.content!.offsetHeight)
  }

  // Not thrown, because vaul lets such a point through: a length that is still being measured is often one.
  const unusable = props.snapPoints?.find((_, index) => Number.isNaN(offsets[index]))
  useEffect(() => {
    if (unusable !== undefined)
      console.error(`Drawer: a snap point must be a number or a CSS length, but one is "${unusable}".`)
  }, [unusable])

  const offset = offsets[snapIndex]
  const shrinks = props.fixed && props.repositionInputs !== false && keyboardHeight > 0
  const style = {
    ...(Number.isFinite(offset) && { '--snap-point-height': `${offset}px` }),
    ...(shrinks && fullHeight > keyboardHeight && { height: fullHeight - keyboardHeight }),
  }
  return { onMeasure, style }
}

function usePart(rendered: Rendered) {
  const latest = useRef(rendered)
  // Before refs are attached, which is when the driver first measures.
  useInsertionEffect(() => void (latest.current = rendered))
  return useState(() => vaulContentPart(() => latest.current))[0]
}

function useIsDragging(driver: Driver) {
  const read = () => driver.state.phase === 'dragging'
  return useSyncExternalStore(driver.subscribe, read, read)
}

function ShownContent({ forwardedRef, given }: { forwardedRef: Ref<HTMLDivElement>; given: ContentProps }) {
  const {
    onOpenAutoFocus,
    onCloseAutoFocus,
    onEscapeKeyDown,
    onPointerDownOutside,
    onFocusOutside,
    onInteractOutside,
    deferPointerDownOutside,
    ...rest
  } = given
  const shared = useShared(NAME)
  const { props, pushesParent, animates } = shared
  const driver = useDriver(NAME)
  const open = useField(driver, 'open')
  const dragging = useIsDragging(driver)
  const listeners = useHandlers(driver, shared, given)
  const { onMeasure, style } = useGeometry(driver, props)
  const part = usePart({ props, pushesParent, handlers: given, onMeasure })
  const snaps = !!props.snapPoints?.length

  const own = {
    ...listeners,
    'data-vaul-drawer': '',
    'data-vaul-drawer-direction': props.direction ?? 'bottom',
    'data-vaul-snap-points': open && snaps,
    'data-vaul-delayed-snap-points': snaps,
    'data-vaul-custom-container': !!props.container,
    'data-vaul-animate': animates,
  }
  const late = { className: dragging ? 'vaul-dragging' : undefined, style }
  return (
    <PartElement
      name={NAME}
      part={part}
      tag="div"
      options={{ unstyled: true }}
      props={mergeProps(mergeProps(own, rest), late)}
      forwardedRef={forwardedRef}
    />
  )
}

/** The drawer itself. Its place, size and look are yours. */
export const Content = /* @__PURE__ */ forwardRef<HTMLDivElement, ContentProps>(function Content(
  { forceMount, ...given },
  ref,
) {
  const present = useField(useDriver(NAME), 'present')
  const forced = useContext(ForcedContext)
  return present || (forceMount ?? forced) ? <ShownContent given={given} forwardedRef={ref} /> : null
})
