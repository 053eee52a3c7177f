/** Takes a clearsigned file apart, without any cryptography. */
import { Failure } from '../../core/errors.js'
import type { Envelope } from '../scheme.js'

const BEGIN_MESSAGE = '-----BEGIN PGP SIGNED MESSAGE-----'
const BEGIN_SIGNATURE = '-----BEGIN PGP SIGNATURE-----'
const END_SIGNATURE = '-----END PGP SIGNATURE-----'
const ARMOR_LINE = /^(?:[A-Za-z0-9+/]{0,128}={0,2}|=[A-Za-z0-9+/]{4})$/

/** OpenPGP does not sign the blanks at the end of a line. A regular expression would backtrack. */
function withoutTrailingBlanks(line: string): string {
  let end = line.length
  while (end > 0 && ' \t\r'.includes(line[end - 1] as string)) end--
  return line.slice(0, end)
}

// Latin-1 keeps every byte as it is, whatever the encoding of the names.
export function openClearsigned(data: Buffer): Envelope | undefined {
  if (!data.includes(BEGIN_MESSAGE)) return undefined
  const text = data.toString('latin1')
  const all = text.split(text.includes('\n') ? '\n' : '\r').map(withoutTrailingBlanks)
  const begin = all.findIndex((line) => line.trimStart() === BEGIN_MESSAGE)
  if (begin < 0) return undefined
  const indent = (all[begin] as string).slice(0, -BEGIN_MESSAGE.length)
  const lines = all.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
  const blank = lines.indexOf('', begin)
  const signature = lines.indexOf(BEGIN_SIGNATURE, begin)
  const end = lines.indexOf(END_SIGNATURE, Math.max(signature, begin))
  if (blank < 0 || signature < blank || end < 0) {
    const message = 'The signed message has no complete signature: it was stripped or cut short.'
    throw new Failure({ code: 'unsigned', message, line: begin + 1 })
  }

  const outside: Envelope['outside'] = []
  const armor: string[] = []
  lines.forEach((line, index) => {
    if (index === begin || (index >= blank && index < signature)) return
    const inArmor = index > signature && index < end
    const inHeader = index > begin && index < blank
    if (index === signature || index === end || (inArmor && ARMOR_LINE.test(line))) armor.push(line)
    else if (line.trim()) {
      const header =
        (inArmor || inHeader) && /^(?:Hash|Version|Comment|Charset|MessageID): /.test(line)
      outside.push({ line: index + 1, text: line, header })
    }
  })
  const body = lines.slice(blank + 1, signature).map((line) => line.replace(/^- /, ''))
  return {
    signed: Buffer.from(body.join('\r\n'), 'latin1'),
    firstLine: blank + 2,
    signature: Buffer.from(`${armor.join('\n')}\n`, 'latin1'),
    outside
  }
}
