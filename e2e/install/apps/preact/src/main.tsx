// Makes Preact's warnings part of the build.
import 'preact/debug'
import { render } from 'preact'
import { Cart } from './Cart'

render(<Cart />, document.querySelector('#app')!)
