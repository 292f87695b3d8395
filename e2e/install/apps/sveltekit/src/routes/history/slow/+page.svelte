<h1>Slow</h1>
