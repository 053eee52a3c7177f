/**
 * Runs a command inside a network that has only its own loopback. Each socket file in the folder
 * leads to one of the test's servers, and is named after the port at which the command finds it.
 */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { pipeline } from 'node:stream'

const [sockets, command, ...args] = process.argv.slice(2)
for (const port of readdirSync(sockets)) {
  const server = createServer((near) =>
    pipeline(near, connect(join(sockets, port)), near, () => {})
  )
  await once(server.listen(Number(port), '127.0.0.1'), 'listening')
}
const [status] = await once(spawn(command, args, { stdio: 'inherit' }), 'exit')
process.exit(status ?? 1)
