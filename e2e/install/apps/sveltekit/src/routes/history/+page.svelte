<h1>Start</h1>
<a href="/history/shop">To the shop</a>
