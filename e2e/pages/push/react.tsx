import { Drawer } from '@drawer/react'
import { createContext, StrictMode, useContext, useLayoutEffect } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

export { pushDrawer } from '@drawer/react'

const User = createContext('nobody')

export function Picker({ items, onRender, id, close, snapTo, snapToIndex, expand }) {
  useLayoutEffect(() => void onRender?.({ id, close, snapTo, snapToIndex, expand }), [])
  return (
    <>
      <Drawer.Title>Colours</Drawer.Title>
      {items.map((item) => (
        <button key={item} id={item} onClick={() => close(item)} children={item} />
      ))}
      <button id="expand" onClick={expand} children="Expand" />
      <p id="user">{useContext(User)}</p>
    </>
  )
}

export function mountHost(target, defaults) {
  const root = createRoot(target)
  flushSync(() =>
    root.render(<StrictMode children={<User value="Ada" children={<Drawer.Host {...defaults} />} />} />),
  )
  return () => root.unmount()
}
