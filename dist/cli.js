#!/usr/bin/env node
import { startCli } from './sumgate.js'

await startCli(process.argv.slice(2))
