import { once } from 'node:events'
import { connect } from 'node:net'

/** A client of Firefox's own remote protocol, in which a message is its length, a colon, and JSON. */
export async function connectMarionette(port) {
  const socket = connect(port, '127.0.0.1').setNoDelay()
  const waiting = new Map()
  let received = Buffer.alloc(0)
  let count = 0

  function receive(chunk) {
    received = Buffer.concat([received, chunk])
    for (let colon; (colon = received.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(received.subarray(0, colon))
      if (received.length < end) return
      const message = JSON.parse(received.subarray(colon + 1, end))
      received = received.subarray(end)
      // The first is a greeting.
      if (!Array.isArray(message)) continue
      const [, id, error, result] = message
      waiting.get(id)(error, result)
    }
  }
  socket.on('data', receive)
  socket.on('error', (error) => waiting.forEach((answer) => answer(error)))
  socket.on('end', () => waiting.forEach((answer) => answer({ message: 'Firefox has ended.' })))
  await once(socket, 'connect')

  return (command, parameters = {}) =>
    new Promise((resolve, reject) => {
      const id = ++count
      waiting.set(id, (error, result) => {
        waiting.delete(id)
        if (error) reject(new Error(`${command}: ${error.message}`))
        else resolve(result?.value)
      })
      const text = JSON.stringify([0, id, command, parameters])
      socket.write(`${Buffer.byteLength(text)}:${text}`)
    })
}
