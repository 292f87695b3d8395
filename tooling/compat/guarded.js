const popovers = 'Called only where `showPopover` exists.'
const absent = 'Only read, and its absence is an answer.'
const harmless = 'An engine that does not know it has no need of it.'
const homonym = "React's, and not the platform's."

/** What is newer than the floor and used all the same, with what keeps an older browser working. */
export const GUARDED = {
  '.commandForElement': absent,
  '.computedStyleMap': 'Looked for first. Without it, a change of content is measured in full.',
  '.currentCSSZoom': 'The `zoom` of each ancestor stands in.',
  '.displayName': homonym,
  '.hidePopover': popovers,
  '.moveBefore': '`insertBefore` stands in.',
  '.popoverTargetAction': popovers,
  '.popoverTargetElement': popovers,
  '.showPopover': popovers,
  '.toArray': homonym,
  '.virtualKeyboard': absent,
  CloseWatcher: 'Looked for first. Back navigates without it.',

  '-webkit-tap-highlight-color': harmless,
  ':popover-open': 'Only inside the forgiving `:where`, or asked through `is`, which catches the error.',
  '-webkit-touch-callout': 'Only asked for, to tell iOS.',
  '@property': 'A rule resets each variable on the children of Content, so that it is not inherited.',
  'backdrop-filter': 'Read along with the prefixed one.',
  'cursor: grab': harmless,
  'cursor: pointer': harmless,
  'forced-color-adjust': harmless,
  'forced-color-adjust: none': harmless,
  'scrollbar-gutter': 'Without it, rows widen by a classic scrollbar while their list is frozen.',
}
