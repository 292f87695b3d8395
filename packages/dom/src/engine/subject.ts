import type { Drawer, Subject } from '../contract'

/** Keeps what a drawer is about, from the moment that it opens until its exit has ended. */
export function createSubject(drawer: Drawer) {
  let current: Subject = {}
  /** It counts only once the drawer is open, which a parent may agree to later, or never. */
  let asked: Subject | undefined

  return {
    get: () => current,

    ask(value: unknown) {
      const { trigger } = drawer.cause()
      drawer.controller.open(trigger && 'trigger')
      if (drawer.core.state.open || drawer.options.open === false) asked = { value, trigger }
      drawer.refresh()
    },

    update() {
      const { open, phase } = drawer.core.state
      if (open && asked) [current, asked] = [asked, undefined]
      else if (phase === 'closed') current = {}
    },
  }
}
