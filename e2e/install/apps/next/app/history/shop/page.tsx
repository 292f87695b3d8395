'use client'

import { Drawer } from '@drawer/react'
import Link from 'next/link'
import { useRouter } from 'next/navigation'

export default function Page() {
  const router = useRouter()
  return (
    <main style={{ height: 3000 }}>
      <h1>Shop</h1>
      <Drawer.Root history>
        <Drawer.Trigger style={{ position: 'fixed', top: 100 }}>Open</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Title>Cart</Drawer.Title>
            <Link href="/history/slow" prefetch={false}>
              Follow
            </Link>
            <Drawer.Close asChild>
              <Link href="/history/slow" prefetch={false}>
                Close and follow
              </Link>
            </Drawer.Close>
            <Drawer.Close onClick={() => router.push('/history/slow')}>Close and push</Drawer.Close>
            <Drawer.Close>Done</Drawer.Close>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
