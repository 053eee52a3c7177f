import { startAction } from './sumgate.js'

await startAction()
