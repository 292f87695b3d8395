let pressHadNoSize = false

/** VoiceOver on iOS makes a whole press, as React Aria's isVirtualEvent.ts has it, but one that no finger could. */
export const notePress = ({ width, pressure }: PointerEvent) => (pressHadNoSize = width < 1 && !pressure)

/**
 * Whether a click came from a key, a script or a screen reader. For a screen reader Chromium counts one click, with the
 * button still down (Blink's simulated_event_util.cc), and Firefox names no kind of pointer.
 */
export const isVirtualClick = ({ detail, buttons, isTrusted, pointerType }: Partial<PointerEvent>) =>
  !detail || buttons === 1 || (isTrusted && pointerType === '') || pressHadNoSize
