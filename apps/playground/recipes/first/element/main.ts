import '@drawer/dom/theme.css'
import '@drawer/element'
