import { z } from 'zod'
import { ltrl } from '../../dist/runtime/index.js'
import { regions } from '../../test/support/lists.ts'
import { timePairs } from './measure.ts'

const list = ltrl(regions)
// Its rows are frozen from then on, which must not slow `options()`.
list.get('AD-02')
const schema = z.enum(list.codes)
const byLabel = new Map(regions.toReversed().map(region => [region.label, region]))
const labels = JSON.parse(JSON.stringify(regions.filter((_, index) => index % 20 === 0).map(region => region.label)))
const BAD_CODE = 'x'.repeat(40)

function messageOf(parse) {
  try {
    parse(BAD_CODE)
  }
  catch (error) {
    return error.message
  }
}

const CASES = {
  'Refusing a 40-character code with `\'~standard\'.validate`, against Zod': [
    () => list['~standard'].validate(BAD_CODE).issues[0].message,
    () => schema['~standard'].validate(BAD_CODE).issues[0].message,
  ],
  'The same with `parse`': [() => messageOf(list.parse), () => messageOf(schema.parse)],
  '`options()`, against a hand-written `map`': [
    () => list.options(),
    () => regions.map(({ key, label }) => ({ value: key, label })),
  ],
  '`findBy` on a text field, against a `Map`': [
    () => labels.filter(label => list.findBy('label', label)),
    () => labels.filter(label => byLabel.get(label)),
  ],
}

console.log(JSON.stringify(await timePairs(CASES)))
