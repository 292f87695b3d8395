<script setup lang="ts">
import { useId } from 'vue'
import { frameworks } from '../../../frame/frameworks.ts'
import { useFramework } from './use-framework.ts'

const group = useId()
const { framework, choose } = useFramework()

// The panels above this switch change their height too, and must not move it from under the pointer.
function onChange(name: string, { target }: Event) {
  const top = () => (target as Element).getBoundingClientRect().top
  const before = top()
  choose(name)
  scrollBy({ top: top() - before, behavior: 'instant' })
}
</script>

<template>
  <div class="framework-switch" role="radiogroup" aria-label="Framework">
    <label v-for="{ name, label } in frameworks" :key="name">
      <input type="radio" :name="group" :checked="name === framework" @change="onChange(name, $event)" />
      {{ label }}
    </label>
  </div>
</template>

<style scoped>
.framework-switch {
  display: grid;
  grid-template-columns: repeat(3, auto);
  gap: 2px;
  margin: 16px 0;
  padding: 3px;
  border-radius: 12px;
  background: var(--vp-c-bg-soft);

  @media (width >= 520px) {
    grid-template-columns: repeat(6, auto);
  }
}

label {
  position: relative;
  padding: 6px 8px;
  border-radius: 9px;
  color: var(--vp-c-text-2);
  font-size: 14px;
  font-weight: 500;
  text-align: center;
  white-space: nowrap;

  &:has(:checked) {
    outline: 1px solid var(--vp-c-border);
    background: var(--vp-c-bg);
    color: var(--vp-c-text-1);
  }

  &:has(:focus-visible) {
    outline: 2px solid var(--vp-c-brand-1);
  }
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
</style>
