<script>
  import { getContext } from 'svelte'

  const theme = getContext('theme')
</script>

<p id="theme">{theme}</p>
