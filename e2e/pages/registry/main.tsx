import { createRoot } from 'react-dom/client'
import * as Ui from '@/drawer.tsx'

const options = JSON.parse(new URLSearchParams(location.search).get('options'))

createRoot(document.getElementById('app')).render(
  <Ui.Drawer {...options}>
    <Ui.DrawerTrigger>Open</Ui.DrawerTrigger>
    <Ui.DrawerContent>
      <Ui.DrawerHeader>
        <Ui.DrawerTitle>Stations</Ui.DrawerTitle>
        <Ui.DrawerDescription>Choose where to get off.</Ui.DrawerDescription>
      </Ui.DrawerHeader>
      <Ui.DrawerBody>
        {Array.from({ length: 60 }, (_, index) => (
          <p key={index}>Station {index + 1}</p>
        ))}
      </Ui.DrawerBody>
      <Ui.DrawerFooter>
        <Ui.DrawerClose>Done</Ui.DrawerClose>
      </Ui.DrawerFooter>
    </Ui.DrawerContent>
  </Ui.Drawer>,
)
