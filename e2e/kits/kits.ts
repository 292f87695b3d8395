/**
 * What each kit has. For a widget: `opener` is the selector of what to tap, if not its first button or field, and
 * `keys` open it and then pick, if not the usual ones. One that `keepsEscape` cancels that key even while it is shut.
 */
export const kits = {
  mui: {
    hosts: ['dialog', 'menu'],
    widgets: { select: {}, combobox: {}, 'date picker': {}, dialog: {}, toast: {} },
  },
  antd: {
    hosts: ['dialog', 'menu'],
    widgets: {
      select: {},
      combobox: {},
      // Its calendar takes no keys: a date is typed.
      'date picker': { keys: { open: ['Enter'], pick: [...'2030-01-15', 'Enter'] } },
      dialog: {},
      toast: {},
    },
  },
  'headless-ui': { hosts: ['dialog', 'menu'], widgets: { select: {}, combobox: {}, dialog: {} } },
  'react-aria': {
    hosts: ['dialog', 'menu'],
    widgets: { select: {}, combobox: { opener: 'button' }, 'date picker': {}, dialog: {}, toast: {} },
  },
  'element-plus': {
    hosts: ['dialog', 'menu'],
    widgets: {
      select: { opener: '.el-select', keepsEscape: true },
      combobox: {},
      'date picker': { keys: { open: [], pick: ['ArrowDown', 'ArrowRight', 'Enter'] } },
      dialog: {},
      toast: {},
    },
  },
  'reka-ui': {
    hosts: ['dialog', 'menu'],
    widgets: { select: {}, combobox: {}, 'date picker': {}, dialog: {}, toast: {} },
  },
  'base-ui': { hosts: ['dialog', 'menu'], widgets: { select: {}, combobox: {}, dialog: {}, toast: {} } },
  flatpickr: { hosts: [], widgets: { 'date picker': { keys: { open: [], pick: ['ArrowDown', 'Enter'] } } } },
  'react-select': { hosts: [], widgets: { select: { opener: 'div' }, combobox: { opener: 'div' } } },
  'react-hot-toast': { hosts: [], widgets: { toast: {} } },
}

/** The part that also runs on other kinds of drawer, as `[kit, widget]`. */
export const variants = {
  'snap points': [
    ['element-plus', 'select'],
    ['antd', 'date picker'],
    ['mui', 'toast'],
  ],
  'non-modal': [
    ['element-plus', 'select'],
    ['antd', 'date picker'],
    ['headless-ui', 'dialog'],
    ['react-select', 'combobox'],
  ],
  vaul: [
    ['mui', 'select'],
    ['antd', 'date picker'],
    ['react-aria', 'combobox'],
    ['headless-ui', 'dialog'],
    ['react-hot-toast', 'toast'],
  ],
}
