import type { DrawerState, FollowerStyles, Frame, SnapPoint, ViewNavigation } from '@drawer/dom'
import { createDriver, followWith, navigatorOf, uniqueId } from '@drawer/dom/internal'
import { ATTRIBUTES, checkSheetOptions, OPTION_NAMES, parse, readAttribute } from './options'
import { createSheet, type Sheet } from './sheet'
import type { SheetEventMap, SheetOptions } from './types'

/** A server has no HTMLElement, and never makes one of these. */
const Base = (globalThis.HTMLElement ?? class {}) as typeof HTMLElement

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- The static block defines these properties. */

export interface DrawerSheetElement extends Omit<SheetOptions, 'open' | 'snapPoint' | 'draggable'> {
  /** Whether it is open. It follows the drawer, and setting it fires no `openchange`. */
  open: boolean
  /** The point that it rests at or is heading for. Setting it fires no `snapchange`. */
  get snapPoint(): SnapPoint | null
  set snapPoint(point: SheetOptions['snapPoint'])
  /** Whether it can be dragged. It also takes a function that is asked as each gesture begins. */
  get draggable(): boolean
  set draggable(draggable: SheetOptions['draggable'])

  addEventListener<Type extends keyof SheetEventMap>(
    type: Type,
    listener: (this: DrawerSheetElement, event: SheetEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void
  removeEventListener<Type extends keyof SheetEventMap>(
    type: Type,
    listener: (this: DrawerSheetElement, event: SheetEventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void
}

/** `<drawer-sheet>`: a drawer for any page or framework that can write HTML. */
export class DrawerSheetElement extends Base {
  static observedAttributes = [...ATTRIBUTES.keys(), 'id', 'aria-label']

  static {
    for (const name of OPTION_NAMES) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: DrawerSheetElement) {
          if (name === 'open') return this.#sheet?.driver.state.open ?? !!this.#options.open
          if (name === 'snapPoint') return this.state.snapPoint
          if (name === 'path' && this.#sheet) return this.views.path
          return name === 'draggable' ? this.#options.draggable !== false : this.#options[name]
        },
        set(this: DrawerSheetElement, value: unknown) {
          // Frameworks set a property to what its attribute would say, and clear it with null.
          this.#change({ [name]: typeof value === 'string' ? parse(name, value) : (value ?? undefined) })
        },
      })
    }

    // Android's Back is held only for a listener, and the DOM has no way to ask for those.
    this.prototype.addEventListener = function (...args: Parameters<EventTarget['addEventListener']>) {
      Reflect.apply(Base.prototype.addEventListener, this, args)
      if (args[0] !== 'dismissattempt') return
      this.#hearsAttempts = true
      this.#change({})
    }
  }

  #options: SheetOptions = {}
  /** Made when the element is first connected, so that what it is given before then is its starting state. */
  #sheet: Sheet | undefined
  #disconnect: (() => void) | undefined
  #subscribers = new Set<(state: DrawerState) => void>()
  #reflecting = false
  /** What waits for the sheet to be made. */
  #waiting = new Set<() => void>()
  #hearsAttempts = false

  /** The same object until something in it changes. */
  get state(): DrawerState {
    return this.#driver.state
  }

  /** Where it is drawn now. */
  get frame(): Frame {
    return this.#driver.frame
  }

  /** The path of its `data-drawer-views`, and ways to change it. */
  get views(): ViewNavigation {
    return navigatorOf(this.#driver.drawer).views
  }

  /** Moves an element in step with the sheet. Returns the undo. */
  follow(element: HTMLElement, styles: FollowerStyles): () => void {
    let undo = followWith(this.#driver)(element, styles)
    const again = () => {
      undo()
      undo = followWith(this.#driver)(element, styles)
    }
    if (!this.#sheet) this.#waiting.add(again)
    return () => {
      this.#waiting.delete(again)
      undo()
    }
  }

  /** Asks to open. */
  show(): void {
    if (this.#sheet) this.#sheet.driver.open()
    else this.#change({ open: true, appear: this.#options.appear ?? true })
  }

  /** Asks to close, and hands `result` to `openchange` and `closed`. */
  close(result?: unknown): void {
    if (this.#sheet) this.#sheet.driver.close(result)
    else this.#change({ open: false })
  }

  /** Asks for one of the snap points. A closed sheet will open at it. */
  snapTo(point: SnapPoint): void {
    this.#driver.snapTo(point)
    if (!this.#sheet) this.#change({ snapPoint: point })
  }

  /** Asks for the point at `index` in `snapPoints`. A negative index counts from the end. */
  snapToIndex(index: number): void {
    const driver = this.#driver
    driver.snapToIndex(index)
    if (!this.#sheet) this.#change({ snapPoint: driver.state.snapPoint })
  }

  /** Calls `listener` after each change of `state`. Returns the undo. */
  subscribe(listener: (state: DrawerState) => void): () => void {
    this.#subscribers.add(listener)
    return () => void this.#subscribers.delete(listener)
  }

  connectedCallback() {
    if (!this.isConnected || this.#disconnect) return
    if (!this.#sheet) {
      this.#adoptEarlyProperties()
      this.#sheet = createSheet(
        this,
        this.#options,
        (open) => this.#reflect(open),
        () => this.#hearsAttempts,
      )
      this.#sheet.driver.subscribe((state) => [...this.#subscribers].forEach((listener) => listener(state)))
      for (const task of this.#waiting) task()
      this.#waiting.clear()
    }
    this.#disconnect = this.#sheet.connect()
  }

  disconnectedCallback() {
    this.#disconnect?.()
    this.#disconnect = undefined
  }

  attributeChangedCallback(attribute: string, previous: string | null, written: string | null) {
    if (previous === written || (attribute === 'open' && this.#reflecting)) return
    this.#change(ATTRIBUTES.has(attribute) ? readAttribute(attribute, written) : {})
  }

  /** Until there is a sheet, a driver that is never connected can answer for it. */
  get #driver() {
    return (
      this.#sheet?.driver ??
      createDriver({ ...this.#options, appear: !!this.#options.appear }, { id: uniqueId() })
    )
  }

  #change(changed: SheetOptions) {
    checkSheetOptions(changed)
    Object.assign(this.#options, changed)
    this.#sheet?.update(changed)
  }

  #reflect(open: boolean) {
    this.#reflecting = true
    if (!open) this.removeAttribute('open')
    else if (!this.hasAttribute('open') || this.getAttribute('open') === 'false')
      this.setAttribute('open', '')
    this.#reflecting = false
  }

  /** A property that was set before the element was defined hides the accessor of the same name. */
  #adoptEarlyProperties() {
    for (const name of OPTION_NAMES.filter((option) => Object.hasOwn(this, option))) {
      const value: unknown = Reflect.get(this, name)
      Reflect.deleteProperty(this, name)
      try {
        Reflect.set(this, name, value)
      } catch (error) {
        console.error((error as Error).message)
      }
    }
  }
}
