import manifest from 'sumgate/package.json' with { type: 'json' }

/** The build copies the version into the command line's chunk, so no run reads package.json. */
export const VERSION = manifest.version
