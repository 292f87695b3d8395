import { attachDrawer } from '@drawer/dom'

// A <dialog> or a [popover] will do as well.
attachDrawer(document.getElementById('sheet'))
