import { Enum } from 'enum-plus'
import { ltrl } from '../../dist/runtime/index.js'
import { Bench } from 'tinybench'
import { $enum } from 'ts-enum-util'
import * as v from 'valibot'
import { z } from 'zod'
import { countries, regions, languageTypes } from '../../test/support/lists.ts'
import { takeTurns } from './measure.ts'

// Through JSON, as values from a request are: equal to the list's strings, but not the same ones.
const fresh = value => JSON.parse(JSON.stringify(value))
const options = { languageTypes, countries, regions }[process.argv[2]]
const codes = options.map(option => option.key)
const mirror = Object.fromEntries(codes.map(code => [code, code]))
const hits = fresh(Array.from({ length: 256 }, (_, index) => codes[index * 7919 % codes.length]))
const misses = fresh(hits.map(code => `${code}?`))

const subjects = {
  set: new Set(codes),
  map: new Map(options.map(option => [option.key, option])),
  tuple: ltrl(codes),
  enumeration: ltrl(mirror),
  congruent: ltrl(options),
  derived: ltrl(options).withFields(Object.fromEntries(codes.map(code => [code, { icon() {} }]))).withFallback(),
  plus: Enum(Object.fromEntries(options.map(({ key, label }) => [key, { value: key, label }]))),
  util: $enum(mirror),
  zod: z.enum(codes),
  picklist: v.picklist(codes),
  v,
}

// Name, the call, its bare twin, and whether its misses are timed.
const CASES = [
  ['`eval`, tuple', 'tuple.eval(x)', 'set.has(x)', true],
  ['`eval`, enum', 'enumeration.eval(x)', 'set.has(x)', true],
  ['`evalKey`', 'congruent.evalKey(x)', 'set.has(x)', true],
  ['`tryParse`', 'congruent.tryParse(x)', 'map.get(x)', true],
  ['`row`', 'congruent.row(x)', 'map.get(x)', false],
  ['`row`, after `withFields` and `withFallback`', 'derived.row(x)', 'map.get(x)', false],
  ['`get`', 'congruent.get(x)', 'map.get(x)', true],
  ['`get`, after `withFields` and `withFallback`', 'derived.get(x)', 'map.get(x)', false],
  ['`resolve`', 'congruent.resolve(x)', 'map.get(x)', false],
  ['`label`', 'congruent.label(x)', 'map.get(x)', false],
  ['enum-plus `has`', 'plus.has(x)', 'set.has(x)', true],
  ['enum-plus `label`', 'plus.label(x)', 'map.get(x)', false],
  ['ts-enum-util `isValue`', 'util.isValue(x)', 'set.has(x)', true],
  ['Zod `safeParse`', 'zod.safeParse(x).success', 'set.has(x)', true],
  ['Valibot `is`', 'v.is(picklist, x)', 'set.has(x)', true],
]

/** Each call gets a loop of its own, since a shared one would be slowed by all that it has seen. */
function timerOf(call, inputs) {
  const loop = new Function(...Object.keys(subjects), 'inputs', `return () => {
    let found = 0
    for (let i = 0; i < inputs.length; i++) { const x = inputs[i]; if (${call}) found++ }
    return found
  }`)(...Object.values(subjects), inputs)
  if (loop() !== (inputs === hits ? inputs.length : 0)) throw new Error(`${call} gave a wrong answer`)
  return () => new Bench({ time: 25, iterations: 2, warmupTime: 10, warmupIterations: 1 }).add(call, loop).runSync()[0].result.latency.p50
}

const times = {}
for (const [name, call, bare, canMiss] of CASES) {
  times[name] = []
  for (const inputs of canMiss ? [hits, misses] : [hits]) times[name].push(await takeTurns(7, [timerOf(call, inputs), timerOf(bare, inputs)]))
}
console.log(JSON.stringify({ size: codes.length, times }))
