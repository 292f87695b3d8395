import { onMounted, readonly, ref } from 'vue'
import { FRAMEWORK_KEY, frameworks } from '../../../frame/frameworks.ts'
import { recall, remember } from '../../../frame/storage.ts'

const framework = ref<string>()

function show(wanted?: string | null) {
  const { name } = frameworks.find(({ name }) => name === wanted) ?? frameworks[0]
  document.documentElement.dataset.framework = framework.value = name
}

/** The reader's framework. It is unknown until the page has hydrated. */
export function useFramework() {
  onMounted(() => show(recall(FRAMEWORK_KEY)))
  return {
    framework: readonly(framework),
    choose(name: string) {
      remember(FRAMEWORK_KEY, name)
      show(name)
    },
  }
}
