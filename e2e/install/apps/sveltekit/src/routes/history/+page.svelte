<script>
  import { resolve } from '$app/paths'
</script>

<h1>Start</h1>
<a href={resolve('/history/shop')}>To the shop</a>
