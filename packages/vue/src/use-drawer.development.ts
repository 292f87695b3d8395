import { warn } from '@drawer/dom/internal'
import { getCurrentInstance, inject, onMounted, toValue, watch, type MaybeRefOrGetter } from 'vue'
import { CONTEXT } from './context'
import { drivers, useDrawer as makeDrawer, type UseDrawer, type UseDrawerOptions } from './use-drawer'

const MESSAGE =
  'useDrawer() makes a new drawer, and no Content is bound to this one. To reach the <Drawer.Root> around it, call ' +
  'useDrawerContext(); for a nested drawer, bind contentProps() to an element.'

/** Only code that means to render the drawer asks for these. */
const FOR_RENDERING = /Props$|^portalTarget$|^present$/
const CONTROLS = ['setOpen', 'close', 'snapTo', 'snapToIndex'] as const

/**
 * Also warns where it is taken for the hook that reads the Root, as it is in the other frameworks. A real drawer binds
 * its Content only once it opens, so until then the two are told apart by what is asked of them.
 */
export function useDrawer<Value = unknown>(
  options: MaybeRefOrGetter<UseDrawerOptions> = {},
): UseDrawer<Value> {
  const made = makeDrawer<Value>(options)
  if (!inject(CONTEXT, null)) return made
  const driver = drivers.get(made.setOpen)!
  const { drawer } = driver
  const instance = getCurrentInstance() as { render?: unknown } | null
  const tell = () => warn(drawer, 'useDrawer', MESSAGE)
  let isMeant = Object.keys(toValue(options)).length > 0
  let hasContentProps = false
  let isRead = false

  // A template that keeps the whole object reaches for contentProps only under its v-if.
  const asksForContent = () => hasContentProps || String(instance?.render).includes('contentProps')
  const tellUnlessMeant = () => isMeant || asksForContent() || tell()

  onMounted(() => isRead && tellUnlessMeant())
  // In a task of its own, by which a Teleport has rendered.
  watch(made.open, () =>
    setTimeout(() => drawer.state.open && !drawer.parts.content && !asksForContent() && tell()),
  )

  for (const name of CONTROLS) {
    const control = made[name] as (value: unknown) => void
    made[name] = (value: unknown) => {
      if (name !== 'setOpen' || !value) tellUnlessMeant()
      control(value)
    }
  }
  drivers.set(made.setOpen, driver)

  return new Proxy(made, {
    get(target, name) {
      if (name === 'contentProps') hasContentProps = true
      if (FOR_RENDERING.test(String(name))) isMeant = true
      else if (name in drawer.state) isRead = true
      return target[name as keyof UseDrawer]
    },
  })
}
