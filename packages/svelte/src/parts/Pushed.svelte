<!-- @component One drawer of a Host. -->
<script lang="ts">
  import type { PushEntry } from '@drawer/dom/internal'
  import { untrack } from 'svelte'
  import { setShared, share } from '../context.svelte.js'
  import type { Pushable } from '../push.js'
  import Content from './Content.svelte'
  import Handle from './Handle.svelte'
  import Overlay from './Overlay.svelte'
  import Portal from './Portal.svelte'

  const { entry }: { entry: PushEntry<Pushable> } = $props()

  const { driver, options, style } = untrack(() => entry)
  const { container, variant, unstyled, label, className, handle = true } = options
  setShared(share(driver))
</script>

<Portal {container}>
  <Overlay />
  <Content {variant} {unstyled} aria-label={label} class={className} style={style || undefined}>
    {#if handle}<Handle />{/if}
    <entry.component {...entry.props} />
  </Content>
</Portal>
