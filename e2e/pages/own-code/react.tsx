import { Drawer } from '@drawer/react'
import { createRoot } from 'react-dom/client'

export const twoContents = (target) =>
  createRoot(target).render(
    <Drawer.Root {...options} open>
      <Drawer.Content aria-label="Phone" />
      <Drawer.Content aria-label="Desktop" />
    </Drawer.Root>,
  )
