import { AutoComplete, DatePicker, Dropdown, message, Modal, Select } from 'antd'
import { start, withButton } from './react-app'
import { choose, from, labels } from './shared'

const options = labels.map((value) => ({ value }))
const style = { width: 200 }

// A closed Modal stops updating its children, so a drawer in there would never hear that `open` is false.
const dialog = withButton(({ open, close, children }) => (
  <Modal open={open} onCancel={close} footer={null} destroyOnHidden={!!from}>
    {children}
  </Modal>
))

// Nothing in Ant Design's own markup says which button a menu belongs to.
const menu = ({ openDrawer, children }) => (
  <>
    <Dropdown
      trigger={['click']}
      menu={{ items: [{ key: 0, label: 'Open the drawer' }], onClick: openDrawer, 'aria-labelledby': 'menu' }}
    >
      <button id="menu">Menu</button>
    </Dropdown>
    {children}
  </>
)

const showToast = () =>
  message.open({
    duration: 0,
    content: (
      <>
        <span>Saved</span> <button onClick={() => choose('Undo')}>Undo</button>
      </>
    ),
  })

start({
  hosts: { dialog, menu },
  widgets: {
    dialog,
    toast: () => <button onClick={showToast}>Toast</button>,
    select: () => <Select style={style} options={options} value={null} onChange={choose} />,
    combobox: () => (
      <AutoComplete style={style} options={options} showSearch={{ filterOption: true }} onSelect={choose} />
    ),
    'date picker': () => <DatePicker onChange={choose} />,
  },
})
