import { createJiti } from 'jiti'
import { manyRegions } from '../../test/support/lists.ts'

const jiti = createJiti(import.meta.url)
const [{ parseJson }, { buildModel }, { printDeclarations }, { printGlobals }, { printModules }, { assignSlots }] = await Promise.all(
  ['sources/formats/json', 'model/model', 'codegen/declarations', 'codegen/globals', 'codegen/modules', 'codegen/slots'].map(path => jiti.import(`../../src/${path}`)),
)

const size = Number(process.argv[2])
const text = JSON.stringify(manyRegions(size))

globalThis.gc()
const before = process.memoryUsage().rss
const start = performance.now()
const { literals } = buildModel([{ key: 'regions', data: parseJson(text), source: 'regions.json', replaced: [] }])
printDeclarations(literals, '.')
printGlobals(literals)
printModules(literals, { runtimeDir: '.', runtimeConfig: { appId: 'app', slots: assignSlots(literals) } })
const ms = performance.now() - start
if (literals[0].members.length !== size) throw new Error('The list was not accepted')
console.log(JSON.stringify({ ms, megabytes: (process.resourceUsage().maxRSS * 1024 - before) / 1e6 }))
