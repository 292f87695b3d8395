import { Drawer, drawers } from '@drawer/react'
import { Icon } from '../shared/Icon'
import { Tile } from '../shared/Tile'
import { Files } from './Files'

const path = ['Projects', 'Garden', 'Greenhouse', 'Seedlings', 'Tomatoes']

/** A folder opens in a drawer, and holds the next folder. */
function Folder({ depth }: { depth: number }) {
  const name = path[depth]
  if (!name) return null

  return (
    <Drawer.Root scaleBackground>
      <Drawer.Trigger className="row">
        <Tile hue={45 + depth * 60}>
          <Icon name="folder" />
        </Tile>
        <span className="grow">
          {name} <small>Folder</small>
        </span>
        <Icon name="chevron" />
      </Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content style={{ height: '72%' }}>
          <Drawer.Handle />
          <Drawer.Header>
            <Drawer.Title>{name}</Drawer.Title>
            <Drawer.Description>
              Drawer {depth + 1} of {path.length}
            </Drawer.Description>
          </Drawer.Header>
          <Drawer.Body tabIndex={0}>
            <Folder depth={depth + 1} />
            <Files />
          </Drawer.Body>
          <Drawer.Footer className="bar">
            <Drawer.Close className="button quiet grow">Back</Drawer.Close>
            <button className="button grow" onClick={() => drawers.closeAll()}>
              Close all
            </button>
          </Drawer.Footer>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}

export default function App() {
  return (
    <main className="page" data-drawer-background>
      <h1>Files</h1>
      <p>Keep opening the folder.</p>
      <div className="card">
        <Folder depth={0} />
        <Files />
      </div>
    </main>
  )
}
