// Holds the built JavaScript and CSS against browser-compat-data, for the oldest browsers that the README promises.
import { beforeAll, expect, test } from 'vitest'
import { builtScripts, builtStyles } from '../../tooling/compat/built.js'
import { newInCss } from '../../tooling/compat/css.js'
import { GUARDED } from '../../tooling/compat/guarded.js'
import { newInJs } from '../../tooling/compat/js.js'
import { build } from '../../tooling/workspace.js'

beforeAll(() => build())

const ADVICE = 'Do without each, or guard it and say how in tooling/compat/guarded.js'
const unguarded = (found) => Object.fromEntries([...found].filter(([name]) => !GUARDED[name]))

test('the scripts use nothing newer without a guard', () => {
  const found = newInJs(builtScripts())
  expect([...found.keys()]).toContain('CloseWatcher')
  expect(unguarded(found), ADVICE).toEqual({})
})

test('nor do the styles', () => {
  const found = newInCss(builtStyles())
  expect([...found.keys()]).toContain('@property')
  expect(unguarded(found), ADVICE).toEqual({})
})

test.for([
  ['Promise.withResolvers()', 'Promise.withResolvers'],
  ['element.checkVisibility()', '.checkVisibility'],
  ['requestIdleCallback(task)', 'requestIdleCallback'],
  ['element.matches(":dir(rtl)")', ':dir'],
  ['style.setProperty("field-sizing", "content")', 'field-sizing'],
  ['{ using file = open() }', 'syntax'],
])('the check finds %s', ([code, name]) => {
  expect([...newInJs([code]).keys()]).toContain(name)
})

test.for([
  ['a{mask-image:none}', ['mask-image']],
  ['a{-webkit-mask-image:none;mask-image:none}', []],
  ['a:dir(rtl){color:light-dark(red,blue)}', [':dir', 'light-dark()']],
  ['@starting-style{a{opacity:0}}', ['@starting-style']],
])('the check judges %s', ([css, names]) => {
  expect([...newInCss(css).keys()]).toEqual(names)
})
