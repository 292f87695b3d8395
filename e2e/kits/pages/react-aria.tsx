import {
  Button,
  Calendar,
  CalendarCell,
  CalendarGrid,
  ComboBox,
  DateInput,
  DatePicker,
  DateSegment,
  Dialog,
  Group,
  Input,
  ListBox,
  ListBoxItem,
  Menu,
  MenuItem,
  MenuTrigger,
  Modal,
  ModalOverlay,
  Popover,
  Select,
  Text,
  UNSTABLE_Toast as Toast,
  UNSTABLE_ToastContent as ToastContent,
  UNSTABLE_ToastQueue as ToastQueue,
  UNSTABLE_ToastRegion as ToastRegion,
} from 'react-aria-components'
import { start, withButton } from './react-app'
import { choose, labels } from './shared'

const toasts = new ToastQueue()
const pick = (key) => key && choose(key)

const list = (
  <Popover>
    <ListBox className="list">
      {labels.map((label) => (
        <ListBoxItem key={label} id={label} className="option">
          {label}
        </ListBoxItem>
      ))}
    </ListBox>
  </Popover>
)

const dialog = withButton(({ open, close, children }) => (
  <ModalOverlay isOpen={open} onOpenChange={close} isDismissable className="backdrop">
    <Modal className="dialog">
      <Dialog aria-label="Dialog">{children}</Dialog>
    </Modal>
  </ModalOverlay>
))

const menu = ({ openDrawer, children }) => (
  <>
    <MenuTrigger>
      <Button>Menu</Button>
      <Popover className="surface">
        <Menu>
          <MenuItem onAction={openDrawer}>Open the drawer</MenuItem>
        </Menu>
      </Popover>
    </MenuTrigger>
    {children}
  </>
)

const Chrome = () => (
  <ToastRegion queue={toasts} className="toast surface">
    {({ toast }) => (
      <Toast toast={toast}>
        <ToastContent>
          <Text slot="title">Saved</Text>
        </ToastContent>
        <Button onPress={() => choose('Undo')}>Undo</Button>
      </Toast>
    )}
  </ToastRegion>
)

start({
  Chrome,
  hosts: { dialog, menu },
  widgets: {
    dialog,
    toast: () => <button onClick={() => toasts.add({})}>Toast</button>,
    select: () => (
      <Select aria-label="Number" value={null} onChange={pick}>
        <Button>Choose</Button>
        {list}
      </Select>
    ),
    combobox: () => (
      <ComboBox aria-label="Number" onChange={pick}>
        <Input />
        <Button>Show</Button>
        {list}
      </ComboBox>
    ),
    'date picker': () => (
      <DatePicker aria-label="Date" onChange={choose}>
        <Group>
          <DateInput>{(segment) => <DateSegment segment={segment} />}</DateInput>
          <Button>Choose</Button>
        </Group>
        <Popover className="surface">
          <Dialog>
            <Calendar>
              <CalendarGrid>{(date) => <CalendarCell date={date} className="day" />}</CalendarGrid>
            </Calendar>
          </Dialog>
        </Popover>
      </DatePicker>
    ),
  },
})
