import { Drawer } from '@drawer/react'

/** The Title that shows names the dialog. */
export const Heading = ({ children }: { children: string }) => (
  <Drawer.Header>
    <Drawer.Back />
    <Drawer.Title>{children}</Drawer.Title>
  </Drawer.Header>
)
