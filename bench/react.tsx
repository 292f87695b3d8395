import { createRoot } from 'react-dom/client'
import { rows } from './scene.ts'

export const Rows = () =>
  rows.map((label) => (
    <div className="row" key={label}>
      {label}
    </div>
  ))

export const mounter = (Scene) => (target) => createRoot(target).render(<Scene />)
