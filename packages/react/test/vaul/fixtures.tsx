// Apps written for vaul. They are compiled, and run in a browser, against both vaul and our entry.
import { useState, type ReactNode } from 'react'
import { Drawer, type ContentProps, type DialogProps, type HandleProps } from 'vaul'
import * as Ui from './shadcn'

/** Every call of a callback, as its name and its arguments. */
export const calls: unknown[][] = []

const log =
  (name: string) =>
  (...args: unknown[]) =>
    void calls.push([name, ...args])

const rootCallbacks: DialogProps = {
  onOpenChange: log('onOpenChange'),
  onClose: log('onClose'),
  onAnimationEnd: log('onAnimationEnd'),
  setActiveSnapPoint: log('setActiveSnapPoint'),
  onDrag(event, share) {
    Object.assign(window, { lastDrag: event })
    log('onDrag')(event.type, event.pointerType, Math.round(event.clientX), Math.round(event.clientY), share)
  },
  onRelease: ({ type, clientX, clientY }, open) =>
    log('onRelease')(type, Math.round(clientX), Math.round(clientY), open),
}

function contentCallbacks(prevent: string[]): ContentProps {
  const handler = (name: string) => (event: Event) => {
    const original = (event as CustomEvent<{ originalEvent?: Event } | null>).detail?.originalEvent
    log(name)(event.type, event.defaultPrevented, original?.type, (event.target as HTMLElement).dataset?.part)
    if (prevent.includes(name)) event.preventDefault()
  }
  return {
    onOpenAutoFocus: handler('onOpenAutoFocus'),
    onCloseAutoFocus: (event) => {
      log('onCloseAutoFocus')(event.type)
      if (prevent.includes('onCloseAutoFocus')) event.preventDefault()
    },
    onEscapeKeyDown: (event) => {
      log('onEscapeKeyDown')(event.key, event.defaultPrevented)
      if (prevent.includes('onEscapeKeyDown')) event.preventDefault()
    },
    onPointerDownOutside: handler('onPointerDownOutside'),
    onInteractOutside: handler('onInteractOutside'),
    onFocusOutside: handler('onFocusOutside'),
  }
}

const PLACES = {
  bottom: 'fixed inset-x-0 bottom-0 h-[400px]',
  top: 'fixed inset-x-0 top-0 h-[400px]',
  left: 'fixed inset-y-0 left-0 w-[300px]',
  right: 'fixed inset-y-0 right-0 w-[300px]',
}

export interface SheetProps {
  root?: DialogProps
  content?: ContentProps
  handle?: HandleProps
  /** Content's position and size. */
  place?: string
  /** Content's handlers that prevent their event. */
  prevent?: string[]
  forceMount?: true
  portalTo?: HTMLElement | null
  children?: ReactNode
}

