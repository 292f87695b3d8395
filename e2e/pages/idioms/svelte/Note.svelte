<script>
  import { getContext } from 'svelte'

  const { text, close } = $props()
  const theme = getContext('theme')
</script>

<button id="note" onclick={() => close(theme)}>{text}</button>
