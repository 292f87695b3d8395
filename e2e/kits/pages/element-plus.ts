import {
  ElAutocomplete,
  ElDatePicker,
  ElDialog,
  ElDropdown,
  ElDropdownItem,
  ElDropdownMenu,
  ElMessage,
  ElOption,
  ElSelect,
} from 'element-plus'
import 'element-plus/dist/index.css'
import { h } from 'vue'
import { choose, labels } from './shared'
import { dialogBody, openButton, start } from './vue-app'

const dialog = (more = '') => `
  <button @click="shown = true">Dialog</button>
  <ElDialog v-model="shown" width="300" append-to-body>${dialogBody}${more}</ElDialog>`

const undo = () => h('button', { onClick: () => choose('Undo') }, 'Undo')

start({
  components: {
    ElAutocomplete,
    ElDatePicker,
    ElDialog,
    ElDropdown,
    ElDropdownItem,
    ElDropdownMenu,
    ElOption,
    ElSelect,
  },
  scope: {
    showToast: () => ElMessage({ duration: 0, message: () => h('p', [h('span', 'Saved'), undo()]) }),
    suggest: (text, done) =>
      done(labels.filter((label) => label.includes(text ?? '')).map((value) => ({ value }))),
  },
  hosts: {
    dialog: (sheet) => dialog(openButton + sheet),
    menu: (sheet) => `
      <ElDropdown trigger="click">
        <button>Menu</button>
        <template #dropdown>
          <ElDropdownMenu><ElDropdownItem @click="open = true">Open the drawer</ElDropdownItem></ElDropdownMenu>
        </template>
      </ElDropdown>
      ${sheet}`,
  },
  widgets: {
    dialog: dialog(),
    toast: '<button @click="showToast">Toast</button>',
    select: `
      <ElSelect @change="choose">
        <ElOption v-for="label in labels" :key="label" :value="label" />
      </ElSelect>`,
    combobox: `
      <ElAutocomplete v-model="value" :debounce="0" :fetch-suggestions="suggest" @select="choose($event.value)" />`,
    'date picker': '<ElDatePicker v-model="value" @change="choose($event), (value = null)" />',
  },
})
