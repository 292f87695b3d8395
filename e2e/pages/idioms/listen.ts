export const motion = { duration: 40 }

/** A callback that notes what it hears, and cancels if the model says so. */
export const listen = (model) => (value, details) => {
  model.heard.push(details.result ?? value)
  if (model.refuse) details.cancel()
}
