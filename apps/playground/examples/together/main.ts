import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { createApp, h, ref } from 'vue'
import { ReactDrawer } from './ReactDrawer'
import VueDrawer from './VueDrawer.vue'

// The apps share this flag and nothing else. The stack needs no wiring.
const open = ref(false)
const setOpen = (next: boolean) => void (open.value = next)

createApp(() =>
  h(VueDrawer, { open: open.value, 'onUpdate:open': setOpen }),
).mount('#vue')

createRoot(document.getElementById('react')!).render(
  createElement(ReactDrawer, { onNext: () => setOpen(true) }),
)
