import {
  DrawerClose,
  DrawerContent,
  DrawerOverlay,
  DrawerPortal,
  DrawerRoot,
  DrawerTitle,
  DrawerTrigger,
} from '@drawer/react'

export default function Page() {
  return (
    <DrawerRoot>
      <DrawerTrigger>Open</DrawerTrigger>
      <DrawerPortal>
        <DrawerOverlay />
        <DrawerContent>
          <DrawerTitle>Cart</DrawerTitle>
          <DrawerClose>Done</DrawerClose>
        </DrawerContent>
      </DrawerPortal>
    </DrawerRoot>
  )
}
