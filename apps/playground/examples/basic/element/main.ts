// Defines <drawer-sheet>. There is nothing else to do.
import '@drawer/element'
