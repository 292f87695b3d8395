// The build for one script tag. It defines the element, and leaves nothing else on the window.
import './index'
