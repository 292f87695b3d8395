<!-- @component An element, in the drawer or on the page, that moves in step with the drawer. -->
<script lang="ts">
  import { followerPart } from '@drawer/dom/internal'
  import type { DrawerFollowerProps } from '../types.js'
  import Part from './Part.svelte'

  let { ref = $bindable(), styles, ...given }: DrawerFollowerProps = $props()
</script>

<Part name="Follower" part={followerPart} tag="div" {given} options={{ styles }} bind:ref />
