import type { Example } from './catalogue'
import { Showcase } from './Showcase'
import { Switch } from './Switch'
import { useChoice } from './use-choice'

export function Gallery({ label, examples }: { label: string; examples: readonly [Example, ...Example[]] }) {
  const [example, setExample] = useChoice(label.toLowerCase(), examples)
  return (
    <Showcase example={example}>
      <Switch label={label} choices={examples} value={example} onChange={setExample} />
    </Showcase>
  )
}
