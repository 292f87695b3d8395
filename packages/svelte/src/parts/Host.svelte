<!-- @component Renders the drawers that `pushDrawer` opens. Place one inside your app's providers. Its props are their default options. -->
<script lang="ts">
  import type { HostOptions } from '@drawer/dom'
  import { hosts } from '../push.js'
  import Pushed from './Pushed.svelte'

  const defaults: HostOptions = $props()

  const host = hosts.createHost(() => defaults)
  let entries = $state.raw(host.entries)
  host.subscribe(() => (entries = host.entries))
  // Before the mount, so that a component above it in the page can push from `onMount`.
  $effect.pre(host.connect)
</script>

{#each entries as entry (entry)}
  <Pushed {entry} />
{/each}
