import { Drawer } from '@drawer/solid'
import { createContext, For, useContext } from 'solid-js'
import { render } from 'solid-js/web'

export { pushDrawer } from '@drawer/solid'

const User = createContext('nobody')

export function Picker({ items, onRender, id, close, snapTo, snapToIndex, expand }) {
  onRender?.({ id, close, snapTo, snapToIndex, expand })
  return (
    <>
      <Drawer.Title>Colours</Drawer.Title>
      <For each={items}>{(item) => <button id={item} onClick={() => close(item)} textContent={item} />}</For>
      <button id="expand" onClick={expand} textContent="Expand" />
      <p id="user">{useContext(User)}</p>
    </>
  )
}

export const mountHost = (target, defaults) =>
  render(
    () => (
      <User.Provider value="Ada">
        <Drawer.Host {...defaults} />
      </User.Provider>
    ),
    target,
  )
