/** Keeps every lookup off the network: a name under `.test` is 127.0.0.1, and no other exists. */
import dns from 'node:dns'

dns.lookup = (hostname, options, callback = options) => {
  const address = '127.0.0.1'
  process.nextTick(() => {
    if (!/\.test$|^localhost$|^127\.0\.0\.1$/.test(hostname)) {
      callback(Object.assign(new Error(`getaddrinfo ENOTFOUND ${hostname}`), { code: 'ENOTFOUND' }))
    } else if (options.all) callback(null, [{ address, family: 4 }])
    else callback(null, address, 4)
  })
}
