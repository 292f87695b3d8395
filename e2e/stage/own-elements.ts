// For fixtures that make a drawer of their own elements, with no components to sort a part's props for them.

/** What goes to the part's binder. */
export const optionsOf = ({ variant, unstyled, scrollable, result } = {}) => ({
  variant,
  unstyled,
  scrollable,
  result,
})

/** What goes on its element. */
export const attributesOf = ({ variant, unstyled, scrollable, result, keepMounted, ...attributes } = {}) =>
  attributes

/** The view's options, with an `onFrame` that also stands in for the frame helper. */
export function withFrameHelper(drawer, options) {
  if (!drawer.uses('frame')) return options
  return { ...options, onFrame: (frame) => (drawer.report('frame', frame), options.onFrame?.(frame)) }
}

export const stateHelpers = (drawer) => ['isTop', 'keyboardHeight', 'scrollEdge'].filter(drawer.uses)
