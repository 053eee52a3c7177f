// Types for the two undici modules that we import directly. The package's index would also load
// fetch, WebSocket and the mocks, and would set the global dispatcher of the process.
declare module 'undici/lib/dispatcher/client.js' {
  export { Client as default } from 'undici'
}

declare module 'undici/lib/core/connect.js' {
  import type { Socket } from 'node:net'
  import type { buildConnector as declared } from 'undici'

  export default function buildConnector(
    options: declared.BuildOptions
  ): (options: declared.Options, callback: (error: Error | null) => void) => Socket
}
