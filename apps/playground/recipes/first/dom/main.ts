import '@drawer/dom/theme.css'
import { attachDrawer } from '@drawer/dom'

attachDrawer(document.querySelector('#cart'))
