import { useEffect, useState } from 'react'
import { sources, type SourceFile } from 'virtual:sources'
import { Code } from './Code'
import { Switch } from './Switch'

/** The files of an example. The previous ones stay until these have loaded. */
export function Source({ example }: { example: string }) {
  const [{ folder, files }, setLoaded] = useState({ folder: '', files: [] as SourceFile[] })
  const [chosen, setChosen] = useState<SourceFile>()

  useEffect(() => {
    let current = true
    void sources[example]?.().then(
      (module) => current && setLoaded({ folder: example, files: module.default }),
    )
    return () => void (current = false)
  }, [example])

  const file = files.find((file) => file === chosen) ?? files[0]
  if (!file) return <div className="code" />
  return (
    <Code lines={file.lines} label={`${folder}/${file.label}`}>
      <Switch label="File" className="files" choices={files} value={file} onChange={setChosen} />
    </Code>
  )
}
