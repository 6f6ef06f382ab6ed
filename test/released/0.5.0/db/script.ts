import stored from '../stored.json' with { type: 'json' }
import { LtrlLevel, LtrlStatus, useNuxtLtrlConfig } from './ltrl.ts'
import { open } from './open.ts'

const names: [1, 'Open'] = [LtrlLevel.Low, LtrlStatus.Open.label]
console.log(JSON.stringify([names, open(stored, useNuxtLtrlConfig())]))
