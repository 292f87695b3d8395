import { Drawer } from '@drawer/react'
import { useLayoutEffect, useState } from 'react'
import { Icon } from '../shared/Icon'
import { folders, languages, type Folder } from './languages'
import './navigation.css'

export default function App() {
  const [language, setLanguage] = useState(languages.en)
  const [current, setCurrent] = useState<Folder>('inbox')
  const other = language === languages.en ? languages.ar : languages.en

  useLayoutEffect(() => {
    document.documentElement.lang = language.code
    document.documentElement.dir = language.dir
  }, [language])

  // `start` is the left in English and the right in Arabic.
  return (
    <Drawer.Root direction="start">
      <main className="page">
        <div className="bar">
          <Drawer.Trigger
            className="button quiet round"
            aria-label={language.menu}
          >
            <Icon name="menu" />
          </Drawer.Trigger>
          <h1 className="grow">{language.folders[current]}</h1>
          <button
            className="button quiet"
            lang={other.code}
            onClick={() => setLanguage(other)}
          >
            {other.name}
          </button>
        </div>
        <p className="hint">{language.hint}</p>
        <div className="letters" />
      </main>

      <Drawer.SwipeArea className="edge" />
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content className="menu">
          <Drawer.Header>
            <Drawer.Title>{language.menu}</Drawer.Title>
          </Drawer.Header>
          <Drawer.Body asChild>
            <nav>
              {folders.map((folder) => (
                <Drawer.Close
                  key={folder}
                  aria-current={folder === current}
                  onClick={() => setCurrent(folder)}
                >
                  <Icon name={folder} /> {language.folders[folder]}
                </Drawer.Close>
              ))}
            </nav>
          </Drawer.Body>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}
