'use client'

import { Drawer as Primitive } from '@drawer/react'
import type { ComponentProps } from 'react'
import { cn } from '@/lib/utils'

const Drawer = Primitive.Root
const DrawerPortal = Primitive.Portal

function DrawerTrigger(props: ComponentProps<typeof Primitive.Trigger>) {
  return <Primitive.Trigger data-slot="drawer-trigger" {...props} />
}

function DrawerClose(props: ComponentProps<typeof Primitive.Close>) {
  return <Primitive.Close data-slot="drawer-close" {...props} />
}

function DrawerOverlay({ className, ...props }: ComponentProps<typeof Primitive.Overlay>) {
  return <Primitive.Overlay data-slot="drawer-overlay" className={cn('bg-black/50', className)} {...props} />
}

function DrawerHandle({ className, ...props }: ComponentProps<typeof Primitive.Handle>) {
  return (
    <Primitive.Handle
      data-slot="drawer-handle"
      className={cn(
        'before:bg-muted-foreground/30 data-[direction=bottom]:-mt-2 data-[direction=bottom]:-mb-5',
        'data-[direction=top]:-mt-5 data-[direction=top]:-mb-2',
        className,
      )}
      {...props}
    />
  )
}

type DrawerContentProps = ComponentProps<typeof Primitive.Content> & {
  /** Whether to show the grip. @default true */
  showHandle?: boolean
}

// Placement, size and motion come from @drawer/react, so only the look is here.
function DrawerContent({ className, children, showHandle = true, ...props }: DrawerContentProps) {
  return (
    <DrawerPortal>
      <DrawerOverlay />
      <Primitive.Content
        data-slot="drawer-content"
        className={cn(
          'group/drawer-content bg-background text-foreground [--drawer-radius:var(--radius,0.625rem)]',
          'data-[direction=bottom]:max-h-[calc(100%-1.5rem)] data-[direction=bottom]:border-t',
          'data-[direction=top]:max-h-[calc(100%-1.5rem)] data-[direction=top]:border-b',
          'data-[direction=center]:border data-[direction=left]:border-r data-[direction=right]:border-l',
          className,
        )}
        {...props}
      >
        {showHandle && <DrawerHandle />}
        {children}
      </Primitive.Content>
    </DrawerPortal>
  )
}

function DrawerHeader({ className, ...props }: ComponentProps<typeof Primitive.Header>) {
  return <Primitive.Header data-slot="drawer-header" className={cn('grid gap-1 p-4', className)} {...props} />
}

function DrawerBody({ className, ...props }: ComponentProps<typeof Primitive.Body>) {
  return <Primitive.Body data-slot="drawer-body" className={cn('px-4', className)} {...props} />
}

function DrawerFooter({ className, ...props }: ComponentProps<typeof Primitive.Footer>) {
  return (
    <Primitive.Footer
      data-slot="drawer-footer"
      className={cn('mt-auto grid gap-2 p-4', className)}
      {...props}
    />
  )
}

function DrawerTitle({ className, ...props }: ComponentProps<typeof Primitive.Title>) {
  return (
    <Primitive.Title
      data-slot="drawer-title"
      className={cn('text-base font-semibold', className)}
      {...props}
    />
  )
}

function DrawerDescription({ className, ...props }: ComponentProps<typeof Primitive.Description>) {
  return (
    <Primitive.Description
      data-slot="drawer-description"
      className={cn('text-muted-foreground text-sm', className)}
      {...props}
    />
  )
}

export {
  Drawer,
  DrawerBody,
  DrawerClose,
  DrawerContent,
  DrawerDescription,
  DrawerFooter,
  DrawerHandle,
  DrawerHeader,
  DrawerOverlay,
  DrawerPortal,
  DrawerTitle,
  DrawerTrigger,
}
