export const frameworks = [
  { name: 'react', label: 'React' },
  { name: 'vue', label: 'Vue' },
  { name: 'svelte', label: 'Svelte' },
  { name: 'solid', label: 'Solid' },
  { name: 'dom', label: 'Plain DOM' },
  { name: 'element', label: 'Element' },
] as const

/** Where the reader's framework is remembered, for the examples and the manual alike. */
export const FRAMEWORK_KEY = 'drawer-framework'
