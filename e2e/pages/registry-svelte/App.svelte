<script>
  import * as Drawer from '@/svelte/index.ts'
  import { hear, judge, scene } from '../registry/scene.ts'

  let open = $state(!!scene.root.defaultOpen)
  let point = $state(null)
  let content = $state(null)
  window.set = (next) => ({ open = open, point = point } = next)
</script>

<output>{open} {point ?? 'none'}</output>
<p id="ref">{content?.dataset.slot}</p>
<Drawer.Footer>Outside any drawer</Drawer.Footer>

<Drawer.Root
  bind:open
  bind:activeSnapPoint={point}
  onOpenChange={(next) => hear('open')(next)}
  onActiveSnapPointChange={hear('point')}
  onClose={hear('close')}
  onAnimationEnd={hear('animationEnd')}
  onDrag={(event, share) => hear('drag')(share, event.type)}
  onRelease={(event, stays) => hear('release')(stays, event.type)}
  {...scene.root}
  container={scene.root.container && document.querySelector(scene.root.container)}
>
  <Drawer.Trigger>
    {#snippet child({ props })}<a href="#open" {...props}>Open</a>{/snippet}
  </Drawer.Trigger>
  <Drawer.Content
    bind:ref={content}
    onEscapeKeydown={judge('escape')}
    onInteractOutside={judge('outside')}
    onOpenAutoFocus={judge('focusIn')}
    onCloseAutoFocus={judge('focusBack')}
    {...scene.content}
  >
    <Drawer.Header>
      <Drawer.Title level={3}>Stations</Drawer.Title>
      <Drawer.Description>Choose where to get off.</Drawer.Description>
    </Drawer.Header>
    <div id="list" class="overflow-y-auto px-4">
      <input aria-label="Search" />
      {#each { length: scene.rows }, index (index)}<p>Station {index + 1}</p>{/each}
    </div>
    <Drawer.Footer>
      <Drawer.NestedRoot>
        <Drawer.Trigger>More</Drawer.Trigger>
        <Drawer.Content><Drawer.Title>Details</Drawer.Title></Drawer.Content>
      </Drawer.NestedRoot>
      <Drawer.Close>Done</Drawer.Close>
    </Drawer.Footer>
  </Drawer.Content>
</Drawer.Root>
