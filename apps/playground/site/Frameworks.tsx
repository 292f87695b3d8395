import { FRAMEWORK_KEY } from '../frame/frameworks'
import { flavours, kinds, type Flavour } from './catalogue'
import { Showcase } from './Showcase'
import { Switch } from './Switch'
import { useChoice } from './use-choice'

export function Frameworks() {
  const [flavour, setFlavour] = useChoice<Flavour>('framework', flavours, FRAMEWORK_KEY)
  const [kind, setKind] = useChoice('kind', kinds)
  const example = { ...kind, name: `${kind.name}/${flavour.name}`, label: `${kind.label}, ${flavour.label}` }

  return (
    <Showcase example={example}>
      <Switch label="Framework" choices={flavours} value={flavour} onChange={setFlavour} />
      <Switch label="Kind" choices={kinds} value={kind} onChange={setKind} />
    </Showcase>
  )
}
