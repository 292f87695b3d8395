<!-- @component A stack of screens inside the drawer. -->
<script lang="ts">
  import type { ViewsOptions } from '@drawer/dom'
  import { plainOptions, viewsPart } from '@drawer/dom/internal'
  import { onMount, untrack } from 'svelte'
  import type { DrawerViewsProps } from '../types.js'
  import { getNavigator } from '../views.svelte.js'
  import Part from './Part.svelte'

  // `path` is taken twice, as Root's models are: a parent that passes it with no `bind:` stays in control.
  let {
    ref = $bindable(),
    path = $bindable(),
    path: parentPath,
    defaultPath,
    onPathChange,
    ...given
  }: DrawerViewsProps = $props()

  const navigator = getNavigator('<Drawer.Views>')
  const read = () =>
    plainOptions<ViewsOptions>({
      path: parentPath,
      defaultPath,
      onPathChange(next, details) {
        onPathChange?.(next, details)
        if (!details.cancelled) path = next
      },
    })
  navigator.prepare(untrack(read))
  $effect(() => {
    const next = read()
    untrack(() => navigator.setOptions(next))
  })
  onMount(navigator.connect)
</script>

<Part name="Views" part={viewsPart} tag="div" {given} bind:ref />
