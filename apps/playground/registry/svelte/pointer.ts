const TYPES = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const

/** Tells `listener` of each pointer event, before the drawer acts on it. Returns a function that stops that. */
export function watchPointer(listener: (event: PointerEvent) => void) {
  for (const type of TYPES) addEventListener(type, listener, true)
  return () => TYPES.forEach((type) => removeEventListener(type, listener, true))
}
