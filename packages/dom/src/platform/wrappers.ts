import { ancestry } from './tree'

/** The user's own elements between a part and Content, such as a `<form>`, innermost first. */
export function wrappersOf(part: HTMLElement | undefined, content: HTMLElement) {
  const around = ancestry(part)
  return around.slice(1, Math.max(0, around.indexOf(content)))
}
