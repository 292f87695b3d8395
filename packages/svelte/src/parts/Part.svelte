<!-- @component Renders a part's element with its first attributes. The driver keeps them current. -->
<script lang="ts">
  import { firstAttributes, hostOf, patchStyle, type Part, type PartOptions } from '@drawer/dom/internal'
  import { untrack } from 'svelte'
  import { createAttachmentKey } from 'svelte/attachments'
  import { bindPart } from '../bind-part.svelte.js'
  import { findShared } from '../context.svelte.js'
  import type { DrawerPartProps } from '../types.js'

  type Given = Pick<DrawerPartProps<'div'>, 'child' | 'children' | 'style' | 'unstyled'> & {
    onclick?: unknown
  }

  interface Props {
    name: string
    part: Part
    tag: string
    given: Given
    options?: PartOptions
    ref?: HTMLElement | null | undefined
  }

  let { name, part, tag, given, options, ref = $bindable() }: Props = $props()

  const host = untrack(() => hostOf(part, findShared()?.driver, `<Drawer.${name}>`))
  const { child, children, style, onclick, unstyled, ...rest } = $derived(given)
  const first = untrack(() => ({ attributes: firstAttributes(host, part, { unstyled, ...options }), style }))
  const attachment = createAttachmentKey()
  let click: ((event: MouseEvent) => void) | undefined

  function attach(element: HTMLElement) {
    untrack(() => {
      ref = element
      click = bindPart(host, part, element, () => ({ unstyled, ...options, manualClick: true }))
    })
    let applied = first.style ?? ''
    $effect(() => patchStyle(element, applied, (applied = style ?? '')))
    return () => (ref = null)
  }

  function press(event: MouseEvent) {
    if (typeof onclick === 'function') onclick(event)
    click?.(event)
  }

  const merged = $derived({
    ...first.attributes,
    ...rest,
    style: first.style,
    onclick: part.press ? press : (onclick as typeof press | undefined),
    [attachment]: attach,
  })
</script>

{#if child}
  {@render child({ props: merged })}
{:else}
  <svelte:element this={tag} {...merged}>{@render children?.()}</svelte:element>
{/if}
