import * as components from 'reka-ui'
import { dialogBody, openButton, start } from './vue-app'

const dialog = (more = '') => `
  <DialogRoot v-model:open="shown">
    <DialogTrigger>Dialog</DialogTrigger>
    <DialogPortal>
      <DialogOverlay class="backdrop" />
      <DialogContent class="dialog">${dialogBody}${more}</DialogContent>
    </DialogPortal>
  </DialogRoot>`

start({
  // Reka has a drawer of its own, under the same names.
  components: Object.fromEntries(Object.entries(components).filter(([name]) => !name.startsWith('Drawer'))),
  hosts: {
    dialog: (sheet) => dialog(openButton + sheet),
    menu: (sheet) => `
      <DropdownMenuRoot>
        <DropdownMenuTrigger>Menu</DropdownMenuTrigger>
        <DropdownMenuPortal>
          <DropdownMenuContent class="surface">
            <DropdownMenuItem @select="open = true">Open the drawer</DropdownMenuItem>
          </DropdownMenuContent>
        </DropdownMenuPortal>
      </DropdownMenuRoot>
      ${sheet}`,
  },
  chrome: `
    <ToastProvider :duration="600000">
      <ToastRoot v-if="value === 'toast'" class="surface">
        <ToastTitle>Saved</ToastTitle><button @click="choose('Undo')">Undo</button>
      </ToastRoot>
      <ToastViewport class="toast" />
    </ToastProvider>`,
  widgets: {
    dialog: dialog(),
    toast: `<button @click="value = 'toast'">Toast</button>`,
    select: `
      <SelectRoot @update:model-value="choose">
        <SelectTrigger>Choose</SelectTrigger>
        <SelectPortal>
          <SelectContent position="popper" class="list">
            <SelectViewport>
              <SelectItem v-for="label in labels" :key="label" :value="label" class="option">
                <SelectItemText>{{ label }}</SelectItemText>
              </SelectItem>
            </SelectViewport>
          </SelectContent>
        </SelectPortal>
      </SelectRoot>`,
    combobox: `
      <ComboboxRoot open-on-click @update:model-value="choose">
        <ComboboxAnchor><ComboboxInput /></ComboboxAnchor>
        <ComboboxPortal>
          <ComboboxContent position="popper" class="list">
            <ComboboxViewport>
              <ComboboxItem v-for="label in labels" :key="label" :value="label" class="option">
                {{ label }}
              </ComboboxItem>
            </ComboboxViewport>
          </ComboboxContent>
        </ComboboxPortal>
      </ComboboxRoot>`,
    'date picker': `
      <DatePickerRoot close-on-select @update:model-value="choose">
        <DatePickerTrigger>Choose</DatePickerTrigger>
        <DatePickerContent class="surface">
          <DatePickerCalendar v-slot="{ grid: [month] }">
            <DatePickerGrid>
              <DatePickerGridBody>
                <DatePickerGridRow v-for="week in month.rows">
                  <DatePickerCell v-for="day in week" :date="day">
                    <DatePickerCellTrigger :day="day" :month="month.value" class="day" />
                  </DatePickerCell>
                </DatePickerGridRow>
              </DatePickerGridBody>
            </DatePickerGrid>
          </DatePickerCalendar>
        </DatePickerContent>
      </DatePickerRoot>`,
  },
})
