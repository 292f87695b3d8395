import { createDrawer, type DrawerOptions as CoreOptions } from '@drawer/core'
import type { DrawerOptions, SnapPoint, Variant } from '@drawer/react'
import { defaultOf, optionControls, type Name, type Settings, type Value } from './controls'

export interface Tuning {
  options: DrawerOptions & { snapPoints?: SnapPoint[] }
  variant: Variant | undefined
}

const toPoint = (text: string) => (Number.isFinite(Number(text)) ? Number(text) : text)

/** Splits at commas and spaces, but not inside the brackets of a `calc()`. */
function splitPoints(text: string) {
  const points = ['']
  let depth = 0
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')')
    if (depth <= 0 && /[\s,]/.test(character)) points.push('')
    else points[points.length - 1] += character
  }
  return points.filter(Boolean)
}

const exitMotions: Record<string, DrawerOptions['exitMotion']> = {
  spring: { stiffness: 600, damping: 50 },
  tween: { duration: 150 },
  none: false,
}

function parse(name: Name, value: Value) {
  if (typeof value !== 'string') return value
  if (name === 'snapPoints') return splitPoints(value).map(toPoint)
  if (name === 'exitMotion') return exitMotions[value]
  if (name.endsWith('Focus') && value === 'none') return false
  return toPoint(value.trim())
}

/** The settings with these names that differ from their defaults, as options. */
function changed(settings: Settings, names: Name[]) {
  const differs = (name: Name) => {
    const value = settings[name]
    return value !== undefined && String(value).trim() !== String(defaultOf(name, settings))
  }
  return Object.fromEntries(names.filter(differs).map((name) => [name, parse(name, settings[name])]))
}

function motionOf(settings: Settings) {
  if (settings.motion === 'none') return false
  // A duration is what tells a tween from a spring, so it is always written.
  if (settings.motion === 'tween')
    return { duration: settings.duration ?? 400, ...changed(settings, ['easing']) }
  const spring = changed(settings, ['stiffness', 'damping', 'mass'])
  return Object.keys(spring).length ? spring : undefined
}

/** Throws the library's own error if it would refuse these settings. */
export function toTuning(settings: Settings): Tuning {
  const { motion, ...options } = changed(settings, Object.keys(optionControls) as Name[])
  const chosen = { ...options, motion: motionOf(settings) }
  createDrawer(chosen as CoreOptions).destroy()
  return {
    options: chosen as Tuning['options'],
    variant: changed(settings, ['variant']).variant as Variant | undefined,
  }
}
