/** A new network with nothing but its own loopback, which this process cannot reach either. */
export const WITHOUT_NETWORK = [
  'unshare',
  '-rn',
  'sh',
  '-c',
  'ip link set lo up && exec "$@"',
  'sh'
]
