import { firstAttributes, hostOf, type Driver, type Part, type PartOptions } from '@drawer/dom/internal'
import {
  Children,
  cloneElement,
  createElement,
  forwardRef,
  useContext,
  useMemo,
  useState,
  version,
  type ComponentPropsWithoutRef,
  type ComponentRef,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react'
import { DriverContext } from './context'
import { mergeProps } from './merge-props'
import { useBinding } from './use-binding'

type Tag = 'button' | 'div' | 'h2' | 'p'
type Child = ReactElement<{ ref?: Ref<HTMLElement> }> & { ref?: Ref<HTMLElement> }

/** The props of a part that renders a `Tag`. */
export type PartProps<Of extends Tag> = ComponentPropsWithoutRef<Of> & {
  /** Whether to render the only child in place of the part's own element. @default false */
  asChild?: boolean | undefined
  /** Whether to leave out its look, and keep only what makes it work. @default Content's */
  unstyled?: boolean | undefined
}

interface PartElementProps {
  name: string
  part: Part
  tag: Tag
  options?: PartOptions
  forwardedRef: Ref<HTMLElement>
  props: Pick<PartProps<Tag>, 'asChild' | 'unstyled' | 'children'>
}

/** React 19 moved an element's ref into its props, and each version warns of a look in the other place. */
const refOf = (child: Child) => (parseInt(version) < 19 ? child.ref : child.props.ref)

/** A server component's child may arrive as a lazy reference, which `toArray` resolves and `only` refuses. */
function onlyChild(children: ReactNode) {
  const all = Children.toArray(children)
  return Children.only(all.length === 1 ? all[0] : all) as Child
}

/**
 * React carries a key through portals to the dialog that the drawer was rendered in. `stopPropagation` would also keep
 * it from the window, where the drawer and some popups wait for it.
 */
function keepFromDialog({ drawer }: Driver, event: KeyboardEvent) {
  if (event.key === 'Escape' && drawer.stage?.offers.layers?.isOverDialog())
    event.isPropagationStopped = () => true
}

/** Renders a part's element with its first attributes. The driver keeps them current, so no state renders it again. */
export function PartElement({ name, part, tag, forwardedRef, props, ...rest }: PartElementProps) {
  const { asChild, unstyled, ...given } = props
  const options = { unstyled, ...rest.options }
  const driver = useContext(DriverContext)
  const host = useMemo(() => hostOf(part, driver, name), [part, driver, name])
  const child = asChild ? onlyChild(given.children) : undefined
  const [{ tabindex, ...attributes }] = useState(() => firstAttributes(host, part, options, child?.type))
  const { ref, click } = useBinding(host, part, { ...options, manualClick: true }, [
    forwardedRef,
    child && refOf(child),
  ])

  const own = {
    ...attributes,
    ...(tabindex && { tabIndex: Number(tabindex) }),
    ...(part.press && { onClick: (event: MouseEvent) => click(event.nativeEvent) }),
    ...(part.name === 'content' && { onKeyDown: (event: KeyboardEvent) => keepFromDialog(driver!, event) }),
  }
  if (!child) return createElement(tag, { ...mergeProps(own, given), ref })
  return cloneElement(child, {
    ...mergeProps(mergeProps(own, { ...given, children: undefined }), child.props),
    ref,
  })
}

/** A component for a part. The props in `optionNames` go to the driver, and the rest to the element. */
export function definePart<Of extends Tag, Own = unknown>(
  name: string,
  part: Part,
  tag: Of,
  optionNames: (keyof Own & keyof PartOptions)[] = [],
) {
  const Component = forwardRef<ComponentRef<Of>, Omit<PartProps<Of>, keyof Own> & Own>((given, ref) => {
    const props: Record<string, unknown> = { ...given }
    const options: Record<string, unknown> = {}
    for (const option of optionNames) {
      options[option] = props[option]
      delete props[option]
    }
    return (
      <PartElement
        name={`<Drawer.${name}>`}
        part={part}
        tag={tag}
        options={options}
        props={props}
        forwardedRef={ref as Ref<HTMLElement>}
      />
    )
  })
  Component.displayName = `Drawer${name}`
  return Component
}
