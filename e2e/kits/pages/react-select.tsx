import Select from 'react-select'
import { start } from './react-app'
import { choose, labels } from './shared'

const props = {
  options: labels.map((label) => ({ label, value: label })),
  value: null,
  onChange: ({ value }) => choose(value),
}

start({
  widgets: {
    select: () => <Select {...props} isSearchable={false} menuPortalTarget={document.body} />,
    combobox: () => <Select {...props} />,
  },
})