function Sheet({ root, content, handle, place, prevent = [], forceMount, portalTo, children }: SheetProps) {
  return (
    <Drawer.Root {...rootCallbacks} {...root}>
      <Drawer.Trigger data-part="trigger">Open</Drawer.Trigger>
      <Drawer.Portal forceMount={forceMount} container={portalTo}>
        <Drawer.Overlay
          data-part="overlay"
          className={`${root?.container ? 'absolute' : 'fixed'} inset-0 bg-black/40`}
        />
        <Drawer.Content
          data-part="content"
          className={`bg-white pt-6 ${place ?? PLACES[root?.direction ?? 'bottom']}`}
          {...contentCallbacks(prevent)}
          {...content}
        >
          <Drawer.Handle data-part="handle" className="h-4 w-40" {...handle} />
          <Drawer.Title data-part="title" className="mt-6">
            Title
          </Drawer.Title>
          <Drawer.Description data-part="description">Description</Drawer.Description>
          <Drawer.Close data-part="close">Close</Drawer.Close>
          <div data-part="blank" className="h-10" />
          <div data-part="no-drag" data-vaul-no-drag className="h-10" />
          {children}
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}

/** `window.control` is the app changing its own state. */
function Controlled({ root, refuse, ...props }: SheetProps & { refuse?: boolean }) {
  const [open, setOpen] = useState(false)
  const [point, setPoint] = useState<number | string | null>(root?.snapPoints?.[0] ?? null)
  Object.assign(window, { control: { setOpen, setPoint } })
  const state: DialogProps = {
    open,
    onOpenChange(next) {
      log('onOpenChange')(next)
      if (next || !refuse) setOpen(next)
    },
    activeSnapPoint: point,
    setActiveSnapPoint(next) {
      log('setActiveSnapPoint')(next)
      setPoint(next)
    },
  }
  return <Sheet {...props} root={{ ...state, ...root }} />
}

const Inner = (props: DialogProps) => (
  <Drawer.NestedRoot
    onOpenChange={log('inner onOpenChange')}
    onAnimationEnd={log('inner onAnimationEnd')}
    {...props}
  >
    <Drawer.Trigger data-part="inner-trigger">More</Drawer.Trigger>
    <Drawer.Portal>
      <Drawer.Overlay data-part="inner-overlay" className="fixed inset-0 bg-black/40" />
      <Drawer.Content data-part="inner-content" className={`bg-white ${PLACES[props.direction ?? 'bottom']}`}>
        <Drawer.Title>Inner</Drawer.Title>
        <Drawer.Description>Inner description</Drawer.Description>
      </Drawer.Content>
    </Drawer.Portal>
  </Drawer.NestedRoot>
)

function Contained({ root, portalOnly, ...props }: SheetProps & { portalOnly?: boolean }) {
  const [container, setContainer] = useState<HTMLDivElement | null>(null)
  return (
    <>
      <Sheet
        {...props}
        {...(portalOnly ? { root, portalTo: container } : { root: { ...root, container } })}
      />
      <div
        ref={setContainer}
        data-part="container"
        className="relative m-8 h-[500px] overflow-hidden border-4"
      />
    </>
  )
}

export const fixtures = {
  sheet: Sheet,
  controlled: Controlled,
  contained: Contained,

  nested: (props: SheetProps) => (
    <Controlled {...props}>
      <Inner direction={props.root?.direction} />
    </Controlled>
  ),

  'nested with onClose': () => (
    <Sheet>
      <Inner onClose={log('inner onClose')} />
    </Sheet>
  ),

  list: (props: SheetProps) => (
    <Sheet {...props}>
      <div data-part="list" className="h-40 overflow-auto">
        <div className="h-[900px]" />
      </div>
    </Sheet>
  ),

  form: (props: SheetProps) => (
    <Sheet {...props}>
      <input data-part="field" aria-label="Name" />
    </Sheet>
  ),

  'handle only': () => (
    <Sheet root={{ handleOnly: true }} content={{ onPointerDown: () => log('onPointerDown')() }} />
  ),

  'own elements': () => (
    <Drawer.Root {...rootCallbacks}>
      <Drawer.Trigger asChild className="block">
        <button data-part="trigger" className="p-2">
          Open
        </button>
      </Drawer.Trigger>
      <Drawer.Overlay asChild>
        <aside data-part="overlay" className="fixed inset-0 bg-black/40" />
      </Drawer.Overlay>
      <Drawer.Content asChild ref={(element) => element?.setAttribute('data-ref', 'filled')}>
        <section data-part="content" className={`bg-white ${PLACES.bottom}`}>
          <Drawer.Title asChild>
            <h3 data-part="title">Title</h3>
          </Drawer.Title>
          <Drawer.Description asChild>
            <div data-part="description">Description</div>
          </Drawer.Description>
          <Drawer.Close data-part="prevented" onClick={(event) => event.preventDefault()}>
            Stay
          </Drawer.Close>
          <Drawer.Close asChild>
            <button data-part="close">Close</button>
          </Drawer.Close>
        </section>
      </Drawer.Content>
    </Drawer.Root>
  ),

  shadcn: ({ root }: SheetProps) => (
    <Ui.Drawer {...rootCallbacks} {...root}>
      <Ui.DrawerTrigger data-part="trigger">Open</Ui.DrawerTrigger>
      <Ui.DrawerContent data-part="content">
        <div className="p-4">
          <Ui.DrawerTitle data-part="title">Title</Ui.DrawerTitle>
          <Ui.DrawerDescription data-part="description">Description</Ui.DrawerDescription>
        </div>
        <div data-part="blank" className="h-[900px]" />
        <Ui.DrawerClose data-part="close" className="mt-auto p-4">
          Close
        </Ui.DrawerClose>
      </Ui.DrawerContent>
    </Ui.Drawer>
  ),
}

/** The page around each fixture. */
export const Page = ({ children }: { children: ReactNode }) => (
  <main data-part="page" data-vaul-drawer-wrapper="" className="h-screen bg-white p-4">
    {children}
    <button data-part="page-button" className="block">
      On the page
    </button>
  </main>
)

// @ts-expect-error `fadeFromIndex` needs `snapPoints`.
void (<Drawer.Root fadeFromIndex={0} />)
// @ts-expect-error There are four directions.
void (<Drawer.Root direction="center" />)
// @ts-expect-error Handle has no `asChild`.
void (<Drawer.Handle asChild />)
