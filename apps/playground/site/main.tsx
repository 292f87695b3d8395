import '@drawer/dom/theme.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import '../examples/shared/ui.css'
import { followScheme } from '../frame/scheme'
import './site.css'
import { Site } from './Site'

followScheme()

createRoot(document.getElementById('site')!).render(
  <StrictMode>
    <Site />
  </StrictMode>,
)
