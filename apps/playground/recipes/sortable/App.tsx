import '@drawer/dom/theme.css'
import {
  closestCenter,
  DndContext,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
  type DragEndEvent,
} from '@dnd-kit/core'
import {
  arrayMove,
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable'
import { Drawer } from '@drawer/react'
import { useState } from 'react'

function Track({ id }: { id: string }) {
  const { setNodeRef, attributes, listeners, transform, transition } =
    useSortable({ id })
  const style = { transform: `translateY(${transform?.y ?? 0}px)`, transition }
  return (
    <p ref={setNodeRef} style={style}>
      <button
        {...attributes}
        {...listeners}
        aria-label={`Move ${id}`}
        data-drawer-no-drag
        style={{ touchAction: 'none', marginInlineEnd: 12 }}
      >
        ↕
      </button>
      {id}
    </p>
  )
}

export default function App() {
  const [tracks, setTracks] = useState(['Dawn', 'Noon', 'Dusk', 'Night'])
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, {
      coordinateGetter: sortableKeyboardCoordinates,
    }),
  )

  function onDragEnd({ active, over }: DragEndEvent) {
    const place = (id: unknown) => tracks.findIndex((track) => track === id)
    if (over) setTracks(arrayMove(tracks, place(active.id), place(over.id)))
  }

  return (
    <main>
      <Drawer.Root>
        <Drawer.Trigger>Show the queue</Drawer.Trigger>
        <Drawer.Portal>
          <Drawer.Overlay />
          <Drawer.Content>
            <Drawer.Handle />
            <Drawer.Close aria-label="Close" />
            <Drawer.Header>
              <Drawer.Title>Queue</Drawer.Title>
            </Drawer.Header>
            <Drawer.Body>
              <DndContext
                sensors={sensors}
                collisionDetection={closestCenter}
                onDragEnd={onDragEnd}
              >
                <SortableContext
                  items={tracks}
                  strategy={verticalListSortingStrategy}
                >
                  {tracks.map((id) => (
                    <Track key={id} id={id} />
                  ))}
                </SortableContext>
              </DndContext>
            </Drawer.Body>
          </Drawer.Content>
        </Drawer.Portal>
      </Drawer.Root>
    </main>
  )
}
