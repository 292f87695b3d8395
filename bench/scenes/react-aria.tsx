import {
  Button,
  Heading,
  Sheet,
  SheetBackdrop,
  SheetContent,
  SheetOverlay,
  SheetTrigger,
} from 'react-aria-components'
import { mounter, Rows } from '../react.tsx'

export const mount = mounter(() => (
  <SheetTrigger>
    <Button className="open">Open</Button>
    <SheetOverlay>
      <SheetBackdrop className="overlay" swipeAnimation="darken" />
      <Sheet className="react-aria sheet">
        <SheetContent className="react-aria-content">
          <Heading slot="title" className="title">
            Rows
          </Heading>
          <div className="list">
            <Rows />
          </div>
        </SheetContent>
      </Sheet>
    </SheetOverlay>
  </SheetTrigger>
))
