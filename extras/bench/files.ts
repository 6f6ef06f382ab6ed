import { createApp, nuxtConfig } from '../../test/support/app.ts'
import { judged, ratio, timed } from './measure.ts'

const MAX_BYTES = 16 * 1024 * 1024
const CONFIG = { 'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\'], ltrlOptions: { delivery: \'bundle\' }') }
const REPORT_MEMORY = '--import=data:text/javascript,process.on(%22exit%22,()=>console.log(%22peak%22,process.resourceUsage().maxRSS))'

const WRITERS = {
  json: value => JSON.stringify(value),
  yaml: items => items.map(item => typeof item === 'string'
    ? `- ${item}\n`
    : `- ${Object.entries(item).map(([field, text]) => `${field}: ${text}`).join('\n  ')}\n`).join(''),
}

/** 50,000 options, with as many short fields as the file has room for. */
function largestValid(write) {
  const option = (index, fields) => ({ key: `k${index}`, ...Object.fromEntries(Array.from({ length: fields }, (_, field) => [`f${field}`, 'abc'])) })
  let fields = 1
  while (write([option(49_999, fields + 1)]).length * 50_000 < MAX_BYTES) fields++
  return write(Array.from({ length: 50_000 }, (_, index) => option(index, fields)))
}

async function prepare(extension, text, nodeOptions) {
  const app = createApp('bench-files', { files: { ...CONFIG, [`ltrl/list.${extension}`]: text } })
  let result
  const ms = await timed(async () => result = await app.tryNuxt('prepare', { NODE_OPTIONS: nodeOptions }))
  return { ...result, ms }
}

export default async function files() {
  const tooLong = Array.from({ length: 1_400_000 }, (_, index) => `${index}`.padStart(7, 'x'))
  const rows = [['`nuxt prepare`', 'Refusing 1,400,000 items under a 1 GB heap', 'Ratio', 'Peak memory for 16 MB of options']]
  let first
  for (const [extension, write] of Object.entries(WRITERS)) {
    const refusal = await prepare(extension, write(tooLong), '--max-old-space-size=1024')
    if (refusal.code !== 1 || !refusal.output.includes(`- ltrl/list.${extension}`)) throw new Error(refusal.output)
    const valid = await prepare(extension, largestValid(write), REPORT_MEMORY)
    if (valid.code) throw new Error(valid.output)
    const gigabytes = Math.max(...valid.output.match(/(?<=peak )\d+/g)) * 1024 / 1e9
    first ??= refusal.ms
    rows.push([extension.toUpperCase(), judged(`${(refusal.ms / 1000).toFixed(1)} s`, refusal.ms / 1000, 5), ratio(refusal.ms, first), `${gigabytes.toFixed(1)} GB`])
  }
  return rows
}
