import Sortable from 'sortablejs'
import { start } from './react-app'
import { choose, labels } from './shared'

function attach(list) {
  const sortable = Sortable.create(list, {
    delay: 100,
    onChoose: ({ item }) => (item.ariaPressed = 'true'),
    onChange: ({ newIndex }) => (document.body.dataset.over = labels[newIndex]),
    onEnd: ({ oldIndex, newIndex }) => choose(`${labels[oldIndex]} to ${labels[newIndex]}`),
  })
  return () => sortable.destroy()
}

const List = () => (
  <div ref={attach}>
    {labels.slice(0, 6).map((label) => (
      <div key={label} style={{ height: 50 }}>
        {label}
      </div>
    ))}
  </div>
)

start({ widgets: { list: List } })
