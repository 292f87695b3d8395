import type { Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme-without-fonts'
import FrameworkSwitch from './FrameworkSwitch.vue'
import LiveExample from './LiveExample.vue'
import './manual.css'

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('FrameworkSwitch', FrameworkSwitch).component('LiveExample', LiveExample)
  },
} satisfies Theme
