<script lang="ts">
  import { Drawer, useDrawer, useDrawerViews, type DrawerId } from '@drawer/svelte'
  import { expectTypeOf } from 'vitest'

  type Plant = { name: string }
  const details: DrawerId<Plant> = 'details'
  let path = $state(['menu'])

  expectTypeOf(useDrawer<Plant>().value).toEqualTypeOf<Plant | undefined>()
  expectTypeOf(useDrawerViews().path).toEqualTypeOf<readonly string[]>()
</script>

<Drawer.Trigger for={details} value={{ name: 'Fern' }} />
<Drawer.Views bind:path onPathChange={(_, { cancel }) => cancel()}>
  <Drawer.View name="menu"><Drawer.Next to="limits" /><Drawer.Back /></Drawer.View>
</Drawer.Views>
<Drawer.Follower styles={({ progress }) => ({ opacity: progress })} />
