import { onActivated, onBeforeUnmount, onDeactivated, shallowRef, watch, type onMounted } from 'vue'

/** Whether a KeepAlive has put the component away. */
export function useAsleep() {
  const asleep = shallowRef(false)
  onDeactivated(() => (asleep.value = true))
  onActivated(() => (asleep.value = false))
  return asleep
}

/** Keeps something connected from the hook `onStart` until the component unmounts, except while it is put away. */
export function useConnection(onStart: typeof onMounted, connect: () => () => void) {
  const asleep = useAsleep()
  let disconnect: (() => void) | undefined

  function setConnected(connected: boolean) {
    disconnect?.()
    disconnect = connected ? connect() : undefined
  }

  onStart(() => setConnected(true))
  // After the render, by which a Portal has put its children back.
  watch(asleep, () => setConnected(!asleep.value), { flush: 'post' })
  onBeforeUnmount(() => setConnected(false))
}
