import type { DrawerOptions, ViewsOptions } from '@drawer/dom'
import {
  adoptStyles,
  asPart,
  bindMarkup,
  bindPopover,
  createDriver,
  defineStyles,
  findInner,
  INNER_PARTS,
  navigatorOf,
  uniqueId,
  type Found,
  type PartName,
} from '@drawer/dom/internal'
import { dispatch } from './dispatch'
import { createRenderer } from './shadow'
import { partOptions, SHADOW_STYLES, template } from './template'
import type { OpenChangeDetail, SheetEventMap, SheetOptions } from './types'

export type Sheet = ReturnType<typeof createSheet>

const shadowStyles = defineStyles(() => SHADOW_STYLES)
const HEADINGS = 'h1, h2, h3, h4, h5, h6'

/** Takes over from a server's shadow tree, if there is one. `scrolled` is how far its Body had been scrolled. */
function takeShadow(host: HTMLElement) {
  const scrolled = host.shadowRoot?.querySelector('[data-drawer-body]')?.scrollTop
  // A browser without declarative shadow DOM has left the template as a child.
  host.querySelector(':scope > template[shadowrootmode]')?.remove()
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' })
  root.replaceChildren()
  return { root, scrolled }
}

/** The drawer behind one element: its driver and its shadow tree. `options` is the element's own, and kept current. */
export function createSheet(
  host: HTMLElement,
  options: SheetOptions,
  onOpen: (open: boolean) => void,
  isListenedTo: () => boolean,
) {
  const { root, scrolled } = takeShadow(host)
  const render = createRenderer(root)
  let markup: ReturnType<typeof bindMarkup> | undefined
  let popover: ReturnType<typeof bindPopover> | undefined
  let restoreScroll = scrolled
  /** What was agreed to last, until its entrance or exit has ended. */
  let agreed: OpenChangeDetail | undefined

  const emit = <Type extends Exclude<keyof SheetEventMap, keyof HTMLElementEventMap>>(
    type: Type,
    detail: SheetEventMap[Type]['detail'],
    cancelable = false,
  ): boolean => dispatch(host, new CustomEvent(type, { detail, cancelable }), driver.drawer)

  const callbacks: DrawerOptions = {
    onOpenChange(open, details) {
      const { reason, trigger, event, result } = details
      const detail = { open, reason, trigger, event, result }
      if (!emit('openchange', detail, true)) return details.cancel()
      options.onOpenChange?.(open, details)
      if (!details.cancelled) agreed = detail
    },
    onSnapPointChange(point, details) {
      if (!emit('snapchange', { point, index: details.index, reason: details.reason }, true))
        return details.cancel()
      options.onSnapPointChange?.(point, details)
    },
    onDismissAttempt(details) {
      emit('dismissattempt', details)
      options.onDismissAttempt?.(details)
    },
    onPhaseChange(phase) {
      emit('phasechange', { phase })
      options.onPhaseChange?.(phase)
    },
    onAnimationEnd(open) {
      // Setting `open` asks no one, and may have turned it round since.
      const { trigger, result } = (agreed?.open === open && agreed) || {}
      agreed = undefined
      if (open) emit('opened', { trigger })
      else emit('closed', { result, trigger })
      options.onAnimationEnd?.(open)
    },
  }

  /** `open` and `snapPoint` set its state, and control nothing. */
  const driverOptions = (): DrawerOptions & { unheard: boolean } => ({
    ...options,
    ...callbacks,
    unheard: !options.onDismissAttempt && !isListenedTo(),
    open: undefined,
    snapPoint: undefined,
    defaultSnapPoint: options.snapPoint ?? options.defaultSnapPoint,
  })

  const driver = createDriver({ ...driverOptions(), defaultOpen: options.open }, { id: uniqueId() })
  // Triggers and `drawers.get` know it by the element's id, not by that of Content in the shadow root.
  const contentId = driver.id
  Object.defineProperty(driver, 'id', { get: () => host.id || contentId })

  const navigator = navigatorOf(driver.drawer)
  const viewsOptions = (): ViewsOptions => ({
    defaultPath: options.path ?? options.defaultPath,
    onPathChange(path, details) {
      if (!emit('pathchange', { path, reason: details.reason, event: details.event }, true))
        return details.cancel()
      options.onPathChange?.(path, details)
    },
  })
  navigator.prepare(viewsOptions())
  let hasViews = false

  const inSlot = (name: string) => [...host.children].filter((child) => child.slot === name) as HTMLElement[]
  const draw = () =>
    render(
      template(
        { ...options, body: options.body ?? !hasViews },
        driver.state,
        (name) => inSlot(name).length > 0,
      ),
    )

  /** Ids do not reach across a shadow root, so a heading among the host's children names the dialog by its text. */
  function name(shadow: Map<PartName, HTMLElement>) {
    const shows = (view: HTMLElement | null) =>
      !host.contains(view) || view!.dataset.drawerView === navigator.active()
    const own = (selector: string) =>
      [...host.querySelectorAll(selector)].find(
        (element) => element.closest('drawer-sheet') === host && shows(element.closest('[data-drawer-view]')),
      )?.textContent
    const title = shadow.has('title') ? undefined : (own('[data-drawer-title]') ?? own(HEADINGS))
    const texts = {
      'aria-label': options.label || host.getAttribute('aria-label') || title?.trim(),
      'aria-description': shadow.has('description') ? undefined : own('[data-drawer-description]')?.trim(),
    }
    const content = shadow.get('content')!
    for (const [attribute, value] of Object.entries(texts)) {
      if (!value) content.removeAttribute(attribute)
      else if (content.getAttribute(attribute) !== value) content.setAttribute(attribute, value)
    }
  }

  function parts(): Found[] {
    const triggers = inSlot('trigger')
    // A trigger says which element it controls, and that must be one that it can see.
    if (triggers.length && !host.id) host.id = uniqueId()
    // A view brings its own Header, Body and Footer. Elsewhere those parts are the shadow tree's.
    const marked = findInner(host, INNER_PARTS).filter(
      ([part, element]) =>
        /^(close|back|next)$/.test(part) || host.contains(element.closest('[data-drawer-views]')),
    )
    hasViews = marked.some(([part]) => part === 'views')
    const shadow = draw()
    adoptStyles(shadow.get('content')!, shadowStyles)
    name(shadow)
    return [
      ...[...shadow].map(([part, element]): Found => [part, element, partOptions(part, options)]),
      ...triggers.map((trigger) => asPart('trigger', trigger)),
      ...marked,
    ]
  }

  function findContainer() {
    const { container } = options
    try {
      driver.portalTarget(typeof container === 'string' ? (host.closest(container) ?? container) : container)
    } catch (error) {
      console.error((error as Error).message)
      driver.portalTarget()
    }
  }

  let wasPresent = false
  function onState() {
    const { open, present } = driver.state
    if (present && !wasPresent) findContainer()
    wasPresent = present
    draw()
    popover?.reflect()
    onOpen(open)
  }

  const scan = () => markup?.scan()
  root.addEventListener('slotchange', scan)
  navigator.subscribe(() => markup && name(draw()))

  return {
    driver,

    /** Follows a change of `options`. */
    update(changed: SheetOptions) {
      driver.drawer.act(() => {
        driver.replaceOptions(driverOptions())
        // Controlled for one moment, it moves without asking.
        if ('snapPoint' in changed && driver.state.open) driver.setOptions({ snapPoint: changed.snapPoint })
        if ('open' in changed) driver.setOptions({ open: !!changed.open })
        driver.setOptions({ open: undefined, snapPoint: undefined })
        navigator.setOptions(viewsOptions())
        scan()
        if (changed.path && driver.state.present) navigator.jump(changed.path)
        driver.drawer.refresh()
      })
      onOpen(driver.drawer.core.state.open)
    },

    /** Returns the undo. */
    connect() {
      let disconnect: () => void
      driver.drawer.act(() => {
        disconnect = driver.connect()
        wasPresent = false
        popover = host.popover ? bindPopover(driver, host) : undefined
        markup = bindMarkup(driver, { owner: host, outer: ['trigger'], parts, onState })
      })
      if (restoreScroll) driver.drawer.parts.body?.scrollTo({ top: restoreScroll, behavior: 'instant' })
      restoreScroll = 0
      const { stop } = markup!
      return () => {
        markup = undefined
        disconnect()
        stop()
        popover?.stop()
        popover = undefined
      }
    },
  }
}
