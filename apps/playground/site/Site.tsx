import type { ReactNode } from 'react'
import { Icon } from '../examples/shared/Icon'
import { toggleScheme } from '../frame/scheme'
import { Bench } from './bench/Bench'
import { patterns, underneath } from './catalogue'
import { Frameworks } from './Frameworks'
import { Gallery } from './Gallery'
import { Hero } from './Hero'

function Section(props: { id: string; title: string; lead: string; children: ReactNode }) {
  return (
    <section id={props.id} className="section" aria-labelledby={`${props.id}-title`}>
      <h2 id={`${props.id}-title`}>{props.title}</h2>
      <p className="lead">{props.lead}</p>
      {props.children}
    </section>
  )
}

export function Site() {
  return (
    <>
      <header className="masthead">
        <a className="brand" href="#site">
          <img src="./icon.svg" alt="" width="28" height="28" /> Drawer
        </a>
        <nav aria-label="Site">
          <a href="#frameworks">Frameworks</a>
          <a href="#examples">Examples</a>
          <a href="#core">Core</a>
          <a href="#tuning">Tuning</a>
          <a href="./manual/index.html">Manual</a>
        </nav>
        <button className="button quiet round" aria-label="Switch light and dark" onClick={toggleScheme}>
          <Icon name="moon" />
        </button>
      </header>

      <main>
        <Hero />
        <Section
          id="frameworks"
          title="One drawer, in your own idiom"
          lead="The behaviour is written once. Each framework gets the same parts, the same options and the same feel."
        >
          <Frameworks />
        </Section>
        <Section
          id="examples"
          title="The things you were about to build"
          lead="Each one is live, and the code beside it is the file that runs."
        >
          <Gallery label="Example" examples={patterns} />
        </Section>
        <Section
          id="core"
          title="A core that needs no page"
          lead="Under the adapters is one browser layer. Under that is a state machine that takes numbers and gives numbers."
        >
          <Gallery label="Layer" examples={underneath} />
        </Section>
        <Section
          id="tuning"
          title="Tune it until it feels like yours"
          lead="Change any option, even while the drawer is open. Throw it, read the curve, and take the code."
        >
          <Bench />
        </Section>
      </main>

      <footer className="colophon">
        <p>
          Drawer is MIT licensed. Read <a href="./manual/index.html">the manual</a>, or give your assistant{' '}
          <a href="./llms.txt">llms.txt</a>.
        </p>
        <p>
          On a phone? <a href="./check.html">Check this device</a>.
        </p>
        <p>
          Using shadcn? There is a registry item for <a href="./r/drawer.json">React</a>,{' '}
          <a href="./r/svelte/drawer.json">Svelte</a> and <a href="./r/vue/drawer.json">Vue</a>.
        </p>
      </footer>
    </>
  )
}
