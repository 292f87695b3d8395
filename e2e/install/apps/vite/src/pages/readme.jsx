import { createRoot } from 'react-dom/client'
import * as example from '../Readme.tsx'

const [Example] = Object.values(example)

export const mount = (target) => createRoot(target).render(<Example />)
