import { replayTap } from './replay-tap'

const STRIPS = '[data-drawer-swipe-area]'

function elementUnderStrips(root: Document | ShadowRoot, x: number, y: number): Element | undefined {
  const found = root.elementsFromPoint(x, y).find((element) => !element.matches(STRIPS))
  const inner = found?.shadowRoot
  return (inner && inner !== root && elementUnderStrips(inner, x, y)) || found
}

/** Gives a click on a strip to what the strip covers, with the events that lead up to one. */
export function passTapThrough(click: PointerEvent) {
  const root = (click.target as Element).getRootNode() as Document | ShadowRoot
  const target = click.detail && elementUnderStrips(root, click.clientX, click.clientY)
  if (!target) return
  click.stopImmediatePropagation()
  // Menus and some buttons act on these.
  for (const type of ['pointerdown', 'pointerup']) target.dispatchEvent(new PointerEvent(type, click))
  replayTap(target, click)
}
