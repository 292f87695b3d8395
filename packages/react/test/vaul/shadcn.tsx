// A wrapper in shadcn/ui's manner: props typed from the parts, `data-slot` on all, and placement by attribute.
import type { ComponentProps } from 'react'
import { Drawer as Primitive } from 'vaul'

const PLACEMENT = `
  data-[vaul-drawer-direction=bottom]:inset-x-0 data-[vaul-drawer-direction=bottom]:bottom-0
  data-[vaul-drawer-direction=bottom]:mt-24 data-[vaul-drawer-direction=bottom]:max-h-[80vh]
  data-[vaul-drawer-direction=bottom]:rounded-t-xl data-[vaul-drawer-direction=bottom]:border-t
  data-[vaul-drawer-direction=right]:inset-y-0 data-[vaul-drawer-direction=right]:right-0
  data-[vaul-drawer-direction=right]:w-3/4 data-[vaul-drawer-direction=right]:border-l`

export const Drawer = (props: ComponentProps<typeof Primitive.Root>) => (
  <Primitive.Root data-slot="drawer" {...props} />
)

export const DrawerTrigger = (props: ComponentProps<typeof Primitive.Trigger>) => (
  <Primitive.Trigger data-slot="drawer-trigger" {...props} />
)

export const DrawerClose = (props: ComponentProps<typeof Primitive.Close>) => (
  <Primitive.Close data-slot="drawer-close" {...props} />
)

export const DrawerTitle = (props: ComponentProps<typeof Primitive.Title>) => (
  <Primitive.Title data-slot="drawer-title" className="font-semibold" {...props} />
)

export const DrawerDescription = (props: ComponentProps<typeof Primitive.Description>) => (
  <Primitive.Description data-slot="drawer-description" className="text-sm" {...props} />
)

const DrawerPortal = (props: ComponentProps<typeof Primitive.Portal>) => (
  <Primitive.Portal data-slot="drawer-portal" {...props} />
)

const DrawerOverlay = (props: ComponentProps<typeof Primitive.Overlay>) => (
  <Primitive.Overlay data-slot="drawer-overlay" className="fixed inset-0 z-50 bg-black/50" {...props} />
)

export const DrawerContent = ({ children, ...props }: ComponentProps<typeof Primitive.Content>) => (
  <DrawerPortal>
    <DrawerOverlay data-part="overlay" />
    <Primitive.Content
      data-slot="drawer-content"
      className={`group/sheet fixed z-50 flex flex-col bg-white ${PLACEMENT}`}
      {...props}
    >
      <div
        data-part="grip"
        className="mx-auto mt-4 hidden h-2 w-24 bg-gray-200 group-data-[vaul-drawer-direction=bottom]/sheet:block"
      />
      {children}
    </Primitive.Content>
  </DrawerPortal>
)
