import type { Drawer, Part, PartOptions } from '../../contract'

/** Whether this Trigger opened the drawer. Where code did, or that element has gone, it goes by the value. */
function isExpanded({ state, subject }: Drawer, { value }: PartOptions, element?: HTMLElement) {
  const { trigger } = subject
  return state.open && (element && trigger?.isConnected ? trigger === element : value === subject.value)
}

/** A value that is text is also the button's own, for a form. */
const textOf = (value: unknown) => (/^(string|number)$/.test(typeof value) ? String(value) : '')

export const triggerPart: Part = {
  name: 'trigger',
  summary: (drawer, options, element) =>
    isExpanded(drawer, options, element) + drawer.controller.id + textOf(options.value),
  attributes(drawer, options, _, element) {
    const expanded = isExpanded(drawer, options, element)
    const value = textOf(options.value)
    return {
      ...(value && value !== element?.getAttribute('value') && { value }),
      type: 'button',
      'aria-haspopup': 'dialog',
      'aria-expanded': String(expanded),
      'aria-controls': drawer.controller.id,
      'data-state': expanded ? 'open' : 'closed',
    }
  },
  press(drawer, { value }) {
    const { core, subject } = drawer
    // A row's value may be made anew by each render, so its own Trigger closes the drawer whatever that is now.
    const isSame = value === subject.value || drawer.cause().trigger === subject.trigger
    if (core.state.open && isSame) core.close(undefined, 'trigger')
    else drawer.openAbout(value)
  },
}
