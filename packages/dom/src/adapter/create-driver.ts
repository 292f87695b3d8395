import * as engine from '../engine/driver'
import { whenMounted } from '../presets'

/** A driver for a drawer that is mounted while it is closed, when none of its features runs. */
export const createDriver: typeof engine.createDriver = (options, context) =>
  engine.createDriver(options, { ...context, whenMounted })
