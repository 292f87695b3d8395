import { DndContext, MouseSensor, TouchSensor, useSensor, useSensors } from '@dnd-kit/core'
import { SortableContext, useSortable } from '@dnd-kit/sortable'
import { start } from './react-app'
import { choose, labels } from './shared'

const rows = labels.slice(0, 6)

function Row({ id }) {
  const { attributes, listeners, setNodeRef, transform } = useSortable({ id })
  const style = { height: 50, translate: `0 ${transform?.y ?? 0}px` }
  return (
    <div ref={setNodeRef} style={style} {...attributes} {...listeners}>
      {id}
    </div>
  )
}

function List() {
  const activationConstraint = { delay: 100, tolerance: 5 }
  const sensors = useSensors(
    useSensor(TouchSensor, { activationConstraint }),
    useSensor(MouseSensor, { activationConstraint }),
  )
  return (
    <DndContext
      sensors={sensors}
      onDragOver={({ over }) => (document.body.dataset.over = String(over?.id))}
      onDragEnd={({ active, over }) => choose(`${active.id} to ${over?.id}`)}
    >
      <SortableContext items={rows}>
        {rows.map((id) => (
          <Row key={id} id={id} />
        ))}
      </SortableContext>
    </DndContext>
  )
}

start({ widgets: { list: List } })
