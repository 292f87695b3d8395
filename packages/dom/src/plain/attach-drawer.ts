import { BOOLEAN, check, isRecord, refuse } from '@drawer/core/internal'
import { createDriver } from '../engine/driver'
import { checkDrawerOptions, checkPartOptions, isElement } from '../engine/options'
import { checkRoom } from '../engine/stack'
import type {
  BodyOptions,
  ContentOptions,
  DrawerController,
  DrawerOptions,
  ViewNavigation,
  Following,
  PartName,
  PortalContainer,
  Variant,
  ViewsOptions,
} from '../contract'
import { borrowAttribute } from '../platform/borrow'
import { all, follow, nothing, type Undo } from '../platform/undo'
import { uniqueId } from '../platform/unique-id'
import { checkViewsOptions, followWith, navigatorOf, whenMounted } from '../presets'
import type { Found } from './bindings'
import { bindDialog } from './dialog'
import { findInner, INNER_PARTS } from './find-parts'
import { bindMarkup } from './markup'
import type { Native } from './native'
import { bindPopover, isShowing } from './popover'
import { moveInto } from './top-layer'

export interface AttachOptions extends DrawerOptions, ContentOptions, BodyOptions, ViewsOptions {
  /** Whether to make an Overlay where the page has none. @default true */
  overlay?: boolean | undefined
  /** What it is confined to, and moved into if it is not there yet. Read once. @default it stays in place */
  container?: PortalContainer
}

/** The controller of a drawer that `attachDrawer` made. */
export interface AttachedDrawer<Value = unknown> extends DrawerController<Value>, Following {
  /** The path of its `data-drawer-views`, and ways to change it. */
  readonly views: ViewNavigation
  /** Changes the given options and keeps the others. `undefined` restores a default. */
  setOptions(options: AttachOptions): void
  /** Lets go of the element, and leaves it and the page as they were found. */
  destroy(): void
}

type Attachable = HTMLElement & Record<symbol, (() => void) | undefined>

/** Holds an attached element's way to look for its parts again. */
const SCAN = /* @__PURE__ */ Symbol.for('drawer.scan')
const OUTER_PARTS: PartName[] = ['trigger', 'overlay', 'swipe-area']
const PART_OPTIONS = ['variant', 'unstyled', 'scrollable', 'overlay'] as const

function checkAttachOptions(options: AttachOptions) {
  checkDrawerOptions(options)
  checkPartOptions(options)
  checkViewsOptions(options)
  check(options, { overlay: BOOLEAN })
}

/**
 * Makes a drawer of a plain element, a `<dialog>` or a `[popover]`. Its parts are found by their
 * `data-drawer-*` attributes, and `data-drawer-trigger="its-id"` opens it from anywhere in the page.
 *
 * @example const drawer = attachDrawer(document.querySelector('#cart'), { snapPoints: [0.5, 1] })
 */
export function attachDrawer<Value = unknown>(
  element: Element | null,
  options: AttachOptions = {},
): AttachedDrawer<Value> {
  if (!isElement(element)) refuse('what attachDrawer is given', element, 'an element')
  if (!isRecord(options as unknown)) refuse('options', options, 'an object')
  const content = element as Attachable
  if (content[SCAN])
    throw new Error('Drawer: this element is a drawer already. Call destroy() on that one first.')

  const written: AttachOptions = {
    variant: content.dataset.variant as Variant | undefined,
    unstyled: content.hasAttribute('data-unstyled'),
  }
  let current = options
  const look = () => ({
    variant: current.variant ?? written.variant,
    unstyled: current.unstyled ?? written.unstyled,
  })
  checkAttachOptions({ ...options, ...look() })

  const isDialog = content.localName === 'dialog'
  const isPopover = content.hasAttribute('popover') && 'showPopover' in (content as object)
  let native: Native | undefined

  const onOpenChange: DrawerOptions['onOpenChange'] = (open, details) => {
    native?.onOpenChange?.(open, details)
    if (!details.cancelled) current.onOpenChange?.(open, details)
  }
  const foundOpen = isPopover ? isShowing(content) : isDialog && content.hasAttribute('open')
  const driver = createDriver(
    { ...options, id: content.id || options.id, defaultOpen: options.defaultOpen ?? foundOpen, onOpenChange },
    { id: uniqueId(), whenMounted },
  )

  const navigator = navigatorOf(driver.drawer)
  navigator.prepare(options)
  const followers = new Set<Undo>()

  const target = options.container ? driver.portalTarget(options.container) : undefined
  if (driver.state.open) checkRoom()
  const home = content.getRootNode() as ParentNode
  const before = content.previousElementSibling as HTMLElement | null
  const adjacent = before?.getAttribute('data-drawer-overlay') === '' ? before : undefined
  const moves = target && !target.contains(content) ? [adjacent, content] : []
  const moveBack = all(...moves.map((layer) => layer && moveInto(target!, layer)))

  let made: HTMLElement | undefined
  const followOverlay = follow(() => {
    made = content.ownerDocument.createElement('div')
    content.before(made)
    return () => {
      made!.remove()
      made = undefined
    }
  })

  function parts(outer: Found[]): Found[] {
    const hasOwn = adjacent || outer.some(([part]) => part === 'overlay')
    followOverlay(!hasOwn && current.overlay !== false && driver.state.present && content.isConnected)
    const overlay = adjacent ?? made
    return [
      ...(overlay ? [['overlay', overlay] as const] : []),
      ['content', content, look()],
      ...findInner(content, INNER_PARTS).map(([part, inner, own]): Found => [
        part,
        inner,
        part === 'body' ? { scrollable: current.scrollable } : own,
      ]),
    ]
  }

  /** A drawer around this one takes its parts for its own until this one is marked. */
  const outerDrawer = content.parentElement?.closest<Attachable>('[data-drawer-content]')
  const mark = borrowAttribute(content, 'data-drawer-content')
  outerDrawer?.[SCAN]?.()

  let stop = nothing
  let scan = nothing
  driver.drawer.act(() => {
    const disconnect = driver.connect()
    const id = borrowAttribute(content, 'id', driver.id)
    native = isPopover
      ? bindPopover(driver, content)
      : isDialog
        ? bindDialog(driver, content as HTMLElement as HTMLDialogElement)
        : undefined
    const markup = bindMarkup(driver, {
      owner: content,
      outer: OUTER_PARTS,
      home,
      parts,
      onState: native?.reflect,
    })
    content[SCAN] = scan = markup.scan
    stop = all(
      () => delete content[SCAN],
      moveBack,
      mark,
      id,
      followOverlay,
      markup.stop,
      native?.stop,
      disconnect,
    )
  })

  const { drawer, connect, replaceOptions, attributes, attach, openAbout, portalTarget, ...rest } =
    Object.getOwnPropertyDescriptors(driver)
  return Object.assign(Object.defineProperties({}, rest) as DrawerController<Value>, {
    views: navigator.views,
    follow(...args: Parameters<Following['follow']>) {
      const undo: Undo = all(followWith(driver)(...args), () => followers.delete(undo))
      followers.add(undo)
      return undo
    },
    setOptions(partial: AttachOptions) {
      checkAttachOptions(partial)
      const previous = current
      current = { ...current, ...partial }
      driver.drawer.act(() => {
        driver.setOptions({ ...partial, onOpenChange })
        navigator.setOptions(current)
        if (PART_OPTIONS.some((name) => current[name] !== previous[name])) scan()
      })
    },
    destroy() {
      scan = nothing
      all(stop, ...followers)()
      driver.destroy()
    },
  })
}
