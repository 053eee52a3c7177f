// The package's index also loads fetch, WebSocket and mocks, and sets the process's dispatcher.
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
