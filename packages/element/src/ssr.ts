import {
  baseStyles,
  check,
  createDriver,
  type Driver,
  partsByName,
  pickDirection,
  resolveAxis,
  restingPlace,
} from '@drawer/dom/internal'
import { checkSheetOptions } from './options'
import { partOptions, SHADOW_STYLES, template, type Shape } from './template'
import type { SheetOptions, SheetSlot } from './types'

export type { SheetOptions, SheetSlot }

/** The options that the element's attributes will give it, and what a server cannot see for itself. */
export interface ShadowOptions extends SheetOptions {
  /** The named slots that you fill. @default [] */
  slots?: readonly (SheetSlot | 'close-icon')[] | undefined
  /** The writing direction around it, which `start` and `end` follow. @default 'ltr' */
  dir?: 'ltr' | 'rtl' | undefined
  /** The nonce of your Content Security Policy, for the one `<style>`. */
  nonce?: string | undefined
}

const SLOTS = ['title', 'description', 'header', 'footer', 'close-icon']

const escape = (text: string) => text.replace(/[&"'<>]/g, (character) => `&#${character.charCodeAt(0)};`)

const attributesOf = (attributes: Shape['attributes']) =>
  Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escape(value)}"`))
    .join('')

function write(shapes: Shape[], driver: Driver, options: ShadowOptions): string {
  const html = shapes.map(({ tag, part, attributes, children }) => {
    const all: Shape['attributes'] = {
      ...(part &&
        driver.attributes(partsByName[part], partOptions(part, options), partOptions('content', options))),
      ...attributes,
    }
    if (part === 'content') {
      all['aria-label'] = options.label
      if (options.label || !options.slots?.includes('title')) all['aria-labelledby'] = undefined
    }
    return `<${tag}${attributesOf(all)}>${write(children, driver, options)}</${tag}>`
  })
  return html.join('')
}

/**
 * The declarative shadow DOM of a `<drawer-sheet>`, to be written as its first child. With it, a sheet that is
 * rendered open is in place before any script runs.
 *
 * @example `<drawer-sheet open>${renderShadow({ open: true, nonce })}${content}</drawer-sheet>`
 */
export function renderShadow(options: ShadowOptions = {}): string {
  checkSheetOptions(options)
  check(options, {
    nonce: ['a string', (value) => typeof value === 'string'],
    dir: ['"ltr" or "rtl"', (value) => value === 'ltr' || value === 'rtl'],
    slots: [
      `a list of ${SLOTS.join(', ')}`,
      (value) => Array.isArray(value) && value.every((name) => SLOTS.includes(name)),
    ],
  })
  const { nonce, slots = [] } = options
  // One that plays its entrance starts off screen.
  const open = !!options.open && !options.appear
  const { direction } = resolveAxis(pickDirection(options), options.dir === 'rtl')
  const driver = createDriver({ ...options, open, appear: false, direction }, { id: 'sheet' })
  const { state } = driver
  const css = baseStyles() + SHADOW_STYLES + restingPlace(driver.drawer)
  const shapes = template(options, state, (name) => slots.includes(name))
  return `<template shadowrootmode="open"><style${attributesOf({ nonce })}>${css}</style>${write(shapes, driver, options)}</template>`
}
