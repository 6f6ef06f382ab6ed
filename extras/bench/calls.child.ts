import { pathToFileURL } from 'node:url'
import { GCProfiler } from 'node:v8'

// Counts what is put in a map under a country or region code.
let indexed = 0
const { set } = Map.prototype
Map.prototype.set = function (key, value) {
  if (typeof key === 'string' && /^[A-Z]{2}(?:-|$)/.test(key)) indexed++
  return set.call(this, key, value)
}
const { useNuxtCongruent } = await import(pathToFileURL(process.argv[2]).href)
const indexedBefore = indexed
useNuxtCongruent('countries')
Map.prototype.set = set

const CALLS = 1_000_000
const { get } = useNuxtCongruent('countries')
const countries = useNuxtCongruent('countries')
const derived = countries.withFields(countries.toRecord(() => ({ icon() {} }))).withFallback()
const LOOPS = {
  composable() {
    let total = 0
    for (let call = 0; call < CALLS; call++) total ^= useNuxtCongruent('countries').size
    return total
  },
  get() {
    let found = 0
    for (let call = 0; call < CALLS; call++) if (get(call % 2 ? 'NO' : 'nowhere')) found++
    return found
  },
  derived() {
    let letters = 0
    for (let call = 0; call < CALLS; call++) letters ^= derived.get('NO').label.length ^ derived.row(call % 2 ? 'NO' : 'SE').label.length
    return letters
  },
}

function bytesPerCall(loop) {
  loop()
  globalThis.gc()
  const profiler = new GCProfiler()
  profiler.start()
  const before = process.memoryUsage().heapUsed
  loop()
  const growth = process.memoryUsage().heapUsed - before
  if (profiler.stop().statistics.length) throw new Error('The calls set off a collection, so they allocate')
  return growth / CALLS
}
console.log(JSON.stringify({ bytesPerCall: bytesPerCall(LOOPS.composable), bytesPerGet: bytesPerCall(LOOPS.get), bytesPerHit: bytesPerCall(LOOPS.derived), indexedBefore, indexedAfter: indexed }))
