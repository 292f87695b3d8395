import { hostOf, type Part } from '@drawer/dom/internal'
import { cloneVNode, Comment, defineComponent, Fragment, h, inject, mergeProps, Text, watchEffect } from 'vue'
import type { DefineSetupFnComponent, VNode } from 'vue'
import { CONTEXT } from './context'
import { createPartProps } from './part-props'
import { FLAG } from './prop-kinds'

export interface PartProps {
  /** Whether to render the only child in place of the part's own element. @default false */
  asChild?: boolean | undefined
  /** Whether to leave out its look, and keep only what makes it work. @default Content's */
  unstyled?: boolean | undefined
}

const flatten = (nodes: VNode[]): VNode[] =>
  nodes.flatMap((node) =>
    node.type === Fragment ? flatten(node.children as VNode[]) : node.type === Comment ? [] : [node],
  )

function onlyChild(name: string, nodes: VNode[] = []) {
  const [child, ...others] = flatten(nodes)
  if (others.length || child?.type === Text)
    throw new Error(`Drawer: <Drawer.${name} as-child> must have one element or component as its child.`)
  return child
}

/** A component for a part. The driver keeps its attributes current, so only coming and going renders it again. */
export function definePart<Props extends PartProps>(
  name: string,
  part: Part,
  tag: string,
  ownProps?: Record<Exclude<keyof Props, keyof PartProps>, object>,
) {
  return defineComponent({
    name: `Drawer${name}`,
    inheritAttrs: false,
    props: { asChild: FLAG, unstyled: FLAG, ...ownProps },
    setup(given, { attrs, slots }) {
      const props = given as PartProps & { keepMounted?: boolean; nonce?: string }
      const context = inject(CONTEXT, null)
      const partProps = createPartProps(hostOf(part, context?.driver, `<Drawer.${name}>`), part)
      const comesAndGoes = part.name === 'content' || part.name === 'overlay'
      if (part.name === 'content') {
        context!.content = props
        watchEffect(() => (context!.kept.value = !!props.keepMounted))
      }

      return () => {
        const { asChild, keepMounted, nonce, ...options } = props
        if (comesAndGoes && !keepMounted && !context!.drawer.present.value) return null
        if (!asChild) return h(tag, mergeProps(partProps(options), attrs), slots.default?.())
        const child = onlyChild(name, slots.default?.())
        if (!child) return null
        // The child's own attributes win, while its handlers, classes and styles add up with the part's.
        const clone = cloneVNode(child, {})
        clone.props = mergeProps(partProps(options, child.type), attrs, child.props ?? {})
        return clone
      }
    },
  }) as unknown as DefineSetupFnComponent<Props>
}
