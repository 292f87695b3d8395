<template>
  <main>
    <h1>Start</h1>
    <NuxtLink to="/history/shop">To the shop</NuxtLink>
  </main>
</template>
