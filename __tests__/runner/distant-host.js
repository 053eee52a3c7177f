/**
 * Preloaded into a run. Every host then has an IPv4 address, our loopback, that takes 400 ms to
 * connect, and an IPv6 address that has no route and is never dialled.
 */
import dns from 'node:dns'
import { constants } from 'node:os'

const addresses = [
  { address: '127.0.0.1', family: 4 },
  { address: '::1', family: 6 }
]
dns.lookup = (_hostname, _options, callback) => process.nextTick(callback, null, addresses)

const { prototype } = process.binding('tcp_wrap').TCP
const { connect } = prototype
prototype.connect6 = () => -constants.errno.ENETUNREACH
prototype.connect = function (request, ...address) {
  const { oncomplete } = request
  // Node clears this property when it gives up on the address.
  request.oncomplete = (...result) =>
    setTimeout(() => request.oncomplete && oncomplete.apply(request, result), 400)
  return connect.call(this, request, ...address)
}
