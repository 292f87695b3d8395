import { renderShadow } from '@drawer/element/ssr'
import { expect, test } from 'vitest'

test('the element can be imported on a server', async () => {
  expect(globalThis.HTMLElement).toBeUndefined()
  expect((await import('@drawer/element')).DrawerSheetElement).toBeTypeOf('function')
})

test('the same options give the same template', () => {
  const html = renderShadow({ open: true, nonce: 'abc' })
  expect(html).toMatch(/^<template shadowrootmode="open"><style nonce="abc">/)
  expect(renderShadow({ open: true, nonce: 'abc' })).toBe(html)
})

test("users' text stays text", () => {
  const text = '"></style><b>'
  const options = { label: text, closeLabel: text, handleLabel: text, nonce: text, closeButton: true }
  const html = renderShadow({ ...options, open: true, snapPoints: [`calc(1px ${text})`] })
  expect(html).not.toContain('<b>')
  expect(html.match(/<\/style>/g)).toHaveLength(1)
  expect(html.match(/&#34;&#62;&#60;\/style&#62;&#60;b&#62;/g)).toHaveLength(4)
})

test.each([
  [{ direction: 'sideways' }, /direction must be/],
  [{ slots: ['sidebar'] }, /slots must be a list of title/],
  [{ nonce: 1 }, /nonce must be a string/],
])('%o is refused', (options, message) => {
  expect(() => renderShadow(options)).toThrow(message)
})
