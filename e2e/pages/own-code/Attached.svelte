<script>
  import { createDrawer, portalTo } from '@drawer/svelte'

  const { unstyled, container } = $props()
  const d = createDrawer({ ...window.options, onOpenChange: (_, { result }) => (window.result = result) })
</script>

<button {@attach d.trigger}>Open</button>
<div id="box" style="height: 400px"></div>
{#if d.present}
  <div id="portal" {@attach portalTo(container)}>
    <div {@attach d.overlay}></div>
    <section {@attach d.content(() => ({ unstyled }))}>
      <h2 {@attach d.title}>Cart</h2>
      <button {@attach d.closeButton({ result: 'done' })}>Done</button>
    </section>
  </div>
{/if}
