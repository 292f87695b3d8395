import {
  firstAttributes,
  hostOf,
  patchStyle,
  styleText,
  type Part,
  type PartOptions,
  type Style,
} from '@drawer/dom/internal'
import { createComponent, createEffect, mergeProps, on, splitProps, untrack, useContext } from 'solid-js'
import type { ComponentProps, JSX, ValidComponent } from 'solid-js'
import { Dynamic, isServer } from 'solid-js/web'
import { bindPart } from './bind-part'
import { SharedContext } from './context'
import { withFirstStyles } from './first-styles'
import { show } from './render'

/** The props of a part that renders `As` and has the options `Own`. */
export type PartProps<As extends ValidComponent, Own = object> = Own & {
  /** The tag or component to render. A component must pass its props, and `ref`, to an element. */
  as?: As | undefined
  /** Whether to leave out its look, and keep only what makes it work. @default Content's */
  unstyled?: boolean | undefined
} & Omit<ComponentProps<As>, keyof Own | 'as' | 'unstyled'>

/** A part that renders `Tag` unless it is told otherwise. */
export type PartComponent<Tag extends ValidComponent, Own = object> = <As extends ValidComponent = Tag>(
  props: PartProps<As, Own>,
) => JSX.Element

interface Props extends PartOptions {
  as?: ValidComponent
  keepMounted?: boolean
  nonce?: string
  ref?: (element: HTMLElement) => void
  style?: JSX.CSSProperties | string
  onClick?: ((event: MouseEvent) => void) | [(data: unknown, event: MouseEvent) => void, unknown]
}

/** A component for a part. The driver keeps its attributes current. */
export function definePart<Tag extends ValidComponent, Own = object>(
  name: string,
  part: Part,
  tag: Tag,
  optionNames: (keyof Own & keyof Props)[] = [],
) {
  function DrawerPart(props: Props) {
    const shared = useContext(SharedContext)
    const host = hostOf(part, shared?.driver, `<Drawer.${name}>`)
    const [options, , rest] = splitProps(
      props,
      ['unstyled', ...optionNames],
      ['as', 'ref', 'style', 'onClick'],
    )
    const comesAndGoes = part.name === 'content' || part.name === 'overlay'
    if (part.name === 'content') createEffect(() => shared!.kept[1](!!props.keepMounted))

    function render(component: ValidComponent) {
      const first = untrack(() => props.style)
      let click: ((event: MouseEvent) => void) | undefined
      let element: HTMLElement | undefined

      const text = () => styleText(props.style as Style)
      createEffect(on(text, (next, before = next) => element && patchStyle(element, before, next)))
      // Solid wipes the whole attribute for a new text and for no style, so it is shown neither.
      const styled = {
        get style() {
          if (first && typeof first === 'string') return first
          return (typeof props.style === 'object' && props.style) || {}
        },
      }
      const own = {
        component,
        ref(next: HTMLElement) {
          element = next
          props.ref?.(next)
          click = bindPart(host, part, next, () => ({ ...options, manualClick: true }))
        },
        onClick(event: MouseEvent) {
          const { onClick } = props
          if (Array.isArray(onClick)) onClick[0](onClick[1], event)
          else onClick?.(event)
          if (part.press) click?.(event)
        },
      }
      const attributes = firstAttributes(host, part, { ...options }, component)
      // Solid's server writes an empty attribute for an undefined style.
      const draw = () =>
        createComponent(Dynamic, mergeProps(attributes, rest, isServer && !props.style ? {} : styled, own))
      return part.name === 'content' ? withFirstStyles(shared!.driver, props.nonce, draw) : draw()
    }

    return show(
      () => (!comesAndGoes || props.keepMounted || shared!.drawer.present()) && (props.as ?? tag),
      render,
    )
  }
  return DrawerPart as PartComponent<Tag, Own>
}
