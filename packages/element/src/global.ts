// The build for one script tag. It defines the element, and offers the package's exports as `Drawer`.
import * as exported from './index'

// The page may have a `Drawer` of its own, or a second copy of this script.
;(globalThis as { Drawer?: unknown }).Drawer ??= exported
