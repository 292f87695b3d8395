<script setup lang="ts">
import { computed } from 'vue'
import { useFramework } from './use-framework.ts'

const props = defineProps<{ page: string; title: string; perFramework?: boolean }>()
const { framework } = useFramework()

const address = computed(() =>
  props.perFramework ? framework.value && `${props.page}/${framework.value}` : props.page,
)
</script>

<template>
  <figure class="live-example">
    <div class="screen">
      <!-- A new frame for each address, or switching frameworks would fill the history. -->
      <iframe v-if="address" :key="address" :src="address" :title loading="lazy" />
    </div>
    <figcaption>{{ title }}. <a :href="address" target="_self">Open it on its own page</a></figcaption>
  </figure>
</template>

<style scoped>
.live-example {
  max-width: 360px;
  margin: 24px auto;
}

.screen {
  height: min(460px, 60svh);
  overflow: clip;
  border: 1px solid var(--vp-c-border);
  border-radius: 24px;
}

iframe {
  display: block;
  width: 100%;
  height: 100%;
  border: 0;
}

figcaption {
  margin-top: 8px;
  color: var(--vp-c-text-2);
  font-size: 14px;
  text-align: center;
}

@media (width >= 80rem) {
  .has-recipe .live-example {
    position: fixed;
    top: calc(var(--vp-nav-height) + 24px);
    right: max(32px, 50% - var(--vp-layout-max-width) / 2 + 32px);
    width: 320px;

    .screen {
      height: min(600px, 70svh);
    }
  }
}
</style>
