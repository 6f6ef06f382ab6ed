import { createJiti } from 'jiti'
import { appAt, root } from '../../test/support/app.ts'
import { manyRegions } from '../../test/support/lists.ts'

const jiti = createJiti(import.meta.url)
const [{ readLiteralFiles }, { createReader }, { mergeSources }, { buildModel }, { printDeclarations }, { printGlobals }, { printMapped }, { nameLiterals }, { printModules }, { assignSlots }] = await Promise.all(
  ['sources/formats/files', 'sources/formats/reader', 'sources/merge', 'model/model', 'codegen/declarations', 'codegen/globals', 'codegen/lines', 'codegen/named-types', 'codegen/modules', 'codegen/slots'].map(path => jiti.import(`../../src/${path}`)),
)

const size = Number(process.argv[2])
const { dir, write } = appAt(`${root}/test/tmp/bench-generate`)
write({ 'regions.json': JSON.stringify(manyRegions(size), null, 2) })

globalThis.gc()
const before = process.memoryUsage().rss
const start = performance.now()
const { literals } = buildModel(mergeSources(await readLiteralFiles(dir, createReader(dir)), []))
const named = nameLiterals(literals)
printMapped(printDeclarations(named, '.'), dir, 'index.d.ts')
printMapped(printGlobals(named), dir, 'globals.d.ts')
printModules(literals, { runtimeDir: '.', runtimeConfig: { appId: 'app', slots: assignSlots(literals) } })
const ms = performance.now() - start
if (literals[0].members.length !== size) throw new Error('The list was not accepted')
console.log(JSON.stringify({ ms, megabytes: (process.resourceUsage().maxRSS * 1024 - before) / 1e6 }))
