import type { DrawerOptions } from '@drawer/dom'
import { useRef, useState } from 'react'
import { DrawerRoot } from '../root'
import { SharedContext, useShared, type ContentLink, type Shared } from './context'
import { shareDragged, toDragEvent, type DragEvent } from './drag'
import { fadeIndex, toSnapPoint } from './snap-points'
import type { DialogProps, Point } from './types'

const CLOSE_THRESHOLD = 0.25
const FLICK_VELOCITY = 0.4

/** vaul reads its flags by truthiness, where ours have to be booleans. */
const flag = (value: unknown) => (value === undefined ? undefined : !!value)

function toOptions(props: DialogProps): DrawerOptions & { checksLengths: boolean } {
  const { activeSnapPoint, closeThreshold, dismissible = true } = props
  const snapPoints = props.snapPoints?.length ? props.snapPoints.map(toSnapPoint) : undefined
  return {
    open: flag(props.open),
    defaultOpen: flag(props.defaultOpen),
    appear: !props.defaultOpen,
    direction: props.direction,
    modal: flag(props.modal),
    dismissible: !!dismissible,
    draggable: !!(dismissible || snapPoints),
    handleOnly: flag(props.handleOnly),
    closeThreshold: snapPoints ? undefined : Math.min(closeThreshold ?? CLOSE_THRESHOLD, 1),
    flickVelocity: FLICK_VELOCITY,
    snapPoints,
    snapPoint:
      activeSnapPoint === undefined || activeSnapPoint === null
        ? activeSnapPoint
        : toSnapPoint(activeSnapPoint),
    dimFrom: snapPoints?.[fadeIndex(props)],
    sequential: flag(props.snapToSequentialPoint),
    checksLengths: true,
    scaleBackground: flag(props.shouldScaleBackground),
    avoidKeyboard: flag(props.repositionInputs),
  }
}

function useCallbacks(props: DialogProps, link: Shared['link'], onClosing: () => void): DrawerOptions {
  const { snapPoints, activeSnapPoint, dismissible = true } = props
  /** The point last asked for, which is the active one unless that is controlled. */
  const asked = useRef<Point>(undefined)
  const drag = useRef<{ event?: DragEvent | undefined; closes?: boolean }>({})

  /** The latest event of the drag. Escape or a blur ends one with no pointer event of its own. */
  function dragEvent(type: string) {
    const { cause, parts } = link.current!.drawer
    return (drag.current.event = toDragEvent(cause().event, type, parts.content) ?? drag.current.event)
  }

  return {
    initialFocus: () => link.current?.initialFocus(),
    finalFocus: () => link.current?.finalFocus(),

    onOpenChange(open, { reason, event, cancel }) {
      if (!open) {
        // `api` is a parent drawer that closes, or `drawers.closeAll()`.
        if (!dismissible && reason !== 'api') return cancel()
        if (reason === 'outside' && link.current?.refuses(event!)) return cancel()
        drag.current.closes = true
        props.onClose?.()
      }
      props.onOpenChange?.(open)
    },

    onPhaseChange: (phase) => phase === 'closing' && onClosing(),

    onAnimationEnd(open) {
      if (!open) {
        link.current?.onClosed()
        const first = snapPoints?.[0]
        const active = activeSnapPoint === undefined ? (asked.current ?? first) : activeSnapPoint
        asked.current = undefined
        if (first !== undefined && active !== first) props.setActiveSnapPoint?.(first)
      }
      props.onAnimationEnd?.(open)
    },

    onSnapPointChange(_, { index }) {
      asked.current = snapPoints![index]!
      props.setActiveSnapPoint?.(asked.current)
    },

    onDragStart() {
      drag.current = {}
      dragEvent('pointerdown')
    },

    onDrag(frame) {
      if (!props.onDrag && !props.onRelease) return
      const event = dragEvent('pointermove')
      const share = shareDragged(frame, link.current!.drawer.state.snapIndex, fadeIndex(props))
      if (event && share !== undefined) props.onDrag?.(event, share)
    },

    onDragEnd() {
      const event = dragEvent('pointerup')
      if (event) props.onRelease?.(event, !drag.current.closes)
    },
  }
}

function Translation({ props, pushesParent }: Pick<Shared, 'props' | 'pushesParent'>) {
  const link = useRef<ContentLink>(undefined)
  const [animates, setAnimates] = useState(!props.defaultOpen)
  const callbacks = useCallbacks(props, link, () => setAnimates(true))
  return (
    <DrawerRoot {...toOptions(props)} {...callbacks}>
      <SharedContext.Provider value={{ props, pushesParent, animates, link }}>
        {props.children}
      </SharedContext.Provider>
    </DrawerRoot>
  )
}

/** Holds a drawer's state and options. It renders no element. */
export function Root(props: DialogProps) {
  return <Translation props={props} pushesParent={false} />
}

/** A Root inside another, which makes that one recede. */
export function NestedRoot(props: DialogProps) {
  useShared('<Drawer.NestedRoot>')
  return <Translation props={props} pushesParent />
}
