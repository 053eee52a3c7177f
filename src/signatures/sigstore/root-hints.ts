/** The hints for a bundle whose authority or log is not in the trusted root. */
import type { Roots } from './trusted-root.js'

export function gitHubRootHint({ origin, ghFailure }: Roots): string {
  const useFile = 'Set trusted-root to a file with what gh attestation trusted-root prints'
  const leaveOut = 'Or leave trusted-root out, so that sumgate asks gh for the current root.'
  const advice = {
    'built-in': ghFailure
      ? `${ghFailure} ${useFile} on another machine.`
      : `${useFile}. Or install gh, so that sumgate can run that itself.`,
    file: `${useFile} today. ${leaveOut}`,
    latest: `${useFile}. ${leaveOut}`,
    gh: 'The roots that gh printed do not cover it. If it is from another GitHub server, set trusted-root to a file with that server’s root.'
  }[origin]
  return `It comes from GitHub's own Sigstore instance, which is used for releases and private repositories. ${advice}`
}

export function otherRootHint({ origin }: Roots): string {
  const ownInstance =
    'the path of the trusted root of the Sigstore instance that made the signature'
  return origin === 'latest'
    ? `Set trusted-root to ${ownInstance}.`
    : `If Sigstore has added keys since, set trusted-root: latest. Otherwise set it to ${ownInstance}.`
}
