import type { SnapPoint } from '@drawer/core'
import { isRecord, spell } from '@drawer/core/internal'
import type { DrawerOptions, Options } from '../contract'
import { isLength, neverMatches } from './css-syntax.development'
import { choicesOf } from './options'

const SINGLE_POINTS = ['snapPoint', 'defaultSnapPoint', 'modalFrom', 'dimFrom'] as const

const show = (value: unknown) =>
  Array.isArray(value) ? `[${value.map((item) => JSON.stringify(item)).join(', ')}]` : JSON.stringify(value)

const listsOf = ({ snapPoints }: DrawerOptions) =>
  choicesOf(snapPoints).filter(Array.isArray) as SnapPoint[][]

function percentages(options: DrawerOptions) {
  const isPercentage = (point: SnapPoint) => typeof point === 'number' && point > 1 && point <= 100
  const list = listsOf(options)
    .map((points) => points.filter((point) => point !== 0))
    .find((points) => points.length && points.every(isPercentage))
  if (!list) return
  const [shares, pixels] = ['%', 'px'].map((unit) => show(list.map((point) => point + unit)))
  return `snapPoints ${show(list)} are pixels, as is any number above 1. For shares of the screen write ${shares}; if you mean pixels, ${pixels}.`
}

function indexAsPoint(options: DrawerOptions) {
  const points = listsOf(options).flat().map(spell)
  for (const name of SINGLE_POINTS) {
    const value = options[name] as number
    if (!points.length || !Number.isInteger(value) || value < -1 || value > points.length) continue
    if (points.includes(`${value}`) || (value === 1 && points.includes('100%'))) continue
    // The element hands its snapPoint on as the default.
    const names = /snapPoint/i.test(name) ? 'snapPoint and defaultSnapPoint take' : `${name} takes`
    return `${names} a point and not an index, and ${value} is not one of snapPoints. Give snapPoints[index], or call snapToIndex(index).`
  }
}

function deadQueries(options: DrawerOptions, view: Window) {
  const dead = (['media', 'direction', 'snapPoints'] as const).flatMap((name) => {
    const value = options[name]
    const queries = isRecord(value)
      ? Object.keys(value).filter((key) => key !== 'default')
      : name === 'media' && value
        ? [value as string]
        : []
    return queries.filter((query) => neverMatches(query, view)).map((query) => `${show(query)} in ${name}`)
  })
  if (!dead.length) return
  return `the media query ${dead.join(' and ')} can never match. Write it as in CSS, with its brackets and its unit: "(min-width: 768px)".`
}

function rejectedLengths(options: DrawerOptions) {
  if ((options as Options).checksLengths) return
  const points = [...listsOf(options).flat(), ...SINGLE_POINTS.map((name) => options[name])]
  const rejected = new Set(
    points.filter((point) => typeof point === 'string' && /^\s*\w+\(/.test(point) && !isLength(point)),
  )
  if (!rejected.size) return
  return `CSS rejects the snap point ${[...rejected].map(show).join(' and ')}, so all of the drawer shows there. Put spaces around + and -, and a unit on each length: "calc(100dvh - 4rem)".`
}

function pointsOnBothAxes({ direction, snapPoints }: DrawerOptions) {
  if (!isRecord(direction) || !Array.isArray(snapPoints) || !snapPoints.length) return
  const edges = Object.values({ default: 'bottom', ...direction }).join()
  if (!/top|bottom/.test(edges) || !/left|right|start|end/.test(edges)) return
  const query = Object.keys(direction).find((key) => key !== 'default')
  return `direction changes axis by media query, so snapPoints ${show(snapPoints)} are heights on one screen and widths on another. Give snapPoints by media query too: { ${show(query)}: [], default: ${show(snapPoints)} }.`
}

/** What is likely wrong with options that are allowed, by kind. */
export const optionMistakes = (options: DrawerOptions, view: Window) => ({
  percentages: percentages(options),
  index: indexAsPoint(options),
  query: deadQueries(options, view),
  length: rejectedLengths(options),
  axes: pointsOnBothAxes(options),
})
