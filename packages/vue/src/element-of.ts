import type { ComponentPublicInstance } from 'vue'

/** A template ref may hold a component, which stands for its root element. */
export const elementOf = <Value>(value: Value | ComponentPublicInstance): Value =>
  value && typeof value === 'object' && '$el' in value ? value.$el : value
