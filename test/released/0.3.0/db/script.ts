import stored from '../stored.json' with { type: 'json' }
import { LtrlSizes, LtrlState, LtrlUpload, useNuxtLtrlConfig } from './ltrl.ts'
import { open, type Stored } from './open.ts'

const names: [1, 's', 'png'] = [LtrlState.Settled, LtrlSizes[0], LtrlUpload.types[0]]
console.log(JSON.stringify([names, open(stored as Stored, useNuxtLtrlConfig())]))
