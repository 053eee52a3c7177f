/** A command prefix that runs a program in a network namespace with only its own loopback. */
export const WITHOUT_NETWORK = [
  'unshare',
  '-rn',
  'sh',
  '-c',
  'ip link set lo up && exec "$@"',
  'sh'
]
